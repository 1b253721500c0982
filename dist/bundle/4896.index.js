"use strict";
exports.id = 4896;
exports.ids = [4896];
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

/***/ 74896:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openSession: () => (/* binding */ openSession),
  withNewConnection: () => (/* binding */ withNewConnection)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/dialects/oracle/names.js
var names = __webpack_require__(13587);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/params.js



const OWN_PARAMETERS = ['user', 'password', 'schema', 'tns_admin', 'wallet_location', 'wallet_password'];
const HOST = String.raw `(?:\[[\da-f:.]+\]|\w[\w.-]*)`;
const ALIAS = /^\w[\w.-]*$/;
const SID = new RegExp(String.raw `^(${HOST}):(\d+):([\w$#]+)$`, 'i');
const EASY_CONNECT = new RegExp(String.raw `^(?:(?:tcps?:)?//)?${HOST}(?::\d+)?(?:[,;]${HOST}(?::\d+)?)*(?:/[\w.$#-]*(?::\w+)?(?:/[\w.$#-]+)?)?$`, 'i');
// No part of the URL is shown: in one that cannot be read, any part may be the password.
function unreadable(message = 'The database URL cannot be read.', more = []) {
    return (0,errors/* usageError */.Wp)('bad-url', message, [
        ...more,
        'Write it as oracle://user:password@host:1521/service, with special characters percent-encoded. A TNS alias or a (DESCRIPTION=...) may follow the @ as well.',
    ]);
}
function decoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        throw unreadable();
    }
}
function cut(text, at) {
    return at === -1 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}
function connectStringOf(place, passed) {
    const [, host, port, sid] = SID.exec(place) ?? [];
    const whole = sid
        ? `(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=${host?.replace(/[[\]]/g, '')})(PORT=${port}))(CONNECT_DATA=(SID=${sid})))`
        : place;
    if (/^\([^]*\)$/.test(whole) || ALIAS.test(whole)) {
        if (passed.length === 0)
            return whole;
        throw unreadable('The database URL has a parameter that only Easy Connect takes.', [
            `With an alias, a SID or a descriptor, the parameters are ${OWN_PARAMETERS.join(', ')}.`,
        ]);
    }
    if (!EASY_CONNECT.test(place))
        throw unreadable();
    return passed.length > 0 ? `${place}?${passed.join('&')}` : place;
}
/** Reads an `oracle://` or `jdbc:oracle:thin:` URL. */
function connectionParams(target, onPassword) {
    const maskSecret = (password) => void (password && onPassword(password));
    const jdbc = /^jdbc:/i.test(target.url);
    const body = target.url.trim().replace(/^(oracle:\/\/|jdbc:oracle:thin:)/i, '');
    // A descriptor may hold an @ in a certificate's name.
    const described = /@\(\s*DESCRIPTION/i.exec(body)?.index;
    const at = described ?? body.lastIndexOf('@');
    const credentials = body.slice(0, Math.max(at, 0));
    const [user, written] = cut(credentials, credentials.indexOf(jdbc ? '/' : ':'));
    const rest = body.slice(at + 1);
    const [place, query] = cut(rest, rest.indexOf('?', described === undefined ? 0 : rest.lastIndexOf(')')));
    const pairs = (query?.split('&') ?? []).filter(Boolean).map((pair) => cut(pair, pair.indexOf('=')));
    const secrets = pairs.filter(([name]) => /password$/i.test(name)).map(([, value = '']) => value);
    const walletPassword = target.variables['ORACLE_WALLET_PASSWORD'] || undefined;
    for (const secret of [target.password, walletPassword, written, ...secrets])
        maskSecret(secret);
    // JDBC encodes nothing before the @, and puts a password with special characters in double quotes.
    const inUrl = written && (jdbc ? written.replace(/^"(.*)"$/s, '$1') : decoded(written));
    maskSecret(inUrl);
    for (const secret of secrets)
        maskSecret(decoded(secret));
    // The last @ was in a parameter, so what follows it may be the end of a password.
    if (/\?\w+=/.test(credentials)) {
        maskSecret(place);
        throw unreadable();
    }
    const isOwn = ([name]) => OWN_PARAMETERS.includes(name.toLowerCase());
    const own = new Map(pairs.filter(isOwn).map(([name, value = '']) => [name.toLowerCase(), decoded(value)]));
    const passed = pairs.filter((pair) => !isOwn(pair)).map(([name, value = '']) => `${name}=${decoded(value)}`);
    const folder = (path) => (path ? (0,external_node_path_.resolve)(target.cwd, path) : undefined);
    const walletLocation = folder(own.get('wallet_location'));
    const login = {
        user: (jdbc ? user : decoded(user)) || (own.get('user') ?? ''),
        password: target.password ?? (inUrl || own.get('password')) ?? '',
        connectString: connectStringOf(place.startsWith('(') ? place : decoded(place), passed),
        // A downloaded wallet includes a tnsnames.ora.
        configDir: folder(own.get('tns_admin') ?? target.variables['TNS_ADMIN']) ?? walletLocation,
        walletLocation,
        walletPassword: own.get('wallet_password') ?? walletPassword,
    };
    if (login.user === '')
        throw unreadable('The database URL names no user.');
    if (login.password === '')
        throw unreadable('The database URL has no password.', ['Put it in the URL, or give it as `database-password`.']);
    const schema = own.get('schema');
    return { login, schema: schema ? (0,names/* storedName */.Rs)(schema) : undefined };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/session-info.js

const FACTS = ['SESSION_USER', 'CURRENT_SCHEMA', 'DB_NAME', 'DB_UNIQUE_NAME', 'CON_NAME'];
async function readSessionInfo(connection) {
    const [row = []] = await connection.rows(`SELECT ${FACTS.map((fact) => `SYS_CONTEXT('USERENV', '${fact}')`).join(', ')} FROM dual`);
    const [user = '', schema = '', name = '', uniqueName = '', container = ''] = row.map((value) => value ?? '');
    return {
        server: { product: 'Oracle', version: connection.version, user, sessionId: (0,external_node_crypto_.randomUUID)() },
        schema: connection.params.schema ?? schema,
        database: { name: name.toUpperCase(), uniqueName: uniqueName.toUpperCase(), container: container.toUpperCase() },
    };
}

// EXTERNAL MODULE: ./build/js/dialects/oracle/connection.js
var oracle_connection = __webpack_require__(36587);
// EXTERNAL MODULE: ./build/js/dialects/oracle/session.js + 16 modules
var session = __webpack_require__(45454);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/connect.js




/** Connects, and disconnects again if `make` fails. */
async function withNewConnection(target, options, make) {
    const connection = await oracle_connection/* OracleConnection */.L.open(connectionParams(target, options.onPassword));
    try {
        return await make(connection, await readSessionInfo(connection));
    }
    catch (error) {
        await connection.close();
        throw error;
    }
}
function openSession(target, options) {
    return withNewConnection(target, options, (connection, info) => new session/* OracleSession */.F(connection, info, options));
}


/***/ }),

/***/ 36587:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ OracleConnection),
/* harmony export */   k: () => (/* binding */ NO_LIMIT)
/* harmony export */ });
/* harmony import */ var oracledb__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56364);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39429);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77852);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65362);
/* harmony import */ var _server_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20415);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64333);






