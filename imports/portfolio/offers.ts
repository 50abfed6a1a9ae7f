import type { Day } from '../../rules/base/days/day.ts';
import { joined, type Phrase, say } from '../../rules/base/language.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import type { Reference } from '../../rules/catalog/reference/reference.ts';
import { versionOnSale } from '../../rules/contract/governing-offer.ts';
import { keyOf } from '../bank/spelling.ts';
import { listed } from '../table/quoted.ts';

/** Each in today's version. One that is closed to applications still has running contracts. */
export const offersToTakeOver = ({ offers }: Reference, today: Day): Offer[] =>
  [...offers.values()].flatMap((versions) => versionOnSale(versions, today) ?? []);

function titlesOf(offers: readonly Offer[]): Phrase {
  const titles = offers.map(({ title }) => say(`“${title.en}”`, `«${title.uk}»`));
  return joined(titles, ', ');
}

/** The offer that a cell names: by its id, or by its whole title in either language. */
export function readOffer(text: string, offers: readonly Offer[]): Reading<Offer> {
  const byId = offers.find(({ id }) => id === text);
  if (byId) return { value: byId };
  const key = keyOf(text);
  const [offer, ...namesakes] = offers.filter(({ title }) => [title.en, title.uk].some((one) => keyOf(one) === key));
  if (!offer) {
    const { en, uk } = titlesOf(offers);
    return {
      fault: say(
        `“${text}” is not on offer today. The offers are ${en}.`,
        `«${text}» немає серед чинних пропозицій. Наявні: ${uk}.`,
      ),
    };
  }
  if (namesakes.length === 0) return { value: offer };
  const { en, uk } = listed([offer, ...namesakes].map(({ id }) => id));
  return {
    fault: say(
      `“${text}” is the title of several offers. Give the id of one: ${en}.`,
      `назву «${text}» мають кілька пропозицій. Вкажіть ідентифікатор однієї: ${uk}.`,
    ),
  };
}
