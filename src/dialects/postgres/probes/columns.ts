import type { ColumnDef, Constraint, Node } from 'libpg-query';
import { narrows } from '../scratch/narrowing.js';
import { nameParts, nodesIn } from '../scratch/parser.js';
import type { TargetTable, Type } from './catalog.js';
import { countWhere, type RowCheck } from './check.js';
import { ExpressionPrinter } from './expression.js';
import { changedFirst, NotKnown, orNotKnown } from './not-known.js';
import type { PlannedColumn, PlanState, SizedType } from './plan-state.js';
import { columnNode, lastName, escapedLiteral } from './syntax.js';

const INTEGER_BITS: Record<string, bigint> = { int2: 15n, int4: 31n, int8: 63n };
const STRING = /^(text|varchar|bpchar)$/;
const NEVER_NULL = /^(now|(transaction|statement|clock)_timestamp|random)$/;
const NEVER_EQUAL = /^(gen_random_uuid|uuidv[47]|nextval)$/;

async function typed(state: PlanState, value: string, { typeName, collClause }: ColumnDef): Promise<PlannedColumn> {
  const type = await state.type(typeName);
  const collation = collClause && (await state.collation(collClause.collname));
  const cast = `CAST(${value} AS ${type.sized})`;
  return { sql: collation ? `(${cast} COLLATE ${collation})` : cast, type, typeText: type.text, collation };
}

function withoutCasts(node: Node): Node {
  return 'TypeCast' in node && node.TypeCast.arg ? withoutCasts(node.TypeCast.arg) : node;
}

/** What the existing rows have in a column that the plan adds. */
export async function addedColumn(state: PlanState, table: TargetTable, definition: ColumnDef): Promise<PlannedColumn> {
  const constraints = nodesIn<Constraint>(definition.constraints, 'Constraint');
  const filler = constraints.find(({ contype = '' }) => /DEFAULT|GENERATED|IDENTITY/.test(contype));
  const typeName = nameParts(definition.typeName?.names);
  const type = new NotKnown(`The values of the new column ${definition.colname} are not known before it is added.`);
  if (filler?.contype === 'CONSTR_IDENTITY' || /^(small|big)?serial[248]?$/.test(typeName.join('.')))
    return { sql: 'true', type, always: 'distinct' };
  if (!filler) {
    const found = await state.find('type', typeName);
    const isDomain =
      state.types.get(typeName.at(-1) ?? '')?.isDomain ?? (found && (await state.catalog.type(found.id)).isDomain);
    // A domain may have a default of its own.
    if (isDomain) throw type;
  }
  const value: Node = filler?.raw_expr ?? { A_Const: { isnull: true } };
  const inner = withoutCasts(value);
  const routine =
    'FuncCall' in inner
      ? nameParts(inner.FuncCall.funcname)
          .join('.')
          .replace(/^pg_catalog\./, '')
      : '';
  if (NEVER_EQUAL.test(routine)) return { sql: 'true', type, always: inner === value ? 'distinct' : 'filled' };
  if (NEVER_NULL.test(routine) || 'SQLValueFunction' in inner) return { sql: 'true', type, always: 'filled' };
  const compute = async (): Promise<PlannedColumn> =>
    typed(state, await new ExpressionPrinter(state, table).print(value), definition);
  if (!('A_Const' in inner)) return compute();
  const always = inner.A_Const.isnull ? 'null' : 'filled';
  const column = await orNotKnown(compute());
  if (column instanceof NotKnown) return { sql: always === 'null' ? 'NULL' : 'true', type: column, always };
  return { ...column, always };
}

/** A condition for the values that cannot become `to`, where there is one that raises no error itself. */
function misfit(value: string, from: Type, to: SizedType, isExplicit: boolean, version: number): string | undefined {
  const [size, scale = 0] = to.modifiers;
  // An explicit cast cuts a string that is too long. An assignment fails, unless only spaces are cut.
  if (size !== undefined && /char$|bit$/.test(to.name)) {
    const tooLong = (each: string): string =>
      to.name.endsWith('char')
        ? `length(rtrim(CAST(${each} AS text), ' ')) > ${size}`
        : `length(${each}) ${to.name === 'bit' ? '<>' : '>'} ${size}`;
    if (isExplicit) return undefined;
    return to.isArray ? `EXISTS (SELECT FROM unnest(${value}) item WHERE ${tooLong('item')})` : tooLong(value);
  }
  if (from.isArray) return undefined;
  const bits = to.isArray ? undefined : INTEGER_BITS[to.name];
  const outOfRange = bits && `round(CAST(${value} AS numeric)) NOT BETWEEN ${-(1n << bits)} AND ${(1n << bits) - 1n}`;
  if (from.name in INTEGER_BITS || from.name === 'numeric') {
    if (to.name !== 'numeric' || size === undefined) return outOfRange || undefined;
    return `abs(round(nullif(CAST(${value} AS numeric), 'NaN'), ${scale})) >= 1e${size - scale}`;
  }
  if (!STRING.test(from.name)) return undefined;
  if (to.labels && !to.isArray) return notAmong(value, to.labels);
  // bpchar hands its padding to the other type too, so its cast is left to the server.
  if (from.name === 'bpchar') return undefined;
  if (version >= 16) return `NOT pg_input_is_valid(${value}, ${escapedLiteral(to.sized)})`;
  if (!outOfRange) return undefined;
  return `CASE WHEN ${value} COLLATE "C" !~ '^[[:space:]]*[-+]?[0-9]+[[:space:]]*$' THEN true ELSE ${outOfRange} END`;
}

