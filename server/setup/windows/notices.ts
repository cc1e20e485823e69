import fs from 'node:fs';
import path from 'node:path';
import { giveUp, ROOT } from '../programs.mjs';
import { noticeOf, runtimePackages } from './packages.ts';

/** Built into the server's own files. The page's build lists its packages by itself. */
const BUILT_IN = ['node_modules/date-fns', 'node_modules/assemblyscript'];
const NSIS =
  'The installer and Tidybatch.exe are made with NSIS, copyright its contributors, under the zlib/libpng licence. Its LZMA module is under the Common Public License 1.0. See https://nsis.sourceforge.io/License';

/** An official download has it beside node.exe. Conda keeps it with the package that the folder was made from. */
function nodeLicence(runtime: string): string {
  const meta = path.join(runtime, 'conda-meta');
  const unpacked = (fs.existsSync(meta) ? fs.readdirSync(meta) : [])
    .filter((name) => name.startsWith('nodejs-'))
    .map((name) => JSON.parse(fs.readFileSync(path.join(meta, name), 'utf8')).extracted_package_dir);
  const folders = [runtime, ...unpacked.map((folder) => path.join(folder, 'info', 'licenses'))];
  const location = folders.map((folder) => path.join(folder, 'LICENSE')).find(fs.existsSync);
  return location ? fs.readFileSync(location, 'utf8') : giveUp(`Put Node.js’s LICENSE file into ${runtime}.`);
}

/** The licences of all that the package holds. */
export function noticesFor(runtime: string): string {
  const notices = [
    { title: 'Node.js', text: nodeLicence(runtime) },
    { title: 'NSIS', text: NSIS },
    { title: 'The page', text: fs.readFileSync(path.join(ROOT, 'dist/client/licenses.md'), 'utf8') },
    ...[...BUILT_IN, ...runtimePackages()].map(noticeOf),
  ];
  const parts = notices.map(({ title, text }) => `===== ${title} =====\n\n${text.trim()}\n`);
  return ['Tidybatch includes the work of others, under these licences.\n', ...parts].join('\n');
}
