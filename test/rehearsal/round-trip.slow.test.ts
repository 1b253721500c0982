import { describe, expect, test } from 'vitest';
import { apply } from '../../src/index.js';
import { TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';

const USERS = 'CREATE TABLE users (id serial PRIMARY KEY, email text NOT NULL, phone text, active bool);';
const NOTHING = '-- nothing to undo';

/** Previews the pairs of an up and a down as pending migrations. */
function rehearse(base, ...pending) {
  const project = new TestProject().migration('1', base);
  pending.forEach(([up, down], at) => project.migration(String(at + 2), up, down));
  const changed = new Set(pending.map((_, at) => `migrations/${at + 2}/up.sql`));
  return rehearsed(project, { changedFiles: async () => changed });
}

describe('a statement that changes no generated value', () => {
  const RARE = `CASE WHEN md5(email) < '00001' THEN 'x' ELSE email END`;

  test.each([
    [`UPDATE users SET email = ${RARE}`, NOTHING],
    [`ALTER TABLE users ADD n int; UPDATE users SET n = 1, email = ${RARE}`, 'ALTER TABLE users DROP n'],
    [`DO $$ BEGIN EXECUTE $x$UPDATE users SET email = ${RARE}$x$; END $$`, NOTHING],
    [`ALTER TABLE users ALTER email TYPE text USING ${RARE}`, NOTHING],
    ['CREATE INDEX i ON users (email)', `DROP INDEX i; UPDATE users SET email = ${RARE}`],
  ])('proves nothing: %s', async (up, down) => {
    const { downs } = await rehearse(USERS, [up, down]);
    expect(downs).toMatchObject([{ rows: 'untested', rowFindings: [expect.stringContaining('no generated value')] }]);
  });

  test.each([
    ['UPDATE users SET email = email', NOTHING],
    ['UPDATE users SET active = NOT active', 'UPDATE users SET active = NOT active'],
    [`ALTER TABLE users ADD n int DEFAULT 0; UPDATE users SET n = id - id`, 'ALTER TABLE users DROP n'],
    [
      'ALTER TABLE users ALTER email DROP NOT NULL',
      `UPDATE users SET email = coalesce(email, ''); ALTER TABLE users ALTER email SET NOT NULL`,
    ],
  ])('is told from a harmless one: %s', async (up, down) => {
    expect((await rehearse(USERS, [up, down])).downs).toMatchObject([{ rows: 'kept' }]);
  });
});

test.each(['varchar(20)', 'char(20)'])('a change to %s cuts trailing spaces', async (type) => {
  const { downs } = await rehearse(USERS, [
    `ALTER TABLE users ALTER email TYPE ${type}`,
    'ALTER TABLE users ALTER email TYPE text',
  ]);
  expect(downs).toMatchObject([{ rows: 'lost', lostRows: [{ columns: ['email'], by: 'up' }] }]);
});

describe('code that no generated row leads to', () => {
  const RARE = `md5(email) < '00001'`;
  const BASE = `${USERS} CREATE TABLE log (n int);
    CREATE FUNCTION purge() RETURNS int LANGUAGE sql BEGIN ATOMIC DELETE FROM log WHERE md5(n::text) < '00001' RETURNING 1; END;`;
  const when = (condition, action) => `DO $$ BEGIN IF EXISTS (SELECT FROM ${condition}) THEN ${action}; END IF; END $$`;

  test.each([
    `DO $$ BEGIN UPDATE users SET email = email; DELETE FROM users WHERE ${RARE}; END $$`,
    'SELECT purge()',
    'UPDATE users SET email = email WHERE purge() IS NULL',
  ])('proves nothing: %s', async (up) => {
    const { downs } = await rehearse(BASE, [up, NOTHING]);
    expect(downs).toMatchObject([
      { rows: 'untested', rowFindings: [expect.stringContaining('no generated row is written')] },
    ]);
  });

  test.each([
    ['truncate', 'TRUNCATE log'],
    ['drop-column', 'ALTER TABLE users DROP phone'],
  ])('has the hazard %s', async (rule, action) => {
    const { downs, hazards } = await rehearse(BASE, [when(`users WHERE ${RARE}`, action), NOTHING]);
    expect(hazards).toMatchObject([{ rule, message: expect.stringContaining('if a row of users leads to it') }]);
    expect(downs).toMatchObject([{ rows: 'untested' }]);
  });

  test('is harmless if only the catalog decides', async () => {
    const { downs, hazards } = await rehearse(BASE, [when(`pg_class WHERE relname = 'gone'`, 'TRUNCATE log'), NOTHING]);
    expect(hazards).toEqual([]);
    expect(downs).toMatchObject([{ rows: 'kept' }]);
  });
});

test.each([
  ['DROP SEQUENCE invoices', 'CREATE SEQUENCE invoices', [{ table: 'invoices', columns: ['last_value'], by: 'up' }]],
  ['ALTER SEQUENCE invoices CACHE 5', 'ALTER SEQUENCE invoices CACHE 1 RESTART', [{ table: 'invoices', by: 'down' }]],
  ['ALTER SEQUENCE invoices RENAME TO bills', 'ALTER SEQUENCE bills RENAME TO invoices', []],
])('a sequence that starts again has lost its value: %s', async (up, down, lostRows) => {
  const { downs } = await rehearse('CREATE SEQUENCE invoices', [up, down]);
  expect(downs).toMatchObject([{ rows: lostRows.length > 0 ? 'lost' : 'kept', lostRows }]);
});

test('a backup of only the first rows is not known to keep them', async () => {
  const { downs } = await rehearse(USERS, [
    `CREATE TABLE saved AS SELECT id, phone FROM users LIMIT 1000; UPDATE users SET phone = 'x'`,
    'UPDATE users u SET phone = s.phone FROM saved s WHERE s.id = u.id; DROP TABLE saved',
  ]);
  expect(downs).toMatchObject([{ rows: 'untested', rowFindings: [expect.stringContaining('LIMIT')] }]);
});

describe('deferred checks', () => {
  const SHOP = `${USERS} CREATE TABLE orders (id int PRIMARY KEY, user_id int REFERENCES users DEFERRABLE INITIALLY DEFERRED, n int);
    CREATE TABLE notes (id int PRIMARY KEY, user_id int);
    CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RETURN NULL; END $$;
    CREATE CONSTRAINT TRIGGER pass AFTER UPDATE ON notes INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION pass();`;
  const ROWS = `INSERT INTO users VALUES (1, 'a'), (2, 'b'), (3, 'gone'); INSERT INTO orders VALUES (1, 1, 1), (2, 2, 2);
    INSERT INTO notes VALUES (1, 1); ANALYZE`;
  const ALTER = 'ALTER TABLE orders ADD x int';
  const ONCE = 'UPDATE orders SET n = n + 1';

  test.each([
    [false, [`${ONCE}; ${ALTER}`]],
    [false, [`UPDATE orders SET user_id = user_id; ${ALTER}`]],
    [false, [`${ONCE} WHERE id = 1; ${ONCE} WHERE id <> 1; ${ALTER}`]],
    [false, [`${ONCE}; ${ONCE}; SET CONSTRAINTS ALL IMMEDIATE; ${ONCE}; ${ALTER}`]],
    [false, [ONCE, `${ONCE}; ${ALTER}`]],
    [true, [ONCE, `${ONCE}; ${ALTER}`], 'all'],
    [true, [`${ONCE}; ${ONCE}; ${ALTER}`]],
    [true, [`ALTER TABLE orders ALTER n TYPE bigint; ${ONCE}; ${ALTER}`]],
    [true, [`UPDATE orders SET user_id = (SELECT min(id) FROM users); ${ALTER}`]],
    [true, [`INSERT INTO orders VALUES (-5); UPDATE users SET phone = 'x'; ${ALTER}`]],
    [true, [`UPDATE notes SET id = id; ALTER TABLE notes ADD x int`]],
  ])('stop the trial if they stop a deployment (%s): %s', async (stops, ups, transaction = 'auto') => {
    const project = await TestProject.withDatabase();
    await apply(project.migration('1', SHOP).options());
    await project.db.query(ROWS);
    ups.forEach((up, at) => project.migration(String(at + 2), up));
    const { rehearsal, hazards } = await rehearsed(project, { transaction });
    const real = await apply(project.options({ transaction })).then(
      () => 'applied',
      ({ message }) => message,
    );

    expect(real).toMatch(stops ? 'pending trigger events' : 'applied');
    expect(rehearsal.notes).toEqual([]);
    const warns = hazards.some(
      ({ failsIf, advice }) => failsIf?.kind === 'pending' && advice.includes('SET CONSTRAINTS'),
    );
    expect(rehearsal.status === 'failed' || warns).toBe(stops);
  });

  test('do not stop a down that updates the rows of the up again', async () => {
    const { downs } = await rehearse(SHOP, [
      `${ALTER}; UPDATE orders SET n = ~n`,
      'UPDATE orders SET n = ~n; ALTER TABLE orders DROP x',
    ]);
    expect(downs).toMatchObject([{ rows: 'kept', laterRows: [] }]);
  });

  test('leave a block of code that updates and alters untested', async () => {
    const { downs } = await rehearse(SHOP, [
      ALTER,
      'DO $$ BEGIN UPDATE orders SET x = 1; ALTER TABLE orders DROP x; END $$',
    ]);
    expect(downs).toMatchObject([
      { rows: 'untested', rowFindings: [expect.stringContaining('deferred foreign keys')] },
    ]);
  });

  test('of a trigger fail a down only if the down breaks its rule', async () => {
    const base = (isBroken) => `${USERS} CREATE TABLE roles (user_id int);
      CREATE FUNCTION guard() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF ${isBroken} THEN RAISE 'user % is refused', NEW.id; END IF; RETURN NULL; END $$;
      CREATE CONSTRAINT TRIGGER guard AFTER INSERT OR UPDATE ON users INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION guard();`;
    const change = ['CREATE INDEX i ON users (email)', 'DROP INDEX i; UPDATE users SET phone = md5(email)'];
    const needsRole = await rehearse(base('NOT EXISTS (SELECT FROM roles WHERE user_id = NEW.id)'), change);
    expect(needsRole.downs).toMatchObject([
      { rows: 'untested', rowFindings: [expect.stringContaining('a deferred trigger')] },
    ]);
    expect((await rehearse(base('NEW.phone = md5(NEW.email)'), change)).downs).toMatchObject([{ rows: 'fails' }]);
  });

  test('do not hide a trigger that sets the time', async () => {
    const base = `${SHOP} ALTER TABLE orders ADD at timestamptz NOT NULL, ALTER user_id SET NOT NULL;
      CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.at = now(); RETURN NEW; END $$;
      CREATE TRIGGER touch BEFORE INSERT OR UPDATE ON orders FOR EACH ROW EXECUTE FUNCTION touch();`;
    const { downs } = await rehearse(base, [`${ALTER}; UPDATE orders SET x = 1`, 'ALTER TABLE orders DROP x']);
    expect(downs).toMatchObject([{ rows: 'lost', lostRows: [{ columns: ['at'] }] }]);
  });
});

describe('what an earlier pending migration adds', () => {
  const ADD = ['ALTER TABLE users ADD low text', 'ALTER TABLE users DROP low'];
  const FILL = 'UPDATE users SET low = lower(email)';

  test.each([
    [ADD, [FILL, NOTHING]],
    [ADD, [FILL, 'UPDATE users SET low = NULL']],
    [
      ['CREATE TABLE emails (email text)', 'DROP TABLE emails'],
      ['INSERT INTO emails SELECT email FROM users', 'DELETE FROM emails'],
    ],
  ])('has no values for a backfill to lose: %s, %s', async (first, second) => {
    const { downs } = await rehearse(USERS, first, second);
    expect(downs[1]).toMatchObject({ rows: 'kept', laterRows: [] });
  });

  test.each([
    [`${ADD[0]}; UPDATE users SET low = phone`, ADD[1]],
    ['ALTER TABLE users RENAME phone TO low', 'ALTER TABLE users RENAME low TO phone'],
  ])('can lose the data that it was given: %s', async (up, down) => {
    const { downs } = await rehearse(USERS, [up, down], [FILL, NOTHING]);
    expect(downs[1]).toMatchObject({ rows: 'lost', lostRows: [{ columns: ['low'] }] });
  });
});

describe('after a day in production', () => {
  const restore = (from) => `UPDATE users u SET email = b.email FROM ${from} b WHERE b.id = u.id; DROP TABLE ${from}`;

  test.each([
    ['emails_before', 'CREATE TABLE emails_before AS SELECT id, email FROM users'],
    [
      'users_backup',
      'CREATE TABLE users_backup (id int PRIMARY KEY, email text); INSERT INTO users_backup SELECT id, email FROM users',
    ],
  ])('nothing is written to the backup %s', async (table, copy) => {
    const { downs } = await rehearse(USERS, [`${copy}; UPDATE users SET email = lower(email)`, restore(table)]);
    expect(downs).toMatchObject([{ rows: 'kept', laterRows: [] }]);
  });

  test('a table for the application gets rows', async () => {
    const up = 'CREATE TABLE logins (id int PRIMARY KEY, email text); INSERT INTO logins SELECT id, email FROM users';
    const { downs } = await rehearse(USERS, [up, restore('logins')]);
    expect(downs[0].laterRows.map(({ message }) => message)).toContain(
      'the rollback fails once logins.email has a NULL',
    );
  });

  test('a down that restores a whole table from its backup deletes the newer rows', async () => {
    const down = 'DELETE FROM users; INSERT INTO users SELECT * FROM users_backup; DROP TABLE users_backup';
    const { downs } = await rehearse(USERS, ['CREATE TABLE users_backup AS TABLE users', down]);
    expect(downs[0].laterRows).toMatchObject([
      { message: 'the rollback deletes rows of users that are written after the up' },
    ]);
  });
});

describe('a table that refers to a changed one', () => {
  test('has its INSERT tried if its trigger reads that table', async () => {
    const base = (columns) => `CREATE TABLE p (id int PRIMARY KEY, label text, n int NOT NULL);
      CREATE TABLE c (p_id int NOT NULL REFERENCES p, n int);
      CREATE FUNCTION copy_n() RETURNS trigger LANGUAGE plpgsql AS $$ DECLARE a int; b text; BEGIN
        SELECT ${columns} INTO a, b, NEW.n FROM p WHERE id = NEW.p_id; RETURN NEW; END $$;
      CREATE TRIGGER copy_n BEFORE INSERT ON c FOR EACH ROW EXECUTE FUNCTION copy_n();`;
    const change = ['ALTER TABLE p DROP label', `ALTER TABLE p ADD label text DEFAULT 'x'`];
    expect((await rehearse(base('*'), change)).downs).toMatchObject([
      { rows: 'fails', rowFindings: expect.arrayContaining([expect.stringContaining('an INSERT into c fails')]) },
    ]);
    expect((await rehearse(base('id, label, n'), change)).downs).toMatchObject([{ rows: 'lost' }]);
  });

  test('stops the rollback of a new partition once it refers to that, and is not checked for the up', async () => {
    const base = (key) => `CREATE TABLE p (id int PRIMARY KEY) PARTITION BY RANGE (id);
      CREATE TABLE p1 PARTITION OF p FOR VALUES FROM (0) TO (100); CREATE TABLE c (p_id int NOT NULL ${key});`;
    const change = [
      'CREATE TABLE p2 PARTITION OF p FOR VALUES FROM (100) TO (200)',
      'ALTER TABLE p DETACH PARTITION p2; DROP TABLE p2',
    ];
    const failing = ({ downs }) => downs[0].laterRows.filter(({ effect }) => effect === 'fails');
    const referred = await rehearse(base('REFERENCES p'), change);
    expect(failing(referred)).toMatchObject([{ message: 'the rollback fails once c has a row that refers to p2' }]);
    expect(referred.hazards).toEqual([]);
    expect(failing(await rehearse(base(''), change))).toEqual([]);
  });
});

describe("a down's unique index", () => {
  const INDEX = 'CREATE UNIQUE INDEX ON tags (name)';
  const TAGS = 'CREATE TABLE IF NOT EXISTS tags (name text)';

  test.each([
    ['DROP INDEX tags_name_idx', `${TAGS}; ${INDEX}`],
    ['DROP TABLE tags; CREATE TABLE tags (name text)', `${TAGS}; ${INDEX}`],
    [
      'DROP INDEX tags_name_idx; ALTER TABLE tags RENAME TO kept',
      `${TAGS}; DROP TABLE tags; ALTER TABLE kept RENAME TO tags; ${INDEX}`,
    ],
  ])('is tried on duplicates where its table may have rows: %s', async (up, down) => {
    const [{ laterRows }] = (await rehearse(`${TAGS}; ${INDEX}`, [up, down])).downs;
    expect(laterRows).toMatchObject([{ effect: 'fails', message: expect.stringContaining('has duplicates') }]);
  });

  test('cannot fail on a table that the down has just made', async () => {
    const { downs } = await rehearse(`${TAGS}; ${INDEX}`, ['DROP TABLE tags', `${TAGS}; ${INDEX}`]);
    expect(downs).toMatchObject([{ down: 'restores', rows: 'lost', laterRows: [] }]);
  });
});

describe('where the up refuses an extreme, milder values of its sort make the round trip', () => {
  test.each([
    ['int', '-n', 'abs(n)', 'lost'],
    ['int', '-n', '-n', 'kept'],
    ['int', '0 - n', 'abs(n)', 'lost'],
    ['int', 'n * 100', 'greatest(n / 100, 0)', 'lost'],
    ['int', 'n * 100', 'least(n / 100, 50000)', 'lost'],
    ['int', 'n * 100', 'n / 100', 'kept'],
    ['bigint', 'n * 1000', '(n / 1000) % 2147483648', 'lost'],
    ['numeric(9,2)', 'n * 10', 'abs(n / 10)', 'lost'],
    ['varchar(300)', `'x' || n`, 'substr(n, 2, 200)', 'lost'],
    ['varchar(300)', `'x' || n`, 'substr(n, 2)', 'kept'],
  ])('%s: %s, undone by %s', async (type, there, back, rows) => {
    const change = [`UPDATE t SET n = ${there} WHERE true`, `UPDATE t SET n = ${back} WHERE true`];
    const { downs } = await rehearse(`CREATE TABLE t (id int PRIMARY KEY, n ${type} NOT NULL)`, change);
    expect(downs).toMatchObject([{ rows }]);
  });
});
