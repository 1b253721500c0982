"use strict";
exports.id = 478;
exports.ids = [478];
exports.modules = {

/***/ 38048:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ encodeRequests),
  x: () => (/* binding */ hasLargeValue)
});

// EXTERNAL MODULE: ./node_modules/pg-protocol/dist/index.js
var dist = __webpack_require__(74233);
;// CONCATENATED MODULE: ./node_modules/pg-protocol/esm/index.js
// ESM wrapper for pg-protocol


// Re-export all the properties
const DatabaseError = dist.DatabaseError
const SASL = dist.SASL
const serialize = dist.serialize
const parse = dist.parse

// Re-export the default
/* harmony default export */ const esm = ((/* unused pure expression or super */ null && (protocol)));

// EXTERNAL MODULE: ./build/js/core/pieces.js
var pieces = __webpack_require__(35641);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/messages.js


const FIRST_WRITE = 2048;
const BIND_NOTHING = serialize.bind();
function hasLargeValue({ values = [] }) {
    return values.some((value) => typeof value === 'string' && value.length > pieces/* PIECE_LENGTH */.m);
}
function integer(value, bytes) {
    const buffer = Buffer.alloc(bytes);
    buffer.writeIntBE(value, 0, bytes);
    return buffer;
}
/** A Bind message of the unnamed portal, with all formats text. The driver's own would hold three copies of a value. */
function* largeBind(statement, values) {
    const names = Buffer.from(`\0${statement}\0`);
    const sizes = values.map((value) => (value === null ? -1 : Buffer.byteLength(value)));
    const length = sizes.reduce((sum, size) => sum + 4 + Math.max(size, 0), 4 + names.length + 6);
    yield* [Buffer.from('B'), integer(length, 4), names, integer(0, 2), integer(values.length, 2)];
    for (const [index, value] of values.entries()) {
        yield integer(sizes[index], 4);
        for (const piece of (0,pieces/* inPieces */.x)(value ?? ''))
            yield Buffer.from(piece);
    }
    yield integer(0, 2);
}
function* messagesOf(request) {
    const { text, values = [], data, name = '', parsed, closes = [], onDone } = request;
    for (const stale of closes)
        yield serialize.close({ type: 'S', name: stale });
    if (!parsed)
        yield serialize.parse({ name, text });
    const texts = values.map((value) => (value === null ? null : String(value)));
    if (name === '' && texts.length === 0)
        yield BIND_NOTHING;
    else if (hasLargeValue(request))
        yield* largeBind(name, texts);
    else
        yield serialize.bind({ statement: name, values: texts });
    yield serialize.execute();
    // Without a Flush the server holds its answers back until the Sync.
    if (onDone)
        yield serialize.flush();
    if (data === undefined)
        return;
    for (const piece of (0,pieces/* inPieces */.x)(data))
        yield serialize.copyData(Buffer.from(piece));
    yield serialize.copyDone();
}
/**
 * The protocol messages of the requests and one Sync, joined into few writes. Each is encoded only when it is needed.
 * The first writes are small, so that the server works while the rest is encoded.
 */
function* encodeRequests(requests) {
    const pending = [];
    let [length, limit] = [0, FIRST_WRITE];
    for (const request of requests) {
        for (const message of messagesOf(request)) {
            pending.push(message);
            length += message.length;
            if (length < limit)
                continue;
            yield Buffer.concat(pending.splice(0), length);
            [length, limit] = [0, Math.min(limit * 4, pieces/* PIECE_LENGTH */.m)];
        }
    }
    yield Buffer.concat([...pending, serialize.sync()]);
}


/***/ }),

/***/ 90478:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ queryRows),
  t: () => (/* binding */ send)
});

// EXTERNAL MODULE: ./build/js/dialects/wire/cancel.js
var cancel = __webpack_require__(91356);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/dialects/wire/pg-internals.js
var pg_internals = __webpack_require__(81368);
// EXTERNAL MODULE: ./build/js/dialects/postgres/messages.js + 1 modules
var messages = __webpack_require__(38048);
// EXTERNAL MODULE: ./build/js/dialects/postgres/server-error.js
var server_error = __webpack_require__(91920);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/pipeline.js




