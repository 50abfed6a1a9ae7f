import type { Layout } from './layout.ts';

/** The first that recognises a sheet reads it, so the more particular come first. */
export const LAYOUTS: readonly Layout[] = [
  // Statements and portfolios
  // Volumes, series and inputs
];
