import { zipSync } from 'fflate';

/** A zip of these files. An object that is no buffer is written as JSON. */
export function zipOf(files: Record<string, string | object>, level: 0 | 1 = 1) {
  const bytesOf = (file: string | object) =>
    file instanceof Uint8Array ? file : Buffer.from(typeof file === 'string' ? file : JSON.stringify(file));
  const entries = Object.entries(files).map(([name, file]) => [name, bytesOf(file)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: '2027-01-01' }));
}
