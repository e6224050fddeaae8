import type { Priority } from '../../../todos/querying/priority.js';
import { jsonIn } from '../parsing/json-text.js';
import type { Reading } from '../reading.js';
import { plainWord } from './columns.js';

/** `dropped` is archived, abandoned or cancelled. */
export type Status = 'open' | 'done' | 'dropped';

/** Gives a cell's meaning, or nothing if it has none. */
export type Meaning<Value> = (cell: string) => Value | undefined;

const JOINER = /(?<=\p{L})[-_](?=\p{L})/gu;
/** As in `5.0` and `Done.` */
const IDLE_ENDING = /(?<=\d)[.,]0+$|(?<=\p{L})[.!]$/u;

/** From each value's spellings, which have commas between them and are compared as plain words. */
export function meanings<Value extends string>(spellings: Partial<Record<Value, string>>): Meaning<Value> {
  const known = new Map<string, Value>();
  for (const [value, words] of Object.entries(spellings) as [Value, string][])
    for (const word of words.split(',')) known.set(word.trim(), value);
  return (cell) => {
    const word = plainWord(cell);
    return known.get(word) ?? known.get(word.replace(JOINER, ' ').replace(IDLE_ENDING, ''));
  };
}

const UNTICKED = 'n, no, false, 0, 0%, -, ☐, ⬜, [ ], nein, falsch, non, faux, falso';

export const readStatus = meanings<Status>({
  done: `y, yes, true, 1, 100%, x, [x], done, complete, completed, finished, closed, checked, ✓, ✔, ☑, ☒, ✅,
    j, ja, wahr, erledigt, fertig, abgeschlossen, oui, vrai, fait, faite, termine, terminee, acheve, achevee,
    si, verdadero, hecho, hecha, completado, completada, terminado, terminada`,
  open: `${UNTICKED}, open, todo, to do, pending, active, incomplete, not done, not started, not completed,
    needs action, offen, nicht begonnen, nicht erledigt, a faire, ouvert, non commence, non commencee,
    pendiente, por hacer, abierto, abierta, no comenzada`,
  dropped: `archived, abandoned, cancelled, canceled, won't do, archiviert, abgebrochen, storniert, verworfen,
    annule, annulee, abandonne, abandonnee, archive, archivee, cancelado, cancelada, archivado, archivada`,
});

export const readPriority = meanings<Priority>({
  high: 'high, urgent, h, a, 1, p1, hoch, dringend, haute, haut, elevee, urgente, alta, alto',
  medium: 'medium, med, m, b, 2, p2, mittel, moyenne, moyen, media, medio',
  low: 'low, l, c, 3, p3, niedrig, gering, basse, bas, faible, baja, bajo',
  none: 'none, normal, -, 0, 4, p0, p4, keine, normale, aucune, ninguna',
});

/** The stages that apps have between open and done. */
export const underWay = meanings<Status>({
  open: `in progress, waiting on someone else, deferred, planning, paused, backlog,
    in bearbeitung, wartet auf jemand anderen, zuruckgestellt`,
});

const unticked = meanings({ unticked: UNTICKED });

export function isUnticked(cell: string): boolean {
  return unticked(cell) !== undefined;
}

/** A cell that holds several texts: as a JSON array, or else labels between separators, or one comment. */
export function itemsOf(
  cell: string,
  kind: 'labels' | 'comments',
  reading: Reading,
  label = /[^,;\n]+/g,
): string[] {
  if (cell === '') return [];
  const listed = cell.startsWith('["') ? (jsonIn(cell) as unknown[] | undefined) : undefined;
  const items: string[] = [];
  for (const item of listed ?? (kind === 'labels' ? matchesIn(cell, label) : [cell])) {
    const text = typeof item === 'string' ? item : JSON.stringify(item);
    if (text.trim()) items.push(text);
  }
  reading.count(kind, items.length);
  return items;
}

function* matchesIn(cell: string, pattern: RegExp): Generator<string> {
  for (const [match] of cell.matchAll(pattern)) yield match;
}
