import { usageError, type SmtError } from '../../../core/errors.js';
import type { Variables } from '../../../core/target.js';
import { didYouMean, listOf } from '../../../core/wording.js';
import { quoteIdentifier } from '../../wire/identifier.js';

/** The parameters that smt acts on, by libpq's names, each with the variable that supplies it. */
const KEYWORDS = {
  host: 'PGHOST',
  hostaddr: 'PGHOSTADDR',
  port: 'PGPORT',
  dbname: 'PGDATABASE',
  user: 'PGUSER',
  password: 'PGPASSWORD',
  passfile: 'PGPASSFILE',
  service: 'PGSERVICE',
  options: 'PGOPTIONS',
  application_name: 'PGAPPNAME',
  fallback_application_name: null,
  connect_timeout: 'PGCONNECT_TIMEOUT',
  keepalives: null,
  keepalives_idle: null,
  keepalives_interval: null,
  keepalives_count: null,
  target_session_attrs: 'PGTARGETSESSIONATTRS',
  channel_binding: 'PGCHANNELBINDING',
  require_auth: 'PGREQUIREAUTH',
  sslmode: 'PGSSLMODE',
  requiressl: 'PGREQUIRESSL',
  sslnegotiation: 'PGSSLNEGOTIATION',
  sslrootcert: 'PGSSLROOTCERT',
  sslcrl: 'PGSSLCRL',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslpassword: null,
  ssl_min_protocol_version: 'PGSSLMINPROTOCOLVERSION',
  ssl_max_protocol_version: 'PGSSLMAXPROTOCOLVERSION',
  // These are known so that they can be refused.
  gssencmode: 'PGGSSENCMODE',
  requirepeer: 'PGREQUIREPEER',
  sslcrldir: 'PGSSLCRLDIR',
  sslcertmode: 'PGSSLCERTMODE',
  sslsni: 'PGSSLSNI',
  replication: null,
  // These are the server's settings, which other drivers take in a URL.
  search_path: null,
  timezone: 'PGTZ',
  statement_timeout: null,
  lock_timeout: null,
  idle_in_transaction_session_timeout: null,
} as const;

export type Keyword = keyof typeof KEYWORDS;
export type Keywords = Partial<Record<Keyword, string>>;
export type ParamPair = readonly [name: string, value: string];

/** Parameter names of JDBC, Prisma and node-postgres. */
const FOREIGN = ['ssl', 'sslfactory', 'schema', 'targetServerType'];
const ALIASES = new Map<string, Keyword>([
  ['database', 'dbname'],
  ['currentSchema', 'search_path'],
  ['ApplicationName', 'application_name'],
  ['connectTimeout', 'connect_timeout'],
  ['loginTimeout', 'connect_timeout'],
  ['channelBinding', 'channel_binding'],
  ['requireAuth', 'require_auth'],
  ['gssEncMode', 'gssencmode'],
  ['sslMode', 'sslmode'],
  ['sslNegotiation', 'sslnegotiation'],
  ['TimeZone', 'timezone'],
]);

const SERVER_TYPES = new Map([
  ['master', 'primary'],
  ['secondary', 'standby'],
  ['slave', 'standby'],
  ['preferSecondary', 'prefer-standby'],
  ['preferSlave', 'prefer-standby'],
]);

/** They tune another program's pool, cache or socket, and change neither where smt connects nor how safely. */
const HARMLESS = new Set(
  `client_encoding tcp_user_timeout sslcompression
  load_balance_hosts krbsrvname gsslib gssdelegation uselibpqcompat binary_parameters connection_limit pool_timeout
  socket_timeout pgbouncer statement_cache_size statement-cache-capacity supa tcpKeepAlive tcpNoDelay socketTimeout
  prepareThreshold preparedStatementCacheQueries preparedStatementCacheSizeMiB preferQueryMode reWriteBatchedInserts
  stringtype defaultRowFetchSize binaryTransfer loadBalanceHosts hostRecheckSeconds assumeMinServerVersion loggerLevel
  autosave charSet characterEncoding useUnicode`.split(/\s+/),
);

const NAMES = [...Object.keys(KEYWORDS), ...ALIASES.keys(), ...FOREIGN];

