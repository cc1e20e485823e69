import { useRef } from 'react';

/** In pixels, with a cell's padding. */
const WIDTH = { least: 64, most: 430, padding: 28 };
/** No more of a text than this fits the widest column. */
const MEASURED_CHARACTERS = 80;

let ruler: CanvasRenderingContext2D | undefined;

function widthOf(text: string, weight: number): number {
  ruler ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  const { fontSize, fontFamily } = getComputedStyle(document.body);
  ruler.font = `${weight} ${fontSize} ${fontFamily}`;
  return Math.min(Math.ceil(ruler.measureText(text).width) + WIDTH.padding, WIDTH.most);
}

/** Widths that fit the header and the rows seen so far. They never narrow, so scrolling does not shake the table. */
export function useColumnWidths(headings: string[], sample: string[][]): number[] {
  const known = useRef({ signature: '', columns: [] as { width: number; longest: number }[] });
  const signature = headings.join('\n');
  if (known.current.signature !== signature) {
    const columns = headings.map((heading) => ({ width: Math.max(widthOf(heading, 650), WIDTH.least), longest: 0 }));
    known.current = { signature, columns };
  }
  const { columns } = known.current;
  for (const cells of sample) {
    columns.forEach((column, index) => {
      const length = Math.min(cells[index]?.length ?? 0, MEASURED_CHARACTERS);
      // Measuring every cell would slow scrolling, so only a column's longest yet is.
      if (length <= column.longest) return;
      column.longest = length;
      column.width = Math.max(column.width, widthOf(`${cells[index].slice(0, length)}M`, 400));
    });
  }
  return columns.map(({ width }) => width);
}
