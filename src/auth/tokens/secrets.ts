import { createHash, randomBytes } from 'node:crypto';

export function randomSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** A fast hash is enough for a secret that is random, and so cannot be guessed. */
export function sha256(secret: string): string {
  return createHash('sha256').update(secret).digest('base64url');
}
