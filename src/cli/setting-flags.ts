import type { Command } from 'commander';
import { readEnvironment } from '../common/config/environment.js';
import { type Definition, SETTING_DEFINITIONS, toFlagName } from '../common/config/setting-definitions.js';
import { type Options, readSettings, type Settings } from '../common/config/settings.js';

const DEFINITIONS: Record<keyof Settings, Definition> = SETTING_DEFINITIONS;
export const ALL_SETTINGS = Object.keys(SETTING_DEFINITIONS) as (keyof Settings)[];

/** Adds a flag for each of these settings. By default, that is every setting that applies to the command. */
export function withSettingFlags(
  command: Command,
  names = ALL_SETTINGS.filter((name) => [undefined, command.name()].includes(DEFINITIONS[name].command)),
  shortFlags: Partial<Record<keyof Settings, string>> = {},
): Command {
  for (const name of names) {
    const { argument, help, fallback } = DEFINITIONS[name];
    const flags = [shortFlags[name], toFlagName(name), argument].filter(Boolean).join(' ');
    command.option(flags, fallback ? `${help} (default: ${fallback})` : help);
  }
  return command;
}

export function readCommandSettings(command: Command, overrides: Options = {}): Settings {
  const flags = Object.entries(command.opts()).filter(([name]) => name in SETTING_DEFINITIONS);
  return readSettings({ ...Object.fromEntries(flags), ...overrides }, readEnvironment());
}
