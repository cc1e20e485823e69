import './controls.css';
import type { ReactElement } from 'react';
import { type Choice, SelectBlank, Sentence } from '../../ui/blanks.tsx';

interface QuestionProps<Value> {
  /** The words before the blank. */
  words: string;
  /** Given when the files leave the answer open, so that the person must give it. */
  why?: string;
  value: Value | undefined;
  answers: readonly Choice<Value>[];
  onChange(value: Value | undefined): void;
}

/** Something that is worked out from the files where it can be, and asked where it cannot. */
export function Question<Value>({ words, why, value, answers, onChange }: QuestionProps<Value>): ReactElement {
  const isOpen = why !== undefined && value === undefined;
  const unanswered = { value: undefined, label: isOpen ? 'choose…' : 'whichever fits' };
  return (
    <div className={isOpen ? 'question' : undefined}>
      <p role="status">{isOpen && why}</p>
      <Sentence>
        {words} <SelectBlank label={words} value={value} options={[unanswered, ...answers]} onChange={onChange} />
      </Sentence>
    </div>
  );
}
