import type { ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts';
import type { Day } from '../../rules/days/day.ts';
import { twoDigits } from '../../rules/days/day.ts';
import { clockHours } from '../../rules/days/kyiv.ts';
import { day, quantity, shortDay, unitName } from '../language/format.ts';
import { axisFigure, Chart, plotted, useChartStyle } from './chart.tsx';

export interface HourlyLine {
  name: string;
  unit: string;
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

/** The first line's unit has the left axis, and any other the right. */
export function ByHour({
  label,
  days,
  lines,
  height = 210,
}: {
  label: string;
  days: Day[];
  lines: HourlyLine[];
  height?: number;
}): ReactNode {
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
  const sideOf = ({ unit }: HourlyLine) => (unit === lines[0]?.unit ? 'left' : 'right');
  return (
    <Chart
      label={label}
      height={height}
      legend={lines.map(({ name, unit, colour }) => [`${name}, ${unitName(unit)}`, colour])}
    >
      <ComposedChart data={points} margin={{ top: 6, right: 0, bottom: 0, left: 0 }}>
        <CartesianGrid {...grid} yAxisId="left" />
        <XAxis
          {...axis}
          dataKey="index"
          type="number"
          domain={['dataMin', 'dataMax']}
          ticks={ticks}
          minTickGap={28}
          tickFormatter={(index) => at(index, isOneDay ? time : ({ date }) => shortDay(date))}
        />
        {[...new Set(lines.map(sideOf))].map((side) => (
          <YAxis {...axis} key={side} yAxisId={side} orientation={side} width="auto" tickFormatter={axisFigure} />
        ))}
        <Tooltip
          {...tooltip}
          labelFormatter={(index) => at(index, (hour) => `${day(hour.date)}, ${time(hour)}`)}
          formatter={(_, __, { payload, dataKey }) =>
            quantity(payload.hour.exact[Number(dataKey)], lines[Number(dataKey)]?.unit)
          }
        />
        {lines.map((line, index) => {
          const drawn = {
            dataKey: String(index),
            name: line.name,
            yAxisId: sideOf(line),
            stroke: line.colour,
            type: 'stepAfter',
            dot: false,
            isAnimationActive: false,
          } as const;
          return line.filled ? (
            <Area key={line.name} {...drawn} fill={line.colour} fillOpacity={0.2} />
          ) : (
            <Line key={line.name} {...drawn} strokeWidth={isOneDay ? 2 : 1.25} />
          );
        })}
      </ComposedChart>
    </Chart>
  );
}
