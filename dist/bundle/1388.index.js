"use strict";
exports.id = 1388;
exports.ids = [1388];
exports.modules = {

/***/ 93526:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ shortName),
/* harmony export */   f: () => (/* binding */ modelName)
/* harmony export */ });
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51093);

/** The schema's name for something that the server names in full: `public.` is left out. */
function shortName(qualified) {
    return qualified.startsWith('public.') ? qualified.slice('public.'.length) : qualified;
}
/** The same for the parts of a name in a parse tree or an error. */
function modelName(parts) {
    const quoted = parts.flatMap((part) => part === undefined ? [] : /^[a-z_][a-z0-9_]*$/.test(part) ? [part] : [(0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteIdentifier */ .Cm)(part)]);
    return shortName(quoted.join('.'));
}


/***/ }),

/***/ 70524:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ CatalogReader),
  V: () => (/* binding */ isImplied)
});

// EXTERNAL MODULE: ./build/js/core/schema/diff.js
var diff = __webpack_require__(44331);
// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/dialects/postgres/ledger-sql.js
var ledger_sql = __webpack_require__(98512);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/grants.js
const PRIVILEGES = {
    r: 'SELECT',
    a: 'INSERT',
    w: 'UPDATE',
    d: 'DELETE',
    D: 'TRUNCATE',
    x: 'REFERENCES',
    t: 'TRIGGER',
    X: 'EXECUTE',
    U: 'USAGE',
    C: 'CREATE',
    m: 'MAINTAIN',
};
/** Reads items such as `app=r*w/owner`, whoever granted them. A star is the grant option. */
function byGrantee(json) {
    const grants = new Map();
    for (const item of JSON.parse(json)) {
        const [, grantee = '', letters = ''] = /^("(?:[^"]|"")*"|[^=]*)=([^/]*)/.exec(item) ?? [];
        const name = grantee || 'PUBLIC';
        grants.set(name, new Set([...(grants.get(name) ?? []), ...(letters.match(/\w\*?/g) ?? [])]));
    }
    return grants;
}
/** How grants differ from the default. An object that was granted and revoked again equals one that never was. */
function grantAttributes(acl, defaultAcl) {
    const attributes = {};
    const add = (verb, one, other) => {
        for (const [grantee, held] of one) {
            const extra = (letter) => held.has(letter) && !other.get(grantee)?.has(letter);
            const words = Object.entries(PRIVILEGES).flatMap(([letter, word]) => extra(`${letter}*`) ? [`${word}*`] : extra(letter) ? [word] : []);
            if (words.length > 0)
                attributes[`${verb} ${grantee}`] = words.join(', ');
        }
    };
    const [actual, usual] = [byGrantee(acl), byGrantee(defaultAcl)];
    add('granted to', actual, usual);
    add('revoked from', usual, actual);
    return attributes;
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/names.js
var catalog_names = __webpack_require__(93526);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/sql.js
var sql = __webpack_require__(62186);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/scope.js

// Limits the catalog queries to one schema. No catalog has an index on the schema of its objects, so they are found
// through pg_depend. A read then takes as long among a thousand schemas as it does among two.
const SCOPE = `current_setting('smt.scope')::oid`;
/** Takes the schema's name. Statistics that are older than most of the schemas would make a full scan look cheap. */
const ENTER_SCOPE = `SELECT set_config('enable_seqscan', 'off', true), set_config('enable_hashjoin', 'off', true),
  set_config('smt.scope', coalesce((SELECT oid FROM pg_namespace WHERE nspname = $1), 0)::text, true)`;
const MEMBERS = `FROM pg_depend WHERE refclassid = 'pg_namespace'::regclass AND refobjid = ${SCOPE}`;
const oidsIn = (catalog) => `ARRAY(SELECT objid FROM (SELECT classid, objid ${MEMBERS} OFFSET 0) m WHERE classid = '${catalog}'::regclass)`;
/** The condition that `oid`, a row of the catalog, is in the schema. */
const inScope = (catalog, oid) => `${oid} = ANY (${oidsIn(catalog)})`;
const ofRelation = (oid) => inScope('pg_class', oid);
const ofType = (oid) => inScope('pg_type', oid);
/** Gives what the queries may need, as `userRowsQuery` does, for the schema alone. */
const SCOPE_ROWS = `SELECT classid::regclass::text, concat(classid, '/', objid) ${MEMBERS}
  UNION ALL SELECT CASE typtype WHEN 'c' THEN 'composite types' WHEN 'b' THEN 'base types' WHEN 'r' THEN 'range types'
    WHEN 'd' THEN 'domains' END, ${(0,sql/* idOf */.TH)('pg_type', 'oid')} FROM pg_type WHERE ${ofType('oid')}
  UNION ALL SELECT 'pg_aggregate', ${(0,sql/* idOf */.TH)('pg_proc', 'oid')} FROM pg_proc WHERE prokind = 'a' AND ${inScope('pg_proc', 'oid')}
  UNION ALL SELECT 'pg_foreign_server', NULL FROM pg_foreign_table WHERE ${ofRelation('ftrelid')}
  UNION ALL SELECT 'pg_policy', NULL FROM pg_policy WHERE ${ofRelation('polrelid')}
  UNION ALL SELECT 'pg_publication_rel', NULL FROM pg_publication_rel WHERE ${ofRelation('prrelid')}`;
/** The oids of all that may have a comment: the schema, its members, and what belongs to its tables. */
const SCOPE_OBJECTS = `ARRAY(SELECT ${SCOPE} UNION ALL SELECT objid ${MEMBERS}
  UNION ALL SELECT objid FROM pg_depend WHERE refclassid = 'pg_class'::regclass AND ${ofRelation('refobjid')}
  UNION ALL SELECT indexrelid FROM pg_index WHERE ${ofRelation('indrelid')})`;

;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/database-objects.js


/** An object whose kind and name are those that the server gives it. Its row is `o`. */
function identified(catalog, attributes, rights = {}) {
    return {
        id: (0,sql/* idOf */.TH)(catalog, 'o.oid'),
        kind: 'i.type',
        name: 'i.identity',
        scope: inScope(catalog, 'o.oid'),
        from: `${catalog} o, pg_identify_object(o.tableoid, o.oid, 0) i WHERE o.oid >= 16384`,
        needs: catalog,
        attributes,
        ...rights,
    };
}
const SCHEMAS = {
    id: (0,sql/* idOf */.TH)('pg_namespace', 'oid'),
    kind: `'schema'`,
    name: 'quote_ident(nspname)',
    scope: `oid = ${SCOPE}`,
    from: `pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'`,
    ...(0,sql/* ownedBy */.LW)('nspowner', 'nspacl', 'n'),
    attributes: {},
};
const EXTENSIONS = {
    id: (0,sql/* idOf */.TH)('pg_extension', 'oid'),
    kind: `'extension'`,
    name: 'extname',
    scope: `extnamespace = ${SCOPE}`,
    from: 'pg_extension WHERE oid >= 16384',
    attributes: { version: 'extversion', schema: 'extnamespace::regnamespace::text' },
};
/** Grants on an extension's routines, tables and sequences, where they are not those that it was installed with. */
const EXTENSION_GRANTS = {
    id: 'NULL',
    kind: `'privileges'`,
    name: `(pg_identify_object(o.tableoid, o.oid, 0)).identity`,
    from: `(SELECT tableoid, oid, proacl AS acl, acldefault('f', proowner) AS usual FROM pg_proc WHERE oid >= 16384 AND proacl IS NOT NULL
      UNION ALL SELECT tableoid, oid, relacl, acldefault(CASE relkind WHEN 'S' THEN 's' ELSE 'r' END::"char", relowner)
      FROM pg_class WHERE oid >= 16384 AND relacl IS NOT NULL) o
    LEFT JOIN pg_init_privs ON objoid = o.oid AND classoid = o.tableoid AND objsubid = 0
    WHERE (o.tableoid, o.oid) IN (SELECT classid, objid FROM pg_depend WHERE refclassid = 'pg_extension'::regclass AND deptype = 'e')`,
    needs: 'pg_extension',
    acl: ['acl', 'coalesce(initprivs, usual)'],
    attributes: {},
};
const DEFAULT_PRIVILEGES = {
    __proto__: Object.prototype, ...identified('pg_default_acl', {}, { acl: ['defaclacl', 'NULL::text'] }),
    kind: `'default privileges'`,
};
const OPERATORS = [
    identified('pg_operator', {
        definition: 'oprcode::text',
        options: (0,sql/* settings */.W0)({
            commutator: (0,sql/* operator */.Hr)('oprcom'),
            negator: (0,sql/* operator */.Hr)('oprnegate'),
            restrict: (0,sql/* routineSignature */.Tm)('oprrest'),
            join: (0,sql/* routineSignature */.Tm)('oprjoin'),
            hashes: 'nullif(oprcanhash, false)',
            merges: 'nullif(oprcanmerge, false)',
        }),
    }, { owner: 'oprowner' }),
    identified('pg_opclass', {
        definition: (0,sql/* type */.NW)('opcintype'),
        'default for its type': (0,sql.on)('opcdefault'),
        family: (0,sql/* identitySql */.NC)('pg_opfamily', 'opcfamily'),
        storage: (0,sql/* type */.NW)('opckeytype'),
    }, { owner: 'opcowner' }),
    identified('pg_opfamily', {
        operators: (0,sql/* joinedRows */.dY)(`SELECT concat_ws(' ', amopstrategy, amopopr::regoperator,
        'for order by ' || ${(0,sql/* identitySql */.NC)('pg_opfamily', 'amopsortfamily')}) COLLATE "C" FROM pg_amop WHERE amopfamily = o.oid ORDER BY 1`),
        functions: (0,sql/* joinedRows */.dY)(`SELECT format('%s (%s, %s) %s', amprocnum, amproclefttype::regtype, amprocrighttype::regtype,
        amproc::regprocedure) COLLATE "C" FROM pg_amproc WHERE amprocfamily = o.oid ORDER BY 1`),
    }, { owner: 'opfowner' }),
    identified('pg_am', {
        for: `CASE amtype WHEN 'i' THEN 'indexes' ELSE 'tables' END`,
        handler: (0,sql/* routineSignature */.Tm)('amhandler'),
    }),
];
const TEXT = [
    identified('pg_collation', {
        definition: `concat_ws(' ', collprovider, collisdeterministic)`,
        locale: `coalesce(${(0,sql/* ifPresent */.xo)('o', 'colllocale')}, ${(0,sql/* ifPresent */.xo)('o', 'colliculocale')}, collcollate::text)`,
        ctype: 'nullif(collctype, collcollate)::text',
        rules: (0,sql/* ifPresent */.xo)('o', 'collicurules'),
    }, { owner: 'collowner' }),
    identified('pg_conversion', {
        from: 'pg_encoding_to_char(conforencoding)',
        to: 'pg_encoding_to_char(contoencoding)',
        function: (0,sql/* routineSignature */.Tm)('conproc'),
        'default for its encodings': (0,sql.on)('condefault'),
    }, { owner: 'conowner' }),
    identified('pg_ts_parser', { functions: `concat_ws(', ', prsstart, prstoken, prsend, prslextype, prsheadline)` }),
    identified('pg_ts_template', { init: (0,sql/* routineSignature */.Tm)('tmplinit'), lexize: (0,sql/* routineSignature */.Tm)('tmpllexize') }),
    identified('pg_ts_dict', { definition: 'dictinitoption', template: (0,sql/* identitySql */.NC)('pg_ts_template', 'dicttemplate') }, { owner: 'dictowner' }),
    identified('pg_ts_config', {
        definition: `(SELECT md5(string_agg(maptokentype::text || mapdict::regdictionary::text, ',' ORDER BY maptokentype, mapseqno))
        FROM pg_ts_config_map WHERE mapcfg = o.oid)`,
        parser: (0,sql/* identitySql */.NC)('pg_ts_parser', 'cfgparser'),
    }, { owner: 'cfgowner' }),
];
const FOREIGN_DATA = [
    identified('pg_foreign_data_wrapper', {
        handler: (0,sql/* routineSignature */.Tm)('fdwhandler'),
        validator: (0,sql/* routineSignature */.Tm)('fdwvalidator'),
        connection: (0,sql/* routineSignature */.Tm)((0,sql/* ifPresent */.xo)('o', 'fdwconnection')),
        options: (0,sql/* foreignOptions */.DK)('fdwoptions'),
    }, (0,sql/* ownedBy */.LW)('fdwowner', 'fdwacl', 'F')),
    identified('pg_foreign_server', {
        wrapper: (0,sql/* identitySql */.NC)('pg_foreign_data_wrapper', 'srvfdw'),
        'server type': 'srvtype',
        'server version': 'srvversion',
        options: (0,sql/* foreignOptions */.DK)('srvoptions'),
    }, (0,sql/* ownedBy */.LW)('srvowner', 'srvacl', 'S')),
    // Its options hold passwords, and show only to some roles.
    {
        id: (0,sql/* idOf */.TH)('pg_user_mapping', 'umid'),
        kind: `'user mapping'`,
        name: `format('%I on server %I', usename, srvname)`,
        from: 'pg_user_mappings',
        needs: 'pg_foreign_server',
        attributes: {},
    },
];
/** Each option of a subscription, with its column and the version that brought it. */
const SUBSCRIPTION_OPTIONS = [
    ['slot_name', 'subslotname', 14],
    ['synchronous_commit', 'subsynccommit', 14],
    ['binary', 'subbinary', 14],
    ['streaming', 'substream', 14],
    ['two_phase', `subtwophasestate <> 'd'`, 15],
    ['disable_on_error', 'subdisableonerr', 15],
    ['origin', 'suborigin', 16],
    ['password_required', 'subpasswordrequired', 16],
    ['run_as_owner', 'subrunasowner', 16],
    ['failover', 'subfailover', 17],
    ['retain_dead_tuples', 'subretaindeadtuples', 19],
];
// Every role may read its columns, except the one with the connection string.
const subscriptions = (version) => ({
    id: (0,sql/* idOf */.TH)('pg_subscription', 'oid'),
    kind: `'subscription'`,
    name: 'quote_ident(subname)',
    from: 'pg_subscription WHERE subdbid = (SELECT oid FROM pg_database WHERE datname = current_database())',
    needs: 'pg_subscription',
    owner: 'subowner',
    attributes: {
        publications: (0,sql/* joinedRows */.dY)('SELECT unnest(subpublications) ORDER BY 1'),
        'subscription options': (0,sql/* settings */.W0)(Object.fromEntries(SUBSCRIPTION_OPTIONS.filter(([, , since]) => version >= since))),
    },
});
const PUBLICATIONS = identified('pg_publication', {
    'all tables': (0,sql.on)('puballtables'),
    'all sequences': (0,sql.on)(`${(0,sql/* ifPresent */.xo)('o', 'puballsequences')}::bool`),
    publish: `concat_ws(', ', ${['insert', 'update', 'delete', 'truncate'].map((verb) => (0,sql/* when */.z7)(`pub${verb}`, `'${verb}'`)).join(', ')})`,
    'via partition root': (0,sql.on)('pubviaroot'),
    'generated columns': (0,sql.on)(`${(0,sql/* ifPresent */.xo)('o', 'pubgencols')} = 's'`),
}, { owner: 'pubowner' });
const PUBLISHED_ROWS = {
    columns: (0,sql/* joinedRows */.dY)('SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = prrelid AND attnum = ANY (prattrs) ORDER BY attname'),
    'row filter': 'pg_get_expr(prqual, prrelid)',
    excluded: (0,sql.on)(`${(0,sql/* ifPresent */.xo)('o', 'prexcept')}::bool`),
};
const OTHERS = [
    identified('pg_event_trigger', { definition: `concat_ws(' ', evtevent, evttags, evtfoid::regproc, evtenabled)` }, { owner: 'evtowner' }),
    identified('pg_statistic_ext', { definition: 'pg_get_statisticsobjdef(o.oid)', target: 'nullif(stxstattarget, -1)::text' }, { owner: 'stxowner' }),
    identified('pg_cast', {
        definition: `concat_ws(' ', castfunc::regproc, castcontext, castmethod)`,
        function: (0,sql/* routineSignature */.Tm)('castfunc'),
    }),
    identified('pg_transform', { 'from sql': (0,sql/* routineSignature */.Tm)('trffromsql'), 'to sql': (0,sql/* routineSignature */.Tm)('trftosql') }),
    identified('pg_language', {
        trusted: (0,sql.on)('lanpltrusted'),
        handler: (0,sql/* routineSignature */.Tm)('lanplcallfoid'),
        inline: (0,sql/* routineSignature */.Tm)('laninline'),
        validator: (0,sql/* routineSignature */.Tm)('lanvalidator'),
    }, (0,sql/* ownedBy */.LW)('lanowner', 'lanacl', 'l')),
];
/** Whatever is not a table, a type or a routine. */
function databaseSources(version) {
    return [
        SCHEMAS,
        EXTENSIONS,
        EXTENSION_GRANTS,
        DEFAULT_PRIVILEGES,
        ...OPERATORS,
        ...TEXT,
        ...FOREIGN_DATA,
        ...OTHERS,
        PUBLICATIONS,
        { __proto__: Object.prototype, ...identified('pg_publication_rel', version >= 15 ? PUBLISHED_ROWS : {}), scope: ofRelation('prrelid') },
        ...(version >= 15 ? [identified('pg_publication_namespace', {})] : []),
        ...(version >= 14 ? [subscriptions(version)] : []),
    ];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/routines.js


const routines = (version) => ({
    id: (0,sql/* idOf */.TH)('pg_proc', 'p.oid'),
    kind: `CASE prokind WHEN 'p' THEN 'procedure' WHEN 'a' THEN 'aggregate' ELSE 'function' END`,
    name: 'p.oid::regprocedure',
    scope: inScope('pg_proc', 'p.oid'),
    from: `pg_proc p JOIN pg_language l ON l.oid = prolang WHERE p.oid >= 16384
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype IN ('e', 'i'))`,
    ...(0,sql/* ownedBy */.LW)('proowner', 'proacl', 'f'),
    attributes: {
        arguments: `nullif(pg_get_function_arguments(p.oid), '')`,
        returns: 'pg_get_function_result(p.oid)',
        language: 'lanname',
        window: (0,sql.on)(`prokind = 'w'`),
        volatility: `CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' END`,
        parallel: `CASE proparallel WHEN 's' THEN 'safe' WHEN 'r' THEN 'restricted' END`,
        strict: (0,sql.on)('proisstrict'),
        leakproof: (0,sql.on)('proleakproof'),
        'security definer': (0,sql.on)('prosecdef'),
        cost: 'nullif(procost, 100)::text',
        rows: (0,sql/* when */.z7)('prorows NOT IN (0, 1000)', 'prorows::text'),
        support: (0,sql/* routineSignature */.Tm)('prosupport'),
        transforms: `array_to_string(protrftypes::oid[]::regtype[], ', ')`,
        settings: `array_to_string(proconfig, ', ')`,
        // White space is only cosmetic in a `body`.
        body: (0,sql/* when */.z7)(`lanname IN ('sql', 'plpgsql')`, `nullif(prosrc, '')`),
        library: 'probin',
        source: (0,sql/* when */.z7)(`lanname NOT IN ('sql', 'plpgsql') AND prokind <> 'a'`, 'prosrc'),
        definition: version >= 14 ? (0,sql/* when */.z7)('prosqlbody IS NOT NULL', 'pg_get_function_sqlbody(p.oid)') : 'NULL',
    },
});
const AGGREGATES = {
    id: (0,sql/* idOf */.TH)('pg_proc', 'aggfnoid::oid'),
    scope: inScope('pg_proc', 'aggfnoid::oid'),
    from: 'pg_aggregate WHERE aggfnoid::oid >= 16384',
    needs: 'pg_aggregate',
    attributes: {
        'state function': 'aggtransfn::text',
        'final function': (0,sql/* routineSignature */.Tm)('aggfinalfn'),
        'initial state': 'agginitval',
        options: (0,sql/* settings */.W0)({
            stype: (0,sql/* type */.NW)('aggtranstype'),
            sspace: 'nullif(aggtransspace, 0)',
            finalfunc_extra: 'nullif(aggfinalextra, false)',
            finalfunc_modify: `nullif(aggfinalmodify, 'r')`,
            combinefunc: (0,sql/* routineSignature */.Tm)('aggcombinefn'),
            serialfunc: (0,sql/* routineSignature */.Tm)('aggserialfn'),
            deserialfunc: (0,sql/* routineSignature */.Tm)('aggdeserialfn'),
            msfunc: (0,sql/* routineSignature */.Tm)('aggmtransfn'),
            minvfunc: (0,sql/* routineSignature */.Tm)('aggminvtransfn'),
            mstype: (0,sql/* type */.NW)('aggmtranstype'),
            msspace: 'nullif(aggmtransspace, 0)',
            mfinalfunc: (0,sql/* routineSignature */.Tm)('aggmfinalfn'),
            mfinalfunc_extra: 'nullif(aggmfinalextra, false)',
            mfinalfunc_modify: `nullif(aggmfinalmodify, 'r')`,
            minitcond: 'aggminitval',
            sortop: (0,sql/* operator */.Hr)('aggsortop'),
            hypothetical: `nullif(aggkind = 'h', false)`,
        }),
    },
};
function routineSources(version) {
    return [routines(version), AGGREGATES];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/tables.js


const firing = (column) => `CASE ${column} WHEN 'D' THEN 'never' WHEN 'R' THEN 'on replicas' WHEN 'A' THEN 'always' END`;
const TABLESPACE = `(pg_identify_object('pg_tablespace'::regclass, nullif(reltablespace, 0), 0)).name`;
const RELATIONS = {
    id: (0,sql/* idOf */.TH)('pg_class', 'c.oid'),
    kind: `CASE relkind WHEN 'v' THEN 'view' WHEN 'm' THEN 'materialized view' WHEN 'f' THEN 'foreign table' ELSE 'table' END`,
    name: 'c.oid::regclass',
    scope: ofRelation('c.oid'),
    from: `pg_class c WHERE c.oid >= 16384 AND relkind IN ('r', 'p', 'v', 'm', 'f') AND relpersistence <> 't'`,
    ...(0,sql/* ownedBy */.LW)('relowner', 'relacl', 'r'),
    attributes: {
        definition: (0,sql/* when */.z7)(`relkind IN ('v', 'm')`, 'pg_get_viewdef(c.oid, true)'),
        'partition by': (0,sql/* when */.z7)(`relkind = 'p'`, 'pg_get_partkeydef(c.oid)'),
        'partition of': (0,sql/* when */.z7)('relispartition', '(SELECT inhparent::regclass::text FROM pg_inherits WHERE inhrelid = c.oid)'),
        bounds: 'pg_get_expr(relpartbound, c.oid)',
        inherits: (0,sql/* when */.z7)('NOT relispartition', (0,sql/* joinedRows */.dY)('SELECT inhparent::regclass FROM pg_inherits WHERE inhrelid = c.oid ORDER BY inhseqno')),
        'of type': (0,sql/* type */.NW)('reloftype'),
        unlogged: (0,sql.on)(`relpersistence = 'u'`),
        'row security': (0,sql.on)('relrowsecurity'),
        'forced row security': (0,sql.on)('relforcerowsecurity'),
        'replica identity': (0,sql/* when */.z7)(`relkind IN ('r', 'p')`, `CASE relreplident WHEN 'f' THEN 'full' WHEN 'n' THEN 'nothing' END`),
        options: (0,sql/* options */.fF)('reloptions'),
        'toast options': (0,sql/* when */.z7)('reltoastrelid <> 0', (0,sql/* joinedRows */.dY)('SELECT unnest(t.reloptions) FROM pg_class t WHERE t.oid = c.reltoastrelid ORDER BY 1')),
        // 2 is heap.
        'access method': (0,sql/* identitySql */.NC)('pg_am', 'nullif(relam, 2)'),
        tablespace: TABLESPACE,
    },
};
const columns = (version) => ({
    id: (0,sql/* columnId */.YQ)('attrelid', 'attnum'),
    kind: `'column'`,
    name: 'quote_ident(attname)',
    parent: 'attrelid::regclass',
    number: 'attnum',
    scope: `${ofRelation('attrelid')} AND ${ofRelation('r.oid')}`,
    from: `pg_attribute a JOIN pg_class r ON r.oid = attrelid LEFT JOIN pg_attrdef d ON adrelid = attrelid AND adnum = attnum
    WHERE attrelid >= 16384 AND r.oid >= 16384 AND attnum > 0 AND NOT attisdropped
      AND relkind IN ('r', 'p', 'v', 'm', 'f') AND relpersistence <> 't'`,
    acl: ['attacl', 'NULL::text'],
    attributes: {
        type: 'format_type(atttypid, atttypmod)',
        collation: (0,sql/* when */.z7)('attcollation NOT IN (0, 100)', 'attcollation::regcollation::text'),
        'not null': (0,sql.on)('attnotnull'),
        default: (0,sql/* when */.z7)(`attgenerated = ''`, 'pg_get_expr(adbin, adrelid)'),
        generated: `CASE attgenerated WHEN 's' THEN pg_get_expr(adbin, adrelid) || ' stored' WHEN 'v' THEN pg_get_expr(adbin, adrelid) END`,
        identity: `CASE attidentity WHEN 'a' THEN 'always' WHEN 'd' THEN 'by default' END`,
        inherited: (0,sql.on)('NOT attislocal AND NOT relispartition'),
        compression: version >= 14 ? `CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END` : 'NULL',
        statistics: 'nullif(attstattarget, -1)::text',
        storage: (0,sql/* when */.z7)('attlen = -1 AND attstorage <> (SELECT typstorage FROM pg_type WHERE oid = atttypid)', 'attstorage::text'),
        // From version 19 on, the server keeps counters of its own among them.
        options: (0,sql/* when */.z7)('attoptions IS NOT NULL', (0,sql/* joinedRows */.dY)(`SELECT o FROM unnest(attoptions) o WHERE o NOT LIKE 'pg\\_%' ORDER BY 1`)),
    },
});
const HAS_OWN_NAME = `rtrim(conname, '0123456789') NOT LIKE '%\\_not\\_null'`;
/**
 * NOT NULL is a constraint from version 18 on, and is shown as part of its column or domain. A name that the server
 * chose is left out: it depends on what the table was called at the time.
 */
const NOT_NULL = {
    id: `CASE contypid WHEN 0 THEN ${(0,sql/* columnId */.YQ)('conrelid', 'conkey[1]')} ELSE ${(0,sql/* idOf */.TH)('pg_type', 'contypid')} END`,
    scope: `c.oid = ANY (ARRAY(SELECT oid FROM pg_constraint WHERE ${ofRelation('conrelid')}
    UNION ALL SELECT oid FROM pg_constraint WHERE ${ofType('contypid')}))`,
    from: `pg_constraint c LEFT JOIN pg_description ON objoid = c.oid AND classoid = c.tableoid AND objoid >= 16384
    WHERE c.oid >= 16384 AND contype = 'n'
      AND (${HAS_OWN_NAME} OR NOT convalidated OR connoinherit OR description IS NOT NULL)`,
    attributes: {
        'not null name': (0,sql/* when */.z7)(HAS_OWN_NAME, 'quote_ident(conname)'),
        'not null not valid': (0,sql.on)('NOT convalidated'),
        'not null no inherit': (0,sql.on)('connoinherit'),
        'not null comment': 'description',
    },
};
// Of what a partition inherits, only a constraint with an index has a name and options of its own.
const CONSTRAINTS = {
    id: (0,sql/* idOf */.TH)('pg_constraint', 'c.oid'),
    kind: `'constraint'`,
    name: 'quote_ident(conname)',
    parent: 'conrelid::regclass',
    index: (0,sql/* when */.z7)(`contype IN ('p', 'u', 'x')`, (0,sql/* idOf */.TH)('pg_class', 'conindid')),
    scope: ofRelation('conrelid'),
    from: `pg_constraint c WHERE c.oid >= 16384 AND conrelid <> 0 AND contype NOT IN ('n', 't')
    AND (conparentid = 0 AND conislocal OR contype IN ('p', 'u', 'x'))
    AND NOT pg_is_other_temp_schema(connamespace)`,
    attributes: {
        definition: 'pg_get_constraintdef(c.oid)',
        disabled: (0,sql.on)(`contype = 'f' AND (SELECT bool_or(tgenabled = 'D') FROM pg_trigger WHERE tgconstraint = c.oid)`),
        references: (0,sql/* when */.z7)(`contype = 'f'`, 'confrelid::regclass::text'),
    },
};
/** The index of a constraint has no definition here, and is merged into that constraint. */
const INDEXES = {
    id: (0,sql/* idOf */.TH)('pg_class', 'c.oid'),
    kind: `'index'`,
    name: 'c.oid::regclass',
    parent: 'indrelid::regclass',
    scope: ofRelation('indrelid'),
    from: `pg_index i JOIN pg_class c ON c.oid = indexrelid
    WHERE indexrelid >= 16384 AND c.oid >= 16384 AND relnamespace <> 'pg_toast'::regnamespace AND relpersistence <> 't'`,
    attributes: {
        definition: (0,sql/* when */.z7)(`NOT (indisunique OR indisexclusion) OR NOT EXISTS (SELECT FROM pg_constraint
        WHERE conrelid = indrelid AND conindid = indexrelid AND contype IN ('p', 'u', 'x') OFFSET 0)`, 'pg_get_indexdef(c.oid)'),
        invalid: (0,sql.on)('NOT indisvalid'),
        clustered: (0,sql.on)('indisclustered'),
        'replica identity': (0,sql.on)('indisreplident'),
        'attached to': (0,sql/* when */.z7)('relispartition', '(SELECT inhparent::regclass::text FROM pg_inherits WHERE inhrelid = c.oid)'),
        'index options': (0,sql/* options */.fF)('reloptions'),
        statistics: (0,sql/* when */.z7)('indexprs IS NOT NULL', (0,sql/* joinedRows */.dY)(`SELECT attstattarget::text || ' for column ' || attnum::text FROM pg_attribute
        WHERE attrelid = c.oid AND attstattarget >= 0 ORDER BY attnum`)),
        tablespace: TABLESPACE,
    },
};
const SEQUENCES = {
    id: (0,sql/* idOf */.TH)('pg_class', 'r.oid'),
    kind: `'sequence'`,
    name: 'r.oid::regclass',
    parent: 'refobjid::regclass',
    scope: ofRelation('seqrelid'),
    from: `pg_sequence JOIN pg_class r ON r.oid = seqrelid AND r.oid >= 16384 AND relpersistence <> 't'
    LEFT JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = r.oid
      AND refclassid = 'pg_class'::regclass AND deptype IN ('a', 'i')`,
    ...(0,sql/* ownedBy */.LW)('relowner', 'relacl', 's'),
    attributes: {
        type: (0,sql/* type */.NW)('seqtypid'),
        start: 'nullif(seqstart, 1)::text',
        increment: 'nullif(seqincrement, 1)::text',
        minimum: 'nullif(seqmin, 1)::text',
        maximum: `nullif(seqmax, CASE seqtypid WHEN 'int2'::regtype THEN 32767 WHEN 'int4'::regtype THEN 2147483647
      ELSE 9223372036854775807 END)::text`,
        cache: 'nullif(seqcache, 1)::text',
        cycle: (0,sql.on)('seqcycle'),
        unlogged: (0,sql.on)(`relpersistence = 'u'`),
        'owned by': '(SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = refobjid AND attnum = refobjsubid)',
    },
};
// A partition's copy of a trigger counts only where it fires differently. Up to version 14 such a copy is internal.
const TRIGGERS = {
    id: (0,sql/* idOf */.TH)('pg_trigger', 't.oid'),
    kind: `'trigger'`,
    name: 'quote_ident(tgname)',
    parent: 'tgrelid::regclass',
    scope: ofRelation('tgrelid'),
    from: `pg_trigger t WHERE CASE tgparentid WHEN 0 THEN NOT tgisinternal
    ELSE tgenabled <> 'O' AND (NOT tgisinternal OR tgconstraint = 0) END
    AND (SELECT relpersistence <> 't' FROM pg_class WHERE oid = tgrelid)`,
    attributes: { definition: 'pg_get_triggerdef(t.oid)', fires: firing('tgenabled') },
};
const RULES = {
    id: (0,sql/* idOf */.TH)('pg_rewrite', 'w.oid'),
    kind: `'rule'`,
    name: 'quote_ident(rulename)',
    parent: 'ev_class::regclass',
    scope: ofRelation('ev_class'),
    from: `pg_rewrite w WHERE w.oid >= 16384 AND rulename <> '_RETURN'`,
    attributes: { definition: 'pg_get_ruledef(w.oid, true)', fires: firing('ev_enabled') },
};
const POLICIES = {
    id: (0,sql/* idOf */.TH)('pg_policy', 'p.oid'),
    kind: `'policy'`,
    name: 'quote_ident(polname)',
    parent: 'polrelid::regclass',
    scope: ofRelation('polrelid'),
    from: 'pg_policy p',
    needs: 'pg_policy',
    attributes: {
        restrictive: (0,sql.on)('NOT polpermissive'),
        for: `CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' END`,
        to: (0,sql/* joinedRows */.dY)('SELECT pg_get_userbyid(role) FROM unnest(polroles) role WHERE role <> 0 ORDER BY 1'),
        using: 'pg_get_expr(polqual, polrelid)',
        'with check': 'pg_get_expr(polwithcheck, polrelid)',
    },
};
const FOREIGN_TABLES = {
    id: (0,sql/* idOf */.TH)('pg_class', 'ftrelid'),
    scope: ofRelation('ftrelid'),
    from: 'pg_foreign_table',
    needs: 'pg_foreign_server',
    attributes: { server: (0,sql/* identitySql */.NC)('pg_foreign_server', 'ftserver'), 'foreign options': (0,sql/* foreignOptions */.DK)('ftoptions') },
};
const FOREIGN_COLUMNS = {
    id: (0,sql/* columnId */.YQ)('attrelid', 'attnum'),
    scope: ofRelation('ftrelid'),
    from: 'pg_foreign_table JOIN pg_attribute ON attrelid = ftrelid WHERE attfdwoptions IS NOT NULL',
    needs: 'pg_foreign_server',
    attributes: { 'foreign options': (0,sql/* foreignOptions */.DK)('attfdwoptions') },
};
/** Tables and views, and what belongs to them. */
function tableSources(version) {
    return [
        RELATIONS,
        columns(version),
        CONSTRAINTS,
        INDEXES,
        SEQUENCES,
        TRIGGERS,
        RULES,
        POLICIES,
        FOREIGN_TABLES,
        FOREIGN_COLUMNS,
        ...(version >= 17 ? [NOT_NULL] : []),
    ];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/types.js


const collation = (oid) => (0,sql/* when */.z7)(`${oid} NOT IN (0, 100)`, `${oid}::regcollation::text`);
const TYPES = {
    id: (0,sql/* idOf */.TH)('pg_type', 't.oid'),
    kind: `CASE typtype WHEN 'e' THEN 'enum' WHEN 'd' THEN 'domain' ELSE 'type' END`,
    name: 't.oid::regtype',
    scope: ofType('t.oid'),
    from: `pg_type t WHERE t.oid >= 16384 AND typtype <> 'm' AND NOT (typtype = 'b' AND typcategory = 'A')
    AND (typrelid = 0 OR (SELECT relkind FROM pg_class WHERE oid = typrelid) = 'c')`,
    ...(0,sql/* ownedBy */.LW)('typowner', 'typacl', 'T'),
    attributes: {
        values: (0,sql/* joinedRows */.dY)('SELECT quote_literal(enumlabel) FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder'),
        type: (0,sql/* when */.z7)(`typtype = 'd'`, 'format_type(typbasetype, typtypmod)'),
        collation: collation('typcollation'),
        'not null': (0,sql.on)('typnotnull'),
        default: 'pg_get_expr(typdefaultbin, 0)',
        shell: (0,sql.on)('NOT typisdefined'),
    },
};
const DOMAINS = {
    id: (0,sql/* idOf */.TH)('pg_type', 't.oid'),
    scope: ofType('t.oid'),
    from: `pg_type t WHERE t.oid >= 16384 AND typtype = 'd'`,
    needs: 'domains',
    attributes: {
        checks: (0,sql/* joinedRows */.dY)(`SELECT conname || ' ' || pg_get_constraintdef(oid) FROM pg_constraint WHERE contypid = t.oid AND contype = 'c' ORDER BY 1`),
        'check comments': (0,sql/* joinedRows */.dY)(`SELECT conname || ': ' || description FROM pg_constraint c
      JOIN pg_description ON objoid = c.oid AND classoid = c.tableoid WHERE contypid = t.oid AND contype = 'c' ORDER BY 1`),
    },
};
const COMPOSITES = {
    id: (0,sql/* idOf */.TH)('pg_type', 'reltype'),
    scope: `r.oid = ANY (ARRAY(SELECT typrelid FROM pg_type WHERE ${ofType('oid')}))`,
    from: `pg_class r WHERE r.oid >= 16384 AND relkind = 'c'`,
    needs: 'composite types',
    attributes: {
        fields: (0,sql/* joinedRows */.dY)(`SELECT quote_ident(attname) || ' ' || format_type(atttypid, atttypmod) FROM pg_attribute
      WHERE attrelid = r.oid AND NOT attisdropped ORDER BY attnum`),
        'field collations': (0,sql/* joinedRows */.dY)(`SELECT quote_ident(attname) || ' ' || attcollation::regcollation::text FROM pg_attribute
      WHERE attrelid = r.oid AND NOT attisdropped AND attcollation NOT IN (0, 100) ORDER BY attnum`),
        'field comments': (0,sql/* joinedRows */.dY)(`SELECT attname || ': ' || description FROM pg_attribute JOIN pg_description
      ON objoid = attrelid AND classoid = 'pg_class'::regclass AND objsubid = attnum WHERE attrelid = r.oid ORDER BY attnum`),
    },
};
const BASE_TYPES = {
    id: (0,sql/* idOf */.TH)('pg_type', 't.oid'),
    scope: ofType('t.oid'),
    from: `pg_type t WHERE t.oid >= 16384 AND typtype = 'b' AND typcategory <> 'A'`,
    needs: 'base types',
    attributes: {
        implementation: (0,sql/* settings */.W0)({
            input: (0,sql/* routineSignature */.Tm)('typinput'),
            output: (0,sql/* routineSignature */.Tm)('typoutput'),
            receive: (0,sql/* routineSignature */.Tm)('typreceive'),
            send: (0,sql/* routineSignature */.Tm)('typsend'),
            typmod_in: (0,sql/* routineSignature */.Tm)('typmodin'),
            typmod_out: (0,sql/* routineSignature */.Tm)('typmodout'),
            analyze: (0,sql/* routineSignature */.Tm)('typanalyze'),
            subscript: `nullif(to_jsonb(t) ->> 'typsubscript', '-')`,
            internallength: 'typlen',
            passedbyvalue: 'typbyval',
            alignment: 'typalign',
            storage: 'typstorage',
            category: 'typcategory',
            preferred: 'typispreferred',
            default: 'typdefault',
            element: (0,sql/* type */.NW)('typelem'),
            delimiter: 'typdelim',
            collatable: 'typcollation <> 0',
        }),
    },
};
const ranges = (version) => ({
    id: (0,sql/* idOf */.TH)('pg_type', 'rngtypid'),
    scope: ofType('rngtypid'),
    from: 'pg_range WHERE rngtypid >= 16384',
    needs: 'range types',
    attributes: {
        'range of': (0,sql/* type */.NW)('rngsubtype'),
        'range options': (0,sql/* settings */.W0)({
            subtype_opclass: (0,sql/* identitySql */.NC)('pg_opclass', 'rngsubopc'),
            collation: collation('rngcollation'),
            canonical: (0,sql/* routineSignature */.Tm)('rngcanonical'),
            subtype_diff: (0,sql/* routineSignature */.Tm)('rngsubdiff'),
        }),
        multirange: version >= 14 ? (0,sql/* type */.NW)('rngmultitypid') : 'NULL',
    },
});
function typeSources(version) {
    return [TYPES, DOMAINS, COMPOSITES, BASE_TYPES, ranges(version)];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/queries.js






function scoped({ from, scope, ...source }) {
    if (scope === undefined)
        return [];
    // Users made everything in the schema, and the test of the oid could make the planner scan a whole index.
    const rows = from.replace(/[\w.:]+ >= 16384/g, 'true');
    return [{ __proto__: Object.prototype, ...source, from: `${rows} ${/\bWHERE\b/.test(rows) ? 'AND' : 'WHERE'} ${scope}` }];
}
/** Objects come before the sources that add to them, and constraints before indexes. */
function catalogQueries(version, isScoped = false) {
    return [databaseSources, typeSources, tableSources, routineSources]
        .flatMap((sources) => sources(version))
        .flatMap((source) => (isScoped ? scoped(source) : source))
        .map((source) => ({ text: (0,sql/* queryOf */.E2)(source), needs: source.needs, attributes: Object.keys(source.attributes) }));
}
/** Where the plain test, an oid that is not the server's own, does not fit. */
const USER_ROWS = {
    pg_aggregate: `${(0,sql/* idOf */.TH)('pg_proc', 'aggfnoid::oid')} FROM pg_aggregate WHERE aggfnoid::oid >= 16384`,
    'composite types': `${(0,sql/* idOf */.TH)('pg_type', 'reltype')} FROM pg_class WHERE oid >= 16384 AND relkind = 'c'`,
    'base types': `${(0,sql/* idOf */.TH)('pg_type', 'oid')} FROM pg_type WHERE oid >= 16384 AND typtype = 'b' AND typcategory <> 'A'`,
    'range types': `${(0,sql/* idOf */.TH)('pg_type', 'rngtypid')} FROM pg_range WHERE rngtypid >= 16384`,
    domains: `${(0,sql/* idOf */.TH)('pg_type', 'oid')} FROM pg_type WHERE oid >= 16384 AND typtype = 'd'`,
};
/** Gives the name of the catalog and the id for each row that a user or an extension made in one of them. */
function userRowsQuery(catalogs) {
    const rows = (catalog) => USER_ROWS[catalog] ?? `${(0,sql/* idOf */.TH)(catalog, 'oid')} FROM ${catalog} WHERE oid >= 16384`;
    return catalogs.map((catalog) => `SELECT '${catalog}', ${rows(catalog)}`).join(' UNION ALL ') || 'SELECT WHERE false';
}
const ANNOTATED = `concat_ws('/', classoid, objoid, nullif(objsubid, 0))`;
/** Gives an id, an attribute and its value. 2200 is the public schema. */
const ANNOTATIONS = `SELECT ${ANNOTATED}, 'comment', description FROM pg_description
    WHERE objoid >= 16384 AND classoid <> 'pg_extension'::regclass
  UNION ALL SELECT ${ANNOTATED}, 'comment', description FROM pg_description
    WHERE objoid = 2200 AND classoid = 'pg_namespace'::regclass AND description <> 'standard public schema'
  UNION ALL SELECT ${ANNOTATED}, 'security label for ' || provider, label FROM pg_seclabel`;
const SCOPE_ANNOTATIONS = `SELECT ${ANNOTATED}, 'comment', description FROM pg_description
    WHERE objoid = ANY (${SCOPE_OBJECTS}) AND classoid <> 'pg_extension'::regclass AND description <> 'standard public schema'
  UNION ALL SELECT ${ANNOTATED}, 'security label for ' || provider, label FROM pg_seclabel`;
/** Gives an id and, if the object only depends on an extension, its name. The others come with an extension or a range. */
const EXTENSION_MEMBERS = `SELECT concat(classid, '/', objid),
    CASE deptype WHEN 'x' THEN (pg_identify_object(refclassid, refobjid, 0)).name END
  FROM pg_depend WHERE refclassid = 'pg_extension'::regclass AND deptype IN ('e', 'x')
  UNION ALL SELECT concat(classid, '/', objid), NULL FROM pg_depend WHERE classid = 'pg_cast'::regclass AND deptype = 'i'`;

;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/read.js








const NAMES_OF_RELATIONS = new Set(['references', 'partition of', 'attached to']);
const NAMED_WITHIN_TABLE = new Set(['column', 'constraint', 'trigger', 'rule', 'policy']);
/** Puts the rows of the catalog queries together. */
class ObjectBuilder {
    objects = [];
    byId = new Map();
    #constraintIndexes = new Set();
    add(row, names) {
        const [id, kind, name, parent, number, index, acl, defaultAcl, owner] = row;
        const attributes = {};
        for (let at = 0; at < names.length; at++) {
            const [attribute = '', value] = [names[at], row[sql/* FIXED_COLUMNS */.DT + at]];
            if (typeof value === 'string')
                attributes[attribute] = NAMES_OF_RELATIONS.has(attribute) ? (0,catalog_names/* shortName */.E)(value) : value;
        }
        if (kind === 'index') {
            // An index's own definition has its options, and a constraint's has not.
            delete attributes[this.#constraintIndexes.has(id) ? 'invalid' : 'index options'];
        }
        if (!kind || this.#constraintIndexes.has(id)) {
            Object.assign(this.byId.get(id)?.attributes ?? {}, attributes);
            return;
        }
        if (owner)
            attributes['owner'] = owner;
        if (acl)
            Object.assign(attributes, grantAttributes(acl, defaultAcl ?? '[]'));
        if (kind === 'privileges' && Object.keys(attributes).length === 0)
            return;
        const fullName = NAMED_WITHIN_TABLE.has(kind) ? `${parent}.${name}` : (name ?? '');
        const object = { kind, name: (0,catalog_names/* shortName */.E)(fullName), attributes };
        if (parent)
            object.parent = (0,catalog_names/* shortName */.E)(parent);
        if (number)
            object.position = Number(number);
        this.objects.push(object);
        this.byId.set(id, object);
        if (!index)
            return;
        this.byId.set(index, object);
        this.#constraintIndexes.add(index);
    }
    annotate([id, attribute, value]) {
        const object = this.byId.get(id);
        if (object)
            object.attributes[`${this.#constraintIndexes.has(id) ? 'index ' : ''}${attribute}`] = value ?? '';
    }
}
/** A view's columns follow from its definition, and a partition's from its table, unless they have something of their own. */
function isImplied(column, relation, objects) {
    if (relation.kind.endsWith('view'))
        return Object.keys(column.attributes).every((name) => name === 'type' || name === 'collation');
    const table = relation.attributes['partition of'];
    return table !== undefined && (0,diff/* changeOf */.C2)(objects.get(`column ${table}.${(0,model/* ownName */.qU)(column)}`), column) === null;
}
function isLedger({ kind, name }, place) {
    if (kind !== 'schema' && kind !== 'table')
        return false;
    const schema = (0,ledger_sql/* ledgerSchema */.B)(place);
    const bare = name.replaceAll('"', '');
    if (kind === 'schema')
        return bare === schema.replaceAll('"', '') && schema !== 'public' && schema !== place.scope;
    return place.tables.some((table) => bare === (0,catalog_names/* shortName */.E)(`${schema}.${place.prefix}${table}`).replaceAll('"', ''));
}
function withoutUnwanted(version, found, ledger) {
    const schema = (0,model/* schemaOf */.pP)(version, found.filter((object) => !object.name.startsWith('pg_temp') && !isLedger(object, ledger)));
    const kept = [...schema.objects.values()];
    const relations = new Map(kept.filter(model/* isRelation */.LL).map((relation) => [relation.name, relation]));
    const unwanted = kept.filter((object) => {
        if (object.parent === undefined)
            return false;
        const relation = relations.get(object.parent);
        return !relation || (object.kind === 'column' && isImplied(object, relation, schema.objects));
    });
    for (const object of unwanted)
        schema.objects.delete((0,model/* keyOf */.TN)(object));
    return schema;
}
class CatalogReader {
    read;
    ledger;
    #major;
    #queries;
    /** Of the catalogs that are often unused, those in which this session has seen a user's object. */
    #used = new Set();
    constructor(read, version, ledger) {
        this.read = read;
        this.ledger = ledger;
        this.#major = Number.parseInt(version);
    }
    /**
     * Planning a query costs more than running it on an empty catalog, so unused catalogs are only checked. If one is in
     * use after all, everything is read again, which keeps the result within one snapshot. `byId` is given the objects
     * by their ids in the catalog.
     */
    async readSchema(byId) {
        const { scope } = this.ledger;
        const isFirst = !this.#queries;
        this.#queries ??= catalogQueries(this.#major, scope !== undefined);
        const isUsed = ({ needs }) => needs === undefined || this.#used.has(needs);
        const queries = isFirst ? [] : this.#queries.filter(isUsed);
        const unused = new Set(this.#queries.flatMap((query) => (isUsed(query) ? [] : (query.needs ?? []))));
        const setUp = [{ text: sql/* FIXED_OUTPUT */.db }, ...(scope === undefined ? [] : [{ text: ENTER_SCOPE, values: [scope] }])];
        const texts = scope === undefined
            ? [userRowsQuery([...unused]), EXTENSION_MEMBERS, ANNOTATIONS]
            : [SCOPE_ROWS, EXTENSION_MEMBERS, SCOPE_ANNOTATIONS];
        const [userRows = [], dependents = [], annotations = [], ...results] = (await this.read([...setUp, ...[...texts, ...queries.map(({ text }) => text)].map((text) => ({ text }))])).slice(setUp.length);
        const members = new Set(dependents.flatMap(([id, extension]) => (extension ? [] : [id])));
        const nowUsed = userRows.filter(([catalog, id]) => unused.has(catalog ?? '') && !members.has(id));
        for (const [catalog] of nowUsed)
            this.#used.add(catalog ?? '');
        if (isFirst || nowUsed.length > 0)
            return this.readSchema(byId);
        const builder = new ObjectBuilder();
        for (const [index, { attributes }] of queries.entries())
            for (const row of results[index]?.splice(0) ?? [])
                if (!members.has(row[0]))
                    builder.add(row, attributes);
        for (const row of annotations)
            builder.annotate(row);
        for (const [id = null, extension] of dependents)
            if (extension)
                builder.annotate([id, `depends on extension ${extension}`, '']);
        if (byId)
            for (const [id, object] of builder.byId)
                byId.set(String(id), object);
        return withoutUnwanted(String(this.#major), builder.objects, this.ledger);
    }
}


/***/ }),

/***/ 62186:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DK: () => (/* binding */ foreignOptions),
/* harmony export */   DT: () => (/* binding */ FIXED_COLUMNS),
/* harmony export */   E2: () => (/* binding */ queryOf),
/* harmony export */   Hr: () => (/* binding */ operator),
/* harmony export */   LW: () => (/* binding */ ownedBy),
/* harmony export */   NC: () => (/* binding */ identitySql),
/* harmony export */   NW: () => (/* binding */ type),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   Tm: () => (/* binding */ routineSignature),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   YQ: () => (/* binding */ columnId),
/* harmony export */   dY: () => (/* binding */ joinedRows),
/* harmony export */   db: () => (/* binding */ FIXED_OUTPUT),
/* harmony export */   fF: () => (/* binding */ options),
/* harmony export */   hX: () => (/* binding */ SECRET_OPTION),
/* harmony export */   on: () => (/* binding */ on),
/* harmony export */   xo: () => (/* binding */ ifPresent),
/* harmony export */   z7: () => (/* binding */ when)
/* harmony export */ });
/**
 * The parts from which the catalog queries are built. They read pg_catalog alone, which looks the same to every role.
 * Objects that come with the server have oids below 16384.
 */
/** An option of a foreign object whose value is never read. The pattern is valid in SQL and in JavaScript. */
const SECRET_OPTION = '^[^=]*(password|passwd|pwd|passphrase|secret|token|credential|(api|access|private|account|sa)_?key)|://[^/]*:[^/]*@|(password|pwd) *=';
const idOf = (catalog, oid) => `concat('${catalog}'::regclass::oid, '/', ${oid})`;
const columnId = (relation, number) => `concat('pg_class'::regclass::oid, '/', ${relation}, '/', ${number})`;
const when = (condition, value) => `CASE WHEN ${condition} THEN ${value} END`;
const on = (condition) => when(condition, `''`);
const joinedRows = (select) => `nullif(array_to_string(ARRAY(${select}), ', '), '')`;
const routineSignature = (oid) => `nullif(${oid}::oid, 0)::regprocedure::text`;
const operator = (oid) => `nullif(${oid}, 0)::regoperator::text`;
const type = (oid) => `nullif(${oid}, 0)::regtype::text`;
/** Unlike a subquery, this takes no time to plan. */
const identitySql = (catalog, oid) => `(pg_identify_object('${catalog}'::regclass, nullif(${oid}, 0), 0)).identity`;
/** A column that only some versions of the server have. */
const ifPresent = (row, column) => `(to_jsonb(${row}) ->> '${column}')`;
/** `name = value` for each value that is not NULL. */
const settings = (values) => `nullif(concat_ws(', ', ${Object.entries(values)
    .map(([name, value]) => `'${name} = ' || (${value})::text`)
    .join(', ')}), '')`;
const options = (column) => when(`${column} IS NOT NULL`, joinedRows(`SELECT unnest(${column}) ORDER BY 1`));
const foreignOptions = (column) => joinedRows(`SELECT CASE WHEN setting ~* '${SECRET_OPTION}' THEN split_part(setting, '=', 1) ELSE setting END
    FROM unnest(${column}) setting ORDER BY 1`);
/** `letter` is how acldefault knows the kind of object. */
const ownedBy = (owner, acl, letter) => ({
    owner,
    acl: [acl, `acldefault('${letter}', ${owner})`],
});
const FIXED_COLUMNS = 9;
/** Gives id, kind, name, parent, number, index, grants, default grants and owner, then the attributes. */
function queryOf(source) {
    const { id, kind, name, parent, number, index, acl, owner, attributes, from } = source;
    const grants = acl
        ? [`to_json(${acl[0]})`, when(`${acl[0]} IS NOT NULL`, `to_json(${acl[1]})`)]
        : [undefined, undefined];
    const fixed = [id, kind, name, parent, number, index, ...grants, owner && `pg_get_userbyid(${owner})`];
    return `SELECT ${[...fixed.map((sql) => sql ?? 'NULL'), ...Object.values(attributes)].join(', ')} FROM ${from}`;
}
/**
 * Fixes every setting that changes how a definition is printed, and gives up on a table that is locked for long.
 * Weighing a merge join costs index lookups, which take longer than these queries gain from it.
 */
const FIXED_OUTPUT = `SELECT set_config(name, value, true) FROM (VALUES ('DateStyle', 'ISO'), ('TimeZone', 'UTC'),
  ('IntervalStyle', 'postgres'), ('extra_float_digits', '1'), ('bytea_output', 'hex'), ('lc_monetary', 'C'),
  ('quote_all_identifiers', 'off'), ('standard_conforming_strings', 'on'), ('lock_timeout', '10s'),
  ('jit', 'off'), ('enable_mergejoin', 'off')) AS s(name, value)`;


/***/ }),

/***/ 97883:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isSimple),
/* harmony export */   w: () => (/* binding */ compile)
/* harmony export */ });
/* harmony import */ var _core_directives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63844);
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84349);
/* harmony import */ var _core_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9268);
/* harmony import */ var _net_effect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99337);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22160);
/* harmony import */ var _split_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29758);
/* harmony import */ var _literals_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85492);







