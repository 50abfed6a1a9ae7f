import { ImportList } from './import-list.tsx';
import { ImportShow } from './import-show.tsx';
import { PointCodes } from './point-codes.tsx';

export const imports = { name: 'imports', list: ImportList, show: ImportShow };
export const pointCodes = { name: 'point-codes', list: PointCodes };
