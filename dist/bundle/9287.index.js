"use strict";
exports.id = 9287;
exports.ids = [9287];
exports.modules = {

/***/ 49287:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   newMigration: () => (/* binding */ newMigration)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39429);
/* harmony import */ var _project_layouts_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9857);
/* harmony import */ var _project_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54168);
/* harmony import */ var _project_search_survey_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61018);
/* harmony import */ var _project_scaffold_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99736);
/* harmony import */ var _engine_context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39061);







/** Of several folders, or of those for each database, the one that has the newest migration. */
function folderOfNewest(files, homes, found) {
    const up = files.pathOf(found?.migrations.at(-1)?.steps[0]?.up.file ?? '');
    const entry = found?.entries.findLast(({ path }) => (0,_project_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrInside */ .Hj)(up, path));
    return entry ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(entry.path) : (homes.at(-1) ?? '');
}
/** Creates an empty migration in the project's layout, which sorts after all the others. */
async function newMigration(options) {
    return (0,_engine_context_js__WEBPACK_IMPORTED_MODULE_6__/* .inSomeEnvironment */ .fI)(options, async ({ project, repository }) => {
        const { source, files, config, settings } = project;
        const words = options.name.normalize().match(/[\p{L}\p{N}]+/gu);
        if (!words)
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', 'The migration needs a name.', 'Try `smt new add_orders`.');
        if ('built' in source)
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('bad-option', 'These migrations are built in code.', 'Add the new one there.');
        const homes = 'folders' in source
            ? source.folders
            : [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(source.listed.at(-1)?.directories[0] ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(config.folder, 'migrations', '_'))];
        const found = homes.some((home) => files.kind(home) === 'folder') ? await repository.find() : undefined;
        if (!found && !project.namesSource) {
            const around = await repository.survey();
            if (around.histories[0]?.rank === 'likely')
                throw (0,_project_search_survey_js__WEBPACK_IMPORTED_MODULE_4__.pointElsewhere)(project, 'There is no folder `migrations`, and a new one would start a second history.', around);
        }
        const folder = folderOfNewest(files, homes, found);
        const layout = found?.layout ?? (await (0,_project_layouts_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .loadLayout */ .f)(settings.layout ?? 'folders'));
        const changelog = settings.changelog === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(config.folder, settings.changelog);
        const [migrations, now] = [found?.migrations ?? [], new Date()];
        const { name, files: wanted, index, } = layout.create?.({ files, folder, migrations, changelog }, words.join('_'), now) ??
            layout.scaffold((0,_project_scaffold_js__WEBPACK_IMPORTED_MODULE_5__/* .nextVersion */ .yU)(migrations.at(-1)?.name, now), words.join('_'));
        const taken = Object.keys(wanted).find((file) => files.kind((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, file)) !== null);
        if (taken !== undefined)
            throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('exists', `${files.label((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, taken))} exists already.`, 'Choose another name.');
        const written = Object.entries(wanted).map(([file, text]) => {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, file);
            if (!options.dryRun && !(0,_project_scaffold_js__WEBPACK_IMPORTED_MODULE_5__/* .createFile */ .x3)(path, text))
                throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)('exists', `${files.label(path)} exists already.`, 'Choose another name.');
            return files.label(path);
        });
        if (index && !options.dryRun)
            (0,_project_scaffold_js__WEBPACK_IMPORTED_MODULE_5__/* .changeIndex */ .VN)(index);
        const entry = `- { name: ${name}, directories: [${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(config.folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name))}] }`;
        const enlist = 'listed' in source ? [`Add it under \`migrations\` in the config: \`${entry}\``] : [];
        const placed = [
            ...(homes.length > 1 ? [`It is beside the newest migration, and may be moved to another of the folders.`] : []),
            ...(found?.variants?.leftOut.size
                ? [
                    found.variants.isOwn(folder)
                        ? 'The other databases each need one in their own folder.'
                        : 'Every database runs it. Give one that needs other SQL a variant of its own.',
                ]
                : []),
        ];
        return {
            name,
            files: index ? [...written, files.label(index.path)] : written,
            ...(index && { changed: files.label(index.path) }),
            dryRun: options.dryRun === true,
            next: [...enlist, ...placed, 'Write the SQL, then run `smt preview`.'],
        };
    });
}


/***/ }),

/***/ 99736:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VN: () => (/* binding */ changeIndex),
/* harmony export */   x3: () => (/* binding */ createFile),
/* harmony export */   yU: () => (/* binding */ nextVersion),
/* harmony export */   yd: () => (/* binding */ nextMilliseconds)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39429);



/** Writes a file unless it exists, and says whether it did. */
function createFile(path, text) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text, { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST')
            return false;
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unwritable', `Cannot write ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Check the path and its permissions.');
    }
}
/** The file keeps its kind of line end. */
function changeIndex({ path, text, append }) {
    try {
        const old = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : Buffer.alloc(0);
        if (append && old.includes(0))
            throw new Error('it is not UTF-8.');
        const endsLine = old.at(-1) === 0x0a;
        const lines = append ? `${endsLine || old.length === 0 ? '' : '\n'}${text}\n` : `${text}${endsLine ? '\n' : ''}`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, old.includes('\r\n') ? lines.replaceAll('\n', '\r\n') : lines, { flag: append ? 'a' : 'w' });
    }
    catch (error) {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unwritable', `Cannot write ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Check the file and its permissions.');
    }
}
function increment(digits) {
    return String(BigInt(digits) + 1n).padStart(digits.length, '0');
}
/** A version that sorts after the last one and is written like it. A new project gets a timestamp. */
function nextVersion(last, now) {
    const stamp = now.toISOString().replace(/\D/g, '').slice(0, 14);
    if (last === undefined)
        return stamp;
    if (/^V\d/.test(last))
        return `V${nextVersion(last.slice(1).replace(/(?<=\d)_(?=\d)/g, '.'), now)}`;
    const dated = /^((?:19|20)\d\d)(-?)(\d\d)-?(\d\d)(?:[-T]?(\d{4,6}))?/.exec(last);
    if (dated) {
        const [, year, dash, month, day, time = ''] = dated;
        const previous = `${year}${month}${day}${time.padEnd(6, '0')}`;
        if (time === '' && !dash && /^\d{9,}/.test(last))
            return increment(/^\d+/.exec(last)?.[0] ?? '');
        const version = stamp > previous ? stamp : increment(previous);
        return dash ? version.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3-') : version;
    }
    const [, prefix = '', digits] = /^(\D*(?:\d+\.)*)(\d+)/.exec(last) ?? [];
    if (digits !== undefined)
        return `${prefix}${increment(digits)}`;
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('unnumbered', `The last migration, ${last}, has no number to continue from.`, 'Number the migrations.');
}
/** For a tool whose versions are the milliseconds since 1970. */
function nextMilliseconds(last, now) {
    const previous = BigInt(/^\d+/.exec(last ?? '')?.[0] ?? 0);
    return String(previous < now.getTime() ? now.getTime() : previous + 1n);
}


/***/ })

};
;