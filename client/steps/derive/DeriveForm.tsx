import { WandSparkles } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { inputsOf } from '../../../shared/formula/run.ts';
import { Button } from '../../ui/Button.tsx';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';
import { MissingColumns } from '../columns/ColumnBlank.tsx';
import { useColumns } from '../columns/use-columns.ts';
import { FormulaWords } from '../fields/FormulaWords.tsx';
import type { FormProps } from '../step-input.ts';
import { columnName, ExamplesDialog, type Typed } from './ExamplesDialog.tsx';

export default function DeriveForm({ step, index, change }: FormProps<'derive'>): ReactElement {
  const columns = useColumns();
  const isLearnt = step.formula.length > 0;
  const [isTyping, setTyping] = useState(!isLearnt);
  const [typed, setTyped] = useState<Typed>({});
  return (
    <>
      <Sentence>
        Add the column{' '}
        <TextBlank label="Name of the new column" value={step.name} onChange={(name) => change({ name })} />
      </Sentence>
      {isLearnt && <FormulaWords subject="Each value" formula={step.formula} nameOf={columnName} />}
      <MissingColumns columns={columns} used={inputsOf([step.formula])} />
      <Button variant={isLearnt ? 'link' : 'primary'} icon={WandSparkles} onClick={() => setTyping(true)}>
        {isLearnt ? 'Correct it with examples' : 'Type an example'}
      </Button>
      {isTyping && (
        <ExamplesDialog
          {...{ index, typed, setTyped }}
          name={step.name}
          onLearn={change}
          onClose={() => setTyping(false)}
        />
      )}
    </>
  );
}
