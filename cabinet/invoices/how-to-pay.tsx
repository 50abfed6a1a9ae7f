import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { unpaidOf } from '../../admin/invoices/invoice-words.tsx';
import { money } from '../../admin/language/format.ts';
import { t } from '../../admin/language/language.ts';
import { Facts } from '../../admin/parts/facts.tsx';
import { Panel } from '../../admin/parts/panel.tsx';
import type { OwnWorkedInvoice } from '../../api/cabinet/invoices.ts';

/** One tap selects it all, to be copied into a bank's form. */
const whole = (text: string): ReactNode => (
  <Box component="span" sx={{ userSelect: 'all' }}>
    {text}
  </Box>
);

export function HowToPay({ invoice }: { invoice: OwnWorkedInvoice }): ReactNode {
  const { payee, number, contractNumber } = invoice;
  const lead = t(
    'By bank transfer. Keep the purpose as it is, so that the money goes to this invoice.',
    'Банківським переказом. Не змінюйте призначення, щоб кошти зарахували саме на цей рахунок.',
  );
  return (
    <Panel title={t('How to pay', 'Як сплатити')} lead={payee && lead}>
      {payee ? (
        <Facts
          of={[
            [t('Left to pay', 'До сплати'), <b key="unpaid">{money(unpaidOf(invoice))}</b>],
            [t('Payee', 'Отримувач'), whole(payee.name)],
            [t('Code', 'ЄДРПОУ'), whole(payee.code)],
            ['IBAN', whole(payee.iban)],
            payee.bank !== undefined && [t('Bank', 'Банк'), payee.bank],
            [t('Purpose', 'Призначення'), whole(`Оплата за рахунком № ${number}, договір № ${contractNumber}`)],
          ]}
        />
      ) : (
        <Typography>
          {t(
            'Your supplier has not entered the bank account for this invoice. Take it from your contract, or ask them.',
            'Постачальник ще не вніс банківських реквізитів для цього рахунку. Візьміть їх із договору або запитайте в нього.',
          )}
        </Typography>
      )}
    </Panel>
  );
}
