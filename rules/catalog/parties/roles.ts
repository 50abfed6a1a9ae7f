import { z } from 'zod';
import { type Phrase, say } from '../../base/language.ts';

/** Each role may do all that the ones before it may. */
export const Role = z.enum(['viewer', 'operator', 'admin']);
export type Role = z.infer<typeof Role>;

export const may = (role: Role, needed: Role): boolean => Role.options.indexOf(role) >= Role.options.indexOf(needed);

export const ROLE_NAMES: Record<Role, Phrase> = {
  viewer: say('Viewer', 'Спостерігач'),
  operator: say('Operator', 'Оператор'),
  admin: say('Admin', 'Адміністратор'),
};
