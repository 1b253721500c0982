import { expect, test } from 'vitest';
import { apply } from '../../src/index.js';
import { TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';

async function applied(up) {
  const project = (await TestProject.withDatabase()).migration('1', up, '');
  await apply(project.options());
  return project;
}

test('proving a down moves no sequence that a later migration relies on', async () => {
  const project = await applied(
    'CREATE TABLE kinds (id serial PRIMARY KEY, name text); CREATE TABLE things (kind int REFERENCES kinds);',
  );
  project
    .migration('2', `INSERT INTO kinds (name) VALUES ('first');`, `DELETE FROM kinds WHERE name = 'first';`)
    .migration('3', `INSERT INTO kinds (name) VALUES ('second');`, `DELETE FROM kinds WHERE name = 'second';`)
    .migration('4', 'INSERT INTO things VALUES (2);', 'DELETE FROM things;');
  const { rehearsal, downs } = await rehearsed(project);
  expect([rehearsal.status, downs.map(({ down }) => down)]).toEqual(['passed', ['restores', 'restores', 'restores']]);
});

test('a down that is proved between two migrations adds nothing to the findings of the plan', async () => {
  const project = await applied('CREATE TABLE a (id int, x int); CREATE TABLE b (id int);');
  project
    .migration('2', 'ALTER TABLE a RENAME TO c;', 'DROP TABLE b; ALTER TABLE c RENAME TO a;')
    .migration('3', 'ALTER TABLE c DROP x;', 'ALTER TABLE c ADD x int;');
  const { hazards, locks, downs } = await rehearsed(project);
  expect(hazards.map(({ rule, table }) => `${rule} ${table}`)).toEqual(['rename a', 'drop-column a']);
  expect(locks.map(({ table }) => table)).toEqual(['a']);
  expect(downs).toMatchObject([{ down: 'differs' }, { down: 'restores', rows: 'lost' }]);
});

test('the downs before a migration that fails are still proved', async () => {
  const project = (await applied('')).tables('2_b').migration('3', 'SELECT 1 / 0;', '').tables('4_d');
  const { rehearsal, downs } = await rehearsed(project);
  expect([rehearsal.status, downs]).toMatchObject(['failed', [{ name: '2_b', down: 'restores' }]]);
});

test('a custom setting of the history is not defined for the plan, as it is not in a new session', async () => {
  const project = await applied(`SET app.tenant = 'one';`);
  project.migration('2', `SELECT current_setting('app.tenant');`, '');
  expect((await rehearsed(project)).rehearsal.status).toBe('failed');
});

test('the twin has the indexes that the history built and dropped concurrently', async () => {
  const project = (await applied('CREATE TABLE a (x int, y int);'))
    .migration('2', 'CREATE UNIQUE INDEX CONCURRENTLY kept ON a (x); create index concurrently gone on a (y);', '')
    .migration('3', 'DROP INDEX CONCURRENTLY gone;', '');
  await apply(project.options());
  project.migration('4', 'DROP INDEX kept; CREATE INDEX gone ON a (x);', '');
  const { rehearsal, schemaDiff } = await rehearsed(project);
  expect([rehearsal.status, schemaDiff.map(({ change, name }) => `${change} ${name}`).sort()]).toEqual([
    'passed',
    ['added gone', 'removed kept'],
  ]);
});

test('downs are proved between migrations for a role that owns no sequence', async () => {
  const project = await applied('CREATE TABLE o (id serial, n int);');
  const { name } = await project.db.role(
    'GRANT SELECT, UPDATE ON o TO ROLE_NAME; GRANT CREATE ON SCHEMA public TO ROLE_NAME',
  );
  project.tables('2_b').migration('3', 'UPDATE o SET n = 1 WHERE n IS NULL;', '');
  expect((await rehearsed(project, { deployRole: name })).rehearsal).toMatchObject({ status: 'passed', role: name });
});
