import { afterEach, expect, it, vi } from 'vitest';
import { withPauses } from './pauses.js';

afterEach(() => vi.restoreAllMocks());

async function orderOfWork(millisecondsPerItem: number) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const order = [];
  setImmediate(() => order.push('other request'));
  for await (const item of withPauses(['a', 'b', 'c'])) {
    order.push(item);
    now += millisecondsPerItem;
  }
  return [...order];
}

it('lets other work run once the loop has held the thread for a while', async () => {
  expect(await orderOfWork(1.5)).toEqual(['a', 'b', 'other request', 'c']);
});

it('runs a short loop without a pause', async () => {
  expect(await orderOfWork(0.1)).toEqual(['a', 'b', 'c']);
});