const CONCURRENT_INDEX = /^(CREATE (UNIQUE )?|DROP )INDEX CONCURRENTLY\b/;
// The callers of PreventInTransactionBlock in the server, as they look in a statement's outline.
const STANDALONE = [
    CONCURRENT_INDEX,
    /^REINDEX (\(.*\) )?(SCHEMA|DATABASE|SYSTEM|(INDEX|TABLE) CONCURRENTLY)\b/,
    /^(REINDEX|REPACK) \([^)]*CONCURRENTLY(?! (FALSE|OFF|0))/,
    /^ALTER TABLE .* DETACH PARTITION .* CONCURRENTLY$/,
    /^(VACUUM|ALTER SYSTEM|DISCARD ALL|(COMMIT|ROLLBACK) PREPARED)\b/,
    /^(CLUSTER|REPACK)( VERBOSE| \(.*\))?$/,
    /^(CREATE|DROP) (DATABASE|TABLESPACE|SUBSCRIPTION)\b/,
    /^ALTER DATABASE \S+ SET TABLESPACE\b/,
    /^ALTER SUBSCRIPTION \S+ (REFRESH|SET|ADD|DROP) PUBLICATION\b/,
];
const ROLES = [
    [new RegExp(STANDALONE.map((pattern) => pattern.source).join('|')), 'standalone'],
    [/^(BEGIN|START TRANSACTION)\b/, 'begin'],
    [/^(COMMIT|END)( WORK| TRANSACTION)? AND CHAIN$/, 'chain'],
    [/^(COMMIT|END)( WORK| TRANSACTION)?( AND NO CHAIN)?$/, 'commit'],
    [/^(ROLLBACK|ABORT)( WORK| TRANSACTION)?( AND NO CHAIN)?$/, 'rollback'],
    [/^(SET (?!LOCAL |CONSTRAINTS |TRANSACTION )|RESET )/, 'setting'],
];
const COMMITS_MIDWAY = /^CALL |^ALTER TABLE .* DETACH PARTITION .* CONCURRENTLY$/;
const UNSUPPORTED = /^(PREPARE TRANSACTION '|(ROLLBACK|ABORT)( WORK| TRANSACTION)? AND CHAIN)/;
const ISOLATION = /^(?:BEGIN|START TRANSACTION|SET TRANSACTION) .*ISOLATION LEVEL (SERIALIZABLE|REPEATABLE READ|READ (?:UN)?COMMITTED)/;
const TRANSIENT = /^(?:CREATE\s+(?:OR\s+REPLACE\s+)?(?:(?:GLOBAL|LOCAL)\s+)?TEMP(?:ORARY)?\s+\w+\s+(?:IF\s+NOT\s+EXISTS\s+)?|PREPARE\s+|CREATE\s+(?:OR\s+REPLACE\s+)?\w+\s+pg_temp\.)"?(\w+)/i;
const SETS_CONFIG = /^SELECT(?:\s*(?:pg_catalog\.)?set_config\s*\([^;()]*,\s*false\s*\)(?:\s+(?:AS\s+)?\w+)?\s*,?)+$/i;
const DEFINES = /^(COMMENT|(CREATE( OR REPLACE| UNIQUE)?|ALTER|DROP) (TABLE|INDEX|FUNCTION|TRIGGER|TYPE|SEQUENCE|VIEW)) /;
const HARMLESS = { systemCalls: /\bpg_\w+"?\s*\(/gi, messages: /\bRAISE\s+\w+\s+'(?:[^']|'')*'/gi };
const NEW_LABEL = /\bADD\s+VALUE\s+(?:IF\s+NOT\s+EXISTS\s+)?('(?:[^']|'')*')/i;
/** The tokens of a DO block's body in upper case, with a space around each, and `'` for a string. */
function outlineOfBody(text) {
    const quoted = [...(0,_lexer_js__WEBPACK_IMPORTED_MODULE_4__/* .tokensOf */ .k8)(text)].filter(({ kind }) => kind.endsWith('string'));
    const [longest] = quoted.sort((a, b) => b.end - b.start - (a.end - a.start));
    if (!longest)
        return '';
    const body = longest.kind === 'dollar-string'
        ? text.slice(...(0,_lexer_js__WEBPACK_IMPORTED_MODULE_4__/* .dollarBody */ .ne)(text, longest))
        : text.slice(text.indexOf("'", longest.start) + 1, longest.end - 1).replaceAll("''", "'");
    const words = (0,_literals_js__WEBPACK_IMPORTED_MODULE_6__/* .codeTokens */ .eT)(body).map((token) => ((0,_literals_js__WEBPACK_IMPORTED_MODULE_6__/* .isLiteral */ .c$)(token) ? "'" : token.text.toUpperCase()));
    return ` ${words.join(' ')} `;
}
/** A DO block may commit, but only outside a transaction: by itself, through a call, or in another language. */
function classifyBlock({ outline, ...statement }) {
    const body = outlineOfBody(statement.text);
    const role = / (COMMIT|ROLLBACK) (;|AND) /.test(body) ? 'standalone' : 'ordinary';
    const mayCommit = / (COMMIT|CALL|DO (LANGUAGE|')|DBLINK\w*) /.test(body) || / LANGUAGE (?!PLPGSQL\b)/.test(outline);
    const undoesItself = !mayCommit && / ROLLBACK ; END (; )?$/.test(body) && !body.includes(' EXCEPTION WHEN ');
    return { __proto__: Object.prototype, ...statement, role, ...(mayCommit && { mayCommit }), ...(undoesItself && { undoesItself }) };
}
function classify(script, raw) {
    const { outline, ...statement } = raw;
    if (UNSUPPORTED.test(outline)) {
        const message = 'PREPARE TRANSACTION and ROLLBACK AND CHAIN are not supported in a migration.';
        throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptError */ .mm)(script, raw.offset, message, 'Use a plain COMMIT or ROLLBACK.');
    }
    if (outline.startsWith('DO '))
        return classifyBlock(raw);
    const role = ROLES.find(([pattern]) => pattern.test(outline))?.[1] ?? 'ordinary';
    if (COMMITS_MIDWAY.test(outline))
        return { __proto__: Object.prototype, ...statement, role, mayCommit: true };
    if (outline.startsWith('SELECT ') && SETS_CONFIG.test(raw.text))
        return { __proto__: Object.prototype, ...statement, role: 'setting' };
    const transient = TRANSIENT.exec(raw.text)?.[1];
    return transient === undefined ? { __proto__: Object.prototype, ...statement, role } : { __proto__: Object.prototype, ...statement, role, transient };
}
/** A new enum label cannot be used before it is committed. */
function newLabels(statements) {
    const labels = [];
    let usedHere = false;
    for (const { text, outline } of statements) {
        const label = outline.startsWith('ALTER TYPE ') ? NEW_LABEL.exec(text)?.[1] : undefined;
        if (label)
            labels.push(label);
        else if (!outline.startsWith('COMMENT '))
            usedHere ||= labels.some((known) => text.includes(known));
    }
    return { labels, usedHere };
}
function atomicFormOf(script, raw) {
    if (raw.length === 0 || !raw.every(({ outline }) => CONCURRENT_INDEX.test(outline)))
        return undefined;
    return () => {
        const plain = raw.map(({ text, offset }) => ({
            text: text.replace(/(?<=\bINDEX\s+)CONCURRENTLY\b/i, ''),
            offset,
            role: 'ordinary',
        }));
        return { __proto__: Object.prototype, ...(0,_core_program_js__WEBPACK_IMPORTED_MODULE_2__/* .arrange */ .NL)(script, plain, false), onlyDefines: true };
    };
}
/** Plain SQL, with strings, quoted names and line comments that are all closed. */
const SIMPLE = /^(?:[\w \t\n(),.;:=<>*+|[\]]|'[^'\\]*'|"[^"]*"|--[^\n]*(?![^\n])|-(?!-))*$/;
const NEEDS_CHECKS = /\b(BEGIN|START|CHAIN|ROLLBACK|ABORT|PREPARE|STDIN)\b|smt:/i;
const LONGEST_SIMPLE = 10_000;
function isSimple({ text }) {
    return text.length <= LONGEST_SIMPLE && !NEEDS_CHECKS.test(text) && SIMPLE.test(text);
}
function compile(script) {
    const raw = (0,_split_js__WEBPACK_IMPORTED_MODULE_5__/* .split */ .l)(script);
    const statements = raw.map((statement) => classify(script, statement));
    const { labels, usedHere } = newLabels(raw);
    const isolation = raw.map(({ outline }) => ISOLATION.exec(outline)?.[1]).find(Boolean);
    const program = {
        __proto__: Object.prototype, ...(0,_core_program_js__WEBPACK_IMPORTED_MODULE_2__/* .arrange */ .NL)(script, statements, (0,_core_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .forcesNoTransaction */ .qJ)(script, statements)),
        isolation,
        usableAfterCommit: labels,
        onlyDefines: raw.every(({ outline }) => DEFINES.test(outline)) && !/pg_temp/i.test(script.text),
        atomicForm: atomicFormOf(script, raw),
        netEffect: () => (0,_net_effect_js__WEBPACK_IMPORTED_MODULE_3__/* .netEffectOf */ .q)(program, HARMLESS),
        // That setting changes where a string ends.
        tokensOf: (sql) => /standard_conforming_strings\W+(TO\W+)?(off|false|0)/i.test(script.text) ? [sql] : (0,_lexer_js__WEBPACK_IMPORTED_MODULE_4__/* .tokenTexts */ .UA)(sql),
    };
    return usedHere ? { __proto__: Object.prototype, ...program, fallback: { __proto__: Object.prototype, ...program, ...(0,_core_program_js__WEBPACK_IMPORTED_MODULE_2__/* .arrange */ .NL)(script, statements, true) } } : program;
}


/***/ }),

