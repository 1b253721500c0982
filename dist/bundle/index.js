/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 21916:
/***/ (function (__unused_webpack_module, exports) {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 42613:
/***/ (function (module) {

module.exports = require("assert");

/***/ }),

/***/ 90290:
/***/ (function (module) {

module.exports = require("async_hooks");

/***/ }),

/***/ 20181:
/***/ (function (module) {

module.exports = require("buffer");

/***/ }),

/***/ 35317:
/***/ (function (module) {

module.exports = require("child_process");

/***/ }),

/***/ 76982:
/***/ (function (module) {

module.exports = require("crypto");

/***/ }),

/***/ 72250:
/***/ (function (module) {

module.exports = require("dns");

/***/ }),

/***/ 24434:
/***/ (function (module) {

module.exports = require("events");

/***/ }),

/***/ 79896:
/***/ (function (module) {

module.exports = require("fs");

/***/ }),

/***/ 58611:
/***/ (function (module) {

module.exports = require("http");

/***/ }),

/***/ 65692:
/***/ (function (module) {

module.exports = require("https");

/***/ }),

/***/ 69278:
/***/ (function (module) {

module.exports = require("net");

/***/ }),

/***/ 34589:
/***/ (function (module) {

module.exports = require("node:assert");

/***/ }),

/***/ 16698:
/***/ (function (module) {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ (function (module) {

module.exports = require("node:buffer");

/***/ }),

/***/ 31421:
/***/ (function (module) {

module.exports = require("node:child_process");

/***/ }),

/***/ 37540:
/***/ (function (module) {

module.exports = require("node:console");

/***/ }),

/***/ 77598:
/***/ (function (module) {

module.exports = require("node:crypto");

/***/ }),

/***/ 53053:
/***/ (function (module) {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ (function (module) {

module.exports = require("node:dns");

/***/ }),

/***/ 78474:
/***/ (function (module) {

module.exports = require("node:events");

/***/ }),

/***/ 73024:
/***/ (function (module) {

module.exports = require("node:fs");

/***/ }),

/***/ 51455:
/***/ (function (module) {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ (function (module) {

module.exports = require("node:http");

/***/ }),

/***/ 32467:
/***/ (function (module) {

module.exports = require("node:http2");

/***/ }),

/***/ 44708:
/***/ (function (module) {

module.exports = require("node:https");

/***/ }),

/***/ 98995:
/***/ (function (module) {

module.exports = require("node:module");

/***/ }),

/***/ 77030:
/***/ (function (module) {

module.exports = require("node:net");

/***/ }),

/***/ 48161:
/***/ (function (module) {

module.exports = require("node:os");

/***/ }),

/***/ 76760:
/***/ (function (module) {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ (function (module) {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ (function (module) {

module.exports = require("node:process");

/***/ }),

/***/ 41792:
/***/ (function (module) {

module.exports = require("node:querystring");

/***/ }),

/***/ 57075:
/***/ (function (module) {

module.exports = require("node:stream");

/***/ }),

/***/ 58500:
/***/ (function (module) {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ (function (module) {

module.exports = require("node:tls");

/***/ }),

/***/ 73136:
/***/ (function (module) {

module.exports = require("node:url");

/***/ }),

/***/ 57975:
/***/ (function (module) {

module.exports = require("node:util");

/***/ }),

/***/ 73429:
/***/ (function (module) {

module.exports = require("node:util/types");

/***/ }),

/***/ 75919:
/***/ (function (module) {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ (function (module) {

module.exports = require("node:zlib");

/***/ }),

/***/ 70857:
/***/ (function (module) {

module.exports = require("os");

/***/ }),

/***/ 16928:
/***/ (function (module) {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function (module) {

module.exports = require("process");

/***/ }),

/***/ 23785:
/***/ (function (module) {

module.exports = require("readline");

/***/ }),

/***/ 2203:
/***/ (function (module) {

module.exports = require("stream");

/***/ }),

/***/ 13193:
/***/ (function (module) {

module.exports = require("string_decoder");

/***/ }),

/***/ 53557:
/***/ (function (module) {

module.exports = require("timers");

/***/ }),

/***/ 64756:
/***/ (function (module) {

module.exports = require("tls");

/***/ }),

/***/ 39023:
/***/ (function (module) {

module.exports = require("util");

/***/ }),

/***/ 98253:
/***/ (function (module) {

module.exports = require("util/types");

/***/ }),

/***/ 43106:
/***/ (function (module) {

module.exports = require("zlib");

/***/ }),

/***/ 34798:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ apply),
/* harmony export */   Ip: () => (/* binding */ repair),
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   MX: () => (/* binding */ verify),
/* harmony export */   T6: () => (/* binding */ tenantsOf),
/* harmony export */   Ts: () => (/* binding */ init),
/* harmony export */   VH: () => (/* binding */ preview),
/* harmony export */   _Z: () => (/* binding */ baseline),
/* harmony export */   __: () => (/* binding */ writeDown),
/* harmony export */   d1: () => (/* binding */ runCommand),
/* harmony export */   dU: () => (/* binding */ rollback),
/* harmony export */   iw: () => (/* binding */ squash),
/* harmony export */   j3: () => (/* binding */ runScript),
/* harmony export */   pt: () => (/* binding */ promote),
/* harmony export */   sG: () => (/* binding */ outcomeOf),
/* harmony export */   z6: () => (/* binding */ newMigration)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _drift_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(74662);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(96937);
/* harmony import */ var _latest_common_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(80002);
/* harmony import */ var _list_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(32157);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(90806);
/* harmony import */ var _status_all_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2582);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(28647);








/** Stands for the command of this name, and loads its module when it is called. */
function lazy(name, load) {
    const command = async (options) => (await load())[name](options);
    return Object.defineProperty(command, 'name', { value: name });
}
// These need much code that reading the ledger does not. Loading them late lets the other commands start sooner.
const apply = lazy('apply', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(5168), __nccwpck_require__.e(1910), __nccwpck_require__.e(4673)]).then(__nccwpck_require__.bind(__nccwpck_require__, 54673)));
const baseline = lazy('baseline', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(5168), __nccwpck_require__.e(7499), __nccwpck_require__.e(7578)]).then(__nccwpck_require__.bind(__nccwpck_require__, 17578)));
const init = lazy('init', () => Promise.all(/* import() */[__nccwpck_require__.e(1018), __nccwpck_require__.e(7499), __nccwpck_require__.e(4724)]).then(__nccwpck_require__.bind(__nccwpck_require__, 64724)));
const newMigration = lazy('newMigration', () => Promise.all(/* import() */[__nccwpck_require__.e(1018), __nccwpck_require__.e(9287)]).then(__nccwpck_require__.bind(__nccwpck_require__, 49287)));
const preview = lazy('preview', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(5168), __nccwpck_require__.e(6421), __nccwpck_require__.e(5566), __nccwpck_require__.e(2883), __nccwpck_require__.e(8295)]).then(__nccwpck_require__.bind(__nccwpck_require__, 88295)));
const promote = lazy('promote', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(5168), __nccwpck_require__.e(1910), __nccwpck_require__.e(3813)]).then(__nccwpck_require__.bind(__nccwpck_require__, 83813)));
const repair = lazy('repair', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(7162)]).then(__nccwpck_require__.bind(__nccwpck_require__, 87162)));
const rollback = lazy('rollback', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(5168), __nccwpck_require__.e(1910), __nccwpck_require__.e(9953)]).then(__nccwpck_require__.bind(__nccwpck_require__, 79953)));
const runScript = lazy('runScript', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(1726)]).then(__nccwpck_require__.bind(__nccwpck_require__, 21726)));
const squash = lazy('squash', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(5069)]).then(__nccwpck_require__.bind(__nccwpck_require__, 95069)));
const verify = lazy('verify', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(6421), __nccwpck_require__.e(6428)]).then(__nccwpck_require__.bind(__nccwpck_require__, 16428)));
const writeDown = lazy('writeDown', () => Promise.all(/* import() */[__nccwpck_require__.e(1351), __nccwpck_require__.e(6421), __nccwpck_require__.e(5566), __nccwpck_require__.e(4607)]).then(__nccwpck_require__.bind(__nccwpck_require__, 34607)));
const COMMANDS = {
    init: { run: init, summary: 'write the config, a first migration and the workflows' },
    new: { run: newMigration, summary: 'create an empty migration', argument: 'name' },
    list: {
        run: _list_js__WEBPACK_IMPORTED_MODULE_4__/* .list */ .p,
        summary: "show the repository's migrations and their hashes",
        aliases: ['show-migrations', 'show-hashes'],
    },
    status: {
        run: (options) => options.all ? (0,_status_all_js__WEBPACK_IMPORTED_MODULE_6__/* .statusAll */ .k)(options) : (0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .status */ .h)(options),
        summary: 'show the ledger beside the repository',
        aliases: ['show-db-state'],
    },
    'latest-common': {
        run: _latest_common_js__WEBPACK_IMPORTED_MODULE_3__/* .latestCommon */ .T,
        summary: 'show the latest migration that database and repository share',
        aliases: ['find-latest-common', 'show-latest-common'],
    },
    plan: { run: _plan_js__WEBPACK_IMPORTED_MODULE_5__/* .plan */ .e, summary: 'show what apply would do, with the SQL' },
    preview: { run: preview, summary: 'rehearse the plan on a scratch database' },
    verify: { run: verify, summary: 'check every down-script on a scratch database' },
    squash: { run: squash, summary: 'replace the old migrations by one that is proved to give the same database' },
    'write-down': {
        run: writeDown,
        summary: 'derive a down-script, prove it and write it',
        argument: 'name',
        mayOmitArgument: true,
    },
    apply: {
        run: apply,
        writes: true,
        summary: "bring the database to the repository's state",
        aliases: ['apply-migrations'],
    },
    promote: { run: promote, writes: true, summary: 'bring an environment to exactly what its predecessor runs' },
    rollback: { run: rollback, writes: true, summary: 'revert migrations with their stored down-scripts' },
    drift: { run: _drift_js__WEBPACK_IMPORTED_MODULE_1__/* .drift */ .U, summary: 'show what was changed in the schema by hand' },
    baseline: {
        run: baseline,
        writes: true,
        summary: 'record migrations as applied in a database that has them already',
    },
    repair: { run: repair, writes: true, summary: 'correct the ledger, and run no script' },
    'run-script': {
        run: runScript,
        writes: true,
        summary: 'run a one-off script, and record it in the history',
        argument: 'file',
    },
    history: { run: _history_js__WEBPACK_IMPORTED_MODULE_2__/* .history */ .b, summary: 'show everything that smt did to the database' },
};
/** The report on the tenants, if the command ran in tenants. */
function tenantsOf({ result }) {
    return result && 'tenants' in result ? result.tenants : undefined;
}
/** How the command ended for one group of tenants. */
function outcomeOf({ command }, { result, problem }) {
    return { command, result, problem };
}
/** Runs a command for a front end, and never throws. */
async function runCommand(command, options) {
    const { run } = COMMANDS[command];
    try {
        return { command, result: await run(options), problem: null };
    }
    catch (error) {
        return { command, result: error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandFailure */ .qi ? error.result : null, problem: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(error) };
    }
}


/***/ }),

/***/ 74662:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ drift)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77852);
/* harmony import */ var _engine_context_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39061);
/* harmony import */ var _drift_check_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(72285);
/* harmony import */ var _tenants_results_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(36602);
/* harmony import */ var _tenants_tenant_run_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(51409);






/** Compares the live schema with the one that the last run left, and fails if they differ. */
function drift(options = {}) {
    return (0,_engine_context_js__WEBPACK_IMPORTED_MODULE_2__/* .withContext */ .eQ)(options, (whole) => (0,_tenants_tenant_run_js__WEBPACK_IMPORTED_MODULE_5__/* .inEachTenant */ .X)(whole, _tenants_results_js__WEBPACK_IMPORTED_MODULE_4__/* .DRIFTS */ .ts, (context) => context.readOnly(async (database) => {
        const { drift, driftNote } = await (0,_drift_check_js__WEBPACK_IMPORTED_MODULE_3__/* .checkDrift */ .o4)(context, database, (await database.ledger.state()).exists);
        if (drift.length === 0)
            return { drift, driftNote };
        const message = `The schema has ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(drift.length, 'change')} that smt did not make.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandFailure */ .qi({ kind: 'check', code: 'drift', message, next: _drift_check_js__WEBPACK_IMPORTED_MODULE_3__/* .DRIFT_ADVICE */ .dQ }, { drift, driftNote });
    })));
}


/***/ }),

/***/ 96937:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ history)
/* harmony export */ });
/* harmony import */ var _engine_context_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39061);

/** Everything that smt did to the database. It reads no migration file. */
function history(options = {}) {
    return (0,_engine_context_js__WEBPACK_IMPORTED_MODULE_0__/* .withContext */ .eQ)(options, (context) => context.readOnly(async ({ ledger }) => {
        const { exists, lastEventId } = await ledger.state();
        return { history: exists ? await ledger.history(lastEventId - (options.limit ?? lastEventId)) : [] };
    }));
}


/***/ }),

/***/ 80002:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ latestCommon)
/* harmony export */ });
/* harmony import */ var _deploy_own_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9918);
/* harmony import */ var _engine_alignment_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(82868);
/* harmony import */ var _engine_context_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39061);



/** The latest migration that the database and the repository share. */
function latestCommon(options = {}) {
    return (0,_engine_context_js__WEBPACK_IMPORTED_MODULE_2__/* .withContext */ .eQ)(options, async (context) => {
        const { migrations: repository } = await context.scripts();
        const alignment = await context.readOnly(async (database) => {
            const ledger = await database.ledger.state();
            await (0,_deploy_own_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .checkLedgerFits */ .s)(context, database, ledger);
            return (0,_engine_alignment_js__WEBPACK_IMPORTED_MODULE_1__/* .alignWith */ .e)(context, database, { repository, ledger });
        });
        const common = alignment.migrations[alignment.common - 1];
        return { latestCommon: common?.name ?? null, hash: common?.hash ?? null };
    });
}


/***/ }),

/***/ 32157:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _core_check_ups_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66899);
/* harmony import */ var _core_retired_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8517);
/* harmony import */ var _engine_context_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39061);
/* harmony import */ var _deploy_planning_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(81695);




/** The repository's migrations. It needs no database. */
function list(options = {}) {
    return (0,_engine_context_js__WEBPACK_IMPORTED_MODULE_2__/* .withContext */ .eQ)(options, async (context) => {
        const { wanted, repeatables = [] } = await (0,_deploy_planning_js__WEBPACK_IMPORTED_MODULE_3__/* .readGoal */ .SP)(context, options.to);
        (0,_core_check_ups_js__WEBPACK_IMPORTED_MODULE_0__/* .checkUps */ .z)(wanted, context.runtime.compile);
        const migrations = wanted
            .filter((migration) => !(0,_core_retired_js__WEBPACK_IMPORTED_MODULE_1__/* .isRetired */ .aZ)(migration))
            .map(({ name, hash, sourceHash, position, steps }) => {
            const programs = steps.map(({ up }) => context.runtime.compile(up));
            return {
                name,
                hash,
                sourceHash,
                initMigration: { count: position, hash: sourceHash },
                statements: programs.reduce((sum, { statements }) => sum + statements.length, 0),
                transactional: programs.every(({ atomic }) => atomic),
                reversible: steps.every(({ down }) => down !== null),
            };
        });
        const { variants } = context.repository;
        return {
            environment: context.project.environment,
            migrations,
            repeatables: repeatables.map(({ name, hash }) => ({ name, hash })),
            leftOut: [...new Set([...(variants?.leftOut ?? []), ...(variants?.squashed ?? [])])]
                .map((path) => context.project.files.label(path))
                .sort(),
        };
    });
}


/***/ }),

/***/ 90806:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _deploy_ancestry_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(10331);
/* harmony import */ var _deploy_guards_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(79283);
/* harmony import */ var _deploy_plan_result_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(70551);
/* harmony import */ var _deploy_planning_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(81695);
/* harmony import */ var _deploy_request_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(37225);
/* harmony import */ var _engine_context_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(39061);
/* harmony import */ var _tenants_results_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(36602);
/* harmony import */ var _tenants_tenant_run_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(51409);








/** What `apply` would do. If it would be refused, the result says why. */
function plan(options = {}) {
    return (0,_engine_context_js__WEBPACK_IMPORTED_MODULE_5__/* .withContext */ .eQ)(options, async (whole) => {
        const request = { command: 'plan', goal: await (0,_deploy_planning_js__WEBPACK_IMPORTED_MODULE_3__/* .readGoal */ .SP)(whole, options.to) };
        return (0,_tenants_tenant_run_js__WEBPACK_IMPORTED_MODULE_7__/* .inEachTenant */ .X)(whole, _tenants_results_js__WEBPACK_IMPORTED_MODULE_6__/* .PLANS */ .NB, (context) => context.readOnly(async (database) => {
            const plan = await (0,_deploy_request_js__WEBPACK_IMPORTED_MODULE_4__/* .planRequest */ .NX)(context, database, await database.ledger.state(), request);
            const ancestry = new _deploy_ancestry_js__WEBPACK_IMPORTED_MODULE_0__/* .CommitAncestry */ .H(context, options);
            return (0,_deploy_plan_result_js__WEBPACK_IMPORTED_MODULE_2__/* .reportPlan */ ._)(context, plan, await (0,_deploy_guards_js__WEBPACK_IMPORTED_MODULE_1__/* .firstRefusal */ .J)({ context, options, request, plan, ancestry, database }));
        }));
    });
}


/***/ }),

/***/ 2582:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  k: () => (/* binding */ statusAll)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __nccwpck_require__(5957);
// EXTERNAL MODULE: ./build/js/core/places.js
var core_places = __nccwpck_require__(78098);
// EXTERNAL MODULE: ./build/js/core/retired.js
var retired = __nccwpck_require__(8517);
;// CONCATENATED MODULE: ./build/js/core/migration-status.js



/** The status of the repository's migrations in a ledger, and of those that only it has. It compares source hashes. */
function statusesIn({ entries, holds, places }, repository, outOfOrder) {
    const statuses = new Map();
    const byName = new Map(repository.map((migration) => [migration.name, migration]));
    for (const { name } of repository.filter((migration) => !(0,retired/* isRetired */.aZ)(migration)))
        statuses.set(name, holds.some((hold) => hold.name === name) ? 'held' : 'pending');
    for (const [index, entry] of entries.entries()) {
        const place = (0,core_places/* placeOf */.$t)(entry, places);
        const [there, named] = [repository[place.position - 1], byName.get(entry.name)];
        if (there && (0,retired/* isRetired */.aZ)(there))
            continue;
        const isSameAsNamed = (outOfOrder === 'apply' || entry.sourceHash in places) &&
            named &&
            (0,chain/* chainHash */.qv)(entries[index - 1]?.sourceHash ?? '', named.steps) === entry.sourceHash;
        const same = there?.sourceHash === place.sourceHash ? there : isSameAsNamed && named;
        statuses.set(same ? same.name : entry.name, entry.state !== 'applied' || same ? entry.state : 'differs');
    }
    return statuses;
}

// EXTERNAL MODULE: ./build/js/engine/context.js + 1 modules
var context = __nccwpck_require__(39061);
// EXTERNAL MODULE: ./build/js/engine/tenants.js
var tenants = __nccwpck_require__(59712);
;// CONCATENATED MODULE: ./build/js/commands/status-all.js





async function readLedger(context, name) {
    const own = context.forEnvironment(name);
    if (!own.project.hasOwnUrl())
        return 'its `url`, or a variable in it, is not set';
    const differ = `its tenants differ; see \`smt status --env ${name}\``;
    return (0,tenants/* readLedgers */.DV)(own).then(([first, other]) => (first && !other ? first.ledger : differ), (error) => (0,errors/* problemOf */.Zw)(error).message);
}
/** The status of each migration in each environment. It compares source hashes. */
function statusAll(options = {}) {
    return (0,context/* withContext */.eQ)(options, async (context) => {
        const names = context.project.environmentsInOrder();
        if (names.length === 0)
            throw (0,errors/* usageError */.Wp)('no-environment', 'The config has no environments.', 'Use `smt status` without `--all`.');
        const repositories = await Promise.all(names.map(async (name) => (await context.sourcesIn(name)).migrations));
        const live = repositories.flat().filter((migration) => !(0,retired/* isRetired */.aZ)(migration));
        const ledgers = await Promise.all(names.map((name) => readLedger(context, name)));
        const rows = new Map(live.map(({ name }) => [name, {}]));
        for (const [index, ledger] of ledgers.entries()) {
            const environment = names[index] ?? '';
            if (typeof ledger === 'string')
                continue;
            const { outOfOrder } = context.forEnvironment(environment).project.settings;
            for (const [name, status] of statusesIn(ledger, repositories[index] ?? [], outOfOrder))
                rows.set(name, { __proto__: Object.prototype, ...rows.get(name), [environment]: status });
        }
        return {
            environments: ledgers.map((ledger, index) => ({
                name: names[index] ?? '',
                current: typeof ledger === 'string'
                    ? null
                    : (ledger.entries.findLast(({ state }) => state === 'applied')?.name ?? null),
                problem: typeof ledger === 'string' ? ledger : null,
            })),
            migrations: [...rows].map(([name, environments]) => ({ name, environments })),
        };
    });
}


/***/ }),

/***/ 28647:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ status)
/* harmony export */ });
/* harmony import */ var _core_check_ups_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66899);
/* harmony import */ var _core_holds_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4430);
/* harmony import */ var _core_places_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(78098);
/* harmony import */ var _core_release_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4525);
/* harmony import */ var _core_repeatables_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(38184);
/* harmony import */ var _core_unfinished_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(74311);
/* harmony import */ var _deploy_own_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9918);
/* harmony import */ var _engine_alignment_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(82868);
/* harmony import */ var _engine_context_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(39061);
/* harmony import */ var _tenants_results_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(36602);
/* harmony import */ var _tenants_tenant_run_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(51409);











const STATUSES = {
    key: ({ applied, pending, repeatables, unfinished }) => [
        applied.map(({ hash, name, state, repository }) => `${hash} ${name} ${state} ${repository}`).join(),
        pending.map(({ name, held }) => `${name} ${held}`).join(),
        repeatables,
        unfinished,
    ],
    weight: ({ pending, unfinished }) => (unfinished ? 2 ** 32 : pending.length),
    none: ({ project: { environment } }) => ({
        environment,
        latestCommon: null,
        applied: [],
        pending: [],
        repeatables: [],
        unfinished: null,
        release: null,
    }),
    overall: _tenants_results_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseOfAll */ .Q2,
};
async function describeUnfinished(database, last) {
    const [stored] = last && last.state !== 'applied' ? await database.ledger.withScripts([last]) : [];
    if (!stored || stored.state === 'applied')
        return null;
    const { name, progress } = stored;
    const { summary } = (0,_core_unfinished_js__WEBPACK_IMPORTED_MODULE_4__/* .describeStopPoint */ .wY)(stored, database.runtime.compile);
    const holder = await database.session.lockHolder();
    if (holder !== null)
        return { name, summary, next: [`A run is in progress (${holder}). Wait for it.`] };
    const command = progress.direction === 'up' ? 'smt apply' : 'smt rollback --steps 1';
    const resume = [`Remove the cause, then run \`${command}\` to resume it.`];
    return { name, summary, next: (0,_core_unfinished_js__WEBPACK_IMPORTED_MODULE_4__/* .adviceAfterStop */ .JA)(stored, database.runtime.compile, resume) };
}
function readStatus(context, { migrations, repeatables }) {
    const { environment } = context.project;
    return context.readOnly(async (database) => {
        const ledger = await database.ledger.state();
        await (0,_deploy_own_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .checkLedgerFits */ .s)(context, database, ledger);
        const { entries, versions, places } = ledger;
        const { migrations: repository, common } = await (0,_engine_alignment_js__WEBPACK_IMPORTED_MODULE_6__/* .alignWith */ .e)(context, database, { repository: migrations, ledger });
        const held = new Set((0,_core_holds_js__WEBPACK_IMPORTED_MODULE_1__/* .findHeld */ .Tb)(ledger, repository, database.runtime.compile).values());
        (0,_core_check_ups_js__WEBPACK_IMPORTED_MODULE_0__/* .checkUps */ .z)(repository.slice(common), database.runtime.compile);
        const names = new Set(repository.map(({ name }) => name));
        const isSame = ({ state, hash }, index) => index < common || (state !== 'applied' && hash === repository[index]?.hash);
        const current = (0,_core_repeatables_js__WEBPACK_IMPORTED_MODULE_3__/* .currentVersions */ .lJ)(versions);
        const unfinished = await describeUnfinished(database, entries.at(-1));
        return {
            environment,
            latestCommon: repository[common - 1]?.name ?? null,
            applied: entries.map((entry, index) => ({
                __proto__: Object.prototype, ...entry,
                repository: isSame(entry, index) ? 'same' : names.has(entry.name) ? 'differs' : 'missing',
            })),
            pending: repository
                .slice(common)
                .map((migration) => ({ name: migration.name, hash: migration.hash, held: held.has(migration) })),
            unfinished,
            release: unfinished
                ? null
                : (0,_core_release_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseOf */ .l7)(environment, (0,_core_places_js__WEBPACK_IMPORTED_MODULE_10__/* .releaseHead */ .y)(entries.at(-1), places), (0,_core_repeatables_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfRepeatables */ .Ij)(current)),
            repeatables: repeatables.map(({ name, hash }) => ({
                name,
                pending: !current.some((version) => version.name === name && version.hash === hash),
            })),
        };
    });
}
/** Compares the ledger with the repository. */
function status(options = {}) {
    return (0,_engine_context_js__WEBPACK_IMPORTED_MODULE_7__/* .withContext */ .eQ)(options, async (context) => {
        const scripts = await context.scripts();
        return (0,_tenants_tenant_run_js__WEBPACK_IMPORTED_MODULE_9__/* .inEachTenant */ .X)(context, STATUSES, (each) => readStatus(each, scripts));
    });
}


/***/ }),

/***/ 96691:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  B: () => (/* binding */ acceptanceOf),
  M: () => (/* binding */ declarationOf)
});

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __nccwpck_require__(63102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends base/* default */.A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __nccwpck_require__(5957);
// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __nccwpck_require__(21348);
// EXTERNAL MODULE: ./build/js/core/same-code.js
var same_code = __nccwpck_require__(89424);
;// CONCATENATED MODULE: ./build/js/core/accepted-edits.js




const DECLARATION = /^[ \t]*--[ \t]*smt:[ \t]*replaces[ \t]+([\da-f]{32})\b/gim;
const MAX_CHANGED_TOKENS = 2000;
const accepted_edits_short = (parts) => (0,chain/* shortHash */.BC)((0,chain/* digest */.br)(parts), 8);
/**
 * The first part identifies the new code. A ledger has only transformed texts and chained hashes, so no one value
 * identifies the old text in every environment. So there are three parts for it, and any one may match.
 */
function partsOf(stored, current, compile) {
    const code = (steps) => steps.flatMap(({ up }) => [...(0,same_code/* codeTokensOf */.b)(up, compile), '']);
    const old = code(stored.steps);
    const changes = diffArrays(old, code(current.steps), { maxEditLength: MAX_CHANGED_TOKENS });
    const removed = changes?.flatMap((change) => change.removed ? change.value : change.added ? [`+${change.count}`] : ['=']);
    return [accepted_edits_short(code(current.sources ?? current.steps)), accepted_edits_short(old), accepted_edits_short([stored.sourceHash]), accepted_edits_short(removed ?? old)];
}
/** The line that accepts the edit, once it is in one of the migration's ups. */
function declarationOf(stored, current, compile) {
    return `-- smt: replaces ${partsOf(stored, current, compile).join('')}`;
}
/** One line must match the current code. The lines of earlier edits are for environments that do not have those yet. */
function isDeclared(stored, current, compile) {
    const lines = (0,migration/* upsOf */.i6)(current.steps).flatMap(({ text }) => [...text.matchAll(DECLARATION)].map(([, value = '']) => value.toLowerCase().match(/.{8}/g) ?? []));
    if (lines.length === 0)
        return false;
    const [newCode, oldCode, oldChain, removed] = partsOf(stored, current, compile);
    const present = lines.filter((line) => line[0] === newCode);
    const isOfStored = lines.some((line) => line[1] === oldCode || line[2] === oldChain);
    return present.some((line) => isOfStored || line[3] === removed);
}
function acceptanceOf(stored, current, compile) {
    if (stored.database !== current.database)
        return undefined;
    if ((0,same_code/* isSameCode */.Y)((0,migration/* upsOf */.i6)(stored.steps), (0,migration/* upsOf */.i6)(current.steps), compile))
        return 'comments';
    return isDeclared(stored, current, compile) ? 'declared' : undefined;
}


/***/ }),

/***/ 70765:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fx: () => (/* binding */ forNewDatabase),
/* harmony export */   MM: () => (/* binding */ align),
/* harmony export */   Xx: () => (/* binding */ OUT_OF_ORDER_MODES),
/* harmony export */   k1: () => (/* binding */ lateMerges)
/* harmony export */ });
/* harmony import */ var _accepted_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(96691);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5957);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(11861);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(487);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(78098);
/* harmony import */ var _retired_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8517);






const OUT_OF_ORDER_MODES = ['refuse', 'apply'];
/** Chains a migration after `previous`. If it is at that place already, the same object is returned. */
function linked(migration, previous, repository) {
    const { position, sourceHash, steps, sources = steps, squashes } = migration;
    if (previous === repository[position - 2])
        return migration;
    const own = {
        position: (previous?.position ?? 0) + 1,
        hash: (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .chainHash */ .qv)(previous?.hash ?? '', steps),
        sourceHash: squashes ? sourceHash : (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .chainHash */ .qv)(previous?.sourceHash ?? '', sources),
    };
    const isInPlace = own.position === position && own.sourceHash === sourceHash;
    return { __proto__: Object.prototype, ...migration, ...own, place: isInPlace ? undefined : { position, sourceHash, size: squashes } };
}
/** Walks through the ledger, and finds each entry's migration in the repository. */
class Aligner {
    input;
    #migrations = [];
    #restated = [];
    #replaced;
    /** The repository's migrations that no entry has taken yet, by name. */
    #left;
    #wanted;
    #applied;
    constructor(input) {
        this.input = input;
        const { repository, wanted = repository, ledger } = input;
        const { replaced, live } = (0,_retired_js__WEBPACK_IMPORTED_MODULE_4__/* .splitReplaced */ .tn)(repository, ledger);
        this.#replaced = replaced;
        this.#left = new Map(live.map((migration) => [migration.name, migration]));
        this.#wanted = new Set(wanted);
        this.#applied = new Set(ledger.entries.map(({ name }) => name));
    }
    async align() {
        const { entries } = this.input.ledger;
        for (const entry of entries)
            if (!(await (this.#replaced.has(entry) ? this.#keepReplaced(entry) : this.#keep(entry))))
                break;
        const common = this.#migrations.length;
        const [next] = entries.slice(common);
        const named = next && this.#left.get(next.name);
        const ignoresOrder = this.input.outOfOrder === 'apply' || (named !== undefined && this.#mayComeNext(named));
        for (const entry of entries.slice(common))
            await this.#rechained(entry);
        // An unfinished migration resumes before any late merge.
        if (named && next.state !== 'applied' && ignoresOrder && this.#wanted.has(named))
            this.#take(named);
        for (const migration of this.#left.values())
            if (this.#wanted.has(migration))
                this.#take(migration);
        const replaced = new Set([...this.#replaced].map(({ name }) => name));
        const reached = this.#migrations.length;
        for (const migration of this.#left.values())
            this.#take(migration);
        return { migrations: this.#migrations, common, reached, restated: this.#restated, ignoresOrder, replaced };
    }
    #take(migration) {
        const taken = linked(migration, this.#migrations.at(-1), this.input.repository);
        this.#left.delete(migration.name);
        this.#migrations.push(taken);
        return taken;
    }
    /** The late merges that a database has stay in their places, whatever the setting is now. */
    #mayComeNext(migration) {
        const { outOfOrder, ledger } = this.input;
        if (outOfOrder === 'apply')
            return true;
        for (const earlier of this.#left.values()) {
            if (earlier === migration)
                break;
            if (!this.#applied.has(earlier.name) || !ledger.entries.some(({ sourceHash }) => sourceHash in ledger.places))
                return false;
        }
        return true;
    }
    #hasSameUps(entry, migration) {
        const { ledger, repository } = this.input;
        const before = ledger.entries[entry.position - 2]?.hash ?? '';
        const isChainedSo = before === (repository[migration.position - 2]?.hash ?? '');
        const hash = isChainedSo ? migration.hash : (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .chainHash */ .qv)(before, migration.steps);
        return hash === entry.hash && migration.database === entry.database;
    }
    /** The entry's migration, if that is unchanged. It may have been renamed. */
    #findUnchanged(entry, candidates) {
        const [next] = this.#left.values();
        const named = candidates.filter(({ name }) => name === entry.name);
        return [...named, next, ...candidates].find((migration) => migration && this.#hasSameUps(entry, migration));
    }
    /** While its name is in the repository, no other migration can be an edit of it. */
    #candidatesFor({ name }) {
        const named = this.#left.get(name);
        const all = named ? [named] : [...this.#left.values()].filter((each) => !this.#applied.has(each.name));
        return all.filter((migration) => this.#mayComeNext(migration));
    }
    /** False if the entry has to be reverted or resumed. */
    async #keep(entry) {
        if (entry.state !== 'applied')
            return false;
        const candidates = this.#candidatesFor(entry);
        const unchanged = this.#findUnchanged(entry, candidates);
        if (!unchanged)
            return this.#keepEdited(entry, candidates);
        if (!this.#wanted.has(unchanged))
            return false;
        const migration = this.#take(unchanged);
        if (this.#restated.length > 0)
            this.#restated.push({ migration });
        return true;
    }
    async #keepEdited(entry, candidates) {
        const { read, compile, accept } = this.input;
        for (const candidate of candidates.filter((migration) => this.#wanted.has(migration))) {
            const stored = await read(entry);
            const acceptance = candidate.name === accept ? 'declared' : (0,_accepted_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .acceptanceOf */ .B)(stored, candidate, compile);
            if (!acceptance)
                continue;
            const taken = this.#take(candidate);
            // The name and the downs change only once the whole run has succeeded.
            const keepsDowns = stored.steps.length === taken.steps.length;
            const steps = taken.steps.map(({ up, down }, at) => ({
                up,
                down: keepsDowns ? (stored.steps[at]?.down ?? null) : down,
            }));
            this.#restated.push({
                migration: { __proto__: Object.prototype, ...taken, name: entry.name, steps, downsHash: (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .hashDowns */ .Cr)(steps) },
                edit: { acceptance, edits: (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .editsBetween */ .y)(stored.steps, taken.steps) },
            });
            return true;
        }
        return false;
    }
    /** An entry as the ledger has it, with the hashes that follow from any edits before it. */
    async #rechained(entry) {
        const { name, position, hash, sourceHash, downsHash } = entry;
        const migration = { name, position, hash, sourceHash, downsHash, steps: [], tests: [], sources: [] };
        const previous = this.#restated.at(-1)?.migration;
        if (!previous)
            return migration;
        const { steps } = await this.input.read(entry);
        const rechained = {
            __proto__: Object.prototype, ...migration,
            hash: (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .chainHash */ .qv)(previous.hash, steps),
            sourceHash: (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .chainHash */ .qv)(previous.sourceHash, steps),
        };
        this.#restated.push({ migration: rechained });
        return rechained;
    }
    async #keepReplaced(entry) {
        const [place, migration] = [(0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)(entry, this.input.ledger.places), await this.#rechained(entry)];
        const isInPlace = place.position === migration.position && place.sourceHash === migration.sourceHash;
        this.#migrations.push(isInPlace ? migration : { __proto__: Object.prototype, ...migration, place });
        return true;
    }
}
/** Puts the repository in the order of a ledger. It accepts renames, harmless and declared edits, and late merges. */
function align(input) {
    return new Aligner(input).align();
}
/** The migrations that an empty database gets. A squash is then the first of the chain. */
function forNewDatabase(repository) {
    if (!repository.some(({ squashes }) => squashes))
        return [...repository];
    let previous;
    return (0,_retired_js__WEBPACK_IMPORTED_MODULE_4__/* .splitReplaced */ .tn)(repository, _ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY_LEDGER */ ._).live.map((each) => (previous = linked(each, previous, repository)));
}
/** Those of the pending migrations that sort before one that the database keeps. */
function lateMerges(kept, pending) {
    const positionOf = (migration) => (migration.place ?? migration).position;
    const newest = kept.reduce((most, migration) => ((0,_retired_js__WEBPACK_IMPORTED_MODULE_4__/* .isRetired */ .aZ)(migration) ? most : Math.max(most, positionOf(migration))), 0);
    return pending.filter((migration) => positionOf(migration) < newest);
}


/***/ }),

/***/ 56771:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ describeBrokenDown),
/* harmony export */   Id: () => (/* binding */ refuseBrokenDown),
/* harmony export */   bz: () => (/* binding */ compileSteps),
/* harmony export */   dg: () => (/* binding */ problemOfDown),
/* harmony export */   oE: () => (/* binding */ compileDown)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(61095);
/* harmony import */ var _rolled_back_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(47978);
/* harmony import */ var _stray_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(41179);




/** An error in a down-script matters only to a plan that runs it, so it becomes the program's `problem`. */
function compileDown(script, compile) {
    try {
        (0,_stray_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseStrayMarkers */ .tI)(script, 'down', compile);
        const program = compile(script);
        const place = (0,_rolled_back_js__WEBPACK_IMPORTED_MODULE_2__/* .findFullRollback */ .lp)([program]);
        if (!place)
            return program;
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-script', 'It rolls back every change that it makes.', _rolled_back_js__WEBPACK_IMPORTED_MODULE_2__/* .FULL_ROLLBACK_ADVICE */ .gs, place);
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl && error.problem.code === 'bad-script'))
            throw error;
        return { script, statements: [], blocks: [], atomic: true, problem: error.problem };
    }
}
/** Every command checks every down, and most need not be split for that. */
function problemOfDown(script, compile, isSimple) {
    return isSimple && (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .findMarkers */ .X)(script.text).length === 0 ? undefined : compileDown(script, compile).problem;
}
/** The ups and downs of a migration, in the order of its steps. */
function compileSteps(steps, compile) {
    return steps.flatMap(({ up, down }) => (down ? [compile(up), compileDown(down, compile)] : [compile(up)]));
}
function describeBrokenDown(name, { message, location, next }) {
    const place = location ? ` (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)(location)})` : '';
    return `The down-script of ${name} cannot run${place}, so ${name} cannot be rolled back. ${message} ${next.join(' ')}`;
}
function refuseBrokenDown(name, { message, location, detail, next }) {
    const store = `Fix the down-script in the repository, and store it with \`smt repair --replace-down ${name}\`.`;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('broken-down', `The stored down-script of ${name} cannot run. ${message}`, [...next, store], {
        location,
        detail,
    });
}


/***/ }),

/***/ 5957:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   Cr: () => (/* binding */ hashDowns),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   cy: () => (/* binding */ chain),
/* harmony export */   pw: () => (/* binding */ hashable),
/* harmony export */   qv: () => (/* binding */ chainHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77598);
/* harmony import */ var _migration_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21348);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(35641);



/** Each part is prefixed with its length, so that no two lists of parts give the same bytes. */
function digest(parts) {
    let hash;
    let pending = '';
    for (const part of parts) {
        pending += `${Buffer.byteLength(part)}:`;
        for (const piece of part.length > _pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .PIECE_LENGTH */ .m ? (0,_pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .inPieces */ .x)(part) : [part]) {
            // One call of `update` costs more than hashing a short script, so short parts are joined first.
            pending += piece;
            if (pending.length < 1 << 16)
                continue;
            (hash ??= node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash('sha256')).update(pending);
            pending = '';
        }
    }
    // Node has the quicker `hash` from 20.12 on.
    if (!hash && node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)
        return `sha256:${node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash('sha256', pending)}`;
    return `sha256:${(hash ?? node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash('sha256')).update(pending).digest('hex')}`;
}
function shortHash(hash, digits = 12) {
    return hash.slice(hash.indexOf(':') + 1).slice(0, digits);
}
/** A script runs the same with and without its last semicolon. */
function hashable(text) {
    return text.endsWith(';') ? text.slice(0, -1).trimEnd() : text;
}
function chainHash(predecessor, steps) {
    return digest([predecessor, ...steps.map((step) => hashable(step.up.text))]);
}
function hashDowns(steps) {
    return digest(steps.flatMap(({ down }) => down === null ? ['missing'] : [down.noTransaction ? 'none' : 'auto', hashable(down.text)]));
}
function chain(migrations, transform, after) {
    const transformed = (script, direction) => {
        const text = transform(script.text, direction, script.file);
        return text === script.text ? script : { __proto__: Object.prototype, ...script, text: (0,_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .normalise */ .j7)(text) };
    };
    let { hash, sourceHash } = after ?? { hash: '', sourceHash: '' };
    return migrations.map((migration, index) => {
        const steps = migration.steps.map(({ up, down }) => ({
            up: transformed(up, 'up'),
            down: down && transformed(down, 'down'),
        }));
        const tests = migration.tests.map((test) => transformed(test, 'up'));
        const untransformed = hash === sourceHash && steps.every(({ up }, step) => up === migration.steps[step]?.up);
        hash = chainHash(hash, steps);
        sourceHash = untransformed ? hash : chainHash(sourceHash, migration.steps);
        return {
            __proto__: Object.prototype, ...migration,
            steps,
            tests,
            sources: migration.steps,
            position: (after?.position ?? 0) + index + 1,
            hash,
            sourceHash,
            downsHash: hashDowns(steps),
        };
    });
}


/***/ }),

/***/ 66899:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ checkUps)
/* harmony export */ });
/* harmony import */ var _problem_list_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(40324);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9268);
/* harmony import */ var _stray_markers_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(41179);



/** Throws one error for all invalid ups and tests. Do not pass applied migrations: they must never stop a command. */
function checkUps(migrations, compile) {
    const problems = [];
    for (const { steps, tests } of migrations) {
        for (const { up } of steps) {
            (0,_problem_list_js__WEBPACK_IMPORTED_MODULE_0__/* .collectProblems */ .vX)(problems, () => {
                (0,_stray_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseStrayMarkers */ .tI)(up, 'up', compile);
                compile(up);
            });
        }
        for (const test of tests)
            (0,_problem_list_js__WEBPACK_IMPORTED_MODULE_0__/* .collectProblems */ .vX)(problems, () => (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .checkTest */ .rS)(compile(test)));
    }
    (0,_problem_list_js__WEBPACK_IMPORTED_MODULE_0__/* .throwAll */ .Kx)(problems);
}


/***/ }),

/***/ 38970:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ configLines),
/* harmony export */   d: () => (/* binding */ scalar)
/* harmony export */ });
const PLAIN_SCALAR = /^(?!(true|false|null)$)(?![\d.eExo_+-]+$)[\w./][\w./-]*$/i;
function scalar(text) {
    if (PLAIN_SCALAR.test(text))
        return text;
    return /\p{Cc}/u.test(text) ? JSON.stringify(text) : `'${text.replaceAll("'", "''")}'`;
}
/** As YAML. Empty values are left out. */
function configLines(values) {
    return Object.entries(values)
        .flatMap(([key, value = []]) => {
        if (typeof value === 'string')
            return `${key}: ${scalar(value)}`;
        const items = Array.isArray(value)
            ? value.map((item) => `  - ${scalar(item)}`)
            : Object.entries(value).map(([name, item]) => `  ${scalar(name)}: ${scalar(item)}`);
        return items.length > 0 ? [`${key}:`, ...items] : [];
    })
        .join('\n');
}


/***/ }),

/***/ 63844:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gf: () => (/* binding */ allowedRules),
/* harmony export */   Ni: () => (/* binding */ mayHaveDirective),
/* harmony export */   iv: () => (/* binding */ declares),
/* harmony export */   q2: () => (/* binding */ checkAllowedRules),
/* harmony export */   qJ: () => (/* binding */ forcesNoTransaction)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(84349);
/* harmony import */ var _hazard_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(22194);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(77852);




/** The directives that take no argument. */
const SWITCHES = ['no-transaction', 'keeps-nothing', 'safe-to-repeat', 'new-session'];
const KNOWN = new RegExp(`^((${SWITCHES.join('|')})\\b|(allow|database|replaces|squashes)[ \\t]+\\w|instead-of[ \\t]+\\S)`, 'i');
const OWN_LINE = /^[ \t]*--[ \t]*smt:[ \t]*(.*)$/gim;
/** Any text after the rules, for example after a colon, is the author's reason. */
const ALLOW = /--[ \t]*smt:[ \t]*allow[ \t]+([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)/gi;
/** `rows-lost` acknowledges rows that a rollback does not give back. */
const ALLOWABLE = [..._hazard_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y, 'rows-lost'];
function rulesIn(list) {
    return list.toLowerCase().split(/\s*,\s*/);
}
/** A quick test, before a pattern is tried on each line of what may be megabytes of data. */
function mayHaveDirective(text) {
    return text.includes('--') && /smt:/i.test(text);
}
/** Checks a script's `-- smt:` comments, and says whether it must run outside a transaction. */
function forcesNoTransaction(script, statements) {
    let forced = script.noTransaction === true;
    if (!mayHaveDirective(script.text))
        return forced;
    for (const { 1: directive = '', index } of script.text.matchAll(OWN_LINE)) {
        // Inside a statement it may be part of a string.
        const contains = ({ offset, text, writtenLength = text.length, data = '' }) => index > offset && index < offset + writtenLength + data.length;
        if (statements.some(contains))
            continue;
        if (directive.startsWith('unreadable '))
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-script', directive.slice('unreadable '.length), script.text.replace(/^.*\n-- /, ''));
        if (!KNOWN.test(directive)) {
            const next = `Write one of ${[...SWITCHES, 'allow RULE', 'database NAME', 'replaces DIGEST'].map((name) => `\`-- smt: ${name}\``).join(', ')}, or reword the comment.`;
            throw (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(script, index, `Unknown directive "${directive.trim()}".`, next);
        }
        forced ||= /^no-transaction/i.test(directive);
    }
    return forced;
}
/** Only for a script that is not merged yet. In an applied one, fixing the comment would count as an edit. */
function checkAllowedRules(script) {
    for (const { 1: list = '', index } of script.text.matchAll(ALLOW)) {
        const unknown = rulesIn(list).find((rule) => !ALLOWABLE.includes(rule));
        if (unknown === undefined)
            continue;
        const next = `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(unknown, ALLOWABLE)}The rules are ${ALLOWABLE.join(', ')}.`;
        throw (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(script, index, `Unknown rule "${unknown}".`, next);
    }
}
/** A statement with the comments above it, and the rest of its last line. */
function textAround({ text }, statement, previous) {
    const lastLineEnd = ({ offset, text: own, writtenLength = own.length }) => (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEnd */ .kd)(text, offset + writtenLength);
    return text.slice(previous ? Math.min(lastLineEnd(previous), statement.offset) : 0, lastLineEnd(statement));
}
/** The rules that are acknowledged above a statement, inside it, or after it on its last line. */
function allowedRules(script, statement, previous) {
    return [...textAround(script, statement, previous).matchAll(ALLOW)].flatMap(([, list = '']) => rulesIn(list));
}
/** Whether the statement with this index has the directive or, without an index, whether the script has it. */
function declares({ script, statements }, name, index) {
    const statement = statements[index ?? -1];
    if (index !== undefined && !statement)
        return false;
    const text = statement ? textAround(script, statement, statements[(index ?? 0) - 1]) : script.text;
    return new RegExp(`--[ \\t]*smt:[ \\t]*${name}\\b`, 'i').test(text);
}


/***/ }),

/***/ 3320:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   SB: () => (/* binding */ describeDivergence),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   tZ: () => (/* binding */ refuseDivergence)
/* harmony export */ });
/* harmony import */ var _accepted_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(96691);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(11861);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39429);
/* harmony import */ var _migration_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(21348);
/* harmony import */ var _same_code_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(89424);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(77852);






/** `current` is the repository's migration of the same name. `first` is set where the two chains begin to differ. */
function explain(stored, current, first, compile) {
    if (!current)
        return { cause: 'removed', edits: [] };
    const edits = (0,_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .editsBetween */ .y)(stored.steps, current.steps);
    if (first && current.position !== stored.position)
        return { cause: 'displaced', edits };
    if (stored.database !== current.database)
        return { cause: 'moved', edits };
    if (edits.length > 0 && stored.state === 'applied' && (0,_same_code_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameCode */ .Y)((0,_migration_js__WEBPACK_IMPORTED_MODULE_3__/* .upsOf */ .i6)(stored.steps), (0,_migration_js__WEBPACK_IMPORTED_MODULE_3__/* .upsOf */ .i6)(current.steps), compile))
        return { cause: 'reworded', edits };
    if (edits.length > 0 && current.sourceHash === stored.sourceHash && !current.squashes)
        return { cause: 'transformed', edits };
    if (edits.length > 0)
        return {
            cause: 'edited',
            edits,
            ...(stored.state === 'applied' && { declaration: (0,_accepted_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationOf */ .M)(stored, current, compile) }),
        };
    if (stored.state !== 'applied')
        return { cause: 'unfinished', edits };
    return { cause: current.hash === stored.hash ? 'requested' : 'follows', edits };
}
const MOST_DECLARATIONS = 10;
function adviceToDeclare({ declarations }) {
    return declarations
        .slice(0, MOST_DECLARATIONS)
        .map(({ location, text }) => `Or, to accept the edit without running it, insert this as line ${location.line} of ${location.file}: ${text}`);
}
function describeCause(divergence) {
    const { cause, edits, reverted, mergedBefore } = divergence;
    const [{ name }] = reverted;
    const files = (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(edits.map((edit) => edit.file));
    switch (cause) {
        case 'edited':
            return {
                message: `${files} was edited after ${name} was applied.`,
                next: [
                    'Undo the edit, and put the change in a new migration (`smt new NAME`).',
                    ...adviceToDeclare(divergence),
                ],
            };
        case 'transformed':
            return {
                message: `${files} is unchanged, but is now transformed differently than when ${name} was applied.`,
                next: ['Check that the environment is the right one, and restore its `replace` and `transform` settings.'],
            };
        case 'displaced':
            return {
                message: `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .namesOf */ .eZ)(mergedBefore) || 'Another migration'} ${mergedBefore.length > 1 ? 'were' : 'was'} merged in before ${name}, which is already applied.`,
                next: [
                    `Renumber ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .namesOf */ .eZ)(mergedBefore) || 'it'} to come after ${divergence.newest}. Nothing is reverted then.`,
                    'Or set `out-of-order: apply` to apply it as it is. Nothing is reverted then either.',
                ],
            };
        case 'moved':
            return {
                message: `${name} is now set to run on another database than the one that it was applied to.`,
                next: ['Undo that, and write a new migration for the other one.'],
            };
        case 'removed':
            return {
                message: `${name} is applied, but is not in the repository.`,
                next: ['If this checkout is behind, update it. If the migration was deleted by mistake, restore it.'],
            };
        case 'unfinished':
            return { message: `${name} is unfinished, and has to be reverted before anything else.`, next: [] };
        default:
            return { message: `The database is already beyond the chosen migration: ${name} is applied.`, next: [] };
    }
}
/** Says why the repository and the database differ, and how to continue without reverting. */
function describeDivergence(divergence) {
    const { message, next } = describeCause(divergence);
    const [edit] = divergence.edits;
    const inserted = divergence.cause === 'displaced' ? divergence.mergedBefore[0]?.steps[0]?.up : undefined;
    const place = inserted ?? edit;
    return {
        message,
        location: place && { file: place.file, line: place.line },
        diff: divergence.edits.map(({ diff }) => diff).join('\n') || undefined,
        next,
    };
}
function refuseDivergence(divergence) {
    const { message, next, ...shown } = describeDivergence(divergence);
    const { reverted } = divergence;
    const what = reverted.length > 1 ? `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(reverted.length, 'migration')} (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .namesOf */ .eZ)(reverted)})` : reverted[0].name;
    const allow = `\`--allow-rollback\` (\`allow-rollback: true\`) to revert ${what} with the stored down-scripts`;
    const allowAdvice = `${next.length > 0 ? 'Or pass' : 'Pass'} ${allow}. Data that they drop is lost.`;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('rollback-not-allowed', message, [...next, allowAdvice], shown);
}


/***/ }),

/***/ 11861:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ diffText),
/* harmony export */   y: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(85725);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5957);


// Diffing is quadratic in the number of changed lines.
const MAX_CHANGED_LINES = 2000;
function diffText(before, after, file, firstLine = 1) {
    const lines = (text) => (text === '' ? '' : `${text}\n`);
    const patch = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .structuredPatch */ .YB)('', '', lines(before), lines(after), '', '', {
        context: 3,
        maxEditLength: MAX_CHANGED_LINES,
    });
    const hunks = patch?.hunks.flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
    ]) ?? [`@@ more than ${MAX_CHANGED_LINES} lines differ @@`];
    const first = patch?.hunks[0];
    const line = first ? first.newStart + first.lines.findIndex((text) => !text.startsWith(' ')) : 1;
    const diff = [`--- ${file} (as applied)`, `+++ ${file}`, ...hunks].join('\n');
    return { file, line: Math.max(line, 1) + firstLine - 1, diff };
}
/** How the ups in the repository differ from the stored ones. */
function editsBetween(stored, current) {
    return Array.from({ length: Math.max(stored.length, current.length) }).flatMap((_, index) => {
        const before = stored[index]?.up;
        const after = current[index]?.up;
        const shown = after ?? before;
        if (!shown || (before && after && (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .hashable */ .pw)(before.text) === (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .hashable */ .pw)(after.text)))
            return [];
        return [diffText(before?.text ?? '', after?.text ?? '', shown.file, shown.line)];
    });
}


/***/ }),

/***/ 39429:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   IL: () => (/* binding */ formatLine),
/* harmony export */   Nl: () => (/* binding */ SmtError),
/* harmony export */   Wp: () => (/* binding */ usageError),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   j$: () => (/* binding */ formatLocation),
/* harmony export */   qi: () => (/* binding */ CommandFailure),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
const EXIT_CODES = { sql: 1, connection: 1, check: 1, usage: 2, refused: 3 };
function exitCodeOf(problem) {
    return EXIT_CODES[problem.kind];
}
class SmtError extends Error {
    problem;
    name = 'SmtError';
    exitCode;
    constructor(problem) {
        super(problem.message);
        this.problem = problem;
        this.exitCode = exitCodeOf(problem);
    }
}
/** A command that failed or was refused, but still has a result: what it planned, did or found. */
class CommandFailure extends SmtError {
    result;
    constructor(problem, result) {
        super(problem);
        this.result = result;
    }
}
function usageError(code, message, next, extras = {}) {
    return new SmtError({ kind: 'usage', code, message, ...extras, next: [next].flat() });
}
function refusal(code, message, next, extras = {}) {
    return { kind: 'refused', code, message, state: 'Nothing was changed.', ...extras, next: [next].flat() };
}
function messageOf(thrown) {
    if (thrown instanceof AggregateError && thrown.message === '')
        return thrown.errors.map(messageOf).join('; ');
    return thrown instanceof Error ? thrown.message : String(thrown);
}
/** The `code` that Node and the drivers put on their errors. */
function codeOf(thrown) {
    return thrown instanceof Error && 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
}
function problemOf(thrown) {
    if (thrown instanceof SmtError)
        return thrown.problem;
    if (thrown instanceof Error && thrown.name === 'AbortError') {
        return { kind: 'check', code: 'cancelled', message: 'The run was cancelled.', next: ['Start it again.'] };
    }
    return {
        kind: 'check',
        code: 'internal',
        message: `Unexpected error: ${messageOf(thrown)}`,
        detail: thrown instanceof Error ? thrown.stack : undefined,
        next: ['Run `smt status` to see the state of the database, and report this as a bug in smt.'],
    };
}
function formatLocation({ file, line, column }) {
    return [file, line, column].filter((part) => part !== undefined).join(':');
}
function formatLine({ file, line }) {
    return formatLocation({ file, line });
}


/***/ }),

/***/ 84349:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ countLineBreaks),
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   kd: () => (/* binding */ lineEnd),
/* harmony export */   mm: () => (/* binding */ scriptError),
/* harmony export */   qe: () => (/* binding */ locatorFor),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);

const WIDTH = 160;
const LINES_BEFORE = 2;
function lineStart(text, offset) {
    return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
function lineEnd(text, at) {
    const end = text.indexOf('\n', at);
    return end === -1 ? text.length : end;
}
function countLineBreaks(text, end = text.length) {
    let count = 0;
    for (let at = text.indexOf('\n'); at !== -1 && at < end; at = text.indexOf('\n', at + 1))
        count++;
    return count;
}
/** For offsets in rising order. It counts each line once, however many offsets there are. */
function locatorFor(script) {
    const { text } = script;
    let [counted, lines] = [0, 0];
    return (offset) => {
        lines += countLineBreaks(text.substring(counted, offset));
        counted = offset;
        const { at = 0, file, line } = script.origins?.findLast((origin) => origin.at <= lines) ?? { __proto__: Object.prototype, ...script, at: 0 };
        return { file, line: line + lines - at, column: offset - lineStart(text, offset) + 1 };
    };
}
function locate(script, offset) {
    return locatorFor(script)(offset);
}
/** The line at an offset with the lines before it, numbered, and a caret under the place. */
function excerpt(script, offset) {
    const { text } = script;
    const { line, column } = locate(script, offset);
    const left = column > WIDTH ? column - WIDTH / 2 : 0;
    const gutter = (label) => `${label.padStart(String(line).length)} | `;
    let start = lineStart(text, offset);
    // Tabs stay, so that the caret lines up whatever their width.
    const rows = [`${gutter('')}${text.slice(start + left, offset).replace(/[^\t]/gu, ' ')}^`];
    for (let back = 0; back <= LINES_BEFORE; back++) {
        const [shown = ''] = text.slice(start, start + left + WIDTH).split('\n', 1);
        rows.unshift(`${gutter(String(line - back))}${shown.slice(left)}`.trimEnd());
        if (start === 0 || line - back === 1)
            break;
        start = lineStart(text, start - 1);
    }
    return rows.join('\n');
}
/** An error in a script that is found before anything runs. */
function scriptError(script, offset, message, next) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-script', message, next, { location: locate(script, offset), detail: excerpt(script, offset) });
}


/***/ }),

/***/ 22476:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ globMatcher)
/* harmony export */ });
// Not `picomatch`: it reads ( ) and " as syntax, and they are part of object names such as f(integer) and "Users".
/** Tests whole names against patterns in which `*` is any text and `?` any one character. Case does not count. */
function globMatcher(patterns) {
    const sources = patterns.map((pattern) => pattern.replace(/\*\*\/|\*+|[\\^$.+?()[\]{}|]/g, (mark) => mark === '**/' ? '(?:.*/)?' : mark[0] === '*' ? '.*' : mark === '?' ? '.' : `\\${mark}`));
    const any = new RegExp(`^(?:${sources.join('|') || '(?!)'})$`, 'is');
    return (name) => any.test(name);
}


/***/ }),

/***/ 23565:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 22194:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ explainFinding),
/* harmony export */   y: () => (/* binding */ RULES)
/* harmony export */ });
/* harmony import */ var _table_size_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(78680);

const WHEN_QUIET = 'Run it when there is little traffic on the table.';
const OWN_MIGRATION = 'A lock lasts until its transaction commits: move this statement to a migration of its own, and do not deploy it with `transaction: all`.';
const IN_BATCHES = 'Add a WHERE. If every row must change and the table is large, work in batches outside the migration.';
const RULE_TEXTS = {
    'drop-table': {
        losesData: true,
        does: (table) => `drops ${table} with all its data`,
        advice: 'Stop using the table in an earlier release, and keep a copy: no down-script brings the rows back.',
    },
    'drop-column': {
        losesData: true,
        does: (table, column) => `drops column ${column} of ${table} with its data`,
        advice: 'Stop using the column in an earlier release, and copy what must be kept.',
    },
    truncate: { losesData: true, does: (table) => `empties ${table}`, advice: 'Copy what must be kept first.' },
    'delete-without-where': { losesData: true, does: (table) => `deletes every row of ${table}`, advice: IN_BATCHES },
    'update-without-where': { losesData: true, does: (table) => `overwrites every row of ${table}`, advice: IN_BATCHES },
    'narrow-type': {
        losesData: true,
        does: (table, change) => `narrows ${change} in ${table}`,
        risk: 'values that do not fit fail or are cut',
        advice: 'Check the existing values first.',
    },
    rename: {
        does: (table, change) => change.startsWith('column ') ? `renames ${change} in ${table}` : `renames ${table} ${change}`,
        risk: 'code that uses the old name breaks at once',
        advice: 'Add the new name beside the old one (a column, or a view), move the code over, then drop the old one.',
    },
    rewrite: {
        does: (table) => `rewrites ${table}`,
        advice: 'Add a new column with no default or a constant one, fill it in batches, and switch over to it.',
    },
    'blocking-refresh': {
        does: (view) => `refreshes ${view}`,
    },
    'blocking-index': {
        does: (table, index) => `builds index ${index} on ${table}`,
    },
    'blocking-scan': {
        does: (table) => `scans all of ${table}`,
        advice: OWN_MIGRATION,
    },
    'long-lock': {
        does: (table, others) => `keeps ${table} locked while it works through ${others},`,
        advice: OWN_MIGRATION,
    },
    backfill: {
        does: (table, verb) => `may ${verb} many rows of ${table} in one transaction`,
        risk: 'each row that it writes stays locked until the commit',
        advice: 'Work in batches, and commit after each.',
    },
    'lock-table': {
        does: (table) => `locks ${table} until the commit`,
        advice: 'Leave the locking to the statements that need it.',
    },
    'required-column': {
        does: (table, column) => `adds column ${column} to ${table} as NOT NULL with no default`,
        risk: 'it fails if there is any row',
        advice: 'Give it a constant DEFAULT, or add it nullable and fill it first.',
    },
    'not-null': {
        does: (table, column) => `checks every row of ${table} to make ${column} NOT NULL`,
        risk: 'it fails on any NULL',
    },
    check: {
        does: (table, name) => `checks every row of ${table} against ${name}`,
        risk: 'it fails if a row violates it',
    },
    'foreign-key': {
        does: (table, name) => `checks every row of ${table} against foreign key ${name}`,
        risk: 'it fails if a row refers to a missing one',
    },
    unique: {
        does: (table, name) => `builds ${name} over all of ${table}`,
        risk: 'it fails on duplicates',
    },
    'fails-on-rows': {
        does: (_table, condition) => `fails if ${condition}`,
        advice: 'Look for such rows on the target, and fix them first. With `probe`, smt counts them where it can.',
    },
    'row-security': {
        does: (table, role) => `sees only the rows of ${table} that row security shows to ${role}`,
        risk: 'it skips the others without an error',
        advice: 'Run it as a role that row security does not restrict.',
    },
    'invalid-index': {
        does: (table, state) => `indexes only a part of ${table} and leaves ${state}`,
        advice: 'Build the index on every partition.',
    },
    'order-matters': {
        does: (_table, effect) => `is out of order: in the repository's order, ${effect}`,
        advice: 'Renumber it to come after the migrations that the target runs before it.',
    },
    'edit-matters': {
        does: (_table, effect) => `is edited, and with the edit ${effect}`,
        advice: 'The edit does not run on the target. Put what it changes in a new migration.',
    },
    'squash-differs': {
        does: (_table, effect) => `is a squash, and with it ${effect}`,
        advice: 'Restore the old migrations, and run `smt squash` again. Put any other change in a new migration.',
    },
};
const RULES = Object.keys(RULE_TEXTS);
function explainFinding(finding, size) {
    const { does, risk, advice = WHEN_QUIET, losesData = false } = RULE_TEXTS[finding.rule];
    const blocks = finding.blocks ? ` and blocks ${finding.blocks} meanwhile` : '';
    const { failsIf, when, cannotFail } = finding;
    const seen = failsIf && failsIf.kind !== 'any' && risk && `it fails if ${failsIf.text}`;
    const risks = (cannotFail ? [] : losesData ? [risk, seen] : [seen || risk]).flatMap((text) => text ? `; ${text}` : []);
    return {
        message: `${does((0,_table_size_js__WEBPACK_IMPORTED_MODULE_0__/* .sized */ .Sk)(finding.table, size), finding.subject ?? '')}${when ? ` ${when}` : ''}${blocks}${risks.join('')}`,
        advice,
        losesData,
    };
}


/***/ }),

/***/ 4430:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tb: () => (/* binding */ findHeld),
/* harmony export */   _z: () => (/* binding */ refuseHeld),
/* harmony export */   nH: () => (/* binding */ holdOn)
/* harmony export */ });
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5957);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _same_code_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(89424);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(77852);




function hashCode(steps, compile) {
    return (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(steps.flatMap(({ up }) => (0,_same_code_js__WEBPACK_IMPORTED_MODULE_2__/* .codeTokensOf */ .b)(up, compile)));
}
function holdOn({ name, steps }, by, compile) {
    return { name, upsHash: (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .chainHash */ .qv)('', steps), codeHash: hashCode(steps, compile), by };
}
const withoutNumber = (name) => name.replace(/^\D{0,2}[\d._-]+/, '');
/**
 * The migration of each hold: the one with its name, if the code of its ups is unchanged. A rename is not an edit, so
 * where the name is gone, it is a pending migration with the same ups. A hold without a migration is left out.
 */
function findHeld({ holds, entries }, repository, compile) {
    const held = new Map();
    if (holds.length === 0)
        return held;
    const taken = new Set([...entries.flatMap(({ name, hash }) => [name, hash]), ...holds.map(({ name }) => name)]);
    for (const hold of holds) {
        const hasSameUps = ({ steps }) => (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .chainHash */ .qv)('', steps) === hold.upsHash ||
            (hold.codeHash !== undefined && hashCode(steps, compile) === hold.codeHash);
        const named = repository.find(({ name }) => name === hold.name);
        const sameUps = repository.filter((each) => !taken.has(each.name) && !taken.has(each.hash) && hasSameUps(each));
        const renamed = sameUps.find(({ name }) => withoutNumber(name) === withoutNumber(hold.name)) ?? sameUps[0];
        const migration = named ?? renamed;
        if (!migration || !hasSameUps(migration))
            continue;
        held.set(hold, migration);
        taken.add(migration.name);
    }
    return held;
}
function refuseHeld({ ledger, repository = [], apply }, compile) {
    const isStarted = (migration) => apply.some((move) => move.migration === migration && !move.resumed);
    const found = [...findHeld(ledger, repository, compile)].filter(([, migration]) => isStarted(migration));
    const held = found.map(([, migration]) => migration);
    if (!found[0])
        return null;
    const [{ by }, first] = found[0];
    const [was, is, it] = held.length > 1 ? ['were', 'are', 'them'] : ['was', 'is', 'it'];
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)('held', `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(held)} ${was} rolled back by ${by} and ${is} held.`, [`Edit the SQL or remove ${it}; that lifts the hold.`, `Or pass \`--reapply\` to apply ${it} again unchanged.`], { location: first.steps[0] && { file: first.steps[0].up.file } });
}


/***/ }),

/***/ 487:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ EMPTY_LEDGER),
/* harmony export */   w: () => (/* binding */ asStored)
/* harmony export */ });
const EMPTY_LEDGER = {
    exists: false,
    entries: [],
    lastEventId: 0,
    commit: null,
    holds: [],
    places: {},
    versions: [],
};
/** A migration as the ledger would have it once applied. */
function asStored(migration) {
    return {
        __proto__: Object.prototype, ...migration,
        state: 'applied',
        appliedAt: '',
        durationMs: 0,
        by: '',
        remark: null,
        commit: null,
        runUrl: null,
    };
}


/***/ }),

/***/ 61095:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ findMarkers)
/* harmony export */ });
// Editors and chat programs replace spaces and dashes. `*` starts a line in a block comment, and REM is SQL*Plus's.
const COMMENT = /(^|;)[\p{Zs}\p{Cf}\t\f\v]*(\/\*[\s*=-]{0,200}.{0,200}?(?:\*\/|$)|(?:[\p{Pd}−#*]|\/\/|rem(?:ark)?\b).*)/gimu;
const HAS_KEY_WORD = /up(?!date)|down|undo|roll|revert|ward|below/i;
/** Other characters than ASCII may hide a key word. */
const MAY_HAVE_KEY_WORD = new RegExp(`${HAS_KEY_WORD.source}|[\\u0080-\\uffff]`, 'i');
const DECORATION = /^(?:rem(?:ark)?\b)?[^\p{L}\p{N}]*|[^\p{L}\p{N};]*$/gu;
const WORD = '(?<word>ups?|upgrade|forwards?|downs?|downgrade|backwards?|undo|roll ?back|revert)';
const TOOL = '(?:migrat(?:e|ions?)|goose|dbmate|rambler|smt)';
const OPTIONS = '(?: (?:no ?transaction|transaction ?: ?\\w+))?';
const NOUN = '(?:migrations?|script|section|sql)';
/** Each is tried on a comment in lower case, with single spaces. */
const TOOL_FORMS = [
    // goose, sql-migrate and the tools that copy them
    `\\+(?:${TOOL}|mig[a-z]*|micrate)[ :_-]*${WORD}\\b`,
    // dbmate
    `migrate:${WORD}(?![\\w-])`,
    // MyBatis and dbdeploy
    '// ?@ ?(?<word>undo)\\b',
    // Play
    '! ?(?<word>ups|downs)\\b',
    // With other spacing, they count only if no text follows.
    `${TOOL}[ :=./_-]*${WORD}${OPTIONS}\\P{L}*$`,
].map((form) => new RegExp(`^[^\\p{L}'"\`]*${form}`, 'u'));
const SEPARATOR = /^create above\W+drop below$/;
// As in node-pg-migrate ("Down Migration"), Mojo::Pg ("1 down"), aerich ("downgrade") and yesql ("name: down").
const HEADING = new RegExp(`^(?:(?:\\d+|\\+?[a-z]+:(?! )|name|direction|begin|start|${NOUN})[ :]*)?${WORD}(?<noun>[ ._-]?${NOUN})?(?<rest>$|[ :].*)`);
function formOf(comment, ownLine) {
    for (const form of TOOL_FORMS) {
        const word = form.exec(comment)?.groups?.['word'];
        if (word)
            return [word, 'tool'];
    }
    const text = comment.replace(DECORATION, '');
    if (SEPARATOR.test(text))
        return ['down', 'separator'];
    const { word, noun, rest = '' } = HEADING.exec(text)?.groups ?? {};
    if (word === undefined || !ownLine)
        return undefined;
    if (rest === '')
        return [word, /ward/.test(word) ? 'sentence' : 'heading'];
    // "Rollback: not possible" and "Down payments are now optional" are prose.
    const continues = rest.startsWith(' (') || (/^(up|down)$/.test(word) && (noun || /^ ?[:\p{Pd}]/u.test(rest)));
    return continues ? [word, 'sentence'] : undefined;
}
/** Matches only the text, so a marker that is found may be part of a string. */
function findMarkers(text) {
    const markers = [];
    if (!MAY_HAVE_KEY_WORD.test(text))
        return markers;
    for (const { 0: whole, 1: before, 2: comment = '', index } of text.matchAll(COMMENT)) {
        const plain = comment
            .slice(0, 500)
            .normalize('NFKC')
            .replace(/\p{Cf}/gu, '');
        if (!HAS_KEY_WORD.test(plain))
            continue;
        const [word, form] = formOf(plain.toLowerCase().replace(/\s+/g, ' '), before === '') ?? [];
        if (word === undefined || form === undefined)
            continue;
        const end = index + whole.length;
        markers.push({ direction: /^(up|forward)/.test(word) ? 'up' : 'down', form, start: end - comment.length, end });
    }
    return markers;
}


/***/ }),

/***/ 21348:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   Sf: () => (/* binding */ scriptsOf),
/* harmony export */   ZY: () => (/* binding */ countThrough),
/* harmony export */   i6: () => (/* binding */ upsOf),
/* harmony export */   j7: () => (/* binding */ normalise)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77852);


function upsOf(steps) {
    return steps.map(({ up }) => up);
}
function scriptsOf(steps) {
    return steps.flatMap(({ up, down }) => (down === null ? [up] : [up, down]));
}
function filesOf(scripts) {
    return [...new Set(scripts.flatMap(({ file, origins = [] }) => [file, ...origins.map((origin) => origin.file)]))];
}
/** Removes the differences that editors and operating systems make to the same file. */
function normalise(text) {
    const unmarked = text.startsWith('\uFEFF') ? text.slice(1) : text;
    return (unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked).trimEnd();
}
/** How many migrations there are up to and including the named one. */
function countThrough(migrations, name, where) {
    const names = migrations.map((migration) => migration.name);
    if (names.includes(name))
        return names.indexOf(name) + 1;
    const squash = migrations.find(({ squashes }) => squashes);
    throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('unknown-migration', `There is no migration named ${name} ${where}.`, [
        ...(squash ? [`If it was squashed into ${squash.name}, only a checkout from before the squash has it.`] : []),
        `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, names)}\`smt status\` shows the names.`,
    ]);
}


/***/ }),

/***/ 92767:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ moveUp),
/* harmony export */   Er: () => (/* binding */ problemOfMove),
/* harmony export */   TC: () => (/* binding */ stepsToUndo),
/* harmony export */   h2: () => (/* binding */ programsOf),
/* harmony export */   ik: () => (/* binding */ isolationLevels),
/* harmony export */   oJ: () => (/* binding */ moveDown),
/* harmony export */   sR: () => (/* binding */ keyOfMove),
/* harmony export */   sf: () => (/* binding */ isAtomic)
/* harmony export */ });
/* harmony import */ var _broken_downs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(56771);

function partOf(step, program, from) {
    if (!from)
        return { step, program, done: 0 };
    const passed = from.direction === 'up' ? step < from.step : step > from.step;
    return { step, program, done: passed ? program.statements.length : step === from.step ? from.done : 0 };
}
function moveUp(migration, compile, from) {
    const parts = migration.steps.map(({ up }, step) => partOf(step, compile(up), from));
    const { name, position } = migration;
    return {
        direction: 'up',
        name,
        position,
        migration,
        parts,
        tests: migration.tests.map(compile),
        resumed: from !== undefined,
    };
}
/** The steps that a revert has to undo: for an unfinished up, those that ran. */
function stepsToUndo(migration) {
    const unfinishedUp = migration.state !== 'applied' && migration.progress.direction === 'up';
    return unfinishedUp ? migration.steps.slice(0, migration.progress.step) : migration.steps;
}
function moveDown(migration, compile) {
    const from = migration.state !== 'applied' && migration.progress.direction === 'down' ? migration.progress : undefined;
    const parts = stepsToUndo(migration)
        .flatMap(({ down }, step) => (down ? [partOf(step, (0,_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__/* .compileDown */ .oE)(down, compile), from)] : []))
        .reverse();
    const { name, position } = migration;
    return { direction: 'down', name, position, migration, parts, tests: [], resumed: from !== undefined };
}
/** Why a down cannot run at all. */
function problemOfMove({ parts }) {
    return parts.find(({ program }) => program.problem)?.program.problem;
}
/** Everything that a move may run. */
function programsOf(move) {
    const earlierRepeatables = move.direction === 'down' ? (move.earlierRepeatables ?? []) : [];
    return [...[...earlierRepeatables, ...move.parts].map(({ program }) => program), ...move.tests];
}
function isolationLevels(moves) {
    return [...new Set(moves.flatMap(({ parts }) => parts.flatMap(({ program }) => program.isolation ?? [])))];
}
/** Unique among the moves of one plan. */
function keyOfMove({ direction, name }) {
    return `${direction} ${name}`;
}
/** Whether a move can commit as a whole, together with its ledger rows. */
function isAtomic(move) {
    return (!move.resumed &&
        move.migration.database === undefined &&
        move.parts.every(({ program }) => program.atomic) &&
        isolationLevels([move]).length <= 1);
}


/***/ }),

/***/ 35641:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ PIECE_LENGTH),
/* harmony export */   x: () => (/* binding */ inPieces)
/* harmony export */ });
/** A text that is longer than this is hashed and sent in pieces, so that no second copy of it is in memory. */
const PIECE_LENGTH = 1 << 18;
/** No piece ends inside a surrogate pair, so each can be encoded by itself. */
function* inPieces(text) {
    for (let start = 0, end = 0; start < text.length; start = end) {
        end = start + PIECE_LENGTH;
        if ((text.codePointAt(end - 1) ?? 0) > 0xffff)
            end++;
        yield text.slice(start, end);
    }
}


/***/ }),

/***/ 78098:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   y: () => (/* binding */ releaseHead)
/* harmony export */ });
function placeOf({ position, sourceHash }, places) {
    return places[sourceHash] ?? { position, sourceHash };
}
/** Identifies the migrations of a ledger that ends with this entry, whatever order they were applied in. */
function releaseHead(head, places) {
    return head && (places[head.sourceHash]?.release ?? head);
}
/** The places to store for a ledger that is to have these migrations, in this order. */
function placesOf(migrations, stored) {
    const places = {};
    let [size, newest] = [0, { position: 0, sourceHash: '' }];
    for (const migration of migrations) {
        const { position, sourceHash, size: own } = migration.place ?? migration;
        size += own ?? 1;
        if (position > newest.position)
            newest = { position, sourceHash };
        // Until a late merge is applied, the database runs what an earlier commit has.
        const release = size === newest.position ? newest : stored[migration.sourceHash]?.release;
        if (migration.place ?? release?.sourceHash !== migration.sourceHash)
            places[migration.sourceHash] = { position, sourceHash, size: own, release };
    }
    return places;
}


/***/ }),

/***/ 81399:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gk: () => (/* binding */ refuseChangedPlan),
/* harmony export */   LP: () => (/* binding */ refuseIrreversible),
/* harmony export */   YG: () => (/* binding */ refuseSeveralTransactions),
/* harmony export */   e9: () => (/* binding */ refuseKeepsNothing),
/* harmony export */   f$: () => (/* binding */ refuseRevertingReplaced),
/* harmony export */   hG: () => (/* binding */ refuseUnrelated),
/* harmony export */   kN: () => (/* binding */ refuseUnfinished),
/* harmony export */   nY: () => (/* binding */ refuseUnconfirmed),
/* harmony export */   nZ: () => (/* binding */ refuseReverting)
/* harmony export */ });
/* harmony import */ var _broken_downs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(56771);
/* harmony import */ var _divergence_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3320);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39429);
/* harmony import */ var _move_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(92767);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(78098);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8793);
/* harmony import */ var _rolled_back_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(47978);
/* harmony import */ var _schedule_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(16439);
/* harmony import */ var _unfinished_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(74311);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(77852);










function refuseChangedPlan({ id }, expected) {
    if (expected === undefined || expected.split(',').includes(id))
        return null;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('plan-changed', `The plan is not the approved one: it is ${id}, not ${expected}. The ledger or the SQL has changed since.`, ['Review the plan again.', `Then pass \`--expect-plan ${id}\`, or leave \`expect-plan\` out.`]);
}
function refuseUnfinished(plan, compile) {
    const { unfinished } = plan;
    const [first] = (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .movesOf */ .cz)(plan);
    if (!unfinished)
        return null;
    if ((0,_unfinished_js__WEBPACK_IMPORTED_MODULE_7__/* .isInDoubt */ .cd)(unfinished, compile) && !(0,_unfinished_js__WEBPACK_IMPORTED_MODULE_7__/* .isSafeToRepeat */ .AG)(unfinished, first, compile))
        return (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_7__/* .refuseInDoubt */ .AF)(unfinished, compile);
    return first?.direction === 'down' ? (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_7__/* .refuseHalfRun */ .d4)(unfinished, compile) : null;
}
/** Where the repository and the database differ, if a plan that was made from the repository undoes anything. */
function divergenceOf({ revert, repository, ledger }, compile) {
    const [first, ...later] = revert.filter(({ migration }) => !(0,_unfinished_js__WEBPACK_IMPORTED_MODULE_7__/* .isUntouched */ .O2)(migration, compile)).reverse();
    if (!first || !repository)
        return undefined;
    const applied = new Set(ledger.entries.map(({ name }) => name));
    const nowAt = repository.findIndex(({ name }) => name === first.name);
    return {
        cause: first.cause,
        edits: first.edits,
        reverted: [first.migration, ...later.map(({ migration }) => migration)],
        mergedBefore: repository.slice(first.position - 1, Math.max(nowAt, 0)).filter(({ name }) => !applied.has(name)),
        newest: repository.findLast(({ name }) => applied.has(name))?.name,
        declarations: [first, ...later].flatMap(({ name, declaration: text }) => {
            const up = text && repository.find((migration) => migration.name === name)?.steps[0]?.up;
            return up ? [{ location: { file: up.file, line: up.line }, text }] : [];
        }),
    };
}
/** If the repository shares nothing with the ledger, the path or the URL is probably wrong. */
function refuseUnrelated(plan, compile) {
    const { ledger, repository, revert } = plan;
    if (!repository || !divergenceOf(plan, compile))
        return null;
    const hashes = new Set(repository.flatMap(({ hash, sourceHash }) => [hash, sourceHash]));
    const files = new Map(repository.map(({ name, steps }) => [name, `/${steps[0]?.up.file}`]));
    // One shared name proves little: many projects have a 001_init. The path may be relative to another folder.
    const inSamePlace = ({ migration: { name, steps } }) => {
        const [stored, current] = [`/${steps[0]?.up.file}`, files.get(name)];
        return current !== undefined && (stored.endsWith(current) || current.endsWith(stored));
    };
    const related = ledger.entries.some(({ hash, sourceHash }) => hashes.has(hash) || hashes.has(sourceHash)) ||
        ledger.entries.every(({ name }) => files.has(name)) ||
        revert.some(inSamePlace);
    if (related)
        return null;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('unrelated', `The database has ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(ledger.entries.length, 'migration')} (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(ledger.entries)}), ` +
        'and the repository matches none of them.', [
        'Check the migrations folder and the database URL. Two projects in one database each need a `ledger-schema`.',
        'If everything really is to be reverted, run `smt rollback --all` first.',
    ]);
}
function refuseIrreversible(plan, compile) {
    const { revert } = plan;
    const irreversible = revert.filter(({ migration }) => (0,_move_js__WEBPACK_IMPORTED_MODULE_3__/* .stepsToUndo */ .TC)(migration).some((step) => step.down === null));
    if (irreversible.length === 0)
        return null;
    const reason = `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(irreversible)} cannot be reverted: no down-script is stored.`;
    const addDown = 'To make it reversible, add a down-script while the up is unchanged, and run `smt apply` to store it. ' +
        'An empty one says that there is nothing to undo.';
    const squash = irreversible.find(({ migration }) => (0,_places_js__WEBPACK_IMPORTED_MODULE_9__/* .placeOf */ .$t)(migration, plan.ledger.places).size !== undefined);
    const advice = [
        ...(squash
            ? [`${squash.name} is a squash, so this database cannot go back any further. To start over, use an empty one.`]
            : []),
        ...(irreversible.some((move) => move !== squash) ? [addDown] : []),
    ];
    const divergence = divergenceOf(plan, compile);
    if (!divergence)
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('irreversible', reason, advice);
    const { message, next, ...shown } = (0,_divergence_js__WEBPACK_IMPORTED_MODULE_1__/* .describeDivergence */ .SB)(divergence);
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('irreversible', `${message} ${reason}`, [...next, ...advice], shown);
}
/** A late merge that has since been squashed or retired may be in the ledger after migrations that still have files. */
function refuseRevertingReplaced(plan, compile) {
    const replaced = plan.revert.filter(({ isReplaced }) => isReplaced);
    const divergence = replaced.length > 0 && divergenceOf(plan, compile);
    if (!divergence)
        return null;
    const { message, next, ...shown } = (0,_divergence_js__WEBPACK_IMPORTED_MODULE_1__/* .describeDivergence */ .SB)(divergence);
    const reason = `It cannot be reverted: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(replaced)} ran after it, and is no longer a file that could run again.`;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('irreversible', `${message} ${reason}`, next.length > 0 ? next : 'Choose a later migration.', shown);
}
function refuseReverting(plan, compile) {
    const divergence = divergenceOf(plan, compile);
    return divergence ? (0,_divergence_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseDivergence */ .tZ)(divergence) : null;
}
/** The scripts that would be recorded as done without having their effect. */
function refuseKeepsNothing(plan) {
    for (const move of (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .movesOf */ .cz)(plan)) {
        const broken = (0,_move_js__WEBPACK_IMPORTED_MODULE_3__/* .problemOfMove */ .Er)(move);
        if (broken)
            return (0,_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseBrokenDown */ .Id)(move.name, broken);
        const programs = move.parts.map(({ program }) => program);
        const problem = (move.direction === 'repeat' ? move.action === 'run' : move.direction === 'up') &&
            (0,_rolled_back_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseFullRollback */ .Ep)(move.name, programs);
        if (problem)
            return problem;
    }
    return null;
}
function refuseSeveralTransactions({ stages }, mode) {
    if (mode !== 'all' || (0,_schedule_js__WEBPACK_IMPORTED_MODULE_6__/* .isAllOrNothing */ .K5)(stages))
        return null;
    const outside = stages.find((stage) => stage.kind === 'stepwise') ?? stages[1];
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('not-transactional', `\`transaction: all\` asks for one transaction, but ${outside?.moves[0]?.name} cannot be part of it.`, 'Use `--transaction auto`, or apply up to the migration before it with `--to NAME`.');
}
function refuseUnconfirmed({ revert }, environment, confirm) {
    const reverted = revert.filter(({ parts }) => parts.length > 0);
    if (reverted.length === 0 || confirm === environment)
        return null;
    const wrong = confirm === undefined ? '' : ` \`confirm\` is "${confirm}", which is not its name.`;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('protected', `${environment} is protected, and this would revert ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(reverted)}.${wrong}`, `If that is intended, pass \`--confirm ${environment}\`.`);
}


/***/ }),

/***/ 8793:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ planRollback),
/* harmony export */   Kl: () => (/* binding */ changesDown),
/* harmony export */   OJ: () => (/* binding */ hasWork),
/* harmony export */   XZ: () => (/* binding */ placesAfter),
/* harmony export */   _$: () => (/* binding */ planApply),
/* harmony export */   cz: () => (/* binding */ movesOf)
/* harmony export */ });
/* harmony import */ var _alignment_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(70765);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5957);
/* harmony import */ var _divergence_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3320);
/* harmony import */ var _move_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(92767);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(78098);
/* harmony import */ var _repeatables_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(38184);
/* harmony import */ var _schedule_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(16439);
/* harmony import */ var _unfinished_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(74311);








function changesDown({ entry, migration }) {
    return entry.downsHash !== migration.downsHash;
}
function movesOf({ revert, apply, repeat }) {
    return [...revert, ...apply, ...repeat];
}
function hasWork({ stages, refresh }) {
    return stages.length > 0 || refresh.length > 0;
}
/** The ledger's places once the plan has run. */
function placesAfter({ ledger, repository, kept, apply }) {
    return repository ? (0,_places_js__WEBPACK_IMPORTED_MODULE_7__/* .placesOf */ .ek)(repository.slice(0, kept.length + apply.length), ledger.places) : ledger.places;
}
function* identity(ledger, moves, refresh) {
    for (const entry of ledger.entries) {
        yield `${entry.hash} ${entry.state === 'applied' ? '' : JSON.stringify([entry.state, entry.progress])}`;
    }
    for (const { name, hash } of (0,_repeatables_js__WEBPACK_IMPORTED_MODULE_4__/* .currentVersions */ .lJ)(ledger.versions))
        yield `${name} ${hash}`;
    for (const move of moves) {
        yield `${move.direction} ${move.direction === 'repeat' ? move.action : move.migration.downsHash} ${(0,_move_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtomic */ .sf)(move)} ${move.migration.database} ${move.name}`;
        for (const { script } of (0,_move_js__WEBPACK_IMPORTED_MODULE_3__/* .programsOf */ .h2)(move))
            yield script.text;
    }
    for (const { migration, edit } of refresh)
        yield `refresh ${migration.downsHash} ${migration.name}${edit ? ` ${migration.hash}` : ''}`;
}
function assemble(input, revert, apply, refresh) {
    const { ledger, toRevert, repeats } = input;
    if (revert[0])
        revert[0].earlierRepeatables = repeats.earlierRepeatables;
    const moves = [...revert, ...apply, ...repeats.moves];
    const last = toRevert.at(-1);
    return {
        id: (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)((0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(identity(ledger, moves, refresh)), 20),
        ledger,
        kept: ledger.entries.slice(0, ledger.entries.length - toRevert.length),
        unfinished: last?.state === 'applied' ? undefined : last,
        revert,
        apply,
        late: [],
        repeat: repeats.moves,
        refresh,
        restated: [],
        stages: (0,_schedule_js__WEBPACK_IMPORTED_MODULE_5__/* .schedule */ ._)(moves, input.transaction),
    };
}
function refreshesOf({ entries }, { migrations, common, restated }) {
    const restatements = new Map(restated.map((each) => [each.migration.position, each]));
    return entries.slice(0, common).flatMap((entry, index) => {
        const migration = migrations[index];
        const { edit, migration: { sourceHash } = entry } = restatements.get(entry.position) ?? {};
        const differs = entry.name !== migration.name || entry.downsHash !== migration.downsHash || sourceHash !== migration.sourceHash;
        return edit ? [{ entry, migration, edit }] : differs ? [{ entry, migration }] : [];
    });
}
/** Reverts what follows the latest common migration in the ledger, and applies what follows it in the repository. */
function planApply(input) {
    const { ledger, toRevert, alignment, compile } = input;
    const { migrations: repository, common, restated, ignoresOrder } = alignment;
    const wanted = repository.slice(0, alignment.reached);
    const [stopped] = toRevert;
    const next = wanted[common];
    const from = stopped && next && stopped.state !== 'applied' && (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_6__/* .canResume */ .KF)(stopped, next, compile) ? stopped.progress : undefined;
    const byName = new Map(repository.map((migration) => [migration.name, migration]));
    const revert = (from ? [] : toRevert)
        .map((stored, index) => ({
        __proto__: Object.prototype, ...(0,_move_js__WEBPACK_IMPORTED_MODULE_3__/* .moveDown */ .oJ)(stored, compile),
        ...(0,_divergence_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)(stored, byName.get(stored.name), index === 0 && !ignoresOrder, compile),
        ...(alignment.replaced?.has(stored.name) &&
            { cause: 'follows', edits: [], isReplaced: true }),
    }))
        .reverse();
    const apply = wanted
        .slice(common)
        .map((migration) => (0,_move_js__WEBPACK_IMPORTED_MODULE_3__/* .moveUp */ .BO)(migration, compile, migration === next ? from : undefined));
    const refresh = refreshesOf(ledger, alignment);
    const late = (0,_alignment_js__WEBPACK_IMPORTED_MODULE_0__/* .lateMerges */ .k1)(wanted.slice(0, common), wanted.slice(common));
    return { __proto__: Object.prototype, ...assemble(input, revert, apply, refresh), repository, late, restated };
}
/** Reverts the given migrations. It needs nothing from the repository. */
function planRollback(input) {
    const revert = input.toRevert
        .map((stored) => ({ __proto__: Object.prototype, ...(0,_move_js__WEBPACK_IMPORTED_MODULE_3__/* .moveDown */ .oJ)(stored, input.compile), cause: 'requested', edits: [] }))
        .reverse();
    return assemble(input, revert, [], []);
}


/***/ }),

/***/ 40324:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ asOneProblem),
/* harmony export */   Kx: () => (/* binding */ throwAll),
/* harmony export */   vX: () => (/* binding */ collectProblems),
/* harmony export */   vz: () => (/* binding */ listProblems)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(23565);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77852);



const MOST_PER_CAUSE = 10;
const MOST_CAUSES = 30;
/** Returns the result of `work`. If that throws a problem with a file, the problem is added to `problems` instead. */
function collectProblems(problems, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl) || !error.problem.location)
            throw error;
        problems.push(...(error.problem.problems ?? [error.problem]));
        return undefined;
    }
}
function lineOf({ message, location }) {
    return !location || message.includes(location.file) ? message : `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLine */ .IL)(location)}: ${message}`;
}
function firstOf(lines, most) {
    return lines.length > most ? [...lines.slice(0, most), `... and ${lines.length - most} more`] : [...lines];
}
/** Where a list is cut, many places of one problem must not hide another problem. */
function eachMessageFirst(problems) {
    if (problems.length <= MOST_PER_CAUSE)
        return problems;
    const alike = [...(0,_group_by_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(problems, ({ message }) => message).values()];
    return [...alike.flatMap((group) => group.slice(0, 1)), ...alike.flatMap((group) => group.slice(1))];
}
/** Grouped by their advice. */
function listProblems(problems) {
    const byAdvice = (0,_group_by_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(problems, ({ next }) => next.join(' '));
    const groups = [...byAdvice].map(([advice, group]) => `${firstOf(eachMessageFirst(group).map(lineOf), MOST_PER_CAUSE).join('\n')}\n  ${advice}`);
    return firstOf(groups, MOST_CAUSES).join('\n\n');
}
/** One problem as it is, or several as one. */
function asOneProblem([first, ...others]) {
    if (others.length === 0)
        return first;
    const problems = [first, ...others];
    return {
        kind: first.kind,
        code: first.code,
        message: `The migration files have ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(problems.length, 'problem')}. The first: ${first.message}`,
        location: first.location,
        detail: listProblems(problems),
        next: ['Fix each as it says above.'],
        problems,
    };
}
function throwAll([first, ...others]) {
    if (first)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl(asOneProblem([first, ...others]));
}


/***/ }),

/***/ 9268:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jv: () => (/* binding */ compileOnce),
/* harmony export */   NL: () => (/* binding */ arrange),
/* harmony export */   Xm: () => (/* binding */ mayCommit),
/* harmony export */   ho: () => (/* binding */ controlsTransaction),
/* harmony export */   o9: () => (/* binding */ arrangeAroundCommits),
/* harmony export */   rS: () => (/* binding */ checkTest)
/* harmony export */ });
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(84349);

function mayCommit(statement) {
    return statement.role === 'procedural' || statement.mayCommit === true;
}
function controlsTransaction({ role }) {
    return role === 'begin' || role === 'commit' || role === 'chain' || role === 'rollback';
}
function blocksAsWritten(script, statements) {
    const blocks = [];
    let open = null;
    for (const [index, statement] of statements.entries()) {
        const { role, offset } = statement;
        const end = index + 1;
        if (role === 'begin') {
            open ??= index;
        }
        else if (role === 'commit' || role === 'chain' || role === 'rollback') {
            blocks.push({ kind: role === 'rollback' ? 'discarded' : 'transaction', start: open ?? index, end });
            open = role === 'chain' ? end : null;
        }
        else if (open === null) {
            blocks.push({ kind: 'bare', start: index, end, ...(mayCommit(statement) && { commitsInside: true }) });
        }
        else if (role === 'standalone') {
            const next = 'Move it out from between BEGIN and COMMIT, or into a migration of its own.';
            throw (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, offset, 'This statement cannot run inside a transaction.', next);
        }
    }
    const unclosed = open === null ? [] : statements.slice(open);
    if (unclosed[0] && !unclosed.every(controlsTransaction)) {
        const next = 'End it with COMMIT, or remove the BEGIN: smt runs each migration in a transaction by itself.';
        throw (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, unclosed[0].offset, 'This transaction is never committed.', next);
    }
    return blocks;
}
/**
 * Decides how a script runs on a database whose DDL is transactional. It is atomic when it controls no
 * transaction, or when one `BEGIN ... COMMIT` holds everything except its settings. Otherwise it runs as written.
 */
function arrange(script, statements, forced) {
    const asWritten = blocksAsWritten(script, statements);
    const work = asWritten.filter((block) => block.kind !== 'bare' || statements[block.start]?.role !== 'setting');
    const wrapped = work.length === 1 && work[0]?.kind === 'transaction';
    const plain = statements.every(({ role }) => role === 'ordinary' || role === 'setting');
    if (statements.length === 0)
        return { script, statements, blocks: [], atomic: true };
    if (forced || !(plain || wrapped))
        return { script, statements, blocks: asWritten, atomic: false };
    return { script, statements, blocks: [{ kind: 'transaction', start: 0, end: statements.length }], atomic: true };
}
/**
 * Decides how a script runs on a database whose DDL commits by itself. The data changes between two such
 * statements are one transaction, which also records the progress; a script with only data changes is atomic.
 * Blocks of code join that transaction, since a commit before one would empty temporary tables and release locks.
 */
function arrangeAroundCommits(script, statements, forced) {
    const blocks = [];
    let open;
    for (const [index, { role }] of statements.entries()) {
        const alone = role === 'standalone' ||
            (!open && (role === 'setting' || (forced && (role === 'ordinary' || role === 'procedural'))));
        if (alone || role === 'begin' || !open)
            blocks.push((open = { kind: alone ? 'bare' : 'transaction', start: index, end: index }));
        open.end = index + 1;
        if (role === 'procedural')
            open.commitsInside = true;
        if (role === 'rollback')
            open.kind = 'discarded';
        if (alone || role === 'commit' || role === 'chain' || role === 'rollback')
            open = undefined;
    }
    const atomic = !forced && blocks.length <= 1 && blocks.every((block) => block.kind === 'transaction' && !block.commitsInside);
    return { script, statements, blocks, atomic };
}
/** A test's work is rolled back, which a statement that commits would prevent. */
function checkTest({ script, statements }) {
    const commits = statements.find(({ role }) => role === 'standalone');
    if (!commits)
        return;
    throw (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, commits.offset, 'A test cannot contain this statement: it could not be rolled back.', 'Move it into the migration, or remove it.');
}
/** Checking, planning and storing all need a script's statements, so the result is cached. */
function compileOnce(compile) {
    const programs = new WeakMap();
    return (script) => {
        const program = programs.get(script) ?? compile(script);
        programs.set(script, program);
        return program;
    };
}


/***/ }),

/***/ 77989:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ redactResult)
/* harmony export */ });
/** Fields that programs match on. smt makes their values, so they hold no secret. */
const FIXED = new Set([
    'type',
    'kind',
    'code',
    'status',
    'action',
    'direction',
    'change',
    'cause',
    'rule',
    'outcome',
    'blocks',
    'down',
    'rows',
    'rowSource',
    'repository',
    'hash',
    'sourceHash',
    'downsHash',
    'planId',
    'runId',
    'release',
    'commit',
    'at',
    'appliedAt',
    'environment',
]);
/** Fields that name something, or give commands to run. A value without white space counts as a name too. */
const NAMES = new Set(['name', 'file', 'files', 'current', 'latestCommon', 'migration', 'engine', 'next', 'advice']);
/** Fields that can quote a script or a server. */
const TEXTS = new Set(['message', 'detail', 'error', 'problem', 'remark', 'sql', 'diff']);
function redactField(key, value, redactor) {
    if (FIXED.has(key))
        return value;
    const isText = TEXTS.has(key) || (!NAMES.has(key) && /\s/.test(value));
    return isText ? redactor.redact(value) : redactor.redactName(value);
}
/** A copy of a result, a problem or an event without secrets. */
function redactResult(result, redactor) {
    const walk = (value, key) => {
        if (typeof value === 'string')
            return redactField(key, value, redactor);
        if (Array.isArray(value))
            return value.map((item) => walk(item, key));
        if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
            return value;
        // The keys of a schema object's attributes are not smt's fields, though some have the same names.
        const attributes = key === 'before' || key === 'after';
        const copy = { ...value };
        for (const name of Object.keys(copy))
            copy[name] = walk(copy[name], attributes ? key : name);
        return copy;
    };
    return walk(result, '');
}


/***/ }),

/***/ 4525:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $n: () => (/* binding */ refuseOtherSources),
/* harmony export */   BC: () => (/* binding */ parseRelease),
/* harmony export */   KF: () => (/* binding */ refuseSkipping),
/* harmony export */   ZJ: () => (/* binding */ refuseOtherRepeatables),
/* harmony export */   l7: () => (/* binding */ releaseOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77852);


function releaseOf(environment, head, repeatables) {
    return `${encodeURIComponent(environment ?? '')}:${head?.position ?? 0}:${head?.sourceHash ?? ''}${repeatables && `:${repeatables}`}`;
}
function parseRelease(text) {
    const [, environment, digits, sourceHash = '', repeatables = ''] = /^((?:[^:%]|%[\dA-F]{2})*):(\d+):(sha256:[\da-f]{64})?(?::([\da-f]{32}))?$/.exec(text) ?? [];
    if (environment === undefined || (digits === '0') !== (sourceHash === '')) {
        if (text.includes('***')) {
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', 'Part of the `release` is masked as ***: it contains the value of a secret.', 'Pass the output itself, not its text in a log, or use `--from-url`.');
        }
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', 'The `release` cannot be read.', 'Pass the `release` output of the previous deployment, unchanged.');
    }
    return { environment: decodeURIComponent(environment) || null, count: Number(digits), sourceHash, repeatables };
}
/** Refuses a checkout that does not hold exactly what the predecessor runs. */
function refuseOtherSources(release, repository, from) {
    if ((repository[release.count - 1]?.sourceHash ?? '') === release.sourceHash)
        return null;
    const squash = repository.find(({ squashes }) => squashes);
    if (squash && release.count < squash.position)
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('not-promoted', `${from} runs only ${release.count} of the ${squash.position} migrations that this checkout has squashed.`, [
            `Deploy ${from} up to ${squash.name} from the last commit before the squash, or promote from the commit that ${from} runs.`,
        ]);
    // A migration that is retired or squashed has no hash to compare.
    const differs = ({ sourceHash }, at) => repository[at]?.sourceHash !== '' && sourceHash !== repository[at]?.sourceHash;
    const index = release.entries?.findIndex(differs) ?? -1;
    const [tested, current] = [release.entries?.[index], repository[index]];
    const next = `Promote from the commit that ${from} runs, or deploy this one to ${from} first.`;
    if (tested && current?.name === tested.name) {
        const location = current.steps[0] && { file: current.steps[0].up.file };
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('not-promoted', `${tested.name} was edited since ${from} applied it.`, next, { location });
    }
    const behind = repository.length < release.count ? `has only ${repository.length}` : 'has other ones, or one was edited since';
    const message = tested
        ? `${from} runs ${tested.name} where this checkout has ${current?.name ?? 'nothing'}.`
        : `${from} runs ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(release.count, 'migration')}, and this checkout ${behind}.`;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('not-promoted', message, next);
}
/** The guard for `apply`: it may apply only migrations that the previous environment has applied. */
function refuseSkipping(release, repository, wanted, from) {
    const tested = release.entries?.[wanted - 1];
    if (tested && tested.sourceHash === repository[wanted - 1]?.sourceHash && wanted < repository.length)
        return null;
    const untested = repository.slice(release.count, wanted);
    const problem = refuseOtherSources(release, repository, from);
    if (problem || untested.length === 0)
        return problem;
    const message = `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(untested)} ${untested.length > 1 ? 'have' : 'has'} not reached ${from} yet.`;
    const next = [`Deploy to ${from} first.`, `Or run \`smt promote\`, which applies only what ${from} runs.`];
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('not-promoted', message, next);
}
function refuseOtherRepeatables(from) {
    const next = `Promote from the commit that ${from} runs, or deploy this one to ${from} first.`;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('not-promoted', `The repeatable scripts of this checkout are not those that ${from} runs.`, next);
}


/***/ }),

/***/ 38184:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ij: () => (/* binding */ digestOfRepeatables),
/* harmony export */   Lj: () => (/* binding */ versionsAt),
/* harmony export */   X8: () => (/* binding */ replayOf),
/* harmony export */   cK: () => (/* binding */ firstRun),
/* harmony export */   eZ: () => (/* binding */ hashRepeatable),
/* harmony export */   lJ: () => (/* binding */ currentVersions),
/* harmony export */   lm: () => (/* binding */ versionsNeeded),
/* harmony export */   mR: () => (/* binding */ planRepeats)
/* harmony export */ });
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5957);
/* harmony import */ var _migration_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21348);
/* harmony import */ var _version_order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(72405);



function hashRepeatable(name, source, transform) {
    const script = { __proto__: Object.prototype, ...source, text: (0,_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .normalise */ .j7)(transform(source.text, 'up', source.file)) };
    return { name, script, hash: (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)([(0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .hashable */ .pw)(script.text)]), sourceHash: (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)([(0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .hashable */ .pw)(source.text)]) };
}
function latest(versions) {
    return new Map(versions.map((version) => [version.name, version]));
}
function currentVersions(versions) {
    return [...latest(versions).values()].filter(({ state }) => state !== 'gone');
}
/** The versions that were current when `position` migrations were applied. */
function versionsAt(versions, position) {
    return currentVersions(versions.filter((version) => version.position <= position && version.state !== 'unknown'));
}
/** Equal for all databases whose current versions have the same sources; empty if there are none. */
function digestOfRepeatables(all) {
    const parts = all.map(({ name, sourceHash }) => `${name} ${sourceHash}`).sort(_version_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n);
    return all.length === 0 ? '' : (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)((0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(parts), 32);
}
const CASCADES = /\bDROP\b[^;]{0,500}\bCASCADE\b/i;
const DROPS_CODE = /\bDROP\s+(MATERIALIZED\s+VIEW|VIEW|FUNCTION|PROCEDURE|PACKAGE|TRIGGER)\b/i;
function namesToRun({ versions, wanted, kept, reverts, ups = [] }) {
    const current = latest(versions);
    const goal = new Map((wanted ?? (0,_version_order_js__WEBPACK_IMPORTED_MODULE_2__/* .inVersionOrder */ .C)(versionsAt(versions, kept))).map((each) => [each.name, each]));
    // If something may have dropped the objects that the scripts create, the unchanged scripts run too.
    let mayBeDropped = reverts ||
        (wanted !== undefined && goal.size > 0 && ups.some(({ text }) => DROPS_CODE.test(text) || CASCADES.test(text)));
    return [...new Set([...goal.keys(), ...current.keys()])].filter((name) => {
        const [version, due] = [current.get(name), goal.get(name)];
        const unsure = version !== undefined && (version.state === 'unknown' || version.position > kept);
        const changed = due?.hash !== (version?.state === 'ran' ? version.hash : undefined);
        const runs = unsure || changed || (mayBeDropped && due !== undefined);
        mayBeDropped ||= runs && CASCADES.test(due?.script?.text ?? '');
        return runs;
    });
}
/** The versions whose texts a plan needs. Where no script has changed, that is none. */
function versionsNeeded(input) {
    const names = new Set(namesToRun(input));
    return [...new Set([...versionsAt(input.versions, Infinity), ...versionsAt(input.versions, input.kept)])].filter(({ name }) => names.has(name));
}
function planRepeats(input, texts, compile) {
    const { versions, wanted, kept, reached, reverts } = input;
    const byName = (found) => new Map(found.map(({ id, name }) => [name, texts.find((text) => text.id === id)]));
    const [current, earlier] = [byName(versionsAt(versions, Infinity)), byName(versionsAt(versions, kept))];
    const earlierRepeatables = [];
    const moves = namesToRun(input).map((name) => {
        const [was, then] = [current.get(name), earlier.get(name)];
        const goal = wanted ? wanted.find((each) => each.name === name) : then;
        const cascaded = earlierRepeatables.some(({ program }) => CASCADES.test(program.script.text));
        if (reverts && then && (then.hash !== was?.hash || cascaded))
            earlierRepeatables.push({ name, program: compile(then.script) });
        return {
            direction: 'repeat',
            name,
            position: reached,
            kept,
            action: !goal ? 'forget' : wanted ? 'run' : 'restore',
            migration: { hash: goal?.hash ?? '', sourceHash: goal?.sourceHash ?? '', previous: was?.script },
            parts: goal ? [{ step: 0, program: compile(goal.script), done: 0 }] : [],
            tests: [],
            resumed: false,
        };
    });
    return { moves, earlierRepeatables };
}
/** Runs all of them, as on a database where none has run yet. */
function firstRun(wanted, position, compile) {
    return planRepeats({ versions: [], wanted, kept: position, reached: position, reverts: false }, [], compile).moves;
}
/** What a target ran after each of its migrations, for a replay. */
function replayOf(versions, position, compile) {
    const wanted = (0,_version_order_js__WEBPACK_IMPORTED_MODULE_2__/* .inVersionOrder */ .C)(currentVersions(versions.filter((version) => version.position === position && version.state === 'ran')));
    return firstRun(wanted, position, compile);
}


/***/ }),

/***/ 8517:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   aZ: () => (/* binding */ isRetired),
/* harmony export */   dN: () => (/* binding */ retiredMigrations),
/* harmony export */   tn: () => (/* binding */ splitReplaced)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(78098);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77852);



function isRetired({ steps }) {
    return steps.length === 0;
}
/** Placeholders that keep the positions of the chain. Only the last has a hash. */
function retiredMigrations(init) {
    return Array.from({ length: init?.count ?? 0 }, (_, index) => {
        const hash = index + 1 === init?.count ? init.hash : '';
        return {
            name: `(retired ${index + 1})`,
            position: index + 1,
            steps: [],
            tests: [],
            sources: [],
            hash,
            sourceHash: hash,
            downsHash: '',
        };
    });
}
/** How many of the repository's first migrations are retired or squashed. */
function countReplaced(repository) {
    return repository.findLastIndex((migration) => isRetired(migration) || migration.squashes !== undefined) + 1;
}
/** The entries that make up the chain with this end, in whatever order they were applied. */
function entriesOfChain({ entries, places }, end) {
    const own = entries.findIndex(({ hash, sourceHash }) => [hash, sourceHash].includes(end.sourceHash));
    const found = own !== -1 ? entries.slice(0, own + 1) : entries.filter((entry) => (0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(entry, places).position <= end.position);
    const chain = found.map((entry) => (0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(entry, places));
    const isWhole = (own !== -1 || chain.some(({ sourceHash }) => sourceHash === end.sourceHash)) &&
        chain.reduce((sum, { size = 1 }) => sum + size, 0) === end.position;
    return isWhole && found.every(({ state }) => state === 'applied') ? found : undefined;
}
function refuseLacking({ entries, places }, end) {
    const covered = entries.filter(({ state }) => state === 'applied').map((entry) => (0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(entry, places));
    const size = covered.reduce((sum, place) => sum + (place.position <= end.position ? (place.size ?? 1) : 0), 0);
    const has = size < end.position ? `has only ${size}` : 'has other ones';
    const covers = (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(end.position, 'migration');
    if (isRetired(end))
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('lacks-retired', `\`init-migration\` covers ${covers} removed from the repository, and the database ${has}.`, [
            'Check the database, and the value against `smt list` in a checkout that still has them.',
            'For a new database, apply such a checkout first, or restore a dump that includes the ledger.',
        ]);
    const file = end.steps[0]?.up.file ?? '';
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('lacks-squashed', `${end.name} is a squash of ${covers}, and the database ${size < end.position ? `${has} of them` : `${has}, or earlier texts of them`}.`, [
        `Check out the last commit before the squash (\`git log -- ${file}\` shows the squash), and run \`smt apply\` there. Then run this again.`,
        'If the database was deployed from a later commit and then rolled back, that run needs `--allow-stale`.',
        'If its data is not needed, start from an empty database, which runs the squash.',
    ], { location: { file } });
}
/** The database ran a squash, and the repository has the files from before it. They are not an edit of the squash. */
function refuseLostSquash({ name }, size) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('squash-missing', `The database has run ${name} as a squash of ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(size, 'migration')}, and the repository does not have that squash.`, [
        'If this checkout is from before the squash, update it.',
        'If the squash was undone, or its `-- smt: squashes` line was changed, restore it. Put any correction in a new migration.',
        'If its data is not needed, start from an empty database.',
    ]);
}
/**
 * Splits off what the repository has retired or squashed: the ledger's `replaced` entries stand for that, and the
 * `live` migrations follow. A database that is empty, or that has run the squash itself, has the squash as a live one.
 */
function splitReplaced(repository, ledger) {
    const count = countReplaced(repository);
    const [end, first] = [repository[count - 1], ledger.entries[0]];
    const squashed = first?.state === 'applied' ? ((0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(first, ledger.places).size ?? 1) : 1;
    if (first && squashed > Math.max(count, 1))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl(refuseLostSquash(first, squashed));
    if (!end)
        return { replaced: new Set(), live: repository };
    if (!isRetired(end) && (!first || first.sourceHash === end.sourceHash))
        return { replaced: new Set(), live: repository.slice(count - 1) };
    const replaced = entriesOfChain(ledger, end);
    if (!replaced)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl(refuseLacking(ledger, end));
    const names = new Set(replaced.map(({ name }) => name));
    const left = repository.slice(count).filter(({ name }) => names.has(name));
    if (left.length === 0)
        return { replaced: new Set(replaced), live: repository.slice(count) };
    const what = isRetired(end) ? '`init-migration`' : `The squash ${end.name}`;
    throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('half-retired', `${what} covers ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(left)} too, which is still in the repository.`, `Remove every migration that ${isRetired(end) ? what : 'the squash'} covers.`);
}


/***/ }),

/***/ 47978:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ refuseFullRollback),
/* harmony export */   gs: () => (/* binding */ FULL_ROLLBACK_ADVICE),
/* harmony export */   lp: () => (/* binding */ findFullRollback)
/* harmony export */ });
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(63844);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(84349);



/** The last ROLLBACK of scripts that roll back all their changes, unless they declare `keeps-nothing`. */
function findFullRollback(programs) {
    const mayRollBack = ({ role, text }) => role === 'rollback' || /ROLLBACK/i.test(text);
    if (!programs.some(({ statements }) => statements.some(mayRollBack)))
        return null;
    const outcomes = programs.map((program) => ({ program, ...(program.netEffect?.() ?? { keeps: true }) }));
    if (outcomes.some(({ program, keeps }) => keeps || (0,_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .declares */ .iv)(program, 'keeps-nothing')))
        return null;
    const { program, rollback } = outcomes.findLast((outcome) => outcome.rollback) ?? {};
    if (!program || !rollback)
        return null;
    return { location: (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(program.script, rollback.offset), detail: (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)(program.script, rollback.offset) };
}
const FULL_ROLLBACK_ADVICE = [
    'If the ROLLBACK is left over from testing, change it to COMMIT.',
    'If the script is meant to keep nothing, add the line `-- smt: keeps-nothing`.',
];
function refuseFullRollback(name, ups) {
    const place = findFullRollback(ups);
    const message = `${name} rolls back every change that it makes, so it would be recorded as applied with no effect.`;
    return place && (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)('keeps-nothing', message, FULL_ROLLBACK_ADVICE, place);
}


/***/ }),

/***/ 89424:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ isSameCode),
/* harmony export */   b: () => (/* binding */ codeTokensOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);

/** An optimizer hint looks like a comment. */
const COMMENT = /^(--|\/\*)(?!\+)/;
/** `allow` and `replaces` are only for reviewers and smt's checks. They do not change what runs. */
const DIRECTIVE = /--[ \t]*smt:[ \t]*(?!allow\b|replaces\b)(\S.*)/gi;
/** All of a script that affects its run, as a list of tokens. Comments and white space outside literals are left out. */
function codeTokensOf(script, compile) {
    try {
        const { statements, tokensOf = (sql) => [sql] } = compile(script);
        const directives = [...script.text.matchAll(DIRECTIVE)].map(({ 1: text = '', index }) => `-- ${statements.findIndex(({ offset }) => offset > index)} ${text.trim()}`);
        const code = statements.flatMap(({ text, data }) => [
            ...tokensOf(text).filter((token) => !COMMENT.test(token)),
            `;${data ?? ''}`,
        ]);
        return [...(script.noTransaction ? ['-- no-transaction'] : []), ...directives, ...code];
    }
    catch (error) {
        // An earlier release may have applied a script that this one cannot split.
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl))
            throw error;
        return [script.text];
    }
}
/** Whether two lists of scripts differ only in comments and white space. */
function isSameCode(one, other, compile) {
    const written = (script) => JSON.stringify(script && codeTokensOf(script, compile));
    return one.length === other.length && one.every((script, index) => written(script) === written(other[index]));
}


/***/ }),

/***/ 16439:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K5: () => (/* binding */ isAllOrNothing),
/* harmony export */   Wg: () => (/* binding */ TRANSACTION_MODES),
/* harmony export */   _: () => (/* binding */ schedule)
/* harmony export */ });
/* harmony import */ var _move_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92767);

const TRANSACTION_MODES = ['auto', 'each', 'all'];
function group(moves, canJoin) {
    const stages = [];
    for (const move of moves) {
        const last = stages.at(-1);
        if (!(0,_move_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtomic */ .sf)(move))
            stages.push({ kind: 'stepwise', moves: [move] });
        else if (last?.kind === 'transaction' && canJoin(last.moves, move))
            last.moves.push(move);
        else
            stages.push({ kind: 'transaction', moves: [move] });
    }
    return stages;
}
function uncommitted(parts) {
    return parts.flatMap(({ program }) => program.usableAfterCommit ?? []);
}
function mayUse(parts, texts) {
    return texts.some((text) => parts.some(({ program }) => program.script.text.includes(text)));
}
function withEarlyCommits(move) {
    const parts = move.parts.map((part, index) => {
        const { program } = part;
        const testedAtOnce = move.tests.some((test) => mayUse([{ __proto__: Object.prototype, ...part, program: test }], uncommitted([part])));
        const usesEarlier = testedAtOnce || mayUse([part], uncommitted(move.parts.slice(0, index)));
        return { __proto__: Object.prototype, ...part, program: program.fallback ?? (usesEarlier ? { __proto__: Object.prototype, ...program, atomic: false } : program) };
    });
    return { __proto__: Object.prototype, ...move, parts };
}
function withFallback(stage) {
    if (stage.kind === 'stepwise')
        return { kind: 'stepwise', moves: [withEarlyCommits(stage.moves[0])] };
    if (uncommitted(stage.moves.flatMap(({ parts }) => parts)).length === 0)
        return stage;
    const fallback = group(stage.moves.map(withEarlyCommits), (open, move) => !mayUse(move.parts, uncommitted(open.flatMap(({ parts }) => parts))));
    return isAllOrNothing(fallback) ? stage : { __proto__: Object.prototype, ...stage, fallback };
}
/**
 * Groups moves into transactions. Under `auto` a plan that only applies commits each migration, which keeps
 * locks short. A plan that reverts uses as few transactions as it can, so that a failure loses no data.
 */
function schedule(moves, mode) {
    const shared = mode === 'all' || (mode === 'auto' && moves.some((move) => move.direction === 'down'));
    const stages = group(moves, (open, move) => shared && ((0,_move_js__WEBPACK_IMPORTED_MODULE_0__/* .isolationLevels */ .ik)([move]).length === 0 || (0,_move_js__WEBPACK_IMPORTED_MODULE_0__/* .isolationLevels */ .ik)([...open, move]).length === 1));
    return mode === 'all' ? stages : stages.map(withFallback);
}
function isAllOrNothing(stages) {
    return stages.length <= 1 && stages.every((stage) => stage.kind === 'transaction' && !stage.fallback);
}


/***/ }),

/***/ 88052:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ describeObjects),
/* harmony export */   r: () => (/* binding */ joinAlike)
/* harmony export */ });
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(23565);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77852);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(46469);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(85387);




/** From this many objects on, the same change of each is assumed to come from one script. */
const MANY = 3;
function plural(kind) {
    if (kind.endsWith('privileges'))
        return kind;
    return /(s|x)$/.test(kind) ? `${kind}es` : `${kind.replace(/y$/, 'ie')}s`;
}
/** "table a", or "2 tables and 1 view (a, b and v)". */
function describeObjects(objects, schema) {
    if (objects.length === 1)
        return (0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .unqualified */ .YT)(objects.map(_model_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN).join(), schema);
    const kinds = [...(0,_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(objects, ({ kind }) => kind)].map(([kind, { length }]) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(length, kind, plural(kind)));
    return `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(kinds, Infinity)} (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(objects.map(({ name }) => (0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .unqualified */ .YT)(name, schema)))})`;
}
/** Joins the causes that make the same small change to different tables, routines or types. */
function joinAlike(causes, schema) {
    const groups = (0,_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(causes, (cause) => {
        const [change, ...effects] = cause.changes;
        const isPlain = change?.change === 'changed' && change.parent === undefined && !(0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .hasUnshownText */ .sA)(change);
        return isPlain && effects.length === 0 && !cause.message ? JSON.stringify([change.before, change.after]) : cause;
    });
    return [...groups.values()].flatMap((group) => {
        const changes = group.flatMap((cause) => cause.changes);
        if (group.length < MANY || !changes[0])
            return group;
        const message = `${describeObjects(changes, schema)} were changed: found ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .contrasts */ .eY)(changes[0], schema)}`;
        return [{ changes, message }];
    });
}


/***/ }),

/***/ 46469:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ud: () => (/* binding */ isShownInMessage),
/* harmony export */   YT: () => (/* binding */ unqualified),
/* harmony export */   ZP: () => (/* binding */ describeDrift),
/* harmony export */   _e: () => (/* binding */ describeMismatch),
/* harmony export */   eY: () => (/* binding */ contrasts),
/* harmony export */   sA: () => (/* binding */ hasUnshownText),
/* harmony export */   tL: () => (/* binding */ describeLeftover)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(49381);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(44331);


const LONGEST_VALUE = 80;
/** In this file, `schema` is the dialect's default schema, which messages leave out. */
function unqualified(text, schema) {
    return schema === undefined ? text : text.replace(new RegExp(`(?<![\\w".])${(0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)([schema]).source}\\.`, 'g'), '');
}
/** Names the labels in which two lists of an enum's quoted labels differ. */
function contrastLabels(expected, actual) {
    const labelsOf = (list) => list.match(/(?:'[^']*'|[^', ])+/g) ?? [];
    const only = (one, other) => {
        const others = new Set(labelsOf(other));
        return labelsOf(one).filter((label) => !others.has(label));
    };
    const named = (words, labels) => labels.length === 0 ? [] : [`${words} label${labels.length > 1 ? 's' : ''} ${labels.join(', ')}`];
    const found = [...named('with the extra', only(actual, expected)), ...named('without the', only(expected, actual))];
    return found.join(' and ') || 'with its labels in another order';
}
function isShort(name, value = '') {
    return name !== 'body' && !/\n/.test(value) && value.length <= LONGEST_VALUE;
}
/** Whether the description of a change says all that differs in this attribute. */
function isShownInMessage(name, expected, actual) {
    return name === 'values' || (isShort(name, expected) && isShort(name, actual));
}
function hasUnshownText({ before, after }) {
    return Object.keys({ __proto__: Object.prototype, ...before, ...after }).some((name) => !isShownInMessage(name, before[name], after[name]));
}
/** Compares an attribute with its expected value: "as nullable", "with type text instead of integer". */
function contrast(name, expected, actual, schema) {
    if (name === _diff_js__WEBPACK_IMPORTED_MODULE_1__/* .COLUMN_ORDER */ .C_)
        return 'with its columns in another order';
    if (name === 'values')
        return contrastLabels(expected ?? '', actual ?? '');
    if (name === 'not null')
        return actual === undefined ? 'as nullable' : 'as NOT NULL';
    const shown = (value) => value !== '' && isShort(name, value) ? `${name} ${unqualified(value, schema)}` : name;
    if (actual === undefined)
        return `without ${shown(expected ?? '')}`;
    if (expected === undefined)
        return `with ${shown(actual)}`;
    return isShownInMessage(name, expected, actual)
        ? `with ${shown(actual)} instead of ${unqualified(expected, schema)}`
        : `with ${/[^s]s$/.test(name) ? 'other' : 'another'} ${name}`;
}
function contrasts(change, schema) {
    const { before, after } = change;
    if ('body' in after && (0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .isCosmetic */ .WZ)(change))
        return 'with other white space';
    return Object.keys({ __proto__: Object.prototype, ...before, ...after })
        .map((name) => contrast(name, before[name], after[name], schema))
        .join(', ');
}
/** What a down got wrong, from the diff between the schema before its up and the schema after it. */
function describeLeftover(change, schema) {
    const what = `${change.kind} ${unqualified(change.name, schema)}`;
    if (change.change === 'changed')
        return `down restores ${what} ${contrasts(change, schema)}`;
    return change.change === 'added' ? `down leaves ${what}` : `down does not restore ${what}`;
}
/** What a new database gets wrong, from the diff between the target's schema and its own. */
function describeMismatch(change, schema) {
    const what = `${change.kind} ${unqualified(change.name, schema)}`;
    if (change.change === 'changed')
        return `gets ${what} ${contrasts(change, schema)}`;
    return change.change === 'added' ? `gets ${what}, which the target lacks` : `lacks ${what}`;
}
/** It shows no definition of an added object, which could hold anything that somebody typed. */
function describeDrift(change, schema) {
    const what = `${change.kind} ${unqualified(change.name, schema)}`;
    if (change.change === 'changed')
        return `${what} was changed: found ${contrasts(change, schema)}`;
    return `${what} was ${change.change === 'added' ? 'added' : 'dropped'}`;
}


/***/ }),

/***/ 44331:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ changeOf),
/* harmony export */   C_: () => (/* binding */ COLUMN_ORDER),
/* harmony export */   EJ: () => (/* binding */ reorderedTables),
/* harmony export */   GV: () => (/* binding */ withoutPartitionCopies),
/* harmony export */   WZ: () => (/* binding */ isCosmetic),
/* harmony export */   ZA: () => (/* binding */ withoutImplied),
/* harmony export */   e7: () => (/* binding */ diffSchemas)
/* harmony export */ });
/* harmony import */ var _version_order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(72405);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(85387);


const COLUMN_ORDER = 'column order';
function differing(one, other) {
    const found = {};
    for (const name in one)
        if (one[name] !== other[name])
            found[name] = one[name] ?? '';
    return found;
}
function hasAllOf(one, other) {
    for (const name in other)
        if (one[name] !== other[name])
            return false;
    return true;
}
function changeOf(before, after) {
    const object = after ?? before;
    if (!object)
        return null;
    if (before && after && hasAllOf(before.attributes, after.attributes) && hasAllOf(after.attributes, before.attributes))
        return null;
    const was = differing(before?.attributes ?? {}, after?.attributes ?? {});
    const is = differing(after?.attributes ?? {}, before?.attributes ?? {});
    const { kind, name, parent } = object;
    return { change: !before ? 'added' : !after ? 'removed' : 'changed', kind, name, parent, before: was, after: is };
}
/** The tables whose remaining columns are in a different order. */
function reorderedTables(before, after) {
    const ranks = new Map();
    for (const [key, { parent, position }] of after.objects) {
        const was = before.objects.get(key)?.position;
        if (parent === undefined || position === undefined || was === undefined)
            continue;
        const pairs = ranks.get(parent) ?? [];
        pairs.push([was, position]);
        ranks.set(parent, pairs);
    }
    return [...ranks]
        .filter(([, pairs]) => pairs.sort((a, b) => a[0] - b[0]).some(([, is], index) => is < (pairs[index - 1]?.[1] ?? 0)))
        .map(([name]) => ({ change: 'changed', kind: 'table', name, before: {}, after: { [COLUMN_ORDER]: '' } }));
}
/** Sorted by table: its columns in their order, then its other objects. Column order is not compared. */
function diffSchemas(before, after) {
    const found = [];
    const compare = (key, object) => {
        const change = changeOf(before.objects.get(key), after.objects.get(key));
        if (change)
            found.push({ change, rank: object.parent === undefined ? 0 : (object.position ?? Number.MAX_SAFE_INTEGER) });
    };
    for (const [key, object] of before.objects)
        if (!after.objects.has(key))
            compare(key, object);
    for (const [key, object] of after.objects)
        compare(key, object);
    return found
        .sort(({ change: a, rank: first }, { change: b, rank: second }) => (0,_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n)(a.parent ?? a.name, b.parent ?? b.name) ||
        first - second ||
        (0,_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n)(a.kind, b.kind) ||
        (0,_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n)(a.name, b.name))
        .map(({ change }) => change);
}
/** Leaves out the partitions' copies of an index or a constraint that was added or removed with them. */
function withoutPartitionCopies(changes) {
    const bare = (name) => name.slice(name.lastIndexOf('.') + 1);
    const originals = new Set(changes
        .filter(({ kind }) => kind === 'index' || kind === 'constraint')
        .map(({ change, name }) => `${change} ${bare(name)}`));
    return changes.filter(({ change, before, after }) => {
        const original = after['attached to'] ?? before['attached to'];
        return change === 'changed' || original === undefined || !originals.has(`${change} ${bare(original)}`);
    });
}
/** Leaves out the parts of tables that were added or removed whole. */
function withoutImplied(changes) {
    const whole = new Set(changes.filter((change) => (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .isRelation */ .LL)(change) && change.change !== 'changed').map(({ name }) => name));
    return withoutPartitionCopies(changes).filter(({ parent }) => parent === undefined || !whole.has(parent));
}
/** Words, quoted text and comments, so that white space counts only where it is data. */
function definitionTokens(code) {
    return code.match(/--.*\S|'(?:[^']|'')*'|"[^"]*"|[\p{L}\p{N}_$]+|\S/gu) ?? [];
}
/** Whether only column order, or the white space in a routine's body, differs. */
function isCosmetic({ change, before, after }) {
    const sameCode = (name) => definitionTokens(before[name] ?? '').join('\n') === definitionTokens(after[name] ?? '').join('\n');
    const names = Object.keys({ __proto__: Object.prototype, ...before, ...after });
    return change === 'changed' && names.every((name) => name === COLUMN_ORDER || (name === 'body' && sameCode(name)));
}


/***/ }),

/***/ 75713:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ driftLines),
/* harmony export */   cu: () => (/* binding */ bothTexts),
/* harmony export */   g2: () => (/* binding */ unshownAttributes)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(85725);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(46469);


/** Longer texts are shown only where they differ. */
const MOST_LINES = 30;
const indent = (text) => text.replace(/^(?=.)/gm, '  ');
function linesOf(text) {
    return text === null ? [] : text.replace(/^\s*\n|^ |\s+$/g, '').split(/\r\n|[\r\n]/);
}
/** The attributes whose values the message has no room for. */
function unshownAttributes({ attributes = [] }) {
    return attributes.filter(({ name, expected, found }) => !(0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .isShownInMessage */ .Ud)(name, expected ?? '', found ?? ''));
}
function differingLines(expected, found) {
    const [was, is] = [`${expected.join('\n')}\n`, `${found.join('\n')}\n`];
    const patch = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .structuredPatch */ .YB)('', '', was, is, '', '', { context: 3, maxEditLength: 2000 });
    const lines = patch?.hunks.flatMap((hunk) => [`@@ line ${hunk.newStart}`, ...hunk.lines]);
    return lines?.length ? lines : undefined;
}
/** Both texts of an attribute, and the language in which to highlight them. */
function bothTexts({ name, expected, found }) {
    const [was, is] = [linesOf(expected), linesOf(found)];
    const longest = Math.max(was.length, is.length);
    const diff = longest > MOST_LINES ? differingLines(was, is) : undefined;
    if (diff)
        return { text: [`--- expected ${name}`, `+++ found ${name}`, ...diff].join('\n'), language: 'diff' };
    const labelled = (label, lines) => longest > 1 && lines.length > 0
        ? `${label} ${name}:\n${indent(lines.join('\n'))}`
        : `${`${label} ${name}:`.padEnd(`expected ${name}:`.length)} ${lines[0] ?? '(none)'}`;
    return { text: `${labelled('expected', was)}\n${labelled('found', is)}`, language: 'text' };
}
/** A line for each cause, and under it both texts of what was redefined. */
function driftLines(drift) {
    return drift.flatMap((each) => [
        each.message,
        ...unshownAttributes(each).map((attribute) => indent(bothTexts(attribute).text)),
    ]);
}


/***/ }),

/***/ 34157:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FS: () => (/* binding */ withLiveTexts),
/* harmony export */   YU: () => (/* binding */ diffComparable),
/* harmony export */   Yb: () => (/* binding */ corrected),
/* harmony export */   bk: () => (/* binding */ toDrift),
/* harmony export */   oU: () => (/* binding */ remainingDrift)
/* harmony export */ });
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(22476);
/* harmony import */ var _version_order_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(72405);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(88052);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(46469);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(44331);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(85387);






/** What a server prints from a parsed form, and may print differently after an upgrade. */
const PRINTED = new Set([
    'definition',
    'default',
    'generated',
    'using',
    'with check',
    'arguments',
    'partition by',
    'bounds',
    'version',
    'checks',
]);
function corrected(schema, corrections) {
    if (corrections.length === 0)
        return schema;
    const objects = new Map(schema.objects);
    for (const [key, expected] of corrections) {
        if (expected)
            objects.set(key, expected);
        else
            objects.delete(key);
    }
    return { __proto__: Object.prototype, ...schema, objects };
}
/** Across server versions, the attributes that may be printed differently are not compared. */
function diffComparable(expected, live, rules) {
    const { portableValue = (value) => value } = rules;
    const portable = (schema) => (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .mapAttributes */ .qK)(schema, (value, name, object) => PRINTED.has(name) ? undefined : portableValue(value, name, object));
    return expected.version === live.version
        ? (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .diffSchemas */ .e7)(expected, live)
        : (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .diffSchemas */ .e7)(portable(expected), portable(live));
}
/** The expected schema, with the live text of each definition that is only printed differently, as after a restore. */
async function withLiveTexts(expected, live, rules) {
    return expected.version === live.version && rules.matchReprints ? rules.matchReprints(expected, live) : expected;
}
function driftedObject({ change, kind, name, parent }) {
    return { change, kind, name, parent };
}
function driftOf({ changes, message }, { defaultSchema }) {
    const [first] = changes;
    if (!first)
        return [];
    const { before, after } = first;
    const attributes = Object.keys({ __proto__: Object.prototype, ...before, ...after }).map((name) => ({
        name,
        expected: before[name] ?? null,
        found: after[name] ?? null,
    }));
    const objects = [...new Map(changes.map((change) => [(0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(change), driftedObject(change)])).values()];
    return [
        {
            __proto__: Object.prototype, ...driftedObject(first),
            message: message ?? (0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeDrift */ .ZP)(first, defaultSchema),
            ...(first.change === 'changed' && { attributes }),
            ...(objects.length > 1 && { objects }),
        },
    ];
}
function toDrift(changes, ignore, rules = {}) {
    const matches = (0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .globMatcher */ .f)(ignore);
    const prefix = rules.defaultSchema === undefined ? '' : `${rules.defaultSchema}.`;
    const spellings = (name) => [name, prefix + name, name.replaceAll('"', '')];
    const ignored = ({ kind, name, parent }) => [name, parent ?? name].flatMap(spellings).some(matches) ||
        matches(`${kind} ${name}`) ||
        (kind === 'schema' && matches(`${name}.`));
    const reported = (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutImplied */ .ZA)(changes).filter((change) => !ignored(change));
    const causes = rules.findCauses?.(reported) ?? reported.map((change) => ({ changes: [change] }));
    const order = new Map(reported.map((change, index) => [(0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(change), index]));
    const rank = (drift) => order.get((0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(drift)) ?? 0;
    return (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .joinAlike */ .r)(causes, rules.defaultSchema)
        .flatMap((cause) => driftOf(cause, rules))
        .sort((a, b) => rank(a) - rank(b) || (0,_version_order_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n)(a.message, b.message));
}
function columnsByTable({ objects }) {
    const columns = new Map();
    for (const object of objects.values()) {
        if (object.kind === 'table')
            columns.set(object.name, columns.get(object.name) ?? '');
        else if (object.kind === 'column')
            columns.set(object.parent ?? '', `${columns.get(object.parent ?? '') ?? ''} ${(0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .ownName */ .qU)(object)}`);
    }
    return columns;
}
/** The new name of each table that is gone after a run, found by its columns. Null if it was dropped. */
function trackTables(before, after) {
    const [was, is] = [columnsByTable(before), columnsByTable(after)];
    const fresh = [...is].filter(([name]) => !was.has(name));
    return new Map([...was]
        .filter(([name]) => !is.has(name))
        .map(([name, columns]) => [name, fresh.find(([, now]) => `${now} `.startsWith(`${columns} `))?.[0] ?? null]));
}
function moved(object, table) {
    if (table === undefined)
        return object;
    if (object.parent === undefined)
        return { __proto__: Object.prototype, ...object, name: table };
    return {
        __proto__: Object.prototype, ...object,
        parent: table,
        name: (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .ownName */ .qU)(object) === object.name ? object.name : `${table}.${(0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .ownName */ .qU)(object)}`,
    };
}
/** The drift that remains after a run: all that was found before it, except what the run itself changed. */
function remainingDrift(found, expected, before, after) {
    const tables = found.length > 0 ? trackTables(before, after) : new Map();
    return found.flatMap((change) => {
        const table = tables.get(change.parent ?? (change.kind === 'table' ? change.name : ''));
        if (table === null)
            return [];
        const key = (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(moved(change, table));
        const [was, is, right] = [
            before.objects.get((0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(change)),
            after.objects.get(key),
            expected.objects.get((0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(change)),
        ];
        if ((was === undefined) !== (is === undefined))
            return [];
        if (!was || !is || change.change === 'added')
            return [[key, right ? moved(right, table) : null]];
        const attributes = { ...is.attributes };
        for (const name of Object.keys({ __proto__: Object.prototype, ...change.before, ...change.after })) {
            if (was.attributes[name] !== is.attributes[name])
                continue;
            const should = right?.attributes[name];
            if (should === undefined)
                delete attributes[name];
            else
                attributes[name] = should;
        }
        return [[key, { __proto__: Object.prototype, ...is, attributes }]];
    });
}


/***/ }),

/***/ 67631:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ behindMasks),
/* harmony export */   LL: () => (/* binding */ maskerFor),
/* harmony export */   af: () => (/* binding */ maskLike),
/* harmony export */   c: () => (/* binding */ maskObject),
/* harmony export */   jQ: () => (/* binding */ hasMask),
/* harmony export */   mi: () => (/* binding */ nameMaskerFor),
/* harmony export */   v5: () => (/* binding */ MASK),
/* harmony export */   yb: () => (/* binding */ maskSchema)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(49381);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(85387);


/** Replaces a secret in a stored schema. */
const MASK = '«secret»';
/** The parts of `text` that the masks hide, or undefined if the two differ anywhere else. */
function behindMasks(masked, text) {
    const [first = '', ...rest] = masked.split(MASK);
    if (rest.length === 0 || !text.startsWith(first))
        return undefined;
    const values = [];
    let at = first.length;
    for (const [index, part] of rest.entries()) {
        const end = index < rest.length - 1 ? text.indexOf(part, at) : text.length - part.length;
        if (end < at || !text.startsWith(part, end))
            return undefined;
        values.push(text.slice(at, end));
        at = end + part.length;
    }
    return values;
}
/** A server prints a value in the form of its type: bytes in hex, a UUID with dashes, and a name truncated. */
function printedForms(value, { nameBytes }) {
    const [lower, bytes] = [value.toLowerCase(), Buffer.from(value)];
    const uuid = lower.replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5');
    const forms = [lower, uuid, bytes.toString('hex'), bytes.subarray(0, nameBytes).toString()];
    return [value, ...(value.length < _secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .DISTINCTIVE_LENGTH */ .EA ? [] : forms)].flatMap(_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .spellingsOf */ .Hz);
}
/** A short value that was read from the catalog may not be a secret, so it is masked only as a whole word. */
function maskerFor(truncation, given, read = []) {
    const found = [...read].flatMap((value) => [value, value.replaceAll("''", "'")]);
    const isShort = (value) => value.length < _secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .DISTINCTIVE_LENGTH */ .EA;
    const values = [...given, ...found.filter((value) => !isShort(value))];
    const anywhere = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)([MASK, ...values.flatMap((value) => printedForms(value, truncation))]);
    const words = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(found.filter(isShort).flatMap(_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .spellingsOf */ .Hz));
    const pattern = new RegExp(String.raw `${anywhere.source}|(?<!\w)(?:${words.source})(?!\w)`, 'g');
    return (text) => text.replace(pattern, MASK);
}
/** A server may change a name's case. A short secret is not masked, since it would match many names by chance. */
function nameMaskerFor(truncation, values) {
    const long = [...values].filter((value) => value.length >= _secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .DISTINCTIVE_LENGTH */ .EA);
    return maskerFor(truncation, long.flatMap((value) => [value, value.toLowerCase(), value.toUpperCase()]));
}
/** The name of an attribute can hold a role's name. */
function maskObject(object, maskName, maskValue) {
    const attributes = Object.entries(object.attributes).map(([name, value]) => [maskName(name), maskValue(value)]);
    return {
        __proto__: Object.prototype, ...object,
        name: maskName(object.name),
        parent: object.parent && maskName(object.parent),
        attributes: Object.fromEntries(attributes),
    };
}
function maskSchema(schema, maskName, maskValue = (value) => value) {
    const objects = new Map();
    for (const object of schema.objects.values()) {
        const masked = maskObject(object, maskName, maskValue);
        // Two names may differ only in their secrets.
        while (objects.has((0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(masked)))
            masked.name += MASK;
        objects.set((0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(masked), masked);
    }
    return { version: schema.version, objects };
}
function hasMask({ name, attributes }) {
    return (name.includes(MASK) || Object.entries(attributes).some(([key, value]) => key.includes(MASK) || value.includes(MASK)));
}
/** Copies the masks of another schema where the rest of the text matches, so that secrets cause no difference. */
function maskLike(schema, masked) {
    if (![...masked.objects.values()].some(hasMask))
        return schema;
    return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .mapAttributes */ .qK)(schema, (value, attribute, object) => {
        const other = masked.objects.get((0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(object))?.attributes[attribute] ?? '';
        return behindMasks(other, value) ? other : value;
    });
}


/***/ }),

/***/ 85387:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LL: () => (/* binding */ isRelation),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   pP: () => (/* binding */ schemaOf),
/* harmony export */   qK: () => (/* binding */ mapAttributes),
/* harmony export */   qU: () => (/* binding */ ownName),
/* harmony export */   qo: () => (/* binding */ partsByParent)
/* harmony export */ });
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(23565);

const RELATIONS = new Set(['table', 'foreign table', 'view', 'materialized view']);
function isRelation({ kind }) {
    return RELATIONS.has(kind);
}
function keyOf({ kind, name }) {
    return `${kind} ${name}`;
}
function schemaOf(version, objects) {
    const keyed = new Map();
    for (const object of objects)
        keyed.set(keyOf(object), object);
    return { version, objects: keyed };
}
/** The name within its table: `total` of `orders.total`. */
function ownName({ name, parent }) {
    return parent !== undefined && name.startsWith(`${parent}.`) ? name.slice(parent.length + 1) : name;
}
/** The columns, indexes and other parts of each table or view, by its name. */
function partsByParent({ objects }) {
    const parts = [...objects.values()].filter(({ parent }) => parent !== undefined);
    return (0,_group_by_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(parts, ({ parent = '' }) => parent);
}
function mapAttributes(schema, map) {
    const objects = [...schema.objects.values()].map((object) => {
        const entries = Object.entries(object.attributes).map(([attribute, value]) => [
            attribute,
            map(value, attribute, object),
        ]);
        return {
            __proto__: Object.prototype, ...object,
            attributes: Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
        };
    });
    return schemaOf(schema.version, objects);
}


/***/ }),

/***/ 49381:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EA: () => (/* binding */ DISTINCTIVE_LENGTH),
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   Yp: () => (/* binding */ badSecret),
/* harmony export */   pO: () => (/* binding */ Redactor),
/* harmony export */   zr: () => (/* binding */ fillSecrets)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);

/** A shorter secret can be part of a name or a word by chance. */
const DISTINCTIVE_LENGTH = 8;
/** For a value that would not arrive as given. `reason` completes "A secret cannot be filled in". */
function badSecret(reason, next) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-secret', `A secret cannot be filled in ${reason}.`, next);
}
/** With the anchor it is tried once, and not at every place of a long text. */
const NOTHING = '^(?!)';
/** Matches any of the texts, the longest first. */
function anyOf(texts, flags = 'g') {
    const sorted = [...texts].sort((a, b) => b.length - a.length);
    return new RegExp(sorted.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|') || NOTHING, flags);
}
function fillSecrets(sql, values, escape) {
    if (values.size === 0)
        return { text: sql, originalOffset: (offset) => offset };
    const fills = [];
    const text = sql.replace(anyOf(values.keys()), (placeholder, offset) => {
        const value = escape(sql, offset, values.get(placeholder) ?? '');
        fills.push({ offset, was: placeholder.length, is: value.length });
        return value;
    });
    const originalOffset = (filled) => fills.reduce((at, { offset, was, is }) => (at <= offset ? at : at < offset + is ? offset : at - is + was), filled);
    return { text, originalOffset };
}
/** The spellings in which a secret can come back from a server or be part of a URL. */
function spellingsOf(secret) {
    const quoted = secret.replaceAll("'", "''");
    const spellings = [
        secret,
        quoted,
        quoted.replaceAll('\\', '\\\\'),
        secret.replaceAll('"', '""'),
        JSON.stringify(secret).slice(1, -1),
        encodeURIComponent(Buffer.from(secret).toString()),
    ];
    return [...new Set(spellings)].filter((spelling) => spelling.trim() !== '');
}
/** Knows the passwords and secrets of a run, and takes them out of text. */
class Redactor {
    onSecret;
    #spellings = new Set();
    #distinctive = new Set();
    #cuts = new Set();
    #pattern = anyOf([]);
    #namePattern = anyOf([]);
    /** `onSecret` is called with each new spelling, before any text that could contain it is produced. */
    constructor(onSecret) {
        this.onSecret = onSecret;
    }
    add(secret) {
        for (const spelling of spellingsOf(secret ?? '')) {
            if (!this.#spellings.has(spelling))
                this.onSecret?.(spelling);
            this.#spellings.add(spelling);
            if (secret && secret.length >= DISTINCTIVE_LENGTH)
                this.#distinctive.add(spelling);
        }
        this.#buildPatterns();
    }
    /** From now on, a secret is also hidden where a server has truncated it in this way. */
    expect({ nameBytes, valueBytes }) {
        this.#cuts.add(nameBytes).add(valueBytes);
        this.#buildPatterns();
    }
    #buildPatterns() {
        const withTruncated = (spelling) => [
            spelling,
            ...[...this.#cuts].map((bytes) => Buffer.from(spelling)
                .toString('utf8', 0, bytes)
                .replace(/\uFFFD$/, '')),
        ];
        // A server may change the case of text that it reads as an identifier.
        this.#pattern = anyOf([...this.#spellings].flatMap(withTruncated), 'gi');
        this.#namePattern = anyOf([...this.#distinctive].flatMap(withTruncated), 'gi');
    }
    /**
     * A connection's password is never in SQL, so no message repeats it. If it is a plain word such as "postgres",
     * hiding that word in messages would make them hard to read, and would reveal the password.
     */
    addPassword(password) {
        if (password !== undefined && /^[a-z]{1,8}$/.test(password))
            this.onSecret?.(password);
        else
            this.add(password);
    }
    redact(text) {
        return text.replace(this.#pattern, '***');
    }
    /** Does not hide a short secret: in a name it matches only by chance, and hiding it would break the name. */
    redactName(name) {
        return name.replace(this.#namePattern, '***');
    }
}


/***/ }),

/***/ 77039:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Do: () => (/* binding */ chainWithSquash),
/* harmony export */   Vg: () => (/* binding */ squashDirective),
/* harmony export */   pq: () => (/* binding */ SQUASH_METHODS),
/* harmony export */   zW: () => (/* binding */ isSquashText)
/* harmony export */ });
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5957);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(84349);
/* harmony import */ var _retired_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8517);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(77852);





const SQUASH_METHODS = ['auto', 'derive', 'join'];
const DIRECTIVE = /^[ \t]*--[ \t]*smt:[ \t]*squashes\b(.*)/im;
/** The line that makes a migration the squash of the repository's chain up to `last`. */
function squashDirective({ position, sourceHash }) {
    return `-- smt: squashes ${position} ${sourceHash}`;
}
function isSquashText(text) {
    return DIRECTIVE.test(text);
}
function squashedBy({ steps }) {
    const up = steps[0]?.up;
    const found = up?.text.includes('squashes') ? DIRECTIVE.exec(up.text) : null;
    if (!up || !found)
        return undefined;
    const [, count, hash] = /^\s+(\d{1,7})\s+(sha256:[\da-f]{64})\s*$/.exec(found[1] ?? '') ?? [];
    if (hash !== undefined && Number(count) > 1)
        return { count: Number(count), hash };
    throw (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptError */ .mm)(up, found.index, 'This `squashes` line cannot be read.', 'Restore it as `smt squash` wrote it.');
}
/**
 * The repository's chain. A squash comes first whatever its name, and keeps the position and the source hash of the last
 * migration that it replaced. So `release` and `init-migration` values mean the same before and after it.
 */
function chainWithSquash(migrations, transform) {
    const squashes = migrations.filter(squashedBy);
    const [squash] = squashes;
    const squashed = squash && squashedBy(squash);
    if (!squashed)
        return (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .chain */ .cy)(migrations, transform);
    if (squashes.length > 1)
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('several-squashes', `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(squashes)} are each a squash.`, 'Keep the one that covers more migrations, and remove all that it covers.');
    const { count, hash } = squashed;
    const [chained] = (0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .chain */ .cy)([squash], transform);
    const first = { __proto__: Object.prototype, ...chained, position: count, sourceHash: hash, squashes: count };
    const rest = migrations.filter((migration) => migration !== squash);
    return [...(0,_retired_js__WEBPACK_IMPORTED_MODULE_3__/* .retiredMigrations */ .dN)(squashed).slice(0, -1), first, ...(0,_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .chain */ .cy)(rest, transform, first)];
}


/***/ }),

/***/ 41179:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ unquotedMatches),
/* harmony export */   rM: () => (/* binding */ statementSpans),
/* harmony export */   tI: () => (/* binding */ refuseStrayMarkers)
/* harmony export */ });
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(84349);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(61095);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(35641);



const CODE_LINE = /^(?!\s*(--|$)).+/gm;
const COMMENTED_SQL = /^\W*(drop|alter|delete|update|insert|create|revoke|grant)\b[^]*;/i;
const REMOVES = /^\s*(drop|delete|truncate|revoke|alter\s[^;]*\b(drop|rename))\b/i;
const MOVE_DOWN = 'Move the SQL below it into the down-script.';
const exactly = (tool, marker) => `In a ${tool} file, write exactly \`${marker}\` at the start of the line, and set \`layout\` if it is not detected.`;
const notRead = (tool) => `It is a marker of ${tool}, whose files smt does not split into an up and a down.`;
/** A tool is named only if no other tool uses the marker. */
const OWNERS = [
    [/goose/i, exactly('goose', '-- +goose Down')],
    [/\+migrate\b/i, notRead('sql-migrate')],
    [/\+micrate\b/i, notRead('Micrate')],
    [/migrate\s*:|dbmate/i, exactly('dbmate', '-- migrate:down')],
    [/@\s*undo/i, notRead('MyBatis Migrations and dbdeploy')],
    [/create above/i, notRead('tern')],
];
const PROBLEMS = {
    up: ['This up contains its own down, which would run as part of it.', MOVE_DOWN],
    down: ['This down contains an up, which would run as part of it.', 'Move the SQL of the up into the up-script.'],
    repeatable: ['This repeatable script contains its own down, which would run as part of it.', 'Remove the down.'],
    'one-off': ['This script contains its own down, which would run as part of it.', 'Move the down into another file.'],
};
function statementSpans(script, compile) {
    try {
        return compile(script).statements;
    }
    catch {
        // The error is reported when the script is about to run.
        return undefined;
    }
}
function statementAround({ text: whole }, statements, at) {
    const statement = statements.findLast(({ offset, text }) => offset + text.length - text.trimStart().length < at);
    if (!statement)
        return undefined;
    const { offset, text, data = '' } = statement;
    return at < Math.max(whole.indexOf(data, offset + text.length), offset + text.length) + data.length
        ? statement
        : undefined;
}
/** Only the dialect knows its quotes. A statement that is cut inside one cannot be split. */
function isQuotedIn(statement, script, at, compile) {
    if (at > statement.offset + statement.text.length)
        return true;
    return !statementSpans({ __proto__: Object.prototype, ...script, text: script.text.slice(statement.offset, at) }, compile);
}
/** Keeps the matches that are not part of a string, a quoted function body or the rows of a COPY. */
function unquotedMatches(script, pattern, compile) {
    const matches = [...script.text.matchAll(pattern)];
    const statements = (matches.some(({ index }) => index > 0) && statementSpans(script, compile)) || [];
    return matches.filter(({ index }) => {
        const statement = statementAround(script, statements, index);
        return !statement || !isQuotedIn(statement, script, index, compile);
    });
}
/** Inside a statement, a marker counts only where the statement before it lacks its semicolon. */
function standsAlone({ form, start, end }, script, statements, compile) {
    const statement = statementAround(script, statements, start);
    if (!statement)
        return true;
    if (statement.text.includes(';') || isQuotedIn(statement, script, start, compile))
        return false;
    return form === 'tool' || form === 'separator' || REMOVES.test(script.text.slice(end, end + 1000));
}
/** Whether the marker is in a block comment together with its SQL. */
function isCommentedOut({ start }, { text }, next) {
    const [comment = '', after] = text.slice(start, next.offset).split('*/', 2);
    return after !== undefined && comment.includes(';') && !comment.includes('/*', 1);
}
/** Whether a heading only introduces a remark, such as how to undo the script by hand. */
function isRemark(marker, { text }, next, inHeader) {
    if (marker.form === 'tool' || marker.form === 'separator')
        return false;
    const [heading, below] = [text.slice(marker.start, marker.end), text.slice(marker.end, next.offset)];
    if (/rollback/i.test(heading) && /^(commit|rollback|end)\b/i.test(next.text))
        return true;
    if (inHeader)
        return marker.form === 'sentence' || /\p{L}/u.test(below);
    const doubtful = marker.form === 'sentence' || (!/down/i.test(heading) && COMMENTED_SQL.test(below));
    return doubtful && !REMOVES.test(next.text);
}
/** The rows of a COPY hold no marker, and may be nearly all of a large script. */
function findOutsideData(script, compile) {
    const { text } = script;
    const edges = [0];
    for (const { offset, text: sql, data } of (text.length > _pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .PIECE_LENGTH */ .m && statementSpans(script, compile)) || []) {
        if (!data)
            continue;
        const start = (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, offset + sql.length) + 1;
        if (text.startsWith(data.slice(0, 1000), start))
            edges.push(start, start + data.length);
    }
    return edges.flatMap((from, at) => (at % 2 === 0 ? (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .findMarkers */ .X)(text.slice(from, edges[at + 1])) : []).map((marker) => ({
        __proto__: Object.prototype, ...marker,
        start: from + marker.start,
        end: from + marker.end,
    })));
}
/**
 * Refuses a script that has SQL below a marker of the other direction. A marker with only comments below it
 * does no harm, and refusing it would block a history that was applied correctly.
 */
function refuseStrayMarkers(script, kind, compile) {
    const own = kind === 'down' ? 'down' : 'up';
    const found = findOutsideData(script, compile);
    if (found.every(({ direction, form }) => direction === own && form !== 'separator'))
        return;
    // A transformation may still make it valid, so a script that cannot be split is read line by line.
    const statements = statementSpans(script, compile) ??
        [...script.text.matchAll(CODE_LINE)].map(({ 0: text, index }) => ({ text, offset: index }));
    const markers = found.filter((marker) => standsAlone(marker, script, statements, compile));
    for (const [index, marker] of markers.entries()) {
        const first = !statements.some(({ offset }) => offset < marker.start);
        if (marker.direction === own && (marker.form !== 'separator' || first))
            continue;
        const next = statements.find(({ offset, text }) => offset + text.length > marker.end);
        const ending = markers.slice(index + 1).find(({ direction, form }) => direction === own && form !== 'sentence');
        if (!next || (ending && ending.start <= next.offset))
            continue;
        // Running a whole down by hand is a valid use of a one-off script.
        if (kind === 'one-off' && first && !ending)
            continue;
        if (isCommentedOut(marker, script, next) || isRemark(marker, script, next, first && !ending))
            continue;
        const [message, advice] = PROBLEMS[kind];
        const line = script.text.slice(marker.start, marker.end);
        const owner = kind === 'up' ? OWNERS.find(([pattern]) => pattern.test(line))?.[1] : undefined;
        const steps = [advice, owner, 'If the line is only a comment, reword it.'];
        throw (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, marker.start, message, steps.filter(Boolean).join(' '));
    }
}


/***/ }),

/***/ 78680:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Sk: () => (/* binding */ sized),
/* harmony export */   g: () => (/* binding */ MANY_ROWS),
/* harmony export */   sV: () => (/* binding */ isLarge)
/* harmony export */ });
const MANY_ROWS = 1000;
const FEW_BYTES = 64 * 1024;
/** An estimate may be old, so a table of this size is large whatever the estimate says. */
const MANY_BYTES = 10 * 1024 * 1024;
/** A table whose size is not known counts as large. */
function isLarge(size) {
    const { rows = null, bytes = null } = size ?? {};
    if (rows === null)
        return bytes === null || bytes > FEW_BYTES;
    return rows >= MANY_ROWS || (bytes ?? 0) >= MANY_BYTES;
}
function scaled(value, base, units) {
    const power = Math.min(Math.floor(Math.log(Math.max(value, 1)) / Math.log(base) + 1e-9), units.length - 1);
    const amount = value / base ** power;
    return `${Number(amount.toFixed(amount < 10 ? 1 : 0))}${units[power]}`;
}
/** "orders (41M rows, 12 GB)" */
function sized(table, size) {
    const { rows = null, bytes = null } = size ?? {};
    if (rows === 0)
        return `${table} (empty here)`;
    const facts = [
        ...(rows === null ? [] : [`${scaled(rows, 1000, ['', 'k', 'M', 'B'])} ${rows === 1 ? 'row' : 'rows'}`]),
        ...(bytes === null ? [] : [scaled(bytes, 1024, [' bytes', ' kB', ' MB', ' GB', ' TB'])]),
    ];
    return facts.length === 0
        ? table
        : `${table} (${facts.join(', ')}${size?.tenant === undefined ? '' : ` in ${size.tenant}`})`;
}


/***/ }),

/***/ 7769:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ schemaFlag),
/* harmony export */   CW: () => (/* binding */ adviceForTenant),
/* harmony export */   V4: () => (/* binding */ countTenants),
/* harmony export */   pl: () => (/* binding */ withoutTenant)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77852);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(49381);


function countTenants(groups) {
    return groups.reduce((sum, { schemas }) => sum + schemas.length, 0);
}
/** Removes the tenant's name where it qualifies an object or is part of a role, so that two tenants can be compared. */
function withoutTenant(text, schema, where = 'qualifier') {
    const name = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([schema]).source;
    const pattern = where === 'qualifier'
        ? String.raw `(?<![\w$."])(?:${name}|"${name}")(?=\.)`
        : String.raw `"?(?<![a-z\d])${name}(?![a-z\d])"?`;
    return text.replace(new RegExp(pattern, 'g'), '\0');
}
function schemaFlag(schema) {
    return `--schema ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(schema)}`;
}
/** The commands that must not be pasted as they are, since they would then run in every tenant. */
const FOR_ONE_TENANT = /`smt (rollback|history|baseline|repair(?! --accept-edit| --replace-down))\b(?! --schema)/g;
function adviceForTenant(advice, schema) {
    return advice.replace(FOR_ONE_TENANT, (start) => `${start} ${schemaFlag(schema)}`);
}


/***/ }),

/***/ 74311:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ refuseInDoubt),
/* harmony export */   AG: () => (/* binding */ isSafeToRepeat),
/* harmony export */   JA: () => (/* binding */ adviceAfterStop),
/* harmony export */   KF: () => (/* binding */ canResume),
/* harmony export */   O2: () => (/* binding */ isUntouched),
/* harmony export */   cd: () => (/* binding */ isInDoubt),
/* harmony export */   d4: () => (/* binding */ refuseHalfRun),
/* harmony export */   fL: () => (/* binding */ stoppedIn),
/* harmony export */   wY: () => (/* binding */ describeStopPoint)
/* harmony export */ });
/* harmony import */ var _broken_downs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(56771);
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(63844);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39429);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(84349);
/* harmony import */ var _move_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(92767);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9268);






/** The script in which a migration stopped, and the block that was next. After a failed test there is none. */
function stoppedIn({ steps, progress }, compile) {
    const script = steps[progress.step]?.[progress.direction];
    const compiled = script ? (progress.direction === 'up' ? compile(script) : (0,_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__/* .compileDown */ .oE)(script, compile)) : undefined;
    const program = compiled?.fallback ?? compiled;
    return { program, block: program?.blocks.find(({ end }) => end > progress.done) };
}
/** Whether the next statement may have had an effect. Released ledgers have `failed` for one that may have committed. */
function isInDoubt(stored, compile) {
    if (stored.state !== 'failed')
        return stored.state === 'unknown';
    const { program, block } = stoppedIn(stored, compile);
    const next = program?.statements[stored.progress.done];
    return block?.commitsInside === true && next !== undefined && (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .mayCommit */ .Xm)(next);
}
/** Whether the move that resumes a migration marks each statement in doubt as safe to run again. */
function isSafeToRepeat(stored, move, compile) {
    const { direction, step, done } = stored.progress;
    const { program, block } = stoppedIn(stored, compile);
    const part = move?.resumed && move.direction === direction && move.parts.find((each) => each.step === step);
    if (!part || !program || !block)
        return false;
    const now = part.program.statements;
    return program.statements.slice(done, block.end).every((each, at) => {
        if (block.commitsInside && !(0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .mayCommit */ .Xm)(each))
            return true;
        // The statement may have moved down, or been fixed. The directive counts only on the statement itself.
        const same = now.findIndex(({ text }, index) => index >= done + at && text === each.text);
        const fixed = now.findIndex((other, index) => index >= done + at && (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .mayCommit */ .Xm)(other) === (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .mayCommit */ .Xm)(each));
        return (0,_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .declares */ .iv)(part.program, 'safe-to-repeat', same === -1 ? fixed : same);
    });
}
function statementsRun(steps, { step, done }, compile) {
    return steps.slice(0, step + 1).map(({ up }, index) => {
        const { statements } = compile(up);
        return index < step ? statements : statements.slice(0, done);
    });
}
function changesDatabase(statements) {
    return statements.some(({ role }) => role !== 'setting');
}
/** Whether an entry is an up that stopped before it changed anything. */
function isUntouched(stored, compile) {
    if (stored.state === 'applied' || isInDoubt(stored, compile) || stored.progress.direction === 'down')
        return false;
    return !statementsRun(stored.steps, stored.progress, compile).some(changesDatabase);
}
/** Whether an unfinished up can resume with the repository's text: the statements that ran are unchanged. */
function canResume(stored, current, compile) {
    const { progress } = stored;
    // After a failed test, all the steps are done.
    const tested = progress.step === stored.steps.length && progress.step === current.steps.length;
    if (progress.direction === 'down' ||
        stored.database !== current.database ||
        !(tested || current.steps[progress.step]))
        return false;
    if (stored.name !== current.name && isUntouched(stored, compile))
        return false;
    const fingerprint = (steps) => JSON.stringify(statementsRun(steps, progress, compile).map((run) => run.map(({ text, data }) => [text, data])));
    return fingerprint(stored.steps) === fingerprint(current.steps);
}
function describeOutcome(stored, block, line, inDoubt) {
    const { done } = stored.progress;
    const several = (block?.end ?? 0) > done + 1;
    const statement = `Statement ${done + 1} (line ${line})`;
    if (stored.state === 'partial')
        return `${statement} was not started.`;
    const subject = several ? `The transaction from line ${line}` : statement;
    if (stored.error === undefined)
        return `${subject} was sent, and its outcome is unknown.`;
    return `${subject} failed: ${stored.error}.${inDoubt ? ' It may have committed part of its work before that.' : ''}`;
}
function describeStopPoint(stored, compile) {
    const { direction, step, done } = stored.progress;
    const { program, block } = stoppedIn(stored, compile);
    if (!program)
        return {
            summary: `All of it ran, but its tests did not pass${stored.state === 'failed' ? `: ${stored.error}` : ''}.`,
        };
    const { script, statements } = program;
    const stepsDone = direction === 'up' ? step : stored.steps.length - 1 - step;
    const earlier = stepsDone === 0 ? '' : `${stepsDone} of its ${stored.steps.length} ${direction}-scripts ran, then `;
    const ran = `${earlier}${done} of the ${statements.length} statements in ${script.file} ran.`;
    const next = statements[done];
    if (!next)
        return { summary: ran };
    const location = (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(script, next.offset);
    const outcome = describeOutcome(stored, block, location.line, isInDoubt(stored, compile));
    return { summary: `${ran} ${outcome}`, location, excerpt: (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(script, next.offset) };
}
function inDoubtAdvice(stored, compile) {
    const { name, progress } = stored;
    const [done, undone] = ['done', 'undone'].map((word) => `\`smt repair --statement-${word} ${name}\``);
    const { program, block } = stoppedIn(stored, compile);
    if (!block?.commitsInside)
        return [
            'Look in the database to see whether that statement took effect.',
            `If it did: ${done}. If it did not: ${undone}.`,
        ];
    const store = progress.direction === 'up' ? '' : `, store it with \`smt repair --replace-down ${name}\``;
    return [
        'Look in the database to see how much of its work that statement committed.',
        `Finish the work by hand, then run ${done}. Or undo it by hand, then run ${undone}.`,
        program && (0,_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .declares */ .iv)(program, 'safe-to-repeat', progress.done)
            ? `Or let smt run it again: \`smt ${progress.direction === 'up' ? 'apply' : 'rollback --steps 1'}\`.`
            : `If running it again does no harm, put \`-- smt: safe-to-repeat\` above it${store}, and run again.`,
    ];
}
/** What to do about a migration that stopped. `resume` is the advice for one that can resume without a repair. */
function adviceAfterStop(stored, compile, resume) {
    const own = stored.progress.direction === 'up'
        ? (0,_move_js__WEBPACK_IMPORTED_MODULE_4__/* .moveUp */ .BO)({ __proto__: Object.prototype, ...stored, tests: [] }, compile, stored.progress)
        : (0,_move_js__WEBPACK_IMPORTED_MODULE_4__/* .moveDown */ .oJ)(stored, compile);
    return isInDoubt(stored, compile) && !isSafeToRepeat(stored, own, compile) ? inDoubtAdvice(stored, compile) : resume;
}
function refuseInDoubt(stored, compile) {
    const { summary, location, excerpt: shown } = describeStopPoint(stored, compile);
    const where = location ? ` at ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .formatLine */ .IL)(location)}` : '';
    const message = stored.state !== 'partial' && stored.error !== undefined
        ? `${stored.name} failed${where}, in a statement that may have committed part of its work.`
        : `A run of ${stored.name} was interrupted${where}, and the outcome of that statement is unknown.`;
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('in-doubt', message, inDoubtAdvice(stored, compile), {
        location,
        detail: [shown, summary].filter(Boolean).join('\n'),
    });
}
/** A down-script undoes a whole up-script, so running it after half of one would be a guess. */
function refuseHalfRun(stored, compile) {
    const halfRun = statementsRun(stored.steps, stored.progress, compile)[stored.progress.step] ?? [];
    if (stored.progress.direction === 'down' || !changesDatabase(halfRun))
        return null;
    const { summary, location } = describeStopPoint(stored, compile);
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('half-run', `${stored.name} stopped halfway through a script, so its stored down cannot safely undo it.`, [
        'To continue: keep the statements that ran as they were, fix the rest, and run `smt apply`.',
        `To start over: undo what ran by hand, then run \`smt repair --mark-undone ${stored.name}\`.`,
    ], { location, detail: summary });
}


/***/ }),

/***/ 72405:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ inVersionOrder),
/* harmony export */   n: () => (/* binding */ compareText)
/* harmony export */ });
const DATE = /^((?:19|20)\d\d)-?(0[1-9]|1[0-2])-?([0-2]\d|3[01])(?:[-T]?(\d\d)[-:]?(\d\d)(?:[-:]?(\d\d))?)?(?!\d)/;
/** Writes a leading date as fourteen digits, so that `2017-08-31-230457` and `20170820180453` compare as dates. */
function withPlainDate(name) {
    return name.replace(DATE, (_, year, month, day, hour = '00', minute = '00', second = '00') => `${year}${month}${day}${hour}${minute}${second}`);
}
/** A key that sorts as text in version order: each number is prefixed with its length; `1_x` is before `1.1_x`. */
function sortKey(name) {
    return withPlainDate(name)
        .toLowerCase()
        .replace(/[_ ]+/g, '!')
        .replace(/0*(\d+)/g, (_, digits) => `${String(digits.length).padStart(3, '0')}${digits}`);
}
/** By code unit, which is the same on every machine. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** 2 before 10, 0.0.2 before 0.0.10, dates as dates; equal versions are sorted by name. */
function inVersionOrder(items) {
    return items
        .map((item) => ({ item, key: sortKey(item.name) }))
        .sort((a, b) => compareText(a.key, b.key) || compareText(a.item.name, b.item.name))
        .map(({ item }) => item);
}


/***/ }),

/***/ 77852:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21916);

/** `toLocaleString` would load locale data, which takes longer than most commands' own work. */
function grouped(n) {
    return String(n).replace(/\B(?=(\d{3})+$)/g, ',');
}
/** The words and numbers of a text, in lower case. */
function wordsIn(text) {
    return text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];
}
function count(n, noun, plural = `${noun}s`) {
    return `${grouped(n)} ${n === 1 ? noun : plural}`;
}
/** "a, b and c"; a long list is cut, and says by how much. */
function listOf(items, most = 5) {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
function namesOf(items, most) {
    const names = items.map((item) => item.name);
    return listOf(names, most);
}
/** "Did you mean x? " when a candidate is near enough to be a typing mistake, else nothing. */
function didYouMean(given, candidates) {
    if (candidates.length === 0)
        return '';
    const completed = candidates.find((candidate) => given !== '' && (candidate.startsWith(given) || candidate.endsWith(`_${given}`)));
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(given, candidates);
    const best = completed ?? ((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(given, nearest) <= Math.max(2, given.length / 3) ? nearest : undefined);
    return best === undefined ? '' : `Did you mean ${best}? `;
}
function formatDuration(ms) {
    if (ms < 1000)
        return `${Math.round(ms)} ms`;
    if (ms < 120_000)
        return `${Number((ms / 1000).toFixed(1))} s`;
    const seconds = Math.round(ms / 1000);
    return `${Math.floor(seconds / 60)} min${seconds % 60 === 0 ? '' : ` ${seconds % 60} s`}`;
}
/** For a command that is to be pasted into a shell. */
function shellWord(text) {
    return /^[\w.-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}


/***/ }),

/***/ 10331:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ CommitAncestry)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21348);
/* harmony import */ var _core_plan_refusals_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(81399);
/* harmony import */ var _core_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8793);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(77852);
/* harmony import */ var _project_git_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(78396);






const OVERRIDE = 'If this is intended, pass `--allow-stale`.';
function revertedBy({ revert }) {
    return revert.filter(({ parts }) => parts.length > 0).map(({ migration }) => migration);
}
/** How the run's commit is related to the commits in the ledger. */
class CommitAncestry {
    context;
    options;
    constructor(context, options) {
        this.context = context;
        this.options = options;
    }
    async #ask(base) {
        const head = await this.context.commit(this.options);
        if (head === undefined)
            return 'unknown';
        if (head === base)
            return 'identical';
        const local = await (0,_project_git_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestryByGit */ .V7)(this.context.project.cwd, base, head);
        return local === 'unknown' ? ((await this.options.compareCommits?.(base, head)) ?? local) : local;
    }
    against(base) {
        if (base === null)
            return Promise.resolve('unknown');
        return this.context.once(`ancestry of ${base}`, () => this.#ask(base));
    }
    /** On an outdated branch, migrations that were merged and deployed later look removed or edited. */
    async refuseBehind(plan) {
        const { unmerged, changedFiles } = this.options;
        const { settings, environment } = this.context.project;
        // A pull request's own database always follows its branch.
        if (!unmerged || settings.allowUnmerged || !plan.repository || plan.revert.length === 0)
            return null;
        const changed = await changedFiles?.();
        const isNewer = async ({ cause, migration }) => {
            if (!['removed', 'edited', 'reworded'].includes(cause))
                return false;
            // The ledger's paths may start at another folder.
            const files = (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .filesOf */ .R8)((0,_core_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptsOf */ .Sf)(migration.steps)).map((file) => `/${file}`);
            const isOwn = (path) => files.some((file) => file.endsWith(`/${path}`) || `/${path}`.endsWith(file));
            if ([...(changed ?? [])].some(isOwn))
                return false;
            const ancestry = await this.against(plan.ledger.commit ?? migration.commit);
            if (ancestry !== 'unknown')
                return ancestry === 'behind' || ancestry === 'diverged';
            return Boolean(changed) && !(0,_core_plan_refusals_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseUnrelated */ .hG)(plan, this.context.runtime.compile);
        };
        const newer = [];
        for (const move of plan.revert.toReversed())
            if (await isNewer(move))
                newer.push(move);
        if (newer.length === 0)
            return null;
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('behind', `This branch is behind ${environment ?? 'the database'}: it lacks ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(newer)} as deployed there.`, 'Update your branch: merge its base branch into it, or rebase it. Running this job again checks the same old commit.');
    }
    /** In an old checkout, newer migrations look removed, and removed ones look new. */
    async refuseStale(plan) {
        if (this.options.allowStale || !plan.repository || !(0,_core_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .hasWork */ .OJ)(plan))
            return null;
        const reverted = revertedBy(plan);
        for (const commit of new Set([plan.ledger.commit, ...reverted.map((migration) => migration.commit)])) {
            if ((await this.against(commit)) !== 'behind')
                continue;
            const would = reverted.length > 0 ? `revert ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(reverted)}` : 'undo its changes';
            const message = `This run is stale: the database was deployed from a later commit (${commit?.slice(0, 7)}), and it would ${would}.`;
            return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('stale', message, [
                'Run the latest commit instead. To go back on purpose, use `smt rollback`.',
                OVERRIDE,
            ]);
        }
        return null;
    }
    async refuseMaybeStale(plan) {
        if (this.options.allowStale || !plan.repository || !this.options.requireAncestry)
            return null;
        // The commits of open pull requests are never one another's ancestors.
        const accepted = [
            'ahead',
            'identical',
            ...(this.context.project.settings.allowUnmerged ? ['diverged'] : []),
        ];
        for (const { name, commit } of revertedBy(plan)) {
            const ancestry = await this.against(commit);
            if (accepted.includes(ancestry))
                continue;
            const reason = commit === null
                ? 'the ledger has no commit for it'
                : ancestry === 'diverged'
                    ? `its commit ${commit.slice(0, 7)} is on another branch`
                    : `neither git nor GitHub could find its commit ${commit.slice(0, 7)}`;
            const message = `smt cannot tell whether this run is older than ${name}, which it would revert: ${reason}.`;
            return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('maybe-stale', message, [
                'Check that this is the latest commit, and that the job has `contents: read`.',
                OVERRIDE,
            ]);
        }
        return null;
    }
}


/***/ }),

/***/ 79283:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  J: () => (/* binding */ firstRefusal)
});

// EXTERNAL MODULE: ./build/js/core/holds.js
var holds = __nccwpck_require__(4430);
// EXTERNAL MODULE: ./build/js/core/plan-refusals.js
var plan_refusals = __nccwpck_require__(81399);
// EXTERNAL MODULE: ./build/js/core/plan.js
var core_plan = __nccwpck_require__(8793);
// EXTERNAL MODULE: ./build/js/drift/check.js + 4 modules
var check = __nccwpck_require__(72285);
// EXTERNAL MODULE: ./build/js/engine/resume.js
var resume = __nccwpck_require__(13710);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
;// CONCATENATED MODULE: ./build/js/deploy/adoption-guard.js

const BASELINE = 'Record what the database has with `smt baseline --from-tool`, and run again.';
/** Whether the tool ran a migration that the plan would run. Undefined if this role cannot read its table. */
async function hasRun(session, old, plan) {
    const { readOldHistory } = await Promise.all(/* import() */[__nccwpck_require__.e(7499), __nccwpck_require__.e(1183)]).then(__nccwpck_require__.bind(__nccwpck_require__, 31183));
    try {
        const { applied, through, dirty } = await readOldHistory(session, old, plan.repository ?? [], []);
        const ran = new Set([...applied, dirty]);
        return plan.apply
            .map(({ name }) => old.tool.versionOf(name))
            .some((version) => ran.has(version) || (through !== undefined && version <= through));
    }
    catch (error) {
        // The tool has run migrations, even if a baseline would refuse its history.
        return error instanceof errors/* SmtError */.Nl && error.problem.code === 'old-history' ? true : undefined;
    }
}
/**
 * Without a baseline, smt would start again at the first migration. That need not fail: one that begins with
 * `DROP TABLE IF EXISTS` succeeds, and loses the rows.
 */
async function refuseWithoutBaseline({ repository, runtime }, session, plan, live) {
    if (plan.ledger.exists || plan.apply.length === 0)
        return null;
    const { findOldTables } = await Promise.all(/* import() */[__nccwpck_require__.e(7499), __nccwpck_require__.e(1183)]).then(__nccwpck_require__.bind(__nccwpck_require__, 31183));
    const { name: layout, isStrict: refuses } = await repository.layout();
    const schema = live ?? (refuses ? await session.readSchema() : undefined);
    for (const old of schema ? findOldTables(schema).filter(({ tool }) => tool.layouts.includes(layout)) : []) {
        const ran = await hasRun(session, old, plan);
        if (ran === false)
            continue;
        const message = `${old.table} ${ran ? 'says' : 'cannot be read, but suggests'} that ${old.tool.name} has migrated this database, and smt would start again at ${plan.apply[0]?.name}.`;
        if (ran && refuses)
            return (0,errors/* refusal */.x5)('no-baseline', message, [
                BASELINE,
                `If the database no longer has those migrations, empty or rename ${old.table}.`,
            ]);
        runtime.emit({ type: 'warning', message: `${message} \`smt baseline --from-tool\` records what it has.` });
    }
    return null;
}

// EXTERNAL MODULE: ./build/js/deploy/promotion.js + 2 modules
var promotion = __nccwpck_require__(25528);
// EXTERNAL MODULE: ./build/js/core/unfinished.js
var unfinished = __nccwpck_require__(74311);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __nccwpck_require__(77852);
;// CONCATENATED MODULE: ./build/js/deploy/variant-guard.js



/**
 * A database may have run every variant of a migration, or another database's. A different choice of files
 * is not a request to revert anything, so `allow-rollback` does not cover it.
 */
function refuseOtherVariants({ project, repository, runtime }, plan) {
    const { variants } = repository;
    if (!plan.repository || !variants?.isUsed)
        return null;
    const { files } = project;
    const current = new Map(plan.repository.map(({ name, steps }) => [name, steps[0]?.up.file ?? '']));
    const taken = new Set(plan.repository.slice(0, plan.kept.length).map(({ name }) => name));
    const leftOut = [...variants.leftOut].map((path) => `/${files.label(path)}`);
    const own = [...current.values()].filter((file) => variants.isOwn(files.pathOf(file))).map((file) => `/${file}`);
    // The stored path may be relative to another folder.
    const isSame = (stored, path) => stored.endsWith(path) || path.endsWith(stored);
    const isChosenDifferently = ({ name, migration: { steps } }) => steps.some(({ up }) => {
        const parts = up.file.split('/');
        const places = parts
            .map((_, index) => `/${parts.slice(0, index + 1).join('/')}`)
            .slice(Math.min(1, parts.length - 1));
        return (leftOut.some((path) => places.some((place) => isSame(place, path))) ||
            // Another variant's entry with the same text has taken its place.
            taken.has(name) ||
            (!current.has(name) && own.some((path) => isSame(`/${up.file}`, path))));
    });
    const affected = plan.revert
        .filter(({ cause, migration }) => cause !== 'requested' && !(0,unfinished/* isUntouched */.O2)(migration, runtime.compile))
        .filter(isChosenDifferently)
        .reverse();
    const [first] = affected;
    if (!first)
        return null;
    const before = plan.kept.at(-1)?.name;
    const declared = affected.length === 1 && first.declaration;
    return (0,errors/* refusal */.x5)('other-variants', `The database ran ${(0,wording/* listOf */.c3)(affected.map(({ migration }) => migration.steps[0]?.up.file ?? migration.name))}, and smt now chooses one variant of each migration, so the histories differ.`, [
        'To keep the history that the database has, put the line below in smt.yml. Every variant then runs, so list under `ignore` any new ones that must not run.',
        ...(declared
            ? [
                `Or, if the database needs nothing from ${current.get(first.name)}, insert this as its first line: ${declared}`,
            ]
            : []),
        `Or, where the data may be lost, run \`smt rollback ${before === undefined ? '--all' : `--to ${before}`}\`, and apply again.`,
    ], { config: 'variant: none' });
}

;// CONCATENATED MODULE: ./build/js/deploy/guards.js








/**
 * Every reason not to run a plan. The first that applies is the one that the user sees. Only the checks that decide what
 * there is to plan come earlier, in `readPromotion` and `checkLedgerFits`. `ProbeGuard` comes later, between migrations.
 */
const GUARDS = [
    // Is this the checkout, and the plan, that was meant?
    ({ command, options, ancestry, plan }) => (command === 'preview' || !options.allowStale) && ancestry.refuseBehind(plan),
    ({ command, ancestry, plan }) => command !== 'preview' && ancestry.refuseStale(plan),
    // A tenant that is done has no plan to approve.
    ({ context, database, plan, options }) => database && (!context.project.tenantOf || (0,core_plan/* hasWork */.OJ)(plan)) && plan_refusals/* refuseChangedPlan */.Gk(plan, options.expectPlan),
    // Can the plan run, and will the ledger be correct afterwards?
    ({ plan, compile }) => plan_refusals/* refuseUnfinished */.kN(plan, compile),
    ({ context, database, plan, live }) => database && refuseWithoutBaseline(context, database.session, plan, live),
    ({ context, plan }) => refuseOtherVariants(context, plan),
    ({ plan, compile }) => plan_refusals/* refuseUnrelated */.hG(plan, compile),
    ({ plan, compile }) => plan_refusals/* refuseRevertingReplaced */.f$(plan, compile),
    ({ plan, compile }) => plan_refusals/* refuseIrreversible */.LP(plan, compile),
    ({ plan, compile, settings }) => !settings.allowRollback && plan_refusals/* refuseReverting */.nZ(plan, compile),
    ({ plan }) => plan_refusals/* refuseKeepsNothing */.e9(plan),
    ({ plan, settings }) => plan_refusals/* refuseSeveralTransactions */.YG(plan, settings.transaction),
    async ({ database, plan }) => (database && (await (0,resume/* planSessionRestore */.y)(database, plan))?.problem) ?? null,
    // Is it permitted?
    ({ command, ancestry, plan }) => command !== 'preview' && ancestry.refuseMaybeStale(plan),
    ({ plan, options, compile }) => !options.reapply && (0,holds/* refuseHeld */._z)(plan, compile),
    // The dry run of a rollback is how one finds out whether to confirm.
    ({ command, context, plan, options, settings }) => settings.protected &&
        !(command === 'rollback' && options.dryRun) &&
        plan_refusals/* refuseUnconfirmed */.nY(plan, context.project.environment ?? 'default', options.confirm),
    ({ context, request, plan, options }) => (request.command === 'apply' || request.command === 'plan') &&
        (0,promotion/* refuseUnpromoted */.e5)(context, options, request.goal, plan, request.command === 'plan' ? 'optional' : 'required'),
    ({ context, request, plan }) => request.command === 'promote' &&
        !request.goal.repeatables &&
        (0,promotion/* refuseOtherRepeatablesInLedger */.hC)(context, plan, request.release),
    // Drift never stops a rollback, which may be urgent.
    ({ command, settings, drift = [] }) => command !== 'rollback' && settings.onDrift === 'fail' && drift.length > 0 && (0,check/* refuseDrift */.eS)(drift),
];
async function firstRefusal(input) {
    const { project, runtime } = input.context;
    const known = { __proto__: Object.prototype, ...input, command: input.request.command, settings: project.settings, compile: runtime.compile };
    for (const guard of GUARDS) {
        const problem = await guard(known);
        if (problem)
            return problem;
    }
    return null;
}


/***/ }),

/***/ 9918:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ checkLedgerFits)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _dialects_wire_identifier_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(51093);
/* harmony import */ var _engine_database_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(56724);
/* harmony import */ var _ledger_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(41443);
/* harmony import */ var _search_path_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(82564);





/** A missing schema is created. So a mistyped name would succeed, and leave the intended tenant unchanged. */
async function refuseMistakenName(database, schema) {
    const existing = (await database.session.schemas?.list()) ?? [];
    const meant = existing.find((name) => name.toLowerCase() === schema.trim().toLowerCase());
    if (meant === undefined && !/[*?,\n]/.test(schema))
        return;
    const [message, next] = meant === undefined
        ? [`The schema ${schema} does not exist.`, 'Give a pattern or a list as `tenants`, in place of `schema`.']
        : [`The schema ${schema} does not exist, but ${meant} does.`, `Give \`schema\` as ${meant}.`];
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('no-schema', message, [next, 'If this name is meant, create the schema first.']));
}
/** Without the schema, its scripts would run in the next one of the search path. */
async function checkUsable({ project }, database, schema, mayCreate) {
    const state = await database.session.schemas?.stateOf(schema);
    if (state === 'denied') {
        const { user } = database.session.server;
        const next = `Have its owner grant ${user} USAGE and CREATE on it.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('no-schema', `${user} may not use the schema ${schema}.`, next));
    }
    if (state !== 'missing')
        return;
    if (mayCreate) {
        await refuseMistakenName(database, schema);
        return database.runtime.emit({ type: 'progress', message: `The schema ${schema} does not exist yet.` });
    }
    const next = project.tenantOf
        ? 'It was dropped or renamed during this run. Run again.'
        : 'Check `schema`. If it was renamed, give the new name.';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('no-schema', `The schema ${schema} does not exist.`, next));
}
/** A schema that was migrated before the project had `schema` has its ledger elsewhere, and would start again from nothing. */
async function refuseLedgerLeftBehind(context, database, schema) {
    const { prefix } = context.ledgerPlace;
    const usual = { target: context.project.target(), ledger: { prefix } };
    const read = async (other) => ({
        schemas: await (0,_search_path_js__WEBPACK_IMPORTED_MODULE_3__/* .findLedgerSchemas */ .rP)(other, await other.ledger.state()),
        tables: _ledger_format_js__WEBPACK_IMPORTED_MODULE_2__/* .TABLES */ .CG.map(({ name }) => other.session.ledgerSql.table(name)),
    });
    if (!(await database.session.schemas?.hasUsualLedger()))
        return;
    const { schemas, tables } = await context.once('usual ledger', () => (0,_engine_database_js__WEBPACK_IMPORTED_MODULE_1__/* .withDatabase */ .kR)(context.runtime, usual, 'read', read).catch((error) => {
        // A ledger that this role cannot read belongs to another project.
        if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl && error.problem.code === 'ledger-denied')
            return { schemas: [], tables: [] };
        throw error;
    }));
    if (!schemas.some((each) => each === schema))
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('ledger-elsewhere', `The schema ${schema} has no ledger of its own, but the one in smt_ledger seems to be its ledger.`, [
        'If it is, move it into the schema with the SQL above, and run again.',
        `If it is not, record how far the schema is with \`smt baseline --schema ${schema} --to NAME\`.`,
    ], { detail: tables.map((table) => `ALTER TABLE ${table} SET SCHEMA ${(0,_dialects_wire_identifier_js__WEBPACK_IMPORTED_MODULE_4__/* .quoteIdentifier */ .Cm)(schema)};`).join('\n') }));
}
/** Refuses a ledger that does not belong to the schema in which the scripts would run. */
async function checkLedgerFits(context, database, ledger, { adopting = false } = {}) {
    const { scope, schema } = context.ledgerPlace;
    // A ledger inside the schema is copied or renamed together with it.
    const isInside = scope !== undefined && scope === schema;
    if (!isInside)
        await (0,_search_path_js__WEBPACK_IMPORTED_MODULE_3__/* .checkSearchPath */ .e6)(database, ledger);
    if (scope === undefined || (isInside && ledger.exists))
        return;
    if (database.isLocked)
        await checkUsable(context, database, scope, !ledger.exists && !context.project.tenantOf);
    if (isInside && !adopting)
        await refuseLedgerLeftBehind(context, database, scope);
}


/***/ }),

/***/ 70551:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ reportPlan)
/* harmony export */ });
/* harmony import */ var _core_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(56771);
/* harmony import */ var _core_edits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(11861);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(21348);
/* harmony import */ var _core_move_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(92767);
/* harmony import */ var _core_schedule_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(16439);





const STARTS_WITH_WORD = /^(?:\s|--[^\n]*\n)*[a-z]/i;
function downOf(steps, { compile, dialectOf }) {
    if (steps.some(({ down }) => down === null))
        return 'missing';
    const isPresent = (down) => {
        // A long plan would otherwise split all its downs only for this.
        if (dialectOf(down.database).isSimple?.(down) && STARTS_WITH_WORD.test(down.text))
            return true;
        const { statements, problem } = (0,_core_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__/* .compileDown */ .oE)(down, compile);
        return problem !== undefined || statements.length > 0;
    };
    return steps.some(({ down }) => down && isPresent(down)) ? 'present' : 'empty';
}
function reportPlan({ project, runtime }, plan, refusal) {
    const planned = (move) => ({
        name: move.name,
        hash: move.migration.hash,
        scripts: move.parts.map(({ program: { script } }) => ({ file: script.file, sql: script.text })),
        files: (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)((0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptsOf */ .Sf)(move.migration.steps)),
        database: move.migration.database ?? null,
        transactional: (0,_core_move_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtomic */ .sf)(move),
        resumed: move.resumed,
        ...(move.direction === 'up' && plan.late.includes(move.migration) && { late: true }),
        down: downOf(move.direction === 'up' ? move.migration.steps : (0,_core_move_js__WEBPACK_IMPORTED_MODULE_3__/* .stepsToUndo */ .TC)(move.migration), runtime),
    });
    const lastKept = plan.kept.at(-1);
    return {
        environment: project.environment,
        planId: plan.id,
        latestCommon: plan.refresh.find(({ entry }) => entry === lastKept)?.migration.name ?? lastKept?.name ?? null,
        revert: plan.revert.map((move) => ({
            __proto__: Object.prototype, ...planned(move),
            cause: move.cause,
            edits: move.edits,
            ...(move.declaration && { declaration: move.declaration }),
        })),
        apply: plan.apply.map(planned),
        repeat: plan.repeat.map(({ name, action, migration: { previous }, parts }) => {
            const script = parts[0]?.program.script;
            const changed = script && script.text !== previous?.text;
            const diff = changed ? (0,_core_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .diffText */ .N)(previous?.text ?? '', script.text, script.file).diff : null;
            return { name, action, diff, files: (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)([script ?? previous ?? []].flat()) };
        }),
        refresh: plan.refresh.map(({ entry, migration, edit }) => ({
            name: migration.name,
            renamedFrom: entry.name === migration.name ? null : entry.name,
            downChanged: entry.downsHash !== migration.downsHash,
            ...(edit && { upChanged: edit.acceptance }),
            ...(edit?.acceptance === 'declared' && { edits: edit.edits }),
            down: downOf(migration.steps, runtime),
            files: (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)((0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptsOf */ .Sf)(migration.steps)),
        })),
        allOrNothing: (0,_core_schedule_js__WEBPACK_IMPORTED_MODULE_4__/* .isAllOrNothing */ .K5)(plan.stages),
        refusal,
    };
}


/***/ }),

/***/ 81695:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ planGoal),
/* harmony export */   SP: () => (/* binding */ readGoal),
/* harmony export */   hJ: () => (/* binding */ planWithoutTarget)
/* harmony export */ });
/* harmony import */ var _core_alignment_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(70765);
/* harmony import */ var _core_check_ups_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(66899);
/* harmony import */ var _core_ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(487);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(21348);
/* harmony import */ var _core_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8793);
/* harmony import */ var _core_repeatables_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(38184);
/* harmony import */ var _engine_alignment_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(82868);
/* harmony import */ var _engine_stored_plans_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3327);








async function readGoal(context, to) {
    const { migrations: repository, repeatables } = await context.scripts();
    const wanted = to === undefined ? repository : repository.slice(0, (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_3__/* .countThrough */ .ZY)(repository, to, 'in the repository'));
    return { repository, wanted, repeatables: wanted.length === repository.length ? repeatables : undefined };
}
/** The plan that takes the database to a goal in the repository. */
async function planGoal(context, database, ledger, goal) {
    const { compile, emit } = database.runtime;
    const { transaction } = context.project.settings;
    const alignment = await (0,_engine_alignment_js__WEBPACK_IMPORTED_MODULE_6__/* .alignWith */ .e)(context, database, { __proto__: Object.prototype, ...goal, ledger });
    const { migrations, common: kept, reached } = alignment;
    const wanted = migrations.slice(0, reached);
    const applied = new Set(ledger.entries.flatMap(({ state, hash }) => (state === 'applied' ? hash : [])));
    const pending = migrations.slice(kept).filter(({ hash }) => !applied.has(hash));
    (0,_core_check_ups_js__WEBPACK_IMPORTED_MODULE_1__/* .checkUps */ .z)(pending, compile);
    const toRevert = await database.ledger.withScripts(ledger.entries.slice(kept));
    const repeats = await (0,_engine_stored_plans_js__WEBPACK_IMPORTED_MODULE_7__/* .readRepeats */ .j)(database, {
        versions: ledger.versions,
        wanted: goal.repeatables,
        kept,
        reached,
        reverts: toRevert.some(({ state }) => state === 'applied'),
        ups: wanted.slice(kept).flatMap(({ steps }) => steps.map(({ up }) => up)),
    });
    const plan = (0,_core_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .planApply */ ._$)({ alignment, ledger, toRevert, repeats, compile, transaction });
    const newest = plan.apply.at(-1);
    // Most likely it is still as `smt new` wrote it.
    if (newest && !newest.resumed && newest.parts.every(({ program }) => program.statements.length === 0)) {
        const message = `${newest.name} has no SQL yet. Write it before it is applied; SQL that is added later counts as an edit.`;
        emit({ type: 'warning', message });
    }
    return plan;
}
/** Without a target, the plan starts at the first migration with a changed file, or at the first of all. */
function planWithoutTarget({ project, runtime: { compile } }, goal, changed) {
    const migrations = (0,_core_alignment_js__WEBPACK_IMPORTED_MODULE_0__/* .forNewDatabase */ .Fx)(goal.repository);
    const wanted = migrations.slice(0, goal.wanted.length + migrations.length - goal.repository.length);
    const first = wanted.findIndex(({ steps, tests }) => (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_3__/* .filesOf */ .R8)([...(0,_core_migration_js__WEBPACK_IMPORTED_MODULE_3__/* .scriptsOf */ .Sf)(steps), ...tests]).some((file) => changed?.has(file) ?? true));
    const kept = first === -1 ? wanted : wanted.slice(0, first);
    const ledger = { __proto__: Object.prototype, ..._core_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY_LEDGER */ ._, entries: kept.map(_core_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .asStored */ .w) };
    (0,_core_check_ups_js__WEBPACK_IMPORTED_MODULE_1__/* .checkUps */ .z)(migrations.slice(kept.length), compile);
    const alignment = { migrations, common: kept.length, reached: wanted.length, restated: [], ignoresOrder: false };
    const repeats = { moves: (0,_core_repeatables_js__WEBPACK_IMPORTED_MODULE_5__/* .firstRun */ .cK)(goal.repeatables, wanted.length, compile), earlierRepeatables: [] };
    return (0,_core_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .planApply */ ._$)({ alignment, ledger, toRevert: [], repeats, compile, transaction: project.settings.transaction });
}


/***/ }),

/***/ 25528:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e$: () => (/* binding */ readPromotion),
  hC: () => (/* binding */ refuseOtherRepeatablesInLedger),
  e5: () => (/* binding */ refuseUnpromoted)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
// EXTERNAL MODULE: ./build/js/core/ledger.js
var core_ledger = __nccwpck_require__(487);
// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __nccwpck_require__(5957);
// EXTERNAL MODULE: ./build/js/core/retired.js
var retired = __nccwpck_require__(8517);
;// CONCATENATED MODULE: ./build/js/core/promoted.js



/**
 * The repository's migrations that another environment's ledger has, in whatever order, judged by their sources.
 * Otherwise its first entry that the repository lacks or has edited.
 */
function findPromoted(repository, ledger) {
    let replaced;
    try {
        ({ replaced } = (0,retired/* splitReplaced */.tn)(repository, ledger));
    }
    catch (error) {
        if (error instanceof errors/* SmtError */.Nl)
            return { other: undefined };
        throw error;
    }
    const byName = new Map(repository.map((migration) => [migration.name, migration]));
    const isSame = (entry, index) => {
        const migration = byName.get(entry.name);
        if (!migration || migration.squashes)
            return migration?.sourceHash === entry.sourceHash;
        return (0,chain/* chainHash */.qv)(ledger.entries[index - 1]?.sourceHash ?? '', migration.sources ?? []) === entry.sourceHash;
    };
    const other = ledger.entries.find((entry, index) => !replaced.has(entry) && !isSame(entry, index));
    const names = new Set(ledger.entries.map(({ name }) => name));
    return other ? { other } : { promoted: repository.filter(({ name }) => names.has(name)) };
}

// EXTERNAL MODULE: ./build/js/core/places.js
var core_places = __nccwpck_require__(78098);
// EXTERNAL MODULE: ./build/js/core/release.js
var core_release = __nccwpck_require__(4525);
// EXTERNAL MODULE: ./build/js/core/repeatables.js
var core_repeatables = __nccwpck_require__(38184);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __nccwpck_require__(77852);
// EXTERNAL MODULE: ./build/js/engine/tenants.js
var tenants = __nccwpck_require__(59712);
// EXTERNAL MODULE: ./build/js/project/changeset-filters.js
var changeset_filters = __nccwpck_require__(7146);
;// CONCATENATED MODULE: ./build/js/deploy/other-changesets.js



function missingFrom(others, migrations) {
    const names = new Set(others.map(({ name }) => name));
    return migrations.filter(({ name }) => !names.has(name));
}
/** Refuses if the predecessor's filters select different changesets from this checkout. No deployment can fix that. */
async function refuseOtherChangesets(context, own) {
    const { environment, settings } = context.project;
    const from = settings.promotesFrom;
    if (from === undefined)
        return null;
    const filters = (0,changeset_filters/* differingFilters */.C)(settings, context.project.asReadIn(from).settings).map((name) => `\`${name}\``);
    if (filters.length === 0)
        return null;
    const theirs = await context.sourcesIn(from).catch((error) => {
        // The predecessor's filters may be set only in its own job.
        if (error instanceof errors/* SmtError */.Nl)
            return null;
        throw error;
    });
    if (!theirs)
        return null;
    const [onlyThere, onlyHere] = [missingFrom(own, theirs.migrations), missingFrom(theirs.migrations, own)];
    const differences = [
        ...(onlyThere.length > 0 ? [`only ${from} runs ${(0,wording/* namesOf */.eZ)(onlyThere)}`] : []),
        ...(onlyHere.length > 0 ? [`only ${environment} runs ${(0,wording/* namesOf */.eZ)(onlyHere)}`] : []),
    ];
    if (differences.length === 0)
        return null;
    return (0,errors/* refusal */.x5)('not-promoted', `${environment} and ${from} differ in ${(0,wording/* listOf */.c3)(filters)}, and so have other histories: ${differences.join(', and ')}.`, [
        `Set \`promotes-from\` of ${environment} to an environment with the same ${(0,wording/* listOf */.c3)(filters)}.`,
        `Or remove \`promotes-from\`, and deploy ${environment} with \`smt apply\`.`,
    ]);
}

// EXTERNAL MODULE: ./build/js/deploy/planning.js
var planning = __nccwpck_require__(81695);
;// CONCATENATED MODULE: ./build/js/deploy/promotion.js










const NO_EVIDENCE = 'no-evidence';
function predecessorOf({ project }) {
    return project.settings.promotesFrom ?? 'the predecessor';
}
async function readEvidence(context, { release: given, fromUrl }) {
    const { promotesFrom } = context.project.settings;
    const from = predecessorOf(context);
    if (given) {
        const release = (0,core_release/* parseRelease */.BC)(given);
        if (promotesFrom === undefined || release.environment === promotesFrom)
            return release;
        const message = `The release is from ${release.environment ?? 'no environment'}, but ${context.project.environment} is promoted from ${from}.`;
        throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('not-promoted', message, `Deploy to ${from} first, and pass its \`release\`.`));
    }
    const predecessor = context.forEnvironment(promotesFrom, fromUrl);
    if (!predecessor.project.hasOwnUrl()) {
        const next = `Pass the \`release\` output of the job that deployed ${from}, or its database as \`--from-url\`, or set the variables of its \`url\`.`;
        throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)(NO_EVIDENCE, `There is no evidence of what ${from} runs.`, next));
    }
    const ledgers = await context.once('predecessor', () => (0,tenants/* readLedgers */.DV)(predecessor));
    const [{ ledger } = { ledger: core_ledger/* EMPTY_LEDGER */._ }] = ledgers;
    if (ledgers.length > 1) {
        const message = `The tenants of ${from} do not all run the same: ${(0,wording/* listOf */.c3)(ledgers.map(({ schema = '' }) => schema))} differ.`;
        throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('not-promoted', message, `Finish the deployment to ${from} first.`));
    }
    const { entries, versions, places } = ledger;
    const last = entries.at(-1);
    if (last && last.state !== 'applied') {
        const message = `${from} is in a failed state: ${last.name} is unfinished there, so nothing is promoted.`;
        throw new errors/* SmtError */.Nl((0,errors/* refusal */.x5)('not-promoted', message, `Resolve that there first. \`smt status --env ${from}\` says how.`));
    }
    const head = (0,core_places/* releaseHead */.y)(last, places);
    return {
        environment: promotesFrom ?? null,
        count: head?.position ?? 0,
        sourceHash: head?.sourceHash ?? '',
        repeatables: (0,core_repeatables/* digestOfRepeatables */.Ij)((0,core_repeatables/* currentVersions */.lJ)(versions)),
        ledger,
        // In another order they cannot be compared with the repository one by one.
        entries: entries.some(({ sourceHash }) => sourceHash in places) ? undefined : entries,
    };
}
/** A release can only name the first migrations of a checkout. A ledger may also lack a late merge among them. */
async function promotedPart(context, repository, evidence) {
    const from = predecessorOf(context);
    const problem = (0,core_release/* refuseOtherSources */.$n)(evidence, repository, from);
    if (!problem)
        return repository.slice(0, evidence.count);
    const found = context.project.settings.outOfOrder === 'apply' && evidence.ledger && findPromoted(repository, evidence.ledger);
    if (found && 'promoted' in found)
        return found.promoted;
    const other = found ? found.other : undefined;
    const message = other && `${from} runs ${other.name}, which this checkout lacks or has edited since.`;
    throw new errors/* SmtError */.Nl((await refuseOtherChangesets(context, repository)) ?? { __proto__: Object.prototype, ...problem, message: message ?? problem.message });
}
/** What the predecessor runs, and the part of this checkout that is the same. */
async function readPromotion(context, options) {
    const { project } = context;
    // Throws if no environment is chosen, which the user must fix first.
    project.target();
    if (project.settings.promotesFrom === undefined && !options.release && !options.fromUrl) {
        const message = `${project.environment ?? 'The database'} is not promoted from anything.`;
        throw (0,errors/* usageError */.Wp)('no-predecessor', message, 'Set `promotes-from` for its environment in smt.yml, or use `smt apply`.');
    }
    const goal = await (0,planning/* readGoal */.SP)(context, undefined);
    const release = await readEvidence(context, options);
    const wanted = await promotedPart(context, goal.repository, release);
    // Without this warning, the user would expect the remaining changesets to be promoted later.
    const other = wanted.length < goal.repository.length && (await refuseOtherChangesets(context, goal.repository));
    if (other)
        context.runtime.emit({ type: 'warning', message: [other.message, ...other.next].join(' ') });
    const repeatables = (0,core_repeatables/* digestOfRepeatables */.Ij)(goal.repeatables ?? []) === release.repeatables ? goal.repeatables : undefined;
    return {
        release,
        goal: { repository: goal.repository, wanted, repeatables },
    };
}
/** If the checkout's repeatable scripts are not the predecessor's, the database must already have those. */
function refuseOtherRepeatablesInLedger(context, { ledger, kept }, release) {
    const inLedger = (0,core_repeatables/* digestOfRepeatables */.Ij)((0,core_repeatables/* versionsAt */.Lj)(ledger.versions, kept.length));
    return inLedger === release.repeatables ? null : (0,core_release/* refuseOtherRepeatables */.ZJ)(predecessorOf(context));
}
/** The guard for `apply` on an environment that is promoted from another. `plan` may be run where there is no evidence. */
async function refuseUnpromoted(context, options, { repository, wanted, repeatables }, plan, evidence) {
    if (context.project.settings.promotesFrom === undefined || plan.stages.length === 0)
        return null;
    try {
        const [release, from] = [await readEvidence(context, options), predecessorOf(context)];
        const untested = repeatables && plan.repeat.length > 0 && (0,core_repeatables/* digestOfRepeatables */.Ij)(repeatables) !== release.repeatables;
        const skipping = (0,core_release/* refuseSkipping */.KF)(release, repository, wanted.length, from);
        if (skipping)
            return (await refuseOtherChangesets(context, repository)) ?? skipping;
        return untested ? (0,core_release/* refuseOtherRepeatables */.ZJ)(from) : null;
    }
    catch (error) {
        if (!(error instanceof errors/* SmtError */.Nl))
            throw error;
        if (evidence === 'optional' && (error.problem.code === NO_EVIDENCE || error.problem.kind === 'connection'))
            return null;
        if (error.problem.kind === 'refused')
            return error.problem;
        throw error;
    }
}


/***/ }),

/***/ 37225:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ checkExtent),
/* harmony export */   NX: () => (/* binding */ planRequest),
/* harmony export */   Sy: () => (/* binding */ countKept)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21348);
/* harmony import */ var _core_places_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(78098);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(77852);
/* harmony import */ var _engine_stored_plans_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3327);
/* harmony import */ var _planning_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(81695);
/* harmony import */ var _own_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9918);







function checkExtent({ to, steps, all }) {
    if ([to, steps, all || undefined].filter((given) => given !== undefined).length !== 1) {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', 'Say how far to roll back.', 'Give one of `--to NAME`, `--steps N` and `--all`.');
    }
    if (steps !== undefined && !(Number.isInteger(steps) && steps > 0)) {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', `\`--steps\` is ${steps}.`, 'Give a whole number, 1 or more.');
    }
}
function countKept(entries, { to, steps }) {
    if (to !== undefined)
        return (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .countThrough */ .ZY)(entries, to, 'in the database');
    if (steps === undefined)
        return 0;
    if (steps <= entries.length)
        return entries.length - steps;
    const message = `Cannot roll back ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(steps, 'migration')}: the database has ${entries.length}.`;
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', message, 'Give a smaller `--steps`, or `--all`.');
}
function warnOfRetired({ project, runtime }, { places }, reverted) {
    const retired = reverted.filter((entry) => (0,_core_places_js__WEBPACK_IMPORTED_MODULE_6__/* .placeOf */ .$t)(entry, places).position <= (project.settings.initMigration?.count ?? 0));
    if (retired.length === 0)
        return;
    const message = `\`init-migration\` covers ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(retired)}. Once that is reverted, only a checkout that still has its files can apply it again.`;
    runtime.emit({ type: 'warning', message });
}
/** `--to` may name a late merge. That does not ask to revert the migrations that sort after it. */
function withApplied({ project }, { entries }, goal) {
    const applied = new Set(entries.map(({ name }) => name));
    const last = goal.wanted.at(-1);
    if (project.settings.outOfOrder === 'refuse' || !last || applied.has(last.name))
        return goal;
    return {
        __proto__: Object.prototype, ...goal,
        wanted: goal.repository.filter(({ name, position }) => position <= last.position || applied.has(name)),
    };
}
async function planRequest(context, database, ledger, request) {
    await (0,_own_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .checkLedgerFits */ .s)(context, database, ledger);
    if (request.command === 'promote')
        return (0,_planning_js__WEBPACK_IMPORTED_MODULE_4__/* .planGoal */ .Hz)(context, database, ledger, request.goal);
    if (request.command !== 'rollback')
        return (0,_planning_js__WEBPACK_IMPORTED_MODULE_4__/* .planGoal */ .Hz)(context, database, ledger, withApplied(context, ledger, request.goal));
    const kept = countKept(ledger.entries, request.extent);
    warnOfRetired(context, ledger, ledger.entries.slice(kept));
    return (0,_engine_stored_plans_js__WEBPACK_IMPORTED_MODULE_3__/* .planRollbackTo */ .t)(database, ledger, kept, context.project.settings.transaction);
}


/***/ }),

/***/ 82564:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PQ: () => (/* binding */ recordSearchPath),
/* harmony export */   WF: () => (/* binding */ refuseBaselineElsewhere),
/* harmony export */   e6: () => (/* binding */ checkSearchPath),
/* harmony export */   eD: () => (/* binding */ acceptSearchPath),
/* harmony export */   rP: () => (/* binding */ findLedgerSchemas)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21348);
/* harmony import */ var _core_schema_drift_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(34157);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(77852);
/* harmony import */ var _drift_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(23955);





/** Notes in the ledger which schema its migrations run in. */
function recordSearchPath({ session }, writer) {
    const path = session.schemas && {
        __proto__: Object.prototype, ...session.schemas.searchPath,
        user: session.server.user,
    };
    return path ? writer.setValue('search-path', JSON.stringify(path)) : [];
}
async function acceptSearchPath({ database, writer }) {
    const schema = database.session.schemas?.searchPath.schema;
    if (schema === undefined)
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', 'This database has no search path.', 'Leave `--accept-search-path` out.');
    return { summary: `The ledger now belongs to the schema ${schema}.`, queries: recordSearchPath(database, writer) };
}
function compileUps(database, history) {
    const ups = history.flatMap((migration) => (migration.database === undefined ? (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_1__/* .upsOf */ .i6)(migration.steps) : []));
    return ups.flatMap((script) => {
        try {
            return [database.runtime.compile(script)];
        }
        catch {
            // An earlier release may have applied a script that this one refuses.
            return [];
        }
    });
}
/** The schemas that have the scripts' objects. None if this session's schema has any, or if a script may have moved them. */
async function findSchemasRunIn(database, access, history) {
    const programs = compileUps(database, history);
    const { schemas = [], schemasOfAny = [] } = (await access.findNewest(programs)) ?? {};
    const { schema, fallback = schema } = access.searchPath;
    if (schemasOfAny.includes(schema) || schemasOfAny.includes(fallback))
        return [];
    const mayHaveMoved = programs.some(({ script }) => /\bSET\s+SCHEMA\b|\bALTER\s+SCHEMA\b/i.test(script.text));
    return mayHaveMoved ? [] : schemas;
}
/** Many tools have a setting for their schema. Without it here, the next migration would run in another one. */
async function refuseBaselineElsewhere(database, history) {
    const access = database.session.schemas;
    if (!access || access.scope !== undefined)
        return;
    const [first, ...others] = await findSchemasRunIn(database, access, history);
    if (first === undefined)
        return;
    const message = `The objects that the scripts create are in ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)([first, ...others], 3)}, but this connection's search path leads to ${access.searchPath.schema}.`;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('other-schema', message, [
        others.length === 0
            ? `Put \`schema: ${first}\` in smt.yml, or connect with a search path that starts with it.`
            : 'Put a pattern for those schemas in smt.yml as `tenants`, or one of them as `schema`.',
        'If the next migrations name their schema themselves, pass `--on-drift warn`.',
    ]));
}
async function findNewestObject(database, { entries }) {
    const history = await database.ledger.withScripts(entries);
    const newest = await database.session.schemas?.findNewest(compileUps(database, history));
    return newest && newest.schemas.length > 1 ? withoutCopies(database, newest) : newest;
}
/** Leaves out the schemas where the object was created by hand. Only the default ledger is used: another may be a copy. */
async function withoutCopies({ ledger, session }, newest) {
    const [record, document] = session.schemas?.hasUsualPlace
        ? [await ledger.value('drift'), await ledger.value('schema')]
        : [];
    const { settled, corrections = [] } = JSON.parse(record ?? '{}');
    if (!settled || document === undefined)
        return newest;
    const expected = [...(0,_core_schema_drift_js__WEBPACK_IMPORTED_MODULE_2__/* .corrected */ .Yb)((0,_drift_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSchema */ .D)(document), corrections).objects.values()];
    const names = new Set(expected.map(({ name }) => name.replace(/\(.*/s, '').replaceAll('"', '')));
    const schemas = newest.schemas.filter((schema) => names.has(`${schema}.${newest.name}`.replace(/^public\./, '')));
    return schemas.length > 0 ? { __proto__: Object.prototype, ...newest, schemas } : newest;
}
/** The schemas that a ledger may belong to. */
async function findLedgerSchemas(database, ledger) {
    if (ledger.entries.length === 0)
        return [];
    return ledger.searchPath ? [ledger.searchPath.schema] : ((await findNewestObject(database, ledger))?.schemas ?? []);
}
/** The schemas that the ledger belongs to, if this session's schema is not one of them. */
async function findOtherSchemas(database, access, ledger) {
    const { schema, fallback, named } = access.searchPath;
    const { searchPath: deployed } = ledger;
    if (ledger.entries.length === 0)
        return [];
    if (deployed?.schema === schema)
        return database.isLocked && fallback && deployed.fallback && fallback !== deployed.fallback
            ? [deployed.fallback]
            : [];
    // A role that only reads often lacks the search path of the one that deploys, and a migration may change the default.
    if (!named && !database.isLocked)
        return [];
    if (!named && deployed && !deployed.named && deployed.user === database.session.server.user)
        return [];
    if (!named && !deployed && schema === database.runtime.dialect.defaultSchema)
        return findSchemasRunIn(database, access, await database.ledger.withScripts(ledger.entries));
    const exists = deployed !== undefined && (await access.list()).includes(deployed.schema);
    if (exists && (named || deployed.named))
        return [deployed.schema];
    // The ledger names no schema, or one that was renamed or dropped since. What its scripts made shows where they ran.
    const { schemas = [] } = (await findNewestObject(database, ledger)) ?? {};
    if (exists)
        return schemas.includes(deployed.schema) ? [deployed.schema] : [];
    if (schemas.includes(schema) || (fallback && schemas.includes(fallback)))
        return [];
    return deployed ? [deployed.fallback ?? deployed.schema] : schemas;
}
/** With another search path, the same ledger would say that migrations are applied which never ran there. */
async function checkSearchPath(database, ledger) {
    const access = database.session.schemas;
    const others = access ? await findOtherSchemas(database, access, ledger) : [];
    if (!access || others.length === 0)
        return;
    const { schema: first, fallback } = access.searchPath;
    const schema = (ledger.searchPath?.schema === first && fallback) || first;
    const other = others.length === 1 ? others[0] : `of one of ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(others, 3)}`;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('other-schema', `The ledger belongs to the schema ${other}, but this connection's search path leads to ${schema}.`, [
        `To migrate ${schema} as a tenant, pass \`--schema ${schema}\` in place of the search path, and no \`ledger-schema\`. It then has a ledger of its own.`,
        `If the search path is a mistake, connect with one that starts with ${others[0]}.`,
        'If the project has moved, and no migration should run again, run `smt repair --accept-search-path`.',
    ]));
}


/***/ }),

/***/ 5200:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ compilerOf),
/* harmony export */   v: () => (/* binding */ truncationOf)
/* harmony export */ });
/* harmony import */ var _net_effect_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(99337);

const TOKEN = /\$(\w*)\$[^]*?\$\1\$|[nN]?[qQ]'(?:\[[^]*?\]|\([^]*?\)|\{[^]*?\}|<[^]*?>|(\S)[^]*?\2)'|[eE]'(?:[^'\\]|\\[^]|'')*'|--.*|\/\*[^]*?\*\/|'(?:[^']|'')*'|"[^"]*"|`[^`]*`|[\p{L}\p{N}_$]+|[<>=!|:]+|\S/gu;
function splitIntoTokens(sql) {
    return sql.match(TOKEN) ?? [];
}
/** Its programs have every function that `core/` asks about their SQL. */
function compilerOf(dialect) {
    return (script) => {
        const program = dialect.compile(script);
        if (program.tokensOf && program.netEffect)
            return program;
        const { tokensOf = splitIntoTokens, netEffect = () => (0,_net_effect_js__WEBPACK_IMPORTED_MODULE_0__/* .netEffectOf */ .q)(program) } = program;
        return { __proto__: Object.prototype, ...program, tokensOf, netEffect };
    };
}
/** The default is PostgreSQL's, since many other servers are made from it. */
function truncationOf({ truncation = { nameBytes: 63, valueBytes: 64 } }) {
    return truncation;
}


/***/ }),

/***/ 65362:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  r: () => (/* binding */ NotReadyError),
  O: () => (/* reexport */ OperationError)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
;// CONCATENATED MODULE: ./build/js/dialects/operation.js
class OperationError extends Error {
    server;
    operation;
    constructor(server, operation) {
        super(server.message);
        this.server = server;
        this.operation = operation;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/dialect.js


/** A connection error that may only mean that the server is still starting. */
class NotReadyError extends errors/* SmtError */.Nl {
}


/***/ }),

/***/ 99337:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ netEffectOf)
/* harmony export */ });
/* harmony import */ var _core_program_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9268);

const SAVEPOINT = /^SAVEPOINT\s+(\S+)/i;
const TO_SAVEPOINT = /^ROLLBACK\s+(?:(?:WORK|TRANSACTION)\s+)?TO\s+(?:SAVEPOINT\s+)?(\S+)/i;
const NO_CHANGE = /^(SAVEPOINT|RELEASE|ROLLBACK|SET|SHOW|LOCK|ANALY[SZ]E|EXPLAIN(?![^]*\bANALY[SZ]E\b))\b/i;
const WRITES = /\b(INTO|INSERT|UPDATE|DELETE|MERGE|TRUNCATE|CREATE|ALTER|DROP|GRANT|REVOKE|COMMENT|REFRESH|EXECUTE|CALL)\b/i;
/** Any function may write, except for the usual ones. */
const CALLS = /\b(?!(to_\w+|\w+_agg|date_\w+|count|min|max|sum|avg|round|length|lower|upper|coalesce|nullif|cast|extract|format|concat|now|version|select|from|join|where|and|or|not|in|if|exists|any|as|on|over|filter|using|values)\b)\w+"?\s*\(/i;
const TABLE_OF = /^(?:DROP\s+TABLE(?:\s+IF\s+EXISTS)?|INSERT\s+INTO|UPDATE|DELETE\s+FROM|TRUNCATE)\s+(\w+)(?!\w|\s*[.,])/i;
/** Whether a statement may change something that outlasts the session. */
function changes(statement, temporary, harmless) {
    const { systemCalls, messages } = harmless;
    const { role, text, transient } = statement;
    if (role === 'setting' || (0,_core_program_js__WEBPACK_IMPORTED_MODULE_0__/* .controlsTransaction */ .ho)(statement) || NO_CHANGE.test(text))
        return false;
    if (transient !== undefined || temporary.has(TABLE_OF.exec(text)?.[1]?.toLowerCase()))
        return false;
    const code = messages ? text.replace(messages, '') : text;
    const calls = systemCalls ? code.replace(systemCalls, ', (') : code;
    return !/^(SELECT|WITH|VALUES|TABLE|DO)\b/i.test(text) || WRITES.test(code) || CALLS.test(calls);
}
/** Judges by the keywords of the statements. When in doubt, a statement changes something. */
function netEffectOf({ statements, blocks }, harmless = {}) {
    const temporary = new Set(statements.flatMap(({ transient }) => transient?.toLowerCase() ?? []));
    let rollback;
    for (const { start, end } of blocks) {
        const savepoints = new Map();
        let made = 0;
        for (const statement of statements.slice(start, end)) {
            const { role, text, undoesItself } = statement;
            const [saved, target] = [SAVEPOINT, TO_SAVEPOINT].map((pattern) => pattern.exec(text)?.[1]?.toLowerCase());
            if (saved)
                savepoints.set(saved, made);
            if (role === 'procedural' && /\b(COMMIT|IMMEDIATE)\b/i.test(text))
                return { keeps: true };
            if (changes(statement, temporary, harmless))
                made++;
            const left = role === 'rollback' || undoesItself ? 0 : target ? (savepoints.get(target) ?? made) : made;
            if (left < made)
                [made, rollback] = [left, statement];
        }
        if (made > 0)
            return { keeps: true };
    }
    return { keeps: false, rollback };
}


/***/ }),

/***/ 30901:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ dialectNamed),
/* harmony export */   S: () => (/* binding */ dialectFor)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77852);


const DIALECTS = {
    h2: { url: /^h2:\/\//i, load: async () => (await __nccwpck_require__.e(/* import() */ 1459).then(__nccwpck_require__.bind(__nccwpck_require__, 61459))).h2 },
    postgres: {
        url: /^(postgres(ql)?:\/\/|jdbc:postgresql:|pglite:)/i,
        load: async () => (await __nccwpck_require__.e(/* import() */ 1388).then(__nccwpck_require__.bind(__nccwpck_require__, 71388))).postgres,
    },
    oracle: {
        url: /^(oracle:\/\/|jdbc:oracle:thin:)/i,
        load: async () => (await __nccwpck_require__.e(/* import() */ 8674).then(__nccwpck_require__.bind(__nccwpck_require__, 28674))).oracle,
    },
};
const ALIASES = { postgresql: 'postgres', pglite: 'postgres' };
function dialectNamed(name) {
    const registration = DIALECTS[ALIASES[name] ?? name];
    if (registration)
        return registration.load();
    const names = Object.keys(DIALECTS);
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('unknown-dialect', `Unknown dialect ${name}.`, `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, names)}Use ${names.join(', ')}.`);
}
function dialectFor(url) {
    const registration = Object.values(DIALECTS).find((candidate) => candidate.url.test(url));
    if (registration)
        return registration.load();
    // No part of the URL is shown: in one that cannot be read, any part may be the password.
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-url', 'The database URL has a scheme that smt does not support.', 'Write it as postgres://user:password@host:5432/name, or likewise with oracle:// or h2://, or as pglite:PATH for an embedded database.');
}


/***/ }),

/***/ 51093:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ quoteIdentifier),
/* harmony export */   cS: () => (/* binding */ IDENTIFIER),
/* harmony export */   mw: () => (/* binding */ foldedName),
/* harmony export */   qZ: () => (/* binding */ unquoted)
/* harmony export */ });
/** The pattern of one identifier, with or without quotes. It needs the flag `u`. */
const IDENTIFIER = String.raw `(?:"(?:[^"]|"")+"|[\p{L}_][\p{L}\p{N}_$]*)`;
function quoteIdentifier(name) {
    return `"${name.replaceAll('"', '""')}"`;
}
/** The reverse, for a name that the server printed. It may have no quotes. */
function unquoted(identifier) {
    return identifier.startsWith('"') ? identifier.slice(1, -1).replaceAll('""', '"') : identifier;
}
/** The name that an identifier in a script means: without quotes, it is folded to lower case. */
function foldedName(identifier) {
    return identifier.startsWith('"') ? unquoted(identifier) : identifier.toLowerCase();
}


/***/ }),

/***/ 72285:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  zq: () => (/* binding */ BASELINE_ADVICE),
  dQ: () => (/* binding */ DRIFT_ADVICE),
  o4: () => (/* binding */ checkDrift),
  gv: () => (/* binding */ driftSummary),
  eS: () => (/* binding */ refuseDrift),
  RY: () => (/* binding */ warnOfUnknownDrift)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
// EXTERNAL MODULE: ./build/js/core/schema/drift.js
var schema_drift = __nccwpck_require__(34157);
// EXTERNAL MODULE: ./build/js/core/schema/drift-text.js
var drift_text = __nccwpck_require__(75713);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __nccwpck_require__(77852);
// EXTERNAL MODULE: ./build/js/core/schema/diff.js
var diff = __nccwpck_require__(44331);
// EXTERNAL MODULE: ./build/js/core/schema/masks.js
var masks = __nccwpck_require__(67631);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __nccwpck_require__(85387);
;// CONCATENATED MODULE: ./build/js/core/schema/secret-masking.js



/** Attributes in which a secret may appear without single quotes. */
const FREE_TEXT = new Set(['body', 'comment']);
const LITERAL = /'((?:[^']|'')*)'/g;
/** The live objects that a stored one may be: itself, or else a new one of its kind under another name. */
function successorsOf(object, stored, live) {
    const same = live.objects.get((0,model/* keyOf */.TN)(object));
    if (same)
        return [same];
    return [...live.objects].flatMap(([key, other]) => other.kind !== object.kind || stored.objects.has(key) ? [] : other);
}
/** Reads the masked values of a stored text from its live forms. There are none if `mask` covers them all. */
function readValues(masked, texts, mask) {
    if (!masked.includes(masks/* MASK */.v5) || texts.some((text) => mask(text) === masked))
        return [];
    return texts.flatMap((text) => (0,masks/* behindMasks */.AQ)(masked, text) ?? []);
}
/**
 * Takes secrets out of the schemas of one run. The run may lack a value, or have a newer one than the catalog. So the
 * values are also read from the live schema, at the places where the stored one has masks.
 */
class SchemaMasking {
    given;
    rules;
    truncation;
    /** The values that were read from the catalog. */
    found = new Set();
    #inNames;
    /** The schema before the run, with and without the secrets in its attributes. */
    #first;
    constructor(given, rules, truncation) {
        this.given = given;
        this.rules = rules;
        this.truncation = truncation;
        this.#inNames = [...given];
    }
    /** An earlier run may have stored a value that it did not know to be a secret. */
    stored(schema) {
        return this.given.length === 0
            ? schema
            : (0,masks/* maskSchema */.yb)(schema, (0,masks/* nameMaskerFor */.mi)(this.truncation, this.given), (0,masks/* maskerFor */.LL)(this.truncation, this.given));
    }
    corrections(corrections) {
        const [maskName, maskValue] = [(0,masks/* nameMaskerFor */.mi)(this.truncation, this.given), (0,masks/* maskerFor */.LL)(this.truncation, this.given)];
        return corrections.map(([key, object]) => [maskName(key), object && (0,masks/* maskObject */.c)(object, maskName, maskValue)]);
    }
    /**
     * Masks the schema before the run. `missing` are stored objects that were dropped by hand, and may exist again.
     * `unchecked` are statements with a secret of unknown value, whose effect the stored schema may not have yet.
     */
    before(live, stored, missing, unchecked) {
        const masked = [...stored.objects.values()].filter(masks/* hasMask */.jQ);
        const sources = [...masked, ...missing.filter(masks/* hasMask */.jQ)];
        if (this.given.length + sources.length + unchecked.length === 0)
            return live;
        for (const object of sources)
            this.#readNames(object, stored, live);
        const plain = this.#withMaskedNames(live);
        const liveForms = (object, attribute) => successorsOf(object, stored, plain).flatMap(({ attributes }) => attributes[attribute] ?? []);
        const maskGiven = (0,masks/* maskerFor */.LL)(this.truncation, this.given);
        for (const object of sources) {
            for (const [attribute, value] of Object.entries(object.attributes))
                for (const found of readValues(value, liveForms(object, attribute), maskGiven))
                    this.found.add(found);
        }
        const { mask } = this;
        const masksIn = (text) => text.split(masks/* MASK */.v5).length - 1;
        // Where a secret is no longer at its place, it may be in anything that has changed.
        const lost = masked.flatMap((object) => Object.entries(object.attributes)
            .filter(([name, value]) => masksIn(value) > Math.max(0, ...liveForms(object, name).map(mask).map(masksIn)))
            .map(([name]) => name));
        const scripts = unchecked.join('\n');
        const named = new Set((0,wording/* wordsIn */.Hn)(scripts));
        const isNamed = (object) => [(0,model/* ownName */.qU)(object), object.parent ?? ''].some((name) => named.has((0,wording/* wordsIn */.Hn)(name.replace(/\(.*/, '')).at(-1) ?? ''));
        const result = (0,model/* mapAttributes */.qK)(plain, (value, attribute, object) => {
            const was = stored.objects.get((0,model/* keyOf */.TN)(object))?.attributes[attribute] ?? '';
            if (was === value || (0,masks/* behindMasks */.AQ)(was, value))
                return was;
            if (lost.length === 0 && !isNamed(object))
                return mask(value);
            const whole = FREE_TEXT.has(attribute) || (lost.includes(attribute) && !value.includes("'"));
            return this.#maskUnknown(mask(value), whole, `${was}\n${scripts}`);
        });
        this.#first = { plain, masked: result };
        return result;
    }
    /** Masks any text that was read from the catalog, once `before` has run. */
    get mask() {
        return (0,masks/* maskerFor */.LL)(this.truncation, this.given, this.found);
    }
    /** Masks the schema after the run. Every secret in it was there before, or was given to the run. */
    after(live) {
        if (!this.#first)
            return live;
        const { plain, masked } = this.#first;
        const { mask } = this;
        return (0,model/* mapAttributes */.qK)(this.#withMaskedNames(live), (value, attribute, object) => {
            const [was, shown] = [plain, masked].map(({ objects }) => objects.get((0,model/* keyOf */.TN)(object))?.attributes[attribute]);
            return was === value ? shown : mask(value);
        });
    }
    #withMaskedNames(schema) {
        return this.#inNames.length === 0 ? schema : (0,masks/* maskSchema */.yb)(schema, (0,masks/* nameMaskerFor */.mi)(this.truncation, this.#inNames));
    }
    #readNames(object, stored, live) {
        const mask = (0,masks/* nameMaskerFor */.mi)(this.truncation, this.#inNames);
        const successors = successorsOf(object, stored, live);
        const newAttributes = successors
            .flatMap(({ attributes }) => Object.keys(attributes))
            .filter((name) => !(name in object.attributes));
        const newNames = successors.map(({ name }) => name);
        const values = [
            ...readValues(object.name, newNames, mask),
            ...Object.keys(object.attributes).flatMap((name) => readValues(name, newAttributes, mask)),
        ];
        this.#inNames.push(...values);
        for (const value of values)
            this.found.add(value);
    }
    /** Masks what could be a secret: a whole value, or its strings. Text that occurs in `harmless` is kept. */
    #maskUnknown(value, whole, harmless) {
        const mask = (text) => {
            if (harmless.includes(text) || text === masks/* MASK */.v5)
                return text;
            for (const part of text.split(masks/* MASK */.v5))
                this.found.add(part);
            return masks/* MASK */.v5;
        };
        if (whole)
            return mask(value);
        return value.replace(LITERAL, (all, text, at) => this.rules.isNameCast?.(value.slice(at + all.length)) ? all : `'${mask(text)}'`);
    }
}

// EXTERNAL MODULE: ./build/js/core/secrets.js
var core_secrets = __nccwpck_require__(49381);
// EXTERNAL MODULE: ./build/js/dialects/defaults.js
var defaults = __nccwpck_require__(5200);
;// CONCATENATED MODULE: ./build/js/drift/managed.js

/** What the runs of one ledger have changed. Where ledgers share a database, the last to change a thing manages it. */
class Managed {
    isComplete;
    #objects;
    /** `isNew` is for a ledger that has no record because nothing has run yet. */
    constructor(stored, isNew = false) {
        const record = stored === undefined ? undefined : JSON.parse(stored);
        this.isComplete = record?.complete ?? isNew;
        this.#objects = new Map(Object.entries(record?.objects ?? {}));
    }
    /** When a run last created or dropped the object or its table, or changed the attribute. 0 is never. */
    changedAt(object, attribute) {
        const own = this.#objects.get((0,model/* keyOf */.TN)(object));
        const table = object.parent === undefined ? undefined : this.#objects.get(`relation ${object.parent}`);
        const whole = (0,model/* isRelation */.LL)(object) ? this.#objects.get(`relation ${object.name}`) : own;
        const changed = attribute === undefined ? undefined : own?.attributes?.[attribute];
        return Math.max(whole?.whole ?? 0, table?.whole ?? 0, changed ?? 0);
    }
    /** The record to store after a run that made these changes. */
    with(changes, at) {
        const objects = new Map(this.#objects);
        const whole = new Set(changes.filter((each) => (0,model/* isRelation */.LL)(each) && each.change !== 'changed').map(({ name }) => name));
        for (const change of changes) {
            if (change.parent !== undefined && whole.has(change.parent))
                continue;
            const key = (0,model/* keyOf */.TN)(change);
            if (change.change !== 'changed') {
                // A part names its table without the kind.
                if ((0,model/* isRelation */.LL)(change))
                    objects.delete(key);
                objects.set((0,model/* isRelation */.LL)(change) ? `relation ${change.name}` : key, { whole: at });
                continue;
            }
            const times = objects.get(key);
            const changed = Object.keys({ __proto__: Object.prototype, ...change.before, ...change.after }).map((name) => [name, at]);
            objects.set(key, { __proto__: Object.prototype, ...times, attributes: { __proto__: Object.prototype, ...times?.attributes, ...Object.fromEntries(changed) } });
        }
        return JSON.stringify({ complete: this.isComplete, objects: Object.fromEntries(objects) });
    }
}

// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __nccwpck_require__(65362);
// EXTERNAL MODULE: ./build/js/ledger/format.js
var format = __nccwpck_require__(41443);
// EXTERNAL MODULE: ./build/js/drift/stored.js
var drift_stored = __nccwpck_require__(23955);
;// CONCATENATED MODULE: ./build/js/drift/other-ledgers.js








/** Every release has made these. */
const REQUIRED = ['state', 'migrations', 'scripts', 'history'];
const plain = (name) => name.replaceAll('"', '').toLowerCase();
/** Finds ledgers by the names and columns of their tables. The schema never has the ledger that it was read for. */
function findLedgers(live, parts) {
    const tables = new Map();
    for (const object of live.objects.values())
        if (object.kind === 'table')
            tables.set(plain(object.name), object);
    return [...tables].flatMap(([name, state]) => {
        if (!name.endsWith('state'))
            return [];
        const prefix = name.slice(0, -'state'.length);
        const found = format/* TABLES */.CG.flatMap((definition) => {
            const table = tables.get(prefix + definition.name);
            const columns = new Set(parts.get(table?.name ?? '')?.map((part) => plain((0,model/* ownName */.qU)(part))));
            const fits = table && Object.keys(definition.columns).every((column) => columns.has(column));
            return fits ? [[definition.name, table]] : [];
        });
        const ledger = { name: `${prefix}*`, state: state.name, tables: new Map(found) };
        return REQUIRED.every((table) => ledger.tables.has(table)) ? [ledger] : [];
    });
}
/** The objects that are the ledger itself, with the schema that was made for it. */
function objectsOf(ledger, live, parts) {
    const schema = live.objects.get(`schema ${/^("(?:[^"]|"")*"|[^."]+)\./.exec(ledger.state)?.[1]}`);
    const tables = [...ledger.tables.values()].flatMap((table) => [table, ...(parts.get(table.name) ?? [])]);
    return schema ? [schema, ...tables] : tables;
}
/** Reads a ledger that is not this project's. Whatever is wrong with it only leaves its work unexplained. */
class OtherLedgerReader {
    session;
    ledger;
    constructor(session, ledger) {
        this.session = session;
        this.ledger = ledger;
    }
    async #rows(table, columns, where = '') {
        const object = this.ledger.tables.get(table);
        if (!object)
            return [];
        // A policy would run its author's code as this role.
        if ('row security' in object.attributes)
            throw new SyntaxError(`${object.name} has row security.`);
        const name = this.session.sqlName?.(object.name) ?? object.name;
        const [rows = []] = await this.session.read([{ text: `SELECT ${columns} FROM ${name} ${where}` }]);
        return rows;
    }
    async values(...names) {
        const rows = await this.#rows('state', 'name, content', `WHERE name IN ('${names.join("', '")}')`);
        return names.map((wanted) => rows.find(([name]) => name === wanted)?.[1] ?? undefined);
    }
    /** The words of the scripts that it has run. */
    async words() {
        const ups = await this.#rows('scripts', 'content', `WHERE direction = 'up'`);
        return new Set([...ups, ...(await this.#rows('texts', 'content'))].flatMap(([text]) => (0,wording/* wordsIn */.Hn)(text ?? '')));
    }
}
/**
 * For a ledger that did not record all its work: the added objects that its schema has and its scripts name. Its
 * schema also has what was made by hand before its first run, so a part of one of our tables needs more than that.
 */
async function unrecordedAdditions(reader, added, isAfterItsFirstRun) {
    const [document, record] = await reader.values('schema', 'drift');
    if (document === undefined || record === undefined)
        return [];
    const { objects } = (0,schema_drift/* corrected */.Yb)((0,drift_stored/* parseSchema */.D)(document), JSON.parse(record).corrections);
    const candidates = added.filter((change) => objects.has((0,model/* keyOf */.TN)(change)));
    if (candidates.length === 0)
        return [];
    const words = await reader.words();
    const isNamed = (name) => words.has((0,wording/* wordsIn */.Hn)(name.replace(/\(.*/s, '')).at(-1) ?? '');
    const whole = candidates.filter(({ name, parent }) => parent === undefined && isNamed(name));
    const tables = new Set(whole.filter(model/* isRelation */.LL).map(({ name }) => name));
    const parts = candidates.filter((change) => {
        const { kind, parent } = change;
        if (parent === undefined || tables.has(parent))
            return false;
        return isNamed(parent) && (kind !== 'column' || isNamed((0,model/* ownName */.qU)(change))) && isAfterItsFirstRun(change);
    });
    return [...whole, ...parts, ...added.filter(({ parent }) => parent !== undefined && tables.has(parent))];
}
function unreadableNote(names, user) {
    return (`${user} cannot read another smt ledger (${(0,wording/* listOf */.c3)(names)}), so what that one manages counts as drift. ` +
        'Grant it the right to read those tables, or add patterns to `drift-ignore`.');
}
/** Gives the expected schema the other ledgers in the database, and the live state of whatever they manage. */
async function matchOtherLedgers(database, expected, live, own) {
    const parts = (0,model/* partsByParent */.qo)(live);
    const ledgers = findLedgers(live, parts);
    if (ledgers.length === 0)
        return { expected, notes: [] };
    const objects = new Map(expected.objects);
    for (const object of ledgers.flatMap((ledger) => objectsOf(ledger, live, parts)))
        if (object.kind !== 'schema' || !objects.has((0,model/* keyOf */.TN)(object)))
            objects.set((0,model/* keyOf */.TN)(object), object);
    /** Takes the whole object from the live schema, or one attribute. */
    const adopt = (change, attribute) => {
        const key = (0,model/* keyOf */.TN)(change);
        const [was, is] = [objects.get(key), live.objects.get(key)];
        if (!is)
            return void objects.delete(key);
        if (!was || attribute === undefined)
            return void objects.set(key, is);
        const { [attribute]: _, ...attributes } = was.attributes;
        const value = is.attributes[attribute];
        objects.set(key, { __proto__: Object.prototype, ...was, attributes: value === undefined ? attributes : { __proto__: Object.prototype, ...attributes, [attribute]: value } });
    };
    const ours = new Managed(await database.ledger.value('managed'));
    const changes = (0,diff/* diffSchemas */.e7)({ __proto__: Object.prototype, ...expected, objects }, live);
    const [unreadable, running] = [[], []];
    for (const ledger of changes.length > 0 ? ledgers : []) {
        const reader = new OtherLedgerReader(database.session, ledger);
        try {
            const [record, drift] = await reader.values('managed', 'drift');
            const theirs = new Managed(record);
            for (const change of changes) {
                const attributes = change.change === 'changed' ? Object.keys({ __proto__: Object.prototype, ...change.before, ...change.after }) : [undefined];
                for (const attribute of attributes)
                    if (theirs.changedAt(change, attribute) > ours.changedAt(change, attribute))
                        adopt(change, attribute);
            }
            if (drift !== undefined && !JSON.parse(drift).settled)
                running.push(ledger.name);
            if (theirs.isComplete)
                continue;
            const key = `table ${ledger.state}`;
            const isOlder = own.isFirstFormat && expected.objects.has(key);
            const isAfterItsFirstRun = (change) => isOlder || (own.stored?.objects.has(key) === true && !own.known.has((0,model/* keyOf */.TN)(change)));
            const added = changes.filter((change) => change.change === 'added' && !objects.has((0,model/* keyOf */.TN)(change)));
            const found = added.length > 0 ? await unrecordedAdditions(reader, added, isAfterItsFirstRun) : [];
            for (const change of found)
                if (!ours.changedAt(change))
                    adopt(change);
        }
        catch (error) {
            const isRefused = error instanceof dialect/* OperationError */.O && error.server.kind !== 'connection-lost';
            if (!isRefused && !(error instanceof SyntaxError) && !(error instanceof TypeError))
                throw error;
            unreadable.push(ledger.name);
        }
    }
    const notes = [
        ...(unreadable.length > 0 ? [unreadableNote(unreadable, database.session.server.user)] : []),
        ...(running.length > 0
            ? [
                `A run of another smt ledger (${(0,wording/* listOf */.c3)(running)}) is in progress or was interrupted. ` +
                    'What it has changed counts as drift until its `smt apply` has finished.',
            ]
            : []),
    ];
    return { expected: { __proto__: Object.prototype, ...expected, objects }, notes };
}

;// CONCATENATED MODULE: ./build/js/drift/snapshot.js









/** Rises when a dialect reads more of the schema than before. */
const FORMAT = 2;
/** Takes into the expected schema what is no drift. A schema that has not changed costs no further query. */
async function expectation(database, stored, live, own) {
    const { session, runtime } = database;
    const { dialect } = runtime;
    if (stored === live || (0,schema_drift/* diffComparable */.YU)(stored, live, dialect).length === 0)
        return { expected: stored, changes: [], notes: [] };
    const shared = await matchOtherLedgers(database, await (0,schema_drift/* withLiveTexts */.FS)(stored, live, dialect), live, own);
    const expected = (await dialect.matchPartitions?.(shared.expected, live, (queries) => session.read(queries))) ?? shared.expected;
    const changes = (0,schema_drift/* diffComparable */.YU)(expected, live, dialect);
    return { expected, changes, notes: changes.length > 0 ? shared.notes : [] };
}
/** Compares the live schema with the one that the ledger stores. */
class SnapshotComparison {
    database;
    masking;
    live;
    limit;
    own;
    changes;
    notes;
    expected;
    constructor(database, masking, live, { expected, changes, notes }, 
    /** What kept the comparison from being complete. */
    limit, own) {
        this.database = database;
        this.masking = masking;
        this.live = live;
        this.limit = limit;
        this.own = own;
        this.expected = expected;
        this.changes = changes;
        this.notes = notes;
    }
    static async read(database, ledgerExists, secrets) {
        const { ledger, session, runtime } = database;
        const masking = new SchemaMasking(secrets.values, runtime.dialect, (0,defaults/* truncationOf */.v)(runtime.dialect));
        const last = ledgerExists ? await ledger.value('drift') : undefined;
        // A snapshot from before the schema was renamed, copied or made the whole project cannot be compared with it.
        const record = last && JSON.parse(last).scope === session.schemas?.scope ? last : undefined;
        const document = record && (await ledger.value('schema'));
        const stored = document ? masking.stored((0,drift_stored/* parseSchema */.D)(document)) : undefined;
        const drift = record ? JSON.parse(record) : undefined;
        const corrections = masking.corrections(drift?.corrections ?? []);
        const plain = await session.readSchema();
        // A reader holds no lock, so a deployment may have begun meanwhile.
        const current = stored && drift?.settled && record === (await ledger.value('drift')) ? stored : undefined;
        const missing = corrections.flatMap(([, object]) => object ?? []);
        const unchecked = current ? [] : await secrets.unknownStatements();
        const live = masking.before(plain, stored ?? (0,model/* schemaOf */.pP)('', []), missing, unchecked);
        // An error of this run could quote them. Text with white space is more likely a whole definition than a secret.
        for (const value of masking.found)
            if (value.length >= core_secrets/* DISTINCTIVE_LENGTH */.EA && !/\s/.test(value))
                runtime.redactor.add(value);
        if (!drift) {
            const nothing = { expected: live, changes: [], notes: [] };
            return new SnapshotComparison(database, masking, live, nothing, last ? 'other-scope' : 'no-snapshot');
        }
        const limit = !current ? 'outdated' : current.version === live.version ? null : 'upgraded';
        const known = new Set(corrections.map(([key]) => key));
        const expected = (0,schema_drift/* corrected */.Yb)(current ?? live, corrections);
        const upgraded = drift.format === undefined ? runtime.dialect.upgradeSnapshot?.(expected, live) : undefined;
        const own = { stored, known, isFirstFormat: upgraded !== undefined };
        const found = await expectation(database, upgraded ?? expected, live, own);
        return new SnapshotComparison(database, masking, live, found, limit, own);
    }
    /** Whether the schema is to be stored again even by a run that changes nothing. */
    get isOutdated() {
        return this.limit === 'outdated' || this.limit === 'upgraded' || this.own?.isFirstFormat === true;
    }
    #record(writer, settled, corrections) {
        const scope = this.database.session.schemas?.scope;
        return writer.setValue('drift', JSON.stringify({ runId: writer.runId, format: FORMAT, settled, corrections, scope }));
    }
    #store(writer, schema, corrections) {
        return [...writer.setValue('schema', (0,drift_stored/* serializeSchema */.Q)(schema)), ...this.#record(writer, true, corrections)];
    }
    /** Written before a run's first change: if it is interrupted, its work is not seen as drift, and drift is kept. */
    beforeRun(writer) {
        const record = this.#record(writer, false, (0,schema_drift/* remainingDrift */.oU)(this.changes, this.expected, this.live, this.live));
        // After an interruption, all that differs from the stored schema counts as this ledger's work.
        const stored = this.limit === 'outdated' ? undefined : this.own?.stored;
        const isBehind = stored !== undefined && (0,diff/* diffSchemas */.e7)(stored, this.live).length > 0;
        return isBehind ? [...writer.setValue('schema', (0,drift_stored/* serializeSchema */.Q)(this.live)), ...record] : record;
    }
    /** Written after a run: the schema that it left, and the drift that it did not undo. */
    async afterRun(writer) {
        const after = this.masking.after(await this.database.session.readSchema());
        return [
            ...this.#store(writer, after, (0,schema_drift/* remainingDrift */.oU)(this.changes, this.expected, this.live, after)),
            ...writer.setValue('managed', await this.#managedAfter(after)),
        ];
    }
    async #managedAfter(after) {
        const { ledger, runtime } = this.database;
        // What an interrupted run changed is already in the live schema.
        const before = (this.limit === 'outdated' && this.own?.stored) || this.live;
        const managed = new Managed(await ledger.value('managed'), this.own === undefined);
        return managed.with((0,schema_drift/* diffComparable */.YU)(before, after, runtime.dialect), Date.now());
    }
    /** Takes the live schema as the expected one: all of it, or only what has changed since the last run. */
    accept(writer, which) {
        const stays = (change) => which === 'new' && this.own?.known.has((0,model/* keyOf */.TN)(change)) === true;
        const corrections = (0,schema_drift/* remainingDrift */.oU)(this.changes.filter(stays), this.expected, this.live, this.live);
        return {
            changes: this.changes.filter((change) => !stays(change)),
            queries: this.#store(writer, this.live, corrections),
        };
    }
}

// EXTERNAL MODULE: ./build/js/engine/secret-values.js
var secret_values = __nccwpck_require__(82048);
;// CONCATENATED MODULE: ./build/js/drift/check.js






const NOTES = {
    'no-snapshot': 'There is nothing to compare with yet: smt stores the schema with its first change.',
    'other-scope': 'Drift is not known: smt stored the schema under another name, before it was renamed or copied, or before `schema` was changed. ' +
        "smt's next change, or `smt repair --accept-drift`, takes the live schema as the expected one.",
    outdated: 'A run is in progress, or was interrupted before it stored the schema, so only drift from before it is known. ' +
        'The next `smt apply` stores the schema.',
    upgraded: 'The server has another major version now, so definitions were not compared. The next `smt apply` stores them again.',
};
const BASELINE_ADVICE = 'The database has tables that smt did not make. If it is migrated already, adopt it with `smt baseline --from-tool` or `smt baseline --to NAME`.';
const DRIFT_ADVICE = [
    'Undo the change, or put it in a migration and keep it with `smt repair --accept-drift`.',
    'For objects that something else manages, add patterns to `drift-ignore`.',
];
/** One pattern must serve all tenants, so it may leave out the project's schema. It may start with a kind. */
function patternsToIgnore({ project: { settings } }) {
    const { driftIgnore, schema } = settings;
    const prefixes = schema === undefined ? [] : [`${schema}.`, `"${schema}".`];
    const qualified = prefixes.flatMap((prefix) => driftIgnore.map((pattern) => pattern.replace(/^([a-z ]+ )?/, (kind) => kind + prefix)));
    return [...driftIgnore, ...qualified];
}
async function checkDrift(context, database, ledgerExists) {
    const comparison = await SnapshotComparison.read(database, ledgerExists, (0,secret_values/* schemaSecrets */.l)(context, database));
    const drift = (0,schema_drift/* toDrift */.bk)(comparison.changes, patternsToIgnore(context), context.runtime.dialect);
    const notes = [...(comparison.limit ? [NOTES[comparison.limit]] : []), ...(drift.length > 0 ? comparison.notes : [])];
    return { comparison, drift, driftNote: notes.join(' ') || null };
}
/** For a run that is about to store the live schema, with any drift in it. */
function warnOfUnknownDrift({ runtime }, { limit }) {
    if (limit === 'other-scope')
        runtime.emit({ type: 'warning', message: NOTES[limit] });
}
function driftSummary(drift) {
    const messages = drift.map(({ message }) => message);
    return `The schema has ${(0,wording/* count */.U9)(drift.length, 'change')} that smt did not make: ${(0,wording/* listOf */.c3)(messages, 3)}.`;
}
function refuseDrift(drift) {
    const lines = (0,drift_text/* driftLines */.$m)(drift);
    const detail = drift.length > 3 || lines.length > drift.length ? lines.join('\n') : undefined;
    return (0,errors/* refusal */.x5)('drift', driftSummary(drift), [...DRIFT_ADVICE, 'To continue anyway, pass `--on-drift warn`.'], {
        detail,
    });
}


/***/ }),

/***/ 23955:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseSchema),
/* harmony export */   Q: () => (/* binding */ serializeSchema)
/* harmony export */ });
/* harmony import */ var _core_schema_model_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(85387);

function parseSchema(document) {
    const { version, objects } = JSON.parse(document);
    return (0,_core_schema_model_js__WEBPACK_IMPORTED_MODULE_0__/* .schemaOf */ .pP)(version, objects);
}
function serializeSchema({ version, objects }) {
    return JSON.stringify({ version, objects: [...objects.values()] });
}


/***/ }),

/***/ 82868:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ alignWith)
/* harmony export */ });
/* harmony import */ var _core_alignment_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(70765);

/** Puts the repository in the order of the database's ledger. Stored scripts are fetched once, from the first that is needed. */
function alignWith({ project }, database, input) {
    let stored;
    const read = async ({ position }) => {
        stored ??= await database.ledger.withScripts(input.ledger.entries.slice(position - 1));
        return stored[position - (stored[0]?.position ?? 0)];
    };
    return (0,_core_alignment_js__WEBPACK_IMPORTED_MODULE_0__/* .align */ .MM)({ __proto__: Object.prototype, ...input, read, outOfOrder: project.settings.outOfOrder, compile: database.runtime.compile });
}


/***/ }),

/***/ 39061:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fI: () => (/* binding */ inSomeEnvironment),
  eQ: () => (/* binding */ withContext)
});

// UNUSED EXPORTS: Context

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(48161);
// EXTERNAL MODULE: ./build/js/core/broken-downs.js
var broken_downs = __nccwpck_require__(56771);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __nccwpck_require__(21348);
// EXTERNAL MODULE: ./build/js/core/redact-result.js
var redact_result = __nccwpck_require__(77989);
// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __nccwpck_require__(49381);
// EXTERNAL MODULE: ./build/js/engine/database.js
var database = __nccwpck_require__(56724);
// EXTERNAL MODULE: ./build/js/project/duration.js
var duration = __nccwpck_require__(13450);
// EXTERNAL MODULE: ./build/js/project/changeset-filters.js
var changeset_filters = __nccwpck_require__(7146);
// EXTERNAL MODULE: ./build/js/project/git.js
var git = __nccwpck_require__(78396);
// EXTERNAL MODULE: ./build/js/project/project.js
var project_project = __nccwpck_require__(28965);
// EXTERNAL MODULE: ./build/js/project/repository.js + 13 modules
var project_repository = __nccwpck_require__(53079);
// EXTERNAL MODULE: ./build/js/project/tenancy.js
var tenancy = __nccwpck_require__(31932);
// EXTERNAL MODULE: ./build/js/core/program.js
var program = __nccwpck_require__(9268);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __nccwpck_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/defaults.js
var defaults = __nccwpck_require__(5200);
// EXTERNAL MODULE: ./build/js/dialects/registry.js
var registry = __nccwpck_require__(30901);
// EXTERNAL MODULE: ./build/js/project/variables.js
var variables = __nccwpck_require__(67521);
;// CONCATENATED MODULE: ./build/js/engine/runtime.js







async function chooseDialect(named, url, fallback) {
    const choice = named ?? (url === undefined ? fallback : await (0,registry/* dialectFor */.S)(url));
    return typeof choice === 'string' ? (0,registry/* dialectNamed */.G)(choice) : choice;
}
/** Loads the dialects that a project needs, and turns its settings into what the engine runs with. */
async function runtimeFor(project, { adapter, ...runtimeOptions }) {
    const { settings } = project;
    const dialect = adapter ??
        (await chooseDialect(settings.dialect, project.optionalUrl() ?? project.scratchServer()?.url, 'postgres'));
    const secondaries = new Map();
    for (const [name, secondary] of Object.entries(settings.databases)) {
        const url = (0,variables/* unlessUnset */.k)(() => project.secondaryTarget(name).url);
        secondaries.set(name, await chooseDialect(secondary.dialect, url, dialect));
    }
    for (const each of [dialect, ...secondaries.values()])
        runtimeOptions.redactor.expect((0,defaults/* truncationOf */.v)(each));
    const dialectOf = (database) => {
        const found = database === undefined ? dialect : secondaries.get(database);
        if (found)
            return found;
        const next = `${(0,wording/* didYouMean */.au)(database ?? '', [...secondaries.keys()])}Name it under \`databases\` in the config, and choose the environment.`;
        throw (0,errors/* usageError */.Wp)('unknown-database', `A migration runs on the database ${database}, which this environment does not have.`, next);
    };
    return {
        __proto__: Object.prototype, ...runtimeOptions,
        dialect,
        dialectOf,
        secondaryTarget: (name) => project.secondaryTarget(name),
        compile: (0,program/* compileOnce */.Jv)((script) => (0,defaults/* compilerOf */.L)(dialectOf(script.database))(script)),
        timeouts: {
            lockMs: (0,duration/* toMilliseconds */.Wj)(settings.lockTimeout, 'lock-timeout'),
            statementMs: (0,duration/* toMilliseconds */.Wj)(settings.statementTimeout, 'statement-timeout'),
        },
        connectWaitMs: (0,duration/* toMilliseconds */.Wj)(settings.connectWait, 'connect-wait'),
    };
}

;// CONCATENATED MODULE: ./build/js/engine/context.js














function systemUser() {
    try {
        return (0,external_node_os_.userInfo)().username;
    }
    catch {
        // A container's user may have no name.
        return 'unknown';
    }
}
/** A command's view of the project and its database. */
class Context {
    project;
    runtime;
    answers;
    repository;
    constructor(project, runtime, answers = new Map(), repository) {
        this.project = project;
        this.runtime = runtime;
        this.answers = answers;
        this.repository =
            repository ?? new project_repository/* Repository */.L(project, runtime.dialectOf, (message) => runtime.emit({ type: 'warning', message }));
    }
    /** Asks a question once for the whole command, however many tenants need the answer. */
    once(question, ask) {
        if (!this.answers.has(question))
            this.answers.set(question, ask());
        return this.answers.get(question);
    }
    /** Reads and transforms every script, and checks the downs. */
    async scripts() {
        const { compile, dialectOf } = this.runtime;
        const scripts = await this.repository.scripts();
        this.runtime.scriptsRead = scripts.migrations.flatMap(({ steps }) => (0,migration/* scriptsOf */.Sf)(steps));
        for (const { name, steps } of scripts.migrations) {
            for (const { down } of steps) {
                const problem = down && (0,broken_downs/* problemOfDown */.dg)(down, compile, dialectOf(down.database).isSimple?.(down) ?? false);
                if (problem)
                    this.runtime.emit({ type: 'warning', message: (0,broken_downs/* describeBrokenDown */.$t)(name, problem) });
            }
        }
        return scripts;
    }
    get ledgerPlace() {
        const { settings, tenantOf, alike } = this.project;
        const { schema: scope, ledgerSchema: schema = scope, ledgerPrefix: prefix } = settings;
        if ((scope ?? settings.tenants) !== undefined && !this.runtime.dialect.hasSchemas) {
            const message = `\`schema\` and \`tenants\` are not supported for ${this.runtime.dialect.name}.`;
            throw (0,errors/* usageError */.Wp)('bad-option', message, 'Give each schema an environment with a `url` of its own.');
        }
        // A server truncates longer names, and the tables would then have the same name.
        if (schema === '' || Buffer.byteLength(schema ?? '') > 63 || Buffer.byteLength(prefix) > 50) {
            throw (0,errors/* usageError */.Wp)('bad-option', 'The `ledger-schema` or the `ledger-prefix` is not a valid name.', 'Give a `ledger-schema` of 1 to 63 bytes, and a `ledger-prefix` of at most 50.');
        }
        if (scope === undefined)
            return { schema, prefix };
        return { schema, prefix, scope, alike, isTenant: tenantOf === undefined ? undefined : (0,tenancy/* tenantMatcher */.bt)(tenantOf) };
    }
    ledgerTarget() {
        const { tenants, shard, schema } = this.project.settings;
        if (tenants !== undefined)
            throw (0,errors/* usageError */.Wp)('several-tenants', 'This command works on one tenant at a time.', 'Name it with `--schema NAME`.');
        if (shard !== undefined && schema === undefined)
            throw (0,errors/* usageError */.Wp)('bad-option', '`shard` is set, but `tenants` is not.', 'Give the pattern of the schemas to split.');
        return { target: this.project.target(), ledger: this.ledgerPlace };
    }
    /** Connects without the lock, and creates nothing. */
    readOnly(work) {
        return (0,database/* withDatabase */.kR)(this.runtime, this.ledgerTarget(), 'read', work);
    }
    /** Connects and takes the migration lock; a dry run only reads. */
    withLock({ dryRun }, work) {
        if (dryRun)
            return this.readOnly(work);
        const waitMs = (0,duration/* toMilliseconds */.Wj)(this.project.settings.lockWait, 'lock-wait');
        return (0,database/* withDatabase */.kR)(this.runtime, this.ledgerTarget(), 'write', async (database) => {
            await database.lock(waitMs);
            return work(database);
        });
    }
    forEnvironment(name, url) {
        return new Context(this.project.inEnvironment(name, url), this.runtime);
    }
    /** The migrations of another environment. They differ from this one's only if it has other Liquibase filters. */
    sourcesIn(environment) {
        const other = this.project.asReadIn(environment);
        return (0,changeset_filters/* differingFilters */.C)(this.project.settings, other.settings).length === 0
            ? this.once('sources', () => this.repository.sources())
            : this.once(`sources in ${environment}`, () => new project_repository/* Repository */.L(other, this.runtime.dialectOf, () => { }).sources());
    }
    forTenant(schema, emit, alike) {
        return new Context(this.project.inTenant(schema, alike), { __proto__: Object.prototype, ...this.runtime, emit }, this.answers, this.repository);
    }
    /** The run's commit: the given one, else the checkout's. */
    commit({ commit }) {
        return this.once('commit', async () => commit ?? (0,git/* headCommit */.Qo)(this.project.cwd));
    }
    async provenance(options) {
        const { by, remark, runUrl } = options;
        const redactedRemark = remark === undefined ? null : this.runtime.redactor.redact(remark);
        return {
            by: by ?? systemUser(),
            remark: redactedRemark,
            commit: (await this.commit(options)) ?? null,
            runUrl: runUrl ?? null,
        };
    }
}
/** Opens the project for a command, and keeps secrets out of whatever the command says, returns or throws. */
async function withContext(options, work, choose = (project) => project) {
    const redactor = new secrets/* Redactor */.pO(options.onSecret);
    redactor.addPassword(options.password);
    const emit = (event) => options.onEvent?.((0,redact_result/* redactResult */.r)(event, redactor));
    try {
        const project = choose(await project_project/* Project */.M.open(options));
        const { settings, variables } = project;
        for (const name of Object.values(settings.secrets))
            redactor.add(variables[name]);
        if (options.url?.trim() === '')
            throw (0,errors/* usageError */.Wp)('no-url', 'The database URL is empty.', 'Check the value of `--url`.');
        const runtime = await runtimeFor(project, { redactor, emit, signal: options.signal, adapter: options.adapter });
        return (0,redact_result/* redactResult */.r)(await work(new Context(project, runtime)), redactor);
    }
    catch (error) {
        const problem = (0,redact_result/* redactResult */.r)((0,errors/* problemOf */.Zw)(error), redactor);
        throw error instanceof errors/* CommandFailure */.qi
            ? new errors/* CommandFailure */.qi(problem, (0,redact_result/* redactResult */.r)(error.result, redactor))
            : new errors/* SmtError */.Nl(problem);
    }
}
/** For a command that needs no target, and so takes the first environment if none is chosen. */
function inSomeEnvironment(options, work) {
    return withContext(options, work, (project) => project.inSomeEnvironment());
}


/***/ }),

/***/ 56724:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cx: () => (/* binding */ toSmtError),
/* harmony export */   Wm: () => (/* binding */ Database),
/* harmony export */   a7: () => (/* binding */ retryWhileStarting),
/* harmony export */   kR: () => (/* binding */ withDatabase),
/* harmony export */   xl: () => (/* binding */ sessionOptions)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(58500);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(77852);
/* harmony import */ var _dialects_dialect_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(65362);
/* harmony import */ var _ledger_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(41443);
/* harmony import */ var _ledger_reader_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(77915);






const FIRST_POLL_MS = 25;
const LONGEST_POLL_MS = 500;
const REMIND_MS = 15_000;
function sessionOptions({ redactor, emit, signal, timeouts }, place, access) {
    return {
        ledger: { __proto__: Object.prototype, ...place, tables: _ledger_format_js__WEBPACK_IMPORTED_MODULE_4__/* .TABLES */ .CG.map(({ name }) => name) },
        access,
        signal,
        timeouts,
        onNotice: (message) => emit({ type: 'notice', message }),
        onWarning: (message) => emit({ type: 'warning', message }),
        onProgress: (message) => emit({ type: 'progress', message }),
        onPassword: (password) => redactor.addPassword(password),
    };
}
/** Retries while the server seems to be starting, but not after an error such as a wrong password. */
async function retryWhileStarting({ emit, signal }, waitMs, connect) {
    const deadline = Date.now() + waitMs;
    for (let pause = FIRST_POLL_MS * 4;; pause = Math.min(pause * 2, LONGEST_POLL_MS)) {
        try {
            return await connect();
        }
        catch (error) {
            if (!(error instanceof _dialects_dialect_js__WEBPACK_IMPORTED_MODULE_3__/* .NotReadyError */ .r) || Date.now() + pause > deadline)
                throw error;
            if (pause === FIRST_POLL_MS * 4)
                emit({ type: 'progress', message: `The server is not ready. Trying for ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(waitMs)}.` });
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause, undefined, { signal });
        }
    }
}
/** A database with a session that can be replaced when its connection is lost. */
class Database {
    runtime;
    session;
    connect;
    /** Whether this run has taken the migration lock. */
    isLocked = false;
    #lockWaitMs = 0;
    #secondaries = new Map();
    constructor(runtime, session, connect) {
        this.runtime = runtime;
        this.session = session;
        this.connect = connect;
    }
    static async open(runtime, { target, ledger }, access) {
        const connect = () => runtime.dialect.connect(target, sessionOptions(runtime, ledger, access));
        return new Database(runtime, await retryWhileStarting(runtime, runtime.connectWaitMs, connect), connect);
    }
    get ledger() {
        return new _ledger_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .LedgerReader */ .B(this.session);
    }
    /** Connects to secondary databases. They use the ledger and the lock of the main database. */
    async connectSecondaries(names) {
        const { runtime } = this;
        for (const name of new Set(names)) {
            const connect = () => runtime
                .dialectOf(name)
                .connect(runtime.secondaryTarget(name), sessionOptions(runtime, { prefix: '' }, 'write'));
            const session = await retryWhileStarting(runtime, runtime.connectWaitMs, connect);
            this.#secondaries.set(name, session);
            await session.run([{ kind: 'reset' }]);
        }
    }
    /** The session on which a migration's scripts run. */
    sessionOf(database) {
        const session = database === undefined ? this.session : this.#secondaries.get(database);
        if (!session)
            throw new Error(`There is no connection to ${database}.`);
        return session;
    }
    async close() {
        for (const session of [...this.#secondaries.values(), this.session])
            await session.close();
    }
    async lock(waitMs) {
        this.#lockWaitMs = waitMs;
        const deadline = Date.now() + waitMs;
        let remindAt = 0;
        for (let pause = FIRST_POLL_MS; !(await this.session.tryLock()); pause = Math.min(pause * 2, LONGEST_POLL_MS)) {
            const now = Date.now();
            if (now >= deadline || now >= remindAt) {
                const holder = `Another run holds the migration lock (${(await this.session.lockHolder()) ?? 'it was just released'})`;
                if (now >= deadline)
                    throw lockWaitError(holder, waitMs);
                this.runtime.emit({ type: 'progress', message: `${holder}. Waiting up to ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(deadline - now)}.` });
                remindAt = now + REMIND_MS;
            }
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(pause, deadline - now), undefined, { signal: this.runtime.signal });
        }
        this.isLocked = true;
        await this.session.run([{ kind: 'reset' }]);
    }
    /** Once the lock is taken again, the old session has ended, and its work has committed or rolled back. */
    async reconnect() {
        const lost = this.session;
        await lost.close();
        // A server that went away may be recovering from a crash, which takes longer than a start.
        this.session = await retryWhileStarting(this.runtime, this.runtime.connectWaitMs * 3, this.connect);
        try {
            await this.session.evict?.(lost.server.sessionId);
            await this.lock(this.#lockWaitMs);
        }
        catch (error) {
            // Nothing may be written without the lock.
            await this.session.close();
            throw error;
        }
    }
}
function lockWaitError(holder, waitMs) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SmtError */ .Nl({
        kind: 'connection',
        code: 'locked',
        message: `${holder}, and did not release it in ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(waitMs)}.`,
        state: 'This run changed nothing.',
        next: ['Run again when that one has finished, or wait longer with `--lock-wait`. The lock ends with its session.'],
    });
}
/** For errors in smt's own queries. Those in a script are explained by the executor. */
function toSmtError(error) {
    if (!(error instanceof _dialects_dialect_js__WEBPACK_IMPORTED_MODULE_3__/* .OperationError */ .O))
        return error;
    const { kind, message, notes } = error.server;
    const lost = kind === 'connection-lost';
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SmtError */ .Nl({
        kind: lost ? 'connection' : 'sql',
        code: lost ? 'connection-lost' : 'query-failed',
        message: `${lost ? 'The connection was lost' : "The database refused one of smt's own queries"}: ${message}`,
        detail: notes.join('\n') || undefined,
        next: [
            kind === 'lock-timeout'
                ? 'Run again when the transaction that holds the lock has ended.'
                : 'Run `smt status` to see the state of the database, then try again.',
        ],
    });
}
async function withDatabase(runtime, target, access, work) {
    let database;
    try {
        database = await Database.open(runtime, target, access);
        return await work(database);
    }
    catch (error) {
        throw toSmtError(error);
    }
    finally {
        await database?.close();
    }
}


/***/ }),

/***/ 87947:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ ROLLBACK),
/* harmony export */   NK: () => (/* binding */ beginFor),
/* harmony export */   Q: () => (/* binding */ BEGIN),
/* harmony export */   Ut: () => (/* binding */ RESET),
/* harmony export */   Wg: () => (/* binding */ ledger),
/* harmony export */   cJ: () => (/* binding */ COMMIT),
/* harmony export */   hz: () => (/* binding */ isScriptOperation),
/* harmony export */   iH: () => (/* binding */ SETTLE),
/* harmony export */   k7: () => (/* binding */ ledgerTransaction),
/* harmony export */   rG: () => (/* binding */ senderFor)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(84349);
/* harmony import */ var _core_move_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(92767);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(49381);




const BEGIN = { kind: 'begin' };
const COMMIT = { kind: 'commit' };
const ROLLBACK = { kind: 'rollback' };
const SETTLE = { kind: 'settle' };
const RESET = { kind: 'reset' };
/** A transaction's isolation level can only be set at its start, whichever of its scripts asks for it. */
function beginFor(moves) {
    return { kind: 'begin', isolation: (0,_core_move_js__WEBPACK_IMPORTED_MODULE_2__/* .isolationLevels */ .ik)(moves)[0] };
}
function ledger(queries) {
    return { kind: 'ledger', queries };
}
/** Ledger writes in a transaction of their own. */
function ledgerTransaction(queries) {
    return [BEGIN, ledger(queries), COMMIT];
}
function isScriptOperation(operation) {
    return operation?.kind === 'statement' && 'script' in operation;
}
function fill(dialect, script, { text, data, offset }, secrets) {
    const { text: sql, originalOffset } = (0,_core_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .fillSecrets */ .zr)(text, secrets, (_, at, value) => dialect.escapeSecret(text, at, value, script.text.slice(0, offset)));
    const filled = data && (dialect.fillData?.(sql, data, secrets) ?? (0,_core_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .fillSecrets */ .zr)(data, secrets, (_, __, value) => value).text);
    return { sql, data: filled, originalOffset };
}
/** Makes statements ready to send. This is the only place where secrets are put into SQL. */
function senderFor(dialectOf, secrets) {
    return ({ script, statements: all }, statements = all) => statements
        // Ending the transaction is left to the executor, so that the ledger is written before it.
        .filter(({ role }) => role !== 'commit' && role !== 'chain' && role !== 'rollback')
        .map((statement) => {
        try {
            return {
                kind: 'statement',
                statement,
                script,
                ...fill(dialectOf(script.database), script, statement, secrets),
            };
        }
        catch (error) {
            if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl))
                throw error;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl({ __proto__: Object.prototype, ...error.problem, location: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(script, statement.offset) });
        }
    });
}


/***/ }),

/***/ 13710:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ countDone),
/* harmony export */   y: () => (/* binding */ planSessionRestore)
/* harmony export */ });
/* harmony import */ var _core_directives_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(63844);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(84349);
/* harmony import */ var _core_move_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(92767);
/* harmony import */ var _core_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8793);





function countDone(parts) {
    return parts.reduce((sum, { done }) => sum + done, 0);
}
function statementsOf({ parts }) {
    return parts.flatMap(({ program }) => program.statements.map((statement, index) => ({ program, statement, index })));
}
/** A setting lasts, unless its transaction rolls back, as a whole or to a savepoint. */
function isLastingSetting({ program: { blocks, statements }, statement, index }) {
    if (statement.role !== 'setting')
        return false;
    const rest = statements.slice(index, blocks.find(({ end }) => end > index)?.end);
    return !rest.some(({ role, text }) => role === 'rollback' || /^ROLLBACK\b/i.test(text));
}
/**
 * The record can be behind the progress or ahead of it: after a kill, after a repair, and in a ledger that has none.
 * The statements in between must then be plain settings, which can run again, or unable to change a setting.
 */
async function readSession(database, stored) {
    const found = JSON.parse((await database.ledger.value('session')) ?? 'null');
    const fits = found?.position === stored.position && found.direction === stored.direction;
    const { ran, settings, temporary, unknown } = fits
        ? found
        : { ran: 0, settings: {}, temporary: [] };
    const done = countDone(stored.parts);
    const access = stored.migration.database === undefined ? database.session.state : undefined;
    const state = { settings, temporary, unknown, replay: [] };
    for (const each of statementsOf(stored).slice(Math.min(ran, done), Math.max(ran, done))) {
        const { program, statement } = each;
        if (statement.transient !== undefined)
            temporary.push(statement.transient);
        if (ran < done && isLastingSetting(each))
            state.replay.push(each);
        else if (statement.role === 'setting' || (await access?.mayChange(statement)))
            state.unknown ??= `the statement at ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .formatLine */ .IL)((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(program.script, statement.offset))} may have changed them`;
    }
    return state;
}
/** A statement that names a temporary table of the old session could change a permanent table instead. */
function refuseLostObjects({ name }, rest, temporary, planned) {
    const lost = new Set(temporary.map((each) => each.toLowerCase()));
    for (const { program, statement } of lost.size > 0 ? rest : []) {
        // A statement that was there before the stop counted on the old object, as CREATE ... IF NOT EXISTS does.
        if (!planned.has(statement.text))
            lost.delete(statement.transient?.toLowerCase() ?? '');
        const text = statement.text.toLowerCase();
        const words = new Set(text.match(/[\p{L}\p{N}_$]+/gu));
        const needed = [...lost].find((each) => words.has(each) || text.includes(`"${each}"`));
        if (needed === undefined)
            continue;
        const message = `${name} cannot resume: temporary object ${needed} was dropped when the previous run disconnected.`;
        const next = `Create ${needed} again in the script, after the statements that ran and before this one.`;
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)('session-state-lost', message, next, { location: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(program.script, statement.offset) });
    }
    return null;
}
function refuseUnknownSettings({ name, direction }, { program, statement }, reason) {
    const store = direction === 'down' ? ` Then store it with \`smt repair --replace-down ${name}\`.` : '';
    return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)('session-state-lost', `${name} cannot resume: the settings of the session that stopped are not known, since ${reason}.`, `Before this statement, add the line \`-- smt: new-session\`, and below it the settings that the rest of the script needs.${store}`, { location: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(program.script, statement.offset) });
}
/** What the plan's resumed move needs of the session that stopped. Undefined if the plan resumes nothing. */
async function planSessionRestore(database, plan) {
    const [move] = (0,_core_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .movesOf */ .cz)(plan);
    const stopped = plan.unfinished;
    if (!move?.resumed || !stopped)
        return undefined;
    const { compile } = database.runtime;
    const stored = move.direction === 'up' ? (0,_core_move_js__WEBPACK_IMPORTED_MODULE_3__/* .moveUp */ .BO)({ __proto__: Object.prototype, ...stopped, tests: [] }, compile, stopped.progress) : (0,_core_move_js__WEBPACK_IMPORTED_MODULE_3__/* .moveDown */ .oJ)(stopped, compile);
    const { temporary, unknown, ...restore } = await readSession(database, stored);
    const rest = statementsOf(move).slice(countDone(move.parts));
    const [next] = rest;
    const newSession = next !== undefined && (0,_core_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .declares */ .iv)(next.program, 'new-session', next.index);
    const planned = new Set(statementsOf(stored)
        .slice(countDone(stored.parts))
        .map(({ statement }) => statement.text));
    const problem = refuseLostObjects(move, rest, temporary, planned) ??
        (next && unknown !== undefined && !newSession ? refuseUnknownSettings(move, next, unknown) : null);
    return newSession ? { settings: {}, replay: [], problem } : { __proto__: Object.prototype, ...restore, problem };
}


/***/ }),

/***/ 82048:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ secretValues),
/* harmony export */   l: () => (/* binding */ schemaSecrets)
/* harmony export */ });
/* harmony import */ var _core_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(56771);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(21348);
/* harmony import */ var _operations_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(87947);




/** The values of the secrets that the scripts use. A missing or unusable one stops the run before it starts. */
function secretValues({ project, runtime }, scripts) {
    const { settings, variables } = project;
    const values = new Map();
    for (const { file, text, placeholders = [] } of scripts) {
        const forgotten = placeholders.find((placeholder) => !(placeholder in settings.secrets));
        if (forgotten !== undefined) {
            const message = `The stored ${file} uses the secret ${forgotten}, which this environment does not have.`;
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('unset-secret', message, `Add ${forgotten} under \`secrets\` in smt.yml.`);
        }
        for (const [placeholder, name] of Object.entries(settings.secrets)) {
            if (!text.includes(placeholder))
                continue;
            const value = variables[name];
            if (!value) {
                const message = `${file} uses the secret ${placeholder}, and the environment variable ${name} is not set.`;
                throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('unset-secret', message, `Set ${name}. In a workflow, pass it to the step under \`env\`.`);
            }
            values.set(placeholder, value);
        }
    }
    // Filling them in is what finds a value that cannot be escaped.
    const fillIn = (0,_operations_js__WEBPACK_IMPORTED_MODULE_3__/* .senderFor */ .rG)(runtime.dialectOf, values);
    if (values.size > 0)
        for (const script of scripts)
            fillIn(runtime.compile(script));
    return values;
}
const CHANGES_ROWS = /^(INSERT|UPDATE|DELETE|MERGE|COPY)\b/i;
/** The scripts that made the schema. With an empty ledger they are the repository's, which a baseline adopts. */
async function scriptsRun(context, { ledger }, unset) {
    const { entries, versions } = await ledger.state();
    const texts = await ledger.withTexts(versions.filter(({ state }) => state === 'ran'));
    const stored = [
        ...(await ledger.withScripts(entries)).flatMap(({ steps }) => (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptsOf */ .Sf)(steps)),
        ...texts.map(({ script }) => script),
    ];
    if (stored.length > 0 || unset.length === 0)
        return stored;
    // A command that needs the repository reports its errors itself.
    const { migrations = [], repeatables = [] } = (await context.repository.scripts().catch(() => undefined)) ?? {};
    const own = [...migrations.flatMap(({ steps }) => (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptsOf */ .Sf)(steps)), ...repeatables.map(({ script }) => script)];
    return own.map((script) => ({ __proto__: Object.prototype, ...script, placeholders: unset }));
}
/** The stored scripts know their placeholders, so this needs no config. */
function schemaSecrets(context, database) {
    const { settings, variables } = context.project;
    const valueOf = (placeholder) => variables[settings.secrets[placeholder] ?? ''];
    const configured = Object.keys(settings.secrets);
    const unknownIn = (script) => {
        const unknown = (script.placeholders ?? []).filter((placeholder) => !valueOf(placeholder));
        const holdsOne = (text) => unknown.some((placeholder) => text.includes(placeholder));
        if (script.database !== undefined || !holdsOne(script.text))
            return [];
        // It may be a down, and an error in a down must not stop the command.
        const texts = (0,_core_broken_downs_js__WEBPACK_IMPORTED_MODULE_0__/* .compileDown */ .oE)(script, context.runtime.compile).statements.map(({ text }) => text);
        return texts.filter((text) => holdsOne(text) && !CHANGES_ROWS.test(text));
    };
    const unset = configured.filter((placeholder) => !valueOf(placeholder));
    return {
        values: configured.flatMap((placeholder) => valueOf(placeholder) || []),
        unknownStatements: async () => (await scriptsRun(context, database, unset)).flatMap(unknownIn),
    };
}


/***/ }),

/***/ 3327:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readRepeats),
/* harmony export */   t: () => (/* binding */ planRollbackTo)
/* harmony export */ });
/* harmony import */ var _core_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8793);
/* harmony import */ var _core_repeatables_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(38184);


/** Plans the repeatable scripts, and reads only the stored texts that the plan needs. */
async function readRepeats(database, input) {
    return (0,_core_repeatables_js__WEBPACK_IMPORTED_MODULE_1__/* .planRepeats */ .mR)(input, await database.ledger.withTexts((0,_core_repeatables_js__WEBPACK_IMPORTED_MODULE_1__/* .versionsNeeded */ .lm)(input)), database.runtime.compile);
}
/** Reverts everything after the first `kept` migrations, and restores the repeatable scripts of that time. */
async function planRollbackTo(database, ledger, kept, transaction) {
    const toRevert = await database.ledger.withScripts(ledger.entries.slice(kept));
    const reverts = toRevert.length > 0;
    const repeats = await readRepeats(database, {
        versions: ledger.versions,
        wanted: undefined,
        kept,
        reached: kept,
        reverts,
    });
    return (0,_core_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planRollback */ .II)({ ledger, toRevert, repeats, compile: database.runtime.compile, transaction });
}


/***/ }),

/***/ 59712:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ readLedgers),
/* harmony export */   HN: () => (/* binding */ inParallel),
/* harmony export */   Ij: () => (/* binding */ hasTenants),
/* harmony export */   Xq: () => (/* binding */ withSchemas),
/* harmony export */   Xu: () => (/* binding */ findTenants)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_repeatables_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(38184);
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(72405);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(77852);
/* harmony import */ var _project_tenancy_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(31932);
/* harmony import */ var _database_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(56724);






function hasTenants({ project }) {
    return project.settings.tenants !== undefined;
}
/** Connects to the database that holds the tenants, and to none of them. */
function withSchemas(context, work) {
    const place = { target: context.project.target(), ledger: context.ledgerPlace };
    return (0,_database_js__WEBPACK_IMPORTED_MODULE_4__/* .withDatabase */ .kR)(context.runtime, place, 'read', ({ session }) => work(session.schemas, session.server.product));
}
function checkSettings({ project: { settings } }) {
    if (settings.ledgerSchema !== undefined) {
        const message = 'With `ledger-schema`, all tenants would share one ledger.';
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', message, 'Leave it out. Each tenant has its ledger in its own schema.');
    }
    if (Object.keys(settings.databases).length > 0) {
        const message = 'With `tenants`, a migration of a secondary database would run there once for each tenant.';
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', message, 'Move those migrations and `databases` into a project of their own.');
    }
    if (!(Number.isInteger(settings.tenantConcurrency) && settings.tenantConcurrency > 0))
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', `\`tenant-concurrency\` is ${settings.tenantConcurrency}.`, 'Give a whole number, 1 or more.');
}
/** What would otherwise pass in silence: a listed tenant that is missing, and one that the others can see. */
function warningsAbout(pattern, all, matched, { searchPath }) {
    const present = new Set(all.map((schema) => schema.toLowerCase()));
    const missing = (0,_project_tenancy_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNamesIn */ .OB)(pattern).filter((name) => !present.has(name.toLowerCase()));
    const first = searchPath.fallback ?? searchPath.schema;
    const isShared = first !== 'public' && matched.length > 1 && matched.includes(first);
    return [
        missing.length > 0 &&
            `\`tenants\` names ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(missing, 8)}, which the database does not have. Fix the name, or create a tenant with \`smt apply --schema NAME\`.`,
        isShared &&
            `The connection's search path has the tenant ${first}, so a table that another tenant lacks is read from there. Take it out of the URL, or of the role's or database's settings.`,
    ].filter((message) => message !== false);
}
/** The schemas that match `tenants`. It is an error if there is none. */
function findTenants(context) {
    const { tenants: pattern = '', shard, tenantConcurrency } = context.project.settings;
    checkSettings(context);
    const isOwn = (0,_project_tenancy_js__WEBPACK_IMPORTED_MODULE_3__/* .shardMatcher */ .D_)(shard);
    return withSchemas(context, async (schemas, product) => {
        const all = await schemas.list();
        const matched = all.filter((0,_project_tenancy_js__WEBPACK_IMPORTED_MODULE_3__/* .tenantMatcher */ .bt)(pattern)).sort(_core_version_order_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n);
        // An embedded database has one connection.
        const concurrency = product === 'PGlite' ? 1 : tenantConcurrency;
        if (matched.length > 0) {
            for (const message of warningsAbout(pattern, all, matched, schemas))
                context.runtime.emit({ type: 'warning', message });
            return { pattern, matched, own: matched.filter(isOwn), concurrency };
        }
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('no-tenants', `No schema matches the pattern "${pattern}". The database has ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(all, 8) || 'none'}.`, [
            'Check the URL and `tenants`. In a pattern, `*` is any text, and no wildcard matches public.',
            'To create the first tenant, run `smt apply --schema NAME`.',
        ]);
    });
}
/** Starts the work in the order of the schemas, and no more of it once `isStopped`. It ends only when all that started has. */
async function inParallel(schemas, concurrency, work, isStopped = () => false) {
    const queue = schemas.values();
    const errors = [];
    const worker = async () => {
        for (const schema of queue) {
            if (errors.length > 0 || isStopped())
                return;
            await work(schema).catch((error) => errors.push(error));
        }
    };
    await Promise.all(Array.from({ length: Math.min(concurrency, schemas.length) }, worker));
    if (errors.length > 0)
        throw errors[0];
}
/** The ledger of an environment. With tenants, that of the first in each state, whatever its shard. */
async function readLedgers(context) {
    const read = (own) => own.readOnly(({ ledger }) => ledger.state());
    if (!hasTenants(context))
        return [{ ledger: await read(context) }];
    const { matched, concurrency } = await findTenants(context);
    const distinct = new Map();
    await inParallel(matched, concurrency, async (schema) => {
        context.runtime.signal?.throwIfAborted();
        const ledger = await read(context.forTenant(schema, context.runtime.emit));
        const last = ledger.entries.at(-1);
        const key = [last?.sourceHash, last?.state, (0,_core_repeatables_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOfRepeatables */ .Ij)((0,_core_repeatables_js__WEBPACK_IMPORTED_MODULE_1__/* .currentVersions */ .lJ)(ledger.versions))].join();
        if ((0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n)(schema, distinct.get(key)?.schema ?? schema) <= 0)
            distinct.set(key, { schema, ledger });
    });
    return [...distinct.values()].sort((a, b) => (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n)(a.schema, b.schema));
}


/***/ }),

/***/ 41443:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ TABLES),
/* harmony export */   Kz: () => (/* binding */ formatWith),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/** The newest format. Increase it whenever an earlier release would misread a ledger. */
const FORMAT = 2;
/** Format 2 only adds `places`. A ledger that needs none stays in format 1, which earlier releases can use. */
function formatWith(hasPlaces) {
    return String(hasPlaces ? FORMAT : 1);
}
const PROVENANCE = { run_by: 'text', remark: 'document', commit_sha: 'text', run_url: 'text' };
const SCRIPT = {
    file_name: 'text',
    first_line: 'integer',
    transaction_mode: 'text',
    placeholders: 'document',
    content: 'document',
};
const TABLES = [
    /** Single values: the format, and what the last run left. */
    { name: 'state', key: ['name'], columns: { name: 'text', content: 'document' } },
    {
        name: 'migrations',
        key: ['position'],
        columns: {
            position: 'integer',
            name: 'text',
            hash: 'text',
            source_hash: 'text',
            downs_hash: 'text',
            database_name: 'text',
            state: 'text',
            direction: 'text',
            step: 'integer',
            statements_done: 'integer',
            error: 'document',
            applied_at: 'time',
            duration_ms: 'integer',
            ...PROVENANCE,
        },
    },
    {
        name: 'scripts',
        key: ['position', 'step', 'direction'],
        columns: { position: 'integer', step: 'integer', direction: 'text', ...SCRIPT },
    },
    {
        name: 'repeatables',
        key: ['id'],
        columns: { id: 'integer', name: 'text', position: 'integer', state: 'text', hash: 'text', source_hash: 'text' },
    },
    { name: 'texts', key: ['id'], columns: { id: 'integer', ...SCRIPT } },
    {
        name: 'history',
        key: ['id'],
        columns: {
            id: 'integer',
            run_id: 'text',
            action: 'text',
            name: 'text',
            hash: 'text',
            detail: 'document',
            happened_at: 'time',
            duration_ms: 'integer',
            ...PROVENANCE,
        },
    },
];


/***/ }),

/***/ 77915:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ LedgerReader),
/* harmony export */   n: () => (/* binding */ explainDenied)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_ledger_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(487);
/* harmony import */ var _dialects_dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(65362);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(41443);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(45757);





function provenanceOf(row) {
    return { by: row.run_by ?? '', remark: row.remark, commit: row.commit_sha, runUrl: row.run_url };
}
function stateOf(row) {
    if (row.state === 'applied')
        return { state: 'applied' };
    const direction = row.direction === 'down' ? 'down' : 'up';
    const progress = { direction, step: Number(row.step), done: Number(row.statements_done) };
    if (row.state === 'failed')
        return { state: 'failed', progress, error: row.error ?? '' };
    if (row.state === 'partial')
        return { state: 'partial', progress };
    return { state: 'unknown', progress, ...(row.error !== null && { error: row.error }) };
}
function entryOf(row) {
    return {
        position: Number(row.position),
        name: row.name ?? '',
        hash: row.hash ?? '',
        sourceHash: row.source_hash ?? '',
        downsHash: row.downs_hash ?? '',
        database: row.database_name ?? undefined,
        ...stateOf(row),
        appliedAt: row.applied_at ?? '',
        durationMs: Number(row.duration_ms),
        ...provenanceOf(row),
    };
}
function scriptOf(row) {
    return {
        file: row.file_name ?? '',
        line: Number(row.first_line),
        // Oracle stores an empty string as NULL.
        text: row.content ?? '',
        noTransaction: row.transaction_mode === 'none',
        placeholders: row.placeholders ? JSON.parse(row.placeholders) : [],
    };
}
function versionOf({ id, name, position, state, hash, source_hash }) {
    return {
        id: Number(id),
        name: name ?? '',
        position: Number(position),
        state: state,
        hash: hash ?? '',
        sourceHash: source_hash ?? '',
    };
}
function eventOf(row) {
    return {
        id: Number(row.id),
        runId: row.run_id ?? '',
        action: row.action,
        name: row.name ?? '',
        hash: row.hash,
        detail: row.detail,
        at: row.happened_at ?? '',
        durationMs: Number(row.duration_ms),
        ...provenanceOf(row),
    };
}
function damagedLedgerError(what) {
    const next = "If another run is in progress, try again. Otherwise restore the ledger's tables from a backup.";
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('ledger-damaged', `The ledger is incomplete: ${what}.`, next));
}
function explainDenied(error, session, access) {
    if (!(error instanceof _dialects_dialect_js__WEBPACK_IMPORTED_MODULE_2__/* .OperationError */ .O) || error.server.kind !== 'denied')
        return error;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl({
        kind: 'sql',
        code: 'ledger-denied',
        message: `${session.server.user} may not ${access} the ledger: ${error.message}`,
        next: session.ledgerSql.accessAdvice(access),
    });
}
/** Reads the ledger. It creates nothing and takes no lock. */
class LedgerReader {
    session;
    #tables;
    constructor(session) {
        this.session = session;
        this.#tables = (0,_tables_js__WEBPACK_IMPORTED_MODULE_4__/* .ledgerTables */ .D)(session.ledgerSql);
    }
    async #read(...queries) {
        try {
            return await this.session.read(queries);
        }
        catch (error) {
            throw explainDenied(error, this.session, 'read');
        }
    }
    /** One value of the `state` table. */
    async value(name) {
        const { state } = this.#tables;
        const [rows] = await this.#read(state.select(['name', '=', name]));
        return state.fields(rows)[0]?.content ?? undefined;
    }
    async #exists() {
        const [found] = await this.#read(this.session.ledgerSql.findTable('state'));
        // The format is the last thing that the ledger's creation writes.
        const format = found?.length ? await this.value('format') : undefined;
        if (format === undefined || Number(format) <= _format_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMAT */ .uB)
            return format !== undefined;
        const message = `The ledger has format ${format}, and this release of smt knows formats up to ${_format_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMAT */ .uB}.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)('ledger-too-new', message, 'Upgrade smt.'));
    }
    async state() {
        if (!(await this.#exists()))
            return _core_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY_LEDGER */ ._;
        const { migrations, repeatables, history, state } = this.#tables;
        const all = migrations.selectAll();
        const [rows, versions, last, ...values] = await this.#read(all.query, repeatables.select(), { text: `SELECT max(id) FROM ${history.name}` }, ...['commit', 'holds', 'places', 'search-path'].map((name) => state.select(['name', '=', name])));
        const [commit = null, holds, places, path] = values.map((found) => state.fields(found)[0]?.content);
        const entries = all.fields(rows).map(entryOf);
        const gap = entries.findIndex((entry, index) => entry.position !== index + 1);
        if (gap !== -1)
            throw damagedLedgerError(`it has no migration at position ${gap + 1}`);
        return {
            exists: true,
            entries,
            lastEventId: Number(last?.[0]?.[0] ?? 0),
            commit,
            holds: JSON.parse(holds ?? '[]'),
            places: JSON.parse(places ?? '{}'),
            versions: repeatables.fields(versions).map(versionOf),
            ...(path && { searchPath: JSON.parse(path) }),
        };
    }
    /** Fetches the scripts of consecutive entries. */
    async withScripts(entries) {
        const [first] = entries;
        if (!first)
            return [];
        const { scripts } = this.#tables;
        const before = first.position - 1;
        const [rows] = await this.#read(scripts.select(['position', '>', before], ['position', '<=', before + entries.length]));
        const found = entries.map(() => []);
        for (const row of scripts.fields(rows)) {
            const steps = found[Number(row.position) - first.position] ?? [];
            (steps[Number(row.step)] ??= {})[row.direction === 'up' ? 'up' : 'down'] = {
                __proto__: Object.prototype, ...scriptOf(row),
                database: entries[Number(row.position) - first.position]?.database,
            };
        }
        return entries.map((entry, index) => {
            const steps = Array.from(found[index] ?? []).flatMap((step) => step?.up ? [{ up: step.up, down: step.down ?? null }] : []);
            if (steps.length === 0 || steps.length !== found[index]?.length)
                throw damagedLedgerError(`${entry.name} lacks its scripts`);
            return { __proto__: Object.prototype, ...entry, steps };
        });
    }
    async withTexts(versions) {
        const { texts } = this.#tables;
        const found = versions.length === 0 ? [] : await this.#read(...versions.map(({ id }) => texts.select(['id', '=', id])));
        return versions.map((version, index) => {
            const [row] = texts.fields(found[index]);
            if (!row)
                throw damagedLedgerError(`${version.name} lacks its text`);
            return { __proto__: Object.prototype, ...version, script: scriptOf(row) };
        });
    }
    /** The events after the given one, the oldest first. */
    async history(afterId) {
        const { history } = this.#tables;
        const [rows] = await this.#read(history.select(['id', '>', afterId]));
        return history.fields(rows).map(eventOf);
    }
}


/***/ }),

/***/ 45757:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ ledgerTables)
/* harmony export */ });
/* unused harmony export LedgerTable */
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41443);

/** Builds the queries on one of the ledger's tables. No value ever becomes part of a query's text. */
class LedgerTable {
    sql;
    #columns;
    #key;
    name;
    constructor(sql, name) {
        this.sql = sql;
        const definition = _format_js__WEBPACK_IMPORTED_MODULE_0__/* .TABLES */ .CG.find((table) => table.name === name);
        this.#columns = definition?.columns ?? {};
        this.#key = definition?.key.join(', ') ?? '';
        this.name = sql.table(name);
    }
    #query(write) {
        const values = [];
        const text = write((value = null) => typeof value === 'object' && value !== null ? value.sql : this.sql.parameter(values.push(value)));
        return { text, values };
    }
    #equal(values, bind) {
        return Object.entries(values).map(([column, value]) => `${column} = ${bind(value)}`);
    }
    insert(row) {
        const values = Object.values(row);
        const columns = Object.keys(row).join(', ');
        return this.#query((bind) => `INSERT INTO ${this.name} (${columns}) VALUES (${values.map(bind).join(', ')})`);
    }
    update(where, changes) {
        return this.#query((bind) => `UPDATE ${this.name} SET ${this.#equal(changes, bind).join(', ')} WHERE ${this.#equal(where, bind).join(' AND ')}`);
    }
    /** `above` adds a test that a column is greater than a number. */
    delete(where, above) {
        return this.#query((bind) => {
            const tests = [...this.#equal(where, bind), ...(above ? [`${above[0]} > ${bind(above[1])}`] : [])];
            return `DELETE FROM ${this.name} WHERE ${tests.join(' AND ')}`;
        });
    }
    #selected() {
        return Object.entries(this.#columns).map(([name, type]) => (type === 'time' ? this.sql.isoTime(name) : name));
    }
    /** For a table of many short rows: the query for all of them, and how to read its result. */
    selectAll() {
        const text = this.sql.asJson?.(this.#selected(), this.name, this.#key);
        if (text === undefined)
            return { query: this.select(), fields: (rows) => this.fields(rows) };
        return { query: { text }, fields: (rows) => this.fields(JSON.parse(rows?.[0]?.[0] ?? '[]')) };
    }
    /** All columns, in the order of the key. */
    select(...conditions) {
        return this.#query((bind) => {
            const tests = conditions.map(([column, operator, value]) => `${column} ${operator} ${bind(value)}`);
            const where = tests.length > 0 ? ` WHERE ${tests.join(' AND ')}` : '';
            return `SELECT ${this.#selected().join(', ')} FROM ${this.name}${where} ORDER BY ${this.#key}`;
        });
    }
    /** Names the values in the rows that `select` gave. */
    fields(rows = []) {
        const names = Object.keys(this.#columns);
        return rows.map((row) => {
            const fields = {};
            names.forEach((name, index) => (fields[name] = row[index] ?? null));
            return fields;
        });
    }
}
function ledgerTables(sql) {
    return Object.fromEntries(_format_js__WEBPACK_IMPORTED_MODULE_0__/* .TABLES */ .CG.map(({ name }) => [name, new LedgerTable(sql, name)]));
}


/***/ }),

/***/ 7146:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ differingFilters)
/* harmony export */ });
/** Of the settings that choose Liquibase's changesets, the names of those in which two environments differ. */
function differingFilters(a, b) {
    const contextsOf = ({ contexts }) => contexts && [...contexts].sort().join();
    return [
        ...(contextsOf(a) === contextsOf(b) ? [] : ['contexts']),
        ...(a.labelFilter === b.labelFilter ? [] : ['label-filter']),
    ];
}


/***/ }),

/***/ 89376:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(43906);



async function readConfig(files, cwd, named) {
    const candidates = named === undefined ? ['smt.yml', 'smt.yaml'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(cwd, name)) : [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, named)];
    const file = candidates.find((path) => files.kind(path) === 'file');
    if (file === undefined && named !== undefined) {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('no-config', `The config file ${named} does not exist.`, 'Check the path given as `--config`.');
    }
    if (file === undefined)
        return { file: null, folder: cwd, shared: {}, environments: new Map() };
    const { parseConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(8815), __nccwpck_require__.e(2368), __nccwpck_require__.e(6390)]).then(__nccwpck_require__.bind(__nccwpck_require__, 86390));
    return { file, folder: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), ...parseConfig(files.text(file, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.config), files.label(file)) };
}


/***/ }),

/***/ 13450:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Wj: () => (/* binding */ toMilliseconds),
/* harmony export */   ft: () => (/* binding */ DURATION),
/* harmony export */   vb: () => (/* binding */ DURATION_HELP)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);

const DURATION = /^(\d+(?:\.\d+)?) ?(ms|s|m|min|h)?$/;
const DURATION_HELP = 'a duration such as 500ms, 30s, 10m or 1h';
const UNITS = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };
/** A bare number counts seconds. */
function toMilliseconds(duration, setting) {
    const [, amount, unit = 's'] = DURATION.exec(duration) ?? [];
    if (amount === undefined)
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', `${setting} is "${duration}".`, `Give ${DURATION_HELP}.`);
    return Math.ceil(Number(amount) * (UNITS[unit] ?? 1));
}


/***/ }),

/***/ 46517:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mi: () => (/* binding */ describeFileProblems),
/* harmony export */   Pi: () => (/* binding */ refuseFileProblems),
/* harmony export */   Rq: () => (/* binding */ migrationsValue),
/* harmony export */   eQ: () => (/* binding */ configPath),
/* harmony export */   k5: () => (/* binding */ unfilledPlaceholders),
/* harmony export */   s9: () => (/* binding */ ignoreValue)
/* harmony export */ });
/* harmony import */ var _core_config_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(38970);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(84349);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(21348);
/* harmony import */ var _core_problem_list_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(40324);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(77852);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(54168);
/* harmony import */ var _transformations_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(51470);








/** Flyway stops at a placeholder that has no value. Here it would reach the database as text. By name, its first use. */
function unfilledPlaceholders({ migrations, repeatables }, settings, transform) {
    const known = { __proto__: Object.prototype, ...(0,_transformations_js__WEBPACK_IMPORTED_MODULE_6__/* .replacementsOf */ .P)(settings), ...settings.secrets };
    const unfilled = new Map();
    const scripts = [...migrations.flatMap(({ steps }) => (0,_core_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptsOf */ .Sf)(steps)), ...repeatables.map(({ script }) => script)];
    for (const script of scripts) {
        for (const { 0: text, 1: name = '', index } of script.text.matchAll(/\$\{([\w.:-]+)\}/g)) {
            if (text in known || unfilled.has(name))
                continue;
            if (!['up', 'down'].every((way) => transform(script.text, way, script.file).includes(text)))
                continue;
            const next = `Give it one under \`placeholders\`. To keep it as text, the value is '$${text}'.`;
            unfilled.set(name, (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(script, index, `The placeholder ${text} has no value.`, next).problem);
        }
    }
    return unfilled;
}
/** A path as the config writes it. */
function configPath({ config }, path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .pathFrom */ .Iw)(config.folder, path) || '.';
}
/** The value of `migrations` for these folders. */
function migrationsValue(project, folders) {
    const paths = folders.map((folder) => configPath(project, folder));
    return paths.length === 1 ? String(paths[0]) : paths;
}
/** The value of `ignore` that leaves out the stray files, and those with warnings. Empty without stray files. */
function ignoreValue(project, { strays, doubtful }) {
    if (strays.length === 0)
        return [];
    return [...project.settings.ignore, ...[...strays, ...doubtful].map((path) => configPath(project, path))];
}
/** Every problem with the files as one, with the config lines that resolve those that a setting can. */
function describeFileProblems(project, found, unfilled = new Map()) {
    const { config, settings, source, files } = project;
    const { problems, strays, doubtful, layout, needsLayout } = found;
    const [first, ...others] = [...problems, ...unfilled.values()];
    if (!first)
        return undefined;
    const problem = (0,_core_problem_list_js__WEBPACK_IMPORTED_MODULE_3__/* .asOneProblem */ .A)([first, ...others]);
    if (strays.length + unfilled.size === 0)
        return problem;
    // Without a config, the folder came from a flag. With these lines it needs none.
    const folders = config.file === null && 'folders' in source ? migrationsValue(project, source.folders) : undefined;
    const file = config.file === null ? 'a new smt.yml' : files.label(config.file);
    const ignoring = `To leave out what smt is not to run, put the lines below in ${file}${settings.ignore.length > 0 ? ' (they replace its `ignore`)' : ''}.`;
    const labels = doubtful.map((path) => files.label(path));
    const keeping = labels.length > 0 ? [`Take out of that list what smt has applied of ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(labels)}.`] : [];
    const filling = `Add the \`placeholders\` below to ${file}, each with its value.`;
    return {
        __proto__: Object.prototype, ...problem,
        next: [
            ...problem.next,
            ...(strays.length > 0 ? [ignoring, ...keeping] : []),
            ...(unfilled.size > 0 ? [filling] : []),
        ],
        config: (0,_core_config_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .configLines */ .Q)({
            migrations: folders === 'migrations' ? undefined : folders,
            layout: needsLayout ? layout.name : undefined,
            ignore: ignoreValue(project, found),
            placeholders: Object.fromEntries([...unfilled.keys()].map((name) => [name, 'VALUE'])),
        }),
    };
}
function refuseFileProblems(project, found, unfilled) {
    const problem = describeFileProblems(project, found, unfilled);
    if (problem)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl(problem);
}


/***/ }),

/***/ 71262:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  s: () => (/* binding */ Files),
  n: () => (/* binding */ byName)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
// EXTERNAL MODULE: ./build/js/core/version-order.js
var version_order = __nccwpck_require__(72405);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
// EXTERNAL MODULE: ./build/js/core/migration.js
var migration = __nccwpck_require__(21348);
;// CONCATENATED MODULE: ./build/js/project/decode.js



/** Detected by the byte order mark, or else by the zero bytes in the first characters, which are ASCII. */
function utf16Of(bytes) {
    const { 0: a, 1: b, 2: c, 3: d } = bytes;
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    return (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d) ? 'utf-16be' : undefined;
}
function decoderFor(encoding, fatal) {
    try {
        return new TextDecoder(encoding, { fatal });
    }
    catch {
        throw (0,errors/* usageError */.Wp)('bad-option', `Unknown encoding ${encoding}.`, 'Give a name such as windows-1252, iso-8859-2 or shift_jis.');
    }
}
function decodeAs(bytes, encoding, fatal) {
    const decoder = decoderFor(encoding, fatal);
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
function encodingError(file, text, at, what, next) {
    const line = text.slice(0, Math.max(at, 0)).split(/\r\n?|\n/).length;
    return (0,errors/* usageError */.Wp)('bad-encoding', `${file} ${what} in line ${line}.`, next, { location: { file, line } });
}
function decodeStrictly(bytes, encoding, file) {
    const lenient = decodeAs(bytes, encoding, false);
    try {
        return lenient.includes('\uFFFD') ? decodeAs(bytes, encoding, true) : lenient;
    }
    catch {
        const next = 'Save it as UTF-8, or set `encoding` to the code page that it has, such as windows-1252.';
        throw encodingError(file, lenient, lenient.indexOf('\uFFFD'), `has bytes that are not ${encoding.toUpperCase()}`, next);
    }
}
/** Detects UTF-8 and UTF-16, and uses `legacy` for a file that is neither. It never guesses a code page. */
function decode(bytes, file, legacy) {
    const encoding = utf16Of(bytes) ?? ((0,external_node_buffer_.isUtf8)(bytes) ? undefined : (legacy ?? 'utf-8'));
    const text = encoding === undefined ? bytes.toString() : decodeStrictly(bytes, encoding, file);
    const zero = text.indexOf('\0');
    if (zero !== -1)
        throw encodingError(file, text, zero, 'has a zero byte', 'Save it as UTF-8 text.');
    return (0,migration/* normalise */.j7)(text);
}

// EXTERNAL MODULE: ./build/js/project/limits.js
var limits = __nccwpck_require__(43906);
// EXTERNAL MODULE: ./build/js/project/paths.js
var paths = __nccwpck_require__(54168);
;// CONCATENATED MODULE: ./build/js/project/files.js







/** What editors and operating systems leave beside real files. */
const JUNK_FILE = /^[.#]|^~\$|~$|^(__MACOSX|Thumbs\.db|desktop\.ini)$|\.(swp|bak|orig|rej|tmp)$/i;
const SMALL = Buffer.allocUnsafe(1 << 16);
/** Most scripts fit one buffer, and need neither their size nor memory of their own. The next call overwrites it. */
function readSmall(path) {
    const handle = (0,external_node_fs_.openSync)(path, 'r');
    try {
        let length = 0;
        // A network file system may give a file in pieces, so only a read of nothing shows its end.
        for (let more = -1; more !== 0 && length < SMALL.length; length += more)
            more = (0,external_node_fs_.readSync)(handle, SMALL, length, SMALL.length - length, null);
        return length < SMALL.length ? SMALL.subarray(0, length) : undefined;
    }
    finally {
        (0,external_node_fs_.closeSync)(handle);
    }
}
function readLarge(path, label, maxBytes) {
    (0,limits/* refuseSize */.a)((0,external_node_fs_.statSync)(path).size, label, maxBytes);
    return (0,external_node_fs_.readFileSync)(path);
}
function byName(a, b) {
    return (0,version_order/* compareText */.n)(a.name, b.name);
}
/** All reading of a project's files. It is synchronous, which for many small files is several times faster. */
class Files {
    options;
    #realRoot;
    /** Detecting a layout and reading it look into the same folders. */
    #listed = new Map();
    /** The listed entries that are no links. Their folder was found to be in the workspace, so they are too. */
    #confined = new Set();
    #broken = new Set();
    constructor(options) {
        this.options = options;
    }
    withEncoding(encoding) {
        return new Files({ __proto__: Object.prototype, ...this.options, encoding });
    }
    get isConfined() {
        return this.options.confinedTo !== undefined;
    }
    label(path) {
        const { root } = this.options;
        const inside = (0,paths/* isInside */.FK)(path, root) ? path.slice(root.length + 1) : (0,external_node_path_.relative)(root, path);
        return (0,paths/* slashed */.df)(inside.startsWith('..') ? path : inside || '.');
    }
    /** The opposite of `label`. */
    pathOf(label) {
        return (0,external_node_path_.resolve)(this.options.root, label);
    }
    kind(path) {
        try {
            const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
            return stats?.isDirectory() ? 'folder' : stats?.isFile() ? 'file' : null;
        }
        catch {
            return null;
        }
    }
    #access(path, read) {
        try {
            const { confinedTo } = this.options;
            if (confinedTo === undefined || this.#confined.has(path))
                return read();
            const inside = (0,external_node_path_.relative)((this.#realRoot ??= (0,external_node_fs_.realpathSync)(confinedTo)), external_node_fs_.realpathSync.native(path));
            // A checkout keeps its token in .git.
            if (!(0,external_node_path_.isAbsolute)(inside) && !inside.split(external_node_path_.sep).some((part) => part === '..' || part === '.git'))
                return read();
        }
        catch (error) {
            if (error instanceof errors/* SmtError */.Nl)
                throw error;
            const reason = (0,errors/* codeOf */.$N)(error) === 'ENOENT' ? 'it does not exist' : (0,errors/* messageOf */.bD)(error);
            throw (0,errors/* usageError */.Wp)('unreadable', `Cannot read ${this.label(path)}: ${reason}.`, 'Check the path and its permissions.', { location: { file: this.label(path) } });
        }
        throw (0,errors/* usageError */.Wp)('outside-workspace', `${this.label(path)} leads outside the repository's files.`, 'Keep it inside the repository, and outside .git.', { location: { file: this.label(path) } });
    }
    /** Sorted by name. Links are followed, and junk files are left out. */
    list(folder) {
        let entries = this.#listed.get(folder);
        if (!entries)
            this.#listed.set(folder, (entries = this.#list(folder)));
        return entries;
    }
    #list(folder) {
        const entries = [];
        for (const found of this.#access(folder, () => (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }))) {
            if (JUNK_FILE.test(found.name))
                continue;
            const name = found.name.normalize();
            const path = folder + external_node_path_.sep + found.name;
            const own = found.isFile() ? 'file' : found.isDirectory() ? 'folder' : null;
            const kind = own ?? this.kind(path);
            if (own && this.isConfined)
                this.#confined.add(path);
            if (kind === null)
                this.#broken.add(path);
            entries.push(kind === null ? { name, path, kind: 'file', isBroken: true } : { name, path, kind });
        }
        return entries.sort(byName);
    }
    text(path, maxBytes) {
        const file = this.label(path);
        if (this.#broken.size > 0 && this.#broken.has(path))
            throw (0,errors/* usageError */.Wp)('unreadable', `${file} leads to no file or folder.`, 'Fix or remove it.', {
                location: { file },
            });
        const bytes = this.#access(path, () => readSmall(path) ?? readLarge(path, file, maxBytes));
        return decode(bytes, file, this.options.encoding);
    }
    /** A down that cannot be decoded becomes a script that fails to compile, which stops only a plan that runs it. */
    down(path) {
        try {
            return this.script(path);
        }
        catch (error) {
            if (!(error instanceof errors/* SmtError */.Nl && error.problem.code === 'bad-encoding'))
                throw error;
            return {
                file: this.label(path),
                line: 1,
                text: `-- smt: unreadable ${error.message}\n-- ${error.problem.next.join(' ')}`,
            };
        }
    }
    script(path) {
        return { file: this.label(path), line: 1, text: this.text(path) };
    }
}


/***/ }),

/***/ 78396:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   Qo: () => (/* binding */ headCommit),
/* harmony export */   V7: () => (/* binding */ ancestryByGit),
/* harmony export */   bY: () => (/* binding */ uncommittedFiles),
/* harmony export */   sH: () => (/* binding */ originUrl),
/* harmony export */   xH: () => (/* binding */ headCommitAt)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);

async function git(cwd, ...args) {
    const { execFile } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 31421, 19));
    return new Promise((resolve) => {
        execFile('git', args, { cwd, timeout: 20_000 }, (error, stdout) => resolve({ code: error ? error.code : 0, text: stdout.trim() }));
    });
}
async function gitOutput(cwd, ...args) {
    const { code, text } = await git(cwd, ...args);
    return code === 0 ? text : undefined;
}
function headCommit(cwd) {
    return gitOutput(cwd, 'rev-parse', '--verify', '--quiet', 'HEAD');
}
/** In a container job the checkout belongs to another user, and git reads it only where its folder is named. */
function headCommitAt(root) {
    return gitOutput(root, '--git-dir=.git', 'rev-parse', '--verify', '--quiet', 'HEAD');
}
function originUrl(root) {
    return gitOutput(root, 'config', '--file', '.git/config', 'remote.origin.url');
}
function repositoryRoot(cwd) {
    return gitOutput(cwd, 'rev-parse', '--show-toplevel');
}
/** The files that differ from HEAD or are not tracked, ignored ones too. Outside a repository there are none. */
async function uncommittedFiles(cwd) {
    const top = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, (await gitOutput(cwd, 'rev-parse', '--show-cdup')) ?? '');
    const changed = await gitOutput(top, 'diff', '--name-only', '--no-renames', '-z', 'HEAD', '--');
    const untracked = await gitOutput(top, 'ls-files', '--others', '--exclude-standard', '-z');
    const ignored = await gitOutput(top, 'ls-files', '--others', '--ignored', '--exclude-standard', '--directory', '-z');
    return [changed, untracked, ignored]
        .flatMap((list) => list?.split('\0').filter(Boolean) ?? [])
        .map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(top, path));
}
async function defaultBranch(cwd) {
    return (await gitOutput(cwd, 'symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD'))?.replace(/^origin\//, '');
}
/** A commit names its parents even in a shallow clone that lacks them. */
async function parentsOf(cwd, commit) {
    const [header = ''] = (await gitOutput(cwd, 'cat-file', 'commit', commit))?.split('\n\n') ?? [];
    return header.match(/(?<=^parent )\w+/gm) ?? [];
}
/** How `head` is related to `base`. A shallow clone can prove ancestry, but not the lack of it. */
async function ancestryByGit(cwd, base, head) {
    if (![base, head].every((commit) => /^[\da-f]{7,64}$/i.test(commit)))
        return 'unknown';
    const forward = await git(cwd, 'merge-base', '--is-ancestor', base, head);
    if (forward.code === 0 || (await parentsOf(cwd, head)).includes(base))
        return 'ahead';
    if (forward.code !== 1)
        return 'unknown';
    if ((await git(cwd, 'merge-base', '--is-ancestor', head, base)).code === 0)
        return 'behind';
    return (await gitOutput(cwd, 'rev-parse', '--is-shallow-repository')) === 'false' ? 'diverged' : 'unknown';
}


/***/ }),

/***/ 94960:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ sqlTokens),
/* harmony export */   Rg: () => (/* binding */ withTerminators),
/* harmony export */   mA: () => (/* binding */ firstCode)
/* harmony export */ });
/* harmony import */ var _fragment_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(17038);

// Whatever is never closed reaches to the end of the text, where the dialect reports it.
const COMMENT = String.raw `--.*|/\*[^]*?(?:\*/|(?![^]))`;
const DOLLAR_STRING = String.raw `(?<tag>\$(?:[a-z_]\w*)?\$)[^]*?(?:\k<tag>|(?![^]))`;
const CODE = [
    String.raw `n?q'(?:\[[^]*?\]|\([^]*?\)|\{[^]*?\}|<[^]*?>|(?<quote>[^\s\w])[^]*?\k<quote>)'`,
    String.raw `e'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'?`,
    `'[^']*'?`,
    '"[^"]*"?',
    String.raw `\w+(?:\$+\w+)*`,
    String.raw `\?\?|\S`,
].join('|');
/** Tells quotes and comments from the rest. `delimiter` is a pattern, which is tried before anything else. */
function* sqlTokens(text, delimiter = '(?!)') {
    const pattern = `(?<delimiter>${delimiter})|(?<comment>${COMMENT})|${DOLLAR_STRING}|${CODE}`;
    for (const { 0: found, index, groups = {} } of text.matchAll(new RegExp(pattern, 'gim'))) {
        const named = ['delimiter', 'comment'].find((kind) => groups[kind] !== undefined);
        const kind = named ?? (groups['tag'] === undefined ? 'code' : 'dollar-string');
        yield { kind, text: found, start: index, end: index + found.length };
    }
}
/** Where the first token is that is no comment. */
function firstCode(text) {
    for (const { kind, start } of sqlTokens(text))
        if (kind !== 'comment')
            return start;
    return undefined;
}
/** Puts the dialect's terminator where another tool's delimiter is, so that the stored script needs no setting. */
function withTerminators(fragment, delimiter, terminator) {
    const { text: sql } = fragment;
    if (!new RegExp(delimiter, 'im').test(sql))
        return fragment;
    const edits = [];
    let previous = terminator;
    for (const { kind, text, start, end } of sqlTokens(sql, delimiter)) {
        if (kind === 'comment')
            continue;
        // White space or a comment may stay, once the statement has ended.
        const canStay = previous === terminator && /^\s*(--|$)/.test(text);
        previous = kind === 'delimiter' ? terminator : text;
        if (kind !== 'delimiter' || canStay)
            continue;
        const isOwnLine = (start === 0 || sql[start - 1] === '\n') && (sql[end] ?? '\n') === '\n';
        const written = isOwnLine ? terminator : terminator === ';' ? ';' : `\n${terminator}\n`;
        edits.push({ start, end, text: text.trim() === '' ? `\n${terminator}\n` : written });
    }
    return (0,_fragment_js__WEBPACK_IMPORTED_MODULE_0__/* .edited */ .oh)(fragment, edits);
}


/***/ }),

/***/ 21283:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ dieselVersion),
/* harmony export */   oW: () => (/* binding */ folders),
/* harmony export */   v0: () => (/* binding */ diesel),
/* harmony export */   zR: () => (/* binding */ prisma)
/* harmony export */ });
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(72405);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(50363);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(54492);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(85417);




const OWN_FOLDER = 'Move it into a folder of its own, as';
/** A folder with only unused scripts holds included files. If not, each of those scripts is reported. */
function migrationsIn(reader, folders, up) {
    let hasUnused = false;
    const tracking = {
        __proto__: Object.prototype, ...reader,
        reportUnused: (file, advice) => ((hasUnused = true), reader.reportUnused(file, advice)),
    };
    const migrations = [];
    for (const { name, path } of folders) {
        hasUnused = false;
        const { steps, tests } = (0,_folders_js__WEBPACK_IMPORTED_MODULE_0__/* .readFolder */ .j)(tracking, path, up);
        if (steps.length > 0)
            migrations.push({ name, steps, tests });
        else if ((!hasUnused || tests.length > 0) && !reader.hasProblemIn(path))
            reader.reportStray(path, `has no ${up}.`, 'Add one, or remove the folder.');
    }
    return migrations;
}
function reportLooseScripts(reader, entries, up) {
    (0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseNonSql */ .y4)(reader, entries);
    for (const { path } of entries.filter(_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isSql */ .VT))
        reader.reportUnused(path, `${OWN_FOLDER} ${up}.`);
}
function scaffold(up) {
    return (version, words) => {
        const name = `${version}_${words}`;
        return { name, files: { [`${name}/${up}`]: _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .UP_TEMPLATE */ .ji, [`${name}/down.sql`]: _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .DOWN_TEMPLATE */ ._s } };
    };
}
const folders = {
    name: 'folders',
    upName: 'up.sql',
    read(reader, entries) {
        reportLooseScripts(reader, entries, 'up.sql');
        return migrationsIn(reader, (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_3__/* .inVersionOrder */ .C)(entries.filter(_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isFolder */ .lQ)), 'up.sql');
    },
    scaffold: scaffold('up.sql'),
};
const prisma = {
    name: 'prisma',
    upName: 'migration.sql',
    toolRule: { tool: 'Prisma', runs: (path) => /^[^/]+\/migration\.sql$/.test(path), form: 'NAME/migration.sql' },
    read(reader, entries) {
        reportLooseScripts(reader, entries, 'migration.sql');
        return migrationsIn(reader, entries.filter(_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isFolder */ .lQ), 'migration.sql');
    },
    scaffold: scaffold('migration.sql'),
};
function dieselVersion(name) {
    return (name.split('_', 1)[0] ?? '').replaceAll('-', '');
}
function withMetadata({ script, list }, folder, migration) {
    const path = list(folder).find(({ name }) => name === 'metadata.toml')?.path;
    if (path === undefined || !/^\s*run_in_transaction\s*=\s*false\b/m.test(script(path).text))
        return migration;
    const bare = (script) => ({ __proto__: Object.prototype, ...script, noTransaction: true });
    return { __proto__: Object.prototype, ...migration, steps: migration.steps.map(({ up, down }) => ({ up: bare(up), down: down && bare(down) })) };
}
const diesel = {
    name: 'diesel',
    upName: 'up.sql',
    toolRule: { tool: 'Diesel', runs: (path) => /^[^/]+\/up\.sql$/.test(path), form: 'NAME/up.sql' },
    // It is also what tells Diesel's layout from plain folders, once the initial setup is gone.
    squashSettings: (noTransaction) => ({ name: 'metadata.toml', text: `run_in_transaction = ${!noTransaction}\n` }),
    // Diesel refuses a script without a statement.
    downs: { body: (statements) => (statements.length > 0 ? statements : ['SELECT 1;']), followsUp: true },
    read(reader, entries) {
        // Projects keep data scripts beside their migrations, because Diesel ignores them.
        const unnumbered = entries.filter((entry) => (0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isSql */ .VT)(entry) && !/^\d/.test(entry.name));
        for (const { path } of unnumbered) {
            reader.warn(`${reader.files.label(path)} is not run, as Diesel does not run it. Name it under \`ignore\` to silence this warning.`);
        }
        reportLooseScripts(reader, entries.filter((entry) => !unnumbered.includes(entry)), 'up.sql');
        const ordered = entries.filter(_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isFolder */ .lQ).sort((a, b) => (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n)(dieselVersion(a.name), dieselVersion(b.name)));
        return ordered.flatMap((entry) => migrationsIn(reader, [entry], 'up.sql').map((each) => withMetadata(reader, entry.path, each)));
    },
    scaffold: scaffold('up.sql'),
};


/***/ }),

/***/ 80522:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ flywayVersion),
/* harmony export */   N_: () => (/* binding */ FLYWAY_NAME),
/* harmony export */   T1: () => (/* binding */ flyway)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(72405);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(54168);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(54492);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(85417);





const FLYWAY_NAME = /^(?:([VU])(\d+(?:[._]\d+)*)(?:__.*)?|R__.*)$/;
/** 1.2, 1_2, 01.2 and 1.2.0 are one version. In this form, versions compare as text. */
function flywayVersion(written) {
    const parts = written.split(/[._]/).map((part) => part.replace(/^0+/, '').padStart(40, '0'));
    return parts.join('.').replace(/(\.0+)+$/, '');
}
const settingsFile = (script) => `${script}.conf`;
function scriptOf(reader, { path, name }) {
    const { files } = reader;
    const conf = settingsFile(path);
    const settings = files.kind(conf) === 'file' ? reader.script(conf).text : '';
    if (/^\s*shouldExecute\s*=/m.test(settings)) {
        const message = 'has shouldExecute, and smt runs every migration everywhere.';
        reader.report((0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .layoutError */ .TG)(files, conf, message, 'Make the SQL itself conditional.'));
    }
    return {
        __proto__: Object.prototype, ...(name.startsWith('U') ? reader.down(path) : reader.script(path)),
        noTransaction: /^\s*executeInTransaction\s*=\s*false\b/m.test(settings),
    };
}
function adviceFor({ name }) {
    if (/^(before|after)[A-Z]|^createSchema/.test(name))
        return "smt does not run Flyway's callbacks. Make it a repeatable script, or run it with `smt run-script`.";
    if (/^B\d[\d._]*__/.test(name))
        return "smt does not run Flyway's baseline scripts. A new database gets the V files, so keep those.";
    return 'Name it like V1__change.sql, U1__change.sql or R__view.sql.';
}
/** Flyway refuses them. Two locations that each start at V1 are two histories, and must not be interleaved. */
function reportClashes({ files, folders, report }, ups) {
    const innermostFirst = folders.toSorted((a, b) => b.length - a.length);
    const folderOf = ({ path }) => innermostFirst.find((each) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, each));
    for (const [index, { entry, version }] of ups.entries()) {
        const other = ups[index - 1];
        if (other?.version !== version)
            continue;
        if (folderOf(other.entry) === folderOf(entry) || (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(other.entry) === (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(entry))
            continue;
        const next = 'Renumber one. If the folders are separate histories, give each its own config and `ledger-schema`.';
        report((0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .layoutError */ .TG)(files, entry.path, `has the same version as ${files.label(other.entry.path)}.`, next));
    }
}
const flyway = {
    name: 'flyway',
    hasPlaceholders: true,
    settingsFile,
    downs: {
        path: (up) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(up), `U${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(up).slice(1)}`),
        noTransactionSetting: 'executeInTransaction=false',
    },
    read(reader, entries) {
        const all = (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .filesUnder */ .mz)(reader, entries);
        (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseNonSql */ .y4)(reader, all);
        const found = { V: [], U: [], R: [] };
        for (const entry of all.filter(_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .isSql */ .VT)) {
            const [whole, prefix = 'R', version = ''] = FLYWAY_NAME.exec((0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(entry)) ?? [];
            if (whole !== undefined)
                found[prefix]?.push({ entry, version: flywayVersion(version) });
            else
                reader.reportUnused(entry.path, adviceFor(entry));
        }
        const { V: ups = [], U: undos = [], R: repeatables = [] } = found;
        // Flyway orders them by their descriptions, in which an underscore is a space.
        const description = ({ entry }) => (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(entry).replaceAll('_', ' ');
        for (const { entry } of repeatables.sort((a, b) => (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n)(description(a), description(b)))) {
            reader.repeatable((0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(entry), scriptOf(reader, entry));
        }
        const downs = new Map();
        for (const { entry, version } of undos) {
            const same = ups.filter((up) => up.version === version);
            const up = same.length > 1 ? same.find((each) => (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(each.entry).slice(1) === (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(entry).slice(1)) : same[0];
            if (!up || downs.has(up.entry))
                reader.reportStray(entry.path, 'has no V file of its own.', 'Add it, or fix the version.');
            else
                downs.set(up.entry, entry);
        }
        ups.sort((a, b) => (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n)(a.version, b.version) || (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n)(a.entry.name, b.entry.name));
        reportClashes(reader, ups);
        return ups.map(({ entry }) => {
            const down = downs.get(entry);
            const step = { up: scriptOf(reader, entry), down: down ? scriptOf(reader, down) : null };
            return { name: (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(entry), tests: [], steps: [step] };
        });
    },
    scaffold(version, words) {
        const rest = `${version.replace(/^V/, '')}__${words}`;
        return { name: `V${rest}`, files: { [`V${rest}.sql`]: _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .UP_TEMPLATE */ .ji, [`U${rest}.sql`]: _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .DOWN_TEMPLATE */ ._s } };
    },
};


/***/ }),

/***/ 50363:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  j: () => (/* binding */ readFolder),
  V: () => (/* binding */ readMigration)
});

// EXTERNAL MODULE: ./build/js/core/version-order.js
var version_order = __nccwpck_require__(72405);
// EXTERNAL MODULE: ./build/js/project/layouts/reader.js
var layouts_reader = __nccwpck_require__(85417);
;// CONCATENATED MODULE: ./build/js/project/layouts/schema.js

/** The folders of the original smt, in the order in which they are applied. */
const KINDS = ['table', 'function', 'package', 'procedure', 'view', 'other'];
function folderNamed(entries, name) {
    return entries.find((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && entry.name.toLowerCase() === name);
}
/** Any extension is accepted, since Oracle packages are .pks and .pkb files. */
function scriptsIn({ files, list, report }, folder) {
    const entries = folder ? list(folder.path).filter(({ name }) => !/^readme\b|\.md$/i.test(name)) : [];
    for (const { path } of entries.filter(layouts_reader/* isFolder */.lQ))
        report((0,layouts_reader/* layoutError */.TG)(files, path, 'is a folder where only scripts can be.', 'Move its scripts into the parent folder.'));
    return entries.filter((entry) => !(0,layouts_reader/* isFolder */.lQ)(entry));
}
/** `up/` and `down/`, with matching file names, in alphabetical order. */
function readPairs(reader, entries) {
    const [ups, downs] = [scriptsIn(reader, folderNamed(entries, 'up')), scriptsIn(reader, folderNamed(entries, 'down'))];
    const partnerOf = ({ name, path }, others, folder) => {
        const partner = others.find((other) => other.name === name);
        const next = 'Add it, or make the names match. An empty down says that there is nothing to undo.';
        if (!partner)
            reader.report((0,layouts_reader/* layoutError */.TG)(reader.files, path, `has no file of the same name in ${folder}/.`, next));
        return partner;
    };
    const steps = ups.map((up) => {
        const down = partnerOf(up, downs, 'down');
        return { up: reader.script(up.path), down: down ? reader.down(down.path) : null };
    });
    for (const down of downs)
        partnerOf(down, ups, 'up');
    return steps;
}

;// CONCATENATED MODULE: ./build/js/project/layouts/folders.js



function inOrder(reader, folders, contents) {
    const rank = ({ name }) => KINDS.indexOf(name.toLowerCase());
    const filled = folders.filter((folder) => contents.get(folder)?.steps.length);
    if (!filled.some((folder) => rank(folder) !== -1))
        return (0,version_order/* inVersionOrder */.C)(folders);
    const message = `is not one of ${KINDS.join(', ')}, so it has no place in their order.`;
    for (const { path } of filled.filter((folder) => rank(folder) === -1))
        reader.report((0,layouts_reader/* layoutError */.TG)(reader.files, path, message, 'Rename it.'));
    return folders.toSorted((a, b) => rank(a) - rank(b));
}
/** Adds what the sub-folders hold to a folder's own scripts. */
function withSubfolders(reader, folder, own, subfolders, readInner) {
    const parts = subfolders.filter(({ name }) => !/^(up|down|test)$/i.test(name));
    const contents = new Map(parts.map((entry) => [entry, readInner(entry.path)]));
    const inner = (0,layouts_reader/* joined */.oR)(inOrder(reader, parts, contents).flatMap((entry) => contents.get(entry) ?? []));
    const forms = [own.steps, readPairs(reader, subfolders), inner.steps].filter((steps) => steps.length > 0);
    if (forms.length > 1) {
        const message = 'has scripts on more than one level, in no clear order.';
        reader.report((0,layouts_reader/* layoutError */.TG)(reader.files, folder, message, 'Move its own scripts into a sub-folder too.'));
    }
    const tests = scriptsIn(reader, folderNamed(subfolders, 'test')).map(({ path }) => reader.script(path));
    return { steps: forms.flat(), tests: [...inner.tests, ...own.tests, ...tests] };
}
/** A folder holds `up.sql` and `down.sql`, or `up/` and `down/`, or sub-folders that do; and `test.sql` or `test/`. */
function readFolder(reader, folder, upName = 'up.sql', depth = 0) {
    (0,layouts_reader/* refuseDepth */.ko)(reader.files, folder, depth);
    const subfolders = [];
    let up, down, test;
    for (const entry of reader.list(folder)) {
        const name = entry.name.toLowerCase();
        if ((0,layouts_reader/* isFolder */.lQ)(entry))
            subfolders.push(entry);
        else if (name === upName && !up)
            up = entry.path;
        else if (name === 'down.sql' && !down)
            down = entry.path;
        else if (name === 'test.sql' && !test)
            test = entry.path;
        else if ((0,layouts_reader/* isSql */.VT)(entry))
            reader.reportUnused(entry.path, `Name it ${upName}, down.sql or test.sql.`);
        else
            (0,layouts_reader/* refuseNonSql */.y4)(reader, [entry]);
    }
    if (down && !up)
        reader.reportStray(down, `has no ${upName} beside it.`, 'Add that, or remove the folder.');
    const own = {
        steps: up ? [{ up: reader.script(up), down: down ? reader.down(down) : null }] : [],
        tests: test ? [reader.script(test)] : [],
    };
    if (subfolders.length === 0)
        return own;
    return withSubfolders(reader, folder, own, subfolders, (inner) => readFolder(reader, inner, upName, depth + 1));
}
function readMigration(reader, name, folders) {
    const parts = folders.map((folder) => {
        const contents = readFolder(reader, folder);
        if (contents.steps.length === 0 && !reader.hasProblemIn(folder))
            reader.report((0,layouts_reader/* layoutError */.TG)(reader.files, folder, 'has no up.sql.', 'Add one, or remove the folder.'));
        return contents;
    });
    return { name, ...(0,layouts_reader/* joined */.oR)(parts) };
}


/***/ }),

/***/ 17038:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UB: () => (/* binding */ fragmentOf),
/* harmony export */   oh: () => (/* binding */ edited),
/* harmony export */   y: () => (/* binding */ scriptOfFragments)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(84349);

function fragmentOf({ file, line, text }) {
    return { file, text, lines: Array.from({ length: (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .countLineBreaks */ .Cl)(text) + 1 }, (_, index) => line + index) };
}
/** The edits are in the order of the text, and do not overlap. */
function edited(fragment, edits) {
    if (edits.length === 0)
        return fragment;
    const { file, text: old } = fragment;
    const lines = fragment.lines.slice(0, 1);
    let [text, from, row] = ['', 0, 0];
    for (const { start, end, text: inserted } of [...edits, { start: old.length, end: old.length, text: '' }]) {
        const kept = old.slice(from, start);
        for (let left = (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .countLineBreaks */ .Cl)(kept); left > 0; left--)
            lines.push(fragment.lines[++row] ?? 1);
        for (let left = (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .countLineBreaks */ .Cl)(inserted); left > 0; left--)
            lines.push(fragment.lines[row] ?? 1);
        row += (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .countLineBreaks */ .Cl)(old.slice(start, end));
        text += kept + inserted;
        from = end;
    }
    return { file, text, lines };
}
function trimmed({ file, text, lines }) {
    const start = text.lastIndexOf('\n', text.length - text.trimStart().length) + 1;
    const [first, kept] = [(0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .countLineBreaks */ .Cl)(text, start), text.slice(start).trimEnd()];
    return { file, text: kept, lines: lines.slice(first, first + (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .countLineBreaks */ .Cl)(kept) + 1) };
}
/** One script of the fragments, with a line of `terminator` between them. Without any SQL, it is at `place`. */
function scriptOfFragments(fragments, terminator, place) {
    const parts = fragments.map(trimmed).filter(({ text }) => text !== '');
    const origins = [];
    let at = 0;
    for (const { file, lines } of parts) {
        for (const [index, line] of lines.entries())
            if (lines[index - 1] !== line - 1)
                origins.push({ at: at + index, file, line });
        at += lines.length + 1;
    }
    const { file, line } = origins[0] ?? place;
    const text = parts.map((part) => part.text).join(`\n${terminator}\n`);
    return { file, line, text, ...(origins.length > 1 && { origins }) };
}


/***/ }),

/***/ 54492:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _s: () => (/* binding */ DOWN_TEMPLATE),
/* harmony export */   ji: () => (/* binding */ UP_TEMPLATE),
/* harmony export */   kX: () => (/* binding */ LAYOUT_NAMES)
/* harmony export */ });
const LAYOUT_NAMES = [
    'folders',
    'diesel',
    'prisma',
    'flyway',
    'golang-migrate',
    'sqlx',
    'dbmate',
    'goose',
    'drizzle',
    'play',
    'sqitch',
    'liquibase',
    'node-pg-migrate',
    'supabase',
    'hasura',
    'atlas',
    'plain',
];
const UP_TEMPLATE = '-- The change.\n';
const DOWN_TEMPLATE = '-- How to undo it. Left empty, a rollback does nothing; left out, it is refused.\n';


/***/ }),

/***/ 16682:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A9: () => (/* binding */ golangMigrate),
/* harmony export */   dE: () => (/* binding */ plainLayout),
/* harmony export */   l2: () => (/* binding */ sqlx),
/* harmony export */   rF: () => (/* binding */ nameFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(84349);
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(72405);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(54492);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(85417);
/* harmony import */ var _core_stray_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(41179);






/** Liquibase keeps the down in comments, where it would be lost. */
const LIQUIBASE_ROLLBACK = /^[ \t]*--rollback[ \t]+\S/gim;
const SQLX_NO_TRANSACTION = /^-- no-transaction/;
const POP_NO_TRANSACTION = /\.autocommit\.(up|down)\.sql$/;
function nameFiles(entries) {
    const stems = new Set(entries.map((entry) => (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(entry).toLowerCase()));
    // A folder called `down` holds downs, unless all the migrations are in it.
    const inOwnFolders = new Set(entries.map(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))).size > 1;
    return entries.map((entry) => {
        const stem = (0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)(entry);
        const folder = /[\\/](up|down|undo|rollback|revert|downgrade)s?[\\/][^\\/]*$/i.exec(entry.path)?.[1];
        if (folder && inOwnFolders)
            return { entry, name: stem.replace(/\.(up|down)$/i, ''), down: folder.toLowerCase() !== 'up' };
        const [, number, inner = '', rest] = /^(\d+)[_-](up|down)([_-].*)$/i.exec(stem) ?? [];
        const counterpart = `${number}${rest?.[0]}${inner.toLowerCase() === 'up' ? 'down' : 'up'}${rest}`;
        if (number && stems.has(counterpart.toLowerCase()))
            return { entry, name: `${number}${rest}`, down: inner.toLowerCase() === 'down' };
        const dotted = /^(.*?)\.(up|do|down|undo|rollback|revert|downgrade)(\..*)?$/i.exec(stem);
        if (dotted)
            return { entry, name: `${dotted[1]}${dotted[3] ?? ''}`, down: !/^(up|do)$/i.test(dotted[2] ?? '') };
        // `2_scale_down` is a migration, unless there is a `2_scale` or a `2_scale_up` beside it.
        const [, base = stem, separator = '', suffix = ''] = /^(.*)([_-])(up|down|undo|rollback|revert|downgrade)$/i.exec(stem) ?? [];
        const has = (ending) => stems.has(`${base}${ending}`.toLowerCase());
        const down = suffix !== '' && suffix.toLowerCase() !== 'up' && (has('') || has(`${separator}up`));
        const up = suffix.toLowerCase() === 'up' &&
            ['down', 'undo', 'rollback', 'revert', 'downgrade'].some((other) => has(separator + other));
        return { entry, name: down || up ? base : stem, down };
    });
}
function scriptOf(reader, { entry, down }) {
    const script = down ? reader.down(entry.path) : reader.script(entry.path);
    const [marker] = /--rollback/i.test(script.text) ? (0,_core_stray_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .unquotedMatches */ .L4)(script, LIQUIBASE_ROLLBACK, reader.compile) : [];
    if (marker) {
        const message = "This file contains its own down, in Liquibase's `--rollback` lines.";
        reader.report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(script, marker.index, message, 'Move the SQL of its `--rollback` lines into NAME.down.sql.'));
    }
    return SQLX_NO_TRANSACTION.test(script.text) || POP_NO_TRANSACTION.test(entry.path)
        ? { __proto__: Object.prototype, ...script, noTransaction: true }
        : script;
}
/** A down goes with the up of its name, or else, as in golang-migrate, with the only up of its number. */
function read(reader, entries, order) {
    const named = nameFiles((0,_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .numberedFiles */ .mu)(reader, entries));
    const ups = named.filter(({ down }) => !down);
    const byName = new Map(ups.map((up) => [up.name, up]));
    const number = ({ name }) => /^0*(\d+)/.exec(name)?.[1] ?? name;
    const downs = new Map();
    for (const down of named.filter((each) => each.down)) {
        const same = byName.get(down.name);
        const [up, another] = same ? [same] : ups.filter((each) => number(each) === number(down));
        if (!up || another)
            reader.reportStray(down.entry.path, 'has no up of the same name.', 'Add it, or fix the name.');
        else if (downs.has(up))
            reader.reportStray(down.entry.path, `is a second down for ${up.name}.`, 'Keep one.');
        else
            downs.set(up, down);
    }
    return order(ups).map((up) => {
        const down = downs.get(up);
        return {
            name: up.name,
            tests: [],
            steps: [{ up: scriptOf(reader, up), down: down ? scriptOf(reader, down) : null }],
        };
    });
}
function scaffold(up) {
    return (version, words) => {
        const name = `${version}_${words}`;
        return { name, files: { [`${name}${up}`]: _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .UP_TEMPLATE */ .ji, [`${name}.down.sql`]: _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .DOWN_TEMPLATE */ ._s } };
    };
}
const golangMigrate = {
    name: 'golang-migrate',
    toolRule: { tool: 'golang-migrate', runs: (path) => /^\d+_[^/]*\.up\.[^/]*$/.test(path), form: 'NUMBER_NAME.up.sql' },
    read: (reader, entries) => read(reader, entries, _reader_js__WEBPACK_IMPORTED_MODULE_2__/* .inNumberOrder */ .Tx),
    scaffold: scaffold('.up.sql'),
};
const sqlx = {
    __proto__: Object.prototype, ...golangMigrate,
    name: 'sqlx',
    toolRule: { tool: 'sqlx', runs: (path) => /^\d+_[^/]*\.sql$/.test(path), form: 'NUMBER_NAME.sql' },
};
const plainLayout = {
    name: 'plain',
    read: (reader, entries) => read(reader, entries, _core_version_order_js__WEBPACK_IMPORTED_MODULE_5__/* .inVersionOrder */ .C),
    scaffold: scaffold('.sql'),
};


/***/ }),

/***/ 85417:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   TG: () => (/* binding */ layoutError),
/* harmony export */   Tx: () => (/* binding */ inNumberOrder),
/* harmony export */   VT: () => (/* binding */ isSql),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   aM: () => (/* binding */ ALMOST_SQL),
/* harmony export */   ko: () => (/* binding */ refuseDepth),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   mu: () => (/* binding */ numberedFiles),
/* harmony export */   mz: () => (/* binding */ filesUnder),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   ri: () => (/* binding */ throwFirst),
/* harmony export */   y4: () => (/* binding */ refuseNonSql)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(72405);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(43906);



/** For a file that was read without a problem before. */
const throwFirst = (error) => {
    throw error;
};
function isSql({ kind, name }) {
    return kind === 'file' && /\.sql$/i.test(name);
}
function isFolder({ kind }) {
    return kind === 'folder';
}
function layoutError(files, path, message, next) {
    const file = files.label(path);
    return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-layout', `${file} ${message}`, next, { location: { file } });
}
function joined(parts) {
    return { steps: parts.flatMap((part) => part.steps), tests: parts.flatMap((part) => part.tests) };
}
/** A file's name without its extension. */
function stemOf({ name }) {
    return name.replace(/\.[^.]*$/, '');
}
function refuseDepth(files, folder, depth) {
    if (depth <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.folderDepth)
        return;
    throw layoutError(files, folder, `is more than ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.folderDepth} folders deep.`, 'Check for a circular symbolic link.');
}
/** Visits the entries and all that is in their folders, in the order of their paths. */
function walk(reader, entries, visit, depth = 0) {
    for (const entry of entries) {
        visit(entry, depth);
        if (!isFolder(entry))
            continue;
        refuseDepth(reader.files, entry.path, depth);
        walk(reader, reader.list(entry.path), visit, depth + 1);
    }
}
/** The files among the entries and in their folders. */
function filesUnder(reader, entries) {
    const found = [];
    walk(reader, entries, (entry) => isFolder(entry) || found.push(entry));
    return found;
}
const CODE = /^(?:(?:\d|[VU]\d|R__).*|up|down|migration)\.(go|java|class|kt|scala|groovy|rs|rb|py|php|cs|exs|sh|[cm]?[jt]s)$/;
const ALMOST_SQL = /\.(sq|slq|sqll|psql|pgsql|ddl|sql\.txt|pk[sbg]|pl[sb]|prc|fnc|trg|vw)$/i;
/** A migration written in a programming language, or with a mistyped extension, must not just be left out. */
function refuseNonSql(reader, entries) {
    for (const { kind, name, path } of entries) {
        if (kind === 'file' && ALMOST_SQL.test(name))
            reader.reportUnused(path, 'Give it the extension .sql.');
        if (kind === 'file' && /\.(up|down)\.fizz$/.test(name))
            reader.warnUnused(path, 'only Pop can translate');
        if (kind !== 'file' || !CODE.test(name) || name.endsWith('_test.go'))
            continue;
        const advice = 'Write it in SQL. If it is left out, what it does is not done.';
        reader.reportStray(path, 'is a migration in a programming language, which smt cannot run.', advice);
    }
}
/** The scripts, in sub-folders too, whose names start with a number. The others are reported as unused. */
function numberedFiles(reader, entries) {
    const all = filesUnder(reader, entries);
    refuseNonSql(reader, all);
    const scripts = all.filter(isSql);
    // A letter or two may come first, as in m1 or v2, if they do in all the names.
    const [prefix = ''] = scripts.some(({ name }) => /^\d/.test(name))
        ? []
        : scripts.flatMap(({ name }) => /^[a-z]{1,2}(?=\d)/i.exec(name) ?? []);
    const isNumbered = ({ name }) => name.startsWith(prefix) && /^\d/.test(name.slice(prefix.length));
    for (const { path } of scripts.filter((entry) => !isNumbered(entry)))
        reader.reportUnused(path, 'Start its name with a number.');
    return scripts.filter(isNumbered);
}
/** By the whole number that the name starts with; equal numbers are sorted by name. */
function inNumberOrder(items) {
    return items
        .map((item) => ({ item, key: (/^0*(\d+)/.exec(item.name)?.[1] ?? '').padStart(40, '0') }))
        .sort((a, b) => (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n)(a.key, b.key) || (0,_core_version_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n)(a.item.name, b.item.name))
        .map(({ item }) => item);
}


/***/ }),

/***/ 9857:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ loadLayout)
/* harmony export */ });
/* harmony import */ var _directories_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21283);
/* harmony import */ var _flyway_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(80522);
/* harmony import */ var _numbered_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(16682);



/** A project needs one layout, so the larger ones and their parsers are loaded on demand. */
const LAYOUTS = {
    folders: () => _directories_js__WEBPACK_IMPORTED_MODULE_0__/* .folders */ .oW,
    diesel: () => _directories_js__WEBPACK_IMPORTED_MODULE_0__/* .diesel */ .v0,
    prisma: () => _directories_js__WEBPACK_IMPORTED_MODULE_0__/* .prisma */ .zR,
    flyway: () => _flyway_js__WEBPACK_IMPORTED_MODULE_1__/* .flyway */ .T1,
    'golang-migrate': () => _numbered_js__WEBPACK_IMPORTED_MODULE_2__/* .golangMigrate */ .A9,
    sqlx: () => _numbered_js__WEBPACK_IMPORTED_MODULE_2__/* .sqlx */ .l2,
    dbmate: async () => (await __nccwpck_require__.e(/* import() */ 6276).then(__nccwpck_require__.bind(__nccwpck_require__, 96276))).dbmate,
    goose: async () => (await __nccwpck_require__.e(/* import() */ 6276).then(__nccwpck_require__.bind(__nccwpck_require__, 96276))).goose,
    drizzle: async () => (await __nccwpck_require__.e(/* import() */ 2630).then(__nccwpck_require__.bind(__nccwpck_require__, 12630))).drizzle,
    play: async () => (await __nccwpck_require__.e(/* import() */ 7508).then(__nccwpck_require__.bind(__nccwpck_require__, 57508))).play,
    sqitch: async () => (await __nccwpck_require__.e(/* import() */ 6132).then(__nccwpck_require__.bind(__nccwpck_require__, 26132))).sqitch,
    liquibase: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(8815), __nccwpck_require__.e(334), __nccwpck_require__.e(3167)]).then(__nccwpck_require__.bind(__nccwpck_require__, 53167))).liquibase,
    'node-pg-migrate': async () => (await __nccwpck_require__.e(/* import() */ 3830).then(__nccwpck_require__.bind(__nccwpck_require__, 83830))).nodePgMigrate,
    supabase: async () => (await __nccwpck_require__.e(/* import() */ 4564).then(__nccwpck_require__.bind(__nccwpck_require__, 54564))).supabase,
    hasura: async () => (await __nccwpck_require__.e(/* import() */ 6464).then(__nccwpck_require__.bind(__nccwpck_require__, 76464))).hasura,
    atlas: async () => (await __nccwpck_require__.e(/* import() */ 1547).then(__nccwpck_require__.bind(__nccwpck_require__, 61547))).atlas,
    plain: () => _numbered_js__WEBPACK_IMPORTED_MODULE_2__/* .plainLayout */ .dE,
};
async function loadLayout(name) {
    return LAYOUTS[name]();
}


/***/ }),

/***/ 44190:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ isChangelog),
/* harmony export */   CK: () => (/* binding */ NODE_PG_UP_MARKER),
/* harmony export */   FR: () => (/* binding */ SUPABASE_NAME),
/* harmony export */   HY: () => (/* binding */ journalPath),
/* harmony export */   LG: () => (/* binding */ GOOSE_MARKER),
/* harmony export */   VQ: () => (/* binding */ DRIZZLE_BREAKPOINT),
/* harmony export */   Yf: () => (/* binding */ defaultEvolutions),
/* harmony export */   _j: () => (/* binding */ isEvolution),
/* harmony export */   dy: () => (/* binding */ FORMATTED_HEADER),
/* harmony export */   w: () => (/* binding */ hasJournal),
/* harmony export */   xI: () => (/* binding */ DBMATE_MARKER)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(43906);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(85417);




// What detection and a layout both know. It is kept apart, so that detection loads no layout.
const DBMATE_MARKER = /^--[ \t]*migrate:(up|down)\b(.*)$/gm;
const GOOSE_MARKER = /^[ \t]*--[ \t]*\+goose[ \t]+(up|down)\b(.*)$/gim;
const NODE_PG_UP_MARKER = /^[ \t]*--[ \t-]*up[ \t]+migration.*/gim;
const DRIZZLE_BREAKPOINT = /--> statement-breakpoint/g;
const SUPABASE_NAME = /^\d+_.*\.sql$/i;
const FORMATTED_HEADER = /^\s*--[ \t]*liquibase[ \t]*formatted.*/i;
const MENTIONS_CHANGELOG = /<(\w+:)?databaseChangeLog\b|^[\s{"'-]{0,80}databaseChangeLog["']?[ \t]*:/m;
const INCLUDES = /^[ \t]*--[ \t]*include(All)?[ \t].*\b(file|path):/im;
function journalPath(folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'meta', '_journal.json');
}
function hasJournal(files, folder) {
    return files.kind(journalPath(folder)) === 'file';
}
/** Play tries up to 15 digits, with zeros in front. */
function isEvolution({ kind, name }) {
    return kind === 'file' && /^\d{1,15}\.sql$/i.test(name);
}
/** Play's `conf/evolutions` has a folder for each database, and stands for `default`. */
function defaultEvolutions(entries) {
    return entries.some(isEvolution) ? undefined : entries.find((entry) => (0,_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(entry) && entry.name === 'default');
}
/** Of Liquibase, and one that may include others. A file that cannot be read is judged by its name. */
function isChangelog(files, { kind, name, path }) {
    if (kind !== 'file')
        return false;
    const hasUsualName = /change-?log|master/i.test(name);
    if (!(hasUsualName ? /\.(xml|ya?ml|json|sql)$/i : /\.(xml|ya?ml)$/i).test(name))
        return false;
    try {
        const text = files.text(path, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.config);
        return /\.sql$/i.test(name) ? FORMATTED_HEADER.test(text) && INCLUDES.test(text) : MENTIONS_CHANGELOG.test(text);
    }
    catch (error) {
        if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SmtError */ .Nl))
            throw error;
        return hasUsualName && !/\.sql$/i.test(name);
    }
}


/***/ }),

/***/ 61991:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   hY: () => (/* binding */ sqitchPaths),
/* harmony export */   u0: () => (/* binding */ findConfig)
/* harmony export */ });
/* unused harmony export SqitchConfig */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(84349);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(43906);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(85417);





const SECTION = /\[[ \t]*([\w.-]+)[ \t]*(?:"((?:[^"\\\n]|\\.)*)")?[ \t]*\]/y;
const KEY = /([A-Za-z_][\w-]*)[ \t]*(=[ \t]*|(?=[#;\n]|$))/y;
const BLANK = /\s+|[#;].*/y;
const REST_OF_LINE = /[^\n]*/y;
const VALUE_END = /[ \t]*(?:[#;].*)?$/my;
const VALUE_PART = /[ \t]+|\\([\n\\'"ntb])|"((?:[^"\\]|\\[\ntbn"\\])*)"|[^ \t\\\n"]+/y;
const ESCAPES = { n: '\n', t: '\t', b: '\b', '\n': '' };
const ENGINES = ['pg', 'oracle', 'cockroach'];
/** How far above the migrations folder a sqitch.conf is looked for. */
const LEVELS = 4;
/** As Sqitch does it, which unlike git keeps the backslash before a quote. */
function unescapeQuoted(text) {
    return text.replace(/\\([\nntb])/g, (_, escaped) => ESCAPES[escaped] ?? '').replaceAll('\\\\', '\\');
}
/** The format is nearly git's. The INI libraries know neither its sub-sections nor its quotes. */
function parse(file, report) {
    const sections = new Map();
    let [at, section] = [0, ''];
    const take = (pattern) => {
        pattern.lastIndex = at;
        const found = pattern.exec(file.text);
        if (found)
            at = pattern.lastIndex;
        return found;
    };
    const skipLine = () => {
        const next = 'Fix it. `sqitch config --list` checks the file too.';
        report((0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptError */ .mm)(file, at, 'This line is no section and no setting.', next));
        take(REST_OF_LINE);
        return [];
    };
    const takeValue = () => {
        let value = '';
        while (!take(VALUE_END)) {
            const [whole, escaped, quoted] = take(VALUE_PART) ?? skipLine();
            if (whole === undefined)
                return '';
            if (quoted !== undefined)
                value += unescapeQuoted(quoted);
            else
                value += escaped === undefined ? whole.replace(/[ \t]+/, ' ') : (ESCAPES[escaped] ?? escaped);
        }
        return value;
    };
    while (at < file.text.length) {
        if (take(BLANK))
            continue;
        const [, name, inner] = take(SECTION) ?? [];
        if (name !== undefined) {
            section = name.toLowerCase() + (inner === undefined ? '' : `.${inner}`);
            continue;
        }
        const [, key, equals] = take(KEY) ?? skipLine();
        if (key === undefined)
            continue;
        const settings = sections.get(section) ?? new Map();
        settings.set(section.endsWith('.variables') ? key : key.toLowerCase(), equals ? takeValue() : 'true');
        sections.set(section, settings);
    }
    return sections;
}
/** A project's sqitch.conf, or Sqitch's defaults. The user's and the system's are not read: CI would not have them. */
class SqitchConfig {
    folder;
    sections;
    engine;
    constructor(
    /** Where Sqitch runs. Its paths, and those of `\i`, start there. */
    folder, sections = new Map()) {
        this.folder = folder;
        this.sections = sections;
        const named = this.get('core', 'engine');
        const configured = ENGINES.find((engine) => sections.has(`engine.${engine}`));
        this.engine = named !== undefined && ENGINES.includes(named) ? named : (configured ?? named ?? 'pg');
    }
    get isSupported() {
        return ENGINES.includes(this.engine);
    }
    get(section, key) {
        return this.sections.get(section)?.get(key) || undefined;
    }
    /** The default target's, else the engine's, else the core's. */
    #setting(key) {
        const engine = `engine.${this.engine}`;
        const target = this.get('core', 'target') ?? this.get(engine, 'target');
        return this.get(`target.${target}`, key) ?? this.get(engine, key) ?? this.get('core', key);
    }
    #path(key) {
        const path = this.#setting(key);
        return path && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(this.folder, path);
    }
    get top() {
        return this.#path('top_dir') ?? this.folder;
    }
    get plan() {
        return this.#path('plan_file') ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.top, 'sqitch.plan');
    }
    get extension() {
        return this.#setting('extension') ?? 'sql';
    }
    scripts(kind, isReworked) {
        if (!isReworked)
            return this.#path(`${kind}_dir`) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.top, kind);
        return this.#path(`reworked_${kind}_dir`) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.#path('reworked_dir') ?? this.top, kind);
    }
    /** Undefined too if any target has its own value: smt cannot tell which target a database is. */
    variable(name, kind) {
        const ofTarget = ([section, values]) => /^target\..*\.variables$/.test(section) && values.has(name);
        if ([...this.sections].some(ofTarget))
            return undefined;
        if (name === 'registry')
            return this.#setting('registry') ?? 'sqitch';
        return [`engine.${this.engine}`, kind, 'deploy', 'core']
            .map((section) => this.sections.get(`${section}.variables`)?.get(name))
            .find((value) => value !== undefined);
    }
}
/** Where a sqitch.conf may be, the nearest first. */
function configPlaces(files, folder) {
    const root = files.pathOf('.');
    const places = [folder];
    // In the Action, nothing outside the workspace may be read.
    for (let place = folder; places.length <= LEVELS && !(place === root && files.isConfined);)
        places.push((place = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(place)));
    return places;
}
/** The sqitch.conf in the migrations folder, or one above it whose plan or scripts are in that folder. */
function findConfig(files, folder, report = _reader_js__WEBPACK_IMPORTED_MODULE_4__/* .throwFirst */ .ri) {
    for (const [level, place] of configPlaces(files, folder).entries()) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(place, 'sqitch.conf');
        if (files.kind(path) === 'file') {
            const config = new SqitchConfig(place, parse({ file: files.label(path), line: 1, text: files.text(path, _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.config) }, report));
            if (level === 0 || [config.top, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(config.plan)].includes(folder))
                return config;
            if (config.scripts('deploy', false) === folder + node_path__WEBPACK_IMPORTED_MODULE_0__.sep + 'deploy')
                return config;
        }
    }
    return new SqitchConfig(folder);
}
/** What decides a Sqitch project's migrations, in its folder or not. A sqitch.conf counts too where one was removed. */
function sqitchPaths(files, folder) {
    const configs = () => configPlaces(files, folder).map((place) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(place, 'sqitch.conf'));
    try {
        const config = findConfig(files, folder);
        if (files.kind(config.plan) !== 'file' && files.kind((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'deploy')) !== 'folder')
            return [];
        const kinds = ['deploy', 'revert', 'verify'];
        return [
            config.plan,
            ...kinds.flatMap((kind) => [config.scripts(kind, false), config.scripts(kind, true)]),
            ...configs(),
        ];
    }
    catch (error) {
        // The command reports a broken sqitch.conf.
        if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SmtError */ .Nl)
            return configs();
        throw error;
    }
}


/***/ }),

/***/ 43906:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ refuseSize),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);

/** All are far above what real projects need, so exceeding one is probably a mistake. */
const LIMITS = {
    /** One script with its includes, in bytes. */
    script: 256 * 2 ** 20,
    config: 16 * 2 ** 20,
    /** A tool's list of its migrations, such as a journal or a plan, and each of its other files. */
    index: 64 * 2 ** 20,
    migrations: 100_000,
    folderDepth: 16,
    includeDepth: 16,
    includes: 10_000,
    /** Elements within elements of a Liquibase changelog. */
    changelogDepth: 32,
    /** The properties that one property of a changelog may be made of. */
    nestedProperties: 1000,
    yamlAliases: 1000,
};
function refuseSize(bytes, file, most = LIMITS.script) {
    if (bytes <= most)
        return;
    const message = `${file} is larger than ${most / 2 ** 20} MiB, which is the most that smt reads.`;
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('too-large', message, 'Split it, or load the data outside the migrations.', { location: { file } });
}


/***/ }),

/***/ 97593:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Wg: () => (/* binding */ FLAGS),
  lw: () => (/* binding */ OPTIONS),
  yy: () => (/* binding */ SETTINGS),
  ZA: () => (/* binding */ describeDefault)
});

// UNUSED EXPORTS: ALL_OPTIONS

// EXTERNAL MODULE: ./build/js/core/alignment.js
var alignment = __nccwpck_require__(70765);
// EXTERNAL MODULE: ./build/js/core/hazard.js
var hazard = __nccwpck_require__(22194);
;// CONCATENATED MODULE: ./build/js/core/fail-on.js

/** What can fail a preview. `hazard` is any rule, and `data-loss` those that destroy data. */
const FAIL_ON = [
    'up-fails',
    'down-fails',
    'down-differs',
    'down-missing',
    'rows-lost',
    'rows-fail',
    'rows-later',
    'rows-untested',
    'refused',
    'drift',
    'not-rehearsed',
    'hazard',
    'data-loss',
    'none',
    ...hazard/* RULES */.y,
];

// EXTERNAL MODULE: ./build/js/core/schedule.js
var schedule = __nccwpck_require__(16439);
// EXTERNAL MODULE: ./build/js/core/squash.js
var squash = __nccwpck_require__(77039);
// EXTERNAL MODULE: ./build/js/project/layouts/layout.js
var layout = __nccwpck_require__(54492);
;// CONCATENATED MODULE: ./build/js/project/options.js





const GUARDED = ['plan', 'apply', 'promote'];
const PLANNING = [...GUARDED, 'preview'];
const EXECUTING = ['apply', 'promote', 'rollback', 'run-script'];
const WRITING = [...EXECUTING, 'baseline', 'repair'];
const REHEARSING = ['preview', 'verify', 'write-down', 'rollback', 'baseline', 'squash'];
const CHECKING_DRIFT = ['preview', 'apply', 'promote', 'baseline'];
const CONNECTING = ['status', 'latest-common', 'plan', 'preview', 'drift', 'history', ...WRITING];
const ON_TENANTS = [...PLANNING, 'status', 'drift', 'rollback', 'baseline', 'repair'];
const ALL_BUT_INIT = ['new', 'list', 'verify', 'write-down', 'squash', ...CONNECTING];
function declaring(kind) {
    return (type, commands, help, details) => ({ kind, type, commands, help, ...details });
}
const setting = declaring('setting');
const flag = declaring('flag');
const input = declaring('input');
/**
 * The only declaration of each option: its type, the commands that take it, and its description. The library has the
 * same names in camel case. After a change, `npm run generate` updates action.yml, smt.schema.json and the manual.
 */
const OPTIONS = {
    url: setting('url', CONNECTING, 'the database', {
        defaultText: '`DATABASE_URL`, else the `PG*` variables',
        input: 'database-url',
        common: true,
        see: 'dialects.md',
    }),
    dir: flag('paths', ['init', ...ALL_BUT_INIT], 'the migrations folder, or several with commas between them', {
        defaultText: "the config's, else `migrations`",
        input: 'migrations-dir',
        common: true,
    }),
    config: flag('path', ALL_BUT_INIT, 'the config file', { defaultText: '`smt.yml`, if it exists', common: true }),
    env: flag('name', ALL_BUT_INIT, 'the environment in the config', { input: 'environment', common: true }),
    layout: setting('name', ALL_BUT_INIT, 'the layout of the migrations folder', {
        choices: layout/* LAYOUT_NAMES */.kX,
        defaultText: 'detected',
        see: 'adoption.md#layouts',
    }),
    variant: setting('name', ALL_BUT_INIT, 'the database whose variants of the files are read, or `none`', {
        defaultText: "the dialect's",
        see: 'adoption.md#variants-by-dialect',
    }),
    ignore: setting('list', ALL_BUT_INIT, 'patterns for files and folders that are not migrations', { default: [] }),
    encoding: setting('name', ALL_BUT_INIT, 'the code page of files that are not Unicode'),
    changelog: setting('path', ALL_BUT_INIT, "Liquibase's root changelog", {
        defaultText: 'detected',
        see: 'liquibase.md',
    }),
    contexts: setting('list', ALL_BUT_INIT, 'the Liquibase contexts whose changesets run, or `*` for all', {
        see: 'liquibase.md#contexts-and-labels',
    }),
    'label-filter': setting('text', ALL_BUT_INIT, "an expression that a Liquibase changeset's labels must match"),
    'from-tool': flag('boolean', ['baseline'], "read what is applied from the previous tool's table", { limits: true }),
    'tool-table': flag('name', ['baseline'], "the previous tool's table, if it does not have its usual name"),
    dialect: setting('name', ['list', 'preview', 'verify', 'write-down', 'squash'], 'the SQL dialect when there is no URL', {
        defaultText: '`postgres`',
    }),
    'ledger-schema': setting('name', CONNECTING, "the schema of smt's own tables", {
        defaultText: '`schema`, else `smt_ledger`',
    }),
    'ledger-prefix': setting('prefix', CONNECTING, "what the names of smt's own tables start with", { default: 'smt_' }),
    schema: setting('name', [...CONNECTING, 'verify', 'write-down'], 'the one schema that is the whole project', {
        limits: true,
        see: 'tenants.md#one-schema',
    }),
    tenants: setting('text', ON_TENANTS, 'a pattern for schemas, each of which is the whole project', {
        limits: true,
        see: 'tenants.md',
    }),
    'tenant-concurrency': setting('count', ON_TENANTS, 'how many tenants run at a time', { default: 4 }),
    shard: setting('text', ON_TENANTS, 'the part of the tenants to run, such as `2/8`', {
        limits: true,
        see: 'tenants.md#shards',
    }),
    to: flag('name', ['list', 'plan', 'preview', 'apply', 'rollback', 'baseline', 'squash'], 'the migration that should be the last one applied, or squashed', { limits: true }),
    method: flag('mode', ['squash'], 'derive the script from the result of the old ups, or join them', {
        choices: squash/* SQUASH_METHODS */.pq,
        defaultText: '`auto`',
        input: null,
        see: 'squash.md#the-script',
    }),
    steps: flag('count', ['rollback'], 'how many migrations to revert', { limits: true }),
    all: flag('boolean', ['status', 'rollback', 'write-down'], 'for `rollback`, every migration; for `status`, every environment; for `write-down`, every migration without a down'),
    overwrite: flag('boolean', ['write-down'], 'replace the down that is there; with `--all`, each down that is wrong', {
        input: null,
    }),
    file: flag('path', ['run-script'], 'the script to run', { limits: true }),
    'run-tests': setting('boolean', [...PLANNING, 'verify'], 'run the test scripts after their migration', {
        default: true,
        see: 'concepts.md#test-scripts',
    }),
    'allow-rollback': setting('boolean', PLANNING, 'let the plan revert migrations that were edited or removed', {
        default: false,
        common: true,
    }),
    'out-of-order': setting('mode', [...PLANNING, 'status', 'latest-common', 'baseline', 'repair'], 'what to do with a migration that is merged in before applied ones', {
        choices: alignment/* OUT_OF_ORDER_MODES */.Xx,
        default: 'refuse',
        see: 'changes.md#late-merges',
    }),
    transaction: setting('mode', [...PLANNING, 'rollback'], 'what commits together', {
        choices: schedule/* TRANSACTION_MODES */.Wg,
        default: 'auto',
        limits: 'all',
        see: 'concepts.md#transactions',
    }),
    'lock-wait': setting('duration', WRITING, 'how long to wait for another run', { default: '10m' }),
    'lock-timeout': setting('duration', EXECUTING, "how long a statement may wait for a lock; 0 uses the server's limit", { default: '5s', see: 'recovery.md#live-traffic' }),
    'lock-retries': setting('number', EXECUTING, 'how often to retry a transaction after a lock timeout', { default: 4 }),
    'statement-timeout': setting('duration', EXECUTING, 'how long a statement may run; 0 sets no limit', {
        default: '0',
    }),
    'connect-wait': setting('duration', CONNECTING, 'how long to keep trying while the server starts', { default: '5s' }),
    release: flag('text', GUARDED, "the `release` that the previous environment's deployment gave", { limits: true }),
    'from-url': flag('url', GUARDED, "the previous environment's database, when there is no `release`", {
        defaultText: 'its `url` in the config',
        limits: true,
    }),
    'expect-plan': flag('text', [...PLANNING, 'rollback'], 'run only the plan with this id', { limits: true }),
    confirm: flag('name', [...PLANNING, 'rollback'], "the environment's name, which is needed to revert in a protected one", { common: true }),
    'allow-stale': flag('boolean', GUARDED, 'run although the checkout is, or may be, older than the database'),
    hold: flag('boolean', ['rollback'], 'keep the reverted migrations from being applied again unchanged', {
        defaultText: '`true` in the Action, else `false`',
    }),
    reapply: flag('boolean', PLANNING, 'apply migrations that are held'),
    'statement-done': flag('name', ['repair'], 'the statement where this migration stopped took effect', {
        limits: true,
    }),
    'statement-undone': flag('name', ['repair'], 'the statement where this migration stopped did not take effect'),
    'mark-done': flag('name', ['repair'], 'record this migration as applied', { limits: true }),
    'mark-undone': flag('name', ['repair'], 'record this migration as not applied'),
    'replace-down': flag('name', ['repair'], "replace this migration's stored down-script with the repository's"),
    'accept-edit': flag('name', ['repair'], 'accept the edit of this migration without running it', { limits: true }),
    action: flag('name', ['init'], 'how the workflows name the Action, such as `acme/smt@v1`', { input: null }),
    'scratch-url': setting('url', REHEARSING, 'a server on which to rehearse', {
        defaultText: 'a private one',
        common: true,
        see: 'rehearsal.md#the-scratch-database',
    }),
    'scratch-engine': setting('mode', REHEARSING, 'without `scratch-url`: a real PostgreSQL, or the embedded PGlite', {
        choices: ['auto', 'native', 'embedded'],
        default: 'auto',
    }),
    'scratch-version': setting('count', REHEARSING, 'the major version of PostgreSQL to rehearse on when there is no target'),
    'deploy-role': setting('name', REHEARSING, 'the role whose rights a rehearsal has', {
        defaultText: 'the one that last deployed',
        see: 'twin.md#the-deploying-role',
    }),
    'scratch-template': setting('name', ['preview', 'rollback'], 'a database on that server to copy, rows and all, as the scratch', { see: 'copy.md' }),
    probe: setting('boolean', ['preview', 'apply'], 'count, on the target, the rows that would make a statement fail', {
        see: 'probes.md',
    }),
    'offer-downs': setting('boolean', ['preview'], 'offer a proved down where one is missing or wrong', {
        default: true,
        see: 'write-down.md#in-a-preview',
    }),
    'scratch-setup': setting('path', REHEARSING, 'an SQL file that prepares the scratch database'),
    'fail-on': setting('list', ['preview'], 'what fails a preview', {
        choices: FAIL_ON,
        default: ['up-fails', 'down-fails', 'refused'],
        see: 'rehearsal.md#what-fails-the-check',
    }),
    'on-drift': setting('mode', CHECKING_DRIFT, 'what to do when there is drift', {
        choices: ['warn', 'fail'],
        default: 'warn',
        limits: 'fail',
        see: 'schema.md#drift',
    }),
    'drift-ignore': setting('list', [...CHECKING_DRIFT, 'drift'], 'patterns for objects whose drift is ignored', {
        default: [],
    }),
    'accept-drift': flag('boolean', ['repair'], 'accept the live schema as the expected one'),
    'accept-search-path': flag('boolean', ['repair'], "accept this connection's search path as the ledger's"),
    'dry-run': flag('boolean', ['init', 'new', 'write-down', 'squash', ...WRITING], 'show what would happen, and change nothing', {
        limits: true,
        common: true,
    }),
    remark: flag('text', WRITING, 'a note for the ledger', { common: true }),
    limit: flag('count', ['history'], 'how many of the newest events to show'),
    'allow-unmerged': setting('boolean', [], 'let the Action change this database before a merge', { default: false }),
    'promotes-from': setting('name', [], 'the environment that must run a migration first', { see: 'promotion.md' }),
    protected: setting('boolean', [], "revert only when `confirm` is the environment's name", { default: false }),
    repeatable: setting('path', [], 'the folder of the repeatable scripts', {
        defaultText: '`repeatable/`',
        see: 'concepts.md#repeatable-scripts',
    }),
    placeholders: setting('map', [], 'values for the variables of Flyway, Liquibase, Play and Sqitch', { default: {} }),
    separator: setting('text', [], 'a line with only this text ends a statement'),
    'init-migration': setting('initMigration', [], 'replaces old migrations that were removed', {
        see: 'config.md#retiring-old-migrations',
    }),
    databases: setting('databases', [], 'secondary databases', { default: {}, see: 'config.md#several-databases' }),
    reporters: setting('reporters', [], 'who is notified of a run', { default: [], see: 'config.md#reporters' }),
    replace: setting('map', [], 'maps a text in the scripts to its replacement', { default: {} }),
    transform: setting('modules', [], 'modules that transform each script', { default: [] }),
    ups: setting('transformations', [], 'a further `replace` and `transform`, run last, for ups', { default: {} }),
    downs: setting('transformations', [], 'a further `replace` and `transform`, run last, for downs', { default: {} }),
    secrets: setting('secrets', [], 'maps a placeholder to the name of an environment variable', { default: {} }),
    command: input('name', [], 'a command of the CLI; `auto` previews pull requests and applies merges', {
        default: 'auto',
    }),
    'database-password': input('text', [], 'the password, if it is not in the URL; it needs no encoding'),
    'working-directory': input('path', [], 'the folder that the other paths are relative to'),
    'github-token': input('text', [], 'the token for commenting, with write access to pull requests', {
        default: '${{ github.token }}',
    }),
    comment: input('boolean', [], 'comment on pull requests', { default: true }),
    'comment-key': input('text', [], 'gives this step a comment of its own, such as one for each tenant of a matrix'),
};
const ALL_OPTIONS = Object.entries(OPTIONS).map(([name, option]) => ({
    __proto__: Object.prototype, ...option,
    name,
}));
const SETTINGS = ALL_OPTIONS.filter(({ kind }) => kind === 'setting');
const FLAGS = ALL_OPTIONS.filter(({ commands }) => commands.length > 0);
/** The default as the help and the manual show it. It is empty for an option that is off or empty by default. */
function describeDefault({ default: value, defaultText }) {
    const shown = [value].flat().filter((item) => item !== undefined && item !== false && typeof item !== 'object');
    return defaultText ?? shown.map((item) => `\`${String(item)}\``).join(', ');
}


/***/ }),

/***/ 54168:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Hj: () => (/* binding */ isAtOrInside),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   df: () => (/* binding */ slashed)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);

function slashed(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? path : path.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
}
/** The way from a folder to a path, with slashes on every system. */
function pathFrom(folder, path) {
    return slashed(isInside(path, folder) ? path.slice(folder.length + 1) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path));
}
/** At any depth. Both paths are resolved. */
function isInside(path, folder) {
    return path[folder.length] === node_path__WEBPACK_IMPORTED_MODULE_0__.sep && path.startsWith(folder);
}
function isAtOrInside(path, folder) {
    return path === folder || isInside(path, folder);
}


/***/ }),

/***/ 28965:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Project)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(77852);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(89376);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(71262);
/* harmony import */ var _layouts_sqitch_config_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(61991);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(15251);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(14627);
/* harmony import */ var _tenancy_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(31932);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(67521);










function chooseEnvironment({ environments, file }, name) {
    const names = [...environments.keys()];
    if (name === undefined)
        return names.length === 1 ? (names[0] ?? null) : null;
    if (environments.has(name))
        return name;
    const known = names.length > 0
        ? `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(name, names)}The config has ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(names, 20)}.`
        : 'Add it under `environments` in the config.';
    const next = file === null ? 'No smt.yml was found. Name it with `--config`, or leave the environment out.' : known;
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('unknown-environment', `There is no environment named ${name}.`, next);
}
/** A folder may have a comma in its name. */
function foldersIn(given, cwd, files) {
    if (typeof given !== 'string')
        return given;
    const several = given.split(/\s*[,\n]\s*/).filter(Boolean);
    return several.length === 0 || files.kind((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, given)) === 'folder' ? [given] : several;
}
/** A config, with one environment chosen and the overrides applied. */
class Project {
    cwd;
    config;
    options;
    tenantOf;
    alike;
    environment;
    settings;
    source;
    /** False where the migrations are looked for in the default folder. */
    namesSource;
    files;
    variables;
    constructor(cwd, files, config, options, 
    /** For one of several tenants: the pattern that matched it. */
    tenantOf, 
    /** The other tenants that it stands for. */
    alike = []) {
        this.cwd = cwd;
        this.config = config;
        this.options = options;
        this.tenantOf = tenantOf;
        this.alike = alike;
        this.variables = options.variables ?? process.env;
        this.environment = chooseEnvironment(config, options.env);
        const layers = [config.shared, config.environments.get(this.environment ?? ''), options];
        this.settings = { __proto__: Object.prototype, ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .layerSettings */ .j)(...layers), ...(0,_tenancy_js__WEBPACK_IMPORTED_MODULE_8__/* .chooseTenancy */ .Ww)(...layers) };
        this.files = files.withEncoding(this.settings.encoding);
        this.source = options.migrations
            ? { built: options.migrations }
            : options.dir === undefined
                ? (0,_source_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceOf */ .vz)(config.migrations ?? 'migrations', config.folder)
                : (0,_source_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceOf */ .vz)(foldersIn(options.dir, cwd, files), cwd);
        this.namesSource = (options.migrations ?? options.dir ?? config.migrations) !== undefined;
    }
    static async open(options) {
        const cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.cwd ?? '.');
        const files = new _files_js__WEBPACK_IMPORTED_MODULE_4__/* .Files */ .s({
            root: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.root ?? options.workspace ?? cwd),
            confinedTo: options.workspace === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.workspace),
            encoding: options.encoding,
        });
        return new Project(cwd, files, await (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .readConfig */ .X)(files, cwd, options.config), options);
    }
    /** The same project in another environment. The options for this environment's database are not passed on. */
    inEnvironment(env, url) {
        const { dir, variables, ledgerSchema, ledgerPrefix, connectWait, schema, tenants } = this.options;
        const own = this.config.environments.get(env ?? '');
        // It need not have the same tenants, so what the config says of its schemas comes first.
        const hasOwnSchemas = (own?.schema ?? own?.tenants ?? this.config.shared.tenants) !== undefined;
        return new Project(this.cwd, this.files, this.config, {
            env: env ?? this.options.env,
            url,
            dir,
            variables,
            ledgerSchema,
            ledgerPrefix,
            connectWait,
            ...(!hasOwnSchemas && (this.tenantOf === undefined ? { schema, tenants } : { tenants: this.tenantOf })),
        });
    }
    /** For reading the files as another environment does, with the same options. */
    asReadIn(env) {
        return new Project(this.cwd, this.files, this.config, { __proto__: Object.prototype, ...this.options, env });
    }
    /** Migrations need some environment's values to run, even on a scratch database. Without `env`, that is the first. */
    inSomeEnvironment() {
        const env = this.environment ?? this.environmentsInOrder()[0];
        return env === undefined ? this : this.asReadIn(env);
    }
    /** The project as one of its tenants has it. */
    inTenant(schema, alike) {
        const options = { __proto__: Object.prototype, ...this.options, schema, tenants: undefined };
        return new Project(this.cwd, this.files, this.config, options, this.settings.tenants, alike);
    }
    /** Each environment after the one that it is promoted from, and otherwise as the config has them. */
    environmentsInOrder() {
        const { environments } = this.config;
        const chainTo = (name) => name === undefined ? [] : [...chainTo(environments.get(name)?.promotesFrom), name];
        return [...new Set([...environments.keys()].flatMap(chainTo))];
    }
    /** DATABASE_URL does not count: it belongs to whichever environment is being deployed. */
    hasOwnUrl() {
        const own = this.options.url ?? this.config.environments.get(this.environment ?? '')?.url;
        return own !== undefined && this.optionalUrl() !== undefined;
    }
    /** The target's URL. An unset variable in the config's URL is an error, and no other URL is used instead. */
    url() {
        const { url } = this.settings;
        const found = this.options.url ?? (url === undefined ? this.variables['DATABASE_URL'] : (0,_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .expand */ .f)(url, this.variables, 'url'));
        // The dialect completes an empty URL from the PG* variables. They never replace a URL that was given but is blank.
        const unnamed = this.options.url === undefined && url === undefined;
        const hasPgVariables = unnamed && ['PGHOST', 'PGDATABASE', 'PGSERVICE'].some((name) => this.variables[name]?.trim());
        return found?.trim() || (hasPgVariables ? 'postgres://' : undefined);
    }
    /** For commands that work without a target. */
    optionalUrl() {
        return (0,_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .unlessUnset */ .k)(() => this.url());
    }
    /** False only if there is no URL. If no environment is chosen yet, `target` reports that. */
    hasTarget() {
        const unchosen = this.environment === null && [...this.config.environments.values()].some(({ url }) => url !== undefined);
        return unchosen || this.optionalUrl() !== undefined;
    }
    target() {
        const names = [...this.config.environments.keys()];
        if (this.environment === null && names.length > 0) {
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('no-environment', 'No environment is chosen.', `Pass \`--env\` with one of ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(names, 20)}.`);
        }
        const url = this.url();
        if (url === undefined) {
            const next = 'Pass `--url` (`database-url` in a workflow), set DATABASE_URL or PGHOST, or set `url` in smt.yml.';
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('no-url', 'No database URL is given.', next);
        }
        const fromConfig = this.options.url === undefined && this.settings.url !== undefined;
        const cwd = fromConfig ? this.config.folder : this.cwd;
        return { url, password: this.options.password, cwd, variables: this.variables };
    }
    /** If a variable in the URL is not set, as on a fork, the rehearsal uses the embedded database. */
    scratchServer() {
        const { settings, options, variables, cwd } = this;
        const url = options.scratchUrl ?? (0,_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .unlessUnset */ .k)(() => (0,_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .expand */ .f)(settings.scratchUrl ?? '', variables, 'scratch-url'));
        return url?.trim() ? { url: url.trim(), cwd, variables } : undefined;
    }
    scratchSetup() {
        const { scratchSetup: path } = this.settings;
        return path === undefined
            ? undefined
            : this.files.script((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(this.options.scratchSetup ? this.cwd : this.config.folder, path));
    }
    secondaryTarget(name) {
        const url = (0,_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .expand */ .f)(this.settings.databases[name]?.url ?? '', this.variables, `databases.${name}`);
        return { url: url.trim(), cwd: this.config.folder, variables: this.variables };
    }
    /** The files and folders whose change can change a plan, as they are shown. */
    watchedPaths() {
        const { source, config, settings } = this;
        const folders = 'folders' in source
            ? source.folders
            : 'listed' in source
                ? source.listed.flatMap(({ directories }) => directories)
                : [];
        const transforms = [settings, settings.ups, settings.downs].flatMap(({ transform = [] }) => transform);
        const modules = transforms.flatMap((path) => (typeof path === 'string' ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(config.folder, path) : []));
        const repeatable = (0,_source_js__WEBPACK_IMPORTED_MODULE_7__/* .repeatableFolders */ .Rh)({ source, base: config.folder, repeatable: settings.repeatable });
        const changelog = settings.changelog === undefined ? [] : [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(config.folder, settings.changelog))];
        const sqitch = 'folders' in source ? folders.flatMap((folder) => (0,_layouts_sqitch_config_js__WEBPACK_IMPORTED_MODULE_5__/* .sqitchPaths */ .hY)(this.files, folder)) : [];
        return [
            ...folders,
            ...changelog,
            ...repeatable,
            ...modules,
            ...(config.file === null ? [] : [config.file]),
            ...sqitch,
        ].map((path) => this.files.label(path));
    }
}


/***/ }),

/***/ 53079:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./build/js/core/chain.js
var chain = __nccwpck_require__(5957);
// EXTERNAL MODULE: ./build/js/core/check-ups.js
var check_ups = __nccwpck_require__(66899);
// EXTERNAL MODULE: ./build/js/core/errors.js
var core_errors = __nccwpck_require__(39429);
// EXTERNAL MODULE: ./build/js/core/migration.js
var core_migration = __nccwpck_require__(21348);
// EXTERNAL MODULE: ./build/js/core/problem-list.js
var problem_list = __nccwpck_require__(40324);
// EXTERNAL MODULE: ./build/js/core/repeatables.js
var core_repeatables = __nccwpck_require__(38184);
// EXTERNAL MODULE: ./build/js/core/retired.js
var core_retired = __nccwpck_require__(8517);
// EXTERNAL MODULE: ./build/js/core/squash.js
var squash = __nccwpck_require__(77039);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __nccwpck_require__(77852);
// EXTERNAL MODULE: ./build/js/core/version-order.js
var version_order = __nccwpck_require__(72405);
// EXTERNAL MODULE: ./build/js/core/config-lines.js
var config_lines = __nccwpck_require__(38970);
// EXTERNAL MODULE: ./build/js/project/layouts/numbered.js
var numbered = __nccwpck_require__(16682);
// EXTERNAL MODULE: ./build/js/project/layouts/reader.js
var layouts_reader = __nccwpck_require__(85417);
// EXTERNAL MODULE: ./build/js/project/layouts/signs.js
var signs = __nccwpck_require__(44190);
// EXTERNAL MODULE: ./build/js/project/paths.js
var paths = __nccwpck_require__(54168);
// EXTERNAL MODULE: ./build/js/project/variants/names.js
var variants_names = __nccwpck_require__(31067);
;// CONCATENATED MODULE: ./build/js/project/variants/unknown.js



/** Where a variant has its database: beside the direction, before the extension, or as the last word. */
const BESIDE_DIRECTION = [/\.([a-z][\w-]*)(?=(?:\.autocommit)?\.up\.sql$)/i, /(?<=\.up)\.([a-z][\w-]*)(?=\.sql$)/i];
const BEFORE_EXTENSION = /\.([a-z][\w-]*(?:\.\d+)?)(?=(?:\.autocommit)?(?:\.(?:up|do))?\.sql$)/i;
const LAST_WORD = /[_-]([a-z]+\d+)(?=(?:[._-]up)?\.sql$)/i;
const keyOf = (name) => name.replace(/\.autocommit(?=\.)/i, '').toLowerCase();
/** A quick test of a path: it has a word with a number, or a name with two dots. */
function mayBeUnknown(path) {
    return /[a-z][_-]?\d|\.[^/]*\./i.test(path);
}
/** Tells the ups that are named as variants are, but for a database that smt does not know. They run as general ones. */
class UnknownVariants {
    reader;
    /** For each folder, the names of its files without their databases. */
    #generalNames = new Map();
    constructor(reader) {
        this.reader = reader;
    }
    #hasRival(path, pattern) {
        const folder = (0,external_node_path_.dirname)(path);
        const names = this.#generalNames.get(folder) ?? new Set(this.reader.list(folder).map((entry) => keyOf((0,variants_names/* variantOf */.Bp)(entry).name)));
        this.#generalNames.set(folder, names);
        return names.has(keyOf((0,external_node_path_.basename)(path).normalize().replace(pattern, '')));
    }
    #isFile(path, name) {
        const wordAt = (pattern) => pattern.exec(name)?.[1] ?? '';
        const isUnknown = (word) => !/^(|all|autocommit)$/i.test(word) && !(0,variants_names/* databaseNamed */.F8)(word);
        return ((0,variants_names/* isDatabaseWithVersion */.ey)(wordAt(BEFORE_EXTENSION)) ||
            ((0,variants_names/* isDatabaseWithVersion */.ey)(wordAt(LAST_WORD)) && this.#hasRival(path, LAST_WORD)) ||
            BESIDE_DIRECTION.some((pattern) => isUnknown(wordAt(pattern)) && this.#hasRival(path, pattern)));
    }
    #isFolder(path) {
        const isVariant = (entry) => (0,layouts_reader/* isFolder */.lQ)(entry) &&
            entry.path !== path &&
            ((0,variants_names/* databaseNamed */.F8)(entry.name) !== undefined || (0,variants_names/* isSharedFolder */.yC)(entry.name) || (0,variants_names/* isDatabaseWithVersion */.ey)(entry.name));
        return this.reader.list((0,external_node_path_.dirname)(path)).some(isVariant);
    }
    /** The up itself or its folder, if that is one. `way` leads from the migrations folder to the up. */
    find(up, way) {
        if (!mayBeUnknown(way))
            return undefined;
        const [name = '', ...folders] = way.split('/').reverse();
        let path = up;
        for (const folder of folders) {
            path = (0,external_node_path_.dirname)(path);
            if ((0,variants_names/* isDatabaseWithVersion */.ey)(folder) && this.#isFolder(path))
                return path;
        }
        return this.#isFile(up, name) ? up : undefined;
    }
}

;// CONCATENATED MODULE: ./build/js/project/cautions.js









function upsOf({ files }, { migrations, entries }) {
    const byLabel = new Map(entries.map((entry) => [files.label(entry.path), entry]));
    return migrations.flatMap((migration) => {
        const label = migration.steps[0]?.up.file ?? '';
        for (let end = label.length; end > 0; end = label.lastIndexOf('/', end - 1)) {
            const entry = byLabel.get(label.slice(0, end));
            const rest = label.slice(end);
            if (entry)
                return { migration, path: entry.path + rest.replaceAll('/', external_node_path_.sep), entry, way: entry.name + rest };
        }
        return [];
    });
}
function filesOfMigration({ files }, { migration }) {
    return (0,core_migration/* scriptsOf */.Sf)(migration.steps).map(({ file }) => files.pathOf(file));
}
/** The entry is more than the migration where it is one of Hasura's databases. */
function folderOfMigration({ migration, path, entry }) {
    if (entry.name.normalize() === migration.name.normalize())
        return entry.path;
    for (let folder = (0,external_node_path_.dirname)(path); (0,paths/* isInside */.FK)(folder, entry.path); folder = (0,external_node_path_.dirname)(folder))
        if ((0,external_node_path_.basename)(folder).normalize() === migration.name.normalize())
            return folder;
    return entry.path;
}
function subjectOf({ files }, paths) {
    return [(0,wording/* listOf */.c3)(paths.map((path) => files.label(path))), paths.length === 1 ? 'it' : 'them'];
}
function skippedByTool(reader, input, { layout, variants }, ups) {
    const { toolRule, isStrict } = layout;
    if (!toolRule || toolRule.hasIndex?.(reader.files, reader.folders[0] ?? ''))
        return [];
    const { tool, runs, form } = toolRule;
    const skipped = ups.filter(({ path, way }) => !runs(way) && !variants?.isOwn(path));
    // If the tool would run none of them, the project has another tool, or only smt.
    if (skipped.length === 0 || (skipped.length === ups.length && !isStrict))
        return [];
    if (isStrict && input.layout) {
        // No earlier release knew this value of `layout`.
        for (const { path } of skipped)
            reader.reportStray(path, `is not named ${form}, so ${tool} skips it.`, 'Rename it if it is to run.');
        return [];
    }
    const [labels, it] = subjectOf(reader, skipped.map(({ path }) => path));
    const paths = skipped.flatMap((up) => (form.includes('/') ? folderOfMigration(up) : filesOfMigration(reader, up)));
    const fitsSqlx = layout === numbered/* golangMigrate */.A9 && skipped.every(({ way }) => numbered/* sqlx */.l2.toolRule?.runs(way));
    const other = fitsSqlx ? '`layout: sqlx` if the project has that tool' : '`layout` if the project has another tool';
    const message = `smt runs ${labels}, but ${tool} would not: it runs only ${form} in the migrations folder itself. Rename or move ${it}, or set ${other}.`;
    return [{ message, leaveOut: { paths, it } }];
}
function unknownVariants(reader, input, ups) {
    const unknown = new UnknownVariants(reader);
    const found = new Map();
    for (const up of ups) {
        const path = unknown.find(up.path, up.way);
        if (path !== undefined)
            found.set(path, (0,paths/* isInside */.FK)(up.path, path) ? [path] : filesOfMigration(reader, up));
    }
    if (found.size === 0)
        return [];
    const [labels, it] = subjectOf(reader, [...found.keys()]);
    const message = `smt runs ${labels} on every database, as it knows no variant of that name. Name the database as in \`.${input.variant}.\`, or set \`variant: none\` if every file is to run.`;
    return [{ message, leaveOut: { paths: [...found.values()].flat(), it } }];
}
function drizzleWithoutJournal({ files, list }, { entries }, ups) {
    const snapshots = entries.find((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && entry.name === 'meta' && list(entry.path).some(({ name }) => name.endsWith('_snapshot.json')));
    const sign = snapshots ?? ups.find(({ migration }) => migration.steps[0]?.up.text.search(signs/* DRIZZLE_BREAKPOINT */.VQ) !== -1)?.entry;
    if (!sign)
        return [];
    const message = `These are Drizzle Kit's files, but ${files.label((0,signs/* journalPath */.HY)((0,external_node_path_.dirname)(sign.path)))} does not exist. Drizzle would run none of them, and smt runs them all by their numbers, also any that the journal left out. Restore the journal, or put \`layout: plain\` in smt.yml to silence this warning.`;
    return [{ message, doubtsLayout: true }];
}
/** Gives the warnings. Where no project can rely on such a script, it is reported as a stray instead. */
function cautionsFor(reader, input, scan) {
    const { layout, variants, migrations } = scan;
    const mayBeDrizzle = layout.name === 'plain' && !input.layout;
    const mayHaveUnknown = variants && migrations.some(({ steps }) => mayBeUnknown(steps[0]?.up.file ?? ''));
    if (!layout.toolRule && !mayBeDrizzle && !mayHaveUnknown)
        return [];
    const ups = upsOf(reader, scan);
    return [
        ...skippedByTool(reader, input, scan, ups),
        ...(mayHaveUnknown ? unknownVariants(reader, input, ups) : []),
        ...(mayBeDrizzle ? drizzleWithoutJournal(reader, scan, ups) : []),
    ];
}
function pathsToLeaveOut(cautions) {
    return [...new Set(cautions.flatMap(({ leaveOut }) => leaveOut?.paths ?? []))];
}
/** A config has one `ignore`, so a run gives one: with its error if it has strays, and else in the last warning. */
function describeCautions({ ignore, base }, cautions, hasStrays) {
    const offers = cautions.filter(({ leaveOut }) => leaveOut);
    const patterns = [...ignore, ...pathsToLeaveOut(cautions).map((path) => (0,paths/* pathFrom */.Iw)(base, path))];
    return cautions.map((caution) => {
        const { message, leaveOut } = caution;
        if (!leaveOut)
            return message;
        const { it } = leaveOut;
        if (hasStrays || caution !== offers.at(-1))
            return `${message} Unless smt has applied ${it}, name ${it} under \`ignore\`.`;
        const all = offers.length > 1 ? 'the scripts of these warnings' : it;
        const them = offers.length > 1 ? 'them' : it;
        return `${message} Unless smt has applied ${all}, this line in smt.yml leaves ${them} out: \`ignore: [${patterns.map(config_lines/* scalar */.d).join(', ')}]\``;
    });
}

// EXTERNAL MODULE: ./build/js/project/layouts/registry.js
var registry = __nccwpck_require__(9857);
// EXTERNAL MODULE: ./build/js/core/glob.js
var glob = __nccwpck_require__(22476);
// EXTERNAL MODULE: ./build/js/project/source.js
var project_source = __nccwpck_require__(14627);
;// CONCATENATED MODULE: ./build/js/project/reading.js








function ignoreMatcher({ ignore, base, source }) {
    if (ignore.length === 0)
        return () => false;
    const matches = (0,glob/* globMatcher */.f)(ignore.map((pattern) => pattern.replace(/^\.\/|\/(\*\*)?$/g, '')));
    const starts = [base, ...(0,project_source/* foldersOf */.pd)(source)];
    return (path) => matches((0,external_node_path_.basename)(path)) || starts.some((start) => matches((0,paths/* pathFrom */.Iw)(start, path)));
}
function isAbout(file, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof core_errors/* SmtError */.Nl) || error.problem.location)
            throw error;
        throw new core_errors/* SmtError */.Nl({ __proto__: Object.prototype, ...error.problem, location: { file } });
    }
}
/** One reading of a project's files: the reader that a layout gets, and all that is reported to it. */
class Reading {
    input;
    hidden;
    reader;
    /** By their paths. */
    strays = new Map();
    warnings = [];
    repeatables = [];
    /** Detection and the layout may each meet the same one. */
    #errors = new Map();
    /** The files that have errors, and the folders above them. */
    #faulty = new Set();
    #lists = new Map();
    /** The advice for each path. */
    #unused = new Map();
    /** The paths for each reason. */
    #leftOut = new Map();
    /** `hidden` are the strays of earlier readings, which this one takes as ignored. */
    constructor(input, hidden) {
        this.input = input;
        this.hidden = hidden;
        const { files, expander, syntax } = input;
        const empty = (path) => ({ file: files.label(path), line: 1, text: '' });
        this.reader = {
            files,
            folders: (0,project_source/* foldersOf */.pd)(input.source),
            variables: input.variables,
            hasRetired: input.hasRetired,
            isIgnored: ignoreMatcher(input),
            dialect: syntax.name,
            liquibase: input.liquibase,
            terminator: syntax.terminator,
            compile: (script) => syntax.compile(script),
            list: (folder) => this.#lists.get(folder) ?? this.#list(folder),
            script: (path) => this.#attempt(() => files.script(path)) ?? empty(path),
            down: (path) => this.#attempt(() => files.down(path)) ?? empty(path),
            warn: (message) => this.warnings.push(message),
            reportUnused: (path, advice) => this.#unused.set(path, advice),
            warnUnused: (path, reason) => this.#leftOut.get(reason)?.push(path) ?? this.#leftOut.set(reason, [path]),
            reportStray: (path, message, advice) => this.strays.set(path, (0,layouts_reader/* layoutError */.TG)(files, path, message, advice).problem),
            report: ({ problem }) => this.#add(problem),
            hasProblemIn: (folder) => this.#faulty.has(folder),
            attempt: (work, file) => this.#attempt(file === undefined ? work : () => isAbout(file, work)),
            repeatable: (name, script) => this.#attempt(() => this.repeatables.push({ name, script: expander.script(script, 'repeatable') })),
        };
    }
    get errors() {
        return [...this.#errors.values()];
    }
    #add(problem) {
        const { message, location } = problem;
        this.#errors.set(JSON.stringify([message, location]), problem);
        if (!location)
            return;
        for (let path = this.input.files.pathOf(location.file); !this.#faulty.has(path); path = (0,external_node_path_.dirname)(path))
            this.#faulty.add(path);
    }
    #attempt(work) {
        const problems = [];
        const result = (0,problem_list/* collectProblems */.vX)(problems, work);
        for (const problem of problems)
            this.#add(problem);
        return result;
    }
    #list(folder) {
        const { files, folders, isIgnored, script } = this.reader;
        const all = this.#attempt(() => files.list(folder)) ?? [];
        // A migrations folder inside another is read once.
        const isShown = ({ path, kind }) => !(this.hidden.size > 0 && this.hidden.has(path)) &&
            !(kind === 'folder' && folders.includes(path)) &&
            !isIgnored(path);
        const entries = all.every(isShown) ? all : all.filter(isShown);
        // It may have been a migration, whatever its name. Reading it reports it.
        for (const { isBroken, path } of entries)
            if (isBroken)
                script(path);
        this.#lists.set(folder, entries);
        return entries;
    }
    /** Reports the files that the layout did not use, now that it is known which of them are included. */
    reportUnused() {
        const { files, expander } = this.input;
        for (const [path, advice] of this.#unused)
            if (!expander.included.has(path))
                this.reader.reportStray(path, 'would never run.', advice);
        for (const [reason, paths] of this.#leftOut) {
            const labels = paths.filter((path) => !expander.included.has(path)).map((path) => files.label(path));
            const [it, is] = labels.length === 1 ? ['it', 'is'] : ['them', 'are'];
            if (labels.length > 0)
                this.warnings.push(`${(0,wording/* listOf */.c3)(labels)} ${is} not run: ${reason} ${it}. Name ${it} under \`ignore\` to silence this warning.`);
        }
    }
}

;// CONCATENATED MODULE: ./build/js/project/built.js


function fromBuilt(built) {
    const { name, database, tests = [] } = built;
    const steps = 'steps' in built ? built.steps : [built];
    if (!name || steps.length === 0 || steps.some(({ up }) => typeof up !== 'string')) {
        throw (0,core_errors/* usageError */.Wp)('bad-option', `The migration ${name ?? ''} lacks its name or its SQL.`, 'Give each a `name`, and an `up` or `steps`.');
    }
    const script = (text, kind, index) => ({
        file: `${name}/${kind}-${index + 1}`,
        line: 1,
        text: (0,core_migration/* normalise */.j7)(text),
    });
    return {
        name,
        database,
        steps: steps.map(({ up, down }, index) => ({
            up: script(up, 'up', index),
            down: typeof down === 'string' ? script(down, 'down', index) : null,
        })),
        tests: tests.map((text, index) => script(text, 'test', index)),
    };
}

// EXTERNAL MODULE: ./build/js/project/files.js + 1 modules
var files = __nccwpck_require__(71262);
// EXTERNAL MODULE: ./build/js/core/stray-markers.js
var stray_markers = __nccwpck_require__(41179);
// EXTERNAL MODULE: ./build/js/project/limits.js
var limits = __nccwpck_require__(43906);
// EXTERNAL MODULE: ./build/js/project/layouts/delimiters.js
var delimiters = __nccwpck_require__(94960);
// EXTERNAL MODULE: ./build/js/project/layouts/flyway.js
var flyway = __nccwpck_require__(80522);
// EXTERNAL MODULE: ./build/js/project/layouts/sqitch-config.js
var sqitch_config = __nccwpck_require__(61991);
;// CONCATENATED MODULE: ./build/js/project/layouts/detection.js










/** A few files are enough to detect the layout, which then reports any file that does not fit. */
const SAMPLES = 3;
/** Any line that starts as a comment and has the word, even in a string. */
const PLAY_MARKER = /^[ \t]*(?:#|--).*!(?:Ups|Downs)/gm;
const HASURA_SETTING = /^(endpoint|metadata_directory|admin_secret|migrations_directory):/m;
const HASURA_VERSION = /^version:[ \t]*["']?[23]["']?[ \t]*(#.*)?$/m;
const NODE_PG_DOWN_MARKER = /^[ \t]*--[ \t-]*down[ \t]+migration/im;
/** Of a tool's own config. One that cannot be read is no sign. */
function fileMatches(files, path, pattern) {
    try {
        return files.kind(path) === 'file' && pattern.test(files.text(path, limits/* LIMITS */.b.config));
    }
    catch (error) {
        if (error instanceof core_errors/* SmtError */.Nl)
            return false;
        throw error;
    }
}
/** The folders look like Prisma's, except for their snapshots and breakpoints. */
function isDrizzle({ files, list, down }, entries, folder) {
    if ((0,signs/* hasJournal */.w)(files, folder))
        return true;
    if (entries.some(({ name }) => name === 'migration_lock.toml'))
        return false;
    const has = ({ path }, name) => list(path).some((each) => each.name === name);
    const own = entries.filter((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && /^\d{14}_/.test(entry.name) && has(entry, 'migration.sql'));
    return (own.some((entry) => has(entry, 'snapshot.json')) ||
        own.slice(0, SAMPLES).some(({ path }) => down((0,external_node_path_.join)(path, 'migration.sql')).text.search(signs/* DRIZZLE_BREAKPOINT */.VQ) !== -1));
}
function isSqitch({ files, report }, entries, folder) {
    if (entries.some(({ name }) => name === 'sqitch.plan' || name === 'sqitch.conf'))
        return true;
    const mayBe = entries.some((entry) => ((0,layouts_reader/* isFolder */.lQ)(entry) ? entry.name === 'deploy' : entry.name.endsWith('.plan')));
    return mayBe && files.kind((0,sqitch_config/* findConfig */.u0)(files, folder, report).plan) === 'file';
}
function isPlay({ list, down, compile }, entries) {
    const inner = (0,signs/* defaultEvolutions */.Yf)(entries);
    return (inner ? list(inner.path) : entries)
        .filter(signs/* isEvolution */._j)
        .slice(0, SAMPLES)
        .some(({ path }) => (0,stray_markers/* unquotedMatches */.L4)(down(path), PLAY_MARKER, compile).length > 0);
}
/** A changelog that lies deeper than the scripts is left over from earlier days. */
function isLiquibase({ files, liquibase, down }, tree) {
    if (liquibase.changelog !== undefined)
        return true;
    for (const level of tree.levels) {
        if (level.some((entry) => (0,signs/* isChangelog */.$P)(files, entry)))
            return true;
        if (!level.some(layouts_reader/* isSql */.VT))
            continue;
        const scripts = level.filter((entry) => !/^(up|down|test|migration)\.sql$/i.test(entry.name) && (0,layouts_reader/* isSql */.VT)(entry));
        return [...scripts.slice(0, SAMPLES), ...scripts.slice(SAMPLES).slice(-1)].some(({ path }) => signs/* FORMATTED_HEADER */.dy.test(down(path).text));
    }
    return false;
}
/** Its `config.yaml` is beside `migrations/`, which from version 3 of that file on has a folder for each database. */
function isHasura({ files, list }, entries, folder) {
    const isConfig = (path) => fileMatches(files, path, HASURA_SETTING);
    const isMigration = (entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && /^\d{13}_/.test(entry.name);
    const hasItsNames = entries.some((entry) => isMigration(entry) || ((0,layouts_reader/* isFolder */.lQ)(entry) && !/^\d/.test(entry.name) && list(entry.path).some(isMigration)));
    return hasItsNames && [(0,external_node_path_.dirname)(folder), (0,external_node_path_.dirname)((0,external_node_path_.dirname)(folder))].some((each) => isConfig((0,external_node_path_.join)(each, 'config.yaml')));
}
/** A folder for each database, with any versions in it. As `folders`, each database would be one migration. */
function hasHasuraDatabases({ files, list }, entries, folder) {
    const isMigration = (entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && /^\d+_/.test(entry.name);
    const folders = entries.filter(layouts_reader/* isFolder */.lQ);
    if (folders.some(({ name }) => /^v?\d/i.test(name)))
        return false;
    const databases = folders.filter(({ path }) => list(path).some(isMigration));
    if (databases.length === 0)
        return false;
    if (folders.length === 1 && databases[0]?.name === 'default')
        return true;
    const config = (0,external_node_path_.join)((0,external_node_path_.dirname)(folder), 'config.yaml');
    return fileMatches(files, config, HASURA_VERSION) || fileMatches(files, config, HASURA_SETTING);
}
function numberedIn(entries) {
    return entries.filter((entry) => (0,layouts_reader/* isSql */.VT)(entry) && /^\d/.test(entry.name));
}
function samplesOf(scripts) {
    return [...scripts.slice(0, SAMPLES), ...scripts.slice(SAMPLES).slice(-1)];
}
function startsWithUpMarker({ down }, { path }) {
    const { text } = down(path);
    const start = text.search(signs/* NODE_PG_UP_MARKER */.CK);
    return start !== -1 && (0,delimiters/* firstCode */.mA)(text.slice(0, start)) === undefined;
}
/** Where downs have files of their own, such comments are only headings. */
function isNodePgMigrate(reader, entries) {
    const scripts = numberedIn(entries);
    if (!samplesOf(scripts).some((entry) => startsWithUpMarker(reader, entry)))
        return false;
    const hasDownFolder = entries.some((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && /^(down|undo|rollback|revert)/i.test(entry.name));
    return !hasDownFolder && !(0,numbered/* nameFiles */.rF)(scripts).some(({ down }) => down);
}
/** Projects that paste their scripts into the dashboard use that folder too, with names of their own. */
function isSupabase(entries, folder) {
    const isItsFolder = (0,external_node_path_.basename)(folder) === 'migrations' && (0,external_node_path_.basename)((0,external_node_path_.dirname)(folder)) === 'supabase';
    return isItsFolder && entries.some((entry) => (0,layouts_reader/* isSql */.VT)(entry) && signs/* SUPABASE_NAME */.FR.test(entry.name));
}
/** In Supabase's folder, `-- Up Migration` is a heading, unless it is the rule. Beside its config, that takes downs too. */
function hasOnlyHeadings(reader, entries, folder) {
    const samples = samplesOf(numberedIn(entries));
    if (!samples.every((entry) => startsWithUpMarker(reader, entry)))
        return true;
    const hasConfig = reader.files.kind((0,external_node_path_.join)((0,external_node_path_.dirname)(folder), 'config.toml')) === 'file';
    return hasConfig && !samples.some(({ path }) => NODE_PG_DOWN_MARKER.test(reader.down(path).text));
}
/** The tools that run the numbered scripts in the folder itself, and read no sub-folder. */
function topLevelTool(reader, entries, folder) {
    if (entries.some(({ name }) => name === 'atlas.sum'))
        return 'atlas';
    const hasMarkers = isNodePgMigrate(reader, entries);
    if (isSupabase(entries, folder) && (!hasMarkers || hasOnlyHeadings(reader, entries, folder)))
        return 'supabase';
    return hasMarkers ? 'node-pg-migrate' : undefined;
}
/** Whether the folder itself has at least as many simple numbered scripts as migrations in the form of `layout`. */
function isMostlySimple(reader, entries, layout) {
    const simple = numberedIn(entries).filter(({ name }) => !/\.(up|down)\.sql$/i.test(name));
    if (simple.length === 0)
        return false;
    if (layout === 'dbmate' || layout === 'goose') {
        const samples = samplesOf(simple);
        const marker = layout === 'dbmate' ? signs/* DBMATE_MARKER */.xI : signs/* GOOSE_MARKER */.LG;
        return samples.filter(({ path }) => reader.down(path).text.search(marker) !== -1).length * 2 <= samples.length;
    }
    const isOther = (entry) => {
        if (layout === 'golang-migrate')
            return /\.up\.sql$/i.test(entry.name);
        if (layout === 'flyway')
            return (0,layouts_reader/* isSql */.VT)(entry) && /^V\d/.test(entry.name);
        return (0,layouts_reader/* isFolder */.lQ)(entry) && /^v?\d/i.test(entry.name);
    };
    return simple.length >= entries.filter(isOther).length;
}
/** Only sqlx runs `1_a.sql` beside `2_b.up.sql`. Pairs alone may be golang-migrate's, in a Rust project too. */
function isSqlx({ files }, entries, folder) {
    if (numberedIn(entries).every(({ name }) => /\.(up|down)\./i.test(name)))
        return false;
    return ['..', '../..', '../../..'].some((above) => fileMatches(files, (0,external_node_path_.join)(folder, above, 'Cargo.toml'), /\bsqlx\b/));
}
function byFolders(reader, entries) {
    const subfolders = entries.filter(layouts_reader/* isFolder */.lQ);
    if (subfolders.some(({ name }) => name.endsWith('_diesel_initial_setup')))
        return 'diesel';
    for (const folder of subfolders) {
        const paths = (0,layouts_reader/* filesUnder */.mz)(reader, [folder]).map(({ path }) => path.slice(folder.path.length).replaceAll('\\', '/').toLowerCase());
        if (paths.includes('/migration.sql'))
            return 'prisma';
        if (!paths.some((path) => /\/(up|down)(\.sql$|\/)/.test(path)))
            continue;
        return subfolders.some(({ path }) => reader.list(path).some(({ name }) => name === 'metadata.toml'))
            ? 'diesel'
            : 'folders';
    }
    return undefined;
}
function byFiles(reader, tree) {
    const scripts = tree.files.filter(layouts_reader/* isSql */.VT);
    if (scripts.some((entry) => flyway/* FLYWAY_NAME */.N_.test((0,layouts_reader/* stemOf */.Vc)(entry)) && entry.name.includes('__')))
        return 'flyway';
    if (scripts.some(({ name }) => /^V\d/.test(name)) && scripts.some(({ name }) => /^U\d/.test(name)))
        return 'flyway';
    const numbered = scripts.filter(({ name }) => /^\d/.test(name));
    const samples = numbered.slice(0, SAMPLES).map(({ path }) => reader.down(path));
    const have = (marker) => samples.some((each) => (0,stray_markers/* unquotedMatches */.L4)(each, marker, reader.compile).length > 0);
    if (have(signs/* DBMATE_MARKER */.xI))
        return 'dbmate';
    if (have(signs/* GOOSE_MARKER */.LG))
        return 'goose';
    if (numbered.some(({ name }) => /\.up\.sql$/i.test(name)))
        return 'golang-migrate';
    return scripts.some((entry) => /^[a-z]{0,2}\d/i.test(entry.name)) ? 'plain' : 'folders';
}
function detectLayout(reader, tree, folder) {
    const { entries } = tree;
    if (isDrizzle(reader, entries, folder))
        return { layout: 'drizzle' };
    if (isSqitch(reader, entries, folder))
        return { layout: 'sqitch' };
    if (isPlay(reader, entries))
        return { layout: 'play' };
    if (isLiquibase(reader, tree))
        return { layout: 'liquibase' };
    if (isHasura(reader, entries, folder))
        return { layout: 'hasura' };
    const layout = byFolders(reader, entries) ?? byFiles(reader, tree);
    if (layout === 'plain')
        return { layout: topLevelTool(reader, entries, folder) ?? layout };
    if (layout === 'folders' && hasHasuraDatabases(reader, entries, folder))
        return { layout, tool: 'hasura' };
    // Atlas keeps its sum beside the files of other tools too, and any tool may use Supabase's folder.
    const tool = isMostlySimple(reader, entries, layout) ? topLevelTool(reader, entries, folder) : undefined;
    if (tool)
        return { layout, tool };
    return { layout: layout === 'golang-migrate' && isSqlx(reader, entries, folder) ? 'sqlx' : layout };
}

// EXTERNAL MODULE: ./build/js/project/layouts/directories.js
var directories = __nccwpck_require__(21283);
// EXTERNAL MODULE: ./build/js/project/layouts/folders.js + 1 modules
var folders = __nccwpck_require__(50363);
;// CONCATENATED MODULE: ./build/js/project/layouts/tree.js

/** What the migrations folders hold, at any depth. It is walked once, and only if that is needed. */
class Tree {
    reader;
    entries;
    #walked;
    constructor(reader, 
    /** Those of the migrations folders themselves. */
    entries) {
        this.reader = reader;
        this.entries = entries;
    }
    #walk() {
        if (this.#walked)
            return this.#walked;
        const files = [];
        const levels = [];
        (0,layouts_reader/* walk */.GG)(this.reader, this.entries, (entry, depth) => {
            (levels[depth] ??= []).push(entry);
            if (!(0,layouts_reader/* isFolder */.lQ)(entry))
                files.push(entry);
        });
        return (this.#walked = { files, levels });
    }
    /** In the order of their paths. */
    get files() {
        return this.#walk().files;
    }
    /** The files and folders of each depth, the highest first. */
    get levels() {
        return this.#walk().levels;
    }
}

// EXTERNAL MODULE: ./build/js/core/group-by.js
var group_by = __nccwpck_require__(23565);
;// CONCATENATED MODULE: ./build/js/project/variants/file-choice.js


const DIRECTION = new RegExp(`${variants_names/* DOWN */.PX.source}|[._-](up|do)(?=\\.)|^(up|migration)(?=\\.)`, 'i');
const pathOf = ({ entry }) => entry.path;
const file_choice_keyOf = ({ name }) => name.replace(/\.autocommit(?=\.)/i, '').toLowerCase();
const stemOf = (variant) => file_choice_keyOf(variant).replace(DIRECTION, '');
const versionOf = (variant) => /^V?(\d[\d._-]*?)(?=[._-]\D)/.exec(variant.name)?.[1] ?? stemOf(variant);
/** Pop chooses by the version alone. Only a timestamp is sure to belong to one migration. */
function slotOf(variant) {
    return /^(\d{14,})_.*(\.(?:up|down)\.sql)$/.exec(variant.name)?.slice(1).join('') ?? file_choice_keyOf(variant);
}
/** `.autocommit` is a setting of one variant, and no part of the migration's name. */
function withoutMode(name) {
    return name.replace(/\.autocommit(?=\.(up|down)\.sql$)/i, '');
}
/** A database in a name may be part of a description. It is then taken as one, unless the folder shows otherwise. */
function confirmed(parsed, own) {
    const alike = (0,group_by/* groupBy */.$)(parsed, file_choice_keyOf);
    const rivalsOf = (variant) => (alike.get(file_choice_keyOf(variant)) ?? []).filter(({ database }) => database !== variant.database);
    const hasVariants = parsed.some((each) => each.database &&
        each.form !== 'word' &&
        (each.form === 'sure' || each.database === own || rivalsOf(each).length > 0));
    const worded = new Set(parsed.filter((each) => each.database === own && rivalsOf(each).some(({ database }) => database)).map(stemOf));
    return parsed.map((each) => {
        const counts = each.form === 'word' ? worded.has(stemOf(each)) : hasVariants;
        return counts ? each : { entry: each.entry, name: each.entry.name };
    });
}
/** A file that has no other variant keeps its whole name, as it did before smt knew variants. */
function renamed(chosen, left) {
    const contested = new Set(left.filter(({ name }) => !variants_names/* DOWN */.PX.test(name)).map(stemOf));
    const whole = new Set(chosen.filter((each) => each.form && !variants_names/* DOWN */.PX.test(each.name) && !contested.has(stemOf(each))).map(stemOf));
    return chosen.map((each) => {
        const { entry, name } = each;
        const keepsName = whole.has(stemOf(each)) && /^(?!(up|down|migration|test)\.).*\.sql$/i.test(entry.name);
        return keepsName ? entry : { __proto__: Object.prototype, ...entry, name: contested.has(stemOf(each)) ? withoutMode(name) : name };
    });
}
function chooseFiles(entries, database) {
    const parsed = entries.map(variants_names/* variantOf */.Bp);
    const variants = confirmed(parsed, database);
    const own = variants.filter((each) => each.database === database);
    const taken = new Set(own.map(slotOf));
    const isChosen = (each) => each.database === undefined ? !taken.has(slotOf(each)) : each.database === database;
    const left = variants.filter((each) => !isChosen(each));
    const ups = variants.filter(({ name }) => /\.sql$/i.test(name) && !variants_names/* DOWN */.PX.test(name) && !/^(U\d|test\.)/.test(name));
    const running = new Set(ups.filter(isChosen).map(versionOf));
    const replaced = (0,group_by/* groupBy */.$)(left.filter((each) => !each.database), slotOf);
    return {
        entries: renamed(variants.filter(isChosen), left),
        leftOut: left.map(pathOf),
        unmatched: ups.filter((each) => !running.has(versionOf(each))).map(pathOf),
        own: new Map(own.map((each) => [pathOf(each), replaced.get(slotOf(each))?.map(pathOf) ?? []])),
        spelling: parsed.findLast((each) => each.database === database && each.form !== 'word')?.word,
    };
}

// EXTERNAL MODULE: ./build/js/project/variants/instead-of.js
var instead_of = __nccwpck_require__(85171);
;// CONCATENATED MODULE: ./build/js/project/variants/variants.js






/** Which files of a project are for which database. Paths are absolute. */
class Variants {
    listAll;
    /** The files and folders for other databases, and the general ones that are replaced. */
    leftOut = new Set();
    /** The left-out ups, and folders of them, in whose place nothing runs. */
    #unmatched = new Set();
    /** The files and folders that are for this database only. */
    #own = new Set();
    /** What a squash for this database stands in for. */
    squashed = new Set();
    /** For a folder of general scripts, the folder beside or in it that has this database's. */
    #ownFolders = new Map();
    /** For a file or a folder of this database, the general ones that it replaces. */
    #replaced = new Map();
    #lists = new Map();
    #database;
    #spelling;
    constructor(database, listAll) {
        this.listAll = listAll;
        this.#database = this.#spelling = (0,variants_names/* knownDatabase */.t4)(database);
    }
    /** A folder as this database sees it. A chosen variant has the name that a general file would have. */
    list(folder) {
        const entries = this.#lists.get(folder) ?? this.#chooseFolders(folder, this.#chooseFiles(this.listAll(folder)));
        this.#lists.set(folder, entries);
        return this.squashed.size === 0 ? entries : entries.filter(({ path }) => !this.squashed.has(path));
    }
    /** Leaves out what a squash among this database's own files names. */
    readSquashes({ files, down }, entries) {
        for (const { path } of (0,layouts_reader/* filesUnder */.mz)({ files, list: (folder) => this.list(folder) }, entries)) {
            if (!this.isOwn(path) || !/\.sql(\.\w+)?$/i.test(path) || variants_names/* DOWN */.PX.test((0,external_node_path_.basename)(path)))
                continue;
            for (const other of (0,instead_of/* insteadOf */.c)(down(path).text, path))
                this.squashed.add(other);
        }
    }
    /** What is skipped with nothing in its place: a variant that was forgotten, or a name that only looks like one. */
    get skipped() {
        return [...this.#unmatched].filter((path) => !isWithin((0,external_node_path_.dirname)(path), this.leftOut) && !isWithin(path, this.squashed));
    }
    get isUsed() {
        return this.leftOut.size + this.#own.size > 0;
    }
    isOwn(path) {
        return this.#own.size > 0 && isWithin(path, this.#own);
    }
    replacedBy(path) {
        return this.#replaced.get(path) ?? [];
    }
    /** Whether other databases may run this file too. */
    isShared(path) {
        return this.leftOut.size + this.squashed.size > 0 && !this.isOwn(path);
    }
    /** Where a script belongs that takes the place of this general one, for this database only. */
    ownPath(general) {
        const name = (0,external_node_path_.basename)(general);
        const { database } = (0,variants_names/* variantOf */.Bp)({ name, path: general, kind: 'file' });
        if (this.isOwn(general) || database === this.#database)
            return general;
        // A migration that is a folder stays in one piece.
        const isInOwnFolder = /^(up|down|migration)\.sql$/i.test(name);
        for (let folder = (0,external_node_path_.dirname)(general); !isInOwnFolder && folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder)) {
            const own = this.#ownFolders.get(folder);
            if (own !== undefined)
                return (0,external_node_path_.join)(own, (0,external_node_path_.relative)(folder, general));
        }
        return (0,external_node_path_.join)((0,external_node_path_.dirname)(general), name.replace(/(?=(\.autocommit)?(\.(up|down|do|undo))?\.sql$)/i, `.${this.#spelling}`));
    }
    #chooseFiles(all) {
        if (!all.some(variants_names/* mayBeVariant */.IB))
            return all;
        const { entries, leftOut, unmatched, own, spelling } = chooseFiles(all, this.#database);
        for (const path of leftOut)
            this.leftOut.add(path);
        for (const path of unmatched)
            this.#unmatched.add(path);
        for (const [path, replaced] of own) {
            this.#own.add(path);
            this.#replaced.set(path, replaced);
        }
        this.#spelling = spelling ?? this.#spelling;
        return entries;
    }
    /** With a folder for each database, this one's and the shared one count as if their entries were in the parent. */
    #chooseFolders(parent, entries) {
        const named = entries.filter((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && (0,variants_names/* databaseNamed */.F8)(entry.name));
        if (named.length === 0)
            return entries;
        const shared = entries.filter((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && (0,variants_names/* isSharedFolder */.yC)(entry.name));
        const inside = (folders) => folders.flatMap(({ path }) => this.list(path));
        const general = [
            ...entries.filter((entry) => !named.includes(entry) && !shared.includes(entry)),
            ...inside(shared),
        ];
        const isMigration = (entry) => (0,layouts_reader/* isFolder */.lQ)(entry)
            ? this.list(entry.path).some(({ name }) => /^(up|migration)\.sql$/i.test(name))
            : /\.sql$/i.test(entry.name);
        const namesIn = (some) => new Set(some.filter(isMigration).map(({ name }) => name));
        // Among migrations that are folders, one may be named `postgres`.
        if (named.every(isMigration) && general.some((entry) => (0,layouts_reader/* isFolder */.lQ)(entry) && isMigration(entry)))
            return entries;
        // A lone `oracle/` may be a part of the application.
        const generalNames = namesIn(general);
        if (named.length < 2 && !inside(named).some(({ name }) => generalNames.has(name)))
            return entries;
        const ownFolders = named.filter(({ name }) => (0,variants_names/* databaseNamed */.F8)(name) === this.#database);
        const own = inside(ownFolders);
        const ownNames = namesIn(own);
        const replaced = general.filter(({ name }) => ownNames.has(name));
        for (const { path } of [...named.filter((each) => !ownFolders.includes(each)), ...replaced])
            this.leftOut.add(path);
        // With a folder of its own, a database has its own history. Without one, the others may be parts of the application.
        for (const folder of ownFolders.length === 0 ? named : [])
            if (inside([folder]).some((entry) => isMigration(entry) && !generalNames.has(entry.name)))
                this.#unmatched.add(folder.path);
        for (const { name, path } of replaced) {
            const by = own.find((each) => each.name === name)?.path ?? '';
            this.#replaced.set(by, [...this.replacedBy(by), path]);
        }
        for (const { path } of ownFolders)
            this.#own.add(path);
        for (const { path } of ownFolders.slice(0, 1))
            for (const folder of [parent, ...shared.map((each) => each.path)])
                this.#ownFolders.set(folder, path);
        return [...general.filter((entry) => !replaced.includes(entry)), ...own].sort(files/* byName */.n);
    }
}
function isWithin(path, paths) {
    return paths.has(path) || ((0,external_node_path_.dirname)(path) !== path && isWithin((0,external_node_path_.dirname)(path), paths));
}

;// CONCATENATED MODULE: ./build/js/project/scan.js















function refuseCount(count) {
    if (count <= limits/* LIMITS */.b.migrations)
        return;
    throw (0,core_errors/* usageError */.Wp)('too-large', `There are more than ${limits/* LIMITS */.b.migrations} migrations.`, 'Check the path, or retire old ones with `init-migration`.');
}
function treeOf(reader, folders, input) {
    const repeatable = (0,project_source/* repeatableFolders */.Rh)(input);
    const entries = folders.flatMap((folder) => reader.list(folder)).filter(({ path }) => !repeatable.includes(path));
    return new Tree(reader, entries.sort(files/* byName */.n));
}
function withVariants(reader, variants) {
    return variants ? { __proto__: Object.prototype, ...reader, list: (folder) => variants.list(folder) } : reader;
}
async function layoutOf(reader, tree, folder, input) {
    const { layout, tool } = input.layout ? { layout: input.layout } : detectLayout(reader, tree, folder);
    return { layout: await (0,registry/* loadLayout */.f)(layout), tool: reader.folders.length === 1 ? tool : undefined };
}
async function refuseSeveral(reader, input) {
    const { folders } = reader;
    for (const folder of folders) {
        const { name, hasOneFolder } = (await layoutOf(reader, treeOf(reader, [folder], input), folder, input)).layout;
        if (!hasOneFolder)
            continue;
        const message = `A history in the ${name} layout has one folder, and ${folders.length} are given.`;
        throw (0,core_errors/* usageError */.Wp)('bad-layout', message, 'Name one. Each of the others is a project with its own `ledger-schema`.');
    }
}
async function scanFolders(all, input) {
    const { folders } = all;
    const [folder = ''] = folders;
    const read = ({ layout, tool }, reader, { entries }, variants) => {
        const migrations = reader.attempt(() => layout.read(reader, entries, folder)) ?? [];
        return { layout, migrations, entries, variants, tool };
    };
    const written = treeOf(all, folders, input);
    // A migration is a folder, or at most two files.
    refuseCount(Math.max(written.entries.filter(layouts_reader/* isFolder */.lQ).length, written.entries.length / 2));
    if (folders.length > 1)
        await refuseSeveral(all, input);
    const detected = await layoutOf(all, written, folder, input);
    if (input.variant === undefined || detected.layout.isStrict)
        return read(detected, all, written);
    const variants = new Variants(input.variant, all.list);
    if (!written.levels.some((level) => level.some(variants_names/* mayBeVariant */.IB)))
        return read(detected, all, written, variants);
    const reader = withVariants(all, variants);
    variants.readSquashes(all, treeOf(reader, folders, input).entries);
    const chosen = treeOf(reader, folders, input);
    const layout = variants.isUsed ? await layoutOf(reader, chosen, folder, input) : detected;
    return read(layout, reader, chosen, variants);
}
async function scanMigrations(reader, input) {
    const { source } = input;
    const readListed = () => ('listed' in source ? source.listed : []).flatMap(({ name, directories, database }) => reader.attempt(() => ({ __proto__: Object.prototype, ...(0,folders/* readMigration */.V)(reader, name, directories), database })) ?? []);
    const found = 'folders' in source
        ? await scanFolders(reader, input)
        : { layout: directories/* folders */.oW, migrations: 'built' in source ? source.built.map(fromBuilt) : readListed(), entries: [] };
    refuseCount(found.migrations.length);
    return found;
}
function scanRepeatables(all, input, { layout, variants }) {
    if (layout.listsRepeatables && input.repeatable === undefined)
        return;
    const reader = withVariants(all, variants);
    const folders = (0,project_source/* repeatableFolders */.Rh)(input).filter((folder) => input.repeatable !== undefined || reader.files.kind(folder) === 'folder');
    for (const folder of folders) {
        const named = (reader.attempt(() => (0,layouts_reader/* filesUnder */.mz)(reader, reader.list(folder))) ?? [])
            .filter((entry) => (0,layouts_reader/* isSql */.VT)(entry) || layouts_reader/* ALMOST_SQL */.aM.test(entry.name))
            .map(({ path }) => ({
            path,
            name: (0,paths/* pathFrom */.Iw)(folder, path)
                .normalize()
                .replace(/\.sql$/i, ''),
        }));
        for (const { name, path } of (0,version_order/* inVersionOrder */.C)(named)) {
            if (/(^|[/._-])(down|undo|rollback)(\/|$)/i.test(name))
                reader.reportStray(path, 'looks like a down, and a repeatable script has none.', 'Remove or rename it.');
            else
                reader.repeatable(name, reader.script(path));
        }
    }
}

;// CONCATENATED MODULE: ./build/js/project/tools-reading.js



const namesOf = ({ migrations }) => migrations.map(({ name }) => name);
const upFilesOf = (migrations) => migrations.flatMap(({ steps }) => steps.map(({ up }) => up.file));
/** How smt's list differs from the tool's. */
function differenceOf(found, own, tool) {
    const known = new Set(upFilesOf(own?.migrations ?? found.migrations));
    const extra = upFilesOf(found.migrations).filter((file) => !known.has(file));
    if (extra.length > 0)
        return `runs ${(0,wording/* listOf */.c3)(extra)}, which ${tool} would not`;
    const names = namesOf(found);
    return `has ${(0,wording/* count */.U9)(names.length, 'migration')} (${(0,wording/* listOf */.c3)(names, 3)}), where ${tool} has other names or another order`;
}
/**
 * The names of some files gave one layout, and the project has the signs of another tool. The tool's reading wins if it
 * has the same migrations. If not, a database may have those of `found` from an earlier release, so they stay.
 */
async function withToolsReading(found, name, read) {
    const own = await read().catch((error) => {
        if (error instanceof core_errors/* SmtError */.Nl)
            return undefined;
        throw error;
    });
    if (own?.problems.length === 0 && namesOf(own).join('\n') === namesOf(found).join('\n'))
        return own;
    const layout = await (0,registry/* loadLayout */.f)(name);
    const tool = layout.toolRule?.tool ?? name;
    const former = found.layout.name;
    const caution = `This is a project of ${tool}, but smt reads it in the ${former} layout, and so ${differenceOf(found, own, tool)}. If smt has applied these migrations, keep them with \`layout: ${former}\`. If not, put this line in smt.yml: \`layout: ${name}\``;
    const byName = new Map(own?.problems.length === 0 ? own.migrations.map((each) => [each.name, each]) : []);
    return {
        __proto__: Object.prototype, ...found,
        // Where the two agree on some, the tool's markers, history table and form of new files apply.
        layout: found.migrations.some((each) => byName.has(each.name)) ? layout : found.layout,
        migrations: found.migrations.map((each) => byName.get(each.name) ?? each),
        warnings: [...found.warnings.filter((warning) => !found.cautions.includes(warning)), caution],
        cautions: [caution],
        doubtful: [],
        layoutToName: name,
    };
}

;// CONCATENATED MODULE: ./build/js/project/discovery.js











function reportDuplicates({ report }, items, fileOf) {
    const seen = new Map();
    for (const item of items) {
        const other = seen.get(item.name);
        seen.set(item.name, item);
        if (!other)
            continue;
        const [file, otherFile] = [fileOf(item), fileOf(other)];
        const next = otherFile === undefined ? 'Rename one.' : `Rename one. The other is ${otherFile}.`;
        const location = file === undefined ? undefined : { file };
        report((0,core_errors/* usageError */.Wp)('duplicate-name', `Two migrations are named ${item.name}.`, next, { location }));
    }
}
/** A limit, such as that on the depth of folders, leaves nothing to read. */
async function scanOrNothing(reader, input) {
    try {
        return await scanMigrations(reader, input);
    }
    catch (error) {
        if (!(error instanceof core_errors/* SmtError */.Nl) || !error.problem.location)
            throw error;
        reader.report(error);
        return { layout: await (0,registry/* loadLayout */.f)(input.layout ?? 'folders'), migrations: [], entries: [] };
    }
}
async function readOnce(reading, input) {
    const { files, expander } = input;
    const { reader } = reading;
    const scan = await scanOrNothing(reader, input);
    scanRepeatables(reader, input, scan);
    const upFile = ({ steps }) => steps[0]?.up.file;
    const migrations = scan.migrations.flatMap((each) => reader.attempt(() => expander.migration(each), upFile(each)) ?? []);
    reading.reportUnused();
    const skipped = (scan.variants?.skipped ?? []).map((path) => files.label(path));
    if (skipped.length > 0 && migrations.length > 0)
        reader.warn(`Not run, as for another database and without a variant for ${input.variant}: ${(0,wording/* listOf */.c3)(skipped)}. Add that variant, set \`variant: none\` to run every file, or name each under \`ignore\` to silence this warning.`);
    reportDuplicates(reader, scan.migrations, upFile);
    reportDuplicates(reader, reading.repeatables, ({ script }) => script.file);
    const repeatables = reading.repeatables.filter(({ script }) => !expander.included.has(files.pathOf(script.file)));
    return { __proto__: Object.prototype, ...scan, migrations, repeatables, cautions: cautionsFor(reader, input, scan) };
}
function foldersAbove(path) {
    const above = (0,external_node_path_.dirname)(path);
    return above === path ? [] : [above, ...foldersAbove(above)];
}
/** Reads again without the strays until none is left, so that ignoring them reveals no new problem. */
async function readAll(input) {
    const hidden = new Map();
    for (;;) {
        const reading = new Reading(input, hidden);
        const found = await readOnce(reading, input);
        // No earlier release read these files, so nothing relies on the layout that their names gave.
        if (found.tool && reading.strays.size + reading.errors.length > 0)
            return readAll({ __proto__: Object.prototype, ...input, layout: found.tool });
        const fresh = [...reading.strays].filter(([path]) => !hidden.has(path));
        for (const [path, problem] of fresh)
            hidden.set(path, problem);
        if (fresh.length > 0)
            continue;
        const paths = [...hidden.keys()].sort(version_order/* compareText */.n);
        // A folder that only its strays leave empty is no further problem.
        const parents = new Set(paths.flatMap(foldersAbove));
        const problems = paths.flatMap((path) => (parents.has(path) ? [] : (hidden.get(path) ?? [])));
        const cautions = describeCautions(input, found.cautions, paths.length > 0);
        return {
            __proto__: Object.prototype, ...found,
            problems: [...problems, ...reading.errors],
            strays: paths.filter((path) => !foldersAbove(path).some((folder) => hidden.has(folder))),
            warnings: [...reading.warnings, ...cautions],
            cautions,
            doubtful: pathsToLeaveOut(found.cautions),
            layoutToName: found.cautions.some(({ doubtsLayout }) => doubtsLayout) ? undefined : found.layout.name,
            variables: input.variables,
        };
    }
}
/** A few files of another tool can decide the detection. Then they are the strays, and not all the others. */
async function byMajority(found, input) {
    if (input.layout || found.problems.length <= found.migrations.length || found.layout.isStrict)
        return undefined;
    const fitting = (0,core_migration/* filesOf */.R8)(found.migrations.flatMap(({ steps }) => (0,core_migration/* scriptsOf */.Sf)(steps))).map((file) => (0,paths/* pathFrom */.Iw)(input.base, input.files.pathOf(file)));
    const { layout, migrations } = await readAll({ __proto__: Object.prototype, ...input, ignore: [...input.ignore, ...fitting] });
    if (layout === found.layout || migrations.length <= found.migrations.length)
        return undefined;
    const other = await readAll({ __proto__: Object.prototype, ...input, layout: layout.name });
    const isBetter = other.problems.length > 0 && other.problems.length < found.problems.length;
    return isBetter ? { __proto__: Object.prototype, ...other, needsLayout: true } : undefined;
}
async function discover(input) {
    const detected = await readAll(input);
    const { tool } = detected;
    if (tool)
        return withToolsReading(detected, tool, () => readAll({ __proto__: Object.prototype, ...input, layout: tool }));
    return (await byMajority(detected, input)) ?? detected;
}

// EXTERNAL MODULE: ./build/js/core/directives.js
var directives = __nccwpck_require__(63844);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __nccwpck_require__(84349);
// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __nccwpck_require__(49381);
;// CONCATENATED MODULE: ./build/js/project/expansion.js








const DATABASE = /^[ \t]*--[ \t]*smt:[ \t]*database[ \t]+(\S+)/im;
function databaseDirective({ text }) {
    return (0,directives/* mayHaveDirective */.Ni)(text) ? DATABASE.exec(text) : null;
}
/** The missing includes that are named for one script. Each costs a pass over its text. */
const MOST_MISSING = 100;
function databaseOf({ name, steps, database: listed }) {
    let database = listed;
    for (const { up } of steps) {
        const named = databaseDirective(up)?.[1];
        if (named !== undefined && (database ??= named) !== named)
            throw (0,core_errors/* usageError */.Wp)('bad-script', `${name} names more than one database.`, 'Split it into one migration for each.');
    }
    return database;
}
/** Makes scripts self-contained for hashing and storing: inserts includes, and turns separators into terminators. */
class Expander {
    options;
    /** The files that were included. */
    included = new Set();
    #includes = 0;
    constructor(options) {
        this.options = options;
    }
    /** Throws about all of its scripts that cannot be expanded. */
    migration({ client, ...written }) {
        const database = databaseOf(written);
        const problems = [];
        const placed = (script) => (database === undefined ? script : { __proto__: Object.prototype, ...script, database });
        const expand = (own, kind) => {
            this.#includes = 0;
            const script = this.#expand(placed(own), [], client);
            return ((client && this.options.syntaxOf(database).client?.fillVariables(script, client.variablesFor(kind))) ?? script);
        };
        const steps = written.steps.map(({ up, down }) => ({
            up: (0,problem_list/* collectProblems */.vX)(problems, () => expand(up, 'up')) ?? up,
            down: down && ((0,problem_list/* collectProblems */.vX)(problems, () => this.#down(placed(down), () => expand(down, 'down'))) ?? down),
        }));
        const tests = written.tests.map((test) => (0,problem_list/* collectProblems */.vX)(problems, () => expand(test, 'test')) ?? test);
        (0,problem_list/* throwAll */.Kx)(problems);
        return { __proto__: Object.prototype, ...written, database, steps, tests };
    }
    /** A down that cannot be expanded stays as it is. It then fails to compile, which stops only a plan that runs it. */
    #down(written, expand) {
        try {
            return expand();
        }
        catch (error) {
            if (!(error instanceof core_errors/* SmtError */.Nl && error.problem.code === 'bad-script') || databaseDirective(written))
                throw error;
            return written;
        }
    }
    /** One that is not a migration's. Those are checked only when they are about to run. */
    script(written, kind) {
        this.#includes = 0;
        const script = this.#expand(written, []);
        (0,stray_markers/* refuseStrayMarkers */.tI)(script, kind, (each) => this.options.syntaxOf(script.database).compile(each));
        return script;
    }
    #expand(written, above, client) {
        const { files, folder, separator, syntaxOf } = this.options;
        const named = databaseDirective(written);
        if (named && named[1] !== written.database) {
            const next = "Only a migration's up can name its database. For a one-off script, pass that database as `--url`.";
            throw (0,excerpt/* scriptError */.mm)(written, named.index, `This script would not run on the database ${named[1]}.`, next);
        }
        const syntax = syntaxOf(written.database);
        const separators = separator === undefined ? undefined : new RegExp(`^[ \\t]*(?:${(0,secrets/* anyOf */.EB)([separator]).source})[ \\t]*$`, 'gm');
        const separated = separators
            ? { __proto__: Object.prototype, ...written, text: written.text.replace(separators, () => syntax.terminator) }
            : written;
        const script = (client && syntax.client?.takeCommands(separated)) ?? separated;
        const includes = syntax.findIncludes(script);
        if (includes.length === 0)
            return script;
        const origins = [];
        let [text, from, lines] = ['', 0, 0];
        const append = (more) => {
            text += more;
            lines += (0,excerpt/* countLineBreaks */.Cl)(more);
            (0,limits/* refuseSize */.a)(text.length, script.file);
        };
        const places = [(0,external_node_path_.dirname)(files.pathOf(script.file)), client?.folder ?? folder];
        const missing = [];
        const located = includes.flatMap(({ offset, length, path, from: base }) => {
            const found = (base === 'script' ? places.slice(0, 1) : places.toReversed())
                .map((place) => (0,external_node_path_.resolve)(place, path))
                .find((each) => files.kind(each) === 'file');
            if (found !== undefined)
                return { offset, length, path, found };
            if (missing.length < MOST_MISSING)
                missing.push((0,excerpt/* scriptError */.mm)(script, offset, `The included file ${path} does not exist.`, 'Check its path.').problem);
            return [];
        });
        for (const { found } of located)
            this.included.add(found);
        (0,problem_list/* throwAll */.Kx)(missing);
        for (const { offset, length, path, found } of located) {
            const stack = [...above, script.file];
            if (stack.includes(files.label(found)))
                throw (0,excerpt/* scriptError */.mm)(script, offset, `${path} includes itself.`, 'Remove the circular include.');
            if (stack.length > limits/* LIMITS */.b.includeDepth || ++this.#includes > limits/* LIMITS */.b.includes) {
                const message = `A script may include ${limits/* LIMITS */.b.includes} files, up to ${limits/* LIMITS */.b.includeDepth} deep.`;
                throw (0,excerpt/* scriptError */.mm)(script, offset, message, 'Flatten the includes.');
            }
            const inner = this.#expand({ __proto__: Object.prototype, ...files.script(found), database: script.database }, stack, client);
            append(script.text.slice(from, offset));
            origins.push({ at: lines, file: inner.file, line: 1 }, ...(inner.origins ?? []).map((origin) => ({ __proto__: Object.prototype, ...origin, at: origin.at + lines })));
            append(`${inner.text}\n${syntax.terminator}`);
            from = offset + length;
            origins.push({ at: lines, file: script.file, line: (0,excerpt/* locate */.x5)(script, offset).line });
        }
        append(script.text.slice(from));
        return { __proto__: Object.prototype, ...script, text, origins };
    }
}

// EXTERNAL MODULE: ./build/js/project/file-problems.js
var file_problems = __nccwpck_require__(46517);
;// CONCATENATED MODULE: ./build/js/project/tool-variables.js


const placeholderOf = (name) => `\${${name}}`;
/**
 * The variables of a tool's own syntax, such as psql's `:name`. A layout turns each into the placeholder `${name}`, so
 * that a script is the same in every environment until it is transformed.
 */
class ToolVariables {
    /** The names that have a value in any environment. */
    configured;
    /** With the quotes that stand around each. */
    #used = new Map();
    constructor(layers) {
        this.configured = layers.flatMap(({ placeholders = {}, replace, secrets }) => [
            ...Object.keys(placeholders),
            ...Object.keys({ __proto__: Object.prototype, ...replace, ...secrets }).flatMap((key) => /^\$\{(.+)\}$/.exec(key)?.[1] ?? []),
        ]);
    }
    /** Gives the text to put in the variable's place. */
    use(name, quote = '') {
        this.#used.set(name, (this.#used.get(name) ?? new Set()).add(quote));
        return quote + placeholderOf(name) + quote;
    }
    /**
     * By name, the first use of each that has no value. A value that would end its quotes is added to `misquoted`. A secret
     * gets its value, and its escapes, when it is sent.
     */
    unfilled(migrations, { secrets = {} }, transform, misquoted) {
        const problems = new Map();
        if (this.#used.size === 0)
            return problems;
        const scripts = migrations.flatMap(({ steps, tests }) => [...(0,core_migration/* scriptsOf */.Sf)(steps), ...tests]);
        for (const [name, quotes] of this.#used) {
            const key = placeholderOf(name);
            const script = key in secrets ? undefined : scripts.find(({ text }) => text.includes(key));
            if (!script)
                continue;
            const values = ['up', 'down'].map((way) => transform(key, way, script.file));
            const errorOf = (message, next) => (0,excerpt/* scriptError */.mm)(script, script.text.indexOf(key), message, next);
            const next = `Give it one under \`placeholders\`. For a password, name its environment variable: \`secrets: { '${key}': NAME }\`.`;
            if (values.every((value) => value.includes(key)))
                problems.set(name, errorOf(`The variable ${name} has no value.`, next).problem);
            for (const quote of quotes) {
                if (quote === '' || !values.some((value) => value.replaceAll(quote + quote, '').includes(quote)))
                    continue;
                misquoted.push(errorOf(`The value of ${name} has a ${quote}, and a script puts it between such quotes.`, `Write it twice, as ${quote}${quote}, or give the value under \`secrets\`, where smt escapes it.`).problem);
            }
        }
        return problems;
    }
}

// EXTERNAL MODULE: ./build/js/project/transformations.js
var transformations = __nccwpck_require__(51470);
;// CONCATENATED MODULE: ./build/js/project/repository.js

















/** A project's scripts. Nothing is read until it is asked for, so a rollback works with the files gone. */
class Repository {
    project;
    syntaxOf;
    warn;
    #expander;
    #variables;
    #found;
    constructor(project, syntaxOf, warn) {
        this.project = project;
        this.syntaxOf = syntaxOf;
        this.warn = warn;
        this.#expander = this.#newExpander();
        this.#variables = new ToolVariables([project.settings, ...project.config.environments.values()]);
    }
    #newExpander() {
        const { files, config, settings } = this.project;
        return new Expander({ files, folder: config.folder, separator: settings.separator, syntaxOf: this.syntaxOf });
    }
    transformation() {
        const { settings, config, files, variables } = this.project;
        return (0,transformations/* loadTransformation */.u)(settings, config.folder, files, variables);
    }
    get #variant() {
        // A dialect of the user's own may run the files of any database.
        const variant = this.project.settings.variant ?? (0,variants_names/* databaseNamed */.F8)(this.syntaxOf(undefined).name);
        return variant === 'none' ? undefined : variant;
    }
    #read(source, expander, assumed = {}) {
        const { files, config, settings } = this.project;
        const { layout = assumed.layout, ignore, repeatable, contexts, labelFilter, placeholders } = settings;
        const changelog = settings.changelog === undefined ? assumed.changelog : (0,external_node_path_.resolve)(config.folder, settings.changelog);
        const liquibase = { changelog, contexts, labelFilter, placeholders };
        const [variant, syntax] = [this.#variant, this.syntaxOf(undefined)];
        return discover({
            files,
            source,
            base: config.folder,
            layout,
            ignore,
            variant,
            repeatable,
            liquibase,
            variables: this.#variables,
            hasRetired: settings.initMigration !== undefined,
            syntax,
            expander,
        });
    }
    #readAside = async (folders, assumed) => ({
        __proto__: Object.prototype, ...(await this.#read({ folders }, this.#newExpander(), assumed)),
        templates: this.syntaxOf(undefined).templates,
    });
    #compile = (script) => this.syntaxOf(script.database).compile(script);
    /** With the faults in the SQL too, unless that needs values that this run lacks. */
    #readAndCheck = async (folders, assumed) => {
        const found = await this.#readAside(folders, assumed);
        const { migrations, repeatables, problems } = found;
        try {
            const transform = await this.transformation();
            for (const { name, script } of repeatables)
                (0,problem_list/* collectProblems */.vX)(problems, () => this.#compile((0,core_repeatables/* hashRepeatable */.eZ)(name, script, transform).script));
            (0,problem_list/* collectProblems */.vX)(problems, () => (0,check_ups/* checkUps */.z)((0,chain/* chain */.cy)(this.#withTests(migrations), transform), this.#compile));
        }
        catch (error) {
            if (!(error instanceof core_errors/* SmtError */.Nl))
                throw error;
        }
        return found;
    };
    #withTests(migrations) {
        return this.project.settings.runTests ? migrations : migrations.map((migration) => ({ __proto__: Object.prototype, ...migration, tests: [] }));
    }
    /** What these folders give, with all that `list` would fail on, and the settings that they need. */
    async inspect(folders, assumed) {
        const { readHistory } = await __nccwpck_require__.e(/* import() */ 1018).then(__nccwpck_require__.bind(__nccwpck_require__, 61018));
        return readHistory(this.project, folders, this.#readAndCheck, assumed);
    }
    /** The histories in and below the project's folder. */
    async survey() {
        const { survey } = await __nccwpck_require__.e(/* import() */ 1018).then(__nccwpck_require__.bind(__nccwpck_require__, 61018));
        const database = this.#variant ?? this.syntaxOf(undefined).name;
        return survey(this.project, (0,variants_names/* databaseNamed */.F8)(database) ?? database, this.#readAside);
    }
    async #pointElsewhere(message, found) {
        const { pointElsewhere } = await __nccwpck_require__.e(/* import() */ 1018).then(__nccwpck_require__.bind(__nccwpck_require__, 61018));
        return pointElsewhere(this.project, message, found);
    }
    /** Of several folders, those that exist are read all the same, for their own problems. */
    async #withMissing(missing) {
        const { files, source } = this.project;
        const next = 'Check `--dir`, or `migrations` in smt.yml. To start a project, run `smt init`.';
        const labels = missing.map((folder) => files.label(folder));
        const others = (0,project_source/* foldersOf */.pd)(source).filter((folder) => !missing.includes(folder));
        const found = others.length > 0 ? await this.#readAside(others) : undefined;
        const messageFor = (names) => names.length === 1
            ? `The migrations folder ${names[0]} does not exist.`
            : `The migrations folders ${(0,wording/* listOf */.c3)(names)} do not exist.`;
        if (found?.problems.length) {
            const errors = labels.map((file) => (0,core_errors/* usageError */.Wp)('no-migrations', messageFor([file]), next, { location: { file } }));
            return { __proto__: Object.prototype, ...found, problems: [...errors.map(({ problem }) => problem), ...found.problems] };
        }
        const message = messageFor(labels);
        throw (await this.#pointElsewhere(message, await this.survey())) ?? (0,core_errors/* usageError */.Wp)('no-migrations', message, next);
    }
    async #discover() {
        const { files, source } = this.project;
        const missing = (0,project_source/* foldersOf */.pd)(source).filter((folder) => files.kind(folder) !== 'folder');
        if (missing.length > 0)
            return this.#withMissing(missing);
        const found = (this.#found = await this.#read(source, this.#expander));
        for (const warning of found.warnings)
            this.warn(warning);
        // Ignoring every file would fix nothing.
        if (found.migrations.length === 0 && found.strays.length > 0)
            await this.#refuseIfElsewhere();
        return found;
    }
    async #refuseIfElsewhere() {
        const { files, source } = this.project;
        if (!('folders' in source))
            return;
        const { histories, others, inCode } = await this.survey();
        const message = `${(0,wording/* listOf */.c3)(source.folders.map((folder) => files.label(folder)))} has no migration that smt can run.`;
        const elsewhere = histories.filter(({ names, rank }) => names.length > 0 && rank !== 'unlikely');
        const error = await this.#pointElsewhere(message, { histories: elsewhere, others, inCode });
        if (error)
            throw error;
    }
    /** As the files have them. There may be none. */
    async find() {
        const found = await this.#discover();
        (0,file_problems/* refuseFileProblems */.Pi)(this.project, found);
        return found;
    }
    /** Which files were chosen for the dialect, once they are read. */
    get variants() {
        return this.#found?.variants;
    }
    async layout() {
        return (this.#found ?? (await this.find())).layout;
    }
    /** An empty list of migrations would mean "revert everything". */
    async #refuseNone() {
        const { files, source } = this.project;
        if (this.variants?.leftOut.size) {
            const message = `None of the migrations is for ${this.#variant}: ${(0,wording/* listOf */.c3)([...this.variants.leftOut].map((path) => files.label(path)), 3)} are for other databases.`;
            throw (0,core_errors/* usageError */.Wp)('no-migrations', message, 'Check the URL and `dialect`, or name the database whose files are to run as `variant`.');
        }
        await this.#refuseIfElsewhere();
        throw (0,core_errors/* usageError */.Wp)('no-migrations', `${'folders' in source ? (0,wording/* listOf */.c3)(source.folders.map((folder) => files.label(folder))) : 'The list of migrations'} has no migration.`, [
            'Check the path, or add a first migration with `smt new NAME`.',
            'To revert everything on purpose, run `smt rollback --all`.',
        ]);
    }
    async #hash({ layout, migrations, repeatables }, transform) {
        const { initMigration } = this.project.settings;
        const tested = this.#withTests(migrations);
        const whole = (0,squash/* chainWithSquash */.Do)(tested, transform);
        const oldest = initMigration && whole[initMigration.count - 1];
        const stillHere = oldest && [oldest.hash, oldest.sourceHash].includes(initMigration.hash);
        const retired = stillHere || whole.some(({ squashes }) => squashes) ? [] : (0,core_retired/* retiredMigrations */.dN)(initMigration);
        if (migrations.length + retired.length === 0)
            await this.#refuseNone();
        return {
            layout,
            migrations: retired.length > 0 ? [...retired, ...(0,chain/* chain */.cy)(tested, transform, retired.at(-1))] : whole,
            repeatables: repeatables.map(({ name, script }) => (0,core_repeatables/* hashRepeatable */.eZ)(name, script, transform)),
        };
    }
    /** Untransformed, and so the same in every environment. */
    async sources() {
        return this.#hash(await this.find(), (text) => text);
    }
    /** Transformed for the environment. */
    async scripts() {
        const { environment, config, settings } = this.project;
        const transform = await this.transformation();
        const found = await this.#discover();
        const { layout, migrations, repeatables, problems } = found;
        // If no environment is chosen, the values of its placeholders are not known.
        const unchosen = environment === null && config.environments.size > 0;
        const misquoted = [];
        const unfilled = unchosen
            ? undefined
            : layout.hasPlaceholders
                ? (0,file_problems/* unfilledPlaceholders */.k5)(found, settings, transform)
                : this.#variables.unfilled(migrations, settings, transform, misquoted);
        problems.push(...misquoted);
        // A value that ends its quotes would show again as a fault of each script that has it.
        const checked = misquoted.length > 0 ? (text) => text : transform;
        const compile = this.#compile;
        for (const { name, script } of repeatables)
            (0,problem_list/* collectProblems */.vX)(problems, () => compile((0,core_repeatables/* hashRepeatable */.eZ)(name, script, checked).script));
        // Ups are otherwise checked only when they are about to run. This command stops anyway.
        if (problems.length > 0 || unfilled?.size)
            (0,problem_list/* collectProblems */.vX)(problems, () => (0,check_ups/* checkUps */.z)((0,chain/* chain */.cy)(migrations, checked), compile));
        (0,file_problems/* refuseFileProblems */.Pi)(this.project, found, unfilled);
        return this.#hash(found, transform);
    }
    /** A one-off script, expanded and transformed like an up. */
    async script(path) {
        const script = this.#expander.script(this.project.files.script((0,external_node_path_.resolve)(this.project.cwd, path)), 'one-off');
        return { __proto__: Object.prototype, ...script, text: (0,core_migration/* normalise */.j7)((await this.transformation())(script.text, 'up', script.file)) };
    }
}


/***/ }),

/***/ 15251:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ layerSettings),
/* harmony export */   x: () => (/* binding */ camelCase)
/* harmony export */ });
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(97593);

function camelCase(key) {
    return key.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());
}
/** Starts from the defaults. The maps of all layers are merged; any other value replaces the one before. */
function layerSettings(...layers) {
    const entries = _options_js__WEBPACK_IMPORTED_MODULE_0__/* .SETTINGS */ .yy.map(({ name, type, default: initial }) => {
        const key = camelCase(name);
        const values = [initial, ...layers.map((layer) => layer?.[key])].filter((value) => value !== undefined);
        return [
            key,
            ['map', 'secrets', 'databases'].includes(type)
                ? Object.fromEntries(values.flatMap((map) => Object.entries(map ?? {})))
                : values.at(-1),
        ];
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}


/***/ }),

/***/ 14627:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Rh: () => (/* binding */ repeatableFolders),
/* harmony export */   pd: () => (/* binding */ foldersOf),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);

function sourceOf(migrations, base) {
    if (typeof migrations === 'string')
        return sourceOf([migrations], base);
    if (migrations.length > 0 && migrations.every((each) => typeof each === 'string'))
        return { folders: [...new Set(migrations.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(base, folder)))] };
    return {
        listed: migrations.map((listed) => ({
            __proto__: Object.prototype, ...listed,
            directories: listed.directories.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(base, path)),
        })),
    };
}
function foldersOf(source) {
    return 'folders' in source ? source.folders : [];
}
/** The config's, or `repeatable/` in the migrations folder, or beside it. `base` is the project's folder. */
function repeatableFolders({ source, base, repeatable, }) {
    if (repeatable !== undefined)
        return [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(base, repeatable)];
    const around = foldersOf(source).flatMap((folder) => [folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder)]);
    return [...new Set('listed' in source ? [base] : around)].map((place) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(place, 'repeatable'));
}


/***/ }),

/***/ 31932:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D_: () => (/* binding */ shardMatcher),
/* harmony export */   OB: () => (/* binding */ plainNamesIn),
/* harmony export */   Ww: () => (/* binding */ chooseTenancy),
/* harmony export */   bt: () => (/* binding */ tenantMatcher)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77598);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39429);
/* harmony import */ var _core_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(22476);



/** `schema` and `tenants` answer one question, so a layer that sets one of them overrides both. */
function chooseTenancy(...layers) {
    const { schema, tenants } = layers.findLast((layer) => (layer?.schema ?? layer?.tenants) !== undefined) ?? {};
    if (schema !== undefined && tenants !== undefined)
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', 'Both `schema` and `tenants` are set.', 'Give one schema, or a pattern for many.');
    // A server truncates longer names.
    if (schema !== undefined && (schema === '' || Buffer.byteLength(schema) > 63 || /^pg_|^\$user$|\0/.test(schema)))
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', `\`schema\` is "${schema}".`, 'Give the name of a schema, of 1 to 63 bytes.');
    return { schema, tenants };
}
/** No wildcard matches these. */
const SHARED = new Set(['public', 'smt_ledger']);
function patternsIn(tenants) {
    return tenants.split(/[,\n]/).map((pattern) => pattern.trim());
}
/** The schemas that are listed without a wildcard. */
function plainNamesIn(tenants) {
    return patternsIn(tenants).filter((pattern) => /^[^!*?][^*?]*$/.test(pattern));
}
/** Tests names against patterns that are separated by commas. One that starts with `!` leaves schemas out. */
function tenantMatcher(tenants) {
    const patterns = patternsIn(tenants);
    const wanted = patterns.filter((pattern) => pattern !== '' && !pattern.startsWith('!'));
    const isWanted = (0,_core_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .globMatcher */ .f)(wanted);
    const isLeftOut = (0,_core_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .globMatcher */ .f)(patterns.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : [])));
    return (schema) => (SHARED.has(schema) ? wanted.includes(schema) : isWanted(schema)) && !isLeftOut(schema);
}
/** A schema's shard follows from its name alone, so it stays there when others come and go. Every release must agree on it. */
function shardMatcher(shard) {
    if (shard === undefined)
        return () => true;
    const [index = 0, total = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(shard)?.slice(1).map(Number) ?? [];
    if (index < 1 || index > total)
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', `\`shard\` is "${shard}".`, 'Give a part and the number of parts, from 1/8 to 8/8.');
    return (schema) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(schema).digest().readUInt32BE() % total === index - 1;
}


/***/ }),

/***/ 51470:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ replacementsOf),
/* harmony export */   u: () => (/* binding */ loadTransformation)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(73136);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39429);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(49381);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(67521);





/** Literal and in one pass: a replacement is never replaced again, and the longest match wins. */
function replacerFor(replace, variables) {
    const values = new Map(Object.entries(replace).map(([key, value]) => [key, (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .f)(value, variables, `replace.${key}`)]));
    const pattern = (0,_core_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .anyOf */ .EB)(values.keys());
    return (text) => (values.size === 0 ? text : text.replace(pattern, (key) => values.get(key) ?? key));
}
async function loadModule(path, files) {
    const name = files.label(path);
    const fail = (what) => {
        const next = 'Its default export must be a function that takes a script and returns a string.';
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('bad-transform', `The transformation ${name} ${what}`, next, { location: { file: name } });
    };
    // Reading it first gives a missing module, or one outside the workspace, the usual message.
    files.text(path);
    const loaded = await require('./import.js')((0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(path).href).catch((error) => fail(`cannot be loaded: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`));
    const transform = loaded.default;
    if (typeof transform !== 'function')
        return fail('exports no function.');
    return (text, _, file) => {
        let result;
        try {
            result = transform(text);
        }
        catch (error) {
            fail(`failed on ${file}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        }
        return typeof result === 'string' ? result : fail(`returned no string for ${file}.`);
    };
}
function replacementsOf({ replace, placeholders }) {
    return {
        __proto__: Object.prototype, ...Object.fromEntries(Object.entries(placeholders).map(([name, value]) => [`\${${name}}`, value])),
        ...replace,
    };
}
/** `replace` first, then the modules in their order; and those for both directions before those for one. */
async function loadTransformation(settings, folder, files, variables) {
    const load = async ({ replace = {}, transform = [] }) => {
        const loaded = [replacerFor(replace, variables)];
        for (const each of transform)
            loaded.push(typeof each === 'string' ? await loadModule((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, each), files) : (text) => each(text));
        return loaded;
    };
    const common = await load({ __proto__: Object.prototype, ...settings, replace: replacementsOf(settings) });
    const all = { up: [...common, ...(await load(settings.ups))], down: [...common, ...(await load(settings.downs))] };
    return (text, direction, file) => all[direction].reduce((result, transform) => transform(result, direction, file), text);
}


/***/ }),

/***/ 67521:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ expand),
/* harmony export */   k: () => (/* binding */ unlessUnset)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);

/** Fills in `${NAME}`; `$${NAME}` escapes it. An empty variable counts as unset, since a missing CI secret is empty. */
function expand(text, variables, setting) {
    return text.replace(/\$(\$?)\{(\w+|(?<=\$\$\{)[\w.:-]+)\}/g, (match, escaped, name) => {
        if (escaped)
            return match.slice(1);
        const value = variables[name];
        if (value)
            return value;
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('unset-variable', `${setting} needs the environment variable ${name}, which is not set.`, `Set ${name}. In a workflow, pass it to the step under \`env\`.`);
    });
}
function unlessUnset(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SmtError */ .Nl && error.problem.code === 'unset-variable')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 85171:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ withInsteadOf),
/* harmony export */   c: () => (/* binding */ insteadOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _core_version_order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(72405);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(54168);



const INSTEAD_OF = /^--[ \t]*smt:[ \t]*instead-of[ \t]+(.+?)[ \t]*$/gim;
/** The files and folders whose place the squash at this path takes. */
function insteadOf(text, squash) {
    return [...text.matchAll(INSTEAD_OF)].map(([, path = '']) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(squash), path));
}
/** Adds the lines with which a squash takes the place of the files and folders that other databases still run. */
function withInsteadOf(text, squash, paths) {
    if (paths.length === 0)
        return text;
    const lines = [...new Set(paths)].map((path) => `-- smt: instead-of ${(0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathFrom */ .Iw)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(squash), path)}`);
    const heading = '-- Other databases still run these. Without its line here, each would run again after this script.';
    return [text.replace(INSTEAD_OF, '').trimEnd(), '', heading, ...lines.sort(_core_version_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n)].join('\n');
}


/***/ }),

/***/ 31067:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ variantOf),
/* harmony export */   F8: () => (/* binding */ databaseNamed),
/* harmony export */   IB: () => (/* binding */ mayBeVariant),
/* harmony export */   PX: () => (/* binding */ DOWN),
/* harmony export */   ey: () => (/* binding */ isDatabaseWithVersion),
/* harmony export */   t4: () => (/* binding */ knownDatabase),
/* harmony export */   yC: () => (/* binding */ isSharedFolder)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39429);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77852);


/** How file and folder names spell each database. */
const SPELLINGS = {
    postgres: ['postgresql', 'pg', 'pgsql', 'psql', 'pgx'],
    oracle: ['oracledb'],
    h2: [],
    cockroach: ['cockroachdb', 'crdb'],
    yugabyte: ['yugabytedb'],
    mysql: [],
    mariadb: [],
    tidb: [],
    sqlite: ['sqlite3'],
    sqlserver: ['mssql'],
    db2: [],
    derby: [],
    hsqldb: ['hsql'],
    firebird: [],
    hana: [],
    spanner: [],
    clickhouse: [],
    duckdb: [],
    redshift: [],
    snowflake: [],
    cassandra: [],
};
const DATABASES = new Map(Object.entries(SPELLINGS).flatMap(([name, others]) => [name, ...others].map((spelling) => [spelling, name])));
const SHARED_FOLDER = /^(common|shared|all|generic)$/i;
const ANY_SPELLING = [...DATABASES.keys()].join('|');
const HAS_SPELLING = new RegExp(`(?:^|[._-])(?:${ANY_SPELLING})(?![a-z\\d])`, 'i');
const WITH_VERSION = new RegExp(`^(?:${ANY_SPELLING})[_-]?v?\\d[\\w.-]*$`, 'i');
const DOWN = /[._-](down|undo|rollback|revert|downgrade)(?=\.)|^down(?=\.)/i;
function databaseNamed(name) {
    return DATABASES.get(name.toLowerCase());
}
function isSharedFolder(name) {
    return SHARED_FOLDER.test(name);
}
/** A mistyped name would run the general files in place of the variants. */
function knownDatabase(name) {
    const known = databaseNamed(name);
    if (known !== undefined)
        return known;
    const names = [...Object.keys(SPELLINGS), 'none'];
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', `There is no variant ${name}.`, `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, names)}Use ${names.join(', ')}.`);
}
/** Such as `postgres15`. */
function isDatabaseWithVersion(word) {
    return WITH_VERSION.test(word) && !databaseNamed(word);
}
/** A quick test that every file or folder for one database passes. */
function mayBeVariant({ name }) {
    return HAS_SPELLING.test(name);
}
const FORMS = [
    ['sure', /\.(\w+)(?=(?:\.autocommit)?\.(?:up|down)\.sql$)/i],
    ['sure', /(?<=(?:^|\.)(?:up|down))\.(\w+)(?=\.sql$)/i],
    // X.sql.postgres
    ['dotted', /(?<=\.sql)\.(\w+)$/i],
    ['dotted', /\.(\w+)(?=(?:\.(?:do|undo))?\.sql$)/i],
    // Without a version, two such names do not clash, and Flyway runs both `R__grants_oracle` and `R__grants_postgres`.
    ['word', /(?<=^[VU]?\d.*)(?<!_)[_-]([a-z\d]+)(?=(?:[._-](?:up|down))?\.sql$)/i],
];
function variantOf(entry) {
    const { name } = entry;
    for (const [form, pattern] of entry.kind === 'file' ? FORMS : []) {
        const word = pattern.exec(name)?.[1] ?? '';
        const database = databaseNamed(word);
        if (database !== undefined || word === 'all')
            return { entry, database, name: name.replace(pattern, ''), form, word };
    }
    return { entry, name };
}


/***/ }),

/***/ 36602:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ deploymentRules),
/* harmony export */   Lg: () => (/* binding */ ledgerChangeRules),
/* harmony export */   NB: () => (/* binding */ PLANS),
/* harmony export */   Q2: () => (/* binding */ releaseOfAll),
/* harmony export */   ts: () => (/* binding */ DRIFTS)
/* harmony export */ });
function workOf({ revert, apply, repeat, refresh }) {
    return revert.length + apply.length + repeat.length + refresh.length;
}
/** The ids of the distinct plans that have work. `expect-plan` accepts this list, also for one shard or after a failure. */
function planIdOf(groups) {
    const ids = groups.flatMap(({ result }) => (result && workOf(result) > 0 ? result.planId : []));
    return ids.length > 0 ? { planId: [...new Set(ids)].sort().join(',') } : {};
}
/** There is a release only if every tenant runs the same. */
function releaseOfAll(groups) {
    const [release = null, ...others] = new Set(groups.map(({ result }) => result?.release ?? null));
    return { release: others.length === 0 ? release : null };
}
const DRIFTS = {
    key: ({ drift, driftNote }) => [drift, driftNote],
    weight: ({ drift, driftNote }) => drift.length + Number(driftNote !== null),
    none: () => ({ drift: [], driftNote: null }),
};
const PLANS = {
    key: ({ planId, refusal }) => [planId, refusal?.message],
    weight: (plan) => workOf(plan) + (plan.refusal ? 2 ** 32 : 0),
    none: ({ project }) => ({
        environment: project.environment,
        planId: '',
        latestCommon: null,
        revert: [],
        apply: [],
        repeat: [],
        refresh: [],
        allOrNothing: true,
        refusal: null,
    }),
    overall: planIdOf,
};
function deploymentRules(dryRun) {
    const done = ({ reverted, applied, repeated }) => reverted.length + applied.length + repeated.length;
    return {
        key: (result) => 'rehearsal' in result
            ? result
            : [PLANS.key(result), done(result), result.drift, result.probes?.map(({ outcome }) => outcome)],
        weight: PLANS.weight,
        none: (context) => ({
            __proto__: Object.prototype, ...PLANS.none(context),
            dryRun,
            reverted: [],
            applied: [],
            repeated: [],
            current: null,
            drift: [],
            release: null,
        }),
        overall: (groups) => ({ __proto__: Object.prototype, ...planIdOf(groups), ...releaseOfAll(groups) }),
        changedDatabase: (result) => done(result) > 0 || (result.release !== null && result.refresh.length > 0),
    };
}
/** For a command that changes only the ledger. `size` says how much of it. */
function ledgerChangeRules(none, size) {
    return {
        key: (result) => result,
        weight: size,
        none: () => none,
        changedDatabase: (result) => !result.dryRun && size(result) > 0,
    };
}


/***/ }),

/***/ 51409:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  I: () => (/* binding */ TenantRun),
  X: () => (/* binding */ inEachTenant)
});

// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
// EXTERNAL MODULE: ./build/js/core/tenants.js
var tenants = __nccwpck_require__(7769);
// EXTERNAL MODULE: ./build/js/core/version-order.js
var version_order = __nccwpck_require__(72405);
// EXTERNAL MODULE: ./build/js/engine/tenants.js
var engine_tenants = __nccwpck_require__(59712);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __nccwpck_require__(77852);
;// CONCATENATED MODULE: ./build/js/tenants/problems.js


/** Makes the commands in a tenant's advice name that tenant. */
function withSchemaFlag(found, schema) {
    const entries = Object.entries(found).map(([field, value]) => {
        if (field === 'next' && Array.isArray(value))
            return [field, value.map((step) => (0,tenants/* adviceForTenant */.CW)(step, schema))];
        const hasAdvice = (field === 'refusal' || field === 'unfinished') && value !== null;
        return [field, hasAdvice ? withSchemaFlag(value, schema) : value];
    });
    return Object.fromEntries(entries);
}
/** "Of 8 tenants, 3 passed, 1 failed and 4 were not started." */
function tally(groups) {
    const [passed = 0, failed = 0, left = 0] = ['passed', 'failed', 'not-started'].map((status) => (0,tenants/* countTenants */.V4)(groups.filter((group) => group.status === status)));
    const parts = [
        passed > 0 && `${(0,wording/* grouped */.zD)(passed)} passed`,
        failed > 0 && `${(0,wording/* grouped */.zD)(failed)} failed`,
        left > 0 && `${(0,wording/* grouped */.zD)(left)} ${left === 1 ? 'was' : 'were'} not started`,
    ].filter((part) => part !== false);
    return `Of ${(0,wording/* count */.U9)((0,tenants/* countTenants */.V4)(groups), 'tenant')}, ${(0,wording/* listOf */.c3)(parts)}.`;
}
/** Makes the first group's problem the problem of the whole run. `changed` are the groups in which something has run. */
function problemOfRun(groups, changed, canary) {
    if (groups.every(({ status }) => status === 'passed'))
        return null;
    const { schemas = [], problem } = groups[0] ?? {};
    if (!problem) {
        const next = ['Start it again. It continues with the tenants that are left.'];
        return { kind: 'check', code: 'cancelled', message: 'The run was cancelled.', state: tally(groups), next };
    }
    const [first = ''] = schemas;
    const others = schemas.length > 1 ? ` and ${(0,wording/* count */.U9)(schemas.length - 1, 'other tenant')}` : '';
    const own = problem.state && (changed.length > 0 ? `In ${first}: ${problem.state}` : problem.state);
    const isStopped = canary !== null && groups.some(({ status }) => status === 'not-started');
    const isOddOneOut = problem.kind === 'sql' && changed.some(({ status }) => status === 'passed');
    const compare = `Other tenants have run this, so first look at what is different in ${first}: \`smt drift ${(0,tenants/* schemaFlag */.AT)(first)}\`.`;
    return {
        __proto__: Object.prototype, ...problem,
        // A refusal means that nothing was changed, so it becomes a failed check once some tenant was.
        kind: problem.kind !== 'sql' && problem.kind !== 'connection' && changed.length > 0 ? 'check' : problem.kind,
        message: `In ${first}${first === canary ? ', the canary' : others}: ${problem.message}`,
        state: [own, tally(groups)].filter(Boolean).join(' '),
        next: [
            ...(isOddOneOut ? [compare] : []),
            ...problem.next,
            ...(problem.code === 'ledger-denied' && schemas.length > 1
                ? ['Do the same in the other tenants. docs/tenants.md in smt has a loop for it.']
                : []),
            ...(isStopped ? ['The next run continues with the tenants that are left.'] : []),
        ],
    };
}

;// CONCATENATED MODULE: ./build/js/tenants/tenant-run.js





const MOST_WARNINGS = 20;
/** Runs a command in tenants, and keeps one result for all that ended in the same way. */
class TenantRun {
    context;
    tenants;
    rules;
    canary = null;
    #groups = new Map();
    #warnings = new Set();
    #firstFailure;
    constructor(context, tenants, rules) {
        this.context = context;
        this.tenants = tenants;
        this.rules = rules;
    }
    static async start(context, rules) {
        return new TenantRun(context, await (0,engine_tenants/* findTenants */.Xu)(context), rules);
    }
    get hasFailed() {
        return this.#firstFailure !== undefined;
    }
    #emit(tenant, event) {
        if (event.type === 'warning') {
            const text = (0,tenants/* withoutTenant */.pl)(event.message, tenant);
            if (this.#warnings.has(text) || this.#warnings.size >= MOST_WARNINGS)
                return;
            this.#warnings.add(text);
        }
        this.context.runtime.emit({ __proto__: Object.prototype, ...event, tenant });
    }
    /** Notes how the command ended for a tenant, and for any others that are known to be like it. */
    record(schemas, result, problem) {
        const [first = ''] = schemas;
        const message = problem && (0,tenants/* withoutTenant */.pl)((0,tenants/* withoutTenant */.pl)(problem.message, first), first, 'anywhere');
        const key = JSON.stringify([result && this.rules.key(result), problem?.code, message], (_, value) => typeof value === 'string' ? (0,tenants/* withoutTenant */.pl)(value, first) : value);
        const group = this.#groups.get(key) ?? {
            schemas: [],
            status: problem ? 'failed' : 'passed',
            result: result && withSchemaFlag(result, first),
            problem: problem && withSchemaFlag(problem, first),
        };
        group.schemas.push(...schemas);
        this.#groups.set(key, group);
        if (problem)
            this.#firstFailure ??= group;
    }
    /** Runs work in one tenant. If it throws, that tenant has failed, and so have those that are `alike`. */
    async visit(schema, work, alike = []) {
        try {
            await work(this.context.forTenant(schema, (event) => this.#emit(schema, event), alike));
        }
        catch (error) {
            const result = error instanceof errors/* CommandFailure */.qi ? error.result : null;
            this.record([schema, ...alike], result, (0,errors/* problemOf */.Zw)(error));
        }
    }
    /** The same in several tenants at a time. */
    visitEach(schemas, work, { stopsAtFailure = false } = {}) {
        const { signal } = this.context.runtime;
        return (0,engine_tenants/* inParallel */.HN)(schemas, this.tenants.concurrency, (schema) => this.visit(schema, (tenant) => work(tenant, schema)), () => signal?.aborted === true || (stopsAtFailure && this.hasFailed));
    }
    /** Runs the command in several tenants at a time, and records the results. */
    runEach(schemas, command, options) {
        const work = async (tenant, schema) => this.record([schema], await command(tenant, schema), null);
        return this.visitEach(schemas, work, options);
    }
    /** Gives the result of the whole run. It throws unless every tenant has passed. */
    finish() {
        const { context, rules } = this;
        const { pattern, matched, own } = this.tenants;
        const weight = ({ result }) => (result ? rules.weight(result) : -1);
        const rank = (group) => (group === this.#firstFailure ? 2 : group.problem ? 1 : 0);
        const groups = [...this.#groups.values()]
            .map((group) => Object.assign(group, { schemas: [...group.schemas.slice(0, 1), ...group.schemas.slice(1).sort(version_order/* compareText */.n)] }))
            .sort((a, b) => rank(b) - rank(a) || weight(b) - weight(a) || (0,version_order/* compareText */.n)(a.schemas[0] ?? '', b.schemas[0] ?? ''));
        const ended = new Set(groups.flatMap(({ schemas }) => schemas));
        const left = own.filter((schema) => !ended.has(schema));
        if (left.length > 0)
            groups.push({ schemas: left, status: 'not-started', result: null, problem: null });
        const shard = context.project.settings.shard ?? null;
        const result = {
            __proto__: Object.prototype, ...(groups[0]?.result ?? rules.none(context)),
            ...rules.overall?.(groups),
            tenants: { pattern, shard, matched: matched.length, canary: this.canary, groups },
        };
        const changed = groups.filter((group) => group.result && rules.changedDatabase?.(group.result));
        const problem = problemOfRun(groups, changed, this.canary);
        if (problem)
            throw new errors/* CommandFailure */.qi(problem, result);
        return result;
    }
}
/** Runs a command in every tenant, in any order, even if some fail. Without tenants it runs once. */
async function inEachTenant(context, rules, command) {
    if (!(0,engine_tenants/* hasTenants */.Ij)(context))
        return command(context);
    const run = await TenantRun.start(context, rules);
    await run.runEach(run.tenants.own, command);
    return run.finish();
}


/***/ }),

/***/ 63102:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ }),

/***/ 85725:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  YB: () => (/* binding */ structuredPatch)
});

// UNUSED EXPORTS: FILE_HEADERS_ONLY, INCLUDE_HEADERS, OMIT_HEADERS, createPatch, createTwoFilesPatch, formatPatch

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __nccwpck_require__(63102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends base/* default */.A {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

/**
 * Returns true if the filename contains characters that require C-style
 * quoting (as used by Git and GNU diffutils in diff output).
 */
function needsQuoting(s) {
    for (let i = 0; i < s.length; i++) {
        if (s[i] < '\x20' || s[i] > '\x7e' || s[i] === '"' || s[i] === '\\') {
            return true;
        }
    }
    return false;
}
/**
 * C-style quotes a filename, encoding special characters as escape sequences
 * and non-ASCII bytes as octal escapes. This is the inverse of
 * `parseQuotedFileName` in parse.ts.
 *
 * Non-ASCII bytes are encoded as UTF-8 before being emitted as octal escapes.
 * This matches the behaviour of both Git and GNU diffutils, which always emit
 * UTF-8 octal escapes regardless of the underlying filesystem encoding (e.g.
 * Git for Windows converts from NTFS's UTF-16 to UTF-8 internally).
 *
 * If the filename doesn't need quoting, returns it as-is.
 */
function quoteFileNameIfNeeded(s) {
    if (!needsQuoting(s)) {
        return s;
    }
    let result = '"';
    const bytes = new TextEncoder().encode(s);
    let i = 0;
    while (i < bytes.length) {
        const b = bytes[i];
        // See https://en.wikipedia.org/wiki/Escape_sequences_in_C#Escape_sequences
        if (b === 0x07) {
            result += '\\a';
        }
        else if (b === 0x08) {
            result += '\\b';
        }
        else if (b === 0x09) {
            result += '\\t';
        }
        else if (b === 0x0a) {
            result += '\\n';
        }
        else if (b === 0x0b) {
            result += '\\v';
        }
        else if (b === 0x0c) {
            result += '\\f';
        }
        else if (b === 0x0d) {
            result += '\\r';
        }
        else if (b === 0x22) {
            result += '\\"';
        }
        else if (b === 0x5c) {
            result += '\\\\';
        }
        else if (b >= 0x20 && b <= 0x7e) {
            // Just a printable ASCII character that is neither a double quote nor a
            // backslash; no need to escape it.
            result += String.fromCharCode(b);
        }
        else {
            // Either part of a non-ASCII character or a control character without a
            // special escape sequence; needs escaping as a 3-digit octal escape
            result += '\\' + b.toString(8).padStart(3, '0');
        }
        i++;
    }
    result += '"';
    return result;
}
const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 *
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an
 *   array of them (as returned by `parsePatch`).
 * @param headerOptions behaves the same as the `headerOptions` option of `createTwoFilesPatch`.
 *   Ignored for patches where `isGit` is `true`.
 *
 * When a patch has `isGit: true`, `formatPatch` output is changed to more closely match Git's
 * output: it emits a `diff --git` header, emits Git extended headers as appropriate based on
 * properties like `isRename`, `isCreate`, `newMode`, etc, and will omit `---`/`+++` file
 * headers for patches with no hunks (e.g. renames without content changes).
 */
function formatPatch(patch, headerOptions) {
    var _a, _b, _c, _d, _e, _f;
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every(p => p.isGit)) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    // Git patches have a fixed header format (diff --git, extended headers,
    // and ---/+++ when hunks are present), so headerOptions is ignored.
    if (patch.isGit) {
        headerOptions = INCLUDE_HEADERS;
        // Emit Git-style diff --git header and extended headers.
        // Git never puts /dev/null in the "diff --git" line; for file
        // creations/deletions it uses the real filename on both sides.
        if (!patch.oldFileName) {
            throw new Error('oldFileName must be specified for Git patches');
        }
        if (!patch.newFileName) {
            throw new Error('newFileName must be specified for Git patches');
        }
        let gitOldName = patch.oldFileName;
        let gitNewName = patch.newFileName;
        if (patch.isCreate && gitOldName === '/dev/null') {
            gitOldName = gitNewName.replace(/^b\//, 'a/');
        }
        else if (patch.isDelete && gitNewName === '/dev/null') {
            gitNewName = gitOldName.replace(/^a\//, 'b/');
        }
        ret.push('diff --git ' + quoteFileNameIfNeeded(gitOldName) + ' ' + quoteFileNameIfNeeded(gitNewName));
        if (patch.isDelete) {
            ret.push('deleted file mode ' + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : '100644'));
        }
        if (patch.isCreate) {
            ret.push('new file mode ' + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : '100644'));
        }
        if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
            ret.push('old mode ' + patch.oldMode);
            ret.push('new mode ' + patch.newMode);
        }
        if (patch.isRename) {
            ret.push('rename from ' + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : '').replace(/^a\//, '')));
            ret.push('rename to ' + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : '').replace(/^b\//, '')));
        }
        if (patch.isCopy) {
            ret.push('copy from ' + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : '').replace(/^a\//, '')));
            ret.push('copy to ' + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : '').replace(/^b\//, '')));
        }
    }
    else {
        if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
            ret.push('Index: ' + patch.oldFileName);
        }
        if (headerOptions.includeUnderline) {
            ret.push('===================================================================');
        }
    }
    // Emit --- / +++ file headers. For Git patches with no hunks (e.g.
    // pure renames, mode-only changes), Git omits these, so we do too.
    const hasHunks = patch.hunks.length > 0;
    if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined
        && (!patch.isGit || hasHunks)) {
        ret.push('--- ' + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? '\t' + patch.oldHeader : ''));
        ret.push('+++ ' + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? '\t' + patch.newHeader : ''));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
        const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
        ret.push('@@ -' + oldStart + ',' + hunk.oldLines
            + ' +' + newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/async module */
/******/ 	(() => {
/******/ 		var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 		var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 		var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 		var resolveQueue = (queue) => {
/******/ 			if(queue && queue.d < 1) {
/******/ 				queue.d = 1;
/******/ 				queue.forEach((fn) => (fn.r--));
/******/ 				queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 			}
/******/ 		}
/******/ 		var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 			if(dep !== null && typeof dep === "object") {
/******/ 				if(dep[webpackQueues]) return dep;
/******/ 				if(dep.then) {
/******/ 					var queue = [];
/******/ 					queue.d = 0;
/******/ 					dep.then((r) => {
/******/ 						obj[webpackExports] = r;
/******/ 						resolveQueue(queue);
/******/ 					}, (e) => {
/******/ 						obj[webpackError] = e;
/******/ 						resolveQueue(queue);
/******/ 					});
/******/ 					var obj = {};
/******/ 					obj[webpackQueues] = (fn) => (fn(queue));
/******/ 					return obj;
/******/ 				}
/******/ 			}
/******/ 			var ret = {};
/******/ 			ret[webpackQueues] = x => {};
/******/ 			ret[webpackExports] = dep;
/******/ 			return ret;
/******/ 		}));
/******/ 		__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 			var queue;
/******/ 			hasAwait && ((queue = []).d = -1);
/******/ 			var depQueues = new Set();
/******/ 			var exports = module.exports;
/******/ 			var currentDeps;
/******/ 			var outerResolve;
/******/ 			var reject;
/******/ 			var promise = new Promise((resolve, rej) => {
/******/ 				reject = rej;
/******/ 				outerResolve = resolve;
/******/ 			});
/******/ 			promise[webpackExports] = exports;
/******/ 			promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 			module.exports = promise;
/******/ 			body((deps) => {
/******/ 				currentDeps = wrapDeps(deps);
/******/ 				var fn;
/******/ 				var getResult = () => (currentDeps.map((d) => {
/******/ 					if(d[webpackError]) throw d[webpackError];
/******/ 					return d[webpackExports];
/******/ 				}))
/******/ 				var promise = new Promise((resolve) => {
/******/ 					fn = () => (resolve(getResult));
/******/ 					fn.r = 0;
/******/ 					var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 					currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 				});
/******/ 				return fn.r ? promise : getResult();
/******/ 			}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 			queue && queue.d < 0 && (queue.d = 0);
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/publicPath */
/******/ 	(() => {
/******/ 		__nccwpck_require__.p = "";
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		__nccwpck_require__.b = require("url").pathToFileURL(__filename);
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  CommandFailure: () => (/* reexport */ errors/* CommandFailure */.qi),
  NotReadyError: () => (/* reexport */ dialect/* NotReadyError */.r),
  OperationError: () => (/* reexport */ dialect/* OperationError */.O),
  SmtError: () => (/* reexport */ errors/* SmtError */.Nl),
  apply: () => (/* reexport */ catalog/* apply */.Bb),
  arrange: () => (/* reexport */ program/* arrange */.NL),
  arrangeAroundCommits: () => (/* reexport */ program/* arrangeAroundCommits */.o9),
  baseline: () => (/* reexport */ catalog/* baseline */._Z),
  dialectNamed: () => (/* reexport */ registry/* dialectNamed */.G),
  drift: () => (/* reexport */ drift/* drift */.U),
  history: () => (/* reexport */ commands_history/* history */.b),
  init: () => (/* reexport */ catalog/* init */.Ts),
  latestCommon: () => (/* reexport */ latest_common/* latestCommon */.T),
  list: () => (/* reexport */ list/* list */.p),
  loadAction: () => (/* binding */ loadAction),
  loadCli: () => (/* binding */ loadCli),
  newMigration: () => (/* reexport */ catalog/* newMigration */.z6),
  plan: () => (/* reexport */ plan/* plan */.e),
  preview: () => (/* reexport */ catalog/* preview */.VH),
  promote: () => (/* reexport */ catalog/* promote */.pt),
  repair: () => (/* reexport */ catalog/* repair */.Ip),
  rollback: () => (/* reexport */ catalog/* rollback */.dU),
  runScript: () => (/* reexport */ catalog/* runScript */.j3),
  squash: () => (/* reexport */ catalog/* squash */.iw),
  status: () => (/* reexport */ commands_status/* status */.h),
  statusAll: () => (/* reexport */ status_all/* statusAll */.k),
  verify: () => (/* reexport */ catalog/* verify */.MX),
  writeDown: () => (/* reexport */ catalog/* writeDown */.__)
});

// EXTERNAL MODULE: ./build/js/commands/catalog.js
var catalog = __nccwpck_require__(34798);
// EXTERNAL MODULE: ./build/js/commands/drift.js
var drift = __nccwpck_require__(74662);
// EXTERNAL MODULE: ./build/js/commands/history.js
var commands_history = __nccwpck_require__(96937);
// EXTERNAL MODULE: ./build/js/commands/latest-common.js
var latest_common = __nccwpck_require__(80002);
// EXTERNAL MODULE: ./build/js/commands/list.js
var list = __nccwpck_require__(32157);
// EXTERNAL MODULE: ./build/js/commands/plan.js
var plan = __nccwpck_require__(90806);
// EXTERNAL MODULE: ./build/js/commands/status-all.js + 1 modules
var status_all = __nccwpck_require__(2582);
// EXTERNAL MODULE: ./build/js/commands/status.js
var commands_status = __nccwpck_require__(28647);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __nccwpck_require__(39429);
// EXTERNAL MODULE: ./build/js/core/program.js
var program = __nccwpck_require__(9268);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __nccwpck_require__(65362);
// EXTERNAL MODULE: ./build/js/dialects/registry.js
var registry = __nccwpck_require__(30901);
;// CONCATENATED MODULE: ./build/js/index.js













;// CONCATENATED MODULE: ./build/js/bundle.js

const loadAction = () => Promise.all(/* import() */[__nccwpck_require__.e(6752), __nccwpck_require__.e(8802), __nccwpck_require__.e(287), __nccwpck_require__.e(2764)]).then(__nccwpck_require__.bind(__nccwpck_require__, 12764));
const loadCli = () => Promise.all(/* import() */[__nccwpck_require__.e(3212), __nccwpck_require__.e(287), __nccwpck_require__.e(2922)]).then(__nccwpck_require__.bind(__nccwpck_require__, 52922));
module.exports = __webpack_exports__;
/******/ })()
;