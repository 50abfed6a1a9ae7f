import { Box, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { day, money } from '../../admin/language/format.ts';
import { t } from '../../admin/language/language.ts';
import { Facts } from '../../admin/parts/facts.tsx';
import { Columns } from '../../admin/parts/page.tsx';
import { Muted, Panel } from '../../admin/parts/panel.tsx';
import type { HowToPay } from '../../documents/content/how-to-pay.ts';
import { useSession } from '../shell/session.ts';

/** One tap selects it all, to be copied into a bank's form. */
const whole = (text: string): ReactNode => (
  <Box component="span" lang="uk" sx={{ userSelect: 'all' }}>
    {text}
  </Box>
);

function Payee({ payee }: Pick<HowToPay, 'payee'>): ReactNode {
  if (!payee) {
    return (
      <Typography>
        {t(
          'Your supplier has not entered the bank account for this invoice: ask them for it.',
          'Постачальник ще не вніс банківських реквізитів для цього рахунку: запитайте їх у нього.',
        )}
      </Typography>
    );
  }
  return (
    <Facts
      of={[
        [t('Payee', 'Отримувач'), whole(payee.name)],
        [t('Code', 'Код'), whole(payee.code)],
        ['IBAN', whole(payee.iban)],
        payee.bank !== undefined && [t('Bank', 'Банк'), payee.bank],
      ]}
    />
  );
}

function Transfer({ amount, dueOn, purpose }: HowToPay['transfers'][number]): ReactNode {
  const isLate = dueOn < useSession().today;
  const when = isLate ? t('was due by', 'треба було сплатити до') : t('by', 'до');
  return (
    <div>
      <Typography sx={{ fontWeight: 600, color: isLate ? 'error.main' : undefined }}>
        {`${money(amount)} ${when} ${day(dueOn)}`}
      </Typography>
      <Muted>
        {t('Purpose', 'Призначення')}: {whole(purpose)}
      </Muted>
    </div>
  );
}

export function HowToPayPanel({ payee, transfers }: HowToPay): ReactNode {
  const lead = t(
    'By bank transfer. Keep the purpose as it is, so that the money goes to this invoice.',
    'Банківським переказом. Не змінюйте призначення, щоб кошти зарахували саме за цим рахунком.',
  );
  return (
    <Panel title={t('How to pay', 'Як сплатити')} lead={lead}>
      <Columns>
        <Stack spacing={1.5}>
          {transfers.map((transfer, position) => (
            <Transfer key={String(position)} {...transfer} />
          ))}
        </Stack>
        <Payee payee={payee} />
      </Columns>
    </Panel>
  );
}
