import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { MINUTE } from '../time/instant.js';
import { UploadQueue } from './upload-queue.js';

const never = () => new Promise<void>(() => undefined);
const atOnce = () => Promise.resolve();
const BUSY = { status: 429, code: 'too_many_uploads', headers: { 'retry-after': '30' } };

function createQueue() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  return new UploadQueue();
}

describe('UploadQueue', () => {
  it('holds eight files and works on two, however many users send one', async () => {
    const [queue, receive, handle] = [createQueue(), vi.fn(atOnce), vi.fn(never)];
    for (let user = 0; user < 100; user++) void queue.run(user, receive, handle);
    await vi.advanceTimersByTimeAsync(0);
    expect([receive.mock.calls.length, handle.mock.calls.length]).toEqual([8, 2]);
  });

  it("lets a user past others' slow uploads, and refuses a 33rd from one user", async () => {
    const queue = createQueue();
    for (let count = 0; count < 32; count++)
      for (const user of [1, 2, 3]) void queue.run(user, never, atOnce);

    await expect(queue.run(1, atOnce, atOnce)).rejects.toMatchObject(BUSY);
    expect(await queue.run(4, atOnce, () => Promise.resolve('Done'))).toBe('Done');
  });

  it('refuses an upload that has waited a minute, and never reads it', async () => {
    const [queue, receive] = [createQueue(), vi.fn(atOnce)];
    const slow = queue.run(1, () => new Promise((resolve) => setTimeout(resolve, 2 * MINUTE)), atOnce);
    const waiting = queue.run(1, receive, atOnce).catch((error: unknown) => error);

    await vi.advanceTimersByTimeAsync(2 * MINUTE);

    await slow;
    expect(await waiting).toMatchObject(BUSY);
    expect(receive).not.toHaveBeenCalled();
  });
});
