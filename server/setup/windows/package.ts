// Makes the Windows installer and the portable ZIP, in dist/package.
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import yazl from 'yazl';
import { giveUp, ROOT, run } from '../programs.mjs';
import { noticesFor } from './notices.ts';
import { copyPackage, runtimePackages } from './packages.ts';

const OUTPUT = path.join(ROOT, 'dist', 'package');
const STAGE = path.join(OUTPUT, 'Tidybatch');
const COMMAND = '@"%~dp0node.exe" "%~dp0dist\\server\\main.js" %*\r\n';
const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

function makensis(script: string, defines: Record<string, string> = {}): void {
  const flags = Object.entries({ ...defines, STAGE, VERSION: version }).map(([name, value]) => `-D${name}=${value}`);
  if (run('makensis', ['-V2', '-WX', ...flags, path.join(ROOT, 'launchers', 'windows', script)])) return;
  giveUp('makensis failed or is missing. It needs NSIS 3 with its 64-bit parts, such as Debian’s package nsis.');
}

function stage(runtime: string): void {
  const app = path.join(STAGE, 'app');
  fs.rmSync(OUTPUT, { recursive: true, force: true });
  for (const part of ['package.json', 'dist/server', 'dist/client']) {
    fs.cpSync(path.join(ROOT, part), path.join(app, part), { recursive: true });
  }
  for (const folder of runtimePackages()) copyPackage(folder, app);
  fs.copyFileSync(path.join(runtime, 'node.exe'), path.join(app, 'node.exe'));
  fs.writeFileSync(path.join(app, 'tidybatch.cmd'), COMMAND);
  fs.writeFileSync(path.join(STAGE, 'NOTICES.txt'), `\uFEFF${noticesFor(runtime)}`);
  makensis('launcher.nsi');
}

async function zipStage(target: string, compressionLevel: number): Promise<void> {
  const zip = new yazl.ZipFile();
  for (const name of fs.readdirSync(STAGE, { recursive: true, encoding: 'utf8' }).sort()) {
    const location = path.join(STAGE, name);
    if (fs.statSync(location).isFile()) zip.addFile(location, `Tidybatch/${name}`, { compressionLevel });
  }
  zip.end();
  await pipeline(zip.outputStream, fs.createWriteStream(target));
}

const { values } = parseArgs({ options: { node: { type: 'string' }, quick: { type: 'boolean' } } });
const given = values.node ?? process.env.TIDYBATCH_WINDOWS_NODE ?? '';
const runtime = path.resolve(process.env.INIT_CWD ?? '', given);
if (!given || !fs.existsSync(path.join(runtime, 'node.exe'))) {
  giveUp(
    'Name a folder with Node.js for 64-bit Windows, from nodejs.org or conda-forge: npm run package -- --node DIR',
  );
}

const [installer, portable] = ['setup.exe', 'portable.zip'].map((end) =>
  path.join(OUTPUT, `Tidybatch-${version}-${end}`),
);
stage(runtime);
makensis('installer.nsi', { OUTPUT: installer, COMPRESSOR: values.quick ? 'zlib' : 'lzma' });
await zipStage(portable, values.quick ? 1 : 9);
fs.rmSync(STAGE, { recursive: true });
for (const made of [installer, portable]) console.log(`${made}: ${Math.round(fs.statSync(made).size / 2 ** 20)} MB`);
