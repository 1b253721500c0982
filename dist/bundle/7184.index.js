"use strict";
exports.id = 7184;
exports.ids = [7184];
exports.modules = {

/***/ 64333:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ noScratch),
/* harmony export */   z: () => (/* binding */ connectError)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65362);


/** `starting` means that the server may still be starting, so a retry can succeed. */
function connectError(message, next, starting = false, detail) {
    const problem = { kind: 'connection', code: 'cannot-connect', message, detail: detail || undefined, next };
    return starting ? new _dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .NotReadyError */ .r(problem) : new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl(problem);
}
function noScratch(message, ...next) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl({ kind: 'check', code: 'no-scratch', message, next });
}


/***/ }),

/***/ 61603:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KU: () => (/* binding */ namesCreatedBy),
/* harmony export */   Ul: () => (/* binding */ objectsChangedBy),
/* harmony export */   t7: () => (/* binding */ objectsChangedInBlock)
/* harmony export */ });
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51093);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22160);


const QUALIFIED = String.raw `(?:${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS} ?\. ?)?${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS}`;
const KIND = String.raw `(?:UNLOGGED |MATERIALIZED |FOREIGN |RECURSIVE )?(?<kind>TABLE|VIEW|SEQUENCE|INDEX|TYPE|DOMAIN|FUNCTION|PROCEDURE|ROUTINE|AGGREGATE)`;
const ONE = String.raw `(?:ONLY )?(?<names>${QUALIFIED})`;
const MANY = String.raw `(?:ONLY )?(?<names>${QUALIFIED}(?: ?, ?${QUALIFIED})*)`;
const SOURCES = [
    ['change', String.raw `^CREATE (?:OR REPLACE )?(?:UNIQUE |CONSTRAINT )?(?:INDEX|TRIGGER|POLICY)\b.*? ON ${ONE}`],
    ['change', String.raw `^(?:ALTER|DROP) (?:TRIGGER|POLICY|RULE) .*? ON ${ONE}`],
    ['create', String.raw `^CREATE (?:OR REPLACE )?${KIND} (?:IF NOT EXISTS )?${ONE}`],
    ['drop', String.raw `^DROP ${KIND} (?:CONCURRENTLY )?(?:IF EXISTS )?${MANY}`],
    ['move', String.raw `^ALTER ${KIND} (?:IF EXISTS )?${ONE} (?:RENAME TO (?<renamed>${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS})|SET SCHEMA)`],
    ['change', String.raw `^ALTER ${KIND} (?:IF EXISTS )?${ONE}`],
    ['change', String.raw `^TRUNCATE (?:TABLE )?${MANY}`],
    ['change', String.raw `^COPY ${ONE} FROM `],
    ['change', String.raw `^(?:COMMENT ON|REFRESH) ${KIND} (?:CONCURRENTLY )?${ONE}`],
    ['change', String.raw `^(?:GRANT|REVOKE) .*? ON (?:${KIND} )?${MANY} (?:TO|FROM) `],
    ['change', String.raw `(?:^|[()] )(?:INSERT INTO|MERGE INTO|DELETE FROM|UPDATE) ${ONE}`],
];
let compiled;
/** Unicode classes are slow to compile, and only a project with `schema` needs them. */
function forms() {
    return (compiled ??= SOURCES.map(([verb, source]) => ({ verb, pattern: new RegExp(source, 'giu') })));
}
const HEAD_LENGTH = 4000;
/** The start of a statement, with one space between words, and without comments, strings and lists in parentheses. */
function headOf(sql) {
    const keepsLists = /^WITH\b/i.test(sql);
    let [head, depth] = ['', 0];
    for (const { kind, start, end } of (0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(sql)) {
        if (!keepsLists && start > HEAD_LENGTH)
            break;
        const text = kind.endsWith('string') ? "''" : sql.slice(start, end);
        if (!keepsLists && (text === '(' || text === ')'))
            depth += text === '(' ? 1 : -1;
        else if (depth === 0 && kind !== 'comment')
            head += `${text} `;
    }
    return head;
}
function kindOf(word) {
    if (/^(TYPE|DOMAIN)$/i.test(word))
        return 'type';
    if (/^(FUNCTION|PROCEDURE|ROUTINE|AGGREGATE)$/i.test(word))
        return 'routine';
    return /^INDEX$/i.test(word) ? 'index' : 'relation';
}
const PARTS = new RegExp(String.raw `(?:(${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS}) ?\. ?)?(${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS})`, 'gu');
function objectsChangedBy(sql) {
    const head = headOf(sql);
    const form = forms().find(({ pattern }) => head.search(pattern) !== -1);
    if (!form)
        return [];
    return [...head.matchAll(form.pattern)].flatMap(({ groups: { kind = 'TABLE', names = '', renamed } = {} }) => [...names.matchAll(PARTS)].map(([, schema, name = '']) => ({
        verb: form.verb,
        kind: kindOf(kind),
        schema: schema && (0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .foldedName */ .mw)(schema),
        name: (0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .foldedName */ .mw)(name),
        ...(renamed && { renamed: (0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .foldedName */ .mw)(renamed) }),
    })));
}
const BEFORE_STATEMENT = /^(;|BEGIN|THEN|ELSE|LOOP)$/i;
const BEFORE_CODE = /^(DO|plpgsql|EXECUTE|format)$/i;
const DEEPEST_CODE = 3;
/** The same for a `DO` block: its statements, and those that it gives to `EXECUTE` as a literal. Not all of them need run. */
function objectsChangedInBlock(code, depth = 0) {
    const found = [];
    let starts = [0];
    let previous = '';
    const endStatement = (end) => {
        // THEN and ELSE also occur within a statement, so it may start at any of them.
        for (const start of starts)
            found.push(...objectsChangedBy(code.slice(start, end).trim()));
        starts = [];
    };
    for (const token of (0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(code)) {
        const text = code.slice(token.start, token.end);
        if (token.kind === 'comment' || text === '(')
            continue;
        if (token.kind.endsWith('string') && BEFORE_CODE.test(previous) && depth < DEEPEST_CODE) {
            const body = text.startsWith('$')
                ? code.slice(...(0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .dollarBody */ .ne)(code, token))
                : text.slice(text.indexOf("'") + 1, -1).replaceAll("''", "'");
            found.push(...objectsChangedInBlock(body, depth + 1));
        }
        if (text === ';')
            endStatement(token.start);
        if (BEFORE_STATEMENT.test(text))
            starts.push(token.end);
        previous = text;
    }
    endStatement(code.length);
    return found;
}
/** The names that the scripts create in the first schema of the search path, and leave there. The oldest comes first. */
function namesCreatedBy(history) {
    const names = new Set();
    for (const { statements } of history) {
        // Such a script chooses its schema itself.
        const setsPath = statements.some(({ text }) => /^(SET|SELECT)\b[^]*\bsearch_path\b|^SET\s+SCHEMA\b/i.test(text));
        for (const { verb, schema, name, renamed } of statements.flatMap(({ text }) => objectsChangedBy(text))) {
            if (verb === 'create' && schema === undefined && !setsPath)
                names.add(name);
            else if ((verb === 'drop' || verb === 'move') && names.delete(name) && renamed !== undefined)
                names.add(renamed);
        }
    }
    return [...names];
}


/***/ }),

/***/ 70992:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ runConcurrently),
/* harmony export */   R6: () => (/* binding */ isConcurrentIndexWork),
/* harmony export */   VW: () => (/* binding */ dropInvalidIndex),
/* harmony export */   u4: () => (/* binding */ refuseInvalidIndex)
/* harmony export */ });
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65362);
/* harmony import */ var _send_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90478);


const NAME = String.raw `(?:"(?:[^"]|"")+"|[^\s".(]+)`;
const CREATE = new RegExp(String.raw `^CREATE\s+(?:UNIQUE\s+)?INDEX\s+(?:CONCURRENTLY\s+)?(IF\s+NOT\s+EXISTS\s+)?(?:(${NAME})\s+)?ON\s+(?:ONLY\s+)?(${NAME}(?:\.${NAME})?)`, 'i');
// An index that somebody is building right now is invalid too.
const INVALID = `SELECT indexrelid::pg_catalog.regclass FROM pg_catalog.pg_index JOIN pg_catalog.pg_class c ON c.oid = indexrelid
  WHERE NOT indisvalid AND relkind = 'i' AND indexrelid NOT IN (SELECT index_relid FROM pg_catalog.pg_stat_progress_create_index)`;
const OF_STATEMENT = `${INVALID} AND indrelid = pg_catalog.to_regclass($1)
  AND CASE WHEN $2::text IS NULL THEN relname ~ '_idx[0-9]*$' ELSE relname = (pg_catalog.parse_ident($2))[1]::name END`;
// Not in dollar quotes, or the line of its error would be taken for a line of the script.
const WITH_LEFTOVER = `DO 'DECLARE leftover text := pg_catalog.current_setting(''smt.invalid_index''); BEGIN IF leftover <> '''' THEN`;
function findLeftover(table, index) {
    const text = `SELECT pg_catalog.set_config('smt.invalid_index', coalesce((${OF_STATEMENT} LIMIT 1)::text, ''), true)`;
    return { text, values: [table, index] };
}
function isConcurrentIndexWork({ statement, sql }) {
    return (statement.role === 'standalone' &&
        /^(CREATE\s+(UNIQUE\s+)?INDEX|DROP\s+INDEX|(REINDEX|ALTER\s+TABLE)\b[^]*\bCONCURRENTLY)\b/i.test(sql));
}
/** A plain CREATE INDEX IF NOT EXISTS would accept the invalid index that a failed concurrent build left. */
function refuseInvalidIndex(sql) {
    const [, ifNotExists, index, table] = CREATE.exec(sql) ?? [];
    if (!ifNotExists || index === undefined || table === undefined)
        return [];
    const text = `${WITH_LEFTOVER} RAISE ''index % exists, but is invalid'', leftover; END IF; END'`;
    return [findLeftover(table, index), { text }];
}
/** What a concurrent build does first, for a plain build that takes its place in a transaction. */
function dropInvalidIndex(sql) {
    const [, , index = null, table] = CREATE.exec(sql) ?? [];
    const text = `${WITH_LEFTOVER} EXECUTE ''DROP INDEX '' || leftover; END IF; END'`;
    return table === undefined ? [] : [findLeftover(table, index), { text }];
}
async function dropLeftovers(connection, sql, onNotice) {
    const [, , index = null, table] = CREATE.exec(sql) ?? [];
    const reindexed = `${INVALID} AND relname ~ '_cc(new|old)[0-9]*$' AND pg_catalog.pg_has_role(relowner, 'USAGE') AND relnamespace <> 99`;
    const found = table !== undefined
        ? await (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .queryRows */ .Y)(connection, OF_STATEMENT, [table, index])
        : /^REINDEX/i.test(sql)
            ? await (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .queryRows */ .Y)(connection, reindexed)
            : [];
    for (const [name] of found) {
        await (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .queryRows */ .Y)(connection, `DROP INDEX CONCURRENTLY ${name}`);
        onNotice(`Dropped the invalid index ${name}, which a failed concurrent build had left.`);
    }
}
/**
 * A concurrent build blocks no other session, so it may wait for its locks. A failed build leaves an invalid index,
 * which slows writes and satisfies IF NOT EXISTS. That index is dropped after a failure and before a retry.
 */
async function runConcurrently(connection, operation, { lockTimeoutMs, onNotice, run }) {
    // A timeout that the script set itself is kept.
    const lift = `SELECT pg_catalog.set_config(name, '0', false) FROM pg_catalog.pg_settings WHERE name = 'lock_timeout' AND setting = $1`;
    const cleanUp = () => dropLeftovers(connection, operation.sql, onNotice);
    await cleanUp().catch((error) => Promise.reject(error instanceof _dialect_js__WEBPACK_IMPORTED_MODULE_0__/* .OperationError */ .O ? new _dialect_js__WEBPACK_IMPORTED_MODULE_0__/* .OperationError */ .O(error.server, operation) : error));
    const lifted = (await (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .queryRows */ .Y)(connection, lift, [lockTimeoutMs])).length > 0;
    const restore = async () => lifted && (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .queryRows */ .Y)(connection, `SET lock_timeout = ${lockTimeoutMs}`);
    try {
        await run();
    }
    catch (error) {
        // Dropping waits for the transactions that the build waited for, and a cancelled run has no time for that.
        await restore()
            .then(() => (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .queryRows */ .Y)(connection, `SET lock_timeout = '1s'`))
            .then(cleanUp)
            .catch(() => { });
        throw error;
    }
    await restore();
}


/***/ }),

/***/ 87184:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: () => (/* binding */ connect),
  openSession: () => (/* binding */ openSession)
});

// EXTERNAL MODULE: ./build/js/dialects/postgres/session-info.js
var session_info = __webpack_require__(80079);
// EXTERNAL MODULE: ./build/js/dialects/wire/cancel.js
var cancel = __webpack_require__(91356);
// EXTERNAL MODULE: ./build/js/dialects/wire/tcp.js
var tcp = __webpack_require__(36107);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/wire/identifier.js
var identifier = __webpack_require__(51093);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/keywords.js



