import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { vi } from 'vitest';

const WINESERVER = fs.existsSync('/usr/lib/wine/wineserver') ? '/usr/lib/wine/wineserver' : 'wineserver';

export const until = <Value>(look: () => Value | Promise<Value>): Promise<NonNullable<Value>> =>
  vi.waitUntil(look, { timeout: 120_000, interval: 20 }) as Promise<NonNullable<Value>>;

/** A fresh Windows 10 of Wine's making, whose browser only notes what it is asked to open. */
export class Wine {
  readonly #prefix = fs.mkdtempSync(path.join(os.tmpdir(), 'tidybatch-wine-'));
  readonly #env = {
    ...process.env,
    WINEPREFIX: this.#prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    LC_ALL: 'C.UTF-8',
  };
  readonly #server = spawn(WINESERVER, ['-f', '-p'], { env: this.#env, stdio: 'ignore' });
  #outputs = 0;
  readonly profile = `C:\\users\\${os.userInfo().username}`;

  /** Where a path on drive C lies on this computer. */
  at(windowsPath: string): string {
    return path.join(this.#prefix, 'drive_c', ...windowsPath.split('\\').slice(1));
  }

  async boot(): Promise<void> {
    await this.run(['wineboot', '-i']);
    await this.run(['winecfg', '-v', 'win10']);
    execFileSync('makensis', ['-V2', `-DOUTPUT=${this.at('C:\\stand-in.exe')}`, '.ci/windows/stand-in.nsi']);
    await this.setRegistry('HKCR\\http\\shell\\open\\command', ['/ve', '/d', 'C:\\stand-in.exe "%1"']);
    await this.run(['reg', 'delete', 'HKCR\\http\\shell\\open\\ddeexec', '/f']);
  }

  async setRegistry(key: string, value: string[]): Promise<void> {
    await this.run(['reg', 'add', key, ...value, '/f']);
  }

  /** Node.js under Wine cannot write to a Unix pipe, so output goes through a file. */
  async run(command: string[], env: object = {}): Promise<{ code: number | null; output: string }> {
    const location = path.join(this.#prefix, `output-${this.#outputs++}`);
    const file = fs.openSync(location, 'w');
    const child = spawn('wine', command, { env: { ...this.#env, ...env }, stdio: ['ignore', file, file] });
    fs.closeSync(file);
    const [code] = await once(child, 'exit');
    return { code, output: fs.existsSync(location) ? fs.readFileSync(location, 'utf8') : '' };
  }

  /** The next address that the browser is given. */
  async opened(): Promise<string> {
    const note = this.at('C:\\opened.txt');
    await until(() => fs.existsSync(note));
    const [address] = /http:[^"\s]+/.exec(fs.readFileSync(note, 'utf8')) ?? [''];
    fs.rmSync(note);
    return address;
  }

  /** Opens a file as Excel does. Resolves to how to close it. */
  async hold(file: string): Promise<() => Promise<unknown>> {
    const flag = this.at('C:\\holding');
    const ended = this.run(['C:\\stand-in.exe'], { HOLD_FILE: file, HOLD_FLAG: 'C:\\holding' });
    await until(() => fs.existsSync(flag));
    return () => {
      fs.rmSync(flag);
      return ended;
    };
  }

  /** Wine's server ends this Windows' programs with it. */
  async close(): Promise<void> {
    this.#server.kill('SIGINT');
    if (this.#server.exitCode === null) await once(this.#server, 'exit');
    fs.rmSync(this.#prefix, { recursive: true, force: true, maxRetries: 5 });
  }
}
