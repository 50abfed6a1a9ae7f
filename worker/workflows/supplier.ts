import { Course } from './course.ts';
import { steps } from './steps.ts';

/** The installation's own: each morning it tells staff of stale rates, and sends them the digest. It never ends. */
export async function supplier(): Promise<void> {
  await new Course(null).run(steps.greetStaff);
}
