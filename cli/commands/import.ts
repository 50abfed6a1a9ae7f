import { basename } from 'node:path';
import { Importer } from '../../api/imports/importer.ts';
import type { Choices } from '../../imports/model/choices.ts';
import { COMMAND } from '../../store/audit/record.ts';
import { loadImport } from '../../store/imports/list.ts';
import { addImport, type NamedFile, startApplying } from '../../store/imports/requests.ts';
import { existingStore } from '../existing-store.ts';
import { printPreview } from '../import-preview.ts';
import { causeOf, type Lifetime } from '../lifetime.ts';
import { printable } from '../printable.ts';
import type { Settings } from '../settings.ts';
import { importBytes } from './import-dry-run.ts';

export interface ImportOptions {
  files: string[];
  choices: Choices;
  data: string;
  preview?: boolean;
  replace?: boolean;
}

const failure = (name: string, cause: string): Error => new Error(printable(`${name}: ${cause}`));

function named(path: string): NamedFile {
  try {
    return { name: printable(basename(path)), bytes: importBytes(path) };
  } catch (error) {
    throw failure(path, causeOf(error));
  }
}

function showProgress(percent: number | undefined): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${percent === undefined ? '' : `${percent}%`}`);
}

/** Takes the files in order, each whole or not at all, and stops at the first that it cannot. */
export async function importFiles(options: ImportOptions, settings: Settings, lifetime: Lifetime): Promise<void> {
  const [files, store] = [options.files.map(named), await existingStore(options.data, settings, lifetime)];
  const importer = new Importer(store, (error) => console.error(printable(`strum: ${causeOf(error)}`)));
  lifetime.onEnd(() => importer.close());

  async function outcomeOf(job: Parameters<Importer['take']>[0]) {
    await importer.take(job, showProgress);
    showProgress(undefined);
    lifetime.signal.throwIfAborted();
    return loadImport(store.db, job.file.id);
  }

  for (const file of files) {
    const read = await outcomeOf({
      file: await store.write((tx) => addImport(tx, COMMAND, file, options.choices)),
    });
    await printPreview(store.db, read);
    if (read.state !== 'ready') throw failure(file.name, 'Refused. Nothing of it was applied.');
    if (options.preview) continue;
    if ((read.preview?.counts.changed || read.preview?.touches.length) && !options.replace) {
      throw failure(file.name, 'Not applied, since it changes stored figures: add --replace.');
    }
    const started = await store.write((tx) => startApplying(tx, read.id, read.revision));
    const applied = await outcomeOf({ file: started, actor: COMMAND });
    if (applied.state !== 'applied') {
      await printPreview(store.db, applied);
      throw failure(file.name, 'Not applied, since that is not what its first preview showed: run this again.');
    }
    console.log('Applied.');
  }
  lifetime.end();
}
