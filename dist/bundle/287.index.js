"use strict";
exports.id = 287;
exports.ids = [287];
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

/***/ 30936:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ cancellationBySignal)
/* harmony export */ });
/** A runner sends SIGINT, then SIGTERM 7.5 s later, and kills 2.5 s after that. */
const GRACE_MS = 7000;
/**
 * For the CLI and the Action: turns SIGINT and SIGTERM into a cancellation. If the run has not ended within
 * the grace period, the process exits anyway; the ledger is correct at every moment.
 */
function cancellationBySignal() {
    const controller = new AbortController();
    const cancel = () => {
        controller.abort();
        setTimeout(() => process.exit(1), GRACE_MS).unref();
    };
    process.on('SIGINT', cancel).on('SIGTERM', cancel);
    return controller.signal;
}


/***/ }),

/***/ 13499:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ parseValue)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);

/** Turns the text of a flag or an input into its value. `label` is how the user named it. */
function parseValue({ type, choices }, text, label) {
    const given = text.trim();
    const reject = (expected) => {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', `${label} is "${given}".`, `Give ${expected}.`);
    };
    if (type === 'boolean')
        return /^(true|false)$/i.test(given) ? /^t/i.test(given) : reject('true or false');
    if (type === 'number')
        return /^\d{1,9}$/.test(given) ? Number(given) : reject('a whole number');
    if (type === 'count')
        return /^0*[1-9]\d{0,8}$/.test(given) ? Number(given) : reject('a whole number, 1 or more');
    const values = type === 'list' ? given.split(/\s*[,\n]\s*/).filter(Boolean) : [given];
    if (choices && !values.every((value) => choices.includes(value)))
        reject(`one of ${choices.join(', ')}`);
    return type === 'list' ? values : given;
}


/***/ }),

/***/ 58653:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ describeSkipped),
/* harmony export */   _T: () => (/* binding */ downFinding),
/* harmony export */   jQ: () => (/* binding */ firstFailing),
/* harmony export */   y0: () => (/* binding */ checkFindingsOf)
/* harmony export */ });
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77852);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16379);
/* harmony import */ var _drift_check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72285);



const DOWN_CODES = {
    fails: 'down-fails',
    differs: 'down-differs',
    missing: 'down-missing',
};
function checkFinding(code, failsOn, problem) {
    return { failsOn, problem: { kind: 'check', code, ...problem } };
}
function lossFinding({ name, losses, location }) {
    if (losses.length === 0)
        return [];
    const [message, next] = [`${name}: ${losses.join('; ')}.`, ['Make the down undo only what the up did.']];
    return [checkFinding('down-loses-data', ['hazard', 'data-loss'], { message, location, next })];
}
function hazardFinding({ rule, message: effect, advice, migration, direction, location, losesData, }) {
    const message = `${direction === 'up' ? '' : 'Reverting '}${migration} ${effect}.`;
    const allow = `If it is intended, put \`-- smt: allow ${rule}\` above the statement.`;
    const next = direction === 'up' ? [advice, allow] : ['Copy what must be kept before it runs.'];
    return checkFinding(rule, losesData ? ['hazard', rule, 'data-loss'] : ['hazard', rule], { message, location, next });
}
function downFinding({ name, down, findings, location, detail, advice }, stored = false) {
    const code = DOWN_CODES[down];
    if (code === undefined)
        return [];
    const more = findings.length > 3 ? `; and ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(findings.length - 3, 'more difference')}` : '';
    const message = `${name}: ${stored ? 'its stored ' : ''}${findings.slice(0, 3).join('; ')}${more}.`;
    const fix = stored
        ? `Fix the down-script, and store it with \`smt repair --replace-down ${name}\`.`
        : 'Fix the down-script.';
    const next = down === 'missing'
        ? 'Add one. An empty one says that there is nothing to undo.'
        : advice
            ? `${advice} Otherwise: ${fix}`
            : fix;
    return [checkFinding(code, [code], { message, location, detail, next: [next] })];
}
/** An acknowledged loss is no finding, and a down that fails on empty tables has one already. */
function rowFindingsOf(proof) {
    const { name, down, rows, rowFindings, lostRows, laterRows, location } = proof;
    const findings = [];
    const add = (code, also, clauses, next, at = location) => void findings.push(checkFinding(code, [code, ...also], { message: `${name}: ${clauses.join('; ')}.`, location: at, next }));
    if (rows === 'fails')
        add('rows-fail', [], rowFindings, ['Make the down work on tables that have rows.']);
    const lost = lostRows.filter(({ allowed }) => !allowed);
    if (lost.length > 0) {
        const destroyed = lost.filter(({ kind }) => kind !== 'added');
        const also = destroyed.some(({ by }) => by === 'down')
            ? ['hazard', 'data-loss']
            : destroyed.length > 0
                ? ['data-loss']
                : [];
        const allow = 'If it is intended, put `-- smt: allow rows-lost` above the statement that causes it.';
        add('rows-lost', also, lost.map((loss) => (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLoss */ .$4)(loss)), ['Make the down restore the data.', allow]);
    }
    for (const { message, location: at } of laterRows)
        add('rows-later', [], [message], ['Make the down handle such rows, or fix them before a rollback.'], at);
    if (rows === 'untested')
        add('rows-untested', [], [`the rollback is not tested on rows: ${rowFindings.join('; ')}`], ['Review the down-script.']);
    const isExplained = ({ problem: { code } }) => code === 'rows-untested' || (code === 'rows-fail' && down === 'fails');
    return findings.map((finding) => (isExplained(finding) ? { __proto__: Object.prototype, ...finding, quiet: true } : finding));
}
function describeSkipped(names) {
    return `Not rehearsed, because ${names.length > 1 ? 'they run' : 'it runs'} on another database: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(names)}`;
}
/** The most serious first. */
function checkFindingsOf(report) {
    const { rehearsal, downs, storedDowns, hazards, drift = [] } = report;
    const findings = [];
    if (rehearsal.status === 'failed')
        findings.push({ failsOn: [`${rehearsal.direction}-fails`], problem: rehearsal.problem });
    const unexplained = storedDowns.filter(({ down }) => down !== 'fails' || rehearsal.status !== 'failed');
    findings.push(...unexplained.flatMap((proof) => downFinding(proof, true)), ...downs.flatMap((proof) => [...downFinding(proof), ...lossFinding(proof)]), ...hazards.filter(({ allowed }) => !allowed).map(hazardFinding), ...[...storedDowns, ...downs].flatMap(rowFindingsOf));
    const add = (code, message, next) => findings.push(checkFinding(code, [code], { message, next }));
    if (drift.length > 0)
        add('drift', (0,_drift_check_js__WEBPACK_IMPORTED_MODULE_2__/* .driftSummary */ .gv)(drift), _drift_check_js__WEBPACK_IMPORTED_MODULE_2__/* .DRIFT_ADVICE */ .dQ);
    if (rehearsal.status === 'not-rehearsed')
        add('not-rehearsed', `Not rehearsed. ${rehearsal.problem.message}`, rehearsal.problem.next);
    if (report.caveats.length > 0) {
        const next = ['Check these objects on the target, or create them in a `scratch-setup` file.'];
        add('not-rehearsed', `The target differs from what was rehearsed: ${report.caveats.slice(0, 3).join('; ')}.`, next);
    }
    if (report.notRehearsed.length > 0)
        add('not-rehearsed', `${describeSkipped(report.notRehearsed)}.`, ['Review the SQL.']);
    return findings;
}
function firstFailing(findings, failOn) {
    return findings.find(({ failsOn }) => failsOn.some((value) => failOn.includes(value)))?.problem ?? null;
}


