import type { Location } from './errors.js';
import type { Direction } from './migration.js';
import type { RowCondition } from './rows.js';
import { sized, type TableSize } from './table-size.js';

export type BlockedAccess = 'reads and writes' | 'writes';

/** What a statement does to a table that exists already. */
export interface Finding {
  rule: Rule;
  table: string;
  /** The column, or whatever else the rule's sentence names. */
  subject?: string;
  /** What is blocked while the statement runs. */
  blocks?: BlockedAccess;
  /** The rows on which the statement was seen to fail. */
  failsIf?: RowCondition;
  /** Set if the plan itself removes the rows on which it would fail. */
  cannotFail?: boolean;
  /** Set where it only happens on some rows: a clause that starts with "if". */
  when?: string;
  /** Advice for this statement, in place of the rule's. */
  advice?: string;
  fix?: string[];
}

/** A table on which the application is blocked. */
export interface TableLock {
  table: string;
  blocks: BlockedAccess;
  /** Whether nothing scans or writes in bulk, on any table, while the lock is held. */
  brief: boolean;
}

export interface Hazard extends Partial<Pick<TableSize, 'rows' | 'bytes'>> {
  rule: Rule;
  table: string;
  message: string;
  /** The safe way to do it. */
  advice: string;
  /** The advice as SQL: migrations that replace the statement, in order. */
  fix?: string[];
  migration: string;
  /** In a report's own list, `down` is a stored down that the plan runs. */
  direction: Direction;
  location: Location;
  losesData: boolean;
  /** Whether its statement has `-- smt: allow RULE`. */
  allowed: boolean;
  failsIf?: RowCondition;
}

interface RuleText {
  losesData?: boolean;
  does(table: string, subject: string): string;
  risk?: string;
  advice?: string;
}

const WHEN_QUIET = 'Run it when there is little traffic on the table.';
const OWN_MIGRATION =
  'A lock lasts until its transaction commits: move this statement to a migration of its own, and do not deploy it with `transaction: all`.';
const IN_BATCHES =
  'Add a WHERE. If every row must change and the table is large, work in batches outside the migration.';

const RULE_TEXTS = {
  'drop-table': {
    losesData: true,
    does: (table) => `drops ${table} with all its data`,
    advice: 'Stop using the table in an earlier release, and keep a copy: no down-script brings the rows back.',
  },
  'drop-column': {
    losesData: true,
    does: (table, column) => `drops column ${column} of ${table} with its data`,
    advice: 'Stop using the column in an earlier release, and copy what must be kept.',
  },
  truncate: { losesData: true, does: (table) => `empties ${table}`, advice: 'Copy what must be kept first.' },
  'delete-without-where': { losesData: true, does: (table) => `deletes every row of ${table}`, advice: IN_BATCHES },
  'update-without-where': { losesData: true, does: (table) => `overwrites every row of ${table}`, advice: IN_BATCHES },
  'narrow-type': {
    losesData: true,
    does: (table, change) => `narrows ${change} in ${table}`,
    risk: 'values that do not fit fail or are cut',
    advice: 'Check the existing values first.',
  },
  rename: {
    does: (table, change) =>
      change.startsWith('column ') ? `renames ${change} in ${table}` : `renames ${table} ${change}`,
    risk: 'code that uses the old name breaks at once',
    advice: 'Add the new name beside the old one (a column, or a view), move the code over, then drop the old one.',
  },
  rewrite: {
    does: (table) => `rewrites ${table}`,
    advice: 'Add a new column with no default or a constant one, fill it in batches, and switch over to it.',
  },
  'blocking-refresh': {
    does: (view) => `refreshes ${view}`,
  },
  'blocking-index': {
    does: (table, index) => `builds index ${index} on ${table}`,
  },
  'blocking-scan': {
    does: (table) => `scans all of ${table}`,
    advice: OWN_MIGRATION,
  },
  'long-lock': {
    does: (table, others) => `keeps ${table} locked while it works through ${others},`,
    advice: OWN_MIGRATION,
  },
  backfill: {
    does: (table, verb) => `may ${verb} many rows of ${table} in one transaction`,
    risk: 'each row that it writes stays locked until the commit',
    advice: 'Work in batches, and commit after each.',
  },
  'lock-table': {
    does: (table) => `locks ${table} until the commit`,
    advice: 'Leave the locking to the statements that need it.',
  },
  'required-column': {
    does: (table, column) => `adds column ${column} to ${table} as NOT NULL with no default`,
    risk: 'it fails if there is any row',
    advice: 'Give it a constant DEFAULT, or add it nullable and fill it first.',
  },
  'not-null': {
    does: (table, column) => `checks every row of ${table} to make ${column} NOT NULL`,
    risk: 'it fails on any NULL',
  },
  check: {
    does: (table, name) => `checks every row of ${table} against ${name}`,
    risk: 'it fails if a row violates it',
  },
  'foreign-key': {
    does: (table, name) => `checks every row of ${table} against foreign key ${name}`,
    risk: 'it fails if a row refers to a missing one',
  },
  unique: {
    does: (table, name) => `builds ${name} over all of ${table}`,
    risk: 'it fails on duplicates',
  },
  'fails-on-rows': {
    does: (_table, condition) => `fails if ${condition}`,
    advice: 'Look for such rows on the target, and fix them first. With `probe`, smt counts them where it can.',
  },
  'row-security': {
    does: (table, role) => `sees only the rows of ${table} that row security shows to ${role}`,
    risk: 'it skips the others without an error',
    advice: 'Run it as a role that row security does not restrict.',
  },
  'invalid-index': {
    does: (table, state) => `indexes only a part of ${table} and leaves ${state}`,
    advice: 'Build the index on every partition.',
  },
  'order-matters': {
    does: (_table, effect) => `is out of order: in the repository's order, ${effect}`,
    advice: 'Renumber it to come after the migrations that the target runs before it.',
  },
  'edit-matters': {
    does: (_table, effect) => `is edited, and with the edit ${effect}`,
    advice: 'The edit does not run on the target. Put what it changes in a new migration.',
  },
  'squash-differs': {
    does: (_table, effect) => `is a squash, and with it ${effect}`,
    advice: 'Restore the old migrations, and run `smt squash` again. Put any other change in a new migration.',
  },
} satisfies Record<string, RuleText>;

export type Rule = keyof typeof RULE_TEXTS;
export const RULES = Object.keys(RULE_TEXTS) as Rule[];

export function explainFinding(
  finding: Finding,
  size: TableSize | undefined,
): Pick<Hazard, 'message' | 'advice' | 'losesData'> {
  const { does, risk, advice = WHEN_QUIET, losesData = false }: RuleText = RULE_TEXTS[finding.rule];
  const blocks = finding.blocks ? ` and blocks ${finding.blocks} meanwhile` : '';
  const { failsIf, when, cannotFail } = finding;
  const seen = failsIf && failsIf.kind !== 'any' && risk && `it fails if ${failsIf.text}`;
  const risks = (cannotFail ? [] : losesData ? [risk, seen] : [seen || risk]).flatMap((text) =>
    text ? `; ${text}` : [],
  );
  return {
    message: `${does(sized(finding.table, size), finding.subject ?? '')}${when ? ` ${when}` : ''}${blocks}${risks.join('')}`,
    advice,
    losesData,
  };
}
