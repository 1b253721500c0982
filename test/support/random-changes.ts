import fc from 'fast-check';

/** For each type: values that any column may have, and awkward ones that only some seeds use. */
const VALUES = {
  int: [(n) => `${n * 3}`, ['-1', '0', '70000', '2147483647']],
  text: [(n) => `'${n}'`, [`''`, `'Mixed Case'`, `' padded '`, `'007'`, `repeat('x', 300)`]],
  'varchar(40)': [(n) => `'v${n}'`, [`'UPPER'`, `repeat('y', 40)`, `'12'`]],
  'numeric(10,3)': [(n) => `${n}`, ['0.005', '-2.5', '9999999.999']],
  timestamp: [(n) => `'2020-01-0${n}'`, [`'2021-06-01 12:30:45.678'`, `'1900-01-01'`]],
  boolean: [(n) => `${n % 2 === 0}`, ['true', 'false']],
};

const isText = ({ type }) => /text|varchar/.test(type);
const isNumber = ({ type }) => /int|numeric/.test(type);
const retype = ({ table, name }, type) => `ALTER TABLE ${table} ALTER ${name} TYPE ${type} USING ${name}::${type};`;
const through = (type) => (c) => [retype(c, type), retype(c, c.type)];
const alter = ({ table }, action) => `ALTER TABLE ${table} ${action};`;
const set = ({ table, name }, value, where = 'true') => `UPDATE ${table} SET ${name} = ${value} WHERE ${where};`;
const constrain = (c, constraint) => [alter(c, `ADD CONSTRAINT k ${constraint}`), alter(c, 'DROP CONSTRAINT k')];
const readd = (c) => alter(c, `ADD ${c.name} ${c.type}${c.notNull ? ' NOT NULL' : ''}`);
const notNull = (c) => (c.notNull ? alter(c, `ALTER ${c.name} SET NOT NULL`) : '');

/** Each gives, for a column that it fits, an up and then its downs, right and wrong. */
const CHANGES = {
  'add a column': (c) => [alter(c, 'ADD fresh int DEFAULT 1'), alter(c, 'DROP fresh'), alter(c, `DROP ${c.name}`)],
  'add a required column': (c) => [alter(c, 'ADD fresh int NOT NULL'), alter(c, 'DROP fresh')],
  'drop a column': (c) => [alter(c, `DROP ${c.name}`), readd(c)],
  'rename a column': (c) => [
    alter(c, `RENAME ${c.name} TO other`),
    alter(c, `RENAME other TO ${c.name}`),
    alter(c, 'DROP other') + readd(c),
  ],
  'move a column': (c) => [
    alter(c, `ADD other ${c.type}`) + `UPDATE ${c.table} SET other = ${c.name};` + alter(c, `DROP ${c.name}`),
    alter(c, `ADD ${c.name} ${c.type}`) + set(c, 'other') + notNull(c) + alter(c, 'DROP other'),
    alter(c, `ADD ${c.name} ${c.type}`) + set(c, 'other', 'id % 2 = 0') + alter(c, 'DROP other'),
  ],
  'require a value': (c) =>
    !c.notNull && [alter(c, `ALTER ${c.name} SET NOT NULL`), alter(c, `ALTER ${c.name} DROP NOT NULL`)],
  'fill in NULLs': (c) => !c.notNull && [set(c, VALUES[c.type][0](1), `${c.name} IS NULL`), ''],
  'add a unique key': (c) => constrain(c, `UNIQUE (${c.name})`),
  'index concurrently': (c) =>
    [`CREATE UNIQUE INDEX CONCURRENTLY i ON ${c.table} (${c.name});`, 'DROP INDEX CONCURRENTLY i;'].map(
      (sql) => `-- smt: no-transaction\n${sql}`,
    ),
  'check a number': (c) => isNumber(c) && constrain(c, `CHECK (${c.name} > 0)`),
  'check a text': (c) => isText(c) && constrain(c, `CHECK (${c.name} <> '')`),
  'add a foreign key': (c) => c.type === 'int' && constrain(c, `FOREIGN KEY (${c.name}) REFERENCES parents`),
  'turn into text': (c) => c.type !== 'text' && through('text')(c),
  'turn into a number': (c) => isText(c) && through('int')(c),
  'cut a text': (c) => isText(c) && through('varchar(5)')(c),
  'narrow a number': (c) => isNumber(c) && through('smallint')(c),
  'round a number': (c) => isNumber(c) && through('numeric(14,1)')(c),
  'drop the time': (c) => c.type === 'timestamp' && through('date')(c),
  'lower the case': (c) => isText(c) && [set(c, `lower(${c.name})`), ''],
  'trim a text': (c) => isText(c) && [set(c, `trim(${c.name})`), ''],
  'change the sign': (c) => isNumber(c) && [set(c, `-${c.name}`), set(c, `-${c.name}`), set(c, `abs(${c.name})`)],
  'scale a number': (c) => isNumber(c) && [set(c, `${c.name} * 10`), set(c, `${c.name} / 10`)],
  'shift a number': (c) =>
    isNumber(c) && [
      set(c, `${c.name} - 1000`),
      set(c, `${c.name} + 1000`),
      set(c, `greatest(${c.name} + 1000, 0)`),
      set(c, `least(${c.name} + 1000, 60000)`),
    ],
  'prefix a text': (c) =>
    isText(c) && [
      set(c, `'id-' || ${c.name}`),
      set(c, `substr(${c.name}, 4)`),
      set(c, `trim(substr(${c.name}, 4))`),
      set(c, `substr(${c.name}, 4, 9)`),
    ],
  'shift a time': (c) =>
    c.type === 'timestamp' && [
      set(c, `${c.name} + interval '2 hours'`),
      set(c, `${c.name} - interval '2 hours'`),
      set(c, `date_trunc('second', ${c.name} - interval '2 hours')`),
    ],
  'invert a flag': (c) => c.type === 'boolean' && [set(c, `NOT ${c.name}`), set(c, `NOT ${c.name}`), set(c, 'true')],
  'swap values': (c) => {
    const swap = set(c, `(SELECT o.${c.name} FROM ${c.table} o WHERE o.id = 3 - ${c.table}.id)`, 'id IN (1, 2)');
    return [swap, swap, ''];
  },
  'delete rows': (c) => [`DELETE FROM ${c.table} WHERE ${c.name} IS NULL OR id = 2;`, ''],
  'insert a row': () => [
    'CREATE TABLE kinds (id int); INSERT INTO kinds VALUES (1);',
    'DROP TABLE kinds;',
    'DROP TABLE kinds; DELETE FROM parents WHERE id = 1;',
  ],
  'archive rows': ({ table }) =>
    table === 'children' && [
      'CREATE TABLE archive AS SELECT * FROM children WHERE id > 2; DELETE FROM children WHERE id > 2;',
      'INSERT INTO children SELECT * FROM archive; DROP TABLE archive;',
      'DROP TABLE archive;',
    ],
  'rename a table': (c) => [
    alter(c, 'RENAME TO other'),
    `ALTER TABLE other RENAME TO ${c.table};`,
    `TRUNCATE other CASCADE; ALTER TABLE other RENAME TO ${c.table};`,
  ],
};

