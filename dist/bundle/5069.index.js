"use strict";
exports.id = 5069;
exports.ids = [5069];
exports.modules = {

/***/ 95069:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  squash: () => (/* binding */ squash_squash)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/squash.js
var squash = __webpack_require__(77039);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/engine/context.js + 1 modules
var context = __webpack_require__(39061);
// EXTERNAL MODULE: ./build/js/project/project.js
var project_project = __webpack_require__(28965);
// EXTERNAL MODULE: ./build/js/project/config.js
var project_config = __webpack_require__(89376);
// EXTERNAL MODULE: ./build/js/project/repository.js + 13 modules
var repository = __webpack_require__(53079);
// EXTERNAL MODULE: ./build/js/project/source.js
var project_source = __webpack_require__(14627);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __webpack_require__(21348);
// EXTERNAL MODULE: ./build/js/core/version-order.js
var version_order = __webpack_require__(72405);
// EXTERNAL MODULE: ./build/js/project/files.js + 1 modules
var files = __webpack_require__(71262);
// EXTERNAL MODULE: ./build/js/project/limits.js
var limits = __webpack_require__(43906);
;// CONCATENATED MODULE: ./build/js/project/squash/changed-files.js





/** A project's files as they would be after some changes, which are not made. */
class ChangedFiles extends files/* Files */.s {
    real;
    changes;
    constructor(real, changes) {
        super({ root: real.pathOf('.') });
        this.real = real;
        this.changes = changes;
    }
    kind(path) {
        if (this.changes.written.has(path))
            return 'file';
        return this.changes.removed.has(path) ? null : this.real.kind(path);
    }
    list(folder) {
        const kept = this.real.list(folder).filter(({ path }) => this.kind(path) !== null);
        const added = [...this.changes.written.keys()]
            .filter((path) => (0,external_node_path_.dirname)(path) === folder && this.real.kind(path) === null)
            .map((path) => ({ name: (0,external_node_path_.basename)(path), path: folder + external_node_path_.sep + (0,external_node_path_.basename)(path), kind: 'file' }));
        return [...kept, ...added].sort((a, b) => (0,version_order/* compareText */.n)(a.name, b.name));
    }
    text(path, maxBytes) {
        const written = this.changes.written.get(path);
        if (written === undefined)
            return this.real.text(path, maxBytes);
        (0,limits/* refuseSize */.a)(Buffer.byteLength(written), this.label(path), maxBytes);
        return (0,migration/* normalise */.j7)(written);
    }
}

;// CONCATENATED MODULE: ./build/js/project/squash/read-back.js





/** All that planning knows of the repository from this position on, except for that migration's own scripts. */
function outlineFrom({ migrations, repeatables }, position) {
    return JSON.stringify([
        migrations
            .slice(position - 1)
            .map(({ name, sourceHash, downsHash, tests }, index) => [name, sourceHash, index > 0 && [downsHash, tests]]),
        repeatables.map(({ name, sourceHash }) => [name, sourceHash]),
    ]);
}
/** Reads the project as the changes would leave it, and gives the squash. Throws if anything after that would change. */
async function readBack(project, syntaxOf, changes, position) {
    const { cwd, settings, environment, variables } = project;
    const quiet = () => { };
    const before = await new repository/* Repository */.L(project, syntaxOf, quiet).sources();
    const refuse = (reason) => {
        const message = `smt would not read the project back as it is now${environment === null ? '' : ` in ${environment}`}.`;
        const next = [
            `If the layout would be taken for another, set \`layout: ${before.layout.name}\` in the config.`,
            'Every environment must have the same migrations up to the squash.',
        ];
        throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('squash-unreadable', message, next, { detail: reason }));
    };
    let after;
    try {
        const files = new ChangedFiles(project.files, changes);
        const isListed = 'listed' in project.source;
        const config = isListed ? await (0,project_config/* readConfig */.X)(files, cwd, project.config.file ?? undefined) : project.config;
        const source = isListed ? (0,project_source/* sourceOf */.vz)(config.migrations ?? [], config.folder) : project.source;
        after = await new repository/* Repository */.L({ cwd, settings, environment, variables, files, config, source }, syntaxOf, quiet).sources();
    }
    catch (error) {
        if (!(error instanceof errors/* SmtError */.Nl))
            throw error;
        return refuse(error.message);
    }
    const squash = after.migrations[position - 1];
    if (!squash?.squashes || outlineFrom(before, position) !== outlineFrom(after, position))
        return refuse('The migrations after the squash, or the repeatable scripts, would have other names, hashes or places.');
    return squash;
}

;// CONCATENATED MODULE: ./build/js/project/squash/write.js



