import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { type Day, earlier } from '../../rules/days/day.ts';
import { conflict } from '../../rules/refusal.ts';
import type { Books, Database } from '../books.ts';
import type { Store } from '../store.ts';
import { wakeWhere } from './wake.ts';

const POLL_MS = 10;
const STALL_LIMIT_MS = 90_000;

interface Unrest {
  wakeUps: number;
  due: number;
  failure: string | null;
}

/** All is at rest when no wake-up is left and no deadline is due. */
async function unrest(db: Database): Promise<Unrest | undefined> {
  const { rows } = await sql<Unrest>`
    select
      (select count(*) from wake_ups) as wake_ups,
      (select count(*) from workflows, installation where due_on <= sandbox_today) as due,
      (select format('The step %s of contract %s keeps failing: %s', step, number, failure)
         from workflows join contracts on contracts.id = contract_id where failure is not null limit 1) as failure
  `.execute(db);
  return rows.find(({ wakeUps, due }) => wakeUps + due > 0);
}

async function comeToRest({ db }: Store, signal?: AbortSignal): Promise<void> {
  let [last, since] = ['', Date.now()];
  for (let state = await unrest(db); state; state = await unrest(db)) {
    if (state.failure) throw conflict(`${state.failure}. Mend its cause, then move the clock again.`);
    if (JSON.stringify(state) !== last) [last, since] = [JSON.stringify(state), Date.now()];
    if (Date.now() - since > STALL_LIMIT_MS) {
      throw conflict(`${state.wakeUps} workflows have work that nobody is doing: start a worker, and check Temporal.`);
    }
    await sleep(POLL_MS, undefined, { signal });
  }
}

/** Moves to the next day on which anything is due, and wakes what is. Says whether the target is reached and at rest. */
async function advance({ db, today }: Books, target: Day): Promise<boolean> {
  if (await unrest(db)) return false;
  if (today() >= target) return true;
  const next = await db
    .selectFrom('workflows')
    .select('dueOn')
    .where('dueOn', 'is not', null)
    .orderBy('dueOn')
    .limit(1)
    .executeTakeFirst();
  const day = earlier(next?.dueOn ?? target, target);
  await db.updateTable('installation').set({ sandboxToday: day }).execute();
  await wakeWhere(db, day, (where) => where('dueOn', '<=', day));
  return false;
}

/** Does each step on its own day, and returns when all work due by `target` is done. */
export async function moveClock(store: Store, target: Day, signal?: AbortSignal): Promise<void> {
  if (!store.isSandbox) throw conflict('This installation runs on the real clock: only a sandbox can be moved.');
  const today = await store.read(async (books) => books.today());
  if (target < today) throw conflict(`the clock never goes back: give ${today} or later.`, 'date');
  do await comeToRest(store, signal);
  while (!(await store.alone((books) => advance(books, target))));
}
