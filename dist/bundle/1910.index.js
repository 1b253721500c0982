"use strict";
exports.id = 1910;
exports.ids = [1910];
exports.modules = {

/***/ 53281:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ storeSchema),
/* harmony export */   l: () => (/* binding */ executorFor)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _engine_executor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51351);
/* harmony import */ var _engine_secret_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82048);



/** `scripts` are those that it is going to run. */
async function executorFor(context, options, database, ledger, scripts) {
    const { project } = context;
    return new _engine_executor_js__WEBPACK_IMPORTED_MODULE_1__/* .Executor */ .Q(database, ledger, {
        provenance: await context.provenance(options),
        secrets: (0,_engine_secret_values_js__WEBPACK_IMPORTED_MODULE_2__/* .secretValues */ .V)(context, scripts),
        placeholders: Object.keys(project.settings.secrets),
        retryPolicy: { lockTimeoutMs: context.runtime.timeouts.lockMs, lockRetries: project.settings.lockRetries },
    });
}
/** Stores the schema after a run, whether or not it succeeded. If storing fails, that is only a warning. */
async function storeSchema(executor, comparison) {
    try {
        await executor.record(await comparison.afterRun(executor.writer));
    }
    catch (error) {
        const message = `The schema could not be stored for drift checks (${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}). The next \`smt apply\` stores it.`;
        executor.database.runtime.emit({ type: 'warning', message });
    }
}


/***/ }),

/***/ 89662:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ withReporters)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/redact-result.js
var redact_result = __webpack_require__(77989);
// EXTERNAL MODULE: ./build/js/core/tenants.js
var tenants = __webpack_require__(7769);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/project/variables.js
var variables = __webpack_require__(67521);
;// CONCATENATED MODULE: ./build/js/reporters/reporter.js
/** How long a run waits for a reporter. */
const REPORT_TIMEOUT_MS = 10_000;

;// CONCATENATED MODULE: ./build/js/reporters/email.js

function emailReporter({ smtp, from, to }) {
    return {
        name: 'e-mail',
        async report({ title, text }) {
            const url = URL.canParse(smtp) ? new URL(smtp) : undefined;
            if (!url || !/^smtps?:$/.test(url.protocol))
                throw new Error('its `smtp` is not an smtp:// or smtps:// URL');
            for (const name of ['connectionTimeout', 'greetingTimeout', 'socketTimeout'])
                url.searchParams.set(name, String(REPORT_TIMEOUT_MS));
            const { createTransport } = await __webpack_require__.e(/* import() */ 6739).then(__webpack_require__.bind(__webpack_require__, 16739));
            await createTransport(url.href).sendMail({ from, to, subject: title, text });
        },
    };
}

;// CONCATENATED MODULE: ./build/js/reporters/proxy.js
/** As in curl, a name covers its subdomains too, and the port is optional. */
function matches(entry, { hostname, port, protocol }) {
    const [, name = entry, onlyPort] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    if (onlyPort !== undefined && onlyPort !== (port || (protocol === 'https:' ? '443' : '80')))
        return false;
    const domain = name.replace(/^\*?\./, '');
    return name === '*' || [domain, `[${domain}]`].includes(hostname) || hostname.endsWith(`.${domain}`);
}
/** The proxy that the environment sets for this URL. A lower-case variable overrides the upper-case one. */
function proxyFor(url, variables) {
    const read = (name) => (variables[name] || variables[name.toUpperCase()] || '').trim();
    const name = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const proxy = read(name);
    const exceptions = read('no_proxy')
        .toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    if (proxy === '' || exceptions.some((entry) => matches(entry, url)))
        return undefined;
    const complete = proxy.includes('://') ? proxy : `http://${proxy}`;
    // The value may hold a password, so the message leaves it out.
    if (!/^https?:/i.test(complete) || !URL.canParse(complete))
        throw new Error(`${name.toUpperCase()} is not an http:// or https:// URL`);
    return new URL(complete);
}

