"use strict";
exports.id = 4724;
exports.ids = [4724,9287];
exports.modules = {

/***/ 64724:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/adoption/tools.js + 7 modules
var tools = __webpack_require__(87499);
// EXTERNAL MODULE: ./build/js/core/config-lines.js
var config_lines = __webpack_require__(38970);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/ledger/format.js
var format = __webpack_require__(41443);
// EXTERNAL MODULE: ./build/js/project/git.js
var git = __webpack_require__(78396);
// EXTERNAL MODULE: ./build/js/project/search/survey.js + 5 modules
var search_survey = __webpack_require__(61018);
// EXTERNAL MODULE: ./build/js/project/scaffold.js
var scaffold = __webpack_require__(99736);
;// CONCATENATED MODULE: ./build/js/project/templates.js
const UNKNOWN_ACTION = 'OWNER/smt@v1';
const DEPLOY_SECRET = 'DATABASE_URL';
const PREVIEW_SECRET = 'READ_ONLY_DATABASE_URL';
/** The GitHub environment that holds the deploying URL. */
function githubEnvironment({ environment }) {
    return environment ?? 'production';
}
function configTemplate({ action, migrations, layout, changelog }) {
    const [, repository, ref] = /^([\w.-]+\/[\w.-]+)@(.+)$/.exec(action) ?? [];
    const schema = `https://raw.githubusercontent.com/${repository}/${ref}/smt.schema.json`;
    const known = repository !== undefined && action !== UNKNOWN_ACTION;
    return `${known ? `# yaml-language-server: $schema=${schema}\n` : ''}migrations: ${JSON.stringify(migrations)}${layout ? `\nlayout: ${layout}` : ''}${changelog ? `\nchangelog: ${JSON.stringify(changelog)}` : ''}

# What fails a preview. With not-rehearsed, a change that smt could not try does not pass.
fail-on: [up-fails, down-fails, rows-fail, refused, not-rehearsed]

# A migration that is merged after later ones were applied runs as it is. The preview says if the order matters.
out-of-order: apply

# For more than one database, name them here and pass --env, or \`environment\` in a workflow.
# environments:
#   dev:
#     url: \${DEV_DATABASE_URL}
#     allow-rollback: true
#   prod:
#     promotes-from: dev
#     protected: true
`;
}
function steps({ action, folder, environment }, secret) {
    const inputs = [
        ...(folder === '' ? [] : [`working-directory: ${JSON.stringify(folder)}`]),
        ...(environment === undefined ? [] : [`environment: ${JSON.stringify(environment)}`]),
        `database-url: \${{ secrets.${secret} }}`,
    ];
    return `    steps:
      - uses: actions/checkout@v5
      - uses: ${action}
        with:
          ${inputs.join('\n          ')}`;
}
function deployingJob(values) {
    return `    runs-on: ubuntu-latest
    # A pull request can edit workflows. So keep ${DEPLOY_SECRET} only in this environment, and limit it to ${values.branch}.
    environment: ${JSON.stringify(githubEnvironment(values))}
${steps(values, DEPLOY_SECRET)}`;
}
const PERMISSIONS = `permissions:
  contents: read
  pull-requests: write`;
function migrateWorkflow(values) {
    return `# Rehearses the migrations of each pull request, and applies them on merge.
name: Migrations
on:
  pull_request:
  push:
    branches: [${JSON.stringify(values.branch)}]
${PERMISSIONS}
concurrency: \${{ github.workflow_ref }}
jobs:
  preview:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
${steps(values, PREVIEW_SECRET)}
  deploy:
    if: github.event_name == 'push'
${deployingJob(values)}
`;
}
function rollbackWorkflow(values) {
    return `# A form that reverts migrations with the down-scripts stored in the database.
name: Roll back migrations
on:
  workflow_dispatch:
    inputs:
      steps:
        description: How many migrations to revert
        default: '1'
      confirm:
        description: For a protected environment, type its name
      remark:
        description: Why
      dry-run:
        description: Only rehearse it
        type: boolean
        default: true
${PERMISSIONS}
jobs:
  rollback:
${deployingJob(values)}
          command: rollback
          steps: \${{ inputs.steps }}
          confirm: \${{ inputs.confirm }}
          remark: \${{ inputs.remark }}
          dry-run: \${{ inputs.dry-run }}
`;
}

// EXTERNAL MODULE: ./build/js/engine/context.js + 1 modules
var context = __webpack_require__(39061);
// EXTERNAL MODULE: ./build/js/commands/new.js
var commands_new = __webpack_require__(49287);
;// CONCATENATED MODULE: ./build/js/commands/init.js












function accessSteps(values, hasSql) {
    const [deployer, reader] = hasSql ? ['smt_deploy', 'smt_preview'] : ['the first', 'the second'];
    return [
        hasSql
            ? 'Run the SQL for the two roles in your database, as an administrator, and give each role a password. Where smt has run already, accept the new grants with `smt repair --accept-drift`.'
            : 'Create two database users: one that deploys, and one that can only read the ledger.',
        `On GitHub, create the environment ${githubEnvironment(values)}, and limit its deployment branches to ${values.branch}.`,
        `Add the secret ${DEPLOY_SECRET} to that environment, with the URL of ${deployer}. Do not make it a repository secret: pull requests can read those.`,
        `Add the repository secret ${PREVIEW_SECRET}, with the URL of ${reader}, and open a pull request.`,
    ];
}
/** The project's migrations, where they are named or else where they are found. */
async function existingHistory({ project, repository }) {
    const { source, files, config, namesSource } = project;
    if (!('folders' in source))
        return { notes: [] };
    const hasFiles = source.folders.some((folder) => files.kind(folder) === 'folder' && files.list(folder).length > 0);
    const named = hasFiles ? await repository.inspect(source.folders) : undefined;
    if (namesSource || named?.names.length)
        return { history: named, notes: [] };
    const survey = await repository.survey();
    const [best, second] = survey.histories.filter(({ rank }) => rank !== 'unlikely');
    if (!best) {
        const [inCode] = survey.inCode;
        return { history: named, notes: inCode ? [`${files.label(inCode)} has migrations in code. ${search_survey/* FROM_DUMP */.wL}`] : [] };
    }
    if (best.rank === 'likely' && second?.rank !== 'likely')
        return { history: best, notes: [] };
    const dir = best.folders.map((folder) => files.label(folder)).join(',');
    throw new errors/* SmtError */.Nl({
        kind: 'usage',
        code: 'several-histories',
        message: second ? 'More than one folder holds migrations.' : `It is not clear whether ${dir} holds the migrations.`,
        detail: (0,search_survey/* listHistories */.PG)(project, survey),
        state: 'Nothing was written.',
        next: [
            `Choose, as in \`smt init --dir ${dir}\`${config.file === null ? '' : `, and name it as \`migrations\` in ${files.label(config.file)}`}.`,
            ...(second
                ? [
                    'Folders that are one history go in one list, as in `--dir a,b`. For separate histories, run `smt init` in a folder of each.',
                ]
                : []),
            'To start a new history instead, run `smt init --dir migrations`.',
        ],
    });
}
/** The history as the next command will read it: with the config that is there, or with the one that init writes. */
async function asConfigured({ project, repository }, found) {
    const { folders, changelog, notes } = found;
    const layout = project.config.file === null && found.names.length > 0 ? found.layoutToName : undefined;
    return { __proto__: Object.prototype, ...(await repository.inspect(folders, { layout, changelog })), layoutToName: layout, notes };
}
function adoptionSteps(history, needsLines) {
    const { layout, names } = history;
    const tool = tools/* TOOLS */.I.some(({ layouts }) => layout !== undefined && layout !== 'folders' && layouts.includes(layout));
    const to = `\`smt baseline --to ${names.at(-1) ?? 'NAME'}\``;
    return [
        ...(needsLines ? ['Add the lines above to smt.yml.', ...(0,search_survey/* adviceOnNeeds */.j7)(history)] : []),
        ...history.notes,
        ...history.warnings,
        'Check the migrations with `smt list`.',
        `Before smt first deploys to a database that has them already, set DATABASE_URL and record them there: ${tool ? `\`smt baseline --from-tool\` reads the old tool's table, or ${to} names` : `${to} names`} the last one that it has. Try it with \`--dry-run\` first, and stop running the old tool.`,
    ];
}
/** Writes the config, a first migration and the main workflows. It overwrites nothing. */
function init(options = {}) {
    return (0,context/* withContext */.eQ)(options, async (context) => {
        const { project, runtime, ledgerPlace } = context;
        const { cwd, files, config, source } = project;
        const within = (base, path) => (0,external_node_path_.relative)(base, path).replaceAll(external_node_path_.sep, '/');
        const root = (await (0,git/* repositoryRoot */.Hn)(cwd)) ?? (0,external_node_fs_.realpathSync)(cwd);
        const folder = within(root, (0,external_node_fs_.realpathSync)(cwd));
        const { history: detected, notes } = await existingHistory(context);
        const history = detected && (await asConfigured(context, detected));
        const folders = (history?.folders ?? ('folders' in source ? source.folders : [cwd])).map((each) => within(cwd, each) || '.');
        const values = {
            action: options.action ?? UNKNOWN_ACTION,
            branch: (await (0,git/* defaultBranch */.OR)(cwd)) ?? 'main',
            folder,
            migrations: folders.length > 1 ? folders : String(folders[0]),
            layout: history?.layoutToName,
            changelog: history?.changelog && within(cwd, history.changelog),
            environment: project.environment ?? project.environmentsInOrder()[0],
        };
        const workflow = (name) => (0,external_node_path_.join)(cwd, (0,external_node_path_.relative)(folder, '.'), '.github/workflows', `${[name, ...folder.split('/')].filter(Boolean).join('-')}.yml`);
        const wanted = [
            [config.file ?? (0,external_node_path_.join)(cwd, 'smt.yml'), configTemplate(values)],
            [workflow('migrations'), migrateWorkflow(values)],
            [workflow('rollback'), rollbackWorkflow(values)],
        ];
        const tables = format/* TABLES */.CG.map(({ name }) => name);
        const sql = runtime.dialect.rolesSql?.({ __proto__: Object.prototype, ...ledgerPlace, tables }) ?? null;
        // A config that is there is left alone, so it lacks a folder that was found.
        const isUnnamed = config.file !== null && config.migrations === undefined && values.migrations !== 'migrations';
        const lines = (0,config_lines/* configLines */.Q)({
            migrations: isUnnamed ? values.migrations : undefined,
            ...history?.needs,
            ...(config.file === null && { layout: undefined, changelog: undefined }),
        });
        const found = history && {
            folders: history.folders.map((each) => files.label(each)),
            layout: history.layout ?? null,
            migrations: history.names.length,
            problem: history.problem ?? null,
            config: lines || null,
        };
        const dryRun = options.dryRun === true;
        const result = { files: [], kept: [], dryRun, found: found ?? null, rolesSql: sql, next: [] };
        const isNew = !history && 'folders' in source;
        if (isNew)
            result.files.push(...(await (0,commands_new.newMigration)({ __proto__: Object.prototype, ...options, dir: source.folders.slice(-1), name: 'init' })).files);
        for (const [path, text] of wanted) {
            const created = options.dryRun ? files.kind(path) === null : (0,scaffold/* createFile */.x3)(path, text);
            (created ? result.files : result.kept).push(files.label(path));
        }
        const keptWorkflows = result.kept.filter((file) => file.includes('.github/workflows/'));
        result.next = [
            ...notes,
            ...(history
                ? adoptionSteps(history, lines !== '')
                : [
                    isNew
                        ? 'Write the first migration, and try it with `smt preview`.'
                        : 'Check the migrations with `smt list`.',
                ]),
            ...(options.action ? [] : [`In the workflows, replace ${UNKNOWN_ACTION} with the repository that hosts smt.`]),
            ...keptWorkflows.map((file) => `Check that ${file} uses the secrets below, or delete it and run \`smt init\` again.`),
            ...accessSteps(values, sql !== null),
        ];
        return result;
    });
}


