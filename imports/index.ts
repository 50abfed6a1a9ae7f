export { LIMITS } from './model/limits.ts';
export { type PlainRows, plainRows } from './plain-rows.ts';
export { readFile } from './read-file.ts';
export { templateOf } from './templates.ts';
export { tooLarge } from './unreadable.ts';
