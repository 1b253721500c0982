"use strict";
exports.id = 3167;
exports.ids = [3167];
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

/***/ 53167:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  liquibase: () => (/* binding */ liquibase)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/core/version-order.js
var version_order = __webpack_require__(72405);
// EXTERNAL MODULE: ./build/js/project/limits.js
var limits = __webpack_require__(43906);
// EXTERNAL MODULE: ./build/js/project/paths.js
var paths = __webpack_require__(54168);
// EXTERNAL MODULE: ./build/js/project/layouts/reader.js
var layouts_reader = __webpack_require__(85417);
;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/element.js

/** The settings that decide whether an element applies. */
const FILTERS = ['context', 'contextFilter', 'labels', 'dbms'];
function changelogError({ file, line }, message, next) {
    return (0,errors/* usageError */.Wp)('bad-layout', message, next, { location: { file, line } });
}
function childrenNamed({ children }, name) {
    return children.filter((child) => child.name === name);
}
/** The items of a list in YAML are joined by commas. */
function textOf({ value, children }) {
    return value?.text.trim() ?? children.flatMap((item) => (item.name === '-' && item.value?.text) || []).join(', ');
}
/** The text of the first of these children that has any. */
function settingOf(element, ...names) {
    return names.flatMap((name) => childrenNamed(element, name).slice(0, 1).map(textOf)).find(Boolean);
}

;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/filters.js
const TOKEN = /[(),!@]|[^\s(),!@]+/g;
const OPERATOR = /^([(),!@]|and|or|not)$/;
const MOST_TOKENS = 1000;
/** Liquibase's names for the databases, where smt's differ. */
const DBMS_NAMES = { postgres: 'postgresql' };
function matchesDbms(list, dialect) {
    const names = (list ?? '').toLowerCase().match(/[^\s,]+/g) ?? [];
    const own = DBMS_NAMES[dialect] ?? dialect;
    if (names.some((name) => name === 'all'))
        return true;
    if (names.some((name) => name === 'none' || name === `!${own}`))
        return false;
    return names.some((name) => name === own) || names.every((name) => name.startsWith('!'));
}
function namesInFilter(expression) {
    return (expression.toLowerCase().match(TOKEN) ?? []).filter((token) => !OPERATOR.test(token));
}
/**
 * Evaluates an expression of contexts or labels, with `and`, `or` or a comma, `not` or `!`, and parentheses. Where
 * no names are `given`, each term holds unless it is marked with `@`. Gives undefined for what is no expression.
 */
function evaluate(expression, given) {
    const tokens = expression.toLowerCase().match(TOKEN) ?? [];
    const names = new Set(given?.map((name) => name.toLowerCase()));
    let isValid = tokens.length <= MOST_TOKENS;
    const take = (...expected) => expected.includes(tokens[0] ?? '') && tokens.shift() !== undefined;
    const term = () => {
        let isRequired = take('@');
        const isNegated = take('!', 'not');
        isRequired ||= take('@');
        if (take('(')) {
            const value = either();
            isValid &&= take(')');
            return value !== isNegated;
        }
        const words = [];
        while (tokens[0] !== undefined && !OPERATOR.test(tokens[0]))
            words.push(tokens.shift() ?? '');
        isValid &&= words.length > 0;
        return (given === undefined && !isRequired) || names.has(words.join(' ')) !== isNegated;
    };
    const both = () => {
        let value = term();
        while (take('and'))
            value = term() && value;
        return value;
    };
    const either = () => {
        let value = both();
        while (take('or', ',') && tokens.length > 0)
            value = both() || value;
        return value;
    };
    const value = isValid && either();
    return isValid && tokens.length === 0 ? value : undefined;
}

// EXTERNAL MODULE: ./build/js/project/layouts/signs.js
var signs = __webpack_require__(44190);
// EXTERNAL MODULE: ./build/js/project/layouts/fragment.js
var fragment = __webpack_require__(17038);
;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/formatted-sql.js



