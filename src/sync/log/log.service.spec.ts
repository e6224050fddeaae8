import { describe, expect, it } from 'vitest';
import { runChores, unit } from '../../../test/support/mocks.js';
import { freezeTime } from '../../../test/support/samples.js';
import { CredentialEnded } from '../../auth/auth.events.js';
import { CommentChanged } from '../../comments/comment.events.js';
import { Installation } from '../../common/database/installation.js';
import { Events } from '../../common/events/events.js';
import { ListChanged, ListDeleting, MemberJoined, MemberLeft } from '../../lists/list.events.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { LocalUserClaimed, PasswordChanged, UserDeleting, UserRenamed } from '../../users/user.events.js';
import { AnnouncementsRepository } from './announcements.repository.js';
import { FEED_FLOOR } from './log-entry.entity.js';
import { LogRepository } from './log.repository.js';
import { LogService } from './log.service.js';

const ANNOUNCEMENTS = ['todos', 'commentsOn', 'commentsBy', 'toMembers', 'toUser', 'wholeList'] as const;

async function setUp() {
  const { module, mock } = await unit(LogService);
  const [log, installation] = [mock(LogRepository), mock(Installation)];
  installation.random.mockResolvedValue('epoch');
  await module.init();
  return { module, mock, log, installation };
}

describe('LogService', () => {
  const access = { toUser: [7, 'access', 7] };
  freezeTime();

  it.each<[object, object]>([
    [new TodosChanged(3, [1, 2]), { todos: [3, [1, 2]] }],
    [new TodosChanged(3, [1], true), { todos: [3, [1]], commentsOn: [3, [1]] }],
    [new CommentChanged(3, 5), { toMembers: [3, 'comment', 5] }],
    [new ListChanged(3), { toMembers: [3, 'list', 3] }],
    [new ListDeleting(3, 7), { toMembers: [3, 'list', 3] }],
    [new MemberJoined(3, 8), { wholeList: [8, 3] }],
    [new MemberLeft(3, 8, 7), { wholeList: [8, 3] }],
    [new UserRenamed(7), { commentsBy: [7] }],
    [new UserDeleting(7), { commentsBy: [7], ...access }],
    [new CredentialEnded(7), access],
    [new PasswordChanged(7), access],
    [new LocalUserClaimed(7), access],
  ])('logs %o as %j', async (event, expected) => {
    const { module, mock } = await setUp();
    const announce = mock(AnnouncementsRepository);
    for (const name of ANNOUNCEMENTS) announce[name].mockResolvedValue();

    await module.get(Events).publish(event);

    const made = ANNOUNCEMENTS.flatMap((name) => announce[name].mock.calls.map((args) => [name, args]));
    expect(Object.fromEntries(made)).toEqual(expected);
  });

  it.each([
    ['entries older than 30 days', 100, 40],
    ['all but the latest two million entries', 2_000_070, 70],
  ])('clears %s, and raises the floor', async (_what, head, floor) => {
    const { module, log, installation } = await setUp();
    log.lastBefore.calledWith('2027-01-30T09:00:00.000Z').mockResolvedValue(40);
    log.extent.mockResolvedValue({ epoch: 'epoch', floor: 10, head });
    log.deleteThrough.mockResolvedValue();
    installation.set.mockResolvedValue(String(floor));

    await runChores(module);

    expect(log.deleteThrough).toHaveBeenCalledExactlyOnceWith(floor);
    expect(installation.set).toHaveBeenCalledExactlyOnceWith(FEED_FLOOR, String(floor));
  });

  it('never lowers the floor', async () => {
    const { module, log, installation } = await setUp();
    log.lastBefore.mockResolvedValue(0);
    log.extent.mockResolvedValue({ epoch: 'epoch', floor: 10, head: 100 });

    await runChores(module);

    expect(installation.set).not.toHaveBeenCalled();
  });
});