/** The parameters that smt acts on, by libpq's names, each with the variable that supplies it. */
const KEYWORDS = {
    host: 'PGHOST',
    hostaddr: 'PGHOSTADDR',
    port: 'PGPORT',
    dbname: 'PGDATABASE',
    user: 'PGUSER',
    password: 'PGPASSWORD',
    passfile: 'PGPASSFILE',
    service: 'PGSERVICE',
    options: 'PGOPTIONS',
    application_name: 'PGAPPNAME',
    fallback_application_name: null,
    connect_timeout: 'PGCONNECT_TIMEOUT',
    keepalives: null,
    keepalives_idle: null,
    keepalives_interval: null,
    keepalives_count: null,
    target_session_attrs: 'PGTARGETSESSIONATTRS',
    channel_binding: 'PGCHANNELBINDING',
    require_auth: 'PGREQUIREAUTH',
    sslmode: 'PGSSLMODE',
    requiressl: 'PGREQUIRESSL',
    sslnegotiation: 'PGSSLNEGOTIATION',
    sslrootcert: 'PGSSLROOTCERT',
    sslcrl: 'PGSSLCRL',
    sslcert: 'PGSSLCERT',
    sslkey: 'PGSSLKEY',
    sslpassword: null,
    ssl_min_protocol_version: 'PGSSLMINPROTOCOLVERSION',
    ssl_max_protocol_version: 'PGSSLMAXPROTOCOLVERSION',
    // These are known so that they can be refused.
    gssencmode: 'PGGSSENCMODE',
    requirepeer: 'PGREQUIREPEER',
    sslcrldir: 'PGSSLCRLDIR',
    sslcertmode: 'PGSSLCERTMODE',
    sslsni: 'PGSSLSNI',
    replication: null,
    // These are the server's settings, which other drivers take in a URL.
    search_path: null,
    timezone: 'PGTZ',
    statement_timeout: null,
    lock_timeout: null,
    idle_in_transaction_session_timeout: null,
};
/** Parameter names of JDBC, Prisma and node-postgres. */
const FOREIGN = ['ssl', 'sslfactory', 'schema', 'targetServerType'];
const ALIASES = new Map([
    ['database', 'dbname'],
    ['currentSchema', 'search_path'],
    ['ApplicationName', 'application_name'],
    ['connectTimeout', 'connect_timeout'],
    ['loginTimeout', 'connect_timeout'],
    ['channelBinding', 'channel_binding'],
    ['requireAuth', 'require_auth'],
    ['gssEncMode', 'gssencmode'],
    ['sslMode', 'sslmode'],
    ['sslNegotiation', 'sslnegotiation'],
    ['TimeZone', 'timezone'],
]);
const SERVER_TYPES = new Map([
    ['master', 'primary'],
    ['secondary', 'standby'],
    ['slave', 'standby'],
    ['preferSecondary', 'prefer-standby'],
    ['preferSlave', 'prefer-standby'],
]);
/** They tune another program's pool, cache or socket, and change neither where smt connects nor how safely. */
const HARMLESS = new Set(`client_encoding tcp_user_timeout sslcompression
  load_balance_hosts krbsrvname gsslib gssdelegation uselibpqcompat binary_parameters connection_limit pool_timeout
  socket_timeout pgbouncer statement_cache_size statement-cache-capacity supa tcpKeepAlive tcpNoDelay socketTimeout
  prepareThreshold preparedStatementCacheQueries preparedStatementCacheSizeMiB preferQueryMode reWriteBatchedInserts
  stringtype defaultRowFetchSize binaryTransfer loadBalanceHosts hostRecheckSeconds assumeMinServerVersion loggerLevel
  autosave charSet characterEncoding useUnicode`.split(/\s+/));
