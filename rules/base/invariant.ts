/** A broken invariant is a fault of the program. It stops the transaction before a wrong figure is stored. */
export function invariant(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Error(`Broken invariant: ${what}`);
}

export function present<T>(value: T | null | undefined, what: string): T {
  invariant(value !== null && value !== undefined, `${what} is present`);
  return value;
}
