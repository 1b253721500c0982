"use strict";
exports.id = 9084;
exports.ids = [9084];
exports.modules = {

/***/ 99084:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openScratch: () => (/* binding */ openScratch)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/dialects/oracle/connect.js + 2 modules
var connect = __webpack_require__(74896);
// EXTERNAL MODULE: ./build/js/dialects/oracle/names.js
var names = __webpack_require__(13587);
// EXTERNAL MODULE: ./build/js/dialects/oracle/server-error.js
var server_error = __webpack_require__(20415);
// EXTERNAL MODULE: ./build/js/dialects/oracle/session.js + 16 modules
var session = __webpack_require__(45454);
// EXTERNAL MODULE: ./build/js/dialects/oracle/connection.js
var oracle_connection = __webpack_require__(36587);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/scratch/contents.js



/** Held for as long as a rehearsal has the schema. Its name is fixed, so that projects which share one take turns. */
const SCRATCH_LOCK = 'SMT_SCRATCH_LOCK';
const CONTENTS = `SELECT object_type, object_name FROM user_objects
  WHERE generated = 'N' AND secondary = 'N' AND subobject_name IS NULL AND object_name NOT LIKE 'BIN$%' ORDER BY 1, 2`;
const CLAUSES = {
    TABLE: ' CASCADE CONSTRAINTS PURGE',
    VIEW: ' CASCADE CONSTRAINTS',
    TYPE: ' FORCE',
    OPERATOR: ' FORCE',
    INDEXTYPE: ' FORCE',
    DOMAIN: ' FORCE',
    CLUSTER: ' INCLUDING TABLES CASCADE CONSTRAINTS',
};
const SCHEDULER = new Set(['JOB', 'PROGRAM', 'SCHEDULE', 'CHAIN']);
const QUEUE_TABLE = 'ORA-24005';
async function contentsOf(connection) {
    return (await connection.rows(CONTENTS)).map(([type, name]) => ({ type: type ?? '', name: name ?? '' }));
}
function isLock({ type, name }) {
    return type === 'TABLE' && name === SCRATCH_LOCK;
}
function describeItems(items) {
    const named = items.slice(0, 5).map(({ type, name }) => `${type.toLowerCase()} ${name}`);
    return named.join(', ') + (items.length > named.length ? ` and ${items.length - named.length} more` : '');
}
async function drop(connection, owner, { type, name }) {
    // A database link's name cannot be qualified.
    const qualified = type === 'DATABASE LINK' ? (0,names/* quoted */.TL)(name) : `${(0,names/* quoted */.TL)(owner)}.${(0,names/* quoted */.TL)(name)}`;
    const call = (procedure) => connection.change({ text: `BEGIN ${procedure}(:1, force => TRUE); END;`, values: [qualified] });
    try {
        await (SCHEDULER.has(type)
            ? call(`DBMS_SCHEDULER.DROP_${type}`)
            : connection.change(`DROP ${type} ${qualified}${CLAUSES[type] ?? ''}`, oracle_connection/* NO_LIMIT */.k));
    }
    catch (error) {
        if ((0,server_error/* hasKind */.d0)(error, 'connection-lost'))
            throw error;
        if ((0,server_error/* hasCode */.up)(error, QUEUE_TABLE))
            await call('DBMS_AQADM.DROP_QUEUE_TABLE').catch(() => { });
    }
}
/** Drops everything except the lock table, in several rounds because of dependencies. Returns what is left. */
async function emptySchema(connection, owner) {
    const remaining = async () => (await contentsOf(connection)).filter((item) => !isLock(item));
    let items = await remaining();
    for (let before = Infinity; items.length > 0 && items.length < before; items = await remaining()) {
        before = items.length;
        // Indexes and triggers are dropped with their tables.
        const first = items.filter(({ type }) => type !== 'INDEX' && type !== 'TRIGGER');
        for (const item of first.length > 0 ? first : items)
            await drop(connection, owner, item);
    }
    await connection.change('PURGE RECYCLEBIN', oracle_connection/* NO_LIMIT */.k);
    return items;
}

// EXTERNAL MODULE: ./build/js/dialects/oracle/script/lexer.js
var lexer = __webpack_require__(45453);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/scratch/external-effects.js

const EXTERNAL_EFFECT = /^(CREATE|ALTER|DROP) (OR REPLACE )?((NON)?EDITIONABLE |SHARED |BIGFILE |SMALLFILE |TEMPORARY |UNDO )*(PUBLIC|USER|ROLE|PROFILE|TABLESPACE|DIRECTORY|CONTEXT|EDITION|SYSTEM|DATABASE(?! LINK)|PLUGGABLE|RESTORE POINT|AUDIT POLICY|FLASHBACK ARCHIVE|S?PFILE) |^(AUDIT|NOAUDIT|ADMINISTER|FLASHBACK (PLUGGABLE )?DATABASE|PURGE (DBA_RECYCLEBIN|TABLESPACE)) /;
function writesThroughLink(sql, head) {
    if (!sql.includes('@') || !/^(INSERT|UPDATE|DELETE|MERGE|LOCK|DECLARE|BEGIN|CALL|EXEC\w*|\? \?) /.test(head))
        return false;
    return [...(0,lexer/* tokensOf */.k8)(sql)].some(({ start }) => sql[start] === '@');
}
/** Whether a statement makes a change that emptying the schema would not undo. */
function hasExternalEffect(sql) {
    const head = (0,lexer/* headOf */.Uo)(sql);
    if (writesThroughLink(sql, head))
        return true;
    if (!/^(GRANT|REVOKE) /.test(head))
        return EXTERNAL_EFFECT.test(head);
    // A grant on one of the schema's objects is removed when that object is dropped.
    const words = [...(0,lexer/* tokensOf */.k8)(sql)].map(({ start, end }) => sql.slice(start, end).toUpperCase());
    return !words.includes('ON') || /^(DIRECTORY|USER|EDITION|COMMIT)$/.test(words[words.indexOf('ON') + 1] ?? '');
}
/** With dynamic SQL, each of these privileges allows changes that emptying the schema does not undo. */
const WIDE_PRIVILEGE = /^(?!SELECT |READ |UNLIMITED ).*\b(ANY|USER|ROLE|PROFILE|TABLESPACE|SYSTEM|DATABASE|PUBLIC|EXTERNAL JOB)\b/;
const WRITING = `privilege IN ('INSERT', 'UPDATE', 'DELETE', 'ALTER', 'INDEX', 'EXECUTE')`;
// Everyone may run Oracle's own packages, and often other shared ones.
const OBJECT_RIGHTS = (view) => `SELECT privilege || ' on ' || table_name FROM ${view} p
  WHERE ${WRITING} AND table_schema <> :1 AND (table_schema IN (:2, :3)
    OR (grantee <> 'PUBLIC' OR privilege <> 'EXECUTE') AND EXISTS (SELECT 1 FROM all_objects o
      WHERE o.owner = p.table_schema AND o.object_name = p.table_name AND o.oracle_maintained = 'N'))`;
/** Since Oracle 23. */
const SCHEMA_RIGHTS = `SELECT privilege || ' on schema ' || "SCHEMA" FROM session_schema_privs WHERE "SCHEMA" <> :1`;
const LINKS = `SELECT 'the database link ' || db_link FROM all_db_links`;
/** A right by which a script, or code that it calls, could change more than the user's own schema. */
async function externalPrivilege(connection, own, target) {
    const values = [own, target.schema, target.ledgerSchema];
    const wide = [
        ...(await connection.rows('SELECT privilege FROM session_privs')),
        ...((await connection.rowsIfAllowed({ text: SCHEMA_RIGHTS, values: [own] })) ?? []),
    ].filter(([privilege]) => WIDE_PRIVILEGE.test(privilege ?? ''));
    const rights = [
        ...wide,
        ...(await connection.rows({ text: OBJECT_RIGHTS('all_tab_privs'), values })),
        ...(await connection.rows({ text: OBJECT_RIGHTS('all_col_privs'), values })),
        ...((await connection.rowsIfAllowed(LINKS)) ?? []),
    ];
    return rights[0]?.[0] ?? undefined;
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/scratch/same-database.js
const ACCOUNT = `SELECT user_id, TO_CHAR(created, 'YYYYMMDDHH24MISS', 'NLS_CALENDAR=GREGORIAN') FROM all_users
  WHERE username = :1`;
/**
 * Host, instance and unique names are not reliable: they differ between RAC nodes, and between a standby and its
 * primary. Separate databases with equal names, such as containers from one image, have different accounts.
 */
async function maybeSameDatabase(scratch, target) {
    const [one, other] = [scratch.info.database, target.info.database];
    if (one.name !== other.name || one.container !== other.container)
        return false;
    const query = { text: ACCOUNT, values: [target.info.server.user] };
    const [here, there] = [await scratch.connection.rowsIfAllowed(query), await target.connection.rowsIfAllowed(query)];
    if (!here || !there?.length)
        return one.uniqueName === other.uniqueName;
    return JSON.stringify(here) === JSON.stringify(there);
}

// EXTERNAL MODULE: ./build/js/dialects/errors.js
var dialects_errors = __webpack_require__(64333);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/scratch/scratch.js












const WAIT_MS = 600_000;
const POLL_MS = 500;
const SETUP_ADVICE = 'Create a user only for rehearsals, with an empty schema, a quota and the CREATE privileges that the scripts need, and set `scratch-url` to oracle://that_user:password@host:1521/service.';
function unusable(message, ...next) {
    return (0,dialects_errors/* noScratch */.K)(message, ...next, SETUP_ADVICE);
}
function notEmpty(schema, items) {
    return unusable(`The scratch schema ${schema} is not empty: it holds ${describeItems(items)}.`, 'If an interrupted rehearsal left these objects, drop them.');
}
/** Gives the check for a scratch in the target's database, which has to be repeated when its roles change. */
async function refuseUnsafe(connection, info, target) {
    const { schema, server } = info;
    if (schema !== server.user)
        throw unusable(`The scratch schema ${schema} is not that of its user, ${server.user}.`);
    if (!(target instanceof session/* OracleSession */.F) || !(await maybeSameDatabase({ connection, info }, target)))
        return undefined;
    const schemas = { schema: target.info.schema, ledgerSchema: target.ledgerNames.schema };
    if (Object.values(schemas).includes(schema))
        throw unusable(`\`scratch-url\` leads to the target's own schema, ${schema}.`);
    const check = async (current) => {
        const right = await externalPrivilege(current, schema, schemas);
        if (right === undefined)
            return;
        throw unusable(`The scratch user ${schema} has ${right} in the target's database, so a rehearsal could change more than its own schema.`, 'Revoke that, or rehearse in another database.');
    };
    await check(connection);
    return check;
}
function lockTable({ schema }) {
    return `${(0,names/* quoted */.TL)(schema)}.${(0,names/* quoted */.TL)(SCRATCH_LOCK)}`;
}
class OracleScratch extends session/* OracleSession */.F {
    checkRights;
    warn;
    skipped = new Set();
    /** Set only once the schema was seen empty under the lock: nothing else is ever dropped. */
    #claimed = false;
    constructor(connection, info, options, checkRights, warn = options.onWarning) {
        // `ledger-schema` applies only to the target. Objects that old migrations left invalid need no warning.
        const own = { __proto__: Object.prototype, ...options, ledger: { __proto__: Object.prototype, ...options.ledger, schema: undefined }, onWarning: () => { } };
        super(connection, info, own, lockTable(info));
        this.checkRights = checkRights;
        this.warn = warn;
    }
    async #waitForLock() {
        const deadline = Date.now() + WAIT_MS;
        // The previous rehearsal drops the lock table when it ends.
        const tryAcquire = () => this.lock.tryAcquire(this.connection).catch((error) => {
            if ((0,server_error/* hasCode */.up)(error, 'ORA-00942', 'ORA-08103'))
                return false;
            throw error;
        });
        for (let round = 0; !(await tryAcquire()); round++) {
            const busy = `Another rehearsal is using the scratch schema ${this.info.schema}`;
            if (Date.now() > deadline)
                throw unusable(`${busy}, and has not finished.`, 'Run again when it has finished.');
            if (round === 0)
                this.warn(`${busy}. Waiting up to ${(0,wording/* formatDuration */.a3)(WAIT_MS)}.`);
            await (0,promises_.setTimeout)(POLL_MS, undefined, { signal: this.options.signal });
        }
    }
    async claim() {
        const { schema } = this.info;
        // Not even the lock is created in a schema that holds something else.
        const seen = await contentsOf(this.connection);
        if (seen.length > 0 && !seen.some(isLock))
            throw notEmpty(schema, seen);
        await this.#waitForLock();
        const items = (await contentsOf(this.connection)).filter((item) => !isLock(item));
        if (items.length > 0)
            throw notEmpty(schema, items);
        this.#claimed = true;
    }
    async runStatement(operation) {
        if (hasExternalEffect(operation.sql))
            this.skipped.add(operation);
        else
            await super.runStatement(operation);
        // The dictionary shows only the rights of roles that are enabled.
        if (!/SET[\s_]+ROLE/i.test(operation.sql))
            return;
        await this.checkRights?.(this.connection).catch((error) => {
            throw error instanceof errors/* SmtError */.Nl
                ? new dialect/* OperationError */.O({ kind: 'denied', message: error.message, notes: [] })
                : error;
        });
    }
    ownTables() {
        return [...super.ownTables(), SCRATCH_LOCK];
    }
    async #emptySchema() {
        const { schema } = this.info;
        const next = 'Drop its objects before the next rehearsal.';
        try {
            // The old connection may be broken, lack its roles, or keep a temporary table in use.
            await this.runner.reconnect();
            await this.lock.confirm(this.connection);
            const left = await emptySchema(this.connection, schema);
            if (left.length > 0)
                this.warn(`The scratch schema ${schema} still holds ${describeItems(left)}. ${next}`);
        }
        catch (error) {
            this.warn(`The scratch schema ${schema} could not be emptied: ${(0,errors/* messageOf */.bD)(error)}. ${next}`);
        }
    }
    async close() {
        const held = this.lock.lockConnection !== undefined;
        if (this.#claimed)
            await this.#emptySchema();
        this.#claimed = false;
        await this.lock.release(this.connection);
        // This fails if the next rehearsal has taken the lock meanwhile, and then that one drops it.
        if (held) {
            await this.connection
                .change('ALTER SESSION SET DDL_LOCK_TIMEOUT = 0')
                .then(() => this.connection.change(`DROP TABLE ${lockTable(this.info)} PURGE`))
                .catch(() => { });
        }
        await this.connection.close();
    }
}
async function openScratch({ server, target }, options) {
    if (!server)
        throw unusable('Oracle has no embedded database to rehearse on, and `scratch-url` is not set.');
    if (!/^(oracle:\/\/|jdbc:oracle:thin:)/i.test(server.url))
        throw unusable('`scratch-url` is not an Oracle URL.');
    return (0,connect.withNewConnection)(server, options, async (connection, info) => {
        const scratch = new OracleScratch(connection, info, options, await refuseUnsafe(connection, info, target));
        try {
            await scratch.claim();
            return scratch;
        }
        catch (error) {
            await scratch.close();
            throw error;
        }
    });
}


/***/ })

};
;