import { Injectable, type OnModuleInit } from '@nestjs/common';
import { getIds } from '../../../common/database/ids.js';
import { getChangeSource } from '../../../common/events/change-source.js';
import { Events } from '../../../common/events/events.js';
import { chunkByBytes } from '../../../common/http/sized.js';
import { now } from '../../../common/time/instant.js';
import {
  type NextValues,
  type TodoExtension,
  TodoExtensions,
} from '../../../todos/extensions/todo-extensions.js';
import { WriteBudget } from '../../../todos/outline/write-budget.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosChanged } from '../../../todos/todo.events.js';
import { advanceClientRule, findNextByClientRule } from './client-rule.js';
import { ObjectRow } from './object.entity.js';
import { ObjectsRepository } from './objects.repository.js';

/** Gives a todo's copy or next occurrence the stored text, and tells a series what that text says about its dates. */
@Injectable()
export class StoredTextExtension implements TodoExtension, OnModuleInit {
  constructor(
    private readonly objects: ObjectsRepository,
    private readonly budget: WriteBudget,
    private readonly extensions: TodoExtensions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.extensions.register(this);
    this.events.on(TodosChanged, async ({ trashCopies, nextOccurrences }) => {
      if (trashCopies.size > 0) await this.copyTexts(trashCopies, {});
      if (nextOccurrences.size > 0) await this.copyTexts(nextOccurrences, { inherited: true });
    });
  }

  async findExcludedDays(todoId: number): Promise<string[]> {
    const days = await this.objects.findSeriesDays(todoId);
    return [...days.excludedDays, ...days.completedDays];
  }

  /** A client that completes such a todo sees to the next occurrence itself. */
  async findNextOccurrence(todo: Todo): Promise<NextValues | undefined> {
    const rule = getChangeSource() === 'caldav' ? null : await this.objects.findClientRule(todo.id);
    return rule ? findNextByClientRule(rule, todo, todo.completedAt ?? now()) : undefined;
  }

  /** The name and UID are not copied, since each copy needs its own. */
  private async copyTexts(copyIds: Map<number, number>, changes: Partial<ObjectRow>): Promise<void> {
    const sizes = await this.objects.findTextSizes([...copyIds.keys()]);
    const totalBytes = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
    this.budget.spend(0, totalBytes);
    for (const chunk of chunkByBytes(sizes)) {
      const originals = await this.objects.findByTodoIds(getIds(chunk));
      const copies = originals.map(
        ({ todoId, name, uid, version, equivalentEtags, fingerprint, deletedVersion, ...copied }) => ({
          ...copied,
          ...changes,
          ...(changes.inherited && copied.clientRule && { clientRule: advanceClientRule(copied.clientRule) }),
          todoId: copyIds.get(todoId),
        }),
      );
      await this.objects.setAll(copies);
    }
  }
}
