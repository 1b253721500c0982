"use strict";
exports.id = 2630;
exports.ids = [2630];
exports.modules = {

/***/ 12630:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  drizzle: () => (/* binding */ drizzle)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/squash.js
var squash = __webpack_require__(77039);
// EXTERNAL MODULE: ./build/js/core/stray-markers.js
var stray_markers = __webpack_require__(41179);
// EXTERNAL MODULE: ./build/js/project/paths.js
var paths = __webpack_require__(54168);
// EXTERNAL MODULE: ./build/js/project/scaffold.js
var scaffold = __webpack_require__(99736);
// EXTERNAL MODULE: ./build/js/project/layouts/directories.js
var directories = __webpack_require__(21283);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/project/limits.js
var limits = __webpack_require__(43906);
// EXTERNAL MODULE: ./build/js/project/layouts/reader.js
var layouts_reader = __webpack_require__(85417);
// EXTERNAL MODULE: ./build/js/project/layouts/signs.js
var signs = __webpack_require__(44190);
;// CONCATENATED MODULE: ./build/js/project/layouts/drizzle-journal.js






const RESTORE = 'Restore it from version control, or finish the merge that changed it.';
const isObject = (value) => typeof value === 'object' && value !== null;
/** Drizzle Kit names a snapshot by the first part of the tag. */
function snapshotPath(folder, tag) {
    return (0,external_node_path_.join)(folder, 'meta', `${tag.split('_', 1)[0]}_snapshot.json`);
}
function readJson(files, path) {
    const text = files.text(path, limits/* LIMITS */.b.index);
    let value;
    try {
        value = JSON.parse(text);
    }
    catch (error) {
        throw (0,layouts_reader/* layoutError */.TG)(files, path, `is not valid JSON: ${(0,errors/* messageOf */.bD)(error).split('\n', 1)[0]}`, RESTORE);
    }
    if (!isObject(value))
        throw (0,layouts_reader/* layoutError */.TG)(files, path, 'is not a JSON object.', RESTORE);
    return value;
}
/** As Drizzle Kit writes it. */
function toJson(files, path, value) {
    try {
        return JSON.stringify(value, null, 2);
    }
    catch {
        throw (0,layouts_reader/* layoutError */.TG)(files, path, 'is nested too deeply.', RESTORE);
    }
}
/** Leaves out the entries that name no script of its folder. */
function readJournal(files, folder, report = layouts_reader/* throwFirst */.ri) {
    const path = (0,signs/* journalPath */.HY)(folder);
    const journal = readJson(files, path);
    const { entries } = journal;
    if (!Array.isArray(entries))
        throw (0,layouts_reader/* layoutError */.TG)(files, path, 'has no list of `entries`.', RESTORE);
    const namesScript = (entry, index) => {
        const { tag, when } = isObject(entry) ? entry : { tag: undefined, when: undefined };
        const hasTag = typeof tag === 'string' && tag !== '';
        if (!hasTag || !/^\d{1,16}$/.test(isObject(when) ? '' : String(when)))
            report((0,layouts_reader/* layoutError */.TG)(files, path, `lacks a \`tag\` or a number for \`when\` in entry ${index + 1}.`, RESTORE));
        if (!hasTag || !((0,external_node_path_.isAbsolute)(tag) || tag.split(/[\\/]/).includes('..')))
            return hasTag;
        report((0,layouts_reader/* layoutError */.TG)(files, path, `lists ${tag}, which is outside its folder.`, 'Move that script into the folder.'));
        return false;
    };
    return { __proto__: Object.prototype, ...journal, entries: entries.filter(namesScript) };
}
/** The snapshot of a migration that leaves Drizzle's schema as it is, as `drizzle-kit generate --custom` writes it. */
function nextSnapshot(files, folder) {
    const last = files.list((0,external_node_path_.join)(folder, 'meta')).findLast(({ name }) => /^[^_].*_snapshot\.json$/.test(name));
    if (!last)
        return undefined;
    const previous = readJson(files, last.path);
    const renames = { columns: {}, schemas: {}, tables: {} };
    return toJson(files, last.path, { __proto__: Object.prototype, ...previous, id: (0,external_node_crypto_.randomUUID)(), prevId: previous['id'], _meta: renames });
}

// EXTERNAL MODULE: ./build/js/project/layouts/layout.js
var layout = __webpack_require__(54492);
// EXTERNAL MODULE: ./build/js/project/layouts/numbered.js
var numbered = __webpack_require__(16682);
;// CONCATENATED MODULE: ./build/js/project/layouts/drizzle.js












const PULLED = /^-- Current sql file was generated after introspecting the database\n--.*\n\/\*[^]*\*\/$/;
const lineBefore = (text, at) => text.slice(text.lastIndexOf('\n', at - 1) + 1, at);
function hasSqlAfter({ 0: mark, index, input }) {
    return !/^\s*(--|$)/.test(input.slice(index + mark.length, (0,excerpt/* lineEnd */.kd)(input, index)));
}
function followsSemicolon({ index, input }) {
    const line = lineBefore(input, input.slice(0, index).trimEnd().length);
    return line.endsWith(';') && !line.includes('--');
}
/** Puts a semicolon in the place of those breakpoints that are wanted, and not in a string. */
function terminate(compile, script, isWanted) {
    const { text } = script;
    if (![...text.matchAll(signs/* DRIZZLE_BREAKPOINT */.VQ)].some(isWanted))
        return script;
    const places = new Set((0,stray_markers/* unquotedMatches */.L4)(script, signs/* DRIZZLE_BREAKPOINT */.VQ, compile)
        .filter(isWanted)
        .map(({ index }) => index));
    const semicolon = (at) => (lineBefore(text, at).includes('--') ? '\n;' : ';');
    return { __proto__: Object.prototype, ...script, text: text.replace(signs/* DRIZZLE_BREAKPOINT */.VQ, (mark, at) => (places.has(at) ? semicolon(at) : mark)) };
}
/**
 * Drizzle ends a statement at each breakpoint. Most follow a semicolon and end their line, and so are only comments.
 * Those stay as they are, which gives a script the same hash in every layout.
 */
function withBreakpoints({ compile }, written) {
    const script = terminate(compile, written, hasSqlAfter);
    let statements;
    const isInStatement = (at) => (statements ??= (0,stray_markers/* statementSpans */.rM)(script, compile) ?? []).some(({ offset, text }) => offset < at && at < offset + text.length);
    return terminate(compile, script, (found) => !followsSemicolon(found) && isInStatement(found.index));
}
function finish(reader, migration) {
    const steps = migration.steps.map(({ up, down }) => {
        if (PULLED.test(up.text) && (0,stray_markers/* statementSpans */.rM)(up, reader.compile)?.length === 0)
            reader.warn(`${up.file} is commented out, as \`drizzle-kit pull\` wrote it, so a new database does not get its schema. Remove its /* and */ before you baseline.`);
        return { up: withBreakpoints(reader, up), down: down && withBreakpoints(reader, down) };
    });
    return { __proto__: Object.prototype, ...migration, steps };
}
function readListed(reader, entries, folder) {
    const { files } = reader;
    const journal = readJournal(files, folder, reader.report);
    const label = files.label((0,signs/* journalPath */.HY)(folder));
    if (typeof journal.dialect === 'string' && /mysql|sqlite|turso|singlestore|mssql|gel/i.test(journal.dialect))
        reader.warn(`${label} says that these migrations are for ${journal.dialect}, which smt does not support.`);
    const all = (0,layouts_reader/* filesUnder */.mz)(reader, entries);
    const tagOf = ({ path }) => (0,paths/* pathFrom */.Iw)(folder, path).slice(0, -4).normalize();
    const scripts = new Map(all.filter(layouts_reader/* isSql */.VT).map((entry) => [tagOf(entry), entry]));
    const tags = new Set(journal.entries.map(({ tag }) => tag.normalize()));
    const downs = new Map();
    const leaveOut = ({ path }) => reader.warnUnused(path, `${label} does not list`);
    all.filter(({ name }) => layouts_reader/* ALMOST_SQL */.aM.test(name)).forEach(leaveOut);
    for (const { entry, name, down } of (0,numbered/* nameFiles */.rF)([...scripts.values()])) {
        if (tags.has(tagOf(entry)))
            continue;
        if (!down || !tags.has(name))
            leaveOut(entry);
        else if (!downs.has(name))
            downs.set(name, entry);
        else
            reader.report((0,layouts_reader/* layoutError */.TG)(files, entry.path, `is a second down for ${name}.`, 'Keep one.'));
    }
    const migrationOf = ({ tag, when }) => {
        const name = tag.normalize();
        const [up, down] = [scripts.get(name), downs.get(name)];
        if (!up && files.kind((0,external_node_path_.join)(folder, `${tag}.sql`)) === 'file')
            return [];
        if (!up) {
            const next = 'Restore that file, or remove its entry.';
            throw (0,layouts_reader/* layoutError */.TG)(files, (0,signs/* journalPath */.HY)(folder), `lists ${tag}, but there is no ${tag}.sql.`, next);
        }
        const steps = [{ up: reader.script(up.path), down: down ? reader.down(down.path) : null }];
        return [{ name, steps, tests: [], toolKey: typeof when === 'object' ? undefined : String(when) }];
    };
    return journal.entries.flatMap((entry) => reader.attempt(() => migrationOf(entry)) ?? []);
}
/** Drizzle compares the names as `localeCompare` does, and takes their first 14 digits as the time. */
function readFolders(reader, entries, folder) {
    const { compare } = new Intl.Collator('en');
    const scriptsIn = ({ path }) => reader.list(path).filter(layouts_reader/* isSql */.VT);
    const first = entries.findIndex((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && scriptsIn(entry).length > 0);
    const isSquash = ({ path }) => (0,squash/* isSquashText */.zW)(reader.down(path).text);
    // A squash leaves the snapshots of what it replaced.
    const replaced = first > 0 && scriptsIn(entries[first]).some(isSquash) ? first : 0;
    const own = entries.filter((entry, at) => at >= replaced || !(0,layouts_reader/* isFolder */.lQ)(entry));
    return directories/* prisma */.zR
        .read(reader, own, folder)
        .sort((a, b) => compare(a.name, b.name))
        .map((migration) => {
        const time = Date.parse(migration.name.replace(/^(\d{4})(..)(..)(..)(..)(..).*/, '$1-$2-$3T$4:$5:$6Z'));
        return { __proto__: Object.prototype, ...migration, toolKey: String(time) };
    });
}
/** The prefix is a count, a timestamp or Unix time, as the project's `migrations.prefix` made the last one. */
function nextPrefix({ entries }, idx, now) {
    const prefixes = entries.flatMap(({ tag }) => /^\d+/.exec(tag) ?? []);
    const last = prefixes.at(-1) ?? '';
    if (last.length === 14)
        return (0,scaffold/* nextVersion */.yU)(last, now);
    const least = last.length === 10 ? Math.floor(now.getTime() / 1000) : idx;
    const used = prefixes.filter(({ length }) => length <= Math.max(last.length, 4));
    return String(used.reduce((most, prefix) => Math.max(most, Number(prefix) + 1), least)).padStart(4, '0');
}
function addToJournal({ files, folder }, words, now) {
    const journal = readJournal(files, folder);
    const last = journal.entries.at(-1);
    const idx = typeof last?.idx === 'number' ? last.idx + 1 : journal.entries.length;
    const name = `${nextPrefix(journal, idx, now)}_${words}`;
    // Drizzle skips a migration that is not later than the last one that it ran.
    const when = journal.entries.reduce((most, entry) => Math.max(most, Number(entry.when) + 1), now.getTime());
    const entry = { idx, version: last?.version ?? journal.version, when, tag: name, breakpoints: true };
    const snapshot = nextSnapshot(files, folder);
    const path = (0,signs/* journalPath */.HY)(folder);
    return {
        name,
        files: {
            [`${name}.sql`]: layout/* UP_TEMPLATE */.ji,
            [`down/${name}.sql`]: layout/* DOWN_TEMPLATE */._s,
            ...(snapshot !== undefined && { [snapshotPath(folder, name)]: snapshot }),
        },
        index: { path, text: toJson(files, path, { __proto__: Object.prototype, ...journal, entries: [...journal.entries, entry] }) },
    };
}
const drizzle = {
    name: 'drizzle',
    isStrict: true,
    hasOneFolder: true,
    toolRule: {
        tool: 'Drizzle',
        runs: (path) => /^[^/]+\/migration\.sql$/.test(path),
        hasIndex: signs/* hasJournal */.w,
        form: 'TIME_NAME/migration.sql',
    },
    downs: { path: (up) => ((0,external_node_path_.basename)(up) === 'migration.sql' ? (0,external_node_path_.join)((0,external_node_path_.dirname)(up), 'down.sql') : undefined) },
    read(reader, entries, folder) {
        if ((0,signs/* hasJournal */.w)(reader.files, folder))
            return readListed(reader, entries, folder).map((migration) => finish(reader, migration));
        const loose = entries.find(layouts_reader/* isSql */.VT);
        if (loose && !entries.some((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && /^\d{14}_/.test(entry.name))) {
            const next = 'Restore it from version control, or set another `layout`.';
            throw (0,layouts_reader/* layoutError */.TG)(reader.files, (0,signs/* journalPath */.HY)(folder), 'does not exist, and Drizzle needs it.', next);
        }
        return readFolders(reader, entries, folder).map((migration) => finish(reader, migration));
    },
    create(place, words, now) {
        if ((0,signs/* hasJournal */.w)(place.files, place.folder))
            return addToJournal(place, words, now);
        const name = `${(0,scaffold/* nextVersion */.yU)(place.migrations.at(-1)?.name, now)}_${words}`;
        return { name, files: { [`${name}/migration.sql`]: layout/* UP_TEMPLATE */.ji, [`${name}/down.sql`]: layout/* DOWN_TEMPLATE */._s } };
    },
    /** The last entry stays as it is, so Drizzle still takes the squash as applied where that migration was. */
    squash({ files, folder }, old) {
        const gone = old.slice(0, -1).map(({ name }) => name);
        if (!(0,signs/* hasJournal */.w)(files, folder)) {
            // Here a snapshot may hold only what changed since the one before.
            const snapshots = gone.map((name) => (0,external_node_path_.join)(folder, name, 'snapshot.json'));
            return { removed: [], kept: snapshots.filter((path) => files.kind(path)), upName: 'migration.sql' };
        }
        const journal = readJournal(files, folder);
        const isGone = new Set(gone);
        const entries = journal.entries.filter(({ tag }) => !isGone.has(tag.normalize()));
        const kept = new Set(entries.map(({ tag }) => snapshotPath(folder, (0,external_node_path_.basename)(tag))));
        const path = (0,signs/* journalPath */.HY)(folder);
        return {
            removed: gone
                .map((tag) => snapshotPath(folder, (0,external_node_path_.basename)(tag)))
                .filter((each) => !kept.has(each) && files.kind(each)),
            index: { path, text: toJson(files, path, { __proto__: Object.prototype, ...journal, entries }) },
        };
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