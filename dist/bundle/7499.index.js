"use strict";
exports.id = 7499;
exports.ids = [7499];
exports.modules = {

/***/ 87499:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ TOOLS)
});

// EXTERNAL MODULE: ./build/js/project/layouts/directories.js
var directories = __webpack_require__(21283);
// EXTERNAL MODULE: ./build/js/project/layouts/flyway.js
var flyway = __webpack_require__(80522);
;// CONCATENATED MODULE: ./build/js/adoption/atlas.js
/** The bits of a revision's `type`. */
const BASELINE = 1;
const RESOLVED = 4;
const versionOf = (name) => name.split('_', 1)[0] ?? '';
const ATLAS = {
    name: 'Atlas',
    fillsGap: { option: '--exec-order non-linear' },
    layouts: ['atlas', 'plain', 'golang-migrate', 'dbmate', 'goose'],
    table: /^atlas_schema_revisions$/,
    columns: ['version', 'description', 'type', 'applied', 'total', 'error'],
    versionOf,
    read(all, migrations) {
        // A version that starts with a dot holds the id of the database in Atlas Cloud.
        const rows = all.filter(({ version }) => !version?.startsWith('.'));
        const [first] = rows;
        const isKnown = migrations.some(({ name }) => versionOf(name) === first?.['version']);
        // A new database starts at the last checkpoint, which stands for the scripts before it.
        const isCheckpoint = !isKnown && /checkpoint/i.test(first?.['description'] ?? '');
        const isBaseline = (Number(first?.['type']) & BASELINE) !== 0;
        const unfinished = rows.find(({ type, applied, total, error }) => (Number(type) & RESOLVED) === 0 && (applied !== total || Boolean(error)));
        return {
            applied: rows.slice(Number(isCheckpoint)).map(({ version }) => version ?? ''),
            through: isCheckpoint || isBaseline ? (first?.['version'] ?? undefined) : undefined,
            dirty: unfinished?.['version'] ?? undefined,
        };
    },
    companions: () => ['atlas_schema_revisions.*'],
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/js/adoption/drizzle.js

/** Drizzle hashes the file as it is saved, and smt has its text without the line ends that differ between editors. */
function hashesOf({ steps, sources = steps }) {
    const text = sources[0]?.up.text ?? '';
    return [text, `${text}\n`, `${text}\n\n`]
        .flatMap((each) => [each, each.replaceAll('\n', '\r\n')])
        .map((each) => (0,external_node_crypto_.createHash)('sha256').update(each).digest('hex'));
}
/** Drizzle's folder layout has times in whole seconds, so rows are compared by the second. */
const secondOf = (time) => (time ?? '').slice(0, -3);
function indexBy(migrations, keysOf) {
    const index = new Map();
    for (const migration of migrations)
        for (const key of new Set(keysOf(migration)))
            index.set(key, [...(index.get(key) ?? []), migration]);
    return index;
}
/** A row has a name only since Drizzle 1.0. Before, it is known by its time, or by its hash if the time was edited. */
function read(rows, repository) {
    const migrations = repository.filter(({ toolKey }) => toolKey !== undefined);
    const byName = indexBy(migrations, ({ name }) => [name]);
    const byHash = indexBy(migrations, hashesOf);
    const byTime = indexBy(migrations, ({ toolKey = '' }) => [toolKey]);
    const bySecond = indexBy(migrations, ({ toolKey }) => [secondOf(toolKey)]);
    const sameHash = ({ hash }) => byHash.get(hash ?? '') ?? [];
    const sameSecond = ({ created_at }) => bySecond.get(secondOf(created_at)) ?? [];
    const bestFirst = [
        ({ name }) => byName.get(name ?? '') ?? [],
        (row) => sameHash(row).filter((migration) => sameSecond(row).includes(migration)),
        ({ created_at }) => byTime.get(created_at ?? '') ?? [],
        (row) => sameSecond(row).filter(({ toolKey }) => toolKey?.endsWith('000')),
        sameHash,
    ];
    const matched = new Map();
    const taken = new Set();
    for (const candidates of bestFirst) {
        for (const row of rows.filter((each) => !matched.has(each))) {
            const migration = candidates(row).find((each) => !taken.has(each));
            if (!migration)
                continue;
            matched.set(row, migration);
            taken.add(migration);
        }
    }
    // Drizzle runs a migration again if its time moves forward. The rows before a squash's row were replaced by it.
    const replaced = rows.findIndex((row) => matched.get(row)?.squashes);
    const unknown = rows
        .filter((row, at) => at > replaced && !matched.has(row) && sameHash(row).length === 0)
        .map(({ id, name, created_at }) => name ?? `the migration with \`when\` ${created_at} (row ${id})`);
    const newest = rows.reduce((most, { created_at }) => Math.max(most, Number(created_at)), 0);
    const skipped = migrations.filter((each) => !taken.has(each) && Number(each.toolKey) <= newest);
    return {
        applied: [...[...taken].map(({ name }) => name), ...unknown],
        skipped: skipped.map(({ name }) => name),
    };
}
const journalForm = {
    name: 'Drizzle',
    layouts: ['drizzle'],
    table: /^__drizzle_migrations$/,
    columns: ['id', 'hash', 'created_at'],
    versionOf: (name) => name,
    read,
    // It runs only what has a later `when` than its newest row.
    fillsGap: 'never',
    companions: (schema, table) => [`schema ${schema}`, `${table}_id_seq`],
};
/** Since 1.0, Drizzle runs every migration whose name is not in its table. */
const folderForm = { __proto__: Object.prototype, ...journalForm, columns: [...journalForm.columns, 'name'], fillsGap: undefined };
const DRIZZLE = [journalForm, folderForm];

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
;// CONCATENATED MODULE: ./build/js/adoption/values.js
const isTrue = (value) => /^(t|true|1)$/i.test(value ?? '');
/** The number that a text starts with, in a form that compares as text. */
const number = (text) => (/^0*(\d+)/.exec(text ?? '')?.[1] ?? '').padStart(40, '0');

;// CONCATENATED MODULE: ./build/js/adoption/hasura.js



function historyOf(versions) {
    return { applied: Object.keys(versions).map(number), dirty: Object.keys(versions).find((key) => versions[key]) };
}
/** The catalog has the versions of every database that the server knows, under the name of its folder. */
function versionsIn(state, migrations) {
    const { migrations: all = {} } = JSON.parse(state ?? '{}');
    const names = Object.keys(all);
    const folder = migrations[0]?.toolKey ?? migrations[0]?.steps[0]?.up.file.split('/').at(-3) ?? '';
    const own = names.includes(folder) ? folder : names.length <= 1 ? (names[0] ?? '') : undefined;
    if (own !== undefined)
        return all[own] ?? {};
    throw (0,errors/* usageError */.Wp)('no-old-history', `Hasura has the histories of ${(0,wording/* listOf */.c3)(names)}, and none is named like the folder ${folder}.`, "Point `--dir` at that database's folder, or say how far the database is with `--to NAME`.");
}
const COMMON = {
    name: 'Hasura',
    schema: 'hdb_catalog',
    versionOf: number,
    companions: () => ['hdb_catalog.*', 'hdb_views.*'],
};
/** From version 3 of its config on, the history is in the catalog's state. Before, it has a table. */
const HASURA = [
    {
        __proto__: Object.prototype, ...COMMON,
        layouts: ['hasura', 'folders', 'golang-migrate'],
        table: /^hdb_version$/,
        columns: ['version', 'cli_state'],
        read: ([row], migrations) => historyOf(versionsIn(row?.['cli_state'], migrations)),
    },
    {
        __proto__: Object.prototype, ...COMMON,
        layouts: ['hasura', 'folders', 'golang-migrate'],
        table: /^schema_migrations$/,
        columns: ['version', 'dirty'],
        read: (rows) => historyOf(Object.fromEntries(rows.map(({ version, dirty }) => [version, isTrue(dirty)]))),
    },
];

// EXTERNAL MODULE: ./build/js/project/layouts/liquibase/names.js
var liquibase_names = __webpack_require__(19570);
;// CONCATENATED MODULE: ./build/js/adoption/liquibase.js


/** In YAML, an id without quotes may be a number, which Liquibase records in its own spelling. */
function spellingsOf(id) {
    const digits = id.replaceAll('_', '');
    if (!/^\d[\d_]*(\.[\d_]*)?$/.test(id))
        return [id];
    if (digits.includes('.'))
        return [id, Number.isInteger(Number(digits)) ? `${Number(digits)}.0` : `${Number(digits)}`];
    return [id, String(BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits))];
}
/** Finds the name that a row stands for. Of those with its id and author, the one with the most of its path wins. */
function matcherOf(names) {
    const byKey = new Map();
    const keyOf = (path, id, author) => [
        path
            .normalize()
            .split(/[\\/:]/)
            .at(-1),
        id,
        author,
    ]
        .join('::')
        .toLowerCase();
    for (const name of names) {
        const [, path = '', id = '', author = ''] = /^(.*?)::(.*)::(.*)$/.exec(name) ?? [];
        for (const spelling of new Set(/\.ya?ml$/i.test(path) ? spellingsOf(id) : [id])) {
            const key = keyOf(path, spelling, author);
            byKey.set(key, [...(byKey.get(key) ?? []), { name, path, isExact: spelling === id }]);
        }
    }
    return (path, id, author) => (byKey.get(keyOf(path, id, author)) ?? [])
        .map((each) => ({ __proto__: Object.prototype, ...each, shared: (0,liquibase_names/* sharedParts */.i)(each.path, path) }))
        .filter(({ shared }) => shared > 0)
        .sort((a, b) => b.shared - a.shared || Number(b.isExact) - Number(a.isExact))[0]?.name;
}
const LIQUIBASE = {
    name: 'Liquibase',
    layouts: ['liquibase'],
    table: /^databasechangelog$/,
    columns: ['orderexecuted', 'id', 'author', 'filename', 'exectype'],
    versionOf: (name) => name,
    read(rows, migrations, repeatables) {
        const own = new Set(migrations.map(({ name }) => name));
        const repeated = new Set(repeatables.map(({ name }) => name).filter((name) => !own.has(name)));
        const nameOf = matcherOf([...own, ...repeated]);
        // A tag on an empty database has a row of its own.
        const changesets = rows
            .filter(({ filename, exectype }) => filename !== 'liquibase-internal' && exectype !== 'SKIPPED')
            .map(({ filename, id, author, exectype }) => ({
            name: nameOf(filename ?? '', id ?? '', author ?? '') ?? `${filename}::${id}::${author}`,
            type: exectype,
        }));
        const marked = changesets.filter(({ type }) => type === 'MARK_RAN').map(({ name }) => name);
        return {
            applied: changesets.map(({ name }) => name).filter((name) => !repeated.has(name)),
            dirty: changesets.find(({ type }) => type === 'FAILED')?.name,
            notes: marked.length > 0 ? [`Liquibase marked ${(0,wording/* listOf */.c3)(marked)} as run, and did not run the SQL.`] : [],
        };
    },
    companions: (_, table) => ['lock', 'history'].map((ending) => `${table.replaceAll('"', '')}${ending}`),
    otherAdvice: 'Set `contexts` and `label-filter` as Liquibase had them for this database.',
};

