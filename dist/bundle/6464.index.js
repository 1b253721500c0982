"use strict";
exports.id = 6464;
exports.ids = [6464];
exports.modules = {

/***/ 76464:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hasura: () => (/* binding */ hasura)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39429);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77852);
/* harmony import */ var _scaffold_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99736);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54492);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85417);






const VERSIONED = /^\d+_/;
/** The folder of the one database. */
function databaseFolder(files, entries, folder) {
    const folders = entries.filter(_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ);
    if (folders.some(({ name }) => VERSIONED.test(name)))
        return folder;
    const [only, another] = folders;
    if (!another || !only)
        return only?.path ?? folder;
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-layout', `${files.label(folder)} has the migrations of several databases: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(folders.map(({ name }) => name))}.`, `Name one in smt.yml, as in \`migrations: ${files.label(only.path)}\`. Each of the others needs a config of its own.`);
}
function migrationIn(reader, { name, path }) {
    const { files } = reader;
    const entries = reader.list(path);
    const named = (file) => entries.find((entry) => entry.name.toLowerCase() === file);
    const [up, down, test, actions] = ['up.sql', 'down.sql', 'test.sql', 'up.yaml'].map(named);
    if (actions && /\brun_sql\b/.test(reader.script(actions.path).text)) {
        const next = 'Move its SQL into up.sql, as `hasura scripts update-project-v2` does.';
        reader.report((0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .layoutError */ .TG)(files, actions.path, 'has SQL in the form of config version 1, which smt does not read.', next));
    }
    else if (actions)
        reader.warnUnused(actions.path, "smt does not change Hasura's metadata, and so skips");
    for (const entry of (0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .mz)(reader, entries).filter(_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .isSql */ .VT))
        if (![up, down, test].includes(entry))
            reader.warnUnused(entry.path, 'Hasura runs only up.sql, and so skips');
    // Hasura records a version whose folder has no SQL too.
    const nothing = { file: files.label((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'up.sql')), line: 1, text: '' };
    const undo = down ? reader.down(down.path) : up ? null : { __proto__: Object.prototype, ...nothing, file: files.label((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'down.sql')) };
    return {
        name,
        steps: [{ up: up ? reader.script(up.path) : nothing, down: undo }],
        tests: test ? [reader.script(test.path)] : [],
    };
}
const hasura = {
    name: 'hasura',
    isStrict: true,
    hasOneFolder: true,
    upName: 'up.sql',
    toolRule: { tool: 'Hasura', runs: (path) => path.endsWith('/up.sql'), form: 'VERSION_NAME/up.sql' },
    read(reader, entries, folder) {
        const home = databaseFolder(reader.files, entries, folder);
        const own = home === folder ? entries : reader.list(home);
        const isMigration = (entry) => (0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(entry) && VERSIONED.test(entry.name);
        const others = [...(home === folder ? [] : entries.filter(_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .isSql */ .VT)), ...own.filter((entry) => !isMigration(entry))];
        for (const { path } of (0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .mz)(reader, others).filter(_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .isSql */ .VT))
            reader.reportUnused(path, 'Move it into a folder of its own, as VERSION_NAME/up.sql.');
        const database = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(home);
        return (0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .inNumberOrder */ .Tx)(own.filter(isMigration)).map((entry) => ({
            __proto__: Object.prototype, ...migrationIn(reader, entry),
            toolKey: database,
        }));
    },
    create({ files, folder, migrations }, words, now) {
        const last = migrations.at(-1);
        const home = last ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(files.pathOf(last.steps[0]?.up.file ?? ''))) : folder;
        const name = `${(0,_scaffold_js__WEBPACK_IMPORTED_MODULE_3__/* .nextMilliseconds */ .yd)(last?.name, now)}_${words}`;
        return {
            name,
            files: { [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, name, 'up.sql')]: _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .UP_TEMPLATE */ .ji, [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, name, 'down.sql')]: _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .DOWN_TEMPLATE */ ._s },
        };
    },
    squash({ files, folder }, old) {
        const home = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(files.pathOf(old[0]?.steps[0]?.up.file ?? '')));
        if (home === folder)
            return { removed: [] };
        const next = `Run it again with \`--dir ${files.label(home)}\`.`;
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', "A squash needs the folder of one of Hasura's databases.", next);
    },
};


/***/ }),

/***/ 99736:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VN: () => (/* binding */ changeIndex),
/* harmony export */   x3: () => (/* binding */ createFile),
/* harmony export */   yU: () => (/* binding */ nextVersion),
/* harmony export */   yd: () => (/* binding */ nextMilliseconds)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39429);



/** Writes a file unless it exists, and says whether it did. */
function createFile(path, text) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text, { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST')
            return false;
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unwritable', `Cannot write ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Check the path and its permissions.');
    }
}
/** The file keeps its kind of line end. */
function changeIndex({ path, text, append }) {
    try {
        const old = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : Buffer.alloc(0);
        if (append && old.includes(0))
            throw new Error('it is not UTF-8.');
        const endsLine = old.at(-1) === 0x0a;
        const lines = append ? `${endsLine || old.length === 0 ? '' : '\n'}${text}\n` : `${text}${endsLine ? '\n' : ''}`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, old.includes('\r\n') ? lines.replaceAll('\n', '\r\n') : lines, { flag: append ? 'a' : 'w' });
    }
    catch (error) {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unwritable', `Cannot write ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Check the file and its permissions.');
    }
}
function increment(digits) {
    return String(BigInt(digits) + 1n).padStart(digits.length, '0');
}
/** A version that sorts after the last one and is written like it. A new project gets a timestamp. */
function nextVersion(last, now) {
    const stamp = now.toISOString().replace(/\D/g, '').slice(0, 14);
    if (last === undefined)
        return stamp;
    if (/^V\d/.test(last))
        return `V${nextVersion(last.slice(1).replace(/(?<=\d)_(?=\d)/g, '.'), now)}`;
    const dated = /^((?:19|20)\d\d)(-?)(\d\d)-?(\d\d)(?:[-T]?(\d{4,6}))?/.exec(last);
    if (dated) {
        const [, year, dash, month, day, time = ''] = dated;
        const previous = `${year}${month}${day}${time.padEnd(6, '0')}`;
        if (time === '' && !dash && /^\d{9,}/.test(last))
            return increment(/^\d+/.exec(last)?.[0] ?? '');
        const version = stamp > previous ? stamp : increment(previous);
        return dash ? version.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3-') : version;
    }
    const [, prefix = '', digits] = /^(\D*(?:\d+\.)*)(\d+)/.exec(last) ?? [];
    if (digits !== undefined)
        return `${prefix}${increment(digits)}`;
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unnumbered', `The last migration, ${last}, has no number to continue from.`, 'Number the migrations.');
}
/** For a tool whose versions are the milliseconds since 1970. */
function nextMilliseconds(last, now) {
    const previous = BigInt(/^\d+/.exec(last ?? '')?.[0] ?? 0);
    return String(previous < now.getTime() ? now.getTime() : previous + 1n);
}


/***/ })

};
;