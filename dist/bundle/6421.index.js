"use strict";
exports.id = 6421;
exports.ids = [6421];
exports.modules = {

/***/ 16379:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ describeLoss),
/* harmony export */   Ux: () => (/* binding */ listColumns),
/* harmony export */   Xi: () => (/* binding */ untested)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77852);

function untested(reason) {
    return { rows: 'untested', rowSource: null, rowFindings: [reason], lostRows: [], laterRows: [] };
}
function listColumns({ table, columns }) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(columns.map((column) => `${table}.${column}`));
}
/** `noun` is what a counted row is called. */
function describeLoss(loss, noun = 'row') {
    const { table, kind, by } = loss;
    const rows = loss.rows === null ? 'rows' : (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(loss.rows, noun);
    if (kind === 'added')
        return `the rollback leaves ${rows} in ${table} that ${loss.rows === 1 ? 'was' : 'were'} not there before`;
    const what = kind === 'removed' ? `${rows} of ${table}` : `${listColumns(loss)} in ${rows}`;
    return by === 'down' ? `the rollback loses ${what}` : `the rollback does not restore ${what}`;
}


/***/ }),

/***/ 6179:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ RowsUntested)
/* harmony export */ });
/** Scripts cannot be tried on rows. The message is a clause that says why. */
class RowsUntested extends Error {
}


/***/ }),

/***/ 36421:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q6: () => (/* binding */ applyAndProve),
  DP: () => (/* binding */ describeMoveFailure),
  il: () => (/* binding */ isProvedWithoutTrace),
  Dp: () => (/* binding */ proveDown),
  qP: () => (/* binding */ runUpOn),
  GL: () => (/* binding */ withRowsProof)
});

// EXTERNAL MODULE: ./build/js/core/ledger.js
var ledger = __webpack_require__(487);
// EXTERNAL MODULE: ./build/js/core/move.js
var move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/schedule.js
var schedule = __webpack_require__(16439);
// EXTERNAL MODULE: ./build/js/core/schema/describe.js
var schema_describe = __webpack_require__(46469);
// EXTERNAL MODULE: ./build/js/core/schema/diff.js
var diff = __webpack_require__(44331);
// EXTERNAL MODULE: ./build/js/engine/failure.js
var failure = __webpack_require__(33015);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/rehearsal/hazards.js
var hazards = __webpack_require__(81719);
// EXTERNAL MODULE: ./build/js/rehearsal/observations.js
var observations = __webpack_require__(7647);
;// CONCATENATED MODULE: ./build/js/rehearsal/down-hazards.js




