import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { splitName } from '../../../shared/file-names.ts';
import { Button } from '../../ui/Button.tsx';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';
import { baseName, formatList } from '../../ui/format.ts';
import { indexesOf } from '../../ui/use-row-window.ts';
import type { RuleProps } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';

const MOST_PARTS = 40;

export function KeepPartsRule({ rule: { separator, parts }, change }: RuleProps<'keepParts'>): ReactElement {
  const { files } = useWorkspace();
  const split = separator ? files.map((file) => splitName(baseName(file.path)).stem.split(separator)) : [];
  const sample = split.reduce((longest, next) => (next.length > longest.length ? next : longest), []);
  const numbers = indexesOf({ start: 1, end: Math.min(Math.max(sample.length, ...parts, 2), MOST_PARTS) + 1 });
  const toggle = (part: number): void =>
    change({ parts: parts.includes(part) ? parts.filter((other) => other !== part) : [...parts, part] });
  return (
    <>
      <Sentence>
        Cut the name at each{' '}
        <TextBlank
          label="What stands between the parts"
          value={separator}
          onChange={(text) => change({ separator: text })}
        />
        {separator === ' ' && <span className="hint"> (a space)</span>}
      </Sentence>
      <fieldset className="chips" aria-label="Parts to keep">
        {numbers.map((part) => (
          <Button
            key={part}
            aria-pressed={parts.includes(part)}
            icon={parts.includes(part) ? Check : undefined}
            onClick={() => toggle(part)}
          >
            <span className="muted">{part}</span> <span className="ellipsis">{sample[part - 1]}</span>
          </Button>
        ))}
      </fieldset>
      <p className="hint" role="status">
        {parts.length === 0
          ? 'Click the parts to keep, in the order that you want them.'
          : `Keeps ${parts.length === 1 ? 'part' : 'parts'} ${formatList(parts.map(String))}${parts.length > 1 ? ', in that order' : ''}.`}
      </p>
    </>
  );
}
