"use strict";
exports.id = 6132;
exports.ids = [6132];
exports.modules = {

/***/ 56358:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tn: () => (/* binding */ nameOfVersion),
/* harmony export */   il: () => (/* binding */ isChangeName),
/* harmony export */   m3: () => (/* binding */ readPlan)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);

const ENTRY = /^(?:(?<isTag>@)|[+-][ \t]*)?(?<name>[^\s:@\\[]+)[ \t]*(?:\[(?<needs>[^\]]*)\][ \t]*)?(?<=[ \t\]])\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ[^<]+<[^>]+>$/;
const PUNCTUATION = /^[!-/:-@[-^`{-~]|[!-/:-@[-^`{-~]$|[~/=%^]\d+$/;
const DEPENDENCY = /^(?<conflict>!)?(?:(?<project>[^:@]+):)?(?<change>[^:@]*)(?:@(?<tag>[^:@]+))?$/;
const LONGEST_LINE = 10_000;
const FIX = 'Fix the line. `sqitch plan` checks the file too.';
/**
 * Sqitch renames the files of the older version when a change is reworked, but an applied migration should keep its
 * name. So the later versions are numbered. No change's own name can end like this.
 */
function nameOfVersion(change, version) {
    return version === 1 ? change : `${change}~${version}`;
}
function isChangeName(name) {
    return !PUNCTUATION.test(name) && !/^(HEAD$|ROOT$|[\da-f]{40})/.test(name) && !name.split('/').includes('..');
}
class PlanReader {
    file;
    report;
    project;
    changes = [];
    foreign = new Set();
    /** Each with the number of changes above it. */
    #tags = [];
    #tagPlaces = new Map();
    /** Where each change's versions are in `changes`, and how many tags are above each. */
    #versions = new Map();
    #offset = 0;
    constructor(file, report) {
        this.file = file;
        this.report = report;
    }
    #fail(message, next = FIX) {
        this.report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(this.file, this.#offset, message, next));
    }
    read(written, offset) {
        this.#offset = offset;
        const line = (written.split('#', 1)[0] ?? '').replace(/\p{Zs}/gu, ' ').trim();
        if (line === '')
            return;
        if (line.length > LONGEST_LINE)
            return this.#skip(line, `This line has more than ${LONGEST_LINE} characters.`);
        if (line.startsWith('%') && this.changes.length === 0) {
            this.project = /^%[ \t]*project[ \t]*=[ \t]*(.+)/.exec(line)?.[1] ?? this.project;
            return;
        }
        const { isTag, name, needs = '' } = ENTRY.exec(line.normalize())?.groups ?? {};
        if (name === undefined)
            return this.#skip(line, 'This line of the plan is no change and no tag.', 'Write it as `name [requires] 2024-01-31T12:00:00Z Your Name <you@example.com>`.');
        if (!isChangeName(name))
            return this.#skip(line, `Sqitch does not allow the name ${name}.`);
        if (isTag)
            return this.#addTag(name);
        for (const dependency of needs.split(/[ \t]+/).filter(Boolean))
            this.#checkDependency(name, dependency);
        this.#addChange(name);
    }
    /** Keeps the name that the line seems to have, so that its scripts and what requires it are no further problems. */
    #skip(line, message, next) {
        this.#fail(message, next);
        const [, isTag, name] = /^(?:(@)|[+-][ \t]*)?([^\s:@\\[]+)/.exec(line.normalize()) ?? [];
        if (name === undefined || (isTag ? this.#tagPlaces : this.#versions).has(name))
            return;
        if (isTag)
            this.#addTag(name);
        else
            this.#addChange(name, true);
    }
    #addTag(name) {
        if (this.changes.length === 0)
            this.#fail(`The tag @${name} has no change above it.`);
        if (this.#tagPlaces.has(name))
            return this.#fail(`The plan has the tag @${name} twice.`);
        this.#tagPlaces.set(name, this.changes.length);
        this.#tags.push({ name, after: this.changes.length });
    }
    #addChange(change, isBroken = false) {
        const versions = this.#versions.get(change) ?? [];
        const previous = versions.at(-1);
        if (previous) {
            const between = this.#tags.slice(previous.tagsAbove).sort((a, b) => b.after - a.after);
            if (between.length === 0)
                return this.#fail(`The plan has ${change} twice, with no tag between.`, 'Remove one, or add a tag as `sqitch rework` needs.');
            this.changes[previous.index].reworkTags = between.map(({ name }) => name);
        }
        versions.push({ index: this.changes.length, tagsAbove: this.#tags.length });
        this.#versions.set(change, versions);
        this.changes.push({
            change,
            name: nameOfVersion(change, versions.length),
            reworkTags: [],
            offset: this.#offset,
            isBroken,
        });
    }
    /** Sqitch never reorders a plan: it refuses one whose order does not fit. */
    #checkDependency(name, dependency) {
        const parts = DEPENDENCY.exec(dependency)?.groups;
        if (!parts)
            return this.#fail(`${dependency} is not a dependency.`);
        const { conflict, project = this.project, change = '', tag } = parts;
        if (project !== this.project && !conflict)
            this.foreign.add(dependency);
        if (project !== this.project || /^[\da-f]{40}$/.test(change))
            return;
        const first = change === '' ? 0 : this.#versions.get(change)?.[0]?.index;
        const isRelative = tag === undefined || /^(HEAD|ROOT)$/.test(tag);
        const isAbove = first !== undefined && (isRelative || first < (this.#tagPlaces.get(tag) ?? 0));
        if (conflict && isAbove)
            this.#fail(`${name} conflicts with ${dependency.slice(1)}, which runs before it.`);
        if (!conflict && !isAbove)
            this.#fail(`${name} requires ${dependency}, which the plan does not have above it.`, 'Move it below what it requires, or fix the name.');
    }
}
function readPlan(file, report) {
    const reader = new PlanReader(file, report);
    for (const { 0: line, index } of file.text.matchAll(/[^\n]+/g))
        reader.read(line, index);
    const { project, changes, foreign } = reader;
    if (project === undefined)
        report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(file, 0, 'The plan does not name its project.', 'Add `%project=NAME` at its top.'));
    return { project: project ?? '', changes, foreign: [...foreign] };
}


/***/ }),

/***/ 26132:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sqitch: () => (/* binding */ sqitch)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39429);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84349);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77852);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43906);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54492);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85417);
/* harmony import */ var _sqitch_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61991);
/* harmony import */ var _sqitch_plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56358);









