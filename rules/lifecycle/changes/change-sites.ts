import type { Day } from '../../base/days/day.ts';
import { monthOf } from '../../base/days/month.ts';
import { conflict, invalid } from '../../base/refusal.ts';
import { refuseBeforeSupply } from '../../billing/periods/guards.ts';
import { periodOf } from '../../billing/periods/period.ts';
import type { Changes } from '../../contract/decision.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import { refuseUnlessRunning } from '../../contract/guards.ts';
import { listedSites } from '../../contract/sites.ts';
import type { ContractState } from '../../contract/state.ts';

function refuseDay(state: ContractState, from: Day): void {
  refuseUnlessRunning(state);
  const { supplyFrom, supplyTo } = state.lifecycle;
  if (from < supplyFrom) {
    throw invalid(
      'from',
      `supply starts on ${supplyFrom}: give that day or a later one.`,
      `постачання починається ${supplyFrom}: вкажіть цей день або пізніший.`,
    );
  }
  refuseBeforeSupply(periodOf(state, monthOf(from)), 'from');
  if (supplyTo && from > supplyTo) {
    throw invalid(
      'from',
      `supply ends on ${supplyTo}: give that day or an earlier one.`,
      `постачання закінчується ${supplyTo}: вкажіть цей день або раніший.`,
    );
  }
  const settled = state.contract.invoices.findLast(({ kind, month }) => kind === 'final' && month >= monthOf(from));
  if (settled) {
    throw conflict(
      `${settled.month} is settled with its sites: give a day after it.`,
      `остаточний розрахунок за ${settled.month} уже проведено за тодішніми точками обліку: вкажіть день після цього періоду.`,
      'from',
    );
  }
}

export function addSite(state: ContractState, request: RequestOf<'site-added'>): Changes {
  const { site, from } = request;
  refuseDay(state, from);
  if (listedSites(state).some(({ eic, to }) => eic === site.eic && (!to || to >= from))) {
    throw conflict(
      `${site.eic} is already supplied under this contract from ${from} on: check the code.`,
      `точка обліку ${site.eic} уже входить до цього договору на ${from} або пізніше: перевірте код.`,
      'site.eic',
    );
  }
  return { events: [request] };
}

export function removeSite(state: ContractState, request: RequestOf<'site-removed'>): Changes {
  const { eic, from } = request;
  refuseDay(state, from);
  const staying = listedSites(state).filter(({ to }) => !to);
  const site = staying.find((other) => other.eic === eic);
  if (!site) {
    const eics = staying.map((other) => other.eic).join(', ');
    throw invalid(
      'eic',
      `must name one of the contract's sites: ${eics}.`,
      `має бути однією з точок обліку договору: ${eics}.`,
    );
  }
  if (from < site.from) {
    throw invalid(
      'from',
      `${eic} is supplied from ${site.from}: give that day or a later one.`,
      `постачання на точку обліку ${eic} починається ${site.from}: вкажіть цей день або пізніший.`,
    );
  }
  if (!staying.some((other) => other !== site && other.from <= from)) {
    throw conflict(
      `${eic} would leave the contract with no site on ${from}: add another first, or end the contract.`,
      `без ${eic} у договорі на ${from} не залишиться жодної точки обліку: спершу додайте іншу або припиніть договір.`,
      'eic',
    );
  }
  return { events: [request] };
}
