import type { AlterTableCmd, AlterTableStmt, ColumnDef, Constraint, RangeVar } from 'libpg-query';
import { codeTokens, valueOf } from '../literals.js';
import { nodesOf } from '../scratch/parser.js';
import type { TableChange } from '../scratch/table-change.js';
import { readBounds, type NewObject, type Observed } from './observed.js';
import {
  buildOnline,
  concurrently,
  findWord,
  inBatches,
  outerTokens,
  setNotNull,
  mergeMigrations,
  trimmed,
  validateLater,
  type Migrations,
} from './migrations.js';

interface Context extends Observed {
  /** As the statement names it. */
  table: string;
  change: TableChange;
  made: NewObject[];
}

const TYPES: Record<string, string> = {
  CONSTR_CHECK: 'c',
  CONSTR_FOREIGN: 'f',
  CONSTR_UNIQUE: 'u',
  CONSTR_PRIMARY: 'p',
};
const CHEAP =
  /^AT_(Drop|ColumnDefault|ValidateConstraint|SetStatistics|SetStorage|SetRelOptions|ResetRelOptions|ChangeOwner)/;

function bare(name: string): string {
  return codeTokens(name).map(valueOf).join('');
}

/** What the partitions need, so that the statement on their table only adopts it. */
function onPartitions(made: NewObject[]): Migrations {
  const leaves = made.filter(({ partitioned }) => !partitioned);
  const migrationsFor = (isIndex: boolean): Migrations =>
    mergeMigrations(leaves.filter(({ create }) => (create !== null) === isIndex).map(buildOnline));
  return [...migrationsFor(true), ...migrationsFor(false)];
}

/** Proves with a CHECK which rows a new partition and the default partition have, so that neither is scanned. */
export async function addPartition(
  observed: Observed,
  partition: RangeVar,
  made: NewObject[],
): Promise<Migrations | undefined> {
  const bounds = await readBounds(observed, partition);
  if (!bounds || made.some(({ type }) => type === 'x')) return undefined;
  const { table, condition, defaultPartition } = bounds;
  const checks = [
    ...(observed.tableOf(partition) ? [[table, condition]] : []),
    ...(defaultPartition ? [[defaultPartition, `NOT (${condition})`]] : []),
  ];
  return [
    ...mergeMigrations(checks.map(([name = '', check]) => validateLater(name, 'partition_bounds', `CHECK (${check})`))),
    ...onPartitions(made),
    [
      trimmed(observed.operation.sql),
      ...checks.map(([name]) => `ALTER TABLE ${name} DROP CONSTRAINT partition_bounds`),
    ],
  ];
}

function notNull({ table, change, version }: Context, column: string): Migrations {
  return setNotNull(table, change.before.relname, column, version);
}

function addConstraint(context: Context, constraint: Constraint, text: string, sql: string): Migrations | undefined {
  const { table, change, made, version } = context;
  const { contype = '', conname, indexname, skip_validation: notValid } = constraint;
  if (notValid) return [[sql]];
  const { before, after } = change;
  const primary =
    contype === 'CONSTR_PRIMARY' ? Object.values(after?.constraints ?? {}).find(({ type }) => type === 'p') : undefined;
  const required = (primary?.columns ?? [])
    .flatMap((number) => (before.columns[number]?.notNull === false ? [before.columns[number].name] : []))
    .flatMap((column) => notNull(context, column));
  if (indexname) return [...required, [sql]];
  if (contype === 'CONSTR_NOTNULL') {
    const [, , name] = conname ? codeTokens(text) : [];
    if (!name) return notNull(context, codeTokens(text)[3]?.text ?? '');
    return validateLater(table, name.text, text.slice(name.end).trim());
  }
  const ofType = made.filter(({ type }) => type === TYPES[contype]);
  const own = ofType.find(({ name }) => conname === undefined || bare(name) === conname);
  if (!own) return undefined;
  if (before.partitioned && own.type !== 'c' && !(own.type === 'f' && version >= 18)) {
    // With two of a kind, it is not known which of the partitions' constraints belongs to which.
    const isOnly = new Set(ofType.map((each) => each.table)).size === ofType.length;
    return isOnly ? [...required, ...onPartitions(ofType), [sql]] : undefined;
  }
  // The next command without a name gets the next one.
  context.made = made.filter(({ name }) => name !== own.name);
  if (own.create) return [...required, ...buildOnline(own)];
  return validateLater(table, own.name, text.slice(codeTokens(text)[conname ? 3 : 1]?.start));
}

