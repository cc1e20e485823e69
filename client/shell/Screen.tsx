import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { useVisit } from './route.ts';

interface ScreenProps {
  /** Names the browser's tab. */
  title: string;
  className?: string;
  children: ReactNode;
}

/** The main part of the page. It takes the keyboard's place on arrival, as a newly loaded page would. */
export function Screen({ title, className = 'screen-column', children }: ScreenProps): ReactElement {
  const ref = useRef<HTMLElement>(null);
  const isFirstVisit = useVisit().number === 0;
  useLayoutEffect(() => {
    document.title = `${title} – Tidybatch`;
  }, [title]);
  useLayoutEffect(() => {
    if (isFirstVisit || ref.current?.contains(document.activeElement)) return;
    window.scrollTo(0, 0);
    ref.current?.focus({ preventScroll: true });
  }, [isFirstVisit]);
  return (
    <main ref={ref} className={`screen ${className}`} aria-label={title} tabIndex={-1}>
      {children}
    </main>
  );
}
