import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { squashDirective } from '../../src/core/squash.js';
import { withContext } from '../../src/engine/context.js';
import { planFiles } from '../../src/project/squash/file-changes.js';
import { readBack } from '../../src/project/squash/read-back.js';
import { writeSquash } from '../../src/project/squash/write.js';
import { filesIn } from '../support/files.js';
import { failure, TestProject } from '../support/project.js';

const [A, B, C] = ['a', 'b', 'c'].map((name) => `CREATE TABLE ${name} (id int);`);

/** Replaces the files of all migrations but the last, with no proof. */
async function squashFiles(test) {
  const read = () =>
    withContext(test.options(), async ({ repository }) => {
      const { layout, migrations } = await repository.sources();
      return {
        layout: layout.name,
        chain: migrations.slice(-2).map(({ name, position, sourceHash }) => ({ name, position, sourceHash })),
      };
    });
  const before = await read();
  const unused = await withContext(test.options(), async ({ project, repository, runtime }) => {
    const [found, last] = [await repository.find(), before.chain[0]];
    const config = project.config.file ? readFileSync(project.config.file, 'utf8') : undefined;
    const planned = planFiles(project, found, found.migrations.slice(0, -1), config);
    const changes = planned.changesFor(`${squashDirective(last)}\n${A}`);
    const { steps } = await readBack(project, runtime.dialectOf, changes, last.position);
    expect(steps.map(({ up, down }) => [runtime.compile(up).statements.length, down])).toEqual([[1, null]]);
    writeSquash(project.files, changes);
    return planned.unused;
  });
  return { before, after: await read(), unused };
}

const each = (files) => Object.assign({}, ...[A, B, C].map((sql, index) => files(index + 1, sql)));
const listed = (n) => `  - name: '00${n}' # ${n}\n    directories: [migrations/${n}, migrations/${n}x]\n`;
test.for([
  [
    'diesel',
    { ...each((n, sql) => ({ [`2020-01-0${n}_x/up.sql`]: sql })), '0_diesel_initial_setup/up.sql': '', 'data.sql': '' },
    '2020-01-02_x/metadata.toml 2020-01-02_x/up.sql 2020-01-03_x/up.sql data.sql',
  ],
  [
    'node-pg-migrate',
    each((n, sql) => ({ [`${n}_x.sql`]: n === 1 ? `-- Up Migration\n${sql}` : sql })),
    '2_x.sql 3_x.sql',
  ],
  [
    'prisma',
    { ...each((n, sql) => ({ [`${n}_x/migration.sql`]: sql })), 'migration_lock.toml': '' },
    '2_x/migration.sql 3_x/migration.sql migration_lock.toml',
  ],
  [
    'flyway',
    {
      ...each((n, sql) => ({ [`V${n}__x.sql`]: sql, [`U${n}__x.sql`]: '', [`V${n}__x.sql.conf`]: '' })),
      'R__v.sql': '',
    },
    'R__v.sql U3__x.sql V2__x.sql V3__x.sql V3__x.sql.conf',
  ],
  [
    'golang-migrate',
    each((n, sql) => ({ [`${n}_x.up.sql`]: sql, [`${n}_x.down.sql`]: '' })),
    '2_x.up.sql 3_x.down.sql 3_x.up.sql',
  ],
  ['plain', each((n, sql) => ({ [`${n}_up_x.sql`]: sql, [`${n}_down_x.sql`]: '' })), '2_x.sql 3_down_x.sql 3_up_x.sql'],
  ['dbmate', each((n, sql) => ({ [`${n}_x.sql`]: `-- migrate:up\n${sql}\n-- migrate:down\n` })), '2_x.sql 3_x.sql'],
  ['goose', each((n, sql) => ({ [`${n}_x.sql`]: `-- +goose Up\n${sql}\n-- +goose Down\n` })), '2_x.sql 3_x.sql'],
  [
    'folders',
    each((n, sql) => ({ [`${n}/table/up/a.sql`]: sql, [`${n}/table/down/a.sql`]: '', [`${n}/test.sql`]: 'SELECT 1' })),
    '2/test.sql 2/up.sql 3/table/down/a.sql 3/table/up/a.sql 3/test.sql',
  ],
  [
    'folders',
    each((n, sql) => ({ [`${n}/up.sql`]: sql, [`${n}x/up.sql`]: '' })),
    '2/up.sql 3/up.sql 3x/up.sql',
    `# Ours.\nmigrations:\n${[1, 2, 3].map(listed).join('')}lock-wait: 1m\n`,
  ],
])('%s reads the squash back, with the same chain after it', async ([layout, files, left, config]) => {
  const project = new TestProject().write({
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`migrations/${path}`, text])),
    ...(config && { 'smt.yml': config }),
  });
  const { before, after } = await squashFiles(project);
  expect(after).toEqual({ ...before, layout });
  const { 'smt.yml': edited, ...others } = filesIn(project);
  expect(Object.keys(others).join(' ').replaceAll('migrations/', '')).toBe(left);
  expect(edited).toBe(config?.replace(listed(1), '').replace(', migrations/2x', ''));
});

test('included files go only if nothing else needs them', async () => {
  const project = new TestProject()
    .migration('1', '\\ir own.sql\n\\ir both.sql\n\\i shared/c.sql')
    .migration('2', B)
    .migration('3', '\\ir ../1/both.sql')
    .write({ 'migrations/1/own.sql': A, 'migrations/1/both.sql': 'SELECT 1;', 'shared/c.sql': C });
  expect((await squashFiles(project)).unused).toEqual([join(project.cwd, 'shared/c.sql')]);
  expect(Object.keys(filesIn(project))).toEqual([
    'migrations/1/both.sql',
    'migrations/2/up.sql',
    'migrations/3/up.sql',
    'shared/c.sql',
  ]);
});

test('files behind a link are not removed', async () => {
  const project = new TestProject().tables('2_b', '3_c').write({ 'common/1_a/up.sql': A });
  symlinkSync(join(project.cwd, 'common/1_a'), join(project.cwd, 'migrations/1_a'));
  expect((await failure(squashFiles(project))).code).toBe('squash-link');
});

test('nothing is removed if the squash cannot be written', async () => {
  const project = new TestProject().tables('1_a', '2_b', '3_c');
  mkdirSync(join(project.cwd, 'migrations/2_b/.up.sql.tmp/in-the-way'), { recursive: true });
  const before = filesIn(project);
  expect((await failure(squashFiles(project))).state).toBe('No file was changed.');
  expect(filesIn(project)).toEqual(before);
});
