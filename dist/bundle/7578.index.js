"use strict";
exports.id = 7578;
exports.ids = [7578,1183];
exports.modules = {

/***/ 31183:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ findApplied),
/* harmony export */   findOldTables: () => (/* binding */ findOldTables),
/* harmony export */   jZ: () => (/* binding */ notesOnSkipped),
/* harmony export */   mm: () => (/* binding */ oldToolObjects),
/* harmony export */   rY: () => (/* binding */ chooseOldTable),
/* harmony export */   readOldHistory: () => (/* binding */ readOldHistory)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _core_schema_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85387);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77852);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87499);




function bare(name) {
    return name.replaceAll('"', '').toLowerCase();
}
/** The tables in which a known tool keeps its history. With `named`, only its columns have to fit. */
function findOldTables({ objects }, named) {
    const all = [...objects.values()];
    const lastPart = (name) => bare(name).split('.').at(-1) ?? '';
    const isNamed = (name) => named !== undefined && [bare(name), `public.${bare(name)}`].includes(bare(named));
    const tables = all.filter(({ kind, name }) => kind === 'table' && (named === undefined ? _tools_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLS */ .I.some(({ table }) => table.test(lastPart(name))) : isNamed(name)));
    return tables.flatMap(({ name }) => {
        const own = all.filter(({ kind, parent }) => kind === 'column' && parent === name).map(_core_schema_model_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU);
        const owners = _tools_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLS */ .I.filter(({ schema }) => schema !== undefined && bare(name).startsWith(`${schema}.`));
        const fitting = (owners.length > 0 ? owners : _tools_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLS */ .I.filter(({ schema }) => schema === undefined))
            .filter((tool) => named !== undefined || tool.table.test(lastPart(name)))
            .map((tool) => ({
            tool,
            table: name,
            columns: tool.columns.flatMap((column) => own.find((each) => bare(each) === column) ?? []),
        }))
            .filter(({ tool, columns }) => columns.length === tool.columns.length);
        const most = Math.max(...fitting.map(({ columns }) => columns.length));
        return fitting.filter(({ columns }) => columns.length === most);
    });
}
/** The old tools' tables and what comes with them, as patterns of `drift-ignore`. */
function oldToolObjects(schema) {
    return findOldTables(schema).flatMap(({ tool, table }) => [
        table,
        ...(tool.companions?.(table.includes('.') ? table.slice(0, table.lastIndexOf('.')) : '', table) ?? []),
    ]);
}
function chooseOldTable(schema, layout, named) {
    const found = findOldTables(schema, named);
    const suited = found.filter(({ tool }) => tool.layouts.includes(layout));
    const [only, another] = suited.length > 0 ? suited : found;
    if (only && !another)
        return only;
    const message = only
        ? `More than one table could hold the old history: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(found.map(({ table }) => table))}.`
        : 'The database has no history table of a tool that smt knows.';
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('no-old-history', message, 'Name it with `--tool-table`, or say how far the database is with `--to NAME`.');
}
async function readOldHistory(session, { tool, table, columns }, migrations, repeatables) {
    const [rows = []] = await session.read([
        { text: `SELECT ${columns.join(', ')} FROM ${session.sqlName?.(table) ?? table} ORDER BY 1` },
    ]);
    return tool.read(rows.map((row) => Object.fromEntries(tool.columns.map((column, index) => [column, row[index] ?? null]))), migrations, repeatables);
}
function gapAdvice({ name, fillsGap }) {
    const pending = 'set `out-of-order: apply` to leave it pending for `smt apply`';
    if (fillsGap === 'never')
        return `${name} will not run that any more. If the database needs it, ${pending}.`;
    const how = fillsGap ? ` and its \`${fillsGap.option}\`` : '';
    return `Apply that with ${name}${how}, renumber it to come last, or ${pending}.`;
}
/** Warns of the migrations that the old tool skipped. The user may not know of them, and smt is about to run them. */
function notesOnSkipped({ tool }, history, repository, ran) {
    const [done, passed] = [new Set(ran), new Set(history.skipped)];
    const [first, last] = [
        repository.findIndex(({ squashes }) => squashes),
        repository.findLastIndex((each) => done.has(each)),
    ];
    const skipped = repository.filter((each, index) => index >= first && !done.has(each) && (index < last || passed.has(tool.versionOf(each.name))));
    if (skipped.length === 0)
        return [];
    const it = skipped.length === 1 ? 'it' : 'them';
    return [
        `Skipped by ${tool.name}, and left pending: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(skipped)}. The next \`smt apply\` runs ${it}, so check that the database still needs ${it}.`,
    ];
}
/** The migrations that the old tool ran. Unless late merges are applied, they must be the first ones, with none left out. */
function findApplied({ tool, table }, history, repository, outOfOrder) {
    const squash = repository.find(({ squashes }) => squashes);
    const migrations = squash ? repository.slice(squash.position - 1) : repository;
    const refuse = (message, next) => {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('old-history', message, [next, 'If you know how far the database is, use `smt baseline --to NAME`.']));
    };
    if (history.dirty !== undefined)
        refuse(`${table} says that ${history.dirty} failed or is half done.`, `Resolve that with ${tool.name} first.`);
    const versions = migrations.map(({ name }) => tool.versionOf(name));
    const [known, applied] = [new Set(versions), new Set(history.applied)];
    const unknown = history.applied
        .filter((version) => !known.has(version) && !(squash && version < tool.versionOf(squash.name)))
        .map((version) => version.replace(/(^|\.)0+(?=\d)/g, '$1'));
    if (unknown.length > 0)
        refuse(`${tool.name} applied ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(unknown)}, which the repository does not have.`, `Use the checkout that was deployed last. ${tool.otherAdvice ?? ''}`.trim());
    const ran = versions.map((version) => applied.has(version) || (history.through !== undefined && version <= history.through));
    const count = ran.lastIndexOf(true) + 1;
    const skipped = migrations.slice(0, count).filter((_, index) => !ran[index]);
    if (skipped.length > 0 && (outOfOrder === 'refuse' || skipped[0] === squash)) {
        refuse(`The history has a gap: ${tool.name} applied ${migrations[count - 1]?.name}, but not ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(skipped)}.`, gapAdvice(tool));
    }
    const twin = migrations.slice(0, count).find((_, index) => ran[index] && versions[index] === versions[index - 1]);
    if (twin)
        refuse(`${twin.name} shares its version with another migration, so ${table} does not say which of them ran.`, 'Look in the database.');
    if (count === 0)
        refuse(`${table} says that no migration has run.`, 'Run `smt apply`.');
    return migrations.filter((_, index) => ran[index]);
}


