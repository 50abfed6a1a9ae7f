import { z } from 'zod';
import { line } from '../words.ts';
import { isEdrpou, isPassport, isRnokpp } from './identifiers.ts';

export const ConsumerKind = z.enum(['business', 'household']);
export type ConsumerKind = z.infer<typeof ConsumerKind>;

export const Consumer = z
  .strictObject({
    name: line(300),
    code: line(20),
    kind: ConsumerKind,
    email: z.email('must be an e-mail address like name@example.com').max(254).optional(),
    phone: z
      .string()
      .regex(/^\+?[\d ()-]{9,20}$/, 'must be a phone number like +380501234567')
      .optional(),
  })
  .refine(({ code, kind }) => isEdrpou(code) || isRnokpp(code) || (kind === 'household' && isPassport(code)), {
    path: ['code'],
    error: 'is not a ЄДРПОУ (8 digits) or a РНОКПП (10 digits) with the right check digit: look for a typing mistake',
  });
export type Consumer = z.infer<typeof Consumer>;
