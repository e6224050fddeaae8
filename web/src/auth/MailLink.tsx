import { type ReactNode, useEffect, useRef, useState } from 'react';
import { unwrap } from 'tickbox/client';
import { publicApi } from '../api/client';
import { Field, TaskOutcome } from '../components/controls';
import { useTask } from '../hooks/use-task';
import { useSession } from '../session/current-user';
import { closeMailLink, openDialog } from '../state/navigation';
import { SplashCard } from './SignIn';

/** Where `#reset=TOKEN` and `#confirm=TOKEN` lead, whoever is signed in. */
export function MailLink({ purpose, token }: { purpose: 'reset' | 'confirm'; token: string }): ReactNode {
  return (
    <SplashCard>
      {purpose === 'reset' ? <ResetPassword token={token} /> : <ConfirmAddress token={token} />}
    </SplashCard>
  );
}

function ResetPassword({ token }: { token: string }): ReactNode {
  const [task, { me }] = [useTask(), useSession()];
  const [done, setDone] = useState(false);
  const submit = task.submit(async (field) => {
    await unwrap(publicApi.POST('/auth/reset', { body: { token, password: field('password') } }));
    setDone(true);
  });
  const toSignIn = (): void => {
    closeMailLink();
    // The local user is never asked to sign in.
    if (me && !me.email) openDialog('sign in');
  };
  if (done) {
    return (
      <div className="stack">
        <p role="status">Your password is changed.</p>
        <button className="button primary" autoFocus onClick={toSignIn}>
          Continue
        </button>
      </div>
    );
  }
  return (
    <form className="stack" onSubmit={submit}>
      <Field
        label="New password"
        name="password"
        type="password"
        required
        minLength={8}
        autoComplete="new-password"
        autoFocus
      />
      <p className="hint">This also ends your sign-ins, and removes your API keys, webhooks and channels.</p>
      <p className="hint">
        If the mail said that the account never confirmed its address, this ends its sharing too: it leaves
        other people's lists, and they leave its lists.
      </p>
      <TaskOutcome task={task} />
      <button className="button primary" aria-busy={task.busy}>
        Set password
      </button>
      <button type="button" className="link" onClick={closeMailLink}>
        Cancel
      </button>
    </form>
  );
}

function ConfirmAddress({ token }: { token: string }): ReactNode {
  const task = useTask();
  // A token works once.
  const sent = useRef(false);
  useEffect(() => {
    if (sent.current) return;
    sent.current = true;
    task.run(async () => {
      await unwrap(publicApi.POST('/auth/confirm', { body: { token } }));
      return 'Your address is confirmed.';
    });
  });
  return (
    <div className="stack">
      <TaskOutcome task={task} />
      <button className="button primary" aria-busy={task.busy} onClick={closeMailLink}>
        Continue
      </button>
    </div>
  );
}
