import type { Query, Row } from '../../../../dialect.js';

/** Runs queries on the scratch as its administrator, in or outside a transaction, whichever the caller has. */
export type AdminQuery = (queries: Query[]) => Promise<Row[][]>;

export interface AttemptQuery {
  sql: string;
  /** `write` must write a row, and `read` must return one. An `optional` step may fail. */
  mode: 'run' | 'write' | 'read' | 'optional';
}

/** Steps that succeed or fail together. */
export interface Attempt {
  steps: AttemptQuery[];
  /** Left out if the attempt before it, or the one that it stands in for, has succeeded. */
  isFallback?: boolean;
  undo?: boolean;
}

export interface Refusal {
  code: string;
  message: string;
  constraint: string;
}

/** `value` is what the last `read` returned. Null for a fallback that was not needed. */
export type AttemptResult = { value: string | null; refusal?: undefined } | { refusal: Refusal } | null;

// Deferred constraints are checked at once: a row must be legal, and ALTER TABLE refuses a table with pending checks.
const RUN = `DO $$ DECLARE
  request jsonb := current_setting('smt.rows'); messages text := current_setting('client_min_messages');
  attempt jsonb; step jsonb; command text; value text; written bigint; name text; done boolean; outcomes json[] := '{}';
  deferred text[] := ARRAY(SELECT jsonb_array_elements_text(request -> 'deferred'));
BEGIN
  PERFORM set_config('client_min_messages', 'error', true);
  FOREACH name IN ARRAY deferred LOOP
    BEGIN EXECUTE 'SET CONSTRAINTS ' || name || ' IMMEDIATE'; EXCEPTION WHEN OTHERS THEN NULL; END;
  END LOOP;
  FOR attempt IN SELECT jsonb_array_elements(request -> 'attempts') LOOP
    IF done AND attempt ->> 'isFallback' = 'true' THEN outcomes := outcomes || 'null'::json; CONTINUE; END IF;
    done := false; value := NULL;
    BEGIN
      FOR at IN 0 .. jsonb_array_length(attempt -> 'steps') - 1 LOOP
        step := attempt -> 'steps' -> at;
        command := convert_from(decode(step ->> 'sql', 'base64'), 'UTF8');
        CASE step ->> 'mode'
          WHEN 'optional' THEN BEGIN EXECUTE command; EXCEPTION WHEN OTHERS OR assert_failure THEN NULL; END;
          WHEN 'read' THEN EXECUTE command INTO value;
          ELSE EXECUTE command;
        END CASE;
        GET DIAGNOSTICS written = ROW_COUNT;
        IF written = 0 AND step ->> 'mode' IN ('write', 'read') THEN RAISE 'a trigger or a rule discards the row' USING ERRCODE = 'SMT01'; END IF;
      END LOOP;
      done := true;
      IF attempt ->> 'undo' = 'true' THEN RAISE SQLSTATE 'SMT00'; END IF;
    EXCEPTION WHEN OTHERS OR assert_failure THEN
      GET STACKED DIAGNOSTICS name = CONSTRAINT_NAME;
      IF NOT done THEN
        outcomes := outcomes || json_build_object('refusal', json_build_object('code', SQLSTATE, 'message', SQLERRM, 'constraint', name));
      END IF;
    END;
    IF done THEN outcomes := outcomes || json_build_object('value', value); END IF;
  END LOOP;
  FOREACH name IN ARRAY deferred LOOP
    BEGIN EXECUTE 'SET CONSTRAINTS ' || name || ' DEFERRED'; EXCEPTION WHEN OTHERS THEN NULL; END;
  END LOOP;
  PERFORM set_config('client_min_messages', messages, true), set_config('smt.rows', to_json(outcomes)::text, false);
END $$`;

/** Runs the attempts in one round trip. None of them can abort the caller's transaction. */
export async function runAttempts(
  ask: AdminQuery,
  attempts: readonly Attempt[],
  deferred: readonly string[] = [],
): Promise<AttemptResult[]> {
  if (attempts.length === 0) return [];
  // In base64, a character that the database's encoding lacks fails only its own attempt.
  const request = JSON.stringify({ attempts, deferred }, (key, value: unknown) =>
    key === 'sql' ? Buffer.from(String(value)).toString('base64') : value,
  );
  const [, , [[outcomes] = []] = []] = await ask([
    { text: `SELECT pg_catalog.set_config('smt.rows', $1, false) IS NULL`, values: [request] },
    { text: RUN },
    { text: `SELECT pg_catalog.current_setting('smt.rows'), pg_catalog.set_config('smt.rows', '', false)` },
  ]);
  return JSON.parse(outcomes ?? '[]') as AttemptResult[];
}
