import { useCallback, useEffect, useState } from 'react';
import { currentOwnerKey, mayStore } from '../session/current-user';
import { withDatabase } from '../storage/database';
import { useSync } from '../sync/feed';

interface FetchOptions {
  /** Reads again when this changes. */
  reloadOn?: unknown;
  /** Keeps the last answer on the device under this name, for use without the server. */
  cacheKey?: string;
}

/** Reads what the change feed does not carry: again when `load` changes, the server is back or reset, or on request. */
export function useFetched<Data>(
  load: (signal: AbortSignal) => Promise<{ data?: Data }>,
  { reloadOn, cacheKey }: FetchOptions = {},
): [Data | undefined, () => void] {
  const [data, setData] = useState<Data>();
  const [reloadCount, setReloadCount] = useState(0);
  const connected = useSync((sync) => sync.connected);
  const resets = useSync((sync) => sync.resets);
  useEffect(() => {
    const request = new AbortController();
    const show = (answer: Data | undefined): void => {
      if (!request.signal.aborted) setData(answer);
    };
    const showFresh = async (answer: { data?: Data }): Promise<void> => {
      show(answer.data);
      if (cacheKey && answer.data && mayStore())
        await withDatabase((device) => device.put('answers', answer.data, [currentOwnerKey(), cacheKey]));
    };
    const showCached = async (): Promise<void> => {
      if (cacheKey)
        show(
          (await withDatabase((device) => device.get('answers', [currentOwnerKey(), cacheKey]))) as
            Data | undefined,
        );
    };
    void (connected ? load(request.signal).then(showFresh, showCached) : showCached());
    return () => request.abort();
  }, [load, reloadOn, cacheKey, reloadCount, connected, resets]);
  return [data, useCallback(() => setReloadCount((count) => count + 1), [])];
}
