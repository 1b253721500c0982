import type { Program } from '../../../core/program.js';
import type { LedgerPlace, Session } from '../../dialect.js';
import type { Deriver } from '../../squashing.js';
import { FIXED_OUTPUT } from '../catalog/sql.js';
import { compile } from '../compile.js';
import { readOtherObjects } from '../scratch/twin/other-objects.js';
import { readCatalogForPatch, type Catalog } from '../scratch/twin/schema-patch.js';
import type { PostgresSession } from '../session.js';
import { readRelations, type DumpedRelation } from './contents.js';
import { dataStatements, refuseLocalValues } from './data.js';
import { definitionsOf, type Definition } from './definitions.js';
import { readDetails } from './details.js';
import { readGrants } from './grants.js';
import { inStyle } from './style.js';
import { classifier } from './classify.js';

interface State {
  catalog: Catalog;
  /** The scripts of the objects that pg-delta does not know. */
  others: string[];
  details: string[];
  grants: string[];
  relations: DumpedRelation[];
}

type Section = [heading: string, statements: string[]];

const LOOKUPS = [
  `SELECT word FROM pg_get_keywords() WHERE catcode <> 'U'`,
  'SELECT rolname FROM pg_roles',
  'SELECT seqrelid::regclass, seqstart FROM pg_sequence',
  // From version 18 on, a NOT NULL has a name, which stays when its table or column is renamed.
  `SELECT nspname, relname, attname, conname FROM pg_constraint JOIN pg_class c ON c.oid = conrelid
    JOIN pg_namespace n ON n.oid = relnamespace JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]
    WHERE contype = 'n' AND conrelid >= 16384 AND conname <> concat_ws('_', relname, attname, 'not_null')`,
];

async function readState(session: PostgresSession, ledger: Omit<LedgerPlace, 'tables'>): Promise<State> {
  return {
    details: await readDetails(session),
    others: await readOtherObjects(session),
    grants: (await readGrants(session)).flatMap(({ statements }) => statements),
    relations: await readRelations(session, ledger),
    catalog: await readCatalogForPatch(session),
  };
}

/** Puts each kind of object that pg-delta does not know at the place in the script where it usually works. */
function withOthers(definitions: readonly Definition[], scripts: readonly string[], user: string): string[] {
  const matching = (pattern: RegExp): string[] =>
    scripts
      .filter((script) => pattern.test(script))
      .flatMap((text) => compile({ file: 'the squash', line: 1, text }).statements.map((statement) => statement.text))
      .filter((sql) => !sql.endsWith(` OWNER TO ${user}`));
  const after = (...kinds: string[]): number => definitions.findLastIndex(({ kind }) => kinds.includes(kind)) + 1;
  const sql = definitions.map((definition) => definition.sql);
  const first = definitions.findIndex(({ kind }) => kind !== 'schema' && kind !== 'extension');
  const start = first === -1 ? sql.length : first;
  const functions = Math.max(start, after('function'));
  return [
    ...sql.slice(0, start),
    ...matching(/^CREATE TEXT SEARCH/),
    ...sql.slice(start, functions),
    ...matching(/^CREATE (OPERATOR|CAST)/),
    ...sql.slice(functions),
    ...matching(/^CREATE STATISTICS/),
  ];
}

/** One-line statements that start alike get no blank line between them. */
function render(sections: readonly Section[]): string {
  const start = (sql: string): string => sql.replace(' UNIQUE ', ' ').split(' ', 2).join(' ');
  const spaced = (sql: string, index: number, all: string[]): string => {
    const previous = all[index - 1] ?? '\n';
    return `${(previous + sql).includes('\n') || start(previous) !== start(sql) ? '\n' : ''}${sql};`;
  };
  return sections
    .filter(([, statements]) => statements.length > 0)
    .map(([heading, statements]) => [`-- ${heading}`, ...statements.map(spaced)].join('\n'))
    .join('\n\n');
}

