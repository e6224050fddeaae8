import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, aTodo } from '../../../test/support/samples.js';
import { InvalidInput, NotFound, Problem } from '../../common/http/problem.js';
import { TodosService } from '../todos.service.js';
import { TrashService } from '../trash/trash.service.js';
import type { BatchOperation } from './batch.js';
import { BatchService } from './batch.service.js';

const [created, updated, trashed] = [aTodo({ id: 5 }), aTodo({ id: 1 }), aTodo({ id: 2 })];
const operations: BatchOperation[] = [
  { op: 'create', data: { title: 'New' } },
  { op: 'update', id: 1, data: { completed: true }, expected: [3] },
  { op: 'delete', id: 2, expected: [4] },
];

async function setUp() {
  const { service, mock } = await createUnit(BatchService);
  const [todos, trash] = [mock(TodosService), mock(TrashService)];
  todos.create.mockResolvedValue(created);
  todos.update.mockResolvedValue(updated);
  trash.trash.mockResolvedValue(trashed);
  return { service, todos, trash };
}

describe('BatchService', () => {
  it('applies each operation as the user, and gives the results in order', async () => {
    const { service, todos, trash } = await setUp();

    expect(await service.apply(ann, operations)).toEqual({ results: [created, updated, trashed] });
    expect(todos.create).toHaveBeenCalledExactlyOnceWith(ann, { title: 'New' });
    expect(todos.update).toHaveBeenCalledExactlyOnceWith(ann, 1, { completed: true }, [3]);
    expect(trash.trash).toHaveBeenCalledExactlyOnceWith(ann, 2, [4]);
  });

  it.each([
    ['operations[1].data.due', InvalidInput.at('due', 'must be a date')],
    ['operations[1].id', new NotFound('todo')],
    ['operations[1].version', new Problem(412, 'version_conflict', 'It has changed.')],
  ])('stops at a refusal, which keeps its code and names %s', async (field, problem) => {
    const { service, todos, trash } = await setUp();
    todos.update.mockRejectedValue(problem);

    await expect(service.apply(ann, operations)).rejects.toMatchObject({
      status: problem.status,
      code: problem.code,
      message: `Operation 1 failed, so none was applied: ${problem.message}`,
      errors: [{ field }],
    });
    expect(trash.trash).not.toHaveBeenCalled();
  });

  it('blames no operation for a fault of the server', async () => {
    const { service, todos } = await setUp();
    const fault = new Problem(503, 'busy', 'The database is busy.');
    todos.update.mockRejectedValue(fault);

    await expect(service.apply(ann, operations)).rejects.toBe(fault);
  });
});
