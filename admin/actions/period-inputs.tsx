import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { PeriodView } from '../../api/views/period.ts';
import { unitOf } from '../../rules/catalog/offer/field.ts';
import { CheckInput, SelectInput } from '../forms/choice-inputs.tsx';
import { HoursInput } from '../forms/hours-input.tsx';
import { InputRow } from '../forms/labelled.tsx';
import { NumberInput } from '../forms/number-input.tsx';
import { money, quantity } from '../language/format.ts';
import { t } from '../language/language.ts';
import { OfferFields, valueInWords } from '../offers/offer-fields.tsx';
import { useOffer } from '../offers/offers.ts';
import { actName } from '../periods/act-words.ts';
import { useReply } from '../shell/data-provider.ts';
import type { ActionContext } from './action-form.ts';
import { MonthSelect, optionsBy } from './choice-selects.tsx';

/** The period that the form's month names, with the offer that governs it. */
export function useChosenPeriod(contractId: string, name = 'month') {
  const month: string = useWatch({ name });
  const period = useReply<PeriodView>(month ? `/contracts/${contractId}/periods/${month}` : undefined).data;
  return { month, period, offer: useOffer(period?.offer, period?.offerVersion).data?.document };
}

export const asNow = (value: string): string => t(`Now ${value}`, `Зараз ${value}`);
const volumeNow = (kwh: string | null | undefined) => (kwh ? asNow(quantity(kwh, 'kWh')) : undefined);

export function DeclaredInputs({ contract, choices }: ActionContext): ReactNode {
  const { period } = useChosenPeriod(contract.id);
  return (
    <InputRow>
      <MonthSelect choices={choices} />
      <NumberInput name="kwh" label={t('Volume', 'Обсяг')} unit="kWh" help={volumeNow(period?.declaredKwh)} autoFocus />
    </InputRow>
  );
}

export function PlanInputs({ contract, choices }: ActionContext): ReactNode {
  const { month, period } = useChosenPeriod(contract.id);
  const eics = [...new Set(contract.sites.map(({ eic }) => eic))];
  return (
    <>
      <InputRow>
        <MonthSelect choices={choices} />
        {eics.length > 1 && (
          <SelectInput
            name="eic"
            label={t('Site', 'Точка обліку')}
            options={eics.map((eic) => [eic, eic])}
            blank={t('The whole contract', 'Увесь договір')}
          />
        )}
      </InputRow>
      {period && (
        <HoursInput
          key={month}
          name="days"
          label={t('Plan by hour, kWh', 'Графік за годинами, кВт·год')}
          unit="kWh"
          span={period}
          repeats
        />
      )}
    </>
  );
}

export function ReadingInputs({ contract, choices }: ActionContext): ReactNode {
  const { month, period } = useChosenPeriod(contract.id);
  const sites = optionsBy(
    choices.filter((choice) => choice.month === month),
    'eic',
    String,
  );
  const isHourly = useWatch({ name: 'form' }) === 'days';
  const forms = [
    ['kwh', t('One figure', 'Одним числом')],
    ['days', t('Hour by hour', 'Погодинно')],
  ] as const;
  return (
    <>
      <InputRow>
        <MonthSelect choices={choices} />
        <SelectInput name="eic" label={t('Site', 'Точка обліку')} options={sites} />
      </InputRow>
      <InputRow>
        <SelectInput name="form" label={t('Given as', 'Подано')} options={forms} />
        {!isHourly && (
          <NumberInput
            name="kwh"
            label={t('Used', 'Спожито')}
            unit="kWh"
            help={sites.length === 1 ? volumeNow(period?.actualKwh) : undefined}
            autoFocus
          />
        )}
      </InputRow>
      {isHourly && period && (
        <HoursInput
          key={month}
          name="days"
          label={t('Use by hour, kWh', 'Споживання за годинами, кВт·год')}
          unit="kWh"
          span={period}
        />
      )}
      <CheckInput name="estimated" label={t('This is an estimate', 'Це розрахункові дані')} />
    </>
  );
}

export function PeriodFigureInputs({ contract, choices }: ActionContext): ReactNode {
  const { month, period, offer } = useChosenPeriod(contract.id);
  return (
    <>
      <MonthSelect choices={choices} />
      {period && offer && (
        <OfferFields
          key={month}
          group="inputs"
          fields={offer.inputs}
          blankOf={(field, name) => {
            const now = period.inputs[name] ?? field.default;
            if (now !== undefined) return asNow(valueInWords(field, now));
            return Object.keys(offer.inputs).length > 1 ? t('Later', 'Пізніше') : undefined;
          }}
        />
      )}
    </>
  );
}

/** The sums that were typed in for the chosen period, which a new volume puts in doubt. */
export function CostInputs({ contractId }: { contractId: string }): ReactNode {
  const { period, offer } = useChosenPeriod(contractId);
  if (!period || !offer) return null;
  const costs = Object.entries(offer.inputs).filter(
    ([name, field]) => unitOf(field) === 'UAH' && name in period.inputs,
  );
  return (
    <OfferFields
      group="inputs"
      fields={Object.fromEntries(costs)}
      blankOf={(field, name) => asNow(valueInWords(field, period.inputs[name]))}
    />
  );
}

/** A month may have several acts, and an answer is to the latest. */
export function ActSelect({ contract, choices }: ActionContext): ReactNode {
  const { period } = useChosenPeriod(contract.id);
  const help = period?.act ? `${actName(period.act)}: ${money(period.total)} ${t('with VAT', 'з ПДВ')}` : undefined;
  return <MonthSelect choices={choices} help={help} />;
}
