import { ComparePage } from './comparison.tsx';

export const comparisons = { name: 'comparisons', list: ComparePage };