function addColumn(context: Context, column: ColumnDef, text: string, sql: string): Migrations | undefined {
  const { table, change, made } = context;
  const kinds = nodesOf(column.constraints, ['contype']).map(([, kind]) => String(kind));
  const [number, added] =
    Object.entries(change.after?.columns ?? {}).find(([, { name }]) => bare(name) === column.colname) ?? [];
  const rewrites = context.changes.some(({ before, after }) => after?.file !== before.file);
  if (!added || (number ?? '') in change.before.columns) return [[sql]];
  if (kinds.every((kind) => /NULL$|DEFAULT/.test(kind))) {
    if (added.notNull && !added.filled) return undefined;
    if (!rewrites || !added.filled) return [[sql]];
    const start = findWord(text, /^DEFAULT$/i);
    const [, value, end] = /^([^]*?)(\s+NOT\s+NULL)?$/i.exec(text.slice(start?.end)) ?? [];
    const update = `UPDATE ${table} SET ${added.name} = DEFAULT WHERE ${added.name} IS NULL`;
    const fill = inBatches(update, table, table, change.before);
    if (!start || !fill || (!end && findWord(value ?? '', /^(NULL|COLLATE|CONSTRAINT)$/i))) return undefined;
    const plain = text
      .slice(0, start.start)
      .replace(/\s+NOT\s+NULL\b/i, '')
      .trim();
    return [
      [`ALTER TABLE ${table} ${plain}`, `ALTER TABLE ${table} ALTER ${added.name} SET DEFAULT${value}`],
      [fill],
      ...(added.notNull ? notNull(context, added.name) : []),
    ];
  }
  // Constraints at the end of the column's definition can be added after it.
  const first = findWord(text, /^(CONSTRAINT|CHECK|UNIQUE|REFERENCES)$/i);
  const rest = text.slice(first?.start);
  const isAlone = Object.keys(change.after?.columns ?? {}).length === Object.keys(change.before.columns).length + 1;
  if (
    !first ||
    rewrites ||
    !isAlone ||
    change.before.hasChildren ||
    findWord(rest, /^(DEFAULT|NOT|PRIMARY|COLLATE|GENERATED)$/i)
  )
    return undefined;
  const own = Object.values(change.after?.constraints ?? {}).filter(({ columns }) => columns.includes(Number(number)));
  if (
    own.filter(({ type }) => type !== 'n').length !== made.length ||
    made.length > kinds.filter((kind) => kind in TYPES).length
  )
    return undefined;
  return [[`ALTER TABLE ${table} ${text.slice(0, first.start).trim()}`], ...made.flatMap(buildOnline)];
}

/** A change of type that keeps the rows still rebuilds indexes on expressions, and checks constraints again. */
function changeType({ change: { before, after }, changes, made }: Context, sql: string): Migrations | undefined {
  if (after?.file !== before.file || before.hasChildren || changes.some(({ before: other }) => other.root))
    return undefined;
  const files = new Set(Object.values(before.indexes).map(({ file }) => file));
  const isBuilt = (name: string): boolean =>
    Object.values(after.indexes).some((index) => index.name === bare(name) && !files.has(index.file));
  const indexes = made.filter(({ create, name, rebuilt }) => create && rebuilt && isBuilt(name));
  if (indexes.some(({ type, create }) => type !== 'i' || create?.startsWith('CREATE UNIQUE'))) return undefined;
  const checks = made.filter(
    ({ type, rebuilt, constraint }) => type === 'c' && rebuilt && !constraint?.endsWith('NOT VALID'),
  );
  const [add = [], validate = []] = mergeMigrations(checks.map(buildOnline));
  return [
    indexes.map(({ index }) => `DROP INDEX CONCURRENTLY ${index}`),
    [...checks.map(({ table, name }) => `ALTER TABLE ${table} DROP CONSTRAINT ${name}`), sql, ...add],
    [...indexes.map(({ create }) => concurrently(create ?? '')), ...validate],
  ];
}

function safeCommand(context: Context, { subtype, def, name }: AlterTableCmd, text: string): Migrations | undefined {
  const sql = `ALTER TABLE ${context.table} ${text}`;
  if (def && 'Constraint' in def && subtype === 'AT_AddConstraint')
    return addConstraint(context, def.Constraint, text, sql);
  if (def && 'ColumnDef' in def && subtype === 'AT_AddColumn') return addColumn(context, def.ColumnDef, text, sql);
  if (subtype === 'AT_AlterColumnType') return changeType(context, sql);
  const column = Object.values(context.change.after?.columns ?? {}).find((each) => bare(each.name) === name);
  if (subtype === 'AT_SetNotNull' && column) return notNull(context, column.name);
  return CHEAP.test(subtype ?? '') ? [[sql]] : undefined;
}

/** The statement's commands one by one, each in its safe form. Undefined if one of them has none. */
export async function alterTable(
  observed: Observed,
  { relation = {}, cmds = [] }: AlterTableStmt,
  made: NewObject[],
): Promise<Migrations | undefined> {
  const commands = cmds.flatMap((node) => ('AlterTableCmd' in node ? [node.AlterTableCmd] : []));
  const [{ subtype, def } = {}] = commands;
  if (subtype === 'AT_AttachPartition' && def && 'PartitionCmd' in def)
    return addPartition(observed, def.PartitionCmd.name ?? {}, made);
  const { sql } = observed.operation;
  const tokens = outerTokens(sql);
  const change = observed.changes.find(({ after }) => after === observed.tableOf(relation));
  const start = /^ALTER\s+TABLE\s+(IF\s+EXISTS\s+)?(ONLY\s+)?/i.exec(sql)?.[0].length;
  const name = tokens.filter((token) => token.start >= (start ?? 0)).slice(0, relation.schemaname ? 3 : 1);
  if (!change || start === undefined || (!relation.inh && change.before.hasChildren)) return undefined;
  const ends = [
    name.at(-1)?.end ?? 0,
    ...tokens.filter(({ text }) => text === ',').map(({ end }) => end),
    sql.length + 1,
  ];
  if (ends.length !== commands.length + 1) return undefined;
  const context = { ...observed, table: name.map(({ text }) => text).join(''), change, made };
  // The server runs the drops first, wherever they stand.
  const isDrop = ([, command]: [number, AlterTableCmd]): number => Number(command.subtype?.startsWith('AT_Drop'));
  const steps = [...commands.entries()]
    .toSorted((a, b) => isDrop(b) - isDrop(a))
    .map(([at, command]) => safeCommand(context, command, trimmed(sql.slice(ends[at], (ends[at + 1] ?? 0) - 1))));
  return steps.every((each) => each !== undefined) ? steps.flat() : undefined;
}
