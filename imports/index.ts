export { LIMITS } from '../rules/imports/limits.ts';
export { readFile } from './read-file.ts';
export { templateOf } from './templates.ts';
