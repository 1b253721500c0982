"use strict";
exports.id = 7162;
exports.ids = [7162];
exports.modules = {

/***/ 87162:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  repair: () => (/* binding */ repair)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/schema/drift.js
var drift = __webpack_require__(34157);
// EXTERNAL MODULE: ./build/js/drift/check.js + 4 modules
var check = __webpack_require__(72285);
// EXTERNAL MODULE: ./build/js/deploy/changes.js
var changes = __webpack_require__(53281);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/program.js
var core_program = __webpack_require__(9268);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/core/unfinished.js
var unfinished = __webpack_require__(74311);
// EXTERNAL MODULE: ./build/js/core/check-ups.js
var check_ups = __webpack_require__(66899);
// EXTERNAL MODULE: ./build/js/core/migration.js
var core_migration = __webpack_require__(21348);
// EXTERNAL MODULE: ./build/js/core/places.js
var core_places = __webpack_require__(78098);
// EXTERNAL MODULE: ./build/js/engine/alignment.js
var engine_alignment = __webpack_require__(82868);
;// CONCATENATED MODULE: ./build/js/deploy/repairs/correction.js





function repairError(message, next) {
    return new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('cannot-repair', message, next));
}
/** The named entry with its scripts, and those after it. */
async function storedFrom({ database, ledger }, name) {
    const entries = ledger.entries.slice((0,core_migration/* countThrough */.ZY)(ledger.entries, name, 'in the database') - 1);
    return (await database.ledger.withScripts(entries));
}
/** The named migration, in the repository's chain as aligned with the ledger. With `accepted`, its edit is accepted. */
async function inRepository({ context, database, ledger }, name, accepted = false) {
    const { migrations: repository } = await context.scripts();
    const alignment = await (0,engine_alignment/* alignWith */.e)(context, database, { repository, ledger, accept: accepted ? name : undefined });
    const { migrations } = alignment;
    const migration = migrations[(0,core_migration/* countThrough */.ZY)(migrations, name, 'in the repository') - 1];
    if (migration.hash !== ledger.entries[migration.position - 1]?.hash)
        (0,check_ups/* checkUps */.z)([migration], context.runtime.compile);
    return { alignment, migration };
}
/** Writes the accepted edits, and the places of the first `count` migrations. */
function alignLedger({ writer, ledger }, { restated, migrations }, count) {
    const places = { __proto__: Object.prototype, ...ledger.places, ...(0,core_places/* placesOf */.ek)(migrations.slice(0, count), ledger.places) };
    return [...restated.flatMap((each) => writer.rechain(each)), ...writer.setPlaces(places, ledger.places)];
}

;// CONCATENATED MODULE: ./build/js/deploy/repairs/progress.js