;// CONCATENATED MODULE: ./build/js/reporters/webhook.js



const SLACK_CHARACTERS = 3000;
/** `fetch` wraps the reason, such as a proxy's refusal, in errors that say only that it failed. */
function innermost(error) {
    return error instanceof Error && error.cause ? innermost(error.cause) : error;
}
async function post(url, body, variables) {
    // The driver's own message for a bad URL would quote it.
    if (!URL.canParse(url))
        throw new Error('its URL cannot be read');
    const proxy = proxyFor(new URL(url), variables);
    // Node's own `fetch` ignores the proxy variables.
    const { fetch, ProxyAgent } = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    // Many proxies allow a tunnel only to port 443, so plain HTTP goes without one.
    const dispatcher = proxy && new ProxyAgent({ uri: proxy.href, proxyTunnel: false });
    try {
        const response = await fetch(url, {
            method: 'POST',
            headers: { 'content-type': 'application/json' },
            body: JSON.stringify(body),
            signal: AbortSignal.timeout(REPORT_TIMEOUT_MS),
            dispatcher,
        });
        await response.body?.cancel();
        if (!response.ok)
            throw new Error(`it answered ${response.status}`);
    }
    catch (error) {
        throw new Error(`${(0,errors/* messageOf */.bD)(innermost(error))}${proxy ? ` (through the proxy ${proxy.host})` : ''}`);
    }
    finally {
        await dispatcher?.destroy();
    }
}
function webhookReporter(url, variables = process.env) {
    return { name: 'webhook', report: (report) => post(url, report, variables) };
}
/** With these three escaped, no name or message can mention a channel or make a link. */
function slackText(text) {
    return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
function slackReporter(url, variables = process.env) {
    return {
        name: 'Slack',
        report: ({ text }) => post(url, { text: slackText(text.slice(0, SLACK_CHARACTERS)), mrkdwn: false }, variables),
    };
}

// EXTERNAL MODULE: ./build/js/engine/context.js + 1 modules
var context = __webpack_require__(39061);
;// CONCATENATED MODULE: ./build/js/deploy/notify.js








function reporterOf({ project, runtime }, settings) {
    const url = (written) => {
        // Anyone who has a webhook's URL can post to it.
        const value = (0,variables/* expand */.f)(written, project.variables, 'A reporter');
        runtime.redactor.add(value);
        if (URL.canParse(value))
            runtime.redactor.addPassword(decodeURIComponent(new URL(value).password));
        return value;
    };
    if ('report' in settings)
        return settings;
    if ('slack' in settings)
        return slackReporter(url(settings.slack), project.variables);
    return 'webhook' in settings
        ? webhookReporter(url(settings.webhook), project.variables)
        : emailReporter({ __proto__: Object.prototype, ...settings.email, smtp: url(settings.email.smtp) });
}
async function buildReport(context, command, options, result, problem) {
    const { environment } = context.project;
    // The parts are redacted, and not the text made of them: a short secret would break its links and names.
    const { provenance, error, moves } = (0,redact_result/* redactResult */.r)({ provenance: await context.provenance(options), error: problem, moves: [result.applied, result.reverted] }, context.runtime.redactor);
    const [applied = [], reverted = []] = moves.map((done) => done?.map(({ name }) => name));
    const title = `smt ${command} ${error ? (error.kind === 'refused' ? 'was refused' : 'failed') : 'succeeded'}${environment === null ? '' : ` on ${environment}`}`;
    const facts = {
        Schema: context.project.settings.schema,
        Tenants: result.tenants && [(0,tenants/* countTenants */.V4)(result.tenants.groups), result.tenants.shard].filter(Boolean).join(', in shard '),
        Reverted: (0,wording/* listOf */.c3)(reverted, 50),
        Applied: (0,wording/* listOf */.c3)(applied, 50),
        By: provenance.by,
        Remark: provenance.remark,
        Commit: provenance.commit,
        Run: provenance.runUrl,
    };
    const errorLines = error
        ? [error.message, error.location && (0,errors/* formatLocation */.j$)(error.location), error.state, ...error.next]
        : [];
    const lines = [
        `${title}.`,
        ...errorLines,
        ...Object.entries(facts).map(([label, value]) => value && `${label}: ${value}`),
    ];
    return {
        command,
        environment,
        ok: error === null,
        title,
        text: lines.filter(Boolean).join('\n'),
        applied,
        reverted,
        error,
        ...provenance,
    };
}
async function sendReport(context, report) {
    const sending = context.project.settings.reporters.map(async (settings) => {
        try {
            await reporterOf(context, settings).report(report);
        }
        catch (error) {
            const name = 'name' in settings ? settings.name : Object.keys(settings)[0];
            context.runtime.emit({
                type: 'warning',
                message: `The ${name} reporter failed: ${(0,errors/* messageOf */.bD)(error).replace(/\.$/, '')}. This does not change the result of the run.`,
            });
        }
    });
    await Promise.all(sending);
}
/** `withContext` for a command that changes the database. It notifies the reporters, unless nothing was done. */
function withReporters(command, options, work) {
    return (0,context/* withContext */.eQ)(options, async (context) => {
        if (options.dryRun || context.project.settings.reporters.length === 0)
            return work(context);
        try {
            const result = await work(context);
            const report = await buildReport(context, command, options, result, null);
            const moves = report.applied.length + report.reverted.length + (result.repeated?.length ?? 0);
            if (!('planId' in result) || moves > 0)
                await sendReport(context, report);
            return result;
        }
        catch (error) {
            const result = error instanceof errors/* CommandFailure */.qi ? error.result : {};
            await sendReport(context, await buildReport(context, command, options, result, (0,errors/* problemOf */.Zw)(error)));
            throw error;
        }
    });
}


/***/ }),

