import '@fontsource-variable/inter';
import './shell/no-eval.ts';
import { CssBaseline } from '@mui/material';
import type { ReactNode } from 'react';
import { Admin, Notification } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { present } from '../rules/base/invariant.ts';
import * as audit from './audit/index.ts';
import * as bank from './bank/index.ts';
import * as calendar from './calendar/index.ts';
import * as consumers from './consumers/index.ts';
import * as contracts from './contracts/index.ts';
import * as drafts from './drafts/index.ts';
import * as imports from './imports/index.ts';
import * as invoices from './invoices/index.ts';
import { i18nProvider } from './language/i18n-provider.ts';
import * as law from './law/index.ts';
import * as messageSettings from './message-settings/index.ts';
import * as messages from './messages/index.ts';
import * as offers from './offers/index.ts';
import { Loading } from './parts/loaded.tsx';
import * as payments from './payments/index.ts';
import * as sanctions from './sanctions/index.ts';
import * as series from './series/index.ts';
import { authProvider } from './shell/auth-provider.ts';
import { dataProvider, queryClient } from './shell/data-provider.ts';
import { Denied, NotFound } from './shell/dead-ends.tsx';
import { resourceOf, type Screens, screen } from './shell/screens.tsx';
import { Shell } from './shell/shell.tsx';
import { SignIn } from './shell/sign-in.tsx';
import { darkTheme, lightTheme } from './shell/theme.ts';
import * as supplier from './supplier/index.ts';
import * as tasks from './tasks/index.ts';
import * as today from './today/index.ts';
import { Today } from './today/today.tsx';
import * as trials from './trials/index.ts';
import * as users from './users/index.ts';
import * as workflows from './workflows/index.ts';

const RESOURCES = [
  audit,
  bank,
  calendar,
  consumers,
  contracts,
  drafts,
  imports,
  invoices,
  law,
  messageSettings,
  messages,
  offers,
  payments,
  sanctions,
  series,
  supplier,
  tasks,
  today,
  trials,
  users,
  workflows,
].flatMap<Screens>(Object.values);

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
    accessDenied={screen(Denied)}
    catchAll={screen(NotFound)}
    notification={Notifications}
    lightTheme={lightTheme}
    darkTheme={darkTheme}
    requireAuth
    disableTelemetry
  >
    {RESOURCES.map(resourceOf)}
  </Admin>,
);
