import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

async function tryPort(host: string, port: number): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const taken = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return taken;
}

const handedOut = new Set<number>();

export async function freePort(): Promise<number> {
  const port = await tryPort(LOOPBACK, 0);
  if (handedOut.has(port)) return freePort();
  handedOut.add(port);
  return port;
}

/** Asked before anything is started, so that a taken port costs the user no wait. */
export async function requireFreePort(host: string, port: number): Promise<void> {
  try {
    handedOut.add(await tryPort(host, port));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw new Error(`Port ${port} is taken: stop what uses it, or choose another with --port.`);
    throw new Error(`Cannot listen on ${host}:${port} (${code}): choose another --host or --port.`);
  }
}
