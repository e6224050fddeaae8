// Recompiles on every change, and restarts the server whenever the output changes.
// `--inspect` is for Node, and any other argument for the server.
import { spawn } from 'node:child_process';

const given = process.argv.slice(2);
const forNode = given.filter((arg) => arg.startsWith('--inspect'));
const forServer = given.filter((arg) => !forNode.includes(arg));

const children = [
  ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--watch', '--preserveWatchOutput'],
  ['--watch', '--watch-preserve-output', ...forNode, 'dist/main.js', 'serve', ...forServer],
].map((args) => spawn(process.execPath, args, { stdio: 'inherit' }));

const stop = () => children.forEach((child) => child.kill());
process.on('SIGINT', stop).on('SIGTERM', stop);
children.forEach((child) => child.on('exit', stop));