;// CONCATENATED MODULE: ./build/js/adoption/play.js


const revision = (text) => (text ?? '').padStart(20, '0');
/** Play reverts and reapplies an evolution whose file changed. Until then, the database has another one of that number. */
function refuseEdited(rows, migrations) {
    const hashes = new Map(rows.map(({ id, hash }) => [revision(id), hash]));
    const edited = migrations.filter(({ name, toolKey, squashes }) => toolKey && !squashes && (hashes.get(revision(name)) ?? toolKey) !== toolKey);
    if (edited.length === 0)
        return;
    throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('old-history', `The file of evolution ${(0,wording/* namesOf */.eZ)(edited)} differs from what Play applied.`, [
        'Use the checkout that was deployed last.',
        'If the edit makes no difference to the database, use `smt baseline --to NAME`.',
    ]));
}
function play_read(rows, migrations) {
    const dirty = rows.find(({ state }) => state?.startsWith('applying_'))?.['id'] ?? undefined;
    if (dirty === undefined)
        refuseEdited(rows, migrations);
    return { applied: rows.map(({ id }) => revision(id)), dirty };
}
const PLAY = {
    name: 'Play',
    layouts: ['play'],
    table: /^play_evolutions$/,
    columns: ['id', 'hash', 'state'],
    versionOf: revision,
    read: play_read,
    fillsGap: 'never',
    companions: (_, table) => [`${table}_lock`],
};

