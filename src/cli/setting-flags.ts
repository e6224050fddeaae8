import type { Command } from 'commander';
import { readEnvironment } from '../common/config/environment.js';
import { DEFINITIONS, flagOf, type Options, readSettings, type Settings } from '../common/config/settings.js';

const ALL = Object.keys(DEFINITIONS) as (keyof Settings)[];

export function withSettingFlags(command: Command, names: (keyof Settings)[] = ALL): Command {
  for (const name of names) {
    const { argument, help, fallback } = DEFINITIONS[name];
    command.option(`${flagOf(name)} ${argument}`, fallback ? `${help} (default: ${fallback})` : help);
  }
  return command;
}

export function settingsOf(command: Command, overrides: Options = {}): Settings {
  const flags = Object.entries(command.opts()).filter(([name]) => name in DEFINITIONS);
  return readSettings({ ...Object.fromEntries(flags), ...overrides }, readEnvironment());
}
