import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import pLimit from 'p-limit';
import { Problem } from '../../common/http/problem.js';

/** OWASP's minimum for scrypt. Each hash records its own cost, so raising these breaks no stored password. */
const COST = { N: 2 ** 17, r: 8, p: 1 };
const MAX_WAITING = 200;

/** scrypt shares libuv's four threads with the SQLite driver, which must always find one free. */
export const HASHING_THREADS = 2;
const hashingQueue = pLimit(HASHING_THREADS);

export function assertRoomInQueue({ pendingCount }: { pendingCount: number }): void {
  if (pendingCount < MAX_WAITING) return;
  throw new Problem(503, 'busy', 'Too many passwords are waiting to be checked. Try again shortly.', {
    headers: { 'retry-after': '10' },
  });
}

@Injectable()
export class Passwords {
  async hash(password: string): Promise<string> {
    const salt = randomBytes(16).toString('base64url');
    const key = await deriveKey(password, salt, COST);
    return ['scrypt', COST.N, COST.r, COST.p, salt, key.toString('base64url')].join('$');
  }

  /** Does the same work when there is no hash, so that the time taken does not reveal who has an account. */
  async verify(password: string, hash: string | null | undefined): Promise<boolean> {
    const [, N, r, p, salt = '', key = ''] = hash?.split('$') ?? [];
    const derived = await deriveKey(
      password,
      salt,
      hash ? { N: Number(N), r: Number(r), p: Number(p) } : COST,
    );
    return Boolean(hash) && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
  }
}

function deriveKey(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  assertRoomInQueue(hashingQueue);
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return hashingQueue(
    () =>
      new Promise<Buffer>((resolve, reject) => {
        // Keyboards differ in how they compose an accent.
        scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) =>
          error ? reject(error) : resolve(key),
        );
      }),
  );
}
