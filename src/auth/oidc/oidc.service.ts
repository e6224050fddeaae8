import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Conflict, Forbidden, Problem } from '../../common/http/problem.js';
import { type FieldDeclaration, fieldsOf, takesAsItIs } from '../../common/mapping/field.js';
import { validate } from '../../common/mapping/validation.js';
import { AccountRecovered } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { CallersRepository } from '../callers/callers.repository.js';
import { OidcAccountDto } from '../dto/oidc.dto.js';
import type { Grant } from '../sign-ins/sign-in-models.js';
import { SignInsService } from '../sign-ins/sign-ins.service.js';
import { randomSecret } from '../tokens/secrets.js';
import { IdentitiesRepository } from './identities.repository.js';
import type { Challenge, Trip, Vouched } from './oidc-models.js';
import { IdentityProvider } from './provider.js';

/** Single sign-on. An account is found by issuer and subject, and never by its address, which nobody has verified. */
@Injectable()
export class OidcService implements OnModuleInit {
  constructor(
    private readonly provider: IdentityProvider,
    private readonly identities: IdentitiesRepository,
    private readonly users: UsersService,
    private readonly signIns: SignInsService,
    private readonly callers: CallersRepository,
    private readonly settings: Settings,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(AccountRecovered, ({ userId }) => this.identities.deleteOf(userId));
  }

  /** The browser is to keep the trip, and go to the URL. */
  async start(
    purpose: Omit<Trip, keyof Challenge>,
    redirectUri: string,
  ): Promise<{ trip: Trip; url: string }> {
    const trip = {
      ...purpose,
      redirectUri,
      state: randomSecret(),
      nonce: randomSecret(),
      verifier: randomSecret(),
    };
    return { trip, url: await this.provider.urlFor(trip) };
  }

  /** Gives the new sign-in, unless the trip was to link an account. */
  async finish(trip: Trip, query: string, userAgent?: string): Promise<Grant | undefined> {
    if (new URLSearchParams(query).get('state') !== trip.state) throw notStartedHere();
    const vouched = await this.provider.redeem(trip, query);
    if (!trip.linkTo) return this.signIn(vouched, trip, userAgent);
    await this.link(vouched, trip.linkTo);
    return undefined;
  }

  private async signIn(vouched: Vouched, { timeZone }: Trip, userAgent?: string): Promise<Grant> {
    const { issuer, subject } = vouched;
    const account = (await this.identities.find(issuer, subject))
      ? undefined
      : await this.accountFor(vouched, timeZone);
    return this.transactions.run(async () => {
      const identity = await this.identities.find(issuer, subject);
      if (identity) return this.signIns.begin(await this.users.get(identity.userId), userAgent);
      if (!account) throw noAccount();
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

  private async accountFor(vouched: Vouched, timeZone?: string): Promise<OidcAccountDto> {
    if (!this.settings.oidcSignup) throw noAccount();
    const { email, name } = await vouched.profile();
    const named = takesAsItIs(fieldsOf(OidcAccountDto).get('name') as FieldDeclaration, name);
    const account = await validate(OidcAccountDto, { email, timeZone, ...(named && { name }) }).catch(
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
  private link({ issuer, subject }: Vouched, { userId, signInId }: Required<Trip>['linkTo']): Promise<void> {
    return this.transactions.run(async () => {
      if (!(await this.callers.bySignIn(signInId)))
        throw new Forbidden('You were signed out meanwhile. Sign in, and link the account again.');
      const identity = await this.identities.find(issuer, subject);
      if (identity && identity.userId !== userId)
        throw new Conflict('already_linked', 'That sign-in belongs to another Tickbox account.');
      await this.identities.deleteOf(userId);
      await this.identities.insert({ issuer, subject, userId });
    });
  }
}

export function notStartedHere(): Problem {
  return new Problem(
    400,
    'invalid_state',
    'This sign-in was not started in this browser, is over, or took too long. Start again.',
  );
}

function noAccount(): Forbidden {
  return new Forbidden(
    'No account is linked to that sign-in, and sign-up is off. Ask an admin for an account, and link it in the settings.',
    'signup_off',
  );
}