/***/ 63045:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ deployToAll)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/plan.js
var core_plan = __webpack_require__(8793);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/deploy/ancestry.js
var deploy_ancestry = __webpack_require__(10331);
// EXTERNAL MODULE: ./build/js/core/move.js
var core_move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/schedule.js
var schedule = __webpack_require__(16439);
// EXTERNAL MODULE: ./build/js/drift/check.js + 4 modules
var check = __webpack_require__(72285);
// EXTERNAL MODULE: ./build/js/engine/resume.js
var resume = __webpack_require__(13710);
// EXTERNAL MODULE: ./build/js/deploy/changes.js
var changes = __webpack_require__(53281);
// EXTERNAL MODULE: ./build/js/deploy/guards.js + 2 modules
var guards = __webpack_require__(79283);
// EXTERNAL MODULE: ./build/js/core/holds.js
var core_holds = __webpack_require__(4430);
;// CONCATENATED MODULE: ./build/js/deploy/state-to-record.js


/** The deployed commit, the holds and the places. `before` is written before the first change, so it lasts if the run is killed. */
async function stateToRecord({ writer, database }, request, plan, ancestry) {
    const { ledger, revert, repository = [] } = plan;
    const { compile } = database.runtime;
    const { by, commit } = writer.provenance;
    if (request.command === 'rollback') {
        const others = ledger.holds.filter(({ name }) => !revert.some((move) => move.name === name));
        const added = request.hold ? revert.toReversed().map(({ migration }) => (0,core_holds/* holdOn */.nH)(migration, by, compile)) : [];
        return { before: revert.length > 0 ? writer.setHolds([...others, ...added]) : [], afterSuccess: [] };
    }
    const relation = await ancestry.against(ledger.commit);
    const isNewest = relation === 'ahead' || ((0,core_plan/* hasWork */.OJ)(plan) && relation !== 'identical');
    // Only a checkout at or after the deployed commit may lift a hold by editing or removing its migration.
    const mayLift = ledger.commit === null || relation === 'ahead' || relation === 'identical';
    const held = (0,core_holds/* findHeld */.Tb)(ledger, repository, compile);
    const holds = ledger.holds.filter((hold) => {
        const migration = held.get(hold);
        return migration ? migration.position > plan.kept.length + plan.apply.length : !mayLift;
    });
    const places = (0,core_plan/* placesAfter */.XZ)(plan);
    const during = (0,core_plan/* hasWork */.OJ)(plan) ? { __proto__: Object.prototype, ...ledger.places, ...places } : places;
    return {
        // A run that fails may leave the entries that it was to revert or refresh.
        before: [
            ...(isNewest && commit !== null ? writer.setValue('commit', commit) : []),
            ...writer.setPlaces(during, ledger.places),
        ],
        afterSuccess: [
            ...(holds.length === ledger.holds.length ? [] : writer.setHolds(holds)),
            ...writer.setPlaces(places, during),
        ],
    };
}

