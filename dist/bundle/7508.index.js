"use strict";
exports.id = 7508;
exports.ids = [7508];
exports.modules = {

/***/ 57508:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  play: () => (/* binding */ play)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/core/squash.js
var squash = __webpack_require__(77039);
// EXTERNAL MODULE: ./build/js/project/layouts/layout.js
var layout = __webpack_require__(54492);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __webpack_require__(21348);
;// CONCATENATED MODULE: ./build/js/project/layouts/play-script.js




const SUBSTITUTION = /(!?)\$evolutions\{\{\{([^}\n]{1,200})\}\}\}/gi;
const SQL_WORD = '(?:create|alter|drop|insert|update|delete|truncate|grant|revoke)\\s';
const SQL_LINE = new RegExp(`^[ \\t]*(?:${SQL_WORD}|(?!#|--)\\S.*;[ \\t]*$)`, 'im');
const SQL_AFTER_SEMICOLON = new RegExp(`(?<!;);[ \\t]*${SQL_WORD}`, 'i');
/** Comments, quotes and runs of semicolons. What is never closed goes to the end, so that no text is read twice. */
const TOKEN = /--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'?|"[^"]*"?|(\$\w*\$)[^]*?(?:\1|$)|;+/g;
/** Java's, which leaves a no-break space. */
function trim(text) {
    let [start, end] = [0, text.length];
    while (start < end && text.charCodeAt(start) <= 32)
        start++;
    while (end > start && text.charCodeAt(end - 1) <= 32)
        end--;
    return text.slice(start, end);
}
/** Play trims every line, those of strings and function bodies too. */
function sectionsOf({ text }) {
    const sections = [];
    for (const [index, line] of text.split('\n').map(trim).entries()) {
        const isComment = line.startsWith('#') || line.startsWith('--');
        const direction = isComment && (line.includes('!Ups') ? 'up' : line.includes('!Downs') && 'down');
        if (direction)
            sections.push({ direction, line: index + 2, lines: [] });
        else
            sections.at(-1)?.lines.push(line);
    }
    return sections;
}
function reportSqlOutside({ report }, file, [first]) {
    const head = first ? file.text.split('\n', first.line - 2).join('\n') : file.text;
    const sql = SQL_LINE.exec(head.replace(/\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/[^\n]/g, ' ')));
    if (!sql)
        return;
    const next = 'If it should run, put it below a line of exactly `-- !Ups`. If not, comment it out, which Play does not count as a change.';
    report((0,excerpt/* scriptError */.mm)(file, sql.index, 'This SQL is above every marker, and Play does not run it.', next));
}
/** A file may have several sections of a direction, which Play joins. */
function join({ file }, sections) {
    let at = 0;
    const origins = sections.map(({ line, lines }) => {
        const origin = { at, file, line };
        at += Math.max(lines.length, 1);
        return origin;
    });
    const text = sections.map(({ lines }) => lines.join('\n')).join('\n');
    return { file, line: sections[0]?.line ?? 1, text, ...(sections.length > 1 && { origins }) };
}
/** Play cuts at every single semicolon, so it runs the rest of such a comment. That is too easily a mistake to copy. */
function warnOfComments({ warn }, script) {
    for (const { 0: token, index } of script.text.matchAll(TOKEN)) {
        if (!token.startsWith('--') || !SQL_AFTER_SEMICOLON.test(token))
            continue;
        warn(`${(0,errors/* formatLine */.IL)((0,excerpt/* locate */.x5)(script, index))} has SQL after a semicolon in a comment. Play runs that, and smt does not. Give it a line of its own, or write the semicolon as ;;.`);
    }
}
/** Where a semicolon does not end every statement, as in Oracle's PL/SQL, a single one becomes the terminator. */
function terminated(script, terminator) {
    if (terminator === ';')
        return script;
    const { file, origins: before = [{ at: 0, file, line: script.line }] } = script;
    const origins = [];
    const starts = new Map(before.map((origin) => [origin.at, origin.line]));
    // No script has a zero byte.
    const marked = script.text.replace(TOKEN, (token) => (token === ';' ? '\0' : token));
    let [at, line] = [0, script.line];
    const lines = marked.split('\n').map((written, index) => {
        line = starts.get(index) ?? line + 1;
        const text = written.replaceAll('\0', `\n${terminator}\n`);
        const count = (0,excerpt/* countLineBreaks */.Cl)(text) + 1;
        for (let each = 0; each < count; each++)
            origins.push({ at: at++, file, line });
        return text;
    });
    return { __proto__: Object.prototype, ...script, text: lines.join('\n'), origins };
}
/** Play ignores the case of a variable's name. */
function withPlaceholders({ variables }, text) {
    return text.replace(SUBSTITUTION, (whole, escaped, name) => escaped
        ? whole.slice(1)
        : variables.use(variables.configured.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name));
}
function readEvolution(reader, file) {
    const sections = sectionsOf(file);
    reportSqlOutside(reader, file, sections);
    const [ups = [], downs = []] = ['up', 'down'].map((way) => sections.filter(({ direction }) => direction === way));
    const [up, down] = [join(file, ups), join(file, downs)];
    const toSql = (written) => {
        warnOfComments(reader, written);
        const script = terminated(written, reader.terminator);
        return { __proto__: Object.prototype, ...script, text: (0,migration/* normalise */.j7)(withPlaceholders(reader, script.text.replaceAll(';;', ';'))) };
    };
    return {
        up: toSql(up),
        down: downs.length > 0 ? toSql(down) : null,
        hash: (0,external_node_crypto_.createHash)('sha1')
            .update(trim(down.text) + trim(up.text))
            .digest('hex'),
    };
}
/** The file that `readEvolution` reads as this up. */
function toEvolution(sql) {
    const hasSlashes = /^\/$/m.test(sql);
    const escaped = hasSlashes
        ? sql.replaceAll(';', ';;')
        : sql.replace(TOKEN, (token) => (token === ';' ? token : token.replaceAll(';', ';;')));
    return `-- !Ups\n${escaped.replace(/\$evolutions\{\{\{[^}\n]{1,200}\}\}\}/gi, '!$&')}`;
}

