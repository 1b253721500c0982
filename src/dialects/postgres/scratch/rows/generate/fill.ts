import type { Filler, FillRequest, RareSet, RowSet } from '../../../../rows.js';
import { nodesIn } from '../../parser.js';
import { wordsOf } from '../access.js';
import { runAttempts, type AdminQuery, type Attempt, type AttemptQuery } from './attempts.js';
import { readBackfill } from './derived-facts.js';
import { sequenceSteps } from './insert.js';
import { readScripts } from './read-scripts.js';
import { Relations, rootOf, type Reference, type Relation } from './relations.js';
import { PLAIN_ROWS, RowBuilder, type RowSpec } from './row-builder.js';
import { RowWriter, type RowJob } from './row-writer.js';
import { parseScript } from './script-trees.js';
import type { PlannedSet } from './set-list.js';
import { SetPlanner } from './sets.js';
import { readTables, type ForeignKey, type Table } from './tables.js';
import { readUnvalidated } from './unvalidated.js';

const OUTSIDE = 'a row in it could reach outside the database, through a trigger, a function or a foreign table';
/** A trigger's cached plans fail once a column has another type, and a real migration would not have them. */
const DISCARD_PLANS = { text: 'DISCARD PLANS' };
const REFERENCES = /\bREFERENCES\s+[\w."]+/gi;
const MOST_PARTITIONS = 100;
const MOST_NEEDED = 100;
/** How often the rows of a set, or of a table that has some already, are tried. */
const FEW_TRIES = 4;

function isRequired({ table, columns, assumed }: ForeignKey): boolean {
  return !assumed && columns.every((name) => table.columns.get(name)?.notNull);
}

/** Parents come first. A cycle is cut at a key that can be NULL, if it has one. */
function parentsFirst(tables: readonly Table[]): Table[] {
  const ordered = new Set<Table>();
  const waiting = new Set(tables);
  const isReady = (table: Table, onlyRequired: boolean): boolean =>
    table.foreignKeys.every(
      (key) => key.parent === table || ordered.has(key.parent) || (onlyRequired && !isRequired(key)),
    );
  while (waiting.size > 0) {
    const rest = [...waiting];
    const ready = rest.filter((table) => isReady(table, false));
    const isParent = (table: Table): boolean =>
      rest.some(({ foreignKeys }) => foreignKeys.some(({ parent }) => parent === table));
    const cut = rest.find((table) => isParent(table) && isReady(table, true)) ?? rest.find(isParent);
    for (const table of ready.length > 0 || !cut ? ready : [cut]) {
      ordered.add(table);
      waiting.delete(table);
    }
  }
  return [...ordered];
}

interface FillPlan {
  tables: Table[];
  /** The plain rows, with one for each partition and those that the scripts need. */
  plain: RowSpec[];
  sets: PlannedSet[];
  views: Relation[];
  /** Whether a script may change the type of a column that a trigger has read. */
  changesTypes: boolean;
  untried: string[];
  backfilled: Filler['backfilled'];
}

class PostgresFiller implements Filler {
  readonly tables: string[];
  readonly sets: PlannedSet[];
  readonly rareSets: RareSet[];
  readonly untried: string[];
  readonly backfilled: Filler['backfilled'];

  constructor(
    private readonly ask: AdminQuery,
    private readonly plan: FillPlan,
    private readonly builder: RowBuilder,
    private readonly writer: RowWriter,
  ) {
    this.tables = plan.tables.map(({ name }) => name);
    this.sets = plan.sets.filter(({ isLikelyOn }) => !isLikelyOn);
    this.rareSets = plan.sets.flatMap(({ isLikelyOn, ...set }) => (isLikelyOn ? { ...set, isLikelyOn } : []));
    this.untried = plan.untried;
    this.backfilled = plan.backfilled;
  }

  /** Leaves the database as a new session would find it once the rows are there. */
  async #finish(refresh: boolean): Promise<void> {
    const { views, changesTypes } = this.plan;
    const attempts = views.map(({ sql }): Attempt => ({
      steps: [{ mode: 'run', sql: `REFRESH MATERIALIZED VIEW ${sql}` }],
    }));
    if (refresh) await runAttempts(this.ask, attempts);
    if (changesTypes) await this.ask([DISCARD_PLANS]);
  }

  async addPlain(): Promise<Map<string, string>> {
    const { builder, writer, plan } = this;
    const open = plan.tables.filter(({ reachesOutside }) => !reachesOutside);
    builder.known.clear();
    builder.full.clear();
    const jobs = new Map(
      open.map((table) => [table, plan.plain.filter((spec) => spec.table === table).map((spec) => writer.job([spec]))]),
    );
    const inState = (table: Table, wanted: RowJob['state']): RowJob[] =>
      jobs.get(table)?.filter(({ state }) => state === wanted) ?? [];
    await writer.round([...jobs.values()].flat(), 'plain', sequenceSteps(open));
    for (;;) {
      for (const table of open) {
        const added = inState(table, 'added').length;
        for (const job of inState(table, 'waiting'))
          if (added > 0 && (job.triesLeft ??= FEW_TRIES) === 0) job.state = 'refused';
        if (inState(table, 'waiting').length === 0 && added < PLAIN_ROWS) builder.full.add(table);
      }
      const waits = (table: Table): boolean => inState(table, 'waiting').length > 0;
      const mayRun = (table: Table, at: number): boolean =>
        !table.foreignKeys.some(({ parent }) => open.indexOf(parent) < at && waits(parent));
      // One row finds the way for the others.
      const next = open
        .filter(mayRun)
        .flatMap((table) => inState(table, 'waiting').slice(0, inState(table, 'added').length > 0 ? undefined : 1));
      if (next.length === 0) break;
      await writer.round(next, 'plain');
      for (const job of next) {
        const { table } = job.specs[0] as RowSpec;
        if (job.triesLeft) job.triesLeft--;
        for (const other of inState(table, 'waiting')) {
          if (other === job || next.includes(other)) continue;
          if (job.state === 'refused' && other.specs[0]?.plain !== undefined) other.state = 'refused';
          if (job.state === 'added') other.refusals.clear();
        }
      }
    }
    await this.#finish(true);
    // A migration or a trigger may have added rows, where smt could not.
    const refused = open.filter((table) => inState(table, 'added').length === 0);
    const probes = refused.map(({ relation }): Attempt => ({
      steps: [{ mode: 'read', sql: `SELECT 1 FROM ${relation.sql} LIMIT 1` }],
    }));
    const outcomes = await runAttempts(this.ask, probes);
    const empty = refused.filter((_, at) => outcomes[at]?.refusal);
    const reasonOf = (table: Table): string => {
      const hasNone = (parent: Table): boolean =>
        parent.reachesOutside || empty.slice(0, empty.indexOf(table)).includes(parent);
      const key = table.foreignKeys.find((one) => isRequired(one) && hasNone(one.parent));
      return key ? `it needs a row in ${key.parent.name}, which took none` : (jobs.get(table)?.[0]?.reason ?? '');
    };
    return new Map([
      ...plan.tables
        .filter(({ reachesOutside }) => reachesOutside)
        .map(({ name }): [string, string] => [name, OUTSIDE]),
      ...empty.map((table): [string, string] => [table.name, reasonOf(table)]),
    ]);
  }

  async #addAll(jobs: readonly RowJob[], before: AttemptQuery[] = []): Promise<void> {
    for (let tries = 0; tries < FEW_TRIES; tries++) {
      const waiting = jobs.filter(({ state }) => state === 'waiting');
      if (waiting.length > 0) await this.writer.round(waiting, 'set', tries === 0 ? before : []);
    }
  }

  async add(sets: readonly RowSet[]): Promise<RowSet[]> {
    const wanted = new Set(sets.map(({ key }) => key));
    const planned = this.plan.sets.flatMap((set) => [set, ...(set.milder ?? [])]).filter(({ key }) => wanted.has(key));
    const jobs = new Map(planned.map(({ key, specs }) => [key, [this.writer.job(specs)]]));
    const isAdded = ({ key }: RowSet): boolean => jobs.get(key)?.some(({ state }) => state === 'added') ?? false;
    const hasPlainRows = this.builder.known.size > 0;
    await this.#addAll([...jobs.values()].flat(), hasPlainRows ? [] : sequenceSteps(this.plan.tables));
    // One value that is refused must not take the others of its row with it.
    const split = planned.filter((set) => set.isCombined && !isAdded(set));
    for (const { key, specs } of split)
      jobs.set(
        key,
        specs.flatMap((spec) => spec.terms.map((term) => this.writer.job([{ ...spec, terms: [term] }]))),
      );
    await this.#addAll(split.flatMap(({ key }) => jobs.get(key) ?? []));
    if (planned.length > 0) await this.#finish(sets.some(isAdded));
    return sets.filter(isAdded);
  }

  async tryInsert(): Promise<Map<string, string>> {
    const tables = this.plan.tables.filter(({ reachesOutside }) => !reachesOutside);
    const jobs = tables.map((table) => this.writer.job([{ table, terms: [], asApplication: true }]));
    const waiting = (): RowJob[] => jobs.filter(({ state }) => state === 'waiting');
    while (waiting().length > 0) await this.writer.round(waiting(), 'trial');
    await this.#finish(false);
    return new Map(
      tables.flatMap(({ name }, at) => (jobs[at]?.state === 'refused' ? [[name, jobs[at].reason] as const] : [])),
    );
  }
}

