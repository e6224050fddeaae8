import { Injectable } from '@nestjs/common';
import { Problem } from '../../common/http/problem.js';
import type { Grant } from '../sign-ins/sign-in-models.js';
import { randomSecret } from '../tokens/secrets.js';
import { IdentitiesService } from './identities.service.js';
import { IdentityLinksService } from './identity-links.service.js';
import { IdentityProvider } from './identity-provider.js';
import type { OidcChecks, OidcFlow } from './oidc-models.js';

/** Single sign-on: sends a browser to the OpenID Connect provider, and handles its return. */
@Injectable()
export class OidcService {
  constructor(
    private readonly provider: IdentityProvider,
    private readonly identities: IdentitiesService,
    private readonly links: IdentityLinksService,
  ) {}

  /** Returns the flow to store in the browser's cookie, and the provider's URL to redirect to. */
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

  /** Returns the new sign-in's tokens, or undefined if the flow only linked an account. */
  async finish(flow: OidcFlow, query: string, userAgent?: string): Promise<Grant | undefined> {
    if (new URLSearchParams(query).get('state') !== flow.state) throw invalidStateError();
    const providerUser = await this.provider.exchangeCode(flow, query);
    if (!flow.linkTo) return this.identities.signIn(providerUser, flow.timeZone, userAgent);
    await this.links.link(providerUser, flow.linkTo);
    return undefined;
  }
}

export function invalidStateError(): Problem {
  return new Problem(
    400,
    'invalid_state',
    'This sign-in was not started in this browser, is over, or took too long. Start again.',
  );
}
