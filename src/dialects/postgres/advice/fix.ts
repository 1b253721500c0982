import type { AlterDomainStmt, Node, UpdateStmt } from 'libpg-query';
import { nodesOf, parseTrees } from '../scratch/parser.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import { addPartition, alterTable } from './alter-table.js';
import { readCreated, type NewObject, type Observed } from './observed.js';
import { concurrently, inBatches, trimmed, type Migrations } from './migrations.js';

function partitionedIndex(sql: string, made: NewObject[], { changes }: Observed): Migrations {
  const leaves = made.filter(({ partitioned }) => !partitioned);
  const builds = leaves.map(({ create }) => concurrently(create ?? ''));
  // Where a partition has such an index already, the statement itself finds and attaches it.
  if (made.length < changes.length) return [builds, [sql]];
  return [
    // The server prints the index of a partitioned table with ON ONLY.
    made.filter(({ partitioned }) => partitioned).map(({ create }) => create ?? ''),
    builds,
    made.flatMap(({ index, parent }) => (parent ? `ALTER INDEX ${parent} ATTACH PARTITION ${index}` : [])),
  ];
}

function alterDomain(sql: string, { subtype, def }: AlterDomainStmt): Migrations | undefined {
  const isCheck = subtype === 'C' && def && 'Constraint' in def && def.Constraint.contype === 'CONSTR_CHECK';
  return isCheck ? [[`${sql} NOT VALID`]] : undefined;
}

/** Batches change the result of a statement that reads the table that it writes, or that changes a key. */
function backfill(sql: string, query: UpdateStmt, { tableOf }: Observed): Migrations | undefined {
  const { relation = {}, withClause, targetList = [] } = query;
  const state = tableOf(relation);
  const readsItself = nodesOf(query, ['relname']).filter(([, name]) => name === relation.relname).length > 1;
  const keys = Object.values(state?.indexes ?? {}).flatMap(({ key }) => (key?.length === 1 ? key : []));
  const setsKey = targetList.some(
    (target) =>
      'ResTarget' in target &&
      keys.some(
        (key) =>
          state?.columns[key]?.name.replaceAll('"', '') === target.ResTarget.name && state?.columns[key]?.notNull,
      ),
  );
  if (!state || withClause || readsItself || setsKey || /\bRETURNING\b/i.test(sql)) return undefined;
  const name = relation.alias?.aliasname;
  const loop = inBatches(sql, state.name, name === undefined ? state.name : quoteIdentifier(name), state);
  return loop === undefined ? undefined : [[loop]];
}

const CAN_BE_CONCURRENT = `SELECT NOT EXISTS (SELECT FROM pg_index JOIN pg_class c ON c.oid = indexrelid
  WHERE indisexclusion AND indrelid = ANY ($1::oid[]) AND relname = coalesce($2, relname))`;

async function safeSteps(tree: Node, observed: Observed): Promise<Migrations | undefined> {
  const { operation, changes, read } = observed;
  const sql = trimmed(operation.sql);
  if ('AlterTableStmt' in tree) return alterTable(observed, tree.AlterTableStmt, await readCreated(observed));
  if ('AlterDomainStmt' in tree) return alterDomain(sql, tree.AlterDomainStmt);
  if ('UpdateStmt' in tree) return backfill(sql, tree.UpdateStmt, observed);
  if ('DeleteStmt' in tree) return backfill(sql, tree.DeleteStmt, observed);
  if ('CreateStmt' in tree && tree.CreateStmt.partbound)
    return addPartition(observed, tree.CreateStmt.relation ?? {}, []);
  if ('IndexStmt' in tree) {
    const isPartitioned = observed.tableOf(tree.IndexStmt.relation ?? {})?.partitioned;
    return isPartitioned ? partitionedIndex(sql, await readCreated(observed), observed) : [[concurrently(sql)]];
  }
  if ('ReindexStmt' in tree) {
    const { kind, relation } = tree.ReindexStmt;
    const values = [
      `{${changes.map(({ oid }) => oid).join()}}`,
      kind === 'REINDEX_OBJECT_INDEX' ? (relation?.relname ?? null) : null,
    ];
    const [rows] = await read([{ text: CAN_BE_CONCURRENT, values }]);
    return rows?.[0]?.[0] === 't' ? [[concurrently(sql, /^(INDEX|TABLE|SCHEMA|DATABASE)$/i)]] : undefined;
  }
  if ('RefreshMatViewStmt' in tree && !tree.RefreshMatViewStmt.skipData) {
    const view = observed.tableOf(tree.RefreshMatViewStmt.relation ?? {});
    const wasFilled = changes.some(({ before }) => before.materialized && before.populated);
    const hasKey = Object.values(view?.indexes ?? {}).some(({ key }) => key);
    return hasKey && wasFilled && !tree.RefreshMatViewStmt.concurrent ? [[concurrently(sql, /^VIEW$/i)]] : undefined;
  }
  return undefined;
}

/** Migrations that do the statement's work without a long lock. The catalog would show a dummy for a secret. */
export async function fixOf(observed: Observed): Promise<string[] | undefined> {
  const { sql, statement } = observed.operation;
  const [tree] = /^DO\b/i.test(sql) || sql !== statement.text ? [] : await parseTrees(sql);
  const steps = tree && (await safeSteps(tree, observed));
  return steps?.filter((step) => step.length > 0).map((step) => step.map((each) => `${each};`).join('\n'));
}
