/** Right both from this file and from the built `dist/strum.js`, since each is one folder below the root. */
const built = (path: string): URL => new URL(`../dist/${path}`, import.meta.url);

export const ADMIN_FOLDER = built('admin/');
export const CABINET_FOLDER = built('cabinet/');
export const IMPORT_THREAD = built('import-thread.js');
