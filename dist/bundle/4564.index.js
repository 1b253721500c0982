"use strict";
exports.id = 4564;
exports.ids = [4564];
exports.modules = {

/***/ 54564:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   supabase: () => (/* binding */ supabase)
/* harmony export */ });
/* harmony import */ var _signs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44190);
/* harmony import */ var _top_level_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79040);


/** Early versions of the CLI wrote the platform's own schema there. */
const OLD_INIT = /^(\d{14})_init\.sql$/;
const FIRST_USER_INIT = '20211209000000';
const supabase = {
    name: 'supabase',
    isStrict: true,
    hasOneFolder: true,
    toolRule: { tool: 'the Supabase CLI', runs: (path) => path.endsWith('.sql'), form: 'NUMBER_NAME.sql' },
    read: (reader, entries, folder) => (0,_top_level_js__WEBPACK_IMPORTED_MODULE_1__/* .readTopLevel */ .U)(reader, entries, folder, 'the Supabase CLI', (entry) => {
        if (!_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .SUPABASE_NAME */ .FR.test(entry.name))
            return 'the Supabase CLI needs a name such as 20240101000000_x.sql, and so skips';
        const isOldInit = entry === entries[0] && (OLD_INIT.exec(entry.name)?.[1] ?? FIRST_USER_INIT) < FIRST_USER_INIT;
        return isOldInit ? 'the Supabase CLI takes an old first `init` for its own, and so skips' : undefined;
    }),
    scaffold: _top_level_js__WEBPACK_IMPORTED_MODULE_1__/* .scaffoldTopLevel */ .g,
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