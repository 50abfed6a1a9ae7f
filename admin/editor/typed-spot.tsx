import { OutlinedInput } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { Reading } from '../../rules/base/parse/number.ts';
import { Labelled } from '../forms/labelled.tsx';
import type { Passed } from '../forms/typed-input.tsx';
import { sentence } from '../language/format.ts';
import type { Spot } from './control.ts';
import { useFindings } from './findings.tsx';

export interface TypedSpotProps extends Passed {
  spot: Spot;
  read(typed: string): Reading<unknown>;
  show(value: unknown): string;
  help?: string;
  /** In a table or a sentence, where its label is only for a screen reader. */
  bare?: boolean;
  /** What cannot be read stays out of the document. Otherwise it goes in as typed, and the checks refuse it. */
  strict?: boolean;
}

export function TypedSpot({ spot, read, show, help, bare, strict, ...input }: TypedSpotProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; of: string | undefined }>();
  const [isFocused, setFocused] = useState(false);
  const [found] = useFindings(spot.path, true);
  // Undoing, or moving a row, puts another value under the same input.
  const typed = draft && draft.of === JSON.stringify(spot.value) ? draft.text : undefined;
  const unreadable = typed?.trim() && (strict || !isFocused) ? read(typed).fault : undefined;
  const fault = unreadable ?? found?.text;

  function type(text: string): void {
    const reading = text.trim() ? read(text) : undefined;
    const value = strict ? (reading?.value ?? spot.value) : reading && (reading.value ?? text);
    setDraft({ text, of: JSON.stringify(value) });
    spot.set(value);
  }
  function leave(): void {
    setFocused(false);
    if (strict || !typed?.trim() || !read(typed).fault) setDraft(undefined);
  }
  return (
    <Labelled label={spot.label} bare={bare} help={help} fault={fault && sentence(fault)}>
      {(ids) => (
        <OutlinedInput
          autoComplete="off"
          {...input}
          {...ids}
          data-path={spot.path}
          value={typed ?? (spot.value === undefined ? '' : show(spot.value))}
          onChange={({ target }) => type(target.value)}
          onFocus={() => setFocused(true)}
          onBlur={leave}
        />
      )}
    </Labelled>
  );
}
