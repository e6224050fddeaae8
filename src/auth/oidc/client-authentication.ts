import type { ClientAuth, ServerMetadata } from 'openid-client';

/**
 * The ways to send the client's secret to this provider, in the order to try them. The body comes first, because
 * providers disagree on how the Basic header is encoded. The header must follow, because some, such as Authelia,
 * offer both ways and then allow each client only one.
 */
export function listClientAuthentications(server: ServerMetadata, secret: string | undefined): ClientAuth[] {
  if (!secret) return [inBody()];
  // OpenID Connect Discovery gives this default.
  const offered = server.token_endpoint_auth_methods_supported ?? ['client_secret_basic'];
  if (!offered.includes('client_secret_basic')) return [inBody(secret)];
  return offered.includes('client_secret_post') ? [inBody(secret), inHeader(secret)] : [inHeader(secret)];
}

function inBody(secret?: string): ClientAuth {
  return (_server, client, body) => {
    body.set('client_id', client.client_id);
    if (secret) body.set('client_secret', secret);
  };
}

/** The library's own also escapes `-`, `_`, `.` and `~`, which fails at a provider that does not decode the header. */
function inHeader(secret: string): ClientAuth {
  return (_server, client, _body, headers) => {
    const credentials = [client.client_id, secret].map(encodeURIComponent).join(':');
    headers.set('authorization', `Basic ${btoa(credentials)}`);
  };
}
