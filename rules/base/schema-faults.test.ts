import { expect, test } from 'vitest';
import { z } from 'zod';
import { RESOURCES } from '../../api/routes/index.ts';
import { sessionRoutes } from '../../api/routes/session.ts';
import { checked } from './schema-faults.ts';

async function requestSchemas() {
  const schemas = [];
  const take = (_path, { schema }) => schemas.push(schema.body, schema.querystring, schema.params);
  const app = { get: take, put: take, post: take, delete: take, register: (inner) => inner(app) };
  for (const name of ['addHook', 'removeAllContentTypeParsers', 'addContentTypeParser', 'setErrorHandler'])
    app[name] = () => {};
  for (const routes of [...RESOURCES, sessionRoutes]) await routes(app, { store: { id: 'none' } });
  return schemas.filter(Boolean);
}

function partsOf(schema, parts) {
  if (!(schema instanceof z.ZodType) || parts.has(schema)) return parts;
  parts.add(schema);
  const { checks: _checks, ...def } = schema.def;
  const inner = [...Object.values(def), ...Object.values(def.shape ?? {}), def.getter?.()].flat();
  for (const part of inner) partsOf(part, parts);
  return parts;
}

const SPOILT = [
  ...[undefined, null, true, -1, 0.5, 1e30, {}, { '?': {} }, [], [null], new Array(5000).fill(null)],
  ...[
    '',
    ' ',
    '?',
    '0',
    '-1',
    '1.2345678901',
    '999999999',
    'a\nb',
    '\u0000',
    'toString',
    '1900-01-01',
    'a'.repeat(5000),
  ],
];

test('every part of every request is refused in Ukrainian too, whatever is put in its place', async () => {
  const parts = (await requestSchemas()).reduce((found, schema) => partsOf(schema, found), new Set());
  const texts = [...parts]
    .flatMap((part) => SPOILT.flatMap((value) => checked(part, value).faults ?? []))
    .map(({ text }) => text);
  expect(new Set(texts.map(({ en }) => en)).size).toBeGreaterThan(60);
  expect([...new Set(texts.map(({ uk }) => uk))].filter((uk) => !/\p{Script=Cyrillic}/u.test(uk))).toEqual([]);
});

const faultsOf = (schema, value) =>
  checked(schema, value).faults.map(({ path, text }) => [path.join('.'), text.en, text.uk]);

test('a field that is absent, unknown or of the wrong kind is named', () => {
  expect(faultsOf(z.strictObject({ a: z.string(), b: z.boolean() }), { b: 'yes', c: 1 })).toEqual([
    ['a', 'is required', 'потрібно заповнити'],
    ['b', 'must be true or false, without quotes', 'має бути значенням «так» або «ні»'],
    ['c', 'is not a known field: check its spelling, or remove it', 'такого поля немає: перевірте назву'],
  ]);
});

test('the limit of a text is on its length, and is not told as that of a number', () => {
  const Short = z.string().min(1).max(3);
  expect([...faultsOf(Short, ''), ...faultsOf(Short, '1000')]).toEqual([
    ['', 'must not be empty', 'не може бути порожнім'],
    ['', 'must be at most 3 characters long', 'кількість символів має бути не більшою за 3'],
  ]);
});

test('no more than ten faults are told at once', () => {
  expect(faultsOf(z.array(z.string()), new Array(50).fill(1))).toHaveLength(10);
});
