import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Quicker than PowerShell, which `open` uses. Offices often forbid one of the two. */
async function startsOnWindows(url: string): Promise<boolean> {
  const options = { stdio: 'ignore', windowsHide: true, windowsVerbatimArguments: true } as const;
  const child = spawn(process.env.ComSpec ?? 'cmd.exe', [`/d /c start "" "${url}"`], options);
  return once(child, 'exit').then(
    ([code]) => code === 0,
    () => false,
  );
}

/** Calls `onFailure` if no browser opens, which on Linux may be known only much later. */
export async function openBrowser(url: string, onFailure: () => void): Promise<void> {
  if (process.platform === 'win32' && (await startsOnWindows(url))) return;
  try {
    const child = await (await import('open')).default(url);
    // On Windows it has ended already.
    if (child.exitCode) onFailure();
    else child.on('error', onFailure).on('exit', (code) => code && onFailure());
  } catch {
    onFailure();
  }
}
