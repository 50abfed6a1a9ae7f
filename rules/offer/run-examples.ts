import type { Invoice, NewInvoice } from '../account/invoice.ts';
import { type Contract, newContract } from '../contracts/contract.ts';
import { Dossier } from '../contracts/dossier.ts';
import { addDays, type Day, daysOf } from '../days/day.ts';
import type { HourlyDay } from '../days/hourly-days.ts';
import { daysInWords } from '../days/in-words.ts';
import { clockHours, hoursIn } from '../days/kyiv.ts';
import { addMonths, firstDay, lastDay, type Month, spanOf } from '../days/month.ts';
import { isMissing, Missing } from '../formula/value.ts';
import { applicantOf, eligibility } from '../joining/criteria.ts';
import { decimal } from '../money/amounts.ts';
import { advanceFor } from '../periods/advance.ts';
import { type MonthData, periodOf } from '../periods/period.ts';
import { settlementOf } from '../periods/settlement.ts';
import type { Reference } from '../reference/reference.ts';
import { invalid, Refusal } from '../refusal.ts';
import { type SeriesValue, VAT } from '../series/series.ts';
import type { Problem } from './checker.ts';
import type { Example } from './example.ts';
import { refuseMisfits } from './field.ts';
import type { Offer } from './offer.ts';

const EIC = 'example';

function daysFrom(month: Month, values: readonly string[], field: string): HourlyDay[] {
  const hours = hoursIn(spanOf(month));
  if (![1, 24, hours].includes(values.length)) throw invalid(field, `give 1, 24 or all ${hours} values of ${month}`);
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
    if (!use) throw invalid(`series.${name}`, "is not one of the offer's series");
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
async function billExample(offer: Offer, example: Example, shared: Reference) {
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
    : Missing.figure('advance', 'The offer has no advance.');
  const issued = issuedOn && !isMissing(advance) ? [{ ...advance, id: EIC, number: EIC, seq: 2, issuedOn }] : [];
  const settlement = await settlementOf(periodOn(addDays(lastDay(month), 1), issued));
  return {
    failedCriteria: (await eligibility(offer, applicantOf(dossier))).failed,
    advance,
    settlement: isMissing(settlement) ? settlement : (settlement.invoices ?? []),
  };
}

const plain = (figure: string | null): string => (figure === null ? 'none' : decimal(figure).toFixed());

function invoiceInWords(invoice: NonNullable<Example['expect']['final']> | NewInvoice): string {
  const instalments = invoice.instalments.map(({ amount, dueOn }) => `${plain(amount)} by ${dueOn}`).join(', ');
  return `price ${plain(invoice.price)}, total ${plain(invoice.total)}, to pay ${instalments || 'nothing'}`;
}

const finesInWords = (fines: [string | undefined, string][]): string =>
  fines
    .map(([id, amount]) => `${id} ${plain(amount)}`)
    .sort()
    .join(', ') || 'no fine';

async function mismatches(offer: Offer, example: Example, reference: Reference): Promise<Problem[]> {
  const { failedCriteria, advance, settlement } = await billExample(offer, example, reference);
  const { expect } = example;
  const [final = Missing.among([settlement]), ...fines] = isMissing(settlement) ? [] : settlement;
  const got = (invoice: NewInvoice | Missing) => (isMissing(invoice) ? invoice.toString() : invoiceInWords(invoice));
  const list = (ids: string[]) => ids.toSorted().join(', ') || 'none';
  const comparisons = {
    failedCriteria: [expect.failedCriteria && list(expect.failedCriteria), list(failedCriteria)],
    advance: [expect.advance && invoiceInWords(expect.advance), got(advance)],
    final: [expect.final && invoiceInWords(expect.final), got(final)],
    fines: [
      expect.fines && finesInWords(Object.entries(expect.fines)),
      isMissing(final) ? got(final) : finesInWords(fines.map(({ basis, total }) => [basis.fine, total])),
    ],
  };
  return Object.entries(comparisons)
    .filter(([, [expected, actual]]) => expected !== undefined && expected !== actual)
    .map(([part, [expected, actual]]) => ({
      field: `expect.${part}`,
      message: `expects ${expected}, but gets: ${actual}`,
    }));
}

/** The offer must have passed `checkOffer`. */
export async function runExamples(offer: Offer, reference: Reference): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [index, example] of offer.examples.entries()) {
    try {
      const found = await mismatches(offer, example, reference);
      problems.push(...found.map(({ field, message }) => ({ field: `examples[${index}].${field}`, message })));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push({ field: `examples[${index}]`, message: error.message });
    }
  }
  return problems;
}
