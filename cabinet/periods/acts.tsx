import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { DialogButton } from '../../admin/forms/dialogs.tsx';
import { FormDialog } from '../../admin/forms/form-dialog.tsx';
import { ReasonInput } from '../../admin/forms/text-input.tsx';
import { day, monthTitle } from '../../admin/language/format.ts';
import { pick, t } from '../../admin/language/language.ts';
import { Badge } from '../../admin/parts/badge.tsx';
import { Loaded } from '../../admin/parts/loaded.tsx';
import { Muted, Panel } from '../../admin/parts/panel.tsx';
import { actFigures, actName, signatureOf } from '../../admin/periods/act-words.ts';
import type { OwnContract } from '../../api/cabinet/contracts.ts';
import type { OwnPeriod } from '../../api/cabinet/periods.ts';
import { say } from '../../rules/base/language.ts';
import { PdfLinks } from '../contracts/documents.tsx';
import { MonthItem, MonthList } from './month-list.tsx';
import { actionOn, type OfPeriod, usePeriods } from './requests.ts';

const STATES = {
  issued: { tone: 'info', name: say('Awaits your answer', 'Чекає на відповідь') },
  signed: { tone: 'success', name: say('Signed', 'Підписано') },
  objected: { tone: 'warning', name: say('You have objected', 'Є заперечення') },
} as const;

const figuresOf = ({ billedKwh, total }: OwnPeriod): string => actFigures(billedKwh, total);

function SignForm(props: OfPeriod): ReactNode {
  const { period } = props;
  const { take } = actionOn(props, 'act-signed');
  return (
    <FormDialog
      title={
        period.act?.correctedOn
          ? t('Sign the corrective act', 'Підписати акт коригування')
          : t('Sign the act', 'Підписати акт')
      }
      subject={monthTitle(period.month)}
      intro={t(
        `You confirm that you received ${figuresOf(period)}. You cannot take this back, or object afterwards.`,
        `Ви підтверджуєте, що отримали ${figuresOf(period)}. Скасувати підпис чи заперечити після цього не можна.`,
      )}
      confirm={t('Sign', 'Підписати')}
      submit={() => take({ total: period.total, kwh: period.billedKwh })}
      done={t('The act is signed', 'Акт підписано')}
    />
  );
}

function ObjectForm(props: OfPeriod): ReactNode {
  return (
    <FormDialog<object, unknown>
      title={t('Object to the act', 'Заперечити проти акта')}
      subject={`${monthTitle(props.period.month)}: ${figuresOf(props.period)}`}
      intro={t(
        'Your supplier will look into it. An objection does not put off paying the invoice.',
        'Постачальник розгляне заперечення. Воно не відкладає сплати рахунку.',
      )}
      confirm={t('Send', 'Надіслати')}
      submit={actionOn(props, 'act-objected').take}
      done={t('The objection is sent', 'Заперечення надіслано')}
    >
      <ReasonInput label={t('What is wrong', 'З чим ви не згодні')} />
    </FormDialog>
  );
}

function Act(props: OfPeriod): ReactNode {
  const { month, act, may } = props.period;
  if (!act) return null;
  const { tone, name } = STATES[act.status];
  const signBy = day(act.signBy);
  const buttons = (
    <>
      <PdfLinks
        contractId={props.contractId}
        only={(one) => one.month === month && (one.kind === 'act' || one.kind === 'corrective-act')}
      />
      {may.object && act.status === 'issued' && (
        <DialogButton dialog={() => <ObjectForm {...props} />}>{t('Object', 'Заперечити')}</DialogButton>
      )}
      {may.sign && (
        <DialogButton variant="contained" dialog={() => <SignForm {...props} />}>
          {t('Sign', 'Підписати')}
        </DialogButton>
      )}
    </>
  );
  return (
    <MonthItem month={month} badge={<Badge tone={tone}>{pick(name)}</Badge>} buttons={buttons}>
      <Typography>
        {act.correctedOn && `${actName(act)}: `}
        {figuresOf(props.period)}
      </Typography>
      {act.signed && (
        <Muted>
          {signatureOf(act)}.
          {act.status === 'issued' &&
            t(' The corrective act needs a signature of its own.', ' Акт коригування потрібно підписати окремо.')}
        </Muted>
      )}
      {act.status === 'issued' && act.signBy && (
        <Muted>
          {may.object
            ? t(`Sign it, or object, by ${signBy}.`, `Підпишіть або заперечте до ${signBy} включно.`)
            : t(`Objections were taken through ${signBy}.`, `Заперечення приймалися до ${signBy} включно.`)}
        </Muted>
      )}
      {act.objection && <Muted>{t(`“${act.objection}”`, `«${act.objection}»`)}</Muted>}
    </MonthItem>
  );
}

export function Acts({ contract: { id } }: { contract: OwnContract }): ReactNode {
  const lead = t(
    'An act states how much electricity you received in a month, and what it cost.',
    'В акті зазначено, скільки електроенергії ви отримали за місяць і скільки вона коштує.',
  );
  return (
    <Panel title={t('Acts of purchase and sale', 'Акти купівлі-продажу')} lead={lead} flush>
      <Loaded reply={usePeriods(id)}>
        {(periods) => (
          <MonthList
            empty={t(
              'The first act comes after the first month of supply.',
              'Перший акт з’явиться після першого місяця постачання.',
            )}
          >
            {periods
              .filter(({ act }) => act)
              .reverse()
              .map((period) => (
                <Act key={period.month} contractId={id} period={period} />
              ))}
          </MonthList>
        )}
      </Loaded>
    </Panel>
  );
}
