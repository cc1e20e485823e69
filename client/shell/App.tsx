import './App.css';
import { lazy, type ReactElement, Suspense } from 'react';
import { useConnection } from '../api/connection.ts';
import { Home } from '../home/Home.tsx';
import { Loading } from '../ui/EmptyState.tsx';
import { CrashBoundary } from './CrashBoundary.tsx';
import { Open } from './Open.tsx';
import { HasQuit } from './Quit.tsx';
import { Reconnect } from './Reconnect.tsx';
import { type Route, useVisit } from './route.ts';
import { TopBar } from './TopBar.tsx';
import { useKeepAwake } from './use-keep-awake.ts';

const Workspace = lazy(async () => ({ default: (await import('../workspace/OpenWorkspace.tsx')).OpenWorkspace }));
const Done = lazy(async () => ({ default: (await import('../done/Done.tsx')).Done }));
const History = lazy(async () => ({ default: (await import('../history/History.tsx')).History }));
const Recipes = lazy(async () => ({ default: (await import('../recipes/Recipes.tsx')).Recipes }));

function screenFor(route: Route): ReactElement {
  switch (route.screen) {
    case 'home':
      return <Home />;
    case 'workspace':
      return <Workspace jobId={route.jobId} />;
    case 'done':
      return <Done jobId={route.jobId} />;
    case 'open':
      return <Open id={route.id} />;
    case 'history':
      return <History />;
    case 'recipes':
      return <Recipes />;
  }
}

export function App(): ReactElement {
  const { route, number } = useVisit();
  const connection = useConnection();
  useKeepAwake(connection === 'open');
  const hasQuit = connection === 'quit';
  return (
    <>
      {!hasQuit && <TopBar screen={route.screen} />}
      <Reconnect />
      <CrashBoundary key={number}>
        <Suspense fallback={<Loading />}>{hasQuit ? <HasQuit /> : screenFor(route)}</Suspense>
      </CrashBoundary>
    </>
  );
}
