import type { Store } from './store.ts';

export interface Subscription {
  isLost: boolean;
  end(): void;
}

export async function listen({ pool }: Store, channel: string, onNotice: () => void): Promise<Subscription> {
  const client = await pool.connect();
  const subscription = { isLost: false, end: () => client.release(true) };
  client.on('notification', onNotice);
  client.on('error', () => {
    subscription.isLost = true;
  });
  await client.query(`listen ${channel}`).catch(() => {
    subscription.isLost = true;
  });
  return subscription;
}
