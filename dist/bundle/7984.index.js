"use strict";
exports.id = 7984;
exports.ids = [7984];
exports.modules = {

/***/ 27984:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  probe: () => (/* binding */ probe)
});

// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/wire/identifier.js
var identifier = __webpack_require__(51093);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/parser.js
var parser = __webpack_require__(20416);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/twin/deployer.js
var deployer = __webpack_require__(47308);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/names.js
var names = __webpack_require__(93526);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/catalog.js

/** What initdb created has a lower id. */
const FIRST_USER_ID = 16384;
const NAMED = {
    table: 'SELECT oid, relname, relnamespace FROM pg_class',
    type: 'SELECT oid, typname, typnamespace FROM pg_type',
    collation: 'SELECT oid, collname, collnamespace FROM pg_collation',
};
const TABLE = `WITH RECURSIVE
    tree (id) AS (SELECT $1::oid UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = id),
    up (id) AS (SELECT $1::oid UNION SELECT inhparent FROM pg_inherits JOIN up ON inhrelid = id)
  SELECT c.oid AS id, format('%s.%I', relnamespace::regnamespace, relname) AS sql, (SELECT nspname FROM pg_namespace WHERE oid = relnamespace) AS schema,
    relkind AS kind, ARRAY(SELECT id FROM tree) AS tree, ARRAY(SELECT id FROM up WHERE id <> c.oid) AS ancestors,
    EXISTS (SELECT FROM tree JOIN pg_class part ON part.oid = id WHERE part.relkind = 'f') AS "hasForeignPart",
    row_security_active(c.oid) AS "rowSecurity", pg_get_partkeydef(c.oid) AS "partitionKey",
    (SELECT nullif(partdefid, 0) FROM pg_partitioned_table WHERE partrelid = c.oid) AS "defaultPartition",
    ARRAY(SELECT json_build_object('name', attname, 'type', atttypid, 'typeText', format_type(atttypid, atttypmod),
        'collation', nullif(attcollation, 0)::regcollation, 'notNull', attnotnull, 'generated', attgenerated <> '')
      FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns
  FROM pg_class c WHERE c.oid = $1`;
const TYPE = `WITH RECURSIVE chain (id) AS (SELECT $1::oid UNION SELECT typbasetype FROM pg_type JOIN chain ON oid = id)
  SELECT format('%s.%I', e.typnamespace::regnamespace, e.typname) || CASE WHEN e.oid <> t.oid THEN '[]' ELSE '' END AS sql,
    format_type(t.oid, NULL) AS text, e.typname AS name, e.oid <> t.oid AS "isArray", t.oid <> $1 AS "isDomain",
    ARRAY[$1, t.oid, e.oid] AS ids,
    CASE WHEN e.typtype = 'e' THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = e.oid) END AS labels,
    CASE WHEN e.typtype = 'e' THEN NOT EXISTS (SELECT FROM pg_cast
        WHERE castfunc >= ${FIRST_USER_ID} AND ARRAY[castsource, casttarget] && ARRAY[t.oid, e.oid, e.typarray])
      ELSE e.oid < ${FIRST_USER_ID} AND e.typtype IN ('b', 'r', 'm') AND e.typname !~ '^(reg|pg_|aclitem|xml)' END AS "isSafe"
  FROM chain JOIN pg_type t ON t.oid = id AND t.typtype <> 'd'
    JOIN pg_type e ON e.oid = CASE WHEN t.typcategory = 'A' THEN t.typelem ELSE t.oid END`;
// Casts and default operator classes apply whatever the search path is.
const OVERRIDES = `SELECT 'the user-defined cast from ' || castsource::regtype::text || ' to ' || casttarget::regtype::text AS name FROM pg_cast
    WHERE castfunc >= ${FIRST_USER_ID} AND greatest(castsource, casttarget) < ${FIRST_USER_ID}
  UNION ALL SELECT 'the operator class ' || opcname FROM pg_opclass c JOIN pg_am am ON am.oid = opcmethod JOIN pg_type t ON t.oid = opcintype
    WHERE c.oid >= ${FIRST_USER_ID} AND opcdefault AND amname IN ('btree', 'hash') AND (t.oid < ${FIRST_USER_ID} OR typtype = 'e')`;
const CONSTRAINTS = `SELECT conname AS name, 'ALTER TABLE t ADD ' || pg_get_constraintdef(oid) AS sql, convalidated AS valid,
      ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = conrelid AND attnum = ANY (conkey)) AS columns
    FROM pg_constraint c WHERE $1 IN (conrelid, contypid) AND contype IN ('c', 'f', 'n')
      AND NOT EXISTS (SELECT FROM pg_constraint parent WHERE parent.oid = c.conparentid AND parent.conrelid = c.conrelid)
  UNION ALL SELECT relname, pg_get_indexdef(indexrelid), indisvalid,
      ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = indrelid AND (attnum = ANY (indkey) OR attnum IN (
        SELECT refobjsubid FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = indexrelid AND refobjid = indrelid)))
    FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indrelid = $1 AND indisunique`;
const DOMAIN_COLUMNS = `WITH RECURSIVE domains (id) AS (SELECT $1::oid UNION SELECT oid FROM pg_type JOIN domains ON typbasetype = id)
  SELECT attrelid AS "table", attname AS "column" FROM pg_attribute JOIN domains ON atttypid = id JOIN pg_class c ON c.oid = attrelid
  WHERE relkind IN ('r', 'm', 'p') AND NOT relispartition AND relpersistence <> 't' AND NOT attisdropped ORDER BY relname, attnum`;
// A write reaches partitions, children, and the tables whose foreign keys cascade. Any of them may run code.
const WRITE = `WITH RECURSIVE reached (id, cascaded) AS (SELECT $1::oid, false UNION
    SELECT child, cascaded OR by_key FROM reached JOIN (SELECT inhparent, inhrelid, false FROM pg_inherits UNION ALL
      SELECT confrelid, conrelid, true FROM pg_constraint WHERE contype = 'f' AND $2 <> 'insert' AND ($2 = 'truncate'
        OR confdeltype NOT IN ('a', 'r') AND $2 <> 'update' OR confupdtype NOT IN ('a', 'r'))
    ) edge (parent, child, by_key) ON parent = id)
  SELECT id, cascaded, relkind NOT IN ('r', 'p') OR relhasrules
    OR EXISTS (SELECT FROM pg_trigger WHERE tgrelid = id AND NOT tgisinternal)
    OR EXISTS (SELECT FROM pg_attrdef a JOIN pg_depend ON classid = 'pg_attrdef'::regclass AND objid = a.oid
      JOIN pg_proc p ON refclassid = 'pg_proc'::regclass AND p.oid = refobjid JOIN pg_language l ON l.oid = prolang
      WHERE adrelid = id AND provolatile = 'v' AND lanname <> 'c') AS "runsCode"
  FROM reached JOIN pg_class ON oid = id`;
// Only a volatile function may write. The built-in ones that run a query of the caller's are named.
const MAY_WRITE = `SELECT FROM pg_proc WHERE proname = $1 AND provolatile = 'v' AND proname !~ '^(gen_random_|uuid_generate_)'
  AND (oid >= ${FIRST_USER_ID} OR proname ~ '_to_xml|^ts_(stat|rewrite)$')`;
// The later of two values counts. The connected role's own defaults hide the server's, and are not the deploying role's.
const SETTINGS = `SELECT lower(name) AS name, value FROM (
    SELECT name, CASE WHEN source IN ('user', 'database user') THEN boot_val ELSE reset_val END,
      CASE source WHEN 'client' THEN 5 ELSE 0 END FROM pg_settings
    UNION ALL SELECT split_part(item, '=', 1), substr(item, strpos(item, '=') + 1), 1 + (setdatabase <> 0)::int + 2 * (setrole <> 0)::int
      FROM pg_db_role_setting, unnest(setconfig) item
      WHERE setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database()))
        AND setrole IN (0, (SELECT oid FROM pg_roles WHERE rolname = $1))
  ) s (name, value, rank) WHERE lower(name) IN (SELECT json_array_elements_text($2)) ORDER BY rank`;
