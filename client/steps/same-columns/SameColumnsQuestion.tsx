import { withoutFile } from '../../select/with-select.ts';
import './same-columns.css';
import { Fragment, type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import type { WorkspaceProps } from '../../workspace/props.ts';
import { optionFor } from '../columns/ColumnBlank.tsx';
import { filesWords } from '../columns/samples.ts';
import { keepFocusNear } from '../controls/focus.ts';
import { Picker } from '../controls/Picker.tsx';
import { findGaps, type Gap } from './gaps.ts';
import { withApart, withJoined } from './groups.ts';

const keyOf = ({ name, paths }: Gap): string => `${name}\n${paths[0]}`;

interface QuestionProps extends WorkspaceProps {
  /** Why there is no preview. While an answer may mend that, it would only alarm. */
  failure?: ReactNode;
}

/** Asks, once for the whole recipe, which columns go by other names in some of the files. */
export function SameColumnsQuestion({ recipe, samples, onChange, failure }: QuestionProps): ReactNode {
  const [corrected, setCorrected] = useState<Record<string, string>>({});
  const [declined, setDeclined] = useState<string[]>([]);
  const found = useMemo(() => findGaps(samples.stages, recipe.steps), [samples.stages, recipe.steps]);
  const gaps = found.filter((gap) => gap.options.length > 0 && !declined.includes(keyOf(gap)));
  if (gaps.length === 0) return failure;

  const answerTo = (gap: Gap): string => corrected[keyOf(gap)] ?? gap.proposed?.name ?? '';
  const settle = (button: HTMLElement, answer: (gap: Gap) => string): void => {
    keepFocusNear(button.closest('section'));
    const [joined, refused] = [gaps.filter(answer), gaps.filter((gap) => !answer(gap))];
    const apart = refused.reduce(
      (next, { isNeeded, proposed }) => (proposed && !isNeeded ? withApart(next, proposed.name) : next),
      recipe,
    );
    setDeclined([...declined, ...refused.map(keyOf)]);
    setCorrected({});
    onChange(joined.reduce((next, gap) => withJoined(next, gap.name, answer(gap)), apart));
  };
  const blank = (gap: Gap): ReactElement => {
    const answer = answerTo(gap);
    const choose = (name: string): void => setCorrected({ ...corrected, [keyOf(gap)]: name });
    const text = answer || (keyOf(gap) in corrected ? 'not there' : 'which column?');
    return (
      <Picker
        className="blank blank-button"
        label="Columns"
        aria-label={`${gap.name} in ${filesWords([gap])}: ${text}`}
        title={answer === gap.proposed?.name ? `Proposed: ${gap.proposed.why}` : undefined}
        options={[
          ...gap.options.map((choice) => ({
            ...optionFor(choice, () => choose(choice.label)),
            chosen: choice.label === answer,
          })),
          { title: 'None of these', onChoose: () => choose('') },
        ]}
      >
        {text}
      </Picker>
    );
  };
  return (
    <>
      <section className="card same-columns" aria-label="Column names">
        <div className="screen-heading">
          <h2 aria-live="polite">Do these names mean the same column?</h2>
          <div className="cluster">
            <Button onClick={({ currentTarget }) => settle(currentTarget, () => '')}>No</Button>
            <Button
              variant="primary"
              disabled={!gaps.some(answerTo)}
              onClick={({ currentTarget }) => settle(currentTarget, answerTo)}
            >
              Yes, the same
            </Button>
          </div>
        </div>
        <dl>
          {[...new Set(gaps.map(({ name }) => name))].map((name) => (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd className="cluster">
                {gaps
                  .filter((gap) => gap.name === name)
                  .map((gap) => (
                    <span key={keyOf(gap)}>
                      = {blank(gap)} <span className="muted small">in {filesWords([gap])}</span>{' '}
                      {gap.isNeeded && !gap.proposed && gap.paths.length === 1 && (
                        <Button variant="link" onClick={() => onChange(withoutFile(recipe, gap.paths[0]))}>
                          Leave that file out
                        </Button>
                      )}
                    </span>
                  ))}
              </dd>
            </Fragment>
          ))}
        </dl>
      </section>
      {!gaps.some(({ isNeeded, proposed }) => isNeeded && proposed) && failure}
    </>
  );
}
