import { z } from 'zod';
import { fault } from '../rules/base/language.ts';
import { Email, Phone } from '../rules/catalog/parties/consumer.ts';
import { mobileOf } from './delivery.ts';

const MAX_CONTACTS = 20;
const FEW = fault(`must hold at most ${MAX_CONTACTS}`, `має містити не більше ніж ${MAX_CONTACTS}`);

export const Mobile = Phone.refine(
  mobileOf,
  fault('must be a Ukrainian number like +380501234567', 'має бути українським номером, як-от +380501234567'),
);

/** Who gets the messages to staff. With no e-mail here, the supplier's own e-mail does. */
export const StaffContacts = z.strictObject({
  emails: z.array(Email).max(MAX_CONTACTS, FEW),
  phones: z.array(Mobile).max(MAX_CONTACTS, FEW),
  language: z.enum(['uk', 'en']),
});
export type StaffContacts = z.infer<typeof StaffContacts>;
