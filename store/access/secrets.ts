import { createHash, randomBytes, type ScryptOptions, scrypt, timingSafeEqual } from 'node:crypto';

const COST = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: Buffer, cost: ScryptOptions): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // The same "й" can be typed as one character or as two.
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 2 ** 28 }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** The cost is stored with the hash, so that it can be raised without locking anyone out. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long with no hash as with one, so the time does not tell which logins exist. */
export async function isPasswordOf(hash: string | undefined, password: string): Promise<boolean> {
  if (!hash) return hashPassword(password).then(() => false);
  const [, N, r, p, salt = '', key = ''] = hash.split('$');
  const given = await derive(password, Buffer.from(salt, 'base64'), { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(given, Buffer.from(key, 'base64'));
}

/** 32 signs, none of which is easily taken for another. */
const READABLE = 'abcdefghijkmnpqrstuvwxyz23456789';

/** 100 random bits in four groups, to be read out or typed once. */
export function newPassword(): string {
  const group = () => [...randomBytes(5)].map((byte) => READABLE[byte % READABLE.length]).join('');
  return [group(), group(), group(), group()].join('-');
}

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** A random secret cannot be guessed, so a fast hash is enough for it. */
export const hashSecret = (secret: string): string => createHash('sha256').update(secret).digest('base64url');

export const isSameSecret = (a: string, b: string): boolean =>
  timingSafeEqual(Buffer.from(hashSecret(a)), Buffer.from(hashSecret(b)));
