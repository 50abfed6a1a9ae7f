import { InvoiceList } from './invoice-list.tsx';
import { InvoiceShow } from './invoice-show.tsx';
import { Rebillings } from './rebillings.tsx';

export const invoices = { name: 'invoices', list: InvoiceList, show: InvoiceShow };
export const rebillings = { name: 'rebillings', list: Rebillings };
