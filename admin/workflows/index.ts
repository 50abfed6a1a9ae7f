import { TroubledList } from './troubled-list.tsx';

export const workflows = { name: 'workflows', list: TroubledList };
