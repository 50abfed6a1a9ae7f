export const contractPath = (id: string, tab = ''): string => `/contracts/${id}${tab && `/${tab}`}`;
export const invoicePath = (id: string): string => `/invoices/${id}`;
