import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf, usageError } from '../core/errors.js';
import type { Step } from '../core/migration.js';
import type { Files } from './files.js';
import type { Layout } from './layouts/layout.js';
import { lineEndOf } from './layouts/line-changes.js';

/** A down before it has a layout's form. */
export interface DownContents {
  /** Comment lines. */
  header: string[];
  /** With their terminators. */
  statements: string[];
  /** Whether one of them cannot run in a transaction. */
  noTransaction: boolean;
}

export interface FileChange {
  path: string;
  bytes: Uint8Array;
}

/** The down as the layout's own tool needs it. In a file that has the up too, it starts with its marker. */
export function downText({ downs }: Layout, step: Step, { header, statements, noTransaction }: DownContents): string {
  const own = downs?.body?.(statements, noTransaction) ?? statements;
  const body = own.reduce(
    (text, sql, at) => `${text}${sql.includes('\n') || own[at - 1]?.includes('\n') ? '\n\n' : '\n'}${sql}`,
    '',
  );
  const sql = [header.join('\n'), body.trimStart()].filter(Boolean).join('\n\n');
  if (downs?.text) return downs.text(step, sql, noTransaction);
  // sqlx's mark, which smt reads in every layout of numbered files.
  return noTransaction && step.up.text.startsWith('-- no-transaction') ? `-- no-transaction\n${sql}` : sql;
}

/** A down is named as the project's other downs are. Supabase and sqlx would run `NAME.down.sql` beside `NAME.sql` as an up. */
function numberedDown(up: string, others: readonly [up: string, down: string][]): string {
  const [folder, name] = [dirname(up), basename(up)];
  if (/^ups?$/i.test(basename(folder))) {
    const usual = others[0] ? basename(dirname(others[0][1])) : 'down';
    return join(dirname(folder), usual, name.replace(/\.up(?=\.sql$)/i, '.down'));
  }
  const paired = name.replace(/\.(up|do)(?=\.)/i, (found) => (/up/i.test(found) ? '.down' : '.undo'));
  if (paired !== name) return join(folder, paired);
  for (const [otherUp, otherDown] of others) {
    const stem = basename(otherUp).replace(/([_-]up)?\.sql$/i, '');
    if (dirname(otherUp) === dirname(otherDown) && basename(otherDown).startsWith(stem))
      return join(
        folder,
        name.replace(/([_-]up)?\.sql$/i, (end) => (otherUp.endsWith(end) || end.length === 4 ? '' : end.slice(0, -4))) +
          basename(otherDown).slice(stem.length),
      );
    if (basename(otherDown) === basename(otherUp) && dirname(otherUp) === folder) return join(dirname(otherDown), name);
  }
  return join(folder, 'down', name);
}

/** Where a step's down is, or belongs. `steps` are all of the project's. */
export function downPath(files: Files, layout: Layout, step: Step, steps: readonly Step[]): string {
  const up = files.pathOf(step.up.file);
  if (step.up.downFile !== undefined) return files.pathOf(step.up.downFile);
  if (step.down) return files.pathOf(step.down.file);
  if (layout.downs?.edit) return up;
  const own = layout.upName === undefined ? layout.downs?.path?.(up) : join(dirname(up), 'down.sql');
  if (own !== undefined) return own;
  const others = steps.flatMap(({ up: other, down }): [string, string][] =>
    down ? [[files.pathOf(other.file), files.pathOf(down.file)]] : [],
  );
  return numberedDown(up, others);
}

/** What gives a step this down. It has the line ends of the up. */
export function downChanges(
  files: Files,
  layout: Layout,
  step: Step,
  path: string,
  text: string,
  noTransaction: boolean,
): FileChange[] {
  const { downs } = layout;
  if (downs?.edit) return [{ path, bytes: downs.edit(files, step, path, text) }];
  const lineEnd = lineEndOf(readFileSync(files.pathOf(step.up.file)));
  const change = (file: string, lines: string): FileChange => ({
    path: file,
    bytes: Buffer.from(`${lines}\n`.replaceAll('\n', lineEnd)),
  });
  if (!step.down && existsSync(path))
    throw usageError(
      'exists',
      `${files.label(path)} exists, but is not read as this down.`,
      'Move it away, or take it out of `ignore`.',
    );
  const [settings, setting] = [layout.settingsFile?.(path), downs?.noTransactionSetting];
  const needsSettings = noTransaction && settings && setting && !existsSync(settings);
  return [change(path, text), ...(needsSettings ? [change(settings, setting)] : [])];
}

/** Writes all of the changes or none, and gives the way back. */
export function writeChanges(files: Files, changes: readonly FileChange[]): () => void {
  const undos: (() => void)[] = [];
  const undo = (): void =>
    undos
      .splice(0)
      .toReversed()
      .forEach((each) => each());
  for (const { path, bytes } of changes) {
    try {
      const old = existsSync(path) ? readFileSync(path) : undefined;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
      undos.push(() => (old ? writeFileSync(path, old) : rmSync(path)));
    } catch (error) {
      undo();
      throw usageError(
        'unwritable',
        `Cannot write ${files.label(path)}: ${messageOf(error)}`,
        'Check the path and its permissions.',
      );
    }
  }
  return undo;
}
