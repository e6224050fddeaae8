import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { DAY, fromNow, HOUR } from '../../common/time/instant.js';
import { Site } from '../outbound/site.js';
import type { Delivery } from '../outbox/delivery.entity.js';
import { DispatchService } from '../outbox/dispatch.service.js';
import { cancelled, type Outcome } from '../outbox/outcome.js';
import { LinkTokensService } from './link-tokens.service.js';
import { Mailer } from './mailer.js';
import type { LinkPurpose } from './sent-link.entity.js';

/** The limit for each purpose in 15 minutes. Anyone can ask for a link, so further ones are dropped. */
const LINKS_PER_RECIPIENT = 3;

interface Template {
  subject: string;
  opening: string;
  /** Added if the account's address is unconfirmed, on a server where that matters. */
  warning: string;
  lifetime: number;
  lifetimeText: string;
}

const TEMPLATES: Record<LinkPurpose, Template> = {
  reset: {
    subject: 'Reset your Tickbox password',
    opening: 'To choose a new password',
    warning:
      'This account never confirmed its address, so someone else may have set it up. The reset therefore ends its sharing, both ways: it leaves every list that others own, and its own lists lose their other members and their invitations.',
    lifetime: HOUR,
    lifetimeText: 'an hour',
  },
  confirm: {
    subject: 'Confirm your address for Tickbox',
    opening: 'To confirm that this address is yours',
    warning:
      'Open it only if the account is yours, because whoever has the account then gets the invitations that are sent to you. If someone else has taken your address, take it back with "Forgot your password?" on the sign-in page.',
    lifetime: DAY,
    lifetimeText: 'a day',
  },
};

/** Mails a link. The token is issued only now, so that it is never stored in the outbox. */
@Injectable()
export class LinkSender implements OnModuleInit {
  constructor(
    private readonly tokens: LinkTokensService,
    private readonly mailer: Mailer,
    private readonly throttle: ThrottleService,
    private readonly site: Site,
    private readonly dispatch: DispatchService,
  ) {}

  onModuleInit(): void {
    this.dispatch.register('link', (delivery) => this.send(delivery));
  }

  private async send({ uid, tries, message }: Delivery): Promise<Outcome> {
    const [purpose, to] = [message.type as LinkPurpose, JSON.parse(message.body) as string];
    const { subject, opening, warning, lifetime, lifetimeText } = TEMPLATES[purpose];
    if (message.createdAt < fromNow(-lifetime)) return cancelled('It was asked for too long ago.');
    if (tries === 1 && (await this.throttle.spend(`${purpose} links to ${to}`, LINKS_PER_RECIPIENT)) > 0) {
      return cancelled('Too many links have gone to this address.');
    }
    const link = await this.tokens.issue(purpose, to, lifetime);
    if (!link) return cancelled('No account at this address can use it.');
    const paragraphs = [
      `${opening}, open this link within ${lifetimeText}:`,
      `${this.site.url}/#${purpose}=${link.token}`,
      ...(link.isEmailTrusted ? [] : [warning]),
      'If you did not ask for it, you can ignore this mail.',
    ];
    const text = `${paragraphs.join('\n\n')}\n`;
    return this.mailer.send({ uid, to, subject, text });
  }
}
