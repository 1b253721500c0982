import { isRelation, keyOf, type SchemaObject } from '../../../../core/schema/model.js';
import { NotDerived } from '../../../downs.js';
import { attributesBack, differs, grantsBack, schemaOfDefaults, unset, type ObjectPair } from './alter.js';
import type { Changes } from './changes.js';
import { addColumn, alterColumnBack } from './columns.js';
import { columnSql, constraintSql, createSql, dropSql, isSerial, routineSql, sequenceOf, tableSql } from './create.js';
import { holdsRows, inSchema, isForeignKey, splitName, withSuffix } from './names.js';
import { OTHER_KINDS } from './other-kinds.js';
import { isOfIdentity, oldestFirst, partsOf, type SchemaState } from './state.js';
import { inPhase, type Phase, type DownStatement } from './phases.js';

export interface DownPlanInput {
  now: SchemaState;
  before: SchemaState;
  changes: Changes;
  /** The role that runs the scripts. It owns what they create, whatever it is called on a target. */
  role: string;
  /** The old columns whose values are copied back. */
  copied: ReadonlySet<SchemaObject>;
  /** Whether the up created, or dropped, this index concurrently. */
  isConcurrent(index: SchemaObject): boolean;
  /** The expression that reverses the up's conversion of a column. */
  inverseOf(column: SchemaObject): string | undefined;
}

const ONLY_GRANTS = ['default privileges', 'privileges'];
const ON_TOP = [
  'view',
  'materialized view',
  'trigger',
  'rule',
  'policy',
  'publication relation',
  'event trigger',
  'statistics object',
];
const ROUTINE_CODE = [
  'language',
  'window',
  'volatility',
  'parallel',
  'strict',
  'leakproof',
  'security definer',
  'cost',
  'rows',
  'settings',
  'body',
  'library',
  'source',
  'definition',
];

function phasesOf(object: SchemaObject): { drop: Phase; create: Phase } {
  const { kind } = object;
  if (ON_TOP.includes(kind)) return { drop: 'drop triggers and views', create: 'create triggers and views' };
  if (isForeignKey(object)) return { drop: 'drop foreign keys', create: 'create foreign keys' };
  if (kind === 'index' || kind === 'constraint') return { drop: 'drop indexes', create: 'create indexes' };
  if (kind === 'column' || holdsRows(object)) return { drop: 'drop tables', create: 'create tables' };
  return { drop: 'drop types', create: 'create types' };
}

function statementFor(input: DownPlanInput, object: SchemaObject, phase: Phase, sql: string): DownStatement {
  const isConcurrent = object.kind === 'index' && input.isConcurrent(object);
  return { phase, forms: [sql], written: isConcurrent ? sql.replace('INDEX', 'INDEX CONCURRENTLY') : undefined };
}

/** The server creates and drops such an object together with that of the parent table. */
const isInherited = ({ attributes }: SchemaObject): boolean => 'attached to' in attributes || 'inherited' in attributes;

function drops(input: DownPlanInput): DownStatement[] {
  const { now, before, changes, role } = input;
  const { drop } = changes;
  const relations = new Set([...drop].filter(isRelation).map(({ name }) => name));
  const goesWithColumn = (object: SchemaObject): boolean =>
    !(object.kind === 'index' && input.isConcurrent(object)) &&
    now.dependencies.some(
      ({ dependent, on, isAutomatic }) => dependent === object && isAutomatic && on.kind === 'column' && drop.has(on),
    );
  const isOfPartition = ({ kind, parent }: SchemaObject): boolean =>
    kind === 'column' && 'partition of' in (now.objects.get(`table ${parent}`)?.attributes ?? {});
  const isIdentity = (object: SchemaObject): boolean => isOfIdentity(now, object);
  const schemas = new Set([...drop].flatMap(({ kind, name }) => (kind === 'schema' ? name : [])));
  const goesWithSchema = (object: SchemaObject): boolean => schemas.has(schemaOfDefaults(object) ?? '');
  const own = [...drop].filter(
    (object) =>
      !relations.has(object.parent ?? '') &&
      ![isInherited, isOfPartition, isIdentity, goesWithColumn, goesWithSchema].some((test) => test(object)),
  );
  const tables = own.filter(({ kind }) => kind === 'table');
  const statements = own.flatMap((object): DownStatement[] => {
    if (ONLY_GRANTS.includes(object.kind))
      return inPhase('set attributes', ...grantsBack({ now: object, old: unset(object) }, role));
    if (object.kind === 'table') return [];
    const isReplaced = object.kind === 'column' && before.objects.has(keyOf(object));
    const isRebuilt = phasesOf(object).drop === 'drop types' && before.objects.has(keyOf(object));
    return [
      statementFor(input, object, isReplaced || isRebuilt ? 'drop indexes' : phasesOf(object).drop, dropSql(object)),
    ];
  });
  // In one statement, tables may refer to each other.
  const list = tables.map(({ name }) => name).join(tables.length > 3 ? ',\n  ' : ', ');
  return [...statements, ...inPhase('drop tables', list && `DROP TABLE${tables.length > 3 ? '\n  ' : ' '}${list}`)];
}