/**
 * Sends many statements in one round trip. Each goes in its own Parse message, so the server runs exactly one
 * statement per request and gives error positions within it. There is one Sync, at the end: after an error the
 * server skips everything up to it, a COMMIT included.
 */
async function pipeline(client, requests, describe = server_error/* toServerError */.Nn) {
    const results = [];
    const rows = [];
    await (0,pg_internals/* sendMessages */.bU)(client, (0,messages/* encodeRequests */.H)(requests), (row) => requests[results.length]?.keepRows && rows.push(row), () => requests[results.push(rows.splice(0)) - 1]?.onDone?.()).catch((error) => {
        const failed = requests[Math.min(results.length, requests.length - 1)];
        throw new dialect/* OperationError */.O(describe(error, failed?.text), failed?.operation);
    });
    if (results.length === requests.length)
        return results;
    // Something between smt and the server has dropped messages. As after a lost connection, only the ledger knows what ran.
    const error = new Error(`the server answered ${results.length} of ${requests.length} statements`);
    throw new dialect/* OperationError */.O(describe(error), requests[results.length]?.operation);
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/session-state.js
var session_state = __webpack_require__(14434);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/cancel-backend.js



/** How long a cancel request has to take effect before a second connection is opened. */
const GRACE_MS = 1000;
const AGAIN_MS = 200;
const TIMEOUT_MS = 2000;
const ACTIVE = `FROM pg_catalog.pg_stat_activity
  WHERE pid::text || ' ' || extract(epoch FROM backend_start)::text = $1 AND state = 'active' AND pid <> pg_catalog.pg_backend_pid()`;
const RUNNING = `SELECT query, extract(epoch FROM query_start)::text ${ACTIVE}`;
const CANCEL = `SELECT pg_catalog.pg_cancel_backend(pid) ${ACTIVE} AND extract(epoch FROM query_start)::text = $2`;
/** A pooler may have given the backend to another client, so it must be running one of these very requests. */
async function cancelOnce(client, sessionId, requests) {
    const [, rows] = await pipeline(client, [session_state/* AS_LOGIN */.D6, { text: RUNNING, values: [sessionId], keepRows: true }]);
    const [query, start] = rows?.[0] ?? [];
    // The server shows only the start of a long statement.
    if (query && start && requests.some(({ text }) => text.startsWith(query)))
        await pipeline(client, [session_state/* AS_LOGIN */.D6, { text: CANCEL, values: [sessionId, start] }]);
}
/** Cancels through a second connection, for a proxy that drops the cancel request, as RDS Proxy does. Never fails. */
async function cancelBackend(connection, requests, stopped) {
    const { sibling, sessionId } = connection;
    const stopsWithin = (ms) => Promise.race([stopped, (0,promises_.setTimeout)(ms, false, { ref: false })]);
    if (!sibling || sessionId === undefined || (await stopsWithin(GRACE_MS)))
        return;
    const opening = sibling().catch(() => undefined);
    try {
        const other = await Promise.race([stopped, opening]);
        if (other === true || other === undefined)
            return;
        do {
            // A pending cancel could stop the next query, so it is awaited. The timeout is for a full pool, which never
            // answers.
            const attempt = cancelOnce(other.client, sessionId, requests).catch(() => { });
            await Promise.race([attempt, stopped.then(() => (0,promises_.setTimeout)(TIMEOUT_MS, undefined, { ref: false }))]);
        } while (!(await stopsWithin(AGAIN_MS)));
    }
    finally {
        void opening.then((other) => other?.close()).catch(() => { });
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/send.js



function send(connection, requests, signal) {
    const fallback = (stopped) => cancelBackend(connection, requests, stopped);
    const run = () => pipeline(connection.client, requests, connection.toServerError);
    return (0,cancel/* cancellable */.n)(run, connection.cancel, signal, fallback);
}
/** One statement by itself, in no transaction. */
async function queryRows(connection, text, values) {
    return (await send(connection, [{ text, values, keepRows: true }]))[0] ?? [];
}


/***/ }),

/***/ 91920:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A6: () => (/* binding */ OUTSIDE_SCHEMA),
/* harmony export */   Jg: () => (/* binding */ SERVER_WIDE_CHANGE),
/* harmony export */   Nn: () => (/* binding */ toServerError)
/* harmony export */ });
/* harmony import */ var pg__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83849);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39429);
/* harmony import */ var _sql_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80994);



