"use strict";
exports.id = 7875;
exports.ids = [7875];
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

/***/ 57875:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ H2Connection),
/* harmony export */   connectionParams: () => (/* binding */ connectionParams)
/* harmony export */ });
/* harmony import */ var pg__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83849);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39429);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65362);
/* harmony import */ var _wire_cancel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91356);
/* harmony import */ var _wire_tcp_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36107);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64333);
/* harmony import */ var _wire_pg_internals_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81368);







const CONNECT_TIMEOUT_MS = 15_000;
const KINDS = {
    HYT00: 'lock-timeout',
    '40001': 'lock-timeout',
    '90040': 'denied',
    '90096': 'denied',
};
function connectionParams({ url, password: given }, onPassword) {
    const [, user = 'sa', written = '', host, port = '5435', database] = /^h2:\/\/(?:([^:@]*)(?::([^]*))?@)?([^@/:]+|\[[^@/]+\])(?::(\d+))?\/([^@]+)$/i.exec(url) ?? [];
    const decoded = (text) => text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
    const password = given ?? decoded(written);
    onPassword(password);
    if (host === undefined || database === undefined) {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-url', 'The database URL cannot be read.', 'Write it as h2://user:password@host:5435/name.');
    }
    return {
        host: host.replace(/^\[|\]$/g, ''),
        port: Number(port),
        user: decoded(user),
        password,
        database: decoded(database),
    };
}
function toServerError(error) {
    if (!(error instanceof pg__WEBPACK_IMPORTED_MODULE_0__/* ["default"].DatabaseError */ .Ay.DatabaseError))
        return { kind: 'connection-lost', message: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), notes: [] };
    const { code = '' } = error;
    const [said = ''] = error.message.split('; SQL statement:');
    // A syntax error quotes the statement, with its line ends escaped and a mark at the place.
    const [, before, expected = ''] = /^Syntax error in SQL statement "(.*?)\[\*\].*?"(; expected .*)?$/s.exec(said) ?? [];
    const offset = before?.replace(/\\\\|\\[\da-f]{4}|""/g, ' ').length;
    const missing = /^(Table|Column) "(.*?)" not found/.exec(said);
    return {
        kind: KINDS[code] ?? 'error',
        message: before === undefined ? said : `Syntax error${expected}`,
        code,
        offset,
        notes: [],
        missing: missing ? { kind: missing[1] === 'Table' ? 'object' : 'column', name: missing[2] ?? '' } : undefined,
    };
}
function isUnreachable(error) {
    return /^(connect|getaddrinfo) E|^timeout expired/.test((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
}
/** Tries the host's addresses in turn, until one of them answers. */
async function logIn(params) {
    const errors = [];
    for (const host of await (0,_wire_tcp_js__WEBPACK_IMPORTED_MODULE_4__/* .addressesOf */ .sO)(params.host, CONNECT_TIMEOUT_MS)) {
        const client = new pg__WEBPACK_IMPORTED_MODULE_0__/* ["default"].Client */ .Ay.Client({
            __proto__: Object.prototype, ...params,
            host,
            password: () => params.password,
            ssl: false,
            connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
            types: { getTypeParser: () => String },
        });
        client.on('error', () => { });
        (0,_wire_tcp_js__WEBPACK_IMPORTED_MODULE_4__/* .keepAlive */ .Z8)(client, _wire_tcp_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_KEEP_ALIVE */ .wl);
        try {
            await client.connect();
            return client;
        }
        catch (error) {
            await client.end();
            errors.push(error);
            if (!isUnreachable(error))
                break;
        }
    }
    throw new AggregateError(errors);
}
/** One connection to H2's PostgreSQL-protocol server. */
class H2Connection {
    client;
    #serial = 0;
    constructor(client) {
        this.client = client;
        (0,_wire_pg_internals_js__WEBPACK_IMPORTED_MODULE_6__/* .adaptToH2 */ .OY)(client);
    }
    static async open(params) {
        try {
            return new H2Connection(await logIn(params));
        }
        catch (error) {
            // H2 closes the connection when it refuses a login.
            const errors = error instanceof AggregateError ? error.errors : [error];
            const starting = errors.every(isUnreachable) && errors.some((each) => (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(each) === 'ECONNREFUSED');
            const next = errors.every(isUnreachable)
                ? 'Check the host and the port, and that H2 runs with -pg.'
                : 'Check the user, the password and that the database exists.';
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .connectError */ .z)(`Cannot connect to ${params.host}:${params.port}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, [next], starting);
        }
    }
    async query(query, operation) {
        const { text, values } = typeof query === 'string' ? { text: query } : query;
        // Under a name that was used before, H2 would answer a failed Parse by running the earlier statement.
        const name = values?.length ? `smt${++this.#serial}` : undefined;
        try {
            const config = { text, values, name, portal: name, rowMode: 'array' };
            return (await this.client.query(config)).rows;
        }
        catch (error) {
            throw new _dialect_js__WEBPACK_IMPORTED_MODULE_2__/* .OperationError */ .O(toServerError(error), operation);
        }
    }
    cancel() {
        return (0,_wire_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .requestCancel */ .A)(this.client);
    }
    close() {
        return this.client.end();
    }
}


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