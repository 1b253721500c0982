"use strict";
exports.id = 1459;
exports.ids = [1459];
exports.modules = {

/***/ 61459:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h2: () => (/* binding */ h2)
});

// EXTERNAL MODULE: ./build/js/dialects/plain-losses.js
var plain_losses = __webpack_require__(88730);
// EXTERNAL MODULE: ./build/js/core/directives.js
var directives = __webpack_require__(63844);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/program.js
var program = __webpack_require__(9268);
// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __webpack_require__(49381);
// EXTERNAL MODULE: ./build/js/dialects/sql-text.js
var sql_text = __webpack_require__(80994);
;// CONCATENATED MODULE: ./build/js/dialects/h2/compile.js





const NEXT = /--|\/\/|\/\*|\$\$|[\p{L}\p{N}_][\p{L}\p{N}_$]*|\S/gu;
// Whatever is not listed commits the open transaction.
const ROLES = [
    [/^BEGIN\b/i, 'begin'],
    [/^COMMIT(\s+WORK)?$/i, 'commit'],
    [/^ROLLBACK(\s+WORK)?$/i, 'rollback'],
    [/^(SET\s+(@|SCHEMA|TIME\s+ZONE|LOCK_TIMEOUT|QUERY_TIMEOUT|NON_KEYWORDS|AUTOCOMMIT)|USE\b)/i, 'setting'],
    [
        /^(\(|(INSERT|UPDATE|DELETE|MERGE|REPLACE|SELECT|VALUES|TABLE|SAVEPOINT|ROLLBACK|RELEASE)\b|WITH\b(?![^]*\bCREATE\b))/i,
        'ordinary',
    ],
    [/^(CALL|EXECUTE|RUNSCRIPT)\b/i, 'procedural'],
];
/** A doubled quote is read as two adjacent strings, which does not change where statements end. */
function* tokensOf(text) {
    const next = new RegExp(NEXT);
    for (let found = next.exec(text); found; found = next.exec(text)) {
        const { 0: opening, index: start } = found;
        const after = (closing) => {
            const at = text.indexOf(closing, next.lastIndex);
            return at === -1 ? -1 : at + closing.length;
        };
        const token = opening === '--' || opening === '//'
            ? { kind: 'comment', start, end: after('\n') === -1 ? text.length : after('\n') }
            : opening === '/*'
                ? { kind: 'comment', start, end: (0,sql_text/* commentEnd */.TM)(text, start) }
                : opening === "'" || opening === '"' || opening === '`' || opening === '$$'
                    ? { kind: opening, start, end: after(opening) }
                    : { kind: 'code', start, end: next.lastIndex };
        yield token;
        if (token.end === -1)
            return;
        next.lastIndex = token.end;
    }
}
/** Splits where H2's own RunScript does: at every semicolon outside quotes and comments. */
function compile(script) {
    const statements = [];
    let span;
    const finish = () => {
        const text = span && script.text.slice(...span);
        if (span && text)
            statements.push({
                text,
                offset: span[0],
                role: ROLES.find(([pattern]) => pattern.test(text))?.[1] ?? 'standalone',
            });
        span = undefined;
    };
    for (const { kind, start, end } of tokensOf(script.text)) {
        if (end === -1)
            throw (0,excerpt/* scriptError */.mm)(script, start, `This ${kind === 'comment' ? kind : 'quote'} is never closed.`, 'Close it.');
        if (script.text[start] === ';')
            finish();
        else if (kind !== 'comment')
            span = [span?.[0] ?? start, end];
    }
    finish();
    return (0,program/* arrangeAroundCommits */.o9)(script, statements, (0,directives/* forcesNoTransaction */.qJ)(script, statements));
}
/** Escapes a secret for the quotes that its placeholder stands in. */
function escapeSecret(sql, offset, value) {
    const tokens = [...tokensOf(sql)];
    const index = tokens.findIndex(({ start, end }) => start < offset && offset < end);
    const token = tokens[index];
    if (!token || token.kind === 'code')
        return value;
    const { kind } = token;
    if (kind === 'comment')
        return /[\n\r*/]/.test(value) ? '' : value;
    if (kind === '$$') {
        if (!/\$\$|^\$|\$$/.test(value))
            return value;
        throw (0,secrets/* badSecret */.Yp)('between $$, since its value could end them', 'Put the placeholder in single quotes.');
    }
    // Doubled quotes, and strings with only space between them, make one string.
    const before = tokens.findLastIndex((other, at) => at < index && other.kind !== kind && other.kind !== 'comment');
    const after = tokens.find((other, at) => at > index && other.kind !== kind && other.kind !== 'comment');
    const quoted = value.replaceAll(kind, kind + kind);
    if (!/\bU&$/i.test(sql.slice(0, tokens[before + 1]?.start)))
        return quoted;
    const escape = /^UESCAPE\s*'(.)'/i.exec(sql.slice(after?.start ?? sql.length))?.[1] ?? '\\';
    return quoted.replaceAll(escape, () => escape + escape);
}

// EXTERNAL MODULE: ./build/js/dialects/h2/names.js
var names = __webpack_require__(92235);
;// CONCATENATED MODULE: ./build/js/dialects/h2/dialect.js



const h2 = {
    name: 'h2',
    terminator: ';',
    findIncludes: () => [],
    templates: { strings: /\$\$(?=\s*[[{<])[^]*?\$\$/ },
    compile: compile,
    escapeSecret: escapeSecret,
    defaultSchema: 'public',
    async connect(target, options) {
        const { connectionParams } = await Promise.all(/* import() */[__webpack_require__.e(3849), __webpack_require__.e(7875)]).then(__webpack_require__.bind(__webpack_require__, 57875));
        const { H2Session, openSession } = await Promise.all(/* import() */[__webpack_require__.e(3849), __webpack_require__.e(5860)]).then(__webpack_require__.bind(__webpack_require__, 95860));
        return openSession(H2Session, connectionParams(target, options.onPassword), options);
    },
    openScratch: async (request, options) => (await Promise.all(/* import() */[__webpack_require__.e(3849), __webpack_require__.e(8505)]).then(__webpack_require__.bind(__webpack_require__, 18505))).openScratch(request, options),
    readLosses: async (statement) => (0,plain_losses/* readPlainLosses */.E)(statement, names/* modelName */.f),
};


/***/ }),

/***/ 92235:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ qualifiedName),
/* harmony export */   f: () => (/* binding */ modelName)
/* harmony export */ });
/** The schema's name for an object: without quotes, and without the default schema. */
function qualifiedName(schema, name) {
    return schema?.toLowerCase() === 'public' ? String(name) : `${schema}.${name}`;
}
/** The same for a name as a script writes it. Behind the PostgreSQL protocol, H2 folds to lower case. */
function modelName(written) {
    return written
        .replace(/"([^"]*)"|[^"]+/g, (part, quoted) => quoted ?? part.toLowerCase())
        .replace(/^public\./, '');
}


