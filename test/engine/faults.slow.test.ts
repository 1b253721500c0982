import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { apply, drift, repair, rollback, status } from '../../src/index.js';
import { Cluster } from '../support/cluster.js';
import { TestDatabase, until } from '../support/database.js';
import { TestProject } from '../support/project.js';
import { proxyFor } from '../support/proxy.js';

const ROUNDS = Number(process.env.SMT_FAULT_ROUNDS ?? 16);
const SEED = Number(process.env.SMT_FAULT_SEED ?? 1);

// An effect is a row that an up adds and its down removes. A down that runs twice divides by zero.
const add = (name) => `INSERT INTO effects SELECT '${name}' FROM pg_sleep(0.004)`;
const take = (name) =>
  `WITH gone AS (DELETE FROM effects WHERE name = '${name}' RETURNING 1) SELECT 1 / count(*), pg_sleep(0.004) FROM gone`;
const both = (name) => [add(name), take(name), name];
const aside = (name) => both(name).map((text) => text.replace('effects', 'found'));
const INDEX = ['CREATE INDEX CONCURRENTLY built ON effects (name)', 'DROP INDEX CONCURRENTLY built', 'built'];
// A block that commits between its two effects.
const block = (first, second) => `DO $$ DECLARE n int; s text; BEGIN ${first}; COMMIT; ${second}; END $$`;
const BATCHES = [block(add('o'), add('p')), block(`${take('p')} INTO n, s`, `${take('o')} INTO n, s`), ['o', 'p']];
// The statements between these find their table, and their value, only through the session's settings.
const SETTINGS = `SELECT set_config('search_path', (SELECT 'side'), false), set_config('app.name', 'q', false)`;
const SET = [SETTINGS, SETTINGS];
const BY_SETTINGS = [
  `INSERT INTO found SELECT current_setting('app.name') FROM pg_sleep(0.004)`,
  take('q').replace('effects', 'found').replace(`'q'`, `current_setting('app.name')`),
  'q',
];
const [OPEN, CLOSE] = [
  ['BEGIN', 'COMMIT'],
  ['COMMIT', 'BEGIN'],
];

/** Each migration's steps; each statement as its up, its down and its effect. */
const MIGRATIONS = {
  '1_atomic': [[both('a'), both('b')]],
  '2_index': [[both('c'), INDEX, both('d')]],
  '3_blocks': [[OPEN, both('e'), both('f'), CLOSE, both('g'), OPEN, both('h'), CLOSE]],
  '4_steps': [[both('i')], [OPEN, both('j'), CLOSE, both('k')], [both('l')]],
  '5_atomic': [[both('m')], [both('n')]],
  '6_commits': [[BATCHES, both('r')]],
  '7_settings': [[SET, OPEN, aside('s'), CLOSE, BY_SETTINGS, aside('t'), SET]],
};
const ALL = Object.values(MIGRATIONS)
  .flat(2)
  .flatMap(([, , effect]) => effect ?? [])
  .sort();

function write(project) {
  for (const [name, steps] of Object.entries(MIGRATIONS)) {
    for (const [index, step] of steps.entries()) {
      project.migration(
        `${name}/${index}`,
        step.map(([up]) => `${up};\n`).join(''),
        step
          .toReversed()
          .map(([, down]) => `${down};\n`)
          .join(''),
      );
    }
  }
  return project;
}

/** The effects that the ledger vouches for, and the one that it says is in doubt. */
function claims(entries) {
  const sure = [];
  let doubt;
  for (const { name, state, progress } of entries) {
    const steps = MIGRATIONS[name];
    const up = progress?.direction === 'up';
    const before = steps.slice(0, progress?.step).flat();
    const current = progress ? steps[progress.step] : [];
    const standing = up ? progress.done : current.length - (progress?.done ?? 0);
    sure.push(...[...before, ...current.slice(0, standing)].flatMap(([, , effect]) => effect ?? []));
    if (state === 'unknown') doubt = { name, up, effects: [current[up ? standing : standing - 1][2] ?? []].flat() };
  }
  return { sure, doubt };
}

function effectsIn(db) {
  return db.column(
    `SELECT name FROM effects UNION ALL SELECT 'built' FROM pg_index WHERE indexrelid = to_regclass('built') AND indisvalid ORDER BY 1`,
  );
}

const fault = fc.record({
  kind: fc.constantFrom('kill', 'cut', 'restart', 'interrupt'),
  command: fc.constantFrom('apply', 'rollback'),
  /** At which of the runner's writes, whether that one still arrives, and how much later. */
  at: fc.integer({ min: 10, max: 104 }),
  arrives: fc.boolean(),
  delay: fc.nat(12),
});