// EXTERNAL MODULE: ./build/js/deploy/plan-result.js
var plan_result = __webpack_require__(70551);
// EXTERNAL MODULE: ./build/js/core/probe.js
var probe = __webpack_require__(73582);
// EXTERNAL MODULE: ./build/js/rehearsal/probes.js
var probes = __webpack_require__(90163);
;// CONCATENATED MODULE: ./build/js/deploy/probe-guard.js





/** Stops a deployment before a migration that would fail on the rows and could not be rolled back whole. */
class ProbeGuard {
    context;
    database;
    probes = [];
    constructor(context, database) {
        this.context = context;
        this.database = database;
    }
    /** Called just before the move, so that the probe sees the rows that the earlier moves left. */
    async before(move) {
        const deployer = this.database.session.server;
        const problem = this.#judge(await (0,probes/* runProbes */.j5)(this.context, this.database, { moves: [move], deployer }));
        return problem && { __proto__: Object.prototype, ...problem, state: `This run stopped before ${move.name}, and ran none of it.` };
    }
    /** Nothing runs in a dry run, so what an earlier migration changes is not known. */
    async dryRun(plan) {
        const only = (0,core_plan/* movesOf */.cz)(plan).filter((move) => !(0,core_move/* isAtomic */.sf)(move));
        const problem = this.#judge(await (0,probes/* probePlan */.Im)(this.context, this.database, plan, only));
        return problem && { __proto__: Object.prototype, ...problem, state: 'Nothing was changed.' };
    }
    #judge(probes) {
        this.probes.push(...probes);
        for (const { outcome, location, message, reason } of probes) {
            if (outcome === 'not-known')
                this.context.runtime.emit({ type: 'warning', message: `${(0,errors/* formatLine */.IL)(location)}: ${message}. ${reason}` });
        }
        const failing = probes.find(({ outcome }) => outcome === 'fails');
        return failing ? (0,probe/* probeProblem */.EJ)(failing, probes) : null;
    }
}

// EXTERNAL MODULE: ./build/js/deploy/request.js
var deploy_request = __webpack_require__(37225);
// EXTERNAL MODULE: ./build/js/core/places.js
var places = __webpack_require__(78098);
// EXTERNAL MODULE: ./build/js/core/release.js
var release = __webpack_require__(4525);
// EXTERNAL MODULE: ./build/js/core/repeatables.js
var repeatables = __webpack_require__(38184);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
;// CONCATENATED MODULE: ./build/js/deploy/result.js






