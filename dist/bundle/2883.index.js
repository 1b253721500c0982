"use strict";
exports.id = 2883;
exports.ids = [2883];
exports.modules = {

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

/***/ 68860:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ squashToCompare),
/* harmony export */   V: () => (/* binding */ compareWithNewDatabase)
/* harmony export */ });
/* harmony import */ var _core_directives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63844);
/* harmony import */ var _core_hazard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22194);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21348);
/* harmony import */ var _core_move_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92767);
/* harmony import */ var _core_places_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(78098);
/* harmony import */ var _core_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8793);
/* harmony import */ var _core_schema_describe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46469);
/* harmony import */ var _core_schema_diff_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44331);
/* harmony import */ var _core_schema_drift_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34157);
/* harmony import */ var _core_schema_masks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67631);
/* harmony import */ var _core_schema_model_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85387);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77852);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(26238);
/* harmony import */ var _secondary_databases_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(92103);
/* harmony import */ var _work_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(57145);















/** The late merges, and the applied migrations that a new name has put in another place. */
function outOfOrder({ late, refresh, ledger }) {
    const moved = refresh.filter(({ entry, migration }) => entry.name !== migration.name &&
        (migration.place ?? migration).position !== (0,_core_places_js__WEBPACK_IMPORTED_MODULE_13__/* .placeOf */ .$t)(entry, ledger.places).position);
    return [...late, ...moved.map(({ migration }) => migration)];
}
function declaredEdits({ refresh }) {
    return refresh.flatMap(({ migration, edit }) => (edit?.acceptance === 'declared' ? migration : []));
}
/**
 * The squash, if the target runs none of it and it may be what is under review: the pull request changes it, or there
 * is no list of changed files and nothing else to rehearse.
 */
async function squashToCompare(repository, plan, changedFiles) {
    const squash = repository.find(({ squashes }) => squashes);
    if (!squash || plan.repository?.some(({ squashes }) => squashes))
        return undefined;
    const changed = await changedFiles?.();
    const isInQuestion = changed
        ? (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)((0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .upsOf */ .i6)(squash.steps)).some((file) => changed.has(file))
        : (0,_core_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .movesOf */ .cz)(plan).length === 0;
    return isInQuestion ? squash : undefined;
}
/** What is retired has no files, so its stored scripts stand for it. So do those of a squash that is not in question. */
function ordersOf({ plan, squash }, history) {
    const runnable = (migration) => (0,_secondary_databases_js__WEBPACK_IMPORTED_MODULE_14__/* .withoutSecondaryScripts */ .d)({ __proto__: Object.prototype, ...migration, tests: [] });
    const ofTarget = [...history.slice(0, plan.kept.length), ...plan.apply.map(({ migration }) => runnable(migration))];
    const edited = new Set(declaredEdits(plan));
    const unsquashed = (plan.repository ?? [])
        .slice(0, ofTarget.length)
        .filter((each) => (each.place ?? each).position > (squash?.position ?? 0))
        .toSorted((a, b) => (a.place ?? a).position - (b.place ?? b).position)
        .map((each) => (edited.has(each) ? runnable(each) : ofTarget[each.position - 1]));
    const sorted = squash ? [runnable(squash), ...unsquashed] : unsquashed;
    const common = sorted.findIndex((migration, index) => migration !== ofTarget[index]);
    const ofRepository = sorted.map((migration, index) => ({ __proto__: Object.prototype, ...migration, position: index + 1 }));
    return { ofTarget, ofRepository, common: common === -1 ? sorted.length : common };
}
/** A migration that needed help in the target's order gets it here too. Any other must run as it is. */
async function buildNew(scratch, { ofRepository, common }) {
    const needsHelp = new Set(scratch.replayedByStatement);
    await scratch.rebuild(ofRepository.slice(0, common));
    for (const migration of ofRepository.slice(common)) {
        if (needsHelp.has(migration.name) && !migration.squashes)
            await scratch.replay([migration]);
        else {
            const failure = await scratch.run([(0,_core_move_js__WEBPACK_IMPORTED_MODULE_3__/* .moveUp */ .BO)(migration, scratch.runtime.compile)]);
            if (failure)
                return failure.problem;
        }
    }
    return null;
}
/** The target may have got by hand what an edit adds. So only what differs from the target too counts. */
function mismatches({ runtime }, [expected, built, live], changedByPlan) {
    const differing = new Set([...(0,_core_schema_drift_js__WEBPACK_IMPORTED_MODULE_7__/* .diffComparable */ .YU)(live, (0,_core_schema_masks_js__WEBPACK_IMPORTED_MODULE_8__/* .maskLike */ .af)(built, live), runtime.dialect), ...changedByPlan].map(_core_schema_model_js__WEBPACK_IMPORTED_MODULE_9__/* .keyOf */ .TN));
    return (0,_core_schema_diff_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutImplied */ .ZA)((0,_core_schema_diff_js__WEBPACK_IMPORTED_MODULE_6__/* .diffSchemas */ .e7)(expected, built).filter((change) => differing.has((0,_core_schema_model_js__WEBPACK_IMPORTED_MODULE_9__/* .keyOf */ .TN)(change))));
}
async function compare(context, input, live, { schemaDiff }) {
    const { compile, emit, dialect } = context.runtime;
    const describe = (change) => (0,_core_schema_describe_js__WEBPACK_IMPORTED_MODULE_5__/* .describeMismatch */ ._e)(change, dialect.defaultSchema);
    let scratch;
    try {
        const work = await (0,_work_js__WEBPACK_IMPORTED_MODULE_12__/* .readWork */ .Kc)(input, compile, context.project.settings.deployRole);
        emit({ type: 'progress', message: 'Building a new database from the repository, to compare it with the target.' });
        const orders = ordersOf(input, work.history);
        const edits = [...declaredEdits(input.plan), ...(input.squash ? [input.squash] : [])].flatMap(({ steps }) => (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .upsOf */ .i6)(steps).map(compile));
        // A new database runs the repeatable scripts last, and the same ones.
        scratch = new _scratch_js__WEBPACK_IMPORTED_MODULE_11__/* .Scratch */ .fx(context, { __proto__: Object.prototype, ...work.scripts, pending: [...work.scripts.pending, ...edits], versions: [] });
        await scratch.rebuild(orders.ofTarget);
        const expected = await scratch.session.readSchema();
        const problem = await buildNew(scratch, orders);
        if (problem)
            return { schema: 'fails', findings: [problem.message] };
        const built = await scratch.session.readSchema();
        const changes = mismatches(context, [expected, built, live], schemaDiff);
        const real = changes.filter((change) => !(0,_core_schema_diff_js__WEBPACK_IMPORTED_MODULE_6__/* .isCosmetic */ .WZ)(change));
        if (real.length > 0)
            return { schema: 'differs', findings: real.map(describe), table: real[0]?.parent ?? real[0]?.name };
        if (scratch.notReplayed.size > 0)
            return {
                schema: 'not-known',
                findings: [`${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .listOf */ .c3)([...scratch.notReplayed])} did not run on ${scratch.engine} in either order`],
            };
        const findings = [...changes, ...(0,_core_schema_diff_js__WEBPACK_IMPORTED_MODULE_6__/* .reorderedTables */ .EJ)(expected, built)].map(describe);
        return { schema: findings.length > 0 ? 'cosmetic' : 'same', findings };
    }
    catch (error) {
        if (!(error instanceof _scratch_js__WEBPACK_IMPORTED_MODULE_11__/* .NotRehearsed */ .B))
            throw error;
        return { schema: 'not-known', findings: [[error.message, ...error.problem.next].join(' ')] };
    }
    finally {
        await scratch?.close();
    }
}
function hazardOf({ plan, squash }, { schema, findings, table = '' }) {
    if (schema !== 'fails' && schema !== 'differs')
        return [];
    const late = outOfOrder(plan);
    const rule = squash ? 'squash-differs' : late.length > 0 ? 'order-matters' : 'edit-matters';
    const causes = squash ? [squash] : late.length > 0 ? late : declaredEdits(plan);
    const cause = causes.find(({ name }) => findings[0]?.includes(name)) ?? causes[0];
    const ups = (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .upsOf */ .i6)(cause.steps);
    const subject = `a new database ${schema === 'fails' ? 'cannot be built: ' : ''}${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .listOf */ .c3)(findings)}`;
    return [
        {
            rule,
            table,
            ...(0,_core_hazard_js__WEBPACK_IMPORTED_MODULE_1__/* .explainFinding */ .v)({ rule, table, subject }, undefined),
            migration: cause.name,
            direction: 'up',
            location: { file: ups[0]?.file ?? '', line: ups[0]?.line },
            allowed: ups.some((up) => (0,_core_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .allowedRules */ .Gf)(up, { offset: 0, text: up.text }, undefined).includes(rule)),
        },
    ];
}
/** After a late merge, a declared edit or a squash, the repository is no longer what the target has run. This shows if that matters. */
async function compareWithNewDatabase(context, input, report) {
    const { plan, target } = input;
    const ran = report.rehearsal.status === 'passed' || report.rehearsal.status === 'not-needed';
    if (!target || !ran || (outOfOrder(plan).length + declaredEdits(plan).length === 0 && !input.squash))
        return report;
    const newDatabase = await compare(context, input, target.live, report);
    return { __proto__: Object.prototype, ...report, newDatabase, hazards: [...report.hazards, ...hazardOf(input, newDatabase)] };
}


/***/ }),

/***/ 22883:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rehearse: () => (/* binding */ rehearse),
  rehearseRollback: () => (/* binding */ rehearseRollback)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/rehearsal/checks.js
var checks = __webpack_require__(58653);
// EXTERNAL MODULE: ./build/js/rehearsal/write-down/draft.js + 1 modules
var draft = __webpack_require__(17461);
;// CONCATENATED MODULE: ./build/js/rehearsal/copy/later-rows.js

/**
 * A copy has no rows that only the new schema allows, so what the downs do to those is taken from generated rows.
 * So are the downs that are offered.
 */
