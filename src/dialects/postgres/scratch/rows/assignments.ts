import type { AlterTableCmd, MergeStmt, Node, RangeVar, ResTarget, UpdateStmt } from 'libpg-query';
import type { Query, Row } from '../../../dialect.js';
import type { RowEffect } from '../../../rows.js';
import { nodesIn, parseTrees } from '../parser.js';
import { modelNameSql, wordsOf } from './access.js';

/** A column that a statement computes anew, by its table's bare name. An empty one stands for the whole row. */
export interface Assignment {
  relation: string;
  column: string;
}

/** A larger table holds reference data, whose scripts may have thousands of statements. */
const MOST_ROWS = 5000;

// Each value is hashed with what identifies its row, or values that change places would seem unchanged.
const DIGESTS = `DO $$ DECLARE c record; digest text; digests jsonb := '[]'; BEGIN
  FOR c IN WITH assigned AS (SELECT * FROM json_to_recordset(current_setting('smt.assigned')::json) a (relation text, "column" text))
    SELECT r.oid::regclass AS relation, relname, ${modelNameSql('r.oid')} AS name, nullif(quote_ident(a."column"), '""') AS "column",
      (SELECT string_agg(format(', t.%I', attname), '' ORDER BY attnum) FROM pg_attribute
        WHERE attrelid = r.oid AND attnum > 0 AND NOT attisdropped AND (relname::text, attname::text) NOT IN (TABLE assigned)
          AND coalesce(attnum = ANY ((SELECT conkey FROM pg_constraint WHERE conrelid = r.oid AND contype = 'p')::int2[]), true)) AS key
    FROM assigned a JOIN pg_class r ON relname::text = a.relation AND r.oid >= 16384 AND relkind IN ('r', 'p', 'v') ORDER BY r.oid LOOP
    BEGIN
      EXECUTE format('SELECT sum(hash) FROM (SELECT hashtextextended(ROW(t.%s%s)::text, 0) FROM %s t LIMIT ${MOST_ROWS}) t (hash) HAVING count(*) < ${MOST_ROWS}',
        coalesce(c."column", '*'), c.key, c.relation) INTO digest;
      IF digest IS NOT NULL THEN digests := digests || jsonb_build_array(jsonb_build_array(c.relname, c.name, c."column", digest)); END IF;
    EXCEPTION WHEN OTHERS THEN NULL; END;
  END LOOP;
  PERFORM set_config('smt.assigned', digests::text, true); END $$`;

type Digest = [relation: string, table: string, column: string | null, digest: string];

/** `SET a = a` and `SET a = backup.a` hide no case that other rows would show. */
function computes({ name, val }: ResTarget): boolean {
  return !(val && 'ColumnRef' in val && nodesIn<string>(val, 'sval').at(-1) === name);
}

function assignedBy(
  relation: RangeVar | undefined,
  targets: readonly Node[] = [],
): (Assignment & { computes: boolean })[] {
  return targets.flatMap((node) =>
    'ResTarget' in node
      ? { relation: relation?.relname ?? '', column: node.ResTarget.name ?? '', computes: computes(node.ResTarget) }
      : [],
  );
}

function converted(tree: Node): Assignment[] {
  if (!('AlterTableStmt' in tree)) return [];
  const { relation, cmds } = tree.AlterTableStmt;
  const isComputed = ({ subtype, def }: AlterTableCmd): boolean =>
    subtype === 'AT_AlterColumnType' && nodesIn(def, 'FuncCall', 'CaseExpr', 'A_Expr', 'CoalesceExpr').length > 0;
  return nodesIn<AlterTableCmd>(cmds, 'AlterTableCmd')
    .filter(isComputed)
    .map(({ name = '' }) => ({ relation: relation?.relname ?? '', column: name }));
}

/** `updated` are the tables that the statement's code updates, in routines and dynamic SQL too. */
export async function assignmentsOf(sql: string, updated: readonly string[]): Promise<Assignment[]> {
  const trees = await parseTrees(sql);
  const parsed = [
    ...nodesIn<UpdateStmt>(trees, 'UpdateStmt').flatMap(({ relation, targetList }) => assignedBy(relation, targetList)),
    ...nodesIn<MergeStmt>(trees, 'MergeStmt').flatMap(({ relation, mergeWhenClauses = [] }) =>
      mergeWhenClauses.flatMap((node) =>
        'MergeWhenClause' in node && node.MergeWhenClause.commandType === 'CMD_UPDATE'
          ? assignedBy(relation, node.MergeWhenClause.targetList)
          : [],
      ),
    ),
  ];
  const hidden = updated
    .map((name) => /"([^"]+)"$/.exec(name)?.[1] ?? wordsOf(name.split('.').at(-1) ?? '')[0] ?? '')
    .filter((relation) => !parsed.some((other) => other.relation === relation));
  return [
    ...parsed.filter((one) => one.computes).map(({ relation, column }) => ({ relation, column })),
    ...trees.flatMap(converted),
    ...hidden.map((relation) => ({ relation, column: '' })),
  ];
}

/** The last query gives a digest of each column's values. */
export function digestQueries(assignments: readonly Assignment[]): Query[] {
  if (assignments.length === 0) return [];
  return [
    { text: `SELECT set_config('smt.assigned', $1, true)`, values: [JSON.stringify(assignments)] },
    { text: DIGESTS },
    { text: 'SHOW smt.assigned' },
  ];
}

/** Compares two results of `digestQueries`. Of tables with one name in several schemas, only one need change. */
export function unchangedBetween(before: readonly Row[][], after: readonly Row[][]): RowEffect['unchanged'] {
  const [was, is] = [before, after].map((results) => JSON.parse(results.at(-1)?.[0]?.[0] ?? '[]') as Digest[]);
  const stayed = (digest: Digest): boolean => is?.some((other) => other.join() === digest.join()) ?? false;
  return (was ?? [])
    .filter(([relation, , column], _, all) =>
      all.every((one) => one[0] !== relation || one[2] !== column || stayed(one)),
    )
    .map(([, table, column]) => ({ table, column }));
}
