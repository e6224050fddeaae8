import type { Priority } from '../../../shared/priority.js';
import { tryParseJson } from '../parsing/json-text.js';
import type { ReadContext } from '../read-context.js';
import { normaliseWord } from './columns.js';

/** `dropped` is archived, abandoned or cancelled. */
export type Status = 'open' | 'done' | 'dropped';

/** Gives a cell's meaning, or nothing if it has none. */
export type ValueParser<Value> = (cell: string) => Value | undefined;

const JOINER = /(?<=\p{L})[-_](?=\p{L})/gu;
/** As in `5.0` and `Done.` */
const IDLE_ENDING = /(?<=\d)[.,]0+$|(?<=\p{L})[.!]$/u;

/** From each value's spellings, which have commas between them and are compared as plain words. */
export function createValueParser<Value extends string>(
  spellings: Partial<Record<Value, string>>,
): ValueParser<Value> {
  const known = new Map<string, Value>();
  for (const [value, words] of Object.entries(spellings) as [Value, string][])
    for (const word of words.split(',')) known.set(word.trim(), value);
  return (cell) => {
    const word = normaliseWord(cell);
    return known.get(word) ?? known.get(word.replace(JOINER, ' ').replace(IDLE_ENDING, ''));
  };
}

const UNTICKED = 'n, no, false, 0, 0%, -, ☐, ⬜, [ ], nein, falsch, non, faux, falso';

export const readStatus = createValueParser<Status>({
  done: `y, yes, true, 1, 100%, x, [x], done, complete, completed, finished, closed, checked, ✓, ✔, ☑, ☒, ✅,
    j, ja, wahr, erledigt, fertig, abgeschlossen, oui, vrai, fait, faite, termine, terminee, acheve, achevee,
    si, verdadero, hecho, hecha, completado, completada, terminado, terminada`,
  open: `${UNTICKED}, open, todo, to do, pending, active, incomplete, not done, not started, not completed,
    needs action, offen, nicht begonnen, nicht erledigt, a faire, ouvert, non commence, non commencee,
    pendiente, por hacer, abierto, abierta, no comenzada`,
  dropped: `archived, abandoned, cancelled, canceled, won't do, archiviert, abgebrochen, storniert, verworfen,
    annule, annulee, abandonne, abandonnee, archive, archivee, cancelado, cancelada, archivado, archivada`,
});

export const readPriority = createValueParser<Priority>({
  high: 'high, urgent, h, a, 1, p1, hoch, dringend, haute, haut, elevee, urgente, alta, alto',
  medium: 'medium, med, m, b, 2, p2, mittel, moyenne, moyen, media, medio',
  low: 'low, l, c, 3, p3, niedrig, gering, basse, bas, faible, baja, bajo',
  none: 'none, normal, -, 0, 4, p0, p4, keine, normale, aucune, ninguna',
});

/** The stages that apps have between open and done. */
export const readInProgressStatus = createValueParser<Status>({
  open: `in progress, waiting on someone else, deferred, planning, paused, backlog,
    in bearbeitung, wartet auf jemand anderen, zuruckgestellt`,
});

const unticked = createValueParser({ unticked: UNTICKED });

export function isUnticked(cell: string): boolean {
  return unticked(cell) !== undefined;
}

/** A cell that holds several texts: as a JSON array, or else labels between separators, or one comment. */
export function splitItems(
  cell: string,
  kind: 'labels' | 'comments',
  context: ReadContext,
  label = /[^,;\n]+/g,
): string[] {
  if (cell === '') return [];
  const listed = cell.startsWith('["') ? (tryParseJson(cell) as unknown[] | undefined) : undefined;
  const items: string[] = [];
  for (const item of listed ?? (kind === 'labels' ? findMatches(cell, label) : [cell])) {
    const text = typeof item === 'string' ? item : JSON.stringify(item);
    if (text.trim()) items.push(text);
  }
  context.count(kind, items.length);
  return items;
}

function* findMatches(cell: string, pattern: RegExp): Generator<string> {
  for (const [match] of cell.matchAll(pattern)) yield match;
}
