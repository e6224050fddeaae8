import createFetchClient, { type Client, type ClientOptions } from 'openapi-fetch';
import type { paths } from './schema.generated.js';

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

let defaultBaseUrl = 'http://127.0.0.1:3000';

export function setDefaultBaseUrl(url: string): void {
  defaultBaseUrl = url;
}

/** An openapi-fetch client: `client.GET('/todos/{id}', { params: { path: { id } } })`. */
export function createClient({
  token,
  baseUrl = defaultBaseUrl,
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
