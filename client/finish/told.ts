import type { IssuedTicket } from '../../shared/api/jobs.ts';
import { countOf } from '../ui/format.ts';
import type { Tone } from '../ui/Notice.tsx';

/** What just happened, said beside the buttons. */
export interface Told {
  tone: Tone;
  text: string;
}

export const guardWords = ({ guarded }: IssuedTicket): string | undefined =>
  guarded
    ? `${countOf(guarded, 'cell')} got an apostrophe in front, since Excel would take ${guarded === 1 ? 'it for a formula' : 'them for formulas'}.`
    : undefined;

/** `change` is how the files differ by now from those of the preview. */
export function downloadStarted(ticket: IssuedTicket, change?: string): Told {
  const warning = [change && `${change} The download is as the preview shows it.`, guardWords(ticket)]
    .filter(Boolean)
    .join(' ');
  return {
    tone: warning ? 'warning' : 'success',
    text: `Your download has started. ${warning || 'Look in your Downloads folder.'}`,
  };
}
