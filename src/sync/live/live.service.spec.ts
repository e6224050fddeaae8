import { text } from 'node:stream/consumers';
import { setImmediate as settle } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, bob } from '../../../test/support/samples.js';
import { Authenticator } from '../../auth/callers/authenticator.js';
import { invalidToken } from '../../auth/tokens/tokens.js';
import { Engine } from '../../common/database/engine.js';
import { FeedRegistry } from '../../common/events/feed-registry.js';
import type { AuthenticatedRequest } from '../../common/http/access.js';
import type { User } from '../../users/user.entity.js';
import { FeedService } from '../feed/feed.service.js';
import { LogRepository } from '../log/log.repository.js';
import { SyncProfile } from '../sync.profile.js';
import { LiveService } from './live.service.js';

const GREETING = ': connected\nretry: 2000\nid: 0\n\n';
const deletion = (id: number) => `id: ${id}\ndata: {"type":"todo","id":${id},"op":"delete"}\n\n`;

/** A cursor is the number of a commit, and each commit deletes the todo with that id for one user. */
async function setUp() {
  const { service, mock } = await createUnit(LiveService, SyncProfile, FeedRegistry);
  onTestFinished(() => service.onModuleDestroy());
  const [feed, log, engine] = [mock(FeedService), mock(LogRepository), mock(Engine)];
  const commits: number[] = [];
  feed.startAt.mockResolvedValue('0');
  feed.read.mockImplementation((actor, { since }) => {
    const all = commits.map((_, index) => ({
      type: 'todo' as const,
      id: index + 1,
      cursor: String(index + 1),
    }));
    const changes = all.filter(({ id }) => id > Number(since) && commits[id - 1] === actor.id);
    return Promise.resolve({ changes, cursor: String(commits.length), more: false });
  });
  log.findLastEntryIds.mockImplementation((ids) =>
    Promise.resolve(new Map(ids.map((id) => [id, commits.lastIndexOf(id) + 1]))),
  );
  engine.watch.mockReturnValue();
  mock(Authenticator).identify.mockResolvedValue({ actor: ann, credential: { kind: 'sign-in' } });

  const open = (actor: User, method = 'GET') =>
    service.open({ actor, method, credential: { kind: 'sign-in' } } as AuthenticatedRequest<User>);
  const commitFor = async ({ id }: User) => {
    await settle();
    commits.push(id);
    engine.watch.mock.lastCall![0]();
    await settle();
  };
  return { service, mock, feed, open, commitFor };
}

describe('LiveService', () => {
  it("sends each stream its own user's changes, until the server stops", async () => {
    const { service, open, commitFor } = await setUp();
    const streams = [await open(ann), await open(bob)];

    for (const user of [ann, bob, ann]) await commitFor(user);
    await service.onModuleDestroy();

    expect(await Promise.all(streams.map(text))).toEqual([
      GREETING + deletion(1) + deletion(3),
      GREETING + deletion(2),
    ]);
  });

  it("reads once for all of a user's streams, and not at all for a user with nothing new", async () => {
    const { feed, open, commitFor } = await setUp();
    for (const user of [ann, ann, bob]) await open(user);
    await commitFor(ann);
    feed.read.mockClear();

    await commitFor(ann);

    expect(feed.read.mock.calls.map(([actor]) => actor)).toEqual([ann]);
  });

  it('opens no stream for a credential that has just ended', async () => {
    const { mock, open } = await setUp();
    mock(Authenticator).identify.mockRejectedValue(invalidToken());

    await expect(open(ann)).rejects.toMatchObject({ code: 'invalid_token' });
  });

  it('ends at once the stream of a HEAD request, or of one that comes as the server stops', async () => {
    const { service, open } = await setUp();

    expect(await text(await open(ann, 'HEAD'))).toBe(GREETING);
    await service.onModuleDestroy();
    expect(await text(await open(ann))).toBe(GREETING);
  });
});
