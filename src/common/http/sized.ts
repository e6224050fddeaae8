import { MAX_PAGE, type Page, readBatches } from './paging.js';

/** How much text is read from the database at once. */
export const BATCH_BYTES = 1024 * 1024;

/** A row that may be large, and has not been read yet. */
export interface Sized {
  id: number;
  bytes: number;
}

/** Splits rows into chunks of at most one page and `most` bytes. A larger row is a chunk of its own. */
export function* chunkByBytes<Row extends { bytes?: number }>(
  rows: Row[],
  most = BATCH_BYTES,
): Generator<Row[]> {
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

/** Takes a page of ids and sizes, and loads its rows about 1 MiB at a time. Only the first chunk is read now. */
export async function loadInChunks<Row extends { bytes?: number }, Item>(
  page: Page<Row>,
  load: (run: Row[]) => Promise<Item[]>,
): Promise<Page<Item>> {
  const [first = [], ...others] = chunkByBytes(page.items);
  async function* rest(): AsyncGenerator<Item[]> {
    for await (const batch of readBatches({ items: others.flat(), rest: page.rest })) {
      for (const run of chunkByBytes(batch)) yield await load(run);
    }
  }
  const isWhole = others.length === 0 && !page.rest;
  return { ...page, items: first.length > 0 ? await load(first) : [], rest: isWhole ? undefined : rest() };
}
