import type { TableSize } from '../../../core/table-size.js';
import type { OracleConnection } from '../connection.js';
import { displayName } from '../names.js';

// Segments are visible only to their owner and to administrators; statistics are visible to every reader.
const SIZES = 'SELECT table_name, num_rows, avg_row_len FROM all_tables WHERE owner = :1';

export async function readSizes(
  connection: OracleConnection,
  owner: string,
  tables: string[],
): Promise<Map<string, TableSize>> {
  const wanted = new Set(tables);
  const sizes = new Map<string, TableSize>();
  for (const [stored, count, width] of await connection.rows({ text: SIZES, values: [owner] })) {
    const [name, rows] = [displayName(stored ?? ''), count ? Number(count) : null];
    if (wanted.has(name)) sizes.set(name, { rows, bytes: rows !== null && width ? rows * Number(width) : null });
  }
  return sizes;
}
