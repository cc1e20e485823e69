import type { FileItem } from '../../shared/api/plans.ts';
import { unparkedJson } from '../work/parked/marks.ts';
import { appendJsonLines } from '../work/shelf/json-lines.ts';
import { LineReader, readingFile } from '../work/shelf/lines.ts';
import { print } from './printable.ts';

/** A plan's files for `--json`, kept on disk until the command ends. */
export class SavedFiles {
  readonly #location: string;

  constructor(location: string) {
    this.#location = location;
  }

  add(page: FileItem[]): void {
    appendJsonLines(this.#location, [page]);
  }

  async print(): Promise<void> {
    let separator = '';
    for (const page of new LineReader(readingFile(this.#location)).linesFrom(0)) {
      if (page === '[]') continue;
      await print(separator + page.slice(1, -1));
      separator = ',';
    }
  }
}

/** One line of JSON: the job's fields, with `error` and `files` where there are any. */
export async function printReport(
  job: object | undefined,
  files: SavedFiles | undefined,
  error: unknown,
): Promise<void> {
  for (const piece of unparkedJson(JSON.stringify({ ...job, error }).slice(0, -1))) await print(piece);
  if (!job || !files) return print('}\n');
  await print(',"files":[');
  await files.print();
  await print(']}\n');
}
