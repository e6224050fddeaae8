import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Events } from '../../common/events/events.js';
import { Invited } from '../../lists/list.events.js';
import { OutboxService } from '../outbox/outbox.service.js';

/**
 * Queues a mail for every invitation. InvitationSender decides later whether the address needs it, so that inviting
 * does the same work whether or not the address has an account.
 */
@Injectable()
export class InvitationMailListener implements OnModuleInit {
  constructor(
    private readonly outbox: OutboxService,
    private readonly settings: Settings,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    if (this.settings.smtpUrl) this.events.on(Invited, (event) => this.queue(event));
  }

  /** Each sender has a lane, so that many invitations do not hold up anyone else's mail. */
  private queue({ invitationId, by }: Invited): Promise<void> {
    return this.outbox.add([
      {
        message: { type: 'invitation', todoId: null, listId: null, body: '{}' },
        targets: [{ kind: 'invitation', targetId: invitationId, lane: `invitations ${by.id}` }],
      },
    ]);
  }
}
