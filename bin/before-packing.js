// npm runs this before it packs Strum, as it does to install from git. It also runs it after an install in a checkout,
// which needs no build yet, and may itself be a step of one.
import { realpathSync } from 'node:fs';
import { prepare, ROOT } from './checkout.js';

const { npm_command: command = '', npm_config_local_prefix: project = ROOT } = process.env;
const isInstallingHere = realpathSync(project) === ROOT && !['pack', 'publish'].includes(command);
if (!isInstallingHere) await prepare();
