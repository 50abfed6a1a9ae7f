/** Headings that several layouts share, as `fold` leaves them. Many are written in both languages at once. */
export const DATE = [
  /^((дата|доба|день|число|date|day)( |$)){1,2}((постачання|споживання|доби|місяця|of month)$|$)/,
  /^(торгов\S+ (доба|день)|(delivery|trading) (date|day)|(дата|день|доба|date|day) (година|години|hours?))$/,
];
export const HOUR = [
  /^(№ )?((година|години|год|hour|hr)( |$)){1,2}((доби|no|number)$|$)/,
  /^((розрахунковий |часовий )?(період|інтервал|час|time|interval|period)( |$)){1,2}$/,
];
export const MONTH = /^(розрахунковий |звітний |billing )?((місяць|період|month|period)( |$)){1,2}$/;
export const EIC = /(^| )(eic|еіс|еис|еіc)(код)?( |$)/;
export const CONTRACT = /^((№|номер|n|no) )?(догов[іо]ру?|contract)( (№|number|no))?$/;
