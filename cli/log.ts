import type { FastifyRequest } from 'fastify';
import { type DestinationStream, type Logger, pino } from 'pino';
import { secretHider } from './secrets.ts';
import type { Settings } from './settings.ts';

const MAX_CAUSES = 4;

/** Named fields only. Libraries hang whole connections on their errors, and PostgreSQL the row that it refused. */
function describeError(error: unknown, depth = 0): unknown {
  // Not `instanceof Error`: one from a workflow's sandbox is no instance of ours.
  if (typeof error !== 'object' || error === null) return error;
  const { message, stack, code, table, constraint, cause: given } = error as Record<string, unknown>;
  const cause = error instanceof AggregateError ? error.errors[0] : given;
  const described = { type: error.constructor?.name, message, stack, code, table, constraint };
  return depth < MAX_CAUSES ? { ...described, cause: describeError(cause, depth + 1) } : described;
}

/** No header, and no query: that holds what was searched for, which is often a person's name. */
const describeRequest = ({ method, url, host, ip }: FastifyRequest) => ({
  method,
  url: url.split('?')[0],
  host,
  remoteAddress: ip,
});

/** JSON lines, with no secrets. */
export function createLog(settings: Settings, destination: DestinationStream = process.stderr): Logger {
  const hide = secretHider(settings);
  const streamWrite = (line: string) =>
    `${JSON.stringify(JSON.parse(line), (_, value) => (typeof value === 'string' ? hide(value) : value))}\n`;
  const serializers = { err: (error: unknown) => describeError(error), req: describeRequest };
  return pino({ level: settings.STRUM_LOG_LEVEL, serializers, hooks: { streamWrite } }, destination);
}
