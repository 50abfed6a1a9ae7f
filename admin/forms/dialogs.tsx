import { Button, type ButtonProps, Dialog, DialogActions, DialogContent, DialogTitle, Typography } from '@mui/material';
import { createContext, Fragment, type ReactNode, use, useEffect, useId, useMemo, useState } from 'react';
import { useLocation } from 'react-router-dom';
import { present } from '../../rules/base/invariant.ts';
import { t } from '../language/language.ts';

interface DialogControl {
  open(content: () => ReactNode): void;
  close(): void;
  /** Says in passing what a closed dialog has done. */
  notify(text: string): void;
}

const DialogContext = createContext<DialogControl | undefined>(undefined);

export const useDialog = (): DialogControl => present(use(DialogContext), 'the host of dialogs');

/** A dialog lives here and not beside its button, whose row may be gone at the next refresh. */
export function Dialogs({ notify, children }: Pick<DialogControl, 'notify'> & { children: ReactNode }): ReactNode {
  const [shown, setShown] = useState<{ content(): ReactNode; key: number }>();
  const control = useMemo<DialogControl>(
    () => ({
      open: (content) => setShown({ content, key: performance.now() }),
      close: () => setShown(undefined),
      notify,
    }),
    [notify],
  );
  const { pathname } = useLocation();
  useEffect(() => () => void (pathname && setShown(undefined)), [pathname]);
  return (
    <DialogContext value={control}>
      {children}
      {shown && <Fragment key={shown.key}>{shown.content()}</Fragment>}
    </DialogContext>
  );
}

export function DialogButton({ dialog, ...button }: ButtonProps & { dialog(): ReactNode }): ReactNode {
  const { open } = useDialog();
  return <Button {...button} onClick={() => open(dialog)} />;
}

interface ModalProps {
  title: string;
  subject?: string;
  wide?: boolean;
  /** While it works, Escape does not close it. */
  busy?: boolean;
  children: ReactNode;
}

/** A click beside it does not close it, since that would lose what was typed. */
export function Modal({ title, subject, wide = false, busy = false, children }: ModalProps): ReactNode {
  const [id, { close }] = [useId(), useDialog()];
  return (
    <Dialog
      open
      fullWidth
      maxWidth={wide ? 'md' : 'sm'}
      aria-labelledby={id}
      transitionDuration={0}
      onClose={(_, reason) => reason === 'escapeKeyDown' && !busy && close()}
      sx={{ '& .MuiDialog-container': { alignItems: 'flex-start' } }}
    >
      <DialogTitle id={id} sx={{ fontSize: 18, fontWeight: 600, pb: 1, overflowWrap: 'anywhere' }}>
        {title}
        {subject && (
          <Typography component="span" sx={{ display: 'block' }}>
            {subject}
          </Typography>
        )}
      </DialogTitle>
      {children}
    </Dialog>
  );
}

/** A dialog that only shows something. */
export function InfoDialog({ children, ...sheet }: ModalProps): ReactNode {
  const { close } = useDialog();
  return (
    <Modal {...sheet}>
      <DialogContent tabIndex={0}>{children}</DialogContent>
      <DialogActions sx={{ px: 3, py: 1.5 }}>
        <Button onClick={close}>{t('Close', 'Закрити')}</Button>
      </DialogActions>
    </Modal>
  );
}