/***/ 71388:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  postgres: () => (/* binding */ postgres)
});

// EXTERNAL MODULE: ./build/js/core/schema/model.js
var model = __webpack_require__(85387);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/read.js + 7 modules
var read = __webpack_require__(70524);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/sql.js
var sql = __webpack_require__(62186);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/first-format.js



const RELATION = 'definition|partition by|partition of|bounds|inherits|unlogged|row security|forced row security|replica identity|options|tablespace';
const TYPE = 'values|type|not null|default|checks|fields|range of';
const ROUTINE = 'arguments|returns|language|volatility|parallel|strict|leakproof|security definer|cost|rows|settings|body|source|definition';
const full = (names) => new RegExp(`^(${names}|comment|owner|granted to .*|revoked from .*)$`, 's');
const summary = (names = 'definition') => new RegExp(`^(${names}|comment)$`);
/** The kinds that a snapshot of the first format has, and their attributes. It says nothing about any other. */
const COVERED = {
    schema: full('owner'),
    extension: full('version|schema'),
    'default privileges': full('owner'),
    table: full(RELATION),
    'foreign table': full(RELATION),
    view: full(RELATION),
    'materialized view': full(RELATION),
    column: full('type|collation|not null|default|generated|identity|compression|statistics|storage|options'),
    constraint: full('definition|disabled|references|clustered|replica identity'),
    index: full('definition|invalid|clustered|replica identity'),
    sequence: full('type|start|increment|minimum|maximum|cache|cycle|owned by'),
    enum: full(TYPE),
    domain: full(TYPE),
    type: full(TYPE),
    function: full(ROUTINE),
    procedure: full(ROUTINE),
    aggregate: full(`${ROUTINE}|state function|final function|initial state`),
    trigger: full('definition|fires'),
    rule: full('definition|fires'),
    policy: full('restrictive|for|to|using|with check'),
    'event trigger': summary(),
    'statistics object': summary(),
    operator: summary(),
    'operator class': summary(),
    cast: summary(),
    collation: summary(),
    'text search dictionary': summary(),
    'text search configuration': summary(),
    server: summary('options'),
    publication: summary('all tables|publish'),
    'publication relation': summary(),
};
const LARGEST_INTEGERS = new Set(['32767', '2147483647', '9223372036854775807']);
/** The attributes that have taken the place of a `definition`. */
const FROM_DEFINITION = {
    publication(definition) {
        const [all, ...flags] = definition.split(' ');
        const publish = ['insert', 'update', 'delete', 'truncate'].filter((_, index) => flags[index] === 't').join(', ');
        return { __proto__: Object.prototype, ...(all === 't' && { 'all tables': '' }), publish };
    },
    server(definition) {
        const isSecret = new RegExp(sql/* SECRET_OPTION */.hX, 'i');
        const options = definition.split(/, (?=\w+=)/);
        const shown = options.map((option) => (isSecret.test(option) ? option.replace(/=.*/s, '') : option));
        return { options: shown.sort().join(', ') };
    },
    // The final function was stored as its oid, which cannot be compared.
    aggregate(definition, { 'final function': final }) {
        const form = final === undefined ? /^((?:"[^"]*"|\S)+)(?: (.*))?$/s : /^((?:"[^"]*"|\S)+) \d+(?: (.*))?$/s;
        const [, state, initial] = form.exec(definition) ?? [];
        if (state === undefined)
            return FROM_DEFINITION['aggregate']?.(definition, {}) ?? {};
        return {
            'state function': state,
            ...(final !== undefined && { 'final function': final }),
            ...(initial !== undefined && { 'initial state': initial }),
        };
    },
};
function isCovered(value, attribute, { kind, name }) {
    if (kind === 'sequence' && attribute === 'maximum')
        return !LARGEST_INTEGERS.has(value);
    if (kind === 'schema' && name === 'public' && attribute === 'comment')
        return false;
    return COVERED[kind]?.test(attribute) ?? false;
}
function upgradeObject(stored, live) {
    const { definition, ...others } = stored.attributes;
    const replaced = definition && FROM_DEFINITION[stored.kind]?.(definition, live?.attributes ?? {});
    const unknown = Object.entries(live?.attributes ?? {}).filter(([name, value]) => !isCovered(value, name, stored));
    const known = replaced ? { __proto__: Object.prototype, ...replaced, ...others } : stored.attributes;
    return { __proto__: Object.prototype, ...stored, attributes: { __proto__: Object.prototype, ...Object.fromEntries(unknown), ...known } };
}
/** Completes a snapshot of the first format. Whatever that format could not hold is taken from the live schema. */
function upgradeSnapshot(stored, live) {
    const covered = (0,model/* mapAttributes */.qK)(live, (value, name, object) => (isCovered(value, name, object) ? value : undefined));
    const relationOf = (name) => ['table', 'foreign table', 'view', 'materialized view']
        .map((kind) => stored.objects.get((0,model/* keyOf */.TN)({ kind, name })))
        .find(Boolean);
    const wasLeftOut = (object) => {
        const { kind, parent, attributes } = object;
        if (parent === undefined)
            return !(kind in COVERED);
        const relation = relationOf(parent);
        if (!relation)
            return false;
        if (kind === 'column')
            return (0,read/* isImplied */.V)(covered.objects.get((0,model/* keyOf */.TN)(object)) ?? object, relation, covered.objects);
        if (kind !== 'trigger')
            return 'attached to' in attributes;
        return Number(stored.version) <= 14 && 'partition of' in relation.attributes && 'fires' in attributes;
    };
    const objects = new Map();
    for (const [key, object] of stored.objects)
        objects.set(key, upgradeObject(object, live.objects.get(key)));
    for (const [key, object] of live.objects)
        if (!objects.has(key) && wasLeftOut(object))
            objects.set(key, object);
    return { __proto__: Object.prototype, ...stored, objects };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/catalog/portable.js
/** What only some versions have, or print in their own way. */
const VERSION_BOUND = /^(revoked|not null .|row filter|subscription options|multirange|implementation|library)/;
/** An upgrade brings new privileges, and has changed the public schema's owner and grants. */
function portableValue(value, attribute, { kind, name }) {
    if ((kind === 'schema' && name === 'public') || VERSION_BOUND.test(attribute))
        return undefined;
    return attribute.startsWith('granted') ? value.replace(/,? ?MAINTAIN\*?/, '') : value;
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/compile.js
var compile = __webpack_require__(97883);
// EXTERNAL MODULE: ./build/js/core/secrets.js
var core_secrets = __webpack_require__(49381);
// EXTERNAL MODULE: ./build/js/dialects/postgres/literals.js
var literals = __webpack_require__(85492);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/copy-data.js


const WITH_VALUE = /^(format|delimiter|null|default|quote|escape|encoding)$/;
const USE_INSERT = 'Write that row as an INSERT, with the placeholder in single quotes.';
/** Reads the options of `COPY ... FROM stdin`, in the syntax with parentheses or in the older one without. */
function optionsOf(sql) {
    const tokens = (0,literals/* codeTokens */.eT)(sql);
    const words = tokens.map((token) => (token.kind.endsWith('string') ? '' : (0,literals/* valueOf */.RP)(token).toLowerCase()));
    const options = new Map(words[1] === 'binary' ? [['format', 'binary']] : []);
    let depth = 0;
    let at = words.findIndex((word, index) => word === 'stdin' && words[index - 1] === 'from') + 1;
    for (; at < words.length && words[at] !== 'where'; at++) {
        const word = words[at]?.replace(/^delimiters$/, 'delimiter') ?? '';
        depth += word === '(' ? 1 : word === ')' ? -1 : 0;
        if (depth > 1)
            continue;
        if (word === 'force_null' || (word === 'force' && words[at + 1] === 'null'))
            options.set('force_null', '');
        if (word === 'force') {
            // Its columns may be named like options.
            at += words[at + 1] === 'not' ? 3 : 2;
            while (words[at + 1] === ',')
                at += 2;
        }
        else if (word === 'csv' || word === 'binary') {
            options.set('format', word);
        }
        else if (WITH_VALUE.test(word)) {
            const value = tokens[(at += words[at + 1] === 'as' ? 2 : 1)];
            if (!value || words[at + 1] === '&' || tokens[at + 1]?.kind === 'string')
                throw (0,core_secrets/* badSecret */.Yp)(`where smt cannot read the ${word.toUpperCase()} of a COPY`, 'Give it as one plain string.');
            options.set(word, (0,literals/* valueOf */.RP)(value));
        }
    }
    return options;
}
/** One character, in a form that a regular expression takes anywhere. */
function patternOf(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** The text format takes any character after a backslash, but gives some letters and digits another meaning. */
function backslashed(character) {
    const code = character.charCodeAt(0);
    return code < 128 ? `\\${code.toString(8).padStart(3, '0')}` : `\\${character}`;
}
function fillText(data, secrets, options) {
    const placeholders = (0,core_secrets/* anyOf */.EB)(secrets.keys());
    const special = String.raw `\\\n\r${patternOf(options.get('delimiter') ?? '\t')}`;
    const fields = new RegExp(String.raw `(?:${placeholders.source}|\\[^]|[^${special}])+`, 'g');
    const specials = new RegExp(`[${special}]`, 'g');
    const fill = (field, escapeFirst) => field.replace(placeholders, (placeholder, offset) => {
        const before = field.slice(0, offset).replaceAll('\\\\', '');
        if (before.endsWith('\\'))
            throw (0,core_secrets/* badSecret */.Yp)('right after a backslash in COPY data', 'Double the backslash.');
        const value = secrets.get(placeholder) ?? '';
        // After \1 or \x, a digit would be read as part of that escape.
        const plainFrom = escapeFirst || before.includes('\\') ? 1 : 0;
        return (value.slice(0, plainFrom).replace(/[^]/, backslashed) + value.slice(plainFrom).replace(specials, backslashed));
    });
    return data.replace(fields, (field) => {
        const filled = fill(field, false);
        return filled === options.get('null') || filled === options.get('default') ? fill(field, true) : filled;
    });
}
/** A field that holds a secret is written again as a whole, in quotes, so that it is never NULL or DEFAULT. */
function fillCsv(data, secrets, options) {
    const placeholders = (0,core_secrets/* anyOf */.EB)(secrets.keys());
    const quote = options.get('quote') ?? '"';
    const escape = options.get('escape') ?? quote;
    const [q, e, d] = [quote, escape, options.get('delimiter') ?? ','].map(patternOf);
    const quotedPart = `${q}((?:${e}[${e}${q}]|[^${q}])*)${q}`;
    const fields = new RegExp(String.raw `(?:${placeholders.source}|${quotedPart}|[^${q}${d}\r\n])+`, 'g');
    return data.replace(fields, (field) => {
        if (field.search(placeholders) === -1)
            return field;
        const value = field
            .replace(new RegExp(quotedPart, 'g'), (_, part) => part.replace(new RegExp(`${e}([${e}${q}])`, 'g'), '$1'))
            .replace(placeholders, (placeholder) => secrets.get(placeholder) ?? '');
        if (options.has('force_null') && value === options.get('null'))
            throw (0,core_secrets/* badSecret */.Yp)('where FORCE_NULL could turn its value into NULL', USE_INSERT);
        return quote + value.replace(new RegExp(`[${e}${q}]`, 'g'), (character) => escape + character) + quote;
    });
}
/** Fills secrets into the rows of a COPY so that each arrives as given, or refuses. */
function fillCopyData(sql, data, secrets) {
    const used = new Map([...secrets].filter(([placeholder]) => data.includes(placeholder)));
    if (used.size === 0)
        return data;
    const options = optionsOf(sql);
    const format = options.get('format')?.toLowerCase() ?? 'text';
    if (format !== 'text' && format !== 'csv')
        throw (0,core_secrets/* badSecret */.Yp)(`where the format of a COPY is ${format}`, USE_INSERT);
    // The rows are always sent as UTF-8.
    if (!/^(utf-?8|unicode)$/i.test(options.get('encoding') ?? 'utf8') && /\P{ASCII}/u.test([...used.values()].join('')))
        throw (0,core_secrets/* badSecret */.Yp)('where the ENCODING of a COPY would change its value', 'Remove the ENCODING option.');
    return (format === 'csv' ? fillCsv : fillText)(data, used, options);
}

// EXTERNAL MODULE: ./build/js/core/group-by.js
var group_by = __webpack_require__(23565);
// EXTERNAL MODULE: ./build/js/core/schema/causes.js
var causes = __webpack_require__(88052);
// EXTERNAL MODULE: ./build/js/core/schema/describe.js
var describe = __webpack_require__(46469);
// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/names.js
var names = __webpack_require__(93526);
// EXTERNAL MODULE: ./build/js/dialects/wire/identifier.js
var identifier = __webpack_require__(51093);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/comparison/privileges.js
// How the attributes of catalog/grants.ts are read back.

const PRIVILEGE = /^(granted to|revoked from) (.*)$/s;
function granteeOf(attribute) {
    return PRIVILEGE.exec(attribute)?.[2];
}
/** A privilege that may be passed on, such as `SELECT*`, comes with the plain one. */
function privilegesIn(list) {
    return (list?.split(', ') ?? []).flatMap((word) => (word.endsWith('*') ? [word.slice(0, -1), word] : [word]));
}
/** An owner's name is stored as it is, and a grantee's is quoted where it has unusual characters. */
function asGrantee(role) {
    return /^\w+$/.test(role) ? role : (0,identifier/* quoteIdentifier */.Cm)(role);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/comparison/causes.js







const QUALIFIED_NAME = /(?:"(?:[^"]|"")*"|[\w$]+)\.(?:"(?:[^"]|"")*"|[\w$]+)/g;
const attributesOf = ({ before, after }) => ({ __proto__: Object.prototype, ...before, ...after });
/** The change, limited to some of its attributes. */
function limited(change, keep) {
    const kept = (attributes) => Object.fromEntries(Object.entries(attributes).filter(([name]) => keep(name)));
    return { __proto__: Object.prototype, ...change, before: kept(change.before), after: kept(change.after) };
}
/** The change of another object that brings this one about. */
function originOf(change, all) {
    const { kind, name, parent } = change;
    const attributes = attributesOf(change);
    const alike = (key) => all.get(key)?.change === change.change ? all.get(key) : undefined;
    // A partition lists neither the columns nor the constraints that it inherits, and a table does.
    const table = all.get(`table ${parent}`);
    if (table && isAttachedOrDetached(table)) {
        const listing = 'partition of' in table.before ? 'added' : 'removed';
        if (change.change === listing && (kind === 'column' || kind === 'constraint'))
            return table;
        if (kind === 'trigger' && change.change !== listing && change.change !== 'changed' && 'fires' in attributes)
            return table;
        if ('attached to' in attributes && (change.change === 'added' || Object.keys(attributes).length === 1))
            return table;
    }
    if (change.change === 'changed')
        return undefined;
    // A partition lists a trigger that it inherits only while that is disabled, or fires on replicas.
    const firesAlike = (other) => other.kind === 'trigger' &&
        other.change === 'changed' &&
        (0,model/* ownName */.qU)(other) === (0,model/* ownName */.qU)(change) &&
        other.before['fires'] === change.before['fires'] &&
        other.after['fires'] === change.after['fires'];
    const trigger = kind === 'trigger' && 'fires' in attributes ? [...all.values()].find(firesAlike) : undefined;
    if (trigger)
        return trigger;
    // CASCADE drops the foreign keys and the views that depend on a table.
    const used = kind.endsWith('view') ? (attributes['definition']?.match(QUALIFIED_NAME) ?? []).map(names/* shortName */.E) : [];
    const dropped = [attributes['references'], ...used].map((each) => alike(`table ${each}`)).find(Boolean);
    if (dropped && change.change === 'removed')
        return dropped;
    const schema = /^("(?:[^"]|"")*"|[^."( ]+)\./.exec(parent ?? name)?.[1];
    return (alike(`table ${attributes['partition of']}`) ??
        (kind === 'sequence' ? alike(`column ${parent}.${attributes['owned by']}`) : undefined) ??
        (schema === undefined ? undefined : alike(`schema ${schema}`)));
}
function isAttachedOrDetached({ change, before, after }) {
    return change === 'changed' && 'partition of' in before !== 'partition of' in after;
}
function causeOf(root, effects) {
    if (effects.length === 0)
        return { changes: [root] };
    return {
        changes: [root, ...effects],
        message: `${(0,describe/* describeDrift */.ZP)(root, 'public')}, along with ${(0,causes/* describeObjects */.o)(effects, 'public')}`,
    };
}
/** Puts each change with the one that brought it about. */
function withEffects(changes) {
    const all = new Map(changes.map((change) => [(0,model/* keyOf */.TN)(change), change]));
    const rootOf = (change) => {
        const origin = originOf(change, all);
        return origin ? rootOf(origin) : change;
    };
    return [...(0,group_by/* groupBy */.$)(changes, (change) => (0,model/* keyOf */.TN)(rootOf(change))).values()].flatMap((group) => {
        const root = group[0] && rootOf(group[0]);
        if (!root)
            return [];
        const effects = group.filter((change) => change !== root);
        if (isAttachedOrDetached(root) &&
            Object.keys(attributesOf(root)).every((name) => /^(bounds|partition of)$/.test(name))) {
            const [from, to] = [root.before['partition of'], root.after['partition of']];
            const move = from === undefined ? `attached to ${to} ${root.after['bounds']}` : `detached from ${from}`;
            return [{ changes: [root, ...effects], message: `${(0,model/* keyOf */.TN)(root)} was ${move}` }];
        }
        return [causeOf(root, effects)];
    });
}
/** With its owner, an object's grants change by themselves: the new owner's are implied, and the old one's restrictions move. */
function isPartOfOwnerChange(attribute, { before, after }) {
    if (before['owner'] === undefined || after['owner'] === undefined)
        return false;
    const [from, to] = [asGrantee(before['owner']), asGrantee(after['owner'])];
    if (attribute === `granted to ${to}`)
        return !(attribute in after);
    const isMoved = before[`revoked from ${from}`] === after[`revoked from ${to}`];
    return attribute === 'owner' || (isMoved && [`revoked from ${from}`, `revoked from ${to}`].includes(attribute));
}
function ownerCauses(changes) {
    const owned = changes
        .map((change) => limited(change, (name) => isPartOfOwnerChange(name, change)))
        .filter(({ before }) => 'owner' in before);
    const byOwners = (0,group_by/* groupBy */.$)(owned, ({ before, after }) => JSON.stringify([before['owner'], after['owner']]));
    return [...byOwners.values()].map((group) => {
        const [from, to] = [group[0]?.before['owner'], group[0]?.after['owner']];
        return {
            changes: group,
            message: `the owner of ${(0,causes/* describeObjects */.o)(group, 'public')} was changed from ${from} to ${to}`,
        };
    });
}
function grantChangesOf(change) {
    return Object.keys(attributesOf(change)).flatMap((attribute) => {
        const grantee = granteeOf(attribute);
        if (grantee === undefined || isPartOfOwnerChange(attribute, change))
            return [];
        const [was, is] = [privilegesIn(change.before[attribute]), privilegesIn(change.after[attribute])];
        const [more, fewer] = [is.filter((word) => !was.includes(word)), was.filter((word) => !is.includes(word))];
        const isGrant = attribute.startsWith('granted');
        const common = { change: limited(change, (name) => name === attribute), grantee };
        return [
            { __proto__: Object.prototype, ...common, isGain: true, privileges: isGrant ? more : fewer, held: isGrant ? is : fewer },
            { __proto__: Object.prototype, ...common, isGain: false, privileges: isGrant ? fewer : more, held: [] },
        ].filter(({ privileges }) => privileges.length > 0);
    });
}
function privilegeList(privileges) {
    const words = privileges.filter((word) => !privileges.includes(`${word}*`));
    return words.map((word) => word.replace('*', ' WITH GRANT OPTION')).join(', ');
}
function grantCauses(changes) {
    const statements = [];
    const widestFirst = changes.flatMap(grantChangesOf).sort((a, b) => b.privileges.length - a.privileges.length);
    for (const grant of widestFirst) {
        // One GRANT adds less where the grantee had a part of it already.
        const statement = statements.find(({ first }) => first.grantee === grant.grantee &&
            first.isGain === grant.isGain &&
            grant.privileges.every((word) => first.privileges.includes(word)) &&
            first.privileges.every((word) => grant.privileges.includes(word) || grant.held.includes(word)));
        if (statement)
            statement.changes.push(grant.change);
        else
            statements.push({ first: grant, changes: [grant.change] });
    }
    const order = new Map(changes.map((change, index) => [(0,model/* keyOf */.TN)(change), index]));
    const rank = (change) => order.get((0,model/* keyOf */.TN)(change)) ?? 0;
    for (const statement of statements)
        statement.changes.sort((a, b) => rank(a) - rank(b));
    const sameObjects = (0,group_by/* groupBy */.$)(statements, ({ first, changes: on }) => JSON.stringify([first.isGain, first.privileges, on.map(model/* keyOf */.TN)]));
    return [...sameObjects.values()].flatMap((group) => {
        if (!group[0])
            return [];
        const { first, changes: on } = group[0];
        const grantees = group.map((statement) => statement.first.grantee).sort();
        const verb = `${first.isGain ? 'granted to' : 'revoked from'} ${(0,wording/* listOf */.c3)(grantees, Infinity)}`;
        const message = `${privilegeList(first.privileges)} on ${(0,causes/* describeObjects */.o)(on, 'public')} was ${verb}`;
        return [{ changes: group.flatMap((statement) => statement.changes), message }];
    });
}
/** A column that was added to or dropped from a table, and so from those that inherit from it. */
function inheritedColumnCauses(causes) {
    const signature = ({ changes: [change] }) => change?.kind === 'column' && change.change !== 'changed' ? `${change.change} ${(0,model/* ownName */.qU)(change)}` : undefined;
    const isInherited = ({ changes: [change] }) => !!change && 'inherited' in attributesOf(change);
    return [...(0,group_by/* groupBy */.$)(causes, (cause) => signature(cause) ?? cause).values()].flatMap((group) => {
        const [own, copies] = [group.filter((cause) => !isInherited(cause)), group.filter(isInherited)];
        const [root] = own[0]?.changes ?? [];
        if (!root || own.length > 1 || copies.length === 0)
            return group;
        const effects = [...own, ...copies].flatMap((cause) => cause.changes).slice(1);
        return [causeOf(root, effects)];
    });
}
/** Groups the changes that one statement makes to many objects. */
function findCauses(changes) {
    const changed = changes.filter(({ change }) => change === 'changed');
    const grants = grantCauses(changed);
    const shared = [...ownerCauses(changed), ...grants].filter((cause) => cause.changes.length > 1);
    const told = new Set(shared.flatMap((cause) => cause.changes.flatMap((change) => Object.keys(attributesOf(change)).map((name) => `${(0,model/* keyOf */.TN)(change)}\n${name}`))));
    // One attribute can hold a gain and a loss, of which only one is shared.
    const single = grants.filter(({ changes: [only, ...more] }) => only && more.length === 0 && Object.keys(attributesOf(only)).some((name) => told.has(`${(0,model/* keyOf */.TN)(only)}\n${name}`)));
    const rest = changes.flatMap((change) => {
        if (change.change !== 'changed')
            return [change];
        const left = limited(change, (name) => !told.has(`${(0,model/* keyOf */.TN)(change)}\n${name}`));
        return Object.keys(attributesOf(left)).length > 0 ? [left] : [];
    });
    return [...inheritedColumnCauses(withEffects(rest)), ...shared, ...single];
}

// EXTERNAL MODULE: ./build/js/core/schema/diff.js
var diff = __webpack_require__(44331);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/comparison/partitions.js




/** What makes a table a partition, and so cannot be its parent's. */
const PLACEMENT = new Set(['partition of', 'bounds', 'partition by']);
/** Of an index that is attached to the parent's, which the server only allows if the two are alike. */
const ATTACHMENT = new Set(['definition', 'attached to', 'index options']);
function only(attributes, keep) {
    return Object.fromEntries(Object.entries(attributes).filter(([name, value]) => keep(name, value)));
}
function parentOf(table, { objects }) {
    const name = table?.attributes['partition of'];
    return name === undefined ? undefined : objects.get((0,model/* keyOf */.TN)({ kind: 'table', name }));
}
/** The nearest table above a partition that is in both schemas. Without one, the partition came or went with its table. */
function lastingAncestor(table, schema, other) {
    const parent = parentOf(table, schema);
    return parent && (other.objects.has((0,model/* keyOf */.TN)(parent)) ? parent : lastingAncestor(parent, schema, other));
}
/** A table's column, which the schema leaves out where it equals that of the table above. */
function columnOf(table, name, schema) {
    return (table && (schema.objects.get(`column ${table.name}.${name}`) ?? columnOf(parentOf(table, schema), name, schema)));
}
/** The grants that default privileges give to a new table of this owner and schema. */
function defaultGrants({ name, attributes }, { objects }) {
    const schema = /^("(?:[^"]|"")*"|[^."]+)\./.exec(name)?.[1] ?? 'public';
    const owner = attributes['owner'] ?? '';
    return [owner, (0,identifier/* quoteIdentifier */.Cm)(owner)]
        .flatMap((role) => [`for role ${role} on tables`, `for role ${role} in schema ${schema} on tables`])
        .map((identity) => objects.get(`default privileges ${identity}`)?.attributes ?? {});
}
/** The part of a partition's attributes that it has from its parent or from default privileges. */
function inheritedAttributes(table, parent, schema) {
    // The parent's grants on a partition without row security would be a way around the parent's policies.
    const isExposed = 'row security' in parent.attributes && !('row security' in table.attributes);
    const sources = [...(isExposed ? [] : [parent.attributes]), ...defaultGrants(table, schema)];
    const attributes = only(table.attributes, (name, value) => PLACEMENT.has(name) || parent.attributes[name] === value);
    for (const [name, value] of Object.entries(table.attributes)) {
        const grantee = granteeOf(name);
        if (grantee === undefined)
            continue;
        const isOwner = grantee === asGrantee(parent.attributes['owner'] ?? '');
        const allowed = new Set(sources.flatMap((source) => privilegesIn(source[name])));
        const held = value.split(', ').filter((word) => allowed.has(word) || isOwner || name.startsWith('revoked'));
        if (held.length > 0)
            attributes[name] = held.join(', ');
        else
            delete attributes[name];
    }
    return attributes;
}
/** The index or constraint that a partition's is attached to. */
function originalOf({ kind, attributes }, parent, { objects }) {
    const index = attributes['attached to'];
    if (index === undefined)
        return undefined;
    const name = /"(?:[^"]|"")*"$|[^."]+$/.exec(index)?.[0];
    return objects.get(kind === 'index' ? `index ${index}` : `constraint ${parent}.${name}`);
}
/** What a part of a partition would be if it followed the tables above. Undefined if it does not come from them. */
function inheritedPart(part, table, schema) {
    const parent = parentOf(table, schema);
    if (!parent)
        return undefined;
    // A partition may lack what its parent has, such as a comment, since the server does not pass all of it on.
    const following = (original, own) => {
        const attributes = Object.entries(part.attributes).flatMap(([name, value]) => {
            const should = own?.has(name) ? value : original?.attributes[name];
            return should === undefined ? [] : [[name, should]];
        });
        return original && { __proto__: Object.prototype, ...part, attributes: Object.fromEntries(attributes) };
    };
    const { kind, attributes } = part;
    if ('attached to' in attributes)
        return following(originalOf(part, parent.name, schema), ATTACHMENT);
    if (kind === 'column')
        return following(columnOf(parent, (0,model/* ownName */.qU)(part), schema));
    // `LIKE ... INCLUDING ALL` gives an identity column a sequence of its own.
    if (kind === 'sequence')
        return columnOf(parent, attributes['owned by'] ?? '', schema)?.attributes['identity'] ? part : undefined;
    const original = schema.objects.get(`${kind} ${parent.name}.${(0,model/* ownName */.qU)(part)}`);
    if (!original)
        return inheritedPart(part, parent, schema);
    if (kind === 'policy')
        return { __proto__: Object.prototype, ...part, attributes: original.attributes };
    // Only a row trigger is inherited, and no other trigger can then have its name.
    const isInherited = kind === 'trigger' && original.attributes['definition']?.includes(' FOR EACH ROW ');
    return isInherited && original.attributes['fires'] === attributes['fires'] ? part : undefined;
}
/** Rows that have no partition are refused, and only a range or a list is expected to run out. */
function isRotated({ attributes }) {
    return /^FOR VALUES (FROM|IN) /.test(attributes['bounds'] ?? '');
}
/** The pairs of roles, as JSON, in which the first could have made a partition of a table of the second. */
async function mayActAs(pairs, read) {
    if (pairs.length === 0)
        return new Set();
    const text = `SELECT member.rolname, owner.rolname FROM json_array_elements($1::json) pair
    JOIN pg_roles member ON member.rolname = pair ->> 0 JOIN pg_roles owner ON owner.rolname = pair ->> 1
    WHERE pg_has_role(member.oid, owner.oid, 'USAGE')`;
    const [rows = []] = await read([{ text, values: [JSON.stringify(pairs)] }]);
    return new Set(rows.map((row) => JSON.stringify(row)));
}
/** A partition lists only the columns that differ from its parent's, so a change of the parent's can list or unlist one. */
function matchListedColumns(objects, expected, live) {
    const parentColumn = (column, schema) => columnOf(parentOf(schema.objects.get(`table ${column.parent}`), schema), (0,model/* ownName */.qU)(column), schema);
    for (const [key, column] of live.objects) {
        const original = column.kind === 'column' && !objects.has(key) && parentColumn(column, expected);
        if (original && parentColumn(column, live))
            objects.set(key, { __proto__: Object.prototype, ...column, attributes: original.attributes });
    }
    for (const [key, column] of expected.objects) {
        const original = column.kind === 'column' && !live.objects.has(key) && parentColumn(column, live);
        if (original && (0,diff/* changeOf */.C2)(column, original) === null)
            objects.delete(key);
    }
}
/** A partition that was made while its parent lacked an index gets its copy when that index is put back. */
function matchRestoredCopies(objects, expected, live) {
    const placeOf = ({ parent, attributes }) => `${parent} ${attributes['attached to']}`;
    const copies = ({ objects: all }) => [...all.values()].filter(({ attributes }) => 'attached to' in attributes);
    const taken = new Set(copies(expected).map(placeOf));
    for (const copy of copies(live)) {
        const table = expected.objects.get(`table ${copy.parent}`);
        const isNew = table && !objects.has((0,model/* keyOf */.TN)(copy)) && !taken.has(placeOf(copy));
        const inherited = isNew && inheritedPart(copy, table, expected);
        if (inherited)
            objects.set((0,model/* keyOf */.TN)(copy), inherited);
    }
}
/**
 * Gives the expected schema the partitions that were made since, as far as they follow their parents, so that only
 * what they have of their own is drift. It loses those that were dropped and had nothing of their own.
 */