async function addLaterRows(report, onGeneratedRows) {
    const { rehearsal, measurements, downs } = report;
    const hasDown = measurements.some(({ direction }) => direction === 'down');
    const needsLaterRows = hasDown && downs.some(({ rowSource }) => rowSource === 'copy');
    const needsOffer = rehearsal.status === 'passed' && rehearsal.template !== undefined && downs.some(draft/* isWrong */.cG);
    if (!needsLaterRows && !needsOffer)
        return report;
    const generated = await (needsLaterRows ? onGeneratedRows() : onGeneratedRows().catch(() => report));
    const laterRows = new Map(generated.downs.map((down) => [down.name, down.laterRows]));
    return {
        __proto__: Object.prototype, ...report,
        downs: downs.map((down) => ({ __proto__: Object.prototype, ...down, laterRows: laterRows.get(down.name) ?? [] })),
        ...(generated.offeredDowns && { offeredDowns: generated.offeredDowns }),
    };
}

// EXTERNAL MODULE: ./build/js/core/redact-result.js
var redact_result = __webpack_require__(77989);
;// CONCATENATED MODULE: ./build/js/rehearsal/copy/mask-report.js

/** Hides the names and constants that dynamic SQL made from the rows of a copy. */
function maskReport(report, scratch) {
    const mask = scratch?.copy?.mask;
    return mask ? (0,redact_result/* redactResult */.r)(report, { redact: mask, redactName: mask }) : report;
}

// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
;// CONCATENATED MODULE: ./build/js/rehearsal/copy/measure.js

const MOST_STATEMENTS = 200;
const rounded = (ms) => Math.round(ms * 10) / 10;
/** The statements of a move's own scripts, each with its script. */
function scriptsByStatement({ parts }) {
    return new Map(parts.flatMap(({ program }) => program.statements.map((statement) => [statement, program.script])));
}
function measurementOf(move, costs) {
    const scripts = scriptsByStatement(move);
    const isOwn = ({ statement }) => scripts.has(statement);
    const locationOf = (statement) => {
        const { file, line } = (0,excerpt/* locate */.x5)(scripts.get(statement), statement.offset);
        return { file, line };
    };
    // A transaction that needs an earlier commit is run again, and only its last run counts.
    const own = [...new Map(costs.statements.filter(isOwn).map((cost) => [cost.statement, cost])).values()];
    if (own.length === 0)
        return [];
    const slowest = new Set(own.toSorted((a, b) => b.durationMs - a.durationMs).slice(0, MOST_STATEMENTS));
    const longest = new Map(costs.locks
        .filter(isOwn)
        .toSorted((a, b) => a.heldMs - b.heldMs)
        .map(({ statement, table, blocks, heldMs }) => {
        const location = locationOf(statement);
        return [JSON.stringify([location, table, blocks]), { table, blocks, heldMs: rounded(heldMs), location }];
    }));
    const isCounted = own.every(({ rowsWritten }) => rowsWritten !== null);
    return [
        {
            migration: move.name,
            direction: move.direction,
            durationMs: rounded(own.reduce((sum, { durationMs }) => sum + durationMs, 0)),
            rowsWritten: isCounted ? own.reduce((sum, { rowsWritten }) => sum + (rowsWritten ?? 0), 0) : null,
            statements: own
                .filter((cost) => slowest.has(cost))
                .map(({ statement, durationMs, rowsWritten }) => ({
                location: locationOf(statement),
                durationMs: rounded(durationMs),
                rowsWritten,
            })),
            locks: [...longest.values()].sort((a, b) => b.heldMs - a.heldMs),
        },
    ];
}
/** Lets `work` run the moves. On a copy, what they cost is added to the scratch's measurements. */
async function measured(scratch, moves, work) {
    const { copy } = scratch;
    if (!copy)
        return work();
    const { result, costs } = await copy.measure(work);
    scratch.measurements.push(...moves.flatMap((move) => measurementOf(move, costs)));
    return result;
}

// EXTERNAL MODULE: ./build/js/core/schema/diff.js
var diff = __webpack_require__(44331);
// EXTERNAL MODULE: ./build/js/core/schema/drift.js
var drift = __webpack_require__(34157);
// EXTERNAL MODULE: ./build/js/core/schema/masks.js
var masks = __webpack_require__(67631);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/rehearsal/downs.js + 1 modules
var downs = __webpack_require__(36421);
// EXTERNAL MODULE: ./build/js/core/ledger.js
var ledger = __webpack_require__(487);
// EXTERNAL MODULE: ./build/js/core/move.js
var core_move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/rows.js
var core_rows = __webpack_require__(16379);
// EXTERNAL MODULE: ./build/js/rehearsal/rows/losses.js
var rows_losses = __webpack_require__(95207);
// EXTERNAL MODULE: ./build/js/rehearsal/rows/round-trip.js + 3 modules
var round_trip = __webpack_require__(45729);
// EXTERNAL MODULE: ./build/js/rehearsal/rows/trial.js
var trial = __webpack_require__(6970);
;// CONCATENATED MODULE: ./build/js/rehearsal/rows/whole-rollback.js






/**
 * Each down is proved on the rows that its own up leaves. A later migration may leave other rows behind, on which that
 * down fails or cascades. So where a later one writes, this runs all the ups and then all the downs.
 */
async function proveWholeRollback(scratch, migrations, before) {
    const { rows, runtime } = scratch;
    const [first] = migrations;
    const isReversible = migrations.every(({ steps }) => steps.every(({ down }) => down !== null));
    if (!rows || !first || !isReversible)
        return undefined;
    const ups = migrations.map((migration) => (0,core_move/* moveUp */.BO)(migration, runtime.compile));
    if (!(await (0,trial/* writesRows */.q)(rows, (0,trial/* statementsOf */.GX)((0,trial/* operationsOf */.CF)(scratch, ups.slice(1))))))
        return undefined;
    const downs = migrations.map((migration) => (0,core_move/* moveDown */.oJ)((0,ledger/* asStored */.w)(migration), runtime.compile)).reverse();
    const prove = async () => {
        const trip = new round_trip/* RoundTrip */.M(scratch, rows, { ups, downs }, before, undefined);
        const proof = await trip.prove(false);
        const cause = downs.find(({ parts }) => parts.some(({ program }) => program.statements.some((each) => each === trip.culprit)));
        return { __proto__: Object.prototype, ...proof, name: (cause ?? first).name };
    };
    // The proof of each migration says why rows show nothing.
    return (0,trial/* inTrial */._x)(rows, prove, () => undefined);
}
/** Adds what only the whole rollback has shown to the proof of the migration that causes it. */
function withWholeRollback(proofs, whole) {
    if (!whole)
        return proofs;
    const known = proofs.flatMap(({ lostRows }) => lostRows);
    const isKnown = (loss) => known.some((other) => (0,rows_losses/* overlaps */.$)(loss, other) ||
        (other.table === loss.table &&
            loss.columns.length > 0 &&
            loss.columns.every((column) => other.columns.includes(column))));
    const lostRows = whole.lostRows.filter((loss) => !isKnown(loss));
    const failsAlone = proofs.some(({ rows, name }) => rows === 'fails' && name === whole.name);
    const failures = whole.rows === 'fails' && !failsAlone
        ? whole.rowFindings.slice(0, whole.rowFindings.length - whole.lostRows.length)
        : [];
    if (lostRows.length + failures.length === 0)
        return proofs;
    return proofs.map((proof) => {
        if (proof.name !== whole.name)
            return proof;
        const own = proof.rows === 'untested' ? [] : proof.rowFindings;
        const together = (finding) => `with the later migrations, ${finding}`;
        return {
            __proto__: Object.prototype, ...proof,
            rows: failures.length > 0 || proof.rows === 'fails' ? 'fails' : 'lost',
            rowSource: whole.rowSource,
            rowFindings: [...failures.map(together), ...own, ...lostRows.map((loss) => (0,core_rows/* describeLoss */.$4)(loss))],
            lostRows: [...proof.lostRows, ...lostRows],
        };
    });
}

// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __webpack_require__(49381);
// EXTERNAL MODULE: ./build/js/rehearsal/mentions.js
var mentions = __webpack_require__(63391);
;// CONCATENATED MODULE: ./build/js/rehearsal/stand-ins.js




/**
 * Masks DDL that is copied from the target, but keeps the stand-ins that the replay has put where the secrets are.
 * A script that writes the same placeholder again then gives the same schema, and a derived one gets its placeholder back.
 */
function keepingStandIns(mask, replayed, live) {
    const places = [...live.objects.values()].flatMap((object) => Object.entries(object.attributes).flatMap(([attribute, masked]) => {
        const text = replayed.objects.get((0,model/* keyOf */.TN)(object))?.attributes[attribute] ?? '';
        if (!(0,masks/* behindMasks */.AQ)(masked, text))
            return [];
        const names = [(0,model/* ownName */.qU)(object), ...(object.parent === undefined ? [] : [object.parent])];
        // DDL has a comment as a string.
        const quoted = { names, masked: masked.replaceAll("'", "''"), text: text.replaceAll("'", "''") };
        return [{ names, masked, text }, quoted];
    }));
    return (plain) => {
        const sql = mask(plain);
        if (!sql.includes(masks/* MASK */.v5))
            return sql;
        const named = places.filter(({ names }) => names.every((name) => (0,mentions/* mentions */.w)(sql, name)));
        return sql.replace((0,secrets/* anyOf */.EB)(named.map(({ masked }) => masked)), (found) => {
            const [text = found, ...others] = new Set(named.flatMap((place) => (place.masked === found ? place.text : [])));
            return others.length === 0 ? text : found;
        });
    };
}

;// CONCATENATED MODULE: ./build/js/rehearsal/target-state.js






/** Replays the target's history, and gives the proofs of the downs that were asked for. */
async function replayHistory(scratch, { history, toProve, moves }) {
    const first = history.findIndex(({ position }) => toProve.has(position));
    const base = first === -1 ? history : history.slice(0, first);
    const proofs = [];
    await scratch.rebuild(base);
    const reverted = history.slice(history.length - moves.filter(({ direction }) => direction === 'down').length);
    const whole = reverted.length > 1 && reverted[0] === history[first]
        ? await proveWholeRollback(scratch, reverted, await scratch.session.readSchema())
        : undefined;
    await (0,downs/* applyAndProve */.Q6)(scratch, {
        reset: () => scratch.rebuild(base),
        migrations: history.slice(base.length),
        up: (migration) => scratch.replay([migration], 'ups').then(() => null),
        after: (migration) => scratch.replay([migration], 'repeats'),
        proves: ({ position }) => toProve.has(position),
        onProof: (proof) => proofs.push(proof),
        keep: true,
    });
    // A down says nothing about an up that did not run as it did on the target.
    return withWholeRollback(proofs, whole).filter(({ name }) => !scratch.notReplayed.has(name));
}
/** Gives the scratch database whatever else the target has, and returns its schema. */
async function matchTarget(scratch, { halfDone }, live) {
    const { twin, session, runtime } = scratch;
    // The plan runs a half-applied migration from its start. So that half is here only while the schemas are compared.
    const restore = twin && halfDone.length > 0 ? await session.save?.() : undefined;
    if (restore)
        await scratch.replayHalf(halfDone);
    let schema = await session.readSchema();
    const changes = twin && live ? (0,drift/* diffComparable */.YU)((0,masks/* maskLike */.af)(schema, live), live, runtime.dialect) : [];
    scratch.onlyOnTarget = (0,diff/* withoutImplied */.ZA)(changes).filter(({ change }) => change === 'added');
    const differs = twin && live && (twin.hasOtherSchemas || changes.length > 0);
    await (differs ? twin.matchSchema(keepingStandIns(scratch.mask, schema, live), restore) : restore?.());
    if (differs || restore)
        schema = await session.readSchema();
    await twin?.finish();
    return schema;
}

