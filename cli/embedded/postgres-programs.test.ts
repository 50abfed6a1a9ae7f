import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/command.ts';
import { namedPrograms, postgresPrograms } from './postgres-programs.ts';

test('a named PostgreSQL is taken only if it is of version 18', () => {
  const [packaged, other] = [postgresPrograms(undefined), scratchFolder()];
  expect(namedPrograms(packaged, undefined)).toBe(packaged);
  expect(() => namedPrograms(other, undefined)).toThrow(/STRUM_POSTGRES_BIN must be .* PostgreSQL 18: .*ENOENT/);
  writeFileSync(join(other, 'postgres'), '#!/bin/sh\necho "postgres (PostgreSQL) 15.18"', { mode: 0o755 });
  expect(() => namedPrograms(other, undefined)).toThrow('it has "postgres (PostgreSQL) 15.18"');
});