function doneOf(done, direction) {
    return done
        .filter(({ move }) => move.direction === direction)
        .map(({ move, durationMs }) => ({ name: move.name, hash: move.migration.hash, durationMs }));
}
/** The migration that the database is at after the moves that were done. */
function currentAfter(plan, done) {
    const { ledger } = plan;
    const last = done.findLast(({ move }) => move.direction !== 'repeat')?.move;
    if (last?.direction === 'up')
        return last.name;
    const entry = last ? ledger.entries[last.position - 2] : ledger.entries.findLast(({ state }) => state === 'applied');
    return plan.refresh.find((refresh) => refresh.entry === entry)?.migration.name ?? entry?.name ?? null;
}
function releaseAfter({ project }, plan) {
    const head = (0,places/* releaseHead */.y)((plan.repository ?? plan.kept)[plan.kept.length + plan.apply.length - 1], (0,core_plan/* placesAfter */.XZ)(plan));
    const untouched = (0,repeatables/* currentVersions */.lJ)(plan.ledger.versions).filter(({ name }) => !plan.repeat.some((move) => move.name === name));
    const run = plan.repeat
        .filter(({ action }) => action !== 'forget')
        .map(({ name, migration }) => ({ name, ...migration }));
    return (0,release/* releaseOf */.l7)(project.environment, head, (0,repeatables/* digestOfRepeatables */.Ij)([...untouched, ...run]));
}
/** An error that says "already exists", in a database that had tables before smt changed anything. */
function withBaselineAdvice(problem, { ledger }, live) {
    const collides = ledger.entries.length === 0 &&
        /already (exists|used)/i.test(problem.message) &&
        [...live.objects.values()].some(model/* isRelation */.LL);
    return collides ? { __proto__: Object.prototype, ...problem, next: [check/* BASELINE_ADVICE */.zq] } : problem;
}
function completedWork(plan, done) {
    return {
        reverted: doneOf(done, 'down'),
        applied: doneOf(done, 'up'),
        repeated: doneOf(done, 'repeat'),
        current: currentAfter(plan, done),
    };
}

// EXTERNAL MODULE: ./build/js/deploy/search-path.js
var search_path = __webpack_require__(82564);
;// CONCATENATED MODULE: ./build/js/deploy/deploy.js















const NOT_ATOMIC = 'This plan may not fit one transaction: if it fails, what it reverted may stay reverted.';
/** A deployment from start to end. A dry run takes no lock, and is refused as the real one would be. */
function deploy(context, request, options) {
    const { emit } = context.runtime;
    // Lock.
    return context.withLock(options, async (database) => {
        // Read.
        const ledger = await database.ledger.state();
        // Plan.
        const plan = await (0,deploy_request/* planRequest */.NX)(context, database, ledger, request);
        // Guards and drift.
        const ancestry = new deploy_ancestry/* CommitAncestry */.H(context, options);
        const { comparison, drift } = await (0,check/* checkDrift */.o4)(context, database, ledger.exists);
        (0,check/* warnOfUnknownDrift */.RY)(context, comparison);
        const { live, masking } = comparison;
        const refusal = await (0,guards/* firstRefusal */.J)({ context, options, request, plan, ancestry, database, drift, live });
        const dryRun = options.dryRun === true;
        const guard = request.command === 'apply' && context.project.settings.probe ? new ProbeGuard(context, database) : null;
        const planned = {
            __proto__: Object.prototype, ...(0,plan_result/* reportPlan */._)(context, plan, refusal),
            dryRun,
            ...completedWork(plan, []),
            drift,
            release: null,
            ...(guard && { probes: guard.probes }),
        };
        if (refusal)
            throw new errors/* CommandFailure */.qi(refusal, planned);
        if (drift.length > 0)
            emit({ type: 'warning', message: `${(0,check/* driftSummary */.gv)(drift)} \`smt drift\` says what to do.` });
        const failingProbe = dryRun && (await guard?.dryRun(plan));
        if (failingProbe)
            throw new errors/* CommandFailure */.qi(failingProbe, planned);
        if (dryRun && request.command !== 'rollback')
            return planned;
        const target = { database, live, mask: masking.mask };
        if (dryRun)
            return (await Promise.all(/* import() */[__webpack_require__.e(6421), __webpack_require__.e(5566), __webpack_require__.e(2883)]).then(__webpack_require__.bind(__webpack_require__, 22883))).rehearseRollback(context, { plan, target }, planned);
        // Execute.
        const scripts = (0,core_plan/* movesOf */.cz)(plan).flatMap((move) => (0,core_move/* programsOf */.h2)(move).map(({ script }) => script));
        const restore = await (0,resume/* planSessionRestore */.y)(database, plan);
        const executor = await (0,changes/* executorFor */.l)(context, options, database, ledger, scripts);
        const { before, afterSuccess } = await stateToRecord(executor, request, plan, ancestry);
        if (!(0,core_plan/* hasWork */.OJ)(plan) && !comparison.isOutdated) {
            if (ledger.exists)
                await executor.record([...before, ...afterSuccess]);
            return { __proto__: Object.prototype, ...planned, release: releaseAfter(context, plan) };
        }
        if (plan.revert.length > 0 && plan.apply.length > 0 && !(0,schedule/* isAllOrNothing */.K5)(plan.stages))
            emit({ type: 'progress', message: NOT_ATOMIC });
        const { user, login } = database.session.server;
        const role = request.command === 'rollback' ? [] : executor.writer.setValue('role', JSON.stringify({ user, login }));
        const path = (0,search_path/* recordSearchPath */.PQ)(database, executor.writer);
        await executor.record([...comparison.beforeRun(executor.writer), ...before, ...role, ...path]);
        const { done, failure } = await executor
            .execute(plan, restore, guard?.before.bind(guard))
            .finally(() => (0,changes/* storeSchema */.T)(executor, comparison));
        // Record. Each migration is in the ledger already, since it committed together with its rows.
        if (!failure)
            await executor.record(afterSuccess);
        // Report.
        const result = { __proto__: Object.prototype, ...planned, ...completedWork(plan, done) };
        if (!failure)
            return { __proto__: Object.prototype, ...result, release: releaseAfter(context, plan) };
        throw new errors/* CommandFailure */.qi(withBaselineAdvice(failure.problem, plan, live), { __proto__: Object.prototype, ...result, refresh: [] });
    });
}

