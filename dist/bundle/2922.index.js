"use strict";
exports.id = 2922;
exports.ids = [2922];
exports.modules = {

/***/ 52922:
/***/ (function (__webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _engine_signals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30936);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98831);


// A reader that leaves early, as `head` does, must not stop a deployment halfway.
for (const stream of [process.stdout, process.stderr])
    stream.on('error', () => { });
process.exitCode = await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runCli */ .a)(process.argv.slice(2), (0,_engine_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .cancellationBySignal */ .t)());

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 98831:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
// EXTERNAL MODULE: ./build/js/commands/catalog.js
var catalog = __webpack_require__(34798);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/report/json.js
var json = __webpack_require__(74291);
// EXTERNAL MODULE: ./build/js/report/text/outcome.js + 6 modules
var text_outcome = __webpack_require__(35858);
// EXTERNAL MODULE: ./build/js/report/text/problem.js
var text_problem = __webpack_require__(13690);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/js/project/option-types.js
var option_types = __webpack_require__(13499);
// EXTERNAL MODULE: ./build/js/project/options.js + 1 modules
var options = __webpack_require__(97593);
// EXTERNAL MODULE: ./build/js/dialects/shipped-files.js
var shipped_files = __webpack_require__(57281);
;// CONCATENATED MODULE: ./build/js/cli/arguments.js







const EPILOGUE = `
Exit codes: 0 done; 1 SQL, the connection or a check failed; 2 bad usage, config or files;
3 refused by a safety rule, with nothing changed.`;
function optionOf(flag) {
    const { name, type, choices } = flag;
    const initial = (0,options/* describeDefault */.ZA)(flag);
    const help = `${flag.help}${choices ? ` (${choices.join(', ')})` : ''}${initial && `; default: ${initial}`}`.replaceAll('`', '');
    if (type === 'boolean')
        return new esm/* Option */.c$(`--${name}`, flag.default ? `${help}; --no-${name} turns it off` : help);
    return new esm/* Option */.c$(`--${name} <${type}>`, help).argParser((text) => (0,option_types/* parseValue */.$)(flag, text, `--${name}`));
}
/** Declaring the flags of all commands takes longer than parsing, so the others are left out where `first` names one. */
function buildProgram(first, invoke, write) {
    const program = new esm/* Command */.uB('smt')
        .description('SQL migrations with down-scripts that are kept in the database.')
        .exitOverride()
        .configureOutput({ writeOut: write, writeErr: write, outputError: () => { } })
        .option('--json', 'print one JSON document, on failure too')
        .option('-V, --version', 'show the version')
        .configureHelp({ showGlobalOptions: true })
        .addHelpText('after', EPILOGUE)
        .on('option:version', () => {
        write(JSON.parse((0,external_node_fs_.readFileSync)((0,shipped_files/* shippedFile */.k)('package.json'), 'utf8')).version);
        throw new esm/* CommanderError */.b7(0, 'version', '');
    });
    const add = (name, command, spec) => {
        const { summary, argument, aliases = [] } = spec;
        const sub = program.command(name).description(summary).aliases(aliases);
        if (argument)
            sub.argument(spec.mayOmitArgument ? `[${argument}]` : `<${argument === 'to' ? 'name' : argument}>`);
        for (const flag of options/* FLAGS */.Wg.filter((each) => each.name !== argument)) {
            const isOwn = flag.commands.includes(command);
            if (isOwn || flag.common)
                sub.addOption(optionOf(flag).hideHelp(!isOwn));
            // A flag must be able to turn off what the config turned on.
            if (isOwn && flag.kind === 'setting' && flag.type === 'boolean')
                sub.addOption(new esm/* Option */.c$(`--no-${flag.name}`).hideHelp());
        }
        sub.action(() => invoke({ command, options: { __proto__: Object.prototype, ...sub.opts(), ...(argument && { [argument]: sub.args[0] }) } }));
    };
    const all = Object.entries(catalog/* COMMANDS */.Lo);
    const named = all.filter(([name]) => name === first);
    for (const [name, spec] of named.length > 0 ? named : all)
        add(name, name, spec);
    if (named.length === 0)
        add('migrate-to', 'apply', { __proto__: Object.prototype, ...catalog/* COMMANDS */.Lo.apply, summary: 'the same as apply --to', argument: 'to', aliases: [] });
    return program;
}
/** Reads the command line. Help and the version come back as text. */
function parseArguments(args) {
    let invocation;
    let text = '';
    const program = buildProgram(args[0], (parsed) => (invocation = parsed), (written) => (text += written));
    try {
        program.parse(args, { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        if (error.exitCode !== 0) {
            const missing = error.code === 'commander.help';
            // A misplaced URL is echoed in commander's messages, and may hold a password.
            const message = error.message
                .replace(/^error: /, '')
                .replace(/[a-z][\w:]*:\/\/.*/i, "<URL>'")
                .replace(/\s+/g, ' ');
            const detail = missing ? text.trimEnd() : undefined;
            throw (0,errors/* usageError */.Wp)('bad-usage', missing ? 'No command is given.' : message, 'See `smt help COMMAND`.', { detail });
        }
    }
    return invocation ?? { text: text.trimEnd() };
}

;// CONCATENATED MODULE: ./build/js/cli/run.js







function styleFor(stream) {
    return picocolors.createColors(stream.isTTY === true && !process.env['NO_COLOR'] && process.env['TERM'] !== 'dumb');
}
function print(stream, text) {
    if (text)
        stream.write(`${text}\n`);
}
/** Runs one command line, and returns the exit code. Results go to stdout, and progress and errors to stderr. */
async function runCli(args, signal) {
    const { stdout, stderr } = process;
    const errorStyle = styleFor(stderr);
    const onEvent = (event) => print(stderr, (0,text_outcome/* eventText */.c)(event, errorStyle));
    let outcome;
    let problem;
    try {
        const invocation = parseArguments(args);
        if ('text' in invocation) {
            print(stdout, invocation.text);
            return 0;
        }
        if (args.filter((arg) => /^--dir(=|$)/.test(arg)).length > 1)
            onEvent({ type: 'warning', message: 'Only the last `--dir` counts. For several folders, write `--dir a,b`.' });
        outcome = await (0,catalog/* runCommand */.d1)(invocation.command, { __proto__: Object.prototype, ...invocation.options, signal, onEvent });
        problem = outcome.problem;
    }
    catch (error) {
        problem = (0,errors/* problemOf */.Zw)(error);
    }
    if (args.includes('--json'))
        print(stdout, (0,json/* renderJson */.h)({ result: outcome?.result ?? null, problem }));
    else if (outcome)
        print(stdout, (0,text_outcome/* resultText */.D)(outcome, styleFor(stdout)));
    print(stderr, problem && (0,text_problem/* problemText */.f)(problem, errorStyle));
    return problem ? (0,errors/* exitCodeOf */.FO)(problem) : 0;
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