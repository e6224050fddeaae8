import { Injectable } from '@nestjs/common';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { Transactions } from '../../common/database/transactions.js';
import { TooMany } from '../../common/http/problem.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import type { User } from '../../users/user.entity.js';
import { ChannelsRepository } from '../channels/channels.repository.js';
import { LinkTokensService } from './link-tokens.service.js';
import { LinksService } from './links.service.js';
import type { FollowedLink } from './sent-link.entity.js';

/** The limit for 15 minutes. */
const REQUESTS_PER_USER = 20;

/** Confirms an account's address, and its e-mail channel, by a link that is mailed to that address. */
@Injectable()
export class EmailConfirmationService {
  constructor(
    private readonly addresses: AddressesService,
    private readonly channels: ChannelsRepository,
    private readonly links: LinksService,
    private readonly tokens: LinkTokensService,
    private readonly throttle: ThrottleService,
    private readonly transactions: Transactions,
  ) {}

  async requestLink(actor: User): Promise<void> {
    this.links.assertMailIsOn();
    const wait = await this.throttle.spend(`confirmations by ${actor.id}`, REQUESTS_PER_USER);
    if (wait > 0) throw new TooMany('too_many_attempts', 'Too many links have been asked for.', wait);
    await this.transactions.run(() => this.links.send('confirm', actor.email ?? ''), actor);
  }

  confirm({ token }: Pick<FollowedLink, 'token'>): Promise<void> {
    return this.transactions.run(async () => {
      const userId = await this.tokens.verify(token, 'confirm');
      await this.addresses.confirm(userId);
      const channel = await this.channels.find({ userId, type: 'email' });
      if (channel) await this.channels.update(channel.id, { confirmed: true });
      await this.tokens.revoke({ userId, purpose: 'confirm' });
    });
  }
}