test(
  'after any fault the ledger is true, nothing ran twice, no lock is left, and the next run finishes',
  { timeout: 60_000 + ROUNDS * 15_000 },
  async () => {
    const cluster = await Cluster.create();
    onTestFinished(() => cluster.destroy());
    const db = new TestDatabase(cluster.url);
    const proxy = await proxyFor(db.url);
    const project = write(new TestProject());
    const options = (more?) => project.options({ url: db.url, ...more });
    const tally = { struck: 0, unfinished: 0, inDoubt: 0 };

    for (const [round, { kind, command, at, arrives, delay }] of fc
      .sample(fault, { seed: SEED, numRuns: ROUNDS, unbiased: true })
      .entries()) {
      const label = JSON.stringify({ round, kind, command, at, arrives, delay });
      await db.query(
        'DROP SCHEMA IF EXISTS smt_ledger CASCADE; DROP TABLE IF EXISTS effects CASCADE; CREATE TABLE effects (name text);' +
          'CREATE SCHEMA IF NOT EXISTS side; CREATE VIEW side.found AS TABLE effects',
      );
      if (command === 'rollback') await apply(options());

      let [writes, striking, broken] = [0];
      const run = project.smt(command, ...(command === 'rollback' ? ['--all'] : []), '--url', proxy.url);
      proxy.intercept = (_, { forward, cut, connection }) => {
        // TCP leaves no hole in a stream: once a write is lost, so are those after it.
        if (++writes === at && !arrives && kind !== 'interrupt') broken = connection;
        if (connection !== broken) forward();
        if (writes !== at) return;
        const strikes = {
          kill: () => run.child.kill('SIGKILL'),
          interrupt: () => run.child.kill('SIGINT'),
          cut,
          restart: () => cluster.control('restart', '-m', 'immediate'),
        };
        striking = sleep(delay).then(strikes[kind]);
      };
      const { code, text } = await run;
      await striking;
      await until(async () => (await db.query(`SELECT FROM pg_locks WHERE locktype = 'advisory'`)).length === 0);
      expect(text, label).not.toContain('Unexpected error');

      const { applied, unfinished } = await status(options());
      const { sure, doubt } = claims(applied);
      const found = await effectsIn(db);
      // A concurrent drop that failed may have got as far as invalidating its index.
      const halfDropped = applied.at(-1)?.state === 'failed' && command === 'rollback' ? 'built' : undefined;
      const certain = (effects) =>
        effects.filter((effect) => !(doubt?.effects ?? [halfDropped]).includes(effect)).sort();
      expect(certain(found), label).toEqual(certain(sure));
      if (code === 0) expect(found, label).toEqual(command === 'apply' ? ALL : []);
      // Only a block that commits can be left in doubt by a cancellation.
      if (kind === 'interrupt' && doubt) expect(doubt.effects, label).toEqual(BATCHES[2]);

      const again = () => (command === 'apply' ? apply(options()) : rollback(options({ all: true })));
      if (doubt) {
        await expect(again(), label).rejects.toMatchObject({ exitCode: 3, problem: { code: 'in-doubt' } });
        // Half a block is undone by hand, and a change of settings counts as not made.
        const half = doubt.effects.length > 1 && found.includes('o') && !found.includes('p');
        if (half) await db.query(`DELETE FROM effects WHERE name = 'o'`);
        const remains =
          doubt.effects.length === 0
            ? !doubt.up
            : doubt.effects[0] === 'built' && !doubt.up
              ? (await db.column(`SELECT to_regclass('built')`))[0] !== null
              : found.includes(doubt.effects.at(-1));
        await repair(options({ [remains === doubt.up ? 'statementDone' : 'statementUndone']: doubt.name }));
      }
      await again();
      expect(await effectsIn(db), label).toEqual(command === 'apply' ? ALL : []);
      expect(
        [await db.column('SELECT 1 FROM pg_index WHERE NOT indisvalid'), (await drift(options())).drift],
        label,
      ).toEqual([[], []]);
      Object.entries({ struck: striking, unfinished, inDoubt: doubt }).forEach(
        ([key, happened]) => happened && tally[key]++,
      );
    }
    console.info(`${ROUNDS} rounds with seed ${SEED}:`, tally);
    expect(tally.unfinished).toBeGreaterThan(ROUNDS / 4);
  },
);

test(
  'after any fault in a run that is sent in batches, the ledger is true and the next run finishes',
  { timeout: 60_000 + ROUNDS * 5000 },
  async () => {
    const cluster = await Cluster.create();
    onTestFinished(() => cluster.destroy());
    const db = new TestDatabase(cluster.url);
    const proxy = await proxyFor(db.url);
    const project = new TestProject();
    const all = Array.from({ length: 45 }, (_, n) => `${n + 10}_m`);
    for (const name of all) project.migration(name, add(name));
    const options = project.options({ url: db.url });
    const effects = () => db.column('SELECT name FROM effects ORDER BY 1');
    const batchFault = fc.record({ batch: fc.constantFrom('10_m', '30_m'), delay: fc.nat(90) });
    let stopped = 0;

    for (const [round, { batch, delay }] of fc
      .sample(batchFault, { seed: SEED, numRuns: Math.ceil(ROUNDS / 4), unbiased: true })
      .entries()) {
      const kind = ['kill', 'cut', 'restart', 'interrupt'][round % 4];
      const label = JSON.stringify({ round, kind, batch, delay });
      await db.query('DROP SCHEMA IF EXISTS smt_ledger CASCADE; DROP TABLE IF EXISTS effects');
      await db.query('CREATE TABLE effects (name text)');

      let striking;
      const run = project.smt('apply', '--url', proxy.url);
      proxy.intercept = (chunk, { forward, cut }) => {
        forward();
        if (striking || !String(chunk).includes(add(batch))) return;
        const strikes = {
          kill: () => run.child.kill('SIGKILL'),
          interrupt: () => run.child.kill('SIGINT'),
          cut,
          restart: () => cluster.control('restart', '-m', 'immediate'),
        };
        striking = sleep(delay).then(strikes[kind]);
      };
      const { code, text } = await run;
      await striking;
      await until(async () => (await db.query(`SELECT FROM pg_locks WHERE locktype = 'advisory'`)).length === 0);
      expect(text, label).not.toContain('Unexpected error');

      const applied = (await status(options)).applied.map(({ name }) => name);
      expect(await effects(), label).toEqual(applied);
      if (code === 0) expect(applied, label).toEqual(all);
      else stopped++;
      await apply(options);
      expect(await effects(), label).toEqual(all);
    }
    expect(stopped).toBeGreaterThan(0);
  },
);
