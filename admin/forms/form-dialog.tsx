import { Box, Button, DialogActions, DialogContent, Stack, Typography } from '@mui/material';
import { type ReactNode, useEffect, useRef } from 'react';
import { type FieldValues, FormProvider, useForm } from 'react-hook-form';
import { t } from '../language/language.ts';
import { Failure } from '../parts/loaded.tsx';
import { refreshAfterChange } from '../shell/data-provider.ts';
import { isUnanswered } from '../shell/request.ts';
import { Modal, useDialog } from './dialogs.tsx';
import { useSubmission } from './form-hooks.ts';
import { ReviewPanel, useReview } from './review.tsx';

interface FormDialogProps<Values, Reply> {
  title: string;
  /** What it is about: a contract, a user. */
  subject?: string;
  intro?: string;
  defaults?: FieldValues;
  /** With it, the form first shows what will follow, and is sent only when that is confirmed. */
  review?(values: Values): Promise<ReactNode>;
  submit(values: Values): Promise<Reply>;
  confirm?: string;
  danger?: boolean;
  /** What to say afterwards, or a dialog to show next. */
  done: string | ((reply: Reply) => ReactNode);
  children?: ReactNode;
}

export function FormDialog<Values, Reply>(props: FormDialogProps<Values, Reply>): ReactNode {
  const { title, subject, intro, defaults = {}, review, submit, confirm, danger, done, children } = props;
  const form = useForm({ defaultValues: defaults });
  const [dialog, reviewed] = [useDialog(), useReview(form)];
  const needsReview = review && !reviewed.shown;

  const { onSubmit, failure } = useSubmission(form, async (values: Values) => {
    if (needsReview) return reviewed.show(values, await review(values));
    if (reviewed.isFresh) return;
    const reply = await submit(values).catch((error) => {
      if (!isUnanswered(error)) reviewed.clear();
      throw error;
    });
    await refreshAfterChange();
    if (typeof done !== 'string') return dialog.open(() => done(reply));
    dialog.close();
    dialog.notify(done);
  });

  // With nothing to fill in, there is nothing to wait for before the review.
  const atOpening = useRef(review && !children ? onSubmit : undefined);
  useEffect(() => void atOpening.current?.(), []);

  const { isSubmitting } = form.formState;
  return (
    <Modal title={title} subject={subject} busy={isSubmitting}>
      <FormProvider {...form}>
        <Box component="form" noValidate onSubmit={onSubmit} aria-busy={isSubmitting} sx={{ display: 'contents' }}>
          <DialogContent sx={{ pt: 0 }}>
            <Stack spacing={2}>
              {intro && (
                <Typography component="div" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
                  {intro}
                </Typography>
              )}
              {children}
              {reviewed.shown && <ReviewPanel>{reviewed.shown}</ReviewPanel>}
              {failure && <Failure error={failure} />}
            </Stack>
          </DialogContent>
          <DialogActions sx={{ px: 3, py: 1.5, borderTop: 1, borderColor: 'divider' }}>
            <Button onClick={dialog.close} disabled={isSubmitting}>
              {t('Cancel', 'Скасувати')}
            </Button>
            <Button
              type="submit"
              variant="contained"
              color={danger && !needsReview ? 'error' : 'primary'}
              aria-disabled={isSubmitting || reviewed.isFresh}
              sx={{ cursor: isSubmitting ? 'progress' : undefined }}
            >
              {needsReview
                ? t('Review', 'Перевірити')
                : (confirm ?? (review ? t('Confirm', 'Підтвердити') : t('Save', 'Зберегти')))}
            </Button>
          </DialogActions>
        </Box>
      </FormProvider>
    </Modal>
  );
}
