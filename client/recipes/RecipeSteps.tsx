import type { ReactElement } from 'react';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { describeStep } from '../steps/catalog.ts';
import { Notice } from '../ui/Notice.tsx';
import { nextTime } from './next-time.ts';

/** What a recipe does, and what it takes for granted. */
export function RecipeSteps({ recipe }: { recipe: RecipeInput }): ReactElement {
  return (
    <>
      <ol className="bullets" aria-label="Steps">
        {recipe.steps.map((step, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a step is known only by its place
          <li key={index}>{describeStep(step)}</li>
        ))}
      </ol>
      {nextTime(recipe).map((sentence) => (
        <Notice key={sentence}>{sentence}</Notice>
      ))}
    </>
  );
}
