import { type RefObject, useEffect, useEffectEvent, useState } from 'react';

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** A browser would otherwise leave the page, to show a file that was dropped beside its target. */
export function ignoreStrayDrops(): void {
  for (const type of ['dragover', 'drop'] as const) {
    window.addEventListener(type, (event) => holdsFiles(event) && event.preventDefault());
  }
}

/**
 * Takes files dropped anywhere on the dialog that holds `area`, or outside one, anywhere on the page, so that
 * nobody has to aim. Says whether files are being held over it.
 */
export function useFileDrop(area: RefObject<HTMLElement | null>, onDrop: (transfer: DataTransfer) => void): boolean {
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent(onDrop);
  useEffect(() => {
    const dialog = area.current?.closest('dialog') ?? null;
    const listen = (event: DragEvent): void => {
      if (!holdsFiles(event) || (event.target as Element).closest?.('dialog') !== dialog) return;
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop' && event.dataTransfer) take(event.dataTransfer);
    };
    const stop = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      document.addEventListener(type, listen, { signal: stop.signal });
    }
    return () => stop.abort();
  }, [area]);
  return isOver;
}
