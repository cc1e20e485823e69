import './ui/tokens.css';
import './ui/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/query-client.ts';
import { findToken } from './api/token.ts';

await findToken();
createRoot(document.getElementById('app') as HTMLElement).render(<QueryClientProvider client={queryClient} />);
