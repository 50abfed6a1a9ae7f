import { z } from 'zod';
import { FeedSetting } from '../../imports/bank/rate-feed.ts';
import { Day } from '../../rules/base/days/day.ts';
import { askForFetch, readFeed, setFeed } from '../../store/bank/rate-feed.ts';
import type { Transaction } from '../../store/transaction.ts';
import { forAdmins, forViewers } from '../access/roles.ts';
import { Instant, type Routes, replies, Words } from '../routing.ts';

const FeedView = z.object({
  on: z.boolean(),
  url: z.string().nullable(),
  askedAt: Instant.nullable().describe('Set while a fetch is awaited.'),
  triedAt: Instant.nullable(),
  outcome: z
    .union([z.object({ failure: Words }), z.object({ day: Day, percent: z.string(), changes: z.number() })])
    .nullable(),
});
export type FeedView = z.input<typeof FeedView>;

async function feedView({ db }: Transaction) {
  const { isOn, ...feed } = await readFeed(db);
  return { on: isOn, ...feed };
}

export const rateFeedRoutes: Routes = async (app, { store }) => {
  const response = replies(FeedView);

  app.get('/rate-feed', forViewers({ summary: 'Whether the NBU rate is fetched, and the last result', response }), () =>
    store.read(feedView),
  );

  app.put(
    '/rate-feed',
    forAdmins({ summary: 'Turn the fetching of the NBU rate on or off', body: FeedSetting, response }),
    ({ caller, body }) =>
      store.write(async (tx) => {
        await setFeed(tx, caller, body, store.isSandbox);
        return feedView(tx);
      }),
  );

  app.post('/rate-feed/fetch', forAdmins({ summary: 'Have a worker fetch the NBU rate now', response }), ({ caller }) =>
    store.write(async (tx) => {
      await askForFetch(tx, caller);
      return feedView(tx);
    }),
  );
};