async function stopPoint(repair, name) {
    const [stored] = await storedFrom(repair, name);
    const { program } = stored.state === 'applied' ? {} : (0,unfinished/* stoppedIn */.fL)(stored, repair.context.runtime.compile);
    if (stored.state === 'applied' || !program) {
        throw repairError(`${name} did not stop halfway, so it has no statement to mark.`, '`smt status` shows what is unfinished.');
    }
    return { stored, progress: stored.progress, program };
}
function describe({ script, statements }, index) {
    return `Statement ${index + 1} of ${script.file} (line ${(0,excerpt/* locate */.x5)(script, statements[index]?.offset ?? 0).line})`;
}
/** An interrupted concurrent build leaves an invalid index, which looks as if the statement had worked. */
async function refuseInvalidIndex({ database }, name, statements) {
    const builds = statements.filter(({ text }) => /^CREATE\s+(UNIQUE\s+)?INDEX\b/i.test(text));
    const words = new Set(builds.flatMap(({ text }) => text.toLowerCase().match(/[\p{L}\p{N}_$]+/gu) ?? []));
    const mentioned = (qualified = '') => words.has(qualified.split('.').at(-1)?.replaceAll('"', '').toLowerCase() ?? '');
    const objects = builds.length > 0 ? (await database.session.readSchema()).objects.values() : [];
    const invalid = [...objects].find((object) => object.kind === 'index' &&
        'invalid' in object.attributes &&
        (mentioned((0,model/* ownName */.qU)(object)) || mentioned(object.parent)));
    if (!invalid)
        return;
    throw repairError(`The index ${invalid.name} is invalid, so its build did not finish.`, `\`smt apply\` drops the index and builds it again. If a statement is in doubt, run \`smt repair --statement-undone ${name}\` first.`);
}
async function statementDone(repair, name) {
    const { stored, progress, program } = await stopPoint(repair, name);
    const { writer } = repair;
    const block = program.blocks.find(({ end }) => end > progress.done);
    if (!block)
        throw repairError(`No statement of ${program.script.file} is left.`, 'Run the command that stopped again, to finish it.');
    // If a later statement had committed, the ledger's progress would be past the first statement that may commit.
    const committing = program.statements.findIndex((each, at) => at >= progress.done && at < block.end && (0,core_program/* mayCommit */.Xm)(each));
    const done = block.commitsInside && committing !== -1 && stored.database === undefined ? committing + 1 : block.end;
    if (stored.state !== 'unknown' && block.kind !== 'bare' && done - progress.done > 1) {
        const message = `Statements ${progress.done + 1} to ${done} of ${program.script.file} are one transaction, and none of them has taken effect.`;
        throw repairError(message, `Fix the script and run again. If you did all of ${name} by hand, use \`--mark-done\`.`);
    }
    await refuseInvalidIndex(repair, name, program.statements.slice(progress.done, done));
    const through = done - progress.done > 1 ? `, and those after it up to statement ${done}` : '';
    const summary = `${describe(program, progress.done)} counts as done${through}.`;
    const step = progress.step + (progress.direction === 'up' ? 1 : -1);
    const rest = done < program.statements.length ? { __proto__: Object.prototype, ...progress, done } : stored.steps[step] && { __proto__: Object.prototype, ...progress, step, done: 0 };
    const { position } = stored;
    if (rest)
        return { summary, byHand: true, queries: [writer.setState(position, { state: 'partial', progress: rest })] };
    const up = progress.direction === 'up';
    const queries = up ? [writer.setState(position, { state: 'applied' })] : writer.remove(position);
    return { summary: `${summary} With that, ${name} is ${up ? 'applied' : 'reverted'}.`, byHand: true, queries };
}
async function statementUndone(repair, name) {
    const { stored, progress, program } = await stopPoint(repair, name);
    // If no statement failed or is in doubt, the user has undone the last one that ran.
    const last = program.blocks.findLast(({ start }) => start < progress.done);
    const done = stored.state !== 'partial' ? progress.done : last?.commitsInside ? progress.done - 1 : last?.start;
    if (done === undefined)
        throw repairError(`No statement of ${program.script.file} has run.`, `To forget ${name}, use \`--mark-undone\`.`);
    const queries = [repair.writer.setState(stored.position, { state: 'partial', progress: { __proto__: Object.prototype, ...progress, done } })];
    return { summary: `${describe(program, done)} counts as not done.`, byHand: true, queries };
}
async function markDone(repair, name) {
    const { ledger, writer, context } = repair;
    const summary = `${name} counts as applied.`;
    const checkIndexes = ({ steps }) => {
        const statements = steps.flatMap(({ up }) => context.runtime.compile(up).statements);
        return refuseInvalidIndex(repair, name, statements);
    };
    if (ledger.entries.some((entry) => entry.name === name)) {
        const [stored] = await storedFrom(repair, name);
        if (stored.state === 'applied')
            throw repairError(`${name} is applied already.`, '`smt status` shows what is unfinished or pending.');
        await checkIndexes(stored);
        return { summary, byHand: true, queries: [writer.setState(stored.position, { state: 'applied' })] };
    }
    const { alignment, migration } = await inRepository(repair, name);
    const applied = ledger.entries.length;
    if (alignment.common !== applied || migration.position !== applied + 1) {
        throw repairError(`${name} is not the next migration to apply.`, 'Apply or repair the migrations before it first. `smt status` shows them.');
    }
    await checkIndexes(migration);
    const queries = [...alignLedger(repair, alignment, applied + 1), ...writer.add(migration, { state: 'applied' }, 0)];
    return { summary, byHand: true, fromRepository: true, queries };
}
async function markUndone(repair, name) {
    const [stored, ...later] = await storedFrom(repair, name);
    if (later.length > 0)
        throw repairError(`${name} is not the last migration in the database.`, `First undo ${later.at(-1)?.name}.`);
    return { summary: `${name} counts as not applied.`, byHand: true, queries: repair.writer.remove(stored.position) };
}

