"use strict";
exports.id = 5844;
exports.ids = [5844];
exports.modules = {

/***/ 85844:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   patchBetween: () => (/* binding */ patchBetween),
/* harmony export */   readCatalogForPatch: () => (/* binding */ readCatalogForPatch),
/* harmony export */   tablesIn: () => (/* binding */ tablesIn)
/* harmony export */ });
/* harmony import */ var _supabase_pg_delta_extract__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6872);
/* harmony import */ var _supabase_pg_delta_plan__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20364);
/* harmony import */ var _ledger_sql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98512);
/* harmony import */ var _locale_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82105);




const CATALOG_TIMEOUT_MS = 60_000;
/** Roles and extensions are copied apart from this, and the others connect to other servers. */
const NOT_COPIED = new Set(['role', 'membership', 'userMapping', 'subscription', 'extension']);
/** pg-delta has no option to skip a schema, but each of its queries skips this list. */
const SKIPPED = `NOT IN ('pg_catalog', 'information_schema'`;
async function readCatalogForPatch(session, without = []) {
    const { client } = session.connection;
    const skipped = [SKIPPED, ...[...without].map(_locale_js__WEBPACK_IMPORTED_MODULE_1__/* .stringLiteral */ .Hg)].join(', ');
    const query = (text) => client.query(text.replaceAll(SKIPPED, () => skipped));
    const pool = { connect: async () => ({ query, release: () => { } }) };
    return (await (0,_supabase_pg_delta_extract__WEBPACK_IMPORTED_MODULE_2__/* .extract */ .o6)(pool, { statementTimeoutMs: CATALOG_TIMEOUT_MS })).factBase;
}
function nameOf(id) {
    return 'target' in id ? nameOf(id.target) : id;
}
function isLedger({ kind, schema, table, name }, ledger) {
    const own = (0,_ledger_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .ledgerSchema */ .B)(ledger);
    if (ledger.schema === undefined)
        return kind === 'schema' ? name === own : schema === own && kind !== 'defaultPrivilege';
    return kind === 'schema' ? false : schema === own && (table ?? name ?? '').startsWith(ledger.prefix);
}
function tablesIn(catalog, ledger) {
    return catalog.facts().flatMap(({ id, payload }) => {
        if (id.kind !== 'table' || isLedger(id, ledger))
            return [];
        const children = catalog.childrenOf(id).map((child) => ({ name: '', ...nameOf(child.id), of: child }));
        const columns = children
            .filter(({ of }) => of.id.kind === 'column')
            .map(({ name, of }) => ({ name, position: Number(of.payload['_position']), type: String(of.payload['type']) }));
        return {
            schema: id.schema,
            name: id.name,
            isPartition: !!payload['partitionBound'],
            columns: columns.toSorted((a, b) => a.position - b.position),
            parts: children.flatMap(({ name, of }) => (of.id.kind === 'constraint' || of.id.kind === 'index' ? name : [])),
        };
    });
}
/** The DDL that gives one database the schema of another. Nothing that `keep` has is dropped. */
function patchBetween(from, to, ledger, keep) {
    return (0,_supabase_pg_delta_plan__WEBPACK_IMPORTED_MODULE_3__/* .plan */ .et)(from, to, { renames: 'off' }).actions.flatMap(({ sql, verb, produces, destroys, consumes }) => {
        if (verb === 'drop' && destroys.some((id) => keep?.has(id) && !to.has(id)))
            return [];
        const own = [...produces, ...destroys];
        const objects = (own.length > 0 ? own : consumes.filter(({ kind }) => kind !== 'role')).map(nameOf);
        const [first] = objects;
        // The ledger is in it, also where the target does not have it yet.
        if (verb === 'drop' && first?.kind === 'schema' && first.name === ledger.scope)
            return [];
        if (!first || NOT_COPIED.has(first.kind) || objects.some((object) => isLedger(object, ledger)))
            return [];
        return { sql, verb, objects };
    });
}


/***/ })

};
;