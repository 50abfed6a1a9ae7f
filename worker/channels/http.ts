const REPLY_LIMIT_BYTES = 16_384;

export type HttpReply = { status: number; body: string } | { failure: string };

async function startOf({ body }: Response): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of body ?? []) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length >= REPLY_LIMIT_BYTES) break;
  }
  return bytes.toString('utf8', 0, REPLY_LIMIT_BYTES);
}

/** A redirect is not followed: it would carry a token, or a sandbox's message, to an address that nobody set. */
export async function postJson(
  url: string,
  headers: Record<string, string>,
  body: string,
  limitMs: number,
): Promise<HttpReply> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(limitMs),
    });
    return { status: response.status, body: await startOf(response) };
  } catch (error) {
    const { name, message, cause } = error as Error & { cause?: { message?: string; code?: string } };
    if (name === 'TimeoutError') return { failure: `No answer in ${limitMs / 1000} s` };
    return { failure: cause?.message || cause?.code || message };
  }
}
