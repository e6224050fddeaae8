import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Comment } from '../../comments/comment.entity.js';
import { CommentsChanged } from '../../comments/comment.events.js';
import { CommentDto } from '../../comments/dto/comment.dto.js';
import { idsOf } from '../../common/database/ids.js';
import type { ChangeSource } from '../../common/events/change-source.js';
import { latestRow } from '../../common/events/entities-changed.js';
import { Events } from '../../common/events/events.js';
import { withBaseUrl } from '../../common/http/base-url.js';
import { pushTo } from '../../common/text/grouping.js';
import { now } from '../../common/time/instant.js';
import { TodoDto } from '../../todos/dto/todo.dto.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { Todo } from '../../todos/todo.entity.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { Site } from '../outbound/site.js';
import type { Target } from '../outbox/delivery.entity.js';
import type { Addressed } from '../outbox/outbox.repository.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { REMINDER } from '../outbox/relevance.service.js';
import { getTodoEventType } from './todo-event-type.js';
import { type EventType, targetOfWebhook, type Webhook } from './webhook.entity.js';
import { WebhooksRepository } from './webhooks.repository.js';

/** For this many milliseconds, having found no webhook at all saves writes from looking. */
export const NONE_IS_TRUSTED = 200;
/** How many whole todos are in memory at a time. */
const CHUNK = 100;

/** Turns what happens into deliveries, for the webhooks that want to hear of it. */
@Injectable()
export class WebhookEventsService implements OnModuleInit {
  private anyExists = false;
  private lookedAt = -Infinity;

  constructor(
    private readonly webhooks: WebhooksRepository,
    private readonly todos: TodoReader,
    private readonly outbox: OutboxService,
    private readonly site: Site,

    private readonly events: Events,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  onModuleInit(): void {
    this.events.on(TodosChanged, async (event) => (await this.isHeard(event)) && this.onTodos(event));
    this.events.on(CommentsChanged, async (event) => (await this.isHeard(event)) && this.onComments(event));
  }

  /** A reminder is for its owner's webhooks alone. */
  async ofReminders(reminders: { userId: number; todo: Todo }[]): Promise<Addressed[]> {
    const webhooks = await this.webhooks.activeOf([...new Set(reminders.map(({ userId }) => userId))]);
    return reminders.flatMap(({ userId, todo }) => {
      const targets = wanting(
        webhooks.filter((webhook) => webhook.userId === userId),
        REMINDER,
        todo.listId,
      );
      return targets.length > 0 ? { targets, message: this.about(todo, REMINDER) } : [];
    });
  }

  private async onTodos({ changes }: TodosChanged): Promise<void> {
    const groups = new Map<string, { type: EventType; listId: number; id: number }[]>();
    for (const change of changes) {
      const type = getTodoEventType(change);
      const { id, listId } = latestRow(change);
      if (type) pushTo(groups, `${type} ${listId}`, { type, listId, id });
    }
    for (const group of groups.values()) {
      const { type, listId } = group[0] as (typeof group)[number];
      const targets = await this.findTargets(type, listId);
      for (let start = 0; targets.length > 0 && start < group.length; start += CHUNK) {
        const todos = await this.todos.findByIdsUnchecked(idsOf(group.slice(start, start + CHUNK)));
        await this.outbox.add(todos.map((todo) => ({ targets, message: this.about(todo, type) })));
      }
    }
  }

  private async onComments({ changes }: CommentsChanged): Promise<void> {
    for (const { before, after } of changes) {
      if (before || !after) continue;
      const targets = await this.findTargets('comment.created', after.listId);
      const data = this.mapper.map<Comment, CommentDto>(after, Comment, CommentDto);
      await this.outbox.add([
        { targets, message: eventMessage('comment.created', after.todoId, after.listId, data) },
      ]);
    }
  }

  private async findTargets(type: EventType, listId: number): Promise<Target[]> {
    return wanting(await this.webhooks.activeOfMembers(listId), type, listId);
  }

  /** An import sets off no webhook. */
  private async isHeard({ source }: { source: ChangeSource }): Promise<boolean> {
    return source !== 'import' && !this.outbox.isMuted && this.mayExist();
  }

  private async mayExist(): Promise<boolean> {
    const asked = performance.now();
    if (!this.anyExists && asked - this.lookedAt >= NONE_IS_TRUSTED) {
      if (await this.webhooks.anyExists()) this.anyExists = true;
      this.lookedAt = asked;
    }
    return this.anyExists;
  }

  private about(todo: Todo, type: EventType): Addressed['message'] {
    const data = withBaseUrl(this.site.url, () => this.mapper.map(todo, Todo, TodoDto));
    return eventMessage(type, todo.id, todo.listId, data);
  }
}

function wanting(webhooks: Webhook[], type: EventType, listId: number): Target[] {
  return webhooks
    .filter((webhook) => webhook.events.includes(type) && (webhook.listId ?? listId) === listId)
    .map(targetOfWebhook);
}

function eventMessage(type: EventType, todoId: number, listId: number, data: object): Addressed['message'] {
  return { type, todoId, listId, body: JSON.stringify({ type, timestamp: now(), data }) };
}