const NO_TRANSACTION = 'Add the line `-- smt: no-transaction` to the script, so that it runs outside a transaction.';
const LOST_SEQUENCE_VALUE = 'Only the session that called nextval knows its value, and a resumed script has a new one. Read it from the table.';
const ADVICE = {
    '25001': NO_TRANSACTION,
    '2D000': NO_TRANSACTION,
    '55P04': 'A new enum label must be committed before it is used: move its use to a later migration, and do not set `transaction: all`.',
    '55006': 'Put the schema change in a migration of its own, apart from the data change.',
    '57014': "If `statement-timeout` or the role's own statement_timeout stopped it, increase `statement-timeout`. Otherwise another session cancelled it.",
    '53200': 'One transaction holds too many locks: use `--transaction each`, or raise max_locks_per_transaction.',
};
const KINDS = {
    '55P03': 'lock-timeout',
    '40P01': 'lock-timeout',
    '55P04': 'needs-commit',
    '42501': 'denied',
};
// The severity is translated, so the codes with which a server ends a session are listed as well.
const SESSION_ENDED = /^(57P0|25P0[34]|08(?!P01))/;
/** The server counts characters from 1, and JavaScript counts UTF-16 units from 0. */
function toOffset(text, position) {
    let offset = 0;
    for (let left = Number(position) - 1; left > 0 && offset < text.length; left--) {
        offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
}
function lineInBlock(sql, context) {
    const line = /inline_code_block line (\d+)/.exec(context)?.[1];
    const offset = sql.search(/\$\w*\$/);
    return line === undefined || offset === -1 ? undefined : (0,_sql_text_js__WEBPACK_IMPORTED_MODULE_2__/* .offsetAt */ .HA)(sql, offset, Number(line));
}
function offsetOf(error, sql) {
    const { position, internalPosition, internalQuery, where } = error;
    if (position)
        return toOffset(sql, position);
    const line = lineInBlock(sql, where ?? '');
    const inner = internalQuery ? sql.indexOf(internalQuery, line) : -1;
    return internalQuery && internalPosition && inner !== -1 ? inner + toOffset(internalQuery, internalPosition) : line;
}
// Where the server looks for what is installed beside a database. These names are not translated.
const LOOKS_FOR_INSTALLED = /^(parse_extension_control_file|read_extension|identify_update_path|get_tablespace_oid|get_collation_oid|DefineCollation|internal_load_library|GetUserMapping)/;
const SERVER_WIDE_CHANGE = 'SMT01';
const OUTSIDE_SCHEMA = 'SMT02';
function kindOf({ code = '', severity, routine = '' }) {
    if (severity === 'FATAL' || severity === 'PANIC' || SESSION_ENDED.test(code))
        return 'connection-lost';
    if (LOOKS_FOR_INSTALLED.test(routine) || code === '58P01' || code === SERVER_WIDE_CHANGE)
        return 'unavailable';
    return KINDS[code] ?? 'error';
}
function missingOf({ code = '', message, detail = '' }) {
    const name = code === '23503'
        ? /present in table "(.*)"/.exec(detail)?.[1]
        : /"(.*?)"|(\S+)\(|column (\S+)/.exec(message)?.slice(1).find(Boolean);
    const kind = code === '23503'
        ? 'row'
        : code === '42703'
            ? 'column'
            : /^(42P01|42883|42704|3F000)$/.test(code)
                ? 'object'
                : undefined;
    return kind && name !== undefined ? { kind, name } : undefined;
}
/** A refused DROP, or a change of the type of a column that a view, a policy or a trigger uses. */
const HAS_DEPENDENTS = /^(2BP01 |0A000 (RememberAllDependentForRebuilding|ATExecAlterColumnType)$)/;
function adviceFor({ code = '', message }) {
    if (/^(currval|lastval)\b/.test(message))
        return LOST_SEQUENCE_VALUE;
    if (code === OUTSIDE_SCHEMA)
        return 'If that is meant, write the name with its schema. If not, remove the statement, or put `?search_path=pg_catalog` in the URL.';
    const index = /^index (.+) exists, but is invalid$/.exec(message)?.[1];
    return index === undefined
        ? ADVICE[code]
        : `A concurrent build of it failed. Run \`DROP INDEX CONCURRENTLY ${index}\` on the target, and run again.`;
}
function toServerError(error, sql = '') {
    if (!(error instanceof pg__WEBPACK_IMPORTED_MODULE_0__/* ["default"].DatabaseError */ .Ay.DatabaseError))
        return { kind: 'connection-lost', message: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), notes: [] };
    const { schema, table, column, constraint } = error;
    const notes = Object.entries({ Detail: error.detail, Hint: error.hint, Context: error.where });
    const dataLine = /^COPY .*?, line (\d+)/m.exec(error.where ?? '')?.[1];
    return {
        kind: kindOf(error),
        message: error.message,
        code: error.code,
        offset: offsetOf(error, sql),
        notes: notes.flatMap(([label, text]) => (text ? [`${label}: ${text}`] : [])),
        ...(dataLine && { dataLine: Number(dataLine) }),
        missing: missingOf(error),
        ...(schema && table && { violated: { schema, table, column, constraint } }),
        // Only the parser gives a position in the statement itself.
        notStarted: error.position !== undefined,
        ...(HAS_DEPENDENTS.test(`${error.code} ${error.routine}`) && { hasDependents: true }),
        advice: adviceFor(error),
    };
}


/***/ }),

