import type { ReactElement } from 'react';
import { inputsOf } from '../../../shared/formula/run.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import { FieldList } from '../../names/fields/FieldList.tsx';
import { FormulaWords } from '../fields/FormulaWords.tsx';
import type { RuleProps } from '../step-input.ts';

const TOKENS: Partial<Record<string, string>> = {
  name: 'the old name',
  folder: 'its folder’s name',
  n: 'its number in the order',
  modified: 'the date changed',
  taken: 'the date taken',
};

function nameOf(input: Column): string {
  const token = String(input).replace(/^\{|(?::.*)?\}$/g, '');
  return TOKENS[token] ?? `its “${token.replace(/^@/, '')}”`;
}

export function BuildRule({ rule: { formula } }: RuleProps<'build'>): ReactElement {
  return (
    <>
      <FormulaWords subject="Each name" formula={formula} nameOf={nameOf} />
      <FieldList text={inputsOf([formula]).join()} />
    </>
  );
}
