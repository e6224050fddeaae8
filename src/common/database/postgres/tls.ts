import { existsSync, readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import type { ClientConfig } from 'pg';
import type { Environment } from '../../config/environment.js';

/** `no-verify` is pg's own. The others are libpq's. */
const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'] as const;
type Mode = (typeof MODES)[number];

/** pg reads these in its own way, and lets the URL override its options. So it is given the URL without them. */
const TLS_PARAMETER = /^(ssl|sslmode|sslrootcert|sslcert|sslkey|sslnegotiation|uselibpqcompat)=/;
/** pg's `ssl=` keeps the meanings that it has there. */
const SSL_VALUES: Record<string, Mode> = { '0': 'disable', false: 'disable', 'no-verify': 'no-verify' };

export interface TlsPlan {
  /** The ways to connect, in the order to try them. */
  attempts: ClientConfig[];
  /** For a mode under which earlier releases checked the server's certificate and name, and this one does not. */
  warning?: string;
}

/** Gives a URL's `sslmode` the meaning that it has in libpq. pg itself treats nearly every mode as `verify-full`. */
export function planTls(url: string, environment: Environment): TlsPlan {
  const [, address = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  const parameters = new URLSearchParams(query);
  const others = query.split('&').filter((pair) => pair && !TLS_PARAMETER.test(pair));
  const base = {
    connectionString: others.length > 0 ? `${address}?${others.join('&')}` : address,
    sslnegotiation: (parameters.get('sslnegotiation') ?? undefined) as ClientConfig['sslnegotiation'],
  };

  const given = readMode(parameters, environment);
  const rootFile = parameters.get('sslrootcert') ?? findDefaultRoot(environment);
  // Anyone can get a certificate from a public authority, so those prove nothing unless the name is checked too.
  const usesPublicRoots = rootFile === 'system' || (given === 'verify-ca' && !rootFile);
  const mode = usesPublicRoots && given !== 'disable' ? 'verify-full' : (given ?? 'prefer');
  if (mode === 'disable') return { attempts: [{ ...base, ssl: false }] };

  const ssl: ConnectionOptions = {
    ca: usesPublicRoots ? undefined : readOptionalFile(rootFile),
    cert: readOptionalFile(parameters.get('sslcert')),
    key: readOptionalFile(parameters.get('sslkey')),
  };
  if (mode === 'verify-full') return { attempts: [{ ...base, ssl }] };

  // Given an authority, libpq checks the certificate against it in every mode.
  const rejectUnauthorized = ssl.ca !== undefined && mode !== 'no-verify';
  const encrypted = { ...base, ssl: { ...ssl, rejectUnauthorized, checkServerIdentity: () => undefined } };
  const plain = { ...base, ssl: false };
  const attempts = mode === 'allow' ? [plain, encrypted] : [encrypted];
  if (mode === 'prefer') attempts.push(plain);

  const verifiedBefore = given && given !== 'no-verify' && parameters.get('uselibpqcompat') !== 'true';
  return { attempts, warning: verifiedBefore ? describeWeakMode(mode) : undefined };
}

function readMode(parameters: URLSearchParams, { PGSSLMODE }: Environment): Mode | undefined {
  const ssl = parameters.get('ssl');
  const mode = [parameters.get('sslmode'), ssl && (SSL_VALUES[ssl] ?? 'verify-full'), PGSSLMODE].find(
    Boolean,
  );
  if (!mode) {
    const impliesTls = ['sslrootcert', 'sslcert', 'sslkey'].some((name) => parameters.get(name));
    return impliesTls || parameters.get('sslnegotiation') === 'direct' ? 'verify-full' : undefined;
  }
  if (!MODES.includes(mode as Mode))
    throw new Error(`sslmode must be one of ${MODES.join(', ')}, not ${JSON.stringify(mode)}`);
  return mode as Mode;
}

/** As in libpq, the variable may name a file that does not exist. */
function findDefaultRoot({ PGSSLROOTCERT: path = '' }: Environment): string | undefined {
  return path === 'system' || existsSync(path) ? path : undefined;
}

function readOptionalFile(path: string | null | undefined): string | undefined {
  return path ? readFileSync(path, 'utf8') : undefined;
}

function describeWeakMode(mode: Mode): string {
  return (
    `sslmode=${mode} does not make sure that the database is the host named in its URL, though earlier releases did. ` +
    'For that, use sslmode=verify-full. To go on without this warning, add uselibpqcompat=true to the URL.'
  );
}
