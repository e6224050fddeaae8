import { readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { type AppOptions, createApp } from '../../src/index.js';
import { scratch } from '../support/scratch.js';
import { SCENARIO } from '../support/workbench.js';

async function serve(options: AppOptions) {
  const app = await createApp(options);
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  return async () => ((await (await fetch(`${url}/todos`)).json()) as any[]).map(({ title }) => title);
}

const withTodo = (title: unknown) =>
  JSON.stringify({ lists: [{ name: 'Home', todos: [{ title }] }] }, null, 2);

describe('createApp', () => {
  it('names the line and the field of a broken scenario file, and resets when the file changes', async () => {
    const path = scratch('scenario.json');
    writeFileSync(path, withTodo(5));
    await expect(createApp({ scenario: path })).rejects.toThrow(
      'Line 7: lists[0].todos[0].title must be text.',
    );

    writeFileSync(path, withTodo('First'));
    const readTitles = await serve({ scenario: path, watch: true });
    expect(await readTitles()).toEqual(['First']);
    writeFileSync(path, withTodo('Second'));
    await vi.waitFor(async () => expect(await readTitles()).toEqual(['Second']), { timeout: 20_000 });
  });

  it('starts with the demo, and delays answers', async () => {
    const readTitles = await serve({ demo: true, delay: 54_321 });
    const realTimeout = setTimeout;
    const timers = vi
      .spyOn(globalThis, 'setTimeout')
      .mockImplementation(((run: () => void, ms: number, ...rest: []) =>
        realTimeout(run, ms === 54_321 ? 0 : ms, ...rest)) as never);
    onTestFinished(() => timers.mockRestore());

    expect(await readTitles()).toContain('Middlemarch');
    expect(timers).toHaveBeenCalledWith(expect.any(Function), 54_321);
  });

  it("neither delays nor rate-limits the workbench's own routes", async () => {
    const app = await createApp({ dev: true, delay: 60_000, rateLimit: 1 });
    onTestFinished(() => app.close());
    const readClock = async () => (await app.inject('/dev/clock')).statusCode;

    expect([await readClock(), await readClock(), await readClock()]).toEqual([200, 200, 200]);
  });

  it('keeps a workbench on loopback', async () => {
    const app = await createApp({ dev: true });
    onTestFinished(() => app.close());

    await expect(app.listen(0, '0.0.0.0')).rejects.toThrow('loopback only');
  });

  it.each([
    [{ dev: true, database: 'db.sqlite' }, '--database cannot be used'],
    [{ dev: true, host: '0.0.0.0' }, '--host cannot be'],
    [{ dev: true, trustProxy: true }, '--trust-proxy cannot be used'],
    [{ scenario: {}, seed: {} }, 'seed cannot be used'],
    [{ demo: true, database: 'db.sqlite' }, 'demo cannot be used'],
    [{ watch: true }, 'watch needs'],
    [{ appPort: 1 }, 'appPort belongs'],
  ])('refuses %j by name', async (options, message) => {
    await expect(createApp(options)).rejects.toThrow(message);
  });
});

it('publishes a schema that takes a scenario, and finds a mistake in one', () => {
  const isValid = new Ajv({ validateFormats: false }).compile(
    JSON.parse(readFileSync('scenario.schema.json', 'utf8')),
  );

  expect([isValid(SCENARIO), isValid(JSON.parse(withTodo(5)))]).toEqual([true, false]);
});
