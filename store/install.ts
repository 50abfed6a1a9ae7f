import { type Kysely, sql } from 'kysely';
import type { Day } from '../rules/base/days/day.ts';
import { startingData } from '../rules/catalog/reference/starting-data.ts';
import { insertLaw } from './reference/law.ts';
import { insertOffer } from './reference/offers.ts';
import { insertValues } from './reference/series.ts';
import { startingOffers } from './starting-offers.ts';
import type { Tables } from './tables.ts';

const SHIPPED = 'Shipped with Strum';

/** Gives a new database its starting data, and fixes for good whether it is a sandbox. An old one is left alone. */
export async function install(database: Kysely<Tables>, sandboxFrom: Day | undefined): Promise<void> {
  await database.transaction().execute(async (db) => {
    await sql`lock table installation in share row exclusive mode`.execute(db);
    if (await db.selectFrom('installation').select('id').executeTakeFirst()) return;

    const { calendar, law, offers, series, values } = startingData(startingOffers());
    await db
      .insertInto('installation')
      .values({ sandboxToday: sandboxFrom ?? null })
      .execute();
    await db.insertInto('calendarDays').values(calendar).execute();
    await db.insertInto('series').values(series).execute();
    await insertValues(db, values);
    await insertLaw(db, law, null, SHIPPED);
    for (const offer of offers) await insertOffer(db, offer, SHIPPED);
  });
}
