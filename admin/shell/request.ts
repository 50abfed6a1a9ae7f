import { HttpError } from 'react-admin';

const TOKEN = 'strum-token';

/** The token lasts as long as the browser's tab. */
export const session = {
  token: (): string | null => sessionStorage.getItem(TOKEN),
  start: (token: string): void => sessionStorage.setItem(TOKEN, token),
  end: (): void => sessionStorage.removeItem(TOKEN),
};

export async function get<Reply>(path: string, token = session.token()): Promise<Reply> {
  const response = await fetch(`api${path}`, { headers: { authorization: `Bearer ${token}` } }).catch(() => {
    throw new HttpError('Strum does not answer: check that it is running.', 0);
  });
  const body = await response.json();
  if (!response.ok) throw new HttpError(body.message, response.status);
  return body;
}
