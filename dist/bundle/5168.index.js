"use strict";
exports.id = 5168;
exports.ids = [5168];
exports.modules = {

/***/ 73582:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ probeProblem),
/* harmony export */   a: () => (/* binding */ isSameStatement),
/* harmony export */   xT: () => (/* binding */ describeFailingProbes)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);

function isSameStatement(a, b) {
    return (a.migration === b.migration &&
        a.direction === b.direction &&
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(a.location) === (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(b.location));
}
/** "fails: 2 rows have a NULL in t.a, and 1 row has a NULL in t.b" */
function describeFailingProbes(causes) {
    return `fails: ${[...new Set(causes.map(({ finding }) => finding))].join(', and ')}`;
}
const FIXES = {
    null: 'Fill those rows first, or give a new column a DEFAULT.',
    duplicate: 'Remove the duplicates first, or give each row a value of its own.',
    orphan: 'Add the missing rows first, or fix the rows that refer to them.',
};
/** `all` may have further causes for which the same statement fails. */
function probeProblem(probe, all = [probe]) {
    const { migration, direction, location } = probe;
    const causes = all.filter((other) => other.outcome === 'fails' && isSameStatement(other, probe));
    const queries = causes.flatMap(({ query }) => query ?? []);
    const fixes = causes.map(({ condition }) => FIXES[condition.kind] ?? 'Fix those rows first, or change the statement so that it accepts them.');
    return {
        kind: 'check',
        code: 'probe-failed',
        message: `${direction === 'down' ? 'Reverting ' : ''}${migration} ${describeFailingProbes(causes)}.`,
        location,
        detail: queries.length === 0 ? undefined : `Counted on the target with: ${queries.join(';\n')}`,
        next: [...new Set(fixes)],
    };
}


/***/ }),

/***/ 90163:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* binding */ probePlan),
/* harmony export */   j5: () => (/* binding */ runProbes),
/* harmony export */   mJ: () => (/* binding */ withProbes)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);
/* harmony import */ var _core_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8793);
/* harmony import */ var _core_probe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73582);
/* harmony import */ var _work_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57145);




