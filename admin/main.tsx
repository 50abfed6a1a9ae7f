import '@fontsource-variable/inter';
import './shell/no-eval.ts';
import { CssBaseline } from '@mui/material';
import type { ReactNode } from 'react';
import { Admin, Notification } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { present } from '../rules/base/invariant.ts';
import { i18nProvider } from './language/i18n-provider.ts';
import { Loading } from './parts/loaded.tsx';
import { resources, screen } from './resources.tsx';
import { authProvider } from './shell/auth-provider.ts';
import { dataProvider, queryClient } from './shell/data-provider.ts';
import { AccessDenied, NotFound } from './shell/error-pages.tsx';
import { Shell } from './shell/shell.tsx';
import { SignIn } from './shell/sign-in.tsx';
import { darkTheme, lightTheme } from './shell/theme.ts';
import { Today } from './today/today.tsx';

const Notifications = (): ReactNode => (
  <>
    <CssBaseline enableColorScheme />
    <Notification />
  </>
);

createRoot(present(document.getElementById('root'), 'the root element')).render(
  <Admin
    authProvider={authProvider}
    dataProvider={dataProvider}
    i18nProvider={i18nProvider}
    queryClient={queryClient}
    layout={Shell}
    dashboard={screen(Today)}
    loginPage={SignIn}
    loading={Loading}
    accessDenied={screen(AccessDenied)}
    catchAll={screen(NotFound)}
    notification={Notifications}
    lightTheme={lightTheme}
    darkTheme={darkTheme}
    requireAuth
    disableTelemetry
  >
    {resources}
  </Admin>,
);
