import { inScope, ofRelation, SCOPE } from './scope.js';
import {
  foreignOptions,
  idOf,
  ifPresent,
  joinedRows,
  identitySql,
  on,
  operator,
  ownedBy,
  routineSignature,
  settings,
  type,
  when,
  type ObjectSource,
  type Source,
} from './sql.js';

/** An object whose kind and name are those that the server gives it. Its row is `o`. */
function identified(
  catalog: string,
  attributes: Source['attributes'],
  rights: Pick<ObjectSource, 'owner' | 'acl'> = {},
): ObjectSource {
  return {
    id: idOf(catalog, 'o.oid'),
    kind: 'i.type',
    name: 'i.identity',
    scope: inScope(catalog, 'o.oid'),
    from: `${catalog} o, pg_identify_object(o.tableoid, o.oid, 0) i WHERE o.oid >= 16384`,
    needs: catalog,
    attributes,
    ...rights,
  };
}

const SCHEMAS: ObjectSource = {
  id: idOf('pg_namespace', 'oid'),
  kind: `'schema'`,
  name: 'quote_ident(nspname)',
  scope: `oid = ${SCOPE}`,
  from: `pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'`,
  ...ownedBy('nspowner', 'nspacl', 'n'),
  attributes: {},
};

const EXTENSIONS: ObjectSource = {
  id: idOf('pg_extension', 'oid'),
  kind: `'extension'`,
  name: 'extname',
  scope: `extnamespace = ${SCOPE}`,
  from: 'pg_extension WHERE oid >= 16384',
  attributes: { version: 'extversion', schema: 'extnamespace::regnamespace::text' },
};

