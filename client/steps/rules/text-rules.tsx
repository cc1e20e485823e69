import type { ReactElement } from 'react';
import { NumberBlank, SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
import { CountBlank } from '../controls/CountBlank.tsx';
import { FindOptions } from '../fields/FindOptions.tsx';
import type { RuleProps } from '../step-input.ts';

const ENDS = [
  { value: 'start', label: 'start' },
  { value: 'end', label: 'end' },
] as const;

const PARTS = [
  { value: 'name', label: 'the name' },
  { value: 'extension', label: 'the ending, such as .jpg' },
  { value: 'whole', label: 'the name and its ending' },
] as const;

const CASES = [
  { value: 'lower', label: 'small letters' },
  { value: 'upper', label: 'CAPITALS' },
  { value: 'title', label: 'Title Case' },
] as const;

type Part = (typeof PARTS)[number]['value'];

function PartBlank({ part = 'name', change }: { part?: Part; change(fields: { part: Part }): void }): ReactElement {
  return (
    <SelectBlank
      label="Part of the name"
      value={part}
      options={PARTS}
      onChange={(chosen) => change({ part: chosen })}
    />
  );
}

/** A space at either end of a blank cannot be seen. */
function Spaces({ text }: { text: string }): ReactElement | null {
  if (text === text.trim()) return null;
  const words = text === ' ' ? 'a space' : `with ${/^\s.*\s$/.test(text) ? 'spaces' : 'a space'}`;
  return <span className="hint"> ({words})</span>;
}

export function ReplaceRule({ rule, change }: RuleProps<'replace'>): ReactElement {
  return (
    <>
      <Sentence>
        {rule.part === 'extension' ? 'In the ending, replace' : 'Replace'}{' '}
        <TextBlank
          label="Text to find"
          placeholder="some text"
          value={rule.find}
          onChange={(find) => change({ find })}
        />
        <Spaces text={rule.find} /> with{' '}
        <TextBlank
          label="New text"
          placeholder="nothing"
          value={rule.with}
          onChange={(text) => change({ with: text })}
        />
        <Spaces text={rule.with} />
      </Sentence>
      <FindOptions find={rule} change={change} inUse={rule.part === 'whole'}>
        <Sentence>
          Look in <PartBlank part={rule.part} change={change} />
        </Sentence>
      </FindOptions>
    </>
  );
}

export function AddRule({ rule, change }: RuleProps<'add'>): ReactElement {
  return (
    <Sentence>
      Add{' '}
      <TextBlank label="Text to add" placeholder="some text" value={rule.text} onChange={(text) => change({ text })} />
      <Spaces text={rule.text} /> at the{' '}
      <SelectBlank label="Where to add it" value={rule.at} options={ENDS} onChange={(at) => change({ at })} />
    </Sentence>
  );
}

export function RemoveRule({ rule, change }: RuleProps<'remove'>): ReactElement {
  return (
    <Sentence>
      Drop <CountBlank label="Characters to drop" value={rule.count} onChange={(count) => change({ count })} />{' '}
      {rule.count === 1 ? 'character' : 'characters'} from the{' '}
      <SelectBlank label="Which end" value={rule.from} options={ENDS} onChange={(from) => change({ from })} />
    </Sentence>
  );
}

export function CaseRule({ rule, change }: RuleProps<'case'>): ReactElement {
  return (
    <Sentence>
      Write <PartBlank part={rule.part} change={change} /> in{' '}
      <SelectBlank label="Capitals" value={rule.to} options={CASES} onChange={(to) => change({ to })} />
    </Sentence>
  );
}

export function ShortenRule({ rule, change }: RuleProps<'shorten'>): ReactElement {
  return (
    <>
      <Sentence>
        Shorten to <CountBlank label="Most characters" min={1} value={rule.max} onChange={(max) => change({ max })} />{' '}
        characters
      </Sentence>
      <p className="hint">That counts the ending, such as .pdf, which always stays.</p>
    </>
  );
}

export function IncrementRule({ rule, change }: RuleProps<'increment'>): ReactElement {
  return (
    <>
      <Sentence>
        Add{' '}
        <CountBlank
          label="Amount to add"
          min={Number.MIN_SAFE_INTEGER}
          value={rule.by}
          onChange={(by) => change({ by })}
        />{' '}
        to the last number in the name
      </Sentence>
      <p className="hint">Type -1 to count down.</p>
      <Sentence>
        Write it with{' '}
        <NumberBlank
          label="Digits"
          placeholder="the same"
          min={1}
          max={20}
          value={rule.digits}
          onChange={(digits) => change({ digits })}
        />{' '}
        digits
      </Sentence>
    </>
  );
}