/** Hidden, so that no layout reads it if the process dies. */
const draftOf = (path) => (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.${(0,external_node_path_.basename)(path)}.tmp`);
/** Nothing is replaced or removed until every new text is on the disk. */
function writeSquash(files, { written, removed }) {
    try {
        for (const [path, text] of written)
            (0,external_node_fs_.writeFileSync)(draftOf(path), text, { flush: true, mode: (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.mode });
    }
    catch (error) {
        for (const path of written.keys())
            if (files.kind(draftOf(path)) === 'file')
                (0,external_node_fs_.rmSync)(draftOf(path));
        throw (0,errors/* usageError */.Wp)('unwritable', `Cannot write the squash: ${(0,errors/* messageOf */.bD)(error)}`, 'Check the permissions and the free space.', {
            state: 'No file was changed.',
        });
    }
    try {
        for (const path of written.keys())
            (0,external_node_fs_.renameSync)(draftOf(path), path);
        // A folder's path is shorter than those of its files.
        for (const path of [...removed].sort((a, b) => b.length - a.length))
            (files.kind(path) === 'folder' ? external_node_fs_.rmdirSync : external_node_fs_.rmSync)(path);
    }
    catch (error) {
        const next = 'Restore the migrations from version control, check the permissions, and run this again.';
        throw (0,errors/* usageError */.Wp)('unwritable', `Cannot replace the old migrations: ${(0,errors/* messageOf */.bD)(error)}`, next, {
            state: 'Some of them are removed. Do not commit the folder as it is.',
        });
    }
}

// EXTERNAL MODULE: ./build/js/core/retired.js
var retired = __webpack_require__(8517);
// EXTERNAL MODULE: ./build/js/project/git.js
var git = __webpack_require__(78396);
// EXTERNAL MODULE: ./build/js/project/transformations.js
var transformations = __webpack_require__(51470);
;// CONCATENATED MODULE: ./build/js/rehearsal/squash/request.js








function refuse(code, message, next) {
    throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)(code, message, next));
}
/** The migrations up to `to`, untransformed, and the last of them in its place in the chain. */
function migrationsToSquash(projects, found, to) {
    if (projects.some(({ source }) => 'built' in source))
        throw (0,errors/* usageError */.Wp)('bad-option', 'These migrations are built in code.', 'Only migrations in files can be squashed.');
    if (projects.some(({ settings }) => settings.initMigration))
        refuse('squash-retired', 'A squash must build an empty database, and `init-migration` covers migrations that were removed.', [
            'Restore them from version control, remove `init-migration` from the config, and run this again. No database needs a change for that.',
        ]);
    const live = (0,squash/* chainWithSquash */.Do)(found.migrations, String).filter((migration) => !(0,retired/* isRetired */.aZ)(migration));
    const chosen = live.slice(0, (0,migration/* countThrough */.ZY)(live, to, 'in the repository'));
    if (chosen.length < 2)
        throw (0,errors/* usageError */.Wp)('bad-option', `${to} is the first migration, so there is nothing to squash.`, 'Give `--to` a later one.');
    const at = chosen.findIndex(({ database }) => database !== undefined);
    if (at !== -1)
        refuse('squash-databases', `${chosen[at]?.name} runs on the database ${chosen[at]?.database}, and a squash runs only on the main one.`, at > 1
            ? `Squash the migrations before it, with \`--to ${chosen[at - 1]?.name}\`.`
            : 'Retire old migrations with `init-migration` instead.');
    const old = chosen.map(({ name, steps, tests }) => ({ name, steps, tests }));
    return { old, last: chosen.at(-1) };
}
/** The first project must have its variables. For the others, a word takes the place of one that is not set. */
function environmentsOf(projects) {
    const load = async ({ environment, settings, config, files, variables }, index) => {
        const lenient = new Proxy({}, { get: (_, name) => variables[String(name)] || 'smt_unset_variable' });
        const transform = await (0,transformations/* loadTransformation */.u)(settings, config.folder, files, index === 0 ? variables : lenient);
        return { name: environment, settings, transform };
    };
    return Promise.all(projects.map(load));
}
/** A database that has only some of the migrations needs the old files, so they must be in a commit. */
async function refuseUncommitted({ cwd, files }, { removed }, replaced) {
    const isReplaced = (path) => (removed.has(path) || path === replaced) && !(0,external_node_path_.basename)(path).startsWith('.');
    const lost = (await (0,git/* uncommittedFiles */.bY)(cwd)).filter(isReplaced);
    if (lost.length > 0)
        refuse('squash-uncommitted', `The squash would replace changes that are not committed: ${(0,wording/* listOf */.c3)(lost.map((path) => files.label(path)))}.`, 'Commit and deploy them first (`git add -f` adds an ignored file), or squash to an earlier migration.');
}

// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __webpack_require__(5957);
// EXTERNAL MODULE: ./build/js/core/check-ups.js
var check_ups = __webpack_require__(66899);
// EXTERNAL MODULE: ./build/js/core/move.js
var move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/rehearsal/limits.js
var rehearsal_limits = __webpack_require__(65468);
// EXTERNAL MODULE: ./build/js/rehearsal/scratch.js + 2 modules
var rehearsal_scratch = __webpack_require__(26238);
;// CONCATENATED MODULE: ./build/js/rehearsal/squash/build.js