/** Many downs have only such statements, and not observing them keeps `verify` fast. */
const LOCKS_NO_TABLE = /^(CREATE\s+(OR\s+REPLACE\s+)?(FUNCTION|PROCEDURE)|COMMENT|SET|DROP\s+(FUNCTION|PROCEDURE|TYPE|VIEW)(?![^]*\bCASCADE\b))\b/i;
/** Observes one run of a down, which must be the first work of its transaction that takes a blocking lock. */
class DownObserver {
    scratch;
    moves;
    before;
    after;
    #seen = new observations/* Observations */.k();
    /** `before` and `after` are the schemas around the up. */
    constructor(scratch, moves, before, after) {
        this.scratch = scratch;
        this.moves = moves;
        this.before = before;
        this.after = after;
    }
    /** The tables that are older than the up. If it renames one, any name may be an old table's. */
    get #olderTables() {
        const renames = this.moves.up.parts.some(({ program }) => /\b(RENAME\s+TO|SET\s+SCHEMA)\b/i.test(program.script.text));
        const tables = [...this.after.objects].filter(([key, object]) => (0,model/* isRelation */.LL)(object) && (renames || this.before.objects.has(key)));
        return (0,model/* schemaOf */.pP)(this.after.version, new Map(tables).values());
    }
    async during(run) {
        const statements = this.moves.down.parts.flatMap(({ program }) => program.statements);
        if (statements.every(({ text }) => LOCKS_NO_TABLE.test(text)))
            return run();
        const watch = await this.scratch.session.watch?.(this.#olderTables, this.#seen.add);
        const failure = await run();
        try {
            await watch?.stop();
        }
        catch (error) {
            // Nothing can be read in a transaction that has failed.
            if (!failure || !(error instanceof dialect/* OperationError */.O))
                throw error;
        }
        return failure;
    }
    /** Taking back a new table, column or name is what a down is for. */
    #isExpected({ rule, table, subject }) {
        if (rule === 'drop-column')
            return !this.before.objects.has(`column ${table}.${subject}`);
        return rule === 'rename' || (rule === 'drop-table' && !this.before.objects.has(`table ${table}`));
    }
    async risks() {
        const { runtime, session } = this.scratch;
        const moves = [this.moves.down];
        const all = session.watch ? this.#seen.findings : await (0,hazards/* readFindings */.RJ)(runtime.dialectOf, moves);
        const findings = new Map([...all].map(([key, found]) => [key, found.filter((one) => !this.#isExpected(one))]));
        const sizes = await this.scratch.targetSizes([...findings.values()].flat().map(({ table }) => table));
        return { hazards: (0,hazards/* toHazards */.$3)(runtime.dialectOf, moves, findings, sizes), locks: this.#seen.locks };
    }
}

// EXTERNAL MODULE: ./build/js/rehearsal/rows/round-trip.js + 3 modules
var round_trip = __webpack_require__(45729);
;// CONCATENATED MODULE: ./build/js/rehearsal/downs.js









/** A down that fails on empty tables keeps no row, whatever it touches. */
function withRowsProof(proof, rows) {
    const fails = proof.down === 'fails' && rows.rows === 'kept';
    const { rowSource, rowFindings, lostRows, laterRows } = rows;
    const own = { rows: rows.rows, rowSource, rowFindings, lostRows, laterRows };
    return { __proto__: Object.prototype, ...proof, ...own, ...(fails && { rows: 'fails', rowFindings: ['the rollback fails'] }) };
}
function describeMoveFailure({ server, problem }) {
    return server ? (0,failure/* messageWithCode */.pQ)(server) : problem.message;
}
function allChanges(before, after) {
    return [...(0,diff/* withoutImplied */.ZA)((0,diff/* diffSchemas */.e7)(before, after)), ...(0,diff/* reorderedTables */.EJ)(before, after)];
}
function toProof({ runtime }, { name, steps }, { downFailure, changes, redoFailure }, losses) {
    const script = steps.at(-1)?.down;
    const location = { file: script?.file ?? '', line: script?.line };
    if (downFailure) {
        const { detail, location: failedAt = location } = downFailure.problem;
        return {
            name,
            down: 'fails',
            findings: [`down fails: ${describeMoveFailure(downFailure)}`],
            location: failedAt,
            detail,
            ...(downFailure.server?.advice && { advice: downFailure.server.advice }),
            losses,
        };
    }
    const describe = (change) => (0,schema_describe/* describeLeftover */.tL)(change, runtime.dialect.defaultSchema);
    const real = changes.filter((change) => !(0,diff/* isCosmetic */.WZ)(change)).map(describe);
    const redo = redoFailure ? [`the up does not run again after the down: ${describeMoveFailure(redoFailure)}`] : [];
    if (real.length + redo.length > 0)
        return { name, down: 'differs', findings: [...real, ...redo], location, losses };
    const findings = changes.map(describe);
    return { name, down: findings.length > 0 ? 'cosmetic' : 'restores', findings, location, losses };
}
/** Whether `proveDown` leaves the scratch database as it was, except for its sequences. */
function isProvedWithoutTrace({ runtime: { compile } }, migration) {
    if (migration.steps.some(({ down }) => down === null))
        return true;
    const moves = [(0,move/* moveDown */.oJ)((0,ledger/* asStored */.w)(migration), compile), (0,move/* moveUp */.BO)({ __proto__: Object.prototype, ...migration, tests: [] }, compile)];
    return (0,schedule/* isAllOrNothing */.K5)((0,schedule/* schedule */._)(moves, 'auto'));
}
/**
 * Proves the down of the migration that the scratch ran last: down, compare with the schema before, up again.
 * If possible, this runs in a transaction that is rolled back, so that a bad down changes nothing. Otherwise
 * the result says whether the scratch database must be rebuilt before it is used again.
 */
async function proveDown(scratch, migration, before, after) {
    const { compile } = scratch.runtime;
    const lacking = migration.steps.find(({ down }) => down === null)?.up;
    if (lacking) {
        const proof = {
            name: migration.name,
            down: 'missing',
            findings: ['there is no down-script'],
            losses: [],
            hazards: [],
            locks: [],
            location: { file: lacking.file, line: lacking.line },
        };
        return { proof };
    }
    const down = (0,move/* moveDown */.oJ)((0,ledger/* asStored */.w)(migration), compile);
    const broken = (0,move/* problemOfMove */.Er)(down);
    if (broken)
        return {
            proof: {
                __proto__: Object.prototype, ...toProof(scratch, migration, { downFailure: { move: down, problem: broken }, changes: [], redoFailure: null }, []),
                hazards: [],
                locks: [],
            },
        };
    const up = (0,move/* moveUp */.BO)({ __proto__: Object.prototype, ...migration, tests: [] }, compile);
    const losses = await (0,hazards/* olderDataLost */.jE)(scratch.runtime.dialectOf, up, down, before, scratch.session.schemas?.searchPath.schema);
    const observer = new DownObserver(scratch, { up, down }, before, after);
    const roundTrip = async (run) => {
        const downFailure = await observer.during(() => run(down));
        if (downFailure)
            return { downFailure, changes: [], redoFailure: null };
        return { downFailure, changes: allChanges(before, await scratch.session.readSchema()), redoFailure: await run(up) };
    };
    if (isProvedWithoutTrace(scratch, migration))
        return {
            proof: {
                __proto__: Object.prototype, ...toProof(scratch, migration, await scratch.executor.tryOut([down, up], roundTrip), losses),
                ...(await observer.risks()),
            },
        };
    const trip = await roundTrip((move) => scratch.run([move]));
    const failed = trip.downFailure !== null || trip.redoFailure !== null;
    const needsRebuild = async () => failed || allChanges(after, await scratch.session.readSchema()).length > 0;
    return { proof: { __proto__: Object.prototype, ...toProof(scratch, migration, trip, losses), ...(await observer.risks()) }, needsRebuild };
}
/** Applies migrations one after the other, and proves the down of each. */
async function applyAndProve(scratch, { reset, migrations, up, after, proves, onProof, keep, quick, start }) {
    let known;
    const statements = [];
    for (const [index, migration] of migrations.entries()) {
        const proving = migration.steps.length > 0 && (proves?.(migration) ?? true);
        const before = proving ? (known ?? (await scratch.session.readSchema())) : undefined;
        const rows = before && (await (0,round_trip/* proveRows */.A)(scratch, migration, before, quick, start && { start, statements }));
        if (start)
            statements.push(...(0,move/* moveUp */.BO)(migration, scratch.runtime.compile).parts.flatMap(({ program }) => program.statements));
        const problem = await up(migration);
        if (problem)
            return problem;
        const schema = before && (await scratch.session.readSchema());
        const proved = before && schema && (await proveDown(scratch, migration, before, schema));
        if (proved && rows)
            onProof(withRowsProof(proved.proof, rows));
        if (!(await proved?.needsRebuild?.()))
            await after?.(migration);
        else if (keep || index < migrations.length - 1)
            await reset().then(() => scratch.replay(migrations.slice(0, index + 1)));
        known = after ? undefined : schema;
    }
    return null;
}
/** An `up` for migrations that are not yet known to work. */
function runUpOn(scratch) {
    return async (migration) => (await scratch.run([(0,move/* moveUp */.BO)(migration, scratch.runtime.compile)]))?.problem ?? null;
}


/***/ }),

/***/ 81719:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ toHazards),
/* harmony export */   H2: () => (/* binding */ distinctFindings),
/* harmony export */   RJ: () => (/* binding */ readFindings),
/* harmony export */   jE: () => (/* binding */ olderDataLost)
/* harmony export */ });
/* harmony import */ var _core_directives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63844);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84349);
/* harmony import */ var _core_hazard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22194);
/* harmony import */ var _core_table_size_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78680);




