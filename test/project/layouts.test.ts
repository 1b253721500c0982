import { expect, test } from 'vitest';
import { apply, list, newMigration, plan, rollback } from '../../src/index.js';
import { failure, names, TestProject } from '../support/project.js';

const under = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name.endsWith('.yml') ? name : `migrations/${name}`, text]),
  );
const [A, B, C] = ['CREATE TABLE a (id int);', 'ALTER TABLE a ADD b int;', 'ALTER TABLE a RENAME b TO c;'];
const [DROP_A, DROP_B, DROP_C] = ['DROP TABLE a;', 'ALTER TABLE a DROP b;', 'ALTER TABLE a RENAME c TO b;'];

// In each, the second migration asks to run outside a transaction, in its own tool's way.
test.each([
  [
    'diesel',
    ['20170820180453_a', '2017-08-31-230457_b', '2018-01-01-000000_c'],
    {
      '20170820180453_a/up.sql': A,
      '20170820180453_a/down.sql': DROP_A,
      '2017-08-31-230457_b/up.sql': B,
      '2017-08-31-230457_b/down.sql': DROP_B,
      '2017-08-31-230457_b/metadata.toml': 'run_in_transaction = false',
      '2018-01-01-000000_c/up.sql': C,
      '2018-01-01-000000_c/down.sql': DROP_C,
      '.keep': '',
    },
  ],
  [
    'golang-migrate and sqlx',
    ['1_a', '2_b', '10_c'],
    {
      '1_a.up.sql': A,
      '1_a.down.sql': DROP_A,
      '2_b.UP.SQL': `-- no-transaction\n${B}`,
      '2_b.down.sql': DROP_B,
      '10_c.up.sql': C,
      '10_undo_c.down.sql': DROP_C,
      'embed.go': '',
    },
  ],
  [
    'flyway',
    ['V1__a', 'V1_2__b', 'V1.10__c'],
    {
      'V1__a.sql': A.replace(' a ', ' ${table} '),
      'U1.0__a.sql': DROP_A,
      'more/V1_2__b.sql': B,
      'more/V1_2__b.sql.conf': 'executeInTransaction=false',
      'U1.2__other.sql': DROP_B,
      'V1.10__c.sql': `${C} SELECT '\${kept}';`,
      'U1.10__c.sql': DROP_C,
      'V2__readme.md': '',
      'smt.yml': `placeholders: { table: a, kept: '$\${kept}' }`,
    },
  ],
  [
    'dbmate',
    ['10_a', '2_b', '3_c'],
    {
      '10_a.sql': `-- about\n\n-- migrate:up\n${A}\n-- migrate:down\n${DROP_A}`,
      '2_b.sql': `-- migrate:up transaction:false\n${B}\n\n-- migrate:down\n${DROP_B}`,
      '3_c.sql': `-- migrate:up\n${C}\n-- migrate:down\n${DROP_C}`,
    },
  ],
  [
    'goose',
    ['2_a', '00003_b', '10_c'],
    {
      '2_a.sql': `-- +goose Up\n-- +goose StatementBegin\nDO $$ BEGIN PERFORM 1; END $$\n-- +goose StatementEnd\n${A}\n-- +goose Down\n${DROP_A}`,
      '00003_b.sql': `-- +goose NO TRANSACTION\n-- +goose up\n${B}\n-- +goose down\n${DROP_B}`,
      '10_c.sql': `-- +goose Up\n${C}\n-- +goose Down\n${DROP_C}`,
    },
  ],
  [
    'prisma',
    ['01_a', '02_b', '03_c'],
    {
      '01_a/migration.sql': A,
      '01_a/down.sql': DROP_A,
      '02_b/migration.sql': `-- smt: no-transaction\n${B}`,
      '02_b/down.sql': DROP_B,
      '03_c/migration.sql': C,
      '03_c/down.sql': DROP_C,
      'migration_lock.toml': '',
    },
  ],
  [
    'plain',
    ['1_a', '2_scale_down', '10.c'],
    {
      '1_a.sql': A,
      '1_a_down.sql': DROP_A,
      '2_scale_down.sql': `-- smt: no-transaction\n${B}`,
      '2_scale_down.down.sql': DROP_B,
      '10.do.c.sql': C,
      '10.undo.c.sql': DROP_C,
    },
  ],
  [
    'plain, in up/ and down/',
    ['1_create', '2_b', '3_c'],
    {
      'up/1_create.sql': A,
      'down/1_drop.sql': DROP_A,
      'up/2_b.sql': `-- smt: no-transaction\n${B}`,
      'down/2_b.sql': DROP_B,
      '3_up_c.sql': C,
      '3_down_c.sql': DROP_C,
    },
  ],
])('%s is detected, ordered and paired', async (_, expected, files) => {
  const project = await TestProject.withDatabase(under(files));
  const result = await apply(project.options());
  expect([names(result.applied), result.apply.map(({ transactional }) => transactional)]).toEqual([
    expected,
    [true, false, true],
  ]);
  await rollback(project.options({ all: true }));
  expect(await project.db.tables()).toEqual([]);

  const { name } = await newMigration(project.options({ name: 'next one' }));
  expect((await plan(project.options())).apply.at(-1)).toMatchObject({ name, down: 'empty' });
});

