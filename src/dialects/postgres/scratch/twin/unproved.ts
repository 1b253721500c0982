import type { Schema } from '../../../../core/schema/model.js';
import { sized } from '../../../../core/table-size.js';
import { wordsIn } from '../../../../core/wording.js';
import type { Session, StatementOperation } from '../../../dialect.js';

/** A low estimate of speed. A statement that ends in time at this speed is assumed not to time out. */
const ROWS_PER_MS = 20;
const BYTES_PER_ROW = 100;

/** The statements that go through a table which is so large on the target that the timeout may stop them there. */
export async function mayTimeOut(
  target: Session,
  scans: ReadonlyMap<StatementOperation, string[]>,
  timeoutMs: number,
): Promise<[StatementOperation, reason: string][]> {
  if (scans.size === 0) return [];
  const sizes = await target.tableSizes([...new Set([...scans.values()].flat())]);
  const isTooLarge = (table: string): boolean => {
    const { rows, bytes } = sizes.get(table) ?? {};
    return (rows ?? (bytes ?? 0) / BYTES_PER_ROW) > timeoutMs * ROWS_PER_MS;
  };
  return [...scans].flatMap(([operation, tables]) => {
    const table = tables.find(isTooLarge);
    if (table === undefined || /\bstatement_timeout\b/i.test(textBefore(operation))) return [];
    const reason = `the deployment's statement timeout of ${timeoutMs / 1000} s may stop it on ${sized(table, sizes.get(table))}. Put \`SET statement_timeout = 0\` before it, or measure it with \`scratch-template\``;
    return [[operation, reason]];
  });
}

function textBefore(operation: StatementOperation & { script?: { text: string } }): string {
  return operation.script?.text.slice(0, operation.statement.offset) ?? '';
}

const NARROWS_SEQUENCE =
  /^ALTER\s+SEQUENCE\s+(?:IF\s+EXISTS\s+)?(\S+)(?![^]*\bRESTART\b)[^]*\b(?:AS\s+(?:smallint|int(?:eger|2|4)?)\b|M(?:AX|IN)VALUE\s+[-+]?\d)/i;

/** Why a statement is not proved, if it sets limits for one of the target's sequences, whose value smt does not read. */
export function needsSequenceValue({ sql }: StatementOperation, { objects }: Schema): string | undefined {
  const named = NARROWS_SEQUENCE.exec(sql)?.[1];
  if (named === undefined) return undefined;
  const last = (name: string): string | undefined => wordsIn(name).at(-1);
  return [...objects.values()].some(({ kind, name }) => kind === 'sequence' && last(name) === last(named))
    ? `it fails if the target's ${named} is outside the new limits. Check that with \`SELECT last_value FROM ${named}\``
    : undefined;
}
