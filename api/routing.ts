import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { Month } from '../rules/days/month.ts';
import { Id } from '../rules/words.ts';
import type { Store } from '../store/store.ts';

/** The routes of one resource. */
export type Routes = FastifyPluginAsyncZod<{ store: Store }>;

export const ById = z.object({ id: Id });
export const ByPeriod = z.object({ id: Id, month: Month });

export const Problem = z
  .object({ message: z.string(), field: z.string().optional() })
  .meta({ id: 'Problem', description: 'What is wrong, where, and what to do. Nothing was changed.' });

/** A route's replies: its own, and the refusal that any route may give. */
export const replies = <Reply extends z.ZodType>(reply: Reply) => ({ 200: reply, '4xx': Problem });
export const created = <Reply extends z.ZodType>(reply: Reply) => ({ 201: reply, '4xx': Problem });

/** A number in a query string. */
export const count = (max: number) =>
  z
    .string()
    .regex(/^\d{1,9}$/, 'must be a whole number')
    .transform(Number)
    .pipe(z.int().min(1).max(max));
