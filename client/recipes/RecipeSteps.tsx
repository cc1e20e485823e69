import type { ReactElement } from 'react';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { describeStep } from '../steps/catalog.ts';

export function RecipeSteps({ recipe }: { recipe: RecipeInput }): ReactElement {
  return (
    <ol className="bullets" aria-label="Steps">
      {recipe.steps.map((step, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a step is known only by its place
        <li key={index}>{describeStep(step)}</li>
      ))}
    </ol>
  );
}