/***/ }),

/***/ 49287:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   newMigration: () => (/* binding */ newMigration)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39429);
/* harmony import */ var _project_layouts_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9857);
/* harmony import */ var _project_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54168);
/* harmony import */ var _project_search_survey_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61018);
/* harmony import */ var _project_scaffold_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99736);
/* harmony import */ var _engine_context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39061);







/** Of several folders, or of those for each database, the one that has the newest migration. */
function folderOfNewest(files, homes, found) {
    const up = files.pathOf(found?.migrations.at(-1)?.steps[0]?.up.file ?? '');
    const entry = found?.entries.findLast(({ path }) => (0,_project_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrInside */ .Hj)(up, path));
    return entry ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(entry.path) : (homes.at(-1) ?? '');
}
/** Creates an empty migration in the project's layout, which sorts after all the others. */
async function newMigration(options) {
    return (0,_engine_context_js__WEBPACK_IMPORTED_MODULE_6__/* .inSomeEnvironment */ .fI)(options, async ({ project, repository }) => {
        const { source, files, config, settings } = project;
        const words = options.name.normalize().match(/[\p{L}\p{N}]+/gu);
        if (!words)
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', 'The migration needs a name.', 'Try `smt new add_orders`.');
        if ('built' in source)
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', 'These migrations are built in code.', 'Add the new one there.');
        const homes = 'folders' in source
            ? source.folders
            : [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(source.listed.at(-1)?.directories[0] ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(config.folder, 'migrations', '_'))];
        const found = homes.some((home) => files.kind(home) === 'folder') ? await repository.find() : undefined;
        if (!found && !project.namesSource) {
            const around = await repository.survey();
            if (around.histories[0]?.rank === 'likely')
                throw (0,_project_search_survey_js__WEBPACK_IMPORTED_MODULE_4__.pointElsewhere)(project, 'There is no folder `migrations`, and a new one would start a second history.', around);
        }
        const folder = folderOfNewest(files, homes, found);
        const layout = found?.layout ?? (await (0,_project_layouts_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .loadLayout */ .f)(settings.layout ?? 'folders'));
        const changelog = settings.changelog === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(config.folder, settings.changelog);
        const [migrations, now] = [found?.migrations ?? [], new Date()];
        const { name, files: wanted, index, } = layout.create?.({ files, folder, migrations, changelog }, words.join('_'), now) ??
            layout.scaffold((0,_project_scaffold_js__WEBPACK_IMPORTED_MODULE_5__/* .nextVersion */ .yU)(migrations.at(-1)?.name, now), words.join('_'));
        const taken = Object.keys(wanted).find((file) => files.kind((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, file)) !== null);
        if (taken !== undefined)
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('exists', `${files.label((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, taken))} exists already.`, 'Choose another name.');
        const written = Object.entries(wanted).map(([file, text]) => {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, file);
            if (!options.dryRun && !(0,_project_scaffold_js__WEBPACK_IMPORTED_MODULE_5__/* .createFile */ .x3)(path, text))
                throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('exists', `${files.label(path)} exists already.`, 'Choose another name.');
            return files.label(path);
        });
        if (index && !options.dryRun)
            (0,_project_scaffold_js__WEBPACK_IMPORTED_MODULE_5__/* .changeIndex */ .VN)(index);
        const entry = `- { name: ${name}, directories: [${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(config.folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name))}] }`;
        const enlist = 'listed' in source ? [`Add it under \`migrations\` in the config: \`${entry}\``] : [];
        const placed = [
            ...(homes.length > 1 ? [`It is beside the newest migration, and may be moved to another of the folders.`] : []),
            ...(found?.variants?.leftOut.size
                ? [
                    found.variants.isOwn(folder)
                        ? 'The other databases each need one in their own folder.'
                        : 'Every database runs it. Give one that needs other SQL a variant of its own.',
                ]
                : []),
        ];
        return {
            name,
            files: index ? [...written, files.label(index.path)] : written,
            ...(index && { changed: files.label(index.path) }),
            dryRun: options.dryRun === true,
            next: [...enlist, ...placed, 'Write the SQL, then run `smt preview`.'],
        };
    });
}


