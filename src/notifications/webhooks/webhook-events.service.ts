import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Comment } from '../../comments/comment.entity.js';
import { CommentAdded } from '../../comments/comment.events.js';
import { CommentDto } from '../../comments/dto/comment.dto.js';
import { Events } from '../../common/events/events.js';
import { withBaseUrl } from '../../common/http/base-url.js';
import { now } from '../../common/time/instant.js';
import { TodoDto } from '../../todos/dto/todo.dto.js';
import { Todo } from '../../todos/todo.entity.js';
import { TodosWritten } from '../../todos/todo.events.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import { Site } from '../outbound/site.js';
import type { Target } from '../outbox/delivery.entity.js';
import type { Addressed } from '../outbox/outbox.repository.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { REMINDER } from '../outbox/relevance.service.js';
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
    private readonly todos: TodosRepository,
    private readonly outbox: OutboxService,
    private readonly site: Site,

    private readonly events: Events,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  onModuleInit(): void {
    this.events.on(TodosWritten, (event) => this.onTodos(event));
    this.events.on(CommentAdded, async ({ listId, comment }) => {
      const targets = await this.listeners('comment.created', listId);
      if (targets.length === 0) return;
      const data = this.mapper.map(comment, Comment, CommentDto);
      await this.outbox.add([
        { targets, message: eventMessage('comment.created', comment.todoId, listId, data) },
      ]);
    });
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

  private async onTodos({ how, listId, ids }: TodosWritten): Promise<void> {
    const type = `todo.${how}` as const;
    const targets = await this.listeners(type, listId);
    for (let start = 0; targets.length > 0 && start < ids.length; start += CHUNK) {
      const todos = await this.todos.whole(ids.slice(start, start + CHUNK));
      await this.outbox.add(todos.map((todo) => ({ targets, message: this.about(todo, type) })));
    }
  }

  private async listeners(type: EventType, listId: number): Promise<Target[]> {
    if (!(await this.mayExist()) || this.outbox.isMuted) return [];
    return wanting(await this.webhooks.activeOfMembers(listId), type, listId);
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
