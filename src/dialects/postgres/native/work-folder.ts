import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';

/** Reads the id of the running program until its input ends, which happens however smt ends, even by SIGKILL. */
const WATCHDOG = `trap '' INT TERM HUP
while read -r line; do pid=$line; done
if [ -n "$pid" ]; then
  kill -"$2" "$pid"
  for try in 1 2 3 4 5 6 7 8 9 10; do kill -0 "$pid" && sleep 0.2; done
  kill -KILL "$pid"
fi
rm -rf "$1"`;

export const WORK_PREFIX = 'smt-work-';

export interface ServerProcess {
  child: ChildProcess;
  /** Resolves when the program has ended: with what went wrong, or with undefined. */
  ended: Promise<string | undefined>;
}

/** A folder that only its owner can open, with one program at a time running in it. Neither outlives smt. */
export class WorkFolder {
  readonly path: string;
  readonly #watchdog: ChildProcess;
  readonly #removed: Promise<unknown>;
  #running: ServerProcess | undefined;

  constructor(
    parent: string,
    private readonly stopSignal: 'QUIT' | 'KILL' = 'KILL',
  ) {
    this.path = mkdtempSync(join(parent, WORK_PREFIX));
    this.#watchdog = spawn('/bin/sh', ['-c', WATCHDOG, 'smt-watchdog', this.path, stopSignal], {
      cwd: '/',
      env: { PATH: '/usr/bin:/bin:/run/current-system/sw/bin' },
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    });
    this.#removed = new Promise((done) => this.#watchdog.on('exit', done).on('error', done));
    // A watchdog that was killed must not end the run.
    this.#watchdog.stdin?.on('error', () => {});
  }

  /** The program has its own process group, so that Ctrl-C reaches only smt, which then stops it in order. */
  start(file: string, args: string[], options: SpawnOptions & { input?: string }): ServerProcess {
    const child = spawn(file, args, {
      cwd: this.path,
      env: {},
      ...options,
      stdio: ['pipe', 'ignore', 'pipe'],
      detached: true,
    });
    this.#watchdog.stdin?.write(`${child.pid ?? ''}\n`);
    child.stdin?.on('error', () => {}).end(options.input);
    let errors = '';
    child.stderr?.on('data', (text) => (errors = (errors + String(text)).slice(-4000)));
    const ended = new Promise<string | undefined>((done) => {
      child.on('error', (error) => done(error.message));
      child.on('close', (code, signal) => {
        if (this.#running?.child === child) this.#watchdog.stdin?.write('\n');
        done(code === 0 ? undefined : errors.trim() || `it ended with ${signal ?? `exit code ${code}`}`);
      });
    });
    return (this.#running = { child, ended });
  }

  /** Throws with the first lines of the program's errors. */
  async run(...command: Parameters<WorkFolder['start']>): Promise<void> {
    const failure = await this.start(...command).ended;
    if (failure !== undefined) throw new Error(failure.split('\n', 2).join('; '));
  }

  async remove(): Promise<void> {
    this.#running?.child.kill(`SIG${this.stopSignal}`);
    await this.#running?.ended;
    this.#running = undefined;
    this.#watchdog.stdin?.end('\n');
    await this.#removed;
  }
}
