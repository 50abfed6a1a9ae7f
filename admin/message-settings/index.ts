import { SettingEditor } from './setting-editor.tsx';
import { SettingList } from './setting-list.tsx';

export const messageSettings = { name: 'message-settings', list: SettingList, edit: SettingEditor };
