import { useSearchParams } from 'react-router-dom';
import type { SettingView } from '../../api/routes/message-settings.ts';
import { useReply } from '../shell/data-provider.ts';
import { withQuery } from '../shell/request.ts';

/** The settings of the offer that the address names, or those that all offers start from. */
export function useSettings() {
  const offer = useSearchParams()[0].get('offer') ?? undefined;
  return { offer, reply: useReply<SettingView[]>(withQuery('/message-settings', { offer })) };
}
