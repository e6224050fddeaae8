import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { pushTo } from '../../common/text/grouping.js';
import { caseless, distinctLabels } from '../../shared/folding.js';
import type { User } from '../../users/user.entity.js';
import { SearchService } from '../querying/search.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import type { Label } from './label.js';
import { type LabelledTodo, LabelsRepository } from './labels.repository.js';

/** Renames or removes a label on any number of todos, in steps. If it is interrupted, asking again finishes it. */
@Injectable()
export class RelabelService {
  constructor(
    private readonly labels: LabelsRepository,
    private readonly search: SearchService,
    private readonly writer: TodoWriter,
    private readonly transactions: Transactions,
  ) {}

  /** A todo that has the new label already keeps it once, so this also merges two. */
  rename(actor: User, name: string, renamed: Pick<Label, 'name'>): Promise<void> {
    return this.replace(actor, name, [renamed.name]);
  }

  remove(actor: User, name: string): Promise<void> {
    return this.replace(actor, name, []);
  }

  private async replace(actor: User, name: string, replacement: string[]): Promise<void> {
    const key = caseless(name);
    const relabelled = (labels: string[]): string[] =>
      distinctLabels(labels.flatMap((label) => (caseless(label) === key ? replacement : [label])));
    // The trash too, or restoring a todo would bring the old label back.
    for (const trashed of [false, true]) {
      for await (const ids of this.search.readIds(actor, { label: [name], trashed }, 'edit')) {
        await this.transactions.inStepsOver(ids, (some) => this.step(actor, some, relabelled), actor);
      }
    }
  }

  private async step(actor: User, ids: number[], relabelled: (labels: string[]) => string[]): Promise<void> {
    const todos = await this.labels.findEditable(actor, ids);
    const byResult = new Map<string, LabelledTodo[]>();
    for (const todo of todos) {
      const result = JSON.stringify(relabelled(todo.labels));
      if (result !== JSON.stringify(todo.labels)) pushTo(byResult, result, todo);
    }
    for (const [result, alike] of byResult) {
      await this.writer.updateAll(actor.id, alike, { labels: JSON.parse(result) as string[] });
    }
  }
}
