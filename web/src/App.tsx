import { type ReactNode, useEffect } from 'react';
import { Detail } from './detail/Detail';
import { Dialogs } from './dialogs/Dialogs';
import { Notices } from './Notices';
import { handleShortcut } from './shortcuts';
import { Sidebar } from './Sidebar';
import { SignInPage } from './SignIn';
import { useCredentials } from './state/api';
import { useNavigation } from './state/navigation';
import { useSession } from './state/session';
import { useSync } from './state/sync';
import { ViewPage } from './todos/ViewPage';

export function App(): ReactNode {
  const { options, me, unreachable } = useSession();
  const { expired } = useCredentials();
  const loaded = useSync((sync) => sync.loaded);
  if (options && (!me || expired)) return <SignInPage />;
  if (options && loaded) return <Workspace />;
  return (
    <main className="splash">
      <p role="status">{unreachable ? 'Tickbox cannot be reached. Trying again…' : 'Loading…'}</p>
    </main>
  );
}

function Workspace(): ReactNode {
  const { openId, menuOpen } = useNavigation();
  useEffect(() => {
    addEventListener('keydown', handleShortcut);
    return () => removeEventListener('keydown', handleShortcut);
  }, []);
  return (
    <div className="workspace" data-menu={menuOpen} data-detail={openId !== undefined}>
      <Sidebar />
      <div className="scrim" onClick={() => useNavigation.setState({ menuOpen: false })} />
      <ViewPage />
      {openId !== undefined && <Detail key={openId} id={openId} />}
      <Notices />
      <Dialogs />
    </div>
  );
}
