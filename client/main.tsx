import './without-eval.ts';
import './ui/tokens.css';
import './ui/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/query-client.ts';
import { findToken } from './api/token.ts';
import { App } from './shell/App.tsx';
import { ignoreStrayDrops } from './sources/use-file-drop.ts';

ignoreStrayDrops();
// Not a top-level await: the screens that load later import from this bundle, and would wait on it.
void findToken().then(() =>
  createRoot(document.getElementById('app') as HTMLElement).render(
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>,
  ),
);
