import { MONTH } from './figures.ts';
import { anyOf, THEN, wholeWord, word } from './spelling.ts';

const either = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'u');

/** A consumer may also be the supplier's tenant, lender or seller, or buy its gas. */
export const OTHER_BUSINESS = either(
  word('поверн безповоротн возврат безвозвратн помилков ошибочн позик позичк депозит'),
  wholeWord('[оа]ренд[аиуы] [оа]рендн[аоу][іяюй]? газ[уа]? займ[ау]? за[её]м пфд кредиту'),
  // "Медичної допомоги" is part of many a hospital's name.
  `${word('фін фин поворотн матеріальн материальн благодійн благотворит грошов денежн надання оказание')}${THEN}${anyOf('допом помощ доп\\.')}`,
  `${word('поворотн')}${THEN}фін`,
  `^${wholeWord('допомога помощь')}`,
);

export const SANCTIONS = either(
  `(?<!без )(?<!без штрафн\\p{L}* )(?:${word('штраф(?!май|пло|сто) санкці санкци неусто[йі]к інфляц инфляц')}|${word('пен[яіюиье] пене[юй] річних годовых інфл инфл')}(?!\\p{L}))`,
  `${word('за')} ${anyOf('прострочення прострочку просрочку несвоєчасн несвоевременн')}`,
  `% ?${anyOf('річн год')}`,
);

const COURT = word('суд(?:ов|ебн)[а-яіы]* суд[уа]? госпсуд[уа]?');
/** A court, or a forensic bureau, may be a consumer too, so its name alone says nothing. */
export const COURT_COSTS = either(
  `${COURT}[ ./-]*${anyOf('зб[іо]р зб\\. витрат видат наказ рішен сбор расход издерж затрат приказ решен')}`,
  `${word('рішен ріш наказ ухвал постанов решен приказ определен')}${THEN}(?:\\p{L}+[ .]+){0,2}${COURT}(?!\\p{L})`,
  `${word('справ[аіиу] справою спр дел[оуае]')}[ .#n]*\\d+/\\d+/\\d`,
  `${word('виконавч викон исполнительн исп')}${THEN}${anyOf('зб[іо]р провадж лист напис сбор производств надпис')}`,
  `${word('витрат расход')}${THEN}(?:\\p{L}+ ){0,3}${anyOf('правнич правов адвокат юридич')}`,
  `${word('миров')}${THEN}${anyOf('угод соглаш')}`,
  `${word('держ гос')}${THEN}${anyOf('мит[оа] пошлин')}`,
  `${word('вп асвп')}[ #n]*\\d{8}`,
);

export const ENERGY = either(
  anyOf('[еэ]лектр [еэ]нерг квт'),
  word('світло свет [еэ]л[./] [еэ]/[еэ] [еэ]\\.[еэ] спожит потребл комунальн коммунальн'),
  wholeWord('[еэ]л ее ээ'),
);

const LEGAL_FORM = `${anyOf('тов тзов пп фоп прат пат ат кп дп осбб ооо гр')}(?!\\p{L})`;
/** "За меблі", where "за" leads to no month, document or person. */
export const FOR_SOMETHING = new RegExp(
  `${word('за')} (?!${MONTH}|${LEGAL_FORM}|${anyOf('рах сч дог угод контракт акт особ лиц адрес період период борг долг')})\\p{L}{3}`,
  'u',
);
/** "За ТОВ «Млин»", with the name that follows. */
export const ON_BEHALF = new RegExp(`${word('за')} ${LEGAL_FORM}(.*)`, 'u');