/** What the target's catalog says, before the plan. Names are looked up by joins, which needs no right on a schema. */
class TargetCatalog {
    reader;
    #answers = new Map();
    constructor(reader) {
        this.reader = reader;
    }
    ask(text, ...values) {
        const key = JSON.stringify([text, values]);
        if (!this.#answers.has(key))
            this.#answers.set(key, this.reader.objects(text, ...values));
        return this.#answers.get(key);
    }
    /** The objects of that name, by schema. */
    async named(kind, name) {
        const text = `SELECT nspname, id FROM (${NAMED[kind]}) o (id, name, schema) JOIN pg_namespace n ON n.oid = schema WHERE name = $1`;
        return new Map((await this.ask(text, name)).map((row) => [row.nspname, row.id]));
    }
    async schemasUsableBy(role) {
        const text = `SELECT nspname FROM pg_namespace n
      WHERE coalesce(has_schema_privilege((SELECT oid FROM pg_roles WHERE rolname = $1), n.oid, 'USAGE'), true)`;
        return (await this.ask(text, role)).map(({ nspname }) => nspname);
    }
    async table(id) {
        const [table] = (await this.ask(TABLE, id));
        return { __proto__: Object.prototype, ...table, name: (0,names/* shortName */.E)(table.sql) };
    }
    async type(id) {
        return (await this.ask(TYPE, id))[0];
    }
    /** User code that a query on built-in types could reach. */
    async override() {
        return (await this.ask(OVERRIDES))[0]?.name;
    }
    /** Those of a table or a domain, with the table's unique indexes. */
    constraints(id) {
        return this.ask(CONSTRAINTS, id);
    }
    domainColumns(id) {
        return this.ask(DOMAIN_COLUMNS, id);
    }
    reachedByWrite(id, verb) {
        return this.ask(WRITE, id, verb);
    }
    async mayWrite(routine) {
        return (await this.ask(MAY_WRITE, routine)).length > 0;
    }
    async settingsOf(login, names) {
        const rows = await this.ask(SETTINGS, login, JSON.stringify(names));
        return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/check.js
function countWhere(table, from, condition) {
    return { sql: `SELECT count(*) FROM ${from} WHERE ${condition}`, tables: [table] };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/not-known.js
/** Ends one probe without an answer. Its message says why and what to do, and never quotes the server. */
class NotKnown extends Error {
    constructor(reason, next = 'Check the rows yourself.') {
        super(`${reason} ${next}`);
    }
}
function notAllowed(what) {
    return new NotKnown(`It uses ${what}, and probes run only built-in types and immutable functions and operators.`);
}
function changedFirst(change) {
    return new NotKnown(`The plan first ${change}.`, 'To get a count, deploy that step by itself first.');
}
/** For an answer that is needed only later, if at all. */
function orNotKnown(work) {
    return work.catch((error) => {
        if (error instanceof NotKnown)
            return error;
        throw error;
    });
}
function known(value) {
    if (value instanceof NotKnown)
        throw value;
    return value;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/routines.js


const routines_NAMED = {
    function: 'SELECT oid, proname, pronamespace, oid FROM pg_proc',
    operator: 'SELECT oid, oprname, oprnamespace, oprcode::oid FROM pg_operator',
};
const overloadsOf = (kind) => `SELECT nspname AS schema,
    id < ${FIRST_USER_ID} AS "isBuiltIn", provolatile AS volatility, ARRAY(SELECT unnest(proargtypes)) AS types,
    prokind = 'f' AND NOT proretset AND proname !~ '^(pg_(?!lsn)|satisfies_hash)' AND NOT EXISTS (
      SELECT FROM pg_type WHERE oid = ANY (proargtypes) AND typname ~ '^(reg|cstring|internal)') AS "isPlain",
    ARRAY(SELECT to_json(CASE WHEN typtype <> 'p' THEN
        t.oid || ARRAY(SELECT castsource FROM pg_cast WHERE casttarget = t.oid AND castcontext = 'i') END)
      FROM unnest(proargtypes) WITH ORDINALITY arg (type, place) JOIN pg_type t ON t.oid = type ORDER BY place) AS accepts
  FROM (${routines_NAMED[kind]}) o (id, name, schema, code) JOIN pg_proc p ON p.oid = code JOIN pg_namespace n ON n.oid = schema
  WHERE name = $1`;
const [TEXT, VARCHAR] = ['25', '1043'];
/** Throws unless the call can only be of an immutable function of pg_catalog, for the statement as for the probe. */
async function checkCall(state, { kind, name, typesInUse, argumentTypes }) {
    const [last = '', schema] = name.toReversed();
    const refusal = notAllowed(`the ${kind} ${name.join('.')}`);
    if (schema !== undefined && schema !== 'pg_catalog')
        throw refusal;
    if (schema === undefined && state.routines.has(last))
        throw changedFirst(`creates the ${kind} ${last}`);
    const all = await state.catalog.ask(overloadsOf(kind), last);
    const path = schema === undefined ? await state.path() : [];
    const builtIn = all.filter((each) => each.isBuiltIn && each.schema === 'pg_catalog');
    const mayBeMeant = (each) => !each.isBuiltIn &&
        ['pg_catalog', ...path].includes(each.schema) &&
        each.types.every((type) => Number(type) < FIRST_USER_ID || typesInUse.has(type));
    const isAllowed = ({ volatility, isPlain }) => volatility === 'i' && isPlain;
    if (!builtIn.some(isAllowed) || builtIn.some(({ volatility }) => volatility === 'v') || all.some(mayBeMeant))
        throw refusal;
    if (builtIn.every(isAllowed))
        return;
    // It depends on the arguments: date_trunc is immutable for a timestamp, and not for a timestamptz.
    const given = await argumentTypes();
    const assumed = (kind === 'operator' && given.find((type) => type !== null)) || TEXT;
    const exact = given.map((type) => type ?? assumed).map((type) => (type === VARCHAR ? TEXT : type));
    const sameCount = builtIn.filter(({ types }) => types.length === given.length);
    const match = sameCount.find(({ types }) => types.every((type, at) => type === exact[at]));
    const possible = sameCount.filter(({ accepts }) => given.every((type, at) => type === null || (accepts[at]?.includes(type) ?? true)));
    const candidates = match ? [match] : possible;
    if (candidates.length === 0 || !candidates.every(isAllowed))
        throw refusal;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/syntax.js

function lastName(nodes) {
    return (0,parser/* nameParts */.IN)(nodes).at(-1) ?? '';
}
function columnsIn(tree) {
    return [...new Set((0,parser/* nodesIn */.vx)(tree, 'ColumnRef').map(({ fields }) => lastName(fields)))];
}
function columnNode(name) {
    return { ColumnRef: { fields: [{ String: { sval: name } }] } };
}
/** The parser leaves out a value that is zero, false or empty. */
function textOf({ ival, fval, sval, boolval }) {
    if (ival)
        return String(ival.ival ?? 0);
    return boolval ? String(boolval.boolval ?? false) : (fval?.fval ?? sval?.sval ?? '');
}
/** It reads the same whatever `standard_conforming_strings` is. */
function escapedLiteral(text) {
    const quoted = `'${text.replaceAll("'", "''")}'`;
    return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/expression.js





const ONE = { A_Const: { ival: { ival: 1 } } };
function constant(node) {
    if (node.isnull)
        return 'NULL';
    if (node.bsval)
        return `${node.bsval.bsval?.startsWith('x') ? 'X' : 'B'}${escapedLiteral(node.bsval.bsval?.slice(1) ?? '')}`;
    const text = textOf(node);
    return node.sval ? escapedLiteral(text) : text.startsWith('-') ? `(${text})` : text;
}
function isUntyped(node) {
    return 'A_Const' in node && (node.A_Const.sval !== undefined || node.A_Const.isnull === true);
}
/**
 * Prints an expression from its parse tree. It knows only the forms that are safe to run and throws on any other, which
 * a general deparser would not do. No text of the script is copied: names and constants are quoted anew.
 */
class ExpressionPrinter {
    state;
    table;
    valueColumn;
    #typesInUse = new Set();
    #printed = new Map();
    /** In a domain's check, VALUE stands for `valueColumn`. */
    constructor(state, table, valueColumn) {
        this.state = state;
        this.table = table;
        this.valueColumn = valueColumn;
    }
    /** A column that may be compared and computed with. */
    async column(name) {
        const column = await this.state.column(this.table, this.valueColumn ?? name);
        await this.#refuseOverrides();
        const type = known(column.type);
        for (const id of type.ids)
            this.#typesInUse.add(id);
        return { __proto__: Object.prototype, ...column, type };
    }
    async print(node) {
        if (node === undefined)
            throw notAllowed('an incomplete expression');
        const sql = this.#printed.get(node) ?? (await this.#print(node));
        this.#printed.set(node, sql);
        return sql;
    }
    async #print(node) {
        if ('A_Const' in node)
            return constant(node.A_Const);
        if ('ColumnRef' in node)
            return (await this.column(lastName(node.ColumnRef.fields))).sql;
        await this.#refuseOverrides();
        if ('A_Expr' in node)
            return this.#operation(node.A_Expr);
        if ('FuncCall' in node)
            return this.#call(node.FuncCall);
        if ('CaseExpr' in node)
            return this.#case(node.CaseExpr);
        if ('A_Indirection' in node)
            return this.#subscripts(node.A_Indirection);
        if ('CoalesceExpr' in node)
            return `COALESCE(${await this.#list(node.CoalesceExpr.args)})`;
        if ('A_ArrayExpr' in node)
            return `ARRAY[${await this.#list(node.A_ArrayExpr.elements)}]`;
        if ('MinMaxExpr' in node)
            return `${node.MinMaxExpr.op?.slice(3)}(${await this.#list(node.MinMaxExpr.args)})`;
        if ('BoolExpr' in node) {
            const { boolop, args } = node.BoolExpr;
            const list = await this.#list(args, boolop === 'AND_EXPR' ? ' AND ' : ' OR ');
            return boolop === 'NOT_EXPR' ? `(NOT ${list})` : `(${list})`;
        }
        if ('NullTest' in node) {
            const { arg, nulltesttype } = node.NullTest;
            // This runs no code of the column's type, so any type will do.
            const name = arg && 'ColumnRef' in arg ? (this.valueColumn ?? lastName(arg.ColumnRef.fields)) : undefined;
            const value = name === undefined ? await this.print(arg) : (await this.state.column(this.table, name)).sql;
            return `(${value} ${nulltesttype?.replaceAll('_', ' ')})`;
        }
        if ('BooleanTest' in node)
            return `(${await this.print(node.BooleanTest.arg)} ${node.BooleanTest.booltesttype?.replaceAll('_', ' ')})`;
        if ('CollateClause' in node)
            return `(${await this.print(node.CollateClause.arg)} COLLATE ${await this.state.collation(node.CollateClause.collname)})`;
        if ('TypeCast' in node) {
            const type = await this.state.type(node.TypeCast.typeName);
            for (const id of type.ids)
                this.#typesInUse.add(id);
            return `CAST(${await this.print(node.TypeCast.arg)} AS ${type.sized})`;
        }
        if ('SQLValueFunction' in node)
            throw notAllowed(node.SQLValueFunction.op?.slice('SVFOP_'.length) ?? '');
        throw notAllowed('SubLink' in node ? 'a subquery' : `syntax that smt does not probe (${Object.keys(node)[0]})`);
    }
    /** The ids of the expressions' types. Nothing is evaluated, and no table is read. */
    async typesOf(nodes) {
        const values = [];
        for (const node of nodes)
            values.push(await this.print(node));
        const columns = [];
        for (const { name, type } of this.table.columns) {
            if (!values.some((value) => value.includes(`t.${(0,identifier/* quoteIdentifier */.Cm)(name)}`)))
                continue;
            const { isSafe, sql } = await this.state.catalog.type(type);
            columns.push(`NULL::${isSafe ? sql : 'text'} AS ${(0,identifier/* quoteIdentifier */.Cm)(name)}`);
        }
        const row = `(SELECT ${columns.join(', ')} OFFSET 0) t`;
        const types = values.map((value) => `pg_typeof((SELECT ${value} FROM ${row} WHERE false))::oid`);
        const [ids = []] = await this.state.catalog.reader.rows(`SELECT ${types.join(', ')}`, [], this.state.settings.formats);
        return nodes.map((node, at) => (isUntyped(node) ? null : (ids[at] ?? null)));
    }
    async #refuseOverrides() {
        const override = await this.state.catalog.override();
        if (override)
            throw notAllowed(`types to which ${override} may apply`);
    }
    async #list(nodes = [], separator = ', ') {
        const parts = [];
        for (const node of nodes)
            parts.push(await this.print(node));
        return parts.join(separator);
    }
    #check(kind, name, args) {
        const argumentTypes = () => this.typesOf(args.filter((arg) => arg !== undefined));
        return checkCall(this.state, { kind, name, typesInUse: this.#typesInUse, argumentTypes });
    }
    async #call({ funcname, args = [], func_variadic, over, agg_star }) {
        if (func_variadic || over || agg_star)
            throw notAllowed(`this form of ${lastName(funcname)}`);
        const list = await this.#list(args);
        await this.#check('function', (0,parser/* nameParts */.IN)(funcname), args);
        return `pg_catalog.${(0,identifier/* quoteIdentifier */.Cm)(lastName(funcname))}(${list})`;
    }
    async #operation({ kind, name, lexpr, rexpr }) {
        const operator = lastName(name);
        const left = lexpr ? await this.print(lexpr) : '';
        const items = rexpr && 'List' in rexpr ? (rexpr.List.items ?? []) : [rexpr];
        const isRange = kind?.includes('BETWEEN') === true;
        const right = await this.#list(items, isRange ? ' AND ' : ', ');
        const isQuantified = kind === 'AEXPR_OP_ANY' || kind === 'AEXPR_OP_ALL';
        for (const item of items) {
            const element = { A_Indirection: { arg: item, indirection: [{ A_Indices: { uidx: ONE } }] } };
            const operand = isQuantified && !isUntyped(item) ? element : item;
            for (const each of isRange ? [['>='], ['<=']] : [(0,parser/* nameParts */.IN)(name)])
                await this.#check('operator', each, [lexpr, operand]);
        }
        // The operator was found in the catalog, so its name is safe to print.
        if (isRange)
            return `(${left} ${operator} ${right})`;
        if (isQuantified)
            return `(${left} ${operator} ${kind.slice(-3)} (${right}))`;
        if (kind === 'AEXPR_IN')
            return `(${left} ${operator === '=' ? 'IN' : 'NOT IN'} (${right}))`;
        if (kind === 'AEXPR_NULLIF')
            return `NULLIF(${left}, ${right})`;
        if (kind === 'AEXPR_DISTINCT')
            return `(${left} IS DISTINCT FROM ${right})`;
        if (kind === 'AEXPR_NOT_DISTINCT')
            return `(${left} IS NOT DISTINCT FROM ${right})`;
        return `(${left} ${operator} ${right})`;
    }
    async #case({ arg, args = [], defresult }) {
        const parts = arg ? [await this.print(arg)] : [];
        for (const { expr, result } of args.flatMap((node) => ('CaseWhen' in node ? node.CaseWhen : []))) {
            parts.push(`WHEN ${await this.print(expr)} THEN ${await this.print(result)}`);
            if (arg)
                await this.#check('operator', ['='], [arg, expr]);
        }
        return `(CASE ${parts.join(' ')}${defresult ? ` ELSE ${await this.print(defresult)}` : ''} END)`;
    }
    async #subscripts({ arg, indirection = [] }) {
        let sql = `(${await this.print(arg)})`;
        for (const node of indirection) {
            // A field's name could also be that of a function.
            if (!('A_Indices' in node) || node.A_Indices.is_slice)
                throw notAllowed('a field or a slice');
            sql += `[${await this.print(node.A_Indices.uidx)}]`;
        }
        return sql;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/plan-state.js






/** The target as it will be after the statements so far, as far as that is sure. */
class PlanState {
    catalog;
    settings;
    /** Set once a statement may have changed anything. */
    anything;
    /** Whether a write may run a trigger, a rule or a default that the plan made. */
    hasNewTriggers = false;
    renamesLabels = false;
    renamesConstraints = false;
    /** Set once a constraint of the target may be gone or switched off, and smt cannot tell which. */
    relaxed;
    /** The tables on which the plan adds a constraint, or to which it adds a foreign key. */
    constrained = new Set();
    /** By table and column: where the plan drops NOT NULL. */
    madeOptional = new Set();
    /** Tables that the plan ties to others, so that a write may reach them in a way that the catalog does not show. */
    tied = [];
    /** By schema and name: the relations that the plan creates or renames, and with null those that it drops. */
    relations = new Map();
    /** By table or domain, and name: the statement that adds it. Null if the plan drops or renames it. */
    constraints = new Map();
    /** By name, whatever the schema: what the plan creates or changes. */
    types = new Map();
    /** By the type's name: a table in which the plan gives a column that type. */
    newColumnTypes = new Map();
    routines = new Set();
    schemas = new Set();
    #changes = [];
    constructor(catalog, settings) {
        this.catalog = catalog;
        this.settings = settings;
    }
    /** The schemas of the search path that exist and that the script's role may use. */
    async path() {
        const usable = await this.catalog.schemasUsableBy(this.settings.get('role'));
        return this.settings.searchPath.filter((name) => usable.includes(name) || this.schemas.has(name));
    }
    async #schemasFor(name) {
        if (name.length > 1)
            return name.slice(-2, -1);
        const path = await this.path();
        return [...['pg_temp', 'pg_catalog'].filter((schema) => !path.includes(schema)), ...path];
    }
    async find(kind, name) {
        const ids = await this.catalog.named(kind, name.at(-1) ?? '');
        const schema = (await this.#schemasFor(name)).find((each) => ids.has(each));
        return schema === undefined ? undefined : { schema, id: ids.get(schema) ?? '' };
    }
    async findRelation(name) {
        const ids = await this.catalog.named('table', name.at(-1) ?? '');
        for (const schema of await this.#schemasFor(name)) {
            const [planned, id] = [this.relations.get(memberKey(schema, name.at(-1))), ids.get(schema)];
            if (planned)
                return { schema, table: planned };
            if (planned === undefined && id)
                return { schema, table: await this.catalog.table(id) };
        }
        return undefined;
    }
    async table(name) {
        const found = await this.findRelation(name);
        if (found)
            return known(found.table);
        throw this.anything ?? new NotKnown(`The target has no table ${name.join('.')}.`);
    }
    addTable(schema, name, parents) {
        const id = `new ${this.relations.size} ${this.#changes.length} ${name}`;
        const ancestors = parents.flatMap((parent) => [parent.id, ...parent.ancestors]);
        const shown = (0,names/* shortName */.E)(`${schema}.${name}`);
        const table = { id, name: shown, sql: '', schema, kind: 'r', tree: [id], ancestors, columns: [], isNew: true };
        this.relations.set(memberKey(schema, name), table);
        return table;
    }
    change(tables, state, column) {
        this.#changes.push({ tables, column, state });
    }
    #rowsChange({ id }) {
        return this.#changes.find(({ tables, column }) => column === undefined && tables.includes(id));
    }
    /** Whether the plan created it, and has written nothing to it. */
    isEmpty(table) {
        return table.isNew === true && !this.#rowsChange(table);
    }
    /** The FROM item for a table whose rows are still the target's. */
    from(table, withChildren) {
        known(this.anything ?? this.#rowsChange(table)?.state);
        if (!'rpm'.includes(table.kind) || Number(table.id) < FIRST_USER_ID || (withChildren && table.hasForeignPart))
            throw new NotKnown(`Probes read no view, system table or foreign table, and ${table.name} is or includes one.`);
        return `${withChildren ? '' : 'ONLY '}${table.sql} t`;
    }
    #lastChange({ id }, name) {
        return this.#changes.findLast(({ tables, column }) => column === name && tables.includes(id));
    }
    wasDropped({ id }, name) {
        return this.#changes.some(({ tables, column, state }) => column === name && state === null && tables.includes(id));
    }
    /** Whether the plan has dropped or replaced a constraint or an index of the target, or one of its columns. */
    lacks(table, { name, columns }) {
        return (this.relations.get(memberKey(table.schema, name)) === null ||
            this.constraints.has(memberKey(table.id, name)) ||
            columns.some((column) => this.wasDropped(table, column)));
    }
    hasColumn(table, name) {
        const change = this.#lastChange(table, name);
        return change ? change.state !== null : table.columns.some((column) => column.name === name);
    }
    async column(table, name) {
        const change = this.#lastChange(table, name);
        if (change?.state)
            return known(change.state);
        const stored = change ? undefined : table.columns.find((column) => column.name === name);
        if (!stored)
            throw this.anything ?? new NotKnown(`${table.name} has no column ${name}.`);
        const [type, sql] = [await this.catalog.type(stored.type), `t.${(0,identifier/* quoteIdentifier */.Cm)(name)}`];
        const { typeText, collation } = stored;
        if (!type.isSafe)
            return { sql, type: notAllowed(`the type ${type.text}`) };
        if (type.labels && this.renamesLabels)
            return { sql, type: changedFirst('renames a value of an enum') };
        if (!type.isDomain)
            return { sql, type, typeText, collation };
        // As its base type, a value cannot reach the domain's checks.
        return { sql: `CAST(${sql} AS ${type.sql})`, type, collation };
    }
    async type({ names, typmods = [], arrayBounds } = {}) {
        const name = (0,parser/* nameParts */.IN)(names);
        if (this.types.has(name.at(-1) ?? ''))
            throw changedFirst(`creates or changes the type ${name.join('.')}`);
        const found = await this.find('type', name);
        const type = found && (await this.catalog.type(found.id));
        const modifiers = typmods.map((node) => ('A_Const' in node ? Number(textOf(node.A_Const)) : NaN));
        if (!type?.isSafe || type.isDomain || !modifiers.every(Number.isInteger))
            throw notAllowed(`the type ${name.join('.')}`);
        const isArray = type.isArray || arrayBounds !== undefined;
        const [base, brackets] = [type.sql.replace(/\[\]$/, ''), isArray ? '[]' : ''];
        const size = modifiers.length > 0 ? `(${modifiers.join(',')})` : '';
        const text = `${type.text.replace(/\[\]$/, '')}${size}${brackets}`;
        return { __proto__: Object.prototype, ...type, isArray, text, modifiers, sql: base + brackets, sized: base + size + brackets };
    }
    async collation(nodes) {
        const name = (0,parser/* nameParts */.IN)(nodes);
        const found = await this.find('collation', name);
        if (!found)
            throw new NotKnown(`The target has no collation ${name.join('.')} yet.`);
        return [found.schema, name.at(-1) ?? ''].map(identifier/* quoteIdentifier */.Cm).join('.');
    }
}
function memberKey(owner, name = '') {
    return JSON.stringify([owner, name]);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/constraints.js








const PRIMARY_KEY = `SELECT conname, attname FROM pg_constraint, unnest(conkey) WITH ORDINALITY key (number, place), pg_attribute
  WHERE conrelid = $1 AND contype = 'p' AND attrelid = conrelid AND attnum = number ORDER BY place`;
const BUILT_IN_CLASS = `SELECT FROM pg_opclass WHERE opcname = $1 HAVING max(oid) < ${FIRST_USER_ID}`;
function nullCheck(state, name, withChildren) {
    const count = async (table) => {
        const from = state.from(table, withChildren);
        const { sql, always } = await state.column(table, name);
        if (always === 'filled' || always === 'distinct')
            return 'clear';
        // IS NULL would also count a composite value whose fields are all NULL.
        return countWhere(table, from, `${sql} IS NOT DISTINCT FROM NULL`);
    };
    return { kind: 'null', columns: [name], what: 'a NULL', count };
}
function expressionCheck(state, constraint, withChildren, value) {
    const { conname = 'the check', raw_expr } = constraint;
    const count = async (table) => {
        const from = state.from(table, withChildren);
        return countWhere(table, from, `${await new ExpressionPrinter(state, table, value).print(raw_expr)} IS FALSE`);
    };
    const columns = value === undefined ? columnsIn(raw_expr) : [value];
    return { kind: 'check', columns, what: `a value that breaks ${conname}`, count };
}
/** The value that an index or a partition key compares. */
async function keyValue(state, printer, key) {
    const { name = '', expr = columnNode(name), collation, opclass } = key;
    if (opclass && (await state.catalog.ask(BUILT_IN_CLASS, lastName(opclass))).length === 0)
        throw notAllowed(`the operator class ${lastName(opclass)}`);
    return printer.print(collation ? { CollateClause: { arg: expr, collname: collation } } : expr);
}
function duplicateCheck(state, { keys, whereClause, nulls_not_distinct }, recurses) {
    const count = async (table) => {
        // An index covers the partitions of a table, but not the tables that inherit from it.
        if (table.kind === 'p' && !recurses)
            return undefined;
        const from = state.from(table, table.kind === 'p');
        for (const { name } of keys) {
            const always = name && (await state.column(table, name)).always;
            if (always === 'distinct' || (always === 'null' && !nulls_not_distinct))
                return 'clear';
        }
        const printer = new ExpressionPrinter(state, table);
        const values = [];
        for (const [at, key] of keys.entries())
            values.push(`${await keyValue(state, printer, key)} AS k${at}`);
        const names = keys.map((_, at) => `k${at}`).join(', ');
        // OFFSET keeps the server from computing a key for a row that the index leaves out.
        const where = whereClause ? ` WHERE ${await printer.print(whereClause)} IS TRUE OFFSET 0` : '';
        const rows = `(SELECT ${values.join(', ')} FROM ${from}${where}) keys`;
        const filled = nulls_not_distinct ? '' : ` WHERE num_nulls(${names}) = 0`;
        const groups = `SELECT count(*) AS n FROM ${rows}${filled} GROUP BY ${names} HAVING count(*) > 1`;
        return { sql: `SELECT coalesce(sum(n), 0) FROM (${groups}) duplicates`, tables: [table] };
    };
    const columns = [...new Set(keys.flatMap(({ name, expr }) => name ?? columnsIn(expr)))];
    return { kind: 'duplicate', columns, what: 'a duplicate', count };
}
function indexCheck(state, index, recurses) {
    return duplicateCheck(state, { __proto__: Object.prototype, ...index, keys: (0,parser/* nodesIn */.vx)(index.indexParams, 'IndexElem') }, recurses);
}
async function referencedColumns(state, parent, given) {
    if (given)
        return (0,parser/* nameParts */.IN)(given);
    const key = await state.catalog.ask(PRIMARY_KEY, parent.id);
    if (key[0] && !state.constraints.has(memberKey(parent.id, key[0].conname)))
        return key.map(({ attname }) => attname);
    throw new NotKnown(`The plan sets the primary key of ${parent.name}.`, 'Name the columns after REFERENCES.');
}
function orphanCheck(state, constraint, columns) {
    const { pktable, pk_attrs, fk_matchtype } = constraint;
    const count = async (table) => {
        const from = state.from(table, table.kind === 'p');
        const own = [];
        for (const name of columns)
            own.push(await state.column(table, name));
        const isFull = fk_matchtype === 'f';
        if (own[isFull ? 'every' : 'some'](({ always }) => always === 'null'))
            return 'clear';
        // Under MATCH FULL a key that is partly NULL fails too, and it equals no row.
        const filled = own.map(({ sql }) => `${sql} IS DISTINCT FROM NULL`).join(isFull ? ' OR ' : ' AND ');
        const parent = await state.table((0,parser/* relationName */.CJ)(pktable));
        if (state.isEmpty(parent))
            return countWhere(table, from, filled);
        const parentFrom = state.from(parent, parent.kind === 'p');
        const [keys, matches] = [[], []];
        for (const [at, name] of (await referencedColumns(state, parent, pk_attrs)).entries()) {
            const { sql, type, collation } = await new ExpressionPrinter(state, parent).column(name);
            const value = known(own[at]?.type) && own[at]?.sql;
            // The referenced column decides how the two are compared.
            keys.push(`${sql} AS ${(0,identifier/* quoteIdentifier */.Cm)(name)}`);
            const compared = collation ? `CAST(${value} AS ${type.sql}) COLLATE ${collation}` : value;
            matches.push(`p.${(0,identifier/* quoteIdentifier */.Cm)(name)} = ${compared}`);
        }
        const match = `SELECT FROM (SELECT ${keys.join(', ')} FROM ${parentFrom}) p WHERE ${matches.join(' AND ')}`;
        return { __proto__: Object.prototype, ...countWhere(table, from, `(${filled}) AND NOT EXISTS (${match})`), tables: [table, parent] };
    };
    return { kind: 'orphan', columns, what: `a key that ${(0,parser/* relationName */.CJ)(pktable).join('.')} lacks`, count };
}
function failingCheck(kind, columns, what, reason) {
    return { kind, columns, what, count: () => Promise.reject(reason) };
}
/** What validating a constraint checks. `column` is the one in whose definition it stands. */
function constraintChecks(state, constraint, recurses, column) {
    const { contype, keys, fk_attrs, is_no_inherit, without_overlaps, fk_with_period } = constraint;
    const columns = column === undefined ? (0,parser/* nameParts */.IN)(keys ?? fk_attrs) : [column];
    const withChildren = recurses && !is_no_inherit;
    if (contype === 'CONSTR_EXCLUSION' || without_overlaps || fk_with_period)
        return [failingCheck('value', columns, 'a conflict', new NotKnown('smt has no probe for overlaps.'))];
    if (contype === 'CONSTR_CHECK')
        return [expressionCheck(state, constraint, withChildren)];
    if (contype === 'CONSTR_FOREIGN')
        return [orphanCheck(state, constraint, columns)];
    const nulls = columns.map((name) => nullCheck(state, name, withChildren));
    if (contype === 'CONSTR_NOTNULL')
        return nulls;
    if (contype !== 'CONSTR_UNIQUE' && contype !== 'CONSTR_PRIMARY')
        return [];
    const duplicates = duplicateCheck(state, { __proto__: Object.prototype, ...constraint, keys: columns.map((name) => ({ name })) }, recurses);
    return contype === 'CONSTR_UNIQUE' ? [duplicates] : [...nulls, duplicates];
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/narrowing.js
var narrowing = __webpack_require__(18486);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/columns.js






const INTEGER_BITS = { int2: 15n, int4: 31n, int8: 63n };
const STRING = /^(text|varchar|bpchar)$/;
const NEVER_NULL = /^(now|(transaction|statement|clock)_timestamp|random)$/;
const NEVER_EQUAL = /^(gen_random_uuid|uuidv[47]|nextval)$/;
async function typed(state, value, { typeName, collClause }) {
    const type = await state.type(typeName);
    const collation = collClause && (await state.collation(collClause.collname));
    const cast = `CAST(${value} AS ${type.sized})`;
    return { sql: collation ? `(${cast} COLLATE ${collation})` : cast, type, typeText: type.text, collation };
}
function withoutCasts(node) {
    return 'TypeCast' in node && node.TypeCast.arg ? withoutCasts(node.TypeCast.arg) : node;
}
/** What the existing rows have in a column that the plan adds. */
async function addedColumn(state, table, definition) {
    const constraints = (0,parser/* nodesIn */.vx)(definition.constraints, 'Constraint');
    const filler = constraints.find(({ contype = '' }) => /DEFAULT|GENERATED|IDENTITY/.test(contype));
    const typeName = (0,parser/* nameParts */.IN)(definition.typeName?.names);
    const type = new NotKnown(`The values of the new column ${definition.colname} are not known before it is added.`);
    if (filler?.contype === 'CONSTR_IDENTITY' || /^(small|big)?serial[248]?$/.test(typeName.join('.')))
        return { sql: 'true', type, always: 'distinct' };
    if (!filler) {
        const found = await state.find('type', typeName);
        const isDomain = state.types.get(typeName.at(-1) ?? '')?.isDomain ?? (found && (await state.catalog.type(found.id)).isDomain);
        // A domain may have a default of its own.
        if (isDomain)
            throw type;
    }
    const value = filler?.raw_expr ?? { A_Const: { isnull: true } };
    const inner = withoutCasts(value);
    const routine = 'FuncCall' in inner
        ? (0,parser/* nameParts */.IN)(inner.FuncCall.funcname)
            .join('.')
            .replace(/^pg_catalog\./, '')
        : '';
    if (NEVER_EQUAL.test(routine))
        return { sql: 'true', type, always: inner === value ? 'distinct' : 'filled' };
    if (NEVER_NULL.test(routine) || 'SQLValueFunction' in inner)
        return { sql: 'true', type, always: 'filled' };
    const compute = async () => typed(state, await new ExpressionPrinter(state, table).print(value), definition);
    if (!('A_Const' in inner))
        return compute();
    const always = inner.A_Const.isnull ? 'null' : 'filled';
    const column = await orNotKnown(compute());
    if (column instanceof NotKnown)
        return { sql: always === 'null' ? 'NULL' : 'true', type: column, always };
    return { __proto__: Object.prototype, ...column, always };
}
/** A condition for the values that cannot become `to`, where there is one that raises no error itself. */
function misfit(value, from, to, isExplicit, version) {
    const [size, scale = 0] = to.modifiers;
    // An explicit cast cuts a string that is too long. An assignment fails, unless only spaces are cut.
    if (size !== undefined && /char$|bit$/.test(to.name)) {
        const tooLong = (each) => to.name.endsWith('char')
            ? `length(rtrim(CAST(${each} AS text), ' ')) > ${size}`
            : `length(${each}) ${to.name === 'bit' ? '<>' : '>'} ${size}`;
        if (isExplicit)
            return undefined;
        return to.isArray ? `EXISTS (SELECT FROM unnest(${value}) item WHERE ${tooLong('item')})` : tooLong(value);
    }
    if (from.isArray)
        return undefined;
    const bits = to.isArray ? undefined : INTEGER_BITS[to.name];
    const outOfRange = bits && `round(CAST(${value} AS numeric)) NOT BETWEEN ${-(1n << bits)} AND ${(1n << bits) - 1n}`;
    if (from.name in INTEGER_BITS || from.name === 'numeric') {
        if (to.name !== 'numeric' || size === undefined)
            return outOfRange || undefined;
        return `abs(round(nullif(CAST(${value} AS numeric), 'NaN'), ${scale})) >= 1e${size - scale}`;
    }
    if (!STRING.test(from.name))
        return undefined;
    if (to.labels && !to.isArray)
        return notAmong(value, to.labels);
    // bpchar hands its padding to the other type too, so its cast is left to the server.
    if (from.name === 'bpchar')
        return undefined;
    if (version >= 16)
        return `NOT pg_input_is_valid(${value}, ${escapedLiteral(to.sized)})`;
    if (!outOfRange)
        return undefined;
    return `CASE WHEN ${value} COLLATE "C" !~ '^[[:space:]]*[-+]?[0-9]+[[:space:]]*$' THEN true ELSE ${outOfRange} END`;
}
function notAmong(value, labels) {
    return `CAST(${value} AS text) COLLATE "C" <> ALL (ARRAY[${labels.map(escapedLiteral).join(', ')}]::text[])`;
}
/** ALTER COLUMN ... TYPE. */
class Conversion {
    state;
    name;
    definition;
    version;
    #source;
    /** Whether USING ends in a cast to the new type. */
    #isExplicit;
    constructor(state, name, definition, version) {
        this.state = state;
        this.name = name;
        this.definition = definition;
        this.version = version;
        const using = definition.raw_default ?? columnNode(name);
        const cast = 'TypeCast' in using ? using.TypeCast : undefined;
        const shape = (type) => JSON.stringify(type, (key, value) => (key === 'location' ? 0 : value));
        this.#isExplicit = cast !== undefined && shape(cast.typeName) === shape(definition.typeName);
        this.#source = (this.#isExplicit && cast?.arg) || using;
    }
    get #isOfItself() {
        return 'ColumnRef' in this.#source && lastName(this.#source.ColumnRef.fields) === this.name;
    }
    /** Whether each value stays as it is, or else fails. */
    async keepsValues(table) {
        if (!this.#isOfItself || this.definition.collClause)
            return false;
        const [{ type: from, typeText }, to] = [
            await this.state.column(table, this.name),
            await this.state.type(this.definition.typeName),
        ];
        if (from instanceof NotKnown)
            return false;
        if (typeText !== undefined && !(0,narrowing/* narrows */.z)(typeText, to.text))
            return true;
        if (from.name in INTEGER_BITS)
            return to.name in INTEGER_BITS;
        return STRING.test(from.name) && to.name === 'varchar' && !this.#isExplicit;
    }
    get check() {
        const count = async (table) => {
            const { state, definition } = this;
            const printer = new ExpressionPrinter(state, table);
            const labels = definition.typeName?.arrayBounds
                ? undefined
                : state.types.get(lastName(definition.typeName?.names))?.labels;
            if (labels)
                return countWhere(table, state.from(table, true), notAmong(await printer.print(this.#source), labels));
            const to = await state.type(definition.typeName);
            const typeText = this.#isOfItself ? (await state.column(table, this.name)).typeText : undefined;
            if (typeText !== undefined && !(0,narrowing/* narrows */.z)(typeText, to.text))
                return undefined;
            const [from, value] = [state.from(table, true), await printer.print(this.#source)];
            const [id] = await printer.typesOf([this.#source]);
            const condition = misfit(value, await state.catalog.type(id ?? '25'), to, this.#isExplicit, this.version);
            // Without one, the cast is computed for each row: it counts nothing, or raises an error.
            const counted = countWhere(table, from, condition ?? `num_nulls(CAST(${value} AS ${to.sized})) < 0`);
            return { __proto__: Object.prototype, ...counted, keepsValues: await this.keepsValues(table) };
        };
        return { kind: 'cast', columns: [this.name], what: 'a value that does not fit the new type', count };
    }
    async result(table) {
        const convert = async () => typed(this.state, await new ExpressionPrinter(this.state, table).print(this.#source), this.definition);
        if (!this.#isOfItself)
            return convert();
        const column = await orNotKnown(convert());
        if (!(column instanceof NotKnown))
            return column;
        // A cast keeps NULL and makes none.
        const { sql } = await this.state.column(table, this.name);
        return {
            sql: `nullif(${sql} IS DISTINCT FROM NULL, false)`,
            type: changedFirst(`changes the type of ${table.name}.${this.name}`),
        };
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/stored-constraints.js




const REFERENCES = `SELECT conname AS name, conrelid AS "table", confupdtype AS "onUpdate", confdeltype AS "onDelete",
    convalidated AS valid, condeferrable AS deferrable,
    ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = confrelid AND attnum = ANY (confkey)) AS columns
  FROM pg_constraint WHERE confrelid = $1 AND contype = 'f' AND conparentid = 0 ORDER BY conname`;
/** A constraint or a unique index by name, from the plan or else from the target. */
async function definitionOf(state, owner, name = '') {
    const planned = state.constraints.get(memberKey(owner, name));
    if (planned !== undefined || owner.startsWith('new '))
        return { node: planned ?? undefined };
    const stored = (await state.catalog.constraints(owner)).find((each) => each.name === name);
    const [tree] = stored ? await (0,parser/* parseTrees */.$Z)(stored.sql) : [];
    const [constraint] = (0,parser/* nodesIn */.vx)(tree, 'Constraint');
    return { node: constraint ? { Constraint: { __proto__: Object.prototype, ...constraint, conname: name } } : tree, valid: stored?.valid };
}
function checksOf(state, node, name) {
    if (node && 'IndexStmt' in node)
        return [indexCheck(state, node.IndexStmt, true)];
    if (node && 'Constraint' in node)
        return constraintChecks(state, node.Constraint, true);
    const reason = new NotKnown(`smt did not find the definition of ${name}.`, 'Name it where it is added.');
    return [failingCheck('check', [], `a value that breaks ${name}`, state.anything ?? reason)];
}
/** Rows that break a constraint fail nothing if it no longer applies. */
function unlessDropped(state, check) {
    const { kind, columns, what } = check;
    return state.relaxed ? failingCheck(kind, columns, what, state.relaxed) : check;
}
/** The server checks new values against the constraints that their columns already have. */
async function rechecks(state, table, names) {
    const isRequired = (name) => table.columns.some((column) => column.name === name && column.notNull) &&
        !state.wasDropped(table, name) &&
        !state.madeOptional.has(memberKey(table.id, name));
    const checks = names.filter(isRequired).map((name) => nullCheck(state, name, true));
    for (const stored of await state.catalog.constraints(table.id)) {
        const { name, valid, columns } = stored;
        if (!valid || state.lacks(table, stored) || !columns.some((column) => names.includes(column)))
            continue;
        const found = checksOf(state, (await definitionOf(state, table.id, name)).node, name);
        checks.push(...found.filter(({ kind }) => kind !== 'null').map((check) => unlessDropped(state, check)));
    }
    return checks;
}
/** The foreign keys that refer to a table, to any of these columns, and that the plan has not dropped. */
async function referencesTo(state, table, names) {
    const kept = [];
    for (const key of await state.catalog.ask(REFERENCES, table.id)) {
        if (names && !key.columns.some((column) => names.includes(column)))
            continue;
        const child = await state.catalog.table(key.table);
        const stored = (await state.catalog.constraints(child.id)).find(({ name }) => name === key.name);
        if (stored && !state.lacks(child, stored))
            kept.push(key);
    }
    return kept;
}
/** Counts the rows that would be left without the row that they refer to. */
async function referenceChecks(state, keys) {
    const found = [];
    for (const { table: id, name } of keys) {
        const table = await state.catalog.table(id);
        for (const check of checksOf(state, (await definitionOf(state, id, name)).node, name))
            found.push({
                table,
                check: unlessDropped(state, { __proto__: Object.prototype, ...check, what: check.what.replace(/lacks$/, 'would lack') }),
            });
    }
    return found;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/data-changes.js








const WRITES = ['InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt'];
const IDEMPOTENT = /^(lower|upper|[blr]trim)$/;
const MOST_INSERTED = 1000;
// What may refuse a write to the columns, and is not counted. A deferred check sees what later statements do.
const UNCOUNTED = `SELECT 'the constraint ' || conname AS name FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid
    WHERE conrelid = $1 AND (contype = 'x' OR condeferrable OR NOT convalidated) AND (attnum = ANY (conkey) OR 0 = ANY (conkey))
      AND attname::text IN (SELECT json_array_elements_text($2))
  UNION ALL SELECT 'the generated column ' || attname FROM pg_attribute WHERE attrelid = $1 AND attgenerated <> ''
  UNION ALL SELECT 'the index ' || relname FROM pg_index JOIN pg_class ON oid = indexrelid
    WHERE indrelid = $1 AND NOT indisunique AND indexprs IS NOT NULL AND EXISTS (SELECT FROM pg_depend JOIN pg_attribute
      ON attrelid = refobjid AND attnum = refobjsubid WHERE classid = 'pg_class'::regclass AND objid = indexrelid
        AND attname::text IN (SELECT json_array_elements_text($2)))`;
function noProbe(what) {
    return new NotKnown(`smt has no probe for ${what}.`);
}
function isConstant(node) {
    return node !== undefined && ('A_Const' in node || ('TypeCast' in node && isConstant(node.TypeCast.arg)));
}
function isNow(node) {
    return 'SQLValueFunction' in node || ('FuncCall' in node && lastName(node.FuncCall.funcname) === 'now');
}
/** Whether a second run would change nothing. Then no row gets a value that another is about to give up. */
function isIdempotent(node, name) {
    if (!node || !('FuncCall' in node))
        return isConstant(node) || (!!node && 'ColumnRef' in node && columnsIn(node)[0] === name);
    const { funcname, args = [] } = node.FuncCall;
    return IDEMPOTENT.test(lastName(funcname)) && args.length === 1 && isIdempotent(args[0], name);
}
function choice(where, result, otherwise) {
    return where ? { CaseExpr: { args: [{ CaseWhen: { expr: where, result } }], defresult: otherwise } } : result;
}
/** Finds what an INSERT, an UPDATE or a DELETE requires of the rows. What it cannot count becomes a "not known". */
class DataChangeProber {
    state;
    version;
    runCheck;
    constructor(state, version, runCheck) {
        this.state = state;
        this.version = version;
        this.runCheck = runCheck;
    }
    async probe(node) {
        const writes = (0,parser/* nodesOf */.Nh)(node, WRITES).map(([, write]) => write);
        if (writes.length === 0 || !/^(Select|Insert|Update|Delete|Merge)Stmt$/.test(Object.keys(node)[0] ?? ''))
            return;
        const name = (0,parser/* relationName */.CJ)(writes[0]?.relation);
        const table = await orNotKnown(this.state.table(name));
        if (!(await this.#usesOldRows([writes.map(({ relation }) => relation), (0,parser/* nodesIn */.vx)(node, 'RangeVar')])))
            return;
        const count = async () => {
            known(this.state.anything);
            if ((0,parser/* nodesIn */.vx)(node, 'withClause').length > 0)
                throw noProbe('a data change with WITH');
            if ('UpdateStmt' in node)
                return this.#update(known(table), node.UpdateStmt);
            if ('DeleteStmt' in node)
                return this.#delete(known(table), node.DeleteStmt);
            if ('InsertStmt' in node)
                return this.#insert(known(table), node.InsertStmt);
            throw noProbe('a MERGE');
        };
        const reason = await orNotKnown(count());
        if (reason)
            await this.runCheck(failingCheck('any', [], 'a row that makes the statement fail', reason), reason, name.join('.'));
    }
    async #usesOldRows(relations) {
        for (const relation of relations.flat()) {
            const table = await orNotKnown(this.state.table((0,parser/* relationName */.CJ)(relation)));
            if (table instanceof NotKnown || !table.isNew)
                return true;
        }
        return false;
    }
    async #run(check, table) {
        await this.runCheck({ __proto__: Object.prototype, ...check, ofDataChange: true }, table, table.name);
    }
    /** Throws where a count could be wrong, because something else decides what is written or refused. */
    async #refuseUncounted(table, verb, columns) {
        const { state } = this;
        if (table.isNew)
            throw noProbe(`the rows that go into the new table ${table.name}`);
        const reached = await state.catalog.reachedByWrite(table.id, verb);
        if (state.hasNewTriggers || reached.some(({ runsCode }) => runsCode))
            throw noProbe(`what a trigger, a rule or a default of ${table.name} does`);
        if (table.tree.length + table.ancestors.length > 1)
            throw noProbe('a data change on partitions or child tables');
        if (columns.length === 0)
            return;
        const [other] = await state.catalog.ask(UNCOUNTED, table.id, JSON.stringify(columns));
        if (other)
            throw noProbe(`a data change under ${other.name}`);
    }
    #refuseNewConstraints(table) {
        if (this.state.renamesConstraints)
            throw changedFirst('renames a constraint or an index');
        if (this.state.constrained.has(table.id))
            throw noProbe('a data change under a constraint that the plan adds');
    }
    async #hasDomain({ columns }, name) {
        const stored = columns.find((column) => column.name === name);
        return stored !== undefined && (await this.state.catalog.type(stored.type)).isDomain;
    }
    async #conversion(table, name, value) {
        const { typeText, type } = await this.state.column(table, name);
        if (known(type).isDomain)
            throw noProbe(`the domain of ${table.name}.${name}`);
        const stored = table.columns.find((column) => column.name === name);
        const [cast] = (0,parser/* nodesIn */.vx)(await (0,parser/* parseTrees */.$Z)(`SELECT NULL::${typeText}`), 'TypeCast');
        const [collate] = stored?.collation
            ? (0,parser/* nodesIn */.vx)(await (0,parser/* parseTrees */.$Z)(`SELECT '' COLLATE ${stored.collation}`), 'CollateClause')
            : [];
        const definition = { typeName: cast?.typeName, collClause: collate, raw_default: value };
        return new Conversion(this.state, name, definition, this.version);
    }
    async #update(table, { targetList, whereClause, fromClause }) {
        const { state } = this;
        const targets = (targetList ?? []).flatMap((node) => ('ResTarget' in node ? node.ResTarget : []));
        const names = targets.map(({ name = '' }) => name);
        await this.#refuseUncounted(table, 'update', names);
        if (fromClause)
            throw noProbe('an UPDATE with FROM');
        if (targets.some(({ indirection }) => indirection))
            throw noProbe('an UPDATE of a field or an element');
        const keys = await referencesTo(state, table, names);
        const constrained = [...(await state.catalog.constraints(table.id)), ...keys].flatMap(({ columns }) => columns);
        const results = [];
        if (whereClause)
            await this.#condition(table, whereClause);
        for (const { name = '', val = columnNode(name) } of targets) {
            // The rehearsal has shown that such a value fits.
            const isFixed = (isConstant(val) && (0,parser/* nodesIn */.vx)(val, 'isnull').length === 0) || isNow(val);
            if (isFixed && !constrained.includes(name) && !(await this.#hasDomain(table, name)))
                continue;
            const conversion = await this.#conversion(table, name, choice(whereClause, val, columnNode(name)));
            const what = 'a value that the UPDATE cannot compute or store';
            if (!isConstant(val))
                await this.#run({ __proto__: Object.prototype, ...conversion.check, what }, table);
            results.push([name, await orNotKnown(conversion.result(table))]);
        }
        // Every expression sees the row as it was.
        for (const [name, column] of results)
            state.change(table.tree, column, name);
        const isStable = targets.length === 1 && isIdempotent(targets[0]?.val, names[0] ?? '');
        const inTurn = new NotKnown('The final values are distinct, but the key is checked after each row, so the order of the rows decides.', 'Make the key DEFERRABLE, or move the values out of the way first.');
        for (const check of await rechecks(state, table, results.map(([name]) => name))) {
            const doubt = check.kind === 'duplicate' && !isStable ? inTurn : undefined;
            await this.#run({ __proto__: Object.prototype, ...check, what: `${check.what} after the UPDATE`, doubt }, table);
        }
        const counted = keys.filter(({ onUpdate, valid, deferrable }) => /[ar]/.test(onUpdate) && valid && !deferrable);
        for (const found of await referenceChecks(state, counted))
            await this.#run(found.check, found.table);
        const other = keys.find((key) => !counted.includes(key));
        if (other)
            throw noProbe(`what the foreign key ${other.name} does on an UPDATE`);
        this.#refuseNewConstraints(table);
    }
    /** A condition that converts or divides can fail by itself. */
    async #condition(table, where) {
        const mayFail = (0,parser/* nodesIn */.vx)(where, 'TypeCast').some(({ arg }) => !isConstant(arg)) ||
            (0,parser/* nodesIn */.vx)(where, 'A_Expr').some(({ name }) => /^[/%]$/.test(lastName(name)));
        if (!mayFail)
            return;
        // The server chooses which of them it tests first.
        if ('BoolExpr' in where)
            throw noProbe('a WHERE that converts or divides in one of several conditions');
        const count = async () => {
            const condition = await new ExpressionPrinter(this.state, table).print(where);
            return countWhere(table, this.state.from(table, true), `num_nulls(${condition}) < 0`);
        };
        await this.#run({ kind: 'cast', columns: columnsIn(where), what: 'a value that the WHERE cannot test', count }, table);
    }
    async #delete(table, { whereClause, usingClause }) {
        const { state } = this;
        await this.#refuseUncounted(table, 'delete', []);
        const keys = await referencesTo(state, table);
        if (usingClause && keys.length > 0)
            throw noProbe('a DELETE with USING');
        if (whereClause && !usingClause)
            await this.#condition(table, whereClause);
        const cascades = keys.filter(({ onDelete }) => !/[ar]/.test(onDelete));
        // A cascade may remove the rows that would stop the DELETE, or be stopped itself.
        for (const { table: id, onDelete, name } of cascades) {
            const child = await state.catalog.table(id);
            const isLast = (await referencesTo(state, child)).length === 0 && keys.filter((key) => key.table === id).length === 1;
            if (onDelete !== 'c' || !isLast)
                throw noProbe(`what the foreign key ${name} does on a DELETE`);
        }
        const counted = keys.filter((key) => !cascades.includes(key));
        const other = counted.find(({ table: id, valid, deferrable }) => id === table.id || !valid || deferrable);
        if (other)
            throw noProbe(`a DELETE under the foreign key ${other.name}`);
        // A row that is gone matches no key, like one whose key is NULL.
        const results = [];
        for (const name of new Set(counted.flatMap(({ columns }) => columns))) {
            const column = await state.column(table, name);
            const condition = whereClause ? await new ExpressionPrinter(state, table).print(whereClause) : 'true';
            results.push([name, { __proto__: Object.prototype, ...column, sql: `(CASE WHEN ${condition} THEN NULL ELSE ${column.sql} END)` }]);
        }
        for (const [name, column] of results)
            state.change(table.tree, column, name);
        for (const found of await referenceChecks(state, counted))
            await this.#run(found.check, found.table);
        this.#refuseNewConstraints(table);
    }
    async #insert(table, { cols, selectStmt, onConflictClause }) {
        const { state } = this;
        const names = cols
            ? (0,parser/* nodesIn */.vx)(cols, 'ResTarget').map(({ name = '' }) => name)
            : table.columns.map(({ name }) => name);
        await this.#refuseUncounted(table, 'insert', names);
        const lists = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt.valuesLists : [];
        if (!lists || (0,parser/* nodesIn */.vx)(lists, 'SubLink').length > 0)
            throw noProbe('an INSERT of the result of a query');
        if (lists.length > MOST_INSERTED)
            throw noProbe(`an INSERT of more than ${MOST_INSERTED} rows`);
        if (onConflictClause?.action === 'ONCONFLICT_UPDATE')
            throw noProbe('ON CONFLICT DO UPDATE');
        const rows = lists.map((list) => ('List' in list ? (list.List.items ?? []) : []));
        const given = (await state.catalog.constraints(table.id)).filter((stored) => !state.lacks(table, stored) && stored.columns.some((column) => names.includes(column)));
        const indexes = given.filter(({ sql }) => sql.startsWith('CREATE'));
        // ON CONFLICT covers the key that it names, or else all.
        const named = (0,parser/* nodesIn */.vx)(onConflictClause?.infer, 'IndexElem').map(({ name }) => name);
        const isCovered = ({ name, columns }) => onConflictClause !== undefined &&
            (!onConflictClause.infer ||
                onConflictClause.infer.conname === name ||
                columns.every((one) => named.includes(one)));
        let uncounted = given.find(({ sql }) => sql.startsWith('ALTER TABLE t ADD FOREIGN KEY'))?.name;
        for (const index of indexes.filter((each) => !isCovered(each))) {
            const { node } = await definitionOf(state, table.id, index.name);
            const keys = (0,parser/* nodesIn */.vx)((0,parser/* nodesIn */.vx)(node, 'indexParams'), 'IndexElem');
            const values = rows.map((row) => keys.map(({ name = '' }) => row[names.indexOf(name)]));
            const isPlain = (0,parser/* nodesIn */.vx)(node, 'whereClause', 'nulls_not_distinct', 'collation').length === 0;
            if (isPlain && !state.relaxed && values.flat().every(isConstant))
                await this.#taken(table, keys.map(({ name = '' }) => name), values);
            else
                uncounted ??= index.name;
        }
        if (uncounted !== undefined)
            throw noProbe(`an INSERT under the key ${uncounted}`);
        this.#refuseNewConstraints(table);
    }
    async #taken(table, columns, rows) {
        const count = async () => {
            const printer = new ExpressionPrinter(this.state, table);
            const tuple = async (nodes) => {
                const values = [];
                for (const node of nodes)
                    values.push(await printer.print(node));
                return `(${values.join(', ')})`;
            };
            const [from, key, tuples] = [this.state.from(table, false), await tuple(columns.map(columnNode)), []];
            for (const row of rows)
                tuples.push(await tuple(row));
            return countWhere(table, from, `${key} IN (${tuples.join(', ')})`);
        };
        await this.#run({ kind: 'duplicate', columns, what: 'a key that the INSERT adds again', count }, table);
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/schemas.js
var schemas = __webpack_require__(57778);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/settings.js




/** They decide how a value is read or printed, so a probe runs with them. */
const FORMATS = ['timezone', 'datestyle', 'intervalstyle', 'extra_float_digits', 'bytea_output', 'lc_monetary'];
/** smt parses and prints expressions only for these values. */
const REQUIRED = { standard_conforming_strings: 'on', transform_null_equals: 'off', array_nulls: 'on' };
const TRACKED = ['search_path', ...FORMATS, ...Object.keys(REQUIRED)];
/** The settings that a script has at one of its statements. */
class PlanSettings {
    defaults;
    #session = {};
    #local = {};
    constructor(defaults) {
        this.defaults = defaults;
    }
    get(name) {
        return this.#local[name] ?? this.#session[name] ?? this.defaults[name] ?? '';
    }
    get searchPath() {
        return (0,schemas/* namesInPath */.R)(this.get('search_path')).map((name) => (name === '$user' ? this.get('role') : name));
    }
    get formats() {
        for (const [name, value] of Object.entries(REQUIRED)) {
            const isOn = /^(on|t|y|1)/i.test(this.get(name));
            if (isOn !== (value === 'on'))
                throw new NotKnown(`Probes need ${name} to be ${value}.`);
        }
        return Object.fromEntries(FORMATS.map((name) => [name, this.get(name)]));
    }
    endTransaction() {
        this.#local = {};
    }
    reset() {
        [this.#session, this.#local] = [{}, {}];
    }
    #assign(given, value, isLocal) {
        const name = given.toLowerCase().replace('session_authorization', 'role');
        delete this.#local[name];
        const isDefault = value === undefined || (name === 'role' && value === 'none');
        (isLocal ? this.#local : this.#session)[name] = isDefault ? (this.defaults[name] ?? '') : value;
    }
    set({ kind, name = '', args, is_local = false }) {
        if (kind === 'VAR_RESET_ALL')
            [this.#session, this.#local] = [{ role: this.get('role') }, {}];
        else if (kind !== 'VAR_SET_MULTI' && kind !== 'VAR_SET_CURRENT') {
            const values = args?.map(settings_constant).map((value) => (name === 'search_path' ? (0,identifier/* quoteIdentifier */.Cm)(value) : value));
            this.#assign(name, values?.join(', '), is_local);
        }
    }
    setConfig({ args = [] }) {
        const name = settings_constant(args[0]);
        if (![...TRACKED, 'role', 'session_authorization'].includes(name.toLowerCase()))
            return;
        this.#assign(name, settings_constant(args[1]), /^(on|t|y|1)/i.test(settings_constant(args[2])));
    }
}
function settings_constant(node) {
    if (node && 'A_Const' in node)
        return textOf(node.A_Const);
    throw changedFirst('computes a setting');
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/effects.js





/** Statements that change no row, and nothing that a name in a probe stands for. */
const HARMLESS = /^(Comment|Grant|GrantRole|AlterDefaultPrivileges|AlterOwner|(Create|Alter|Drop)Role|(Create|Alter)(Seq|Policy|Stats|Publication|Extension)|AlterFunction|Vacuum|Reindex|Cluster|Lock|ConstraintsSet|Notify|VariableShow|SecLabel|CheckPoint|Index|AlterTable|AlterDomain|Create)Stmt$/;
const QUERY = /^(Select|Insert|Update|Delete|Merge|CreateTableAs)Stmt$/;
const RELATION = /^OBJECT_(TABLE|VIEW|MATVIEW|INDEX|FOREIGN_TABLE|SEQUENCE)$/;
const VIEWS = `SELECT FROM pg_class c WHERE relname = $1 AND relkind = 'v' AND EXISTS (
  SELECT FROM pg_depend JOIN pg_proc p ON refclassid = 'pg_proc'::regclass AND p.oid = refobjid
  WHERE classid = 'pg_rewrite'::regclass AND provolatile = 'v')`;
function familyOf({ tree, ancestors }) {
    return [...tree, ...ancestors];
}
/** Gives undefined if the relation exists already. */
async function createTable(state, relation = {}, parents = []) {
    const { schemaname, relname = '', relpersistence } = relation;
    const schema = relpersistence === 't' ? 'pg_temp' : (schemaname ?? (await state.path())[0] ?? '');
    return (await state.findRelation([schema, relname])) ? undefined : state.addTable(schema, relname, parents);
}
/** The name of a function in the tree that may change rows. */
async function writingCall(state, tree) {
    for (const name of (0,parser/* nodesIn */.vx)(tree, 'FuncCall').map(({ funcname }) => lastName(funcname)))
        if (state.routines.has(name) || (await state.catalog.mayWrite(name)))
            return name;
    return undefined;
}
/** An update of `columns`, or else a statement that adds or removes rows. */
async function write(state, relation, verb, columns) {
    const table = await state.table((0,parser/* relationName */.CJ)(relation));
    const change = changedFirst(`changes rows of ${table.name}`);
    const reached = table.isNew ? [] : await state.catalog.reachedByWrite(table.id, verb);
    if (state.hasNewTriggers || table.kind === 'v' || reached.some(({ runsCode }) => runsCode))
        throw changedFirst(`writes to ${table.name}, where a trigger, a rule or a default may change any row`);
    for (const { id } of reached.filter(({ cascaded }) => cascaded))
        state.change(familyOf(await state.catalog.table(id)), change);
    state.change(state.tied, change);
    // An update can move a row to another partition.
    if (table.kind === 'p' && columns)
        state.change(table.tree.slice(1), change);
    const generated = table.columns.filter((column) => column.generated).map(({ name }) => name);
    for (const column of columns ? [...columns, ...generated] : [undefined])
        state.change(familyOf(table), change, column);
}
async function query(state, node) {
    for (const call of (0,parser/* nodesIn */.vx)(node, 'FuncCall'))
        if (lastName(call.funcname) === 'set_config')
            state.settings.setConfig(call);
    const routine = await writingCall(state, node);
    if (routine)
        throw changedFirst(`calls ${routine}, which may change any row`);
    for (const { relname = '' } of (0,parser/* nodesIn */.vx)(node, 'RangeVar'))
        if ((await state.catalog.ask(VIEWS, relname)).length > 0)
            throw changedFirst(`reads the view ${relname}, which may call a function that changes rows`);
    for (const [key, found] of (0,parser/* nodesOf */.Nh)(node, ['InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt'])) {
        const { relation, onConflictClause, targetList } = found;
        const columns = targetList && (0,parser/* nodesIn */.vx)(targetList, 'ResTarget').flatMap(({ name }) => name ?? []);
        await write(state, relation, onConflictClause ? 'merge' : key.slice(0, -4).toLowerCase(), columns);
    }
    for (const { rel } of (0,parser/* nodesIn */.vx)(node, 'into', 'intoClause')) {
        const table = await createTable(state, rel);
        if (table)
            state.change(table.tree, changedFirst(`creates and fills ${table.name}`));
    }
}
/** Takes a relation's name away. What else reads its rows is no longer known. */
async function remove(state, name, verb) {
    const found = await state.findRelation(name);
    if (!found)
        return undefined;
    const { schema, table } = found;
    state.relations.set(memberKey(schema, name.at(-1)), null);
    if (!(table instanceof NotKnown) && verb === 'drops')
        state.change(familyOf(table), changedFirst(`drops ${table.name}`));
    return schema;
}
async function drop(state, { removeType = 'OBJECT_TABLE', objects = [], behavior }) {
    if (behavior === 'DROP_CASCADE' && /INDEX|FUNCTION|ROUTINE|OPERATOR|COLLATION/.test(removeType))
        state.relaxed ??= changedFirst('drops an object with CASCADE');
    if (RELATION.test(removeType))
        for (const object of objects)
            await remove(state, 'List' in object ? (0,parser/* nameParts */.IN)(object.List.items) : [], 'drops');
    else if (behavior === 'DROP_CASCADE' && /SCHEMA|TYPE|DOMAIN|EXTENSION/.test(removeType))
        throw changedFirst('drops objects with CASCADE');
}
async function rename(state, statement) {
    const { renameType = 'OBJECT_TABLE', relation, subname = '', newname = '' } = statement;
    const change = changedFirst(`renames ${subname || relation?.relname} to ${newname}`);
    state.renamesConstraints ||= renameType === 'OBJECT_INDEX' || renameType === 'OBJECT_TABCONSTRAINT';
    if (RELATION.test(renameType)) {
        const schema = await remove(state, (0,parser/* relationName */.CJ)(relation), 'renames');
        if (schema !== undefined)
            state.relations.set(memberKey(schema, newname), change);
    }
    else if (renameType === 'OBJECT_COLUMN' || renameType === 'OBJECT_TABCONSTRAINT') {
        const table = await orNotKnown(state.table((0,parser/* relationName */.CJ)(relation)));
        if (table instanceof NotKnown)
            return;
        if (renameType === 'OBJECT_TABCONSTRAINT')
            for (const name of [subname, newname])
                state.constraints.set(memberKey(table.id, name), null);
        else {
            state.change(table.tree, null, subname);
            state.change(table.tree, change, newname);
        }
    }
    else if (renameType === 'OBJECT_TYPE') {
        // It may be a domain. Columns of the renamed type keep their values, and can still be read.
        state.types.set(newname, { isDomain: true });
    }
    else if (/FUNCTION|ROUTINE/.test(renameType))
        state.routines.add(newname);
    else if (!/TRIGGER|POLICY|RULE|PROCEDURE/.test(renameType))
        throw changedFirst(`renames an object to ${newname}`);
}
/** Records what a statement changes, apart from ALTER TABLE and CREATE TABLE. It throws if that may be anything. */
async function recordEffects(state, node) {
    const [kind = ''] = Object.keys(node);
    if (/^(VariableSet|Select)Stmt$/.test(kind) && /session_replication_role/i.test(JSON.stringify(node)))
        state.relaxed ??= changedFirst('sets session_replication_role');
    if (QUERY.test(kind))
        return query(state, node);
    if ('DropStmt' in node)
        return drop(state, node.DropStmt);
    if ('RenameStmt' in node)
        return rename(state, node.RenameStmt);
    if ('VariableSetStmt' in node)
        return state.settings.set(node.VariableSetStmt);
    if ('TruncateStmt' in node) {
        for (const relation of (0,parser/* nodesIn */.vx)(node, 'RangeVar'))
            await write(state, relation, 'truncate');
    }
    else if ('CopyStmt' in node && node.CopyStmt.is_from)
        await write(state, node.CopyStmt.relation, 'insert');
    else if ('RefreshMatViewStmt' in node) {
        const view = await state.table((0,parser/* relationName */.CJ)(node.RefreshMatViewStmt.relation));
        state.change(view.tree, changedFirst(`refreshes ${view.name}`));
    }
    else if ('ViewStmt' in node) {
        const view = await createTable(state, node.ViewStmt.view);
        if (view)
            view.kind = 'v';
    }
    else if ('CreateFunctionStmt' in node)
        state.routines.add(lastName(node.CreateFunctionStmt.funcname));
    else if ('CreateTrigStmt' in node || 'RuleStmt' in node)
        state.hasNewTriggers = true;
    else if ('CreateEnumStmt' in node)
        state.types.set(lastName(node.CreateEnumStmt.typeName), {
            labels: (0,parser/* nameParts */.IN)(node.CreateEnumStmt.vals),
            isDomain: false,
        });
    else if ('AlterEnumStmt' in node) {
        state.types.set(lastName(node.AlterEnumStmt.typeName), {});
        state.renamesLabels ||= node.AlterEnumStmt.oldVal !== undefined;
    }
    else if ('CompositeTypeStmt' in node)
        state.types.set(node.CompositeTypeStmt.typevar?.relname ?? '', {});
    else if ('CreateDomainStmt' in node)
        state.types.set(lastName(node.CreateDomainStmt.domainname), { isDomain: true });
    else if ('CreateSchemaStmt' in node && !node.CreateSchemaStmt.schemaElts)
        state.schemas.add(node.CreateSchemaStmt.schemaname ?? node.CreateSchemaStmt.authrole?.rolename ?? '');
    else if ('TransactionStmt' in node) {
        if (node.TransactionStmt.kind?.includes('ROLLBACK'))
            throw changedFirst('rolls back some of its own work');
    }
    else if ('AlterRoleSetStmt' in node || 'AlterDatabaseSetStmt' in node) {
        const [{ name = 'search_path' } = {}] = (0,parser/* nodesIn */.vx)(node, 'setstmt');
        if (TRACKED.includes(name.toLowerCase()))
            throw changedFirst(`changes the default of ${name}`);
    }
    else if (!HARMLESS.test(kind)) {
        const what = 'CallStmt' in node ? 'a procedure' : 'a statement';
        throw changedFirst(`runs ${what} that may change any row or name`);
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scope.js
var scope = __webpack_require__(45566);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/reader.js



const STATEMENT_MS = 15_000;
const LOCK_MS = 2000;
const TOTAL_MS = 60_000;
const RUN_IT = 'Run its query yourself, for example on a replica.';
/** Has only the code of the server's error, since its text can quote a row. */
class QueryFailed extends NotKnown {
    code;
    constructor(code) {
        super(`The target refused the query (SQLSTATE ${code}).`);
        this.code = code;
    }
}
/** Runs each query in a read-only transaction of its own, with only pg_catalog in the search path, under time limits. */
class LimitedReader {
    read;
    timeouts;
    #deadline = Date.now() + TOTAL_MS;
    constructor(read, timeouts) {
        this.read = read;
        this.timeouts = timeouts;
    }
    async rows(text, values, settings = {}) {
        const left = this.#deadline - Date.now();
        if (left <= 0)
            throw new NotKnown(`The probes used up their ${(0,wording/* formatDuration */.a3)(TOTAL_MS)}.`, RUN_IT);
        const limit = Math.min(this.timeouts.statementMs || Infinity, STATEMENT_MS, left);
        const all = {
            __proto__: Object.prototype, ...settings,
            statement_timeout: limit,
            lock_timeout: Math.min(this.timeouts.lockMs || Infinity, LOCK_MS),
            // A policy then gives an error: it neither runs nor hides rows.
            row_security: 'off',
            // A notice can quote a value.
            client_min_messages: 'error',
            standard_conforming_strings: 'on',
            transform_null_equals: 'off',
            jit: 'off',
        };
        const set = { text: 'SELECT set_config(key, value, true) FROM json_each_text($1)', values: [JSON.stringify(all)] };
        try {
            return (await this.read([set, { text, values }]))[1] ?? [];
        }
        catch (error) {
            if (!(error instanceof dialect/* OperationError */.O) || error.server.kind === 'connection-lost')
                throw error;
            const { code = '' } = error.server;
            if (code === '57014')
                throw new NotKnown(`It timed out after ${(0,wording/* formatDuration */.a3)(limit)}.`, RUN_IT);
            if (code === '55P03')
                throw new NotKnown('It timed out waiting for a lock.', 'Run again later.');
            throw new QueryFailed(code);
        }
    }
    /** The rows as objects. */
    async objects(text, ...values) {
        const rows = await this.rows(`SELECT to_json(found) FROM (${text}) found`, values);
        return rows.map(([json]) => JSON.parse(json ?? ''));
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/partitions.js






/** Whether the keys sort before a range's bound. MINVALUE and MAXVALUE are parsed as columns. */
function isBelow([key, ...keys], [bound, ...bounds]) {
    if (bound === undefined || bound === 'minvalue')
        return 'false';
    if (bound === 'maxvalue')
        return 'true';
    return `(${key} < ${bound} OR ${key} = ${bound} AND ${isBelow(keys, bounds)})`;
}
async function withinBounds(state, table, keys, bound) {
    if (bound.is_default || bound.strategy === 'h')
        throw new NotKnown('smt has no probe for the bounds of a hash or a default partition.');
    const printer = new ExpressionPrinter(state, table);
    const values = [];
    for (const key of keys)
        values.push(await keyValue(state, printer, key));
    const types = await printer.typesOf(keys.map(({ name = '', expr }) => expr ?? columnNode(name)));
    const print = async (nodes = []) => {
        const bounds = [];
        for (const [at, node] of nodes.entries()) {
            const { sql } = await state.catalog.type(types[bound.listdatums ? 0 : at] ?? '25');
            const [word = ''] = 'ColumnRef' in node ? columnsIn(node) : [];
            bounds.push(/^(min|max)value$/.test(word) ? word : `CAST(${await printer.print(node)} AS ${sql})`);
        }
        return bounds;
    };
    if (bound.listdatums)
        return (await print(bound.listdatums)).map((each) => `${values[0]} IS NOT DISTINCT FROM ${each}`).join(' OR ');
    const [lower, upper] = [await print(bound.lowerdatums), await print(bound.upperdatums)];
    return `num_nulls(${values.join(', ')}) = 0 AND NOT ${isBelow(values, lower)} AND ${isBelow(values, upper)}`;
}
/** A new partition's rows must be `within` its bounds, and the default partition's `outside` them. */
async function boundsCheck(state, parent, bound, must) {
    const definition = await (0,parser/* parseTrees */.$Z)(`CREATE TABLE t () PARTITION BY ${parent.partitionKey}`);
    const keys = (0,parser/* nodesIn */.vx)(definition, 'PartitionElem');
    const count = async (table) => {
        if (!parent.partitionKey)
            throw new NotKnown(`${parent.name} is not a partitioned table on the target yet.`);
        const from = state.from(table, true);
        const within = await withinBounds(state, table, keys, bound);
        return countWhere(table, from, `(${within}) IS ${must === 'within' ? 'NOT ' : ''}TRUE`);
    };
    const columns = keys.flatMap(({ name, expr }) => name ?? columnsIn(expr));
    const what = must === 'within' ? "a value outside the partition's bounds" : 'a value that belongs to the new partition';
    return { kind: 'check', columns, what, count };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/statements.js









/** The server runs the parts of one ALTER TABLE in this order, and then the others. */
const PASSES = ['AT_DropColumn', 'AT_DropConstraint', 'AT_AlterColumnType', 'AT_AddColumn', 'AT_AddConstraint'];
function passOf({ subtype = 'AT_AddConstraint' }) {
    return PASSES.includes(subtype) ? PASSES.indexOf(subtype) : PASSES.length;
}
/** Finds what each statement requires of the rows, and records what ALTER TABLE and CREATE TABLE change. */
class StatementProber {
    state;
    version;
    run;
    constructor(state, version, run) {
        this.state = state;
        this.version = version;
        this.run = run;
    }
    async probe(node) {
        if ('IndexStmt' in node)
            await this.#index(node.IndexStmt);
        else if ('AlterTableStmt' in node)
            await this.#alterTable(node.AlterTableStmt);
        else if ('AlterDomainStmt' in node)
            await this.#alterDomain(node.AlterDomainStmt);
        else if ('CreateStmt' in node)
            await this.#createTable(node.CreateStmt);
        const isTableChange = 'CreateStmt' in node || 'AlterTableStmt' in node;
        for (const relation of isTableChange ? (0,parser/* nodesIn */.vx)(node, 'pktable') : []) {
            const parent = await this.#table(relation);
            if (!(parent instanceof NotKnown))
                this.state.constrained.add(parent.id);
        }
        // Later writes run a new default.
        if (isTableChange && (await writingCall(this.state, node)))
            this.state.hasNewTriggers = true;
    }
    #table(relation) {
        return orNotKnown(this.state.table((0,parser/* relationName */.CJ)(relation)));
    }
    async #index(index) {
        const { state } = this;
        if (!index.unique && (0,parser/* nodesIn */.vx)(index.indexParams, 'expr').length === 0)
            return;
        const { relation, idxname, if_not_exists } = index;
        const table = await this.#table(relation);
        if (!(table instanceof NotKnown))
            state.constrained.add(table.id);
        if (!index.unique)
            return;
        if (!(table instanceof NotKnown) && idxname !== undefined) {
            const schema = (await state.findRelation((0,parser/* relationName */.CJ)(relation)))?.schema ?? '';
            const stored = (table.isNew ? [] : await state.catalog.constraints(table.id)).find(({ name }) => name === idxname);
            // An index goes with its constraint or its column, and an invalid one is built again.
            const isGone = state.constraints.get(memberKey(table.id, idxname)) === null ||
                (stored && (!stored.valid || stored.columns.some((column) => state.wasDropped(table, column))));
            if (if_not_exists && !isGone && (await state.findRelation([schema, idxname])))
                return;
            state.constraints.set(memberKey(table.id, idxname), { IndexStmt: index });
        }
        await this.run(indexCheck(state, index, relation?.inh === true), table, (0,parser/* relationName */.CJ)(relation).join('.'));
    }
    async #createTable({ relation, inhRelations, partbound }) {
        const parents = [];
        for (const parent of (0,parser/* nodesIn */.vx)(inhRelations, 'RangeVar'))
            parents.push(await this.state.table((0,parser/* relationName */.CJ)(parent)));
        const table = await createTable(this.state, relation, parents);
        if (table && parents.length > 0)
            this.state.tied.push(table.id);
        if (table && partbound && parents[0])
            await this.#defaultPartition(parents[0], partbound);
    }
    async #defaultPartition(parent, bound) {
        if (!parent.defaultPartition || bound.is_default)
            return;
        const table = await this.state.catalog.table(parent.defaultPartition);
        await this.run(await boundsCheck(this.state, parent, bound, 'outside'), table, table.name);
    }
    async #alterTable({ relation, cmds, objtype, missing_ok }) {
        const { state } = this;
        if (objtype !== 'OBJECT_TABLE')
            return;
        if (missing_ok && !state.anything && !(await state.findRelation((0,parser/* relationName */.CJ)(relation))))
            return;
        const table = await this.#table(relation);
        const commands = (0,parser/* nodesIn */.vx)(cmds, 'AlterTableCmd').sort((a, b) => passOf(a) - passOf(b));
        const run = async (checks) => {
            for (const check of checks)
                await this.run(check, table, (0,parser/* relationName */.CJ)(relation).join('.'));
        };
        const conversions = commands
            .filter(({ subtype }) => subtype === 'AT_AlterColumnType')
            .map(({ name = '', def }) => new Conversion(state, name, (0,parser/* nodesIn */.vx)(def, 'ColumnDef')[0] ?? {}, this.version));
        if (table instanceof NotKnown || !state.isEmpty(table))
            for (const { typeName } of (0,parser/* nodesIn */.vx)(cmds, 'ColumnDef'))
                state.newColumnTypes.set(lastName(typeName?.names), (0,parser/* relationName */.CJ)(relation).join('.'));
        await run(conversions.map(({ check }) => check));
        // Every USING sees the row as it was.
        const recheck = table instanceof NotKnown || table.isNew ? [] : await this.#convert(table, conversions);
        for (const command of commands)
            await run(await this.#command(table, command, relation?.inh === true));
        if (table instanceof NotKnown || recheck.length === 0)
            return;
        await run(await rechecks(state, table, recheck));
        // A change of type cascades to no row, whatever the key says.
        const keys = (await referencesTo(state, table, recheck)).filter(({ valid }) => valid);
        for (const { check, table: child } of await referenceChecks(state, keys))
            await this.run(check, child, child.name);
    }
    /** Gives the columns whose values may change. */
    async #convert(table, conversions) {
        const results = [];
        for (const each of conversions)
            results.push([
                each.name,
                await orNotKnown(each.result(table)),
                (await orNotKnown(each.keepsValues(table))) === true,
            ]);
        for (const [name, column] of results)
            this.state.change(table.tree, column, name);
        return results.filter(([, , keepsValues]) => !keepsValues).map(([name]) => name);
    }
    async #command(found, command, recurses) {
        const { state } = this;
        const { subtype, name = '', def, missing_ok } = command;
        const table = found instanceof NotKnown ? undefined : found;
        if (table && (subtype === 'AT_SetNotNull' || (0,parser/* nodesIn */.vx)(def, 'Constraint').some(restrictsWrites)))
            state.constrained.add(table.id);
        if (command.behavior === 'DROP_CASCADE')
            state.relaxed ??= changedFirst('drops an object with CASCADE');
        if (subtype === 'AT_DisableTrigAll' || subtype === 'AT_AlterConstraint')
            state.relaxed ??= changedFirst('changes when a foreign key is checked');
        if (table && subtype === 'AT_DropNotNull')
            state.madeOptional.add(memberKey(table.id, name));
        if (subtype === 'AT_SetNotNull')
            return [nullCheck(state, name, recurses)];
        if (subtype === 'AT_AddColumn' && def && 'ColumnDef' in def)
            return this.#addColumn(table, def.ColumnDef, missing_ok);
        if (subtype === 'AT_AddConstraint' && def && 'Constraint' in def)
            return this.#addConstraint(table, def.Constraint, recurses);
        if (subtype === 'AT_ValidateConstraint') {
            const { node, valid } = table ? await definitionOf(state, table.id, name) : {};
            return valid ? [] : checksOf(state, node, name);
        }
        if (def && 'PartitionCmd' in def)
            await this.#partition(found, def.PartitionCmd);
        else if (subtype === 'AT_AddInherit' || subtype === 'AT_DropInherit')
            throw changedFirst('changes inheritance');
        else if (table && subtype === 'AT_DropColumn')
            state.change(recurses ? table.tree : [table.id], null, name);
        else if (table && subtype === 'AT_DropConstraint')
            state.constraints.set(memberKey(table.id, name), null);
        else if (table && subtype === 'AT_SetExpression')
            state.change(familyOf(table), changedFirst(`computes ${table.name}.${name} anew`), name);
        return [];
    }
    async #addColumn(table, definition, ifNotExists = false) {
        const { state } = this;
        const { colname = '' } = definition;
        if (table && (state.isEmpty(table) || (ifNotExists && state.hasColumn(table, colname))))
            return [];
        const routine = await writingCall(state, definition);
        if (routine)
            state.anything ??= changedFirst(`calls ${routine}, which may change any row`);
        const column = table && (await orNotKnown(addedColumn(state, table, definition)));
        if (table && column)
            state.change(table.tree, column, colname);
        const constraints = (0,parser/* nodesIn */.vx)(definition.constraints, 'Constraint');
        // The column is computed from others, which a later statement may change.
        const isGenerated = constraints.some(({ contype }) => contype === 'CONSTR_GENERATED');
        if (table && (isGenerated || constraints.some(cascades)))
            state.tied.push(...familyOf(table));
        const always = column instanceof NotKnown ? undefined : column?.always;
        return constraints
            .filter((_, at) => constraints[at + 1]?.contype !== 'CONSTR_ATTR_NOT_ENFORCED')
            .flatMap((constraint) => constraintChecks(state, constraint, true, colname))
            .filter(({ kind }) => kind !== 'null' || always === undefined || always === 'null');
    }
    async #addConstraint(table, constraint, recurses) {
        const { state } = this;
        const { conname, indexname, contype, skip_validation } = constraint;
        if (table && conname !== undefined)
            state.constraints.set(memberKey(table.id, conname), { Constraint: constraint });
        if (table && cascades(constraint))
            state.tied.push(...familyOf(table));
        if (indexname === undefined)
            return skip_validation ? [] : constraintChecks(state, constraint, recurses);
        // The index has no duplicates, but a primary key also makes its columns NOT NULL.
        if (contype !== 'CONSTR_PRIMARY')
            return [];
        const { node } = table ? await definitionOf(state, table.id, indexname) : {};
        const [check] = checksOf(state, node, indexname);
        return node ? check.columns.map((column) => nullCheck(state, column, recurses)) : [check];
    }
    async #partition(parent, { name, bound }) {
        const { state } = this;
        const child = await this.#table(name);
        if (parent instanceof NotKnown)
            throw parent;
        if (bound) {
            await this.run(await boundsCheck(state, parent, bound, 'within'), child, (0,parser/* relationName */.CJ)(name).join('.'));
            await this.#defaultPartition(parent, bound);
        }
        if (child instanceof NotKnown)
            throw child;
        const change = changedFirst(`${bound ? 'attaches' : 'detaches'} ${child.name}`);
        if (!state.isEmpty(child))
            state.change([parent.id, ...parent.ancestors, ...(bound ? [] : child.tree)], change);
        state.tied.push(parent.id, ...child.tree);
    }
    async #alterDomain({ subtype, typeName, name, def }) {
        const { state } = this;
        const domain = await state.find('type', (0,parser/* nameParts */.IN)(typeName));
        const [added] = (0,parser/* nodesIn */.vx)(def, 'Constraint');
        // O is SET NOT NULL, C is ADD CONSTRAINT, and V is VALIDATE CONSTRAINT.
        if (!'OCV'.includes(subtype ?? '-'))
            return;
        // The catalog does not list the columns that the plan gives this domain.
        const later = state.newColumnTypes.get(lastName(typeName));
        if (later !== undefined && !added?.skip_validation) {
            const reason = changedFirst(`gives a column of ${later} this domain`);
            await this.run(failingCheck('check', [], 'a value that the domain refuses', reason), reason, later);
        }
        if (!domain || state.types.has(lastName(typeName)))
            return;
        if (added?.conname !== undefined)
            state.constraints.set(memberKey(domain.id, added.conname), { Constraint: added });
        const { node, valid } = subtype === 'V' ? await definitionOf(state, domain.id, name) : { node: def };
        if (valid || added?.skip_validation)
            return;
        const [constraint] = (0,parser/* nodesIn */.vx)(node, 'Constraint');
        for (const { table: id, column } of await state.catalog.domainColumns(domain.id)) {
            const table = await state.catalog.table(id);
            const withChildren = table.kind === 'p';
            const checks = subtype === 'O' || constraint?.contype === 'CONSTR_NOTNULL'
                ? [nullCheck(state, column, withChildren)]
                : constraint
                    ? [expressionCheck(state, constraint, withChildren, column)]
                    : checksOf(state, undefined, name);
            for (const check of checks)
                await this.run(check, table, table.name);
        }
    }
}
function restrictsWrites({ contype }) {
    return contype !== 'CONSTR_DEFAULT' && contype !== 'CONSTR_NULL';
}
function cascades({ contype, fk_del_action = 'a', fk_upd_action = 'a' }) {
    return contype === 'CONSTR_FOREIGN' && /[^ar]/.test(fk_del_action + fk_upd_action);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/probes/probe.js















const MAY_FAIL_IN_CODE = /^(CALL\b|DO\b[^]*\b(INSERT|UPDATE|DELETE|MERGE|ALTER\s+TABLE|UNIQUE|EXECUTE|PERFORM|CALL)\b)/i;
function grantsFor({ sql, tables }, role) {
    const grants = tables.flatMap(({ schema, sql: table, columns }) => {
        const names = columns.map(({ name }) => (0,identifier/* quoteIdentifier */.Cm)(name));
        const read = names.filter((name) => sql.includes(`t.${name}`));
        // To count rows, the right to read any one column is enough.
        const list = read.length > 0 ? read.join(', ') : names[0];
        return [
            `GRANT USAGE ON SCHEMA ${(0,identifier/* quoteIdentifier */.Cm)(schema)} TO ${role};`,
            `GRANT SELECT (${list}) ON ${table} TO ${role};`,
        ];
    });
    return [...new Set(grants)].join(' ');
}
/** Follows a plan statement by statement, and counts the rows that fail each. */
class Prober {
    state;
    server;
    request;
    probes = [];
    constructor(state, server, request) {
        this.state = state;
        this.server = server;
        this.request = request;
    }
    async follow(move, { program, done }) {
        const { state, request } = this;
        const { script, statements, blocks } = program;
        for (const [index, { text, offset, role }] of statements.entries()) {
            const isDone = index < done;
            if (isDone && role !== 'setting')
                continue;
            const direction = move.direction === 'down' ? 'down' : 'up';
            const place = { migration: move.name, direction, location: (0,excerpt/* locate */.x5)(script, offset) };
            const hasSecret = request.placeholders.some((placeholder) => text.includes(placeholder));
            const secret = hasSecret ? new NotKnown('The statement holds a secret.') : undefined;
            const version = parseInt(this.server.version);
            const run = async (check, table, name) => {
                if (request.only && !request.only.includes(move))
                    return;
                if (table instanceof NotKnown || !state.isEmpty(table))
                    await this.#run(place, check, secret ?? table, name);
            };
            const follow = async () => {
                if (MAY_FAIL_IN_CODE.test(text)) {
                    const reason = new NotKnown('smt has no probe for the statements in a DO block or a procedure.');
                    await run(failingCheck('any', [], 'a row that makes the statement fail', reason), reason, 'a table');
                }
                if (/^DO\b/i.test(text))
                    throw changedFirst('runs a DO block that may change any row or name');
                const [node] = await (0,parser/* parseTrees */.$Z)(text);
                if (!node)
                    throw changedFirst('runs a statement that smt cannot parse');
                await new StatementProber(state, version, run).probe(node);
                await new DataChangeProber(state, version, run).probe(node);
                await recordEffects(state, node);
                if (hasSecret && ('AlterTableStmt' in node || role === 'setting'))
                    throw changedFirst('uses a secret');
            };
            const unknown = await orNotKnown(follow());
            if (unknown)
                state.anything ??= unknown;
            if (!program.atomic && blocks.some(({ end }) => end === index + 1))
                state.settings.endTransaction();
        }
    }
    /** Gives null if a row raises an error, as it would in the statement. */
    async #count(query, kind) {
        const { catalog, settings } = this.state;
        const role = (0,identifier/* quoteIdentifier */.Cm)(this.server.user);
        const hidden = query.tables.find(({ rowSecurity }) => rowSecurity);
        if (hidden) {
            const reason = `Row security on ${hidden.name} may hide rows from ${this.server.user}.`;
            throw new NotKnown(reason, `If that role may see every row, run: ALTER ROLE ${role} BYPASSRLS;`);
        }
        // An error that comes before any row is read says nothing about the rows.
        const planned = await orNotKnown(catalog.reader.rows(`${query.sql} LIMIT 0`, [], settings.formats));
        if (planned instanceof QueryFailed && planned.code === '42501')
            throw new NotKnown(`${this.server.user} may not read the rows.`, `To allow it, run: ${grantsFor(query, role)}`);
        known(planned);
        const rows = await orNotKnown(catalog.reader.rows(query.sql, [], settings.formats));
        if (!(rows instanceof QueryFailed && rows.code.startsWith('22')))
            return Number(known(rows)[0]?.[0]);
        // The error may be that of a conversion which was already found to fail.
        const castFails = this.probes.some(({ outcome, condition }) => outcome === 'fails' && condition.kind === 'cast');
        if (castFails && kind !== 'cast')
            throw changedFirst('changes a type, which fails');
        return null;
    }
    async #run(place, check, table, written) {
        const query = table instanceof NotKnown ? table : await orNotKnown(check.count(table));
        if (query === undefined)
            return;
        const counted = query === 'clear' || query instanceof NotKnown ? undefined : query;
        const answer = counted ? await orNotKnown(this.#count(counted, check.kind)) : query instanceof NotKnown ? query : 0;
        const result = answer === 0 ? (check.doubt ?? 0) : answer;
        const { kind, columns, what } = check;
        const name = table instanceof NotKnown ? written : table.name;
        const subject = columns.length > 1 ? `${name} (${columns.join(', ')})` : [name, ...columns].join('.');
        const condition = { kind, table: name, columns, text: `${subject} has ${what}` };
        const found = {
            __proto__: Object.prototype, ...place,
            condition,
            query: counted?.sql ?? null,
            ...(check.ofDataChange && { ofDataChange: true }),
            ...(counted?.keepsValues && { keepsValues: true }),
        };
        if (result instanceof NotKnown) {
            const message = `not known whether ${condition.text}`;
            this.probes.push({ __proto__: Object.prototype, ...found, outcome: 'not-known', rows: null, finding: null, message, reason: result.message });
            return;
        }
        const outcome = result === 0 ? 'clear' : 'fails';
        const rows = result === null ? 'at least one row has' : result === 0 ? 'no row has' : (0,wording/* count */.U9)(result, 'row has', 'rows have');
        const finding = `${rows} ${what.replace(/(?= (that|outside|after) )|$/, ` in ${subject}`)}`;
        this.probes.push({ __proto__: Object.prototype, ...found, outcome, rows: result, finding, message: `${outcome}: ${finding}`, reason: null });
    }
}
async function probe(session, read, { ledger, timeouts, signal }, request) {
    const { server } = session;
    const { user, login = user } = (await (0,deployer/* findDeployer */._)(session, request.deployer, ledger)) ?? server;
    const catalog = new TargetCatalog(new LimitedReader(read, timeouts));
    const defaults = await orNotKnown(catalog.settingsOf(login, TRACKED));
    if (ledger.scope !== undefined && !(defaults instanceof NotKnown))
        defaults['search_path'] = (0,scope/* pathWith */.qr)(ledger.scope, defaults['search_path']);
    const state = new PlanState(catalog, new PlanSettings({ __proto__: Object.prototype, ...(defaults instanceof NotKnown ? {} : defaults), role: user }));
    if (defaults instanceof NotKnown)
        state.anything = defaults;
    const prober = new Prober(state, server, request);
    for (const move of request.moves) {
        const earlier = move.direction === 'down' ? (move.earlierRepeatables ?? []) : [];
        // The scripts of one migration share a session.
        for (const parts of [...earlier.map(({ program }) => [{ step: 0, program, done: 0 }]), move.parts]) {
            state.settings.reset();
            for (const part of parts)
                if (part.program.script.database === undefined)
                    await prober.follow(move, part);
        }
    }
    signal?.throwIfAborted();
    return prober.probes;
}


/***/ }),

/***/ 18486:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ narrows)
/* harmony export */ });
/** Each type holds every value of those before it. */
const WIDENING_ORDERS = [
    ['smallint', 'integer', 'bigint', 'numeric'],
    ['smallint', 'real', 'double precision', 'numeric'],
    ['integer', 'double precision'],
    ['date', 'timestamp without time zone', 'timestamp with time zone'],
    ['character', 'character varying'],
    ['bit', 'bit varying'],
    ['json', 'jsonb'],
    ['cidr', 'inet'],
];
const INTEGER_DIGITS = { smallint: 5, integer: 10, bigint: 19 };
function parse(type) {
    const [, size, scale = '0'] = /\((\d+)(?:,(-?\d+))?\)/.exec(type) ?? [];
    const base = type.replace(/\(.*\)/, '');
    return { base, size: size === undefined ? (INTEGER_DIGITS[base] ?? Infinity) : Number(size), scale: Number(scale) };
}
/** Whether some value of the old type may not survive in the new one. The types are as format_type prints them. */
function narrows(from, to) {
    if (from.endsWith('[]') && to.endsWith('[]'))
        return narrows(from.slice(0, -2), to.slice(0, -2));
    if (/^(text|character varying|(.*\.)?citext)$/.test(to))
        return false;
    const [old, now] = [parse(from), parse(to)];
    const widens = WIDENING_ORDERS.some((order) => order.includes(old.base) && order.indexOf(now.base) > order.indexOf(old.base));
    if (old.base !== now.base && !widens)
        return true;
    return now.size !== Infinity && (now.scale < old.scale || now.size - now.scale < old.size - old.scale);
}


/***/ }),

/***/ 20416:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ parseTrees),
/* harmony export */   CJ: () => (/* binding */ relationName),
/* harmony export */   IN: () => (/* binding */ nameParts),
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   Xp: () => (/* binding */ parseCode),
/* harmony export */   vx: () => (/* binding */ nodesIn),
/* harmony export */   zO: () => (/* binding */ refuseBadSyntax)
/* harmony export */ });
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98995);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65362);
/* harmony import */ var _shipped_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57281);