// EXTERNAL MODULE: ./build/js/engine/tenants.js
var tenants = __webpack_require__(59712);
// EXTERNAL MODULE: ./build/js/tenants/results.js
var results = __webpack_require__(36602);
;// CONCATENATED MODULE: ./build/js/tenants/rollback.js



/** The names in each tenant's ledger. Tenants with the same names share one list. */
async function readHistories(run) {
    const [histories, distinct] = [new Map(), new Map()];
    await run.visitEach(run.tenants.own, async (tenant, schema) => {
        const { entries } = await tenant.readOnly(({ ledger }) => ledger.state());
        const key = JSON.stringify(entries.map(({ name }) => name));
        const history = distinct.get(key) ?? entries.map(({ name }) => ({ name }));
        distinct.set(key, history);
        histories.set(schema, history);
    });
    return histories;
}
/**
 * What a rollback asks of each tenant. It is measured on the tenant that is furthest ahead, and the others go back to the
 * same migration. Counted in each, `steps` would revert a good migration where the bad one never ran, or was reverted by
 * an earlier run.
 */
async function rollbackRequests(run, request) {
    const { extent } = request;
    if (extent.steps !== undefined && run.context.project.settings.shard !== undefined) {
        const message = 'With `shard`, `--steps` could mean another migration in each shard.';
        throw (0,errors/* usageError */.Wp)('bad-option', message, 'Name the migration that should be the last one with `--to NAME`.');
    }
    const histories = extent.all ? new Map() : await readHistories(run);
    run.context.runtime.signal?.throwIfAborted();
    if (histories.size === 0 || run.hasFailed)
        return () => request;
    const [furthest = []] = [...new Set(histories.values())].sort((a, b) => b.length - a.length);
    const kept = furthest.slice(0, (0,deploy_request/* countKept */.Sy)(furthest, extent));
    const [keeps, knows] = [kept, furthest].map((history) => new Set(history.map(({ name }) => name)));
    const extents = new Map();
    const differing = [];
    for (const [schema, history] of histories) {
        const own = history.filter(({ name }) => keeps?.has(name));
        const isAlike = own.every((entry, index) => entry === history[index]) && history.every(({ name }) => knows?.has(name));
        const last = own.at(-1);
        if (isAlike)
            extents.set(schema, last ? { to: last.name } : { all: true });
        else
            differing.push(schema);
    }
    if (differing.length === 0)
        return (schema) => ({ __proto__: Object.prototype, ...request, extent: extents.get(schema) ?? extent });
    throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('tenants-differ', `One rollback does not fit all tenants: the migrations of ${(0,wording/* listOf */.c3)(differing.sort())} differ from those of the others, or are in another order.`, 'Roll those back with `--schema NAME`, and leave them out of the pattern with `!NAME`.'));
}

