import type { Guess } from '../../shared/recipe/rules.ts';
import { onlyCancel } from '../work/progress.ts';
import { type NameTools, type NewName, wholeName } from './new-name.ts';
import { runRules } from './rules/index.ts';

/** Marks the names that the examples do not settle. `before` holds them as they were before the rules. */
export async function markGuesses(names: NewName[], before: NewName[], guess: Guess, tools: NameTools): Promise<void> {
  const rivalNames: NewName[][] = [];
  for (const rules of guess.rivals) {
    const copies = before.map((name) => ({ ...name, warnings: [] }));
    await runRules(copies, rules, { ...tools, progress: onlyCancel(tools.progress) });
    rivalNames.push(copies);
  }
  const examples = new Set(guess.examples);
  for (const [at, name] of names.entries()) {
    const { path } = name.file;
    if (name.problem || examples.has(path)) continue;
    const rival = rivalNames.map((each) => each[at]).find((other) => !other.problem && other.stem !== name.stem);
    const other = rival && (rival.stem === before[at].stem ? 'keep its name' : `be “${wholeName(rival)}”`);
    const why = other ? `it could also ${other}` : name.stem !== before[at].stem && guess.doubt;
    if (why) name.warnings.push({ code: 'guessed', message: `${path} is named by a guess: ${why}.` });
  }
}
