import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { linkMail, linkPath } from '../../messages/cabinet-links.ts';
import type { NewLink } from '../../store/cabinet/links.ts';
import type { Channels } from '../routing.ts';

export const Mailing = z.object({
  outcome: z.enum(['mailed', 'failed', 'no-address', 'no-mail-server', 'barred', 'no-public-url']),
  detail: z.string().optional().describe("The mail server's own word."),
});
export type Mailing = z.infer<typeof Mailing>;

export const mailsLinks = ({ sendMail, publicUrl }: Channels): boolean => !!sendMail && !!publicUrl;

/** Only the setting says where a link leads: a request's `Host` is its sender's to choose. */
export const urlOf = ({ secret }: NewLink, { publicUrl }: Channels): string | null =>
  publicUrl ? `${publicUrl}/${linkPath(secret)}` : null;

/** One try, since a second would need the secret to be stored. */
export async function mailLink(link: NewLink, channels: Channels): Promise<Mailing> {
  const url = urlOf(link, channels);
  if (!link.email) return { outcome: 'no-address' };
  if (!channels.sendMail) return { outcome: channels.states.email === 'barred' ? 'barred' : 'no-mail-server' };
  if (!url) return { outcome: 'no-public-url' };
  const { outcome, detail } = await channels.sendMail({
    id: randomUUID(),
    to: link.email,
    ...linkMail(link.kind, url, link),
  });
  return { outcome: outcome === 'accepted' ? 'mailed' : 'failed', detail };
}
