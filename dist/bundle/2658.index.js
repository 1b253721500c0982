"use strict";
exports.id = 2658;
exports.ids = [2658,277];
exports.modules = {

/***/ 92159:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ machineVariables),
/* harmony export */   n: () => (/* binding */ cacheFolder)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** A library's caller may give only the variables of its database, so the process's own fill the gaps. */
function machineVariables(variables = {}) {
    return { __proto__: Object.prototype, ...process.env, ...variables };
}
/** A container's user may have none, which is the same as one that cannot be written. */
function homeFolder() {
    try {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)();
    }
    catch {
        return node_os__WEBPACK_IMPORTED_MODULE_0__.devNull;
    }
}
/** Where smt keeps what is slow to fetch or to make. It may not exist yet. */
function cacheFolder({ SMT_CACHE_DIR, RUNNER_TOOL_CACHE, XDG_CACHE_HOME, HOME }) {
    if (SMT_CACHE_DIR)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(SMT_CACHE_DIR);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(RUNNER_TOOL_CACHE || XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(HOME || homeFolder(), '.cache'), 'smt');
}


/***/ }),

/***/ 60277:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connectToEmbedded: () => (/* binding */ connectToEmbedded),
  startEmbedded: () => (/* binding */ startEmbedded)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/dialects/shipped-files.js
var shipped_files = __webpack_require__(57281);
// EXTERNAL MODULE: ./build/js/dialects/wire/pg-internals.js
var pg_internals = __webpack_require__(81368);
// EXTERNAL MODULE: ./build/js/dialects/cache-folder.js
var cache_folder = __webpack_require__(92159);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/embedded/folder-lock.js



const WAIT_MS = 60_000;
// Not `proper-lockfile`: it judges a lock by its age, so it would take the lock from a paused process that is alive.
function isAbandoned(file) {
    try {
        const pid = Number((0,external_node_fs_.readFileSync)(file, 'utf8'));
        // An empty file is one that its owner is still writing.
        if (pid > 0)
            process.kill(pid, 0);
        return false;
    }
    catch (error) {
        return (0,errors/* codeOf */.$N)(error) === 'ESRCH';
    }
}
/** PGlite does not stop two instances from corrupting one folder. Returns a function that releases the lock. */
async function lockFolder(folder) {
    const file = `${folder}.lock`;
    const release = () => (0,external_node_fs_.rmSync)(file, { force: true });
    for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline;) {
        try {
            (0,external_node_fs_.writeFileSync)(file, String(process.pid), { flag: 'wx' });
            return release;
        }
        catch (error) {
            if ((0,errors/* codeOf */.$N)(error) !== 'EEXIST')
                throw error;
            if (isAbandoned(file))
                release();
            else
                await (0,promises_.setTimeout)(100);
        }
    }
    throw new errors/* SmtError */.Nl({
        kind: 'connection',
        code: 'locked',
        message: `Another process has the embedded database in ${folder} open.`,
        next: [`Wait for it to finish. If there is none, delete ${file}.`],
    });
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/embedded/socket.js

const TERMINATE = 0x58;
// AuthenticationOk and ReadyForQuery: PGlite's one session is open from the start.
const WELCOME = Buffer.from('520000000800000000' + '5a0000000549', 'hex');
/** Lets the `pg` driver talk to PGlite as it does to a server. Each write is a whole pipeline. */
class WorkerSocket extends external_node_stream_.Duplex {
    worker;
    #started = false;
    constructor(worker) {
        super();
        this.worker = worker;
        worker.on('message', (reply) => this.push(reply));
        worker.on('error', (error) => this.destroy(error));
        worker.on('exit', () => this.destroy());
    }
    connect() {
        queueMicrotask(() => this.emit('connect'));
    }
    setNoDelay() { }
    _read() { }
    _write(message, _, done) {
        if (!this.#started) {
            this.#started = true;
            this.push(WELCOME);
        }
        else if (message[0] === TERMINATE) {
            this.worker.postMessage('close');
        }
        else {
            this.worker.postMessage(new Uint8Array(message));
        }
        done();
    }
}

// EXTERNAL MODULE: ./build/js/dialects/errors.js
var dialects_errors = __webpack_require__(64333);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/embedded/connect.js











/** The folder to open, or none for a database in memory. */
function folderOf({ url, cwd }, access) {
    const path = url.replace(/^pglite:(\/\/)?/i, '');
    if (path === '' || /^:?memory:?$/.test(path))
        return undefined;
    const folder = (0,external_node_path_.resolve)(cwd, path);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'PG_VERSION')))
        return folder;
    if ((0,external_node_fs_.existsSync)(folder) && (!(0,external_node_fs_.statSync)(folder).isDirectory() || (0,external_node_fs_.readdirSync)(folder).length > 0)) {
        const next = 'Give the path of a new or empty folder.';
        throw (0,errors/* usageError */.Wp)('bad-url', `${path} contains other files and is not an embedded database.`, next);
    }
    // Reading a database that does not exist yet must not create it.
    if (access === 'read')
        return undefined;
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    return folder;
}
async function copyOf(worker) {
    const { port1, port2 } = new external_node_worker_threads_.MessageChannel();
    worker.postMessage({ copyTo: port2 }, [port2]);
    return new Promise((done, fail) => {
        port1.once('message', done).once('close', () => fail(new Error('The embedded database has stopped.')));
    }).finally(() => port1.close());
}
function cacheOf(variables) {
    try {
        return (0,cache_folder/* cacheFolder */.n)((0,cache_folder/* machineVariables */.l)(variables));
    }
    catch {
        // A user with no home folder has no cache.
        return undefined;
    }
}
function connectToEmbedded(target, options) {
    return startEmbedded({ dataDir: folderOf(target, options.access), variables: target.variables });
}
async function startEmbedded({ dataDir, copy, variables, }) {
    const release = dataDir === undefined ? undefined : await lockFolder(dataDir);
    // The SQL may be untrusted, so the thread gets no environment, and its output is discarded.
    const worker = new external_node_worker_threads_.Worker((0,shipped_files/* shippedFile */.k)('vendor/pglite-worker.js'), {
        workerData: { dataDir, copy, cache: cacheOf(variables) },
        env: {},
        execArgv: [],
        stdout: true,
        stderr: true,
    });
    const stop = async () => {
        await worker.terminate();
        release?.();
    };
    try {
        await (0,external_node_events_.once)(worker, 'message');
        const stream = () => new WorkerSocket(worker);
        const client = (0,pg_internals/* isolatedClient */.zx)({ stream, user: 'postgres', host: 'pglite' });
        await client.connect();
        return {
            client,
            product: 'PGlite',
            cancel: stop,
            copy: () => copyOf(worker),
            close: () => client.end().finally(stop),
        };
    }
    catch (error) {
        await stop();
        const next = 'Check that its folder is writable and was created by this version of PGlite.';
        throw (0,dialects_errors/* connectError */.z)(`The embedded database did not start: ${(0,errors/* messageOf */.bD)(error)}`, [next]);
    }
}


/***/ }),

/***/ 57281:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ shippedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);



/** Finds a file that ships beside the bundle: in `dist/`, whether this code runs from there or from `src/`. */
function shippedFile(name) {
    for (let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(require.resolve('./index.js')); folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        const found = [[name], ['dist', name]].map((parts) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ...parts)).find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
        if (found)
            return found;
    }
    throw new Error(`${name} is missing from this installation of smt. Install it again, or run \`npm run build\`.`);
}


/***/ })

};
;