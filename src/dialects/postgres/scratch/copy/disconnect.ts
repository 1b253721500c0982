import { messageOf } from '../../../../core/errors.js';
import { noScratch } from '../../../errors.js';
import type { PostgresConnection } from '../../connection.js';
import { queryRows } from '../../send.js';
import { externalEffectsOf } from '../external-effects.js';

/** A routine or a view of the clone. */
export interface ClonedObject {
  name: string;
  sql: string;
  isTrigger: boolean;
  inExtension: boolean;
}

const DEFINITIONS = `SELECT name, sql, is_trigger, (classid, objid) IN (SELECT classid, objid FROM pg_depend WHERE deptype = 'e') FROM (
    SELECT proname, pg_get_functiondef(p.oid), prorettype IN ('trigger'::regtype, 'event_trigger'::regtype), p.tableoid, p.oid
      FROM pg_proc p JOIN pg_language l ON l.oid = prolang WHERE p.oid >= 16384 AND lanname NOT IN ('c', 'internal')
    UNION ALL SELECT relname, pg_get_viewdef(oid), false, tableoid, oid FROM pg_class WHERE oid >= 16384 AND relkind IN ('v', 'm')
  ) d (name, sql, is_trigger, classid, objid)`;

// postgres_fdw cannot connect without a user mapping. Other wrappers may not need one.
const DROPS = `SELECT format('DROP USER MAPPING FOR %s SERVER %I', CASE umuser WHEN 0 THEN 'PUBLIC' ELSE quote_ident(usename) END, srvname)
    FROM pg_user_mappings
  UNION ALL SELECT format('DROP FOREIGN TABLE IF EXISTS %s CASCADE', ftrelid::regclass) FROM pg_foreign_table
    WHERE EXISTS (SELECT FROM unnest(ftoptions) option WHERE option LIKE 'program=%')
  UNION ALL SELECT format('DROP SERVER %I CASCADE', srvname) FROM pg_foreign_server JOIN pg_foreign_data_wrapper w ON w.oid = srvfdw
    WHERE fdwhandler <> 0 AND fdwhandler::regproc::text !~ '(^|[.])(postgres|file)_fdw_handler$'`;

export async function readDefinitions(clone: PostgresConnection): Promise<ClonedObject[]> {
  return (await queryRows(clone, DEFINITIONS)).map(([name, sql, isTrigger, inExtension]) => ({
    name: name ?? '',
    sql: sql ?? '',
    isTrigger: isTrigger === 't',
    inExtension: inExtension === 't',
  }));
}

/**
 * Keeps a clone from reaching other systems. Subscriptions are not cloned, and the workers of pg_cron and pg_net serve
 * only the database that the server's configuration names.
 */
export async function disconnect(
  clone: PostgresConnection,
  template: string,
  definitions: readonly ClonedObject[],
): Promise<void> {
  for (const { name, sql } of definitions.filter(({ inExtension }) => !inExtension)) {
    const effect = externalEffectsOf({ text: sql, offset: 0, role: 'ordinary' }).find(
      ({ scope }) => scope === 'remote' || scope === 'program' || scope === 'machine',
    );
    if (effect)
      throw noScratch(
        `${name} in the \`scratch-template\` ${template} ${effect.what}, so a rehearsal could change something outside the copy.`,
        'Drop it from the template, or leave `scratch-template` out.',
      );
  }
  for (const [sql] of await queryRows(clone, DROPS)) {
    await queryRows(clone, sql ?? '').catch((error: unknown) => {
      throw noScratch(
        `The clone of ${template} could not be disconnected from its foreign servers: ${messageOf(error)}.`,
        'Drop the user mappings from the template, or put a superuser in `scratch-url`.',
      );
    });
  }
}
