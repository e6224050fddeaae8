import { MonitorSmartphone } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { unwrap } from 'tickbox/client';
import { api } from '../api/client';
import { LinkSingleSignOn } from '../auth/SingleSignOn';
import { Field, ItemButton, ItemRow, TaskOutcome } from '../components/controls';
import { formatDayOrInstant } from '../dates';
import { useFetched } from '../hooks/use-fetched';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';
import { DeleteOwnAccount } from './DeleteAccount';
import { EmailAddress } from './EmailAddress';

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

function describeDevice(userAgent: string | null): string {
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
      <EmailAddress />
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
          <TaskOutcome task={password} />
          <div>
            <button className="button">Change password</button>
          </div>
        </form>
      </section>
      <LinkSingleSignOn />
      <SignIns reloadOn={password.outcome} />
      <DeleteOwnAccount />
    </>
  );
}

function SignIns({ reloadOn }: { reloadOn: unknown }): ReactNode {
  const [{ timeZone }, task] = [useMe(), useTask()];
  const [signIns = [], reload] = useFetched(
    useCallback((signal) => api.GET('/sign-ins', { signal }), []),
    { reloadOn },
  );
  const end = (id: string): Promise<void> =>
    unwrap(api.DELETE('/sign-ins/{id}', { params: { path: { id } } })).then(reload);
  return (
    <section className="stack">
      <h3>Sign-ins</h3>
      <ul className="items">
        {signIns.map(({ id, userAgent, current, lastUsedAt }) => (
          <ItemRow
            key={id}
            icon={<MonitorSmartphone />}
            title={describeDevice(userAgent)}
            note={current ? 'This device' : `Last used ${formatDayOrInstant(lastUsedAt, timeZone)}`}
          >
            {!current && (
              <ItemButton
                name="End"
                itemName={describeDevice(userAgent)}
                danger
                onClick={() => task.run(() => end(id))}
              />
            )}
          </ItemRow>
        ))}
      </ul>
      <TaskOutcome task={task} />
    </section>
  );
}
