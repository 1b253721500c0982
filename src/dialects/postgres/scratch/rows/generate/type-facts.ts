import type * as Tree from 'libpg-query';
import { nameParts } from '../../parser.js';
import type { ScriptFacts } from './script-facts.js';
import {
  functionName,
  operandOf,
  term,
  typeSql,
  type ColumnName,
  type Operand,
  type Scope,
  type Term,
} from './terms.js';
import { baseName, digitsOf, maxLength, parseType, usualName, type ColumnType } from './types.js';
import { hasGenerator } from './values.js';

/** Only some of the extremes fail to be cast to these. */
const READS_MOST_TEXT = /^(bytea|tsvector|xml)$/;

export function resolveType(facts: ScriptFacts, typeName: Tree.TypeName): ColumnType {
  const sql = typeSql(typeName);
  const own = [...facts.userTypes.keys()].find((name) => baseName(name) === sql);
  return parseType(own ?? sql, facts.userTypes);
}

/** A plain value passes through these functions as it is, or as the one element of an array. */
export function readTypeCast(facts: ScriptFacts, { arg, typeName }: Tree.TypeCast, scope: Scope): void {
  const call = arg && 'FuncCall' in arg ? arg.FuncCall : {};
  const name = functionName(call);
  if (name.endsWith('_to_array'))
    readTypeCast(facts, { arg: call.args?.[0], typeName: { ...typeName, arrayBounds: undefined } }, scope);
  else if (/^(replace|regexp_replace|translate|split_part)$/.test(name))
    readTypeCast(facts, { arg: call.args?.[0], typeName }, scope);
  else expectCast(facts, operandOf(arg, scope), typeName);
}

export function expectCast(
  facts: ScriptFacts,
  operand: Operand | undefined,
  typeName: Tree.TypeName | undefined,
): void {
  const from = operand && !operand.measure && facts.column(operand)?.type;
  if (!from || !typeName) return;
  const type = resolveType(facts, typeName);
  if (!operand.path) expectType(facts, operand.column, type, operand);
  if (!operand.path && from.family !== 'text' && from.family !== 'enum') return;
  const shown = `castable to ${usualName(baseName(type.sql))}`;
  const labels = facts.labels.get(baseName(type.sql)) ?? (type.family === 'enum' ? [type.labels] : []);
  for (const values of labels) facts.expect('cast', { ...operand, test: 'in', values, not: false, shown });
  if (labels.length === 0 && type.family !== 'text' && hasGenerator(type) && !READS_MOST_TEXT.test(type.name))
    facts.expect('cast', { ...operand, test: 'casts', values: [], not: false, type, shown });
}

/** Plain values fit the new type. The extreme ones do not. */
export function expectType(facts: ScriptFacts, name: string, type: ColumnType, column: ColumnName | undefined): void {
  facts.types.set(name, [...(facts.types.get(name) ?? []), type]);
  const family = column && facts.column(column)?.type.family;
  const whole = type.name === 'int2' ? 4 : type.family === 'numeric' ? digitsOf(type)?.[0] : undefined;
  const fit = (limit: Term): unknown => facts.expectations.push({ kind: 'value', met: [[limit]], broken: [] });
  if (column && family === 'text' && type.family === 'text' && maxLength(type) < 50)
    fit({ ...term(column, '>', [String(maxLength(type))], true), measure: 'length' });
  if (column && whole !== undefined && whole < 6 && /integer|numeric|float/.test(family ?? ''))
    for (const limit of [term(column, '<', [String(10 ** whole)]), term(column, '>', [String(-(10 ** whole))])])
      fit(limit);
}

/** The transaction that adds a label cannot use it. */
export function readNewLabel(facts: ScriptFacts, { typeName, newVal = '', oldVal }: Tree.AlterEnumStmt): void {
  for (const column of facts.columns())
    if (!oldVal && column.type.name === nameParts(typeName).at(-1))
      facts.expectations.push({ kind: 'value', met: [[term(column, 'in', [newVal], true)]], broken: [] });
}
