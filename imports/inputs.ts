import { inOrder } from '../rules/base/days/day.ts';
import { say } from '../rules/base/language.ts';
import { CONTRACT, EIC, MONTH } from './headings.ts';
import { tableLayout } from './layout.ts';
import type { InputsContent } from './model/content.ts';
import { inputCellsReader } from './table/input-cells.ts';

const NO_INPUTS = say(
  'No input is filled in. Add a column for each, headed by its name in the offer.',
  'Не заповнено жодного показника. Додайте для кожного стовпець із його назвою з пропозиції.',
);
const NO_MONTH = say('No column has the month. Choose it.', 'Немає стовпця з місяцем. Оберіть місяць.');
const LEFT_OUT = say('The row has no inputs, and was left out.', 'У рядку немає показників, тож його пропущено.');

export const periodInputs = tableLayout({
  name: say('Period inputs', 'Показники періодів'),
  kinds: ['inputs'],
  headings: {
    contract: CONTRACT,
    month: MONTH,
    eic: EIC,
    consumer: /^(споживач|consumer)$/,
    number: /^№( з п| п п)?$/,
  },
  needs: ['contract'],
  accepts: ({ columns }, { choices }) => choices.kind === 'inputs' || (!!columns.month && !columns.eic),
  read({ columns, others, rows }, cells, { choices }) {
    const inputsIn = inputCellsReader(others, cells);
    const readMonth = cells.months(columns.month);
    if (!columns.month && !choices.month) cells.report.fault({}, NO_MONTH, 'month');

    const periods = new Map<string, InputsContent['periods'][number]>();
    for (const row of rows) {
      const contract = cells.text(row, columns.contract);
      const [month, inputs] = [columns.month ? readMonth(row, columns.month) : choices.month, inputsIn(row, others)];
      if (inputs.length === 0) cells.report.note({ row: row.number }, LEFT_OUT);
      if (!contract || !month || inputs.length === 0) continue;
      const first = periods.get(`${month} ${contract}`)?.row;
      if (!first) periods.set(`${month} ${contract}`, { row: row.number, contract, month, cells: inputs });
      else {
        const cause = say(
          `already has ${month} in row ${first}: keep one`,
          `уже має ${month} у рядку ${first}: залиште один`,
        );
        cells.refuse(row, columns.contract, cause);
      }
    }
    if (periods.size === 0 && cells.report.faultCount === 0) cells.report.fault({}, NO_INPUTS);
    const sorted = [...periods.values()].sort((a, b) => inOrder(a.contract, b.contract) || inOrder(a.month, b.month));
    return { kind: 'inputs', periods: sorted };
  },
});
