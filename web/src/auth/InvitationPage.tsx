import { type ReactNode, useEffect, useState } from 'react';
import { type Schemas, unwrap } from 'tickbox/client';
import { api, publicApi } from '../api/client';
import { describeError } from '../api/errors';
import { TaskOutcome } from '../components/controls';
import { useTask } from '../hooks/use-task';
import { useSession } from '../session/current-user';
import { signOut } from '../session/sign-out';
import { storeList } from '../state/list-actions';
import { closeInvitation } from '../state/navigation';
import { useSync } from '../sync/feed';
import { SignInForm, SplashCard } from './SignIn';

type Preview = Schemas['InvitationPreviewDto'];

/** Where `#invite=TOKEN` leads. Nothing is joined until the person asks for it. */
export function InvitationPage({ token }: { token: string }): ReactNode {
  const { options, me, expired } = useSession();
  const [preview, setPreview] = useState<Preview>();
  const [error, setError] = useState<string>();
  useEffect(() => {
    unwrap(publicApi.POST('/invitations/preview', { body: { token } })).then(setPreview, (reason: unknown) =>
      setError(describeError(reason)),
    );
  }, [token]);

  return (
    <SplashCard>
      {error && (
        <p role="alert" className="error">
          {error}
        </p>
      )}
      {preview && options && (
        <>
          <p>
            {preview.from.name} invites you to {preview.role === 'editor' ? 'edit' : 'view'}{' '}
            <b>{preview.listName}</b>.
          </p>
          {me?.email && !expired ? (
            <Join token={token} email={me.email} />
          ) : (
            <SignInForm invitation={{ ...preview, token }} />
          )}
        </>
      )}
      <button className="link" onClick={() => closeInvitation()}>
        {error ? 'Continue to Tickbox' : 'Not now'}
      </button>
    </SplashCard>
  );
}

function Join({ token, email }: { token: string; email: string }): ReactNode {
  const task = useTask();
  const join = task.submit(async () => {
    const list = await unwrap(api.POST('/invitations/redeem', { body: { token } }));
    if (useSync.getState().loaded) storeList(list);
    closeInvitation({ name: 'list', id: list.id });
  });
  return (
    <form className="stack" onSubmit={join}>
      <p className="hint">You are signed in as {email}.</p>
      <TaskOutcome task={task} />
      <button className="button primary" aria-busy={task.busy} autoFocus>
        Join the list
      </button>
      <button type="button" className="link" onClick={() => void signOut()}>
        Use another account
      </button>
    </form>
  );
}
