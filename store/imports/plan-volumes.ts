import { sql } from 'kysely';
import type { Choices } from '../../imports/model/choices.ts';
import type { VolumesContent } from '../../imports/model/content.ts';
import { type Directory, type Hold, placeSites } from '../../imports/validate/place-sites.ts';
import { validatePlans } from '../../imports/validate/plans.ts';
import { validateReadings } from '../../imports/validate/readings.ts';
import type { Transaction } from '../transaction.ts';
import type { Plan, Progress } from './plan.ts';
import { planPeriods } from './plan-periods.ts';
import { listPointCodes } from './point-codes.ts';

async function directoryFor(tx: Transaction, { sites }: VolumesContent): Promise<Directory> {
  const sitesByCode = new Map((await listPointCodes(tx)).map(({ code, eic }) => [code, eic]));
  const eics = new Set(sites.flatMap(({ eic, pointCode = '' }) => eic ?? sitesByCode.get(pointCode) ?? []));
  const holds = await tx.db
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
  tx: Transaction,
  content: VolumesContent,
  progress: Progress,
  choices: Choices,
): Promise<Plan> {
  const { placed, findings } = placeSites(content.sites, await directoryFor(tx, content), choices);
  const plan = await planPeriods(tx, placed, content.kind === 'plans' ? validatePlans : validateReadings, progress);
  return { ...plan, findings: findings.concat(plan.findings) };
}
