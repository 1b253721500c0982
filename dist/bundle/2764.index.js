"use strict";
exports.id = 2764;
exports.ids = [2764];
exports.modules = {

/***/ 12764:
/***/ (function (__webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _engine_signals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30936);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5602);


process.exitCode = await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runAction */ .C)((0,_engine_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .cancellationBySignal */ .t)());

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 49057:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ rateLimitOf)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);

/** GitHub answers 403 both for a rate limit and for a missing permission. Only headers and the message tell which. */
function rateLimitOf(error) {
    const { status, response } = error;
    if (status !== 403 && status !== 429)
        return undefined;
    const { 'retry-after': after, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset } = response?.headers ?? {};
    const exhausted = String(left) === '0';
    const secondary = /secondary rate limit|abuse detection/i.test((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
    if (status === 403 && !secondary && !exhausted && after === undefined)
        return undefined;
    const untilReset = exhausted && reset !== undefined ? Math.max(Number(reset) * 1000 - Date.now(), 1000) : null;
    const waitMs = after === undefined ? untilReset : Number(after) * 1000;
    const minutes = Math.ceil((waitMs ?? 0) / 60_000);
    return {
        waitMs,
        cause: `GitHub's ${secondary || !exhausted ? 'secondary' : 'hourly'} rate limit was reached`,
        advice: `Wait ${minutes > 1 ? minutes : 'a few'} minutes, and run the job again.`,
    };
}


/***/ }),

/***/ 5602:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(96421);
// EXTERNAL MODULE: ./build/js/commands/catalog.js
var catalog = __webpack_require__(34798);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/report/text/outcome.js + 6 modules
var text_outcome = __webpack_require__(35858);
// EXTERNAL MODULE: ./build/js/report/text/style.js
var style = __webpack_require__(76204);
// EXTERNAL MODULE: ./build/js/rehearsal/checks.js
var checks = __webpack_require__(58653);
// EXTERNAL MODULE: ./build/js/report/text/problem.js
var text_problem = __webpack_require__(13690);
;// CONCATENATED MODULE: ./build/js/action/annotations.js





const FLAG_NOTE = 'In a workflow, `smt COMMAND --flag` is the input `command` with the input named like the flag.';
/** GitHub shows no more errors of one step. */
const MOST_ANNOTATIONS = 10;
/** Logs the full problem, and annotates its file and line with a summary. */
function reportProblem(log, problem) {
    const { message, state, next, location, config, problems = [] } = problem;
    log.text((0,text_problem/* problemText */.f)(problem, style/* PLAIN */.tZ));
    if (next.some((step) => step.includes('--')))
        log.text(FLAG_NOTE);
    log.annotate('error', [message, state, ...next, config].filter(Boolean).join('\n'), location);
    for (const other of problems.slice(1, MOST_ANNOTATIONS))
        log.annotate('error', [other.message, ...other.next].join('\n'), other.location);
}
function findingsOf(outcome) {
    const { command, result } = outcome;
    if (result && command === 'verify')
        return result.migrations.flatMap((proof) => (0,checks/* downFinding */._T)(proof));
    return result && 'rehearsal' in result ? (0,checks/* checkFindingsOf */.y0)(result).filter(({ quiet }) => !quiet) : [];
}
/** What fails the step is an error, and every other finding a warning on its line. */
function reportOutcome(log, outcome) {
    const refusal = outcome.result && 'refusal' in outcome.result ? outcome.result.refusal : null;
    // The plan of a branch that is behind is not what its merge would do, so it is left out.
    if (refusal?.code === 'behind')
        return outcome.problem ? reportProblem(log, outcome.problem) : log.text((0,text_problem/* problemText */.f)(refusal, style/* PLAIN */.tZ));
    log.text((0,text_outcome/* resultText */.D)(outcome, style/* PLAIN */.tZ));
    if (outcome.problem)
        reportProblem(log, outcome.problem);
    const outcomes = (0,catalog/* tenantsOf */.T6)(outcome)?.groups.map((group) => (0,catalog/* outcomeOf */.sG)(outcome, group)) ?? [outcome];
    for (const { problem } of outcomes.flatMap(findingsOf)) {
        if (problem.message !== outcomes[0]?.problem?.message)
            log.annotate('warning', [problem.message, ...problem.next].join('\n'), problem.location);
    }
}

;// CONCATENATED MODULE: ./build/js/action/github-hints.js
const DROPPED_RELEASE = 'If the workflow passes `release`, look for "Skip output \'release\' since it may contain secret" in the job that ' +
    "gave it: the runner drops a job's output that contains a masked value. Change the secret or password that is " +
    "part of it, often the environment's name, or use `from-url`.";
