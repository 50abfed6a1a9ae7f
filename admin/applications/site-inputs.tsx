import type { ReactNode } from 'react';
import { readEic } from '../../rules/base/parse/code.ts';
import { NumberInput } from '../forms/number-input.tsx';
import { ParsedInput } from '../forms/parsed-input.tsx';
import { t } from '../language/language.ts';

export function SiteInputs({ prefix = '' }: { prefix?: string }): ReactNode {
  return (
    <>
      <ParsedInput name={`${prefix}eic`} label={t('EIC', 'EIC-код')} parse={readEic} format={(eic) => eic} />
      <PowerInputs prefix={prefix} />
    </>
  );
}

export function PowerInputs({ prefix }: { prefix: string }): ReactNode {
  return (
    <>
      <NumberInput name={`${prefix}permittedKw`} label={t('Permitted power', 'Дозволена потужність')} unit="kW" />
      <NumberInput
        name={`${prefix}workingHours`}
        label={t('Hours a month', 'Годин на місяць')}
        placeholder={t('All of them', 'Усі')}
        max="745"
        optional="unmarked"
      />
    </>
  );
}
