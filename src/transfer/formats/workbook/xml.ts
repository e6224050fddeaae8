import { TextDecoder } from 'node:util';
import sax from 'sax';
import { InvalidFile, quote } from '../file-errors.js';
import type { ZippedFile } from '../parsing/zip.js';

const MAX_DEPTH = 100;
const MAX_ATTRIBUTES = 1000;
/** How much is parsed before the listener is asked whether it is done. */
const CHUNK_BYTES = 64 * 1024;

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefixes, which differ from program to program. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** True once the rest is of no interest. */
  isDone?(): boolean;
}

/** Goes through a part of a workbook. No entity of its own is expanded. */
export async function walkXml(file: ZippedFile, listener: XmlListener): Promise<void> {
  const damaged = (why: string): never => {
    throw new InvalidFile(1, `the workbook is damaged: ${quote(file.name)} ${why}`);
  };
  const parser = sax.parser(true);
  let [depth, attributes] = [0, 0];
  parser.onerror = () => damaged('is not valid XML');
  parser.onattribute = () => ++attributes > MAX_ATTRIBUTES && damaged('has too many attributes');
  parser.onopentag = (tag) => {
    if (++depth > MAX_DEPTH) damaged('is nested too deeply');
    attributes = 0;
    listener.open?.(withoutPrefix(tag.name), (tag as sax.Tag).attributes);
  };
  parser.onclosetag = (name) => {
    depth--;
    listener.close?.(withoutPrefix(name));
  };
  parser.ontext = parser.oncdata = (text) => listener.text?.(text);

  const bytes = await file.unpack();
  const decoder = new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
    if (listener.isDone?.()) return;
  }
  parser.close();
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