/***/ }),

/***/ 17578:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  baseline: () => (/* binding */ baseline)
});

// EXTERNAL MODULE: ./build/js/core/check-ups.js
var check_ups = __webpack_require__(66899);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __webpack_require__(21348);
// EXTERNAL MODULE: ./build/js/core/places.js
var places = __webpack_require__(78098);
// EXTERNAL MODULE: ./build/js/core/repeatables.js
var core_repeatables = __webpack_require__(38184);
// EXTERNAL MODULE: ./build/js/core/unfinished.js
var unfinished = __webpack_require__(74311);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/engine/alignment.js
var alignment = __webpack_require__(82868);
// EXTERNAL MODULE: ./build/js/ledger/refresh.js
var refresh = __webpack_require__(73041);
// EXTERNAL MODULE: ./build/js/core/schema/drift.js
var drift = __webpack_require__(34157);
// EXTERNAL MODULE: ./build/js/core/schema/masks.js
var masks = __webpack_require__(67631);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/dialects/defaults.js
var defaults = __webpack_require__(5200);
// EXTERNAL MODULE: ./build/js/rehearsal/scratch.js + 2 modules
var rehearsal_scratch = __webpack_require__(26238);
// EXTERNAL MODULE: ./build/js/rehearsal/secondary-databases.js
var secondary_databases = __webpack_require__(92103);
// EXTERNAL MODULE: ./build/js/adoption/old-history.js
var old_history = __webpack_require__(31183);
;// CONCATENATED MODULE: ./build/js/adoption/schema-comparison.js








