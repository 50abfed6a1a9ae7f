import { say } from '../../rules/base/language.ts';
import { DayInput } from '../forms/day-input.tsx';
import { ReasonInput } from '../forms/text-input.tsx';
import { t } from '../language/language.ts';
import type { ActionForms } from './action-form.ts';

export const BREACH_FORMS = {
  'breach-noticed': {
    title: say('Give notice of a breach', 'Повідомити про порушення'),
    does: say(
      'A breach that is not cured in time is a ground to end the contract.',
      'Не усунене вчасно порушення є підставою розірвати договір.',
    ),
    Inputs: () => <ReasonInput label={t('The breach', 'Суть порушення')} />,
  },
  'breach-cured': {
    title: say('Record that the breach is cured', 'Зареєструвати усунення порушення'),
    does: say(
      'It is no longer a ground. A notice already given stands until it is withdrawn.',
      'Воно більше не є підставою. Уже надіслане повідомлення діє, доки його не відкличуть.',
    ),
  },
  'disconnection-warned': {
    title: say('Warn of disconnection', 'Попередити про відключення'),
    does: say(
      'The warning lapses by itself once its ground is gone.',
      'Попередження саме втратить чинність, щойно зникне його підстава.',
    ),
    Inputs: () => (
      <DayInput
        name="disconnectFrom"
        label={t('Disconnect from', 'Відключення з')}
        help={t('By default, the earliest day that the law allows', 'Типово — найраніший день за законом')}
        optional
      />
    ),
    danger: true,
  },
  disconnected: {
    title: say('Record a disconnection', 'Зареєструвати відключення'),
    does: say(
      'Record it once the grid operator has done it. Billing goes on.',
      'Реєструйте, коли оператор мережі вже відключив. Нарахування тривають.',
    ),
    danger: true,
  },
  reconnected: {
    title: say('Record a reconnection', 'Зареєструвати підключення'),
    does: say('The consumer counts as connected from today.', 'Споживач вважатиметься підключеним від сьогодні.'),
  },
} satisfies ActionForms;
