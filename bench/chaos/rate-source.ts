import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Lifetime } from '../../cli/lifetime.ts';
import { LOOPBACK } from '../../cli/ports.ts';
import { POLICY_RATE } from '../../imports/bank/rate-feed.ts';
import { CLOSING_DAY } from '../portfolio.ts';

export interface RateSource {
  url: string;
  requests: number;
}

/** Stands in for the NBU, and confirms the rate that Strum has for the day of the close. */
export async function openRateSource(lifetime: Lifetime): Promise<RateSource> {
  const source = { url: '', requests: 0 };
  const server = createServer((_, response) => {
    source.requests += 1;
    response.end(JSON.stringify([{ dt: CLOSING_DAY.replaceAll('-', ''), id_api: POLICY_RATE, value: 14.5 }]));
  }).listen(0, LOOPBACK);
  await once(server, 'listening');
  lifetime.onEnd(() => server.close().closeAllConnections());
  source.url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/key`;
  return source;
}
