import { DraftEditor } from './draft-editor.tsx';

export const offerDrafts = { name: 'offer-drafts', edit: DraftEditor };
