import { DeadlineList } from './deadlines.tsx';

export const deadlines = { name: 'deadlines', list: DeadlineList };
