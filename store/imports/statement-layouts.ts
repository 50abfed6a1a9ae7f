import { createHash } from 'node:crypto';
import { type Choices, LAYOUT_CHOICES } from '../../imports/model/choices.ts';
import type { FileReading } from '../../imports/model/reading.ts';
import type { Sample } from '../../imports/model/statement.ts';
import { say } from '../../rules/base/language.ts';
import type { Database } from '../transaction.ts';
import type { StoredImport } from './list.ts';

/** One bank may write hryvnias in its workbook and kopecks in its CSV, under the same headings. */
const keyOf = ({ signature, separator }: Sample): string =>
  createHash('sha256')
    .update(`${separator ? 'text' : 'workbook'} ${signature}`)
    .digest('base64');

/** Only an applied file teaches a layout. One whose recalled choices were taken off makes Strum forget it. */
export async function rememberLayout(db: Database, file: StoredImport, { sample }: FileReading): Promise<void> {
  if (!sample) return;
  const signature = keyOf(sample);
  const made = LAYOUT_CHOICES.filter((name) => file.choices[name]).map((name) => [name, file.choices[name]]);
  if (made.length > 0) {
    const layout = { choices: JSON.stringify(Object.fromEntries(made)), importId: file.id };
    await db
      .insertInto('statementLayouts')
      .values({ signature, ...layout })
      .onConflict((clash) => clash.column('signature').doUpdateSet(layout))
      .execute();
  } else if (file.revision > 1) await db.deleteFrom('statementLayouts').where('signature', '=', signature).execute();
}

/**
 * Reads a file, the first time with the choices that its layout was last applied with. They become the file's own, so
 * they can be seen and changed, and it is applied as it was previewed whatever is remembered by then.
 */
export async function readWithLayout(
  db: Database,
  file: StoredImport,
  read: (choices: Choices) => FileReading,
): Promise<{ file: StoredImport; reading: FileReading }> {
  const plain = { file, reading: read(file.choices) };
  if (!plain.reading.sample || file.state !== 'reading' || file.revision > 1 || file.choices.columns) return plain;
  const known = await db
    .selectFrom('statementLayouts')
    .innerJoin('imports', 'id', 'importId')
    .select(['statementLayouts.choices', 'fileName'])
    .where('signature', '=', keyOf(plain.reading.sample))
    .executeTakeFirst();
  if (!known) return plain;

  const choices = { ...known.choices, ...file.choices };
  if (file.choices.directions) choices.directions = { ...known.choices.directions, ...file.choices.directions };
  if (file.choices.ignoredColumns)
    choices.ignoredColumns = [...(known.choices.ignoredColumns ?? []), ...file.choices.ignoredColumns];
  await db
    .updateTable('imports')
    .set({ choices: JSON.stringify(choices) })
    .where('id', '=', file.id)
    .where('revision', '=', file.revision)
    .execute();
  const reading = read(choices);
  const text = say(
    `It is read as was chosen for “${known.fileName}”, which has the same layout.`,
    `Файл прочитано так, як обрано для «${known.fileName}», що має такий самий формат.`,
  );
  if (reading.content) reading.notes.unshift({ text });
  return { file: { ...file, choices }, reading };
}
