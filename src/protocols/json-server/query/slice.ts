/** The parameters as they were given. One that is absent is empty. */
export type SliceRequest = Record<'start' | 'end' | 'limit' | 'page' | 'perPage', string>;

export type Links = Partial<Record<'first' | 'prev' | 'next' | 'last', number>>;

/** Which of the matches to send, as `Array.slice` takes it, and what to say of the rest. */
export interface Slice {
  start: number;
  end: number;
  total?: number;
  links?: Links;
  /** json-server 1 puts its page inside this. */
  envelope?: object;
}

const PAGE_SIZE = 10;

const parseInteger = (text: string): number => parseInt(text, 10) || 0;

export function resolveSlice({ start, end, limit, page, perPage }: SliceRequest, total: number): Slice {
  const number = Math.max(1, parseInteger(page));
  if (page && perPage) return envelopedPage(number, Math.max(0, parseInteger(perPage)) || PAGE_SIZE, total);
  if (page) return linkedPage(number, Math.max(0, parseInteger(limit)) || PAGE_SIZE, total);
  const from = parseInteger(start);
  if (end) return { start: from, end: parseInteger(end), total };
  if (limit) return { start: from, end: from + parseInt(limit, 10) || 0, total };
  return { start: 0, end: total };
}

function linkedPage(page: number, size: number, total: number): Slice {
  const [start, end] = [(page - 1) * size, page * size];
  if (start >= total || size >= total) return { start, end, total, links: {} };
  const links = {
    first: 1,
    ...(page > 1 && { prev: page - 1 }),
    ...(end < total && { next: page + 1 }),
    last: Math.ceil(total / size),
  };
  return { start, end, total, links };
}

/** Here a page past the end is the last one. */
function envelopedPage(wanted: number, size: number, total: number): Slice {
  const pages = Math.ceil(total / size);
  const page = Math.max(1, Math.min(wanted, pages));
  const [prev, next] = [page > 1 ? page - 1 : null, page < pages ? page + 1 : null];
  return {
    start: (page - 1) * size,
    end: page * size,
    total,
    envelope: { first: 1, prev, next, last: pages, pages, items: total },
  };
}