const KINDS = ['deploy', 'revert', 'verify'];
function planFile(files, { plan }) {
    return { file: files.label(plan), line: 1, text: files.text(plan, _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.index) };
}
/** The scripts in Sqitch's folders, except the ignored ones. Each can be taken once. */
class ScriptFolders {
    config;
    #paths = new Map();
    #taken = new Set();
    constructor(reader, config) {
        this.config = config;
        const ending = `.${config.extension}`;
        const folders = new Set(KINDS.flatMap((kind) => [config.scripts(kind, false), config.scripts(kind, true)]));
        for (const folder of folders) {
            if (reader.files.kind(folder) !== 'folder' || reader.isIgnored(folder))
                continue;
            for (const { name, path } of (0,_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .filesUnder */ .mz)(reader, reader.list(folder))) {
                if (name.toLowerCase().endsWith(ending.toLowerCase()))
                    this.#paths.set(path.slice(0, -ending.length).normalize() + ending, path);
            }
        }
    }
    has(path) {
        return this.#paths.has(path.normalize());
    }
    take(path) {
        const found = this.#paths.get(path.normalize());
        if (found !== undefined)
            this.#taken.add(found);
        return found;
    }
    left() {
        return [...this.#paths.values()].filter((path) => !this.#taken.has(path));
    }
    /** A reworked change's files have the first of its tags for which there is a deploy script. */
    pathsOf({ change, reworkTags }) {
        const { config } = this;
        const path = (kind, tag) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(config.scripts(kind, tag !== undefined), `${change}${tag === undefined ? '' : `@${tag}`}.${config.extension}`);
        const tag = reworkTags.find((each) => this.has(path('deploy', each))) ?? reworkTags[0];
        return { deploy: path('deploy', tag), revert: path('revert', tag), verify: path('verify', tag) };
    }
}
/** smt's placeholders take the place of `--set`, and so come before sqitch.conf. */
function clientRules({ variables }, config) {
    const kinds = { up: 'deploy', down: 'revert', test: 'verify' };
    return {
        folder: config.folder,
        variablesFor: (kind) => ({
            valueOf: (name) => (variables.configured.includes(name) ? undefined : config.variable(name, kinds[kind])),
            isPlaceholder: (name) => variables.configured.includes(name),
            placeholder: (name, quote) => variables.use(name, quote),
            refuseSize: _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseSize */ .a,
        }),
    };
}
function read(reader, _, folder) {
    const { files, warn } = reader;
    const config = (0,_sqitch_config_js__WEBPACK_IMPORTED_MODULE_6__/* .findConfig */ .u0)(files, folder, reader.report);
    if (files.kind(config.plan) !== 'file') {
        const next = 'Point `migrations` at the folder of the plan, or check `top_dir` and `plan_file` in sqitch.conf.';
        throw (0,_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .layoutError */ .TG)(files, config.plan, 'does not exist, and Sqitch needs it.', next);
    }
    const file = planFile(files, config);
    const { project, changes, foreign } = (0,_sqitch_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .readPlan */ .m3)(file, reader.report);
    if (!config.isSupported)
        warn(`sqitch.conf says that these changes are for ${config.engine}, which smt does not support.`);
    if (foreign.length > 0)
        warn(`${file.file} requires ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(foreign)}, which smt neither deploys nor checks. A rehearsal gets such objects from the target, or from \`scratch-setup\`.`);
    const scripts = new ScriptFolders(reader, config);
    const client = clientRules(reader, config);
    const migrationOf = (change) => {
        const paths = scripts.pathsOf(change);
        const [deploy, revert, verify] = KINDS.map((kind) => scripts.take(paths[kind]));
        if (change.isBroken)
            return [];
        if (deploy === undefined && files.kind(paths.deploy) === 'file' && reader.isIgnored(paths.deploy))
            return [];
        if (deploy === undefined) {
            const message = `The plan has ${change.change}, but there is no ${files.label(paths.deploy)}.`;
            throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptError */ .mm)(file, change.offset, message, 'Restore that file, or remove the line.');
        }
        const up = { __proto__: Object.prototype, ...reader.script(deploy), downFile: files.label(revert ?? paths.revert) };
        const steps = [{ up, down: revert === undefined ? null : reader.down(revert) }];
        const tests = verify === undefined ? [] : [reader.script(verify)];
        return [{ name: change.name, steps, tests, toolKey: project, client }];
    };
    const migrations = changes.flatMap((change) => reader.attempt(() => migrationOf(change)) ?? []);
    for (const path of scripts.left())
        reader.warnUnused(path, `${file.file} does not list`);
    return migrations;
}
function create({ files, folder, migrations }, name, now) {
    const config = (0,_sqitch_config_js__WEBPACK_IMPORTED_MODULE_6__/* .findConfig */ .u0)(files, folder);
    if (!(0,_sqitch_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .isChangeName */ .il)(name))
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', `Sqitch does not allow the name ${name}.`, 'Choose another name.');
    if (migrations.some((migration) => migration.name === name))
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('exists', `The plan has ${name} already.`, 'Choose another name, or use `sqitch rework`.');
    const pragmas = `%syntax-version=1.0.0\n%project=${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(config.plan)).replace(/\W/g, '_')}\n`;
    const head = files.kind(config.plan) !== 'file' ? `${pragmas}\n` : migrations.length === 0 ? '\n' : '';
    const user = (key, otherwise) => config.get('user', key)?.replace(/[<>#\n]/g, '') || otherwise;
    const line = `${name} ${now.toISOString().slice(0, 19)}Z ${user('name', 'smt')} <${user('email', 'smt@localhost')}>`;
    // Sqitch opens no transaction by itself.
    const within = (text, end) => config.engine === 'oracle' ? text : `BEGIN;\n\n${text}\n${end};\n`;
    const path = (kind) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(config.scripts(kind, false), `${name}.${config.extension}`);
    return {
        name,
        files: {
            [path('deploy')]: within(_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .UP_TEMPLATE */ .ji, 'COMMIT'),
            [path('revert')]: within(_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .DOWN_TEMPLATE */ ._s, 'COMMIT'),
            [path('verify')]: within('-- SQL that fails unless the change is there.\n', 'ROLLBACK'),
        },
        index: { path: config.plan, text: head + line, append: true },
    };
}
/** Sqitch opens no transaction by itself, and knows a placeholder as a variable of psql. */
function asRevertScript(statements, noTransaction) {
    const own = statements.map((sql) => sql.replace(/(['"]?)\$\{(\w+)\}\1/g, ':$1$2$1'));
    return noTransaction || own.length === 0 ? own : ['BEGIN;', ...own, 'COMMIT;'];
}
function squash() {
    const message = "A Sqitch plan cannot be squashed: each change's ID depends on all the lines above it, so every registry would stop fitting.";
    const next = 'Keep the plan as it is. Once no database needs Sqitch, `init-migration` retires old changes.';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)('squash-layout', message, next));
}
const sqitch = {
    name: 'sqitch',
    isStrict: true,
    hasOneFolder: true,
    read,
    create,
    squash,
    downs: { body: asRevertScript },
};


/***/ })

};
;