/***/ 14434:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ AS_LOGIN),
/* harmony export */   Fy: () => (/* binding */ limits),
/* harmony export */   Ik: () => (/* binding */ FAST_COMPRESSION),
/* harmony export */   K$: () => (/* binding */ SETTLE_ALL),
/* harmony export */   ND: () => (/* binding */ isInert),
/* harmony export */   OI: () => (/* binding */ ADOPT_DEFAULTS),
/* harmony export */   Yj: () => (/* binding */ asConnected),
/* harmony export */   _q: () => (/* binding */ changesDefaults),
/* harmony export */   cL: () => (/* binding */ reset),
/* harmony export */   mK: () => (/* binding */ SETTLE_BY_NAME)
/* harmony export */ });
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51093);

/** Until the transaction ends. The login may see and cancel its own sessions, and its default role may not. */
const AS_LOGIN = { text: `SELECT pg_catalog.set_config('role', 'none', true)` };
/** Until the transaction ends, undoes the settings with which a script could misdirect or break a ledger write. */
function asConnected({ sessionUser, role }) {
    return {
        text: `SELECT pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true),
      pg_catalog.set_config('statement_timeout', '0', true), pg_catalog.set_config('client_encoding', 'UTF8', true),
      CASE WHEN session_user OPERATOR(pg_catalog.<>) $1 THEN pg_catalog.set_config('session_authorization', $1, true) END,
      pg_catalog.set_config('role', $2, true)`,
        values: [sessionUser, role],
    };
}
/** Until the transaction ends, where the server has it. By default, compressing a large script takes longer than running it. */
const FAST_COMPRESSION = {
    text: `SELECT set_config(name, 'lz4', true) FROM pg_settings
    WHERE name = 'default_toast_compression' AND 'lz4' = ANY (enumvals)`,
};
/** What DISCARD ALL does, but for releasing the migration lock, and in a form that a transaction allows. */
function reset({ sessionUser, role, poolerSettings = {} }, lock) {
    return [
        // PGlite has no default to go back to, so the user is named.
        { text: `SET SESSION AUTHORIZATION ${(0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteIdentifier */ .Cm)(sessionUser)}` },
        ...[
            'RESET ALL',
            role === 'none' ? 'SET ROLE NONE' : `SET ROLE ${(0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteIdentifier */ .Cm)(role)}`,
            'CLOSE ALL',
            'DEALLOCATE ALL',
            'UNLISTEN *',
            'DISCARD TEMP',
            'DISCARD SEQUENCES',
        ].map((text) => ({ text })),
        ...Object.entries(poolerSettings).map((values) => ({
            text: 'SELECT pg_catalog.set_config($1, $2, false)',
            values,
        })),
        ...lock.keptAcross({ text: 'SELECT pg_catalog.pg_advisory_unlock_all()' }),
    ];
}
/** Besides the timeouts: a server should soon notice a runner that was killed or cut off, and release its locks. */
function limits({ lockMs, statementMs }, checksClient) {
    const settings = {
        __proto__: Object.prototype, ...(lockMs > 0 && { lock_timeout: lockMs }),
        ...(statementMs > 0 && { statement_timeout: statementMs }),
        ...(checksClient && {
            client_connection_check_interval: 1000,
            tcp_keepalives_idle: 60,
            tcp_keepalives_interval: 10,
        }),
    };
    return {
        text: `SELECT ${Object.entries(settings)
            .map(([name, value]) => `pg_catalog.set_config('${name}', '${value}', false)`)
            .join(', ')}`,
    };
}
const INERT = /^(CREATE\s+((UNIQUE\s+)?INDEX|TABLE|TYPE|SEQUENCE|(OR\s+REPLACE\s+)?VIEW)|COMMENT\s+ON|DROP\s+(TABLE|INDEX|VIEW)|GRANT|REVOKE)\s/i;
/** Whether a statement runs no code and leaves nothing in the session, provided that there are no event triggers. */
function isInert(sql) {
    return (INERT.test(sql) &&
        !/pg_temp/i.test(sql) &&
        !/^CREATE\s+TABLE\b[^]*\b(SELECT|VALUES|EXECUTE|TABLE|PARTITION\s+OF)\b/i.test(sql));
}
function changesDefaults(sql) {
    return /\bALTER\s+(DATABASE|ROLE|USER)\b[^;]*\b(RE)?SET\b/i.test(sql);
}
/**
 * Applies the defaults that a migration set for the database or the role, as a new connection would. Otherwise the next
 * migration would behave differently in this run than in a separate run. Settings from the login have priority. A
 * setting that is hidden from this role is not in pg_settings, so its error is caught. An invalid default is skipped,
 * as it is for a new connection.
 */
