import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { SourceFile } from '../sources/source-file.ts';
import { withPatternLimit } from '../work/pattern-limit.ts';
import { noText } from './document.ts';

/** Chrome's PDF reader, as WebAssembly. Its objects are addresses in its own memory, and 0 is a failure. */
export type Pdfium = WrappedPdfiumModule & { pdfium: { HEAPU8: Uint8Array; HEAPF32: Float32Array } };

export interface OpenPdf {
  library: Pdfium;
  pageCount: number;
  /** Does work on a page, from 0, and closes it. */
  withPage<Result>(number: number, work: (page: number) => Result): Result;
}

const WRONG_PASSWORD = 4;
const NO_FORM = 0;

let loading: Promise<Pdfium> | undefined;

async function load(): Promise<Pdfium> {
  const { init } = await import('@embedpdf/pdfium');
  const wasmBinary = fs.readFileSync(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'));
  const library = (await init({ wasmBinary, print() {}, printErr() {} })) as Pdfium;
  library.PDFiumExt_Init();
  return library;
}

export function withMemory<Result>({ pdfium }: Pdfium, bytes: number, work: (address: number) => Result): Result {
  const address = pdfium.wasmExports.malloc(bytes);
  try {
    return work(address);
  } finally {
    pdfium.wasmExports.free(address);
  }
}

function openPdf(library: Pdfium, document: number, name: string): OpenPdf {
  const hasForm = library.FPDF_GetFormType(document) !== NO_FORM;
  function withPage<Result>(number: number, work: (page: number) => Result): Result {
    const page = library.FPDF_LoadPage(document, number);
    if (!page) throw noText(name, 'damaged');
    try {
      return work(page);
    } finally {
      library.FPDF_ClosePage(page);
    }
  }
  return {
    library,
    pageCount: library.FPDF_GetPageCount(document),
    withPage(number, work) {
      // What was typed into a form is no part of its page until then. Only the copy in memory changes.
      if (hasForm) withPage(number, (page) => library.FPDFPage_Flatten(page, 0));
      return withPage(number, work);
    },
  };
}

/** Does work on a PDF, within a limit of time. */
export async function withPdf<Result>(file: SourceFile, work: (pdf: OpenPdf) => Result): Promise<Result> {
  if (file.stamp.size > LIMITS.documentBytes) throw noText(file.path, 'large');
  const bytes = fs.readFileSync(file.location);
  loading ??= load();
  const library = await loading;
  const run = (address: number): Result => {
    library.pdfium.HEAPU8.set(bytes, address);
    const document = library.FPDF_LoadMemDocument(address, bytes.length, '');
    if (!document) throw noText(file.path, library.FPDF_GetLastError() === WRONG_PASSWORD ? 'locked' : 'damaged');
    try {
      return work(openPdf(library, document, file.path));
    } finally {
      library.FPDF_CloseDocument(document);
    }
  };
  try {
    return withPatternLimit(() => withMemory(library, bytes.length + 1, run), LIMITS.documentSeconds);
  } catch (error) {
    if (error instanceof ProblemError && error.problem.code === 'no-text') throw error;
    // It was stopped half way, so the next file gets a fresh one.
    loading = undefined;
    throw noText(file.path, error instanceof ProblemError ? 'slow' : 'damaged');
  }
}
