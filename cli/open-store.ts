import { Store, type StoreOptions } from '../store/store.ts';
import { causeOf, type Lifetime } from './lifetime.ts';

export async function openStore(options: StoreOptions, lifetime: Lifetime): Promise<Store> {
  const store = await Store.open(options).catch((error) => {
    throw new Error(`Cannot open the database: ${causeOf(error)}.`);
  });
  lifetime.onEnd(() => store.close());
  return store;
}
