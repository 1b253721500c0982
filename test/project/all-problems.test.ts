import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { list } from '../../src/index.js';
import { LAYOUT_NAMES } from '../../src/project/layouts/layout.js';
import { failure, TestProject } from '../support/project.js';

const SQL = 'SELECT 1;';
const LATIN = Buffer.from('SELECT \xe9;', 'latin1');
const INCLUDES = '\\ir gone.sql\n\\ir lost.sql';
const DOWN_IN_UP = `${SQL}\n-- Down\nDROP TABLE a;`;
const BY = '2024-01-01T00:00:00Z A <a@example.com>';

/** Each file's text, with a pattern for each problem that it has. A text of null is a link that leads nowhere. */
type Faults = Record<string, string | [text: string | Buffer | null, ...problems: RegExp[]]>;

const undecodable = [LATIN, /not UTF-8/];
const dangling = [null, /leads to no file/];
const including = (head = '') => [head + INCLUDES, /gone\.sql does not exist/, /lost\.sql does not exist/];

/** What can be wrong with any up, for a layout that names its ups so and starts them so. */
const common = (nameOf: (n: number) => string, head = '') => ({
  [nameOf(1)]: undecodable,
  [nameOf(2)]: including(head),
  [nameOf(3)]: dangling,
  [nameOf(4)]: [`${head}SELECT 'open;`, /never closed|unterminated|not closed/i],
  [nameOf(5)]: [`${head}-- smt: database other\n${SQL}`, /the database other/],
  [nameOf(6)]: head + SQL,
});

const inFolders = (up: string) => ({
  ...common((n) => `${n}_a/${up}`),
  '1_a/test.sql': undecodable,
  '6_a/extra.sql': [SQL, /would never run/],
  [`7_a/${up}`]: [DOWN_IN_UP, /down/i],
  '8_a.sql': [SQL, /would never run/],
});

const paired = {
  ...common((n) => `${n}_a.up.sql`),
  '7_a.up.sql': [`${SQL}\n--rollback SELECT 2;`, /--rollback/],
  '8_a.down.sql': [SQL, /has no up/],
  '9_a.up.go': ['', /programming language/],
};

const changeset = (id: string, body: string) => `<changeSet id="${id}" author="a">${body}</changeSet>`;

