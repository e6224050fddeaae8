import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { type Page, type PageQuery, paginate } from '../../common/http/paging.js';
import { Conflict, InvalidInput, NotFound } from '../../common/http/problem.js';
import { now } from '../../common/time/instant.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import { AccountRecovered, LocalUserClaimed } from '../../users/user.events.js';
import { NO_HEALTH } from '../health/health.js';
import { AddressGuard } from '../outbound/address-guard.js';
import type { Delivery } from '../outbox/delivery.entity.js';
import { OutboxRepository } from '../outbox/outbox.repository.js';
import { NO_WEBHOOKS_CACHE_TIME } from './webhook-events.service.js';
import { EVENT_TYPES, toWebhookTarget, type Webhook } from './webhook.entity.js';
import { WebhooksRepository } from './webhooks.repository.js';

const MAX_WEBHOOKS = 20;
const LATEST_DELIVERIES = 100;

@Injectable()
export class WebhooksService implements OnModuleInit {
  constructor(
    private readonly webhooks: WebhooksRepository,
    private readonly outbox: OutboxRepository,
    private readonly guard: AddressGuard,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    for (const type of [AccountRecovered, LocalUserClaimed])
      this.events.on(type, ({ userId }) => this.webhooks.delete({ userId }));
  }

  list(actor: User, query: PageQuery): Promise<Page<Webhook>> {
    return paginate(query, (range) => this.webhooks.findPage(actor.id, range));
  }

  async create(actor: User, draft: Partial<Webhook>): Promise<Webhook> {
    await this.validate(actor, draft);
    const secret = `whsec_${randomBytes(32).toString('base64')}`;
    return this.transactions.run(async () => {
      if ((await this.webhooks.count(actor.id)) >= MAX_WEBHOOKS) {
        throw new Conflict('too_many_webhooks', `You may have at most ${MAX_WEBHOOKS} webhooks.`);
      }
      // Delay the answer until no process can still have cached that there are no webhooks.
      this.transactions.afterCommit(() => sleep(NO_WEBHOOKS_CACHE_TIME));
      return this.webhooks.insert({
        events: [...EVENT_TYPES],
        ...draft,
        userId: actor.id,
        secret,
        createdAt: now(),
      });
    }, actor);
  }

  async update(actor: User, id: number, changes: Partial<Webhook>): Promise<Webhook> {
    await this.validate(actor, changes);
    return this.transactions.run(async () => {
      const webhook = await this.get(actor, id);
      const all = { ...changes, disabledReason: changes.active ? null : webhook.disabledReason };
      if (changes.url && changes.url !== webhook.url) all.health = NO_HEALTH;
      await this.webhooks.update(id, all);
      return { ...webhook, ...all };
    }, actor);
  }

  remove(actor: User, id: number): Promise<void> {
    return this.transactions.run(async () => {
      if (!(await this.webhooks.delete({ userId: actor.id, id }))) throw new NotFound('webhook');
    }, actor);
  }

  async listDeliveries(actor: User, id: number, query: PageQuery): Promise<Page<Delivery>> {
    const { lane } = toWebhookTarget(await this.get(actor, id));
    return paginate({ limit: LATEST_DELIVERIES, ...query }, (range) =>
      this.outbox.findLatestInLane(lane, range),
    );
  }

  private async get(actor: User, id: number): Promise<Webhook> {
    const webhook = await this.webhooks.find(actor.id, id);
    if (!webhook) throw new NotFound('webhook');
    return webhook;
  }

  private async validate(actor: User, { url, listId, events }: Partial<Webhook>): Promise<void> {
    if (events?.length === 0) throw InvalidInput.at('events', 'must name at least one');
    if (url) await this.guard.assertUrlAllowed('url', url);
    if (listId) await this.lists.get(actor, listId);
  }
}