test.each([
  [{ '1_a.sql': A, 'seed.sql': A }, 'seed.sql would never run'],
  [{ '1_a/up.sql': A, '2_b.sql': B }, '2_b.sql would never run'],
  [{ '1_a.up.sql': A, '2_b.up.sq': B }, '2_b.up.sq would never run'],
  [{ '1_a.up.sql': A, '2_b.down.sql': B }, '2_b.down.sql has no up'],
  [{ 'V1__a.sql': A, 'V2_b.sql': B }, 'V2_b.sql would never run'],
  [{ 'V1__a.sql': A, 'afterMigrate.sql': B }, 'afterMigrate.sql would never run'],
  [{ 'V1__a.sql': A, 'V2__b.java': '' }, 'V2__b.java is a migration in a programming language'],
  [{ 'V1__a.sql': A, 'V2__b.sql': 'SELECT ${x}' }, '${x} has no value'],
  [{ '1_a.sql': `-- +goose Up\n${A}`, '2_b.go': '' }, '2_b.go is a migration in a programming language'],
  [{ '1_a.sql': `-- +goose Up\n${A}`, '2_b.sql': '-- +goose Up\n-- +goose ENVSUB ON' }, 'ENVSUB'],
  [{ '1_a.sql': `-- migrate:up\n${A}`, '2_b.sql': '-- migrate:up\n-- migrate:down\n-- migrate:up' }, 'second up block'],
  [{ '1_a.sql': `-- migrate:up\n${A}`, '2_b.sql': `${B}\n-- migrate:up` }, 'before the first marker'],
  [{ '1_a.sql': `-- migrate:up\n${A}`, '2_b.sql': B }, 'has no up marker'],
  [{ '1_a.sql': A, '2_b.sql': `${B}\n-- Down Migration\n${DROP_B}` }, 'contains its own down'],
  [{ '1_a.sql': A, '2_b.sql': `-- Up\n${B}\n-- Down\n${DROP_B}` }, 'contains its own down'],
  [{ '1_a.sql': A, '2_b.pkb': B }, 'would never run'],
  [{ '1_a.sql': A, 'repeatable/v_down.sql': B }, 'looks like a down'],
  [{ '1_a.sql': A, 'repeatable/v.sql': '-- smt: database audit' }, 'would not run on the database audit'],
])('%j is an error that ignore resolves', async (files, message) => {
  const project = new TestProject().write(under(files));
  const problem = await failure(list(project.options()));
  const odd = Object.keys(files)[1];
  expect(problem).toMatchObject({
    exitCode: 2,
    message: expect.stringContaining(message),
    location: { file: `migrations/${odd}` },
  });
  expect((await list(project.options({ ignore: [odd] }))).migrations).toHaveLength(1);
});

test('an error in a file that holds both directions has its real line', async () => {
  const project = await TestProject.withDatabase(
    under({ '1.sql': `-- migrate:up\n${A}\n\n-- migrate:down\n\nDROP TABLE typo;` }),
  );
  await apply(project.options());
  expect((await failure(rollback(project.options({ all: true })))).location.line).toBe(6);
});

test('layout overrides the detection', async () => {
  const project = new TestProject().write(under({ '10_a/up.sql': A, '9_b/up.sql': B }));
  expect(names((await list(project.options({ layout: 'diesel' }))).migrations)).toEqual(['10_a', '9_b']);
});
