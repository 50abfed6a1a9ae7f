import { LawEditor } from './law-editor.tsx';
import { LawPage } from './law-page.tsx';

export const law = { name: 'law', list: LawPage, create: LawEditor };
