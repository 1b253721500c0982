import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withContext } from '../../src/engine/context.js';
import {
  apply,
  baseline,
  list,
  newMigration,
  promote,
  rollback,
  squash,
  statusAll,
  writeDown,
} from '../../src/index.js';
import { evaluate } from '../../src/project/layouts/liquibase/filters.js';
import { TestDatabase } from '../support/database.js';
import { failure, names, TestProject } from '../support/project.js';

const sql = (...lines) => ['--liquibase formatted sql', ...lines].join('\n');
const xml = (...lines) => ['<databaseChangeLog>', ...lines, '</databaseChangeLog>'].join('\n');
const table = (name) => sql('--changeset me:1', `CREATE TABLE ${name} (id int);`);
const textOf = ({ cwd }, path) => readFileSync(join(cwd, 'migrations', path), 'utf8');

function inFolder(files) {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`migrations/${path}`, text]));
}

const projectOf = (files) => new TestProject().write(inFolder(files));

/** The statements of each changeset, as the dialect finds them. */
function read(project, options = {}) {
  return withContext(project.options(options), async (context) => {
    const statementsOf = (script) => script && context.runtime.compile(script).statements.map(({ text }) => text);
    const { migrations, repeatables } = await context.scripts();
    return {
      names: names(migrations),
      ups: migrations.map(({ steps }) => statementsOf(steps[0].up)),
      downs: migrations.map(({ steps }) => statementsOf(steps[0].down)),
      repeatables: names(repeatables),
    };
  });
}

test('each form of a rollback is the down', async () => {
  const project = projectOf({
    'log.sql': sql(
      '--changeset me:1\n--rollback DROP TABLE a;\nSELECT 1;\n  -- ROLLBACK DROP TABLE b;',
      '-- changeset "Ann Lee":"two words"\nSELECT 2;\n/* liquibase rollback\nDROP\nTABLE c; */',
      '--changeset me:3\nSELECT 3;\n--rollback not required',
      '--changeset me:4\nSELECT 4;\n--rollback empty',
      '--changeset me:5\nSELECT 5;\n--rollback changesetId:1 changesetAuthor:me changesetPath:db/log.sql',
      '--changeset me:6\nSELECT 6;\n--rollback: by hand',
      '--changeset me:7 rollbackEndDelimiter:@@\nSELECT 7;\n--rollback SELECT 8@@ SELECT 9',
      '--changeset me:8\n--ignoreLines:1\nno SQL\nSELECT 8;\n--rollbackSqlFile path:undo/8.txt',
    ),
    'undo/8.txt': 'DROP TABLE d;',
  });
  const { names, ups, downs } = await read(project);
  expect(names.slice(0, 2)).toEqual(['log.sql::1::me', 'log.sql::two words::Ann Lee']);
  expect(ups).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((n) => [`SELECT ${n}`]));
  expect(downs).toEqual([
    ['DROP TABLE a', 'DROP TABLE b'],
    ['DROP\nTABLE c'],
    [],
    [],
    ['SELECT 1'],
    null,
    ['SELECT 8', 'SELECT 9'],
    ['DROP TABLE d'],
  ]);
});

