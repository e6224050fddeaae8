// The workbench's routes are not in OpenAPI, so the typed client does not have them.
export interface Clock {
  now: string;
  stopped: boolean;
}

export interface Fault {
  method?: string;
  path?: string;
  status?: number;
  delay?: number;
  drop?: string;
  times?: number;
  rate?: number;
}

export interface LoggedRequest {
  method: string;
  url: string;
  /** Null if the connection was dropped. */
  status: number | null;
  ms: number;
  body: unknown;
  problem: { code: string; detail: string; errors?: { field: string }[] } | null;
}

export interface Mail {
  to: string;
  subject: string;
  text: string;
}

export interface Person {
  id: number;
  name: string;
  /** The local user has none. */
  email: string | null;
}

/** Calls a route under /dev. A refusal is thrown, with the server's reason as its message. */
export async function call<Answer = undefined>(method: string, path: string, body?: object): Promise<Answer> {
  const response = await fetch(`/dev/${path}`, {
    method,
    headers: body && { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const answer: unknown = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Error((answer as { detail: string }).detail);
  return answer as Answer;
}
