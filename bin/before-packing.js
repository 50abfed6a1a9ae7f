// npm runs this before it packs Strum, as it does to install from git. It also runs it after an install in a checkout,
// which needs no build yet, and may itself be a step of one.
import { existsSync, realpathSync } from 'node:fs';
import { prepare, ROOT } from './checkout.js';

const { npm_command: command = '', npm_config_local_prefix: project = ROOT } = process.env;
const isHere = existsSync(project) && realpathSync(project) === ROOT;
if (!isHere || ['pack', 'publish'].includes(command)) await prepare();
