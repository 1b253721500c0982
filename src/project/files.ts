import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { codeOf, messageOf, SmtError, usageError } from '../core/errors.js';
import type { Script } from '../core/migration.js';
import { compareText } from '../core/version-order.js';
import { decode } from './decode.js';
import { refuseSize } from './limits.js';
import { isInside, slashed } from './paths.js';

export interface FileEntry {
  name: string;
  path: string;
  kind: 'file' | 'folder';
  /** Set where it is neither, as with a link that leads nowhere. It counts as a file that cannot be read. */
  isBroken?: boolean;
}

export interface FileOptions {
  /** Paths are shown relative to this folder. */
  root: string;
  /** Refuses to read anything outside this folder. */
  confinedTo?: string;
  /** The code page of files that are not Unicode. */
  encoding?: string;
}

/** What editors and operating systems leave beside real files. */
const JUNK_FILE = /^[.#]|^~\$|~$|^(__MACOSX|Thumbs\.db|desktop\.ini)$|\.(swp|bak|orig|rej|tmp)$/i;

const SMALL = Buffer.allocUnsafe(1 << 16);

/** Most scripts fit one buffer, and need neither their size nor memory of their own. The next call overwrites it. */
function readSmall(path: string): Buffer | undefined {
  const handle = openSync(path, 'r');
  try {
    let length = 0;
    // A network file system may give a file in pieces, so only a read of nothing shows its end.
    for (let more = -1; more !== 0 && length < SMALL.length; length += more)
      more = readSync(handle, SMALL, length, SMALL.length - length, null);
    return length < SMALL.length ? SMALL.subarray(0, length) : undefined;
  } finally {
    closeSync(handle);
  }
}

function readLarge(path: string, label: string, maxBytes: number | undefined): Buffer {
  refuseSize(statSync(path).size, label, maxBytes);
  return readFileSync(path);
}

export function byName(a: FileEntry, b: FileEntry): number {
  return compareText(a.name, b.name);
}

/** All reading of a project's files. It is synchronous, which for many small files is several times faster. */
export class Files {
  #realRoot: string | undefined;
  /** Detecting a layout and reading it look into the same folders. */
  readonly #listed = new Map<string, FileEntry[]>();
  /** The listed entries that are no links. Their folder was found to be in the workspace, so they are too. */
  readonly #confined = new Set<string>();
  readonly #broken = new Set<string>();

  constructor(private readonly options: FileOptions) {}

  withEncoding(encoding: string | undefined): Files {
    return new Files({ ...this.options, encoding });
  }

  get isConfined(): boolean {
    return this.options.confinedTo !== undefined;
  }

  label(path: string): string {
    const { root } = this.options;
    const inside = isInside(path, root) ? path.slice(root.length + 1) : relative(root, path);
    return slashed(inside.startsWith('..') ? path : inside || '.');
  }

  /** The opposite of `label`. */
  pathOf(label: string): string {
    return resolve(this.options.root, label);
  }

  kind(path: string): FileEntry['kind'] | null {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isDirectory() ? 'folder' : stats?.isFile() ? 'file' : null;
    } catch {
      return null;
    }
  }

  #access<T>(path: string, read: () => T): T {
    try {
      const { confinedTo } = this.options;
      if (confinedTo === undefined || this.#confined.has(path)) return read();
      const inside = relative((this.#realRoot ??= realpathSync(confinedTo)), realpathSync.native(path));
      // A checkout keeps its token in .git.
      if (!isAbsolute(inside) && !inside.split(sep).some((part) => part === '..' || part === '.git')) return read();
    } catch (error) {
      if (error instanceof SmtError) throw error;
      const reason = codeOf(error) === 'ENOENT' ? 'it does not exist' : messageOf(error);
      throw usageError(
        'unreadable',
        `Cannot read ${this.label(path)}: ${reason}.`,
        'Check the path and its permissions.',
        { location: { file: this.label(path) } },
      );
    }
    throw usageError(
      'outside-workspace',
      `${this.label(path)} leads outside the repository's files.`,
      'Keep it inside the repository, and outside .git.',
      { location: { file: this.label(path) } },
    );
  }

  /** Sorted by name. Links are followed, and junk files are left out. */
  list(folder: string): readonly FileEntry[] {
    let entries = this.#listed.get(folder);
    if (!entries) this.#listed.set(folder, (entries = this.#list(folder)));
    return entries;
  }

  #list(folder: string): FileEntry[] {
    const entries: FileEntry[] = [];
    for (const found of this.#access(folder, () => readdirSync(folder, { withFileTypes: true }))) {
      if (JUNK_FILE.test(found.name)) continue;
      const name = found.name.normalize();
      const path = folder + sep + found.name;
      const own = found.isFile() ? 'file' : found.isDirectory() ? 'folder' : null;
      const kind = own ?? this.kind(path);
      if (own && this.isConfined) this.#confined.add(path);
      if (kind === null) this.#broken.add(path);
      entries.push(kind === null ? { name, path, kind: 'file', isBroken: true } : { name, path, kind });
    }
    return entries.sort(byName);
  }

  text(path: string, maxBytes?: number): string {
    const file = this.label(path);
    if (this.#broken.size > 0 && this.#broken.has(path))
      throw usageError('unreadable', `${file} leads to no file or folder.`, 'Fix or remove it.', {
        location: { file },
      });
    const bytes = this.#access(path, () => readSmall(path) ?? readLarge(path, file, maxBytes));
    return decode(bytes, file, this.options.encoding);
  }

  /** A down that cannot be decoded becomes a script that fails to compile, which stops only a plan that runs it. */
  down(path: string): Script {
    try {
      return this.script(path);
    } catch (error) {
      if (!(error instanceof SmtError && error.problem.code === 'bad-encoding')) throw error;
      return {
        file: this.label(path),
        line: 1,
        text: `-- smt: unreadable ${error.message}\n-- ${error.problem.next.join(' ')}`,
      };
    }
  }

  script(path: string): Script {
    return { file: this.label(path), line: 1, text: this.text(path) };
  }
}