const column = fc.record({
  type: fc.constantFrom(...Object.keys(VALUES)),
  notNull: fc.boolean(),
  /** For each row: plain, NULL, a duplicate, or one of the awkward values. */
  cells: fc.array(fc.oneof(fc.constant(-3), fc.integer({ min: -2, max: 4 })), { minLength: 5, maxLength: 5 }),
});
const columns = fc.array(column, { minLength: 2, maxLength: 4 });
const CASE = fc.record({
  parents: columns,
  children: columns,
  childKey: fc.constantFrom('PRIMARY KEY', 'NOT NULL'),
  onDelete: fc.constantFrom('CASCADE', 'SET NULL', 'NO ACTION'),
  audited: fc.constantFrom('', '', 'parents', 'children'),
  picks: fc.tuple(fc.nat(), fc.nat()),
});

function valueOf({ type, notNull, cells }, id) {
  const [[plain, awkward], cell] = [VALUES[type], cells[id - 1]];
  if (cell >= 0) return awkward[cell % awkward.length];
  return cell === -1 && !notNull ? 'NULL' : plain(cell === -2 ? 1 : id);
}

const audit = (table) => `CREATE TABLE audit (id int);
  CREATE FUNCTION audit() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO audit VALUES (NEW.id); RETURN NEW; END $$;
  CREATE TRIGGER audit AFTER UPDATE ON ${table} FOR EACH ROW EXECUTE FUNCTION audit();`;

/** A schema, its rows, and a change with one of its downs. The same seed gives the same case. */
export function randomCase(seed) {
  const [{ childKey, onDelete, audited, picks, ...tables }] = fc.sample(CASE, { seed, numRuns: 1, unbiased: true });
  const all = Object.entries(tables).flatMap(([table, own]) => own.map((c, n) => ({ ...c, table, name: `c${n}` })));
  const of = (table) => all.filter((c) => c.table === table);
  const define = (table) => of(table).map((c) => `${c.name} ${c.type}${c.notNull ? ' NOT NULL' : ''}`);
  const insert = (table, keys) => {
    const rows = [1, 2, 3, 4, 5].map((id) => `(${[...keys(id), ...of(table).map((c) => valueOf(c, id))].join(', ')})`);
    return `INSERT INTO ${table} VALUES ${rows.join(', ')};`;
  };
  const pick = (items, index) => items[index % items.length];
  const [change, make] = pick(
    Object.entries(CHANGES).filter(([, fits]) => all.some(fits)),
    seed * 11,
  );
  const [up, ...downs] = make(pick(all.filter(make), picks[0]));
  return {
    change,
    schema: `CREATE TABLE parents (id int PRIMARY KEY, ${define('parents').join(', ')});
      CREATE TABLE children (id int ${childKey}, parent_id int REFERENCES parents ON DELETE ${onDelete}, ${define('children').join(', ')});
      ${audited && audit(audited)}`,
    rows: insert('parents', (id) => [id]) + insert('children', (id) => [id, 1 + (id % 3)]),
    up,
    down: pick(downs, picks[1]),
  };
}
