import { join } from 'node:path';
import { SmtError } from '../../core/errors.js';
import type { FileEntry, Files } from '../files.js';
import { LIMITS } from '../limits.js';
import { isFolder } from './reader.js';

// What detection and a layout both know. It is kept apart, so that detection loads no layout.

export const DBMATE_MARKER = /^--[ \t]*migrate:(up|down)\b(.*)$/gm;
export const GOOSE_MARKER = /^[ \t]*--[ \t]*\+goose[ \t]+(up|down)\b(.*)$/gim;
export const NODE_PG_UP_MARKER = /^[ \t]*--[ \t-]*up[ \t]+migration.*/gim;
export const DRIZZLE_BREAKPOINT = /--> statement-breakpoint/g;
export const SUPABASE_NAME = /^\d+_.*\.sql$/i;
export const FORMATTED_HEADER = /^\s*--[ \t]*liquibase[ \t]*formatted.*/i;

const MENTIONS_CHANGELOG = /<(\w+:)?databaseChangeLog\b|^[\s{"'-]{0,80}databaseChangeLog["']?[ \t]*:/m;
const INCLUDES = /^[ \t]*--[ \t]*include(All)?[ \t].*\b(file|path):/im;

export function journalPath(folder: string): string {
  return join(folder, 'meta', '_journal.json');
}

export function hasJournal(files: Files, folder: string): boolean {
  return files.kind(journalPath(folder)) === 'file';
}

/** Play tries up to 15 digits, with zeros in front. */
export function isEvolution({ kind, name }: FileEntry): boolean {
  return kind === 'file' && /^\d{1,15}\.sql$/i.test(name);
}

/** Play's `conf/evolutions` has a folder for each database, and stands for `default`. */
export function defaultEvolutions(entries: readonly FileEntry[]): FileEntry | undefined {
  return entries.some(isEvolution) ? undefined : entries.find((entry) => isFolder(entry) && entry.name === 'default');
}

/** Of Liquibase, and one that may include others. A file that cannot be read is judged by its name. */
export function isChangelog(files: Files, { kind, name, path }: FileEntry): boolean {
  if (kind !== 'file') return false;
  const hasUsualName = /change-?log|master/i.test(name);
  if (!(hasUsualName ? /\.(xml|ya?ml|json|sql)$/i : /\.(xml|ya?ml)$/i).test(name)) return false;
  try {
    const text = files.text(path, LIMITS.config);
    return /\.sql$/i.test(name) ? FORMATTED_HEADER.test(text) && INCLUDES.test(text) : MENTIONS_CHANGELOG.test(text);
  } catch (error) {
    if (!(error instanceof SmtError)) throw error;
    return hasUsualName && !/\.sql$/i.test(name);
  }
}
