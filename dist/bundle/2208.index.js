"use strict";
exports.id = 2208;
exports.ids = [2208];
exports.modules = {

/***/ 32208:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readLosses: () => (/* binding */ readLosses)
/* harmony export */ });
/* harmony import */ var _catalog_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93526);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20416);


function tableOf(relation) {
    return (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .modelName */ .f)([relation?.schemaname, relation?.relname]);
}
function lossesIn(tree) {
    if ('DropStmt' in tree && tree.DropStmt.removeType === 'OBJECT_TABLE') {
        const names = (tree.DropStmt.objects ?? []).map((name) => (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(name, ['sval']).map(([, part]) => String(part)));
        return names.map((parts) => ({ rule: 'drop-table', table: (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .modelName */ .f)(parts) }));
    }
    if ('TruncateStmt' in tree) {
        return (tree.TruncateStmt.relations ?? []).flatMap((node) => 'RangeVar' in node ? [{ rule: 'truncate', table: tableOf(node.RangeVar) }] : []);
    }
    if ('AlterTableStmt' in tree) {
        const { relation, cmds = [] } = tree.AlterTableStmt;
        const drops = cmds.flatMap((node) => 'AlterTableCmd' in node && node.AlterTableCmd.subtype === 'AT_DropColumn' ? [node.AlterTableCmd] : []);
        return drops.map(({ name }) => ({ rule: 'drop-column', table: tableOf(relation), subject: (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .modelName */ .f)([name]) }));
    }
    // These hold statements for later, and run none.
    if ('CreateFunctionStmt' in tree || 'RuleStmt' in tree || 'PrepareStmt' in tree)
        return [];
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(tree, ['UpdateStmt', 'DeleteStmt']).flatMap(([key, node]) => {
        const { relation, whereClause, targetList = [] } = node;
        const subject = targetList
            .map((target) => (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .modelName */ .f)(['ResTarget' in target ? target.ResTarget.name : undefined]))
            .join(', ');
        return whereClause
            ? []
            : [
                {
                    rule: key === 'UpdateStmt' ? 'update-without-where' : 'delete-without-where',
                    table: tableOf(relation),
                    subject,
                },
            ];
    });
}
async function readLosses({ text }) {
    const suspect = !/^(INSERT|COPY)\b/i.test(text) && /\b(DROP|TRUNCATE|UPDATE|DELETE)\b/i.test(text);
    return suspect ? (await (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTrees */ .$Z)(text)).flatMap(lossesIn) : [];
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