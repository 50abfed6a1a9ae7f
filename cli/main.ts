import { readFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { Day } from '../rules/base/days/day.ts';
import { FIRST_LOGIN } from '../store/access/first-admin.ts';
import type { ImportOptions } from './commands/import.ts';
import { choicesOf, withChoiceOptions } from './import-options.ts';
import { type Lifetime, runUntilStopped } from './lifetime.ts';
import { PACKAGE } from './paths.ts';
import { LOOPBACK } from './ports.ts';
import { readSettings, SETTINGS_HELP, type Settings } from './settings.ts';

function parsePort(text: string): number {
  if (/^[1-9]\d{0,4}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 65535.');
}

function parseDay(text: string): Day {
  const { data, error } = Day.safeParse(text);
  if (error) throw new InvalidArgumentError(`It ${error.issues[0]?.message}.`);
  return data;
}

function parseText(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError('It must not be empty.');
}

const host = new Option('--host <address>', 'the address to listen on').default(LOOPBACK).argParser(parseText);
const listening = [
  new Option('--port <number>', 'the port of the API and the admin').default(4100).argParser(parsePort),
  host,
];
const sandbox = new Option(
  '--sandbox <day>',
  'make a new database a sandbox whose clock starts on YYYY-MM-DD',
).argParser(parseDay);
const data = (folder: string) =>
  new Option('--data <folder>', 'where the data is kept').default(folder).argParser(parseText);

const strum = new Command('strum')
  .description("Runs an electricity supplier's contracts.")
  .version(JSON.parse(readFileSync(PACKAGE, 'utf8')).version)
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'strum:')) })
  .addHelpText('afterAll', SETTINGS_HELP);

/** A command's code is loaded only when it is run, since the servers' libraries take seconds to load. */
function command<Options>(
  name: string,
  description: string,
  options: Option[],
  load: () => Promise<(options: Options, settings: Settings, lifetime: Lifetime) => Promise<void>>,
): void {
  const subcommand = strum.command(name).description(description);
  for (const option of options) subcommand.addOption(option);
  subcommand.action(async () => {
    const [file] = subcommand.args;
    const given = { ...subcommand.opts(), file } as Options;
    const start = await load();
    await runUntilStopped((lifetime) => start(given, readSettings(process.env), lifetime));
  });
}

command(
  'demo',
  'open a sandbox with a made-up portfolio',
  [...listening, data('.strum/demo')],
  async () => (await import('./commands/demo.ts')).demo,
);
command(
  'serve',
  'run the API, the admin and a worker, with embedded servers',
  [...listening, data('.strum/data'), sandbox],
  async () => (await import('./commands/serve.ts')).serve,
);
command(
  'api',
  'run the API and the admin alone, on external servers',
  [...listening, sandbox],
  async () => (await import('./commands/api.ts')).api,
);
command(
  'worker',
  'run a worker alone, on external servers',
  [new Option('--port <number>', 'answer probes and /metrics on this port').argParser(parsePort), host, sandbox],
  async () => (await import('./commands/worker.ts')).worker,
);
command(
  'reset-password',
  'let a locked-out user back in, with a one-time password',
  [new Option('--login <login>', 'whose password').default(FIRST_LOGIN).argParser(parseText), data('.strum/data')],
  async () => (await import('./commands/reset-password.ts')).resetPassword,
);
command(
  'check',
  'prove that the books add up, and that no workflow is lost',
  [data('.strum/data')],
  async () => (await import('./commands/check.ts')).check,
);
command(
  'backup <file>',
  'write the whole database to a file, while Strum runs or not',
  [data('.strum/data')],
  async () => (await import('./commands/backup.ts')).backup,
);
command(
  'restore <file>',
  'fill a new data folder or database from a backup',
  [data('.strum/data')],
  async () => (await import('./commands/restore.ts')).restore,
);
command(
  'recover',
  'restart all workflows and unsent messages from the database',
  [data('.strum/data')],
  async () => (await import('./commands/recover.ts')).recover,
);
strum
  .command('offer')
  .description('work with offer documents')
  .command('check')
  .description('run the checks and the worked examples of offers, with no server')
  .argument('<file...>', 'offer documents, in JSON')
  .action(async (files: string[]) => (await import('./commands/check-offers.ts')).checkOffers(files));
withChoiceOptions(
  strum
    .command('import')
    .description('take in files of prices, volumes, inputs, payments or contracts')
    .argument('<file...>', 'CSV, XLSX, XLS or макети')
    .option('--dry-run', 'print the rows as they were understood, with no server')
    .option('--preview', 'say what is new, changed and wrong, and apply nothing')
    .option('--replace', 'apply a file even if it changes stored figures')
    .addOption(data('.strum/data')),
).action(async (files: string[], options: Pick<ImportOptions, 'data'> & { dryRun?: boolean }) => {
  const choices = choicesOf(options);
  if (options.dryRun) {
    const { importDryRun } = await import('./commands/import-dry-run.ts');
    for (const file of files) await importDryRun(file, choices);
    return;
  }
  const { importFiles } = await import('./commands/import.ts');
  await runUntilStopped((lifetime) => importFiles({ ...options, files, choices }, readSettings(process.env), lifetime));
});

await strum.parseAsync();