/** Adds the causes that a command cannot know: an output that the runner dropped, or a rate limit. */
function withGitHubHint(problem, { pullRequests }) {
    const { code, message, next } = problem;
    // The runner passes a missing input and an empty one in the same way.
    if (code === 'no-evidence' || code === 'no-predecessor')
        return { __proto__: Object.prototype, ...problem, message: `${message} The \`release\` input is empty.`, next: [...next, DROPPED_RELEASE] };
    const { rateLimit } = pullRequests;
    if (rateLimit && code === 'maybe-stale')
        return { __proto__: Object.prototype, ...problem, message: `${message} ${rateLimit.cause}.`, next: [rateLimit.advice, ...next.slice(1)] };
    return problem;
}
/** Warns in the job that sets the output, because the job that reads it sees only an empty input. */
function warnOfMaskedOutputs({ result }, { log }) {
    const outputs = {
        release: result && 'release' in result && result.release,
        'plan-id': result && 'planId' in result && result.planId,
    };
    for (const [name, value] of Object.entries(outputs)) {
        if (!value || !log.isMasked(value))
            continue;
        log.annotate('warning', `The \`${name}\` output contains a masked value, so the runner will not pass it to another job. ` +
            "Change the password or secret that is part of it, such as one that is the environment's name.");
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/project/git.js
var git = __webpack_require__(78396);
// EXTERNAL MODULE: ./build/js/project/project.js
var project_project = __webpack_require__(28965);
;// CONCATENATED MODULE: ./build/js/action/checkout.js





function isWithinFolder(path, folder) {
    const steps = (0,external_node_path_.relative)(folder, path);
    return !(0,external_node_path_.isAbsolute)(steps) && steps.split(external_node_path_.sep)[0] !== '..';
}
/** The folders from `path` up to the workspace, the nearest first. */
function foldersUp(path, workspace) {
    if (!isWithinFolder(path, workspace))
        return [];
    return (0,external_node_path_.relative)(workspace, path) === '' ? [path] : [path, ...foldersUp((0,external_node_path_.dirname)(path), workspace)];
}
/** A submodule has a `.git` file, and is part of the repository above it. Without git, checkout leaves no `.git`. */
function rootAmong(folders) {
    const marked = (name) => folders.filter((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
    const repositories = marked('.git');
    return (repositories.find((folder) => (0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, '.git')).isDirectory()) ??
        repositories.at(-1) ??
        marked('.github').at(-1));
}
/** Where the migrations may be, the most exact place first. */
async function projectPaths({ options }) {
    // The command reports a broken config.
    const project = await project_project/* Project */.M.open(options).catch(() => null);
    const watched = project?.watchedPaths().map((label) => project.files.pathOf(label)) ?? [];
    const named = [options.dir, options.config, '.'].flat().flatMap((path) => (path ? (0,external_node_path_.resolve)(options.cwd, path) : []));
    return [...watched, ...named];
}
/** The files that the job checked out. They need not be the event's commit, nor start at the workspace. */
class Checkout {
    folder;
    root;
    head;
    isOwn;
    path;
    constructor(
    /** The top folder of the repository that holds the migrations. */
    folder, 
    /** Where paths start: the repository, or the workspace if the repository is not the workflow's. */
    root, 
    /** Undefined where there is no git. */
    head, 
    /** False for another repository than the workflow's, to which the workflow's pull requests do not apply. */
    isOwn, 
    /** The `path` of the checkout step. */
    path) {
        this.folder = folder;
        this.root = root;
        this.head = head;
        this.isOwn = isOwn;
        this.path = path;
    }
    static async find(inputs, { repository, origin, server }) {
        const { workspace } = inputs.options;
        const roots = (await projectPaths(inputs)).map((path) => rootAmong(foldersUp(path, workspace)));
        const folder = roots.find((root) => root !== undefined) ?? workspace;
        const hasGit = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git'));
        const [head, url] = hasGit ? await Promise.all([(0,git/* headCommitAt */.xH)(folder), (0,git/* originUrl */.sH)(folder)]) : [];
        const [, host, name] = /^(?:\w+:\/\/)?(?:.*@)?([^/:]+)(?::\d+)?[/:]([^/]+\/[^/]+?)(?:\.git)?$/.exec(url ?? '') ?? [];
        const isOwn = host !== new URL(server).hostname ||
            [repository, origin].some((own) => own?.toLowerCase() === name?.toLowerCase());
        const root = isOwn ? folder : workspace;
        return new Checkout(folder, root, head, isOwn, (0,external_node_path_.relative)(workspace, root).replaceAll(external_node_path_.sep, '/'));
    }
    /** A ledger may hold a path that starts at the workspace. This returns it as GitHub knows it. */
    repositoryPath(file) {
        const prefixed = file.startsWith(`${this.path}/`) && this.path !== '' && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.root, this.path));
        return prefixed ? file.slice(this.path.length + 1) : file;
    }
    /** Git's id for the content of a file, or null if there is no such file. */
    blobId(file) {
        const path = (0,external_node_path_.join)(this.root, file);
        if (!(0,external_node_fs_.existsSync)(path) || !(0,external_node_fs_.statSync)(path).isFile())
            return null;
        const bytes = (0,external_node_fs_.readFileSync)(path);
        return (0,external_node_crypto_.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
    }
}

// EXTERNAL MODULE: ./build/js/report/review.js
var review = __webpack_require__(89085);
// EXTERNAL MODULE: ./build/js/report/wording.js
var wording = __webpack_require__(58285);
;// CONCATENATED MODULE: ./build/js/report/markdown/syntax.js
// Names, SQL and server messages come from outside. Everything here keeps them text: no markup, HTML or mention.
const BREAK = '\u200b';
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
function oneLine(text) {
    return text.replace(/[\r\n\u2028\u2029]+/g, ' ');
}
function code(text) {
    const ticks = '`'.repeat(longestBacktickRun(text) + 1);
    const pad = ticks.length > 1 || text === '' ? ' ' : '';
    return `${ticks}${pad}${oneLine(text)}${pad}${ticks}`;
}
/** GitHub finds mentions, references and links after it has parsed the Markdown, so escaping alone is not enough. */
function unlinked(text) {
    return text.replace(/@|#(?=\d)|:(?=\/\/)|\bwww(?=\.)|\bGH(?=-\d)/gi, `$&${BREAK}`);
}
function html(text) {
    return oneLine(text).replace(/[&<>"]/g, (mark) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[mark] ?? '&quot;');
}
function plain(text) {
    return html(unlinked(text).replace(/[\\`*[\]~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+#=]/gu, '\\$&')).replaceAll('&quot;', '"');
}
/** Text in which `backticks` mark code, as they do in smt's own messages. */
function prose(text) {
    return text
        .split(/(?<!`)`([^`\n]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? code(part) : plain(part)))
        .join('');
}
function fence(text, language) {
    const ticks = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
    return `${ticks}${language}\n${text}\n${ticks}`;
}
/** `summary` is HTML. */
function folded(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function bullets(items) {
    return items.map((item) => `- ${item}`).join('\n');
}
function syntax_link(label, url) {
    return `[${label}](${url.replace(/[()\s<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`)})`;
}
/** The cells are Markdown already. */
function table(header, rows) {
    const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
    return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

;// CONCATENATED MODULE: ./build/js/report/markdown/budget.js

/** How much of a report is shown. */
class Budget {
    maxItems;
    maxCharacters;
    /** Whether anything has been left out. */
    cut = false;
    constructor(maxItems, maxCharacters) {
        this.maxItems = maxItems;
        this.maxCharacters = maxCharacters;
    }
    /** The first items, and a line about the rest. */
    items(all) {
        const left = all.length - this.maxItems;
        this.cut ||= left > 0;
        return left > 0 ? { shown: all.slice(0, this.maxItems), more: `… and ${left} more.` } : { shown: all, more: null };
    }
    text(text) {
        if (text.length <= this.maxCharacters)
            return text;
        this.cut = true;
        const lineEnd = text.lastIndexOf('\n', this.maxCharacters);
        const end = lineEnd > this.maxCharacters / 2 ? lineEnd + 1 : this.maxCharacters;
        return `${text.slice(0, end).replace(/[\ud800-\udbff]$/, '')}…`;
    }
    fence(text, language) {
        return fence(this.text(text), language);
    }
    /** For text that is useless when shortened, such as a diagram. */
    allows(text) {
        this.cut ||= text.length > this.maxCharacters;
        return text.length <= this.maxCharacters;
    }
}
const LEVELS = [
    [Infinity, Infinity],
    [2000, 200_000],
    [500, 20_000],
    [100, 12_000],
    [100, 3000],
    [40, 3000],
    [20, 1000],
    [10, 500],
];
/** Renders with less and less detail until the text fits. Cutting the text itself could leave a fence open. */
function fit(render, fits) {
    for (const [items, characters] of LEVELS) {
        const text = render(new Budget(items, characters));
        if (fits(text))
            return text;
    }
    return render(new Budget(1, 200));
}

;// CONCATENATED MODULE: ./build/js/report/markdown/moves.js



/** A longer list is folded as a whole. */
const MAX_UNFOLDED = 10;
function moveMarkdown(move, notes, budget) {
    const { shown, more } = budget.items(move.scripts);
    const scripts = shown.map(({ file, sql }) => `${code(file)}\n${budget.fence(sql, 'sql')}`);
    const summary = `<code>${html(budget.text(move.name))}</code>${notes.length > 0 ? `: ${html(notes.join('; '))}` : ''}`;
    return folded(summary, (0,style/* paragraphs */.qN)(...scripts, more) || 'No SQL runs.');
}
function section(title, moves, budget, render) {
    if (moves.length === 0)
        return null;
    const { shown, more } = budget.items(moves);
    const body = (0,style/* paragraphs */.qN)(...shown.map(render), more);
    return (0,style/* paragraphs */.qN)(`#### ${title}`, moves.length > MAX_UNFOLDED ? folded(`All ${moves.length}`, body) : body);
}
function movesMarkdown(plan, { done, isOwn, shownDiff }, budget) {
    const earlier = plan.apply.filter(({ files, name }) => isOwn?.(files) === false && !plan.revert.some((move) => move.name === name));
    const own = plan.apply.filter((move) => !earlier.includes(move));
    const applied = (move) => moveMarkdown(move, (0,wording/* applyNotes */.Ir)(move), budget);
    const applies = done ? 'Applied' : 'Applies';
    return (0,style/* paragraphs */.qN)(section(`${done ? 'Reverted' : 'Reverts'}, with the stored down-scripts`, plan.revert, budget, (move) => {
        const edits = budget.items(move.edits.filter(({ diff }) => !shownDiff?.includes(diff)));
        const diffs = edits.shown.map(({ diff }) => budget.fence(diff, 'diff'));
        return (0,style/* paragraphs */.qN)(moveMarkdown(move, (0,wording/* revertNotes */.wF)(move), budget), ...diffs, edits.more);
    }), section(earlier.length > 0 ? `${applies}, from this pull request` : applies, own, budget, applied), section(`${applies} too: already pending, not from this pull request`, earlier, budget, applied), section('Repeatable scripts', plan.repeat, budget, (each) => (0,style/* paragraphs */.qN)([code(each.name), ...(0,wording/* repeatNotes */.t$)(each).map(plain)].join(': '), each.diff && budget.fence(each.diff, 'diff'))), section(`${done ? 'Updated' : 'Updates'} in the ledger only`, plan.refresh, budget, (entry) => (0,style/* paragraphs */.qN)(bullets([`${code(entry.name)}: ${plain((0,wording/* refreshNotes */.B)(entry).join('; '))}`]), ...budget.items(entry.edits ?? []).shown.map(({ diff }) => budget.fence(diff, 'diff')))));
}

;// CONCATENATED MODULE: ./build/js/report/markdown/problem.js



function nextMarkdown(next, budget) {
    const steps = next.map((step) => prose(budget.text(step)));
    return steps.length > 1
        ? `**What to do**\n\n${bullets(steps)}`
        : steps.map((step) => `**What to do:** ${step}`).join('');
}
function problemMarkdown(problem, budget) {
    const { message, location, detail, diff, state, next, config } = problem;
    const place = location?.line === undefined ? '' : ` (${code((0,errors/* formatLine */.IL)(location))})`;
    return (0,style/* paragraphs */.qN)(`${prose(budget.text(message))}${place}`, detail && budget.fence(detail, 'text'), diff && budget.fence(diff, 'diff'), state && prose(budget.text(state)), nextMarkdown(next, budget), config && budget.fence(config, 'yaml'));
}

// EXTERNAL MODULE: ./build/js/core/tenants.js
var tenants = __webpack_require__(7769);
// EXTERNAL MODULE: ./build/js/drift/check.js + 4 modules
var check = __webpack_require__(72285);
// EXTERNAL MODULE: ./build/js/core/schema/drift-text.js
var drift_text = __webpack_require__(75713);
// EXTERNAL MODULE: ./build/js/core/wording.js
var core_wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/report/down-review.js
var down_review = __webpack_require__(4106);
// EXTERNAL MODULE: ./build/js/report/measurements.js
var report_measurements = __webpack_require__(77684);
// EXTERNAL MODULE: ./build/js/report/schema-diff.js
var schema_diff = __webpack_require__(15900);
;// CONCATENATED MODULE: ./build/js/report/markdown/diagram.js
const SHORT_TYPES = [
    [/^character varying/, 'varchar'],
    [/^(time|timestamp)(\(\d\))? with time zone/, '$1tz$2'],
    [/ without time zone/, ''],
    [/^public\./, ''],
    [/\(.*,.*\)/, ''],
];
/** Mermaid has no escapes in these places, so what it cannot read becomes an underscore. */
function word(text) {
    const safe = text.replaceAll('"', '').replace(/[^\w()[\]\u00c0-\u024f]+/g, '_');
    // A key word of the diagram's language would be read as that.
    return /^(pk|fk|uk)\b|^[^A-Za-z_\u00c0-\u024f]|^$/i.test(safe) ? `_${safe}` : safe;
}
function mermaidOf({ tables, links }) {
    const ids = new Map(tables.map(({ name }, index) => [name, `t${index}`]));
    const lines = tables.flatMap(({ name, change, columns }) => {
        const label = `${name.replace(/[^\p{L}\p{N}_. -]/gu, '')}${change === 'added' ? ' (new)' : change === 'removed' ? ' (dropped)' : ''}`;
        const rows = columns.map((column) => {
            const type = SHORT_TYPES.reduce((text, [pattern, short]) => text.replace(pattern, short), column.type);
            return `    ${word(type)} ${word(column.name)}${change === 'changed' && column.change ? ` "${column.change}"` : ''}`;
        });
        const head = `  ${ids.get(name)}["${label}"]`;
        return rows.length === 0 ? [head] : [`${head} {`, ...rows, '  }'];
    });
    return ['erDiagram', ...lines, ...links.map(({ from, to }) => `  ${ids.get(to)} ||--o{ ${ids.get(from)} : ""`)].join('\n');
}

;// CONCATENATED MODULE: ./build/js/report/markdown/rehearsal.js














const ICONS = { good: '✅', warning: '⚠️', bad: '❌', unknown: '❔' };
const UNFOLDED_LINES = 40;
const UNFOLDED_ITEMS = 10;
function list(items, budget, render) {
    const { shown, more } = budget.items(items);
    const lines = [...shown.map(render), ...(more ? [more] : [])].map((line) => `- ${line}`);
    if (lines.length <= UNFOLDED_ITEMS)
        return lines.join('\n');
    const rest = folded(`${items.length - UNFOLDED_ITEMS} more`, lines.slice(UNFOLDED_ITEMS).join('\n'));
    return (0,style/* paragraphs */.qN)(lines.slice(0, UNFOLDED_ITEMS).join('\n'), rest);
}
function destroyedMarkdown({ hazards }, budget) {
    const destroyed = hazards.filter(review/* isDestroyedByRevert */.$q);
    if (destroyed.length === 0)
        return null;
    const lines = list(destroyed, budget, ({ migration, message }) => `Reverting ${code(migration)} ${plain(budget.text(message))}.`);
    return `[!CAUTION]\n**The revert destroys data.** Applying the migration again does not bring it back.\n\n${lines}`.replace(/^/gm, '> ');
}
function fixMarkdown(fix, budget) {
    const sql = (0,wording/* fixText */.Xc)(fix);
    const summary = fix.length > 1 ? `The SQL, as ${(0,core_wording/* count */.U9)(fix.length, 'migration')}` : 'The SQL';
    return budget.allows(sql) ? `\n\n${folded(summary, fence(sql, 'sql')).replace(/^(?=.)/gm, '  ')}\n` : '';
}
function hazardMarkdown(hazard, budget, advises) {
    const { rule, message, advice, fix, location, allowed } = hazard;
    const text = plain(budget.text((0,wording/* capitalised */.Iu)(message)));
    const place = `${code(rule)} at ${code((0,errors/* formatLine */.IL)(location))}`;
    if (allowed)
        return `Acknowledged: ${text} (${place})`;
    return `**${text}.**<br>${place}${advises ? `: ${prose(budget.text(advice))}${fix ? fixMarkdown(fix, budget) : ''}` : ''}`;
}
function hazardsMarkdown({ hazards }, budget) {
    const rest = hazards.filter((hazard) => !(0,review/* isDestroyedByRevert */.$q)(hazard));
    if (rest.length === 0)
        return null;
    const ordered = rest.toSorted((a, b) => Number(a.allowed) - Number(b.allowed) || Number(b.losesData) - Number(a.losesData));
    return (0,style/* paragraphs */.qN)('#### Hazards', list(ordered, budget, (hazard) => hazardMarkdown(hazard, budget, hazard.direction === 'up')), rest.some(({ allowed, direction }) => !allowed && direction === 'up') &&
        'To acknowledge one, put `-- smt: allow RULE` above its statement.');
}
function proofsMarkdown(title, proofs, budget) {
    // The table above already shows a down that is only untested.
    const isUntestedOnly = (proof) => (0,down_review/* severityOf */.xJ)(proof) === 'unknown' && proof.down === 'restores';
    const notable = proofs
        .filter((proof) => (0,down_review/* describeDownProof */.Kd)(proof).length > 0 && !(isUntestedOnly(proof) && proofs.length === 1))
        .sort((a, b) => (0,down_review/* rankOf */.IQ)((0,down_review/* severityOf */.xJ)(a)) - (0,down_review/* rankOf */.IQ)((0,down_review/* severityOf */.xJ)(b)));
    if (notable.length === 0)
        return null;
    const line = (proof) => `${ICONS[(0,down_review/* severityOf */.xJ)(proof)]} ${code(proof.name)}: ${plain(budget.text((0,down_review/* describeDownProof */.Kd)(proof).join('; ')))}`;
    const failing = notable.find(({ detail }) => detail !== undefined);
    const excerpt = failing && `${(0,errors/* formatLocation */.j$)(failing.location)}\n${failing.detail}`;
    return (0,style/* paragraphs */.qN)(`#### ${title}`, list(notable, budget, line), excerpt && budget.fence(excerpt, 'text'));
}
function offersMarkdown({ offeredDowns = [] }, budget) {
    const offers = offeredDowns.map((offer) => {
        const scripts = offer.scripts
            .map(({ file, sql }) => (0,style/* paragraphs */.qN)(`For ${code(file)}:`, fence(sql, 'sql')))
            .join('\n\n');
        const command = code((0,wording/* writeDownCommand */.Vo)(offer));
        // A shortened down must never be pasted, so it is shown whole or not at all.
        if (!budget.allows(scripts))
            return `${command} writes a proved down for ${code(offer.name)}.`;
        return folded(`A proved down for <code>${html(offer.name)}</code>`, (0,style/* paragraphs */.qN)(scripts, `Paste it, or run ${command}.`));
    });
    return (0,style/* paragraphs */.qN)(...offers);
}
function rollbackRisksMarkdown({ downs }, budget) {
    const risky = downs.filter((proof) => (0,down_review/* openHazardsOf */.tN)(proof).length > 0);
    if (risky.length === 0)
        return null;
    const locks = (0,review/* describeLocks */.sF)(risky.flatMap(({ locks = [] }) => locks));
    return (0,style/* paragraphs */.qN)('#### Hazards of the rollback', list(risky.flatMap(down_review/* openHazardsOf */.tN), budget, (hazard) => hazardMarkdown(hazard, budget, true)), locks && plain(budget.text(`The rollback ${locks}.`)));
}
function measurementsMarkdown({ measurements }, budget) {
    const all = (0,report_measurements/* measurementRows */.k)(measurements);
    if (all.length === 0)
        return null;
    const { shown, more } = budget.items(all);
    const rows = shown.map(([place = '', ...cells]) => [code(place), ...cells.map((cell) => plain(budget.text(cell)))]);
    const text = (0,style/* paragraphs */.qN)(table(report_measurements/* MEASUREMENT_HEADER */.J, rows), more);
    return (0,style/* paragraphs */.qN)('#### On the copy', all.length > UNFOLDED_ITEMS ? folded((0,core_wording/* count */.U9)(all.length, 'statement'), text) : text);
}
function schemaMarkdown({ schemaDiff, diagram }, budget) {
    if (schemaDiff.length === 0)
        return null;
    const text = (0,schema_diff/* schemaDiffText */.e)(schemaDiff);
    const lines = text.split('\n').length;
    const mermaid = diagram && mermaidOf(diagram);
    return (0,style/* paragraphs */.qN)('#### Schema change', lines > UNFOLDED_LINES ? folded((0,core_wording/* count */.U9)(lines, 'line'), budget.fence(text, 'diff')) : budget.fence(text, 'diff'), mermaid && budget.allows(mermaid) && folded('Diagram', fence(mermaid, 'mermaid')));
}
function driftItem(drift, budget) {
    const texts = (0,drift_text/* unshownAttributes */.g2)(drift)
        .map(drift_text/* bothTexts */.cu)
        .map(({ text, language }) => (0,style/* indent */.pZ)(budget.fence(text, language)));
    return [plain(budget.text((0,wording/* capitalised */.Iu)(drift.message))), ...texts].join('\n');
}
function driftMarkdown({ drift = [], driftNote }, budget, tenant) {
    if (drift.length === 0)
        return null;
    return (0,style/* paragraphs */.qN)('#### Drift', list(drift, budget, (each) => driftItem(each, budget)), driftNote && prose(budget.text(driftNote)), nextMarkdown(check/* DRIFT_ADVICE */.dQ.map((step) => (tenant === undefined ? step : (0,tenants/* adviceForTenant */.CW)(step, tenant))), budget));
}
function rehearsalMarkdown(report, applies, budget, tenant) {
    const { rehearsal, downs, storedDowns } = report;
    const answers = (0,review/* reviewRows */._S)(report, applies).map(({ question, severity, text }) => [
        question,
        `${ICONS[severity]} ${prose(budget.text(text))}`,
    ]);
    return (0,style/* paragraphs */.qN)(answers.length > 0 && table(['Check', 'Result'], answers), (0,review/* reviewNotes */.uX)(report)
        .map((note) => prose(budget.text(note)))
        .join(' '), rehearsal.status === 'failed' && (0,style/* paragraphs */.qN)('#### The failure', problemMarkdown(rehearsal.problem, budget)), rehearsal.status === 'not-rehearsed' &&
        (0,style/* paragraphs */.qN)('#### Not rehearsed', problemMarkdown(rehearsal.problem, budget)), hazardsMarkdown(report, budget), proofsMarkdown('Stored down-scripts', storedDowns, budget), proofsMarkdown('Down-scripts', downs, budget), offersMarkdown(report, budget), rollbackRisksMarkdown(report, budget), measurementsMarkdown(report, budget), schemaMarkdown(report, budget), driftMarkdown(report, budget, tenant));
}

;// CONCATENATED MODULE: ./build/js/report/markdown/tenants.js





const WORST_FIRST = ['❌', '⛔', '⏸️', '⚠️', '❔', '📋', '✅'];
const NOT_STARTED = { verdict: '⏸️ Not started', body: '' };
const NAMES = 5;
/** The worst verdict is the overall one. A table has the verdict of each group, and their details follow. */
function tenantsSections(report, problem, sectionsOf, budget) {
    const rank = ({ verdict }) => WORST_FIRST.findIndex((icon) => verdict.startsWith(icon));
    const groups = report.groups
        .map((group) => ({ __proto__: Object.prototype, ...group, ...(group.status === 'not-started' ? NOT_STARTED : sectionsOf(group)) }))
        .sort((a, b) => rank(a) - rank(b));
    const [worst] = groups;
    if (!worst)
        return { verdict: '✅ No tenant in this shard', body: plain((0,wording/* scopeOfRun */.pH)(report)) };
    const [all, alike] = [groups, groups.filter(({ verdict }) => verdict === worst.verdict)].map(tenants/* countTenants */.V4);
    const share = `${alike === all ? '' : `${(0,core_wording/* grouped */.zD)(alike ?? 0)} of `}${(0,core_wording/* count */.U9)(all ?? 0, 'tenant')}`;
    // A tenant's own verdict does not include what happened to the others.
    const isCut = problem !== null && (worst.problem === null || (worst.problem.kind === 'refused' && problem.kind !== 'refused'));
    const { shown, more } = budget.items(groups);
    const rows = shown.map(({ schemas, verdict }) => [
        (0,core_wording/* grouped */.zD)(schemas.length),
        (0,core_wording/* listOf */.c3)(schemas.map(code), NAMES),
        verdict,
    ]);
    const details = shown.map(({ schemas, body }, index) => {
        if (body === '' || groups.length === 1)
            return body;
        const [first = ''] = schemas;
        const others = schemas.length > 1 ? ` and ${(0,core_wording/* grouped */.zD)(schemas.length - 1)} like it` : '';
        return index === 0
            ? (0,style/* paragraphs */.qN)(`#### ${code(first)}${others}`, body)
            : folded(`<code>${html(first)}</code>${others}`, body);
    });
    return {
        verdict: isCut ? `❌ Stopped before all ${(0,core_wording/* count */.U9)(all ?? 0, 'tenant')} were done` : `${worst.verdict} (${share})`,
        body: (0,style/* paragraphs */.qN)(plain((0,wording/* scopeOfRun */.pH)(report)), table(['Tenants', 'Schemas', 'Outcome'], rows), more, ...details),
    };
}

;// CONCATENATED MODULE: ./build/js/report/markdown/verdict.js




function environmentLabel(environment) {
    return environment === null ? 'the database' : code(environment);
}
function planVerdict(plan, subject) {
    const place = environmentLabel(plan.environment);
    if (plan.refusal)
        return `⛔ ${subject} would be refused on ${place}`;
    if ((0,wording/* isEmptyPlan */.lM)(plan))
        return `✅ Nothing to do: ${place} is up to date`;
    return `${plan.revert.length > 0 ? '⚠️' : '📋'} ${subject} will ${(0,wording/* planTally */.cD)(plan)} on ${place}`;
}
/** A green tick only for a plan that was rehearsed and has no findings. `problem` is what fails the check. */
function rehearsedVerdict(report, problem, subject) {
    const { rehearsal, refusal, environment, hazards, downs, storedDowns, drift = [] } = report;
    const rebuilt = report.newDatabase?.schema;
    if (!refusal && (0,wording/* isEmptyPlan */.lM)(report) && rebuilt === 'not-known')
        return `${problem ? '❌' : '❔'} Nothing to apply, but it is not known whether a new database would match ${environmentLabel(environment)}`;
    if (!refusal && (0,wording/* isEmptyPlan */.lM)(report) && hazards.some(({ allowed }) => !allowed))
        return `${problem ? '❌' : '⚠️'} Nothing to apply, but a new database would not match ${environmentLabel(environment)}`;
    if (refusal || rehearsal.status === 'not-needed') {
        return drift.length > 0 && !refusal
            ? `⚠️ Nothing to apply, but ${environmentLabel(environment)} has drifted`
            : planVerdict(report, subject);
    }
    const targetEngine = 'engine' in rehearsal && rehearsal.targetEngine;
    const otherVersion = targetEngine ? `rehearsed on ${rehearsal.engine}, not on the target's ${targetEngine}` : '';
    if (rehearsal.status === 'failed')
        return `❌ ${subject} would fail on ${environmentLabel(environment)}${otherVersion && `: ${otherVersion}`}`;
    const open = hazards.filter(({ allowed }) => !allowed);
    const severities = new Set([...storedDowns, ...downs].map(down_review/* severityOf */.xJ));
    const inDowns = downs.flatMap(down_review/* openHazardsOf */.tN).length;
    const concerns = [];
    if (rehearsal.status === 'not-rehearsed')
        concerns.push('not rehearsed');
    else if (report.notRehearsed.length > 0 || !rehearsal.complete)
        concerns.push('partly not rehearsed');
    if (otherVersion)
        concerns.push(otherVersion);
    if (severities.has('unknown'))
        concerns.push('rollback not tested on rows');
    if (report.probes?.some(({ outcome }) => outcome === 'not-known'))
        concerns.push('not fully probed');
    const unknowns = concerns.length;
    if (open.some(({ losesData }) => losesData))
        concerns.push('destroys data');
    else if (open.length > 0)
        concerns.push((0,core_wording/* count */.U9)(open.length, 'hazard'));
    if (severities.has('bad') || severities.has('warning'))
        concerns.push('cannot be cleanly undone');
    else if (inDowns > 0)
        concerns.push(`${(0,core_wording/* count */.U9)(inDowns, 'hazard')} in the rollback`);
    if (drift.length > 0)
        concerns.push('the target has drifted');
    else if (report.caveats.length > 0)
        concerns.push('the target differs from what was rehearsed');
    const icon = problem
        ? '❌'
        : rehearsal.status === 'not-rehearsed'
            ? '❔'
            : concerns.length > unknowns
                ? '⚠️'
                : unknowns > 0
                    ? '❔'
                    : '✅';
    const except = downs.some(({ rows }) => rows === 'lost') ? ' except for an acknowledged loss' : '';
    const assurance = downs.length > 0 ? `rehearsed, rollback proved${except}` : 'rehearsed';
    return `${icon} ${subject} will ${(0,wording/* planTally */.cD)(report)} on ${environmentLabel(environment)}: ${concerns.join(', ') || assurance}`;
}
function deploymentVerdict(result, problem) {
    const place = environmentLabel(result.environment);
    if (problem?.kind === 'refused')
        return `⛔ Refused on ${place}: nothing was changed`;
    if (problem) {
        const partly = (0,wording/* doneTally */.TL)({ __proto__: Object.prototype, ...result, refresh: [] });
        return `❌ Failed on ${place}${partly === '' ? '' : `, after it ${partly}`}`;
    }
    if (result.dryRun || (0,wording/* isEmptyPlan */.lM)(result))
        return planVerdict(result, 'Dry run: the real one');
    return `✅ ${(0,wording/* capitalised */.Iu)((0,wording/* doneTally */.TL)(result))} on ${place}`;
}

;// CONCATENATED MODULE: ./build/js/report/markdown/outcome.js












const UNRELATED = '✅ This pull request changes no migration';
function viewOf({ pullRequest }, done, problem) {
    const changed = pullRequest?.files;
    return {
        done,
        isOwn: changed ? (files) => files.some((file) => changed.has(file)) : undefined,
        shownDiff: problem?.diff,
    };
}
function planSections(plan, problem, details, budget) {
    const { refusal, latestCommon, planId } = plan;
    const subject = details.pullRequest ? 'Merging' : 'dryRun' in plan ? 'Dry run: the rollback' : 'Applying';
    const reviewed = 'rehearsal' in plan ? plan : undefined;
    const unrelated = details.pullRequest?.touchesProject === false && !refusal && !problem;
    const verdict = reviewed ? rehearsedVerdict(reviewed, problem, subject) : planVerdict(plan, subject);
    return {
        verdict: unrelated ? UNRELATED : verdict,
        body: (0,style/* paragraphs */.qN)(reviewed && destroyedMarkdown(reviewed, budget), refusal && problemMarkdown({ __proto__: Object.prototype, ...refusal, state: undefined }, budget), 'hasTarget' in plan && !plan.hasTarget && review/* NO_TARGET */.CN, reviewed && rehearsalMarkdown(reviewed, plan.apply.length > 0, budget, details.tenant), movesMarkdown(plan, viewOf(details, false, refusal), budget), !refusal && (0,wording/* atomicityNote */.o3)(plan)),
        facts: [...(latestCommon === null ? [] : [`on top of ${code(latestCommon)}`]), `plan ${code(planId)}`],
    };
}
function deploymentSections(result, problem, details, budget) {
    const ran = !result.dryRun && problem?.kind !== 'refused';
    const done = {
        revert: result.revert.slice(0, result.reverted.length),
        apply: result.apply.slice(0, result.applied.length),
        repeat: result.repeat.slice(0, result.repeated.length),
    };
    return {
        verdict: deploymentVerdict(result, problem),
        body: (0,style/* paragraphs */.qN)(problem && problemMarkdown(problem, budget), (ran || !problem) && movesMarkdown(ran ? { __proto__: Object.prototype, ...result, ...done } : result, viewOf(details, ran, problem), budget), problem?.code !== 'drift' && driftMarkdown(result, budget, details.tenant)),
        facts: result.current === null ? [] : [`now at ${code(result.current)}`],
    };
}
/** A refused plan that is not the pull request's own: its reverts would not happen, so they are not shown. */
function unrelatedPlanSections({ refusal, environment }, problem, { pullRequest }, budget) {
    if (refusal && !problem && pullRequest?.touchesProject === false)
        return { verdict: UNRELATED, body: budget.fence(refusal.message, 'text') };
    if (refusal?.code !== 'behind')
        return null;
    return {
        verdict: `${problem ? '⛔' : '⚠️'} Not checked: this branch is behind ${environmentLabel(environment)}`,
        body: problemMarkdown({ __proto__: Object.prototype, ...refusal, state: undefined }, budget),
    };
}
function sectionsOf(outcome, details, budget) {
    const { command, result, problem } = outcome;
    const tenants = (0,catalog/* tenantsOf */.T6)(outcome);
    // The state of the tenants is not the concern of a pull request that changes no migration.
    const isUnrelated = details.pullRequest?.touchesProject === false && !problem && (command === 'preview' || command === 'plan');
    if (tenants && !isUnrelated) {
        const ofGroup = (group) => sectionsOf((0,catalog/* outcomeOf */.sG)(outcome, group), { __proto__: Object.prototype, ...details, tenant: group.schemas[0] }, budget);
        const planId = result && 'planId' in result && (command === 'plan' || command === 'preview') && result.planId;
        return { __proto__: Object.prototype, ...tenantsSections(tenants, problem, ofGroup, budget), facts: planId ? [`plan ${code(planId)}`] : [] };
    }
    if (result !== null) {
        const unrelatedPlan = 'planId' in result && unrelatedPlanSections(result, problem, details, budget);
        if (unrelatedPlan)
            return unrelatedPlan;
        if (command === 'plan' || command === 'preview')
            return planSections(result, problem, details, budget);
        if (command === 'rollback' && 'rehearsal' in result)
            return planSections(result, problem, details, budget);
        if (command === 'apply' || command === 'promote' || command === 'rollback')
            return deploymentSections(result, problem, details, budget);
    }
    const text = (0,text_outcome/* resultText */.D)(outcome, style/* PLAIN */.tZ);
    const [icon, ending] = problem === null ? ['✅', ''] : problem.kind === 'refused' ? ['⛔', ' was refused'] : ['❌', ' failed'];
    return {
        verdict: `${icon} ${code(`smt ${command}`)}${ending}${details.environment ? ` on ${environmentLabel(details.environment)}` : ''}`,
        body: (0,style/* paragraphs */.qN)(problem && problemMarkdown(problem, budget), text && budget.fence(text, 'text')),
    };
}
/** The verdict in one line, then the rest in as much detail as `fits` allows. */
function renderMarkdown(outcome, details, fits = () => true) {
    const { label, commit, runUrl } = details;
    return fit((budget) => {
        const { verdict, body, facts = [] } = sectionsOf(outcome, details, budget);
        const footer = ['smt', ...facts, commit && `commit ${commit.slice(0, 7)}`, runUrl && syntax_link('run', runUrl)];
        const summary = runUrl ? syntax_link('job summary', runUrl) : 'job summary';
        return (0,style/* paragraphs */.qN)(`### ${verdict}${label ? ` (${code(label)})` : ''}`, body, budget.cut && `_Shortened to fit. More is in the ${summary}, and all of it in the \`report-file\` output._`, `<sub>${footer.filter(Boolean).join(' · ')}</sub>`);
    }, fits);
}

;// CONCATENATED MODULE: ./build/js/action/marker.js
const MARKER = /^<!-- smt project=(\w+) environment=(\S*) stage=(preview|deployed|failed) -->/;
function writeMarker({ project, environment, stage }) {
    return `<!-- smt project=${project} environment=${encodeURIComponent(environment)} stage=${stage} -->`;
}
/** A marker further down is only quoted, in a reply or in SQL. */
function readMarker(body) {
    const [, project, environment = '', stage] = MARKER.exec(body) ?? [];
    try {
        return project
            ? { project, environment: decodeURIComponent(environment), stage: stage }
            : null;
    }
    catch {
        return null;
    }
}

;// CONCATENATED MODULE: ./build/js/report/markdown/rollout.js

const WORDS = {
    applied: '✅ applied',
    failed: '❌ failed',
    refused: '⛔ refused',
    'rolled-back': '↩️ rolled back',
};
function rolloutMarkdown(rollout, environments) {
    const rows = [...new Set([...environments, ...Object.keys(rollout)])].map((name) => {
        const { status, runUrl } = rollout[name] ?? {};
        return [
            name === '' ? 'the database' : code(name),
            status ? WORDS[status] : '⏳ not yet',
            runUrl ? syntax_link('run', runUrl) : '',
        ];
    });
    return table(['Environment', 'This change', ''], rows);
}

;// CONCATENATED MODULE: ./build/js/action/rollout.js

// The table comes directly after the marker and the verdict, so that no quoted SQL can come before it.
const ROLLOUT_TABLE = /^(.*\n.*\n\n)(?:<!-- smt rollout ([\w-]+) -->\r?\n(?:\|.*\r?\n)+\r?\n)?/;
function readRollout(body) {
    try {
        return JSON.parse(Buffer.from(ROLLOUT_TABLE.exec(body)?.[2] ?? '', 'base64url').toString());
    }
    catch {
        return {};
    }
}
function withRollout(body, rollout, environments) {
    const data = Buffer.from(JSON.stringify(rollout)).toString('base64url');
    return body.replace(ROLLOUT_TABLE, (_, head) => `${head}<!-- smt rollout ${data} -->\n${rolloutMarkdown(rollout, environments)}\n\n`);
}
/**
 * What a run did with the change of a pull request, whose files are `changed`; null if it did not touch it.
 * `includesAll` says that the run was meant to apply all the migrations of the checkout.
 */
function rolloutStatusOf({ command, result, problem }, changed, includesAll) {
    const stopped = problem?.kind === 'refused' ? 'refused' : 'failed';
    if (!result || !('reverted' in result))
        return command === 'rollback' ? null : stopped;
    // The result is one tenant's, and a change is applied only once all have it.
    if (problem && 'tenants' in result)
        return command === 'rollback' ? null : stopped;
    const isOwn = ({ files }) => changed === null || files.some((file) => changed.has(file));
    if (command === 'rollback')
        return changed && result.revert.slice(0, result.reverted.length).some(isOwn) ? 'rolled-back' : null;
    if (![...result.apply, ...result.revert, ...result.repeat, ...result.refresh].some(isOwn))
        return includesAll && !problem ? 'applied' : null;
    const notRun = [
        ...result.apply.slice(result.applied.length),
        ...result.revert.slice(result.reverted.length),
        ...result.repeat.slice(result.repeated.length),
        ...result.refresh,
    ];
    if (problem && notRun.some(isOwn))
        return stopped;
    // A pull request that removes a migration is applied by its revert; one that added it is rolled back.
    const rolledBack = result.revert.some((move) => move.cause === 'requested' && isOwn(move)) && !result.apply.some(isOwn);
    return rolledBack ? 'rolled-back' : 'applied';
}

;// CONCATENATED MODULE: ./build/js/action/comment.js





const COMMENT_CHARACTERS = 65_536;
const WORKFLOW_BOT = 'github-actions[bot]';
/** Anyone can write a marker, so the author must match too. */
async function ownComments(github, pull, { projectId, workspaceId }) {
    const marked = (await github.comments(pull)).flatMap((comment) => {
        const marker = readMarker(comment.body);
        return marker && [projectId, workspaceId].includes(marker.project) ? [{ __proto__: Object.prototype, ...comment, marker }] : [];
    });
    const login = marked.every(({ author }) => author === WORKFLOW_BOT) ? WORKFLOW_BOT : await github.login();
    return marked.filter(({ author }) => author === WORKFLOW_BOT || (author !== undefined && author === login));
}
function changedAnything(outcome) {
    const { result } = outcome;
    const groups = (0,catalog/* tenantsOf */.T6)(outcome)?.groups;
    if (groups)
        return groups.some((group) => changedAnything((0,catalog/* outcomeOf */.sG)(outcome, group)));
    return (result !== null &&
        'reverted' in result &&
        result.applied.length + result.reverted.length + result.repeated.length > 0);
}
/** A later run that changed nothing, or a late preview, must not overwrite the record of the deployment. */
function wouldEraseDeployment(old, { outcome }) {
    const { result } = outcome;
    const hasPlan = result !== null && 'planId' in result && !(0,wording/* isEmptyPlan */.lM)(result);
    return old.marker.stage === 'deployed' && !changedAnything(outcome) && !(hasPlan && 'rehearsal' in result);
}
/** The space that is reserved for the table of environments. */
const ROLLOUT_CHARACTERS = 8000;
/** A successful deployment is shown in the table of an existing comment, and needs no comment of its own. */
function wantsOwnComment({ outcome, details, projectInfo, stage }, others) {
    if (outcome.command === 'rollback' || details.pullRequest?.touchesProject === false)
        return false;
    return stage !== 'deployed' || others.length === 0 || !projectInfo.promotions.includes(projectInfo.environment ?? '');
}
/**
 * Creates or updates the one comment for this pull request, project and environment, and returns its URL. The
 * table of environments is kept the same in all the project's comments there.
 */
async function postComment(request) {
    const { github, pull, projectInfo, outcome, details, stage, rolloutStatus } = request;
    const { projectId: project, environment, promotions } = projectInfo;
    const all = await ownComments(github, pull, projectInfo);
    const old = all.find(({ marker }) => environment === undefined || marker.environment === (environment ?? ''));
    const name = old?.marker.environment ?? environment ?? '';
    const rollout = Object.assign({}, ...all.map(({ body }) => readRollout(body)));
    // A run that changed nothing keeps the status `applied`, and the link to the run that applied the change.
    const keepsStatus = rollout[name]?.status === 'applied' && rolloutStatus !== 'rolled-back' && !changedAnything(outcome);
    const hasRow = promotions.length > 0 || rolloutStatus === 'rolled-back' || name in rollout;
    if (rolloutStatus && hasRow && !keepsStatus)
        rollout[name] = { status: rolloutStatus, runUrl: details.runUrl };
    const complete = (body) => Object.keys(rollout).length > 0 ? withRollout(body, rollout, promotions) : body;
    const marker = writeMarker({ project, environment: name, stage });
    const fits = (text) => marker.length + text.length + ROLLOUT_CHARACTERS < COMMENT_CHARACTERS;
    const report = () => `${marker}\n${renderMarkdown(outcome, details, fits)}`;
    const rewrites = old !== undefined && outcome.command !== 'rollback' && !wouldEraseDeployment(old, request);
    for (const comment of all) {
        const body = complete(comment === old && rewrites ? report() : comment.body);
        if (body !== comment.body)
            await github.updateComment(comment.id, body);
    }
    if (!old && wantsOwnComment(request, all))
        return github.createComment(pull, complete(report()));
    return (old ?? (rolloutStatus ? all[0] : undefined))?.url;
}

// EXTERNAL MODULE: ./build/js/action/rate-limit.js
var rate_limit = __webpack_require__(49057);
;// CONCATENATED MODULE: ./build/js/action/pull-requests.js





/** A push of many commits, from a merge queue say, can hold many pull requests. Each costs a request. */
const MAX_COMMITS = 20;
/** Reads pull requests and comments on them. A failure here never changes the outcome of the run. */
class PullRequests {
    token;
    trigger;
    checkout;
    projectInfo;
    log;
    /** Set when a request has failed because of a rate limit. */
    rateLimit;
    #blobs = new Map();
    #client;
    constructor(token, trigger, checkout, projectInfo, log) {
        this.token = token;
        this.trigger = trigger;
        this.checkout = checkout;
        this.projectInfo = projectInfo;
        this.log = log;
    }
    github() {
        return (this.#client ??= Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(7678)]).then(__webpack_require__.bind(__webpack_require__, 27678)).then(({ GitHub }) => {
            if (this.token === undefined)
                throw new Error('the github-token input is empty');
            return new GitHub(this.token, this.trigger.repository);
        }));
    }
    #request(call, fallback) {
        return this.github()
            .then(call)
            .catch((error) => {
            this.rateLimit ??= (0,rate_limit/* rateLimitOf */.t)(error);
            return fallback;
        });
    }
    blobIdsOf(pull) {
        const blobs = this.#blobs.get(pull) ?? this.#request((github) => github.changedFiles(pull), null);
        this.#blobs.set(pull, blobs);
        return blobs;
    }
    /** When the files cannot be listed, the pull request counts as touching the project. */
    async changesOf(pull) {
        const { isOwn, path } = this.checkout;
        if (!isOwn)
            return { files: null, touchesProject: false };
        const blobs = await this.blobIdsOf(pull);
        if (!blobs)
            return { files: null, touchesProject: true };
        const files = [...blobs.keys()];
        // A ledger may hold paths that start at the workspace.
        const stored = files.map((file) => `${path}/${file}`).filter((file) => this.checkout.repositoryPath(file) !== file);
        return { files: new Set([...files, ...stored]), touchesProject: files.some(this.projectInfo.watches) };
    }
    /** Whether the event's commit is part of what ran. Only then may its pull requests be marked as deployed. */
    async #ranEventCommit() {
        const [{ commit, pullRequest }, { head }] = [this.trigger, this.checkout];
        if (head === undefined || commit === undefined || head === pullRequest?.head)
            return true;
        return ['ahead', 'identical'].includes(await this.compareCommits(commit, head));
    }
    /** The pull requests of this run's commits, and those that added the migrations that it applied or reverted. */
    async #affectedPullRequests(github, { result }, stage) {
        const { pullRequest, pushed } = this.trigger;
        if (pullRequest && (stage === 'preview' || pullRequest.state !== 'merged'))
            return [pullRequest.number];
        if (!this.checkout.isOwn)
            return [];
        const commit = this.checkout.head ?? this.trigger.commit;
        const ranEvent = await this.#ranEventCommit();
        const merged = ranEvent && pullRequest ? [pullRequest.number] : [];
        const ran = [commit, ...(ranEvent ? [this.trigger.commit, ...pushed.slice(-MAX_COMMITS)] : [])];
        const commits = new Set(merged.length > 0 ? [] : ran.filter((sha) => sha !== undefined));
        const moves = result && 'reverted' in result ? [...result.revert, ...result.apply] : [];
        // The first deployment of a long history must not comment on all the old pull requests.
        for (const { files } of moves.length <= MAX_COMMITS ? moves : []) {
            const file = this.checkout.repositoryPath(files[0] ?? '');
            const last = commit && (await github.lastCommitOf(file, commit).catch(() => undefined));
            if (last)
                commits.add(last);
        }
        const pulls = new Set(merged);
        for (const sha of commits)
            for (const pull of await github.mergedPullRequests(sha))
                pulls.add(pull);
        return [...pulls];
    }
    /** Comments on the pull requests that this run affects, and returns the first comment's URL. */
    async postComments(outcome, details, stage, includesAll) {
        let first;
        try {
            const github = await this.github();
            for (const pull of await this.#affectedPullRequests(github, outcome, stage)) {
                const pullRequest = await this.changesOf(pull);
                const rolloutStatus = stage === 'preview' ? null : rolloutStatusOf(outcome, pullRequest.files, includesAll);
                if (stage !== 'preview' && rolloutStatus === null && !includesAll)
                    continue;
                const request = {
                    github,
                    pull,
                    projectInfo: this.projectInfo,
                    outcome,
                    details: { __proto__: Object.prototype, ...details, pullRequest },
                    rolloutStatus,
                };
                const url = await postComment({ __proto__: Object.prototype, ...request, stage });
                first ??= url;
            }
        }
        catch (error) {
            this.#warn(error);
        }
        return first;
    }
    /** Whether `head` is ahead of or behind `base`. GitHub is asked too, because a checkout is usually shallow. */
    async compareCommits(base, head) {
        const local = base === head ? 'identical' : await (0,git/* ancestryByGit */.V7)(this.checkout.folder, base, head);
        return local === 'unknown' ? this.#request((github) => github.compare(base, head), local) : local;
    }
    #advice(error) {
        const limit = (0,rate_limit/* rateLimitOf */.t)(error);
        const status = error instanceof Error && 'status' in error ? error.status : undefined;
        if (limit)
            return `${limit.cause}. ${limit.advice}`;
        if (this.token === undefined)
            return 'Leave `github-token` at its default, or set `comment: false`.';
        if (status === 401)
            return 'Check that `github-token` is valid and has not expired.';
        if (status !== 403 && status !== 404)
            return 'Run the job again to get the comment.';
        if (/is locked/.test((0,errors/* messageOf */.bD)(error)))
            return "Unlock the pull request's conversation to get the comment.";
        if (this.trigger.fromFork)
            return "A fork's token is read-only.";
        return 'Give the job `pull-requests: write`, or set `comment: false`.';
    }
    #warn(error) {
        const advice = this.#advice(error);
        const reason = (0,errors/* messageOf */.bD)(error).slice(0, 200);
        this.log.annotate('warning', `Could not comment on the pull request (${reason}). The report is in the job summary. ${advice}`);
    }
}