/***/ }),

/***/ 4106:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IQ: () => (/* binding */ rankOf),
/* harmony export */   Kd: () => (/* binding */ describeDownProof),
/* harmony export */   XZ: () => (/* binding */ answerAboutDowns),
/* harmony export */   aj: () => (/* binding */ rowsTally),
/* harmony export */   dg: () => (/* binding */ downTally),
/* harmony export */   qG: () => (/* binding */ ON_ROWS),
/* harmony export */   tN: () => (/* binding */ openHazardsOf),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77852);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16379);


const ON_ROWS = { generated: 'on generated rows', copy: 'on a copy' };
const WORST_FIRST = ['bad', 'warning', 'unknown', 'good'];
const DOWN_SEVERITIES = {
    restores: 'good',
    cosmetic: 'good',
    differs: 'warning',
    missing: 'warning',
    fails: 'bad',
};
const COSMETIC = 'except for column order or white space';
const DOWN_PHRASES = {
    restores: ['down restores the schema', 'downs restore the schema'],
    cosmetic: [`down restores it ${COSMETIC}`, `downs restore it ${COSMETIC}`],
    differs: ['down leaves a different schema', 'downs leave a different schema'],
    fails: ['down fails', 'downs fail'],
    missing: ['migration has no down', 'migrations have no down'],
};
function rankOf(severity) {
    return WORST_FIRST.indexOf(severity);
}
function worst(severities) {
    return WORST_FIRST.find((severity) => severities.includes(severity)) ?? 'good';
}
/** Whether the down ran to its end, so that there is something to say about rows. */
function ran({ down }) {
    return down !== 'missing' && down !== 'fails';
}
function isAcknowledged({ rows, lostRows }) {
    return rows === 'lost' && lostRows.length > 0 && lostRows.every(({ allowed }) => allowed);
}
function severityOfRows(proof) {
    const { rows, lostRows } = proof;
    if (rows === 'untested')
        return 'unknown';
    if (rows === 'kept' || isAcknowledged(proof))
        return 'good';
    return rows === 'fails' || lostRows.some(({ by, allowed }) => by === 'down' && !allowed) ? 'bad' : 'warning';
}
function openHazardsOf({ hazards = [] }) {
    return hazards.filter(({ allowed }) => !allowed);
}
/** What the round trip showed about data. The losses that the text shows matter only where it showed none. */
function dataFindings({ down, rows, rowSource, rowFindings, lostRows, losses }) {
    if (rows !== 'lost' && rows !== 'fails')
        return losses;
    // A down that fails on empty tables has that finding already.
    const failures = down === 'fails' ? [] : rowFindings.slice(0, rowFindings.length - lostRows.length);
    // Without a label, a reader would think that the count is from the target.
    const noun = rowSource === 'generated' ? 'generated row' : 'row';
    return [...failures, ...lostRows.map((loss) => (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLoss */ .$4)(loss, noun))];
}
/** Whether the schema and the rows come back. */
function severityOf(proof) {
    const warns = proof.laterRows.length > 0 || (proof.losses.length > 0 && proof.rows !== 'lost');
    return worst([DOWN_SEVERITIES[proof.down], ran(proof) ? severityOfRows(proof) : 'good', warns ? 'warning' : 'good']);
}
/** All that there is to say about a down, a clause each. */
function describeDownProof(proof) {
    const { findings, rows, rowFindings, laterRows } = proof;
    return [
        ...findings,
        ...dataFindings(proof).map((finding) => (isAcknowledged(proof) ? `${finding} (acknowledged)` : finding)),
        ...(rows === 'untested' && ran(proof) ? rowFindings.map((reason) => `not tested on rows: ${reason}`) : []),
        ...laterRows.map(({ message }) => message),
    ];
}
/** "3 downs restore the schema, 1 down fails" */
function downTally(proofs) {
    return Object.entries(DOWN_PHRASES)
        .flatMap(([verdict, [one, many]]) => {
        const n = proofs.filter(({ down }) => down === verdict).length;
        return n > 0 ? (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(n, one, many) : [];
    })
        .join(', ');
}
/** "240 downs keep the rows, 12 lose some" */
function rowsTally(proofs) {
    const words = {
        kept: ['down keeps the rows', 'downs keep the rows'],
        lost: ['down loses some', 'downs lose some'],
        fails: ['down fails', 'downs fail'],
        untested: ['down is untested', 'downs are untested'],
    };
    return Object.entries(words)
        .flatMap(([verdict, [one, many]]) => {
        const n = proofs.filter(({ rows }) => rows === verdict).length;
        return n > 0 ? (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(n, one, many) : [];
    })
        .join(', ');
}
function firstOf(clauses) {
    const [first = '', ...rest] = new Set(clauses);
    return rest.length === 0 ? first : `${first}, and ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rest.length, 'more finding')}`;
}
/** "users.phone and rows of orders" */
function lostThings(proofs) {
    const things = proofs
        .flatMap(({ lostRows }) => lostRows)
        .flatMap(({ table, columns }) => columns.length > 0 ? columns.map((name) => `${table}.${name}`) : `rows of ${table}`);
    return [...new Set(things)];
}
/** Whether these downs give back the schema and the rows. `complete` is whether every statement was really run. */
function answerAboutDowns(proofs, complete) {
    if (proofs.length === 0)
        return { severity: 'unknown', text: 'Not proved' };
    const severity = worst(proofs.map(severityOf));
    const wrongSchema = proofs.filter(({ down }) => DOWN_SEVERITIES[down] !== 'good');
    const wrongRows = proofs.filter((proof) => ran(proof) && !isAcknowledged(proof)).flatMap(dataFindings);
    const faults = [downTally(wrongSchema), firstOf(wrongRows)].filter(Boolean);
    if (faults.length > 0)
        return { severity, text: `No: ${faults.join('; ')}` };
    const untested = proofs.filter(({ rows }) => rows === 'untested').flatMap(({ rowFindings }) => rowFindings);
    if (untested.length > 0)
        return { severity, text: `The schema, yes. Not tested on rows: ${firstOf(untested)}` };
    const later = proofs.flatMap(({ laterRows }) => laterRows.map(({ message }) => message));
    if (later.length > 0)
        return { severity, text: `Only at first: ${firstOf(later)}` };
    if (!complete)
        return { severity: 'unknown', text: 'As far as it was rehearsed, yes' };
    const source = proofs.find(({ rowSource }) => rowSource !== null)?.rowSource;
    const lost = lostThings(proofs);
    const except = lost.length > 0 ? `, except for the acknowledged loss of ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(lost, 3)}` : '';
    return { severity, text: source ? `Yes, ${ON_ROWS[source]}${except}` : `Yes: ${downTally(proofs)}` };
}


/***/ }),

/***/ 74291:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);

function renderJson({ result, problem }) {
    const error = problem && { __proto__: Object.prototype, ...problem, exitCode: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .exitCodeOf */ .FO)(problem) };
    return JSON.stringify({ ok: problem === null, ...result, ...(error && { error }) }, null, 2);
}


/***/ }),

/***/ 77684:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ MEASUREMENT_HEADER),
/* harmony export */   k: () => (/* binding */ measurementRows)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);

