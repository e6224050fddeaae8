import { type ReactNode, useCallback } from 'react';
import { unwrap } from 'tickbox/client';
import { baseUrl } from '../api/base-url';
import { api } from '../api/client';
import { TaskOutcome } from '../components/controls';
import { deviceZone } from '../dates';
import { useFetched } from '../hooks/use-fetched';
import { useTask } from '../hooks/use-task';
import { useSession } from '../session/current-user';
import { endSignIn } from '../session/sign-out';
import { toast } from '../state/toasts';
import { readLocal } from '../storage/local-storage';

const LINKED = '#linked';

const useSingleSignOnEnabled = (): boolean => useSession((session) => session.options?.oidc === true);

export function SingleSignOn(): ReactNode {
  const task = useTask();
  const begin = async (): Promise<void> => {
    // A sign-out that still waits for the server would otherwise end the new sign-in.
    if (readLocal('signing out')) await endSignIn();
    const query = new URLSearchParams({ returnTo: `/${location.hash}`, timeZone: deviceZone() ?? 'UTC' });
    location.assign(`${baseUrl}/auth/oidc?${query.toString()}`);
  };
  if (!useSingleSignOnEnabled()) return null;
  return (
    <>
      <button type="button" className="button" onClick={() => task.run(begin)}>
        Use single sign-on
      </button>
      <TaskOutcome task={task} />
    </>
  );
}

export function LinkSingleSignOn(): ReactNode {
  return useSingleSignOnEnabled() ? <LinkSettings /> : null;
}

function LinkSettings(): ReactNode {
  const task = useTask();
  const [me, reload] = useFetched(useCallback((signal) => api.GET('/users/me', { signal }), []));
  const link = async (): Promise<void> => {
    const { url } = await unwrap(
      api.POST('/auth/oidc/link', { params: { query: { returnTo: `/${LINKED}` } } }),
    );
    location.assign(url);
  };
  const unlink = (): Promise<void> => unwrap(api.DELETE('/auth/oidc/link')).then(reload);
  if (!me) return null;
  return (
    <section className="stack">
      <h3>Single sign-on</h3>
      <p className="hint" role="status">
        {me.oidcLinked
          ? 'Linked. Your sign-in at the provider opens this account.'
          : 'Not linked. Once it is, your sign-in at the provider opens this account.'}
      </p>
      <div className="inline">
        <button className="button" onClick={() => task.run(link)}>
          {me.oidcLinked ? 'Link another sign-in' : 'Link my account'}
        </button>
        {me.oidcLinked && (
          <button className="button danger" onClick={() => task.run(unlink)}>
            Unlink
          </button>
        )}
      </div>
      <TaskOutcome task={task} />
    </section>
  );
}

/** Call it when the app starts, since the provider's redirect loads the page again. */
export function showLinkedToast(): void {
  if (location.hash !== LINKED) return;
  history.replaceState(null, '', location.pathname);
  toast('Your account is linked.');
}
