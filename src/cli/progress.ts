import type { Terminal } from './terminal.js';

/** Reports progress on standard error. A terminal gets one line that updates; a pipe gets a line every 10%. */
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
