import { Button, MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { ImportView } from '../../api/views/import.ts';
import { TEMPLATE_NAMES, TEMPLATE_TITLES } from '../../imports/model/templates.ts';
import { instant } from '../language/format.ts';
import { language, pick, t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import { ListPage } from '../lists/list-page.tsx';
import { useDownload } from '../parts/download-button.tsx';
import { To } from '../parts/links.tsx';
import { MenuButton } from '../parts/menu-button.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { importPath } from '../shell/paths.ts';
import { ApplyAllButton } from './apply-all.tsx';
import { FileBox } from './file-box.tsx';
import { Counts, contentInWords, isInProgress, STATE_NAMES, StateBadge } from './import-words.tsx';

function TemplatesMenu(): ReactNode {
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

export function ImportList(): ReactNode {
  return (
    <ListPage<ImportView>
      title={t('Imports', 'Імпорт')}
      actions={
        <>
          <ApplyAllButton />
          <TemplatesMenu />
          <Button component={Link} to="/point-codes">
            {t('Point codes', 'Коди точок')}
          </Button>
        </>
      }
      above={mayAct('operator') && <FileBox />}
      search={t("The file's name", 'Назва файлу')}
      filters={[
        { name: 'state', label: t('State', 'Стан'), any: t('Any state', 'Усі стани'), options: optionsOf(STATE_NAMES) },
      ]}
      sort={{ field: 'addedAt', order: 'DESC' }}
      isInProgress={isInProgress}
      pathOf={({ id }) => importPath(id)}
      empty={t('No file has been imported yet.', 'Файлів ще не імпортували.')}
      columns={[
        {
          title: t('File', 'Файл'),
          wraps: true,
          cell: (file) => <To path={importPath(file.id)}>{file.fileName}</To>,
          note: (file) => contentInWords(file),
        },
        { title: t('State', 'Стан'), cell: (file) => <StateBadge of={file} /> },
        { title: t('Content', 'Вміст'), wraps: true, cell: (file) => <Counts {...file} /> },
        {
          title: t('Added', 'Додано'),
          sort: 'addedAt',
          cell: ({ addedAt }) => instant(addedAt),
          note: ({ addedBy }) => addedBy,
        },
      ]}
    />
  );
}
