import { formatLocation, type Location, type Problem } from './errors.js';
import type { Direction } from './migration.js';
import type { RowCondition } from './rows.js';

/** A count, on the target, of the rows that would make one statement fail. */
export interface Probe {
  migration: string;
  /** `down` is a stored down that the plan runs. */
  direction: Direction;
  location: Location;
  condition: RowCondition;
  outcome: 'fails' | 'clear' | 'not-known';
  /** Null if it is not known, and where the server can only tell that there is at least one. */
  rows: number | null;
  /** "412 rows have a NULL in users.phone". Null if it is not known. */
  finding: string | null;
  /** "fails: 412 rows have a NULL in users.phone" */
  message: string;
  /** Why it is not known, and what to do about that. */
  reason: string | null;
  /** The query that smt built, if it could. */
  query: string | null;
  /** Set on a change of type that cuts or rounds no value. */
  keepsValues?: boolean;
  /** Set on the counts for an INSERT, an UPDATE or a DELETE. They are about the values that it would write. */
  ofDataChange?: boolean;
}

type StatementPlace = Pick<Probe, 'migration' | 'direction' | 'location'>;

export function isSameStatement(a: StatementPlace, b: StatementPlace): boolean {
  return (
    a.migration === b.migration &&
    a.direction === b.direction &&
    formatLocation(a.location) === formatLocation(b.location)
  );
}

/** "fails: 2 rows have a NULL in t.a, and 1 row has a NULL in t.b" */
export function describeFailingProbes(causes: readonly Probe[]): string {
  return `fails: ${[...new Set(causes.map(({ finding }) => finding))].join(', and ')}`;
}

const FIXES: Partial<Record<RowCondition['kind'], string>> = {
  null: 'Fill those rows first, or give a new column a DEFAULT.',
  duplicate: 'Remove the duplicates first, or give each row a value of its own.',
  orphan: 'Add the missing rows first, or fix the rows that refer to them.',
};

/** `all` may have further causes for which the same statement fails. */
export function probeProblem(probe: Probe, all: readonly Probe[] = [probe]): Problem {
  const { migration, direction, location } = probe;
  const causes = all.filter((other) => other.outcome === 'fails' && isSameStatement(other, probe));
  const queries = causes.flatMap(({ query }) => query ?? []);
  const fixes = causes.map(
    ({ condition }) =>
      FIXES[condition.kind] ?? 'Fix those rows first, or change the statement so that it accepts them.',
  );
  return {
    kind: 'check',
    code: 'probe-failed',
    message: `${direction === 'down' ? 'Reverting ' : ''}${migration} ${describeFailingProbes(causes)}.`,
    location,
    detail: queries.length === 0 ? undefined : `Counted on the target with: ${queries.join(';\n')}`,
    next: [...new Set(fixes)],
  };
}