const ADOPT_DEFAULTS = {
    text: `DO $$ DECLARE d record; BEGIN FOR d IN SELECT name, value FROM (
    SELECT DISTINCT ON (lower(name)) name, value FROM (
      SELECT split_part(item, '=', 1), substr(item, strpos(item, '=') + 1), setrole, setdatabase
      FROM pg_db_role_setting, unnest(setconfig) AS item
      WHERE setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database()))
        AND setrole IN (0, (SELECT oid FROM pg_roles WHERE rolname = session_user))
      UNION ALL SELECT name, boot_val, NULL, NULL FROM pg_settings WHERE source IN ('database', 'user', 'database user')
    ) AS candidates (name, value, setrole, setdatabase)
    ORDER BY lower(name), setrole DESC NULLS LAST, setdatabase DESC) AS defaults
    WHERE name <> ALL ('{role,client_encoding,default_transaction_read_only}') AND NOT EXISTS (
      SELECT FROM pg_settings s WHERE lower(s.name) = lower(defaults.name)
        AND (context <> 'user' OR source IN ('client', 'session')))
    LOOP
      BEGIN PERFORM set_config(d.name, d.value, false);
      EXCEPTION WHEN insufficient_privilege OR cant_change_runtime_param OR invalid_parameter_value OR undefined_object THEN NULL;
      END;
    END LOOP; END $$`,
};
const SETTLE_ALL = { text: 'SET CONSTRAINTS ALL IMMEDIATE' };
/** `SET CONSTRAINTS ALL` cannot be undone, so between migrations in one transaction each constraint is named. */
const SETTLE_BY_NAME = {
    text: `DO $$ DECLARE c record; BEGIN
    IF NOT EXISTS (SELECT FROM pg_catalog.pg_constraint WHERE condeferrable) THEN RETURN; END IF;
    FOR c IN SELECT pg_catalog.format('%s.%I', connamespace::regnamespace, conname) AS name,
        pg_catalog.bool_and(condeferred) AS deferred
      FROM pg_catalog.pg_constraint
      WHERE pg_catalog.has_schema_privilege(connamespace, 'USAGE') AND NOT pg_catalog.pg_is_other_temp_schema(connamespace)
      GROUP BY connamespace, conname HAVING pg_catalog.bool_and(condeferrable)
    LOOP
      EXECUTE 'SET CONSTRAINTS ' || c.name || ' IMMEDIATE';
      IF c.deferred THEN EXECUTE 'SET CONSTRAINTS ' || c.name || ' DEFERRED'; END IF;
    END LOOP; END $$`,
};


