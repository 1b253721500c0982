import { refusal, SmtError, usageError } from '../core/errors.js';
import type { DeployedPath, LedgerState } from '../core/ledger.js';
import { upsOf, type Migration } from '../core/migration.js';
import type { Program } from '../core/program.js';
import { corrected } from '../core/schema/drift.js';
import { listOf } from '../core/wording.js';
import type { Query } from '../dialects/dialect.js';
import type { SchemaAccess, UnqualifiedObject } from '../dialects/schemas.js';
import { parseSchema, type DriftRecord } from '../drift/stored.js';
import type { Database } from '../engine/database.js';
import type { LedgerWriter } from '../ledger/writer.js';
import type { LedgerCorrection, RepairContext } from './repairs/correction.js';

/** Notes in the ledger which schema its migrations run in. */
export function recordSearchPath({ session }: Database, writer: LedgerWriter): Query[] {
  const path: DeployedPath | undefined = session.schemas && {
    ...session.schemas.searchPath,
    user: session.server.user,
  };
  return path ? writer.setValue('search-path', JSON.stringify(path)) : [];
}

export async function acceptSearchPath({ database, writer }: RepairContext): Promise<LedgerCorrection> {
  const schema = database.session.schemas?.searchPath.schema;
  if (schema === undefined)
    throw usageError('bad-option', 'This database has no search path.', 'Leave `--accept-search-path` out.');
  return { summary: `The ledger now belongs to the schema ${schema}.`, queries: recordSearchPath(database, writer) };
}

type History = readonly Pick<Migration, 'steps' | 'database'>[];

function compileUps(database: Database, history: History): Program[] {
  const ups = history.flatMap((migration) => (migration.database === undefined ? upsOf(migration.steps) : []));
  return ups.flatMap((script): Program[] => {
    try {
      return [database.runtime.compile(script)];
    } catch {
      // An earlier release may have applied a script that this one refuses.
      return [];
    }
  });
}

/** The schemas that have the scripts' objects. None if this session's schema has any, or if a script may have moved them. */
async function findSchemasRunIn(database: Database, access: SchemaAccess, history: History): Promise<string[]> {
  const programs = compileUps(database, history);
  const { schemas = [], schemasOfAny = [] } = (await access.findNewest(programs)) ?? {};
  const { schema, fallback = schema } = access.searchPath;
  if (schemasOfAny.includes(schema) || schemasOfAny.includes(fallback)) return [];
  const mayHaveMoved = programs.some(({ script }) => /\bSET\s+SCHEMA\b|\bALTER\s+SCHEMA\b/i.test(script.text));
  return mayHaveMoved ? [] : schemas;
}

/** Many tools have a setting for their schema. Without it here, the next migration would run in another one. */
export async function refuseBaselineElsewhere(database: Database, history: History): Promise<void> {
  const access = database.session.schemas;
  if (!access || access.scope !== undefined) return;
  const [first, ...others] = await findSchemasRunIn(database, access, history);
  if (first === undefined) return;
  const message = `The objects that the scripts create are in ${listOf([first, ...others], 3)}, but this connection's search path leads to ${access.searchPath.schema}.`;
  throw new SmtError(
    refusal('other-schema', message, [
      others.length === 0
        ? `Put \`schema: ${first}\` in smt.yml, or connect with a search path that starts with it.`
        : 'Put a pattern for those schemas in smt.yml as `tenants`, or one of them as `schema`.',
      'If the next migrations name their schema themselves, pass `--on-drift warn`.',
    ]),
  );
}

async function findNewestObject(database: Database, { entries }: LedgerState): Promise<UnqualifiedObject | undefined> {
  const history = await database.ledger.withScripts(entries);
  const newest = await database.session.schemas?.findNewest(compileUps(database, history));
  return newest && newest.schemas.length > 1 ? withoutCopies(database, newest) : newest;
}

/** Leaves out the schemas where the object was created by hand. Only the default ledger is used: another may be a copy. */
async function withoutCopies({ ledger, session }: Database, newest: UnqualifiedObject): Promise<UnqualifiedObject> {
  const [record, document] = session.schemas?.hasUsualPlace
    ? [await ledger.value('drift'), await ledger.value('schema')]
    : [];
  const { settled, corrections = [] } = JSON.parse(record ?? '{}') as Partial<DriftRecord>;
  if (!settled || document === undefined) return newest;
  const expected = [...corrected(parseSchema(document), corrections).objects.values()];
  const names = new Set(expected.map(({ name }) => name.replace(/\(.*/s, '').replaceAll('"', '')));
  const schemas = newest.schemas.filter((schema) => names.has(`${schema}.${newest.name}`.replace(/^public\./, '')));
  return schemas.length > 0 ? { ...newest, schemas } : newest;
}

/** The schemas that a ledger may belong to. */
export async function findLedgerSchemas(database: Database, ledger: LedgerState): Promise<string[]> {
  if (ledger.entries.length === 0) return [];
  return ledger.searchPath ? [ledger.searchPath.schema] : ((await findNewestObject(database, ledger))?.schemas ?? []);
}

/** The schemas that the ledger belongs to, if this session's schema is not one of them. */
async function findOtherSchemas(database: Database, access: SchemaAccess, ledger: LedgerState): Promise<string[]> {
  const { schema, fallback, named } = access.searchPath;
  const { searchPath: deployed } = ledger;
  if (ledger.entries.length === 0) return [];
  if (deployed?.schema === schema)
    return database.isLocked && fallback && deployed.fallback && fallback !== deployed.fallback
      ? [deployed.fallback]
      : [];
  // A role that only reads often lacks the search path of the one that deploys, and a migration may change the default.
  if (!named && !database.isLocked) return [];
  if (!named && deployed && !deployed.named && deployed.user === database.session.server.user) return [];
  if (!named && !deployed && schema === database.runtime.dialect.defaultSchema)
    return findSchemasRunIn(database, access, await database.ledger.withScripts(ledger.entries));

  const exists = deployed !== undefined && (await access.list()).includes(deployed.schema);
  if (exists && (named || deployed.named)) return [deployed.schema];
  // The ledger names no schema, or one that was renamed or dropped since. What its scripts made shows where they ran.
  const { schemas = [] } = (await findNewestObject(database, ledger)) ?? {};
  if (exists) return schemas.includes(deployed.schema) ? [deployed.schema] : [];
  if (schemas.includes(schema) || (fallback && schemas.includes(fallback))) return [];
  return deployed ? [deployed.fallback ?? deployed.schema] : schemas;
}

/** With another search path, the same ledger would say that migrations are applied which never ran there. */
export async function checkSearchPath(database: Database, ledger: LedgerState): Promise<void> {
  const access = database.session.schemas;
  const others = access ? await findOtherSchemas(database, access, ledger) : [];
  if (!access || others.length === 0) return;
  const { schema: first, fallback } = access.searchPath;
  const schema = (ledger.searchPath?.schema === first && fallback) || first;
  const other = others.length === 1 ? others[0] : `of one of ${listOf(others, 3)}`;
  throw new SmtError(
    refusal(
      'other-schema',
      `The ledger belongs to the schema ${other}, but this connection's search path leads to ${schema}.`,
      [
        `To migrate ${schema} as a tenant, pass \`--schema ${schema}\` in place of the search path, and no \`ledger-schema\`. It then has a ledger of its own.`,
        `If the search path is a mistake, connect with one that starts with ${others[0]}.`,
        'If the project has moved, and no migration should run again, run `smt repair --accept-search-path`.',
      ],
    ),
  );
}
