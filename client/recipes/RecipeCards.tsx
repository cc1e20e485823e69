import './RecipeCards.css';
import { BookMarked } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SavedRecipe } from '../../shared/api/stored.ts';
import { useRecipes } from '../api/stored.ts';
import { describeRecipe } from './describe-recipe.ts';

/** The saved recipes, the person's own first, each one click away. */
export function RecipeCards({ onChoose }: { onChoose(saved: SavedRecipe): void }): ReactElement | null {
  const recipes = useRecipes().data?.items.toSorted((a, b) => Number(a.builtIn) - Number(b.builtIn));
  if (!recipes?.length) return null;
  const title = recipes[0].builtIn ? 'Ready-made recipes' : 'Saved recipes';
  return (
    <section className="stack" aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      <ul className="recipe-cards">
        {recipes.map((saved) => (
          <li key={saved.id}>
            <button type="button" className="card" title={describeRecipe(saved.recipe)} onClick={() => onChoose(saved)}>
              <BookMarked size={16} aria-hidden />
              <span className="ellipsis">{saved.name}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