test.each([
  ['postgres', '', "SELECT 4\n/ 2\n/\nSELECT 'a\ngo\n'\nGO", ['SELECT 4\n/ 2', "SELECT 'a\ngo\n'"]],
  ['postgres', 'endDelimiter:\\nGO', 'SELECT 1 AS go\ngo\nSELECT 2', ['SELECT 1 AS go', 'SELECT 2']],
  ['postgres', 'endDelimiter:;;', "SELECT ';;';; SELECT a ?? '??'", ["SELECT ';;'", "SELECT a ? '??'"]],
  ['postgres', 'splitStatements:false', "DO $$ a; -- it's\n'--' /* b\n*/ $$", ["DO $$ a; \n'--'  $$"]],
  ['postgres', 'splitStatements:false stripComments:false', 'DO $$ a; -- b\n$$', ['DO $$ a; -- b\n$$']],
  ['h2', 'endDelimiter://', 'SELECT 1//\nSELECT 2 //', ['SELECT 1', 'SELECT 2']],
  ['oracle', '', 'DROP TABLE a;\nDROP TABLE b;', ['DROP TABLE a', 'DROP TABLE b']],
  ['oracle', '', 'CREATE TYPE t AS TABLE OF INT; DROP TABLE b;', ['CREATE TYPE t AS TABLE OF INT;', 'DROP TABLE b']],
  ['oracle', 'splitStatements:false', 'BEGIN a; -- x\nb; END;', ['BEGIN a; \nb; END;']],
  [
    'oracle',
    'endDelimiter:/',
    'BEGIN a := 4 / 2; END;\n/\nBEGIN b; END;/',
    ['BEGIN a := 4 / 2; END;', 'BEGIN b; END;'],
  ],
  ['oracle', 'endDelimiter:\\n/\\s*$', 'BEGIN a; END;\n/\nDROP TABLE b\n/', ['BEGIN a; END;', 'DROP TABLE b']],
  [
    'oracle',
    'endDelimiter:$$',
    "BEGIN a(q'[$$']'); END;$$ DROP TABLE b$$",
    ["BEGIN a(q'[$$']'); END;", 'DROP TABLE b'],
  ],
])('%s with "%s" gets the statements of %j', async (dialect, options, text, statements) => {
  const { ups } = await read(projectOf({ 'log.sql': sql(`--changeset me:1 ${options}`, text) }), { dialect });
  expect(ups).toEqual([statements]);
});

test('dbms, contexts, labels and ignore choose the changesets', async () => {
  const filters = [
    'dbms:"h2, oracle"',
    'dbms:!h2',
    'context:"!prod and eu"',
    'contextFilter:@x',
    'labels:v2',
    'ignore:true',
  ];
  const project = projectOf({
    'log.sql': sql(...filters.map((each, at) => `--changeset me:${at} ${each}\nSELECT 1;`)),
  });
  const ids = async (options) => (await read(project, options)).names.map((name) => name.split('::')[1]).join('');
  expect(await ids({ contexts: ['*'] })).toBe('124');
  expect(await ids({ contexts: [], dialect: 'h2' })).toBe('04');
  expect(await ids({ contexts: ['EU', 'x'], dialect: 'oracle', labelFilter: '!v2' })).toBe('0123');
  expect(await ids({ contexts: ['eu', 'prod'], labelFilter: '@v2' })).toBe('4');
  expect(await failure(read(project))).toMatchObject({
    message: expect.stringContaining('prod, eu and x'),
    advice: expect.stringContaining('`contexts: [prod]`'),
  });
});

test.each([
  ['a, b and c', true],
  ['(a or b) and c', false],
  ['not (b or c)', true],
  ['@!a', false],
  ['a and', undefined],
  ['(a', undefined],
  ['('.repeat(50_000), undefined],
])('the filter %# is evaluated for the context a', (expression, value) => {
  expect(evaluate(expression, ['a'])).toBe(value);
});

test('changelogs give the order, and pass on their filters and properties', async () => {
  const project = projectOf({
    'master.xml': xml(
      '<property name="kind" value="int" dbms="postgresql"/><property name="kind" value="NUMBER"/>',
      '<property file="names.properties" relativeToChangelogFile="true"/>',
      '<include file="classpath:/migrations/z.sql"/>',
      '<includeAll path="all" relativeToChangelogFile="true" maxDepth="2"/>',
      '<include file="seed.sql" context="dev"/>',
    ),
    'names.properties': '# comment\nname : b\\\n  b',
    'z.sql': 'CREATE TABLE ${schema}.${name} (id ${kind});',
    'all/10.sql': table('c'),
    'all/9/x.yaml': `databaseChangeLog:
      - logicalFilePath: moved
      - include: { file: seed.sql, context: [dev, test] }
      - changeSet: { id: 0, author: me, dbms: [h2], changes: [{ sql: SELECT 0 }] }
      - changeSet:
          id: 1
          author: me
          changes:
            - sqlFile: { path: ../../up.sql, relativeToChangelogFile: true }
            - sql: { sql: SELECT 2, dbms: h2 }
            - sql: SELECT 3
          rollback: SELECT 4`,
    'all/9/y.json':
      '{"databaseChangeLog":[{"changeSet":{"id":"t","author":"me","changes":[{"tagDatabase":{"tag":"1"}}]}}]}',
    'all/9/too/deep.sql': table('d'),
    'up.sql': 'SELECT 1 -- no end',
    'seed.sql': table('e'),
  });
  expect((await failure(read(project, { contexts: [] }))).message).toContain('${schema} has no value');
  project.events.length = 0;
  expect(await read(project, { contexts: [], placeholders: { schema: 'app' } })).toMatchObject({
    names: ['z.sql::raw::includeAll', 'all/10.sql::1::me', 'moved::1::me', 'all/9/y.json::t::me'],
    ups: [
      ['CREATE TABLE app.bb (id int)'],
      ['CREATE TABLE c (id int)'],
      [expect.stringMatching(/^SELECT 1/), 'SELECT 3'],
      [],
    ],
    downs: [null, null, ['SELECT 4'], []],
  });
  expect(project.warnings()).toEqual([expect.stringMatching(/^migrations.all.9.too.deep.sql is not run/)]);
});