let loaded;
/** It ships beside the bundle, with its WebAssembly. */
function loadParser() {
    if (loaded)
        return loaded;
    const path = (0,_shipped_files_js__WEBPACK_IMPORTED_MODULE_2__/* .shippedFile */ .k)('vendor/libpg-query/index.cjs');
    const load = (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)(path);
    return (loaded = load(path));
}
/** Checks the syntax of a statement that is skipped, and so is never parsed by the scratch database. */
async function refuseBadSyntax(operation) {
    const parser = loadParser();
    await parser.parse(operation.sql).catch((error) => {
        if (!parser.hasSqlDetails(error))
            return;
        throw new _dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .OperationError */ .O({ kind: 'error', message: error.message, offset: error.sqlDetails?.cursorPosition, notes: [] }, operation);
    });
}
/** Every value in a tree that stands under one of the keys, with that key. */
function nodesOf(tree, keys) {
    const found = [];
    const visit = (node) => {
        if (typeof node !== 'object' || node === null)
            return;
        for (const key of Object.keys(node)) {
            const value = node[key];
            if (keys.includes(key))
                found.push([key, value]);
            visit(value);
        }
    };
    visit(tree);
    return found;
}
/** The parse trees of a statement, or of the statements in a DO block. Empty for SQL that cannot be parsed. */
async function parseTrees(sql) {
    const parser = loadParser();
    const block = /^DO\b/i.test(sql) ? await parser.parsePlPgSQL(sql).catch(() => null) : null;
    const texts = block
        ? nodesOf(block, ['sqlstmt']).flatMap(([, node]) => nodesOf(node, ['query']).map(([, text]) => String(text)))
        : [sql];
    const trees = [];
    for (const text of texts) {
        const { stmts = [] } = await parser.parse(text).catch(() => ({}));
        trees.push(...stmts.flatMap(({ stmt }) => stmt ?? []));
    }
    return trees;
}
/** Like `parseTrees`, but for a PL/pgSQL routine too, and with the expressions. `dynamic` are the arguments of EXECUTE. */
async function parseCode(sql) {
    const isBlock = /^(DO|CREATE OR REPLACE (FUNCTION|PROCEDURE))\b/i.test(sql);
    if (!isBlock)
        return { trees: await parseTrees(sql.replace(/^RETURN\b/, 'SELECT')), dynamic: [] };
    const block = await loadParser()
        .parsePlPgSQL(sql)
        .catch(() => null);
    const expressionsIn = (tree) => nodesOf(tree, ['PLpgSQL_expr']).map(([, node]) => node);
    const trees = [];
    // Mode 0 is a whole statement. The others are an expression or an assignment.
    for (const { query, parseMode } of expressionsIn(block))
        trees.push(...(await parseTrees(parseMode ? `SELECT ${query.replace(':=', '=')}` : query)));
    const executed = nodesOf(block, ['PLpgSQL_stmt_dynexecute', 'PLpgSQL_stmt_dynfors', 'dynquery']);
    const dynamic = executed.flatMap(([key, node]) => expressionsIn(key === 'dynquery' ? node : node.query));
    return { trees, dynamic: dynamic.map(({ query }) => query) };
}
function nodesIn(tree, ...keys) {
    return nodesOf(tree, keys).map(([, node]) => node);
}
/** The parts of a qualified name. */
function nameParts(nodes = []) {
    return nodes.map((node) => ('String' in node ? (node.String.sval ?? '') : '*'));
}
function relationName({ schemaname, relname = '' } = {}) {
    return schemaname === undefined ? [relname] : [schemaname, relname];
}


