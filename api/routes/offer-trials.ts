import { z } from 'zod';
import { Month } from '../../rules/base/days/month.ts';
import { Figure, Quantity, Volume } from '../../rules/base/money/amounts.ts';
import { Id, Name, Slug } from '../../rules/base/text.ts';
import { ExampleFigures } from '../../rules/catalog/offer/example.ts';
import { FieldValues } from '../../rules/catalog/offer/field.ts';
import { ConsumerKind } from '../../rules/catalog/parties/consumer.ts';
import { BackTest } from '../../rules/simulation/back-test.ts';
import { Comparison } from '../../rules/simulation/comparison.ts';
import { billableDraft } from '../../rules/simulation/review.ts';
import { Trial, tryOnFigures, tryOnMonth } from '../../rules/simulation/trial.ts';
import { readState } from '../../store/contracts/load.ts';
import { backTestPage } from '../../store/offers/back-test.ts';
import { compareOffers } from '../../store/offers/compare.ts';
import { loadMonthUnder } from '../../store/offers/real-month.ts';
import { forAdmins, forViewers } from '../access/roles.ts';
import { OfContract } from '../queries.ts';
import { AnyDocument, type Routes, replies } from '../routing.ts';

export type { Comparison };

const BackTestRow = OfContract.extend(BackTest.shape);
export type BackTestRow = z.infer<typeof BackTestRow>;

const BackTestPage = z.object({
  total: z.number().describe('How many contracts all the pages hold.'),
  next: z.string().nullable().describe('Send it as `after` for the next page.'),
  rows: z.array(BackTestRow),
});
export type BackTestPage = z.infer<typeof BackTestPage>;

const Compared = z.strictObject({
  month: Month,
  document: AnyDocument.optional(),
  parameters: FieldValues.default({}).describe('For each offer that declares them.'),
  inputs: z.record(Name, Figure).default({}).describe('For each offer that declares them.'),
});

export const offerTrialRoutes: Routes = async (app, { store }) => {
  app.post(
    '/offer-trials',
    forAdmins({
      summary: "Bill typed figures, or a contract's month, by a draft. Nothing is changed",
      body: z.union([
        z.strictObject({ document: AnyDocument, figures: ExampleFigures }),
        z.strictObject({ document: AnyDocument, contractId: Id, month: Month }),
      ]),
      response: replies(Trial),
    }),
    ({ body }) =>
      store.read(async (tx) => {
        const draft = billableDraft(body.document, tx.reference);
        if ('figures' in body) return tryOnFigures(draft, body.figures, tx.reference);
        return tryOnMonth(await loadMonthUnder(tx, await readState(tx, body.contractId), body.month, draft));
      }),
  );

  app.post(
    '/offer-back-tests',
    forAdmins({
      summary: "What a draft would have billed an offer's contracts, a few at a time. Nothing is changed",
      body: z.strictObject({
        document: AnyDocument,
        offer: Slug.optional().describe("Whose contracts. By default, the document's own id."),
        after: Id.nullish(),
        perPage: z.int().min(1).max(200).default(10).describe('How many contracts. Larger pages are quicker in all.'),
      }),
      response: replies(BackTestPage),
    }),
    ({ body }) =>
      store.read((tx) => {
        const draft = billableDraft(body.document, tx.reference);
        return backTestPage(tx, draft, body.offer ?? draft.id, body);
      }),
  );

  app.post(
    '/offer-comparisons',
    forViewers({
      summary: "Price a contract's month, or a typed load, under every offer. Nothing is changed",
      body: z.union([
        Compared.extend({ contractId: Id }),
        Compared.extend({ kwh: Volume, consumerKind: ConsumerKind.optional(), permittedKw: Quantity.optional() }),
      ]),
      response: replies(z.array(Comparison)),
    }),
    ({ body }) =>
      store.read((tx) => compareOffers(tx, body, body.document && billableDraft(body.document, tx.reference))),
  );
};