async function matchPartitions(expected, live, read) {
    const onlyIn = (schema, other) => [...schema.objects].flatMap(([key, table]) => {
        const ancestor = table.kind === 'table' && !other.objects.has(key) && lastingAncestor(table, schema, other);
        return ancestor ? [{ table, ancestor: expected.objects.get((0,model/* keyOf */.TN)(ancestor)) ?? ancestor }] : [];
    });
    const [made, dropped] = [onlyIn(live, expected), onlyIn(expected, live)];
    const objects = new Map(expected.objects);
    matchListedColumns(objects, expected, live);
    matchRestoredCopies(objects, expected, live);
    const ownersOf = ({ table, ancestor }) => [table, ancestor].map(({ attributes }) => attributes['owner'] ?? '');
    const makers = await mayActAs(made.map(ownersOf).filter(([one, other]) => one !== other), read);
    const liveParts = (0,model/* partsByParent */.qo)(live);
    const depthOf = (table) => (table ? 1 + depthOf(parentOf(table, live)) : 0);
    for (const partition of made.sort((a, b) => depthOf(a.table) - depthOf(b.table))) {
        const { table, ancestor } = partition;
        const attributes = inheritedAttributes(table, ancestor, expected);
        const owner = (makers.has(JSON.stringify(ownersOf(partition))) ? table : ancestor).attributes['owner'];
        objects.set((0,model/* keyOf */.TN)(table), { __proto__: Object.prototype, ...table, attributes: { __proto__: Object.prototype, ...attributes, ...(owner !== undefined && { owner }) } });
        for (const part of liveParts.get(table.name) ?? []) {
            const inherited = inheritedPart(part, table, { __proto__: Object.prototype, ...expected, objects });
            if (inherited)
                objects.set((0,model/* keyOf */.TN)(part), inherited);
        }
    }
    const expectedParts = (0,model/* partsByParent */.qo)(expected);
    for (const { table, ancestor } of dropped) {
        const parent = parentOf(table, expected) ?? ancestor;
        const parts = expectedParts.get(table.name) ?? [];
        let top = table;
        for (let above = parent; above !== ancestor; above = parentOf(above, expected) ?? ancestor)
            top = above;
        const follows = (part) => (0,diff/* changeOf */.C2)(inheritedPart(part, table, expected), part) === null;
        if (!isRotated(top) || !parts.every(follows))
            continue;
        // An index's name may have gone over to a new partition, as it does with a rename.
        for (const object of [table, ...parts])
            if (objects.get((0,model/* keyOf */.TN)(object))?.parent === object.parent)
                objects.delete((0,model/* keyOf */.TN)(object));
    }
    return { __proto__: Object.prototype, ...expected, objects };
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/hazard-advice.js
var hazard_advice = __webpack_require__(22061);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/dialects/postgres/lexer.js
var postgres_lexer = __webpack_require__(22160);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/psql-variables.js


/** A command that was taken in is kept as a comment, so that lines keep their numbers and an edit is still seen. */
const MARK = '-- psql: ';
const NAME = '[\\w\\u0080-\\uffff]+';
const REFERENCE = new RegExp(`:(['"]?)(${NAME})\\1`, 'y');
const SET = new RegExp(`^\\\\(set|unset)[ \\t]+(${NAME})(?:[ \\t]+(.*))?$`);
const ONLY_OUTPUT = /^\\(q?echo|warn|timing|pset|[atx])(?![\w+])[^\\]*$|^\\(q?echo|warn)[ \t]+'[^']*'[ \t]*$/;
/** With these, psql would go on after an error, or commit at other places. */
const CHANGES_THE_RUN = /^\\(set[ \t]+(ON_ERROR_STOP[ \t]+'?(of|f|n|0)|ON_ERROR_ROLLBACK(?![ \t]+'?(of|f|n|0|interactive))|AUTOCOMMIT[ \t]+'?(of|f|n|0))|unset[ \t]+(ON_ERROR_STOP|AUTOCOMMIT))/i;
const ARGUMENT = new RegExp(`'((?:[^'\\\\]|''|\\\\.)*)'|:(['"]?)(${NAME})\\2|\`[^\`]*\`|"[^"]*"|\\S`, 'g');
const ESCAPES = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };
const COPY_END = /^\\\.$/gm;
/** A variable that is set to itself twice over doubles with each line. */
const LONGEST_VALUE = 2 ** 20;
/** The tokens that psql looks at: a command is one, up to the end of its line, and the rows of a COPY are none. */
function* scan(lexer) {
    const { text } = lexer;
    let [previous, readsInput] = ['', false];
    for (let token = lexer.next(); token; token = lexer.next()) {
        const word = token.kind === 'word' ? text.slice(token.start, token.end).toUpperCase() : '';
        readsInput ||= previous === 'FROM' && word === 'STDIN';
        previous = word;
        if (text[token.start] === '\\')
            lexer.at = (0,excerpt/* lineEnd */.kd)(text, token.start);
        yield { __proto__: Object.prototype, ...token, end: lexer.at };
        if (!readsInput || text[token.start] !== ';')
            continue;
        readsInput = false;
        COPY_END.lastIndex = lexer.at;
        lexer.at = COPY_END.test(text) ? COPY_END.lastIndex : text.length;
    }
}
function edited(script, edits) {
    if (edits.length === 0)
        return script;
    const parts = edits.map(([start, , text], at) => script.text.slice(edits[at - 1]?.[1] ?? 0, start) + text);
    return { __proto__: Object.prototype, ...script, text: parts.join('') + script.text.slice(edits.at(-1)?.[1]) };
}
/** A backslash outside quotes starts another command. */
function isSet(command) {
    return SET.test(command) && !CHANGES_THE_RUN.test(command) && !command.slice(1).match(ARGUMENT)?.includes('\\');
}
/** Turns `\set`, and the commands that only affect psql's output, into comments. The compiler refuses the others. */
function takeCommands(script) {
    if (!script.text.includes('\\'))
        return script;
    const edits = [];
    for (const { start, end } of scan(new postgres_lexer/* Lexer */.JG(script.text))) {
        const command = script.text[start] === '\\' ? script.text.slice(start, end).trimEnd() : '';
        if (isSet(command) || ONLY_OUTPUT.test(command))
            edits.push([start, start, MARK]);
    }
    return edited(script, edits);
}
function psql_variables_unescape(text) {
    return text.replace(/''|\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/g, (_, octal, hex, other) => {
        if (octal ?? hex)
            return String.fromCharCode(octal ? parseInt(octal, 8) : parseInt(hex ?? '', 16));
        return other === undefined ? "'" : (ESCAPES[other] ?? other);
    });
}
function quoted(value, quote) {
    if (quote === '')
        return value;
    const text = quote + value.replaceAll(quote, quote + quote) + quote;
    return quote === "'" && value.includes('\\') ? ` E${text.replaceAll('\\', '\\\\')}` : text;
}
/** The variables of one run of psql. */
class Scope {
    outer;
    /** Null for one that the script unsets. Undefined for one that a shell command sets, which smt does not run. */
    #own = new Map();
    constructor(outer) {
        this.outer = outer;
    }
    has(name) {
        if (this.#own.has(name))
            return this.#own.get(name) !== null;
        return this.outer.isPlaceholder(name) || this.outer.valueOf(name) !== undefined;
    }
    textOf(name, quote) {
        const value = this.#own.has(name) ? this.#own.get(name) : this.outer.valueOf(name);
        if (typeof value !== 'string')
            return this.outer.placeholder(name, quote);
        for (const [, inner = ''] of value.matchAll(/\$\{(\w+)\}/g))
            if (this.outer.isPlaceholder(inner))
                this.outer.placeholder(inner, quote);
        return quoted(value, quote);
    }
    /** psql joins the arguments of `\set` with nothing between them. */
    run(command) {
        const [, verb, name, rest = ''] = SET.exec(command) ?? [];
        if (name === undefined)
            return;
        const parts = [...rest.matchAll(ARGUMENT)];
        const isFromShell = parts.some(([part]) => part.startsWith('`'));
        const texts = parts.map(([part, literal, quote = '', variable]) => literal !== undefined ? psql_variables_unescape(literal) : variable === undefined ? part : this.textOf(variable, quote));
        const isKnown = !isFromShell && texts.reduce((sum, { length }) => sum + length, 0) <= LONGEST_VALUE;
        this.#own.set(name, verb === 'unset' ? null : isKnown ? texts.join('') : undefined);
    }
}
/**
 * Replaces `:name`, `:'name'` and `:"name"` outside quotes and comments. psql leaves one without a value as it is, which
 * is valid only in an array slice or in JSON_OBJECT. Anywhere else it becomes a placeholder, whose value is asked for.
 */
function fillVariables(script, variables) {
    const { text } = script;
    const [lexer, scope] = [new postgres_lexer/* Lexer */.JG(text), new Scope(variables)];
    const edits = [];
    let [brackets, inJson, size] = [0, false, 0];
    for (const { kind, start, end } of scan(lexer)) {
        const first = text[start];
        if (kind === 'comment' && text.startsWith(MARK, start))
            scope.run(text.slice(start + MARK.length, end).trimEnd());
        else if (kind === 'word')
            inJson ||= /^json_object(agg)?$/i.test(text.slice(start, end));
        else if (first === ';')
            [brackets, inJson] = [0, false];
        else if (first === '[' || first === ']')
            brackets += first === '[' ? 1 : -1;
        if (first !== ':')
            continue;
        if (text[end] === ':') {
            lexer.at++;
            continue;
        }
        REFERENCE.lastIndex = start;
        const [whole, quote = '', name] = REFERENCE.exec(text) ?? [];
        if (whole === undefined || name === undefined)
            continue;
        const isSlice = brackets > 0 && quote !== "'" && !/array\s*\[\s*$|,\s*$/i.test(text.slice(Math.max(0, start - 40), start));
        if (!scope.has(name) && (isSlice || inJson))
            continue;
        lexer.at = start + whole.length;
        const value = scope.textOf(name, quote);
        variables.refuseSize((size += value.length) + text.length, script.file);
        edits.push([start, lexer.at, value]);
    }
    return edited(script, edits);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/quoting.js



const SQL_START = /^\s*(--.*\s*)*(SELECT|INSERT|UPDATE|DELETE|MERGE|WITH|VALUES|CALL|DO|CREATE|ALTER|COMMENT|GRANT|SET|BEGIN|DECLARE)\s/i;
const STRINGS_TAKE_ESCAPES = /\bstandard_conforming_strings\s*(=|TO)\s*'?(off|false|no|0)\b/i;
const USE_PLAIN_QUOTES = 'Put the placeholder in plain single quotes, or choose another value.';
function doubled(value, character) {
    return value.replaceAll(character, () => character + character);
}
/** Escapes the value for the code that a string holds. A string that holds data needs nothing. */
function escapeInside(tokens, index, offset, value) {
    const token = tokens[index];
    const isBody = token === (0,literals/* bodyOf */.EN)(tokens);
    if (isBody && !/^(sql|plpgsql)$/.test((0,literals/* languageOf */.eX)(tokens) ?? '')) {
        if (!/['"`\\\n\r]/.test(value))
            return value;
        const next = 'Choose a value without quotes, backslashes and line breaks, or pass it as an argument.';
        throw (0,core_secrets/* badSecret */.Yp)('where the code is not SQL, since smt cannot escape its value there', next);
    }
    const previous = tokens.slice(Math.max(index - 2, 0), index).map(({ text }) => text);
    const isFormat = /^format\($/i.test(previous.join(''));
    const text = (0,literals/* valueOf */.RP)(token);
    const mayBeCode = token.kind === 'dollar-string' || isFormat || /^EXECUTE$/i.test(previous.at(-1) ?? '');
    const at = (0,literals/* valueOf */.RP)({ __proto__: Object.prototype, ...token, text: token.text.slice(0, offset - token.start), closed: false }).length;
    const escaped = isBody || (mayBeCode && SQL_START.test(text)) ? escapeSecret(text, at, value) : value;
    return isFormat ? doubled(escaped, '%') : escaped;
}
/** Escapes the value for the quotes of one token. */
function escapeQuotes(sql, tokens, index, offset, value) {
    const token = tokens[index];
    if (token.kind === 'dollar-string') {
        const tag = sql.slice(token.start, (0,postgres_lexer/* dollarBody */.ne)(sql, token)[0]);
        if (!`${sql[offset - 1] === '$' ? '$' : ''}${value}$`.includes(tag) && !value.endsWith(tag.slice(0, -1)))
            return value;
        throw (0,core_secrets/* badSecret */.Yp)(`between ${tag}, since its value could end them`, 'Use another tag, such as $body$.');
    }
    // A string goes on in the next one if only a line break is between them, and its prefix holds for both.
    let [first, last] = [index, index];
    while (token.kind === 'string' && (0,literals/* isLiteral */.c$)(tokens[first - 1]) && tokens[first - 1]?.text.endsWith("'"))
        first--;
    while (tokens[last + 1]?.kind === 'string')
        last++;
    const { kind, start } = tokens[first];
    const quoted = doubled(value, kind === 'identifier' ? '"' : "'");
    const unicode = /^U&$/i.test(sql.slice(Math.max(start - 2, 0), start));
    if (!unicode && kind !== 'escape-string')
        return quoted;
    const escape = (/^UESCAPE$/i.test(tokens[last + 1]?.text ?? '') && tokens[last + 2]?.text.at(-2)) || '\\';
    const before = sql.slice(token.start, offset).replaceAll(escape + escape, '');
    if (before.endsWith(escape) || (!unicode && /\\(x[\da-f]?|[0-7]{1,2})$/i.test(before)))
        throw (0,core_secrets/* badSecret */.Yp)('right after an escape character', USE_PLAIN_QUOTES);
    return doubled(quoted, escape);
}
/** Escapes a secret for the quotes that its placeholder stands in, also inside a routine's body or dynamic SQL. */
function escapeSecret(sql, offset, value, earlier = '') {
    if (value.includes('\\') && STRINGS_TAKE_ESCAPES.test(earlier)) {
        const next = 'Remove that setting, or choose a value without a backslash.';
        throw (0,core_secrets/* badSecret */.Yp)('where standard_conforming_strings is off, since its value has a backslash', next);
    }
    const around = [...(0,postgres_lexer/* tokensOf */.k8)(sql)].find(({ start, end }) => start < offset && offset < end);
    // The value could end the comment, and nothing reads it there.
    if (around?.kind === 'comment')
        return /[\n\r*/]/.test(value) ? '' : value;
    if (!around || around.kind === 'word' || around.kind === 'symbol')
        return value;
    if (around.kind === 'dollar-string' && offset < (0,postgres_lexer/* dollarBody */.ne)(sql, around)[0])
        return value;
    const tokens = (0,literals/* codeTokens */.eT)(sql);
    const index = tokens.findIndex(({ start }) => start === around.start);
    const inside = (0,literals/* isLiteral */.c$)(around) ? escapeInside(tokens, index, offset, value) : value;
    return escapeQuotes(sql, tokens, index, offset, inside);
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/split.js
var split = __webpack_require__(29758);
// EXTERNAL MODULE: ./build/js/dialects/postgres/ledger-sql.js
var ledger_sql = __webpack_require__(98512);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/roles.js


/**
 * SQL that creates a role that deploys and one that only reads the ledger. It creates the ledger's schema too, so that
 * the reader gets its rights on the tables that the first deployment creates.
 */
function rolesSql(place) {
    const schema = (0,identifier/* quoteIdentifier */.Cm)((0,ledger_sql/* ledgerSchema */.B)(place));
    const table = (name) => `${schema}.${(0,identifier/* quoteIdentifier */.Cm)(place.prefix + name)}`;
    const reading = place.scope !== undefined && place.scope === place.schema
        ? `-- The schema has your own tables too. So run this once the first deployment has created the ledger:
-- GRANT SELECT ON ${place.tables.map(table).join(', ')} TO smt_preview;`
        : `GRANT SELECT ON ALL TABLES IN SCHEMA ${schema} TO smt_preview;
ALTER DEFAULT PRIVILEGES FOR ROLE smt_deploy IN SCHEMA ${schema} GRANT SELECT ON TABLES TO smt_preview;`;
    return `CREATE ROLE smt_deploy LOGIN;
CREATE ROLE smt_preview LOGIN;
-- An administrator who is not a superuser needs this for the lines below.
GRANT smt_deploy TO CURRENT_USER;
-- If another role already owns your tables or the ledger, put its name in the next line and enable it.
-- GRANT owner_role TO smt_deploy;
-- If that role is an administrator, use ALTER ... OWNER TO smt_deploy on them and their schemas instead.
DO $$ BEGIN
  EXECUTE format('GRANT CONNECT, CREATE ON DATABASE %I TO smt_deploy', current_database());
  EXECUTE format('GRANT CONNECT ON DATABASE %I TO smt_preview', current_database());
END $$;
GRANT USAGE, CREATE ON SCHEMA public TO smt_deploy;
CREATE SCHEMA IF NOT EXISTS ${schema} AUTHORIZATION smt_deploy;
GRANT USAGE ON SCHEMA ${schema} TO smt_preview;
${reading}`;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/dialect.js











const postgres = {
    name: 'postgres',
    terminator: ';',
    findIncludes: split/* findIncludes */.v,
    client: { takeCommands: takeCommands, fillVariables: fillVariables },
    templates: {
        variables: /(?<![\w:\])'"])(?<!\[[^\]]{0,80}):(?:"\w+"|'\w+')/,
        // What is in dollar quotes is taken for code, unless it starts like JSON or XML.
        strings: /\b[eE]'(?:[^'\\]|\\[^])*'|\$(?<tag>\w*)\$(?=\s*[[{<])[^]*?\$\k<tag>\$/,
        otherLanguage: /\bLANGUAGE\s+'?pl(v8|perl|python|tcl|js)/i,
    },
    compile: compile/* compile */.w,
    isSimple: compile/* isSimple */.p,
    escapeSecret: escapeSecret,
    hazardAdvice: hazard_advice/* hazardAdvice */.P,
    portableValue: portableValue,
    upgradeSnapshot: upgradeSnapshot,
    findCauses: findCauses,
    matchPartitions: matchPartitions,
    matchReprints: async (expected, live) => (await __webpack_require__.e(/* import() */ 5253).then(__webpack_require__.bind(__webpack_require__, 15253))).matchReprints(expected, live),
    defaultSchema: 'public',
    isNameCast: (following) => following.startsWith('::regclass'),
    rolesSql: rolesSql,
    hasSchemas: true,
    writesDowns: true,
    fillData: fillCopyData,
    connect: async (target, options) => (await Promise.all(/* import() */[__webpack_require__.e(3849), __webpack_require__.e(478), __webpack_require__.e(7184)]).then(__webpack_require__.bind(__webpack_require__, 87184))).openSession(target, options),
    openScratch: async (request, options) => (await Promise.all(/* import() */[__webpack_require__.e(3849), __webpack_require__.e(478), __webpack_require__.e(7184), __webpack_require__.e(8765), __webpack_require__.e(9475)]).then(__webpack_require__.bind(__webpack_require__, 19475))).openScratch(request, options),
    prepareScratch: async (request, options) => (await Promise.all(/* import() */[__webpack_require__.e(3849), __webpack_require__.e(478), __webpack_require__.e(7184), __webpack_require__.e(8765)]).then(__webpack_require__.bind(__webpack_require__, 48765))).startEarly(request, options),
    squashing: async () => (await Promise.all(/* import() */[__webpack_require__.e(3849), __webpack_require__.e(3155), __webpack_require__.e(478), __webpack_require__.e(5605)]).then(__webpack_require__.bind(__webpack_require__, 5605))).squashing,
    readLosses: async (statement) => (await __webpack_require__.e(/* import() */ 2208).then(__webpack_require__.bind(__webpack_require__, 32208))).readLosses(statement),
};


/***/ }),

/***/ 22061:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ hazardAdvice)
/* harmony export */ });
const VALIDATE_LATER = 'Add it NOT VALID, and run VALIDATE CONSTRAINT in a later migration.';
const hazardAdvice = {
    'narrow-type': 'Check the existing values first, or keep the type and add a CHECK ... NOT VALID.',
    'blocking-refresh': 'Give it a unique index, and use REFRESH MATERIALIZED VIEW CONCURRENTLY.',
    'blocking-index': 'Use CREATE INDEX CONCURRENTLY, or REINDEX CONCURRENTLY, in a migration of its own.',
    'not-null': 'Add CHECK (column IS NOT NULL) NOT VALID, and validate it in a later migration; SET NOT NULL is then instant.',
    check: VALIDATE_LATER,
    'foreign-key': VALIDATE_LATER,
    unique: 'Use CREATE UNIQUE INDEX CONCURRENTLY, then ADD CONSTRAINT ... USING INDEX.',
    'row-security': "Deploy as a role with BYPASSRLS. Or, as the table's owner, run ALTER TABLE ... NO FORCE ROW LEVEL SECURITY before the statement and FORCE after it, in one transaction.",
    'invalid-index': 'For each partition that lacks it, run CREATE INDEX CONCURRENTLY and then ALTER INDEX ... ATTACH PARTITION. Without partitions, drop the index first: IF NOT EXISTS takes an invalid one as built.',
};


/***/ }),

