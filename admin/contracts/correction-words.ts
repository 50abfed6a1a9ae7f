import type { Site } from '../../rules/contract/application.ts';
import type { ContractEvent } from '../../rules/contract/event.ts';
import { CONSUMER_KIND_NAMES } from '../consumers/consumer-names.ts';
import { day, figure, quantity } from '../language/format.ts';
import { pick, t } from '../language/language.ts';

type Correction = Extract<ContractEvent, { type: 'application-corrected' }>;

const ofSite = ({ eic, permittedKw, workingHours }: Site) => [
  [`${t('Power of', 'Потужність')} ${eic}`, quantity(permittedKw, 'kW')],
  [`${t('Hours a month of', 'Годин на місяць для')} ${eic}`, workingHours ? figure(workingHours) : t('all', 'усі')],
];

const fieldsOf = ({ number, consumer, supplyFrom, endsOn, sites = [] }: Correction['was']) => [
  [t('Number', 'Номер'), number],
  [t('Name', 'Назва'), consumer?.name],
  [t('Code', 'Код'), consumer?.code],
  [t('Kind', 'Тип'), consumer && pick(CONSUMER_KIND_NAMES[consumer.kind])],
  [t('Supply from', 'Постачання з'), day(supplyFrom)],
  [t('Last day', 'Останній день'), day(endsOn)],
  ...sites.flatMap(ofSite),
];

/** Each field that a correction changed, from what and to what. */
export function correctionsOf(event: ContractEvent): string[] {
  if (event.type === 'addendum-corrected')
    return [`${t('Last day', 'Останній день')}: ${day(event.was)} → ${day(event.endsOn)}`];
  if (event.type !== 'application-corrected') return [];
  const before = fieldsOf(event.was);
  return fieldsOf(event).flatMap(([name, is], index) => {
    const was = before[index]?.[1];
    return was === is ? [] : [`${name}: ${was} → ${is}`];
  });
}