/** For a dialect that has no reader of its own. */
async function readTables(session, schema) {
    const objects = [...schema.objects.values()];
    const names = objects.flatMap(({ kind, name }) => (kind === 'table' ? name : []));
    const results = await session.read(names.map((name) => ({ text: `SELECT * FROM ${session.sqlName?.(name) ?? name}` })));
    const columnsOf = (table) => objects
        .filter(({ kind, parent }) => kind === 'column' && parent === table)
        .sort((a, b) => (a.position ?? 0) - (b.position ?? 0))
        .map(({ name }) => name.slice(table.length + 1));
    const tables = new Map(names.map((name, index) => [name, { columns: columnsOf(name), rows: results[index] ?? [] }]));
    return { tables, facts: new Map() };
}
/** Runs migrations as a deployment would, each time on a new scratch database. */
class Builder {
    context;
    squashing;
    /** Why the server of `scratch-url` was not used. */
    fallback;
    /** The first build's programs. Later builds get the same roles, and the same kind of server. */
    #first;
    constructor(context, squashing) {
        this.context = context;
        this.squashing = squashing;
    }
    async build(sources, transform, hooks) {
        const { context } = this;
        const { compile } = context.runtime;
        const migrations = (0,chain/* chain */.cy)(sources, transform).map((migration) => ({ __proto__: Object.prototype, ...migration, tests: [] }));
        (0,check_ups/* checkUps */.z)(migrations, compile);
        const programs = migrations.flatMap(({ steps }) => (0,migration/* upsOf */.i6)(steps).map(compile));
        const scratch = new rehearsal_scratch/* Scratch */.fx(context, {
            history: [],
            pending: [...(this.#first ?? []), ...programs],
            target: undefined,
        });
        this.#first ??= programs;
        try {
            await scratch.rebuild([]);
            const { session } = scratch;
            this.fallback = scratch.fallback;
            await hooks?.before(session, programs);
            const failure = await scratch.run(migrations.map((migration) => (0,move/* moveUp */.BO)(migration, compile)));
            if (failure)
                throw new errors/* SmtError */.Nl({ __proto__: Object.prototype, ...failure.problem, state: undefined });
            const schema = await session.readSchema();
            const contents = await (this.squashing?.readContents(session, context.ledgerPlace) ??
                readTables(session, schema));
            const { notes = [], unproved } = session;
            const isPartial = notes.length > 0 || (unproved?.size ?? 0) > 0;
            if (!isPartial)
                await hooks?.after(programs);
            const limits = [...notes, ...(0,rehearsal_limits/* notShown */.d)(scratch, new Set(programs.map(({ script }) => script)))];
            return { __proto__: Object.prototype, ...contents, schema, engine: scratch.engine ?? '', limits, isPartial };
        }
        finally {
            await scratch.close();
        }
    }
}

// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/schema/diff.js
var diff = __webpack_require__(44331);
;// CONCATENATED MODULE: ./build/js/rehearsal/squash/comparison.js

const TIME = /^(\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d)[\d\s:.+TZ-]*$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
function project(rows, indexes) {
    return rows
        .map((row) => JSON.stringify(indexes.map((index) => row[index])))
        .sort()
        .join('\n');
}
/** Compares two builds of the same migrations. Today's date is the same in both, and counts too. */
function volatileColumns(one, other) {
    const today = new Date().toISOString().slice(0, 10);
    return [...one.tables].flatMap(([table, { columns, rows }]) => columns.flatMap((column, index) => {
        const others = other.tables.get(table)?.rows ?? [];
        const stable = new Set(others.map((row) => row[index]));
        const values = rows.flatMap((row) => row[index] ?? []);
        const changing = values.filter((value) => !stable.has(value) || (TIME.test(value) && value.startsWith(today)));
        if (changing.length === 0 && project(rows, [index]) === project(others, [index]))
            return [];
        const are = (pattern) => changing.length > 0 && changing.every((value) => pattern.test(value));
        return { table, column, holds: are(TIME) ? 'times' : are(UUID) ? 'UUIDs' : 'other' };
    }));
}
/** Names what differs, and shows no value. */
function differencesBetween(old, squashed, ignored) {
    const inSchema = [
        ...(0,diff/* diffSchemas */.e7)(old.schema, squashed.schema).map(({ kind, name }) => `${kind} ${name}`),
        ...(0,diff/* reorderedTables */.EJ)(old.schema, squashed.schema).map(({ name }) => `the column order of ${name}`),
    ];
    if (inSchema.length > 0)
        return inSchema;
    const facts = [...new Set([...old.facts.keys(), ...squashed.facts.keys()])];
    const tables = [...old.tables].filter(([table, { columns, rows }]) => {
        const others = squashed.tables.get(table)?.rows ?? [];
        if (ignored.length === 0)
            return project(rows, [...columns.keys()]) !== project(others, [...columns.keys()]);
        // Random values also decide which row gets which number, so each column is compared by itself.
        const isIgnored = (column) => ignored.some((each) => each.table === table && each.column === column);
        return (rows.length !== others.length ||
            columns.some((column, at) => !isIgnored(column) && project(rows, [at]) !== project(others, [at])));
    });
    return [
        ...facts.filter((name) => old.facts.get(name) !== squashed.facts.get(name)),
        ...tables.map(([name]) => `the rows of ${name}`),
    ];
}

// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __webpack_require__(49381);
// EXTERNAL MODULE: ./build/js/project/variables.js
var variables = __webpack_require__(67521);
;// CONCATENATED MODULE: ./build/js/rehearsal/squash/work.js
/** Why one way of squashing does not work. The message is a sentence. */
class NotSquashed extends Error {
}

;// CONCATENATED MODULE: ./build/js/rehearsal/squash/placeholders.js




/** Replaces each placeholder with a unique word before the scripts run, and that word with the placeholder afterwards. */
class PlaceholderWords {
    #words;
    /** Those whose values are not in the config, so that no proof can cover them. */
    #unknown;
    constructor(environments) {
        if (environments.some(({ settings }) => settings.transform.length > 0 || settings.ups.transform?.length))
            throw new NotSquashed('A `transform` module may depend on the text of the old scripts.');
        const values = environments.flatMap(({ settings }) => [
            ...Object.entries((0,transformations/* replacementsOf */.P)(settings)),
            ...Object.entries(settings.ups.replace ?? {}),
        ]);
        const secrets = environments.flatMap(({ settings }) => Object.keys(settings.secrets));
        const needsVariable = ([, value]) => (0,variables/* unlessUnset */.k)(() => (0,variables/* expand */.f)(value, {}, '')) === undefined;
        const holdsSecret = ([, value]) => secrets.some((secret) => value.includes(secret));
        const keys = [...new Set([...values.map(([key]) => key), ...secrets])];
        this.#words = new Map(keys.map((key, index) => [key, `smtvalue${index}x`]));
        this.#unknown = [
            ...secrets,
            ...values.filter((each) => needsVariable(each) || holdsSecret(each)).map(([key]) => key),
        ];
    }
    hide = (text) => text.replace((0,secrets/* anyOf */.EB)(this.#words.keys()), (key) => this.#words.get(key) ?? key);
    restore(text) {
        const keys = new Map([...this.#words].map(([key, word]) => [word, key]));
        return text.replace((0,secrets/* anyOf */.EB)(keys.keys()), (word) => keys.get(word) ?? word);
    }
    /** The first secret, or value from a variable, that a hidden text has. */
    unknownIn(text) {
        return this.#unknown.find((key) => text.includes(this.#words.get(key) ?? key));
    }
}

;// CONCATENATED MODULE: ./build/js/rehearsal/squash/derive.js







/** The statements that go into the script unchanged. Throws on the first whose effect cannot be derived. */
function copiedStatements(programs, derivation, placeholders) {
    const classify = derivation.classifier(programs);
    return programs.flatMap(({ script, statements }) => statements.flatMap((statement) => {
        const treatment = classify(statement);
        if (treatment.kind === 'copied')
            return statement.text;
        const unknown = placeholders.unknownIn(statement.text + (statement.data ?? ''));
        const reason = treatment.kind === 'obstacle'
            ? treatment.reason
            : unknown && `uses ${unknown}, whose value is not in the config`;
        if (reason)
            throw new NotSquashed(`${(0,errors/* formatLine */.IL)((0,excerpt/* locate */.x5)(script, statement.offset))} ${reason}.`);
        return [];
    }));
}
async function buildAndDerive({ context, builder, old }, squashing, placeholders) {
    let derivation;
    let copied = [];
    let text = '';
    const build = await builder.build(old, placeholders.hide, {
        async before(session, programs) {
            derivation = await squashing.startDerivation(session, context.ledgerPlace);
            copied = copiedStatements(programs, derivation, placeholders);
        },
        async after(programs) {
            text = await derivation.script(programs, copied).catch((error) => {
                throw new NotSquashed(`The result cannot be written as a script: ${(0,errors/* messageOf */.bD)(error)}`);
            });
        },
    });
    if (build.isPartial)
        throw new NotSquashed(build.limits.join(' '));
    return { build, text: placeholders.restore(text) };
}
function countRows({ tables }) {
    return [...tables.values()].reduce((sum, { rows }) => sum + rows.length, 0);
}
/** A random token must not end up in the repository, nor be the same in every new database. */
function refuseRandom(volatile) {
    const random = volatile.filter(({ holds }) => holds === 'other').map(({ table, column }) => `${table}.${column}`);
    if (random.length > 0)
        throw new NotSquashed(`Each run gives other values to ${(0,wording/* listOf */.c3)(random)}, and they may be meant to be secret. \`--method derive\` writes one run's values into the script anyway.`);
}
/** Writes a script from the catalog and the rows that the old migrations leave, and proves it in each environment. */
async function deriveScript(work) {
    const { context, squashing, builder, old, environments } = work;
    if (!squashing)
        throw new NotSquashed(`smt derives no script for ${context.runtime.dialect.name}.`);
    const placeholders = new PlaceholderWords(environments);
    const textsOf = (migrations, transform) => JSON.stringify(migrations.flatMap(({ steps }) => (0,migration/* upsOf */.i6)(steps).map(({ text, file }) => transform(text, 'up', file))));
    const hidden = textsOf(old, placeholders.hide);
    const failing = (what) => (error) => {
        context.runtime.signal?.throwIfAborted();
        throw error instanceof errors/* SmtError */.Nl ? new NotSquashed(`${what}: ${error.message}`) : error;
    };
    const { build, text } = await buildAndDerive(work, squashing, placeholders).catch((error) => hidden === textsOf(old, String)
        ? Promise.reject(error)
        : failing('A placeholder is used in a place where only its real value works')(error));
    const rows = countRows(build);
    const volatile = rows > 0 ? volatileColumns(build, await builder.build(old, placeholders.hide)) : [];
    if (work.method !== 'derive')
        refuseRandom(volatile);
    const squash = [await work.asMigration(text)];
    const proved = new Set();
    let limits = [];
    for (const { name, transform } of environments) {
        const oldTexts = textsOf(old, transform);
        const texts = oldTexts + textsOf(squash, transform);
        if (proved.has(texts))
            continue;
        proved.add(texts);
        const where = name === null || environments.length === 1 ? '' : ` in ${name}`;
        const expected = oldTexts === hidden
            ? build
            : await builder.build(old, transform).catch(failing(`The old migrations failed${where}`));
        const actual = await builder.build(squash, transform).catch(failing(`The derived script failed${where}`));
        const differences = differencesBetween(expected, actual, expected === build ? [] : volatile);
        if (differences.length > 0)
            throw new NotSquashed(`The derived script${where} differs in ${(0,wording/* listOf */.c3)(differences, 3)}.`);
        limits = expected.limits;
    }
    return { method: 'derived', text, engine: build.engine, volatile, rows, limits };
}

// EXTERNAL MODULE: ./build/js/core/markers.js
var markers = __webpack_require__(61095);
;// CONCATENATED MODULE: ./build/js/rehearsal/squash/join.js







/** The directives that apply to one migration as a whole. */
const OWN_LINES = /^[ \t]*--[ \t]*(smt:[ \t]*(squashes|replaces|no-transaction)\b|\+goose\b|no-transaction$).*\n?/gim;
const NO_TRANSACTION = '-- smt: no-transaction';
/** Where DDL commits by itself, only the changes to data at a script's end are still open. */
const commitAfter = ({ blocks, statements }) => ({
    before: [],
    after: blocks.at(-1)?.kind === 'transaction' && statements.at(-1)?.role !== 'commit' ? ['COMMIT'] : [],
});
function programOf({ context }, script, { transform }) {
    return context.runtime.compile({ __proto__: Object.prototype, ...script, text: (0,migration/* normalise */.j7)(transform(script.text, 'up', script.file)) });
}
function textOf(work, { source, before, after }) {
    const { terminator } = work.context.runtime.dialect;
    let text = source.text.replace(OWN_LINES, '').trim();
    // A heading such as "Down" above only comments would now have the next migration below it.
    if ((0,markers/* findMarkers */.X)(text).some(({ direction }) => direction === 'down'))
        text = text.replace(/(^|\n)(\s*--.*)+$/, '');
    const last = programOf(work, source, work.environments[0]).statements.at(-1);
    const isEnded = !last || last.data !== undefined || (terminator === ';' && /^(?!.*--).*;$/.test(text.split('\n').at(-1) ?? ''));
    const ended = (statement) => `${statement};`;
    return [`-- From ${source.file}`, ...before.map(ended), text, isEnded ? '' : terminator, ...after.map(ended)]
        .filter(Boolean)
        .join('\n');
}
/** The text alone shows that an environment runs the same statements as before, whatever its placeholders are. */
function refuseOtherStatements(work, pieces, squash) {
    for (const environment of work.environments) {
        const statementsOf = (script) => programOf(work, script, environment).statements.map(({ text, data = '' }) => text.trim() + data);
        const expected = pieces.flatMap(({ source, before, after }) => [...before, ...statementsOf(source), ...after]);
        if (JSON.stringify(expected) === JSON.stringify(statementsOf(squash)))
            continue;
        const where = environment.name === null ? '' : ` in ${environment.name}`;
        throw new NotSquashed(`The joined script would not have the same statements${where}, once it is transformed and split.`);
    }
}
/** Puts the old ups one after the other: in one transaction if that works, else each in its own as before. */
async function joinScripts(work) {
    const { context, squashing, builder, old, environments } = work;
    const [chosen] = environments;
    const expected = await builder.build(old, chosen.transform);
    const rows = countRows(expected);
    const volatile = rows > 0 ? volatileColumns(expected, await builder.build(old, chosen.transform)) : [];
    const sources = old.flatMap(({ steps }) => (0,migration/* upsOf */.i6)(steps));
    const prove = async (isShared) => {
        const pieces = sources.map((source) => ({
            source,
            ...(isShared ? { before: [], after: [] } : (squashing?.enclose ?? commitAfter)(programOf(work, source, chosen))),
        }));
        const text = [
            ...(isShared || !squashing ? [] : [NO_TRANSACTION]),
            ...pieces.map((piece) => textOf(work, piece)),
        ].join('\n\n');
        try {
            const squash = await work.asMigration(text);
            refuseOtherStatements(work, pieces, (0,migration/* upsOf */.i6)(squash.steps)[0]);
            const differences = differencesBetween(expected, await builder.build([squash], chosen.transform), volatile);
            if (differences.length > 0)
                throw new NotSquashed(`The joined script differs in ${(0,wording/* listOf */.c3)(differences, 3)}.`);
        }
        catch (error) {
            context.runtime.signal?.throwIfAborted();
            throw error instanceof errors/* SmtError */.Nl ? new NotSquashed(`The joined script failed: ${error.message}`) : error;
        }
        return { method: 'joined', text, engine: expected.engine, volatile, rows, limits: expected.limits };
    };
    const canShare = (source) => environments.every((environment) => squashing?.canShare(programOf(work, source, environment)));
    if (!sources.every(canShare))
        return prove(false);
    return prove(true).catch((error) => (error instanceof NotSquashed ? prove(false) : Promise.reject(error)));
}

;// CONCATENATED MODULE: ./build/js/rehearsal/squash/script.js





const NOTHING_CHANGED = 'That was on the scratch database. No file was changed.';
/** One script that is proved to leave an empty database as the old migrations do. */
async function proveSquash(input) {
    const { method } = input;
    const { dialect, emit } = input.context.runtime;
    const squashing = await dialect.squashing?.();
    const work = { __proto__: Object.prototype, ...input, squashing, builder: new Builder(input.context, squashing) };
    const obstacles = [];
    const ways = { auto: [deriveScript, joinScripts], derive: [deriveScript], join: [joinScripts] }[method];
    for (const way of ways) {
        const doing = way === deriveScript ? 'Deriving' : 'Joining';
        emit({ type: 'progress', message: `${doing} the script, and proving it on scratch databases.` });
        try {
            const script = await way(work);
            const { fallback } = work.builder;
            if (fallback)
                script.limits.push(`${fallback.reason} ${fallback.advice}`);
            return { __proto__: Object.prototype, ...script, notDerived: obstacles[0] ?? null };
        }
        catch (error) {
            if (error instanceof errors/* SmtError */.Nl)
                throw new errors/* SmtError */.Nl({ __proto__: Object.prototype, ...error.problem, state: NOTHING_CHANGED });
            if (!(error instanceof NotSquashed))
                throw error;
            obstacles.push(error.message);
        }
    }
    const next = [
        'Squash only the migrations before the one that causes this, with an earlier `--to`.',
        ...(method === 'auto' ? [] : ['Or leave `--method` out, so that smt tries the other way too.']),
    ];
    throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('squash-unproved', 'No squash could be proved.', next, { detail: obstacles.join('\n') }));
}

;// CONCATENATED MODULE: ./build/js/commands/squash.js










function headerOf(old, directive, script, volatile) {
    const isDerived = script.method === 'derived';
    return [
        directive,
        `-- Written by \`smt squash\` in place of ${old[0]?.name} to ${old.at(-1)?.name}.`,
        `-- ${isDerived ? 'Derived from their result' : 'Their ups, joined'}, and proved on ${script.engine}. Only an empty database runs it.`,
        ...(isDerived && volatile.length > 0
            ? [`-- These values are fixed as one run gave them: ${(0,wording/* listOf */.c3)(volatile, 20)}.`]
            : []),
    ].join('\n');
}
async function squashIn(context, options, to) {
    const { project, runtime } = context;
    const { files, config, source } = project;
    const otherNames = [...config.environments.keys()].filter((env) => env !== project.environment);
    const projects = [
        project,
        ...(await Promise.all(otherNames.map((env) => project_project/* Project */.M.open({ __proto__: Object.prototype, ...options, env })))),
    ];
    const found = await context.repository.find();
    const { old, last } = migrationsToSquash(projects, found, to);
    const directive = (0,squash/* squashDirective */.Vg)(last);
    const { planFiles } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(5500)]).then(__webpack_require__.bind(__webpack_require__, 55500));
    const list = 'listed' in source && config.file !== null ? (0,external_node_fs_.readFileSync)(config.file, 'utf8') : undefined;
    const { path, changesFor, unused } = planFiles(project, found, old, list);
    const readIn = (each, text) => readBack(each, runtime.dialectOf, changesFor(text), last.position);
    for (const each of projects)
        await readIn(each, directive);
    if (!options.dryRun)
        await refuseUncommitted(project, changesFor(directive), path);
    const asMigration = (text) => readIn(project, `${directive}\n\n${text}`);
    const environments = await environmentsOf(projects);
    const script = await proveSquash({ context, old, environments, asMigration, method: options.method ?? 'auto' });
    const volatile = script.volatile.map(({ table, column }) => `${table}.${column}`);
    const sql = `${headerOf(old, directive, script, volatile)}\n\n${script.text}`.trimEnd();
    for (const each of projects)
        await readIn(each, sql);
    const changes = changesFor(sql);
    runtime.signal?.throwIfAborted();
    if (!options.dryRun)
        writeSquash(files, changes);
    const labels = (paths) => [...paths].map((each) => files.label(each));
    const isVersionChosen = project.settings.scratchVersion !== undefined || project.scratchServer() !== undefined;
    return {
        name: last.name,
        file: files.label(path),
        replaced: old.map(({ name }) => name),
        method: script.method,
        notDerived: script.notDerived,
        engine: script.engine,
        rows: script.rows,
        volatile,
        limits: [
            ...script.limits,
            ...(script.method === 'derived' && !isVersionChosen
                ? [`The script is written for ${script.engine}. If your servers are older, squash with \`--scratch-version\`.`]
                : []),
        ],
        sql,
        written: labels(changes.written.keys()),
        removed: labels(changes.removed).sort(),
        dryRun: options.dryRun === true,
        next: [
            `Before you merge it, deploy every environment up to ${last.name}: a database that has only some of the ${(0,wording/* count */.U9)(last.position, 'migration')} is refused.`,
            'Commit it with no other change. It has no down, so a database that runs it cannot be rolled back past it.',
            ...(unused.length > 0
                ? [`No migration includes ${(0,wording/* listOf */.c3)(labels(unused))} any more. Remove what nothing else needs.`]
                : []),
        ],
    };
}
/** Replaces the migrations up to `to` by one that is proved to give the same database. It needs no target. */
async function squash_squash(options) {
    const { to, method = 'auto' } = options;
    if (!to)
        throw (0,errors/* usageError */.Wp)('bad-option', 'Which migrations to squash is not given.', 'Name the last of them with `--to`.');
    if (!squash/* SQUASH_METHODS */.pq.includes(method))
        throw (0,errors/* usageError */.Wp)('bad-option', `There is no method ${method}.`, `Use one of ${squash/* SQUASH_METHODS */.pq.join(', ')}.`);
    return (0,context/* inSomeEnvironment */.fI)(options, (context) => squashIn(context, options, to));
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

/***/ 51055:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   de: () => (/* binding */ quietRuntime),
/* harmony export */   gf: () => (/* binding */ scratchPlace),
/* harmony export */   n7: () => (/* binding */ scratchOptions)
/* harmony export */ });
/* harmony import */ var _engine_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56724);

