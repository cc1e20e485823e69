import type { ReactElement } from 'react';
import { doubtfulList } from '../recipes/list-places.ts';
import { WhichList } from '../recipes/WhichList.tsx';
import { missingFromSelect } from '../select/unfinished.ts';
import { WorkspaceContext } from '../steps/workspace-context.ts';
import { Button } from '../ui/Button.tsx';
import type { WorkspaceProps } from './props.ts';

/** What must be answered before there is a preview, and where. */
export function Unfinished({ missing, workspace }: { missing: string; workspace: WorkspaceProps }): ReactElement {
  const { recipe, source } = workspace;
  const list = doubtfulList(recipe, source);
  return (
    <WorkspaceContext value={workspace}>
      <div className={list && 'stack'}>
        <h2 className="headline">{missing}</h2>
        {list ? (
          <WhichList list={list} />
        ) : (
          <p className="muted">
            {missing === missingFromSelect(recipe.select) ? (
              <Button variant="link" onClick={workspace.onChooseFiles}>
                Fill in that condition, or remove it
              </Button>
            ) : (
              'Fill that in under Steps, and the preview follows.'
            )}
          </p>
        )}
      </div>
    </WorkspaceContext>
  );
}
