"use strict";
exports.id = 8505;
exports.ids = [8505,7875,5860];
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

/***/ 18505:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openScratch: () => (/* binding */ openScratch)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65362);
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51093);
/* harmony import */ var _connection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57875);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95860);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64333);






const GAP = String.raw `(?:\s|/\*[^]*?\*/|(?:--|//).*\n)+`;
/** SQL that writes a file, opens another database or runs a script, and the Java classes that can do so. */
const EXTERNAL_EFFECT = new RegExp([
    String.raw `\bLINKED${GAP}TABLE\b|\bLINK_SCHEMA\b|\b(FILE_WRITE|CSVWRITE)\b`,
    String.raw `^(RUNSCRIPT|BACKUP|SCRIPT\b[^]*\bTO)\b|\bEXECUTE${GAP}IMMEDIATE${GAP}'\s*(RUNSCRIPT|BACKUP|SCRIPT)\b`,
    String.raw `\b(java\.(io|nio|net)|org\.h2\.(tools|store|jdbcx))\.|\b(DriverManager|ProcessBuilder)\b`,
    String.raw `\bRuntime\.getRuntime\b|\bSystem\.(exit|setProperty)\b`,
].join('|'), 'i');
const DATABASE = 'SELECT DATABASE(), DATABASE_PATH()';
const ROLES = 'SELECT role_name FROM information_schema.roles UNION SELECT user_name FROM information_schema.users';
/** A row may name a Java class without calling it. */
function hasExternalEffect({ text, role }) {
    return EXTERNAL_EFFECT.test(role === 'ordinary' ? text.replace(/'[^']*'/g, "''") : text);
}
class H2Scratch extends _session_js__WEBPACK_IMPORTED_MODULE_3__.H2Session {
    skipped = new Set();
    /** The statements to run on closing. An in-memory database needs none. */
    cleanUp = [];
    async close() {
        try {
            for (const text of this.cleanUp)
                await this.connection.query(text);
        }
        finally {
            await super.close();
        }
    }
}
/** For a server that cannot create databases: uses the named one if it is empty, and empties it afterwards. */
async function openExisting(params, target, options) {
    const scratch = await (0,_session_js__WEBPACK_IMPORTED_MODULE_3__.openSession)(H2Scratch, params, { __proto__: Object.prototype, ...options, ledger: { __proto__: Object.prototype, ...options.ledger, tables: [] } });
    const [own, theirs] = await Promise.all([scratch, target].map(async (session) => JSON.stringify(await session?.read([{ text: DATABASE }]))));
    const empty = own !== theirs &&
        (await scratch.readSchema()).objects.size === 0 &&
        ((await scratch.read([{ text: ROLES }]))[0]?.length ?? 0) <= 2;
    await scratch.close();
    const borrowed = empty ? await (0,_session_js__WEBPACK_IMPORTED_MODULE_3__.openSession)(H2Scratch, params, options) : undefined;
    if (borrowed && (await borrowed.tryLock()))
        return Object.assign(borrowed, { cleanUp: ['ROLLBACK', 'DROP ALL OBJECTS'] });
    await borrowed?.close();
    const reason = own === theirs ? 'is the target' : empty ? 'is in use by another rehearsal' : 'is not empty';
    throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .noScratch */ .K)(`The database of \`scratch-url\` ${reason}.`, 'Name an empty one, or start its H2 server with -ifNotExists.');
}
async function openScratch({ server, history, pending, target }, options) {
    if (!server)
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .noScratch */ .K)('There is no embedded database for H2.', 'Set `scratch-url` to an H2 server.');
    const programs = [...history, ...pending];
    const remote = programs.find(({ statements }) => statements.some(hasExternalEffect))?.script;
    if (remote)
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .noScratch */ .K)(`${remote.file} accesses another database or a file, which a rehearsal could change.`, 'Review the SQL of the plan.');
    const params = (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__.connectionParams)(server, options.onPassword);
    const inMemory = { __proto__: Object.prototype, ...params, database: `mem:smt_scratch_${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}` };
    const scratch = await (0,_session_js__WEBPACK_IMPORTED_MODULE_3__.openSession)(H2Scratch, inMemory, options).catch((error) => error instanceof _dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .NotReadyError */ .r ? Promise.reject(error) : openExisting(params, target, options));
    const [roles = []] = (await target?.read([{ text: ROLES }])) ?? [];
    const creates = /\bCREATE\s+(?:USER|ROLE)\s+(?:IF\s+NOT\s+EXISTS\s+)?"?(\w+)/gi;
    const created = programs
        .flatMap(({ script }) => [...script.text.matchAll(creates)])
        .map(([, name]) => name?.toLowerCase());
    for (const name of roles.map(([role]) => role ?? '').filter((role) => !created.includes(role.toLowerCase()))) {
        // Creating a role that already exists, such as the user itself, fails harmlessly.
        await scratch.read([{ text: `CREATE ROLE ${(0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_5__/* .quoteIdentifier */ .Cm)(name)}` }]).catch(() => { });
    }
    return scratch;
}