/** Where the user wants scratch databases to be. */
function scratchPlace({ project, }) {
    const { scratchEngine: engine, scratchVersion: version } = project.settings;
    return { server: project.scratchServer(), engine, version, variables: project.variables };
}
/** The scripts' notices and progress messages are not shown during a rehearsal. */
function quietRuntime({ runtime }) {
    return {
        __proto__: Object.prototype, ...runtime,
        timeouts: { lockMs: 0, statementMs: 0 },
        emit: (event) => event.type === 'warning' && runtime.emit(event),
    };
}
function scratchOptions(context) {
    const onProgress = (message) => context.runtime.emit({ type: 'progress', message });
    return { __proto__: Object.prototype, ...(0,_engine_database_js__WEBPACK_IMPORTED_MODULE_0__/* .sessionOptions */ .xl)(quietRuntime(context), context.ledgerPlace, 'write'), onProgress };
}


/***/ }),

/***/ 26238:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ NotRehearsed),
  fx: () => (/* binding */ Scratch),
  aX: () => (/* binding */ USE_SETUP)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/ledger.js
var ledger = __webpack_require__(487);
// EXTERNAL MODULE: ./build/js/core/move.js
var core_move = __webpack_require__(92767);
// EXTERNAL MODULE: ./build/js/core/repeatables.js
var repeatables = __webpack_require__(38184);
// EXTERNAL MODULE: ./build/js/core/schedule.js
var schedule = __webpack_require__(16439);
// EXTERNAL MODULE: ./build/js/core/schema/masks.js
var masks = __webpack_require__(67631);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/engine/database.js
var engine_database = __webpack_require__(56724);
// EXTERNAL MODULE: ./build/js/engine/executor.js + 13 modules
var executor = __webpack_require__(51351);
// EXTERNAL MODULE: ./build/js/engine/failure.js
var failure = __webpack_require__(33015);
// EXTERNAL MODULE: ./build/js/engine/operations.js
var operations = __webpack_require__(87947);
;// CONCATENATED MODULE: ./build/js/rehearsal/replay-groups.js

