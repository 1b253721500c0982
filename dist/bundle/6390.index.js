"use strict";
exports.id = 6390;
exports.ids = [6390];
exports.modules = {

/***/ 86390:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./node_modules/zod/v4/locales/en.js
var en = __webpack_require__(30252);
// EXTERNAL MODULE: ./build/js/core/errors.js
var core_errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(28395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js + 2 modules
var api = __webpack_require__(62306);
// EXTERNAL MODULE: ./build/js/project/duration.js
var duration = __webpack_require__(13450);
// EXTERNAL MODULE: ./build/js/project/options.js + 1 modules
var options = __webpack_require__(97593);
;// CONCATENATED MODULE: ./build/js/project/config-schema.js



const config_schema_text = schemas/* string */.YjP().check(api/* _minLength */.m9(1, 'must not be empty'));
const listOf = (item, expected) => schemas/* pipe */.FsL(schemas/* union */.KCZ([item, schemas/* array */.YOg(item)], expected), schemas/* transform */.pdi((given) => [given].flat()));
const texts = listOf(config_schema_text, 'expected a text or a list of them');
const config_schema_duration = schemas/* string */.YjP().check(api/* _regex */.Fk(duration/* DURATION */.ft, `expected ${duration/* DURATION_HELP */.vb}`));
const whole = schemas/* pipe */.FsL(schemas/* string */.YjP().check(api/* _regex */.Fk(/^\d{1,5}$/, 'expected a whole number')), schemas/* transform */.pdi(Number));
const map = schemas/* record */.g1P(config_schema_text, schemas/* string */.YjP());
const initMigration = schemas/* strictObject */.rej({
    count: whole,
    hash: schemas/* string */.YjP().check(api/* _regex */.Fk(/^sha256:[\da-f]{64}$/, 'expected the whole hash, as `smt list` prints it')),
});
const email = schemas/* strictObject */.rej({ smtp: config_schema_text, from: config_schema_text, to: texts });
const reporter = schemas/* union */.KCZ([schemas/* strictObject */.rej({ webhook: config_schema_text }), schemas/* strictObject */.rej({ slack: config_schema_text }), schemas/* strictObject */.rej({ email })], 'expected one of webhook, slack and email');
const database = schemas/* union */.KCZ([
    schemas/* pipe */.FsL(config_schema_text, schemas/* transform */.pdi((url) => ({ url }))),
    schemas/* strictObject */.rej({ url: config_schema_text, dialect: schemas/* optional */.lqM(config_schema_text) }),
], 'expected a URL');
/** A type that is not listed here is a text. */
const SCHEMAS = {
    prefix: schemas/* string */.YjP(),
    duration: config_schema_duration,
    boolean: schemas/* boolean */.zMY('expected true or false'),
    number: whole,
    count: whole.check(api/* _gte */.qm(1, 'expected a whole number, 1 or more')),
    list: texts,
    map,
    secrets: schemas/* record */.g1P(config_schema_text, schemas/* string */.YjP().check(api/* _regex */.Fk(/^\w+$/, 'expected the name of an environment variable'))),
    databases: schemas/* record */.g1P(config_schema_text, database),
    modules: texts,
    transformations: schemas/* partial */.OH3(schemas/* strictObject */.rej({ replace: map, transform: texts })),
    initMigration,
    reporters: schemas/* array */.YOg(reporter),
};
function schemaOf({ name, type, choices }) {
    if (name === 'tenants')
        return schemas/* pipe */.FsL(texts, schemas/* transform */.pdi((patterns) => patterns.join(', ')));
    if (!choices)
        return SCHEMAS[type] ?? config_schema_text;
    return type === 'list' ? listOf(schemas/* enum */.k5n(choices), `expected some of ${choices.join(', ')}`) : schemas/* enum */.k5n(choices);
}
// The config parser reads only this key before it converts a section to `Settings`.
const settings = Object.fromEntries(options/* SETTINGS */.yy.map((option) => [option.name, schemaOf(option)]));
const listedMigration = schemas/* strictObject */.rej({ name: config_schema_text, directories: texts, database: schemas/* optional */.lqM(config_schema_text) });
const configSchema = schemas/* partial */.OH3(schemas/* strictObject */.rej({
    migrations: schemas/* union */.KCZ([config_schema_text, schemas/* array */.YOg(listedMigration), schemas/* array */.YOg(config_schema_text)], 'expected a folder, a list of folders, or a list of { name, directories }'),
    environments: schemas/* record */.g1P(config_schema_text, schemas/* nullable */.mee(schemas/* partial */.OH3(schemas/* strictObject */.rej(settings)))),
    ...settings,
}));
const KNOWN_KEYS = [configSchema, listedMigration, initMigration, email].flatMap(({ shape }) => Object.keys(shape));

// EXTERNAL MODULE: ./build/js/project/limits.js
var limits = __webpack_require__(43906);
// EXTERNAL MODULE: ./build/js/project/settings.js
var project_settings = __webpack_require__(15251);
;// CONCATENATED MODULE: ./build/js/project/config-parser.js







function errorsOf(issue, above = []) {
    const path = [...above, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
        const others = (key) => KNOWN_KEYS.filter((known) => known !== key);
        return issue.keys.map((key) => ({
            path: [...path, key],
            message: `unknown key. ${(0,wording/* didYouMean */.au)(key, others(key))}`.trim(),
        }));
    }
    // The branch of a union that the user meant is the one with errors in nested keys.
    const meant = issue.code === 'invalid_union' && issue.errors.find((branch) => branch.some((inner) => inner.path.length > 0));
    return meant ? meant.flatMap((inner) => errorsOf(inner, path)) : [{ path, message: issue.message }];
}
function promotionErrors({ environments = {}, 'promotes-from': shared }) {
    if (shared !== undefined)
        return [{ path: ['promotes-from'], message: 'belongs in an environment' }];
    const names = Object.keys(environments);
    const before = (name) => environments[name ?? '']?.['promotes-from'];
    return names.flatMap((name) => {
        const [path, from] = [['environments', name, 'promotes-from'], before(name)];
        if (from !== undefined && !names.includes(from))
            return [{ path, message: `there is no environment ${from}. ${(0,wording/* didYouMean */.au)(from, names)}`.trim() }];
        let earlier = from;
        for (let hops = names.length; hops > 0 && earlier !== undefined && earlier !== name; hops--)
            earlier = before(earlier);
        return earlier === name ? [{ path, message: 'the promotions form a cycle' }] : [];
    });
}
function offsetOf(document, path) {
    if (path.length === 0)
        return 0;
    const parent = document.getIn(path.slice(0, -1), true);
    const key = (0,dist/* isMap */.jh)(parent) && parent.items.find((pair) => (0,dist/* isScalar */.jn)(pair.key) && pair.key.value === path.at(-1))?.key;
    const node = key || document.getIn(path, true);
    return ((0,dist/* isNode */.Ll)(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}
function badConfig(file, errors) {
    const [first] = errors.sort((a, b) => a.line - b.line);
    const several = errors.length > 1;
    return (0,core_errors/* usageError */.Wp)('bad-config', several ? `${file} has ${(0,wording/* count */.U9)(errors.length, 'error')}.` : `${file}: ${first?.message}`, `Fix ${file}. docs/config.md in smt lists the keys.`, {
        location: { file, line: first?.line },
        detail: several ? errors.map(({ line, message }) => `line ${line}: ${message}`).join('\n') : undefined,
    });
}
function toSettings(section) {
    const entries = Object.entries(section ?? {}).map(([key, value]) => [(0,project_settings/* camelCase */.x)(key), value]);
    return Object.fromEntries(entries);
}
function plainValue(document, file) {
    // Numbers are read as text, because `name: 1.10` must stay "1.10".
    (0,dist/* visit */.YR)(document, {
        Scalar(_, node, above) {
            const isText = () => above.some((each) => (0,dist/* isPair */.tO)(each) && /^(replace|placeholders|name)$/.test(String(each.key)));
            if (typeof node.value === 'number' || (typeof node.value === 'boolean' && isText()))
                node.value = node.source;
        },
    });
    try {
        return document.toJS({ maxAliasCount: limits/* LIMITS */.b.yamlAliases }) ?? {};
    }
    catch (error) {
        throw badConfig(file, [{ line: 1, message: (0,core_errors/* messageOf */.bD)(error) }]);
    }
}
/** Reports all errors at once. It never quotes the file, in which a URL may hold a password. */
function parseConfig(text, file) {
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' });
    const lineAt = (offset) => lineCounter.linePos(offset).line || 1;
    const [syntax] = document.errors;
    if (syntax)
        throw badConfig(file, [{ line: lineAt(syntax.pos[0]), message: syntax.message.replace(/: .*/s, '') }]);
    const parsed = configSchema.safeParse(plainValue(document, file), { error: (0,en/* default */.A)().localeError });
    const errors = parsed.success
        ? promotionErrors(parsed.data)
        : parsed.error.issues.flatMap((issue) => errorsOf(issue));
    if (!parsed.success || errors.length > 0) {
        const located = errors.map(({ path, message }) => ({
            line: lineAt(offsetOf(document, path)),
            message: path.length > 0 ? `${path.join('.')}: ${message}` : message,
        }));
        throw badConfig(file, located);
    }
    const { migrations, environments = {}, ...shared } = parsed.data;
    return {
        migrations,
        shared: toSettings(shared),
        environments: new Map(Object.entries(environments).map(([name, section]) => [name, toSettings(section)])),
    };
}


/***/ })

};
;