"use strict";
exports.id = 6428;
exports.ids = [6428];
exports.modules = {

/***/ 16428:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: ./build/js/core/alignment.js
var alignment = __webpack_require__(70765);
// EXTERNAL MODULE: ./build/js/core/check-ups.js
var check_ups = __webpack_require__(66899);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/rolled-back.js
var rolled_back = __webpack_require__(47978);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/engine/context.js + 1 modules
var context = __webpack_require__(39061);
// EXTERNAL MODULE: ./build/js/core/broken-downs.js
var broken_downs = __webpack_require__(56771);
// EXTERNAL MODULE: ./build/js/core/move.js
var move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/repeatables.js
var repeatables = __webpack_require__(38184);
// EXTERNAL MODULE: ./build/js/rehearsal/downs.js + 1 modules
var downs = __webpack_require__(36421);
// EXTERNAL MODULE: ./build/js/rehearsal/history-run.js
var history_run = __webpack_require__(56294);
// EXTERNAL MODULE: ./build/js/rehearsal/limits.js
var limits = __webpack_require__(65468);
// EXTERNAL MODULE: ./build/js/rehearsal/secondary-databases.js
var secondary_databases = __webpack_require__(92103);
;// CONCATENATED MODULE: ./build/js/rehearsal/verify-history.js







/** Applies a whole history on an empty scratch database, and proves every down. */
async function proveHistory(context, scripts) {
    const { compile, emit } = context.runtime;
    const migrations = scripts.migrations.map(secondary_databases/* withoutSecondaryScripts */.d);
    const repeats = (0,repeatables/* firstRun */.cK)(scripts.repeatables, migrations.length, compile);
    const pending = [
        ...migrations.flatMap(({ steps, tests }) => [...(0,broken_downs/* compileSteps */.bz)(steps, compile), ...tests.map(compile)]),
        ...repeats.flatMap(move/* programsOf */.h2),
    ];
    const proofs = [];
    const progress = (0,history_run/* throttledProgress */.k)(context);
    const onProof = (proof) => {
        proofs.push(proof);
        progress(`Checked ${proofs.length} of ${migrations.length} down-scripts.`);
    };
    const run = await (0,history_run/* runOnEmptyScratch */.a)(context, pending, async (scratch) => {
        await scratch.rebuild([]);
        const sequence = {
            reset: () => scratch.rebuild([]),
            migrations,
            up: (0,downs/* runUpOn */.qP)(scratch),
            onProof,
            keep: repeats.length > 0,
            quick: true,
        };
        const stopped = (await (0,downs/* applyAndProve */.Q6)(scratch, sequence)) ?? (await scratch.run(repeats))?.problem;
        const { notes = [], unproved } = scratch.session;
        const leftOut = unproved?.size ? (0,limits/* notShown */.d)(scratch, new Set(pending.map(({ script }) => script))) : [];
        for (const message of [...notes, ...leftOut])
            emit({ type: 'warning', message });
        return stopped;
    });
    return { __proto__: Object.prototype, ...run, proofs };
}

;// CONCATENATED MODULE: ./build/js/commands/verify.js







function refuseBadDowns(proofs) {
    const bad = proofs.filter(({ down }) => down === 'differs' || down === 'fails');
    if (bad.length === 0)
        return null;
    const message = `${(0,wording/* count */.U9)(bad.length, 'down-script does', 'down-scripts do')} not restore the schema: ${(0,wording/* namesOf */.eZ)(bad, 3)}.`;
    return {
        kind: 'check',
        code: 'bad-downs',
        message,
        next: ['Fix them. That reverts nothing: the next `smt apply` only stores the new text.'],
    };
}
/** Applies the whole history on a scratch database, and proves every down. It needs no target. */
function verify(options = {}) {
    return (0,context/* withContext */.eQ)(options, async (context) => {
        const { compile, emit } = context.runtime;
        const found = await context.scripts();
        const scripts = { __proto__: Object.prototype, ...found, migrations: (0,alignment/* forNewDatabase */.Fx)(found.migrations) };
        (0,check_ups/* checkUps */.z)(scripts.migrations, compile);
        const elsewhere = scripts.migrations.filter(({ database }) => database !== undefined);
        if (elsewhere.length > 0)
            emit({ type: 'warning', message: `Not checked, because they run on another database: ${(0,wording/* namesOf */.eZ)(elsewhere)}.` });
        for (const { name, steps } of scripts.migrations) {
            const ups = steps.map(({ up }) => compile(up));
            const ineffective = (0,rolled_back/* refuseFullRollback */.Ep)(name, ups);
            if (ineffective)
                emit({ type: 'warning', message: [ineffective.message, ...ineffective.next].join(' ') });
        }
        const { engine, proofs, stopped } = await proveHistory(context, scripts);
        const result = { engine, migrations: proofs };
        const state = 'That was on the scratch database. The migrations from there on are not checked.';
        const problem = stopped ? { __proto__: Object.prototype, ...stopped, state } : refuseBadDowns(proofs);
        if (problem)
            throw new errors/* CommandFailure */.qi(problem, result);
        return result;
    });
}


/***/ }),

