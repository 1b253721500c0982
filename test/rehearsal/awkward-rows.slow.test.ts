import { describe, expect, test } from 'vitest';
import { apply, rollback } from '../../src/index.js';
import { answerAboutDowns } from '../../src/report/down-review.js';
import { failure, TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';

async function previewOn(schema, rows, up, down) {
  const project = (await TestProject.withDatabase()).migration('1', schema);
  await apply(project.options());
  await project.db.query(`${rows}; ANALYZE`);
  return { project, result: await rehearsed(project.migration('2', up, down)) };
}

async function contents({ db }) {
  const rows = [];
  for (const table of await db.tables()) rows.push(await db.column(`SELECT t::text FROM ${table} t ORDER BY 1`));
  return JSON.stringify(rows);
}

/** The verdict on generated rows, and whether a real rollback gives these rows back. */
async function roundTrip(...scripts) {
  const { project, result } = await previewOn(...scripts);
  const before = await contents(project);
  await apply(project.options());
  await rollback(project.options({ steps: 1 }));
  return [result.downs[0].rows, (await contents(project)) === before ? 'kept' : 'lost'];
}

const conditionsOf = ({ hazards }) => hazards.flatMap(({ failsIf }) => failsIf?.text ?? []);

describe('rows that are backed up, deleted and restored', () => {
  const tables = (onDelete, below = 'CASCADE') => `CREATE TABLE users (id int PRIMARY KEY, kind text NOT NULL);
    CREATE TABLE orders (id int PRIMARY KEY, user_id int REFERENCES users ON DELETE ${onDelete});
    CREATE TABLE items (id int PRIMARY KEY, order_id int NOT NULL REFERENCES orders ON DELETE ${below})`;
  const ROWS = `INSERT INTO users VALUES (1, 'guest'), (2, 'guest'); INSERT INTO orders VALUES (1, 2); INSERT INTO items VALUES (1, 1)`;
  const GUEST = `kind = 'guest'`;
  const up = (where) =>
    `CREATE TABLE users_old AS SELECT * FROM users WHERE ${where}; DELETE FROM users WHERE ${where};`;
  const restore = (table) => `INSERT INTO ${table} SELECT * FROM ${table}_old; DROP TABLE ${table}_old;`;
  const ORDERS = `CREATE TABLE orders_old AS SELECT o.* FROM orders o JOIN users u ON u.id = user_id WHERE ${GUEST};`;
  const ITEMS = 'CREATE TABLE items_old AS SELECT * FROM items WHERE order_id IN (SELECT id FROM orders_old);';

  test.each([
    ['CASCADE', GUEST],
    ['SET NULL', GUEST],
    ['CASCADE', `kind LIKE 'gu%'`],
    ['CASCADE', 'id NOT IN (SELECT min(id) FROM users GROUP BY kind)'],
  ])('lose what ON DELETE %s takes, where %s', async (onDelete, where) => {
    expect(await roundTrip(tables(onDelete), ROWS, up(where), restore('users'))).toEqual(['lost', 'lost']);
  });

  test('lose the grandchildren, unless those are backed up too', async () => {
    const [schema, down] = [tables('CASCADE'), restore('users') + restore('orders')];
    expect(await roundTrip(schema, ROWS, ORDERS + up(GUEST), down)).toEqual(['lost', 'lost']);
    expect(await roundTrip(schema, ROWS, ORDERS + ITEMS + up(GUEST), down + restore('items'))).toEqual([
      'kept',
      'kept',
    ]);
  });

  test.each([
    [tables('RESTRICT'), `users.kind is 'guest' in a row that orders refers to`],
    [tables('CASCADE', 'RESTRICT'), `users.kind is 'guest' in a row with one in orders that items refers to`],
  ])('may be held by a key: %#', async (schema, condition) => {
    const { project, result } = await previewOn(schema, ROWS, up(GUEST), restore('users'));
    expect(conditionsOf(result)).toEqual([condition]);
    expect((await failure(apply(project.options()))).code).toBe('script-failed');
  });
});

const set = (value) => `UPDATE t SET v = ${value} WHERE true`;
const retype = (type, using) => `ALTER TABLE t ALTER v TYPE ${type} USING ${using}`;
const inZone = (zone) => ['timestamp', 'timestamptz'].map((type) => retype(type, `v AT TIME ZONE '${zone}'`));
const asText = (format) => [retype('text', `to_char(v, '${format}')`), retype('timestamp(0)', 'v::timestamp')];
const ZIP = `text CONSTRAINT k CHECK (v ~ '^[0-9]{5}$')`;
const zip = (back) => [
  `ALTER TABLE t DROP CONSTRAINT k; ${retype('int', 'v::int')}`,
  `${retype('text', back)}; ALTER TABLE t ADD CONSTRAINT k CHECK (v ~ '^[0-9]+$')`,
];

test.each([
  ['lost', 'text', 'say "hi"', [retype('jsonb', 'to_jsonb(v)'), retype('text', `trim(both '"' from v::text)`)]],
  ['kept', 'text', 'say "hi"', [retype('jsonb', 'to_jsonb(v)'), retype('text', `v #>> '{}'`)]],
  ['lost', 'text', 'shopping', [set(`v || '.png'`), set(`rtrim(v, '.png')`)]],
  ['lost', 'text', 'K77', [set(`'SKU-' || v`), set(`ltrim(v, 'SKU-')`)]],
  ['kept', 'text', 'K77', [set(`'SKU-' || v`), set(`regexp_replace(v, '^SKU-', '')`)]],
  ['lost', 'timestamptz', '2025-10-26 00:30+00', inZone('Europe/Berlin')],
  ['lost', 'timestamptz', '2025-11-02 05:30+00', inZone('America/New_York')],
  ['kept', 'timestamptz', '2025-10-26 00:30+00', inZone('UTC')],
  ['lost', 'timestamp(0)', '2025-01-01 15:30', asText('YYYY-MM-DD HH:MI:SS')],
  ['lost', ZIP, '02134', zip('v::text')],
  ['kept', ZIP, '02134', zip(`lpad(v::text, 5, '0')`)],
  ['lost', 'varchar(3)', '007', [retype('int', 'v::int'), retype('varchar(3)', 'v::text')]],
  ['lost', 'jsonb', '{"a": null}', [set(`jsonb_build_object('data', v)`), set(`jsonb_strip_nulls(v -> 'data')`)]],
  ['kept', 'jsonb', '{"a": null}', [set(`jsonb_build_object('data', v)`), set(`v -> 'data'`)]],
])('%s: a %s such as %s, through %s', async (verdict, type, value, scripts) => {
  const [schema, rows] = [
    `CREATE TABLE t (id int PRIMARY KEY, v ${type} NOT NULL)`,
    `INSERT INTO t VALUES (1, '${value}')`,
  ];
  expect(await roundTrip(schema, rows, ...scripts)).toEqual([verdict, verdict]);
});

describe('an up that takes a value past a bound', () => {
  const YEAR = `CREATE TABLE t (v date NOT NULL) PARTITION BY RANGE (v);
    CREATE TABLE t1 PARTITION OF t FOR VALUES FROM ('2025-01-01') TO ('2025-07-01');
    CREATE TABLE t2 PARTITION OF t FOR VALUES FROM ('2025-07-01') TO ('2026-01-01');`;
  const span = (operator) => `CREATE TABLE t (v date NOT NULL, starts date NOT NULL, CHECK (v ${operator} starts))`;

  test.each([
    [`t.v is '2025-12-31'`, YEAR, `'2025-12-31'`, set('v + 1')],
    [`t.v is '2025-01-01'`, YEAR, `'2025-01-01'`, set('v - 1')],
    ['t.v equals t.starts', span('>='), `'2025-01-01', '2025-01-01'`, set('v - 1')],
    ['t.v is just above t.starts', span('>'), `'2025-01-02', '2025-01-01'`, 'UPDATE t SET starts = starts + 1'],
    ['t.v has a backslash', 'CREATE TABLE t (v text NOT NULL)', String.raw`'C:\dir'`, retype('bytea', 'v::bytea')],
    ['t.v is very large', 'CREATE TABLE t (v numeric(12,2) NOT NULL)', '30000000', retype('int', '(v * 100)::int')],
  ])('fails if %s', async (condition, schema, row, up) => {
    const { project, result } = await previewOn(schema, `INSERT INTO t VALUES (${row})`, up);
    expect(conditionsOf(result)).toEqual([condition]);
    expect((await failure(apply(project.options()))).code).toBe('script-failed');
  });

  test.each([
    [`${YEAR} CREATE TABLE t3 PARTITION OF t DEFAULT`, `'2025-12-31'`],
    [span('>='), `'2025-01-01', '2025-01-01'`],
  ])('is told from one that cannot: %#', async (schema, row) => {
    expect(conditionsOf((await previewOn(schema, `INSERT INTO t VALUES (${row})`, set('v + 1'))).result)).toEqual([]);
  });
});

test('a down that nearly restores the data is not replaced by one that gives it up', async () => {
  const scripts = [set('v * 1024'), set('v::int / 1024')];
  const { result } = await previewOn('CREATE TABLE t (v bigint NOT NULL)', 'INSERT INTO t VALUES (1)', ...scripts);
  expect([result.downs[0].rows, result.offeredDowns]).toEqual(['fails', undefined]);
});

test('a rollback that was not tested is not said to work at first', async () => {
  const scripts = [
    `ALTER TABLE t ALTER v DROP NOT NULL; ${set(`CASE WHEN md5(v) < '00001' THEN 'x' ELSE v END`)}`,
    'ALTER TABLE t ALTER v SET NOT NULL',
  ];
  const { result } = await previewOn('CREATE TABLE t (v text NOT NULL)', `INSERT INTO t VALUES ('a')`, ...scripts);
  expect(result.downs).toMatchObject([{ rows: 'untested', laterRows: [{ effect: 'fails' }] }]);
  expect(answerAboutDowns(result.downs, true).text).toMatch(/^The schema, yes\. Not tested on rows/);
});

describe('rows that are alike', () => {
  const PRICES =
    'CREATE TABLE t (shop int, sku text, currency text, v int NOT NULL, PRIMARY KEY (shop, sku, currency))';
  const USERS = `CREATE TABLE users (id int PRIMARY KEY, email text NOT NULL);
    CREATE TABLE orders (id int PRIMARY KEY, user_id int NOT NULL REFERENCES users)`;
  const TRIPLE = `INSERT INTO users VALUES (1, 'a'), (2, 'a'), (3, 'a')`;
  const LATER = 'id > (SELECT min(id) FROM users WHERE email = u.email)';
  const dedupe = (saved) => [
    `CREATE TABLE users_old AS SELECT * FROM users u WHERE ${saved}; DELETE FROM users u WHERE ${LATER}`,
    'INSERT INTO users SELECT * FROM users_old; DROP TABLE users_old',
  ];

  test.each([
    ['lost', 'true'],
    ['kept', 'o.currency = t.currency'],
  ])('are %s by a restore that joins on a part of the key and %s', async (verdict, rest) => {
    const rows = `INSERT INTO t VALUES (1, 'a', 'EUR', 5), (1, 'a', 'USD', 6)`;
    const up = `CREATE TABLE t_old AS SELECT * FROM t; ${set('0')}`;
    const down = `UPDATE t SET v = o.v FROM t_old o WHERE o.shop = t.shop AND o.sku = t.sku AND ${rest}; DROP TABLE t_old`;
    expect(await roundTrip(PRICES, rows, up, down)).toEqual([verdict, verdict]);
  });

  test.each([
    ['lost', 'user_id, team'],
    ['kept', 'user_id'],
  ])('are %s if a table with the key (%s) becomes a column', async (verdict, key) => {
    const members = `CREATE TABLE members (user_id int REFERENCES users, team int NOT NULL, PRIMARY KEY (${key}))`;
    const rows = 'INSERT INTO users VALUES (1); INSERT INTO members VALUES (1, 1), (1, 2) ON CONFLICT DO NOTHING';
    const up =
      'ALTER TABLE users ADD team int; UPDATE users SET team = m.team FROM members m WHERE user_id = id; DROP TABLE members';
    const down = `${members}; INSERT INTO members SELECT id, team FROM users WHERE team IS NOT NULL; ALTER TABLE users DROP team`;
    expect(await roundTrip(`CREATE TABLE users (id int PRIMARY KEY); ${members}`, rows, up, down)).toEqual([
      verdict,
      verdict,
    ]);
  });

  test.each([
    ['lost', 'id IN (SELECT max(id) FROM users GROUP BY email HAVING count(*) > 1)'],
    ['kept', LATER],
  ])('are %s by a dedupe that saves those where %s', async (verdict, saved) => {
    expect(await roundTrip(USERS, TRIPLE, ...dedupe(saved))).toEqual([verdict, verdict]);
  });

  test('stop a dedupe if a key holds them', async () => {
    const { project, result } = await previewOn(USERS, `${TRIPLE}; INSERT INTO orders VALUES (1, 2)`, ...dedupe(LATER));
    expect(conditionsOf(result)).toEqual(['users.email has duplicates in a row that orders refers to']);
    expect((await failure(apply(project.options()))).code).toBe('script-failed');
  });

  test('are named in the table of the subquery that finds several', async () => {
    const schema = `${USERS}; CREATE TABLE invites (email text, user_id int)`;
    const up = 'UPDATE invites i SET user_id = (SELECT id FROM users u WHERE u.email = i.email)';
    const { project, result } = await previewOn(schema, `${TRIPLE}; INSERT INTO invites VALUES ('a')`, up);
    expect(conditionsOf(result)).toEqual(['users.email has duplicates']);
    expect((await failure(apply(project.options()))).code).toBe('script-failed');
  });
});

test.each([
  ['lost', 'a IS NOT NULL OR b IS NOT NULL', 'NULL, NULL, 7'],
  ['lost', 'a IS NOT NULL OR b IS NOT NULL OR c IS NOT NULL', 'NULL, NULL, NULL'],
  ['kept', 'has_details', 'NULL, NULL, NULL'],
])('%s: a table that is folded into its parent, and comes back where %s', async (verdict, where, values) => {
  const details = 'CREATE TABLE details (t_id int PRIMARY KEY REFERENCES t, a int, b int, c int)';
  const up = `ALTER TABLE t ADD a int, ADD b int, ADD c int, ADD has_details bool;
    UPDATE t SET a = d.a, b = d.b, c = d.c, has_details = true FROM details d WHERE t_id = id; DROP TABLE details`;
  const down = `${details}; INSERT INTO details SELECT id, a, b, c FROM t WHERE ${where};
    ALTER TABLE t DROP a, DROP b, DROP c, DROP has_details`;
  const rows = `INSERT INTO t VALUES (1); INSERT INTO details VALUES (1, ${values})`;
  expect(await roundTrip(`CREATE TABLE t (id int PRIMARY KEY); ${details}`, rows, up, down)).toEqual([
    verdict,
    verdict,
  ]);
});

describe('a row that is older than a NOT VALID constraint', () => {
  const SCHEMA = 'CREATE TABLE p (id int PRIMARY KEY); CREATE TABLE t (id int PRIMARY KEY, v int)';
  const older = (constraint) => `INSERT INTO t VALUES (1, 0); ALTER TABLE t ADD CONSTRAINT k ${constraint} NOT VALID`;
  const BACKFILL = ['ALTER TABLE t ADD w int; UPDATE t SET w = id WHERE true', 'ALTER TABLE t DROP w'];

  test('stops an UPDATE of any of its columns, if that is a check', async () => {
    const { project, result } = await previewOn(SCHEMA, older('CHECK (v > 0)'), ...BACKFILL);
    expect(conditionsOf(result)).toEqual(['t has an older row that breaks k, which is NOT VALID']);
    expect((await failure(apply(project.options()))).code).toBe('script-failed');
  });

  test('does not, if that is a foreign key', async () => {
    const { project, result } = await previewOn(SCHEMA, older('FOREIGN KEY (v) REFERENCES p'), ...BACKFILL);
    expect([conditionsOf(result), result.downs[0].rows]).toEqual([[], 'kept']);
    await apply(project.options());
  });

  test('cannot be inserted again', async () => {
    const up = 'CREATE TABLE t_old AS SELECT * FROM t; DELETE FROM t WHERE true';
    const down = 'INSERT INTO t SELECT * FROM t_old; DROP TABLE t_old';
    const { project, result } = await previewOn(SCHEMA, older('FOREIGN KEY (v) REFERENCES p'), up, down);
    expect(result.downs).toMatchObject([{ rows: 'fails', rowFindings: [expect.stringContaining('an older row')] }]);
    await apply(project.options());
    expect((await failure(rollback(project.options({ steps: 1 })))).code).toBe('script-failed');
  });
});
