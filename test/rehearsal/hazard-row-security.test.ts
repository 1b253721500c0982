import { expect, test } from 'vitest';
import { TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';
import { serverVersion } from '../support/servers.js';

const secured = (name, policies = '') =>
  `CREATE TABLE ${name} (id int PRIMARY KEY, n int); ALTER TABLE ${name} ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
  ${policies.replaceAll('POLICY', (_, at) => `CREATE POLICY p${at} ON ${name}`)}`;

// A built-in role, since roles outlive a database.
const AS_ROLE = 'SET ROLE pg_monitor;';
const BASE = `GRANT CREATE ON SCHEMA public TO pg_monitor;
  CREATE FUNCTION as_admin() RETURNS void LANGUAGE plpgsql SECURITY DEFINER AS $$ BEGIN DELETE FROM mine WHERE id = 1; END $$;
  ${AS_ROLE}
  CREATE TABLE plain (id int PRIMARY KEY, n int); CREATE TABLE logged (id int);
  ${secured('mine', 'POLICY USING (n = 1);')} ALTER TABLE mine ADD FOREIGN KEY (n) REFERENCES plain ON DELETE CASCADE;
  ${secured('closed')}
  ${secured('open', 'POLICY USING (true);')}
  ${secured('readable', 'POLICY FOR SELECT USING (true); POLICY FOR INSERT WITH CHECK (true);')}
  ${secured('narrowed', 'POLICY USING (true); POLICY AS RESTRICTIVE USING (n = 1);')}
  ${secured('for_others', 'POLICY TO pg_signal_backend USING (true);')}
  ${secured('unforced')} ALTER TABLE unforced NO FORCE ROW LEVEL SECURITY;
  CREATE VIEW my_view AS TABLE mine;
  CREATE FUNCTION counted() RETURNS bigint RETURN (SELECT count(*) FROM closed);
  CREATE FUNCTION outer_call() RETURNS bigint LANGUAGE plpgsql AS $$ DECLARE c bigint; BEGIN c := counted(); RETURN c; END $$;
  CREATE PROCEDURE fill() LANGUAGE sql AS $$ UPDATE mine SET n = 1 WHERE id = 1 $$;
  CREATE FUNCTION on_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN DELETE FROM closed WHERE id = 1; RETURN NULL; END $$;
  CREATE TRIGGER on_change AFTER DELETE ON logged EXECUTE FUNCTION on_change();
  RESET ROLE; CREATE VIEW admin_view AS TABLE mine; GRANT SELECT ON admin_view TO pg_monitor;`;

/** They run in one transaction, so the later ones find the tables locked already. */
const STATEMENTS = [
  [`DO $$ BEGIN EXECUTE format('DELETE FROM %I WHERE id = 1', 'clo' || 'sed'); END $$`, 'closed'],
  ['UPDATE mine SET n = 1 WHERE id = 1', 'mine'],
  ['DELETE FROM closed WHERE id = 1', 'closed'],
  ['INSERT INTO plain SELECT * FROM mine', 'mine'],
  ['INSERT INTO plain TABLE narrowed', 'narrowed'],
  ['CREATE TABLE copied AS SELECT * FROM for_others', 'for_others'],
  ['UPDATE readable SET n = 1 WHERE id = 1', 'readable'],
  ['UPDATE plain SET n = 1 FROM my_view v WHERE v.id = plain.id', 'mine'],
  ['DO $$ BEGIN IF EXISTS (SELECT FROM mine) THEN NULL; END IF; END $$', 'mine'],
  ['SELECT outer_call()', 'closed'],
  ['CALL fill()', 'mine'],
  ['DELETE FROM logged WHERE id = 1', 'closed'],
  ...(serverVersion() === 14
    ? []
    : [['MERGE INTO mine USING plain ON mine.id = plain.id WHEN MATCHED THEN DELETE', 'mine']]),
  ['UPDATE open SET n = 1 WHERE id = 1'],
  ['UPDATE unforced SET n = 1 WHERE id = 1'],
  ['INSERT INTO plain SELECT * FROM readable'],
  ['INSERT INTO readable SELECT 1, 1'],
  ['INSERT INTO plain SELECT 7, 7'],
  ['DELETE FROM plain WHERE id = 7'],
  ['SELECT as_admin()'],
  ['TABLE admin_view'],
  ['ALTER TABLE mine ADD CHECK (n > 0)'],
  ['CREATE VIEW later AS TABLE mine'],
  ['CREATE TABLE shaped AS TABLE mine WITH NO DATA'],
  [`DO $$ BEGIN CREATE INDEX ON mine (n); EXECUTE 'ALTER TABLE mine ADD x int'; END $$`],
  ['ALTER TABLE mine NO FORCE ROW LEVEL SECURITY'],
  ['UPDATE mine SET n = 1 WHERE id = 1'],
  ['RESET ROLE'],
  ['DELETE FROM closed WHERE id = 1'],
];

test('row security is a hazard exactly where it hides rows from the role', async () => {
  const up = [AS_ROLE, ...STATEMENTS.map(([sql]) => `${sql};`)].join('\n');
  const { rehearsal, hazards } = await rehearsed(new TestProject().migration('1', BASE).migration('2', up), {
    changedFiles: async () => new Set(['migrations/2/up.sql']),
  });
  expect(rehearsal).toMatchObject({ status: 'passed' });
  const found = hazards.filter(({ rule }) => rule === 'row-security');
  expect(found.map(({ location, table }) => [STATEMENTS[location.line - 2][0], table])).toEqual(
    STATEMENTS.filter(([, table]) => table),
  );
});
