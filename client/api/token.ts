const STORAGE_KEY = 'tidybatch-token';
/** How long a tab that was opened without the token waits for another tab to share it. */
const ASK_MS = 400;

type Message = { asks: true } | { token: string };

// Only pages from this very address and port hear the channel, unlike cookies.
const tabs = new BroadcastChannel(STORAGE_KEY);
const listeners = new Set<() => void>();
let token = sessionStorage.getItem(STORAGE_KEY);

export const authorization = (): string => `Bearer ${token ?? ''}`;

/** The token changes when Tidybatch was started again and has opened a new tab. */
export function onNewToken(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function keep(newToken: string): void {
  if (newToken === token) return;
  token = newToken;
  sessionStorage.setItem(STORAGE_KEY, newToken);
  for (const listener of listeners) listener();
}

function takeFromAddress(): void {
  const [, given, route = '/'] = /^#token=([\w.~-]+)(\/.*)?/.exec(location.hash) ?? [];
  if (!given) return;
  history.replaceState(null, '', `#${route}`);
  keep(given);
  tabs.postMessage({ token: given } satisfies Message);
}

/** Takes the token out of the address, or else from this tab's storage, or else from another tab. */
export async function findToken(): Promise<void> {
  tabs.onmessage = ({ data }: MessageEvent<Message>): void => {
    if ('token' in data) keep(data.token);
    else if (token) tabs.postMessage({ token } satisfies Message);
  };
  window.addEventListener('popstate', takeFromAddress);
  takeFromAddress();
  if (token) return;
  tabs.postMessage({ asks: true } satisfies Message);
  await new Promise<void>((resolve) => {
    onNewToken(resolve);
    setTimeout(resolve, ASK_MS);
  });
}
