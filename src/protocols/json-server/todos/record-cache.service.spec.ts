import { describe, expect, it } from 'vitest';
import { unit } from '../../../../test/support/mocks.js';
import { ann, aTodo } from '../../../../test/support/samples.js';
import type { LogEntry } from '../../../sync/log/log-entry.entity.js';
import { LogRepository } from '../../../sync/log/log.repository.js';
import { TodosRepository } from '../../../todos/todos.repository.js';
import { JsonServerProfile } from '../json-server.profile.js';
import { aliasToColumns } from '../records/alias.js';
import { TODOS } from '../records/record-store.js';
import type { RecordRow } from '../records/record.entity.js';
import { TodoAliasesService } from './todo-aliases.service.js';
import { RecordCacheService } from './record-cache.service.js';
import { TodoRecordsRepository } from './todo-records.repository.js';
import { RecordMapper } from './record-mapper.js';

const collection = { key: TODOS, name: 'todos', textIds: false };

/** With todos 1 and 2 read once, as of log entry 10. */
async function setUp() {
  const { service, mock } = await unit(RecordCacheService, RecordMapper, JsonServerProfile);
  const [log, todos, adoption] = [mock(LogRepository), mock(TodosRepository), mock(TodoAliasesService)];
  log.marksOf.mockResolvedValue(new Map([[ann.id, 10]]));
  adoption.assignMissing.mockResolvedValue([1, 2]);
  todos.sizesOf.mockImplementation((ids) => Promise.resolve(ids.map((id) => ({ id, bytes: 1 }))));
  todos.withIds.mockImplementation((_, ids) => Promise.resolve(ids.map((id) => aTodo({ id }))));
  mock(TodoRecordsRepository).latest.mockResolvedValue(undefined);
  mock(TodoRecordsRepository).findByTodoIds.mockResolvedValue(
    [1, 2].map((todoId) => ({ todoId, ...aliasToColumns(todoId) }) as RecordRow),
  );
  const list = async () => {
    const shelf = await service.openSource(ann, collection);
    return shelf.read([...shelf.keys]);
  };
  await list();
  todos.withIds.mockClear();
  return { list, log, todos, adoption };
}

describe('ReplicasService', () => {
  it('reads no todo again while the log stands still', async () => {
    const { list, todos } = await setUp();

    expect(await list()).toEqual([1, 2].map((id) => ({ id, title: 'Stored', completed: false })));
    expect(todos.withIds).not.toHaveBeenCalled();
  });

  it.each([
    ['only what the log names', 0, [2], [2]],
    ['everything, once the log has been cleared past it', 11, [1, 2], [1, 2]],
  ])('reads again %s', async (_, floor, visible, read) => {
    const { list, log, todos, adoption } = await setUp();
    log.marksOf.mockResolvedValue(new Map([[ann.id, 12]]));
    log.between.mockResolvedValue([{ type: 'todo', subjectId: 2 } as LogEntry]);
    log.extent.mockResolvedValue({ epoch: '', floor, last: 12, head: 12 });
    adoption.assignMissing.mockResolvedValue(visible);

    expect(await list()).toHaveLength(2);
    expect(todos.withIds).toHaveBeenCalledExactlyOnceWith(ann, read);
  });
});
