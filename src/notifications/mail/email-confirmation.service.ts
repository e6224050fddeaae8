import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { EmailChanged } from '../../users/user.events.js';
import { ChannelsRepository } from '../channels/channels.repository.js';
import { invalidLinkError, LinkTokensService } from './link-tokens.service.js';
import { LinksService } from './links.service.js';
import type { FollowedLink } from './sent-link.entity.js';

/** An e-mail channel is used only after its owner has followed a link that was sent to the current address. */
@Injectable()
export class EmailConfirmationService implements OnModuleInit {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly links: LinksService,
    private readonly tokens: LinkTokensService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(EmailChanged, (event) => this.askAgain(event));
  }

  confirm({ token }: Pick<FollowedLink, 'token'>): Promise<void> {
    return this.transactions.run(async () => {
      const userId = await this.tokens.verify(token, 'confirm');
      const channel = await this.channels.find({ userId, type: 'email' });
      if (!channel) throw invalidLinkError();
      await this.channels.update(channel.id, { confirmed: true });
      await this.tokens.revoke({ userId, purpose: 'confirm' });
    });
  }

  private async askAgain({ userId, email }: EmailChanged): Promise<void> {
    const channel = await this.channels.find({ userId, type: 'email' });
    if (!channel) return;
    await this.channels.update(channel.id, { confirmed: false });
    await this.links.send('confirm', email);
  }
}
