import { z } from 'zod';
import { fault, say } from '../../base/language.ts';
import { invalid } from '../../base/refusal.ts';
import { line } from '../../base/text.ts';
import { Role } from './roles.ts';

export const Login = z
  .string()
  .trim()
  .toLowerCase()
  .regex(
    /^[a-z0-9][a-z0-9._+@-]{1,99}$/,
    fault(
      'must be an e-mail address, or 2 to 100 Latin letters, digits, dots and hyphens',
      'має бути адресою е-пошти або містити від 2 до 100 латинських літер, цифр, крапок і дефісів',
    ),
  );

export const NewUser = z.strictObject({ login: Login, name: line(200), role: Role });
export type NewUser = z.infer<typeof NewUser>;

export const UserChange = z.strictObject({ name: line(200), role: Role, disabled: z.boolean() });
export type UserChange = z.infer<typeof UserChange>;

export const GivenPassword = z.string().min(1).max(200);
export const NewPassword = z
  .string()
  .min(12, fault('must be at least 12 characters long', 'має містити щонайменше 12 символів'))
  .max(200, fault('must be at most 200 characters long', 'має містити щонайбільше 200 символів'));

/** Length is what counts. This only turns down the passwords that would be tried first. */
export function refuseWeakPassword(password: string, { login, current }: { login: string; current: string }): void {
  if (password === current) throw invalid('password', 'must be a new one.', 'має відрізнятися від чинного.');
  const own = password
    .toLowerCase()
    .replaceAll(login, '')
    .replace(/password|qwerty\w*|strum|0?1234\d*/g, '');
  if (new Set(own).size < 5) {
    const text = say(
      'is too easy to guess: try a few unrelated words.',
      'надто легко вгадати: спробуйте кілька не пов’язаних між собою слів.',
    );
    throw invalid('password', text);
  }
}
