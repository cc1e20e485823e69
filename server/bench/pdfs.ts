/** A text at the left margin, or texts by their distance from the page's edge. */
export type Line = string | Record<number, string>;

interface PdfOptions {
  /** Is added to each page's dictionary. */
  page?: string;
  /** Comes before the text of each page. */
  before?: string;
  trailer?: string;
}

function drawn(lines: Line[]): string {
  const commands = lines.flatMap((line, row) =>
    Object.entries(typeof line === 'string' ? { 60: line } : line).map(
      ([x, text]) => `BT /F1 11 Tf ${x} ${560 - 18 * row} Td (${text.replace(/[()\\]/g, '\\$&')}) Tj ET`,
    ),
  );
  // Programs draw in any order.
  return commands.reverse().join('\n');
}

/** A PDF with these pages, in Latin-1. */
export function pdfOf(pages: Line[][], { page = '', before = '', trailer = '' }: PdfOptions = {}): Buffer {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${4 + 2 * at} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    ...pages.flatMap((lines, at) => {
      const content = `${before}\n${drawn(lines)}`;
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 600] /Resources << /Font << /F1 3 0 R >> >> /Contents ${5 + 2 * at} 0 R ${page} >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let text = '%PDF-1.4\n%\0\xff\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text + table + end, 'latin1');
}
