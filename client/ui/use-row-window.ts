import { type RefCallback, useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { moveAmongRows } from './row-keys.ts';
import { MAX_SCROLL_PIXELS, rescale } from './scroll-scale.ts';

const SPARE_ROWS = 8;
const SETTLE_MS = 200;

export interface RowWindow {
  /** For the element that scrolls. It needs `overflow-anchor: none`. */
  ref: RefCallback<HTMLElement>;
  element: HTMLElement | null;
  /** The rows to draw are `start` up to, but not including, `end`. */
  start: number;
  end: number;
  /** The empty space to leave above and below them, in pixels. */
  above: number;
  below: number;
  scrollToRow(index: number): void;
}

/** `top` is the place in the whole list, and `scrollTop` the place in the shorter element that stands for it. */
interface Position {
  top: number;
  scrollTop: number;
}

/**
 * Says which of any number of equally high rows are in view. Past the browser's height limit the scroll bar
 * is to scale, while the wheel and the keys still move row by row.
 */
export function useRowWindow(count: number, rowHeight: number): RowWindow {
  const [element, ref] = useState<HTMLElement | null>(null);
  const [viewHeight, setViewHeight] = useState(0);
  const [position, setPosition] = useState<Position>({ top: 0, scrollTop: 0 });
  const latest = useRef(position);
  const fullHeight = count * rowHeight;
  const height = Math.min(fullHeight, MAX_SCROLL_PIXELS);

  const moveTo = useCallback(
    (top: number): void => {
      if (!element) return;
      const wanted = rescale(top, fullHeight, height);
      element.scrollTop = wanted;
      const wasStopped = Math.abs(element.scrollTop - wanted) > 2;
      const { scrollTop } = element;
      latest.current = { top: wasStopped ? rescale(scrollTop, height, fullHeight) : top, scrollTop };
      setPosition(latest.current);
    },
    [element, fullHeight, height],
  );

  useLayoutEffect(() => {
    if (!element) return undefined;
    const observer = new ResizeObserver(() => setViewHeight(element.clientHeight));
    const onKeyDown = (event: KeyboardEvent): void => moveAmongRows(element, event);
    observer.observe(element);
    element.addEventListener('keydown', onKeyDown);
    return () => {
      observer.disconnect();
      element.removeEventListener('keydown', onKeyDown);
    };
  }, [element]);

  useLayoutEffect(() => moveTo(latest.current.top), [moveTo]);

  useEffect(() => {
    if (!element) return undefined;
    let settling: number | undefined;
    const onScroll = (): void => {
      const { scrollTop, clientHeight } = element;
      const moved = scrollTop - latest.current.scrollTop;
      if (moved === 0) return;
      const isNudge = fullHeight > height && scrollTop > 0 && Math.abs(moved) < 2 * clientHeight;
      const top = isNudge ? latest.current.top + moved : rescale(scrollTop, height, fullHeight);
      latest.current = { top, scrollTop };
      setPosition(latest.current);
      clearTimeout(settling);
      if (isNudge) settling = window.setTimeout(() => moveTo(top), SETTLE_MS);
    };
    element.addEventListener('scroll', onScroll, { passive: true });
    return () => {
      clearTimeout(settling);
      element.removeEventListener('scroll', onScroll);
    };
  }, [element, fullHeight, height, moveTo]);

  const start = Math.max(0, Math.min(Math.floor(position.top / rowHeight), count) - SPARE_ROWS);
  const end = Math.min(count, start + Math.ceil(viewHeight / rowHeight) + 2 * SPARE_ROWS);
  const drawn = (end - start) * rowHeight;
  const above = Math.max(0, Math.min(start * rowHeight - position.top + position.scrollTop, height - drawn));
  const scrollToRow = useCallback((index: number) => moveTo(Math.max(0, index) * rowHeight), [moveTo, rowHeight]);
  return { ref, element, start, end, above, below: height - above - drawn, scrollToRow };
}

export const indexesOf = ({ start, end }: { start: number; end: number }): number[] =>
  Array.from({ length: end - start }, (_, offset) => start + offset);
