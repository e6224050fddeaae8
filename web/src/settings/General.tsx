import type { ReactNode } from 'react';
import { unwrap } from 'tickbox/client';
import { api } from '../api/client';
import { Field, Select, TaskOutcome } from '../components/controls';
import { useTask } from '../hooks/use-task';
import { updateSession, useMe } from '../session/current-user';
import { signOut } from '../session/sign-out';
import { openDialog } from '../state/navigation';
import { applyTheme, currentTheme, THEMES } from '../state/theme';

export function General(): ReactNode {
  const [me, task] = [useMe(), useTask()];
  const zones = [...new Set([me.timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();
  const save = task.submit(async (field) => {
    const body = { name: field('name'), timeZone: field('timeZone') };
    updateSession({ me: await unwrap(api.PATCH('/users/me', { body })) });
    return 'Saved.';
  });
  return (
    <>
      <form className="stack" onSubmit={save}>
        <div className="pair">
          <Field label="Name" name="name" required defaultValue={me.name} />
          <label className="field">
            <span>Time zone</span>
            <Select
              name="timeZone"
              defaultValue={me.timeZone}
              options={zones.map((zone) => [zone, zone.replaceAll('_', ' ')])}
            />
          </label>
        </div>
        <div className="inline">
          <button className="button">Save</button>
          <TaskOutcome task={task} />
        </div>
      </form>
      <section className="inline">
        <h3 className="grow">Appearance</h3>
        <Select
          aria-label="Appearance"
          defaultValue={currentTheme()}
          options={THEMES.map((theme) => [theme, theme])}
          onChange={({ target }) => applyTheme(target.value)}
        />
      </section>
      {me.email ? (
        <section className="inline">
          <p className="hint grow">Signed in as {me.email}</p>
          <button className="button" onClick={() => void signOut()}>
            Sign out
          </button>
        </section>
      ) : (
        <section className="stack">
          <p className="hint">
            You are the local user, with no password. To keep these todos under an account, run{' '}
            <code>tickbox user claim EMAIL</code> with this server’s <code>--database</code>.
          </p>
          <div>
            <button className="button" onClick={() => openDialog('sign in')}>
              Sign in to an account
            </button>
          </div>
        </section>
      )}
    </>
  );
}