const NAMES = [...Object.keys(KEYWORDS), ...ALIASES.keys(), ...FOREIGN];
function isKnownKeyword(name) {
    return NAMES.includes(name) || HARMLESS.has(name) || /^(x-|pool_)[a-z_-]+$/.test(name);
}
function isSecret(name) {
    return name === 'password' || name === 'sslpassword';
}
/** A keyword as an error names it. */
function labelOf(keyword) {
    return KEYWORDS[keyword] === null ? `\`${keyword}\`` : `\`${keyword}\` (${KEYWORDS[keyword]})`;
}
function badParameter(message, next) {
    return (0,errors/* usageError */.Wp)('bad-connection-parameter', message, next);
}
function choiceOf(keywords, keyword, choices) {
    const value = keywords[keyword];
    const choice = choices.find((candidate) => candidate === value);
    if (value === undefined || choice !== undefined)
        return choice;
    const next = `${(0,wording/* didYouMean */.au)(value, choices)}It takes ${(0,wording/* listOf */.c3)(choices, 10)}.`;
    throw badParameter(`${labelOf(keyword)} has a value that smt does not support.`, next);
}
function fromVariables(variables) {
    const entries = Object.entries(KEYWORDS).map(([keyword, name]) => {
        const value = name === null ? undefined : variables[name];
        return [keyword, keyword === 'password' ? value : value?.trim()];
    });
    return Object.fromEntries(entries.filter(([, value]) => value));
}
/** An unknown parameter may be a misspelt `sslmode`, so it is never ignored. */
function refuseUnknown(pairs, where) {
    const at = pairs.findIndex(([name]) => !isKnownKeyword(name));
    const [name] = pairs[at] ?? [];
    if (name === undefined)
        return;
    // What follows a password may be the rest of it.
    if (pairs.slice(0, at).some(([earlier]) => isSecret(earlier))) {
        const next = 'Correct or remove it. If it is part of the password, write & as %26 in a URL.';
        throw badParameter(`${where} has an unknown parameter after the password.`, next);
    }
    const next = `${(0,wording/* didYouMean */.au)(name, NAMES)}Correct or remove it. A setting of the server goes in \`options\`, as -c name=value.`;
    throw badParameter(`${where} has the unknown parameter ${name}.`, next);
}
function foreignTls(given, jdbc) {
    const factory = given.get('sslfactory')?.replace(/^org\.postgresql\.ssl\.(jdbc4\.)?/, '') ?? 'LibPQFactory';
    if (!['LibPQFactory', 'NonValidatingFactory', 'DefaultJavaSSLFactory'].includes(factory))
        throw badParameter('smt cannot load the Java class in `sslfactory`.', 'Use `sslmode` and `sslrootcert` instead.');
    const trust = factory === 'DefaultJavaSSLFactory' ? { sslrootcert: 'system' } : {};
    const ssl = given.get('ssl')?.toLowerCase();
    if (ssl === undefined)
        return trust;
    if (ssl === 'false' || ssl === '0')
        return jdbc ? {} : { sslmode: 'disable' };
    if (!['', 'true', '1'].includes(ssl))
        throw badParameter('`ssl` is neither true nor false.', 'Use `sslmode` instead, as in sslmode=require.');
    // In JDBC, ssl=true also verifies the certificate. In libpq it does not.
    return { __proto__: Object.prototype, ...trust, sslmode: jdbc && factory !== 'NonValidatingFactory' ? 'verify-full' : 'require' };
}
function fromPairs(pairs, where, jdbc = false) {
    refuseUnknown(pairs, where);
    const given = new Map(pairs);
    const keywords = foreignTls(given, jdbc);
    const schema = given.get('schema');
    // Prisma writes `schema=public` into every URL, and a pooler would refuse it as a startup option.
    if (schema && schema !== 'public')
        keywords.search_path = (0,identifier/* quoteIdentifier */.Cm)(schema);
    const type = given.get('targetServerType');
    if (type)
        keywords.target_session_attrs = SERVER_TYPES.get(type) ?? type;
    for (const [name, value] of pairs) {
        const keyword = ALIASES.get(name) ?? (Object.hasOwn(KEYWORDS, name) ? name : undefined);
        if (keyword !== undefined && value !== '')
            keywords[keyword] = value;
    }
    return keywords;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/authentication.js

const METHODS = ['none', 'password', 'md5', 'scram-sha-256', 'gss', 'sspi', 'oauth'];
function methodsOf(list) {
    if (list === undefined)
        return METHODS;
    const items = list.split(',').map((item) => item.trim());
    if (items.every((item) => METHODS.includes(item)))
        return items;
    if (items.every((item) => item.startsWith('!') && METHODS.includes(item.slice(1))))
        return METHODS.filter((method) => !items.includes(`!${method}`));
    const next = `List some of ${METHODS.join(', ')}, either all with ! before them or all without.`;
    throw badParameter(`${labelOf('require_auth')} cannot be read.`, next);
}
function authenticationOf(keywords) {
    return {
        methods: methodsOf(keywords.require_auth),
        // Only on request: the driver cannot bind to every kind of certificate, and fails where it cannot.
        channelBinding: choiceOf(keywords, 'channel_binding', ['disable', 'prefer', 'require']) ?? 'disable',
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/keep-alive.js

// Linux accepts no more than these.
const MAX_SECONDS = 32_767;
const MAX_PROBES = 127;
/** Undefined where keep-alives are turned off. A value that cannot be read is no reason to stop a deployment. */
function keepAliveOf(keywords, warn) {
    const numberOf = (keyword, most) => {
        const value = keywords[keyword];
        if (value === undefined)
            return undefined;
        if (/^-?\d+$/.test(value))
            return Math.min(Math.max(Number(value), 0), most);
        warn(`\`${keyword}\` is ignored, because it is not a number. Give a whole number, or remove it.`);
        return undefined;
    };
    const milliseconds = (keyword) => (numberOf(keyword, MAX_SECONDS) ?? 0) * 1000;
    if (numberOf('keepalives', 1) === 0)
        return undefined;
    // As in libpq, 0 asks for the default.
    return {
        idleMs: milliseconds('keepalives_idle') || tcp/* DEFAULT_KEEP_ALIVE */.wl.idleMs,
        intervalMs: milliseconds('keepalives_interval') || tcp/* DEFAULT_KEEP_ALIVE */.wl.intervalMs,
        count: numberOf('keepalives_count', MAX_PROBES) || tcp/* DEFAULT_KEEP_ALIVE */.wl.count,
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/user-files.js




/** A file in its usual place, if it is there. The home folder, too, comes from the target's variables. */
function usualFile({ variables }, onUnix, onWindows) {
    const windows = process.platform === 'win32';
    const home = variables[windows ? 'APPDATA' : 'HOME'];
    if (!home)
        return undefined;
    const path = windows ? (0,external_node_path_.join)(home, 'postgresql', onWindows) : (0,external_node_path_.join)(home, onUnix);
    return (0,external_node_fs_.existsSync)(path) ? path : undefined;
}
function pathOf({ cwd, variables }, path) {
    const home = variables['HOME'];
    // No shell expands ~ in a URL or in a workflow's `env`.
    return home && path.startsWith('~/') ? (0,external_node_path_.join)(home, path.slice(2)) : (0,external_node_path_.resolve)(cwd, path);
}
/** The path is not shown: it may be a key that was not recognised as one. */
function readUserFile(path, label, next = 'Check its path and its permissions.') {
    try {
        return (0,external_node_fs_.readFileSync)(path);
    }
    catch (error) {
        throw badParameter(`The file of ${label} cannot be read (${(0,errors/* codeOf */.$N)(error)}).`, next);
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/passfile.js



// Not `pgpass`: it takes the path and PGPASSWORD from process.env, not from the target, and prints its own warnings.
const FIELD = String.raw `((?:\\.|[^:\\])*)`;
const ENTRY = new RegExp(String.raw `^${FIELD}:${FIELD}:${FIELD}:${FIELD}:((?:\\.?|[^:\\])*)`);
function unescaped(field) {
    return field.replace(/\\(.)/g, '$1');
}
/** The lines of the password file, each as five fields. Like libpq, it ignores a missing or unprotected file. */
function readPassfile(target, given, warn) {
    const path = given === undefined ? usualFile(target, '.pgpass', 'pgpass.conf') : pathOf(target, given);
    if (path === undefined)
        return [];
    const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) {
        warn(`There is no password file at ${path}. Check ${labelOf('passfile')}.`);
        return [];
    }
    if (process.platform !== 'win32' && (stats.mode & 0o077) !== 0) {
        warn(`The password file ${path} is not used, since others have access to it. Run \`chmod 600\` on it.`);
        return [];
    }
    const lines = readUserFile(path, labelOf('passfile')).toString().split(/\r?\n/);
    const entries = lines.filter((line) => !line.startsWith('#')).map((line) => ENTRY.exec(line)?.slice(1));
    return entries.filter((fields) => fields !== undefined);
}
/** `wanted` is the host, the port, the database and the user. The first line that matches wins. */
function passwordFor(entries, wanted) {
    const entry = entries.find((fields) => fields.slice(0, 4).every((field, index) => field === '*' || unescaped(field) === wanted[index]));
    return unescaped(entry?.[4] ?? '') || undefined;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/pem.js
function isPem(value) {
    return value.includes('-----BEGIN');
}
/** Undoes what secret stores and form encoding do to PEM: `\n` for line breaks, indentation, + in the labels. */
function tidyPem(text) {
    return text
        .replace(/(\\r)?\\n/g, '\n')
        .replace(/-----(BEGIN|END)[A-Z\d +]+-----/g, (label) => `\n${label.replaceAll('+', ' ')}\n`)
        .replace(/^[ \t]+|[ \t\r]+$/gm, '')
        .replace(/\n+(?=-----)|(?<=-----)\n+/g, '\n');
}
/** Logs are masked line by line, so each line of a key is a secret too. A path is not a secret. */
function secretsOfKey(value = '') {
    return isPem(value) ? [value, ...(tidyPem(value).match(/[A-Za-z\d+/=]{16,}/g) ?? [])] : [];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/service.js




// Not `ini`: unlike libpq, it cuts a value such as a password at # or ; and removes quotes and backslashes.
function serviceFiles(target) {
    const { PGSERVICEFILE: own, PGSYSCONFDIR: folder } = target.variables;
    const shared = folder ? [(0,external_node_path_.join)(pathOf(target, folder), 'pg_service.conf')].filter((path) => (0,external_node_fs_.existsSync)(path)) : [];
    const personal = own ? pathOf(target, own) : usualFile(target, '.pg_service.conf', '.pg_service.conf');
    return personal === undefined ? shared : [personal, ...shared];
}
/** The parameters under `[name]` in the first service file that has it. */
function readService(target, name) {
    for (const path of serviceFiles(target)) {
        const text = readUserFile(path, 'the services (PGSERVICEFILE)').toString();
        const lines = text.split('\n').map((line) => line.trim());
        const start = lines.indexOf(`[${name}]`);
        if (start < 0)
            continue;
        const pairs = [];
        for (const [offset, line] of lines.slice(start + 1).entries()) {
            if (line.startsWith('['))
                break;
            if (line === '' || line.startsWith('#'))
                continue;
            const [, key, value = ''] = /^(\w+)\s*=\s*(.*)$/.exec(line) ?? [];
            if (key === undefined || key === 'service') {
                const next = 'Write it as name=value. A service cannot name another, or an LDAP address.';
                throw badParameter(`Line ${start + offset + 2} of ${path} cannot be read.`, next);
            }
            pairs.push([key, value]);
        }
        return pairs;
    }
    throw badParameter(`The service ${name} is not defined.`, `Add [${name}] to ~/.pg_service.conf or to the file that PGSERVICEFILE names, or correct ${labelOf('service')}.`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(41692);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/tls.js








const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];
const SYSTEM_BUNDLES = ['/etc/ssl/certs/ca-certificates.crt', '/etc/pki/tls/certs/ca-bundle.crt', '/etc/ssl/cert.pem'];
function modeOf(keywords) {
    const system = keywords.sslrootcert === 'system';
    const usual = system ? 'verify-full' : keywords.requiressl === '1' ? 'require' : 'prefer';
    const mode = choiceOf(keywords, 'sslmode', MODES) ?? usual;
    if (system && mode !== 'verify-full') {
        const next = 'Use sslmode=verify-full: anyone can get a certificate from a public CA for a name of their own.';
        throw badParameter(`sslmode=${mode} is too weak for sslrootcert=system.`, next);
    }
    return mode;
}
function readTlsFile(target, keywords, keyword, usual) {
    const value = keywords[keyword] ?? usualFile(target, `.postgresql/${usual}`, usual);
    if (value === undefined)
        return undefined;
    const next = 'Give the path of a readable file, or the PEM text itself with its -----BEGIN line.';
    return isPem(value) ? Buffer.from(tidyPem(value)) : readUserFile(pathOf(target, value), labelOf(keyword), next);
}
/** Node silently ignores text that is not a certificate, and the error would then seem to be the server's. */
function asCertificates(material, keyword) {
    try {
        const first = new external_node_crypto_.X509Certificate(material);
        return isPem(material.toString()) ? material.toString() : first.toString();
    }
    catch {
        const next = 'Give the whole certificate in PEM, from -----BEGIN CERTIFICATE----- to its END line.';
        throw badParameter(`${labelOf(keyword)} does not contain a certificate.`, next);
    }
}
/** Without a CA bundle, as on Windows, Node's own list of CAs is used. */
function systemRoots(target) {
    const path = target.variables['SSL_CERT_FILE'] || SYSTEM_BUNDLES.find((bundle) => (0,external_node_fs_.existsSync)(bundle));
    return path === undefined ? undefined : readUserFile(pathOf(target, path), "the system's CAs (SSL_CERT_FILE)");
}
function asKey(material, passphrase = '') {
    try {
        // JDBC keeps its keys as PKCS #8 in DER.
        const format = isPem(material.toString()) ? 'pem' : 'der';
        const key = (0,external_node_crypto_.createPrivateKey)({ key: material, format, type: 'pkcs8', passphrase });
        return key.export({ format: 'pem', type: 'pkcs8' }).toString();
    }
    catch {
        const next = 'Give a private key in PEM or PKCS #8. If it is encrypted, give its passphrase in `sslpassword`.';
        throw badParameter(`${labelOf('sslkey')} does not contain a private key that smt can read.`, next);
    }
}
function identityOf(target, keywords, maskSecret) {
    const certificate = readTlsFile(target, keywords, 'sslcert', 'postgresql.crt');
    if (!certificate && keywords.sslkey === undefined)
        return {};
    const material = readTlsFile(target, keywords, 'sslkey', 'postgresql.key');
    secretsOfKey(material?.toString()).forEach(maskSecret);
    if (!certificate || !material) {
        const next = `Give both ${labelOf('sslcert')} and ${labelOf('sslkey')}. The server's CA goes in \`sslrootcert\`.`;
        throw badParameter(`The client's ${certificate ? 'certificate has no key' : 'key has no certificate'}.`, next);
    }
    const [cert, key] = [asCertificates(certificate, 'sslcert'), asKey(material, keywords.sslpassword)];
    if (!new external_node_crypto_.X509Certificate(cert).checkPrivateKey((0,external_node_crypto_.createPrivateKey)(key)))
        throw badParameter("The client's key does not belong to its certificate.", 'Give `sslcert` and `sslkey` as a pair.');
    return { cert, key };
}
/** Reads and checks the TLS settings first, so that an error in them is not reported as the server's. */
function tlsOf(target, keywords, maskSecret) {
    const mode = modeOf(keywords);
    const negotiation = choiceOf(keywords, 'sslnegotiation', ['postgres', 'direct']) ?? 'postgres';
    if (negotiation === 'direct' && MODES.indexOf(mode) < MODES.indexOf('require'))
        throw badParameter(`sslmode=${mode} is too weak for sslnegotiation=direct.`, 'Use sslmode=require or stricter.');
    if (mode === 'disable')
        return undefined;
    const identity = identityOf(target, keywords, maskSecret);
    const system = keywords.sslrootcert === 'system';
    const roots = system ? systemRoots(target) : readTlsFile(target, keywords, 'sslrootcert', 'root.crt');
    const checksChain = system || roots !== undefined;
    if (!checksChain && (mode.startsWith('verify') || keywords.sslcrl !== undefined)) {
        throw badParameter(`${mode.startsWith('verify') ? `sslmode=${mode}` : '`sslcrl`'} needs a CA to check the server against.`, `Set ${labelOf('sslrootcert')} to the CA's file or PEM text, or to \`system\` with sslmode=verify-full for a public CA.`);
    }
    const settings = {
        __proto__: Object.prototype, ...identity,
        // Left undefined, it makes Node parse all its own CAs.
        ca: checksChain ? roots && asCertificates(roots, 'sslrootcert') : [],
        // Node reads only the first list of each item.
        crl: readTlsFile(target, keywords, 'sslcrl', 'root.crl')
            ?.toString()
            .split(/(?<=-----END X509 CRL-----)(?=[^]*-----BEGIN)/),
        minVersion: choiceOf(keywords, 'ssl_min_protocol_version', VERSIONS),
        maxVersion: choiceOf(keywords, 'ssl_max_protocol_version', VERSIONS),
    };
    try {
        return { mode, negotiation, checksChain, context: (0,external_node_tls_.createSecureContext)(settings) };
    }
    catch (error) {
        const next = 'Check that `sslcrl` is in PEM, and that the key in `sslkey` is strong enough.';
        throw badParameter(`TLS cannot be set up: ${(0,errors/* messageOf */.bD)(error)}`, next);
    }
}
/** Unlike Node's check, libpq's accepts an IP address as the common name of a certificate that lists no address. */
function mismatch(host, { raw }) {
    const certificate = new external_node_crypto_.X509Certificate(raw);
    const { subjectAltName, subject } = certificate;
    const byAddress = (0,external_node_net_.isIP)(host) !== 0 && subjectAltName?.includes('IP Address:');
    if (byAddress ? certificate.checkIP(host) : certificate.checkHost(host, { partialWildcards: false }))
        return undefined;
    const message = `the server's certificate is for ${subjectAltName ?? subject?.replaceAll('\n', ', ')}, not for ${host}`;
    return Object.assign(new Error(message), { code: 'ERR_TLS_CERT_ALTNAME_INVALID' });
}
function socketOptions({ mode, context, checksChain }, host) {
    return {
        secureContext: context,
        rejectUnauthorized: checksChain,
        ...((0,external_node_net_.isIP)(host) === 0 && { servername: host }),
        checkServerIdentity: (_, certificate) => (mode === 'verify-full' ? mismatch(host, certificate) : undefined),
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/url.js




const SERVER = /^(?:\[(?<address>[^\]]+)\]|(?<name>[\p{L}\p{N}_.%~-]*))(?::(?<port>\d{0,5}))?$/u;
// No part of the URL is shown: in one that cannot be read, any part may be the password.
function badUrl(fault) {
    return (0,errors/* usageError */.Wp)('bad-url', `The database URL ${fault}.`, [
        'Write it as postgres://user:password@host:5432/name, and percent-encode special characters: @ is %40, / is %2F, ? is %3F, & is %26 and % is %25.',
        'Or leave the password out, and give it as it is in `database-password` or PGPASSWORD.',
    ]);
}
/** Text that cannot be decoded is taken literally. Returns undefined if only a part of it seems to be encoded. */
function decoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return /%[2-7][\da-f]/i.test(text) ? undefined : text;
    }
}
function decode(text) {
    const value = decoded(text);
    if (value === undefined)
        throw badUrl('is ambiguous: it has both percent-encoding and a bare %');
    return value;
}
function pairsOf(query) {
    return query
        .split('&')
        .filter((item) => item !== '')
        .map((item) => cut(item, '='));
}
function cut(text, separator) {
    const at = text.indexOf(separator);
    return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}
function serverOf(text) {
    const parts = SERVER.exec(text)?.groups;
    if (!parts)
        return [];
    const { address, name = '', port = '' } = parts;
    return address === undefined || (0,external_node_net_.isIPv6)(decoded(address) ?? '') ? [{ host: address ?? name, port }] : [];
}
/** The parts of the URL if the login ends at this offset (-1 for no login). Empty if that is not a valid URL. */
function partsAt(text, at) {
    const login = text.slice(0, Math.max(at, 0));
    const [user, password] = cut(login, ':');
    if (/[/?[]/.test(user))
        return [];
    // An @ after `?user=` belongs to that parameter.
    if ([...login.matchAll(/[?&]([\w-]+)=/g)].some(([, name = '']) => isKnownKeyword(name)))
        return [];
    const [place, query] = cut(text.slice(at + 1), '?');
    const [authority, database] = cut(place, '/');
    const listed = authority.split(',');
    const servers = listed.flatMap(serverOf);
    const wellFormed = query.split('&').every((item) => /^([\w.-]+=|(ssl)?$)/.test(item));
    return wellFormed && servers.length === listed.length
        ? [{ user, password, servers, database, query: pairsOf(query) }]
        : [];
}
function withoutScheme(url) {
    // JDBC also has `jdbc:postgresql:name` and `jdbc:postgresql:/`.
    return url.replace(/^(jdbc:)?postgres(ql)?:/i, '').replace(/^\/\/|^\/?/, (start) => (start === '//' ? '' : '/'));
}
function possibleParts(text) {
    return [-1, ...[...text.matchAll(/@/g)].map(({ index }) => index)].flatMap((at) => partsAt(text, at));
}
/** Whatever may be a password or a key, in every spelling. It never fails, even on a URL that cannot be read. */
function secretsIn(url) {
    const text = withoutScheme(url);
    const readings = possibleParts(text);
    const passwords = readings.length === 1 ? readings.map(({ password }) => password) : [/:(.*)@/s.exec(text)?.[1] ?? ''];
    const query = [...text.matchAll(/[?&](password|sslpassword|sslkey)=([^&]*)/g)];
    const spellings = (raw) => [raw, decoded(raw) ?? '', decoded(raw.replaceAll('+', ' ')) ?? ''];
    return [
        ...passwords.flatMap(spellings),
        ...query.flatMap(([, name = '', raw = '']) => isSecret(name) ? spellings(raw) : spellings(raw).flatMap(secretsOfKey)),
    ];
}
/** A password may hold any character as it is, so each @ is tried as its end, and exactly one must make a URL. */
function fromUrl(url) {
    const [reading, ...others] = possibleParts(withoutScheme(url));
    if (!reading)
        throw badUrl('cannot be read');
    if (others.length > 0)
        throw badUrl('is ambiguous: it is not clear where the password ends');
    const { user, password, servers, database, query } = reading;
    const jdbc = /^jdbc:/i.test(url);
    const list = (items) => (items.some(Boolean) ? items.join(',') : '');
    const place = [
        ['user', decode(user)],
        ['password', decode(password)],
        ['host', list(servers.map(({ host }) => decode(host)))],
        ['port', list(servers.map(({ port }) => port))],
        ['dbname', decode(database)],
    ];
    const parameters = query.map(([name, value]) => [name, decode(jdbc ? value.replaceAll('+', ' ') : value)]);
    return { __proto__: Object.prototype, ...fromPairs(place, 'The database URL'), ...fromPairs(parameters, 'The database URL', jdbc) };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/params/params.js











const CONNECT_TIMEOUT_S = 15;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const SOCKET_FOLDERS = ['/var/run/postgresql', '/run/postgresql', '/tmp'];
const SERVER_KINDS = ['any', 'read-write', 'read-only', 'primary', 'standby', 'prefer-standby'];
const SERVER_SETTINGS = [
    'search_path',
    'statement_timeout',
    'lock_timeout',
    'idle_in_transaction_session_timeout',
];
/** The parameters that smt does not support, each with the values that turn it off. */
const UNSUPPORTED = [
    ['gssencmode', ['disable', 'allow', 'prefer'], 'Remove it, and encrypt with sslmode=verify-full.'],
    ['requirepeer', [], "Remove it, and protect the socket by its folder's permissions."],
    ['sslcrldir', [], 'Put the lists in one file, and name that in `sslcrl`.'],
    ['sslcertmode', ['allow'], 'Remove it. A client certificate is sent if there is one and the server asks.'],
    ['sslsni', ['1'], "Remove it, or connect by IP address, which sends no server's name."],
    ['replication', ['0', 'false', 'off', 'no'], 'Remove it: migrations need an ordinary session.'],
];
function isSocket({ host }) {
    return host.startsWith('/');
}
function gather(target, maskSecret) {
    const inVariables = fromVariables(target.variables);
    [target.password, inVariables.password, ...secretsOfKey(inVariables.sslkey), ...secretsIn(target.url)].forEach(maskSecret);
    const inUrl = fromUrl(target.url);
    const service = inUrl.service ?? inVariables.service;
    const pairs = service === undefined ? [] : readService(target, service);
    pairs
        .flatMap(([name, value]) => (isSecret(name) ? value : name === 'sslkey' ? secretsOfKey(value) : []))
        .forEach(maskSecret);
    const keywords = {};
    for (const layer of [inVariables, fromPairs(pairs, `The service ${service}`), inUrl]) {
        // Otherwise PGHOSTADDR would send every URL, the scratch server's too, to the one machine.
        if (layer.host !== undefined)
            delete keywords.hostaddr;
        Object.assign(keywords, layer);
    }
    return target.password ? { __proto__: Object.prototype, ...keywords, password: target.password } : keywords;
}
function refuseUnsupported(keywords) {
    for (const [keyword, accepted, next] of UNSUPPORTED) {
        const value = keywords[keyword];
        if (value !== undefined && !accepted.includes(value))
            throw badParameter(`smt does not support this value of ${labelOf(keyword)}.`, next);
    }
    // The protocol ends a value there, and would read the rest as another parameter.
    const [withNul] = Object.entries(keywords).find(([, value]) => value.includes('\0')) ?? [];
    if (withNul)
        throw badParameter(`\`${withNul}\` contains a NUL character.`, 'Remove it. In a URL, write a % as %25.');
}
function portOf(text) {
    const port = Number(text || 5432);
    if (/^\d*$/.test(text ?? '') && port >= 1 && port <= 65_535)
        return port;
    throw badParameter(`${labelOf('port')} is not a port.`, 'Give a number from 1 to 65535.');
}
function localHost(port) {
    return SOCKET_FOLDERS.find((folder) => (0,external_node_fs_.existsSync)(`${folder}/.s.PGSQL.${port}`)) ?? 'localhost';
}
function serversOf({ host, hostaddr, port, password }) {
    const [names = [], addresses = [], ports = []] = [host, hostaddr, port].map((list) => list?.split(',').map((item) => item.trim()));
    const length = Math.max(names.length, addresses.length, 1);
    if ([names, addresses, ports.length === 1 ? [] : ports].some((list) => list.length > 0 && list.length !== length))
        throw badParameter('The lists of hosts, addresses and ports differ in length.', 'Give one of each for every server, or one port for all.');
    if (addresses.some((address) => address !== '' && (0,external_node_net_.isIP)(address) === 0))
        throw badParameter(`${labelOf('hostaddr')} is not an IP address.`, 'Give a name in `host` instead.');
    if (names.some((name) => name.includes('@') && !name.startsWith('/')))
        throw badParameter(`${labelOf('host')} contains an @.`, "Give a name, an IP address or a socket's folder. A URL goes in DATABASE_URL.");
    return Array.from({ length }, (_, index) => {
        const port = portOf(ports[ports.length === 1 ? 0 : index]);
        const name = names[index]?.replace(/^\[(.*)\]$/, '$1') || addresses[index] || localHost(port);
        return { host: addresses[index] || name, port, name, password };
    });
}
function loginName() {
    try {
        return (0,external_node_os_.userInfo)().username;
    }
    catch {
        throw badParameter('No database user is given.', 'Put one in the URL, or set PGUSER.');
    }
}
function timeoutOf({ connect_timeout: seconds = String(CONNECT_TIMEOUT_S) }) {
    if (/^-?\d+$/.test(seconds))
        return Math.min(Math.max(Number(seconds), 0) * 1000, LONGEST_TIMER_MS);
    throw badParameter(`${labelOf('connect_timeout')} is not a number.`, 'Give whole seconds, or 0 for no limit.');
}
/** Sent at the start, the settings are the session's defaults, to which it returns between migrations. */
function optionsOf(keywords) {
    const settings = SERVER_SETTINGS.flatMap((name) => {
        const value = keywords[name];
        return value === undefined ? [] : `-c ${name}=${value.replace(/[\\\s]/g, '\\$&')}`;
    });
    return [keywords.options ?? [], settings].flat().join(' ') || undefined;
}
/** The URL overrides its service, which overrides the PG* variables. Only the target's variables are read. */
function connectionParams(target, listener) {
    const maskSecret = (secret) => void (secret && listener.onPassword(secret));
    const keywords = gather(target, maskSecret);
    refuseUnsupported(keywords);
    const user = keywords.user ?? loginName();
    const database = keywords.dbname ?? user;
    const entries = keywords.password === undefined ? readPassfile(target, keywords.passfile, listener.onWarning) : [];
    const servers = serversOf(keywords).map((server) => {
        const names = SOCKET_FOLDERS.includes(server.name) ? ['localhost', server.name] : [server.name];
        const filed = names.map((name) => passwordFor(entries, [name, String(server.port), database, user])).find(Boolean);
        maskSecret(filed);
        return { __proto__: Object.prototype, ...server, password: server.password ?? filed };
    });
    return {
        servers,
        // As in libpq, `sslmode` says nothing about a socket.
        tls: servers.every(isSocket) ? undefined : tlsOf(target, keywords, maskSecret),
        role: choiceOf(keywords, 'target_session_attrs', SERVER_KINDS) ?? 'any',
        user,
        database,
        applicationName: keywords.application_name ?? keywords.fallback_application_name ?? 'smt',
        options: optionsOf(keywords),
        // As in libpq, `default` means the server's time zone.
        timeZone: keywords.timezone?.toLowerCase() === 'default' ? undefined : keywords.timezone,
        timeoutMs: timeoutOf(keywords),
        keepAlive: keepAliveOf(keywords, listener.onWarning),
        authentication: authenticationOf(keywords),
    };
}

// EXTERNAL MODULE: ./build/js/dialects/errors.js
var dialects_errors = __webpack_require__(64333);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/connect-failure.js




/** smt refuses to use this server. */
class ServerRejectedError extends Error {
    next;
    constructor(message, next) {
        super(message);
        this.next = next;
    }
}
/** The server is not of the kind that `target_session_attrs` asks for. */
class WrongServerKind extends ServerRejectedError {
}
const STARTING = new Set(['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'ENOENT', 'EAI_AGAIN', '57P03', '53300']);
const UNREACHABLE = /^(ENOTFOUND|ETIMEDOUT|E(HOST|NET)UNREACH|EADDRNOTAVAIL|EAFNOSUPPORT|EACCES) |timeout expired/;
const NO_TLS = /does not support SSL/;
const BAD_TLS = /^(ERR_(SSL|TLS|OSSL)_|UNABLE_TO_|INVALID_(CA|PURPOSE)|EPROTO|\w*(CERT|CRL))|establishing an SSL/;
/** Each is matched against the error's code and message, and the first that fits is given. */
const ADVICE = [
    [NO_TLS, 'Turn on `ssl` on the server, or use sslmode=prefer if the network can be trusted.'],
    [
        /^ERR_TLS_CERT_ALTNAME/,
        'Connect by a name that the certificate has (`hostaddr` can give the address), or use sslmode=verify-ca.',
    ],
    [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)/, "Renew the server's certificate or its CA's, and check this machine's clock."],
    [/^CERT_REVOKED/, "The server's certificate is revoked. Have it replaced."],
    [/^\w*CRL/, 'Give a current revocation list for each CA of the chain in `sslcrl` (PGSSLCRL).'],
    [
        /^(\w*SELF_SIGNED|UNABLE_TO_|CERT_|INVALID_(CA|PURPOSE))/,
        "Set `sslrootcert` (PGSSLROOTCERT) to the root CA that signed the server's certificate, as a path or as PEM text.",
    ],
    [
        /^ERR_SSL_\w*(UNKNOWN_CA|CERTIFICATE)|valid client certificate/,
        'Give a current client certificate, from a CA that the server trusts, in `sslcert` and `sslkey` (PGSSLCERT, PGSSLKEY).',
    ],
    [
        /certificate authentication failed/,
        "Connect as the user that the client certificate names, or map that name in the server's pg_ident.conf.",
    ],
    [
        /^ERR_SSL_\w*PROTOCOL|alert protocol version/,
        'Make `ssl_min_protocol_version` and `ssl_max_protocol_version` allow a TLS version that the server supports.',
    ],
    [
        /before secure TLS/,
        'Check that the server is up and trusts the client certificate, if any. sslnegotiation=direct needs PostgreSQL 17.',
    ],
    [BAD_TLS, "Check that this port is PostgreSQL's, and look in the server's log for why TLS failed."],
    [/^28P01/, 'Check the user and the password. In a URL, a % of the password is written %25.'],
    [
        /^28000.*no encryption/,
        "Use sslmode=require if the server accepts only TLS. Otherwise check the user and the server's pg_hba.conf.",
    ],
    [/^28000/, "Check the user, and that the server's pg_hba.conf allows that user from this machine."],
    [/^3D000/, 'Check the name of the database, or create it first.'],
    [
        /^(42704|42601|22023|55P02)|startup parameter/,
        'Correct or remove the setting, in `options` (PGOPTIONS) or among the parameters of the URL.',
    ],
    [/timeout expired/, 'Check that the server can be reached from here, or wait longer with `connect_timeout`.'],
];
function textOf(error) {
    return `${(0,errors/* codeOf */.$N)(error) ?? ''} ${(0,errors/* messageOf */.bD)(error)}`;
}
function isStarting(error) {
    return STARTING.has((0,errors/* codeOf */.$N)(error) ?? '') || /terminated unexpectedly/.test((0,errors/* messageOf */.bD)(error));
}
function lacksTls(error) {
    return NO_TLS.test((0,errors/* messageOf */.bD)(error));
}
/** Whether connecting could succeed with TLS turned on or off. A wrong password is not sent a second time. */
function dependsOnTls(error) {
    return lacksTls(error) || BAD_TLS.test(textOf(error)) || (0,errors/* codeOf */.$N)(error) === '28000';
}
/** As in libpq, the next server is tried if this one is unreachable, but not if it refuses the login. */
function shouldTryNextServer(error) {
    return error instanceof WrongServerKind || isStarting(error) || UNREACHABLE.test(textOf(error));
}
function serverLabel({ host, port }) {
    return isSocket({ host }) ? `${host}/.s.PGSQL.${port}` : `${(0,external_node_net_.isIPv6)(host) ? `[${host}]` : host}:${port}`;
}
/** OpenSSL's own messages run to several lines, and name its source files. */
function shortMessageOf(error) {
    return /:SSL routines:[^:]*:([^:]+)/.exec((0,errors/* messageOf */.bD)(error))?.[1] ?? (0,errors/* messageOf */.bD)(error);
}
function adviceFor({ server, error }) {
    if (error instanceof ServerRejectedError)
        return error.next;
    const usual = isSocket(server)
        ? "Check the socket's folder and the port, and that the server is running."
        : 'Check the host and the port, and that the server can be reached from here.';
    return ADVICE.find(([pattern]) => pattern.test(textOf(error)))?.[1] ?? usual;
}
/** Reports `last`, with the earlier attempts as detail. */
function cannotConnect(last, earlier = []) {
    const told = earlier.filter(({ error }) => !lacksTls(error));
    const starting = shouldTryNextServer(last.error) && [...told, last].some(({ error }) => isStarting(error));
    const lines = told.map(({ server, encrypted, error }) => `Also tried ${serverLabel({ __proto__: Object.prototype, ...server, host: server.ip ?? server.host })}${encrypted ? '' : ' without TLS'}: ${shortMessageOf(error)}`);
    const message = `Cannot connect to ${serverLabel(last.server)}: ${shortMessageOf(last.error)}`;
    return (0,dialects_errors/* connectError */.z)(message, [...new Set([...told, last].map(adviceFor))], starting, lines.join('\n'));
}

// EXTERNAL MODULE: ./build/js/dialects/wire/pg-internals.js
var pg_internals = __webpack_require__(81368);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/login.js




function requireMethod({ methods, channelBinding }, { method, mechanisms }, binds) {
    if (!methods.includes(method)) {
        throw new ServerRejectedError(`the server's method of authentication is ${method}, which \`require_auth\` does not allow`, 'Check that this is the right server, then change its pg_hba.conf or `require_auth`.');
    }
    if (channelBinding === 'require' && !(binds && mechanisms?.includes('SCRAM-SHA-256-PLUS'))) {
        throw new ServerRejectedError('the server does not offer channel binding, which `channel_binding` requires', 'It needs TLS and scram-sha-256. Check that this is the right server, then enable both or use channel_binding=prefer.');
    }
}
/** Poolers accept these as parameters of the login, and refuse `options`. */
function loginSettings({ applicationName, timeZone }) {
    return { client_encoding: 'UTF8', application_name: applicationName, ...(timeZone && { TimeZone: timeZone }) };
}
/** Makes one attempt, and leaves nothing open if it fails. */
async function logIn(params, { server, tls }) {
    const { authentication } = params;
    const binds = tls !== undefined && authentication.channelBinding !== 'disable';
    const client = (0,pg_internals/* isolatedClient */.zx)({
        host: server.ip ?? server.host,
        port: server.port,
        user: params.user,
        database: params.database,
        // The driver calls this when it is challenged, so a password never answers a method that is ruled out.
        password: () => {
            requireMethod(authentication, challenge, binds);
            if (server.password !== undefined)
                return server.password;
            const next = 'Give it in the URL, in `database-password`, in PGPASSWORD or in ~/.pgpass.';
            throw new ServerRejectedError('the server asks for a password, and none is given', next);
        },
        options: params.options,
        connectionTimeoutMillis: params.timeoutMs,
        enableChannelBinding: binds,
        ...(tls && { ssl: socketOptions(tls, server.name), sslnegotiation: tls.negotiation }),
    }, loginSettings(params));
    if (params.keepAlive)
        (0,tcp/* keepAlive */.Z8)(client, params.keepAlive);
    const challenge = (0,pg_internals/* trackChallenge */.tM)(client);
    try {
        await client.connect();
        // A server that skips SCRAM, or its last step, has proved nothing.
        const skipped = challenge.method === 'scram-sha-256' && !challenge.finished;
        requireMethod(authentication, skipped ? { method: 'none' } : challenge, binds);
        return client;
    }
    catch (error) {
        // A peer that is not PostgreSQL may never answer a Terminate message.
        (0,pg_internals/* socketOf */.lQ)(client).destroy();
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/network.js





const SERVER_KIND = `SELECT CASE WHEN pg_catalog.pg_is_in_recovery() THEN 'standby' ELSE 'primary' END AS kind,
  CASE WHEN pg_catalog.current_setting('transaction_read_only')::bool THEN 'read-only' ELSE 'read-write' END AS access`;
function routesTo(server, { tls }) {
    if (tls === undefined || isSocket(server))
        return [{ server }];
    if (tls.mode === 'allow')
        return [{ server }, { server, tls }];
    return tls.mode === 'prefer' ? [{ server, tls }, { server }] : [{ server, tls }];
}
async function requireServerKind(client, role) {
    if (role === 'any')
        return;
    try {
        const [found] = (await client.query(SERVER_KIND)).rows;
        if (found?.kind === role || found?.access === role)
            return;
        const next = 'Add the right server to the list of hosts, or change `target_session_attrs`.';
        throw new WrongServerKind(`it is a ${found?.access} ${found?.kind}, and \`target_session_attrs\` asks for ${role}`, next);
    }
    catch (error) {
        await client.end();
        throw error;
    }
}
function connectionOf(client, params, route) {
    return {
        client,
        product: 'PostgreSQL',
        loginSettings: loginSettings(params),
        // It must reach the same server with the same TLS settings, so no other host is tried.
        async sibling(database = params.database) {
            const other = { __proto__: Object.prototype, ...params, database };
            const sibling = await logIn(other, route).catch((error) => {
                throw cannotConnect({ server: route.server, encrypted: route.tls !== undefined, error });
            });
            return connectionOf(sibling, other, route);
        },
        cancel: () => (0,cancel/* requestCancel */.A)(client),
        close: () => client.end(),
    };
}
function warnOfPlainText({ server, tls }, previous, options) {
    if (tls || previous?.server !== server || !previous.encrypted || lacksTls(previous.error))
        return;
    options.onWarning(`The connection to ${serverLabel(server)} is not encrypted, since it failed with TLS: ${shortMessageOf(previous.error)}. ` +
        'Set sslmode=require to refuse unencrypted connections, or sslmode=disable if you do not want TLS.');
}
/** As in libpq, each address of a name is a server of its own. Names are looked up only as they are needed. */
async function* eachAddress({ servers, timeoutMs }, failures) {
    for (const server of servers) {
        try {
            yield* isSocket(server) ? [server] : (await (0,tcp/* addressesOf */.sO)(server.host, timeoutMs)).map((ip) => ({ __proto__: Object.prototype, ...server, ip }));
        }
        catch (error) {
            failures.push({ server, encrypted: true, error });
        }
    }
}
async function connectToServer(target, options) {
    const params = connectionParams(target, options);
    const roles = params.role === 'prefer-standby' ? ['standby', 'any'] : [params.role];
    const failures = [];
    const failure = () => cannotConnect(failures.pop(), failures);
    for (const role of roles) {
        for await (const server of eachAddress(params, failures)) {
            for (const route of routesTo(server, params)) {
                try {
                    const client = await logIn(params, route);
                    await requireServerKind(client, role);
                    warnOfPlainText(route, failures.at(-1), options);
                    return connectionOf(client, params, route);
                }
                catch (error) {
                    // With sslmode=allow, what the server said without TLS is the reason, if it has no TLS to offer.
                    if (lacksTls(error) && params.tls?.mode === 'allow')
                        break;
                    failures.push({ server, encrypted: route.tls !== undefined, error });
                    if (!dependsOnTls(error))
                        break;
                }
            }
            if (!shouldTryNextServer(failures.at(-1)?.error))
                throw failure();
        }
    }
    throw failure();
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/dialects/postgres/send.js + 2 modules
var send = __webpack_require__(90478);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/pooler.js



const ROUNDS = 4;
const ANSWER_TIMEOUT_MS = 1500;
async function backendOf(connection) {
    // A pooler that pins a session once it has state of its own will do so now.
    return (await (0,send/* queryRows */.Y)(connection, `SELECT pg_catalog.pg_backend_pid(), pg_catalog.set_config('smt.probe', '', false)`))[0]?.[0];
}
/** With transaction pooling, either this client moves between backends or another client gets its backend. */
async function sharesBackends(connection, other) {
    const own = await backendOf(connection);
    for (let round = 0; round < ROUNDS; round++) {
        // With session pooling and a full pool, the other client waits and never answers.
        const asked = other.then(backendOf).catch(() => undefined);
        const others = await Promise.race([asked, (0,promises_.setTimeout)(ANSWER_TIMEOUT_MS, undefined, { ref: false })]);
        // It asks twice: two clients that take turns on two backends would each keep their own.
        if (others === own || (await backendOf(connection)) !== own || (await backendOf(connection)) !== own)
            return true;
        if (others === undefined)
            break;
    }
    return false;
}
/** For a connection that goes through a pooler. */
async function refuseTransactionPooling(connection) {
    const other = connection.sibling?.();
    if (!other)
        return;
    const shared = await sharesBackends(connection, other).finally(() => void other.then((opened) => opened.close()).catch(() => { }));
    if (!shared)
        return;
    await connection.close();
    throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('transaction-pooling', 'The connection goes through a pooler in transaction mode, where a session can keep neither the migration lock nor its settings.', 'Connect to the server directly, or through a pool in session mode. Commands that only read work through this one.'));
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/session.js + 5 modules
var session = __webpack_require__(58647);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/connect.js




async function connect(target, options) {
    if (!/^pglite:/i.test(target.url))
        return connectToServer(target, options);
    return (await __webpack_require__.e(/* import() */ 2658).then(__webpack_require__.bind(__webpack_require__, 60277))).connectToEmbedded(target, options);
}
async function openSession(target, options) {
    const connection = await connect(target, options);
    const info = await (0,session_info/* readSessionInfo */.z)(connection);
    if (options.access !== 'write' || !info.pooled || !connection.sibling)
        return new session/* PostgresSession */.q(connection, info, options);
    await refuseTransactionPooling(connection);
    // A pooler that pins sessions has done so only now, and perhaps to another backend.
    return new session/* PostgresSession */.q(connection, await (0,session_info/* readSessionInfo */.z)(connection), options);
}


/***/ }),

/***/ 57778:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ namesInPath),
/* harmony export */   m: () => (/* binding */ PostgresSchemas)
/* harmony export */ });
/* harmony import */ var _changed_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61603);
/* harmony import */ var _ledger_sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98512);


const SCHEMAS = `SELECT nspname FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'
  AND oid NOT IN (SELECT objid FROM pg_depend WHERE classid = 'pg_namespace'::regclass AND deptype = 'e') ORDER BY 1`;
const HOLDERS = `WITH given (names) AS (SELECT ARRAY(SELECT json_array_elements_text($1)::name))
  SELECT DISTINCT name, nspname FROM (
      SELECT relname, relnamespace FROM pg_class, given WHERE relname = ANY (names)
      UNION ALL SELECT typname, typnamespace FROM pg_type, given WHERE typname = ANY (names)
      UNION ALL SELECT proname, pronamespace FROM pg_proc, given WHERE proname = ANY (names)
    ) found (name, namespace) JOIN pg_namespace n ON n.oid = namespace
  WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' ORDER BY 2`;
const USAGE = `SELECT has_schema_privilege(oid, 'USAGE') FROM pg_namespace WHERE nspname = $1`;
const SIZES = `SELECT nspname, sum(pg_relation_size(c.oid)) FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE c.oid >= 16384 AND relkind = 'r' AND NOT starts_with(relname, $1) GROUP BY 1`;
const TABLE = `SELECT FROM pg_class WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $1) AND relname = $2`;
/** The names in a value of `search_path`. */
function namesInPath(setting) {
    return [...setting.matchAll(/"((?:[^"]|"")*)"|[^\s,]+/g)]
        .map(([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare.toLowerCase())
        .filter((name) => name !== '');
}
class PostgresSchemas {
    read;
    ledger;
    searchPath;
    scope;
    constructor(read, ledger, connected) {
        this.read = read;
        this.ledger = ledger;
        this.scope = ledger.scope;
        this.searchPath = ledger.scope === undefined ? connected : { schema: ledger.scope, named: true };
    }
    get hasUsualPlace() {
        return this.ledger.schema === undefined;
    }
    async stateOf(schema) {
        const [[row] = []] = await this.read([{ text: USAGE, values: [schema] }]);
        return row === undefined ? 'missing' : row[0] === 't' ? 'usable' : 'denied';
    }
    async sizes() {
        const [rows = []] = await this.read([{ text: SIZES, values: [this.ledger.prefix] }]);
        return new Map(rows.map(([name, bytes]) => [name ?? '', Number(bytes)]));
    }
    async hasUsualLedger() {
        const values = [(0,_ledger_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .ledgerSchema */ .B)({ __proto__: Object.prototype, ...this.ledger, schema: undefined }), `${this.ledger.prefix}state`];
        return (await this.read([{ text: TABLE, values }]))[0]?.length === 1;
    }
    async list() {
        const [rows = []] = await this.read([{ text: SCHEMAS }]);
        return rows.map(([name]) => name ?? '');
    }
    async findNewest(history) {
        const names = (0,_changed_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .namesCreatedBy */ .KU)(history);
        const [rows = []] = await this.read([{ text: HOLDERS, values: [JSON.stringify(names)] }]);
        const present = new Set(rows.map(([name]) => name));
        const name = names.findLast((each) => present.has(each));
        if (name === undefined)
            return undefined;
        return {
            name,
            schemas: rows.flatMap(([each, schema]) => (each === name ? (schema ?? []) : [])),
            schemasOfAny: [...new Set(rows.map(([, schema]) => schema ?? ''))],
        };
    }
}


/***/ }),

/***/ 45566:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ resetsPath),
/* harmony export */   Pe: () => (/* binding */ guardBlock),
/* harmony export */   _H: () => (/* binding */ enterSchema),
/* harmony export */   mu: () => (/* binding */ howItLeaves),
/* harmony export */   qr: () => (/* binding */ pathWith),
/* harmony export */   xs: () => (/* binding */ refuseFallingThrough)
/* harmony export */ });
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51093);
/* harmony import */ var _changed_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61603);
/* harmony import */ var _server_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91920);



