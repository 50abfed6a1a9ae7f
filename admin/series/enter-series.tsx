import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { Link } from 'react-router-dom';
import type { Entered, SeriesView } from '../../api/routes/series.ts';
import { addMonths, firstDay, Month, monthOf, spanOf } from '../../rules/base/days/month.ts';
import { line } from '../../rules/base/text.ts';
import { SelectInput } from '../forms/choice-inputs.tsx';
import { DayInput } from '../forms/day-input.tsx';
import { DialogButton, useDialog } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { HoursInput } from '../forms/hours-input.tsx';
import { NumberInput } from '../forms/number-input.tsx';
import { Repeated } from '../forms/repeated.tsx';
import { Bullets } from '../forms/review.tsx';
import { TextInput } from '../forms/text-input.tsx';
import { figure, unitName } from '../language/format.ts';
import { t } from '../language/language.ts';
import { monthOptions } from '../lists/filters.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { useReply } from '../shell/data-provider.ts';
import { useToday } from '../shell/installation.ts';
import { seriesPath } from '../shell/paths.ts';
import { send } from '../shell/request.ts';
import { seriesName } from './series-words.ts';

function Preview({ added, changed, same }: Entered): ReactNode {
  const points = [
    t(
      `New: ${figure(added)}. Replaced: ${figure(changed)}. The same as before: ${figure(same)}.`,
      `Нових: ${figure(added)}. Замінених: ${figure(changed)}. Без змін: ${figure(same)}.`,
    ),
    added + changed > 0 &&
      t(
        'Every invoice that waits only for these goes out at once.',
        'Усі рахунки, яким бракувало лише цих даних, буде одразу виставлено.',
      ),
    added + changed > 0 &&
      t(
        'A settled period keeps its figures until it is re-billed, under Invoices.',
        'Розрахований період збереже свої дані, доки його не перерахують у розділі «Рахунки».',
      ),
  ];
  return <Bullets of={points} />;
}

function ValueRows({ series: { shape, unit } }: { series: SeriesView }): ReactNode {
  const [today, { getValues }] = [useToday(), useFormContext()];
  function next(): object {
    const last = Month.safeParse(getValues('values').at(-1)?.month).data;
    return last ? { month: addMonths(last, 1) } : {};
  }
  return (
    <Repeated
      name="values"
      item={t('Value', 'Значення')}
      add={t('Add a value', 'Додати значення')}
      atLeast={1}
      next={next}
    >
      {shape === 'monthly' && (
        <SelectInput name="month" label={t('Month', 'Місяць')} options={monthOptions(today, 24, 120)} />
      )}
      {shape === 'dated' && <DayInput name="from" label={t('From', 'З')} />}
      {shape === 'dated' && (
        <DayInput name="to" label={t('Through, if it lapses', 'По, якщо відомо')} optional="unmarked" />
      )}
      <NumberInput name="value" label={`${t('Value', 'Значення')}, ${unitName(unit)}`} places={10} min={null} />
    </Repeated>
  );
}

const Key = line(100);

function EnterSeries({ series, month }: { series: SeriesView; month: Month | undefined }): ReactNode {
  const [{ name, shape, unit }, today] = [series, useToday()];
  const first = shape === 'monthly' ? { month: month ?? monthOf(today) } : { from: month && firstDay(month) };
  return (
    <FormDialog
      title={t('Enter values', 'Внести значення')}
      subject={seriesName(name)}
      intro={unit.startsWith('UAH') ? t('As published, without VAT.', 'Як оприлюднено, без ПДВ.') : undefined}
      defaults={shape === 'hourly' ? {} : { values: [first] }}
      review={async (entry: object) => <Preview {...(await send<Entered>('POST', `/series/${name}/preview`, entry))} />}
      submit={(entry) => send('POST', `/series/${name}`, entry)}
      done={t('The values are entered', 'Значення внесено')}
    >
      {shape === 'hourly' ? (
        <HoursInput
          name="days"
          label={`${t('Values by hour', 'Значення за годинами')}, ${unitName(unit)}`}
          unit={unit}
          span={month && spanOf(month)}
        />
      ) : (
        <ValueRows series={series} />
      )}
      {unit !== '%' && (
        <TextInput
          name="key"
          label={t('Key', 'Ключ')}
          help={t(
            'A zone, or a grid operator and class. With none, they serve every contract.',
            'Зона або оператор мережі й клас. Без ключа значення діють для всіх договорів.',
          )}
          schema={Key}
          optional
        />
      )}
    </FormDialog>
  );
}

/** Series are for admins. In a task, anyone else gets the way to the series instead. */
export function EnterSeriesButton({
  name,
  month,
  small,
}: {
  name: string;
  month?: string;
  small?: boolean;
}): ReactNode {
  const [{ open }, series] = [useDialog(), useReply<SeriesView[]>('/series').data?.find((one) => one.name === name)];
  if (!mayAct('admin')) {
    return (
      small && (
        <Button size="small" component={Link} to={seriesPath(name)}>
          {t('An admin enters it', 'Вносить адміністратор')}
        </Button>
      )
    );
  }
  const enter = () => series && open(() => <EnterSeries series={series} month={Month.safeParse(month).data} />);
  return (
    <Button
      size={small ? 'small' : 'medium'}
      variant={small ? 'outlined' : 'contained'}
      disabled={!series}
      onClick={enter}
    >
      {small ? t('Enter', 'Внести') : t('Enter values', 'Внести значення')}
    </Button>
  );
}

export function ConfirmSeriesButton({ series: { name, confirmedThrough } }: { series: SeriesView }): ReactNode {
  const today = useToday();
  if (!confirmedThrough || !mayAct('admin')) return null;
  const title = t('Confirm the rate', 'Підтвердити ставку');
  const dialog = () => (
    <FormDialog
      title={title}
      subject={seriesName(name)}
      intro={t(
        'You vouch that every change up to this day is entered. Results past it are marked provisional.',
        'Ви підтверджуєте, що внесено всі зміни до цього дня. Суми за пізніші дні позначаються як попередні.',
      )}
      defaults={{ confirmedThrough: today > confirmedThrough ? today : confirmedThrough }}
      submit={(entry: object) => send('POST', `/series/${name}`, entry)}
      done={t('The rate is confirmed', 'Ставку підтверджено')}
    >
      <DayInput name="confirmedThrough" label={t('Confirmed through', 'Підтверджено по')} />
    </FormDialog>
  );
  return <DialogButton dialog={dialog}>{title}</DialogButton>;
}
