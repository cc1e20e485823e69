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

export function downloadStarted(ticket: IssuedTicket): Told {
  const guard = guardWords(ticket);
  return {
    tone: guard ? 'warning' : 'success',
    text: `Your download has started. ${guard ?? 'Look in your Downloads folder.'}`,
  };
}