/** The kind of probe that confirms or rules out a rule's risk. */
const KIND_OF_RULE = {
    'required-column': 'null',
    'not-null': 'null',
    unique: 'duplicate',
    check: 'check',
    'foreign-key': 'orphan',
    'narrow-type': 'cast',
};
const RISK = /; (it fails|values that do not fit)[^;]*/g;
function notProbed({ name, direction, parts }, reason) {
    const program = parts.find(({ program }) => program.statements.length > 0)?.program;
    if (!program)
        return [];
    const condition = { kind: 'any', table: '', columns: [], text: 'a row makes it fail' };
    return [
        {
            migration: name,
            direction: direction === 'down' ? 'down' : 'up',
            location: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .locate */ .x5)(program.script, 0),
            condition,
            outcome: 'not-known',
            rows: null,
            finding: null,
            message: `not known whether ${condition.text}`,
            reason: `${reason} Check the rows yourself.`,
            query: null,
        },
    ];
}
async function runProbes({ project, runtime }, database, request) {
    const moves = request.only ?? request.moves;
    if (moves.length === 0)
        return [];
    if (!database?.session.probe) {
        const reason = database ? `Probes are not supported for ${runtime.dialect.name}.` : 'There is no target to probe.';
        return moves.flatMap((move) => notProbed(move, reason));
    }
    const elsewhere = moves.filter(({ migration }) => migration.database !== undefined);
    return [
        ...(await database.session.probe({ __proto__: Object.prototype, ...request, placeholders: Object.keys(project.settings.secrets) })),
        ...elsewhere.flatMap((move) => notProbed(move, 'Probes are not supported on a secondary database.')),
    ];
}
/** Probes a plan from outside, as the role that will deploy it would resolve its names. */
async function probePlan(context, database, plan, only) {
    const { deployRole } = context.project.settings;
    const deployer = deployRole === undefined ? await (0,_work_js__WEBPACK_IMPORTED_MODULE_3__/* .lastDeployer */ .nd)(database?.ledger, plan.ledger) : { user: deployRole, chosen: true };
    return runProbes(context, database, { moves: (0,_core_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .movesOf */ .cz)(plan), only, deployer });
}
/** Whether a probe counts the rows on which the rehearsal saw the statement fail. */
function covers({ condition, ofDataChange }, { kind, table, columns }) {
    if (kind === 'size')
        return false;
    // Together they cover every cause, or else one of them is not known.
    if (ofDataChange || condition.kind === 'any')
        return true;
    const bare = (name) => name.replaceAll('"', '');
    const sharesColumn = columns.some((column) => condition.columns.map(bare).includes(bare(column)));
    if (kind === 'duplicate' || kind === 'orphan')
        return condition.kind === kind && (sharesColumn || columns.length === 0);
    if (kind === 'null' && condition.kind === 'cast')
        return false;
    return sharesColumn || (columns.length === 0 && table === condition.table);
}
function withOutcome(hazard, all) {
    const { rule, failsIf, message } = hazard;
    const kind = KIND_OF_RULE[rule];
    if (!kind && !failsIf)
        return [hazard];
    const own = all.filter((probe) => (0,_core_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameStatement */ .a)(probe, hazard));
    const related = own.filter((probe) => probe.condition.kind === kind || (failsIf && covers(probe, failsIf)));
    // One statement may give a rule several times, each for its own column.
    const named = related.filter(({ condition }) => condition.columns.some((column) => message.split(/[ ;,]/).includes(column)));
    const probes = (kind === 'null' || kind === 'cast') && named.length > 0 ? named : related;
    const isOnlyRisk = rule === 'fails-on-rows';
    const rest = message.replace(RISK, '');
    const failing = probes.find(({ outcome }) => outcome === 'fails');
    if (failing) {
        const causes = (0,_core_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailingProbes */ .xT)(probes.filter(({ outcome }) => outcome === 'fails'));
        const failure = isOnlyRisk ? causes : `${rest}; it ${causes}`;
        const advice = isOnlyRisk ? (0,_core_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probeProblem */ .EJ)(failing, probes).next.join(' ') : hazard.advice;
        return [{ __proto__: Object.prototype, ...hazard, message: failure, advice, failsIf: failing.condition }];
    }
    const unknown = probes.find(({ outcome }) => outcome === 'not-known');
    if (unknown || probes.length === 0) {
        const reason = unknown?.reason ?? 'smt has no probe for this. Check the rows yourself.';
        return [{ __proto__: Object.prototype, ...hazard, advice: `Not known on the target: ${reason}${isOnlyRisk ? '' : ` ${hazard.advice}`}` }];
    }
    if (failsIf && !probes.some((probe) => covers(probe, failsIf)))
        return [hazard];
    // These warn of no lock, so nothing is left of them.
    if (isOnlyRisk || rule === 'required-column')
        return [];
    const { failsIf: _cleared, ...cleared } = hazard;
    if (rule !== 'narrow-type')
        return [{ __proto__: Object.prototype, ...cleared, message: rest }];
    return probes.every(({ keepsValues }) => keepsValues)
        ? [{ __proto__: Object.prototype, ...cleared, message: rest, losesData: false }]
        : [{ __proto__: Object.prototype, ...cleared, message: `${rest}; no value fails, but values may be cut or rounded` }];
}
/** Puts the target's counts into a rehearsal's report: a count above zero fails it, and zero clears a "fails if". */
function withProbes(report, probes) {
    const probed = report.hazards.flatMap((hazard) => withOutcome(hazard, probes));
    // Several conditions of one statement may end in the same count.
    const hazards = probed.filter((hazard) => hazard === probed.find((other) => other.message === hazard.message && (0,_core_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameStatement */ .a)(other, hazard)));
    const failing = probes.find(({ outcome }) => outcome === 'fails');
    const { rehearsal } = report;
    const sameFailure = rehearsal.status === 'failed' &&
        rehearsal.problem.location?.file === failing?.location.file &&
        rehearsal.problem.location?.line === failing?.location.line;
    if (!failing || (rehearsal.status === 'failed' && !sameFailure))
        return { __proto__: Object.prototype, ...report, hazards, probes };
    const notes = rehearsal.status === 'not-rehearsed' ? [`Not rehearsed. ${rehearsal.problem.message}`] : [];
    const details = 'engine' in rehearsal ? rehearsal : { engine: 'the target', rowSource: null, complete: false, notes };
    const problem = { __proto__: Object.prototype, ...(0,_core_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probeProblem */ .EJ)(failing, probes), state: 'The target was only read.' };
    return {
        __proto__: Object.prototype, ...report,
        hazards,
        probes,
        rehearsal: { __proto__: Object.prototype, ...details, status: 'failed', direction: failing.direction, problem },
    };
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


/***/ }),

