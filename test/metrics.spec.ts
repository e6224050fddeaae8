import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Schedule } from '../src/common/events/schedule.js';
import { nowInMs } from '../src/common/time/clock.js';
import { fromNow, MINUTE } from '../src/common/time/instant.js';
import { setClock, start } from './support/app.js';
import { onPostgres } from './support/database.js';
import { startReceiver } from './support/receivers.js';
import { scratch } from './support/scratch.js';

describe('/metrics', () => {
  it('is not there without its setting, and takes its own token alone', async () => {
    const [off, on] = [await start(), await start({ metricsToken: 'scraper' })];

    const callers = [
      off.api.as('scraper'),
      on.api,
      on.api.as('wrong'),
      await on.signUp('ann', 'admin'),
      on.api.as('scraper'),
    ];

    expect(await Promise.all(callers.map((caller) => caller.status('/metrics')))).toEqual([
      404, 401, 401, 401, 200,
    ]);
  });

  it("counts by route, shows what waits, and holds no id or user's text", async () => {
    const { api } = await start({ metricsToken: 'scraper' });
    const receiver = await startReceiver();
    receiver.answer = (response) => response.writeHead(503, { 'retry-after': '600' }).end();
    await api.ok('POST', '/webhooks', { url: receiver.url });
    setClock(nowInMs());
    await api.read((await api.add('Secret')).url);
    await api.get('/Secret');
    const stream = await fetch(`${api.url}/events`);
    setClock(fromNow(MINUTE));

    const { text } = await api.as('scraper').get('/metrics');
    await stream.body!.cancel();

    expect(text.split('\n')).toEqual(
      expect.arrayContaining([
        'tickbox_http_request_duration_seconds_count{method="GET",route="/todos/:id",status="200"} 1',
        'tickbox_http_request_duration_seconds_count{method="GET",route="unknown",status="404"} 1',
        expect.stringMatching(/^tickbox_write_lock_wait_seconds_count [1-9]/),
        'tickbox_event_streams 1',
        'tickbox_outbox_backlog 1',
        'tickbox_outbox_oldest_age_seconds 60',
        expect.stringMatching(/^process_resident_memory_bytes \d+/),
      ]),
    );
    expect(text).not.toMatch(/Secret|nodejs_active_\w+_total/);
  });

  it.skipIf(onPostgres)('says when the last backup was taken', async () => {
    const backupDir = scratch('backups');
    const { api, app } = await start({ metricsToken: 'scraper', backupDir });
    await app.get(Schedule).runAll();

    const { text } = await api.as('scraper').get('/metrics');

    const { mtimeMs } = statSync(join(backupDir, readdirSync(backupDir)[0]!));
    expect(text).toContain(`\ntickbox_last_backup_timestamp_seconds ${mtimeMs / 1000}\n`);
  });
});