const MEASUREMENT_HEADER = ['Statement', 'Time', 'Rows written', 'Blocks'];
function duration(milliseconds) {
    if (milliseconds < 1000)
        return `${Math.ceil(milliseconds)} ms`;
    return milliseconds < 120_000 ? `${(milliseconds / 1000).toFixed(1)} s` : `${Math.round(milliseconds / 60_000)} min`;
}
/** A row for each statement that ran on the copy. */
function measurementRows(measurements) {
    return measurements.flatMap(({ statements, locks }) => statements.map(({ location, durationMs, rowsWritten }) => [
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)(location),
        duration(durationMs),
        rowsWritten?.toLocaleString('en-US') ?? 'not known',
        locks
            .filter((lock) => (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)(lock.location) === (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)(location) && lock.location.column === location.column)
            .map(({ table, blocks, heldMs }) => `${blocks} on ${table} for ${duration(heldMs)}`)
            .join('; '),
    ]));
}


/***/ }),

/***/ 89085:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ isDestroyedByRevert),
/* harmony export */   CN: () => (/* binding */ NO_TARGET),
/* harmony export */   _S: () => (/* binding */ reviewRows),
/* harmony export */   sF: () => (/* binding */ describeLocks),
/* harmony export */   uX: () => (/* binding */ reviewNotes)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _core_schema_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44331);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77852);
/* harmony import */ var _rehearsal_checks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58653);
/* harmony import */ var _down_review_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4106);





function isDestroyedByRevert({ direction, losesData }) {
    return direction === 'down' && losesData;
}
/** "PostgreSQL 16.4 as deploy" */
function engineOf({ engine, role }) {
    return role === undefined ? engine : `${engine} as ${role}`;
}
function runResult({ rehearsal, schemaDiff, caveats, notRehearsed, hazards, probes = [] }) {
    const counted = probes.find(({ outcome }) => outcome === 'fails');
    if (counted)
        return { severity: 'bad', text: `No: on the target it ${counted.message}` };
    if (rehearsal.status === 'failed')
        return { severity: 'bad', text: `No: it fails on ${engineOf(rehearsal)}` };
    if (rehearsal.status !== 'passed')
        return { severity: 'unknown', text: 'Not rehearsed' };
    if (notRehearsed.length > 0)
        return { severity: 'unknown', text: `${(0,_rehearsal_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSkipped */ .At)(notRehearsed)}. The rest runs on ${rehearsal.engine}` };
    const conditions = new Set(hazards.flatMap(({ failsIf, allowed }) => (failsIf && !allowed ? failsIf.text : [])));
    if (conditions.size > 0)
        return {
            severity: 'warning',
            text: `That depends on the rows: it fails if ${[...conditions].slice(0, 3).join(', or if ')}`,
        };
    if (caveats.length > 0)
        return {
            severity: 'warning',
            text: `On ${rehearsal.engine}, yes. But the target differs: ${caveats.slice(0, 3).join('; ')}${caveats.length > 3 ? `; and ${caveats.length - 3} more` : ''}`,
        };
    if (rehearsal.targetEngine !== undefined)
        return { severity: 'unknown', text: `On ${rehearsal.engine}, yes. But the target is ${rehearsal.targetEngine}` };
    if (!rehearsal.complete)
        return { severity: 'unknown', text: `What could be rehearsed runs on ${engineOf(rehearsal)}` };
    const on = rehearsal.rowSource
        ? `${_down_review_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_ROWS */ .qG[rehearsal.rowSource]} (${engineOf(rehearsal)})`
        : `on ${engineOf(rehearsal)}`;
    const changes = (0,_core_schema_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutImplied */ .ZA)(schemaDiff).length;
    return {
        severity: 'good',
        text: `Yes, ${on}, with ${changes === 0 ? 'no change' : (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(changes, 'change')} to the schema`,
    };
}
/** "briefly blocks writes on users" */
function describeLocks(locks) {
    return [false, true]
        .flatMap((isBrief) => {
        const held = ['reads and writes', 'writes'].flatMap((kind) => {
            const tables = locks
                .filter(({ blocks, brief }) => blocks === kind && brief === isBrief)
                .map(({ table }) => table);
            return tables.length > 0 ? [`${kind} on ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(tables, 4)}`] : [];
        });
        return held.length > 0 ? `${isBrief ? 'briefly ' : ''}blocks ${held.join(', and ')}` : [];
    })
        .join(', and ');
}
function riskResult({ rehearsal, hazards, locks, downs }) {
    const open = hazards.filter(({ allowed }) => !allowed);
    const losses = open.filter(({ losesData }) => losesData).length;
    const inDowns = downs.flatMap(_down_review_js__WEBPACK_IMPORTED_MODULE_4__/* .openHazardsOf */ .tN).length;
    const locking = locks.length > 0 ? `; it ${describeLocks(locks)}` : '';
    const counts = [
        open.length > 0 && `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(open.length, 'hazard')}${losses > 0 ? `, ${losses} of data loss` : ''}`,
        inDowns > 0 && `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(inDowns, 'hazard')} in the rollback`,
    ].filter(Boolean);
    if (counts.length > 0)
        return { severity: 'warning', text: `${counts.join(', and ')}${locking}` };
    if (rehearsal.status !== 'passed')
        return { severity: 'unknown', text: 'Not observed' };
    const text = hazards.length > 0 ? 'Only acknowledged hazards' : 'No hazard';
    return rehearsal.complete
        ? { severity: 'good', text: `${text}${locking}` }
        : { severity: 'unknown', text: `${text} in what was rehearsed${locking}` };
}
function driftResult({ drift = [], driftNote }) {
    if (drift.length > 0)
        return { severity: 'warning', text: `No: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(drift.length, 'change')} made by hand` };
    return driftNote ? { severity: 'unknown', text: driftNote } : { severity: 'good', text: 'Yes: no drift' };
}
function newDatabaseResult({ schema, findings }) {
    const answers = {
        same: { severity: 'good', text: "Yes: built from the repository, it gets the target's schema" },
        cosmetic: { severity: 'good', text: `Yes, except that it ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(findings, 3)}` },
        differs: { severity: 'warning', text: `No: it ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(findings, 3)}` },
        fails: { severity: 'warning', text: 'No: it cannot be built from the repository' },
        'not-known': { severity: 'unknown', text: `Not known: ${findings.join(' ')}` },
    };
    return answers[schema];
}
function reviewRows(report, applies) {
    const { rehearsal, downs, storedDowns, driftNote, newDatabase } = report;
    const complete = 'complete' in rehearsal && rehearsal.complete;
    const rehearsed = [
        { question: 'Does it run?', ...runResult(report) },
        ...(storedDowns.length > 0
            ? [{ question: 'Does the revert work?', ...(0,_down_review_js__WEBPACK_IMPORTED_MODULE_4__/* .answerAboutDowns */ .XZ)(storedDowns, complete) }]
            : []),
        ...(applies || downs.length > 0 ? [{ question: 'Can it be undone?', ...(0,_down_review_js__WEBPACK_IMPORTED_MODULE_4__/* .answerAboutDowns */ .XZ)(downs, complete) }] : []),
        { question: 'What does it risk?', ...riskResult(report) },
    ];
    const target = driftNote === undefined ? [] : [{ question: 'Is the target as expected?', ...driftResult(report) }];
    const rebuilt = newDatabase ? [{ question: 'Would a new database match?', ...newDatabaseResult(newDatabase) }] : [];
    return [...(rehearsal.status === 'not-needed' ? [] : rehearsed), ...rebuilt, ...target];
}
/** The rehearsal's notes, and what the probes showed beyond the hazards. */
function reviewNotes({ rehearsal, probes = [], hazards }) {
    const places = new Set(hazards.map(({ location }) => (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)(location)));
    const unknown = probes.filter(({ outcome, location }) => outcome === 'not-known' && !places.has((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)(location)));
    const clear = probes.filter(({ outcome }) => outcome === 'clear').length;
    return [
        ...('notes' in rehearsal ? rehearsal.notes : []),
        ...(clear > 0 ? [`${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(clear, 'probe')} of the target found no row that would fail.`] : []),
        ...unknown.map(({ location, message, reason }) => `At ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)(location)} it is ${message}. ${reason}`),
    ];
}
const NO_TARGET = 'There is no database URL, as on a fork, so this was rehearsed from an empty database, with the changed migrations ' +
    'as the plan. What the target has applied, its sizes and its drift are not known.';