const CHANGESET_LINE = /^[ \t]*--[ \t]*changeset[ \t]+("[^"\n]+"|[^:\n]+):("[^"\n]+"|\S+)(.*)/im;
const MISSPELT_CHANGESET = /^\s*--\s*changeset|^-\s*changeset\s/i;
const ROLLBACK = /^\s*--\s*rollback (.*)/i;
const ROLLBACK_BLOCK = /^\s*\/\*\s*liquibase\s*rollback\s*$/i;
const ROLLBACK_FILE = /^\s*--\s*rollbackSqlFile\s(.*)/i;
const PROPERTY = /^\s*--\s*property\s(?=.*\bname:)(.*)/i;
const INCLUDE = /^\s*--\s*(?:include(?=\s+file:)|include(All)(?=\s.*\bpath:))(.*)/i;
const PRECONDITION = /^\s*--\s*precondition(s|-[a-z])/i;
const IGNORE_LINES = /^--\s*ignoreLines:(\w+)\s*$/i;
const REMARK = /^--\s*(comment|validCheckSum):? /i;
const SPLITTING = ['splitStatements', 'endDelimiter', 'stripComments'];
const RUNNING = ['runOnChange', 'runAlways', 'runInTransaction', 'failOnError', 'runWith', 'ignore', 'logicalFilePath'];
const OF_FILES = ['file', 'path', 'relativeToChangelogFile', 'encoding', 'errorIfMissing', 'errorIfMissingOrEmpty'];
const OF_INCLUDES = ['ignore', 'minDepth', 'maxDepth', 'endsWithFilter', 'resourceFilter', 'resourceComparator'];
const unquoted = (text) => text.replace(/^(["'])(.*)\1$/, '$2');
function setting(place, name, text) {
    return { name, ...place, value: (0,fragment/* fragmentOf */.UB)({ __proto__: Object.prototype, ...place, text }), isSetting: true, children: [] };
}
/** The `name:value` pairs of a line. Liquibase takes them in any case, and with or without commas between them. */
function settingsIn(place, text, names, prefix = '') {
    const lowered = text.toLowerCase();
    return names.flatMap((name) => {
        if (!lowered.includes(`${name.toLowerCase()}:`))
            return [];
        const isWord = /^(run[OAI]|fail|ignore|split|strip|relative|error|global)/.test(name);
        const value = isWord
            ? String.raw `\w+`
            : name === 'dbms'
                ? String.raw `".*?"|'.*?'|[\w!,\${}.]+`
                : String.raw `".*?"|\S*`;
        const gap = name === 'name' || name === 'value' || name === 'dbms' ? String.raw `\s?` : '';
        const written = [...text.matchAll(new RegExp(String.raw `\b${prefix}${name}:${gap}(${value})`, 'gi'))].at(-1)?.[1];
        if (written === undefined)
            return [];
        if (isWord)
            return setting(place, name, String(/^true$/i.test(written)));
        return setting(place, name, name === 'value' ? written : unquoted(written));
    });
}
function append(fragment, text, line) {
    fragment.text += fragment.lines.length === 0 ? text : `\n${text}`;
    fragment.lines.push(line);
}
function rollbackOf({ rollback, options }) {
    const text = rollback.text.trim();
    const place = { file: rollback.file, line: rollback.lines[0] ?? 1 };
    if (text === '')
        return [];
    if (/^(not required|empty).*$/i.test(text))
        return [{ name: 'rollback', ...place, children: [] }];
    const reference = settingsIn(place, text, ['changeSetId', 'changeSetAuthor', 'changeSetPath']);
    const sql = { name: 'sql', ...place, value: rollback, children: settingsIn(place, options, SPLITTING, 'rollback') };
    return [{ name: 'rollback', ...place, children: reference.length > 0 ? reference : [sql] }];
}
function formatted_sql_close(open) {
    const { element, options, sql } = open;
    const place = { file: element.file, line: element.line };
    const splitting = [...settingsIn(place, options, SPLITTING), setting(place, 'stripComments', 'true')];
    element.children.push({ name: 'sql', ...place, value: sql, children: splitting }, ...rollbackOf(open));
}
function openChangeset(place, [, author = '', id = '', options = '']) {
    const identity = [setting(place, 'id', unquoted(id)), setting(place, 'author', unquoted(author))];
    const children = [...identity, ...settingsIn(place, options, [...FILTERS, ...RUNNING])];
    const empty = () => ({ file: place.file, text: '', lines: [] });
    const element = { name: 'changeSet', ...place, children, rollbackLines: [] };
    return { element, options, sql: empty(), rollback: empty() };
}
/** Like Liquibase, it goes by lines alone: a marker counts inside a string or a comment too. */
function readFormattedSql(file, text, report) {
    const refuse = (place, message, next) => report(changelogError(place, message, next));
    const start = { file, line: 1 };
    const children = settingsIn(start, signs/* FORMATTED_HEADER */.dy.exec(text)?.[0] ?? '', ['logicalFilePath']);
    const lines = text.split('\n');
    let open;
    let isInComment = false;
    /** The index of the next line that matches, else of the last line. */
    const indexOf = (pattern, from, what) => {
        for (let at = from + 1; at < lines.length; at++)
            if (pattern.test(lines[at] ?? ''))
                return at;
        refuse({ file, line: from + 1 }, `This block is never closed with \`${what}\`.`, 'Close the block.');
        return lines.length - 1;
    };
    for (let at = 0; at < lines.length; at++) {
        const [own = '', place] = [lines[at], { file, line: at + 1 }];
        const mayDeclare = /^\s*[-/]/.test(own);
        const match = (pattern) => (mayDeclare ? pattern.exec(own) : null);
        let found;
        if ((found = match(PROPERTY))) {
            const settings = settingsIn(place, found[1] ?? '', ['name', 'value', 'global', ...FILTERS]);
            children.push({ name: 'property', ...place, children: settings });
        }
        else if ((found = match(IGNORE_LINES))) {
            if (found[1] === 'start')
                at = indexOf(/^--\s*ignoreLines:end\s*$/i, at, '--ignoreLines:end');
            else if (/^\d+$/.test(found[1] ?? ''))
                at += Number(found[1]);
            else
                refuse(place, 'This ignoreLines has no start and no number.', 'Write `--ignoreLines:start`.');
        }
        else if ((found = match(CHANGESET_LINE))) {
            if (open)
                formatted_sql_close(open);
            open = openChangeset(place, found);
            children.push(open.element);
        }
        else if (match(MISSPELT_CHANGESET)) {
            const next = 'Write `--changeset AUTHOR:ID`, with no space after the colon, or reword the comment.';
            refuse(place, 'This line does not declare a changeset.', next);
        }
        else if ((found = match(INCLUDE))) {
            const settings = settingsIn(place, found[2] ?? '', [...OF_FILES, ...OF_INCLUDES, ...FILTERS]);
            children.push({ name: found[1] ? 'includeAll' : 'include', ...place, children: settings });
        }
        else if (!open) {
            const code = `${isInComment ? '/*' : ''}${own}`.replace(/--.*|\/\*.*?(\*\/|$)/g, '$1');
            isInComment = (isInComment || /^\s*\/\*/.test(own)) && !own.includes('*/');
            if (code.replaceAll('*/', '').trim() === '')
                continue;
            const next = 'Put `--changeset AUTHOR:ID` above that SQL, or remove it.';
            refuse(place, 'This SQL is before the first changeset, where Liquibase never runs it.', next);
            while (at + 1 < lines.length && !/^\s*--\s*(changeset|property)/i.test(lines[at + 1] ?? ''))
                at++;
        }
        else if ((found = match(ROLLBACK)) && (found[1]?.trim() || open.rollback.lines.length > 0)) {
            append(open.rollback, found[1] ?? '', place.line);
            open.element.rollbackLines.push(place.line);
        }
        else if (match(ROLLBACK_BLOCK)) {
            const last = indexOf(/\*\/\s*$/, at, '*/');
            open.element.rollbackLines.push(place.line);
            while (at < last) {
                const inner = lines[++at] ?? '';
                append(open.rollback, at === last ? inner.replace(/\*\/\s*$/, '') : inner, at + 1);
                open.element.rollbackLines.push(at + 1);
            }
        }
        else if ((found = match(ROLLBACK_FILE))) {
            const sqlFile = {
                name: 'sqlFile',
                ...place,
                children: settingsIn(place, own, [...OF_FILES, ...SPLITTING, 'dbms']),
            };
            open.element.children.push({ name: 'rollback', ...place, children: [sqlFile] });
            open.element.rollbackLines.push(place.line);
        }
        else if (match(PRECONDITION)) {
            open.element.children.push({ name: 'preConditions', ...place, children: [] });
        }
        else if (!match(REMARK)) {
            append(open.sql, own, place.line);
        }
    }
    if (open)
        formatted_sql_close(open);
    return { name: 'databaseChangeLog', ...start, children };
}
/** Liquibase runs any other SQL file as one changeset, and sends it as it is. */
function readRawSql(file, text) {
    const place = { file, line: 1 };
    const value = (0,fragment/* fragmentOf */.UB)({ __proto__: Object.prototype, ...place, text });
    const sql = { name: 'sql', ...place, value, children: [setting(place, 'splitStatements', 'false')] };
    const children = [setting(place, 'id', 'raw'), setting(place, 'author', 'includeAll'), sql];
    return { name: 'databaseChangeLog', ...place, children: [{ name: 'changeSet', ...place, children }] };
}

// EXTERNAL MODULE: ./node_modules/@rgrove/parse-xml/dist/index.js
var dist = __webpack_require__(20334);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/yaml.js




function tooDeep(file) {
    const message = `${file} is nested more than ${limits/* LIMITS */.b.changelogDepth} levels deep.`;
    return (0,errors/* usageError */.Wp)('too-large', message, 'Flatten it.', { location: { file } });
}
/** Building the document recurses, and Node may abort where the stack runs out. This pass does not recurse. */
function refuseDepth(file, text) {
    const parser = new yaml_dist/* Parser */.iX();
    for (const lexeme of new yaml_dist/* Lexer */.JG().lex(text)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length > 2 * limits/* LIMITS */.b.changelogDepth)
            throw tooDeep(file);
    }
}
/** JSON too. As in Liquibase, the keys of a list's items are all children of the list's own key. */
function readYaml(file, text) {
    refuseDepth(file, text);
    const lineCounter = new yaml_dist/* LineCounter */.HN();
    const document = (0,yaml_dist/* parseDocument */.Tp)(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
    const [error] = document.errors;
    if (error) {
        const location = { file, line: lineCounter.linePos(error.pos[0]).line };
        throw (0,errors/* usageError */.Wp)('bad-layout', `${file} is not valid YAML: ${error.message}.`, 'Fix it.', { location });
    }
    const lineOf = (node) => lineCounter.linePos(((0,yaml_dist/* isNode */.Ll)(node) && node.range?.[0]) || 0).line;
    let [aliases, left] = [0, text.length + limits/* LIMITS */.b.migrations];
    const convert = (name, line, written, depth) => {
        if (depth > limits/* LIMITS */.b.changelogDepth)
            throw tooDeep(file);
        if (((0,yaml_dist/* isAlias */.Vj)(written) && ++aliases > limits/* LIMITS */.b.yamlAliases) || --left < 0)
            throw (0,errors/* usageError */.Wp)('too-large', `${file} repeats too much through aliases.`, 'Write it out.', {
                location: { file, line },
            });
        const node = (0,yaml_dist/* isAlias */.Vj)(written) ? written.resolve(document) : written;
        if ((0,yaml_dist/* isScalar */.jn)(node)) {
            const isNull = node.type === 'PLAIN' && /^(~|null|)$/.test(String(node.value));
            const start = lineOf(node) + Number(node.type?.startsWith('BLOCK') ?? false);
            const value = isNull ? undefined : (0,fragment/* fragmentOf */.UB)({ file, line: start, text: String(node.value) });
            return { name, file, line, value, isSetting: true, children: [] };
        }
        if (!(0,yaml_dist/* isMap */.jh)(node) && !(0,yaml_dist/* isSeq */.oP)(node))
            return { name, file, line, children: [] };
        const children = (0,yaml_dist/* isMap */.jh)(node)
            ? node.items.map(({ key, value }) => convert(String(key), lineOf(key), value, depth + 1))
            : node.items.flatMap((item) => {
                const element = convert('-', lineOf(item), item, depth + 1);
                return element.value ? [element] : element.children;
            });
        const [start = 0, end = 0] = node.range ?? [];
        const lastLine = lineCounter.linePos(start + text.slice(start, end).trimEnd().length).line;
        const extent = node.flow ? undefined : { lastLine, indent: lineCounter.linePos(start).col - 1 };
        return { name, file, line, children, extent };
    };
    const { children } = convert('', 1, document.contents, 0);
    return children.find(({ name }) => name === 'databaseChangeLog') ?? { name: '', file, line: 1, children };
}

;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/xml.js






const withoutPrefix = (name) => name.slice(name.indexOf(':') + 1);
const MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)[^!?<>"'](?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/g;
/** The parser recurses, and Node may abort where the stack runs out. */
function xml_refuseDepth(file, text) {
    let depth = 0;
    for (const [tag, slash] of text.matchAll(MARKUP)) {
        if (slash !== undefined && !tag.endsWith('/>'))
            depth += slash === '' ? 1 : -1;
        if (depth > limits/* LIMITS */.b.changelogDepth)
            throw tooDeep(file);
    }
}
/** The parser has no way to read a DTD or another file: an entity that XML itself does not define is an error. */
function parse(file, text) {
    try {
        return (0,dist.parseXml)(text, { includeOffsets: true }).root;
    }
    catch (error) {
        if (!(error instanceof dist.XmlError))
            throw error;
        const reason = error.message.replace(/ \(line \d+[^]*/, '');
        const next = /entity/i.test(reason) ? 'Write the text itself: smt reads no DTD and no entity.' : 'Fix the XML.';
        throw (0,errors/* usageError */.Wp)('bad-layout', `${file} is not valid XML: ${reason}.`, next, {
            location: { file, line: error.line, column: error.column },
        });
    }
}
function readXml(file, text) {
    xml_refuseDepth(file, text);
    const counter = new yaml_dist/* LineCounter */.HN();
    counter.addNewLine(0);
    for (const { index } of text.matchAll(/\n/g))
        counter.addNewLine(index + 1);
    const convert = (element) => {
        const { line, col } = counter.linePos(element.start);
        const settings = Object.entries(element.attributes).map(([name, value]) => {
            return { name, file, line, value: (0,fragment/* fragmentOf */.UB)({ file, line, text: value }), isSetting: true, children: [] };
        });
        const inner = element.children.filter((child) => child instanceof dist.XmlElement);
        const texts = element.children.filter((child) => child instanceof dist.XmlText).filter((each) => each.text.trim());
        const value = texts[0] &&
            (0,fragment/* fragmentOf */.UB)({ file, line: counter.linePos(texts[0].start).line, text: texts.map((each) => each.text).join('') });
        return {
            name: withoutPrefix(element.name),
            file,
            line,
            value,
            children: [...settings, ...inner.map(convert)],
            extent: {
                lastLine: counter.linePos(element.end - 1).line,
                indent: inner[0] ? counter.linePos(inner[0].start).col - 1 : col + 3,
            },
        };
    };
    return convert(parse(file, text));
}

;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/parse.js





const CHANGELOG_FILE = /\.(sql|xml|ya?ml|json)$/i;
/** A changelog in any of Liquibase's formats. Its name is `databaseChangeLog`, unless the file is something else. */
function parseChangelog(files, path, report, warn) {
    const file = files.label(path);
    if (!/\.sql$/i.test(path))
        return (/\.xml$/i.test(path) ? readXml : readYaml)(file, files.text(path, limits/* LIMITS */.b.config));
    const text = files.text(path);
    if (signs/* FORMATTED_HEADER */.dy.test(text))
        return readFormattedSql(file, text, report);
    if (CHANGESET_LINE.test(text))
        warn(`${file} does not start with \`--liquibase formatted sql\`. As in Liquibase, all of it runs as one changeset, and its \`--changeset\` and \`--rollback\` lines are only comments.`);
    return readRawSql(file, text);
}

// EXTERNAL MODULE: ./build/js/project/layouts/liquibase/paths.js
var liquibase_paths = __webpack_require__(49646);
;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/properties.js


const REFERENCE = /\$\{([^${}\n]{1,200})\}/g;
/** The values of `${name}`. As in Liquibase, the first definition holds, and one from outside the changelog wins. */
class Properties {
    placeholders;
    #global = new Map();
    /** Those of the changelogs that are being read, the innermost last. */
    #local = [];
    constructor(placeholders) {
        this.placeholders = placeholders;
    }
    within(read) {
        this.#local.push(new Map());
        try {
            read();
        }
        finally {
            this.#local.pop();
        }
    }
    define(name, value, isGlobal) {
        const values = isGlobal ? this.#global : this.#local.at(-1);
        if (!values?.has(name.toLowerCase()))
            values?.set(name.toLowerCase(), value);
    }
    /** Gives undefined for a name that stays in the text. */
    #valueOf(written, file, inSql, known) {
        const name = written.trim();
        if (Object.hasOwn(this.placeholders, name))
            return inSql ? undefined : this.placeholders[name];
        const key = name.toLowerCase();
        if (known.has(key) || known.size > limits/* LIMITS */.b.nestedProperties)
            return known.get(key);
        known.set(key, undefined);
        const own = this.#global.get(key) ?? this.#local.findLast((values) => values.has(key))?.get(key);
        let length = 0;
        const value = own?.replace(REFERENCE, (whole, inner) => {
            const text = this.#valueOf(inner, file, inSql, known) ?? whole;
            (0,limits/* refuseSize */.a)((length += text.length), file, limits/* LIMITS */.b.config);
            return text;
        });
        known.set(key, value);
        return value;
    }
    inSetting(text, file) {
        return text.replace(REFERENCE, (whole, name) => this.#valueOf(name, file, false, new Map()) ?? whole);
    }
    /** The names under `placeholders` stay, so that the source is the same in every environment. */
    inSql(sql) {
        let length = sql.text.length;
        const edits = [...sql.text.matchAll(REFERENCE)].flatMap(({ 0: whole, 1: name = '', index }) => {
            const text = this.#valueOf(name, sql.file, true, new Map());
            (0,limits/* refuseSize */.a)((length += text?.length ?? 0), sql.file);
            return text === undefined ? [] : [{ start: index, end: index + whole.length, text }];
        });
        return (0,fragment/* edited */.oh)(sql, edits);
    }
}
const ESCAPES = { n: '\n', t: '\t', r: '\r', f: '\f' };
/** The entries of a file in Java's properties format. */
function readPropertiesFile(text) {
    const unescape = (written) => written.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code, other) => code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[other] ?? other));
    const joined = text
        .replace(/^[ \t]*[#!].*/gm, '')
        .replace(/\\(\n[ \t]*|.)/g, (whole, next) => (next.startsWith('\n') ? '' : whole));
    return [...joined.matchAll(/^[ \t]*((?:[^\s=:\\]|\\.)+)[ \t]*[=:]?[ \t]*(.*)/gm)].map(([, name = '', value = '']) => [
        unescape(name),
        unescape(value),
    ]);
}

;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/changelog.js











const JAVA_CLASSES = ['filter', 'resourceFilter', 'resourceComparator'];
/** Follows the includes of a changelog, in Liquibase's order. */
class Changelog {
    reader;
    folder;
    searchFrom;
    visit;
    properties;
    /** The files that were reached. */
    used = new Set();
    /** The contexts that are named, while none is chosen. */
    openContexts = new Map();
    #stack = [];
    #count = 0;
    constructor(reader, folder, searchFrom, visit) {
        this.reader = reader;
        this.folder = folder;
        this.searchFrom = searchFrom;
        this.visit = visit;
        this.properties = new Properties(reader.liquibase.placeholders);
    }
    /** Reports a problem. The reading goes on. */
    refuse(place, message, next) {
        this.reader.report(changelogError(place, message, next));
    }
    setting(element, ...names) {
        const text = settingOf(element, ...names);
        return text && this.properties.inSetting(text, element.file);
    }
    flag(element, name, otherwise = false) {
        const text = this.setting(element, name);
        if (text === undefined)
            return otherwise;
        if (!/^(true|yes|on|1|false|no|off|0)$/i.test(text))
            this.refuse(element, `${name} is "${text}".`, `Give ${name} the value true or false.`);
        return /^(true|yes|on|1)$/i.test(text);
    }
    #adviceForMissing(written) {
        if (written.includes('${'))
            return 'Give the property in its path a value under `placeholders` in smt.yml.';
        const name = external_node_path_.posix.basename((0,liquibase_paths/* plainPath */.s1)(written));
        const isAlike = (path) => (0,external_node_path_.basename)(path) !== name && (0,external_node_path_.basename)(path).toLowerCase() === name.toLowerCase();
        const alike = this.filesIn(this.folder).find(isAlike);
        if (alike !== undefined)
            return `Write ${(0,external_node_path_.basename)(alike)} with the capitals that the file has.`;
        return 'Check the path. Without relativeToChangelogFile, it starts in the folder of the root changelog or one above.';
    }
    /** The file or folder that an element names. One that is missing is reported, unless the element allows that. */
    find(element, key, kind, mustExist = true) {
        const { files } = this.reader;
        const written = this.setting(element, key);
        if (written === undefined)
            return void this.refuse(element, `This ${element.name} has no ${key}.`, 'Add it.');
        const path = this.flag(element, 'relativeToChangelogFile')
            ? (0,external_node_path_.resolve)((0,external_node_path_.dirname)(files.pathOf(element.file)), (0,liquibase_paths/* plainPath */.s1)(written))
            : (0,liquibase_paths/* onSearchPath */.ri)(files, this.searchFrom, written, kind);
        if (path !== undefined && files.kind(path) === kind)
            return path;
        if (mustExist)
            this.refuse(element, `The ${kind} ${written} does not exist.`, this.#adviceForMissing(written));
        return undefined;
    }
    #holds(element, expression, given) {
        const value = evaluate(expression, given);
        if (value === undefined)
            this.refuse(element, `"${expression}" is not a valid filter.`, 'Join names with and, or, not and brackets.');
        return value !== false;
    }
    /** Whether the filters of the element, and of those above it, all let it through. */
    isSelected(elements) {
        const { contexts, labelFilter } = this.reader.liquibase;
        const isLeftOut = (element) => {
            const labels = this.setting(element, 'labels')?.split(/\s*,\s*/);
            const dbms = element.name.startsWith('include') ? undefined : this.setting(element, 'dbms');
            if (this.flag(element, 'ignore') || !matchesDbms(dbms, this.reader.dialect))
                return true;
            if (!labelFilter || (!labels && element.name !== 'changeSet'))
                return false;
            return !this.#holds(element, labelFilter, labels?.map((label) => label.replace(/^@/, '')));
        };
        if (elements.some(isLeftOut))
            return false;
        return elements.every((element) => {
            const expression = this.setting(element, 'contextFilter', 'context');
            if (!expression)
                return true;
            if (contexts === undefined)
                for (const name of namesInFilter(expression))
                    this.openContexts.set(name, this.openContexts.get(name) ?? element);
            return this.#holds(element, expression, contexts?.includes('*') ? undefined : contexts);
        });
    }
    #property(element) {
        if (!this.isSelected([element]))
            return;
        const define = (name, value) => this.properties.define(name, value, this.flag(element, 'global', true));
        if (settingOf(element, 'file') === undefined) {
            const [name, value] = [this.setting(element, 'name'), childrenNamed(element, 'value')[0]?.value?.text];
            // Without a value, each use of it is reported.
            if (name !== undefined && value !== undefined)
                define(name, value);
            return;
        }
        const path = this.find(element, 'file', 'file', this.flag(element, 'errorIfMissing', true));
        if (path === undefined)
            return;
        const text = this.reader.files.withEncoding('latin1').text(path, limits/* LIMITS */.b.config);
        for (const [name, value] of readPropertiesFile(text))
            define(name, value);
    }
    /** Every changelog under a folder, by its whole path as text. */
    filesIn(folder) {
        return (0,layouts_reader/* filesUnder */.mz)(this.reader, this.reader.list(folder))
            .flatMap(({ path }) => (CHANGELOG_FILE.test(path) ? path : []))
            .sort((a, b) => (0,version_order/* compareText */.n)((0,paths/* slashed */.df)(a), (0,paths/* slashed */.df)(b)));
    }
    #includeAll(element, parents) {
        for (const name of JAVA_CLASSES.filter((each) => settingOf(element, each) !== undefined))
            this.refuse(element, `smt cannot run the Java class in ${name}.`, 'List the files with `include`.');
        const mustExist = this.flag(element, 'errorIfMissingOrEmpty', true);
        const folder = this.find(element, 'path', 'folder', mustExist);
        if (folder === undefined)
            return;
        const [least = 0, most = Infinity] = ['minDepth', 'maxDepth'].map((name) => {
            const text = this.setting(element, name);
            if (text && !/^\d+$/.test(text))
                this.refuse(element, `${name} is "${text}".`, 'Give a whole number.');
            return text ? Number(text) : undefined;
        });
        const ending = this.setting(element, 'endsWithFilter')?.toLowerCase() ?? '';
        for (const path of this.filesIn(folder)) {
            const depth = (0,external_node_path_.relative)(folder, path).split(external_node_path_.sep).length;
            if (depth >= least && depth <= most && path.toLowerCase().endsWith(ending))
                this.read(path, [...parents, element]);
        }
    }
    #follow({ children, ...root }, above) {
        // Each changeset looks its settings up, and must not search the other changesets.
        const changelog = { __proto__: Object.prototype, ...root, children: children.filter(({ isSetting }) => isSetting) };
        const parents = [...above, changelog];
        const own = (0,paths/* slashed */.df)((0,external_node_path_.relative)(this.folder, this.reader.files.pathOf(changelog.file)));
        let index = 0;
        for (const element of children) {
            if (++this.#count > limits/* LIMITS */.b.migrations * 4)
                throw (0,errors/* usageError */.Wp)('too-large', 'The changelog has too many parts.', 'Check its includes for repetition.');
            const place = element.name === 'changeSet' ? index++ : -1;
            this.reader.attempt(() => {
                if (place === -1)
                    return this.#declare(element, parents);
                const logical = this.setting(element, 'logicalFilePath') ?? this.setting(changelog, 'logicalFilePath');
                const path = logical ? external_node_path_.posix.normalize((0,liquibase_paths/* plainPath */.s1)(logical)) : own.normalize();
                this.visit({ element, index: place, path, runs: this.isSelected([...parents, element]) });
            });
        }
    }
    /** Any part of a changelog but a changeset. */
    #declare(element, parents) {
        if (element.name === 'include') {
            const path = this.find(element, 'file', 'file', this.flag(element, 'errorIfMissing', true));
            if (path !== undefined)
                this.read(path, [...parents, element]);
        }
        else if (element.name === 'includeAll')
            this.#includeAll(element, parents);
        else if (element.name === 'property')
            this.#property(element);
        else if (element.name === 'preConditions')
            this.refusePreconditions(element);
        else if (!element.isSetting || element.name === '-')
            this.refuse(element, `smt cannot honour ${element.name} in a changelog.`, `Remove ${element.name}.`);
    }
    refusePreconditions(element) {
        if (element.isSetting || (element.children.length === 0 && !/\.sql$/i.test(element.file)))
            return;
        const next = 'Remove the preconditions, which are no part of a checksum. Where one matters, put it in the SQL, as with IF NOT EXISTS.';
        this.refuse(element, 'smt cannot honour preconditions.', next);
    }
    read(path, parents = []) {
        const { files, warn, report } = this.reader;
        const place = parents.at(-1) ?? { file: files.label(path), line: 1 };
        const refuse = (message, next) => this.refuse(place, message, next);
        if (this.#stack.includes(path))
            return refuse(`${files.label(path)} includes itself.`, 'Remove the circular include.');
        if (this.#stack.length > limits/* LIMITS */.b.includeDepth)
            return refuse(`Changelogs may include each other up to ${limits/* LIMITS */.b.includeDepth} deep.`, 'Flatten the includes.');
        if (!CHANGELOG_FILE.test(path))
            return refuse(`${files.label(path)} is not SQL, XML, YAML or JSON.`, 'Write that changelog in one of those.');
        this.used.add(path);
        this.#stack.push(path);
        this.reader.attempt(() => {
            const changelog = parseChangelog(files, path, report, warn);
            if (changelog.name !== 'databaseChangeLog')
                return refuse(`${changelog.file} has no databaseChangeLog.`, 'Add that, or name the file under `ignore`.');
            this.properties.within(() => this.#follow(changelog, parents));
        });
        this.#stack.pop();
    }
}

// EXTERNAL MODULE: ./build/js/project/layouts/liquibase/names.js
var names = __webpack_require__(19570);
// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __webpack_require__(49381);
// EXTERNAL MODULE: ./build/js/project/layouts/delimiters.js
var delimiters = __webpack_require__(94960);
;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/statements.js



const AT_LINE_END = String.raw `(?=[ \t]*(?:--.*)?$)`;
/** Anywhere else, a slash divides. */
const SLASH = String.raw `(?:^|(?<=;[ \t]{0,20}))/${AT_LINE_END}`;
const DEFAULT_DELIMITERS = `^(?:/|go)${AT_LINE_END}`;
const TYPE = /^CREATE (OR REPLACE )?((NON)?EDITIONABLE )?TYPE (?!BODY\b)/i;
const SPACE_PATTERN = /(?:\\[nrst]|\s|\[(?:\\[nrst]|\s)+\])[*+?]?/g;
/** `endDelimiter` is a regular expression, which in practice is a text with white space or anchors around it. */
function patternOf(endDelimiter) {
    const alternatives = /^\|+$/.test(endDelimiter) ? [endDelimiter] : endDelimiter.split(/(?<!\\)\|/);
    const patterns = alternatives.flatMap((written) => {
        const text = written
            .replace(SPACE_PATTERN, '')
            .replace(/^\^(?=[^^])|(?<=[^\\$])\$$/g, '')
            .replace(/\\(\W)/g, '$1');
        if (text === '' || text === ';')
            return [];
        if (text === '/')
            return SLASH;
        const start = /^(\^[^^]|\\[nr]|\n)/.test(written) ? String.raw `(?<=^[ \t]{0,80})` : '';
        return `${start}(?:${(0,secrets/* anyOf */.EB)([text]).source})${/\w$/.test(text) ? String.raw `\b` : ''}`;
    });
    return patterns.join('|') || '(?!)';
}
/** For Liquibase, a semicolon ends a type. SQL*Plus would wait for a slash. */
function withEndedTypes(sql) {
    if (!/\bTYPE\b/i.test(sql.text))
        return sql;
    const edits = [];
    let head = [];
    for (const { kind, text, end } of (0,delimiters/* sqlTokens */.Dl)(sql.text, SLASH)) {
        if (text === ';' && TYPE.test(head.join(' ')))
            edits.push({ start: end, end, text: '\n/\n' });
        if (text === ';' || kind === 'delimiter')
            head = [];
        else if (kind !== 'comment' && head.length < 6)
            head.push(text);
    }
    return (0,fragment/* edited */.oh)(sql, edits);
}
/** Liquibase knows no dollar quotes, so it finds comments in them too. */
function commentsIn(body, offset) {
    return [...body.matchAll(/'[^']*'?|"[^"]*"?|(--.*|\/\*[^]*?(?:\*\/|$))/g)].flatMap(({ 1: comment, index }) => {
        if (comment === undefined || (comment.startsWith('/*') && !comment.endsWith('*/')))
            return [];
        return { start: offset + index, end: offset + index + comment.length, text: '' };
    });
}
/** Only the comments that the database would store are removed: those in the code of a routine or a view. */
function withoutStoredComments(sql, terminator) {
    if (!/--|\/\*/.test(sql.text))
        return sql;
    const edits = [];
    let isInStatement = false;
    for (const { kind, text, start, end } of (0,delimiters/* sqlTokens */.Dl)(sql.text, SLASH)) {
        if (kind === 'dollar-string') {
            const tag = text.indexOf('$', 1) + 1;
            for (const edit of commentsIn(text.slice(tag, -tag), start + tag))
                edits.push(edit);
        }
        // Where a slash ends statements, their code is not quoted.
        if (kind !== 'comment')
            isInStatement = terminator === '/' && kind !== 'delimiter';
        else if (isInStatement && !/^--[ \t]*smt:|^..\+/i.test(text))
            edits.push({ start, end, text: '' });
    }
    return (0,fragment/* edited */.oh)(sql, edits);
}
/** PostgreSQL's JDBC driver takes `?` for a parameter, and `??` for the operator. */
function withPlainOperators(sql) {
    const doubled = sql.text.includes('??') ? [...(0,delimiters/* sqlTokens */.Dl)(sql.text)].filter(({ text }) => text === '??') : [];
    const edits = doubled.map(({ start, end }) => ({ start, end, text: '?' }));
    return (0,fragment/* edited */.oh)(sql, edits);
}
/**
 * The SQL that Liquibase would send, in the dialect's own syntax. The dialect finds the semicolons that end statements,
 * as the driver does in what Liquibase leaves whole.
 */
function asSent(written, options, dialect, terminator) {
    const { splitStatements, endDelimiter, stripComments } = options;
    const delimiter = endDelimiter === undefined ? DEFAULT_DELIMITERS : patternOf(endDelimiter);
    const split = splitStatements ? (0,delimiters/* withTerminators */.Rg)(written, delimiter, terminator) : written;
    const ended = splitStatements && terminator === '/' && (endDelimiter ?? ';') === ';' ? withEndedTypes(split) : split;
    const sql = stripComments ? withoutStoredComments(ended, terminator) : ended;
    return dialect === 'postgres' ? withPlainOperators(sql) : sql;
}

;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/changesets.js





const DESCRIBING = ['comment', 'validCheckSum', 'validCheckSums', 'rollback', 'preConditions'];
/** In YAML they may be lists. */
/** They change nothing in the schema. */
const WITHOUT_SQL = ['tagDatabase', 'empty', 'output'];
/** smt reads the scripts of these programs. */
const EXECUTORS = ['jdbc', 'psql', 'sqlplus'];
const TO_SQL = "smt runs only SQL. Replace each of Liquibase's own change types by the SQL that `liquibase update-sql` prints for it, in an `sql` change. While Liquibase still runs, add `validCheckSum: ANY` to that changeset.";
/** In YAML the changes are in a list, and a plain value beside that list is none. */
function changesOf(changeset) {
    return changeset.children.flatMap((child) => {
        if (child.name === 'changes')
            return child.children;
        return DESCRIBING.includes(child.name) || FILTERS.includes(child.name) || (child.isSetting && child.name !== 'sql')
            ? []
            : child;
    });
}
/** Turns changesets into migrations. */
class Changesets {
    changelog;
    running = [];
    /** A rollback may name any earlier one. */
    #earlier = [];
    #names = new Set();
    constructor(changelog) {
        this.changelog = changelog;
    }
    #textOf(change) {
        const { changelog } = this;
        const inline = [change, ...change.children.filter(({ name }) => /^(sql|procedure(Body|Text))$/.test(name))];
        if (change.name !== 'sqlFile' && changelog.setting(change, 'path') === undefined)
            return inline.find(({ value }) => value)?.value;
        const path = changelog.find(change, 'path', 'file');
        if (path === undefined)
            return undefined;
        changelog.used.add(path);
        const { files } = changelog.reader;
        const encoding = changelog.setting(change, 'encoding');
        return (0,fragment/* fragmentOf */.UB)((encoding && !/^utf/i.test(encoding) ? files.withEncoding(encoding) : files).script(path));
    }
    #sqlOf(change, isNative) {
        const { changelog } = this;
        const { dialect, terminator } = changelog.reader;
        if (WITHOUT_SQL.includes(change.name) || change.name === 'comment')
            return [];
        if (!['sql', 'sqlFile', 'createProcedure', '-'].includes(change.name)) {
            changelog.refuse(change, `smt cannot honour ${change.name}.`, TO_SQL);
            return [];
        }
        if (!matchesDbms(changelog.setting(change, 'dbms'), dialect))
            return (this.#markUsed(change), []);
        if (change.name === 'createProcedure' && changelog.setting(change, 'schemaName') !== undefined)
            changelog.refuse(change, 'smt cannot honour schemaName in createProcedure.', 'Name the schema in the SQL.');
        const written = this.#textOf(change);
        if (!written && change.name === 'sql')
            changelog.refuse(change, 'This sql has no text.', 'Add its SQL.');
        if (!written)
            return [];
        const sql = changelog.properties.inSql(written);
        const splitting = {
            splitStatements: changelog.flag(change, 'splitStatements', change.name !== 'createProcedure'),
            endDelimiter: childrenNamed(change, 'endDelimiter')[0]?.value?.text,
            stripComments: changelog.flag(change, 'stripComments'),
        };
        return [isNative ? sql : asSent(sql, splitting, dialect, terminator)];
    }
    /** The files of what is left out here belong to the changelog all the same. */
    #markUsed(element) {
        const { changelog } = this;
        const path = changelog.setting(element, 'path') && changelog.find(element, 'path', 'file', false);
        if (path)
            changelog.used.add(path);
        for (const child of element.children)
            this.#markUsed(child);
    }
    /** A rollback is SQL, changes, nothing at all, or the name of a changeset whose changes it runs. */
    #rollbackChanges(rollback, ownPath) {
        const { changelog } = this;
        const [id, author, path] = ['changeSetId', 'changeSetAuthor', 'changeSetPath'].map((name) => changelog.setting(rollback, name));
        if (id === undefined && author === undefined) {
            const text = rollback.value?.text.trim() ?? 'empty';
            const own = /^(empty|not required)$/i.test(text) ? [] : [{ __proto__: Object.prototype, ...rollback, name: 'sql', children: [] }];
            return [...own, ...rollback.children.flatMap((child) => (child.name === 'changes' ? child.children : child))];
        }
        const named = this.#earlier.findLast((each) => `${each.id}:${each.author}`.toLowerCase() === `${id}:${author}`.toLowerCase() &&
            (path === undefined ? each.path === ownPath : (0,names/* isSamePath */.y)(each.path, path)));
        if (named)
            return changesOf(named.element);
        const next = 'Check its changeSetId, changeSetAuthor and changeSetPath.';
        changelog.refuse(rollback, `This rollback names ${author}:${id}, which is no earlier changeset.`, next);
        return [];
    }
    #refuseUnsupported(element) {
        const { changelog } = this;
        const refuse = (what, next) => changelog.refuse(element, `smt cannot honour ${what}.`, next);
        if (changelog.flag(element, 'runAlways') || changelog.flag(element, 'alwaysRun'))
            refuse('runAlways', 'In place of runAlways, use runOnChange, or run the SQL with `smt run-script`.');
        if (!changelog.flag(element, 'failOnError', true))
            refuse('failOnError:false', 'Remove failOnError, and write SQL that does not fail, as with IF EXISTS.');
        if (changelog.setting(element, 'runOrder'))
            refuse('runOrder', 'Remove runOrder, and move the changeset there.');
        const executor = changelog.setting(element, 'runWith');
        if (executor && !EXECUTORS.includes(executor.toLowerCase()))
            refuse(`runWith:${executor}`, 'Remove runWith, and write plain SQL.');
        for (const each of childrenNamed(element, 'preConditions'))
            changelog.refusePreconditions(each);
    }
    add({ element, index, path, runs }) {
        const { changelog } = this;
        const [id = '', author = ''] = ['id', 'author'].map((name) => changelog.setting(element, name));
        this.#earlier.push({ id, author, path, element });
        if (!runs)
            return this.#markUsed(element);
        const name = `${path}::${id}::${author}`;
        if (id === '')
            changelog.refuse(element, 'This changeset has no id.', 'Give it an id and an author.');
        else if (/\p{Cc}/u.test(name))
            changelog.refuse(element, 'This id or author has a control character.', 'Remove that character.');
        else if (this.#names.has(name.toLowerCase()))
            changelog.refuse(element, `${name} is in the changelog twice.`, 'Change an id, or remove an include.');
        const isNew = !this.#names.has(name.toLowerCase());
        this.#names.add(name.toLowerCase());
        this.#refuseUnsupported(element);
        const isNative = /^(psql|sqlplus)$/i.test(changelog.setting(element, 'runWith') ?? '');
        const noTransaction = !changelog.flag(element, 'runInTransaction', true);
        const scriptOf = (changes, place) => {
            const parts = changes.flatMap((change) => changelog.reader.attempt(() => this.#sqlOf(change, isNative), change.file) ?? []);
            return {
                __proto__: Object.prototype, ...(0,fragment/* scriptOfFragments */.y)(parts, changelog.reader.terminator, place),
                ...(noTransaction && { noTransaction }),
            };
        };
        const changes = changesOf(element);
        const up = { __proto__: Object.prototype, ...scriptOf(changes, element), downFile: element.file, changeset: index };
        const rollbacks = childrenNamed(element, 'rollback');
        const undoing = rollbacks.flatMap((rollback) => this.#rollbackChanges(rollback, path));
        const changesNothing = changes.every((change) => WITHOUT_SQL.includes(change.name));
        const down = rollbacks[0] || changesNothing ? scriptOf(undoing, rollbacks[0] ?? element) : null;
        const runOnChange = changelog.flag(element, 'runOnChange');
        if (isNew)
            this.running.push({ name, steps: [{ up, down }], tests: [], runOnChange });
    }
}

// EXTERNAL MODULE: ./build/js/project/scaffold.js
var scaffold = __webpack_require__(99736);
// EXTERNAL MODULE: ./build/js/project/layouts/layout.js
var layout = __webpack_require__(54492);
;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/root.js






const depthOf = ({ path }) => path.split(external_node_path_.sep).length;
function leastDepth(entries) {
    return entries.reduce((depth, entry) => Math.min(depth, depthOf(entry)), Infinity);
}
/** The changelog in the folder above that names this folder. It decides the order, so the folder alone will not do. */
function refuseChangelogAbove({ files }, folder) {
    if (folder === files.pathOf('.'))
        return;
    const names = (entry) => (0,signs/* isChangelog */.$P)(files, entry) && files.down(entry.path).text.includes((0,external_node_path_.basename)(folder));
    const above = files.list((0,external_node_path_.dirname)(folder)).find(names);
    if (!above)
        return;
    const file = files.label(above.path);
    throw (0,errors/* usageError */.Wp)('bad-layout', `The order of the files in ${files.label(folder)} is given by ${file}.`, `Add this line to smt.yml: \`changelog: ${file}\``, { location: { file } });
}
/** The changelog that includes the others. Without any, the SQL files are read as `includeAll` would read them. */
function findRoot(reader, folder) {
    const { files } = reader;
    const all = (0,layouts_reader/* filesUnder */.mz)(reader, reader.list(folder)).filter((entry) => (0,signs/* isChangelog */.$P)(files, entry));
    if (all.length === 0)
        refuseChangelogAbove(reader, folder);
    const least = leastDepth(all);
    const highest = all.filter((entry) => depthOf(entry) === least);
    const masters = highest.filter(({ name }) => /master|root/i.test(name));
    const candidates = masters.length > 0 ? masters : highest;
    const texts = candidates.length > 1 ? candidates.map(({ path }) => files.down(path).text) : [];
    const unnamed = candidates.filter(({ name }, at) => !texts.some((text, other) => other !== at && text.includes(name)));
    const [root, another] = unnamed.length > 0 ? unnamed : candidates;
    if (root && !another && candidates.length === 1 && (0,external_node_path_.dirname)(root.path) === folder)
        return root.path;
    if (!root)
        return undefined;
    if (masters.length === 0)
        refuseChangelogAbove(reader, folder);
    if (!another)
        return root.path;
    const labels = (unnamed.length > 0 ? unnamed : candidates).map(({ path }) => (0,paths/* pathFrom */.Iw)(folder, path));
    throw (0,errors/* usageError */.Wp)('bad-layout', `${files.label(folder)} has several changelogs, and smt cannot tell which one Liquibase starts with: ${(0,wording/* listOf */.c3)(labels)}.`, `Name it in smt.yml, as in \`changelog: ${files.label(root.path)}\``);
}

;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/new-changeset.js












const AUTHOR = 'smt';
const HINT = '-- To undo it, add lines that start with --rollback, or run `smt write-down`.';
const changesetText = (id) => `--changeset ${AUTHOR}:${id}\n${layout/* UP_TEMPLATE */.ji}${HINT}`;
/** A file's name that follows the last one, and is written like it. */
function nameAfter(last, words, now) {
    const [numbered] = (last && /^\D{0,20}\d[^]*/.exec(last)) || [];
    const separator = /\d(__|-|_)\p{L}/u.exec(last ?? '')?.[1] ?? '_';
    return `${(0,scaffold/* nextVersion */.yU)(numbered, now)}${separator}${separator === '-' ? words.replaceAll('_', '-') : words}.sql`;
}
/** The folder of the `includeAll` that ends the changelog, if that takes every SQL file in it. */
function openFolder(files, root, changelog) {
    const last = changelog.children.findLast(({ name }) => /^(include|changeSet)/.test(name));
    const path = last?.name === 'includeAll' ? settingOf(last, 'path') : undefined;
    if (!last || path === undefined || settingOf(last, 'context', 'contextFilter', 'labels', 'ignore', 'minDepth'))
        return;
    if (!'.sql'.endsWith(settingOf(last, 'endsWithFilter') ?? ''))
        return;
    return /^(true|yes|on|1)$/i.test(settingOf(last, 'relativeToChangelogFile') ?? '')
        ? (0,external_node_path_.resolve)((0,external_node_path_.dirname)(root), (0,liquibase_paths/* plainPath */.s1)(path))
        : (0,liquibase_paths/* onSearchPath */.ri)(files, (0,external_node_path_.dirname)(root), path, 'folder');
}
/** The root changelog with an `include` at its end. */
function withInclude(files, root, changelog, path) {
    const file = (0,liquibase_paths/* pathBetween */.yV)(root, path);
    if (/\.sql$/i.test(root))
        return { path: root, text: `--include file:${file} relativeToChangelogFile:true`, append: true };
    const lines = files.text(root).split('\n');
    const { lastLine = 0, indent = 0 } = changelog.extent ?? {};
    const [space, isXml] = [' '.repeat(indent), /\.xml$/i.test(root)];
    if (isXml ? !/^\s*<\/databaseChangeLog>/.test(lines[lastLine - 1] ?? '') : lastLine === 0)
        throw (0,errors/* usageError */.Wp)('bad-layout', `smt cannot add an include to ${changelog.file}.`, 'Create the file and its include by hand, or end the changelog with an `includeAll`.');
    if (isXml) {
        const escaped = file.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
        lines.splice(lastLine - 1, 0, `${space}<include file="${escaped}" relativeToChangelogFile="true"/>`);
    }
    else {
        const quoted = /^[\w./-]+$/.test(file) ? file : JSON.stringify(file);
        lines.splice(lastLine, 0, `${space}- include:`, `${space}    file: ${quoted}`, `${space}    relativeToChangelogFile: true`);
    }
    return { path: root, text: lines.join('\n') };
}
/** A new file of formatted SQL that comes last, or a new changeset in a changelog that is one such file. */
function createChangeset({ files, folder, migrations, changelog: named }, words, now) {
    const list = (path) => [...files.list(path)];
    const root = named ?? (files.kind(folder) === 'folder' ? findRoot({ files, list }, folder) : undefined);
    const written = migrations.flatMap(({ steps }) => steps.flatMap(({ up }) => up.downFile ?? []));
    const sources = [...new Set(written)].map((label) => files.pathOf(label));
    const only = root ?? (sources.length === 1 && !/\d/.test((0,external_node_path_.basename)(sources[0] ?? '')) ? sources[0] : undefined);
    const nameOf = (path, id) => `${(0,paths/* slashed */.df)((0,external_node_path_.relative)(folder, path))}::${id}::${AUTHOR}`;
    const parse = (path) => parseChangelog(files, path, layouts_reader/* throwFirst */.ri, () => { });
    if (only !== undefined && /\.sql$/i.test(only) && signs/* FORMATTED_HEADER */.dy.test(files.text(only))) {
        const id = `${(0,scaffold/* nextVersion */.yU)(undefined, now)}_${words}`;
        const name = nameOf((0,external_node_path_.resolve)(folder, settingOf(parse(only), 'logicalFilePath') ?? only), id);
        return { name, files: {}, index: { path: only, text: `\n${changesetText(id)}`, append: true } };
    }
    const changelog = root === undefined ? undefined : parse(root);
    const open = root !== undefined && changelog ? openFolder(files, root, changelog) : folder;
    const listed = open !== undefined && files.kind(open) === 'folder' ? files.list(open).map(({ path }) => path) : [];
    const inOpen = [
        ...listed.filter((path) => /\.sql$/i.test(path)),
        ...sources.filter((path) => open && (0,paths/* isInside */.FK)(path, open)),
    ];
    const last = open === undefined ? sources.findLast((path) => path !== root) : inOpen.sort(version_order/* compareText */.n).at(-1);
    const home = last === undefined ? (open ?? folder) : (0,external_node_path_.dirname)(last);
    const file = nameAfter(last && (0,external_node_path_.basename)(last), words, now);
    const path = (0,external_node_path_.join)(home, file);
    const isTaken = changelog !== undefined && childrenNamed(changelog, 'includeAll').length > 0 && open === undefined;
    // Liquibase sorts paths as text, in which 10 comes before 9.
    const sortsLast = open === undefined || last === undefined || (0,version_order/* compareText */.n)(path, last) > 0;
    if (!sortsLast)
        throw (0,errors/* usageError */.Wp)('unnumbered', `${file} would run before ${(0,external_node_path_.basename)(last)}, as Liquibase sorts names as text.`, 'Create the file by hand, with a name that sorts last.');
    // Beside the root, no earlier `includeAll` takes it too.
    const target = isTaken && root !== undefined ? (0,external_node_path_.join)((0,external_node_path_.dirname)(root), file) : path;
    return {
        name: nameOf(target, words),
        files: { [(0,external_node_path_.relative)(folder, target)]: `--liquibase formatted sql\n\n${changesetText(words)}\n` },
        index: root !== undefined && changelog && open === undefined ? withInclude(files, root, changelog, target) : undefined,
    };
}

// EXTERNAL MODULE: ./build/js/project/layouts/line-changes.js
var line_changes = __webpack_require__(28488);
;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/rollback-form.js







function withTokens(sql, replace) {
    const edits = [...(0,delimiters/* sqlTokens */.Dl)(sql)].map(({ kind, text, start, end }) => ({ start, end, text: replace(text, kind) }));
    return (0,fragment/* edited */.oh)((0,fragment/* fragmentOf */.UB)({ file: '', line: 1, text: sql }), edits).text;
}
/**
 * Liquibase splits at a semicolon in dollar quotes. `rollbackSplitStatements` would prevent that, but Liquibase reads
 * it as the up's `splitStatements` too.
 */
function withPlainQuotes(sql) {
    return withTokens(sql, (text, kind) => {
        if (kind !== 'dollar-string')
            return text;
        const tag = text.indexOf('$', 1) + 1;
        return `'${text.slice(tag, -tag).replaceAll("'", "''")}'`;
    });
}
function asRollback(file, sql) {
    const lines = withTokens(sql, (text) => (text === '?' ? '??' : text)).split('\n');
    const isEmpty = lines.every((line) => /^(--|$)/.test(line));
    if (/\.sql$/i.test(file))
        return isEmpty ? '--rollback not required' : lines.map((line) => `--rollback ${line}`).join('\n');
    // Indenting the lines of XML would change the strings that span them.
    if (/\.xml$/i.test(file))
        return isEmpty
            ? '<rollback/>'
            : `<rollback><sql><![CDATA[\n${lines.join('\n').replaceAll(']]>', ']]]]><![CDATA[>')}\n]]></sql></rollback>`;
    if (isEmpty)
        return 'rollback: []';
    return ['rollback:', '  - sql:', '      sql: |', ...lines.map((line) => line && `        ${line}`)].join('\n');
}
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
function inFormattedSql(changeset, text) {
    const sql = childrenNamed(changeset, 'sql')[0]?.value;
    // The comments after its last statement introduce the next changeset.
    const last = sql?.text.split('\n').findLastIndex((line) => !/^\s*(--|$)/.test(line)) ?? -1;
    const after = changeset.rollbackLines[0] ?? sql?.lines[last] ?? changeset.line;
    return { removed: changeset.rollbackLines, inserted: new Map([[after, text]]) };
}
/** Gives undefined where the changeset or its rollback shares a line with something else. */
function inDocument(changeset, lines, text) {
    const { file, extent } = changeset;
    if (!extent)
        return undefined;
    const space = ' '.repeat(extent.indent);
    const old = childrenNamed(changeset, 'rollback');
    const isXml = /\.xml$/i.test(file);
    const lastOf = (rollback) => {
        const next = changeset.children[changeset.children.indexOf(rollback) + 1];
        return rollback.extent?.lastLine ?? (next ? next.line - 1 : extent.lastLine);
    };
    const removed = old.flatMap((rollback) => range(rollback.line, lastOf(rollback)));
    if (!isXml)
        return { removed, inserted: new Map([[extent.lastLine, text.replace(/^(?=.)/gm, space)]]) };
    const hasOwnLines = (rollback) => /^\s*<rollback\b/.test(lines[rollback.line - 1] ?? '') &&
        /(<\/rollback>|\/>)\s*$/.test(lines[lastOf(rollback) - 1] ?? '');
    if (!/^\s*<\/changeSet>/.test(lines[extent.lastLine - 1] ?? '') || !old.every(hasOwnLines))
        return undefined;
    return { removed, inserted: new Map([[extent.lastLine - 1, space + text]]) };
}
/** The file is read anew, since the down of an earlier changeset may have moved its lines. */
function placeRollback(files, { up }, text) {
    const path = files.pathOf(up.downFile ?? up.file);
    const changelog = parseChangelog(files, path, layouts_reader/* throwFirst */.ri, () => { });
    const changeset = childrenNamed(changelog, 'changeSet')[up.changeset ?? 0];
    if (changeset && 'rollbackLines' in changeset)
        return inFormattedSql(changeset, text);
    const change = changeset && inDocument(changeset, files.text(path).split('\n'), text);
    if (change)
        return change;
    const next = /\.sql$/i.test(path)
        ? 'Only a file that starts with `--liquibase formatted sql` can have one, and adding that line changes its name in the history.'
        : 'Add it by hand: `--dry-run` shows it.';
    throw (0,errors/* usageError */.Wp)('bad-layout', `smt cannot add a rollback to this changeset in ${changelog.file}.`, next);
}
/** A rollback is no part of a changeset's checksum, so Liquibase accepts the file with it. */
const rollbackForm = {
    statement: withPlainQuotes,
    text: ({ up }, sql) => asRollback(up.downFile ?? up.file, sql),
    edit: (files, step, path, text) => (0,line_changes/* withLines */.Gy)(files, path, placeRollback(files, step, text)),
    followsUp: true,
};

;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/run-on-change.js


const KIND = String.raw `(?:(?:MATERIALIZED\s+)?VIEW|FUNCTION|PROCEDURE|PACKAGE(?:\s+BODY)?|TRIGGER|SYNONYM|TYPE(?:\s+BODY)?|RULE|AGGREGATE|ALIAS|POLICY)`;
const MODIFIERS = String.raw `(?:(?:(?:NO\s*)?FORCE|(?:NON)?EDITIONABLE|RECURSIVE|CONSTRAINT|PUBLIC)\s+){0,3}`;
const NAME = String.raw `(?:IF\s+(?:NOT\s+)?EXISTS\s+)?(?:[^\s.(;]+\.)?"?([\p{L}\p{N}_]+)`;
const DEFINES = new RegExp(String.raw `^CREATE\s+(OR\s+REPLACE\s+)?${MODIFIERS}${KIND}\s+${NAME}`, 'iu');
const DROPS = new RegExp(String.raw `^DROP\s+${KIND}\s+(?=IF\s+EXISTS)${NAME}`, 'iu');
const CHANGES = new RegExp(String.raw `\b(?:CREATE\s+(?:OR\s+REPLACE\s+)?|DROP\s+|ALTER\s+)${MODIFIERS}${KIND}\s+${NAME}`, 'giu');
const HARMLESS = /^(GRANT|REVOKE|COMMENT|SET)\s|^ALTER\s[^;]*\sOWNER\s+TO\s+\S+$/i;
/** The views and routines that a script defines, or undefined if it does more, or could not run twice. */
function definitionsIn(script, { compile }) {
    const [names, dropped] = [[], new Set()];
    try {
        for (const { text, finalCheck } of compile(script).statements) {
            const [, replaces, name] = DEFINES.exec(text) ?? [];
            const drop = DROPS.exec(text)?.[1];
            if (drop !== undefined)
                dropped.add(drop.toLowerCase());
            else if (name !== undefined && (replaces || dropped.has(name.toLowerCase())))
                names.push(name.toLowerCase());
            else if (!finalCheck && !HARMLESS.test(text))
                return undefined;
        }
    }
    catch (error) {
        if (!(error instanceof errors/* SmtError */.Nl))
            throw error;
        return undefined;
    }
    const onlyDrops = [...dropped].some((name) => !names.includes(name));
    return names.length === 0 || onlyDrops ? undefined : { names, drops: dropped.size > 0 };
}
const upOf = ({ steps }) => steps[0]?.up;
/**
 * A `runOnChange` changeset becomes a repeatable script, which runs after all migrations, and again after a baseline or
 * a rollback. So one that could not run twice stays a migration. One that a later migration needs is a migration just
 * before that one, where adding the later one does not change the history up to it.
 */
function separateRepeatables(reader, changesets) {
    const migrationOf = ({ name, steps, tests }) => ({ name, steps, tests });
    if (!changesets.some(({ runOnChange }) => runOnChange))
        return changesets.map(migrationOf);
    const placed = [];
    const repeatable = [];
    const once = [];
    /** For each word of the later migrations, the place of the first that has it. */
    const firstUse = new Map();
    const changedLater = new Set();
    for (const [index, changeset] of [...changesets.entries()].reverse()) {
        const defined = changeset.runOnChange ? definitionsIn(upOf(changeset), reader) : undefined;
        const needed = Math.min(...(defined?.names ?? []).map((name) => firstUse.get(name) ?? Infinity));
        const place = defined ? needed : index;
        const isReplaced = defined?.names.some((name) => changedLater.has(name));
        if (defined && (place === Infinity || !(isReplaced || defined.drops)))
            repeatable.push(changeset);
        else if (changeset.runOnChange)
            once.push(changeset.name);
        if (place === Infinity)
            continue;
        placed.push({ changeset, place });
        const { text } = upOf(changeset);
        for (const word of (0,wording/* wordsIn */.Hn)(text.replace(/^[ \t]*--.*/gm, '')))
            firstUse.set(word, Math.min(place, firstUse.get(word) ?? place));
        if (repeatable.at(-1) !== changeset)
            for (const [, name = ''] of text.matchAll(CHANGES))
                changedLater.add(name.toLowerCase());
    }
    for (const changeset of repeatable.reverse())
        reader.repeatable(changeset.name, upOf(changeset));
    if (once.length > 0)
        reader.warn(`runOnChange has no effect on ${(0,wording/* listOf */.c3)(once.reverse())}: smt repeats only views and routines that can be replaced at any time. An edit there is refused, so add a new changeset. To silence this warning, remove runOnChange.`);
    return placed
        .reverse()
        .sort((a, b) => a.place - b.place)
        .map(({ changeset }) => migrationOf(changeset));
}

;// CONCATENATED MODULE: ./build/js/project/layouts/liquibase/liquibase.js









/** With no contexts given, Liquibase runs every changeset, those for tests too. That must be chosen. */
function refuseOpenContexts(changelog) {
    const { openContexts } = changelog;
    const [[, first] = []] = openContexts;
    if (!first)
        return;
    const names = [...openContexts.keys()];
    const example = names.find((name) => /^(prod|live|main|default|all)/.test(name)) ?? '';
    changelog.refuse(first, `Changesets depend on the ${names.length === 1 ? 'context' : 'contexts'} ${(0,wording/* listOf */.c3)(names, 10)}, and \`contexts\` is not set.`, `List the contexts to run at the top of smt.yml, as in \`contexts: [${example}]\`; an environment can have its own. \`contexts: ['*']\` runs them all, as Liquibase does when it is given none.`);
}
function read(reader, folder) {
    const root = reader.liquibase.changelog ?? findRoot(reader, folder);
    const changelog = new Changelog(reader, folder, root ? (0,external_node_path_.dirname)(root) : folder, (changeset) => changesets.add(changeset));
    const changesets = new Changesets(changelog);
    const all = changelog.filesIn(folder).filter((path) => /\.sql$/i.test(path));
    for (const path of root === undefined ? all : [root])
        changelog.read(path);
    refuseOpenContexts(changelog);
    for (const path of all)
        if (!changelog.used.has(path))
            reader.warnUnused(path, 'the changelog does not include');
    return separateRepeatables(reader, changesets.running);
}
/** Each changeset is a migration, with the name that Liquibase shows for it. */
const liquibase = {
    name: 'liquibase',
    isStrict: true,
    hasOneFolder: true,
    hasPlaceholders: true,
    listsRepeatables: true,
    read: (reader, _, folder) => read(reader, folder),
    create: createChangeset,
    downs: rollbackForm,
    squash() {
        throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('squash-layout', 'smt does not squash a Liquibase changelog: its changesets share files, and can differ by database and context.', 'Keep the history, or retire its oldest changesets with `init-migration`.'));
    },
};


/***/ }),

