import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { EventStream, HEARTBEAT, PATIENCE } from './event-stream.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp(text: string, more: boolean) {
  const read = vi.fn().mockResolvedValue({ text, cursor: 'next', more });
  return { read, stream: new EventStream('first', { read, authenticate: () => Promise.resolve() }) };
}

describe('EventStream', () => {
  it('sends heartbeats while nothing changes', async () => {
    const { stream } = setUp('', false);
    await vi.advanceTimersByTimeAsync(2 * HEARTBEAT);
    expect(String(stream.output.read())).toBe(
      ': connected\nretry: 2000\nid: first\n\n: heartbeat\n\n: heartbeat\n\n',
    );
  });

  it('holds one page for a reader who takes nothing, and then drops them', async () => {
    const { stream, read } = setUp('x'.repeat(100_000), true);
    stream.wake();
    await vi.advanceTimersByTimeAsync(PATIENCE - 1);
    expect(stream.output.destroyed).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect([stream.output.destroyed, read.mock.calls.length]).toEqual([true, 1]);
  });
});