/** Reads the catalog as it is now. After DDL, the caller makes a new one. It is seeded, and never reads the target. */
export async function planFill(ask: AdminQuery, request: FillRequest): Promise<Filler> {
  const [graph, scripts] = await Promise.all([Relations.read(ask), Promise.all(request.scripts.map(parseScript))]);
  const requested = graph.all.filter(({ name, sql }) => request.tables.includes(name) || request.tables.includes(sql));
  const changed = [...new Set(requested.filter(({ kind }) => kind === 'r' || kind === 'p').map(rootOf))];
  const behindViews = requested.flatMap(({ kind, uses }) => (kind === 'v' || kind === 'm' ? uses : []));
  const named = graph.tablesBehind(scripts.flatMap(({ names }) => names));
  const follows = ({ from, to }: Reference): boolean =>
    !request.writesNothing || (request.remade?.includes(to.name) === true && graph.usedBy(from).includes(to));
  const deletes = scripts.some(({ trees }) => nodesIn(trees, 'DeleteStmt').length > 0);
  const roots = graph.closure(changed, [...named, ...graph.tablesBehind(behindViews)], follows, deletes);
  const { tables, userTypes } = await readTables(ask, graph, roots);
  const facts = readScripts(
    tables,
    userTypes,
    scripts.flatMap(({ trees }) => trees),
  );
  for (const tree of scripts.flatMap(({ own }) => own)) readBackfill(facts, tree);
  const sql = request.scripts.join('\n');
  const planner = new SetPlanner(facts, new Set(wordsOf(sql.toLowerCase())), tables, sql);
  const isChanged = ({ relation }: Table): boolean => changed.includes(relation);
  const targets = new Set(wordsOf(sql.replace(REFERENCES, '').toLowerCase()));
  // Adding or dropping a foreign key locks its parent, but looks at no other column of it.
  const isOnlyLocked = ({ relation }: Table): boolean =>
    request.writesNothing === true && !targets.has(relation.relname.toLowerCase()) && !graph.hasInheritance(relation);
  const checked = tables.filter((table) => isChanged(table) && !isOnlyLocked(table));
  const sets = planner.plan(
    checked,
    tables.filter((table) => !checked.includes(table) && named.includes(table.relation)),
    request.writesNothing ? [] : await readUnvalidated(ask, checked),
  );
  const plain = tables.flatMap((table): RowSpec[] => {
    const isWanted = ({ relation }: Table['partitions'][number]): number => Number(requested.includes(relation));
    const partitions = table.partitions
      .toSorted((a, b) => isWanted(b) - isWanted(a))
      .slice(0, isChanged(table) ? MOST_PARTITIONS : 0);
    return [
      ...Array.from({ length: PLAIN_ROWS }, (_, number) => ({ table, terms: [], plain: number })),
      ...partitions.map((partition) => ({ table, terms: [], partition })),
    ];
  });
  const needed = [...new Map(facts.needed.map((terms) => [JSON.stringify(terms), terms])).values()].slice(
    0,
    MOST_NEEDED,
  );
  plain.push(...needed.flatMap((terms) => planner.specsFor(terms)));
  const builder = new RowBuilder(facts);
  const hasTriggers = roots.some(({ uses }) => uses.length > 0);
  if (hasTriggers) await ask([DISCARD_PLANS]);
  const changesTypes = hasTriggers && request.scripts.some((script) => /\b(type|rename|drop)\b/i.test(script));
  const untried = [...planner.incomplete].map(
    (table) => `the scripts name more values of ${table} than smt generates rows for, so some were left out`,
  );
  const [views, { backfilled }] = [graph.viewsToRefresh(roots), facts];
  const plan = { tables: parentsFirst(tables), plain, sets, views, changesTypes, untried, backfilled };
  return new PostgresFiller(ask, plan, builder, new RowWriter(ask, builder, graph.deferred));
}
