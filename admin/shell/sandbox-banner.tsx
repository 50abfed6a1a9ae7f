import { Button, LinearProgress, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useFormContext, useFormState, useWatch } from 'react-hook-form';
import type { InstallationView } from '../../api/views/records.ts';
import { addDays, type Day, daysBetween } from '../../rules/base/days/day.ts';
import { addMonths, firstDay, monthOf } from '../../rules/base/days/month.ts';
import { DayInput } from '../forms/day-input.tsx';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { day, weekday } from '../language/format.ts';
import { t } from '../language/language.ts';
import { mayAct } from './auth-provider.ts';
import { useReply } from './data-provider.ts';
import { useToday } from './installation.ts';
import { send } from './request.ts';

/** The move answers only at its end, but each day that it reaches is committed and can be read. */
function Progress({ from }: { from: Day }): ReactNode {
  const [{ isSubmitting }, target] = [useFormState(), useWatch({ name: 'date' })];
  const reached = useReply<InstallationView>('/installation', isSubmitting && 400).data?.today ?? from;
  if (!isSubmitting || !target) return null;
  const label = t(`Working through ${day(reached)}…`, `Опрацьовую ${day(reached)}…`);
  const value = (100 * daysBetween(from, reached)) / (daysBetween(from, target) + 1);
  return (
    <Stack spacing={1} role="status">
      <Typography variant="body2">{label}</Typography>
      <LinearProgress variant="determinate" value={value} aria-label={label} />
    </Stack>
  );
}

function Shortcuts({ from }: { from: Day }): ReactNode {
  const { setValue } = useFormContext();
  const shortcuts = [
    [t('Tomorrow', 'Завтра'), addDays(from, 1)],
    [t('In a week', 'Через тиждень'), addDays(from, 7)],
    [t('Next month', 'Наступний місяць'), firstDay(addMonths(monthOf(from), 1))],
  ];
  return (
    <Stack direction="row" spacing={1}>
      {shortcuts.map(([name, date]) => (
        <Button key={name} size="small" onClick={() => setValue('date', date, { shouldValidate: true })}>
          {name}
        </Button>
      ))}
    </Stack>
  );
}

function MoveClock({ from }: { from: Day }): ReactNode {
  return (
    <FormDialog
      title={t('Move the clock', 'Перевести годинник')}
      intro={t(
        'Each invoice, reminder and sanction that falls due on the way is made on its own day. The clock never goes back.',
        'Усі рахунки, нагадування й санкції, строк яких настане, буде створено у свій день. Назад годинник не йде.',
      )}
      defaults={{ date: addDays(from, 1) }}
      confirm={t('Move', 'Перевести')}
      done={t('The clock is moved', 'Годинник переведено')}
      submit={(values: object) => send('POST', '/clock', values)}
    >
      <DayInput name="date" label={t('Move to', 'Нова дата')} />
      <Shortcuts from={from} />
      <Progress from={from} />
    </FormDialog>
  );
}

export function SandboxBanner(): ReactNode {
  const today = useToday();
  const date = `${weekday(today)}, ${day(today)}`;
  return (
    <Stack
      direction="row"
      spacing={1.5}
      sx={{
        alignItems: 'center',
        justifyContent: 'center',
        minHeight: 34,
        px: 2,
        bgcolor: '#ffe9a8',
        color: '#3d2c00',
      }}
    >
      <Typography variant="body2">
        <b>{t('Sandbox.', 'Пісочниця.')}</b> {t(`Today is ${date}`, `Сьогодні ${date}`)}
      </Typography>
      {mayAct('admin') && (
        <DialogButton
          size="small"
          sx={{ color: 'inherit', borderColor: 'currentcolor' }}
          dialog={() => <MoveClock from={today} />}
        >
          {t('Move the clock', 'Перевести годинник')}
        </DialogButton>
      )}
    </Stack>
  );
}
