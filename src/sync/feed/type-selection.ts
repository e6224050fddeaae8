import { InvalidInput, Problem } from '../../common/http/problem.js';
import { DEFAULT_TYPES } from '../legacy/released-cursor.js';

/** The types that a reader wants. */
export interface TypeSelection {
  names: string[];
  /** They were asked for as `all`. */
  all: boolean;
}

/** Reads `types=`. `known` has the name of every synced type. */
export function parseTypes(text: string | undefined, known: string[]): TypeSelection {
  if (text === undefined) return { names: DEFAULT_TYPES, all: false };
  if (text.trim() === 'all') return { names: known, all: true };
  const asked = text.split(',').map((name) => name.trim());
  if (asked.every((name) => known.includes(name))) {
    return { names: known.filter((name) => asked.includes(name)), all: false };
  }
  throw InvalidInput.at('types', `must be all, or one or more of ${known.join(', ')}, separated by commas`);
}

/** A cursor has been through the rows of its own types only, so it serves no others. Without `types=`, its own are meant. */
export function assertCursorServes(cursor: TypeSelection, text: string | undefined, known: string[]): void {
  if (text !== undefined) {
    const asked = parseTypes(text, known);
    const isSame = (cursor.all && asked.all) || haveSameNames(cursor.names, asked.names);
    if (!isSame)
      throw InvalidInput.at(
        'types',
        `must be those of the cursor: ${cursor.all ? 'all' : cursor.names.join()}`,
      );
  }
  const isCurrent = cursor.all
    ? haveSameNames(cursor.names, known)
    : cursor.names.every((name) => known.includes(name));
  if (!isCurrent) throw cursorExpired('The server has other types than when this cursor was made.');
}

export function haveSameNames(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((name) => b.includes(name));
}

export function cursorExpired(reason: string): Problem {
  return new Problem(410, 'cursor_expired', `${reason} Start again without it.`);
}
