import { MonitorSmartphone } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { unwrap } from 'tickbox/client';
import { Field, Item, ItemButton, Outcome } from '../controls';
import { nameOfMoment } from '../dates';
import { useFetched, useTask } from '../hooks';
import { LinkSingleSignOn } from '../SingleSignOn';
import { api } from '../state/api';
import { updateSession, useMe } from '../state/owner';
import { leaveDevice } from '../state/session';

/** In this order, since most browsers also claim to be those after them. */
const BROWSERS = {
  Edg: 'Edge',
  OPR: 'Opera',
  Firefox: 'Firefox',
  FxiOS: 'Firefox',
  Chrom: 'Chrome',
  CriOS: 'Chrome',
  Safari: 'Safari',
};
const SYSTEMS = {
  Android: 'Android',
  iPhone: 'iPhone',
  iPad: 'iPad',
  Windows: 'Windows',
  Mac: 'Mac',
  CrOS: 'ChromeOS',
  Linux: 'Linux',
};

function nameOfDevice(userAgent: string | null): string {
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (names) => Object.entries(names).find(([sign]) => userAgent?.includes(sign))?.[1],
  );
  return browser && system ? `${browser} on ${system}` : (userAgent?.slice(0, 60) ?? 'An unnamed program');
}

export function Account(): ReactNode {
  const password = useTask();
  const changePassword = password.submit(async (field, form) => {
    const body = { currentPassword: field('current'), newPassword: field('new') };
    await unwrap(api.POST('/users/me/password', { body }));
    form.reset();
    return 'Your password is changed, and your other sign-ins have ended.';
  });
  return (
    <>
      <Address />
      <section>
        <form className="stack" onSubmit={changePassword}>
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
          <Outcome task={password} />
          <div>
            <button className="button">Change password</button>
          </div>
        </form>
      </section>
      <LinkSingleSignOn />
      <SignIns watched={password.outcome} />
      <Deletion />
    </>
  );
}

function Address(): ReactNode {
  const [{ email }, task] = [useMe(), useTask()];
  const save = task.submit(async (field) => {
    updateSession({ me: await unwrap(api.PATCH('/users/me', { body: { email: field('email') } })) });
    return 'Saved.';
  });
  return (
    <form className="stack" onSubmit={save}>
      <div className="inline">
        <input
          className="grow"
          aria-label="Your e-mail address"
          name="email"
          type="email"
          required
          defaultValue={email ?? ''}
        />
        <button className="button">Change address</button>
      </div>
      <Outcome task={task} />
    </form>
  );
}

function SignIns({ watched }: { watched: unknown }): ReactNode {
  const [{ timeZone }, task] = [useMe(), useTask()];
  const [signIns = [], reload] = useFetched(
    useCallback((signal) => api.GET('/sign-ins', { signal }), []),
    { watched },
  );
  const end = (id: string): Promise<void> =>
    unwrap(api.DELETE('/sign-ins/{id}', { params: { path: { id } } })).then(reload);
  return (
    <section className="stack">
      <h3>Sign-ins</h3>
      <ul className="items">
        {signIns.map(({ id, userAgent, current, lastUsedAt }) => (
          <Item
            key={id}
            icon={<MonitorSmartphone />}
            title={nameOfDevice(userAgent)}
            note={current ? 'This device' : `Last used ${nameOfMoment(lastUsedAt, timeZone)}`}
          >
            {!current && (
              <ItemButton
                name="End"
                of={nameOfDevice(userAgent)}
                danger
                onClick={() => task.run(() => end(id))}
              />
            )}
          </Item>
        ))}
      </ul>
      <Outcome task={task} />
    </section>
  );
}

function Deletion(): ReactNode {
  const [{ email }, task] = [useMe(), useTask()];
  const remove = (): void => {
    const typed = prompt(
      'This deletes your account and every list you own, for good. Type your e-mail address to confirm.',
    );
    if (typed?.trim().toLowerCase() === email)
      task.run(() => unwrap(api.DELETE('/users/me')).then(leaveDevice));
  };
  return (
    <section className="inline">
      <button className="button danger" onClick={remove}>
        Delete account
      </button>
      <Outcome task={task} />
    </section>
  );
}
