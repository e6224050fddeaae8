import { request } from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { UploadQueue } from '../src/common/http/upload-queue.js';
import { shareServer } from './support/app.js';
import type { Client } from './support/client.js';

const startShared = shareServer();

/** Sends the start of a file, and never its end. */
function startSlowImport({ url, headers }: Client) {
  const upload = request(`${url}/import`, {
    method: 'POST',
    headers: { ...headers, 'content-length': 1000 },
  });
  upload.on('error', () => undefined).write('Never');
  onTestFinished(() => void upload.destroy());
  return upload;
}

describe('an import', () => {
  it("waits for its user's earlier ones and for nobody else's, and goes on when their clients leave", async () => {
    const { app, signUp } = await startShared();
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    const queued = vi.spyOn(app.get(UploadQueue), 'run');
    const slow = Array.from({ length: 10 }, () => startSlowImport(ann));
    await expect.poll(() => queued.mock.calls.length, { timeout: 10_000 }).toBe(10);
    const waiting = ann.ok('POST', '/import', 'Last');

    await bob.ok('POST', '/import', 'Meanwhile');
    expect([await ann.titles(), await bob.titles()]).toEqual([[], ['Meanwhile']]);

    for (const upload of slow.reverse()) upload.destroy();
    await waiting;
    expect(await ann.titles()).toEqual(['Last']);
  });

  it('with a used Idempotency-Key is compared by its file', async () => {
    const api = (await startShared()).api.with({ 'idempotency-key': 'k' });
    const answers = [];
    for (const file of ['One', 'One', 'Two']) answers.push((await api.post('/import', file)).status);
    expect([answers, await api.titles()]).toEqual([[200, 200, 422], ['One']]);
  });
});
