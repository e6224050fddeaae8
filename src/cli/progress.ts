import type { Terminal } from './terminal.js';

/** Reports on standard error: a line that rewrites itself on a terminal, and otherwise one for each tenth. */
export function progressOn({ stderr }: Terminal): (label: string, done: number, total: number) => void {
  let shown = '';
  return (label, done, total) => {
    const line = `${label}: ${done} of ${total}`;
    const step = `${label} ${Math.floor((done / total) * 10)}`;
    if (stderr.isTTY) stderr.write(`\r${line}${done === total ? '\n' : ''}`);
    else if (step !== shown) stderr.write(`${line}\n`);
    shown = step;
  };
}
