import type { ReactElement } from 'react';
import type { Glance } from '../../../shared/api/documents.ts';

interface PageProps {
  glance: Glance;
  name: string;
  /** Without it, the text cannot be clicked. */
  onPick?(phrase: string): void;
}

const MARGIN = 0.02;

const percent = (share: number): string => `${share * 100}%`;

/** A picture with its text laid over it. The page's margins are cut off, so that small print can be read. */
function Picture({ glance: { picture, lines }, name, onPick }: PageProps): ReactElement {
  const phrases = lines.flat().flatMap(({ text, box }) => (box ? { text, box } : []));
  const west = Math.max(0, Math.min(0.1, ...phrases.map(({ box }) => box[0] - MARGIN)));
  const east = Math.min(1, Math.max(0.9, ...phrases.map(({ box }) => box[2] + MARGIN)));
  const cut =
    phrases.length > 0 ? { width: percent(1 / (east - west)), marginLeft: percent(-west / (east - west)) } : {};
  return (
    <div className="glance-picture" style={cut}>
      <img src={picture} alt={name} />
      {onPick &&
        phrases.map(({ text, box: [left, top, right, bottom] }) => (
          <button
            key={`${left} ${top}`}
            type="button"
            aria-label={text}
            title={text}
            style={{
              left: percent(left),
              top: percent(top),
              width: percent(right - left),
              height: percent(bottom - top),
            }}
            onClick={() => onPick(text)}
          />
        ))}
    </div>
  );
}

export function Page(props: PageProps): ReactElement {
  const { glance, onPick } = props;
  const rest = glance.lines.filter((line) => !line[0].box).map((phrases, number) => ({ phrases, number }));
  return (
    <>
      {glance.picture && <Picture {...props} />}
      {rest.length > 0 && (
        <div className="glance-text small">
          {rest.map(({ phrases, number }) => (
            <p key={number}>
              {[...phrases.entries()].map(([place, { text }]) =>
                onPick ? (
                  <button key={place} type="button" onClick={() => onPick(text)}>
                    {text}
                  </button>
                ) : (
                  <span key={place}>{text}</span>
                ),
              )}
            </p>
          ))}
        </div>
      )}
    </>
  );
}
