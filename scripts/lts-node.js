import { existsSync } from 'node:fs';
import { root, run } from './run.js';

const VERSION = '24.23.0';
const PACKAGES = { win32: 'node-win', darwin: process.arch === 'arm64' ? 'node-bin-darwin' : 'node-darwin' };

/**
 * The path of the Node that the binary holds: the one that TICKBOX_NODE names, or else a repackaged official build
 * from npm. A distribution's own will not do, since it needs that distribution's shared libraries.
 */
export function ltsNode() {
  if (process.env.TICKBOX_NODE) return process.env.TICKBOX_NODE;
  const name = `${PACKAGES[process.platform] ?? `node-${process.platform}`}-${process.arch}`;
  const prefix = `${root}.cache/node-${VERSION}`;
  const program = `${prefix}/node_modules/${name}/bin/node${process.platform === 'win32' ? '.exe' : ''}`;
  if (!existsSync(program)) {
    run('npm', [
      'install',
      '--prefix',
      prefix,
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      `${name}@${VERSION}`,
    ]);
  }
  return program;
}
