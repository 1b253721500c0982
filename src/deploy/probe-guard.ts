import { formatLine, type Problem } from '../core/errors.js';
import { isAtomic, type Move } from '../core/move.js';
import { movesOf, type Plan } from '../core/plan.js';
import { probeProblem, type Probe } from '../core/probe.js';
import type { Context } from '../engine/context.js';
import type { Database } from '../engine/database.js';
import { probePlan, runProbes } from '../rehearsal/probes.js';

/** Stops a deployment before a migration that would fail on the rows and could not be rolled back whole. */
export class ProbeGuard {
  readonly probes: Probe[] = [];

  constructor(
    private readonly context: Context,
    private readonly database: Database,
  ) {}

  /** Called just before the move, so that the probe sees the rows that the earlier moves left. */
  async before(move: Move): Promise<Problem | null> {
    const deployer = this.database.session.server;
    const problem = this.#judge(await runProbes(this.context, this.database, { moves: [move], deployer }));
    return problem && { ...problem, state: `This run stopped before ${move.name}, and ran none of it.` };
  }

  /** Nothing runs in a dry run, so what an earlier migration changes is not known. */
  async dryRun(plan: Plan): Promise<Problem | null> {
    const only = movesOf(plan).filter((move) => !isAtomic(move));
    const problem = this.#judge(await probePlan(this.context, this.database, plan, only));
    return problem && { ...problem, state: 'Nothing was changed.' };
  }

  #judge(probes: readonly Probe[]): Problem | null {
    this.probes.push(...probes);
    for (const { outcome, location, message, reason } of probes) {
      if (outcome === 'not-known')
        this.context.runtime.emit({ type: 'warning', message: `${formatLine(location)}: ${message}. ${reason}` });
    }
    const failing = probes.find(({ outcome }) => outcome === 'fails');
    return failing ? probeProblem(failing, probes) : null;
  }
}
