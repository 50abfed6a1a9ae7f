import { LineList } from './line-list.tsx';
import { LineShow } from './line-show.tsx';

export const statementLines = { name: 'statement-lines', list: LineList, show: LineShow };
