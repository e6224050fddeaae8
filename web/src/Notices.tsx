import { CloudOff, RefreshCw, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './controls';
import { useStranded } from './hooks';
import { useVersion } from './state/installation';
import { openDialog, useNavigation } from './state/navigation';
import { useOutbox } from './state/outbox';
import { useSync } from './state/sync';
import { dismiss, takeOffer, useToast } from './state/toasts';
import { undoLast } from './state/undo';
import { counted } from './words';

export function Notices(): ReactNode {
  const { current } = useToast();
  return (
    <div className="notices" role="status">
      {current && (
        <div className="toast" data-error={current.isError}>
          <span>{current.message}</span>
          {current.offer && <button onClick={takeOffer}>{current.offer.label}</button>}
          {current.undoable && <button onClick={undoLast}>Undo</button>}
          <IconButton icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}

/** What stays true until something is done about it. */
export function Conditions(): ReactNode {
  const { entries, stuck } = useOutbox();
  const connected = useSync((sync) => sync.connected);
  const { outdated } = useVersion();
  const openId = useNavigation((navigation) => navigation.openId);
  // The open todo shows its own conflicts.
  const stranded = useStranded().filter(({ conflict }) => !conflict || conflict.todo.id !== openId);
  return (
    <div role="status">
      {(stuck || !connected) && (
        <p className="banner">
          <CloudOff />
          <span>
            Offline.{' '}
            {entries.length > 0
              ? `${counted(entries.length, 'edit')} will be sent when the server is back.`
              : 'You can carry on.'}
          </span>
        </p>
      )}
      {stranded.length > 0 && (
        <p className="banner warning">
          <TriangleAlert />
          <span>Some of your text is not saved.</span>
          <button className="link" onClick={() => openDialog('unsaved')}>
            Review
          </button>
        </p>
      )}
      {outdated && (
        <p className="banner">
          <RefreshCw />
          <span>There is a new version of Tickbox.</span>
          <button className="link" onClick={() => location.reload()}>
            Reload
          </button>
        </p>
      )}
    </div>
  );
}
