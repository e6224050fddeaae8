import { type ReactNode, useState } from 'react';
import { type Schemas, unwrap } from 'tickbox/client';
import { hasSignIn, publicApi } from '../api/client';
import { Field, TaskOutcome } from '../components/controls';
import { deviceZone } from '../dates';
import { useTask } from '../hooks/use-task';
import icon from '../icon.svg';
import { useSession } from '../session/current-user';
import { signIn } from '../session/sign-in';
import { continueAnonymously, signOut } from '../session/sign-out';
import { closeInvitation } from '../state/navigation';
import { useOutbox } from '../sync/outbox';
import { confirmNewAccount } from './confirmation';
import { SingleSignOn } from './SingleSignOn';

type Invitation = Schemas['InvitationPreviewDto'] & { token: string };

export function SplashCard({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="splash">
      <div className="card">
        <img src={icon} alt="" width={44} height={44} />
        <h1>Tickbox</h1>
        {children}
      </div>
    </main>
  );
}

export function SignInPage(): ReactNode {
  const { me, options } = useSession();
  const waiting = useOutbox(({ entries }) => entries.length > 0);
  return (
    <SplashCard>
      <p className="hint">
        {me?.email ? 'Your sign-in has ended. Sign in to carry on.' : 'Sign in to see your todos.'}
        {waiting && ' Your edits are kept until then.'}
      </p>
      <SignInForm />
      {options?.anonymous && hasSignIn() && (
        <button className="link" onClick={continueAnonymously}>
          Continue without an account
        </button>
      )}
      {me && (
        <button className="link" onClick={() => void signOut()}>
          Remove my todos from this device
        </button>
      )}
    </SplashCard>
  );
}

export function SignInForm({ invitation }: { invitation?: Invitation }): ReactNode {
  const [forgotten, setForgotten] = useState(false);
  return forgotten ? (
    <ForgotPasswordForm onBack={() => setForgotten(false)} />
  ) : (
    <CredentialsForm invitation={invitation} onForgotten={() => setForgotten(true)} />
  );
}

function ForgotPasswordForm({ onBack }: { onBack: () => void }): ReactNode {
  const [mail, task] = [useSession((session) => session.options?.mail), useTask()];
  const submit = task.submit(async (field) => {
    await unwrap(publicApi.POST('/auth/forgot', { body: { email: field('email') } }));
    return `If ${field('email')} has an account here, a link is on its way. It works for an hour.`;
  });
  return (
    <form className="stack" onSubmit={submit}>
      {mail ? (
        <>
          <Field label="E-mail" name="email" type="email" autoComplete="username" required autoFocus />
          <TaskOutcome task={task} />
          <button className="button primary" aria-busy={task.busy}>
            Send me a link
          </button>
        </>
      ) : (
        <p>This server sends no mail. Ask an admin to set a new password for you.</p>
      )}
      <button type="button" className="link" autoFocus={!mail} onClick={onBack}>
        Back to sign in
      </button>
    </form>
  );
}

function CredentialsForm({
  invitation,
  onForgotten,
}: {
  invitation?: Invitation;
  onForgotten: () => void;
}): ReactNode {
  const isOpenToAll = useSession((session) => session.options?.signup);
  const signup = invitation?.signup ?? isOpenToAll;
  const [isNew, setNew] = useState(invitation?.signup ?? false);
  const task = useTask();
  const submit = task.submit(async (field) => {
    const [email, password] = [field('email'), field('password')];
    if (!isNew) return signIn(email, password);
    const about = { timeZone: deviceZone(), name: field('name').trim() || undefined };
    await unwrap(
      publicApi.POST('/auth/register', {
        body: { email, password, ...about, invitation: invitation?.token },
      }),
    );
    // Registering has used the link up, even if the sign-in fails.
    await signIn(email, password).finally(() => {
      if (invitation) closeInvitation({ name: 'list', id: invitation.listId });
    });
    void confirmNewAccount();
  });
  return (
    <form className="stack" onSubmit={submit}>
      {isNew && <Field label="Name" name="name" autoComplete="name" />}
      <Field
        label="E-mail"
        name="email"
        type="email"
        autoComplete="username"
        required
        autoFocus
        data-first
        defaultValue={invitation?.email ?? undefined}
      />
      <Field
        label="Password"
        name="password"
        type="password"
        required
        minLength={isNew ? 8 : 1}
        autoComplete={isNew ? 'new-password' : 'current-password'}
      />
      <TaskOutcome task={task} />
      <button className="button primary" aria-busy={task.busy}>
        {isNew ? 'Create account' : 'Sign in'}
      </button>
      <SingleSignOn />
      {!isNew && (
        <button type="button" className="link" onClick={onForgotten}>
          Forgot your password?
        </button>
      )}
      {signup ? (
        <button type="button" className="link" onClick={() => setNew(!isNew)}>
          {isNew ? 'I have an account' : 'New here? Sign up'}
        </button>
      ) : (
        <p className="hint">No account? Ask whoever runs this server.</p>
      )}
    </form>
  );
}
