import { onTestFinished } from 'vitest';
import { readWorkbenchSettings } from '../../src/common/config/workbench-settings.js';
import { createWorkbench } from '../../src/create-workbench.js';
import { Client } from './client.js';
import { sqliteDriver } from './database.js';
import type { OnEnd } from './scratch.js';

export const SCENARIO = {
  now: '2027-03-01T09:00:00Z',
  users: [
    { email: 'ann@example.com', name: 'Ann', timeZone: 'Europe/Berlin' },
    { email: 'bo@example.com', name: 'Bo', timeZone: 'UTC' },
  ],
  lists: [
    {
      name: 'Home',
      owner: 'ann@example.com',
      members: { 'bo@example.com': 'editor' },
      todos: [
        {
          title: 'Rent',
          due: 'today+3d',
          assignee: 'bo@example.com',
          subtasks: [{ title: 'Receipt' }],
          comments: [{ author: 'bo@example.com', body: 'Paid?' }],
        },
      ],
    },
    { name: 'Mine', todos: [{ title: 'Read' }], generate: 20 },
  ],
};

/** `dev` calls the workbench's own routes, which OpenAPI does not describe. */
export async function startWorkbench(content: object = SCENARIO, onEnd: OnEnd = onTestFinished) {
  const app = await createWorkbench(readWorkbenchSettings({ sqliteDriver, logLevel: 'silent' }), { content });
  onEnd(() => app.close());
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  const api = new Client(url);

  async function dev(method: string, path: string, body?: unknown, headers = {}) {
    const response = await fetch(`${url}/dev/${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, body: text && JSON.parse(text) };
  }
  const signIn = async (name: string) =>
    api.as((await dev('POST', 'sign-in', { email: `${name}@example.com` })).body.accessToken);
  return { app, url, api, dev, signIn };
}
