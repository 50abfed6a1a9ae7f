import type { Lifetime } from '../lifetime.ts';
import type { Settings } from '../settings.ts';
import { startPostgres } from './postgres.ts';
import { startTemporal } from './temporal.ts';

/** What is set for an external Temporal does not hold for the embedded one. */
export const embeddedTemporal = (address: string) => ({
  TEMPORAL_ADDRESS: address,
  TEMPORAL_TLS: undefined,
  TEMPORAL_API_KEY: undefined,
});

/** Starts whichever of the two servers the settings do not name, and returns the settings with both filled in. */
export async function withServers(settings: Settings, folder: string, lifetime: Lifetime) {
  const { DATABASE_URL, TEMPORAL_ADDRESS, TEMPORAL_NAMESPACE: namespace, STRUM_TEMPORAL_BIN: program } = settings;
  const failing = (error: unknown): undefined => void lifetime.end(error);
  // Both are waited for even if one fails, so that nothing is still starting when the stopping begins.
  const [databaseUrl, temporal] = await Promise.all([
    DATABASE_URL ?? startPostgres(folder, lifetime, settings.STRUM_POSTGRES_BIN).catch(failing),
    TEMPORAL_ADDRESS ? undefined : startTemporal(folder, { namespace, program }, lifetime).catch(failing),
  ]);
  if (lifetime.signal.aborted) throw lifetime.failure ?? lifetime.signal.reason;

  const embedded = temporal && { ...embeddedTemporal(temporal.address), STRUM_TEMPORAL_UI: temporal.uiUrl };
  return { settings: { ...settings, DATABASE_URL: databaseUrl, ...embedded }, temporalUi: temporal?.uiUrl };
}