// EXTERNAL MODULE: ./build/js/project/layouts/sqitch-plan.js
var sqitch_plan = __webpack_require__(56358);
;// CONCATENATED MODULE: ./build/js/adoption/sqitch.js


const REGISTRY = ['dependencies', 'events', 'projects', 'releases', 'tags'];
/** A registry serves several projects. It has a row for each version of a reworked change, in the order of deployment. */
function sqitch_read(rows, migrations) {
    const own = migrations.find(({ toolKey }) => toolKey !== undefined)?.toolKey;
    const versions = new Map();
    const applied = rows
        .filter(({ project }) => project === own)
        .map(({ change }) => {
        const name = (change ?? '').normalize();
        versions.set(name, (versions.get(name) ?? 0) + 1);
        return (0,sqitch_plan/* nameOfVersion */.Tn)(name, versions.get(name) ?? 1);
    });
    const others = [...new Set(rows.flatMap(({ project }) => (project && project !== own ? project : [])))];
    const note = `The registry also has changes of ${(0,wording/* listOf */.c3)(others)}. The database keeps what they did, and smt has no scripts for them.`;
    return { applied, notes: others.length > 0 ? [note] : [] };
}
const SQITCH = {
    name: 'Sqitch',
    layouts: ['sqitch'],
    table: /^changes$/,
    // The last two columns distinguish it from an application's table of the same name.
    columns: ['committed_at', 'change', 'project', 'change_id', 'planner_email'],
    versionOf: (name) => name,
    read: sqitch_read,
    fillsGap: 'never',
    companions: (schema) => [`schema ${schema}`, ...REGISTRY.map((table) => (schema ? `${schema}.${table}` : table))],
};

