/** Right both from this file and from the built `dist/strum.js`, since each is one folder below the root. */
export const TETHER = new URL('../bin/tether.js', import.meta.url);
export const PACKAGE = new URL('../package.json', import.meta.url);
