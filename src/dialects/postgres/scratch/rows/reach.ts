import type { Schema } from '../../../../core/schema/model.js';
import type { Operation, StatementOperation } from '../../../dialect.js';
import type { Reach, RowFailure, ScratchRows } from '../../../rows.js';
import {
  listed,
  mayRunCode,
  modelNameSql,
  routinesQuery,
  RUNS_CODE,
  withBodies,
  wordsOf,
  type RowsAccess,
} from './access.js';
import { dynamicLosses } from './dynamic-losses.js';

const LOCKED = `SELECT DISTINCT relation, (SELECT ${modelNameSql('oid')} FROM pg_class
    WHERE oid = relation AND relkind IN ('r', 'p') AND relpersistence <> 't') FROM pg_locks
  WHERE pid IS NOT DISTINCT FROM pg_backend_pid() AND locktype = 'relation' AND relation >= 16384`;

// An index or a sequence stands for its table, and a type for the tables that have a column of it.
const RELATIONS = `WITH found AS (SELECT oid FROM pg_class WHERE oid >= 16384 AND (oid::text IN ${listed(1)} OR relname::text IN ${listed(2)}))
  SELECT ${modelNameSql('oid')}, translate(relkind::text, 'pm', 'rv') FROM pg_class c WHERE (relkind IN ('r', 'p', 'v', 'm')
    OR relkind = 'S' AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = c.tableoid AND objid = c.oid AND deptype IN ('a', 'i', 'e'))) AND oid IN (
    SELECT oid FROM found UNION SELECT indrelid FROM pg_index JOIN found ON oid = indexrelid
    UNION SELECT refobjid FROM found JOIN pg_sequence ON seqrelid = oid
      JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = oid AND deptype IN ('a', 'i')
    UNION SELECT attrelid FROM pg_type t JOIN pg_attribute ON atttypid IN (t.oid, typarray)
      WHERE $3 <> '[]' AND t.oid >= 16384 AND typname::text IN (SELECT json_array_elements_text($3::json))) ORDER BY oid`;

const IDENTITIES = `SELECT ${modelNameSql('c.oid')}, md5(concat_ws(' ', c.oid, relname, relnamespace, relfilenode, relispartition,
    ARRAY(SELECT (attnum, attname, attnotnull, atthasdef) FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum),
    ARRAY(SELECT (tgname, prosrc) FROM pg_trigger JOIN pg_proc p ON p.oid = tgfoid WHERE tgrelid = c.oid AND NOT tgisinternal ORDER BY tgname)
  )) FROM pg_class c WHERE c.oid = ANY ($1::oid[]) AND relkind IN ('r', 'p', 'S', 'v', 'm')`;

/** Locks show what a statement reaches through cascades and views. Code may reach more once there are rows. */
export async function reachOf(
  access: RowsAccess,
  rows: Pick<ScratchRows, 'attempt' | 'run'>,
  scripts: readonly (readonly Operation[])[],
  schema: Schema,
): Promise<Reach> {
  const statements = scripts.flat().filter((operation) => operation.kind === 'statement');
  const codes = new Map<StatementOperation, string>();
  let [locked, afterFirst]: [string[], string[]] = [[], []];
  const readIdentities = async (): Promise<Map<string, string>> => {
    const [found = []] = await access.read([{ text: IDENTITIES, values: [`{${locked.join()}}`] }]);
    return new Map(found.map(([name, identity]) => [name ?? '', identity ?? '']));
  };
  const { failure, after } = await rows.attempt(
    async (): Promise<{ failure: RowFailure | null; after?: Map<string, string> }> => {
      for (const script of scripts) {
        const run = await rows.run(script);
        if (run.failure) return { failure: run.failure };
        const callers = script
          .filter((operation) => operation.kind === 'statement')
          .filter(({ sql }) => mayRunCode(sql));
        const [locks = [], ...bodies] = await access.read([
          { text: LOCKED },
          ...callers.map(({ sql }) => routinesQuery(sql)),
        ]);
        locked = locks.map(([oid]) => oid ?? '');
        if (script === scripts[0]) afterFirst = locks.flatMap(([, name]) => name ?? []);
        for (const [at, operation] of callers.entries())
          if (RUNS_CODE.test(operation.sql) || bodies[at]?.length)
            codes.set(operation, withBodies(operation.sql, bodies[at]));
      }
      return { failure: null, after: scripts.length > 1 ? await readIdentities() : undefined };
    },
  );
  const named = [...codes.values(), ...(failure ? statements.map(({ sql }) => sql) : [])];
  const types = statements.flatMap(({ sql }) => (/^ALTER\s+(TYPE|DOMAIN)\b/i.test(sql) ? wordsOf(sql) : []));
  const values = [locked, wordsOf(named.join(' ')), types].map((list) => JSON.stringify(list));
  const [found = []] =
    locked.length + named.length + types.length > 0 ? await access.read([{ text: RELATIONS, values }]) : [];
  const namesOf = (kind: string): string[] => found.flatMap(([name, own]) => (own === kind ? (name ?? []) : []));
  const tables = namesOf('r').filter((name) => schema.objects.has(`table ${name}`));

  const dynamic: Reach['dynamic'] = new Map();
  for (const [{ statement }, code] of codes) {
    const all = [...schema.objects.values()].flatMap(({ kind, name }) => (kind === 'table' ? name : []));
    const findings = dynamicLosses(code, tables, all);
    if (findings.length > 0) dynamic.set(statement, findings);
  }
  const before = after && (await readIdentities());
  const isSame = (name: string): boolean => before !== undefined && before.get(name) === after?.get(name);
  const leavesSameObjects = before !== undefined && before.size === after?.size && [...before.keys()].every(isSame);
  const remade = tables.filter((table) => !isSame(table));
  return {
    tables,
    views: namesOf('v'),
    sequences: namesOf('S'),
    afterFirst,
    leavesSameObjects,
    remade,
    failure,
    dynamic,
  };
}
