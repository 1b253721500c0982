"use strict";
exports.id = 6276;
exports.ids = [6276];
exports.modules = {

/***/ 96276:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dbmate: () => (/* binding */ dbmate),
/* harmony export */   goose: () => (/* binding */ goose)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84349);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21348);
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72405);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54492);
/* harmony import */ var _core_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61095);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85417);
/* harmony import */ var _line_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28488);
/* harmony import */ var _signs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44190);
/* harmony import */ var _core_stray_markers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41179);










const GOOSE_ANNOTATION = /^[ \t]*--[ \t]*\+goose[ \t]+(.*?)[ \t]*$/gim;
const NOT_COMMENT = /^(?![ \t]*(--|$))/m;
/** Splits a file at its up and down markers. `noTransaction` reads that setting from a marker's options. */
function migrationOf({ compile, report }, entry, file, marker, example, noTransaction) {
    const markers = (0,_core_stray_markers_js__WEBPACK_IMPORTED_MODULE_7__/* .unquotedMatches */ .L4)(file, marker, compile);
    if (!markers.some(([, direction]) => direction?.toLowerCase() === 'up')) {
        throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(file, (0,_core_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .findMarkers */ .X)(file.text).find(({ direction }) => direction === 'up')?.start ?? 0, `${file.file} has no up marker.`, `Put exactly \`${example}\` at the start of a line before its SQL, or name the file under \`ignore\`.`);
    }
    const before = NOT_COMMENT.exec(file.text.slice(0, markers[0]?.index).replace(/\/\*[^]*?\*\//g, (comment) => comment.replace(/[^\n]/g, ' ')));
    if (before)
        report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(file, before.index, 'This SQL is before the first marker, and would never run.', `Move it below \`${example}\`.`));
    const parts = {};
    for (const [index, found] of markers.entries()) {
        const direction = found[1]?.toLowerCase();
        if (parts[direction])
            report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(file, found.index, `This is a second ${direction} block.`, 'Join the two, or move it into a migration of its own.'));
        const text = (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .normalise */ .j7)(file.text.slice(found.index + found[0].length + 1, markers[index + 1]?.index));
        parts[direction] ??= {
            file: file.file,
            line: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(file, found.index).line + 1,
            text,
            noTransaction: noTransaction(found[2] ?? ''),
        };
    }
    return { name: (0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(entry), tests: [], steps: [{ up: parts.up, down: parts.down ?? null }] };
}
function scaffold(up, down) {
    return (version, words) => {
        const name = `${version}_${words}`;
        return { name, files: { [`${name}.sql`]: `${up}\n${_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .UP_TEMPLATE */ .ji}\n${down}\n${_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .DOWN_TEMPLATE */ ._s}` } };
    };
}
/** Replaces the down's part of a file, or adds one. Every other byte stays. */
function withDownPart(_, { up, down }, path, sql) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    const lineEnd = (0,_line_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .lineEndOf */ .vN)(file);
    const text = `${sql}\n`.replaceAll('\n', lineEnd);
    const lines = (0,_line_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .linesOf */ .Dx)(file, up.file, text);
    // A script starts on the line after its marker.
    const start = down ? down.line - 2 : lines.length;
    const end = down && up.line > down.line ? up.line - 2 : lines.length;
    const [head, tail] = [lines.slice(0, start).join(''), lines.slice(end).join('')];
    const ofWholeFile = lines.slice(start, end).filter((line) => /^\s*--\s*\+goose\s+NO TRANSACTION/i.test(line));
    const gap = down || /\n\r?\n$/.test(head) ? '' : lineEnd.repeat(/[\r\n]$/.test(head) ? 1 : 2);
    const rest = ofWholeFile.join('') + (tail && lineEnd + tail);
    return Buffer.concat([Buffer.from(head + gap, 'latin1'), Buffer.from(text), Buffer.from(rest, 'latin1')]);
}
function readDbmate(reader, entry) {
    return migrationOf(reader, entry, reader.files.script(entry.path), _signs_js__WEBPACK_IMPORTED_MODULE_6__/* .DBMATE_MARKER */ .xI, '-- migrate:up', (options) => /\btransaction:false\b/.test(options));
}
function withDbmateMarker(direction, sql, noTransaction) {
    return `-- migrate:${direction}${noTransaction ? ' transaction:false' : ''}\n${sql}`;
}
const dbmate = {
    name: 'dbmate',
    toolRule: { tool: 'dbmate', runs: (path) => /^\d[^/]*\.sql$/.test(path), form: 'NUMBER_NAME.sql' },
    read: (reader, entries) => (0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .numberedFiles */ .mu)(reader, entries)
        .sort((a, b) => (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_9__/* .compareText */ .n)(a.name, b.name))
        .flatMap((entry) => reader.attempt(() => readDbmate(reader, entry)) ?? []),
    scaffold: scaffold('-- migrate:up', '-- migrate:down'),
    squashText: (sql, noTransaction) => withDbmateMarker('up', sql, noTransaction),
    downs: {
        text: (_, sql, noTransaction) => withDbmateMarker('down', sql, noTransaction),
        edit: withDownPart,
        isRequired: true,
    },
};
function readGoose(reader, entry) {
    const { files, terminator } = reader;
    const file = files.script(entry.path);
    let noTransaction = false;
    const text = file.text.replace(GOOSE_ANNOTATION, (line, annotation, offset) => {
        noTransaction ||= /^NO TRANSACTION$/i.test(annotation);
        // The dialect finds the ends of statements by itself, but the last in a block needs no semicolon in goose.
        if (/^StatementEnd$/i.test(annotation))
            return terminator;
        if (/^(up|down|StatementBegin|NO TRANSACTION|ENVSUB OFF)$/i.test(annotation))
            return line;
        const next = /^ENVSUB/i.test(annotation)
            ? 'Remove it, and fill the variables in with `replace` or `secrets`.'
            : 'Fix or remove it.';
        reader.report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(file, offset, `smt does not know the annotation "${annotation}".`, next));
        return line;
    });
    return migrationOf(reader, entry, { __proto__: Object.prototype, ...file, text }, _signs_js__WEBPACK_IMPORTED_MODULE_6__/* .GOOSE_MARKER */ .LG, '-- +goose Up', () => noTransaction);
}
const asOneStatement = (sql) => `-- +goose StatementBegin\n${sql}\n-- +goose StatementEnd`;
const goose = {
    name: 'goose',
    toolRule: { tool: 'goose', runs: (path) => /^[^/]*\.sql$/.test(path), form: 'NUMBER_NAME.sql' },
    read: (reader, entries) => (0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .inNumberOrder */ .Tx)((0,_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .numberedFiles */ .mu)(reader, entries)).flatMap((entry) => reader.attempt(() => readGoose(reader, entry)) ?? []),
    scaffold: scaffold('-- +goose Up', '-- +goose Down'),
    squashText: (sql, noTransaction) => noTransaction ? `-- +goose NO TRANSACTION\n-- +goose Up\n${sql}` : `-- +goose Up\n${asOneStatement(sql)}`,
    downs: {
        // goose ends a statement at any line that ends in a semicolon.
        body: (statements) => statements.map((sql) => (/;[ \t]*(--.*)?\n/.test(sql) ? asOneStatement(sql) : sql)),
        text: (_, sql) => `-- +goose Down\n${sql}`,
        edit: withDownPart,
        followsUp: true,
    },
};


/***/ }),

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


/***/ })

};
;