// EXTERNAL MODULE: ./build/js/core/broken-downs.js
var broken_downs = __webpack_require__(56771);
// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __webpack_require__(5957);
// EXTERNAL MODULE: ./build/js/core/move.js
var move = __webpack_require__(92767);
;// CONCATENATED MODULE: ./build/js/deploy/repairs/scripts.js





function downStatementsRun(stored, compile) {
    const run = (0,move/* moveDown */.oJ)(stored, compile).parts.flatMap(({ program, done }) => program.statements.slice(0, done));
    return JSON.stringify(run.map(({ text }) => text));
}
async function replaceDown(repair, name) {
    const { compile } = repair.context.runtime;
    const [stored] = await storedFrom(repair, name);
    const { migration } = await inRepository(repair, name);
    if (migration.steps.length !== stored.steps.length) {
        const message = `${name} has ${migration.steps.length} steps in the repository and ${stored.steps.length} in the ledger.`;
        throw repairError(message, 'Run this from a checkout in which it has the steps that were applied.');
    }
    const steps = stored.steps.map(({ up }, index) => ({ up, down: migration.steps[index]?.down ?? null }));
    if (steps.some(({ down }) => down === null))
        throw repairError(`${name} lacks a down-script in the repository.`, 'Add it first.');
    const broken = (0,broken_downs/* compileSteps */.bz)(steps, compile).find(({ problem }) => problem)?.problem;
    if (broken)
        throw new errors/* SmtError */.Nl(broken);
    if (downStatementsRun(stored, compile) !== downStatementsRun({ __proto__: Object.prototype, ...stored, steps }, compile)) {
        const message = `${name} is half reverted, and the new down changes statements that have run.`;
        throw repairError(message, 'Keep those as they were, and fix only the rest. `smt status` says how many ran.');
    }
    const queries = repair.writer.restate({ __proto__: Object.prototype, ...stored, steps, tests: [], downsHash: (0,chain/* hashDowns */.Cr)(steps) });
    return { summary: `The stored down of ${name} is now the repository's.`, fromRepository: true, queries };
}
async function acceptEdit(repair, name) {
    const { alignment, migration } = await inRepository(repair, name, true);
    const [stored] = await storedFrom(repair, name);
    if (stored.state !== 'applied')
        throw repairError(`${name} is unfinished.`, 'Resolve that first. `smt status` says how.');
    if (alignment.common < stored.position) {
        throw repairError(`The repository and the database already differ before ${name}.`, 'Resolve that first. `smt plan` shows where.');
    }
    if (!alignment.restated.some((each) => each.edit && each.migration.name === name))
        throw repairError(`${name} is not edited.`, '`smt plan` shows what differs.');
    const queries = [...alignLedger(repair, alignment, alignment.common), ...repair.writer.restate(migration)];
    return { summary: `The edit of ${name} is accepted. The edit was not run.`, fromRepository: true, queries };
}

