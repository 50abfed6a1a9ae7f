const weighted = (code: string, weights: readonly number[]): number =>
  weights.reduce((total, weight, index) => total + weight * Number(code[index]), 0);

/** ЄДРПОУ, a legal entity's code. */
export function isEdrpou(code: string): boolean {
  if (!/^\d{8}$/.test(code)) return false;
  const weights = /^[345]/.test(code) ? [7, 1, 2, 3, 4, 5, 6] : [1, 2, 3, 4, 5, 6, 7];
  const raised = weights.map((weight) => weight + 2);
  const first = weighted(code, weights) % 11;
  return (first < 10 ? first : (weighted(code, raised) % 11) % 10) === Number(code[7]);
}

/** РНОКПП, a person's tax number. */
export function isRnokpp(code: string): boolean {
  if (!/^\d{10}$/.test(code)) return false;
  const total = weighted(code, [-1, 5, 7, 9, 4, 6, 10, 5, 7]);
  return (((total % 11) + 11) % 11) % 10 === Number(code[9]);
}

/** A booklet's series and number, or a card's number. Neither has a check digit. */
export const isPassport = (code: string): boolean => /^([А-ЩЮЯЄІЇҐ]{2}\d{6}|\d{9})$/.test(code);

const EIC_ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-';

/** The Energy Identification Code of a metering point. */
export function isEic(code: string): boolean {
  if (!/^[0-9A-Z-]{15}[0-9A-Z]$/.test(code)) return false;
  const total = [...code.slice(0, 15)].reduce((sum, sign, index) => sum + EIC_ALPHABET.indexOf(sign) * (16 - index), 0);
  return code[15] === EIC_ALPHABET[36 - ((total + 36) % 37)];
}

/** A Ukrainian account. The check moves "UA", as 3010, and the check digits to the end. */
export const isIban = (code: string): boolean =>
  /^UA\d{27}$/.test(code) && BigInt(`${code.slice(4)}3010${code.slice(2, 4)}`) % 97n === 1n;

/** Whether an address is on this machine. A sandbox talks to no other. */
export const isLoopback = (url: string): boolean =>
  /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i.test(new URL(url).hostname);
