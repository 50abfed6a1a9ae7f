import { later } from '../../base/days/day.ts';
import { addMonths, firstDay, type Month, monthOf } from '../../base/days/month.ts';
import { conflict, invalid } from '../../base/refusal.ts';
import { advanceDay, periodOf } from '../../billing/periods/period.ts';
import { refuseMisfits } from '../../catalog/offer/field.ts';
import { isEnergy } from '../../contract/account/invoice.ts';
import type { Changes } from '../../contract/decision.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import { offerOnSale } from '../../contract/governing-offer.ts';
import { refuseRejected, refuseUnlessRunning } from '../../contract/guards.ts';
import type { ContractState } from '../../contract/state.ts';
import {
  refuseBadParameters,
  refuseClosedOffer,
  refuseImpossibleShares,
  refuseUnknownFacts,
} from '../joining/choice-of-offer.ts';
import { applicantOf, criteriaPhrase, eligibility } from '../joining/criteria.ts';

/** The first period with no advance yet. A running month that never has one keeps its offer. */
function firstUnbilledMonth(state: ContractState): Month {
  const { contract, month, lifecycle, today } = state;
  const afterBilled = contract.invoices.filter(isEnergy).map((invoice) => addMonths(invoice.month, 1));
  const earliest = advanceDay(periodOf(state, month)) || today < lifecycle.billedFrom ? month : addMonths(month, 1);
  return [earliest, ...afterBilled].sort().at(-1) ?? earliest;
}

export async function changeOffer(state: ContractState, request: RequestOf<'offer-changed'>): Promise<Changes> {
  const { reference, today, lifecycle } = state;
  refuseUnlessRunning(state);
  const offer = offerOnSale(reference, request.offer, today);
  const fromMonth = firstUnbilledMonth(state);
  if (state.offerOf(fromMonth).id === offer.id) {
    throw conflict(
      `${offer.id} already governs ${fromMonth}. For other parameters, record a change of parameters.`,
      `на період ${fromMonth} уже діє пропозиція «${offer.id}». Якщо потрібні інші параметри, зареєструйте зміну параметрів.`,
      'offer',
    );
  }
  if (lifecycle.supplyTo && lifecycle.supplyTo < firstDay(fromMonth)) {
    throw conflict(
      `Supply ends on ${lifecycle.supplyTo}, before ${fromMonth} could pass to another offer: prolong the contract first.`,
      `Постачання закінчується ${lifecycle.supplyTo}, а інша пропозиція діяла б лише з періоду ${fromMonth}: спершу продовжте договір.`,
    );
  }
  refuseClosedOffer(offer, later(firstDay(fromMonth), lifecycle.supplyFrom), 'offer');
  refuseUnknownFacts(request.facts, offer, reference);
  refuseBadParameters(request.parameters, offer);

  const event = { ...request, version: offer.version, fromMonth };
  const changed = state.after(event);
  const applicant = applicantOf(changed);
  const volumes = new Map([...applicant.volumes].filter(([month]) => month >= fromMonth));
  const { failed } = await eligibility(offer, { ...applicant, parameters: request.parameters, volumes });
  if (failed.length > 0) {
    const unmet = criteriaPhrase(offer, failed);
    throw invalid(
      'offer',
      `the consumer does not meet ${unmet.en}: correct the facts, or stay.`,
      `споживач не відповідає умовам приєднання (${unmet.uk}): виправте факти або залиште чинну пропозицію.`,
    );
  }
  await refuseImpossibleShares(periodOf(changed, fromMonth));
  return { events: [event] };
}

export async function changeParameters(
  state: ContractState,
  request: RequestOf<'parameters-changed'>,
): Promise<Changes> {
  const { fromMonth, parameters } = request;
  refuseRejected(state);
  const settled = state.contract.invoices.findLast(({ kind, month }) => kind === 'final' && month >= fromMonth);
  if (settled && !request.rebill) {
    throw conflict(
      `${settled.month} is settled on the old parameters: name a later month, or ask for settled months to be billed again.`,
      `остаточний розрахунок за ${settled.month} проведено за попередніми параметрами: вкажіть пізніший місяць або підтвердьте перерахунок таких місяців.`,
      'fromMonth',
    );
  }
  const firstMonth = monthOf(state.lifecycle.billedFrom);
  if (fromMonth < firstMonth) {
    throw invalid(
      'fromMonth',
      `the first period is ${firstMonth}: name that month or a later one.`,
      `перший період — ${firstMonth}: вкажіть цей місяць або пізніший.`,
    );
  }

  const offer = state.offerOf(fromMonth);
  refuseMisfits(parameters, offer.parameters, 'parameters.');
  const event = { ...request, offer: offer.id };
  await refuseImpossibleShares(periodOf(state.after(event), fromMonth));
  return { events: [event] };
}
