import { CloudOff, RefreshCw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../format/text';
import { useVersion } from '../state/app-version';
import { openDialog, useNavigation } from '../state/navigation';
import { useUnsavedDrafts } from '../state/unsaved-drafts';
import { useSync } from '../sync/feed';
import { useOutbox } from '../sync/outbox';
import { ConfirmationBanner } from './ConfirmationBanner';

/** Banners for problems that last until they are resolved, unlike a toast. */
export function StatusBanners(): ReactNode {
  const { entries, isFailing } = useOutbox();
  const connected = useSync((sync) => sync.connected);
  const { outdated } = useVersion();
  const openId = useNavigation((navigation) => navigation.openId);
  // The open todo shows its own conflicts.
  const unsaved = useUnsavedDrafts().filter(({ conflict }) => !conflict || conflict.todo.id !== openId);
  return (
    <div role="status">
      {(isFailing || !connected) && (
        <p className="banner">
          <CloudOff />
          <span>
            Offline.{' '}
            {entries.length > 0
              ? `${formatCount(entries.length, 'edit')} will be sent when the server is back.`
              : 'You can carry on.'}
          </span>
        </p>
      )}
      {unsaved.length > 0 && (
        <p className="banner warning">
          <TriangleAlert />
          <span>Some of your text is not saved.</span>
          <button className="link" onClick={() => openDialog('unsaved')}>
            Review
          </button>
        </p>
      )}
      <ConfirmationBanner />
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
