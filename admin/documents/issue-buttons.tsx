import type { ReactNode } from 'react';
import type { ContractView } from '../../api/views/contract.ts';
import { DOCUMENT_KIND_NAMES } from '../../documents/content/content.ts';
import { CLAIM_NAMES } from '../../rules/contract/names.ts';
import { SelectInput } from '../forms/choice-inputs.tsx';
import { DayInput } from '../forms/day-input.tsx';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { InputRow } from '../forms/labelled.tsx';
import { day } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import { useToday } from '../shell/installation.ts';
import { send } from '../shell/request.ts';

export function IssueButtons({ contract }: { contract: ContractView }): ReactNode {
  const today = useToday();
  const [statementName, claimName] = [pick(DOCUMENT_KIND_NAMES.reconciliation), pick(DOCUMENT_KIND_NAMES.claim)];
  const issuing = (what: string) => ({
    subject: `${contract.number} · ${contract.consumer.name}`,
    submit: (values: object) => send('POST', `/contracts/${contract.id}/${what}`, values),
    confirm: t('Issue', 'Скласти'),
    done: t('The document is issued, and is first in the list.', 'Документ складено, він перший у списку.'),
  });

  // Strum does not know the balance before a takeover.
  const [newYear, balanceOn] = [`${today.slice(0, 4)}-01-01`, contract.takeover?.balanceOn];
  const firstKnownDay = balanceOn && balanceOn > newYear ? balanceOn : newYear;
  const statement = () => (
    <FormDialog
      title={statementName}
      intro={t(
        'The opening balance, every invoice and payment of these days, and the closing balance.',
        'Сальдо на початок, усі рахунки й платежі за ці дні та сальдо на кінець.',
      )}
      defaults={{ from: firstKnownDay, to: today }}
      {...issuing('reconciliations')}
    >
      <InputRow>
        <DayInput
          name="from"
          label={t('From', 'З')}
          help={
            balanceOn && t(`The account here starts on ${day(balanceOn)}`, `Облік тут ведеться з ${day(balanceOn)}`)
          }
        />
        <DayInput name="to" label={t('Through', 'По')} />
      </InputRow>
    </FormDialog>
  );
  const claim = () => (
    <FormDialog
      title={claimName}
      intro={t(
        'The overdue debt by instalment, with the tables of its sanctions. It bills nothing.',
        'Прострочений борг за кожним платежем із таблицями санкцій. Рахунків цей розрахунок не виставляє.',
      )}
      defaults={{ through: today, claim: 'law' }}
      {...issuing('claims')}
    >
      <InputRow>
        <DayInput name="through" label={t('Through', 'По')} />
        <SelectInput name="claim" label={t('Sanctions', 'Санкції')} options={optionsOf(CLAIM_NAMES)} />
      </InputRow>
    </FormDialog>
  );
  return (
    <>
      <DialogButton dialog={statement}>{statementName}</DialogButton>
      <DialogButton dialog={claim}>{claimName}</DialogButton>
    </>
  );
}