;// CONCATENATED MODULE: ./build/js/action/decision.js


/** A push to another branch than the default one. */
function isBranchPush({ event, ref, defaultBranch }) {
    return event === 'push' && ref.startsWith('refs/heads/') && ref !== `refs/heads/${defaultBranch}`;
}
function decideByEvent({ event, action, pullRequest, defaultBranch, ref, deleted }) {
    if (event === 'pull_request' && pullRequest) {
        const { state, base } = pullRequest;
        if (state === 'open')
            return { command: 'preview' };
        if (state === 'abandoned')
            return { skip: 'The pull request was closed without a merge, so there is nothing to do.' };
        if (action !== 'closed')
            return { skip: 'The pull request was merged earlier, so there is nothing to do.' };
        // One pull request stacked on another is merged into a feature branch, which must not reach the database.
        if (base === undefined || defaultBranch === undefined || base === defaultBranch)
            return { command: 'apply' };
        return {
            skip: `The merge was into ${base}, not the default branch. To deploy from there, set \`command: apply\`.`,
        };
    }
    if (event === 'push' && deleted)
        return { skip: 'The push deleted a branch, so there is nothing to do.' };
    if (event === 'push')
        return { command: ref === `refs/heads/${defaultBranch}` ? 'apply' : 'preview' };
    if (event === 'merge_group')
        return { command: 'preview' };
    throw (0,errors/* usageError */.Wp)('no-command', `smt does not guess what to do on a ${event || 'nameless'} event.`, 'Set the `command` input, for example to apply, rollback or status.');
}
/** This runs before the config is read, because a config can name modules to run. */
function refuseFork({ event, fromFork, pullRequest }) {
    if (!fromFork || pullRequest?.state === 'merged' || !['pull_request_target', 'workflow_run'].includes(event))
        return;
    const message = `This ${event} run comes from a fork, whose code would run with this repository's secrets.`;
    throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('fork', message, 'Preview forks on the `pull_request` event, which has no secrets.'));
}
function decide({ command }, trigger) {
    refuseFork(trigger);
    return command === 'auto' ? decideByEvent(trigger) : { command };
}
function changesTarget(command, { options }) {
    const spec = catalog/* COMMANDS */.Lo[command];
    return spec.writes === true && !options.dryRun;
}
function refuseUnmerged(command) {
    return (0,errors/* refusal */.x5)('unmerged', `\`${command}\` would change the database for a pull request that is not merged.`, [
        'Use `command: preview` here, and deploy after the merge.',
        'If this database exists only for the pull request, set `allow-unmerged: true` for its environment in smt.yml.',
    ]);
}

