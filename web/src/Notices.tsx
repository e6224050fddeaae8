import { CloudOff, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './controls';
import { useOutbox } from './state/outbox';
import { useSync } from './state/sync';
import { dismiss, undoLast, useToast } from './state/toasts';

export function Notices(): ReactNode {
  const { current } = useToast();
  const { edits, waiting } = useOutbox();
  const connected = useSync((sync) => sync.connected);
  return (
    <div className="notices" role="status">
      {(waiting || !connected) && (
        <div className="toast">
          <CloudOff />
          <span>
            Offline. {edits.length > 0 ? `Keep this tab open: ${edits.length} to save.` : 'Reconnecting…'}
          </span>
        </div>
      )}
      {current && (
        <div className="toast" data-error={current.isError}>
          <span>{current.message}</span>
          {current.undo && <button onClick={undoLast}>Undo</button>}
          <IconButton icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
