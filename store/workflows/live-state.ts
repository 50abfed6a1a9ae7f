import { z } from 'zod';

/** A workflow as Temporal sees it. Its status is ABSENT before it starts, and once Temporal has forgotten it. */
export const LiveState = z.object({
  status: z.string(),
  historyLength: z.number(),
  isWorking: z.boolean().describe('A step is running, or waiting for a worker.'),
  pending: z.object({ step: z.string(), attempt: z.number(), failure: z.string().nullable() }).nullable(),
});
export type LiveState = z.infer<typeof LiveState>;
