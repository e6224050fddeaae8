import * as parsers from './setting-parsers.js';

export interface Definition<T = unknown> {
  /** The flag's argument as the help shows it; square brackets make it optional. */
  argument: string;
  help: string;
  parse: parsers.Parser<T>;
  fallback?: string;
  /** Another variable to read when the TICKBOX_ one is not set. */
  alias?: string;
  /** Its value is never repeated in a message. */
  secret?: boolean;
  /** The one command that has this flag. By default, every command that serves has it. */
  command?: 'json-server';
}

/** Each setting's flag, help text, parser and default. */
export const SETTING_DEFINITIONS = {
  port: {
    argument: '<number>',
    help: 'port to listen on; 0 picks a free one',
    parse: parsers.integer(0, 65_535),
    fallback: '3000',
    alias: 'PORT',
  },
  host: { argument: '<address>', help: 'address to listen on', parse: parsers.host, fallback: '127.0.0.1' },
  database: {
    argument: '<location>',
    help: 'a SQLite file, :memory: or postgres://…',
    parse: parsers.database,
    fallback: 'db.sqlite',
    secret: true,
  },
  sqliteDriver: {
    argument: '<name>',
    help: 'sqlite3 or better-sqlite3',
    parse: parsers.oneOf('sqlite3', 'better-sqlite3'),
    fallback: 'sqlite3',
  },
  writeTimeout: {
    argument: '<seconds>',
    help: 'how long a write waits for another process to let go of the database',
    parse: parsers.integer(1, 3600),
    fallback: '30',
  },
  queryTimeout: {
    argument: '<seconds>',
    help: 'how long PostgreSQL may stay silent before a request gets 503',
    parse: parsers.integer(1, 3600),
    fallback: '30',
  },
  backupDir: {
    argument: '<directory>',
    help: 'take scheduled backups into this directory',
    parse: parsers.path,
  },
  backupEvery: {
    argument: '<interval>',
    help: 'time between them',
    parse: parsers.duration,
    fallback: '24h',
  },
  backupKeep: {
    argument: '<number>',
    help: 'how many to keep',
    parse: parsers.integer(1, 10_000),
    fallback: '7',
  },
  corsOrigins: {
    argument: '<list>',
    help: 'origins whose pages may call the API, or * (default: localhost on any port)',
    parse: parsers.origins,
  },
  publicUrl: {
    argument: '<url>',
    help: 'the URL that users reach, behind a proxy',
    parse: parsers.publicUrl,
  },
  trustProxy: {
    argument: '[proxies]',
    help: 'believe X-Forwarded-* from one proxy, this many, or these addresses',
    parse: parsers.proxies,
    fallback: 'off',
  },
  anonymous: {
    argument: '<on|off>',
    help: 'requests without credentials act as the local user (default: on when local)',
    parse: parsers.onOff,
  },
  signup: {
    argument: '<on|off>',
    help: 'anyone may register (default: on when local)',
    parse: parsers.onOff,
  },
  inviteSignup: {
    argument: '<admins|members|off>',
    help: 'whose invitations may make an account while sign-up is off',
    parse: parsers.oneOf('admins', 'members', 'off'),
    fallback: 'admins',
  },
  rateLimit: {
    argument: '<number>',
    help: 'requests a minute for one user, or one address without credentials; 0 is no limit',
    parse: parsers.integer(0, 1_000_000_000),
    fallback: '0',
  },
  jwtSecret: {
    argument: '<text>',
    help: 'signs access tokens (default: made on the first run, and kept in the database)',
    parse: parsers.secret,
    secret: true,
  },
  smtpUrl: {
    argument: '<url>',
    help: 'the server that sends mail, as smtp://… or smtps://…',
    parse: parsers.smtpUrl,
    secret: true,
  },
  mailFrom: { argument: '<address>', help: 'the sender of that mail', parse: parsers.sender },
  outboundAllow: {
    argument: '<list>',
    help: 'non-public hosts or ranges that webhooks and channels may reach (default: loopback when local)',
    parse: parsers.hostsAndRanges,
  },
  oidcIssuer: {
    argument: '<url>',
    help: 'an OpenID Connect provider to sign in with',
    parse: parsers.issuer,
  },
  oidcClientId: { argument: '<id>', help: "Tickbox's id at that provider", parse: parsers.nonEmpty },
  oidcClientSecret: { argument: '<text>', help: 'its secret there', parse: parsers.nonEmpty, secret: true },
  oidcSignup: {
    argument: '[on|off]',
    help: 'whoever the provider signs in gets an account (default: as --signup)',
    parse: parsers.onOff,
  },
  metricsToken: {
    argument: '<text>',
    help: 'serve /metrics to this bearer token',
    parse: parsers.nonEmpty,
    secret: true,
  },
  logLevel: {
    argument: '<level>',
    help: 'debug, info, warn, error or silent',
    parse: parsers.oneOf('debug', 'info', 'warn', 'error', 'silent'),
    fallback: 'info',
  },
  logFormat: {
    argument: '<format>',
    help: 'json, pretty, or auto: pretty on a terminal',
    parse: parsers.oneOf('auto', 'json', 'pretty'),
    fallback: 'auto',
  },
  appPort: {
    argument: '<number>',
    help: 'port for the web app and the full API; 0 picks a free one',
    parse: parsers.integer(0, 65_535),
    fallback: '0',
    command: 'json-server',
  },
  delay: {
    argument: '<ms>',
    help: 'wait this long before each answer',
    parse: parsers.integer(0, 60_000),
    fallback: '0',
    command: 'json-server',
  },
  watch: {
    argument: '',
    help: 'load the file again when it is edited',
    parse: parsers.onOff,
    fallback: 'off',
    command: 'json-server',
  },
} satisfies Record<string, Definition>;

/** `publicUrl` becomes `--public-url`. */
export function toFlagName(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** `publicUrl` becomes `TICKBOX_PUBLIC_URL`. */
export function toVariableName(name: string): string {
  return `TICKBOX_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}