/***/ }),

/***/ 47308:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ findDeployer)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _ledger_sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98512);


// A ledger of an earlier release names no role, but the role that first deployed owns its tables.
const CANDIDATES = `SELECT (SELECT rolname FROM pg_roles WHERE rolname = $3), (SELECT rolname FROM pg_roles WHERE rolname = $4),
  (SELECT pg_get_userbyid(relowner) FROM pg_class WHERE relnamespace = n.oid AND relname = $2),
  CASE WHEN coalesce(has_schema_privilege(n.oid, 'CREATE'), has_database_privilege(current_database(), 'CREATE')) THEN current_user END,
  session_user, CASE WHEN nspname <> 'public' THEN pg_get_userbyid(nspowner) END
  FROM (SELECT) one LEFT JOIN pg_namespace n ON nspname = $1`;
/** The role that will run the plan. Undefined if nothing was deployed yet and the connected role could not deploy. */
async function findDeployer(target, known, ledger) {
    const values = [(0,_ledger_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .ledgerSchema */ .B)(ledger), `${ledger.prefix}state`, known?.user ?? null, known?.login ?? null];
    const [[row = []] = []] = await target.read([{ text: CANDIDATES, values }]);
    const [named, namedLogin, ledgerOwner, connected, connectedLogin, schemaOwner] = row;
    if (named)
        return { user: named, login: namedLogin ?? named };
    if (known?.chosen)
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', `The target has no role ${known.user}.`, 'Check `deploy-role`.');
    const user = ledgerOwner ?? connected ?? schemaOwner;
    return user ? { user, login: (user === connected && connectedLogin) || user } : undefined;
}


/***/ }),

/***/ 57281:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ shippedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);



/** Finds a file that ships beside the bundle: in `dist/`, whether this code runs from there or from `src/`. */
function shippedFile(name) {
    for (let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(require.resolve('./index.js')); folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        const found = [[name], ['dist', name]].map((parts) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ...parts)).find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
        if (found)
            return found;
    }
    throw new Error(`${name} is missing from this installation of smt. Install it again, or run \`npm run build\`.`);
}


/***/ })

};
;