/***/ 98512:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ ledgerSchema),
/* harmony export */   a: () => (/* binding */ ledgerSql)
/* harmony export */ });
/* harmony import */ var _wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51093);
/* harmony import */ var _sql_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80994);


const TYPES = { integer: 'bigint', text: 'text', document: 'text', time: 'timestamptz' };
function ledgerSchema(place) {
    return place.schema ?? 'smt_ledger';
}
function ledgerSql(place, user, read) {
    const schemaName = ledgerSchema(place);
    const schema = (0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteIdentifier */ .Cm)(schemaName);
    const role = (0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteIdentifier */ .Cm)(user);
    const table = (name) => `${schema}.${(0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteIdentifier */ .Cm)(place.prefix + name)}`;
    const createTable = (definition) => [
        `CREATE TABLE ${table(definition.name)} ${(0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .tableBody */ .bg)(definition, TYPES)}`,
        // Default privileges may have granted something.
        `REVOKE ALL ON ${table(definition.name)} FROM PUBLIC`,
    ];
    return {
        table,
        parameter: (index) => `$${index}`,
        now: 'clock_timestamp()',
        transactionAge: '(extract(epoch FROM clock_timestamp() - now()) * 1000)::bigint',
        isoTime: (column) => `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
        asJson: (columns, from, order) => `SELECT coalesce(json_agg(ARRAY[${columns.map((column) => `${column}::text`).join()}] ORDER BY ${order}), '[]') FROM ${from}`,
        // A join would go through the table of that name in every tenant.
        findTable: (name) => ({
            text: 'SELECT 1 FROM pg_class WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $1) AND relname = $2',
            values: [schemaName, place.prefix + name],
        }),
        async create(tables) {
            // CREATE SCHEMA IF NOT EXISTS needs the right to create one even where it exists.
            const names = [...new Set([schemaName, place.scope ?? schemaName])];
            const found = await read(names.map((name) => ({ text: 'SELECT 1 FROM pg_namespace WHERE nspname = $1', values: [name] })));
            const createSchemas = names
                .flatMap((name, index) => (found[index]?.length ? [] : (0,_wire_identifier_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteIdentifier */ .Cm)(name)))
                .flatMap((name) => [`CREATE SCHEMA ${name}`, `REVOKE ALL ON SCHEMA ${name} FROM PUBLIC`]);
            return [...createSchemas, ...tables.flatMap(createTable)].map((text) => ({ text }));
        },
        accessAdvice(access) {
            const rights = access === 'read' ? 'SELECT' : 'SELECT, INSERT, UPDATE, DELETE';
            // The project's own tables are beside the ledger's.
            const isInside = place.scope === schemaName;
            const tables = isInside ? place.tables.map(table).join(', ') : `ALL TABLES IN SCHEMA ${schema}`;
            const grant = `\`GRANT USAGE ON SCHEMA ${schema} TO ${role}; GRANT ${rights} ON ${tables} TO ${role};\``;
            if (access === 'read')
                return [`Have the ledger's owner run ${grant}`];
            if (isInside)
                return [
                    `If the schema does not exist, have an administrator run \`CREATE SCHEMA ${schema} AUTHORIZATION ${role};\``,
                    `If there is no ledger yet, have the schema's owner run \`GRANT USAGE, CREATE ON SCHEMA ${schema} TO ${role};\``,
                    `If there is one, have its owner run ${grant}`,
                ];
            return [
                `If there is no ledger yet, have an administrator run \`CREATE SCHEMA ${schema} AUTHORIZATION ${role};\`, ` +
                    'or grant this role CREATE on the database, or set `ledger-schema` to a schema in which it may create tables.',
                `If there is one, have its owner run ${grant}`,
            ];
        },
    };
}


