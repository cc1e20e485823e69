import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { Button } from './Button.tsx';
import { Notice, type Tone } from './Notice.tsx';

/** A notice of one line until it is opened, so that the table below keeps its room. */
export function FoldedNotice({ tone, children }: { tone: Tone; children: string }): ReactElement {
  const line = useRef<HTMLParagraphElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [isCut, setCut] = useState(false);
  useLayoutEffect(() => {
    const text = line.current as HTMLElement;
    const observer = new ResizeObserver(() => setCut(text.scrollWidth > text.clientWidth));
    observer.observe(text);
    return () => observer.disconnect();
  }, []);
  const toggle = (isCut || isOpen) && (
    <Button variant="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {isOpen ? 'Less' : 'More'}
    </Button>
  );
  return (
    <Notice tone={tone} action={toggle}>
      <p ref={line} className={isOpen ? undefined : 'ellipsis'}>
        {children}
      </p>
    </Notice>
  );
}
