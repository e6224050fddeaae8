import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { yielding } from '../../../test/support/mocks.js';
import { aDraft, aList, ann, bob, EARLIER } from '../../../test/support/samples.js';
import { ListsService } from '../../lists/lists.service.js';
import { MAX_DEPTH } from '../../todos/outline/placement.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../todos/todo.entity.js';
import { WarningList } from '../formats/warning-list.js';
import { type ImportedTodo, TransferRepository } from '../transfer.repository.js';
import type { Draft } from './drafts.js';
import { EarlierImportsService } from './earlier-imports.service.js';
import { assignImportKeys } from './fingerprint.js';

const milk = (todo: Partial<Todo> = {}) => aDraft({ title: 'Milk', ...todo });

/** Ann has imported Milk before, and it is now todo 1 of list 3. */
async function setUp(deletedAt: string | null = null) {
  const { service, mock } = await createUnit(EarlierImportsService);
  const transfer = mock(TransferRepository);
  const warnings = new WarningList();
  const findNotImported = (drafts: Draft[], actor = ann, listId?: number) => {
    assignImportKeys(drafts, actor.id, listId);
    return service.findNotImported(actor, drafts, warnings);
  };
  const stored: ImportedTodo[] = [];
  mock(ListsService).findForUpdate.mockImplementation((find) => find());
  mock(ListsService).list.mockResolvedValue([aList()]);
  transfer.readImportedTodos.mockImplementation(() => yielding(stored));
  const [first] = await findNotImported([milk()]);
  stored.push({ id: 1, listId: 3, deletedAt, importKey: first!.todo.importKey });
  return { findNotImported, warnings, todos: mock(TodoReader) };
}

describe('EarlierImportsService', () => {
  it('leaves out what is stored, and tells its draft where it is', async () => {
    const { findNotImported } = await setUp();
    const [again, bread] = [milk(), aDraft({ title: 'Bread' })];

    expect(await findNotImported([again, bread])).toEqual([bread]);
    expect(again.todo).toEqual({ title: 'Milk', id: 1, listId: 3, importKey: expect.any(String) });
  });

  it('takes the same record as new for another user, list or parent', async () => {
    const { findNotImported } = await setUp();

    expect(await findNotImported([milk()], bob)).toHaveLength(1);
    expect(await findNotImported([milk()], ann, 4)).toHaveLength(1);
    expect(await findNotImported([{ ...milk(), parent: aDraft({ title: 'Shop' }) }])).toHaveLength(1);
  });

  it('brings in again what was trashed since, unless the file has it in the trash too', async () => {
    const { findNotImported } = await setUp(EARLIER);
    const live = milk();

    expect(await findNotImported([live])).toEqual([live]);
    expect(await findNotImported([milk({ deletedAt: EARLIER })])).toEqual([]);
  });

  it('lifts to the top, with a warning, a subtask that a stored ancestor would put too deep', async () => {
    const { findNotImported, warnings, todos } = await setUp();
    todos.findDepthBelow.mockResolvedValue(MAX_DEPTH);
    const stored = milk();
    const child = aDraft({ title: 'Child' }, { line: 2, parent: stored });
    const grandchild = aDraft({ title: 'Grandchild' }, { line: 3, parent: child });

    const fresh = await findNotImported([stored, child, grandchild]);

    expect(fresh.map(({ parent }) => parent)).toEqual([stored, undefined]);
    expect(warnings.sortByLine()).toEqual([
      { line: 3, message: 'This subtask would be more than 10 levels deep, so it is at the top level.' },
    ]);
  });
});
