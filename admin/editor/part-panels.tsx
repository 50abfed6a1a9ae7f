import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { pick } from '../language/language.ts';
import { Panel } from '../parts/panel.tsx';
import { asEntries, type Binding, type Fields, fieldOf, type Line, type Names, under } from './control.ts';

/** A panel for each top-level part of a document. */
export function PartPanels({ root, parts }: { root: Binding; parts: Fields }): ReactNode {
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

/** A whole document in words, with each line under the title of its part. */
export function readParts(parts: Fields, document: object, names: Names): Line[] {
  return Object.entries(parts).flatMap(([key, [title, { read }]]) =>
    under(pick(title), read(asEntries(document)[key], names)),
  );
}

/** The title of the part that a finding is in. */
export function partOf(field: string, parts: Fields): { key: string; title: string } {
  const [key = ''] = field.split(/[.[]/);
  const title = Object.hasOwn(parts, key) ? parts[key]?.[0] : undefined;
  return { key, title: title ? pick(title) : key };
}
