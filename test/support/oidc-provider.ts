import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import Provider from 'oidc-provider';
import { onTestFinished } from 'vitest';

const CLIENT = { client_id: 'tickbox', client_secret: 'a secret: 100%' };
/** In place of the provider's own pages, which load a font from another site. */
const FORM =
  '<form><input name="name" aria-label="Name"><button>Allow</button><button name="deny">Deny</button></form>';

/** A real OpenID Connect provider on loopback. Whoever gives the name `ann` is ann@example.com. */
export async function startProvider() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  // Another site than Tickbox's, so that the cookies' SameSite counts.
  const issuer = `http://localhost:${(server.address() as AddressInfo).port}`;

  /** Each call starts it afresh, with a new signing key. */
  function serve(tickboxUrl: string) {
    const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
    const provider = new Provider(issuer, {
      clients: [{ ...CLIENT, redirect_uris: [`${tickboxUrl}/auth/oidc/callback`] }],
      jwks: { keys: [{ ...key, kid: randomUUID() }] },
      cookies: { keys: [randomUUID()] },
      claims: { email: ['email'], profile: ['name'] },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_context, sub) => ({
        accountId: sub,
        claims: () => ({ sub, email: `${sub}@example.com`, name: sub.toUpperCase() }),
      }),
    });
    const answer = provider.callback();
    server.removeAllListeners('request').on('request', (request, response) => {
      void (request.url!.startsWith('/interaction/')
        ? interact(provider, request, response)
        : answer(request, response));
    });
  }

  return {
    serve,
    stop,
    settings: { oidcIssuer: issuer, oidcClientId: CLIENT.client_id, oidcClientSecret: CLIENT.client_secret },
  };
}

async function interact(provider: Provider, request: IncomingMessage, response: ServerResponse) {
  const query = new URL(request.url!, provider.issuer).searchParams;
  const accountId = query.get('name');
  if (accountId === null) return void response.writeHead(200, { 'content-type': 'text/html' }).end(FORM);
  if (query.has('deny')) return provider.interactionFinished(request, response, { error: 'access_denied' });
  const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
  grant.addOIDCScope('openid email profile');
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}
