import { describe, expect, inject, test } from 'vitest';
import { apply, rollback } from '../../src/index.js';
import { query, TestDatabase, unique, until } from '../support/database.js';
import { failure, TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';

const server = inject('server');
const USERS = 'CREATE TABLE users (id int PRIMARY KEY, email text, phone text, age int);';
const ROWS = `INSERT INTO users SELECT n, 'zebra' || n % 50 || '@quokka.example', CASE WHEN n > 10 THEN 'wombat' || n END, 73000 + n
  FROM generate_series(1, 100) n`;
const VALUES = /zebra|quokka|wombat|(?<![\da-f])730\d\d(?![\da-f])/i;

/** A target and a template that both have the migration 1_users. Only the template has rows. */
async function withTemplate(schema = '', rows = '') {
  const project = await TestProject.withDatabase();
  const template = await TestDatabase.create();
  project.migration('1_users', `${USERS} ${schema}`, 'DROP TABLE users;');
  const applyToTemplate = (more = {}) => apply(project.options({ url: template.url, ...more }));
  await apply(project.options());
  await applyToTemplate();
  await template.query(`${ROWS}; ${rows}`);
  const onCopy = async (more = {}) => {
    project.events.length = 0;
    const result = await rehearsed(project, { scratchTemplate: template.name, ...more });
    expect(JSON.stringify([result, project.events])).not.toMatch(VALUES);
    return result;
  };
  return { project, template, applyToTemplate, onCopy };
}

const TOUCH = 'UPDATE users SET age = age;';
const written = ({ measurements }) => measurements[0].rowsWritten;

describe('the template', () => {
  test('is cloned and not changed, and an up that fails on its rows fails', async () => {
    const { project, template, onCopy } = await withTemplate();
    project.migration('2', 'DELETE FROM users WHERE id > 50; ALTER TABLE users ALTER phone SET NOT NULL;', '');
    expect((await onCopy()).rehearsal).toMatchObject({
      status: 'failed',
      template: template.name,
      problem: { message: '2 failed: a NULL violates a not-null constraint: table "users", column "phone" (23502)' },
    });
    project.migration('2', 'DELETE FROM users WHERE id <= 10; ALTER TABLE users ALTER phone SET NOT NULL;', '');
    expect((await onCopy()).rehearsal).toMatchObject({ status: 'passed', complete: true, notes: [] });
    expect(await template.column('SELECT count(*)::int FROM users')).toEqual([100]);
    expect(await template.ledger()).toEqual(['1_users']);
  });

  test('loses nothing because it ran another order, or the text before an accepted edit', async () => {
    const { project, applyToTemplate, onCopy } = await withTemplate();
    project.write({ 'smt.yml': 'out-of-order: apply' }).migration('3', 'CREATE TABLE c ();');
    await applyToTemplate();
    project.migration('2', 'CREATE TABLE b ();');
    await applyToTemplate();
    await apply(project.migration('3', '-- why\nCREATE TABLE c ();').options());
    project.migration('4', TOUCH, '');
    expect((await onCopy()).rehearsal).toMatchObject({ status: 'passed', complete: true, notes: [] });
  });

  test('that cannot be cloned gives no rehearsal, and says what to do', async () => {
    const { project, template, onCopy } = await withTemplate();
    project.migration('2', TOUCH, '');
    const expectAdvice = async (more, advice) =>
      expect((await onCopy(more)).rehearsal).toMatchObject({
        status: 'not-rehearsed',
        problem: { next: [expect.stringContaining(advice)] },
      });
    await expectAdvice({ scratchTemplate: 'No such' }, 'correct the name');
    await expectAdvice({ scratchUrl: template.url }, 'Name another database');
    const role = await project.db.role('ALTER ROLE ROLE_NAME CREATEDB');
    await expectAdvice({ scratchUrl: role.url }, 'owns the template');
    await template.query(`ALTER DATABASE ${template.name} OWNER TO ${role.name}`);
    await expectAdvice({ scratchUrl: role.url }, 'and its tables');
    await template.query(`DROP SCHEMA smt_ledger CASCADE; ALTER TABLE users OWNER TO ${role.name}`);
    expect((await onCopy({ scratchUrl: role.url })).downs).toMatchObject([{ rows: 'kept', rowSource: 'copy' }]);
    await template.session();
    await expectAdvice({}, 'ALLOW_CONNECTIONS false');
  });

  test('is never the target, needs a server, and is not used without a target', async () => {
    const { project, onCopy } = await withTemplate();
    project.migration('2', TOUCH, '');
    expect((await failure(onCopy({ scratchTemplate: project.db.name }))).message).toContain('the target itself');
    expect((await failure(onCopy({ scratchUrl: undefined }))).message).toContain('needs `scratch-url`');
    const { rehearsal, measurements } = await onCopy({ variables: {} });
    expect(rehearsal).toMatchObject({ complete: false, notes: [expect.stringContaining('was not used')] });
    expect([rehearsal.template, measurements]).toEqual([undefined, []]);
  });

  test('leaves no clone when the run is cancelled', async () => {
    const { project, onCopy } = await withTemplate();
    const mark = unique('mark');
    project.migration('2', `SELECT pg_sleep(60) AS ${mark};`, '');
    const controller = new AbortController();
    const stopped = failure(onCopy({ signal: controller.signal }));
    let clone;
    await until(async () => {
      [clone] = await query(server, `SELECT datname FROM pg_stat_activity WHERE strpos(query, $1) > 0`, [mark]);
      return clone;
    });
    controller.abort();
    expect((await stopped).code).toBe('cancelled');
    expect(await query(server, 'SELECT FROM pg_database WHERE datname = $1', [clone.datname])).toEqual([]);
  });

  test('gives a clone that reaches no other database', async () => {
    const other = await TestDatabase.create();
    await other.query('CREATE TABLE log (id int)');
    const { hostname, port, username, password } = new URL(other.url);
    const { project, template, onCopy } = await withTemplate(`CREATE EXTENSION postgres_fdw;
      CREATE SERVER s FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host '${hostname}', port '${port}', dbname '${other.name}');
      CREATE USER MAPPING FOR PUBLIC SERVER s OPTIONS (user '${username}', password '${password}');
      CREATE FOREIGN TABLE log (id int) SERVER s;`);
    await template.query('INSERT INTO log VALUES (1)');
    project.migration('2', 'INSERT INTO log SELECT id FROM users;', '');
    expect((await onCopy()).rehearsal.status).toBe('not-rehearsed');
    await template.query(
      `CREATE FUNCTION tell() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM dblink_exec('s', ''); END $$`,
    );
    expect((await onCopy()).rehearsal.problem.message).toMatch(/^tell in the .* calls dblink_exec/);
    expect(await other.column('SELECT id FROM log')).toEqual([1]);
  });
});

describe("the target's state", () => {
  test("is reached from behind, with the scripts of the target's ledger and its deploying role", async () => {
    const { project, onCopy } = await withTemplate();
    project.migration('2', 'DELETE FROM users WHERE id > 40;', '');
    await apply(project.options());
    const { name } = await project.db.role('ALTER TABLE users OWNER TO ROLE_NAME');
    project.migration('3', `${TOUCH} ALTER TABLE users ADD x int;`, 'ALTER TABLE users DROP x;');
    const result = await onCopy({ deployRole: name });
    expect(result.rehearsal).toMatchObject({ status: 'passed', complete: true, role: name });
    expect(written(result)).toBe(40);
  });

  test('is reached from ahead with the stored downs, or the report says why not', async () => {
    const { project, applyToTemplate, onCopy } = await withTemplate();
    project.migration('2_other', 'ALTER TABLE users RENAME age TO years;', 'ALTER TABLE users RENAME years TO age;');
    await applyToTemplate();
    project.remove('migrations/2_other').migration('2', 'UPDATE users SET age = age WHERE age > 0;', '');
    const result = await onCopy();
    expect(result.rehearsal).toMatchObject({ complete: true, notes: [expect.stringContaining('had 2_other')] });
    expect(written(result)).toBe(100);

    project.migration('3_last', 'SELECT 1;');
    await applyToTemplate({ allowRollback: true });
    expect((await onCopy()).rehearsal.problem.message).toContain(
      'has 3_last, which the target lacks and which has no down',
    );
  });

  test('is reached from a half-applied migration', async () => {
    const { project, template, applyToTemplate, onCopy } = await withTemplate();
    const up = `-- smt: no-transaction
      DELETE FROM users WHERE id IN (SELECT id FROM users ORDER BY id LIMIT 10);\nCREATE UNIQUE INDEX ON users (email);`;
    project.migration('2', up, '');
    await apply(project.options());
    await failure(applyToTemplate());
    project.migration('3', TOUCH, '');
    expect((await onCopy()).rehearsal.problem.message).toContain('has a part of 2');
    await template.query('DELETE FROM users WHERE id > 50');
    expect(written(await onCopy())).toBe(40);
  });

  test.each(['DROP SCHEMA smt_ledger CASCADE', 'DELETE FROM smt_ledger.smt_state; DELETE FROM smt_ledger.smt_scripts'])(
    'is reached with the rows kept, after %s',
    async (damage) => {
      const { project, onCopy } = await withTemplate('', damage);
      project.migration('2', 'ALTER TABLE users ADD UNIQUE (email), ADD x int; CREATE INDEX ON users (age);', '');
      await apply(project.options());
      project.migration('3', TOUCH, '');
      const result = await onCopy();
      expect(written(result)).toBe(100);
      expect(result.rehearsal).toMatchObject({ status: 'passed', complete: false });
      expect(result.rehearsal.notes).toEqual([
        expect.stringContaining('did not have column users.x'),
        expect.stringMatching(/could not be given the target's .*users_email_key/),
        expect.stringContaining('has no ledger'),
      ]);
    },
  );

  test('is not claimed for a table that has rows only on the target', async () => {
    const { project, onCopy } = await withTemplate('', 'TRUNCATE users');
    await project.db.query(ROWS);
    project.migration('2', TOUCH, '');
    expect((await onCopy()).rehearsal).toMatchObject({
      complete: false,
      notes: ['The target has rows in users, and the copy has none.'],
    });
  });

  test("is where a rollback's dry run starts", async () => {
    const { project, template } = await withTemplate();
    project.migration('2', 'SELECT 1;', 'ALTER TABLE users ALTER email TYPE varchar(5);');
    await apply(project.options());
    const options = { steps: 1, dryRun: true, scratchUrl: server, scratchTemplate: template.name };
    expect((await failure(rollback(project.options(options)))).message).toContain('a value is too long');
  });
});

describe('measurements', () => {
  const AUDIT = `CREATE TABLE audit (id int);
    CREATE FUNCTION audit() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO audit VALUES (NEW.id); RETURN NEW; END $$;
    CREATE TRIGGER audit AFTER UPDATE ON users FOR EACH ROW EXECUTE FUNCTION audit();`;
  const counts = ({ statements }) => statements.map(({ location, rowsWritten }) => [location.line, rowsWritten]);

  test('count the rows of triggers and blocks, and hold a lock until its transaction ends', async () => {
    const { project, onCopy } = await withTemplate(AUDIT);
    const up = [
      'UPDATE users SET age = age WHERE id <= 30;',
      'ALTER TABLE users ADD x int;',
      'DO $$ BEGIN DELETE FROM audit WHERE id <= 7; PERFORM pg_sleep(0.1); END $$;',
      'CREATE TABLE fresh AS SELECT id FROM users;',
    ];
    project.migration('2', up.join('\n'), 'DROP TABLE fresh;\nALTER TABLE users DROP x;\nDELETE FROM audit;');
    const [forward, back] = (await onCopy()).measurements;
    expect(counts(forward)).toEqual([
      [1, 60],
      [2, 0],
      [3, 7],
      [4, 100],
    ]);
    expect(forward.locks).toMatchObject([{ table: 'users', blocks: 'reads and writes', location: { line: 2 } }]);
    expect(forward.statements[2].durationMs).toBeGreaterThanOrEqual(100);
    expect(forward.locks[0].heldMs).toBeGreaterThanOrEqual(forward.statements[2].durationMs);
    expect(back).toMatchObject({ migration: '2', direction: 'down', rowsWritten: 23 });
    expect(back.locks.map(({ table }) => table)).toEqual(['fresh', 'users']);
  });

  test('cover statements outside a transaction', async () => {
    const { project, onCopy } = await withTemplate(AUDIT);
    const up = [
      '-- smt: no-transaction',
      'CREATE INDEX CONCURRENTLY ON users (age);',
      'INSERT INTO audit VALUES (1), (2);',
      `DO $$ BEGIN ${TOUCH} COMMIT; LOCK audit IN SHARE MODE; PERFORM pg_sleep(0.4); END $$;`,
    ];
    project.migration('2', up.join('\n'), '-- smt: no-transaction\nDROP INDEX users_age_idx;');
    const { rehearsal, measurements } = await onCopy();
    const [forward, back] = measurements;
    const isCounted = !rehearsal.engine.startsWith('PostgreSQL 14');
    expect(counts(forward)).toEqual([
      [2, isCounted ? 0 : null],
      [3, 2],
      [4, isCounted ? 200 : null],
    ]);
    expect(forward.locks).toMatchObject([{ table: 'audit', blocks: 'writes' }]);
    expect(back.locks).toMatchObject([{ table: 'users', blocks: 'reads and writes' }]);
  });
});

describe('the round trip', () => {
  test('takes the rows that only the new schema allows from the generator', async () => {
    const { project, onCopy } = await withTemplate('ALTER TABLE users ALTER email TYPE varchar(40);');
    project.migration(
      '2',
      'ALTER TABLE users ALTER email TYPE text;',
      'ALTER TABLE users ALTER email TYPE varchar(40);',
    );
    expect((await onCopy()).downs).toMatchObject([
      { rows: 'kept', rowSource: 'copy', laterRows: [{ effect: 'fails' }] },
    ]);
  });

  const loss = (table, columns, rows, kind, by, allowed = false) => ({ table, columns, rows, kind, by, allowed });

  test('names the columns and counts the rows that do not come back', async () => {
    const { project, onCopy } = await withTemplate(
      'CREATE TABLE pairs (a int, b json); CREATE TABLE tickets (id int GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY);',
      'INSERT INTO pairs SELECT n, to_json(5 - n) FROM generate_series(1, 4) n; INSERT INTO tickets DEFAULT VALUES',
    );
    const identity = 'ALTER TABLE tickets ALTER id ADD GENERATED BY DEFAULT AS IDENTITY;';
    project
      .migration(
        '2',
        'ALTER TABLE users RENAME email TO y; UPDATE users SET y = reverse(y);',
        'UPDATE users SET y = reverse(y); ALTER TABLE users RENAME y TO email;',
      )
      .migration('3', 'UPDATE users SET age = 146003 - age WHERE id <= 2;', 'DELETE FROM pairs WHERE a = 1;')
      .migration('4', 'UPDATE pairs SET a = 5 - a;', '')
      .migration('5', '-- smt: allow drop-column\nALTER TABLE users DROP phone;', 'ALTER TABLE users ADD phone text;')
      .migration('6', 'ALTER TABLE pairs RENAME TO couples;', 'DROP TABLE couples; CREATE TABLE pairs (a int, b json);')
      .migration('7', 'ALTER TABLE tickets ALTER id DROP IDENTITY;', identity)
      .migration('8', 'DELETE FROM users WHERE id < 0;', '');
    const { downs, rehearsal } = await onCopy();
    expect(rehearsal).toMatchObject({ status: 'passed', rowSource: 'copy' });
    expect(downs.map(({ rows, lostRows }) => [rows, lostRows])).toEqual([
      ['kept', []],
      ['lost', [loss('users', ['age'], 2, 'changed', 'up'), loss('pairs', [], 1, 'removed', 'down')]],
      ['lost', [loss('pairs', ['a', 'b'], 4, 'changed', 'up')]],
      ['lost', [loss('users', ['phone'], 90, 'changed', 'up', true)]],
      ['lost', [loss('pairs', [], 4, 'removed', 'down')]],
      ['fails', []],
      ['untested', []],
    ]);
    expect(downs[3]).toMatchObject({
      rowSource: 'copy',
      rowFindings: ['the rollback does not restore users.phone in 90 rows'],
    });
  });
});

describe('no value reaches the report', () => {
  const each = (body) =>
    `DO $$ DECLARE u record; BEGIN FOR u IN SELECT * FROM users WHERE id = 11 LOOP ${body}; END LOOP; END $$;`;

  test("through the server's errors", async () => {
    const { project, onCopy } = await withTemplate(`CREATE FUNCTION guard() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN RAISE WARNING '%', OLD; RAISE 'cannot delete %', OLD.id USING HINT = OLD.email; END $$;
      CREATE TRIGGER guard BEFORE DELETE ON users FOR EACH ROW EXECUTE FUNCTION guard();`);
    const cases = [
      [
        'ALTER TABLE users ADD UNIQUE (email);',
        'a duplicate value violates a unique constraint: table "users", constraint "users_email_key"',
      ],
      ['ALTER TABLE users ALTER email TYPE int USING email::int;', 'a value is not valid input for its type (22P02)'],
      ['UPDATE users SET id = NULL WHERE id = 11;', 'column "id"'],
      ['DELETE FROM users;', 'code raised an error (P0001)'],
      ['SELECT phone::regclass FROM users;', 'a table does not exist (42P01)'],
      ['ALTER TABLE users ALTER phone TYPE regclass;', 'a table does not exist (42P01)'],
      ['CREATE INDEX ON users ((phone::int));', '22P02'],
      [each('RAISE USING MESSAGE = u.email, ERRCODE = u.age::text, TABLE = u.phone, COLUMN = u.email'), 'P0001'],
      [each(`EXECUTE 'SELECT ' || u.phone`), 'a column does not exist (42703)'],
      [each(`RAISE 'Not yet.'`), 'Not yet.'],
      ['UPDATE users SET nickname = 1;', 'column "nickname" of relation "users" does not exist'],
    ];
    for (const [up, message] of cases) {
      project.migration('2', up, '');
      expect((await onCopy()).rehearsal.problem.message).toContain(message);
    }
    project.migration('2', each(`RAISE NOTICE '%', u`), 'ALTER TABLE users ALTER phone TYPE int USING phone::int;');
    expect((await onCopy()).downs).toMatchObject([{ down: 'fails' }]);
  });

  test('through names and definitions that are made from rows', async () => {
    const { project, onCopy } = await withTemplate();
    const create = `EXECUTE format('CREATE TABLE %I (id int DEFAULT %s, note text DEFAULT %L)', 't_' || u.phone, u.age, u.email)`;
    project.migration('2', `${each(create)} CREATE TABLE plain (id serial PRIMARY KEY);`, 'DROP TABLE plain;');
    const { schemaDiff, downs } = await onCopy();
    expect(schemaDiff.filter(({ kind }) => kind === 'table').map(({ name }) => name)).toEqual(['plain', '***']);
    expect(downs).toMatchObject([{ down: 'differs' }]);
  });
});
