import type * as Pg from 'libpg-query';
import { ownName, type SchemaObject } from '../../../../core/schema/model.js';
import { unquoted } from '../../../wire/identifier.js';
import { nodesIn } from '../parser.js';
import { constantSql, fieldsOf, isNamed, stringsIn, type ParsedStatement } from './up-text.js';

const OPPOSITES: Record<string, string> = {
  string_to_array: 'array_to_string',
  array_to_string: 'string_to_array',
  encode: 'decode',
  decode: 'encode',
  convert_to: 'convert_from',
  convert_from: 'convert_to',
};

/** The expression that reverses `using`, if that is a known function of the column alone. */
function inverseOf(using: Pg.Node | undefined, column: string): string | undefined {
  const isColumn = (node: Pg.Node | undefined): boolean => fieldsOf(node).at(-1) === unquoted(column);
  if (!using) return undefined;
  if ('TypeCast' in using) return inverseOf(using.TypeCast.arg, column);
  if ('A_ArrayExpr' in using) {
    const { elements = [] } = using.A_ArrayExpr;
    return elements.length === 1 && isColumn(elements[0]) ? `${column}[1]` : undefined;
  }
  if ('A_Expr' in using) {
    const { name, lexpr, rexpr } = using.A_Expr;
    const [operator, factor] = [stringsIn(name).join(), isColumn(lexpr) ? constantSql(rexpr) : undefined];
    if (factor === undefined) return undefined;
    return { '*': `${column}::numeric / ${factor}`, '/': `${column} * ${factor}` }[operator];
  }
  if (!('FuncCall' in using)) return undefined;
  const { funcname, args: [first, second, third] = [] } = using.FuncCall;
  const name = stringsIn(funcname).at(-1) ?? '';
  if (third) return undefined;
  if (name === 'round' && !second) return inverseOf(first, column);
  if (name === 'to_timestamp' && !second && isColumn(first)) return `extract(epoch FROM ${column})`;
  if (name === 'timezone' && isColumn(second) && constantSql(first))
    return `${column} AT TIME ZONE ${constantSql(first)}`;
  const opposite = Object.hasOwn(OPPOSITES, name) && isColumn(first) && constantSql(second) && OPPOSITES[name];
  return opposite ? `${opposite}(${column}, ${constantSql(second)})` : undefined;
}

/** For an old column, the USING that reverses the up's, where smt knows one. */
export function inverseConversions(up: readonly ParsedStatement[]): (column: SchemaObject) => string | undefined {
  const alters = nodesIn<Pg.AlterTableStmt>(
    up.flatMap(({ trees }) => trees),
    'AlterTableStmt',
  );
  return (column) => {
    const [command, another] = alters
      .filter(({ relation = {} }) => isNamed({ ...column, name: column.parent ?? '' }, relation))
      .flatMap(({ cmds }) => nodesIn<Pg.AlterTableCmd>(cmds, 'AlterTableCmd'))
      .filter(({ subtype, name }) => subtype === 'AT_AlterColumnType' && name === unquoted(ownName(column)));
    const [definition] = nodesIn<Pg.ColumnDef>(command?.def, 'ColumnDef');
    return another ? undefined : inverseOf(definition?.raw_default, ownName(column));
  };
}
