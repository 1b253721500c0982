import type { Session } from '../../dialect.js';

export interface Grants {
  /** As GRANT names the object, with a column in parentheses. */
  on: string;
  /** What takes the object from its default rights to those that it has, in the order of a dump. */
  statements: string[];
  /** Those other than the owner. The statements do not reproduce them. */
  grantors: string[];
}

type Grant = [grantee: string, privilege: string, isGrantable: boolean, grantor: string | null];

const rights = (acl: string): string => `(SELECT coalesce(json_agg(json_build_array(
    CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END, privilege_type, is_grantable,
    nullif(grantor, owner)::regrole) ORDER BY n), '[]')
  FROM aclexplode(nullif(${acl}, '{}')) WITH ORDINALITY e(grantor, grantee, privilege_type, is_grantable, n))`;

// A catalog's or an extension's object starts with the rights that pg_init_privs has.
const GRANTS = `SELECT name, col, ${rights('acl')},
    ${rights(`coalesce((SELECT initprivs FROM pg_init_privs WHERE (classoid, objoid, objsubid) = (class, id, sub)), acldefault(letter::"char", owner))`)}
  FROM (SELECT tableoid, oid, 0, CASE relkind WHEN 'S' THEN 'SEQUENCE ' ELSE 'TABLE ' END || oid::regclass::text, NULL, relacl, relowner,
      CASE relkind WHEN 'S' THEN 's' ELSE 'r' END FROM pg_class
    UNION ALL SELECT c.tableoid, c.oid, attnum, 'TABLE ' || c.oid::regclass::text, quote_ident(attname), attacl, relowner, 'c'
      FROM pg_attribute JOIN pg_class c ON c.oid = attrelid WHERE NOT attisdropped
    UNION ALL SELECT tableoid, oid, 0, CASE prokind WHEN 'p' THEN 'PROCEDURE ' ELSE 'FUNCTION ' END || oid::regprocedure::text,
      NULL, proacl, proowner, 'f' FROM pg_proc
    UNION ALL SELECT tableoid, oid, 0, 'SCHEMA ' || quote_ident(nspname), NULL, nspacl, nspowner, 'n' FROM pg_namespace
    UNION ALL SELECT tableoid, oid, 0, 'TYPE ' || oid::regtype::text, NULL, typacl, typowner, 'T' FROM pg_type
    UNION ALL SELECT tableoid, oid, 0, 'FOREIGN DATA WRAPPER ' || quote_ident(fdwname), NULL, fdwacl, fdwowner, 'F' FROM pg_foreign_data_wrapper
    UNION ALL SELECT tableoid, oid, 0, 'FOREIGN SERVER ' || quote_ident(srvname), NULL, srvacl, srvowner, 'S' FROM pg_foreign_server
  ) o(class, id, sub, name, col, acl, owner, letter)
  WHERE acl IS NOT NULL AND name !~ '^\\w+ information_schema' ORDER BY name COLLATE "C", sub`;

/** The objects whose rights are not those that they started with. */
export async function readGrants(session: Session): Promise<Grants[]> {
  const [rows = []] = await session.read([{ text: GRANTS }]);
  return rows.flatMap(([name, column, ...lists]) => {
    const [actual = [], initial = []] = lists.map((json) => JSON.parse(json ?? '[]') as Grant[]);
    const columns = column === null ? '' : ` (${column})`;
    const lacking = (from: Grant[], others: Grant[]): [Grant, string][] => {
      const extra = from.filter((right) => !others.some((other) => other.join() === right.join()));
      const isAlike = (a: Grant, b: Grant): boolean => a[0] === b[0] && a[2] === b[2];
      const listFor = (right: Grant): string =>
        extra.flatMap((other) => (isAlike(right, other) ? other[1] + columns : [])).join(', ');
      return extra
        .filter((right) => extra.find((other) => isAlike(right, other)) === right)
        .map((right) => [right, listFor(right)]);
    };
    const granted = lacking(actual, initial);
    const statements = [
      ...lacking(initial, actual).map(([[role], list]) => `REVOKE ${list} ON ${name} FROM ${role}`),
      ...granted.map(
        ([[role, , isGrantable], list]) =>
          `GRANT ${list} ON ${name} TO ${role}${isGrantable ? ' WITH GRANT OPTION' : ''}`,
      ),
    ];
    const grantors = granted.flatMap(([right]) => right[3] ?? []);
    return statements.length > 0 ? { on: name + columns, statements, grantors } : [];
  });
}
