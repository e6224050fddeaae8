import { extname } from 'node:path';
import { readAsset } from '../common/config/assets.js';
import { NotFound } from '../common/http/problem.js';

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml; charset=utf-8',
  '.png': 'image/png',
};

/** Refuses a name that the build cannot have given to a file, such as one that leads out of the folder. */
export function getAssetType(name: string): string {
  const type = /^[\w-]+\.\w+$/.test(name) ? CONTENT_TYPES[extname(name)] : undefined;
  if (!type) throw new NotFound('file');
  return type;
}

export function readWebFile(path: string): Buffer {
  try {
    return readAsset(`dist/web/${path}`);
  } catch {
    throw new NotFound('file');
  }
}
