import { addressFor, checkFeedAddress, spanToFetch } from '../../imports/bank/rate-feed.ts';
import { ratesIn } from '../../imports/bank/rate-reply.ts';
import { conflict, Refusal } from '../../rules/base/refusal.ts';
import { NBU_RATE } from '../../rules/formula/series/series.ts';
import { lockFeed, readFeed } from '../../store/bank/rate-feed.ts';
import { recordFetch, takeRates } from '../../store/bank/take-rates.ts';
import { seriesNamed } from '../../store/reference/series.ts';
import type { Store } from '../../store/store.ts';
import { getText } from '../channels/http.ts';

const ANSWER_LIMIT_MS = 20_000;
/** Decades of every indicator, should the server ignore what was asked. */
const ANSWER_LIMIT_BYTES = 16 * 2 ** 20;

async function answerAt(address: string): Promise<string> {
  const reply = await getText(address, ANSWER_LIMIT_MS, ANSWER_LIMIT_BYTES);
  if ('status' in reply && reply.status === 200) return reply.body;
  const cause = 'status' in reply ? `HTTP ${reply.status}` : reply.failure;
  throw conflict(`The request failed: “${cause}”.`, `Запит не вдався: «${cause}».`);
}

/** A failure is stored for an admin to see. The schedule's next run is its retry. */
export async function fetchRate(store: Store): Promise<void> {
  const { isOn, url } = await readFeed(store.db);
  if (!isOn || !url) return;
  try {
    checkFeedAddress(url, store.isSandbox);
    const span = await store.read(async (tx) => spanToFetch(seriesNamed(tx, NBU_RATE).confirmedThrough, tx.today()));
    const rates = ratesIn(await answerAt(addressFor(url, span)), span);
    await store.withExclusiveLock(async (tx) => {
      const feed = await lockFeed(tx.db);
      if (feed.isOn && feed.url === url) await takeRates(tx, rates);
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await recordFetch(store.db, { failure: error.text });
  }
}
