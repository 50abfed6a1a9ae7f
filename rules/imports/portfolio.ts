import type { Application } from '../contracts/application.ts';
import type { Takeover } from '../takeover/takeover.ts';
import type { Place } from './fault.ts';
import type { InputCell } from './input-cell.ts';

export interface PortfolioContract {
  /** The first of its rows. */
  row: number;
  application: Omit<Application, 'facts' | 'parameters'>;
  takeover: Takeover;
  /** Its facts and parameters, which only the offer can tell apart. */
  cells: (InputCell & { row: number })[];
  /** Where each field stands, by the path that a refusal names it by: `endsOn`, `sites[1].eic`, `debts[0].month`. */
  places: Record<string, Place>;
}

export interface PortfolioContent {
  kind: 'portfolio';
  contracts: PortfolioContract[];
}