/***/ }),

/***/ 95860:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H2Session: () => (/* binding */ H2Session),
  openSession: () => (/* binding */ openSession)
});

// EXTERNAL MODULE: ./build/js/dialects/wire/cancel.js
var cancel = __webpack_require__(91356);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/dialects/h2/names.js
var h2_names = __webpack_require__(92235);
;// CONCATENATED MODULE: ./build/js/dialects/h2/catalog.js


const on = (condition) => `CASE WHEN ${condition} THEN 'on' END`;
const own = (column) => `LOWER(${column}) NOT IN ('information_schema', 'pg_catalog')`;
const keyColumns = (schema, name) => `(SELECT LISTAGG(column_name, ', ') WITHIN GROUP (ORDER BY ordinal_position)
  FROM information_schema.key_column_usage k WHERE k.constraint_schema = ${schema} AND k.constraint_name = ${name})`;
const grants = (table) => `(SELECT LISTAGG(rights || ' to ' || grantee, '; ') WITHIN GROUP (ORDER BY grantee)
  FROM information_schema.rights r WHERE r.table_schema = ${table}.table_schema AND r.table_name = ${table}.table_name)`;
const SOURCES = [
    {
        kind: `'schema'`,
        schema: `'public'`,
        name: 'schema_name',
        from: `schemata WHERE ${own('schema_name')}`,
        attributes: { comment: 'remarks' },
    },
    {
        kind: `CASE table_type WHEN 'VIEW' THEN 'view' ELSE 'table' END`,
        schema: 't.table_schema',
        name: 't.table_name',
        from: `tables t LEFT JOIN information_schema.views v ON v.table_schema = t.table_schema AND v.table_name = t.table_name
      WHERE ${own('t.table_schema')} AND table_type IN ('BASE TABLE', 'VIEW')`,
        attributes: {
            definition: 'view_definition',
            invalid: on(`status = 'INVALID'`),
            grants: grants('t'),
            comment: 't.remarks',
        },
    },
    {
        kind: `'column'`,
        schema: 'table_schema',
        name: 'column_name',
        table: 'table_name',
        position: 'ordinal_position',
        from: `columns WHERE ${own('table_schema')}`,
        attributes: {
            type: `COALESCE(domain_name, DATA_TYPE_SQL(table_schema, table_name, 'TABLE', dtd_identifier))`,
            'not null': on(`is_nullable = 'NO'`),
            default: 'column_default',
            generated: 'generation_expression',
            identity: 'LOWER(identity_generation)',
            'on update': 'column_on_update',
            invisible: on('NOT is_visible'),
            comment: 'remarks',
        },
    },
    {
        kind: `'constraint'`,
        schema: 'c.table_schema',
        name: 'c.constraint_name',
        table: 'c.table_name',
        from: `table_constraints c
      LEFT JOIN information_schema.check_constraints x ON x.constraint_schema = c.constraint_schema AND x.constraint_name = c.constraint_name
      LEFT JOIN information_schema.referential_constraints f ON f.constraint_schema = c.constraint_schema AND f.constraint_name = c.constraint_name
      LEFT JOIN information_schema.table_constraints u ON u.constraint_schema = unique_constraint_schema AND u.constraint_name = unique_constraint_name
      WHERE ${own('c.table_schema')}`,
        attributes: {
            definition: `c.constraint_type || ' (' || COALESCE(check_clause, ${keyColumns('c.constraint_schema', 'c.constraint_name')}) || ')'
        || CASE WHEN u.table_name IS NOT NULL THEN ' REFERENCES ' || u.table_name || ' (' || ${keyColumns('u.constraint_schema', 'u.constraint_name')} || ')' ELSE '' END`,
            references: `CASE LOWER(u.table_schema) WHEN 'public' THEN u.table_name ELSE u.table_schema || '.' || u.table_name END`,
            'on delete': `NULLIF(NULLIF(delete_rule, 'RESTRICT'), 'NO ACTION')`,
            'on update': `NULLIF(NULLIF(update_rule, 'RESTRICT'), 'NO ACTION')`,
        },
    },
    {
        kind: `'index'`,
        schema: 'table_schema',
        name: 'index_name',
        table: 'table_name',
        from: `indexes i WHERE ${own('table_schema')} AND NOT is_generated AND index_type_name <> 'PRIMARY KEY'`,
        attributes: {
            definition: `index_type_name || ' (' || (SELECT LISTAGG(column_name || CASE ordering_specification WHEN 'DESC' THEN ' DESC' ELSE '' END, ', ')
        WITHIN GROUP (ORDER BY ordinal_position) FROM information_schema.index_columns c
        WHERE c.index_schema = i.index_schema AND c.index_name = i.index_name) || ')'`,
        },
    },
    {
        kind: `'sequence'`,
        schema: 'sequence_schema',
        name: 'sequence_name',
        from: `sequences WHERE ${own('sequence_schema')}`,
        attributes: {
            type: 'data_type',
            start: 'NULLIF(start_value, 1)',
            increment: 'NULLIF(increment, 1)',
            cycle: on(`cycle_option = 'YES'`),
        },
    },
    {
        kind: `'domain'`,
        schema: 'domain_schema',
        name: 'domain_name',
        from: `domains d WHERE ${own('domain_schema')}`,
        attributes: {
            type: `DATA_TYPE_SQL(domain_schema, domain_name, 'DOMAIN', dtd_identifier)`,
            default: 'domain_default',
            checks: `(SELECT LISTAGG(check_clause, ', ') WITHIN GROUP (ORDER BY check_clause) FROM information_schema.domain_constraints c
        JOIN information_schema.check_constraints x ON x.constraint_schema = c.constraint_schema AND x.constraint_name = c.constraint_name
        WHERE c.domain_schema = d.domain_schema AND c.domain_name = d.domain_name)`,
        },
    },
    {
        kind: `'trigger'`,
        schema: 'event_object_schema',
        name: 'trigger_name',
        table: 'event_object_table',
        from: 'triggers GROUP BY event_object_schema, trigger_name, event_object_table, action_timing, action_orientation, java_class',
        attributes: {
            definition: `CONCAT_WS(' ', action_timing, LISTAGG(event_manipulation, ', ') WITHIN GROUP (ORDER BY event_manipulation), action_orientation, java_class)`,
        },
    },
    {
        kind: `'function'`,
        schema: 'routine_schema',
        name: 'routine_name',
        from: `routines WHERE ${own('routine_schema')}`,
        attributes: { body: 'routine_definition', calls: 'external_name' },
    },
    {
        kind: `'constant'`,
        schema: 'constant_schema',
        name: 'constant_name',
        from: 'constants',
        attributes: { definition: 'value_definition' },
    },
    {
        kind: `'synonym'`,
        schema: 'synonym_schema',
        name: 'synonym_name',
        from: 'synonyms',
        attributes: { for: 'synonym_for' },
    },
];
const SWITCHES = new Set(['not null', 'invalid', 'invisible', 'cycle']);
function objectOf([kind, schema, written, table, position, ...values], names) {
    // In Oracle mode an empty string is NULL, so a boolean attribute is selected as 'on'.
    const entries = names.flatMap((name, index) => values[index] ? [[name, SWITCHES.has(name) ? '' : values[index]]] : []);
    const attributes = Object.fromEntries(entries);
    if (!table)
        return { kind: kind ?? '', name: (0,h2_names/* qualifiedName */.O)(schema, written), attributes };
    const parent = (0,h2_names/* qualifiedName */.O)(schema, table);
    // H2 generates a different name each time, so an unnamed constraint is identified by its definition.
    const name = kind === 'constraint' && /^CONSTRAINT_[\dA-F_]+$/i.test(written ?? '')
        ? attributes['definition']?.replace(/\s+/g, ' ')
        : written;
    const object = {
        kind: kind ?? '',
        name: kind === 'index' ? (0,h2_names/* qualifiedName */.O)(schema, name) : `${parent}.${name}`,
        parent,
        attributes,
    };
    return position ? { __proto__: Object.prototype, ...object, position: Number(position) } : object;
}
async function readCatalog(read, version, ledger) {
    const results = await read(SOURCES.map(({ kind, schema, name, table = 'NULL', position = 'NULL', from, attributes }) => ({
        text: `SELECT ${[kind, schema, name, table, position, ...Object.values(attributes)].join(', ')} FROM information_schema.${from}`,
    })));
    const hidden = new Set(ledger.tables.map((table) => (0,h2_names/* qualifiedName */.O)(ledger.schema, table)));
    const objects = results
        .flatMap((rows, index) => rows.map((row) => objectOf(row, Object.keys(SOURCES[index]?.attributes ?? {}))))
        .filter((object) => !(object.kind === 'schema' && [ledger.schema.toLowerCase(), 'public'].includes(object.name.toLowerCase())) &&
        !hidden.has(object.name));
    const tables = new Set(objects.filter((object) => (0,model/* isRelation */.LL)(object) && object.kind === 'table').map(({ name }) => name));
    return (0,model/* schemaOf */.pP)(version.split('.', 2).join('.'), objects.filter(({ parent }) => parent === undefined || tables.has(parent)));
}
async function readSizes(read, tables) {
    const [rows = []] = await read([
        { text: 'SELECT table_schema, table_name, row_count_estimate FROM information_schema.tables' },
    ]);
    const sizes = rows.map(([schema, name, count]) => [
        (0,h2_names/* qualifiedName */.O)(schema, name),
        { rows: Number(count), bytes: null },
    ]);
    return new Map(sizes.filter(([name]) => tables.includes(name)));
}

