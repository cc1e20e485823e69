import { type ReactElement, useState } from 'react';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { useAbout } from '../api/stored.ts';
import { Chores } from '../chores/Chores.tsx';
import { RecipeCards } from '../recipes/RecipeCards.tsx';
import { Screen } from '../shell/Screen.tsx';
import { DropArea } from '../sources/DropArea.tsx';
import { SourceDialog, type WaitingRecipe } from '../sources/SourceDialog.tsx';
import { STEP_CATALOG } from '../steps/catalog.ts';
import { JobChooser } from '../steps/JobChooser.tsx';
import { Notice } from '../ui/Notice.tsx';
import { draftFor, openWorkspace } from '../workspace/draft.ts';
import { RecentJobs } from './RecentJobs.tsx';

export function Home(): ReactElement {
  const [waiting, setWaiting] = useState<WaitingRecipe>();
  const notes = useAbout().data?.notes ?? [];
  const chooseJob = (recipe: RecipeInput): void => setWaiting({ name: STEP_CATALOG[recipe.steps[0].op].title, recipe });
  return (
    <Screen title="Home">
      <div className="screen-heading">
        <div>
          <h1>Tidy many files at once</h1>
          <p className="muted">You see every change before it happens, and you can undo it afterwards.</p>
        </div>
      </div>
      {notes.map(({ message }) => (
        <Notice key={message} tone="warning">
          {message}
        </Notice>
      ))}
      <Chores />
      <DropArea samples="tables" onChoose={(chosen) => openWorkspace(draftFor(chosen))} />
      <section className="stack" aria-label="Jobs">
        <h2 className="eyebrow">Or start with the job</h2>
        <JobChooser recipe={{ version: 1, steps: [] }} onChange={chooseJob} />
      </section>
      <RecipeCards onChoose={setWaiting} />
      <RecentJobs />
      {waiting && <SourceDialog name={waiting.name} recipe={waiting.recipe} onClose={() => setWaiting(undefined)} />}
    </Screen>
  );
}