const CREATES_TABLE = /^CREATE\s+(?:\w+\s+){0,2}?TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?([^\s(]+)/i;
function bare(table) {
    return table
        .replaceAll('"', '')
        .toLowerCase()
        .replace(/^public\./, '');
}
/** The data loss that a plan's text shows, except in tables that it creates. It needs no rehearsal. */
async function readFindings(dialectOf, moves) {
    const findings = new Map();
    const created = new Set();
    for (const { program, done } of moves.flatMap(({ parts }) => parts)) {
        for (const statement of program.statements.slice(done)) {
            const losses = (await dialectOf(program.script.database).readLosses(statement)).filter(({ table }) => !created.has(bare(table)));
            if (losses.length > 0)
                findings.set(statement, losses);
            const table = CREATES_TABLE.exec(statement.text)?.[1];
            if (table !== undefined)
                created.add(bare(table));
        }
    }
    return findings;
}
/** What a down drops or empties that was there before its up, and that the up did not replace. */
async function olderDataLost(dialectOf, up, down, before, schema) {
    // After a rename, the old name may belong to a new object.
    if (up.parts.some(({ program }) => /\bRENAME\b/i.test(program.script.text)))
        return [];
    const keyOf = ({ rule, table, subject }) => rule === 'drop-column' ? `column ${table}.${subject}` : `table ${table}`;
    const lossesOf = async (move) => {
        const found = await readFindings(dialectOf, [move]);
        return [...found.values()].flat().filter(({ rule }) => rule !== 'update-without-where');
    };
    const replaced = new Set((await lossesOf(up)).map(keyOf));
    const prefixes = ['', ...(schema === undefined ? [] : [`${schema}.`, `"${schema}".`])];
    const wasThere = (loss) => prefixes.some((prefix) => before.objects.has(keyOf({ __proto__: Object.prototype, ...loss, table: prefix + loss.table })));
    const lost = (await lossesOf(down)).filter((loss) => wasThere(loss) && !replaced.has(keyOf(loss)));
    const acknowledged = down.parts.flatMap(({ program: { script } }) => (0,_core_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .allowedRules */ .Gf)(script, { offset: 0, text: script.text }, undefined));
    return lost
        .filter(({ rule }) => !acknowledged.includes(rule))
        .map((loss) => `down ${(0,_core_hazard_js__WEBPACK_IMPORTED_MODULE_2__/* .explainFinding */ .v)(loss, undefined).message}, which the up did not make`);
}
/** Each partition gives its table's finding again, and an index has another name in each. */
function distinctFindings(findings) {
    const keys = findings.map((finding) => /index|unique/.test(finding.rule) ? `${finding.rule} ${finding.table}` : (0,_core_hazard_js__WEBPACK_IMPORTED_MODULE_2__/* .explainFinding */ .v)(finding, undefined).message);
    return findings.filter((_, index) => keys.indexOf(keys[index] ?? '') === index);
}
/** Adds a message and a location to each finding, in the plan's order. */
function toHazards(dialectOf, moves, findings, sizes) {
    return moves.flatMap(({ name: migration, direction, parts }) => parts.flatMap(({ program: { script, statements }, done }) => statements.flatMap((statement, index) => {
        const found = index < done ? undefined : findings.get(statement);
        if (!found?.length)
            return [];
        const allowed = (0,_core_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .allowedRules */ .Gf)(script, statement, statements[index - 1]);
        const location = (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(script, statement.offset);
        const relevant = found.filter(({ rule, table }) => rule !== 'backfill' || (0,_core_table_size_js__WEBPACK_IMPORTED_MODULE_3__/* .isLarge */ .sV)(sizes.get(table)));
        return distinctFindings(relevant).map((finding) => {
            const { rule, table } = finding;
            const size = sizes.get(table);
            const explained = (0,_core_hazard_js__WEBPACK_IMPORTED_MODULE_2__/* .explainFinding */ .v)(finding, size);
            return {
                rule,
                table,
                ...explained,
                advice: finding.advice ?? dialectOf(script.database).hazardAdvice?.[rule] ?? explained.advice,
                ...(finding.fix && { fix: finding.fix }),
                ...(size && { rows: size.rows, bytes: size.bytes }),
                ...(finding.failsIf && { failsIf: finding.failsIf }),
                migration,
                direction: direction === 'down' ? 'down' : 'up',
                location,
                allowed: allowed.includes(rule),
            };
        });
    })));
}


/***/ }),

/***/ 63391:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ mentions)
/* harmony export */ });
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77852);

const spaced = (text) => ` ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsIn */ .Hn)(text).join(' ')} `;
/** Whether a text has an object's name as a word, with or without its schema and arguments. */
function mentions(text, name) {
    const [last = name] = /("[^"]*"|[^.]*)$/.exec(name.replace(/\(.*/, '')) ?? [];
    return spaced(text).includes(spaced(last));
}


/***/ }),

/***/ 7647:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Observations)
/* harmony export */ });
/** Adds up what a scratch session reports of each statement. */
class Observations {
    findings = new Map();
    #locks = new Map();
    add = ({ operation: { statement }, findings, locks }) => {
        this.findings.set(statement, [...(this.findings.get(statement) ?? []), ...findings]);
        for (const { table, blocks, brief = findings.length === 0 } of locks) {
            const earlier = this.#locks.get(table);
            this.#locks.set(table, {
                table,
                blocks: earlier?.blocks === 'reads and writes' ? earlier.blocks : blocks,
                brief: brief && earlier?.brief !== false,
            });
        }
    };
    /** For each table, its strongest lock. */
    get locks() {
        return [...this.#locks.values()];
    }
}


/***/ }),

/***/ 95207:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ overlaps),
/* harmony export */   l: () => (/* binding */ attribute)
/* harmony export */ });
/* harmony import */ var _core_directives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63844);
/* harmony import */ var _core_hazard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22194);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63391);



const ACKNOWLEDGE_LOSS = [
    'rows-lost',
    ..._core_hazard_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y.filter((rule) => (0,_core_hazard_js__WEBPACK_IMPORTED_MODULE_1__/* .explainFinding */ .v)({ rule, table: '' }, undefined).losesData),
];
/** Whether a statement that may have caused the difference acknowledges a loss. */
function isAllowed({ table, columns: [column] }, { moves, effects }) {
    return moves
        .flatMap(({ parts }) => parts)
        .some(({ program: { script, statements } }) => statements.some((statement, index) => {
        const rules = (0,_core_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .allowedRules */ .Gf)(script, statement, statements[index - 1]).filter((rule) => ACKNOWLEDGE_LOSS.includes(rule));
        if (rules.length === 0)
            return false;
        const { text } = statement;
        const isOfColumns = rules.every((rule) => rule === 'drop-column' || rule === 'narrow-type');
        if (isOfColumns)
            return column !== undefined && (0,_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .mentions */ .w)(text, table) && (0,_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .mentions */ .w)(text, column);
        return ((0,_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .mentions */ .w)(text, table) || /\bCASCADE\b/i.test(text) || effects.get(statement)?.written.includes(table) === true);
    }));
}
/** Whether two differences are about the same rows or values. */
function overlaps(one, other) {
    if (one.table !== other.table)
        return false;
    return one.kind === other.kind && one.columns.join() === other.columns.join();
}
/** A loss is the up's if the data was gone or changed before the down ran. Columns with the same fate are joined. */
function attribute(differences, afterUp, up, down) {
    const losses = new Map();
    for (const difference of differences) {
        const byUp = afterUp.some((other) => (overlaps(difference, other) && (other.kind === 'changed' || (other.rows ?? 0) >= (difference.rows ?? 0))) ||
            (other.table === difference.table && other.kind === 'removed' && difference.kind === 'changed'));
        const allowed = isAllowed(difference, down) || (byUp && isAllowed(difference, up));
        const loss = { __proto__: Object.prototype, ...difference, by: byUp ? 'up' : 'down', allowed };
        const key = JSON.stringify({ __proto__: Object.prototype, ...loss, columns: [] });
        losses.set(key, { __proto__: Object.prototype, ...loss, columns: [...(losses.get(key)?.columns ?? []), ...loss.columns] });
    }
    return [...losses.values()];
}


