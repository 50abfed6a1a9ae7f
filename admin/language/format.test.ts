import { expect, test, vi } from 'vitest';

vi.stubGlobal('localStorage', { getItem: () => 'uk' });
vi.stubGlobal('navigator', { languages: [] });
vi.stubGlobal('document', { documentElement: {} });
const { localised } = await import('./format.ts');

test('days and amounts in a sentence take the local form', () => {
  expect(localised('До 2025-05-08: 1234.56 грн').replaceAll('\u00a0', ' ')).toBe('До 08.05.2025: 1 234,56 ₴');
});

test.each(['1,8358 грн', '40 000 кВт·год', '12 345,67 грн', '1,000.50 UAH', '«1000 грн 2025-05-08»'])(
  'a figure that someone wrote as %s stays as written',
  (written) => expect(localised(`Ціна ${written}.`)).toBe(`Ціна ${written}.`),
);
