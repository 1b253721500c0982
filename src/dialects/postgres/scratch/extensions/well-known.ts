import {
  createTypeSql,
  OWN_SCHEMA,
  createFunctionSql,
  schema,
  createTableSql,
  type ExtensionDefinition,
} from './definition.js';

/** The members that tables and views use most. A statement that needs another one is left out, by its name. */
interface Stub {
  names: RegExp;
  /** Set where it must be in this schema. */
  schema?: string;
  requires?: string[];
  /** Base types. */
  types?: string[];
  /** In these, `@` is the extension's schema. */
  sql?: string[];
  functions?: Record<string, string>;
  immutable?: Record<string, string>;
}

const DISTANCES = { '<->': 'l2_distance', '<=>': 'cosine_distance', '<#>': 'vector_negative_inner_product' };
const forEach = (names: string[], parameters: string, result: string): Record<string, string> =>
  Object.fromEntries(names.map((name) => [`@.${name}(${parameters})`, result]));

const STUBS: Record<string, Stub> = {
  pg_cron: {
    names: /^cron$/,
    schema: 'pg_catalog',
    sql: [
      schema('cron'),
      createTableSql(
        'cron.job',
        'jobid bigint, schedule text, command text, nodename text, nodeport int, database text, username text, active boolean, jobname text',
      ),
      createTableSql(
        'cron.job_run_details',
        'jobid bigint, runid bigint, job_pid int, database text, username text, command text, status text, return_message text, start_time timestamptz, end_time timestamptz',
      ),
    ],
  },
  vector: {
    names:
      /^((vector|halfvec|sparsevec)(_\w+)?|hnsw|ivfflat|subvector|binary_quantize|inner_product|l2_norm(alize)?|(l1|l2|cosine|hamming|jaccard)_distance)$/,
    types: ['vector', 'halfvec', 'sparsevec'],
    immutable: forEach(Object.values(DISTANCES), '@.vector, @.vector', 'float8'),
    sql: Object.entries(DISTANCES).map(
      ([sign, name]) => `CREATE OPERATOR @.${sign} (FUNCTION = @.${name}, LEFTARG = @.vector, RIGHTARG = @.vector)`,
    ),
  },
  postgis: {
    names:
      /^(_?st_\w+|postgis_\w+|(\w+_)?(geometry|geography)(_\w+|type)?|box[23]d|spatial_ref_sys|(add|drop)geometry(column|table)|updategeometrysrid|find_srid)$/,
    types: ['geometry', 'geography', 'box2d', 'box3d'],
    immutable: {
      ...forEach(['st_makepoint', 'st_point'], 'float8, float8', '@.geometry'),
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
    names:
      /^(_?timescaledb(_\w+)?|\w+_hypertable|by_range|by_hash|time_bucket(_gapfill)?|(add|remove)_\w+_policy|add_dimension|\w+_chunks?(_time_interval)?|refresh_continuous_aggregate|first|last)$/,
  },
  pgaudit: { names: /^pgaudit(_\w+)?$/ },
  pg_repack: { names: /^repack$/ },
};

export interface WellKnownExtension extends ExtensionDefinition {
  schema: string | undefined;
  requires: string[];
}

export function wellKnown(extension: string): WellKnownExtension | undefined {
  if (!Object.hasOwn(STUBS, extension)) return undefined;
  const { names, types = [], sql = [], functions, immutable, requires = [], ...rest } = STUBS[extension] as Stub;
  const routines = (results: Stub['functions'], volatility: string): string[] =>
    Object.entries(results ?? {}).map(([signature, result]) =>
      createFunctionSql(extension, signature, result, volatility),
    );
  const members = [
    ...types.map((type) => createTypeSql(`@.${type}`, true)),
    ...routines(functions, 'VOLATILE'),
    ...routines(immutable, 'IMMUTABLE'),
    ...sql,
  ].map((member) => member.replaceAll('@.', `${OWN_SCHEMA}.`));
  return { members, names, withoutStandIn: names, schema: rest.schema, requires };
}

/** These are never tried: they start jobs, reach other servers, or end the connection when their library is not preloaded. */
export function needsOwnServer(extension: string): boolean {
  return /^(pg_cron|pg_net|timescaledb|citus|dblink|http)$/.test(extension);
}
