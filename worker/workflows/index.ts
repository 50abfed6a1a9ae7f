export { billingPeriod } from './billing-period.ts';
export { collection } from './collection.ts';
export { contract } from './contract.ts';
