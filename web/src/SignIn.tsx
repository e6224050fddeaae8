import { type ReactNode, useState } from 'react';
import { unwrap } from 'tickbox/client';
import { Field, Outcome } from './controls';
import { useTask } from './hooks';
import icon from './icon.svg';
import { publicApi } from './state/api';
import { forgetSignIn, signIn, useSession } from './state/session';

export function SignInPage(): ReactNode {
  const { me, options } = useSession();
  return (
    <main className="splash">
      <div className="card">
        <img src={icon} alt="" width={44} height={44} />
        <h1>Tickbox</h1>
        <p className="hint">
          {me ? 'Your sign-in has ended. Sign in to carry on.' : 'Sign in to see your todos.'}
        </p>
        <SignInForm />
        {options?.anonymous && me?.email && (
          <button className="link" onClick={forgetSignIn}>
            Continue without an account
          </button>
        )}
      </div>
    </main>
  );
}

export function SignInForm(): ReactNode {
  const signup = useSession((session) => session.options?.signup);
  const [isNew, setNew] = useState(false);
  const task = useTask();
  const submit = task.submit(async (field) => {
    const [email, password] = [field('email'), field('password')];
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    if (isNew)
      await unwrap(
        publicApi.POST('/auth/register', {
          body: { email, password, timeZone, name: field('name').trim() || undefined },
        }),
      );
    await signIn(email, password);
  });
  return (
    <form className="stack" onSubmit={submit}>
      {isNew && <Field label="Name" name="name" autoComplete="name" />}
      <Field label="E-mail" name="email" type="email" autoComplete="username" required autoFocus />
      <Field
        label="Password"
        name="password"
        type="password"
        required
        minLength={isNew ? 8 : 1}
        autoComplete={isNew ? 'new-password' : 'current-password'}
      />
      <Outcome task={task} />
      <button className="button primary" aria-busy={task.busy}>
        {isNew ? 'Create account' : 'Sign in'}
      </button>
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
