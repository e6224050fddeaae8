import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Conflict, Forbidden, Problem } from '../../common/http/problem.js';
import { type FieldDeclaration, fieldsOf, takesAsItIs } from '../../common/mapping/field.js';
import { validate } from '../../common/mapping/validation.js';
import { AccountRecovered } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { CredentialsRepository } from '../callers/credentials.repository.js';
import { OidcAccountDto } from '../dto/oidc.dto.js';
import type { Grant } from '../sign-ins/sign-in-models.js';
import { SignInsService } from '../sign-ins/sign-ins.service.js';
import { randomSecret } from '../tokens/secrets.js';
import { IdentitiesRepository } from './identities.repository.js';
import type { OidcChecks, OidcFlow, ProviderUser } from './oidc-models.js';
import { IdentityProvider } from './identity-provider.js';

/** Single sign-on. An account is found by issuer and subject, and never by its address, which nobody has verified. */
@Injectable()
export class OidcService implements OnModuleInit {
  constructor(
    private readonly provider: IdentityProvider,
    private readonly identities: IdentitiesRepository,
    private readonly users: UsersService,
    private readonly signIns: SignInsService,
    private readonly callers: CredentialsRepository,
    private readonly settings: Settings,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(AccountRecovered, ({ userId }) => this.identities.deleteByUser(userId));
  }

  /** The browser is to keep the trip, and go to the URL. */
  async start(
    options: Omit<OidcFlow, keyof OidcChecks>,
    redirectUri: string,
  ): Promise<{ flow: OidcFlow; url: string }> {
    const flow = {
      ...options,
      redirectUri,
      state: randomSecret(),
      nonce: randomSecret(),
      verifier: randomSecret(),
    };
    return { flow, url: await this.provider.buildAuthorizationUrl(flow) };
  }

  /** Gives the new sign-in, unless the trip was to link an account. */
  async finish(flow: OidcFlow, query: string, userAgent?: string): Promise<Grant | undefined> {
    if (new URLSearchParams(query).get('state') !== flow.state) throw invalidStateError();
    const providerUser = await this.provider.exchangeCode(flow, query);
    if (!flow.linkTo) return this.signIn(providerUser, flow, userAgent);
    await this.link(providerUser, flow.linkTo);
    return undefined;
  }

  private async signIn(
    providerUser: ProviderUser,
    { timeZone }: OidcFlow,
    userAgent?: string,
  ): Promise<Grant> {
    const { issuer, subject } = providerUser;
    const account = (await this.identities.find(issuer, subject))
      ? undefined
      : await this.buildAccount(providerUser, timeZone);
    return this.transactions.run(async () => {
      const identity = await this.identities.find(issuer, subject);
      if (identity) return this.signIns.begin(await this.users.get(identity.userId), userAgent);
      if (!account) throw signupOffError();
      if (await this.users.findByEmail(account.email))
        throw new Conflict(
          'email_taken',
          'Your address has an account already. Sign in with its password, and link it in the settings.',
        );
      const user = await this.users.createWithoutPassword(account);
      await this.identities.insert({ issuer, subject, userId: user.id });
      return this.signIns.begin(user, userAgent);
    });
  }

  private async buildAccount(providerUser: ProviderUser, timeZone?: string): Promise<OidcAccountDto> {
    if (!this.settings.oidcSignup) throw signupOffError();
    const { email, name } = await providerUser.loadProfile();
    const hasValidName = takesAsItIs(fieldsOf(OidcAccountDto).get('name') as FieldDeclaration, name);
    const account = await validate(OidcAccountDto, { email, timeZone, ...(hasValidName && { name }) }).catch(
      () => undefined,
    );
    if (!account)
      throw new Forbidden(
        'The sign-in provider gave no valid e-mail address, which an account needs.',
        'no_email',
      );
    return account;
  }

  /** It takes the place of the account's earlier link. */
  private link(
    { issuer, subject }: ProviderUser,
    { userId, signInId }: Required<OidcFlow>['linkTo'],
  ): Promise<void> {
    return this.transactions.run(async () => {
      if (!(await this.callers.findUserBySignIn(signInId)))
        throw new Forbidden('You were signed out meanwhile. Sign in, and link the account again.');
      const identity = await this.identities.find(issuer, subject);
      if (identity && identity.userId !== userId)
        throw new Conflict('already_linked', 'That sign-in belongs to another Tickbox account.');
      await this.identities.deleteByUser(userId);
      await this.identities.insert({ issuer, subject, userId });
    });
  }
}

export function invalidStateError(): Problem {
  return new Problem(
    400,
    'invalid_state',
    'This sign-in was not started in this browser, is over, or took too long. Start again.',
  );
}

function signupOffError(): Forbidden {
  return new Forbidden(
    'No account is linked to that sign-in, and sign-up is off. Ask an admin for an account, and link it in the settings.',
    'signup_off',
  );
}
