"use strict";
exports.id = 5566;
exports.ids = [5566];
exports.modules = {

/***/ 45713:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ NotDerived)
/* harmony export */ });
/** No down can be derived. The message is a clause that says why. */
class NotDerived extends Error {
}


/***/ }),

/***/ 84976:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _v: () => (/* binding */ downPath),
/* harmony export */   oY: () => (/* binding */ downText),
/* harmony export */   vB: () => (/* binding */ writeChanges),
/* harmony export */   yP: () => (/* binding */ downChanges)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39429);
/* harmony import */ var _layouts_line_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28488);




/** The down as the layout's own tool needs it. In a file that has the up too, it starts with its marker. */
function downText({ downs }, step, { header, statements, noTransaction }) {
    const own = downs?.body?.(statements, noTransaction) ?? statements;
    const body = own.reduce((text, sql, at) => `${text}${sql.includes('\n') || own[at - 1]?.includes('\n') ? '\n\n' : '\n'}${sql}`, '');
    const sql = [header.join('\n'), body.trimStart()].filter(Boolean).join('\n\n');
    if (downs?.text)
        return downs.text(step, sql, noTransaction);
    // sqlx's mark, which smt reads in every layout of numbered files.
    return noTransaction && step.up.text.startsWith('-- no-transaction') ? `-- no-transaction\n${sql}` : sql;
}
/** A down is named as the project's other downs are. Supabase and sqlx would run `NAME.down.sql` beside `NAME.sql` as an up. */
function numberedDown(up, others) {
    const [folder, name] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(up), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(up)];
    if (/^ups?$/i.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder))) {
        const usual = others[0] ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(others[0][1])) : 'down';
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder), usual, name.replace(/\.up(?=\.sql$)/i, '.down'));
    }
    const paired = name.replace(/\.(up|do)(?=\.)/i, (found) => (/up/i.test(found) ? '.down' : '.undo'));
    if (paired !== name)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, paired);
    for (const [otherUp, otherDown] of others) {
        const stem = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(otherUp).replace(/([_-]up)?\.sql$/i, '');
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(otherUp) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(otherDown) && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(otherDown).startsWith(stem))
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name.replace(/([_-]up)?\.sql$/i, (end) => (otherUp.endsWith(end) || end.length === 4 ? '' : end.slice(0, -4))) +
                (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(otherDown).slice(stem.length));
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(otherDown) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(otherUp) && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(otherUp) === folder)
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(otherDown), name);
    }
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'down', name);
}
/** Where a step's down is, or belongs. `steps` are all of the project's. */
function downPath(files, layout, step, steps) {
    const up = files.pathOf(step.up.file);
    if (step.up.downFile !== undefined)
        return files.pathOf(step.up.downFile);
    if (step.down)
        return files.pathOf(step.down.file);
    if (layout.downs?.edit)
        return up;
    const own = layout.upName === undefined ? layout.downs?.path?.(up) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(up), 'down.sql');
    if (own !== undefined)
        return own;
    const others = steps.flatMap(({ up: other, down }) => down ? [[files.pathOf(other.file), files.pathOf(down.file)]] : []);
    return numberedDown(up, others);
}
/** What gives a step this down. It has the line ends of the up. */
function downChanges(files, layout, step, path, text, noTransaction) {
    const { downs } = layout;
    if (downs?.edit)
        return [{ path, bytes: downs.edit(files, step, path, text) }];
    const lineEnd = (0,_layouts_line_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEndOf */ .vN)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(files.pathOf(step.up.file)));
    const change = (file, lines) => ({
        path: file,
        bytes: Buffer.from(`${lines}\n`.replaceAll('\n', lineEnd)),
    });
    if (!step.down && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('exists', `${files.label(path)} exists, but is not read as this down.`, 'Move it away, or take it out of `ignore`.');
    const [settings, setting] = [layout.settingsFile?.(path), downs?.noTransactionSetting];
    const needsSettings = noTransaction && settings && setting && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(settings);
    return [change(path, text), ...(needsSettings ? [change(settings, setting)] : [])];
}
/** Writes all of the changes or none, and gives the way back. */
function writeChanges(files, changes) {
    const undos = [];
    const undo = () => undos
        .splice(0)
        .toReversed()
        .forEach((each) => each());
    for (const { path, bytes } of changes) {
        try {
            const old = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : undefined;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, bytes);
            undos.push(() => (old ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, old) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path)));
        }
        catch (error) {
            undo();
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unwritable', `Cannot write ${files.label(path)}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Check the path and its permissions.');
        }
    }
    return undo;
}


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


