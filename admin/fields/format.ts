const NONE = '—';

/** Works on the text itself: a figure never passes through a float. */
export function figure(value: string | null | undefined): string {
  if (value === null || value === undefined) return NONE;
  const [whole = '', places] = value.split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, '\u00a0').replace('-', '−');
  return places ? `${grouped}.${places}` : grouped;
}

export const day = (value: string | null | undefined): string => value?.split('-').reverse().join('.') ?? NONE;

export function month(value: string): string {
  return new Date(`${value}-01`).toLocaleDateString('en-GB', { month: 'short', year: 'numeric', timeZone: 'UTC' });
}

/** `missing-data` and `issueAdvance` as a person would write them. */
export function inWords(name: string): string {
  const words = name.replace(/-/g, ' ').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
