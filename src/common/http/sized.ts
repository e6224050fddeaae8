import { batchesOf, MAX_PAGE, type Page } from './paging.js';

/** How much text is read from the database at once. */
export const BATCH_BYTES = 1024 * 1024;

/** A row that may be large, and has not been read yet. */
export interface Sized {
  id: number;
  bytes: number;
}

/** Splits rows into runs of at most a page that weigh at most `most`, or hold a single row. */
export function* runsOf<Row extends { bytes?: number }>(rows: Row[], most = BATCH_BYTES): Generator<Row[]> {
  let run: Row[] = [];
  let bytes = 0;
  for (const row of rows) {
    bytes += row.bytes ?? 0;
    if (run.length === MAX_PAGE || (bytes > most && run.length > 0)) {
      yield run;
      run = [];
      bytes = row.bytes ?? 0;
    }
    run.push(row);
  }
  if (run.length > 0) yield run;
}

/** Turns a page of sizes into one of whole rows, of which only the first run is read now. */
export async function loaded<Row extends { bytes?: number }, Item>(
  page: Page<Row>,
  load: (run: Row[]) => Promise<Item[]>,
): Promise<Page<Item>> {
  const [first = [], ...others] = runsOf(page.items);
  async function* rest(): AsyncGenerator<Item[]> {
    for await (const batch of batchesOf({ items: others.flat(), rest: page.rest })) {
      for (const run of runsOf(batch)) yield await load(run);
    }
  }
  const isWhole = others.length === 0 && !page.rest;
  return { ...page, items: first.length > 0 ? await load(first) : [], rest: isWhole ? undefined : rest() };
}