test('all that smt cannot honour is named in one run, except in changesets that do not run', async () => {
  const project = projectOf({
    'master.xml': xml(
      '<preConditions><runningAs username="a"/></preConditions>',
      '<changeSet id="1" author="me" runAlways="true"><createTable tableName="a"/><modifySql/></changeSet>',
      '<changeSet id="2" author="me" dbms="mysql"><addColumn/></changeSet>',
      '<includeAll path="more" resourceFilter="a.B"/><include file="gone.sql"/><include file="master.xml"/>',
    ),
    'more/a.sql': sql(
      'DROP TABLE a;',
      '--changeset me:1 failOnError:false',
      '--precondition-sql-check expectedResult:0 SELECT 1',
      '--changeset me: 2',
      '--changeset me:1',
    ),
    'more/b.yml': 'databaseChangeLog: [',
  });
  const { detail, exitCode } = await failure(list(project.options()));
  expect(exitCode).toBe(2);
  expect(detail).toContain(
    'migrations/master.xml:2: smt cannot honour preconditions.\nmigrations/more/a.sql:4: smt cannot honour preconditions.',
  );
  for (const part of ['runAlways', 'createTable', 'modifySql', 'resourceFilter', 'gone.sql', 'includes itself'])
    expect(detail).toContain(part);
  for (const part of ['before the first', 'failOnError', 'does not declare', 'twice', 'b.yml is not valid YAML'])
    expect(detail).toContain(part);
  expect(detail).not.toContain('addColumn');
});

