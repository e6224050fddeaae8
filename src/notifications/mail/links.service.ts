import { Injectable, type OnModuleInit } from '@nestjs/common';
import { getNetwork } from '../../auth/throttle/network.js';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { sha256 } from '../../auth/tokens/secrets.js';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { Forbidden, InvalidInput, TooMany } from '../../common/http/problem.js';
import { HOUR } from '../../common/time/instant.js';
import type { Account } from '../../users/account.model.js';
import { Passwords } from '../../users/passwords/passwords.js';
import { AccountRecovered, EmailChanged, PasswordChanged } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { MAIL_LANE } from '../channels/channel.entity.js';
import { ChannelsRepository } from '../channels/channels.repository.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { LinksRepository } from './links.repository.js';
import type { FollowedLink, LinkPurpose, SentLink } from './sent-link.entity.js';

/** In a quarter of an hour. */
const RESETS_PER_NETWORK = 20;

/** The links that prove that someone reads an address's mail: to set a new password, or to confirm a channel. */
@Injectable()
export class LinksService implements OnModuleInit {
  constructor(
    private readonly links: LinksRepository,
    private readonly channels: ChannelsRepository,
    private readonly outbox: OutboxService,
    private readonly users: UsersService,
    private readonly passwords: Passwords,
    private readonly throttle: ThrottleService,
    private readonly settings: Settings,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.events.on(EmailChanged, ({ userId }) => this.links.delete({ userId }));
    this.events.on(PasswordChanged, ({ userId }) => this.links.delete({ userId, purpose: 'reset' }));
    this.schedule.every(HOUR, 'clear expired links', () =>
      this.transactions.run(() => this.links.deleteExpired()),
    );
  }

  assertMailIsOn(): void {
    if (!this.settings.smtpUrl)
      throw new Forbidden('This server sends no mail. It needs --smtp-url and --mail-from.', 'mail_off');
  }

  /** Call it in a transaction. The account is looked up, and the token made, only as the mail is sent. */
  send(purpose: LinkPurpose, email: string): Promise<void> {
    const message = { type: purpose, todoId: null, listId: null, body: JSON.stringify(email) };
    return this.outbox.add([{ message, targets: [{ kind: 'link', targetId: 0, lane: MAIL_LANE }] }]);
  }

  /** Does the same whether or not the address has an account. `from` is where the request came from. */
  async forgot({ email }: Pick<Account, 'email'>, from: string): Promise<void> {
    this.assertMailIsOn();
    const wait = await this.throttle.spend(`resets from ${getNetwork(from)}`, RESETS_PER_NETWORK);
    if (wait > 0) throw new TooMany('too_many_attempts', 'Too many links have been asked for.', wait);
    await this.transactions.run(() => this.send('reset', email));
  }

  /** Whoever registered the address may not be its owner, so nothing that they set up goes on. */
  async reset({ token, password }: FollowedLink): Promise<void> {
    await this.get(token, 'reset');
    const hash = await this.passwords.hash(password);
    await this.transactions.run(async () => {
      const { userId } = await this.get(token, 'reset');
      await this.transactions.run(() => this.events.publish(new AccountRecovered(userId)), { id: userId });
      await this.users.setPasswordHash(userId, hash);
      await this.links.delete({ userId });
    });
  }

  confirm({ token }: Pick<FollowedLink, 'token'>): Promise<void> {
    return this.transactions.run(async () => {
      const { userId } = await this.get(token, 'confirm');
      const channel = await this.channels.find({ userId, type: 'email' });
      if (!channel) throw invalidLinkError();
      await this.channels.update(channel.id, { confirmed: true });
      await this.links.delete({ userId, purpose: 'confirm' });
    });
  }

  private async get(token: string, purpose: LinkPurpose): Promise<SentLink> {
    const link = await this.links.find(sha256(token), purpose);
    if (!link) throw invalidLinkError();
    return link;
  }
}

function invalidLinkError(): InvalidInput {
  return InvalidInput.at('token', 'is unknown, used or expired. Ask for a new link');
}