// EXTERNAL MODULE: ./build/js/deploy/notify.js + 4 modules
var notify = __webpack_require__(89662);
// EXTERNAL MODULE: ./build/js/deploy/ancestry.js
var deploy_ancestry = __webpack_require__(10331);
// EXTERNAL MODULE: ./build/js/deploy/own-schema.js
var own_schema = __webpack_require__(9918);
// EXTERNAL MODULE: ./build/js/deploy/search-path.js
var search_path = __webpack_require__(82564);
// EXTERNAL MODULE: ./build/js/tenants/results.js
var results = __webpack_require__(36602);
// EXTERNAL MODULE: ./build/js/tenants/tenant-run.js + 1 modules
var tenant_run = __webpack_require__(51409);
;// CONCATENATED MODULE: ./build/js/commands/repair.js












const REPAIRS = { statementDone: statementDone, statementUndone: statementUndone, markDone: markDone, markUndone: markUndone, replaceDown: replaceDown, acceptEdit: acceptEdit };
function chosenRepair(options) {
    const named = Object.entries(REPAIRS).flatMap(([key, correct]) => {
        const name = options[key];
        return name === undefined ? [] : [{ name, correct }];
    });
    if (options.acceptSearchPath)
        named.push({ name: 'search-path', correct: search_path/* acceptSearchPath */.eD });
    if (named.length + Number(options.acceptDrift === true) === 1)
        return named[0] ?? 'drift';
    throw (0,errors/* usageError */.Wp)('bad-option', 'Give exactly one repair option.', [
        'After a failure: `--statement-done`, `--statement-undone`, `--mark-done` or `--mark-undone`, with the name of the migration.',
        'Otherwise: `--replace-down NAME`, `--accept-edit NAME`, `--accept-drift` or `--accept-search-path`.',
    ]);
}
function repairLedger(context, options, choice) {
    return context.withLock(options, async (database) => {
        const ledger = await database.ledger.state();
        if (!options.acceptSearchPath)
            await (0,own_schema/* checkLedgerFits */.s)(context, database, ledger);
        const executor = await (0,changes/* executorFor */.l)(context, options, database, ledger, []);
        const { writer } = executor;
        const correction = choice === 'drift' ? undefined : await choice.correct({ context, database, ledger, writer }, choice.name);
        const repairs = correction ? [correction.summary] : [];
        const queries = correction?.queries ?? [];
        if (!correction || correction.byHand) {
            const { comparison } = await (0,check/* checkDrift */.o4)(context, database, ledger.exists);
            const accepted = comparison.accept(writer, correction ? 'new' : 'all');
            repairs.push(...(0,drift/* toDrift */.bk)(accepted.changes, [], context.runtime.dialect).map(({ message }) => `Accepted that ${message}.`));
            queries.push(...accepted.queries);
        }
        // The ledger now holds this commit's text, which a run of an older one must not put back.
        const ancestry = new deploy_ancestry/* CommitAncestry */.H(context, options);
        const commit = correction?.fromRepository ? await context.commit(options) : undefined;
        if (commit !== undefined && (await ancestry.against(ledger.commit)) !== 'behind')
            queries.push(...writer.setValue('commit', commit));
        if (repairs.length === 0)
            repairs.push('There is no drift to accept.');
        const event = writer.event({
            action: 'repair',
            name: choice === 'drift' ? 'drift' : choice.name,
            detail: repairs.join(' '),
        });
        if (!options.dryRun)
            await executor.record([...queries, event]);
        return { dryRun: options.dryRun === true, repairs };
    });
}
/** Corrects the ledger, and records that in the history. It runs no script. */
function repair(options) {
    return (0,notify/* withReporters */.P)('repair', options, (context) => {
        const choice = chosenRepair(options);
        // The other repairs are about one tenant, so they need `schema`.
        const fitsAll = options.acceptDrift === true || (options.acceptEdit ?? options.replaceDown) !== undefined;
        if (!fitsAll)
            return repairLedger(context, options, choice);
        const rules = (0,results/* ledgerChangeRules */.Lg)({ dryRun: options.dryRun === true, repairs: [] }, ({ repairs }) => repairs.length);
        return (0,tenant_run/* inEachTenant */.X)(context, rules, (each) => repairLedger(each, options, choice));
    });
}


/***/ }),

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


/***/ })

};
;