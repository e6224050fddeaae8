// Runs the unit and e2e tests. Coverage has a floor, which only the whole suite can meet, so a part runs without it.
import { parseCLI } from 'vitest/node';
import { run } from './run.js';

const NARROWING = ['testNamePattern', 'project', 'changed', 'shard', 'exclude', 'dir'];

const args = process.argv.slice(2);
const { filter, options } = parseCLI(['vitest', 'run', ...args]);
const whole = filter.length === 0 && !NARROWING.some((name) => name in options);
const projects = 'project' in options ? [] : ['--project', 'unit', '--project', 'e2e'];
const coverage = whole && !('coverage' in options) ? ['--coverage'] : [];

run('node', ['node_modules/vitest/vitest.mjs', 'run', ...projects, ...coverage, ...args]);
