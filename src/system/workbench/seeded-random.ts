import { createHash } from 'node:crypto';

/** A number from 0 up to 1 that looks random, and is always the same for the same seed. */
export function seededRandom(...seed: (string | number)[]): number {
  return createHash('sha256').update(seed.join(' ')).digest().readUInt32BE() / 2 ** 32;
}
