/** PostgreSQL's codes for a failed connection and for a server that is stopping or starting, and the system's. */
const CODES = /^(08...|57P0[1-3]|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT)$/;

/** What the driver says for itself, with no code. */
const WORDS =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect)/;

/** The database went away, which says nothing about the work that it cut off. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return 'code' in error ? CODES.test(String(error.code)) : WORDS.test(error.message);
}
