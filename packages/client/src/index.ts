// `tickbox/client`, for browsers and Node. It imports nothing of the server.
import createFetchClient, { type Client, type ClientOptions } from 'openapi-fetch';
import type { components, paths } from './schema.generated.js';

export type { components, operations, paths } from './schema.generated.js';

export type Schemas = components['schemas'];
export type Todo = Schemas['TodoDto'];
export type List = Schemas['ListDto'];
export type Comment = Schemas['CommentDto'];
export type User = Schemas['UserDto'];
export type Problem = Schemas['ProblemDto'];

type TypedChange<Type, Data> = { type: Type; id: number } & ({ op: 'upsert'; data: Data } | { op: 'delete' });
export type Change = TypedChange<'todo', Todo> | TypedChange<'list', List> | TypedChange<'comment', Comment>;

type QuickAdd = paths['/todos/quick']['post'];
type QuickAddWithout<Status extends number> = Omit<paths['/todos/quick'], 'post'> & {
  post: Omit<QuickAdd, 'responses' | 'parameters'> & {
    parameters: Omit<QuickAdd['parameters'], 'query'> & { query?: never };
    responses: Omit<QuickAdd['responses'], Status>;
  };
};

/** OpenAPI cannot say that a parameter decides the answer's type, so quick add's dry run is a path of its own. */
type Routes = Omit<paths, '/todos/quick'> & {
  '/todos/quick': QuickAddWithout<200>;
  '/todos/quick?dryRun=true': QuickAddWithout<201>;
};

export type TickboxClient = Client<Routes>;

export interface TickboxOptions extends ClientOptions {
  /** An access token or an API key, or a function that gives the current one. */
  token?: string | (() => string | undefined);
}

/** An openapi-fetch client: `client.GET('/todos/{id}', { params: { path: { id } } })`. */
export function createClient({
  token,
  baseUrl = 'http://127.0.0.1:3000',
  ...options
}: TickboxOptions = {}): TickboxClient {
  const client = createFetchClient<Routes>({ ...options, baseUrl });
  client.use({
    onRequest({ request }) {
      const current = typeof token === 'function' ? token() : token;
      if (current) request.headers.set('authorization', `Bearer ${current}`);
    },
  });
  return client;
}

export class TickboxError extends Error {
  constructor(
    readonly status: number,
    /** Absent when the answer came from a proxy, and not from Tickbox. */
    readonly problem?: Problem,
  ) {
    super(problem?.detail ?? `The server answered ${status}.`);
  }
}

/** The data of a call. Throws a TickboxError if it was refused. */
export async function unwrap<Data>(
  call: Promise<{ data?: Data; error?: unknown; response: Response }>,
): Promise<Data> {
  const { data, error, response } = await call;
  if (response.ok) return data as Data;
  throw new TickboxError(response.status, typeof error === 'object' ? (error as Problem) : undefined);
}

export interface StreamOptions {
  /** The last cursor that you were given. */
  since?: string;
  /** The types that you want, such as `todo,comment`, or `all`. */
  types?: string;
  signal?: AbortSignal;
}

/** Reads /events until the stream ends or the signal aborts. Each step gives the changes that have arrived. */
export async function* streamChanges(
  client: TickboxClient,
  { since, types, signal }: StreamOptions = {},
): AsyncGenerator<{ changes: Change[]; cursor?: string }> {
  const body = await unwrap(
    client.GET('/events', { params: { query: { since, types } }, parseAs: 'stream', signal }),
  );
  if (!body) return;
  const [reader, decoder] = [(body as ReadableStream<Uint8Array>).getReader(), new TextDecoder()];
  let [rest, cursor] = ['', since];
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const events = (rest + decoder.decode(chunk.value, { stream: true })).split('\n\n');
      const changes: Change[] = [];
      rest = events.pop() ?? '';
      for (const line of events.flatMap((event) => event.split('\n'))) {
        if (line.startsWith('id: ')) cursor = line.slice(4);
        if (line.startsWith('data: ')) changes.push(JSON.parse(line.slice(6)) as Change);
      }
      yield { changes, cursor };
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
