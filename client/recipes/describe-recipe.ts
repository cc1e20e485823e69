import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { describeStep } from '../steps/catalog.ts';

export const describeRecipe = ({ steps }: RecipeInput): string => steps.map(describeStep).join(' · ') || 'No steps';
