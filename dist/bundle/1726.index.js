"use strict";
exports.id = 1726;
exports.ids = [1726];
exports.modules = {

/***/ 21726:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runScript: () => (/* binding */ runScript)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _drift_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72285);
/* harmony import */ var _deploy_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53281);
/* harmony import */ var _deploy_notify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89662);
/* harmony import */ var _deploy_own_schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9918);





/** Runs a one-off script under the lock, and records it in the history. */
function runScript(options) {
    return (0,_deploy_notify_js__WEBPACK_IMPORTED_MODULE_3__/* .withReporters */ .P)('run-script', options, async (context) => {
        if (!options.file)
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', 'No script is given.', 'Name its file; in a workflow, as the input `file`.');
        const { compile } = context.runtime;
        const program = compile(await context.repository.script(options.file));
        const { script, statements, atomic } = program;
        const result = {
            file: script.file,
            sql: script.text,
            statements: statements.length,
            transactional: atomic,
            dryRun: options.dryRun === true,
        };
        return context.withLock(options, async (database) => {
            const ledger = await database.ledger.state();
            if (context.ledgerPlace.scope !== undefined)
                await (0,_deploy_own_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .checkLedgerFits */ .s)(context, database, ledger);
            if (options.dryRun)
                return result;
            const executor = await (0,_deploy_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .executorFor */ .l)(context, options, database, ledger, [script]);
            const { comparison } = await (0,_drift_check_js__WEBPACK_IMPORTED_MODULE_1__/* .checkDrift */ .o4)(context, database, ledger.exists);
            await executor.record(comparison.beforeRun(executor.writer));
            const problem = await executor.runOneOff(program).finally(() => (0,_deploy_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .storeSchema */ .T)(executor, comparison));
            if (problem)
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandFailure */ .qi(problem, result);
            return result;
        });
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