/***/ }),

/***/ 91356:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ requestCancel),
/* harmony export */   n: () => (/* binding */ cancellable)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _pg_internals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81368);



const CANCEL_REQUEST = 80877102;
const CANCEL_AGAIN_MS = 200;
const TIMEOUT_MS = 2000;
/** The protocol's own way to cancel. It needs no login and no free connection slot, and poolers pass it on. */
function requestCancel(client) {
    const { processID, secretKey } = (0,_pg_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .backendKey */ .Kf)(client);
    const { host, port } = client;
    const packet = Buffer.alloc(16);
    [packet.length, CANCEL_REQUEST, processID, secretKey].forEach((value, index) => packet.writeInt32BE(value, index * 4));
    return new Promise((resolve) => {
        const socket = host.startsWith('/') ? (0,node_net__WEBPACK_IMPORTED_MODULE_0__.connect)(`${host}/.s.PGSQL.${port}`) : (0,node_net__WEBPACK_IMPORTED_MODULE_0__.connect)(port, host);
        socket.setTimeout(TIMEOUT_MS, () => socket.destroy());
        // The server disconnects once it has handled the request. If it is unreachable, the statement continues.
        socket
            .on('error', () => { })
            .on('close', () => resolve())
            .resume()
            .write(packet);
    });
}
/**
 * A cancel that arrives between two statements is lost, so it is repeated until the work has stopped.
 * `fallback` is another way to stop it, which runs at the same time.
 */
async function cancellable(start, cancel, signal, fallback) {
    signal?.throwIfAborted();
    const work = start();
    const repeat = async (stopped) => {
        do
            await cancel();
        while (!(await Promise.race([stopped, (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(CANCEL_AGAIN_MS, false)])));
    };
    let cancelling;
    const onAbort = () => {
        const stopped = Promise.allSettled([work]).then(() => true);
        cancelling = Promise.all([repeat(stopped), fallback?.(stopped)]);
    };
    signal?.addEventListener('abort', onAbort);
    try {
        return await work;
    }
    finally {
        signal?.removeEventListener('abort', onAbort);
        // A cancel request that is still pending would stop the next query.
        await cancelling;
    }
}


/***/ }),