const CASES: [name: string, layout: string, Faults, config?: string][] = [
  ['folders', 'folders', inFolders('up.sql')],
  [
    'folders with up/ and down/',
    'folders',
    {
      '1/table/up/a.sql': [SQL, /same name in down/],
      '1/table/up/b.sql': [SQL, /same name in down/],
      '1/table/down/c.sql': [SQL, /same name in up/],
      '1/view/up/a.sql': [LATIN, /not UTF-8/, /same name in down/],
      '2/down/a.sql': [SQL, /same name in up/],
    },
  ],
  ['diesel', 'diesel', { ...inFolders('up.sql'), '6_a/metadata.toml': undecodable }],
  ['prisma', 'prisma', inFolders('migration.sql')],
  [
    'flyway',
    'flyway',
    {
      ...common((n) => `V${n}__a.sql`),
      'V1__a.sql.conf': ['shouldExecute=false', /shouldExecute/],
      'V6__a.sql.conf': ['shouldExecute=false', /shouldExecute/],
      'V7__a.sql': ['SELECT ${a};', /has no value/],
      'U9__a.sql': [SQL, /no V file/],
      'R__a.sql': ["SELECT 'open;", /never closed|unterminated|not closed/i],
      'R__b.sql': including(),
    },
  ],
  ['golang-migrate', 'golang-migrate', paired],
  ['sqlx', 'sqlx', paired, 'layout: sqlx'],
  ['plain', 'plain', { ...common((n) => `${n}_a.sql`), 'repeatable/a.sql': undecodable, 'b.sql': [SQL, /never run/] }],
  [
    'dbmate',
    'dbmate',
    {
      ...common((n) => `${n}_a.sql`, '-- migrate:up\n'),
      '7_a.sql': [SQL, /no up marker/],
      '8_a.sql': [`${SQL}\n-- migrate:up\n-- migrate:up`, /before the first/, /second up/],
    },
  ],
  [
    'goose',
    'goose',
    {
      ...common((n) => `${n}_a.sql`, '-- +goose Up\n'),
      '7_a.sql': ['-- +goose Up\n-- +goose ENVSUB ON\n-- +goose Other', /ENVSUB/, /"Other"/],
    },
  ],
  [
    'drizzle',
    'drizzle',
    {
      ...common((n) => `${n}_a.sql`),
      'meta/_journal.json': [
        JSON.stringify({
          entries: [
            { when: 1 },
            { tag: '../x', when: 2 },
            { tag: '1_a' },
            ...[2, 3, 4, 5, 6, 7, 8].map((n) => ({ tag: `${n}_a`, when: n })),
          ],
        }),
        /in entry 1/,
        /outside its folder/,
        /in entry 3/,
        /no 7_a\.sql/,
        /no 8_a\.sql/,
      ],
    },
  ],
  [
    'drizzle with an unreadable journal',
    'drizzle',
    { 'meta/_journal.json': ['{', /not valid JSON/], 'repeatable/a.sql': undecodable },
  ],
  [
    'drizzle with folders',
    'drizzle',
    { ...common((n) => `2024010100000${n}_a/migration.sql`), '20240101000006_a/snapshot.json': '{}' },
  ],
  [
    'play',
    'play',
    {
      ...common((n) => `${n}.sql`, '-- !Ups\n'),
      '7.sql': [`DROP TABLE a;\n-- !Downs\n${SQL}`, /above every marker/, /no Ups/],
      '9.sql': [`-- !Ups\n${SQL}`, /would never run/],
    },
  ],
  [
    'sqitch',
    'sqitch',
    {
      ...common((n) => `deploy/c${n}.sql`),
      'verify/c1.sql': undecodable,
      'deploy/broken.sql': SQL,
      'sqitch.conf': ['[core]\n= 1\nengine = pg\n!', /no section/, /no section/],
      'sqitch.plan': [
        [
          `@early ${BY}`,
          'broken yesterday',
          ...['c1 [broken]', 'c2 [x y]', 'c3', 'c4', 'c5', 'c6', 'c6', 'HEAD', 'gone'].map((line) => `${line} ${BY}`),
        ].join('\n'),
        /no change above/,
        /no change and no tag/,
        /requires x/,
        /requires y/,
        /c6 twice/,
        /allow the name HEAD/,
        /name its project/,
        /no migrations\/deploy\/gone/,
      ],
    },
  ],
  [
    'liquibase',
    'liquibase',
    {
      'master.xml': [
        `<databaseChangeLog>
          <include file="a.yml"/><include file="deep.xml"/><include file="b.sql"/>
          ${changeset('', '<createTable/>')}
          ${changeset('1', '<sqlFile path="x.sql"/><sqlFile path="y.sql"/><sqlFile path="z.sql"/>')}
          <include file="c.sql"/>
        </databaseChangeLog>`,
        /has no id/,
        /createTable/,
        /z\.sql does not exist/,
      ],
      'a.yml': ['databaseChangeLog: [', /not valid YAML/],
      'deep.xml': ['<a>'.repeat(40), /levels deep/],
      'b.sql': undecodable,
      'x.sql': undecodable,
      'y.sql': undecodable,
      'c.sql': [
        `--liquibase formatted sql\n${SQL}\n--changeset a:1 runAlways:true\nSELECT \${a};`,
        /before the first/,
        /runAlways/,
        /has no value/,
      ],
    },
  ],
  [
    'node-pg-migrate',
    'node-pg-migrate',
    {
      ...common((n) => `${n}_a.sql`, '-- Up Migration\n'),
      '7_a.sql': [`${SQL}\n-- Up Migration`, /before the first/],
      '8_a.sql': [`${SQL}\n-- Down Migration\n${SQL}`, /no up marker/],
      '9_a.js': ['', /programming language/],
    },
  ],
  ['supabase', 'supabase', { ...common((n) => `${n}_a.sql`), '7_a.SQL': [SQL, /skips it/] }, 'layout: supabase'],
  [
    'hasura',
    'hasura',
    {
      ...common((n) => `170000000000${n}_a/up.sql`),
      '../config.yaml': 'endpoint: x',
      '1700000000001_a/up.yaml': ['- type: run_sql', /config version 1/],
      '1700000000007_a/up.yaml': ['- type: run_sql', /config version 1/],
      'loose.sql': [SQL, /would never run/],
    },
  ],
  [
    'atlas',
    'atlas',
    {
      ...common((n) => `${n}_a.sql`),
      'atlas.sum': '',
      '7_a.sql': ['-- atlas:txtar\n\n-- a.sql --\n-- b.sql --', /checks in a/, /checks in b/, /has no migration/],
      '8_a.sql': ['-- atlas:txtar\n\n-- down.sql --', /has no migration/],
    },
  ],
  [
    'variants',
    'golang-migrate',
    {
      ...common((n) => `${n}_a.postgres.up.sql`),
      ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`${n}_a.mysql.up.sql`, INCLUDES])),
      '8_a.postgres.down.sql': [SQL, /has no up/],
    },
  ],
  [
    'several folders',
    'flyway',
    {
      ...common((n) => `${n % 2 ? 'a' : 'b'}/V${n}__a.sql`),
      'a/V7__a.sql': SQL,
      'b/V7__b.sql': [SQL, /same version/],
      'a/V8__a.sql': SQL,
      'b/V8__a.sql': [SQL, /Two migrations/],
      c: [undefined, /does not exist/],
      d: [undefined, /does not exist/],
    },
    'migrations: [migrations/a, migrations/b, migrations/c, migrations/d]',
  ],
  [
    'a list in the config',
    'folders',
    { ...common((n) => `${n}/up.sql`), 7: [undefined, /does not exist/], 8: [undefined, /does not exist/] },
    `migrations: [${[1, 2, 3, 4, 5, 6, 7, 8].map((n) => `{ name: m${n}, directories: [migrations/${n}] }`)}]`,
  ],
];

