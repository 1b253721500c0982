"use strict";
exports.id = 5605;
exports.ids = [5605,5844];
exports.modules = {

/***/ 39047:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ withInLists)
/* harmony export */ });
const NAME = String.raw `(?:(?:\w+|"[^"]+")\.)?(?:\w+|"[^"]+")`;
const LABELS = String.raw `ARRAY\[((?:'(?:[^']|'')*'::character varying(?:, )?)+)\]`;
const VARCHAR_IN = new RegExp(String.raw `(?:\((${NAME})\)|(${NAME}))::text (= ANY|<> ALL) \((?:\(${LABELS}\)|${LABELS})::text\[\]\)`, 'g');
/** The server prints `IN` on a varchar in a form that it reads back as another expression. This restores the `IN`. */
function withInLists(sql) {
    return sql.replace(VARCHAR_IN, (_, name, bare, operator, list, bareList) => `${name ?? bare} ${operator === '= ANY' ? 'IN' : 'NOT IN'} (${(list ?? bareList).replaceAll("'::character varying", "'")})`);
}


/***/ }),

/***/ 82105:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hg: () => (/* binding */ stringLiteral),
/* harmony export */   RU: () => (/* binding */ readTargetDatabase),
/* harmony export */   ez: () => (/* binding */ createLike)
/* harmony export */ });
/* harmony import */ var _send_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90478);

const DATABASE = `SELECT pg_catalog.row_to_json(d), pg_catalog.pg_encoding_to_char(encoding)
  FROM pg_catalog.pg_database d WHERE datname = pg_catalog.current_database()`;
const stringLiteral = (text) => `E'${text.replace(/['\\]/g, '$&$&')}'`;
async function readTargetDatabase(target) {
    const [[[row, encoding] = []] = []] = (await target?.read([{ text: DATABASE }])) ?? [];
    return row ? { __proto__: Object.prototype, ...JSON.parse(row), encoding } : undefined;
}
/** The clauses of CREATE DATABASE to try, from the target's own to the furthest from it. */
function localeClauses(target, major) {
    const { datcollate, datctype, datlocprovider, daticurules } = target;
    const locale = stringLiteral(target.datlocale ?? target.daticulocale ?? '');
    const libc = (collate, ctype) => `LC_COLLATE ${stringLiteral(collate)} LC_CTYPE ${stringLiteral(ctype)}`;
    const exact = libc(datcollate, datctype);
    const near = [libc(/^(C|POSIX)$/.test(datcollate) ? 'C' : 'C.UTF-8', 'C.UTF-8'), libc('C', 'C')];
    const using = (provider, locales) => locales.map((each) => `LOCALE_PROVIDER ${provider} ${each}`);
    const language = /^[a-z]{2,3}_[A-Z]{2}/.exec(datcollate)?.[0].replace('_', '-');
    const rules = daticurules ? ` ICU_RULES ${stringLiteral(daticurules)}` : '';
    const clauses = major < 15
        ? [exact, ...near]
        : [
            ...(datlocprovider === 'i' ? using(`icu ICU_LOCALE ${locale}${rules}`, [exact, ...near]) : []),
            ...(datlocprovider === 'b' ? using(`builtin BUILTIN_LOCALE ${locale}`, [exact, ...near]) : []),
            ...using('libc', [exact]),
            ...(language ? using(`icu ICU_LOCALE '${language}'`, near) : []),
            ...using('libc', near),
        ];
    return clauses.map((clause) => `ENCODING ${stringLiteral(target.encoding)} ${clause}`);
}
/** Runs a CREATE DATABASE with the target's encoding and locale, or with the nearest that the server has. */
async function createLike(admin, create, target, major) {
    for (const clause of target ? localeClauses(target, major) : []) {
        if (await (0,_send_js__WEBPACK_IMPORTED_MODULE_0__/* .queryRows */ .Y)(admin, `${create} ${clause}`).catch(() => false))
            return;
    }
    await (0,_send_js__WEBPACK_IMPORTED_MODULE_0__/* .queryRows */ .Y)(admin, create);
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

/***/ 28882:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Do: () => (/* binding */ confine),
/* harmony export */   Gh: () => (/* binding */ GUARD),
/* harmony export */   Um: () => (/* binding */ STARTS_STATEMENT),
/* harmony export */   hS: () => (/* binding */ isServerWide),
/* harmony export */   hl: () => (/* binding */ inOwnTransactions),
/* harmony export */   p9: () => (/* binding */ GUARDED),
/* harmony export */   zD: () => (/* binding */ ALTERS_OWN_DATABASE)
/* harmony export */ });
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51093);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22160);
/* harmony import */ var _server_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91920);
/* harmony import */ var _literals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85492);




/**
 * Statements that change something outside their database. A GRANT without ON grants a role. User mappings are included
 * because a foreign table cannot connect without one.
 */
const SERVER_WIDE = new RegExp(`^(?:${[
    String.raw `(CREATE|ALTER|DROP)\s+(ROLE|USER|GROUP|DATABASE|TABLESPACE|SUBSCRIPTION)\b`,
    String.raw `ALTER\s+SYSTEM\b`,
    String.raw `(REASSIGN|DROP)\s+OWNED\b`,
    String.raw `(COMMENT|SECURITY\s+LABEL(\s+FOR\s+\S+)?)\s+ON\s+(ROLE|DATABASE|TABLESPACE|SUBSCRIPTION)\b`,
    String.raw `(GRANT|REVOKE)\b(?![^]*\bON\b(?!\s+(DATABASE|TABLESPACE|PARAMETER)\b))`,
    String.raw `COPY\b[^]*\b(TO\s*(E|U\s*&\s*)?['$]|(TO|FROM)\s+PROGRAM\b(?=\s*(E|U\s*&\s*)?['$]))`,
].join('|')})`, 'i');
/** Those of them that change only roles and their rights. */
const ABOUT_ROLES = /^((CREATE|ALTER|DROP)\s+(ROLE|GROUP|USER(?!\s+MAPPING\b))|(REASSIGN|DROP)\s+OWNED|COMMENT\s+ON\s+ROLE|(GRANT|REVOKE)(?![^]*\bON\s+(DATABASE|TABLESPACE)\b))\b/i;
const DATABASE_DEFAULT = /^(ALTER\s+DATABASE\s+)("(?:[^"]|"")+"|\S+)(?=\s+(?:RESET|SET(?!\s+TABLESPACE))\b)/i;
const STARTS_STATEMENT = /^(;|BEGIN|THEN|ELSE|LOOP)$/i;
/** Dynamic SQL that alters the database in which it runs, named through `format` or `||`. */
const ALTERS_OWN_DATABASE = new RegExp(String.raw `^EXECUTE\s+(format\s*\(\s*)?(E?'|\$\w*\$)\s*ALTER\s+DATABASE\s+"?` +
    String.raw `(%[Is]((?:[^']|'')*'|[^$]*\$\w*\$)\s*,|('|\$\w*\$)\s*\|\|)\s*` +
    String.raw `(quote_ident\s*\(\s*)?(pg_catalog\.)?current_(database|catalog)\b`, 'i');
