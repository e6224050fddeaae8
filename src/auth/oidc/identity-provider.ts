import { Injectable, Logger } from '@nestjs/common';
import { JwtService } from '@nestjs/jwt';
import type * as openid from 'openid-client';
import { Settings } from '../../common/config/settings.js';
import { NotFound } from '../../common/http/problem.js';
import { listClientAuthentications } from './client-authentication.js';
import type { OidcChecks, ProviderUser } from './oidc-models.js';
import {
  describeProviderError,
  findOtherIssuer,
  isClientRefused,
  isNotFound,
  isSignedWithSecret,
  setupError,
  toProviderProblem,
} from './provider-errors.js';

const TIMEOUT_SECONDS = 10;
const SIGNING_KEY_ADVICE =
  'At the provider, give this client a signing key, so that its id tokens are signed with RS256.';

/** The client of the OpenID Connect provider. Discovery runs on every call, so new keys and endpoints apply at once. */
@Injectable()
export class IdentityProvider {
  private readonly logger = new Logger(IdentityProvider.name);

  constructor(private readonly settings: Settings) {}

  async buildAuthorizationUrl({ state, nonce, verifier, redirectUri }: OidcChecks): Promise<string> {
    const configuration = await this.discover();
    if (signsWithSecret(configuration) && !this.settings.oidcClientSecret)
      throw setupError(`Set --oidc-client-secret, which signs the id tokens. ${SIGNING_KEY_ADVICE}`);
    const library = await import('openid-client');
    return library.buildAuthorizationUrl(configuration, {
      scope: 'openid email profile',
      redirect_uri: redirectUri,
      state,
      nonce,
      code_challenge: await library.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }).href;
  }

  /** Exchanges the authorization code for the user's identity. `query` is the callback URL's query string. */
  async exchangeCode(checks: OidcChecks, query: string): Promise<ProviderUser> {
    const { configuration, tokens } = await this.requestTokens(checks, query);
    if (signsWithSecret(configuration)) this.verifyWithSecret(tokens.id_token ?? '');
    const claims = tokens.claims() as openid.IDToken;
    return {
      issuer: claims.iss,
      subject: claims.sub,
      loadProfile: async () => {
        const { email, email_verified, name, preferred_username } = claims.email
          ? claims
          : { ...claims, ...(await this.fetchUserInfo(configuration, tokens.access_token, claims.sub)) };
        // Cognito sends this claim as text.
        const emailVerified = email_verified === true || email_verified === 'true';
        // Entra gives no `email` for a user with no mailbox. The name that they sign in with has the form of one.
        return email ? { email, name, emailVerified } : { email: preferred_username, name };
      },
    };
  }

  private async requestTokens(
    { state, nonce, verifier, redirectUri }: OidcChecks,
    query: string,
  ): Promise<{ configuration: openid.Configuration; tokens: Tokens }> {
    let authenticate: openid.ClientAuth;
    const configuration = await this.discover((...request) => authenticate(...request));
    const library = await import('openid-client');
    if (!signsWithSecret(configuration)) library.enableNonRepudiationChecks(configuration);
    const url = new URL(`${redirectUri}?${query}`);
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };

    const server = configuration.serverMetadata();
    for (authenticate of listClientAuthentications(server, this.settings.oidcClientSecret)) {
      try {
        return { configuration, tokens: await library.authorizationCodeGrant(configuration, url, checks) };
      } catch (error) {
        if (isSignedWithSecret(error)) throw setupError(SIGNING_KEY_ADVICE);
        if (!isClientRefused(error)) this.fail(error);
      }
    }
    throw setupError('The provider does not accept --oidc-client-id with this --oidc-client-secret.');
  }

  /** The library has checked the claims, but it checks no signature that is made with a secret. */
  private verifyWithSecret(idToken: string): void {
    try {
      new JwtService({ secret: this.settings.oidcClientSecret }).verify(idToken, {
        algorithms: ['HS256', 'HS384', 'HS512'],
        ignoreExpiration: true,
        ignoreNotBefore: true,
      });
    } catch {
      throw setupError(`The id token is not signed with --oidc-client-secret. ${SIGNING_KEY_ADVICE}`);
    }
  }

  private async fetchUserInfo(
    configuration: openid.Configuration,
    accessToken: string,
    subject: string,
  ): Promise<openid.UserInfoResponse | undefined> {
    if (!configuration.serverMetadata().userinfo_endpoint) return undefined;
    const library = await import('openid-client');
    return library
      .fetchUserInfo(configuration, accessToken, subject)
      .catch((error: unknown) => this.fail(error));
  }

  private async discover(
    authenticate?: openid.ClientAuth,
    issuer = this.settings.oidcIssuer,
  ): Promise<openid.Configuration> {
    if (!issuer) throw new NotFound('sign-in. --oidc-issuer turns single sign-on on');
    const library = await import('openid-client');
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Marked so only to stand out. The operator has chosen http.
    const execute = issuer.startsWith('http:') ? [library.allowInsecureRequests] : [];
    try {
      return await library.discovery(
        new URL(issuer),
        this.settings.oidcClientId ?? '',
        undefined,
        authenticate,
        {
          execute,
          timeout: TIMEOUT_SECONDS,
        },
      );
    } catch (error) {
      const base = withoutSlash(issuer);
      const document = `${base}/.well-known/openid-configuration`;
      if (isNotFound(error)) throw setupError(`Check --oidc-issuer: there is nothing at ${document}.`);
      const other = findOtherIssuer(error) ?? this.fail(error);
      const isFirstTry = issuer === this.settings.oidcIssuer && other !== issuer;
      if (isFirstTry && withoutSlash(other) === base) return this.discover(authenticate, other);
      throw setupError(
        `The provider calls itself ${other}. Set --oidc-issuer to that or, if it has no discovery document there, to ${document}.`,
      );
    }
  }

  private fail(error: unknown): never {
    const problem = toProviderProblem(error);
    if (problem.status >= 500)
      this.logger.warn(`The sign-in provider failed: ${describeProviderError(error)}`);
    throw problem;
  }
}

type Tokens = Awaited<ReturnType<typeof openid.authorizationCodeGrant>>;

/** Whether id tokens are signed with the client's secret, as authentik does when it has no signing key. */
function signsWithSecret(configuration: openid.Configuration): boolean {
  const algorithms = configuration.serverMetadata().id_token_signing_alg_values_supported ?? [];
  return algorithms.length > 0 && algorithms.every((algorithm) => algorithm.startsWith('HS'));
}

function withoutSlash(url: string): string {
  return url.replace(/\/$/, '');
}
