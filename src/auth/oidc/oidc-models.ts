import { AutoMap } from '@automapper/classes';

export class OidcStart {
  @AutoMap(() => String) returnTo?: string;
  @AutoMap(() => String) timeZone?: string;
}

export class OidcLink {
  @AutoMap(() => String) url!: string;
}

/** The values that the provider's response is checked against. `verifier` is for PKCE. */
export interface OidcChecks {
  state: string;
  nonce: string;
  verifier: string;
  redirectUri: string;
}

/** One single sign-on in progress: what is remembered between the redirect to the provider and the callback. */
export interface OidcFlow extends OidcChecks, OidcStart {
  /** Set when a signed-in user is linking their account. The flow then starts no new sign-in. */
  linkTo?: { userId: number; signInId: string };
}

/** A user whom the provider has authenticated. */
export interface ProviderUser {
  issuer: string;
  subject: string;
  /** May need another request to the provider, so it is called only for a new account. */
  loadProfile(): Promise<{ email?: unknown; name?: unknown; emailVerified?: boolean }>;
}
