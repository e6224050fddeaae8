import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Delivery } from '../outbox/delivery.entity.js';
import { DispatchService } from '../outbox/dispatch.service.js';
import { cancelled, type Outcome } from '../outbox/outcome.js';
import { RelevanceService } from '../outbox/relevance.service.js';
import { ChannelsRepository } from './channels.repository.js';
import { NoticeTransport } from './notice-transport.js';
import type { Notice } from './notice.js';

/** Sends the outbox's deliveries to channels. */
@Injectable()
export class ChannelSender implements OnModuleInit {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly relevance: RelevanceService,
    private readonly transport: NoticeTransport,
    private readonly dispatch: DispatchService,
  ) {}

  onModuleInit(): void {
    this.dispatch.register('channel', (delivery) => this.send(delivery));
  }

  private async send({ uid, targetId, message }: Delivery): Promise<Outcome> {
    const channel = await this.channels.findWithOwner(targetId);
    if (!channel?.active || !channel.confirmed) return cancelled('The channel is off.');
    const cancelReason = await this.relevance.findCancelReason(channel.user, message);
    if (cancelReason) return cancelled(cancelReason);

    return this.transport.send(channel, JSON.parse(message.body) as Notice, uid);
  }
}
