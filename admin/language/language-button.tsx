import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { language, setLanguage, t } from './language.ts';

/** It is in the language that it leads to, for whoever cannot read this one. */
export function LanguageButton(): ReactNode {
  const other = language() === 'en' ? 'uk' : 'en';
  return (
    <Button variant="text" color="inherit" lang={other} onClick={() => setLanguage(other)}>
      {t('Українська', 'English')}
    </Button>
  );
}
