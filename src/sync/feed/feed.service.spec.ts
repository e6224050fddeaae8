import { describe, expect, it } from 'vitest';
import { unit } from '../../../test/support/mocks.js';
import { aList, ann, aTodo } from '../../../test/support/samples.js';
import type { Comment } from '../../comments/comment.entity.js';
import { CommentsRepository } from '../../comments/comments.repository.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import type { LogEntry } from '../log/log-entry.entity.js';
import { LogRepository } from '../log/log.repository.js';
import { cursorOf, FOLLOWING } from './feed-cursor.js';
import { FeedService } from './feed.service.js';
import { SnapshotRepository } from './snapshot.repository.js';

const extent = { epoch: 'e', floor: 10, last: 20, head: 20 };
const following = (entry: number, epoch = 'e') => cursorOf({ epoch, entry, stage: FOLLOWING, after: 0 });
const [list, todo, comment] = [aList(), aTodo(), { id: 5 } as Comment];

/** Ann sees one list, one todo and one comment. Her log holds these entries. */
async function setUp(...entries: [id: number, type: LogEntry['type'], subjectId: number][]) {
  const { service, mock } = await unit(FeedService);
  const log = mock(LogRepository);
  const rows = entries.map(([id, type, subjectId]) => ({ id, type, subjectId }) as LogEntry);
  const ids = { list: [list.id], todo: [todo.id], comment: [comment.id] };
  log.extent.mockResolvedValue(extent);
  log.between.mockImplementation((_userId, after, _head, limit) =>
    Promise.resolve(rows.filter(({ id }) => id > after).slice(0, limit)),
  );
  mock(SnapshotRepository).placesAfter.mockImplementation((_actor, type, { after }, limit) =>
    Promise.resolve(
      ids[type]
        .filter((id) => id > after)
        .slice(0, limit)
        .map((id) => ({ after: id })),
    ),
  );
  mock(ListsService).withIds.mockResolvedValue([list]);
  mock(TodosRepository).withIds.mockResolvedValue([todo]);
  mock(CommentsRepository).withIds.mockResolvedValue([comment]);
  return { service, log };
}

describe('FeedService', () => {
  it('gives a peek at what has changed, without the data', async () => {
    const { service } = await setUp([12, 'todo', 1], [15, 'todo', 2]);

    expect(await service.peek(ann, following(12))).toMatchObject({
      changes: [expect.not.objectContaining({ entity: expect.anything() })],
      cursor: following(20),
      more: false,
    });
    await expect(service.peek(ann, following(9))).rejects.toMatchObject({ code: 'cursor_expired' });
  });
  it('walks a new reader through lists, todos and comments, then follows the log from where it stood', async () => {
    const { service, log } = await setUp();

    const first = await service.read(ann, { limit: 2 });
    log.extent.mockResolvedValue({ ...extent, last: 25, head: 25 });
    const second = await service.read(ann, { since: first.cursor, limit: 2 });

    expect(first).toEqual({
      changes: [
        { type: 'list', id: 3, entity: list, cursor: expect.any(String) },
        { type: 'todo', id: 1, entity: todo, cursor: first.cursor },
      ],
      cursor: expect.any(String),
      more: true,
    });
    expect(second).toEqual({
      changes: [{ type: 'comment', id: 5, entity: comment, cursor: following(20) }],
      cursor: following(20),
      more: true,
    });
  });

  it('sends each changed thing once, and with no data if the reader no longer sees it', async () => {
    const { service } = await setUp([11, 'todo', 1], [12, 'todo', 2], [13, 'todo', 1]);

    expect(await service.read(ann, { since: following(10) })).toEqual({
      changes: [
        { type: 'todo', id: 1, entity: todo, cursor: following(11) },
        { type: 'todo', id: 2, cursor: following(20) },
      ],
      cursor: following(20),
      more: false,
      accessChanged: false,
    });
  });

  it('stops at the limit, and flags an ended credential without sending it', async () => {
    const { service } = await setUp([11, 'access', 7], [12, 'todo', 1]);

    expect(await service.read(ann, { since: following(10), limit: 1 })).toEqual({
      changes: [],
      cursor: following(11),
      more: true,
      accessChanged: true,
    });
  });

  it.each([
    ['from below the floor', following(9), 'cursor_expired'],
    ['from beyond the head', following(21), 'cursor_expired'],
    ['from before a restore', following(15, 'other'), 'cursor_expired'],
    ['that it did not make', 'nonsense', 'invalid_input'],
  ])('refuses a cursor %s', async (_what, since, code) => {
    const { service } = await setUp();

    await expect(service.read(ann, { since })).rejects.toMatchObject({ code });
    await expect(service.startAt(ann, since)).rejects.toMatchObject({ code });
  });

  it('refuses a cursor whose entries are cleared while they are read', async () => {
    const { service, log } = await setUp();
    log.between.mockImplementation(() => {
      log.extent.mockResolvedValue({ ...extent, floor: 15 });
      return Promise.resolve([]);
    });

    await expect(service.read(ann, { since: following(10) })).rejects.toMatchObject({
      code: 'cursor_expired',
    });
  });

  it('starts a stream at the given cursor, or else at this moment', async () => {
    const { service } = await setUp();

    expect([await service.startAt(ann, following(12)), await service.startAt(ann)]).toEqual([
      following(12),
      following(20),
    ]);
  });
});
