import type { ContractView } from '../../api/views/contract.ts';
import { day, monthTitle, quantity } from '../language/format.ts';
import { t } from '../language/language.ts';
import type { Fact } from '../parts/facts.tsx';

export function takeoverFacts(takeover: NonNullable<ContractView['takeover']>): Fact[] {
  const { on, firstMonth, balanceOn, sanctionsThrough, lastPrice } = takeover;
  return [
    [t('Taken over', 'Перенесено'), day(on)],
    [t('First period here', 'Перший період тут'), monthTitle(firstMonth)],
    [t('Opening balance on', 'Сальдо перенесено на'), day(balanceOn)],
    sanctionsThrough && [t('Old sanctions billed through', 'Попередні санкції нараховано по'), day(sanctionsThrough)],
    lastPrice && [t('Last price before', 'Остання ціна до того'), quantity(lastPrice, 'UAH/kWh')],
  ];
}
