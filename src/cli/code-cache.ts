import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

const DIGEST_BYTES = 32;
const FOLDER_NAME = /^[\da-f]{16}$/;
const KEPT_MS = 30 * 24 * 3600 * 1000;

/** V8 checks only the length of the source, and would crash on damaged data. */
function digestOf(source: Buffer, data: Buffer): Buffer {
  return createHash('sha256').update(source).update(data).digest();
}

function isPrivate(path: string): boolean {
  const { uid, mode } = statSync(path);
  return process.getuid === undefined || (uid === process.getuid() && (mode & 0o022) === 0);
}

function ownerOfNearest(path: string): number {
  return existsSync(path) ? statSync(path).uid : ownerOfNearest(dirname(path));
}

/** Keeps V8's compiled code from one run to the next. Node's own cache lacks the functions that a run compiles late. */
export class CodeCache {
  readonly #missed: { entry: string; source: Buffer; script: Script }[] = [];
  readonly #folder: string;

  /** Runs with the same `key` share their code. */
  constructor(
    private readonly root: string,
    key: string,
  ) {
    this.#folder = join(root, createHash('sha256').update(key).digest('hex').slice(0, 16));
  }

  #read(entry: string, source: Buffer): Buffer | undefined {
    try {
      if (!isPrivate(this.#folder)) return undefined;
      const content = readFileSync(entry);
      const data = content.subarray(DIGEST_BYTES);
      return digestOf(source, data).equals(content.subarray(0, DIGEST_BYTES)) ? data : undefined;
    } catch {
      return undefined;
    }
  }

  /** A CommonJS file as a script that gives its module function. */
  compile(filename: string): Script {
    const source = readFileSync(filename);
    const entry = join(this.#folder, `${basename(filename)}.bin`);
    const cachedData = this.#read(entry, source);
    const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
    const script = new Script(code, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) this.#missed.push({ entry, source, script });
    return script;
  }

  /** Stores what was not found, with all that the run has compiled. A cache that cannot be written only costs time. */
  save(): void {
    if (this.#missed.length === 0) return;
    try {
      // Under sudo, root would make folders in a user's home that the user cannot write to.
      if (process.getuid?.() === 0 && ownerOfNearest(this.root) !== 0) return;
      mkdirSync(dirname(this.root), { recursive: true });
      mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
      if (!isPrivate(this.#folder)) return;
      for (const { entry, source, script } of this.#missed) {
        const [data, draft] = [script.createCachedData(), `${entry}.${process.pid}`];
        writeFileSync(draft, Buffer.concat([digestOf(source, data), data]));
        renameSync(draft, entry);
      }
      this.#removeOld();
    } catch {}
  }

  /** Those of other versions of smt and Node. One that is still in use is made again. */
  #removeOld(): void {
    for (const name of readdirSync(this.root).filter((each) => FOLDER_NAME.test(each))) {
      const folder = join(this.root, name);
      if (Date.now() - statSync(folder).mtimeMs > KEPT_MS) rmSync(folder, { recursive: true, force: true });
    }
  }
}
