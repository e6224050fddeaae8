import { KeyRound } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { type Schemas, unwrap } from 'tickbox/client';
import { Field, Outcome, Select } from '../controls';
import { nameOfMoment } from '../dates';
import { useFetched, useTask } from '../hooks';
import { api, byId } from '../state/api';
import { baseUrl } from '../state/base-url';
import { useMe } from '../state/owner';

const SCOPES = new Map([
  ['read', 'Read only'],
  ['write', 'Read and write'],
]);

export function ApiKeys(): ReactNode {
  const [{ timeZone }, task] = [useMe(), useTask()];
  const [keys = [], reload] = useFetched(useCallback((signal) => api.GET('/api-keys', { signal }), []));
  const [made, setMade] = useState<Schemas['NewApiKeyDto']>();
  const create = task.submit(async (field, form) => {
    setMade(
      await unwrap(
        api.POST('/api-keys', { body: { name: field('name'), scope: field('scope') as 'read' | 'write' } }),
      ),
    );
    form.reset();
    reload();
  });
  return (
    <section className="stack">
      <h3>
        API keys{' '}
        <small>
          for scripts that call <a href={`${baseUrl}/docs`}>the API</a>
        </small>
      </h3>
      <ul className="items">
        {keys.map(({ id, name, scope, lastUsedAt }) => (
          <li key={id}>
            <KeyRound />
            <div>
              {name}
              <small>
                {SCOPES.get(scope)} ·{' '}
                {lastUsedAt ? `Last used ${nameOfMoment(lastUsedAt, timeZone)}` : 'Never used'}
              </small>
            </div>
            <button
              className="button quiet danger"
              aria-label={`Revoke ${name}`}
              onClick={() => task.run(() => unwrap(api.DELETE('/api-keys/{id}', byId(id))).then(reload))}
            >
              Revoke
            </button>
          </li>
        ))}
      </ul>
      {made && keys.some(({ id }) => id === made.id) && (
        <Field
          label="Copy this key now. It is not shown again."
          readOnly
          autoFocus
          value={made.key}
          onFocus={({ target }) => target.select()}
        />
      )}
      <form className="inline" onSubmit={create}>
        <input
          className="grow"
          name="name"
          required
          aria-label="Key name"
          placeholder="What is it for?"
          autoComplete="off"
        />
        <Select name="scope" aria-label="Scope" options={[...SCOPES]} />
        <button className="button">Create key</button>
      </form>
      <Outcome task={task} />
    </section>
  );
}