// EXTERNAL MODULE: ./build/js/core/accepted-edits.js + 1 modules
var accepted_edits = __webpack_require__(96691);
// EXTERNAL MODULE: ./build/js/core/repeatables.js
var repeatables = __webpack_require__(38184);
// EXTERNAL MODULE: ./build/js/core/unfinished.js
var unfinished = __webpack_require__(74311);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/ledger/reader.js
var ledger_reader = __webpack_require__(77915);
// EXTERNAL MODULE: ./build/js/rehearsal/scratch.js + 2 modules
var rehearsal_scratch = __webpack_require__(26238);
// EXTERNAL MODULE: ./build/js/rehearsal/secondary-databases.js
var secondary_databases = __webpack_require__(92103);
;// CONCATENATED MODULE: ./build/js/rehearsal/copy/catch-up.js











const RENEW = 'Replace the template with a copy of the target as it is now.';
/** A copy of another environment has other hashes where the scripts are transformed. */
function isSame(entry, migration) {
    return entry.state === 'applied' && (entry.hash === migration?.hash || entry.sourceHash === migration?.sourceHash);
}
/** How many of the first migrations are the same in both lists, though accepted edits or late merges changed their hashes. */
function countEquivalent(ofCopy, ofTarget, compile) {
    const indexes = new Map(ofTarget.map(({ name }, index) => [name, index]));
    let [equivalent, last] = [0, -1];
    for (const [at, stored] of ofCopy.entries()) {
        const index = indexes.get(stored.name) ?? -1;
        const migration = ofTarget[index];
        if (!migration || stored.state !== 'applied' || !(0,accepted_edits/* acceptanceOf */.B)(stored, migration, compile))
            break;
        last = Math.max(last, index);
        if (last === at)
            equivalent = at + 1;
    }
    return equivalent;
}
async function readState(session, history, compile) {
    const reader = new ledger_reader/* LedgerReader */.B(session);
    try {
        const { entries } = await reader.state();
        const first = entries.findIndex((entry, index) => !isSame(entry, history[index]));
        const rest = first === -1 ? [] : await reader.withScripts(entries.slice(first));
        const others = rest.slice(countEquivalent(rest, history.slice(first), compile));
        const common = entries.length - others.length;
        // A ledger that shares nothing with the target's may have been masked, or the history was squashed since.
        if (common > 0 || (entries[0] && (entries[0].state !== 'applied' || history.length === 0)))
            return { common, others, isKnown: true };
    }
    catch (error) {
        // A dump may have only a part of the ledger.
        const isDamaged = error instanceof errors/* SmtError */.Nl && error.problem.code === 'ledger-damaged';
        if (!isDamaged && !(error instanceof dialect/* OperationError */.O && error.server.kind === 'error'))
            throw error;
    }
    const isEmpty = ![...(await session.readSchema()).objects.values()].some(model/* isRelation */.LL);
    return { common: isEmpty ? 0 : history.length, others: [], isKnown: isEmpty };
}
/** The copy gets a new ledger, which has the target's scripts and owner whatever the dump did to its own. */
async function recordCommon(scratch, common, versions) {
    const { executor, runtime } = scratch;
    const repeats = common.flatMap(({ position }) => (0,repeatables/* replayOf */.X8)(versions, position, runtime.compile));
    await executor.record([
        ...common.flatMap((migration) => executor.writer.add(migration, { state: 'applied' }, 0)),
        ...repeats.flatMap((move) => executor.writer.repeat(move)),
    ]);
}
async function revert(scratch, template, migration) {
    const has = `The \`scratch-template\` ${template} has ${migration.name}, which the target lacks`;
    if ((0,core_move/* stepsToUndo */.TC)(migration).some(({ down }) => down === null))
        throw new rehearsal_scratch/* NotRehearsed */.B({ message: `${has} and which has no down-script.`, next: [RENEW] });
    const move = (0,secondary_databases/* withoutSecondaryParts */.h)((0,core_move/* moveDown */.oJ)(migration, scratch.runtime.compile));
    const problem = (0,core_move/* problemOfMove */.Er)(move) ?? (await scratch.run([move]))?.problem;
    if (problem)
        throw new rehearsal_scratch/* NotRehearsed */.B({ message: `${has}. ${problem.message}`, next: [RENEW] });
}
/** Undoes what the copy has and the target lacks, and finishes a migration of the target that the copy has a part of. */
async function reconcileWithTarget(scratch, template, { common, others }, next) {
    const { executor, runtime, remarks } = scratch;
    await executor.record(others.flatMap((other) => executor.writer.add({ __proto__: Object.prototype, ...other, tests: [] }, other, 0)));
    const [first] = others;
    if (first && first.state !== 'applied' && next && (0,unfinished/* canResume */.KF)(first, next, runtime.compile)) {
        const failure = await scratch.run([(0,core_move/* moveUp */.BO)(next, runtime.compile, first.progress)]);
        if (!failure)
            return common + 1;
        const message = `The \`scratch-template\` ${template} has a part of ${first.name}. ${failure.problem.message}`;
        throw new rehearsal_scratch/* NotRehearsed */.B({ message, next: [RENEW] });
    }
    for (const migration of others.toReversed())
        await revert(scratch, template, migration);
    const text = `The copy had ${(0,wording/* listOf */.c3)(others.map(({ name }) => name))}, which the target lacks. It was reverted there, so its rows may differ from the target's.`;
    if (first)
        remarks.push({ text, limits: false });
    return common;
}
/** Clones the template, and runs on the clone what takes it to the target's migrations. False if there is no clone. */
async function catchUp(scratch, work, template) {
    const { history } = work;
    let state;
    await scratch.rebuild([], {
        template,
        async onOpen(session) {
            state = session.copy && (await readState(session, history, scratch.runtime.compile));
            await session.copy?.dropLedger();
        },
    });
    if (!state)
        return false;
    if (work.halfDone.length > 0 && (!state.isKnown || state.others.some((other) => other.state !== 'applied'))) {
        const message = `The plan resumes a migration, and the \`scratch-template\` ${template} may have a part of it too.`;
        throw new rehearsal_scratch/* NotRehearsed */.B({
            message,
            next: ['Use a copy from before that migration, or leave `scratch-template` out.'],
        });
    }
    await recordCommon(scratch, history.slice(0, state.common), work.scripts.versions ?? []);
    const missing = history.slice(await reconcileWithTarget(scratch, template, state, history[state.common]));
    await scratch.replay(missing);
    const remark = (text, limits) => scratch.remarks.push({ text, limits });
    if (!state.isKnown && history.length > 0)
        remark("The copy has no ledger that matches the target's, so only its schema was brought to the target's state.", false);
    if (missing.length > 0)
        remark(`The copy lacked ${(0,wording/* count */.U9)(missing.length, 'migration')} of the target, which ran on it first.`, false);
    if (scratch.notReplayed.size > 0)
        remark(`${(0,wording/* listOf */.c3)([...scratch.notReplayed])} failed on the copy, so its rows are not in the target's state. ${RENEW}`, true);
    return true;
}

;// CONCATENATED MODULE: ./build/js/rehearsal/copy/reach-target.js









/** Where the owner cannot be copied, the report already says that rights were not checked. */
function isOfOwner({ before, after }) {
    return Object.keys({ __proto__: Object.prototype, ...before, ...after }).join() === 'owner';
}
function holdsValues(change) {
    if (change.kind !== 'table' && change.kind !== 'column')
        return false;
    return change.change === 'changed'
        ? ['type', 'generated', 'partition by'].some((name) => change.before?.[name] !== change.after?.[name])
        : change.change === 'added';
}
async function emptyOnlyOnCopy({ session }, { scripts }, tables) {
    const [here, there] = await Promise.all([session.tableSizes(tables), scripts.target?.tableSizes(tables)]);
    return tables.filter((table) => here.get(table)?.rows === 0 && there?.get(table)?.rows !== 0);
}
/** Matches the copy's schema to the target's, and says where the copy's rows are then not like the target's. */
async function matchCopy(scratch, work, live) {
    const { dialect } = scratch.runtime;
    const differences = async (schema) => (0,diff/* withoutImplied */.ZA)((0,drift/* diffComparable */.YU)(await (0,drift/* withLiveTexts */.FS)((0,masks/* maskLike */.af)(schema, live), live, dialect), live, dialect));
    const sql = work.scripts.pending.map(({ script }) => script.text).join('\n');
    const remark = (changes, say) => {
        const limits = changes.some(({ name, parent }) => (0,mentions/* mentions */.w)(sql, parent ?? name));
        if (changes.length > 0)
            scratch.remarks.push({ text: say((0,wording/* listOf */.c3)(changes.map(model/* keyOf */.TN))), limits });
    };
    const found = await differences(await scratch.session.readSchema());
    const schema = await matchTarget(scratch, work, live);
    const left = (await differences(schema)).filter((change) => change.change !== 'removed' && !isOfOwner(change));
    const made = found.filter((change) => holdsValues(change) && !left.some((each) => (0,model/* keyOf */.TN)(each) === (0,model/* keyOf */.TN)(change)));
    remark(made, (list) => `The copy did not have ${list} as the target has, so it lacks the target's values there.`);
    remark(left, (list) => `The copy could not be given the target's ${list}. Its rows were kept, and may not allow that.`);
    const named = [...schema.objects.values()].filter(({ kind, name }) => kind === 'table' && (0,mentions/* mentions */.w)(sql, name));
    const empty = await emptyOnlyOnCopy(scratch, work, named.map(({ name }) => name));
    if (empty.length > 0)
        scratch.remarks.push({ text: `The target has rows in ${(0,wording/* listOf */.c3)(empty)}, and the copy has none.`, limits: true });
    return schema;
}
/** Brings the scratch database to the target's state: a clone of the `scratch-template` if possible, else an empty one. */
async function reachTarget({ project }, scratch, work, live, template) {
    if (template !== undefined && live) {
        if (!project.scratchServer())
            throw (0,errors/* usageError */.Wp)('bad-option', '`scratch-template` needs `scratch-url`.', `Set it to the server that has ${template}.`);
        // These proofs need the schema from before each migration, which the copy does not have.
        const storedDowns = work.toProve.size > 0 ? await replayHistory(scratch, work) : [];
        if (await catchUp(scratch, work, template)) {
            scratch.copy?.trust(live);
            return { storedDowns, before: await matchCopy(scratch, work, live) };
        }
    }
    const storedDowns = await replayHistory(scratch, work);
    if (template !== undefined) {
        // Without a target the author may be anyone, and nothing shows that the template is not the target.
        const reason = !live
            ? 'there is no target, as for a fork, and such a run may not read its rows'
            : scratch.fallback
                ? 'the rehearsal is not on the server of `scratch-url`'
                : 'only a PostgreSQL server can clone a database';
        scratch.remarks.push({ text: `The \`scratch-template\` was not used: ${reason}.`, limits: true });
    }
    return { storedDowns, before: await matchTarget(scratch, work, live) };
}

