import DarkModeOutlined from '@mui/icons-material/DarkModeOutlined';
import LightModeOutlined from '@mui/icons-material/LightModeOutlined';
import { IconButton } from '@mui/material';
import type { ReactNode } from 'react';
import { useTheme } from 'react-admin';
import { t } from '../language/language.ts';
import { LanguageButton } from '../language/language-button.tsx';

export function Switches(): ReactNode {
  const [theme, setTheme] = useTheme();
  const isDark = theme === 'dark';
  return (
    <>
      <LanguageButton />
      <IconButton
        aria-label={isDark ? t('Light theme', 'Світла тема') : t('Dark theme', 'Темна тема')}
        onClick={() => setTheme(isDark ? 'light' : 'dark')}
      >
        {isDark ? <LightModeOutlined fontSize="small" /> : <DarkModeOutlined fontSize="small" />}
      </IconButton>
    </>
  );
}
