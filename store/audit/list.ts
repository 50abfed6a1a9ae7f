import { sql } from 'kysely';
import { addDays, type Day } from '../../rules/base/days/day.ts';
import { startOfDayMs } from '../../rules/base/days/kyiv.ts';
import { counted, given, type Paging, pageWith, tallied } from '../lists.ts';
import { matchesIndexed } from '../search.ts';
import type { Transaction } from '../transaction.ts';
import type { Area } from './kinds.ts';

export interface AuditQuery extends Paging<'madeAt'> {
  q?: string;
  area?: Area;
  subjectId?: string;
  /** Days of the real clock, also in a sandbox. */
  from?: Day;
  to?: Day;
}

export async function listAudit({ db }: Transaction, query: AuditQuery) {
  const { q, area, subjectId, from, to } = query;
  const byArea = given(area && sql`area = ${area}`);
  const isListed = given(
    byArea,
    q && matchesIndexed(q, sql`actor || ' ' || subject || ' ' || action`),
    subjectId && sql`subject_id = ${subjectId}`,
    from && sql`made_at >= ${new Date(startOfDayMs(from))}`,
    to && sql`made_at < ${new Date(startOfDayMs(addDays(to, 1)))}`,
  );
  const totals =
    q || subjectId || from || to
      ? await counted(db, sql`audit_log where ${isListed}`)
      : await tallied(db, sql`audit_tallies where ${byArea}`);
  return pageWith(totals, db.selectFrom('auditLog').selectAll().where(isListed), query, { madeAt: [sql`id`] });
}
