import { AutoMap } from '@automapper/classes';

export class OidcStart {
  @AutoMap(() => String) returnTo?: string;
  @AutoMap(() => String) timeZone?: string;
}

export class OidcLink {
  @AutoMap(() => String) url!: string;
}

/** What the provider's answer must match. */
export interface OidcChecks {
  state: string;
  nonce: string;
  verifier: string;
  redirectUri: string;
}

/** A browser's way to the provider and back. */
export interface OidcFlow extends OidcChecks, OidcStart {
  /** It is to link the account of this sign-in, and not to begin one. */
  linkTo?: { userId: number; signInId: string };
}

/** Someone whom the provider vouches for. */
export interface ProviderUser {
  issuer: string;
  subject: string;
  /** May take another request, and only a new account needs it. */
  loadProfile(): Promise<{ email?: unknown; name?: unknown }>;
}