/***/ 57145:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kc: () => (/* binding */ readWork),
/* harmony export */   nd: () => (/* binding */ lastDeployer),
/* harmony export */   vV: () => (/* binding */ needsRehearsal)
/* harmony export */ });
/* harmony import */ var _core_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56771);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39429);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21348);
/* harmony import */ var _core_move_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92767);
/* harmony import */ var _core_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8793);
/* harmony import */ var _core_same_code_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89424);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26238);
/* harmony import */ var _secondary_databases_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92103);








/** A plan that only lacks permission is rehearsed, since the user needs to see what it would destroy. */
const REHEARSED_THOUGH_REFUSED = ['rollback-not-allowed', 'protected', 'held', 'drift'];
function needsRehearsal(plan) {
    return (0,_core_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .movesOf */ .cz)(plan).length > 0 || plan.refresh.some(_core_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .changesDown */ .Kl);
}
/** An accepted edit does not run on the target, so a new down has to undo the up that did. */
function withUpsThatRan(migration, kept) {
    const ups = (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .upsOf */ .i6)(kept[migration.position - 1]?.steps ?? migration.steps);
    const nothing = { __proto__: Object.prototype, ...ups[0], text: '' };
    const steps = Array.from({ length: Math.max(ups.length, migration.steps.length) }, (_, at) => {
        const step = migration.steps[at];
        return { up: ups[at] ?? nothing, down: step ? step.down : nothing };
    });
    return { __proto__: Object.prototype, ...migration, steps };
}
function compileHistory({ history, toProve }, versions, compile) {
    try {
        const programs = history.flatMap(({ position, steps }) => toProve.has(position) ? (0,_core_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__/* .compileSteps */ .bz)(steps, compile) : steps.map(({ up }) => compile(up)));
        return [...programs, ...versions.map(({ script }) => compile(script))];
    }
    catch (error) {
        // An earlier release may have applied a script that this one refuses.
        if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SmtError */ .Nl))
            throw error;
        const next = ['Fix that script, and accept the edit with `smt repair --accept-edit NAME`.'];
        throw new _scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .NotRehearsed */ .B({
            __proto__: Object.prototype, ...error.problem,
            message: `The applied migrations could not be run again. ${error.message}`,
            next,
        });
    }
}
async function lastDeployer(reader, { exists }) {
    const stored = exists ? await reader?.value('role') : undefined;
    return stored === undefined ? undefined : JSON.parse(stored);
}
/** Reads the target's history, and throws `NotRehearsed` for a plan that cannot be rehearsed. */
async function readWork({ plan, refusal, target }, compile, deployRole) {
    if (refusal && !REHEARSED_THOUGH_REFUSED.includes(refusal.code))
        throw new _scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .NotRehearsed */ .B({ message: 'The plan is refused.', next: ['Resolve the refusal first.'] });
    const halfDone = plan.revert.find(({ migration, parts }) => migration.state !== 'applied' && parts.length > 0);
    if (halfDone) {
        const message = `${halfDone.name} is half done on the target, and a replay cannot reach that state.`;
        throw new _scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .NotRehearsed */ .B({ message, next: ['Read the SQL of the plan.'] });
    }
    const ledger = target?.database.ledger;
    const kept = (await ledger?.withScripts(plan.kept)) ?? plan.repository?.slice(0, plan.kept.length) ?? [];
    const versions = (await ledger?.withTexts(plan.ledger.versions.filter(({ state }) => state === 'ran'))) ?? [];
    // A licence header on every down is no reason to prove them all.
    const hasNewDown = ({ migration: { position, steps } }) => !(0,_core_same_code_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameCode */ .Y)(steps.map(({ down }) => down), kept[position - 1]?.steps.map(({ down }) => down) ?? [], compile);
    const changed = new Map(plan.refresh
        .filter(_core_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .changesDown */ .Kl)
        .filter(hasNewDown)
        .map(({ migration }) => [migration.position, withUpsThatRan(migration, kept)]));
    const revert = plan.revert.filter(({ migration }) => migration.state === 'applied');
    const history = [...kept, ...revert.map(({ migration }) => migration).reverse()].map((migration) => (0,_secondary_databases_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutSecondaryScripts */ .d)({ __proto__: Object.prototype, ...(changed.get(migration.position) ?? migration), tests: [] }));
    const toProve = new Set([...changed.keys(), ...revert.map(({ position }) => position)]);
    // The scratch never stopped halfway, so a resumed migration runs there from its start.
    const apply = plan.apply.map((move) => (move.resumed ? (0,_core_move_js__WEBPACK_IMPORTED_MODULE_3__/* .moveUp */ .BO)(move.migration, compile) : move));
    const moves = [...revert, ...apply, ...plan.repeat].map(_secondary_databases_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutSecondaryParts */ .h);
    const pending = moves.flatMap((move) => move.direction === 'up'
        ? [...(0,_core_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__/* .compileSteps */ .bz)(move.migration.steps, compile), ...move.tests]
        : move.direction === 'repeat'
            ? (0,_core_move_js__WEBPACK_IMPORTED_MODULE_3__/* .programsOf */ .h2)(move)
            : []);
    const resumed = plan.apply.find((move) => move.resumed);
    const scripts = {
        history: compileHistory({ history, toProve }, versions, compile),
        pending,
        versions,
        target: target?.database.session,
        asTwin: true,
        mask: target?.mask,
        deployer: deployRole === undefined ? await lastDeployer(ledger, plan.ledger) : { user: deployRole, chosen: true },
    };
    return { history, toProve, moves, halfDone: resumed?.parts ?? [], scripts };
}


