import { QueryClient } from '@tanstack/react-query';

// The server is on this computer: being offline does not matter, and a refusal will be the same a second time.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: false, refetchOnWindowFocus: false, gcTime: 60_000 },
    mutations: { networkMode: 'always' },
  },
});
