import type { Month } from '../../rules/base/days/month.ts';
import { say } from '../../rules/base/language.ts';
import { notFound } from '../../rules/base/refusal.ts';
import { type LoadedPeriod, periodOf, seriesNeeded } from '../../rules/billing/periods/period.ts';
import { Dossier } from '../../rules/contract/state.ts';
import { valuesFor } from '../reference/series.ts';
import type { Books } from '../transaction.ts';
import { recordOf } from './record.ts';

const noSuchContract = (id: string) =>
  notFound(
    say(
      `There is no contract with the id ${id}: take one from the list.`,
      `Договору з ідентифікатором ${id} немає: оберіть договір зі списку.`,
    ),
  );

export async function readDossier(books: Books, id: string, today = books.today()): Promise<Dossier> {
  const contract = await recordOf(books.db, id);
  if (!contract) throw noSuchContract(id);
  return new Dossier(contract, books.reference, today);
}

/** Requests and steps on one contract take turns. The day is read after the wait, so it never runs backwards. */
export async function lockDossier(books: Books, id: string): Promise<Dossier> {
  await books.db.selectFrom('contracts').select('id').where('id', '=', id).forNoKeyUpdate().execute();
  return readDossier(books, id);
}

export async function loadPeriod(books: Books, dossier: Dossier, month: Month): Promise<LoadedPeriod> {
  const period = periodOf(dossier, month);
  const volumes = await books.db
    .selectFrom('volumeRecords')
    .select(['month', 'kind', 'eic', 'kwh', 'covers', 'days', 'estimated'])
    .where('contractId', '=', dossier.contract.id)
    .where('month', '=', month)
    .orderBy('seq')
    .execute();
  return { ...period, volumes, values: await valuesFor(books, seriesNeeded(period)) };
}
