import type { ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts';
import type { Day } from '../../rules/base/days/day.ts';
import { twoDigits } from '../../rules/base/days/day.ts';
import { clockHours } from '../../rules/base/days/kyiv.ts';
import { day, quantity, shortDay, unitName } from '../language/format.ts';
import { axisFigure, Chart, plotted, useChartStyle } from './chart.tsx';

export interface HourlyLine {
  name: string;
  colour: string;
  filled?: boolean;
  /** A day that is not known is a gap in the line, and never zero. */
  valuesOn(date: Day): string[] | null | undefined;
}

interface Hour {
  date: Day;
  clock: number;
  exact: (string | undefined)[];
}

const time = ({ clock }: Hour): string => `${twoDigits(clock)}:00`;

interface ByHourProps {
  days: Day[];
  /** All in one unit. */
  lines: HourlyLine[];
  unit: string;
  height?: number;
}

/** Charts by hour that are on one page share their cursor. */
export function ByHour({ days, lines, unit, height = 210 }: ByHourProps): ReactNode {
  const { axis, grid, tooltip } = useChartStyle();
  const hours = days.flatMap((date) => {
    const values = lines.map((line) => line.valuesOn(date));
    return clockHours(date).map(
      (clock, hour): Hour => ({ date, clock, exact: values.map((ofLine) => ofLine?.[hour]) }),
    );
  });
  const points = hours.map((hour, index) => ({ index, hour, ...hour.exact.map(plotted) }));
  const isOneDay = days.length === 1;
  const ticks = points
    .filter(({ hour }) => (isOneDay ? hour.clock % 2 === 0 : hour.clock === 0))
    .map(({ index }) => index);
  const at = (index: unknown, words: (hour: Hour) => string) =>
    hours
      .slice(Number(index), Number(index) + 1)
      .map(words)
      .join();
  return (
    <Chart
      label={lines.map(({ name }) => name).join(', ')}
      height={height}
      legend={lines.map(({ name, colour }) => [`${name}, ${unitName(unit)}`, colour])}
    >
      <ComposedChart data={points} syncId="hours" margin={{ top: 6, right: 8, bottom: 0, left: 0 }}>
        <CartesianGrid {...grid} />
        <XAxis
          {...axis}
          dataKey="index"
          type="number"
          domain={['dataMin', 'dataMax']}
          ticks={ticks}
          interval={days.length > 12 ? 2 : 0}
          height={22}
          tickFormatter={(index) => at(index, isOneDay ? time : ({ date }) => shortDay(date))}
        />
        <YAxis {...axis} width={56} tickCount={4} tickFormatter={axisFigure} />
        <Tooltip
          {...tooltip}
          labelFormatter={(index) => at(index, (hour) => `${day(hour.date)}, ${time(hour)}`)}
          formatter={(_, __, { payload, dataKey }) => quantity(payload.hour.exact[Number(dataKey)], unit)}
        />
        {lines.map(({ name, colour, filled }, index) => {
          const drawn = {
            dataKey: String(index),
            name,
            stroke: colour,
            type: 'stepAfter',
            dot: false,
            isAnimationActive: false,
          } as const;
          return filled ? (
            <Area key={name} {...drawn} strokeWidth={0} fill={colour} fillOpacity={0.45} />
          ) : (
            <Line key={name} {...drawn} strokeWidth={1.5} />
          );
        })}
      </ComposedChart>
    </Chart>
  );
}
