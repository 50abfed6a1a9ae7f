import { MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import { useNotify } from 'react-admin';
import { TEMPLATE_NAMES, TEMPLATE_TITLES } from '../../imports/model/templates.ts';
import { sentence } from '../language/format.ts';
import { language, pick, t } from '../language/language.ts';
import { MenuButton } from '../parts/menu-button.tsx';
import { download } from '../shell/download.ts';
import { textOf } from '../shell/request.ts';

export function TemplatesMenu(): ReactNode {
  const notify = useNotify();
  const save = (name: string) =>
    download(`/import-templates/${name}?language=${language()}`).catch((error) =>
      notify(sentence(textOf(error)), { type: 'error' }),
    );
  return (
    <MenuButton label={t('Templates', 'Шаблони')}>
      {TEMPLATE_NAMES.map((name) => (
        <MenuItem key={name} onClick={() => save(name)}>
          {pick(TEMPLATE_TITLES[name])}
        </MenuItem>
      ))}
    </MenuButton>
  );
}
