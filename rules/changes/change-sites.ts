import type { Postings } from '../contracts/decision.ts';
import type { Dossier } from '../contracts/dossier.ts';
import type { RequestOf } from '../contracts/event-request.ts';
import { listedSites } from '../contracts/sites.ts';
import { refuseUnlessRunning } from '../contracts/standing.ts';
import type { Day } from '../days/day.ts';
import { monthOf } from '../days/month.ts';
import { conflict, invalid } from '../refusal.ts';

function refuseDay(dossier: Dossier, from: Day): void {
  refuseUnlessRunning(dossier);
  const { supplyFrom, supplyTo } = dossier.life;
  if (from < supplyFrom) throw invalid('from', `supply starts on ${supplyFrom}: give that day or a later one.`);
  if (supplyTo && from > supplyTo)
    throw invalid('from', `supply ends on ${supplyTo}: give that day or an earlier one.`);
  const settled = dossier.contract.invoices.findLast(({ kind, month }) => kind === 'final' && month >= monthOf(from));
  if (settled) throw conflict(`${settled.month} is settled with its sites: give a day after it.`, 'from');
}

export function addSite(dossier: Dossier, request: RequestOf<'site-added'>): Postings {
  const { site, from } = request;
  refuseDay(dossier, from);
  if (listedSites(dossier).some(({ eic, to }) => eic === site.eic && (!to || to >= from))) {
    throw conflict(`${site.eic} is already supplied under this contract from ${from} on: check the code.`, 'site.eic');
  }
  return { events: [request] };
}

export function removeSite(dossier: Dossier, request: RequestOf<'site-removed'>): Postings {
  const { eic, from } = request;
  refuseDay(dossier, from);
  const staying = listedSites(dossier).filter(({ to }) => !to);
  const site = staying.find((other) => other.eic === eic);
  if (!site) throw invalid('eic', `must name one of the contract's sites: ${staying.map((s) => s.eic).join(', ')}.`);
  if (from < site.from) throw invalid('from', `${eic} is supplied from ${site.from}: give that day or a later one.`);
  if (!staying.some((other) => other !== site && other.from <= from)) {
    throw conflict(
      `${eic} would leave the contract with no site on ${from}: add another first, or end the contract.`,
      'eic',
    );
  }
  return { events: [request] };
}
