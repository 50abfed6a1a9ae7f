import type { Invoice } from '../account/invoice.ts';
import { type Contract, newContract } from '../contracts/contract.ts';
import { Dossier } from '../contracts/dossier.ts';
import { addDays, type Day, daysOf } from '../days/day.ts';
import type { HourlyDay } from '../days/hourly-days.ts';
import { daysInWords } from '../days/in-words.ts';
import { clockHours, hoursIn } from '../days/kyiv.ts';
import { addMonths, firstDay, lastDay, type Month, spanOf } from '../days/month.ts';
import { isMissing, Missing } from '../formula/value.ts';
import { applicantOf, eligibility } from '../joining/criteria.ts';
import { say } from '../language.ts';
import { advanceFor } from '../periods/advance.ts';
import { type MonthData, periodOf } from '../periods/period.ts';
import { settlementOf } from '../periods/settlement.ts';
import type { Reference } from '../reference/reference.ts';
import { invalid } from '../refusal.ts';
import { type SeriesValue, VAT } from '../series/series.ts';
import type { Example } from './example.ts';
import { refuseMisfits } from './field.ts';
import type { Offer } from './offer.ts';

const EIC = 'example';

function daysFrom(month: Month, values: readonly string[], field: string): HourlyDay[] {
  const hours = hoursIn(spanOf(month));
  if (![1, 24, hours].includes(values.length)) {
    throw invalid(
      field,
      say(`give 1, 24 or all ${hours} values of ${month}`, `кількість значень за ${month} має бути 1, 24 або ${hours}`),
    );
  }
  const left = [...values];
  return daysOf(spanOf(month)).map((date) => ({
    date,
    values: clockHours(date).map((hour) =>
      String(values.length === hours ? left.shift() : values[hour % values.length]),
    ),
  }));
}

function monthDataOf(offer: Offer, { month, series, vatPercent, plan, actual, actualKwh }: Example): MonthData {
  const value = (name: string, from: Day, values: string[]): SeriesValue => {
    return { series: name, key: '', from, to: null, values, revision: 0, enteredOn: null };
  };
  const values = Object.entries(series).flatMap(([name, figures]) => {
    const use = offer.series[name];
    if (!use) {
      throw invalid(`series.${name}`, say("is not one of the offer's series", 'не є рядом даних цієї пропозиції'));
    }
    if (use.shape !== 'hourly') return [value(use.name, firstDay(addMonths(month, -(use.monthsBack ?? 0))), figures)];
    return daysFrom(month, figures, `series.${name}`).map((day) => value(use.name, day.date, day.values));
  });
  const record = { month, eic: EIC, kwh: null, covers: null, days: [], estimated: false };
  return {
    values: [value(VAT, firstDay(month), [vatPercent]), ...values],
    volumes: [
      ...(plan ? [{ ...record, kind: 'plan' as const, days: daysFrom(month, plan, 'plan') }] : []),
      ...(actualKwh
        ? [{ ...record, kind: 'reading' as const, kwh: actualKwh, covers: daysInWords(daysOf(spanOf(month))) }]
        : []),
      ...(actual ? [{ ...record, kind: 'reading' as const, days: daysFrom(month, actual, 'actual') }] : []),
    ],
  };
}

function contractOf(offer: Offer, example: Example): Contract {
  const { month, facts, parameters, inputs, declaredKwh } = example;
  refuseMisfits(facts, offer.facts, 'facts.');
  refuseMisfits(parameters, offer.parameters, 'parameters.');
  refuseMisfits(inputs, offer.inputs, 'inputs.');
  const receivedOn = firstDay(addMonths(month, -12));
  const application = {
    number: EIC,
    offer: offer.id,
    supplyFrom: firstDay(month),
    consumer: { name: EIC, code: EIC, kind: example.consumerKind },
    sites: [{ eic: EIC, permittedKw: example.permittedKw }],
    facts,
    parameters,
    declared: declaredKwh ? { [month]: declaredKwh } : {},
    lastYear: {},
  };
  const contract = newContract(EIC, { application, receivedOn, offerVersion: 1, checkEndsOn: receivedOn });
  return { ...contract, events: [{ type: 'inputs-given', month, inputs, on: receivedOn, seq: 1 }] };
}

/** Bills an example's month with the code that bills real ones. */
export async function billExample(offer: Offer, example: Example, shared: Reference) {
  const { month } = example;
  const contract = contractOf(offer, example);
  const data = monthDataOf(offer, example);
  const version = {
    ...offer,
    version: 1,
    publishedOn: contract.receivedOn,
    effectiveFrom: contract.receivedOn,
    noticeDays: 0,
  };
  const reference = { ...shared, offers: new Map([[offer.id, [version]]]) };
  const periodOn = (today: Day, invoices: Invoice[]) => ({
    ...periodOf(new Dossier({ ...contract, invoices }, reference, today), month),
    ...data,
  });

  const { dossier } = periodOn(contract.receivedOn, []);
  const issuedOn = offer.advance && dossier.date(offer.advance.issueOn, { M: month });
  const advance = issuedOn
    ? await advanceFor(periodOn(issuedOn, []))
    : Missing.figure('advance', say('The offer has no advance.', 'Пропозиція не передбачає попередньої оплати.'));
  const issued = issuedOn && !isMissing(advance) ? [{ ...advance, id: EIC, number: EIC, seq: 2, issuedOn }] : [];
  const settlement = await settlementOf(periodOn(addDays(lastDay(month), 1), issued));
  return {
    failedCriteria: (await eligibility(offer, applicantOf(dossier))).failed,
    advance,
    settlement: isMissing(settlement) ? settlement : (settlement.invoices ?? []),
  };
}