/***/ }),

/***/ 45729:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ RoundTrip),
  A: () => (/* binding */ proveRows)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/ledger.js
var ledger = __webpack_require__(487);
// EXTERNAL MODULE: ./build/js/core/move.js
var move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/rows.js
var core_rows = __webpack_require__(16379);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/rows.js
var dialects_rows = __webpack_require__(6179);
// EXTERNAL MODULE: ./build/js/engine/operations.js
var operations = __webpack_require__(87947);
// EXTERNAL MODULE: ./build/js/engine/failure.js
var engine_failure = __webpack_require__(33015);
// EXTERNAL MODULE: ./build/js/rehearsal/mentions.js
var mentions = __webpack_require__(63391);
;// CONCATENATED MODULE: ./build/js/rehearsal/rows/backups.js

const NAME = String.raw `((?:"[^"]+"|[\w$]+|\.)+)`;
const CREATES_FROM_QUERY = new RegExp(String.raw `^(?:CREATE\s+(?:UNLOGGED\s+)?TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?${NAME}\s*(?:\([^()]*\)\s*)?AS\b|SELECT\b[^]*?\bINTO\s+(?:TABLE\s+)?${NAME})`, 'i');
const GETS_OLD_ROWS = /\b(SELECT|RENAME\s+TO|SET\s+SCHEMA|AS\s+TABLE)\b/i;
const GETS_KEY = /\b(PRIMARY\s+KEY|UNIQUE|REFERENCES|RENAME\s+TO)\b/i;
const BACKUP_WORD = /(^|[^a-z])(backups?|bak|bkp|old|orig|legacy|deprecated|saved|undo|rollback|tmp|temp)([^a-z]|$)/i;
/**
 * Whether the up makes this table only to keep old rows for its down: it is named so and takes old rows, or it is made
 * from a query and gets no key. No application writes to it.
 */
function isBackup(table, up, before) {
    if (before.objects.has(`table ${table}`))
        return false;
    const about = up.map(({ text }) => text).filter((text) => (0,mentions/* mentions */.w)(text, table));
    if (BACKUP_WORD.test(table))
        return about.some((text) => GETS_OLD_ROWS.test(text));
    const creates = (text) => (0,mentions/* mentions */.w)(CREATES_FROM_QUERY.exec(text)?.slice(1).join('') ?? '', table);
    return about.some(creates) && !about.some((text) => GETS_KEY.test(text));
}
/** A filler that leaves these tables with the rows that they have. */
async function withoutRowsIn(tables, rows, filler) {
    const own = new Map();
    for (const table of tables)
        own.set(table, new Set(await rows.rowIds(table)));
    // A row of another table may bring rows in these with it, so they are taken out afterwards.
    const thenRemove = async (adding) => {
        const result = await adding;
        for (const [table, ids] of own)
            await rows.remove(table, (await rows.rowIds(table)).filter((id) => !ids.has(id)));
        return result;
    };
    return {
        tables: filler.tables.filter((table) => !own.has(table)),
        sets: filler.sets.filter(({ condition }) => !own.has(condition.table)),
        rareSets: filler.rareSets.filter(({ condition }) => !own.has(condition.table)),
        untried: filler.untried,
        backfilled: filler.backfilled,
        addPlain: () => thenRemove(filler.addPlain()),
        add: (sets) => thenRemove(filler.add(sets)),
        tryInsert: () => filler.tryInsert(),
    };
}

// EXTERNAL MODULE: ./build/js/rehearsal/rows/losses.js
var losses = __webpack_require__(95207);
;// CONCATENATED MODULE: ./build/js/rehearsal/rows/pending-additions.js

const MAY_CARRY_DATA = /\b((?<!\bON\s+)UPDATE|INSERT|MERGE|COPY|SELECT|RENAME|ATTACH|INHERITS?|PARTITION|FUNCTION|PROCEDURE|DO|SET\s+SCHEMA|AS\s+TABLE)\b/i;
/**
 * Whether a difference is in a table or a column that an earlier pending migration adds and puts no data in. Only
 * generated rows have values there, so a backfill overwrites nothing. Rows that are left over are still a difference.
 */
function isInPendingAddition({ table, columns, kind }, earlier) {
    if (!earlier || kind === 'added')
        return false;
    const { start, statements } = earlier;
    const isOnlyAdded = (name, adds) => {
        const about = statements.map(({ text }) => text).filter((text) => (0,mentions/* mentions */.w)(text, name));
        return (about.some((text) => adds.test(text) && (0,mentions/* mentions */.w)(text, table)) && !about.some((text) => MAY_CARRY_DATA.test(text)));
    };
    if (!start.objects.has(`table ${table}`) && !start.objects.has(`sequence ${table}`))
        return isOnlyAdded(table, /^CREATE\s+(\w+\s+)?(TABLE|SEQUENCE)\b/i);
    const isNew = (column) => !start.objects.has(`column ${table}.${column}`) && isOnlyAdded(column, /^ALTER\s+TABLE\b[^]*\bADD\b/i);
    return columns.length > 0 && columns.every(isNew);
}

// EXTERNAL MODULE: ./build/js/rehearsal/rows/trial.js
var rows_trial = __webpack_require__(6970);
;// CONCATENATED MODULE: ./build/js/rehearsal/rows/later.js