/***/ }),

/***/ 99736:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VN: () => (/* binding */ changeIndex),
/* harmony export */   x3: () => (/* binding */ createFile),
/* harmony export */   yU: () => (/* binding */ nextVersion),
/* harmony export */   yd: () => (/* binding */ nextMilliseconds)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39429);



/** Writes a file unless it exists, and says whether it did. */
function createFile(path, text) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text, { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST')
            return false;
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unwritable', `Cannot write ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Check the path and its permissions.');
    }
}
/** The file keeps its kind of line end. */
function changeIndex({ path, text, append }) {
    try {
        const old = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : Buffer.alloc(0);
        if (append && old.includes(0))
            throw new Error('it is not UTF-8.');
        const endsLine = old.at(-1) === 0x0a;
        const lines = append ? `${endsLine || old.length === 0 ? '' : '\n'}${text}\n` : `${text}${endsLine ? '\n' : ''}`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, old.includes('\r\n') ? lines.replaceAll('\n', '\r\n') : lines, { flag: append ? 'a' : 'w' });
    }
    catch (error) {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unwritable', `Cannot write ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Check the file and its permissions.');
    }
}
function increment(digits) {
    return String(BigInt(digits) + 1n).padStart(digits.length, '0');
}
/** A version that sorts after the last one and is written like it. A new project gets a timestamp. */
function nextVersion(last, now) {
    const stamp = now.toISOString().replace(/\D/g, '').slice(0, 14);
    if (last === undefined)
        return stamp;
    if (/^V\d/.test(last))
        return `V${nextVersion(last.slice(1).replace(/(?<=\d)_(?=\d)/g, '.'), now)}`;
    const dated = /^((?:19|20)\d\d)(-?)(\d\d)-?(\d\d)(?:[-T]?(\d{4,6}))?/.exec(last);
    if (dated) {
        const [, year, dash, month, day, time = ''] = dated;
        const previous = `${year}${month}${day}${time.padEnd(6, '0')}`;
        if (time === '' && !dash && /^\d{9,}/.test(last))
            return increment(/^\d+/.exec(last)?.[0] ?? '');
        const version = stamp > previous ? stamp : increment(previous);
        return dash ? version.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3-') : version;
    }
    const [, prefix = '', digits] = /^(\D*(?:\d+\.)*)(\d+)/.exec(last) ?? [];
    if (digits !== undefined)
        return `${prefix}${increment(digits)}`;
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unnumbered', `The last migration, ${last}, has no number to continue from.`, 'Number the migrations.');
}
/** For a tool whose versions are the milliseconds since 1970. */
function nextMilliseconds(last, now) {
    const previous = BigInt(/^\d+/.exec(last ?? '')?.[0] ?? 0);
    return String(previous < now.getTime() ? now.getTime() : previous + 1n);
}


/***/ })

};
;