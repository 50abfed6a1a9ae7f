import { say } from '../../rules/base/language.ts';
import type { Bank } from './columns.ts';

const OWN_ACCOUNT = /^(рахунок|счет)$/;
const CORRESPONDENT = /^([єе][дг]рпоу кор+еспондента|кор+еспондент)$/;

/** The first that fits a sheet reads it, so the more particular come first. */
export const BANKS: readonly Bank[] = [
  {
    name: say('Oschadbank statement', 'Виписка Ощадбанку'),
    needs: ['debit', 'credit'],
    signs: [/^дата валютування$/, /^найменування кореспондента$/],
    wholeSums: 'kopecks-in-csv',
  },
  {
    name: say('iBank 2 statement', 'Виписка iBank 2'),
    needs: ['debit', 'credit'],
    signs: [CORRESPONDENT],
    headings: { account: OWN_ACCOUNT },
    ignores:
      /^([єе][дг]рпоу|код|код id нбу.*|(код|ідентифікатор) операції|код операции|гривнево?е (покриття|покрытие))$/,
  },
  {
    name: say('Privat24 statement', 'Виписка Приват24'),
    needs: ['amount'],
    signs: [CORRESPONDENT, /^([єе][дг]рпоу|мфо( банк[ау])?|рахунок)$/],
    headings: { account: OWN_ACCOUNT },
    ignores: /^[єе][дг]рпоу$/,
    isUnquoted: true,
  },
  {
    name: say('Sense Bank statement', 'Виписка Сенс Банку'),
    needs: ['amount', 'direction'],
    signs: [/^наш (рахунок|iban)$/],
    ignores: /^ід код$/,
    isUnsigned: true,
  },
  {
    name: say('Kredobank statement', 'Виписка Кредобанку'),
    needs: ['amount', 'direction'],
    signs: [/^(наименование|код) контр$/],
    ignores: /^(ид код|идент\S* код)$/,
    isUnsigned: true,
  },
  {
    name: say('Privat24 workbook', 'Виписка Приват24 (книга)'),
    needs: ['amount'],
    signs: [/^назва контрагента$/, /^([єе][дг]рпоу( рнокпп)?|референс)$/],
    headings: { code: /^[єе][дг]рпоу( рнокпп)?$/, document: /^(№|n|no)$/ },
    ignores: /^(ваш|еквівалент|сума еквівалент)( |$)/,
  },
  {
    name: say('monobank statement', 'Виписка monobank'),
    needs: ['amount'],
    signs: [/^деталі операції$/, /^сума [ву] валюті рахунку/],
    ignores: /^(сума (в валюті операції|у валюті операції|коміс\S+|кешбеку)|еквівалент|mcc)( |$)/,
  },
  {
    name: say('PUMB statement', 'Виписка ПУМБ'),
    needs: ['debit', 'credit'],
    signs: [/^st date$/],
    headings: {
      date: /^st date$/,
      account: /^acc numb$/,
      currency: [/^cur code$/, /^cur numb$/, /^cur$/],
      document: /^doc no$/,
      debit: /^db$/,
      credit: /^cr$/,
      spareDebit: /^udb$/,
      spareCredit: /^ucr$/,
      payer: /^kor name$/,
      code: /^kor okpo$/,
      purpose: /^descript$/,
    },
    ignores: /^(st numb|doc date|kor (mfo|bank|acc))$/,
  },
  {
    name: say('Ukrgasbank statement', 'Виписка Укргазбанку'),
    needs: ['amount', 'direction'],
    signs: [/^sum pd nom$/],
    headings: {
      date: /^data vyp$/,
      currency: [/^cur tag$/, /^cur code$/],
      document: /^nd$/,
      amount: /^sum pd nom$/,
      payer: /^name kor$/,
      code: /^okpo kor$/,
      opening: /^in rst no$/,
      closing: /^out rst no$/,
      totalReceived: /^cr sum nom$/,
      totalPaidOut: /^db sum nom$/,
    },
    ignores: /^((mfo|ac)( kor)?|okpo|data d|dat ost ob|cur (code|rate)|ac cur tag|accountcur|.* eq|(db|cr) iban)$/,
    marks: { 1: 'received', 2: 'paid-out' },
    isUnsigned: true,
  },
  {
    name: say('Crédit Agricole statement', 'Виписка Креді Агріколь'),
    needs: ['amount', 'direction'],
    letters: {
      of: {
        account: 'A',
        date: 'G',
        currency: 'I',
        amount: 'J',
        direction: 'K',
        purpose: 'O',
        document: 'Y',
        payer: 'AA',
        code: 'AH',
      },
      shape: { A: /^(UA)?\d/, G: /^\d/, I: /^[A-Z]{3}$/i, J: /\d/, K: /^[CD]$/i, AH: /\d/ },
    },
    ignores: /^[a-z]+$/,
    wholeSums: 'kopecks',
    isUnsigned: true,
  },
  {
    name: say('Statement from the template', 'Виписка за шаблоном'),
    needs: ['credit'],
    signs: [/^(received uah|надійшло грн)$/],
    headings: { credit: /^(received uah|надійшло грн)$/ },
  },
];

/** Its columns are found by the vocabulary, or chosen. */
export const OTHER_BANK: Bank = {
  name: say('Statement of another bank', 'Виписка іншого банку'),
  needs: [],
  wholeSums: 'unknown',
};
