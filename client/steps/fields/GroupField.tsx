import { Plus } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Group } from '../../../shared/recipe/select.ts';
import { IconButton } from '../../ui/Button.tsx';
import { NumberBlank, SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { baseName, formatList } from '../../ui/format.ts';
import { RequiredText } from '../controls/RequiredText.tsx';
import { useWorkspace } from '../workspace-context.ts';
import { likelyGroup } from './likely-group.ts';

const MOST_SHOWN = 4;

interface GroupFieldProps {
  /** The word before the blank, such as “Combine”. */
  verb: string;
  /** What the step works on when there are no groups. */
  ungrouped: string;
  /** The step takes exactly two files at a time. */
  pairsOnly?: boolean;
  /** Where the step must change along with the grouping. */
  onChange?(group: Group | undefined): void;
}

/** How files are paired or grouped, and what comes of it. */
export function GroupField({ verb, ungrouped, pairsOnly = false, onChange }: GroupFieldProps): ReactElement {
  const { recipe, files, onChange: changeRecipe } = useWorkspace();
  const { group } = recipe;
  const setGroup = onChange ?? ((changed?: Group) => changeRecipe({ ...recipe, group: changed }));
  const ways = [
    { value: undefined, label: ungrouped },
    { value: 'prefix', label: 'files whose names start alike' },
    { value: 'marks', label: 'pairs such as x_R1 and x_R2' },
    { value: 'order', label: '1st with 2nd, 3rd with 4th…' },
  ] as const;
  const names = files.map((file) => baseName(file.path));
  return (
    <>
      <Sentence>
        {verb}{' '}
        <SelectBlank
          label="Which files go together"
          value={group?.by}
          options={ways}
          onChange={(by) => setGroup(by && likelyGroup(by, names))}
        />
      </Sentence>
      {group && <GroupBlanks group={group} pairsOnly={pairsOnly} onChange={setGroup} />}
      {group && <GroupSample />}
    </>
  );
}

interface GroupBlanksProps {
  group: Group;
  pairsOnly: boolean;
  onChange(group: Group): void;
}

function GroupBlanks({ group, pairsOnly, onChange }: GroupBlanksProps): ReactElement | null {
  if (group.by === 'prefix') {
    return (
      <Sentence>
        Alike up to the first{' '}
        <RequiredText
          label="What ends the shared start"
          value={group.separator}
          onChange={(separator) => onChange({ ...group, separator })}
        />
        {group.separator === ' ' && ' (a space)'}
      </Sentence>
    );
  }
  if (group.by === 'order') {
    return pairsOnly && group.size === 2 ? null : (
      <Sentence>
        <NumberBlank
          label="Files in each group"
          min={1}
          value={group.size}
          onChange={(size) => size && onChange({ ...group, size })}
        />{' '}
        files in each group
      </Sentence>
    );
  }
  const { marks } = group;
  return (
    <Sentence>
      Names are the same but for{' '}
      {marks.map((mark, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a blank keeps the focus while its mark is typed
        <Fragment key={index}>
          {index > 0 && ' and '}
          <RequiredText
            label={`Mark ${index + 1}`}
            value={mark}
            onChange={(text) => onChange({ ...group, marks: marks.with(index, text) })}
            onLeftEmpty={() => marks.length > 2 && onChange({ ...group, marks: marks.toSpliced(index, 1) })}
          />
        </Fragment>
      ))}
      {!pairsOnly && (
        <IconButton
          label="Add another mark"
          icon={Plus}
          onClick={() => onChange({ ...group, marks: [...marks, marks[0].replace(/\d*$/, String(marks.length + 1))] })}
        />
      )}
    </Sentence>
  );
}

const named = ({ files, total }: { files: string[]; total: number }): string =>
  formatList(files.slice(0, MOST_SHOWN).map(baseName), total);

function GroupSample(): ReactElement | null {
  const { job, stale } = useWorkspace();
  const groups = job?.summary?.groups;
  if (!groups) return null;
  return (
    <ul className="options hint" aria-label="Groups" aria-busy={stale}>
      {groups.items.slice(0, MOST_SHOWN).map((group) => (
        <li key={group.files[0]}>
          <strong>{group.name}:</strong> {named(group)}
        </li>
      ))}
      {groups.total > MOST_SHOWN && <li>and so on</li>}
      {groups.leftOver.total > 0 && (
        <li>
          <strong>Left out, with no partner:</strong> {named(groups.leftOver)}
        </li>
      )}
    </ul>
  );
}
