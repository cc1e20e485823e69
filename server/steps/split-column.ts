import type { StepOf } from '../../shared/steps/index.ts';
import { nameParts } from '../../shared/values/person-names.ts';
import type { Stage } from '../engine/stage.ts';
import { Flagger } from './flagged.ts';

/** A space stands for any run of spaces, as people mean it. */
function partsOf(text: string, separator: string, count: number): string[] {
  const parts: string[] = [];
  let rest = separator === ' ' ? text.trim() : text;
  while (parts.length < count - 1) {
    const at = separator === ' ' ? rest.search(/\s/) : rest.indexOf(separator);
    if (at < 0) break;
    parts.push(rest.slice(0, at).trim());
    rest = separator === ' ' ? rest.slice(at).trimStart() : rest.slice(at + separator.length);
  }
  return [...parts, rest.trim()];
}

export const splitColumn = (step: StepOf<'splitColumn'>): Stage => ({
  kind: 'map',
  open(file) {
    const { separator, names } = step;
    const [column] = file.looksAt([step.column]);
    const flagger = new Flagger(step);
    return {
      map(batch, cells) {
        for (let row = 0; row < batch.count; row++) {
          const text = batch.cell(row, column);
          const name = separator === undefined ? nameParts(text) : undefined;
          if (name?.isGuess) flagger.flag(cells, batch, row, column);
          const parts = name ? [name.first, name.last] : partsOf(text, separator as string, names.length);
          for (const [at, part] of parts.entries()) cells.set(row, column + 1 + at, part);
        }
      },
      done(done) {
        const effect = 'The last of several words is taken as the surname, and a single word as the first name.';
        flagger.warn(file, done, 'doubtful-reading', effect);
      },
    };
  },
});
