import { daysOf } from '../base/days/day.ts';
import { daysPhrase } from '../base/days/in-words.ts';
import { clockHours } from '../base/days/kyiv.ts';
import { firstDay, lastDay } from '../base/days/month.ts';
import { type Phrase, say } from '../base/language.ts';
import { sum } from '../base/money/amounts.ts';
import { declaredVolume } from '../billing/periods/declared-volume.ts';
import { forecastFigures } from '../billing/periods/forecast-figures.ts';
import { inFigures } from '../billing/periods/hours.ts';
import type { LoadedPeriod, Period } from '../billing/periods/period.ts';
import { inputsOf } from '../billing/periods/period-figures.ts';
import { plannedDays } from '../billing/periods/plan.ts';
import { readingsOf } from '../billing/periods/readings.ts';
import { SeriesReader } from '../billing/periods/series-reader.ts';
import { ExampleFigures } from '../catalog/offer/example.ts';
import { type Field, type FieldValues, misfit } from '../catalog/offer/field.ts';
import { usesOf } from '../catalog/offer/step-order.ts';
import { factsOf } from '../contract/figures.ts';
import { Hourly } from '../formula/hourly.ts';
import type { Known } from '../formula/pricing/worksheet.ts';
import { isMissing, type Missing } from '../formula/value.ts';
import type { Applicant } from '../lifecycle/joining/criteria.ts';
import { unbilled } from './bill-month.ts';
import { revisionsAsSettled } from './simulated-state.ts';

/** The consumer as it was in one month, with that month's declared volume alone. */
export async function applicantIn(period: LoadedPeriod): Promise<Applicant> {
  const { state, month, parameters } = period;
  const declared = await declaredVolume(unbilled(period));
  return {
    consumerKind: state.contract.application.consumer.kind,
    sites: [...new Map(period.sites.map((site) => [site.eic, site])).values()],
    facts: factsOf(state.contract, period.to),
    parameters,
    volumes: new Map(isMissing(declared) ? [] : [[month, declared.kwh]]),
  };
}

const fitting = (values: FieldValues, fields: Record<string, Field>): FieldValues =>
  Object.fromEntries(Object.entries(values).filter(([name, value]) => fields[name] && !misfit(fields[name], value)));

/** The shortest of the three ways in which an example gives hours. */
function hoursOf(period: Period, hourly: Hourly): string[] {
  const values = inFigures(hourly);
  if (new Set(values).size === 1) return values.slice(0, 1);
  const clock = daysOf(period).flatMap((day) => clockHours(day));
  const day = Array.from({ length: 24 }, (_, hour) => String(values[clock.indexOf(hour)]));
  return clock.every((hour, index) => values[index] === day[hour]) ? day : values;
}

const figureOf = (found: Known | Missing): string | undefined =>
  isMissing(found) ? undefined : found.value.toString();

function seriesOf(period: LoadedPeriod, reader: SeriesReader) {
  const series: Record<string, string[]> = {};
  const leftOut: Phrase[] = [];
  for (const [name, use] of Object.entries(period.offer.series)) {
    const first = reader.read(name, use);
    const daily = use.shape === 'dated' ? daysOf(period).map((on) => figureOf(reader.read(name, use, { on }))) : [];
    if (new Set(daily).size > 1) {
      leftOut.push(
        say(
          `The series "${use.name}" changes inside the month, and an example holds one value of it.`,
          `Ряд даних «${use.name}» змінюється протягом місяця, а приклад містить лише одне його значення.`,
        ),
      );
    } else if (!isMissing(first)) {
      series[name] = first.value instanceof Hourly ? hoursOf(period, first.value) : [first.value.toString()];
    }
  }
  return { series, leftOut };
}

/** A real month as an example's figures, and what of it they cannot hold. A figure that is missing is left out. */
export async function figuresOf(period: LoadedPeriod): Promise<{ figures?: ExampleFigures; leftOut: Phrase[] }> {
  const { offer, month } = period;
  if (period.from !== firstDay(month) || period.to !== lastDay(month)) {
    const days = daysPhrase(daysOf(period));
    const text = say(
      `Supply covers only ${days.en}, and an example is a whole month.`,
      `Постачання охоплює лише ${days.uk}, а приклад — це повний місяць.`,
    );
    return { leftOut: [text] };
  }
  const { consumerKind, sites, facts, parameters, volumes } = await applicantIn(period);
  const reader = new SeriesReader(period, { on: period.from }, revisionsAsSettled(period));
  const { series, leftOut } = seriesOf(period, reader);
  const vatPercent = reader.vatPercent();
  const planned = plannedDays(period).map(({ hours }) => hours);
  const readings = readingsOf(period);
  const forecast = forecastFigures(unbilled(period), await declaredVolume(period), reader);
  const usesLastPrice = offer.forecastPrice?.steps.some(
    (step) => usesOf(step).has('lastFinalPrice') || usesOf(step).has('hasFinalPrice'),
  );
  const figures = {
    month,
    consumerKind,
    permittedKw: sum(sites.map(({ permittedKw }) => permittedKw)).toFixed(),
    facts: fitting(facts, offer.facts),
    parameters: fitting(parameters, offer.parameters),
    inputs: fitting(inputsOf(period), offer.inputs),
    series,
    vatPercent: isMissing(vatPercent) ? undefined : vatPercent,
    lastFinalPrice: usesLastPrice ? figureOf(forecast.get('lastFinalPrice')) : undefined,
    declaredKwh: volumes.get(month),
    plan: planned.every((day) => day !== undefined) ? hoursOf(period, Hourly.concat(planned)) : undefined,
    ...(!isMissing(readings) &&
      (readings.metered ? { actual: hoursOf(period, readings.metered) } : { actualKwh: readings.kwh })),
  };
  return { figures: ExampleFigures.safeParse(figures).data, leftOut };
}
