import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Forbidden } from '../../common/http/problem.js';
import { MAIL_LANE } from '../channels/channel.entity.js';
import { OutboxService } from '../outbox/outbox.service.js';
import type { LinkPurpose } from './sent-link.entity.js';

/** Queues mail with a link. Following the link proves that someone can read that address's mail. */
@Injectable()
export class LinksService {
  constructor(
    private readonly outbox: OutboxService,
    private readonly settings: Settings,
  ) {}

  assertMailIsOn(): void {
    if (!this.settings.smtpUrl)
      throw new Forbidden('This server sends no mail. It needs --smtp-url and --mail-from.', 'mail_off');
  }

  /** Call it in a transaction. LinkSender looks the account up and makes the token later, when it sends the mail. */
  send(purpose: LinkPurpose, email: string): Promise<void> {
    const message = { type: purpose, todoId: null, listId: null, body: JSON.stringify(email) };
    return this.outbox.add([{ message, targets: [{ kind: 'link', targetId: 0, lane: MAIL_LANE }] }]);
  }
}
