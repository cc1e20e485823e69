import { Copy } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Summary } from '../../shared/api/plans.ts';
import { ListField } from '../steps/lists/ListField.tsx';
import { NO_LIST } from '../steps/lists/no-list.ts';
import { useWorkspace } from '../steps/workspace-context.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { countOf, formatList, formatNumber } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { useSelect } from './use-select.ts';

const MOST_NAMED = 5;

export function NameList(): ReactElement {
  const { listing } = useWorkspace();
  const [{ nameInList }, change] = useSelect();
  const unmatched = nameInList && listing?.summary?.unmatched;
  return (
    <>
      <ListField
        noun="list of names or numbers"
        asksColumn
        list={nameInList ?? NO_LIST}
        use={unmatched?.list}
        onChange={(list) => change({ nameInList: list })}
      >
        {(blank) => <>Only files whose name holds an entry of {blank}</>}
      </ListField>
      {unmatched && <Unmatched {...unmatched} />}
    </>
  );
}

function Unmatched({ total, entries }: NonNullable<Summary['unmatched']>): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [isCopied, setCopied] = useState(false);
  if (total === 0) return <Notice tone="success">Every entry matched a file.</Notice>;
  const title = `${countOf(total, 'entry', 'entries')} matched no file`;
  const text = entries.join('\n');
  const copy = (
    <Button icon={Copy} onClick={() => navigator.clipboard.writeText(text).then(() => setCopied(true))}>
      {isCopied ? 'Copied' : 'Copy them'}
    </Button>
  );
  return (
    <Notice tone="warning">
      {title}: {formatList(entries.slice(0, MOST_NAMED), total)}.{' '}
      {total > MOST_NAMED && (
        <Button variant="link" onClick={() => setOpen(true)}>
          Show them
        </Button>
      )}
      {isOpen && (
        <Dialog title={title} actions={copy} onClose={() => setOpen(false)}>
          <textarea className="input" aria-label={title} rows={14} readOnly value={text} />
          {total > entries.length && <p className="hint">These are the first {formatNumber(entries.length)}.</p>}
        </Dialog>
      )}
    </Notice>
  );
}
