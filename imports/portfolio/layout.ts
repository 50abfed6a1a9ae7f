import { say } from '../../rules/base/language.ts';
import { tableLayout } from '../layout.ts';
import { contractIn } from './contract.ts';
import { lacksColumn } from './draft.ts';
import { HEADINGS } from './headings.ts';
import { linesByContract } from './lines.ts';

const REQUIRED = ['name', 'code', 'supplyFrom', 'firstMonth', 'balanceOn', 'eic', 'permittedKw'] as const;

export const portfolio = tableLayout({
  name: say('Portfolio of running contracts', 'Портфель чинних договорів'),
  kinds: ['portfolio'],
  headings: HEADINGS,
  needs: ['number', 'offer'],
  accepts: ({ columns }, { choices }) => choices.kind === 'portfolio' || !!(columns.firstMonth ?? columns.supplyFrom),
  read(table, cells, { choices }) {
    const lacking = REQUIRED.filter((name) => !table.columns[name]);
    for (const name of lacking) cells.report.fault({ row: table.header.number }, lacksColumn(name));
    const groups = lacking.length > 0 ? [] : linesByContract(table, cells, choices);
    return { kind: 'portfolio', contracts: groups.flatMap((lines) => contractIn(lines, table, cells) ?? []) };
  },
});
