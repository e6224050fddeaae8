import type { ClientOptions } from 'openapi-fetch';
import { createClient, type TickboxClient } from './client.js';
import { TickboxError, unwrap } from './errors.js';
import type { Grant, User } from './types.js';

export interface SessionOptions extends ClientOptions {
  /** Keeps the refresh token in a cookie that scripts cannot read. For a page on the same site as the server. */
  cookie?: boolean;
  /** Continues an earlier sign-in that used no cookie. */
  refreshToken?: string;
  /** Called after each sign-in and refresh. A refresh token works once, so store the new one here. */
  onGrant?: (grant: Grant) => void;
  /** Called when a call fails because there is no sign-in to continue. */
  onExpired?: () => void;
  /** Whether calls may go out as this user. By default, only the one who signed in to this session. */
  acceptUser?: (user: User) => boolean;
  /** Whether calls may go out with no token until someone signs in. A local server takes those for its local user's. */
  allowAnonymous?: () => boolean;
}

type Send = NonNullable<ClientOptions['fetch']>;

/** One user's sign-in. Its clients send the access token, and share one refresh when that has expired. */
export class Session {
  private readonly hooks: Pick<SessionOptions, 'onGrant' | 'onExpired' | 'acceptUser' | 'allowAnonymous'>;
  private readonly clientOptions: ClientOptions;
  private readonly usesCookie: boolean;
  /** For the routes under /auth, which must not set off a refresh themselves. */
  private readonly auth: TickboxClient;
  private grant?: Grant;
  private refreshToken?: string;
  private refreshing?: Promise<Grant | undefined>;
  /** Outlasts the sign-in, so that later calls go out neither as someone else nor with no token. */
  private userId?: number;

  constructor(options: SessionOptions = {}) {
    const { cookie = false, refreshToken, onGrant, onExpired, acceptUser, allowAnonymous, ...rest } = options;
    this.hooks = { onGrant, onExpired, acceptUser, allowAnonymous };
    this.clientOptions = cookie ? { credentials: 'include', ...rest } : rest;
    this.usesCookie = cookie;
    this.auth = createClient(this.clientOptions);
    this.refreshToken = refreshToken;
  }

  /** A client that calls as the signed-in user. With no sign-in to continue, a call throws a TickboxError of 401. */
  createClient(overrides: ClientOptions = {}): TickboxClient {
    const options = { ...this.clientOptions, ...overrides };
    const send = options.fetch ?? ((request) => fetch(request));
    return createClient({ ...options, fetch: (request) => this.sendSignedIn(request, send) });
  }

  async signIn(email: string, password: string): Promise<User> {
    const body = { email, password, cookie: this.usesCookie };
    const grant = await unwrap(this.auth.POST('/auth/login', { body }));
    this.userId = grant.user.id;
    this.store(grant);
    return grant.user;
  }

  /** Continues the sign-in of the cookie or the refresh token, and gives its user. Gives nothing if it has ended. */
  async resume(): Promise<User | undefined> {
    const user = (await this.refresh())?.user;
    if (user) this.userId = user.id;
    return user;
  }

  /** Ends the sign-in on the server. If that cannot be reached, it throws and the sign-in stays. */
  async signOut(): Promise<void> {
    const grant = await this.refresh();
    if (!grant) return;
    const headers = { authorization: `Bearer ${grant.accessToken}` };
    await unwrap(this.auth.POST('/auth/logout', { headers }));
    this.store(undefined);
  }

  private async sendSignedIn(request: Request, send: Send): Promise<Response> {
    const mayBeAnonymous = this.userId === undefined && this.hooks.allowAnonymous?.();
    const token = this.findToken() ?? (mayBeAnonymous ? undefined : await this.renewToken());
    const retry = request.clone();
    const response = await send(withToken(request, token));
    if (response.status !== 401) return response;

    void response.body?.cancel().catch(() => undefined);
    // Another call may have finished a refresh while this one was under way.
    const current = this.findToken();
    return send(withToken(retry, current && current !== token ? current : await this.renewToken()));
  }

  /** Tabs share the cookie, so a refresh may give the token of someone who has signed in elsewhere. */
  private findToken(): string | undefined {
    if (!this.grant) return undefined;
    const { user, accessToken } = this.grant;
    const isAccepted = this.hooks.acceptUser?.(user) ?? user.id === (this.userId ?? user.id);
    if (!isAccepted) return undefined;
    this.userId = user.id;
    return accessToken;
  }

  private async renewToken(): Promise<string> {
    await this.refresh();
    const token = this.findToken();
    if (token) return token;
    this.hooks.onExpired?.();
    throw new TickboxError(401, undefined, 'Nobody is signed in, or the sign-in has ended.');
  }

  private refresh(): Promise<Grant | undefined> {
    return (this.refreshing ??= this.requestGrant().finally(() => (this.refreshing = undefined)));
  }

  private async requestGrant(): Promise<Grant | undefined> {
    const { grant: before, refreshToken } = this;
    if (!this.usesCookie && refreshToken === undefined) return undefined;
    const grant = await unwrap(this.auth.POST('/auth/refresh', { body: { refreshToken } })).catch(
      ignoreEndedSignIn,
    );
    // A sign-in or a sign-out that finished meanwhile wins.
    if (this.grant === before) this.store(grant);
    return this.grant;
  }

  private store(grant: Grant | undefined): void {
    this.grant = grant;
    this.refreshToken = grant?.refreshToken;
    if (grant) this.hooks.onGrant?.(grant);
  }
}

function withToken(request: Request, token: string | undefined): Request {
  if (token) request.headers.set('authorization', `Bearer ${token}`);
  return request;
}

/** Only Tickbox's own refusal ends a sign-in. One from a proxy, like any other failure, may pass. */
function ignoreEndedSignIn(error: unknown): undefined {
  const isEnded =
    error instanceof TickboxError && [401, 403].includes(error.status) && error.problem?.requestId;
  if (!isEnded) throw error;
  return undefined;
}