const REACH_TIMEOUT_SECONDS = 15;
/** The program on the port may not be Oracle, and may never answer. */
const CONNECT_TIMEOUT_SECONDS = 30;
/** A connection is silent for as long as a statement takes, and firewalls drop silent connections. */
const KEEP_ALIVE_MINUTES = 1;
/** Oracle waits for a locked row for ever, so smt's own calls have a limit. */
const OWN_CALL_MS = 120_000;
/** For a call whose duration depends on the size of the schema or of a script's work. */
const NO_LIMIT = 0;
/** The most characters that always fit in a VARCHAR2 bind, at four bytes each. */
const LONGEST_VARCHAR = 1000;
const ROWS_AT_ONCE = 1000;
const LINES_AT_ONCE = 100;
const LONGEST_LINE = 32_767;
const STARTING = /^NJS-(50[01]|51[89]|521)|ECONNREFUSED|ECONNRESET|EAI_AGAIN|ORA-(0103[34]|01089|01109|1251[469]|1252[0168]|12537)/;
const ADVICE = [
    [/^ORA-01017:/, 'Check the user and the password.'],
    [/^ORA-2800[01]:/, 'Have an administrator unlock the account, or give it a new password.'],
    [/^ORA-01045:/, 'Have an administrator grant CREATE SESSION to the user.'],
    [/^NJS-51[89]:/, 'Check the name of the service, and that its database is open.'],
    [/^NJS-(51[67]|520):/, 'Set TNS_ADMIN to the folder whose tnsnames.ora has the alias, or write host:1521/service.'],
    [
        /^NJS-(50[5-8]|529):|ewallet\.pem/,
        'Check that `wallet_location` holds ewallet.pem, and check the wallet password.',
    ],
    [/^NJS-51[245]:/, 'Check what follows the @ in the URL: host:1521/service, an alias or a descriptor.'],
    [
        /^NJS-533:/,
        'The server requires native network encryption, which smt cannot use. Connect with TLS instead: oracle://user:password@tcps://host:2484/service. For that, the server needs a TCPS listener, and must not require native encryption on it.',
    ],
    [/^NJS-116:/, 'Have an administrator set the password again: it is stored in a form older than Oracle 11g.'],
    [/^NJS-138:/, 'Use Oracle Database 12.1 or later.'],
];
function cannotConnect(error) {
    const code = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? '';
    const { message, notes } = (0,_server_error_js__WEBPACK_IMPORTED_MODULE_4__/* .toServerError */ .Nn)(error);
    const reason = `${message.replace(/ ?\(CONNECTION_ID=.*?\)/, '')}${code && ` (${code})`}`;
    const next = ADVICE.find(([pattern]) => pattern.test((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)))?.[1] ??
        'Check the host and the port, and that the server can be reached from here.';
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .connectError */ .z)(`Cannot connect to Oracle: ${reason}`, [next], STARTING.test((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)), notes.join('\n'));
}
/** One connection, and the only place that knows the driver. Nothing commits by itself, and it throws `OperationError`s. */
class OracleConnection {
    raw;
    params;
    constructor(raw, params) {
        this.raw = raw;
        this.params = params;
    }
    static async open(params) {
        let connection;
        try {
            const raw = await oracledb__WEBPACK_IMPORTED_MODULE_0__.getConnection({
                __proto__: Object.prototype, ...params.login,
                transportConnectTimeout: REACH_TIMEOUT_SECONDS,
                connectTimeout: CONNECT_TIMEOUT_SECONDS,
                expireTime: KEEP_ALIVE_MINUTES,
            });
            raw.module = 'smt';
            connection = new OracleConnection(raw, params);
            // Some services start each session in parallel mode, such as _high and _medium of an Autonomous Database.
            await connection.disableParallelDml();
            return connection;
        }
        catch (error) {
            await connection?.close();
            throw cannotConnect(error);
        }
    }
    get version() {
        return this.raw.oracleServerVersionString;
    }
    /** As the server last reported it. */
    get inTransaction() {
        return this.raw.transactionInProgress !== false;
    }
    async #call(call, limitMs, sql) {
        try {
            this.raw.callTimeout = limitMs;
            return await call();
        }
        catch (error) {
            throw new _dialect_js__WEBPACK_IMPORTED_MODULE_3__/* .OperationError */ .O((0,_server_error_js__WEBPACK_IMPORTED_MODULE_4__/* .toServerError */ .Nn)(error, sql));
        }
    }
    /** Every option is spelled out, since a program that embeds smt may have changed the driver's defaults. */
    get #options() {
        const { CLOB, STRING, OUT_FORMAT_ARRAY } = oracledb__WEBPACK_IMPORTED_MODULE_0__;
        return {
            autoCommit: false,
            maxRows: 0,
            outFormat: OUT_FORMAT_ARRAY,
            fetchArraySize: ROWS_AT_ONCE,
            fetchTypeHandler: ({ dbType }) => (dbType === CLOB ? { type: STRING } : undefined),
        };
    }
    #execute(query, limitMs) {
        const { text, values = [] } = typeof query === 'string' ? { text: query } : query;
        const binds = values.map((value) => typeof value === 'string' && value.length > LONGEST_VARCHAR ? { type: oracledb__WEBPACK_IMPORTED_MODULE_0__.CLOB, val: value } : value);
        return this.#call(() => this.raw.execute(text, binds, this.#options), limitMs);
    }
    async rows(query, limitMs = OWN_CALL_MS) {
        const { rows = [] } = await this.#execute(query, limitMs);
        return rows.map((row) => row.map((value) => (value === null ? null : String(value))));
    }
    /** Gives undefined for a table or view that this server lacks, or that the user may not read. */
    async rowsIfAllowed(query) {
        try {
            return await this.rows(query);
        }
        catch (error) {
            if ((0,_server_error_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'ORA-00942', 'ORA-01031', 'ORA-41900'))
                return undefined;
            throw error;
        }
    }
    /** Gives the number of rows that it changed. */
    async change(query, limitMs = OWN_CALL_MS) {
        return (await this.#execute(query, limitMs)).rowsAffected ?? 0;
    }
    /**
     * Parallel DML locks its whole table, so it would wait for the migration lock's row, and its transaction cannot use
     * that table again (ORA-12838). Oracle changes the mode only between transactions (ORA-12841).
     */
    async disableParallelDml() {
        await this.change('ALTER SESSION DISABLE PARALLEL DML').catch((error) => {
            // A lockdown profile may forbid the statement. The hint that `serial` adds still applies.
            if ((0,_server_error_js__WEBPACK_IMPORTED_MODULE_4__/* .hasKind */ .d0)(error, 'connection-lost'))
                throw error;
        });
    }
    /** Runs a script's statement. `warned` is true if the server reported compilation errors or warnings. */
    script(sql, timeoutMs, signal) {
        const { raw } = this;
        const cancel = () => void raw.break().catch(() => { });
        return this.#call(async () => {
            signal?.addEventListener('abort', cancel);
            try {
                // A cached cursor would still refer to the schema that was current when it was parsed.
                const options = { __proto__: Object.prototype, ...this.#options, fetchTypeHandler: undefined, resultSet: true, keepInStmtCache: false };
                const { resultSet, warning } = await raw.execute(sql, [], options);
                try {
                    // A query runs, and can fail, only while its rows are fetched.
                    while ((await resultSet?.getRows(ROWS_AT_ONCE))?.length)
                        signal?.throwIfAborted();
                }
                finally {
                    await resultSet?.close().catch(() => { });
                }
                return { warned: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(warning) === 'NJS-700' };
            }
            finally {
                signal?.removeEventListener('abort', cancel);
            }
        }, timeoutMs, sql);
    }
    /** Empties the DBMS_OUTPUT buffer. */
    async *output() {
        const { BIND_OUT, BIND_INOUT, STRING, NUMBER } = oracledb__WEBPACK_IMPORTED_MODULE_0__;
        for (let count = LINES_AT_ONCE; count === LINES_AT_ONCE;) {
            const { outBinds } = await this.#call(() => this.raw.execute('BEGIN SYS.DBMS_OUTPUT.GET_LINES(:lines, :wanted); END;', {
                lines: { dir: BIND_OUT, type: STRING, maxSize: LONGEST_LINE, maxArraySize: LINES_AT_ONCE + 1 },
                wanted: { dir: BIND_INOUT, type: NUMBER, val: LINES_AT_ONCE },
            }, { autoCommit: false }), OWN_CALL_MS);
            count = outBinds?.wanted ?? 0;
            for (const line of outBinds?.lines.slice(0, count) ?? [])
                yield line ?? '';
        }
    }
    /** A commit may refresh materialized views, so one that ends a script's work may take as long as its statements. */
    async commit(statementMs = OWN_CALL_MS) {
        const limitMs = statementMs === NO_LIMIT ? NO_LIMIT : Math.max(statementMs, OWN_CALL_MS);
        try {
            await this.#call(() => this.raw.commit(), limitMs);
        }
        catch (error) {
            if (!(0,_server_error_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'NJS-123'))
                throw error;
            // It may have committed. As after a lost connection, only the ledger can tell.
            const message = `the server did not answer a COMMIT within ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(limitMs)}`;
            throw new _dialect_js__WEBPACK_IMPORTED_MODULE_3__/* .OperationError */ .O({ kind: 'connection-lost', message, notes: [] });
        }
    }
    rollback() {
        return this.#call(() => this.raw.rollback(), NO_LIMIT);
    }
    /** Rolls back what is open. It never fails, since a broken connection is closed already. */
    close() {
        return this.raw.close().catch(() => { });
    }
}


/***/ }),

/***/ 20415:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nn: () => (/* binding */ toServerError),
/* harmony export */   d0: () => (/* binding */ hasKind),
/* harmony export */   up: () => (/* binding */ hasCode)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65362);
/* harmony import */ var _sql_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80994);



// The driver turns most of the codes with which a server ends a session into NJS-500.
const KINDS = [
    [/^(NJS-(003|5\d\d)|ORA-(00028|0101[24]|0103[34]|01089|0109[02]|0311[34]|03135)|E[A-Z]+)$/, 'connection-lost'],
    [/^ORA-(00054|00060|0402[01]|30006)$/, 'lock-timeout'],
    [/^ORA-(01031|01536|01950|41900)$/, 'denied'],
    // An option, a tablespace, a user or a role that another server may have.
    [/^ORA-(00439|00959|01435|0191[789])$/, 'unavailable'],
];
const NO_BINDS = 'A script has no bind variables. Declare the variable in a PL/SQL block, or use a placeholder.';
const ADVICE = {
    'NJS-098': NO_BINDS,
    'ORA-01008': NO_BINDS,
    'NJS-123': 'It ran longer than `statement-timeout`: increase that setting, or make the statement faster.',
    'ORA-01453': 'Put SET TRANSACTION first in its transaction, and do not set `transaction: all`.',
    'ORA-01950': "Have an administrator give the schema's owner a quota: ALTER USER ... QUOTA UNLIMITED ON ...",
};
const OWN_CALL_ADVICE = "Another session may hold a lock on one of smt's tables. End that session's transaction, and run again.";
/** The errors of parsing and binding. */
const REJECTED = /^(ORA-(009\d\d|01008|0655[03]|06576)|NJS-098)$/;
/** Whether an error from an `OracleConnection` has one of the codes. */
function hasCode(error, ...codes) {
    return error instanceof _dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .OperationError */ .O && codes.includes(error.server.code ?? '');
}
function hasKind(error, kind) {
    return error instanceof _dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .OperationError */ .O && error.server.kind === kind;
}
function offsetOf(error, sql) {
    const message = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
    const [, line, column] = /^ORA-06550: \D+(\d+)\D+(\d+)/.exec(message) ?? /^ORA-06512: [^"\d\n]+(\d+)$/m.exec(message) ?? [];
    if (line !== undefined)
        return (0,_sql_text_js__WEBPACK_IMPORTED_MODULE_2__/* .offsetAt */ .HA)(sql, 0, Number(line), column === undefined ? undefined : Number(column));
    // The server counts the bytes that it was sent.
    const bytes = error instanceof Error && 'offset' in error ? Number(error.offset) : 0;
    return bytes > 0 ? Buffer.from(sql).subarray(0, bytes).toString().length : undefined;
}
function missingOf(code, message, atOffset) {
    const kind = code === 'ORA-00904' ? 'column' : /^ORA-(00942|01418|02289|04043|04080)$/.test(code) ? 'object' : null;
    // Only newer servers name a table that they did not find.
    const name = /"([^"]+)"(?![.\w"])/.exec(message)?.[1] ?? /^(?:[\w$#]+\.)?([\w$#]+)/.exec(atOffset)?.[1]?.toUpperCase();
    return kind && name ? { kind, name } : undefined;
}
/** `sql` is given for a script's statement, and not for smt's own. */
function toServerError(error, sql = '') {
    const code = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) ?? '';
    const lines = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)
        .split('\n')
        .filter((line) => line.trim() !== '' && !line.startsWith('Help: '));
    // ORA-06550 gives only the place, and leaves the reason to the next line.
    const [first = '', ...notes] = code === 'ORA-06550' && lines.length > 1 ? lines.slice(1) : lines;
    // When the driver cannot recover a connection it keeps the first error's code, and says so in the message.
    const kind = KINDS.find(([pattern]) => pattern.test(first.startsWith('NJS-500') ? 'NJS-500' : code))?.[1];
    const offset = offsetOf(error, sql);
    const message = first.replace(`${code}: `, '');
    return {
        kind: kind ?? 'error',
        message,
        code: code || undefined,
        offset,
        notes,
        missing: missingOf(code, message, offset === undefined ? '' : sql.slice(offset)),
        advice: code === 'NJS-123' && sql === '' ? OWN_CALL_ADVICE : ADVICE[code],
        // Dynamic SQL in a running block gives the same codes, and ORA-06512 then names the block's line.
        notStarted: sql !== '' && REJECTED.test(code) && !(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).includes('ORA-06512'),
    };
}


