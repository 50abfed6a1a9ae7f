import { Button, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { z } from 'zod';
import { fault } from '../../rules/base/language.ts';
import { NewPassword } from '../../rules/catalog/parties/staff.ts';
import { FormDialog } from '../forms/form-dialog.tsx';
import { PlainForm } from '../forms/plain-form.tsx';
import { PasswordInput } from '../forms/text-input.tsx';
import { t } from '../language/language.ts';
import { readSession } from './auth-provider.ts';
import { send } from './request.ts';
import { SignInLayout, useSignOut } from './sign-in.tsx';

const DIFFERS = fault('is not the same as the new password', 'не збігається з новим паролем');

function Passwords({ current }: { current: string }): ReactNode {
  const { getValues } = useFormContext();
  const Repeated = z.string().refine((again) => again === getValues('password'), DIFFERS);
  return (
    <>
      <PasswordInput name="current" label={current} autoComplete="current-password" autoFocus />
      <PasswordInput
        name="password"
        label={t('New password', 'Новий пароль')}
        help={t(
          'At least 12 characters. A few unrelated words do well.',
          'Щонайменше 12 символів, наприклад кілька випадкових слів.',
        )}
        schema={NewPassword}
        autoComplete="new-password"
      />
      <PasswordInput
        name="again"
        label={t('Repeat it', 'Повторіть його')}
        schema={Repeated}
        autoComplete="new-password"
      />
    </>
  );
}

async function change({ current, password }: { current: string; password: string }): Promise<void> {
  await send('PUT', '/me/password', { current, password });
  await readSession();
}

export function ChangePassword(): ReactNode {
  return (
    <FormDialog
      title={t('Change password', 'Змінити пароль')}
      intro={t('Your sessions in other browsers will end.', 'Ваші сеанси в інших браузерах буде завершено.')}
      done={t('The password is changed', 'Пароль змінено')}
      submit={change}
    >
      <Passwords current={t('Current password', 'Чинний пароль')} />
    </FormDialog>
  );
}

export function ChooseOwnPassword({ onChosen }: { onChosen(): void }): ReactNode {
  const signOut = useSignOut();
  return (
    <SignInLayout title={t('Choose your password', 'Задайте свій пароль')}>
      <Typography>
        {t('The one that you were given was for one sign-in.', 'Пароль, який ви отримали, був одноразовим.')}
      </Typography>
      <PlainForm
        confirm={t('Save', 'Зберегти')}
        submit={(values: Parameters<typeof change>[0]) => change(values).then(onChosen)}
      >
        <Passwords current={t('One-time password', 'Одноразовий пароль')} />
      </PlainForm>
      <Button variant="text" onClick={signOut}>
        {t('Sign out', 'Вийти')}
      </Button>
    </SignInLayout>
  );
}
