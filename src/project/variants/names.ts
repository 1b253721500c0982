import { usageError } from '../../core/errors.js';
import { didYouMean } from '../../core/wording.js';
import type { FileEntry } from '../files.js';

/** How file and folder names spell each database. */
const SPELLINGS: Record<string, string[]> = {
  postgres: ['postgresql', 'pg', 'pgsql', 'psql', 'pgx'],
  oracle: ['oracledb'],
  h2: [],
  cockroach: ['cockroachdb', 'crdb'],
  yugabyte: ['yugabytedb'],
  mysql: [],
  mariadb: [],
  tidb: [],
  sqlite: ['sqlite3'],
  sqlserver: ['mssql'],
  db2: [],
  derby: [],
  hsqldb: ['hsql'],
  firebird: [],
  hana: [],
  spanner: [],
  clickhouse: [],
  duckdb: [],
  redshift: [],
  snowflake: [],
  cassandra: [],
};
const DATABASES = new Map(
  Object.entries(SPELLINGS).flatMap(([name, others]) => [name, ...others].map((spelling) => [spelling, name])),
);
const SHARED_FOLDER = /^(common|shared|all|generic)$/i;
const ANY_SPELLING = [...DATABASES.keys()].join('|');
const HAS_SPELLING = new RegExp(`(?:^|[._-])(?:${ANY_SPELLING})(?![a-z\\d])`, 'i');
const WITH_VERSION = new RegExp(`^(?:${ANY_SPELLING})[_-]?v?\\d[\\w.-]*$`, 'i');
export const DOWN = /[._-](down|undo|rollback|revert|downgrade)(?=\.)|^down(?=\.)/i;

export function databaseNamed(name: string): string | undefined {
  return DATABASES.get(name.toLowerCase());
}

export function isSharedFolder(name: string): boolean {
  return SHARED_FOLDER.test(name);
}

/** A mistyped name would run the general files in place of the variants. */
export function knownDatabase(name: string): string {
  const known = databaseNamed(name);
  if (known !== undefined) return known;
  const names = [...Object.keys(SPELLINGS), 'none'];
  throw usageError('bad-option', `There is no variant ${name}.`, `${didYouMean(name, names)}Use ${names.join(', ')}.`);
}

/** Such as `postgres15`. */
export function isDatabaseWithVersion(word: string): boolean {
  return WITH_VERSION.test(word) && !databaseNamed(word);
}

/** A quick test that every file or folder for one database passes. */
export function mayBeVariant({ name }: FileEntry): boolean {
  return HAS_SPELLING.test(name);
}

export interface Variant {
  entry: FileEntry;
  /** Undefined for a general file. */
  database?: string;
  /** The file's name without the database. */
  name: string;
  /** `sure`: nothing else is named so. `dotted` and `word` may be part of a description, as in `3_import_mysql.sql`. */
  form?: 'sure' | 'dotted' | 'word';
  /** How the name spells the database. */
  word?: string;
}

const FORMS: [Variant['form'], RegExp][] = [
  ['sure', /\.(\w+)(?=(?:\.autocommit)?\.(?:up|down)\.sql$)/i],
  ['sure', /(?<=(?:^|\.)(?:up|down))\.(\w+)(?=\.sql$)/i],
  // X.sql.postgres
  ['dotted', /(?<=\.sql)\.(\w+)$/i],
  ['dotted', /\.(\w+)(?=(?:\.(?:do|undo))?\.sql$)/i],
  // Without a version, two such names do not clash, and Flyway runs both `R__grants_oracle` and `R__grants_postgres`.
  ['word', /(?<=^[VU]?\d.*)(?<!_)[_-]([a-z\d]+)(?=(?:[._-](?:up|down))?\.sql$)/i],
];

export function variantOf(entry: FileEntry): Variant {
  const { name } = entry;
  for (const [form, pattern] of entry.kind === 'file' ? FORMS : []) {
    const word = pattern.exec(name)?.[1] ?? '';
    const database = databaseNamed(word);
    if (database !== undefined || word === 'all')
      return { entry, database, name: name.replace(pattern, ''), form, word };
  }
  return { entry, name };
}
