import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../components/controls';
import { dismissToast, runToastAction, useToast } from '../state/toasts';
import { undoLast } from '../state/undo';

export function Toasts(): ReactNode {
  const { current } = useToast();
  return (
    <div className="notices" role="status">
      {current && (
        <div className="toast" data-error={current.isError}>
          <span>{current.message}</span>
          {current.action && <button onClick={runToastAction}>{current.action.label}</button>}
          {current.undoable && <button onClick={undoLast}>Undo</button>}
          <IconButton icon={X} label="Dismiss" onClick={dismissToast} />
        </div>
      )}
    </div>
  );
}
