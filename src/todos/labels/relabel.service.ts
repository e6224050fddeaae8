import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { caseless, distinctLabels } from '../../common/text/folding.js';
import { pushTo } from '../../common/text/grouping.js';
import type { User } from '../../users/user.entity.js';
import type { Todo } from '../todo.entity.js';
import { TodoWriter } from '../writing/todo-writer.js';
import type { Label } from './label.js';
import { LabelsRepository } from './labels.repository.js';

/** Renames, merges and deletes a label on every todo that the actor may edit, in the trash too. */
@Injectable()
export class RelabelService {
  constructor(
    private readonly search: SearchService,
    private readonly labels: LabelsRepository,
    private readonly writer: TodoWriter,
    private readonly transactions: Transactions,
  ) {}

  /** A todo that has the new name already keeps it once. */
  rename(actor: User, name: string, { name: renamed }: Pick<Label, 'name'>): Promise<void> {
    const isEither = (label: string): boolean => [name, renamed].map(caseless).includes(caseless(label));
    return this.change(actor, name, (labels) =>
      distinctLabels(labels.map((label) => (isEither(label) ? renamed : label))),
    );
  }

  remove(actor: User, name: string): Promise<void> {
    return this.change(actor, name, (labels) => labels.filter((label) => caseless(label) !== caseless(name)));
  }

  /** In steps. If it is interrupted, the same request finishes it. */
  private async change(actor: User, name: string, relabel: (labels: string[]) => string[]): Promise<void> {
    for (const trashed of [false, true]) {
      for await (const ids of this.search.ids(actor, { label: [name], trashed }, 'edit')) {
        await this.transactions.inStepsOver(ids, (some) => this.step(actor, some, name, relabel), actor);
      }
    }
  }

  private async step(
    actor: User,
    ids: number[],
    name: string,
    relabel: (labels: string[]) => string[],
  ): Promise<void> {
    const byResult = new Map<string, Todo[]>();
    for (const todo of await this.transactions.inLockedLists(() => this.labels.editable(actor, ids))) {
      const result = JSON.stringify(relabel(todo.labels));
      const stillHasIt = todo.labels.some((label) => caseless(label) === caseless(name));
      if (stillHasIt && result !== JSON.stringify(todo.labels)) pushTo(byResult, result, todo);
    }
    for (const [labels, todos] of byResult)
      await this.writer.updateAll(actor.id, todos, { labels: JSON.parse(labels) as string[] });
  }
}
