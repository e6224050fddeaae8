import type { Environment } from './environment.js';
import { getErrorMessage, OperatorError } from './operator-error.js';
import { type Definition, SETTING_DEFINITIONS, toFlagName, toVariableName } from './setting-definitions.js';

/** The validated settings. A class, so that it is its own injection token. */
export abstract class Settings {
  abstract readonly port: number;
  abstract readonly host: string;
  abstract readonly database: string;
  abstract readonly sqliteDriver: 'sqlite3' | 'better-sqlite3';
  abstract readonly writeTimeout: number;
  abstract readonly queryTimeout: number;
  abstract readonly backupDir: string | undefined;
  abstract readonly backupEvery: number;
  abstract readonly backupKeep: number;
  abstract readonly corsOrigins: string[];
  abstract readonly publicUrl: string | undefined;
  abstract readonly trustProxy: number | string[] | false;
  abstract readonly anonymous: boolean;
  abstract readonly signup: boolean;
  abstract readonly inviteSignup: 'admins' | 'members' | 'off';
  abstract readonly rateLimit: number;
  abstract readonly jwtSecret: string | undefined;
  abstract readonly smtpUrl: string | undefined;
  abstract readonly mailFrom: string | undefined;
  abstract readonly outboundAllow: string[];
  abstract readonly oidcIssuer: string | undefined;
  abstract readonly oidcClientId: string | undefined;
  abstract readonly oidcClientSecret: string | undefined;
  abstract readonly oidcSignup: boolean;
  abstract readonly metricsToken: string | undefined;
  abstract readonly logLevel: 'debug' | 'info' | 'warn' | 'error' | 'silent';
  abstract readonly logFormat: 'auto' | 'json' | 'pretty';
  abstract readonly appPort: number;
  abstract readonly delay: number;
  abstract readonly watch: boolean;
}

/** Settings as a caller gives them: any subset, not yet checked. */
export type Options = { [Name in keyof Settings]?: Settings[Name] | string | boolean };

/** The type makes the compiler ask for a definition of each setting, with a parser that fits it. */
const DEFINITIONS: { [Name in keyof Settings]: Definition<Settings[Name]> } = SETTING_DEFINITIONS;

const LOCAL_ORIGINS = ['http', 'https'].flatMap((scheme) =>
  ['localhost', '127.0.0.1', '[::1]'].map((host) => `${scheme}://${host}:*`),
);

const LOOPBACK = ['127.0.0.0/8', '::1'];

/** Resolves each setting from the options, then the environment, then its default. Reports every bad one. */
export function readSettings(options: Options, environment: Environment = {}): Settings {
  const parsed: Record<string, unknown> = {};
  const errors = Object.keys(options)
    .filter((name) => !Object.hasOwn(DEFINITIONS, name))
    .map((name) => `${name} is not a setting`);

  for (const name of Object.keys(DEFINITIONS) as (keyof Settings)[]) {
    const { parse, secret } = DEFINITIONS[name];
    const [source, text] = findSettingText(name, options, environment);
    try {
      if (text !== undefined) parsed[name] = parse(text.trim());
    } catch (error) {
      errors.push(
        `${source} must be ${getErrorMessage(error)}${secret ? '' : `, not ${JSON.stringify(text)}`}`,
      );
    }
  }
  if (errors.length > 0) throw new OperatorError(errors.join('\n'));

  const local = isLocal(parsed as unknown as Settings);
  const defaults = {
    corsOrigins: LOCAL_ORIGINS,
    anonymous: local,
    signup: local,
    oidcSignup: parsed.signup ?? local,
    outboundAllow: local ? LOOPBACK : [],
  };
  const settings = { ...defaults, ...parsed } as unknown as Settings;
  assertMailSettingsComplete(settings);
  if (settings.oidcIssuer && !settings.oidcClientId)
    throw new OperatorError('--oidc-issuer needs --oidc-client-id');
  return settings;
}

function assertMailSettingsComplete(settings: Settings): void {
  if (!settings.smtpUrl) return;
  if (!settings.mailFrom) throw new OperatorError('--smtp-url needs --mail-from');
  if (!settings.publicUrl && !isLocal(settings))
    throw new OperatorError('--smtp-url needs --public-url, for the links in mail');
}

function findSettingText(
  name: keyof Settings,
  options: Options,
  environment: Environment,
): [string, string | undefined] {
  const flag = toFlagName(name);
  if (options[name] !== undefined) return [flag, String(options[name])];
  const { alias, fallback } = DEFINITIONS[name];
  const variables = [toVariableName(name), alias];
  const variable = variables.find((candidate) => candidate && environment[candidate]);
  return variable ? [variable, environment[variable]] : [flag, fallback];
}

export function isLocal({ host, publicUrl, trustProxy }: Settings): boolean {
  return isLoopback(host) && !publicUrl && !trustProxy;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
}
