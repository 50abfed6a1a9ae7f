import type { Session } from '../../api/routes/session.ts';
import type { Problem } from '../../api/routing.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import { Refusal } from '../../rules/base/refusal.ts';
import { keyFor } from './idempotency-key.ts';

export class ApiError extends Error {
  readonly status: number;
  readonly text: Phrase;
  readonly field: string | undefined;

  constructor(status: number, { message, text = say(message, message), field }: Problem) {
    super(message);
    this.status = status;
    this.text = text;
    this.field = field;
  }
}

const SILENT = say(
  'Strum does not answer: check the connection, and try again.',
  'Strum не відповідає: перевірте з’єднання й спробуйте ще раз.',
);

const silence = { message: SILENT.en, text: SILENT };

export const textOf = (error: Error): Phrase =>
  error instanceof ApiError || error instanceof Refusal ? error.text : say(error.message, error.message);

/** The write may have been made all the same, and sending it again is the way to find out. */
export const isUnanswered = (error: unknown): boolean =>
  error instanceof ApiError && (error.status === 0 || error.status >= 500);

/** Fired on the window when the session turns out to have ended. */
export const SESSION_ENDED = 'strum-session-ended';

type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

let csrfToken = '';

export async function fetchChecked(method: Method, url: string, body?: object, key?: string): Promise<Response> {
  const [type, content] =
    body instanceof Blob ? ['application/octet-stream', body] : ['application/json', JSON.stringify(body)];
  const headers = {
    'x-csrf-token': csrfToken,
    ...(body && { 'content-type': type }),
    ...(key && { 'idempotency-key': key }),
  };
  const response = await fetch(url, { method, headers, body: content }).catch(() => {
    throw new ApiError(0, silence);
  });
  if (response.ok) return response;
  if (response.status === 401 && url.startsWith('api/')) dispatchEvent(new Event(SESSION_ENDED));
  // A proxy in front of a Strum that is down answers with a page of its own.
  throw new ApiError(response.status, await response.json().catch(() => silence));
}

/** Addresses are relative to the page, so the console and the cabinet each reach their own routes. */
export async function sendSession<Reply extends Pick<Session, 'csrfToken'> = Session>(
  method: Method,
  body?: object,
): Promise<Reply> {
  const session: Reply = await (await fetchChecked(method, 'session', body)).json();
  csrfToken = session.csrfToken ?? '';
  return session;
}

/** Only these come after the key was looked up. Any other failure leaves it open whether an earlier try counted. */
const FINAL_REFUSALS = [409, 422];

export async function send<Reply = unknown>(method: Method, path: string, body?: object): Promise<Reply> {
  if (method === 'GET') return (await fetchChecked(method, `api${path}`, body)).json();
  const { key, settle } = keyFor(method, path, body);
  // Another tab may have signed in anew since this one got its token.
  await sendSession('GET');
  const response = await fetchChecked(method, `api${path}`, body, key).catch((error: ApiError) => {
    if (FINAL_REFUSALS.includes(error.status)) settle();
    throw error;
  });
  const reply: Reply = await response.json().catch(() => {
    throw new ApiError(0, silence);
  });
  settle();
  return reply;
}

export function withQuery(path: string, query: Record<string, unknown>): string {
  const given = Object.entries(query).flatMap(([name, value]) => {
    const text = String(value ?? '').trim();
    return text ? [[name, text]] : [];
  });
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}