// EXTERNAL MODULE: ./build/js/project/layouts/reader.js
var layouts_reader = __webpack_require__(85417);
// EXTERNAL MODULE: ./build/js/project/layouts/signs.js
var signs = __webpack_require__(44190);
;// CONCATENATED MODULE: ./build/js/project/layouts/play.js






const revisionOf = (entry) => Number((0,layouts_reader/* stemOf */.Vc)(entry));
const hasSql = (script) => /^(?!--)\S/m.test(script?.text ?? '');
/** Play counts up from 1, and stops at the first number that has no file. */
function inSequence(reader, entries) {
    const found = [];
    const shortestFirst = (0,layouts_reader/* inNumberOrder */.Tx)(entries).sort((a, b) => revisionOf(a) - revisionOf(b) || a.name.length - b.name.length);
    for (const entry of shortestFirst) {
        const [revision, last] = [revisionOf(entry), found.at(-1)];
        const expected = last ? revisionOf(last) + 1 : 1;
        const followsRemoved = () => !last && (reader.hasRetired || (0,squash/* isSquashText */.zW)(reader.script(entry.path).text));
        if (revision === expected || (revision > 1 && followsRemoved()))
            found.push(entry);
        else if (revision > expected)
            reader.reportUnused(entry.path, `Play stops where ${expected}.sql is missing: add that, or renumber the rest.`);
        else
            reader.reportUnused(entry.path, last ? `Play reads ${last.name} in its place.` : 'Play starts at 1.sql.');
    }
    return found;
}
function read(reader, entries, folder) {
    const { files } = reader;
    const inner = (0,signs/* defaultEvolutions */.Yf)(entries);
    if (inner) {
        const others = entries.filter((entry) => entry !== inner);
        for (const { path } of (0,layouts_reader/* filesUnder */.mz)(reader, others).filter(layouts_reader/* isSql */.VT))
            reader.warnUnused(path, `only ${files.label(inner.path)} is read, which does not hold`);
        return read(reader, reader.list(inner.path), inner.path);
    }
    const all = (0,layouts_reader/* filesUnder */.mz)(reader, entries);
    (0,layouts_reader/* refuseNonSql */.y4)(reader, all);
    const evolutions = entries.filter(signs/* isEvolution */._j);
    const downFile = (entry) => (0,external_node_path_.join)(folder, 'down', `${(0,layouts_reader/* stemOf */.Vc)(entry)}.sql`);
    const own = new Set(evolutions.flatMap((entry) => [entry.path, downFile(entry)]));
    for (const { path } of all.filter((entry) => (0,layouts_reader/* isSql */.VT)(entry) && !own.has(entry.path)))
        reader.reportUnused(path, `Play reads only 1.sql, 2.sql and so on, in ${files.label(folder)} itself.`);
    const present = new Set(all.map(({ path }) => path));
    const migrationOf = (entry) => {
        const file = reader.script(entry.path);
        const { up, down, hash } = readEvolution(reader, file);
        if (up.line === 1 && hasSql(down))
            reader.report((0,layouts_reader/* layoutError */.TG)(files, entry.path, 'has Downs, but no Ups.', 'Put a line of exactly `-- !Ups` above the change.'));
        // An edit of the Downs would make Play revert this evolution and all after it, so smt writes a down beside them.
        const beside = downFile(entry);
        if (present.has(beside) && hasSql(down))
            reader.warn(`${files.label(beside)} takes the place of the Downs in ${file.file}. Once Play no longer runs them, keep only one of the two.`);
        const step = {
            up: { __proto__: Object.prototype, ...up, downFile: files.label(beside) },
            down: present.has(beside) ? reader.down(beside) : down,
        };
        return { name: (0,layouts_reader/* stemOf */.Vc)(entry), steps: [step], tests: [], toolKey: hash };
    };
    return inSequence(reader, evolutions).map(migrationOf);
}
const play = {
    name: 'play',
    isStrict: true,
    hasOneFolder: true,
    toolRule: { tool: 'Play', runs: (path) => path.endsWith('.sql'), form: 'NUMBER.sql' },
    squashText: toEvolution,
    read,
    create({ files, folder, migrations }) {
        const last = migrations.at(-1);
        const name = String(Number(last?.name ?? 0) + 1).padStart(last?.name.length ?? 1, '0');
        const beside = last ? (0,external_node_path_.relative)(folder, (0,external_node_path_.join)(files.pathOf(last.steps[0]?.up.file ?? ''), '..')) : '';
        // Play would cut the comment at a single semicolon.
        const text = `-- !Ups\n${layout/* UP_TEMPLATE */.ji}\n-- !Downs\n${layout/* DOWN_TEMPLATE */._s.replace(';', ';;')}`;
        return { name, files: { [(0,external_node_path_.join)(beside, `${name}.sql`)]: text } };
    },
};


/***/ })

};
;