/** A transaction keeps a lock on all that it creates, and a server has room for a few thousand. */
const MAX_STATEMENTS = 150;
function canShare(move) {
    const needsCommit = (0,core_move/* programsOf */.h2)(move).some(({ usableAfterCommit = [] }) => usableAfterCommit.length > 0);
    return move.direction === 'up' && (0,core_move/* isAtomic */.sf)(move) && !needsCommit && (0,core_move/* isolationLevels */.ik)([move]).length === 0;
}
/** Nothing has to be kept from blocking in a replay. */
function inAtomicForm(move) {
    return {
        __proto__: Object.prototype, ...move,
        parts: move.parts.map((part) => ({ __proto__: Object.prototype, ...part, program: part.program.atomicForm?.() ?? part.program })),
    };
}
/** Cuts a history into runs of migrations that can be replayed in one transaction, and single other moves. */
function inGroups(moves) {
    const groups = [];
    let room = 0;
    for (const move of moves) {
        const size = canShare(move) ? (0,core_move/* programsOf */.h2)(move).flatMap(({ statements }) => statements).length : Infinity;
        if (size < room)
            groups.at(-1)?.push(move);
        else
            groups.push([move]);
        room = (size < room ? room : MAX_STATEMENTS) - size;
    }
    return groups;
}