// EXTERNAL MODULE: ./build/js/project/option-types.js
var option_types = __webpack_require__(13499);
// EXTERNAL MODULE: ./build/js/project/options.js + 1 modules
var options = __webpack_require__(97593);
// EXTERNAL MODULE: ./build/js/project/settings.js
var settings = __webpack_require__(15251);
;// CONCATENATED MODULE: ./build/js/action/inputs.js








/** Commands that write files into the checkout make no sense in a job. */
const LOCAL_ONLY = ['new', 'init', 'write-down', 'squash'];
/** The flags that are inputs too, each with its name as an input. */
const FLAG_INPUTS = options/* FLAGS */.Wg.flatMap(({ input, ...flag }) => input === null ? [] : { __proto__: Object.prototype, ...flag, input: input ?? flag.name });
function input(name) {
    return (0,core/* getInput */.V4)(name) || undefined;
}
/** The inputs that may contain a password. They are masked before anything is logged. */
function sensitiveInputs() {
    const urls = FLAG_INPUTS.filter(({ type }) => type === 'url')
        .map((flag) => input(flag.input))
        .filter((url) => url && /:[^/].*@|password/i.test(url));
    return [...urls, input('database-password'), input('github-token')].filter((value) => value !== undefined);
}
function readCommand() {
    const given = input('command')?.toLowerCase() ?? options/* OPTIONS */.lw.command.default;
    if (given === 'auto')
        return given;
    if (given === 'migrate-to' && input('to') !== undefined)
        return 'apply';
    const specs = Object.entries(catalog/* COMMANDS */.Lo).filter(([name]) => !LOCAL_ONLY.includes(name));
    const found = specs.find(([name, { aliases }]) => name === given || aliases?.includes(given));
    if (found)
        return found[0];
    const names = specs.map(([name]) => name);
    throw (0,errors/* usageError */.Wp)('bad-option', `Unknown command ${given}.`, `${(0,core_wording/* didYouMean */.au)(given, names)}Use auto, ${names.join(', ')}.`);
}
function readInputs() {
    const flags = FLAG_INPUTS.flatMap((flag) => {
        const text = input(flag.input);
        return text === undefined ? [] : [[(0,settings/* camelCase */.x)(flag.name), (0,option_types/* parseValue */.$)(flag, text, `The input ${flag.input}`)]];
    });
    const workspace = (0,external_node_path_.resolve)(process.env['GITHUB_WORKSPACE'] ?? '.');
    const cwd = (0,external_node_path_.resolve)(workspace, input('working-directory') ?? '.');
    return {
        command: readCommand(),
        options: { __proto__: Object.prototype, ...Object.fromEntries(flags), password: input('database-password'), cwd, workspace },
        token: input('github-token'),
        comment: (0,option_types/* parseValue */.$)(options/* OPTIONS */.lw.comment, input('comment') ?? `${options/* OPTIONS */.lw.comment.default}`, 'The input comment') === true,
        commentKey: input('comment-key'),
    };
}

