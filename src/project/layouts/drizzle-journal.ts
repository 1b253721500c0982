import { randomUUID } from 'node:crypto';
import { isAbsolute, join } from 'node:path';
import { messageOf } from '../../core/errors.js';
import type { Files } from '../files.js';
import { LIMITS } from '../limits.js';
import { layoutError, throwFirst, type Report } from './reader.js';
import { journalPath } from './signs.js';

export interface JournalEntry {
  /** The script's name without `.sql`. */
  tag: string;
  /** In milliseconds. Drizzle's table knows the migration by it. */
  when: number;
  idx?: unknown;
  version?: unknown;
  breakpoints?: unknown;
}

export interface Journal {
  version?: unknown;
  dialect?: unknown;
  entries: JournalEntry[];
}

type JsonObject = Record<string, unknown>;

const RESTORE = 'Restore it from version control, or finish the merge that changed it.';
const isObject = (value: unknown): value is JsonObject => typeof value === 'object' && value !== null;

/** Drizzle Kit names a snapshot by the first part of the tag. */
export function snapshotPath(folder: string, tag: string): string {
  return join(folder, 'meta', `${tag.split('_', 1)[0]}_snapshot.json`);
}

function readJson(files: Files, path: string): JsonObject {
  const text = files.text(path, LIMITS.index);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw layoutError(files, path, `is not valid JSON: ${messageOf(error).split('\n', 1)[0]}`, RESTORE);
  }
  if (!isObject(value)) throw layoutError(files, path, 'is not a JSON object.', RESTORE);
  return value;
}

/** As Drizzle Kit writes it. */
export function toJson(files: Files, path: string, value: object): string {
  try {
    return JSON.stringify(value, null, 2);
  } catch {
    throw layoutError(files, path, 'is nested too deeply.', RESTORE);
  }
}

/** Leaves out the entries that name no script of its folder. */
export function readJournal(files: Files, folder: string, report: Report = throwFirst): Journal {
  const path = journalPath(folder);
  const journal = readJson(files, path);
  const { entries } = journal;
  if (!Array.isArray(entries)) throw layoutError(files, path, 'has no list of `entries`.', RESTORE);
  const namesScript = (entry: unknown, index: number): entry is JournalEntry => {
    const { tag, when } = isObject(entry) ? entry : { tag: undefined, when: undefined };
    const hasTag = typeof tag === 'string' && tag !== '';
    if (!hasTag || !/^\d{1,16}$/.test(isObject(when) ? '' : String(when)))
      report(layoutError(files, path, `lacks a \`tag\` or a number for \`when\` in entry ${index + 1}.`, RESTORE));
    if (!hasTag || !(isAbsolute(tag) || tag.split(/[\\/]/).includes('..'))) return hasTag;
    report(layoutError(files, path, `lists ${tag}, which is outside its folder.`, 'Move that script into the folder.'));
    return false;
  };
  return { ...journal, entries: entries.filter(namesScript) };
}

/** The snapshot of a migration that leaves Drizzle's schema as it is, as `drizzle-kit generate --custom` writes it. */
export function nextSnapshot(files: Files, folder: string): string | undefined {
  const last = files.list(join(folder, 'meta')).findLast(({ name }) => /^[^_].*_snapshot\.json$/.test(name));
  if (!last) return undefined;
  const previous = readJson(files, last.path);
  const renames = { columns: {}, schemas: {}, tables: {} };
  return toJson(files, last.path, { ...previous, id: randomUUID(), prevId: previous['id'], _meta: renames });
}