;// CONCATENATED MODULE: ./build/js/rehearsal/lenient-replay.js


/** The statements in a range whose work is kept, with the settings from before it. Each is to run by itself. */
function keptStatements({ blocks, statements }, from, to = Infinity) {
    return blocks.flatMap(({ kind, start, end }) => statements
        .slice(start, kind === 'discarded' ? start : Math.min(end, to))
        .filter(({ role }, at) => role === 'setting' || (start + at >= from && role !== 'begin')));
}
/**
 * Runs what can run of a migration that the target has and that failed to replay, and records it as applied. What is
 * missing afterwards is copied from the target's schema. Returns whether every statement worked.
 */
async function replayByStatement(executor, twin, move, secrets) {
    const { database, writer } = executor;
    const { compile, dialectOf } = database.runtime;
    const stopped = move.direction === 'up' ? (await database.ledger.state()).entries[move.position - 1] : undefined;
    const { parts } = move.direction === 'up' && stopped && stopped.state !== 'applied'
        ? (0,core_move/* moveUp */.BO)(move.migration, compile, stopped.progress)
        : move;
    let complete = true;
    for (const { program, done } of parts) {
        for (const operation of (0,operations/* senderFor */.rG)(dialectOf, secrets)(program, keptStatements(program, done)))
            complete = (await twin.replay(operation)) && complete;
    }
    await database.session.run([operations/* RESET */.Ut]);
    if (move.direction === 'repeat')
        await executor.record(writer.repeat(move));
    else if (move.direction === 'up')
        await executor.record([...writer.remove(move.position), ...writer.add(move.migration, { state: 'applied' }, 0)]);
    return complete;
}

