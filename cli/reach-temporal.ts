import { TemporalClient } from '../worker/client.ts';
import { causeOf, type Lifetime } from './lifetime.ts';
import { type Settings, temporalSettings } from './settings.ts';

export async function reachTemporal(client: TemporalClient, address: string): Promise<void> {
  await client.check().catch((error) => {
    const cause = /DEADLINE_EXCEEDED|UNAVAILABLE/.test(causeOf(error)) ? 'it does not answer' : causeOf(error);
    throw new Error(`Cannot use Temporal at ${address} (${cause}): check TEMPORAL_ADDRESS and TEMPORAL_NAMESPACE.`);
  });
}

export async function connectTemporal(
  settings: Settings,
  address: string,
  lifetime: Lifetime,
): Promise<TemporalClient> {
  const client = new TemporalClient(temporalSettings(settings, address));
  lifetime.onEnd(() => client.close());
  await reachTemporal(client, address);
  return client;
}