function namesSchema(programs: readonly Program[], schema: string): boolean {
  const qualifier = new RegExp(String.raw`(?<!\w)${schema.replace(/\W/g, '.')}"?\s*\.\s*["\w]`, 'i');
  return programs.some(({ statements }) => statements.some(({ text }) => qualifier.test(text)));
}

async function scriptBetween(
  session: PostgresSession,
  before: State,
  after: State,
  programs: readonly Program[],
  copied: readonly string[],
): Promise<string> {
  const { user } = session.server;
  const [, words = [], roles = [], starts = [], notNulls = []] = await session.read(
    [FIXED_OUTPUT, ...LOOKUPS].map((text) => ({ text })),
  );
  const definitions = definitionsOf({
    from: before.catalog,
    to: after.catalog,
    user,
    roles: roles.map(([name]) => name ?? ''),
    notNullNames: new Map(notNulls.map((row) => [JSON.stringify(row.slice(0, 3)), row[3] ?? ''])),
  }).map((definition) =>
    definition.kind === 'materializedView' && definition.sql.startsWith('CREATE ')
      ? { ...definition, sql: `${definition.sql.replace(/;?\s*(WITH (NO )?DATA)?$/, '')}\nWITH NO DATA` }
      : definition,
  );
  const given = new Set(before.relations.map(({ name }) => name));
  const own = after.relations.filter(({ name, isOfExtension }) => !isOfExtension && !given.has(name));
  refuseLocalValues(own, user);
  const added = (part: 'others' | 'details' | 'grants'): string[] =>
    after[part].filter((sql) => !before[part].includes(sql));
  const sqlOf = (filter: (definition: Definition) => boolean): string[] =>
    definitions.filter(filter).map(({ sql }) => sql);
  const isApart = ({ kind }: Definition): boolean => kind === 'comment' || kind === 'defaultPrivilege';
  const early = definitions.filter((definition) => !definition.isLate && !isApart(definition));
  const hasRoutines = definitions.some(({ kind }) => kind === 'function' || kind === 'procedure');
  const populated = definitions.flatMap(({ kind, sql }) => {
    const name = kind === 'materializedView' && /^CREATE MATERIALIZED VIEW (\S+)/.exec(sql)?.[1]?.replaceAll('"', '');
    return own.filter((each) => each.isPopulated && each.name.replaceAll('"', '') === name);
  });
  const sections: Section[] = [
    [
      'A function may use a table that is created after it',
      hasRoutines ? ['SET LOCAL check_function_bodies = off'] : [],
    ],
    ['Schema', [...withOthers(early, added('others'), user), ...added('details')]],
    ['Rows', dataStatements(own, new Map(starts.map(([name, start]) => [name ?? '', start ?? ''])))],
    ['Foreign keys, triggers and policies', sqlOf((definition) => definition.isLate && !isApart(definition))],
    ['Materialized views', populated.map(({ name }) => `REFRESH MATERIALIZED VIEW ${name}`)],
    ['Comments', sqlOf(({ kind }) => kind === 'comment')],
    ['Privileges', [...added('grants'), ...sqlOf(({ kind }) => kind === 'defaultPrivilege')]],
  ];
  const keywords = new Set(words.map(([word]) => word ?? ''));
  // Migrations that never name their schema build in any other that is first in the search path.
  const home = session.schemas.scope ?? 'public';
  const style = { keywords, user, home, qualified: namesSchema(programs, home) };
  return render([
    ['Roles, as the old migrations had them', [...copied]],
    ...sections.map(([heading, statements]): Section => [heading, statements.map((sql) => inStyle(sql, style))]),
  ]);
}

export async function startDerivation(scratch: Session, ledger: Omit<LedgerPlace, 'tables'>): Promise<Deriver> {
  const session = scratch as PostgresSession;
  const before = await readState(session, ledger);
  const givenTables = before.relations.flatMap(({ kind, name }) =>
    kind === 'table' ? name.slice(name.lastIndexOf('.') + 1).replaceAll('"', '') : [],
  );
  return {
    classifier: (programs) => classifier(programs, session.server.user, givenTables),
    script: async (programs, copied) =>
      scriptBetween(session, before, await readState(session, ledger), programs, copied),
  };
}
