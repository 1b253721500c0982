import { shortName } from '../../../catalog/names.js';
import { externalEffectsIn } from '../../external-effects.js';
import { wordsOf } from '../access.js';
import type { AdminQuery } from './attempts.js';

export interface Relation {
  oid: string;
  /** As in the schema model. */
  name: string;
  /** With its schema. */
  sql: string;
  relname: string;
  /** `relkind` */
  kind: string;
  isVisible: boolean;
  isPopulated: boolean;
  /** For a partition, the table directly above it. */
  partitionOf?: Relation;
  /** Its partitions, or the tables that inherit from it. */
  children: Relation[];
  /** The names of the relations and functions that its triggers, its rules or its query use. */
  uses: string[];
  triggers: { name: string; always: boolean }[];
}

export interface Reference {
  name: string;
  from: Relation;
  to: Relation;
  /** Whether NOT NULL or a check may ask for a parent. */
  required: boolean;
  /** Whether deleting the parent changes the child, and does not fail. */
  cascades: boolean;
  columns: number[];
  parentColumns: number[];
}

const QUERIES = [
  `SELECT c.oid, format('%I.%I', nspname, relname), relname, relkind, pg_table_is_visible(c.oid), relispopulated, relispartition
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE c.oid >= 16384 AND relkind IN ('r', 'p', 'v', 'm', 'f') AND relpersistence <> 't' ORDER BY 2`,
  'SELECT inhrelid, inhparent FROM pg_inherits ORDER BY 1',
  `SELECT conname, conrelid, confrelid, confdeltype IN ('c', 'n', 'd'), to_json(conkey), to_json(confkey),
      EXISTS (SELECT FROM pg_attribute WHERE attrelid = conrelid AND attnum = ANY (conkey) AND attnotnull)
        OR EXISTS (SELECT FROM pg_constraint c WHERE c.conrelid = k.conrelid AND c.contype = 'c' AND c.conkey && k.conkey)
    FROM pg_constraint k WHERE oid >= 16384 AND contype = 'f' AND conparentid = 0 ORDER BY conname, conrelid`,
  `SELECT tgrelid, (pg_identify_object_as_address('pg_proc'::regclass, tgfoid, 0)).object_names[2], tgname, tgenabled = 'A'
    FROM pg_trigger WHERE tgenabled IN ('O', 'A') AND (NOT tgisinternal OR tgconstraint = 0)`,
  `SELECT DISTINCT ev_class, (pg_identify_object_as_address(refclassid, refobjid, 0)).object_names[2]
    FROM pg_rewrite r JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = r.oid
    WHERE r.oid >= 16384 AND objid >= 16384 AND refobjid <> ev_class AND refclassid IN ('pg_class'::regclass, 'pg_proc'::regclass)`,
  `SELECT proname, CASE prosrc WHEN '' THEN pg_get_functiondef(p.oid) ELSE prosrc END, lanname IN ('sql', 'plpgsql')
    FROM pg_proc p JOIN pg_language l ON l.oid = prolang WHERE p.oid >= 16384 AND lanname NOT IN ('c', 'internal')`,
  `SELECT DISTINCT format('%s.%I', connamespace::regnamespace, conname) FROM pg_constraint WHERE oid >= 16384 AND condeferred`,
];

export function rootOf(relation: Relation): Relation {
  return relation.partitionOf ? rootOf(relation.partitionOf) : relation;
}

/** The table with its partitions at every level. */
export function withPartitions(relation: Relation): Relation[] {
  return [relation, ...(relation.kind === 'p' ? relation.children.flatMap(withPartitions) : [])];
}

const effects = new Map<string, boolean>();

function hasEffects(code: string): boolean {
  const found = effects.get(code) ?? externalEffectsIn(code).some(({ scope }) => scope !== 'unknown');
  effects.set(code, found);
  return found;
}

const isTable = ({ kind }: Relation): boolean => kind === 'r' || kind === 'p';

/** The relations of a database, and how keys, triggers, partitioning and views tie them together. */
export class Relations {
  readonly all: Relation[] = [];
  readonly references: Reference[] = [];
  /** The constraints that are deferred by default. */
  deferred: string[] = [];
  readonly #byWord = new Map<string, Relation[]>();
  readonly #functions = new Map<string, { code: string; readable: boolean }>();
  readonly #words = new Map<string, string[]>();

