import { Box, Button, Card, Dialog, Stack, Typography } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import { useLogin, useLogout } from 'react-admin';
import { PlainForm } from '../forms/plain-form.tsx';
import { PasswordInput, TextInput } from '../forms/text-input.tsx';
import { t, useLanguage } from '../language/language.ts';
import { currentUser, signIn } from './auth-provider.ts';
import { queryClient, refreshAfterChange } from './data-provider.ts';
import { Logo, Switches } from './header-parts.tsx';
import { SESSION_ENDED } from './request.ts';

/** The frame of the screens that come before the console. */
export function SignInLayout({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Box
      component="main"
      sx={{ minHeight: '100vh', display: 'grid', placeItems: 'center', p: 2, bgcolor: 'action.hover' }}
    >
      <title>{`${title} · Strum`}</title>
      <Stack spacing={2} sx={{ width: 'min(100%, 420px)' }}>
        <Stack direction="row" sx={{ alignItems: 'center', '& > :first-of-type:is(div)': { flex: 1 } }}>
          <Logo />
          <Switches />
        </Stack>
        <Card component={Stack} spacing={2} sx={{ p: 4 }}>
          <Typography variant="h1">{title}</Typography>
          {children}
        </Card>
      </Stack>
    </Box>
  );
}

export function useSignOut(): () => Promise<void> {
  const logout = useLogout();
  return async () => {
    await logout({}, undefined, false);
    queryClient.clear();
  };
}

export function SignIn(): ReactNode {
  useLanguage();
  const login = useLogin();
  return (
    <SignInLayout title={t('Sign in', 'Вхід')}>
      <PlainForm confirm={t('Sign in', 'Увійти')} submit={(values) => login(values)}>
        <TextInput name="login" label={t('Login', 'Логін')} autoComplete="username" autoFocus />
        <PasswordInput name="password" label={t('Password', 'Пароль')} autoComplete="current-password" />
      </PlainForm>
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {t(
          'Strum prints the first password when it first starts. If you have lost yours, ask an admin for a new one.',
          'Перший пароль Strum показує під час першого запуску. Якщо ви забули свій, попросіть в адміністратора новий.',
        )}
      </Typography>
    </SignInLayout>
  );
}

/** Covers the page and leaves it as it is, so a half-filled form outlives the session. */
export function SignInAgain({ onResumed }: { onResumed(): void }): ReactNode {
  const [hasEnded, setEnded] = useState(false);
  const [login, signOut] = [currentUser()?.login ?? '', useSignOut()];
  useEffect(() => {
    const end = () => setEnded(true);
    addEventListener(SESSION_ENDED, end);
    return () => removeEventListener(SESSION_ENDED, end);
  }, []);

  async function resume({ password }: { password: string }): Promise<void> {
    await signIn({ login, password });
    onResumed();
    if (!currentUser()?.mustChangePassword) await refreshAfterChange();
    setEnded(false);
  }
  const title = t('Your session has ended', 'Сеанс завершено');
  return (
    <Dialog fullScreen open={hasEnded} slotProps={{ paper: { 'aria-label': title } }}>
      <SignInLayout title={title}>
        <PlainForm confirm={t('Go on', 'Продовжити')} submit={resume}>
          <PasswordInput
            name="password"
            label={t(`Password of ${login}`, `Пароль користувача ${login}`)}
            autoComplete="current-password"
            autoFocus
          />
        </PlainForm>
        <Button variant="text" onClick={signOut}>
          {t('Sign in as someone else', 'Увійти як інший користувач')}
        </Button>
      </SignInLayout>
    </Dialog>
  );
}
