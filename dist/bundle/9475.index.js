"use strict";
exports.id = 9475;
exports.ids = [9475,2208];
exports.modules = {

/***/ 32208:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readLosses: () => (/* binding */ readLosses)
/* harmony export */ });
/* harmony import */ var _catalog_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93526);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20416);


function tableOf(relation) {
    return (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .modelName */ .f)([relation?.schemaname, relation?.relname]);
}
function lossesIn(tree) {
    if ('DropStmt' in tree && tree.DropStmt.removeType === 'OBJECT_TABLE') {
        const names = (tree.DropStmt.objects ?? []).map((name) => (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(name, ['sval']).map(([, part]) => String(part)));
        return names.map((parts) => ({ rule: 'drop-table', table: (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .modelName */ .f)(parts) }));
    }
    if ('TruncateStmt' in tree) {
        return (tree.TruncateStmt.relations ?? []).flatMap((node) => 'RangeVar' in node ? [{ rule: 'truncate', table: tableOf(node.RangeVar) }] : []);
    }
    if ('AlterTableStmt' in tree) {
        const { relation, cmds = [] } = tree.AlterTableStmt;
        const drops = cmds.flatMap((node) => 'AlterTableCmd' in node && node.AlterTableCmd.subtype === 'AT_DropColumn' ? [node.AlterTableCmd] : []);
        return drops.map(({ name }) => ({ rule: 'drop-column', table: tableOf(relation), subject: (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .modelName */ .f)([name]) }));
    }
    // These hold statements for later, and run none.
    if ('CreateFunctionStmt' in tree || 'RuleStmt' in tree || 'PrepareStmt' in tree)
        return [];
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(tree, ['UpdateStmt', 'DeleteStmt']).flatMap(([key, node]) => {
        const { relation, whereClause, targetList = [] } = node;
        const subject = targetList
            .map((target) => (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .modelName */ .f)(['ResTarget' in target ? target.ResTarget.name : undefined]))
            .join(', ');
        return whereClause
            ? []
            : [
                {
                    rule: key === 'UpdateStmt' ? 'update-without-where' : 'delete-without-where',
                    table: tableOf(relation),
                    subject,
                },
            ];
    });
}
async function readLosses({ text }) {
    const suspect = !/^(INSERT|COPY)\b/i.test(text) && /\b(DROP|TRUNCATE|UPDATE|DELETE)\b/i.test(text);
    return suspect ? (await (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTrees */ .$Z)(text)).flatMap(lossesIn) : [];
}


/***/ }),

/***/ 18486:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ narrows)
/* harmony export */ });
/** Each type holds every value of those before it. */
const WIDENING_ORDERS = [
    ['smallint', 'integer', 'bigint', 'numeric'],
    ['smallint', 'real', 'double precision', 'numeric'],
    ['integer', 'double precision'],
    ['date', 'timestamp without time zone', 'timestamp with time zone'],
    ['character', 'character varying'],
    ['bit', 'bit varying'],
    ['json', 'jsonb'],
    ['cidr', 'inet'],
];
const INTEGER_DIGITS = { smallint: 5, integer: 10, bigint: 19 };
function parse(type) {
    const [, size, scale = '0'] = /\((\d+)(?:,(-?\d+))?\)/.exec(type) ?? [];
    const base = type.replace(/\(.*\)/, '');
    return { base, size: size === undefined ? (INTEGER_DIGITS[base] ?? Infinity) : Number(size), scale: Number(scale) };
}
/** Whether some value of the old type may not survive in the new one. The types are as format_type prints them. */
function narrows(from, to) {
    if (from.endsWith('[]') && to.endsWith('[]'))
        return narrows(from.slice(0, -2), to.slice(0, -2));
    if (/^(text|character varying|(.*\.)?citext)$/.test(to))
        return false;
    const [old, now] = [parse(from), parse(to)];
    const widens = WIDENING_ORDERS.some((order) => order.includes(old.base) && order.indexOf(now.base) > order.indexOf(old.base));
    if (old.base !== now.base && !widens)
        return true;
    return now.size !== Infinity && (now.scale < old.scale || now.size - now.scale < old.size - old.scale);
}


/***/ }),

/***/ 19475:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openScratch: () => (/* binding */ openScratch)
});

// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/postgres/session-info.js
var session_info = __webpack_require__(80079);
// EXTERNAL MODULE: ./build/js/dialects/postgres/session.js + 5 modules
var session = __webpack_require__(58647);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/early-start.js
var early_start = __webpack_require__(48765);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/dialects/postgres/connect.js + 14 modules
var connect = __webpack_require__(87184);
// EXTERNAL MODULE: ./build/js/dialects/postgres/send.js + 2 modules
var send = __webpack_require__(90478);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/external-effects.js
var external_effects = __webpack_require__(91051);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/same-server.js
var same_server = __webpack_require__(19925);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/scratch-database.js + 14 modules
var scratch_database = __webpack_require__(12347);
// EXTERNAL MODULE: ./build/js/dialects/errors.js
var errors = __webpack_require__(64333);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/isolation.js







/** A new server has one or two empty databases, and one role. */
const IN_USE = `SELECT EXISTS (SELECT FROM pg_database
    WHERE datname NOT IN ('template0', 'template1', 'postgres', current_database()) AND datname !~ '^smt_scratch_'
      AND NOT datistemplate)
  OR EXISTS (SELECT FROM pg_roles WHERE oid >= 16384 AND rolname <> session_user
    AND shobj_description(oid, 'pg_authid') IS DISTINCT FROM $1)
  OR EXISTS (SELECT FROM pg_class c WHERE oid >= 16384 AND relkind IN ('r', 'p') AND NOT EXISTS (
    SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e'))`;
