#!/usr/bin/env node
// `npx nest` in this project: Nest's own command, with two more options for `generate resource`.
// Nest's parser refuses an option that it does not know, so these two reach the schematic through the environment.
import { parseArgs } from 'node:util';

const options = { fields: { type: 'string' }, scope: { type: 'string' } };
const args = process.argv.slice(2);

if (['generate', 'g'].includes(args[0]) && args.some((arg) => ['resource', 'res'].includes(arg))) {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const ours = tokens.filter(({ kind, name }) => kind === 'option' && Object.hasOwn(options, name));
  const given = Object.fromEntries(ours.map(({ name, value = '' }) => [name, value]));
  process.env.NEST_RESOURCE_OPTIONS = JSON.stringify(given);
  for (const { index, inlineValue } of ours.toReversed()) process.argv.splice(2 + index, inlineValue ? 1 : 2);
}

await import('@nestjs/cli/bin/nest.js');
