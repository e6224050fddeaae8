import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { nowInMs } from '../../common/time/clock.js';
import { SECOND } from '../../common/time/instant.js';

export const HEARTBEAT = 15 * SECOND;
/**
 * A reader who takes nothing for this long is dropped, and can resume from their last event. The system
 * tells of progress only when a third of a socket's buffer is free, which may be over a megabyte.
 */
export const STALL_TIMEOUT = 60 * SECOND;
/** The bytes that are written at once, and must be taken within that time. */
const SLICE = 16 * 1024;
/** A page that has waited this long is read again if the reader's access may have changed. */
export const FRESH_FOR = SECOND;

/** A page of the feed, as the text of its events. */
export interface Frames {
  text: string;
  cursor: string;
  more: boolean;
  accessChanged?: boolean;
}

export interface StreamSource {
  read(cursor: string): Promise<Frames>;
  /** Rejects once the reader's credential has ended. */
  authenticate(): Promise<unknown>;
  expiresAt?: number;
}

/** One reader's server-sent events. It reads a page only when the last has been taken, so nothing piles up. */
export class EventStream {
  /** Node's own default is larger from version 22 on. */
  readonly output = new PassThrough({ highWaterMark: SLICE });
  private behind = false;
  private pumping = false;

  constructor(
    private cursor: string,
    private readonly source: StreamSource,
  ) {
    // The id lets EventSource resume from here, even if it is cut off before the first change.
    this.output.write(`: connected\nretry: 2000\nid: ${cursor}\n\n`);
    const heartbeat = setInterval(() => this.sendHeartbeat(), HEARTBEAT);
    // A longer delay overflows the timer. The reader just reconnects.
    const expiry = setTimeout(
      () => this.end(),
      Math.min((source.expiresAt ?? Infinity) - nowInMs(), 2 ** 31 - 1),
    );
    this.output.once('close', () => {
      clearInterval(heartbeat);
      clearTimeout(expiry);
    });
  }

  wake(): void {
    this.behind = true;
    // Whatever went wrong, the reader's next request will be told.
    if (!this.pumping) this.sendPending().catch(() => this.end());
  }

  end(): void {
    if (this.output.writableNeedDrain) this.output.destroy();
    else this.output.end();
  }

  private async sendPending(): Promise<void> {
    this.pumping = true;
    while (this.behind && this.output.writable) {
      this.behind = false;
      const { text, cursor, more, accessChanged } = await this.source.read(this.cursor);
      if (more || accessChanged) await this.source.authenticate();
      const stoppedAt = await this.sendPage(text);
      if (stoppedAt) await this.source.authenticate();
      this.cursor = stoppedAt ?? cursor;
      if (more) this.behind = true;
    }
    this.pumping = false;
  }

  /** Returns the id of the last event that was sent, if the others have gone stale. */
  private async sendPage(text: string): Promise<string | undefined> {
    const staleAt = Date.now() + FRESH_FOR;
    for (let start = 0; start < text.length && this.output.writable;) {
      const end = endOfEvent(text, start + SLICE);
      const events = text.slice(start, end);
      const bytes = Buffer.from(events);
      for (let at = 0; at < bytes.length; at += SLICE) await this.send(bytes.subarray(at, at + SLICE));
      if (end < text.length && this.behind && Date.now() > staleAt) return findLastEventId(events);
      start = end;
    }
    return undefined;
  }

  private async send(text: string | Buffer): Promise<void> {
    if (text === '' || !this.output.writable || this.output.write(text)) return;
    const timer = setTimeout(
      () => this.output.destroy(new Error('The reader is too slow.')),
      STALL_TIMEOUT,
    ).unref();
    await once(this.output, 'drain').finally(() => clearTimeout(timer));
  }

  /** Also a safety net for an announcement that was missed. */
  private sendHeartbeat(): void {
    // While a page is being sent, it could land in the middle of an event.
    this.send(this.pumping ? '' : ': heartbeat\n\n')
      .then(() => this.source.authenticate())
      .then(
        () => this.wake(),
        () => this.end(),
      );
  }
}

function endOfEvent(text: string, from: number): number {
  const blankLine = text.indexOf('\n\n', from);
  return blankLine < 0 ? text.length : blankLine + 2;
}

function findLastEventId(events: string): string | undefined {
  return events
    .split('\n')
    .findLast((line) => line.startsWith('id: '))
    ?.slice('id: '.length);
}
