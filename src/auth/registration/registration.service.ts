import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import { Forbidden, InvalidInput } from '../../common/http/problem.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import { Passwords } from '../../users/passwords/passwords.js';
import type { User } from '../../users/user.entity.js';
import { UsersService } from '../../users/users.service.js';
import type { Registration, SignUpInvitation, SignUpInvitations } from './registration-models.js';

/** Lets people make their own account: anyone while sign-up is on, and otherwise those who were invited. */
@Injectable()
export class RegistrationService {
  private invitations!: SignUpInvitations;

  constructor(
    private readonly users: UsersService,
    private readonly addresses: AddressesService,
    private readonly passwords: Passwords,
    private readonly transactions: Transactions,
    private readonly settings: Settings,
  ) {}

  useInvitations(invitations: SignUpInvitations): void {
    this.invitations = invitations;
  }

  async register({ invitation: token, ...account }: Registration): Promise<User> {
    if (token !== undefined) return this.registerInvited(account, token);
    if (!this.settings.signup) throw signupOffError();
    return this.users.create(account);
  }

  /** The account is made and the link is used up together, or neither happens. */
  private async registerInvited({ password, ...account }: Registration, token: string): Promise<User> {
    // Check before the slow hash, and again in the transaction, since the link may have been used meanwhile.
    await this.getInvitation(token);
    const passwordHash = await this.passwords.hash(password);
    return this.transactions.run(async () => {
      const emailConfirmed = (await this.getInvitation(token)).email === account.email;
      if (emailConfirmed) await this.addresses.release(account.email);
      const user = await this.users.insertWithEmail({ ...account, passwordHash, emailConfirmed });
      await this.invitations.redeem(user, token);
      return user;
    });
  }

  private async getInvitation(token: string): Promise<SignUpInvitation> {
    const invitation = await this.invitations.find(token);
    if (!invitation) throw InvalidInput.at('invitation', 'is unknown, used or expired. Ask for a new link');
    if (!invitation.signup) throw signupOffError();
    return invitation;
  }
}

function signupOffError(): Forbidden {
  return new Forbidden('Sign-up is off. Ask an admin for an account.', 'signup_off');
}