/** Grants on an extension's routines, tables and sequences, where they are not those that it was installed with. */
const EXTENSION_GRANTS: ObjectSource = {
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

const DEFAULT_PRIVILEGES: ObjectSource = {
  ...identified('pg_default_acl', {}, { acl: ['defaclacl', 'NULL::text'] }),
  kind: `'default privileges'`,
};

const OPERATORS = [
  identified(
    'pg_operator',
    {
      definition: 'oprcode::text',
      options: settings({
        commutator: operator('oprcom'),
        negator: operator('oprnegate'),
        restrict: routineSignature('oprrest'),
        join: routineSignature('oprjoin'),
        hashes: 'nullif(oprcanhash, false)',
        merges: 'nullif(oprcanmerge, false)',
      }),
    },
    { owner: 'oprowner' },
  ),
  identified(
    'pg_opclass',
    {
      definition: type('opcintype'),
      'default for its type': on('opcdefault'),
      family: identitySql('pg_opfamily', 'opcfamily'),
      storage: type('opckeytype'),
    },
    { owner: 'opcowner' },
  ),
  identified(
    'pg_opfamily',
    {
      operators: joinedRows(`SELECT concat_ws(' ', amopstrategy, amopopr::regoperator,
        'for order by ' || ${identitySql('pg_opfamily', 'amopsortfamily')}) COLLATE "C" FROM pg_amop WHERE amopfamily = o.oid ORDER BY 1`),
      functions:
        joinedRows(`SELECT format('%s (%s, %s) %s', amprocnum, amproclefttype::regtype, amprocrighttype::regtype,
        amproc::regprocedure) COLLATE "C" FROM pg_amproc WHERE amprocfamily = o.oid ORDER BY 1`),
    },
    { owner: 'opfowner' },
  ),
  identified('pg_am', {
    for: `CASE amtype WHEN 'i' THEN 'indexes' ELSE 'tables' END`,
    handler: routineSignature('amhandler'),
  }),
];

const TEXT = [
  identified(
    'pg_collation',
    {
      definition: `concat_ws(' ', collprovider, collisdeterministic)`,
      locale: `coalesce(${ifPresent('o', 'colllocale')}, ${ifPresent('o', 'colliculocale')}, collcollate::text)`,
      ctype: 'nullif(collctype, collcollate)::text',
      rules: ifPresent('o', 'collicurules'),
    },
    { owner: 'collowner' },
  ),
  identified(
    'pg_conversion',
    {
      from: 'pg_encoding_to_char(conforencoding)',
      to: 'pg_encoding_to_char(contoencoding)',
      function: routineSignature('conproc'),
      'default for its encodings': on('condefault'),
    },
    { owner: 'conowner' },
  ),
  identified('pg_ts_parser', { functions: `concat_ws(', ', prsstart, prstoken, prsend, prslextype, prsheadline)` }),
  identified('pg_ts_template', { init: routineSignature('tmplinit'), lexize: routineSignature('tmpllexize') }),
  identified(
    'pg_ts_dict',
    { definition: 'dictinitoption', template: identitySql('pg_ts_template', 'dicttemplate') },
    { owner: 'dictowner' },
  ),
  identified(
    'pg_ts_config',
    {
      definition: `(SELECT md5(string_agg(maptokentype::text || mapdict::regdictionary::text, ',' ORDER BY maptokentype, mapseqno))
        FROM pg_ts_config_map WHERE mapcfg = o.oid)`,
      parser: identitySql('pg_ts_parser', 'cfgparser'),
    },
    { owner: 'cfgowner' },
  ),
];

const FOREIGN_DATA: ObjectSource[] = [
  identified(
    'pg_foreign_data_wrapper',
    {
      handler: routineSignature('fdwhandler'),
      validator: routineSignature('fdwvalidator'),
      connection: routineSignature(ifPresent('o', 'fdwconnection')),
      options: foreignOptions('fdwoptions'),
    },
    ownedBy('fdwowner', 'fdwacl', 'F'),
  ),
  identified(
    'pg_foreign_server',
    {
      wrapper: identitySql('pg_foreign_data_wrapper', 'srvfdw'),
      'server type': 'srvtype',
      'server version': 'srvversion',
      options: foreignOptions('srvoptions'),
    },
    ownedBy('srvowner', 'srvacl', 'S'),
  ),
  // Its options hold passwords, and show only to some roles.
  {
    id: idOf('pg_user_mapping', 'umid'),
    kind: `'user mapping'`,
    name: `format('%I on server %I', usename, srvname)`,
    from: 'pg_user_mappings',
    needs: 'pg_foreign_server',
    attributes: {},
  },
];

/** Each option of a subscription, with its column and the version that brought it. */
const SUBSCRIPTION_OPTIONS: [option: string, column: string, since: number][] = [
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
const subscriptions = (version: number): ObjectSource => ({
  id: idOf('pg_subscription', 'oid'),
  kind: `'subscription'`,
  name: 'quote_ident(subname)',
  from: 'pg_subscription WHERE subdbid = (SELECT oid FROM pg_database WHERE datname = current_database())',
  needs: 'pg_subscription',
  owner: 'subowner',
  attributes: {
    publications: joinedRows('SELECT unnest(subpublications) ORDER BY 1'),
    'subscription options': settings(
      Object.fromEntries(SUBSCRIPTION_OPTIONS.filter(([, , since]) => version >= since)),
    ),
  },
});

const PUBLICATIONS = identified(
  'pg_publication',
  {
    'all tables': on('puballtables'),
    'all sequences': on(`${ifPresent('o', 'puballsequences')}::bool`),
    publish: `concat_ws(', ', ${['insert', 'update', 'delete', 'truncate'].map((verb) => when(`pub${verb}`, `'${verb}'`)).join(', ')})`,
    'via partition root': on('pubviaroot'),
    'generated columns': on(`${ifPresent('o', 'pubgencols')} = 's'`),
  },
  { owner: 'pubowner' },
);

const PUBLISHED_ROWS = {
  columns: joinedRows(
    'SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = prrelid AND attnum = ANY (prattrs) ORDER BY attname',
  ),
  'row filter': 'pg_get_expr(prqual, prrelid)',
  excluded: on(`${ifPresent('o', 'prexcept')}::bool`),
};

const OTHERS = [
  identified(
    'pg_event_trigger',
    { definition: `concat_ws(' ', evtevent, evttags, evtfoid::regproc, evtenabled)` },
    { owner: 'evtowner' },
  ),
  identified(
    'pg_statistic_ext',
    { definition: 'pg_get_statisticsobjdef(o.oid)', target: 'nullif(stxstattarget, -1)::text' },
    { owner: 'stxowner' },
  ),
  identified('pg_cast', {
    definition: `concat_ws(' ', castfunc::regproc, castcontext, castmethod)`,
    function: routineSignature('castfunc'),
  }),
  identified('pg_transform', { 'from sql': routineSignature('trffromsql'), 'to sql': routineSignature('trftosql') }),
  identified(
    'pg_language',
    {
      trusted: on('lanpltrusted'),
      handler: routineSignature('lanplcallfoid'),
      inline: routineSignature('laninline'),
      validator: routineSignature('lanvalidator'),
    },
    ownedBy('lanowner', 'lanacl', 'l'),
  ),
];

/** Whatever is not a table, a type or a routine. */
export function databaseSources(version: number): Source[] {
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
    { ...identified('pg_publication_rel', version >= 15 ? PUBLISHED_ROWS : {}), scope: ofRelation('prrelid') },
    ...(version >= 15 ? [identified('pg_publication_namespace', {})] : []),
    ...(version >= 14 ? [subscriptions(version)] : []),
  ];
}
