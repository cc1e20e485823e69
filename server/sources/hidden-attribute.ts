// Node cannot see Windows' hidden and system attributes, so cmd is asked. Its paths go by variables, and so stay text.
import { spawnSync } from 'node:child_process';

/** cmd takes a line of 8,191 characters, once its variables are filled in. */
const MOST_CHARACTERS = 7500;
const CHARACTERS_PER_FOLDER = 80;
/** No name holds it. */
const END = '*';

/** A folder with only the system attribute is one with an icon of its own, which Explorer shows. */
const listing = (number: number): string =>
  `dir /a:h /b "%TIDYBATCH_${number}%" & dir /a:s-d /b "%TIDYBATCH_${number}%" & echo ${END}`;

/** The hidden names in each of the first folders, as many as one start of cmd takes. Undefined where it is forbidden. */
export function hiddenNamesIn(folders: string[]): Set<string>[] | undefined {
  let room = MOST_CHARACTERS;
  const asked = folders.filter((folder, number) => {
    room -= 2 * folder.length + CHARACTERS_PER_FOLDER;
    return room > 0 || number === 0;
  });
  const env = {
    ...process.env,
    DIRCMD: '',
    ...Object.fromEntries(asked.map((folder, at) => [`TIDYBATCH_${at}`, `${folder}*`])),
  };
  const { stdout } = spawnSync(
    process.env.ComSpec ?? 'cmd.exe',
    [`/d /u /v:off /s /c "${asked.map((_, number) => listing(number)).join(' & ')}"`],
    {
      env,
      encoding: 'utf16le',
      maxBuffer: 2 ** 28,
      stdio: ['ignore', 'pipe', 'ignore'],
      windowsHide: true,
      windowsVerbatimArguments: true,
    },
  );
  const answers = (stdout ?? '').split(END).slice(0, -1);
  return answers.length === asked.length ? answers.map((answer) => new Set(answer.split(/\r?\n/))) : undefined;
}