function withoutComments(sql) {
    if (!/--|\/\*/.test(sql))
        return sql;
    return [...(0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(sql)].map(({ kind, start, end }) => (kind === 'comment' ? '' : sql.slice(start, end))).join(' ');
}
function isServerWide(sql) {
    return (/^(CREATE|ALTER|DROP|REASSIGN|COMMENT|SECURITY|GRANT|REVOKE|COPY)\b/i.test(sql) &&
        SERVER_WIDE.test(withoutComments(sql)));
}
function isServerWideInBlock(sql, isSafe) {
    const dynamic = /^EXECUTE\s+(?:format\s*\(\s*)?(?:E?'|\$\w*\$)\s*([^]*)/i.exec(sql)?.[1];
    return !ALTERS_OWN_DATABASE.test(sql) && isServerWide(dynamic ?? sql) && !isSafe(dynamic ?? sql);
}
/** Puts NULL in the place of a DO block's server-wide statements. Everything keeps its offset, for error positions. */
function confineBlock(sql, isSafe) {
    const quoted = [...(0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(sql)].find(({ kind }) => kind === 'dollar-string');
    if (!quoted)
        return sql;
    const [from, to] = (0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .dollarBody */ .ne)(sql, quoted);
    const body = sql.slice(from, to);
    const tokens = (0,_literals_js__WEBPACK_IMPORTED_MODULE_2__/* .codeTokens */ .eT)(body);
    let confined = body;
    for (const [index, { start }] of tokens.entries()) {
        if (!STARTS_STATEMENT.test(tokens[index - 1]?.text ?? ''))
            continue;
        const statement = body.slice(start, tokens[index + (0,_literals_js__WEBPACK_IMPORTED_MODULE_2__/* .statementAt */ .BT)(tokens, index).length]?.start);
        if (!isServerWideInBlock(statement, isSafe))
            continue;
        confined = `${confined.slice(0, start)}NULL${statement.slice(4).replace(/[^\n]/g, ' ')}${confined.slice(start + statement.length)}`;
    }
    return sql.slice(0, from) + confined + sql.slice(to);
}
/**
 * A scratch server may be shared, even with the target. Returns the SQL that is safe there: null if it would change
 * something outside the scratch database, and with that database's name if it sets a database default. On a server
 * that is the rehearsal's own, roles may be changed.
 */
function confine(sql, database, ownsServer = false) {
    const named = (text) => /^(?:GRANT|REVOKE)\b[^]*\bON\s+DATABASE\s+"?([^\s",]+)"?\s/i.exec(text)?.[1];
    const isSafe = (text) => ownsServer && (ABOUT_ROLES.test(text) || named(text) === database);
    if (DATABASE_DEFAULT.test(sql))
        return sql.replace(DATABASE_DEFAULT, (_, start) => start + (0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_3__/* .quoteIdentifier */ .Cm)(database));
    if (/^DO\b/i.test(sql))
        return confineBlock(sql, isSafe);
    return isServerWide(sql) && !isSafe(sql) ? null : sql;
}
/** The shared catalogs, except for the two to which a database's own owners, grants and settings are written. */
const GUARDED = [
    'pg_authid',
    'pg_auth_members',
    'pg_database',
    'pg_tablespace',
    'pg_parameter_acl',
    'pg_subscription',
    'pg_shdescription',
    'pg_shseclabel',
    'pg_replication_origin',
];
/** Aborts the transaction of a script that changed the server's roles or databases in a way its text does not show. */
const GUARD = `DO $$ BEGIN
  IF EXISTS (SELECT FROM unnest('{${GUARDED.join()}}'::text[]) name, to_regclass(name) c WHERE pg_stat_get_xact_tuples_inserted(c)
      + pg_stat_get_xact_tuples_updated(c) + pg_stat_get_xact_tuples_deleted(c) > 0) THEN
    RAISE 'it changes roles or databases of the whole scratch server' USING ERRCODE = '${_server_error_js__WEBPACK_IMPORTED_MODULE_1__/* .SERVER_WIDE_CHANGE */ .Jg}';
  END IF; END $$`;
/** These can run an extension's code, which smt cannot read. They work the same in a transaction as outside one. */
const RUNS_UNREAD_CODE = /^(SELECT|WITH|(CREATE|ALTER)\s+EXTENSION)\b/i;
/** Wraps each such statement in a transaction if none is open, with a ledger operation to which GUARD is added. */
function inOwnTransactions(operations, inTransaction) {
    let open = inTransaction;
    return operations.flatMap((operation) => {
        const { kind } = operation;
        open = kind === 'begin' || (open && kind !== 'commit' && kind !== 'rollback');
        if (open || kind !== 'statement' || !RUNS_UNREAD_CODE.test(operation.sql))
            return [operation];
        return [{ kind: 'begin' }, operation, { kind: 'ledger', queries: [] }, { kind: 'commit' }];
    });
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

/***/ 85844:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   patchBetween: () => (/* binding */ patchBetween),
/* harmony export */   readCatalogForPatch: () => (/* binding */ readCatalogForPatch),
/* harmony export */   tablesIn: () => (/* binding */ tablesIn)
/* harmony export */ });
/* harmony import */ var _supabase_pg_delta_extract__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6872);
/* harmony import */ var _supabase_pg_delta_plan__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20364);
/* harmony import */ var _ledger_sql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98512);
/* harmony import */ var _locale_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82105);




