const MB = 1024 * 1024;

/** A month of hours for 1,000 sites is 744,000 rows and 3 million cells: 27 MB of CSV, or 108 MB of unpacked XLSX. */
export const LIMITS = {
  fileBytes: 100 * MB,
  /** The old format is parsed whole before anything in it can be counted. */
  xlsBytes: 30 * MB,
  unpackedBytes: 400 * MB,
  rows: 2_000_000,
  statementRows: 100_000,
  columns: 500,
  cells: 12_000_000,
  sheets: 100,
  cellCharacters: 32_767,
  faultsShown: 100,
} as const;
