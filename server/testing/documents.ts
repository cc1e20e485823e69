import { type Line, pdfOf } from '../bench/pdfs.ts';
import { zipOf } from './workbooks.ts';

export { pdfOf };

export const onePage = (...lines: Line[]): Buffer => pdfOf([lines]);

export const paragraph = (...runs: string[]): string =>
  `<w:p>${runs.map((run) => `<w:r>${run.startsWith('<') ? run : `<w:t>${run}</w:t>`}</w:r>`).join('')}</w:p>`;

/** A Word file with this XML in its body, and perhaps in a header. */
export const wordOf = (body: string, header?: string): Promise<Buffer> =>
  zipOf({
    'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>`,
    ...(header && { 'word/header1.xml': `<w:hdr>${header}</w:hdr>` }),
  });