// EXTERNAL MODULE: ./build/js/tenants/states.js
var states = __webpack_require__(75168);
// EXTERNAL MODULE: ./build/js/tenants/tenant-run.js + 1 modules
var tenant_run = __webpack_require__(51409);
;// CONCATENATED MODULE: ./build/js/tenants/deploy.js















/** Plans without the lock. It throws if the plan is refused, and otherwise says whether it runs any script. */
function checkPlan(context, request, options) {
    return context.readOnly(async (database) => {
        const plan = await (0,deploy_request/* planRequest */.NX)(context, database, await database.ledger.state(), request);
        const failsOnDrift = context.project.settings.onDrift === 'fail';
        const drift = failsOnDrift ? (await (0,check/* checkDrift */.o4)(context, database, plan.ledger.exists)).drift : [];
        const ancestry = new deploy_ancestry/* CommitAncestry */.H(context, options);
        const refusal = await (0,guards/* firstRefusal */.J)({ context, options, request, plan, ancestry, database, drift });
        // A migration that another run is applying looks unfinished. So the decision waits until this run has the lock.
        if (!refusal || (await database.session.lockHolder()) !== null)
            return (0,core_plan/* movesOf */.cz)(plan).length > 0;
        const planned = { __proto__: Object.prototype, ...(0,plan_result/* reportPlan */._)(context, plan, refusal), ...completedWork(plan, []) };
        throw new errors/* CommandFailure */.qi(refusal, { __proto__: Object.prototype, ...planned, dryRun: false, drift, release: null });
    });
}
/** Deploys to the database, or to each of its tenants. Each has its own ledger, so a later run continues where this stops. */
async function deployToAll(context, request, options) {
    if (!(0,tenants/* hasTenants */.Ij)(context))
        return deploy(context, request, options);
    // Find the tenants, and what is asked of each.
    const run = await tenant_run/* TenantRun */.I.start(context, (0,results/* deploymentRules */.JG)(options.dryRun === true));
    const { own, concurrency } = run.tenants;
    const requestOf = request.command === 'rollback' ? await rollbackRequests(run, request) : () => request;
    const deployTo = (tenant, schema) => deploy(tenant, requestOf(schema), options);
    if (run.hasFailed)
        return run.finish();
    if (options.dryRun) {
        await (request.command === 'rollback'
            ? (0,states/* runOncePerState */.R)(run, requestOf, options, deployTo)
            : run.runEach(own, deployTo));
        return run.finish();
    }
    // Plan for all. If one is refused, none is changed.
    const pending = new Set();
    await run.visitEach(own, async (tenant, schema) => {
        if (await checkPlan(tenant, requestOf(schema), options))
            pending.add(schema);
    });
    if (run.hasFailed)
        return run.finish();
    // The first tenant with pending work is the canary, and runs alone.
    const canary = (run.canary = own.find((schema) => pending.has(schema)) ?? null);
    if (canary !== null && own.length > 1) {
        const message = `${(0,wording/* count */.U9)(pending.size, 'tenant')} of ${own.length} to change: ${canary} first, as the canary, then ${concurrency} at a time.`;
        context.runtime.emit({ type: 'progress', message });
    }
    await run.runEach(canary === null ? [] : [canary], deployTo);
    // Then the others. After a failure those that are running finish, and no other starts.
    const others = own.filter((schema) => schema !== canary);
    await run.runEach(others, deployTo, { stopsAtFailure: true });
    return run.finish();
}


/***/ })

};
;