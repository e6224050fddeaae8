import type { FetchOptions, MethodResponse } from 'openapi-fetch';
import type { TickboxClient } from './client.js';
import { unwrap } from './errors.js';
import type { paths } from './schema.generated.js';

/** The routes that take a `cursor`. */
type PagedPath = {
  [Path in keyof paths]: paths[Path] extends { get: { parameters: { query?: infer Query } } }
    ? 'cursor' extends keyof Query
      ? Path
      : never
    : never;
}[keyof paths];

type PageOptions<Path extends PagedPath> = Omit<FetchOptions<paths[Path]['get']>, 'parseAs'>;
/** The options are required where the path has a parameter. */
type PageArguments<Path extends PagedPath> = Path extends `${string}{${string}`
  ? [options: PageOptions<Path>]
  : [options?: PageOptions<Path>];
type Page<Path extends PagedPath> = MethodResponse<TickboxClient, 'get', Path>;

type UntypedGet = (path: string, options?: object) => Promise<{ data?: unknown; response: Response }>;

/** Gives a collection page by page. A page is fetched when it is asked for, and a refusal throws a TickboxError. */
export async function* readPages<Path extends PagedPath>(
  client: TickboxClient,
  path: Path,
  ...[options]: PageArguments<Path>
): AsyncGenerator<Page<Path>, void> {
  const get = client.GET as UntypedGet;
  for (let call = get(path, options); ;) {
    yield (await unwrap(call)) as Page<Path>;
    const query = findNextQuery((await call).response);
    if (query === undefined) return;
    call = get(path, { ...options, querySerializer: () => query });
  }
}

/** All the pages of a collection, as one array. */
export async function readAll<Path extends PagedPath>(
  client: TickboxClient,
  path: Path,
  ...options: PageArguments<Path>
): Promise<Page<Path>> {
  const pages: unknown[] = [];
  for await (const page of readPages(client, path, ...options)) pages.push(page);
  return pages.flat() as Page<Path>;
}

/** Only the query is taken from the link. Behind a proxy, the server may know itself by another address. */
function findNextQuery({ headers }: Response): string | undefined {
  return /<[^>?]*\?([^>]*)>; rel="next"/.exec(headers.get('link') ?? '')?.[1];
}
