import { IncomingMessage, type OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import helmet from 'helmet';

const SELF = ["'self'"];
const NONE = ["'none'"];

/** Helmet's headers, worked out once. Its Fastify plugin would build them anew for every request. */
export function securityHeaders(): OutgoingHttpHeaders {
  const response = new ServerResponse(new IncomingMessage(new Socket()));
  helmet({
    // Helmet's defaults allow inline styles, and upgrade requests to https, which breaks plain http on a LAN.
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: SELF,
        baseUri: NONE,
        formAction: SELF,
        frameAncestors: NONE,
        objectSrc: NONE,
      },
    },
    // The other hosts of a domain are not ours to decide for.
    strictTransportSecurity: { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
    // These speak to browsers and plug-ins that are gone.
    xDownloadOptions: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
  })(response.req, response, () => undefined);
  return { ...response.getHeaders(), 'cache-control': 'no-store' };
}