/***/ }),

/***/ 17461:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kL: () => (/* binding */ draftDown),
  cG: () => (/* binding */ isWrong),
  GY: () => (/* binding */ proveDraft)
});

// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __webpack_require__(5957);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/migration.js
var core_migration = __webpack_require__(21348);
// EXTERNAL MODULE: ./build/js/core/move.js
var core_move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/rows.js
var core_rows = __webpack_require__(16379);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/downs.js
var dialects_downs = __webpack_require__(45713);
// EXTERNAL MODULE: ./build/js/dialects/rows.js
var dialects_rows = __webpack_require__(6179);
// EXTERNAL MODULE: ./build/js/engine/operations.js
var operations = __webpack_require__(87947);
// EXTERNAL MODULE: ./build/js/project/down-files.js
var down_files = __webpack_require__(84976);
// EXTERNAL MODULE: ./build/js/rehearsal/downs.js + 1 modules
var downs = __webpack_require__(36421);
// EXTERNAL MODULE: ./build/js/rehearsal/rows/round-trip.js + 3 modules
var round_trip = __webpack_require__(45729);
// EXTERNAL MODULE: ./build/js/rehearsal/rows/trial.js
var trial = __webpack_require__(6970);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/rehearsal/mentions.js
var mentions = __webpack_require__(63391);
;// CONCATENATED MODULE: ./build/js/rehearsal/write-down/header.js




const WIDTH = 110;
function describe(loss) {
    if (loss.kind === 'changed')
        return `The up changes values of ${(0,core_rows/* listColumns */.Ux)(loss)}. They do not come back.`;
    return loss.kind === 'added'
        ? `The rows that the up adds to ${loss.table} stay.`
        : `The rows that the up removes from ${loss.table} do not come back.`;
}
/** Adds what only rows have shown, such as the work of a trigger or a cascade. */
function withRowNotes({ notes, namedInNotes }, { rows, rowFindings, lostRows, laterRows }) {
    const unsaid = lostRows.flatMap((loss) => {
        const columns = loss.columns.filter((column) => !namedInNotes.includes(`${loss.table}.${column}`));
        const isKnown = loss.kind === 'changed' ? columns.length === 0 : namedInNotes.includes(loss.table);
        return isKnown ? [] : describe({ __proto__: Object.prototype, ...loss, columns });
    });
    return [
        ...new Set([
            ...notes,
            ...unsaid,
            ...laterRows.map(({ finding }) => `This down ${finding}.`),
            ...(rows === 'untested' ? rowFindings.map((reason) => `Not fully tested on rows: ${reason}.`) : []),
        ]),
    ];
}
/** A down that is derived on a twin restores what was made by hand too, and it is going to run in other environments. */
function notesOnTarget(statements, onlyOnTarget) {
    const isIn = (sql, { kind, name, parent }) => (0,mentions/* mentions */.w)(sql, name) && (kind !== 'column' || (0,mentions/* mentions */.w)(sql, parent ?? name));
    const named = onlyOnTarget.filter((object) => statements.some((sql) => isIn(sql, object)));
    if (named.length === 0)
        return [];
    return [
        `The target has ${(0,wording/* listOf */.c3)(named.map(model/* keyOf */.TN))}, which no migration creates. This down depends on that, ` +
            'so it may not fit another database. `smt write-down` uses only the migrations.',
    ];
}
/** A list, with long items wrapped. */
function commentOf(notes, isEmpty) {
    const wrapped = (note) => (note.replace(/\s+/g, ' ').match(new RegExp(`\\S.{0,${WIDTH}}(?= |$)|\\S+`, 'g')) ?? []).map((line, at) => `-- ${at === 0 ? '-' : ' '} ${line}`);
    const nothing = isEmpty ? ['-- The up leaves the schema as it was, so this down does nothing.'] : [];
    return [...nothing, ...(notes.length > 0 ? ['-- Before you roll back:', ...notes.flatMap(wrapped)] : [])];
}

;// CONCATENATED MODULE: ./build/js/rehearsal/write-down/draft.js















