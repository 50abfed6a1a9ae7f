import { expect, test } from 'vitest';
import { createLog } from './log.ts';
import { readSettings } from './settings.ts';

const settings = readSettings({
  DATABASE_URL: 'postgres://strum:p%40ss%22word@db/strum?sslpassword=key-phrase',
  STRUM_SMTP_URL: 'smtps://billing:mail-secret@mail.example.com',
  STRUM_MAIL_FROM: 'billing@example.com',
  TEMPORAL_API_KEY: 'cloud-key',
});

function logged(fields) {
  const lines = [];
  createLog(settings, { write: (line) => lines.push(JSON.parse(line)) }).error(fields, 'It failed');
  return lines[0];
}

test.each([
  ['No p@ss"word, nor p%40ss%22word', 'No [hidden], nor [hidden]'],
  ['key-phrase and cloud-key', '[hidden] and [hidden]'],
  [`500 "AUTH PLAIN ${btoa('\0billing\0mail-secret')}"`, '500 "AUTH PLAIN [hidden]"'],
  ['Cannot reach postgres://other:x@y@db:5432/strum', 'Cannot reach postgres://other:[hidden]@db:5432/strum'],
  ['550 https://example.com/cabinet/#/enter/a-B_9 is spam', '550 https://example.com/cabinet/#/enter/[hidden] is spam'],
  ['At http://127.0.0.1:4100/ for a@example.com', 'At http://127.0.0.1:4100/ for a@example.com'],
])('an error that says %j is logged as %j', (said, message) => {
  const { err } = logged({ err: new Error(said, { cause: new Error(said) }) });
  expect(err).toMatchObject({ message, stack: expect.stringContaining(message), cause: { message } });
});

test('an error’s code is logged, and not the row or the connection that hangs on it', () => {
  const extras = { code: '23505', detail: 'Key (email)=(olena@example.com)', client: { password: 'other' } };
  expect(logged({ err: Object.assign(new Error('Duplicate key'), extras) }).err).toEqual({
    type: 'Error',
    message: 'Duplicate key',
    code: '23505',
    stack: expect.any(String),
  });
});