/***/ 56294:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ runOnEmptyScratch),
/* harmony export */   k: () => (/* binding */ throttledProgress)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26238);


const PROGRESS_EVERY_MS = 5000;
/** Gives `run` an empty scratch database for the `pending` programs. An error in it ends the run, and is not thrown. */
async function runOnEmptyScratch(context, pending, run) {
    const scratch = new _scratch_js__WEBPACK_IMPORTED_MODULE_1__/* .Scratch */ .fx(context, { history: [], pending, target: undefined });
    let stopped;
    try {
        stopped = await run(scratch);
    }
    catch (error) {
        if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl))
            throw error;
        stopped = error.problem;
    }
    finally {
        await scratch.close();
    }
    const { fallback, engine } = scratch;
    if (fallback)
        context.runtime.emit({ type: 'warning', message: `${fallback.reason} ${fallback.advice}` });
    return { engine, stopped };
}
/** Gives a function that reports progress, at most once in `PROGRESS_EVERY_MS`. */
function throttledProgress({ runtime }) {
    let reportedAt = Date.now();
    return (message) => {
        if (Date.now() - reportedAt < PROGRESS_EVERY_MS)
            return;
        runtime.emit({ type: 'progress', message });
        reportedAt = Date.now();
    };
}


/***/ }),

/***/ 65468:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ otherVersion),
/* harmony export */   d: () => (/* binding */ notShown)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84349);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77852);
/* harmony import */ var _engine_operations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87947);




function placesOf(operations, scripts) {
    const own = [...operations].filter(_engine_operations_js__WEBPACK_IMPORTED_MODULE_3__/* .isScriptOperation */ .hz).filter(({ script }) => scripts.has(script));
    return (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)([...new Set(own.map(({ script, statement }) => (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(script, statement.offset))))]);
}
/** What the rehearsal of these scripts could not show, a sentence each. */
function notShown({ session, twin, remarks }, scripts) {
    const skipped = placesOf(session.skipped, scripts);
    const unproved = [...(session.unproved ?? [])];
    const byReason = [...new Set(unproved.map(([, reason]) => reason))].flatMap((reason) => {
        const places = placesOf(unproved.filter(([, own]) => own === reason).map(([operation]) => operation), scripts);
        return places === '' ? [] : `Not proved for ${places}: ${reason.replace(/\.$/, '')}.`;
    });
    return [
        ...(skipped === ''
            ? []
            : [`Statements that affect roles, databases or the whole server were left out: ${skipped}.`]),
        ...byReason,
        ...remarks.flatMap(({ text, limits }) => (limits ? text : [])),
        ...(twin?.rightsUnknown === undefined
            ? []
            : [`The deploying role's rights were not checked: ${twin.rightsUnknown}.`]),
    ];
}
/** The target's product and version, if its major version is not the scratch database's. */
function otherVersion({ session }, target) {
    const server = target?.database.session.server;
    const differs = server && Number.parseInt(server.version) !== Number.parseInt(session.server.version);
    return differs ? `${server.product} ${server.version}` : undefined;
}


/***/ }),