/***/ }),

/***/ 15900:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ schemaDiffText)
/* harmony export */ });
/* harmony import */ var _core_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11861);
/* harmony import */ var _core_schema_describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46469);
/* harmony import */ var _core_schema_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44331);
/* harmony import */ var _core_schema_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85387);




const SIGNS = { added: '+', removed: '-', changed: ' ' };
/** Shown by another attribute already, or the same for everything that a migration creates. */
const OMITTED = new Set(['owner', 'references']);
const UNLABELLED = new Set(['type', 'definition']);
const withoutPublic = (text) => (0,_core_schema_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .unqualified */ .YT)(text, 'public');
function isLong(value) {
    return value?.includes('\n') ?? false;
}
function phrase(name, value) {
    const text = withoutPublic(value).replace(/^CREATE (UNIQUE )?INDEX .+? ON (?:ONLY )?\S+ (?:USING btree )?/, '$1');
    if (UNLABELLED.has(name))
        return text;
    return text === '' ? name : /^(granted|revoked|comment)/.test(name) ? `${name}: ${text}` : `${name} ${text}`;
}
function phrases(attributes, skip) {
    return Object.entries(attributes)
        .filter(([name]) => !skip(name))
        .map(([name, value]) => phrase(name, value))
        .join(', ');
}
function linesOf(change, indent) {
    const { kind, before, after } = change;
    const name = withoutPublic((0,_core_schema_model_js__WEBPACK_IMPORTED_MODULE_3__/* .ownName */ .qU)(change)).replaceAll('\n', ' ');
    const long = Object.keys({ __proto__: Object.prototype, ...before, ...after }).filter((key) => isLong(before[key]) || isLong(after[key]));
    const line = (sign, text) => `${sign} ${indent}${kind} ${name}${text && `: ${text}`}`;
    const body = (key) => {
        const [was, is] = [before, after].map((side) => withoutPublic(side[key] ?? '').replace(/^\n+|\s+$/g, ''));
        const lines = (0,_core_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .diffText */ .N)(was ?? '', is ?? '', '')
            .diff.split('\n')
            .slice(3);
        return lines.map((text) => text.startsWith('@@') ? `  ${indent}    …` : `${text[0]} ${indent}    ${text.slice(1)}`);
    };
    if (change.change !== 'changed') {
        const summary = phrases({ __proto__: Object.prototype, ...before, ...after }, (key) => OMITTED.has(key) || long.includes(key));
        return [line(SIGNS[change.change], summary), ...(change.change === 'added' ? long.flatMap(body) : [])];
    }
    const [was = '', is = ''] = [before, after].map((side) => phrases(side, (key) => key === 'references' || long.includes(key)));
    const short = [...(was ? [line('-', was)] : []), ...(is ? [line('+', is)] : [])];
    return was && is
        ? [...short, ...long.flatMap(body)]
        : [`! ${indent}${kind} ${name}${was ? `: no longer ${was}` : is ? `: now ${is}` : ''}`, ...long.flatMap(body)];
}
/** The text of a `diff` block, in which a table's columns and other objects are listed under it. */
function schemaDiffText(changes) {
    const lines = [];
    const whole = new Map(changes.filter(_core_schema_model_js__WEBPACK_IMPORTED_MODULE_3__/* .isRelation */ .LL).map(({ name, change }) => [name, change]));
    let heading;
    for (const change of (0,_core_schema_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutPartitionCopies */ .GV)(changes)) {
        const { parent, kind } = change;
        // Of a dropped table only the columns are shown, and of a new table not the sequence of a serial column.
        if (parent !== undefined &&
            ((whole.get(parent) === 'removed' && kind !== 'column') || (kind === 'sequence' && whole.get(parent) === 'added')))
            continue;
        if (parent !== undefined && parent !== heading)
            lines.push(`  table ${parent.replaceAll('\n', ' ')}`);
        heading = parent ?? change.name;
        lines.push(...linesOf(change, parent === undefined ? '' : '  '));
    }
    return lines.join('\n');
}


/***/ }),

/***/ 35858:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ eventText),
  D: () => (/* binding */ resultText)
});

// EXTERNAL MODULE: ./build/js/commands/catalog.js
var catalog = __webpack_require__(34798);
// EXTERNAL MODULE: ./build/js/core/problem-list.js
var problem_list = __webpack_require__(40324);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/report/review.js
var review = __webpack_require__(89085);
// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __webpack_require__(5957);
// EXTERNAL MODULE: ./build/js/core/schema/drift-text.js
var drift_text = __webpack_require__(75713);
// EXTERNAL MODULE: ./build/js/report/wording.js
var report_wording = __webpack_require__(58285);
// EXTERNAL MODULE: ./build/js/report/text/problem.js
var text_problem = __webpack_require__(13690);
// EXTERNAL MODULE: ./build/js/report/text/style.js
var text_style = __webpack_require__(76204);
;// CONCATENATED MODULE: ./build/js/report/text/ledger.js






