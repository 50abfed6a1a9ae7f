import type { Database } from '../transaction.ts';
import type { Woken } from '../workflows/identity.ts';

type Resting = Woken & { number: string | null; step: string | null; failure: string | null };

/** The workflows that Temporal must be running. One with a wake-up need not be: the relay will start it. */
const unfinished = (db: Database) =>
  db
    .selectFrom('workflows')
    .leftJoin('contracts', 'contracts.id', 'contractId')
    .leftJoin('wakeUps', 'workflowId', 'workflows.id')
    .select(['workflows.id', 'contractId', 'listener', 'number', 'step', 'failure'])
    .where('finished', '=', false)
    .where((where) => where('workflowId', 'is', null).or('failure', 'is not', null))
    .orderBy('number')
    .orderBy('listener')
    .$castTo<Resting>();

export async function checkWorkflows(
  db: Database,
  isRunning: (workflow: Woken) => Promise<boolean>,
  report: (fault: string) => void,
): Promise<number> {
  const workflows = await unfinished(db).execute();
  for (const workflow of workflows) {
    const { id, number, listener, step, failure } = workflow;
    const name = `${number === null ? 'The' : `Contract “${number}”: the`} workflow ${listener}`;
    if (failure) report(`${name} keeps failing at ${step}: ${failure}`);
    // It may have finished since the list was read.
    else if (!(await isRunning(workflow)) && (await unfinished(db).where('workflows.id', '=', id).executeTakeFirst())) {
      report(`${name} is not running: "strum recover" restarts it.`);
    }
  }
  return workflows.length;
}
