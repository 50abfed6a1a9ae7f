import { MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import { TEMPLATE_NAMES, TEMPLATE_TITLES } from '../../imports/model/templates.ts';
import { language, pick, t } from '../language/language.ts';
import { useDownload } from '../parts/download-button.tsx';
import { MenuButton } from '../parts/menu-button.tsx';

export function TemplatesMenu(): ReactNode {
  const { mutate: download } = useDownload();
  return (
    <MenuButton label={t('Templates', 'Шаблони')}>
      {TEMPLATE_NAMES.map((name) => (
        <MenuItem key={name} onClick={() => download(`/import-templates/${name}?language=${language()}`)}>
          {pick(TEMPLATE_TITLES[name])}
        </MenuItem>
      ))}
    </MenuButton>
  );
}
