import { SupplierPage } from './supplier-page.tsx';

export const supplier = { name: 'supplier', list: SupplierPage };
