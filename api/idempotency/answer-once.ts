import pLimit from 'p-limit';
import { say } from '../../rules/base/language.ts';
import { conflict, invalid } from '../../rules/base/refusal.ts';
import { hashPassword, isPasswordOf } from '../../store/access/secrets.ts';
import { KeyedTransaction } from '../../store/idempotency/keyed-transaction.ts';
import { type CallersKey, findKey, type UsedKey } from '../../store/idempotency/keys.ts';
import type { Store } from '../../store/store.ts';
import { KEY_HEADER } from './header.ts';

/**
 * What sets a route apart from a plain write:
 * - `secret-reply`: its reply is not stored, so a repeat is 409.
 * - `secret-request`: its body has a password, so it is hashed as slowly as one.
 * - `resumable`: it commits many times, and a repeat goes on from where it stopped. Its key is saved at the end.
 */
export type RouteKind = 'secret-reply' | 'secret-request' | 'resumable';

export interface KeyedRequest extends CallersKey {
  digest: string;
  kind: RouteKind | undefined;
}

export interface Answer {
  status: number;
  body: string;
  isReplayed?: boolean;
}

const OTHER_REQUEST = say(
  'was already used for another request: send a new key with each new request.',
  'уже використано для іншого запиту: надсилайте новий ключ із кожним новим запитом.',
);
const SHOWN_ONCE = say(
  'This was already done, and its reply had a secret that is shown only once. If that was lost, make a new one.',
  'Це вже виконано, а відповідь містила секрет, який показують лише раз. Якщо його втрачено, створіть новий.',
);

async function replay({ kind, digest }: KeyedRequest, { requestHash, status, body }: UsedKey): Promise<Answer> {
  const isSlowHash = kind === 'secret-request' && requestHash.startsWith('scrypt$');
  const isSame = isSlowHash ? await isPasswordOf(requestHash, digest) : requestHash === digest;
  if (!isSame) throw invalid(KEY_HEADER, OTHER_REQUEST);
  if (status === null || body === null) throw conflict(SHOWN_ONCE);
  return { status, body, isReplayed: true };
}

type Handle = () => Promise<Answer>;

async function perform(store: Store, { caller, key, digest, kind }: KeyedRequest, handle: Handle): Promise<Answer> {
  const requestHash = kind === 'secret-request' ? await hashPassword(digest) : digest;
  const used = { caller, key, requestHash, status: null, body: null };
  const transaction = new KeyedTransaction(store.db, used, kind === 'secret-reply' ? used : undefined);
  try {
    if (kind === 'resumable') await transaction.begin();
    const answer = await (kind === 'resumable' ? handle() : store.within(transaction, handle));
    // A request that wrote nothing, such as a preview, leaves its key unused.
    if (transaction.isOpen && answer.status < 300) await transaction.commit({ ...used, ...answer });
    return answer;
  } finally {
    await transaction.rollBack();
  }
}

/** Gives the function that handles a request unless its key has been used, and then gives the first answer. */
export function answerOnce(store: Store): (request: KeyedRequest, handle: Handle) => Promise<Answer> {
  // Each holds one connection for its key while it needs others, so many at once would exhaust the pool.
  const oneResumable = pLimit(1);
  const lastWithKey = new Map<string, Promise<unknown>>();

  async function answer(request: KeyedRequest, handle: Handle): Promise<Answer> {
    const earlier = await findKey(store.db, request);
    if (earlier) return replay(request, earlier);
    const attempt = () => perform(store, request, handle);
    try {
      return await (request.kind === 'resumable' ? oneResumable(attempt) : attempt());
    } catch (error) {
      // Another process may have got there first, or a commit may have worked although its connection was lost.
      const used = await findKey(store.db, request);
      if (used) return replay(request, used);
      throw error;
    }
  }

  // Duplicates take turns in memory, so that however many there are, only one in each process asks the database.
  return (request, handle) => {
    const id = `${request.caller} ${request.key}`;
    const answered = Promise.resolve(lastWithKey.get(id)).then(() => answer(request, handle));
    const turn: Promise<unknown> = answered
      .catch(() => {})
      .then(() => lastWithKey.get(id) === turn && lastWithKey.delete(id));
    lastWithKey.set(id, turn);
    return answered;
  };
}