function listText({ migrations, repeatables, leftOut }, style) {
    const last = migrations.at(-1);
    const retiring = last &&
        `To let the migrations up to ${last.name} leave the repository (\`--to\` picks another), set\ninit-migration: { count: ${last.initMigration.count}, hash: '${last.initMigration.hash}' }`;
    const rows = (0,text_style/* alignColumns */.RM)([
        ['Migration', 'Hash', 'Statements', ''].map(style.dim),
        ...migrations.map(({ name, hash, statements, transactional, reversible }) => [
            name,
            (0,chain/* shortHash */.BC)(hash),
            String(statements),
            [...(reversible ? [] : ['irreversible']), ...(transactional ? [] : ['outside a transaction'])].join(', '),
        ]),
        ...repeatables.map(({ name, hash }) => [name, (0,chain/* shortHash */.BC)(hash), '', 'repeatable']),
    ]);
    return (0,text_style/* paragraphs */.qN)(rows, leftOut.length > 0 && `Left out, as for other databases: ${(0,wording/* listOf */.c3)(leftOut, 3)}.`, retiring && style.dim(retiring));
}
function stateOf({ state, repository }, style) {
    if (state !== 'applied')
        return style.red(state);
    if (repository === 'same')
        return style.green(state);
    return style.yellow(repository === 'differs' ? 'applied, repository differs' : 'applied, not in repository');
}
function statusText({ environment, applied, pending, repeatables, unfinished }, style) {
    const known = new Set(applied.map(({ name }) => name));
    const fresh = pending.filter(({ name }) => !known.has(name));
    const diverged = applied.some(({ repository }) => repository !== 'same');
    const whole = applied.filter(({ state }) => state === 'applied');
    const advice = diverged
        ? ['The database and the repository have diverged. `smt plan` shows where, and what to do.']
        : pending.some(({ held }) => held)
            ? ['Edit or remove what is held, or pass `--reapply` to `smt apply`.']
            : pending.length > 0 || repeatables.some((each) => each.pending)
                ? ['`smt plan` shows the SQL, and `smt apply` runs it.']
                : [];
    return (0,text_style/* paragraphs */.qN)((0,text_style/* alignColumns */.RM)([
        ['Migration', 'State', 'Hash', 'When (UTC)', 'By'].map(style.dim),
        ...applied.map((entry) => [
            entry.name,
            stateOf(entry, style),
            (0,chain/* shortHash */.BC)(entry.hash),
            (0,report_wording/* formatTime */.fU)(entry.appliedAt),
            entry.by,
        ]),
        ...fresh.map(({ name, hash, held }) => [name, style.yellow(held ? 'held' : 'pending'), (0,chain/* shortHash */.BC)(hash)]),
        ...repeatables.map((each) => [
            each.name,
            each.pending ? style.yellow('repeatable, pending') : style.green('repeatable'),
        ]),
    ]), [
        `${environment === null ? '' : `${environment}: `}${(0,wording/* count */.U9)(whole.length, 'migration')} applied, ${unfinished ? '1 unfinished, ' : ''}${fresh.length} pending.`,
        unfinished && `${unfinished.name} is unfinished: ${unfinished.summary}`,
        (0,text_problem/* nextSteps */.Z)(unfinished?.next ?? advice, style),
    ]
        .filter(Boolean)
        .join('\n'));
}
function environmentsText({ environments, migrations }, style) {
    const cell = (status) => status === undefined ? '-' : status === 'applied' ? style.green(status) : style.yellow(status);
    return (0,text_style/* paragraphs */.qN)((0,text_style/* alignColumns */.RM)([
        ['Migration', ...environments.map(({ name }) => name)].map(style.dim),
        ...migrations.map((row) => [row.name, ...environments.map(({ name }) => cell(row.environments[name]))]),
    ]), environments
        .flatMap(({ name, problem }) => (problem === null ? [] : [`${name} was not read: ${problem}`]))
        .join('\n'));
}
function baselineText({ baselined, from, current, pending, differences, notes, dryRun }, style) {
    const source = from ? `, as ${from.table} of ${from.tool} says` : '';
    const recorded = `${dryRun ? 'Would record' : 'Recorded'} ${(0,wording/* count */.U9)(baselined.length, 'migration')} as applied. The database is at ${current}${source}.`;
    const compared = differences?.length
        ? `The schema differs from what the scripts make. Compared with that:\n${(0,text_style/* indent */.pZ)((0,drift_text/* driftLines */.$m)(differences).join('\n'))}`
        : differences && 'The schema is what the scripts make.';
    const next = dryRun
        ? 'Run it without `--dry-run`.'
        : pending.length > 0
            ? `\`smt preview\` rehearses the ${(0,wording/* count */.U9)(pending.length, 'migration')} after it.`
            : 'Stop running the old tool.';
    return (0,text_style/* paragraphs */.qN)(compared, notes.join('\n'), `${style.bold(recorded)}\n${(0,text_problem/* nextSteps */.Z)([next], style)}`);
}
function historyText({ history }, style) {
    if (history.length === 0)
        return 'smt has not changed this database yet.';
    return (0,text_style/* alignColumns */.RM)([
        ['#', 'When (UTC)', 'Action', 'Migration', 'Took', 'By', 'Commit', ''].map(style.dim),
        ...history.map(({ id, at, action, name, durationMs, by, commit, remark, detail }) => [
            String(id),
            (0,report_wording/* formatTime */.fU)(at),
            action === 'failure' ? style.red(action) : action,
            name,
            (0,wording/* formatDuration */.a3)(durationMs),
            by,
            commit?.slice(0, 7) ?? '',
            [detail, remark].filter(Boolean).join('; ').replace(/\s+/g, ' '),
        ]),
    ]);
}

;// CONCATENATED MODULE: ./build/js/report/text/plan.js


const SCRIPT_LINES = 500;
function heading(verb, name, notes, style) {
    return `${verb} ${style.bold(name)}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`;
}
function sqlOf({ scripts }, stored, style) {
    const origin = (file) => style.dim(`-- ${file}${stored ? ', as stored in the ledger' : ''}`);
    return scripts.map(({ file, sql }) => (0,text_style/* indent */.pZ)(`${origin(file)}\n${(0,text_style/* firstLines */.UV)(sql, SCRIPT_LINES)}`.trimEnd(), '    '));
}
function upToDate(current) {
    return `Nothing to do: ${current === null ? 'no migration is applied' : `the database is at ${current}`}.`;
}
function planText(plan, style) {
    const { environment, latestCommon, planId, revert, apply, repeat, refresh } = plan;
    if ((0,report_wording/* isEmptyPlan */.lM)(plan))
        return upToDate(latestCommon);
    return (0,text_style/* paragraphs */.qN)(`${style.bold(`Plan${environment === null ? '' : ` for ${environment}`}: ${(0,report_wording/* planTally */.cD)(plan)}.`)}\n` +
        `Latest common migration: ${latestCommon ?? 'none'}. Plan id: ${planId}.`, ...revert.map((move) => [heading(style.red('revert'), move.name, (0,report_wording/* revertNotes */.wF)(move), style), ...sqlOf(move, true, style)].join('\n')), ...apply.map((move) => [heading(style.green('apply'), move.name, (0,report_wording/* applyNotes */.Ir)(move), style), ...sqlOf(move, false, style)].join('\n')), ...repeat.map((each) => `${heading(style.green('repeatable'), each.name, (0,report_wording/* repeatNotes */.t$)(each), style)}\n${(0,text_style/* indent */.pZ)((0,text_style/* paintDiff */.aq)((0,text_style/* firstLines */.UV)(each.diff ?? '', SCRIPT_LINES), style), '    ')}`.trimEnd()), refresh
        .flatMap((entry) => [
        heading(style.yellow('update the ledger for'), entry.name, (0,report_wording/* refreshNotes */.B)(entry), style),
        ...(entry.edits ?? []).map(({ diff }) => (0,text_style/* indent */.pZ)((0,text_style/* paintDiff */.aq)((0,text_style/* firstLines */.UV)(diff, SCRIPT_LINES), style), '    ')),
    ])
        .join('\n'), (0,report_wording/* atomicityNote */.o3)(plan));
}
function deploymentText(result, style) {
    if ((0,report_wording/* isEmptyPlan */.lM)(result))
        return upToDate(result.current);
    if (result.dryRun)
        return (0,text_style/* paragraphs */.qN)(planText(result, style), 'Dry run: nothing was changed.');
    const place = result.current === null ? 'No migration is applied now.' : `The database is at ${result.current}.`;
    const noOps = result.revert.filter(({ down, scripts }) => down === 'empty' && scripts.length > 0);
    return [
        ...result.refresh.map((entry) => heading('Updated the ledger for', entry.name, (0,report_wording/* refreshNotes */.B)(entry), style)),
        ...result.repeat
            .filter(({ action }) => action === 'forget')
            .map((each) => heading('Repeatable', each.name, (0,report_wording/* repeatNotes */.t$)(each), style)),
        ...noOps.map(({ name }) => `The down of ${name} is empty, so nothing of it was undone.`),
        `${style.green(style.bold(`${(0,report_wording/* capitalised */.Iu)((0,report_wording/* doneTally */.TL)(result))}.`))} ${place}`,
    ].join('\n');
}

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/report/down-review.js
var down_review = __webpack_require__(4106);
// EXTERNAL MODULE: ./build/js/report/measurements.js
var measurements = __webpack_require__(77684);
// EXTERNAL MODULE: ./build/js/report/schema-diff.js
var schema_diff = __webpack_require__(15900);
;// CONCATENATED MODULE: ./build/js/report/text/rehearsal.js









