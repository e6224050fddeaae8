import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { InvitationLinksService } from '../../lists/sharing/invitation-links.service.js';
import { type InvitationPreview, toInvitationUrl } from '../../lists/sharing/invitation.entity.js';
import { type Mail, Mailer } from '../mail/mailer.js';
import { Site } from '../outbound/site.js';
import type { Delivery } from '../outbox/delivery.entity.js';
import { DispatchService } from '../outbox/dispatch.service.js';
import { cancelled, type Outcome } from '../outbox/outcome.js';

/** The limits for 15 minutes. Any user can have mail sent to any address this way, so further ones wait. */
const MAILS_PER_SENDER = 50;
const MAILS_PER_SENDER_AND_RECIPIENT = 5;

/** Mails an invitation's link. The token is issued only now, so that it is never stored in the outbox. */
@Injectable()
export class InvitationSender implements OnModuleInit {
  constructor(
    private readonly links: InvitationLinksService,
    private readonly mailer: Mailer,
    private readonly throttle: ThrottleService,
    private readonly site: Site,
    private readonly dispatch: DispatchService,
  ) {}

  onModuleInit(): void {
    this.dispatch.register('invitation', (delivery) => this.send(delivery));
  }

  private async send({ uid, targetId }: Delivery): Promise<Outcome> {
    const invitation = await this.links.findToMail(targetId);
    if (!invitation?.email) return cancelled('The invitation has ended, or needs no mail.');
    const { email: to, from } = invitation;
    const wait =
      (await this.throttle.spend(`invitations from ${from.id} to ${to}`, MAILS_PER_SENDER_AND_RECIPIENT)) ||
      (await this.throttle.spend(`invitations from ${from.id}`, MAILS_PER_SENDER));
    if (wait > 0) return { status: 'pending', error: 'Too many invitations have been mailed.', wait };
    const url = toInvitationUrl(this.site.url, await this.links.issueToken(targetId));
    return this.mailer.send({ uid, to, ...composeMail(invitation, url) });
  }
}

function composeMail(invitation: InvitationPreview, url: string): Pick<Mail, 'subject' | 'text'> {
  const { from, listName, role, signup, expiresAt } = invitation;
  // On one line, a name cannot pass for a paragraph of the mail itself.
  const opening = `${from.name} invited you to ${role === 'editor' ? 'edit' : 'view'} “${listName}” on Tickbox`;
  const subject = opening.replace(/\s+/g, ' ');
  const paragraphs = [
    `${subject}.`,
    signup
      ? 'To join, open this link, and create an account or sign in:'
      : 'To join, open this link and sign in. If you have no account, ask whoever runs the server for one first:',
    url,
    `The link works once, until ${expiresAt.slice(0, 10)}. If you do not want to join, you can ignore this mail.`,
  ];
  return { subject, text: `${paragraphs.join('\n\n')}\n` };
}
