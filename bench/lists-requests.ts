import type { ContractRow } from '../api/views/contract.ts';

/** What a round looks for: another contract each time. */
export interface Sought {
  contract: ContractRow;
  invoiceNumber: string;
  reference: string;
}

const sorted = (list: string, ...fields: string[]) => fields.map((field) => `${list}sort=${field}&order=desc`);
const filtered = (list: string, ...filters: string[]) => filters.map((filter) => `${list}?${filter}`);

/** What the console asks for: its first screen, and each list as it opens, by each column and with each filter. */
const BROWSING = [
  ...['/overview', '/tasks?status=open&perPage=6', '/workflows?perPage=1'],
  ...['/contracts', '/consumers', '/invoices', '/payments', '/tasks?status=open', '/messages', '/deadlines', '/audit'],
  ...sorted('/contracts?', 'consumerName', 'offer', 'status', 'supplyFrom', 'endsOn', 'debt', 'overdue'),
  ...filtered('/contracts', 'page=10', 'status=running', 'offer=solipower', 'arrears=overdue', 'arrears=debt'),
  ...filtered('/contracts', 'month=2026-01&settled=false', 'month=2026-01&lacks=readings'),
  ...sorted('/consumers?', 'code', 'contracts', 'debt'),
  ...filtered('/consumers', 'kind=household'),
  ...sorted('/invoices?', 'month', 'issuedOn', 'payable', 'unpaid', 'dueOn'),
  ...filtered('/invoices', 'page=10', 'state=owing', 'state=overdue', 'state=paid', 'kind=final', 'month=2025-11'),
  ...filtered('/invoices', 'issuedIn=2026-01&state=standing', 'age=1-30'),
  ...sorted('/payments?', 'recordedOn', 'amount'),
  ...filtered('/payments', 'paidIn=2025-11', 'paidIn=2026-01&reversed=false'),
  ...sorted('/tasks?status=open&', 'openedOn'),
  ...filtered('/tasks', 'status=done', 'status=open&kind=missing-data'),
  ...filtered('/messages', 'audience=staff', 'kind=payment-received', 'status=failed', 'channel=sms'),
  ...filtered('/deadlines', 'on=2026-02-13&kind=volume-change'),
  ...filtered('/audit', 'area=consumer'),
];

/** The paths of one round, each under a name that is the same in every round. */
export function requestsFor({ contract, invoiceNumber, reference }: Sought): [name: string, path: string][] {
  const words = {
    name: contract.consumerName.replace(/.* |»/g, ''),
    code: contract.consumerCode,
    number: contract.number,
    eic: String(contract.eics[0]),
    // One name in 23 has it, so what it finds grows with the portfolio.
    trade: 'пекарня',
    invoiceNumber,
    reference,
  };
  const search = (list: string, ...by: (keyof typeof words)[]) =>
    by.map((one): [string, string] => [`${list}q=<${one}>`, `${list}q=${encodeURIComponent(words[one])}`]);
  return [
    ...BROWSING.map((path): [string, string] => [path, path]),
    ...search('/contracts?', 'name', 'code', 'number', 'eic', 'trade'),
    ...search('/consumers?', 'name', 'code'),
    ...search('/invoices?', 'name', 'code', 'invoiceNumber', 'trade'),
    ...search('/payments?', 'name', 'reference'),
    ...['/tasks?status=open&', '/messages?', '/deadlines?'].flatMap((list) => search(list, 'name')),
    ...search('/audit?', 'number'),
  ];
}
