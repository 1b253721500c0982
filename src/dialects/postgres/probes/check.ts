import type { RowCondition } from '../../../core/rows.js';
import type { TargetTable } from './catalog.js';
import type { NotKnown } from './not-known.js';

/** A query that gives the number of rows on which a statement fails. */
export interface Count {
  sql: string;
  tables: TargetTable[];
  keepsValues?: boolean;
}

/** One thing that a statement requires of a table's rows. */
export interface RowCheck {
  kind: RowCondition['kind'];
  columns: string[];
  /** What a row has that fails, such as "a NULL". */
  what: string;
  ofDataChange?: boolean;
  /** Why a count of zero proves nothing. */
  doubt?: NotKnown;
  /** Gives `clear` if no row can fail, and undefined if the statement checks nothing. It throws `NotKnown`. */
  count(table: TargetTable): Promise<Count | 'clear' | undefined>;
}

/** Runs a check against the state as it is now. `name` is the table's in the script. */
export type RunCheck = (check: RowCheck, table: TargetTable | NotKnown, name: string) => Promise<void>;

export function countWhere(table: TargetTable, from: string, condition: string): Count {
  return { sql: `SELECT count(*) FROM ${from} WHERE ${condition}`, tables: [table] };
}
