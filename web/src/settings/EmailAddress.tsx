import { type ReactNode, useState } from 'react';
import { unwrap } from 'tickbox/client';
import { api } from '../api/client';
import { Field, TaskOutcome } from '../components/controls';
import { useTask } from '../hooks/use-task';
import { updateSession, useMe, useSession } from '../session/current-user';

/** Changes the user's address. It asks for the password, so that an unlocked device is not enough to take the account. */
export function EmailAddress(): ReactNode {
  const [{ email }, task] = [useMe(), useTask()];
  const hasSingleSignOn = useSession(({ options }) => options?.oidc);
  const [typed, setTyped] = useState(email ?? '');
  const save = task.submit(async (field) => {
    const body = { email: typed, currentPassword: field('password') };
    const me = await unwrap(api.PATCH('/users/me', { body }));
    updateSession({ me });
    setTyped(me.email ?? '');
    return me.needsConfirmation
      ? `Saved. To confirm it, open the link that is mailed to ${me.email ?? ''}.`
      : 'Saved.';
  });
  return (
    <form className="stack" onSubmit={save}>
      <div className="inline">
        <input
          className="grow"
          aria-label="Your e-mail address"
          type="email"
          required
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button className="button" disabled={typed === email}>
          Change address
        </button>
      </div>
      {typed !== email && (
        <Field
          label={hasSingleSignOn ? 'Your password, if you have one' : 'Your password'}
          name="password"
          type="password"
          required={!hasSingleSignOn}
          autoComplete="current-password"
        />
      )}
      <TaskOutcome task={task} />
    </form>
  );
}
