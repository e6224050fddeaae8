import { DataSource } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import { Engine } from '../../src/common/database/engine.js';
import { OutboxRepository } from '../../src/notifications/outbox/outbox.repository.js';
import { sortKey, SORTS } from '../../src/todos/querying/todo-sort.js';
import { sharedList } from '../support/sharing.js';

/** Gives the plans of all the queries, reads and writes, that some requests cause. */
async function setUp() {
  const { app, ann, listId } = await sharedList();
  for (const title of ['A', 'B', 'C']) await ann.add(title, { listId, due: '2027-03-01', labels: ['a'] });
  const reader = app.get(DataSource);
  const writer: DataSource = Reflect.get(app.get(Engine), 'writer');
  const logs = [reader, writer].map(({ logger }) => vi.spyOn(logger, 'logQuery'));
  const plansOf = async (requests: () => Promise<unknown>) => {
    for (const log of logs) log.mockClear();
    await requests();
    const steps: string[] = [];
    for (const [sql, parameters] of logs
      .flatMap((log) => log.mock.calls)
      .filter(([sql]) => /^(WITH RECURSIVE lanes|SELECT|INSERT|UPDATE|DELETE)/.test(sql))) {
      steps.push(
        ...(await reader.query(`EXPLAIN QUERY PLAN ${sql}`, parameters)).map(({ detail }: any) => detail),
      );
    }
    return steps.join('\n');
  };
  return { app, ann, plansOf };
}

/** A step that reads a whole table, and not a subquery's result or a list of parameters. */
const TABLE_SCAN = /^SCAN (?!json_each|CONSTANT ROW|ranges|ids|subjects|readers|\(subquery).*/m;

describe('the query plans', () => {
  it('read every page from the index of its sort, and seek to its cursor', async () => {
    const { ann, plansOf } = await setUp();
    for (const sort of SORTS) {
      const { column } = sortKey(sort);
      const plans = await plansOf(() => ann.walk(`/todos?sort=${sort}&limit=2`));
      expect(plans, sort).not.toMatch(TABLE_SCAN);
      expect(
        plans.match(/todos_by_\w+ .*/g)?.map((step) => step.replace(/[<>]/g, '~')),
        sort,
      ).toEqual(
        ['', ` AND ${column}=? AND id~?`, ` AND ${column}~?`].map(
          (seek) => `todos_by_${column} (listId=? AND deletedAt=?${seek})`,
        ),
      );
    }
  });

  it("seek to the head of each receiver's deliveries, and to the end of its backlog", async () => {
    const { app, plansOf } = await setUp();
    const outbox = app.get(OutboxRepository);
    const getSteps = async (query: () => Promise<unknown>) =>
      new Set((await plansOf(query)).match(/(deliveries_by|SCAN deliveries|SCAN due).*/gi));

    expect(await getSteps(() => outbox.findDue(['webhook 1'], 8, 200))).toEqual(
      new Set([
        'deliveries_by_status (status=? AND lane>?)',
        'deliveries_by_status (status=? AND lane=? AND nextAt<?)',
      ]),
    );
    const target = { kind: 'webhook', targetId: 1, lane: 'webhook 1' } as const;
    expect(await getSteps(() => outbox.findWaiting(target, { after: 9, limit: 50 }))).toContain(
      'deliveries_by_lane (lane=? AND id>?)',
    );
  });

  it('scan no table for filters, single todos, writes or the change feed', async () => {
    const { ann, plansOf } = await setUp();
    const { cursor } = await ann.read('/changes');
    const plans = await plansOf(async () => {
      for (const filter of [
        'listId=1',
        'completed=true',
        'label=a',
        'parentId=1',
        'dueFrom=2027-01-01&sort=due',
        'count=true',
        'q=a&count=true',
      ])
        await ann.titles(filter);
      for (const path of ['/changes', '/export', '/labels']) await ann.read(path);
      const todo = await ann.add('New', { parentId: 1 });
      await ann.change(await ann.read(todo.url), { completed: true });
      await ann.read(`${todo.url}/comments`);
      await ann.ok('DELETE', '/todos/1');
      await ann.read(`/changes?since=${cursor}`);
    });
    expect(plans).toContain('changes_by_user');
    // A range of the table's own ids would pass through other users' rows.
    expect(plans).not.toMatch(/(todo|comments?) USING INTEGER PRIMARY KEY \(rowid>/);
    expect(await plansOf(() => ann.add('Last'))).toMatch(
      /todos_by_order \(listId=\? AND deletedAt=\?\)(?!\nUSE TEMP)/,
    );
    expect(plans).not.toMatch(TABLE_SCAN);
  });
});
