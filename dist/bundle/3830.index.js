"use strict";
exports.id = 3830;
exports.ids = [3830];
exports.modules = {

/***/ 28488:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Gy: () => (/* binding */ withLines),
/* harmony export */   vN: () => (/* binding */ lineEndOf)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39429);



function lineEndOf(file) {
    return file.includes('\r\n') ? '\r\n' : '\n';
}
/** With their ends, and a character for each byte. `text` is what will be added. */
function linesOf(file, label, text) {
    if (file.includes(0) || (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(file) && Buffer.byteLength(text) > text.length))
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('bad-encoding', `${label} is not UTF-8, so smt cannot add to it.`, 'Save it as UTF-8.');
    return file.toString('latin1').split(/(?<=\n|\r(?!\n))/);
}
/** Every other byte stays. */
function withLines(files, path, { removed, inserted }) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    const lines = linesOf(file, files.label(path), [...inserted.values()].join(''));
    const lineEnd = lineEndOf(file);
    const added = (line) => inserted.has(line) ? Buffer.from(`${inserted.get(line)}\n`.replaceAll('\n', lineEnd)).toString('latin1') : '';
    const [mark = ''] = /^\xEF\xBB\xBF/.exec(lines[0] ?? '') ?? [];
    const gone = new Set(removed);
    const parts = lines.map((line, at) => {
        const kept = gone.has(at + 1) ? '' : line.slice(at === 0 ? mark.length : 0);
        return kept + (/[^\r\n]$/.test(kept) && inserted.has(at + 1) ? lineEnd : '') + added(at + 1);
    });
    return Buffer.from(mark + added(0) + parts.join(''), 'latin1');
}


/***/ }),

/***/ 83830:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nodePgMigrate: () => (/* binding */ nodePgMigrate)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21348);
/* harmony import */ var _core_stray_markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41179);
/* harmony import */ var _scaffold_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99736);
/* harmony import */ var _delimiters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94960);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54492);
/* harmony import */ var _line_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28488);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85417);
/* harmony import */ var _signs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44190);









const DOWN_MARKER = /^[ \t]*--[ \t-]*down[ \t]+migration.*/gim;
const UTC_PREFIX = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d{3})(?!\d)/;
/** A prefix of 17 digits is a time in UTC, and counts as its milliseconds. */
function numberOf(name) {
    const utc = UTC_PREFIX.exec(name)?.[0].replace(UTC_PREFIX, '$1-$2-$3T$4:$5:$6.$7Z');
    return (utc && Date.parse(utc)) || parseInt(name, 10);
}
function compareNames({ name: a }, { name: b }) {
    return numberOf(a) - numberOf(b) || a.localeCompare(b, 'en', { numeric: true, ignorePunctuation: true });
}
function part({ file, text }, start, end) {
    return { file, line: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .countLineBreaks */ .Cl)(text, start) + 1, text: (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .normalise */ .j7)(text.slice(start, end)) };
}
/** The tool's template has both markers, so a down without SQL is one that nobody has written. */
function migrationOf({ files, compile, report }, entry) {
    const file = files.script(entry.path);
    const [[up], [down]] = [(0,_core_stray_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .unquotedMatches */ .L4)(file, _signs_js__WEBPACK_IMPORTED_MODULE_7__/* .NODE_PG_UP_MARKER */ .CK, compile), (0,_core_stray_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .unquotedMatches */ .L4)(file, DOWN_MARKER, compile)];
    const name = (0,_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .stemOf */ .Vc)(entry);
    const before = up && (0,_delimiters_js__WEBPACK_IMPORTED_MODULE_4__/* .firstCode */ .mA)(file.text.slice(0, Math.min(up.index, down?.index ?? Infinity)));
    if (before !== undefined)
        report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(file, before, 'This SQL is before the first marker, where node-pg-migrate never runs it.', 'Move it below `-- Up Migration`, or remove it. To run it where it is, set `layout: plain`.'));
    const isUpFirst = !up || !down || up.index < down.index;
    const undo = down && part(file, down.index + down[0].length + 1, isUpFirst ? undefined : up.index);
    if (!down || !undo || (0,_delimiters_js__WEBPACK_IMPORTED_MODULE_4__/* .firstCode */ .mA)(undo.text) === undefined)
        return { name, tests: [], steps: [{ up: file, down: null }] };
    if (!up)
        throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(file, down.index, 'This file has no up marker, so node-pg-migrate would run this down as part of the up.', 'Put `-- Up Migration` above the SQL of the up.');
    const change = isUpFirst ? part(file, 0, down.index) : part(file, up.index, undefined);
    return { name, tests: [], steps: [{ up: change, down: undo }] };
}
const downs = {
    text: (_, sql) => `-- Down Migration\n${sql}${(0,_delimiters_js__WEBPACK_IMPORTED_MODULE_4__/* .firstCode */ .mA)(sql) === undefined ? '\nSELECT 1;' : ''}`,
    edit(files, _, path, text) {
        const lines = files.text(path).split('\n');
        const [upAt = -1, downAt = -1] = [_signs_js__WEBPACK_IMPORTED_MODULE_7__/* .NODE_PG_UP_MARKER */ .CK, DOWN_MARKER].map((marker) => lines.findIndex((line) => line.search(marker) === 0));
        const start = downAt === -1 ? lines.length : downAt;
        const end = upAt > start ? upAt : lines.length;
        const gap = downAt === -1 ? '\n' : '';
        return (0,_line_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .withLines */ .Gy)(files, path, {
            removed: Array.from({ length: end - start }, (_, at) => start + at + 1),
            inserted: new Map([
                [start, `${gap}${text}${upAt > start ? '\n' : ''}`],
                ...(upAt === -1 ? [[0, '-- Up Migration']] : []),
            ]),
        });
    },
};
const nodePgMigrate = {
    name: 'node-pg-migrate',
    isStrict: true,
    read(reader, entries) {
        for (const { path } of (0,_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .filesUnder */ .mz)(reader, entries.filter(_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)).filter(_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .isSql */ .VT))
            reader.warnUnused(path, 'node-pg-migrate reads no sub-folder, and so skips');
        const own = entries.filter((entry) => !(0,_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(entry));
        return (0,_reader_js__WEBPACK_IMPORTED_MODULE_6__/* .numberedFiles */ .mu)(reader, own)
            .sort(compareNames)
            .flatMap((entry) => reader.attempt(() => migrationOf(reader, entry)) ?? []);
    },
    create({ migrations }, words, now) {
        const last = migrations.at(-1)?.name;
        const inUtc = (name) => new Date(Math.max(now.getTime(), numberOf(name) + 1)).toISOString().replace(/\D/g, '');
        const isMilliseconds = last === undefined || /^\d{13}(?!\d)/.test(last);
        const version = isMilliseconds
            ? (0,_scaffold_js__WEBPACK_IMPORTED_MODULE_3__/* .nextMilliseconds */ .yd)(last, now)
            : UTC_PREFIX.test(last)
                ? inUtc(last)
                : (0,_scaffold_js__WEBPACK_IMPORTED_MODULE_3__/* .nextVersion */ .yU)(last, now);
        const name = `${version}_${words}`;
        return { name, files: { [`${name}.sql`]: `-- Up Migration\n${_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .UP_TEMPLATE */ .ji}\n-- Down Migration\n` } };
    },
    squashText: (sql) => `-- Up Migration\n${sql}`,
    downs,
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