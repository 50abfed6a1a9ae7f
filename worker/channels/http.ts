const REPLY_LIMIT_BYTES = 16_384;

export type HttpReply = { status: number; body: string } | { failure: string };

async function startOf({ body }: Response, limitBytes: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= limitBytes) break;
  }
  return Buffer.concat(chunks).toString('utf8', 0, limitBytes);
}

/** A redirect is not followed: it would carry a token, or a sandbox's message, to an address that nobody set. */
async function call(url: string, request: RequestInit, limitMs: number, limitBytes: number): Promise<HttpReply> {
  try {
    const response = await fetch(url, { ...request, redirect: 'manual', signal: AbortSignal.timeout(limitMs) });
    return { status: response.status, body: await startOf(response, limitBytes) };
  } catch (error) {
    const { name, message, cause } = error as Error & { cause?: { message?: string; code?: string } };
    if (name === 'TimeoutError') return { failure: `No answer in ${limitMs / 1000} s` };
    return { failure: cause?.message || cause?.code || message };
  }
}

export function postJson(
  url: string,
  headers: Record<string, string>,
  body: string,
  limitMs: number,
): Promise<HttpReply> {
  const request = { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body };
  return call(url, request, limitMs, REPLY_LIMIT_BYTES);
}

export const getText = (url: string, limitMs: number, limitBytes: number): Promise<HttpReply> =>
  call(url, {}, limitMs, limitBytes);