/***/ }),

/***/ 22160:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ Lexer),
/* harmony export */   UA: () => (/* binding */ tokenTexts),
/* harmony export */   k8: () => (/* binding */ tokensOf),
/* harmony export */   ne: () => (/* binding */ dollarBody)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);
/* harmony import */ var _sql_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80994);


const SPACE = /[ \t\n\r\f\v]*/y;
const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y;
const NUMBER = /\d[\d_]*(?:\.\d*)?(?:[eE][-+]?\d+)?/y;
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
const QUOTE_OR_BACKSLASH = /['\\]/g;
function matchEnd(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : -1;
}
function quotedEnd(text, start, quote) {
    for (let at = text.indexOf(quote, start + 1); at !== -1; at = text.indexOf(quote, at + 2)) {
        if (text[at + 1] !== quote)
            return at + 1;
    }
    return -1;
}
function escapedEnd(text, start) {
    for (let at = start + 1; (at = matchEnd(QUOTE_OR_BACKSLASH, text, at)) !== -1; at++) {
        if (text[at - 1] === "'" && text[at] !== "'")
            return at;
    }
    return -1;
}
/** Reads PostgreSQL's quotes, comments and words by psql's rules, in one pass. */
class Lexer {
    text;
    at = 0;
    /** Whether a backslash escapes in plain strings too, as with `standard_conforming_strings = off`. */
    backslashEscapes = false;
    constructor(text) {
        this.text = text;
    }
    next() {
        const start = matchEnd(SPACE, this.text, this.at);
        if (start === -1 || start >= this.text.length)
            return null;
        const [kind, end] = this.#scan(start);
        this.at = end === -1 ? this.text.length : end;
        return { kind, start, end: this.at, closed: end !== -1 };
    }
    #scan(start) {
        const { text } = this;
        const first = text.charAt(start);
        const second = text[start + 1];
        if (first === "'") {
            return this.backslashEscapes
                ? ['escape-string', escapedEnd(text, start)]
                : ['string', quotedEnd(text, start, "'")];
        }
        if (first === '"')
            return ['identifier', quotedEnd(text, start, '"')];
        if (first === '-' && second === '-')
            return ['comment', (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, start)];
        if (first === '/' && second === '*')
            return ['comment', (0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .commentEnd */ .TM)(text, start)];
        if (second === "'" && (first === 'e' || first === 'E'))
            return ['escape-string', escapedEnd(text, start + 1)];
        if (first === '$') {
            const body = matchEnd(DOLLAR_TAG, text, start);
            if (body === -1)
                return ['symbol', start + 1];
            const close = text.indexOf(text.slice(start, body), body);
            return ['dollar-string', close === -1 ? -1 : close + body - start];
        }
        if (first >= '0' && first <= '9')
            return ['symbol', matchEnd(NUMBER, text, start)];
        const wordEnd = matchEnd(WORD, text, start);
        return wordEnd === -1 ? ['symbol', start + 1] : ['word', wordEnd];
    }
}
function* tokensOf(text) {
    const lexer = new Lexer(text);
    for (let token = lexer.next(); token; token = lexer.next())
        yield token;
}
/** An operator ends in `+` or `-` only if it has a character that standard SQL does not use. */
const OPERATOR = /(?:(?!--|\/\*)[-+*/<>=~!@#%^&|`?])+/y;
const SIGNS_AT_END = /(?<=^[-+*/<>=]+?)[-+]+$/;
/** The text of each token as the server reads it: an operator is one, and so is a string that goes on in the next line. */
function tokenTexts(text) {
    const texts = [];
    const lexer = new Lexer(text);
    let stringEnd;
    for (let token = lexer.next(); token; token = lexer.next()) {
        const { kind, start } = token;
        const operatorEnd = kind === 'symbol' ? matchEnd(OPERATOR, text, start) : -1;
        if (operatorEnd !== -1)
            lexer.at = start + text.slice(start, operatorEnd).replace(SIGNS_AT_END, '').length;
        const goesOn = kind === 'string' &&
            stringEnd !== undefined &&
            /^[ \t]*(--.*)?\n(\s|--.*\n)*$/.test(text.slice(stringEnd, start));
        texts.push(`${goesOn ? '\n' : ''}${text.slice(start, lexer.at)}`);
        if (kind !== 'comment')
            stringEnd = kind.endsWith('string') ? lexer.at : undefined;
    }
    return texts;
}
/** Where the body of a dollar-quoted string starts and ends. */
function dollarBody(text, token) {
    const body = text.indexOf('$', token.start + 1) + 1;
    return [body, token.closed ? token.end - (body - token.start) : token.end];
}


/***/ }),

