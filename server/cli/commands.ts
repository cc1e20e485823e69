import fs from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { ProblemError } from '../../shared/problems.ts';
import { VERSION } from '../http/installation.ts';
import { EXIT } from './exit-codes.ts';
import { logErrorsTo, sayWhyEnding, tellLauncher } from './log.ts';
import { absolutePath, dataDirOption, existingFolder, memoryOption, minutes, wholeNumber } from './options.ts';
import type { RunOptions } from './run.ts';
import type { ServeOptions } from './serve.ts';
import type { UndoOptions } from './undo.ts';

const JSON_HELP = 'print the outcome as one JSON object';
const EXIT_HELP = `
Exit codes:
  ${EXIT.done}    done
  ${EXIT.failed}    the job failed, or a file is blocked (with --skip-blocked too)
  ${EXIT.wrongUsage}    wrong usage, or a recipe that is not valid
  ${EXIT.stopped}  stopped by Ctrl+C, with the files as they were`;

/** Each command loads its own code, so that `--help` is instant and `run` never loads the web server. */
function describeCommands(): Command {
  const program = new Command('tidybatch').exitOverride().showHelpAfterError('Add --help to see how it is used.');
  program
    .description('Truncate, suppress, dedupe and rename files in bulk. Without a command, it opens the page.')
    .version(VERSION)
    .enablePositionalOptions()
    .argument('[paths...]', 'a folder, or files, to open the page on')
    .option('--port <n>', 'the port to serve on; 0 takes any free one', wholeNumber(0, 65_535))
    .option('--no-open', 'do not open the browser')
    .addOption(dataDirOption())
    .option(
      '--root <dir>',
      'reach only this folder; may be repeated (default: the home folder and the drives)',
      (text: string, earlier: string[] = []) => [...earlier, existingFolder(text)],
    )
    .addOption(memoryOption())
    .option('--quit-after <minutes>', 'stop once no page has been open and no job has run for so long', minutes)
    .option('--log <file>', 'also write errors to this file, for a start without a window', absolutePath)
    // Or `tidybatch --root DIR run …` would look limited, and not be.
    .hook('preSubcommand', (_, command) => {
      const early = program.options.find((option) => program.getOptionValueSource(option.attributeName()) === 'cli');
      if (early) program.error(`error: '${early.long}' cannot come before '${command.name()}'`);
    })
    .action(async (paths: string[], options: ServeOptions) => {
      const unknown = paths.find((given) => !fs.existsSync(given));
      if (unknown !== undefined) program.error(`error: unknown command '${unknown}', and no such file or folder`);
      if (options.log) logErrorsTo(options.log);
      const locations = paths.map(absolutePath);
      await (await import('./serve.ts')).serve(locations, options);
    });

  const addCommand = (name: string): Command => program.command(name).allowExcessArguments(false);
  addCommand('run')
    .description('run a recipe on a folder; only a preview, unless it has --apply or --out')
    .argument('<recipe>', 'a recipe, as a JSON file', absolutePath)
    .argument('<folder>', 'the folder that holds the files', existingFolder)
    .addOption(new Option('--apply', 'change the files in the folder').conflicts('out'))
    .option('--out <dir>', 'save the results in this folder, and leave the files as they are', absolutePath)
    .option('--skip-blocked', 'apply the other files even if some are blocked')
    .option('--json', JSON_HELP)
    .addOption(dataDirOption())
    .addOption(memoryOption())
    .addHelpText('after', EXIT_HELP)
    .action(async (recipe: string, folder: string, options: RunOptions) =>
      (await import('./run.ts')).run(recipe, folder, options),
    );
  addCommand('undo')
    .description('take back a job that was applied, here or on the page')
    .argument('<job-id>', 'the id that `run` printed')
    .option('--skip-changed', 'undo the rest, if some files have changed since')
    .option('--json', JSON_HELP)
    .addOption(dataDirOption())
    .action(async (id: string, options: UndoOptions) => (await import('./undo.ts')).undo(id, options));
  addCommand('quit')
    .description('stop the running app, which first takes back whatever is under way')
    .addOption(dataDirOption())
    .action(async ({ dataDir }: ServeOptions) => (await import('./running-app.ts')).quitRunningApp(dataDir));
  addCommand('shortcut')
    .description('make something to double-click that starts Tidybatch')
    .argument('[folder]', 'where to put it (default: the desktop; on Linux, the applications menu)', absolutePath)
    .action(async (folder?: string) => (await import('./shortcut.ts')).makeShortcut(folder));
  return program;
}

export async function runCommandLine(argv: string[]): Promise<void> {
  try {
    await describeCommands().parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) {
      tellLauncher(error.message);
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.wrongUsage;
      return;
    }
    if (error instanceof ProblemError) sayWhyEnding(error.message);
    else console.error(error);
    process.exitCode = EXIT.failed;
  }
}
