import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { ann, aTodo } from '../../../../test/support/samples.js';
import { NotFound } from '../../../common/http/problem.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodoProfile } from '../../../todos/todo.profile.js';
import { TodosService } from '../../../todos/todos.service.js';
import { JsonServerProfile } from '../json-server.profile.js';
import { TODOS } from '../records/record-store.js';
import type { RecordRow } from '../records/record.entity.js';
import { splitRecord } from './record-layout.js';
import { RecordMapper } from './record-mapper.js';
import { TodoAliasesService } from './todo-aliases.service.js';
import { TodoRecordsRepository } from './todo-records.repository.js';
import { TodoRecordsService, toTodoRow } from './todo-records.service.js';

const collection = { key: TODOS, name: 'todos', textIds: false };

async function setUp() {
  const { service, mock } = await createUnit(
    TodoRecordsService,
    RecordMapper,
    JsonServerProfile,
    TodoProfile,
  );
  const { layout } = splitRecord({ text: 'Stored', userId: 1 });
  const todo = aTodo({ extra: { userId: 1 } });
  mock(TodoRecordsRepository).findByAlias.mockResolvedValue(toTodoRow(ann, 1, 'a', layout) as RecordRow);
  mock(TodoRecordsRepository).saveLayout.mockResolvedValue();
  mock(TodosService).update.mockImplementation((_, __, edit) =>
    Promise.resolve({ ...todo, ...(edit as (todo: Todo) => object)(todo) }),
  );
  return { service, mock };
}

describe('TodoRecordsService', () => {
  it.each([
    ['replaces with a PUT', { text: 'New' }, { id: 'a', text: 'New' }],
    ['merges a PUT that holds no title', { done: true }, { id: 'a', text: 'Stored', userId: 1, done: true }],
  ])('%s', async (_, given, record) => {
    const { service } = await setUp();

    expect(await service.update(ann, collection, 'a', { record: given, replaces: true })).toEqual({
      record,
      todo: { id: 1, version: 3 },
    });
  });

  it('has no record for a todo that the user cannot see', async () => {
    const { service, mock } = await setUp();
    mock(TodosService).get.mockRejectedValue(new NotFound('todo'));
    mock(TodoAliasesService).assignMissing.mockResolvedValue([]);

    expect(await service.get(ann, collection, 'a')).toBeUndefined();
  });
});
