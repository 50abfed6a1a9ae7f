import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { createContext, use, useEffect } from 'react';
import { queryClient, REFRESH_MS } from '../../admin/shell/data-provider.ts';
import { SESSION_ENDED, sendSession } from '../../admin/shell/request.ts';
import type { CabinetSession } from '../../api/cabinet/session.ts';
import { present } from '../../rules/base/invariant.ts';

const queryKey = ['auth'];

export const SessionContext = createContext<CabinetSession | undefined>(undefined);

export const useSession = (): CabinetSession => present(use(SessionContext), 'the session');

/** What was shown in one session is not kept for the next, which another tab may have begun. */
async function askSession(...request: Parameters<typeof sendSession>): Promise<CabinetSession> {
  const session = await sendSession<CabinetSession>(...request);
  if (session.csrfToken !== queryClient.getQueryData<CabinetSession>(queryKey)?.csrfToken) {
    queryClient.removeQueries({ queryKey: ['reply'] });
  }
  return session;
}

export function useSessionReply(): UseQueryResult<CabinetSession> {
  useEffect(() => {
    const askAgain = () => queryClient.invalidateQueries({ queryKey });
    addEventListener(SESSION_ENDED, askAgain);
    return () => removeEventListener(SESSION_ENDED, askAgain);
  }, []);
  return useQuery({ queryKey, queryFn: () => askSession('GET'), refetchInterval: REFRESH_MS });
}

export async function signIn(secret: string): Promise<void> {
  queryClient.setQueryData(queryKey, await askSession('POST', { secret }));
}

export async function signOut(): Promise<void> {
  await sendSession('GET');
  queryClient.setQueryData(queryKey, await askSession('DELETE'));
}
