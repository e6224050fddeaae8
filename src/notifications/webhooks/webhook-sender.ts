import { createHmac } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { SECOND } from '../../common/time/instant.js';
import { HttpSender } from '../outbound/http-sender.js';
import type { Delivery } from '../outbox/delivery.entity.js';
import { DispatchService } from '../outbox/dispatch.service.js';
import { cancelled, type Outcome } from '../outbox/outcome.js';
import { RelevanceService } from '../outbox/relevance.service.js';
import { WebhooksRepository } from './webhooks.repository.js';

/** Posts an event, signed as Standard Webhooks specifies. */
@Injectable()
export class WebhookSender implements OnModuleInit {
  constructor(
    private readonly webhooks: WebhooksRepository,
    private readonly relevance: RelevanceService,
    private readonly http: HttpSender,
    private readonly dispatch: DispatchService,
  ) {}

  onModuleInit(): void {
    this.dispatch.register('webhook', (delivery) => this.send(delivery));
  }

  private async send({ uid, targetId, message }: Delivery): Promise<Outcome> {
    const webhook = await this.webhooks.findWithOwner(targetId);
    if (!webhook?.active) return cancelled('The webhook is off.');
    const cancelReason = await this.relevance.findCancelReason(webhook.user, message);
    if (cancelReason) return cancelled(cancelReason);

    return this.http.post({
      url: webhook.url,
      headers: buildSignedHeaders(webhook.secret, uid, message.body),
      body: message.body,
    });
  }
}

function buildSignedHeaders(secret: string, id: string, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / SECOND));
  const key = Buffer.from(secret.replace('whsec_', ''), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
}