function isWrong({ down, rows, lostRows }) {
    const loses = lostRows.some(({ by, allowed }) => by === 'down' && !allowed);
    return down === 'missing' || down === 'differs' || down === 'fails' || rows === 'fails' || loses;
}
/** For each step, the downs that may undo it, or none if it keeps its own. */
async function deriveSteps(scratch, migration, isWanted) {
    const { rows, session, runtime } = scratch;
    const downs = await session.downWriter?.();
    if (!rows || !downs)
        throw new dialects_downs/* NotDerived */.l('this scratch database cannot derive downs');
    const move = (0,core_move/* moveUp */.BO)({ __proto__: Object.prototype, ...migration, tests: [] }, runtime.compile);
    const derive = async () => {
        const derived = [];
        for (const part of move.parts) {
            const runUp = async () => {
                const { failure } = await rows.run((0,trial/* operationsOf */.CF)(scratch, [{ __proto__: Object.prototype, ...move, parts: [part] }]));
                if (failure)
                    throw new dialects_rows/* RowsUntested */.O(`the up fails: ${failure.error.message}`);
            };
            derived.push(isWanted(migration.steps[part.step])
                ? await downs.derive(part.program, runUp)
                : await runUp().then(() => []));
        }
        return derived;
    };
    return (0,trial/* inTrial */._x)(rows, derive, (reason) => {
        throw new dialects_downs/* NotDerived */.l(reason);
    });
}
function toDraft(scratch, migration, style, derived, rows) {
    const { files, layout, placeholders } = style;
    const { compile, dialect } = scratch.runtime;
    const scripts = [];
    const all = derived.flatMap((down) => down?.notes ?? []);
    const namedInNotes = derived.flatMap((down) => down?.namedInNotes ?? []);
    const notes = rows ? withRowNotes({ notes: all, namedInNotes }, rows) : all;
    const steps = migration.steps.map((step, at) => {
        const down = derived[at];
        if (!down)
            return step;
        const own = [
            ...down.notes,
            ...notesOnTarget(down.statements, scratch.onlyOnTarget),
            ...(derived.findLast(Boolean) === down ? notes.filter((note) => !all.includes(note)) : []),
        ];
        const usual = (0,down_files/* downPath */._v)(files, layout, step, style.steps);
        // The down is proved only for this dialect, so it must not go into a file that other dialects share.
        const isShared = style.variants?.isShared(usual) && usual !== files.pathOf(step.up.file);
        const file = files.label((isShared && style.variants?.ownPath(usual)) || usual);
        const ran = down.statements.map((sql) => scratch.withPlaceholders(sql) + dialect.terminator);
        const statements = ran.map((sql) => placeholders.restore(layout.downs?.statement?.(sql) ?? sql, migration));
        const noTransaction = !compile({ file, line: 1, text: ran.join('\n') }).atomic;
        const header = commentOf(own.map((note) => placeholders.restoreInComment(scratch.withPlaceholders(note), migration)), statements.length === 0);
        scripts.push({ step: at, file, sql: (0,down_files/* downText */.oY)(layout, step, { header, statements, noTransaction }), noTransaction });
        const isBare = layout.downs?.followsUp === true && step.up.noTransaction;
        const text = (0,core_migration/* normalise */.j7)(placeholders.transform(statements.join('\n'), 'down', file));
        return { __proto__: Object.prototype, ...step, down: { file, line: 1, text, noTransaction: isBare } };
    });
    return { migration: { __proto__: Object.prototype, ...migration, steps, downsHash: (0,chain/* hashDowns */.Cr)(steps) }, scripts, notes, rows, fault: null };
}
function faultOnRows({ rows, rowFindings, lostRows }) {
    if (rows === 'fails')
        return rowFindings[0] ?? 'the rollback fails on rows';
    const own = lostRows.filter(({ by, allowed }) => by === 'down' && !allowed);
    return own.length > 0 ? (0,wording/* listOf */.c3)(own.map((loss) => (0,core_rows/* describeLoss */.$4)(loss, 'generated row'))) : null;
}
/**
 * Derives a migration's downs, and gives the best that hold on rows. The scratch must be in the state before the up,
 * and stays in it.
 */