;// CONCATENATED MODULE: ./build/js/rehearsal/copy/round-trip.js









const CHANGES_ROWS = /^(UPDATE|DELETE|MERGE)\b/i;
function proofOf(rows, rowFindings, lostRows = []) {
    return { rows, rowSource: 'copy', rowFindings, lostRows, laterRows: [] };
}
const reasonOf = ({ message }) => message.replace(/^.*? failed[^:]*: /s, '');
/** Why an unchanged copy does not show that the rows are kept, a clause each. */
function doubtsAbout({ session }, { counts }, up, down, { statements }) {
    const scripts = new Map([...scriptsByStatement(up), ...scriptsByStatement(down)]);
    const say = (statement, what) => {
        const script = scripts.get(statement);
        return script ? [`${(0,errors/* formatLine */.IL)((0,excerpt/* locate */.x5)(script, statement.offset))} ${what}`] : [];
    };
    const idle = statements.filter(({ statement, rowsWritten }) => rowsWritten === 0 && CHANGES_ROWS.test(statement.text));
    const isEmpty = counts.size > 0 && [...counts.values()].every((rows) => rows === 0);
    return [
        ...(isEmpty ? [`the copy has no rows in ${(0,wording/* listOf */.c3)([...counts.keys()])}`] : []),
        ...idle.flatMap(({ statement }) => say(statement, 'matched no row of the copy')),
        ...new Set([...(session.unproved?.keys() ?? [])].flatMap(({ statement }) => say(statement, 'did not run as it would on the target'))),
    ];
}
function ran(move, { statements }) {
    return { moves: [move], effects: new Map(statements.map((cost) => [cost.statement, cost])) };
}
/** Applies and reverts a migration as a deployment would, with commits, and compares the rows with those before. */
async function roundTrip(scratch, copy, checksums, migration) {
    const { compile } = scratch.runtime;
    const [up, down] = [(0,core_move/* moveUp */.BO)({ __proto__: Object.prototype, ...migration, tests: [] }, compile), (0,core_move/* moveDown */.oJ)((0,ledger/* asStored */.w)(migration), compile)];
    const forward = await copy.measure(() => scratch.run([up]));
    if (forward.result)
        return (0,core_rows/* untested */.Xi)(`the up fails when it runs again: ${reasonOf(forward.result.problem)}`);
    const afterUp = await checksums.differences('follow');
    const back = await copy.measure(() => scratch.run([down]));
    scratch.measurements.push(...measurementOf(down, back.costs));
    if (back.result)
        return proofOf('fails', [`the rollback fails: ${reasonOf(back.result.problem)}`]);
    const losses = (0,rows_losses/* attribute */.l)(await checksums.differences('by name'), afterUp, ran(up, forward.costs), ran(down, back.costs));
    const broken = (await checksums.broken()).map((clause) => `after the rollback, ${clause}`);
    const findings = [...broken, ...losses.map((loss) => (0,core_rows/* describeLoss */.$4)(loss))];
    if (findings.length > 0)
        return proofOf(broken.length > 0 ? 'fails' : 'lost', findings, losses);
    const doubts = doubtsAbout(scratch, checksums, up, down, forward.costs);
    return proofOf(doubts.length > 0 ? 'untested' : 'kept', doubts);
}
/**
 * Gives each new down its verdict on the rows of the copy. The ups and downs have run under `measure` once, which
 * showed the tables that need checksums. `restore` goes back to the target's state.
 */
async function proveRowsOnCopy(scratch, moves, restore, report) {
    const { copy } = scratch;
    if (!copy || !restore)
        return report;
    const results = [];
    /** How many of the moves the copy has, if it is exactly in the state after them. */
    let reached;
    for (const proof of report.downs) {
        const index = moves.findIndex(({ direction, name }) => direction === 'up' && name === proof.name);
        const move = moves[index];
        if (move?.direction !== 'up' || proof.down === 'missing') {
            results.push(proof);
            continue;
        }
        if (reached === undefined)
            await restore();
        const failure = await scratch.run(moves.slice(reached ?? 0, index));
        let checksums;
        let rows;
        try {
            checksums = await copy.checksums();
            rows = failure ? (0,core_rows/* untested */.Xi)(failure.problem.message) : await roundTrip(scratch, copy, checksums, move.migration);
        }
        catch (error) {
            scratch.runtime.signal?.throwIfAborted();
            if (!(error instanceof dialect/* OperationError */.O))
                throw error;
            rows = (0,core_rows/* untested */.Xi)(`the checksums of the copy could not be computed: ${error.message}`);
        }
        finally {
            await checksums?.close();
        }
        results.push({ __proto__: Object.prototype, ...proof, ...rows });
        reached = rows.rows === 'kept' && proof.down === 'restores' ? index : undefined;
    }
    return { __proto__: Object.prototype, ...report, downs: results };
}

// EXTERNAL MODULE: ./build/js/rehearsal/new-database.js
var new_database = __webpack_require__(68860);
// EXTERNAL MODULE: ./build/js/core/plan-refusals.js
var plan_refusals = __webpack_require__(81399);
// EXTERNAL MODULE: ./build/js/core/plan.js
var core_plan = __webpack_require__(8793);
// EXTERNAL MODULE: ./build/js/engine/stored-plans.js
var stored_plans = __webpack_require__(3327);
;// CONCATENATED MODULE: ./build/js/rehearsal/new-downs.js





async function proveEach(scratch, { history, moves }, { failure, before }, restore) {
    const end = failure ? moves.findIndex((move) => (0,core_move/* keyOfMove */.sR)(move) === (0,core_move/* keyOfMove */.sR)(failure.move)) : moves.length;
    const migrations = moves.slice(0, end).flatMap((move) => (move.direction === 'up' ? [move.migration] : []));
    const [first] = migrations;
    if (!first)
        return [];
    const base = history.filter(({ position }) => position < first.position);
    const proofs = [];
    const reverts = moves.filter(({ direction }) => direction === 'down');
    const reset = () => restore ? restore().then(async () => void (await scratch.run(reverts))) : scratch.rebuild(base);
    await reset();
    await (0,downs/* applyAndProve */.Q6)(scratch, {
        reset,
        migrations,
        up: (0,downs/* runUpOn */.qP)(scratch),
        onProof: (proof) => proofs.push(proof),
        keep: false,
        start: before,
    });
    return proofs;
}
/** A down that works by itself can still fail under a view that a repeatable script has put on its table. */
async function tryRollback(scratch, moves) {
    const first = moves.find(({ direction }) => direction === 'up');
    const hasRepeats = moves.some(({ direction }) => direction === 'repeat');
    const hasSkipped = moves.some(({ direction, parts }) => direction === 'up' && parts.length === 0);
    if (!first || !hasRepeats || hasSkipped)
        return null;
    const { database } = scratch.executor;
    const plan = await (0,stored_plans/* planRollbackTo */.t)(database, await database.ledger.state(), first.position - 1, 'auto');
    if ((0,plan_refusals/* refuseIrreversible */.LP)(plan, scratch.runtime.compile) ?? (0,plan_refusals/* refuseKeepsNothing */.e9)(plan))
        return null;
    const failure = await scratch.run((0,core_plan/* movesOf */.cz)(plan), 'auto');
    if (!failure)
        return null;
    const { message, location = { file: '' }, detail } = failure.problem;
    const name = failure.move.direction === 'down' ? failure.move.name : first.name;
    const findings = [`a rollback fails once the repeatable scripts have run: ${message}`];
    return { name, down: 'fails', findings, location, detail };
}
/** Proves the down of each migration that the plan applied, in a second run from the target's state. */
async function proveNewDowns(scratch, work, run, restore) {
    const blocked = run.failure ? null : await tryRollback(scratch, work.moves);
    const proofs = await proveEach(scratch, work, run, restore);
    return proofs.map((proof) => blocked?.name === proof.name && proof.down !== 'fails' ? (0,downs/* withRowsProof */.GL)({ __proto__: Object.prototype, ...proof, ...blocked }, proof) : proof);
}

;// CONCATENATED MODULE: ./build/js/rehearsal/interleaved-proofs.js


/**
 * The usual plan only applies migrations. Each down can then be proved right after its up, so that the scratch database
 * need not be copied, nor the plan run twice.
 */
