const START = /^(\{\s*["}]|\[\s*([{["]|\]\s*$|\d+\s*(,|\]\s*$)))/;
/** A bracket, a text with its colon if it is a key, or another value. A text may be cut off. */
const TOKEN = /[{}[\]]|("[^"\\]*(?:\\[^]?[^"\\]*)*"?)(\s*:)?|[\w.+-]+/g;
const MAX_DEPTH = 8;
const LONGEST_KEY = 100;

/**
 * The keys at the beginning of a JSON file, which tell its format before any of it is parsed. A path has dots
 * between its keys and passes through arrays, as in `cards.idList`.
 */
export class JsonOutline {
  private readonly values = new Map<string, string[]>([['', []]]);

  private constructor(readonly isArray: boolean) {}

  /** Nothing for text that does not begin as JSON does. */
  static of(start: string): JsonOutline | undefined {
    if (!START.test(start)) return undefined;
    const outline = new JsonOutline(start.startsWith('['));
    const open: string[] = [];
    let path = '';
    const end = start.trimEnd().length;
    for (const { 0: token, 1: text = '', 2: colon, index } of start.matchAll(TOKEN)) {
      if (token === '{' || token === '[') open.push(path);
      else if (token === '}' || token === ']') path = open.pop() ?? '';
      else if (open.length > MAX_DEPTH) continue;
      else if (colon) {
        path = [open.at(-1), text.slice(1, -1).slice(0, LONGEST_KEY)].filter(Boolean).join('.');
        if (!outline.has(path)) outline.values.set(path, []);
      } else if (index + token.length < end) {
        // The last may be half a value, or a key without its colon.
        outline.values.get(path)?.push(token);
      }
    }
    return outline;
  }

  /** Whether it has any of these. */
  has(...paths: string[]): boolean {
    return paths.some((path) => this.values.has(path));
  }

  /** The plain values there, as they are written, quotes and all. */
  listValues(path: string): string[] {
    return this.values.get(path) ?? [];
  }

  listKeys(path = ''): string[] {
    const prefix = path && `${path}.`;
    return [...this.values.keys()]
      .filter(
        (each) =>
          each.length > prefix.length && each.startsWith(prefix) && !each.includes('.', prefix.length),
      )
      .map((each) => each.slice(prefix.length));
  }
}
