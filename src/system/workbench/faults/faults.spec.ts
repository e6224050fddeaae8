import { describe, expect, it } from 'vitest';
import { Faults } from './faults.js';

function faultsWith(...given: object[]) {
  const faults = new Faults();
  faults.replace(given);
  return faults;
}

describe('Faults', () => {
  it.each([
    ['/todos', '/todos/', true],
    ['/todos', '/todos/1', false],
    ['/todos/*', '/todos/1/comments', true],
    ['/todos/*', '/todos', false],
    ['*/comments', '/todos/1/comments', true],
    ['/a*b*b', '/ab', false],
    ['/todos.', '/todosx', false],
  ])('compares %s with %s: %s', (path, requested, matches) => {
    expect(faultsWith({ path, status: 500 }).take('GET', requested).status).toBe(matches ? 500 : undefined);
  });

  it('adds up delays until the first error', () => {
    const faults = faultsWith({ delay: 100 }, { delay: 20, status: 503, times: 1 }, { delay: 3 });

    expect([faults.take('GET', '/'), faults.take('GET', '/')]).toEqual([
      { delay: 120, status: 503 },
      { delay: 103 },
    ]);
  });

  it('fails the same requests every time at a rate', () => {
    const run = () => {
      const faults = faultsWith({ status: 500, rate: 0.3 });
      return Array.from({ length: 1000 }, () => faults.take('GET', '/').status);
    };

    expect(run()).toEqual(run());
    expect(run().filter(Boolean).length / 1000).toBeCloseTo(0.3, 1);
  });

  it.each([
    [{ path: '/todos' }, '[0] needs a status, a delay or a drop.'],
    [{ status: 500, rate: 30 }, '[0].rate must be a number from 0 to 1.'],
    [{ staus: 500 }, '[0].staus is not a known field.'],
  ])('refuses %j', (fault, message) => {
    expect(() => faultsWith(fault)).toThrow(message);
  });
});
