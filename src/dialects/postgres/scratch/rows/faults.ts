import type { Reach } from '../../../rows.js';
import { modelNameSql, type RowsAccess } from './access.js';

const CHECK = `DO $$ DECLARE o record; behind boolean; faults jsonb := '{}'; names json := current_setting('smt.names'); BEGIN
  FOR o IN SELECT oid::regclass AS relation, ${modelNameSql('oid')} AS name FROM pg_class
    WHERE oid >= 16384 AND relkind IN ('v', 'm') AND ${modelNameSql('oid')} IN (SELECT json_array_elements_text(names)) LOOP
    BEGIN
      PERFORM set_config('search_path', concat_ws(', ', (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = o.relation),
        nullif(reset_val, '')), true) FROM pg_settings WHERE name = 'search_path';
      EXECUTE format('SELECT count(ROW(v.*)::text) FROM (SELECT * FROM %s LIMIT 1000) v', o.relation);
    EXCEPTION WHEN OTHERS THEN
      faults := faults || jsonb_build_object(o.name, format('%s cannot be read: %s', o.name, SQLERRM));
    END;
  END LOOP;
  PERFORM set_config('search_path', 'pg_catalog', true);
  FOR o IN SELECT attrelid::regclass AS relation, ${modelNameSql('attrelid')} AS name, attname, seqrelid::regclass AS sequence
    FROM pg_sequence JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = seqrelid AND deptype IN ('a', 'i')
      JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid AND atttypid IN (20, 21, 23)
    WHERE seqincrement > 0 AND (atthasdef OR attidentity <> '') AND ${modelNameSql('attrelid')} IN (SELECT json_array_elements_text(names))
      AND EXISTS (SELECT FROM pg_index WHERE indrelid = attrelid AND indisunique AND indnkeyatts = 1 AND indkey[0] = attnum) LOOP
    -- A generated extreme value is beyond any sequence.
    EXECUTE format('SELECT EXISTS (SELECT FROM %s t, %s s WHERE t.%I::numeric - s.last_value - s.is_called::int BETWEEN 0 AND 30000)',
      o.relation, o.sequence, o.attname) INTO behind;
    IF behind THEN faults := faults || jsonb_build_object(o.name,
      format('an INSERT into %s fails: the sequence of %I is behind its values', o.name, o.attname)); END IF;
  END LOOP;
  PERFORM set_config('smt.faults', faults::text, true); END $$`;

/** What can be broken although the schema and the rows are right. */
export async function readFaults(
  { read }: RowsAccess,
  { tables, views }: Pick<Reach, 'tables' | 'views'>,
): Promise<Map<string, string>> {
  const [, , [[faults] = []] = []] = await read([
    { text: `SELECT set_config('smt.names', $1, true)`, values: [JSON.stringify([...tables, ...views])] },
    { text: CHECK },
    { text: 'SHOW smt.faults' },
  ]);
  return new Map(Object.entries(JSON.parse(faults ?? '{}') as Record<string, string>));
}