/***/ 85492:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ statementAt),
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   c$: () => (/* binding */ isLiteral),
/* harmony export */   eT: () => (/* binding */ codeTokens),
/* harmony export */   eX: () => (/* binding */ languageOf)
/* harmony export */ });
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22160);

const CONTROL_CHARACTERS = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** The tokens that are not comments, each with its text. */
function codeTokens(sql) {
    const tokens = [];
    for (const { kind, start, end, closed } of (0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(sql))
        if (kind !== 'comment')
            tokens.push({ kind, start, end, closed, text: sql.slice(start, end) });
    return tokens;
}
function isLiteral(token) {
    return token?.kind.endsWith('string') === true;
}
function unescaped(text) {
    return text.replace(/''|\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|([^]))/g, (_, octal, hex, short, long, other = "'") => {
        const digits = octal ?? hex ?? short ?? long;
        if (digits === undefined)
            return CONTROL_CHARACTERS[other] ?? other;
        return String.fromCodePoint(Number.parseInt(digits, octal === undefined ? 16 : 8));
    });
}
/** What a string or a quoted name stands for. Any other token gives its text. */
function valueOf({ kind, text, closed }) {
    if (kind === 'dollar-string')
        return text.slice(...(0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .dollarBody */ .ne)(text, { kind, closed, start: 0, end: text.length }));
    const inside = text.slice(kind === 'escape-string' ? 2 : 1, closed ? -1 : undefined);
    if (kind === 'escape-string')
        return unescaped(inside);
    if (kind === 'string')
        return inside.replaceAll("''", "'");
    return kind === 'identifier' ? inside.replaceAll('""', '"') : text;
}
/** The language of a DO block or of a routine's definition, in lower case. Any other statement has none. */
function languageOf(tokens) {
    const start = tokens.slice(0, 4).map(({ text }) => text);
    if (!/^(DO|CREATE (OR REPLACE )?(FUNCTION|PROCEDURE))\b/i.test(start.join(' ')))
        return undefined;
    let depth = 0;
    for (const [index, { text }] of tokens.entries()) {
        depth += text === '(' ? 1 : text === ')' ? -1 : 0;
        const name = tokens[index + 1];
        if (depth === 0 && /^(RETURN|BEGIN)$/i.test(text))
            break;
        if (depth === 0 && /^LANGUAGE$/i.test(text) && name)
            return valueOf(name).toLowerCase();
    }
    return /^DO$/i.test(start[0] ?? '') ? 'plpgsql' : 'sql';
}
/** The string that holds the code of a DO block or of a routine. */
function bodyOf(tokens) {
    if (languageOf(tokens) === undefined)
        return undefined;
    const block = /^DO$/i.test(tokens[0]?.text ?? '');
    return tokens.find((token, index) => {
        const previous = tokens[index - 1]?.text.toUpperCase();
        return isLiteral(token) && (block ? previous !== 'LANGUAGE' : previous === 'AS');
    });
}
function statementAt(tokens, start) {
    let end = start;
    while (end < tokens.length && tokens[end]?.text !== ';')
        end++;
    return tokens.slice(start, end);
}