// What keeps the scripts of a project that is one schema inside that schema.
/** The schema, followed by the connection's own path, where extensions and shared tables are found. */
function pathWith(schema, path) {
    return [(0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteIdentifier */ .Cm)(schema), path].filter(Boolean).join(', ');
}
/** Comes after whatever gives the session its own search path back. It is no option of the login, which a pooler would refuse. */
function enterSchema(schema) {
    return {
        text: `SELECT pg_catalog.set_config('search_path',
      pg_catalog.concat_ws(', ', $1::text, nullif(pg_catalog.current_setting('search_path'), '')), false)`,
        values: [(0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteIdentifier */ .Cm)(schema)],
    };
}
function resetsPath(sql) {
    return /^(RESET\s+(ALL|"?search_path)|SET\s+(SESSION\s+)?"?search_path"?\s*(TO|=)\s*DEFAULT)\b/i.test(sql);
}
const OUTSIDE = `SELECT pg_catalog.set_config('smt.outside', coalesce((
  SELECT pg_catalog.format('%I is not in the schema %I, so this would change %I.%I', name, $1::name, nspname, name)
  FROM (SELECT pg_catalog.json_array_elements_text($2)::name) given (name), pg_catalog.pg_namespace n
  WHERE pg_catalog.current_schema() = $1::name AND nspname <> $1::name AND nspname !~ '^pg_' AND n.oid = (NAMESPACE) LIMIT 1), ''), true)`;
const RELATION = `SELECT relnamespace FROM pg_catalog.pg_class WHERE oid = pg_catalog.to_regclass(pg_catalog.quote_ident(name))`;
const NAMESPACE_OF = {
    relation: RELATION,
    index: RELATION,
    type: `SELECT typnamespace FROM pg_catalog.pg_type WHERE oid = pg_catalog.to_regtype(pg_catalog.quote_ident(name))`,
    routine: `SELECT pronamespace FROM pg_catalog.pg_proc p JOIN pg_catalog.pg_namespace own ON own.oid = pronamespace
    WHERE proname = name AND own.nspname = ANY (pg_catalog.current_schemas(false)) ORDER BY own.nspname <> $1::name LIMIT 1`,
};
// Not in dollar quotes, or the line of its error would be taken for a line of the script.
const RAISE = `DO 'BEGIN IF pg_catalog.current_setting(''smt.outside'') <> '''' THEN
  RAISE ''%'', pg_catalog.current_setting(''smt.outside'') USING ERRCODE = ''${_server_error_js__WEBPACK_IMPORTED_MODULE_1__/* .OUTSIDE_SCHEMA */ .A6}''; END IF; END'`;
/**
 * To be sent before a statement. A name that the schema lacks is looked up further along the search path, so that
 * `DROP TABLE IF EXISTS users` would drop `public.users`.
 */
function refuseFallingThrough(schema, sql) {
    const changed = (0,_changed_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .objectsChangedBy */ .Ul)(sql).filter((object) => object.verb !== 'create' && object.schema === undefined);
    const [first] = changed;
    if (!first)
        return [];
    const text = OUTSIDE.replace('NAMESPACE', () => NAMESPACE_OF[first.kind]);
    return [{ text, values: [schema, JSON.stringify(changed.map(({ name }) => name))] }, { text: RAISE }];
}
const NOTE_REACHABLE = `SELECT pg_catalog.set_config('smt.reachable', (
  SELECT pg_catalog.json_object_agg(c.oid,
    pg_catalog.format('%I is not in the schema %I, so this would change %I.%I', name, $1::name, nspname, name))::text
  FROM (SELECT pg_catalog.json_array_elements_text($2)::name) given (name), pg_catalog.pg_class c
    JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace
  WHERE pg_catalog.current_schema() = $1::name AND nspname <> $1::name AND nspname !~ '^pg_'
    AND c.oid = pg_catalog.to_regclass(pg_catalog.quote_ident(name))), true)`;
const REACHED = `SELECT pg_catalog.set_config('smt.outside', coalesce((
  SELECT value FROM pg_catalog.json_each_text(nullif(pg_catalog.current_setting('smt.reachable'), '')::json)
  WHERE EXISTS (SELECT FROM pg_catalog.pg_locks WHERE pid = pg_catalog.pg_backend_pid() AND relation = key::oid
    AND mode NOT IN ('AccessShareLock', 'RowShareLock')) LIMIT 1), ''), true)`;
/**
 * The same for a `DO` block in a transaction. Its conditions decide what runs, so the check comes after it: a lock shows
 * that it changed a table which it names, and the failure takes that back.
 */
function guardBlock(schema, sql) {
    if (!/^DO\b/i.test(sql) || /\bsearch_path\b/i.test(sql))
        return undefined;
    const changed = (0,_changed_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .objectsChangedInBlock */ .t7)(sql).filter(({ verb, kind }) => verb !== 'create' && (kind === 'relation' || kind === 'index'));
    const meant = new Set(changed.flatMap((object) => (object.schema === undefined ? [] : object.name)));
    const names = [...new Set(changed.map(({ name }) => name))].filter((name) => !meant.has(name));
    if (names.length === 0)
        return undefined;
    return {
        before: [{ text: NOTE_REACHABLE, values: [schema, JSON.stringify(names)] }],
        after: [{ text: REACHED }, { text: RAISE }],
    };
}
const SETS_PATH = /^SET\s+((SESSION|LOCAL)\s+)?("?search_path\b|SCHEMA\b)|^SELECT\b[^]*\bset_config\s*\(\s*'search_path'/i;
/** How a statement leaves the schema, as a clause. */
function howItLeaves(schema, sql) {
    if (SETS_PATH.test(sql) && !resetsPath(sql) && !sql.includes(schema))
        return 'it sets another search path';
    const found = (0,_changed_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .objectsChangedBy */ .Ul)(sql).find((object) => ![undefined, schema, 'pg_temp'].includes(object.schema));
    return found && `it changes ${found.schema}.${found.name}`;
}


/***/ }),

/***/ 80079:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ readSessionInfo)
/* harmony export */ });
/* harmony import */ var _wire_pg_internals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81368);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57778);
/* harmony import */ var _send_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90478);
/* harmony import */ var _session_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14434);




