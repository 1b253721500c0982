/**
 * The server prints a definition from its parsed form. A restore parses that text, and does not always get the same
 * form back. Two texts are one definition if their parse trees are equal once those known changes are made to both.
 */
import { isDeepStrictEqual } from 'node:util';
import type * as Pg from 'libpg-query';
import { keyOf, type Schema, type SchemaObject } from '../../../core/schema/model.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import { tokensOf } from '../lexer.js';
import { nodesIn, parseTrees } from '../scratch/parser.js';

const DEFINITIONS: Record<string, string> = {
  view: '',
  'materialized view': '',
  index: '',
  trigger: '',
  rule: '',
  'statistics object': '',
  constraint: 'ALTER TABLE t ADD ',
  function: 'CREATE FUNCTION f() ',
  procedure: 'CREATE PROCEDURE p() ',
};

/** A domain's checks are listed as `name CHECK (...), name CHECK (...)`, and the names have no quotes. */
function domainChecks(list: string): string {
  const checks: string[] = [];
  for (let rest = list; rest !== '';) {
    const start = rest.indexOf(' CHECK (');
    if (start === -1) return '';
    const check = rest.slice(start);
    let [depth, end] = [0, check.length];
    for (const token of tokensOf(check)) {
      const symbol = token.kind === 'symbol' ? check[token.start] : '';
      depth += Number(symbol === '(') - Number(symbol === ')');
      if (symbol !== ',' || depth > 0) continue;
      end = token.start;
      break;
    }
    checks.push(`ADD CONSTRAINT ${quoteIdentifier(rest.slice(0, start))}${check.slice(0, end)}`);
    rest = check.slice(end + ', '.length);
  }
  return `ALTER TABLE t ${checks.join(', ')}`;
}

/** A statement around an attribute's text. Undefined for an attribute that is not printed from a parsed form. */
function statementOf(kind: string, attribute: string, text: string): string | undefined {
  switch (attribute) {
    case 'definition':
      return DEFINITIONS[kind]?.concat(text);
    case 'default':
    case 'using':
    case 'with check':
    case 'row filter':
      return `SELECT ${text}`;
    case 'generated':
      return `SELECT ${text.replace(/ stored$/, ', stored')}`;
    case 'arguments':
      return `CREATE FUNCTION f(${text}) RETURN 1`;
    case 'partition by':
      return `CREATE TABLE t () PARTITION BY ${text}`;
    case 'checks':
      return domainChecks(text);
    default:
      return undefined;
  }
}

/** A cast of a normalized operand. The parser moves one into the elements of an array, and under a COLLATE. */
function cast(operand: Pg.Node, typeName: Pg.TypeName): Pg.Node {
  if ('CollateClause' in operand && operand.CollateClause.arg)
    return { CollateClause: { ...operand.CollateClause, arg: cast(operand.CollateClause.arg, typeName) } };
  if ('TypeCast' in operand && isDeepStrictEqual(operand.TypeCast.typeName, typeName)) return operand;
  const { arrayBounds, ...elementType } = typeName;
  const elements = arrayBounds && 'A_ArrayExpr' in operand ? operand.A_ArrayExpr.elements : undefined;
  if (!elements) return { TypeCast: { arg: operand, typeName } };
  return arrayOf(elements.map((element) => cast(element, 'A_ArrayExpr' in element ? typeName : elementType)));
}

/** The text does not say which elements are arrays themselves, so a cast of one is kept without its brackets. */
function arrayOf(elements: Pg.Node[]): Pg.Node {
  const withoutBrackets = (element: Pg.Node): Pg.Node => {
    if (!('TypeCast' in element) || !element.TypeCast.arg) return element;
    const { arrayBounds: _, ...typeName } = element.TypeCast.typeName ?? {};
    return cast(element.TypeCast.arg, typeName);
  };
  return { A_ArrayExpr: { elements: elements.map(withoutBrackets) } };
}

/** An unnamed output column gets the name of its type once the type is spelled out: `'a'::text AS text`. */
function withoutDefaultName(target: Pg.ResTarget): Pg.ResTarget {
  const { name, ...unnamed } = target;
  let value = target.val;
  if (value && 'CollateClause' in value) value = value.CollateClause.arg;
  if (!value || !('TypeCast' in value)) return target;
  const type = nodesIn<Pg.String>(value.TypeCast.typeName?.names, 'String').at(-1)?.sval;
  // These give the column their own name.
  const isNamed = nodesIn(value, 'ColumnRef', 'FuncCall').length > 0;
  return name === type && !isNamed ? unnamed : target;
}

