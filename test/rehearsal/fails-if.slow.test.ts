import { describe, expect, test } from 'vitest';
import { apply } from '../../src/index.js';
import { TestDatabase } from '../support/database.js';
import { TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';

const BASE = `CREATE TABLE t (id serial PRIMARY KEY, name text NOT NULL UNIQUE, a text NOT NULL DEFAULT '', b text NOT NULL DEFAULT '',
    list int NOT NULL DEFAULT 1, pos smallint, at timestamp UNIQUE, phone text, fax text, UNIQUE (list, pos));
  CREATE TABLE p (code text PRIMARY KEY); CREATE TABLE c (code text REFERENCES p);
  CREATE TABLE tags (t_id int, tag text, PRIMARY KEY (t_id, tag));`;
const SLUG = 'ALTER TABLE t ADD slug text UNIQUE; UPDATE t SET slug =';
const NOT_NULL = 'ALTER TABLE t ALTER phone SET NOT NULL';

function rehearse(base, up, down?) {
  const project = new TestProject().migration('1', base).migration('2', up, down);
  return rehearsed(project, { changedFiles: async () => new Set(['migrations/2/up.sql']) });
}

async function onTarget(base, rows) {
  const project = (await TestProject.withDatabase()).migration('1', base);
  await apply(project.options());
  await project.db.query(rows);
  return (up, more = {}) => rehearsed(project.migration('2', up), more);
}

const conditionsOf = ({ hazards }) => hazards.flatMap(({ failsIf }) => failsIf?.text ?? []);

// The script, what it is said to fail on, and rows on which it really does.
const FAILS = [
  [`${SLUG} trim(name)`, ['t.name has values that differ only in spaces at the end'], `t (name) VALUES ('a'), ('a ')`],
  [`${SLUG} left(name, 3)`, ['t.name has values that start alike'], `t (name) VALUES ('abcd'), ('abce')`],
  [`${SLUG} a || ' ' || b`, ['t (a, b) has duplicates'], `t (name) VALUES ('a'), ('b')`],
  [
    'UPDATE t SET pos = pos - 1 WHERE pos > 5',
    ['t.pos has a value that the update gives to another row'],
    `t (name, pos) VALUES ('a', 6), ('b', 5)`,
  ],
  [
    'ALTER TABLE t ALTER at TYPE date',
    ['t.at has values that are close together'],
    `t (name, at) VALUES ('a', '2020-01-01 10:00'), ('b', '2020-01-01 11:00')`,
  ],
  [
    `CREATE UNIQUE INDEX ON t (replace(name, '_', '-'))`,
    [`t.name has values that differ only in '_' for '-'`],
    `t (name) VALUES ('a_b'), ('a-b')`,
  ],
  [
    'ALTER TABLE p ALTER code TYPE text USING lower(code)',
    [
      'p.code has values that differ only in case',
      'p.code has mixed case, spaces and non-ASCII characters in a row that c refers to',
    ],
    `p VALUES ('A'); INSERT INTO c VALUES ('A')`,
  ],
  [
    `UPDATE t SET phone = fax WHERE phone IS NULL; ${NOT_NULL}`,
    ['t.phone has a NULL and t.fax has a NULL'],
    `t (name) VALUES ('a')`,
  ],
  [
    `UPDATE t SET phone = p.code FROM p WHERE p.code = t.name AND phone IS NULL; ${NOT_NULL}`,
    ['t has a row with no match in p where t.phone has a NULL'],
    `t (name) VALUES ('a')`,
  ],
  [
    'ALTER TABLE t ADD k int; UPDATE t SET k = list; ALTER TABLE t ADD CHECK (k <> 7)',
    ['t.list is 7'],
    `t (name, list) VALUES ('a', 7)`,
  ],
  [
    `INSERT INTO tags SELECT id, 'new' FROM t`,
    [`tags already has a row where tags.tag is 'new'`],
    `t (name) VALUES ('a'); INSERT INTO tags VALUES (1, 'new')`,
  ],
  [
    'ALTER TABLE t ALTER phone TYPE varchar(5), ALTER fax TYPE varchar(7)',
    ['t.phone is longer than 5', 't.fax is longer than 7'],
    `t (name, fax) VALUES ('a', '12345678')`,
  ],
  [
    'ALTER TABLE t ADD CHECK (pos > 0 AND list < 9000)',
    ['t.pos is at most 0, or if t.list is at least 9000'],
    `t (name, list) VALUES ('a', 9000)`,
  ],
];

test.for(FAILS)('%s', async ([up, conditions, rows]) => {
  expect(conditionsOf(await rehearse(BASE, up)).toSorted()).toEqual([...conditions].sort());
  const db = await TestDatabase.create();
  await db.query(`${BASE} INSERT INTO ${rows}`);
  await expect(db.query(up as string)).rejects.toMatchObject({ code: expect.stringMatching(/^2[23]/) });
});

test('values that stay distinct are no hazard', async () => {
  const report = await rehearse(
    `${BASE} CREATE TABLE late (pos int UNIQUE DEFERRABLE);`,
    `${SLUG} lower(name) || '-' || id; ALTER TABLE t ADD copy text UNIQUE; UPDATE t SET copy = name, a = trim(a);
      UPDATE late SET pos = pos - 1 WHERE pos > 5; CREATE INDEX ON t (phone)`,
  );
  expect(report.rehearsal).toMatchObject({ status: 'passed', complete: true });
  expect(conditionsOf(report)).toEqual([]);
});

test.for([
  [`UPDATE t SET phone = '' WHERE phone IS NULL; ${NOT_NULL}`, false],
  [`ALTER TABLE t DROP phone, ADD phone text; UPDATE t SET phone = coalesce(fax, lower(name)); ${NOT_NULL}`, false],
  [`DELETE FROM t WHERE phone IS NULL; ${NOT_NULL}`, false],
  [`UPDATE t SET phone = '' WHERE phone IS NULL AND hashtext(name) <> 0; ${NOT_NULL}`, true],
  [`${NOT_NULL}; UPDATE t SET phone = '' WHERE phone IS NULL`, true],
])('SET NOT NULL may fail only if a NULL can be left: %s', async ([up, mayFail]) => {
  const { message } = (await rehearse(BASE, up)).hazards.find(({ rule }) => rule === 'not-null');
  expect(message.includes('it fails')).toBe(mayFail);
});

test('constants that got no row are not called proved', async () => {
  const list = (length) => Array.from({ length }, (_, at) => `'k${at}'`).join();
  const update = (length) => `UPDATE s SET seen = seen WHERE k IN (${list(length)})`;
  const base = 'CREATE TABLE s (k text, seen boolean)';
  expect(await rehearse(base, update(300), update(1))).toMatchObject({
    rehearsal: { complete: false, notes: [expect.stringContaining('more values of s')] },
    downs: [{ rows: 'untested' }],
  });
  const last = await rehearse(
    `${base}; ALTER TABLE s ADD CHECK (k <> 'k59' OR NOT seen)`,
    update(60).replace('= seen', '= true'),
  );
  expect(last.rehearsal).toMatchObject({ complete: true });
  expect(conditionsOf(last)).toEqual([`s.k is 'k59'`]);
});

describe('on a target', () => {
  test('a seed may fail only where the application writes to the table too', async () => {
    const preview = await onTarget(
      `CREATE TABLE roles (name text PRIMARY KEY); INSERT INTO roles VALUES ('user');
        CREATE TABLE flags (name text PRIMARY KEY); CREATE TABLE users (name text PRIMARY KEY);`,
      `INSERT INTO users VALUES ('admin'), ('ann'); ANALYZE`,
    );
    const seed = (table, name = 'admin') => `INSERT INTO ${table} VALUES ('${name}');`;
    expect(conditionsOf(await preview(seed('roles') + seed('flags') + seed('users')))).toEqual([
      `users already has a row where users.name is 'admin'`,
    ]);
    expect((await preview(seed('users', 'bot'), { probe: true })).hazards).toEqual([]);
  });

  test('an index may fail on long text only where the table has long values, in a column that is likely to', async () => {
    const columns = '(id int, email text, body text)';
    const preview = await onTarget(
      `CREATE TABLE posts ${columns}; CREATE TABLE notes ${columns}`,
      `INSERT INTO posts SELECT 1, 'a', string_agg(md5(n::text), '') FROM generate_series(1, 200) n; INSERT INTO notes VALUES (1, 'a', 'b')`,
    );
    const indexes = ['posts (body)', 'posts (email)', 'posts (md5(body))', 'posts USING hash (body)', 'notes (body)'];
    const report = await preview(indexes.map((index) => `CREATE INDEX ON ${index};`).join('\n'), { probe: true });
    expect(report.hazards.filter(({ failsIf }) => failsIf)).toMatchObject([
      { location: { line: 1 }, message: expect.stringContaining('posts.body has a value that is too long to index') },
    ]);
  });

  test('probes decide whether a data change fails, and name each cause', async () => {
    const preview = await onTarget(BASE, `INSERT INTO t (name, phone) VALUES ('a', '1'), ('b', NULL)`);
    expect(conditionsOf(await preview('UPDATE t SET a = phone WHERE id = 1', { probe: true }))).toEqual([]);
    const { rehearsal, hazards } = await preview('UPDATE t SET a = phone, b = fax', { probe: true });
    const causes = 'fails: 1 row has a NULL in t.a after the UPDATE, and 2 rows have a NULL in t.b after the UPDATE';
    expect(rehearsal).toMatchObject({ status: 'failed', problem: { message: `2 ${causes}.` } });
    expect(hazards.filter(({ failsIf }) => failsIf)).toMatchObject([{ message: causes }]);
  });

  test('rows that are analysed as soon as they are written count once', async () => {
    const preview = await onTarget(
      'CREATE TABLE big (a int); CREATE TABLE one (a int)',
      'INSERT INTO big SELECT generate_series(1, 5000); INSERT INTO one VALUES (1); ANALYZE big, one',
    );
    expect((await preview('TRUNCATE big; TRUNCATE one')).hazards.map(({ rows }) => rows)).toEqual([5000, 1]);
  });
});

test('a key that stops ignoring case fails if a row refers to it in another case', async () => {
  const base = (type) => `CREATE EXTENSION citext; CREATE TABLE p (code ${type} PRIMARY KEY);
    CREATE TABLE c (code ${type} NOT NULL REFERENCES p);`;
  const up = 'ALTER TABLE p ALTER code TYPE text';
  expect(conditionsOf(await rehearse(base('citext'), up))).toEqual(['c refers to p.code with a value in another case']);
  expect(conditionsOf(await rehearse(base('varchar(20)'), up))).toEqual([]);
});
