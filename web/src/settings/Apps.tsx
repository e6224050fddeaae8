import { type ReactNode, useState } from 'react';
import { unwrap } from 'tickbox/client';
import { baseUrl } from '../api/base-url';
import { api } from '../api/client';
import { CopyField, TaskOutcome } from '../components/controls';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';
import { ApiKeys } from './ApiKeys';

export function Apps(): ReactNode {
  const [{ email }, task] = [useMe(), useTask()];
  const [password, setPassword] = useState<string>();
  const connect = async (): Promise<void> =>
    setPassword((await unwrap(api.POST('/api-keys', { body: { name: 'CalDAV', scope: 'write' } }))).key);
  return (
    <>
      <section className="stack">
        <h3>
          CalDAV <small>for Apple Reminders, Tasks.org, Thunderbird and others</small>
        </h3>
        {password ? (
          <>
            <p className="hint">
              Add a CalDAV account in the app, and give it these. Revoke the key below to disconnect it.
            </p>
            <div className="pair">
              <CopyField label="Server" value={`${baseUrl}/dav/`} />
              <CopyField label="User name" value={email ?? 'me'} />
            </div>
            <CopyField label="Password, which is not shown again" autoFocus value={password} />
          </>
        ) : (
          <div>
            <button className="button" onClick={() => task.run(connect)}>
              Connect an app
            </button>
          </div>
        )}
        <TaskOutcome task={task} />
      </section>
      <ApiKeys reloadOn={password} />
    </>
  );
}
