import '../same-columns/same-columns.css';
import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { columnsNamed, usualName } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import { baseName, countOf } from '../../ui/format.ts';
import { optionFor } from '../columns/ColumnBlank.tsx';
import { type ColumnChoice, choicesAmong } from '../columns/column-choices.ts';
import { filesWords, type Sample } from '../columns/samples.ts';
import { Picker } from '../controls/Picker.tsx';
import { standTogether } from '../same-columns/gaps.ts';
import { withApart, withJoined } from '../same-columns/groups.ts';
import { useWorkspace } from '../workspace-context.ts';

/** Which files have which columns. A gap can be filled with a column that goes by another name there. */
export function ColumnGrid({ index }: { index: number }): ReactElement | null {
  const { recipe, samples, onChange } = useWorkspace();
  const headed = samples.stages[index].filter(({ layout }) => layout.header);
  if (headed.length < 2) return null;
  const choices = choicesAmong(headed).filter(({ column }) => typeof column === 'string');

  const cell = (name: string, sample: Sample): ReactElement => {
    const own = sample.layout.columns[columnsNamed(sample.layout, name)[0]]?.trim();
    if (own && loose(own) === loose(name)) return <Check size={15} role="img" aria-label="Has it" />;
    const canJoin = ({ label, lacking }: ColumnChoice): boolean =>
      !lacking?.includes(sample.paths[0]) && !standTogether(headed, name, label);
    const options = own
      ? [
          {
            title: `“${own}” is not ${name}`,
            hint: 'Give it a column of its own',
            onChoose: () => onChange(withApart(recipe, own)),
          },
        ]
      : choices
          .filter(canJoin)
          .map((choice) => optionFor(choice, () => onChange(withJoined(recipe, name, choice.label))));
    if (options.length === 0) return <span className="muted">blank</span>;
    return (
      <Picker
        className="button button-link"
        label="Columns"
        aria-label={`${name} in ${filesWords([sample])}: ${own ?? 'blank, join'}`}
        options={options}
      >
        {own ?? 'join…'}
      </Picker>
    );
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="column-grid small" aria-label="Columns of each file" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Column</th>
            {headed.map(({ paths }) => (
              <th key={paths[0]} scope="col" title={filesWords([{ paths }])}>
                {paths.length > 1 ? countOf(paths.length, 'file') : baseName(paths[0]).replace(/\.\w+$/, '')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {choices.map(({ label }) => {
            const name = usualName(label, recipe.sameColumns);
            return (
              <tr key={label}>
                <th scope="row" title={name}>
                  {name}
                </th>
                {headed.map((sample) => (
                  <td key={sample.paths[0]}>{cell(name, sample)}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {samples.unseen > 0 && <p className="hint">{countOf(samples.unseen, 'more file')} not looked at here.</p>}
    </section>
  );
}
