import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { type Page, type PageQuery, paginate } from '../../common/http/paging.js';
import { Conflict, InvalidInput, NotFound } from '../../common/http/problem.js';
import { now } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { AccountRecovered, LocalUserClaimed } from '../../users/user.events.js';
import { LinksService } from '../mail/links.service.js';
import { AddressGuard } from '../outbound/address-guard.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { type Channel, type ChannelType, toChannelTarget } from './channel.entity.js';
import { ChannelsRepository } from './channels.repository.js';
import { createNoticeMessage } from './notice.js';
import { readSubscription } from './push-subscription.js';

const MAX_CHANNELS = 20;
const FIELDS_BY_TYPE: Record<ChannelType, (keyof Channel)[]> = {
  email: [],
  ntfy: ['url', 'token'],
  push: ['subscription'],
};

@Injectable()
export class ChannelsService implements OnModuleInit {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly links: LinksService,
    private readonly outbox: OutboxService,
    private readonly guard: AddressGuard,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    for (const type of [AccountRecovered, LocalUserClaimed])
      this.events.on(type, ({ userId }) => this.channels.delete({ userId }));
  }

  list(actor: User, query: PageQuery): Promise<Page<Channel>> {
    return paginate(query, (range) => this.channels.findPage(actor.id, range));
  }

  /** Replaces the user's channel with the same address or URL, if there is one, so that no notice arrives twice. */
  async create(actor: User, draft: Pick<Channel, 'type'> & Partial<Channel>): Promise<Channel> {
    const values = await this.validate(actor, draft);
    const { type, url } = values;
    return this.transactions.run(async () => {
      const existing = await this.channels.find({ userId: actor.id, type, ...(url && { url }) });
      if (existing) await this.channels.delete({ userId: actor.id, id: existing.id });
      if ((await this.channels.count(actor.id)) >= MAX_CHANNELS) {
        throw new Conflict('too_many_channels', `You may have at most ${MAX_CHANNELS} channels.`);
      }
      const channel = await this.channels.insert({
        ...values,
        userId: actor.id,
        confirmed: type !== 'email',
        createdAt: now(),
      });
      if (type === 'email') await this.links.send('confirm', actor.email ?? '');
      return channel;
    }, actor);
  }

  remove(actor: User, id: number): Promise<void> {
    return this.transactions.run(async () => {
      if (!(await this.channels.delete({ userId: actor.id, id }))) throw new NotFound('channel');
    }, actor);
  }

  /** Sends a test notice. For an e-mail channel that is not yet confirmed, it sends the link again instead. */
  test(actor: User, id: number): Promise<void> {
    return this.transactions.run(async () => {
      const channel = await this.channels.find({ userId: actor.id, id });
      if (!channel) throw new NotFound('channel');
      if (!channel.active)
        throw new Conflict(
          'channel_off',
          `This channel is off. ${channel.disabledReason ?? ''} Add it again.`,
        );
      const message = createNoticeMessage('test', {
        heading: 'Test',
        text: 'This channel works.',
        path: '/',
      });
      if (channel.confirmed) await this.outbox.add([{ message, targets: [toChannelTarget(channel)] }]);
      else await this.links.send('confirm', actor.email ?? '');
    }, actor);
  }

  private async validate<Draft extends Pick<Channel, 'type'> & Partial<Channel>>(
    actor: User,
    draft: Draft,
  ): Promise<Draft> {
    const { type, url } = draft;
    for (const name of ['url', 'token', 'subscription'] as const) {
      if (draft[name] && !FIELDS_BY_TYPE[type].includes(name))
        throw InvalidInput.at(name, `cannot be given for ${type}`);
    }
    if (type === 'email') {
      this.links.assertMailIsOn();
      if (!actor.email) throw InvalidInput.at('type', 'cannot be email, since this account has no address');
      return draft;
    }
    if (type === 'push') {
      const subscription = readSubscription(draft.subscription);
      await this.guard.assertUrlAllowed('subscription', subscription.endpoint);
      return { ...draft, subscription, url: subscription.endpoint };
    }
    if (!url) throw InvalidInput.at('url', 'is required for ntfy');
    await this.guard.assertUrlAllowed('url', url);
    return draft;
  }
}
