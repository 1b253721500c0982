"use strict";
exports.id = 5500;
exports.ids = [5500];
exports.modules = {

/***/ 55500:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planFiles: () => (/* binding */ planFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39429);
/* harmony import */ var _core_migration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21348);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77852);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54168);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14627);
/* harmony import */ var _variants_instead_of_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85171);









/** These go with their folder. */
const DISPOSABLE = /^(metadata\.toml|\.gitkeep|\.DS_Store|Thumbs\.db|desktop\.ini)$/;
const allScripts = ({ steps, tests }) => [...(0,_core_migration_js__WEBPACK_IMPORTED_MODULE_4__/* .scriptsOf */ .Sf)(steps), ...tests];
function foldersOf({ source, files }, { entries }, { name, steps }) {
    if ('listed' in source)
        return source.listed.find((each) => each.name === name)?.directories ?? [];
    const up = files.pathOf(steps[0]?.up.file ?? '');
    return entries.flatMap(({ path }) => ((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(up, path) ? path : []));
}
function pathFor(project, found, upName, last) {
    const up = project.files.pathOf(last.steps[0]?.up.file ?? '');
    const [folder] = upName === undefined ? [] : foldersOf(project, found, last);
    if (folder !== undefined && upName !== undefined)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(up) === folder ? up : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, upName);
    // `1_a_up.sql` is the migration `1_a` only while its down is beside it.
    const keepsName = found.variants?.isOwn(up) ||
        (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(up)
            .normalize()
            .replace(/\.(up|do)(?=\.)/i, '')
            .slice(0, -4) === last.name;
    return keepsName ? up : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(up), `${last.name}.sql`);
}
/** Cuts entries out of the config's list of migrations, and leaves the rest of its text as it is. */
function withoutEntries(config, names, last) {
    const list = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(config, { schema: 'failsafe' }).get('migrations', true);
    const entries = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isSeq */ .oP)(list) ? list.items.filter(yaml__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh) : [];
    const cuts = entries.flatMap((entry, index) => {
        const name = String(entry.get('name'));
        const directories = entry.get('directories', true);
        const folders = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isSeq */ .oP)(directories) ? directories.items.filter(yaml__WEBPACK_IMPORTED_MODULE_2__/* .isNode */ .Ll) : [];
        if (name === last)
            return [[folders[0]?.range?.[1], folders.at(-1)?.range?.[1]]];
        if (!names.includes(name))
            return [];
        const next = entries[index + 1];
        return [next ? [entry.range?.[0], next.range?.[0]] : [entries[index - 1]?.range?.[1], entry.range?.[1]]];
    });
    return cuts.reduceRight((text, [from, to]) => (from && to ? text.slice(0, from) + text.slice(to) : text), config);
}
/** Adds the folder to `removed` if nothing is left in it. Gives the files that are left. */
function sweep(folder, removed, kept) {
    const left = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
        if (entry.isDirectory())
            return sweep(path, removed, kept);
        if (DISPOSABLE.test(entry.name))
            removed.add(path);
        return removed.has(path) && !kept.has(path) ? [] : path;
    });
    if (left.length === 0 && ![...kept].some((path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(path, folder)))
        removed.add(folder);
    return left;
}
function refuseLeftovers({ files }, left) {
    const message = `The folder of a replaced migration would stay, without an up: it also holds ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(left.map((path) => files.label(path)))}.`;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)('squash-leftovers', message, 'Move or remove what is no script, and run this again.'));
}
/** What is behind a link may belong to another project too. `homes` themselves may be links. */
function refuseLinks({ files }, paths, homes) {
    for (let folder of new Set(paths.map(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)))
        for (; homes.some((home) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(folder, home)); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
            if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(folder).isSymbolicLink())
                continue;
            const message = `${files.label(folder)} is a link, and the squash would remove the files that it leads to.`;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SmtError */ .Nl((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)('squash-link', message, 'Put a copy of that folder in its place, and run this again.'));
        }
}
/** Decides which files go, and where the squash is written. It has the name of the last of the `old` migrations. */
function planFiles(project, found, old, config) {
    const { files, source, settings } = project;
    const { layout } = found;
    const last = old.at(-1);
    const [home] = 'folders' in source ? source.folders : [];
    const own = home === undefined ? undefined : layout.squash?.({ files, folder: home, migrations: found.migrations }, old);
    const upName = own?.upName ?? layout.upName;
    const { variants } = found;
    // What other databases run stays as it is, and the squash is this database's variant.
    const isShared = (each) => variants?.isShared(each) === true;
    const general = pathFor(project, found, upName, last);
    const path = variants && isShared(general) ? variants.ownPath(general) : general;
    const pathsOf = (labels) => labels.map((label) => files.pathOf(label));
    const isOwnTest = ({ file }) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), 'test')].includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(files.pathOf(file)));
    const staying = [
        ...found.migrations.filter(({ name }) => !old.some((each) => each.name === name)).flatMap(allScripts),
        ...found.repeatables.map(({ script }) => script),
        ...last.tests.filter(isOwnTest),
    ];
    const kept = new Set([path, ...(own?.kept ?? []), ...pathsOf((0,_core_migration_js__WEBPACK_IMPORTED_MODULE_4__/* .filesOf */ .R8)(staying))]);
    const folders = upName === undefined ? [] : old.flatMap((migration) => foldersOf(project, found, migration));
    const homes = [
        ...('folders' in source ? source.folders : folders),
        ...(0,_source_js__WEBPACK_IMPORTED_MODULE_7__/* .repeatableFolders */ .Rh)({ source, base: project.config.folder, repeatable: settings.repeatable }),
    ];
    const used = pathsOf((0,_core_migration_js__WEBPACK_IMPORTED_MODULE_4__/* .filesOf */ .R8)(old.flatMap(allScripts)));
    const isAtHome = (file) => homes.some((home) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(file, home));
    const settingsFiles = used.flatMap((file) => layout.settingsFile?.(file) ?? []).filter((file) => files.kind(file));
    const replaced = [...used, ...settingsFiles, ...(own?.removed ?? [])].filter((file) => isAtHome(file) && !kept.has(file));
    const removed = new Set(replaced.filter((file) => !isShared(file)));
    const passed = folders.filter((folder) => isShared(folder) && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(path, folder));
    const insteadOf = [
        ...passed,
        ...[
            ...(variants?.squashed ?? []),
            ...replaced.filter(isShared),
            ...[...replaced, ...folders].flatMap((each) => variants?.replacedBy(each) ?? []),
        ].filter((file) => !passed.some((folder) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(file, folder))),
    ];
    refuseLinks(project, [path, ...removed], 'folders' in source ? homes : [...homes, ...folders.map(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)]);
    for (const folder of folders.filter((each) => !isShared(each))) {
        const left = sweep(folder, removed, kept);
        // Only a scanned folder must be a migration, or hold included files.
        if ('folders' in source && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(path, folder) && left.length > 0 && !left.some((file) => kept.has(file)))
            refuseLeftovers(project, left);
    }
    const changesFor = (text) => {
        const noTransaction = /^-- smt: no-transaction$/m.test(text);
        const sql = (0,_variants_instead_of_js__WEBPACK_IMPORTED_MODULE_8__/* .withInsteadOf */ .Y)(text, path, insteadOf);
        const written = new Map([[path, `${layout.squashText?.(sql, noTransaction) ?? sql}\n`]]);
        if (own?.index)
            written.set(own.index.path, own.index.text);
        const beside = isShared((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) ? undefined : layout.squashSettings?.(noTransaction);
        if (beside)
            written.set((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), beside.name), beside.text);
        if (config !== undefined && project.config.file !== null)
            written.set(project.config.file, withoutEntries(config, old.map(({ name }) => name), last.name));
        return { written, removed: new Set([...removed].filter((file) => !written.has(file))) };
    };
    return { path, changesFor, unused: used.filter((file) => !isAtHome(file) && !kept.has(file) && !isShared(file)) };
}


/***/ })

};
;