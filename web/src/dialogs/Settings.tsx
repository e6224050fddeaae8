import type { ReactNode } from 'react';
import { unwrap } from 'tickbox/client';
import { Field, Outcome, Select } from '../controls';
import { useTask } from '../hooks';
import { api } from '../state/api';
import { openDialog } from '../state/navigation';
import { updateSession, useMe } from '../state/owner';
import { leaveDevice, signOut } from '../state/session';
import { applyTheme, currentTheme, THEMES } from '../state/theme';
import { ApiKeys } from './ApiKeys';

export function Settings(): ReactNode {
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
          <Outcome task={task} />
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
      <ApiKeys />
      {me.email ? (
        <Account email={me.email} />
      ) : (
        <section className="stack">
          <h3>Account</h3>
          <p className="hint">
            You are the local user, with no password. To keep these todos under an account, run{' '}
            <code>tickbox user claim EMAIL</code>.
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

function Account({ email }: { email: string }): ReactNode {
  const task = useTask();
  const changePassword = task.submit(async (field, form) => {
    await unwrap(
      api.POST('/users/me/password', {
        body: { currentPassword: field('current'), newPassword: field('new') },
      }),
    );
    form.reset();
    return 'Your password is changed, and your other sign-ins have ended.';
  });
  const remove = (): void => {
    if (
      prompt(
        'This deletes your account and every list you own, for good. Type your e-mail address to confirm.',
      )
        ?.trim()
        .toLowerCase() !== email
    )
      return;
    task.run(() => unwrap(api.DELETE('/users/me')).then(leaveDevice));
  };
  return (
    <section>
      <form className="stack" onSubmit={changePassword}>
        <h3>
          Account <small>{email}</small>
        </h3>
        <div className="pair">
          <Field
            label="Current password"
            name="current"
            type="password"
            required
            autoComplete="current-password"
          />
          <Field
            label="New password"
            name="new"
            type="password"
            required
            minLength={8}
            autoComplete="new-password"
          />
        </div>
        <Outcome task={task} />
        <div className="inline">
          <button className="button">Change password</button>
          <span className="grow" />
          <button type="button" className="button quiet danger" onClick={remove}>
            Delete account
          </button>
          <button type="button" className="button" onClick={() => task.run(signOut)}>
            Sign out
          </button>
        </div>
      </form>
    </section>
  );
}
