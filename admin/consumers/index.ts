import { ConsumerList } from './consumer-list.tsx';
import { ConsumerShow } from './consumer-show.tsx';

export const consumers = { name: 'consumers', list: ConsumerList, show: ConsumerShow };