;// CONCATENATED MODULE: ./build/js/action/log.js


const ANNOTATE = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
/** The runner shows no more than this of each level. */
const MAX_ANNOTATIONS = 10;
/**
 * The job's log. The runner executes workflow commands anywhere in it, so all text is written while commands are stopped,
 * and they are resumed only for smt's own. Everything uses stdout, which keeps the two in order.
 */
class Log {
    #stopToken = null;
    #masks = new Set();
    #annotations = { error: 0, warning: 0, notice: 0 };
    /** Returns the path by which GitHub knows a file. */
    repositoryPath = (file) => file;
    text(text) {
        if (!text)
            return;
        if (this.#stopToken === null) {
            this.#stopToken = (0,external_node_crypto_.randomUUID)();
            core/* info */.pq(`::stop-commands::${this.#stopToken}`);
        }
        core/* info */.pq(text);
    }
    resumeCommands() {
        if (this.#stopToken !== null)
            core/* info */.pq(`::${this.#stopToken}::`);
        this.#stopToken = null;
    }
    mask(secret) {
        this.resumeCommands();
        core/* setSecret */.Pq(secret);
        this.#masks.add(secret);
    }
    /** It knows only smt's own masks, not the workflow's other secrets. */
    isMasked(text) {
        return [...this.#masks].some((secret) => secret !== '' && text.includes(secret));
    }
    annotate(level, message, location) {
        if (++this.#annotations[level] > MAX_ANNOTATIONS)
            return this.text(`${level}: ${message}`);
        this.resumeCommands();
        const { file, line, column } = location ?? {};
        ANNOTATE[level](message, {
            title: 'smt',
            file: file && this.repositoryPath(file),
            startLine: line,
            startColumn: column,
        });
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/report/json.js
var json = __webpack_require__(74291);
;// CONCATENATED MODULE: ./build/js/action/outputs.js






const SUMMARY_BYTES = 1024 * 1024 - 1024;
/** All of a job's outputs share 1 MB, counted in UTF-16. */
const LIST_CHARACTERS = 100_000;
/** A list that is too long keeps its newest names; the count and the result file are always complete. */
function nameList(moves) {
    let names = moves.map(({ name }) => name);
    while (JSON.stringify(names).length > LIST_CHARACTERS)
        names = names.slice(Math.ceil(names.length / 10));
    return JSON.stringify(names);
}
function setResultOutputs(outcome) {
    const result = outcome?.result ?? {};
    const { applied, reverted } = outcome?.result && 'reverted' in outcome.result ? outcome.result : { applied: [], reverted: [] };
    const toApply = outcome?.result && outcome.command !== 'rollback' && 'apply' in outcome.result
        ? outcome.result.apply.length - applied.length
        : undefined;
    const outputs = {
        command: outcome?.command ?? 'none',
        applied: nameList(applied),
        'applied-count': applied.length,
        reverted: nameList(reverted),
        'reverted-count': reverted.length,
        'pending-count': outcome?.result && 'pending' in outcome.result ? outcome.result.pending.length : toApply,
        'plan-id': 'planId' in result ? result.planId : '',
        release: 'release' in result ? result.release : '',
    };
    for (const [name, value] of Object.entries(outputs))
        (0,core/* setOutput */.uH)(name, value ?? '');
}
/** The whole report goes to a file, and as much as fits to the job summary. */
function writeReports(outcome, details) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env['RUNNER_TEMP'] ?? (0,external_node_os_.tmpdir)(), 'smt-'));
    const files = {
        'report-file': ['report.md', renderMarkdown(outcome, details)],
        'result-file': ['result.json', (0,json/* renderJson */.h)(outcome)],
    };
    for (const [output, [name, text]] of Object.entries(files)) {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, name), `${text}\n`);
        (0,core/* setOutput */.uH)(output, (0,external_node_path_.join)(folder, name));
    }
    const summary = process.env['GITHUB_STEP_SUMMARY'];
    const fits = (text) => Buffer.byteLength(text) <= SUMMARY_BYTES;
    if (summary)
        (0,external_node_fs_.appendFileSync)(summary, `${renderMarkdown(outcome, details, fits)}\n`);
}

