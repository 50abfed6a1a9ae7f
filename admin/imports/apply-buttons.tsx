import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useListContext, useNotify } from 'react-admin';
import type { ImportView } from '../../api/views/import.ts';
import { sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { mayAct } from '../shell/auth-provider.ts';
import { refreshAfterChange } from '../shell/data-provider.ts';
import { send, textOf } from '../shell/request.ts';

export const mayApply = ({ state, preview }: ImportView): boolean =>
  state === 'ready' && mayAct(preview?.role ?? 'admin');

export function ApplyButton({
  files,
  disabled,
  children,
}: {
  files: ImportView[];
  disabled?: boolean;
  children: ReactNode;
}): ReactNode {
  const [[isBusy, setBusy], notify] = [useState(false), useNotify()];
  async function apply(): Promise<void> {
    setBusy(true);
    try {
      for (const { id, revision } of files) await send('POST', `/imports/${id}/apply`, { basedOn: revision });
    } catch (error) {
      notify(sentence(textOf(error as Error)), { type: 'error' });
    }
    await refreshAfterChange();
    setBusy(false);
  }
  return (
    <Button variant="contained" disabled={disabled || isBusy} onClick={apply}>
      {children}
    </Button>
  );
}

/** A month of макети is thirty files. One that replaces anything is applied from its own preview. */
export function ApplyAllButton(): ReactNode {
  const { data = [] } = useListContext<ImportView>();
  const onlyAdds = ({ preview }: ImportView) => preview?.counts.changed === 0 && preview.touches.length === 0;
  const files = data.filter((file) => mayApply(file) && onlyAdds(file)).reverse();
  if (files.length < 2) return null;
  return (
    <ApplyButton files={files}>
      {t(`Apply those that only add (${files.length})`, `Застосувати ті, що лише додають (${files.length})`)}
    </ApplyButton>
  );
}
