import { allowedRules } from '../../core/directives.js';
import { explainFinding, RULES } from '../../core/hazard.js';
import type { Move } from '../../core/move.js';
import type { Statement } from '../../core/program.js';
import type { RowLoss } from '../../core/rows.js';
import type { RowDifference } from '../../dialects/rows.js';
import { mentions } from '../mentions.js';

export interface ObservedMoves {
  moves: readonly Move[];
  effects: ReadonlyMap<Statement, { written: readonly string[] }>;
}

const ACKNOWLEDGE_LOSS: readonly string[] = [
  'rows-lost',
  ...RULES.filter((rule) => explainFinding({ rule, table: '' }, undefined).losesData),
];

/** Whether a statement that may have caused the difference acknowledges a loss. */
function isAllowed({ table, columns: [column] }: RowDifference, { moves, effects }: ObservedMoves): boolean {
  return moves
    .flatMap(({ parts }) => parts)
    .some(({ program: { script, statements } }) =>
      statements.some((statement, index) => {
        const rules = allowedRules(script, statement, statements[index - 1]).filter((rule) =>
          ACKNOWLEDGE_LOSS.includes(rule),
        );
        if (rules.length === 0) return false;
        const { text } = statement;
        const isOfColumns = rules.every((rule) => rule === 'drop-column' || rule === 'narrow-type');
        if (isOfColumns) return column !== undefined && mentions(text, table) && mentions(text, column);
        return (
          mentions(text, table) || /\bCASCADE\b/i.test(text) || effects.get(statement)?.written.includes(table) === true
        );
      }),
    );
}

/** Whether two differences are about the same rows or values. */
export function overlaps(one: RowDifference, other: RowDifference): boolean {
  if (one.table !== other.table) return false;
  return one.kind === other.kind && one.columns.join() === other.columns.join();
}

/** A loss is the up's if the data was gone or changed before the down ran. Columns with the same fate are joined. */
export function attribute(
  differences: readonly RowDifference[],
  afterUp: readonly RowDifference[],
  up: ObservedMoves,
  down: ObservedMoves,
): RowLoss[] {
  const losses = new Map<string, RowLoss>();
  for (const difference of differences) {
    const byUp = afterUp.some(
      (other) =>
        (overlaps(difference, other) && (other.kind === 'changed' || (other.rows ?? 0) >= (difference.rows ?? 0))) ||
        (other.table === difference.table && other.kind === 'removed' && difference.kind === 'changed'),
    );
    const allowed = isAllowed(difference, down) || (byUp && isAllowed(difference, up));
    const loss: RowLoss = { ...difference, by: byUp ? 'up' : 'down', allowed };
    const key = JSON.stringify({ ...loss, columns: [] });
    losses.set(key, { ...loss, columns: [...(losses.get(key)?.columns ?? []), ...loss.columns] });
  }
  return [...losses.values()];
}
