"use strict";
exports.id = 5253;
exports.ids = [5253];
exports.modules = {

/***/ 15253:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matchReprints: () => (/* binding */ matchReprints)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _core_schema_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85387);
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51093);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22160);
/* harmony import */ var _scratch_parser_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20416);
/**
 * The server prints a definition from its parsed form. A restore parses that text, and does not always get the same
 * form back. Two texts are one definition if their parse trees are equal once those known changes are made to both.
 */





const DEFINITIONS = {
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
function domainChecks(list) {
    const checks = [];
    for (let rest = list; rest !== '';) {
        const start = rest.indexOf(' CHECK (');
        if (start === -1)
            return '';
        const check = rest.slice(start);
        let [depth, end] = [0, check.length];
        for (const token of (0,_lexer_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensOf */ .k8)(check)) {
            const symbol = token.kind === 'symbol' ? check[token.start] : '';
            depth += Number(symbol === '(') - Number(symbol === ')');
            if (symbol !== ',' || depth > 0)
                continue;
            end = token.start;
            break;
        }
        checks.push(`ADD CONSTRAINT ${(0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_4__/* .quoteIdentifier */ .Cm)(rest.slice(0, start))}${check.slice(0, end)}`);
        rest = check.slice(end + ', '.length);
    }
    return `ALTER TABLE t ${checks.join(', ')}`;
}
/** A statement around an attribute's text. Undefined for an attribute that is not printed from a parsed form. */
function statementOf(kind, attribute, text) {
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
function cast(operand, typeName) {
    if ('CollateClause' in operand && operand.CollateClause.arg)
        return { CollateClause: { __proto__: Object.prototype, ...operand.CollateClause, arg: cast(operand.CollateClause.arg, typeName) } };
    if ('TypeCast' in operand && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(operand.TypeCast.typeName, typeName))
        return operand;
    const { arrayBounds, ...elementType } = typeName;
    const elements = arrayBounds && 'A_ArrayExpr' in operand ? operand.A_ArrayExpr.elements : undefined;
    if (!elements)
        return { TypeCast: { arg: operand, typeName } };
    return arrayOf(elements.map((element) => cast(element, 'A_ArrayExpr' in element ? typeName : elementType)));
}
/** The text does not say which elements are arrays themselves, so a cast of one is kept without its brackets. */
function arrayOf(elements) {
    const withoutBrackets = (element) => {
        if (!('TypeCast' in element) || !element.TypeCast.arg)
            return element;
        const { arrayBounds: _, ...typeName } = element.TypeCast.typeName ?? {};
        return cast(element.TypeCast.arg, typeName);
    };
    return { A_ArrayExpr: { elements: elements.map(withoutBrackets) } };
}
/** An unnamed output column gets the name of its type once the type is spelled out: `'a'::text AS text`. */
function withoutDefaultName(target) {
    const { name, ...unnamed } = target;
    let value = target.val;
    if (value && 'CollateClause' in value)
        value = value.CollateClause.arg;
    if (!value || !('TypeCast' in value))
        return target;
    const type = (0,_scratch_parser_js__WEBPACK_IMPORTED_MODULE_3__/* .nodesIn */ .vx)(value.TypeCast.typeName?.names, 'String').at(-1)?.sval;
    // These give the column their own name.
    const isNamed = (0,_scratch_parser_js__WEBPACK_IMPORTED_MODULE_3__/* .nodesIn */ .vx)(value, 'ColumnRef', 'FuncCall').length > 0;
    return name === type && !isNamed ? unnamed : target;
}
/** For a query whose output names nothing can refer to. */
function withoutOutputNames(select) {
    const { targetList, sortClause, larg } = select;
    if (sortClause)
        return select;
    if (larg)
        return { __proto__: Object.prototype, ...select, larg: withoutOutputNames(larg) };
    const unnamed = (node) => ('ResTarget' in node ? { ResTarget: { val: node.ResTarget.val } } : node);
    return { __proto__: Object.prototype, ...select, targetList: targetList?.map(unnamed) };
}
/** A function that returns a table's rows lists the columns that the table had when the query was parsed. */
function withoutUnusedColumns(range, used) {
    const names = range.alias?.colnames;
    if (!names)
        return range;
    const last = names.findLastIndex((name) => 'String' in name && used.has(name.String.sval));
    return { __proto__: Object.prototype, ...range, alias: { __proto__: Object.prototype, ...range.alias, colnames: names.slice(0, last + 1) } };
}
const POSITION = /^(location|.+_location|(list|rexpr_list)_(start|end))$/;
/** Nested ANDs and ORs, and parentheses, need no rule: the parser has already flattened them as the server's does. */
function normalize(tree, usedColumns) {
    if (Array.isArray(tree))
        return tree.map((item) => normalize(item, usedColumns));
    if (typeof tree !== 'object' || tree === null)
        return tree;
    const fields = Object.entries(tree).filter(([key]) => !POSITION.test(key));
    const node = Object.fromEntries(fields.map(([key, value]) => [key, normalize(value, usedColumns)]));
    if ('op' in node && 'rarg' in node)
        return { __proto__: Object.prototype, ...node, rarg: withoutOutputNames(node.rarg) };
    if ('TypeCast' in node && node.TypeCast.arg)
        return cast(node.TypeCast.arg, node.TypeCast.typeName ?? {});
    if ('A_ArrayExpr' in node && node.A_ArrayExpr.elements)
        return arrayOf(node.A_ArrayExpr.elements);
    if ('ResTarget' in node)
        return { ResTarget: withoutDefaultName(node.ResTarget) };
    if ('RangeFunction' in node)
        return { RangeFunction: withoutUnusedColumns(node.RangeFunction, usedColumns) };
    if ('SubLink' in node && node.SubLink.subselect && 'SelectStmt' in node.SubLink.subselect)
        return {
            SubLink: { __proto__: Object.prototype, ...node.SubLink, subselect: { SelectStmt: withoutOutputNames(node.SubLink.subselect.SelectStmt) } },
        };
    return node;
}
/** Undefined for text that cannot be parsed, which then equals no other. */
async function normalForm(statement) {
    const trees = statement ? await (0,_scratch_parser_js__WEBPACK_IMPORTED_MODULE_3__/* .parseTrees */ .$Z)(statement) : [];
    if (trees.length === 0)
        return undefined;
    const references = (0,_scratch_parser_js__WEBPACK_IMPORTED_MODULE_3__/* .nodesIn */ .vx)(trees, 'ColumnRef', 'usingClause');
    return normalize(trees, new Set((0,_scratch_parser_js__WEBPACK_IMPORTED_MODULE_3__/* .nodesIn */ .vx)(references, 'sval')));
}
/** A default of NULL is stored or left out depending on how it was spelled. It only matters where it overrides a domain's. */
function isNoDefault(value, column, schema) {
    if (value === undefined)
        return true;
    const domain = (0,_core_schema_model_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)({ kind: 'domain', name: column.attributes['type']?.replace(/^public\./, '') ?? '' });
    return /^NULL::[\w ".]+(\([\d,]+\))?[\w ]*(\[\])?$/.test(value) && !schema.objects.has(domain);
}
/** Gives the expected schema the live text of each definition that is only printed differently. */
async function matchReprints(expected, live) {
    const objects = new Map(expected.objects);
    for (const [key, object] of expected.objects) {
        const found = live.objects.get(key);
        if (!found)
            continue;
        const attributes = { ...object.attributes };
        for (const name of Object.keys({ __proto__: Object.prototype, ...attributes, ...found.attributes })) {
            const [was, is] = [attributes[name], found.attributes[name]];
            if (was === is)
                continue;
            let same = object.kind === 'column' && name === 'default' && [was, is].every((v) => isNoDefault(v, found, live));
            if (!same && was !== undefined && is !== undefined) {
                const form = await normalForm(statementOf(object.kind, name, was));
                same = form !== undefined && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(form, await normalForm(statementOf(object.kind, name, is)));
            }
            if (!same)
                continue;
            if (is === undefined)
                delete attributes[name];
            else
                attributes[name] = is;
            objects.set(key, { __proto__: Object.prototype, ...object, attributes });
        }
    }
    return { __proto__: Object.prototype, ...expected, objects };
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