/***/ }),

/***/ 88730:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readPlainLosses)
/* harmony export */ });
const TOKEN = /--.*|\/\*[^]*?\*\/|n?q'(?:\[[^]*?\]|\{[^]*?\}|\([^]*?\)|<[^]*?>|(\S)[^]*?\1)'|'(?:[^']|'')*'|(?:"[^"]*"|[\p{L}\p{N}_$#.])+|\S/giu;
const NAME = String.raw `((?:"[^"]*"|[^\s"(),])+)`;
const WHOLE_TABLE = [
    [new RegExp(`^TRUNCATE TABLE ${NAME}`, 'i'), 'truncate'],
    [new RegExp(`^(?!.* WHERE )DELETE (?:FROM )?${NAME}`, 'i'), 'delete-without-where'],
    [new RegExp(`^(?!.* WHERE )UPDATE ${NAME}`, 'i'), 'update-without-where'],
];
const DROP_TABLES = /^DROP TABLE (?:IF EXISTS )?(.*?)(?: (?:CASCADE|RESTRICT|PURGE)\b.*)?$/i;
const DROP_COLUMNS = new RegExp(String.raw `^ALTER TABLE (?:IF EXISTS )?${NAME} (?:DROP|SET UNUSED) (?!CONSTRAINT |PRIMARY |UNIQUE |FOREIGN |INDEX |UNUSED |(?:SUB)?PARTITION |SUPPLEMENTAL )(?:COLUMN )?(?:IF EXISTS )?(?:\( ([^)]*) \)|((?:\S+ , )*\S+))`, 'i');
/** Its tokens with one space between them, and without comments, strings or, if `flat`, what is in parentheses. */
function outline(text, flat) {
    let depth = 0;
    const tokens = (text.match(TOKEN) ?? []).filter((token) => {
        depth += token === '(' ? 1 : token === ')' ? -1 : 0;
        return !/^(--|\/\*|(n?q)?')/i.test(token) && (!flat || (depth === 0 && token !== ')'));
    });
    return tokens.join(' ');
}
/** The data that a statement destroys, read from its words, for dialects that have no parser here. */
function readPlainLosses({ text }, nameOf) {
    if (!/^(DROP|ALTER|TRUNCATE|DELETE|UPDATE)\b/i.test(text))
        return [];
    const flat = outline(text, true);
    const [, altered, listed, plain] = DROP_COLUMNS.exec(outline(text, false)) ?? [];
    return [
        ...(DROP_TABLES.exec(flat)?.[1]?.split(' , ') ?? []).map((table) => ({
            rule: 'drop-table',
            table: nameOf(table),
        })),
        ...((listed ?? plain)?.split(' , ') ?? []).map((column) => ({
            rule: 'drop-column',
            table: nameOf(altered ?? ''),
            subject: nameOf(column),
        })),
        ...WHOLE_TABLE.flatMap(([pattern, rule]) => (pattern.exec(flat)?.slice(1, 2) ?? []).map((table) => ({ rule, table: nameOf(table) }))),
    ];
}


/***/ }),

/***/ 80994:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HA: () => (/* binding */ offsetAt),
/* harmony export */   TM: () => (/* binding */ commentEnd),
/* harmony export */   bg: () => (/* binding */ tableBody)
/* harmony export */ });
/** The part of CREATE TABLE after the table's name, with one database's names for the types. */
function tableBody({ columns, key }, types) {
    const definitions = Object.entries(columns).map(([column, type]) => `${column} ${types[type]}`);
    return `(${definitions.join(', ')}, PRIMARY KEY (${key.join(', ')}))`;
}
/** The end of the block comment that opens at `start`, or -1 if it is not closed. Comments can be nested. */
function commentEnd(text, start) {
    const edge = /\/\*|\*\//g;
    edge.lastIndex = start + 2;
    for (let depth = 1; depth > 0; depth += text[edge.lastIndex - 1] === '*' ? 1 : -1)
        if (!edge.test(text))
            return -1;
    return edge.lastIndex;
}
/** The offset of a line and column, both counted from 1 at `origin`. Without a column, that of the line's first word. */
function offsetAt(sql, origin, line, column) {
    let start = origin;
    for (let left = line - 1; left > 0 && sql.includes('\n', start); left--)
        start = sql.indexOf('\n', start) + 1;
    if (column === undefined)
        return start + Math.max(sql.slice(start).search(/\S/), 0);
    const end = sql.indexOf('\n', start);
    return Math.min(start + Math.max(column - 1, 0), end === -1 ? sql.length : end);
}


/***/ })

};
;