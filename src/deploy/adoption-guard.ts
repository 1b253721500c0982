import type { OldTable } from '../adoption/old-history.js';
import { refusal, SmtError, type Problem } from '../core/errors.js';
import type { Plan } from '../core/plan.js';
import type { Schema } from '../core/schema/model.js';
import type { Session } from '../dialects/dialect.js';
import type { Context } from '../engine/context.js';

const BASELINE = 'Record what the database has with `smt baseline --from-tool`, and run again.';

/** Whether the tool ran a migration that the plan would run. Undefined if this role cannot read its table. */
async function hasRun(session: Session, old: OldTable, plan: Plan): Promise<boolean | undefined> {
  const { readOldHistory } = await import('../adoption/old-history.js');
  try {
    const { applied, through, dirty } = await readOldHistory(session, old, plan.repository ?? [], []);
    const ran = new Set([...applied, dirty]);
    return plan.apply
      .map(({ name }) => old.tool.versionOf(name))
      .some((version) => ran.has(version) || (through !== undefined && version <= through));
  } catch (error) {
    // The tool has run migrations, even if a baseline would refuse its history.
    return error instanceof SmtError && error.problem.code === 'old-history' ? true : undefined;
  }
}

/**
 * Without a baseline, smt would start again at the first migration. That need not fail: one that begins with
 * `DROP TABLE IF EXISTS` succeeds, and loses the rows.
 */
export async function refuseWithoutBaseline(
  { repository, runtime }: Context,
  session: Session,
  plan: Plan,
  live: Schema | undefined,
): Promise<Problem | null> {
  if (plan.ledger.exists || plan.apply.length === 0) return null;
  const { findOldTables } = await import('../adoption/old-history.js');
  const { name: layout, isStrict: refuses } = await repository.layout();
  const schema = live ?? (refuses ? await session.readSchema() : undefined);
  for (const old of schema ? findOldTables(schema).filter(({ tool }) => tool.layouts.includes(layout)) : []) {
    const ran = await hasRun(session, old, plan);
    if (ran === false) continue;
    const message = `${old.table} ${ran ? 'says' : 'cannot be read, but suggests'} that ${old.tool.name} has migrated this database, and smt would start again at ${plan.apply[0]?.name}.`;
    if (ran && refuses)
      return refusal('no-baseline', message, [
        BASELINE,
        `If the database no longer has those migrations, empty or rename ${old.table}.`,
      ]);
    runtime.emit({ type: 'warning', message: `${message} \`smt baseline --from-tool\` records what it has.` });
  }
  return null;
}