/** For a query whose output names nothing can refer to. */
function withoutOutputNames(select: Pg.SelectStmt): Pg.SelectStmt {
  const { targetList, sortClause, larg } = select;
  if (sortClause) return select;
  if (larg) return { ...select, larg: withoutOutputNames(larg) };
  const unnamed = (node: Pg.Node): Pg.Node => ('ResTarget' in node ? { ResTarget: { val: node.ResTarget.val } } : node);
  return { ...select, targetList: targetList?.map(unnamed) };
}

/** A function that returns a table's rows lists the columns that the table had when the query was parsed. */
function withoutUnusedColumns(range: Pg.RangeFunction, used: ReadonlySet<unknown>): Pg.RangeFunction {
  const names = range.alias?.colnames;
  if (!names) return range;
  const last = names.findLastIndex((name) => 'String' in name && used.has(name.String.sval));
  return { ...range, alias: { ...range.alias, colnames: names.slice(0, last + 1) } };
}

const POSITION = /^(location|.+_location|(list|rexpr_list)_(start|end))$/;

/** Nested ANDs and ORs, and parentheses, need no rule: the parser has already flattened them as the server's does. */
function normalize(tree: unknown, usedColumns: ReadonlySet<unknown>): unknown {
  if (Array.isArray(tree)) return tree.map((item) => normalize(item, usedColumns));
  if (typeof tree !== 'object' || tree === null) return tree;
  const fields = Object.entries(tree).filter(([key]) => !POSITION.test(key));
  const node = Object.fromEntries(fields.map(([key, value]) => [key, normalize(value, usedColumns)])) as
    Pg.Node | { rarg: Pg.SelectStmt; all?: boolean; op: string };
  if ('op' in node && 'rarg' in node) return { ...node, rarg: withoutOutputNames(node.rarg) };
  if ('TypeCast' in node && node.TypeCast.arg) return cast(node.TypeCast.arg, node.TypeCast.typeName ?? {});
  if ('A_ArrayExpr' in node && node.A_ArrayExpr.elements) return arrayOf(node.A_ArrayExpr.elements);
  if ('ResTarget' in node) return { ResTarget: withoutDefaultName(node.ResTarget) };
  if ('RangeFunction' in node) return { RangeFunction: withoutUnusedColumns(node.RangeFunction, usedColumns) };
  if ('SubLink' in node && node.SubLink.subselect && 'SelectStmt' in node.SubLink.subselect)
    return {
      SubLink: { ...node.SubLink, subselect: { SelectStmt: withoutOutputNames(node.SubLink.subselect.SelectStmt) } },
    };
  return node;
}

/** Undefined for text that cannot be parsed, which then equals no other. */
async function normalForm(statement: string | undefined): Promise<unknown> {
  const trees = statement ? await parseTrees(statement) : [];
  if (trees.length === 0) return undefined;
  const references = nodesIn(trees, 'ColumnRef', 'usingClause');
  return normalize(trees, new Set(nodesIn(references, 'sval')));
}

/** A default of NULL is stored or left out depending on how it was spelled. It only matters where it overrides a domain's. */
function isNoDefault(value: string | undefined, column: SchemaObject, schema: Schema): boolean {
  if (value === undefined) return true;
  const domain = keyOf({ kind: 'domain', name: column.attributes['type']?.replace(/^public\./, '') ?? '' });
  return /^NULL::[\w ".]+(\([\d,]+\))?[\w ]*(\[\])?$/.test(value) && !schema.objects.has(domain);
}

/** Gives the expected schema the live text of each definition that is only printed differently. */
export async function matchReprints(expected: Schema, live: Schema): Promise<Schema> {
  const objects = new Map(expected.objects);
  for (const [key, object] of expected.objects) {
    const found = live.objects.get(key);
    if (!found) continue;
    const attributes = { ...object.attributes };
    for (const name of Object.keys({ ...attributes, ...found.attributes })) {
      const [was, is] = [attributes[name], found.attributes[name]];
      if (was === is) continue;
      let same = object.kind === 'column' && name === 'default' && [was, is].every((v) => isNoDefault(v, found, live));
      if (!same && was !== undefined && is !== undefined) {
        const form = await normalForm(statementOf(object.kind, name, was));
        same = form !== undefined && isDeepStrictEqual(form, await normalForm(statementOf(object.kind, name, is)));
      }
      if (!same) continue;
      if (is === undefined) delete attributes[name];
      else attributes[name] = is;
      objects.set(key, { ...object, attributes });
    }
  }
  return { ...expected, objects };
}
