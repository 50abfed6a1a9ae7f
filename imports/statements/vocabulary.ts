import type { Direction } from '../model/choices.ts';
import { fold } from '../table/fold.ts';
import type { Bank, ColumnName, StatementHeadings } from './columns.ts';

const any = (...patterns: string[]): RegExp[] => patterns.map((pattern) => new RegExp(`^(${pattern})$`));

const PARTY = '(контрагента|контр|кор+еспондента|кор+есп|кор+)';
const PAYER = '(платника|плательщика|відправника|отправителя)';
const CODE =
  '((код )?(за |по )?([єе][дг]рпоу|окпо|рнокпп|іпн|инн|інн)( рнокпп| іпн| инн| інн| дрфо)?|(ід |ідент\\S* |идент\\S* )?код)';
const NAME = '(назва|найменування|наименование|название)';
const NUMBER = '(№|n|no|номер|ном)';
const SUM = '(сума|сумма)';
const UNIT = '( [ву])?( [a-z]{3}| грн| коп\\S*)?';

/**
 * The headings of all banks, in Ukrainian and Russian, each list in order of preference. A bare `ЄДРПОУ` or `Рахунок` is
 * not here: it is the supplier's own at one bank, and the payer's at the next.
 */
const VOCABULARY: StatementHeadings = {
  date: any(
    'дата( [іiи]| та)?( час| время)? (операції|операции)',
    'дата( [іiи]| та)?( час| время)? (проведення|проведения|проводки|транзакції|транзакции)',
    'дата (валютування|валютирования|зарахування|зачисления)',
    'дата (платежу|платежа|оплати|оплаты)',
    'дата( [іiи]| та)?( час| время)?|date',
    'дата документ[ау]',
  ),
  amount: any(
    `${SUM} [ву] валют[іе] (рахунку|счета)( \\S+)?`,
    `${SUM}${UNIT}`,
    `${SUM} (платежу|платежа|операції|операции|документ[ау])${UNIT}|amount${UNIT}`,
  ),
  debit: any(
    `(${SUM} |оборот )?(по |за )?(дебет(у|ом)?|debit)${UNIT}`,
    `(списання|списание|видаток|витрати|расход)${UNIT}`,
  ),
  credit: any(
    `(${SUM} |оборот )?(по |за )?(кредит(у|ом)?|credit)${UNIT}`,
    `(надходження|зарахування|поступление|зачисление|прихід|приход)${UNIT}`,
  ),
  direction: any(
    '(вид|тип) (операції|операции) дебет кредит|дебет кредит|д к|дк|дт кт|debit credit|d c|dc|dk',
    'напрям(ок)?( платежу| операції)?|направление( платежа| операции)?|direction',
    '(вид|тип) (операції|операции)',
    'операція|операция',
  ),
  purpose: any(
    '(призначення|призн|назначение|назн) (платежу|платежа)',
    'призначення|назначение|purpose',
    '(деталі|детали|опис|описание) (операції|операции|платежу|платежа)',
  ),
  payer: any(`кор+еспондент|контрагент`, `${NAME} ${PARTY}`, `платник|плательщик|payer|${NAME} ${PAYER}`),
  code: any(`${CODE} ${PARTY}`, `${CODE} ${PAYER}|payers code`),
  document: any(
    `${NUMBER} (документ[ау]|док|док та)|документ ${NUMBER}`,
    `${NUMBER} (платіжного доручення|платіжної інструкції|платежного поручения|платіжного документ[ау]|платежного документа|пд|пі)`,
    'документ|document',
  ),
  account: any('наш iban'),
  currency: any(
    'валюта (рахунку|счета)|account currency',
    'валюта|код валют[иы]|currency|ccy',
    'валюта (операції|платежу|операции|платежа)',
  ),
  balance: any(`(залишок|остаток)( (після|после) (операції|операции))?( [ву] валют[іе] (рахунку|счета))?${UNIT}`),
  opening: any('вхідний залишок|входящий остаток'),
  closing: any('вихідний залишок|исходящий остаток'),
  totalReceived: [],
  totalPaidOut: [],
  spareDebit: [],
  spareCredit: [],
};

export function headingsOf({ headings = {} }: Bank): StatementHeadings {
  const names = Object.keys(VOCABULARY) as ColumnName[];
  const entries = names.map((name) => [name, [VOCABULARY[name], headings[name] ?? []].flat()]);
  return Object.fromEntries(entries) as StatementHeadings;
}

/** Days, times, accounts, the bank's own details and serial numbers: no statement is misread for want of them. */
export const NEVER_NEEDED =
  /^(дата|час|время|мфо|iban|рахунок|сч[её]т|наш|валюта|курс|референс|№ [зп] п)( |$)|^(номер|№) (рахунку|сч[её]та)|(^| )банк[ау]$/;

const MARKS: [Direction, RegExp][] = [
  ['paid-out', /^(д|дт|дб|дебет|списання|списание|витрата|видаток|расход|вихідний|исходящий|d|dt|dr|db|dbit|debit)$/],
  [
    'received',
    /^(к|кт|кр|кредит|зарахування|зачисление|надходження|поступление|прихід|приход|вхідний|входящий|c|k|ct|cr|crdt|credit)$/,
  ],
];

/** Digits are not here, since 1 is money received at one bank and paid out at the next. */
export function usualDirectionOf(mark: string): Direction | undefined {
  if (/^[-−+]$/.test(mark)) return mark === '+' ? 'received' : 'paid-out';
  const word = fold(mark);
  return MARKS.find(([, pattern]) => pattern.test(word))?.[0];
}