/***/ }),

/***/ 29758:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ split),
/* harmony export */   v: () => (/* binding */ findIncludes)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22160);


const OUTLINE_TOKENS = 24;
const ROUTINE = /^CREATE (OR REPLACE )?(FUNCTION|PROCEDURE) /;
const COPY_END = '\\.';
const CONFORMING_STRINGS = /^(?:SET\s+(?:SESSION\s+)?standard_conforming_strings\s*(?:=|TO)\s*'?|RESET\s+(?=ALL|standard_conforming_strings))(\w+)/i;
const UNCLOSED = { comment: 'comment', identifier: 'quoted name' };
/** The statement being read. As in psql, a semicolon inside parentheses or a routine's body does not end it. */
class StatementBuilder {
    text;
    start;
    #outline = [];
    #end;
    #parentheses = 0;
    #blocks = 0;
    #routine = false;
    #previousWord = '';
    readsInput = false;
    constructor(text, start) {
        this.text = text;
        this.start = start;
        this.#end = start;
    }
    get open() {
        return this.#parentheses > 0 || this.#blocks > 0;
    }
    add({ kind, start, end }) {
        this.#end = end;
        const first = this.text[start];
        if (first === '(')
            this.#parentheses++;
        else if (first === ')' && this.#parentheses > 0)
            this.#parentheses--;
        const outlining = this.#outline.length < OUTLINE_TOKENS;
        const watching = this.#parentheses === 0 && (this.#routine || this.#outline[0] === 'COPY');
        if (!outlining && !watching)
            return;
        const plain = kind === 'word' || kind === 'symbol';
        const word = plain ? this.text.slice(start, end).toUpperCase() : kind === 'identifier' ? '"' : "'";
        if (outlining)
            this.#outline.push(word);
        if (this.#outline.length === 5)
            this.#routine = ROUTINE.test(this.#outline.join(' '));
        if (watching)
            this.#watch(word);
    }
    #watch(word) {
        if (!this.#routine)
            this.readsInput ||= this.#previousWord === 'FROM' && word === 'STDIN';
        // Only a BEGIN ATOMIC body holds bare semicolons. Inside one, CASE is closed by END too.
        else if (word === 'ATOMIC' && this.#previousWord === 'BEGIN')
            this.#blocks++;
        else if (word === 'CASE' && this.#blocks > 0)
            this.#blocks++;
        else if (word === 'END' && this.#blocks > 0)
            this.#blocks--;
        this.#previousWord = word;
    }
    finish() {
        return { text: this.text.slice(this.start, this.#end), offset: this.start, outline: this.#outline.join(' ') };
    }
}
/** Takes the rows that follow `COPY ... FROM stdin`: from the next line up to `\.`. */
function readCopyData(script, lexer) {
    const { text } = script;
    const end = (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, lexer.at);
    if (!/^\s*(--.*)?$/.test(text.slice(lexer.at, end))) {
        const message = 'Nothing may follow COPY ... FROM stdin on its line.';
        throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, lexer.at, message, 'Start the rows on the next line, and end them with a line of `\\.`.');
    }
    let terminator = text.indexOf(COPY_END, end);
    while (terminator !== -1 && (text[terminator - 1] !== '\n' || (text[terminator + COPY_END.length] ?? '\n') !== '\n'))
        terminator = text.indexOf(COPY_END, terminator + 1);
    // White space at the end of a file is dropped, and without the mark it could have been part of the last row.
    if (terminator === -1)
        throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, lexer.at, 'The rows of this COPY have no end marker.', 'End them with a line of `\\.`.');
    lexer.at = terminator + COPY_END.length;
    return text.slice(end + 1, terminator);
}
const INCLUDE = /^\\(i|include|ir|include_relative)[ \t]+(?:'((?:[^']|'')+)'|(\S+?));?[ \t]*(?:--.*)?$/;
/** Takes a psql command up to the end of its line. pg_dump's guards against such commands mean nothing here. */
function readCommand(script, lexer, at, inStatement, includes) {
    lexer.at = (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(script.text, at);
    const line = script.text.slice(at, lexer.at);
    if (!inStatement && /^\\(un)?restrict \w+\s*$/.test(line))
        return;
    const [, command, quoted, plain] = INCLUDE.exec(line) ?? [];
    const path = quoted?.replaceAll("''", "'") ?? plain;
    if (path !== undefined && includes && !inStatement) {
        includes.push({
            offset: at,
            length: line.length,
            path,
            from: command === 'i' || command === 'include' ? 'project' : 'script',
        });
        return;
    }
    if (path !== undefined && !inStatement)
        throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, at, `The file ${path} could not be included.`, 'Check its path and its text.');
    const next = path !== undefined
        ? 'End the statement before it with a semicolon.'
        : 'Remove it, or write it as SQL. Of the psql commands, only \\i and \\ir work.';
    throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, at, `${line.split(/\s/, 1)[0]?.slice(0, 40)} is a psql command, not SQL.`, next);
}
function findIncludes(script) {
    const includes = [];
    if (script.text.includes('\\i') && /\\i\w*[ \t]/.test(script.text))
        split(script, includes);
    return includes;
}
/** Splits where psql does: at a semicolon outside quotes, comments, parentheses and a routine's SQL body. */
function split(script, includes) {
    const { text } = script;
    const lexer = new _lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .Lexer */ .JG(text);
    const statements = [];
    let builder = null;
    for (let token = lexer.next(); token; token = lexer.next()) {
        if (!token.closed) {
            const what = UNCLOSED[token.kind] ?? 'string';
            throw (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptError */ .mm)(script, token.start, `This ${what} is never closed.`, 'Close it.');
        }
        if (token.kind === 'comment')
            continue;
        const first = text[token.start];
        if (first === '\\') {
            readCommand(script, lexer, token.start, builder !== null, includes);
        }
        else if (first !== ';' || builder?.open) {
            (builder ??= new StatementBuilder(text, token.start)).add(token);
        }
        else if (builder) {
            const statement = builder.finish();
            if (builder.readsInput)
                statement.data = readCopyData(script, lexer);
            const conforming = CONFORMING_STRINGS.exec(statement.text)?.[1];
            if (conforming)
                lexer.backslashEscapes = /^(off|false|no|0)$/i.test(conforming);
            statements.push(statement);
            builder = null;
        }
    }
    if (builder?.readsInput)
        readCopyData(script, lexer);
    if (builder)
        statements.push(builder.finish());
    return statements;
}


/***/ }),

/***/ 80994:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HA: () => (/* binding */ offsetAt),
/* harmony export */   TM: () => (/* binding */ commentEnd),
/* harmony export */   bg: () => (/* binding */ tableBody)
/* harmony export */ });
/** The part of CREATE TABLE after the table's name, with one database's names for the types. */
function tableBody({ columns, key }, types) {
    const definitions = Object.entries(columns).map(([column, type]) => `${column} ${types[type]}`);
    return `(${definitions.join(', ')}, PRIMARY KEY (${key.join(', ')}))`;
}
/** The end of the block comment that opens at `start`, or -1 if it is not closed. Comments can be nested. */
function commentEnd(text, start) {
    const edge = /\/\*|\*\//g;
    edge.lastIndex = start + 2;
    for (let depth = 1; depth > 0; depth += text[edge.lastIndex - 1] === '*' ? 1 : -1)
        if (!edge.test(text))
            return -1;
    return edge.lastIndex;
}
/** The offset of a line and column, both counted from 1 at `origin`. Without a column, that of the line's first word. */
function offsetAt(sql, origin, line, column) {
    let start = origin;
    for (let left = line - 1; left > 0 && sql.includes('\n', start); left--)
        start = sql.indexOf('\n', start) + 1;
    if (column === undefined)
        return start + Math.max(sql.slice(start).search(/\S/), 0);
    const end = sql.indexOf('\n', start);
    return Math.min(start + Math.max(column - 1, 0), end === -1 ? sql.length : end);
}


/***/ })

};
;