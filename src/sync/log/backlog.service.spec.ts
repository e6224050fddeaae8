import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../test/support/mocks.js';
import { EARLIER } from '../../../test/support/samples.js';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { FeedRegistry } from '../../common/events/feed-registry.js';
import { List } from '../../lists/list.entity.js';
import { MemberJoined, MemberLeft } from '../../lists/list.events.js';
import { Todo } from '../../todos/todo.entity.js';
import { UserDeleting, UserRenamed } from '../../users/user.events.js';
import type { Backlog } from './backlog.entity.js';
import { BacklogRepository } from './backlog.repository.js';
import { BacklogService } from './backlog.service.js';
import { LogWriterRepository } from './log-writer.repository.js';

/** List 3 holds todos 1 to 120, of which the first is in the trash. */
async function setUp(stored: Backlog | null = null) {
  const { module, mock } = await createUnit(BacklogService, FeedRegistry);
  await module.init();
  const [backlog, log] = [mock(BacklogRepository), mock(LogWriterRepository)];
  const rows = Array.from({ length: 120 }, (_, index) => ({
    id: index + 1,
    listId: 3,
    deletedAt: index ? null : EARLIER,
  }));
  const page = (after: number, limit: number) => Promise.resolve(rows.slice(after, after + limit));
  const findShowingUser = async (_: number, after: number, limit: number) =>
    (await page(after, limit)).map(({ id, deletedAt }) => ({ id, audience: !deletedAt && { listId: 3 } }));
  const types = [
    { name: 'list', entity: List },
    { name: 'todo', entity: Todo, parent: { entity: List } },
    { name: 'comment', entity: Object, parent: { entity: Todo }, findShowingUser },
  ];
  for (const type of types) module.get(FeedRegistry).register(type as never);
  backlog.add.mockImplementation((userId, listId, type) =>
    Promise.resolve((stored = { id: 1, userId, listId, type, after: 0 })),
  );
  backlog.find.mockImplementation(() => Promise.resolve(stored));
  backlog.findAll.mockImplementation(() => Promise.resolve(stored ? [stored] : []));
  backlog.advance.mockImplementation((_, after) =>
    Promise.resolve(void (stored = after ? { ...stored!, after } : null)),
  );
  backlog.findRowsInList.mockImplementation((_type, _listId, { after, limit }) => page(after, limit));
  log.add.mockResolvedValue();
  log.addChildren.mockResolvedValue();
  const told = (type: string) =>
    log.add.mock.calls
      .filter((call) => call[1] === type)
      .flatMap(([audience, , ids]) => ids.map((id) => ({ ...audience, id })));
  const publish = (event: object) => module.get(Transactions).run(() => module.get(Events).publish(event));
  return { module, told, publish, live: getIds(rows.slice(1)), left: () => stored };
}

describe('BacklogService', () => {
  it.each([new MemberJoined(3, 8), new MemberLeft(3, 8, 7)])(
    'tells the user of the whole list at %o',
    async (event) => {
      const { told, publish, live, left } = await setUp();

      await publish(event);

      expect([told('list'), told('todo'), left()]).toEqual([
        [{ userId: 8, id: 3 }],
        live.map((id) => ({ userId: 8, id })),
        null,
      ]);
    },
  );

  it.each([new UserRenamed(7), new UserDeleting(7)])(
    "tells each list of an author's comments at %o",
    async (event) => {
      const { told, publish, live } = await setUp();

      await publish(event);

      expect(told('comment')).toEqual(live.map((id) => ({ listId: 3, id })));
    },
  );

  it('finishes what a crash interrupted', async () => {
    const { module, told, left } = await setUp({ id: 1, userId: 8, listId: 3, type: 'todo', after: 119 });

    await runScheduledJobs(module);

    expect([told('todo'), left()]).toEqual([[{ userId: 8, id: 120 }], null]);
  });
});