/***/ 51055:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   de: () => (/* binding */ quietRuntime),
/* harmony export */   gf: () => (/* binding */ scratchPlace),
/* harmony export */   n7: () => (/* binding */ scratchOptions)
/* harmony export */ });
/* harmony import */ var _engine_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56724);

/** Where the user wants scratch databases to be. */
function scratchPlace({ project, }) {
    const { scratchEngine: engine, scratchVersion: version } = project.settings;
    return { server: project.scratchServer(), engine, version, variables: project.variables };
}
/** The scripts' notices and progress messages are not shown during a rehearsal. */
function quietRuntime({ runtime }) {
    return {
        __proto__: Object.prototype, ...runtime,
        timeouts: { lockMs: 0, statementMs: 0 },
        emit: (event) => event.type === 'warning' && runtime.emit(event),
    };
}
function scratchOptions(context) {
    const onProgress = (message) => context.runtime.emit({ type: 'progress', message });
    return { __proto__: Object.prototype, ...(0,_engine_database_js__WEBPACK_IMPORTED_MODULE_0__/* .sessionOptions */ .xl)(quietRuntime(context), context.ledgerPlace, 'write'), onProgress };
}


/***/ }),

/***/ 26238:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ NotRehearsed),
  fx: () => (/* binding */ Scratch),
  aX: () => (/* binding */ USE_SETUP)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/ledger.js
var ledger = __webpack_require__(487);
// EXTERNAL MODULE: ./build/js/core/move.js
var core_move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/repeatables.js
var repeatables = __webpack_require__(38184);
// EXTERNAL MODULE: ./build/js/core/schedule.js
var schedule = __webpack_require__(16439);
// EXTERNAL MODULE: ./build/js/core/schema/masks.js
var masks = __webpack_require__(67631);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/engine/database.js
var engine_database = __webpack_require__(56724);
// EXTERNAL MODULE: ./build/js/engine/executor.js + 13 modules
var executor = __webpack_require__(51351);
// EXTERNAL MODULE: ./build/js/engine/failure.js
var failure = __webpack_require__(33015);
// EXTERNAL MODULE: ./build/js/engine/operations.js
var operations = __webpack_require__(87947);
;// CONCATENATED MODULE: ./build/js/rehearsal/replay-groups.js

/** A transaction keeps a lock on all that it creates, and a server has room for a few thousand. */
const MAX_STATEMENTS = 150;
function canShare(move) {
    const needsCommit = (0,core_move/* programsOf */.h2)(move).some(({ usableAfterCommit = [] }) => usableAfterCommit.length > 0);
    return move.direction === 'up' && (0,core_move/* isAtomic */.sf)(move) && !needsCommit && (0,core_move/* isolationLevels */.ik)([move]).length === 0;
}
/** Nothing has to be kept from blocking in a replay. */
function inAtomicForm(move) {
    return {
        __proto__: Object.prototype, ...move,
        parts: move.parts.map((part) => ({ __proto__: Object.prototype, ...part, program: part.program.atomicForm?.() ?? part.program })),
    };
}
/** Cuts a history into runs of migrations that can be replayed in one transaction, and single other moves. */
function inGroups(moves) {
    const groups = [];
    let room = 0;
    for (const move of moves) {
        const size = canShare(move) ? (0,core_move/* programsOf */.h2)(move).flatMap(({ statements }) => statements).length : Infinity;
        if (size < room)
            groups.at(-1)?.push(move);
        else
            groups.push([move]);
        room = (size < room ? room : MAX_STATEMENTS) - size;
    }
    return groups;
}

;// CONCATENATED MODULE: ./build/js/rehearsal/lenient-replay.js


/** The statements in a range whose work is kept, with the settings from before it. Each is to run by itself. */
function keptStatements({ blocks, statements }, from, to = Infinity) {
    return blocks.flatMap(({ kind, start, end }) => statements
        .slice(start, kind === 'discarded' ? start : Math.min(end, to))
        .filter(({ role }, at) => role === 'setting' || (start + at >= from && role !== 'begin')));
}
/**
 * Runs what can run of a migration that the target has and that failed to replay, and records it as applied. What is
 * missing afterwards is copied from the target's schema. Returns whether every statement worked.
 */
