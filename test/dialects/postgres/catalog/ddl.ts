/** Needs the roles catalog_a and catalog_b. It runs on every supported version. */
export const BASE = `
  CREATE SCHEMA hidden; CREATE EXTENSION pg_trgm; CREATE EXTENSION pg_buffercache;
  CREATE TABLE t (id int PRIMARY KEY, a int, b text, c text, n int); CREATE INDEX t_expr ON t ((a + 1));
  CREATE TABLE hidden.u (id int NOT NULL, a int, g int GENERATED ALWAYS AS IDENTITY, CONSTRAINT u_key UNIQUE (id));
  CREATE TABLE parent (x int, y text); CREATE TABLE child () INHERITS (parent);
  CREATE TABLE p (id int NOT NULL, v text); CREATE TABLE whole (id int NOT NULL, v text) PARTITION BY RANGE (id);
  CREATE TABLE part PARTITION OF whole FOR VALUES FROM (0) TO (9);
  CREATE INDEX whole_v ON whole (v); ALTER TABLE whole ADD PRIMARY KEY (id);
  CREATE VIEW v AS SELECT id FROM t; CREATE MATERIALIZED VIEW m AS SELECT 'x'::text AS x; CREATE SEQUENCE s;
  CREATE TYPE e AS ENUM ('a'); CREATE DOMAIN d AS int CONSTRAINT positive CHECK (VALUE > 0);
  CREATE TYPE pair AS (x int, y text); CREATE TYPE shape AS (x int); CREATE TABLE typed (x int);
  CREATE FUNCTION f(int, int) RETURNS int LANGUAGE sql IMMUTABLE AS 'SELECT 1';
  CREATE FUNCTION fin(int) RETURNS int LANGUAGE sql AS 'SELECT 1';
  CREATE FUNCTION label(e) RETURNS int LANGUAGE sql AS 'SELECT 1';
  CREATE FUNCTION tg() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
  CREATE FUNCTION ev() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN END';
  CREATE TRIGGER tg AFTER INSERT ON whole FOR EACH ROW EXECUTE FUNCTION tg();
  CREATE EVENT TRIGGER ev ON table_rewrite EXECUTE FUNCTION ev();
  CREATE AGGREGATE agg(int) (sfunc = f, stype = int, finalfunc = fin, initcond = '1');
  CREATE OPERATOR === (leftarg = int, rightarg = int, function = int4eq);
  CREATE OPERATOR FAMILY fam USING btree; CREATE STATISTICS st ON id, a FROM t;
  CREATE ACCESS METHOD heap2 TYPE TABLE HANDLER heap_tableam_handler;
  CREATE TEXT SEARCH DICTIONARY dict (template = simple); CREATE TEXT SEARCH CONFIGURATION conf (copy = simple);
  CREATE FOREIGN DATA WRAPPER w; CREATE SERVER srv FOREIGN DATA WRAPPER w OPTIONS (port '1', host 'h');
  CREATE SERVER other FOREIGN DATA WRAPPER w; CREATE FOREIGN TABLE ft (x int) SERVER srv;
  CREATE PUBLICATION pub FOR TABLE t;`;

const OWNED = `TABLE t|VIEW v|SEQUENCE s|TYPE e|DOMAIN d|FUNCTION fin|AGGREGATE agg(int)|SCHEMA hidden|STATISTICS st|
OPERATOR === (int, int)|OPERATOR FAMILY fam USING btree|TEXT SEARCH DICTIONARY dict|TEXT SEARCH CONFIGURATION conf|
SERVER srv|FOREIGN TABLE ft|PUBLICATION pub|MATERIALIZED VIEW m`;

const again = (what, definition) => `DROP ${what.replace(/^(\w+) /, '$1 IF EXISTS ')}; CREATE ${what} ${definition}`;

