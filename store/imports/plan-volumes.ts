import { sql } from 'kysely';
import type { Choices } from '../../imports/model/choices.ts';
import type { VolumesContent } from '../../imports/model/content.ts';
import { type Directory, type Hold, placeSites } from '../../imports/validate/place-sites.ts';
import { judgePlans } from '../../imports/validate/plans.ts';
import { judgeReadings } from '../../imports/validate/readings.ts';
import type { Books } from '../transaction.ts';
import type { Plan, Progress } from './plan.ts';
import { planPeriods } from './plan-periods.ts';
import { listPointCodes } from './point-codes.ts';

async function directoryFor(books: Books, { sites }: VolumesContent): Promise<Directory> {
  const sitesByCode = new Map((await listPointCodes(books)).map(({ code, eic }) => [code, eic]));
  const eics = new Set(sites.flatMap(({ eic, pointCode = '' }) => eic ?? sitesByCode.get(pointCode) ?? []));
  const holds = await books.db
    .selectFrom('siteHolds')
    .selectAll()
    .where(sql<boolean>`eic = any(${[...eics]})`)
    .orderBy('fromDay')
    .execute();
  const holdsByEic = new Map<string, Hold[]>();
  for (const hold of holds) holdsByEic.set(hold.eic, [...(holdsByEic.get(hold.eic) ?? []), hold]);
  return { sitesByCode, holdsByEic };
}

export async function planVolumes(
  books: Books,
  content: VolumesContent,
  progress: Progress,
  choices: Choices,
): Promise<Plan> {
  const { placed, findings } = placeSites(content.sites, await directoryFor(books, content), choices);
  const plan = await planPeriods(books, placed, content.kind === 'plans' ? judgePlans : judgeReadings, progress);
  return { ...plan, findings: findings.concat(plan.findings) };
}
