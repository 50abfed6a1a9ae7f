export { billingPeriod } from './billing-period.ts';
export { collection } from './collection.ts';
export { contract } from './contract.ts';
export { delivery } from './delivery.ts';
export { rateFeed } from './rate-feed.ts';
export { supplier } from './supplier.ts';
