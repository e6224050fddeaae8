import { randomUUID } from 'node:crypto';
import { DataSource } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import { SignIn } from '../src/auth/sign-ins/sign-in.entity.js';
import { Transactions } from '../src/common/database/transactions.js';
import { Schedule } from '../src/common/events/schedule.js';
import { fromNow, MINUTE } from '../src/common/time/instant.js';
import { PASSWORD, setClock, shareServer, start } from './support/app.js';
import { anInstant, refusal } from './support/client.js';
import { listen } from './support/events.js';

const startShared = shareServer();

/** Ann, signed in once more on her phone. */
async function setUp(startServer = startShared) {
  const started = await startServer();
  const ann = await started.signUp('ann');
  const login = { email: ann.email, password: PASSWORD };
  const grant = await started.api.with({ 'user-agent': 'Phone/1.0' }).ok('POST', '/auth/login', login);
  return { ...started, ann, phone: started.api.as(grant.accessToken), refreshToken: grant.refreshToken };
}

describe('a sign-in', () => {
  it('is listed, and stays the same one through a refresh', async () => {
    const { api, ann, refreshToken } = await setUp();
    const listed = await ann.read('/sign-ins');
    const common = { id: expect.any(String), createdAt: anInstant, lastUsedAt: anInstant };
    expect(listed).toEqual([
      { ...common, userAgent: null, current: true },
      { ...common, userAgent: 'Phone/1.0', current: false },
    ]);

    const { accessToken } = await api.ok('POST', '/auth/refresh', { refreshToken });
    expect((await api.as(accessToken).read('/sign-ins'))[1]).toEqual({
      ...listed[1],
      lastUsedAt: anInstant,
      current: true,
    });
    expect(await api.read('/sign-ins')).toEqual([]);
  });

  it('comes once in a paged or a streamed listing, among many from the same moment', async () => {
    const { app, ann } = await setUp();
    const rows = app.get(DataSource).getRepository(SignIn);
    const [model] = await rows.find();
    const copies = Array.from({ length: 1000 }, (_, n) => ({
      ...model,
      id: randomUUID(),
      familyHash: `${n}`,
    }));
    await app.get(Transactions).run(() => rows.insert(copies));
    const idsOf = (signIns: SignIn[]) => signIns.map(({ id }) => id);

    const all = idsOf(await ann.read('/sign-ins'));

    expect([all.length, new Set(all).size]).toEqual([1002, 1002]);
    expect(idsOf(await ann.walk('/sign-ins?limit=400'))).toEqual(all);
    expect(idsOf(await ann.read('/sign-ins?limit=2'))).toEqual(all.slice(0, 2));
    expect(refusal(await ann.get('/sign-ins?cursor=WzFd'))).toEqual([400, 'invalid_input', 'cursor']);
  });

  it('can be ended from another, with its tokens and streams', async () => {
    const { api, ann, phone, refreshToken } = await setUp();
    const stream = await listen(phone);
    const { id } = (await ann.read('/sign-ins'))[1];

    await ann.ok('DELETE', `/sign-ins/${id}`);

    await stream.ended;
    expect([await phone.status('/todos'), await ann.status('/todos')]).toEqual([401, 200]);
    expect((await api.post('/auth/refresh', { refreshToken })).status).toBe(401);
    for (const gone of [id, '%00', '1'])
      expect(refusal(await ann.delete(`/sign-ins/${gone}`))).toEqual([404, 'not_found']);
  });

  it('shows its last use at once, and stores it later, with no write in the request', async () => {
    const { app, ann, phone, database, stop } = await setUp(start);
    await app.get(Schedule).runAll();
    const usedAt = fromNow(5 * MINUTE);
    setClock(usedAt);
    const writes = vi.spyOn(app.get(Transactions), 'run');

    await phone.read('/todos');
    expect((await ann.read('/sign-ins'))[1].lastUsedAt).toBe(usedAt);
    expect(writes).not.toHaveBeenCalled();

    await app.get(Schedule).runAll();
    await stop();
    const restarted = (await start({ database })).api.as(ann.accessToken);
    expect((await restarted.read('/sign-ins'))[1].lastUsedAt).toBe(usedAt);
  });
});
