import type { BlockedAccess } from '../../../core/hazard.js';
import type { Query, Row } from '../../dialect.js';
import { shortName } from '../catalog/names.js';

export interface ColumnState {
  name: string;
  type: string;
  notNull: boolean;
  /** Whether existing rows get a value when it is added. */
  filled: boolean;
}

/** A table's state, compared before and after a statement. The maps are keyed by column number or oid. */
export interface TableState {
  name: string;
  /** Its name without quotes or schema. */
  relname: string;
  schema: string;
  partitioned: boolean;
  hasChildren: boolean;
  rowSecurity: boolean;
  /** The oid of the partitioned table that it is part of. */
  root: string | null;
  materialized: boolean;
  populated: boolean;
  /** It changes when the table is rewritten. */
  file: string;
  columns: Record<string, ColumnState>;
  constraints: Record<string, { name: string; type: string; valid: boolean; columns: number[] }>;
  /** `key` has the column numbers of a valid unique index that covers all rows. */
  indexes: Record<string, { name: string; file: string; unique: boolean; valid: boolean; key: number[] | null }>;
}

export const LOCKS: Query = {
  text: `SELECT relation, mode FROM pg_locks
    WHERE pid IS NOT DISTINCT FROM pg_backend_pid() AND locktype = 'relation' AND relation >= 16384`,
};

function oidArray(oids: Iterable<string>): string {
  return `{${[...oids].join()}}`;
}

/** Scans are counted by the session as it goes, so one shows even on an empty table. */
export function scansQuery(oids: Iterable<string>): Query {
  return {
    text: 'SELECT oid, scans FROM unnest($1::oid[]) oid, pg_stat_get_xact_numscans(oid) scans WHERE scans > 0',
    values: [oidArray(oids)],
  };
}

/** Default: all tables. The copies of a foreign key for the partitions that it refers to are left out: they check no row. */
export function statesQuery(oids?: Iterable<string>): Query {
  return {
    text: `SELECT c.oid, json_build_object('name', c.oid::regclass::text, 'file', relfilenode, 'materialized', relkind = 'm',
      'relname', relname, 'schema', (SELECT nspname FROM pg_namespace WHERE oid = relnamespace), 'partitioned', relkind = 'p',
      'hasChildren', relhassubclass, 'rowSecurity', relrowsecurity, 'populated', relispopulated,
      'root', CASE WHEN relispartition THEN pg_partition_root(c.oid)::oid END,
      'columns', (SELECT coalesce(json_object_agg(attnum, json_build_object('name', quote_ident(attname),
          'type', format_type(atttypid, atttypmod), 'notNull', attnotnull, 'filled', atthasdef OR attidentity <> '')), '{}')
        FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped),
      'constraints', (SELECT coalesce(json_object_agg(oid, json_build_object('name', conname, 'type', contype,
          'valid', convalidated, 'columns', coalesce(conkey, '{}'))), '{}') FROM pg_constraint k WHERE conrelid = c.oid
          AND (conparentid = 0 OR conrelid <> (SELECT conrelid FROM pg_constraint WHERE oid = k.conparentid))),
      'indexes', (SELECT coalesce(json_object_agg(i.oid, json_build_object('name', i.relname, 'file', i.relfilenode,
          'unique', indisunique OR indisexclusion, 'valid', indisvalid,
          'key', CASE WHEN indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL
            THEN (indkey::int2[])[:indnkeyatts - 1] END)), '{}')
        FROM pg_index JOIN pg_class i ON i.oid = indexrelid WHERE indrelid = c.oid))
      FROM pg_class c WHERE c.oid >= 16384 AND relkind IN ('r', 'p', 'm') AND relpersistence <> 't'
      ${oids ? 'AND c.oid = ANY ($1::oid[])' : ''}`,
    values: oids ? [oidArray(oids)] : [],
  };
}

export function toStates(rows: readonly Row[] = []): Map<string, TableState> {
  return new Map(
    rows.map(([oid, json]) => {
      const state = JSON.parse(json ?? '{}') as TableState;
      return [oid ?? '', { ...state, name: shortName(state.name) }];
    }),
  );
}

/** The locked relations, each with what its strongest lock blocks. */
export function toLocks(rows: readonly Row[] = []): Map<string, BlockedAccess | undefined> {
  const locks = new Map<string, BlockedAccess | undefined>();
  for (const [oid, mode] of rows) {
    const blocks =
      mode === 'AccessExclusiveLock'
        ? 'reads and writes'
        : /^(Share|ShareRowExclusive|Exclusive)Lock$/.test(mode ?? '')
          ? 'writes'
          : undefined;
    const held = locks.get(oid ?? '');
    locks.set(oid ?? '', held === 'reads and writes' ? held : (blocks ?? held));
  }
  return locks;
}

/** The relations that are locked for writing rows. */
export function toWritten(rows: readonly Row[] = []): Set<string> {
  return new Set(rows.flatMap(([oid, mode]) => (mode === 'RowExclusiveLock' ? [oid ?? ''] : [])));
}

/** The relations that are locked in the way that a query locks them. */
export function toQueried(rows: readonly Row[] = []): Set<string> {
  return new Set(
    rows.flatMap(([oid, mode]) => (/^(AccessShare|RowExclusive)Lock$/.test(mode ?? '') ? [oid ?? ''] : [])),
  );
}
