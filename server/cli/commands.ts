import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError } from 'commander';
import { ProblemError } from '../../shared/problems.ts';
import { EXIT } from './exit-codes.ts';
import { absolutePath, dataDirOption, existingFolder, memoryOption, wholeNumber } from './options.ts';
import type { ServeOptions } from './serve.ts';

// This runs as dist/server/cli/commands.js.
const HOME = fileURLToPath(new URL('../../..', import.meta.url));
const { version, description } = JSON.parse(fs.readFileSync(path.join(HOME, 'package.json'), 'utf8'));

/** Each command loads its own code, so that `--help` is instant and `run` never loads the web server. */
function describeCommands(): Command {
  const program = new Command('tidybatch').exitOverride().showHelpAfterError('Add --help to see how it is used.');
  program
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .option('--port <n>', 'the port to serve on; 0 takes any free one', wholeNumber(0, 65_535))
    .option('--no-open', 'do not open the browser')
    .addOption(dataDirOption())
    .option(
      '--root <dir>',
      'reach only this folder; may be repeated (default: the home folder and the drives)',
      (text: string, earlier: string[] = []) => [...earlier, existingFolder(text)],
    )
    .addOption(memoryOption())
    .action(async (options: ServeOptions) => (await import('./serve.ts')).serve(options));
  program
    .command('shortcut')
    .description('make something to double-click that starts Tidybatch')
    .argument('[folder]', 'where to put it (default: the desktop; on Linux, the applications menu)', absolutePath)
    .action(async (folder?: string) => (await import('./shortcut.ts')).makeShortcut(HOME, folder));
  return program;
}

export async function runCommandLine(argv: string[]): Promise<void> {
  try {
    await describeCommands().parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.wrongUsage;
      return;
    }
    console.error(error instanceof ProblemError ? error.message : error);
    process.exitCode = EXIT.failed;
  }
}
