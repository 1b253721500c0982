import { listed, modelNameSql, type RowsAccess } from './access.js';

// A deferred check would stop the ALTER TABLE after the UPDATE.
const COLUMNS = `WITH filled AS (SELECT oid FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p') AND ${modelNameSql('oid')} IN ${listed(1)}),
    triggers AS (SELECT tgrelid::regclass AS relation, tgname, tgenabled, coalesce(pg_partition_root(tgrelid), tgrelid) AS root
      FROM pg_trigger WHERE NOT tgisinternal AND tgenabled IN ('O', 'A'))
  SELECT string_agg(format('BEGIN IF EXISTS (SELECT FROM %1$s WHERE %2$I = now()::%3$s) THEN
      %6$s %4$s UPDATE %1$s SET %2$I = %2$I - interval ''1 second'' WHERE %2$I = now()::%3$s; %5$s END IF; EXCEPTION WHEN OTHERS THEN NULL; END;',
    oid::regclass, attname, format_type(atttypid, atttypmod), switch.off, switch.back,
    (SELECT 'SET CONSTRAINTS ' || string_agg(format('%s.%I', connamespace::regnamespace, conname), ',') || ' IMMEDIATE;'
      FROM pg_constraint WHERE conrelid = filled.oid AND condeferred)), ' ')
  FROM filled JOIN pg_attribute ON attrelid = oid AND attnum > 0 AND attgenerated = ''
      AND atttypid = ANY ('{timestamptz, timestamp, date}'::regtype[]),
    LATERAL (SELECT string_agg(format('ALTER TABLE ONLY %s DISABLE TRIGGER %I;', relation, tgname), ' '),
        string_agg(format('ALTER TABLE ONLY %s ENABLE %s TRIGGER %I;', relation, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname), ' ')
      FROM triggers WHERE root = filled.oid) switch (off, back)
  WHERE EXISTS (SELECT FROM triggers JOIN filled ON root = filled.oid)`;

/**
 * now() is the same for a whole transaction. Where a trigger has put it into a generated row, a script that fires the
 * trigger again would seem to change nothing.
 */
export async function backdate({ read, ask, run }: RowsAccess, tables: readonly string[]): Promise<void> {
  const [[[updates] = []] = []] = await read([{ text: COLUMNS, values: [JSON.stringify(tables)] }]);
  if (!updates) return;
  await ask([{ text: `DO $backdate$ BEGIN ${updates} END $backdate$` }]);
  await run([{ kind: 'settle' }]);
}
