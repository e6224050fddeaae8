import { DAY, fromNow, HOUR, MINUTE, SECOND } from '../../common/time/instant.js';
import type { Delivery, DeliveryStatus } from './delivery.entity.js';

export interface Outcome {
  /** `pending` asks for another try. `failed` means that the receiver is gone, and turns it off. */
  status: DeliveryStatus;
  error?: string;
  /** The receiver asked to wait at least this many milliseconds before the next try. */
  wait?: number;
}

/** Makes one try. If it throws, the outcome is `pending`. */
export type Sender = (delivery: Delivery) => Promise<Outcome>;
export type DeliveryState = Pick<Delivery, 'status' | 'nextAt' | 'lastError'>;

export const DELIVERED: Outcome = { status: 'delivered' };

export function cancelled(error: string): Outcome {
  return { status: 'cancelled', error };
}

/** The delay after each failed try. The last one repeats until RETRY_PERIOD has passed. */
const RETRY_DELAYS = [5 * SECOND, 30 * SECOND, 2 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR];
const RETRY_PERIOD = DAY;

export function getNextState(
  { tries, message }: Delivery,
  { status, error, wait = 0 }: Outcome,
): DeliveryState {
  const lastError = error?.slice(0, 500).toWellFormed().replaceAll('\0', ' ') ?? null;
  if (status !== 'pending') return { status, nextAt: null, lastError };
  // Age alone is not enough: a delivery that waited while the server was down still gets its early retries.
  const isExhausted = tries >= RETRY_DELAYS.length && message.createdAt < fromNow(-RETRY_PERIOD);
  if (isExhausted) return { status: 'failed', nextAt: null, lastError };
  const delay = RETRY_DELAYS[Math.min(tries, RETRY_DELAYS.length) - 1] ?? 0;
  return { status, nextAt: fromNow(Math.max(delay, Math.min(wait, RETRY_PERIOD))), lastError };
}