function notAmong(value: string, labels: readonly string[]): string {
  return `CAST(${value} AS text) COLLATE "C" <> ALL (ARRAY[${labels.map(escapedLiteral).join(', ')}]::text[])`;
}

/** ALTER COLUMN ... TYPE. */
export class Conversion {
  readonly #source: Node;
  /** Whether USING ends in a cast to the new type. */
  readonly #isExplicit: boolean;

  constructor(
    private readonly state: PlanState,
    readonly name: string,
    private readonly definition: ColumnDef,
    private readonly version: number,
  ) {
    const using = definition.raw_default ?? columnNode(name);
    const cast = 'TypeCast' in using ? using.TypeCast : undefined;
    const shape = (type: unknown): string => JSON.stringify(type, (key, value) => (key === 'location' ? 0 : value));
    this.#isExplicit = cast !== undefined && shape(cast.typeName) === shape(definition.typeName);
    this.#source = (this.#isExplicit && cast?.arg) || using;
  }

  get #isOfItself(): boolean {
    return 'ColumnRef' in this.#source && lastName(this.#source.ColumnRef.fields) === this.name;
  }

  /** Whether each value stays as it is, or else fails. */
  async keepsValues(table: TargetTable): Promise<boolean> {
    if (!this.#isOfItself || this.definition.collClause) return false;
    const [{ type: from, typeText }, to] = [
      await this.state.column(table, this.name),
      await this.state.type(this.definition.typeName),
    ];
    if (from instanceof NotKnown) return false;
    if (typeText !== undefined && !narrows(typeText, to.text)) return true;
    if (from.name in INTEGER_BITS) return to.name in INTEGER_BITS;
    return STRING.test(from.name) && to.name === 'varchar' && !this.#isExplicit;
  }

  get check(): RowCheck {
    const count: RowCheck['count'] = async (table) => {
      const { state, definition } = this;
      const printer = new ExpressionPrinter(state, table);
      const labels = definition.typeName?.arrayBounds
        ? undefined
        : state.types.get(lastName(definition.typeName?.names))?.labels;
      if (labels)
        return countWhere(table, state.from(table, true), notAmong(await printer.print(this.#source), labels));
      const to = await state.type(definition.typeName);
      const typeText = this.#isOfItself ? (await state.column(table, this.name)).typeText : undefined;
      if (typeText !== undefined && !narrows(typeText, to.text)) return undefined;
      const [from, value] = [state.from(table, true), await printer.print(this.#source)];
      const [id] = await printer.typesOf([this.#source]);
      const condition = misfit(value, await state.catalog.type(id ?? '25'), to, this.#isExplicit, this.version);
      // Without one, the cast is computed for each row: it counts nothing, or raises an error.
      const counted = countWhere(table, from, condition ?? `num_nulls(CAST(${value} AS ${to.sized})) < 0`);
      return { ...counted, keepsValues: await this.keepsValues(table) };
    };
    return { kind: 'cast', columns: [this.name], what: 'a value that does not fit the new type', count };
  }

  async result(table: TargetTable): Promise<PlannedColumn> {
    const convert = async (): Promise<PlannedColumn> =>
      typed(this.state, await new ExpressionPrinter(this.state, table).print(this.#source), this.definition);
    if (!this.#isOfItself) return convert();
    const column = await orNotKnown(convert());
    if (!(column instanceof NotKnown)) return column;
    // A cast keeps NULL and makes none.
    const { sql } = await this.state.column(table, this.name);
    return {
      sql: `nullif(${sql} IS DISTINCT FROM NULL, false)`,
      type: changedFirst(`changes the type of ${table.name}.${this.name}`),
    };
  }
}
