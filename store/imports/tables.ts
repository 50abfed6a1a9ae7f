import type { Generated } from 'kysely';
import type { Choices } from '../../imports/model/choices.ts';
import type { Coverage } from '../../imports/model/coverage.ts';
import type { Finding, FindingState } from '../../imports/model/finding.ts';
import type { ImportState, Preview } from '../../imports/model/preview.ts';
import type { EditedJson, Json } from '../json-column.ts';

export interface ImportTables {
  imports: {
    id: Generated<string>;
    fileName: string;
    bytes: number;
    gzipped: Buffer;
    choices: EditedJson<Choices>;
    /** Rises with each reading, so that nobody applies a preview other than the one they saw. */
    revision: Generated<number>;
    state: Exclude<ImportState, 'interrupted'>;
    percent: Generated<number>;
    /** When the process that works on it last said so. */
    aliveAt: Generated<Date>;
    /** `print` is a hash of the findings. */
    preview: EditedJson<(Preview & { print: string; covers?: Coverage }) | null>;
    addedBy: string;
    addedAt: Generated<Date>;
    appliedBy: string | null;
    appliedAt: Date | null;
  };
  importFindings: { importId: string; position: number; state: FindingState; finding: Json<Omit<Finding, 'touches'>> };
  /** `signature` is a hash of a layout's headings, and `importId` the file that was last applied with these choices. */
  statementLayouts: { signature: string; choices: EditedJson<Choices>; importId: string };
  pointCodes: { code: string; eic: string | null };
}