const AFTERWARDS = 'rows written after the up';
function laterFinding(effect, finding) {
    return { effect, finding, message: `the rollback ${finding}` };
}
function describeChange(difference, set) {
    const what = difference.kind === 'changed' ? `changes ${(0,core_rows/* listColumns */.Ux)(difference)}` : `deletes rows of ${difference.table}`;
    if (set)
        return `${what} once ${set.once}`;
    return `${what} ${difference.kind === 'changed' ? `in ${AFTERWARDS}` : 'that are written after the up'}`;
}
/** After the up has run: adds rows that only the new schema allows, and runs the down. */
async function tryLaterRows(rows, trial) {
    const { up, down, tables, old, lost, before, earlier } = trial;
    const all = await (0,rows_trial/* planFillFor */.g0)(rows, tables, [...up, ...down]);
    const backups = all.tables.filter((table) => isBackup(table, (0,rows_trial/* statementsOf */.GX)(up), before));
    const filler = await withoutRowsIn(backups, rows, all);
    await filler.addPlain();
    const known = new Set(old.map(({ key }) => key));
    const later = { findings: [], effects: [] };
    const runDown = (sets) => rows.attempt(async () => {
        await filler.add(sets);
        const snapshot = await rows.snapshot(filler.tables);
        const run = await rows.run(down, true);
        if (run.failure)
            return { __proto__: Object.prototype, ...run, changes: [] };
        later.effects.push(run.effects);
        const changes = (await snapshot.differences({ followRenames: true, ignoreDropped: true })).filter((change) => change.kind !== 'added' &&
            !isInPendingAddition(change, earlier) &&
            !lost.some((other) => (0,losses/* overlaps */.$)(change, other)));
        if (changes.length === 0)
            return { __proto__: Object.prototype, ...run, changes };
        // A value may only be written differently in the old schema. Then the up gives it back.
        const again = (await rows.run(up)).failure ? changes : await snapshot.differences();
        return { __proto__: Object.prototype, ...run, changes: changes.filter((change) => again.some((other) => (0,losses/* overlaps */.$)(change, other))) };
    });
    let sets = filler.sets.filter(({ key, isOnlyOld }) => !known.has(key) && !isOnlyOld);
    let run = await runDown(sets);
    if (!run.failure && run.changes.length === 0)
        return later;
    const plain = await runDown([]);
    if (plain.failure?.hasIllegalRows)
        return later;
    if (plain.failure) {
        const { error } = plain.failure;
        const finding = laterFinding('fails', `fails on ${AFTERWARDS}: ${error.message}`);
        return { __proto__: Object.prototype, ...later, findings: [{ __proto__: Object.prototype, ...finding, location: (0,engine_failure/* locateError */.HY)(error).location }] };
    }
    const failing = [];
    if (run.failure) {
        const bisection = await (0,rows_trial/* bisectSets */.eV)(rows, filler, sets, down);
        for (const { set, failure } of (0,rows_trial/* causesOf */.cZ)(bisection)) {
            if (failure.hasIllegalRows)
                continue;
            const { location } = (0,engine_failure/* locateError */.HY)(failure.error);
            failing.push(set);
            later.findings.push({ __proto__: Object.prototype, ...laterFinding('fails', `fails once ${set.once}`), location });
        }
        run = await runDown((sets = bisection.accepted));
    }
    for (const change of run.changes) {
        const has = ({ changes }) => changes.some((other) => (0,losses/* overlaps */.$)(change, other));
        const isAbout = ({ condition: { table, columns } }) => table === change.table && change.columns.every((column) => columns.includes(column));
        let cause;
        for (const set of has(plain) && change.kind !== 'changed' ? [] : sets.filter(isAbout).slice(0, 8)) {
            const own = await runDown([set]);
            const rowsOf = ({ changes }) => changes.find((other) => (0,losses/* overlaps */.$)(change, other))?.rows ?? 0;
            if (rowsOf(own) <= rowsOf(plain))
                continue;
            cause = set;
            break;
        }
        // That the rollback fails on a long value says enough.
        if (cause?.isPadded && failing.some(isAbout))
            continue;
        later.findings.push(laterFinding('changes', describeChange(change, cause)));
    }
    return later;
}

;// CONCATENATED MODULE: ./build/js/rehearsal/rows/round-trip.js












