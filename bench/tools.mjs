import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolveBinary } from 'dbmate';
import { binaries } from '../test/support/servers.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = (path, ...args) => [process.execPath, here(path), ...args];

export const CLI = here('../dist/cli.js');

/** As in CI and in the Action, smt then keeps no compiled code. */
export const IN_CI = { CI: 'true' };

export function smt(command, url, ...flags) {
  return [process.execPath, '--require', here('usage.cjs'), CLI, command, '--dir', 'smt', '--url', url.href, ...flags];
}

/** The server's own. On Debian the psql on the path is a Perl script, whose start would count against psql. */
const psql = (url, ...flags) => [
  join(binaries(), 'psql'),
  '-X',
  '-q',
  '-v',
  'ON_ERROR_STOP=1',
  ...flags,
  '-f',
  'psql.sql',
  url.href,
];

/** Each tool's command that applies what is pending, started as directly as it can be. */
export const APPLY = {
  smt: (url) => smt('apply', url),
  psql: (url) => psql(url),
  // smt waits for the disk only at the end of a run. This is psql with the same setting, and so the limit.
  'psql-async': (url) => psql(url, '-c', 'SET synchronous_commit = off'),
  dbmate: (url) => [resolveBinary(), '--url', `${url}?sslmode=disable`, '-d', 'dbmate', '--no-dump-schema', 'migrate'],
  'node-pg-migrate': () =>
    node('node_modules/.bin/node-pg-migrate', 'up', '-m', 'node-pg-migrate', '--no-single-transaction', '--no-verbose'),
  postgrator: ({ hostname, port, username, password, pathname }) =>
    node(
      'node_modules/.bin/postgrator',
      '--driver=pg',
      `--host=${hostname}`,
      `--port=${port}`,
      `--database=${pathname.slice(1)}`,
      `--username=${username}`,
      `--password=${password}`,
      '--migration-pattern=postgrator/*',
    ),
  Liquibase: ({ host, username, password, pathname }) => [
    'bash',
    here('node_modules/liquibase/dist/liquibase/liquibase'),
    'update',
    '--changelog-file=liquibase.sql',
    `--url=jdbc:postgresql://${host}${pathname}`,
    `--username=${username}`,
    `--password=${password}`,
  ],
};

/** Runs a whole process, and gives its seconds; for smt also its own CPU seconds and peak memory. */
export async function measure([program, ...args], cwd, url, variables = {}) {
  const start = performance.now();
  const { PATH, JAVA_HOME = '', SMT_CACHE_DIR } = process.env;
  const env = { PATH, JAVA_HOME, SMT_CACHE_DIR, ...variables, DATABASE_URL: url.href };
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  let [output, usage] = ['', ''];
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output = (output + text).slice(-2000)));
  child.stdio[3].on('data', (text) => (usage += text));
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} exited with ${code}:\n${output}`);
  return { seconds: (performance.now() - start) / 1000, ...JSON.parse(usage || '{}') };
}
