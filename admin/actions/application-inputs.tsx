import { Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import { Application } from '../../rules/contract/application.ts';
import { KindAndCodeInputs, NameInput } from '../applications/consumer-inputs.tsx';
import { KnownConsumer } from '../applications/known-consumer.tsx';
import { PowerInputs } from '../applications/site-inputs.tsx';
import { DayInput } from '../forms/day-input.tsx';
import { InputRow } from '../forms/labelled.tsx';
import { ReasonInput, TextInput } from '../forms/text-input.tsx';
import { t } from '../language/language.ts';
import type { ActionContext } from './action-form.ts';

export function applicationAsItIs({ contract: { number, consumer, applied, sites } }: ActionContext) {
  // A site that was removed and added again is listed twice.
  const byEic = new Map(sites.map(({ eic, permittedKw, workingHours }) => [eic, { eic, permittedKw, workingHours }]));
  return {
    number,
    consumer: { name: consumer.name, code: consumer.code, kind: consumer.kind },
    supplyFrom: applied.supplyFrom,
    endsOn: applied.endsOn ?? undefined,
    sites: [...byEic.values()],
  };
}

const differs = (typed: FieldValues, was: FieldValues): boolean =>
  Object.keys(was).some((key) => typed[key] !== was[key]);

/** Only what was edited. The form shows the consumer's name of today, which may not be the application's. */
export function correctedFields(values: FieldValues, context: ActionContext): FieldValues {
  const was = applicationAsItIs(context);
  const sites = was.sites.flatMap((site, index) => (differs(values.sites[index], site) ? [values.sites[index]] : []));
  const edited = (['number', 'supplyFrom', 'endsOn'] as const).filter((name) => values[name] !== was[name]);
  return {
    ...Object.fromEntries(edited.map((name) => [name, values[name]])),
    ...(differs(values.consumer, was.consumer) && { consumer: values.consumer }),
    ...(sites.length > 0 && { sites }),
    reason: values.reason,
  };
}

export function ApplicationInputs(context: ActionContext): ReactNode {
  const { consumer, endsOn, sites } = applicationAsItIs(context);
  return (
    <>
      <InputRow>
        <TextInput name="number" label={t('Contract number', 'Номер договору')} schema={Application.shape.number} />
        <NameInput />
      </InputRow>
      <KindAndCodeInputs />
      <KnownConsumer was={consumer} />
      <InputRow>
        <DayInput name="supplyFrom" label={t('Supply from', 'Постачання з')} />
        {context.contract.termEndsOn && (
          <DayInput
            name="endsOn"
            label={t('Last day, before any prolongation', 'Останній день без пролонгацій')}
            optional={!endsOn && 'unmarked'}
          />
        )}
      </InputRow>
      {sites.map(({ eic }, index) => (
        <Stack key={eic} role="group" aria-label={eic} spacing={0.5}>
          <Typography variant="h3">{`${t('Site', 'Точка обліку')} ${eic}`}</Typography>
          <InputRow>
            <PowerInputs prefix={`sites.${index}.`} />
          </InputRow>
        </Stack>
      ))}
      <ReasonInput />
    </>
  );
}
