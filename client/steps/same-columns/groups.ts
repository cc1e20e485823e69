import type { SameColumns } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import type { RecipeInput } from '../../../shared/recipe/recipe.ts';

const holds = (group: string[], name: string): boolean => group.some((each) => loose(each) === loose(name));

/** The name and those that mean the same. */
export const groupOf = (name: string, groups: SameColumns = []): string[] =>
  groups.find((group) => holds(group, name)) ?? [name];

/** The group of `other` joins that of `name`, which keeps its first name. */
export function withJoined(recipe: RecipeInput, name: string, other: string): RecipeInput {
  const groups = recipe.sameColumns ?? [];
  const joined = [...new Set([...groupOf(name, groups), ...groupOf(other, groups)])];
  return { ...recipe, sameColumns: [...groups.filter((group) => !holds(group, name) && !holds(group, other)), joined] };
}

/** A group of one remembers that the person was asked, and said that the column is like no other. */
export function withApart(recipe: RecipeInput, name: string): RecipeInput {
  const others = (recipe.sameColumns ?? []).flatMap((group) => {
    const rest = group.filter((each) => loose(each) !== loose(name));
    return rest.length > 1 || rest.length === group.length ? [rest] : [];
  });
  return { ...recipe, sameColumns: [...others, [name]] };
}

export const namesApart = (groups: SameColumns = []): string[] => groups.filter((group) => group.length === 1).flat();
