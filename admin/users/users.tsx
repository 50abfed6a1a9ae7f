import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { useDataProvider, useUpdate } from 'react-admin';
import type { UserView } from '../../api/routes/users.ts';
import { ROLE_NAMES } from '../../rules/catalog/parties/roles.ts';
import { Login } from '../../rules/catalog/parties/staff.ts';
import { CheckInput } from '../forms/choice-inputs.tsx';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { TextInput } from '../forms/text-input.tsx';
import { instant } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { Badge } from '../parts/badge.tsx';
import { Page } from '../parts/page.tsx';
import { Panel } from '../parts/panel.tsx';
import { FetchedTable } from '../parts/table.tsx';
import { currentUser } from '../shell/auth-provider.ts';
import { AWAITED } from '../shell/data-provider.ts';
import { send } from '../shell/request.ts';
import { RoleInput, ShownOnce } from './access-inputs.tsx';
import { Tokens } from './tokens.tsx';

const oneTimePassword = ({ login, password }: { login: string; password: string }): ReactNode => (
  <ShownOnce title={t('One-time password', 'Одноразовий пароль')} subject={login} secret={password}>
    {t(
      'Give it to the user, who chooses their own on signing in.',
      'Передайте його користувачеві: після входу він задасть власний.',
    )}
  </ShownOnce>
);

function AddUser(): ReactNode {
  const dataProvider = useDataProvider();
  return (
    <FormDialog
      title={t('Add a user', 'Додати користувача')}
      defaults={{ role: 'viewer' }}
      submit={(data: object) => dataProvider.create<UserView & { password: string }>('users', { data })}
      done={({ data }) => oneTimePassword(data)}
    >
      <TextInput name="name" label={t('Name', 'Ім’я')} autoFocus />
      <TextInput name="login" label={t('Login', 'Логін')} schema={Login} />
      <RoleInput />
    </FormDialog>
  );
}

function EditUser({ user: { id, login, name, role, disabled } }: { user: UserView }): ReactNode {
  const [update] = useUpdate();
  async function save(change: object): Promise<void> {
    await update('users', { id, data: change }, AWAITED);
    // What the console shows follows from the role.
    if (id === currentUser()?.id) location.reload();
  }
  return (
    <FormDialog
      title={t('Edit the user', 'Змінити користувача')}
      subject={login}
      defaults={{ name, role, disabled }}
      submit={save}
      done={t('The user is saved', 'Користувача збережено')}
    >
      <TextInput name="name" label={t('Name', 'Ім’я')} />
      <RoleInput />
      <CheckInput name="disabled" label={t('Disabled: cannot sign in', 'Вимкнено: не може ввійти')} />
    </FormDialog>
  );
}

function ResetPassword({ user: { id, login } }: { user: UserView }): ReactNode {
  return (
    <FormDialog
      title={t('Reset the password', 'Скинути пароль')}
      subject={login}
      intro={t(
        'Their password stops working, and they are signed out everywhere.',
        'Чинний пароль перестане діяти, а всі сеанси користувача буде завершено.',
      )}
      confirm={t('Reset', 'Скинути')}
      danger
      submit={() => send<{ password: string }>('POST', `/users/${id}/password-reset`)}
      done={({ password }) => oneTimePassword({ login, password })}
    />
  );
}

function State({ disabled, mustChangePassword }: UserView): ReactNode {
  if (disabled) return <Badge>{t('Disabled', 'Вимкнено')}</Badge>;
  return mustChangePassword ? (
    <Badge tone="warning">{t('One-time password', 'Одноразовий пароль')}</Badge>
  ) : (
    <Badge tone="success">{t('Active', 'Активний')}</Badge>
  );
}

export function Users(): ReactNode {
  const title = t('Users', 'Користувачі');
  const actions = (user: UserView) => (
    <Stack direction="row" spacing={0.75} sx={{ justifyContent: 'flex-end' }}>
      {user.id !== currentUser()?.id && (
        <DialogButton size="small" dialog={() => <ResetPassword user={user} />}>
          {t('Reset password', 'Скинути пароль')}
        </DialogButton>
      )}
      <DialogButton size="small" dialog={() => <EditUser user={user} />}>
        {t('Edit', 'Змінити')}
      </DialogButton>
    </Stack>
  );
  return (
    <Page title={t('Users and tokens', 'Користувачі й токени')}>
      <Panel
        title={title}
        actions={
          <DialogButton variant="contained" dialog={() => <AddUser />}>
            {t('Add a user', 'Додати користувача')}
          </DialogButton>
        }
        flush
      >
        <FetchedTable<UserView>
          label={title}
          path="/users"
          columns={[
            { title: t('Name', 'Ім’я'), wraps: true, cell: ({ name }) => name },
            { title: t('Login', 'Логін'), wraps: true, cell: ({ login }) => login },
            { title: t('Role', 'Роль'), cell: ({ role }) => pick(ROLE_NAMES[role]) },
            { title: t('State', 'Стан'), cell: (user) => <State {...user} /> },
            { title: t('Last signed in', 'Останній вхід'), cell: ({ signedInAt }) => instant(signedInAt) },
            { title: t('Actions', 'Дії'), numeric: true, cell: actions },
          ]}
        />
      </Panel>
      <Tokens />
    </Page>
  );
}
