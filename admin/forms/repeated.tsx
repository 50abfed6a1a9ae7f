import Add from '@mui/icons-material/Add';
import Close from '@mui/icons-material/Close';
import { Box, Button, IconButton, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { ArrayInputBase, SimpleFormIterator, useSimpleFormIterator, useSimpleFormIteratorItem } from 'react-admin';
import { t } from '../language/language.ts';

interface RepeatedProps {
  name: string;
  /** What one row is, as in "Site". */
  item: string;
  add: string;
  atLeast?: number;
  /** The values that a new row starts with. */
  next?(): object;
  /** The inputs of one row, named within it. */
  children: ReactNode;
}

function Row({ item, atLeast = 0, children }: Pick<RepeatedProps, 'item' | 'atLeast' | 'children'>): ReactNode {
  const { index, total, remove } = useSimpleFormIteratorItem();
  return (
    <Stack role="group" aria-label={`${item} ${index + 1}`} direction="row" sx={{ gap: 1, alignItems: 'flex-start' }}>
      <Box sx={{ flex: 1, display: 'grid', gap: 1.5, gridAutoFlow: { sm: 'column' }, gridAutoColumns: '1fr' }}>
        {children}
      </Box>
      {/* react-admin's own button shows only under the mouse, so the keyboard cannot reach it. */}
      {total > atLeast && (
        <IconButton size="small" aria-label={t('Remove', 'Прибрати')} onClick={remove} sx={{ mt: 3 }}>
          <Close fontSize="small" />
        </IconButton>
      )}
    </Stack>
  );
}

function AddRow({ add: label, next = () => ({}) }: Pick<RepeatedProps, 'add' | 'next'>): ReactNode {
  const { add } = useSimpleFormIterator();
  return (
    <Button size="small" startIcon={<Add />} onClick={() => add(next())}>
      {label}
    </Button>
  );
}

export function Repeated({ name, add, next, ...row }: RepeatedProps): ReactNode {
  return (
    // A dialog is outside any resource, and the iterator needs one.
    <ArrayInputBase source={name} resource={name}>
      <SimpleFormIterator
        addButton={<AddRow add={add} next={next} />}
        fullWidth
        disableClear
        disableRemove
        disableReordering
        sx={{ '&& .RaSimpleFormIterator-line': { border: 0, mb: 1.5 } }}
      >
        <Row {...row} />
      </SimpleFormIterator>
    </ArrayInputBase>
  );
}
