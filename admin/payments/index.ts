import { PaymentList } from './payment-list.tsx';

export const payments = { name: 'payments', list: PaymentList };