const doubling = Array.from({ length: 40 }, (_, n) => `<property name="p${n + 1}" value="\${p${n}}\${p${n}}"/>`);
const aliases = Array.from({ length: 25 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
test.each([
  [
    'xml',
    `<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]>${xml('<changeSet id="1"><sql>&e;</sql></changeSet>')}`,
    /entity/,
  ],
  ['xml', xml('<a>'.repeat(40), '</a>'.repeat(40)), /32 levels/],
  ['xml', xml('<a>'.repeat(100_000)), /32 levels/],
  ['xml', xml(...doubling, '<changeSet id="1"><sql>${p40}</sql></changeSet>'), /larger than/],
  ['yml', `databaseChangeLog: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, /32 levels/],
  ['yml', `databaseChangeLog:\n${'- '.repeat(20_000)}x`, /32 levels/],
  ['yml', ['databaseChangeLog: &a0 [x]', ...aliases].join('\n'), /aliases/],
])('changelog %# reads no entity, and stays within the limits', async (extension, text, message) => {
  const project = projectOf({ [`master.${extension}`]: text, 'secret.txt': 'SELECT 1' });
  expect((await failure(list(project.options()))).message).toMatch(message);
});

test('where the root changelog is not certain, the line to paste is given', async () => {
  const project = projectOf({ 'a.xml': xml('<includeAll path="sql"/>'), 'b.xml': xml(), 'sql/1.sql': table('a') });
  expect((await failure(list(project.options()))).advice).toContain('`changelog: migrations/a.xml`');
  expect((await failure(list(project.options({ dir: 'migrations/sql' })))).advice).toContain('migrations/a.xml');
  expect((await read(project, { changelog: 'migrations/a.xml' })).names).toEqual(['sql/1.sql::1::me']);
});

test("a changelog that is left over below another tool's scripts does not take their place", async () => {
  expect((await read(projectOf({ 'V1__a.sql': 'SELECT 1', 'old/master.xml': xml() }))).names).toEqual(['V1__a']);
});

test('runOnChange repeats views and routines, in time for what needs them, and nothing that could not run twice', async () => {
  const files = (n) => ({
    'log.sql': sql(
      '--changeset me:t runOnChange:true\nCREATE TABLE t (id int); INSERT INTO t VALUES (1);',
      '--changeset me:f runOnChange:true',
      "CREATE OR REPLACE FUNCTION f() RETURNS int LANGUAGE sql AS 'SELECT 1';",
      '--changeset me:v runOnChange:true',
      `CREATE OR REPLACE VIEW v AS SELECT ${n} AS n;`,
      '--changeset me:old runOnChange:true\nCREATE OR REPLACE VIEW old AS SELECT 1;',
      '--changeset me:use\nALTER TABLE t ALTER id SET DEFAULT f(); DROP VIEW old;',
    ),
  });
  const project = await TestProject.withDatabase(inFolder(files(1)));
  const named = (...ids) => ids.map((id) => `log.sql::${id}::me`);
  expect(await read(project)).toMatchObject({ names: named('t', 'f', 'old', 'use'), repeatables: named('f', 'v') });
  expect(project.warnings()).toEqual([expect.stringContaining('no effect on log.sql::t::me and log.sql::old::me')]);
  await apply(project.options());
  await apply(project.write(inFolder(files(2))).options());
  expect(await project.db.query(`SELECT n, id, to_regclass('old') FROM v, t`)).toEqual([
    { n: 2, id: 1, to_regclass: null },
  ]);
});

test('a failure has its line in the file, and runInTransaction:false keeps what ran', async () => {
  const project = await TestProject.withDatabase(
    inFolder({
      'log.sql': sql(
        '--changeset me:1 runInTransaction:false',
        'CREATE TABLE a ();',
        '--rollback DROP TABLE a;',
        'SELECT nope;',
      ),
    }),
  );
  expect((await failure(apply(project.options()))).location).toMatchObject({ file: 'migrations/log.sql', line: 5 });
  expect(await project.db.tables()).toEqual(['a']);
});

test('baseline finds each changeset under the path that Liquibase recorded', async () => {
  const project = await TestProject.withDatabase(
    inFolder({
      'master.yml': `databaseChangeLog:
        - changeSet: { id: 010, author: me, changes: [{ sql: CREATE TABLE a (id int) }] }
        - includeAll: { path: sql }`,
      'sql/1.sql': table('b'),
      'sql/2/1.sql': table('c'),
    }),
  );
  await project.db.query(`CREATE TABLE a (id int); CREATE TABLE b (id int); CREATE TABLE databasechangeloglock ();
    CREATE TABLE databasechangelog (orderexecuted serial, id text, author text, filename text, exectype text);
    INSERT INTO databasechangelog VALUES (0, '17', 'liquibase', 'liquibase-internal', 'EXECUTED'),
      (1, '8', 'ME', 'classpath:/db/master.yml', 'EXECUTED'), (2, '1', 'me', 'db\\sql\\1.sql', 'MARK_RAN'),
      (3, '1', 'me', 'db/other/1.sql', 'EXECUTED');
    ALTER TABLE databasechangelog ALTER orderexecuted DROP DEFAULT; DROP SEQUENCE databasechangelog_orderexecuted_seq`);
  const adopt = () => baseline(project.options({ fromTool: true }));
  expect((await failure(adopt())).message).toContain('db/other/1.sql::1::me, which the repository does not have');
  await project.db.query('DELETE FROM databasechangelog WHERE orderexecuted = 3');
  expect(await adopt()).toMatchObject({
    current: 'sql/1.sql::1::me',
    pending: [{ name: 'sql/2/1.sql::1::me' }],
    differences: [],
    notes: [expect.stringContaining('marked sql/1.sql::1::me as run')],
  });
});

test.each([
  ['one file', { 'log.sql': table('a') }, /^log.sql::\d{14}_add_b::smt$/],
  ['a folder', { '01-a.sql': table('a') }, /^02-add-b.sql::add_b::smt$/],
  ['includeAll', { 'master.xml': xml('<includeAll path="s"/>'), 's/1_a.sql': table('a') }, /^s.2_add_b.sql/],
  ['XML', { 'master.xml': xml('  <include file="s/V1__a.sql"/>'), 's/V1__a.sql': table('a') }, /^s.V2__add_b.sql/],
  [
    'YAML',
    { 'master.yml': 'databaseChangeLog:\n- include:\n    file: a.sql\n# end', 'a.sql': table('a') },
    /^\d{14}_add_b/,
  ],
])('a new changeset comes last in %s', async (_, files, name) => {
  const project = projectOf(files);
  const made = await newMigration(project.options({ name: 'add b' }));
  expect(made.name).toMatch(name);
  expect((await read(project)).names.slice(1)).toEqual([made.name]);
});

test('write-down adds rollbacks in each format, and changes nothing else', async () => {
  const before = sql(
    '--changeset me:1',
    'CREATE TABLE a (id int);',
    '',
    '-- Next.',
    '--changeset me:2',
    'CREATE TABLE b ();',
    '',
  );
  const project = await TestProject.withDatabase(
    inFolder({
      'master.xml': xml(
        '  <include file="a.sql"/><include file="b.yml"/>',
        '  <changeSet id="1" author="me">\n    <sql>CREATE TABLE d ()</sql>\n  </changeSet>',
      ),
      'a.sql': before.replaceAll('\n', '\r\n'),
      'b.yml':
        'databaseChangeLog:\n  - changeSet:\n      id: 1\n      author: me\n      changes:\n        - sql: CREATE TABLE c ()\n',
    }),
  );
  const { applied } = await apply(project.options());
  await writeDown(project.options({ all: true }));
  expect(textOf(project, 'a.sql')).toContain('--rollback DROP TABLE a;\r\n\r\n-- Next.');
  expect(textOf(project, 'a.sql').replace(/--rollback .*\r\n/g, '')).toBe(before.replaceAll('\n', '\r\n'));
  await writeDown(project.options({ name: applied[2].name, overwrite: true }));
  await writeDown(project.options({ name: applied[3].name, overwrite: true }));
  expect((await read(project)).downs).toEqual(['a', 'b', 'c', 'd'].map((name) => [`DROP TABLE ${name}`]));
  await apply(project.options());
  await rollback(project.options({ all: true }));
  expect(await project.db.tables()).toEqual([]);
});

test('a squash is refused before any file changes', async () => {
  const project = projectOf({ '1.sql': table('a'), '2.sql': table('b') });
  expect((await failure(squash(project.options({ to: '2.sql::1::me' })))).message).toContain('Liquibase');
  expect(textOf(project, '1.sql')).toBe(table('a'));
});

test('environments with other contexts are told why they cannot be promoted, and each has its own status', async () => {
  const [project, prod] = [await TestProject.withDatabase(), await TestDatabase.create()];
  const changesets = ['1', '2 context:prod', '3 context:dev'].map(
    (each, at) => `--changeset me:${each}\nSELECT ${at};`,
  );
  project.write({
    'smt.yml': `environments:
      dev: { url: '${project.db.url}', contexts: [dev] }
      prod: { url: '${prod.url}', contexts: [prod], promotes-from: dev }`,
    'migrations/log.sql': sql(...changesets),
  });
  const inEnvironment = (env, more = {}) => project.options({ env, url: undefined, ...more });
  const message =
    'prod and dev differ in `contexts`, and so have other histories: only dev runs log.sql::3::me, and only prod runs log.sql::2::me.';
  await apply(inEnvironment('dev', { to: 'log.sql::1::me' }));
  expect((await promote(inEnvironment('prod'))).current).toBe('log.sql::1::me');
  expect(project.warnings()).toEqual([expect.stringContaining(message)]);
  const { release } = await apply(inEnvironment('dev'));
  for (const run of [promote, apply])
    for (const evidence of [{}, { release }])
      expect(await failure(run(inEnvironment('prod', evidence)))).toMatchObject({ code: 'not-promoted', message });
  expect((await statusAll(inEnvironment(undefined))).migrations).toEqual([
    { name: 'log.sql::1::me', environments: { dev: 'applied', prod: 'applied' } },
    { name: 'log.sql::3::me', environments: { dev: 'applied' } },
    { name: 'log.sql::2::me', environments: { prod: 'pending' } },
  ]);
  expect((await newMigration(inEnvironment(undefined, { name: 'x' }))).changed).toBe('migrations/log.sql');
});
