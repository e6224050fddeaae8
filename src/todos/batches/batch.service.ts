import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import type { User } from '../../users/user.entity.js';
import { OccurrenceService } from '../recurrence/occurrence.service.js';
import type { Todo } from '../todo.entity.js';
import { TodosService } from '../todos.service.js';
import { TrashService } from '../trash/trash.service.js';
import { atIndex, type BatchOperation, type BatchResult } from './batch.js';

@Injectable()
export class BatchService {
  constructor(
    private readonly todos: TodosService,
    private readonly trash: TrashService,
    private readonly occurrences: OccurrenceService,
    private readonly transactions: Transactions,
  ) {}

  apply(actor: User, operations: BatchOperation[]): Promise<BatchResult> {
    return this.transactions.run(async () => {
      const results: Todo[] = [];
      for (const [index, operation] of operations.entries()) {
        results.push(await atIndex(index, 'data.', () => this.applyOne(actor, operation)));
      }
      return { results };
    }, actor);
  }

  private applyOne(actor: User, operation: BatchOperation): Promise<Todo> {
    switch (operation.op) {
      case 'create':
        return this.todos.create(actor, operation.data);
      case 'update':
        return this.todos.update(actor, operation.id, operation.data, operation.expected);
      case 'skip':
        return this.occurrences.skip(actor, operation.id, operation.expected);
      case 'postpone':
        return this.occurrences.postpone(actor, operation.id, operation.data, operation.expected);
      case 'delete':
        return this.trash.trash(actor, operation.id, operation.expected);
    }
  }
}
