import { useQuery } from '@tanstack/react-query';
import { CircleHelp } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import type { Opening } from '../../shared/api/openings.ts';
import { call } from '../api/request.ts';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { addressOf, navigate } from './route.ts';
import { Screen } from './Screen.tsx';

const TITLE = 'These files cannot be opened';

/** Goes on to the workspace, with the files that were sent to Tidybatch. */
export function Open({ id }: { id: string }): ReactElement {
  const { data, error } = useQuery({ queryKey: ['opening', id], queryFn: () => call<Opening>(`openings/${id}`) });
  useEffect(() => {
    if (!data) return;
    const { source, paths } = data;
    const draft = { source, recipe: { version: 1, select: paths && { paths }, steps: [] } };
    navigate({ screen: 'workspace' }, { state: { draft }, replace: true });
  }, [data]);
  if (!error) return <Loading />;
  return (
    <Screen title={TITLE}>
      <h1 className="visually-hidden">{TITLE}</h1>
      <EmptyState icon={CircleHelp} title={TITLE}>
        <p>{error.message}</p>
        <a className="button button-primary" href={addressOf({ screen: 'home' })}>
          Choose other files
        </a>
      </EmptyState>
    </Screen>
  );
}
