import type { Node } from 'libpg-query';
import type { Query, Session } from '../../dialect.js';
import { nodesOf, parseCode } from './parser.js';
import { accessesIn, type Command, type TableAccess } from './table-access.js';

/** SQL that a statement runs, and the role whose policies apply to it. */
interface Code {
  sql: string;
  role: string;
}

/** Without a name, it is dynamic SQL, which may reach any table. */
type Access = Partial<TableAccess> & { command: Command; role: string };

const QUERIES = /^(Select|Insert|Update|Delete|Merge|Call|CreateTableAs|RefreshMatView|DeclareCursor)Stmt$/;
const LIFTS_ROW_SECURITY = /\b(DISABLE|NO\s+FORCE)\s+ROW\s+LEVEL\b/i;

/** Whether a statement runs a query. CREATE VIEW and the like only hold one for later. */
export function runsQuery(tree: Node): boolean {
  if ('CreateTableAsStmt' in tree && tree.CreateTableAsStmt.into?.skipData) return false;
  return Object.keys(tree).some((key) => QUERIES.test(key));
}

/** The code of the routines $1, of the views $2, of the triggers on $3, and of the materialized views $4. */
const CALLED = `SELECT CASE WHEN lanname = 'plpgsql' THEN pg_get_functiondef(p.oid)
      ELSE coalesce(regexp_replace(pg_get_function_sqlbody(p.oid), '^BEGIN ATOMIC|END$', '', 'g'), prosrc) END,
    CASE WHEN prosecdef THEN pg_get_userbyid(proowner) END
  FROM pg_proc p JOIN pg_language l ON l.oid = prolang WHERE p.oid >= 16384 AND lanname IN ('sql', 'plpgsql')
    AND (proname IN (SELECT json_array_elements_text($1)) OR p.oid IN (SELECT tgfoid FROM pg_trigger
      JOIN pg_class c ON c.oid = tgrelid WHERE tgenabled <> 'D' AND relname IN (SELECT json_array_elements_text($3))))
  UNION ALL SELECT pg_get_viewdef(oid), CASE WHEN NOT EXISTS (SELECT FROM pg_options_to_table(reloptions)
      WHERE option_name = 'security_invoker' AND option_value ~* '^(t|on|y|1)') THEN pg_get_userbyid(relowner) END
  FROM pg_class WHERE oid >= 16384 AND (relkind = 'v' AND relname IN (SELECT json_array_elements_text($2))
    OR relkind = 'm' AND relname IN (SELECT json_array_elements_text($4)))`;

export function calledBy(queries: Node[], accesses: TableAccess[]): Query {
  const under = (key: string, leaf: string): unknown[] =>
    nodesOf(nodesOf(queries, [key]), [leaf]).map(([, name]) => name);
  const changed = accesses.filter(({ command }) => command !== 'SELECT');
  const names = [
    under('funcname', 'sval'),
    accesses.map(({ name }) => name),
    changed.map(({ name }) => name),
    under('RefreshMatViewStmt', 'relname'),
  ];
  return { text: CALLED, values: names.map((list) => JSON.stringify(list)) };
}

function dynamicCommands(expression: string): Command[] {
  if (
    /'\s*(CREATE(?![^]*\bAS\s+SELECT\b)|ALTER|DROP|GRANT|REVOKE|COMMENT|INSERT(?![^]*\bSELECT\b))\b/i.test(expression)
  )
    return [];
  return ['SELECT', ...(['UPDATE', 'DELETE'] as const).filter((word) => expression.toUpperCase().includes(word))];
}

/** What a statement reads and changes, followed through routines, views and triggers. */
async function accessesOf(read: Session['read'], statement: Code): Promise<Access[]> {
  const found: Access[] = [];
  const reached = new Map([[JSON.stringify(statement), statement]]);
  for (const { sql, role } of reached.values()) {
    if (LIFTS_ROW_SECURITY.test(sql)) continue;
    const { trees, dynamic } = await parseCode(sql);
    const queries = trees.filter(runsQuery);
    const accesses = accessesIn(queries);
    found.push(
      ...accesses.map((access) => ({ ...access, role })),
      ...dynamic.flatMap(dynamicCommands).map((command) => ({ command, role })),
    );
    const [rows = []] = queries.length > 0 ? await read([calledBy(queries, accesses)]) : [];
    for (const [text, owner] of rows) {
      const code = { sql: text ?? '', role: owner ?? role };
      reached.set(JSON.stringify(code), code);
    }
  }
  // A policy that refuses a new row raises an error, so it hides nothing.
  return found.filter(({ command }) => command !== 'INSERT');
}

/** A command sees every row if a permissive policy for it is `true`, and so are all the restrictive ones. */
const RESTRICTED = `SELECT DISTINCT c.oid, quote_ident(r.rolname)
  FROM json_to_recordset($1) AS access (schema text, name text, command text, role text)
    JOIN pg_roles r ON r.rolname = access.role AND NOT r.rolsuper AND NOT r.rolbypassrls
    JOIN pg_class c ON c.oid = ANY ($2::oid[]) AND coalesce(relname = access.name, c.oid = ANY ($3::oid[]))
    JOIN pg_namespace n ON n.oid = relnamespace AND nspname = coalesce(access.schema, nspname)
  WHERE relrowsecurity AND (relforcerowsecurity OR NOT pg_has_role(r.oid, relowner, 'USAGE'))
    AND (SELECT bool_or(polpermissive AND shows_all) AND bool_and(polpermissive OR shows_all)
      FROM pg_policy, LATERAL (SELECT pg_get_expr(polqual, polrelid) = 'true') AS qual (shows_all)
      WHERE polrelid = c.oid AND polqual IS NOT NULL
        AND polcmd::text IN ('*', CASE command WHEN 'SELECT' THEN 'r' WHEN 'UPDATE' THEN 'w' ELSE 'd' END)
        AND EXISTS (SELECT FROM unnest(polroles) grantee
          WHERE CASE grantee WHEN 0 THEN true ELSE pg_has_role(r.oid, grantee, 'USAGE') END)) IS NOT TRUE`;

/**
 * The oids of the tables whose rows are hidden from a statement that has just run, each with the role. `tables` are
 * those that it may have used, and `dynamicTables` those that its dynamic SQL is taken to have used.
 */
export async function readHiddenRows(
  read: Session['read'],
  statement: Code,
  tables: readonly string[],
  dynamicTables: readonly string[],
): Promise<[oid: string, role: string][]> {
  const accesses = await accessesOf(read, statement);
  if (accesses.length === 0) return [];
  const values = [JSON.stringify(accesses), `{${tables.join()}}`, `{${dynamicTables.join()}}`];
  const [rows = []] = await read([{ text: RESTRICTED, values }]);
  return rows.map(([oid, role]) => [oid ?? '', role ?? '']);
}