/** A few generated rows all fit under such a limit. In a block of code, it is usually the size of a loop's batches. */
const LIMITS_ROWS = /^(INSERT|UPDATE|DELETE|WITH|CREATE\s+(UNLOGGED\s+)?TABLE)\b[^]*\b(LIMIT|FETCH\s+FIRST)\s+\d{2,}/i;
const NOTHING_TO_LOSE = { rows: 'kept', rowSource: null, rowFindings: [], lostRows: [], laterRows: [] };
class RoundTrip {
    scratch;
    rows;
    moves;
    before;
    earlier;
    /** Once it is proved: the statement of a down that failed, or else one that wrote to a table with a loss. */
    culprit;
    #up;
    #down;
    #both;
    /** Whether the up writes no value, and the down looks at none. Then the plain rows show all that there is to see. */
    #ignoresValues = false;
    constructor(scratch, rows, moves, before, earlier) {
        this.scratch = scratch;
        this.rows = rows;
        this.moves = moves;
        this.before = before;
        this.earlier = earlier;
        this.#up = (0,rows_trial/* operationsOf */.CF)(scratch, moves.ups);
        this.#down = (0,rows_trial/* operationsOf */.CF)(scratch, moves.downs);
        this.#both = [...this.#up, ...this.#down];
    }
    async prove(quick) {
        const { rows } = this;
        const [byUp = new Set(), byDown = new Set()] = await rows.usesOfValues((0,rows_trial/* statementsOf */.GX)(this.#up), (0,rows_trial/* statementsOf */.GX)(this.#down));
        this.#ignoresValues = !byUp.has('writes') && byDown.size === 0;
        const reach = await rows.reachOf([this.#up, this.#down], this.before);
        const isUntouched = quick && this.#ignoresValues && reach.leavesSameObjects;
        if (isUntouched || reach.tables.length + reach.views.length + reach.sequences.length === 0) {
            if (reach.failure && this.#isOfUp(reach.failure))
                return (0,core_rows/* untested */.Xi)(`the up fails: ${reach.failure.error.message}`);
            const leftOut = this.#leftOut();
            return leftOut.length > 0 ? { __proto__: Object.prototype, ...(0,core_rows/* untested */.Xi)(''), rowFindings: leftOut } : NOTHING_TO_LOSE;
        }
        const { trip, failures, doubts, sets } = await rows.attempt(() => this.#onOldRows(reach));
        const later = trip.failure || reach.failure || this.moves.ups.length > 1
            ? undefined
            : await rows.attempt(() => this.#onLaterRows(reach, sets, trip, byDown));
        this.culprit ??= (0,rows_trial/* statementsOf */.GX)(this.#down).find((statement) => trip.losses.some(({ table }) => trip.effects.get(statement)?.written.includes(table)));
        const effectsOf = (statement) => [trip.effects, ...(later?.effects ?? [])].flatMap((effects) => effects.get(statement) ?? []);
        const isUnmatched = (effects) => effects.length > 0 && !effects.some(({ matched }) => matched);
        const unmatched = this.#placesOf(({ statement }) => isUnmatched(effectsOf(statement)));
        const idle = this.#placesOf(({ statement }) => this.#changesNoValue(effectsOf(statement), byDown));
        const limited = this.#placesOf(({ statement }) => LIMITS_ROWS.test(statement.text));
        const dynamic = this.#placesOf(({ statement }) => reach.dynamic.has(statement));
        const unproved = [
            ...doubts,
            ...this.#leftOut(),
            ...(unmatched ? [`no generated row is written by ${unmatched}`] : []),
            ...(idle ? [`no generated value shows all that is changed by ${idle}`] : []),
            ...(limited ? [`the target may have more rows than the LIMIT of ${limited}`] : []),
            ...(dynamic ? [`what is destroyed by ${dynamic} depends on the rows`] : []),
        ];
        const [fails, losses] = [[...failures, ...trip.broken], trip.losses.map((loss) => (0,core_rows/* describeLoss */.$4)(loss))];
        const verdict = fails.length > 0 ? 'fails' : losses.length > 0 ? 'lost' : unproved.length > 0 ? 'untested' : 'kept';
        return {
            rows: verdict,
            rowSource: 'generated',
            rowFindings: verdict === 'untested' ? unproved : [...fails, ...losses],
            lostRows: trip.losses,
            laterRows: later?.findings ?? [],
        };
    }
    /**
     * Whether a statement left a column as it was in each of its runs. Then other values may show what these did not.
     * That does not matter for a new column that the down only drops.
     */
    #changesNoValue(effects, byDown) {
        const [first, ...others] = effects.filter(({ matched }) => matched);
        const mayComeBack = byDown.has('writes') || (0,rows_trial/* statementsOf */.GX)(this.#both).some(({ text }) => /\bRENAME\b/i.test(text));
        return (first?.unchanged ?? []).some(({ table, column }) => (mayComeBack || this.before.objects.has(column ? `column ${table}.${column}` : `table ${table}`)) &&
            !isInPendingAddition({ table, columns: column ? [column] : [], kind: 'changed' }, this.earlier) &&
            others.every(({ unchanged }) => unchanged.some((other) => other.table === table && other.column === column)));
    }
    #isOfUp({ operation }) {
        return this.#up.includes(operation);
    }
    #placesOf(test) {
        const found = this.#both.filter(operations/* isScriptOperation */.hz).filter(test);
        return (0,wording/* listOf */.c3)(found.map(({ script, statement }) => (0,errors/* formatLine */.IL)((0,excerpt/* locate */.x5)(script, statement.offset))), 3);
    }
    #leftOut() {
        const { unproved = new Map(), skipped } = this.scratch.session;
        const mayHoldRows = [...skipped].filter(({ sql }) => /\bDROP\s+OWNED\b/i.test(sql));
        const statements = new Set([...unproved.keys(), ...mayHoldRows].map(({ statement }) => statement));
        const places = this.#placesOf(({ statement }) => statements.has(statement));
        return places ? [`the scratch database could not run ${places} as the target would`] : [];
    }
    async #onOldRows(reach) {
        const { rows } = this;
        const { filler, unfilled } = await (0,rows_trial/* fillPlain */.wf)(rows, reach.tables, this.#both, reach.remade);
        const outcome = { failures: [], doubts: [...unfilled, ...filler.untried], sets: filler.sets };
        let sets = this.#ignoresValues ? [] : filler.sets;
        let trip = await this.#run(filler, sets, reach);
        if (trip.failure && this.#isOfUp(trip.failure)) {
            sets = await this.#keepAcceptedRows(filler, reach);
            trip = await this.#run(filler, sets, reach);
            if (trip.failure && this.#isOfUp(trip.failure))
                throw refusedByUp(trip.failure);
        }
        if (!trip.failure)
            return { __proto__: Object.prototype, ...outcome, trip };
        this.culprit = trip.failure.operation.statement;
        if (trip.failure.hasIllegalRows)
            throw new dialects_rows/* RowsUntested */.O(`a deferred trigger refuses the generated rows themselves: ${trip.failure.error.message}`);
        const plain = reach.failure ?? (await rows.attempt(() => rows.run(this.#both))).failure;
        if (plain && !this.#isOfUp(plain)) {
            const { text } = (0,rows_trial/* conditionOf */.rI)(plain, (0,rows_trial/* tableAtFault */.KT)(plain, reach, this.#both, this.before));
            const when = reach.failure ? '' : plain.failsFrom === undefined ? ' on generated rows' : ` if ${text}`;
            return { __proto__: Object.prototype, ...outcome, trip, failures: [`the rollback fails${when}: ${plain.error.message}`] };
        }
        const bisection = await (0,rows_trial/* bisectSets */.eV)(rows, filler, sets, this.#both);
        const failures = (0,rows_trial/* causesOf */.cZ)(bisection).map(({ set, failure }) => `the rollback fails if ${set.condition.text}: ${failure.error.message}`);
        if (failures.length === 0)
            failures.push(`the rollback fails on generated rows: ${trip.failure.error.message}`);
        return { __proto__: Object.prototype, ...outcome, trip: await this.#run(filler, bisection.accepted, reach), failures };
    }
    /** Gives the sets that the up accepts. If it refuses the plain rows, it leaves in the tables those rows that it accepts. */
    async #keepAcceptedRows(filler, reach) {
        const { rows } = this;
        const failureOfUp = (prepare) => rows.attempt(async () => {
            await prepare?.();
            return (await rows.run(this.#up)).failure;
        });
        const plain = await failureOfUp();
        if (!plain)
            return (0,rows_trial/* acceptedSets */.pQ)(rows, filler, filler.sets, this.#up);
        const table = (0,rows_trial/* tableAtFault */.KT)(plain, reach, this.#up, this.before);
        if (plain.failsFrom !== undefined)
            throw refusedByUp(plain);
        await filler.add(filler.sets.filter(({ condition }) => condition.table === table));
        const all = await rows.rowIds(table);
        const keepOnly = (ids) => rows.remove(table, all.filter((id) => !ids.includes(id)));
        const { accepted } = await (0,rows_trial/* bisect */.h1)(all, (ids) => failureOfUp(() => keepOnly(ids)));
        if (accepted.length === 0)
            throw refusedByUp(plain);
        await keepOnly(accepted);
        const others = filler.sets.filter(({ condition }) => condition.table !== table);
        return (await failureOfUp(() => filler.add(others))) ? (0,rows_trial/* acceptedSets */.pQ)(rows, filler, others, this.#up) : others;
    }
    #run(filler, sets, { tables, views, sequences }) {
        const { rows, moves } = this;
        const isSimple = this.#ignoresValues;
        const reach = { tables: isSimple ? tables : [...new Set([...tables, ...filler.tables])], views };
        return rows.attempt(async () => {
            await filler.add(sets);
            if (!isSimple)
                await rows.backdate(reach.tables);
            const inSequences = sequences.length > 0 ? await rows.useSequences(sequences) : undefined;
            const snapshot = await rows.snapshot(reach.tables);
            const compare = async (options) => [
                ...(await snapshot.differences(options)),
                ...((await inSequences?.(options)) ?? []),
            ];
            // What code does to a sequence is not undone, so that must be looked at first.
            const earlyFaults = isSimple ? undefined : await rows.faults(reach);
            const after = await rows.attempt(async () => {
                const up = await rows.run(this.#up, true);
                const down = up.failure ? up : await rows.run(this.#down, true);
                if (down.failure)
                    return down.failure;
                const differences = (await compare()).filter((one) => !isInPendingAddition(one, this.earlier));
                const faults = await rows.faults(reach);
                return { up, down, differences, faults, refused: await filler.tryInsert() };
            });
            if ('error' in after)
                return { failure: after, losses: [], broken: [], effects: new Map() };
            // These are seldom needed, so they are only found out now.
            const faultsBefore = earlyFaults ?? (after.faults.size > 0 ? await rows.faults(reach) : after.faults);
            const refusedBefore = after.refused.size > 0 ? await filler.tryInsert() : after.refused;
            const afterUp = after.differences.length === 0 ? [] : await rows.run(this.#up).then(() => compare({ followRenames: true }));
            const faults = [...after.faults].filter(([name]) => !faultsBefore.has(name));
            const inserts = [...after.refused].filter(([table]) => !refusedBefore.has(table) && !faults.some(([name]) => name === table));
            const broken = [
                ...faults.map(([, fault]) => fault),
                ...inserts.map(([table, error]) => `an INSERT into ${table} fails: ${error}`),
            ];
            return {
                failure: null,
                losses: (0,losses/* attribute */.l)(after.differences, afterUp, { moves: moves.ups, ...after.up }, { moves: moves.downs, ...after.down }),
                broken: broken.map((fault) => `after the rollback, ${fault}`),
                effects: new Map([...after.up.effects, ...after.down.effects]),
            };
        });
    }
    async #onLaterRows(reach, old, { losses }, byDown) {
        const { rows } = this;
        const mayPartition = (0,rows_trial/* statementsOf */.GX)(this.#up).some(({ text }) => /\bPARTITION\b/i.test(text));
        const usesRows = mayPartition || byDown.size > 0;
        if (!usesRows || reach.tables.length === 0 || (await rows.run(this.#up)).failure)
            return undefined;
        const lost = losses.flatMap((loss) => loss.kind === 'changed' ? loss.columns.map((column) => ({ __proto__: Object.prototype, ...loss, columns: [column] })) : loss);
        return tryLaterRows(rows, {
            up: this.#up,
            down: this.#down,
            tables: [...new Set([...reach.tables, ...reach.afterFirst])],
            old,
            lost,
            before: this.before,
            earlier: this.earlier,
        });
    }
}
function refusedByUp({ error }) {
    return new dialects_rows/* RowsUntested */.O(`the up fails on the generated rows: ${error.message}`);
}
/**
 * Runs a migration's up and down on generated rows, and undoes it. The scratch must be in the state before the up.
 * With `quick`, no rows are generated where the catalog proves that every value stays in its place.
 */
async function proveRows(scratch, migration, before, quick = false, earlier) {
    const { rows, runtime } = scratch;
    if (!rows)
        return (0,core_rows/* untested */.Xi)(`smt generates no rows for ${runtime.dialect.name}`);
    if (migration.steps.some(({ down }) => down === null))
        return (0,core_rows/* untested */.Xi)('there is no down-script');
    const moves = { ups: [(0,move/* moveUp */.BO)(migration, runtime.compile)], downs: [(0,move/* moveDown */.oJ)((0,ledger/* asStored */.w)(migration), runtime.compile)] };
    return (0,rows_trial/* inTrial */._x)(rows, () => new RoundTrip(scratch, rows, moves, before, earlier).prove(quick), core_rows/* untested */.Xi);
}


/***/ }),

/***/ 6970:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ operationsOf),
/* harmony export */   GX: () => (/* binding */ statementsOf),
/* harmony export */   KT: () => (/* binding */ tableAtFault),
/* harmony export */   _x: () => (/* binding */ inTrial),
/* harmony export */   cZ: () => (/* binding */ causesOf),
/* harmony export */   eV: () => (/* binding */ bisectSets),
/* harmony export */   g0: () => (/* binding */ planFillFor),
/* harmony export */   h1: () => (/* binding */ bisect),
/* harmony export */   pQ: () => (/* binding */ acceptedSets),
/* harmony export */   q: () => (/* binding */ writesRows),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   wf: () => (/* binding */ fillPlain)
/* harmony export */ });
/* harmony import */ var _core_move_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92767);
/* harmony import */ var _core_schedule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16439);
/* harmony import */ var _dialects_dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65362);
/* harmony import */ var _dialects_rows_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6179);
/* harmony import */ var _engine_operations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87947);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63391);






/** Limits the runs that look for the rows on which a script fails. */
const MOST_RUNS = 120;
const MOST_CAUSES = 4;
/** A script that refuses one extreme of a column often refuses most. Halving them then takes twice the runs. */
const FEW_SETS = 12;
/** The scripts of moves, with the deferred checks after each, and a commit wherever a deployment would have one. */
function operationsOf(scratch, moves) {
    const scriptsOf = (move) => {
        if ((0,_core_move_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOfMove */ .Er)(move))
            throw new _dialects_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .RowsUntested */ .O(`a script of ${move.name} cannot run`);
        const earlier = move.direction === 'down' ? (move.earlierRepeatables ?? []) : [];
        const scripts = [...earlier, ...move.parts].flatMap(({ program }) => program.blocks.flatMap(({ kind, start, end }) => {
            const operations = kind === 'discarded' ? [] : scratch.send(program, program.statements.slice(start, end));
            return program.atomic ? operations : [...operations, _engine_operations_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTLE */ .iH, _engine_operations_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMIT */ .cJ];
        }));
        return [...scripts, _engine_operations_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTLE */ .iH, _engine_operations_js__WEBPACK_IMPORTED_MODULE_3__/* .RESET */ .Ut];
    };
    const joinsNext = (0,_core_schedule_js__WEBPACK_IMPORTED_MODULE_1__/* .schedule */ ._)(moves, scratch.transaction).flatMap((stage) => stage.moves.map((_, at) => at < stage.moves.length - 1));
    return [_engine_operations_js__WEBPACK_IMPORTED_MODULE_3__/* .RESET */ .Ut, ...moves.flatMap((move, at) => (joinsNext[at] ? scriptsOf(move) : [...scriptsOf(move), _engine_operations_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMIT */ .cJ]))];
}
function statementsOf(operations) {
    return operations.flatMap((operation) => (operation.kind === 'statement' ? operation.statement : []));
}
/** Runs `work` and undoes it. Where rows cannot show anything, it gives the reason to `otherwise`. */
async function inTrial(rows, work, otherwise) {
    try {
        return await rows.attempt(work);
    }
    catch (error) {
        if (error instanceof _dialects_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .RowsUntested */ .O)
            return otherwise(error.message);
        if (!(error instanceof _dialects_dialect_js__WEBPACK_IMPORTED_MODULE_2__/* .OperationError */ .O) || error.server.kind === 'connection-lost')
            throw error;
        return otherwise(`rows could not be generated or read: ${error.message}`);
    }
}
/** Plans the rows on which these operations are tried. */
async function planFillFor(rows, tables, operations, remade) {
    const statements = statementsOf(operations);
    const writesNothing = !(await writesRows(rows, statements));
    return rows.planFill({ tables, scripts: statements.map(({ text }) => text), writesNothing, remade });
}
async function writesRows(rows, statements) {
    return (await rows.usesOfValues(statements)).some((uses) => uses.has('writes'));
}
/** Gives plain rows to the tables. `unfilled` has a clause for each one that the scripts touch and that stays empty. */
async function fillPlain(rows, tables, operations, remade) {
    const filler = await planFillFor(rows, tables, operations, remade);
    const refused = [...(await filler.addPlain())].filter(([table]) => tables.includes(table));
    const unfilled = [];
    for (const [table, reason] of refused)
        if ((await rows.rowIds(table)).length === 0)
            unfilled.push(`no row could be generated for ${table}: ${reason}`);
    return { filler, unfilled };
}
/**
 * Splits items into those that `test` accepts and those that it refuses. The suspects of a failure are tried first, and
 * `few` items one by one.
 */
async function bisect(items, test, isSuspect = () => false, few = 2) {
    const result = { accepted: [], refused: [], complete: true };
    const halves = (list) => [list.slice(0, list.length >> 1), list.slice(list.length >> 1)];
    const split = (list, failure) => {
        const suspects = list.filter((item) => isSuspect(item, failure));
        const others = list.filter((item) => !suspects.includes(item));
        return suspects.length > 0 && others.length > 0
            ? [suspects, others]
            : list.length <= few
                ? list.map((item) => [item])
                : halves(list);
    };
    const queue = items.length > 0 ? [items] : [];
    for (let runs = 0, next = queue.shift(); next; next = queue.shift()) {
        if (++runs > MOST_RUNS)
            return { __proto__: Object.prototype, ...result, complete: false };
        const failure = await test([...result.accepted, ...next]);
        if (!failure)
            result.accepted.push(...next);
        else if (next.length > 1)
            queue.unshift(...split(next, failure));
        else
            result.refused.push({ item: next[0], failure });
    }
    return result;
}
function failureOn(rows, filler, sets, operations) {
    return rows.attempt(async () => {
        await filler.add(sets);
        return (await rows.run(operations)).failure;
    });
}
/** Finds the sets on which scripts fail that work on the rows that are there. */
function bisectSets(rows, filler, sets, operations) {
    return bisect(sets, (some) => failureOn(rows, filler, some, operations), ({ condition: { columns } }, { condition }) => columns.some((column) => condition.columns.includes(column)));
}
/** The sets on which scripts work, with milder ones in place of those on which they fail. */
async function acceptedSets(rows, filler, sets, operations) {
    const accepted = [];
    const failureWith = (some) => failureOn(rows, filler, [...accepted, ...some], operations);
    const isSuspect = ({ condition: { columns } }, { condition, operation }) => columns.some((column) => condition.columns.length > 0 ? condition.columns.includes(column) : (0,_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .mentions */ .w)(operation.statement.text, column));
    const first = await bisect(sets, failureWith, isSuspect, FEW_SETS);
    accepted.push(...first.accepted);
    const milder = first.refused.flatMap(({ item }) => item.milder ?? []);
    return [...accepted, ...(await bisect(milder, failureWith, isSuspect, FEW_SETS)).accepted];
}
/** The refused sets that explain each error of each statement best: one for each of its columns that can cause it. */
function causesOf({ refused }) {
    const fit = ({ item: { condition }, failure }) => Number(condition.kind === failure.condition.kind) * 2 +
        Number(condition.columns.some((column) => (0,_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .mentions */ .w)(failure.operation.statement.text, column))) * 3 +
        Number(condition.columns.some((column) => failure.condition.columns.includes(column))) * 4;
    const isSame = (a, b) => a.operation.statement === b.operation.statement && a.condition.text === b.condition.text;
    const causes = [];
    for (const one of refused.toSorted((a, b) => fit(b) - fit(a))) {
        const { kind, table, columns } = one.item.condition;
        const known = causes.filter(({ failure }) => isSame(failure, one.failure)).map(({ item }) => item.condition);
        const isApart = (other) => other.kind === 'check'
            ? kind === 'check'
            : other.table === table && !other.columns.some((column) => columns.includes(column));
        const isNamed = columns.length > 0 && columns.every((column) => (0,_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .mentions */ .w)(one.failure.operation.statement.text, column));
        if (known.length === 0 || (known.length < MOST_CAUSES && isNamed && known.every(isApart)))
            causes.push(one);
    }
    return refused.filter((one) => causes.includes(one)).map(({ item, failure }) => ({ set: item, failure }));
}
/** The table of `before` whose plain rows made a statement fail. It may have been renamed or copied since. */
function tableAtFault(failure, { tables }, operations, before) {
    const { table } = failure.condition;
    if (before.objects.has(`table ${table}`))
        return table;
    const texts = [failure.operation.statement, ...statementsOf(operations).filter(({ text }) => (0,_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .mentions */ .w)(text, table))];
    return texts.flatMap(({ text }) => tables.filter((name) => (0,_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .mentions */ .w)(text, name)))[0] ?? tables[0] ?? table;
}
/** What it takes for a statement to fail that failed on the plain rows. */
function conditionOf({ condition, failsFrom }, table) {
    if (failsFrom === undefined)
        return { __proto__: Object.prototype, ...condition, table };
    return {
        kind: 'any',
        table,
        columns: condition.columns,
        text: `${table} has ${failsFrom > 1 ? 'more than one' : 'any'} row`,
    };
}


/***/ })

};
;