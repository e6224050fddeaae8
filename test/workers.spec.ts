import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Problem } from '../src/common/http/problem.js';
import { defineTask } from '../src/common/workers/task.js';
import { Workers } from '../src/common/workers/workers.js';

function startWorkers() {
  const workers = new Workers(new URL('fixtures/worker.js', import.meta.url), 32);
  onTestFinished(() => workers.onApplicationShutdown());
  return workers;
}

/** The functions are in the fixture, so the main thread never loads one. */
const task = (name: string, timeoutMs?: number) =>
  defineTask<unknown[], any>(name, () => Promise.reject(new Error('Loaded on the main thread')), {
    timeoutMs,
  });

describe('a task in a worker thread', () => {
  it('gets its arguments and returns its result', async () => {
    const args = [Buffer.from('file'), new Map([[1, { title: 'A' }]]), undefined];
    expect(await startWorkers().run(1, task('echo'), ...args)).toEqual(args);
  });

  it('may return its result in chunks', async () => {
    const chunks = [];
    for await (const chunk of startWorkers().runInChunks(1, task('countTo'), 3)) chunks.push(chunk);
    expect(chunks).toEqual([1, 2, 3]);
  });

  it('sends an object that is in two chunks once', async () => {
    const [shared, chunks] = [{ id: 1 }, [] as unknown[]];
    for await (const chunk of startWorkers().runInChunks(1, task('echo'), shared, [shared]))
      chunks.push(chunk);
    expect((chunks[1] as unknown[])[0]).toBe(chunks[0]);
  });

  it('may call functions of the main thread, and fails if one does', async () => {
    const workers = startWorkers();
    expect(await workers.run(1, task('addLoaded'), 5, (id: number) => Promise.resolve(id * 10))).toBe(35);
    await expect(
      workers.run(1, task('addLoaded'), 5, () => Promise.reject(new Error('Gone'))),
    ).rejects.toThrow('Gone');
  });

  it('throws its problems and its errors to the caller', async () => {
    const workers = startWorkers();
    const problem = await workers.run(1, task('refuse')).catch((error: unknown) => error);

    expect(problem).toBeInstanceOf(Problem);
    expect(problem).toMatchObject({
      status: 400,
      code: 'invalid_input',
      message: 'title is missing.',
      errors: [{ field: 'title', message: 'title is missing' }],
    });
    await expect(workers.run(1, task('crash'))).rejects.toThrow(new TypeError('A bug'));
    await expect(workers.run(1, task('unknown'))).rejects.toThrow('not listed in src/worker.ts');
  });

  it.each([
    ['time', task('spin', 200), '0.2 seconds'],
    ['memory', task('fillMemory'), '32 MiB of memory'],
  ])('is refused when it runs out of %s, and the next one runs', async (_, heavy, need) => {
    const workers = startWorkers();
    await expect(workers.run(1, heavy)).rejects.toMatchObject({
      status: 413,
      code: 'too_complex',
      message: `The content takes more than ${need} to process. Split it into parts.`,
    });
    expect(await workers.run(1, task('echo'), 'next')).toEqual(['next']);
  });

  it("does not wait for another user's jobs, however many", async () => {
    const workers = startWorkers();
    const finished: string[] = [];
    const first = workers.run(1, task('spin', 2000)).catch(() => finished.push('heavy'));
    const queued = Array.from({ length: 8 }, () =>
      workers.run(1, task('echo')).then(() => finished.push('queued')),
    );

    await workers.run(2, task('echo'));
    expect(finished).not.toContain('queued');
    await Promise.all([first, ...queued]);
    expect(finished[0]).toBe('heavy');
  });

  it('shares four threads with all other users', async () => {
    const workers = startWorkers();
    const ids = await Promise.all(
      Array.from({ length: 12 }, (_, user) => workers.run(user, task('threadId'))),
    );
    expect(new Set(ids).size).toBe(4);
  });

  it('reuses a thread until that has been idle for ten seconds', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const workers = startWorkers();
    const first = await workers.run(1, task('threadId'));

    vi.advanceTimersByTime(9000);
    expect(await workers.run(1, task('threadId'))).toBe(first);
    vi.advanceTimersByTime(10_000);
    expect(await workers.run(1, task('threadId'))).not.toBe(first);
  });
});

it('src/worker.ts imports every file of tasks', () => {
  const script = readFileSync('src/worker.ts', 'utf8');
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.task.ts'),
  );
  const unlisted = files.filter((file) => !script.includes(file.replaceAll('\\', '/').replace(/ts$/, 'js')));
  expect(unlisted).toEqual([]);
});
