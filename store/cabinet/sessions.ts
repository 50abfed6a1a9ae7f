import { sql } from 'kysely';
import { say } from '../../rules/base/language.ts';
import { Refusal } from '../../rules/base/refusal.ts';
import { hashSecret, newSecret } from '../access/secrets.ts';
import { audit } from '../audit/record.ts';
import type { Database, Transaction } from '../transaction.ts';

export const CABINET_SESSION_DAYS = 30;

const NOW = sql<Date>`now()`;

const SPENT = say(
  'This link has been used, or is out of date: ask for a new one.',
  'Це посилання вже використано, або воно застаріло: попросіть нове.',
);

/** Spends a link. Returns the session's secret, of which only a hash is kept. */
export async function enterByLink(tx: Transaction, linkSecret: string, address: string): Promise<string> {
  const { db } = tx;
  const linkHash = hashSecret(linkSecret);
  const consumer = await db
    .updateTable('cabinetAccess')
    .from('consumers')
    .set({ signedInAt: NOW })
    .whereRef('consumers.id', '=', 'consumerId')
    .where('consumerId', '=', db.selectFrom('cabinetLinks').select('consumerId').where('secretHash', '=', linkHash))
    .returning(['consumers.id', 'consumers.name'])
    .executeTakeFirst();
  const link = await db
    .deleteFrom('cabinetLinks')
    .where('secretHash', '=', linkHash)
    .where('expiresAt', '>', NOW)
    .returning('kind')
    .executeTakeFirst();
  if (!consumer || !link) throw new Refusal('unauthenticated', SPENT);

  const [{ id, name }, secret] = [consumer, newSecret()];
  await db.deleteFrom('cabinetSessions').where('consumerId', '=', id).where('expiresAt', '<', NOW).execute();
  const expiresAt = sql<Date>`now() + make_interval(days => ${CABINET_SESSION_DAYS})`;
  await db
    .insertInto('cabinetSessions')
    .values({ secretHash: hashSecret(secret), consumerId: id, expiresAt })
    .execute();
  const entry = { area: 'consumer', action: 'signed-in', subjectId: id, subject: name } as const;
  await audit(tx, { kind: 'consumer', id, name }, { ...entry, after: { address, link: link.kind } });
  return secret;
}

export function consumerOfSession(db: Database, secret: string) {
  return db
    .selectFrom('cabinetSessions')
    .innerJoin('consumers', 'id', 'consumerId')
    .select(['id', 'name'])
    .where('secretHash', '=', hashSecret(secret))
    .where('expiresAt', '>', NOW)
    .executeTakeFirst();
}

export async function leaveCabinet(db: Database, secret: string): Promise<void> {
  await db.deleteFrom('cabinetSessions').where('secretHash', '=', hashSecret(secret)).execute();
}
