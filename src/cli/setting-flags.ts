import type { Command } from 'commander';
import { readEnvironment } from '../common/config/environment.js';
import { DEFINITIONS, flagOf, type Options, readSettings, type Settings } from '../common/config/settings.js';

const ALL = Object.keys(DEFINITIONS) as (keyof Settings)[];

/** By default, the flags that this command has as a server. */
export function withSettingFlags(
  command: Command,
  names = ALL.filter((name) => [undefined, command.name()].includes(DEFINITIONS[name].command)),
  shortFlags: Partial<Record<keyof Settings, string>> = {},
): Command {
  for (const name of names) {
    const { argument, help, fallback } = DEFINITIONS[name];
    const flags = [shortFlags[name], flagOf(name), argument].filter(Boolean).join(' ');
    command.option(flags, fallback ? `${help} (default: ${fallback})` : help);
  }
  return command;
}

export function settingsOf(command: Command, overrides: Options = {}): Settings {
  const flags = Object.entries(command.opts()).filter(([name]) => name in DEFINITIONS);
  return readSettings({ ...Object.fromEntries(flags), ...overrides }, readEnvironment());
}