/***/ 19570:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ sharedParts),
/* harmony export */   y: () => (/* binding */ isSamePath)
/* harmony export */ });
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49646);

function partsOf(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .plainPath */ .s1)(path.normalize().toLowerCase())
        .split('/')
        .filter((part) => !/^\.{0,2}$/.test(part));
}
/**
 * Liquibase's paths start on its search path, and smt's in the migrations folder, so one is the end of the other.
 * Gives how many of their parts agree, or 0.
 */
function sharedParts(one, other) {
    const [a, b] = [partsOf(one), partsOf(other)];
    const length = Math.min(a.length, b.length);
    return a.slice(-length).join('/') === b.slice(-length).join('/') ? length : 0;
}
function isSamePath(one, other) {
    return sharedParts(one, other) > 0;
}


/***/ }),

/***/ 49646:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ri: () => (/* binding */ onSearchPath),
/* harmony export */   s1: () => (/* binding */ plainPath),
/* harmony export */   yV: () => (/* binding */ pathBetween)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54168);


/** Without what Liquibase itself drops from a path. */
function plainPath(written) {
    return written.replaceAll('\\', '/').replace(/^(classpath\*?:)?(\.?\/)*/, '');
}
/** A path from one file to another, as an `include` that is relative to its changelog has it. */
function pathBetween(from, to) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathFrom */ .Iw)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(from), to);
}
/**
 * Liquibase's search path is set outside the changelog. It is the folder of the root changelog or one above it, such
 * as `src/main/resources`, so those are tried in turn.
 */
function onSearchPath(files, start, written, kind) {
    for (let folder = start;; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder)) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, plainPath(written));
        if (files.kind(path) === kind)
            return path;
        const isTop = folder === files.pathOf('.') || files.kind((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, '.git')) !== null;
        if (isTop || folder === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder))
            return undefined;
    }
}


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