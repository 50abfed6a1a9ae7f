import type { Generated } from 'kysely';

export interface IdempotencyTables {
  idempotencyKeys: {
    caller: string;
    key: string;
    requestHash: string;
    /** Null, as is the body, if the reply showed a secret. */
    status: number | null;
    body: string | null;
    usedAt: Generated<Date>;
  };
}
