import Add from '@mui/icons-material/Add';
import Close from '@mui/icons-material/Close';
import { Box, Button, IconButton, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { useFieldArray } from 'react-hook-form';
import { t } from '../language/language.ts';

interface RepeatedProps {
  name: string;
  /** What one row is, as in "Site". */
  item: string;
  add: string;
  atLeast?: number;
  /** The values that a new row starts with. */
  next?(): object;
  children(path: string): ReactNode;
}

export function Repeated({ name, item, add, atLeast = 0, next = () => ({}), children }: RepeatedProps): ReactNode {
  const { fields, append, remove } = useFieldArray({ name });
  return (
    <Stack spacing={1.5}>
      {fields.map(({ id }, index) => (
        <Stack
          key={id}
          role="group"
          aria-label={`${item} ${index + 1}`}
          direction="row"
          spacing={1}
          sx={{ alignItems: 'flex-start' }}
        >
          <Box sx={{ flex: 1, display: 'grid', gap: 1.5, gridAutoFlow: { sm: 'column' }, gridAutoColumns: '1fr' }}>
            {children(`${name}.${index}`)}
          </Box>
          {fields.length > atLeast && (
            <IconButton
              size="small"
              aria-label={t('Remove', 'Прибрати')}
              onClick={() => remove(index)}
              sx={{ '&&': { mt: 3 } }}
            >
              <Close fontSize="small" />
            </IconButton>
          )}
        </Stack>
      ))}
      <Button size="small" startIcon={<Add />} onClick={() => append(next())} sx={{ alignSelf: 'flex-start' }}>
        {add}
      </Button>
    </Stack>
  );
}
