import Cancel from '@mui/icons-material/Cancel';
import CheckCircle from '@mui/icons-material/CheckCircle';
import HelpOutlined from '@mui/icons-material/HelpOutlined';
import RemoveCircleOutlined from '@mui/icons-material/RemoveCircleOutlined';
import { alpha, Box } from '@mui/material';
import type { ReactNode } from 'react';
import { t } from '../language/language.ts';

export type Tone = 'success' | 'info' | 'warning' | 'error' | 'plain';

export function Badge({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <Box
      component="span"
      sx={({ palette }) => {
        const color = tone === 'plain' ? palette.text.secondary : palette[tone].main;
        const shape = {
          display: 'inline-block',
          px: 0.75,
          borderRadius: 0.5,
          whiteSpace: 'nowrap',
          lineHeight: '20px',
        };
        return { ...shape, color, bgcolor: alpha(color, 0.1), fontSize: 12, fontWeight: 600 };
      }}
    >
      {children}
    </Box>
  );
}

/** Whether a condition holds. `neutral` is for one that only picks among cases, and is no fault when it does not. */
export function ConditionIcon({ holds, neutral = false }: { holds: boolean | null; neutral?: boolean }): ReactNode {
  if (holds) return <CheckCircle fontSize="small" color="success" titleAccess={t('Met', 'Виконано')} />;
  if (holds === null)
    return <HelpOutlined fontSize="small" color="action" titleAccess={t('Not known yet', 'Ще невідомо')} />;
  const Icon = neutral ? RemoveCircleOutlined : Cancel;
  return <Icon fontSize="small" color={neutral ? 'action' : 'error'} titleAccess={t('Not met', 'Не виконано')} />;
}