const REVIEW = 'Review the SQL of the plan.';
const USE_A_NEW_SERVER = 'To rehearse on a real server, set `scratch-url` to a new, empty one.';
const isRemote = ({ scope }) => scope === 'remote';
const isLink = ({ what }) => what.includes('dblink');
const changesSomething = ({ scope }) => scope !== 'read';
const reachesMachine = ({ scope }) => scope !== 'server' && scope !== 'unknown';
const effects = new WeakMap();
/** A rehearsal runs most statements several times, and may start again. */
function cachedEffects(statement) {
    const found = effects.get(statement) ?? (0,external_effects/* externalEffectsOf */.N)(statement);
    effects.set(statement, found);
    return found;
}
/** Whether the server is not the target's, and holds nothing that a rehearsal could harm. */
async function isDisposable(server, { target }, options) {
    const connection = await (0,connect.connect)(server, options);
    try {
        const [[inUse] = []] = await (0,send/* queryRows */.Y)(connection, IN_USE, [scratch_database/* STAND_IN_COMMENT */.f5]);
        return inUse === 'f' && !(await (0,same_server/* isTargetServer */.t)(connection, target));
    }
    finally {
        await connection.close();
    }
}
function refusing(isRefused) {
    return (operation) => {
        const effect = cachedEffects(operation.statement).find(isRefused);
        if (!effect)
            return;
        const message = `it ${effect.what}, which could change something outside the scratch database`;
        throw new dialect/* OperationError */.O({ kind: 'unavailable', message, notes: [] }, operation);
    };
}
/** Takes the server of `scratch-url` where that is safe for all the scripts, and says what else is safe. */
async function chooseServer(request, options) {
    const { server, history, pending, template } = request;
    const found = [...history, ...pending].flatMap(({ script, statements }, index) => statements
        .flatMap(cachedEffects)
        .map((effect) => ({ __proto__: Object.prototype, ...effect, file: script.file, deployed: index < history.length }))
        // `check` refuses such a statement of the history, and the twin does without it.
        .filter((effect) => !(effect.deployed && reachesMachine(effect))));
    const linked = found.find(isLink);
    if (linked)
        throw (0,errors/* noScratch */.K)(`${linked.file} uses dblink, through which a rehearsal could change a real database.`, REVIEW);
    const explain = (effect, place) => ({
        reason: `${effect.file} ${effect.what}, so a rehearsal could ${isRemote(effect) ? 'change another server' : place}.`,
        advice: isRemote(effect) ? REVIEW : USE_A_NEW_SERVER,
    });
    const remote = found.find(isRemote);
    const program = found.find(({ scope }) => scope === 'program');
    // Dynamic SQL that the target has run already has passed review.
    const local = remote ?? found.find((effect) => reachesMachine(effect) || (effect.scope === 'unknown' && !effect.deployed));
    const ownServer = {
        server: undefined,
        needsEmbedded: local && explain(local, 'reach the files of this machine'),
        check: refusing(local ? (effect) => isLink(effect) || effect.scope === 'program' : reachesMachine),
    };
    if (server === undefined || /^pglite:/i.test(server.url)) {
        if (program)
            throw (0,errors/* noScratch */.K)(`${program.file} ${program.what}, which would run on this machine.`, USE_A_NEW_SERVER);
        return ownServer;
    }
    // A copy has the history already, and `check` stops what it lacks of it.
    const mayRun = found.filter(({ deployed, scope }) => template === undefined || !(deployed && scope === 'unknown'));
    const first = remote ?? mayRun.find(changesSomething);
    if (!first)
        return { server, check: refusing(changesSomething) };
    if (!remote && template === undefined && (await isDisposable(server, request, options)))
        return { server, check: refusing(isRemote) };
    const refusal = explain(program ?? first, 'change the rest of that server');
    if (program)
        throw (0,errors/* noScratch */.K)(`The server of \`scratch-url\` was not used: ${refusal.reason}`, remote ? REVIEW : refusal.advice);
    return { __proto__: Object.prototype, ...ownServer, refusal, needsEmbedded: local === first ? refusal : ownServer.needsEmbedded };
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/role-names.js
var role_names = __webpack_require__(40402);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/dialects/wire/identifier.js
var identifier = __webpack_require__(51093);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scope.js
var postgres_scope = __webpack_require__(45566);
// EXTERNAL MODULE: ./build/js/dialects/postgres/session-state.js
var session_state = __webpack_require__(14434);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/administrator.js
/** Gives the user, role and search path from before. The path is resolved first, since the user's name may be part of it. */
function become({ sessionUser, role }) {
    return {
        text: `SELECT pg_catalog.set_config('smt.script_identity', pg_catalog.json_build_array(session_user,
        pg_catalog.current_setting('role'), pg_catalog.current_setting('search_path'))::text, false),
      pg_catalog.set_config('search_path', coalesce((SELECT pg_catalog.string_agg(pg_catalog.quote_ident(s), ', ')
        FROM pg_catalog.unnest(pg_catalog.current_schemas(false)) s), ''), false),
      pg_catalog.set_config('session_authorization', $1, false), pg_catalog.set_config('role', $2, false)`,
        values: [sessionUser, role],
    };
}
const GO_BACK = `SELECT pg_catalog.set_config('session_authorization', was->>0, false),
    pg_catalog.set_config('role', was->>1, false), pg_catalog.set_config('search_path', was->>2, false)
  FROM CAST(coalesce($1, pg_catalog.current_setting('smt.script_identity', true)) AS json) was`;
/** Switches a session from the scripts' role to the administrator and back, and keeps its other settings. */
class Administrator {
    send;
    identity;
    constructor(send, identity) {
        this.send = send;
        this.identity = identity;
    }
    /** One round trip. If a query fails, the change of user is rolled back with it. */
    async ask(queries) {
        if (queries.length === 0)
            return [];
        return (await this.send([become(this.identity), ...queries, { text: GO_BACK, values: [null] }])).slice(1, -1);
    }
    async during(work) {
        const [[[was = null] = []] = []] = await this.send([become(this.identity)]);
        const result = await work();
        await this.send([{ text: GO_BACK, values: [was] }]);
        return result;
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/names.js
var catalog_names = __webpack_require__(93526);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/rows/access.js
var rows_access = __webpack_require__(14739);
// EXTERNAL MODULE: ./node_modules/pg/esm/index.mjs
var esm = __webpack_require__(83849);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/extensions/definition.js

/** Stands for the schema in which the extension is created. */
const OWN_SCHEMA = '@extschema@';
/** The SQLSTATE with which a stand-in function refuses to make up a result. */
const STAND_IN_CALLED = 'SMT02';
const SHAPES = `'{Geometry,Point,LineString,Polygon,MultiPoint,MultiLineString,MultiPolygon,GeometryCollection,CircularString,CompoundCurve,CurvePolygon,MultiCurve,MultiSurface,PolyhedralSurface,Triangle,Tin}'::text[]`;
const SHAPE_NAMES = `ARRAY(SELECT s || d FROM unnest(${SHAPES}) s, unnest('{"",Z,M,ZM}'::text[]) d ORDER BY 1)`;
/** The bodies that pack a type modifier into an integer, and print it as the real type does. */
function modifierBodies(type) {
    const spatial = /\b(geometry|geography)$/.exec(type)?.[1];
    if (!spatial)
        return [
            `RETURN CASE WHEN cardinality($1) = 1 AND ($1::text[])[1] ~ '^[0-9]{1,9}$' THEN ($1::text[])[1]::int ELSE -1 END;`,
            `RETURN '(' || $1::text || ')';`,
        ];
    return [
        `DECLARE given text[] := $1::text[]; shape int := array_position(lower(${SHAPE_NAMES}::text)::text[], lower(given[1]));
    BEGIN
      IF shape IS NULL THEN RAISE 'Invalid geometry type modifier: %', given[1] USING ERRCODE = '42601'; END IF;
      RETURN coalesce(nullif(greatest(given[2]::int, 0), 0), ${spatial === 'geography' ? 4326 : 0}) * 256 + shape;
    END;`,
        `RETURN replace('(' || (${SHAPE_NAMES})[$1 % 256] || coalesce(',' || nullif($1 / 256, 0)::text, '') || ')', '(Geometry)', '');`,
    ];
}
const helperOf = (name, job) => name.replace(/"?$/, (quote) => `_smt_${job}${quote}`);
/** A type that keeps any text as it is given. */
function createTypeSql(type, hasModifier) {
    const helper = (job) => helperOf(type, job);
    const [read, print] = modifierBodies(type);
    const plain = `CREATE TYPE ${type};
    CREATE FUNCTION ${helper('in')}(cstring) RETURNS ${type} LANGUAGE internal IMMUTABLE STRICT AS 'textin';
    CREATE FUNCTION ${helper('out')}(${type}) RETURNS cstring LANGUAGE internal IMMUTABLE STRICT AS 'textout';`;
    const create = `CREATE TYPE ${type} (INPUT = ${helper('in')}, OUTPUT = ${helper('out')}, LIKE = text`;
    if (!hasModifier)
        return `${plain} ${create})`;
    // PL/pgSQL cannot return the cstring that CREATE TYPE asks for. A name has the same form in memory.
    return `${plain}
    CREATE FUNCTION ${helper('read')}(cstring[]) RETURNS int LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN ${read} END $$;
    CREATE FUNCTION ${helper('print')}(int) RETURNS name LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN ${print} END $$;
    ${create}, TYPMOD_IN = ${helper('read')});
    UPDATE pg_type SET typmodout = $smt_name$${helper('print')}$smt_name$::regproc WHERE oid = $smt_name$${type}$smt_name$::regtype`;
}
function routineBody(extension, signature, result) {
    if (result === 'trigger')
        return 'RETURN coalesce(NEW, OLD);';
    if (result === 'event_trigger')
        return 'RETURN;';
    const hasValue = result !== null && !/^(SETOF |TABLE\(|void$)/.test(result) && !/[( ](IN)?OUT /.test(signature);
    // DDL evaluates defaults and index expressions, and is worth running even so.
    return `IF pg_catalog.current_query() !~* '^(CREATE|ALTER)' THEN
    RAISE 'extension "%" is a stand-in', ${esm/* default.escapeLiteral */.Ay.escapeLiteral(extension)} USING ERRCODE = '${STAND_IN_CALLED}'; END IF;
    RETURN${hasValue ? ' NULL' : ''};`;
}
/** A function, or without a result a procedure. The server checks a call against it, but it computes nothing. */
function createFunctionSql(extension, signature, result, volatility) {
    const head = result === null ? `PROCEDURE ${signature}` : `FUNCTION ${signature} RETURNS ${result} ${volatility}`;
    return `CREATE ${head} LANGUAGE plpgsql AS ${esm/* default.escapeLiteral */.Ay.escapeLiteral(`BEGIN ${routineBody(extension, signature, result)} END`)}`;
}
function aggregate(extension, name, types, result) {
    const step = helperOf(name, 'step');
    return `${createFunctionSql(extension, `${step}(${result}, ${types})`, result, 'IMMUTABLE')};
    CREATE AGGREGATE ${name}(${types}) (SFUNC = ${step}, STYPE = ${result})`;
}
// An extension's script and its platform decide who may use these, so the stand-ins refuse no one.
function createTableSql(name, columns) {
    return `CREATE TABLE ${name} (${columns}); GRANT ALL ON ${name} TO PUBLIC`;
}
function schema(name) {
    return `CREATE SCHEMA ${name}; GRANT USAGE ON SCHEMA ${name} TO PUBLIC`;
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/lexer.js
var lexer = __webpack_require__(22160);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/extensions/statements.js

const NAME = String.raw `(?:"(?:[^"]|"")+"|[\w$\u0080-\uffff]+)`;
/** The value of a name or of a string. */
function nameOrString(text) {
    const [quote = ''] = text;
    return /["']/.test(quote) ? text.slice(1, -1).replaceAll(quote + quote, quote) : text.toLowerCase();
}
function blankOutComments(sql) {
    return [...(0,lexer/* tokensOf */.k8)(sql)].reduce((text, { kind, start, end }) => kind === 'comment' ? text.slice(0, start) + ' '.repeat(end - start) + text.slice(end) : text, sql);
}
const CREATE = new RegExp(String.raw `\bCREATE\s+EXTENSION\s+(?:IF\s+NOT\s+EXISTS\s+)?(${NAME})([^;]*)`, 'gi');
const UPDATE = new RegExp(String.raw `^ALTER\s+EXTENSION\s+(${NAME})\s+UPDATE\b(.*)`, 'is');
function statements_option(text, keyword) {
    const value = new RegExp(String.raw `\b${keyword}\s*('[^']*'|${NAME})`, 'i').exec(text)?.[1];
    return value && nameOrString(value);
}
/** The extensions that a statement creates, itself or in a DO block. */
function createdExtensions(sql) {
    if (!/\bEXTENSION\b/i.test(sql))
        return [];
    const code = blankOutComments(sql);
    if (!/^(CREATE\s+EXTENSION|DO)\b/i.test(code))
        return [];
    return [...code.matchAll(CREATE)].map(([, name = '', options = '']) => ({
        name: nameOrString(name),
        schema: statements_option(options, 'SCHEMA'),
        version: statements_option(options, 'VERSION'),
        cascade: /\bCASCADE\b/i.test(options),
    }));
}
function updatedExtension(sql) {
    const [, name, options = ''] = (/^ALTER\b/i.test(sql) && UPDATE.exec(blankOutComments(sql))) || [];
    return name === undefined ? undefined : { name: nameOrString(name), version: statements_option(options, 'TO') };
}
/** The statement, changed so that it accepts that the extension is there. */
function ifNotExists(sql, extension) {
    return sql.replace(CREATE, (whole, name, options) => nameOrString(name) === extension ? `CREATE EXTENSION IF NOT EXISTS ${name}${options}` : whole);
}
function withoutVersion(sql) {
    return sql.replace(new RegExp(String.raw `\b(VERSION|TO)\s*('[^']*'|${NAME})`, 'i'), '');
}
/** These behave differently inside a savepoint, and need no extension. */
function refusesSavepoint(sql) {
    return /^(SAVEPOINT|RELEASE|ROLLBACK|BEGIN|START|COMMIT|END|SET|RESET|CREATE\s+TYPE\s+\S+\s+AS\s+ENUM|COPY\b[^]*\bFREEZE)\b/i.test(sql);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/extensions/blame.js



/** Something that is named was not found, or not with these types. */
const NOT_FOUND = /^(42704|42883|42P01|3F000|42725|42846|42804|58P01)$/;
/** No stand-in type has an operator class. */
const NO_OPERATOR_CLASS = /has no default operator class|could not identify an? \w+ (operator|function)/;
/** These name what they miss in words that are not the extension's: an option, a setting, a label provider. */
const REFUSED_OPTION = /^unrecognized (configuration )?parameter|security label provider/;
const mentions = (text, names) => (0,rows_access/* wordsOf */.Z9)(text.toLowerCase()).some((word) => names.test(word));
/** The names in a message, without the words of the sentence. */
function namedIn(message) {
    return /^(function|procedure|operator does|cannot cast|type [^"]|column .* is of type)/.test(message)
        ? message.replace(/^column ".*?"/, '')
        : (message.match(/".*?"/g) ?? []).join(' ');
}
/** Whether the real extension would not have given this error. */
function needsExtension({ code = '', message, notes }, sql, { names, withoutStandIn }) {
    if (NO_OPERATOR_CLASS.test(message))
        return mentions(message, names);
    if (REFUSED_OPTION.test(message))
        return mentions(sql, names);
    if (code === '42501')
        return mentions(message.replace(/.* /, ''), withoutStandIn);
    // Stand-in tables are empty and have no keys.
    if (/^(23503|42830)$/.test(code) || message.startsWith('there is no primary key'))
        return mentions(namedIn(`${message} ${notes.join(' ')}`), names);
    if (code === '42P10')
        return mentions(/\bINTO\s+(\S+)/i.exec(sql)?.[1] ?? '', names);
    if (NOT_FOUND.test(code))
        return mentions(namedIn(message), withoutStandIn);
    // In DDL a stand-in function gives NULL.
    const calls = sql.match(/\w+(?=\s*\()/g) ?? [];
    return code === '23502' && /^(ALTER|CREATE)\b/i.test(sql) && mentions(calls.join(' '), names);
}
/** Whether an extension of which nothing is known could have prevented this error. */
function mayNeedExtension({ code = '', message }) {
    return NOT_FOUND.test(code) || REFUSED_OPTION.test(message);
}
/** The extension that an error itself names as the one that cannot work here. */
function extensionNamedBy({ code, message }) {
    if (code === STAND_IN_CALLED)
        return /"(.*)"/.exec(message)?.[1];
    return /^(\w+) must be loaded via "?shared_preload_libraries/.exec(message)?.[1];
}
/** Whether CREATE EXTENSION failed for the way in which this server is set up. */
function cannotInstall({ kind, code, message, notes }) {
    if (kind === 'unavailable')
        return true;
    if (kind !== 'error' || /^(42710|3F000)$/.test(code ?? ''))
        return false;
    return /preload|\bin database\b|configuration parameter/i.test([message, ...notes].join(' '));
}
const QUALIFIED = String.raw `(?:${NAME}\.)?(${NAME})`;
const IF = String.raw `(?:(?:CONCURRENTLY|ONLY|IF\s+NOT\s+EXISTS|IF\s+EXISTS)\s+)*`;
const pattern = (source) => new RegExp(source, 'gi');
const DEFINED = pattern(String.raw `\b(?:(?:CREATE|DROP)\s+(?:\w+\s+){0,3}?(?:TABLE|VIEW|INDEX|FUNCTION|PROCEDURE|AGGREGATE|TYPE|DOMAIN|TRIGGER|POLICY|RULE|SEQUENCE|SCHEMA|SERVER|CONFIGURATION|DICTIONARY|STATISTICS)|RENAME\s+TO|CONSTRAINT)\s+${IF}${QUALIFIED}`);
const COLUMNS = pattern(String.raw `\b(?:ADD|DROP|TO)\s+(?:COLUMN\s+)?${IF}(${NAME})`);
const CHANGED = pattern(String.raw `\b(?:(?:ALTER|CREATE)\s+TABLE|INSERT\s+INTO|UPDATE|DELETE\s+FROM|INDEX\b[^;(]*?\bON)\s+${IF}${QUALIFIED}`);
/** What the left-out statements would have done, so that a statement that fails without it is left out too. */
class LeftOutEffects {
    #effects = new Map();
    add(sql, extension) {
        const code = blankOutComments(sql);
        // The SQL in a string, such as a job's command, does not run now.
        const running = /^DO\b/i.test(code) ? code : code.replace(/'[^']*'|(\$\w*\$)[^]*?\1/g, "''");
        const all = (found, text = running) => [...text.matchAll(found)].map(([, name = '']) => nameOrString(name).toLowerCase());
        // A function such as AddGeometryColumn or create_parent gets the names of what it changes as strings.
        const given = /^(SELECT|CALL)\b/i.test(code) ? all(/'(?:\w+\.)?(\w+)'/g, code) : [];
        const [objects, tables, columns] = [all(DEFINED), [...all(CHANGED), ...given], [...all(COLUMNS), ...given]];
        this.#effects.set(sql, { extension, objects, tables, columns });
    }
    /** The extension for whose lack this error came about, if any. */
    causeOf({ code = '', message, notes }, sql) {
        const [subject = ''] = /"(.*?)"|(\S+)\(|column (\S+)/.exec(message)?.slice(1).filter(Boolean) ?? [];
        const name = subject.replace(/^.*\.|"/g, '').toLowerCase();
        const words = new Set((0,rows_access/* wordsOf */.Z9)(`${sql} ${message} ${notes.join(' ')}`.toLowerCase()));
        return [...this.#effects.values()].find(({ objects, tables, columns }) => {
            const onTable = tables.some((table) => words.has(table));
            if (/^(42703|42701)$/.test(code))
                return onTable && columns.includes(name);
            if (code.startsWith('23'))
                return onTable;
            if (!NOT_FOUND.test(code) && !/^(42P07|42710|42723)$/.test(code))
                return false;
            const isGenerated = /_(idx|key|pkey|fkey|check|excl|seq)\d*$/.test(name);
            return objects.includes(name) || (isGenerated && tables.some((table) => name.startsWith(`${table}_`)));
        })?.extension;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/extensions/stand-in.js



const literal = esm/* default.escapeLiteral */.Ay.escapeLiteral;
/** Runs PL/pgSQL as the login, with no event triggers, and gives the script its identity and settings back. */
function asLogin(login, code) {
    const settings = {
        session_authorization: login,
        role: 'none',
        search_path: 'pg_catalog',
        session_replication_role: 'replica',
        client_min_messages: 'error',
    };
    const names = Object.keys(settings);
    const set = (name, value) => `PERFORM pg_catalog.set_config('${name}', ${value}, true);`;
    const restore = (name) => set(name, `saved[${names.indexOf(name) + 1}]`);
    // On PGlite the setting session_authorization is empty.
    const saved = ['session_user::text', ...names.slice(1).map((name) => `pg_catalog.current_setting('${name}')`)];
    const block = `DECLARE saved text[] := ARRAY[${saved.join()}]; BEGIN
    ${Object.entries(settings)
        .map(([name, value]) => set(name, literal(value)))
        .join(' ')}
    ${code}
    ${[...names.slice(2), ...names.slice(0, 2)].map(restore).join(' ')} END`;
    return { text: `DO ${literal(block)}` };
}
const NEW_OBJECTS = ['pg_namespace', 'pg_type', 'pg_proc', 'pg_class', 'pg_operator', 'pg_cast']
    .map((catalog) => `SELECT tableoid, oid FROM ${catalog} WHERE oid > id AND age(xmin) <= 0`)
    .join(' UNION ALL ');
/**
 * Writes the extension into the scratch database's own catalog, which only a superuser may do. Then schema readers see
 * it as on the target, and DROP EXTENSION, a rollback and a copy of the database all work as for a real one.
 */
function createStandIn(login, standIn) {
    const { name, version, relocatable, requires, owners } = standIn;
    const schema = (0,identifier/* quoteIdentifier */.Cm)(standIn.schema);
    const list = (texts) => `ARRAY[${texts.map((text) => literal(text)).join()}]::text[]`;
    const members = standIn.members.map((sql) => sql.replaceAll(OWN_SCHEMA, () => schema));
    return asLogin(login, `DECLARE id oid; home oid; member text; BEGIN
      IF to_regnamespace(${literal(schema)}) IS NULL THEN
        EXECUTE ${literal(`CREATE SCHEMA ${schema}`)};
      END IF;
      home := to_regnamespace(${literal(schema)});
      id := pg_nextoid('pg_extension', 'oid', 'pg_extension_oid_index');
      INSERT INTO pg_extension (oid, extname, extowner, extnamespace, extrelocatable, extversion)
        SELECT id, ${literal(name)}, r.oid, home, ${relocatable}, ${literal(version)}
        FROM unnest(${list([...owners, login])}) WITH ORDINALITY o (name, place) JOIN pg_roles r ON rolname = o.name
        ORDER BY place LIMIT 1;
      INSERT INTO pg_depend SELECT 'pg_extension'::regclass, id, 0, tableoid, oid, 0, 'n' FROM (
        SELECT tableoid, oid FROM pg_namespace WHERE oid = home AND nspname <> 'pg_catalog'
        UNION ALL SELECT tableoid, oid FROM pg_extension WHERE extname = ANY (${list(requires)})) needed;
      FOREACH member IN ARRAY ${list(members)} LOOP
        BEGIN EXECUTE member;
        EXCEPTION WHEN syntax_error_or_access_rule_violation OR feature_not_supported OR invalid_schema_name THEN NULL;
        END;
      END LOOP;
      INSERT INTO pg_depend SELECT made.tableoid, made.oid, 0, 'pg_extension'::regclass, id, 0, 'e' FROM (${NEW_OBJECTS}) made
        WHERE NOT EXISTS (SELECT FROM pg_depend WHERE classid = made.tableoid AND objid = made.oid AND deptype = 'i')
          AND made.oid NOT IN (SELECT indexrelid FROM pg_index);
      INSERT INTO pg_init_privs SELECT oid, tableoid, 0, 'e', relacl FROM pg_class
        WHERE oid > id AND age(xmin) <= 0 AND relacl IS NOT NULL;
    END;`);
}
function setStandInVersion(login, name, version) {
    return asLogin(login, `UPDATE pg_extension SET extversion = ${literal(version)} WHERE extname = ${literal(name)};`);
}

// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __webpack_require__(49381);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/extensions/target.js


const VERSIONS = `SELECT name, version, version = default_version,
    CASE WHEN NOT superuser THEN 'nothing' WHEN (to_jsonb(v) ->> 'trusted')::boolean THEN 'create' ELSE 'superuser' END,
    relocatable, schema, to_json(requires), (SELECT pg_get_userbyid(extowner) FROM pg_extension WHERE extname = name)
  FROM pg_available_extension_versions v JOIN (SELECT name, default_version FROM pg_available_extensions) a USING (name)
  UNION ALL SELECT extname, extversion, true, 'nothing', extrelocatable, NULL, NULL, pg_get_userbyid(extowner)
  FROM pg_extension WHERE extname NOT IN (SELECT name FROM pg_available_extension_versions)`;
/** Gives a row if the database has the extension. */
function findInstalled(extension) {
    return { text: 'SELECT 1 FROM pg_catalog.pg_extension WHERE extname = $1', values: [extension] };
}
/** Slow: the server reads the files of every extension that it has. */
async function readAvailableVersions(target) {
    const [rows = []] = await target.read([{ text: VERSIONS }]);
    return rows.map(([name, version, isDefault, needs, relocatable, fixedSchema, requires, owner]) => ({
        name: name ?? '',
        version: version ?? '',
        isDefault: isDefault === 't',
        needs: needs,
        relocatable: relocatable === 't',
        schema: fixedSchema ?? undefined,
        requires: JSON.parse(requires ?? '[]'),
        owner: owner ?? undefined,
    }));
}
const MEMBERS = `SELECT classid, objid FROM pg_depend JOIN pg_extension e ON e.oid = refobjid
  WHERE refclassid = 'pg_extension'::regclass AND deptype = 'e' AND extname = $1`;
const membersIn = (catalog) => `${catalog} o WHERE (o.tableoid, o.oid) IN (${MEMBERS})`;
const columnsOf = (relation) => `array_to_string(ARRAY(
  SELECT quote_ident(attname) || ' ' || format_type(atttypid, atttypmod) FROM pg_attribute
  WHERE attrelid = ${relation} AND attnum > 0 AND NOT attisdropped ORDER BY attnum), ', ')`;
/** PL/pgSQL can stand in for these: it has no window functions, and takes few pseudo-types. */
const PLAIN_ROUTINE = `prokind <> 'w'
  AND NOT (prorettype || proargtypes::oid[]) && '{internal,cstring,"\\"any\\""}'::regtype[]::oid[]`;
/** Each reads pg_catalog alone, which needs no grant. */
const QUERIES = {
    home: 'SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = $1',
    schemas: `SELECT quote_ident(nspname) FROM ${membersIn('pg_namespace')}`,
    typesAndTables: `SELECT oid, CASE WHEN typtype = 'b' THEN 'base' ELSE 'type' END, oid::regtype::text, CASE typtype
      WHEN 'b' THEN (typmodin <> 0)::text
      WHEN 'c' THEN format('CREATE TYPE %s AS (%s)', oid::regtype, ${columnsOf('typrelid')})
      WHEN 'd' THEN format('CREATE DOMAIN %s AS %s', oid::regtype, format_type(typbasetype, typtypmod))
      WHEN 'r' THEN format('CREATE TYPE %s AS RANGE (SUBTYPE = %s)', oid::regtype,
        (SELECT rngsubtype::regtype FROM pg_range WHERE rngtypid = o.oid))
      ELSE format('CREATE TYPE %s AS ENUM (%s)', oid::regtype,
        (SELECT string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = o.oid)) END
    FROM ${membersIn('pg_type')} AND typtype IN ('b', 'c', 'd', 'e', 'r')
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = o.tableoid AND objid = o.oid AND deptype = 'i')
    UNION ALL SELECT oid, 'table', oid::regclass::text, ${columnsOf('o.oid')}
    FROM ${membersIn('pg_class')} AND relkind IN ('r', 'p', 'v', 'm', 'f') ORDER BY 1`,
    routines: `SELECT format('%s.%I(%s)', pronamespace::regnamespace, proname, pg_get_function_arguments(oid)),
      pg_get_function_result(oid), CASE provolatile WHEN 'i' THEN 'IMMUTABLE' WHEN 's' THEN 'STABLE' ELSE 'VOLATILE' END
    FROM ${membersIn('pg_proc')} AND ${PLAIN_ROUTINE} AND prokind <> 'a'`,
    aggregates: `SELECT format('%s.%I', pronamespace::regnamespace, proname), oidvectortypes(proargtypes), prorettype::regtype
    FROM ${membersIn('pg_proc')} AND ${PLAIN_ROUTINE} AND prokind = 'a'`,
    rest: `SELECT format('CREATE OPERATOR %s.%s (FUNCTION = %s, %sRIGHTARG = %s)', oprnamespace::regnamespace, oprname,
      oprcode, 'LEFTARG = ' || nullif(oprleft, 0)::regtype::text || ', ', oprright::regtype) FROM ${membersIn('pg_operator')}
    UNION ALL SELECT format('CREATE CAST (%s AS %s) WITH INOUT%s', castsource::regtype, casttarget::regtype,
      CASE castcontext WHEN 'i' THEN ' AS IMPLICIT' WHEN 'a' THEN ' AS ASSIGNMENT' END)
      FROM ${membersIn('pg_cast')} AND castsource <> casttarget AND castmethod <> 'f'
    UNION ALL SELECT format('CREATE CAST (%s AS %s) WITH FUNCTION %s%s', castsource::regtype, casttarget::regtype,
      castfunc::regprocedure, CASE castcontext WHEN 'i' THEN ' AS IMPLICIT' WHEN 'a' THEN ' AS ASSIGNMENT' END)
      FROM ${membersIn('pg_cast')} AND castsource <> casttarget AND castmethod = 'f'
    UNION ALL SELECT format('CREATE SEQUENCE %s', oid::regclass) FROM ${membersIn('pg_class')} AND relkind = 'S'`,
    names: `SELECT DISTINCT coalesce(p.proname, object_names[CASE WHEN type LIKE 'operator %' THEN 3 ELSE cardinality(object_names) END]),
      coalesce(${PLAIN_ROUTINE}, type IN ('type', 'table', 'view', 'schema', 'sequence'))
    FROM (${MEMBERS}) m LEFT JOIN pg_proc p ON (p.tableoid, p.oid) = (classid, objid),
      pg_identify_object_as_address(classid, objid, 0) WHERE type NOT IN ('cast', 'operator')`,
};
function namesPattern(rows) {
    const names = rows.map(([name]) => (name ?? '').replace(/^.*\.|"/g, ''));
    return new RegExp(`^(${(0,secrets/* anyOf */.EB)(names).source})$`, 'i');
}
/** Undefined if the target has not installed the extension. */
async function readDefinition(target, extension) {
    const [homes = [], schemas = [], typesAndTables = [], routines = [], aggregates = [], rest = [], names = []] = await target.read(Object.values(QUERIES).map((text) => ({ text, values: [extension] })));
    const home = homes[0]?.[0];
    if (!home)
        return undefined;
    // The server prints no schema for pg_catalog, and the history may create the extension in another schema.
    const inHome = new RegExp(`(?<![\\w"])${(0,secrets/* anyOf */.EB)([home]).source}\\.`, 'g');
    const moved = (sql) => home === 'pg_catalog' ? (sql ?? '') : (sql ?? '').replace(inHome, `${OWN_SCHEMA}.`);
    return {
        members: [
            ...schemas.map(([name]) => schema(name ?? '')),
            ...typesAndTables.map(([, kind, name, detail]) => {
                if (kind === 'base')
                    return createTypeSql(moved(name), detail === 'true');
                return kind === 'table' ? createTableSql(moved(name), moved(detail)) : moved(detail);
            }),
            ...routines.map(([signature, result, volatility]) => createFunctionSql(extension, moved(signature), result ? moved(result) : null, volatility ?? '')),
            ...aggregates.map(([name, types, result]) => aggregate(extension, moved(name), moved(types), moved(result))),
            ...rest.map(([sql]) => moved(sql)),
        ],
        names: namesPattern(names),
        withoutStandIn: namesPattern(names.filter(([, hasStandIn]) => hasStandIn !== 't')),
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/extensions/well-known.js

const DISTANCES = { '<->': 'l2_distance', '<=>': 'cosine_distance', '<#>': 'vector_negative_inner_product' };
const forEach = (names, parameters, result) => Object.fromEntries(names.map((name) => [`@.${name}(${parameters})`, result]));
const STUBS = {
    pg_cron: {
        names: /^cron$/,
        schema: 'pg_catalog',
        sql: [
            schema('cron'),
            createTableSql('cron.job', 'jobid bigint, schedule text, command text, nodename text, nodeport int, database text, username text, active boolean, jobname text'),
            createTableSql('cron.job_run_details', 'jobid bigint, runid bigint, job_pid int, database text, username text, command text, status text, return_message text, start_time timestamptz, end_time timestamptz'),
        ],
    },
    vector: {
        names: /^((vector|halfvec|sparsevec)(_\w+)?|hnsw|ivfflat|subvector|binary_quantize|inner_product|l2_norm(alize)?|(l1|l2|cosine|hamming|jaccard)_distance)$/,
        types: ['vector', 'halfvec', 'sparsevec'],
        immutable: forEach(Object.values(DISTANCES), '@.vector, @.vector', 'float8'),
        sql: Object.entries(DISTANCES).map(([sign, name]) => `CREATE OPERATOR @.${sign} (FUNCTION = @.${name}, LEFTARG = @.vector, RIGHTARG = @.vector)`),
    },
    postgis: {
        names: /^(_?st_\w+|postgis_\w+|(\w+_)?(geometry|geography)(_\w+|type)?|box[23]d|spatial_ref_sys|(add|drop)geometry(column|table)|updategeometrysrid|find_srid)$/,
        types: ['geometry', 'geography', 'box2d', 'box3d'],
        immutable: {
            __proto__: Object.prototype, ...forEach(['st_makepoint', 'st_point'], 'float8, float8', '@.geometry'),
            ...forEach(['st_setsrid', 'st_transform'], '@.geometry, int', '@.geometry'),
            ...forEach(['st_x', 'st_y'], '@.geometry', 'float8'),
            '@.st_isvalid(@.geometry)': 'boolean',
            '@.st_srid(@.geometry)': 'int',
            '@.geography(@.geometry)': '@.geography',
        },
        sql: ['CREATE CAST (@.geometry AS @.geography) WITH FUNCTION @.geography(@.geometry) AS IMPLICIT'],
    },
    postgis_raster: { names: /^(raster(_\w+)?|st_\w+)$/, requires: ['postgis'], types: ['raster'] },
    postgis_topology: { names: /^(topology|topogeometry)$/, schema: 'topology', requires: ['postgis'] },
    http: {
        names: /^(http(_\w+)?|urlencode|text_to_bytea|bytea_to_text)$/,
        sql: [
            'CREATE DOMAIN @.http_method AS text',
            'CREATE TYPE @.http_header AS (field varchar, value varchar)',
            'CREATE TYPE @.http_response AS (status int, content_type varchar, headers @.http_header[], content varchar)',
            'CREATE TYPE @.http_request AS (method @.http_method, uri varchar, headers @.http_header[], content_type varchar, content varchar)',
        ],
    },
    pg_net: { names: /^net$/, sql: [schema('net')] },
    pgsodium: { names: /^pgsodium(_\w+)?$/, schema: 'pgsodium' },
    supabase_vault: { names: /^vault$/, schema: 'vault' },
    pg_graphql: { names: /^graphql$/, schema: 'graphql' },
    pgmq: { names: /^pgmq$/, schema: 'pgmq' },
    pgjwt: { names: /^(sign|verify|url_encode|url_decode|algorithm_sign)$/, requires: ['pgcrypto'] },
    pg_jsonschema: {
        names: /^jsonb?_matches_schema$|^jsonschema_\w+$/,
        immutable: {
            '@.json_matches_schema(schema json, instance json)': 'boolean',
            '@.jsonb_matches_schema(schema json, instance jsonb)': 'boolean',
        },
    },
    pg_uuidv7: { names: /^uuid_(generate_v7|v7_\w+|\w+_to_v7)$/, functions: { '@.uuid_generate_v7()': 'uuid' } },
    pg_partman: { names: /^(partman|part_config(_sub)?|create_(sub_)?parent|run_maintenance(_proc)?|undo_partition)$/ },
    timescaledb: {
        names: /^(_?timescaledb(_\w+)?|\w+_hypertable|by_range|by_hash|time_bucket(_gapfill)?|(add|remove)_\w+_policy|add_dimension|\w+_chunks?(_time_interval)?|refresh_continuous_aggregate|first|last)$/,
    },
    pgaudit: { names: /^pgaudit(_\w+)?$/ },
    pg_repack: { names: /^repack$/ },
};
function wellKnown(extension) {
    if (!Object.hasOwn(STUBS, extension))
        return undefined;
    const { names, types = [], sql = [], functions, immutable, requires = [], ...rest } = STUBS[extension];
    const routines = (results, volatility) => Object.entries(results ?? {}).map(([signature, result]) => createFunctionSql(extension, signature, result, volatility));
    const members = [
        ...types.map((type) => createTypeSql(`@.${type}`, true)),
        ...routines(functions, 'VOLATILE'),
        ...routines(immutable, 'IMMUTABLE'),
        ...sql,
    ].map((member) => member.replaceAll('@.', `${OWN_SCHEMA}.`));
    return { members, names, withoutStandIn: names, schema: rest.schema, requires };
}
/** These are never tried: they start jobs, reach other servers, or end the connection when their library is not preloaded. */
function needsOwnServer(extension) {
    return /^(pg_cron|pg_net|timescaledb|citus|dblink|http)$/.test(extension);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/extensions/missing.js








const SITUATION = `SELECT current_user, pg_catalog.current_schema(),
  (SELECT rolsuper FROM pg_catalog.pg_roles WHERE rolname = $1),
  (SELECT rolsuper FROM pg_catalog.pg_roles WHERE rolname = current_user),
  pg_catalog.has_database_privilege(pg_catalog.current_database(), 'CREATE'),
  $2::name IS NULL OR EXISTS (SELECT FROM pg_catalog.pg_namespace WHERE nspname = $2)`;
function failure(code, message, hint) {
    return { kind: code === '42501' ? 'denied' : 'error', code, message, notes: hint ? [`Hint: ${hint}`] : [] };
}
/** The extensions that the scratch server cannot install. Whether one is created at present is kept in the database. */
class MissingExtensions {
    connection;
    login;
    target;
    names = new Set();
    #definitions = new Map();
    /** Those without a stand-in in the database, because the login is no superuser. They count as always created. */
    #unrecorded = new Set();
    #versions;
    constructor(connection, login, target) {
        this.connection = connection;
        this.login = login;
        this.target = target;
    }
    async #query({ text, values }) {
        return (await (0,send/* queryRows */.Y)(this.connection(), text, values))[0] ?? [];
    }
    async #onTarget({ name, version }) {
        const versions = this.target ? await (this.#versions ??= readAvailableVersions(this.target)) : [];
        const named = versions.filter((available) => available.name === name);
        return named.find((one) => (version === undefined ? one.isDefault : one.version === version)) ?? named[0];
    }
    async isInstalled(name) {
        return (await this.#query(findInstalled(name))).length > 0;
    }
    /** The error that the target would give because it lacks the extension's files. */
    async refusalOnTarget(request) {
        const { name, version } = request;
        // The history may name a version whose files the target has lost since.
        if (!this.target || (await this.target.read([findInstalled(name)]))[0]?.length)
            return undefined;
        const available = await this.#onTarget(request);
        if (!available) {
            const text = 'SELECT 1 FROM pg_catalog.pg_available_extensions WHERE name = $1';
            const isHere = (await this.#query({ text, values: [name] })).length > 0;
            const where = isHere ? 'on the target' : 'on the scratch server, nor is it on the target';
            const advice = "Check the name, or install the extension's package on the target's server.";
            return { __proto__: Object.prototype, ...failure('0A000', `extension "${name}" is not available ${where}`), advice };
        }
        if (version === undefined || version === available.version)
            return undefined;
        return failure('22023', `extension "${name}" has no version "${version}" on the target`);
    }
    /** For a script, it first makes the checks that CREATE EXTENSION would make. */
    async standIn(request, askedBy) {
        const { name } = request;
        if (await this.isInstalled(name))
            return;
        const [available, known] = [await this.#onTarget(request), wellKnown(name)];
        const { schema: fixedSchema, requires = [] } = available ?? known ?? {};
        const [user, currentSchema, ...flags] = await this.#query({
            text: SITUATION,
            values: [this.login, request.schema ?? null],
        });
        const [canRecord, isSuperuser, mayCreate, hasSchema] = flags.map((flag) => flag === 't');
        const schema = fixedSchema ?? request.schema ?? currentSchema;
        if (!schema)
            throw new dialect/* OperationError */.O(failure('3F000', 'no schema has been selected to create in'));
        if (askedBy === 'script') {
            const needs = canRecord && !isSuperuser ? available?.needs : undefined;
            const right = needs === 'superuser' ? 'be superuser' : 'have CREATE privilege on current database';
            const denied = `permission denied to create extension "${name}"`;
            if (!hasSchema)
                throw new dialect/* OperationError */.O(failure('3F000', `schema "${request.schema}" does not exist`));
            if (available?.schema && request.schema && request.schema !== schema && !request.cascade)
                throw new dialect/* OperationError */.O(failure('0A000', `extension "${name}" must be installed in schema "${schema}"`));
            if (needs === 'superuser' || (needs === 'create' && !mayCreate))
                throw new dialect/* OperationError */.O(failure('42501', denied, `Must ${right} to create this extension.`));
        }
        for (const required of requires)
            await this.#require(required, request, askedBy);
        if (!this.names.has(name))
            this.#definitions.set(name, (this.target && (await readDefinition(this.target, name))) ?? known);
        this.names.add(name);
        if (!canRecord)
            return void this.#unrecorded.add(name);
        await this.#query(createStandIn(this.login, {
            name,
            schema,
            version: request.version ?? available?.version ?? '1.0',
            relocatable: available?.relocatable ?? fixedSchema === undefined,
            requires,
            owners: [(askedBy === 'target' ? available?.owner : user) ?? this.login],
            members: this.#definitions.get(name)?.members ?? [],
        }));
    }
    async #require(name, { schema, cascade }, askedBy) {
        if (this.#unrecorded.has(name) || (await this.isInstalled(name)))
            return;
        if (askedBy === 'script' && !cascade) {
            const hint = 'Use CREATE EXTENSION ... CASCADE to install required extensions too.';
            throw new dialect/* OperationError */.O(failure('42704', `required extension "${name}" is not installed`, hint));
        }
        const create = `CREATE EXTENSION ${(0,identifier/* quoteIdentifier */.Cm)(name)}${schema ? ` SCHEMA ${(0,identifier/* quoteIdentifier */.Cm)(schema)}` : ''} CASCADE`;
        // The block takes the error, so that it does not abort the script's transaction.
        const attempt = `DO $smt$ BEGIN ${create}; EXCEPTION WHEN OTHERS THEN NULL; END $smt$`;
        if (!needsOwnServer(name))
            await (0,scratch_database/* tryQuery */.uB)(this.connection(), attempt);
        await this.standIn({ name, schema, cascade }, askedBy);
    }
    async update(request) {
        const { name } = request;
        if (this.#unrecorded.has(name))
            return;
        const text = `SELECT pg_catalog.pg_has_role(extowner, 'USAGE') FROM pg_catalog.pg_extension WHERE extname = $1`;
        const [owns] = await this.#query({ text, values: [name] });
        if (owns === undefined)
            throw new dialect/* OperationError */.O(failure('42704', `extension "${name}" does not exist`));
        if (owns === 'f')
            throw new dialect/* OperationError */.O(failure('42501', `must be owner of extension ${name}`));
        const version = request.version ?? (await this.#onTarget(request))?.version;
        if (version !== undefined)
            await this.#query(setStandInVersion(this.login, name, version));
    }
    async #created() {
        if (this.names.size === 0)
            return [];
        const installed = (await (0,send/* queryRows */.Y)(this.connection(), 'SELECT extname FROM pg_catalog.pg_extension')).flat();
        return [...this.names].filter((name) => this.#unrecorded.has(name) || installed.includes(name));
    }
    /** The extension with which the statement would not have given this error. */
    async causeOf(error, sql) {
        return (await this.#created()).find((name) => {
            const definition = this.#definitions.get(name);
            if (!this.#unrecorded.has(name))
                return definition && needsExtension(error, sql, definition);
            if (error.message === `extension "${name}" does not exist`)
                return true;
            return definition && needsExtension(error, sql, { __proto__: Object.prototype, ...definition, withoutStandIn: definition.names });
        });
    }
    /** An error that may be the fault of an extension with unknown members is not the script's fault. */
    async explained(error) {
        const unknown = mayNeedExtension(error) ? (await this.#created()).filter((n) => !this.#definitions.get(n)) : [];
        if (unknown.length === 0)
            return error;
        const message = `${error.message}, which may be because the scratch server lacks extension ${unknown.join(' and ')}`;
        return { __proto__: Object.prototype, ...error, kind: 'unavailable', message };
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/extensions/session.js









const NO_SUCH_VERSION = /has no (installation script nor )?update path/;
/** A scratch session in which a missing extension limits only the statements that need it. */
class ExtensionAwareSession extends session/* PostgresSession */.q {
    #missing;
    #leftOut = new Map();
    #effects = new LeftOutEffects();
    constructor(connection, info, options, target) {
        super(connection, info, options);
        this.#missing = new MissingExtensions(() => this.connection, info.identity.sessionUser, target);
    }
    /** A scratch database may run a statement more than once, or leave it out. */
    get reportsCommits() {
        return false;
    }
    /** The extensions that were replaced by stand-ins. */
    get standIns() {
        return this.#missing.names;
    }
    /** The statements that were not run, each with the extension that it needs. */
    get leftOut() {
        return this.#leftOut;
    }
    /** Installs an extension of the target, as the administrator and outside a transaction. */
    async installExtension(extension) {
        const { name, schema, version } = extension;
        const create = `CREATE EXTENSION IF NOT EXISTS ${(0,identifier/* quoteIdentifier */.Cm)(name)} SCHEMA ${(0,identifier/* quoteIdentifier */.Cm)(schema)} CASCADE`;
        if (!needsOwnServer(name)) {
            if (await (0,scratch_database/* tryQuery */.uB)(this.connection, `${create} VERSION ${(0,identifier/* quoteIdentifier */.Cm)(version)}`))
                return;
            if (await (0,scratch_database/* tryQuery */.uB)(this.connection, create))
                return;
        }
        await this.#missing.standIn(extension, 'target');
    }
    async run(operations) {
        let batch = [];
        for (const operation of operations) {
            if (operation.kind === 'statement' && this.#mayNeedExtension(operation.sql)) {
                await super.run(batch);
                batch = [];
                await this.#runAlone(operation);
            }
            else {
                batch.push(operation);
            }
        }
        await super.run(batch);
    }
    #mayNeedExtension(sql) {
        if (this.standIns.size > 0 || this.#leftOut.size > 0)
            return !refusesSavepoint(sql);
        // This one installs anywhere, but works only where it is preloaded.
        return /\bpg_stat_statements/i.test(sql) || createdExtensions(sql).length > 0 || !!updatedExtension(sql);
    }
    /** Gives the error of a step that failed, and leaves the transaction as it was before the step. */
    async #attempt(step) {
        const savepoint = async (command) => this.inTransaction && (0,send/* queryRows */.Y)(this.connection, `${command} smt_extension`);
        await savepoint('SAVEPOINT');
        const error = await step().then(() => undefined, (thrown) => {
            if (thrown instanceof dialect/* OperationError */.O && thrown.server.kind !== 'connection-lost')
                return thrown.server;
            throw thrown;
        });
        if (error)
            await savepoint('ROLLBACK TO');
        await savepoint('RELEASE');
        return error;
    }
    async #runAlone(operation) {
        const error = await this.#runWithStandIns(operation, createdExtensions(operation.sql));
        if (!error)
            return;
        const { sql } = operation;
        const extension = extensionNamedBy(error) ?? (await this.#missing.causeOf(error, sql)) ?? this.#effects.causeOf(error, sql);
        if (extension === undefined)
            throw new dialect/* OperationError */.O(await this.#missing.explained(error), operation);
        this.#leftOut.set(operation, extension);
        this.#effects.add(sql, extension);
    }
    async #runWithStandIns(operation, created) {
        const run = (sql) => this.#attempt(() => super.run([sql === operation.sql ? operation : { __proto__: Object.prototype, ...operation, sql }]));
        const isBlock = /^DO\b/i.test(operation.sql);
        const updated = updatedExtension(operation.sql);
        const direct = isBlock ? undefined : (created[0] ?? updated);
        const refusal = direct && (await this.#missing.refusalOnTarget(direct));
        if (refusal)
            throw new dialect/* OperationError */.O(refusal, operation);
        if (updated && this.standIns.has(updated.name))
            return this.#attempt(() => this.#missing.update(updated));
        if (direct && !updated && needsOwnServer(direct.name) && !(await this.#missing.isInstalled(direct.name)))
            return this.#attempt(() => this.#missing.standIn(direct, 'script'));
        let { sql } = operation;
        let error = await run(sql);
        if (direct && error && NO_SUCH_VERSION.test(error.message))
            error = await run(withoutVersion(sql));
        if (direct && !updated && error && (cannotInstall(error) || (await this.#missing.causeOf(error, sql))))
            return this.#attempt(() => this.#missing.standIn(direct, 'script'));
        // Only its error shows that a block reached its CREATE EXTENSION.
        for (const request of isBlock ? created : []) {
            if (!error || !cannotInstall(error) || ![error.message, ...error.notes].join().includes(request.name))
                continue;
            const refused = await this.#missing.refusalOnTarget(request);
            if (refused)
                throw new dialect/* OperationError */.O(refused, operation);
            const failed = await this.#attempt(() => this.#missing.standIn(request, 'script'));
            // The block may itself create the schema that the stand-in lacks.
            if (failed)
                return failed.code === '3F000' ? { __proto__: Object.prototype, ...failed, kind: 'unavailable' } : failed;
            error = await run((sql = ifNotExists(sql, request.name)));
        }
        return error;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/copy/checksum-sql.js
// The key is the primary key, or else a unique index on columns without NULLs. A partition's rows count for its table.
const TABLES_TO_CHECKSUM = `SELECT json_build_object('oid', c.oid::text, 'name', c.oid::regclass::text,
    'from', CASE relkind WHEN 'r' THEN 'ONLY ' ELSE '' END || c.oid::regclass::text,
    'columns', (SELECT coalesce(json_agg(json_build_object('number', attnum, 'name', quote_ident(attname),
        'isKey', coalesce(attnum = ANY (key), false)) ORDER BY attnum), '[]')
      FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)),
    ARRAY(SELECT c.oid UNION SELECT relid::oid FROM pg_partition_tree(c.oid)), relispartition
  FROM pg_class c LEFT JOIN LATERAL (SELECT indkey::int2[] FROM pg_index
    WHERE indrelid = c.oid AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL
      AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attnum = ANY (indkey) AND NOT attnotnull)
    ORDER BY indisprimary DESC, indexrelid LIMIT 1) k (key) ON true
  WHERE c.oid >= 16384 AND relkind IN ('r', 'p') AND relpersistence <> 't' ORDER BY c.oid`;
/** 64 bits for each value, and 0 for NULL. */
const hashOf = (column) => `coalesce(hashtextextended(${column}::text COLLATE "C", 0), 0)`;
/** One checksum of several, in which their order counts. */
const combined = (hashes) => hashes.length === 1 ? (hashes[0] ?? '') : `hash_array_extended(ARRAY[${hashes.join(', ')}]::int8[], 0)`;
function storeSql(store, { from, columns }) {
    const hashes = columns.map(({ name }) => hashOf(`t.${name}`));
    return `CREATE TEMP TABLE ${store} AS SELECT ARRAY[${hashes.join(', ')}]::int8[] AS hashes FROM ${from} t`;
}
/** The rows of both moments, as relations with the columns c0, c1 and so on. */
function sides(store, from, shared) {
    const select = (hashes, source) => `(SELECT ${['true AS found', ...hashes.map((hash, index) => `${hash} AS c${index}`)].join(', ')} FROM ${source} OFFSET 0)`;
    return [
        select(shared.map(({ place }) => `hashes[${place}]`), store),
        select(shared.map(({ now }) => hashOf(`t.${now}`)), `${from} t`),
    ];
}
const checksum_sql_columnsOf = (shared, side) => shared.map((_, index) => `${side}.c${index}`);
/** For each side: the number of rows, a sum over whole rows, and a sum for each column. No sum depends on the rows' order. */
function sumsSql(store, from, shared) {
    // The hash of an array is linear in its items, so without a second hash the sum would miss values that change rows.
    const sums = [`hashint8extended(${combined(checksum_sql_columnsOf(shared, 's'))}, 0)`, ...checksum_sql_columnsOf(shared, 's')].map((hash) => `sum(${hash})`);
    return sides(store, from, shared).map((side) => `SELECT count(*), ${sums.join(', ')} FROM ${side} s`);
}
/** Pairs rows by their key. Gives how many are gone, and how many changed in each column. */
function byKeySql(store, from, shared) {
    const [before, after] = sides(store, from, shared);
    const same = shared.flatMap(({ isKey }, index) => (isKey ? `b.c${index} = a.c${index}` : []));
    const differs = shared.map((_, index) => `b.c${index} <> a.c${index}`);
    const counts = ['a.found IS NULL', ...differs].map((test) => `count(*) FILTER (WHERE ${test})`);
    return `SELECT ${counts.join(', ')} FROM ${before} b LEFT JOIN ${after} a ON ${same.join(' AND ')}`;
}
/** Without a key: how many of the earlier rows have no equal row now. */
function unmatchedSql(store, from, shared) {
    const rows = sides(store, from, shared).map((side, index) => `SELECT ${combined(checksum_sql_columnsOf(shared, 's'))}, ${index === 0 ? 1 : -1} FROM ${side} s`);
    return `SELECT coalesce(sum(n), 0) FROM (SELECT sum(n) AS n FROM (${rows.join(' UNION ALL ')}) r (hash, n) GROUP BY hash) g WHERE n > 0`;
}
/** For each column of a table that takes its values from a sequence, a query for whether the next value may be taken. */
const SEQUENCE_CHECKS = `SELECT attrelid::regclass, quote_ident(attname),
    format('SELECT EXISTS (SELECT FROM %s t, %s s WHERE t.%I >= s.last_value + s.is_called::int)', attrelid::regclass, seqrelid::regclass, attname)
  FROM pg_attribute JOIN pg_sequence ON seqincrement > 0 AND seqrelid IN (
      SELECT objid FROM pg_depend WHERE classid = 'pg_class'::regclass AND deptype = 'i' AND refobjid = attrelid AND refobjsubid = attnum
      UNION SELECT refobjid FROM pg_depend JOIN pg_attrdef d ON classid = d.tableoid AND objid = d.oid WHERE adrelid = attrelid AND adnum = attnum)
  WHERE attrelid::regclass::text IN (SELECT json_array_elements_text($1)) AND atttypid = ANY ('{int2, int4, int8}'::regtype[])
    AND EXISTS (SELECT FROM pg_index WHERE indrelid = attrelid AND indisunique AND indnkeyatts = 1 AND indkey[0] = attnum)`;
const MATERIALIZED_VIEWS = `SELECT oid::regclass, relispopulated FROM pg_class WHERE relkind = 'm'`;

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/copy/checksums.js




/** A value must print the same at both moments, and row security must fail rather than hide a row. */
const SETTINGS = [
    'search_path = pg_catalog, pg_temp',
    'extra_float_digits = 3',
    'row_security = off',
    `work_mem = '64MB'`,
    'session_replication_role = replica',
];
const storeOf = ({ oid }) => `smt_checksums_${oid}`;
/** Keeps a checksum of each value in temporary tables of a session of its own. Only sums and counts leave the server. */
class ServerChecksums {
    connection;
    signal;
    counts = new Map();
    #tables = [];
    #worked = new Map();
    constructor(connection, signal) {
        this.connection = connection;
        this.signal = signal;
    }
    /** `isWanted` is asked about each table and partition, by its oid. */
    static async take(connection, isWanted, signal) {
        const checksums = new ServerChecksums(connection, signal);
        try {
            for (const setting of SETTINGS)
                await (0,scratch_database/* tryQuery */.uB)(connection, `SET ${setting}`);
            await checksums.#store(isWanted);
            return checksums;
        }
        catch (error) {
            await checksums.close();
            throw error;
        }
    }
    async #ask(text, values) {
        return (await (0,send/* send */.t)(this.connection, [{ text, values, keepRows: true }], this.signal))[0] ?? [];
    }
    async #numbers(text) {
        return (await this.#ask(text))[0]?.map(Number) ?? [];
    }
    async #readTables() {
        return (await this.#ask(TABLES_TO_CHECKSUM)).map(([json, members, isPartition]) => {
            const table = JSON.parse(json ?? '');
            return {
                __proto__: Object.prototype, ...table,
                name: (0,catalog_names/* shortName */.E)(table.name),
                members: members?.match(/\d+/g) ?? [],
                isPartition: isPartition === 't',
            };
        });
    }
    async #store(isWanted) {
        this.#tables = (await this.#readTables()).filter(({ name, members, isPartition }) => !isPartition && members.some((oid) => isWanted(oid, name)));
        for (const table of this.#tables) {
            await this.#ask(storeSql(storeOf(table), table));
            const [rows = 0] = await this.#numbers(`SELECT count(*) FROM ${storeOf(table)}`);
            this.counts.set(table.name, rows);
        }
        this.#worked = await this.#works();
    }
    async differences(renames) {
        const tables = await this.#readTables();
        const found = [];
        for (const was of this.#tables) {
            const same = renames === 'follow' ? tables.find(({ oid }) => oid === was.oid) : undefined;
            const now = same ?? tables.find(({ name }) => name === was.name);
            const rows = this.counts.get(was.name) ?? 0;
            found.push(...(now
                ? await this.#compare(was, now, now === same)
                : [{ table: was.name, columns: [], rows, kind: 'removed' }]));
        }
        return found.filter(({ rows }) => rows !== 0);
    }
    async #compare(was, now, followsRenames) {
        const [store, table] = [storeOf(was), was.name];
        const columns = was.columns.map(({ number, name, isKey }, index) => {
            const same = followsRenames ? now.columns.find((column) => column.number === number) : undefined;
            return {
                name,
                isKey,
                place: index + 1,
                now: (same ?? now.columns.find((column) => column.name === name))?.name ?? '',
            };
        });
        const changed = (column, rows) => ({
            table,
            columns: [column],
            rows,
            kind: 'changed',
        });
        const found = [];
        for (const { name, place } of columns.filter((column) => column.now === '')) {
            const [rows = 0] = await this.#numbers(`SELECT count(*) FROM ${store} WHERE hashes[${place}] <> 0`);
            found.push(changed(name, rows));
        }
        const shared = columns.filter((column) => column.now !== '');
        const sums = [];
        for (const sql of sumsSql(store, now.from, shared))
            sums.push(...(await this.#ask(sql)));
        const [[countBefore, ...before] = [], [countAfter, ...after] = []] = sums;
        if (countBefore === countAfter && before[0] === after[0])
            return found;
        const growth = Number(countAfter) - Number(countBefore);
        const whole = (removed) => [
            { table, columns: [], rows: removed, kind: 'removed' },
            { table, columns: [], rows: growth + removed, kind: 'added' },
        ];
        const key = columns.filter(({ isKey }) => isKey);
        if (key.length > 0 && key.every((column) => shared.includes(column))) {
            const [removed = 0, ...each] = await this.#numbers(byKeySql(store, now.from, shared));
            return [...found, ...whole(removed), ...shared.map(({ name }, index) => changed(name, each[index] ?? 0))];
        }
        const [rows = 0] = await this.#numbers(unmatchedSql(store, now.from, shared));
        if (growth !== 0)
            return [...found, ...whole(rows)];
        // Values that only changed places between rows leave each column's sum as it was.
        const differing = shared.filter((_, index) => before[index + 1] !== after[index + 1]);
        return [...found, ...(differing.length > 0 ? differing : shared).map(({ name }) => changed(name, rows))];
    }
    /** What could go wrong with the same rows and the same schema, each with whether it works now. */
    async #works() {
        const works = new Map();
        const tables = JSON.stringify(this.#tables.map(({ from }) => from.replace(/^ONLY /, '')));
        for (const [table, column, sql] of await this.#ask(SEQUENCE_CHECKS, [tables])) {
            const clause = `an INSERT into ${(0,catalog_names/* shortName */.E)(table ?? '')} fails, since the sequence of ${column} is behind its values`;
            works.set(clause, (await this.#ask(sql ?? ''))[0]?.[0] === 'f');
        }
        for (const [view, isPopulated] of await this.#ask(MATERIALIZED_VIEWS))
            works.set(`the materialized view ${(0,catalog_names/* shortName */.E)(view ?? '')} cannot be read until it is refreshed`, isPopulated === 't');
        return works;
    }
    async broken() {
        return [...(await this.#works())].flatMap(([clause, works]) => (!works && this.#worked.get(clause) ? clause : []));
    }
    close() {
        return this.connection.close();
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/table-state.js

const LOCKS = {
    text: `SELECT relation, mode FROM pg_locks
    WHERE pid IS NOT DISTINCT FROM pg_backend_pid() AND locktype = 'relation' AND relation >= 16384`,
};
function oidArray(oids) {
    return `{${[...oids].join()}}`;
}
/** Scans are counted by the session as it goes, so one shows even on an empty table. */
function scansQuery(oids) {
    return {
        text: 'SELECT oid, scans FROM unnest($1::oid[]) oid, pg_stat_get_xact_numscans(oid) scans WHERE scans > 0',
        values: [oidArray(oids)],
    };
}
/** Default: all tables. The copies of a foreign key for the partitions that it refers to are left out: they check no row. */
function statesQuery(oids) {
    return {
        text: `SELECT c.oid, json_build_object('name', c.oid::regclass::text, 'file', relfilenode, 'materialized', relkind = 'm',
      'relname', relname, 'schema', (SELECT nspname FROM pg_namespace WHERE oid = relnamespace), 'partitioned', relkind = 'p',
      'hasChildren', relhassubclass, 'rowSecurity', relrowsecurity, 'populated', relispopulated,
      'root', CASE WHEN relispartition THEN pg_partition_root(c.oid)::oid END,
      'columns', (SELECT coalesce(json_object_agg(attnum, json_build_object('name', quote_ident(attname),
          'type', format_type(atttypid, atttypmod), 'notNull', attnotnull, 'filled', atthasdef OR attidentity <> '')), '{}')
        FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped),
      'constraints', (SELECT coalesce(json_object_agg(oid, json_build_object('name', conname, 'type', contype,
          'valid', convalidated, 'columns', coalesce(conkey, '{}'))), '{}') FROM pg_constraint k WHERE conrelid = c.oid
          AND (conparentid = 0 OR conrelid <> (SELECT conrelid FROM pg_constraint WHERE oid = k.conparentid))),
      'indexes', (SELECT coalesce(json_object_agg(i.oid, json_build_object('name', i.relname, 'file', i.relfilenode,
          'unique', indisunique OR indisexclusion, 'valid', indisvalid,
          'key', CASE WHEN indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL
            THEN (indkey::int2[])[:indnkeyatts - 1] END)), '{}')
        FROM pg_index JOIN pg_class i ON i.oid = indexrelid WHERE indrelid = c.oid))
      FROM pg_class c WHERE c.oid >= 16384 AND relkind IN ('r', 'p', 'm') AND relpersistence <> 't'
      ${oids ? 'AND c.oid = ANY ($1::oid[])' : ''}`,
        values: oids ? [oidArray(oids)] : [],
    };
}
function toStates(rows = []) {
    return new Map(rows.map(([oid, json]) => {
        const state = JSON.parse(json ?? '{}');
        return [oid ?? '', { __proto__: Object.prototype, ...state, name: (0,catalog_names/* shortName */.E)(state.name) }];
    }));
}
/** The locked relations, each with what its strongest lock blocks. */
function toLocks(rows = []) {
    const locks = new Map();
    for (const [oid, mode] of rows) {
        const blocks = mode === 'AccessExclusiveLock'
            ? 'reads and writes'
            : /^(Share|ShareRowExclusive|Exclusive)Lock$/.test(mode ?? '')
                ? 'writes'
                : undefined;
        const held = locks.get(oid ?? '');
        locks.set(oid ?? '', held === 'reads and writes' ? held : (blocks ?? held));
    }
    return locks;
}
/** The relations that are locked for writing rows. */
function toWritten(rows = []) {
    return new Set(rows.flatMap(([oid, mode]) => (mode === 'RowExclusiveLock' ? [oid ?? ''] : [])));
}
/** The relations that are locked in the way that a query locks them. */
function toQueried(rows = []) {
    return new Set(rows.flatMap(([oid, mode]) => (/^(AccessShare|RowExclusive)Lock$/.test(mode ?? '') ? [oid ?? ''] : [])));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/copy/lock-clock.js

/** Adds up how long locks are held. Its time passes only while the scripts and their commits run. */
class LockClock {
    tables;
    locks = [];
    /** By oid. */
    #held = new Map();
    /** `tables` has the names of the tables that existed before the scripts, by oid. Nobody waits for a newer one. */
    constructor(tables) {
        this.tables = tables;
    }
    /** Takes the rows of pg_locks as they are now. A lock that is new in them was taken by `statement`. */
    see(rows, statement) {
        const now = toLocks(rows);
        const covers = (held, blocks) => held === blocks || held === 'reads and writes';
        for (const [oid, locks] of this.#held)
            this.#held.set(oid, locks.filter(({ blocks }) => covers(now.get(oid), blocks)));
        for (const [oid, blocks] of now) {
            const [table, held = []] = [this.tables.get(oid), this.#held.get(oid)];
            if (table === undefined || !blocks || held.some((lock) => covers(lock.blocks, blocks)))
                continue;
            const lock = { statement, table, blocks, heldMs: 0 };
            this.locks.push(lock);
            this.#held.set(oid, [...held, lock]);
        }
    }
    advance(ms) {
        for (const locks of this.#held.values())
            for (const lock of locks)
                lock.heldMs += ms;
    }
    release() {
        this.#held.clear();
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/copy/meter.js






const TABLES = `SELECT c.oid, format('%I.%I', nspname, relname) FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE c.oid >= 16384 AND relkind IN ('r', 'p', 'm')`;
const SESSION = `SELECT pg_backend_pid(), current_setting('track_counts')::bool, current_setting('server_version_num')::int >= 150000`;
const LOCKS_OF_SESSION = `SELECT relation, mode FROM pg_locks WHERE pid = $1 AND locktype = 'relation' AND granted`;
const SAMPLE_EVERY_MS = 10;
function writesQuery(counters) {
    const sum = counters.flatMap((counter) => ['inserted', 'updated', 'deleted'].map((kind) => `${counter}_${kind}(oid)`));
    return {
        text: `SELECT * FROM (SELECT oid, ${sum.join(' + ')} AS written FROM pg_class
      WHERE oid >= 16384 AND relkind IN ('r', 'm') AND relpersistence <> 't') t WHERE written > 0`,
    };
}
// These counts also have those of earlier transactions, until the session moves them to the shared ones.
const IN_TRANSACTION = writesQuery(['pg_stat_get_xact_tuples']);
// It does that only between transactions, and the sum of both stays as it is.
const IN_ALL = writesQuery(['pg_stat_get_xact_tuples', 'pg_stat_get_tuples']);
/** These do the same in a transaction of their own, where their locks can still be read when they end. */
const IS_ONE_TRANSACTION = /^(ALTER|CREATE|DROP|TRUNCATE|INSERT|UPDATE|DELETE|MERGE|REFRESH|COPY)\b/i;
async function timed(work) {
    const start = performance.now();
    await work();
    return performance.now() - start;
}
/** Runs operations one at a time, and reads between them what each has cost. */
class Meter {
    session;
    tables;
    server;
    /** The oids of the tables whose rows may have changed. */
    touched = new Set();
    #statements = [];
    #clock;
    constructor(session, 
    /** The names of the tables that existed at the start, by oid. */
    tables, 
    /** Before version 15, the shared counts lag behind. */
    server) {
        this.session = session;
        this.tables = tables;
        this.server = server;
        this.#clock = new LockClock(tables);
    }
    static async start(session) {
        const [tables = [], [[pid, counts, shares] = []] = []] = await session.read([{ text: TABLES }, { text: SESSION }]);
        const names = new Map(tables.map(([oid, name]) => [oid ?? '', (0,catalog_names/* shortName */.E)(name ?? '')]));
        return new Meter(session, names, { pid: pid ?? '', counts: counts === 't', sharesCountsAtOnce: shares === 't' });
    }
    get costs() {
        return { statements: this.#statements, locks: this.#clock.locks };
    }
    async run(operations) {
        const [session, clock] = [this.session, this.#clock];
        for (const operation of operations) {
            const last = this.#statements.at(-1);
            if (operation.kind === 'settle' && last && session.inTransaction()) {
                // Deferred triggers and checks count for the last statement.
                const { durationMs, rowsWritten, written } = await this.#inTransaction(last.statement, () => session.run([operation]));
                last.durationMs += durationMs;
                last.written.push(...written);
                if (last.rowsWritten !== null)
                    last.rowsWritten += rowsWritten ?? 0;
            }
            else if (operation.kind !== 'statement' || operation.statement.role === 'begin') {
                clock.advance(await timed(() => session.run([operation])));
                if (!session.inTransaction())
                    clock.release();
            }
            else if (operation.statement.role === 'setting' || /^(SET|SAVEPOINT|RELEASE)\b/i.test(operation.sql)) {
                // A query would keep SET TRANSACTION from working.
                await session.run([operation]);
            }
            else if (session.inTransaction()) {
                this.#statements.push(await this.#inTransaction(operation.statement, () => session.run([operation])));
            }
            else if (operation.statement.role === 'ordinary' && IS_ONE_TRANSACTION.test(operation.sql)) {
                await this.#inOwnTransaction(operation);
            }
            else {
                await this.#sampled(operation);
            }
        }
    }
    /** TRUNCATE sets a table's count back, so each table is compared by itself. */
    #writes(before, after, isKnown) {
        const earlier = new Map(before.map(([oid, count]) => [oid, Number(count)]));
        const grown = after
            .map(([oid, count]) => ({ oid: oid ?? '', rows: Number(count) - (earlier.get(oid) ?? 0) }))
            .filter(({ rows }) => rows > 0);
        return {
            rowsWritten: isKnown ? grown.reduce((sum, { rows }) => sum + rows, 0) : null,
            written: grown.flatMap(({ oid }) => this.tables.get(oid) ?? []),
        };
    }
    async #inTransaction(statement, run) {
        const [session, clock] = [this.session, this.#clock];
        const [before = []] = await session.read([IN_TRANSACTION]);
        const durationMs = await timed(run);
        const [after = [], locks = []] = await session.read([IN_TRANSACTION, LOCKS]);
        clock.see(locks, statement);
        clock.advance(durationMs);
        for (const [oid, mode] of locks)
            if (/^(Row|Access)ExclusiveLock$/.test(mode ?? ''))
                this.touched.add(oid ?? '');
        return { statement, durationMs, ...this.#writes(before, after, this.server.counts) };
    }
    async #inOwnTransaction(operation) {
        try {
            await this.run([{ kind: 'begin' }, operation]);
            // A deferred check that fails at the commit is still this statement's failure.
            await this.run([{ kind: 'settle' }, { kind: 'commit' }]).catch((error) => {
                throw error instanceof dialect/* OperationError */.O ? new dialect/* OperationError */.O(error.server, operation) : error;
            });
        }
        catch (error) {
            await this.run([{ kind: 'rollback' }]).catch(() => { });
            if (!(error instanceof dialect/* OperationError */.O && error.server.code === '25001'))
                throw error;
            await this.#sampled(operation);
        }
    }
    /** A statement that commits by itself has no locks left when it ends, so a second session watches them. */
    async #sampled(operation) {
        const [session, clock, server] = [this.session, this.#clock, this.server];
        // Samples can miss a lock.
        if (operation.statement.role !== 'standalone' || /^ALTER\s+TABLE\b/i.test(operation.sql))
            for (const oid of this.tables.keys())
                this.touched.add(oid);
        const [before = []] = await session.read([IN_ALL]);
        const watcher = await session.connection().sibling?.();
        let isRunning = true;
        const watch = async (connection) => {
            while (isRunning) {
                clock.advance(await timed(async () => {
                    clock.see(await (0,send/* queryRows */.Y)(connection, LOCKS_OF_SESSION, [server.pid]), operation.statement);
                    await (0,promises_.setTimeout)(SAMPLE_EVERY_MS);
                }));
            }
        };
        const running = timed(() => session.run([operation])).finally(() => (isRunning = false));
        await Promise.allSettled([running, watcher && watch(watcher)]);
        await watcher?.close();
        clock.release();
        const durationMs = await running;
        const [after = []] = await session.read([IN_ALL]);
        const writes = this.#writes(before, after, server.counts && server.sharesCountsAtOnce);
        this.#statements.push({ statement: operation.statement, durationMs, ...writes });
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/copy/session.js





/** A scratch session whose database may be a clone of the `scratch-template`. */
class CopyAwareSession extends ExtensionAwareSession {
    copy;
    #known;
    #meter;
    /** The oids of the tables that were there at the first measurement, and that no measured script has changed. */
    #untouched;
    /** Says that the database is a clone. */
    useCopy(template, known) {
        this.#known = known;
        const { ledger, signal } = this.options;
        const ledgerTables = ledger.tables.map((name) => this.ledgerSql.table(name));
        const isLedger = (name) => ledgerTables.some((table) => (0,catalog_names/* shortName */.E)(table.replaceAll('"', '')) === name.replaceAll('"', ''));
        this.copy = {
            template,
            dropLedger: async () => void (await (0,send/* queryRows */.Y)(this.connection, `DROP TABLE IF EXISTS ${ledgerTables.join(', ')} CASCADE`)),
            checksums: async () => {
                const own = await this.connection.sibling?.();
                return ServerChecksums.take(own, (oid, name) => !this.#untouched?.has(oid) && !isLedger(name), signal);
            },
            trust: (schema) => known.trust(schema),
            mask: (text) => known.mask(text),
            measure: async (work) => {
                const meter = await Meter.start({
                    run: (operations) => super.run(operations),
                    read: (queries) => this.read(queries),
                    inTransaction: () => this.inTransaction,
                    connection: () => this.connection,
                });
                this.#meter = meter;
                const result = await work().finally(() => (this.#meter = undefined));
                this.#untouched ??= new Set(meter.tables.keys());
                for (const oid of meter.touched)
                    this.#untouched.delete(oid);
                return { result, costs: meter.costs };
            },
        };
    }
    run(operations) {
        return this.#meter ? this.#meter.run(operations) : super.run(operations);
    }
    async readSchema() {
        const schema = await super.readSchema();
        this.#known?.inspect(schema);
        return schema;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/denied-object.js
const KINDS = [
    { words: /^sequence /, catalog: 'pg_class', prefix: 'rel', grant: 'sequence' },
    { words: /^((foreign )?table|(materialized )?view|relation) /, catalog: 'pg_class', prefix: 'rel', grant: 'table' },
    { words: /^index /, catalog: 'pg_class', prefix: 'rel' },
    { words: /^(function|procedure|routine|aggregate) /, catalog: 'pg_proc', prefix: 'pro', grant: 'function' },
    { words: /^(type|domain) /, catalog: 'pg_type', prefix: 'typ', grant: 'type' },
    { words: /^schema /, catalog: 'pg_namespace', prefix: 'nsp', grant: 'schema' },
    { words: /^database /, catalog: 'pg_database', prefix: 'dat', grant: 'database' },
    { words: /^language /, catalog: 'pg_language', prefix: 'lan', grant: 'language' },
    { words: /^tablespace /, catalog: 'pg_tablespace', prefix: 'spc', grant: 'tablespace' },
    { words: /^foreign server /, catalog: 'pg_foreign_server', prefix: 'srv', grant: 'server' },
    { words: /^foreign-data wrapper /, catalog: 'pg_foreign_data_wrapper', prefix: 'fdw', grant: 'foreign_data_wrapper' },
    { words: /^extension /, catalog: 'pg_extension', prefix: 'ext' },
    { words: /^publication /, catalog: 'pg_publication', prefix: 'pub' },
    { words: /^subscription /, catalog: 'pg_subscription', prefix: 'sub' },
    { words: /^event trigger /, catalog: 'pg_event_trigger', prefix: 'evt' },
    { words: /^collation /, catalog: 'pg_collation', prefix: 'coll' },
    { words: /^conversion /, catalog: 'pg_conversion', prefix: 'con' },
    { words: /^operator class /, catalog: 'pg_opclass', prefix: 'opc' },
    { words: /^operator family /, catalog: 'pg_opfamily', prefix: 'opf' },
    { words: /^operator /, catalog: 'pg_operator', prefix: 'opr' },
    { words: /^statistics object /, catalog: 'pg_statistic_ext', prefix: 'stx' },
    { words: /^text search configuration /, catalog: 'pg_ts_config', prefix: 'cfg' },
    { words: /^text search dictionary /, catalog: 'pg_ts_dict', prefix: 'dict' },
];
function objectsQuery({ catalog, prefix, grant }) {
    const table = `(SELECT refobjid::regclass::text FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = o.oid
    AND refclassid = classid AND deptype IN ('a', 'i') AND o.relkind = 'S'
    UNION SELECT indrelid::regclass::text FROM pg_index WHERE indexrelid = o.oid)`;
    const ownerColumn = catalog === 'pg_database' ? 'datdba' : `${prefix}owner`;
    return `SELECT json_build_object('name', ${prefix}name, 'schema', id.schema, 'type', id.type, 'identity', id.identity,
      'table', ${catalog === 'pg_class' ? table : 'NULL'}, 'owner', quote_ident(owner.rolname),
      'mayJoinOwner', NOT owner.rolsuper AND owner.rolname !~ '^pg_' AND NOT pg_has_role(owner.oid, me.oid, 'MEMBER'),
      'isOwner', pg_has_role(me.oid, owner.oid, 'USAGE'),
      'lacking', ARRAY(SELECT privilege FROM json_array_elements_text($3) privilege
        ${grant ? `WHERE NOT has_${grant}_privilege(me.oid, o.oid, privilege)` : ''}))
    FROM ${catalog} o JOIN pg_roles owner ON owner.oid = ${ownerColumn} JOIN pg_roles me ON me.rolname = $2,
      pg_identify_object('${catalog}'::regclass, o.oid, 0) id
    WHERE ${prefix}name IN ($1, $4) ORDER BY id.identity`;
}
/** Splits words such as `table users`. The server quotes and qualifies the names of some kinds only. */
function parseObject(words) {
    const kind = KINDS.find((each) => each.words.test(words));
    return kind && { kind, name: words.replace(kind.words, '').replace(/ or type .*/, '') };
}
/** The objects with that name. Where several schemas have one, those that the SQL most likely means. */
async function findObjects(target, { kind, name }, { role, sql, privileges }) {
    const unqualified = name.replaceAll('"', '').replace(/^.*\.|\[\]$/g, '');
    const values = [name, role, JSON.stringify(privileges), unqualified];
    const [rows = []] = await target.read([{ text: objectsQuery(kind), values }]);
    const objects = rows.map(([json]) => JSON.parse(json ?? '{}'));
    const plain = (text) => text.replaceAll('"', '').toLowerCase();
    const written = objects.filter((object) => plain(`${name} ${sql}`).includes(plain(`${object.schema}.${object.name}`)));
    const denied = objects.filter(({ isOwner }) => !isOwner);
    const onDefaultPath = denied.filter(({ schema }) => schema === 'public');
    return [written, onDefaultPath, denied].find((some) => some.length > 0) ?? objects;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/managed-services.js
/** These services change the server's checks for a role that the catalog shows as an ordinary one. */
const ADMIN_ROLES = [
    { service: 'Amazon RDS or Aurora', role: 'rds_superuser' },
    { service: 'Amazon RDS or Aurora', role: 'rds_extension', covers: /\bextension\b/ },
    { service: 'Amazon RDS or Aurora', role: 'rds_replication', covers: /\b(replication|publication|subscription)/ },
    { service: 'AlloyDB', role: 'alloydbsuperuser' },
    { service: 'Cloud SQL', role: 'cloudsqlsuperuser' },
    { service: 'Azure', role: 'azure_pg_admin' },
    { service: 'Neon', role: 'neon_superuser' },
    { service: 'Supabase', role: 'supabase_privileged_role' },
    { service: 'Supabase', role: 'postgres', marker: 'supabase_admin' },
];
const MEMBERSHIPS = `SELECT admin.rolname, pg_has_role(me.oid, admin.oid, 'MEMBER') FROM pg_roles me, pg_roles admin
  WHERE me.rolname = $1 AND NOT me.rolsuper AND admin.rolname IN (SELECT json_array_elements_text($2))`;
function isServiceRole(name) {
    return ADMIN_ROLES.some(({ role, marker = role }) => marker === name);
}
/** The managed service's admin role through which `role` might not get this error on the target. */
async function findAdminRole(target, role, message) {
    const names = ADMIN_ROLES.flatMap((admin) => [admin.role, admin.marker ?? admin.role]);
    const [rows = []] = await target.read([{ text: MEMBERSHIPS, values: [role, JSON.stringify(names)] }]);
    const isMember = new Map(rows.map(([name, member]) => [name, member === 't']));
    return ADMIN_ROLES.find(({ role: name, marker = name, covers }) => isMember.get(name) && isMember.has(marker) && (covers?.test(message) ?? true));
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/parser.js
var parser = __webpack_require__(20416);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/table-access.js

function has(tree, key) {
    return (0,parser/* nodesOf */.Nh)(tree, [key]).length > 0;
}
function commandsOf(key, node) {
    if (key === 'CopyStmt')
        return [node.is_from ? 'INSERT' : 'SELECT'];
    if (key === 'MergeStmt') {
        const actions = (0,parser/* nodesOf */.Nh)(node.mergeWhenClauses, ['commandType']).map(([, type]) => type);
        return ['SELECT', ...['INSERT', 'UPDATE', 'DELETE'].filter((each) => actions.includes(`CMD_${each}`))];
    }
    if (key === 'InsertStmt') {
        const { selectStmt: _source, withClause: _with, ...own } = node;
        const reads = has(own, 'ColumnRef') || has(own, 'infer');
        const updates = own.onConflictClause?.action === 'ONCONFLICT_UPDATE';
        return ['INSERT', ...(updates ? ['UPDATE'] : []), ...(reads ? ['SELECT'] : [])];
    }
    return [key === 'UpdateStmt' ? 'UPDATE' : 'DELETE', ...(has(node, 'ColumnRef') ? ['SELECT'] : [])];
}
/** The parser wraps a table in a `RangeVar` node where a query reads it, but not where it is the statement's target. */
function accessesIn(tree) {
    const keys = ['RangeVar', 'InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt', 'CopyStmt'];
    return (0,parser/* nodesOf */.Nh)(tree, keys).flatMap(([key, node]) => {
        const table = key === 'RangeVar' ? node : node.relation;
        const commands = key === 'RangeVar' ? ['SELECT'] : commandsOf(key, node);
        return commands.map((command) => ({ schema: table?.schemaname, name: table?.relname ?? '', command }));
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/needed-privileges.js


async function onTable(name, sql, version) {
    if (/^TRUNCATE\b/i.test(sql))
        return ['TRUNCATE'];
    if (/^LOCK\b/i.test(sql))
        return [/\bACCESS\s+SHARE\b/i.test(sql) ? 'SELECT' : 'UPDATE'];
    if (/^CREATE\s+(OR\s+REPLACE\s+)?(CONSTRAINT\s+)?TRIGGER\b/i.test(sql))
        return ['TRIGGER'];
    if (/^(REINDEX|CLUSTER|REPACK|REFRESH|VACUUM|ANALY[SZ]E)\b/i.test(sql))
        return version >= 17 ? ['MAINTAIN'] : [];
    const trees = await (0,parser/* parseTrees */.$Z)(sql);
    const referenced = (0,parser/* nodesOf */.Nh)((0,parser/* nodesOf */.Nh)(trees, ['pktable']), ['relname']).some(([, table]) => table === name);
    if (referenced)
        return ['REFERENCES'];
    const commands = accessesIn(trees).flatMap((access) => (access.name === name ? [access.command] : []));
    const locksRows = /\bFOR\s+(NO\s+KEY\s+|KEY\s+)?(UPDATE|SHARE)\b/i.test(sql);
    // A table that the statement does not name is reached through a view or a function, and most likely read.
    return [...new Set([...(commands.length > 0 ? commands : ['SELECT']), ...(locksRows ? ['UPDATE'] : [])])];
}
/**
 * The privileges that a statement needs on an object, since "permission denied" does not say which.
 * None means that it takes the object's owner.
 */
async function neededPrivileges(kind, name, sql, version) {
    if (kind === undefined || (/^(GRANT|REVOKE)\b/i.test(sql) && (kind !== 'schema' || /\bON\s+SCHEMA\b/i.test(sql))))
        return [];
    switch (kind) {
        case 'table':
            return onTable(name, sql, version);
        case 'sequence':
            if (/\bsetval\b/i.test(sql))
                return ['UPDATE'];
            return accessesIn(await (0,parser/* parseTrees */.$Z)(sql)).some((access) => access.name === name) ? ['SELECT'] : ['USAGE'];
        case 'schema':
            return ['USAGE', 'CREATE'];
        case 'function':
            return ['EXECUTE'];
        case 'database':
        case 'tablespace':
            return ['CREATE'];
        default:
            return ['USAGE'];
    }
}
/** Whether a statement puts an object into the schema, and does not only use one of its objects. */
function createsIn(schema, sql) {
    const [head = ''] = sql
        .replaceAll('"', '')
        .toLowerCase()
        .split(/\(|\sas\s/);
    const name = schema.toLowerCase();
    if (head.includes(`schema ${name}`))
        return !/^(grant|revoke)\b/.test(head);
    return /^create\b/.test(head) && (head.includes(`${name}.`) || !sql.toLowerCase().includes(`${name}.`));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/denials.js





const FACTS = `SELECT quote_ident($1), quote_ident(current_database()), current_setting('server_version_num')::int / 10000,
  (SELECT rolinherit FROM pg_roles WHERE rolname = $1)`;
/** The words of pg_identify_object and of the has_*_privilege functions, where ALTER and GRANT have others. */
const ALTER_WORDS = { 'statistics object': 'statistics', 'composite type': 'type' };
const GRANT_WORDS = { function: 'routine', server: 'foreign server' };
/** Few keywords have an underscore, and those are no role's or extension's name. */
function sqlName(name) {
    return /^[a-z][a-z0-9]*_[a-z0-9_]*$/.test(name) ? name : (0,identifier/* quoteIdentifier */.Cm)(name);
}
function keyword(words) {
    return words.replace(/[-_]/g, ' ').toUpperCase();
}
function lacks({ grantee }, right, ...fixes) {
    return `Role ${grantee} lacks ${right}. As an administrator, run ${fixes.map((sql) => `\`${sql};\``).join(' or ')}`;
}
function needsSuperuser({ grantee }) {
    return `Only a superuser may do this. Have one run the statement, and remove it from the script. Or run \`ALTER ROLE ${grantee} SUPERUSER;\`, which lifts every check for that role.`;
}
/** The SQL that gives the role the rights of another, without SET ROLE. */
function joining({ grantee, inherits, version }, other) {
    const grant = `GRANT ${other} TO ${grantee}`;
    return version >= 16 ? `${grant} WITH INHERIT TRUE` : inherits ? grant : `${grant}; ALTER ROLE ${grantee} INHERIT`;
}
function ownership(denial, objects) {
    const foreign = objects.filter(({ isOwner }) => !isOwner);
    const [first] = foreign;
    if (!first)
        return undefined;
    const transfers = foreign.map(({ type, identity, table }) => {
        const object = table ? `TABLE ${table}` : `${keyword(ALTER_WORDS[type] ?? type)} ${identity}`;
        return `ALTER ${object} OWNER TO ${denial.grantee}`;
    });
    // An extension's owner cannot be changed, and the other two can only be given to a superuser.
    const fixes = /^(extension|event trigger|foreign-data wrapper)$/.test(first.type) ? [] : [transfers.join('; ')];
    if (first.mayJoinOwner)
        fixes.push(joining(denial, first.owner));
    const right = `ownership of ${first.type} ${first.identity}, which belongs to ${first.owner}`;
    return fixes.length > 0
        ? lacks(denial, right, ...fixes)
        : `Role ${denial.grantee} lacks ${right}. Have that role run the statement, and remove it from the script.`;
}
async function roleNamedAt(sql, keys) {
    const [found] = (0,parser/* nodesOf */.Nh)((0,parser/* nodesOf */.Nh)(await (0,parser/* parseTrees */.$Z)(sql), keys), ['rolename']);
    return found && String(found[1]);
}
async function objectAdvice(denial) {
    const { text, sql, target, version } = denial;
    const [, problem, words = ''] = /^(must be owner of|permission denied for) (.*)/.exec(text) ?? [];
    const named = parseObject(words);
    if (!named)
        return undefined;
    const { grant } = named.kind;
    const needed = problem === 'must be owner of' ? [] : await neededPrivileges(grant, named.name, sql, version);
    const find = (role, privileges) => findObjects(target, named, { role, sql, privileges });
    const objects = await find(denial.role, needed);
    if (needed.length === 0 || grant === undefined)
        return ownership(denial, objects);
    if (grant === 'language' && /^(c|internal|pl.*u)$/.test(named.name))
        return needsSuperuser(denial);
    const grants = (denied, grantee) => {
        const missing = denied.flatMap(({ identity, type, lacking }) => {
            const onlyUses = grant === 'schema' && lacking.includes('USAGE') && !createsIn(named.name, sql);
            const privileges = onlyUses ? 'USAGE' : lacking.join(', ');
            return privileges ? [{ identity, type, privileges }] : [];
        });
        const fixes = missing.map(({ identity, privileges }) => `GRANT ${privileges} ON ${keyword(GRANT_WORDS[grant] ?? grant)} ${identity} TO ${grantee}`);
        const [first] = missing;
        return (first && lacks({ __proto__: Object.prototype, ...denial, grantee }, `${first.privileges} on ${first.type} ${first.identity}`, fixes.join('; ')));
    };
    // The new owner of an object needs CREATE on its schema.
    const newOwner = grant === 'schema' ? await roleNamedAt(sql, ['newowner']) : undefined;
    const ownerLacks = newOwner && grants(await find(newOwner, ['CREATE']), sqlName(newOwner));
    return ownerLacks || grants(objects, denial.grantee);
}
/** The attribute that a message asks for. Since version 16 the detail names it. */
function attributeFor(text) {
    const named = /roles with the (CREATEROLE|CREATEDB|REPLICATION|BYPASSRLS) attribute/.exec(text)?.[1];
    if (named || /SUPERUSER attribute/.test(text))
        return named;
    if (/^permission denied to (create|drop|rename) role|^must have CREATEROLE/.test(text))
        return 'CREATEROLE';
    if (/^permission denied to (create|rename|change owner of) database/.test(text))
        return 'CREATEDB';
    if (/or replication role/.test(text))
        return 'REPLICATION';
    return /row-level security policy/.test(text) ? 'BYPASSRLS' : undefined;
}
async function roleAdvice(denial) {
    const { text, sql, grantee } = denial;
    const administered = /admin option on role "(.*?)"/i.exec(text)?.[1];
    const attribute = attributeFor(text) ?? (/^permission denied$/m.test(text) && /^ALTER\s+(ROLE|USER)\b/i.test(sql) && 'CREATEROLE');
    const rights = [
        ...(attribute ? [[`the ${attribute} attribute`, `ALTER ROLE ${grantee} ${attribute}`]] : []),
        ...(administered
            ? [[`the ADMIN option on role ${administered}`, `GRANT ${sqlName(administered)} TO ${grantee} WITH ADMIN OPTION`]]
            : []),
    ];
    if (rights.length > 0)
        return lacks(denial, rights.map(([right]) => right).join(' or '), rights.map(([, fix]) => fix).join('; '));
    const becomes = /^(?:permission denied to set role|must be able to SET ROLE|must be member of role) "(.*)"/.exec(text)?.[1];
    if (becomes !== undefined) {
        const fix = `GRANT ${sqlName(becomes)} TO ${grantee}${denial.version >= 16 ? ' WITH SET TRUE' : ''}`;
        return lacks(denial, `membership in role ${becomes}`, fix);
    }
    const actsFor = /^permission denied to (change default privileges|(drop|reassign) objects)/.test(text);
    const other = /(?:privileges|a member) of (?:the |role )?"?(pg_\w+)/.exec(text)?.[1] ??
        /privileges of role "(.*?)"/.exec(text)?.[1] ??
        (actsFor ? await roleNamedAt(sql, ['options', 'roles']) : undefined);
    return other && lacks(denial, `the privileges of role ${other}`, joining(denial, sqlName(other)));
}
function serverAdvice(denial) {
    const { text, grantee, database, version } = denial;
    const onDatabase = (privilege) => lacks(denial, `${privilege} on database ${database}`, `GRANT ${privilege} ON DATABASE ${database} TO ${grantee}`);
    if (text.startsWith('permission denied to create temporary tables'))
        return onDatabase('TEMPORARY');
    if (text.includes('Must have CREATE privilege on current database'))
        return onDatabase('CREATE');
    const extension = /^permission denied to create extension "(.*)"/.exec(text)?.[1];
    if (extension !== undefined)
        return `Extension ${extension} is not trusted, so only a superuser may create it, and role ${grantee} is not one. As a superuser, run \`CREATE EXTENSION ${sqlName(extension)} CASCADE;\` Then write CREATE EXTENSION IF NOT EXISTS in the script, and do not drop it in the down-script.`;
    const parameter = /^permission denied to set parameter "(.*)"/.exec(text)?.[1];
    if (parameter !== undefined && version >= 15)
        return lacks(denial, `SET on parameter ${parameter}`, `GRANT SET ON PARAMETER ${parameter} TO ${grantee}`);
    const superuserOnly = parameter !== undefined || /superuser|is a system |set session authorization/i.test(text);
    return superuserOnly ? needsSuperuser(denial) : undefined;
}
/** For a denial that the role's rights on the target do not explain. */
function generalAdvice({ grantee }) {
    return `Give role ${grantee} the right that the error names. If it has it, check whether the plan takes it away, or whether another role needs it: one from SET ROLE, or the owner of a view or of a SECURITY DEFINER function.`;
}
/**
 * Adds to an error 42501 of a script the right that its role lacks, and the SQL that grants it. Where a managed service
 * may allow the statement all the same, the error's kind is `unavailable`. The target is only read.
 */
async function explainDenial(error, sql, role, target) {
    const [[[grantee, database, version, inherits] = []] = []] = await target.read([{ text: FACTS, values: [role] }]);
    // The server named the scratch database. Statements on any other database are not rehearsed.
    const message = error.message.replace(/(?<=\b(for|of|in) database ).+/, () => database ?? '');
    const context = error.notes.find((note) => note.startsWith('Context: ')) ?? '';
    const denial = {
        text: [message, ...error.notes.filter((note) => note !== context)].join('\n'),
        sql: (/^Context: SQL statement "([^]*?)"$/m.exec(context)?.[1] ?? sql).trim(),
        role,
        target,
        version: Number(version),
        grantee: grantee ?? role,
        database: database ?? '',
        inherits: inherits !== 'f',
    };
    const aboutObject = /^(must be owner of|permission denied for) /.test(message);
    const specific = aboutObject ? await objectAdvice(denial) : ((await roleAdvice(denial)) ?? serverAdvice(denial));
    const advice = specific ?? generalAdvice(denial);
    const admin = await findAdminRole(target, role, message);
    if (!admin)
        return { __proto__: Object.prototype, ...error, kind: 'error', message, advice };
    const holder = role === admin.role ? `role ${role}` : `${role}, as a member of ${admin.role},`;
    return {
        __proto__: Object.prototype, ...error,
        kind: 'unavailable',
        message: `${message}. It is not known whether the target denies this too: ${admin.service} gives ${holder} powers that the catalog does not show`,
        advice: `Try the statement on a staging database of the same service. If it is denied there too: ${advice}`,
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/backdate.js

// A deferred check would stop the ALTER TABLE after the UPDATE.
const backdate_COLUMNS = `WITH filled AS (SELECT oid FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p') AND ${(0,rows_access/* modelNameSql */.BP)('oid')} IN ${(0,rows_access/* listed */.KE)(1)}),
    triggers AS (SELECT tgrelid::regclass AS relation, tgname, tgenabled, coalesce(pg_partition_root(tgrelid), tgrelid) AS root
      FROM pg_trigger WHERE NOT tgisinternal AND tgenabled IN ('O', 'A'))
  SELECT string_agg(format('BEGIN IF EXISTS (SELECT FROM %1$s WHERE %2$I = now()::%3$s) THEN
      %6$s %4$s UPDATE %1$s SET %2$I = %2$I - interval ''1 second'' WHERE %2$I = now()::%3$s; %5$s END IF; EXCEPTION WHEN OTHERS THEN NULL; END;',
    oid::regclass, attname, format_type(atttypid, atttypmod), switch.off, switch.back,
    (SELECT 'SET CONSTRAINTS ' || string_agg(format('%s.%I', connamespace::regnamespace, conname), ',') || ' IMMEDIATE;'
      FROM pg_constraint WHERE conrelid = filled.oid AND condeferred)), ' ')
  FROM filled JOIN pg_attribute ON attrelid = oid AND attnum > 0 AND attgenerated = ''
      AND atttypid = ANY ('{timestamptz, timestamp, date}'::regtype[]),
    LATERAL (SELECT string_agg(format('ALTER TABLE ONLY %s DISABLE TRIGGER %I;', relation, tgname), ' '),
        string_agg(format('ALTER TABLE ONLY %s ENABLE %s TRIGGER %I;', relation, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname), ' ')
      FROM triggers WHERE root = filled.oid) switch (off, back)
  WHERE EXISTS (SELECT FROM triggers JOIN filled ON root = filled.oid)`;
/**
 * now() is the same for a whole transaction. Where a trigger has put it into a generated row, a script that fires the
 * trigger again would seem to change nothing.
 */
async function backdate({ read, ask, run }, tables) {
    const [[[updates] = []] = []] = await read([{ text: backdate_COLUMNS, values: [JSON.stringify(tables)] }]);
    if (!updates)
        return;
    await ask([{ text: `DO $backdate$ BEGIN ${updates} END $backdate$` }]);
    await run([{ kind: 'settle' }]);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/faults.js

const CHECK = `DO $$ DECLARE o record; behind boolean; faults jsonb := '{}'; names json := current_setting('smt.names'); BEGIN
  FOR o IN SELECT oid::regclass AS relation, ${(0,rows_access/* modelNameSql */.BP)('oid')} AS name FROM pg_class
    WHERE oid >= 16384 AND relkind IN ('v', 'm') AND ${(0,rows_access/* modelNameSql */.BP)('oid')} IN (SELECT json_array_elements_text(names)) LOOP
    BEGIN
      PERFORM set_config('search_path', concat_ws(', ', (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = o.relation),
        nullif(reset_val, '')), true) FROM pg_settings WHERE name = 'search_path';
      EXECUTE format('SELECT count(ROW(v.*)::text) FROM (SELECT * FROM %s LIMIT 1000) v', o.relation);
    EXCEPTION WHEN OTHERS THEN
      faults := faults || jsonb_build_object(o.name, format('%s cannot be read: %s', o.name, SQLERRM));
    END;
  END LOOP;
  PERFORM set_config('search_path', 'pg_catalog', true);
  FOR o IN SELECT attrelid::regclass AS relation, ${(0,rows_access/* modelNameSql */.BP)('attrelid')} AS name, attname, seqrelid::regclass AS sequence
    FROM pg_sequence JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = seqrelid AND deptype IN ('a', 'i')
      JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid AND atttypid IN (20, 21, 23)
    WHERE seqincrement > 0 AND (atthasdef OR attidentity <> '') AND ${(0,rows_access/* modelNameSql */.BP)('attrelid')} IN (SELECT json_array_elements_text(names))
      AND EXISTS (SELECT FROM pg_index WHERE indrelid = attrelid AND indisunique AND indnkeyatts = 1 AND indkey[0] = attnum) LOOP
    -- A generated extreme value is beyond any sequence.
    EXECUTE format('SELECT EXISTS (SELECT FROM %s t, %s s WHERE t.%I::numeric - s.last_value - s.is_called::int BETWEEN 0 AND 30000)',
      o.relation, o.sequence, o.attname) INTO behind;
    IF behind THEN faults := faults || jsonb_build_object(o.name,
      format('an INSERT into %s fails: the sequence of %I is behind its values', o.name, o.attname)); END IF;
  END LOOP;
  PERFORM set_config('smt.faults', faults::text, true); END $$`;
/** What can be broken although the schema and the rows are right. */
async function readFaults({ read }, { tables, views }) {
    const [, , [[faults] = []] = []] = await read([
        { text: `SELECT set_config('smt.names', $1, true)`, values: [JSON.stringify([...tables, ...views])] },
        { text: CHECK },
        { text: 'SHOW smt.faults' },
    ]);
    return new Map(Object.entries(JSON.parse(faults ?? '{}')));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/dynamic-losses.js

const DESTROYS = [
    [/\bDROP\s+(TABLE|SCHEMA)\b/i, 'drop-table'],
    [/\bTRUNCATE\b/i, 'truncate'],
    [/\bDELETE\s+FROM\b(?![^]*\bWHERE\b)/i, 'delete-without-where'],
];
/** Each has the table in its first group. */
const DESTROYS_BY_NAME = [
    [/\bDROP\s+TABLE\s+([^;]+)/gi, 'drop-table'],
    [/\bTRUNCATE\s+([^;]+)/gi, 'truncate'],
    [
        /\bALTER\s+TABLE\s+(?:IF\s+EXISTS\s+)?(?:ONLY\s+)?(\S+)[^;]*?\bDROP\s+(?!CONSTRAINT\b|DEFAULT\b|NOT\b|IDENTITY\b|EXPRESSION\b)(?:COLUMN\s+)?(?:IF\s+EXISTS\s+)?("[^"]+"|\w+)/gi,
        'drop-column',
    ],
];
const DECIDES = /\b(?:(?:IF|ELSIF|WHEN|FOR|WHILE)\b[^;]*?\b(?:THEN|LOOP)\b|SELECT\b[^;]*\bINTO\b[^;]*|PERFORM\b[^;]*)|:=[^;]*/gi;
const BRANCHES = /\b(?:THEN|LOOP)\b[^]*\bEND\s+(?:IF|LOOP|CASE)\b/i;
const RAISES_ERROR = /\bRAISE\b(?!\s+(NOTICE|WARNING|INFO|LOG|DEBUG)\b)/i;
function dynamic_losses_namedIn(text, tables) {
    const words = (0,rows_access/* wordsOf */.Z9)(text);
    return tables.filter((table) => words.includes(/"([^"]+)"$/.exec(table)?.[1] ?? table.split('.').at(-1) ?? ''));
}
function readIn(code, tables) {
    const names = [...code.matchAll(/\b(?:SELECT|PERFORM)\b[^;]*?\bFROM\s+([^\s;]+)/gi)].map(([, name]) => name);
    return dynamic_losses_namedIn(names.join(' '), tables);
}
const whenOf = (sources) => `if a row of ${sources.join(' or ')} leads to it`;
/** A loop over rows does nothing on empty tables, and generated rows name no real table. Its strings narrow the choice. */
function lossesByExecute(code, sources, tables) {
    if (sources.length === 0)
        return [];
    return [...code.matchAll(/\bEXECUTE\b([^;]*)/gi)].flatMap(([, command = '']) => {
        const rule = DESTROYS.find(([pattern]) => pattern.test(command))?.[1];
        if (!rule)
            return [];
        const parts = (0,rows_access/* wordsOf */.Z9)([...command.matchAll(/'([^']*)'/g)].join(' ').replace(/%\w/g, ' ')).filter((word) => word.includes('_'));
        const likely = tables.filter((table) => !sources.includes(table) && parts.some((part) => table.includes(part)));
        return (likely.length > 0 ? likely.slice(0, 5) : ['a table']).map((table) => ({
            rule,
            table,
            when: whenOf(sources),
        }));
    });
}
/** The target's rows may take a branch that neither empty tables nor generated rows take. */
function lossesInBranches(code, sources, tables) {
    if (sources.length === 0)
        return [];
    const branches = (BRANCHES.exec(code)?.[0] ?? '').replace(/\bEXECUTE\b[^;]*|'[^']*'/gi, '');
    // Code that raises an error if the table has rows is a guard, and a trial shows what it does.
    const unguarded = RAISES_ERROR.test(code) ? tables.filter((table) => !sources.includes(table)) : tables;
    return DESTROYS_BY_NAME.flatMap(([pattern, rule]) => [...branches.matchAll(pattern)].flatMap(([, names = '', subject]) => dynamic_losses_namedIn(names, unguarded).map((table) => ({ rule, table, subject, when: whenOf(sources) }))));
}
/** What code destroys or not, depending on the rows of the `reached` tables. */
function dynamicLosses(code, reached, tables) {
    const conditions = (code.match(DECIDES) ?? []).join(';');
    return [
        ...lossesByExecute(code, readIn(code, reached), tables),
        ...lossesInBranches(code, readIn(conditions, reached), tables),
    ];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/reach.js


const LOCKED = `SELECT DISTINCT relation, (SELECT ${(0,rows_access/* modelNameSql */.BP)('oid')} FROM pg_class
    WHERE oid = relation AND relkind IN ('r', 'p') AND relpersistence <> 't') FROM pg_locks
  WHERE pid IS NOT DISTINCT FROM pg_backend_pid() AND locktype = 'relation' AND relation >= 16384`;
// An index or a sequence stands for its table, and a type for the tables that have a column of it.
const RELATIONS = `WITH found AS (SELECT oid FROM pg_class WHERE oid >= 16384 AND (oid::text IN ${(0,rows_access/* listed */.KE)(1)} OR relname::text IN ${(0,rows_access/* listed */.KE)(2)}))
  SELECT ${(0,rows_access/* modelNameSql */.BP)('oid')}, translate(relkind::text, 'pm', 'rv') FROM pg_class c WHERE (relkind IN ('r', 'p', 'v', 'm')
    OR relkind = 'S' AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = c.tableoid AND objid = c.oid AND deptype IN ('a', 'i', 'e'))) AND oid IN (
    SELECT oid FROM found UNION SELECT indrelid FROM pg_index JOIN found ON oid = indexrelid
    UNION SELECT refobjid FROM found JOIN pg_sequence ON seqrelid = oid
      JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = oid AND deptype IN ('a', 'i')
    UNION SELECT attrelid FROM pg_type t JOIN pg_attribute ON atttypid IN (t.oid, typarray)
      WHERE $3 <> '[]' AND t.oid >= 16384 AND typname::text IN (SELECT json_array_elements_text($3::json))) ORDER BY oid`;
const IDENTITIES = `SELECT ${(0,rows_access/* modelNameSql */.BP)('c.oid')}, md5(concat_ws(' ', c.oid, relname, relnamespace, relfilenode, relispartition,
    ARRAY(SELECT (attnum, attname, attnotnull, atthasdef) FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum),
    ARRAY(SELECT (tgname, prosrc) FROM pg_trigger JOIN pg_proc p ON p.oid = tgfoid WHERE tgrelid = c.oid AND NOT tgisinternal ORDER BY tgname)
  )) FROM pg_class c WHERE c.oid = ANY ($1::oid[]) AND relkind IN ('r', 'p', 'S', 'v', 'm')`;
/** Locks show what a statement reaches through cascades and views. Code may reach more once there are rows. */
async function reachOf(access, rows, scripts, schema) {
    const statements = scripts.flat().filter((operation) => operation.kind === 'statement');
    const codes = new Map();
    let [locked, afterFirst] = [[], []];
    const readIdentities = async () => {
        const [found = []] = await access.read([{ text: IDENTITIES, values: [`{${locked.join()}}`] }]);
        return new Map(found.map(([name, identity]) => [name ?? '', identity ?? '']));
    };
    const { failure, after } = await rows.attempt(async () => {
        for (const script of scripts) {
            const run = await rows.run(script);
            if (run.failure)
                return { failure: run.failure };
            const callers = script
                .filter((operation) => operation.kind === 'statement')
                .filter(({ sql }) => (0,rows_access/* mayRunCode */.I0)(sql));
            const [locks = [], ...bodies] = await access.read([
                { text: LOCKED },
                ...callers.map(({ sql }) => (0,rows_access/* routinesQuery */.KS)(sql)),
            ]);
            locked = locks.map(([oid]) => oid ?? '');
            if (script === scripts[0])
                afterFirst = locks.flatMap(([, name]) => name ?? []);
            for (const [at, operation] of callers.entries())
                if (rows_access/* RUNS_CODE */.xw.test(operation.sql) || bodies[at]?.length)
                    codes.set(operation, (0,rows_access/* withBodies */.py)(operation.sql, bodies[at]));
        }
        return { failure: null, after: scripts.length > 1 ? await readIdentities() : undefined };
    });
    const named = [...codes.values(), ...(failure ? statements.map(({ sql }) => sql) : [])];
    const types = statements.flatMap(({ sql }) => (/^ALTER\s+(TYPE|DOMAIN)\b/i.test(sql) ? (0,rows_access/* wordsOf */.Z9)(sql) : []));
    const values = [locked, (0,rows_access/* wordsOf */.Z9)(named.join(' ')), types].map((list) => JSON.stringify(list));
    const [found = []] = locked.length + named.length + types.length > 0 ? await access.read([{ text: RELATIONS, values }]) : [];
    const namesOf = (kind) => found.flatMap(([name, own]) => (own === kind ? (name ?? []) : []));
    const tables = namesOf('r').filter((name) => schema.objects.has(`table ${name}`));
    const dynamic = new Map();
    for (const [{ statement }, code] of codes) {
        const all = [...schema.objects.values()].flatMap(({ kind, name }) => (kind === 'table' ? name : []));
        const findings = dynamicLosses(code, tables, all);
        if (findings.length > 0)
            dynamic.set(statement, findings);
    }
    const before = after && (await readIdentities());
    const isSame = (name) => before !== undefined && before.get(name) === after?.get(name);
    const leavesSameObjects = before !== undefined && before.size === after?.size && [...before.keys()].every(isSame);
    const remade = tables.filter((table) => !isSame(table));
    return {
        tables,
        views: namesOf('v'),
        sequences: namesOf('S'),
        afterFirst,
        leavesSameObjects,
        remade,
        failure,
        dynamic,
    };
}

// EXTERNAL MODULE: ./build/js/core/program.js
var program = __webpack_require__(9268);
// EXTERNAL MODULE: ./build/js/dialects/rows.js
var rows = __webpack_require__(6179);
// EXTERNAL MODULE: ./build/js/dialects/postgres/concurrent-index.js
var concurrent_index = __webpack_require__(70992);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/deferred-keys.js

const PLACE = `pg_relation_filenode(tableoid) || ctid::text`;
const rowsOf = (table, columns) => `(SELECT format(
    'SELECT ${PLACE}, CASE WHEN ROW(%1$s) IS NOT NULL THEN ROW(%1$s)::text END FROM %2$s', string_agg(quote_ident(attname), ','), ${table}::regclass)
  FROM pg_attribute WHERE attrelid = ${table} AND attnum = ANY (${columns}))`;
const KEYS = `SELECT to_json(k) FROM (SELECT oid::text, format('%s.%I', connamespace::regnamespace, conname) AS name,
    conname AS "bareName", condeferred AS deferred, ${rowsOf('conrelid', 'conkey')} AS children, ${rowsOf('confrelid', 'confkey')} AS parents,
    confdeltype = 'a' AS "checksDeletes", confupdtype = 'a' AS "checksUpdates", counters.*
  FROM pg_constraint, LATERAL (SELECT sum(pg_stat_get_xact_tuples_inserted(relid)), sum(pg_stat_get_xact_tuples_updated(relid)),
      sum(pg_stat_get_xact_tuples_deleted(relid)) FROM (SELECT relid::oid FROM pg_partition_tree(conrelid) UNION SELECT conrelid) t
    ) counters (inserted, updated, deleted)
  WHERE contype = 'f' AND condeferrable AND conparentid = 0) k`;
const PLACES = `SELECT format('SELECT ${PLACE} FROM ONLY %s', oid::regclass) FROM pg_class
  WHERE oid >= 16384 AND relkind = 'r' AND relpersistence <> 't' AND has_table_privilege(oid, 'SELECT') AND pg_relation_size(oid) > 0`;
const SETS_MODE = /\bSET\s+CONSTRAINTS\s+([^;]+?)\s+(DEFERRED|IMMEDIATE)\b/gi;
/**
 * An UPDATE queues a deferred foreign key's check if it changes the key, or if its transaction has written the row
 * before. A queued check stops an ALTER TABLE. Generated rows are all written by the trial's transaction, and the
 * target's are older. So this runs at once the checks that a deployment would not have queued.
 */
class DeferredKeys {
    access;
    /** Whether checks are queued here that a deployment would not have, and that could not be run early. */
    hasExtraChecks = false;
    /** The places of the rows that were there when a deployment's transaction would have begun. */
    #older = new Set();
    /** The keys for which a deployment has checks queued, on the referring table and on the one referred to. */
    #queued = { children: new Set(), parents: new Set() };
    #modes = [];
    constructor(access) {
        this.access = access;
    }
    async begin() {
        const [queries = []] = await this.access.read([{ text: PLACES }]);
        const places = await this.access.read(queries.map(([text]) => ({ text: text ?? '' })));
        this.#older = new Set(places.flat().map(([place]) => place ?? ''));
    }
    /** All checks have run, and each constraint has its default mode. */
    settled() {
        this.#queued.children.clear();
        this.#queued.parents.clear();
        this.#modes = [];
        this.hasExtraChecks = false;
    }
    /** Runs a statement that may write rows or set the constraints' mode. */
    async around(sql, run) {
        const before = await this.#read();
        const hadExtraChecks = this.hasExtraChecks;
        // Nothing can be done between an UPDATE and an ALTER TABLE in one block of code.
        this.hasExtraChecks ||= before.length > 0 && /^(DO|CALL|SELECT)\b/i.test(sql);
        await run();
        this.hasExtraChecks = hadExtraChecks;
        for (const [, names = '', mode = ''] of (0,rows_access/* withoutComments */.fx)(sql).matchAll(SETS_MODE))
            this.#modes.unshift({ names: (0,rows_access/* wordsOf */.Z9)(names), deferred: mode.toUpperCase() === 'DEFERRED' });
        const { children, parents } = this.#queued;
        const updated = new Set();
        for (const is of await this.#read()) {
            const was = before.find(({ oid }) => oid === is.oid);
            if (!this.#isDeferred(is)) {
                children.delete(is.name);
                parents.delete(is.name);
                continue;
            }
            if (was ? this.#queuesOnChild(was, is) : is.inserted + is.updated > 0)
                children.add(is.name);
            if (was && queuesOnParent(was, is))
                parents.add(is.name);
            if (was && is.updated > was.updated)
                updated.add(is.name);
        }
        const extra = [...updated].filter((name) => !children.has(name));
        this.hasExtraChecks ||= extra.some((name) => parents.has(name));
        const names = extra.filter((name) => !parents.has(name)).join();
        if (names)
            await this.access.ask(['IMMEDIATE', 'DEFERRED'].map((mode) => ({ text: `SET CONSTRAINTS ${names} ${mode}` })));
    }
    #isDeferred({ bareName, deferred }) {
        return this.#modes.find(({ names }) => names.includes('all') || names.includes(bareName))?.deferred ?? deferred;
    }
    #queuesOnChild(was, is) {
        if (is.inserted > was.inserted)
            return true;
        if (is.updated === was.updated)
            return false;
        const written = [...is.rows].filter(([place]) => !was.rows.has(place)).map(([, key]) => key);
        const isWrittenTwice = is.updated - was.updated > written.length + is.deleted - was.deleted;
        const replaced = [...was.rows].filter(([place]) => !is.rows.has(place) && this.#older.has(place));
        const oldKeys = replaced.map(([, key]) => key);
        return written.some((key) => {
            if (key === null)
                return false;
            const at = oldKeys.indexOf(key);
            if (at >= 0)
                oldKeys.splice(at, 1);
            return isWrittenTwice || at === -1;
        });
    }
    async #read() {
        const [found = []] = await this.access.read([{ text: KEYS }]);
        const keys = found.map(([json]) => JSON.parse(json ?? ''));
        const rows = await this.access.read(keys.flatMap(({ children, parents }) => [{ text: children }, { text: parents }]));
        return keys.map((key, at) => ({
            __proto__: Object.prototype, ...key,
            rows: new Map(rows[2 * at]?.map(([place, value = null]) => [place ?? '', value])),
            parentKeys: new Set(rows[2 * at + 1]?.map(([, value = null]) => value)),
        }));
    }
}
function queuesOnParent(was, is) {
    const hasLostKey = [...was.parentKeys].some((key) => key !== null && !is.parentKeys.has(key));
    return hasLostKey && (is.parentKeys.size < was.parentKeys.size ? is.checksDeletes : is.checksUpdates);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/assignments.js


/** A larger table holds reference data, whose scripts may have thousands of statements. */
const MOST_ROWS = 5000;
// Each value is hashed with what identifies its row, or values that change places would seem unchanged.
const DIGESTS = `DO $$ DECLARE c record; digest text; digests jsonb := '[]'; BEGIN
  FOR c IN WITH assigned AS (SELECT * FROM json_to_recordset(current_setting('smt.assigned')::json) a (relation text, "column" text))
    SELECT r.oid::regclass AS relation, relname, ${(0,rows_access/* modelNameSql */.BP)('r.oid')} AS name, nullif(quote_ident(a."column"), '""') AS "column",
      (SELECT string_agg(format(', t.%I', attname), '' ORDER BY attnum) FROM pg_attribute
        WHERE attrelid = r.oid AND attnum > 0 AND NOT attisdropped AND (relname::text, attname::text) NOT IN (TABLE assigned)
          AND coalesce(attnum = ANY ((SELECT conkey FROM pg_constraint WHERE conrelid = r.oid AND contype = 'p')::int2[]), true)) AS key
    FROM assigned a JOIN pg_class r ON relname::text = a.relation AND r.oid >= 16384 AND relkind IN ('r', 'p', 'v') ORDER BY r.oid LOOP
    BEGIN
      EXECUTE format('SELECT sum(hash) FROM (SELECT hashtextextended(ROW(t.%s%s)::text, 0) FROM %s t LIMIT ${MOST_ROWS}) t (hash) HAVING count(*) < ${MOST_ROWS}',
        coalesce(c."column", '*'), c.key, c.relation) INTO digest;
      IF digest IS NOT NULL THEN digests := digests || jsonb_build_array(jsonb_build_array(c.relname, c.name, c."column", digest)); END IF;
    EXCEPTION WHEN OTHERS THEN NULL; END;
  END LOOP;
  PERFORM set_config('smt.assigned', digests::text, true); END $$`;
/** `SET a = a` and `SET a = backup.a` hide no case that other rows would show. */
function computes({ name, val }) {
    return !(val && 'ColumnRef' in val && (0,parser/* nodesIn */.vx)(val, 'sval').at(-1) === name);
}
function assignedBy(relation, targets = []) {
    return targets.flatMap((node) => 'ResTarget' in node
        ? { relation: relation?.relname ?? '', column: node.ResTarget.name ?? '', computes: computes(node.ResTarget) }
        : []);
}
function converted(tree) {
    if (!('AlterTableStmt' in tree))
        return [];
    const { relation, cmds } = tree.AlterTableStmt;
    const isComputed = ({ subtype, def }) => subtype === 'AT_AlterColumnType' && (0,parser/* nodesIn */.vx)(def, 'FuncCall', 'CaseExpr', 'A_Expr', 'CoalesceExpr').length > 0;
    return (0,parser/* nodesIn */.vx)(cmds, 'AlterTableCmd')
        .filter(isComputed)
        .map(({ name = '' }) => ({ relation: relation?.relname ?? '', column: name }));
}
/** `updated` are the tables that the statement's code updates, in routines and dynamic SQL too. */
async function assignmentsOf(sql, updated) {
    const trees = await (0,parser/* parseTrees */.$Z)(sql);
    const parsed = [
        ...(0,parser/* nodesIn */.vx)(trees, 'UpdateStmt').flatMap(({ relation, targetList }) => assignedBy(relation, targetList)),
        ...(0,parser/* nodesIn */.vx)(trees, 'MergeStmt').flatMap(({ relation, mergeWhenClauses = [] }) => mergeWhenClauses.flatMap((node) => 'MergeWhenClause' in node && node.MergeWhenClause.commandType === 'CMD_UPDATE'
            ? assignedBy(relation, node.MergeWhenClause.targetList)
            : [])),
    ];
    const hidden = updated
        .map((name) => /"([^"]+)"$/.exec(name)?.[1] ?? (0,rows_access/* wordsOf */.Z9)(name.split('.').at(-1) ?? '')[0] ?? '')
        .filter((relation) => !parsed.some((other) => other.relation === relation));
    return [
        ...parsed.filter((one) => one.computes).map(({ relation, column }) => ({ relation, column })),
        ...trees.flatMap(converted),
        ...hidden.map((relation) => ({ relation, column: '' })),
    ];
}
/** The last query gives a digest of each column's values. */
function digestQueries(assignments) {
    if (assignments.length === 0)
        return [];
    return [
        { text: `SELECT set_config('smt.assigned', $1, true)`, values: [JSON.stringify(assignments)] },
        { text: DIGESTS },
        { text: 'SHOW smt.assigned' },
    ];
}
/** Compares two results of `digestQueries`. Of tables with one name in several schemas, only one need change. */
function unchangedBetween(before, after) {
    const [was, is] = [before, after].map((results) => JSON.parse(results.at(-1)?.[0]?.[0] ?? '[]'));
    const stayed = (digest) => is?.some((other) => other.join() === digest.join()) ?? false;
    return (was ?? [])
        .filter(([relation, , column], _, all) => all.every((one) => one[0] !== relation || one[2] !== column || stayed(one)))
        .map(([, table, column]) => ({ table, column }));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/effects.js



const effects_NAME = String.raw `(?:ONLY\s+)?((?:"[^"]+"|[\w%$]+|\.)+)`;
/** The groups are the table of an UPDATE, of a statement that deletes, and of the others. */
const WRITES = new RegExp(String.raw `\b(?:UPDATE\s+${effects_NAME}\s+(?:\w+\s+){0,2}SET\b|(?:DELETE\s+FROM|MERGE\s+INTO(?=[^;]*\bTHEN\s+DELETE\b))\s+${effects_NAME}|MERGE\s+INTO\s+${effects_NAME}|INSERT\s+INTO\s+${effects_NAME}(?=[^;]*\bSELECT\b[^;]*\bFROM\b))`, 'gi');
const COUNTERS = `SELECT ${(0,rows_access/* modelNameSql */.BP)('coalesce(pg_partition_root(oid), oid)')}, sum(changes),
    sum(pg_stat_get_xact_tuples_deleted(oid)) FROM pg_class,
    LATERAL (SELECT pg_stat_get_xact_tuples_inserted(oid) + pg_stat_get_xact_tuples_updated(oid) + pg_stat_get_xact_tuples_deleted(oid)) c (changes)
  WHERE oid >= 16384 AND relkind = 'r' AND changes > 0 GROUP BY 1`;
const effects_COLUMNS = `SELECT relname, attname, ${(0,rows_access/* modelNameSql */.BP)('c.oid')}, c.oid::regclass FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
  WHERE c.oid >= 16384 AND relname::text IN ${(0,rows_access/* listed */.KE)(1)} AND relkind IN ('r', 'p', 'v', 'm') AND attnum > 0 AND NOT attisdropped`;
function namesIn(tree, key) {
    return (0,parser/* nodesOf */.Nh)(tree, [key]).map(([, name]) => String(name));
}
/** In `x IN (SELECT x FROM t)`, where t has no x, both are the outer row's. */
function comparesWithItself(where, has) {
    if (!('SubLink' in where) || where.SubLink.subLinkType !== 'ANY_SUBLINK')
        return false;
    const { testexpr, subselect } = where.SubLink;
    const select = subselect && 'SelectStmt' in subselect ? subselect.SelectStmt : {};
    const [column, ...more] = namesIn(select.targetList, 'sval');
    const tables = namesIn(select.fromClause, 'relname');
    const isPlain = (0,parser/* nodesOf */.Nh)(select.fromClause, ['RangeSubselect', 'RangeFunction']).length === 0;
    if (column === undefined || more.length > 0 || !isPlain || namesIn(testexpr, 'sval').at(-1) !== column)
        return false;
    return tables.length > 0 && tables.every((table) => has(table, '') && !has(table, column));
}
/** Finds a WHERE that selects every row. One with a range, a function, a NULL test or another table may do so only for generated rows. */
async function everyRow({ read }, sql, written) {
    const statements = (0,parser/* nodesOf */.Nh)(await (0,parser/* parseTrees */.$Z)(sql), ['DeleteStmt', 'UpdateStmt']);
    const suspects = statements.filter(([kind, { whereClause }]) => whereClause && (kind === 'DeleteStmt' || 'SubLink' in whereClause));
    if (suspects.length === 0)
        return [];
    const [columns = []] = await read([{ text: effects_COLUMNS, values: [JSON.stringify((0,rows_access/* wordsOf */.Z9)(sql))] }]);
    const has = (table, column) => columns.some(([relname, attname]) => relname === table && (column === '' || attname === column));
    const findings = [];
    for (const [kind, { relation, whereClause, usingClause }] of suspects) {
        const named = columns.filter(([relname]) => relname === relation?.relname);
        const [, , table, from] = named.find(([, , name]) => written.includes(name ?? '')) ?? named[0] ?? [];
        if (!table || !whereClause)
            continue;
        let isEvery = comparesWithItself(whereClause, has);
        const isOpen = (0,parser/* nodesOf */.Nh)(whereClause, ['SubLink', 'NullTest', 'FuncCall', 'SQLValueFunction']).length > 0;
        const isSimple = !usingClause && !isOpen && !namesIn(whereClause, 'sval').some((name) => /^([<>]=?|.*BETWEEN.*)$/.test(name));
        if (kind === 'DeleteStmt' && isSimple && written.includes(table)) {
            const text = `SELECT FROM ${from} t WHERE NOT EXISTS (SELECT FROM jsonb_each(to_jsonb(t.*)) WHERE value = 'null' AND key IN ${(0,rows_access/* listed */.KE)(1)}) LIMIT 1`;
            isEvery = (await read([{ text, values: [JSON.stringify(namesIn(whereClause, 'sval'))] }]))[0]?.length === 0;
        }
        const advice = 'Its WHERE is true for every row. Check it, and qualify the columns of a subquery with their table.';
        if (isEvery)
            findings.push({ rule: kind === 'DeleteStmt' ? 'delete-without-where' : 'update-without-where', table, advice });
    }
    return findings;
}
/** The tables that some code writes to, as it names them. */
function targetsOf(code) {
    const writes = [...code.matchAll(WRITES)];
    return {
        all: writes.map((match) => match.slice(1).join('')),
        updated: writes.flatMap(([, name]) => name ?? []),
        deleted: writes.flatMap(([, , name]) => name ?? []),
    };
}
function countTables(names) {
    return new Set(names.map((name) => name
        .toLowerCase()
        .replaceAll('"', '')
        .replace(/^public\./, ''))).size;
}
/** Runs a statement between two readings of the server's counters, which also count what code and triggers write. */
async function observeWrites(access, sql, run) {
    const readingFor = async (code) => [
        { text: COUNTERS },
        ...digestQueries(await assignmentsOf(sql, targetsOf(code).updated)),
    ];
    let reading = await readingFor((0,rows_access/* withBodies */.py)(sql));
    let before = await access.read([...reading, ...((0,rows_access/* mayRunCode */.I0)(sql) ? [(0,rows_access/* routinesQuery */.KS)(sql)] : [])]);
    const [bodies = []] = before.splice(reading.length);
    const code = (0,rows_access/* withBodies */.py)(sql, bodies);
    if (bodies.length > 0)
        before = await access.read((reading = await readingFor(code)));
    await run();
    const after = await access.read(reading);
    const tablesThatCount = (counter) => (after[0] ?? []).flatMap((is) => {
        const was = before[0]?.find(([table]) => table === is[0]);
        return is[counter] === (was?.[counter] ?? '0') ? [] : (is[0] ?? []);
    });
    const [written, targets] = [tablesThatCount(1), targetsOf(code)];
    return {
        matched: written.length >= countTables(targets.all) && tablesThatCount(2).length >= countTables(targets.deleted),
        unchanged: unchangedBetween(before.slice(1), after.slice(1)),
        written,
        findings: await everyRow(access, sql, written),
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/failure.js



const IDENTIFIER = String.raw `"[^"]+"|[^\s".(,;]+`;
const TABLE = new RegExp(String.raw `\b(?:ALTER\s+TABLE(?:\s+IF\s+EXISTS)?|UPDATE|FROM)\s+(?:ONLY\s+)?(?:(${IDENTIFIER})\.)?(${IDENTIFIER})|\bINDEX\b[^;]*?\bON\s+(?:ONLY\s+)?(?:(${IDENTIFIER})\.)?(${IDENTIFIER})`, 'i');
const ADDED = new RegExp(String.raw `\bADD\s+(?:COLUMN\s+)?(?:IF\s+NOT\s+EXISTS\s+)?(${IDENTIFIER})`, 'gi');
const RETYPED = new RegExp(String.raw `\bALTER\s+(?:COLUMN\s+)?(${IDENTIFIER})\s+(?:SET\s+DATA\s+)?TYPE\b`, 'gi');
const GIVES_VALUES = /^(DO|CALL|SELECT|WITH|MERGE|UPDATE|INSERT)\b|\bGENERATED\s+ALWAYS\s+AS\s*\(|\bTYPE\b[^]*\bUSING\b/i;
const CONDITIONAL = /\b(WHERE|JOIN|CASE|HAVING|LIMIT)\b/i;
function namesBy(pattern, sql) {
    return [...sql.matchAll(pattern)].map(([, name = '']) => (0,identifier/* foldedName */.mw)(name));
}
function tableOf({ violated }, sql) {
    const named = TABLE.exec(sql)?.slice(1).filter(Boolean).map(identifier/* foldedName */.mw) ?? [];
    return (0,catalog_names/* modelName */.f)(violated ? [violated.schema, violated.table] : named);
}
/** The key in an error's detail, such as `lower(email)`. */
function keyOf({ notes }) {
    return /^Detail: [^(]*\((.*?)\)=\(/.exec(notes[0] ?? '')?.[1];
}
function failure_columnsOf(server, sql) {
    const key = keyOf(server)?.replace(/::[\w ]+|\w+\(/g, ' ');
    const retyped = namesBy(RETYPED, sql);
    if (server.violated?.column)
        return [server.violated.column];
    return key ? (0,rows_access/* wordsOf */.Z9)(key) : retyped.length === 1 ? retyped : [];
}
function describe(server, sql, table, names) {
    const { code = '', message, violated, missing } = server;
    const [key, place] = [keyOf(server) ?? names.join(', '), names.length === 1 ? `${table}.${names[0]}` : table];
    const inserts = /^INSERT\b/i.test(sql) && !/\bSELECT\b/i.test(sql);
    if (code === '23502')
        return { kind: 'null', text: `${place} has a NULL` };
    if (code === '23505' && inserts)
        return { kind: 'duplicate', text: `${table} already has a row with the same ${key}` };
    if (code === '23505' || code === '23P01')
        return { kind: 'duplicate', text: `${table} has duplicates in ${key}` };
    if (code === '23503' && missing)
        return { kind: 'orphan', text: `${place} refers to a row that ${missing.name} lacks` };
    if (code === '23503')
        return { kind: 'value', text: `a row of ${table} refers to a row that it removes` };
    if (code === '23514')
        return { kind: 'check', text: `a row of ${table} breaks ${violated?.constraint ?? 'a constraint'}` };
    if (code === '55006')
        return { kind: 'pending', text: `its transaction has written a row of ${table} whose checks are deferred` };
    if (code.startsWith('22'))
        return { kind: 'cast', text: `${place} has a value that it cannot convert` };
    return { kind: 'value', text: `${table || 'a table'} has a row that leads to the error: ${message}` };
}
/** How many rows it takes, if the failure cannot depend on what they hold. `ran` ends with the failed statement. */
function failsFrom({ code = '' }, columns, ran) {
    const sql = ran.at(-1) ?? '';
    const added = ran.flatMap((each) => (/^ALTER\s+TABLE\b/i.test(each) ? namesBy(ADDED, each) : []));
    const isUniform = (column) => added.includes(column) &&
        !ran.some((each) => GIVES_VALUES.test(each) && (/^(CALL|SELECT)\b/i.test(each) || (0,rows_access/* wordsOf */.Z9)(each).includes(column)));
    const areUniform = columns.length > 0 && columns.every(isUniform);
    const takesAll = /^(UPDATE|DELETE|INSERT)\b/i.test(sql) && !CONDITIONAL.test(sql);
    const isLeftOut = /^INSERT\s+INTO\s+[^\s(]+\s*\(/i.test(sql) && !columns.some((column) => (0,rows_access/* wordsOf */.Z9)(sql).includes(column));
    if (code === '23502')
        return areUniform || (takesAll && isLeftOut) ? 1 : undefined;
    if (code === '23505')
        return areUniform && !CONDITIONAL.test(sql) ? 2 : undefined;
    if (code === '23514') {
        const check = /\bCHECK\s*\(([^;]*)\)/i
            .exec(sql)?.[1]
            ?.replace(/'[^']*'|::\w+|\w+\s*\(|\b(AND|OR|NOT|IS|NULL|IN|BETWEEN|LIKE)\b/gi, ' ');
        const used = (0,rows_access/* wordsOf */.Z9)(check ?? '');
        return used.length > 0 && used.every(isUniform) ? 1 : undefined;
    }
    // A trigger that names a column which is gone, for example.
    return code.startsWith('42') && takesAll ? 1 : undefined;
}
function failureOf(error, operation, ran) {
    const { server } = error;
    const sql = (0,rows_access/* withoutComments */.fx)(operation.sql);
    const [table, own] = [tableOf(server, sql), failure_columnsOf(server, sql)];
    const columns = own.map((name) => (0,catalog_names/* modelName */.f)([name]));
    return {
        error,
        operation,
        condition: { __proto__: Object.prototype, ...describe(server, sql, table, columns), table, columns },
        failsFrom: failsFrom(server, own, ran.map((each) => (0,rows_access/* withoutComments */.fx)(each.sql))),
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/illegal-rows.js
/** The bits of `tgtype` for a trigger that fires on both. */
const INSERT_AND_UPDATE = 4 | 16;
const REFUSALS = `DO $$ DECLARE t record; messages jsonb := '[]'; BEGIN
  FOR t IN SELECT tgrelid::pg_catalog.regclass AS relation, connamespace::pg_catalog.regnamespace AS schema, conname,
      (SELECT min(attname::text) FROM pg_catalog.pg_attribute WHERE attrelid = tgrelid AND attnum > 0 AND NOT attisdropped
        AND attgenerated = '' AND attidentity = '' AND (tgattr = '' OR attnum = ANY (tgattr))) AS name
    FROM pg_catalog.pg_trigger JOIN pg_catalog.pg_constraint c ON c.oid = tgconstraint
    WHERE contype = 't' AND condeferred AND tgtype & ${INSERT_AND_UPDATE} = ${INSERT_AND_UPDATE}
      AND pg_catalog.pg_stat_get_xact_tuples_inserted(tgrelid) > 0 LOOP
    BEGIN
      EXECUTE pg_catalog.format('UPDATE %s SET %2$I = %2$I', t.relation, t.name);
      EXECUTE pg_catalog.format('SET CONSTRAINTS %s.%I IMMEDIATE', t.schema, t.conname);
    EXCEPTION WHEN OTHERS THEN messages := messages || pg_catalog.to_jsonb(SQLERRM); END;
  END LOOP;
  PERFORM pg_catalog.set_config('smt.refusals', messages::text, true); END $$`;
/**
 * A row that a deferred trigger refuses is generated with that trigger off, and no target has one like it. Says
 * whether the rows give this error as they are. It writes to them, so the attempt must end afterwards.
 */
async function isCausedByIllegalRows({ ask }, { message }) {
    const [, [[refusals] = []] = []] = await ask([{ text: REFUSALS }, { text: 'SHOW smt.refusals' }]);
    // The message may have the key of whichever row came first.
    const pattern = (text) => text.replace(/-?\d+/g, '0');
    return JSON.parse(refusals ?? '[]').some((other) => pattern(other) === pattern(message));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/run.js








/** A loop over batches may never end on a row that it does not expect. */
const LIMIT_SECONDS = 10;
/** Observing takes longer than a statement of a data script does. */
const MOST_OBSERVED = 300;
const LIMIT = `SET LOCAL statement_timeout = '${LIMIT_SECONDS}s'`;
// PGlite has no timeouts, so each batch looks at the clock.
const IN_PLACE_OF_COMMIT = `IF clock_timestamp() > statement_timestamp() + make_interval(secs => ${LIMIT_SECONDS}) THEN RAISE query_canceled; END IF;`;
const CONCURRENT = /^(CREATE\s+(UNIQUE\s+)?INDEX|DROP\s+INDEX|ALTER\s+TABLE)\b/i;
const HAS_BODY = /^(DO|CREATE\s+(OR\s+REPLACE\s+)?PROCEDURE)\b/i;
const ADDS_LABEL = /^(ALTER\s+TYPE|DO)\b[^]*\bADD\s+VALUE\b/i;
// The server refuses to use a label before its commit, and knows it by its oid. An odd oid is right in any sort order.
const RENUMBER_LABELS = `DO $$ DECLARE label oid; BEGIN
  IF pg_catalog.has_table_privilege('pg_catalog.pg_enum', 'UPDATE') THEN
    FOR label IN SELECT oid FROM pg_catalog.pg_enum WHERE oid <> ALL (pg_catalog.current_setting('smt.labels')::oid[]) LOOP
      UPDATE pg_catalog.pg_enum SET oid = (SELECT (max(oid::bigint) + 1000) | 1 FROM pg_catalog.pg_enum) WHERE oid = label;
    END LOOP; END IF; END $$`;
const MAY_WRITE = /^(UPDATE|DELETE|MERGE|WITH|DO|CALL|SELECT|INSERT(?=[^]*\bSELECT\b[^]*\bFROM\b))\b/i;
const CONVERTS = /^ALTER\s+TABLE\b[^]*\bTYPE\b[^]*\bUSING\b/i;
const AFFECTS_CHECKS = /^(UPDATE|DELETE|MERGE|WITH|DO|CALL|SELECT|INSERT|COPY|SET\s+CONSTRAINTS)\b/i;
const PENDING_CHECKS = '55006';
/** The form of a statement that does the same to rows inside a transaction; null if it does nothing to them. */
function plainForm(operation) {
    const { statement, sql } = operation;
    const as = (text) => text === sql ? operation : { __proto__: Object.prototype, ...operation, sql: text, statement: { __proto__: Object.prototype, ...statement, role: 'ordinary' } };
    if ((0,program/* controlsTransaction */.ho)(statement) || /^SET\s+TRANSACTION\b/i.test(sql))
        return null;
    if (HAS_BODY.test(sql))
        return as(sql.replace(/\bCOMMIT(\s+AND\s+(NO\s+)?CHAIN)?\s*;/gi, IN_PLACE_OF_COMMIT));
    if (statement.role !== 'standalone')
        return operation;
    return CONCURRENT.test(sql) ? as(sql.replace(/\bCONCURRENTLY\b/i, (word) => ' '.repeat(word.length))) : null;
}
async function addLabels({ ask, run }, operation) {
    const [[[labels = null] = []] = []] = await ask([{ text: 'SELECT ARRAY(SELECT oid FROM pg_catalog.pg_enum)' }]);
    await run([operation]);
    await ask([
        { text: `SELECT pg_catalog.set_config('smt.labels', $1, true)`, values: [labels] },
        { text: RENUMBER_LABELS },
    ]);
}
function throwIfInconclusive({ server }) {
    if (server.code === '57014')
        throw new rows/* RowsUntested */.O(`a statement did not end within ${LIMIT_SECONDS} s on a few rows`);
    if (server.kind === 'unavailable' || /^(25001|2D000|55P04)$/.test(server.code ?? ''))
        throw new rows/* RowsUntested */.O(`a statement cannot be tried in a transaction that is rolled back: ${server.message}`);
}
async function runScripts(access, operations, observe, keys) {
    const effects = new Map();
    const limit = { kind: 'statement', statement: { text: LIMIT, offset: 0, role: 'setting' }, sql: LIMIT };
    const originals = new Map();
    const batch = [{ kind: 'mark' }];
    const flush = () => access.run(batch.splice(0));
    const sent = [];
    try {
        await keys?.begin();
        for (const original of operations) {
            if (original.kind === 'commit') {
                if (keys)
                    await flush().then(() => keys.begin());
                continue;
            }
            if (original.kind !== 'statement') {
                if (original.kind === 'settle' && keys)
                    await flush().then(() => keys.settled());
                // Each has an identity of its own, so that a failed deferred check can be placed.
                const own = { ...original };
                sent.push(own);
                batch.push(own, ...(original.kind === 'reset' ? [limit] : []));
                continue;
            }
            const operation = plainForm(original);
            if (!operation)
                continue;
            originals.set(operation, original);
            sent.push(operation);
            const { sql } = operation;
            if ((0,concurrent_index/* isConcurrentIndexWork */.R6)(original) && /^CREATE\b/i.test(sql))
                await flush().then(() => access.send((0,concurrent_index/* dropInvalidIndex */.VW)(sql)));
            const isObserved = observe && (MAY_WRITE.test(sql) || CONVERTS.test(sql));
            const tracker = AFFECTS_CHECKS.test(sql) ? keys : undefined;
            const runAlone = () => tracker ? tracker.around(sql, () => access.run([operation])) : access.run([operation]);
            if (ADDS_LABEL.test(sql)) {
                await flush();
                await addLabels(access, operation);
            }
            else if (isObserved && effects.size < MOST_OBSERVED) {
                await flush();
                effects.set(original.statement, await observeWrites(access, sql, runAlone));
            }
            else {
                if (isObserved)
                    effects.set(original.statement, { matched: false, unchanged: [], written: [], findings: [] });
                if (tracker)
                    await flush().then(runAlone);
                else
                    batch.push(operation);
            }
        }
        await flush();
        return { failure: null, effects };
    }
    catch (error) {
        if (!(error instanceof dialect/* OperationError */.O) || error.server.kind === 'connection-lost' || !error.operation)
            throw error;
        throwIfInconclusive(error);
        const failed = error.operation;
        const at = sent.findIndex((other) => other === failed ||
            (other.kind === 'statement' && failed.kind === 'statement' && other.statement === failed.statement));
        const ran = sent.slice(0, at === -1 ? undefined : at + 1).flatMap((other) => originals.get(other) ?? []);
        const last = ran.at(-1);
        if (!last)
            throw error;
        const failure = failureOf(new dialect/* OperationError */.O(error.server, last), last, ran);
        if (failed.kind === 'settle' && !error.server.violated) {
            await access.run([{ kind: 'undo' }]);
            failure.hasIllegalRows = await isCausedByIllegalRows(access, error.server);
        }
        return { failure, effects };
    }
}
/** Runs scripts in the open transaction. If queued checks stop them, they run again with only those that a deployment has. */
async function runOnRows(access, operations, observe) {
    const isStopped = ({ failure }) => failure?.error.server.code === PENDING_CHECKS;
    const first = await runScripts(access, operations, observe);
    if (!isStopped(first))
        return first;
    await access.run([{ kind: 'undo' }]);
    const keys = new DeferredKeys(access);
    const second = await runScripts(access, operations, observe, keys);
    if (isStopped(second) && keys.hasExtraChecks)
        throw new rows/* RowsUntested */.O(`deferred foreign keys make generated rows unlike older ones: ${second.failure?.error.message}`);
    return second;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/sequences.js

const STEPS = 1000;
const SEQUENCES = `SELECT ${(0,rows_access/* modelNameSql */.BP)('seqrelid')}, seqrelid, seqrelid::regclass, seqincrement, seqmin, seqmax FROM pg_sequence
  WHERE NOT seqcycle AND (${(0,rows_access/* modelNameSql */.BP)('seqrelid')} IN ${(0,rows_access/* listed */.KE)(1)} OR seqrelid::text IN ${(0,rows_access/* listed */.KE)(2)})`;
async function readSequences({ read }, names, oids) {
    const [found = []] = await read([{ text: SEQUENCES, values: [JSON.stringify(names), JSON.stringify(oids)] }]);
    const values = await read(found.map(([, , sql, step]) => ({
        text: `SELECT last_value::numeric + is_called::int * (${step})::numeric FROM ${sql}`,
    })));
    return found.map(([name, oid, sql, increment, min, max], at) => {
        const step = BigInt(increment ?? 1);
        const [next, last] = [BigInt(values[at]?.[0]?.[0] ?? 0), BigInt((step > 0n ? max : min) ?? 0)];
        return { name: name ?? '', oid: oid ?? '', sql: sql ?? '', step, next, last };
    });
}
/** Moves sequences on, as use would. One that then goes back or is gone has lost its `last_value`. */
async function useSequences(access, names) {
    const used = (await readSequences(access, names, [])).map((sequence) => {
        const { next, step, last } = sequence;
        const left = (last - next) / step;
        return { __proto__: Object.prototype, ...sequence, next: next + step * (left > 2 * STEPS ? BigInt(STEPS) : left / 2n) };
    });
    // Unlike `setval`, a restart is undone with the transaction.
    await access.ask(used.map(({ sql, next }) => ({ text: `ALTER SEQUENCE ${sql} RESTART WITH ${next}` })));
    return async ({ followRenames = false } = {}) => {
        const now = await readSequences(access, names, followRenames ? used.map(({ oid }) => oid) : []);
        const isKept = ({ name, oid, next, step }) => now.some((is) => (is.name === name || is.oid === oid) && (is.next - next) * step >= 0n);
        return used.flatMap((was) => isKept(was) ? [] : { table: was.name, columns: ['last_value'], rows: 1, kind: 'changed' });
    };
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/sql.js
var sql = __webpack_require__(62186);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/compare.js
/** Beyond this many comparisons, rows without a key are paired in their order. */
const MOST_COMPARISONS = 250_000;
function pairBy(identity, before, after) {
    const waiting = new Map();
    for (const row of after) {
        const key = identity(row);
        if (!waiting.get(key)?.push(row))
            waiting.set(key, [row]);
    }
    const [pairs, unpaired] = [[], []];
    for (const row of before) {
        const other = waiting.get(identity(row))?.pop();
        if (other)
            pairs.push([row, other]);
        else
            unpaired.push(row);
    }
    return { pairs, before: unpaired, after: [...waiting.values()].flat() };
}
/** Pairs the most similar rows first. Generated values are distinct, so equal ones identify a row. */
function pairBySimilarity(before, after) {
    if (before.length * after.length > MOST_COMPARISONS)
        return pairBy(() => '', before, after);
    const candidates = before.flatMap((was) => after.map((is) => ({ was, is, score: was.filter((value, at) => value === is[at]).length })));
    const [left, right] = [new Set(before), new Set(after)];
    const pairs = [];
    for (const { was, is, score } of candidates.sort((a, b) => b.score - a.score)) {
        if (!left.has(was) || !right.has(is) || (score === 0 && before.length !== after.length))
            continue;
        pairs.push([was, is]);
        left.delete(was);
        right.delete(is);
    }
    return { pairs, before: [...left], after: [...right] };
}
function countDifferences({ pairs, before, after }) {
    const changed = pairs.flatMap(([was, is]) => was.filter((value, at) => value !== is[at]));
    return changed.length + before.flat().length + after.flat().length;
}
/** A key that was numbered anew, as when a serial column is added again, has the values of other rows. */
function pairChanged(columns, before, after) {
    if (!columns.some(({ isKey }) => isKey))
        return pairBySimilarity(before, after);
    const keyed = pairBy((row) => JSON.stringify(row.filter((_, at) => columns[at]?.isKey)), before, after);
    const rest = pairBySimilarity(keyed.before, keyed.after);
    const byKey = { __proto__: Object.prototype, ...rest, pairs: [...keyed.pairs, ...rest.pairs] };
    if (keyed.pairs.length === 0 || countDifferences(byKey) <= byKey.pairs.length)
        return byKey;
    const similar = pairBySimilarity(before, after);
    return countDifferences(similar) < countDifferences(byKey) ? similar : byKey;
}
/** How the rows of one table differ. Their order does not count. */
function compareRows(columns, before, after) {
    const unequal = pairBy((row) => JSON.stringify(row), before, after);
    const { pairs, ...rest } = pairChanged(columns, unequal.before, unequal.after);
    const changed = columns.map(({ name }, at) => ({
        columns: [name],
        rows: pairs.filter(([was, is]) => was[at] !== is[at]).length,
        kind: 'changed',
    }));
    return [
        { columns: [], rows: rest.before.length, kind: 'removed' },
        ...changed,
        { columns: [], rows: rest.after.length, kind: 'added' },
    ].filter(({ rows }) => rows > 0);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/snapshot.js




/** Only a history that inserts reference data makes a table this large. */
const snapshot_MOST_ROWS = 200_000;
const snapshot_TABLES = `SELECT json_build_object('oid', c.oid::text, 'name', ${(0,rows_access/* modelNameSql */.BP)('c.oid')},
    'from', CASE relkind WHEN 'r' THEN 'ONLY ' ELSE '' END || c.oid::regclass::text,
    'ancestors', ARRAY(SELECT relid::oid::text FROM pg_partition_ancestors(c.oid) WHERE relid <> c.oid),
    'columns', ARRAY(SELECT json_build_object('number', attnum, 'name', quote_ident(attname),
        'isKey', EXISTS (SELECT FROM pg_index WHERE indrelid = c.oid AND indisprimary AND attnum = ANY (indkey)))
      FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum))
  FROM pg_class c WHERE c.oid >= 16384 AND relkind IN ('r', 'p')
    AND (${(0,rows_access/* modelNameSql */.BP)('c.oid')} IN ${(0,rows_access/* listed */.KE)(1)} OR c.oid::text IN ${(0,rows_access/* listed */.KE)(2)}) ORDER BY c.oid`;
async function readTables({ read }, names, oids) {
    const [rows = []] = await read([{ text: snapshot_TABLES, values: [JSON.stringify(names), JSON.stringify(oids)] }]);
    return rows.map(([json]) => JSON.parse(json ?? ''));
}
/** A long value is read as its hash. Row security must fail rather than hide a row. */
async function readValues({ read }, tables) {
    const valueOf = (column) => `CASE WHEN octet_length(t.${column}::text) > 40 THEN md5(t.${column}::text) ELSE t.${column}::text END`;
    const queries = tables.map(({ from, columns }) => ({
        text: `SELECT ${columns.map(({ name }) => valueOf(name)).join()} FROM ${from} t LIMIT ${snapshot_MOST_ROWS + 1}`,
    }));
    const values = (await read([{ text: sql/* FIXED_OUTPUT */.db }, { text: 'SET LOCAL row_security = off' }, ...queries])).slice(2);
    const large = tables.find((_, index) => (values[index]?.length ?? 0) > snapshot_MOST_ROWS);
    if (large)
        throw new rows/* RowsUntested */.O(`${large.name} has too many rows to compare`);
    return values;
}
function differencesOf(was, before, now, ignoreDropped) {
    const columns = was.columns.map((column, at) => {
        const same = now.byNumber ? now.table.columns.findIndex(({ number }) => number === column.number) : -1;
        return { __proto__: Object.prototype, ...column, at, atNow: same >= 0 ? same : now.table.columns.findIndex(({ name }) => name === column.name) };
    });
    const compared = ignoreDropped ? columns.filter(({ atNow }) => atNow >= 0) : columns;
    const found = compareRows(compared, before.map((row) => compared.map(({ at }) => row[at] ?? null)), now.rows.map((row) => compared.map(({ atNow }) => row[atNow] ?? null)));
    return found.map((difference) => ({ table: was.name, ...difference }));
}
/** The rows of a partition count for its table, so a row that only moves between partitions is kept. */
async function takeSnapshot(access, names) {
    const all = await readTables(access, names, []);
    const tables = all.filter(({ ancestors }) => !all.some(({ oid }) => ancestors.includes(oid)));
    const values = await readValues(access, tables);
    const taken = tables.map((table, index) => ({ table, rows: values[index] ?? [] }));
    const emptyColumns = taken.flatMap(({ table, rows }) => table.columns.filter((_, at) => rows.every((row) => row[at] === null)).map(({ name }) => `${table.name}.${name}`));
    return {
        counts: new Map(taken.map(({ table, rows }) => [table.name, rows.length])),
        emptyColumns: new Set(emptyColumns),
        async differences({ followRenames = false, ignoreDropped = false } = {}) {
            const oids = followRenames ? tables.map(({ oid }) => oid) : [];
            const current = await readTables(access, tables.map(({ name }) => name), oids);
            const currentValues = await readValues(access, current);
            return taken.flatMap(({ table: was, rows }) => {
                const same = followRenames ? current.find(({ oid }) => oid === was.oid) : undefined;
                const table = same ?? current.find(({ name }) => name === was.name);
                if (table) {
                    const now = { table, rows: currentValues[current.indexOf(table)] ?? [], byNumber: table === same };
                    return differencesOf(was, rows, now, ignoreDropped);
                }
                return ignoreDropped || rows.length === 0
                    ? []
                    : [{ table: was.name, columns: [], rows: rows.length, kind: 'removed' }];
            });
        },
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/use-of-values.js

const ONLY_CATALOG = /^(Drop|Rename|Comment|Grant|CreateFunction|CreateTrig|View|VariableSet|Transaction|CreateSeq|CreateEnum)Stmt$/;
const COMMANDS_ONLY_CATALOG = /^AT_(DropColumn|DropConstraint|DropNotNull|ColumnDefault|ChangeOwner|SetRelOptions|ResetRelOptions)$/;
const COMMANDS_THAT_CHECK = /^AT_(AddConstraint|SetNotNull|ValidateConstraint)$/;
function useByCommand({ subtype, def }) {
    if (COMMANDS_ONLY_CATALOG.test(subtype ?? ''))
        return 'none';
    if (COMMANDS_THAT_CHECK.test(subtype ?? ''))
        return 'checks';
    const column = JSON.stringify(def ?? {});
    const failsOnAnyRow = column.includes('CONSTR_NOTNULL') && !column.includes('CONSTR_DEFAULT');
    if (subtype !== 'AT_AddColumn' || failsOnAnyRow || column.includes('FuncCall'))
        return 'writes';
    return /CONSTR_(?!NULL|DEFAULT|NOTNULL)/.test(column) ? 'checks' : 'none';
}
/** When in doubt, it writes. */
function useBy(tree) {
    if (!tree)
        return 'writes';
    if ('IndexStmt' in tree)
        return tree.IndexStmt.unique || JSON.stringify(tree).includes('"expr"') ? 'checks' : 'none';
    if ('CreateStmt' in tree)
        return tree.CreateStmt.partbound ? 'writes' : 'none';
    if (!('AlterTableStmt' in tree))
        return Object.keys(tree).some((key) => ONLY_CATALOG.test(key)) ? 'none' : 'writes';
    const uses = (tree.AlterTableStmt.cmds ?? []).map((node) => useByCommand('AlterTableCmd' in node ? node.AlterTableCmd : {}));
    return ['writes', 'checks'].find((use) => uses.includes(use)) ?? 'none';
}
function relationKey(relation) {
    return JSON.stringify((0,parser/* relationName */.CJ)(relation));
}
/** Follows statements that write no row, to know the tables that must be empty. Names count as they are written. */
class NewTables {
    #dropped = new Set();
    empty = new Set();
    add(tree) {
        if ('CreateStmt' in tree) {
            const key = relationKey(tree.CreateStmt.relation);
            if (this.#dropped.has(key) || !tree.CreateStmt.if_not_exists)
                this.empty.add(key);
            this.#dropped.clear();
        }
        else if ('DropStmt' in tree && tree.DropStmt.removeType === 'OBJECT_TABLE') {
            for (const name of tree.DropStmt.objects ?? [])
                if ('List' in name)
                    this.#dropped.add(JSON.stringify((0,parser/* nameParts */.IN)(name.List.items)));
            this.empty.clear();
        }
        else if ('RenameStmt' in tree || 'VariableSetStmt' in tree || 'TransactionStmt' in tree || 'DropStmt' in tree) {
            this.forget();
        }
    }
    /** A name may now stand for another table. */
    forget() {
        this.#dropped.clear();
        this.empty.clear();
    }
}
function use_of_values_tableOf(tree) {
    return 'IndexStmt' in tree
        ? tree.IndexStmt.relation
        : 'AlterTableStmt' in tree
            ? tree.AlterTableStmt.relation
            : undefined;
}
/** For scripts that run one after the other, with rows being added between them. A check of an empty table is no use. */
async function usesOfValues(scripts) {
    const tables = new NewTables();
    const all = [];
    for (const statements of scripts) {
        const uses = new Set();
        tables.empty.clear();
        for (const sql of statements) {
            const [tree] = /^DO\b/i.test(sql) ? [] : await (0,parser/* parseTrees */.$Z)(sql);
            const use = useBy(tree);
            if (!tree || use === 'writes') {
                uses.add(use);
                tables.forget();
                break;
            }
            if (use === 'checks' && !tables.empty.has(relationKey(use_of_values_tableOf(tree))))
                uses.add(use);
            tables.add(tree);
        }
        all.push(uses);
    }
    return all;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/rows.js







// A sequence that was never used shows its next value only when it is read itself.
const SAVE_SEQUENCES = `DO $$ DECLARE s record; states text[] := '{}'; next bigint; BEGIN
  FOR s IN SELECT seqrelid, pg_sequence_last_value(seqrelid) AS last FROM pg_sequence JOIN pg_class c ON c.oid = seqrelid
    WHERE relpersistence <> 't' AND has_sequence_privilege(seqrelid, 'UPDATE') LOOP
    IF s.last IS NULL THEN EXECUTE 'SELECT last_value FROM ' || s.seqrelid::regclass::text INTO next; END IF;
    states := states || format('[%s, "%s", %s]', s.seqrelid, coalesce(s.last, next), (s.last IS NOT NULL)::text);
  END LOOP;
  PERFORM set_config('smt.sequences', '[' || array_to_string(states, ',') || ']', true); END $$`;
const RESTORE_SEQUENCES = `SELECT pg_catalog.setval((s->>0)::oid, (s->>1)::bigint, (s->>2)::boolean)
  FROM pg_catalog.json_array_elements($1::json) s`;
const ROW_ID = `tableoid::text || ctid::text`;
/** Generated rows in a scratch database of PostgreSQL. */
class PostgresRows {
    access;
    sqlName;
    constructor(access, sqlName) {
        this.access = access;
        this.sqlName = sqlName;
    }
    async attempt(work) {
        const end = this.access.inTransaction() ? await this.#savepoint() : await this.#begin();
        try {
            return await work();
        }
        finally {
            await end();
        }
    }
    async keepingSequences(work) {
        const restore = await this.#saveSequences();
        const result = await work();
        await this.access.run(restore);
        return result;
    }
    /** Gives the way back. A rollback does not take back what happened to a sequence. */
    async #saveSequences() {
        const queries = [{ text: SAVE_SEQUENCES }, { text: 'SHOW smt.sequences' }];
        const [, [[sequences = null] = []] = []] = await this.access.read(queries);
        const restore = { kind: 'ledger', queries: [{ text: RESTORE_SEQUENCES, values: [sequences] }] };
        // The first rollback also makes the session run `restore` as its administrator.
        return [{ kind: 'rollback' }, { kind: 'begin' }, restore, { kind: 'rollback' }, { kind: 'reset' }];
    }
    async #begin() {
        const restore = await this.#saveSequences();
        await this.access.run([{ kind: 'begin' }]);
        return () => this.access.run(restore);
    }
    async #savepoint() {
        const command = (text) => ({ text: `${text} smt_rows` });
        await this.access.send([command('SAVEPOINT')]);
        return () => this.access.send([command('ROLLBACK TO'), command('RELEASE')]);
    }
    run(operations, observe = false) {
        return runOnRows(this.access, operations, observe);
    }
    reachOf(scripts, schema) {
        return reachOf(this.access, this, scripts, schema);
    }
    usesOfValues(...scripts) {
        return usesOfValues(scripts.map((statements) => statements.map(({ text }) => text)));
    }
    async planFill(request) {
        return (await __webpack_require__.e(/* import() */ 3319).then(__webpack_require__.bind(__webpack_require__, 43319))).planFillOfOlderRows(this.access, request);
    }
    backdate(tables) {
        return backdate(this.access, tables);
    }
    snapshot(tables) {
        return takeSnapshot(this.access, tables);
    }
    useSequences(names) {
        return useSequences(this.access, names);
    }
    faults(reach) {
        return readFaults(this.access, reach);
    }
    async rowIds(table) {
        const [rows = []] = await this.access.read([{ text: `SELECT ${ROW_ID} FROM ${this.sqlName(table)}` }]);
        return rows.map(([id]) => id ?? '');
    }
    async remove(table, rowIds) {
        // Where that is allowed, no trigger or foreign key acts on it.
        const replicationRole = (role) => ({
            text: `SELECT pg_catalog.set_config('session_replication_role', '${role}', true) WHERE pg_catalog.current_setting('is_superuser')::boolean`,
        });
        const text = `DELETE FROM ${this.sqlName(table)} WHERE ${ROW_ID} IN (SELECT pg_catalog.json_array_elements_text($1::json))`;
        await this.access.ask([
            replicationRole('replica'),
            { text, values: [JSON.stringify(rowIds)] },
            replicationRole('origin'),
        ]);
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/server-wide.js
var server_wide = __webpack_require__(28882);
// EXTERNAL MODULE: ./build/js/dialects/postgres/hazard-advice.js
var hazard_advice = __webpack_require__(22061);
// EXTERNAL MODULE: ./build/js/dialects/postgres/literals.js
var literals = __webpack_require__(85492);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/advice/observed.js
const nameOf = (oid) => `(pg_identify_object('pg_class'::regclass, ${oid}, 0)).identity`;
const MADE = `SELECT json_build_object('type', coalesce(c.contype, 'i'), 'name', quote_ident(coalesce(conname, x.relname)),
    'table', ${nameOf('t.oid')}, 'partitioned', t.relkind = 'p', 'constraint', pg_get_constraintdef(c.oid),
    'index', ${nameOf('x.oid')}, 'create', pg_get_indexdef(x.oid), 'rebuilt', made.rebuilt,
    'parent', (SELECT ${nameOf('inhparent')} FROM pg_inherits WHERE inhrelid = x.oid))
  FROM json_to_recordset($1) made (oid oid, relation oid, index bool, rebuilt bool)
    JOIN pg_class t ON t.oid = made.relation
    LEFT JOIN pg_class x ON made.index AND x.oid = made.oid
    LEFT JOIN pg_constraint c ON c.conrelid = t.oid
      AND CASE WHEN made.index THEN c.conindid = x.oid AND contype IN ('p', 'u', 'x') ELSE c.oid = made.oid END
  WHERE NOT EXISTS (SELECT FROM pg_constraint own WHERE own.oid = c.conparentid AND own.conrelid = t.oid)
  ORDER BY made.oid`;
async function readCreated({ changes, read }) {
    const made = changes.flatMap(({ oid: relation, before, after }) => ['indexes', 'constraints'].flatMap((kind) => Object.entries(after?.[kind] ?? {})
        .filter(([oid, { type = 'c' }]) => !(oid in before[kind]) && /[cf]/.test(type))
        .map(([oid, { name }]) => ({
        oid,
        relation,
        index: kind === 'indexes',
        rebuilt: Object.values(before[kind]).some((old) => old.name === name),
    }))));
    const [rows = []] = made.length > 0 ? await read([{ text: MADE, values: [JSON.stringify(made)] }]) : [];
    return rows.map(([json]) => JSON.parse(json ?? '{}'));
}
const BOUNDS = `SELECT ${nameOf('c.oid')}, pg_get_partition_constraintdef(c.oid), ${nameOf('nullif(nullif(partdefid, 0), c.oid)')}
  FROM pg_class c JOIN pg_inherits ON inhrelid = c.oid JOIN pg_partitioned_table ON partrelid = inhparent
    JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relname = $1 AND nspname = coalesce($2, nspname) AND partstrat <> 'h'`;
/** The condition on the rows of a partition, and the default partition beside it. A CHECK cannot prove a hash. */
async function readBounds({ read }, { relname = '', schemaname }) {
    const [rows = []] = await read([{ text: BOUNDS, values: [relname, schemaname ?? null] }]);
    const [table, condition, defaultPartition] = rows[0] ?? [];
    if (rows.length !== 1 || !table || !condition || condition.includes('satisfies_hash_partition'))
        return undefined;
    return { table, condition, defaultPartition: defaultPartition ?? undefined };
}

// EXTERNAL MODULE: ./build/js/core/table-size.js
var table_size = __webpack_require__(78680);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/advice/migrations.js



/** The tokens that are outside all parentheses and brackets. */
function outerTokens(sql) {
    let depth = 0;
    return (0,literals/* codeTokens */.eT)(sql).filter(({ text }) => {
        if (text === '(' || text === '[')
            depth++;
        const isOuter = depth === 0;
        if (text === ')' || text === ']')
            depth--;
        return isOuter;
    });
}
function findWord(sql, word) {
    return outerTokens(sql).find(({ text }) => word.test(text));
}
/** Without a comment at its end, which would swallow what is added. */
function trimmed(sql) {
    const tokens = (0,literals/* codeTokens */.eT)(sql);
    return sql.slice(tokens[0]?.start, tokens.at(-1)?.end);
}
/** Puts CONCURRENTLY after the first such word. */
function concurrently(sql, after = /^INDEX$/i) {
    const at = findWord(sql, after)?.end;
    return `${sql.slice(0, at)} CONCURRENTLY${sql.slice(at)}`;
}
function validateLater(table, name, definition) {
    return [
        [`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition} NOT VALID`],
        [`ALTER TABLE ${table} VALIDATE CONSTRAINT ${name}`],
    ];
}
/** Runs the first migrations of all the lists as one, then the second ones, and so on. */
function mergeMigrations(lists) {
    const length = Math.max(0, ...lists.map((steps) => steps.length));
    return Array.from({ length }, (_, at) => lists.flatMap((steps) => steps[at] ?? []));
}
function setNotNull(table, relname, column, version) {
    const nameWith = (end) => {
        const name = `${`${relname}_${column.replaceAll('"', '')}`.slice(0, 62 - end.length)}_${end}`;
        return /^[a-z_][a-z0-9_]*$/.test(name) ? name : (0,identifier/* quoteIdentifier */.Cm)(name);
    };
    if (version >= 18)
        return validateLater(table, nameWith('not_null'), `NOT NULL ${column}`);
    const name = nameWith('is_set');
    return [
        ...validateLater(table, name, `CHECK (${column} IS NOT NULL)`),
        [`ALTER TABLE ${table} ALTER ${column} SET NOT NULL`, `ALTER TABLE ${table} DROP CONSTRAINT ${name}`],
    ];
}
/** Makes an index or constraint on a table that is not partitioned, without a long lock. */
function buildOnline({ type, name, table, constraint, create }) {
    if (!create)
        return validateLater(table, name, constraint ?? '');
    if (type === 'i')
        return [[concurrently(create)]];
    const timing = / DEFERRABLE( INITIALLY DEFERRED)?$/.exec(constraint ?? '')?.[0] ?? '';
    const kind = type === 'p' ? 'PRIMARY KEY' : 'UNIQUE';
    return [[concurrently(create)], [`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${kind} USING INDEX ${name}${timing}`]];
}
/** An UPDATE or DELETE as a loop that commits after each batch. The table needs a key of one column. */
function inBatches(sql, table, alias, state) {
    const key = Object.values(state.indexes)
        .map((index) => (index.key?.length === 1 ? state.columns[index.key[0] ?? 0] : undefined))
        .find((column) => column?.notNull && !column.type.endsWith('[]'))?.name;
    if (key === undefined || sql.includes('$batches$'))
        return undefined;
    const where = findWord(sql, /^WHERE$/i);
    const start = where ? `${sql.slice(0, where.end)} (${trimmed(sql.slice(where.end))}) AND` : `${sql} WHERE`;
    return `DO $batches$
DECLARE smt_batch record;
BEGIN
  FOR smt_batch IN
    SELECT array_agg(k) AS keys
    FROM (SELECT ${key}, row_number() OVER (ORDER BY ${key}) / ${table_size/* MANY_ROWS */.g} FROM ${table}) numbered (k, n) GROUP BY n
  LOOP
    ${start} ${alias}.${key} = ANY (smt_batch.keys);
    COMMIT;
  END LOOP;
END $batches$`;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/advice/alter-table.js




const TYPES = {
    CONSTR_CHECK: 'c',
    CONSTR_FOREIGN: 'f',
    CONSTR_UNIQUE: 'u',
    CONSTR_PRIMARY: 'p',
};
const CHEAP = /^AT_(Drop|ColumnDefault|ValidateConstraint|SetStatistics|SetStorage|SetRelOptions|ResetRelOptions|ChangeOwner)/;
function bare(name) {
    return (0,literals/* codeTokens */.eT)(name).map(literals/* valueOf */.RP).join('');
}
/** What the partitions need, so that the statement on their table only adopts it. */
function onPartitions(made) {
    const leaves = made.filter(({ partitioned }) => !partitioned);
    const migrationsFor = (isIndex) => mergeMigrations(leaves.filter(({ create }) => (create !== null) === isIndex).map(buildOnline));
    return [...migrationsFor(true), ...migrationsFor(false)];
}
/** Proves with a CHECK which rows a new partition and the default partition have, so that neither is scanned. */
async function addPartition(observed, partition, made) {
    const bounds = await readBounds(observed, partition);
    if (!bounds || made.some(({ type }) => type === 'x'))
        return undefined;
    const { table, condition, defaultPartition } = bounds;
    const checks = [
        ...(observed.tableOf(partition) ? [[table, condition]] : []),
        ...(defaultPartition ? [[defaultPartition, `NOT (${condition})`]] : []),
    ];
    return [
        ...mergeMigrations(checks.map(([name = '', check]) => validateLater(name, 'partition_bounds', `CHECK (${check})`))),
        ...onPartitions(made),
        [
            trimmed(observed.operation.sql),
            ...checks.map(([name]) => `ALTER TABLE ${name} DROP CONSTRAINT partition_bounds`),
        ],
    ];
}
function notNull({ table, change, version }, column) {
    return setNotNull(table, change.before.relname, column, version);
}
function addConstraint(context, constraint, text, sql) {
    const { table, change, made, version } = context;
    const { contype = '', conname, indexname, skip_validation: notValid } = constraint;
    if (notValid)
        return [[sql]];
    const { before, after } = change;
    const primary = contype === 'CONSTR_PRIMARY' ? Object.values(after?.constraints ?? {}).find(({ type }) => type === 'p') : undefined;
    const required = (primary?.columns ?? [])
        .flatMap((number) => (before.columns[number]?.notNull === false ? [before.columns[number].name] : []))
        .flatMap((column) => notNull(context, column));
    if (indexname)
        return [...required, [sql]];
    if (contype === 'CONSTR_NOTNULL') {
        const [, , name] = conname ? (0,literals/* codeTokens */.eT)(text) : [];
        if (!name)
            return notNull(context, (0,literals/* codeTokens */.eT)(text)[3]?.text ?? '');
        return validateLater(table, name.text, text.slice(name.end).trim());
    }
    const ofType = made.filter(({ type }) => type === TYPES[contype]);
    const own = ofType.find(({ name }) => conname === undefined || bare(name) === conname);
    if (!own)
        return undefined;
    if (before.partitioned && own.type !== 'c' && !(own.type === 'f' && version >= 18)) {
        // With two of a kind, it is not known which of the partitions' constraints belongs to which.
        const isOnly = new Set(ofType.map((each) => each.table)).size === ofType.length;
        return isOnly ? [...required, ...onPartitions(ofType), [sql]] : undefined;
    }
    // The next command without a name gets the next one.
    context.made = made.filter(({ name }) => name !== own.name);
    if (own.create)
        return [...required, ...buildOnline(own)];
    return validateLater(table, own.name, text.slice((0,literals/* codeTokens */.eT)(text)[conname ? 3 : 1]?.start));
}
function addColumn(context, column, text, sql) {
    const { table, change, made } = context;
    const kinds = (0,parser/* nodesOf */.Nh)(column.constraints, ['contype']).map(([, kind]) => String(kind));
    const [number, added] = Object.entries(change.after?.columns ?? {}).find(([, { name }]) => bare(name) === column.colname) ?? [];
    const rewrites = context.changes.some(({ before, after }) => after?.file !== before.file);
    if (!added || (number ?? '') in change.before.columns)
        return [[sql]];
    if (kinds.every((kind) => /NULL$|DEFAULT/.test(kind))) {
        if (added.notNull && !added.filled)
            return undefined;
        if (!rewrites || !added.filled)
            return [[sql]];
        const start = findWord(text, /^DEFAULT$/i);
        const [, value, end] = /^([^]*?)(\s+NOT\s+NULL)?$/i.exec(text.slice(start?.end)) ?? [];
        const update = `UPDATE ${table} SET ${added.name} = DEFAULT WHERE ${added.name} IS NULL`;
        const fill = inBatches(update, table, table, change.before);
        if (!start || !fill || (!end && findWord(value ?? '', /^(NULL|COLLATE|CONSTRAINT)$/i)))
            return undefined;
        const plain = text
            .slice(0, start.start)
            .replace(/\s+NOT\s+NULL\b/i, '')
            .trim();
        return [
            [`ALTER TABLE ${table} ${plain}`, `ALTER TABLE ${table} ALTER ${added.name} SET DEFAULT${value}`],
            [fill],
            ...(added.notNull ? notNull(context, added.name) : []),
        ];
    }
    // Constraints at the end of the column's definition can be added after it.
    const first = findWord(text, /^(CONSTRAINT|CHECK|UNIQUE|REFERENCES)$/i);
    const rest = text.slice(first?.start);
    const isAlone = Object.keys(change.after?.columns ?? {}).length === Object.keys(change.before.columns).length + 1;
    if (!first ||
        rewrites ||
        !isAlone ||
        change.before.hasChildren ||
        findWord(rest, /^(DEFAULT|NOT|PRIMARY|COLLATE|GENERATED)$/i))
        return undefined;
    const own = Object.values(change.after?.constraints ?? {}).filter(({ columns }) => columns.includes(Number(number)));
    if (own.filter(({ type }) => type !== 'n').length !== made.length ||
        made.length > kinds.filter((kind) => kind in TYPES).length)
        return undefined;
    return [[`ALTER TABLE ${table} ${text.slice(0, first.start).trim()}`], ...made.flatMap(buildOnline)];
}
/** A change of type that keeps the rows still rebuilds indexes on expressions, and checks constraints again. */
function changeType({ change: { before, after }, changes, made }, sql) {
    if (after?.file !== before.file || before.hasChildren || changes.some(({ before: other }) => other.root))
        return undefined;
    const files = new Set(Object.values(before.indexes).map(({ file }) => file));
    const isBuilt = (name) => Object.values(after.indexes).some((index) => index.name === bare(name) && !files.has(index.file));
    const indexes = made.filter(({ create, name, rebuilt }) => create && rebuilt && isBuilt(name));
    if (indexes.some(({ type, create }) => type !== 'i' || create?.startsWith('CREATE UNIQUE')))
        return undefined;
    const checks = made.filter(({ type, rebuilt, constraint }) => type === 'c' && rebuilt && !constraint?.endsWith('NOT VALID'));
    const [add = [], validate = []] = mergeMigrations(checks.map(buildOnline));
    return [
        indexes.map(({ index }) => `DROP INDEX CONCURRENTLY ${index}`),
        [...checks.map(({ table, name }) => `ALTER TABLE ${table} DROP CONSTRAINT ${name}`), sql, ...add],
        [...indexes.map(({ create }) => concurrently(create ?? '')), ...validate],
    ];
}
function safeCommand(context, { subtype, def, name }, text) {
    const sql = `ALTER TABLE ${context.table} ${text}`;
    if (def && 'Constraint' in def && subtype === 'AT_AddConstraint')
        return addConstraint(context, def.Constraint, text, sql);
    if (def && 'ColumnDef' in def && subtype === 'AT_AddColumn')
        return addColumn(context, def.ColumnDef, text, sql);
    if (subtype === 'AT_AlterColumnType')
        return changeType(context, sql);
    const column = Object.values(context.change.after?.columns ?? {}).find((each) => bare(each.name) === name);
    if (subtype === 'AT_SetNotNull' && column)
        return notNull(context, column.name);
    return CHEAP.test(subtype ?? '') ? [[sql]] : undefined;
}
/** The statement's commands one by one, each in its safe form. Undefined if one of them has none. */
async function alterTable(observed, { relation = {}, cmds = [] }, made) {
    const commands = cmds.flatMap((node) => ('AlterTableCmd' in node ? [node.AlterTableCmd] : []));
    const [{ subtype, def } = {}] = commands;
    if (subtype === 'AT_AttachPartition' && def && 'PartitionCmd' in def)
        return addPartition(observed, def.PartitionCmd.name ?? {}, made);
    const { sql } = observed.operation;
    const tokens = outerTokens(sql);
    const change = observed.changes.find(({ after }) => after === observed.tableOf(relation));
    const start = /^ALTER\s+TABLE\s+(IF\s+EXISTS\s+)?(ONLY\s+)?/i.exec(sql)?.[0].length;
    const name = tokens.filter((token) => token.start >= (start ?? 0)).slice(0, relation.schemaname ? 3 : 1);
    if (!change || start === undefined || (!relation.inh && change.before.hasChildren))
        return undefined;
    const ends = [
        name.at(-1)?.end ?? 0,
        ...tokens.filter(({ text }) => text === ',').map(({ end }) => end),
        sql.length + 1,
    ];
    if (ends.length !== commands.length + 1)
        return undefined;
    const context = { __proto__: Object.prototype, ...observed, table: name.map(({ text }) => text).join(''), change, made };
    // The server runs the drops first, wherever they stand.
    const isDrop = ([, command]) => Number(command.subtype?.startsWith('AT_Drop'));
    const steps = [...commands.entries()]
        .toSorted((a, b) => isDrop(b) - isDrop(a))
        .map(([at, command]) => safeCommand(context, command, trimmed(sql.slice(ends[at], (ends[at + 1] ?? 0) - 1))));
    return steps.every((each) => each !== undefined) ? steps.flat() : undefined;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/advice/fix.js





function partitionedIndex(sql, made, { changes }) {
    const leaves = made.filter(({ partitioned }) => !partitioned);
    const builds = leaves.map(({ create }) => concurrently(create ?? ''));
    // Where a partition has such an index already, the statement itself finds and attaches it.
    if (made.length < changes.length)
        return [builds, [sql]];
    return [
        // The server prints the index of a partitioned table with ON ONLY.
        made.filter(({ partitioned }) => partitioned).map(({ create }) => create ?? ''),
        builds,
        made.flatMap(({ index, parent }) => (parent ? `ALTER INDEX ${parent} ATTACH PARTITION ${index}` : [])),
    ];
}
function alterDomain(sql, { subtype, def }) {
    const isCheck = subtype === 'C' && def && 'Constraint' in def && def.Constraint.contype === 'CONSTR_CHECK';
    return isCheck ? [[`${sql} NOT VALID`]] : undefined;
}
/** Batches change the result of a statement that reads the table that it writes, or that changes a key. */
function backfill(sql, query, { tableOf }) {
    const { relation = {}, withClause, targetList = [] } = query;
    const state = tableOf(relation);
    const readsItself = (0,parser/* nodesOf */.Nh)(query, ['relname']).filter(([, name]) => name === relation.relname).length > 1;
    const keys = Object.values(state?.indexes ?? {}).flatMap(({ key }) => (key?.length === 1 ? key : []));
    const setsKey = targetList.some((target) => 'ResTarget' in target &&
        keys.some((key) => state?.columns[key]?.name.replaceAll('"', '') === target.ResTarget.name && state?.columns[key]?.notNull));
    if (!state || withClause || readsItself || setsKey || /\bRETURNING\b/i.test(sql))
        return undefined;
    const name = relation.alias?.aliasname;
    const loop = inBatches(sql, state.name, name === undefined ? state.name : (0,identifier/* quoteIdentifier */.Cm)(name), state);
    return loop === undefined ? undefined : [[loop]];
}
const CAN_BE_CONCURRENT = `SELECT NOT EXISTS (SELECT FROM pg_index JOIN pg_class c ON c.oid = indexrelid
  WHERE indisexclusion AND indrelid = ANY ($1::oid[]) AND relname = coalesce($2, relname))`;
async function safeSteps(tree, observed) {
    const { operation, changes, read } = observed;
    const sql = trimmed(operation.sql);
    if ('AlterTableStmt' in tree)
        return alterTable(observed, tree.AlterTableStmt, await readCreated(observed));
    if ('AlterDomainStmt' in tree)
        return alterDomain(sql, tree.AlterDomainStmt);
    if ('UpdateStmt' in tree)
        return backfill(sql, tree.UpdateStmt, observed);
    if ('DeleteStmt' in tree)
        return backfill(sql, tree.DeleteStmt, observed);
    if ('CreateStmt' in tree && tree.CreateStmt.partbound)
        return addPartition(observed, tree.CreateStmt.relation ?? {}, []);
    if ('IndexStmt' in tree) {
        const isPartitioned = observed.tableOf(tree.IndexStmt.relation ?? {})?.partitioned;
        return isPartitioned ? partitionedIndex(sql, await readCreated(observed), observed) : [[concurrently(sql)]];
    }
    if ('ReindexStmt' in tree) {
        const { kind, relation } = tree.ReindexStmt;
        const values = [
            `{${changes.map(({ oid }) => oid).join()}}`,
            kind === 'REINDEX_OBJECT_INDEX' ? (relation?.relname ?? null) : null,
        ];
        const [rows] = await read([{ text: CAN_BE_CONCURRENT, values }]);
        return rows?.[0]?.[0] === 't' ? [[concurrently(sql, /^(INDEX|TABLE|SCHEMA|DATABASE)$/i)]] : undefined;
    }
    if ('RefreshMatViewStmt' in tree && !tree.RefreshMatViewStmt.skipData) {
        const view = observed.tableOf(tree.RefreshMatViewStmt.relation ?? {});
        const wasFilled = changes.some(({ before }) => before.materialized && before.populated);
        const hasKey = Object.values(view?.indexes ?? {}).some(({ key }) => key);
        return hasKey && wasFilled && !tree.RefreshMatViewStmt.concurrent ? [[concurrently(sql, /^VIEW$/i)]] : undefined;
    }
    return undefined;
}
/** Migrations that do the statement's work without a long lock. The catalog would show a dummy for a secret. */
async function fixOf(observed) {
    const { sql, statement } = observed.operation;
    const [tree] = /^DO\b/i.test(sql) || sql !== statement.text ? [] : await (0,parser/* parseTrees */.$Z)(sql);
    const steps = tree && (await safeSteps(tree, observed));
    return steps?.filter((step) => step.length > 0).map((step) => step.map((each) => `${each};`).join('\n'));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/advice/advice.js




const WHEN_QUIET = 'run it when there is little traffic';
const NEW_PARTITION = /\b(ATTACH PARTITION|PARTITION OF)\b/;
const CHANGES_TYPE = /\bALTER (COLUMN )?(?!TYPE )\S+ (SET DATA )?TYPE\b/;
const BUILDS = ['blocking-index', 'unique'];
/** The first that matches is given. Without one, the rule's general advice fits. */
const ADVICE = [
    {
        rules: ['rewrite'],
        statement: /\bSET UNLOGGED\b/,
        text: `SET UNLOGGED always copies the table under this lock: ${WHEN_QUIET}. Afterwards a crash empties the table, and replicas do not have its rows.`,
    },
    {
        rules: ['rewrite'],
        statement: /\bSET (LOGGED|ACCESS METHOD)\b/,
        text: `This always copies the table under this lock: ${WHEN_QUIET}, or fill a new table in batches and switch over to it.`,
    },
    {
        rules: ['rewrite', 'blocking-index', 'blocking-refresh'],
        statement: /\bSET TABLESPACE\b/,
        text: `SET TABLESPACE always copies the files under this lock: ${WHEN_QUIET}. pg_repack moves a table online, and REINDEX (TABLESPACE ...) with CONCURRENTLY an index.`,
    },
    {
        rules: ['rewrite', 'blocking-index', 'blocking-refresh'],
        statement: /^(VACUUM|CLUSTER|REPACK)\b/,
        text: `A plain VACUUM makes free space usable again and blocks nobody. To shrink or order the table online, use pg_repack outside the migration; or else ${WHEN_QUIET}.`,
    },
    {
        rules: ['rewrite'],
        statement: CHANGES_TYPE,
        text: 'Add a column of the new type, keep it in step with a trigger, fill it in batches, and switch over to it.',
    },
    {
        rules: ['rewrite'],
        statement: /\bSTORED\b|\bSET EXPRESSION\b/,
        text: 'A stored generated column is computed for every row. Add a plain column, set it with a trigger, and fill it in batches.',
    },
    {
        rules: ['rewrite'],
        statement: /\b(AS IDENTITY|(SMALL|BIG)?SERIAL[248]?)\b/,
        text: 'Every row gets a number under this lock. Add a plain column, set its default to nextval of a new sequence, and fill the old rows in batches.',
    },
    {
        rules: ['rewrite'],
        statement: /\bADD\b.*\bDEFAULT\b/,
        text: 'A volatile default is computed for every row. Add the column without it, then SET DEFAULT, and fill the old rows in batches.',
    },
    {
        rules: ['rewrite'],
        statement: /^ALTER TABLE .*\bADD\b/,
        text: "A column of a domain with constraints is checked in every row. Use the domain's base type, and add a CHECK ... NOT VALID.",
    },
    {
        rules: ['blocking-scan'],
        statement: /^ALTER DOMAIN .*\bVALIDATE\b/,
        text: `Validating a domain's constraint blocks writes to every table that uses the domain: ${WHEN_QUIET}, or leave it NOT VALID.`,
    },
    {
        rules: ['blocking-scan'],
        statement: /^ALTER DOMAIN\b/,
        text: 'Add it as a CHECK ... NOT VALID, which checks new values only, and look for old ones that break it with a SELECT. VALIDATE CONSTRAINT on a domain blocks writes too.',
    },
    {
        rules: ['blocking-scan'],
        statement: /\bFOR VALUES WITH\b/,
        text: `The rows of a hash partition are always checked under this lock: ${WHEN_QUIET}.`,
    },
    {
        rules: ['blocking-scan', 'foreign-key', ...BUILDS],
        statement: NEW_PARTITION,
        text: "First prove the bounds with a CHECK that is added NOT VALID and then validated: on a table to attach, and its opposite on a default partition. Give a table to attach its parent's indexes and foreign keys beforehand too.",
    },
    {
        rules: BUILDS,
        statement: /\bEXCLUDE (USING|\()|\bWITHOUT OVERLAPS\b/,
        text: `An exclusion constraint cannot be built concurrently or added NOT VALID: ${WHEN_QUIET}.`,
    },
    {
        rules: ['blocking-scan', 'check', 'foreign-key', 'unique'],
        statement: /^ALTER TABLE .*\bADD (?!(CONSTRAINT|CHECK|UNIQUE|PRIMARY|FOREIGN|EXCLUDE|NOT)\b)[^,]* (REFERENCES|CHECK|UNIQUE|PRIMARY)\b/,
        text: 'Add the column without its constraint. Then add a CHECK or foreign key NOT VALID and validate it in a later migration, or build a unique index concurrently.',
    },
    {
        rules: ['blocking-scan'],
        statement: /^(DO|CALL)\b/,
        text: 'A lock lasts until its transaction commits: put the DDL and the bulk work in separate migrations.',
    },
    {
        rules: ['blocking-index'],
        statement: /^REINDEX\b/,
        text: `Use REINDEX with CONCURRENTLY, in a migration of its own. The index of an exclusion constraint does not allow that: ${WHEN_QUIET}.`,
    },
    {
        rules: ['blocking-index'],
        statement: CHANGES_TYPE,
        text: `The change of type rebuilds this index. Drop it with DROP INDEX CONCURRENTLY, change the type, and create it again concurrently; queries lack it meanwhile. If it is unique or partitioned, keep it and ${WHEN_QUIET}.`,
    },
    {
        rules: ['check', 'foreign-key'],
        statement: CHANGES_TYPE,
        text: 'The change of type checks this constraint again. Drop it first, add it again NOT VALID, and validate it in a later migration.',
    },
    {
        rules: BUILDS,
        statement: /^ALTER TABLE\b/,
        partitioned: true,
        text: 'On each partition, use CREATE UNIQUE INDEX CONCURRENTLY and ADD CONSTRAINT ... USING INDEX. The statement on the partitioned table then adopts them.',
    },
    {
        rules: BUILDS,
        partitioned: true,
        text: 'A partitioned table cannot be indexed concurrently. Create the index ON ONLY the table, build it CONCURRENTLY on each partition, and attach those with ALTER INDEX ... ATTACH PARTITION.',
    },
    {
        rules: BUILDS,
        statement: /^CREATE (UNIQUE )?INDEX\b/,
        text: 'Add CONCURRENTLY after INDEX, in a migration of its own.',
    },
    {
        rules: ['foreign-key'],
        since: 18,
        text: 'Add it NOT VALID, and run VALIDATE CONSTRAINT in a later migration.',
    },
    {
        rules: ['foreign-key'],
        partitioned: true,
        text: 'Before PostgreSQL 18, a partitioned table takes no NOT VALID foreign key. Add it NOT VALID to each partition, and validate those in a later migration. The statement on the partitioned table then adopts them.',
    },
    {
        rules: ['not-null'],
        since: 18,
        text: 'Use ADD CONSTRAINT name NOT NULL column NOT VALID, and run VALIDATE CONSTRAINT in a later migration.',
    },
    {
        rules: ['backfill'],
        text: 'Work in batches, in a DO block that commits after each and is a migration of its own. If it stops, it starts again from the first batch, so it must be safe to run twice on a row.',
    },
];
/** The rules that a safe form of the statement removes. */
const FIXABLE = new Set([
    ...BUILDS,
    'rewrite',
    'blocking-refresh',
    'blocking-scan',
    'not-null',
    'check',
    'foreign-key',
    'backfill',
]);
/** Adds the advice that fits the statement, its table and the server's version, with the SQL where there is one. */
async function withAdvice(findings, observed) {
    if (!findings.some(({ rule }) => FIXABLE.has(rule) || rule === 'long-lock'))
        return findings;
    const { operation, changes, version } = observed;
    const words = (0,literals/* codeTokens */.eT)(operation.sql).map((token) => ((0,literals/* isLiteral */.c$)(token) ? "'" : token.text.toUpperCase()));
    const outline = /^DO$/.test(words[0] ?? '') ? operation.sql.toUpperCase().replaceAll(/\s+/g, ' ') : words.join(' ');
    const hasOwnWork = findings.some(({ rule }) => FIXABLE.has(rule));
    const safe = hasOwnWork ? await fixOf(observed) : undefined;
    // These only wait under a lock that an earlier statement took.
    const isMovable = /^(UPDATE|DELETE|INSERT|MERGE|WITH)\b|^ALTER TABLE [^,]* VALIDATE CONSTRAINT \S+$/.test(outline);
    const moved = [`${trimmed(operation.statement.text)};`];
    const advised = findings.map((finding) => {
        const { rule, table } = finding;
        const isPartitioned = changes.some(({ original }) => original.name === table && original.partitioned);
        const advice = ADVICE.find(({ rules, statement, partitioned, since = 0 }) => rules.includes(rule) &&
            (statement?.test(outline) ?? true) &&
            (!partitioned || isPartitioned) &&
            version >= since)?.text;
        const moves = (rule === 'long-lock' && !finding.advice && operation.data === undefined) ||
            (rule === 'blocking-scan' && isMovable);
        const fix = moves ? moved : FIXABLE.has(rule) ? safe : undefined;
        return { __proto__: Object.prototype, ...finding, ...(advice && { advice }), ...(fix && { fix }) };
    });
    // Checking a constraint also scans the other tables that it involves.
    const cause = advised.find(({ rule }) => rule === 'foreign-key' || rule === 'rewrite');
    return advised.map((finding) => finding.rule === 'blocking-scan' && cause && !finding.advice
        ? { __proto__: Object.prototype, ...finding, advice: cause.advice ?? hazard_advice/* hazardAdvice */.P[cause.rule] }
        : finding);
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/dynamic-sql.js
var dynamic_sql = __webpack_require__(8459);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/row-limits.js
var row_limits = __webpack_require__(2392);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/row-security.js


const row_security_QUERIES = /^(Select|Insert|Update|Delete|Merge|Call|CreateTableAs|RefreshMatView|DeclareCursor)Stmt$/;
const LIFTS_ROW_SECURITY = /\b(DISABLE|NO\s+FORCE)\s+ROW\s+LEVEL\b/i;
/** Whether a statement runs a query. CREATE VIEW and the like only hold one for later. */
function runsQuery(tree) {
    if ('CreateTableAsStmt' in tree && tree.CreateTableAsStmt.into?.skipData)
        return false;
    return Object.keys(tree).some((key) => row_security_QUERIES.test(key));
}
/** The code of the routines $1, of the views $2, of the triggers on $3, and of the materialized views $4. */
const CALLED = `SELECT CASE WHEN lanname = 'plpgsql' THEN pg_get_functiondef(p.oid)
      ELSE coalesce(regexp_replace(pg_get_function_sqlbody(p.oid), '^BEGIN ATOMIC|END$', '', 'g'), prosrc) END,
    CASE WHEN prosecdef THEN pg_get_userbyid(proowner) END
  FROM pg_proc p JOIN pg_language l ON l.oid = prolang WHERE p.oid >= 16384 AND lanname IN ('sql', 'plpgsql')
    AND (proname IN (SELECT json_array_elements_text($1)) OR p.oid IN (SELECT tgfoid FROM pg_trigger
      JOIN pg_class c ON c.oid = tgrelid WHERE tgenabled <> 'D' AND relname IN (SELECT json_array_elements_text($3))))
  UNION ALL SELECT pg_get_viewdef(oid), CASE WHEN NOT EXISTS (SELECT FROM pg_options_to_table(reloptions)
      WHERE option_name = 'security_invoker' AND option_value ~* '^(t|on|y|1)') THEN pg_get_userbyid(relowner) END
  FROM pg_class WHERE oid >= 16384 AND (relkind = 'v' AND relname IN (SELECT json_array_elements_text($2))
    OR relkind = 'm' AND relname IN (SELECT json_array_elements_text($4)))`;
function calledBy(queries, accesses) {
    const under = (key, leaf) => (0,parser/* nodesOf */.Nh)((0,parser/* nodesOf */.Nh)(queries, [key]), [leaf]).map(([, name]) => name);
    const changed = accesses.filter(({ command }) => command !== 'SELECT');
    const names = [
        under('funcname', 'sval'),
        accesses.map(({ name }) => name),
        changed.map(({ name }) => name),
        under('RefreshMatViewStmt', 'relname'),
    ];
    return { text: CALLED, values: names.map((list) => JSON.stringify(list)) };
}
function dynamicCommands(expression) {
    if (/'\s*(CREATE(?![^]*\bAS\s+SELECT\b)|ALTER|DROP|GRANT|REVOKE|COMMENT|INSERT(?![^]*\bSELECT\b))\b/i.test(expression))
        return [];
    return ['SELECT', ...['UPDATE', 'DELETE'].filter((word) => expression.toUpperCase().includes(word))];
}
/** What a statement reads and changes, followed through routines, views and triggers. */
async function accessesOf(read, statement) {
    const found = [];
    const reached = new Map([[JSON.stringify(statement), statement]]);
    for (const { sql, role } of reached.values()) {
        if (LIFTS_ROW_SECURITY.test(sql))
            continue;
        const { trees, dynamic } = await (0,parser/* parseCode */.Xp)(sql);
        const queries = trees.filter(runsQuery);
        const accesses = accessesIn(queries);
        found.push(...accesses.map((access) => ({ __proto__: Object.prototype, ...access, role })), ...dynamic.flatMap(dynamicCommands).map((command) => ({ command, role })));
        const [rows = []] = queries.length > 0 ? await read([calledBy(queries, accesses)]) : [];
        for (const [text, owner] of rows) {
            const code = { sql: text ?? '', role: owner ?? role };
            reached.set(JSON.stringify(code), code);
        }
    }
    // A policy that refuses a new row raises an error, so it hides nothing.
    return found.filter(({ command }) => command !== 'INSERT');
}
/** A command sees every row if a permissive policy for it is `true`, and so are all the restrictive ones. */
const RESTRICTED = `SELECT DISTINCT c.oid, quote_ident(r.rolname)
  FROM json_to_recordset($1) AS access (schema text, name text, command text, role text)
    JOIN pg_roles r ON r.rolname = access.role AND NOT r.rolsuper AND NOT r.rolbypassrls
    JOIN pg_class c ON c.oid = ANY ($2::oid[]) AND coalesce(relname = access.name, c.oid = ANY ($3::oid[]))
    JOIN pg_namespace n ON n.oid = relnamespace AND nspname = coalesce(access.schema, nspname)
  WHERE relrowsecurity AND (relforcerowsecurity OR NOT pg_has_role(r.oid, relowner, 'USAGE'))
    AND (SELECT bool_or(polpermissive AND shows_all) AND bool_and(polpermissive OR shows_all)
      FROM pg_policy, LATERAL (SELECT pg_get_expr(polqual, polrelid) = 'true') AS qual (shows_all)
      WHERE polrelid = c.oid AND polqual IS NOT NULL
        AND polcmd::text IN ('*', CASE command WHEN 'SELECT' THEN 'r' WHEN 'UPDATE' THEN 'w' ELSE 'd' END)
        AND EXISTS (SELECT FROM unnest(polroles) grantee
          WHERE CASE grantee WHEN 0 THEN true ELSE pg_has_role(r.oid, grantee, 'USAGE') END)) IS NOT TRUE`;
/**
 * The oids of the tables whose rows are hidden from a statement that has just run, each with the role. `tables` are
 * those that it may have used, and `dynamicTables` those that its dynamic SQL is taken to have used.
 */
async function readHiddenRows(read, statement, tables, dynamicTables) {
    const accesses = await accessesOf(read, statement);
    if (accesses.length === 0)
        return [];
    const values = [JSON.stringify(accesses), `{${tables.join()}}`, `{${dynamicTables.join()}}`];
    const [rows = []] = await read([{ text: RESTRICTED, values }]);
    return rows.map(([oid, role]) => [oid ?? '', role ?? '']);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/bulk-work.js







const NO_BULK_WORK = { bulk: [], named: [], commits: false };
const bulk_work_WRITES = { UpdateStmt: 'update', DeleteStmt: 'delete', MergeStmt: 'merge' };
/** Whether an INSERT or COPY has many rows written out. */
function hasManyRows({ sql, data }) {
    const rows = data === undefined ? /^INSERT\b/i.test(sql) && sql.match(/\)\s*,\s*\(/g) : data.match(/\n/g);
    return (rows || []).length >= table_size/* MANY_ROWS */.g;
}
function bulkIn(tree, limits) {
    const tables = (sources) => sources.filter((source) => source !== 'series');
    const copies = (source, into) => limits
        .returns(source)
        .map((from) => (from === 'series' ? { relation: into, does: 'fill' } : { relation: from, does: 'copy', into }));
    const keys = ['SelectStmt', 'larg', 'rarg', 'InsertStmt', ...Object.keys(bulk_work_WRITES)];
    return (0,parser/* nodesOf */.Nh)(tree, keys).flatMap(([key, node]) => {
        const query = node;
        const { relation: target, sourceRelation, mergeWhenClauses } = query;
        if (key === 'InsertStmt')
            return target ? copies(node.selectStmt, target) : [];
        const merged = target && sourceRelation && JSON.stringify(mergeWhenClauses).includes('CMD_INSERT')
            ? copies({ SelectStmt: { fromClause: [sourceRelation] } }, target)
            : [];
        const reached = tables(limits.reads(query)).map((relation) => ({
            relation,
            does: relation === target ? bulk_work_WRITES[key] : 'read',
        }));
        return [...reached, ...merged];
    });
}
/** The queries that a block's EXECUTE can run. A part that is only known at run time becomes a name that nothing has. */
async function dynamicTrees(tokens) {
    const trees = [];
    for (const [index, { text }] of tokens.entries()) {
        if (!/^EXECUTE$/i.test(text))
            continue;
        for (const template of (0,dynamic_sql/* templatesOf */.r)(tokens, index))
            trees.push(...(await (0,parser/* parseTrees */.$Z)(template.replaceAll(/%(\d\$)?[sIL]/g, 'smt_unknown'))));
    }
    return trees;
}
/** Follows a statement through DO blocks, routines and views, and assumes that every branch runs. */
async function readBulkWork(read, operation, tableOf) {
    if (hasManyRows(operation)) {
        const [[, relation] = []] = (0,parser/* nodesOf */.Nh)(await (0,parser/* parseTrees */.$Z)(operation.sql), ['relation']);
        return { __proto__: Object.prototype, ...NO_BULK_WORK, bulk: relation ? [{ relation: relation, does: 'fill' }] : [] };
    }
    const work = { bulk: [], named: [], commits: false };
    const reached = new Map([[operation.sql, false]]);
    for (const [sql, calledOften] of reached) {
        const body = (0,literals/* bodyOf */.EN)((0,literals/* codeTokens */.eT)(sql));
        const tokens = body ? (0,literals/* codeTokens */.eT)((0,literals/* valueOf */.RP)(body)) : [];
        const has = (word) => tokens.some(({ text }) => text.toUpperCase() === word);
        const queries = [...(await (0,parser/* parseCode */.Xp)(sql)).trees, ...(await dynamicTrees(tokens))].filter(runsQuery);
        const repeated = calledOften || has('LOOP');
        const bulk = queries.flatMap((tree) => bulkIn(tree, new row_limits/* RowLimits */.b(tree, tableOf, repeated)));
        const accesses = accessesIn(queries);
        const named = accesses.map(({ schema, name, command }) => ({
            schemaname: schema,
            relname: name,
            writes: command !== 'SELECT',
        }));
        work.bulk.push(...bulk);
        work.named.push(...named);
        work.commits ||= tokens.some(({ text }, at) => /^COMMIT$/i.test(text) && !/^ON$/i.test(tokens[at - 1]?.text ?? ''));
        const mayCall = named.some((relation) => !tableOf(relation)) || (0,parser/* nodesOf */.Nh)(queries, ['funcname']).length > 0;
        // As reads, so that triggers are not followed: they do for each row what the application's writes cause too.
        const asReads = accesses.map((access) => ({ __proto__: Object.prototype, ...access, command: 'SELECT' }));
        const [called = []] = mayCall ? await read([calledBy(queries, asReads)]) : [];
        for (const [code] of called)
            if (code && !reached.has(code))
                reached.set(code, repeated || bulk.length > 0);
    }
    return work;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/long-work.js


const SPLIT_BLOCK = 'This code takes the lock itself. Put its DDL and its bulk work in separate migrations.';
const RUNS_CODE = /^(DO|CALL|SELECT)\b/i;
/** Finds backfills, and the locks that a transaction keeps while it works in bulk. */
class LongWork {
    nameOf;
    /** The tables that the plan has created and filled in bulk, by their bare names. */
    #filled = new Set();
    /** The oids of the tables whose lock was reported in this transaction. */
    #reported = new Set();
    /** `nameOf` gives the target's name for a table that existed before the plan. */
    constructor(nameOf) {
        this.nameOf = nameOf;
    }
    #backfills({ bulk, named, written, commits, inTransaction }) {
        if (commits || !inTransaction)
            return [];
        // For a view or a name in dynamic SQL: the tables that were written though no query names them, or that were read.
        const direct = new Set(named.filter(({ writes }) => writes).map(this.nameOf));
        const behindTarget = written.filter((table) => !direct.has(table));
        const behindSource = bulk.flatMap(({ relation, does }) => (does === 'read' && this.nameOf(relation)) || []);
        return bulk.flatMap(({ relation, does }) => {
            if (does === 'read' || does === 'fill')
                return [];
            const name = this.nameOf(relation);
            const tables = name === undefined ? (does === 'copy' ? behindSource : behindTarget) : [name];
            return tables.map((table) => ({ rule: 'backfill', table, subject: does }));
        });
    }
    /** The tables on which the statement takes a time that grows with their rows. */
    async #workedOn({ sql, bulk, scanned }) {
        const isFilled = ({ relname }) => this.#filled.has(relname);
        const tables = bulk.flatMap(({ relation, does }) => {
            if (does === 'fill')
                this.#filled.add(relation.relname);
            return this.nameOf(relation) ?? (isFilled(relation) ? (relation.relname ?? []) : []);
        });
        if (tables.length + scanned.length + this.#filled.size === 0)
            return [];
        const trees = /^(CREATE|ALTER|SELECT|DO)\b/i.test(sql) ? await (0,parser/* parseTrees */.$Z)(sql) : [];
        const under = (keys, key) => (0,parser/* nodesOf */.Nh)(trees, keys).flatMap(([, node]) => node[key] ?? []);
        const checks = /\b(UNIQUE|PRIMARY|REFERENCES|CHECK|VALIDATE|SET\s+NOT)\b(?![^]*\bNOT\s+VALID\b)/i.test(sql);
        const built = under(checks ? ['IndexStmt', 'AlterTableStmt'] : ['IndexStmt'], 'relation').filter(isFilled);
        if (tables.length > 0)
            for (const { relname } of [...bulk.flatMap(({ into }) => into ?? []), ...under(['into', 'intoClause'], 'rel')])
                this.#filled.add(relname);
        return [...new Set([...tables, ...scanned, ...built.map(({ relname = '' }) => relname)])];
    }
    /** `found` is what the statement does to each table under that table's own lock. */
    async judge(work, held, found) {
        const backfills = this.#backfills(work);
        const workedOn = [...new Set([...(await this.#workedOn(work)), ...backfills.map(({ table }) => table)])];
        this.#reported = new Set(held.filter(({ oid, earlier }) => earlier && this.#reported.has(oid)).map(({ oid }) => oid));
        const findings = [...backfills];
        for (const { oid, table, blocks: now, earlier } of held) {
            // The order of the steps inside a block is not seen, so its locks count as taken first.
            const blocks = RUNS_CODE.test(work.sql) ? now : earlier;
            const isSaid = this.#reported.has(oid) || found.some((finding) => finding.table === table && finding.blocks);
            if (!blocks || isSaid || workedOn.length === 0)
                continue;
            this.#reported.add(oid);
            findings.push({
                rule: 'long-lock',
                table,
                subject: (0,wording/* listOf */.c3)(workedOn.toSorted()),
                blocks,
                ...(!earlier && { advice: SPLIT_BLOCK }),
            });
        }
        return { findings, locks: held.map(({ table, blocks }) => ({ table, blocks, brief: workedOn.length === 0 })) };
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/narrowing.js
var narrowing = __webpack_require__(18486);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/table-change.js

const ADOPTED = new Set(['blocking-index', 'unique', 'foreign-key', 'check']);
/** Columns that the plan itself added hold nothing that can be lost, and no code knows their names. */
function columnChanges({ original, before }, after) {
    return Object.entries(before.columns).flatMap(([number, was]) => {
        const is = after.columns[number];
        if (!(number in original.columns))
            return [];
        if (!is)
            return [['drop-column', was.name]];
        if (is.name !== was.name)
            return [['rename', `column ${was.name} to ${is.name}`]];
        return is.type !== was.type && (0,narrowing/* narrows */.z)(was.type, is.type)
            ? [['narrow-type', `${was.name} from ${was.type} to ${is.type}`]]
            : [];
    });
}
function newRequirements({ before, scanned }, after) {
    const columns = Object.entries(after.columns).flatMap(([number, { name, notNull, filled }]) => {
        const was = before.columns[number];
        if (!was)
            return notNull && !filled ? [['required-column', name]] : [];
        // The server skips the scan where a valid CHECK proves it.
        return notNull && !was.notNull && scanned ? [['not-null', name]] : [];
    });
    // Changing a column's type recreates its constraints and indexes under their old names.
    const known = new Set(Object.values(before.constraints).map(({ name }) => name));
    const constraints = Object.entries(after.constraints).flatMap(([oid, { name, type, valid, columns: keys }]) => {
        if (oid in before.constraints || !valid || (known.has(name) && !scanned))
            return [];
        const hasValues = keys.every((number) => number in before.columns || after.columns[number]?.filled);
        return type === 'c' ? [['check', name]] : type === 'f' && hasValues ? [['foreign-key', name]] : [];
    });
    return [...columns, ...constraints];
}
function indexBuilds({ before, scanned }, after, rewritten) {
    const old = Object.values(before.indexes);
    return Object.entries(after.indexes).flatMap(([oid, { name, file, unique, valid }]) => {
        // An index ON ONLY a partitioned table starts invalid, and nothing is built for it.
        if (!valid)
            return [];
        const rebuilt = old.some((index) => index.name === name);
        const built = before.indexes[oid]?.file !== file && (!rebuilt || (scanned && !rewritten));
        return built ? [[unique && !rebuilt ? 'unique' : 'blocking-index', name]] : [];
    });
}
function findingsOfChange(change) {
    const { original, before, after, blocks, scanned, truncated } = change;
    const table = original.name;
    if (!after)
        return original.materialized ? [] : [{ rule: 'drop-table', table }];
    const rewritten = after.file !== before.file;
    if (rewritten && truncated)
        return [{ rule: 'truncate', table }];
    if (original.materialized && rewritten)
        return [{ rule: 'blocking-refresh', table, blocks }];
    const renamed = after.name === before.name ? [] : [['rename', `to ${after.name}`]];
    const instant = [...renamed, ...columnChanges(change, after)];
    // Without a lock, as in a concurrent build, the work blocks no other session.
    const slow = blocks ? [...newRequirements(change, after), ...indexBuilds(change, after, rewritten)] : [];
    if (blocks && rewritten)
        slow.unshift(['rewrite']);
    if (blocks && scanned && slow.length === 0 && !original.materialized)
        slow.push(['blocking-scan']);
    return [
        ...instant.map(([rule, subject]) => ({ rule, table, subject })),
        ...slow.map(([rule, subject]) => ({
            rule,
            table,
            subject,
            blocks: rule === 'required-column' ? undefined : blocks,
        })),
    ];
}
/** A partitioned table has no rows of its own. If its partitions have the index or constraint already, it adopts theirs. */
function withoutAdopted(found) {
    const inPartitions = new Set(found.filter(([{ before }]) => !before.partitioned).map(([, { rule }]) => rule));
    return found
        .filter(([{ before }, { rule }]) => !before.partitioned || !ADOPTED.has(rule) || inPartitions.has(rule))
        .map(([, finding]) => finding);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/invalid-indexes.js


/** For each invalid index, the partitions at any depth that have no valid index attached to it. */
const INVALID = `SELECT indexrelid, indexrelid::regclass::text, indrelid,
    (SELECT json_agg(relid::regclass::text ORDER BY relid::regclass::text) FROM (
      SELECT relid::oid FROM pg_partition_tree(indrelid) JOIN pg_class ON oid = relid WHERE relkind = 'r' AND level > 0
      EXCEPT SELECT leaf.indrelid FROM pg_partition_tree(i.indexrelid) tree
        JOIN pg_index leaf ON leaf.indexrelid = tree.relid WHERE leaf.indisvalid) lacking)
  FROM pg_index i
  WHERE NOT indisvalid AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)`;
/** The invalid indexes. `oid` and `table` are oids, and `subject` names what is missing. */
async function readInvalidIndexes(read) {
    const [rows = []] = await read([{ text: INVALID }]);
    return rows.map(([oid, index, table, json]) => {
        const lacking = JSON.parse(json ?? '[]').map(catalog_names/* shortName */.E);
        const why = lacking.length === 0 ? '' : `, with no index attached for ${(0,wording/* listOf */.c3)(lacking)}`;
        return { oid: oid ?? '', table: table ?? '', subject: `${(0,catalog_names/* shortName */.E)(index ?? '')} invalid${why}` };
    });
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/losses.js
var scratch_losses = __webpack_require__(32208);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/named-tables.js

/** Statements that change no table but those that they name, unless they cascade or the table has children. */
const LOCAL = /^(AlterTable|Index|Create|CreateTrig|CreatePolicy|AlterPolicy|CreateSeq|CreateEnum|CreateFunction|View|Grant|Drop|Insert|Update|Delete|Merge)Stmt$/;
function isLocal(tree) {
    if ('RenameStmt' in tree)
        return tree.RenameStmt.relation !== undefined;
    if ('ReindexStmt' in tree)
        return tree.ReindexStmt.relation !== undefined;
    if ('DropStmt' in tree && tree.DropStmt.removeType === 'OBJECT_EXTENSION')
        return false;
    const cascades = (0,parser/* nodesOf */.Nh)(tree, ['behavior']).some(([, behavior]) => behavior === 'DROP_CASCADE');
    return !cascades && Object.keys(tree).some((key) => LOCAL.test(key));
}
/** The names of the tables and indexes that a statement is confined to, among others. Undefined if it may change any. */
async function relationsNamedIn(sql) {
    const [tree] = /^DO\b/i.test(sql) ? [] : await (0,parser/* parseTrees */.$Z)(sql);
    if (!tree || !isLocal(tree))
        return undefined;
    return (0,parser/* nodesOf */.Nh)(tree, 'DropStmt' in tree ? ['sval'] : ['relname']).map(([, name]) => String(name));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/statement-observer.js










/** Data scripts consist of these statements, and observing each would take longer than running it. */
const HARMLESS = /^(SET|RESET|BEGIN|START|COPY|COMMENT|INSERT(?![^]*\b(SELECT|TABLE)\b))\b/i;
const DESTRUCTIVE = /\b(DROP|TRUNCATE|UPDATE|DELETE)\b/i;
const REWRITES_EXCLUSIVELY = /^(VACUUM|CLUSTER|REPACK|REINDEX)\b(?![^]*\bCONCURRENTLY\b)/i;
const MAY_SKIP_INDEX = /\bINDEX\s+(CONCURRENTLY\s+)?IF\s+NOT\s+EXISTS\b/i;
const MAY_QUERY = /^(?!ALTER|DROP|GRANT|REVOKE|CREATE\b(?![^]*\bAS\b)|CREATE\s+(OR\s+REPLACE\s+)?(FUNCTION|PROCEDURE)\b)/i;
function lastPart(name) {
    return name.slice(name.lastIndexOf('.') + 1).replaceAll('"', '');
}
/** Effects that are invisible on an empty table. The text gives the kind, and the locks identify the table. */
function statedFindings(sql, losses, { original, before, blocks }) {
    const name = lastPart(before.name);
    const table = original.name;
    const locked = blocks &&
        /^LOCK\b/i.test(sql) &&
        sql
            .toLowerCase()
            .split(/[\s,."]+/)
            .includes(name.toLowerCase());
    if (locked)
        return [{ rule: 'lock-table', table, blocks }];
    const known = Object.keys(original.columns).map((number) => before.columns[number]?.name);
    const isMeant = ({ table: named }) => named.includes('.') ? named === before.name : lastPart(named) === name;
    // Filling columns that the plan has just added overwrites nothing.
    const overwrites = ({ rule, subject = '' }) => rule !== 'update-without-where' || subject.split(', ').some((column) => known.includes(column));
    return losses
        .filter((loss) => !loss.rule.startsWith('drop-') && isMeant(loss) && overwrites(loss))
        .map(({ rule }) => ({ rule, table }));
}
/** Reads locks, scans and the catalog before and after each statement, so it also covers DO blocks and cascades. */
class StatementObserver {
    read;
    asScript;
    original;
    version;
    #current = new Map();
    /** The oids of the tables that have or had a name, or an index of that name. */
    #byName = new Map();
    /** For each index of an existing table, by oid, the statement that created it, first attached to it, or took it as built. */
    #indexStatements = new Map();
    /** The existing tables whose rows each statement went through. */
    scans = new Map();
    /** The locks after the last statement. Its transaction may have ended since. */
    #locks = new Map();
    #queried = new Set();
    /** Whether a table got a parent, through which a statement can change it without naming it. */
    #reparented = false;
    #longWork = new LongWork((relation) => this.original.get(this.#oidOf(relation) ?? '')?.name);
    constructor(read, asScript, original, version) {
        this.read = read;
        this.asScript = asScript;
        this.original = original;
        this.version = version;
        for (const [oid, state] of original)
            this.#remember(oid, state);
    }
    /** `read` runs as an administrator. `asScript` runs queries in the session as it is, with the script's role. Advice fits the major `version`. */
    static async start(read, existing, asScript, version) {
        const [rows] = existing.size > 0 ? await read([statesQuery()]) : [];
        const tables = [...toStates(rows)].filter(([, { name }]) => existing.has(name));
        return new StatementObserver(read, asScript, new Map(tables), version);
    }
    shouldObserve(operation) {
        const { sql } = operation;
        if ([...this.#locks.values()].some(Boolean) && hasManyRows(operation))
            return true;
        return (this.#current.size > 0 || DESTRUCTIVE.test(sql)) && !HARMLESS.test(sql);
    }
    #remember(oid, state) {
        this.#current.set(oid, state);
        for (const name of [state.relname, ...Object.values(state.indexes).map((index) => index.name)])
            this.#byName.set(name, (this.#byName.get(name) ?? new Set()).add(oid));
    }
    #existing(oids) {
        return [...new Set(oids)].filter((oid) => this.#current.has(oid));
    }
    /** The existing table that a query names. Of several with that name, it is taken to be the one that is locked. */
    #oidOf({ schemaname, relname = '' }) {
        const oids = [...(this.#byName.get(relname) ?? [])].filter((oid) => {
            const state = this.#current.get(oid);
            return state?.relname === relname && (schemaname ?? state.schema) === state.schema;
        });
        return (oids.find((oid) => this.#locks.has(oid)) ??
            oids.find((oid) => this.#current.get(oid)?.schema === 'public') ??
            oids[0]);
    }
    /** The plan for an empty table says nothing of that for a full one, so for a query its text decides. */
    #scannedInBulk({ scanned, states }, { bulk, named }) {
        const queried = new Set(named.map((relation) => this.#oidOf(relation)));
        const byDdl = this.#existing(scanned).filter((oid) => {
            const before = this.#current.get(oid);
            const isChanged = states.has(oid) && JSON.stringify(states.get(oid)) !== JSON.stringify(before);
            return isChanged || !(queried.has(oid) || queried.has(before?.root ?? ''));
        });
        return new Set([...byDdl, ...bulk.flatMap(({ relation }) => this.#oidOf(relation) ?? [])]);
    }
    /** The tables that a statement is confined to, if its text shows that. Then the cost does not grow with the schema. */
    #confinedTo(names) {
        if (!names || this.#reparented)
            return undefined;
        const oids = this.#existing(names.flatMap((name) => [...(this.#byName.get(name) ?? [])]));
        return oids.some((oid) => this.#current.get(oid)?.hasChildren) ? undefined : oids;
    }
    /** Runs the statement between two reads. `states` has the tables that it may have changed; undefined if dropped. */
    async #measure(named, inTransaction, run) {
        const held = this.#existing(this.#locks.keys());
        const counted = named ? [...new Set([...named, ...held])] : [...this.#current.keys()];
        const [scansBefore = [], earlierRows = []] = counted.length > 0 ? await this.read([scansQuery(counted), ...(held.length > 0 ? [LOCKS] : [])]) : [];
        await run();
        const expected = named ?? (inTransaction ? held : counted);
        const [lockRows, scansAfter = [], stateRows = []] = await this.read([
            LOCKS,
            scansQuery(counted),
            ...(expected.length > 0 ? [statesQuery(expected)] : []),
        ]);
        const locks = toLocks(lockRows);
        const isExpected = new Set(expected);
        const others = this.#existing(locks.keys()).filter((oid) => !isExpected.has(oid) && (!named || locks.get(oid) !== this.#locks.get(oid)));
        const [otherRows = []] = others.length > 0 ? await this.read([statesQuery(others)]) : [];
        const found = toStates([...stateRows, ...otherRows]);
        const counts = new Map(scansBefore.map(([oid, scans]) => [oid, Number(scans)]));
        const scanned = scansAfter.filter(([oid, scans]) => Number(scans) > (counts.get(oid) ?? 0));
        const wrote = toWritten(earlierRows);
        return {
            locks,
            earlier: toLocks(earlierRows),
            written: [...toWritten(lockRows)].filter((oid) => !wrote.has(oid) || scanned.some(([other]) => other === oid)),
            queried: toQueried(lockRows),
            scanned: new Set(scanned.map(([oid]) => oid ?? '')),
            states: new Map([...expected, ...others].map((oid) => [oid, found.get(oid)])),
        };
    }
    /** In a transaction the statement's locks can still be read. Outside one, only its lasting changes can. */
    async observe(operation, inTransaction, run) {
        const { sql } = operation;
        const names = await relationsNamedIn(sql);
        this.#reparented ||= /^(ALTER\s+TABLE|DO)\b[^]*\b(ATTACH\s+PARTITION|INHERIT)\b/i.test(sql);
        const effects = await this.#measure(this.#confinedTo(names), inTransaction, run);
        const { locks, states } = effects;
        this.#locks = locks;
        const tableOf = (relation) => this.#current.get(this.#oidOf(relation) ?? '');
        const work = MAY_QUERY.test(sql) ? await readBulkWork(this.read, operation, tableOf) : NO_BULK_WORK;
        const scanned = this.#scannedInBulk(effects, work);
        const losses = await (0,scratch_losses.readLosses)(operation.statement);
        const truncated = /^(TRUNCATE|DO\b[^]*\bTRUNCATE)\b/i.test(sql);
        const exclusive = !inTransaction && REWRITES_EXCLUSIVELY.test(sql);
        const attachesTo = /^ALTER\s+INDEX\b[^]*\bATTACH\b/i.test(sql) ? names : undefined;
        const tables = this.#existing(inTransaction ? locks.keys() : states.keys()).toSorted((a, b) => Number(a) - Number(b));
        const held = [];
        const changes = [];
        const byTable = [];
        const workedOn = new Set();
        for (const oid of tables) {
            const [original, before] = [this.original.get(oid), this.#current.get(oid)];
            if (!original || !before)
                continue;
            const after = states.has(oid) ? states.get(oid) : before;
            const rebuilt = exclusive && JSON.stringify(after) !== JSON.stringify(before);
            const blocks = rebuilt ? 'reads and writes' : locks.get(oid);
            // An effect on all partitions is reported once, for their table. A dropped partition is reported by itself.
            const root = before.root ?? '';
            const rootDropped = states.has(root) && !states.get(root);
            const whole = locks.get(root) && (after || rootDropped) ? this.original.get(root) : undefined;
            // Nobody writes to a materialized view.
            if (blocks && after && !whole && !(after.materialized && blocks === 'writes'))
                held.push({ oid, table: original.name, blocks, earlier: effects.earlier.get(oid) });
            if (after === before && !scanned.has(oid))
                continue;
            const change = { oid, original, before, after, blocks, truncated, scanned: rebuilt || scanned.has(oid) };
            const findings = [...statedFindings(sql, losses, change), ...findingsOfChange(change)];
            changes.push(change);
            for (const finding of findings)
                byTable.push([change, { __proto__: Object.prototype, ...finding, table: whole?.name ?? finding.table }]);
            if (change.scanned && !truncated)
                workedOn.add(this.original.get(root)?.name ?? original.name);
            for (const [index, { name, valid }] of Object.entries(after?.indexes ?? {})) {
                const isTakenAsBuilt = !valid && MAY_SKIP_INDEX.test(sql) && (0,wording/* wordsIn */.Hn)(name).every((word) => (0,wording/* wordsIn */.Hn)(sql).includes(word));
                const isWorkedOn = !(index in before.indexes) || attachesTo?.includes(name) || isTakenAsBuilt;
                if (isWorkedOn && !this.#indexStatements.has(index))
                    this.#indexStatements.set(index, operation);
            }
            if (after)
                this.#remember(oid, after);
            else
                this.#current.delete(oid);
        }
        const found = withoutAdopted(byTable);
        for (const { rule, table, blocks } of found)
            if (blocks && rule !== 'lock-table')
                workedOn.add(table);
        if (workedOn.size > 0)
            this.scans.set(operation, [...workedOn]);
        const written = effects.written.flatMap((oid) => {
            const table = this.original.get(oid);
            return table ? (this.original.get(table.root ?? '') ?? table).name : [];
        });
        const long = await this.#longWork.judge({ __proto__: Object.prototype, ...work, sql, scanned: [...workedOn], written, inTransaction }, held, found);
        const hidden = await this.#hiddenRows(sql, tables, inTransaction ? effects : undefined);
        this.#queried = effects.queried;
        const observed = { operation, changes, version: this.version, read: this.read, tableOf };
        return {
            operation,
            findings: await withAdvice([...found, ...long.findings, ...hidden], observed),
            locks: long.locks,
        };
    }
    async #hiddenRows(sql, tables, effects) {
        if (!MAY_QUERY.test(sql))
            return [];
        const secured = tables.filter((oid) => this.#current.get(oid)?.rowSecurity);
        if (secured.length === 0)
            return [];
        // Locks add up in a transaction, so one that was held already does not show that this statement used the table.
        const used = secured.filter((oid) => {
            const isMentioned = sql.includes(this.#current.get(oid)?.relname ?? '');
            if (!effects)
                return isMentioned;
            return effects.queried.has(oid) && (isMentioned || effects.scanned.has(oid) || !this.#queried.has(oid));
        });
        const [rows] = await this.asScript([{ text: 'SELECT current_user' }]);
        const hidden = await readHiddenRows(this.read, { sql, role: rows?.[0]?.[0] ?? '' }, secured, used);
        return hidden.map(([oid, role]) => ({
            rule: 'row-security',
            table: this.original.get(oid)?.name ?? '',
            subject: role,
        }));
    }
    /** What is only known once the plan has ended. These findings add to those that their statements already have. */
    async finish() {
        if (this.#indexStatements.size === 0)
            return [];
        return (await readInvalidIndexes(this.read)).flatMap(({ oid, table, subject }) => {
            const [operation, original] = [this.#indexStatements.get(oid), this.original.get(table)];
            if (!operation || !original)
                return [];
            return [{ operation, findings: [{ rule: 'invalid-index', table: original.name, subject }], locks: [] }];
        });
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/unproved.js


/** A low estimate of speed. A statement that ends in time at this speed is assumed not to time out. */
const ROWS_PER_MS = 20;
const BYTES_PER_ROW = 100;
/** The statements that go through a table which is so large on the target that the timeout may stop them there. */
async function mayTimeOut(target, scans, timeoutMs) {
    if (scans.size === 0)
        return [];
    const sizes = await target.tableSizes([...new Set([...scans.values()].flat())]);
    const isTooLarge = (table) => {
        const { rows, bytes } = sizes.get(table) ?? {};
        return (rows ?? (bytes ?? 0) / BYTES_PER_ROW) > timeoutMs * ROWS_PER_MS;
    };
    return [...scans].flatMap(([operation, tables]) => {
        const table = tables.find(isTooLarge);
        if (table === undefined || /\bstatement_timeout\b/i.test(textBefore(operation)))
            return [];
        const reason = `the deployment's statement timeout of ${timeoutMs / 1000} s may stop it on ${(0,table_size/* sized */.Sk)(table, sizes.get(table))}. Put \`SET statement_timeout = 0\` before it, or measure it with \`scratch-template\``;
        return [[operation, reason]];
    });
}
function textBefore(operation) {
    return operation.script?.text.slice(0, operation.statement.offset) ?? '';
}
const NARROWS_SEQUENCE = /^ALTER\s+SEQUENCE\s+(?:IF\s+EXISTS\s+)?(\S+)(?![^]*\bRESTART\b)[^]*\b(?:AS\s+(?:smallint|int(?:eger|2|4)?)\b|M(?:AX|IN)VALUE\s+[-+]?\d)/i;
/** Why a statement is not proved, if it sets limits for one of the target's sequences, whose value smt does not read. */
function needsSequenceValue({ sql }, { objects }) {
    const named = NARROWS_SEQUENCE.exec(sql)?.[1];
    if (named === undefined)
        return undefined;
    const last = (name) => (0,wording/* wordsIn */.Hn)(name).at(-1);
    return [...objects.values()].some(({ kind, name }) => kind === 'sequence' && last(name) === last(named))
        ? `it fails if the target's ${named} is outside the new limits. Check that with \`SELECT last_value FROM ${named}\``
        : undefined;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/scratch.js
















/** Errors about another database, a limit of the server, or a file: a private server has none of the real ones. */
const NEEDS_A_REAL_SERVER = /^(3D000|53400|58)/;
const DENIED = '42501';
const SET_FOR_DATABASE = `DO $$ DECLARE s record; BEGIN
  EXECUTE format('ALTER DATABASE %I RESET ALL', current_database());
  FOR s IN SELECT * FROM json_each_text(current_setting('smt.settings')::json) LOOP
    BEGIN
      PERFORM set_config(s.key, s.value, true);
      EXECUTE format('ALTER DATABASE %I SET %s FROM CURRENT', current_database(), s.key);
    EXCEPTION WHEN OTHERS THEN NULL;
    END;
  END LOOP; END $$`;
/** A session on a scratch database. It keeps scripts inside that database, and can observe each statement. */
class PostgresScratch extends CopyAwareSession {
    parts;
    skipped = new Set();
    fallback;
    twin;
    rows = new PostgresRows({
        run: (operations) => this.run(operations),
        read: (queries) => this.read(queries),
        inTransaction: () => this.inTransaction,
        send: (queries) => this.asScript(queries),
        ask: (queries) => (this.scriptIdentity ? this.#administrator.ask(queries) : this.asScript(queries)),
    }, (table) => this.sqlName(table));
    #downs;
    #administrator = new Administrator((queries) => this.asScript(queries), this.identity);
    /** The statements that may end otherwise on the target, such as those that only a managed service allows. */
    #unproved = new Map();
    #replayed = false;
    /** The database's settings when this session began, as JSON. */
    #settings;
    /** The connection in use, where that is not the scratch database's own. */
    #own;
    /** Whether something has run since the last guard that could hide a change to the server. */
    #ranCode = false;
    #watching;
    constructor(parts, info, options) {
        super(parts.database.connection, info, options, parts.target);
        this.parts = parts;
        this.fallback = parts.database.fallback;
    }
    get unproved() {
        const leftOut = [...this.leftOut].map(([operation, name]) => [operation, `it needs the extension ${name}, which the scratch server lacks`]);
        return new Map([...leftOut, ...this.#unproved]);
    }
    get notes() {
        const names = [...this.standIns];
        return names.length > 0
            ? [
                `The rehearsal ran without ${(0,wording/* listOf */.c3)(names)}: stand-ins took the place of ${names.length > 1 ? 'their' : 'its'} types and functions.`,
            ]
            : [];
    }
    async downWriter() {
        const { PostgresDownWriter } = await __webpack_require__.e(/* import() */ 9539).then(__webpack_require__.bind(__webpack_require__, 89539));
        const access = { read: this.read.bind(this), send: this.asScript.bind(this) };
        return (this.#downs ??= new PostgresDownWriter(access, this.rows, this.server.version, this.options.ledger));
    }
    actAs(identity) {
        this.scriptIdentity = identity;
        this.markDirty();
    }
    asAdministrator(work) {
        return this.#administrator.during(work);
    }
    async useSettings(settings, mayKeepSession = false) {
        const json = JSON.stringify({ __proto__: Object.prototype, ...Object.fromEntries(settings), synchronous_commit: 'off' });
        await (0,send/* queryRows */.Y)(this.connection, `SELECT pg_catalog.set_config('smt.settings', $1, false)`, [json]);
        await (0,scratch_database/* tryQuery */.uB)(this.connection, SET_FOR_DATABASE);
        if (!mayKeepSession || json !== this.#settings || this.defaultsChanged)
            await this.#reconnect();
        this.#settings = json;
    }
    /** Only a new session has the database's settings as its defaults. An embedded database has no other session. */
    async #reconnect() {
        const { connection: admin, name } = this.parts.database;
        const fresh = await admin.sibling?.(name);
        await this.#closeOwnConnection();
        this.useConnection(fresh ?? admin);
        this.defaultsChanged = fresh === undefined;
        await super.run([{ kind: 'reset' }]);
    }
    useConnection(connection) {
        super.useConnection(connection);
        this.#own = connection === this.parts.database.connection ? undefined : connection;
    }
    async #closeOwnConnection() {
        await this.#own?.close();
        this.#own = undefined;
    }
    async endReplay() {
        await this.parts.roles.matchTarget();
        this.#replayed = true;
    }
    async save() {
        const { database, roles } = this.parts;
        const replacing = async (replace) => {
            await this.asScript([{ text: `SET SESSION AUTHORIZATION ${(0,identifier/* quoteIdentifier */.Cm)(this.identity.sessionUser)}` }]);
            await this.#closeOwnConnection();
            const result = await replace();
            if (this.#replayed)
                await roles.matchTarget();
            this.useConnection(database.connection);
            await super.run([{ kind: 'reset' }]);
            return result;
        };
        const restore = await replacing(() => database.save());
        return () => replacing(restore);
    }
    /** Nobody else uses the database, and a second connection would keep it from being copied. */
    async blockers() {
        return [];
    }
    async close() {
        await this.#closeOwnConnection();
        await this.parts.database.close((admin) => this.parts.roles.drop(admin));
    }
    async watch(current, listener) {
        const tables = new Set([...current.objects.values()].filter(model/* isRelation */.LL).map(({ name }) => name));
        const observer = await StatementObserver.start((queries) => this.read(queries), tables, (queries) => this.asScript(queries), 
        // Advice must work on the target, and pass its next rehearsal here.
        Math.min(...[this, this.parts.target ?? this].map(({ server }) => Number.parseInt(server.version))));
        const timeoutMs = this.twin?.statementTimeoutMs;
        const resume = () => {
            this.#watching = { observer, schema: current, listener };
            return super.run(this.#timeout());
        };
        const pause = async () => {
            this.#watching = undefined;
            if (timeoutMs)
                await this.asScript([{ text: 'RESET statement_timeout' }]);
        };
        await resume();
        return {
            without: (work) => pause().then(work).finally(resume),
            stop: async () => {
                await pause();
                (await observer.finish()).forEach(listener);
                // A copy has the rows, so a statement that is too slow has already timed out there.
                if (!timeoutMs || !this.parts.target || this.copy)
                    return;
                for (const entry of await mayTimeOut(this.parts.target, observer.scans, timeoutMs))
                    this.#unproved.set(...entry);
            },
        };
    }
    /** Only the statements that are watched get the deployment's timeout: the history and smt's own work must not fail by it. */
    #timeout() {
        const timeoutMs = this.#watching && this.twin?.statementTimeoutMs;
        const sql = `SET statement_timeout = ${timeoutMs}`;
        return timeoutMs ? [{ kind: 'statement', statement: { text: sql, offset: 0, role: 'setting' }, sql }] : [];
    }
    #confined(operation) {
        const { database, isolation } = this.parts;
        if (operation.kind === 'ledger' && database.shared && this.#ranCode) {
            this.#ranCode = false;
            return [{ __proto__: Object.prototype, ...operation, queries: [{ text: server_wide/* GUARD */.Gh }, ...operation.queries] }];
        }
        if (operation.kind === 'rollback')
            this.#ranCode = false;
        if (operation.kind === 'reset')
            return [operation, ...this.#timeout()];
        if (operation.kind !== 'statement')
            return [operation];
        const doubt = this.twin && this.#watching && needsSequenceValue(operation, this.#watching.schema);
        if (doubt)
            this.#unproved.set(operation, doubt);
        const { scope } = this.options.ledger;
        const outside = scope !== undefined && this.#watching && (0,postgres_scope/* howItLeaves */.mu)(scope, operation.sql);
        if (outside)
            this.#unproved.set(operation, `${outside}, and only the schema ${scope} is compared`);
        isolation.check(operation);
        this.#ranCode ||= !(0,session_state/* isInert */.ND)(operation.sql);
        // The history's roles are there already, as copies of the target's.
        const sql = (0,server_wide/* confine */.Do)(operation.sql, database.name, this.#replayed && !database.shared);
        if (sql === null || (sql !== operation.sql && !sql.includes(database.name)))
            this.skipped.add(operation);
        return sql === null ? [] : [sql === operation.sql ? operation : { __proto__: Object.prototype, ...operation, sql }];
    }
    async run(operations) {
        const guarded = this.parts.database.shared ? (0,server_wide/* inOwnTransactions */.hl)(operations, this.inTransaction) : operations;
        const confined = [];
        for (const operation of guarded) {
            const rest = this.#confined(operation);
            if (rest.length === 0 && operation.kind === 'statement' && this.#watching)
                await (0,parser/* refuseBadSyntax */.zO)(operation);
            confined.push(...rest);
        }
        try {
            await this.#runInBatches(confined);
        }
        catch (error) {
            // The caller knows nothing of a transaction that was added here. A lost connection has ended it already.
            if (guarded.length > operations.length)
                await super.run([{ kind: 'rollback' }]).catch(() => { });
            throw error instanceof dialect/* OperationError */.O ? await this.#explained(error) : error;
        }
    }
    async #explained(error) {
        const { server, message, operation } = error;
        const { target, roles } = this.parts;
        const role = this.#replayed ? this.twin?.role : undefined;
        if (server.kind === 'denied' && target && role !== undefined && operation?.kind === 'statement')
            return new dialect/* OperationError */.O(await explainDenial(server, operation.sql, role, target), operation);
        if (this.fallback && (NEEDS_A_REAL_SERVER.test(server.code ?? '') || /\bwal_level\b/.test(message)))
            return new dialect/* OperationError */.O({ __proto__: Object.prototype, ...server, kind: 'unavailable' }, operation);
        if (!roles.notCreated.some((name) => message === `role "${name}" does not exist`))
            return error;
        const denied = `${message}, and the user of \`scratch-url\` needs CREATEROLE to make a stand-in`;
        return new dialect/* OperationError */.O({ __proto__: Object.prototype, ...server, kind: 'denied', message: denied }, operation);
    }
    async #runInBatches(operations) {
        const mayElevate = this.#replayed && this.parts.roles.isManagedService && this.twin?.role !== undefined;
        let batch = [];
        for (const operation of operations) {
            const watching = operation.kind === 'statement' && this.#watching?.observer.shouldObserve(operation)
                ? this.#watching
                : undefined;
            if (operation.kind !== 'statement' || !(watching || (mayElevate && operation.statement.role !== 'begin'))) {
                batch.push(operation);
                continue;
            }
            await super.run(batch);
            batch = [];
            const run = () => (mayElevate ? this.#runOrElevate(operation) : super.run([operation]));
            await (watching ? this.#observe(watching.observer, operation, run).then(watching.listener) : run());
        }
        await super.run(batch);
    }
    /** A managed service may allow what the catalog denies. Such a statement runs as the administrator, and proves nothing. */
    async #runOrElevate(operation) {
        const savepoint = (command) => this.inTransaction &&
            !/^(SAVEPOINT|RELEASE|ROLLBACK|SET\s+TRANSACTION)\b/i.test(operation.sql) &&
            this.asScript([{ text: `${command} smt_denial` }]);
        await savepoint('SAVEPOINT');
        try {
            await super.run([operation]);
        }
        catch (error) {
            if (!(error instanceof dialect/* OperationError */.O && error.server.code === DENIED))
                throw error;
            const explained = await this.#explained(error);
            if (explained.server.kind !== 'unavailable')
                throw explained;
            await savepoint('ROLLBACK TO');
            this.#unproved.set(operation, explained.message);
            await this.asAdministrator(() => super.run([operation]));
        }
        await savepoint('RELEASE');
    }
    /** Outside a transaction a statement's locks are gone when it ends, so it gets one of its own if it can. */
    async #observe(observer, operation, run) {
        if (this.inTransaction || operation.statement.role === 'standalone')
            return observer.observe(operation, this.inTransaction, run);
        try {
            await super.run([{ kind: 'begin' }]);
            const observation = await observer.observe(operation, true, run);
            await this.run([{ kind: 'ledger', queries: [] }, { kind: 'commit' }]);
            return observation;
        }
        catch (error) {
            await super.run([{ kind: 'rollback' }]);
            if (!(error instanceof dialect/* OperationError */.O && /^(25001|2D000)$/.test(error.server.code ?? '')))
                throw error;
            return observer.observe(operation, false, run);
        }
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/database-setup.js

const GRANTEE = `CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END
  || CASE WHEN is_grantable THEN ' WITH GRANT OPTION' ELSE '' END`;
const DATABASE = `SELECT datdba::regrole, privilege_type, ${GRANTEE}
  FROM pg_database, aclexplode(coalesce(datacl, acldefault('d', datdba))) WHERE datname = current_database()`;
const SCHEMAS = `SELECT nspname, nspowner::regrole, privilege_type, ${GRANTEE} FROM pg_namespace LEFT JOIN aclexplode(nspacl) ON true
  WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'
    AND oid NOT IN (SELECT objid FROM pg_depend WHERE classid = 'pg_namespace'::regclass AND deptype = 'e')`;
const DEFAULT_PRIVILEGES = `SELECT format('ALTER DEFAULT PRIVILEGES FOR ROLE %s %s GRANT %s ON %s TO %s', defaclrole::regrole,
    'IN SCHEMA ' || nullif(defaclnamespace, 0)::regnamespace::text, privilege_type,
    CASE defaclobjtype WHEN 'r' THEN 'TABLES' WHEN 'S' THEN 'SEQUENCES' WHEN 'f' THEN 'FUNCTIONS' WHEN 'T' THEN 'TYPES' ELSE 'SCHEMAS' END,
    ${GRANTEE}), (SELECT nspname FROM pg_namespace WHERE oid = defaclnamespace) FROM pg_default_acl, aclexplode(defaclacl)`;
const EXTENSIONS = `SELECT extname, nspname, extversion FROM pg_extension e JOIN pg_namespace n ON n.oid = extnamespace
  WHERE e.oid >= 16384 ORDER BY e.oid`;
/** The settings of a server that change what a statement means. */
const MEANINGFUL = `'{search_path, TimeZone, DateStyle, IntervalStyle, standard_conforming_strings, array_nulls, row_security,
  transform_null_equals, bytea_output, xmloption, lc_monetary, lc_numeric, lc_time, default_text_search_config,
  default_transaction_isolation, check_function_bodies}'`;
// The later of two values counts. The connected role's own defaults hide the server's, and are not the deploying role's.
// smt's own reads set some of them, which hides their source.
const database_setup_SETTINGS = `SELECT name, value FROM (
    SELECT name, reset_val, CASE WHEN source = 'client' OR (source = 'session' AND own <> reset_val) THEN 5 ELSE 0 END
      FROM pg_settings LEFT JOIN LATERAL (SELECT substr(item, strpos(item, '=') + 1), setrole <> 0 FROM pg_db_role_setting, unnest(setconfig) item
        WHERE lower(split_part(item, '=', 1)) = lower(name) AND setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database()))
          AND setrole IN (0, (SELECT oid FROM pg_roles WHERE rolname = session_user))
        ORDER BY setrole DESC, setdatabase DESC LIMIT 1) o (own, is_of_role) ON true
      WHERE name = ANY (${MEANINGFUL}) AND source NOT IN ('user', 'database user')
        AND (source = 'session' AND is_of_role AND own = reset_val) IS NOT TRUE
    UNION ALL SELECT split_part(item, '=', 1), substr(item, strpos(item, '=') + 1), 1 + (setdatabase <> 0)::int + 2 * (setrole <> 0)::int
      FROM pg_db_role_setting, unnest(setconfig) item
      WHERE setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database()))
        AND setrole IN (0, (SELECT oid FROM pg_roles WHERE rolname = $1))
  ) s (name, value, rank)
  WHERE (name LIKE '%.%' OR lower(name) IN (SELECT lower(name) FROM pg_settings WHERE context = 'user'))
    AND name !~ '_timeout$|^(role|client_encoding|default_transaction_read_only|synchronous_commit|default_tablespace|temp_tablespaces)$'
  ORDER BY rank`;
// As above, the server's value shows only if the connected role has none of its own.
const STATEMENT_TIMEOUT = `WITH given AS (SELECT substr(item, strpos(item, '=') + 1) AS value, setrole, setdatabase, rolname
    FROM pg_db_role_setting LEFT JOIN pg_roles r ON r.oid = setrole, unnest(setconfig) item WHERE item LIKE 'statement_timeout=%'
      AND setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database())))
  SELECT CASE WHEN session_user = $1 THEN reset_val ELSE coalesce(
    (SELECT value FROM given WHERE setrole = 0 OR rolname = $1 ORDER BY setrole DESC, setdatabase DESC LIMIT 1),
    CASE WHEN NOT EXISTS (SELECT FROM given WHERE rolname = session_user) THEN reset_val END) END
  FROM pg_settings WHERE name = 'statement_timeout'`;
const MILLISECONDS = { us: 0.001, s: 1000, min: 60_000, h: 3_600_000, d: 86_400_000 };
const LOOKS_SECRET = /\..*(secret|key|token|pass)/i;
function toMilliseconds(setting) {
    const unit = /[a-z]*$/.exec(setting.trim())?.[0] ?? '';
    return Math.round(Number.parseFloat(setting) * (MILLISECONDS[unit] ?? 1)) || 0;
}
async function readDatabaseSetup(target, login, scratch, history, { scope, leftOut }) {
    const [database = [], schemas = [], defaults = [], extensions = [], settings = [], timeout = []] = await target.read([
        ...[DATABASE, SCHEMAS, DEFAULT_PRIVILEGES, EXTENSIONS].map((text) => ({ text })),
        { text: database_setup_SETTINGS, values: [login] },
        { text: STATEMENT_TIMEOUT, values: [login] },
    ]);
    const name = `DATABASE ${(0,identifier/* quoteIdentifier */.Cm)(scratch)}`;
    const statements = [
        // Only a superuser can still drop a database that it has given away.
        `DO $$ BEGIN IF current_setting('is_superuser') = 'on' THEN ALTER ${name} OWNER TO ${database[0]?.[0]}; END IF; END $$`,
        `REVOKE TEMPORARY ON ${name} FROM PUBLIC`,
        ...database.map(([, privilege, grantee]) => `GRANT ${privilege} ON ${name} TO ${grantee}`),
        ...schemas.flatMap(([schema, owner, privilege, grantee]) => {
            if (leftOut.has(schema ?? ''))
                return [];
            if (schema !== 'public' && schema !== scope && history.creates('schema', schema ?? ''))
                return [];
            const quoted = (0,identifier/* quoteIdentifier */.Cm)(schema ?? '');
            const create = schema === 'public' ? 'REVOKE ALL ON SCHEMA public FROM PUBLIC' : `CREATE SCHEMA ${quoted}`;
            const grants = privilege ? [`GRANT ${privilege} ON SCHEMA ${quoted} TO ${grantee}`] : [];
            return [create, `ALTER SCHEMA ${quoted} OWNER TO ${owner}`, ...grants];
        }),
        ...(history.matches(/\bDEFAULT\s+PRIVILEGES\b/i) ? [] : defaults).flatMap(([sql, schema]) => leftOut.has(schema ?? '') ? [] : (sql ?? '')),
    ];
    return {
        statements: [...new Set(statements)],
        statementTimeoutMs: toMilliseconds(timeout[0]?.[0] ?? '0'),
        extensions: extensions.map(([name, schema, version]) => ({
            name: name ?? '',
            schema: schema ?? '',
            version: version ?? '',
        })),
        settings: new Map(settings.map(([name, value]) => [name ?? '', LOOKS_SECRET.test(name ?? '') ? 'smt_dummy_secret' : (value ?? '')])),
    };
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/twin/deployer.js
var twin_deployer = __webpack_require__(47308);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/history-names.js

const history_names_KINDS = 'TABLE|VIEW|INDEX|SEQUENCE|TYPE|DOMAIN|FUNCTION|PROCEDURE|AGGREGATE|TRIGGER|POLICY|RULE|SCHEMA|EXTENSION|PUBLICATION|SERVER|COLLATION';
const CREATES = new RegExp(String.raw `\b(?:CREATE\s+(?:\w+\s+){0,4}?(${history_names_KINDS})\s+(?:CONCURRENTLY\s+)?(?:IF\s+NOT\s+EXISTS\s+)?(?:AUTHORIZATION\s+)?|RENAME\s+TO\s+)(?:(${identifier/* IDENTIFIER */.cS})\.)?(${identifier/* IDENTIFIER */.cS})`, 'giu');
/** What a history's text says that it creates. It only decides what is copied first; the schemas are compared afterwards. */
class HistoryNames {
    history;
    #created = new Set();
    #statements;
    constructor(history) {
        this.history = history;
        this.#statements = history
            .flatMap(({ statements }) => statements.map(({ text }) => text))
            .filter((text) => !/^INSERT\b/i.test(text));
        for (const text of this.#statements) {
            for (const [, kind = '', schema, name = ''] of text.matchAll(CREATES)) {
                const space = /^(schema|extension)$/i.test(kind)
                    ? kind.toLowerCase()
                    : schema
                        ? `in ${(0,identifier/* foldedName */.mw)(schema)}`
                        : 'any';
                this.#created.add(`${space} ${(0,identifier/* foldedName */.mw)(name)}`);
                if (kind === '' && /^ALTER\s+SCHEMA\b/i.test(text))
                    this.#created.add(`schema ${(0,identifier/* foldedName */.mw)(name)}`);
            }
        }
    }
    creates(kind, name) {
        return this.#created.has(`${kind} ${name}`);
    }
    /** `unqualified` says whether a name without a schema may stand for an object in this one. */
    createsObject(schema, name, unqualified) {
        return this.#created.has(`in ${schema} ${name}`) || (unqualified && this.#created.has(`any ${name}`));
    }
    mentions(name) {
        return this.history.some(({ script }) => script.text.toLowerCase().includes(name.toLowerCase()));
    }
    matches(pattern) {
        return this.#statements.some((text) => pattern.test(text));
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/roles.js





const attribute = (column, word) => `CASE WHEN ${column} THEN '${word}' ELSE 'NO${word}' END`;
const ATTRIBUTES = `concat_ws(' ', ${[
    attribute('rolsuper', 'SUPERUSER'),
    attribute('rolcreatedb', 'CREATEDB'),
    attribute('rolcreaterole', 'CREATEROLE'),
    attribute('rolinherit', 'INHERIT'),
    attribute('rolreplication', 'REPLICATION'),
    attribute('rolbypassrls', 'BYPASSRLS'),
].join(', ')})`;
// The server records no dependency on its first superuser.
const ROLES = `SELECT rolname, ${ATTRIBUTES}, oid = 10 OR oid IN (SELECT refobjid FROM pg_shdepend, pg_database d
    WHERE d.datname = current_database() AND d.oid = CASE dbid WHEN 0 THEN objid ELSE dbid END)
  FROM pg_roles WHERE rolname !~ '^pg_'`;
const roles_MEMBERSHIPS = `SELECT pg_get_userbyid(roleid), pg_get_userbyid(member), to_json(m) FROM pg_auth_members m
  WHERE pg_get_userbyid(member) !~ '^pg_'`;
/** Equal on two servers if the role has the same rights on both. A superuser has all. */
const RIGHTS_OF_ROLE = `SELECT CASE WHEN rolsuper THEN 'all' ELSE ${ATTRIBUTES} || ARRAY(
    SELECT o.rolname || ' ' || pg_has_role(r.oid, o.oid, 'USAGE')::text FROM pg_roles o
    WHERE pg_has_role(r.oid, o.oid, 'MEMBER') AND o.rolname <> 'pg_database_owner' ORDER BY o.rolname COLLATE "C")::text END
  FROM pg_roles r WHERE rolname = $1`;
async function readTargetRoles(target) {
    const [roles = [], memberships = []] = await target.read([{ text: ROLES }, { text: roles_MEMBERSHIPS }]);
    return {
        roles: roles.map(([name, attributes, used]) => ({
            name: name ?? '',
            attributes: attributes ?? '',
            isUsed: used === 't',
        })),
        memberships: memberships.map(([role, member, options]) => ({
            role: role ?? '',
            member: member ?? '',
            options: JSON.parse(options ?? '{}'),
        })),
    };
}
/** The roles that the scripts need and the target lacks. */
function rolesLackedByTarget({ history, pending }, { roles }) {
    const { created, used } = (0,role_names/* rolesIn */.t)(history);
    const needed = new Set([...created, ...used, ...(0,role_names/* rolesIn */.t)(pending).created]);
    return [...needed].filter((name) => !roles.some((role) => role.name === name));
}
function grant({ role, member, options }, major) {
    const sql = `GRANT ${(0,identifier/* quoteIdentifier */.Cm)(role)} TO ${(0,identifier/* quoteIdentifier */.Cm)(member)}`;
    if (major < 16 || options['inherit_option'] === undefined)
        return options['admin_option'] ? `${sql} WITH ADMIN OPTION` : sql;
    // A role can be granted several times, and the grants add up.
    const given = ['admin', 'inherit', 'set'].map((name) => `${name} ${options[`${name}_option`]}`);
    return `${sql} WITH ${given.join(', ')}`;
}
/** The grants of one role to one member by several grantors, as one. */
function merged(memberships) {
    const byPair = new Map();
    for (const membership of memberships) {
        const key = JSON.stringify([membership.role, membership.member]);
        const granted = Object.entries(byPair.get(key)?.options ?? {}).filter(([, value]) => value === true);
        byPair.set(key, { __proto__: Object.prototype, ...membership, options: { __proto__: Object.prototype, ...membership.options, ...Object.fromEntries(granted) } });
    }
    return [...byPair.values()];
}
/** The roles of a scratch server. On a shared one, the roles that are there already are never changed. */
class ScratchRoles {
    database;
    major;
    target;
    /** The roles that were needed, and that the administrator may not create. */
    notCreated = [];
    #standIns = new Set();
    constructor(database, major, target) {
        this.database = database;
        this.major = major;
        this.target = target;
    }
    get isManagedService() {
        return this.target?.roles.some(({ name }) => isServiceRole(name)) === true;
    }
    #try(sql) {
        return (0,scratch_database/* tryQuery */.uB)(this.database.connection, sql);
    }
    /** The target's roles that matter to the scripts, with all the roles that those belong to. */
    #neededOf({ roles, memberships }, request, deployers) {
        if (!this.database.shared)
            return roles;
        const scripts = [...request.history, ...request.pending];
        const isNeeded = ({ name, isUsed }) => isUsed || scripts.some(({ script }) => script.text.includes(name));
        const names = new Set([...deployers, ...roles.filter(isNeeded).map(({ name }) => name)]);
        for (const name of names)
            for (const { role, member } of memberships)
                if (member === name)
                    names.add(role);
        return roles.filter(({ name }) => names.has(name));
    }
    /** Copies the target's roles, and adds a stand-in for each other role that the scripts need. */
    async create(request, deployers) {
        const { target, database } = this;
        if (database.onTargetServer)
            return;
        const all = (0,role_names/* rolesIn */.t)([...request.history, ...request.pending]);
        const others = target ? rolesLackedByTarget(request, target) : [...new Set([...all.created, ...all.used])];
        // Without a target nothing is known of a role's rights, so it must not be the cause of a failure.
        const attributes = target || database.shared ? '' : 'SUPERUSER';
        const copies = target ? this.#neededOf(target, request, deployers) : [];
        for (const role of [...copies, ...others.map((name) => ({ name, attributes }))])
            await this.#add(role);
        await this.#grantMemberships();
    }
    async #add({ name, attributes }) {
        const role = (0,identifier/* quoteIdentifier */.Cm)(name);
        const create = (options) => this.#try(`CREATE ROLE ${role} NOLOGIN ${options}`);
        const created = (await create(attributes)) || (this.database.shared && (await create('')));
        if (!this.database.shared)
            return void (created && this.#standIns.add(name));
        if (!created)
            this.notCreated.push(name);
        else {
            await this.#try(`COMMENT ON ROLE ${role} IS '${scratch_database/* STAND_IN_COMMENT */.f5}'`);
            await this.#try(`DO $$ BEGIN IF current_setting('is_superuser') = 'off' THEN GRANT ${role} TO CURRENT_USER; END IF; END $$`);
        }
        const comment = `SELECT shobj_description(oid, 'pg_authid') FROM pg_roles WHERE rolname = $1`;
        if ((await (0,send/* queryRows */.Y)(this.database.connection, comment, [name]))[0]?.[0] !== scratch_database/* STAND_IN_COMMENT */.f5)
            return;
        this.#standIns.add(name);
        // While this grant exists, a rehearsal that ends sooner cannot drop the role.
        await this.#try(`GRANT CONNECT ON DATABASE ${(0,identifier/* quoteIdentifier */.Cm)(this.database.name)} TO ${role}`);
    }
    async #grantMemberships() {
        const isOurs = (name) => this.#standIns.has(name);
        for (const membership of merged(this.target?.memberships ?? []))
            if (isOurs(membership.member) &&
                (isOurs(membership.role) || membership.role.startsWith('pg_') || !this.database.shared))
                await this.#try(grant(membership, this.major));
    }
    /** On a private server, removes the roles that the target lacks, and undoes what scripts did to the others. */
    async matchTarget() {
        const { target, database } = this;
        if (!target || database.shared)
            return;
        const [roles = [], memberships = []] = await (0,send/* send */.t)(database.connection, [
            { text: `${ROLES} AND oid <> 10`, keepRows: true },
            { text: roles_MEMBERSHIPS, keepRows: true },
        ]);
        const lost = new Map(target.roles.map((role) => [role.name, role]));
        for (const [name, attributes] of roles) {
            const [role, wanted] = [(0,identifier/* quoteIdentifier */.Cm)(name ?? ''), lost.get(name ?? '')];
            lost.delete(name ?? '');
            if (!wanted)
                await this.#try(`DO $$ BEGIN DROP OWNED BY ${role}; DROP ROLE ${role}; END $$`);
            else if (wanted.attributes !== attributes)
                await this.#try(`ALTER ROLE ${role} ${wanted.attributes}`);
        }
        for (const role of lost.values())
            await this.#add(role);
        for (const [role, member] of memberships)
            if (!target.memberships.some((each) => each.role === role && each.member === member))
                await this.#try(`REVOKE ${(0,identifier/* quoteIdentifier */.Cm)(role ?? '')} FROM ${(0,identifier/* quoteIdentifier */.Cm)(member ?? '')} CASCADE`);
        await this.#grantMemberships();
    }
    /** For a shared server, once the database is dropped. */
    async drop(admin) {
        for (const name of this.#standIns)
            await (0,scratch_database/* tryQuery */.uB)(admin, `DROP ROLE ${(0,identifier/* quoteIdentifier */.Cm)(name)}`);
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/schemas.js
var postgres_schemas = __webpack_require__(57778);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/other-schemas.js

const NO_OTHER_SCHEMAS = { leftOut: new Set(), hasObjects: false };
const other_schemas_SCHEMAS = `SELECT nspname, n.oid IN (SELECT relnamespace FROM pg_class WHERE relname = $1),
    nspname = 'public' OR n.oid IN (SELECT extnamespace FROM pg_extension),
    EXISTS (SELECT FROM pg_depend d WHERE refclassid = n.tableoid AND refobjid = n.oid AND classid <> 'pg_extension'::regclass
      AND NOT EXISTS (SELECT FROM pg_depend e WHERE (e.classid, e.objid, e.deptype) = (d.classid, d.objid, 'e')))
  FROM pg_namespace n WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'`;
const DATABASE_WIDE = `SELECT FROM pg_event_trigger UNION ALL SELECT FROM pg_publication UNION ALL SELECT FROM pg_foreign_server`;
/** The schemas that the project's tables refer to, or whose tables and views refer to those. */
const RELATED = `WITH own AS (SELECT oid FROM pg_class WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $1)),
    links (a, b) AS (SELECT conrelid, confrelid FROM pg_constraint WHERE contype = 'f' UNION ALL SELECT inhrelid, inhparent FROM pg_inherits
      UNION ALL SELECT ev_class, refobjid FROM pg_rewrite r JOIN pg_depend ON classid = r.tableoid AND objid = r.oid)
  SELECT DISTINCT nspname FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE c.oid IN (SELECT b FROM links WHERE a IN (TABLE own) UNION SELECT a FROM links WHERE b IN (TABLE own))`;
const PATHS = `SELECT reset_val FROM pg_settings WHERE name = 'search_path' UNION ALL SELECT substr(item, 13)
  FROM pg_db_role_setting, unnest(setconfig) item WHERE setrole = 0 AND starts_with(item, 'search_path=')`;
/** The names that come before a dot. */
function qualifiersIn(sql) {
    return [...sql.matchAll(/(?:"((?:[^"\n]|"")+)"|([\p{L}\p{N}_$]+))(\s*\.)?/gu)].flatMap(([, quoted, bare = '', dot]) => (dot ? (quoted?.replaceAll('""', '"') ?? bare.toLowerCase()) : []));
}
async function readOtherSchemas(target, { scope, prefix, isTenant }, programs) {
    if (scope === undefined)
        return NO_OTHER_SCHEMAS;
    const [schemas = [], databaseWide = [], related = [], paths = []] = await target.read([
        { text: other_schemas_SCHEMAS, values: [`${prefix}state`] },
        { text: DATABASE_WIDE },
        { text: RELATED, values: [scope] },
        { text: PATHS },
    ]);
    const needed = new Set([
        ...paths.flatMap(([path]) => (0,postgres_schemas/* namesInPath */.R)(path ?? '')),
        ...related.flat(),
        ...programs.flatMap(({ script }) => qualifiersIn(script.text)),
    ]);
    const others = schemas
        .map(([name, hasLedger, isShared, hasObjects]) => ({
        name: name ?? '',
        isLeftOut: (hasLedger === 't' || isTenant?.(name ?? '')) && isShared !== 't' && !needed.has(name ?? ''),
        hasObjects: hasObjects === 't',
    }))
        .filter(({ name }) => name !== scope);
    return {
        leftOut: new Set(others.flatMap(({ name, isLeftOut }) => (isLeftOut ? name : []))),
        hasObjects: databaseWide.length > 0 || others.some(({ isLeftOut, hasObjects }) => !isLeftOut && hasObjects),
    };
}

// EXTERNAL MODULE: ./build/js/core/errors.js
var core_errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/dialects/postgres/ledger-sql.js
var ledger_sql = __webpack_require__(98512);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/preload.js

/**
 * Compiles the parser and the generator of rows once the process next waits, as it does for a replay. An error shows
 * again where they are used.
 */
function preload() {
    setImmediate(() => void Promise.allSettled([(0,parser/* parseTrees */.$Z)('SELECT'), __webpack_require__.e(/* import() */ 3319).then(__webpack_require__.bind(__webpack_require__, 43319))]));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/late-setup.js

const grants = (on, acl) => `(SELECT string_agg(format('GRANT %s ON %s TO %s', privilege_type, ${on}, ${GRANTEE}), '; ') FROM aclexplode(${acl}))`;
const setRights = (on, acl) => `SELECT format('DO $smt$ BEGIN REVOKE ALL ON %s FROM PUBLIC; %s; END $smt$', ${on}, coalesce(${grants(on, acl)}, 'NULL'))`;
const ROUTINES = `${setRights(`'ROUTINE ' || p.oid::regprocedure::text`, 'proacl')} FROM pg_proc p WHERE proacl IS NOT NULL
  AND (p.oid < 16384 OR p.oid IN (SELECT objid FROM pg_depend WHERE classid = 'pg_proc'::regclass AND deptype = 'e'))
  AND proacl IS DISTINCT FROM (SELECT initprivs FROM pg_init_privs WHERE classoid = 'pg_proc'::regclass AND objoid = p.oid)`;
const LANGUAGES = `${setRights(`'LANGUAGE ' || quote_ident(lanname)`, 'lanacl')} FROM pg_language WHERE lanacl IS NOT NULL`;
const PARAMETERS = `${setRights(`'PARAMETER ' || parname`, 'paracl')} FROM pg_parameter_acl`;
/** Each runs only where the view is not in that state already. */
const late_setup_MATERIALIZED_VIEWS = `SELECT format('DO $smt$ BEGIN IF (SELECT relispopulated FROM pg_class WHERE oid = %L::regclass) <> %L THEN
    REFRESH MATERIALIZED VIEW %s %s; END IF; END $smt$', oid::regclass, relispopulated, oid::regclass,
    CASE WHEN NOT relispopulated THEN 'WITH NO DATA' END) FROM pg_class WHERE relkind = 'm' ORDER BY oid`;
/**
 * Statements for what no schema comparison shows: the rights on built-in objects, and whether materialized views are
 * filled. Rights on parameters hold for a whole server, and are left out unless it is the rehearsal's own.
 */
async function readLateSetup(target, ownsServer) {
    const hasParameters = ownsServer && Number.parseInt(target.server.version) >= 15;
    const queries = [ROUTINES, LANGUAGES, late_setup_MATERIALIZED_VIEWS, ...(hasParameters ? [PARAMETERS] : [])];
    const [, ...results] = await target.read(['SET LOCAL search_path = pg_catalog', ...queries].map((text) => ({ text })));
    return results.flat().map(([sql]) => sql ?? '');
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/twin/other-objects.js
var other_objects = __webpack_require__(97933);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/renames.js

const renames_sqlName = ({ schema, name }) => `${(0,identifier/* quoteIdentifier */.Cm)(schema)}.${(0,identifier/* quoteIdentifier */.Cm)(name)}`;
const renames_columnsOf = ({ columns }) => JSON.stringify(columns.map(({ name, type }) => [name, type]));
/** The signs that two tables are one, the surest first. Partitions come and go, and all have the same columns. */
const SIGNS = [
    (old, now) => old.parts.some((part) => now.parts.includes(part)),
    (old, now) => !old.isPartition && !now.isPartition && renames_columnsOf(old) === renames_columnsOf(now),
];
/** The pairs in which each table fits only the other. */
function pairUp(gone, added) {
    const pairs = new Map();
    for (const fits of SIGNS) {
        const taken = new Set(pairs.values());
        const [olds, nows] = [gone.filter((old) => !pairs.has(old)), added.filter((now) => !taken.has(now))];
        for (const old of olds) {
            const [now, second] = nows.filter((each) => fits(old, each));
            if (now && !second && olds.filter((each) => fits(each, now)).length === 1)
                pairs.set(old, now);
        }
    }
    return pairs;
}
function renameTable(old, now) {
    const [schema, name] = [(0,identifier/* quoteIdentifier */.Cm)(now.schema), (0,identifier/* quoteIdentifier */.Cm)(now.name)];
    const move = [`CREATE SCHEMA IF NOT EXISTS ${schema}`, `ALTER TABLE ${renames_sqlName(old)} SET SCHEMA ${schema}`];
    return [
        ...(old.schema === now.schema ? [] : move),
        ...(old.name === now.name ? [] : [`ALTER TABLE ${renames_sqlName({ __proto__: Object.prototype, ...old, schema: now.schema })} RENAME TO ${name}`]),
    ];
}
/** A renamed column keeps its number, and one that was dropped and added does not. */
function renameColumns(old, now) {
    const has = ({ columns }, name) => columns.some((column) => column.name === name);
    return old.columns.flatMap(({ name, position, type }) => {
        const same = now.columns.find((column) => column.position === position && column.type === type);
        return same && !has(now, name) && !has(old, same.name)
            ? `ALTER TABLE ${renames_sqlName(now)} RENAME ${(0,identifier/* quoteIdentifier */.Cm)(name)} TO ${(0,identifier/* quoteIdentifier */.Cm)(same.name)}`
            : [];
    });
}
/**
 * The renames of tables and columns that were made by hand. Dropping and creating them gives the same schema, but loses
 * the rows that migrations inserted. With `only`, they are limited to the tables whose new name it accepts.
 */
function renamesBetween(from, to, only) {
    const [before, after] = [from, to].map((tables) => new Map(tables.map((table) => [renames_sqlName(table), table])));
    const pairs = pairUp(from.filter((table) => !after?.has(renames_sqlName(table))), to.filter((table) => !before?.has(renames_sqlName(table)) && (only?.(table) ?? true)));
    return from.flatMap((old) => {
        const now = pairs.get(old) ?? after?.get(renames_sqlName(old));
        return now ? [...renameTable(old, now), ...(only ? [] : renameColumns(old, now))] : [];
    });
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/compile.js
var compile = __webpack_require__(97883);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/run-patch.js

/** In replica mode, no event trigger of the target fires on the DDL that copies it. */
const run_patch_SETTINGS = ['search_path = pg_catalog', 'check_function_bodies = off', 'session_replication_role = replica'];
/** Errors about a value or a constraint, which rows of the replay can cause. */
const ABOUT_ROWS = /^2[23]/;
/** Errors about an object that a later statement may create. */
const LACKS_OBJECT = /^(42(P01|883|704|703|804|846)|3F000)$/;
const run_patch_TABLE = /^(?:ALTER TABLE|CREATE UNIQUE INDEX .*? ON) (?:ONLY )?((?:"(?:[^"]|"")+"|\w+)\.(?:"(?:[^"]|"")+"|\w+))/;
function statementsOf(text) {
    return (0,compile/* compile */.w)({ file: 'the target', line: 1, text }).statements;
}
/** Runs what can run of the scripts. A table whose rows are in the way is emptied, unless it `keepsRows`. */
async function runPatch(errorOf, scripts, keepsRows) {
    const codeOf = async (statement) => {
        const error = await errorOf({ kind: 'statement', statement, sql: statement.text });
        return error && (error.server.code ?? '');
    };
    /** Gives the statements from the first that fails, if it lacks an object. */
    const run = async (statements) => {
        for (const [index, statement] of statements.entries()) {
            let code = await codeOf(statement);
            const table = run_patch_TABLE.exec(statement.text)?.[1];
            if (table && !keepsRows && ABOUT_ROWS.test(code ?? '')) {
                await run(statementsOf(`TRUNCATE ${table} CASCADE`));
                code = await codeOf(statement);
            }
            if (code !== undefined)
                return LACKS_OBJECT.test(code) ? statements.slice(index) : [];
        }
        return [];
    };
    let left = [...run_patch_SETTINGS.map((setting) => `SET ${setting}`), ...scripts].map(statementsOf);
    for (let before = Infinity; left.flat().length < before;) {
        before = left.flat().length;
        const waiting = [];
        for (const statements of left)
            waiting.push(await run(statements));
        left = waiting;
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/twin/twin.js













const RESET = { kind: 'reset' };
/** A custom setting stays defined in its session, and a library stays loaded. */
const OUTLASTS_RESET = /\bset_config\b|\bSET\s+((LOCAL|SESSION)\s+)?"?\w+"?\.|^LOAD\b/i;
const NO_DEPLOYER = 'nothing has been deployed yet, and the connected role cannot deploy. Name the one that will in `deploy-role`';
/** Makes a scratch database like the target: first what came before the history, and after the replay all the rest. */
class PostgresTwin {
    scratch;
    source;
    role;
    rightsUnknown;
    patchError;
    #identity;
    #ofTarget;
    #afterSetup;
    #ranOtherScripts = false;
    constructor(scratch, source) {
        this.scratch = scratch;
        this.source = source;
    }
    /** That of a deployment, or 0: `statement-timeout`, else the role's own. */
    get statementTimeoutMs() {
        return this.source.target.timeouts.statementMs || this.source.setup.statementTimeoutMs;
    }
    get hasOtherSchemas() {
        return this.source.otherSchemas.hasObjects;
    }
    /** Leaves out the statements that are about other tenants. */
    #wanted(statements) {
        const { leftOut } = this.source.otherSchemas;
        return statements.filter((sql) => leftOut.size === 0 || !qualifiersIn(sql).some((name) => leftOut.has(name)));
    }
    /** Copies what the history does not create. A setting that the history changes had another value at first. */
    async prepare() {
        const { setup, history, ledger, deployer } = this.source;
        for (const sql of setup.statements)
            await (0,scratch_database/* tryQuery */.uB)(this.scratch.connection, sql);
        // If the target lacks the project's schema, the deployment will create it.
        if (ledger.scope !== undefined && deployer) {
            const [schema, owner] = [ledger.scope, deployer.user].map(identifier/* quoteIdentifier */.Cm);
            await (0,scratch_database/* tryQuery */.uB)(this.scratch.connection, `CREATE SCHEMA IF NOT EXISTS ${schema} AUTHORIZATION ${owner}`);
        }
        for (const each of setup.extensions)
            if (!history.creates('extension', each.name))
                await this.scratch.installExtension(each);
        const isSetLater = (name) => history.matches(new RegExp(String.raw `\bALTER\s+DATABASE\b[^;]*\bSET\s+"?${name.replace(/\W/g, '.')}\b`, 'i'));
        await this.scratch.useSettings(new Map([...setup.settings].filter(([name]) => !isSetLater(name))));
    }
    async start(hasSetupFile) {
        const { scratch } = this;
        const { deployer, ledger } = this.source;
        this.#ranOtherScripts = hasSetupFile;
        if (hasSetupFile)
            this.#afterSetup = await this.#readCatalog(scratch).catch(() => undefined);
        this.rightsUnknown = deployer ? await this.#whyNotAs(deployer) : NO_DEPLOYER;
        if (!deployer || this.rightsUnknown !== undefined)
            return;
        const user = (0,identifier/* quoteIdentifier */.Cm)(deployer.user);
        const tables = ledger.tables.map((name) => scratch.ledgerSql.table(name)).join(', ');
        await (0,scratch_database/* tryQuery */.uB)(scratch.connection, `GRANT ALL ON ${tables} TO ${user}`);
        const usage = `SELECT pg_catalog.has_schema_privilege($1, $2, 'USAGE')`;
        if ((await (0,send/* queryRows */.Y)(scratch.connection, usage, [deployer.user, (0,ledger_sql/* ledgerSchema */.B)(ledger)]))[0]?.[0] !== 't')
            await (0,scratch_database/* tryQuery */.uB)(scratch.connection, `GRANT USAGE ON SCHEMA ${(0,identifier/* quoteIdentifier */.Cm)((0,ledger_sql/* ledgerSchema */.B)(ledger))} TO ${user}`);
        this.role = deployer.user;
        this.#identity = { sessionUser: deployer.login, role: deployer.user === deployer.login ? 'none' : deployer.user };
        await this.#actAs(this.#identity);
        preload();
    }
    async #whyNotAs({ user, login }) {
        const rights = { text: RIGHTS_OF_ROLE, values: [user] };
        const may = {
            text: `SELECT session_user = $1 OR (SELECT rolsuper FROM pg_roles WHERE rolname = session_user)`,
            values: [login],
        };
        const [[there], [here, able]] = await Promise.all([
            this.source.target.read([rights]),
            this.scratch.read([rights, may]),
        ]);
        if (able?.[0]?.[0] !== 't')
            return `the user of \`scratch-url\` is not a superuser, and so cannot act as ${user}`;
        return here?.[0]?.[0] === there?.[0]?.[0]
            ? undefined
            : `${user} has other rights on the scratch server than on the target`;
    }
    #actAs(identity) {
        this.scratch.actAs(identity);
        return this.scratch.run([RESET]);
    }
    async #errorOf(operation) {
        try {
            return void (await this.scratch.run([operation]));
        }
        catch (error) {
            if (error instanceof dialect/* OperationError */.O && error.server.kind !== 'connection-lost')
                return error;
            throw error;
        }
    }
    async replay(operation) {
        const error = await this.#errorOf(operation);
        if (error?.server.code !== '42501' || !this.#identity)
            return !error;
        // An administrator may have run it, or the role may have had more rights then.
        return this.scratch.asAdministrator(async () => !(await this.#errorOf(operation)));
    }
    async #readCatalog(session) {
        return (await Promise.all(/* import() */[__webpack_require__.e(3155), __webpack_require__.e(5844)]).then(__webpack_require__.bind(__webpack_require__, 85844))).readCatalogForPatch(session, this.source.otherSchemas.leftOut);
    }
    /** Whether the history creates an object, or the table that it belongs to. */
    #isOfHistory({ kind, schema, table, name = '' }) {
        const { history, setup, deployer, ledger } = this.source;
        if (kind === 'schema')
            return history.creates('schema', name);
        const usual = `${setup.settings.get('search_path')} public ${deployer?.user}`.split(/[\s,"]+/);
        const path = ledger.scope === undefined ? usual : [ledger.scope];
        const isDefault = schema === undefined || path.includes(schema) || history.creates('schema', schema);
        if (table !== undefined && history.createsObject(schema, table, isDefault))
            return true;
        return (kind !== 'column' && history.createsObject(schema, name, isDefault || table !== undefined || kind === 'index'));
    }
    async #patch(mask, isWanted, renamesOnly, beforeRunning) {
        const { scratch } = this;
        const { target, ledger, setup, isCopy } = this.source;
        this.#ranOtherScripts = true;
        await this.#actAs(undefined);
        try {
            for (const extension of setup.extensions)
                await scratch.installExtension(extension);
            const [[to, others], found] = await Promise.all([
                (this.#ofTarget ??= this.#readCatalog(target).then(async (read) => [
                    read,
                    this.#wanted(await (0,other_objects/* readOtherObjects */.j)(target)),
                ])),
                this.#readCatalog(scratch),
            ]);
            const { patchBetween, tablesIn } = await Promise.all(/* import() */[__webpack_require__.e(3155), __webpack_require__.e(5844)]).then(__webpack_require__.bind(__webpack_require__, 85844));
            const run = (scripts) => runPatch((operation) => this.#errorOf(operation), scripts, isCopy);
            const renames = renamesBetween(tablesIn(found, ledger), tablesIn(to, ledger), renamesOnly);
            const from = renames.length > 0 ? await run(renames).then(() => this.#readCatalog(scratch)) : found;
            const present = new Set(await (0,other_objects/* readOtherObjects */.j)(scratch));
            const patch = patchBetween(from, to, ledger, this.#afterSetup);
            await beforeRunning?.();
            const scripts = [...patch.filter(isWanted).map(({ sql }) => sql), ...others.filter((sql) => !present.has(sql))];
            // What comes before the patch may have undone the renames.
            await run([...(beforeRunning ? renames : []), ...scripts.map(mask)]);
        }
        catch (error) {
            if (error instanceof dialect/* OperationError */.O || (error instanceof Error && error.name === 'AbortError'))
                throw error;
            // What is still different is found when the schemas are compared.
            this.patchError = (0,core_errors/* messageOf */.bD)(error);
        }
        await this.#actAs(this.#identity);
    }
    /** Only a superuser can give a table to the target's owner. Any other user keeps it, and needs its own rights on it. */
    #locksOut({ sql }) {
        const fromItself = sql.startsWith('REVOKE ') && sql.endsWith(` FROM ${(0,identifier/* quoteIdentifier */.Cm)(this.scratch.server.user)}`);
        return fromItself && this.rightsUnknown !== undefined;
    }
    addObjectsOfOthers(mask) {
        return this.#patch(mask, ({ verb, objects }) => verb !== 'drop' && !objects.some((object) => this.#isOfHistory(object)), 
        // A name that the history uses and does not create shows that the rename came before its end.
        (table) => !this.#isOfHistory({ kind: 'table', ...table }) && this.source.history.mentions(table.name));
    }
    matchSchema(mask, beforeRunning) {
        return this.#patch(mask, (statement) => !this.#locksOut(statement), undefined, beforeRunning);
    }
    async finish() {
        await this.#actAs(undefined);
        for (const sql of this.#wanted(await readLateSetup(this.source.target, this.source.ownsServer)))
            await (0,scratch_database/* tryQuery */.uB)(this.scratch.connection, sql);
        // A new session has empty caches, and so is slow.
        await this.scratch.useSettings(this.source.setup.settings, !this.#ranOtherScripts && !this.source.history.matches(OUTLASTS_RESET));
        await this.scratch.endReplay();
        await this.#actAs(this.#identity);
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/open.js














/** A stand-in for a new role would be a real role on the target's own server, so such a plan is rehearsed elsewhere. */
async function createDatabase(request, targetRoles, options) {
    const isolation = await chooseServer(request, options);
    const database = await (0,early_start.takeOrCreateDatabase)(request, isolation, options);
    const newRoles = (0,role_names/* rolesIn */.t)(request.pending).created.filter((role) => !targetRoles?.roles.some(({ name }) => name === role));
    if (!database.onTargetServer || newRoles.length === 0)
        return { database, isolation };
    await database.close();
    const refusal = {
        reason: `that is the target's server, and the plan creates the role ${(0,wording/* listOf */.c3)([...new Set(newRoles)])}.`,
        advice: 'To rehearse on a server of your own, set `scratch-url` to another one.',
    };
    const elsewhere = { __proto__: Object.prototype, ...request, server: undefined, template: undefined };
    const privately = { __proto__: Object.prototype, ...(await chooseServer(elsewhere, options)), refusal };
    return { database: await (0,scratch_database/* createScratchDatabase */.KI)(elsewhere, privately, options), isolation: privately };
}
/** A new database with the target's roles and settings, and with what the target had before its history began. */
async function openScratch(request, options) {
    const { target } = request;
    const { ledger } = options;
    const targetRoles = target && (await readTargetRoles(target));
    const deployer = target && (await (0,twin_deployer/* findDeployer */._)(target, request.deployer, ledger));
    const { database, isolation } = await createDatabase(request, targetRoles, options);
    let scratch;
    try {
        const info = await (0,session_info/* readSessionInfo */.z)(database.connection);
        const roles = new ScratchRoles(database, Number.parseInt(info.server.version), targetRoles);
        scratch = new PostgresScratch({ database, isolation, roles, target }, info, {
            __proto__: Object.prototype, ...options,
            // Only this tenant's rows are rehearsed on, also in a copy that has the others.
            ledger: { __proto__: Object.prototype, ...ledger, alike: [] },
        });
        if (database.knownWords)
            scratch.useCopy(request.template ?? '', database.knownWords);
        await roles.create(request, deployer ? [deployer.user, deployer.login] : []);
        if (!(target instanceof session/* PostgresSession */.q)) {
            // The guard against server-wide changes reads counters, which still show the new roles in this session.
            if (database.shared)
                await scratch.useSettings(new Map());
            return scratch;
        }
        const history = new HistoryNames(request.history);
        const otherSchemas = await readOtherSchemas(target, ledger, [...request.history, ...request.pending]);
        const login = deployer?.login ?? target.server.user;
        const setup = await readDatabaseSetup(target, login, database.name, history, { __proto__: Object.prototype, ...ledger, ...otherSchemas });
        scratch.twin = new PostgresTwin(scratch, {
            target,
            deployer,
            setup,
            history,
            otherSchemas,
            ledger,
            isCopy: !!scratch.copy,
            ownsServer: !database.shared,
        });
        await scratch.twin.prepare();
        return scratch;
    }
    catch (error) {
        await (scratch ?? database).close();
        throw error;
    }
}


/***/ }),

/***/ 20416:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ parseTrees),
/* harmony export */   CJ: () => (/* binding */ relationName),
/* harmony export */   IN: () => (/* binding */ nameParts),
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   Xp: () => (/* binding */ parseCode),
/* harmony export */   vx: () => (/* binding */ nodesIn),
/* harmony export */   zO: () => (/* binding */ refuseBadSyntax)
/* harmony export */ });
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98995);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65362);
/* harmony import */ var _shipped_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57281);



let loaded;
/** It ships beside the bundle, with its WebAssembly. */
function loadParser() {
    if (loaded)
        return loaded;
    const path = (0,_shipped_files_js__WEBPACK_IMPORTED_MODULE_2__/* .shippedFile */ .k)('vendor/libpg-query/index.cjs');
    const load = (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)(path);
    return (loaded = load(path));
}
/** Checks the syntax of a statement that is skipped, and so is never parsed by the scratch database. */
async function refuseBadSyntax(operation) {
    const parser = loadParser();
    await parser.parse(operation.sql).catch((error) => {
        if (!parser.hasSqlDetails(error))
            return;
        throw new _dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .OperationError */ .O({ kind: 'error', message: error.message, offset: error.sqlDetails?.cursorPosition, notes: [] }, operation);
    });
}
/** Every value in a tree that stands under one of the keys, with that key. */
function nodesOf(tree, keys) {
    const found = [];
    const visit = (node) => {
        if (typeof node !== 'object' || node === null)
            return;
        for (const key of Object.keys(node)) {
            const value = node[key];
            if (keys.includes(key))
                found.push([key, value]);
            visit(value);
        }
    };
    visit(tree);
    return found;
}
/** The parse trees of a statement, or of the statements in a DO block. Empty for SQL that cannot be parsed. */
async function parseTrees(sql) {
    const parser = loadParser();
    const block = /^DO\b/i.test(sql) ? await parser.parsePlPgSQL(sql).catch(() => null) : null;
    const texts = block
        ? nodesOf(block, ['sqlstmt']).flatMap(([, node]) => nodesOf(node, ['query']).map(([, text]) => String(text)))
        : [sql];
    const trees = [];
    for (const text of texts) {
        const { stmts = [] } = await parser.parse(text).catch(() => ({}));
        trees.push(...stmts.flatMap(({ stmt }) => stmt ?? []));
    }
    return trees;
}
/** Like `parseTrees`, but for a PL/pgSQL routine too, and with the expressions. `dynamic` are the arguments of EXECUTE. */
async function parseCode(sql) {
    const isBlock = /^(DO|CREATE OR REPLACE (FUNCTION|PROCEDURE))\b/i.test(sql);
    if (!isBlock)
        return { trees: await parseTrees(sql.replace(/^RETURN\b/, 'SELECT')), dynamic: [] };
    const block = await loadParser()
        .parsePlPgSQL(sql)
        .catch(() => null);
    const expressionsIn = (tree) => nodesOf(tree, ['PLpgSQL_expr']).map(([, node]) => node);
    const trees = [];
    // Mode 0 is a whole statement. The others are an expression or an assignment.
    for (const { query, parseMode } of expressionsIn(block))
        trees.push(...(await parseTrees(parseMode ? `SELECT ${query.replace(':=', '=')}` : query)));
    const executed = nodesOf(block, ['PLpgSQL_stmt_dynexecute', 'PLpgSQL_stmt_dynfors', 'dynquery']);
    const dynamic = executed.flatMap(([key, node]) => expressionsIn(key === 'dynquery' ? node : node.query));
    return { trees, dynamic: dynamic.map(({ query }) => query) };
}
function nodesIn(tree, ...keys) {
    return nodesOf(tree, keys).map(([, node]) => node);
}
/** The parts of a qualified name. */
function nameParts(nodes = []) {
    return nodes.map((node) => ('String' in node ? (node.String.sval ?? '') : '*'));
}
function relationName({ schemaname, relname = '' } = {}) {
    return schemaname === undefined ? [relname] : [schemaname, relname];
}


/***/ }),

/***/ 40402:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ rolesIn)
/* harmony export */ });
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51093);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22160);


const NAMES = String.raw `(${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS}(?:\s*,\s*${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS})*)`;
const CREATED = new RegExp(String.raw `\b(?:CREATE\s+(?:ROLE|USER(?!\s+MAPPING)|GROUP)|ALTER\s+(?:ROLE|USER)\s+${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS}\s+RENAME\s+TO)\s+(${_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS})`, 'giu');
const USED = new RegExp(String.raw `\b(?:OWNER\s+TO|AUTHORIZATION|(?:SET(?:\s+LOCAL)?|FOR)\s+ROLE|MAPPING\s+FOR|(?:GRANT|POLICY)\b[^;]{0,2000}?\bTO(?<!\b(?:RENAME|SIMILAR)\s+TO)|REVOKE\b[^;]{0,2000}?\bFROM)\s+${NAMES}`, 'giu');
const NOT_A_ROLE = /^(public|none|default|group|to|current_user|current_role|session_user|pg_.*)$/;
/** The words after which a statement's strings are messages or values. */
const BEFORE_PROSE = /^(RAISE|ASSERT|COMMENT|VALUES)$/i;
const COMMAND = /^E?'\s*(CREATE|ALTER|DROP|GRANT|REVOKE|SET|DO|DECLARE|BEGIN)\s/i;
/** The text without comments, and without the strings that are neither a body nor part of dynamic SQL. */
function withoutProse(sql) {
    let strings;
    const pieces = [...(0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(sql)].map((token) => {
        const text = sql.slice(token.start, token.end);
        if (text === ';')
            strings = undefined;
        if (token.kind === 'word' && BEFORE_PROSE.test(text))
            strings = 'prose';
        if (token.kind === 'word' && /^(EXECUTE|AS)$/i.test(text) && strings === 'prose')
            strings = undefined;
        if (token.kind === 'comment')
            return '';
        if (!token.kind.endsWith('string'))
            return text;
        if (strings === 'prose')
            return `''`;
        if (token.kind === 'dollar-string')
            return `' ${withoutProse(sql.slice(...(0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .dollarBody */ .ne)(sql, token)))} '`;
        if (COMMAND.test(text))
            strings = 'code';
        return strings === 'code' ? text : `''`;
    });
    return pieces.join(' ');
}
function rolesBy(pattern, programs) {
    const texts = programs.flatMap(({ statements }) => statements.map(({ text }) => text).filter((text) => !/^(INSERT|UPDATE)\b/i.test(text)));
    const lists = texts
        .filter((text) => text.search(pattern) !== -1)
        .flatMap((text) => [...withoutProse(text).matchAll(pattern)].map(([, list = '']) => list));
    return lists
        .flatMap((list) => list.match(new RegExp(_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .IDENTIFIER */ .cS, 'gu')) ?? [])
        .map(_wire_identifier_js__WEBPACK_IMPORTED_MODULE_1__/* .foldedName */ .mw)
        .filter((name) => !NOT_A_ROLE.test(name));
}
/** The roles that scripts create, and those that they name. */
function rolesIn(programs) {
    return { created: rolesBy(CREATED, programs), used: rolesBy(USED, programs) };
}


/***/ }),

/***/ 2392:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ RowLimits),
/* harmony export */   i: () => (/* binding */ conjuncts)
/* harmony export */ });
/* harmony import */ var _core_table_size_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78680);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20416);


function stringsIn(nodes) {
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(nodes, ['sval']).map(([, word]) => String(word));
}
function integerOf(node) {
    return node && 'A_Const' in node && node.A_Const.ival ? (node.A_Const.ival.ival ?? 0) : Number.NaN;
}
function conjuncts(node) {
    if (!node)
        return [];
    return 'BoolExpr' in node && node.BoolExpr.boolop === 'AND_EXPR'
        ? (node.BoolExpr.args ?? []).flatMap(conjuncts)
        : [node];
}
function callsOnly({ targetList, groupClause }, functions) {
    const refs = (tree) => (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(tree, ['ColumnRef']).length;
    const calls = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(targetList, ['FuncCall'])
        .map(([, call]) => call)
        .filter(({ funcname, over }) => !over && functions.test(stringsIn(funcname).join('.')));
    return !groupClause && calls.length > 0 && refs(calls) === refs(targetList);
}
/** Judges from a query's text and the tables' unique keys whether it can reach many rows. */
class RowLimits {
    tableOf;
    repeated;
    #withQueries;
    /** In code that is `repeated`, a variable takes many values and a LIMIT limits only one round. */
    constructor(tree, tableOf, repeated) {
        this.tableOf = tableOf;
        this.repeated = repeated;
        const named = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(tree, ['CommonTableExpr']).map(([, node]) => node);
        this.#withQueries = new Map(named.map(({ ctename, ctequery }) => [ctename, ctequery]));
    }
    /** The tables of which the query may read many rows. */
    reads(query) {
        const many = this.#manyRows(query);
        if (query.whereClause)
            return many;
        const [only] = many;
        const table = many.length === 1 && typeof only === 'object' ? this.tableOf(only) : undefined;
        const columns = stringsIn((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(query.targetList, ['ColumnRef']));
        const isKeyEnd = callsOnly(query, /^(min|max)$/) && this.#keysOf(table).some(([key]) => columns.join() === key);
        return isKeyEnd || (this.#isLimited(query) && !query.sortClause && !query.groupClause) ? [] : many;
    }
    /** The tables from which a query may return many rows. */
    returns(node) {
        const query = Object.values(node ?? {})[0];
        if (!query || this.#isLimited(query) || callsOnly(query, /^(count|sum|min|max|avg|\w+_agg)$/))
            return [];
        const branches = [query.larg, query.rarg].flatMap((branch) => (branch ? this.returns({ SelectStmt: branch }) : []));
        return [...branches, ...this.#manyRows(query), ...this.#series(query.targetList)];
    }
    #isLimited({ limitCount }) {
        return !this.repeated && integerOf(limitCount) <= _core_table_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MANY_ROWS */ .g;
    }
    #series(tree) {
        return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(tree, ['FuncCall']).flatMap(([, call]) => {
            const { funcname, args = [] } = call;
            const isLong = stringsIn(funcname).includes('generate_series') && integerOf(args[1]) - integerOf(args[0]) >= _core_table_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MANY_ROWS */ .g;
            return isLong ? ['series'] : [];
        });
    }
    #itemsOf(node, conditions) {
        if (!node)
            return [];
        if ('JoinExpr' in node) {
            const { larg, rarg, quals, jointype } = node.JoinExpr;
            if (jointype === 'JOIN_INNER')
                conditions.push(...conjuncts(quals));
            return [larg, rarg].flatMap((side) => this.#itemsOf(side, conditions));
        }
        if ('RangeSubselect' in node)
            return [{ alias: node.RangeSubselect.alias?.aliasname, sources: this.returns(node.RangeSubselect.subquery) }];
        if ('RangeTableSample' in node)
            return this.#itemsOf(node.RangeTableSample.relation, conditions);
        if (!('RangeVar' in node))
            return [{ alias: undefined, sources: this.#series(node) }];
        const { relname, schemaname, alias: { aliasname: alias = relname } = {} } = node.RangeVar;
        const query = schemaname === undefined ? this.#withQueries.get(relname) : undefined;
        if (!query)
            return [{ alias, table: this.tableOf(node.RangeVar), sources: [node.RangeVar] }];
        // A WITH query may name itself.
        this.#withQueries.delete(relname);
        const sources = this.returns(query);
        this.#withQueries.set(relname, query);
        return [{ alias, sources }];
    }
    #keysOf(table) {
        return Object.values(table?.indexes ?? {}).flatMap(({ key }) => key ? [key.map((number) => table?.columns[number]?.name.replace(/^"|"$/g, ''))] : []);
    }
    #manyRows(query) {
        const { relation, fromClause = [], usingClause = [], sourceRelation, whereClause, joinCondition } = query;
        const joinsAll = JSON.stringify(query.mergeWhenClauses ?? []).includes('BY_SOURCE');
        const conditions = [...conjuncts(whereClause), ...(joinsAll ? [] : conjuncts(joinCondition))];
        const from = [relation && { RangeVar: relation }, ...fromClause, ...usingClause, sourceRelation];
        let many = from.flatMap((node) => this.#itemsOf(node, conditions)).filter(({ sources }) => sources.length > 0);
        // A table that is limited to a few rows may in turn limit one that is joined to it.
        for (let count = Infinity; many.length < count;) {
            const open = many;
            count = open.length;
            many = open.filter((item) => !this.#keysOf(item.table).some((key) => key.every((column) => this.#isPinned(item, column, conditions, open))));
        }
        return many.flatMap(({ sources }) => sources);
    }
    /** Whether the conditions leave only a few values for a column. */
    #isPinned(item, column, conditions, open) {
        const isColumn = (node) => {
            if (node && 'RowExpr' in node)
                return (node.RowExpr.args ?? []).some(isColumn);
            const words = node && 'ColumnRef' in node ? stringsIn(node) : [];
            return words.at(-1) === column && (words.length === 1 || words.at(-2) === item.alias);
        };
        let [low, high] = [Number.NaN, Number.NaN];
        const pins = (node) => {
            if ('BoolExpr' in node && node.BoolExpr.boolop === 'OR_EXPR')
                return (node.BoolExpr.args ?? []).every((arg) => this.#isPinned(item, column, conjuncts(arg), open));
            if ('SubLink' in node) {
                const { subLinkType, testexpr, operName, subselect } = node.SubLink;
                const isIn = subLinkType === 'ANY_SUBLINK' && /^=?$/.test(stringsIn(operName).join());
                return isIn && isColumn(testexpr) && this.returns(subselect).length === 0;
            }
            if (!('A_Expr' in node))
                return false;
            const { kind, name, lexpr, rexpr } = node.A_Expr;
            const operator = stringsIn(name).join();
            if (operator === '=' && /^AEXPR_(OP|OP_ANY|IN)$/.test(kind ?? ''))
                return ((isColumn(lexpr) && this.#isFew(rexpr, open, kind === 'AEXPR_OP_ANY')) ||
                    (kind === 'AEXPR_OP' && isColumn(rexpr) && this.#isFew(lexpr, open, false)));
            if (!isColumn(lexpr))
                return false;
            if (kind === 'AEXPR_BETWEEN' && rexpr && 'List' in rexpr)
                [low = low, high = high] = (rexpr.List.items ?? []).map(integerOf);
            if (/^>=?$/.test(operator))
                low = integerOf(rexpr);
            if (/^<=?$/.test(operator))
                high = integerOf(rexpr);
            return high - low <= _core_table_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MANY_ROWS */ .g;
        };
        return conditions.some(pins);
    }
    /** Whether an expression is the same for all rows of the `open` items. An array must have its values written out. */
    #isFew(node, open, isArray) {
        if (typeof node !== 'object' || node === null)
            return true;
        if ('SubLink' in node)
            return !isArray;
        if (!('ColumnRef' in node))
            return Object.values(node).every((child) => this.#isFew(child, open, isArray));
        const words = stringsIn(node.ColumnRef);
        const hasColumn = ({ table }) => !table || Object.values(table.columns).some(({ name }) => name.replace(/^"|"$/g, '') === words[0]);
        const varies = open.some((item) => (words.length > 1 ? item.alias === words.at(-2) : hasColumn(item)));
        return !varies && !this.repeated && !isArray;
    }
}


/***/ }),

/***/ 14739:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ modelNameSql),
/* harmony export */   I0: () => (/* binding */ mayRunCode),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   KS: () => (/* binding */ routinesQuery),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   py: () => (/* binding */ withBodies),
/* harmony export */   xw: () => (/* binding */ RUNS_CODE)
/* harmony export */ });
/* harmony import */ var _literals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85492);

/** SQL for the name that the schema model gives to a relation. It needs the search path that `read` has. */
function modelNameSql(oid) {
    return `regexp_replace(${oid}::regclass::text, '^public[.]', '')`;
}
/** SQL for the items of a parameter that holds a JSON list. */
function listed(parameter) {
    return `(SELECT json_array_elements_text($${parameter}::json))`;
}
/** All that could be a name in some SQL, in its strings and code blocks too. */
function wordsOf(sql) {
    const quoted = [...sql.matchAll(/"([^"\n]+)"/g)].map(([, name = '']) => name);
    // A dollar sign may be in a name, or start a quote right after one.
    const withDollar = sql.includes('$') ? sql.toLowerCase().match(/[\p{L}_][\p{L}\p{N}_$]*/gu) : null;
    return [
        ...new Set([...quoted, ...(withDollar ?? []), ...(sql.toLowerCase().match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [])]),
    ];
}
function withoutComments(sql) {
    return /--|\/\*/.test(sql)
        ? (0,_literals_js__WEBPACK_IMPORTED_MODULE_0__/* .codeTokens */ .eT)(sql)
            .map(({ text }) => text)
            .join(' ')
            .replaceAll(' . ', '.')
        : sql;
}
// A body in standard SQL has no source text.
const ROUTINES = `WITH RECURSIVE own AS (
    SELECT proname::text, CASE prosrc WHEN '' THEN pg_get_functiondef(oid) ELSE prosrc END AS prosrc FROM pg_proc p
    WHERE oid >= 16384 AND prolang NOT IN (12, 13)
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = p.tableoid AND objid = p.oid AND deptype = 'e')),
  called AS (SELECT * FROM own WHERE proname IN ${listed(1)}
    UNION SELECT own.* FROM own JOIN called ON strpos(lower(called.prosrc), lower(own.proname) || '(') > 0)
  SELECT prosrc FROM called`;
const RUNS_CODE = /^(DO|CALL|SELECT|WITH)\b/i;
const CALLS = /("[^"]+"|[\p{L}\p{N}_$]+)\s*\(/gu;
function mayRunCode(sql) {
    return RUNS_CODE.test(sql) || /^(UPDATE|DELETE|MERGE|INSERT(?=[^]*\bSELECT\b))\b[^]*\(/i.test(sql);
}
/** Finds the bodies of the routines that a statement may call. Code may have their names in strings. */
function routinesQuery(sql) {
    const names = RUNS_CODE.test(sql) ? sql : (sql.match(CALLS) ?? []).join(' ');
    return { text: ROUTINES, values: [JSON.stringify(wordsOf(names))] };
}
/** A statement together with the result of its `routinesQuery`. */
function withBodies(sql, bodies = []) {
    return [sql, ...bodies.map(([body]) => body ?? '')].map(withoutComments).join(';\n');
}


/***/ }),

/***/ 47308:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ findDeployer)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _ledger_sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98512);


// A ledger of an earlier release names no role, but the role that first deployed owns its tables.
const CANDIDATES = `SELECT (SELECT rolname FROM pg_roles WHERE rolname = $3), (SELECT rolname FROM pg_roles WHERE rolname = $4),
  (SELECT pg_get_userbyid(relowner) FROM pg_class WHERE relnamespace = n.oid AND relname = $2),
  CASE WHEN coalesce(has_schema_privilege(n.oid, 'CREATE'), has_database_privilege(current_database(), 'CREATE')) THEN current_user END,
  session_user, CASE WHEN nspname <> 'public' THEN pg_get_userbyid(nspowner) END
  FROM (SELECT) one LEFT JOIN pg_namespace n ON nspname = $1`;
/** The role that will run the plan. Undefined if nothing was deployed yet and the connected role could not deploy. */
async function findDeployer(target, known, ledger) {
    const values = [(0,_ledger_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .ledgerSchema */ .B)(ledger), `${ledger.prefix}state`, known?.user ?? null, known?.login ?? null];
    const [[row = []] = []] = await target.read([{ text: CANDIDATES, values }]);
    const [named, namedLogin, ledgerOwner, connected, connectedLogin, schemaOwner] = row;
    if (named)
        return { user: named, login: namedLogin ?? named };
    if (known?.chosen)
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-option', `The target has no role ${known.user}.`, 'Check `deploy-role`.');
    const user = ledgerOwner ?? connected ?? schemaOwner;
    return user ? { user, login: (user === connected && connectedLogin) || user } : undefined;
}


/***/ }),

/***/ 97933:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readOtherObjects)
/* harmony export */ });
/** Made by a user, and not by the server or an extension. */
const isOwn = (catalog, alias) => `${alias}.oid >= 16384 AND NOT EXISTS (
  SELECT FROM pg_depend WHERE classid = '${catalog}'::regclass AND objid = ${alias}.oid AND deptype IN ('e', 'i'))`;
const owned = (kind, name, owner) => `format('ALTER ${kind} %s OWNER TO %s', ${name}, ${owner}::regrole)`;
const DICTIONARIES = `SELECT concat_ws('; ', format('CREATE TEXT SEARCH DICTIONARY %s (%s)', d.oid::regdictionary,
      concat_ws(', ', format('TEMPLATE = %s.%I', tmplnamespace::regnamespace, tmplname), dictinitoption)),
    ${owned('TEXT SEARCH DICTIONARY', 'd.oid::regdictionary', 'dictowner')})
  FROM pg_ts_dict d JOIN pg_ts_template t ON t.oid = dicttemplate WHERE ${isOwn('pg_ts_dict', 'd')}`;
const CONFIGURATIONS = `SELECT concat_ws('; ',
    format('CREATE TEXT SEARCH CONFIGURATION %s (PARSER = %s.%I)', c.oid::regconfig, prsnamespace::regnamespace, prsname),
    (SELECT string_agg(format('ALTER TEXT SEARCH CONFIGURATION %s ADD MAPPING FOR %I WITH %s', c.oid::regconfig, alias, list), '; ')
      FROM (SELECT maptokentype, string_agg(mapdict::regdictionary::text, ', ' ORDER BY mapseqno) list
        FROM pg_ts_config_map WHERE mapcfg = c.oid GROUP BY 1) m JOIN ts_token_type(cfgparser) ON tokid = maptokentype),
    ${owned('TEXT SEARCH CONFIGURATION', 'c.oid::regconfig', 'cfgowner')})
  FROM pg_ts_config c JOIN pg_ts_parser p ON p.oid = cfgparser WHERE ${isOwn('pg_ts_config', 'c')}`;
const OPERATORS = `SELECT concat_ws('; ', format('CREATE OPERATOR %s.%s (%s)', oprnamespace::regnamespace, oprname, concat_ws(', ',
      (SELECT format('FUNCTION = %s.%I', pronamespace::regnamespace, proname) FROM pg_proc WHERE oid = oprcode),
      'LEFTARG = ' || nullif(oprleft, 0)::regtype::text, 'RIGHTARG = ' || oprright::regtype::text,
      (SELECT format('COMMUTATOR = OPERATOR(%s.%s)', oprnamespace::regnamespace, oprname) FROM pg_operator WHERE oid = o.oprcom),
      (SELECT format('NEGATOR = OPERATOR(%s.%s)', oprnamespace::regnamespace, oprname) FROM pg_operator WHERE oid = o.oprnegate),
      'RESTRICT = ' || nullif(oprrest::oid, 0)::regproc::text, 'JOIN = ' || nullif(oprjoin::oid, 0)::regproc::text,
      CASE WHEN oprcanhash THEN 'HASHES' END, CASE WHEN oprcanmerge THEN 'MERGES' END)),
    ${owned('OPERATOR', 'o.oid::regoperator', 'oprowner')})
  FROM pg_operator o WHERE oprcode::oid <> 0 AND ${isOwn('pg_operator', 'o')}`;
const CASTS = `SELECT format('CREATE CAST (%s AS %s) %s %s', castsource::regtype, casttarget::regtype,
    CASE castmethod WHEN 'f' THEN 'WITH FUNCTION ' || castfunc::regprocedure::text WHEN 'i' THEN 'WITH INOUT' ELSE 'WITHOUT FUNCTION' END,
    CASE castcontext WHEN 'a' THEN 'AS ASSIGNMENT' WHEN 'i' THEN 'AS IMPLICIT' END)
  FROM pg_cast c WHERE ${isOwn('pg_cast', 'c')}`;
const STATISTICS = `SELECT concat_ws('; ', pg_get_statisticsobjdef(s.oid),
    ${owned('STATISTICS', `format('%s.%I', stxnamespace::regnamespace, stxname)`, 'stxowner')})
  FROM pg_statistic_ext s WHERE ${isOwn('pg_statistic_ext', 's')}`;
// No DDL makes an index invalid, so this needs a superuser. For any other user it is a remaining difference.
const INVALID_INDEXES = `SELECT format('UPDATE pg_index SET indisvalid = false, indisready = %L WHERE indexrelid = to_regclass(%L)',
    indisready, indexrelid::regclass)
  FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE NOT indisvalid AND relkind = 'i' AND relpersistence <> 't'`;
/** The SQL for what pg-delta does not know, a script for each object. */
async function readOtherObjects(session) {
    const queries = [DICTIONARIES, CONFIGURATIONS, OPERATORS, CASTS, STATISTICS, INVALID_INDEXES].map((text) => ({
        text,
    }));
    const [, ...results] = await session.read([{ text: 'SET LOCAL search_path = pg_catalog' }, ...queries]);
    return results.flat().map(([sql]) => sql ?? '');
}


/***/ }),

/***/ 6179:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ RowsUntested)
/* harmony export */ });
/** Scripts cannot be tried on rows. The message is a clause that says why. */
class RowsUntested extends Error {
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