import { KeyRound } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { type Schemas, unwrap } from 'tickbox/client';
import { baseUrl } from '../api/base-url';
import { api, byId } from '../api/client';
import { CopyField, ItemButton, ItemRow, Select, TaskOutcome } from '../components/controls';
import { formatDayOrInstant } from '../dates';
import { useFetched } from '../hooks/use-fetched';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';

const SCOPES = new Map([
  ['read', 'Read only'],
  ['write', 'Read and write'],
]);

export function ApiKeys({ reloadOn }: { reloadOn: unknown }): ReactNode {
  const [{ timeZone }, task] = [useMe(), useTask()];
  const [keys = [], reload] = useFetched(
    useCallback((signal) => api.GET('/api-keys', { signal }), []),
    { reloadOn },
  );
  const [created, setCreated] = useState<Schemas['NewApiKeyDto']>();
  const create = task.submit(async (field, form) => {
    const body = { name: field('name'), scope: field('scope') as 'read' | 'write' };
    setCreated(await unwrap(api.POST('/api-keys', { body })));
    form.reset();
    reload();
  });
  const revoke = (id: number): Promise<void> => unwrap(api.DELETE('/api-keys/{id}', byId(id))).then(reload);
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
          <ItemRow
            key={id}
            icon={<KeyRound />}
            title={name}
            note={`${SCOPES.get(scope) ?? ''} · ${lastUsedAt ? `Last used ${formatDayOrInstant(lastUsedAt, timeZone)}` : 'Never used'}`}
          >
            <ItemButton name="Revoke" itemName={name} danger onClick={() => task.run(() => revoke(id))} />
          </ItemRow>
        ))}
      </ul>
      {created && keys.some(({ id }) => id === created.id) && (
        <CopyField label="Copy this key now. It is not shown again." autoFocus value={created.key} />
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
      <TaskOutcome task={task} />
    </section>
  );
}