function paint(severity, text, style) {
    return { good: style.green, warning: style.yellow, bad: style.red, unknown: style.dim }[severity](text);
}
function section(title, lines, style) {
    return lines.length === 0 ? null : `${style.bold(title)}\n${(0,text_style/* indent */.pZ)(lines.join('\n'))}`;
}
/** The verdict on the schema, unless that on rows is the worse one. */
function labelOf({ down, rows }) {
    return (down === 'restores' || down === 'cosmetic') && (rows === 'lost' || rows === 'fails') ? rows : down;
}
function proofLines(proofs, style, details) {
    return proofs.flatMap((proof) => [
        `${paint((0,down_review/* severityOf */.xJ)(proof), labelOf(proof).padEnd(8), style)}  ${proof.name}`,
        ...details(proof).map((line) => (0,text_style/* indent */.pZ)(line, ' '.repeat(12))),
    ]);
}
function hazardLines({ rule, message, advice, fix, location, allowed }, advises) {
    const line = `${(0,errors/* formatLine */.IL)(location)}: ${message} [${rule}${allowed ? ', acknowledged' : ''}]`;
    return allowed || !advises ? [line] : [line, `  ${advice}`, ...(fix ? [(0,text_style/* indent */.pZ)((0,report_wording/* fixText */.Xc)(fix), '    ')] : [])];
}
function withRisks(proof) {
    const { locks = [] } = proof;
    return [
        ...(0,down_review/* describeDownProof */.Kd)(proof),
        ...(0,down_review/* openHazardsOf */.tN)(proof).flatMap((hazard) => hazardLines(hazard, true)),
        ...(locks.length > 0 ? [`the down ${(0,review/* describeLocks */.sF)(locks)}`] : []),
    ];
}
function offerText(offer, style) {
    const lines = offer.scripts.flatMap(({ file, sql }) => [`For ${file}:`, (0,text_style/* indent */.pZ)(sql)]);
    return section(`A proved down for ${offer.name}`, [...lines, `\`${(0,report_wording/* writeDownCommand */.Vo)(offer)}\` writes it.`], style);
}
function rehearsalText(report, applies, style) {
    const { rehearsal, schemaDiff, downs, storedDowns, hazards, drift = [] } = report;
    const destroyed = hazards.filter(review/* isDestroyedByRevert */.$q);
    const linesOf = (some) => some.flatMap((hazard) => hazardLines(hazard, hazard.direction === 'up'));
    const measured = (0,measurements/* measurementRows */.k)(report.measurements);
    return (0,text_style/* paragraphs */.qN)(section('Data that the revert destroys', linesOf(destroyed), style), section('Schema change', schemaDiff.length > 0 ? [(0,text_style/* paintDiff */.aq)((0,schema_diff/* schemaDiffText */.e)(schemaDiff), style)] : [], style), section('Hazards', linesOf(hazards.filter((hazard) => !destroyed.includes(hazard))), style), section('Stored down-scripts', proofLines(storedDowns, style, down_review/* describeDownProof */.Kd), style), section('Down-scripts', proofLines(downs, style, withRisks), style), ...(report.offeredDowns ?? []).map((offer) => offerText(offer, style)), section('On the copy', measured.length > 0 ? [(0,text_style/* alignColumns */.RM)([measurements/* MEASUREMENT_HEADER */.J, ...measured])] : [], style), section('Drift', [...(0,drift_text/* driftLines */.$m)(drift), ...(drift.length > 0 && report.driftNote ? [report.driftNote] : [])], style), rehearsal.status === 'not-rehearsed' && (0,text_problem/* problemText */.f)(rehearsal.problem, style, 'Not rehearsed:'), (0,text_style/* alignColumns */.RM)((0,review/* reviewRows */._S)(report, applies).map(({ question, severity, text }) => [question, paint(severity, text, style)])), (0,review/* reviewNotes */.uX)(report).join('\n'));
}
function verifyText({ engine, migrations }, style) {
    if (migrations.length === 0)
        return '';
    const hasRows = migrations.some(({ rows }) => rows !== 'untested');
    const notable = migrations.filter((proof) => proof.down !== 'restores' || ['bad', 'warning'].includes((0,down_review/* severityOf */.xJ)(proof)) || (hasRows && proof.rows !== 'kept'));
    return (0,text_style/* paragraphs */.qN)(proofLines(notable, style, down_review/* describeDownProof */.Kd).join('\n'), `On ${engine}: ${(0,down_review/* downTally */.dg)(migrations)}.\n${hasRows ? `On generated rows: ${(0,down_review/* rowsTally */.aj)(migrations)}.` : 'None was tested on rows.'}`);
}
function driftText({ drift, driftNote }) {
    return (0,text_style/* paragraphs */.qN)((0,drift_text/* driftLines */.$m)(drift).join('\n'), driftNote) || 'No drift: the schema is as the last run left it.';
}

;// CONCATENATED MODULE: ./build/js/report/text/squash.js



const SQL_LINES = 60;
function volatileText({ method, volatile }) {
    if (volatile.length === 0)
        return [];
    const columns = (0,wording/* listOf */.c3)(volatile, 20);
    return [
        method === 'derived'
            ? `The values of ${columns} are now fixed, and every new database gets the same. If they must differ, squash with \`--method join\`.`
            : `The values of ${columns} differ from run to run, and were not compared.`,
    ];
}
function squashText(result, style) {
    const { dryRun, replaced, file, method, notDerived, engine, rows, written, removed } = result;
    const others = written.filter((each) => each !== file);
    return (0,text_style/* paragraphs */.qN)(dryRun && (0,text_style/* firstLines */.UV)(result.sql, SQL_LINES), [
        style.bold(`${dryRun ? 'Would squash' : 'Squashed'} ${(0,wording/* count */.U9)(replaced.length, 'migration')} into ${file}.`),
        method === 'derived'
            ? 'The script is derived from their result.'
            : `The script is their ups, joined in order.${notDerived === null ? '' : ` None was derived: ${notDerived}`}`,
        `On ${engine}, it gives the same schema, column order and data (${(0,wording/* count */.U9)(rows, 'row')}).`,
        ...others.map((each) => `${dryRun ? 'Would write' : 'Wrote'} ${each}.`),
        `${dryRun ? 'Would remove' : 'Removed'} ${(0,wording/* count */.U9)(removed.length, 'file or folder', 'files and folders')}.`,
    ].join('\n'), [...volatileText(result), ...result.limits].map((text) => `${style.yellow('Note:')} ${text}`).join('\n'), dryRun ? 'Dry run: nothing was changed. `--json` has the whole script.' : (0,text_problem/* nextSteps */.Z)(result.next, style));
}

// EXTERNAL MODULE: ./build/js/core/tenants.js
var tenants = __webpack_require__(7769);
;// CONCATENATED MODULE: ./build/js/report/text/tenants.js





const NAMES = 10;
/** A section for each group. The first group's problem is that of the run, which is shown apart from this. */
function tenantsText(report, textOf, style) {
    const sections = report.groups.map((group, index) => {
        const { schemas, status, problem } = group;
        const heading = style.bold(`${(0,wording/* count */.U9)((0,tenants/* countTenants */.V4)([group]), 'tenant')}: ${(0,wording/* listOf */.c3)(schemas, NAMES)}`);
        const failure = problem && (index > 0 ? (0,text_problem/* problemText */.f)(problem, style) : 'See the error below.');
        return `${heading}\n${(0,text_style/* indent */.pZ)(status === 'not-started' ? 'Not started.' : (0,text_style/* paragraphs */.qN)(textOf(group), failure))}`;
    });
    return (0,text_style/* paragraphs */.qN)((0,report_wording/* scopeOfRun */.pH)(report), ...sections);
}

;// CONCATENATED MODULE: ./build/js/report/text/written-downs.js


