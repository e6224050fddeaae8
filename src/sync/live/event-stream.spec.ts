import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { EventStream, FRESH_FOR, HEARTBEAT, STALL_TIMEOUT } from './event-stream.js';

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
    await vi.advanceTimersByTimeAsync(STALL_TIMEOUT - 1);
    expect(stream.output.destroyed).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect([stream.output.destroyed, read.mock.calls.length]).toEqual([true, 1]);
  });

  const events = [1, 2, 3, 4, 5].map((id) => `id: ${id}\ndata: ${'x'.repeat(40_000)}\n\n`);

  it('keeps a slow reader, and puts no heartbeat inside their events', async () => {
    const { stream, read } = setUp('', false);
    read.mockResolvedValueOnce({ text: events.join(''), cursor: '5', more: false });
    stream.wake();
    let taken = '';
    for (let round = 0; round < 30; round++) {
      await vi.advanceTimersByTimeAsync(HEARTBEAT - 1);
      taken += String(stream.output.read() ?? '');
      // After a wait, the page is read again from the last event that was sent.
      read.mockImplementation((id) =>
        Promise.resolve({ text: events.slice(Number(id)).join(''), cursor: '5' }),
      );
    }
    expect(stream.output.destroyed).toBe(false);
    expect(taken.replaceAll(/(?<=\n\n): heartbeat\n\n/g, '')).toBe(
      `: connected\nretry: 2000\nid: first\n\n${events.join('')}`,
    );
  });

  it('sends no more of a page that has waited while something changed', async () => {
    const { stream, read } = setUp('', false);
    read.mockResolvedValueOnce({ text: events.join(''), cursor: '5', more: false });
    stream.wake();
    await vi.advanceTimersByTimeAsync(FRESH_FOR + 1);
    stream.wake();
    let taken = '';
    stream.output.on('data', (chunk: Buffer) => (taken += String(chunk)));
    await vi.advanceTimersByTimeAsync(1);
    expect([taken.match(/^id: \d/gm), read.mock.calls]).toEqual([['id: 1'], [['first'], ['1']]]);
  });
});
