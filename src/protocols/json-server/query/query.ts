import { InvalidInput } from '../../../common/http/problem.js';
import { pushTo } from '../../../common/text/grouping.js';
import type { Filter } from './filters.js';
import type { SliceRequest } from './slice.js';

export interface SortField {
  path: string;
  descending: boolean;
}

export interface Query {
  filters: Filter[];
  /** In lower case. */
  q: string;
  sort: SortField[];
  slice: SliceRequest;
  embed: string[];
  expand: string[];
}

/** These parameters are not filters. jQuery adds the last two. */
const RESERVED = /^(q|_(start|end|limit|page|per_page|sort|order|embed|expand|delay)|_|callback)$/;
const MAX_FILTERS = 50;
const MAX_SORTS = 10;

/** `fixed` is a filter that the path gives, as `/users/1/todos` does. */
export function parseQuery(search: string, pathFilter?: [name: string, value: string]): Query {
  const parameters = new Map<string, string[]>();
  // axios and jQuery write an array as `id[]=1&id[]=2`.
  for (const [name, value] of new URLSearchParams(search))
    pushTo(parameters, name.replace(/\[\d*\]$/, ''), value);
  if (pathFilter) parameters.set(pathFilter[0], [pathFilter[1]]);
  const all = (name: string): string[] => parameters.get(name) ?? [];
  const first = (name: string): string => all(name)[0] ?? '';

  const filters = [...parameters]
    .filter(([name]) => !RESERVED.test(name))
    .map(([name, values]) => ({ name, values }));
  if (filters.length > MAX_FILTERS)
    throw InvalidInput.at('query', `may filter by at most ${MAX_FILTERS} fields`);
  return {
    filters,
    q: first('q').toLowerCase(),
    sort: parseSort(all('_sort').join(), all('_order').join()),
    slice: {
      start: first('_start'),
      end: first('_end'),
      limit: first('_limit'),
      page: first('_page'),
      perPage: first('_per_page'),
    },
    embed: [...new Set(all('_embed'))].filter(Boolean),
    expand: [...new Set(all('_expand'))].filter(Boolean),
  };
}

function parseSort(fields: string, orders: string): SortField[] {
  const paths = fields === '' ? [] : fields.split(',');
  if (paths.length > MAX_SORTS) throw InvalidInput.at('_sort', `may name at most ${MAX_SORTS} fields`);
  const directions = orders.toLowerCase().split(',');
  return paths.map((path, index) => ({
    path: path.replace(/^-/, ''),
    descending: path.startsWith('-') || directions[index] === 'desc',
  }));
}
