"use strict";
exports.id = 1018;
exports.ids = [1018];
exports.modules = {

/***/ 80715:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QK: () => (/* binding */ markValues),
/* harmony export */   TG: () => (/* binding */ templateAdvice),
/* harmony export */   Y7: () => (/* binding */ templateMarksIn),
/* harmony export */   mh: () => (/* binding */ logicIn)
/* harmony export */ });
/* harmony import */ var _config_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38970);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77852);


const MARKS = [
    // Go, Jinja, Handlebars and Liquid
    /\{\{[^{}\n]{1,200}\}\}|\{%[^\n]{1,200}?%\}/,
    // ERB and EJS. `<%` alone may be an operator.
    /<%(?:=|-? ?(?=if|unless|else|end|for)\b)[^\n]{1,200}?%>/,
    // Flyway, Liquibase, MyBatis and the shell; Ruby; sqlcmd
    /[$#]\{[\w.:-]{1,200}\}|\$\([A-Za-z_]\w*\)/,
    // Maven and extension scripts
    /(?<![\w@])@[A-Za-z_][\w.]*@/,
    // Graphile Migrate
    /(?<![\w:\])'"])(?<!\[[^\]]{0,80}):[A-Z][A-Z_]{2,}\b/,
];
const COMMENT_OR_STRING = /--.*|\/\*[^]*?\*\/|'[^']*'/;
const MAY_HAVE_MARK = /\{[{%]|<%|[$#]\{|\$\(|@\w|:["'A-Z]/;
/** The rows of a trigger. */
const NOT_A_MARK = /^:(NEW|OLD|PARENT)$/;
const LOGIC = /^\{%|^<%(?!=)|^\{\{-?\s*([#/^]|(if|else|end|range|with|define|template|block)\b)/;
const MOST_MARKS = 50;
const either = (...patterns) => patterns.flatMap((each) => each?.source ?? []).join('|');
/** The marks of a template language outside strings and comments, where they cannot be SQL. */
function templateMarksIn(scripts, syntax = {}) {
    // A mark comes first, since it may hold quotes of its own.
    const token = new RegExp(`(${either(...MARKS, syntax.variables)})|${either(syntax.strings, COMMENT_OR_STRING)}`, 'g');
    const marks = scripts
        .filter(({ text }) => MAY_HAVE_MARK.test(text) && !syntax.otherLanguage?.test(text))
        .flatMap(({ text }) => [...text.matchAll(token)].flatMap(([, mark]) => mark ?? []));
    return [...new Set(marks)].filter((mark) => !NOT_A_MARK.test(mark));
}
/** Conditions and loops, which `replace` cannot fill in. */
function logicIn(marks) {
    return marks.filter((mark) => LOGIC.test(mark));
}
/** The entries of `replace`. There are none if the scripts need their template engine. */
function markValues(marks) {
    const values = logicIn(marks).length > 0 ? [] : marks.slice(0, MOST_MARKS);
    return Object.fromEntries(values.map((mark) => [mark, 'VALUE']));
}
/**
 * Advice for a failed statement that was meant to be filled in first. A mark in a string counts if the error quotes
 * it. The marks of `scripts` need a value too. `sent` is the statement with its secrets filled in.
 */
function templateAdvice(statement, error, sent, scripts, syntax = {}) {
    const quoted = [...statement.matchAll(new RegExp(either(...MARKS, syntax.variables), 'g'))]
        .map(([mark]) => mark)
        // '{{1,2}}' is an array.
        .filter((mark) => error.includes(mark) && !/^\{\{(\d|".*"|[^ ]*,)/.test(mark) && !NOT_A_MARK.test(mark));
    const own = [...new Set([...templateMarksIn([{ text: statement }], syntax), ...quoted])].filter((mark) => sent.includes(mark));
    if (own.length === 0)
        return undefined;
    // Marks of another style may be placeholders for secrets.
    const isAlike = (mark) => own.some((each) => each[0] === mark[0]) && !statement.includes(mark);
    const marks = [...new Set([...own, ...templateMarksIn(scripts, syntax).filter(isAlike)])];
    const config = (0,_config_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .configLines */ .Q)({ replace: markValues(marks) }) || undefined;
    const logic = logicIn(marks);
    const advice = [
        `The statement has the template mark ${own[0]}, which smt does not fill in by itself.`,
        config && 'Add the `replace` lines below to smt.yml, each with its value.',
        logic.length > 0 &&
            `\`replace\` only replaces fixed text. For ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(logic, 3)}, name a module that renders the template under \`transform\`.`,
    ];
    return { advice: advice.filter(Boolean).join(' '), config };
}


/***/ }),

/***/ 61018:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wL: () => (/* binding */ FROM_DUMP),
  j7: () => (/* binding */ adviceOnNeeds),
  PG: () => (/* binding */ listHistories),
  pointElsewhere: () => (/* binding */ pointElsewhere),
  readHistory: () => (/* binding */ readHistory),
  survey: () => (/* binding */ survey)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/core/config-lines.js
var config_lines = __webpack_require__(38970);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __webpack_require__(21348);
// EXTERNAL MODULE: ./build/js/core/problem-list.js
var problem_list = __webpack_require__(40324);
// EXTERNAL MODULE: ./build/js/core/template-marks.js
var template_marks = __webpack_require__(80715);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/project/file-problems.js
var file_problems = __webpack_require__(46517);
// EXTERNAL MODULE: ./build/js/project/paths.js
var paths = __webpack_require__(54168);
// EXTERNAL MODULE: ./build/js/project/transformations.js
var transformations = __webpack_require__(51470);
// EXTERNAL MODULE: ./build/js/project/variants/names.js
var names = __webpack_require__(31067);
// EXTERNAL MODULE: ./build/js/project/limits.js
var limits = __webpack_require__(43906);
;// CONCATENATED MODULE: ./build/js/project/search/flyway-locations.js




/** Not those of a profile, such as application-dev.yml, which add test data. */
const SETTINGS_FILE = /^(flyway\.(conf|toml|properties)|application\.(properties|ya?ml|conf)|pom\.xml|build\.(gradle(\.kts)?|sbt))$/;
/** The first `locations` after the word Flyway, with the lines of its list. */
const LOCATIONS = /flyway[^]{0,2000}?locations\b(.*(?:\n\s*(?:-\s|<location>|["']|classpath:|filesystem:).*)*)/i;
function textOf(files, path) {
    try {
        return files.text(path, limits/* LIMITS */.b.config).replace(/^\s*(#|\/\/).*\n/gm, '');
    }
    catch (error) {
        if (error instanceof errors/* SmtError */.Nl)
            return '';
        throw error;
    }
}
function folderAt(tree, module, location, database) {
    const path = location.replace(/^(classpath\*?:\/?|filesystem:)/, '').replace(/^\$\{[\w.]*dir\}\//i, '');
    const isVendor = (0,external_node_path_.basename)(path) === '{vendor}';
    const named = isVendor ? (0,external_node_path_.dirname)(path) : path;
    const folders = [...tree.keys()];
    // The class path may hold another module's resources.
    const ending = external_node_path_.sep + (0,external_node_path_.join)('main', 'resources', named).replace(/[\\/]$/, '');
    const found = [(0,external_node_path_.resolve)(module, 'src/main/resources', named), (0,external_node_path_.resolve)(module, named)].find((each) => tree.has(each)) ??
        folders.find((each) => each.endsWith(ending));
    return isVendor
        ? folders.find((each) => (0,external_node_path_.dirname)(each) === found && (0,names/* databaseNamed */.F8)((0,external_node_path_.basename)(each)) === database)
        : found;
}
/** Each list of several folders that a project's Flyway settings read as one history. */
function flywayLocations(files, tree, database) {
    return [...tree].flatMap(([folder, names]) => names
        .filter((name) => SETTINGS_FILE.test(name))
        .flatMap((name) => {
        const module = folder.replace(/[\\/]src[\\/]main[\\/]resources([\\/].*)?$/, '');
        const written = LOCATIONS.exec(textOf(files, (0,external_node_path_.join)(folder, name)))?.[1] ?? '';
        const locations = written
            .replace(/<\/?\w+>/g, ' ')
            .match(/(?:(?:classpath\*?|filesystem):)?[\w./${}-]*\w[\w./${}-]*/g);
        const folders = new Set(locations?.flatMap((location) => folderAt(tree, module, location, database) ?? []));
        return folders.size > 1 ? [[...folders]] : [];
    }));
}

// EXTERNAL MODULE: ./build/js/project/layouts/signs.js
var signs = __webpack_require__(44190);
;// CONCATENATED MODULE: ./build/js/project/search/liquibase.js




const PROPERTIES = /^liquibase(\..*)?\.properties$/;
const CHANGELOG_SETTING = /^[ \t]*(?:liquibase\.command\.)?change-?log-?file[ \t]*[=:][ \t]*(.*\S)/im;
const SAMPLES = 3;
function liquibase_textOf(files, path) {
    try {
        return files.text(path, limits/* LIMITS */.b.config);
    }
    catch (error) {
        if (error instanceof errors/* SmtError */.Nl)
            return '';
        throw error;
    }
}
function isFormatted(files, path) {
    return /\.sql$/i.test(path) && signs/* FORMATTED_HEADER */.dy.test(liquibase_textOf(files, path));
}
/** Whether one of the folder's first scripts is Liquibase's formatted SQL, which may have any name. */
function hasFormattedSql(files, tree, folder) {
    const scripts = (tree.get(folder) ?? []).filter((name) => /\.sql$/i.test(name));
    return scripts.slice(0, SAMPLES).some((name) => isFormatted(files, (0,external_node_path_.join)(folder, name)));
}
function namedInProperties(files, tree) {
    return [...tree].flatMap(([folder, names]) => names
        .filter((name) => PROPERTIES.test(name))
        .flatMap((name) => {
        const written = CHANGELOG_SETTING.exec(liquibase_textOf(files, (0,external_node_path_.join)(folder, name)))?.[1];
        if (written === undefined)
            return [];
        const path = written.replace(/\\+/g, '/').replace(/^(classpath:)?\/?/, '');
        // Maven reads the file from the resources, and starts the path in the module.
        const starts = [folder, (0,external_node_path_.join)(folder, 'src/main/resources'), folder.replace(/[\\/]src[\\/]main[\\/].*/, '')];
        const places = starts.map((start) => (0,external_node_path_.resolve)(start, path));
        return places.find((place) => tree.has((0,external_node_path_.dirname)(place)) && files.kind(place) === 'file') ?? [];
    }));
}
/** The root changelogs that no folder's name leads to: those that the properties name, or the only one in `root`. */
function rootChangelogs(files, tree, root) {
    const named = [...new Set(namedInProperties(files, tree))];
    if (named.length > 0)
        return named;
    const entries = (tree.get(root) ?? []).map((name) => ({ kind: 'file', name, path: (0,external_node_path_.join)(root, name) }));
    const including = entries.filter((entry) => (0,signs/* isChangelog */.$P)(files, entry));
    const found = including.length > 0 ? including : entries.filter(({ path }) => isFormatted(files, path));
    return found.length === 1 ? found.map(({ path }) => path) : [];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/js/core/version-order.js
var version_order = __webpack_require__(72405);
;// CONCATENATED MODULE: ./build/js/project/search/walk.js




/** Dependencies and build output hold copies, and other projects' migrations. */
const SKIPPED = /^(\..*|node_modules|bower_components|vendor|venv|site-packages|__pycache__|target|dist|build|out|obj)$/;
const MOST_FOLDERS = 50_000;
/** The nearest folders first. It follows no link, and passes over what it may not read. */
function listFilesByFolder(root) {
    const tree = new Map();
    const queue = [{ folder: root, depth: 0 }];
    for (const { folder, depth } of queue) {
        let entries;
        try {
            entries = (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => (0,version_order/* compareText */.n)(a.name, b.name));
        }
        catch {
            continue;
        }
        tree.set(folder, entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name));
        for (const entry of entries) {
            if (entry.isDirectory() && !SKIPPED.test(entry.name) && depth < limits/* LIMITS */.b.folderDepth && queue.length < MOST_FOLDERS)
                queue.push({ folder: (0,external_node_path_.join)(folder, entry.name), depth: depth + 1 });
        }
    }
    return tree;
}

;// CONCATENATED MODULE: ./build/js/project/search/candidates.js






/** `likely`: named or laid out as migrations are. `unlikely`: kept with tests or examples, or for another database. */
const RANKS = ['likely', 'possible', 'unlikely'];
const NUMBERED = /^([a-z]{0,2}\d|R__).*\.sql$/i;
const IN_OWN_FOLDER = /^(up|migration)(\.\w+)?\.sql$/i;
const TOOLS_NAME = /^V\d.*__|\.up\.sql$|^(up|migration)\./i;
const CODE = /^([\da-f]{12}_|\d{3}|m\d{6}|V\d|Version\d).*\.(go|java|kt|rs|rb|py|php|cs|exs|fizz|[cm]?[jt]s)$/;
/** A folder that is a part of the one above it. */
const PART = /^(v?\d.*|(up|down|undo|rollback|revert|downgrade|repeatable)s?)$/i;
const NAMED = /migrat|evolution|change-?(log|set)|flyway|liquibase|drizzle|sqitch/i;
const ROOT_CHANGELOG = /^(.*change-?log.?(master|root|main)|(master|root).?change-?log|db.change-?log)\.(xml|ya?ml|json|sql)$/i;
/** Only reading it tells Liquibase's from a list of releases. */
const ANY_CHANGELOG = /^(master|.*change-?log.*)\.(xml|ya?ml|sql)$/i;
const ASIDE = /^((unit|migra|smoke)?tests?|testing|test(data|suite)|e2e|specs?|fixtures?|stubs?|mocks?|examples?|samples?|demos?|docs?|templates?|seed(s|ers?)?|legacy|old|archived?|backups?|bench(marks?)?)$/;
/** Whether a tool's list of its migrations is here, which makes this folder the history. */
function hasIndex(tree, folder) {
    return (tree.get(folder)?.some((name) => /^sqitch\.(plan|conf)$/.test(name) || ROOT_CHANGELOG.test(name)) === true ||
        tree.get((0,external_node_path_.join)(folder, 'meta'))?.includes('_journal.json') === true);
}
/** The migrations folder that this folder's files belong to. */
function homeOf(tree, root, folder) {
    if (hasIndex(tree, folder))
        return folder;
    const names = tree.get(folder) ?? [];
    if (names.some((name) => ANY_CHANGELOG.test(name)) && !PART.test((0,external_node_path_.basename)(folder)))
        return folder;
    const isStep = names.some((name) => IN_OWN_FOLDER.test(name)) ||
        ((0,external_node_path_.basename)(folder) === 'up' && names.some((name) => /\.sql$/i.test(name)));
    if (!isStep && !names.some((name) => NUMBERED.test(name)))
        return undefined;
    let home = isStep && folder !== root ? (0,external_node_path_.dirname)(folder) : folder;
    // As in 0.0.1/schema/table/up/, the steps of one migration may be some folders deep.
    for (let above = home; isStep && above !== root && !NAMED.test((0,external_node_path_.basename)(above)); above = (0,external_node_path_.dirname)(above))
        if (/^v?\d/i.test((0,external_node_path_.basename)(above)))
            home = above;
    while (home !== root && PART.test((0,external_node_path_.basename)(home)))
        home = (0,external_node_path_.dirname)(home);
    return home;
}
/** Liquibase's scripts may be sorted into folders below the one that is named for it. */
function formattedHome(root, folder) {
    for (let above = folder; above !== root; above = (0,external_node_path_.dirname)(above))
        if (NAMED.test((0,external_node_path_.basename)(above)))
            return above;
    return folder;
}
/** `common/` and `postgres/` are read through the folder that holds them. */
function withSharedFolders(homes) {
    const parentsOf = (test) => new Set(homes.filter((home) => test((0,external_node_path_.basename)(home))).map(external_node_path_.dirname));
    const [shared, named] = [parentsOf(names/* isSharedFolder */.yC), parentsOf(names/* databaseNamed */.F8)];
    const hasSeveral = (parent) => homes.filter((home) => (0,external_node_path_.dirname)(home) === parent && (0,names/* databaseNamed */.F8)((0,external_node_path_.basename)(home))).length > 1;
    return [...new Set([...homes, ...[...shared].filter((parent) => named.has(parent) && hasSeveral(parent))])];
}
function wordsOf(root, folder) {
    return (0,external_node_path_.relative)(root, folder)
        .toLowerCase()
        .split(/[^a-z\d]+/);
}
/** A Java package's name says nothing of what it is for, as with com.example. */
function isAside(root, folder) {
    const withoutPackage = folder.replace(/([\\/]src[\\/]main)[\\/](java|kotlin)[\\/].*/, '$1');
    return wordsOf(root, withoutPackage).some((word) => ASIDE.test(word));
}
function rankOf(tree, root, folder, scripts, database) {
    const path = (0,external_node_path_.relative)(root, folder);
    const databases = wordsOf(root, folder).flatMap((word) => (0,names/* databaseNamed */.F8)(word) ?? []);
    if (isAside(root, folder))
        return 'unlikely';
    if (databases.length > 0 && !databases.includes(database))
        return 'unlikely';
    const isNamed = NAMED.test(path || (0,external_node_path_.basename)(root)) || hasIndex(tree, folder);
    return isNamed || scripts.some((name) => TOOLS_NAME.test(name)) ? 'likely' : 'possible';
}
/** Folders side by side that share one count, as with V1 in one and V2 in the other. Timestamps never clash, and show nothing. */
function continuesCount(group) {
    const versionsOf = ({ scripts }) => [
        ...new Set(scripts.flatMap((name) => /^V?0*(\d+(?:[._]\d+)*)/.exec(name)?.[1] ?? [])),
    ];
    const versions = group.map(versionsOf);
    const all = versions.flat();
    const styles = new Set(group.map(({ scripts }) => scripts.some((name) => /^V\d/.test(name))));
    return (styles.size === 1 &&
        versions.every((own) => own.length > 0) &&
        new Set(all).size === all.length &&
        all.every((version) => !/\d{6}|^20\d\d/.test(version)));
}
function joinSiblings(candidates) {
    const mayJoin = ({ folders, rank }) => folders.length === 1 && rank === 'likely';
    const parentOf = ({ folders: [folder = ''] }) => (0,external_node_path_.dirname)(folder);
    return candidates.flatMap((candidate) => {
        const group = candidates.filter((other) => mayJoin(other) && parentOf(other) === parentOf(candidate));
        if (!mayJoin(candidate) || group.length < 2 || !continuesCount(group))
            return candidate;
        if (group[0] !== candidate)
            return [];
        return {
            __proto__: Object.prototype, ...candidate,
            folders: group.flatMap(({ folders }) => folders),
            scripts: group.flatMap(({ scripts }) => scripts),
        };
    });
}
/** Looks for migrations in and below a folder. */
function searchMigrations(files, root, database) {
    const tree = listFilesByFolder(root);
    const withSql = [...tree].filter(([, names]) => names.some((name) => /\.sql$/i.test(name)));
    const formatted = (folder) => hasFormattedSql(files, tree, folder) ? formattedHome(root, folder) : undefined;
    const found = [...tree.keys()].flatMap((folder) => homeOf(tree, root, folder) ?? formatted(folder) ?? []);
    const homes = withSharedFolders([...new Set(found)])
        // Reading a whole repository as one folder would take every script in it.
        .filter((home) => home !== root || hasIndex(tree, home) || NAMED.test((0,external_node_path_.basename)(home)));
    const groups = [...new Map(flywayLocations(files, tree, database).map((group) => [group.join(), group])).values()];
    const hasChangelog = (home) => tree
        .get(home)
        ?.some((name) => ROOT_CHANGELOG.test(name) || (ANY_CHANGELOG.test(name) && NAMED.test((0,external_node_path_.relative)(root, home)))) ===
        true;
    const isPart = (home) => groups.flat().some((folder) => (0,paths/* isAtOrInside */.Hj)(home, folder)) ||
        homes.some((other) => hasIndex(tree, other) && /^(deploy|revert|verify)([\\/]|$)/.test((0,external_node_path_.relative)(other, home))) ||
        (!hasIndex(tree, home) &&
            homes.some((other) => other !== home && (0,paths/* isAtOrInside */.Hj)(home, other) && (hasChangelog(other) || !NAMED.test((0,external_node_path_.relative)(other, home)))));
    const candidateOf = (folders) => {
        const scripts = withSql
            .flatMap(([folder, names]) => (folders.some((own) => (0,paths/* isAtOrInside */.Hj)(folder, own)) ? names : []))
            .filter((name) => /\.sql$/i.test(name));
        return { folders, scripts, rank: rankOf(tree, root, folders[0] ?? root, scripts, database) };
    };
    const changelogs = rootChangelogs(files, tree, root);
    const ofChangelogs = changelogs.map((changelog) => {
        const own = candidateOf([(0,external_node_path_.dirname)(changelog)]);
        return { __proto__: Object.prototype, ...own, changelog, rank: own.rank === 'unlikely' ? own.rank : 'likely' };
    });
    const inRoot = changelogs.length === 0 && !homes.includes(root) && hasFormattedSql(files, tree, root)
        ? [{ __proto__: Object.prototype, ...candidateOf([root]), rank: 'possible', isDoubtful: true }]
        : [];
    const others = homes.filter((home) => !isPart(home) && !changelogs.some((path) => (0,external_node_path_.dirname)(path) === home));
    const candidates = joinSiblings([...groups, ...others.map((home) => [home])].map(candidateOf));
    return {
        candidates: [...ofChangelogs, ...candidates, ...inRoot].sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) || b.scripts.length - a.scripts.length),
        inJava: [...tree]
            .filter(([folder, names]) => !isAside(root, folder) && names.some((name) => /^(V\d[\d_]*|R)__.*\.(java|kt)$/.test(name)))
            .map(([folder]) => folder),
        inCode: [...tree]
            .filter(([folder, names]) => /migrat|alembic/i.test((0,external_node_path_.relative)(root, folder)) && names.some((name) => CODE.test(name)))
            .map(([folder]) => folder),
    };
}

// EXTERNAL MODULE: ./build/js/project/layouts/delimiters.js
var delimiters = __webpack_require__(94960);
;// CONCATENATED MODULE: ./build/js/project/search/table-use.js

const TABLE = String.raw `(?:IF (?:NOT )?EXISTS )?(?:ONLY )?(?:\S+ \. )?"?(\w+)`;
const USE = new RegExp(String.raw `\b(?:(CREATE (?:\w+ ){0,2}TABLE|RENAME TO)|REFERENCES|ALTER TABLE(?! IF )) ${TABLE}`, 'gi');
/** A larger script is a dump or data, and would only slow the search. */
const LONGEST = 2 ** 20;
function codeOf(sql) {
    return [...(0,delimiters/* sqlTokens */.Dl)(sql)].flatMap(({ kind, text }) => (kind === 'comment' || text[0] === "'" ? [] : text)).join(' ');
}
function tableUseOf(migrations) {
    const [created, needed] = [new Set(), new Set()];
    for (const { up } of migrations.flatMap(({ steps }) => steps)) {
        if (up.text.length > LONGEST)
            return { created, needed };
        for (const [, creates, name = ''] of codeOf(up.text).matchAll(USE)) {
            if (creates)
                created.add(name.toLowerCase());
            else if (!created.has(name.toLowerCase()))
                needed.add(name.toLowerCase());
        }
    }
    return { created, needed };
}

;// CONCATENATED MODULE: ./build/js/project/search/survey.js












const MOST_READ = 12;
const FROM_DUMP = 'smt runs only SQL. To move over, make the output of `pg_dump --schema-only` the first migration, and record it with `smt baseline --to NAME`.';
async function readHistory(project, folders, read, assumed = {}) {
    const { settings } = project;
    const { changelog } = assumed;
    const named = { changelog: changelog && (0,file_problems/* configPath */.eQ)(project, changelog) };
    try {
        const found = await read(folders, assumed);
        const filled = Object.keys({ __proto__: Object.prototype, ...(0,transformations/* replacementsOf */.P)(settings), ...settings.secrets });
        const unfilled = found.layout.hasPlaceholders
            ? (0,file_problems/* unfilledPlaceholders */.k5)(found, settings, String)
            : found.variables.unfilled(found.migrations, settings, (key) => (filled.includes(key) ? '' : key), []);
        const scripts = found.migrations.flatMap(({ steps }) => (0,migration/* scriptsOf */.Sf)(steps));
        const marks = (0,template_marks/* templateMarksIn */.Y7)(scripts, found.templates).filter((mark) => !unfilled.has(mark.slice(2, -1)) && !filled.some((key) => mark.includes(key) || key.includes(mark)));
        let tables;
        const logic = settings.transform.length > 0 ? [] : (0,template_marks/* logicIn */.mh)(marks);
        return {
            folders,
            layout: found.layout.name,
            names: found.migrations.map(({ name }) => name),
            layoutToName: found.layoutToName,
            changelog,
            upFiles: found.migrations.flatMap(({ steps }) => steps.map(({ up }) => up.file)),
            problem: (0,file_problems/* describeFileProblems */.Mi)({ __proto__: Object.prototype, ...project, source: { folders } }, found, unfilled),
            needs: {
                __proto__: Object.prototype, ...named,
                layout: found.needsLayout ? found.layout.name : undefined,
                ignore: (0,file_problems/* ignoreValue */.s9)(project, found),
                placeholders: Object.fromEntries([...unfilled.keys()].map((name) => [name, 'VALUE'])),
                replace: settings.transform.length > 0 ? {} : (0,template_marks/* markValues */.QK)(marks),
            },
            notes: logic.length > 0
                ? [`The scripts are templates with ${(0,wording/* listOf */.c3)(logic, 3)}. Name a module that renders them under \`transform\`.`]
                : [],
            warnings: found.warnings,
            tables: () => (tables ??= tableUseOf(found.migrations)),
        };
    }
    catch (error) {
        if (!(error instanceof errors/* SmtError */.Nl))
            throw error;
        const nothing = { names: [], upFiles: [], notes: [], warnings: [] };
        return { __proto__: Object.prototype, ...nothing, folders, changelog, layout: undefined, problem: error.problem, needs: named };
    }
}
/** `folders` is the layout of a folder in which no other is detected. */
function isNothing({ layout, names }) {
    return layout === 'folders' && names.length === 0;
}
/** A tool's config in one folder may lead to its plan in another. */
function isSame(one, other) {
    const [first] = one.upFiles;
    return first !== undefined && first === other.upFiles[0] && one.names.join() === other.names.join();
}
/** A folder of scripts that a root changelog includes, or has below it, is no history of its own. */
function isPartOf(part, { changelog, upFiles }) {
    if (changelog === undefined || part.changelog !== undefined)
        return false;
    const isBelow = part.folders.every((folder) => (0,paths/* isAtOrInside */.Hj)(folder, (0,external_node_path_.dirname)(changelog)));
    return (isBelow && part.layout === 'liquibase') || upFiles.includes(part.upFiles[0] ?? '');
}
/**
 * A history that needs a table which just one other folder creates is one history with that folder, if the versions
 * put the table first.
 */
async function joinNeeded(project, histories, read) {
    let all = [...histories];
    const problemsOf = ({ problem }) => problem?.problems?.length ?? Number(problem !== undefined);
    for (const history of histories) {
        const peers = all.filter((other) => other !== history && other.layout === history.layout && other.rank === 'likely' && !other.changelog);
        if (peers.length === 0 || history.changelog || !all.includes(history))
            continue;
        const sources = [...(history.tables?.().needed ?? [])].flatMap((table) => {
            const [source, another] = peers.filter((other) => other.tables?.().created.has(table));
            return source && !another ? { table, source } : [];
        });
        if (sources.length === 0)
            continue;
        const parts = [...new Set([history, ...sources.map(({ source }) => source)])];
        const joined = await readHistory(project, parts.flatMap(({ folders }) => folders), read);
        const versions = parts.flatMap(({ names }) => [...new Set(names.map((name) => /\d[\d.]*/.exec(name)?.[0]))]);
        const fits = joined.layout === history.layout &&
            new Set(versions).size === versions.length &&
            problemsOf(joined) <= parts.reduce((sum, part) => sum + problemsOf(part), 0) &&
            !sources.some(({ table }) => joined.tables?.().needed.has(table));
        if (!fits)
            continue;
        const tables = (0,wording/* listOf */.c3)(sources.map(({ table }) => table), 3);
        const note = `The folders are taken as one history, because the first uses tables that it does not create: ${tables}.`;
        const first = all.find((each) => parts.includes(each));
        const whole = { __proto__: Object.prototype, ...joined, rank: 'likely', notes: [...joined.notes, note] };
        all = all.flatMap((each) => (each === first ? whole : parts.includes(each) ? [] : each));
    }
    return all;
}
/** Finds the histories in and below the project's folder, and reads the best of them. */
async function survey(project, database, read) {
    const { candidates, inCode, inJava } = searchMigrations(project.files, project.config.folder, database);
    const hasBetter = candidates.some(({ rank }) => rank !== 'unlikely');
    const all = await Promise.all(candidates
        .filter(({ rank }) => !hasBetter || rank !== 'unlikely')
        .slice(0, MOST_READ)
        .map(async ({ folders, rank, changelog, isDoubtful }) => {
        const history = await readHistory(project, folders, read, { changelog });
        const java = history.layout === 'flyway' ? inJava.filter((folder) => !folders.includes(folder)) : [];
        const where = (0,wording/* listOf */.c3)(java.map((folder) => project.files.label(folder)), 3);
        const note = `Flyway also runs the classes in ${where}, and smt cannot. A new database needs them as SQL.`;
        // What is in the files may show a tool where their names do not.
        const hasTool = history.layout !== 'plain' && history.names.length > 0;
        return {
            __proto__: Object.prototype, ...history,
            rank: rank === 'possible' && hasTool && !isDoubtful ? 'likely' : rank,
            notes: [...history.notes, ...(java.length > 0 ? [note] : [])],
        };
    }));
    const histories = all
        .filter((history) => !all.some((other) => isPartOf(history, other)))
        .filter((history, index) => !isNothing(history) && !all.slice(0, index).some((other) => isSame(history, other)))
        .sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
    return { histories: await joinNeeded(project, histories, read), others: candidates.length - all.length, inCode };
}
function describeHistory({ files }, { folders, layout, names }) {
    const contents = layout === undefined ? 'cannot be read' : `${(0,wording/* count */.U9)(names.length, 'migration')}, ${layout} layout`;
    return `${folders.map((folder) => files.label(folder)).join(',')} (${contents})`;
}
function listHistories(project, { histories, others }) {
    const rest = `... and ${others} more, which are smaller or are kept with tests, examples or another database`;
    return [...histories.map((history) => describeHistory(project, history)), ...(others > 0 ? [rest] : [])].join('\n');
}
/** What is to be said of the values and the files that a history's lines name. */
function adviceOnNeeds({ needs }) {
    const has = (key) => Object.keys(needs[key] ?? {}).length > 0;
    return [
        ...(has('ignore') ? ['Check that the database needs nothing that is under `ignore`: smt will not run it.'] : []),
        ...(has('placeholders') || has('replace')
            ? ['The scripts are templates. Change each VALUE to the text that your tool puts there.']
            : []),
    ];
}
/** Says where the migrations are instead, with the lines that make smt read them. Undefined if none were found. */
function pointElsewhere(project, message, found) {
    const { files, config } = project;
    const { histories, inCode } = found;
    const [best, second] = histories;
    if (!best || (best.rank === 'unlikely' && inCode.length > 0)) {
        if (inCode.length === 0)
            return undefined;
        const where = (0,wording/* listOf */.c3)(inCode.map((folder) => files.label(folder)), 2);
        return (0,errors/* usageError */.Wp)('no-migrations', `${message} The migrations in ${where} are not in SQL.`, FROM_DUMP);
    }
    const file = config.file === null ? 'a new smt.yml' : files.label(config.file);
    const { problem } = best;
    const faults = problem && (0,problem_list/* listProblems */.vz)(problem.problems ?? [{ __proto__: Object.prototype, ...problem, next: problem.next.slice(0, 1) }]);
    return (0,errors/* usageError */.Wp)('no-migrations', `${message} ${second ? 'These folders hold migrations:' : `Found ${describeHistory(project, best)}.`}`, [
        `${second ? 'For the first of them, put' : 'Put'} the lines below in ${file}${config.file === null && !second && best.rank === 'likely' ? ', or run `smt init`' : ''}.`,
        ...adviceOnNeeds(best),
        ...best.notes,
        ...best.warnings,
        ...(second
            ? [
                'For another, pass it as `--dir`. Folders that are one history go in one list, as in `--dir a,b`; separate histories in one database each need a `ledger-schema`.',
            ]
            : []),
    ], {
        detail: [second && listHistories(project, found), faults].filter(Boolean).join('\n\n') || undefined,
        config: (0,config_lines/* configLines */.Q)({ migrations: (0,file_problems/* migrationsValue */.Rq)(project, best.folders), ...best.needs }),
    });
}


/***/ })

};
;