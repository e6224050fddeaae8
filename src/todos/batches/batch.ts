import { AutoMap } from '@automapper/classes';
import type { ExpectedVersions } from '../../common/http/preconditions.js';
import { Problem } from '../../common/http/problem.js';
import type { Postponement } from '../recurrence/postponement.js';
import { Todo } from '../todo.entity.js';

export type BatchOperation =
  | { op: 'create'; data: Partial<Todo> }
  | { op: 'update'; id: number; data: Partial<Todo>; expected: ExpectedVersions }
  | { op: 'postpone'; id: number; data: Postponement; expected: ExpectedVersions }
  | { op: 'delete' | 'skip'; id: number; expected: ExpectedVersions };

export class BatchResult {
  @AutoMap(() => [Todo]) results!: Todo[];
}

/** Does one operation's work. A refusal keeps its status and code, and says which operation it is about. */
export async function atIndex<T>(index: number, part: '' | 'data.', work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Problem) || error.status >= 500) throw error;
    const prefix = `operations[${index}].`;
    const errors = error.errors?.map(({ field, message }) => ({ field: prefix + part + field, message })) ?? [
      { field: prefix + (error.status === 412 ? 'version' : 'id'), message: error.message },
    ];
    throw new Problem(
      error.status,
      error.code,
      `Operation ${index} failed, so none was applied: ${error.message}`,
      { errors },
    );
  }
}
