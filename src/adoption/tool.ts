import type { ChainedMigration } from '../core/chain.js';
import type { LayoutName } from '../project/layouts/layout.js';

export type ToolRow = Record<string, string | null>;

/** What another tool's table says. Versions are in the form that its `versionOf` gives. */
export interface ToolHistory {
  applied: string[];
  /** Everything up to this version counts as applied too. */
  through?: string;
  /** A version that failed or is half done. */
  dirty?: string;
  /** Versions that the tool skipped, even if it has run no later version of the repository. */
  skipped?: string[];
  notes?: string[];
}

export interface Tool {
  name: string;
  layouts: LayoutName[];
  table: RegExp;
  /** Where the table's name is a common one: the schema that makes it this tool's. */
  schema?: string;
  /** The columns that are read. Rows come in the order of the first. */
  columns: string[];
  /** A migration's version, from its name. Versions compare as text. */
  versionOf(name: string): string;
  read(rows: ToolRow[], migrations: readonly ChainedMigration[], repeatables: readonly { name: string }[]): ToolHistory;
  /** What else to try when it has applied a migration that the repository lacks. */
  otherAdvice?: string;
  /** What it needs to run a migration that sorts before applied ones: an option, or it never does. Default: nothing. */
  fillsGap?: { option: string } | 'never';
  /** What else the tool makes for itself, as patterns of `drift-ignore`. */
  companions?(schema: string, table: string): string[];
}
