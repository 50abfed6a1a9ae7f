import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Database } from '../transaction.ts';
import { type CallersKey, findKey, saveKey, tryLockKey, type UsedKey } from './keys.ts';

const POLL_MS = { first: 10, longest: 500 };

const ROLLED_BACK = new Error('The request did not succeed');

/**
 * The one transaction of a request that has an idempotency key. It begins with the request's first write, and stays
 * open until the reply is known, so that the changes, the key and the reply are committed together or not at all.
 */
export class KeyedTransaction {
  private readonly database: Database;
  private readonly key: CallersKey;
  private begun: Promise<Database> | undefined;
  /** Settles once PostgreSQL has committed or rolled back, and the connection is back in the pool. */
  private ended: Promise<unknown> = Promise.resolve();
  private end: ((mustCommit: boolean) => void) | undefined;
  private readonly followUps: (() => void)[] = [];
  private readonly keyWithoutReply: UsedKey | undefined;
  isOver = false;

  /** With `keyWithoutReply` there is no reply to wait for, so the first write commits at once. */
  constructor(database: Database, key: CallersKey, keyWithoutReply?: UsedKey) {
    this.database = database;
    this.key = key;
    this.keyWithoutReply = keyWithoutReply;
  }

  get isOpen(): boolean {
    return !!this.begun && !this.isOver;
  }

  /** Waits while another request holds the key, and rejects if that one has used it. */
  begin(): Promise<Database> {
    this.begun ??= this.waitForKey();
    return this.begun;
  }

  /** Work that fails is undone alone, as it would be in a transaction of its own. */
  async run<T>(work: (db: Database) => Promise<T>): Promise<T> {
    const db = await this.begin();
    await sql`savepoint work`.execute(db);
    const result = await work(db).catch(async (error: unknown) => {
      await sql`rollback to savepoint work`.execute(db);
      throw error;
    });
    if (this.keyWithoutReply) await this.commit(this.keyWithoutReply);
    return result;
  }

  afterCommit(followUp: () => void): void {
    this.followUps.push(followUp);
  }

  async commit(used: UsedKey): Promise<void> {
    await saveKey(await this.begin(), used);
    this.isOver = true;
    this.end?.(true);
    await this.ended;
    for (const followUp of this.followUps) followUp();
  }

  /** Does nothing after a commit. */
  async rollBack(): Promise<void> {
    this.isOver = true;
    this.end?.(false);
    await this.ended.catch(() => {});
  }

  /** It polls, since waiting on the lock would take a connection from the pool for as long. */
  private async waitForKey(): Promise<Database> {
    for (let pauseMs = POLL_MS.first; ; pauseMs = Math.min(2 * pauseMs, POLL_MS.longest)) {
      const db = await this.tryBegin();
      if (db) return db;
      await sleep(pauseMs);
    }
  }

  /** Kysely's `startTransaction` would be plainer, but it never releases a connection whose rollback has failed. */
  private tryBegin(): Promise<Database | undefined> {
    return new Promise((resolve, reject) => {
      this.ended = this.database.transaction().execute(async (db) => {
        if (!(await tryLockKey(db, this.key))) return;
        if (await findKey(db, this.key)) throw new Error('Another request has used the key');
        const mustCommit = await new Promise<boolean>((end) => {
          this.end = end;
          resolve(db);
        });
        if (!mustCommit) throw ROLLED_BACK;
      });
      this.ended.then(() => resolve(undefined), reject);
    });
  }
}
