import type { Environment } from './environment.js';
import { OperatorError } from './operator-error.js';
import { toFlagName, toVariableName } from './setting-definitions.js';
import { isLoopback, type Options, readSettings, Settings } from './settings.js';

/** What would give the workbench real data, or put it within reach of other machines. */
export const NOT_FOR_WORKBENCH = [
  'database',
  'backupDir',
  'backupEvery',
  'backupKeep',
  'publicUrl',
  'trustProxy',
  'smtpUrl',
  'appPort',
] as const;

/** Refuses those as options. In the environment they belong to the real server, so there they are passed over. */
export function readWorkbenchSettings(options: Options, environment: Environment = {}): Settings {
  const { database = ':memory:', host = '127.0.0.1', ...others } = options;
  const given: Options = database === ':memory:' ? others : { ...others, database };
  const refused = NOT_FOR_WORKBENCH.find((name) => given[name] !== undefined);
  if (refused)
    throw new OperatorError(
      `${toFlagName(refused)} cannot be used with the workbench, which has a throwaway database, catches its mail and serves this machine only.`,
    );
  assertLoopback(String(host));

  const hidden = NOT_FOR_WORKBENCH.map(toVariableName);
  const rest = Object.fromEntries(Object.entries(environment).filter(([name]) => !hidden.includes(name)));
  const settings = readSettings({ ...others, database, host }, rest);
  // Mail counts as on where there is an address. The MailCatcher takes it all, so this one is never called.
  return { ...settings, smtpUrl: 'smtp://localhost' };
}

export function assertLoopback(host: string): void {
  if (!isLoopback(host))
    throw new OperatorError(`--host cannot be ${host}: the workbench listens on loopback only.`);
}
