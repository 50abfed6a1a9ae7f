/** Headings that several layouts share, as `fold` leaves them. Many are written in both languages at once. */
export const DATE = [
  /^((дата|доба|день|число|date|day)( |$)){1,2}((постачання|споживання|торгів|доби|місяця|of month|дд мм рррр|dd mm yyyy|yyyy mm dd)$|$)/,
  /^(торгов\S+ (доба|день)|(delivery|trading|trade) (date|day)|(дата|день|доба|date|day) (година|години|hours?))$/,
  /^(дата( і| й| та)? час|date( and)? ?time|time ?stamp|мітка часу)( (utc|kyiv|київ))?$/,
];
export const HOUR = [
  /^(№ |номер )?((година|години|год|hour|hr)( |$)){1,2}((доби|постачання|no|number|ending|of day|kyiv|київ|1 2[45]|0 23)$|$)/,
  /^((розрахунковий |часовий )?(період|інтервал|час|time|interval|period)( |$)){1,2}((постачання|utc|kyiv|київ)$|$)/,
];
export const MONTH =
  /^(розрахунковий |звітний |billing )?((місяць|період|month|period)( |$)){1,2}((споживання|постачання)$|$)/;
export const EIC = /(^| )(eic|еіс|еис|еіc)(код)?( |$)/;
export const CONTRACT = /^((№|номер|n|no) )?(догов[іо]ру?|contract)( (№|number|no))?$/;