;// CONCATENATED MODULE: ./build/js/action/project-info.js




function within(path, folder) {
    return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}
async function readProjectInfo(inputs, { root }) {
    const { options } = inputs;
    const { cwd, workspace, schema, shard } = options;
    // The jobs of a matrix must not overwrite each other's comments.
    const commentKey = [inputs.commentKey, schema, shard && `shard ${shard}`].filter(Boolean).join(', ') || undefined;
    const from = (start, path) => (0,external_node_path_.relative)(start, path).replaceAll(external_node_path_.sep, '/') || '.';
    const shown = (path) => from(root, path);
    const pathsIn = (folder) => [
        { given: options.config, usual: 'smt.yml' },
        { given: options.dir?.toString(), usual: 'migrations' },
    ].map(({ given, usual }) => (0,external_node_path_.resolve)(given ? cwd : folder, given ?? usual));
    const idOf = (paths) => (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([paths, commentKey]))
        .digest('hex')
        .slice(0, 16);
    // The working directory is above the repository where the inputs themselves name the checkout's `path`.
    const folder = isWithinFolder(cwd, root) ? cwd : root;
    const named = pathsIn(folder).map(shown);
    // The command reports a broken config; this only needs enough to post the comment.
    const project = await project_project/* Project */.M.open({ __proto__: Object.prototype, ...options, root }).catch(() => null);
    const watched = project ? [...project.watchedPaths(), ...named.slice(0, 1)] : [...named, shown(folder)];
    return {
        projectId: idOf(named),
        workspaceId: idOf(pathsIn(cwd).map((path) => from(workspace, path))),
        label: commentKey ?? (options.config ? named[0] : folder === root ? undefined : shown(folder)),
        environment: project ? project.environment : options.env,
        promotions: project
            ?.environmentsInOrder()
            .filter((name) => [...project.config.environments].some(([other, { promotesFrom }]) => promotesFrom !== undefined && (other === name || promotesFrom === name))) ?? [],
        allowUnmerged: project?.settings.allowUnmerged ?? false,
        // A changed path above a watched one is a submodule or a link.
        watches: (path) => watched.some((own) => within(path, own) || within(own, path)),
    };
}

