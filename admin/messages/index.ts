import { MessageList } from './message-list.tsx';
import { MessageShow } from './message-show.tsx';

export const messages = { name: 'messages', list: MessageList, show: MessageShow };
