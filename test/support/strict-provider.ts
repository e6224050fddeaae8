import { createHash, createHmac, generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const KEYS = generateKeyPairSync('rsa', { modulusLength: 2048 });
/** With the punctuation that Google's and Entra's ids and secrets have. */
export const CLIENT = { id: '1234-abc_d.apps.example.com', secret: 'GOC-x_y.z~0' };

/** How the provider behaves. Each is something that a real one does. */
export interface Quirks {
  /** The issuer that it names, after its origin. Its discovery document is under /tenant in any case. */
  issuerPath?: string;
  /** The ways to authenticate that it lists. With null, it lists none. */
  offers?: string[] | null;
  /** The ways that it lets this client use. */
  allows?: string[];
  secret?: string;
  algorithms?: string[];
  /** Signs id tokens with HS256 and this key. */
  hmacKey?: string;
  claims?: object;
  userInfo?: object;
}

type Reply = [status: number, body?: object, headers?: Record<string, string>];

/**
 * An OpenID Connect provider on loopback that signs everyone in at once, as the same user. Like authentik and Google,
 * it does not decode the Basic header. Like Authelia, it refuses a request that authenticates in two ways.
 */
export class StrictProvider {
  quirks: Quirks = {};
  /** How each request for tokens authenticated. */
  attempts: string[] = [];
  origin = '';
  private readonly codes = new Map<string, URLSearchParams>();
  private readonly server = createServer((request, response) => {
    void this.answer(request).then(([status, body = {}, headers]) =>
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify(body)),
    );
  });

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop = () => this.server.close().closeAllConnections();

  private get issuer() {
    return this.origin + (this.quirks.issuerPath ?? '/tenant');
  }

  private async answer(request: IncomingMessage): Promise<Reply> {
    const { pathname, searchParams } = new URL(request.url!, this.origin);
    switch (pathname) {
      case '/tenant/.well-known/openid-configuration':
        return [200, this.describe()];
      case '/keys':
        return [200, { keys: [KEYS.publicKey.export({ format: 'jwk' })] }];
      case '/authorize':
        return this.authorize(searchParams);
      case '/token':
        return this.grant(new URLSearchParams(await text(request)), request.headers.authorization);
      case '/userinfo':
        return [200, { sub: 'subject', ...this.quirks.userInfo }];
      default:
        return [404];
    }
  }

  private describe() {
    const { offers = ['client_secret_post', 'client_secret_basic'], algorithms = ['RS256'] } = this.quirks;
    return {
      issuer: this.issuer,
      authorization_endpoint: `${this.origin}/authorize`,
      token_endpoint: `${this.origin}/token`,
      userinfo_endpoint: `${this.origin}/userinfo`,
      jwks_uri: `${this.origin}/keys`,
      id_token_signing_alg_values_supported: algorithms,
      token_endpoint_auth_methods_supported: offers ?? undefined,
    };
  }

  private authorize(query: URLSearchParams): Reply {
    if (query.get('client_id') !== CLIENT.id) return [400];
    const code = randomUUID();
    this.codes.set(code, query);
    return [302, {}, { location: `${query.get('redirect_uri')}?code=${code}&state=${query.get('state')}` }];
  }

  private grant(form: URLSearchParams, authorization?: string): Reply {
    const { allows = ['post', 'basic'], secret = CLIENT.secret } = this.quirks;
    const method = authorization ? 'basic' : 'post';
    this.attempts.push(method);
    if (authorization && form.has('client_secret')) return [400, { error: 'invalid_request' }];
    const given = authorization
      ? atob(authorization.replace('Basic ', ''))
      : `${form.get('client_id')}:${form.get('client_secret')}`;
    if (!allows.includes(method) || given !== `${CLIENT.id}:${secret}`)
      return [
        401,
        { error: 'invalid_client' },
        authorization ? { 'www-authenticate': 'Basic realm="id"' } : {},
      ];

    const asked = this.codes.get(form.get('code')!);
    this.codes.delete(form.get('code')!);
    const challenge = createHash('sha256').update(form.get('code_verifier')!).digest('base64url');
    if (asked?.get('code_challenge') !== challenge || asked.get('redirect_uri') !== form.get('redirect_uri'))
      return [400, { error: 'invalid_grant' }];
    return [
      200,
      { token_type: 'Bearer', access_token: 'token', id_token: this.signIdToken(asked.get('nonce')) },
    ];
  }

  private signIdToken(nonce: string | null) {
    const { hmacKey, claims = { email: 'ann@example.com', name: 'Ann' } } = this.quirks;
    const iat = Math.floor(Date.now() / 1000);
    const content = [
      { alg: hmacKey ? 'HS256' : 'RS256' },
      { iss: this.issuer, sub: 'subject', aud: CLIENT.id, iat, exp: iat + 600, nonce, ...claims },
    ]
      .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
      .join('.');
    const signature = hmacKey
      ? createHmac('sha256', hmacKey).update(content).digest()
      : sign('sha256', Buffer.from(content), KEYS.privateKey);
    return `${content}.${signature.toString('base64url')}`;
  }
}