;// CONCATENATED MODULE: ./build/js/adoption/tools.js









function tools_flyway(rows) {
    const history = { applied: [], notes: [] };
    for (const { version: written, type, success } of rows) {
        if (!isTrue(success))
            history.dirty ??= written ?? 'a repeatable script';
        if (!written || type === 'SCHEMA')
            continue;
        const version = (0,flyway/* flywayVersion */.FN)(written);
        if (type?.endsWith('BASELINE'))
            history.through = version;
        else if (type === 'DELETE' || type?.startsWith('UNDO'))
            history.applied = history.applied.filter((other) => other !== version);
        else if (type === 'SQL')
            history.applied.push(version);
        else
            history.notes?.push(`Flyway's ${written} was no SQL file (${type}). The database keeps what it did, and smt has no script for it.`);
    }
    return history;
}
function goose(rows) {
    const last = new Map(rows.map(({ version_id, is_applied }) => [number(version_id), isTrue(is_applied)]));
    return {
        applied: [...last].filter(([version, applied]) => applied && version !== number('0')).map(([version]) => version),
    };
}
/** Ory split its migrations into parts. The row of a whole one is ignored if its parts, with longer versions, have rows. */
function pop(rows) {
    const versions = rows.map(({ version }) => version ?? '');
    const split = new Set(versions.filter((version) => version.length > 14).map((version) => version.slice(0, 14)));
    return { applied: versions.filter((version) => !split.has(version)).map(number) };
}
/** golang-migrate comes before dbmate, whose table has the same name and one column fewer. */
const TOOLS = [
    {
        name: 'golang-migrate',
        layouts: ['golang-migrate', 'plain'],
        table: /^schema_migrations$/,
        columns: ['version', 'dirty'],
        versionOf: number,
        read: ([row]) => ({
            applied: row ? [number(row['version'])] : [],
            through: row && number(row['version']),
            dirty: isTrue(row?.['dirty']) ? String(row?.['version']) : undefined,
        }),
    },
    {
        name: 'dbmate',
        layouts: ['dbmate', 'plain'],
        table: /^schema_migrations$/,
        columns: ['version'],
        versionOf: number,
        read: (rows) => ({ applied: rows.map(({ version }) => number(version)) }),
    },
    {
        name: 'Pop',
        layouts: ['golang-migrate'],
        table: /^schema_migration$/,
        columns: ['version'],
        versionOf: number,
        read: pop,
    },
    {
        name: 'sqlx',
        layouts: ['sqlx', 'golang-migrate', 'plain'],
        table: /^_sqlx_migrations$/,
        columns: ['version', 'success'],
        versionOf: number,
        read: (rows) => ({
            applied: rows.map(({ version }) => number(version)),
            dirty: rows.find(({ success }) => !isTrue(success))?.['version'] ?? undefined,
        }),
    },
    {
        name: 'Diesel',
        layouts: ['diesel', 'folders'],
        table: /^__diesel_schema_migrations$/,
        columns: ['version'],
        versionOf: directories/* dieselVersion */.F_,
        read: (rows) => ({ applied: rows.map(({ version }) => version ?? '') }),
    },
    {
        name: 'Flyway',
        fillsGap: { option: '-outOfOrder=true' },
        layouts: ['flyway'],
        table: /^(flyway_schema_history|schema_version)$/,
        columns: ['installed_rank', 'version', 'type', 'success'],
        versionOf: (name) => (0,flyway/* flywayVersion */.FN)(/^V(.*?)(__|$)/.exec(name)?.[1] ?? ''),
        read: tools_flyway,
    },
    {
        name: 'goose',
        fillsGap: { option: '-allow-missing' },
        layouts: ['goose'],
        table: /^goose_db_version$/,
        columns: ['id', 'version_id', 'is_applied'],
        versionOf: number,
        read: goose,
    },
    {
        name: 'Prisma',
        layouts: ['prisma'],
        table: /^_prisma_migrations$/,
        columns: ['migration_name', 'finished_at', 'rolled_back_at'],
        versionOf: (name) => name,
        read(rows) {
            const notRolledBack = rows.filter(({ rolled_back_at }) => rolled_back_at === null);
            const dirty = notRolledBack.find(({ finished_at }) => finished_at === null)?.['migration_name'] ?? undefined;
            return { applied: notRolledBack.map(({ migration_name }) => migration_name ?? ''), dirty };
        },
    },
    ...DRIZZLE,
    PLAY,
    SQITCH,
    {
        name: 'node-pg-migrate',
        fillsGap: { option: '--no-check-order' },
        layouts: ['node-pg-migrate', 'plain', 'golang-migrate'],
        table: /^pgmigrations$/,
        columns: ['id', 'name', 'run_on'],
        versionOf: (name) => name,
        read: (rows) => ({ applied: rows.map(({ name }) => name?.normalize().replace(/\.up$/, '') ?? '') }),
        companions: (_, table) => [`${table}_id_seq`],
    },
    {
        name: 'the Supabase CLI',
        fillsGap: { option: '--include-all' },
        layouts: ['supabase', 'plain'],
        table: /^schema_migrations$/,
        schema: 'supabase_migrations',
        columns: ['version'],
        versionOf: number,
        read: (rows) => ({ applied: rows.map(({ version }) => number(version)) }),
        companions: () => ['supabase_migrations.*'],
    },
    LIQUIBASE,
    ...HASURA,
    ATLAS,
    {
        name: 'the original smt',
        layouts: ['folders'],
        table: /^migration$/,
        columns: ['indx', 'name'],
        versionOf: (name) => name,
        read: (rows) => ({ applied: rows.map(({ name }) => name ?? '') }),
    },
];


