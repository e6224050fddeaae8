import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { ann, aTodo } from '../../../../test/support/samples.js';
import { LogReader } from '../../../sync/log/log-reader.service.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { JsonServerProfile } from '../json-server.profile.js';
import { aliasToColumns } from '../records/alias.js';
import { TODOS } from '../records/record-store.js';
import type { RecordRow } from '../records/record.entity.js';
import { RecordCacheService } from './record-cache.service.js';
import { RecordMapper } from './record-mapper.js';
import { TodoAliasesService } from './todo-aliases.service.js';
import { TodoRecordsRepository } from './todo-records.repository.js';

const collection = { key: TODOS, name: 'todos', textIds: false };

/** With todos 1 and 2 read once, as of log entry 10. */
async function setUp() {
  const { service, mock } = await createUnit(RecordCacheService, RecordMapper, JsonServerProfile);
  const [log, todos, aliases] = [mock(LogReader), mock(TodoReader), mock(TodoAliasesService)];
  log.findLastEntryId.mockResolvedValue(10);
  aliases.assignMissing.mockResolvedValue([1, 2]);
  todos.findSizes.mockImplementation((ids) => Promise.resolve(ids.map((id) => ({ id, bytes: 1 }))));
  todos.findByIds.mockImplementation((_, ids) => Promise.resolve(ids.map((id) => aTodo({ id }))));
  mock(TodoRecordsRepository).findLatestLayout.mockResolvedValue(undefined);
  mock(TodoRecordsRepository).findByTodoIds.mockResolvedValue(
    [1, 2].map((todoId) => ({ todoId, ...aliasToColumns(todoId) }) as RecordRow),
  );
  const list = async () => {
    const source = await service.openSource(ann, collection);
    return source.read([...source.keys]);
  };
  await list();
  todos.findByIds.mockClear();
  return { list, log, todos, aliases };
}

describe('RecordCacheService', () => {
  it('reads no todo again while the log stands still', async () => {
    const { list, todos } = await setUp();

    expect(await list()).toEqual([1, 2].map((id) => ({ id, title: 'Stored', completed: false })));
    expect(todos.findByIds).not.toHaveBeenCalled();
  });

  it.each([
    ['only what the log names', [2], [2], [2]],
    ['everything, once the log has been cleared past it', undefined, [1, 2], [1, 2]],
  ])('reads again %s', async (_, changed, visible, read) => {
    const { list, log, todos, aliases } = await setUp();
    log.findLastEntryId.mockResolvedValue(12);
    log.findChangedIds.mockResolvedValue(changed);
    aliases.assignMissing.mockResolvedValue(visible);

    expect(await list()).toHaveLength(2);
    expect(todos.findByIds).toHaveBeenCalledExactlyOnceWith(ann, read);
  });
});