test('every layout has a case', () => {
  expect(new Set(CASES.map(([, layout]) => layout))).toEqual(new Set(LAYOUT_NAMES));
});

test.each(CASES)('one run reports every problem, and no other: %s', async (_, __, faults, config) => {
  const project = new TestProject().write(config ? { 'smt.yml': config } : {});
  const expected = Object.entries(faults).flatMap(([name, fault]) => {
    const [text, ...patterns] = [fault].flat();
    const file = `migrations/${name}`;
    if (text !== undefined) project.write({ [file]: text ?? '' });
    if (text === null) symlinkSync('nowhere', join(project.remove(file).cwd, file));
    return patterns.map((pattern) => ({ file, pattern }));
  });
  const problem = await failure(list(project.options()));
  const left = (problem.problems ?? [problem]).map(({ location, message }) => ({ file: location?.file, message }));
  const missed = expected.filter(({ file, pattern }) => {
    const at = left.findIndex((each) => each.file === file && pattern.test(each.message));
    return at === -1 || left.splice(at, 1).length === 0;
  });
  expect({ missed, left }).toEqual({ missed: [], left: [] });
  expect(problem.exitCode).toBe(2);
});

test('many places of one problem do not hide another with the same advice', async () => {
  const changes = [...Array.from({ length: 12 }, () => '<createTable/>'), '<addColumn/>'];
  const body = changes.map((change, id) => changeset(String(id), change)).join('\n');
  const project = new TestProject().write({
    'migrations/master.xml': `<databaseChangeLog>${body}</databaseChangeLog>`,
  });
  const { detail, problems } = await failure(list(project.options()));
  expect(problems).toHaveLength(13);
  expect(detail).toMatch(/addColumn[^]*and 3 more/);
});

test('all the folders that are missing are named', async () => {
  const project = new TestProject().write({ 'a/1_a.sql': SQL });
  const { message } = await failure(list(project.options({ dir: 'a,b,c' })));
  expect(message).toMatch(/folders b,? (and )?c do not exist/);
});