;// CONCATENATED MODULE: ./build/js/action/trigger.js

function pullRequestOf({ pull_request: pull, action }) {
    if (!pull)
        return null;
    const state = pull.merged ? 'merged' : action === 'closed' || pull.state === 'closed' ? 'abandoned' : 'open';
    return { number: pull.number, state, base: pull.base?.ref, baseCommit: pull.base?.sha, head: pull.head?.sha };
}
function unmergedCodeOf(event, payload) {
    const { pull_request: pull, merge_group: group, workflow_run: earlierRun, issue } = payload;
    if (pull)
        return pull.merged ? null : { head: pull.head?.sha, isDefaultCheckout: event !== 'pull_request_target' };
    if (event === 'merge_group')
        return { head: group?.head_sha, isDefaultCheckout: true };
    const isUnmerged = issue?.pull_request !== undefined || /^(pull_request|merge_group)/.test(earlierRun?.event ?? '');
    return isUnmerged ? { head: earlierRun?.head_sha, isDefaultCheckout: false } : null;
}
function readTrigger(env) {
    const path = env['GITHUB_EVENT_PATH'];
    const payload = (path && (0,external_node_fs_.existsSync)(path) ? JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')) : {});
    const event = env['GITHUB_EVENT_NAME'] ?? '';
    const repository = env['GITHUB_REPOSITORY'] ?? payload.repository?.full_name ?? '';
    const pullRequest = pullRequestOf(payload);
    const { pull_request: pull, workflow_run: earlierRun } = payload;
    // A fork that was deleted has no repository.
    const origin = pull ? pull.head?.repo : earlierRun?.head_repository;
    const server = env['GITHUB_SERVER_URL'] || 'https://github.com';
    return {
        event,
        action: payload.action,
        repository,
        defaultBranch: payload.repository?.default_branch,
        ref: env['GITHUB_REF'] ?? '',
        sha: env['GITHUB_SHA'],
        commit: (pull?.merged && pull.merge_commit_sha) || earlierRun?.head_sha || env['GITHUB_SHA'],
        pushed: (payload.commits ?? []).map(({ id }) => id).filter((id) => id !== env['GITHUB_SHA']),
        deleted: payload.deleted === true,
        pullRequest,
        unmerged: unmergedCodeOf(event, payload),
        origin: origin?.full_name,
        server,
        fromFork: (pull ?? earlierRun) !== undefined && origin?.full_name?.toLowerCase() !== repository.toLowerCase(),
        actor: env['GITHUB_TRIGGERING_ACTOR'] ?? env['GITHUB_ACTOR'],
        runUrl: env['GITHUB_RUN_ID'] && `${server}/${repository}/actions/runs/${env['GITHUB_RUN_ID']}`,
    };
}

;// CONCATENATED MODULE: ./build/js/action/unaffected.js
/**
 * A pull request that changes no migration is not failed for the state of the target. This returns its outcome
 * without that problem, and warns of it instead.
 */
async function passIfUnaffected(outcome, { trigger, pullRequests, log }) {
    const { result, problem } = outcome;
    if (trigger.pullRequest?.state !== 'open' || !result || !('planId' in result) || !problem)
        return outcome;
    if (outcome.command === 'rollback' || ('dryRun' in result && !result.dryRun))
        return outcome;
    const { files, touchesProject } = await pullRequests.changesOf(trigger.pullRequest.number);
    const moves = [...result.revert, ...result.apply, ...result.repeat, ...result.refresh];
    if (!files || moves.some((move) => move.files.some((file) => files.has(file))))
        return outcome;
    // An edit may come from a file that a migration links to.
    if (result.revert.some(({ edits }) => edits.length > 0) && [...files].some((file) => /\.p?sql$/i.test(file)))
        return outcome;
    // With nothing to apply, what failed is an older down or repeatable script than the target has.
    const aboutTarget = problem.kind === 'refused' || problem.code === 'drift' || result.apply.length === 0;
    if (problem.code !== 'behind' && (touchesProject || !aboutTarget))
        return outcome;
    log.annotate('warning', `${problem.message} This pull request changes no migration, so the check passes.`);
    // The advice of any other refusal, such as to set `allow-rollback`, does not apply to this pull request.
    const refusal = problem.code === 'behind' ? result.refusal : result.refusal && { __proto__: Object.prototype, ...result.refusal, next: [] };
    return { __proto__: Object.prototype, ...outcome, result: { __proto__: Object.prototype, ...result, refusal }, problem: null };
}

;// CONCATENATED MODULE: ./build/js/action/checkout-guard.js

/** The commands whose success suggests that the checkout's migrations are correct. */
const CHECKING_COMMANDS = ['preview', 'plan', 'verify', 'apply', 'promote'];
/** Whether the pull request's changes to the project, and to SQL that it may include, are here; undefined if not known. */
async function hasChangedFiles({ trigger, checkout, projectInfo, pullRequests }) {
    const changed = trigger.pullRequest && (await pullRequests.blobIdsOf(trigger.pullRequest.number));
    const own = changed && [...changed].filter(([file]) => projectInfo.watches(file) || /\.p?sql$/i.test(file));
    if (!own || own.some(([, blob]) => blob === undefined))
        return undefined;
    return own.every(([file, blob]) => checkout.blobId(file) === blob);
}
async function containsPullRequest(job) {
    const { trigger, checkout, pullRequests } = job;
    const { unmerged, pullRequest } = trigger;
    if (!unmerged || !checkout.isOwn)
        return true;
    const commit = checkout.head ?? trigger.sha;
    if (unmerged.isDefaultCheckout && commit === trigger.sha)
        return true;
    // A comment's event names no commit of its pull request.
    if (unmerged.head === undefined)
        return checkout.head !== trigger.sha;
    // Without git, and without a list of files to compare, there is no way to know what was checked out.
    if (checkout.head === undefined && !pullRequest)
        return true;
    const ancestry = commit === undefined ? 'unknown' : await pullRequests.compareCommits(unmerged.head, commit);
    if (ancestry === 'ahead' || ancestry === 'identical')
        return true;
    const chosen = ancestry === 'unknown' && commit !== trigger.sha && commit !== pullRequest?.baseCommit;
    return (await hasChangedFiles(job)) ?? (chosen && unmerged.isDefaultCheckout);
}
/** Some events check out the default branch, and its result would be mistaken for the pull request's. */
async function refuseWrongCheckout(command, job) {
    if (!CHECKING_COMMANDS.includes(command) || (await containsPullRequest(job)))
        return null;
    const { event, unmerged } = job.trigger;
    const at = job.checkout.head ? ` (${job.checkout.head.slice(0, 7)})` : '';
    const ref = {
        pull_request_target: 'refs/pull/${{ github.event.pull_request.number }}/merge',
        issue_comment: 'refs/pull/${{ github.event.issue.number }}/merge',
    }[event];
    const next = unmerged?.isDefaultCheckout
        ? 'Remove `ref` from the checkout step.'
        : `Run this on the \`pull_request\` event. Or, if the pull request is trusted, give the checkout step \`ref: ${ref ?? '${{ github.event.workflow_run.head_sha }}'}\`.`;
    const message = `The checkout${at} does not contain the pull request, so its migrations were not checked.`;
    return (0,errors/* refusal */.x5)('not-checked-out', message, next);
}

;// CONCATENATED MODULE: ./build/js/action/unused-inputs.js




const NOTHING_CHANGED = { state: 'Nothing was changed.' };
function limitsRun({ limits }, value) {
    return limits === true || limits === value;
}
/** The runner only warns of an input that action.yml lacks, such as `dry_run`, and passes it on all the same. */
function refuseMisspelled(variables, isGiven) {
    const letters = (name) => name.toLowerCase().replace(/[-_]/g, '');
    for (const [variable, text = ''] of Object.entries(variables)) {
        const written = /^INPUT_(.+)/.exec(variable)?.[1]?.toLowerCase();
        const value = text.trim().toLowerCase();
        if (written === undefined || value === '' || value === 'false')
            continue;
        const meant = FLAG_INPUTS.find(({ input }) => letters(input) === letters(written));
        if (!meant || isGiven(meant.name) || !limitsRun(meant, value))
            continue;
        const next = `Write it as \`${meant.input}\`.`;
        throw (0,errors/* usageError */.Wp)('bad-option', `There is no input \`${written}\`.`, next, NOTHING_CHANGED);
    }
}
/** Throws for an unused input that was meant to limit a change. Returns a warning for any other unused input. */
function checkUnusedInputs({ command, options }, variables) {
    // One step with `auto` holds the inputs of both its commands.
    const commands = command === 'auto' ? ['preview', 'apply'] : [command];
    const specs = commands.map((name) => catalog/* COMMANDS */.Lo[name]);
    const writes = specs.some((spec) => spec.writes);
    const valueOf = (name) => options[(0,settings/* camelCase */.x)(name)];
    // A `workflow_dispatch` form passes false for a checkbox that is not checked.
    const isGiven = (name) => valueOf(name) !== undefined && valueOf(name) !== false;
    if (writes)
        refuseMisspelled(variables, isGiven);
    const unused = FLAG_INPUTS.filter((flag) => isGiven(flag.name) && !commands.some((each) => flag.commands.includes(each)));
    return unused.map((flag) => {
        const accepting = Object.keys(catalog/* COMMANDS */.Lo).filter((each) => flag.commands.includes(each));
        const lacks = `\`command: ${command}\` does not take the input \`${flag.input}\``;
        const next = `Remove it, or use a command that takes it: ${accepting.join(', ')}.`;
        if (!writes || !limitsRun(flag, String(valueOf(flag.name))))
            return `${lacks}. ${next}`;
        throw (0,errors/* usageError */.Wp)('bad-option', `${lacks}, and would run without that limit.`, next, NOTHING_CHANGED);
    });
}

;// CONCATENATED MODULE: ./build/js/action/run.js


















async function runGuarded(command, job) {
    const { inputs, trigger, checkout, projectInfo, pullRequests, log, signal } = job;
    const forbidden = changesTarget(command, inputs) && trigger.unmerged && !projectInfo.allowUnmerged;
    const problem = forbidden ? refuseUnmerged(command) : await refuseWrongCheckout(command, job);
    if (problem)
        return { command, result: null, problem };
    const onEvent = (event) => event.type === 'warning'
        ? log.annotate('warning', `${event.tenant === undefined ? '' : `${event.tenant}: `}${event.message}`)
        : log.text((0,text_outcome/* eventText */.c)(event, style/* PLAIN */.tZ));
    const { actor: by, runUrl, pullRequest } = trigger;
    const changedFiles = async () => pullRequest && (await pullRequests.changesOf(pullRequest.number)).files;
    return (0,catalog/* runCommand */.d1)(command, {
        hold: true,
        ...inputs.options,
        root: checkout.root,
        unmerged: trigger.unmerged !== null || (command === 'preview' && isBranchPush(trigger)),
        // The commit of an open pull request is not deployed, so its age does not matter.
        requireAncestry: !trigger.unmerged || projectInfo.allowUnmerged,
        compareCommits: (base, head) => pullRequests.compareCommits(base, head),
        by,
        commit: checkout.head ?? trigger.commit,
        runUrl,
        signal,
        changedFiles,
        onEvent,
        onSecret: (secret) => log.mask(secret),
    });
}
/** The stage that the pull request's comment records, or null if the outcome gets no comment. */
function stageOf({ command, problem }, { inputs, trigger }) {
    if (!inputs.comment)
        return null;
    if (['apply', 'promote', 'rollback'].includes(command) && changesTarget(command, inputs))
        return problem ? 'failed' : 'deployed';
    return (command === 'preview' || command === 'plan') && trigger.pullRequest?.state === 'open' ? 'preview' : null;
}
async function publishOutcome(outcome, job) {
    const { trigger, projectInfo, pullRequests, log } = job;
    const { pullRequest, runUrl } = trigger;
    const open = pullRequest?.state === 'open' ? pullRequest : undefined;
    const details = {
        environment: projectInfo.environment,
        label: projectInfo.label,
        commit: open?.head ?? job.checkout.head ?? trigger.commit,
        runUrl,
    };
    reportOutcome(log, outcome);
    warnOfMaskedOutputs(outcome, job);
    log.resumeCommands();
    setResultOutputs(outcome);
    writeReports(outcome, { __proto__: Object.prototype, ...details, pullRequest: open && (await pullRequests.changesOf(open.number)) });
    const stage = stageOf(outcome, job);
    const includesAll = outcome.command === 'apply' && job.inputs.options.to === undefined;
    (0,core/* setOutput */.uH)('comment-url', (stage && (await pullRequests.postComments(outcome, details, stage, includesAll))) ?? '');
}
/** Runs the step, and returns the exit code. */
async function runAction(signal) {
    const log = new Log();
    try {
        for (const secret of sensitiveInputs())
            log.mask(secret);
        const inputs = readInputs();
        const trigger = readTrigger(process.env);
        const decision = decide(inputs, trigger);
        if ('skip' in decision) {
            setResultOutputs(null);
            log.annotate('notice', decision.skip);
            return 0;
        }
        for (const warning of checkUnusedInputs(inputs, process.env))
            log.annotate('warning', warning);
        const checkout = await Checkout.find(inputs, trigger);
        log.repositoryPath = (file) => checkout.repositoryPath(file);
        const projectInfo = await readProjectInfo(inputs, checkout);
        const pullRequests = new PullRequests(inputs.token, trigger, checkout, projectInfo, log);
        const job = { inputs, trigger, checkout, projectInfo, pullRequests, log, signal };
        const outcome = await passIfUnaffected(await runGuarded(decision.command, job), job);
        outcome.problem &&= withGitHubHint(outcome.problem, job);
        await publishOutcome(outcome, job).catch((error) => log.annotate('warning', `The report could not be written: ${(0,errors/* messageOf */.bD)(error)}`));
        return outcome.problem ? (0,errors/* exitCodeOf */.FO)(outcome.problem) : 0;
    }
    catch (error) {
        const problem = (0,errors/* problemOf */.Zw)(error);
        reportProblem(log, problem);
        return (0,errors/* exitCodeOf */.FO)(problem);
    }
    finally {
        log.resumeCommands();
    }
}


/***/ })

};
;