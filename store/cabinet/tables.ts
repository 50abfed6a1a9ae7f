import type { Generated } from 'kysely';
import type { LinkKind } from '../../messages/cabinet-links.ts';

export interface CabinetTables {
  /** Whoever makes, uses or voids a consumer's links locks this row first, so a revocation misses none. */
  cabinetAccess: {
    consumerId: string;
    /** The address that was on file at the invitation. New links go to no other. */
    email: string | null;
    invitedBy: string;
    invitedAt: Date;
    signedInAt: Date | null;
    revokedAt: Date | null;
  };
  cabinetLinks: { secretHash: string; consumerId: string; kind: LinkKind; expiresAt: Date };
  cabinetSessions: { secretHash: string; consumerId: string; expiresAt: Date };
  cabinetLinkRequests: { id: Generated<number>; emailHash: string; address: string; madeAt: Generated<Date> };
}
