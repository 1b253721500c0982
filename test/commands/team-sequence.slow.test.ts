import { cpSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, list, promote, rollback, status } from '../../src/index.js';
import { TestDatabase } from '../support/database.js';
import { failure, TestProject } from '../support/project.js';

const action = fc.record({
  type: fc.constantFrom(...'add add add comment edit rename remove squash deploy deploy promote rollback'.split(' ')),
  pick: fc.nat(30),
});

/** A repository and two environments, in which every table gets a row. Nothing has `allow-rollback`. */
class Team {
  project = new TestProject();
  /** By name: the `tables` that it creates, their `type`, and the `lines` above that. */
  migrations = new Map();
  /** For each squash, the checkout before it and dev's release then. */
  beforeSquashes = [];
  filled = { dev: new Set(), prod: new Set() };

  constructor(public dbs) {
    const environment = (env) => `{ url: '${dbs[env].url}', replace: { '@env': ${env} }`;
    const environments = `dev: ${environment('dev')} }\n  prod: ${environment('prod')}, promotes-from: dev }`;
    this.project.write({ 'smt.yml': `out-of-order: apply\nenvironments:\n  ${environments}` });
  }

  options(env, more = {}) {
    return this.project.options({ env, ...more });
  }

  write(name, changes) {
    const migration = { type: 'int', lines: [], ...this.migrations.get(name), ...changes };
    const creates = migration.tables.map(
      (table) => `CREATE TABLE ${table} (id ${migration.type}, env text DEFAULT '@env');`,
    );
    this.migrations.set(name, migration);
    this.project.migration(name, [...migration.lines, ...creates].join('\n'), `DROP TABLE ${migration.tables};`);
  }

  remove(name) {
    const migration = this.migrations.get(name);
    this.migrations.delete(name);
    this.project.remove(`migrations/${name}`);
    return migration;
  }

  /** Follows the advice of each refusal that the team may meet. */
  async deploy(env, more = {}) {
    const result = await (env === 'dev' ? apply : promote)(this.options(env, more)).catch((error) => error);
    if (result.problem?.code === 'lacks-squashed') {
      for (const earlier of this.beforeSquashes.splice(0)) await promote(this.options(env, earlier)).catch(() => {});
      return promote(this.options(env, more));
    }
    if (result instanceof Error) throw result;
    expect(result.reverted).toEqual([]);
    for (const table of await this.dbs[env].tables()) {
      if (!this.filled[env].has(table)) await this.dbs[env].query(`INSERT INTO ${table} VALUES (1)`);
      this.filled[env].add(table);
    }
    return result;
  }

  async edit(name, serial) {
    await this.deploy('dev');
    this.write(name, { type: `numeric(${serial + 1})` });
    const { advice } = await failure(apply(this.options('dev')));
    this.write(name, { lines: [...this.migrations.get(name).lines, /-- smt: replaces \w+/.exec(advice)[0]] });
  }

  async squash(pick) {
    const { release } = await this.deploy('dev');
    const all = (await list(this.options('dev'))).migrations;
    const old = all.slice(0, 2 + (pick % all.length));
    if (old.length < 2) return;
    const { cwd } = new TestProject();
    cpSync(this.project.cwd, cwd, { recursive: true });
    this.beforeSquashes.push({ cwd, release });
    const { name, initMigration } = old.at(-1);
    const tables = old.flatMap((each) => this.remove(each.name).tables);
    this.write(name, {
      tables,
      isSquash: true,
      lines: [`-- smt: squashes ${initMigration.count} ${initMigration.hash}`],
    });
  }

  async act({ type, pick }, serial) {
    const names = [...this.migrations].filter(([, { isSquash }]) => !isSquash).map(([name]) => name);
    const name = names[pick % names.length];
    if (type === 'add') this.write(`${pick}_m${serial}`, { tables: [`t${serial}`] });
    else if (type === 'deploy') await this.deploy('dev');
    else if (type === 'squash') await this.squash(pick);
    else if (type === 'promote') {
      const { release } = await this.deploy('dev');
      await this.deploy('prod', pick % 2 ? { release } : {});
    } else if (!name) return;
    else if (type === 'comment') this.write(name, { lines: [`-- ${serial}`, ...this.migrations.get(name).lines] });
    else if (type === 'edit') await this.edit(name, serial);
    else if (type === 'rename') {
      await this.deploy('dev');
      await this.deploy('prod');
      this.write(`${pick}_renamed${serial}`, this.remove(name));
      await this.deploy('dev');
      await this.deploy('prod');
    } else if (type === 'remove' && this.migrations.size > 1) {
      await this.deploy('dev');
      const removed = this.remove(name);
      expect((await failure(apply(this.options('dev')))).kind).toBe('refused');
      this.write(name, removed);
    } else if (type === 'rollback' && names.includes((await this.deploy('dev')).current)) {
      const [last] = (await rollback(this.options('dev', { steps: 1 }))).reverted;
      for (const table of this.migrations.get(last.name).tables) this.filled.dev.delete(table);
    }
  }
}

test('late merges, edits and squashes in two environments lose no row, and end in one release', async () => {
  const dbs = { dev: await TestDatabase.create(), prod: await TestDatabase.create() };
  const fresh = await TestDatabase.create();
  const property = fc.asyncProperty(fc.array(action, { minLength: 10, maxLength: 18 }), async (actions) => {
    for (const db of [dbs.dev, dbs.prod, fresh])
      await db.query('DROP SCHEMA IF EXISTS public, smt_ledger CASCADE; CREATE SCHEMA public');
    const team = new Team(dbs);
    team.write('15_base', { tables: ['base'] });
    for (const [serial, each] of actions.entries()) await team.act(each, serial);
    await team.deploy('dev');
    await team.deploy('prod');
    const { release } = await apply(team.options('dev', { url: fresh.url }));
    for (const env of ['dev', 'prod']) {
      expect(await dbs[env].tables()).toEqual(await fresh.tables());
      expect(await status(team.options(env))).toMatchObject({ pending: [], release: release.replace('dev', env) });
      for (const table of team.filled[env]) expect(await dbs[env].query(`TABLE ${table}`)).toHaveLength(1);
    }
  });
  await fc.assert(property, { seed: 2026, numRuns: Number(process.env.SMT_SEQUENCE_ROUNDS ?? 6), endOnFailure: true });
}, 600_000);