/** `{a|b}` is a choice. Taking the first of each, in this order, every one changes the schema. */
export const CHANGES = [
  `ALTER {${OWNED}} OWNER TO {catalog_a|catalog_b|postgres}`,
  `COMMENT ON {${OWNED}} IS {'x'|'y'|NULL}`,
  `COMMENT ON {INDEX t_pkey|INDEX t_expr|CONSTRAINT t_pkey ON t|INDEX part_v_idx|TRIGGER tg ON whole} IS {'x'|NULL}`,
  `COMMENT ON COLUMN {pair.x|t.a|v.id|part.v|whole.v|child.x|ft.x} IS {'x'|NULL}`,
  `COMMENT ON {CONSTRAINT positive ON DOMAIN d|EVENT TRIGGER ev|ACCESS METHOD heap2} IS {'x'|NULL}`,
  `COMMENT ON SCHEMA public IS {'x'|'standard public schema'}`,
  `GRANT {USAGE|ALL} ON {FOREIGN SERVER srv|FOREIGN DATA WRAPPER w|TYPE e|SEQUENCE s|SCHEMA hidden} TO catalog_b {|WITH GRANT OPTION}`,
  `GRANT {SELECT|UPDATE (a)} ON {t|hidden.u} TO {catalog_b|PUBLIC}`,
  `REVOKE ALL ON {t|FOREIGN SERVER srv|hidden.u|FUNCTION fin|TYPE e} FROM {catalog_b|PUBLIC}`,
  `GRANT {SELECT ON pg_buffercache|EXECUTE ON FUNCTION show_limit} TO catalog_a`,
  `REVOKE ALL ON {pg_buffercache|FUNCTION show_limit} FROM {catalog_a|PUBLIC}`,
  `ALTER DEFAULT PRIVILEGES {|IN SCHEMA hidden} {GRANT SELECT ON TABLES TO|REVOKE SELECT ON TABLES FROM} catalog_a`,
  `ALTER DEFAULT PRIVILEGES {REVOKE EXECUTE ON FUNCTIONS FROM|GRANT EXECUTE ON FUNCTIONS TO} PUBLIC`,
  `ALTER TABLE t {SET (toast.autovacuum_enabled = off)|RESET (toast.autovacuum_enabled)}`,
  `ALTER {TABLE t|INDEX t_expr|MATERIALIZED VIEW m} {SET (fillfactor = 70)|SET (fillfactor = 80)|RESET (fillfactor)}`,
  `ALTER INDEX {t_pkey|hidden.u_key|part_pkey} {SET (fillfactor = 70)|RESET (fillfactor)}`,
  `ALTER INDEX part_v_idx {SET (fillfactor = 70)|RESET (fillfactor)}`,
  `ALTER INDEX t_expr ALTER 1 SET STATISTICS {5|0|-1}`,
  `ALTER {INDEX t_expr|FUNCTION fin|MATERIALIZED VIEW m|TRIGGER tg ON whole} {DEPENDS|NO DEPENDS} ON EXTENSION pg_trgm`,
  `ALTER TABLE {t|part|parent|child|ONLY parent} ALTER {b|v|y} SET {STORAGE EXTERNAL|STORAGE EXTENDED|COMPRESSION pglz|STATISTICS 5|STATISTICS -1|(n_distinct = 2)}`,
  `ALTER TABLE {t|hidden.u} ALTER a {SET NOT NULL|DROP NOT NULL|SET DEFAULT 1|DROP DEFAULT}`,
  `ALTER TABLE {part|whole|ONLY whole} ALTER v {SET DEFAULT 'x'|DROP DEFAULT|SET NOT NULL|DROP NOT NULL}`,
  `ALTER TABLE t ALTER c TYPE {text COLLATE "C"|text|varchar(3)}`,
  `ALTER TABLE t {DROP n|ADD n int|ADD n int GENERATED ALWAYS AS (id) STORED}`,
  `ALTER TABLE t {CLUSTER ON t_pkey|CLUSTER ON t_expr|SET WITHOUT CLUSTER}`,
  `ALTER TABLE t REPLICA IDENTITY {USING INDEX t_pkey|FULL|NOTHING|DEFAULT}`,
  `ALTER TABLE t {ENABLE|DISABLE|FORCE|NO FORCE} ROW LEVEL SECURITY`,
  `ALTER TABLE hidden.u {ADD CONSTRAINT k CHECK (a > 0) NOT VALID|ADD CONSTRAINT k FOREIGN KEY (a) REFERENCES t DEFERRABLE|VALIDATE CONSTRAINT k|DROP CONSTRAINT k}`,
  `ALTER TABLE hidden.u ALTER g SET {INCREMENT 2|INCREMENT 1|MAXVALUE 32767|NO MAXVALUE|CYCLE|GENERATED BY DEFAULT|GENERATED ALWAYS}`,
  `ALTER TABLE child NO INHERIT parent; ALTER TABLE child INHERIT parent`,
  `DROP TABLE child; CREATE TABLE child ({|x int}) INHERITS (parent)`,
  `ALTER TABLE typed {OF shape|NOT OF}`,
  `ALTER TABLE whole {ATTACH PARTITION p DEFAULT|ATTACH PARTITION p FOR VALUES FROM (9) TO (20)|DETACH PARTITION p}`,
  `ALTER TABLE {part|whole} {DISABLE|ENABLE|ENABLE ALWAYS} TRIGGER tg`,
  again('TABLE stored', `() {USING heap2|}`),
  `ALTER TABLE typed SET {UNLOGGED|LOGGED}`,
  `ALTER VIEW v {SET (security_barrier)|RESET (security_barrier)|ALTER id SET DEFAULT 1|ALTER id DROP DEFAULT}`,
  `CREATE OR REPLACE VIEW v AS SELECT id FROM t {WHERE id > 0|} {|WITH CHECK OPTION}`,
  `ALTER SEQUENCE s {MAXVALUE 2147483647|NO MAXVALUE|AS int|AS bigint|CACHE 2|START 3|OWNED BY typed.x|OWNED BY NONE}`,
  `CREATE OR REPLACE RULE r AS ON DELETE TO typed DO {INSTEAD|ALSO} NOTHING`,
  `DROP POLICY IF EXISTS po ON t; CREATE POLICY po ON t {|AS RESTRICTIVE} {|FOR UPDATE} {|TO catalog_a} USING ({true|id > 0})`,
  `ALTER TYPE e ADD VALUE {'b'|'c'} {|BEFORE 'a'}`,
  `ALTER TYPE pair ALTER ATTRIBUTE y TYPE text {COLLATE "C"|}`,
  `ALTER DOMAIN d {SET NOT NULL|DROP NOT NULL|SET DEFAULT 1|DROP DEFAULT}`,
  again('DOMAIN word', 'AS text'),
  again('DOMAIN word', 'AS text {COLLATE "C"|COLLATE "POSIX"}'),
  again('TYPE span', 'AS RANGE (subtype = float8)'),
  again('TYPE span', 'AS RANGE (subtype = float8, {subtype_diff = float8mi|multirange_type_name = spans})'),
  `DROP TYPE IF EXISTS base CASCADE; CREATE TYPE base;
    CREATE FUNCTION base_in(cstring) RETURNS base LANGUAGE internal STRICT AS 'textin';
    CREATE FUNCTION base_out(base) RETURNS cstring LANGUAGE internal STRICT AS 'textout';
    CREATE TYPE base (input = base_in, output = base_out, {storage = main|default = 'x'|category = 'S'|collatable = true})`,
  `ALTER FUNCTION fin {SUPPORT textlike_support|STRICT|CALLED ON NULL INPUT|COST 5|STABLE|PARALLEL SAFE|SET work_mem = '1MB'|RESET ALL|SECURITY DEFINER}`,
  `CREATE OR REPLACE PROCEDURE pr(x int {|= 1}) LANGUAGE sql {AS 'SELECT 1'|BEGIN ATOMIC SELECT 1; END}`,
  `CREATE OR REPLACE AGGREGATE agg(int) (sfunc = f, stype = int, finalfunc = fin, initcond = '1',
    {combinefunc = f|sortop = <|sspace = 9|parallel = safe|finalfunc_modify = shareable|msfunc = f, minvfunc = f, mstype = int})`,
  `ALTER OPERATOR === (int, int) SET ({restrict = eqsel|restrict = NONE|join = eqjoinsel})`,
  `ALTER OPERATOR FAMILY fam USING btree {ADD OPERATOR 3 === (int, int)|DROP OPERATOR 3 (int, int)|ADD FUNCTION 1 btint4cmp(int, int)}`,
  `DROP OPERATOR FAMILY IF EXISTS ops USING hash;
    CREATE OPERATOR CLASS ops FOR TYPE int USING hash AS OPERATOR 1 {=|===} {|, FUNCTION 1 hashint4(int)}`,
  again('CAST (e AS int)', '{WITH FUNCTION label|WITH INOUT} {|AS IMPLICIT}'),
  again('COLLATION co', `(locale = 'C')`),
  again('COLLATION co', `({locale = 'POSIX'|lc_collate = 'C', lc_ctype = 'POSIX'})`),
  `DROP CONVERSION IF EXISTS cv; CREATE {|DEFAULT} CONVERSION cv FOR 'LATIN1' TO 'UTF8' FROM iso8859_1_to_utf8`,
  // pg_dump prints a language's settings only if it also dumps its handler.
  `CREATE OR REPLACE FUNCTION handle() RETURNS language_handler LANGUAGE c AS 'plpgsql', 'plpgsql_call_handler';
    CREATE OR REPLACE {|TRUSTED} LANGUAGE lang HANDLER handle`,
  `CREATE OR REPLACE TRANSFORM FOR int LANGUAGE sql ({FROM SQL WITH FUNCTION prsd_lextype(internal)|TO SQL WITH FUNCTION int4recv(internal)})`,
  `{CREATE ACCESS METHOD gist2 TYPE INDEX HANDLER gisthandler|DROP ACCESS METHOD gist2}`,
  `ALTER TEXT SEARCH DICTIONARY dict (accept {= false|= true|})`,
  `ALTER TEXT SEARCH CONFIGURATION conf ALTER MAPPING FOR word WITH {dict|simple|dict, simple}`,
  `DROP TEXT SEARCH TEMPLATE IF EXISTS te; CREATE TEXT SEARCH TEMPLATE te ({|init = dsimple_init,} lexize = dsimple_lexize)`,
  `DROP TEXT SEARCH PARSER IF EXISTS pa; CREATE TEXT SEARCH PARSER pa (start = prsd_start, gettoken = prsd_nexttoken,
    end = prsd_end, lextypes = prsd_lextype {|, headline = prsd_headline})`,
  `ALTER STATISTICS st SET STATISTICS {5|0|-1}`,
  `ALTER EVENT TRIGGER ev {DISABLE|ENABLE|ENABLE REPLICA}`,
  `ALTER {FOREIGN DATA WRAPPER w|SERVER srv|FOREIGN TABLE ft} OPTIONS ({ADD a '1'|SET a '2'|ADD b '1'|DROP a|DROP b})`,
  `ALTER FOREIGN TABLE ft ALTER x OPTIONS ({ADD a '1'|SET a '2'|DROP a})`,
  `ALTER SERVER srv VERSION {'1'|'2'}`,
  `DROP FOREIGN TABLE ft; CREATE FOREIGN TABLE ft (x int) SERVER {other|srv}`,
  `{CREATE|DROP} USER MAPPING FOR {catalog_a|PUBLIC} SERVER srv`,
  `ALTER PUBLICATION pub SET ({publish_via_partition_root = true|publish_via_partition_root = false|publish = 'insert'|publish = ''})`,
  `ALTER PUBLICATION pub {ADD|DROP} TABLE {whole|parent}`,
  `{CREATE SUBSCRIPTION sub CONNECTION 'host=127.0.0.1' PUBLICATION pub WITH (connect = false, slot_name = NONE)|DROP SUBSCRIPTION sub}`,
  `ALTER SUBSCRIPTION sub SET ({binary = true|binary = false|synchronous_commit = local})`,
];

