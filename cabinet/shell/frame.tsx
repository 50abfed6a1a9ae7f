import { Alert, Box, Button, Container, Link, Snackbar, Stack, Typography } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { useLocation, useNavigate } from 'react-router-dom';
import { Dialogs } from '../../admin/forms/dialogs.tsx';
import { day, sentence } from '../../admin/language/format.ts';
import { t } from '../../admin/language/language.ts';
import { LanguageButton } from '../../admin/language/language-button.tsx';
import { Loaded } from '../../admin/parts/loaded.tsx';
import { Muted } from '../../admin/parts/panel.tsx';
import { ErrorFallback } from '../../admin/shell/error-pages.tsx';
import { textOf } from '../../admin/shell/request.ts';
import { SessionContext, signOut, useSession, useSessionReply } from './session.ts';

const TWO_LINES = { display: '-webkit-box', WebkitLineClamp: 2, WebkitBoxOrient: 'vertical', overflow: 'hidden' };

function Header({ notify }: { notify(text: string): void }): ReactNode {
  const [{ consumer, supplier, sandbox, today }, navigate] = [useSession(), useNavigate()];
  const leave = () =>
    signOut().then(
      () => navigate('/'),
      (error) => notify(sentence(textOf(error))),
    );
  return (
    <Box component="header" sx={{ borderBottom: 1, borderColor: 'divider' }}>
      {sandbox && (
        <Alert severity="warning" role="note" icon={false} square sx={{ justifyContent: 'center' }}>
          {t(
            `A sandbox: nothing here is real. Today is ${day(today)}.`,
            `Пісочниця: дані несправжні. Сьогодні ${day(today)}.`,
          )}
        </Alert>
      )}
      <Container sx={{ display: 'flex', alignItems: 'center', py: 1 }}>
        <Box sx={{ flex: 1, minWidth: 0, mr: 1, overflowWrap: 'anywhere' }}>
          <Typography sx={{ fontWeight: 700 }}>{t('Your cabinet', 'Особистий кабінет')}</Typography>
          <Typography variant="body2" sx={{ ...TWO_LINES, color: 'text.secondary' }}>
            {(consumer ?? supplier)?.name}
          </Typography>
        </Box>
        <LanguageButton />
        {consumer && <Button onClick={leave}>{t('Sign out', 'Вийти')}</Button>}
      </Container>
    </Box>
  );
}

function Footer(): ReactNode {
  const { supplier } = useSession();
  if (!supplier) return null;
  const { name, phone, email } = supplier;
  return (
    <Container component="footer" sx={{ py: 2 }}>
      <Muted>
        <Stack direction="row" sx={{ flexWrap: 'wrap', columnGap: 2, rowGap: 0.5 }}>
          <span>{`${t('Your supplier', 'Ваш постачальник')}: ${name}`}</span>
          {phone && <Link href={`tel:${phone.replace(/[^+\d]/g, '')}`}>{phone}</Link>}
          {email && <Link href={`mailto:${email}`}>{email}</Link>}
        </Stack>
      </Muted>
    </Container>
  );
}

export function Frame({ children }: { children: ReactNode }): ReactNode {
  const [note, setNote] = useState<string>();
  const { pathname } = useLocation();
  useEffect(() => void (pathname && scrollTo(0, 0)), [pathname]);
  return (
    <Loaded reply={useSessionReply()}>
      {(session) => (
        <SessionContext value={session}>
          <Stack sx={{ minHeight: '100dvh' }}>
            <Header notify={setNote} />
            <Container component="main" sx={{ flex: 1, py: { xs: 2, sm: 3 } }}>
              <ErrorBoundary FallbackComponent={ErrorFallback} resetKeys={[pathname]}>
                <Dialogs key={session.csrfToken} notify={setNote}>
                  {children}
                </Dialogs>
              </ErrorBoundary>
            </Container>
            <Footer />
          </Stack>
          {note && (
            <Snackbar
              open
              message={note}
              autoHideDuration={6000}
              anchorOrigin={{ vertical: 'bottom', horizontal: 'center' }}
              onClose={() => setNote(undefined)}
            />
          )}
        </SessionContext>
      )}
    </Loaded>
  );
}
