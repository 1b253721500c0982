import { refusal, SmtError } from '../core/errors.js';
import type { LedgerState } from '../core/ledger.js';
import { quoteIdentifier } from '../dialects/wire/identifier.js';
import type { Context } from '../engine/context.js';
import { withDatabase, type Database } from '../engine/database.js';
import { TABLES } from '../ledger/format.js';
import { checkSearchPath, findLedgerSchemas } from './search-path.js';

/** A missing schema is created. So a mistyped name would succeed, and leave the intended tenant unchanged. */
async function refuseMistakenName(database: Database, schema: string): Promise<void> {
  const existing = (await database.session.schemas?.list()) ?? [];
  const meant = existing.find((name) => name.toLowerCase() === schema.trim().toLowerCase());
  if (meant === undefined && !/[*?,\n]/.test(schema)) return;
  const [message, next] =
    meant === undefined
      ? [`The schema ${schema} does not exist.`, 'Give a pattern or a list as `tenants`, in place of `schema`.']
      : [`The schema ${schema} does not exist, but ${meant} does.`, `Give \`schema\` as ${meant}.`];
  throw new SmtError(refusal('no-schema', message, [next, 'If this name is meant, create the schema first.']));
}

/** Without the schema, its scripts would run in the next one of the search path. */
async function checkUsable(
  { project }: Context,
  database: Database,
  schema: string,
  mayCreate: boolean,
): Promise<void> {
  const state = await database.session.schemas?.stateOf(schema);
  if (state === 'denied') {
    const { user } = database.session.server;
    const next = `Have its owner grant ${user} USAGE and CREATE on it.`;
    throw new SmtError(refusal('no-schema', `${user} may not use the schema ${schema}.`, next));
  }
  if (state !== 'missing') return;
  if (mayCreate) {
    await refuseMistakenName(database, schema);
    return database.runtime.emit({ type: 'progress', message: `The schema ${schema} does not exist yet.` });
  }
  const next = project.tenantOf
    ? 'It was dropped or renamed during this run. Run again.'
    : 'Check `schema`. If it was renamed, give the new name.';
  throw new SmtError(refusal('no-schema', `The schema ${schema} does not exist.`, next));
}

/** A schema that was migrated before the project had `schema` has its ledger elsewhere, and would start again from nothing. */
async function refuseLedgerLeftBehind(context: Context, database: Database, schema: string): Promise<void> {
  const { prefix } = context.ledgerPlace;
  const usual = { target: context.project.target(), ledger: { prefix } };
  const read = async (other: Database): Promise<{ schemas: string[]; tables: string[] }> => ({
    schemas: await findLedgerSchemas(other, await other.ledger.state()),
    tables: TABLES.map(({ name }) => other.session.ledgerSql.table(name)),
  });
  if (!(await database.session.schemas?.hasUsualLedger())) return;
  const { schemas, tables } = await context.once('usual ledger', () =>
    withDatabase(context.runtime, usual, 'read', read).catch((error: unknown) => {
      // A ledger that this role cannot read belongs to another project.
      if (error instanceof SmtError && error.problem.code === 'ledger-denied') return { schemas: [], tables: [] };
      throw error;
    }),
  );
  if (!schemas.some((each) => each === schema)) return;
  throw new SmtError(
    refusal(
      'ledger-elsewhere',
      `The schema ${schema} has no ledger of its own, but the one in smt_ledger seems to be its ledger.`,
      [
        'If it is, move it into the schema with the SQL above, and run again.',
        `If it is not, record how far the schema is with \`smt baseline --schema ${schema} --to NAME\`.`,
      ],
      { detail: tables.map((table) => `ALTER TABLE ${table} SET SCHEMA ${quoteIdentifier(schema)};`).join('\n') },
    ),
  );
}

/** Refuses a ledger that does not belong to the schema in which the scripts would run. */
export async function checkLedgerFits(
  context: Context,
  database: Database,
  ledger: LedgerState,
  { adopting = false } = {},
): Promise<void> {
  const { scope, schema } = context.ledgerPlace;
  // A ledger inside the schema is copied or renamed together with it.
  const isInside = scope !== undefined && scope === schema;
  if (!isInside) await checkSearchPath(database, ledger);
  if (scope === undefined || (isInside && ledger.exists)) return;
  if (database.isLocked) await checkUsable(context, database, scope, !ledger.exists && !context.project.tenantOf);
  if (isInside && !adopting) await refuseLedgerLeftBehind(context, database, scope);
}
