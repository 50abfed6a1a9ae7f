import { Box, FormControl, FormHelperText, FormLabel } from '@mui/material';
import { type ReactNode, useId } from 'react';
import { t } from '../language/language.ts';

export interface InputProps {
  name: string;
  label: string;
  help?: string;
  /** `unmarked` is for a grid of them, where the mark would be noise. */
  optional?: boolean | 'unmarked';
}

interface LabelledProps extends Omit<InputProps, 'name'> {
  fault: string | undefined;
  /** The label is only for a screen reader. */
  bare?: boolean;
  children(ids: { id: string; 'aria-describedby': string | undefined }): ReactNode;
}

const VISUALLY_HIDDEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

/** The label above an input, and under it the fault or else the help. */
export function Labelled({ label, help, optional, bare, fault, children }: LabelledProps): ReactNode {
  const id = useId();
  const note = fault ?? help;
  return (
    <FormControl fullWidth error={!!fault}>
      <FormLabel
        htmlFor={id}
        focused={false}
        sx={bare ? VISUALLY_HIDDEN : { typography: 'body2', fontWeight: 500, color: 'text.primary', mb: 0.5 }}
      >
        {label}
        {optional === true && (
          <Box component="span" sx={{ color: 'text.secondary', fontWeight: 400 }}>
            {t(' (optional)', ' (необов’язково)')}
          </Box>
        )}
      </FormLabel>
      {children({ id, 'aria-describedby': note && `${id}-note` })}
      {note && (
        <FormHelperText id={`${id}-note`} role={fault && 'alert'} sx={{ mx: 0, overflowWrap: 'anywhere' }}>
          {note}
        </FormHelperText>
      )}
    </FormControl>
  );
}

/** Inputs side by side, as many as fit. */
export function InputRow({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 190px), 1fr))' }}>
      {children}
    </Box>
  );
}
