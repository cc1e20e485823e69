// npm runs this before it packs the project, which it also does to install from a git URL.
import fs from 'node:fs';
import path from 'node:path';
import { makeReady } from './make-ready.mjs';
import { ROOT } from './programs.mjs';

/**
 * For a global install from git, npm links its temporary clone into the global folder, unpacks the package through
 * that link, and deletes the clone (https://github.com/npm/cli/issues/6984). With a real folder in the link's place,
 * the package stays. Its dependencies would be lost on the way too, were they not bundled.
 * @returns {void}
 */
function replaceLinkToClone() {
  const { _PACOTE_NO_PREPARE_: isFromGit, npm_config_global_prefix: prefix } = process.env;
  if (!isFromGit || !prefix) return;
  const link = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'tidybatch');
  if (!fs.existsSync(link) || !fs.lstatSync(link).isSymbolicLink()) return;
  if (fs.realpathSync(link) !== fs.realpathSync(ROOT)) return;
  fs.unlinkSync(link);
  fs.mkdirSync(link);
}

makeReady();
replaceLinkToClone();
