import type { Invitation } from '../../api/routes/cabinet-access.ts';
import type { ConsumerRow } from '../../api/routes/consumers.ts';
import type { Call } from './call.ts';
import { CAST } from './cast.ts';
import { madeUpEdrpou } from './made-up.ts';

/** A link works once, so each start makes a new one. */
export async function cabinetLink(call: Call, address: string): Promise<string | undefined> {
  const code = madeUpEdrpou(CAST.findIndex(({ isInvited }) => isInvited) + 1);
  const [consumer] = (await call<{ data: ConsumerRow[] }>('GET', `/consumers?code=${code}`)).data;
  if (!consumer) return undefined;
  const { path } = await call<Invitation>('POST', `/consumers/${consumer.id}/cabinet/invitations`);
  return `${address}/${path}`;
}