/***/ 81368:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kf: () => (/* binding */ backendKey),
/* harmony export */   OY: () => (/* binding */ adaptToH2),
/* harmony export */   bU: () => (/* binding */ sendMessages),
/* harmony export */   lQ: () => (/* binding */ socketOf),
/* harmony export */   tM: () => (/* binding */ trackChallenge),
/* harmony export */   zx: () => (/* binding */ isolatedClient)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var pg__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83849);
// Everything that relies on undocumented parts of `pg`. Its test fails when a new version changes one of them.


/** The driver takes whatever it is not given from the process's PG* variables. This client takes nothing there. */
function isolatedClient(config, settings = {}) {
    const client = new pg__WEBPACK_IMPORTED_MODULE_1__/* ["default"].Client */ .Ay.Client({
        port: 5432,
        database: config.user,
        password: () => '',
        application_name: 'smt',
        client_encoding: 'utf8',
        ssl: false,
        sslnegotiation: 'postgres',
        ...config,
    });
    // These options have no value for "none", so they must be cleared after the client is constructed.
    const internals = client;
    internals.binary = false;
    Object.assign(internals.connectionParameters, { options: config.options, replication: undefined });
    const startup = internals.getStartupConf();
    internals.getStartupConf = () => ({ __proto__: Object.prototype, ...startup, ...settings });
    // A broken connection also fails the running or the next query, which is where it is handled.
    client.on('error', () => { });
    return client;
}
const socketOf = (client) => client.connection.stream;
/** The key that the server sent at login, which a cancel request must repeat. */
const backendKey = (client) => client;
/** For a client that has not connected yet. The result is updated during the login. */
function trackChallenge({ connection }) {
    const challenge = { method: 'none' };
    const set = (method, mechanisms) => Object.assign(challenge, { method, mechanisms });
    connection
        .on('authenticationCleartextPassword', () => set('password'))
        .on('authenticationMD5Password', () => set('md5'))
        .on('authenticationSASL', ({ mechanisms }) => set('scram-sha-256', mechanisms))
        .on('authenticationSASLFinal', () => (challenge.finished = true));
    return challenge;
}
/** Takes the next write only when the network has room for it. An embedded database needs them all as one. */
function writeAll(stream, writes) {
    if (!(stream instanceof node_net__WEBPACK_IMPORTED_MODULE_0__.Socket))
        return void (stream.writable && stream.write(Buffer.concat([...writes])));
    for (let next = writes.next(); !next.done && stream.writable; next = writes.next()) {
        if (!stream.write(next.value))
            return void stream.once('drain', () => writeAll(stream, writes));
    }
}
/** Sends protocol messages that end with a Sync. `onComplete` is called after each statement. */
function sendMessages(client, messages, onRow, onComplete) {
    return new Promise((resolve, reject) => {
        client.query({
            submit: ({ stream }) => writeAll(stream, messages),
            handleDataRow: ({ fields }) => onRow(fields),
            handleCommandComplete: onComplete,
            handleEmptyQuery: onComplete,
            handleError: reject,
            handleReadyForQuery: () => resolve(),
            // The input of a COPY is among the messages, and its output is not needed.
            handleCopyInResponse: () => { },
            handleCopyData: () => { },
        });
    });
}
function adaptToH2({ connection }) {
    // H2 answers in several small writes, and delays each until the previous one is acknowledged. That takes 40 ms unless
    // the client sends something, so it sends a Flush, which H2 ignores.
    let answered = false;
    connection.on('readyForQuery', () => (answered = true));
    connection.stream.on('data', () => {
        if (!answered)
            connection.flush();
        answered = false;
    });
    // After an error H2 does not skip to the Sync but rejects every message, and the driver would disconnect.
    const [handle] = connection.listeners('errorMessage');
    let failed = false;
    connection.removeAllListeners('errorMessage').prependListener('readyForQuery', () => (failed = false));
    connection.on('errorMessage', (message) => {
        if (!failed)
            handle?.(message);
        failed = true;
    });
}


/***/ })

};
;