import { Injectable, Logger } from '@nestjs/common';
import type * as openid from 'openid-client';
import { getErrorMessage } from '../../common/config/operator-error.js';
import { Settings } from '../../common/config/settings.js';
import { Forbidden, NotFound, Problem } from '../../common/http/problem.js';
import type { OidcChecks, ProviderUser } from './oidc-models.js';

const TIMEOUT_SECONDS = 10;

/** The client of the OpenID Connect provider. Discovery runs on every call, so new keys and endpoints apply at once. */
@Injectable()
export class IdentityProvider {
  private readonly logger = new Logger(IdentityProvider.name);

  constructor(private readonly settings: Settings) {}

  async buildAuthorizationUrl({ state, nonce, verifier, redirectUri }: OidcChecks): Promise<string> {
    const [library, configuration] = await this.discover();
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
  async exchangeCode(
    { state, nonce, verifier, redirectUri }: OidcChecks,
    query: string,
  ): Promise<ProviderUser> {
    const [library, configuration] = await this.discover();
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
    const fail = (error: unknown): never => this.fail(error);
    const tokens = await library
      .authorizationCodeGrant(configuration, new URL(`${redirectUri}?${query}`), checks)
      .catch(fail);
    const claims = tokens.claims() as openid.IDToken;
    return {
      issuer: claims.iss,
      subject: claims.sub,
      loadProfile: async () => {
        const useIdToken = claims.email !== undefined || !configuration.serverMetadata().userinfo_endpoint;
        const { email, name } = useIdToken
          ? claims
          : await library.fetchUserInfo(configuration, tokens.access_token, claims.sub).catch(fail);
        return { email, name };
      },
    };
  }

  private async discover(): Promise<[typeof openid, openid.Configuration]> {
    const { oidcIssuer, oidcClientId = '', oidcClientSecret: secret } = this.settings;
    if (!oidcIssuer) throw new NotFound('sign-in. --oidc-issuer turns single sign-on on');
    const library = await import('openid-client');
    const authenticate: openid.ClientAuth = (server, ...request) => {
      const takesBasic =
        server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
      const method = takesBasic ? library.ClientSecretBasic : library.ClientSecretPost;
      const send = secret ? method(secret) : library.None();
      send(server, ...request);
    };
    const execute = [library.enableNonRepudiationChecks];
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Marked so only to stand out. The operator has chosen http.
    if (oidcIssuer.startsWith('http:')) execute.push(library.allowInsecureRequests);
    const configuration = await library
      .discovery(new URL(oidcIssuer), oidcClientId, undefined, authenticate, {
        execute,
        timeout: TIMEOUT_SECONDS,
      })
      .catch((error: unknown) => this.fail(error));
    return [library, configuration];
  }

  /** Shows the user only OAuth's error code. The rest of a callback URL is text that anyone can make up. */
  private fail(error: unknown): never {
    const { error: code, cause } = error as { error?: unknown; cause?: unknown };
    if (typeof code === 'string' && /^\w{1,40}$/.test(code))
      throw new Forbidden(
        `The sign-in provider refused, with ${code}. Start again, or sign in with your password.`,
        'provider_refused',
      );
    this.logger.warn(
      `The sign-in provider failed: ${getErrorMessage(error)}${cause instanceof Error ? `: ${cause.message}` : ''}`,
    );
    throw new Problem(
      502,
      'provider_failed',
      'The sign-in provider could not be reached, or its answer was not valid. Try again later, or sign in with your password.',
    );
  }
}
