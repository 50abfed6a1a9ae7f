import type { ColumnType, Generated } from 'kysely';
import type { Day } from '../../rules/base/days/day.ts';
import type { Role } from '../../rules/catalog/parties/roles.ts';
import type { ACTOR_KINDS, Area } from '../audit/kinds.ts';

type Fields = ColumnType<Record<string, unknown> | null, string | null, never>;

export interface AccessTables {
  users: {
    id: Generated<string>;
    login: string;
    name: string;
    role: Role;
    disabled: Generated<boolean>;
    passwordHash: string;
    /** Someone else has seen the password. */
    mustChangePassword: boolean;
    signedInAt: Date | null;
  };
  sessions: { secretHash: string; userId: string; expiresAt: Date };
  apiTokens: {
    id: Generated<string>;
    name: string;
    role: Role;
    secretHash: string;
    /** The secret's last characters, to tell it by. */
    ending: string;
    createdBy: string;
    createdAt: Generated<Date>;
    usedAt: Date | null;
    revokedAt: Date | null;
  };
  passwordAttempts: { id: Generated<number>; loginHash: string; address: string; madeAt: Generated<Date> };
  auditLog: {
    id: Generated<number>;
    madeAt: Generated<Date>;
    /** By the installation's clock, which in a sandbox is not the real one. */
    madeOn: Day;
    actorKind: (typeof ACTOR_KINDS)[number];
    actorId: string | null;
    actor: string;
    area: Area;
    action: string;
    subjectId: string | null;
    subject: string;
    before: Fields;
    after: Fields;
  };
}
