"use strict";
exports.id = 1547;
exports.ids = [1547];
exports.modules = {

/***/ 61547:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   atlas: () => (/* binding */ atlas)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21348);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49381);
/* harmony import */ var _delimiters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94960);
/* harmony import */ var _fragment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17038);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85417);
/* harmony import */ var _top_level_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79040);







/** The comments that start a file are its own, rather than its first statement's, if an empty line follows them. */
const HEADER = /^(?:(?:--|#).*(?:\n|$))+(?=[ \t]*\n|$)/;
const DELIMITER = /^-- atlas:delimiter +(.*\S)/;
const SECTION = /^-- (\S+\.\w+) --[ \t]*$/gm;
function directiveOf({ text }, name) {
    return new RegExp(String.raw `^(?:--|#) ?atlas:${name}\b *(.*)`, 'm').exec(HEADER.exec(text)?.[0] ?? '')?.[1]?.trim();
}
function withDelimiter(script, terminator) {
    const [line, written] = DELIMITER.exec(script.text) ?? [];
    if (line === undefined || written === undefined)
        return script;
    const delimiter = written
        .replace(/^'(.*)'$/, '$1')
        .replace(/\\([nrt])/g, (_, letter) => ({ n: '\n', t: '\t' })[letter] ?? '');
    const whole = (0,_fragment_js__WEBPACK_IMPORTED_MODULE_4__/* .fragmentOf */ .UB)(script);
    const ended = (0,_delimiters_js__WEBPACK_IMPORTED_MODULE_3__/* .withTerminators */ .Rg)(whole, (0,_core_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .anyOf */ .EB)([delimiter]).source, terminator);
    return ended === whole ? script : (0,_fragment_js__WEBPACK_IMPORTED_MODULE_4__/* .scriptOfFragments */ .y)([ended], terminator, script);
}
/** A `txtar` file has the up, the down and checks as its sections. */
function sectionsOf(file, report) {
    const found = [...file.text.matchAll(SECTION)];
    for (const { 1: name, index } of found) {
        const next = 'Make the check part of the up, as a block that raises an error, or remove it.';
        if (name !== 'migration.sql' && name !== 'down.sql')
            report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(file, index, `smt cannot honour the checks in ${name}.`, next));
    }
    const [up, down = null] = ['migration.sql', 'down.sql'].map((name) => {
        const at = found.findIndex((section) => section[1] === name);
        const section = found[at];
        if (!section)
            return undefined;
        const text = (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .normalise */ .j7)(file.text.slice(section.index + section[0].length + 1, found[at + 1]?.index));
        return { file: file.file, line: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .locate */ .x5)(file, section.index).line + 1, text };
    });
    if (up)
        return { up, down };
    throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(file, 0, 'This txtar file has no migration.', 'Put `-- migration.sql --` above its SQL.');
}
function withDirectives({ terminator, report }, migration) {
    const steps = migration.steps.map(({ up: file, down: own }) => {
        if (!file.text.includes('atlas:'))
            return { up: file, down: own };
        const { up, down } = directiveOf(file, 'txtar') === undefined ? { up: file, down: own } : sectionsOf(file, report);
        const noTransaction = [file, up].some((script) => directiveOf(script, 'txmode') === 'none');
        return { up: { __proto__: Object.prototype, ...withDelimiter(up, terminator), ...(noTransaction && { noTransaction }) }, down: own ?? down };
    });
    return { __proto__: Object.prototype, ...migration, steps };
}
/** A checkpoint repeats the scripts before it, for a new database. It runs only where those are gone. */
function read(reader, entries, folder) {
    const first = entries.find(_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .isSql */ .VT);
    const skipped = (entry) => entry !== first && directiveOf(reader.down(entry.path), 'checkpoint') !== undefined
        ? 'smt runs the scripts that a checkpoint repeats, and so skips'
        : undefined;
    return (0,_top_level_js__WEBPACK_IMPORTED_MODULE_6__/* .readTopLevel */ .U)(reader, entries, folder, 'Atlas', skipped).flatMap((each) => reader.attempt(() => withDirectives(reader, each)) ?? []);
}
const atlas = {
    name: 'atlas',
    isStrict: true,
    hasOneFolder: true,
    toolRule: { tool: 'Atlas', runs: (path) => path.endsWith('.sql'), form: 'NAME.sql' },
    read,
    scaffold: _top_level_js__WEBPACK_IMPORTED_MODULE_6__/* .scaffoldTopLevel */ .g,
};


/***/ }),

/***/ 79040:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ readTopLevel),
/* harmony export */   g: () => (/* binding */ scaffoldTopLevel)
/* harmony export */ });
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72405);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54492);
/* harmony import */ var _numbered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16682);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85417);




const DOWN_FOLDER = /^(down|undo|rollback|revert|downgrade)s?$/i;
/**
 * For a tool that runs the scripts directly in its folder, in the order of their names as text. It has no downs, and
 * so leaves smt's alone in `down/`. `skipped` says why the tool leaves out a script.
 */
function readTopLevel(reader, entries, folder, tool, skipped) {
    const kept = entries.filter((entry) => {
        if ((0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isFolder */ .lQ)(entry) && DOWN_FOLDER.test(entry.name))
            return true;
        const reason = (0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isFolder */ .lQ)(entry) ? `${tool} reads no sub-folder, and so skips` : (0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isSql */ .VT)(entry) && skipped(entry);
        if (reason)
            for (const { path } of (0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .filesUnder */ .mz)(reader, [entry]).filter(_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isSql */ .VT))
                reader.warnUnused(path, reason);
        return !reason;
    });
    const fileOf = ({ steps }) => steps[0]?.up.file ?? '';
    return _numbered_js__WEBPACK_IMPORTED_MODULE_0__/* .plainLayout */ .dE.read(reader, kept, folder).sort((a, b) => (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n)(fileOf(a), fileOf(b)));
}
const scaffoldTopLevel = (version, words) => {
    const name = `${version}_${words}`;
    return { name, files: { [`${name}.sql`]: _layout_js__WEBPACK_IMPORTED_MODULE_3__/* .UP_TEMPLATE */ .ji, [`down/${name}.sql`]: _layout_js__WEBPACK_IMPORTED_MODULE_3__/* .DOWN_TEMPLATE */ ._s } };
};


/***/ })

};
;