// EXTERNAL MODULE: ./build/js/rehearsal/scratch-options.js
var scratch_options = __webpack_require__(51055);
;// CONCATENATED MODULE: ./build/js/rehearsal/scratch.js














/** The rehearsal cannot continue, and the change is not the cause. */
class NotRehearsed extends errors/* SmtError */.Nl {
    constructor(problem) {
        super({ __proto__: Object.prototype, ...problem, kind: 'check', code: 'not-rehearsed', state: undefined });
    }
}
const PROVENANCE = { by: 'rehearsal', remark: null, commit: null, runUrl: null };
const DUMMY = 'smt_dummy_secret';
const SCRATCH_AT_FAULT = new Set(['denied', 'unavailable', 'connection-lost']);
const USE_A_SERVER = 'Set `scratch-url` to a server like the target, with the same version and extensions, and a user who may do all that the scripts do.';
const USE_SETUP = 'If the scripts need something that none of them creates, create it in a `scratch-setup` file.';
/** A scratch database that can be rebuilt from empty, with an executor on it. */
class Scratch {
    context;
    scripts;
    #open;
    runtime;
    /** How a deployment groups its migrations. */
    transaction;
    #secrets;
    /** Such as "PGlite 19.0"; null until one has been opened. */
    engine = null;
    /** Why the server of `scratch-url` was not used. */
    fallback;
    /** The migrations of the history of which a statement failed here. */
    notReplayed = new Set();
    /** Those that did not run at once: they need objects of others, or an administrator, or do not run at all. */
    replayedByStatement = new Set();
    /** What the report should say about how it was set up. With `limits`, the rehearsal is not complete. */
    remarks = [];
    /** What the plan and its downs cost, if this is a copy. */
    measurements = [];
    /** What the replay did not create, and was copied from the target. */
    onlyOnTarget = [];
    #hasObjectsOfOthers = false;
    constructor(context, scripts) {
        this.context = context;
        this.scripts = scripts;
        this.runtime = context.runtime;
        this.transaction = context.project.settings.transaction;
        this.#secrets = new Map(Object.keys(context.project.settings.secrets).map((placeholder, index) => [placeholder, `${DUMMY}${index}`]));
    }
    get #current() {
        if (!this.#open)
            throw new Error('The scratch database is not open.');
        return this.#open;
    }
    get session() {
        return this.#current.session;
    }
    get executor() {
        return this.#current.executor;
    }
    get #advice() {
        return [this.fallback ? `${this.fallback.reason} ${this.fallback.advice}` : USE_A_SERVER, USE_SETUP];
    }
    /** Set if this is a clone of the `scratch-template`. */
    get copy() {
        return this.#open?.session.copy;
    }
    /** Generated rows, if the dialect has them. A copy has rows of its own. */
    get rows() {
        return this.copy ? undefined : this.session.rows;
    }
    /** Makes statements ready to run here. */
    get send() {
        return (0,operations/* senderFor */.rG)(this.runtime.dialectOf, this.#secrets);
    }
    /** For SQL that was read from this database, where secrets have stand-in values. */
    withPlaceholders(sql) {
        const placeholders = [...this.#secrets.keys()];
        return sql.replace(new RegExp(`${DUMMY}(\\d+)`, 'g'), (value, index) => placeholders[Number(index)] ?? value);
    }
    /** The twin that this scratch database is to become, if the dialect can make one. */
    get twin() {
        return this.scripts.asTwin ? this.session.twin : undefined;
    }
    /** Starts from an empty database, or a clone, and runs the given migrations. `onOpen` comes before the ledger is created. */
    async rebuild(history, clone) {
        await this.close();
        const { project } = this.context;
        const request = { __proto__: Object.prototype, ...this.scripts, ...(0,scratch_options/* scratchPlace */.gf)(this.context) };
        const setup = clone ? undefined : project.scratchSetup();
        const { dialect, signal, compile } = this.runtime;
        if (project.settings.initMigration && !request.target && !setup) {
            const message = 'The oldest migrations were removed from the repository, and there is no target whose ledger has them.';
            throw new NotRehearsed({ message, next: ['Give `scratch-setup` a dump of the schema that they made.'] });
        }
        const quiet = (0,scratch_options/* quietRuntime */.de)(this.context);
        try {
            const pending = [...request.pending, ...(setup ? [compile(setup)] : [])];
            const session = await (0,engine_database/* retryWhileStarting */.a7)(quiet, quiet.connectWaitMs, () => dialect.openScratch({ __proto__: Object.prototype, ...request, pending, template: clone?.template }, (0,scratch_options/* scratchOptions */.n7)(this.context)));
            const database = new engine_database/* Database */.Wm(quiet, session, () => Promise.reject(new Error('the scratch database is gone')));
            this.#open = {
                session,
                executor: new executor/* Executor */.Q(database, ledger/* EMPTY_LEDGER */._, {
                    provenance: PROVENANCE,
                    secrets: this.#secrets,
                    placeholders: [...this.#secrets.keys()],
                    retryPolicy: { lockTimeoutMs: 0, lockRetries: 0 },
                }),
            };
            this.engine = `${session.server.product} ${session.server.version}`;
            this.fallback = session.fallback;
            if (setup)
                await this.#runSetup(setup);
            await clone?.onOpen(session);
            await session.run([operations/* RESET */.Ut]);
            await this.executor.record([]);
            await this.twin?.start(setup !== undefined);
            this.#hasObjectsOfOthers = false;
            this.onlyOnTarget = [];
            this.notReplayed.clear();
        }
        catch (error) {
            signal?.throwIfAborted();
            const problem = (0,errors/* problemOf */.Zw)((0,engine_database/* toSmtError */.Cx)(error));
            throw problem.kind === 'usage' ? error : new NotRehearsed(problem);
        }
        await this.replay(history);
    }
    async #runSetup(setup) {
        const { compile } = this.runtime;
        try {
            for (const operation of this.send(compile(setup))) {
                // A dump creates schemas that were copied from the target already, and may have settings of a newer server.
                const isHarmless = (error) => error instanceof dialect/* OperationError */.O &&
                    (/already exists/.test(error.message) || operation.statement.role === 'setting');
                await this.session.run([operation]).catch((error) => isHarmless(error) || Promise.reject(error));
            }
            await this.session.run([operations/* RESET */.Ut]);
        }
        catch (error) {
            if (!(error instanceof dialect/* OperationError */.O))
                throw error;
            const { location, excerpt } = (0,failure/* locateError */.HY)(error);
            throw new NotRehearsed({
                message: `The scratch setup failed: ${error.message}`,
                location,
                detail: excerpt,
                next: [`Fix ${setup.file}.`],
            });
        }
    }
    /** Runs migrations that are known to work on the target, each followed by the repeatable scripts that ran after it. */
    async replay(history, which = 'both') {
        const { compile } = this.runtime;
        const repeatsAfter = ({ position }) => which === 'ups' ? [] : (0,repeatables/* replayOf */.X8)(this.scripts.versions ?? [], position, compile);
        const up = (migration) => which === 'repeats' ? [] : [inAtomicForm((0,core_move/* moveUp */.BO)({ __proto__: Object.prototype, ...migration, tests: [] }, compile))];
        for (const group of inGroups(history.flatMap((migration) => [...up(migration), ...repeatsAfter(migration)])))
            if (group.length === 1 || !(await this.executor.tryAtOnce(group)))
                await this.#replayEach(group);
    }
    async #replayEach(all) {
        const { twin } = this;
        let moves = all;
        while (moves.length > 0) {
            const { done, failure } = await this.#execute(moves, 'each');
            if (!failure)
                return;
            if (!twin || failure.server?.kind === 'connection-lost') {
                const message = `The applied migrations could not be run again on ${this.engine}. ${failure.problem.message}`;
                throw new NotRehearsed({ __proto__: Object.prototype, ...failure.problem, message, next: this.#advice });
            }
            if (!this.#hasObjectsOfOthers)
                await twin.addObjectsOfOthers(this.mask);
            this.#hasObjectsOfOthers = true;
            this.replayedByStatement.add(failure.move.name);
            if (!(await replayByStatement(this.executor, twin, moves[done.length], this.#secrets)))
                this.notReplayed.add(failure.move.name);
            moves = moves.slice(done.length + 1);
        }
    }
    /** The sizes on the target. Without one, none is known. */
    async targetSizes(tables) {
        const { target } = this.scripts;
        return target && tables.length > 0 ? target.tableSizes([...new Set(tables)]) : new Map();
    }
    /** Runs the statements that the target has run of a migration that stopped. */
    async replayHalf(parts) {
        const send = (0,operations/* senderFor */.rG)(this.runtime.dialectOf, this.#secrets);
        for (const { program, done } of parts)
            for (const operation of send(program, keptStatements(program, 0, done)))
                await this.twin?.replay(operation);
    }
    /** Takes secrets out of DDL that is copied from the target. */
    get mask() {
        return this.scripts.mask ?? String;
    }
    async #execute(moves, transaction) {
        const result = await this.executor.execute({ stages: (0,schedule/* schedule */._)(moves, transaction) });
        this.runtime.signal?.throwIfAborted();
        return result;
    }
    /** Returns a failure that the move caused. Throws `NotRehearsed` for one that the scratch database caused. */
    async run(moves, transaction = 'each') {
        const { failure } = await this.#execute(moves, transaction);
        if (failure && [DUMMY, masks/* MASK */.v5].some((standIn) => failure.server?.message.includes(standIn))) {
            const message = `A rehearsal has a stand-in for each secret, and a script failed on one. ${failure.problem.message}`;
            const next = ['Apply the migration to a test environment first, where the secret has a real value.'];
            throw new NotRehearsed({ __proto__: Object.prototype, ...failure.problem, message, next });
        }
        if (failure && SCRATCH_AT_FAULT.has(failure.server?.kind)) {
            const message = `The scratch database (${this.engine}) lacks what a script needs. ${failure.problem.message}`;
            throw new NotRehearsed({ __proto__: Object.prototype, ...failure.problem, message, next: this.#advice });
        }
        return failure;
    }
    async close() {
        const open = this.#open;
        this.#open = undefined;
        await open?.session.close();
    }
}


/***/ })

};
;