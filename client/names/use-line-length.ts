import { type RefCallback, useCallback, useState } from 'react';

/** What a row's tick box, arrow, pencil and padding take, and what a wide letter does. */
const FURNITURE_PIXELS = 150;
const CHARACTER_PIXELS = 8;

/** About how many characters fit on a line in each of the two columns of an element. */
export function useLineLength(): [number, RefCallback<HTMLElement>] {
  const [length, setLength] = useState(Number.POSITIVE_INFINITY);
  const ref = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() =>
      setLength(Math.floor((element.clientWidth - FURNITURE_PIXELS) / 2 / CHARACTER_PIXELS)),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [length, ref];
}
