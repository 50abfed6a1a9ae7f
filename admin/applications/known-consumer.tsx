import { Alert, Button, Checkbox, FormControlLabel, FormHelperText, Stack } from '@mui/material';
import { type ReactNode, useRef } from 'react';
import { useController, useFormContext, useWatch } from 'react-hook-form';
import type { ConsumerRow } from '../../api/routes/consumers.ts';
import { isSameName } from '../../imports/portfolio/same-name.ts';
import type { Consumer } from '../../rules/catalog/parties/consumer.ts';
import { t } from '../language/language.ts';
import { useReply } from '../shell/data-provider.ts';
import { withQuery } from '../shell/request.ts';

type Identity = Pick<Consumer, 'name' | 'code' | 'kind'>;

/** A contract that stays with its consumer is asked about only if its new name would set it apart from their others. */
function isInDoubt(known: ConsumerRow | undefined, name: string, was: Identity | undefined): boolean {
  if (!known || !name.trim() || isSameName(known.name, name)) return false;
  const stays = was?.code === known.code && was.kind === known.kind;
  return !stays || (known.contracts > 1 && !isSameName(was.name, name));
}

/**
 * Contracts of one code share a cabinet, so the form is not sent with a known code under another name until that is
 * confirmed. `was` is the consumer of a contract that is being corrected.
 */
export function KnownConsumer({ was }: { was?: Identity }): ReactNode {
  const { code, kind, name = '' }: Partial<Identity> = useWatch({ name: 'consumer' }) ?? {};
  const { setValue } = useFormContext();
  const reply = useReply<{ data: ConsumerRow[] }>(code ? withQuery('/consumers', { code, kind }) : undefined);
  const known = reply.data?.data[0];
  // The answer is about one code and one name, so an edit of either takes it back.
  const question = `${kind} ${code} ${name}`;

  const validate = useRef<(answer?: string) => Promise<true | string>>(async () => true);
  validate.current = async (answer) => {
    if (!code || answer === question) return true;
    // The form may be sent before the code has been looked up.
    const { data, isError } = await reply.refetch();
    if (isError) return t('The code could not be checked. Try again.', 'Не вдалося перевірити код. Спробуйте ще раз.');
    return (
      !isInDoubt(data?.data[0], name, was) ||
      t('Correct the code or the name, or confirm this.', 'Виправте код чи назву або підтвердьте це.')
    );
  };
  const { field, fieldState } = useController({
    name: 'sameConsumer',
    rules: { validate: (answer) => validate.current(answer) },
  });
  const fault = fieldState.error && (
    <FormHelperText error role="alert">
      {fieldState.error.message}
    </FormHelperText>
  );

  const asks = isInDoubt(known, name, was);
  if (!known || !(asks || (!was && known.name !== name))) return reply.isError && fault;
  function fill(): void {
    for (const key of was ? (['name'] as const) : (['name', 'email', 'phone'] as const))
      setValue(`consumer.${key}`, known?.[key] ?? '', { shouldValidate: true });
  }
  const box = (
    <Checkbox
      size="small"
      checked={field.value === question}
      onChange={(_, isOn) => field.onChange(isOn ? question : '')}
      slotProps={{ input: { ref: field.ref } }}
    />
  );
  return (
    <Alert
      severity={asks ? 'warning' : 'info'}
      role="status"
      action={
        <Button size="small" onClick={fill} sx={{ whiteSpace: 'nowrap' }}>
          {t('Fill in', 'Заповнити')}
        </Button>
      }
      sx={{ overflowWrap: 'anywhere' }}
    >
      {t('Strum knows this code as', 'Цей код уже має')} {known.name}
      {asks && (
        <Stack>
          {t(
            'Their cabinet will show this contract and its debts.',
            'У кабінеті цього споживача буде видно цей договір і борги за ним.',
          )}
          <FormControlLabel control={box} label={t('It is the same consumer', 'Це той самий споживач')} />
          {fault}
        </Stack>
      )}
    </Alert>
  );
}
