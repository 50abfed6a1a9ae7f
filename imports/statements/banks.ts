import { type Phrase, say } from '../../rules/base/language.ts';
import { type Layout, tableLayout } from '../layout.ts';
import type { Headings } from '../table/table.ts';
import { ABSENT, type ColumnName, type StatementTable } from './columns.ts';
import { readStatement } from './read-statement.ts';

function bank(name: Phrase, needs: ColumnName[], headings: Partial<Headings<ColumnName>>): Layout {
  return tableLayout({
    name,
    kinds: ['statement'],
    headings: { ...ABSENT, ...headings },
    needs: ['date', 'purpose', ...needs],
    read: (table, cells) => readStatement(table as StatementTable, cells),
  });
}

/** What Privat24's CSV and iBank 2 share. Their plain `ЄДРПОУ` and `Рахунок` are the supplier's own. */
export const CORRESPONDENT = {
  date: /^дата операції$/,
  account: /^рахунок$/,
  code: /^єдрпоу кореспондента$/,
  payer: /^кореспондент$/,
  purpose: /^призначення платежу$/,
};

export const BANKS: Layout[] = [
  bank(say('iBank 2 statement', 'Виписка iBank 2'), ['debit', 'credit', 'code'], {
    ...CORRESPONDENT,
    document: /^документ$/,
    debit: /^дебет$/,
    credit: /^кредит$/,
  }),
  bank(say('Privat24 workbook', 'Виписка Приват24 (книга)'), ['amount', 'payer', 'code'], {
    date: /^дата операції$/,
    document: /^(№|n|no|номер) документ[ау]$/,
    amount: /^сума( [a-z]{3}| грн)?$/,
    purpose: /^призначення платежу$/,
    code: /^єдрпоу рнокпп$/,
    payer: /^назва контрагента$/,
  }),
  bank(say('monobank statement', 'Виписка monobank'), ['amount'], {
    date: /^дата( і час)? операції$/,
    purpose: /^деталі операції$/,
    payer: /^контрагент$/,
    code: /^єдрпоу контрагента$/,
    document: /^номер платіжного доручення$/,
    amount: /^сума [ву] валюті рахунку( \S+)?$/,
  }),
  bank(say('PUMB statement', 'Виписка ПУМБ'), ['debit', 'credit'], {
    date: /^st date$/,
    account: /^acc numb$/,
    currency: [/^cur code$/, /^cur numb$/, /^cur(rency)?$/],
    document: /^doc no$/,
    debit: /^db$/,
    credit: /^cr$/,
    payer: /^kor name$/,
    code: /^kor okpo$/,
    purpose: /^descript$/,
  }),
  bank(say('Statement from the template', 'Виписка за шаблоном'), ['credit'], {
    date: /^(date|дата)$/,
    credit: /^(received uah|надійшло грн)$/,
    payer: /^(payer|платник)$/,
    code: /^(payers code|код платника)$/,
    document: /^(document|номер документа)$/,
    purpose: /^(purpose|призначення платежу)$/,
  }),
];
