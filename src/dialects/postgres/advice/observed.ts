import type { RangeVar } from 'libpg-query';
import type { Session, StatementOperation } from '../../dialect.js';
import type { TableChange } from '../scratch/table-change.js';
import type { TableState } from '../scratch/table-state.js';

/** A statement that has just run on the scratch database. */
export interface Observed {
  operation: StatementOperation;
  changes: TableChange[];
  /** The major version that advice has to fit. */
  version: number;
  read: Session['read'];
  tableOf(relation: RangeVar): TableState | undefined;
}

/** An index or constraint that the statement has made. Its names are quoted, and those of relations qualified. */
export interface NewObject {
  /** `i` for an index that belongs to no constraint, else the constraint's type. */
  type: string;
  name: string;
  table: string;
  /** Whether its table is partitioned. */
  partitioned: boolean;
  /** A constraint's definition. */
  constraint: string | null;
  /** The name and the CREATE statement of its index, and the name of the index that this is attached to. */
  index: string | null;
  create: string | null;
  parent: string | null;
  /** Whether the table had one of this name before. */
  rebuilt: boolean;
}

const nameOf = (oid: string): string => `(pg_identify_object('pg_class'::regclass, ${oid}, 0)).identity`;

const MADE = `SELECT json_build_object('type', coalesce(c.contype, 'i'), 'name', quote_ident(coalesce(conname, x.relname)),
    'table', ${nameOf('t.oid')}, 'partitioned', t.relkind = 'p', 'constraint', pg_get_constraintdef(c.oid),
    'index', ${nameOf('x.oid')}, 'create', pg_get_indexdef(x.oid), 'rebuilt', made.rebuilt,
    'parent', (SELECT ${nameOf('inhparent')} FROM pg_inherits WHERE inhrelid = x.oid))
  FROM json_to_recordset($1) made (oid oid, relation oid, index bool, rebuilt bool)
    JOIN pg_class t ON t.oid = made.relation
    LEFT JOIN pg_class x ON made.index AND x.oid = made.oid
    LEFT JOIN pg_constraint c ON c.conrelid = t.oid
      AND CASE WHEN made.index THEN c.conindid = x.oid AND contype IN ('p', 'u', 'x') ELSE c.oid = made.oid END
  WHERE NOT EXISTS (SELECT FROM pg_constraint own WHERE own.oid = c.conparentid AND own.conrelid = t.oid)
  ORDER BY made.oid`;

export async function readCreated({ changes, read }: Observed): Promise<NewObject[]> {
  const made = changes.flatMap(({ oid: relation, before, after }) =>
    (['indexes', 'constraints'] as const).flatMap((kind) =>
      Object.entries<{ name: string; type?: string }>(after?.[kind] ?? {})
        .filter(([oid, { type = 'c' }]) => !(oid in before[kind]) && /[cf]/.test(type))
        .map(([oid, { name }]) => ({
          oid,
          relation,
          index: kind === 'indexes',
          rebuilt: Object.values<{ name: string }>(before[kind]).some((old) => old.name === name),
        })),
    ),
  );
  const [rows = []] = made.length > 0 ? await read([{ text: MADE, values: [JSON.stringify(made)] }]) : [];
  return rows.map(([json]) => JSON.parse(json ?? '{}') as NewObject);
}

const BOUNDS = `SELECT ${nameOf('c.oid')}, pg_get_partition_constraintdef(c.oid), ${nameOf('nullif(nullif(partdefid, 0), c.oid)')}
  FROM pg_class c JOIN pg_inherits ON inhrelid = c.oid JOIN pg_partitioned_table ON partrelid = inhparent
    JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relname = $1 AND nspname = coalesce($2, nspname) AND partstrat <> 'h'`;

/** The condition on the rows of a partition, and the default partition beside it. A CHECK cannot prove a hash. */
export async function readBounds(
  { read }: Observed,
  { relname = '', schemaname }: RangeVar,
): Promise<{ table: string; condition: string; defaultPartition: string | undefined } | undefined> {
  const [rows = []] = await read([{ text: BOUNDS, values: [relname, schemaname ?? null] }]);
  const [table, condition, defaultPartition] = rows[0] ?? [];
  if (rows.length !== 1 || !table || !condition || condition.includes('satisfies_hash_partition')) return undefined;
  return { table, condition, defaultPartition: defaultPartition ?? undefined };
}
