"use strict";
exports.id = 1351;
exports.ids = [1351];
exports.modules = {

/***/ 80715:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QK: () => (/* binding */ markValues),
/* harmony export */   TG: () => (/* binding */ templateAdvice),
/* harmony export */   Y7: () => (/* binding */ templateMarksIn),
/* harmony export */   mh: () => (/* binding */ logicIn)
/* harmony export */ });
/* harmony import */ var _config_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38970);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77852);


const MARKS = [
    // Go, Jinja, Handlebars and Liquid
    /\{\{[^{}\n]{1,200}\}\}|\{%[^\n]{1,200}?%\}/,
    // ERB and EJS. `<%` alone may be an operator.
    /<%(?:=|-? ?(?=if|unless|else|end|for)\b)[^\n]{1,200}?%>/,
    // Flyway, Liquibase, MyBatis and the shell; Ruby; sqlcmd
    /[$#]\{[\w.:-]{1,200}\}|\$\([A-Za-z_]\w*\)/,
    // Maven and extension scripts
    /(?<![\w@])@[A-Za-z_][\w.]*@/,
    // Graphile Migrate
    /(?<![\w:\])'"])(?<!\[[^\]]{0,80}):[A-Z][A-Z_]{2,}\b/,
];
const COMMENT_OR_STRING = /--.*|\/\*[^]*?\*\/|'[^']*'/;
const MAY_HAVE_MARK = /\{[{%]|<%|[$#]\{|\$\(|@\w|:["'A-Z]/;
/** The rows of a trigger. */
const NOT_A_MARK = /^:(NEW|OLD|PARENT)$/;
const LOGIC = /^\{%|^<%(?!=)|^\{\{-?\s*([#/^]|(if|else|end|range|with|define|template|block)\b)/;
const MOST_MARKS = 50;
const either = (...patterns) => patterns.flatMap((each) => each?.source ?? []).join('|');
/** The marks of a template language outside strings and comments, where they cannot be SQL. */
function templateMarksIn(scripts, syntax = {}) {
    // A mark comes first, since it may hold quotes of its own.
    const token = new RegExp(`(${either(...MARKS, syntax.variables)})|${either(syntax.strings, COMMENT_OR_STRING)}`, 'g');
    const marks = scripts
        .filter(({ text }) => MAY_HAVE_MARK.test(text) && !syntax.otherLanguage?.test(text))
        .flatMap(({ text }) => [...text.matchAll(token)].flatMap(([, mark]) => mark ?? []));
    return [...new Set(marks)].filter((mark) => !NOT_A_MARK.test(mark));
}
/** Conditions and loops, which `replace` cannot fill in. */
function logicIn(marks) {
    return marks.filter((mark) => LOGIC.test(mark));
}
/** The entries of `replace`. There are none if the scripts need their template engine. */
function markValues(marks) {
    const values = logicIn(marks).length > 0 ? [] : marks.slice(0, MOST_MARKS);
    return Object.fromEntries(values.map((mark) => [mark, 'VALUE']));
}
/**
 * Advice for a failed statement that was meant to be filled in first. A mark in a string counts if the error quotes
 * it. The marks of `scripts` need a value too. `sent` is the statement with its secrets filled in.
 */
function templateAdvice(statement, error, sent, scripts, syntax = {}) {
    const quoted = [...statement.matchAll(new RegExp(either(...MARKS, syntax.variables), 'g'))]
        .map(([mark]) => mark)
        // '{{1,2}}' is an array.
        .filter((mark) => error.includes(mark) && !/^\{\{(\d|".*"|[^ ]*,)/.test(mark) && !NOT_A_MARK.test(mark));
    const own = [...new Set([...templateMarksIn([{ text: statement }], syntax), ...quoted])].filter((mark) => sent.includes(mark));
    if (own.length === 0)
        return undefined;
    // Marks of another style may be placeholders for secrets.
    const isAlike = (mark) => own.some((each) => each[0] === mark[0]) && !statement.includes(mark);
    const marks = [...new Set([...own, ...templateMarksIn(scripts, syntax).filter(isAlike)])];
    const config = (0,_config_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .configLines */ .Q)({ replace: markValues(marks) }) || undefined;
    const logic = logicIn(marks);
    const advice = [
        `The statement has the template mark ${own[0]}, which smt does not fill in by itself.`,
        config && 'Add the `replace` lines below to smt.yml, each with its value.',
        logic.length > 0 &&
            `\`replace\` only replaces fixed text. For ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(logic, 3)}, name a module that renders the template under \`transform\`.`,
    ];
    return { advice: advice.filter(Boolean).join(' '), config };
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


/***/ }),

/***/ 51351:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ Executor)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/move.js
var core_move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
;// CONCATENATED MODULE: ./build/js/engine/execution-context.js
function historyOf(move, writer, duration) {
    const action = { up: 'apply', down: 'revert', repeat: 'repeat' }[move.direction];
    const detail = move.direction === 'repeat' && move.action !== 'run' ? move.action : undefined;
    return writer.event({ action, name: move.name, hash: move.migration.hash, detail, duration });
}

// EXTERNAL MODULE: ./build/js/engine/operations.js
var operations = __webpack_require__(87947);
;// CONCATENATED MODULE: ./build/js/engine/as-written.js

/** Runs a script whose progress the ledger does not keep. `beforeCommit` goes into each of its transactions. */
async function runAsWritten({ database, send, monitor }, program, beforeCommit = () => [], onProgress) {
    for (const { kind, start, end, commitsInside } of program.blocks) {
        const statements = send(program, program.statements.slice(start, end));
        const ending = () => (kind === 'discarded' ? [operations/* ROLLBACK */.$Z] : [operations/* SETTLE */.iH, ...beforeCommit(), operations/* COMMIT */.cJ]);
        const transaction = () => database.session.run([operations/* BEGIN */.Q, ...statements, ...ending()]);
        if (kind === 'bare')
            await database.session.run(statements);
        else
            await (commitsInside ? transaction() : monitor.retrying(transaction));
        onProgress?.(end);
    }
}

;// CONCATENATED MODULE: ./build/js/engine/repeats.js




/** A repeatable script that is not atomic needs no progress: until its end is recorded, the next run starts it again. */
async function runRepeat(execution, move) {
    const { database, writer, onStart } = execution;
    onStart(move);
    const start = Date.now();
    await database.session.run((0,operations/* ledgerTransaction */.k7)([writer.markRepeatableUnknown(move.name, move.kept)]));
    for (const { program } of move.parts)
        await runAsWritten(execution, program);
    const duration = Date.now() - start;
    await database.session.run([
        operations/* BEGIN */.Q,
        (0,operations/* ledger */.Wg)([...writer.repeat(move), historyOf(move, writer, duration)]),
        operations/* RESET */.Ut,
        operations/* COMMIT */.cJ,
    ]);
    return duration;
}
/** Tries to restore earlier definitions before a revert. They run again after the revert in any case. */
async function runEarlierRepeatables(execution, { earlierRepeatables = [], position }, inTransaction) {
    const { database, writer, send } = execution;
    const run = (operations) => database.session.run(operations);
    for (const { name, program } of earlierRepeatables.filter((each) => each.program.atomic || !inTransaction)) {
        const doubt = [writer.markRepeatableUnknown(name, position)];
        await run(inTransaction ? [(0,operations/* ledger */.Wg)(doubt), operations/* RESET */.Ut, { kind: 'mark' }] : (0,operations/* ledgerTransaction */.k7)(doubt));
        try {
            await (inTransaction ? run(send(program)) : runAsWritten(execution, program));
        }
        catch (error) {
            const scriptFailed = error instanceof dialect/* OperationError */.O && error.server.kind !== 'connection-lost';
            if (!scriptFailed || database.runtime.signal?.aborted)
                throw error;
            await run([inTransaction ? { kind: 'undo' } : operations/* ROLLBACK */.$Z]);
        }
        await run([operations/* RESET */.Ut]);
    }
}

;// CONCATENATED MODULE: ./build/js/engine/test-scripts.js
const [SAVEPOINT, ROLLBACK_TO] = ['SAVEPOINT smt_test', 'ROLLBACK TO SAVEPOINT smt_test'];
/** A test's own transactions become savepoints, which have the same syntax in all dialects. */
function nested(statement) {
    const { role } = statement;
    const text = role === 'rollback'
        ? ROLLBACK_TO
        : role === 'begin' || role === 'commit' || role === 'chain'
            ? SAVEPOINT
            : undefined;
    return text === undefined ? statement : { __proto__: Object.prototype, ...statement, text, role: 'ordinary' };
}
/** Runs a migration's test scripts in the open transaction, and rolls each back, even if it says COMMIT. */
function testOperations({ send }, move) {
    return move.tests.flatMap((program) => {
        const statements = send(program, [
            { text: SAVEPOINT, offset: 0, role: 'ordinary' },
            ...program.statements.map(nested),
        ]);
        return [
            { kind: 'mark' },
            ...statements.map((operation) => ({ __proto__: Object.prototype, ...operation, test: true })),
            { kind: 'undo' },
        ];
    });
}

;// CONCATENATED MODULE: ./build/js/engine/atomic.js




function scripts(execution, move) {
    return [...move.parts.flatMap(({ program }) => execution.send(program)), ...testOperations(execution, move), operations/* SETTLE */.iH];
}
function ledgerOperations({ writer }, move, duration) {
    const rows = move.direction === 'up'
        ? writer.add(move.migration, { state: 'applied' }, duration)
        : move.direction === 'down'
            ? writer.remove(move.position)
            : writer.repeat(move);
    return [(0,operations/* ledger */.Wg)([...rows, historyOf(move, writer, duration)]), operations/* RESET */.Ut];
}
/** For a scratch database: runs ups in one transaction and round trip, and records them without scripts or history. */
function runInOneTrip(execution, moves) {
    const operationsOf = (move) => move.parts.every(({ program }) => program.onlyDefines)
        ? move.parts.flatMap(({ program }) => execution.send(program))
        : [...scripts(execution, move), operations/* RESET */.Ut];
    return execution.database.session.run([
        (0,operations/* beginFor */.NK)(moves),
        ...moves.flatMap(operationsOf),
        (0,operations/* ledger */.Wg)(moves.map(({ migration }) => execution.writer.addEntry(migration, { state: 'applied' }, 0))),
        operations/* RESET */.Ut,
        { kind: 'commit', deferred: true },
    ]);
}
/** Runs a move with its ledger rows in the open transaction, and returns the duration in milliseconds. */
async function runInside(execution, move) {
    const { session } = execution.database;
    execution.onStart(move);
    const start = Date.now();
    if (move.direction === 'down')
        await runEarlierRepeatables(execution, move, true);
    await session.run(scripts(execution, move));
    const duration = Date.now() - start;
    await session.run(ledgerOperations(execution, move, duration));
    return duration;
}
/** A move's transaction up to its commit, where one round trip can hold it. For that the server must measure its duration. */
function openTransactionOf(execution, move) {
    const { transactionAge } = execution.database.session.ledgerSql;
    if (!transactionAge || (move.direction === 'down' && move.earlierRepeatables?.length))
        return undefined;
    return [(0,operations/* beginFor */.NK)([move]), ...scripts(execution, move), ...ledgerOperations(execution, move, { sql: transactionAge })];
}
/** Runs moves and their ledger rows in one transaction, and returns their durations. Only `last` waits for the disk. */
async function runAtomically(execution, moves, last) {
    const commit = { kind: 'commit', deferred: !last };
    const { session, runtime } = execution.database;
    const [only, other] = moves;
    const transaction = only && !other && openTransactionOf(execution, only);
    if (only && transaction) {
        execution.onStart(only);
        const start = Date.now();
        await session.run([...transaction, commit]);
        return [Date.now() - start];
    }
    const durations = [];
    await session.run([(0,operations/* beginFor */.NK)(moves)]);
    for (const move of moves) {
        runtime.signal?.throwIfAborted();
        durations.push(await runInside(execution, move));
    }
    await session.run([commit]);
    return durations;
}

;// CONCATENATED MODULE: ./build/js/engine/batch.js


/** Bounds what can still commit after a signal. A run of no more stages than this is sent one stage at a time. */
const BATCH_SIZE = 20;
function upOf(stage) {
    const [move, other] = stage.moves;
    const isPlain = stage.kind === 'transaction' && !stage.fallback && !other;
    return isPlain && move?.direction === 'up' && !(0,core_move/* problemOfMove */.Er)(move) ? move : undefined;
}
/** Sends stages in one round trip, each as a transaction of its own. After an error the server skips the rest. */
class BatchRunner {
    execution;
    /** Built while the server ran the last batch. */
    #next = [];
    constructor(execution) {
        this.execution = execution;
    }
    /** A script that cannot be sent, as for a secret that does not fit, ends the batch. It then fails in its own turn. */
    #build(stages) {
        const batch = [];
        for (const stage of stages.slice(0, BATCH_SIZE)) {
            const move = upOf(stage);
            try {
                const operations = move && openTransactionOf(this.execution, move);
                if (!move || !operations)
                    break;
                batch.push({ stage, move, operations });
            }
            catch {
                break;
            }
        }
        return batch;
    }
    /** Runs the first of the stages that are left. It sends nothing if that one must run alone. */
    async run(stages, onCommit) {
        const { execution } = this;
        const batch = this.#next[0]?.stage === stages[0] ? this.#next : this.#build(stages);
        const listenerErrors = [];
        let committed = 0;
        if (!batch[0])
            return { committed };
        let start = Date.now();
        const advance = () => {
            const { stage } = batch[committed];
            const durationMs = Date.now() - start;
            start += durationMs;
            const next = batch[++committed];
            // This runs inside the driver, where nothing may throw.
            try {
                onCommit(stage, durationMs);
                if (next)
                    execution.onStart(next.move);
            }
            catch (error) {
                listenerErrors.push(error);
            }
        };
        // The last one waits for the end of the round trip, so that any failure belongs to a stage that was sent.
        const commitOf = (index) => ({
            kind: 'commit',
            deferred: index < stages.length - 1,
            onDone: () => void (index < batch.length - 1 && advance()),
        });
        execution.onStart(batch[0].move);
        const sent = execution.database.session.run(batch.flatMap(({ operations }, index) => [...operations, commitOf(index)]));
        this.#next = this.#build(stages.slice(batch.length));
        const failure = await sent.then(() => void advance(), (error) => ({ error }));
        if (listenerErrors.length > 0 && !failure)
            throw listenerErrors[0];
        return { committed, failure };
    }
}

// EXTERNAL MODULE: ./build/js/engine/database.js
var engine_database = __webpack_require__(56724);
// EXTERNAL MODULE: ./build/js/engine/failure.js
var failure = __webpack_require__(33015);
// EXTERNAL MODULE: ./build/js/ledger/reader.js
var reader = __webpack_require__(77915);
// EXTERNAL MODULE: ./build/js/ledger/refresh.js
var ledger_refresh = __webpack_require__(73041);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/js/ledger/format.js
var format = __webpack_require__(41443);
// EXTERNAL MODULE: ./build/js/ledger/tables.js
var tables = __webpack_require__(45757);
;// CONCATENATED MODULE: ./build/js/ledger/writer.js



function stateColumns(entry) {
    const progress = entry.state === 'applied' ? undefined : entry.progress;
    return {
        state: entry.state,
        direction: progress?.direction,
        step: progress?.step,
        statements_done: progress?.done,
        error: 'error' in entry ? entry.error : null,
    };
}
/** The server computes the id, so a rolled-back transaction leaves no gap. Only the holder of the lock writes. */
function nextId(...tables) {
    const ids = tables.map(({ name }) => `SELECT max(id) AS id FROM ${name}`).join(' UNION ALL ');
    return { sql: `(SELECT coalesce(max(id), 0) + 1 FROM (${ids}) ids)` };
}
/** Builds the queries that change the ledger. The caller decides in which transaction they run. */
class LedgerWriter {
    sql;
    provenance;
    placeholders;
    runId = (0,external_node_crypto_.randomUUID)();
    #tables;
    #provenance;
    constructor(sql, provenance, placeholders) {
        this.sql = sql;
        this.provenance = provenance;
        this.placeholders = placeholders;
        this.#tables = (0,tables/* ledgerTables */.D)(sql);
        const { by, remark, commit, runUrl } = provenance;
        this.#provenance = { run_by: by, remark, commit_sha: commit, run_url: runUrl };
    }
    async create() {
        const tables = await this.sql.create(format/* TABLES */.CG.map((table) => ({ __proto__: Object.prototype, ...table, key: [...table.key] })));
        return [...tables, ...this.setValue('format', (0,format/* formatWith */.Kz)(false))];
    }
    setValue(name, content) {
        const { state } = this.#tables;
        return [state.delete({ name }), ...(content === null ? [] : [state.insert({ name, content })])];
    }
    setHolds(holds) {
        return this.setValue('holds', holds.length > 0 ? JSON.stringify(holds) : null);
    }
    /** Writes nothing if they are the ledger's already. */
    setPlaces(places, stored) {
        const text = JSON.stringify(places);
        if (text === JSON.stringify(stored))
            return [];
        const hasPlaces = text !== '{}';
        return [...this.setValue('places', hasPlaces ? text : null), ...this.setValue('format', (0,format/* formatWith */.Kz)(hasPlaces))];
    }
    #text(script) {
        const placeholders = script.placeholders ?? this.placeholders.filter((placeholder) => script.text.includes(placeholder));
        return {
            file_name: script.file,
            first_line: script.line,
            transaction_mode: script.noTransaction ? 'none' : 'auto',
            placeholders: placeholders.length > 0 ? JSON.stringify(placeholders) : null,
            content: script.text,
        };
    }
    #script(position, step, direction, script) {
        return this.#tables.scripts.insert({ position, step, direction, ...this.#text(script) });
    }
    #scripts(position, steps) {
        return steps.flatMap(({ up, down }, step) => [
            this.#script(position, step, 'up', up),
            ...(down ? [this.#script(position, step, 'down', down)] : []),
        ]);
    }
    #identity({ name, hash, sourceHash, downsHash, database }) {
        return { name, hash, source_hash: sourceHash, downs_hash: downsHash, database_name: database };
    }
    add(migration, state, duration) {
        return [this.addEntry(migration, state, duration), ...this.#scripts(migration.position, migration.steps)];
    }
    /** Without its scripts, which only a scratch database can do without. */
    addEntry(migration, state, duration) {
        const row = {
            position: migration.position,
            ...this.#identity(migration),
            ...stateColumns(state),
            ...this.#provenance,
        };
        return this.#tables.migrations.insert({ __proto__: Object.prototype, ...row, applied_at: { sql: this.sql.now }, duration_ms: duration });
    }
    /** Replaces an entry's name, hashes and scripts, and keeps who applied it and when. */
    restate(migration) {
        const { position, steps } = migration;
        return [
            this.#tables.migrations.update({ position }, this.#identity(migration)),
            this.#tables.scripts.delete({ position }),
            ...this.#scripts(position, steps),
        ];
    }
    /** An edit changes the hashes of all the entries after it. */
    rechain({ migration, edit }) {
        const { position, hash, sourceHash } = migration;
        return edit
            ? this.restate(migration)
            : [this.#tables.migrations.update({ position }, { hash, source_hash: sourceHash })];
    }
    setState(position, state, duration) {
        const timing = duration === undefined ? {} : { applied_at: { sql: this.sql.now }, duration_ms: duration };
        return this.#tables.migrations.update({ position }, { __proto__: Object.prototype, ...stateColumns(state), ...timing });
    }
    remove(position) {
        return [this.#tables.scripts.delete({ position }), this.#tables.migrations.delete({ position })];
    }
    /** Texts are never deleted, so the ids of both tables continue from the greatest in either. */
    #version(row) {
        const { repeatables, texts } = this.#tables;
        return repeatables.insert({ id: nextId(repeatables, texts), ...row });
    }
    /** Records that a repeatable script is about to run, so the state of its objects is not known. */
    markRepeatableUnknown(name, position) {
        return this.#version({ name, position, state: 'unknown' });
    }
    repeat({ name, position, kept, action, migration, parts }) {
        const { repeatables, texts } = this.#tables;
        const cleared = [repeatables.delete({ name, state: 'unknown' }), repeatables.delete({ name }, ['position', kept])];
        const script = parts[0]?.program.script;
        if (action === 'restore')
            return cleared;
        if (!script)
            return [...cleared, this.#version({ name, position, state: 'gone' })];
        const version = this.#version({
            name,
            position,
            state: 'ran',
            hash: migration.hash,
            source_hash: migration.sourceHash,
        });
        return [
            ...cleared,
            version,
            texts.insert({ id: { sql: `(SELECT max(id) FROM ${repeatables.name})` }, ...this.#text(script) }),
        ];
    }
    event({ action, name, hash, detail, duration = 0 }) {
        return this.#tables.history.insert({
            id: nextId(this.#tables.history),
            run_id: this.runId,
            action,
            name,
            hash,
            detail,
            happened_at: { sql: this.sql.now },
            duration_ms: duration,
            ...this.#provenance,
        });
    }
}

// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __webpack_require__(5957);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
;// CONCATENATED MODULE: ./build/js/engine/one-off.js







function stateAfter(program, done, lost) {
    if (lost)
        return program.atomic
            ? 'It is not known whether it committed: `smt history` lists it if it did.'
            : `${done} of its statements ran, and the next is in doubt.`;
    if (done === 0 && program.atomic)
        return 'It was rolled back: nothing was changed.';
    const partly = program.blocks.find(({ end }) => end > done)?.commitsInside;
    const doubt = partly ? ' What followed may have committed part of its work, so look in the database first.' : '';
    return `${done} of its ${(0,wording/* count */.U9)(program.statements.length, 'statement')} ran.${doubt}`;
}
/** Runs a script that is not a migration. Only the history records it, so it cannot be resumed. */
async function runOneOff(execution, program) {
    const { database, writer, monitor } = execution;
    const { file: name, text } = program.script;
    const run = (operations) => database.session.run(operations);
    const event = (action, detail) => (0,operations/* ledger */.Wg)([writer.event({ action, name, hash: (0,chain/* digest */.br)([text]), detail })]);
    let done = 0;
    monitor.started({ name });
    try {
        // A script that is not atomic is recorded first, in case the run is interrupted.
        if (!program.atomic || program.blocks.length === 0)
            await run([operations/* BEGIN */.Q, event('script'), operations/* COMMIT */.cJ]);
        await runAsWritten(execution, program, () => (program.atomic ? [event('script')] : []), (end) => (done = end));
        await run([operations/* RESET */.Ut]);
        return null;
    }
    catch (error) {
        const { runtime } = database;
        const { signal, redactor } = runtime;
        const advice = 'Fix the script, leave out what ran, and run it again.';
        const problem = error instanceof dialect/* OperationError */.O
            ? (0,failure/* describeError */.Uc)(error, name, advice, signal?.aborted === true, runtime)
            : (0,errors/* problemOf */.Zw)(error);
        const state = stateAfter(program, done, problem.code === 'connection-lost');
        if (problem.code === 'connection-lost')
            return { __proto__: Object.prototype, ...problem, state };
        await run([operations/* ROLLBACK */.$Z, operations/* RESET */.Ut]);
        await run((0,operations/* ledgerTransaction */.k7)([
            writer.event({ action: 'failure', name, detail: redactor.redact(`${problem.message}. ${state}`) }),
        ]));
        return { __proto__: Object.prototype, ...problem, state };
    }
}

// EXTERNAL MODULE: ./build/js/core/unfinished.js
var unfinished = __webpack_require__(74311);
;// CONCATENATED MODULE: ./build/js/engine/state-after-failure.js



function whatCommitted(done) {
    const reverted = done.filter(({ direction }) => direction === 'down');
    const applied = done.filter(({ direction }) => direction === 'up');
    return [
        ...(reverted.length > 0 ? [`Before that, this run reverted ${(0,wording/* namesOf */.eZ)(reverted, 4)}.`] : []),
        ...(applied.length > 0
            ? [`${reverted.length > 0 ? 'It' : 'Before that, this run'} applied ${(0,wording/* namesOf */.eZ)(applied, 4)}.`]
            : []),
    ];
}
/** Adds to a failure the state that it left the database in, as the ledger has it. */
async function withStateAfterFailure(problem, database, interruption) {
    const { done, undone, ledger } = interruption;
    if (!ledger.exists) {
        const next = [
            'See what else it dropped. Then restore the database, or adopt what is left with `smt baseline --to NAME`.',
        ];
        return { __proto__: Object.prototype, ...problem, state: "The script ran, and dropped smt's ledger.", next };
    }
    const last = ledger.entries.at(-1);
    const [stopped] = last && last.state !== 'applied' ? await database.ledger.withScripts([last]) : [];
    if (stopped && stopped.state !== 'applied') {
        const { summary } = (0,unfinished/* describeStopPoint */.wY)(stopped, database.runtime.compile);
        const half = `${stopped.name} is partly ${stopped.progress.direction === 'up' ? 'applied' : 'reverted'}: ${summary}`;
        const resume = stopped.progress.step === stopped.steps.length
            ? 'The next run tries the tests again. `smt rollback --steps 1` undoes the migration.'
            : 'The next run resumes at that statement, if the statements that ran are unchanged.';
        const next = (0,unfinished/* adviceAfterStop */.JA)(stopped, database.runtime.compile, [...problem.next, resume]);
        return { __proto__: Object.prototype, ...problem, state: [half, ...whatCommitted(done)].join(' '), next };
    }
    const [script] = undone;
    if (script?.direction === 'repeat' && !(0,core_move/* isAtomic */.sf)(script)) {
        return {
            __proto__: Object.prototype, ...problem,
            state: [`${script.name} may have run in part. The next run starts it again.`, ...whatCommitted(done)].join(' '),
        };
    }
    const names = [...new Set(undone.map(({ name }) => name))];
    const outcome = done.length === 0
        ? 'Everything was rolled back: nothing was changed.'
        : names.length === 0
            ? 'It stopped between two migrations.'
            : `The work on ${(0,wording/* listOf */.c3)(names, 4)} was rolled back.`;
    const place = last ? `The database is at ${last.name}.` : 'No migration is applied.';
    return { __proto__: Object.prototype, ...problem, state: [outcome, ...whatCommitted(done), place].join(' ') };
}

;// CONCATENATED MODULE: ./build/js/engine/recovery.js





function problemFor({ database }, { error, move }) {
    if (!(error instanceof dialect/* OperationError */.O))
        return (0,errors/* problemOf */.Zw)(error);
    const { runtime } = database;
    const problem = (0,failure/* describeFailure */.Ic)(error, move, runtime.signal?.aborted === true, runtime);
    const denied = error.operation?.kind === 'ledger' && error.server.kind === 'denied';
    return denied ? { __proto__: Object.prototype, ...problem, next: database.session.ledgerSql.accessAdvice('write') } : problem;
}
/** Only warns if the history cannot be written, as by a role without rights: the failure itself matters more. */
async function recordFailure({ database, writer }, { name, migration }, problem) {
    const { session, runtime } = database;
    try {
        const detail = runtime.redactor.redact(problem.message);
        await session.run((0,operations/* ledgerTransaction */.k7)([writer.event({ action: 'failure', name, hash: migration.hash, detail })]));
    }
    catch (error) {
        runtime.emit({ type: 'warning', message: `The failure could not be added to the history: ${(0,errors/* messageOf */.bD)(error)}` });
        await session.run([operations/* ROLLBACK */.$Z]);
    }
}
/** If the connection is lost during a COMMIT, only the ledger shows whether the COMMIT succeeded. */
async function readCommitted({ database, writer }, firstEventId) {
    await database.reconnect();
    const events = await database.ledger.history(firstEventId);
    const own = events.filter(({ runId }) => runId === writer.runId);
    return { durations: own.map(({ durationMs }) => durationMs), alone: own.length === events.length };
}
/** Reads from the ledger what a failed stage has committed, and records the failure. */
async function recover(execution, stageFailure) {
    const { database } = execution;
    const { error, move, stage } = stageFailure;
    const server = error instanceof dialect/* OperationError */.O ? error.server : undefined;
    const problem = problemFor(execution, stageFailure);
    try {
        const committed = server?.kind === 'connection-lost' ? await readCommitted(execution, stageFailure.firstEventId) : undefined;
        const { durations } = committed ?? {};
        const done = [...stageFailure.done, ...stage].slice(0, durations?.length ?? stageFailure.done.length);
        if (done.length > stageFailure.done.length) {
            database.runtime.emit({
                type: 'warning',
                message: `The connection was lost, but the ledger shows that ${move.name} committed.`,
            });
            if (committed?.alone)
                return { durations, failure: null };
            const state = `${move.name} had committed. Another run has changed the database since, so this one stops.`;
            return { durations, failure: { move, server, problem: { __proto__: Object.prototype, ...problem, state } } };
        }
        if (!committed)
            await database.session.run([operations/* ROLLBACK */.$Z, operations/* RESET */.Ut]);
        const ledger = await database.ledger.state();
        await recordFailure(execution, move, problem);
        return {
            durations,
            failure: {
                move,
                server,
                problem: await withStateAfterFailure(problem, database, {
                    done,
                    undone: stageFailure.hasStarted ? stage : [],
                    ledger,
                }),
            },
        };
    }
    catch (unreachable) {
        const state = `The ledger could not be read afterwards (${(0,errors/* messageOf */.bD)(unreachable)}), so it is not known how far the run got.`;
        return {
            failure: { move, server, problem: { __proto__: Object.prototype, ...problem, state, next: ['Run `smt status` when the database is back.'] } },
        };
    }
}

// EXTERNAL MODULE: ./build/js/core/program.js
var core_program = __webpack_require__(9268);
// EXTERNAL MODULE: ./build/js/core/secrets.js
var core_secrets = __webpack_require__(49381);
// EXTERNAL MODULE: ./build/js/engine/resume.js
var resume = __webpack_require__(13710);
;// CONCATENATED MODULE: ./build/js/engine/session-tracker.js




function mapValues(settings, map) {
    return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, map(value)]));
}
/** Follows what a script leaves in its session, so that the ledger can store it with the script's progress. */
class SessionTracker {
    execution;
    move;
    #state;
    #ran;
    constructor(execution, move) {
        this.execution = execution;
        this.move = move;
        this.#ran = (0,resume/* countDone */.q)(move.parts);
    }
    get #session() {
        return this.execution.database.sessionOf(this.move.migration.database);
    }
    /** Gives a resumed move the settings of the session that stopped. */
    async start({ settings, replay } = { settings: {}, replay: [] }) {
        const { secrets, send } = this.execution;
        if (Object.keys(settings).length > 0)
            await this.#session.state?.restore(mapValues(settings, (text) => (0,core_secrets/* fillSecrets */.zr)(text, secrets, (_, __, value) => value).text));
        await this.#session.run(replay.flatMap(({ program, statement }) => send(program, [statement])));
        await this.#read(replay.map(({ statement }) => statement));
    }
    async after(statements) {
        this.#ran += statements.length;
        await this.#read(statements);
    }
    async #read(statements) {
        try {
            const state = await this.#session.state?.read(statements);
            this.#state = state && this.#withPlaceholders(state);
        }
        catch (error) {
            if (error instanceof dialect/* OperationError */.O && error.server.kind === 'connection-lost')
                throw error;
            this.#state = { settings: {}, temporary: [], unknown: `the server did not tell them (${(0,errors/* messageOf */.bD)(error)})` };
        }
    }
    #withPlaceholders(state) {
        const { secrets, database } = this.execution;
        if (secrets.size === 0)
            return state;
        const placeholders = new Map([...secrets].map(([placeholder, value]) => [value, placeholder]));
        const values = (0,core_secrets/* anyOf */.EB)(placeholders.keys());
        // A secret that is escaped or encoded could not be restored from its placeholder.
        const rest = Object.values(state.settings).map((value) => value.replace(values, ''));
        if ([...rest, ...state.temporary].some((text) => database.runtime.redactor.redact(text) !== text))
            return { settings: {}, temporary: [], unknown: 'they hold a secret, which is not stored' };
        const settings = mapValues(state.settings, (text) => text.replace(values, (value) => placeholders.get(value) ?? ''));
        return { __proto__: Object.prototype, ...state, settings };
    }
    /** The queries that store the state as it was last read. */
    record() {
        const { position, direction } = this.move;
        const record = this.#state && { __proto__: Object.prototype, ...this.#state, position, direction, ran: this.#ran };
        return this.execution.writer.setValue('session', record ? JSON.stringify(record) : null);
    }
}

;// CONCATENATED MODULE: ./build/js/engine/stepwise.js








/**
 * Runs a move that cannot be one transaction. Each transaction inside it also records the progress.
 * A statement outside a transaction is recorded before it is sent and after it ends, so at most
 * that one statement is in doubt. A transaction whose code may commit is also recorded before it is sent.
 */
class StepwiseRun {
    execution;
    move;
    #tracker;
    #progress;
    /** Whether anything may have changed in the database, in this run or the one that it resumes. */
    #touched;
    /** The block that was sent and has not ended. */
    #running;
    constructor(execution, move) {
        this.execution = execution;
        this.move = move;
        const part = move.parts.find(({ program, done }) => done < program.statements.length) ?? move.parts.at(-1);
        this.#progress = { direction: move.direction, step: part?.step ?? 0, done: part?.done ?? 0 };
        this.#touched = move.resumed;
        this.#tracker = new SessionTracker(execution, move);
    }
    /** Returns the duration in milliseconds. */
    async run(restore) {
        const { move } = this;
        const { writer, onStart } = this.execution;
        onStart(move);
        const start = Date.now();
        if (move.direction === 'down')
            await runEarlierRepeatables(this.execution, move, false);
        await this.#tracker.start(move.resumed ? restore : undefined);
        const state = { state: 'partial', progress: this.#progress };
        const entry = move.direction === 'down'
            ? []
            : move.resumed
                ? writer.restate(move.migration)
                : writer.add(move.migration, state, 0);
        await this.#run((0,operations/* ledgerTransaction */.k7)([...entry, ...this.#tracker.record()]));
        try {
            for (const [index, part] of move.parts.entries())
                await this.#runPart(part, move.parts[index + 1]);
            await this.#test();
            if (this.#onSecondary)
                await this.#runScript([operations/* RESET */.Ut]);
        }
        catch (error) {
            if (!(error instanceof dialect/* OperationError */.O && error.server.kind === 'connection-lost'))
                await this.#recordStop(error);
            throw error;
        }
        const duration = Date.now() - start;
        const rows = move.direction === 'up'
            ? [writer.setState(move.position, { state: 'applied' }, duration)]
            : writer.remove(move.position);
        await this.#run([
            operations/* BEGIN */.Q,
            (0,operations/* ledger */.Wg)([...rows, ...writer.setValue('session', null), historyOf(move, writer, duration)]),
            operations/* RESET */.Ut,
            operations/* COMMIT */.cJ,
        ]);
        return duration;
    }
    #run(operations) {
        return this.execution.database.session.run(operations);
    }
    /** Whether the scripts run on a secondary database, and so cannot commit together with the ledger. */
    get #onSecondary() {
        return this.move.migration.database !== undefined;
    }
    #runScript(operations) {
        return this.execution.database.sessionOf(this.move.migration.database).run(operations);
    }
    async #test() {
        const { direction, parts, tests } = this.move;
        const checks = (direction === 'up' ? parts.slice(0, -1) : []).flatMap(({ program }) => this.execution.send(program, program.statements.filter(({ finalCheck }) => finalCheck)));
        if (tests.length + checks.length === 0)
            return;
        this.#progress = { direction: 'up', step: this.move.parts.length, done: 0 };
        this.#touched = true;
        await this.#record('partial');
        await this.#runScript([...checks, operations/* BEGIN */.Q, ...testOperations(this.execution, this.move), operations/* ROLLBACK */.$Z]);
    }
    #stateQueries(state, progress) {
        return [this.execution.writer.setState(this.move.position, { state, progress })];
    }
    #record(state) {
        return this.#run((0,operations/* ledgerTransaction */.k7)([...this.#stateQueries(state, this.#progress), ...this.#tracker.record()]));
    }
    async #runPart({ step, program, done }, following) {
        const { direction } = this.move;
        for (const whole of program.blocks.filter(({ end }) => end > done)) {
            this.execution.database.runtime.signal?.throwIfAborted();
            const block = { __proto__: Object.prototype, ...whole, start: Math.max(whole.start, done) };
            const statements = program.statements.slice(block.start, block.end);
            const after = following && whole === program.blocks.at(-1)
                ? { direction, step: following.step, done: 0 }
                : { direction, step, done: block.end };
            const changesNothing = block.kind === 'bare' ? statements[0]?.role === 'setting' : block.kind === 'discarded' && !block.commitsInside;
            const waits = direction === 'up' && following !== undefined && statements[0]?.finalCheck === true;
            const commitsWithProgress = block.kind === 'transaction' && !this.#onSecondary && !block.commitsInside;
            this.#progress = { direction, step, done: block.start };
            if (!changesNothing && !commitsWithProgress) {
                await this.#record('unknown');
                this.#touched = true;
            }
            this.#running = { program, block };
            const run = () => this.#runScript(waits ? [] : this.#operations(program, block, after));
            await (commitsWithProgress ? this.execution.monitor.retrying(run) : run());
            this.#running = undefined;
            this.#progress = after;
            this.#touched ||= !changesNothing;
            await this.#tracker.after(statements);
            if (!changesNothing)
                await this.#record('partial');
        }
    }
    #operations(program, { kind, start, end, commitsInside }, after) {
        const { send } = this.execution;
        const statements = program.statements.slice(start, end);
        if (kind === 'bare')
            return send(program, statements);
        const recordState = (state, progress) => this.#onSecondary ? [] : [(0,operations/* ledger */.Wg)(this.#stateQueries(state, progress))];
        // If the code commits, this state commits with it, so the ledger shows that the earlier statements are done.
        const body = commitsInside
            ? statements.flatMap((statement, at) => [
                ...(at > 0 && (0,core_program/* mayCommit */.Xm)(statement) ? recordState('unknown', { __proto__: Object.prototype, ...this.#progress, done: start + at }) : []),
                ...send(program, [statement]),
            ])
            : send(program, statements);
        return [
            operations/* BEGIN */.Q,
            ...body,
            ...(kind === 'discarded' ? [operations/* ROLLBACK */.$Z] : [operations/* SETTLE */.iH, ...recordState('partial', after), operations/* COMMIT */.cJ]),
        ];
    }
    /** Whether the running block got as far as a statement that may commit. */
    #mayHaveCommitted(error) {
        if (!this.#running?.block.commitsInside)
            return false;
        const { program, block } = this.#running;
        if (!(error instanceof dialect/* OperationError */.O))
            return block.kind !== 'bare';
        const { operation, server } = error;
        const failed = operation?.kind === 'statement' ? program.statements.indexOf(operation.statement) : -1;
        const end = failed === -1 ? block.end : server.notStarted ? failed : failed + 1;
        return program.statements.slice(block.start, end).some(core_program/* mayCommit */.Xm);
    }
    #describe(error, inDoubt) {
        const message = this.execution.database.runtime.redactor.redact((0,failure/* withoutSecrets */.cT)(error).message);
        if (!this.#running || this.#running.block.kind === 'bare')
            return message;
        const line = (0,failure/* locateError */.HY)(error).location?.line;
        const facts = [...(line ? [`line ${line}`] : []), ...(inDoubt ? [] : ['its transaction was rolled back'])];
        return facts.length > 0 ? `${message} (${facts.join('; ')})` : message;
    }
    async #stateAfter(error) {
        const progress = this.#progress;
        const { position, migration } = this.move;
        const failure = error instanceof dialect/* OperationError */.O ? error : undefined;
        if (this.#mayHaveCommitted(error)) {
            const entry = (await this.execution.database.ledger.state()).entries[position - 1];
            const committed = entry && entry.state !== 'applied' ? entry.progress : progress;
            return { state: 'unknown', progress: committed, error: failure && this.#describe(failure, true) };
        }
        const next = this.#running?.block.commitsInside && this.#running.program.statements[progress.done];
        const inScript = this.#running !== undefined || progress.step === migration.steps.length;
        // For a statement that may commit, `failed` would mean "in doubt", but this one was not started.
        if (!failure || !inScript || (next && (0,core_program/* mayCommit */.Xm)(next)))
            return { state: 'partial', progress };
        return { state: 'failed', progress, error: this.#describe(failure, false) };
    }
    async #recordStop(error) {
        const { writer } = this.execution;
        const { direction, position } = this.move;
        await this.#runScript([operations/* ROLLBACK */.$Z]);
        if (this.#onSecondary)
            await this.#run([operations/* ROLLBACK */.$Z]);
        await this.#run([operations/* RESET */.Ut]);
        const queries = this.#touched
            ? [writer.setState(position, await this.#stateAfter(error)), ...this.#tracker.record()]
            : [...(direction === 'up' ? writer.remove(position) : []), ...writer.setValue('session', null)];
        await this.#run((0,operations/* ledgerTransaction */.k7)(queries));
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/js/engine/progress-monitor.js




const FIRST_REPORT_MS = 5000;
const REPORT_EVERY_MS = 15_000;
const LONGEST_BACK_OFF_MS = 30_000;
/** Reports a running migration's progress and the sessions that block it, and retries after a lock timeout. */
class ProgressMonitor {
    database;
    retryPolicy;
    #running;
    #blockers = '';
    #asking = false;
    #tickMs;
    constructor(database, retryPolicy) {
        this.database = database;
        this.retryPolicy = retryPolicy;
        // Blockers are visible only while the statement waits, so several checks must fit into one timeout.
        this.#tickMs = Math.max(Math.min((retryPolicy.lockTimeoutMs || Infinity) / 4, 500), 10);
    }
    /** The sessions that last blocked the running migration. */
    get blockers() {
        return this.#blockers;
    }
    async during(work) {
        const timer = setInterval(() => this.#tick(), this.#tickMs);
        try {
            return await work();
        }
        finally {
            clearInterval(timer);
            this.#running = undefined;
        }
    }
    started({ name }) {
        const now = Date.now();
        if (this.#running?.name !== name)
            this.#blockers = '';
        this.#running = { name, since: now, reportAt: now + FIRST_REPORT_MS };
    }
    #report(message) {
        this.database.runtime.emit({ type: 'progress', message });
    }
    #tick() {
        const running = this.#running;
        const now = Date.now();
        if (!running || now - running.since < this.#tickMs)
            return;
        if (now >= running.reportAt) {
            running.reportAt = now + REPORT_EVERY_MS;
            this.#report(`${running.name} is still running, after ${(0,wording/* formatDuration */.a3)(now - running.since)}.`);
        }
        if (this.#asking)
            return;
        this.#asking = true;
        void this.database.session.blockers().then((found) => {
            this.#asking = false;
            const blockers = found.join('; ');
            if (blockers === '' || blockers === this.#blockers || this.#running?.name !== running.name)
                return;
            this.#blockers = blockers;
            this.#report(`${running.name} is waiting for ${blockers}.`);
        });
    }
    /** `transaction` must be one whole transaction, so that a failed attempt leaves nothing. `tried` is a first attempt. */
    async retrying(transaction, tried) {
        const { database, retryPolicy } = this;
        for (let retry = 1;; retry++) {
            try {
                if (retry === 1 && tried)
                    throw tried.error;
                return await transaction();
            }
            catch (error) {
                const timedOut = error instanceof dialect/* OperationError */.O && error.server.kind === 'lock-timeout';
                if (!timedOut || retry > retryPolicy.lockRetries)
                    throw error;
                await database.session.run([operations/* ROLLBACK */.$Z]);
                const firstPause = Math.min(retryPolicy.lockTimeoutMs || 1000, 1000);
                const pause = Math.min(firstPause * 2 ** (retry - 1), LONGEST_BACK_OFF_MS);
                const holder = this.#blockers && `, held by ${this.#blockers}`;
                this.#report(`${this.#running?.name} timed out waiting for a lock${holder}. Retry ${retry} of ${retryPolicy.lockRetries} in ${(0,wording/* formatDuration */.a3)(pause)}.`);
                await (0,promises_.setTimeout)(pause, undefined, { signal: database.runtime.signal });
            }
        }
    }
}

;// CONCATENATED MODULE: ./build/js/engine/executor.js
















/** Runs plans on a database whose lock the caller holds. Deployments and rehearsals both go through it. */
class Executor {
    database;
    ledger;
    writer;
    #execution;
    #ledgerExists;
    #indexes = new Map();
    #current;
    constructor(database, ledger, { provenance, secrets, placeholders, retryPolicy }) {
        this.database = database;
        this.ledger = ledger;
        const { session, runtime } = database;
        this.#ledgerExists = ledger.exists;
        this.writer = new LedgerWriter(session.ledgerSql, provenance, placeholders);
        this.#execution = {
            database,
            writer: this.writer,
            send: (0,operations/* senderFor */.rG)(runtime.dialectOf, secrets),
            secrets,
            monitor: new ProgressMonitor(database, retryPolicy),
            onStart: (move) => {
                this.#execution.monitor.started(move);
                this.#current = move;
                runtime.emit({ type: 'started', ...this.#eventOf(move) });
            },
        };
    }
    #eventOf(move) {
        const { direction, name } = move;
        return { direction, name, index: this.#indexes.get((0,core_move/* keyOfMove */.sR)(move)) ?? 0, total: this.#indexes.size };
    }
    /** Writes to the ledger in a transaction of its own, and first creates the ledger if there is none. */
    async record(queries) {
        const { session } = this.database;
        try {
            const all = this.#ledgerExists ? queries : [...(await this.writer.create()), ...queries];
            if (all.length > 0)
                await session.run((0,operations/* ledgerTransaction */.k7)(all));
            this.#ledgerExists = true;
        }
        catch (error) {
            throw (0,reader/* explainDenied */.n)(error, session, 'write');
        }
    }
    async execute({ stages, refresh = [], restated = [] }, restore, guard) {
        const moves = stages.flatMap((stage) => stage.moves);
        await this.database.connectSecondaries(moves.flatMap(({ migration }) => migration.database ?? []));
        await this.record(restated.flatMap((each) => (0,ledger_refresh/* restatementQueries */.z)(each, this.writer)));
        this.#indexes = new Map(moves.map((move, index) => [(0,core_move/* keyOfMove */.sR)(move), index + 1]));
        const result = await this.#execution.monitor.during(() => this.#runStages(stages, restore, guard));
        // Last, so that a run that fails has replaced no stored down.
        if (!result.failure)
            await this.record(refresh.flatMap((change) => (0,ledger_refresh/* refreshQueries */.K)(change, this.writer)));
        return result;
    }
    /** A faster way for a scratch database to run atomic ups that are known to work. If one fails, none has run, and the result is false. */
    async tryAtOnce(moves) {
        try {
            await runInOneTrip(this.#execution, moves.filter((move) => move.direction === 'up'));
            return true;
        }
        catch (error) {
            this.database.runtime.signal?.throwIfAborted();
            if (!(error instanceof dialect/* OperationError */.O) || error.server.kind === 'connection-lost')
                throw error;
            await this.database.session.run([operations/* ROLLBACK */.$Z, operations/* RESET */.Ut]);
            return false;
        }
    }
    /** Returns the problem if the script fails. */
    runOneOff(program) {
        return this.#execution.monitor.during(() => runOneOff(this.#execution, program));
    }
    async #runStages(stages, restore, guard) {
        const { database } = this;
        const firstEventId = this.ledger.lastEventId;
        const done = [];
        const queue = stages.toReversed();
        const batches = stages.length > BATCH_SIZE ? new BatchRunner(this.#execution) : undefined;
        for (;;) {
            this.#current = undefined;
            const batch = batches ? await this.#runBatch(batches, queue, done) : { committed: 0 };
            if (batch.committed > 0 && !batch.failure)
                continue;
            const stage = queue.pop();
            if (!stage)
                return { done, failure: null };
            if (guard && stage.kind === 'stepwise') {
                const [move] = stage.moves;
                const problem = await guard(move).catch((error) => (0,errors/* problemOf */.Zw)((0,engine_database/* toSmtError */.Cx)(error)));
                if (problem)
                    return { done, failure: { problem, move } };
            }
            try {
                this.#complete(stage, await this.#runStage(stage, queue.length === 0, restore, batch.failure), done);
            }
            catch (error) {
                const kind = error instanceof dialect/* OperationError */.O ? error.server.kind : undefined;
                if (stage.kind === 'transaction' && stage.fallback && kind === 'needs-commit') {
                    await database.session.run([operations/* ROLLBACK */.$Z, operations/* RESET */.Ut]);
                    queue.push(...stage.fallback.toReversed());
                    continue;
                }
                const move = this.#current ?? stage.moves[0];
                const hasStarted = this.#current !== undefined || error instanceof dialect/* OperationError */.O;
                const stageFailure = {
                    error,
                    move,
                    stage: stage.moves,
                    hasStarted,
                    done: done.map((each) => each.move),
                    firstEventId,
                };
                const { durations, failure } = await recover(this.#execution, stageFailure);
                // After a lost connection, the ledger may show that this stage committed, and those that were sent with it.
                queue.push(stage);
                while (durations && durations.length > done.length && queue.length > 0)
                    this.#complete(queue.pop(), durations.slice(done.length), done);
                if (failure)
                    return { done: done.slice(0, durations?.length), failure: this.#withBlockers(failure) };
            }
        }
    }
    /** Takes the stages that commit off the end of the queue. */
    async #runBatch(batches, queue, done) {
        const { session, runtime } = this.database;
        if (!session.reportsCommits || runtime.signal?.aborted)
            return { committed: 0 };
        return batches.run(queue.slice(-2 * BATCH_SIZE).toReversed(), (stage, durationMs) => {
            queue.pop();
            this.#complete(stage, [durationMs], done);
        });
    }
    #withBlockers(failure) {
        const { blockers } = this.#execution.monitor;
        if (failure.server?.kind !== 'lock-timeout' || blockers === '')
            return failure;
        const detail = [failure.problem.detail, `Blocked by ${blockers}.`].filter(Boolean).join('\n');
        return { __proto__: Object.prototype, ...failure, problem: { __proto__: Object.prototype, ...failure.problem, detail } };
    }
    /**
     * Lets `work` run atomic moves in a transaction that is then rolled back, whatever happens. `run` gives
     * the failure of a move.
     */
    async tryOut(moves, work) {
        const { database } = this;
        const run = (move) => runInside(this.#execution, move).then(() => null, (error) => {
            database.runtime.signal?.throwIfAborted();
            if (error instanceof dialect/* OperationError */.O && error.server.kind !== 'connection-lost')
                return {
                    move,
                    server: (0,failure/* withoutSecrets */.cT)(error),
                    problem: (0,failure/* describeFailure */.Ic)(error, move, false, database.runtime),
                };
            throw error;
        });
        await database.session.run([(0,operations/* beginFor */.NK)(moves)]);
        try {
            return await work(run);
        }
        finally {
            await database.session.run([operations/* ROLLBACK */.$Z, operations/* RESET */.Ut]);
        }
    }
    async #runStage(stage, last, restore, tried) {
        if (!tried)
            this.database.runtime.signal?.throwIfAborted();
        // A down that cannot run has no statements, and must not be treated as an empty down.
        const broken = stage.moves.map(core_move/* problemOfMove */.Er).find(Boolean);
        if (broken)
            throw new errors/* SmtError */.Nl(broken);
        if (stage.kind === 'transaction')
            return this.#execution.monitor.retrying(() => runAtomically(this.#execution, stage.moves, last), tried);
        const [move] = stage.moves;
        return [
            await (move.direction === 'repeat'
                ? runRepeat(this.#execution, move)
                : new StepwiseRun(this.#execution, move).run(restore)),
        ];
    }
    #complete(stage, durations, done) {
        for (const [index, move] of stage.moves.entries()) {
            const durationMs = durations[index] ?? 0;
            done.push({ move, durationMs });
            this.database.runtime.emit({ type: 'finished', ...this.#eventOf(move), durationMs });
        }
    }
}


/***/ }),

/***/ 33015:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HY: () => (/* binding */ locateError),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   pQ: () => (/* binding */ messageWithCode)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);
/* harmony import */ var _core_template_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80715);
/* harmony import */ var _dialects_sql_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80994);
/* harmony import */ var _operations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87947);




/** Where a line of the statement's data starts in its script. */
function offsetInData({ script, statement }, line) {
    const { offset, text, data } = statement;
    const start = line === undefined || !data ? -1 : script.text.indexOf(data, offset + text.length);
    return start === -1 ? undefined : (0,_dialects_sql_text_js__WEBPACK_IMPORTED_MODULE_3__/* .offsetAt */ .HA)(script.text, start, line ?? 1, 1);
}
/** The place in a script that a server's error points to. */
function locateError({ operation, server }) {
    if (!(0,_operations_js__WEBPACK_IMPORTED_MODULE_2__/* .isScriptOperation */ .hz)(operation))
        return {};
    const offset = offsetInData(operation, server.dataLine) ??
        operation.statement.offset + operation.originalOffset(server.offset ?? 0);
    return { location: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .locate */ .x5)(operation.script, offset), excerpt: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .excerpt */ .Kb)(operation.script, offset) };
}
/**
 * A server may quote a value truncated or in pieces, which a search for the whole secret misses. So if the
 * statement contains a secret, the error keeps only the quoted text that is also in the script.
 */
function withoutSecrets({ operation, server }) {
    if (operation?.kind !== 'statement')
        return server;
    const { statement, sql, data } = operation;
    if (sql === statement.text && data === statement.data)
        return server;
    const [own, sent] = [statement.text, `${sql}${data}`].map((text) => text.toLowerCase());
    const fromSecret = (text) => sent?.includes(text) === true && own?.includes(text) === false;
    const message = server.message.replace(/(?<=")[^]*(?=")/, (span) => {
        const pieces = span.toLowerCase().split('"');
        return pieces.some((piece) => fromSecret(piece.replace(/\.\.\.$/, ''))) ? '***' : span;
    });
    const notes = server.notes.length > 0 ? ["The server's detail is withheld, since the statement contains a secret."] : [];
    return { __proto__: Object.prototype, ...server, message, notes };
}
function messageWithCode({ message, code }) {
    return code === undefined || message.includes(code) ? message : `${message} (${code})`;
}
const BLOCKED = 'Run again when the blocking transaction has ended, or raise `lock-retries` or `lock-timeout`.';
const DEPENDENTS = 'If what depends on it was made by hand (`smt drift` shows that), drop it on the target and run again. Otherwise:';
function fixAdvice({ name, direction }) {
    return direction !== 'down'
        ? 'Fix the script and run again.'
        : `Fix the down-script in the repository, store it with \`smt repair --replace-down ${name}\`, and run again.`;
}
/** Everything about a failed script except the state that it leaves the database in. `advice` is for an ordinary error. */
function describeError(error, subject, advice, cancelled, { dialectOf, scriptsRead = [] }) {
    const server = withoutSecrets(error);
    const { location, excerpt: shown } = locateError(error);
    const detail = [shown, ...server.notes].filter(Boolean).join('\n') || undefined;
    const next = ['Run again.'];
    if (cancelled)
        return { kind: 'check', code: 'cancelled', message: `${subject} was cancelled.`, location, detail, next };
    if (server.kind === 'connection-lost') {
        const message = `${subject} lost its connection: ${server.message}`;
        return { kind: 'connection', code: 'connection-lost', message, next };
    }
    const when = error.operation?.kind === 'ledger' ? ' to be recorded in the ledger' : '';
    const blocked = server.kind === 'lock-timeout';
    const message = `${subject} failed${when}: ${messageWithCode(server)}`;
    const usual = server.advice ?? (blocked ? BLOCKED : server.hasDependents ? `${DEPENDENTS} ${advice}` : advice);
    const { operation } = error;
    const template = (0,_operations_js__WEBPACK_IMPORTED_MODULE_2__/* .isScriptOperation */ .hz)(operation) && !blocked
        ? (0,_core_template_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .templateAdvice */ .TG)(operation.statement.text, server.message, operation.sql, [operation.script, ...scriptsRead], dialectOf(operation.script.database).templates)
        : undefined;
    return {
        kind: 'sql',
        code: blocked ? 'lock-timeout' : 'script-failed',
        message,
        location,
        detail,
        next: [template ? `${template.advice} Otherwise: ${usual}` : usual],
        ...(template?.config && { config: template.config }),
    };
}
function describeFailure(error, move, cancelled, runtime) {
    if ((0,_operations_js__WEBPACK_IMPORTED_MODULE_2__/* .isScriptOperation */ .hz)(error.operation) && error.operation.test) {
        const advice = 'Fix the migration or its test, and run again.';
        const problem = describeError(error, `A test of ${move.name}`, advice, cancelled, runtime);
        return problem.code === 'script-failed' ? { __proto__: Object.prototype, ...problem, code: 'test-failed' } : problem;
    }
    const subject = move.direction === 'down' ? `The stored down-script of ${move.name}` : move.name;
    const problem = describeError(error, subject, fixAdvice(move), cancelled, runtime);
    const script = move.parts.at(-1)?.program.script;
    return problem.kind === 'sql' && !problem.location && script
        ? { __proto__: Object.prototype, ...problem, location: { file: script.file } }
        : problem;
}


/***/ }),

/***/ 73041:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ refreshQueries),
/* harmony export */   z: () => (/* binding */ restatementQueries)
/* harmony export */ });
/** The history keeps the diff of a declared edit, since the stored up is then no longer what ran. */
function restatementQueries(restatement, writer) {
    const { migration: { name, hash }, edit, } = restatement;
    if (!edit)
        return writer.rechain(restatement);
    const detail = edit.acceptance === 'comments'
        ? 'up-script edited in comments or white space'
        : ['up-script replaced, and not run', ...edit.edits.map(({ diff }) => diff)].join('\n');
    return [...writer.rechain(restatement), writer.event({ action: 'refresh', name, hash, detail })];
}
function refreshQueries({ entry, migration, edit }, writer) {
    const { name, hash, downsHash } = migration;
    const changes = [
        entry.name !== name && `renamed from ${entry.name}`,
        entry.downsHash !== downsHash && 'down-script replaced',
    ].filter(Boolean);
    if (edit && changes.length === 0)
        return [];
    return [...writer.restate(migration), writer.event({ action: 'refresh', name, hash, detail: changes.join('; ') })];
}


/***/ })

};
;