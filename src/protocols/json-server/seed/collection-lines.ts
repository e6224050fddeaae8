import { MAX_NESTING } from '../../../common/http/body.js';
import { InvalidFile } from '../../../transfer/formats/file-errors.js';

/** Where a collection stands in a seed file. */
export interface CollectionLines {
  /** The line of its name. */
  name: number;
  /** The line on which each of its objects starts. Other items of the array have no entry. */
  objects: number[];
}

const STRING_BRACKET_OR_NEWLINE = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]\n]/g;

/** Finds the lines that `JSON.parse` cannot give, by the collection's name. `text` is a valid JSON object. */
export function findCollectionLines(text: string): Map<string, CollectionLines> {
  const collections = new Map<string, CollectionLines>();
  let lastKey = { token: '""', line: 1 };
  let objects: number[] = [];
  let [line, depth] = [1, 0];
  for (const [token] of text.matchAll(STRING_BRACKET_OR_NEWLINE)) {
    if (token === '\n') line++;
    else if (token === '}' || token === ']') depth--;
    else if (token === '{' || token === '[') {
      if (depth === 1) {
        objects = [];
        collections.set(JSON.parse(lastKey.token) as string, { name: lastKey.line, objects });
      }
      if (depth === 2 && token === '{') objects.push(line);
      if (++depth > MAX_NESTING)
        throw new InvalidFile(line, `the JSON is nested more than ${MAX_NESTING} levels deep`);
    } else if (depth === 1) lastKey = { token, line };
  }
  return collections;
}
