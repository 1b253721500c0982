import { chain, type Transformation } from '../../core/chain.js';
import { checkUps } from '../../core/check-ups.js';
import { SmtError } from '../../core/errors.js';
import { upsOf, type Migration } from '../../core/migration.js';
import { moveUp } from '../../core/move.js';
import type { Program } from '../../core/program.js';
import type { Schema } from '../../core/schema/model.js';
import type { Session, Squashing } from '../../dialects/dialect.js';
import type { Contents } from '../../dialects/squashing.js';
import type { Context } from '../../engine/context.js';
import { notShown } from '../limits.js';
import { Scratch } from '../scratch.js';

/** What an empty database has after some migrations. */
export interface BuildResult extends Contents {
  schema: Schema;
  engine: string;
  /** What the scratch database could not run as written, a sentence each. */
  limits: string[];
  /** Whether it lacked an extension. */
  isPartial: boolean;
}

export interface BuildHooks {
  before(session: Session, programs: readonly Program[]): Promise<void>;
  after(programs: readonly Program[]): Promise<void>;
}

/** For a dialect that has no reader of its own. */
async function readTables(session: Session, schema: Schema): Promise<Contents> {
  const objects = [...schema.objects.values()];
  const names = objects.flatMap(({ kind, name }) => (kind === 'table' ? name : []));
  const results = await session.read(
    names.map((name) => ({ text: `SELECT * FROM ${session.sqlName?.(name) ?? name}` })),
  );
  const columnsOf = (table: string): string[] =>
    objects
      .filter(({ kind, parent }) => kind === 'column' && parent === table)
      .sort((a, b) => (a.position ?? 0) - (b.position ?? 0))
      .map(({ name }) => name.slice(table.length + 1));
  const tables = new Map(names.map((name, index) => [name, { columns: columnsOf(name), rows: results[index] ?? [] }]));
  return { tables, facts: new Map() };
}

/** Runs migrations as a deployment would, each time on a new scratch database. */
export class Builder {
  /** Why the server of `scratch-url` was not used. */
  fallback: Scratch['fallback'];
  /** The first build's programs. Later builds get the same roles, and the same kind of server. */
  #first: Program[] | undefined;

  constructor(
    private readonly context: Context,
    private readonly squashing: Squashing | undefined,
  ) {}

  async build(sources: readonly Migration[], transform: Transformation, hooks?: BuildHooks): Promise<BuildResult> {
    const { context } = this;
    const { compile } = context.runtime;
    const migrations = chain(sources, transform).map((migration) => ({ ...migration, tests: [] }));
    checkUps(migrations, compile);
    const programs = migrations.flatMap(({ steps }) => upsOf(steps).map(compile));
    const scratch = new Scratch(context, {
      history: [],
      pending: [...(this.#first ?? []), ...programs],
      target: undefined,
    });
    this.#first ??= programs;
    try {
      await scratch.rebuild([]);
      const { session } = scratch;
      this.fallback = scratch.fallback;
      await hooks?.before(session, programs);
      const failure = await scratch.run(migrations.map((migration) => moveUp(migration, compile)));
      if (failure) throw new SmtError({ ...failure.problem, state: undefined });
      const schema = await session.readSchema();
      const contents = await (this.squashing?.readContents(session, context.ledgerPlace) ??
        readTables(session, schema));
      const { notes = [], unproved } = session;
      const isPartial = notes.length > 0 || (unproved?.size ?? 0) > 0;
      if (!isPartial) await hooks?.after(programs);
      const limits = [...notes, ...notShown(scratch, new Set(programs.map(({ script }) => script)))];
      return { ...contents, schema, engine: scratch.engine ?? '', limits, isPartial };
    } finally {
      await scratch.close();
    }
  }
}
