import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Events } from '../../common/events/events.js';
import { STAND_IN_DOMAIN } from '../../users/addresses/addresses.service.js';
import { isEmailTrusted, requiresConfirmedEmail } from '../../users/addresses/email-trust.js';
import { EmailChanged } from '../../users/user.events.js';
import { ChannelsRepository } from '../channels/channels.repository.js';
import { LinksService } from './links.service.js';
import { OldAddressSender } from './old-address-sender.js';

/** When an account's address changes, asks the new one to confirm it and tells the old one. */
@Injectable()
export class EmailChangedListener implements OnModuleInit {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly links: LinksService,
    private readonly oldAddress: OldAddressSender,
    private readonly settings: Settings,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(EmailChanged, (event) => this.sendMails(event));
  }

  private async sendMails({ userId, before, after }: EmailChanged): Promise<void> {
    const channel = await this.channels.find({ userId, type: 'email' });
    if (channel) await this.channels.update(channel.id, { confirmed: false });
    if (after.disabled) return;
    const needsLink = channel !== null || !isEmailTrusted(after, this.settings);
    if (needsLink && isMailbox(after.email)) await this.links.send('confirm', after.email);
    if (requiresConfirmedEmail(this.settings) && isMailbox(before.email))
      await this.oldAddress.queue(before.email, after.email ?? '');
  }
}

function isMailbox(email: string | null): email is string {
  return email !== null && !email.endsWith(STAND_IN_DOMAIN);
}