  static async read(ask: AdminQuery): Promise<Relations> {
    const [relations = [], inherits = [], keys = [], triggers = [], rules = [], functions = [], deferred = []] =
      (await ask(QUERIES.map((text) => ({ text })))) as string[][][];
    const graph = new Relations();
    const byOid = new Map<string | undefined, Relation>();
    const partitions = new Set(relations.filter((row) => row[6] === 't').map(([oid]) => oid));
    for (const [oid = '', sql = '', relname = '', kind = '', visible, populated] of relations) {
      const flags = { isVisible: visible === 't', isPopulated: populated === 't' };
      const relation = {
        oid,
        sql,
        name: shortName(sql),
        relname,
        kind,
        ...flags,
        children: [],
        uses: [],
        triggers: [],
      };
      byOid.set(oid, relation);
      graph.all.push(relation);
      graph.#byWord.set(relname.toLowerCase(), [...graph.named(relname), relation]);
    }
    for (const [childOid, parentOid] of inherits) {
      const [child, parent] = [byOid.get(childOid), byOid.get(parentOid)];
      if (!child || !parent) continue;
      parent.children.push(child);
      if (partitions.has(childOid)) child.partitionOf = parent;
    }
    for (const [name = '', fromOid, toOid, cascades, own = '', theirs = '', required] of keys) {
      const [from, to] = [byOid.get(fromOid), byOid.get(toOid)];
      const [columns, parentColumns] = [JSON.parse(own) as number[], JSON.parse(theirs) as number[]];
      if (from && to)
        graph.references.push({
          name,
          from,
          to,
          columns,
          parentColumns,
          cascades: cascades === 't',
          required: required === 't',
        });
    }
    for (const [oid, used = ''] of [...triggers, ...rules]) byOid.get(oid)?.uses.push(used.toLowerCase());
    for (const [oid, , name = '', always] of triggers) byOid.get(oid)?.triggers.push({ name, always: always === 't' });
    for (const [name = '', code = '', readable] of functions) {
      const overload = graph.#functions.get(name.toLowerCase()) ?? { code: '', readable: true };
      graph.#functions.set(name.toLowerCase(), {
        code: `${overload.code};\n${code}`,
        readable: overload.readable && readable === 't',
      });
    }
    graph.deferred = deferred.flat();
    return graph;
  }

  named(relname: string): Relation[] {
    return this.#byWord.get(relname.toLowerCase()) ?? [];
  }

  /** The names with all that their functions name, and with what the relations that `follows` accepts use. */
  #reached(start: Iterable<string>, follows: (relation: Relation) => boolean): Set<string> {
    const names = new Set(start);
    for (const name of names) {
      const code = this.#functions.get(name)?.code;
      if (code && !this.#words.has(name)) this.#words.set(name, wordsOf(code.toLowerCase()));
      const relations = this.named(name).filter(follows);
      const used = relations.flatMap(({ uses, children }) => [
        ...uses,
        ...children.map(({ relname }) => relname.toLowerCase()),
      ]);
      for (const word of [...(this.#words.get(name) ?? []), ...used]) names.add(word);
    }
    return names;
  }

  /** The tables behind these names: those of views, and those that functions name. */
  tablesBehind(names: Iterable<string>): Relation[] {
    const reached = this.#reached(names, (relation) => !isTable(relation));
    // Many schemas may have a table of the same name.
    const isMeant = ({ isVisible, sql }: Relation, _: number, all: Relation[]): boolean =>
      all.length === 1 || isVisible || reached.has(sql.replaceAll('"', '').split('.')[0]?.toLowerCase() ?? '');
    return [...reached]
      .flatMap((name) => this.named(name).filter(isMeant))
      .filter(isTable)
      .map(rootOf);
  }

  /** Whether using the relation, or running the code, could read or change something outside the database. */
  reachesOutside(relation: Relation, code: string = ''): boolean {
    const names = [...this.#reached([relation.relname.toLowerCase(), ...wordsOf(code.toLowerCase())], () => true)];
    const isExternal = (name: string): boolean => {
      const found = this.#functions.get(name);
      if (found) return !found.readable || hasEffects(found.code);
      return (
        /^(dblink|http_(get|post|put|patch|delete)$)/.test(name) || this.named(name).some(({ kind }) => kind === 'f')
      );
    };
    return hasEffects(code) || names.some(isExternal);
  }

  /** Whether a statement on another table can change it: as a partition's table, or through inheritance. */
  hasInheritance(table: Relation): boolean {
    return table.children.length > 0 || this.all.some(({ children }) => children.includes(table));
  }

  /** The tables that a table's triggers and rules use. */
  usedBy(table: Relation): Relation[] {
    return this.tablesBehind(withPartitions(table).flatMap(({ uses }) => uses));
  }

  /**
   * `changed` with their parents and what their triggers use, `read`, and the parents that all these need. Also the
   * tables that refer to `changed`, and those that a cascade reaches, along the keys that `follows` accepts. If
   * the scripts delete, a table that refers to one of those may stop the cascade, and counts too.
   */
  closure(
    changed: readonly Relation[],
    read: readonly Relation[],
    follows: (key: Reference) => boolean,
    deletes: boolean,
  ): Relation[] {
    const keys = this.references.map((key) => ({ ...key, from: rootOf(key.from), to: rootOf(key.to) }));
    const affected = new Set(changed);
    const tables = new Set([...changed, ...read]);
    for (const table of affected) {
      for (const child of table.children) if (table.kind === 'r' && isTable(child)) affected.add(child);
      for (const key of keys) {
        const isChild = key.to === table && follows(key);
        if (isChild && key.cascades) affected.add(key.from);
        if (changed.includes(table) ? isChild || key.from === table : isChild && deletes)
          tables.add(key.from).add(key.to);
      }
      tables.add(table);
      for (const used of this.usedBy(table)) tables.add(used);
    }
    for (const table of tables) for (const key of keys) if (key.from === table && key.required) tables.add(key.to);
    return [...tables];
  }

  /** The materialized views over these tables that have rows, each after those that it reads. */
  viewsToRefresh(tables: readonly Relation[]): Relation[] {
    const views = this.all.filter(({ kind, isPopulated }) => kind === 'm' && isPopulated);
    const depth = (view: Relation): number => this.#reached(view.uses, (relation) => !isTable(relation)).size;
    return views
      .filter(
        (view) => this.tablesBehind(view.uses).some((table) => tables.includes(table)) && !this.reachesOutside(view),
      )
      .sort((a, b) => depth(a) - depth(b));
  }
}