/***/ }),

/***/ 45454:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ OracleSession)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/blockers.js
const BLOCKERS = `SELECT b.sid, b.username, b.program, b.machine FROM v$session w
  JOIN v$session b ON b.sid = w.blocking_session
  WHERE w.sid = :1 AND w.blocking_instance = SYS_CONTEXT('USERENV', 'INSTANCE')`;
/** Finds the sessions that block another. That needs access to V$SESSION, so it stops trying after one error. */
class BlockerMonitor {
    #allowed = true;
    async blockers(idle, sid) {
        if (!this.#allowed || !idle || sid === undefined)
            return [];
        try {
            const rows = await idle.rows({ text: BLOCKERS, values: [sid] });
            return rows.map(([id, user, program, machine]) => [`session ${id}`, user && `user ${user}`, program, machine && `from ${machine}`].filter(Boolean).join(', '));
        }
        catch {
            this.#allowed = false;
            return [];
        }
    }
}

// EXTERNAL MODULE: ./build/js/core/group-by.js
var group_by = __webpack_require__(23565);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/dialects/oracle/names.js
var oracle_names = __webpack_require__(13587);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/dictionary/object.js

function objectOf(kind, name, attributeValues, table) {
    const attributes = {};
    for (const [attribute, value] of Object.entries(attributeValues))
        if (value)
            attributes[attribute] = value === true ? '' : value;
    return { kind, name, ...(table === undefined ? {} : { parent: (0,oracle_names/* displayName */.QC)(table) }), attributes };
}
/** The owner is named only if it is another, so that equal schemas of two users compare equal. */
function relativeName({ owner: own }, owner, name) {
    return owner === own || owner === '' ? (0,oracle_names/* displayName */.QC)(name) : `${(0,oracle_names/* displayName */.QC)(owner)}.${(0,oracle_names/* displayName */.QC)(name)}`;
}
/** The server writes the owner into expressions that it stores, such as a default from a sequence. */
function withoutOwner({ owner }, code) {
    return code.replaceAll(`"${owner}".`, '').replaceAll('\0', '').trim();
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/dictionary/views.js
/** What is read from each view. LONG columns allow no expressions, so rows are joined and filtered in JavaScript. */
const VIEWS = {
    all_objects: {
        columns: 'object_name object_type',
        where: `generated = 'N' AND secondary = 'N' AND subobject_name IS NULL`,
    },
    all_tables: { columns: 'table_name temporary duration iot_type read_only' },
    all_part_tables: { columns: 'table_name partitioning_type subpartitioning_type interval' },
    all_part_key_columns: { columns: 'name column_name', where: `object_type = 'TABLE'`, order: 'column_position' },
    all_tab_partitions: { columns: 'table_name partition_name high_value', owner: 'table_owner' },
    all_tab_cols: {
        columns: 'table_name column_name internal_column_id data_type data_type_owner data_length data_precision data_scale char_length char_used nullable data_default default_on_null virtual_column hidden_column',
        where: `user_generated = 'YES'`,
    },
    all_tab_identity_cols: { columns: 'table_name column_name generation_type identity_options' },
    all_constraints: {
        columns: 'table_name constraint_name constraint_type search_condition r_owner r_constraint_name delete_rule status deferrable deferred validated generated',
    },
    all_cons_columns: { columns: 'constraint_name table_name column_name', order: 'position' },
    all_indexes: { columns: 'index_name table_owner table_name index_type uniqueness visibility partitioned' },
    all_ind_columns: {
        columns: 'index_name column_name column_position descend',
        owner: 'index_owner',
        order: 'column_position',
    },
    all_ind_expressions: { columns: 'index_name column_position column_expression', owner: 'index_owner' },
    all_views: { columns: 'view_name text' },
    all_mviews: { columns: 'mview_name query refresh_mode refresh_method' },
    all_sequences: {
        columns: 'sequence_name min_value max_value increment_by cycle_flag order_flag cache_size',
        owner: 'sequence_owner',
    },
    all_source: { columns: 'name type text', order: 'line' },
    all_triggers: { columns: 'trigger_name table_owner table_name status' },
    all_synonyms: { columns: 'synonym_name table_owner table_name db_link' },
    all_tab_comments: { columns: 'table_name comments', where: 'comments IS NOT NULL' },
    all_col_comments: { columns: 'table_name column_name comments', where: 'comments IS NOT NULL' },
    all_tab_privs: { columns: 'table_name grantee privilege grantable', owner: 'table_schema' },
    all_col_privs: { columns: 'table_name column_name grantee privilege grantable', owner: 'table_schema' },
};
/** A sequence's bounds have more digits than a JavaScript number. */
const HUGE = new Set(['min_value', 'max_value']);
/** One query for each view, however large the schema is. */
async function readViews(rows, schema) {
    const dictionary = { owner: schema };
    for (const [view, { columns, owner = 'owner', where, order }] of Object.entries(VIEWS)) {
        const names = columns.split(' ');
        // Some of the names are keywords.
        const list = names.map((name) => (HUGE.has(name) ? `TO_CHAR(${name})` : `"${name.toUpperCase()}"`));
        const text = `SELECT ${list.join(', ')} FROM ${view} WHERE ${owner} = :1${where ? ` AND ${where}` : ''}${order ? ` ORDER BY ${order}` : ''}`;
        dictionary[view] = (await rows({ text, values: [schema] })).map((row) => Object.fromEntries(names.map((name, index) => [name, row[index] ?? ''])));
    }
    return dictionary;
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/dictionary/code.js




function viewsOf(dictionary) {
    return [
        ...dictionary.all_views.map(({ view_name, text }) => objectOf('view', (0,oracle_names/* displayName */.QC)(view_name), { body: withoutOwner(dictionary, text) })),
        ...dictionary.all_mviews.map(({ mview_name, query, refresh_method, refresh_mode }) => objectOf('materialized view', (0,oracle_names/* displayName */.QC)(mview_name), {
            body: withoutOwner(dictionary, query),
            refresh: `${refresh_method} on ${refresh_mode}`.toLowerCase(),
        })),
    ];
}
/** Whether a unit is valid is left out: using one recompiles it. */
function unitsOf(dictionary) {
    const triggers = new Map(dictionary.all_triggers.map((trigger) => [trigger.trigger_name, trigger]));
    return [...(0,group_by/* groupBy */.$)(dictionary.all_source, ({ type, name }) => `${type} ${name}`).values()].map((lines) => {
        const { type = '', name = '' } = lines[0] ?? {};
        const trigger = type === 'TRIGGER' ? triggers.get(name) : undefined;
        const attributeValues = {
            body: withoutOwner(dictionary, lines.map(({ text }) => text).join('')),
            disabled: trigger?.status === 'DISABLED',
        };
        const table = trigger?.table_owner === dictionary.owner ? trigger.table_name : '';
        return objectOf(type.toLowerCase(), (0,oracle_names/* displayName */.QC)(name), attributeValues, table || undefined);
    });
}
/** A sequence's current value is data, so it is not read. */
function sequencesOf({ all_sequences }) {
    return all_sequences.map((sequence) => objectOf('sequence', (0,oracle_names/* displayName */.QC)(sequence.sequence_name), {
        increment: sequence.increment_by,
        minimum: sequence.min_value,
        maximum: sequence.max_value,
        cache: sequence.cache_size,
        cycle: sequence.cycle_flag === 'Y',
        ordered: sequence.order_flag === 'Y',
    }));
}
function synonymsOf(dictionary) {
    return dictionary.all_synonyms.map(({ synonym_name, table_owner, table_name, db_link }) => objectOf('synonym', (0,oracle_names/* displayName */.QC)(synonym_name), {
        for: relativeName(dictionary, table_owner, table_name) + (db_link && `@${db_link}`),
    }));
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/dictionary/keys.js




const NOT_NULL = /^"[^"]+" IS NOT NULL$/;
const KEYS = { P: 'PRIMARY KEY', U: 'UNIQUE', R: 'FOREIGN KEY' };
const VIEW_OPTIONS = { V: 'WITH CHECK OPTION', O: 'WITH READ ONLY' };
function constraintsOf(dictionary) {
    const columns = (0,group_by/* groupBy */.$)(dictionary.all_cons_columns, ({ constraint_name }) => constraint_name);
    const listOf = (constraint) => `(${(columns.get(constraint) ?? []).map(({ column_name }) => (0,oracle_names/* displayName */.QC)(column_name)).join(', ')})`;
    const describe = (entry) => {
        const { constraint_type: type, r_owner: owner, r_constraint_name: key, delete_rule: rule } = entry;
        if (type === 'C')
            return { definition: `CHECK (${withoutOwner(dictionary, entry.search_condition)})` };
        if (!KEYS[type])
            return { definition: VIEW_OPTIONS[type] };
        const own = `${KEYS[type]} ${listOf(entry.constraint_name)}`;
        if (type !== 'R')
            return { definition: own };
        const onDelete = rule === 'NO ACTION' ? '' : ` ON DELETE ${rule}`;
        if (owner !== dictionary.owner) {
            const named = /^SYS_C\d+$/.test(key) ? `a key of ${(0,oracle_names/* displayName */.QC)(owner)}` : relativeName(dictionary, owner, key);
            return { definition: `${own} REFERENCES ${named}${onDelete}` };
        }
        const references = (0,oracle_names/* displayName */.QC)(columns.get(key)?.[0]?.table_name ?? '');
        return { definition: `${own} REFERENCES ${references} ${listOf(key)}${onDelete}`, references };
    };
    return dictionary.all_constraints.flatMap((entry) => {
        const { definition, references } = describe(entry);
        // A table that was flashed back keeps the recycle bin's names for its constraints.
        const unnamed = entry.generated === 'GENERATED NAME' || entry.constraint_name.startsWith('BIN$');
        // The column says that it is NOT NULL.
        if (!definition || (unnamed && NOT_NULL.test(entry.search_condition)))
            return [];
        const onTable = !VIEW_OPTIONS[entry.constraint_type];
        // The server generates a different name each time, so an unnamed constraint is identified by its definition.
        const name = unnamed ? definition.replace(/\s+/g, ' ') : (0,oracle_names/* displayName */.QC)(entry.constraint_name);
        const attributeValues = {
            definition,
            references,
            disabled: entry.status === 'DISABLED',
            'not validated': onTable && entry.status !== 'DISABLED' && entry.validated === 'NOT VALIDATED',
            deferrable: entry.deferrable === 'DEFERRABLE' && `initially ${entry.deferred.toLowerCase()}`,
        };
        return [objectOf('constraint', `${(0,oracle_names/* displayName */.QC)(entry.table_name)}.${name}`, attributeValues, entry.table_name)];
    });
}
function indexesOf(dictionary) {
    const columns = (0,group_by/* groupBy */.$)(dictionary.all_ind_columns, ({ index_name }) => index_name);
    // In an index on expressions, the columns are hidden ones with numbered names.
    const expressions = new Map(dictionary.all_ind_expressions.map((entry) => [
        `${entry.column_position} ${entry.index_name}`,
        withoutOwner(dictionary, entry.column_expression),
    ]));
    return dictionary.all_indexes.map((index) => {
        const parts = (columns.get(index.index_name) ?? []).map(({ column_name, column_position, descend }) => (expressions.get(`${column_position} ${index.index_name}`) ?? (0,oracle_names/* displayName */.QC)(column_name)) +
            (descend === 'DESC' ? ' DESC' : ''));
        const method = index.index_type.replace(/^FUNCTION-BASED /, '');
        const attributeValues = {
            definition: `ON ${relativeName(dictionary, index.table_owner, index.table_name)} (${parts.join(', ')})`,
            unique: index.uniqueness === 'UNIQUE',
            method: method !== 'NORMAL' && method.toLowerCase(),
            invisible: index.visibility === 'INVISIBLE',
            partitioned: index.partitioned === 'YES',
        };
        const table = index.table_owner === dictionary.owner ? index.table_name : undefined;
        return objectOf('index', (0,oracle_names/* displayName */.QC)(index.index_name), attributeValues, table);
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/dictionary/tables.js




/** Interval and hash partitions, which come with the data or are numbered by the server. */
const AUTOMATIC_PARTITION = /^SYS_P\d+$/;
function tablesOf(dictionary) {
    const keys = (0,group_by/* groupBy */.$)(dictionary.all_part_key_columns, ({ name }) => name);
    const schemes = new Map(dictionary.all_part_tables.map(({ table_name, partitioning_type, subpartitioning_type, interval }) => [
        table_name,
        [
            `${partitioning_type} (${(keys.get(table_name) ?? []).map(({ column_name }) => (0,oracle_names/* displayName */.QC)(column_name)).join(', ')})`,
            interval && `INTERVAL (${interval})`,
            subpartitioning_type !== 'NONE' && `SUBPARTITION BY ${subpartitioning_type}`,
        ]
            .filter(Boolean)
            .join(' '),
    ]));
    const materialized = new Set(dictionary.all_mviews.map(({ mview_name }) => mview_name));
    const tables = dictionary.all_tables
        .filter(({ table_name }) => !materialized.has(table_name))
        .map(({ table_name, temporary, duration, iot_type, read_only }) => objectOf('table', (0,oracle_names/* displayName */.QC)(table_name), {
        temporary: temporary === 'Y' && (duration === 'SYS$SESSION' ? 'for the session' : 'for the transaction'),
        'index-organized': iot_type === 'IOT',
        'read only': read_only === 'YES',
        'partition by': schemes.get(table_name),
    }));
    const partitions = dictionary.all_tab_partitions
        .filter(({ partition_name }) => !AUTOMATIC_PARTITION.test(partition_name))
        .map(({ table_name, partition_name, high_value }) => objectOf('partition', `${(0,oracle_names/* displayName */.QC)(table_name)}.${(0,oracle_names/* displayName */.QC)(partition_name)}`, { bounds: high_value }, table_name));
    return [...tables, ...partitions];
}
function typeOf(dictionary, column) {
    const { data_type: type, data_precision: precision, data_scale: scale, char_length: characters } = column;
    if (column.data_type_owner)
        return relativeName(dictionary, column.data_type_owner, type);
    if (/^(VAR)?CHAR2?$/.test(type))
        return `${type}(${characters}${column.char_used === 'C' ? ' CHAR' : ''})`;
    if (/^N(VAR)?CHAR2?$/.test(type))
        return `${type}(${characters})`;
    if (type === 'RAW' || type === 'UROWID')
        return `${type}(${column.data_length})`;
    if (type === 'FLOAT')
        return `FLOAT(${precision})`;
    if (type !== 'NUMBER' || precision + scale === '')
        return type;
    if (precision === '')
        return scale === '0' ? 'INTEGER' : `NUMBER(*,${scale})`;
    return Number(scale) === 0 ? `NUMBER(${precision})` : `NUMBER(${precision},${scale})`;
}
function columnsOf(dictionary) {
    const nameOf = (entry) => `${(0,oracle_names/* displayName */.QC)(entry.table_name)}.${(0,oracle_names/* displayName */.QC)(entry.column_name)}`;
    const identities = new Map(dictionary.all_tab_identity_cols.map((entry) => [nameOf(entry), entry]));
    // A view's columns follow from its definition, and their types change when it is recompiled.
    const views = new Set([
        ...dictionary.all_views.map(({ view_name }) => view_name),
        ...dictionary.all_mviews.map(({ mview_name }) => mview_name),
    ]);
    return dictionary.all_tab_cols
        .filter(({ table_name }) => !views.has(table_name))
        .map((column) => {
        const identity = identities.get(nameOf(column));
        const step = /INCREMENT BY: (-?\d+)/.exec(identity?.identity_options ?? '')?.[1];
        // An identity's default names a numbered sequence, and a default that was taken away reads NULL.
        const expression = identity ? '' : withoutOwner(dictionary, column.data_default).replace(/^NULL$/i, '');
        const attributeValues = {
            type: typeOf(dictionary, column),
            'not null': column.nullable === 'N',
            [column.virtual_column === 'YES' ? 'generated' : 'default']: expression,
            'default on null': column.default_on_null === 'YES',
            identity: identity?.generation_type.toLowerCase(),
            increment: step !== '1' && step,
            invisible: column.hidden_column === 'YES',
        };
        return {
            __proto__: Object.prototype, ...objectOf('column', nameOf(column), attributeValues, column.table_name),
            position: Number(column.internal_column_id),
        };
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/dictionary/read.js








/** The recycle bin, and what the server makes for its own use without marking it as generated. */
const INTERNAL = /^(BIN\$|SYS_(PLSQL_|IOT_|IL\d|LOB\d|C\d|JOURNAL_|FBA_|YOID|AI_)|SYSTP|ISEQ\$\$_|I_SNAP\$|I_MLOG\$|RUPD\$_)/;
const PARTS = new Set(['column', 'constraint', 'partition']);
/** These kinds do not share a namespace with tables, and have neither grants nor table comments. */
const OTHER_NAMESPACE = /^(index|trigger|constraint|partition|database link)$| body$/;
function annotate(dictionary, objects) {
    const named = new Map(objects.filter(({ kind }) => !OTHER_NAMESPACE.test(kind)).map((each) => [each.name, each]));
    const nameOf = ({ table_name, column_name }) => column_name === undefined ? (0,oracle_names/* displayName */.QC)(table_name) : `${(0,oracle_names/* displayName */.QC)(table_name)}.${(0,oracle_names/* displayName */.QC)(column_name)}`;
    for (const entry of [...dictionary.all_tab_comments, ...dictionary.all_col_comments]) {
        const object = named.get(nameOf(entry));
        if (object)
            object.attributes['comment'] = entry.comments;
    }
    for (const [name, grants] of (0,group_by/* groupBy */.$)([...dictionary.all_tab_privs, ...dictionary.all_col_privs], nameOf)) {
        const object = named.get(name);
        if (!object)
            continue;
        for (const [grantee, own] of (0,group_by/* groupBy */.$)(grants, (grant) => grant.grantee)) {
            const rights = new Set(own.map(({ privilege, grantable }) => privilege + (grantable === 'YES' ? '*' : '')));
            object.attributes[`granted to ${(0,oracle_names/* displayName */.QC)(grantee)}`] = [...rights].sort().join(', ');
        }
    }
}
async function readDictionary(rows, owner, version, ownTables) {
    const dictionary = await readViews(rows, owner);
    const materialized = new Set(dictionary.all_mviews.map(({ mview_name }) => mview_name));
    // ALL_OBJECTS decides what belongs to the schema. For kinds without a reader, only the name is recorded.
    const listed = dictionary.all_objects
        .filter(({ object_name: name }) => !INTERNAL.test(name))
        .filter(({ object_name: name, object_type: type }) => type !== 'TABLE' || !(ownTables.includes(name) || materialized.has(name)))
        .map(({ object_name, object_type }) => objectOf(object_type.toLowerCase(), (0,oracle_names/* displayName */.QC)(object_name), {}));
    const keys = new Set(listed.map(model/* keyOf */.TN));
    const relations = new Set(listed.filter(({ kind }) => /^table$|view$/.test(kind)).map(({ name }) => name));
    const readers = [tablesOf, columnsOf, constraintsOf, indexesOf, viewsOf, unitsOf, sequencesOf, synonymsOf];
    const described = readers
        .flatMap((read) => read(dictionary))
        .filter((object) => PARTS.has(object.kind) || keys.has((0,model/* keyOf */.TN)(object)));
    const objects = [...(0,model/* schemaOf */.pP)('', [...listed, ...described]).objects.values()].filter(({ parent }) => parent === undefined || relations.has(parent));
    annotate(dictionary, objects);
    return (0,model/* schemaOf */.pP)(String(Number.parseInt(version)), objects);
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/dictionary/sizes.js

// Segments are visible only to their owner and to administrators; statistics are visible to every reader.
const SIZES = 'SELECT table_name, num_rows, avg_row_len FROM all_tables WHERE owner = :1';
async function readSizes(connection, owner, tables) {
    const wanted = new Set(tables);
    const sizes = new Map();
    for (const [stored, count, width] of await connection.rows({ text: SIZES, values: [owner] })) {
        const [name, rows] = [(0,oracle_names/* displayName */.QC)(stored ?? ''), count ? Number(count) : null];
        if (wanted.has(name))
            sizes.set(name, { rows, bytes: rows !== null && width ? rows * Number(width) : null });
    }
    return sizes;
}

// EXTERNAL MODULE: ./build/js/dialects/sql-text.js
var sql_text = __webpack_require__(80994);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/ledger-sql.js


const TYPES = { integer: 'NUMBER(19)', text: 'VARCHAR2(1000 CHAR)', document: 'CLOB', time: 'TIMESTAMP(3)' };
/** The ledger's names as the dictionary holds them. */
class LedgerNames {
    place;
    schema;
    constructor(place, ownSchema) {
        this.place = place;
        this.schema = place.schema === undefined ? ownSchema : (0,oracle_names/* storedName */.Rs)(place.schema);
    }
    stored(table) {
        return `${this.place.prefix}${table}`.toUpperCase();
    }
    qualified(table) {
        return `${(0,oracle_names/* quoted */.TL)(this.schema)}.${(0,oracle_names/* quoted */.TL)(this.stored(table))}`;
    }
    /** The ledger's tables and the lock's. */
    get all() {
        return [...this.place.tables, 'lock'];
    }
}
function ledgerSql(names, user, rows) {
    return {
        table: (name) => names.qualified(name),
        parameter: (index) => `:${index}`,
        // Times are stored in UTC without a zone, so that no session setting affects them.
        now: 'SYS_EXTRACT_UTC(SYSTIMESTAMP)',
        isoTime: (column) => `TO_CHAR(${column}, 'YYYY-MM-DD"T"HH24:MI:SS.FF3"Z"', 'NLS_CALENDAR=GREGORIAN')`,
        // Oracle hides a table from a user who has no right on it at all.
        findTable: (name) => ({
            text: 'SELECT 1 FROM all_tables WHERE owner = :1 AND table_name = :2',
            values: [names.schema, names.stored(name)],
        }),
        async create(tables) {
            const found = await rows({ text: 'SELECT table_name FROM all_tables WHERE owner = :1', values: [names.schema] });
            const present = new Set(found.map(([name]) => name));
            const missing = tables.filter(({ name }) => !present.has(names.stored(name)));
            return missing.map((each) => ({ text: `CREATE TABLE ${names.qualified(each.name)} ${(0,sql_text/* tableBody */.bg)(each, TYPES)}` }));
        },
        accessAdvice(access) {
            const rights = access === 'read' ? 'SELECT' : 'SELECT, INSERT, UPDATE, DELETE';
            const grant = `grant ${rights} to ${user} on ${names.all.map((name) => names.stored(name)).join(', ')}.`;
            if (access === 'read')
                return [`Have ${names.schema} ${grant}`];
            return [
                `If there is no ledger yet, ${names.schema} needs a tablespace quota, and ${user} needs ${names.schema === user ? 'CREATE TABLE' : 'CREATE ANY TABLE and CREATE ANY INDEX, unless the owner runs smt once to create it'}.`,
                `If there is one, have ${names.schema} ${grant}`,
            ];
        },
    };
}

// EXTERNAL MODULE: ./build/js/dialects/oracle/connection.js
var oracle_connection = __webpack_require__(36587);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/parallel-dml.js
/** Keeps one statement serial, also in a transaction that a script began in parallel mode. */
function serial(query) {
    const text = query.text.replace(/^\s*(INSERT|UPDATE|DELETE|MERGE)\b/i, '$& /*+ DISABLE_PARALLEL_DML */');
    return { __proto__: Object.prototype, ...query, text };
}
/** The parallel DML mode that a script chose. It is disabled in smt's own transactions: a server may ignore hints. */
class ScriptParallelMode {
    connection;
    #statement;
    #suspended = false;
    constructor(connection) {
        this.connection = connection;
    }
    /** Takes note of a setting or a block that has run. */
    follow(sql, head) {
        if (/^ALTER SESSION (ENABLE|FORCE) PARALLEL DML /.test(head))
            this.#statement = sql;
        // A mode that a PL/SQL block may have chosen cannot be restored, so it is not changed.
        else if (/PARALLEL\s+DML/i.test(sql))
            this.#statement = undefined;
    }
    /** Must be called before the transaction has changed anything. */
    async suspend() {
        if (this.#statement === undefined || this.#suspended)
            return;
        await this.connection.disableParallelDml();
        this.#suspended = true;
    }
    async resume() {
        if (this.#statement !== undefined && this.#suspended)
            await this.connection.change(this.#statement);
        this.#suspended = false;
    }
}

// EXTERNAL MODULE: ./build/js/dialects/oracle/server-error.js
var server_error = __webpack_require__(20415);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/lock.js






const LOCK_ROW = 1;
const HOLDER_ROW = 2;
const NO_TABLE = 'ORA-00942';
const NAME_TAKEN = 'ORA-00955';
/** Well within the idle limits of proxies and of Oracle's profiles, which TCP keep-alives do not satisfy. */
const HEARTBEAT_MS = 30_000;
/**
 * DDL commits, which releases every lock of its session, and DBMS_LOCK needs a grant. So a second connection locks
 * LOCK_ROW of a table and never commits.
 *
 * Either connection can be lost without the other. The holder therefore writes its identity to HOLDER_ROW, and locks
 * that row in every transaction that writes the ledger. A run that lost the lock can then record nothing, and no run
 * can take the lock while a commit is in progress.
 */
class MigrationLock {
    table;
    #lockConnection;
    #held = false;
    #heartbeat;
    #holderText;
    constructor(table, { user, sessionId }) {
        this.table = table;
        this.#holderText = `user ${user}, process ${process.pid} on ${(0,external_node_os_.hostname)()}, session ${sessionId}`;
    }
    /** The idle connection, while the lock is held. */
    get lockConnection() {
        return this.#held ? this.#lockConnection : undefined;
    }
    async #lockRow(connection, row) {
        try {
            if ((await connection.rows(`SELECT id FROM ${this.table} WHERE id = ${row} FOR UPDATE NOWAIT`)).length > 0)
                return true;
        }
        catch (error) {
            if ((0,server_error/* hasKind */.d0)(error, 'lock-timeout'))
                return false;
            throw error;
        }
        throw new errors/* SmtError */.Nl({
            kind: 'check',
            code: 'ledger-damaged',
            message: `Rows were deleted from the lock's table, ${this.table}.`,
            next: ['Drop that table while smt is not running. The next run creates it again.'],
        });
    }
    /** One statement makes the table and its rows, so that no other run sees it empty. */
    async #create(lockConnection) {
        const row = (id) => `SELECT ${id} AS id, CAST(NULL AS VARCHAR2(1000)) AS holder FROM dual`;
        try {
            await lockConnection.change(`CREATE TABLE ${this.table} AS ${row(LOCK_ROW)} UNION ALL ${row(HOLDER_ROW)}`);
        }
        catch (error) {
            if (!(0,server_error/* hasCode */.up)(error, NAME_TAKEN) && !(0,server_error/* hasKind */.d0)(error, 'lock-timeout'))
                throw error;
        }
    }
    async tryAcquire(connection) {
        if (this.#held)
            return true;
        const lockConnection = (this.#lockConnection ??= await oracle_connection/* OracleConnection */.L.open(connection.params));
        const entered = await this.#lockRow(lockConnection, LOCK_ROW).catch(async (error) => {
            if (!(0,server_error/* hasCode */.up)(error, NO_TABLE))
                throw error;
            await this.#create(lockConnection);
            return this.#lockRow(lockConnection, LOCK_ROW);
        });
        if (!entered || !(await this.#lockRow(connection, HOLDER_ROW))) {
            await lockConnection.rollback();
            return false;
        }
        const text = `UPDATE ${this.table} SET holder = :1 WHERE id = ${HOLDER_ROW}`;
        await connection.change(serial({ text, values: [this.#holderText] }));
        await connection.commit();
        this.#held = true;
        // If this connection is still lost, `confirm` detects that another run took the lock.
        const beat = () => void lockConnection.rows('SELECT 1 FROM dual').catch(() => { });
        this.#heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
        return true;
    }
    /** Prevents another run from taking the lock until the open transaction ends. Throws if one already has. */
    async confirm(connection) {
        // Unlike an UPDATE, this locks only its row in any parallel mode.
        const text = `SELECT id FROM ${this.table} WHERE id = ${HOLDER_ROW} AND holder = :1 FOR UPDATE`;
        if (!this.#held || (await connection.rows({ text, values: [this.#holderText] })).length > 0)
            return;
        const message = 'the connection that held the migration lock ended, and another run took the lock';
        throw new dialect/* OperationError */.O({ kind: 'connection-lost', message, notes: [] });
    }
    /** Must be asked outside a transaction. */
    async holder(connection) {
        if (this.#held)
            return this.#holderText;
        let holderText = null;
        try {
            holderText = (await connection.rows(`SELECT holder FROM ${this.table} WHERE id = ${HOLDER_ROW}`))[0]?.[0] ?? null;
            if (holderText === null)
                return null;
            // A killed run leaves its identity behind, so only LOCK_ROW shows whether the lock is held.
            const free = await this.#lockRow(connection, LOCK_ROW);
            await connection.rollback();
            return free ? null : holderText;
        }
        catch (error) {
            // No table, or a user who may only READ it.
            if (error instanceof dialect/* OperationError */.O && !(0,server_error/* hasKind */.d0)(error, 'connection-lost'))
                return holderText;
            throw error;
        }
    }
    async release(connection) {
        try {
            if (!this.#held)
                return;
            await connection.rollback();
            await connection.disableParallelDml();
            const text = `UPDATE ${this.table} SET holder = NULL WHERE id = ${HOLDER_ROW} AND holder = :1`;
            await connection.change(serial({ text, values: [this.#holderText] }));
            await connection.commit();
        }
        catch {
            // An identity left in HOLDER_ROW is ignored once LOCK_ROW is free.
        }
        finally {
            clearInterval(this.#heartbeat);
            this.#held = false;
            await this.#lockConnection?.close();
            this.#lockConnection = undefined;
        }
    }
}

// EXTERNAL MODULE: ./build/js/dialects/oracle/script/unit.js
var script_unit = __webpack_require__(97697);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/compilation.js





const ERRORS = `SELECT type, line, position, text, attribute FROM all_errors
  WHERE owner = NVL(:1, SYS_CONTEXT('USERENV', 'CURRENT_SCHEMA')) AND name = :2 ORDER BY type, sequence`;
const INVALID = `SELECT object_type, owner, object_name FROM all_objects
  WHERE status = 'INVALID' AND oracle_maintained = 'N' AND object_name NOT LIKE 'BIN$%' ORDER BY 2, 3, 1`;
const MAX_NAMED = 20;
/** The server stores a unit that does not compile and reports success. This throws in that case. */
async function checkCompilation(connection, sql, warned, onNotice) {
    const unit = (0,script_unit/* unitOf */.u)(sql);
    const rows = unit ? await connection.rows({ text: ERRORS, values: [unit.owner, unit.name] }) : [];
    const messages = rows
        .filter(([type]) => unit?.types.includes(type ?? ''))
        .map(([type, line, column, text, attribute]) => ({
        subject: `${type?.toLowerCase()} ${(0,oracle_names/* displayName */.QC)(unit?.name ?? '')}`,
        line: Number(line),
        column: Number(column),
        text: (text ?? '').replace(/\s+/g, ' ').trim(),
        fatal: attribute === 'ERROR',
    }));
    const describe = ({ subject, line, column, text }) => `${subject}, line ${line}, column ${column}: ${text}`;
    for (const message of messages)
        if (!message.fatal)
            onNotice(describe(message));
    const errors = messages.filter(({ fatal }) => fatal);
    // Messages such as "Statement ignored" only accompany the error that gives the reason.
    const cause = errors.find(({ text }) => !/^PL\/SQL: (?!ORA-)/.test(text)) ?? errors[0];
    if (!cause && (!warned || messages.length > 0))
        return;
    throw new dialect/* OperationError */.O({
        kind: 'error',
        code: 'ORA-24344',
        message: cause ? `${cause.subject} does not compile: ${cause.text}` : 'it left an object with compilation errors',
        offset: cause && unit?.origin !== undefined ? (0,sql_text/* offsetAt */.HA)(sql, unit.origin, cause.line, cause.column) : undefined,
        notes: cause ? errors.map(describe) : ['ALL_ERRORS has them, for a user who may see that object.'],
    });
}
/** The views that a script created with FORCE. They may be invalid until it ends. */
class ForcedViews {
    /** The schema that was current when each was created. */
    #owners = new Map();
    async created(connection, sql) {
        const view = (0,script_unit/* unitOf */.u)(sql);
        if (view?.owner !== null)
            return;
        const [[schema] = []] = await connection.rows(`SELECT SYS_CONTEXT('USERENV', 'CURRENT_SCHEMA') FROM dual`);
        if (schema)
            this.#owners.set(view.name, schema);
    }
    /** The statement that compiles the view of a check; undefined if the view has no errors, or was dropped. */
    async recompilation(connection, check) {
        const view = (0,script_unit/* unitOf */.u)(check);
        if (!view)
            return undefined;
        const owner = view.owner ?? this.#owners.get(view.name) ?? null;
        if (view.owner === null)
            this.#owners.delete(view.name);
        const rows = await connection.rows({ text: ERRORS, values: [owner, view.name] });
        if (!rows.some(([type]) => type === 'VIEW'))
            return undefined;
        return owner === null ? check : `ALTER VIEW ${(0,oracle_names/* quoted */.TL)(owner)}.${(0,oracle_names/* quoted */.TL)(view.name)} COMPILE`;
    }
}
/** In every schema that the user can see, since a change breaks its dependents wherever they are. */
async function invalidObjects(connection) {
    const rows = await connection.rows(INVALID, oracle_connection/* NO_LIMIT */.k);
    return new Set(rows.map(([type, owner, name]) => `${type?.toLowerCase()} ${(0,oracle_names/* displayName */.QC)(owner ?? '')}.${(0,oracle_names/* displayName */.QC)(name ?? '')}`));
}
function describeNewlyInvalid(before, after) {
    const fresh = [...after].filter((object) => !before.has(object));
    if (fresh.length === 0)
        return undefined;
    const more = fresh.length > MAX_NAMED ? ` and ${fresh.length - MAX_NAMED} more` : '';
    return (`Left invalid: ${fresh.slice(0, MAX_NAMED).join(', ')}${more}. Oracle recompiles each at its next use. ` +
        'To know now whether that works, add ALTER ... COMPILE to the migration.');
}

// EXTERNAL MODULE: ./build/js/dialects/oracle/script/exec.js
var exec = __webpack_require__(26482);
// EXTERNAL MODULE: ./build/js/dialects/oracle/script/forced-views.js
var forced_views = __webpack_require__(13369);
// EXTERNAL MODULE: ./build/js/dialects/oracle/script/lexer.js
var lexer = __webpack_require__(45453);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/settings.js

/** The largest DDL_LOCK_TIMEOUT, which the server takes for no limit. */
const FOR_EVER_SECONDS = 1_000_000;
/** These set other parameters along with themselves, so they go first. */
const LEADING = ['NLS_LANGUAGE', 'NLS_TERRITORY'];
const PARAMETERS = `SELECT parameter, "VALUE" FROM nls_session_parameters
  UNION ALL SELECT 'TIME_ZONE', SESSIONTIMEZONE FROM dual
  UNION ALL SELECT 'ROLE', role FROM session_roles
  UNION ALL SELECT 'CONTEXT', namespace || '.' || attribute || '=' || "VALUE" FROM session_context`;
const IDENTITY = `SELECT SYS_CONTEXT('USERENV', 'CURRENT_SCHEMA'), SYS_CONTEXT('USERENV', 'SID') FROM dual`;
async function readSession(connection) {
    const rows = (await connection.rows(PARAMETERS)).map(([name, value]) => [name ?? '', value ?? '']);
    const [[schema, sid] = []] = await connection.rows(IDENTITY);
    const listed = (kind) => JSON.stringify(rows.filter(([name]) => name === kind).sort());
    const parameters = new Map(rows.filter(([name]) => name !== 'ROLE' && name !== 'CONTEXT'));
    parameters.set('CURRENT_SCHEMA', schema ?? '');
    return { parameters, roles: listed('ROLE'), contexts: listed('CONTEXT'), sid: Number(sid) };
}
/** Sets the parameters that differ, and gives the session as it was before. */
async function setParameters(connection, wanted) {
    const before = await readSession(connection);
    let current = before.parameters;
    for (const name of new Set([...LEADING, ...wanted.keys()])) {
        const value = wanted.get(name);
        if (!value || current.get(name) === value)
            continue;
        const written = name === 'CURRENT_SCHEMA' ? (0,oracle_names/* quoted */.TL)(value) : `'${value.replaceAll("'", "''")}'`;
        await connection.change(`ALTER SESSION SET ${name} = ${written}`);
        if (LEADING.includes(name))
            current = (await readSession(connection)).parameters;
    }
    return before;
}
/** The settings with which every migration starts. ALTER SESSION does not commit, so they can be restored at any time. */
class InitialSettings {
    connection;
    lockSeconds;
    session;
    constructor(connection, lockSeconds, session) {
        this.connection = connection;
        this.lockSeconds = lockSeconds;
        this.session = session;
    }
    static async establish(connection, schema, { lockMs }) {
        const seconds = Math.min(Math.ceil(lockMs / 1000) || FOR_EVER_SECONDS, FOR_EVER_SECONDS);
        await connection.change(`ALTER SESSION SET CURRENT_SCHEMA = ${(0,oracle_names/* quoted */.TL)(schema)}`);
        const settings = new InitialSettings(connection, seconds, await readSession(connection));
        await settings.#setUnreadable();
        return settings;
    }
    async #setUnreadable() {
        await this.connection.change(`ALTER SESSION SET DDL_LOCK_TIMEOUT = ${this.lockSeconds}`);
        await this.connection.change('BEGIN SYS.DBMS_OUTPUT.ENABLE(NULL); END;');
    }
    /**
     * Reads the session itself, since PL/SQL can change it in ways that a script's text does not show. Returns false if
     * its roles or contexts have changed, which only reconnecting undoes.
     */
    async restore() {
        await this.#setUnreadable();
        const { roles, contexts } = await setParameters(this.connection, this.session.parameters);
        return roles === this.session.roles && contexts === this.session.contexts;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/session-changes.js


const READABLE = /^(NLS_\w+|TIME_ZONE|CURRENT_SCHEMA)$/i;
/** In a block, up to the end of the string that holds it. */
const DYNAMIC = /\bALTER\s+SESSION\b(?:[^']|'')*/gi;
const REPLAYED = 'statement ';
function namesIn(sql) {
    return (0,lexer/* headOf */.Uo)(sql).startsWith('ALTER SESSION SET ') ? (sql.replace(/'[^']*'/g, '').match(/\w+(?=\s*=)/g) ?? []) : [];
}
function setsOnlyReadable(sql) {
    const names = namesIn(sql);
    return names.length > 0 && names.every((name) => READABLE.test(name));
}
/** What scripts have changed in a session since its last reset. */
class SessionChanges {
    connection;
    initial;
    /** The statements whose effect cannot be read back. Oracle never rolls them back, so running them again is exact. */
    #unreadable = [];
    #unknown;
    /** The roles after the last SET ROLE. */
    #roles;
    /** Whether the changes can only be undone by reconnecting. */
    needsNewConnection = false;
    constructor(connection, initial) {
        this.connection = connection;
        this.initial = initial;
    }
    /** Before a block runs, since one that fails may have changed the session too. */
    noteBlock(sql) {
        if ((sql.match(DYNAMIC) ?? []).every(setsOnlyReadable))
            return;
        this.needsNewConnection = true;
        this.#unknown = 'a PL/SQL block runs ALTER SESSION for a setting that cannot be read back';
    }
    /** After a setting statement has run. */
    async noteSetting(sql) {
        if (setsOnlyReadable(sql))
            return;
        if (namesIn(sql).join().toUpperCase() !== 'DDL_LOCK_TIMEOUT')
            this.needsNewConnection = true;
        this.#unreadable.push(sql);
        if ((0,lexer/* headOf */.Uo)(sql).startsWith('SET ROLE '))
            this.#roles = (await readSession(this.connection)).roles;
    }
    async read() {
        const { parameters, roles, contexts } = await readSession(this.connection);
        const changed = [...parameters].filter(([name, value]) => this.initial.parameters.get(name) !== value);
        // A language or a territory sets other parameters, which the script may have set back to their first values.
        const all = changed.some(([name]) => /^NLS_(LANGUAGE|TERRITORY|CALENDAR)$/.test(name)) || this.#unreadable.length > 0;
        const settings = Object.fromEntries([
            ...this.#unreadable.map((sql, index) => [`${REPLAYED}${index + 1}`, sql]),
            ...(all ? parameters : changed),
        ]);
        if (roles !== (this.#roles ?? this.initial.roles))
            return { settings, unknown: 'PL/SQL changed the enabled roles' };
        if (contexts !== this.initial.contexts)
            return { settings, unknown: 'PL/SQL set an application context' };
        return { settings, unknown: this.#unknown };
    }
    /** `run` runs a statement as a script's own. */
    async restore(settings, run) {
        for (let number = 1, sql; (sql = settings[`${REPLAYED}${number}`]) !== undefined; number++)
            await run(sql);
        await setParameters(this.connection, new Map(Object.entries(settings).filter(([name]) => READABLE.test(name))));
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/temporary-tables.js

const KEPT_FOR_THE_SESSION = `SELECT owner, table_name FROM all_tables
  WHERE owner IN (:1, SYS_CONTEXT('USERENV', 'CURRENT_SCHEMA')) AND temporary = 'Y' AND duration = 'SYS$SESSION'`;
/** The global temporary tables in which this session has rows that survive a commit, but not a disconnect. */
async function filledTemporaryTables(connection, schema) {
    const tables = await connection.rows({ text: KEPT_FOR_THE_SESSION, values: [schema] });
    if (tables.length === 0)
        return [];
    const probes = tables.map(([owner, name], index) => `SELECT ${index} FROM ${(0,oracle_names/* quoted */.TL)(owner ?? '')}.${(0,oracle_names/* quoted */.TL)(name ?? '')} WHERE ROWNUM = 1`);
    // Where the user may not read one of them, each counts as filled.
    const filled = await connection.rowsIfAllowed(probes.join(' UNION ALL '));
    return (filled?.map(([index]) => tables[Number(index)]) ?? tables).map((table) => table?.[1] ?? '');
}
/** Oracle has them since version 18. */
async function privateTemporaryTables(connection) {
    const rows = await connection.rowsIfAllowed('SELECT table_name FROM user_private_temp_tables');
    return (rows ?? []).map(([name]) => name ?? '');
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/script-runner.js











const CHANGES_DATA_ONLY = /^(INSERT|UPDATE|DELETE|MERGE|SELECT)\b/i;
/** Runs scripts on one connection, and tracks the session state that they change. */
class ScriptRunner {
    connection;
    schema;
    options;
    #prepared;
    /** What was invalid before the first statement since the last reset that could have changed it. */
    #invalid;
    #unread = false;
    #needsReconnect = false;
    #forcedViews = new ForcedViews();
    constructor(connection, schema, options) {
        this.connection = connection;
        this.schema = schema;
        this.options = options;
    }
    /** Identifies the session in V$SESSION. */
    get sid() {
        return this.#prepared?.initial.session.sid;
    }
    #startingFrom(initial) {
        const { connection } = this;
        return {
            initial,
            changes: new SessionChanges(connection, initial.session),
            parallel: new ScriptParallelMode(connection),
        };
    }
    async #prepare() {
        this.#prepared ??= this.#startingFrom(await InitialSettings.establish(this.connection, this.schema, this.options.timeouts));
        return this.#prepared;
    }
    async run({ statement, sql }) {
        const { role } = statement;
        const { changes, parallel } = await this.#prepare();
        const plain = CHANGES_DATA_ONLY.test(sql);
        if (!plain && role !== 'begin')
            this.#invalid ??= await invalidObjects(this.connection);
        await parallel.resume();
        if (statement.finalCheck) {
            const recompilation = await this.#forcedViews.recompilation(this.connection, sql);
            return recompilation === undefined ? undefined : this.#send(recompilation, true);
        }
        if (role === 'procedural')
            changes.noteBlock(sql);
        const forced = role === 'standalone' && (0,forced_views/* isForcedView */.n)(sql);
        await this.#send(sql, role === 'standalone' && !forced);
        if (forced)
            await this.#forcedViews.created(this.connection, sql);
        if (role === 'setting')
            await changes.noteSetting(sql);
        if (role === 'setting' || role === 'procedural')
            parallel.follow(sql, (0,lexer/* headOf */.Uo)(sql));
        // Output from triggers is fetched after a series of data changes, which saves a round trip for each.
        if (!plain)
            await this.relayOutput();
    }
    async #send(sql, mustCompile) {
        const { timeouts, signal, onNotice } = this.options;
        signal?.throwIfAborted();
        const { text, shift } = (0,exec/* toSendable */.Wh)(sql);
        this.#unread = true;
        try {
            const { warned } = await this.connection.script(text, timeouts.statementMs, signal);
            if (mustCompile)
                await checkCompilation(this.connection, text, warned, onNotice);
        }
        catch (error) {
            await this.relayOutput().catch(() => { });
            if (!(error instanceof dialect/* OperationError */.O) || error.server.offset === undefined)
                throw error;
            throw new dialect/* OperationError */.O({ __proto__: Object.prototype, ...error.server, offset: Math.max(error.server.offset - shift, 0) });
        }
    }
    async suspendParallelDml() {
        await this.#prepared?.parallel.suspend();
    }
    async readState() {
        const { changes } = await this.#prepare();
        const { settings, unknown } = await changes.read();
        // The table still exists in a new session, so a statement that needs the lost rows would not fail.
        const [filled] = await filledTemporaryTables(this.connection, this.schema);
        return {
            settings,
            temporary: await privateTemporaryTables(this.connection),
            unknown: unknown ?? (filled && `it had rows in the temporary table ${filled}, which are gone`),
        };
    }
    async restoreState(settings) {
        const { changes } = await this.#prepare();
        await changes.restore(settings, (sql) => this.run({ kind: 'statement', statement: { text: sql, offset: 0, role: 'setting' }, sql }));
    }
    async relayOutput() {
        if (!this.#unread)
            return;
        this.#unread = false;
        for await (const line of this.connection.output())
            this.options.onNotice(line);
    }
    async reset() {
        const before = this.#invalid;
        this.#invalid = undefined;
        if (this.#prepared) {
            const { initial, changes } = this.#prepared;
            if (!(await initial.restore()) || changes.needsNewConnection)
                this.#needsReconnect = true;
            this.#prepared = this.#startingFrom(initial);
        }
        else
            await this.#prepare();
        const warning = before && describeNewlyInvalid(before, await invalidObjects(this.connection));
        if (warning)
            this.options.onWarning(warning);
    }
    /** Between transactions: finishes a reset that could not be done in place. The lock is on another connection. */
    async reconnectIfNeeded() {
        if (this.#needsReconnect)
            await this.reconnect();
    }
    async reconnect() {
        await this.connection.close();
        try {
            this.connection = await oracle_connection/* OracleConnection */.L.open(this.connection.params);
        }
        catch (error) {
            throw new dialect/* OperationError */.O({ kind: 'connection-lost', message: (0,errors/* messageOf */.bD)(error), notes: [] });
        }
        this.#prepared = undefined;
        this.#needsReconnect = false;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/session.js












const INITIALLY_DEFERRED = `SELECT constraint_name FROM all_constraints
  WHERE owner = :1 AND deferred = 'DEFERRED' AND table_name NOT LIKE 'BIN$%'`;
/** What Oracle refuses once a transaction has begun. */
const NEEDS_NO_TRANSACTION = /PARALLEL\s+DML|SET\s+TRANSACTION/i;
/** To a user without rights on a table, Oracle says that there is none. */
function asLedgerError(error) {
    if (!(error instanceof dialect/* OperationError */.O && (0,server_error/* hasCode */.up)(error, 'ORA-00942')))
        return error;
    return new dialect/* OperationError */.O({ __proto__: Object.prototype, ...error.server, kind: 'denied' });
}
class OracleSession {
    info;
    options;
    server;
    ledgerSql;
    ledgerNames;
    runner;
    lock;
    #blockerMonitor = new BlockerMonitor();
    #transaction = 'none';
    /** Whether the open transaction holds a script's work. */
    #scripted = false;
    state = {
        read: async () => {
            await this.runner.reconnectIfNeeded();
            return this.runner.readState();
        },
        restore: async (settings) => {
            await this.runner.reconnectIfNeeded();
            await this.runner.restoreState(settings);
        },
        // A trigger or function that another statement calls could also change a setting, but that is very rare.
        mayChange: ({ role }) => Promise.resolve(role === 'setting' || role === 'procedural'),
    };
    constructor(connection, info, options, lockTable) {
        this.info = info;
        this.options = options;
        this.server = info.server;
        this.ledgerNames = new LedgerNames(options.ledger, info.schema);
        this.ledgerSql = ledgerSql(this.ledgerNames, this.server.user, (query) => this.connection.rows(query));
        this.runner = new ScriptRunner(connection, info.schema, options);
        this.lock = new MigrationLock(lockTable ?? this.ledgerNames.qualified('lock'), this.server);
    }
    get connection() {
        return this.runner.connection;
    }
    async run(operations) {
        for (const [index, operation] of operations.entries()) {
            try {
                if (this.#transaction === 'none')
                    await this.runner.reconnectIfNeeded();
                await this.#perform(operation, operations[index + 1]);
                if (operations[index + 1]?.kind !== 'statement')
                    await this.runner.relayOutput();
            }
            catch (thrown) {
                const error = operation.kind === 'ledger' ? asLedgerError(thrown) : thrown;
                throw error instanceof dialect/* OperationError */.O ? new dialect/* OperationError */.O(error.server, operation) : error;
            }
        }
    }
    async #perform(operation, next) {
        const { connection } = this;
        const { statementMs } = this.options.timeouts;
        switch (operation.kind) {
            case 'begin':
                // Oracle begins one with the first change, and a script sets its own isolation level.
                this.#transaction = 'open';
                return;
            case 'commit':
            case 'rollback': {
                const limitMs = this.#scripted ? statementMs : undefined;
                this.#transaction = 'none';
                this.#scripted = false;
                return operation.kind === 'commit' ? connection.commit(limitMs) : connection.rollback();
            }
            case 'mark':
                return void (await connection.change('SAVEPOINT smt_mark'));
            case 'undo':
                return void (await connection.change('ROLLBACK TO SAVEPOINT smt_mark', oracle_connection/* NO_LIMIT */.k));
            case 'settle':
                await connection.change('SET CONSTRAINTS ALL IMMEDIATE', oracle_connection/* NO_LIMIT */.k);
                if (this.#transaction === 'open')
                    this.#transaction = 'settled';
                return;
            case 'ledger': {
                // Where the script has nothing open, a ledger write must not begin a transaction that makes its next block fail.
                const apart = next?.kind === 'statement' && NEEDS_NO_TRANSACTION.test(next.sql) && !connection.inTransaction;
                if (!this.#scripted)
                    await this.runner.suspendParallelDml();
                await this.lock.confirm(connection);
                for (const query of operation.queries)
                    await connection.change(serial(query));
                return apart ? connection.commit() : undefined;
            }
            case 'reset':
                return this.runner.reset();
            case 'statement':
                return this.runStatement(operation);
        }
    }
    async runStatement(operation) {
        if (this.#transaction === 'settled')
            await this.#deferAgain();
        this.#scripted = this.#transaction !== 'none';
        await this.runner.run(operation);
        if (this.#transaction === 'none')
            await this.connection.commit(this.options.timeouts.statementMs);
    }
    /** The next migration in a shared transaction finds the constraints as they were declared. */
    async #deferAgain() {
        const { schema } = this.info;
        const rows = await this.connection.rows({ text: INITIALLY_DEFERRED, values: [schema] });
        const names = rows.map(([name]) => `${(0,oracle_names/* quoted */.TL)(schema)}.${(0,oracle_names/* quoted */.TL)(name ?? '')}`);
        if (names.length > 0)
            await this.connection.change(`SET CONSTRAINTS ${names.join(', ')} DEFERRED`);
        this.#transaction = 'open';
    }
    async #each(queries) {
        const results = [];
        for (const query of queries)
            results.push(await this.connection.rows(query));
        return results;
    }
    async #inSnapshot(queries) {
        await this.connection.change('SET TRANSACTION READ ONLY');
        try {
            return await this.#each(queries);
        }
        catch (error) {
            // For some seconds after a table was created, Oracle gives no snapshot of it.
            if (!(0,server_error/* hasCode */.up)(error, 'ORA-01466'))
                throw error;
        }
        finally {
            await this.connection.rollback();
        }
        return this.#each(queries);
    }
    async read(queries) {
        // Under the lock nobody else writes, and one query is consistent by itself.
        const steady = this.#transaction !== 'none' || this.lock.lockConnection !== undefined || queries.length < 2;
        try {
            if (this.#transaction === 'none')
                await this.runner.reconnectIfNeeded();
            return await (steady ? this.#each(queries) : this.#inSnapshot(queries));
        }
        catch (error) {
            throw asLedgerError(error);
        }
    }
    async tryLock() {
        try {
            return await this.lock.tryAcquire(this.connection);
        }
        catch (error) {
            if (!(error instanceof dialect/* OperationError */.O && (0,server_error/* hasKind */.d0)(asLedgerError(error), 'denied')))
                throw error;
            throw new errors/* SmtError */.Nl({
                kind: 'sql',
                code: 'ledger-denied',
                message: `${this.server.user} may not create or write the lock's table: ${error.message}`,
                next: this.ledgerSql.accessAdvice('write'),
            });
        }
    }
    lockHolder() {
        return this.lock.holder(this.connection);
    }
    blockers() {
        return this.#blockerMonitor.blockers(this.lock.lockConnection, this.runner.sid);
    }
    /** The tables of smt's own that stand in the migrated schema. */
    ownTables() {
        const names = this.ledgerNames;
        return names.schema === this.info.schema ? names.all.map((table) => names.stored(table)) : [];
    }
    readSchema() {
        const rows = (query) => this.connection.rows(query, oracle_connection/* NO_LIMIT */.k);
        return readDictionary(rows, this.info.schema, this.server.version, this.ownTables());
    }
    tableSizes(tables) {
        return readSizes(this.connection, this.info.schema, tables);
    }
    async close() {
        await this.lock.release(this.connection);
        await this.connection.close();
    }
}


/***/ }),

/***/ 80994:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HA: () => (/* binding */ offsetAt),
/* harmony export */   TM: () => (/* binding */ commentEnd),
/* harmony export */   bg: () => (/* binding */ tableBody)
/* harmony export */ });
/** The part of CREATE TABLE after the table's name, with one database's names for the types. */
function tableBody({ columns, key }, types) {
    const definitions = Object.entries(columns).map(([column, type]) => `${column} ${types[type]}`);
    return `(${definitions.join(', ')}, PRIMARY KEY (${key.join(', ')}))`;
}
/** The end of the block comment that opens at `start`, or -1 if it is not closed. Comments can be nested. */
function commentEnd(text, start) {
    const edge = /\/\*|\*\//g;
    edge.lastIndex = start + 2;
    for (let depth = 1; depth > 0; depth += text[edge.lastIndex - 1] === '*' ? 1 : -1)
        if (!edge.test(text))
            return -1;
    return edge.lastIndex;
}
/** The offset of a line and column, both counted from 1 at `origin`. Without a column, that of the line's first word. */
function offsetAt(sql, origin, line, column) {
    let start = origin;
    for (let left = line - 1; left > 0 && sql.includes('\n', start); left--)
        start = sql.indexOf('\n', start) + 1;
    if (column === undefined)
        return start + Math.max(sql.slice(start).search(/\S/), 0);
    const end = sql.indexOf('\n', start);
    return Math.min(start + Math.max(column - 1, 0), end === -1 ? sql.length : end);
}


/***/ })

};
;