/** A rehearsal makes no user mappings or subscriptions. `privileges` are the grants on an extension's objects. */
const NOT_COMPARED = new Set(['user mapping', 'subscription', 'privileges']);
/** Who owns what, and who may use it, depends on who ran the scripts. */
function withoutPrivileges({ version, objects }) {
    const compared = [...objects.values()].filter(({ kind }) => !NOT_COMPARED.has(kind));
    return (0,model/* mapAttributes */.qK)((0,model/* schemaOf */.pP)(version, compared), (value, name) => /^(owner|grant|revoked)/.test(name) ? undefined : value);
}
/** Runs the migrations on a scratch database, and compares the live schema with the result. */
async function compareWithScripts(context, target, live, migrations, repeatables) {
    const { compile, emit, dialect } = context.runtime;
    const history = migrations.map(secondary_databases/* withoutSecondaryScripts */.d);
    const programs = [
        ...history.flatMap(({ steps }) => steps.map(({ up }) => up)),
        ...repeatables.map(({ script }) => script),
    ].map(compile);
    emit({ type: 'progress', message: 'Rehearsing the scripts, to compare the schema with them.' });
    const scratch = new rehearsal_scratch/* Scratch */.fx(context, { history: programs, pending: [], target });
    try {
        await scratch.rebuild(history);
        await scratch.run((0,core_repeatables/* firstRun */.cK)(repeatables, history.length, compile));
        const maskSecrets = (0,masks/* maskerFor */.LL)((0,defaults/* truncationOf */.v)(dialect), Object.keys(context.project.settings.secrets));
        const masked = (0,model/* mapAttributes */.qK)((0,masks/* maskLike */.af)(await scratch.session.readSchema(), live), (value) => {
            const withPlaceholders = scratch.withPlaceholders(value);
            return withPlaceholders === value ? value : maskSecrets(withPlaceholders);
        });
        const made = await (0,drift/* withLiveTexts */.FS)(masked, live, dialect);
        const ignore = [...context.project.settings.driftIgnore, ...(0,old_history/* oldToolObjects */.mm)(live)];
        const otherVersion = `They were rehearsed on ${scratch.engine}, so definitions were not compared. For that, set \`scratch-url\` to a server of the target's version.`;
        return {
            differences: (0,drift/* toDrift */.bk)((0,drift/* diffComparable */.YU)(withoutPrivileges(made), withoutPrivileges(live), dialect), ignore, dialect),
            notes: made.version === live.version ? [] : [otherVersion],
        };
    }
    catch (error) {
        if (!(error instanceof rehearsal_scratch/* NotRehearsed */.B))
            throw error;
        return {
            differences: null,
            notes: [`The schema was not compared with the scripts. ${error.message} ${error.problem.next.join(' ')}`],
        };
    }
    finally {
        await scratch.close();
    }
}

// EXTERNAL MODULE: ./build/js/drift/check.js + 4 modules
var check = __webpack_require__(72285);
// EXTERNAL MODULE: ./build/js/deploy/changes.js
var changes = __webpack_require__(53281);
// EXTERNAL MODULE: ./build/js/deploy/notify.js + 4 modules
var notify = __webpack_require__(89662);
// EXTERNAL MODULE: ./build/js/deploy/own-schema.js
var own_schema = __webpack_require__(9918);
// EXTERNAL MODULE: ./build/js/deploy/search-path.js
var search_path = __webpack_require__(82564);
// EXTERNAL MODULE: ./build/js/tenants/results.js
var results = __webpack_require__(36602);
// EXTERNAL MODULE: ./build/js/tenants/states.js
var states = __webpack_require__(75168);
// EXTERNAL MODULE: ./build/js/tenants/tenant-run.js + 1 modules
var tenant_run = __webpack_require__(51409);
;// CONCATENATED MODULE: ./build/js/commands/baseline.js



