const WHO_AND_WHERE = `SELECT pg_catalog.current_setting('server_version'), current_user, session_user,
  pg_catalog.current_setting('role'), pg_catalog.pg_backend_pid(), pg_catalog.version(),
  EXISTS (SELECT FROM pg_catalog.pg_event_trigger)`;
// A pooler applies the login's settings with SET.
const SEARCH_PATH = `SELECT setting, source IN ('client', 'session'),
    EXISTS (SELECT FROM pg_catalog.pg_namespace WHERE nspname = current_user), coalesce(pg_catalog.current_schema(), '')
  FROM pg_catalog.pg_settings WHERE name = 'search_path'`;
const SESSION_ID = `SELECT pid::text || ' ' || extract(epoch FROM backend_start)::text
  FROM pg_catalog.pg_stat_get_activity(pg_catalog.pg_backend_pid())`;
/** Reads the server's version and the session's identity, and closes the connection if that fails. */
async function readSessionInfo(connection) {
    try {
        const asking = (text) => ({ text, keepRows: true });
        const requests = [asking(SEARCH_PATH), asking(WHO_AND_WHERE), _session_state_js__WEBPACK_IMPORTED_MODULE_3__/* .AS_LOGIN */ .D6, asking(SESSION_ID)];
        const [path = '', isNamed, hasOwnSchema, current, ...row] = (await (0,_send_js__WEBPACK_IMPORTED_MODULE_2__/* .send */ .t)(connection, requests)).flat(2).map(String);
        const [version = '', user = '', sessionUser = '', role = '', pid, build = '', triggers, sessionId = ''] = row;
        const [schema = ''] = (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .namesInPath */ .R)(path).flatMap((name) => name === '$user' ? (hasOwnSchema === 't' ? user : []) : name.startsWith('pg_') ? [] : name);
        connection.sessionId = sessionId;
        const pooled = Number(pid) !== (0,_wire_pg_internals_js__WEBPACK_IMPORTED_MODULE_0__/* .backendKey */ .Kf)(connection.client).processID;
        return {
            server: {
                product: connection.product,
                version: version.replace(/ .*/, ''),
                user,
                sessionId,
                ...(user !== sessionUser && { login: sessionUser }),
            },
            identity: { sessionUser, role, poolerSettings: pooled ? connection.loginSettings : undefined },
            pid: Number(pid),
            pooled,
            searchPath: { schema, named: isNamed === 't', ...(current && current !== schema && { fallback: current }) },
            hasEventTriggers: triggers === 't',
            checksClient: Number.parseInt(version) >= 14 && build.includes('linux'),
        };
    }
    catch (error) {
        await connection.close();
        throw error;
    }
}


