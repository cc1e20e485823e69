import { useEffect } from 'react';
import { call } from '../api/request.ts';

/**
 * Tells an app that ends by itself that a page is open. It takes a request that stays open, since a hidden tab's timers
 * may stop. One tab makes it for all, since they share six connections.
 */
export function useKeepAwake(isConnected: boolean): void {
  useEffect(() => {
    if (!isConnected || !navigator.locks) return undefined;
    const stop = new AbortController();
    const { signal } = stop;
    // A failed request reports the connection by itself.
    navigator.locks.request('tidybatch-awake', { signal }, () => call('keep-awake', { signal })).catch(() => undefined);
    return () => stop.abort();
  }, [isConnected]);
}
