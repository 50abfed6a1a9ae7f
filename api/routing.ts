import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { Month } from '../rules/base/days/month.ts';
import { fault } from '../rules/base/language.ts';
import { Id, Words } from '../rules/base/text.ts';
import type { Mail, Reach, Verdict } from '../rules/catalog/messages/channels.ts';
import type { Store } from '../store/store.ts';
import type { LiveState } from '../store/workflows/live-state.ts';

/** What the API asks of Temporal. Both reject while it does not answer. */
export interface Temporal {
  check(): Promise<void>;
  describe(workflowId: string): Promise<LiveState>;
  /** Where its own UI lists the workflows of this installation's namespace. */
  workflowsUrl: string | undefined;
}

/** What the API knows of the ways out. It mails only what somebody is waiting for: the rest is the worker's. */
export interface Channels extends Reach {
  sendMail: ((mail: Mail) => Promise<Verdict>) | undefined;
}

/** The routes of one resource. */
export type Routes = FastifyPluginAsyncZod<{ store: Store; temporal: Temporal; channels: Channels }>;

export const ById = z.object({ id: Id });
export const ByPeriod = z.object({ id: Id, month: Month });

export { Words };

const MAX_DOCUMENT_MILLIONS = 4;

/** An offer or the law as it is being written, which need not fit its schema yet. */
export const AnyDocument = z
  .record(z.string(), z.unknown())
  .refine(
    (document) => JSON.stringify(document).length <= MAX_DOCUMENT_MILLIONS * 1_000_000,
    fault(
      `must be at most ${MAX_DOCUMENT_MILLIONS} million characters long`,
      `має містити не більше ніж ${MAX_DOCUMENT_MILLIONS} мільйони символів`,
    ),
  );

export const Problem = z
  .object({ message: z.string(), field: z.string().optional(), text: Words.optional() })
  .meta({ id: 'Problem', description: 'What is wrong, where, and what to do. Nothing was changed.' });
export type Problem = z.infer<typeof Problem>;

/** A route's replies: its own, and the refusal that any route may give. */
export const replies = <Reply extends z.ZodType>(reply: Reply) => ({ 200: reply, '4xx': Problem });
export const created = <Reply extends z.ZodType>(reply: Reply) => ({ 201: reply, '4xx': Problem });

/** A moment on the real clock, in UTC. */
export const Instant = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});
