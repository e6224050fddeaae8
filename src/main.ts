#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runCommand } from './cli/program.js';
import type { Terminal } from './cli/terminal.js';
import { SECOND } from './common/time/instant.js';
import { enableSourceMappedTraces } from './system/source-maps.js';

// On a machine with memory to spare, V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=30');
enableSourceMappedTraces();

const terminal: Terminal = {
  // Node opens standard input when it is first asked for, and most commands never read it.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
  // Under npm, Ctrl-C arrives twice: from the terminal, and passed on. Only a later one cuts the shutdown short.
  once(signal, listener) {
    const absorb = (): void => undefined;
    process.on(signal, absorb);
    process.once(signal, () => {
      setTimeout(() => process.off(signal, absorb), SECOND).unref();
      listener();
    });
  },
};

void runCommand(process.argv.slice(2), terminal).then((exitCode) => {
  process.exitCode = exitCode;
});