async function draftDown(scratch, migration, before, style, isWanted) {
    try {
        const derived = await deriveSteps(scratch, migration, isWanted);
        const drafts = [];
        for (let choice = 0; derived.some(({ length }) => choice < length); choice++) {
            const chosen = derived.map((downs) => downs[choice] ?? downs.at(-1));
            const loses = chosen.find((down) => down?.loses)?.loses;
            if (loses) {
                drafts.push({ __proto__: Object.prototype, ...toDraft(scratch, migration, style, chosen), fault: loses });
                continue;
            }
            const rows = await (0,round_trip/* proveRows */.A)(scratch, toDraft(scratch, migration, style, chosen).migration, before, true);
            const draft = { __proto__: Object.prototype, ...toDraft(scratch, migration, style, chosen, rows), fault: faultOnRows(rows) };
            if (draft.fault === null)
                return draft;
            drafts.push(draft);
        }
        return drafts[0];
    }
    catch (error) {
        const isOwn = error instanceof dialects_downs/* NotDerived */.l || (error instanceof errors/* SmtError */.Nl && error.problem.code === 'bad-script');
        if (!isOwn)
            throw error;
        return { migration, scripts: [], notes: [], rows: undefined, fault: error.message };
    }
}
/** Proves a draft on the schema, once its up has run. */
async function proveDraft(scratch, draft, before, after) {
    if (draft.fault !== null)
        return { draft };
    const ups = (0,core_migration/* upsOf */.i6)(draft.migration.steps);
    for (const [operation, reason] of scratch.session.unproved ?? []) {
        if (!(0,operations/* isScriptOperation */.hz)(operation) || !ups.includes(operation.script))
            continue;
        const place = (0,errors/* formatLine */.IL)((0,excerpt/* locate */.x5)(operation.script, operation.statement.offset));
        return { draft: { __proto__: Object.prototype, ...draft, fault: `${place} did not run as it would on a target: ${reason}` } };
    }
    const { proof, needsRebuild } = await (0,downs/* proveDown */.Dp)(scratch, draft.migration, before, after);
    const isGood = proof.down === 'restores' || proof.down === 'cosmetic';
    return {
        draft: isGood ? draft : { __proto__: Object.prototype, ...draft, fault: `the derived down is not right: ${(0,wording/* listOf */.c3)(proof.findings, 3)}` },
        needsRebuild,
    };
}


/***/ }),

/***/ 55566:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ applyAndDraft),
  V: () => (/* binding */ styleOf)
});

// EXTERNAL MODULE: ./build/js/rehearsal/downs.js + 1 modules
var downs = __webpack_require__(36421);
// EXTERNAL MODULE: ./build/js/rehearsal/rows/round-trip.js + 3 modules
var round_trip = __webpack_require__(45729);
// EXTERNAL MODULE: ./build/js/rehearsal/write-down/draft.js + 1 modules
var write_down_draft = __webpack_require__(17461);
// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __webpack_require__(21348);
// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __webpack_require__(49381);
// EXTERNAL MODULE: ./build/js/dialects/downs.js
var dialects_downs = __webpack_require__(45713);
// EXTERNAL MODULE: ./build/js/project/transformations.js
var transformations = __webpack_require__(51470);
;// CONCATENATED MODULE: ./build/js/rehearsal/write-down/placeholders.js




const sourceOf = ({ steps, sources = steps }) => (0,migration/* upsOf */.i6)(sources)
    .map(({ text }) => text)
    .join('\n');