async function replayByStatement(executor, twin, move, secrets) {
    const { database, writer } = executor;
    const { compile, dialectOf } = database.runtime;
    const stopped = move.direction === 'up' ? (await database.ledger.state()).entries[move.position - 1] : undefined;
    const { parts } = move.direction === 'up' && stopped && stopped.state !== 'applied'
        ? (0,core_move/* moveUp */.BO)(move.migration, compile, stopped.progress)
        : move;
    let complete = true;
    for (const { program, done } of parts) {
        for (const operation of (0,operations/* senderFor */.rG)(dialectOf, secrets)(program, keptStatements(program, done)))
            complete = (await twin.replay(operation)) && complete;
    }
    await database.session.run([operations/* RESET */.Ut]);
    if (move.direction === 'repeat')
        await executor.record(writer.repeat(move));
    else if (move.direction === 'up')
        await executor.record([...writer.remove(move.position), ...writer.add(move.migration, { state: 'applied' }, 0)]);
    return complete;
}

// EXTERNAL MODULE: ./build/js/rehearsal/scratch-options.js
var scratch_options = __webpack_require__(51055);
;// CONCATENATED MODULE: ./build/js/rehearsal/scratch.js














/** The rehearsal cannot continue, and the change is not the cause. */
class NotRehearsed extends errors/* SmtError */.Nl {
    constructor(problem) {
        super({ __proto__: Object.prototype, ...problem, kind: 'check', code: 'not-rehearsed', state: undefined });
    }
}
const PROVENANCE = { by: 'rehearsal', remark: null, commit: null, runUrl: null };
const DUMMY = 'smt_dummy_secret';
const SCRATCH_AT_FAULT = new Set(['denied', 'unavailable', 'connection-lost']);
const USE_A_SERVER = 'Set `scratch-url` to a server like the target, with the same version and extensions, and a user who may do all that the scripts do.';
const USE_SETUP = 'If the scripts need something that none of them creates, create it in a `scratch-setup` file.';
/** A scratch database that can be rebuilt from empty, with an executor on it. */
class Scratch {
    context;
    scripts;
    #open;
    runtime;
    /** How a deployment groups its migrations. */
    transaction;
    #secrets;
    /** Such as "PGlite 19.0"; null until one has been opened. */
    engine = null;
    /** Why the server of `scratch-url` was not used. */
    fallback;
    /** The migrations of the history of which a statement failed here. */
    notReplayed = new Set();
    /** Those that did not run at once: they need objects of others, or an administrator, or do not run at all. */
    replayedByStatement = new Set();
    /** What the report should say about how it was set up. With `limits`, the rehearsal is not complete. */
    remarks = [];
    /** What the plan and its downs cost, if this is a copy. */
    measurements = [];
    /** What the replay did not create, and was copied from the target. */
    onlyOnTarget = [];
    #hasObjectsOfOthers = false;
    constructor(context, scripts) {
        this.context = context;
        this.scripts = scripts;
        this.runtime = context.runtime;
        this.transaction = context.project.settings.transaction;
        this.#secrets = new Map(Object.keys(context.project.settings.secrets).map((placeholder, index) => [placeholder, `${DUMMY}${index}`]));
    }
    get #current() {
        if (!this.#open)
            throw new Error('The scratch database is not open.');
        return this.#open;
    }
    get session() {
        return this.#current.session;
    }
    get executor() {
        return this.#current.executor;
    }
    get #advice() {
        return [this.fallback ? `${this.fallback.reason} ${this.fallback.advice}` : USE_A_SERVER, USE_SETUP];
    }
    /** Set if this is a clone of the `scratch-template`. */
    get copy() {
        return this.#open?.session.copy;
    }
    /** Generated rows, if the dialect has them. A copy has rows of its own. */
    get rows() {
        return this.copy ? undefined : this.session.rows;
    }
    /** Makes statements ready to run here. */
    get send() {
        return (0,operations/* senderFor */.rG)(this.runtime.dialectOf, this.#secrets);
    }
    /** For SQL that was read from this database, where secrets have stand-in values. */
    withPlaceholders(sql) {
        const placeholders = [...this.#secrets.keys()];
        return sql.replace(new RegExp(`${DUMMY}(\\d+)`, 'g'), (value, index) => placeholders[Number(index)] ?? value);
    }
    /** The twin that this scratch database is to become, if the dialect can make one. */
    get twin() {
        return this.scripts.asTwin ? this.session.twin : undefined;
    }
    /** Starts from an empty database, or a clone, and runs the given migrations. `onOpen` comes before the ledger is created. */
    async rebuild(history, clone) {
        await this.close();
        const { project } = this.context;
        const request = { __proto__: Object.prototype, ...this.scripts, ...(0,scratch_options/* scratchPlace */.gf)(this.context) };
        const setup = clone ? undefined : project.scratchSetup();
        const { dialect, signal, compile } = this.runtime;
        if (project.settings.initMigration && !request.target && !setup) {
            const message = 'The oldest migrations were removed from the repository, and there is no target whose ledger has them.';
            throw new NotRehearsed({ message, next: ['Give `scratch-setup` a dump of the schema that they made.'] });
        }
        const quiet = (0,scratch_options/* quietRuntime */.de)(this.context);
        try {
            const pending = [...request.pending, ...(setup ? [compile(setup)] : [])];
            const session = await (0,engine_database/* retryWhileStarting */.a7)(quiet, quiet.connectWaitMs, () => dialect.openScratch({ __proto__: Object.prototype, ...request, pending, template: clone?.template }, (0,scratch_options/* scratchOptions */.n7)(this.context)));
            const database = new engine_database/* Database */.Wm(quiet, session, () => Promise.reject(new Error('the scratch database is gone')));
            this.#open = {
                session,
                executor: new executor/* Executor */.Q(database, ledger/* EMPTY_LEDGER */._, {
                    provenance: PROVENANCE,
                    secrets: this.#secrets,
                    placeholders: [...this.#secrets.keys()],
                    retryPolicy: { lockTimeoutMs: 0, lockRetries: 0 },
                }),
            };
            this.engine = `${session.server.product} ${session.server.version}`;
            this.fallback = session.fallback;
            if (setup)
                await this.#runSetup(setup);
            await clone?.onOpen(session);
            await session.run([operations/* RESET */.Ut]);
            await this.executor.record([]);
            await this.twin?.start(setup !== undefined);
            this.#hasObjectsOfOthers = false;
            this.onlyOnTarget = [];
            this.notReplayed.clear();
        }
        catch (error) {
            signal?.throwIfAborted();
            const problem = (0,errors/* problemOf */.Zw)((0,engine_database/* toSmtError */.Cx)(error));
            throw problem.kind === 'usage' ? error : new NotRehearsed(problem);
        }
        await this.replay(history);
    }
    async #runSetup(setup) {
        const { compile } = this.runtime;
        try {
            for (const operation of this.send(compile(setup))) {
                // A dump creates schemas that were copied from the target already, and may have settings of a newer server.
                const isHarmless = (error) => error instanceof dialect/* OperationError */.O &&
                    (/already exists/.test(error.message) || operation.statement.role === 'setting');
                await this.session.run([operation]).catch((error) => isHarmless(error) || Promise.reject(error));
            }
            await this.session.run([operations/* RESET */.Ut]);
        }
        catch (error) {
            if (!(error instanceof dialect/* OperationError */.O))
                throw error;
            const { location, excerpt } = (0,failure/* locateError */.HY)(error);
            throw new NotRehearsed({
                message: `The scratch setup failed: ${error.message}`,
                location,
                detail: excerpt,
                next: [`Fix ${setup.file}.`],
            });
        }
    }
    /** Runs migrations that are known to work on the target, each followed by the repeatable scripts that ran after it. */
    async replay(history, which = 'both') {
        const { compile } = this.runtime;
        const repeatsAfter = ({ position }) => which === 'ups' ? [] : (0,repeatables/* replayOf */.X8)(this.scripts.versions ?? [], position, compile);
        const up = (migration) => which === 'repeats' ? [] : [inAtomicForm((0,core_move/* moveUp */.BO)({ __proto__: Object.prototype, ...migration, tests: [] }, compile))];
        for (const group of inGroups(history.flatMap((migration) => [...up(migration), ...repeatsAfter(migration)])))
            if (group.length === 1 || !(await this.executor.tryAtOnce(group)))
                await this.#replayEach(group);
    }
    async #replayEach(all) {
        const { twin } = this;
        let moves = all;
        while (moves.length > 0) {
            const { done, failure } = await this.#execute(moves, 'each');
            if (!failure)
                return;
            if (!twin || failure.server?.kind === 'connection-lost') {
                const message = `The applied migrations could not be run again on ${this.engine}. ${failure.problem.message}`;
                throw new NotRehearsed({ __proto__: Object.prototype, ...failure.problem, message, next: this.#advice });
            }
            if (!this.#hasObjectsOfOthers)
                await twin.addObjectsOfOthers(this.mask);
            this.#hasObjectsOfOthers = true;
            this.replayedByStatement.add(failure.move.name);
            if (!(await replayByStatement(this.executor, twin, moves[done.length], this.#secrets)))
                this.notReplayed.add(failure.move.name);
            moves = moves.slice(done.length + 1);
        }
    }
    /** The sizes on the target. Without one, none is known. */
    async targetSizes(tables) {
        const { target } = this.scripts;
        return target && tables.length > 0 ? target.tableSizes([...new Set(tables)]) : new Map();
    }
    /** Runs the statements that the target has run of a migration that stopped. */
    async replayHalf(parts) {
        const send = (0,operations/* senderFor */.rG)(this.runtime.dialectOf, this.#secrets);
        for (const { program, done } of parts)
            for (const operation of send(program, keptStatements(program, 0, done)))
                await this.twin?.replay(operation);
    }
    /** Takes secrets out of DDL that is copied from the target. */
    get mask() {
        return this.scripts.mask ?? String;
    }
    async #execute(moves, transaction) {
        const result = await this.executor.execute({ stages: (0,schedule/* schedule */._)(moves, transaction) });
        this.runtime.signal?.throwIfAborted();
        return result;
    }
    /** Returns a failure that the move caused. Throws `NotRehearsed` for one that the scratch database caused. */
    async run(moves, transaction = 'each') {
        const { failure } = await this.#execute(moves, transaction);
        if (failure && [DUMMY, masks/* MASK */.v5].some((standIn) => failure.server?.message.includes(standIn))) {
            const message = `A rehearsal has a stand-in for each secret, and a script failed on one. ${failure.problem.message}`;
            const next = ['Apply the migration to a test environment first, where the secret has a real value.'];
            throw new NotRehearsed({ __proto__: Object.prototype, ...failure.problem, message, next });
        }
        if (failure && SCRATCH_AT_FAULT.has(failure.server?.kind)) {
            const message = `The scratch database (${this.engine}) lacks what a script needs. ${failure.problem.message}`;
            throw new NotRehearsed({ __proto__: Object.prototype, ...failure.problem, message, next: this.#advice });
        }
        return failure;
    }
    async close() {
        const open = this.#open;
        this.#open = undefined;
        await open?.session.close();
    }
}


/***/ }),

/***/ 92103:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withoutSecondaryScripts),
/* harmony export */   h: () => (/* binding */ withoutSecondaryParts)
/* harmony export */ });
/** A migration for another database keeps its place in the scratch's chain, and runs nothing. */
function withoutSecondaryScripts(migration) {
    return migration.database === undefined ? migration : { __proto__: Object.prototype, ...migration, database: undefined, steps: [], tests: [] };
}
function withoutSecondaryParts(move) {
    if (move.direction === 'repeat' || move.migration.database === undefined)
        return move;
    const idle = { parts: [], tests: [], resumed: false };
    return move.direction === 'up'
        ? { __proto__: Object.prototype, ...move, ...idle, migration: withoutSecondaryScripts(move.migration) }
        : { __proto__: Object.prototype, ...move, ...idle, migration: { __proto__: Object.prototype, ...move.migration, database: undefined } };
}


/***/ })

};
;