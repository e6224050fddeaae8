import { expect, it, onTestFinished } from 'vitest';
import { createApp } from '../src/index.js';
import { Client } from './support/client.js';

it('createApp gives throwaway servers that share nothing', async () => {
  const started = async () => {
    const app = await createApp();
    onTestFinished(() => app.close());
    await app.listen(0, '127.0.0.1');
    return new Client(await app.getUrl());
  };
  const [one, two] = [await started(), await started()];
  await one.add('Only here');
  expect([await one.titles(), await two.titles()]).toEqual([['Only here'], []]);
  await expect(createApp({ signup: 'maybe' })).rejects.toThrow('--signup must be on or off');
});

it('createApp seeds the json-server dialect', async () => {
  const app = await createApp({ seed: { tasks: [{ id: 'a', text: 'Seeded' }] } });
  onTestFinished(() => app.close());
  expect((await app.inject('/compat/tasks')).json()).toEqual([{ id: 'a', text: 'Seeded' }]);
  await expect(createApp({ seed: { tasks: [1] } })).rejects.toThrow('a todo must be an object');
});
