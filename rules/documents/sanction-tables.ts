import type { Dossier } from '../contracts/dossier.ts';
import { LOCAL_FORM } from '../local-form.ts';
import type { Uah } from '../money/amounts.ts';
import { SANCTION_NAMES } from '../sanctions/names.ts';
import type { IndexedMonth, SanctionsTable, Stretch } from '../sanctions/table.ts';
import type { Block, Cell, Column } from './content.ts';
import {
  capitalised,
  day,
  dayCell,
  figureCell,
  figures,
  heading,
  hryvnias,
  month,
  note,
  numbered,
  onlyIf,
  words,
} from './print.ts';

function table(group: string, columns: Column[], rows: Cell[][], label: string, total: Uah): Block[] {
  const closing = [[label, ...columns.slice(2).map(() => ''), figureCell(total)]];
  return onlyIf(rows.length > 0, {
    type: 'table',
    columns: columns.map((column) => ({ ...column, group })),
    rows,
    closing,
  });
}

function stretchTable(name: string, stretches: Stretch[], total: Uah): Block[] {
  const columns = [
    words('З', 14),
    words('По', 14),
    figures('Днів', 10),
    figures('Борг, грн', 20),
    figures('Ставка', 24),
    figures('Сума, грн', 18),
  ];
  const rows = stretches.map(({ from, to, days, balance, percent, perDays, limitedBy, amount }) => [
    dayCell(from),
    dayCell(to),
    figureCell(String(days)),
    figureCell(balance),
    `${LOCAL_FORM.uk.quantity(percent, '%')} ${perDays === 1 ? 'на день' : `річних ÷ ${perDays}`}${limitedBy ? ' *' : ''}`,
    figureCell(amount),
  ]);
  return table(name, columns, rows, 'Разом', total);
}

function inflationTable(months: IndexedMonth[], loss: Uah): Block[] {
  const columns = [
    words('Місяць', 18),
    figures('Днів прострочення', 14),
    figures('Погашено до індексації, грн', 17),
    figures('Індекс, %', 16),
    figures('Погашено після індексації, грн', 17),
    figures('Борг з індексацією, грн', 18),
  ];
  const rows = months.map((row) => [
    capitalised(month(row.month)),
    figureCell(String(row.lateDays)),
    figureCell(row.paidBefore),
    row.index ? figureCell(row.index) : row.indexed ? 'ще немає' : 'не індексується',
    figureCell(row.paidAfter),
    figureCell(row.balance),
  ]);
  return table(SANCTION_NAMES.inflation.uk, columns, rows, 'Втрати', loss);
}

/** Each late instalment, by the runs of days on which its balance and rate stay the same. */
export function sanctionTables({ reference: { law } }: Dossier, tables: readonly SanctionsTable[]): Block[] {
  const limits = new Set(tables.flatMap(({ penaltyStretches }) => penaltyStretches.map(({ limitedBy }) => limitedBy)));
  const caps = law.penaltyCaps.filter(({ id }) => limits.has(id)).map(({ text }) => text.uk);
  const awaited = [...new Set(tables.flatMap(({ awaitedIndices }) => awaitedIndices))].sort();
  const instalments = tables.flatMap((one) => {
    const kinds = [
      ...stretchTable(SANCTION_NAMES.penalty.uk, one.penaltyStretches, one.penalty),
      ...stretchTable(SANCTION_NAMES.interest.uk, one.interestStretches, one.interest),
      ...inflationTable(one.inflationMonths, one.inflation),
    ];
    const title = `Рахунок ${numbered(one.invoiceNumber ?? '')}: ${hryvnias(one.amount)}, прострочення після ${day(one.dueOn)}`;
    return onlyIf(kinds.length > 0, heading(title), ...kinds);
  });
  return onlyIf(
    instalments.length > 0,
    note(
      'Пеня та відсотки: борг × ставка × кількість днів. Інфляційні втрати: борг з індексацією мінус несплачений борг, але не менше нуля. Кожен підсумок округлено один раз, тож сума рядків може відрізнятися від нього на копійки.',
    ),
    ...onlyIf([...limits].some(Boolean), note(`* Ставку обмежено законом. ${caps.join(' ')}`.trim())),
    ...onlyIf(
      awaited.length > 0,
      note(`Ще не враховано індекс споживчих цін за ${awaited.map(month).join(', ')} — його прийнято за 100%.`),
    ),
    ...instalments,
  );
}
