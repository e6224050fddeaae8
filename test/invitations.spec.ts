import { DataSource } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { Schedule } from '../src/common/events/schedule.js';
import { nowInMs } from '../src/common/time/clock.js';
import { DAY } from '../src/common/time/instant.js';
import { InvitationsRepository } from '../src/lists/sharing/invitations.repository.js';
import { setClock, shareServer } from './support/app.js';
import { anInstant, refusal } from './support/client.js';

const startShared = shareServer();

/** The local user's list. Ann has an account, and a key that outlasts her access token. */
async function setUp() {
  const started = await startShared();
  const { api, signUp } = started;
  const path = `/lists/${(await api.ok('POST', '/lists', { name: 'Shared' })).id}/invitations`;
  const ann = await signUp('ann');
  const { key } = await ann.ok('POST', '/api-keys', { name: 'Key', scope: 'write' });
  const invite = (name: string, role = 'viewer') =>
    api.ok('POST', path, { email: `${name}@example.com`, role });
  return { ...started, path, ann, annsKey: api.as(key), invite };
}

const sent = (id: number, name: string, role = 'viewer') => ({
  id,
  email: `${name}@example.com`,
  role,
  expiresAt: anInstant,
});

describe('a sent invitation', () => {
  it('looks the same with or without an account, and one sent to none cannot be accepted', async () => {
    const { api, path, invite, signUp } = await setUp();
    for (const role of ['viewer', 'editor']) for (const name of ['late', 'ann']) await invite(name, role);

    expect(await api.read(path)).toEqual([sent(3, 'late', 'editor'), sent(4, 'ann', 'editor')]);
    expect(await api.walk(`${path}?limit=1`)).toEqual(await api.read(path));
    expect(await api.read(`${path}?limit=1`)).toHaveLength(1);
    expect(refusal(await (await signUp('late')).post('/invitations/3/accept'))).toEqual([404, 'not_found']);
  });

  it('shows nothing of what becomes of the account', async () => {
    const { api, path, ann, invite } = await setUp();
    await invite('ann');
    await ann.ok('PATCH', '/users/me', { email: 'anna@example.com' });
    await invite('anna', 'editor');

    expect(await ann.read('/invitations')).toMatchObject([{ id: 2, role: 'editor' }]);
    await ann.ok('DELETE', '/users/me');
    expect(await api.read(path)).toEqual([sent(1, 'ann'), sent(2, 'anna', 'editor')]);
  });

  it('can be withdrawn, through its own list alone', async () => {
    const { api, path, ann, invite } = await setUp();
    for (const name of ['ann', 'nobody']) await invite(name);

    expect((await api.delete('/lists/1/invitations/1')).status).toBe(404);
    for (const id of [1, 2]) await api.ok('DELETE', `${path}/${id}`);
    expect([await api.read(path), await ann.read('/invitations')]).toEqual([[], []]);
    expect((await ann.post('/invitations/1/accept')).status).toBe(404);
  });

  it('expires after 14 days, and is then cleared', async () => {
    const { api, app, path, annsKey, invite } = await setUp();
    const sentAt = nowInMs();
    setClock(sentAt);
    await invite('ann');
    const sender = await api.read('/users/me');
    const counted = () => app.get(InvitationsRepository).countSentBy(sender.id);

    setClock(sentAt + 14 * DAY - 1);
    await app.get(Schedule).runAll();
    expect([(await annsKey.read('/invitations')).length, await counted()]).toEqual([1, 1]);

    setClock(sentAt + 14 * DAY);
    expect([await api.read(path), await annsKey.read('/invitations'), await counted()]).toEqual([[], [], 0]);
    expect((await annsKey.post('/invitations/1/accept')).status).toBe(404);
    await app.get(Schedule).runAll();
    expect(await app.get(DataSource).query('SELECT * FROM invitations')).toEqual([]);
  });
});
