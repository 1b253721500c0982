// The wait on a pull request: a preview of the last three migrations, beside psql's replay of all of them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { binaries } from '../../test/support/servers.js';
import { print, race } from '../race.mjs';
import { query } from '../server.mjs';
import { APPLY, CLI, IN_CI, measure, smt } from '../tools.mjs';
import { writeWorkload } from '../workload.mjs';

const PENDING = 3;

function listMigrations(folder) {
  const options = { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.execPath, [CLI, 'list', '--dir', 'smt', '--json'], options)).migrations;
}

/** A real history, with a folder for each migration, as Diesel and Prisma have. */
function linkHistory({ root, history }) {
  const folder = mkdtempSync(join(root, 'history-'));
  symlinkSync(resolve(history), join(folder, 'smt'));
  const up = (name) => ['up.sql', 'migration.sql'].map((file) => join(folder, 'smt', name, file)).find(existsSync);
  const includes = listMigrations(folder).map(({ name }) => `\\i '${up(name)}'\n`);
  writeFileSync(join(folder, 'psql.sql'), includes.join(''));
  return folder;
}

export async function preview(bench) {
  const { root, server, rounds, history } = bench;
  const folder = history ? linkHistory(bench) : writeWorkload(join(root, '300'), 300);
  const migrations = listMigrations(folder);
  const url = await server.freshDatabase('target');
  await measure(smt('apply', url, '--to', migrations.at(-PENDING - 1).name), folder, url);

  const previewing = (variables, ...flags) =>
    measure(smt('preview', url, '--fail-on', 'not-rehearsed', ...flags), folder, url, variables);
  // Without the server on PATH, smt fetches one through npm, which needs this machine's settings.
  const emptyCache = () => ({ ...process.env, SMT_CACHE_DIR: mkdtempSync(join(root, 'cache-')) });
  const installed = (variables) => ({ ...variables, PATH: [binaries(), process.env.PATH].join(delimiter) });
  const { SMT_CACHE_DIR } = emptyCache();
  const warm = installed({ SMT_CACHE_DIR });
  // Dropping a database waits for a checkpoint, which must not have psql's writes to flush.
  const onServer = (variables) =>
    query(url, 'CHECKPOINT').then(() => previewing(variables, '--scratch-url', server.url.href));
  await previewing(warm, '--scratch-engine', 'native');
  const results = await race(
    {
      psql: async () => {
        const fresh = await server.freshDatabase('psql');
        return measure(APPLY.psql(fresh), folder, fresh);
      },
      'smt, warm cache': () => previewing(warm),
      'smt, warm cache in CI': () => previewing({ ...warm, ...IN_CI }),
      'smt, scratch-url': () => onServer(warm),
      'smt, scratch-url in CI': () => onServer({ ...warm, ...IN_CI }),
      'smt, empty cache': () => previewing(installed(emptyCache())),
      'smt, with a fetch': () => previewing(emptyCache()),
      'smt, PGlite': () => previewing(warm, '--scratch-engine', 'embedded'),
    },
    rounds,
  );
  const ratio = (name, target) => [
    `${name} / psql's replay`,
    results[`smt, ${name}`].seconds / results.psql.seconds,
    target,
  ];
  print(`Preview of the last ${PENDING} of ${migrations.length} migrations, ${history ?? 'generated'}`, results, [
    ratio('warm cache', 4),
    ratio('warm cache in CI'),
    ratio('scratch-url', 3),
    ratio('scratch-url in CI'),
    ratio('empty cache'),
    ratio('with a fetch'),
    ratio('PGlite'),
  ]);
}
