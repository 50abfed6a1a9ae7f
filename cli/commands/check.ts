import { present } from '../../rules/base/invariant.ts';
import { checkAccounts } from '../../store/check/accounts.ts';
import { checkWorkflows } from '../../store/check/workflows.ts';
import { existingServers } from '../existing-store.ts';
import type { Lifetime } from '../lifetime.ts';
import { openStore } from '../open-store.ts';
import { printable } from '../printable.ts';
import { connectTemporal } from '../reach-temporal.ts';
import type { Settings } from '../settings.ts';

export async function check({ data }: { data: string }, given: Settings, lifetime: Lifetime): Promise<void> {
  const settings = await existingServers(data, given, lifetime);
  const store = await openStore({ url: present(settings.DATABASE_URL, 'DATABASE_URL') }, lifetime);
  const temporal = await connectTemporal(settings, present(settings.TEMPORAL_ADDRESS, 'TEMPORAL_ADDRESS'), lifetime);
  let faults = 0;
  function report(fault: string): void {
    faults += 1;
    console.log(printable(fault));
  }
  const contracts = await checkAccounts(store, report);
  const workflows = await checkWorkflows(store.db, (workflow) => temporal.isRunning(workflow), report);
  if (faults > 0) throw new Error(`The check failed. Faults: ${faults}.`);
  console.log(`The books add up, and no workflow is lost. Contracts: ${contracts}. Running workflows: ${workflows}.`);
  lifetime.end();
}
