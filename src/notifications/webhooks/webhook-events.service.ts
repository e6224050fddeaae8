import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Comment } from '../../comments/comment.entity.js';
import { CommentsChanged } from '../../comments/comment.events.js';
import { CommentDto } from '../../comments/dto/comment.dto.js';
import { getIds } from '../../common/database/ids.js';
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
import type { NewMessage } from '../outbox/message.entity.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { REMINDER_DUE } from '../outbox/relevance.service.js';
import { RemindersDue } from '../reminders/reminder.events.js';
import { getTodoEventType } from './todo-event-type.js';
import { type EventType, toWebhookTarget, type Webhook } from './webhook.entity.js';
import { WebhooksRepository } from './webhooks.repository.js';

/**
 * After finding that no webhook exists, a process does not check again for this many milliseconds. That saves most
 * writes a query on a server without webhooks.
 */
export const NO_WEBHOOKS_CACHE_TIME = 200;
/** How many whole todos are in memory at a time. */
const CHUNK_SIZE = 100;

/** Queues a message for each webhook that subscribes to a change or a reminder. */
@Injectable()
export class WebhookEventsService implements OnModuleInit {
  private anyExists = false;
  private checkedAt = -Infinity;

  constructor(
    private readonly webhooks: WebhooksRepository,
    private readonly todos: TodoReader,
    private readonly outbox: OutboxService,
    private readonly site: Site,
    private readonly events: Events,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  onModuleInit(): void {
    this.events.on(
      TodosChanged,
      async (event) => (await this.shouldNotify(event)) && this.queueTodoEvents(event),
    );
    this.events.on(
      CommentsChanged,
      async (event) => (await this.shouldNotify(event)) && this.queueCommentEvents(event),
    );
    this.events.on(RemindersDue, (event) => this.queueReminderEvents(event));
  }

  /** A reminder goes only to the webhooks of the user who set it. */
  private async queueReminderEvents({ reminders }: RemindersDue): Promise<void> {
    const userIds = [...new Set(reminders.map(({ userId }) => userId))];
    const webhooks = await this.webhooks.findActiveByUsers(userIds);
    const items = reminders.flatMap(({ userId, todo }) => {
      const own = webhooks.filter((webhook) => webhook.userId === userId);
      const targets = selectTargets(own, REMINDER_DUE, todo.listId);
      return targets.length > 0 ? { targets, message: this.createTodoMessage(todo, REMINDER_DUE) } : [];
    });
    await this.outbox.add(items);
  }

  private async queueTodoEvents({ changes }: TodosChanged): Promise<void> {
    const groups = new Map<string, { type: EventType; listId: number; id: number }[]>();
    for (const change of changes) {
      const type = getTodoEventType(change);
      const { id, listId } = latestRow(change);
      if (type) pushTo(groups, `${type} ${listId}`, { type, listId, id });
    }
    for (const group of groups.values()) {
      const { type, listId } = group[0] as (typeof group)[number];
      const targets = await this.findTargets(type, listId);
      for (let start = 0; targets.length > 0 && start < group.length; start += CHUNK_SIZE) {
        const todos = await this.todos.findByIdsUnchecked(getIds(group.slice(start, start + CHUNK_SIZE)));
        await this.outbox.add(
          todos.map((todo) => ({ targets, message: this.createTodoMessage(todo, type) })),
        );
      }
    }
  }

  private async queueCommentEvents({ changes }: CommentsChanged): Promise<void> {
    for (const { before, after } of changes) {
      if (before || !after) continue;
      const targets = await this.findTargets('comment.created', after.listId);
      const data = this.mapper.map<Comment, CommentDto>(after, Comment, CommentDto);
      await this.outbox.add([
        { targets, message: createEventMessage('comment.created', after.todoId, after.listId, data) },
      ]);
    }
  }

  private async findTargets(type: EventType, listId: number): Promise<Target[]> {
    return selectTargets(await this.webhooks.findActiveByList(listId), type, listId);
  }

  /** An import sets off no webhook. */
  private async shouldNotify({ source }: { source: ChangeSource }): Promise<boolean> {
    return source !== 'import' && this.anyWebhookExists();
  }

  private async anyWebhookExists(): Promise<boolean> {
    const startedAt = performance.now();
    if (!this.anyExists && startedAt - this.checkedAt >= NO_WEBHOOKS_CACHE_TIME) {
      if (await this.webhooks.anyExists()) this.anyExists = true;
      this.checkedAt = startedAt;
    }
    return this.anyExists;
  }

  private createTodoMessage(todo: Todo, type: EventType): NewMessage {
    const data = withBaseUrl(this.site.url, () => this.mapper.map(todo, Todo, TodoDto));
    return createEventMessage(type, todo.id, todo.listId, data);
  }
}

function selectTargets(webhooks: Webhook[], type: EventType, listId: number): Target[] {
  return webhooks
    .filter((webhook) => webhook.events.includes(type) && (webhook.listId ?? listId) === listId)
    .map(toWebhookTarget);
}

function createEventMessage(type: EventType, todoId: number, listId: number, data: object): NewMessage {
  return { type, todoId, listId, body: JSON.stringify({ type, timestamp: now(), data }) };
}