class InterleavedProofs {
    scratch;
    moves;
    before;
    rows;
    #proofs = [];
    #start;
    /** `before` and `rows` belong to the first of the `moves` whose down is not proved yet. */
    constructor(scratch, moves, before, rows) {
        this.scratch = scratch;
        this.moves = moves;
        this.before = before;
        this.rows = rows;
        this.#start = before;
    }
    /** Undefined if a proof could change what a later migration finds, or cannot be made between two of them. */
    static async start(scratch, moves, before, { transaction, addsRows }) {
        const ups = moves.filter((move) => move.direction === 'up' && move.migration.steps.length > 0);
        const [first] = ups;
        if (!first || ups.length < moves.length)
            return undefined;
        const canPause = scratch.rows !== undefined && transaction !== 'all' && !addsRows;
        if (!ups.slice(0, -1).every(({ migration }) => canPause && (0,downs/* isProvedWithoutTrace */.il)(scratch, migration)))
            return undefined;
        return new InterleavedProofs(scratch, ups, before, await (0,round_trip/* proveRows */.A)(scratch, first.migration, before));
    }
    async #proveDown(after) {
        const { migration } = this.moves[this.#proofs.length];
        const { proof } = await (0,downs/* proveDown */.Dp)(this.scratch, migration, this.before, after);
        this.#proofs.push((0,downs/* withRowsProof */.GL)(proof, this.rows));
    }
    /** After each migration but the last: proves its down, and the next one's round trip on rows. */
    between = async () => {
        const { scratch } = this;
        const after = await scratch.session.readSchema();
        await scratch.rows?.keepingSequences(() => this.#proveDown(after));
        this.before = after;
        const done = this.moves.slice(0, this.#proofs.length);
        const statements = done.flatMap(({ parts }) => parts.flatMap(({ program }) => program.statements));
        const { migration } = this.moves[done.length];
        this.rows = await (0,round_trip/* proveRows */.A)(scratch, migration, after, false, { start: this.#start, statements });
    };
    /** `after` is the schema after the whole plan, if that ran. */
    async finish(after) {
        if (after)
            await this.#proveDown(after);
        return this.#proofs;
    }
}

// EXTERNAL MODULE: ./build/js/rehearsal/report.js + 1 modules
var rehearsal_report = __webpack_require__(97267);
// EXTERNAL MODULE: ./build/js/rehearsal/hazards.js
var hazards = __webpack_require__(81719);
;// CONCATENATED MODULE: ./build/js/rehearsal/rows/findings.js

/** The rules that warn of a failure on each kind of row. */
const RULES_OF = {
    any: ['required-column', 'not-null', 'unique', 'check'],
    null: ['not-null', 'check'],
    duplicate: ['unique'],
    orphan: ['foreign-key'],
    check: ['check'],
    cast: ['narrow-type'],
    pending: [],
    size: [],
    value: ['check', 'narrow-type', 'foreign-key', 'unique'],
};
const RUN_CHECKS = 'Put `SET CONSTRAINTS ALL IMMEDIATE;` before it, or move it to a migration of its own.';
function withCondition(findings, failsIf) {
    const open = findings.filter(({ rule, failsIf: known }) => !known && RULES_OF[failsIf.kind].includes(rule));
    const isNamed = ({ subject = '' }) => failsIf.columns.includes(subject.split(' ')[0] ?? '');
    const own = open.find(isNamed) ?? open.find(({ rule }) => open.length === 1 && rule !== 'not-null');
    if (own)
        return findings.map((finding) => (finding === own ? { __proto__: Object.prototype, ...finding, failsIf } : finding));
    // A check may be broken in several ways.
    const [check, ...others] = findings.filter(({ rule }) => RULES_OF[failsIf.kind].includes(rule));
    if (check?.rule === 'check' && check.failsIf?.kind === failsIf.kind && others.length === 0) {
        const { text, columns } = check.failsIf;
        const both = {
            __proto__: Object.prototype, ...failsIf,
            text: `${text}, or if ${failsIf.text}`,
            columns: [...new Set([...columns, ...failsIf.columns])],
        };
        return findings.map((finding) => (finding === check ? { __proto__: Object.prototype, ...check, failsIf: both } : finding));
    }
    const advice = failsIf.kind === 'pending' ? RUN_CHECKS : undefined;
    return [...findings, { rule: 'fails-on-rows', table: failsIf.table, subject: failsIf.text, failsIf, advice }];
}
function isOnEmptyColumn({ table, subject }, { emptyColumns }, { before, after }) {
    const definition = Object.values(after.objects.get(`constraint ${table}.${subject}`)?.attributes ?? {}).join(' ');
    const columns = /FOREIGN KEY \(([^)]*)\)/.exec(definition)?.[1]?.split(', ') ?? [];
    const isNew = (schema, column) => !schema.objects.has(`column ${table}.${column}`);
    return columns.some((column) => isNew(before, column) && emptyColumns.has(`${table}.${column}`));
}
/** Takes back what a statement seemed to do on empty tables, where rows show otherwise. */
function corrected(finding, onRows, run) {
    const { rule, table, blocks } = finding;
    if (rule === 'drop-table' && onRows.keptTables.has(table)) {
        const advice = 'Its rows are copied to a new table of the same name. Lock it before the copy, or rows written meanwhile are lost.';
        return { rule: 'rewrite', table, blocks: 'reads and writes', advice };
    }
    const isFilled = ({ table: name, column }) => name === table && column === finding.subject?.replaceAll('"', '');
    if (rule === 'not-null' && !finding.failsIf && onRows.notes.length === 0 && onRows.backfilled.some(isFilled))
        return { __proto__: Object.prototype, ...finding, cannotFail: true };
    const cannotFail = rule === 'foreign-key' && !finding.failsIf && isOnEmptyColumn(finding, onRows, run);
    return cannotFail ? { __proto__: Object.prototype, ...finding, rule: 'blocking-scan', subject: undefined, blocks } : finding;
}
/** Adds what the plan did on generated rows to what it did on empty tables. */
function withRows(run, onRows) {
    const findings = new Map(run.findings);
    for (const [statement, found] of onRows.findings) {
        const known = findings.get(statement) ?? [];
        const isNew = ({ rule, table, when }) => (when !== undefined || run.before.objects.has(`table ${table}`)) &&
            !known.some((other) => other.rule === rule && other.table === table);
        findings.set(statement, [...known, ...found.filter(isNew)]);
    }
    for (const [statement, conditions] of onRows.conditions)
        findings.set(statement, conditions.reduce(withCondition, (0,hazards/* distinctFindings */.H2)(findings.get(statement) ?? [])));
    for (const [statement, found] of findings)
        findings.set(statement, found.map((finding) => corrected(finding, onRows, run)));
    return { __proto__: Object.prototype, ...run, findings };
}

// EXTERNAL MODULE: ./build/js/dialects/rows.js
var rows = __webpack_require__(6179);
// EXTERNAL MODULE: ./build/js/engine/failure.js
var failure = __webpack_require__(33015);
;// CONCATENATED MODULE: ./build/js/rehearsal/rows/plan.js



/** After this many statements that fail on the plain rows, the rest is left untried. */
const MOST_LEFT_OUT = 5;
const MOST_CHOICES = 30;
function withoutRows(notes = []) {
    const [conditions, findings] = [new Map(), new Map()];
    return {
        hadRows: false,
        failure: null,
        conditions,
        findings,
        keptTables: new Set(),
        emptyColumns: new Set(),
        backfilled: [],
        notes,
        needsRowsIn: [],
    };
}
function notTried(reason) {
    return `Not tried on rows: ${reason}.`;
}
/** One run of a whole plan, so that each migration gets the rows as the earlier ones leave them. */
class PlanTrial {
    scratch;
    rows;
    moves;
    before;
    result = withoutRows();
    #operations;
    constructor(scratch, rows, moves, before) {
        this.scratch = scratch;
        this.rows = rows;
        this.moves = moves;
        this.before = before;
        this.#operations = (0,trial/* operationsOf */.CF)(scratch, moves);
    }
    async run() {
        const { rows, result } = this;
        const reach = await rows.reachOf([this.#operations], this.before);
        if (reach.tables.length === 0)
            return result;
        const { filler, unfilled } = await (0,trial/* fillPlain */.wf)(rows, reach.tables, this.#operations);
        result.notes.push(...[...unfilled, ...filler.untried].map(notTried));
        result.backfilled = filler.backfilled;
        const all = [...filler.sets, ...(await this.#likelySets(filler))];
        result.hadRows = unfilled.length < reach.tables.length;
        for (const [statement, findings] of reach.dynamic)
            result.findings.set(statement, findings);
        const runOn = (sets, isAll) => rows.attempt(async () => {
            await filler.add(sets);
            const snapshot = isAll || result.conditions.size > 0 ? await rows.snapshot(reach.tables) : undefined;
            const run = await rows.run(this.#operations, true);
            if (run.failure || !snapshot)
                return run;
            for (const [statement, { findings }] of run.effects)
                if (findings.length > 0)
                    result.findings.set(statement, findings);
            const differing = (await snapshot.differences()).map(({ table }) => table);
            for (const [table, count] of snapshot.counts)
                if (count > 0 && !differing.includes(table))
                    result.keptTables.add(table);
            if ([...run.effects.values()].every(({ matched }) => matched))
                result.emptyColumns = (await rows.snapshot(reach.tables)).emptyColumns;
            return run;
        });
        const { failure } = await runOn(all, true);
        if (reach.failure) {
            const plain = (await rows.attempt(() => rows.run(this.#operations))).failure;
            if (!(await this.#needsRows(filler.tables, reach.failure, [plain, failure])))
                return withoutRows();
            if (plain)
                return result;
        }
        if (!failure || !(await this.#leaveOutPlainFailures(reach)))
            return result;
        if (result.conditions.size > 0 && !(await runOn(all, true)).failure)
            return result;
        const bisection = await (0,trial/* bisectSets */.eV)(rows, filler, all, this.#operations);
        for (const cause of (0,trial/* causesOf */.cZ)(bisection))
            this.#add(cause.failure, cause.set.condition);
        if (!bisection.complete)
            result.notes.push(notTried('the plan fails on so many generated rows that others were left out'));
        await runOn(bisection.accepted, false);
        return result;
    }
    async #likelySets({ rareSets }) {
        const sizes = await this.scratch.targetSizes(rareSets.map(({ condition }) => condition.table));
        return rareSets.filter(({ condition, isLikelyOn }) => isLikelyOn(sizes.get(condition.table)));
    }
    #add({ operation: { statement } }, condition) {
        const { conditions } = this.result;
        conditions.set(statement, [...(conditions.get(statement) ?? []), condition]);
    }
    /** Leaves out each statement that fails on the plain rows, so that the later ones are tried. Says whether the rest runs. */
    async #leaveOutPlainFailures(reach) {
        const { rows, result } = this;
        for (let leftOut = 0; leftOut <= MOST_LEFT_OUT; leftOut++) {
            const { failure } = await rows.attempt(() => rows.run(this.#operations));
            if (!failure)
                return true;
            // The statement may need one that was left out.
            if (leftOut > 0 && failure.condition.kind === 'value')
                break;
            const table = (0,trial/* tableAtFault */.KT)(failure, reach, this.#operations, this.before);
            const isCertain = failure.failsFrom !== undefined && (await this.#targetHas(table, failure.failsFrom));
            // The failure says which right is missing. A hazard would advise to fix the rows.
            const isDenied = isCertain && failure.error.server.kind === 'denied';
            if (!reach.dynamic.has(failure.operation.statement) && !isDenied)
                this.#add(failure, (0,trial/* conditionOf */.rI)(failure, table));
            if (isCertain) {
                result.failure = this.#asMoveFailure(failure, table);
                return false;
            }
            this.#operations = this.#operations.filter((operation) => operation !== failure.operation);
        }
        result.notes.push(notTried('the statements after one that fails on the generated rows'));
        return false;
    }
    /** A table that has pages and no estimate has rows. */
    async #targetHas(table, count) {
        const size = (await this.scratch.targetSizes([table])).get(table);
        return size !== undefined && (size.rows ?? count) >= count;
    }
    #asMoveFailure({ error, operation, failsFrom }, table) {
        const isOwn = (move) => (0,trial/* statementsOf */.GX)((0,trial/* operationsOf */.CF)(this.scratch, [move])).includes(operation.statement);
        const move = this.moves.find(isOwn);
        const problem = (0,failure/* describeFailure */.Ic)(error, move, false, this.scratch.runtime);
        const why = `It fails on any ${failsFrom === 1 ? 'row' : 'two rows'}, and ${table} has rows on the target.`;
        return { move, server: error.server, problem: { __proto__: Object.prototype, ...problem, message: `${problem.message}. ${why}` } };
    }
    /** A plan that fails on empty tables may only need a row of the application. */
    async #needsRows(filled, without, withRows) {
        const { result } = this;
        if (withRows.every((other) => other?.error.message === without.error.message))
            throw new rows/* RowsUntested */.O(`the plan does not run in one transaction: ${without.error.message}`);
        const missing = without.error.server.missing?.name;
        const tables = filled.filter((table) => missing === undefined || table.replaceAll('"', '').split('.').at(-1) === missing);
        for (const table of tables)
            if (await this.#targetHas(table, 1))
                result.needsRowsIn.push(table);
        const [table] = result.needsRowsIn;
        if (table === undefined)
            return false;
        const text = `${result.needsRowsIn.join(' or ')} lacks the row that it needs`;
        this.#add(without, { kind: 'value', table, columns: [], text });
        result.notes.push(`The plan needs a row in ${result.needsRowsIn.join(' or ')} that no migration inserts. It ran on a generated one: whether the target has that row is not known.`);
        return true;
    }
}
/** Runs the plan on generated rows, and undoes it. */
async function tryPlanOnRows(scratch, moves, before) {
    const { rows } = scratch;
    if (!rows || moves.length === 0)
        return withoutRows();
    return (0,trial/* inTrial */._x)(rows, () => new PlanTrial(scratch, rows, moves, before).run(), (reason) => withoutRows([notTried(reason)]));
}
/** Commits generated rows for a plan that cannot run without them. */
async function addNeededRows(scratch, moves, tables) {
    const { rows, session } = scratch;
    if (!rows || tables.length === 0)
        return;
    const operations = (0,trial/* operationsOf */.CF)(scratch, moves);
    await session.run([{ kind: 'begin' }]);
    const { filler } = await (0,trial/* fillPlain */.wf)(rows, tables, operations);
    const failsOn = (sets) => rows.attempt(() => filler.add(sets).then(async () => (await rows.run(operations)).failure));
    // The row may be one that has a constant of the scripts.
    const choices = [[], ...filler.sets.filter(({ condition }) => condition.kind === 'value').map((set) => [set])];
    for (const sets of choices.slice(0, MOST_CHOICES)) {
        if (await failsOn(sets))
            continue;
        await filler.add(sets);
        break;
    }
    await session.run([{ kind: 'commit' }, { kind: 'reset' }]);
}

;// CONCATENATED MODULE: ./build/js/rehearsal/target-only.js






const BY_POSITION = /\bINSERT\s+INTO\s+[^\s(]+\s+(VALUES|SELECT|TABLE|WITH)\b|(\bSELECT\s+|[.,]\s*)\*|\bCOPY\s+[^\s(]+\s+FROM\b/i;
function bareName(name) {
    return (name.replace(/\(.*/, '').split('.').at(-1) ?? '').replaceAll('"', '').toLowerCase();
}
/** The target's objects that the scratch database lacks. A rehearsal cannot see them, so their effect is estimated here. */
class TargetOnly {
    #objects;
    /** The objects that both have, and that differ. */
    #changed;
    #reordered;
    constructor(live, replayed, rules) {
        this.#reordered = live ? (0,diff/* reorderedTables */.EJ)(replayed, live).map(({ name }) => name) : [];
        this.#changed = live
            ? (0,drift/* diffComparable */.YU)((0,masks/* maskLike */.af)(replayed, live), live, rules).filter(({ change }) => change !== 'added')
            : [];
        this.#objects = new Map([...(live?.objects ?? [])].filter(([key]) => !replayed.objects.has(key)));
    }
    /** The object that a failed statement needed, if the target has it. */
    missingFor({ missing }, sql) {
        if (!missing)
            return undefined;
        const fits = (object) => bareName((0,model/* ownName */.qU)(object)) === bareName(missing.name) &&
            (object.kind === 'column') === (missing.kind === 'column') &&
            (object.kind !== 'column' || (0,mentions/* mentions */.w)(sql, object.parent ?? ''));
        return [...this.#objects].find(([, object]) => fits(object))?.[0];
    }
    isLostBy({ rule, table, subject }) {
        return (this.#objects.has(`table ${table}`) || (rule === 'drop-column' && this.#objects.has(`column ${table}.${subject}`)));
    }
    /** The tables that `sql` names, and whose columns it takes by position though the target has them in another order. */
    reorderedIn(sql) {
        return BY_POSITION.test(sql) ? this.#reordered.filter((table) => (0,mentions/* mentions */.w)(sql, table)) : [];
    }
    /** The differences that are left in objects which the plan names or changes, or which may depend on those. */
    touchedBy(sql, changes) {
        const changed = new Set(changes.flatMap(({ name, parent }) => [name, parent ?? name]));
        const altered = [
            ...new Set(changes.flatMap(({ change, name, parent }) => (change === 'added' ? [] : (parent ?? name)))),
        ];
        const columns = changes.filter(({ change, kind }) => change === 'changed' && kind === 'column');
        const isTouched = ({ name, parent }) => changed.has(parent ?? name) || (0,mentions/* mentions */.w)(sql, parent ?? name);
        const matters = (object) => {
            const text = [object.name, object.parent, ...Object.values(object.attributes)].join(' ');
            // A plain index matters only to a change of its own columns.
            if (object.kind === 'index' && !/\bunique\b/i.test(Object.entries(object.attributes).join()))
                return (0,mentions/* mentions */.w)(sql, object.name) || columns.some(({ name }) => (0,mentions/* mentions */.w)(text, name));
            return isTouched(object) || altered.some((name) => (0,mentions/* mentions */.w)(text, name));
        };
        const missing = [...this.#objects.values()].filter((object) => matters(object) && !this.#objects.has(`table ${object.parent}`));
        const differs = ({ before, after }) => (0,wording/* listOf */.c3)(Object.keys({ __proto__: Object.prototype, ...before, ...after }), 3);
        return [
            ...missing.map((object) => `its ${(0,model/* keyOf */.TN)(object)} could not be copied`),
            ...(0,diff/* withoutImplied */.ZA)(this.#changed)
                .filter(isTouched)
                .map((change) => change.change === 'removed'
                ? `it lacks ${(0,model/* keyOf */.TN)(change)}`
                : `its ${(0,model/* keyOf */.TN)(change)} differs in ${differs(change)}`),
            ...this.reorderedIn(sql).map((table) => `its table ${table} has the columns in another order`),
        ];
    }
    /** Why the plan may fail on the target, or drop more there. `emptied` are the tables that it drops or truncates. */
    caveats(changes, emptied) {
        const made = (0,diff/* withoutImplied */.ZA)(changes).filter((change) => change.change === 'added' && this.#objects.has((0,model/* keyOf */.TN)(change)));
        const gone = [
            ...new Set([
                ...emptied,
                ...changes.filter((change) => change.change === 'removed' && (0,model/* isRelation */.LL)(change)).map(({ name }) => name),
            ]),
        ];
        const dependents = [...this.#objects].flatMap(([key, object]) => {
            const { references, definition = '' } = object.attributes;
            const needed = gone.find((name) => ((0,model/* isRelation */.LL)(object) ? (0,mentions/* mentions */.w)(definition, name) : references === name));
            return needed === undefined
                ? []
                : [`its ${key} depends on ${needed}, so the plan may fail there or drop that too`];
        });
        return [
            ...made.map((change) => `it has ${(0,model/* keyOf */.TN)(change)} already, so the plan fails there unless it handles that case`),
            ...dependents,
        ];
    }
}

;// CONCATENATED MODULE: ./build/js/rehearsal/blame.js





const CHECK_ROWS = "Check the target's rows yourself, or set `probe` or `scratch-template`.";
/** The tables that `sql` names, in which the replay has left rows, and whose rows were changed on the target. */
async function staleTables({ session }, target, schema, sql) {
    const named = [...schema.objects.values()].filter((object) => (0,model/* isRelation */.LL)(object) && (0,mentions/* mentions */.w)(sql, object.name));
    const changed = (await target.tablesWithChangedRows?.(named.map(({ name }) => name))) ?? [];
    const rows = await session.read(changed.map((table) => ({ text: `SELECT 1 FROM ${session.sqlName?.(table) ?? table} LIMIT 1` })));
    return changed.filter((_, index) => rows[index]?.length);
}
/** Throws `NotRehearsed` if the script may have failed only because the scratch database differs from the target. */
async function throwIfScratchDiffers({ problem, move, server }, scratch, { before, targetOnly, target }) {
    if (!server)
        return;
    const sql = move.parts.map(({ program }) => program.script.text).join('\n');
    const notRehearsed = (reason, next) => new rehearsal_scratch/* NotRehearsed */.B({ __proto__: Object.prototype, ...problem, message: `${reason} ${problem.message}`, next: [next] });
    const { kind, name = '' } = server.missing ?? {};
    const sizes = kind === 'row' && !scratch.copy ? await target.tableSizes([name]) : undefined;
    if ([...(sizes?.values() ?? [])].some(({ rows }) => rows !== 0))
        throw notRehearsed(`The target has rows in ${name} that the scratch database lacks.`, CHECK_ROWS);
    const missing = kind === 'row' ? undefined : targetOnly.missingFor(server, sql);
    if (missing)
        throw notRehearsed(`The target has ${missing}, which the scratch database lacks.`, rehearsal_scratch/* USE_SETUP */.aX);
    // The classes of the SQL standard: 22 is a bad value, 23 a broken constraint, and 42 also a wrong type.
    const reordered = /^(2[23]|42804|42P16)/.test(server.code ?? '') ? targetOnly.reorderedIn(sql) : [];
    if (reordered.length > 0)
        throw notRehearsed(`The target has the columns of ${(0,wording/* listOf */.c3)(reordered)} in another order.`, 'Name the columns in the script.');
    const stale = /^2[23]/.test(server.code ?? '') && !scratch.copy ? await staleTables(scratch, target, before, sql) : [];
    if (stale.length > 0) {
        const reason = `The scratch database has the rows that migrations put in ${(0,wording/* listOf */.c3)(stale)}, and the target has changed rows there.`;
        throw notRehearsed(reason, CHECK_ROWS);
    }
}

// EXTERNAL MODULE: ./build/js/rehearsal/observations.js
var observations = __webpack_require__(7647);
;// CONCATENATED MODULE: ./build/js/rehearsal/run-plan.js




async function runEach(scratch, moves, transaction, between) {
    for (const [index, move] of moves.entries()) {
        if (index > 0)
            await between();
        const failure = await scratch.run([move], transaction);
        if (failure)
            return failure;
    }
    return null;
}
/** `between` is only for moves that each commit by themselves. It runs between them, and is not observed. */
async function runPlan(scratch, moves, transaction, before, target, between) {
    const { session } = scratch;
    const seen = new observations/* Observations */.k();
    const watch = await session.watch?.(before, seen.add);
    const failure = await measured(scratch, moves, () => between
        ? runEach(scratch, moves, transaction, () => watch?.without?.(between) ?? between())
        : scratch.run(moves, transaction));
    await watch?.stop();
    const targetOnly = new TargetOnly(target?.live, before, scratch.runtime.dialect);
    if (failure && target)
        await throwIfScratchDiffers(failure, scratch, { before, targetOnly, target: target.database.session });
    const after = failure ? before : await session.readSchema();
    return { failure, before, after, findings: seen.findings, locks: seen.locks, targetOnly };
}

// EXTERNAL MODULE: ./build/js/rehearsal/work.js
var rehearsal_work = __webpack_require__(57145);
// EXTERNAL MODULE: ./build/js/core/broken-downs.js
var broken_downs = __webpack_require__(56771);
// EXTERNAL MODULE: ./build/js/rehearsal/write-down/sequence.js + 1 modules
var sequence = __webpack_require__(55566);
;// CONCATENATED MODULE: ./build/js/rehearsal/write-down/offers.js





/** A preview of a whole history without downs must stay quick. */
const MOST_OFFERS = 5;
const NO_MORE_AFTER_MS = 10_000;
const WRITES_ROWS = /^(UPDATE|INSERT|MERGE|WITH)\b/i;
function lacksDown({ steps }) {
    return steps.some(({ down }) => down === null);
}
/** Whether a derived down loses data that the migration's own down sets out to restore. That one is better fixed. */
function givesUpData({ runtime }, { steps }, own, derived) {
    const statements = steps.flatMap(({ down }) => (down ? (0,broken_downs/* compileDown */.oE)(down, runtime.compile).statements : []));
    const isNew = (loss) => !own.lostRows.some((other) => (0,rows_losses/* overlaps */.$)(loss, other));
    return statements.some(({ text }) => WRITES_ROWS.test(text)) && (derived?.lostRows.some(isNew) ?? false);
}
/**
 * Derives and proves downs for the newest migrations whose own are missing or wrong. It comes last in a rehearsal,
 * and a failure only means no offer. `backToTarget` takes the scratch database to the target's state.
 */
async function offerDowns(context, { plan }, scratch, { history, moves }, proofs, backToTarget) {
    if (!context.project.settings.offerDowns)
        return [];
    const isSquash = ({ name }) => plan.apply.some((move) => move.name === name && move.migration.squashes);
    // A down may fail only because of a repeatable script's objects, and a derived one is proved without those.
    const isUnclear = ({ down }) => down === 'fails' && plan.repeat.length > 0;
    const wrong = proofs.filter((proof) => (0,draft/* isWrong */.cG)(proof) && !isSquash(proof) && !isUnclear(proof)).slice(-MOST_OFFERS);
    if (wrong.length === 0 || !plan.repository || !scratch.rows || !scratch.session.downWriter)
        return [];
    const requests = new Map(wrong.map(({ name, down }) => [
        name,
        { steps: (step) => down !== 'missing' || step.down === null },
    ]));
    const isRequested = ({ name }) => requests.has(name);
    const offers = [];
    const deadline = Date.now() + NO_MORE_AFTER_MS;
    const onDraft = ({ migration: { name }, scripts, fault, rows }) => {
        const own = plan.repository?.find((migration) => migration.name === name);
        const isWorse = wrong.some((proof) => proof.name === name && own && givesUpData(scratch, own, proof, rows));
        const replaces = wrong.some((proof) => proof.name === name && proof.down !== 'missing');
        // Such a down has a mask in place of a secret whose placeholder is not known, so it is not offered.
        const isMasked = scripts.some(({ sql }) => sql.includes(masks/* MASK */.v5));
        if (fault === null && !isMasked && !isWorse)
            offers.push({ name, replaces, scripts: scripts.map(({ file, sql }) => ({ file, sql })) });
        return Date.now() < deadline;
    };
    try {
        const style = await (0,sequence/* styleOf */.V)(context, { layout: await context.repository.layout(), migrations: plan.repository });
        const draft = async (migrations, reset) => {
            if (!migrations.some(isRequested) || Date.now() > deadline)
                return;
            await reset();
            await (0,sequence/* applyAndDraft */.P)(scratch, { reset, migrations, requests, style, onDraft });
        };
        const applied = moves.flatMap((move) => (move.direction === 'up' ? [{ __proto__: Object.prototype, ...move.migration, tests: [] }] : []));
        const reverts = moves.filter(({ direction }) => direction === 'down');
        await draft(applied, () => backToTarget().then(async () => void (await scratch.run(reverts))));
        // A migration that stays can have a new down too.
        const kept = history.slice(0, plan.kept.length);
        const first = Math.max(kept.findIndex(isRequested), 0);
        await draft(kept.slice(first), () => scratch.rebuild(kept.slice(0, first)));
    }
    catch {
        context.runtime.signal?.throwIfAborted();
    }
    return offers;
}

;// CONCATENATED MODULE: ./build/js/rehearsal/rehearse.js


















/** A rehearsal from start to end. The target is only read. */
async function rehearseOn(context, input, template) {
    const { plan } = input;
    if (!(0,rehearsal_work/* needsRehearsal */.vV)(plan))
        return rehearsal_report/* NOT_NEEDED */.EC;
    let opened;
    try {
        // Read what the target has run.
        const { deployRole, transaction } = context.project.settings;
        const work = await (0,rehearsal_work/* readWork */.Kc)(input, context.runtime.compile, deployRole);
        context.runtime.emit({ type: 'progress', message: 'Rehearsing on a scratch database.' });
        // Make a scratch database a twin of the target. On the way, prove the stored downs that matter to the plan.
        const scratch = (opened = new rehearsal_scratch/* Scratch */.fx(context, work.scripts));
        const { before, storedDowns } = await reachTarget(context, scratch, work, input.target?.live, template);
        // Try the plan on generated rows. That is undone, except for rows without which it cannot run.
        const onRows = await tryPlanOnRows(scratch, work.moves, before);
        const ups = work.moves.flatMap((move) => (move.direction === 'up' ? move.migration : []));
        const whole = plan.revert.length === 0 ? await proveWholeRollback(scratch, ups, before) : undefined;
        const addsRows = onRows.needsRowsIn.length > 0;
        const proofs = await InterleavedProofs.start(scratch, work.moves, before, { transaction, addsRows });
        await addNeededRows(scratch, work.moves, onRows.needsRowsIn);
        const runsAgain = plan.apply.length > 0 && (!proofs || scratch.copy || plan.apply.some(({ migration }) => lacksDown(migration)));
        const restore = runsAgain ? await scratch.session.save?.() : undefined;
        // Run the plan as a deployment would, and observe each statement.
        const ran = await runPlan(scratch, work.moves, transaction, before, input.target, proofs?.between);
        const run = withRows(ran, onRows);
        // Prove the down of each new migration that ran, as far as that was not done on the way.
        const ofEach = await measured(scratch, [], () => proofs ? proofs.finish(run.failure ? undefined : run.after) : proveNewDowns(scratch, work, run, restore));
        const downs = withWholeRollback(ofEach, run.failure ? undefined : whole);
        // Report. On a copy, that needs one more run of each up and down, between checksums.
        const report = await (0,rehearsal_report/* reportRehearsed */.y3)(input, scratch, { run, onRows, storedDowns, downs });
        const masked = maskReport(await proveRowsOnCopy(scratch, work.moves, restore, report), scratch);
        // Offer a proved down in place of each that is missing or wrong.
        const backToTarget = restore ?? (() => reachTarget(context, scratch, { __proto__: Object.prototype, ...work, toProve: new Set() }, input.target?.live, undefined));
        const offeredDowns = await offerDowns(context, input, scratch, work, masked.downs, backToTarget);
        return offeredDowns.length > 0 ? { __proto__: Object.prototype, ...masked, offeredDowns } : masked;
    }
    catch (error) {
        if (!(error instanceof rehearsal_scratch/* NotRehearsed */.B))
            throw error;
        return maskReport(await (0,rehearsal_report/* reportNotRehearsed */.Zn)(context.runtime, input, error.problem), opened);
    }
    finally {
        await opened?.close();
    }
}
async function rehearse(context, input) {
    const report = await rehearseOn(context, input, context.project.settings.scratchTemplate);
    return (0,new_database/* compareWithNewDatabase */.V)(context, input, await addLaterRows(report, () => rehearseOn(context, input)));
}
/** Adds a rehearsal to the result of a rollback's dry run, which fails if a down does. */
async function rehearseRollback(context, input, planned) {
    const rehearsed = await rehearse(context, input);
    const problem = (0,checks/* firstFailing */.jQ)((0,checks/* checkFindingsOf */.y0)(rehearsed), ['down-fails']);
    if (problem)
        throw new errors/* CommandFailure */.qi(problem, { __proto__: Object.prototype, ...planned, ...rehearsed });
    return { __proto__: Object.prototype, ...planned, ...rehearsed };
}


/***/ }),

/***/ 97267:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EC: () => (/* binding */ NOT_NEEDED),
  Zn: () => (/* binding */ reportNotRehearsed),
  y3: () => (/* binding */ reportRehearsed)
});

// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __webpack_require__(21348);
// EXTERNAL MODULE: ./build/js/core/move.js
var core_move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/plan.js
var core_plan = __webpack_require__(8793);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
;// CONCATENATED MODULE: ./build/js/core/schema/diagram.js

const MAX_TABLES = 15;
const MAX_COLUMNS = 12;
/** The tables whose columns or keys change, with their neighbours. Null if there are none, or too many to read. */
function diagramOf(before, after, changes) {
    const objects = [...new Map([...before.objects, ...after.objects]).values()];
    const changed = new Map(changes.map(({ kind, name, change }) => [`${kind} ${name}`, change]));
    const tables = new Set(objects.filter(({ kind }) => kind === 'table').map(({ name }) => name));
    const structural = changes.filter(({ kind, change }) => kind === 'column' || kind === 'constraint' || (kind === 'table' && change !== 'changed'));
    const touched = new Set(structural.map(({ name, parent }) => parent ?? name).filter((name) => tables.has(name)));
    const links = objects
        .flatMap(({ parent: from, attributes: { references: to } }) => from !== undefined && to !== undefined ? [{ from, to }] : [])
        .filter(({ from, to }) => touched.has(from) || touched.has(to));
    const names = new Set([...touched, ...links.flatMap(({ from, to }) => [from, to])]);
    if (names.size === 0 || names.size > MAX_TABLES)
        return null;
    const columnsOf = (table) => objects
        .filter(({ kind, parent }) => kind === 'column' && parent === table)
        .sort((a, b) => (a.position ?? 0) - (b.position ?? 0))
        .map((column) => ({
        name: (0,model/* ownName */.qU)(column),
        type: column.attributes['type'] ?? '',
        change: changed.get(`column ${column.name}`) ?? null,
    }))
        .filter(({ change }, index) => index < MAX_COLUMNS || (change !== null && !changed.has(`table ${table}`)));
    return {
        tables: [...names].map((name) => touched.has(name)
            ? { name, change: changed.get(`table ${name}`) ?? 'changed', columns: columnsOf(name) }
            : { name, change: null, columns: [] }),
        links: [...new Map(links.map((link) => [JSON.stringify(link), link])).values()],
    };
}

// EXTERNAL MODULE: ./build/js/core/schema/diff.js
var diff = __webpack_require__(44331);
// EXTERNAL MODULE: ./build/js/drift/check.js + 4 modules
var check = __webpack_require__(72285);
// EXTERNAL MODULE: ./build/js/rehearsal/downs.js + 1 modules
var downs = __webpack_require__(36421);
// EXTERNAL MODULE: ./build/js/rehearsal/hazards.js
var hazards = __webpack_require__(81719);
// EXTERNAL MODULE: ./build/js/rehearsal/limits.js
var limits = __webpack_require__(65468);
// EXTERNAL MODULE: ./build/js/rehearsal/mentions.js
var mentions = __webpack_require__(63391);
;// CONCATENATED MODULE: ./build/js/rehearsal/report.js











const NOT_NEEDED = {
    rehearsal: { status: 'not-needed' },
    schemaDiff: [],
    diagram: null,
    downs: [],
    storedDowns: [],
    hazards: [],
    caveats: [],
    notRehearsed: [],
    locks: [],
    measurements: [],
};
/** Without a run, the hazards are those that the scripts' text shows. */
async function hazardsOf({ dialectOf }, { plan, target }, run) {
    const moves = (0,core_plan/* movesOf */.cz)(plan);
    const findings = await (0,hazards/* readFindings */.RJ)(dialectOf, moves);
    // What was observed replaces what was read, except for the objects that the scratch does not have.
    for (const [statement, seen] of run?.findings ?? [])
        findings.set(statement, [
            ...seen,
            ...(findings.get(statement) ?? []).filter((loss) => run?.targetOnly.isLostBy(loss)),
        ]);
    const tables = [...new Set([...findings.values()].flat().map(({ table }) => table))];
    const sizes = target && tables.length > 0 ? await target.database.session.tableSizes(tables) : new Map();
    return (0,hazards/* toHazards */.$3)(dialectOf, moves, findings, sizes);
}
async function reportNotRehearsed(runtime, input, problem) {
    return { __proto__: Object.prototype, ...NOT_NEEDED, rehearsal: { status: 'not-rehearsed', problem }, hazards: await hazardsOf(runtime, input) };
}
function outcomeOf(run, { failure: onRows, hadRows, notes }, own, next) {
    const failure = run.failure ?? onRows;
    const details = run.failure
        ? own
        : {
            __proto__: Object.prototype, ...own,
            complete: own.complete && notes.length === 0,
            notes: [...own.notes, ...notes],
            rowSource: hadRows ? 'generated' : own.rowSource,
        };
    if (!failure)
        return { status: 'passed', ...details };
    const state = 'That was on the scratch database. The target was only read.';
    const problem = { __proto__: Object.prototype, ...failure.problem, state, next: next ?? failure.problem.next.slice(0, 1) };
    return { status: 'failed', ...details, direction: failure.move.direction === 'down' ? 'down' : 'up', problem };
}
function detailsOf({ plan, target }, scratch, collides) {
    const { fallback, session, twin } = scratch;
    const scripts = (0,core_plan/* movesOf */.cz)(plan).flatMap((move) => [
        ...(0,core_move/* programsOf */.h2)(move).map(({ script }) => script),
        ...(move.direction === 'up' ? (0,migration/* scriptsOf */.Sf)(move.migration.steps) : []),
    ]);
    const [unproved, targetEngine] = [(0,limits/* notShown */.d)(scratch, new Set(scripts)), (0,limits/* otherVersion */.Z)(scratch, target)];
    const aboutVersion = targetEngine && `The target is ${targetEngine}. To rehearse on that version, set \`scratch-url\` to such a server.`;
    const notes = [
        collides && check/* BASELINE_ADVICE */.zq,
        ...unproved,
        ...scratch.remarks.flatMap(({ text, limits }) => (limits ? [] : text)),
        ...(session.notes ?? []),
        twin?.patchError && `The target's schema could not be copied: ${twin.patchError}`,
        fallback ? `${fallback.reason} ${fallback.advice}` : aboutVersion,
    ].filter((note) => typeof note === 'string');
    return {
        engine: scratch.engine ?? '',
        targetEngine,
        role: twin?.role,
        template: scratch.copy?.template,
        complete: unproved.length === 0,
        notes,
        rowSource: scratch.copy ? 'copy' : null,
    };
}
/** Whether the scripts would skip creating a table, because the target has it. */
function skipsTable(sql, { objects }) {
    const names = [...sql.matchAll(/\bTABLE\s+IF\s+NOT\s+EXISTS\s+([^\s(]+)/gi)].map(([, name]) => name).join(' ');
    return names !== '' && [...objects.values()].some((object) => (0,model/* isRelation */.LL)(object) && (0,mentions/* mentions */.w)(names, object.name));
}
/** A stored down is proved on the history alone, and may still fail on what else the target has. */
function withFailureOfPlan(proof, { failure }) {
    if (failure?.move.direction !== 'down' || failure.move.name !== proof.name || proof.down === 'fails')
        return proof;
    const { location = proof.location } = failure.problem;
    const findings = [`down fails on the target's schema: ${(0,downs/* describeMoveFailure */.DP)(failure)}`];
    return (0,downs/* withRowsProof */.GL)({ __proto__: Object.prototype, ...proof, down: 'fails', findings, location }, proof);
}
async function reportRehearsed(input, scratch, { run, onRows, storedDowns, downs, }) {
    const { plan } = input;
    const { before, after, targetOnly } = run;
    const schemaDiff = (0,diff/* diffSchemas */.e7)(before, after);
    const hazards = await hazardsOf(scratch.runtime, input, run);
    const exists = /already exists/.test(run.failure?.problem.message ?? '') && [...before.objects.values()].some(model/* isRelation */.LL);
    const sql = (0,core_plan/* movesOf */.cz)(plan)
        .flatMap((move) => (0,core_move/* programsOf */.h2)(move).map(({ script }) => script.text))
        .join('\n');
    const isInTheWay = exists || (input.target && skipsTable(sql, input.target.live)) || targetOnly.caveats(schemaDiff, []).length > 0;
    const collides = plan.ledger.entries.length === 0 && isInTheWay;
    const isReverted = ({ name }) => plan.revert.some((move) => move.name === name);
    const elsewhere = (0,core_plan/* movesOf */.cz)(plan).filter(({ migration }) => migration.database !== undefined);
    const emptied = hazards.filter(({ rule }) => rule === 'drop-table' || rule === 'truncate').map(({ table }) => table);
    return {
        rehearsal: outcomeOf(run, onRows, detailsOf(input, scratch, collides), collides && exists ? [check/* BASELINE_ADVICE */.zq] : undefined),
        schemaDiff,
        diagram: diagramOf(before, after, schemaDiff),
        downs: [...storedDowns.filter((proof) => !isReverted(proof)), ...downs],
        storedDowns: storedDowns
            .filter(isReverted)
            .map((proof) => withFailureOfPlan(proof, run))
            .reverse(),
        hazards,
        notRehearsed: [...new Set(elsewhere.map(({ name }) => name))],
        caveats: [
            // The target has what the first half of an unfinished migration made.
            ...targetOnly.caveats(plan.unfinished ? [] : schemaDiff, emptied),
            ...(scratch.twin && !plan.unfinished ? targetOnly.touchedBy(sql, schemaDiff) : []),
        ],
        locks: run.locks,
        measurements: scratch.measurements,
    };
}


/***/ })

};
;