import { expect, test } from 'vitest';
import { templateMarksIn } from '../../src/core/template-marks.js';
import { postgres } from '../../src/dialects/postgres/dialect.js';
import { apply, list } from '../../src/index.js';
import { failure, names, script, TestProject } from '../support/project.js';

const under = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`migrations/${name}`, text]));
const SQL = 'SELECT 1;';

test.each([
  ['code with its down', ['1_a.up.sql', '2_b.up.go', '2_b.down.sql', 'seed.sql', "it's #3.sql"], 4, ['1_a']],
  ['a folder of code', ['1_a/up.sql', '2_b/up.py', '2_b/down.sql', '3_c/notes.md', 'up.sql'], 4, ['1_a']],
  ["Flyway's", ['V1__a.sql', 'V2__b.java', 'U2__b.sql', 'afterMigrate.sql', 'B1__all.sql'], 4, ['V1__a']],
  ['a few of another tool', ['1_a.sql', '2_b.sql', '3_c.sql', 'old/V1__a.sql'], 1, ['1_a', '2_b', '3_c']],
])('one run names every stray, and its lines resolve them: %s', async (_, paths, count, left) => {
  const project = new TestProject().write(under(Object.fromEntries(paths.map((path) => [path, SQL]))));
  const problem = await failure(list(project.options()));
  expect(problem.problems ?? [problem]).toHaveLength(count);
  project.write({ 'smt.yml': problem.config });
  expect(names((await list(project.options())).migrations)).toEqual(left);
});

test('the lines keep the patterns that are there, and name a folder that a flag gave', async () => {
  const project = new TestProject().write({ 'db/1_a.sql': SQL, 'db/x.sql': SQL, 'db/y.sql': SQL });
  const { config } = await failure(list(project.options({ dir: 'db', ignore: ['x.*'] })));
  expect(config).toBe("migrations: db\nignore:\n  - 'x.*'\n  - db/y.sql");
});

test('broken migrations come in the same run, and are not offered for `ignore`', async () => {
  const project = new TestProject().write(
    under({
      'V1__a.sql': 'SELECT ${a}, ${b};',
      'V2__b.sql': Buffer.from('SELECT \xe9', 'latin1'),
      'V3__c.sql': '\\ir missing.sql',
      'V4__d.sql': `${SQL}\n-- Down\nDROP TABLE a;`,
      'V5__e.java': '',
    }),
  );
  const { problems, config } = await failure(list(project.options()));
  expect(problems.map(({ location }) => location.file.slice(11, 13)).sort()).toEqual([
    'V1',
    'V1',
    'V2',
    'V3',
    'V4',
    'V5',
  ]);
  expect(config).toBe('ignore:\n  - migrations/V5__e.java\nplaceholders:\n  a: VALUE\n  b: VALUE');
});

test.each([
  ['-- +migrate Down', 'sql-migrate'],
  ['-- //@UNDO', 'MyBatis'],
  ['---- create above / drop below ----', 'tern'],
  ['-- + goose  down', 'goose'],
  ['-- Migrate: down', 'dbmate'],
  ['-- Rollback', undefined],
])("the advice on %j names no other tool than the marker's", async (marker, tool) => {
  const text = `${SQL}\n${marker}\nDROP TABLE a;`;
  const project = new TestProject().write(under({ '1_a/up.sql': text, '2_b/up.sql': text }));
  const { problems } = await failure(list(project.options()));
  expect(problems).toHaveLength(2);
  expect(problems[0].next[0].match(/sql-migrate|MyBatis|tern|goose|dbmate/)?.[0]).toBe(tool);
});

test.each([
  ['CREATE TABLE {{ index .Options "Namespace" }}.a ()', ['{{ index .Options "Namespace" }}']],
  ["GRANT ALL ON a TO {{ var('role') }} {% if x %}", ["{{ var('role') }}", '{% if x %}']],
  ['CREATE TABLE <%= schema %>.a (), "${b}", #{c}, $(d), @e@', ['<%= schema %>', '${b}', '#{c}', '$(d)', '@e@']],
  ['GRANT ALL ON :"table" TO :DATABASE_VISITOR', [':"table"', ':DATABASE_VISITOR']],
  ["SELECT '{{a,b}}', a <% b, c %> d, x::TEXT, y[1:LAST], $j${{1}}$j$, :NEW.a -- {{ x }}", []],
])('the template marks in %j', (text, marks) => {
  expect(templateMarksIn([script(text)], postgres.templates)).toEqual(marks);
});

test("psql's variables are template marks only for PostgreSQL", () => {
  expect(templateMarksIn([script('GRANT ALL ON :"table" TO {{ role }}')])).toEqual(['{{ role }}']);
});

test('a failing template gives the `replace` lines for the whole run, and other failures give none', async () => {
  const project = await TestProject.withDatabase(
    under({ '1_a.sql': 'CREATE TABLE {{ .Schema }}.a ();', '2_b.sql': 'CREATE TABLE {{.Schema}}.b ();' }),
  );
  const { config } = await failure(apply(project.options()));
  project.write({ 'smt.yml': config.replaceAll('VALUE', 'public') });
  expect((await apply(project.options())).applied).toHaveLength(2);

  const adviceOn = async (sql) => (await failure(apply(project.write(under({ '3_c.sql': sql })).options()))).advice;
  expect(await adviceOn('{{ if .postgres }} SELECT 1 {{ end }};')).toContain('`transform`');
  expect(await adviceOn("SELECT '{{ limit }}'::int;")).toContain('`replace`');
  expect(await adviceOn("SELECT '{{1,x}}'::int[], '{{name}}';")).toBe('Fix the script and run again.');
});
