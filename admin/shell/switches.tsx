import DarkModeOutlined from '@mui/icons-material/DarkModeOutlined';
import LightModeOutlined from '@mui/icons-material/LightModeOutlined';
import { Button, IconButton } from '@mui/material';
import type { ReactNode } from 'react';
import { useTheme } from 'react-admin';
import { language, setLanguage, t } from '../language/language.ts';

/** The language's button is in the language that it leads to, for whoever cannot read this one. */
export function Switches(): ReactNode {
  const [theme, setTheme] = useTheme();
  const other = language() === 'en' ? 'uk' : 'en';
  const isDark = theme === 'dark';
  return (
    <>
      <Button variant="text" color="inherit" lang={other} onClick={() => setLanguage(other)}>
        {t('Українська', 'English')}
      </Button>
      <IconButton
        aria-label={isDark ? t('Light theme', 'Світла тема') : t('Dark theme', 'Темна тема')}
        onClick={() => setTheme(isDark ? 'light' : 'dark')}
      >
        {isDark ? <LightModeOutlined fontSize="small" /> : <DarkModeOutlined fontSize="small" />}
      </IconButton>
    </>
  );
}
