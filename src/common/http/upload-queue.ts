import { Injectable } from '@nestjs/common';
import pLimit from 'p-limit';
import { MINUTE, SECOND } from '../time/instant.js';
import { FairQueue } from './fair-queue.js';
import { TooMany } from './problem.js';

/** How many files may be in memory, whole or in part. */
const MAX_RECEIVED = 8;
/** How many of those are worked on, which takes many times a file's size. */
const MAX_HANDLED = 2;
const MAX_PER_USER = 32;
/** The server gives a request five minutes to arrive, and the wait counts towards them. */
const MAX_WAIT = MINUTE;

/**
 * Bounds the memory that uploads take, however many come. An upload waits for its turn with its body unread.
 * Receiving and handling have separate places, so that a slow sender holds up nobody's work.
 */
@Injectable()
export class UploadQueue {
  private readonly received = new FairQueue(MAX_RECEIVED);
  private readonly handled = pLimit(MAX_HANDLED);

  /** The turn lasts until `handle` ends, even if the client has left, since the file is in memory until then. */
  run<Result>(userId: number, receive: () => Promise<void>, handle: () => Promise<Result>): Promise<Result> {
    if (this.received.count(userId) >= MAX_PER_USER) return Promise.reject(busyError());
    return new Promise((resolve, reject) => {
      let isRefused = false;
      const deadline = setTimeout(() => {
        isRefused = true;
        reject(busyError());
      }, MAX_WAIT);
      const takeTurn = async (): Promise<void> => {
        if (isRefused) return;
        clearTimeout(deadline);
        await receive();
        resolve(await this.handled(handle));
      };
      this.received.run(userId, takeTurn).catch(reject);
    });
  }
}

function busyError(): TooMany {
  return new TooMany('too_many_uploads', 'Too many uploads are waiting.', 30 * SECOND);
}