const CATALOG_TIMEOUT_MS = 60_000;
/** Roles and extensions are copied apart from this, and the others connect to other servers. */
const NOT_COPIED = new Set(['role', 'membership', 'userMapping', 'subscription', 'extension']);
/** pg-delta has no option to skip a schema, but each of its queries skips this list. */
const SKIPPED = `NOT IN ('pg_catalog', 'information_schema'`;
async function readCatalogForPatch(session, without = []) {
    const { client } = session.connection;
    const skipped = [SKIPPED, ...[...without].map(_locale_js__WEBPACK_IMPORTED_MODULE_1__/* .stringLiteral */ .Hg)].join(', ');
    const query = (text) => client.query(text.replaceAll(SKIPPED, () => skipped));
    const pool = { connect: async () => ({ query, release: () => { } }) };
    return (await (0,_supabase_pg_delta_extract__WEBPACK_IMPORTED_MODULE_2__/* .extract */ .o6)(pool, { statementTimeoutMs: CATALOG_TIMEOUT_MS })).factBase;
}
function nameOf(id) {
    return 'target' in id ? nameOf(id.target) : id;
}
function isLedger({ kind, schema, table, name }, ledger) {
    const own = (0,_ledger_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .ledgerSchema */ .B)(ledger);
    if (ledger.schema === undefined)
        return kind === 'schema' ? name === own : schema === own && kind !== 'defaultPrivilege';
    return kind === 'schema' ? false : schema === own && (table ?? name ?? '').startsWith(ledger.prefix);
}
function tablesIn(catalog, ledger) {
    return catalog.facts().flatMap(({ id, payload }) => {
        if (id.kind !== 'table' || isLedger(id, ledger))
            return [];
        const children = catalog.childrenOf(id).map((child) => ({ name: '', ...nameOf(child.id), of: child }));
        const columns = children
            .filter(({ of }) => of.id.kind === 'column')
            .map(({ name, of }) => ({ name, position: Number(of.payload['_position']), type: String(of.payload['type']) }));
        return {
            schema: id.schema,
            name: id.name,
            isPartition: !!payload['partitionBound'],
            columns: columns.toSorted((a, b) => a.position - b.position),
            parts: children.flatMap(({ name, of }) => (of.id.kind === 'constraint' || of.id.kind === 'index' ? name : [])),
        };
    });
}
/** The DDL that gives one database the schema of another. Nothing that `keep` has is dropped. */
function patchBetween(from, to, ledger, keep) {
    return (0,_supabase_pg_delta_plan__WEBPACK_IMPORTED_MODULE_3__/* .plan */ .et)(from, to, { renames: 'off' }).actions.flatMap(({ sql, verb, produces, destroys, consumes }) => {
        if (verb === 'drop' && destroys.some((id) => keep?.has(id) && !to.has(id)))
            return [];
        const own = [...produces, ...destroys];
        const objects = (own.length > 0 ? own : consumes.filter(({ kind }) => kind !== 'role')).map(nameOf);
        const [first] = objects;
        // The ledger is in it, also where the target does not have it yet.
        if (verb === 'drop' && first?.kind === 'schema' && first.name === ledger.scope)
            return [];
        if (!first || NOT_COPIED.has(first.kind) || objects.some((object) => isLedger(object, ledger)))
            return [];
        return { sql, verb, objects };
    });
}


/***/ }),

/***/ 5605:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  squashing: () => (/* binding */ squashing)
});

// EXTERNAL MODULE: ./build/js/core/program.js
var program = __webpack_require__(9268);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/sql.js
var sql = __webpack_require__(62186);
// EXTERNAL MODULE: ./build/js/dialects/postgres/ledger-sql.js
var ledger_sql = __webpack_require__(98512);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/grants.js
const rights = (acl) => `(SELECT coalesce(json_agg(json_build_array(
    CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END, privilege_type, is_grantable,
    nullif(grantor, owner)::regrole) ORDER BY n), '[]')
  FROM aclexplode(nullif(${acl}, '{}')) WITH ORDINALITY e(grantor, grantee, privilege_type, is_grantable, n))`;
// A catalog's or an extension's object starts with the rights that pg_init_privs has.
const GRANTS = `SELECT name, col, ${rights('acl')},
    ${rights(`coalesce((SELECT initprivs FROM pg_init_privs WHERE (classoid, objoid, objsubid) = (class, id, sub)), acldefault(letter::"char", owner))`)}
  FROM (SELECT tableoid, oid, 0, CASE relkind WHEN 'S' THEN 'SEQUENCE ' ELSE 'TABLE ' END || oid::regclass::text, NULL, relacl, relowner,
      CASE relkind WHEN 'S' THEN 's' ELSE 'r' END FROM pg_class
    UNION ALL SELECT c.tableoid, c.oid, attnum, 'TABLE ' || c.oid::regclass::text, quote_ident(attname), attacl, relowner, 'c'
      FROM pg_attribute JOIN pg_class c ON c.oid = attrelid WHERE NOT attisdropped
    UNION ALL SELECT tableoid, oid, 0, CASE prokind WHEN 'p' THEN 'PROCEDURE ' ELSE 'FUNCTION ' END || oid::regprocedure::text,
      NULL, proacl, proowner, 'f' FROM pg_proc
    UNION ALL SELECT tableoid, oid, 0, 'SCHEMA ' || quote_ident(nspname), NULL, nspacl, nspowner, 'n' FROM pg_namespace
    UNION ALL SELECT tableoid, oid, 0, 'TYPE ' || oid::regtype::text, NULL, typacl, typowner, 'T' FROM pg_type
    UNION ALL SELECT tableoid, oid, 0, 'FOREIGN DATA WRAPPER ' || quote_ident(fdwname), NULL, fdwacl, fdwowner, 'F' FROM pg_foreign_data_wrapper
    UNION ALL SELECT tableoid, oid, 0, 'FOREIGN SERVER ' || quote_ident(srvname), NULL, srvacl, srvowner, 'S' FROM pg_foreign_server
  ) o(class, id, sub, name, col, acl, owner, letter)
  WHERE acl IS NOT NULL AND name !~ '^\\w+ information_schema' ORDER BY name COLLATE "C", sub`;
