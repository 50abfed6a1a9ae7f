import { Alert, Card, Stack, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { Outlet, useNavigate, useParams } from 'react-router-dom';
import { PlainForm } from '../../admin/forms/plain-form.tsx';
import { TextInput } from '../../admin/forms/text-input.tsx';
import { sentence } from '../../admin/language/format.ts';
import { pick, t } from '../../admin/language/language.ts';
import { To } from '../../admin/parts/links.tsx';
import { ApiError, fetchChecked } from '../../admin/shell/request.ts';
import { LINK_LIFETIMES } from '../../messages/cabinet-links.ts';
import { Email } from '../../rules/catalog/parties/consumer.ts';
import { signIn, useSession } from './session.ts';

function SignInLayout({ children }: { children: ReactNode }): ReactNode {
  const title = t('Sign in', 'Вхід');
  return (
    <Card component={Stack} spacing={2} sx={{ p: { xs: 2.5, sm: 4 }, maxWidth: 460, mx: 'auto', mt: { sm: 6 } }}>
      <title>{`${title} · Strum`}</title>
      <Typography variant="h1">{title}</Typography>
      {children}
    </Card>
  );
}

function AskForLink(): ReactNode {
  const [askedFor, setAskedFor] = useState<string>();
  if (!useSession().mailsLinks) {
    return (
      <Typography>
        {t(
          'You sign in by a link, with no password. Ask your supplier for one.',
          'Вхід — за посиланням, без пароля. Попросіть його у свого постачальника.',
        )}
      </Typography>
    );
  }
  async function ask(values: { email: string }): Promise<void> {
    setAskedFor(undefined);
    await fetchChecked('POST', 'link-requests', values);
    setAskedFor(values.email);
  }
  const lifetime = pick(LINK_LIFETIMES.requested.text);
  const asked = (
    <Alert severity="success">
      {t(
        `If ${askedFor} has been invited, a link is on its way. Open it within ${lifetime}. If none comes, look in your spam, or ask your supplier.`,
        `Якщо адресу ${askedFor} запрошено, посилання вже в дорозі. Відкрийте його протягом ${lifetime}. Якщо листа немає, перевірте спам або зверніться до постачальника.`,
      )}
    </Alert>
  );
  return (
    <PlainForm confirm={t('Send me a link', 'Надіслати посилання')} submit={ask} result={askedFor && asked}>
      <Typography>
        {t(
          'There is no password. Give the address at which your supplier invited you, and we will send a link.',
          'Пароля немає. Вкажіть адресу, на яку вас запросив постачальник, і ми надішлемо посилання.',
        )}
      </Typography>
      <TextInput name="email" type="email" label={t('E-mail', 'Е-пошта')} schema={Email} autoComplete="email" />
    </PlainForm>
  );
}

export function SignedIn(): ReactNode {
  if (useSession().consumer) return <Outlet />;
  return (
    <SignInLayout>
      <AskForLink />
    </SignInLayout>
  );
}

/** Only the button spends the link, since mail scanners open every link that they see. */
export function Enter(): ReactNode {
  const [{ secret = '' }, navigate, { consumer }] = [useParams(), useNavigate(), useSession()];
  const [spent, setSpent] = useState<{ secret: string; refusal: ApiError }>();
  async function enter(): Promise<void> {
    try {
      await signIn(secret);
      navigate('/', { replace: true });
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 401)) throw error;
      setSpent({ secret, refusal: error });
    }
  }
  if (spent?.secret === secret) {
    return (
      <SignInLayout>
        <Alert severity="warning">{sentence(spent.refusal.text)}</Alert>
        {consumer && <To path="/">{t(`Go on as ${consumer.name}`, `Продовжити як ${consumer.name}`)}</To>}
        <AskForLink />
      </SignInLayout>
    );
  }
  return (
    <SignInLayout>
      <PlainForm confirm={t('Open my cabinet', 'Відкрити мій кабінет')} submit={enter}>
        <Typography>
          {t(
            'This link works once, and this browser then stays signed in. On a shared computer, sign out when you finish.',
            'Це посилання спрацює один раз, і браузер запам’ятає вхід. На спільному комп’ютері вийдіть, коли закінчите.',
          )}
        </Typography>
      </PlainForm>
    </SignInLayout>
  );
}
