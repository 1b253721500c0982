import type { Session, LedgerPlace, LedgerSql, TableDefinition } from '../dialect.js';
import { quoteIdentifier } from '../wire/identifier.js';
import { tableBody } from '../sql-text.js';

const TYPES = { integer: 'bigint', text: 'text', document: 'text', time: 'timestamptz' } as const;

export function ledgerSchema(place: LedgerPlace): string {
  return place.schema ?? 'smt_ledger';
}

export function ledgerSql(place: LedgerPlace, user: string, read: Session['read']): LedgerSql {
  const schemaName = ledgerSchema(place);
  const schema = quoteIdentifier(schemaName);
  const role = quoteIdentifier(user);
  const table = (name: string): string => `${schema}.${quoteIdentifier(place.prefix + name)}`;

  const createTable = (definition: TableDefinition): string[] => [
    `CREATE TABLE ${table(definition.name)} ${tableBody(definition, TYPES)}`,
    // Default privileges may have granted something.
    `REVOKE ALL ON ${table(definition.name)} FROM PUBLIC`,
  ];

  return {
    table,
    parameter: (index) => `$${index}`,
    now: 'clock_timestamp()',
    transactionAge: '(extract(epoch FROM clock_timestamp() - now()) * 1000)::bigint',
    isoTime: (column) => `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
    asJson: (columns, from, order) =>
      `SELECT coalesce(json_agg(ARRAY[${columns.map((column) => `${column}::text`).join()}] ORDER BY ${order}), '[]') FROM ${from}`,
    // A join would go through the table of that name in every tenant.
    findTable: (name) => ({
      text: 'SELECT 1 FROM pg_class WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $1) AND relname = $2',
      values: [schemaName, place.prefix + name],
    }),
    async create(tables) {
      // CREATE SCHEMA IF NOT EXISTS needs the right to create one even where it exists.
      const names = [...new Set([schemaName, place.scope ?? schemaName])];
      const found = await read(
        names.map((name) => ({ text: 'SELECT 1 FROM pg_namespace WHERE nspname = $1', values: [name] })),
      );
      const createSchemas = names
        .flatMap((name, index) => (found[index]?.length ? [] : quoteIdentifier(name)))
        .flatMap((name) => [`CREATE SCHEMA ${name}`, `REVOKE ALL ON SCHEMA ${name} FROM PUBLIC`]);
      return [...createSchemas, ...tables.flatMap(createTable)].map((text) => ({ text }));
    },
    accessAdvice(access) {
      const rights = access === 'read' ? 'SELECT' : 'SELECT, INSERT, UPDATE, DELETE';
      // The project's own tables are beside the ledger's.
      const isInside = place.scope === schemaName;
      const tables = isInside ? place.tables.map(table).join(', ') : `ALL TABLES IN SCHEMA ${schema}`;
      const grant = `\`GRANT USAGE ON SCHEMA ${schema} TO ${role}; GRANT ${rights} ON ${tables} TO ${role};\``;
      if (access === 'read') return [`Have the ledger's owner run ${grant}`];
      if (isInside)
        return [
          `If the schema does not exist, have an administrator run \`CREATE SCHEMA ${schema} AUTHORIZATION ${role};\``,
          `If there is no ledger yet, have the schema's owner run \`GRANT USAGE, CREATE ON SCHEMA ${schema} TO ${role};\``,
          `If there is one, have its owner run ${grant}`,
        ];
      return [
        `If there is no ledger yet, have an administrator run \`CREATE SCHEMA ${schema} AUTHORIZATION ${role};\`, ` +
          'or grant this role CREATE on the database, or set `ledger-schema` to a schema in which it may create tables.',
        `If there is one, have its owner run ${grant}`,
      ];
    },
  };
}
