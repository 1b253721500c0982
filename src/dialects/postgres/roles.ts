import type { LedgerPlace } from '../dialect.js';
import { quoteIdentifier } from '../wire/identifier.js';
import { ledgerSchema } from './ledger-sql.js';

/**
 * SQL that creates a role that deploys and one that only reads the ledger. It creates the ledger's schema too, so that
 * the reader gets its rights on the tables that the first deployment creates.
 */
export function rolesSql(place: LedgerPlace): string {
  const schema = quoteIdentifier(ledgerSchema(place));
  const table = (name: string): string => `${schema}.${quoteIdentifier(place.prefix + name)}`;
  const reading =
    place.scope !== undefined && place.scope === place.schema
      ? `-- The schema has your own tables too. So run this once the first deployment has created the ledger:
-- GRANT SELECT ON ${place.tables.map(table).join(', ')} TO smt_preview;`
      : `GRANT SELECT ON ALL TABLES IN SCHEMA ${schema} TO smt_preview;
ALTER DEFAULT PRIVILEGES FOR ROLE smt_deploy IN SCHEMA ${schema} GRANT SELECT ON TABLES TO smt_preview;`;
  return `CREATE ROLE smt_deploy LOGIN;
CREATE ROLE smt_preview LOGIN;
-- An administrator who is not a superuser needs this for the lines below.
GRANT smt_deploy TO CURRENT_USER;
-- If another role already owns your tables or the ledger, put its name in the next line and enable it.
-- GRANT owner_role TO smt_deploy;
-- If that role is an administrator, use ALTER ... OWNER TO smt_deploy on them and their schemas instead.
DO $$ BEGIN
  EXECUTE format('GRANT CONNECT, CREATE ON DATABASE %I TO smt_deploy', current_database());
  EXECUTE format('GRANT CONNECT ON DATABASE %I TO smt_preview', current_database());
END $$;
GRANT USAGE, CREATE ON SCHEMA public TO smt_deploy;
CREATE SCHEMA IF NOT EXISTS ${schema} AUTHORIZATION smt_deploy;
GRANT USAGE ON SCHEMA ${schema} TO smt_preview;
${reading}`;
}
