import { usageError } from './errors.js';
import { didYouMean } from './wording.js';

export type Direction = 'up' | 'down';

export interface Script {
  /** Where the text came from, for messages. */
  file: string;
  /** The line of that file on which the text starts. */
  line: number;
  text: string;
  /** Set where the layout, rather than the text, keeps the script out of a transaction. */
  noTransaction?: boolean;
  /** One of the environment's secondary databases. Default: the main one. */
  database?: string;
  /** On an up: where a new down for it is written, if only the layout's reader can know that. */
  downFile?: string;
  /** With `downFile`: which of that file's Liquibase changesets it is, from 0. */
  changeset?: number;
  /** Where files were included: from line `at` of the text on, counted from 0, it is `file` from `line` on. */
  origins?: { at: number; file: string; line: number }[];
}

export interface Step {
  up: Script;
  /** Null makes the migration irreversible; an empty script is a deliberate no-op. */
  down: Script | null;
}

export interface Migration {
  name: string;
  steps: Step[];
  tests: Script[];
  /** The database that all its scripts name. */
  database?: string;
  /** What identifies it in its own tool's history table, besides its name. */
  toolKey?: string;
}

export function upsOf(steps: readonly Step[]): Script[] {
  return steps.map(({ up }) => up);
}

export function scriptsOf(steps: readonly Step[]): Script[] {
  return steps.flatMap(({ up, down }) => (down === null ? [up] : [up, down]));
}

export function filesOf(scripts: readonly Script[]): string[] {
  return [...new Set(scripts.flatMap(({ file, origins = [] }) => [file, ...origins.map((origin) => origin.file)]))];
}

/** Removes the differences that editors and operating systems make to the same file. */
export function normalise(text: string): string {
  const unmarked = text.startsWith('\uFEFF') ? text.slice(1) : text;
  return (unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked).trimEnd();
}

/** How many migrations there are up to and including the named one. */
export function countThrough(
  migrations: readonly { name: string; squashes?: number }[],
  name: string,
  where: string,
): number {
  const names = migrations.map((migration) => migration.name);
  if (names.includes(name)) return names.indexOf(name) + 1;
  const squash = migrations.find(({ squashes }) => squashes);
  throw usageError('unknown-migration', `There is no migration named ${name} ${where}.`, [
    ...(squash ? [`If it was squashed into ${squash.name}, only a checkout from before the squash has it.`] : []),
    `${didYouMean(name, names)}\`smt status\` shows the names.`,
  ]);
}
