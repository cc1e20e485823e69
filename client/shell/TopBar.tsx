import { Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { lastDraft, openWorkspace } from '../workspace/draft.ts';
import { QuitButton } from './Quit.tsx';
import { addressOf, type Route } from './route.ts';

export function TopBar({ screen }: { screen: Route['screen'] }): ReactElement {
  const draft = lastDraft();
  const link = (to: 'home' | 'recipes' | 'history', label: string): ReactElement => (
    <a href={addressOf({ screen: to })} aria-current={screen === to ? 'page' : undefined}>
      {label}
    </a>
  );
  return (
    <header className="top-bar">
      <span className="top-bar-name">
        <img src="/icon.svg" alt="" width={22} height={22} />
        Tidybatch
      </span>
      <nav aria-label="Screens">
        {link('home', 'Home')}
        {(draft || screen === 'workspace') && (
          <a
            href={addressOf({ screen: 'workspace', jobId: draft?.jobId })}
            aria-current={screen === 'workspace' ? 'page' : undefined}
            onClick={(event) => {
              event.preventDefault();
              if (draft && screen !== 'workspace') openWorkspace(draft);
            }}
          >
            Workspace
          </a>
        )}
        {link('recipes', 'Recipes')}
        {link('history', 'History')}
      </nav>
      <span className="top-bar-promise muted">
        <Lock size={14} aria-hidden />
        Your files stay on this computer
      </span>
      <QuitButton />
    </header>
  );
}