function creations(input: DownPlanInput): DownStatement[] {
  const { before, changes, copied, role } = input;
  const { create } = changes;
  const asSerial = (column: SchemaObject): boolean =>
    isSerial(before, column) && create.has(sequenceOf(before, column) ?? column);
  const parentOf = ({ parent }: SchemaObject): SchemaObject | undefined =>
    before.objects.get(`table ${parent}`) ?? before.objects.get(`foreign table ${parent}`);
  const isInline = (object: SchemaObject): boolean => {
    const table = parentOf(object);
    if (!table || !create.has(table)) return false;
    const isValid = !object.attributes['definition']?.endsWith(' NOT VALID');
    return (
      object.kind === 'column' ||
      (object.kind === 'constraint' && !isForeignKey(object) && isValid && !('partition of' in table.attributes))
    );
  };
  const comesWithColumn = (object: SchemaObject): boolean => {
    const column = before.objects.get(`column ${object.parent}.${object.attributes['owned by']}`);
    return (
      object.kind === 'sequence' &&
      column !== undefined &&
      ('identity' in column.attributes || (create.has(column) && asSerial(column)))
    );
  };
  return [...create].flatMap((object): DownStatement[] => {
    if (isInherited(object) || isInline(object) || comesWithColumn(object) || OTHER_KINDS.includes(object.kind))
      return [];
    if (ONLY_GRANTS.includes(object.kind))
      return inPhase('set attributes', ...grantsBack({ now: unset(object), old: object }, role));
    if (holdsRows(object)) {
      const columns = partsOf(before, object.name, 'column').filter((column) => !isInherited(column));
      const constraints = oldestFirst(before, partsOf(before, object.name, 'constraint').filter(isInline));
      const items = [
        ...columns.map((column) => columnSql(before, column, asSerial(column))),
        ...constraints.map(constraintSql),
      ];
      return inPhase('create tables', tableSql(object, items));
    }
    if (object.kind === 'column') {
      const table = parentOf(object);
      return table && !('partition of' in table.attributes)
        ? addColumn(before, object, asSerial(object), copied.has(object))
        : [];
    }
    const sql = createSql(object);
    if (sql === undefined) throw new NotDerived(`smt cannot write the SQL that creates ${keyOf(object)}`);
    const isOfView = object.kind === 'index' && !parentOf(object);
    return [statementFor(input, object, isOfView ? 'create triggers and views' : phasesOf(object).create, sql)];
  });
}

function alterations({ before, changes, role, inverseOf }: DownPlanInput, pair: ObjectPair): DownStatement[] {
  const { now, old } = pair;
  const statements = inPhase('set attributes', ...attributesBack(pair, role));
  if (old.kind === 'column') return [...alterColumnBack(before, pair, changes, inverseOf(old)), ...statements];
  if (changes.swapped.has(now)) {
    const { schema, bare } = splitName(old.name);
    const aside = withSuffix(bare, '_new');
    return [
      ...inPhase('create types', `ALTER TYPE ${old.name} RENAME TO ${aside}`, createSql(old)),
      ...inPhase('drop types', `DROP TYPE ${inSchema(schema, aside)}`),
    ];
  }
  if ((old.kind === 'function' || old.kind === 'procedure') && differs(pair, ...ROUTINE_CODE))
    return [...inPhase('create types', routineSql(old, true)), ...statements];
  if (old.kind === 'sequence' && differs(pair, 'owned by') && 'owned by' in now.attributes)
    return inPhase('drop indexes', `ALTER SEQUENCE ${old.name} OWNED BY NONE`);
  if (!holdsRows(old) || !differs(pair, 'partition of', 'bounds')) return statements;
  const [is, was] = [now.attributes['partition of'], old.attributes['partition of']];
  return [
    ...inPhase('drop indexes', is && `ALTER TABLE ${is} DETACH PARTITION ${old.name}`),
    ...inPhase('create indexes', was && `ALTER TABLE ${was} ATTACH PARTITION ${old.name} ${old.attributes['bounds']}`),
    ...statements,
  ];
}

/** The statements that take the schema back, unordered. What they create gets its comments and grants in a later round. */
export function planDown(input: DownPlanInput): DownStatement[] {
  return [...drops(input), ...input.changes.alter.flatMap((pair) => alterations(input, pair)), ...creations(input)];
}
