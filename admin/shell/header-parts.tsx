import Bolt from '@mui/icons-material/Bolt';
import DarkModeOutlined from '@mui/icons-material/DarkModeOutlined';
import LightModeOutlined from '@mui/icons-material/LightModeOutlined';
import { IconButton, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useTheme } from 'react-admin';
import { t } from '../language/language.ts';
import { LanguageButton } from '../language/language-button.tsx';

export function Logo(): ReactNode {
  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
      <Bolt
        sx={{ fontSize: 26, p: 0.375, borderRadius: 0.75, bgcolor: 'primary.main', color: 'primary.contrastText' }}
      />
      <Typography component="span" sx={{ fontSize: 17, fontWeight: 700 }}>
        Strum
      </Typography>
    </Stack>
  );
}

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