/** The server folds names to lower case. A number matches only as a whole word. */
function patternOf(value) {
    const { source } = (0,secrets/* anyOf */.EB)([value, value.toLowerCase()]);
    return new RegExp(/^[\d.]+$/.test(value) ? `(?<![\\w.])(?:${source})(?![\\w.])` : source, 'g');
}
/** The catalog has the values of one environment, and a down must work in all of them. */
class PlaceholderRestorer {
    transform;
    history;
    #keys;
    #hasModules;
    constructor({ settings }, transform, history) {
        this.transform = transform;
        this.history = history;
        this.#keys = Object.keys({ __proto__: Object.prototype, ...(0,transformations/* replacementsOf */.P)(settings), ...settings.ups.replace });
        this.#hasModules = [settings.transform, settings.ups.transform].some((modules) => modules?.length);
    }
    /** A comment may keep a value whose placeholder is in doubt. */
    restoreInComment(text, migration) {
        try {
            return this.restore(text, migration);
        }
        catch (error) {
            if (error instanceof dialects_downs/* NotDerived */.l)
                return text;
            throw error;
        }
    }
    /** Puts each placeholder back where its value is, or throws if the value may be there for another reason. */
    restore(sql, migration) {
        const own = sourceOf(migration);
        const file = migration.steps[0]?.up.file ?? '';
        if (this.#hasModules && this.transform(own, 'up', file) !== own)
            throw new dialects_downs/* NotDerived */.l('a `transform` module changes its up, and smt cannot reverse that in the down');
        if (this.#keys.length === 0)
            return sql;
        const at = this.history.findIndex(({ name }) => name === migration.name);
        const sources = this.history
            .slice(0, at + 1)
            .map(sourceOf)
            .join('\n');
        const withoutKeys = (text) => text.replace((0,secrets/* anyOf */.EB)(this.#keys), ' ');
        const values = new Map();
        for (const key of this.#keys.filter((each) => sources.includes(each))) {
            const value = this.transform(key, 'up', file);
            const isIn = (text) => value !== '' && patternOf(value).test(text);
            const isWritten = (source) => isIn(withoutKeys(source).toLowerCase());
            const choose = 'Choose an environment in which it has a value that occurs nowhere else';
            if (own.includes(key) && /^("?public"?\.?)?$/i.test(value) && sql !== '')
                throw new dialects_downs/* NotDerived */.l(`the value of ${key} does not appear in the schema. ${choose}`);
            if (value === key || !isIn(sql) || (!own.includes(key) && isWritten(own)))
                continue;
            if (isWritten(sources) || values.has(value) || this.transform(key, 'down', file) !== value)
                throw new dialects_downs/* NotDerived */.l(`smt cannot tell where ${key} belongs in the down. ${choose}`);
            values.set(value, key).set(value.toLowerCase(), key);
        }
        if (values.size === 0)
            return sql;
        const longestFirst = [...values.keys()].sort((a, b) => b.length - a.length);
        const pattern = new RegExp(longestFirst.map((value) => patternOf(value).source).join('|'), 'g');
        return sql.replace(pattern, (value) => values.get(value) ?? value);
    }
}

;// CONCATENATED MODULE: ./build/js/rehearsal/write-down/sequence.js




async function styleOf({ project, repository }, { layout, migrations }) {
    return {
        files: project.files,
        layout,
        variants: repository.variants,
        placeholders: new PlaceholderRestorer(project, await repository.transformation(), migrations),
        steps: migrations.flatMap(({ steps }) => steps),
    };
}
/** Applies migrations one after the other, and derives and proves the downs that were requested. An up's failure ends it. */
async function applyAndDraft(scratch, { reset, migrations, requests, style, onDraft }) {
    const up = (0,downs/* runUpOn */.qP)(scratch);
    const last = migrations.findLastIndex(({ name }) => requests.has(name));
    let known;
    for (const [index, migration] of migrations.slice(0, last + 1).entries()) {
        const request = requests.get(migration.name);
        if (!request) {
            const problem = await up(migration);
            if (problem)
                return problem;
            known = undefined;
            continue;
        }
        const before = known ?? (await scratch.session.readSchema());
        const ownRows = request.onlyIfWrong ? await (0,round_trip/* proveRows */.A)(scratch, migration, before, true) : undefined;
        const draft = await (0,write_down_draft/* draftDown */.kL)(scratch, migration, before, style, request.steps);
        const problem = await up(migration);
        if (problem)
            return problem;
        const after = (known = await scratch.session.readSchema());
        const rebuild = () => reset().then(() => scratch.replay(migrations.slice(0, index + 1)));
        if (ownRows) {
            const own = await (0,downs/* proveDown */.Dp)(scratch, migration, before, after);
            if (await own.needsRebuild?.())
                await rebuild();
            if (!(0,write_down_draft/* isWrong */.cG)((0,downs/* withRowsProof */.GL)(own.proof, ownRows)))
                continue;
        }
        const proved = await (0,write_down_draft/* proveDraft */.GY)(scratch, draft, before, after);
        if (!onDraft(proved.draft))
            break;
        if (index < last && (await proved.needsRebuild?.()))
            await rebuild();
    }
    return null;
}


/***/ })

};
;