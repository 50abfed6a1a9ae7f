import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { Mailing } from '../../api/cabinet/mail-link.ts';
import type { CabinetAccess, Invitation } from '../../api/routes/cabinet-access.ts';
import type { ConsumerView } from '../../api/routes/consumers.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { figure, instant } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { Badge } from '../parts/badge.tsx';
import { Facts } from '../parts/facts.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { Muted, Panel } from '../parts/panel.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { useReply } from '../shell/data-provider.ts';
import { send } from '../shell/request.ts';
import { ShownOnce } from '../users/access-inputs.tsx';

const WHY_NOT_MAILED: Record<Exclude<Mailing['outcome'], 'mailed'>, Phrase> = {
  failed: say('the mail server did not take it', 'поштовий сервер його не прийняв'),
  'no-address': say('the consumer has no e-mail address', 'у споживача немає адреси е-пошти'),
  'no-mail-server': say('no mail server is set', 'поштовий сервер не налаштовано'),
  barred: say('a sandbox does not write to real people', 'пісочниця не пише справжнім людям'),
  'no-public-url': say('STRUM_PUBLIC_URL is not set', 'не задано STRUM_PUBLIC_URL'),
};

function invitationResult({ email, mailing: { outcome, detail }, expiresAt }: Invitation): string {
  const lasts = t(`It works once, until ${instant(expiresAt)}.`, `Воно спрацює один раз, до ${instant(expiresAt)}.`);
  const word = detail ? ` (${detail})` : '';
  if (outcome === 'mailed') return `${lasts} ${t('It was mailed to', 'Його надіслано на')} ${email}${word}.`;
  const why = pick(WHY_NOT_MAILED[outcome]) + word;
  return `${lasts} ${t(`It was not mailed: ${why}. Pass it on yourself.`, `Лист не надіслано: ${why}. Передайте посилання самі.`)}`;
}

function Invite({ consumer: { id, details } }: { consumer: ConsumerView }): ReactNode {
  return (
    <FormDialog<object, Invitation>
      title={t('Invite to the cabinet', 'Запросити до кабінету')}
      subject={[details.name, details.email].filter(Boolean).join(' · ')}
      intro={t(
        "Whoever opens the link sees all of this consumer's contracts, declares volumes and signs acts in their name. Earlier links stop working.",
        'Хто відкриє посилання, бачитиме всі договори цього споживача, заявлятиме обсяги й підписуватиме акти від його імені. Попередні посилання перестануть діяти.',
      )}
      confirm={t('Invite', 'Запросити')}
      submit={() => send('POST', `/consumers/${id}/cabinet/invitations`)}
      done={(invitation) => (
        <ShownOnce
          title={t('The link to the cabinet', 'Посилання на кабінет')}
          subject={details.name}
          secret={invitation.url ?? new URL(invitation.path, location.href).href}
        >
          {invitationResult(invitation)}
        </ShownOnce>
      )}
    />
  );
}

function Revoke({ consumer: { id, details } }: { consumer: ConsumerView }): ReactNode {
  return (
    <FormDialog
      title={t('Revoke access to the cabinet', 'Відкликати доступ до кабінету')}
      subject={details.name}
      intro={t(
        'The consumer is signed out everywhere, and their links stop working. Only a new invitation lets them in again.',
        'Усі сеанси споживача завершаться, а посилання перестануть діяти. Увійти знову можна буде лише за новим запрошенням.',
      )}
      confirm={t('Revoke', 'Відкликати')}
      danger
      submit={() => send('DELETE', `/consumers/${id}/cabinet`)}
      done={t('Access is revoked', 'Доступ відкликано')}
    />
  );
}

function State({ access, mailsLinks }: CabinetAccess): ReactNode {
  if (!access) return <Muted>{t('Not invited yet.', 'Ще не запрошено.')}</Muted>;
  const { email, invitedAt, invitedBy, invitationExpiresAt, signedInAt, sessions, revokedAt } = access;
  const badge = revokedAt ? (
    <Badge tone="error">{`${t('Revoked', 'Відкликано')} ${instant(revokedAt)}`}</Badge>
  ) : (
    <Badge tone="success">{t('Allowed', 'Надано')}</Badge>
  );
  const newLinks =
    email && mailsLinks
      ? t(
          `On request, to ${email}. A change of the address revokes access`,
          `На запит, на ${email}. Зміна адреси відкликає доступ`,
        )
      : t('Only by a new invitation', 'Лише за новим запрошенням');
  return (
    <Facts
      of={[
        [t('Access', 'Доступ'), badge],
        [t('Invited', 'Запрошено'), `${instant(invitedAt)} · ${invitedBy}`],
        invitationExpiresAt !== null && [
          t('The invitation waits until', 'Запрошення чекає до'),
          instant(invitationExpiresAt),
        ],
        [t('Last signed in', 'Останній вхід'), instant(signedInAt)],
        !revokedAt && [t('Open sessions', 'Відкритих сеансів'), figure(sessions)],
        !revokedAt && [t('New links', 'Нові посилання'), newLinks],
      ]}
    />
  );
}

export function CabinetPanel({ consumer }: { consumer: ConsumerView }): ReactNode {
  const reply = useReply<CabinetAccess>(`/consumers/${consumer.id}/cabinet`);
  const actions = (
    <Stack direction="row" spacing={1}>
      {reply.data?.access?.revokedAt === null && (
        <DialogButton dialog={() => <Revoke consumer={consumer} />}>
          {t('Revoke access', 'Відкликати доступ')}
        </DialogButton>
      )}
      <DialogButton dialog={() => <Invite consumer={consumer} />}>{t('Invite', 'Запросити')}</DialogButton>
    </Stack>
  );
  return (
    <Panel title={t('Cabinet', 'Особистий кабінет')} actions={mayAct('operator') && actions}>
      <Loaded reply={reply}>{(state) => <State {...state} />}</Loaded>
    </Panel>
  );
}
