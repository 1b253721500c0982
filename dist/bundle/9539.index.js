"use strict";
exports.id = 9539;
exports.ids = [9539];
exports.modules = {

/***/ 45713:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ NotDerived)
/* harmony export */ });
/** No down can be derived. The message is a clause that says why. */
class NotDerived extends Error {
}


/***/ }),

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

/***/ 89539:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PostgresDownWriter: () => (/* binding */ PostgresDownWriter)
});

// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/dialect.js + 1 modules
var dialect = __webpack_require__(65362);
// EXTERNAL MODULE: ./build/js/dialects/downs.js
var dialects_downs = __webpack_require__(45713);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/dialects/wire/identifier.js
var wire_identifier = __webpack_require__(51093);
// EXTERNAL MODULE: ./build/js/dialects/postgres/in-lists.js
var in_lists = __webpack_require__(39047);
// EXTERNAL MODULE: ./build/js/dialects/postgres/lexer.js
var lexer = __webpack_require__(22160);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/names.js



const IDENTIFIER = String.raw `"(?:[^"]|"")+"|[^."(]+`;
const QUALIFIED = new RegExp(`^(?:(${IDENTIFIER})\\.)?(${IDENTIFIER})(.*)$`, 's');
/** Each part as SQL. `rest` is a routine's arguments. */
function splitName(name) {
    const [, schema = 'public', bare = name, rest = ''] = QUALIFIED.exec(name) ?? [];
    return { schema, bare, rest };
}
function inSchema(schema, bare) {
    return schema === 'public' ? bare : `${schema}.${bare}`;
}
/** The server cuts a name at 63 bytes, which could cut off the suffix. */
function withSuffix(identifier, suffix) {
    const letters = [...(0,wire_identifier/* unquoted */.qZ)(identifier)];
    while (Buffer.byteLength(letters.join('') + suffix) > 63)
        letters.pop();
    const name = letters.join('') + suffix;
    return /^[a-z_][a-z\d_]*$/.test(name) ? name : (0,wire_identifier/* quoteIdentifier */.Cm)(name);
}
function literal(text) {
    return `'${text.replaceAll("'", "''")}'`;
}
const KEYWORDS = {
    enum: 'TYPE',
    'statistics object': 'STATISTICS',
    'foreign-data wrapper': 'FOREIGN DATA WRAPPER',
    'user mapping': 'USER MAPPING FOR',
};
function keywordOf({ kind }) {
    return KEYWORDS[kind] ?? kind.toUpperCase();
}
const NAMED_ON_TABLE = new Set(['constraint', 'trigger', 'rule', 'policy']);
/** How DROP, ALTER and COMMENT name an object: `TRIGGER touch ON users`. */
function reference(object) {
    const { kind, name, parent } = object;
    if (NAMED_ON_TABLE.has(kind))
        return `${keywordOf(object)} ${(0,model/* ownName */.qU)(object)} ON ${parent}`;
    if (kind === 'extension')
        return `EXTENSION ${withSuffix(name, '')}`;
    if (kind === 'user mapping')
        return `USER MAPPING FOR ${name.replace(' on server ', ' SERVER ')}`;
    return `${keywordOf(object)} ${kind === 'aggregate' ? name.replace(/\(\)$/, '(*)') : name}`;
}
function holdsRows(object) {
    return (0,model/* isRelation */.LL)(object) && object.kind.endsWith('table');
}
function isForeignKey({ kind, attributes }) {
    return kind === 'constraint' && 'references' in attributes;
}
function hasIndex({ kind, attributes }) {
    return kind === 'constraint' && /^(PRIMARY KEY|UNIQUE|EXCLUDE)\b/.test(attributes['definition'] ?? '');
}
/** Leaves out `public.`, as people do, except in strings and in the bodies of routines. */
function withoutPublic(sql) {
    return withoutSchema(sql, 'public');
}
/** The same for any schema. */
function withoutSchema(sql, schema) {
    const prefixes = [`${schema}.`, `${(0,wire_identifier/* quoteIdentifier */.Cm)(schema)}.`];
    let [result, from] = ['', 0];
    for (const { kind, start, end } of (0,lexer/* tokensOf */.k8)(sql)) {
        const isName = kind === 'string' && sql.startsWith('::regclass', end);
        const isFirst = (kind === 'word' || kind === 'identifier') && sql[start - 1] !== '.';
        const prefix = prefixes.find((each) => sql.startsWith(each, start + Number(isName)));
        if (prefix === undefined || !(isFirst || isName))
            continue;
        result += sql.slice(from, start + Number(isName));
        from = start + Number(isName) + prefix.length;
    }
    return result + sql.slice(from);
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/read.js + 7 modules
var catalog_read = __webpack_require__(70524);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/sql.js
var sql = __webpack_require__(62186);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/state.js


/** The id in the schema model. That has no view's rule, array type, row type or default as an object of its own. */
const modelId = (catalog, oid, number) => `coalesce(CASE ${catalog}
    WHEN 'pg_rewrite'::regclass THEN (SELECT ${(0,sql/* idOf */.TH)('pg_class', 'ev_class')} FROM pg_rewrite WHERE oid = ${oid} AND rulename = '_RETURN')
    WHEN 'pg_attrdef'::regclass THEN (SELECT ${(0,sql/* columnId */.YQ)('adrelid', 'adnum')} FROM pg_attrdef WHERE oid = ${oid})
    WHEN 'pg_type'::regclass THEN (SELECT CASE WHEN typcategory = 'A' AND typtype = 'b' THEN ${(0,sql/* idOf */.TH)('pg_type', 'typelem')}
      WHEN typrelid <> 0 THEN (SELECT ${(0,sql/* idOf */.TH)('pg_class', 'c.oid')} FROM pg_class c WHERE c.oid = typrelid AND relkind <> 'c') END
      FROM pg_type WHERE oid = ${oid}) END, concat_ws('/', ${catalog}, ${oid}, nullif(${number}, 0)))`;
const DEPENDENCIES = `SELECT ${modelId('classid', 'objid', 'objsubid')}, ${modelId('refclassid', 'refobjid', 'refobjsubid')},
    deptype <> 'n', classid = 'pg_attrdef'::regclass
  FROM pg_depend WHERE objid >= 16384 AND refobjid >= 16384 AND refclassid <> 'pg_extension'::regclass
    AND (deptype IN ('n', 'a', 'P') OR deptype = 'i' AND classid = 'pg_class'::regclass AND refobjsubid <> 0)`;
const MEMBERS = `(SELECT oid::text, ${(0,sql/* idOf */.TH)('pg_type', 'enumtypid')}, quote_literal(enumlabel) FROM pg_enum ORDER BY enumtypid, enumsortorder)
  UNION ALL (SELECT ${(0,sql/* columnId */.YQ)('attrelid', 'attnum')}, ${(0,sql/* idOf */.TH)('pg_type', 'reltype')}, quote_ident(attname)
    FROM pg_class c JOIN pg_attribute ON attrelid = c.oid WHERE c.oid >= 16384 AND relkind = 'c' AND NOT attisdropped ORDER BY c.oid, attnum)`;
class StateReader {
    read;
    #catalog;
    constructor(read, version, ledger) {
        this.read = read;
        this.#catalog = new catalog_read/* CatalogReader */.h(read, version, ledger);
    }
    async readState() {
        const found = new Map();
        const { objects } = await this.#catalog.readSchema(found);
        const kept = new Set(objects.values());
        const byId = new Map([...found].filter(([, object]) => kept.has(object)));
        // A constraint has the id of its index too, after its own.
        const ids = new Map([...byId].reverse().map(([id, object]) => [object, id]));
        const [edges = [], members = []] = await this.read([{ text: DEPENDENCIES }, { text: MEMBERS }]);
        // The columns of a view are not in the model.
        const objectOf = (id) => byId.get(id ?? '') ?? byId.get(id?.split('/', 2).join('/') ?? '');
        const dependencies = edges.flatMap(([from, to, automatic, ofDefault]) => {
            const [dependent, on] = [objectOf(from), objectOf(to)];
            if (!dependent || !on || dependent === on)
                return [];
            return [{ dependent, on, isAutomatic: automatic === 't', isDefault: ofDefault === 't' }];
        });
        return {
            objects,
            byId,
            ids,
            dependencies,
            members: new Map(members.map(([id, typeId, name]) => [id ?? '', { typeId: typeId ?? '', name: name ?? '' }])),
        };
    }
}
/** In the order of their creation. */
function oldestFirst({ ids }, objects) {
    const oid = (object) => Number(ids.get(object)?.split('/')[1] ?? 0);
    return [...objects].sort((a, b) => oid(a) - oid(b) || (a.position ?? 0) - (b.position ?? 0));
}
function partsOf({ objects }, table, kind) {
    return [...objects.values()]
        .filter((object) => object.parent === table && object.kind === kind)
        .sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}
function isOfIdentity({ objects }, { kind, parent, attributes }) {
    const column = kind === 'sequence' ? objects.get(`column ${parent}.${attributes['owned by']}`) : undefined;
    return column !== undefined && 'identity' in column.attributes;
}
/** The columns of the primary key, then those of each other unique key that covers the whole table. */
function uniqueKeysOf(state, table) {
    const definitions = ['constraint', 'index']
        .flatMap((kind) => partsOf(state, table, kind))
        .map(({ attributes }) => attributes['definition'] ?? '')
        .sort((a, b) => Number(b.startsWith('PRIMARY')) - Number(a.startsWith('PRIMARY')));
    return definitions.flatMap((definition) => {
        const columns = /^(?:PRIMARY KEY|UNIQUE|CREATE UNIQUE INDEX .* USING \w+) \(([^()]*)\)$/.exec(definition)?.[1];
        return columns === undefined ? [] : [columns.split(', ')];
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/create.js





function words(...clauses) {
    return clauses.filter(Boolean).join(' ');
}
const block = (items) => (items.length > 0 ? `(\n  ${items.join(',\n  ')}\n)` : '()');
const SERIALS = { smallint: 'smallserial', integer: 'serial', bigint: 'bigserial' };
function sequenceOf(state, column) {
    return partsOf(state, column.parent ?? '', 'sequence').find(({ attributes }) => attributes['owned by'] === (0,model/* ownName */.qU)(column));
}
/** Whether `serial` gives the column's sequence its name and type. Its other options are set afterwards. */
function isSerial(state, column) {
    const { type = '', default: value = '' } = column.attributes;
    const sequence = sequenceOf(state, column);
    const { schema, bare } = splitName(column.parent ?? '');
    return (sequence?.name === inSchema(schema, withSuffix(bare, `_${(0,wire_identifier/* unquoted */.qZ)((0,model/* ownName */.qU)(column))}_seq`)) &&
        sequence.attributes['type'] === type &&
        withoutPublic(value) === `nextval(${literal(sequence.name)}::regclass)` &&
        'not null' in column.attributes);
}
function identityOf(state, column) {
    const sequence = sequenceOf(state, column)?.name ?? '';
    const usual = withSuffix(splitName(column.parent ?? '').bare, `_${(0,wire_identifier/* unquoted */.qZ)((0,model/* ownName */.qU)(column))}_seq`);
    return words(`GENERATED ${column.attributes['identity']?.toUpperCase()} AS IDENTITY`, splitName(sequence).bare !== usual && `(SEQUENCE NAME ${sequence})`);
}
function typeWithCollation({ type, collation }) {
    return words(type, collation && `COLLATE ${collation}`);
}
function columnSql(state, column, asSerial) {
    const { attributes } = column;
    const { type = '', default: value, generated, identity } = attributes;
    if (asSerial)
        return `${(0,model/* ownName */.qU)(column)} ${SERIALS[type]}`;
    return words((0,model/* ownName */.qU)(column), typeWithCollation(attributes), 'not null name' in attributes && `CONSTRAINT ${attributes['not null name']}`, 'not null' in attributes && 'NOT NULL', value && `DEFAULT ${value}`, generated &&
        `GENERATED ALWAYS AS (${generated.replace(/ stored$/, '')})${generated.endsWith(' stored') ? ' STORED' : ''}`, identity && identityOf(state, column));
}
function constraintSql(constraint) {
    return `CONSTRAINT ${(0,model/* ownName */.qU)(constraint)} ${(0,in_lists/* withInLists */.x)(constraint.attributes['definition'] ?? '')}`;
}
/** `items` are its columns and the constraints that are written with them. */
function tableSql({ name, attributes: a }, items) {
    return words(`CREATE ${'unlogged' in a ? 'UNLOGGED ' : 'server' in a ? 'FOREIGN ' : ''}TABLE ${name}`, a['partition of'] ? `PARTITION OF ${a['partition of']} ${a['bounds']}` : block(items), a['inherits'] && `INHERITS (${a['inherits']})`, a['partition by'] && `PARTITION BY ${a['partition by']}`, a['server'] && `SERVER ${a['server']}`);
}
function dollarQuoted(body) {
    let tag = '$$';
    for (let n = 0; `${body}$`.includes(tag); n++)
        tag = `$body${n || ''}$`;
    return tag + body + tag;
}
/** The server shows a list unquoted, and any other value as it is. */
function routineSettings(settings) {
    return settings.split(/, (?=[\w.]+=)/).map((setting) => {
        const [, name = '', value = ''] = /^([^=]*)=(.*)$/s.exec(setting) ?? [];
        const isList = name === 'search_path' && value !== '""' && value !== '';
        return `SET ${name} = ${isList ? value : literal(value === '""' ? '' : value)}`;
    });
}
function routineSql({ kind, name, attributes: a }, replaces) {
    const { schema, bare } = splitName(name);
    const source = a['library'] ? `${literal(a['library'])}, ${literal(a['source'] ?? '')}` : undefined;
    return [
        words(`CREATE ${replaces ? 'OR REPLACE ' : ''}${kind.toUpperCase()} ${inSchema(schema, bare)}(${a['arguments'] ?? ''})`, a['returns'] && `RETURNS ${a['returns']}`),
        words(`LANGUAGE ${a['language']}`, a['volatility']?.toUpperCase(), ...['window', 'strict', 'leakproof', 'security definer'].map((flag) => flag in a && flag.toUpperCase()), ...['parallel', 'cost', 'rows'].map((option) => a[option] && `${option} ${a[option]}`.toUpperCase()), ...(a['settings'] ? routineSettings(a['settings']) : [])),
        a['definition'] ?? `AS ${source ?? dollarQuoted(a['body'] ?? a['source'] ?? '')}`,
    ].join('\n');
}
function viewSql({ kind, name, attributes: a }) {
    const head = words(`CREATE ${kind.toUpperCase()} ${name}`, a['options'] && `WITH (${a['options']})`);
    return `${head} AS\n${(0,in_lists/* withInLists */.x)(a['definition'] ?? '').replace(/;$/, '')}`;
}
const SEQUENCE_OPTIONS = {
    type: ['AS', 'AS bigint'],
    increment: ['INCREMENT BY', 'INCREMENT BY 1'],
    minimum: ['MINVALUE', 'MINVALUE 1'],
    maximum: ['MAXVALUE', 'NO MAXVALUE'],
    start: ['START WITH', 'START WITH 1'],
    cache: ['CACHE', 'CACHE 1'],
    cycle: ['CYCLE', 'NO CYCLE'],
};
/** The options in which a sequence differs from `now`. */
function sequenceOptions(wanted, now = { type: 'bigint' }) {
    return words(...Object.entries(SEQUENCE_OPTIONS).map(([name, [set, unset]]) => wanted[name] !== now[name] && (name in wanted ? words(set, wanted[name]) : unset)));
}
/** The model has a domain's checks in one list. */
function domainChecks({ checks = '' }) {
    const found = checks.matchAll(/(?:^|, )(\S+) (CHECK \(.*?)(?=, \S+ CHECK \(|$)/gs);
    return new Map([...found].map(([, name = '', definition = '']) => [withSuffix(name, ''), (0,in_lists/* withInLists */.x)(definition)]));
}
function aggregateSql({ name, attributes: a }) {
    const options = [
        `SFUNC = ${a['state function']}`,
        a['final function'] && `FINALFUNC = ${a['final function'].replace(/\(.*/, '')}`,
        'initial state' in a && `INITCOND = ${literal(a['initial state'] ?? '')}`,
        a['options']?.replace(/(func = [^(,]+)\([^)]*\)/g, '$1'),
        a['parallel'] && `PARALLEL = ${a['parallel'].toUpperCase()}`,
    ];
    const { schema, bare } = splitName(name);
    return `CREATE AGGREGATE ${inSchema(schema, bare)}(${a['arguments'] ?? '*'}) ${block(options.filter((each) => typeof each === 'string'))}`;
}
function eventTriggerSql({ name, attributes: { definition = '' } }) {
    const [, event, tags, routine] = /^(\w+) (?:\{(.*)\} )?(.*) \w$/.exec(definition) ?? [];
    const when = tags &&
        `WHEN TAG IN (${tags
            .split(',')
            .map((tag) => literal((0,wire_identifier/* unquoted */.qZ)(tag)))
            .join(', ')})`;
    return words(`CREATE EVENT TRIGGER ${name} ON ${event}`, when, `EXECUTE FUNCTION ${routine}()`);
}
/** For all but tables and columns. Undefined for a kind that smt cannot write. */
function createSql(object) {
    const { kind, name, parent, attributes: a } = object;
    switch (kind) {
        case 'schema':
            return `CREATE SCHEMA ${name}`;
        case 'extension':
            return words(`CREATE ${reference(object)}`, a['schema'] !== 'public' && `WITH SCHEMA ${a['schema']}`);
        case 'enum':
            return `CREATE TYPE ${name} AS ENUM (${a['values'] ?? ''})`;
        case 'domain':
            return words(`CREATE DOMAIN ${name} AS ${typeWithCollation(a)}`, 'not null' in a && 'NOT NULL', a['default'] && `DEFAULT ${a['default']}`, ...[...domainChecks(a)].map(([check, definition]) => `CONSTRAINT ${check} ${definition}`));
        case 'type':
            if (a['range of'])
                return `CREATE TYPE ${name} AS RANGE (SUBTYPE = ${a['range of']})`;
            return 'implementation' in a ? undefined : `CREATE TYPE ${name} AS (${a['fields'] ?? ''})`;
        case 'sequence':
            return words(`CREATE ${'unlogged' in a ? 'UNLOGGED ' : ''}SEQUENCE ${name}`, sequenceOptions(a));
        case 'function':
        case 'procedure':
            return routineSql(object, false);
        case 'aggregate':
            return aggregateSql(object);
        case 'view':
        case 'materialized view':
            return viewSql(object);
        case 'constraint':
            return `ALTER TABLE ${parent} ADD ${constraintSql(object)}`;
        case 'index':
            // Without ONLY, each partition gets its index.
            return (0,in_lists/* withInLists */.x)(a['definition'] ?? '')
                .replace(' ON ONLY ', ' ON ')
                .replace(' USING btree (', ' (');
        case 'trigger':
        case 'rule':
        case 'statistics object':
            return (0,in_lists/* withInLists */.x)(a['definition'] ?? '').replace(/;$/, '');
        case 'policy':
            return words(`CREATE ${reference(object)}`, 'restrictive' in a && 'AS RESTRICTIVE', a['for'] && `FOR ${a['for']}`, a['to'] &&
                `TO ${a['to']
                    .split(', ')
                    .map((role) => withSuffix(role, ''))
                    .join(', ')}`, a['using'] && `USING (${(0,in_lists/* withInLists */.x)(a['using'])})`, a['with check'] && `WITH CHECK (${(0,in_lists/* withInLists */.x)(a['with check'])})`);
        case 'event trigger':
            return eventTriggerSql(object);
        case 'collation': {
            const [provider, deterministic] = a['definition']?.split(' ') ?? [];
            const options = [
                `provider = ${{ i: 'icu', b: 'builtin' }[provider ?? ''] ?? 'libc'}`,
                `locale = ${literal(a['locale'] ?? '')}`,
            ];
            return `CREATE COLLATION ${name} (${[...options, ...(deterministic === 'f' ? ['deterministic = false'] : [])].join(', ')})`;
        }
        case 'publication':
            return words(`CREATE PUBLICATION ${name}`, 'all tables' in a && 'FOR ALL TABLES', `WITH (publish = '${a['publish']}')`);
        case 'publication relation':
            return words(publicationChange(object, 'ADD'), a['columns'] && `(${a['columns']})`, a['row filter'] && `WHERE (${a['row filter']})`);
        default:
            return undefined;
    }
}
/** Each table that inherits from a published one is an object of its own. */
function publicationChange({ name }, verb) {
    const [table, publication = ''] = name.split(' in publication ');
    return `ALTER PUBLICATION ${withSuffix(publication, '')} ${verb} TABLE ONLY ${table}`;
}
function dropSql(object) {
    const { kind, parent } = object;
    if (kind === 'publication relation')
        return publicationChange(object, 'DROP');
    return kind === 'column' || kind === 'constraint'
        ? `ALTER TABLE ${parent} DROP ${kind.toUpperCase()} ${(0,model/* ownName */.qU)(object)}`
        : `DROP ${reference(object)}`;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/alter.js



function differs({ now, old }, ...names) {
    return names.some((name) => now.attributes[name] !== old.attributes[name]);
}
const FIRING = { never: 'DISABLE', 'on replicas': 'ENABLE REPLICA', always: 'ENABLE ALWAYS' };
const STORAGE = { p: 'PLAIN', e: 'EXTERNAL', m: 'MAIN', x: 'EXTENDED' };
const DEFAULT_PRIVILEGES = /^for role (.*?)(?: in schema (.*))? on (\w+)$/;
const itemsOf = (list) => list?.split(', ') ?? [];
const without = (one, other) => one.filter((item) => !other.includes(item));
function options(alter, now, old, prefix = '') {
    const names = (list) => itemsOf(list).map((item) => item.replace(/=.*/s, ''));
    const changes = { RESET: without(names(now), names(old)), SET: without(itemsOf(old), itemsOf(now)) };
    return Object.entries(changes).flatMap(([verb, items]) => items.length > 0 ? `${alter} ${verb} (${items.map((item) => prefix + item).join(', ')})` : []);
}
/** The role that runs the scripts has another name on a target. */
function roleSql(name, role) {
    return name === role ? 'CURRENT_USER' : withSuffix(name, '');
}
/** Gives the statement that grants or revokes on an object. `role` is the one that runs the scripts. */
function granter(object, role) {
    const { kind, name, parent } = object;
    if (kind === 'default privileges') {
        const [, owner = '', schema, objects = ''] = DEFAULT_PRIVILEGES.exec(name) ?? [];
        const head = words('ALTER DEFAULT PRIVILEGES', owner !== withSuffix(role, '') && `FOR ROLE ${owner}`, schema && `IN SCHEMA ${schema}`);
        return (verb, privileges, rest) => `${head} ${verb} ${privileges.join(', ')} ON ${objects.toUpperCase()} ${rest}`;
    }
    const isRoutine = kind === 'aggregate' || (kind === 'privileges' && name.endsWith(')'));
    const on = /view|table|privileges/.test(kind)
        ? name
        : kind === 'server'
            ? `FOREIGN SERVER ${name}`
            : reference(object);
    return (verb, privileges, rest) => kind === 'column'
        ? `${verb} ${privileges.map((each) => `${each} (${(0,model/* ownName */.qU)(object)})`).join(', ')} ON ${parent} ${rest}`
        : `${verb} ${privileges.join(', ')} ON ${isRoutine ? `FUNCTION ${name}` : on} ${rest}`;
}
/** The schema that default privileges are limited to. */
function schemaOfDefaults({ kind, name }) {
    return kind === 'default privileges' ? DEFAULT_PRIVILEGES.exec(name)?.[2] : undefined;
}
/** What an owner may do with a new object, by the word in `ALTER DEFAULT PRIVILEGES`. */
const OWNERS_RIGHTS = {
    tables: 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE, REFERENCES, TRIGGER',
    sequences: 'SELECT, UPDATE, USAGE',
    functions: 'EXECUTE',
    types: 'USAGE',
    schemas: 'USAGE, CREATE',
};
/** The initial state of an object that consists of grants. Default privileges without a schema replace the built-in ones. */
function unset(object) {
    const [, owner, schema, objects = ''] = (object.kind === 'default privileges' && DEFAULT_PRIVILEGES.exec(object.name)) || [];
    const rights = OWNERS_RIGHTS[objects];
    if (schema !== undefined || rights === undefined)
        return { __proto__: Object.prototype, ...object, attributes: {} };
    const ofOwner = `granted to ${owner}`;
    // PostgreSQL 17 added MAINTAIN.
    const attributes = {
        [ofOwner]: itemsOf(object.attributes[ofOwner]).includes('MAINTAIN') ? `${rights}, MAINTAIN` : rights,
    };
    if (objects === 'functions' || objects === 'types')
        attributes['granted to PUBLIC'] = rights;
    return { __proto__: Object.prototype, ...object, attributes };
}
/** The model has grants as differences from those that such an object starts with. */
function grantsBack({ now, old }, role) {
    const statement = granter(old, role);
    const sql = (verb, privileges, rest) => privileges.length > 0
        ? [
            statement(verb, privileges.map((each) => each.replace('*', '')), rest),
        ]
        : [];
    return Object.keys({ __proto__: Object.prototype, ...now.attributes, ...old.attributes }).flatMap((attribute) => {
        const [, verb, name = ''] = /^(granted to|revoked from) (.*)$/s.exec(attribute) ?? [];
        if (verb === undefined)
            return [];
        const grantee = name === 'PUBLIC' ? name : roleSql(name, role);
        const [is, was] = [itemsOf(now.attributes[attribute]), itemsOf(old.attributes[attribute])];
        const [revoke, grant] = verb === 'granted to' ? [without(is, was), without(was, is)] : [without(was, is), without(is, was)];
        const withOption = grant.filter((privilege) => privilege.endsWith('*'));
        return [
            ...sql('REVOKE', revoke, `FROM ${grantee}`),
            ...sql('GRANT', without(grant, withOption), `TO ${grantee}`),
            ...sql('GRANT', withOption, `TO ${grantee} WITH GRANT OPTION`),
        ];
    });
}
function domainChecksBack(alter, now, old) {
    const [is, was] = [domainChecks(now), domainChecks(old)];
    return [
        ...[...is].flatMap(([name, check]) => (was.get(name) === check ? [] : `${alter} DROP CONSTRAINT ${name}`)),
        ...[...was].flatMap(([name, check]) => (is.get(name) === check ? [] : `${alter} ADD CONSTRAINT ${name} ${check}`)),
    ];
}
function fieldsBack(alter, now = '', old = '') {
    const fieldsOf = (list) => new Map([...list.matchAll(/("(?:[^"]|"")+"|[^\s,]+) (.+?)(?:, |$)/g)].map(([, name = '', type = '']) => [name, type]));
    const [is, was] = [fieldsOf(now), fieldsOf(old)];
    const added = without([...is.keys()], [...was.keys()]);
    return [
        ...added.map((name) => `${alter} DROP ATTRIBUTE ${name}`),
        ...[...was].flatMap(([name, type]) => is.get(name) === type
            ? []
            : `${alter} ${is.has(name) ? `ALTER ATTRIBUTE ${name} TYPE` : `ADD ATTRIBUTE ${name}`} ${type}`),
    ];
}
function attributeBack({ now, old }, attribute, role) {
    const { kind, name, parent } = old;
    const [is, was] = [now.attributes[attribute], old.attributes[attribute]];
    const isOn = was !== undefined;
    const alter = kind === 'column' ? `ALTER TABLE ${parent} ALTER COLUMN ${(0,model/* ownName */.qU)(old)}` : `ALTER ${reference(old)}`;
    const index = kind === 'index' ? splitName(name).bare : (0,model/* ownName */.qU)(old);
    switch (attribute) {
        case 'comment':
            return `COMMENT ON ${reference(old)} IS ${isOn ? literal(was) : 'NULL'}`;
        case 'owner':
            // A column's sequence follows its table.
            return parent === undefined ? `${alter} OWNER TO ${roleSql(was ?? '', role)}` : [];
        case 'row security':
            return `${alter} ${isOn ? 'ENABLE' : 'DISABLE'} ROW LEVEL SECURITY`;
        case 'forced row security':
            return `${alter} ${isOn ? '' : 'NO '}FORCE ROW LEVEL SECURITY`;
        case 'unlogged':
            return parent === undefined ? `${alter} SET ${isOn ? 'UNLOGGED' : 'LOGGED'}` : [];
        case 'replica identity':
            if (parent === undefined)
                return `${alter} REPLICA IDENTITY ${was?.toUpperCase() ?? 'DEFAULT'}`;
            return `ALTER TABLE ${parent} REPLICA IDENTITY ${isOn ? `USING INDEX ${index}` : 'DEFAULT'}`;
        case 'clustered':
            return `ALTER TABLE ${parent} ${isOn ? `CLUSTER ON ${index}` : 'SET WITHOUT CLUSTER'}`;
        case 'options':
            return options(alter, is, was);
        case 'toast options':
            return options(alter, is, was, 'toast.');
        case 'index options':
            return options(`ALTER INDEX ${splitName(parent ?? '').schema}.${index}`, is, was);
        case 'inherits':
            return [
                ...without(itemsOf(is), itemsOf(was)).map((table) => `${alter} NO INHERIT ${table}`),
                ...without(itemsOf(was), itemsOf(is)).map((table) => `${alter} INHERIT ${table}`),
            ];
        case 'fires':
            return `ALTER TABLE ${parent} ${FIRING[was ?? ''] ?? 'ENABLE'} ${keywordOf(old)} ${(0,model/* ownName */.qU)(old)}`;
        case 'statistics':
        case 'target':
            return kind === 'index' ? [] : `${alter} SET STATISTICS ${was ?? -1}`;
        case 'storage':
            return `${alter} SET STORAGE ${STORAGE[was ?? 'x']}`;
        case 'compression':
            return `${alter} SET COMPRESSION ${was ?? 'DEFAULT'}`;
        case 'default':
            return kind === 'domain' ? `${alter} ${isOn ? `SET DEFAULT ${was}` : 'DROP DEFAULT'}` : [];
        case 'not null':
            return kind === 'domain' ? `${alter} ${isOn ? 'SET' : 'DROP'} NOT NULL` : [];
        case 'checks':
            return domainChecksBack(alter, now.attributes, old.attributes);
        case 'fields':
            return fieldsBack(alter, is, was);
        case 'owned by':
            return `${alter} OWNED BY ${isOn ? `${parent}.${was}` : 'NONE'}`;
        case 'schema':
            return `${alter} SET SCHEMA ${was}`;
        case 'publish':
            return `${alter} SET (publish = '${was}')`;
        default:
            return [];
    }
}
/** Sets back what ALTER, COMMENT and GRANT can change without touching another object. */
function attributesBack(pair, role) {
    const { now, old } = pair;
    const changed = Object.keys({ __proto__: Object.prototype, ...now.attributes, ...old.attributes }).filter((name) => differs(pair, name));
    const ofSequence = old.kind === 'sequence' ? sequenceOptions(old.attributes, now.attributes) : '';
    return [
        ...(ofSequence ? [`ALTER SEQUENCE ${old.name} ${ofSequence}`] : []),
        ...changed.flatMap((attribute) => attributeBack(pair, attribute, role)),
        ...grantsBack(pair, role),
    ];
}

// EXTERNAL MODULE: ./build/js/core/schema/diff.js
var diff = __webpack_require__(44331);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/changes.js





/** The attributes that no ALTER can change. */
const FIXED = {
    column: ['generated'],
    constraint: ['definition'],
    index: ['definition'],
    trigger: ['definition'],
    rule: ['definition'],
    view: ['definition'],
    'materialized view': ['definition'],
    'statistics object': ['definition'],
    'event trigger': ['definition'],
    'text search dictionary': ['definition'],
    'text search configuration': ['definition'],
    policy: ['restrictive', 'for', 'to', 'using', 'with check'],
    function: ['arguments', 'returns'],
    procedure: ['arguments'],
    aggregate: ['state function', 'final function', 'initial state', 'options'],
    'publication relation': ['columns', 'row filter'],
};
/** A foreign key survives a conversion within one of these. */
const FAMILIES = [/^(smallint|integer|bigint)$/, /^(text|character varying)/];
const baseType = ({ attributes }) => withoutPublic(attributes['type'] ?? '').replace(/\[\]$/, '');
/** `replaced` says whether an object only shares its name with an old one, and cannot be altered into it. */
function changesBetween(now, before, replaced) {
    const pairs = new Map();
    const drop = new Set();
    // A partition has columns, although the model leaves them out.
    const isOfPartition = ({ kind, parent }) => {
        const [is, was] = [now, before].map(({ objects }) => objects.get(`table ${parent}`)?.attributes);
        return kind === 'column' && is !== undefined && was !== undefined && 'partition of' in is !== 'partition of' in was;
    };
    for (const [key, object] of now.objects) {
        if (isOfPartition(object))
            continue;
        const old = before.objects.get(key);
        const pair = old && { now: object, old };
        if (pair)
            pairs.set(object, pair);
        if (!pair || differs(pair, ...(FIXED[object.kind] ?? [])) || replaced(pair))
            drop.add(object);
        else if (isOfIdentity(now, object) !== isOfIdentity(before, pair.old))
            drop.add(object);
    }
    const staying = () => [...pairs.values()].filter((pair) => !drop.has(pair.now));
    const swapped = new Set(staying().flatMap((pair) => (pair.old.kind === 'enum' && differs(pair, 'values') ? pair.now : [])));
    const swappedNames = new Set([...swapped].map(({ name }) => name));
    const converted = new Set(staying().flatMap((pair) => pair.old.kind === 'column' && (differs(pair, 'type', 'collation') || swappedNames.has(baseType(pair.now)))
        ? pair.now
        : []));
    const survivesConversion = (dependent, column) => {
        if (!isForeignKey(dependent))
            return ['index', 'constraint', 'sequence', 'statistics object'].includes(dependent.kind);
        const types = [column, pairs.get(column)?.old ?? column].map(baseType);
        return FAMILIES.some((family) => types.every((type) => family.test(type)));
    };
    const loseDefault = new Set();
    for (let size = -1; size !== drop.size;) {
        size = drop.size;
        const relations = new Set([...drop].filter(model/* isRelation */.LL).map(({ name }) => name));
        for (const object of now.objects.values())
            if (relations.has(object.parent ?? '') &&
                !(object.kind === 'sequence' && pairs.has(object) && !pairs.get(object)?.old.parent))
                drop.add(object);
        for (const { dependent, on, isDefault } of now.dependencies) {
            const isInTheWay = drop.has(on) || swapped.has(on) || (converted.has(on) && !survivesConversion(dependent, on));
            if (!isInTheWay || on.kind === 'schema')
                continue;
            if (isDefault && !('generated' in dependent.attributes))
                loseDefault.add(dependent);
            // Nothing that holds data is rebuilt because of another object.
            else if (isDefault ||
                !(holdsRows(dependent) || ['column', 'sequence', 'domain', 'type'].includes(dependent.kind)))
                drop.add(dependent);
        }
    }
    const isMissing = (old) => {
        const object = now.objects.get((0,model/* keyOf */.TN)(old));
        return !isOfPartition(old) && (!object || drop.has(object));
    };
    const altered = staying()
        .filter((pair) => (0,diff/* changeOf */.C2)(pair.now, pair.old) || converted.has(pair.now) || loseDefault.has(pair.now))
        .map((pair) => pair.now);
    return {
        drop: new Set(oldestFirst(now, drop).reverse()),
        create: new Set(oldestFirst(before, [...before.objects.values()].filter(isMissing))),
        alter: oldestFirst(now, altered).flatMap((object) => pairs.get(object) ?? []),
        swapped,
        converted,
        loseDefault,
    };
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/parser.js
var parser = __webpack_require__(20416);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/up-text.js




async function parseUp({ script, statements }) {
    const parsed = [];
    const locate = (0,excerpt/* locatorFor */.qe)(script);
    for (const statement of statements) {
        const { file, line } = locate(statement.offset);
        const place = file === script.file ? `line ${line}` : `line ${line} of ${file}`;
        parsed.push({ statement, place, trees: await (0,parser/* parseTrees */.$Z)(statement.text) });
    }
    return parsed;
}
function isNamed({ name }, { schemaname, relname }) {
    const { schema, bare } = splitName(name);
    return (0,wire_identifier/* unquoted */.qZ)(bare) === relname && (schemaname === undefined || (0,wire_identifier/* unquoted */.qZ)(schema) === schemaname);
}
/** A name without a schema may be in any, since the up may have set the search path. */
function tableNamed({ objects }, relation) {
    const found = [...objects.values()].filter((object) => object.kind === 'table' && isNamed(object, relation ?? {}));
    return found.find(({ name }) => splitName(name).schema === 'public') ?? found[0];
}
function stringsIn(tree) {
    return (0,parser/* nodesIn */.vx)(tree, 'sval');
}
/** Whether the up created, or dropped, an index concurrently. */
function concurrentIndexes(up) {
    const trees = up.flatMap((each) => each.trees);
    const created = (0,parser/* nodesIn */.vx)(trees, 'IndexStmt').filter(({ concurrent }) => concurrent);
    const dropped = (0,parser/* nodesIn */.vx)(trees, 'DropStmt').filter(({ concurrent }) => concurrent);
    const names = new Set([
        ...created.map(({ idxname }) => idxname),
        ...dropped.map(({ objects }) => stringsIn(objects).at(-1)),
    ]);
    const renames = (0,parser/* nodesIn */.vx)(trees, 'RenameStmt');
    for (const { relation, newname } of renames)
        if (names.has(relation?.relname))
            names.add(newname);
    return (index) => names.has((0,wire_identifier/* unquoted */.qZ)(splitName(index.name).bare)) ||
        created.some(({ idxname, relation = {} }) => idxname === undefined && isNamed({ __proto__: Object.prototype, ...index, name: index.parent ?? '' }, relation));
}
/** A constant as SQL. */
function constantSql(node) {
    if (node && 'TypeCast' in node)
        return constantSql(node.TypeCast.arg);
    if (!node || !('A_Const' in node))
        return undefined;
    const { ival, fval, sval, boolval } = node.A_Const;
    if (ival)
        return String(ival.ival ?? 0);
    if (boolval)
        return String(boolval.boolval ?? false);
    return fval?.fval ?? (sval && literal(sval.sval ?? ''));
}
/** The parts of the name of a column, which may be cast. */
function fieldsOf(node) {
    if (node && 'TypeCast' in node)
        return fieldsOf(node.TypeCast.arg);
    return node && 'ColumnRef' in node ? stringsIn(node.ColumnRef.fields) : [];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/conversions.js




const OPPOSITES = {
    string_to_array: 'array_to_string',
    array_to_string: 'string_to_array',
    encode: 'decode',
    decode: 'encode',
    convert_to: 'convert_from',
    convert_from: 'convert_to',
};
/** The expression that reverses `using`, if that is a known function of the column alone. */
function inverseOf(using, column) {
    const isColumn = (node) => fieldsOf(node).at(-1) === (0,wire_identifier/* unquoted */.qZ)(column);
    if (!using)
        return undefined;
    if ('TypeCast' in using)
        return inverseOf(using.TypeCast.arg, column);
    if ('A_ArrayExpr' in using) {
        const { elements = [] } = using.A_ArrayExpr;
        return elements.length === 1 && isColumn(elements[0]) ? `${column}[1]` : undefined;
    }
    if ('A_Expr' in using) {
        const { name, lexpr, rexpr } = using.A_Expr;
        const [operator, factor] = [stringsIn(name).join(), isColumn(lexpr) ? constantSql(rexpr) : undefined];
        if (factor === undefined)
            return undefined;
        return { '*': `${column}::numeric / ${factor}`, '/': `${column} * ${factor}` }[operator];
    }
    if (!('FuncCall' in using))
        return undefined;
    const { funcname, args: [first, second, third] = [] } = using.FuncCall;
    const name = stringsIn(funcname).at(-1) ?? '';
    if (third)
        return undefined;
    if (name === 'round' && !second)
        return inverseOf(first, column);
    if (name === 'to_timestamp' && !second && isColumn(first))
        return `extract(epoch FROM ${column})`;
    if (name === 'timezone' && isColumn(second) && constantSql(first))
        return `${column} AT TIME ZONE ${constantSql(first)}`;
    const opposite = Object.hasOwn(OPPOSITES, name) && isColumn(first) && constantSql(second) && OPPOSITES[name];
    return opposite ? `${opposite}(${column}, ${constantSql(second)})` : undefined;
}
/** For an old column, the USING that reverses the up's, where smt knows one. */
function inverseConversions(up) {
    const alters = (0,parser/* nodesIn */.vx)(up.flatMap(({ trees }) => trees), 'AlterTableStmt');
    return (column) => {
        const [command, another] = alters
            .filter(({ relation = {} }) => isNamed({ __proto__: Object.prototype, ...column, name: column.parent ?? '' }, relation))
            .flatMap(({ cmds }) => (0,parser/* nodesIn */.vx)(cmds, 'AlterTableCmd'))
            .filter(({ subtype, name }) => subtype === 'AT_AlterColumnType' && name === (0,wire_identifier/* unquoted */.qZ)((0,model/* ownName */.qU)(column)));
        const [definition] = (0,parser/* nodesIn */.vx)(command?.def, 'ColumnDef');
        return another ? undefined : inverseOf(definition?.raw_default, (0,model/* ownName */.qU)(column));
    };
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/row-limits.js
var row_limits = __webpack_require__(2392);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/phases.js
/** The order of a down. Data is copied back while both its old and its new place exist. */
const PHASES = [
    'drop triggers and views',
    'drop foreign keys',
    'drop indexes',
    'create types',
    'create tables',
    'copy data',
    'drop tables',
    'finish columns',
    'create indexes',
    'create foreign keys',
    'create triggers and views',
    'drop types',
    'set attributes',
];
function inPhase(phase, ...statements) {
    return statements.flatMap((sql) => (sql ? { phase, forms: [sql] } : []));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/columns.js







const alterColumn = (column) => `ALTER TABLE ${column.parent} ALTER COLUMN ${(0,model/* ownName */.qU)(column)}`;
const FILLERS = [
    [/\[\]$|^jsonb?$/, "'{}'"],
    [/^(text|character|bytea|tsvector|(\w+\.)?(citext|hstore|ltree))/, "''"],
    [/^(smallint|integer|bigint|numeric|real|double precision|money)/, '0'],
    [/^boolean$/, 'false'],
    [/^(timestamp|date$)/, "'epoch'"],
    [/^(time|interval)/, "'00:00'"],
    [/^uuid$/, 'gen_random_uuid()'],
    [/^(inet|cidr)$/, "'0.0.0.0'"],
    [/range$/, "'empty'"],
];
function isInUniqueKey(state, column) {
    return uniqueKeysOf(state, column.parent ?? '').some((key) => key.includes((0,model/* ownName */.qU)(column)));
}
function isReference(state, column) {
    return partsOf(state, column.parent ?? '', 'constraint').some((constraint) => isForeignKey(constraint) &&
        /\((.*?)\)/
            .exec(constraint.attributes['definition'] ?? '')?.[1]
            ?.split(', ')
            .includes((0,model/* ownName */.qU)(column)));
}
/** What existing rows get in a NOT NULL column that has no default. A made-up reference would point at a real row. */
function fillerOf(before, column) {
    if (isReference(before, column))
        return undefined;
    const domain = before.objects.get(`domain ${baseType(column)}`);
    const type = (domain ?? column).attributes['type'] ?? '';
    const labels = type.endsWith('[]') ? undefined : before.objects.get(`enum ${baseType(column)}`)?.attributes['values'];
    if (labels)
        return /^E?'(?:[^']|'')*'/.exec(labels)?.[0];
    if (isInUniqueKey(before, column) && /^(text|character|bytea|(\w+\.)?citext)[^[]*$/.test(type)) {
        const length = Number(/\((\d+)\)/.exec(type)?.[1] ?? Infinity);
        const random = length < 36 ? `left(md5(random()::text), ${length})` : 'gen_random_uuid()::text';
        return type === 'bytea' ? `${random}::bytea` : random;
    }
    return FILLERS.find(([pattern]) => pattern.test(type))?.[1];
}
function needsFiller({ attributes }) {
    return 'not null' in attributes && !['default', 'identity', 'generated'].some((name) => name in attributes);
}
function isNumbered(before, column) {
    return (/^(smallint|integer|bigint)$/.test(column.attributes['type'] ?? '') &&
        isInUniqueKey(before, column) &&
        !isReference(before, column));
}
/** Adds a column to a table that may have rows. With `isCopied`, another statement brings its values back. */
function addColumn(before, column, asSerial, isCopied) {
    const add = (object) => `ALTER TABLE ${column.parent} ADD COLUMN ${columnSql(before, object, asSerial)}`;
    if (!needsFiller(column))
        return inPhase('create tables', add(column));
    if (isCopied) {
        const { 'not null': _, ...attributes } = column.attributes;
        return [
            ...inPhase('create tables', add({ __proto__: Object.prototype, ...column, attributes })),
            ...inPhase('finish columns', `${alterColumn(column)} SET NOT NULL`),
        ];
    }
    // Unlike an UPDATE, a default fires no trigger.
    if (isNumbered(before, column))
        return inPhase('create tables', `${add(column)} GENERATED BY DEFAULT AS IDENTITY`, `${alterColumn(column)} DROP IDENTITY`);
    const filler = fillerOf(before, column);
    return filler === undefined
        ? inPhase('create tables', add(column))
        : inPhase('create tables', `${add(column)} DEFAULT ${filler}`, `${alterColumn(column)} DROP DEFAULT`);
}
/** Without USING, a value that is too long fails. With a cast, it would be cut. */
function conversion({ now, old }, isSwapped, inverse) {
    const [name, type = ''] = [(0,model/* ownName */.qU)(old), old.attributes['type']];
    const head = `${alterColumn(old)} TYPE ${typeWithCollation(old.attributes)}`;
    const unlimited = type.replace(/^(character|bit)( varying)?\(\d+\)/, '$1 varying');
    const [isList, wasList] = [now, old].map(({ attributes }) => attributes['type']?.endsWith('[]'));
    const throughText = `${head} USING ${name}::text${isList && wasList ? '[]' : ''}::${unlimited}`;
    const inverses = inverse ? [`${head} USING ${inverse}`, `${head} USING (${inverse})::${unlimited}`] : [];
    const casts = [head, `${head} USING ${name}::${unlimited}`];
    return { phase: 'create tables', forms: [...inverses, ...(isSwapped ? [] : casts), throughText] };
}
/** A new sequence must continue after the values that its column has. */
function continueSequence(column, sequence) {
    const highest = `max(${(0,model/* ownName */.qU)(column)})`;
    return `SELECT setval(${literal(sequence)}, ${highest}) FROM ${column.parent} HAVING ${highest} > 0`;
}
function alterColumnBack(before, pair, changes, inverse) {
    const { now, old } = pair;
    const alter = alterColumn(old);
    const [is, was] = [now.attributes, old.attributes];
    const isConverted = changes.converted.has(now) && !('inherited' in was);
    const isSwapped = [...changes.swapped].some(({ name }) => name === baseType(now));
    const keepsKind = [is, was].every(({ type = '' }) => /^(smallint|integer|bigint|numeric)/.test(type));
    const dropsDefault = 'default' in is && (!('default' in was) || changes.loseDefault.has(now) || (isConverted && !keepsKind));
    const sequence = [...changes.create].find((object) => object.kind === 'sequence' &&
        (object === sequenceOf(before, old) ||
            before.dependencies.some(({ dependent, on }) => dependent === old && on === object)));
    return [
        ...inPhase('drop indexes', dropsDefault && `${alter} DROP DEFAULT`, 'identity' in is && !('identity' in was) && `${alter} DROP IDENTITY`),
        ...(isConverted ? [conversion(pair, isSwapped, inverse)] : []),
        ...inPhase('finish columns', 'default' in was && (dropsDefault || differs(pair, 'default')) && `${alter} SET DEFAULT ${was['default']}`, differs(pair, 'not null') && `${alter} ${'not null' in was ? 'SET' : 'DROP'} NOT NULL`, 'identity' in was &&
            differs(pair, 'identity') &&
            ('identity' in is
                ? `${alter} SET GENERATED ${was['identity']?.toUpperCase()}`
                : `${alter} ADD ${identityOf(before, old)}`), sequence && /int/.test(was['type'] ?? '') && continueSequence(old, sequence.name)),
    ];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/copies.js








function columnNamed(state, table, name) {
    return partsOf(state, table.name, 'column').find((column) => (0,wire_identifier/* unquoted */.qZ)((0,model/* ownName */.qU)(column)) === name);
}
function columnIn(state, { alias, table }, node) {
    const [name, qualifier = alias] = fieldsOf(node).reverse();
    return qualifier === alias ? columnNamed(state, table, name) : undefined;
}
function sourceOf(state, relation) {
    const table = tableNamed(state, relation);
    return table && { alias: relation?.alias?.aliasname ?? relation?.relname, table };
}
/** The one table of a FROM clause, or the first of a join. */
function firstSource(state, from = []) {
    const [node] = from;
    if (node && 'JoinExpr' in node)
        return firstSource(state, node.JoinExpr.larg && [node.JoinExpr.larg]);
    return node && 'RangeVar' in node ? sourceOf(state, node.RangeVar) : undefined;
}
class CopyFinder {
    now;
    before;
    changes;
    constructor(now, before, changes) {
        this.now = now;
        this.before = before;
        this.changes = changes;
    }
    #isLost({ from }) {
        return !this.now.objects.has((0,model/* keyOf */.TN)(from)) && !('generated' in from.attributes);
    }
    #value({ to, from }, qualifier = '') {
        const [is, was = ''] = [to.attributes['type'], from.attributes['type']];
        const isSwapped = [...this.changes.swapped].some(({ name }) => was.endsWith(name));
        const isPlain = [is, was].every((type) => /^(smallint|integer|bigint|numeric)/.test(type ?? ''));
        const cast = (is === was && !isSwapped) || isPlain ? '' : /^(text|character)[^[]*$/.test(was) ? '::text' : `::text::${was}`;
        return `${qualifier}${(0,model/* ownName */.qU)(to)}${cast}`;
    }
    /** `copies` are equalities between two tables, or within one. Those of lost columns are set, and the others join. */
    #restore(copies, onlyFilled) {
        const lost = copies.filter((copy, at) => this.#isLost(copy) && copies.findIndex(({ from }) => from === copy.from) === at);
        const [first] = lost;
        const table = first && this.before.objects.get(`table ${first.from.parent}`);
        if (!first || !table)
            return [];
        const filled = lost.map(({ from }) => from);
        if (!this.now.objects.has((0,model/* keyOf */.TN)(table)))
            return [{ statements: this.#insert(table, lost, onlyFilled), filled: [table, ...filled] }];
        const isOneTable = first.to.parent === table.name;
        const join = copies.filter((copy) => !this.#isLost(copy)).map(({ to, from }) => `${to.name} = ${from.name}`);
        if (!isOneTable && join.length === 0)
            return [];
        const assignments = lost.map((copy) => `${(0,model/* ownName */.qU)(copy.from)} = ${this.#value(copy, isOneTable ? '' : `${first.to.parent}.`)}`);
        const lines = [
            `UPDATE ${table.name}`,
            `SET ${assignments.join(',\n  ')}`,
            ...(isOneTable ? [] : [`FROM ${first.to.parent}`, `WHERE ${join.join(' AND ')}`]),
        ];
        return [
            { statements: this.#withoutTriggers(table, lines.join(isOneTable && lost.length === 1 ? ' ' : '\n')), filled },
        ];
    }
    /** A trigger would treat the copy as a change, and set a column such as `updated_at`. */
    #withoutTriggers({ name }, update) {
        const triggers = partsOf(this.now, name, 'trigger').filter((trigger) => !this.changes.drop.has(trigger) &&
            !('fires' in trigger.attributes) &&
            /\bUPDATE (ON|OR)\b/.test(trigger.attributes['definition'] ?? ''));
        const switched = (verb) => triggers.map((trigger) => `ALTER TABLE ${name} ${verb} TRIGGER ${(0,model/* ownName */.qU)(trigger)}`);
        return [...switched('DISABLE'), update, ...switched('ENABLE')];
    }
    /** With `onlyFilled`, a row whose new columns are empty had no row in the old table. */
    #insert(table, copies, onlyFilled) {
        const isNullable = (column) => !('not null' in column.attributes);
        const optional = onlyFilled ? copies.filter(({ to }) => isNullable(to) && this.changes.drop.has(to)) : [];
        const required = optional.filter(({ from }) => !isNullable(from));
        const test = (some) => some.map(({ to }) => `${(0,model/* ownName */.qU)(to)} IS NOT NULL`);
        const where = required.length > 0 ? test(required).join(' AND ') : test(optional).join(' OR ');
        const overrides = copies.some(({ from }) => from.attributes['identity'] === 'always');
        const lines = [
            words(`INSERT INTO ${table.name} (${copies.map(({ from }) => (0,model/* ownName */.qU)(from)).join(', ')})`, overrides && 'OVERRIDING SYSTEM VALUE'),
            words(`SELECT ${copies.map((copy) => this.#value(copy)).join(', ')} FROM ${copies[0]?.to.parent}`, where && `WHERE ${where}`),
        ];
        const sequences = copies.flatMap(({ from }) => {
            const sequence = sequenceOf(this.before, from);
            return sequence ? continueSequence(from, sequence.name) : [];
        });
        return [lines.join('\n'), ...sequences];
    }
    /** The equalities between the two tables that a WHERE clause requires. */
    #join(target, source, where) {
        return (0,row_limits/* conjuncts */.i)(where).flatMap((node) => {
            if (!('A_Expr' in node) || node.A_Expr.kind !== 'AEXPR_OP' || stringsIn(node.A_Expr.name).join() !== '=')
                return [];
            const { lexpr, rexpr } = node.A_Expr;
            const ways = [
                [lexpr, rexpr],
                [rexpr, lexpr],
            ].flatMap(([one, other]) => {
                const [to, from] = [columnIn(this.now, target, one), columnIn(this.before, source, other)];
                return to && from ? { to, from } : [];
            });
            return ways.slice(0, 1);
        });
    }
    ofUpdate({ relation, targetList, fromClause, whereClause }) {
        const [target, itself] = [sourceOf(this.now, relation), sourceOf(this.before, relation)];
        if (!target)
            return [];
        const assignments = (targetList ?? []).flatMap((node) => {
            const to = 'ResTarget' in node ? columnNamed(this.now, target.table, node.ResTarget.name) : undefined;
            return to && 'ResTarget' in node && this.changes.drop.has(to) ? { to, value: node.ResTarget.val } : [];
        });
        const copiesFrom = (source, list) => list.flatMap(({ to, value }) => {
            const from = source && columnIn(this.before, source, value);
            return from ? { to, from } : [];
        });
        const joined = (from, where, list) => {
            const source = firstSource(this.before, from);
            const copies = copiesFrom(source, list);
            if (!source || source.table.name === target.table.name || copies.length === 0)
                return [];
            return this.#restore([...this.#join(target, source, where), ...copies], true);
        };
        const ofSubqueries = assignments.flatMap(({ to, value }) => {
            const [select] = value && 'SubLink' in value ? (0,parser/* nodesIn */.vx)(value, 'SelectStmt') : [];
            const [result] = (0,parser/* nodesIn */.vx)(select?.targetList, 'ResTarget');
            return select ? joined(select.fromClause, select.whereClause, [{ to, value: result?.val }]) : [];
        });
        return [
            ...this.#restore(copiesFrom(itself, assignments), false),
            ...joined(fromClause, whereClause, assignments),
            ...ofSubqueries,
        ];
    }
    ofInsert({ relation, cols, selectStmt }) {
        const { now, before } = this;
        const target = tableNamed(now, relation);
        const select = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt : {};
        const source = firstSource(before, select.fromClause);
        if (!target || !source || !this.changes.drop.has(target))
            return [];
        const old = partsOf(before, source.table.name, 'column');
        const targets = cols?.map((node) => columnNamed(now, target, 'ResTarget' in node ? node.ResTarget.name : undefined)) ??
            partsOf(now, target.name, 'column');
        const values = (select.targetList ?? []).flatMap((node) => {
            const value = 'ResTarget' in node ? node.ResTarget.val : undefined;
            return value && 'ColumnRef' in value && (0,parser/* nodesIn */.vx)(value, 'A_Star').length > 0
                ? old
                : [columnIn(before, source, value)];
        });
        const copies = targets.flatMap((to, at) => {
            const from = values[at];
            return to && from && values.indexOf(from) === at ? { to, from } : [];
        });
        if (!now.objects.has((0,model/* keyOf */.TN)(source.table)))
            return this.#restore(copies, false);
        const staying = copies.filter((copy) => !this.#isLost(copy));
        const key = uniqueKeysOf(before, source.table.name).find((names) => names.every((name) => staying.some(({ from }) => (0,model/* ownName */.qU)(from) === name)));
        return this.#restore(copies.filter((copy) => this.#isLost(copy) || key?.includes((0,model/* ownName */.qU)(copy.from))), false);
    }
}
/** Where the up copied a column or a table as it was, and then dropped it, the down copies it back. */
function copiesBack(up, now, before, changes) {
    const finder = new CopyFinder(now, before, changes);
    const trees = up.flatMap((each) => each.trees);
    const all = [
        ...(0,parser/* nodesIn */.vx)(trees, 'UpdateStmt').flatMap((update) => finder.ofUpdate(update)),
        ...(0,parser/* nodesIn */.vx)(trees, 'CreateTableAsStmt').flatMap(({ into, query }) => finder.ofInsert({ relation: into?.rel, selectStmt: query })),
        ...(0,parser/* nodesIn */.vx)(trees, 'InsertStmt').flatMap((insert) => finder.ofInsert(insert)),
    ];
    return all.filter(({ filled }, at) => !all.slice(0, at).some((other) => other.filled.some((object) => filled.includes(object))));
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/rows/access.js
var access = __webpack_require__(14739);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/writes.js






const VERBS = {
    InsertStmt: 'inserts rows into',
    CopyStmt: 'inserts rows into',
    CreateTableAsStmt: 'inserts rows into',
    intoClause: 'inserts rows into',
    UpdateStmt: 'updates',
    DeleteStmt: 'deletes rows of',
    MergeStmt: 'merges rows into',
    TruncateStmt: 'empties',
};
/** Gives a name, followed by those that the up renames it to. */
function laterNames(up) {
    const renames = up.flatMap(({ trees }) => (0,parser/* nodesIn */.vx)(trees, 'RenameStmt'));
    return (name) => renames.reduce((names, { subname, relation, newname = '' }) => names.includes(subname ?? relation?.relname ?? '') ? [...names, newname] : names, [name]);
}
function writesOf(up, before, after) {
    const namesOf = laterNames(up);
    const isOld = (object) => before.byId.has(after.ids.get(object) ?? '') || before.objects.has((0,model/* keyOf */.TN)(object));
    const writeTo = (from, verb, relation, assigned) => {
        const { relname = '' } = relation;
        const old = tableNamed(before, relation);
        const [named] = namesOf(relname).flatMap((name) => tableNamed(after, { __proto__: Object.prototype, ...relation, relname: name }) ?? []);
        const table = named ?? after.byId.get((old && before.ids.get(old)) ?? '');
        const columns = table ? partsOf(after, table.name, 'column') : [];
        const columnNamed = (name) => namesOf(name).flatMap((later) => columns.filter((column) => (0,wire_identifier/* unquoted */.qZ)((0,model/* ownName */.qU)(column)) === later))[0];
        const targets = verb === 'updates'
            ? assigned.map((column) => ({ column, found: columnNamed(column) }))
            : [{ column: undefined, found: table }];
        const found = targets.flatMap((target) => target.found ?? []);
        return {
            from,
            verb,
            kept: found.filter(isOld),
            dropped: found.filter((object) => !isOld(object)),
            temporary: targets.flatMap((target) => (target.found ? [] : { table: relname, column: target.column })),
        };
    };
    return up.flatMap((from) => (0,parser/* nodesOf */.Nh)(from.trees, Object.keys(VERBS)).flatMap(([kind, node]) => {
        const { relation, relations, into, rel, targetList = [], } = node;
        const assigned = targetList.flatMap((target) => ('ResTarget' in target ? (target.ResTarget.name ?? []) : []));
        return [relation ?? into?.rel ?? rel ?? [], ...(0,parser/* nodesIn */.vx)(relations, 'RangeVar')]
            .flat()
            .map((written) => writeTo(from, VERBS[kind], written, assigned));
    }));
}
function listObjects(objects) {
    return (0,wording/* listOf */.c3)([...new Set(objects.map(({ name }) => name))], 3);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/moved-data.js







function moved_data_sourceOf(origin) {
    const table = (0,wire_identifier/* unquoted */.qZ)(splitName(origin.parent ?? origin.name).bare);
    return { origin, table, column: origin.parent && (0,wire_identifier/* unquoted */.qZ)((0,model/* ownName */.qU)(origin)) };
}
function reads({ from: { statement, trees }, verb }, tables, columns) {
    // A block can carry values in its variables.
    if (/^DO\b/i.test(statement.text)) {
        const words = (0,access/* wordsOf */.Z9)(statement.text);
        const isNamed = (names) => names.some((name) => words.includes(name));
        return isNamed(tables) && (!columns || isNamed(columns));
    }
    const relations = (0,parser/* nodesIn */.vx)(trees, 'RangeVar', 'relation');
    const aliasesOf = (isOwn) => relations
        .filter(({ relname = '' }) => tables.includes(relname) === isOwn)
        .map(({ alias, relname }) => alias?.aliasname ?? relname);
    const [own, others] = [aliasesOf(true), aliasesOf(false)];
    const isOfColumns = ({ fields }) => {
        const isStar = (0,parser/* nodesIn */.vx)(fields, 'A_Star').length > 0;
        const [name, qualifier] = [...stringsIn(fields), ...(isStar ? ['*'] : [])].reverse();
        const isOfOther = others.includes(qualifier) && !own.includes(qualifier);
        return !isOfOther && (isStar ? verb !== 'updates' : columns?.includes(name ?? '') === true);
    };
    return own.length > 0 && (!columns || (0,parser/* nodesIn */.vx)(trees, 'ColumnRef').some(isOfColumns));
}
const removes = ({ verb }) => verb === 'deletes rows of' || verb === 'empties';
/**
 * A clause on data that the up moved to a place that the down drops. Generated rows cannot show that: the data is gone
 * from its old place with or without the down. `lost` are the old tables and columns that do not get their data back.
 */
function describeMovedData(up, writes, lost) {
    const namesOf = laterNames(up);
    const sources = lost.filter(({ kind }) => kind !== 'sequence').map(moved_data_sourceOf);
    const overwrites = [...writes.entries()].filter(([, write]) => write.verb === 'updates' || removes(write));
    for (const [at, write] of writes.entries()) {
        if (removes(write) || write.dropped.length + write.temporary.length === 0)
            continue;
        // Rows that are deleted afterwards lose nothing by a copy into a new column of theirs.
        const overwritten = overwrites
            .filter(([index, other]) => index > at || other.from === write.from)
            .filter(([, other]) => other.verb === 'updates' || write.verb !== 'updates')
            .flatMap(([, { kept }]) => kept.map(moved_data_sourceOf));
        const moved = [...sources, ...overwritten]
            .filter(({ table, column }) => reads(write, namesOf(table), column === undefined ? undefined : namesOf(column)))
            .map(({ origin }) => origin);
        if (moved.length > 0 && write.dropped.length > 0)
            return `in ${write.from.place} the up moves data from ${listObjects(moved)} to ${listObjects(write.dropped)}, and smt cannot move it back`;
        sources.push(...write.temporary.flatMap((place) => [...new Set(moved)].map((origin) => ({ __proto__: Object.prototype, ...place, origin }))));
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/notes.js






const OUTSIDE_SCHEMA = /^((CREATE|ALTER|DROP)\s+(ROLE|USER(?!\s+MAPPING)|GROUP|DATABASE|SYSTEM|TABLESPACE)|(GRANT|REVOKE)\b(?![^]*\bON\b(?!\s+DATABASE))|COMMENT\s+ON\s+(ROLE|DATABASE))/i;
const MOVES_SEQUENCE = /^(SELECT\b[^]*\bsetval\s*\(|ALTER\s+(SEQUENCE|TABLE)\b[^]*\bRESTART\b)/i;
/** The old tables and columns whose data the up destroyed. A column may be gone although another has its name. */
function lostObjects({ before, now, changes, copied }) {
    const gone = [...changes.create].filter((old) => holdsRows(old) && !copied.has(old));
    const columns = [...changes.create].filter((old) => old.kind === 'column' &&
        !copied.has(old) &&
        !('generated' in old.attributes || 'inherited' in old.attributes) &&
        before.objects.has(`table ${old.parent}`) &&
        !gone.some(({ name }) => name === old.parent));
    return [
        ...gone,
        ...columns,
        ...[...changes.create].filter((old) => old.kind === 'sequence' && !old.parent && !now.objects.has((0,model/* keyOf */.TN)(old))),
    ];
}
function describeLoss(before, old) {
    if (old.kind === 'sequence')
        return `The up drops sequence ${old.name}. It starts from the beginning again.`;
    if (old.kind !== 'column')
        return `The up drops table ${old.name}. It comes back empty.`;
    const filler = isNumbered(before, old) ? 'a new number' : fillerOf(before, old);
    const given = needsFiller(old)
        ? filler
        : ['default', 'identity'].some((name) => name in old.attributes)
            ? 'its default'
            : 'NULL';
    const outcome = given === undefined
        ? ', and as it is NOT NULL, it can only be added to an empty table'
        : `: existing rows get ${given}`;
    return `The up drops ${old.name}. Its values do not come back${outcome}.`;
}
function describeLostAttributes({ before, after }) {
    return [...before.members].flatMap(([id, { typeId, name }]) => {
        const type = before.byId.get(typeId);
        if (type?.kind !== 'type' || !after.byId.has(typeId) || after.members.has(id))
            return [];
        return `The up drops attribute ${name} of type ${type.name}. Its values do not come back.`;
    });
}
/** What a down cannot bring back, a sentence each. `up` has the statements that it does not undo by their text. */
function notesOn(input, up) {
    const lost = lostObjects(input);
    const { before, after, copied } = input;
    const replaced = [...before.objects.values()].filter((old) => {
        const [namesake, id] = [after.objects.get((0,model/* keyOf */.TN)(old)), before.ids.get(old) ?? ''];
        const isInSameTable = old.kind === 'column' && after.byId.has(id.split('/', 2).join('/'));
        const isRecreated = namesake && !after.byId.has(id) && (holdsRows(old) || isInSameTable) && !('generated' in old.attributes);
        return isRecreated && !copied.has(old) && !lost.includes(old);
    });
    const allWrites = writesOf(up, before, after);
    const writesBy = new Map(up.map((parsed) => [parsed, []]));
    for (const write of allWrites)
        writesBy.get(write.from)?.push(write);
    const ofStatements = up.flatMap((parsed) => {
        const { statement, place, trees } = parsed;
        if (OUTSIDE_SCHEMA.test(statement.text))
            return `The up changes a role, the database or the server in ${place}. That is not undone.`;
        if (MOVES_SEQUENCE.test(statement.text))
            return `The up moves a sequence in ${place}. That is not undone.`;
        const calls = /^(SELECT|CALL|WITH)\b/i.test(statement.text) &&
            statement.role !== 'setting' &&
            (0,parser/* nodesIn */.vx)(trees, 'FuncCall', 'funccall').length > 0;
        const writes = writesBy.get(parsed) ?? [];
        const lasting = writes.filter(({ kept }) => kept.length > 0);
        const runsCode = (calls && writes.length === 0) ||
            /^DO\b[^]*\b(EXECUTE(?!\s+(FUNCTION|PROCEDURE))|PERFORM|CALL)\b/i.test(statement.text);
        return [
            ...lasting.map(({ verb, kept }) => `The up ${verb} ${listObjects(kept)} in ${place}. That is not undone.`),
            ...(runsCode ? [`The up runs code in ${place}. If that changes data, it is not undone.`] : []),
        ];
    });
    const notes = [
        ...new Set([
            ...lost.map((old) => describeLoss(before, old)),
            ...describeLostAttributes(input),
            ...replaced.map((old) => `The up drops ${(0,model/* keyOf */.TN)(old)} and creates it again. Data that it does not carry over does not come back.`),
            ...ofStatements,
        ]),
    ];
    const namedInNotes = [...lost, ...replaced, ...allWrites.flatMap(({ kept }) => kept)].map(({ name }) => name);
    return { notes, namedInNotes, loses: describeMovedData(up, allWrites, lost) };
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/compile.js
var compile = __webpack_require__(97883);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/twin/other-objects.js
var other_objects = __webpack_require__(97933);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/other-kinds.js


/** The model does not have enough about these to create them. */
const OTHER_KINDS = [
    'text search dictionary',
    'text search configuration',
    'operator',
    'cast',
];
/** The statements that create the objects of those kinds, by their whole text. */
async function readOtherKinds(session, { objects }) {
    if (![...objects.values()].some(({ kind }) => OTHER_KINDS.includes(kind)))
        return new Map();
    const scripts = (await (0,other_objects/* readOtherObjects */.j)(session)).filter((sql) => /^CREATE (TEXT SEARCH|OPERATOR|CAST)/.test(sql));
    return new Map(scripts.map((text) => {
        const statements = (0,compile/* compile */.w)({ file: 'the catalog', line: 1, text }).statements.map((each) => each.text);
        return [text, statements.filter((sql) => !/^ALTER .* OWNER TO /.test(sql))];
    }));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/plan.js









const ONLY_GRANTS = ['default privileges', 'privileges'];
const ON_TOP = [
    'view',
    'materialized view',
    'trigger',
    'rule',
    'policy',
    'publication relation',
    'event trigger',
    'statistics object',
];
const ROUTINE_CODE = [
    'language',
    'window',
    'volatility',
    'parallel',
    'strict',
    'leakproof',
    'security definer',
    'cost',
    'rows',
    'settings',
    'body',
    'library',
    'source',
    'definition',
];
function phasesOf(object) {
    const { kind } = object;
    if (ON_TOP.includes(kind))
        return { drop: 'drop triggers and views', create: 'create triggers and views' };
    if (isForeignKey(object))
        return { drop: 'drop foreign keys', create: 'create foreign keys' };
    if (kind === 'index' || kind === 'constraint')
        return { drop: 'drop indexes', create: 'create indexes' };
    if (kind === 'column' || holdsRows(object))
        return { drop: 'drop tables', create: 'create tables' };
    return { drop: 'drop types', create: 'create types' };
}
function statementFor(input, object, phase, sql) {
    const isConcurrent = object.kind === 'index' && input.isConcurrent(object);
    return { phase, forms: [sql], written: isConcurrent ? sql.replace('INDEX', 'INDEX CONCURRENTLY') : undefined };
}
/** The server creates and drops such an object together with that of the parent table. */
const isInherited = ({ attributes }) => 'attached to' in attributes || 'inherited' in attributes;
function drops(input) {
    const { now, before, changes, role } = input;
    const { drop } = changes;
    const relations = new Set([...drop].filter(model/* isRelation */.LL).map(({ name }) => name));
    const goesWithColumn = (object) => !(object.kind === 'index' && input.isConcurrent(object)) &&
        now.dependencies.some(({ dependent, on, isAutomatic }) => dependent === object && isAutomatic && on.kind === 'column' && drop.has(on));
    const isOfPartition = ({ kind, parent }) => kind === 'column' && 'partition of' in (now.objects.get(`table ${parent}`)?.attributes ?? {});
    const isIdentity = (object) => isOfIdentity(now, object);
    const schemas = new Set([...drop].flatMap(({ kind, name }) => (kind === 'schema' ? name : [])));
    const goesWithSchema = (object) => schemas.has(schemaOfDefaults(object) ?? '');
    const own = [...drop].filter((object) => !relations.has(object.parent ?? '') &&
        ![isInherited, isOfPartition, isIdentity, goesWithColumn, goesWithSchema].some((test) => test(object)));
    const tables = own.filter(({ kind }) => kind === 'table');
    const statements = own.flatMap((object) => {
        if (ONLY_GRANTS.includes(object.kind))
            return inPhase('set attributes', ...grantsBack({ now: object, old: unset(object) }, role));
        if (object.kind === 'table')
            return [];
        const isReplaced = object.kind === 'column' && before.objects.has((0,model/* keyOf */.TN)(object));
        const isRebuilt = phasesOf(object).drop === 'drop types' && before.objects.has((0,model/* keyOf */.TN)(object));
        return [
            statementFor(input, object, isReplaced || isRebuilt ? 'drop indexes' : phasesOf(object).drop, dropSql(object)),
        ];
    });
    // In one statement, tables may refer to each other.
    const list = tables.map(({ name }) => name).join(tables.length > 3 ? ',\n  ' : ', ');
    return [...statements, ...inPhase('drop tables', list && `DROP TABLE${tables.length > 3 ? '\n  ' : ' '}${list}`)];
}
function creations(input) {
    const { before, changes, copied, role } = input;
    const { create } = changes;
    const asSerial = (column) => isSerial(before, column) && create.has(sequenceOf(before, column) ?? column);
    const parentOf = ({ parent }) => before.objects.get(`table ${parent}`) ?? before.objects.get(`foreign table ${parent}`);
    const isInline = (object) => {
        const table = parentOf(object);
        if (!table || !create.has(table))
            return false;
        const isValid = !object.attributes['definition']?.endsWith(' NOT VALID');
        return (object.kind === 'column' ||
            (object.kind === 'constraint' && !isForeignKey(object) && isValid && !('partition of' in table.attributes)));
    };
    const comesWithColumn = (object) => {
        const column = before.objects.get(`column ${object.parent}.${object.attributes['owned by']}`);
        return (object.kind === 'sequence' &&
            column !== undefined &&
            ('identity' in column.attributes || (create.has(column) && asSerial(column))));
    };
    return [...create].flatMap((object) => {
        if (isInherited(object) || isInline(object) || comesWithColumn(object) || OTHER_KINDS.includes(object.kind))
            return [];
        if (ONLY_GRANTS.includes(object.kind))
            return inPhase('set attributes', ...grantsBack({ now: unset(object), old: object }, role));
        if (holdsRows(object)) {
            const columns = partsOf(before, object.name, 'column').filter((column) => !isInherited(column));
            const constraints = oldestFirst(before, partsOf(before, object.name, 'constraint').filter(isInline));
            const items = [
                ...columns.map((column) => columnSql(before, column, asSerial(column))),
                ...constraints.map(constraintSql),
            ];
            return inPhase('create tables', tableSql(object, items));
        }
        if (object.kind === 'column') {
            const table = parentOf(object);
            return table && !('partition of' in table.attributes)
                ? addColumn(before, object, asSerial(object), copied.has(object))
                : [];
        }
        const sql = createSql(object);
        if (sql === undefined)
            throw new dialects_downs/* NotDerived */.l(`smt cannot write the SQL that creates ${(0,model/* keyOf */.TN)(object)}`);
        const isOfView = object.kind === 'index' && !parentOf(object);
        return [statementFor(input, object, isOfView ? 'create triggers and views' : phasesOf(object).create, sql)];
    });
}
function alterations({ before, changes, role, inverseOf }, pair) {
    const { now, old } = pair;
    const statements = inPhase('set attributes', ...attributesBack(pair, role));
    if (old.kind === 'column')
        return [...alterColumnBack(before, pair, changes, inverseOf(old)), ...statements];
    if (changes.swapped.has(now)) {
        const { schema, bare } = splitName(old.name);
        const aside = withSuffix(bare, '_new');
        return [
            ...inPhase('create types', `ALTER TYPE ${old.name} RENAME TO ${aside}`, createSql(old)),
            ...inPhase('drop types', `DROP TYPE ${inSchema(schema, aside)}`),
        ];
    }
    if ((old.kind === 'function' || old.kind === 'procedure') && differs(pair, ...ROUTINE_CODE))
        return [...inPhase('create types', routineSql(old, true)), ...statements];
    if (old.kind === 'sequence' && differs(pair, 'owned by') && 'owned by' in now.attributes)
        return inPhase('drop indexes', `ALTER SEQUENCE ${old.name} OWNED BY NONE`);
    if (!holdsRows(old) || !differs(pair, 'partition of', 'bounds'))
        return statements;
    const [is, was] = [now.attributes['partition of'], old.attributes['partition of']];
    return [
        ...inPhase('drop indexes', is && `ALTER TABLE ${is} DETACH PARTITION ${old.name}`),
        ...inPhase('create indexes', was && `ALTER TABLE ${was} ATTACH PARTITION ${old.name} ${old.attributes['bounds']}`),
        ...statements,
    ];
}
/** The statements that take the schema back, unordered. What they create gets its comments and grants in a later round. */
function planDown(input) {
    return [...drops(input), ...input.changes.alter.flatMap((pair) => alterations(input, pair)), ...creations(input)];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/renames.js


const RELATIONS = ['table', 'foreign table', 'view', 'materialized view'];
const TYPES = ['enum', 'domain', 'type'];
const ROUTINES = ['function', 'procedure', 'aggregate'];
const OTHERS = ['collation', 'statistics object', 'text search configuration', 'text search dictionary'];
const WITHOUT_SCHEMA = ['schema', 'publication', 'server', 'event trigger'];
const isWithinTable = ({ kind }) => kind === 'column' || NAMED_ON_TABLE.has(kind);
/** A rename changes the names of what is inside the object, so the schema is read again after each stage. */
const RENAME_STAGES = [
    ({ kind }) => WITHOUT_SCHEMA.includes(kind),
    ({ kind, parent }) => parent === undefined && [...RELATIONS, ...TYPES, ...OTHERS, 'sequence'].includes(kind),
    (object) => object.parent !== undefined || ROUTINES.includes(object.kind),
];
/** An object's namespace and name. Two objects cannot share them. */
function placeOf(object) {
    const { kind, name, parent = '' } = object;
    if (hasIndex(object))
        return inSchema(splitName(parent).schema, (0,model/* ownName */.qU)(object));
    return [...RELATIONS, ...TYPES, 'index', 'sequence'].includes(kind) ? name : (0,model/* keyOf */.TN)(object);
}
const bareName = (object) => isWithinTable(object) ? (0,model/* ownName */.qU)(object) : splitName(object.name).bare;
function named(object, bare, schema) {
    if (isWithinTable(object))
        return { __proto__: Object.prototype, ...object, name: `${object.parent}.${bare}` };
    const now = splitName(object.name);
    return { __proto__: Object.prototype, ...object, name: inSchema(schema ?? now.schema, bare) + now.rest };
}
function rename(object, bare) {
    if (bareName(object) === bare)
        return [];
    return object.kind === 'column' || object.kind === 'constraint'
        ? [`ALTER TABLE ${object.parent} RENAME ${keywordOf(object)} ${(0,model/* ownName */.qU)(object)} TO ${bare}`]
        : [`ALTER ${reference(object)} RENAME TO ${bare}`];
}
/** The statements that give objects the names that they had. What is in the way gets another name first. */
function renamesBack(now, before, isOfStage) {
    const wanted = [...now.ids].flatMap(([object, id]) => {
        const old = before.byId.get(id);
        // The server renames an inherited column with its parent's.
        if (old?.kind !== object.kind || !isOfStage(object) || 'inherited' in object.attributes)
            return [];
        const target = named(object, bareName(old), object.parent === undefined ? splitName(old.name).schema : undefined);
        return target.name === object.name ? [] : [{ object, target }];
    });
    const places = new Map([...now.objects.values()].map((object) => [placeOf(object), object]));
    const current = new Map();
    const schemas = new Set([...now.objects.values()].flatMap(({ kind, name }) => (kind === 'schema' ? name : [])));
    const statements = [];
    const move = (object, to) => {
        const from = current.get(object) ?? object;
        statements.push(...rename(from, bareName(to)));
        const { schema } = splitName(to.name);
        if (object.parent === undefined && schema !== splitName(from.name).schema) {
            if (!schemas.has(schema))
                statements.push(`CREATE SCHEMA ${schema}`);
            schemas.add(schema);
            statements.push(`ALTER ${reference(named(from, bareName(to)))} SET SCHEMA ${schema}`);
        }
        places.delete(placeOf(from));
        places.set(placeOf(to), object);
        current.set(object, to);
    };
    while (wanted.length > 0) {
        const free = wanted.findIndex(({ target }) => !places.has(placeOf(target)));
        for (const { object, target } of wanted.splice(Math.max(free, 0), 1)) {
            const occupant = places.get(placeOf(target));
            if (occupant) {
                let aside = current.get(occupant) ?? occupant;
                for (let n = 1, first = aside; places.has(placeOf(aside)); n++)
                    aside = named(first, withSuffix(bareName(first), n > 1 ? `_new${n}` : '_new'));
                move(occupant, aside);
            }
            move(object, target);
        }
    }
    return statements;
}
function memberRenamesBack(now, before) {
    const members = new Map([...now.members].map(([id, member]) => [id, { ...member }]));
    const statements = [];
    for (const [id, member] of members) {
        const [to, type] = [before.members.get(id)?.name, now.byId.get(member.typeId)];
        if (to === undefined || !type || to === member.name)
            continue;
        const isEnum = type.kind === 'enum';
        const renameTo = (renamed, name) => {
            statements.push(`ALTER TYPE ${type.name} RENAME ${isEnum ? 'VALUE' : 'ATTRIBUTE'} ${renamed.name} TO ${name}`);
            renamed.name = name;
        };
        const occupant = [...members.values()].find(({ typeId, name }) => typeId === member.typeId && name === to);
        if (occupant)
            renameTo(occupant, isEnum ? `${to.slice(0, -1)}_new'` : withSuffix(to, '_new'));
        renameTo(member, to);
    }
    return statements;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/seeds.js





/**
 * The DELETE for an INSERT whose rows have a unique key in literals. With ON CONFLICT, or in a block, the rows may have
 * been there before.
 */
function deleteOfSeed({ statement, trees: [tree] }, before, after) {
    if (!tree || !('InsertStmt' in tree) || !/^INSERT\b/i.test(statement.text))
        return undefined;
    const { relation, cols, selectStmt, onConflictClause } = tree.InsertStmt;
    const table = tableNamed(after, relation);
    const lists = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt.valuesLists : undefined;
    if (!table || !lists || onConflictClause || !before.objects.has(`table ${table.name}`))
        return undefined;
    const columns = cols?.map((node) => ('ResTarget' in node ? node.ResTarget.name : undefined)) ??
        partsOf(after, table.name, 'column').map((column) => (0,wire_identifier/* unquoted */.qZ)((0,model/* ownName */.qU)(column)));
    for (const key of uniqueKeysOf(after, table.name)) {
        const rows = lists.map((list) => key.map((column) => constantSql('List' in list ? list.List.items?.[columns.indexOf((0,wire_identifier/* unquoted */.qZ)(column))] : undefined)));
        if (rows.flat().includes(undefined))
            continue;
        const tuple = (items) => items.length > 1 ? `(${items.join(', ')})` : items.join();
        const values = rows.map(tuple);
        const list = values.join().length > 80 ? `\n  ${values.join(',\n  ')}\n` : values.join(', ');
        return `DELETE FROM ${table.name} WHERE ${tuple(key)} ${values.length > 1 ? `IN (${list})` : `= ${values.join()}`}`;
    }
    return undefined;
}
/** Rows that were written later may refer to the seed rows, and their table's triggers may write elsewhere. */
function cascadesOf(seeds, after) {
    const tables = new Set(seeds.map(({ trees }) => tableNamed(after, (0,parser/* nodesIn */.vx)(trees, 'relation')[0])?.name));
    return [...after.objects.values()].flatMap(({ kind, name, parent = '', attributes }) => {
        const { references, definition = '' } = attributes;
        if ((kind === 'trigger' || kind === 'rule') && tables.has(parent) && /\b(INSERT|DELETE)\b/.test(definition)) {
            const note = `Inserting or deleting the up's rows of ${parent} fires ${kind} ${name}. What that changes is not undone.`;
            return { note, tables: [parent] };
        }
        if (references === undefined || !tables.has(references))
            return [];
        const effect = / ON DELETE CASCADE/.test(definition)
            ? 'deletes the'
            : / ON DELETE SET /.test(definition)
                ? 'changes the'
                : 'fails if there are';
        const note = `Deleting the up's rows of ${references} ${effect} rows of ${parent} that refer to them.`;
        return { note, tables: [references, parent] };
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/downs/writer.js
















/** The first round restores the structure. Each later one reads the schema again, and fixes what still differs. */
const ROUNDS = 3;
/** Derives a down by undoing the up on the scratch database, so the server has accepted each of its statements. */
class PostgresDownWriter {
    access;
    rows;
    ledger;
    #reader;
    constructor(access, rows, version, ledger) {
        this.access = access;
        this.rows = rows;
        this.ledger = ledger;
        this.#reader = new StateReader(access.read, version, ledger);
    }
    async derive(program, runUp) {
        const before = await this.#reader.readState();
        const hadOthers = await readOtherKinds(this.access, before);
        await runUp();
        const after = await this.#reader.readState();
        const hasOthers = hadOthers.size > 0 ? await readOtherKinds(this.access, after) : hadOthers;
        const others = [...hadOthers].flatMap(([text, statements]) => (hasOthers.has(text) ? [] : statements));
        const known = { up: await parseUp(program), before, after, others };
        const downs = [];
        const made = new Set();
        let firstError;
        const attempt = async (...without) => {
            try {
                downs.push(await this.rows.attempt(() => this.#undo({ __proto__: Object.prototype, ...known, without: new Set(without), made })));
            }
            catch (error) {
                if (!(error instanceof dialects_downs/* NotDerived */.l))
                    throw error;
                firstError ??= error;
            }
        };
        await attempt();
        const choices = [...made];
        for (const choice of choices)
            await attempt(choice);
        if (choices.length > 1)
            await attempt(...choices);
        if (firstError && downs.length === 0)
            throw firstError;
        return downs;
    }
    async #undo({ up, before, after, others, without, made }) {
        const statements = [];
        const run = async (planned) => void statements.push(...(await this.#run(planned)));
        const seeds = new Map(up.map((parsed) => [parsed, without.has('deletes seeds') ? undefined : deleteOfSeed(parsed, before, after)]));
        const deletes = inPhase('copy data', ...[...seeds.values()].reverse());
        const seeded = up.filter((parsed) => seeds.get(parsed));
        if (deletes.length > 0)
            made.add('deletes seeds');
        await run(deletes);
        let now = after;
        for (const stage of RENAME_STAGES) {
            const isLast = stage === RENAME_STAGES.at(-1);
            const renames = [...renamesBack(now, before, stage), ...(isLast ? memberRenamesBack(now, before) : [])];
            await run(inPhase('create types', ...renames));
            if (renames.length > 0)
                now = await this.#reader.readState();
        }
        const renamed = now;
        const isReplaced = (pair) => {
            if (pair.old.kind !== 'column' ||
                !differs(pair, 'type') ||
                renamed.ids.get(pair.now) === before.ids.get(pair.old))
                return false;
            made.add('converts replaced columns');
            return without.has('converts replaced columns');
        };
        let changes = changesBetween(now, before, isReplaced);
        const copies = without.has('copies back') ? [] : copiesBack(up, now, before, changes);
        if (copies.length > 0)
            made.add('copies back');
        const copied = new Set(copies.flatMap(({ filled }) => filled));
        const { notes, namedInNotes, loses } = notesOn({ before, after, now, changes, copied }, up.filter((parsed) => !seeds.get(parsed)));
        const [[[role] = []] = []] = await this.access.send([{ text: 'SELECT current_user' }]);
        // If the up names the role, the down uses that name too.
        const isNamed = up.some(({ statement }) => (0,wording/* wordsIn */.Hn)(statement.text).includes(role?.toLowerCase() ?? ''));
        const fixed = {
            before,
            role: isNamed ? '' : (role ?? ''),
            copied,
            isConcurrent: concurrentIndexes(up),
            inverseOf: inverseConversions(up),
        };
        const isMissingOthers = [...changes.create].some(({ kind }) => OTHER_KINDS.includes(kind));
        const done = new Set();
        let planned = [
            ...planDown({ __proto__: Object.prototype, ...fixed, now, changes }),
            ...inPhase('create types', ...(isMissingOthers ? others : [])),
            ...inPhase('copy data', ...copies.flatMap((copy) => copy.statements)),
        ];
        for (let round = 1; planned.length > 0; round++) {
            await run(planned);
            if (round === ROUNDS || changes.create.size + changes.alter.length === 0)
                break;
            for (const { forms } of planned)
                done.add(forms[0]);
            now = await this.#reader.readState();
            changes = changesBetween(now, before, () => false);
            planned = planDown({ __proto__: Object.prototype, ...fixed, now, changes });
            // The proof says what the difference is.
            if (planned.some(({ forms }) => done.has(forms[0]) && /^CREATE|ADD CONSTRAINT/.test(forms[0] ?? '')) && round > 1)
                break;
        }
        const cascades = cascadesOf(seeded, after);
        return {
            statements,
            notes: [...notes, ...cascades.map(({ note }) => note)],
            namedInNotes: [...namedInNotes, ...cascades.flatMap(({ tables }) => tables)],
            loses,
        };
    }
    /** Runs statements phase by phase. One that fails waits until others have run: it may depend on them. */
    async #run(planned) {
        const ran = [];
        let waiting = [];
        for (const phase of PHASES) {
            const own = planned.filter((statement) => statement.phase === phase);
            waiting = [...own.map((statement) => ({ statement })), ...waiting];
            for (let count = own.length > 0 ? -1 : ran.length; count < ran.length;) {
                count = ran.length;
                const left = [];
                for (const { statement } of waiting) {
                    const outcome = await this.#try(statement);
                    if ('error' in outcome)
                        left.push({ statement, ...outcome });
                    else
                        ran.push(outcome.sql);
                }
                waiting = left;
            }
        }
        const first = waiting.at(-1);
        if (first)
            throw new dialects_downs/* NotDerived */.l(`\`${this.#unqualified(first.statement.forms[0] ?? '').split('\n')[0]}\` fails: ${first.error}`);
        return ran;
    }
    /** A down must work in each tenant, so it does not name the schema that it was derived in. */
    #unqualified(sql) {
        return withoutSchema(sql, this.ledger.scope ?? 'public');
    }
    async #try({ forms, written }) {
        const send = (...texts) => this.access.send(texts.map((text) => ({ text })));
        let error = '';
        for (const form of forms) {
            try {
                await send('SAVEPOINT smt_down', this.#unqualified(form), 'RELEASE smt_down');
                return { sql: this.#unqualified(written ?? form) };
            }
            catch (thrown) {
                if (!(thrown instanceof dialect/* OperationError */.O) || thrown.server.kind === 'connection-lost')
                    throw thrown;
                await send('ROLLBACK TO smt_down', 'RELEASE smt_down');
                error = thrown.message;
            }
        }
        return { error };
    }
}


/***/ })

};
;