/***/ }),

/***/ 58647:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ PostgresSession)
});

// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/read.js + 7 modules
var read = __webpack_require__(70524);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/names.js
var names = __webpack_require__(93526);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/sql.js
var sql = __webpack_require__(62186);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/sizes.js


// A partitioned table is the sum of its partitions. A table that was never analysed has no estimate.
// The live count has rows twice if their session analysed them before it reported them. So the pages limit it, and on
// a single page exactly twice the analysed number is taken for that.
const SIZES = `SELECT t.oid::regclass, sum(pg_total_relation_size(c.oid)), sum(CASE WHEN pg_relation_size(c.oid) = 0 THEN 0
    ELSE nullif(greatest(c.reltuples::bigint, 0, CASE
      WHEN c.reltuples > 0 AND c.relpages > 1 THEN least(pg_stat_get_live_tuples(c.oid),
        (c.reltuples::float8 / c.relpages * pg_relation_size(c.oid) / current_setting('block_size')::int)::bigint)
      ELSE nullif(pg_stat_get_live_tuples(c.oid), 2 * c.reltuples::bigint) END), 0) END),
    bool_or(pg_relation_size(nullif(c.reltoastrelid, 0)) > 0)
  FROM pg_class t, LATERAL (SELECT t.oid UNION SELECT relid FROM pg_partition_tree(t.oid)) AS tree(member)
    JOIN pg_class c ON c.oid = member
  WHERE t.relkind IN ('r', 'p', 'm') AND (c.relkind <> 'p' OR NOT c.relhassubclass)
    AND regexp_replace(t.oid::regclass::text, '^public[.]', '') IN (SELECT json_array_elements_text($1))
  GROUP BY 1`;
async function readSizes(read, tables) {
    const [, rows = []] = await read([{ text: sql/* FIXED_OUTPUT */.db }, { text: SIZES, values: [JSON.stringify(tables)] }]);
    return new Map(rows.map(([name, bytes, count, isToasted]) => [
        (0,names/* shortName */.E)(name ?? ''),
        { rows: count ? Number(count) : null, bytes: Number(bytes), ...(isToasted === 't' && { hasLongValues: true }) },
    ]));
}
const NAMESAKES = `SELECT own.oid::regclass, other.oid::regclass, nspname
  FROM pg_class own JOIN pg_class other USING (relname, relkind) JOIN pg_namespace n ON n.oid = other.relnamespace
  WHERE own.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $2)
    AND regexp_replace(own.oid::regclass::text, '^public[.]', '') IN (SELECT json_array_elements_text($1))
    AND nspname IN (SELECT json_array_elements_text($3)) ORDER BY 3`;
function isLarger(size, than) {
    if ((size.rows === 0) !== (than.rows === 0))
        return than.rows === 0;
    return ((size.bytes ?? 0) - (than.bytes ?? 0) || (size.rows ?? 0) - (than.rows ?? 0)) > 0;
}
/** One tenant is rehearsed for all that are alike, so each of its tables counts with the largest size in any of them. */
async function readLargestSizes(read, tables, { scope, alike = [] }) {
    const largest = await readSizes(read, tables);
    if (scope === undefined || alike.length === 0)
        return largest;
    const values = [JSON.stringify(tables), scope, JSON.stringify(alike)];
    const [, rows = []] = await read([{ text: sql/* FIXED_OUTPUT */.db }, { text: NAMESAKES, values }]);
    const namesakes = rows.map(([own, other, tenant]) => ({
        own: (0,names/* shortName */.E)(own ?? ''),
        other: (0,names/* shortName */.E)(other ?? ''),
        tenant: tenant ?? '',
    }));
    const sizes = await readSizes(read, namesakes.map(({ other }) => other));
    for (const { own, other, tenant } of namesakes) {
        const [size, known] = [sizes.get(other), largest.get(own)];
        if (size && known && isLarger(size, known))
            largest.set(own, { __proto__: Object.prototype, ...size, tenant });
    }
    return largest;
}
const CHANGED = `SELECT relid::regclass FROM pg_stat_all_tables WHERE n_tup_upd + n_tup_del > 0
  AND regexp_replace(relid::regclass::text, '^public[.]', '') IN (SELECT json_array_elements_text($1))`;
