import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { Transactions } from '../../common/database/transactions.js';
import { Mailer } from '../mail/mailer.js';
import { HttpSender, type OutgoingRequest } from '../outbound/http-sender.js';
import { Site } from '../outbound/site.js';
import type { Delivery } from '../outbox/delivery.entity.js';
import { DispatchService, OUTBOX_JOB } from '../outbox/dispatch.service.js';
import { cancelled, type Outcome } from '../outbox/outcome.js';
import { RelevanceService } from '../outbox/relevance.service.js';
import type { Channel } from './channel.entity.js';
import { ChannelsRepository } from './channels.repository.js';
import type { Notice } from './notice.js';
import { PushRequestBuilder } from './push-request-builder.js';
import type { PushSubscription } from './push-subscription.js';

/** In a quarter of an hour. More wait for the next. */
const MAILS_PER_RECIPIENT = 60;

/** Sends a notice by mail, ntfy or Web Push. */
@Injectable()
export class ChannelSender implements OnModuleInit {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly relevance: RelevanceService,
    private readonly http: HttpSender,
    private readonly push: PushRequestBuilder,
    private readonly mailer: Mailer,
    private readonly throttle: ThrottleService,
    private readonly site: Site,
    private readonly dispatch: DispatchService,
    private readonly transactions: Transactions,
  ) {}

  onModuleInit(): void {
    this.dispatch.register('channel', (delivery) => this.send(delivery));
  }

  private async send({ uid, targetId, message }: Delivery): Promise<Outcome> {
    const channel = await this.channels.findWithOwner(targetId);
    if (!channel?.active || !channel.confirmed) return cancelled('The channel is off.');
    const cancelReason = await this.relevance.findCancelReason(channel.user, message);
    if (cancelReason) return cancelled(cancelReason);

    const outcome = await this.sendNotice(channel, JSON.parse(message.body) as Notice, uid);
    if (outcome.status === 'failed') {
      await this.transactions.run(
        () => this.channels.update(targetId, { active: false, disabledReason: outcome.error }),
        OUTBOX_JOB,
      );
    }
    return outcome;
  }

  private async sendNotice(channel: Channel, notice: Notice, uid: string): Promise<Outcome> {
    const link = this.site.url + notice.path;
    switch (channel.type) {
      case 'ntfy':
        return this.http.post(buildNtfyRequest(channel, notice, link));
      case 'push':
        return this.http.post(
          await this.push.build(channel.subscription as PushSubscription, notice),
          [404, 410],
        );
      case 'email': {
        const to = channel.user.email ?? '';
        const wait = await this.throttle.spend(`notices to ${to}`, MAILS_PER_RECIPIENT);
        if (wait > 0) return { status: 'pending', error: 'Too much mail has gone to this address.', wait };
        return this.mailer.send({
          uid,
          to,
          subject: `${notice.heading}: ${notice.text}`,
          text: `${notice.heading}:\n\n${notice.text}\n\n${link}\n`,
        });
      }
    }
  }
}

function buildNtfyRequest({ url, token }: Channel, { heading, text }: Notice, link: string): OutgoingRequest {
  const headers = {
    'content-type': 'text/plain; charset=utf-8',
    // A heading may hold someone's name. ntfy reads RFC 2047.
    title: /^[\w ]+$/.test(heading) ? heading : `=?UTF-8?B?${Buffer.from(heading).toString('base64')}?=`,
    click: link,
    ...(token && { authorization: `Bearer ${token}` }),
  };
  return { url: url ?? '', headers, body: text };
}