/** A first `apply` that failed on existing objects may have left entries. Only the first `common` may have done anything. */
async function refuseOtherEntries(database, { entries }, common) {
    const [other] = await database.ledger.withScripts(entries.slice(common, common + 1));
    if (!other || (0,unfinished/* isUntouched */.O2)(other, database.runtime.compile))
        return;
    const message = `smt already manages this database, and has ${other.name} there, which the baseline does not.`;
    throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('has-ledger', message, '`smt status` shows what the ledger has. `smt repair` corrects it.'));
}
function adopt(context, options, scripts) {
    const { layout, migrations: repository, repeatables } = scripts;
    const given = repository.slice(0, options.to === undefined ? 0 : (0,migration/* countThrough */.ZY)(repository, options.to, 'in the repository'));
    // Among many tenants, one that is not as far as the others is easily overlooked.
    const onDrift = context.project.tenantOf ? (options.onDrift ?? 'fail') : context.project.settings.onDrift;
    return context.withLock(options, async (database) => {
        const { session } = database;
        const ledger = await database.ledger.state();
        await (0,own_schema/* checkLedgerFits */.s)(context, database, ledger, { adopting: true });
        const { comparison } = await (0,check/* checkDrift */.o4)(context, database, ledger.exists);
        const old = options.to === undefined ? (0,old_history/* chooseOldTable */.rY)(comparison.live, layout.name, options.toolTable) : undefined;
        const history = old && (await (0,old_history.readOldHistory)(session, old, repository, repeatables));
        const ran = old && history ? (0,old_history/* findApplied */.Jb)(old, history, repository, context.project.settings.outOfOrder) : given;
        const { migrations, common: recorded, reached, restated, } = await (0,alignment/* alignWith */.e)(context, database, { repository, wanted: ran, ledger });
        await refuseOtherEntries(database, ledger, recorded);
        const wanted = migrations.slice(0, reached);
        const fresh = wanted.slice(recorded);
        (0,check_ups/* checkUps */.z)(migrations.slice(recorded), context.runtime.compile);
        const current = wanted.length === migrations.length ? repeatables : [];
        const { differences, notes } = await (0,states/* compareOncePerState */.z)(context, comparison.live, wanted, () => compareWithScripts(context, session, comparison.live, wanted, current));
        if (differences?.length && options.onDrift !== 'warn')
            await (0,search_path/* refuseBaselineElsewhere */.WF)(database, wanted);
        const toolNotes = old && history ? [...(history.notes ?? []), ...(0,old_history/* notesOnSkipped */.jZ)(old, history, repository, ran)] : [];
        const result = {
            dryRun: options.dryRun === true,
            baselined: fresh.map(({ name, hash }) => ({ name, hash })),
            from: old ? { tool: old.tool.name, table: old.table } : null,
            current: wanted.at(-1)?.name ?? null,
            pending: migrations.slice(wanted.length).map(({ name }) => ({ name })),
            differences,
            notes: [...toolNotes, ...notes],
        };
        if (differences?.length && onDrift === 'fail') {
            const message = `The schema has ${(0,wording/* count */.U9)(differences.length, 'difference')} from what the scripts make.`;
            throw new errors/* CommandFailure */.qi((0,errors/* refusal */.x5)('drift', message, 'Check how far the database is. To continue anyway, pass `--on-drift warn`.'), { __proto__: Object.prototype, ...result, dryRun: true });
        }
        if (options.dryRun || fresh.length === 0)
            return result;
        const executor = await (0,changes/* executorFor */.l)(context, options, database, ledger, []);
        const { writer } = executor;
        await executor.record([
            ...restated.flatMap((each) => (0,refresh/* restatementQueries */.z)(each, writer)),
            ...writer.setPlaces((0,places/* placesOf */.ek)(wanted, ledger.places), ledger.places),
            ...writer.remove(recorded + 1),
            ...fresh.flatMap((migration) => [
                ...writer.add(migration, { state: 'applied' }, 0),
                writer.event({ action: 'baseline', name: migration.name, hash: migration.hash }),
            ]),
            // Their texts are stored for a rollback. They have no hash, so the next apply still runs them.
            ...(0,core_repeatables/* firstRun */.cK)(current.map((each) => ({ __proto__: Object.prototype, ...each, hash: '' })), wanted.length, context.runtime.compile).flatMap((move) => writer.repeat(move)),
            ...(0,search_path/* recordSearchPath */.PQ)(database, writer),
            ...comparison.accept(writer, 'all').queries,
            ...writer.setValue('commit', (await context.commit(options)) ?? null),
        ]);
        return result;
    });
}
/** Records migrations as applied without running them, and stores their downs. The old tool's table is left alone. */
function baseline(options) {
    return (0,notify/* withReporters */.P)('baseline', options, async (context) => {
        if ((options.fromTool === true || options.toolTable !== undefined) === (options.to !== undefined))
            throw (0,errors/* usageError */.Wp)('bad-option', 'Say how far the database is.', 'Give one of `--to NAME` and `--from-tool`.');
        const scripts = await context.scripts();
        const none = {
            dryRun: options.dryRun === true,
            baselined: [],
            from: null,
            current: null,
            pending: [],
            differences: [],
            notes: [],
        };
        const rules = (0,results/* ledgerChangeRules */.Lg)(none, ({ baselined }) => baselined.length);
        return (0,tenant_run/* inEachTenant */.X)(context, rules, (each) => adopt(each, options, scripts));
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