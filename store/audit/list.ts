import { sql } from 'kysely';
import { addDays, type Day } from '../../rules/days/day.ts';
import { startOfDayMs } from '../../rules/days/kyiv.ts';
import type { Books } from '../books.ts';
import { matches, type Paging, pageOf } from '../lists.ts';
import type { Area } from './kinds.ts';

export interface AuditQuery extends Paging<'madeAt'> {
  q?: string;
  area?: Area;
  subjectId?: string;
  /** Days of the real clock, also in a sandbox. */
  from?: Day;
  to?: Day;
}

export function listAudit({ db }: Books, query: AuditQuery) {
  const { q, area, subjectId, from, to } = query;
  let rows = db.selectFrom('auditLog').selectAll();
  if (q) rows = rows.where(matches(q, sql`concat_ws(' ', actor, subject, action)`));
  if (area) rows = rows.where('area', '=', area);
  if (subjectId) rows = rows.where('subjectId', '=', subjectId);
  if (from) rows = rows.where('madeAt', '>=', new Date(startOfDayMs(from)));
  if (to) rows = rows.where('madeAt', '<', new Date(startOfDayMs(addDays(to, 1))));
  return pageOf(db, rows, query, { madeAt: [sql`id`] });
}