// EXTERNAL MODULE: ./build/js/dialects/h2/connection.js
var h2_connection = __webpack_require__(57875);
// EXTERNAL MODULE: ./build/js/dialects/wire/identifier.js
var identifier = __webpack_require__(51093);
// EXTERNAL MODULE: ./build/js/dialects/sql-text.js
var sql_text = __webpack_require__(80994);
;// CONCATENATED MODULE: ./build/js/dialects/h2/ledger-sql.js


const TYPES = { integer: 'BIGINT', text: 'VARCHAR(4000)', document: 'CLOB', time: 'TIMESTAMP WITH TIME ZONE' };
function ledgerSql(schema, prefix, user) {
    const table = (name) => `${(0,identifier/* quoteIdentifier */.Cm)(schema)}.${(0,identifier/* quoteIdentifier */.Cm)(prefix + name)}`;
    return {
        table,
        parameter: (index) => `$${index}`,
        now: 'CURRENT_TIMESTAMP',
        isoTime: (column) => `TO_CHAR(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.FF3"Z"')`,
        findTable: (name) => ({
            text: 'SELECT 1 FROM information_schema.tables WHERE table_schema = $1 AND table_name = $2',
            values: [schema, prefix + name],
        }),
        create: async (tables) => tables.map((each) => ({ text: `CREATE TABLE IF NOT EXISTS ${table(each.name)} ${(0,sql_text/* tableBody */.bg)(each, TYPES)}` })),
        accessAdvice: (access) => [
            access === 'read'
                ? `Have an administrator run \`GRANT SELECT ON SCHEMA ${(0,identifier/* quoteIdentifier */.Cm)(schema)} TO ${user};\``
                : `Have an administrator run \`CREATE SCHEMA smt_ledger AUTHORIZATION ${user};\`, and set \`ledger-schema\` to it.`,
        ],
    };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
;// CONCATENATED MODULE: ./build/js/dialects/h2/lock.js




/**
 * H2 has no advisory locks, and DDL commits. So the lock is a row that a second connection inserts and never commits.
 * Another insert must wait for it, and it is released when that connection ends. Its table is in memory.
 */
class MigrationLock {
    params;
    schema;
    table;
    #connection;
    constructor(params, schema, table) {
        this.params = params;
        this.schema = schema;
        this.table = table;
    }
    async tryAcquire() {
        const connection = (this.#connection ??= await h2_connection/* H2Connection */.$.open(this.params));
        const holder = `user ${this.params.user}, process ${process.pid} on ${(0,external_node_os_.hostname)()}`;
        try {
            const found = await connection.query({
                text: 'SELECT 1 FROM information_schema.schemata WHERE schema_name = $1',
                values: [this.schema],
            });
            if (found.length === 0)
                await connection.query(`CREATE SCHEMA IF NOT EXISTS ${(0,identifier/* quoteIdentifier */.Cm)(this.schema)}`);
            await connection.query(`CREATE MEMORY GLOBAL TEMPORARY TABLE IF NOT EXISTS ${this.table} (id INT PRIMARY KEY, holder VARCHAR)`);
            await connection.query('SET LOCK_TIMEOUT 1; BEGIN');
            await connection.query({ text: `INSERT INTO ${this.table} VALUES (1, $1)`, values: [holder] });
            return true;
        }
        catch (error) {
            if (!(error instanceof dialect/* OperationError */.O && /^(HYT00|90131|42S01|90078)$/.test(error.server.code ?? '')))
                throw error;
            await connection.query('ROLLBACK');
            return false;
        }
    }
    /** Throws if the lock was taken and its connection has gone since. */
    async check() {
        await this.#connection?.query('SELECT 1');
    }
    async holder() {
        const connection = await h2_connection/* H2Connection */.$.open(this.params);
        try {
            await connection.query('SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL READ UNCOMMITTED');
            return (await connection.query(`SELECT holder FROM ${this.table}`).catch(() => []))[0]?.[0] ?? null;
        }
        finally {
            await connection.close();
        }
    }
    async close() {
        await this.#connection?.close();
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/h2/script-settings.js
const STATE = 'SELECT state_key, state_command FROM information_schema.session_state';
/** The server does not list these settings. They take only constants, so their statements can be run again. */
const UNLISTED = /^SET\s+(LOCK_TIMEOUT|QUERY_TIMEOUT|NON_KEYWORDS)\b/i;
/** H2 reports a session's state as the commands that rebuild it. */
class ScriptSettings {
    query;
    change;
    #unlisted = {};
    constructor(query, change) {
        this.query = query;
        this.change = change;
    }
    clear() {
        this.#unlisted = {};
    }
    #note(commands) {
        for (const command of commands) {
            const name = UNLISTED.exec(command)?.[1];
            if (name)
                this.#unlisted[name.toUpperCase()] = command;
        }
    }
    async read(ran) {
        this.#note(ran.map(({ text }) => text));
        const state = { settings: { ...this.#unlisted }, temporary: [] };
        for (const [key, command] of await this.query({ text: STATE })) {
            if (key?.startsWith('TABLE '))
                state.temporary.push(key.slice('TABLE '.length));
            else
                state.settings[key ?? ''] = command ?? '';
        }
        return state;
    }
    async restore(settings) {
        this.#note(Object.values(settings));
        for (const command of Object.values(settings))
            await this.change(command);
    }
    async mayChange({ role, text }) {
        return role === 'setting' || role === 'procedural' || /^(EXECUTE|RUNSCRIPT)\b|:=|\bSET\s*\(\s*@/i.test(text);
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/h2/session.js






const CONTROL = {
    commit: 'COMMIT',
    rollback: 'ROLLBACK',
    mark: 'SAVEPOINT smt_mark',
    undo: 'ROLLBACK TO SAVEPOINT smt_mark',
};
const CHANGES_SESSION = /^(SET|USE|PREPARE|DECLARE|CALL|EXECUTE|RUNSCRIPT)\b|\bTEMP(ORARY)?\b|@/i;
/** The value that means no limit to H2. */
const FOREVER_MS = 2 ** 31 - 1;
class H2Session {
    connection;
    params;
    server;
    options;
    ledgerSql;
    state = new ScriptSettings((query) => this.connection.query(query), (text) => {
        this.#state = 'changed';
        return this.connection.query(text);
    });
    #schema;
    #lock;
    #inTransaction = false;
    /** H2 cannot reset a session, so one that a script has changed is replaced once its transaction has ended. */
    #state = 'fresh';
    constructor(connection, params, server, schema, options) {
        this.connection = connection;
        this.params = params;
        this.server = server;
        this.options = options;
        this.#schema = options.ledger.schema ?? schema;
        this.ledgerSql = ledgerSql(this.#schema, options.ledger.prefix, server.user);
        this.#lock = new MigrationLock(params, this.#schema, this.ledgerSql.table('lock'));
    }
    async run(operations) {
        for (const operation of operations) {
            await this.#perform(operation);
            if (this.#state !== 'to-replace' || this.#inTransaction)
                continue;
            const old = this.connection;
            this.connection = await h2_connection/* H2Connection */.$.open(this.params);
            this.#state = 'fresh';
            await old.close();
            await this.#perform({ kind: 'reset' });
        }
    }
    async #perform(operation) {
        const send = (text) => this.connection.query(text, operation);
        switch (operation.kind) {
            case 'begin':
                this.#inTransaction = true;
                await this.#lock.check();
                return send('BEGIN');
            case 'settle':
                return undefined;
            case 'statement':
                return this.#statement(operation);
            case 'ledger':
                for (const query of operation.queries)
                    await this.connection.query(query, operation);
                return undefined;
            case 'reset': {
                this.state.clear();
                if (this.#state === 'changed')
                    this.#state = 'to-replace';
                const { lockMs, statementMs } = this.options.timeouts;
                return send(`SET LOCK_TIMEOUT ${lockMs || FOREVER_MS}; SET QUERY_TIMEOUT ${statementMs}`);
            }
            default:
                this.#inTransaction &&= operation.kind === 'mark' || operation.kind === 'undo';
                return send(CONTROL[operation.kind]);
        }
    }
    async #statement(operation) {
        const { connection } = this;
        // Turning autocommit on would end the transaction that holds the ledger's progress.
        if (operation.statement.role === 'begin' || /^SET\s+AUTOCOMMIT\b/i.test(operation.sql))
            return;
        if (CHANGES_SESSION.test(operation.sql))
            this.#state = 'changed';
        await (0,cancel/* cancellable */.n)(() => connection.query(operation.sql, operation), () => connection.cancel(), this.options.signal);
    }
    async read(queries) {
        const results = [];
        for (const query of queries)
            results.push(await this.connection.query(query));
        return results;
    }
    tryLock() {
        return this.#lock.tryAcquire();
    }
    lockHolder() {
        return this.#lock.holder();
    }
    /** H2 shows other sessions only to an administrator, and does not tell who blocks a row. */
    async blockers() {
        return [];
    }
    readSchema() {
        const { prefix, tables } = this.options.ledger;
        return readCatalog((queries) => this.read(queries), this.server.version, {
            schema: this.#schema,
            tables: tables.map((name) => prefix + name),
        });
    }
    tableSizes(tables) {
        return readSizes((queries) => this.read(queries), tables);
    }
    async close() {
        await this.connection.close();
        await this.#lock.close();
    }
}
/** Opens a session of the given class: `H2Session`, or its subclass for a scratch database. */
async function openSession(Class, params, options) {
    const connection = await h2_connection/* H2Connection */.$.open(params);
    const [row = []] = await connection.query('SELECT H2VERSION(), CURRENT_USER, SESSION_ID(), CURRENT_SCHEMA');
    const [version = '', user = '', sessionId = '', schema = ''] = row.map(String);
    return new Class(connection, params, { product: 'H2', version, user, sessionId }, schema, options);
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