import { Unplug } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { useConnection } from '../api/connection.ts';
import { queryClient } from '../api/query-client.ts';
import { call } from '../api/request.ts';
import { onNewToken } from '../api/token.ts';

const RETRY_MS = 1500;

const WORDS = {
  stopped: {
    title: 'Tidybatch has stopped.',
    advice: 'Start it again, the way you did before. It opens a new tab, where History has your jobs.',
  },
  refused: {
    title: 'This tab is not connected to Tidybatch.',
    advice:
      'Each start gives it a new private address. Use the tab that it opened, or start Tidybatch again for a new one.',
  },
};

/** Says how to get back in touch with the server, and keeps trying. */
export function Reconnect(): ReactElement | null {
  const connection = useConnection();
  const isOpen = connection === 'open';

  useEffect(() => {
    if (isOpen) return undefined;
    // The request itself reports how the connection is.
    const knock = (): void => void call('about').catch(() => undefined);
    const timer = setInterval(knock, RETRY_MS);
    const stopListening = onNewToken(knock);
    return () => {
      clearInterval(timer);
      stopListening();
      void queryClient.invalidateQueries();
    };
  }, [isOpen]);

  if (isOpen || connection === 'quit') return null;
  return (
    <div className="reconnect" role="alert">
      <Unplug size={20} aria-hidden />
      <p>
        <strong>{WORDS[connection].title}</strong> {WORDS[connection].advice} Your files are safe.
      </p>
    </div>
  );
}
