import type { ReactElement } from 'react';
import type { Held, Likeness } from '../../../shared/api/similar.ts';
import { ReviewButton } from '../../review/ReviewButton.tsx';
import { FileOrder } from '../../select/OrderBlank.tsx';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { formatList } from '../../ui/format.ts';
import { useColumns } from '../columns/use-columns.ts';
import { Options } from '../controls/Options.tsx';
import { FillBox, WhereAndWhich } from '../fields/Keeping.tsx';
import { ListField } from '../lists/ListField.tsx';
import type { FormProps } from '../step-input.ts';
import { useListUse, useWorkspace } from '../workspace-context.ts';
import { HeldColumns, nameOf } from './HeldColumns.tsx';

const LEVELS = [
  { value: 'sure', label: 'sure' },
  { value: 'likely', label: 'sure and likely' },
] as const;
const NAMES_SHOWN = 8;

function comparedWords(likeness: Likeness | undefined): string | undefined {
  const names = likeness?.holds.filter(({ kind, isUnique }) => kind !== 'ignore' && !isUnique).map(nameOf);
  return names?.length ? `Compares ${formatList(names.slice(0, NAMES_SHOWN), names.length)}.` : undefined;
}

export default function SimilarForm({ step, index, change }: FormProps<'similar'>): ReactElement {
  const workspace = useWorkspace();
  const likeness = workspace.job?.summary?.steps[index]?.likeness;
  const listUse = useListUse(index);
  // Without a preview there are no guesses, but the columns must still be there to be told apart.
  const unknown = useColumns().choices.map(({ column }): Held => ({ column, kind: 'other' }));
  const level = (
    <SelectBlank
      label="Which matches to remove"
      value={step.remove ?? 'sure'}
      options={LEVELS}
      onChange={(remove) => change({ remove })}
    />
  );
  return (
    <>
      {step.list ? (
        <ListField
          noun="list"
          list={step.list}
          use={listUse}
          hasColumns
          onChange={(list) => change({ list, listHolds: undefined })}
        >
          {(listBlank) => (
            <>
              Remove {level} matches of people on {listBlank}
            </>
          )}
        </ListField>
      ) : (
        <>
          <Sentence>
            Of {level} matches <WhereAndWhich step={step} change={change} />
          </Sentence>
          {step.across === 'all' && <FileOrder />}
          <FillBox step={step} change={change} />
        </>
      )}
      <Options summary={comparedWords(likeness)} inUse={false}>
        <HeldColumns
          title="What the columns hold"
          found={likeness?.holds.length ? likeness.holds : unknown}
          chosen={step.holds}
          onChange={(holds) => change({ holds })}
        />
        {likeness?.listHolds && (
          <HeldColumns
            title="What the list’s columns hold"
            found={likeness.listHolds}
            chosen={step.listHolds}
            onChange={(listHolds) => change({ listHolds })}
          />
        )}
      </Options>
      <ReviewButton workspace={workspace} index={index} />
    </>
  );
}
