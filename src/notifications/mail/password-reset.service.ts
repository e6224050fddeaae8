import { Injectable } from '@nestjs/common';
import { getNetwork } from '../../auth/throttle/network.js';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { Transactions } from '../../common/database/transactions.js';
import { TooMany } from '../../common/http/problem.js';
import type { Account } from '../../users/account.model.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import { Passwords } from '../../users/passwords/passwords.js';
import { LinkTokensService } from './link-tokens.service.js';
import { LinksService } from './links.service.js';
import type { FollowedLink } from './sent-link.entity.js';

/** The limit for 15 minutes. */
const RESETS_PER_NETWORK = 20;

/** Replaces a forgotten password, by way of a mailed link. */
@Injectable()
export class PasswordResetService {
  constructor(
    private readonly links: LinksService,
    private readonly tokens: LinkTokensService,
    private readonly addresses: AddressesService,
    private readonly passwords: Passwords,
    private readonly throttle: ThrottleService,
    private readonly transactions: Transactions,
  ) {}

  /** Does the same work whether or not the address has an account, so that the answer does not reveal it. */
  async requestLink({ email }: Pick<Account, 'email'>, ip: string): Promise<void> {
    this.links.assertMailIsOn();
    const wait = await this.throttle.spend(`resets from ${getNetwork(ip)}`, RESETS_PER_NETWORK);
    if (wait > 0) throw new TooMany('too_many_attempts', 'Too many links have been asked for.', wait);
    await this.transactions.run(() => this.links.send('reset', email));
  }

  async reset({ token, password }: FollowedLink): Promise<void> {
    // Check before the slow hash, and again in the transaction, since the link may have been used meanwhile.
    const userId = await this.tokens.verify(token, 'reset');
    const hash = await this.passwords.hash(password);
    await this.addresses.prepareRecovery(userId);
    await this.transactions.run(async () => {
      await this.tokens.verify(token, 'reset');
      await this.addresses.recoverAccount(userId, hash);
      await this.tokens.revoke({ userId });
    });
  }
}
