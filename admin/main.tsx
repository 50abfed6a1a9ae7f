import '@fontsource-variable/inter';
import './shell/no-eval.ts';
import { CssBaseline } from '@mui/material';
import type { ComponentType, ReactNode } from 'react';
import { Admin, Notification, Resource, useCanAccess, useResourceContext } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { present } from '../rules/base/invariant.ts';
import { NewApplication } from './applications/new-application.tsx';
import { AuditList } from './audit/audit-list.tsx';
import { LineList } from './bank/line-list.tsx';
import { LineShow } from './bank/line-show.tsx';
import { CalendarPage } from './calendar/calendar-page.tsx';
import { ConsumerList } from './consumers/consumer-list.tsx';
import { ConsumerShow } from './consumers/consumer-show.tsx';
import { ContractList } from './contracts/contract-list.tsx';
import { ContractShow } from './contracts/contract-show.tsx';
import { DraftEditor } from './drafts/draft-editor.tsx';
import { ImportList } from './imports/import-list.tsx';
import { ImportShow } from './imports/import-show.tsx';
import { PointCodes } from './imports/point-codes.tsx';
import { InvoiceList } from './invoices/invoice-list.tsx';
import { InvoiceShow } from './invoices/invoice-show.tsx';
import { Rebillings } from './invoices/rebillings.tsx';
import { i18nProvider } from './language/i18n-provider.ts';
import { useLanguage } from './language/language.ts';
import { LawEditor } from './law/law-editor.tsx';
import { LawPage } from './law/law-page.tsx';
import { SettingEditor } from './message-settings/setting-editor.tsx';
import { SettingList } from './message-settings/setting-list.tsx';
import { MessageList } from './messages/message-list.tsx';
import { MessageShow } from './messages/message-show.tsx';
import { OfferList } from './offers/offer-list.tsx';
import { OfferShow } from './offers/offer-show.tsx';
import { Loading } from './parts/loaded.tsx';
import { PaymentList } from './payments/payment-list.tsx';
import { Calculator } from './sanctions/calculator.tsx';
import { SeriesList } from './series/series-list.tsx';
import { SeriesShow } from './series/series-show.tsx';
import { authProvider } from './shell/auth-provider.ts';
import { dataProvider, queryClient } from './shell/data-provider.ts';
import { Denied, NotFound } from './shell/dead-ends.tsx';
import { Shell } from './shell/shell.tsx';
import { SignIn } from './shell/sign-in.tsx';
import { darkTheme, lightTheme } from './shell/theme.ts';
import { SupplierPage } from './supplier/supplier-page.tsx';
import { TaskList } from './tasks/task-list.tsx';
import { DeadlineList } from './today/deadlines.tsx';
import { Today } from './today/today.tsx';
import { ComparePage } from './trials/comparison.tsx';
import { Users } from './users/users.tsx';
import { TroubledList } from './workflows/troubled-list.tsx';

/** A screen follows the language, and is shown to the roles that may take its action. */
function screen(Content: ComponentType, action = 'list'): () => ReactNode {
  return function Screen(): ReactNode {
    useLanguage();
    const { canAccess, isPending } = useCanAccess({ action, resource: useResourceContext() ?? 'overview' });
    if (isPending) return <Loading />;
    return canAccess ? <Content /> : <Denied />;
  };
}

function Throughout(): ReactNode {
  return (
    <>
      <CssBaseline enableColorScheme />
      <Notification />
    </>
  );
}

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
    notification={Throughout}
    lightTheme={lightTheme}
    darkTheme={darkTheme}
    requireAuth
    disableTelemetry
  >
    <Resource name="tasks" list={screen(TaskList)} />
    <Resource name="deadlines" list={screen(DeadlineList)} />
    <Resource
      name="contracts"
      list={screen(ContractList)}
      show={screen(ContractShow)}
      create={screen(NewApplication, 'create')}
    />
    <Resource name="consumers" list={screen(ConsumerList)} show={screen(ConsumerShow)} />
    <Resource name="invoices" list={screen(InvoiceList)} show={screen(InvoiceShow)} />
    <Resource name="rebillings" list={screen(Rebillings)} />
    <Resource name="payments" list={screen(PaymentList)} />
    <Resource name="imports" list={screen(ImportList)} show={screen(ImportShow)} />
    <Resource name="point-codes" list={screen(PointCodes)} />
    <Resource name="statement-lines" list={screen(LineList)} show={screen(LineShow)} />
    <Resource name="messages" list={screen(MessageList)} show={screen(MessageShow)} />
    <Resource name="message-settings" list={screen(SettingList)} edit={screen(SettingEditor)} />
    <Resource name="offers" list={screen(OfferList)} show={screen(OfferShow)} />
    <Resource name="offer-drafts" edit={screen(DraftEditor)} />
    <Resource name="comparisons" list={screen(ComparePage)} />
    <Resource name="series" list={screen(SeriesList)} show={screen(SeriesShow)} />
    <Resource name="calendar" list={screen(CalendarPage)} />
    <Resource name="law" list={screen(LawPage)} create={screen(LawEditor, 'create')} />
    <Resource name="calculator" list={screen(Calculator)} />
    <Resource name="workflows" list={screen(TroubledList)} />
    <Resource name="supplier" list={screen(SupplierPage)} />
    <Resource name="users" list={screen(Users)} />
    <Resource name="audit" list={screen(AuditList)} />
  </Admin>,
);
