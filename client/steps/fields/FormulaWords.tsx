import type { ReactElement } from 'react';
import { formulaWords } from '../../../shared/formula/words.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import type { Formula } from '../../../shared/recipe/formula.ts';

interface FormulaWordsProps {
  /** Such as “Each name”. */
  subject: string;
  formula: Formula;
  nameOf(input: Column): string;
}

/** What was learnt from examples. */
export function FormulaWords({ subject, formula, nameOf }: FormulaWordsProps): ReactElement {
  return (
    <div>
      <p>{subject} is made of:</p>
      <ul className="bullets small">
        {[...formulaWords(formula, nameOf).entries()].map(([place, words]) => (
          <li key={place}>{words}</li>
        ))}
      </ul>
    </div>
  );
}
