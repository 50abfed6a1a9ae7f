import type { InputsContent } from '../../imports/model/content.ts';
import type { Finding } from '../../imports/model/finding.ts';
import { type PlacedCell, validateInputs } from '../../imports/validate/inputs.ts';
import { say } from '../../rules/base/language.ts';
import type { Transaction } from '../transaction.ts';
import type { Plan, Progress } from './plan.ts';
import { type ForPeriod, planPeriods } from './plan-periods.ts';

/** What is left of a number that has been through a spreadsheet. */
const loosely = (number: string): string => number.toLowerCase().replaceAll('і', 'i').replace(/^0+/, '');

/** A number as it is written wins. Spelt otherwise, it must fit one contract only. */
async function contractFinder({ db }: Transaction): Promise<(number: string) => string | undefined> {
  const contracts = await db.selectFrom('contracts').select(['id', 'number']).execute();
  const exact = new Map(contracts.map(({ id, number }) => [number, id]));
  const loose = new Map<string, string | undefined>();
  for (const { id, number } of contracts) loose.set(loosely(number), loose.has(loosely(number)) ? undefined : id);
  return (number) => exact.get(number) ?? loose.get(loosely(number));
}

export async function planInputs(tx: Transaction, { periods }: InputsContent, progress: Progress): Promise<Plan> {
  const idOf = await contractFinder(tx);
  const [placed, unknown]: [ForPeriod<PlacedCell>[], Finding[]] = [[], []];
  for (const { row, contract, month, cells } of periods) {
    const contractId = idOf(contract);
    if (contractId) placed.push(...cells.map((cell) => ({ contractId, month, item: { ...cell, row } })));
    else {
      const text = say('No contract has this number: correct it.', 'Договору з таким номером немає: виправте його.');
      unknown.push({ row, state: 'wrong', subject: say(`“${contract}”`, `«${contract}»`), text });
    }
  }
  const plan = await planPeriods(tx, placed, validateInputs, progress);
  return { ...plan, findings: unknown.concat(plan.findings) };
}
