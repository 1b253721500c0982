import type { DumpedColumn, DumpedRelation } from './contents.js';

const ROWS_PER_INSERT = 500;
// oxlint-disable-next-line no-control-regex
const CONTROL = /[\x00-\x1f\x7f]/g;

/** Line breaks are escaped, since git and editors may change those of a file. */
function stringLiteral(value: string): string {
  const quoted = value.replaceAll("'", "''");
  if (value.search(CONTROL) === -1) return `'${quoted}'`;
  const escape = (character: string): string =>
    character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `E'${quoted.replaceAll('\\', '\\\\').replace(CONTROL, escape)}'`;
}

function literal(value: string | null | undefined, { category }: DumpedColumn): string {
  if (value === null || value === undefined) return 'NULL';
  if (category === 'B') return String(value === 't');
  return category === 'N' && /^(?!-0$)-?\d+(\.\d+)?$/.test(value) ? value : stringLiteral(value);
}

function inserts({ name, columns, rows }: DumpedRelation): string[] {
  const given = [...columns.entries()].filter(([, { isGenerated }]) => !isGenerated);
  if (given.length === 0) return rows.map(() => `INSERT INTO ${name} DEFAULT VALUES`);
  const overriding = columns.some(({ isAlwaysIdentity }) => isAlwaysIdentity) ? ' OVERRIDING SYSTEM VALUE' : '';
  const head = `INSERT INTO ${name} (${given.map(([, column]) => column.name).join(', ')})${overriding} VALUES`;
  const lines = rows.map((row) => `  (${given.map(([index, column]) => literal(row[index], column)).join(', ')})`);
  return Array.from({ length: Math.ceil(rows.length / ROWS_PER_INSERT) }, (_, batch) =>
    [head, lines.slice(batch * ROWS_PER_INSERT, (batch + 1) * ROWS_PER_INSERT).join(',\n')].join('\n'),
  );
}

function position({ name, rows }: DumpedRelation, starts: ReadonlyMap<string, string>): string[] {
  const [last, isCalled] = rows[0] ?? [];
  if (isCalled === 'f' && last === starts.get(name)) return [];
  return [`SELECT setval(${stringLiteral(name)}, ${last}${isCalled === 'f' ? ', false' : ''})`];
}

/** Gives new tables their rows, and new sequences their positions. `starts` has each sequence's first value. */
export function dataStatements(relations: readonly DumpedRelation[], starts: ReadonlyMap<string, string>): string[] {
  return [
    ...relations.filter(({ kind }) => kind === 'table').flatMap(inserts),
    ...relations.filter(({ kind }) => kind === 'sequence').flatMap((sequence) => position(sequence, starts)),
  ];
}

/** Throws for a value that is true only of the scratch database, such as one from a default of `current_user`. */
export function refuseLocalValues(relations: readonly DumpedRelation[], user: string): void {
  for (const { name, columns, rows } of relations.filter(({ kind }) => kind === 'table'))
    for (const [index, column] of columns.entries())
      if (rows.some((row) => row[index] === user || (column.isOid && row[index] !== null)))
        throw new Error(
          `${name}.${column.name} holds ${column.isOid ? 'an oid' : "the name of the scratch database's user"}.`,
        );
}
