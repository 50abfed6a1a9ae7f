import { z } from 'zod';
import { fault } from '../../rules/base/language.ts';
import { KEY_DAYS } from '../../store/idempotency/keys.ts';

export const KEY_HEADER = 'idempotency-key';
const MAX_KEY_LENGTH = 255;

const Key = z
  .string()
  .regex(
    new RegExp(`^[ -~]{1,${MAX_KEY_LENGTH}}$`),
    fault(
      `must be 1 to ${MAX_KEY_LENGTH} printable ASCII characters: send a new UUID, for example`,
      `має містити від 1 до ${MAX_KEY_LENGTH} друкованих символів ASCII: надішліть, наприклад, новий UUID`,
    ),
  );

const headersWith = (description: string) => z.looseObject({ [KEY_HEADER]: Key.optional().describe(description) });

export const CallersHeaders = headersWith(
  'Makes a retry safe: the same key again gives the first answer and changes nothing. With another request it is 422. ' +
    `A refusal or a preview does not use the key up. Keys belong to their caller, and last at least ${KEY_DAYS} days.`,
);

export const StrangersHeaders = headersWith(
  'Not kept, since this route has no caller to own it. A repeat is harmless.',
);
