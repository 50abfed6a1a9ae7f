import { say } from '../../rules/base/language.ts';
import type { Context } from '../layout.ts';
import type { VolumesContent } from '../model/content.ts';
import type { CellReader, Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { listed } from '../table/quoted.ts';
import type { Column } from '../table/sheet.ts';
import { unitsIn } from '../table/units.ts';
import { isExport, refuseExport } from './export.ts';
import { BOTH_KINDS, kindOfTable, kindsIn } from './kind.ts';
import { kwhPower, kwhReader } from './kwh.ts';
import type { SiteTable } from './sites.ts';

const VOLUME =
  /(^| )(обсяг\S*|обєм|спожи(то|вання)|volumes?|consumption|usage)( |$)|^(факт|план|plan|actual|load|energy)$/;
/** A meter's register, power, reactive energy, money, and what is not electricity. */
const NO_VOLUME =
  /показ(ан|ник)|(?<!за )лічильник|register|meter read|потужн|power|квар|kvar|реактив|reactive|грн|uah|ціна|price|дата|date|%|гкал|дж|( м 3| m 3| куб)/;

function volumeColumns({ others }: SiteTable): Column[] {
  return others.filter(({ heading }) => {
    const hasUnit = unitsIn(heading).some(({ of }) => of === 'energy') || /^([км]вт|[km]w)$/.test(fold(heading));
    return (hasUnit || VOLUME.test(fold(heading))) && !NO_VOLUME.test(fold(heading));
  });
}

/** A list of exports alone is recognised too, so that its refusal says why. */
export const listsVolumes = (table: SiteTable): boolean =>
  volumeColumns(table).length > 0 || table.others.some(isExport);

function pick(table: SiteTable, { report }: Cells, { choices }: Context): Column | undefined {
  const all = volumeColumns(table);
  if (refuseExport(table, all, report)) return undefined;
  const plans = all.filter(({ heading }) => kindsIn([heading]).includes('plans'));
  const readings = all.filter((column) => !plans.includes(column));
  const place = { row: table.header.number };
  const hasBoth = plans.length > 0 && readings.length > 0;
  if (hasBoth && !choices.kind) return report.fault(place, BOTH_KINDS, 'kind');
  const fitting = !hasBoth ? all : choices.kind === 'plans' ? plans : readings;
  if (fitting.length === 1) return fitting[0];
  const { en, uk } = listed(fitting.map(({ heading }) => heading));
  const text = say(
    `The columns ${en} could each hold the volume. Keep one.`,
    `Обсяг може бути в кожному зі стовпців ${uk}. Залиште один.`,
  );
  return report.fault(place, text);
}

/** The column of a list's volumes, what they are, and their reader. */
export function volumesOf(
  table: SiteTable,
  cells: Cells,
  context: Context,
): { column: Column; kind: VolumesContent['kind']; kwh: CellReader<string> } | undefined {
  const column = pick(table, cells, context);
  return (
    column && {
      column,
      kind: kindOfTable(table, column.heading, context, cells.report),
      kwh: kwhReader(cells.figures(column), kwhPower(table, column, cells, context.choices), cells),
    }
  );
}