function downText({ name, written, replaces, reason, scripts, notes }, dryRun, isOnly, style) {
    if (!written) {
        const drafts = isOnly ? scripts.map(({ file, sql }) => `A draft for ${file}, NOT proved:\n${(0,text_style/* indent */.pZ)(sql)}`) : [];
        return (0,text_style/* paragraphs */.qN)(`${style.red('Not written')} ${name}: ${reason}.`, ...drafts);
    }
    const [would, did] = replaces ? ['Would replace', 'Replaced'] : ['Would write', 'Wrote'];
    const lines = scripts.map(({ file, sql }) => dryRun ? `${style.green(would)} ${file}\n${(0,text_style/* indent */.pZ)(sql)}\n` : `${style.green(did)} ${file}`);
    return [...lines, ...(dryRun ? [] : notes.map((note) => (0,text_style/* indent */.pZ)(note)))].join('\n');
}
function writtenDownsText({ engine, dryRun, migrations }, failed, style) {
    if (migrations.length === 0)
        return failed ? '' : 'Nothing to write: no migration needs a down.';
    const written = migrations.filter((down) => down.written);
    const untested = written.filter(({ rows }) => rows === 'untested').length;
    const onRows = untested > 0 ? `, ${untested} of them not fully on rows` : '';
    return (0,text_style/* paragraphs */.qN)([...written, ...migrations.filter((down) => !down.written)]
        .map((down) => downText(down, dryRun, migrations.length === 1, style))
        .join('\n')
        .trimEnd(), `On ${engine}: proved ${written.length} of ${(0,wording/* count */.U9)(migrations.length, 'down')}${onRows}.${dryRun ? ' Dry run: nothing was written.' : ''}`);
}

;// CONCATENATED MODULE: ./build/js/report/text/outcome.js












/** A preview's refusal and failure, unless they fail the check and so are shown already. */
function otherProblems({ refusal, rehearsal }, failing) {
    const problems = [...(refusal ? [refusal] : []), ...(rehearsal.status === 'failed' ? [rehearsal.problem] : [])];
    return problems.filter(({ message }) => message !== failing?.message);
}
function createdLines({ files, changed, dryRun }) {
    const [created, added] = dryRun ? ['Would create', 'Would add it to'] : ['Created', 'Added it to'];
    return files.map((file) => `${file === changed ? added : created} ${file}`);
}
function foundText({ folders, layout, migrations, problem }, style) {
    const problems = problem && (problem.problems ?? [{ __proto__: Object.prototype, ...problem, next: problem.next.slice(0, 1) }]);
    return (0,text_style/* paragraphs */.qN)(layout && `Found ${(0,wording/* count */.U9)(migrations, 'migration')} in ${(0,wording/* listOf */.c3)(folders)}, in the ${layout} layout.`, problems && `${style.yellow('Fix these before anything can run:')}\n${(0,text_style/* indent */.pZ)((0,problem_list/* listProblems */.vz)(problems))}`);
}
/** The result alone. The outcome's problem is shown apart from it. */
function resultText(outcome, style) {
    const { command, result } = outcome;
    if (result === null)
        return '';
    const tenants = (0,catalog/* tenantsOf */.T6)(outcome);
    if (tenants)
        return tenantsText(tenants, (group) => resultText((0,catalog/* outcomeOf */.sG)(outcome, group), style), style);
    switch (command) {
        case 'init':
            return (0,text_style/* paragraphs */.qN)(result.found && foundText(result.found, style), [...createdLines(result), ...result.kept.map((file) => `Kept ${file}`)].join('\n'), result.rolesSql && `${style.bold('SQL for the two roles:')}\n${(0,text_style/* indent */.pZ)(result.rolesSql)}`, result.found?.config && `${style.bold('Lines for smt.yml:')}\n${result.found.config}`, (0,text_problem/* nextSteps */.Z)(result.next, style));
        case 'new':
            return [...createdLines(result), (0,text_problem/* nextSteps */.Z)(result.next, style)].join('\n');
        case 'list':
            return listText(result, style);
        case 'status':
            return 'environments' in result ? environmentsText(result, style) : statusText(result, style);
        case 'latest-common':
            return result.latestCommon ?? 'The database and the repository have no migration in common.';
        case 'plan':
            return (0,text_style/* paragraphs */.qN)(planText(result, style), result.refusal && (0,text_problem/* problemText */.f)(result.refusal, style, 'apply would refuse:'));
        case 'preview':
            return (0,text_style/* paragraphs */.qN)(planText(result, style), !result.hasTarget && review/* NO_TARGET */.CN, rehearsalText(result, result.apply.length > 0, style), ...otherProblems(result, outcome.problem).map((problem) => (0,text_problem/* problemText */.f)(problem, style)));
        case 'apply':
        case 'promote':
        case 'rollback':
            if ('rehearsal' in result)
                return (0,text_style/* paragraphs */.qN)(deploymentText(result, style), rehearsalText(result, false, style));
            return outcome.problem && !result.dryRun ? '' : deploymentText(result, style);
        case 'run-script':
            if (result.dryRun)
                return (0,text_style/* paragraphs */.qN)((0,text_style/* firstLines */.UV)(result.sql, 500), `Dry run: ${result.file} was not run.`);
            return outcome.problem ? '' : `Ran ${(0,wording/* count */.U9)(result.statements, 'statement')} of ${result.file}.`;
        case 'baseline':
            return baselineText(result, style);
        case 'verify':
            return verifyText(result, style);
        case 'squash':
            return squashText(result, style);
        case 'write-down':
            return writtenDownsText(result, outcome.problem !== null, style);
        case 'drift':
            return driftText(result);
        case 'repair':
            return [
                ...result.repairs,
                result.dryRun ? 'Dry run: nothing was changed.' : 'It is recorded in the history.',
            ].join('\n');
        case 'history':
            return historyText(result, style);
    }
}
/** Gives null for an event that needs no line of its own. */
function eventText(event, style) {
    const line = eventLine(event, style);
    return line === null || event.tenant === undefined ? line : `${event.tenant}: ${line}`;
}
function eventLine(event, style) {
    switch (event.type) {
        case 'started':
            return null;
        case 'finished': {
            const counter = `[${String(event.index).padStart(String(event.total).length)}/${event.total}]`;
            const verb = event.direction === 'down'
                ? style.yellow('reverted')
                : style.green(event.direction === 'up' ? 'applied' : 'repeatable');
            return `${style.dim(counter)} ${verb} ${event.name} ${style.dim(`(${(0,wording/* formatDuration */.a3)(event.durationMs)})`)}`;
        }
        case 'warning':
            return `${style.yellow('Warning:')} ${event.message}`;
        default:
            return style.dim(event.message);
    }
}


/***/ }),

/***/ 13690:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ nextSteps),
/* harmony export */   f: () => (/* binding */ problemText)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76204);


const DIFF_LINES = 200;
function nextSteps(next, style) {
    if (next.length < 2)
        return next.map((step) => `${style.bold('Next:')} ${step}`).join('');
    return [style.bold('Next:'), ...next.map((step) => `  - ${step}`)].join('\n');
}
function problemText(problem, style, label) {
    const { kind, message, location, detail, diff, state, next, config } = problem;
    const heading = style.red(style.bold(label ?? (kind === 'refused' ? 'Refused:' : 'Error:')));
    const isNamed = problem.problems || (location?.line === undefined && message.includes(location?.file ?? ''));
    const place = isNamed ? undefined : location;
    return (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(`${heading} ${message}${place ? `\n  at ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(place)}` : ''}`, detail && (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)(detail), diff && (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)((0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .paintDiff */ .aq)((0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .firstLines */ .UV)(diff, DIFF_LINES), style)), [state, nextSteps(next, style)].filter(Boolean).join('\n'), config);
}


/***/ }),