/***/ }),

/***/ 75168:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runOncePerState),
/* harmony export */   z: () => (/* binding */ compareOncePerState)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _core_group_by_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(23565);
/* harmony import */ var _core_tenants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7769);
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72405);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77852);
/* harmony import */ var _deploy_ancestry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10331);
/* harmony import */ var _deploy_guards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79283);
/* harmony import */ var _deploy_request_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37225);
/* harmony import */ var _drift_check_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72285);
/* harmony import */ var _engine_tenants_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59712);
/* harmony import */ var _rehearsal_probes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90163);
/* harmony import */ var _rehearsal_work_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57145);












function digestOf(state) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(state)).digest('hex');
}
/** A line for each object. Grants are left out: tenants often have roles of their own, and a rehearsal runs as the deployer. */
function describe({ objects }, schema) {
    const line = ({ kind, name, attributes }) => {
        const own = Object.entries(attributes).flatMap(([attribute, value]) => /^(granted to|revoked from) /.test(attribute)
            ? []
            : `${attribute} ${(0,_core_tenants_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTenant */ .pl)(value, schema, attribute === 'owner' ? 'anywhere' : 'qualifier')}`);
        return [kind, (0,_core_tenants_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTenant */ .pl)(name, schema, kind === 'schema' ? 'anywhere' : 'qualifier'), ...own].join('\n');
    };
    const all = [...objects.values()];
    const columns = all
        .filter(({ position }) => position !== undefined)
        .sort((a, b) => (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_10__/* .compareText */ .n)(a.parent ?? '', b.parent ?? '') || (a.position ?? 0) - (b.position ?? 0));
    return [...columns.map(line), ...all.flatMap((object) => (object.position === undefined ? line(object) : [])).sort()];
}
/** A digest of all that decides how a rehearsal ends. */
function readState(context, schema, request, options) {
    return context.readOnly(async (database) => {
        const plan = await (0,_deploy_request_js__WEBPACK_IMPORTED_MODULE_5__/* .planRequest */ .NX)(context, database, await database.ledger.state(), request);
        const { comparison, drift, driftNote } = await (0,_drift_check_js__WEBPACK_IMPORTED_MODULE_6__/* .checkDrift */ .o4)(context, database, plan.ledger.exists);
        const ancestry = new _deploy_ancestry_js__WEBPACK_IMPORTED_MODULE_3__/* .CommitAncestry */ .H(context, options);
        const refusal = await (0,_deploy_guards_js__WEBPACK_IMPORTED_MODULE_4__/* .firstRefusal */ .J)({ context, options, request, plan, ancestry, database, drift });
        const isRehearsed = (0,_rehearsal_work_js__WEBPACK_IMPORTED_MODULE_9__/* .needsRehearsal */ .vV)(plan);
        const isProbed = isRehearsed && request.command === 'preview' && context.project.settings.probe;
        const state = [
            [plan.id, refusal?.code, driftNote, drift.map(({ message }) => (0,_core_tenants_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTenant */ .pl)(message, schema))],
            isRehearsed && [describe(comparison.live, schema), await (0,_rehearsal_work_js__WEBPACK_IMPORTED_MODULE_9__/* .lastDeployer */ .nd)(database.ledger, plan.ledger)],
            // The rows differ, so every tenant is probed.
            isProbed && (await (0,_rehearsal_probes_js__WEBPACK_IMPORTED_MODULE_8__/* .probePlan */ .Im)(context, database, plan)).map(({ outcome }) => outcome),
        ];
        return digestOf(state);
    });
}
/** Rehearses in one tenant for each distinct state. It takes the largest, since some hazards depend on sizes. */
async function runOncePerState(run, requestOf, options, command) {
    const { own } = run.tenants;
    const { emit, signal } = run.context.runtime;
    const states = new Map();
    await run.visitEach(own, async (tenant, schema) => {
        states.set(schema, await readState(tenant, schema, requestOf(schema), options));
    });
    const sizes = await (0,_engine_tenants_js__WEBPACK_IMPORTED_MODULE_7__/* .withSchemas */ .Xq)(run.context, (schemas) => schemas.sizes());
    const largestFirst = own
        .filter((schema) => states.has(schema))
        .sort((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0));
    const alike = (0,_core_group_by_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$)(largestFirst, (schema) => states.get(schema));
    if (alike.size > 0)
        emit({ type: 'progress', message: `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(states.size, 'tenant')} in ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(alike.size, 'distinct state')}.` });
    for (const [schema = '', ...others] of alike.values()) {
        if (signal?.aborted)
            return;
        await run.visit(schema, async (tenant) => run.record([schema, ...others], await command(tenant, schema), null), others);
    }
}
/** For a baseline: a tenant matches the scripts if one with the same schema and the same migrations does. */
async function compareOncePerState(context, live, migrations, compare) {
    const { schema } = context.project.settings;
    if (schema === undefined)
        return compare();
    let own;
    const state = digestOf([describe(live, schema), migrations.at(-1)?.hash]);
    const first = await context.once(`comparison of ${state}`, () => (own = compare()));
    // A difference names its tenant, so only a result without differences can be shared.
    return own ?? (first.differences?.length === 0 ? first : compare());
}


/***/ })

};
;