/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	// The require scope
/******/ 	var __nccwpck_require__ = {};
/******/ 	
/************************************************************************/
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
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  loadBundle: () => (/* binding */ loadBundle)
});

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: ./build/js/dialects/cache-folder.js


/** A library's caller may give only the variables of its database, so the process's own fill the gaps. */
function machineVariables(variables = {}) {
    return { __proto__: Object.prototype, ...process.env, ...variables };
}
/** A container's user may have none, which is the same as one that cannot be written. */
function homeFolder() {
    try {
        return (0,external_node_os_namespaceObject.homedir)();
    }
    catch {
        return external_node_os_namespaceObject.devNull;
    }
}
/** Where smt keeps what is slow to fetch or to make. It may not exist yet. */
function cacheFolder({ SMT_CACHE_DIR, RUNNER_TOOL_CACHE, XDG_CACHE_HOME, HOME }) {
    if (SMT_CACHE_DIR)
        return (0,external_node_path_namespaceObject.resolve)(SMT_CACHE_DIR);
    return (0,external_node_path_namespaceObject.resolve)(RUNNER_TOOL_CACHE || XDG_CACHE_HOME || (0,external_node_path_namespaceObject.join)(HOME || homeFolder(), '.cache'), 'smt');
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = require("node:vm");
;// CONCATENATED MODULE: ./build/js/cli/code-cache.js




const DIGEST_BYTES = 32;
const FOLDER_NAME = /^[\da-f]{16}$/;
const KEPT_MS = 30 * 24 * 3600 * 1000;
/** V8 checks only the length of the source, and would crash on damaged data. */
function digestOf(source, data) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(source).update(data).digest();
}
function isPrivate(path) {
    const { uid, mode } = (0,external_node_fs_namespaceObject.statSync)(path);
    return process.getuid === undefined || (uid === process.getuid() && (mode & 0o022) === 0);
}
function ownerOfNearest(path) {
    return (0,external_node_fs_namespaceObject.existsSync)(path) ? (0,external_node_fs_namespaceObject.statSync)(path).uid : ownerOfNearest((0,external_node_path_namespaceObject.dirname)(path));
}
/** Keeps V8's compiled code from one run to the next. Node's own cache lacks the functions that a run compiles late. */
class CodeCache {
    root;
    #missed = [];
    #folder;
    /** Runs with the same `key` share their code. */
    constructor(root, key) {
        this.root = root;
        this.#folder = (0,external_node_path_namespaceObject.join)(root, (0,external_node_crypto_namespaceObject.createHash)('sha256').update(key).digest('hex').slice(0, 16));
    }
    #read(entry, source) {
        try {
            if (!isPrivate(this.#folder))
                return undefined;
            const content = (0,external_node_fs_namespaceObject.readFileSync)(entry);
            const data = content.subarray(DIGEST_BYTES);
            return digestOf(source, data).equals(content.subarray(0, DIGEST_BYTES)) ? data : undefined;
        }
        catch {
            return undefined;
        }
    }
    /** A CommonJS file as a script that gives its module function. */
    compile(filename) {
        const source = (0,external_node_fs_namespaceObject.readFileSync)(filename);
        const entry = (0,external_node_path_namespaceObject.join)(this.#folder, `${(0,external_node_path_namespaceObject.basename)(filename)}.bin`);
        const cachedData = this.#read(entry, source);
        const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
        const script = new external_node_vm_namespaceObject.Script(code, { filename, cachedData });
        if (!cachedData || script.cachedDataRejected)
            this.#missed.push({ entry, source, script });
        return script;
    }
    /** Stores what was not found, with all that the run has compiled. A cache that cannot be written only costs time. */
    save() {
        if (this.#missed.length === 0)
            return;
        try {
            // Under sudo, root would make folders in a user's home that the user cannot write to.
            if (process.getuid?.() === 0 && ownerOfNearest(this.root) !== 0)
                return;
            (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.dirname)(this.root), { recursive: true });
            (0,external_node_fs_namespaceObject.mkdirSync)(this.#folder, { recursive: true, mode: 0o700 });
            if (!isPrivate(this.#folder))
                return;
            for (const { entry, source, script } of this.#missed) {
                const [data, draft] = [script.createCachedData(), `${entry}.${process.pid}`];
                (0,external_node_fs_namespaceObject.writeFileSync)(draft, Buffer.concat([digestOf(source, data), data]));
                (0,external_node_fs_namespaceObject.renameSync)(draft, entry);
            }
            this.#removeOld();
        }
        catch { }
    }
    /** Those of other versions of smt and Node. One that is still in use is made again. */
    #removeOld() {
        for (const name of (0,external_node_fs_namespaceObject.readdirSync)(this.root).filter((each) => FOLDER_NAME.test(each))) {
            const folder = (0,external_node_path_namespaceObject.join)(this.root, name);
            if (Date.now() - (0,external_node_fs_namespaceObject.statSync)(folder).mtimeMs > KEPT_MS)
                (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
        }
    }
}

;// CONCATENATED MODULE: ./build/js/cli/loader.js
// The build makes this a file of its own, which dist/cli.js runs before any of the bundle is compiled.



const CHUNK = /^\.\/\d+\.index\.js$/;
/** A CI job mostly has a new machine, where writing the cache would be wasted. */
function openCache(bundle) {
    const { env, argv, version, arch } = process;
    if (env['CI'] || env['NODE_DISABLE_COMPILE_CACHE'])
        return undefined;
    // Each command runs other functions.
    return new CodeCache((0,external_node_path_namespaceObject.join)(cacheFolder(env), 'smt-code'), [bundle, version, arch, argv[2]].join('\n'));
}
/** Gives the bundle's exports. `require` must be the bundle's own. */
function loadBundle(bundle, require) {
    const cache = openCache(bundle);
    if (!cache)
        return require(bundle);
    // A run that failed early has compiled little.
    process.on('exit', (code) => code === 0 && cache.save());
    const folder = (0,external_node_path_namespaceObject.dirname)(bundle);
    const requireChunk = (id) => (CHUNK.test(id) ? load((0,external_node_path_namespaceObject.join)(folder, id)) : require(id));
    requireChunk.resolve = require.resolve;
    const load = (path) => {
        const module = { exports: {} };
        cache.compile(path).runInThisContext()(module.exports, requireChunk, module, path, folder);
        return module.exports;
    };
    return load(bundle);
}

module.exports = __webpack_exports__;
/******/ })()
;