async function readChangedTables(read, tables) {
    const [, rows = []] = await read([{ text: sql/* FIXED_OUTPUT */.db }, { text: CHANGED, values: [JSON.stringify(tables)] }]);
    return rows.map(([name]) => (0,names/* shortName */.E)(name ?? ''));
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/concurrent-index.js
var concurrent_index = __webpack_require__(70992);
// EXTERNAL MODULE: ./build/js/dialects/postgres/ledger-sql.js
var ledger_sql = __webpack_require__(98512);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/lock.js


/** "smt" in ASCII. Every release must use the same keys, or two releases could run at once. */
const CLASS = 0x736d74;
const DESCRIBE_SESSION = `concat_ws(', ', 'session ' || pid::text, 'user ' || usename, nullif(application_name, ''),
  'from ' || host(client_addr))`;
/** A session advisory lock for one ledger. */
class MigrationLock {
    #object;
    held = false;
    constructor(place) {
        this.#object =
            (0,external_node_crypto_.createHash)('sha256')
                .update(`${(0,ledger_sql/* ledgerSchema */.B)(place)}.${place.prefix}`)
                .digest()
                .readUInt32BE() >>> 1;
    }
    #call(name) {
        return { text: `SELECT pg_catalog.${name}(${CLASS}, ${this.#object})` };
    }
    /** Never waits: a waiting statement holds a snapshot, for which the holder's CREATE INDEX CONCURRENTLY would wait. */
    get tryAcquire() {
        return this.#call('pg_try_advisory_lock');
    }
    get holderPid() {
        return `SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND granted AND classid = ${CLASS} AND objid = ${this.#object}
      AND objsubid = 2 AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
    }
    get holder() {
        return {
            text: `SELECT ${DESCRIBE_SESSION} FROM (${this.holderPid}) AS holder LEFT JOIN pg_stat_activity USING (pid)`,
        };
    }
    /** Holds the lock for the transaction while a statement releases the session's locks, then takes it again. */
    keptAcross(query) {
        return this.held ? [this.#call('pg_advisory_xact_lock'), query, this.#call('pg_advisory_lock')] : [query];
    }
}

// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/dialects/postgres/send.js + 2 modules
var send = __webpack_require__(90478);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/blockers.js



// Their queries are omitted: they may contain application data, and this text goes into logs and comments.
const BLOCKERS = `SELECT concat_ws(', ', ${DESCRIBE_SESSION}, state,
    'in a transaction since ' || to_char(xact_start AT TIME ZONE 'UTC', 'HH24:MI:SS "UTC"'))
  FROM pg_catalog.pg_stat_activity WHERE pid = ANY (pg_catalog.pg_blocking_pids($1)) ORDER BY xact_start LIMIT 3`;
const LOCKED_TABLES = `SELECT format('%s is locked by %s.', relation::regclass, ${DESCRIBE_SESSION})
  FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE granted AND mode = 'AccessExclusiveLock' AND locktype = 'relation'
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database()) AND pid <> pg_backend_pid()
  ORDER BY relation LIMIT 3`;
/** Reading a table's definition waits for whoever has locked it. This adds their names to the timeout. */
async function withLockedTables(error, read) {
    if (!(error instanceof dialect/* OperationError */.O) || error.server.kind !== 'lock-timeout')
        return error;
    const [rows = []] = await read([{ text: LOCKED_TABLES }]).catch(() => []);
    return new dialect/* OperationError */.O({ __proto__: Object.prototype, ...error.server, notes: rows.map(([note]) => note ?? '') }, error.operation);
}
/** Finds the sessions that block a statement, through a second connection that is opened only when needed. */
class BlockerMonitor {
    watched;
    pid;
    #connection;
    #closed = false;
    constructor(watched, pid) {
        this.watched = watched;
        this.pid = pid;
    }
    /** Never fails: if the server has no free connection, the list is empty. */
    async blockers() {
        // It may be asked while its session is being replaced, and a connection opened then would never be closed.
        if (this.#closed)
            return [];
        try {
            const connection = await (this.#connection ??= this.watched.sibling?.());
            return connection ? (await (0,send/* queryRows */.Y)(connection, BLOCKERS, [this.pid])).map(([text]) => text ?? '') : [];
        }
        catch {
            return [];
        }
    }
    close() {
        this.#closed = true;
        void this.#connection?.then((connection) => connection.close()).catch(() => { });
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/messages.js + 1 modules
var messages = __webpack_require__(38048);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/prepared.js
/** The ledger's statements are the same for every migration, so the server parses and plans each once. */
class PreparedStatements {
    #names = new Map();
    #stale = [];
    #serial = 0;
    request({ text, values }) {
        const known = this.#names.get(text);
        const name = known ?? `smt_${++this.#serial}`;
        this.#names.set(text, name);
        return { text, values, name, parsed: known !== undefined };
    }
    /** For when the server may not have them: after an error, which skips what follows it, or after a script. */
    forget() {
        this.#stale.push(...this.#names.values());
        this.#names.clear();
    }
    /** The forgotten ones, once, to be closed before a script can see them. */
    takeStale() {
        return this.#stale.splice(0);
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/schemas.js
var schemas = __webpack_require__(57778);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scope.js
var postgres_scope = __webpack_require__(45566);
// EXTERNAL MODULE: ./build/js/dialects/postgres/session-state.js
var session_state = __webpack_require__(14434);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/script-settings.js

/** These change what a statement means, so they are kept even where they came from a default, which may change. */
const ALWAYS = `'{search_path, TimeZone, DateStyle, IntervalStyle, standard_conforming_strings, array_nulls, row_security,
  transform_null_equals, extra_float_digits, bytea_output, xmloption, lc_monetary, lc_numeric, lc_time, default_tablespace,
  default_table_access_method, default_text_search_config, session_replication_role}'`;
// smt's own limits are left out, so that a run with other limits gets those. The users come last, as they may lack rights.
const SETTINGS = `SELECT name, pg_catalog.current_setting(name) FROM pg_catalog.pg_settings
    WHERE (source = 'session' OR name = ANY (${ALWAYS})) AND name !~ '^(transaction_(iso|read|def)|tcp_|client_(enc|conn))'
      AND (name, setting) NOT IN (('lock_timeout', $1), ('statement_timeout', $2))
  UNION ALL SELECT name, pg_catalog.current_setting(name, true) FROM pg_catalog.json_array_elements_text($3) name
    WHERE pg_catalog.current_setting(name, true) <> ''`;
const USERS = `SELECT session_user, pg_catalog.current_setting('role')`;
const TEMPORARY = `SELECT relname, EXISTS (SELECT FROM pg_catalog.pg_class real WHERE real.relname = t.relname AND real.relpersistence <> 't')
      OR EXISTS (SELECT FROM pg_catalog.pg_proc WHERE oid >= 16384 AND pronamespace <> relnamespace
        AND pg_catalog.lower(relname) = ANY (pg_catalog.regexp_split_to_array(pg_catalog.lower(prosrc), '\\W+')))
    FROM pg_catalog.pg_class t WHERE pg_catalog.pg_my_temp_schema() <> 0 AND relnamespace = pg_catalog.pg_my_temp_schema() AND relkind <> 'i'
  UNION ALL SELECT proname, false FROM pg_catalog.pg_proc
    WHERE pg_catalog.pg_my_temp_schema() <> 0 AND pronamespace = pg_catalog.pg_my_temp_schema()
  UNION ALL SELECT name, false FROM pg_catalog.pg_prepared_statements WHERE from_sql
  UNION ALL SELECT name, false FROM pg_catalog.pg_cursors WHERE is_holdable`;
const ROUTINES = `SELECT proname, concat(prosrc, pg_get_function_sqlbody(oid)), prorettype = 'trigger'::regtype FROM pg_proc
  WHERE oid >= 16384 AND prolang NOT IN (SELECT oid FROM pg_language WHERE lanname IN ('c', 'internal'))`;
const RESTORE = `SELECT pg_catalog.set_config($1, $2, false) WHERE pg_catalog.current_setting($1, true) IS DISTINCT FROM $2`;
const SET_CONFIG = String.raw `\bset_config"?\s*\((?![^;]*?,\s*true\s*\)(?![^;]*set_config))\s*`;
const SET = String.raw `(?:^|[;'$]|\*/|--.*\n|\b(?:BEGIN|THEN|ELSE|LOOP))\s*(?:RE)?SET\s+(?!LOCAL\b|CONSTRAINTS\b|TRANSACTION\b)(?:SESSION\s+)?`;
/** Dynamic SQL that does not start with a literal could be anything. */
const SETS = new RegExp(String.raw `${SET_CONFIG}|${SET}|\bEXECUTE\s+(?!(format\s*\(\s*)?(E?'|\$\w*\$)\s*\w|ON\b|FUNCTION\b|PROCEDURE\b)`, 'i');
const COMPUTED_NAME = new RegExp(String.raw `${SET_CONFIG}(?![\s]|'+[\w.]+'+(::\w+)?\s*,)|${SET}[\w.]*(%|'\s*\|\|)`, 'i');
const CUSTOM_NAME = /(?:\b(?:set_config|current_setting)"?\s*\(\s*'+|\bSET\s+(?:SESSION\s+)?)("?\w+"?(?:\."?\w+"?)+)/gi;
/** Reads a script's settings from the server. It lists no custom ones, such as `app.tenant`, so their names come from the code. */
class ScriptSettings {
    runner;
    identity;
    timeouts;
    #customNames = new Set();
    #routines;
    #unknown;
    constructor(runner, identity, timeouts) {
        this.runner = runner;
        this.identity = identity;
        this.timeouts = timeouts;
    }
    /** Forgets the state of the previous script. */
    clear() {
        this.#routines = this.#unknown = undefined;
    }
    /** A statement's text, and that of each routine which it may reach. */
    async #codeOf({ text, role }) {
        if ((0,session_state/* isInert */.ND)(text) || /^CREATE\s+(OR\s+REPLACE\s+)?(FUNCTION|PROCEDURE)\b/i.test(text))
            return [];
        if (role === 'setting')
            return [text];
        this.#routines ??= ((await this.runner.read([{ text: ROUTINES }]))[0] ?? []).map(([name, source, trigger]) => ({
            name: name?.toLowerCase() ?? '',
            source: source ?? '',
            isTrigger: trigger === 't',
        }));
        const code = [text];
        let unreached = this.#routines;
        for (const each of code) {
            const lower = each.toLowerCase();
            const writes = /\b(insert|update|delete|merge|copy|truncate)\b/.test(lower);
            const isReached = ({ name, isTrigger }) => (isTrigger ? writes : lower.includes(name));
            code.push(...unreached.filter(isReached).map(({ source }) => source));
            unreached = unreached.filter((routine) => !isReached(routine));
        }
        return code;
    }
    async mayChange(statement) {
        return (await this.#codeOf(statement)).some((code) => SETS.test(code) || (0,session_state/* changesDefaults */._q)(code));
    }
    async read(ran) {
        if (ran.some(({ text }) => /\b(FUNCTION|PROCEDURE|EXTENSION)\b/i.test(text)))
            this.#routines = undefined;
        for (const statement of ran) {
            for (const code of await this.#codeOf(statement)) {
                for (const [, name = ''] of code.matchAll(CUSTOM_NAME))
                    this.#customNames.add(name.replaceAll('"', ''));
                if (COMPUTED_NAME.test(code))
                    this.#unknown = 'the script computed the name of a setting';
                if ((0,session_state/* changesDefaults */._q)(code))
                    this.#unknown = 'the script changed the defaults that a new session starts with';
            }
        }
        const { lockMs, statementMs } = this.timeouts;
        const [settings = [], [[user, role] = []] = [], temporary = []] = await this.runner.asScript([
            { text: SETTINGS, values: [lockMs || -1, statementMs || -1, JSON.stringify([...this.#customNames])] },
            { text: USERS },
            { text: TEMPORARY },
        ]);
        const switched = user !== this.identity.sessionUser;
        const users = [
            ...(switched ? [['session_authorization', user]] : []),
            ...(switched || role !== this.identity.role ? [['role', role]] : []),
        ];
        const [hiding] = temporary.find(([, hides]) => hides === 't') ?? [];
        return {
            settings: Object.fromEntries([...settings, ...users]),
            temporary: temporary.map(([name]) => name ?? ''),
            unknown: hiding ? `a real table or a routine also uses the name of its temporary table ${hiding}` : this.#unknown,
        };
    }
    async restore(settings) {
        for (const name of Object.keys(settings))
            if (name.includes('.'))
                this.#customNames.add(name);
        await this.runner.asScript(Object.entries(settings).map((values) => ({ text: RESTORE, values })));
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/session.js













// After an error it is not known whether a transaction is open, so smt's own ROLLBACK may cause this warning.
const NO_OPEN_TRANSACTION = '25P01';
// Scripts are decoded when they are read and always sent as UTF-8, whatever encoding they set.
const SETS_ENCODING = /^SET\s+(SESSION\s+)?(client_encoding|NAMES)\b/i;
// Bounds what is buffered for one round trip.
const BATCH_REQUESTS = 2000;
const BATCH_CHARACTERS = 4 << 20;
const keepingRows = (query) => ({ __proto__: Object.prototype, ...query, keepRows: true });
class PostgresSession {
    connection;
    options;
    server;
    ledgerSql;
    state;
    schemas;
    inTransaction = false;
    defaultsChanged = false;
    identity;
    /** Who scripts run as, where that is not the user who connected. */
    scriptIdentity;
    #onNotice;
    #lock;
    #blockerMonitor;
    #catalog;
    #limits;
    #prepared = new PreparedStatements();
    /** Whether the session is unchanged since the last reset. Most DDL keeps it so, and then no reset is needed. */
    #clean = false;
    /** How the previous statement began, if it was an INSERT. */
    #lastInsert;
    /** An event trigger runs code on any DDL. */
    #mayTrigger;
    constructor(connection, { server, identity, pid, checksClient, hasEventTriggers, searchPath }, options) {
        this.connection = connection;
        this.options = options;
        this.server = server;
        this.identity = identity;
        this.#lock = new MigrationLock(options.ledger);
        // The guard around ledger writes also lifts a statement timeout, so with one it is always needed.
        this.#mayTrigger = hasEventTriggers || options.timeouts.statementMs > 0;
        this.#blockerMonitor = new BlockerMonitor(connection, pid);
        this.#catalog = new read/* CatalogReader */.h((queries) => this.read(queries), server.version, options.ledger);
        this.#limits = (0,session_state/* limits */.Fy)(options.timeouts, checksClient);
        this.ledgerSql = (0,ledger_sql/* ledgerSql */.a)(options.ledger, server.user, (queries) => this.read(queries));
        this.schemas = new schemas/* PostgresSchemas */.m((queries) => this.read(queries), options.ledger, searchPath);
        const asScript = (queries) => this.asScript(queries);
        this.state = new ScriptSettings({ asScript, read: (queries) => this.read(queries) }, identity, options.timeouts);
        this.#onNotice = ({ severity, message, code }) => {
            if (code !== NO_OPEN_TRANSACTION)
                options.onNotice(`${severity}: ${message}`);
        };
        connection.client.on('notice', this.#onNotice);
    }
    /** An embedded database answers only when it has done everything. */
    get reportsCommits() {
        return this.connection.sibling !== undefined;
    }
    get timeouts() {
        return this.options.timeouts;
    }
    get #scope() {
        return this.options.ledger.scope;
    }
    /** Runs queries in the session as the script left it. */
    asScript(queries) {
        this.markDirty();
        return (0,send/* send */.t)(this.connection, queries.map(keepingRows));
    }
    /** For a scratch database that was replaced by a copy. */
    useConnection(connection) {
        this.connection = connection;
        this.inTransaction = false;
        connection.client.on('notice', this.#onNotice);
        this.markDirty();
    }
    async run(operations) {
        const [only] = operations;
        // It cannot share a round trip with its guard.
        if (only?.kind === 'statement' && only.statement.role === 'standalone' && this.#scope !== undefined) {
            const guard = (0,postgres_scope/* refuseFallingThrough */.xs)(this.#scope, only.sql).map((query) => ({ __proto__: Object.prototype, ...query, operation: only }));
            if (guard.length > 0)
                await (0,send/* send */.t)(this.connection, guard);
        }
        const run = () => this.#send(operations);
        if (operations.length > 1 || only?.kind !== 'statement' || !(0,concurrent_index/* isConcurrentIndexWork */.R6)(only))
            return run();
        this.markDirty();
        return (0,concurrent_index/* runConcurrently */.G)(this.connection, only, {
            lockTimeoutMs: this.options.timeouts.lockMs,
            onNotice: this.options.onNotice,
            run,
        });
    }
    async #send(operations) {
        let batch = [];
        let characters = 0;
        for (const [index, operation] of operations.entries()) {
            for (const request of this.#requests(operation, operations, index)) {
                batch.push({ __proto__: Object.prototype, ...request, operation, closes: this.#prepared.takeStale() });
                characters += request.text.length;
            }
            if (batch.length >= BATCH_REQUESTS || characters >= BATCH_CHARACTERS || index === operations.length - 1) {
                const scripted = batch.some((request) => request.operation?.kind === 'statement');
                try {
                    if (batch.length > 0)
                        await (0,send/* send */.t)(this.connection, batch, scripted ? this.options.signal : undefined);
                }
                catch (error) {
                    this.markDirty();
                    throw error;
                }
                batch = [];
                characters = 0;
            }
        }
    }
    markDirty() {
        this.#clean = false;
        this.#prepared.forget();
    }
    #requests(operation, all, index) {
        if (operation.kind !== 'statement' || operation.statement.role !== 'ordinary')
            this.#lastInsert = undefined;
        switch (operation.kind) {
            case 'begin':
                this.inTransaction = true;
                return [{ text: `BEGIN READ WRITE${operation.isolation ? `, ISOLATION LEVEL ${operation.isolation}` : ''}` }];
            case 'commit':
                this.inTransaction = false;
                return [
                    ...(operation.deferred ? [{ text: 'SET LOCAL synchronous_commit = off' }] : []),
                    { text: 'COMMIT', onDone: operation.onDone },
                ];
            case 'rollback':
                this.inTransaction = false;
                // A rollback may undo a reset.
                this.markDirty();
                return [{ text: 'ROLLBACK' }];
            case 'mark':
                return [{ text: 'SAVEPOINT smt_mark' }];
            case 'undo':
                return [{ text: 'ROLLBACK TO smt_mark' }, { text: 'RELEASE smt_mark' }];
            case 'settle':
                if (this.#clean)
                    return [];
                return [all.findLastIndex(({ kind }) => kind === 'commit') > index ? session_state/* SETTLE_ALL */.K$ : session_state/* SETTLE_BY_NAME */.mK];
            case 'ledger':
                return this.#ledger(operation.queries);
            case 'reset':
                this.state.clear();
                if (this.#clean)
                    return [];
                this.#clean = !this.#mayTrigger;
                return [
                    ...(0,session_state/* reset */.cL)(this.scriptIdentity ?? this.identity, this.#lock),
                    ...(this.defaultsChanged ? [session_state/* ADOPT_DEFAULTS */.OI] : []),
                    ...(this.#scope === undefined ? [] : [(0,postgres_scope/* enterSchema */._H)(this.#scope)]),
                    this.#limits,
                ];
            case 'statement':
                return this.#statement(operation);
        }
    }
    #ledger(queries) {
        if (queries.some(messages/* hasLargeValue */.x)) {
            // So that the setting is reset before the next script.
            this.markDirty();
            return [(0,session_state/* asConnected */.Yj)(this.identity), session_state/* FAST_COMPRESSION */.Ik, ...queries];
        }
        if (this.#clean)
            return queries.map((query) => this.#prepared.request(query));
        // The server keeps the unnamed statement until the next one is parsed.
        const reusing = queries.map((query, at) => ({ __proto__: Object.prototype, ...query, parsed: query.text === queries[at - 1]?.text }));
        return [(0,session_state/* asConnected */.Yj)(this.identity), ...reusing];
    }
    #statement({ statement, sql, data }) {
        this.#mayTrigger ||= /\bEVENT\s+TRIGGER\b|^CREATE\s+EXTENSION\b/i.test(sql);
        if (!(0,session_state/* isInert */.ND)(sql) && statement.role !== 'begin')
            this.markDirty();
        // The transaction is open already; what the script's BEGIN adds to it is its isolation level.
        if (statement.role === 'begin') {
            const modes = /\bISOLATION\s+LEVEL\s+(?:SERIALIZABLE|\w+\s+\w+)/i.exec(sql.replace(/--.*|\/\*[^]*?\*\//g, ' '))?.[0];
            return modes ? [{ text: `SET TRANSACTION ${modes}` }] : [];
        }
        if (statement.role === 'standalone' && /^DISCARD\b/i.test(sql))
            return this.#requests({ kind: 'reset' }, [], 0);
        if (statement.role === 'setting' && SETS_ENCODING.test(sql))
            return [];
        this.defaultsChanged ||= (0,session_state/* changesDefaults */._q)(sql);
        const request = { text: sql, data };
        const scope = this.#scope;
        if (scope !== undefined && (0,postgres_scope/* resetsPath */.Cp)(sql))
            return [request, (0,postgres_scope/* enterSchema */._H)(scope)];
        if (/pg_advisory_unlock_all/i.test(sql))
            return this.#lock.keptAcross(request);
        if (statement.role !== 'ordinary')
            return [request];
        const checked = [
            ...(scope === undefined ? [] : this.#keepInSchema(scope, sql)),
            ...(0,concurrent_index/* refuseInvalidIndex */.u4)(sql),
            request,
        ];
        const guard = scope !== undefined && this.inTransaction && (0,postgres_scope/* guardBlock */.Pe)(scope, sql);
        return guard ? [...guard.before, ...checked, ...guard.after] : checked;
    }
    /** A script of seed rows needs the check only for the first of its inserts into a table. */
    #keepInSchema(scope, sql) {
        if (this.#lastInsert !== undefined && sql.startsWith(this.#lastInsert))
            return [];
        this.#lastInsert = /^INSERT\s+INTO\s+(\w+|"[^"]+")\s*(\(|\sVALUES\b)/i.exec(sql)?.[0];
        return (0,postgres_scope/* refuseFallingThrough */.xs)(scope, sql);
    }
    async read(queries, signal) {
        // Inside a transaction, the savepoint takes back the settings and leaves the transaction as it was.
        const [open, ...close] = this.inTransaction
            ? ['SAVEPOINT smt_read', 'ROLLBACK TO smt_read', 'RELEASE smt_read']
            : ['BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY', 'ROLLBACK'];
        const leave = close.map((text) => ({ text }));
        const reads = queries.map(keepingRows);
        try {
            const results = await (0,send/* send */.t)(this.connection, [{ text: open ?? '' }, (0,session_state/* asConnected */.Yj)(this.identity), ...reads, ...leave], signal);
            return results.slice(2, 2 + queries.length);
        }
        catch (error) {
            await (0,send/* send */.t)(this.connection, leave).catch(() => { });
            throw error;
        }
    }
    async tryLock() {
        return (this.#lock.held = (await (0,send/* queryRows */.Y)(this.connection, this.#lock.tryAcquire.text))[0]?.[0] === 't');
    }
    async lockHolder() {
        const [rows] = await this.read([this.#lock.holder]);
        return rows?.[0]?.[0] ?? null;
    }
    blockers() {
        return this.#blockerMonitor.blockers();
    }
    async evict(sessionId) {
        const text = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE pid::text || ' ' || extract(epoch FROM backend_start)::text = $1 AND pid <> pg_backend_pid() AND pid IN (${this.#lock.holderPid})`;
        await this.read([session_state/* AS_LOGIN */.D6, { text, values: [sessionId] }]);
    }
    readSchema() {
        return this.#catalog.readSchema().catch(async (error) => {
            throw await withLockedTables(error, (queries) => this.read(queries));
        });
    }
    sqlName(table) {
        return table.replace(/"[^"]*"/g, '').includes('.') ? table : `public.${table}`;
    }
    tablesWithChangedRows(tables) {
        return readChangedTables((queries) => this.read(queries), tables);
    }
    tableSizes(tables) {
        return readLargestSizes((queries) => this.read(queries), tables, this.options.ledger);
    }
    async probe(request) {
        const { probe } = await __webpack_require__.e(/* import() */ 7984).then(__webpack_require__.bind(__webpack_require__, 27984));
        return probe(this, (queries) => this.read(queries, this.options.signal), this.options, request);
    }
    close() {
        this.#blockerMonitor.close();
        return this.connection.close();
    }
}


/***/ }),

/***/ 36107:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z8: () => (/* binding */ keepAlive),
/* harmony export */   sO: () => (/* binding */ addressesOf),
/* harmony export */   wl: () => (/* binding */ DEFAULT_KEEP_ALIVE)
/* harmony export */ });
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40610);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var _pg_internals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81368);



/** The system waits two hours, and a hosted runner's NAT drops a connection that is idle for about four minutes. */
const DEFAULT_KEEP_ALIVE = { idleMs: 30_000, intervalMs: 10_000, count: 10 };
/** For a client that has not connected yet. */
function keepAlive(client, { idleMs, intervalMs, count }) {
    const socket = (0,_pg_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .socketOf */ .lQ)(client);
    // A Node that does not know the last two arguments ignores them, and probes 10 times, once a second.
    const set = socket.setKeepAlive;
    socket.once('connect', () => set.call(socket, true, idleMs, intervalMs, count));
}
/**
 * The IP addresses of a host, to be tried in turn. Given the name, Node would give each but the last only 250 ms,
 * and a later connection, such as a cancel request, could reach another of them.
 */
function addressesOf(host, timeoutMs) {
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(host) !== 0)
        return Promise.resolve([host]);
    return new Promise((resolve, reject) => {
        const expire = () => reject(new Error('timeout expired while looking up the name'));
        const timer = timeoutMs > 0 ? setTimeout(expire, timeoutMs) : undefined;
        // These are the hints with which Node itself looks up a name that it connects to.
        node_dns__WEBPACK_IMPORTED_MODULE_0__.lookup(host, { all: true, hints: process.platform === 'win32' ? 0 : node_dns__WEBPACK_IMPORTED_MODULE_0__.ADDRCONFIG }, (error, found) => {
            clearTimeout(timer);
            if (error)
                reject(error);
            else
                resolve([...new Set(found.map(({ address }) => address))]);
        });
    });
}


/***/ })

};
;