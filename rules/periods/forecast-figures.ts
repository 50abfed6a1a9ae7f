import { isSettlement } from '../account/invoice.ts';
import { extended, known } from '../contracts/figures.ts';
import { inOrder } from '../days/day.ts';
import { Missing } from '../formula/value.ts';
import { say } from '../language.ts';
import { Ratio } from '../money/ratio.ts';
import type { Figures } from '../pricing/worksheet.ts';
import type { Declared } from './declared-volume.ts';
import type { LoadedPeriod } from './period.ts';
import { periodFigures } from './period-figures.ts';
import type { SeriesReader } from './series-reader.ts';

/** The latest final price is the one that there was when the advance was issued, also for its adjustments. */
export function forecastFigures(period: LoadedPeriod, declared: Declared | Missing, series: SeriesReader): Figures {
  const { dossier, advance } = period;
  const settlements = dossier.contract.invoices.filter(
    (invoice) => isSettlement(invoice) && (!advance || invoice.seq < advance.seq),
  );
  const lastOfEachMonth = new Map(settlements.map((invoice) => [invoice.month, invoice]));
  const latest = [...lastOfEachMonth.values()].sort((a, b) => inOrder(a.month, b.month)).findLast(({ price }) => price);
  return extended(periodFigures(period, declared, series), {
    hasFinalPrice: () => known(latest !== undefined, 'contract'),
    lastFinalPrice: () =>
      latest?.price
        ? known(Ratio.of(latest.price), `invoice ${latest.number}`, 'UAH/kWh')
        : Missing.figure(
            'last-final-price',
            say(
              'No period has a final price yet: settle an earlier one.',
              'Остаточної ціни ще немає за жоден період: проведіть остаточний розрахунок за один із попередніх.',
            ),
          ),
  });
}
