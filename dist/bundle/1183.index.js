"use strict";
exports.id = 1183;
exports.ids = [1183];
exports.modules = {

/***/ 31183:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ findApplied),
/* harmony export */   findOldTables: () => (/* binding */ findOldTables),
/* harmony export */   jZ: () => (/* binding */ notesOnSkipped),
/* harmony export */   mm: () => (/* binding */ oldToolObjects),
/* harmony export */   rY: () => (/* binding */ chooseOldTable),
/* harmony export */   readOldHistory: () => (/* binding */ readOldHistory)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _core_schema_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85387);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77852);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87499);




function bare(name) {
    return name.replaceAll('"', '').toLowerCase();
}
/** The tables in which a known tool keeps its history. With `named`, only its columns have to fit. */
function findOldTables({ objects }, named) {
    const all = [...objects.values()];
    const lastPart = (name) => bare(name).split('.').at(-1) ?? '';
    const isNamed = (name) => named !== undefined && [bare(name), `public.${bare(name)}`].includes(bare(named));
    const tables = all.filter(({ kind, name }) => kind === 'table' && (named === undefined ? _tools_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLS */ .I.some(({ table }) => table.test(lastPart(name))) : isNamed(name)));
    return tables.flatMap(({ name }) => {
        const own = all.filter(({ kind, parent }) => kind === 'column' && parent === name).map(_core_schema_model_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU);
        const owners = _tools_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLS */ .I.filter(({ schema }) => schema !== undefined && bare(name).startsWith(`${schema}.`));
        const fitting = (owners.length > 0 ? owners : _tools_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLS */ .I.filter(({ schema }) => schema === undefined))
            .filter((tool) => named !== undefined || tool.table.test(lastPart(name)))
            .map((tool) => ({
            tool,
            table: name,
            columns: tool.columns.flatMap((column) => own.find((each) => bare(each) === column) ?? []),
        }))
            .filter(({ tool, columns }) => columns.length === tool.columns.length);
        const most = Math.max(...fitting.map(({ columns }) => columns.length));
        return fitting.filter(({ columns }) => columns.length === most);
    });
}
/** The old tools' tables and what comes with them, as patterns of `drift-ignore`. */
function oldToolObjects(schema) {
    return findOldTables(schema).flatMap(({ tool, table }) => [
        table,
        ...(tool.companions?.(table.includes('.') ? table.slice(0, table.lastIndexOf('.')) : '', table) ?? []),
    ]);
}
function chooseOldTable(schema, layout, named) {
    const found = findOldTables(schema, named);
    const suited = found.filter(({ tool }) => tool.layouts.includes(layout));
    const [only, another] = suited.length > 0 ? suited : found;
    if (only && !another)
        return only;
    const message = only
        ? `More than one table could hold the old history: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(found.map(({ table }) => table))}.`
        : 'The database has no history table of a tool that smt knows.';
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('no-old-history', message, 'Name it with `--tool-table`, or say how far the database is with `--to NAME`.');
}
async function readOldHistory(session, { tool, table, columns }, migrations, repeatables) {
    const [rows = []] = await session.read([
        { text: `SELECT ${columns.join(', ')} FROM ${session.sqlName?.(table) ?? table} ORDER BY 1` },
    ]);
    return tool.read(rows.map((row) => Object.fromEntries(tool.columns.map((column, index) => [column, row[index] ?? null]))), migrations, repeatables);
}
function gapAdvice({ name, fillsGap }) {
    const pending = 'set `out-of-order: apply` to leave it pending for `smt apply`';
    if (fillsGap === 'never')
        return `${name} will not run that any more. If the database needs it, ${pending}.`;
    const how = fillsGap ? ` and its \`${fillsGap.option}\`` : '';
    return `Apply that with ${name}${how}, renumber it to come last, or ${pending}.`;
}
/** Warns of the migrations that the old tool skipped. The user may not know of them, and smt is about to run them. */
function notesOnSkipped({ tool }, history, repository, ran) {
    const [done, passed] = [new Set(ran), new Set(history.skipped)];
    const [first, last] = [
        repository.findIndex(({ squashes }) => squashes),
        repository.findLastIndex((each) => done.has(each)),
    ];
    const skipped = repository.filter((each, index) => index >= first && !done.has(each) && (index < last || passed.has(tool.versionOf(each.name))));
    if (skipped.length === 0)
        return [];
    const it = skipped.length === 1 ? 'it' : 'them';
    return [
        `Skipped by ${tool.name}, and left pending: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(skipped)}. The next \`smt apply\` runs ${it}, so check that the database still needs ${it}.`,
    ];
}
/** The migrations that the old tool ran. Unless late merges are applied, they must be the first ones, with none left out. */
function findApplied({ tool, table }, history, repository, outOfOrder) {
    const squash = repository.find(({ squashes }) => squashes);
    const migrations = squash ? repository.slice(squash.position - 1) : repository;
    const refuse = (message, next) => {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('old-history', message, [next, 'If you know how far the database is, use `smt baseline --to NAME`.']));
    };
    if (history.dirty !== undefined)
        refuse(`${table} says that ${history.dirty} failed or is half done.`, `Resolve that with ${tool.name} first.`);
    const versions = migrations.map(({ name }) => tool.versionOf(name));
    const [known, applied] = [new Set(versions), new Set(history.applied)];
    const unknown = history.applied
        .filter((version) => !known.has(version) && !(squash && version < tool.versionOf(squash.name)))
        .map((version) => version.replace(/(^|\.)0+(?=\d)/g, '$1'));
    if (unknown.length > 0)
        refuse(`${tool.name} applied ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(unknown)}, which the repository does not have.`, `Use the checkout that was deployed last. ${tool.otherAdvice ?? ''}`.trim());
    const ran = versions.map((version) => applied.has(version) || (history.through !== undefined && version <= history.through));
    const count = ran.lastIndexOf(true) + 1;
    const skipped = migrations.slice(0, count).filter((_, index) => !ran[index]);
    if (skipped.length > 0 && (outOfOrder === 'refuse' || skipped[0] === squash)) {
        refuse(`The history has a gap: ${tool.name} applied ${migrations[count - 1]?.name}, but not ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(skipped)}.`, gapAdvice(tool));
    }
    const twin = migrations.slice(0, count).find((_, index) => ran[index] && versions[index] === versions[index - 1]);
    if (twin)
        refuse(`${twin.name} shares its version with another migration, so ${table} does not say which of them ran.`, 'Look in the database.');
    if (count === 0)
        refuse(`${table} says that no migration has run.`, 'Run `smt apply`.');
    return migrations.filter((_, index) => ran[index]);
}


/***/ })

};
;