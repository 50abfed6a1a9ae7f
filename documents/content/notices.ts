import { GROUND_NAMES } from '../../rules/catalog/offer/ending-names.ts';
import type { ConsumerDetails } from '../../rules/catalog/parties/details.ts';
import { type EventOf, eventsOf } from '../../rules/contract/event.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { openBreach } from '../../rules/lifecycle/ending/grounds.ts';
import { arrearsOn, arrearsTable, totalUnpaid } from './arrears.ts';
import type { Block, NewDocument } from './content.ts';
import { partiesBlocks } from './parties.ts';
import { day, fileNameOf, hryvnias, numbered, onlyIf, paragraph, stressed } from './print.ts';
import { sitesNamed } from './sites.ts';
import { sumInWords } from './sum-in-words.ts';

export const NOTICE_TYPES = ['supplier-notice', 'disconnection-warned'] as const;
export type Notice = EventOf<(typeof NOTICE_TYPES)[number]>;

export const noticesAmong = (record: Parameters<typeof eventsOf>[0]): Notice[] => eventsOf(record, ...NOTICE_TYPES);

function debtBlocks(state: ContractState): Block[] {
  const arrears = arrearsOn(state, state.today);
  const total = totalUnpaid(arrears);
  return onlyIf(
    arrears.length > 0,
    paragraph(
      `Станом на ${day(state.today)} прострочена заборгованість становить ${hryvnias(total)} (${sumInWords(total).toLowerCase()}):`,
    ),
    arrearsTable(arrears),
    paragraph('Просимо сплатити заборгованість за реквізитами, зазначеними в цих рахунках.'),
  );
}

function breachBlocks(state: ContractState): Block[] {
  const breach = openBreach(state);
  if (!breach || breach.cureBy >= state.today) return [];
  return [
    paragraph(
      `${day(breach.on)} споживача повідомлено про порушення: «${breach.reason}». Його належало усунути до ${day(breach.cureBy)} включно, але не усунено.`,
    ),
  ];
}

function termination(state: ContractState, { ground, endsOn }: EventOf<'supplier-notice'>): Block[] {
  return [
    paragraph(
      `Відповідно до умов договору постачальник повідомляє про його розірвання. Підстава: ${GROUND_NAMES[ground].uk}.`,
    ),
    stressed(`Останній день постачання електричної енергії — ${day(endsOn)}.`),
    ...onlyIf(ground === 'breach', ...breachBlocks(state)),
    ...debtBlocks(state),
    paragraph(
      'Щоб постачання не перервалося, до цього дня потрібно укласти договір з іншим електропостачальником. Розірвання договору не звільняє від оплати спожитої електричної енергії та інших нарахувань за ним.',
    ),
  ];
}

function disconnection(state: ContractState, { disconnectFrom }: EventOf<'disconnection-warned'>): Block[] {
  const [debt, breach] = [debtBlocks(state), breachBlocks(state)];
  const grounds = [...onlyIf(debt.length > 0, GROUND_NAMES.overdue), ...onlyIf(breach.length > 0, GROUND_NAMES.breach)];
  return [
    paragraph(
      `Відповідно до умов договору та Правил роздрібного ринку електричної енергії постачальник попереджає про припинення електроживлення. Підстава: ${grounds.map(({ uk }) => uk).join(' та ')}.`,
    ),
    stressed(`Якщо підставу не буде усунено, об’єкти споживача може бути відключено з ${day(disconnectFrom)}.`),
    ...breach,
    ...debt,
    paragraph('Про усунення підстави просимо невідкладно повідомити постачальника.'),
  ];
}

/** `state` is the contract just as the notice was recorded. */
export function noticeDocument(state: ContractState, consumer: ConsumerDetails, notice: Notice): NewDocument {
  const [kind, name, body] =
    notice.type === 'supplier-notice'
      ? (['termination-notice', 'Повідомлення про розірвання договору', termination(state, notice)] as const)
      : (['disconnection-warning', 'Попередження про відключення', disconnection(state, notice)] as const);
  const sites = sitesNamed(state, { from: notice.on, to: notice.on });
  const title = `${name} від ${day(notice.on)}`;
  const contract = numbered(state.contract.application.number);
  const blocks: Block[] = [
    ...partiesBlocks(state, consumer, sites.fact),
    ...body,
    { type: 'signatures' },
    ...sites.annex,
  ];
  return {
    kind,
    issuedOn: notice.on,
    eventSeq: notice.seq,
    content: {
      format: 1,
      title,
      subtitle: `за договором ${contract}`,
      fileName: fileNameOf(`${title} ${contract}`),
      blocks,
    },
  };
}
