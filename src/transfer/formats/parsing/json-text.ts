import { messageOf } from '../../../common/config/operator-error.js';
import { MAX_NESTING } from '../../../common/http/body.js';
import { BrokenFile, MAX_TODOS, tooMany } from '../reading.js';
import { lineAt } from './decode.js';

const MAX_VALUES = MAX_TODOS * 60;

interface Span {
  line: number;
  start: number;
  end?: number;
  /** The key, in the outermost object, under which it stands. */
  section: string;
}

/** Parses JSON, and finds the lines of the objects at one depth, which JSON.parse cannot tell. */
export function parseJson(
  text: string,
  depth: number,
  firstLine = 1,
): { value: unknown; linesIn: (section?: string) => number[] } {
  const spans = scan(text, depth, firstLine);
  try {
    const linesIn = (section = ''): number[] =>
      spans.filter((span) => span.section === section).map(({ line }) => line);
    return { value: JSON.parse(text), linesIn };
  } catch (error) {
    // V8 gives a position for only some of its errors.
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const at =
      position ??
      spans.find(({ start, end }) => !isJson(text.slice(start, end)))?.start ??
      text.trimEnd().length;
    const cause = messageOf(error)
      .replace(/(,| in JSON| at position) .*/s, '')
      .replace(/\p{Cc}/gu, ' ');
    throw new BrokenFile(firstLine - 1 + lineAt(text, Number(at)), `this is not valid JSON: ${cause}`);
  }
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Also refuses what would take far more memory to parse than its size suggests. */
function scan(text: string, wanted: number, firstLine: number): Span[] {
  const spans: Span[] = [];
  let [line, depth, values, section] = [firstLine, 0, 0, ''];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') {
      const start = at + 1;
      for (at = start; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      if (depth === 1) section = text.slice(start, at);
    } else if (char === '{' || char === '[') {
      if (char === '{' && depth === wanted && spans.push({ line, start: at, section }) > MAX_TODOS * 2)
        throw tooMany('todos');
      if (++depth > MAX_NESTING)
        throw new BrokenFile(line, `the JSON is nested more than ${MAX_NESTING} levels deep`);
      values += 2;
    } else if (char === '}' || char === ']') {
      const span = spans.at(-1);
      if (--depth === wanted && span) span.end ??= at + 1;
    } else if (char === '\n') line++;
    else if (char === ',' && ++values > MAX_VALUES) throw tooMany('values', MAX_VALUES);
  }
  return spans;
}
