import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aList, ann, aTodo } from '../../../test/support/samples.js';
import { FeedRegistry, type WalkPosition } from '../../common/events/feed-registry.js';
import { encodeCursor } from '../../common/http/paging.js';
import type { LogEntry } from '../log/log-entry.entity.js';
import { LogRepository } from '../log/log.repository.js';
import { encodeFeedCursor } from './feed-cursor.js';
import { FeedQuery } from './feed.model.js';
import { FeedService } from './feed.service.js';

const bounds = { epoch: 'e', floor: 10, last: 20, head: 20 };
const types = { names: ['list', 'todo', 'comment'], all: false };
const following = (entry: number, epoch = 'e') => encodeFeedCursor({ epoch, entry, types });
const [list, todo, comment] = [aList(), aTodo(), { id: 5 }];

/** Ann sees one list, one todo and one comment. Her log holds these entries. */
async function setUp(...entries: [id: number, type: LogEntry['type'], subjectId: number][]) {
  const { service, module, mock } = await createUnit(FeedService, FeedRegistry);
  const log = mock(LogRepository);
  const rows = entries.map(([id, type, subjectId]) => ({ id, type, subjectId }) as LogEntry);
  log.findBounds.mockResolvedValue(bounds);
  log.findBetween.mockImplementation((_userId, after, _head, limit, names) =>
    Promise.resolve(rows.filter(({ id, type }) => id > after && names!.includes(type)).slice(0, limit)),
  );
  /** Adds a type with one row. */
  const register = (name: string, row: { id: number }, parent?: object) => {
    const entity = {};
    const walk = (_actor: object, { id }: WalkPosition, limit: number) =>
      Promise.resolve(id < row.id && limit > 0 ? [{ id: row.id }] : []);
    const load = () => Promise.resolve([row]);
    module
      .get(FeedRegistry)
      .register({ name, entity, parent: parent && { entity: parent }, walk, load } as never);
    return entity;
  };
  const lists = register('list', list);
  register('comment', comment, register('todo', todo, lists));
  const addNotes = () => register('note', { id: 9 }, lists);
  const read = async (query: FeedQuery) =>
    (await service.read(ann, query)).changes.map(({ type, id }) => `${type} ${id}`);
  return { service, log, addNotes, read };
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
    log.findBounds.mockResolvedValue({ ...bounds, last: 25, head: 25 });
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
    log.findBetween.mockImplementation(() => {
      log.findBounds.mockResolvedValue({ ...bounds, floor: 15 });
      return Promise.resolve([]);
    });

    await expect(service.read(ann, { since: following(10) })).rejects.toMatchObject({
      code: 'cursor_expired',
    });
  });

  it('sends a new type only to those who ask for it', async () => {
    const { service, addNotes, read } = await setUp([12, 'note', 9], [13, 'todo', 1]);
    addNotes();
    const notesOnly = encodeFeedCursor({ epoch: 'e', entry: 10, types: { names: ['note'], all: false } });

    expect(await read({})).toEqual(['list 3', 'todo 1', 'comment 5']);
    expect(await read({ types: 'all' })).toEqual(['list 3', 'note 9', 'todo 1', 'comment 5']);
    expect(await read({ types: 'comment, note' })).toEqual(['note 9', 'comment 5']);
    expect(await read({ since: following(10) })).toEqual(['todo 1']);
    expect(await read({ since: notesOnly })).toEqual(['note 9']);
    await expect(service.read(ann, { types: 'todo,nope' })).rejects.toThrow('list, note, todo, comment');
  });

  it('refuses a cursor with other types than its own, in whatever order they are named', async () => {
    const { service, read } = await setUp();
    const { cursor: since } = await service.read(ann, { types: 'list,todo', limit: 1 });

    expect(await read({ since, types: 'todo,list' })).toEqual(['todo 1']);
    for (const other of ['todo', 'all', 'list,todo,comment']) {
      await expect(read({ since, types: other })).rejects.toThrow(
        'types must be those of the cursor: list,todo',
      );
    }
  });

  it('expires a cursor for all types once the server has another, whose rows it has missed', async () => {
    const { service, addNotes } = await setUp();
    const { cursor: since } = await service.read(ann, { types: 'all' });
    addNotes();

    await expect(service.read(ann, { since, types: 'all' })).rejects.toMatchObject({ status: 410 });
  });

  it.each([
    [
      [0, 0],
      ['list 3', 'todo 1', 'comment 5'],
    ],
    [
      [1, 0],
      ['todo 1', 'comment 5'],
    ],
    [[2, 4, 1], ['comment 5']],
    [[3, 0], ['todo 2']],
  ])(
    'serves the released cursor with the stage and ids %j, whatever types have come since',
    async (parts, sent) => {
      const { addNotes, read } = await setUp([11, 'note', 9], [12, 'todo', 2]);
      addNotes();

      expect(await read({ since: encodeCursor(['e', 10, ...parts]) })).toEqual(sent);
    },
  );

  it('starts a stream at the given cursor, or else at this moment', async () => {
    const { service } = await setUp();

    expect([await service.startAt(ann, following(12)), await service.startAt(ann)]).toEqual([
      following(12),
      following(20),
    ]);
  });
});
