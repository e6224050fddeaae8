import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import { Conflict, Forbidden } from '../../common/http/problem.js';
import { type FieldDeclaration, getFields, takesAsItIs } from '../../common/mapping/field.js';
import { validate } from '../../common/mapping/validation.js';
import type { Account } from '../../users/account.model.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import { UsersService } from '../../users/users.service.js';
import { OidcAccountDto } from '../dto/oidc.dto.js';
import type { Grant } from '../sign-ins/sign-in-models.js';
import { SignInsService } from '../sign-ins/sign-ins.service.js';
import { IdentitiesRepository } from './identities.repository.js';
import type { ProviderUser } from './oidc-models.js';

/**
 * Matches a provider's users to accounts. The match is by issuer and subject, and never by e-mail address,
 * because an address may be unconfirmed, here or at the provider.
 */
@Injectable()
export class IdentitiesService {
  constructor(
    private readonly identities: IdentitiesRepository,
    private readonly users: UsersService,
    private readonly addresses: AddressesService,
    private readonly signIns: SignInsService,
    private readonly settings: Settings,
    private readonly transactions: Transactions,
  ) {}

  /** Signs in to the linked account. If there is none and sign-up is on, creates one in `timeZone`. */
  async signIn(providerUser: ProviderUser, timeZone?: string, userAgent?: string): Promise<Grant> {
    const { issuer, subject } = providerUser;
    const account = (await this.identities.find(issuer, subject))
      ? undefined
      : await this.buildAccount(providerUser, timeZone);
    return this.transactions.run(async () => {
      const identity = await this.identities.find(issuer, subject);
      if (identity) return this.signIns.begin(await this.users.get(identity.userId), userAgent);
      if (!account) throw signupOffError();
      if (account.emailConfirmed) await this.addresses.release(account.email);
      if (await this.users.findByEmail(account.email))
        throw new Conflict(
          'email_taken',
          'Your address has an account already. Sign in with its password, or reset that, and link it in the settings.',
        );
      const user = await this.users.createWithoutPassword(account);
      await this.identities.insert({ issuer, subject, userId: user.id });
      return this.signIns.begin(user, userAgent);
    });
  }

  private async buildAccount(
    providerUser: ProviderUser,
    timeZone?: string,
  ): Promise<Omit<Account, 'password'>> {
    if (!this.settings.oidcSignup) throw signupOffError();
    const { email, name, emailVerified } = await providerUser.loadProfile();
    const hasValidName = takesAsItIs(getFields(OidcAccountDto).get('name') as FieldDeclaration, name);
    const account = await validate(OidcAccountDto, { email, timeZone, ...(hasValidName && { name }) }).catch(
      () => undefined,
    );
    if (!account)
      throw new Forbidden(
        'The sign-in provider gave no valid e-mail address, which an account needs. Its admin can add one to your user there, and let this client have the "email" claim.',
        'no_email',
      );
    return Object.assign(account, { emailConfirmed: emailVerified === true });
  }
}

function signupOffError(): Forbidden {
  return new Forbidden(
    'No account is linked to that sign-in, and sign-up is off. Ask an admin for an account, and link it in the settings.',
    'signup_off',
  );
}