/** Likewise, by the version that they need. */
const NEWER_CHANGES = {
  15: [
    `ALTER SEQUENCE {s|hidden.u_g_seq} SET {UNLOGGED|LOGGED}`,
    `ALTER PUBLICATION pub {ADD|DROP} TABLES IN SCHEMA hidden`,
    `ALTER PUBLICATION pub SET TABLE t`,
    `ALTER PUBLICATION pub SET TABLE t {(id, b)|(b, id)|(id)}`,
    `ALTER PUBLICATION pub SET TABLE t (id, b) WHERE (id > {1|2})`,
  ],
  18: [
    `ALTER TABLE t RENAME CONSTRAINT t_a_not_null TO required`,
    `COMMENT ON CONSTRAINT required ON t IS 'x'`,
    `ALTER TABLE t ALTER CONSTRAINT required NO INHERIT`,
    `ALTER TABLE t ALTER b SET NOT NULL`,
    `ALTER TABLE t ALTER b DROP NOT NULL, ADD NOT NULL b NOT VALID`,
    `ALTER PUBLICATION pub SET (publish_generated_columns = stored)`,
  ],
  19: [
    `CREATE PUBLICATION everything FOR ALL TABLES`,
    `DROP PUBLICATION everything; CREATE PUBLICATION everything FOR ALL TABLES, ALL SEQUENCES`,
  ],
};

export const NO_CHANGES = [
  `{ANALYZE|VACUUM FULL t|REINDEX TABLE t|REFRESH MATERIALIZED VIEW m|TRUNCATE parent|SELECT nextval('s')}`,
  `CREATE TEMP TABLE scratch (id serial PRIMARY KEY); DROP TABLE scratch`,
  `ALTER TABLE t ADD gone text; ALTER TABLE t DROP gone`,
];

export function changesFor(version) {
  const newer = Object.entries(NEWER_CHANGES).filter(([since]) => Number(since) <= version);
  return [...CHANGES, ...newer.flatMap(([, changes]) => changes)];
}

export function expand(template, pick = (choices) => choices[0]) {
  return template.replace(/\{([^}]*)\}/g, (_, choices) => pick(choices.split('|')));
}

export const ROLES = `DO $$ BEGIN CREATE ROLE catalog_a; CREATE ROLE catalog_b;
  EXCEPTION WHEN duplicate_object OR unique_violation THEN END $$`;
