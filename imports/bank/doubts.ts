import type { Day } from '../../rules/base/days/day.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import type { KnownInvoice, Target } from './directory.ts';

const MOST_LISTED = 5;

function listed(numbers: readonly string[]): Phrase {
  const all = [...new Set(numbers)];
  const [shown, more] = [all.slice(0, MOST_LISTED), all.length > MOST_LISTED ? '…' : ''];
  return say(`“${shown.join('”, “')}”${more}`, `«${shown.join('», «')}»${more}`);
}

const contracts = (targets: readonly Target[]): Phrase =>
  listed(targets.map(({ contract }) => contract.contractNumber));

/** Why a line waits for an operator. */
export const DOUBTS = {
  unknown: say(
    'Neither the purpose nor the payer’s code leads to a contract.',
    'Ні призначення платежу, ні код платника не вказують на договір.',
  ),
  ownMoney: say(
    'The payer is the supplier itself, so this may be a transfer between its accounts.',
    'Платник — сам постачальник, тож це може бути переказ між його рахунками.',
  ),
  severalInvoices: say(
    'The purpose names several invoices, and their sums do not make up the payment.',
    'У призначенні вказано кілька рахунків, і їхні суми не складають суми платежу.',
  ),
  severalNamed(targets: readonly Target[]): Phrase {
    const { en, uk } = contracts(targets);
    return say(
      `The purpose points to several contracts, and the sums do not show how to split it: ${en}.`,
      `Призначення вказує на кілька договорів, а із сум не видно, як розділити платіж: ${uk}.`,
    );
  },
  unknownBeside(targets: readonly Target[]): Phrase {
    const { en, uk } = contracts(targets);
    return say(
      `Besides ${en}, the purpose names a contract that is not on record.`,
      `Крім ${uk}, у призначенні вказано договір, якого немає в обліку.`,
    );
  },
  restFitsAnother: ({ contract: named }: Target, { contract: other }: Target): Phrase =>
    say(
      `The purpose points to contract “${named.contractNumber}”, but the sum covers the debt under “${other.contractNumber}” too, to the kopeck.`,
      `Призначення вказує на договір «${named.contractNumber}», але сума до копійки покриває ще й борг за договором «${other.contractNumber}».`,
    ),
  otherDay: ({ number, issuedOn }: KnownInvoice): Phrase =>
    say(
      `Invoice “${number}” was issued on ${issuedOn}, but the purpose gives it another date.`,
      `Рахунок «${number}» виставлено ${issuedOn}, але в призначенні вказано іншу його дату.`,
    ),
  severalOfPayer(targets: readonly Target[]): Phrase {
    const { en, uk } = contracts(targets);
    return say(
      `The payer has several contracts, and the purpose names none of them: ${en}.`,
      `Платник має кілька договорів, а в призначенні не вказано жодного з них: ${uk}.`,
    );
  },
  disagree(target: Target, ofPayer: readonly Target[]): Phrase {
    const [named, own] = [contracts([target]), contracts(ofPayer)];
    return say(
      `The purpose points to contract ${named.en}, but the payer’s code to ${own.en}.`,
      `Призначення вказує на договір ${named.uk}, а код платника — на ${own.uk}.`,
    );
  },
  stranger: ({ contract: { contractNumber } }: Target): Phrase =>
    say(
      `A number points to contract “${contractNumber}”, but the payer is someone else, and the sum does not bear it out.`,
      `Номер вказує на договір «${contractNumber}», але платить інша особа, і сума цього не підтверджує.`,
    ),
  otherBusiness: ({ contract: { contractNumber } }: Target): Phrase =>
    say(
      `It points to contract “${contractNumber}”, but the purpose speaks of a refund, a loan, rent or gas.`,
      `Платіж вказує на договір «${contractNumber}», але в призначенні йдеться про повернення, позику, оренду або газ.`,
    ),
  otherGoods: ({ contract: { contractNumber } }: Target): Phrase =>
    say(
      `A number points to contract “${contractNumber}”, but the payer is someone else, and seems to pay for something other than electricity.`,
      `Номер вказує на договір «${contractNumber}», але платить інша особа і, схоже, не за електроенергію.`,
    ),
  courtCosts: ({ contract: { contractNumber } }: Target): Phrase =>
    say(
      `It points to contract “${contractNumber}”, but the purpose speaks of court costs or a court case.`,
      `Платіж вказує на договір «${contractNumber}», але в призначенні йдеться про судові витрати або судову справу.`,
    ),
  sanctionsOnEnergy: ({ number }: KnownInvoice): Phrase =>
    say(
      `The purpose speaks of a fine or sanctions, but invoice “${number}” is for electricity.`,
      `У призначенні йдеться про штраф або санкції, але рахунок «${number}» виставлено за електроенергію.`,
    ),
  debtChanged: ({ contract: { contractNumber } }: Target): Phrase =>
    say(
      `The sum fits the debts of several contracts, but an earlier line of the statement pays contract “${contractNumber}” too.`,
      `Сума відповідає боргам за кількома договорами, але договір «${contractNumber}» оплачує й попередній рядок виписки.`,
    ),
  sanctionsUnnamed: ({ contract: { contractNumber } }: Target): Phrase =>
    say(
      `The purpose speaks of a fine or sanctions under contract “${contractNumber}”, but names no invoice for them.`,
      `У призначенні йдеться про штраф або санкції за договором «${contractNumber}», але рахунку на них не вказано.`,
    ),
  forAnother: ({ contract: { contractNumber } }: Target): Phrase =>
    say(
      `The payer’s code points to contract “${contractNumber}”, but the purpose names another contract or consumer.`,
      `Код платника вказує на договір «${contractNumber}», але в призначенні названо інший договір або іншого споживача.`,
    ),
  over: ({ contract: { contractNumber } }: Target): Phrase =>
    say(
      `Contract “${contractNumber}” is over, and nothing is owed under it.`,
      `Договір «${contractNumber}» не діє, і боргу за ним немає.`,
    ),
  inOpeningBalance: ({ contract: { contractNumber, balanceOn } }: Target): Phrase =>
    say(
      `The opening balance of contract “${contractNumber}” holds every payment through ${balanceOn}.`,
      `Перенесене сальдо договору «${contractNumber}» вже враховує всі платежі по ${balanceOn}.`,
    ),
  beforeContract: ({ contract: { contractNumber, receivedOn } }: Target): Phrase =>
    say(
      `It was paid long before the application for contract “${contractNumber}” came, on ${receivedOn}.`,
      `Сплачено задовго до того, як надійшла заява-приєднання за договором «${contractNumber}» (${receivedOn}).`,
    ),
  yetToCome: (paidOn: Day): Phrase =>
    say(
      `${paidOn} had not come when the statement was imported.`,
      `День ${paidOn} ще не настав, коли імпортували виписку.`,
    ),
  enteredByHand: ({ contract: { contractNumber } }: Target, reference: string, paidOn: Day): Phrase =>
    say(
      `Payment “${reference}” was entered by hand under contract “${contractNumber}”, for ${paidOn}, and may be this money.`,
      `За договором «${contractNumber}» вручну внесено платіж «${reference}» від ${paidOn}, і це можуть бути ті самі кошти.`,
    ),
  likeAnotherLine: (number: number): Phrase =>
    say(
      `It may be line ${number} of an earlier statement, written another way: the day and the sum are the same.`,
      `Це може бути рядок ${number} попередньої виписки, записаний інакше: дата й сума ті самі.`,
    ),
  reversed: say('Its payment was reversed.', 'Платіж за цим рядком сторновано.'),
};