/***/ 76204:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RM: () => (/* binding */ alignColumns),
/* harmony export */   UV: () => (/* binding */ firstLines),
/* harmony export */   aq: () => (/* binding */ paintDiff),
/* harmony export */   pZ: () => (/* binding */ indent),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77852);


const unstyled = (text) => text;
const PLAIN = { bold: unstyled, dim: unstyled, red: unstyled, green: unstyled, yellow: unstyled };
// oxlint-disable-next-line no-control-regex
const COLOUR = /\x1b\[\d+m/g;
function indent(text, by = '  ') {
    return text.replace(/^(?=.)/gm, by);
}
/** Lines up the columns. */
function alignColumns(rows) {
    const width = (cell) => cell.replace(COLOUR, '').length;
    const widths = [];
    for (const row of rows)
        row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, width(cell))));
    const pad = (cell, column) => cell + ' '.repeat((widths[column] ?? 0) - width(cell));
    return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
function paintDiff(diff, style) {
    return diff.replace(/^[-+!].*/gm, (line) => (line[0] === '+' ? style.green : line[0] === '-' ? style.red : style.yellow)(line));
}
/** Paragraphs with a blank line between them; empty ones are left out. */
function paragraphs(...parts) {
    return parts.filter(Boolean).join('\n\n');
}
/** Keeps the first lines of a long text, and says how many are left out. */
function firstLines(text, most) {
    let end = -1;
    for (let line = 0; line < most; line++)
        if ((end = text.indexOf('\n', end + 1)) === -1)
            return text;
    const left = (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .countLineBreaks */ .Cl)(text.slice(end));
    return `${text.slice(0, end)}\n… ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(left)} more lines`;
}


/***/ }),

/***/ 58285:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ refreshNotes),
/* harmony export */   Ir: () => (/* binding */ applyNotes),
/* harmony export */   Iu: () => (/* binding */ capitalised),
/* harmony export */   TL: () => (/* binding */ doneTally),
/* harmony export */   Vo: () => (/* binding */ writeDownCommand),
/* harmony export */   Xc: () => (/* binding */ fixText),
/* harmony export */   cD: () => (/* binding */ planTally),
/* harmony export */   fU: () => (/* binding */ formatTime),
/* harmony export */   lM: () => (/* binding */ isEmptyPlan),
/* harmony export */   o3: () => (/* binding */ atomicityNote),
/* harmony export */   pH: () => (/* binding */ scopeOfRun),
/* harmony export */   t$: () => (/* binding */ repeatNotes),
/* harmony export */   wF: () => (/* binding */ revertNotes)
/* harmony export */ });
/* harmony import */ var _core_tenants_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7769);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77852);


const CAUSES = {
    edited: ['edited since it was applied'],
    reworded: [],
    transformed: ['transformed differently now'],
    moved: ['is now set to run on another database'],
    removed: ['no longer in the repository'],
    displaced: ['another migration now sorts before it'],
    follows: ['follows a changed migration'],
    unfinished: ['did not finish'],
    requested: [],
};
function executionNotes({ resumed, transactional, database }) {
    if (database !== null && !resumed)
        return [`runs on the database ${database}`];
    return resumed ? ['resumes where the last run stopped'] : transactional ? [] : ['runs outside a transaction'];
}
function revertNotes(move) {
    const down = { present: [], empty: ['its down is empty, so nothing is undone'], missing: ['no down is stored'] };
    return [...CAUSES[move.cause], ...down[move.down], ...executionNotes(move)];
}
function applyNotes(move) {
    const down = {
        present: [],
        empty: ['its down is empty, so a rollback undoes nothing'],
        missing: ['no down: irreversible'],
    };
    return [
        ...(move.late ? ['a late merge: it runs after migrations that sort after it'] : []),
        ...down[move.down],
        ...executionNotes(move),
    ];
}
const UP_CHANGES = {
    comments: 'only comments or white space changed in its up',
    declared: 'its up was edited, and its "replaces" line accepts that: the edit does not run',
};
function refreshNotes({ renamedFrom, upChanged, downChanged, down }) {
    if (renamedFrom === null && !upChanged && !downChanged)
        return ['its source changed, but not what runs'];
    return [
        ...(upChanged ? [UP_CHANGES[upChanged]] : []),
        ...(renamedFrom === null ? [] : [`renamed from ${renamedFrom}`]),
        ...(downChanged
            ? [down === 'missing' ? 'its down was removed, which makes it irreversible' : 'its down changed']
            : []),
    ];
}
function isEmptyPlan({ revert, apply, repeat, refresh }) {
    return revert.length + apply.length + repeat.length + refresh.length === 0;
}
function tally(verbs, [reverted = 0, applied = 0, repeated = 0, refreshed = 0]) {
    const [revert, apply, run, update] = verbs;
    return (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)([
        ...(reverted > 0 ? [`${revert} ${applied > 0 ? reverted : (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(reverted, 'migration')}`] : []),
        ...(applied > 0 ? [`${apply} ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(applied, 'migration')}`] : []),
        ...(repeated > 0 ? [`${run} ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(repeated, 'repeatable script')}`] : []),
        ...(refreshed > 0 ? [`${update} ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(refreshed, 'ledger entry', 'ledger entries')}`] : []),
    ]);
}
function countRepeats(repeat, refreshed) {
    const forgotten = repeat.filter(({ action }) => action === 'forget').length;
    return [repeat.length - forgotten, refreshed + forgotten];
}
/** "revert 1 and apply 2 migrations" */
function planTally({ revert, apply, repeat, refresh }) {
    return tally(['revert', 'apply', 'run', 'update'], [revert.length, apply.length, ...countRepeats(repeat, refresh.length)]);
}
/** "reverted 1 and applied 2 migrations" */
function doneTally({ reverted, applied, repeat, repeated, refresh }) {
    return tally(['reverted', 'applied', 'ran', 'updated'], [reverted.length, applied.length, ...countRepeats(repeat.slice(0, repeated.length), refresh.length)]);
}
function repeatNotes({ action, diff }) {
    if (action === 'forget')
        return ['only forgotten: its objects stay until a script drops them'];
    return diff === null
        ? ['unchanged, but run again in case its objects were dropped']
        : action === 'restore'
            ? ['its earlier text is restored']
            : [];
}
function capitalised(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
/** What a failure would cost, where a plan reverts. */
function atomicityNote({ revert, apply, allOrNothing }) {
    if (revert.length === 0 || revert.length + apply.length === 1)
        return null;
    return allOrNothing
        ? 'All of it runs in one transaction: if anything fails, nothing changes.'
        : 'This does not run in one transaction: if a later step fails, what was reverted stays reverted.';
}
/** "2026-03-01 09:30:12" */
function formatTime(iso) {
    return iso.slice(0, 19).replace('T', ' ');
}
/** A hazard's advice as SQL. */
function fixText(migrations) {
    const heading = (index) => (migrations.length > 1 ? `-- Migration ${index + 1}\n` : '');
    return migrations.map((sql, index) => `${heading(index)}${sql.trim()}`).join('\n\n');
}
function writeDownCommand({ name, replaces }) {
    return `smt write-down ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(name)}${replaces ? ' --overwrite' : ''}`;
}
/** Which tenants a run was about. */
function scopeOfRun({ pattern, shard, matched, groups }) {
    const own = (0,_core_tenants_js__WEBPACK_IMPORTED_MODULE_0__/* .countTenants */ .V4)(groups);
    const part = shard === null ? '' : ` Shard ${shard} has ${own === 0 ? 'none' : (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(own)} of them.`;
    return `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(matched, 'schema matches', 'schemas match')} "${pattern}".${part}`;
}


/***/ })

};
;