/***/ }),

/***/ 19570:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ sharedParts),
/* harmony export */   y: () => (/* binding */ isSamePath)
/* harmony export */ });
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49646);

function partsOf(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .plainPath */ .s1)(path.normalize().toLowerCase())
        .split('/')
        .filter((part) => !/^\.{0,2}$/.test(part));
}
/**
 * Liquibase's paths start on its search path, and smt's in the migrations folder, so one is the end of the other.
 * Gives how many of their parts agree, or 0.
 */
function sharedParts(one, other) {
    const [a, b] = [partsOf(one), partsOf(other)];
    const length = Math.min(a.length, b.length);
    return a.slice(-length).join('/') === b.slice(-length).join('/') ? length : 0;
}
function isSamePath(one, other) {
    return sharedParts(one, other) > 0;
}


/***/ }),

/***/ 49646:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ri: () => (/* binding */ onSearchPath),
/* harmony export */   s1: () => (/* binding */ plainPath),
/* harmony export */   yV: () => (/* binding */ pathBetween)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54168);


/** Without what Liquibase itself drops from a path. */
function plainPath(written) {
    return written.replaceAll('\\', '/').replace(/^(classpath\*?:)?(\.?\/)*/, '');
}
/** A path from one file to another, as an `include` that is relative to its changelog has it. */
function pathBetween(from, to) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathFrom */ .Iw)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(from), to);
}
/**
 * Liquibase's search path is set outside the changelog. It is the folder of the root changelog or one above it, such
 * as `src/main/resources`, so those are tried in turn.
 */
function onSearchPath(files, start, written, kind) {
    for (let folder = start;; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder)) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, plainPath(written));
        if (files.kind(path) === kind)
            return path;
        const isTop = folder === files.pathOf('.') || files.kind((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, '.git')) !== null;
        if (isTop || folder === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder))
            return undefined;
    }
}


/***/ }),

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


/***/ })

};
;