/** The objects whose rights are not those that they started with. */
async function readGrants(session) {
    const [rows = []] = await session.read([{ text: GRANTS }]);
    return rows.flatMap(([name, column, ...lists]) => {
        const [actual = [], initial = []] = lists.map((json) => JSON.parse(json ?? '[]'));
        const columns = column === null ? '' : ` (${column})`;
        const lacking = (from, others) => {
            const extra = from.filter((right) => !others.some((other) => other.join() === right.join()));
            const isAlike = (a, b) => a[0] === b[0] && a[2] === b[2];
            const listFor = (right) => extra.flatMap((other) => (isAlike(right, other) ? other[1] + columns : [])).join(', ');
            return extra
                .filter((right) => extra.find((other) => isAlike(right, other)) === right)
                .map((right) => [right, listFor(right)]);
        };
        const granted = lacking(actual, initial);
        const statements = [
            ...lacking(initial, actual).map(([[role], list]) => `REVOKE ${list} ON ${name} FROM ${role}`),
            ...granted.map(([[role, , isGrantable], list]) => `GRANT ${list} ON ${name} TO ${role}${isGrantable ? ' WITH GRANT OPTION' : ''}`),
        ];
        const grantors = granted.flatMap(([right]) => right[3] ?? []);
        return statements.length > 0 ? { on: name + columns, statements, grantors } : [];
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/contents.js



const RELATIONS = `SELECT json_build_object('name', c.oid::regclass, 'isPopulated', relispopulated,
    'kind', CASE relkind WHEN 'r' THEN 'table' WHEN 'S' THEN 'sequence' ELSE 'materialized view' END,
    'isOfExtension', EXISTS (SELECT FROM pg_depend WHERE classid = c.tableoid AND objid = c.oid AND deptype = 'e'),
    'columns', ARRAY(SELECT json_build_object('name', quote_ident(attname), 'category', typcategory,
        'isOid', t.oid = 'oid'::regtype, 'isGenerated', attgenerated <> '', 'isAlwaysIdentity', attidentity = 'a')
      FROM pg_attribute JOIN pg_type t ON t.oid = atttypid WHERE attrelid = c.oid AND attnum > 0 ORDER BY attnum))
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE c.oid >= 16384 AND relkind IN ('r', 'S', 'm') AND relpersistence <> 't' AND NOT (nspname = $1 AND starts_with(relname, $2))
  ORDER BY c.oid`;
/** What a dump shows and the schema reader leaves out, each with its name. */
const FACTS = `SELECT 'large object ' || oid, (SELECT md5(lo_get(oid))) FROM pg_largeobject_metadata
  UNION ALL SELECT 'the comment on extension ' || extname, obj_description(oid, 'pg_extension') FROM pg_extension
  UNION ALL SELECT format('the name of the NOT NULL constraint of %s.%I', conrelid::regclass, attname), conname
    FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] JOIN pg_class c ON c.oid = conrelid
    WHERE conrelid >= 16384 AND contype = 'n' AND conislocal AND relpersistence <> 't'`;
/** Everything that holds data, except for the ledger. */
async function readRelations(session, ledger) {
    const [found = []] = await session.read([
        { text: RELATIONS, values: [(0,ledger_sql/* ledgerSchema */.B)({ __proto__: Object.prototype, ...ledger, tables: [] }), ledger.prefix] },
    ]);
    const relations = found.map(([json]) => JSON.parse(json ?? ''));
    const select = ({ kind, name }) => {
        if (kind === 'sequence')
            return `SELECT last_value, is_called FROM ${name}`;
        return kind === 'table' ? `SELECT * FROM ONLY ${name} ORDER BY ctid` : 'SELECT WHERE false';
    };
    // Where a policy would hide rows, this setting makes the query fail.
    const texts = [sql/* FIXED_OUTPUT */.db, 'SET LOCAL row_security = off', ...relations.map(select)];
    const [, , ...results] = await session.read(texts.map((text) => ({ text })));
    return relations.map((relation, index) => ({ __proto__: Object.prototype, ...relation, rows: results[index] ?? [] }));
}
async function readContents(session, ledger) {
    const [others = []] = await session.read([{ text: FACTS }]);
    const facts = new Map(others.map(([name, value]) => [name ?? '', value ?? '']));
    for (const { on, statements, grantors } of await readGrants(session))
        facts.set(`the grants on ${on}`, [...statements, ...grantors].join('; '));
    const tables = new Map();
    for (const { name, kind, isPopulated, columns, rows } of await readRelations(session, ledger)) {
        if (kind === 'table')
            tables.set(name, { columns: columns.map((column) => column.name), rows });
        else if (kind === 'sequence')
            facts.set(`the position of sequence ${name}`, rows.join());
        else
            facts.set(`whether materialized view ${name} is populated`, String(isPopulated));
    }
    return { tables, facts };
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/compile.js
var compile = __webpack_require__(97883);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/twin/other-objects.js
var other_objects = __webpack_require__(97933);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/twin/schema-patch.js
var schema_patch = __webpack_require__(85844);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/data.js
const ROWS_PER_INSERT = 500;
// oxlint-disable-next-line no-control-regex
const CONTROL = /[\x00-\x1f\x7f]/g;
/** Line breaks are escaped, since git and editors may change those of a file. */
function stringLiteral(value) {
    const quoted = value.replaceAll("'", "''");
    if (value.search(CONTROL) === -1)
        return `'${quoted}'`;
    const escape = (character) => character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return `E'${quoted.replaceAll('\\', '\\\\').replace(CONTROL, escape)}'`;
}
function literal(value, { category }) {
    if (value === null || value === undefined)
        return 'NULL';
    if (category === 'B')
        return String(value === 't');
    return category === 'N' && /^(?!-0$)-?\d+(\.\d+)?$/.test(value) ? value : stringLiteral(value);
}
function inserts({ name, columns, rows }) {
    const given = [...columns.entries()].filter(([, { isGenerated }]) => !isGenerated);
    if (given.length === 0)
        return rows.map(() => `INSERT INTO ${name} DEFAULT VALUES`);
    const overriding = columns.some(({ isAlwaysIdentity }) => isAlwaysIdentity) ? ' OVERRIDING SYSTEM VALUE' : '';
    const head = `INSERT INTO ${name} (${given.map(([, column]) => column.name).join(', ')})${overriding} VALUES`;
    const lines = rows.map((row) => `  (${given.map(([index, column]) => literal(row[index], column)).join(', ')})`);
    return Array.from({ length: Math.ceil(rows.length / ROWS_PER_INSERT) }, (_, batch) => [head, lines.slice(batch * ROWS_PER_INSERT, (batch + 1) * ROWS_PER_INSERT).join(',\n')].join('\n'));
}
function position({ name, rows }, starts) {
    const [last, isCalled] = rows[0] ?? [];
    if (isCalled === 'f' && last === starts.get(name))
        return [];
    return [`SELECT setval(${stringLiteral(name)}, ${last}${isCalled === 'f' ? ', false' : ''})`];
}
/** Gives new tables their rows, and new sequences their positions. `starts` has each sequence's first value. */
function dataStatements(relations, starts) {
    return [
        ...relations.filter(({ kind }) => kind === 'table').flatMap(inserts),
        ...relations.filter(({ kind }) => kind === 'sequence').flatMap((sequence) => position(sequence, starts)),
    ];
}
/** Throws for a value that is true only of the scratch database, such as one from a default of `current_user`. */
function refuseLocalValues(relations, user) {
    for (const { name, columns, rows } of relations.filter(({ kind }) => kind === 'table'))
        for (const [index, column] of columns.entries())
            if (rows.some((row) => row[index] === user || (column.isOid && row[index] !== null)))
                throw new Error(`${name}.${column.name} holds ${column.isOid ? 'an oid' : "the name of the scratch database's user"}.`);
}

// EXTERNAL MODULE: ./node_modules/@supabase/pg-delta/dist/plan/plan.js + 35 modules
var plan = __webpack_require__(20364);
// EXTERNAL MODULE: ./build/js/dialects/wire/identifier.js
var identifier = __webpack_require__(51093);
// EXTERNAL MODULE: ./build/js/dialects/postgres/in-lists.js
var in_lists = __webpack_require__(39047);
// EXTERNAL MODULE: ./build/js/dialects/postgres/literals.js
var literals = __webpack_require__(85492);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/style.js



/** A statement around its first list in parentheses, which must follow its name, and the items of that list. */
function splitList(sql) {
    const tokens = (0,literals/* codeTokens */.eT)(sql);
    const open = tokens.findIndex(({ text }) => text === '(');
    if (tokens[open - 1]?.kind !== 'identifier' || tokens.slice(0, open).some(({ text }) => text === 'OF'))
        return undefined;
    const items = [];
    let [depth, from] = [0, tokens[open]?.end];
    for (const { text, start, end } of tokens.slice(open)) {
        depth += text === '(' || text === '[' ? 1 : text === ')' || text === ']' ? -1 : 0;
        if (depth > 1 || (depth === 1 && text !== ','))
            continue;
        items.push(sql.slice(from, start).trim());
        from = end;
        if (depth === 0)
            break;
    }
    return { before: sql.slice(0, tokens[open]?.start), items: items.filter(Boolean), after: sql.slice(from) };
}
const DEFAULT_MAXIMUMS = { smallint: 32767n, integer: 2147483647n, bigint: 9223372036854775807n };
function withoutSequenceDefaults(sql) {
    const type = /\bAS (smallint|integer|bigint) /.exec(sql)?.[1];
    if (!type || !sql.includes(' INCREMENT BY 1 MINVALUE 1 '))
        return sql;
    const defaults = `AS bigint|INCREMENT BY 1|MINVALUE 1|MAXVALUE ${DEFAULT_MAXIMUMS[type]}|START WITH 1|CACHE 1|NO CYCLE`;
    return sql.replace(new RegExp(` (${defaults})(?= |$)`, 'g'), '');
}
function rewritten(sql, { user, home, qualified }) {
    const role = (0,identifier/* quoteIdentifier */.Cm)(user);
    if (sql.startsWith('CREATE SEQUENCE '))
        return withoutSequenceDefaults(sql);
    // From version 17 on, pg-delta gives a domain's NOT NULL twice.
    if (/^CREATE DOMAIN .* CONSTRAINT "[^"]+" NOT NULL/s.test(sql))
        return sql.replace(' NOT NULL', '');
    // A managed server may have the extension already, and smt creates the ledger's schema first.
    if (/^CREATE (EXTENSION|SCHEMA) "/.test(sql))
        return sql
            .replace(/ "/, ' IF NOT EXISTS "')
            .replace(/ SCHEMA (".*")$/, (clause, schema) => (qualified || schema !== (0,identifier/* quoteIdentifier */.Cm)(home) ? clause : ''));
    if (sql.startsWith('ALTER DEFAULT PRIVILEGES '))
        return sql.replace(` FOR ROLE ${role}`, '');
    if (/^(CREATE OR REPLACE (FUNCTION|PROCEDURE)|INSERT|COMMENT) /.test(sql))
        return sql.replace(/^CREATE OR REPLACE/, 'CREATE');
    return (0,in_lists/* withInLists */.x)(sql).replace(/^(ALTER TABLE \S+) (ADD CONSTRAINT) /, '$1\n  $2 ');
}
/** Removes needless quotes and defaults from a generated statement. It works on text, so the result has to be proved. */
function inStyle(generated, style) {
    const sql = rewritten(generated.trim().replace(/;$/, ''), style);
    const tokens = (0,literals/* codeTokens */.eT)(sql);
    const spellings = [style.home, (0,identifier/* quoteIdentifier */.Cm)(style.home)];
    const isHome = (index) => !style.qualified && spellings.includes(tokens[index]?.text ?? '') && tokens[index + 1]?.text === '.';
    const textOf = ({ kind, text }, index) => {
        const near = (from, to) => tokens
            .slice(Math.max(index + from, 0), index + to)
            .map((token) => token.text)
            .join('');
        if (isHome(index) || isHome(index - 1))
            return '';
        if (kind === 'string' && !style.qualified && (near(1, 4).startsWith('::reg') || near(-3, 0) === 'SELECTsetval('))
            return text.replace(/^'("[^"]*"|[^.]*)\./, (start, schema) => (spellings.includes(schema) ? "'" : start));
        const name = kind === 'identifier' ? text.slice(1, -1) : text;
        // The server leaves a role unquoted in what it prints.
        if (name === style.user && /^(TO|FROM)$/.test(near(-1, 0)) && /^(ALTER|GRANT|REVOKE|CREATE POLICY) /.test(sql))
            return 'CURRENT_USER';
        return /^[a-z_][a-z\d_]*$/.test(name) && !style.keywords.has(name) ? name : text;
    };
    return tokens
        .map((token, index) => sql.slice(tokens[index - 1]?.end ?? 0, token.start) + textOf(token, index))
        .join('');
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/definitions.js



const LATE_KINDS = new Set(['trigger', 'rule', 'policy', 'eventTrigger', 'publication', 'defaultPrivilege']);
const LATE_SQL = /^ALTER TABLE .*(" FOREIGN KEY \(|\bROW LEVEL SECURITY$| NOT VALID$)/s;
const ADD_COLUMN = /^ALTER TABLE "(?:[^"]|"")+"\."(?:[^"]|"")+" ADD COLUMN /;
const keyOf = (id) => JSON.stringify(id, ['kind', 'schema', 'table', 'name', 'args']);
/**
 * pg-delta adds a column later if it needs a function or a type, which would put it last. This moves each such column
 * into its CREATE TABLE, and what it needs before that.
 */
function withWholeTables(actions, { to, notNullNames }) {
    const producers = new Map(actions.flatMap((action) => action.produces.map((id) => [keyOf(id), action])));
    const added = new Map();
    for (const action of actions) {
        const [id] = action.produces;
        const table = id?.kind === 'column' && producers.get(keyOf({ kind: 'table', schema: id.schema, name: id.table }));
        if (table && ADD_COLUMN.test(action.sql) && splitList(table.sql))
            added.set(table, [...(added.get(table) ?? []), action]);
    }
    const whole = (action) => {
        const [id] = action.produces;
        const list = id?.kind === 'table' && splitList(action.sql);
        if (!list)
            return action;
        const items = [...list.items, ...(added.get(action) ?? []).map(({ sql }) => sql.replace(ADD_COLUMN, ''))];
        const columns = to
            .childrenOf(id)
            .toSorted((a, b) => Number(a.payload['_position'] ?? 0) - Number(b.payload['_position'] ?? 0))
            .flatMap(({ id: column }) => {
            if (column.kind !== 'column')
                return [];
            const at = items.findIndex((item) => item.startsWith(`${(0,identifier/* quoteIdentifier */.Cm)(column.name)} `));
            const name = notNullNames.get(JSON.stringify([id.schema, id.name, column.name]));
            const named = (item) => name ? item.replace(/ NOT NULL\b/, () => ` CONSTRAINT ${(0,identifier/* quoteIdentifier */.Cm)(name)} NOT NULL`) : item;
            return at === -1 ? [] : items.splice(at, 1).map(named);
        });
        const all = [...columns, ...items].map((item) => `\n  ${item}`);
        return { __proto__: Object.prototype, ...action, sql: `${list.before}(${all.join(',')}${all.length > 0 ? '\n' : ''})${list.after}` };
    };
    const seen = new Set([...added.values()].flat());
    const ordered = [];
    const needsOf = ({ produces, consumes }) => [...consumes, ...produces.flatMap((id) => to.outgoingEdges(id).map((edge) => edge.to))].flatMap((id) => producers.get(keyOf(id)) ?? []);
    const emit = (action, isEarly) => {
        if (seen.has(action))
            return;
        seen.add(action);
        const needing = [...(isEarly ? [action] : []), ...(added.get(action) ?? [])];
        for (const needed of needing.flatMap(needsOf))
            emit(needed, true);
        ordered.push(whole(action));
    };
    for (const action of actions)
        emit(action, false);
    return ordered;
}
/** The DDL for what the migrations have added, in an order that works. It has no grants. */
function definitionsOf(input) {
    const { from, to, user, roles } = input;
    const { actions } = (0,plan/* plan */.et)(from, to, { renames: 'off', scope: 'database', defaultOwner: user, assumedRoles: roles });
    const late = new Set();
    return withWholeTables(actions, input).flatMap(({ sql, produces, destroys, consumes }) => {
        const [id] = [...produces, ...destroys, ...consumes];
        if (!id || id.kind === 'acl' || /^(GRANT|REVOKE) /.test(sql))
            return [];
        const isLate = LATE_KINDS.has(id.kind) || LATE_SQL.test(sql) || consumes.some((each) => late.has(keyOf(each)));
        if (isLate)
            for (const each of produces)
                late.add(keyOf(each));
        return { sql, kind: id.kind, isLate };
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/details.js

const OWN = `c.oid >= 16384 AND relpersistence <> 't' AND relnamespace <> 'pg_toast'::regnamespace
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = c.tableoid AND objid = c.oid AND deptype = 'e')`;
const KEY_INDEXES = `SELECT conindid FROM pg_constraint WHERE contype IN ('p', 'u', 'x')`;
// Each is attached before its parent is, so that all become valid.
const PARTITION_INDEXES = `SELECT sql FROM pg_inherits JOIN pg_index ON indexrelid = inhrelid, LATERAL (VALUES
    (1, pg_get_indexdef(inhrelid)), (2, format('ALTER INDEX %s ATTACH PARTITION %s', inhparent::regclass, inhrelid::regclass))
  ) steps(step, sql)
  WHERE inhparent NOT IN (${KEY_INDEXES})
  ORDER BY step, (SELECT count(*) FROM pg_partition_ancestors(inhrelid)) DESC, inhrelid`;
const COLUMNS = `SELECT format('ALTER TABLE ONLY %s ALTER %I SET %s', c.oid::regclass, attname, setting)
  FROM pg_class c JOIN pg_attribute ON attrelid = c.oid JOIN pg_type t ON t.oid = atttypid, LATERAL (VALUES
    ('STORAGE ' || CASE nullif(attstorage, typstorage) WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' WHEN 'x' THEN 'EXTENDED' END),
    ('COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END),
    ('STATISTICS ' || nullif(attstattarget, -1)::text),
    ((SELECT '(' || string_agg(o, ', ') || ')' FROM unnest(attoptions) o WHERE o NOT LIKE 'pg\\_%'))
  ) settings(setting)
  WHERE ${OWN} AND relkind IN ('r', 'p') AND attnum > 0 AND setting IS NOT NULL ORDER BY c.oid, attnum`;
const TOAST_OPTIONS = `SELECT format('ALTER TABLE %s SET (toast.%s)', c.oid::regclass, array_to_string(options, ', toast.'))
  FROM pg_class c, LATERAL (SELECT t.reloptions FROM pg_class t WHERE t.oid = c.reltoastrelid) toast(options)
  WHERE ${OWN} AND options IS NOT NULL ORDER BY c.oid`;
const INDEXES = `SELECT sql FROM pg_class c JOIN pg_index ON indexrelid = c.oid, LATERAL (VALUES
    (indisclustered, format('ALTER TABLE %s CLUSTER ON %I', indrelid::regclass, relname)),
    (reloptions IS NOT NULL AND c.oid IN (${KEY_INDEXES}),
      format('ALTER INDEX %s SET (%s)', c.oid::regclass, array_to_string(reloptions, ', '))),
    (obj_description(c.oid, 'pg_class') IS NOT NULL AND (relispartition OR c.oid IN (${KEY_INDEXES})),
      format('COMMENT ON INDEX %s IS %L', c.oid::regclass, obj_description(c.oid, 'pg_class')))
  ) details(applies, sql) WHERE ${OWN} AND applies ORDER BY c.oid`;
/** The statements for what pg-delta leaves out of tables and indexes. */
async function readDetails(session) {
    const texts = [sql/* FIXED_OUTPUT */.db, PARTITION_INDEXES, COLUMNS, TOAST_OPTIONS, INDEXES];
    const [, ...results] = await session.read(texts.map((text) => ({ text })));
    return results.flat().map(([sql]) => sql ?? '');
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/role-names.js
var role_names = __webpack_require__(40402);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/server-wide.js
var server_wide = __webpack_require__(28882);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/classify.js



/** These mean the same wherever they stand, since they name no object of the database. */
const ABOUT_ROLES = /^((CREATE|ALTER)\s+(ROLE|GROUP|USER(?!\s+MAPPING\b))\b(?![^]*\b(RENAME\s+TO|SET|RESET)\b)|COMMENT\s+ON\s+ROLE|GRANT|REVOKE)/i;
const CHANGES_DATABASE = /\b(GRANT|REVOKE|CREATE|ALTER|DROP|COMMENT|INSERT|UPDATE|DELETE|MERGE|EXECUTE|PERFORM|CALL)\b/i;
const OTHER_THAN_ROLES = /\b(DROP|RENAME|REASSIGN|COPY|SET|RESET|(CREATE|ALTER)\s+(DATABASE|SYSTEM|TABLESPACE|SUBSCRIPTION|USER\s+MAPPING))\b/i;
/** The statements that evaluate their expressions at once. The others store them. */
const EVALUATES = /^(DO|SELECT|WITH|INSERT|UPDATE|DELETE|MERGE|CALL|CREATE\s+(\w+\s+)?TABLE\s[^(]*\bAS)\b/i;
const ABOUT_SERVER = /\b(current_(database|catalog|setting|user|role|schema)|session_user|version(?=\s*\()|inet_server_\w+|pg_(roles|user|authid|has_role|database|settings|available_extension\w*)|to_regrole)\b/i;
const ABOUT_TIME = /\b(now(?=\s*\()|current_(date|timestamp)|localtimestamp|clock_timestamp)\b/i;
const DAY = /\b(current_date|date_trunc)\b|\)\s*:\s*:\s*date\b/i;
const ROUTINE = /^CREATE\s+(?:OR\s+REPLACE\s+)?(?:FUNCTION|PROCEDURE)\s+(?:[^\s(]*\.)?"?([^\s(".]+)/i;
const CHANGES_SERVER = /\b(CREATE|ALTER|DROP)\s+(ROLE|USER|DATABASE|SYSTEM)\b/i;
/** What these do depends on which role deploys, and on its default privileges. */
const DEPENDS_ON_DEPLOYER = /\bALTER DEFAULT PRIVILEGES (IN SCHEMA [^;]*)?FOR (ROLE|USER)\b|(^|; |BEGIN |THEN )REVOKE\b[^;]* FROM (?!PUBLIC\b(?! ,))/i;
const obstacle = (reason) => ({ kind: 'obstacle', reason });
/** The tokens without comments and plain strings. The body of a DO block or a routine stays. */
function codeOf(sql) {
    const keepsStrings = /^DO\b/i.test(sql) || ROUTINE.test(sql);
    return (0,literals/* codeTokens */.eT)(sql)
        .flatMap(({ kind, text }) => (keepsStrings || !kind.endsWith('string') ? text : []))
        .join(' ');
}
function identifiersIn(code) {
    return new Set(code.toLowerCase().match(/[\p{L}\p{N}_$]+/gu));
}
/** A statement's code, and that of each routine of the migrations which it may call. */
function withRoutines(code, routines) {
    const reached = new Set([code]);
    for (const each of reached) {
        const words = identifiersIn(each);
        for (const routine of routines)
            if (words.has(routine.name))
                reached.add(routine.code);
    }
    return [...reached].join('\n');
}
function outsideDatabase(text, confined) {
    const isBlock = confined !== null && /^DO\b/i.test(text);
    const canCopy = isBlock
        ? !CHANGES_DATABASE.test(confined) && !OTHER_THAN_ROLES.test(text)
        : ABOUT_ROLES.test(codeOf(text));
    return canCopy ? { kind: 'copied' } : obstacle('changes something outside the schema');
}
/**
 * Finds the statements whose result on a scratch database need not be their result elsewhere. `user` runs the scripts
 * there, and `givenTables` are the unqualified names of the tables that no migration creates.
 */
function classifier(programs, user, givenTables) {
    const [any] = programs;
    const routines = programs.flatMap(({ statements }) => statements.flatMap(({ text }) => {
        const name = ROUTINE.exec(text)?.[1]?.toLowerCase();
        return name === undefined ? [] : { name, code: codeOf(text) };
    }));
    return (statement) => {
        const { text } = statement;
        const confined = (0,server_wide/* confine */.Do)(text, 'smt_scratch');
        if (confined !== text)
            return outsideDatabase(text, confined);
        if (any && text.includes(user) && (0,role_names/* rolesIn */.t)([{ __proto__: Object.prototype, ...any, statements: [statement] }]).used.includes(user))
            return obstacle(`names the role ${user}, which also owns everything on the scratch database`);
        if (/^(ALTER\s+DEFAULT|REVOKE|DO)\b/i.test(text) && DEPENDS_ON_DEPLOYER.test(codeOf(text).replace(/\s+/g, ' ')))
            return obstacle("has an effect that depends on the deploying role's default privileges");
        if (!EVALUATES.test(text))
            return { kind: 'derived' };
        const code = withRoutines(codeOf(text), routines);
        if (CHANGES_SERVER.test(code))
            return obstacle('may change something outside the schema');
        if (/^INSERT\b.*\b(VALUES|generate_series)\b/is.test(code) && ABOUT_TIME.test(code) && DAY.test(code))
            return obstacle('inserts rows that depend on the date');
        const [asked] = ABOUT_SERVER.exec(code) ?? [];
        if (asked)
            return obstacle(`uses ${asked}, whose answer differs between servers`);
        if (/\bEXECUTE\b/i.test(code) && ABOUT_TIME.test(code))
            return obstacle('builds SQL that may depend on the date');
        const words = identifiersIn(code);
        const given = givenTables.find((table) => words.has(table.toLowerCase()));
        return given === undefined
            ? { kind: 'derived' }
            : obstacle(`uses the rows of ${given}, which is from \`scratch-setup\``);
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/derivation.js











const LOOKUPS = [
    `SELECT word FROM pg_get_keywords() WHERE catcode <> 'U'`,
    'SELECT rolname FROM pg_roles',
    'SELECT seqrelid::regclass, seqstart FROM pg_sequence',
    // From version 18 on, a NOT NULL has a name, which stays when its table or column is renamed.
    `SELECT nspname, relname, attname, conname FROM pg_constraint JOIN pg_class c ON c.oid = conrelid
    JOIN pg_namespace n ON n.oid = relnamespace JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]
    WHERE contype = 'n' AND conrelid >= 16384 AND conname <> concat_ws('_', relname, attname, 'not_null')`,
];
async function readState(session, ledger) {
    return {
        details: await readDetails(session),
        others: await (0,other_objects/* readOtherObjects */.j)(session),
        grants: (await readGrants(session)).flatMap(({ statements }) => statements),
        relations: await readRelations(session, ledger),
        catalog: await (0,schema_patch.readCatalogForPatch)(session),
    };
}
/** Puts each kind of object that pg-delta does not know at the place in the script where it usually works. */
function withOthers(definitions, scripts, user) {
    const matching = (pattern) => scripts
        .filter((script) => pattern.test(script))
        .flatMap((text) => (0,compile/* compile */.w)({ file: 'the squash', line: 1, text }).statements.map((statement) => statement.text))
        .filter((sql) => !sql.endsWith(` OWNER TO ${user}`));
    const after = (...kinds) => definitions.findLastIndex(({ kind }) => kinds.includes(kind)) + 1;
    const sql = definitions.map((definition) => definition.sql);
    const first = definitions.findIndex(({ kind }) => kind !== 'schema' && kind !== 'extension');
    const start = first === -1 ? sql.length : first;
    const functions = Math.max(start, after('function'));
    return [
        ...sql.slice(0, start),
        ...matching(/^CREATE TEXT SEARCH/),
        ...sql.slice(start, functions),
        ...matching(/^CREATE (OPERATOR|CAST)/),
        ...sql.slice(functions),
        ...matching(/^CREATE STATISTICS/),
    ];
}
/** One-line statements that start alike get no blank line between them. */
function render(sections) {
    const start = (sql) => sql.replace(' UNIQUE ', ' ').split(' ', 2).join(' ');
    const spaced = (sql, index, all) => {
        const previous = all[index - 1] ?? '\n';
        return `${(previous + sql).includes('\n') || start(previous) !== start(sql) ? '\n' : ''}${sql};`;
    };
    return sections
        .filter(([, statements]) => statements.length > 0)
        .map(([heading, statements]) => [`-- ${heading}`, ...statements.map(spaced)].join('\n'))
        .join('\n\n');
}
function namesSchema(programs, schema) {
    const qualifier = new RegExp(String.raw `(?<!\w)${schema.replace(/\W/g, '.')}"?\s*\.\s*["\w]`, 'i');
    return programs.some(({ statements }) => statements.some(({ text }) => qualifier.test(text)));
}
async function scriptBetween(session, before, after, programs, copied) {
    const { user } = session.server;
    const [, words = [], roles = [], starts = [], notNulls = []] = await session.read([sql/* FIXED_OUTPUT */.db, ...LOOKUPS].map((text) => ({ text })));
    const definitions = definitionsOf({
        from: before.catalog,
        to: after.catalog,
        user,
        roles: roles.map(([name]) => name ?? ''),
        notNullNames: new Map(notNulls.map((row) => [JSON.stringify(row.slice(0, 3)), row[3] ?? ''])),
    }).map((definition) => definition.kind === 'materializedView' && definition.sql.startsWith('CREATE ')
        ? { __proto__: Object.prototype, ...definition, sql: `${definition.sql.replace(/;?\s*(WITH (NO )?DATA)?$/, '')}\nWITH NO DATA` }
        : definition);
    const given = new Set(before.relations.map(({ name }) => name));
    const own = after.relations.filter(({ name, isOfExtension }) => !isOfExtension && !given.has(name));
    refuseLocalValues(own, user);
    const added = (part) => after[part].filter((sql) => !before[part].includes(sql));
    const sqlOf = (filter) => definitions.filter(filter).map(({ sql }) => sql);
    const isApart = ({ kind }) => kind === 'comment' || kind === 'defaultPrivilege';
    const early = definitions.filter((definition) => !definition.isLate && !isApart(definition));
    const hasRoutines = definitions.some(({ kind }) => kind === 'function' || kind === 'procedure');
    const populated = definitions.flatMap(({ kind, sql }) => {
        const name = kind === 'materializedView' && /^CREATE MATERIALIZED VIEW (\S+)/.exec(sql)?.[1]?.replaceAll('"', '');
        return own.filter((each) => each.isPopulated && each.name.replaceAll('"', '') === name);
    });
    const sections = [
        [
            'A function may use a table that is created after it',
            hasRoutines ? ['SET LOCAL check_function_bodies = off'] : [],
        ],
        ['Schema', [...withOthers(early, added('others'), user), ...added('details')]],
        ['Rows', dataStatements(own, new Map(starts.map(([name, start]) => [name ?? '', start ?? ''])))],
        ['Foreign keys, triggers and policies', sqlOf((definition) => definition.isLate && !isApart(definition))],
        ['Materialized views', populated.map(({ name }) => `REFRESH MATERIALIZED VIEW ${name}`)],
        ['Comments', sqlOf(({ kind }) => kind === 'comment')],
        ['Privileges', [...added('grants'), ...sqlOf(({ kind }) => kind === 'defaultPrivilege')]],
    ];
    const keywords = new Set(words.map(([word]) => word ?? ''));
    // Migrations that never name their schema build in any other that is first in the search path.
    const home = session.schemas.scope ?? 'public';
    const style = { keywords, user, home, qualified: namesSchema(programs, home) };
    return render([
        ['Roles, as the old migrations had them', [...copied]],
        ...sections.map(([heading, statements]) => [heading, statements.map((sql) => inStyle(sql, style))]),
    ]);
}
async function startDerivation(scratch, ledger) {
    const session = scratch;
    const before = await readState(session, ledger);
    const givenTables = before.relations.flatMap(({ kind, name }) => kind === 'table' ? name.slice(name.lastIndexOf('.') + 1).replaceAll('"', '') : []);
    return {
        classifier: (programs) => classifier(programs, session.server.user, givenTables),
        script: async (programs, copied) => scriptBetween(session, before, await readState(session, ledger), programs, copied),
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/squash/squashing.js



const MAY_CHANGE_SESSION = /\b(set_config|pg_temp|TEMP(ORARY)?|SET\s+(SESSION|ROLE|search_path))\b/i;
function changesSession({ statements }) {
    return statements.some(({ role, transient, text }) => role === 'setting' || transient || MAY_CHANGE_SESSION.test(text));
}
/** Whether smt runs it in a transaction that is not in its text. */
function needsTransaction({ atomic, fallback, statements }) {
    return atomic && !fallback && statements.length > 0 && !statements.some(program/* controlsTransaction */.ho);
}
const squashing = {
    readContents: readContents,
    startDerivation: startDerivation,
    canShare: (program) => program.statements.length === 0 ||
        (needsTransaction(program) &&
            !changesSession(program) &&
            !program.usableAfterCommit?.length &&
            !program.statements.some(({ text }) => /^SET\b/i.test(text))),
    enclose: (program) => ({
        before: needsTransaction(program) ? ['BEGIN'] : [],
        // smt runs DISCARD ALL as the reset that it does between migrations.
        after: [...(needsTransaction(program) ? ['COMMIT'] : []), ...(changesSession(program) ? ['DISCARD ALL'] : [])],
    }),
};


/***/ })

};
;