export function isKnownKeyword(name: string): boolean {
  return NAMES.includes(name) || HARMLESS.has(name) || /^(x-|pool_)[a-z_-]+$/.test(name);
}

export function isSecret(name: string): boolean {
  return name === 'password' || name === 'sslpassword';
}

/** A keyword as an error names it. */
export function labelOf(keyword: Keyword): string {
  return KEYWORDS[keyword] === null ? `\`${keyword}\`` : `\`${keyword}\` (${KEYWORDS[keyword]})`;
}

export function badParameter(message: string, next: string): SmtError {
  return usageError('bad-connection-parameter', message, next);
}

export function choiceOf<T extends string>(keywords: Keywords, keyword: Keyword, choices: readonly T[]): T | undefined {
  const value = keywords[keyword];
  const choice = choices.find((candidate) => candidate === value);
  if (value === undefined || choice !== undefined) return choice;
  const next = `${didYouMean(value, choices)}It takes ${listOf(choices, 10)}.`;
  throw badParameter(`${labelOf(keyword)} has a value that smt does not support.`, next);
}

export function fromVariables(variables: Variables): Keywords {
  const entries = Object.entries(KEYWORDS).map(([keyword, name]) => {
    const value = name === null ? undefined : variables[name];
    return [keyword, keyword === 'password' ? value : value?.trim()];
  });
  return Object.fromEntries(entries.filter(([, value]) => value)) as Keywords;
}

/** An unknown parameter may be a misspelt `sslmode`, so it is never ignored. */
function refuseUnknown(pairs: readonly ParamPair[], where: string): void {
  const at = pairs.findIndex(([name]) => !isKnownKeyword(name));
  const [name] = pairs[at] ?? [];
  if (name === undefined) return;
  // What follows a password may be the rest of it.
  if (pairs.slice(0, at).some(([earlier]) => isSecret(earlier))) {
    const next = 'Correct or remove it. If it is part of the password, write & as %26 in a URL.';
    throw badParameter(`${where} has an unknown parameter after the password.`, next);
  }
  const next = `${didYouMean(name, NAMES)}Correct or remove it. A setting of the server goes in \`options\`, as -c name=value.`;
  throw badParameter(`${where} has the unknown parameter ${name}.`, next);
}

function foreignTls(given: ReadonlyMap<string, string>, jdbc: boolean): Keywords {
  const factory = given.get('sslfactory')?.replace(/^org\.postgresql\.ssl\.(jdbc4\.)?/, '') ?? 'LibPQFactory';
  if (!['LibPQFactory', 'NonValidatingFactory', 'DefaultJavaSSLFactory'].includes(factory))
    throw badParameter('smt cannot load the Java class in `sslfactory`.', 'Use `sslmode` and `sslrootcert` instead.');
  const trust = factory === 'DefaultJavaSSLFactory' ? { sslrootcert: 'system' } : {};
  const ssl = given.get('ssl')?.toLowerCase();
  if (ssl === undefined) return trust;
  if (ssl === 'false' || ssl === '0') return jdbc ? {} : { sslmode: 'disable' };
  if (!['', 'true', '1'].includes(ssl))
    throw badParameter('`ssl` is neither true nor false.', 'Use `sslmode` instead, as in sslmode=require.');
  // In JDBC, ssl=true also verifies the certificate. In libpq it does not.
  return { ...trust, sslmode: jdbc && factory !== 'NonValidatingFactory' ? 'verify-full' : 'require' };
}

export function fromPairs(pairs: readonly ParamPair[], where: string, jdbc: boolean = false): Keywords {
  refuseUnknown(pairs, where);
  const given = new Map(pairs);
  const keywords = foreignTls(given, jdbc);
  const schema = given.get('schema');
  // Prisma writes `schema=public` into every URL, and a pooler would refuse it as a startup option.
  if (schema && schema !== 'public') keywords.search_path = quoteIdentifier(schema);
  const type = given.get('targetServerType');
  if (type) keywords.target_session_attrs = SERVER_TYPES.get(type) ?? type;
  for (const [name, value] of pairs) {
    const keyword = ALIASES.get(name) ?? (Object.hasOwn(KEYWORDS, name) ? (name as Keyword) : undefined);
    if (keyword !== undefined && value !== '') keywords[keyword] = value;
  }
  return keywords;
}
