import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import { InvitationPage } from './auth/InvitationPage';
import { MailLink } from './auth/MailLink';
import { SignInPage } from './auth/SignIn';
import { Detail } from './detail/Detail';
import { Dialogs } from './dialogs/Dialogs';
import { Sidebar } from './layout/Sidebar';
import { Toasts } from './layout/Toasts';
import { useSession } from './session/current-user';
import { handleShortcut } from './shortcuts';
import { installServiceWorker } from './state/app-version';
import { useNavigation } from './state/navigation';
import { useSync } from './sync/feed';
import { useReplica } from './sync/replica';
import { stableId } from './sync/temporary-ids';
import { ViewPage } from './todos/ViewPage';

export function App(): ReactNode {
  const { options, me, expired } = useSession();
  const { loaded, connected } = useSync();
  const link = useNavigation((navigation) => navigation.link);
  const invitation = useNavigation((navigation) => navigation.invitation);
  const signedOut = options !== undefined && (!me || expired === true);
  useEffect(() => {
    if (connected && (loaded || signedOut)) void installServiceWorker();
  }, [connected, loaded, signedOut]);

  if (link) return <MailLink key={link.token} {...link} />;
  if (invitation) return <InvitationPage key={invitation} token={invitation} />;
  if (signedOut) return <SignInPage />;
  if (loaded) return <Workspace />;
  return (
    <main className="splash">
      <p role="status">{connected ? 'Loading…' : 'Tickbox cannot be reached. Trying again…'}</p>
    </main>
  );
}

function Workspace(): ReactNode {
  const { view, openId, menuOpen } = useNavigation();
  useEffect(() => {
    addEventListener('keydown', handleShortcut);
    return () => removeEventListener('keydown', handleShortcut);
  }, []);

  const openTodoList = useReplica(({ todo, list }) => list.get(todo.get(openId ?? 0)?.listId ?? 0));
  useLayoutEffect(() => {
    if (!view && openTodoList)
      useNavigation.setState({
        view: openTodoList.inbox ? { name: 'inbox' } : { name: 'list', id: openTodoList.id },
      });
  }, [view, openTodoList]);

  return (
    <div className="workspace" data-menu={menuOpen} data-detail={openId !== undefined}>
      <Sidebar />
      <div className="scrim" onClick={() => useNavigation.setState({ menuOpen: false })} />
      <main>
        <ViewPage />
        {openId !== undefined && <Detail key={stableId('todo', openId)} id={openId} />}
      </main>
      <Toasts />
      <Dialogs />
    </div>
  );
}
