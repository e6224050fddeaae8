import { Injectable } from '@nestjs/common';
import { Settings } from '../common/config/settings.js';
import { Transactions } from '../common/database/transactions.js';
import type { Credential } from '../common/http/access.js';
import { Forbidden, Unauthenticated } from '../common/http/problem.js';
import { Passwords } from '../users/passwords/passwords.js';
import type { User } from '../users/user.entity.js';
import { UsersService } from '../users/users.service.js';
import type { AuthOptions, Grant, Login, PasswordChange } from './sign-ins/sign-in-models.js';
import { SignInsService } from './sign-ins/sign-ins.service.js';
import { ThrottleService } from './throttle/throttle.service.js';

/** Login and password change. Wrong passwords are throttled by the client's `ip`. */
@Injectable()
export class AuthService {
  constructor(
    private readonly users: UsersService,
    private readonly passwords: Passwords,
    private readonly signIns: SignInsService,
    private readonly throttle: ThrottleService,
    private readonly transactions: Transactions,
    private readonly settings: Settings,
  ) {}

  async options(): Promise<AuthOptions> {
    const { anonymous, signup, smtpUrl, oidcIssuer } = this.settings;
    return {
      anonymous: anonymous && !(await this.users.isLocalUserClaimed()),
      signup,
      mail: Boolean(smtpUrl),
      oidc: Boolean(oidcIssuer),
    };
  }

  async logIn({ email, password }: Login, ip: string, userAgent?: string): Promise<Grant> {
    const wrongPassword = new Unauthenticated(
      'invalid_credentials',
      'The e-mail address or the password is wrong.',
    );
    const hash = await this.users.findPasswordHash(email);
    if (!(await this.throttle.attemptPassword(email, ip, () => this.passwords.verify(password, hash))))
      throw wrongPassword;
    return this.transactions.run(async () => {
      const user = await this.users.findByEmail(email);
      // The password may have been changed while the old one was being checked.
      if (!user || (await this.users.findPasswordHash(email)) !== hash) throw wrongPassword;
      return this.signIns.begin(user, userAgent);
    });
  }

  async changePassword(
    actor: User,
    change: PasswordChange,
    credential: Credential,
    ip: string,
  ): Promise<void> {
    const email = actor.email ?? '';
    const wrongPassword = new Forbidden('The current password is wrong.', 'wrong_password');
    const hash = await this.users.findPasswordHash(email);
    const checkPassword = (): Promise<boolean> => this.passwords.verify(change.currentPassword, hash);
    if (!(await this.throttle.attemptPassword(email, ip, checkPassword))) throw wrongPassword;
    const newHash = await this.passwords.hash(change.newPassword);
    await this.transactions.run(async () => {
      // Another change, or an admin's reset, may have come in between.
      if ((await this.users.findPasswordHash(email)) !== hash) throw wrongPassword;
      await this.users.setPasswordHash(actor.id, newHash, credential.signInId);
    });
  }
}
