import type { ReactNode } from 'react';
import { Eic } from '../../rules/contracts/application.ts';
import { NumberInput } from '../forms/number-input.tsx';
import { TextInput } from '../forms/text-input.tsx';
import { t } from '../language/language.ts';

export function SiteInputs({ path }: { path: string }): ReactNode {
  return (
    <>
      <TextInput name={`${path}.eic`} label={t('EIC', 'EIC-код')} schema={Eic} />
      <NumberInput name={`${path}.permittedKw`} label={t('Permitted power', 'Дозволена потужність')} unit="kW" />
      <NumberInput
        name={`${path}.workingHours`}
        label={t('Hours a month', 'Годин на місяць')}
        placeholder={t('All of them', 'Усі')}
        max="745"
        optional="unmarked"
      />
    </>
  );
}
