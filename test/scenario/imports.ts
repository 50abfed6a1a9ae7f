import { expect, vi } from 'vitest';
import { bearer, TOKEN } from './live-driver.ts';

export const csv = (...rows) => rows.map((row) => row.join(';')).join('\r\n');

/** A line for each hour, after the cells of `lead`. */
export const hourRows = (days, ...lead) =>
  days.flatMap(({ date, values }) => values.map((value, index) => [...lead, date, index + 1, value]));

/** The import, once it is neither being read nor applied. */
export async function whenIdle(driver, id) {
  const look = () => driver.call('GET', `/imports/${id}`);
  await vi.waitUntil(async () => !(await look()).state.endsWith('ing'), { timeout: 120_000, interval: 30 });
  return look();
}

export async function upload(driver, content, name = 'file.csv') {
  const headers = { ...bearer(TOKEN), 'content-type': 'application/octet-stream' };
  const reply = await driver.send('POST', `/imports?name=${encodeURIComponent(name)}`, Buffer.from(content), headers);
  expect(reply.statusCode, reply.body).toBe(202);
  return whenIdle(driver, reply.json().id);
}

export const reread = async (driver, { id }, choices) =>
  whenIdle(driver, (await driver.call('PUT', `/imports/${id}/choices`, choices)).id);

/** Then waits for the work that it causes. */
export async function apply(driver, { id, revision }) {
  await driver.call('POST', `/imports/${id}/apply`, { basedOn: revision });
  const outcome = await whenIdle(driver, id);
  if (driver.worker) await driver.moveTo(driver.today);
  return outcome;
}

export const findingsOf = async (driver, { id }) => (await driver.call('GET', `/imports/${id}/findings`)).data;
