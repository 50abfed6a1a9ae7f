import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { pick } from '../language/language.ts';
import { Panel } from '../parts/panel.tsx';
import { type Fields, fieldOf, type Spot } from './control.ts';

/** A panel for each top-level part of a document. */
export function PartPanels({ root, parts }: { root: Spot; parts: Fields }): ReactNode {
  return (
    <Stack spacing={2}>
      {Object.entries(parts).map(([key, [title, { Edit }]]) => (
        <Panel key={key} title={pick(title)}>
          <Edit {...fieldOf(root, key, pick(title))} />
        </Panel>
      ))}
    </Stack>
  );
}

/** The title of the part that a finding is in. */
export function partOf(field: string, parts: Fields): { key: string; title: string } {
  const [key = ''] = field.split(/[.[]/);
  const title = Object.hasOwn(parts, key) ? parts[key]?.[0] : undefined;
  return { key, title: title ? pick(title) : key };
}
