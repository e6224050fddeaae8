import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { STAND_IN_DOMAIN } from '../../users/addresses/addresses.service.js';
import { MAIL_LANE } from '../channels/channel.entity.js';
import { Site } from '../outbound/site.js';
import type { Delivery } from '../outbox/delivery.entity.js';
import { DispatchService } from '../outbox/dispatch.service.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { cancelled, type Outcome } from '../outbox/outcome.js';
import { Mailer } from './mailer.js';

/** The limit for 15 minutes. Anyone can take an address and leave it again, so further mails are dropped. */
const MAILS_PER_RECIPIENT = 3;

interface AddressChange {
  oldEmail: string;
  newEmail: string;
}

/** Tells an address that its account has moved to another, so that a theft does not go unnoticed. */
@Injectable()
export class OldAddressSender implements OnModuleInit {
  constructor(
    private readonly outbox: OutboxService,
    private readonly dispatch: DispatchService,
    private readonly mailer: Mailer,
    private readonly throttle: ThrottleService,
    private readonly site: Site,
  ) {}

  onModuleInit(): void {
    this.dispatch.register('old-address', (delivery) => this.send(delivery));
  }

  /** Call it in a transaction. */
  queue(oldEmail: string, newEmail: string): Promise<void> {
    const body = JSON.stringify({ oldEmail, newEmail } satisfies AddressChange);
    const message = { type: 'email.changed', todoId: null, listId: null, body };
    return this.outbox.add([{ message, targets: [{ kind: 'old-address', targetId: 0, lane: MAIL_LANE }] }]);
  }

  private async send({ uid, tries, message }: Delivery): Promise<Outcome> {
    const { oldEmail, newEmail } = JSON.parse(message.body) as AddressChange;
    if (tries === 1 && (await this.throttle.spend(`changes of ${oldEmail}`, MAILS_PER_RECIPIENT)) > 0)
      return cancelled('Too much mail has gone to this address.');
    const advice = newEmail.endsWith(STAND_IN_DOMAIN)
      ? 'It never confirmed your address, which now belongs to a new account. If the older one is yours too, sign in to it with the address above and its password. Nothing in it is lost.'
      : 'If that account is yours and you did not expect this, tell the admin of that server at once.';
    const text = `The Tickbox account that had the address ${oldEmail} at ${this.site.url} has changed it to ${newEmail}.\n\n${advice}\n`;
    return this.mailer.send({ uid, to: oldEmail, subject: 'Your Tickbox address was changed', text });
  }
}
