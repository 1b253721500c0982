import { locate } from '../core/excerpt.js';
import type { Hazard, Rule } from '../core/hazard.js';
import type { Move } from '../core/move.js';
import { movesOf, type Plan } from '../core/plan.js';
import { describeFailingProbes, isSameStatement, probeProblem, type Probe } from '../core/probe.js';
import type { RowCondition } from '../core/rows.js';
import type { ProbeRequest } from '../dialects/dialect.js';
import type { Context } from '../engine/context.js';
import type { Database } from '../engine/database.js';
import type { RehearsalReport } from './report.js';
import { lastDeployer } from './work.js';

type Kind = RowCondition['kind'];

/** The kind of probe that confirms or rules out a rule's risk. */
const KIND_OF_RULE: Partial<Record<Rule, Kind>> = {
  'required-column': 'null',
  'not-null': 'null',
  unique: 'duplicate',
  check: 'check',
  'foreign-key': 'orphan',
  'narrow-type': 'cast',
};

const RISK = /; (it fails|values that do not fit)[^;]*/g;

function notProbed({ name, direction, parts }: Move, reason: string): Probe[] {
  const program = parts.find(({ program }) => program.statements.length > 0)?.program;
  if (!program) return [];
  const condition: RowCondition = { kind: 'any', table: '', columns: [], text: 'a row makes it fail' };
  return [
    {
      migration: name,
      direction: direction === 'down' ? 'down' : 'up',
      location: locate(program.script, 0),
      condition,
      outcome: 'not-known',
      rows: null,
      finding: null,
      message: `not known whether ${condition.text}`,
      reason: `${reason} Check the rows yourself.`,
      query: null,
    },
  ];
}

export async function runProbes(
  { project, runtime }: Context,
  database: Database | undefined,
  request: Omit<ProbeRequest, 'placeholders'>,
): Promise<Probe[]> {
  const moves = request.only ?? request.moves;
  if (moves.length === 0) return [];
  if (!database?.session.probe) {
    const reason = database ? `Probes are not supported for ${runtime.dialect.name}.` : 'There is no target to probe.';
    return moves.flatMap((move) => notProbed(move, reason));
  }
  const elsewhere = moves.filter(({ migration }) => migration.database !== undefined);
  return [
    ...(await database.session.probe({ ...request, placeholders: Object.keys(project.settings.secrets) })),
    ...elsewhere.flatMap((move) => notProbed(move, 'Probes are not supported on a secondary database.')),
  ];
}

/** Probes a plan from outside, as the role that will deploy it would resolve its names. */
export async function probePlan(
  context: Context,
  database: Database | undefined,
  plan: Plan,
  only?: Move[],
): Promise<Probe[]> {
  const { deployRole } = context.project.settings;
  const deployer =
    deployRole === undefined ? await lastDeployer(database?.ledger, plan.ledger) : { user: deployRole, chosen: true };
  return runProbes(context, database, { moves: movesOf(plan), only, deployer });
}

/** Whether a probe counts the rows on which the rehearsal saw the statement fail. */
function covers({ condition, ofDataChange }: Probe, { kind, table, columns }: RowCondition): boolean {
  if (kind === 'size') return false;
  // Together they cover every cause, or else one of them is not known.
  if (ofDataChange || condition.kind === 'any') return true;
  const bare = (name: string): string => name.replaceAll('"', '');
  const sharesColumn = columns.some((column) => condition.columns.map(bare).includes(bare(column)));
  if (kind === 'duplicate' || kind === 'orphan')
    return condition.kind === kind && (sharesColumn || columns.length === 0);
  if (kind === 'null' && condition.kind === 'cast') return false;
  return sharesColumn || (columns.length === 0 && table === condition.table);
}

function withOutcome(hazard: Hazard, all: readonly Probe[]): Hazard[] {
  const { rule, failsIf, message } = hazard;
  const kind = KIND_OF_RULE[rule];
  if (!kind && !failsIf) return [hazard];
  const own = all.filter((probe) => isSameStatement(probe, hazard));
  const related = own.filter((probe) => probe.condition.kind === kind || (failsIf && covers(probe, failsIf)));
  // One statement may give a rule several times, each for its own column.
  const named = related.filter(({ condition }) =>
    condition.columns.some((column) => message.split(/[ ;,]/).includes(column)),
  );
  const probes = (kind === 'null' || kind === 'cast') && named.length > 0 ? named : related;
  const isOnlyRisk = rule === 'fails-on-rows';
  const rest = message.replace(RISK, '');

  const failing = probes.find(({ outcome }) => outcome === 'fails');
  if (failing) {
    const causes = describeFailingProbes(probes.filter(({ outcome }) => outcome === 'fails'));
    const failure = isOnlyRisk ? causes : `${rest}; it ${causes}`;
    const advice = isOnlyRisk ? probeProblem(failing, probes).next.join(' ') : hazard.advice;
    return [{ ...hazard, message: failure, advice, failsIf: failing.condition }];
  }
  const unknown = probes.find(({ outcome }) => outcome === 'not-known');
  if (unknown || probes.length === 0) {
    const reason = unknown?.reason ?? 'smt has no probe for this. Check the rows yourself.';
    return [{ ...hazard, advice: `Not known on the target: ${reason}${isOnlyRisk ? '' : ` ${hazard.advice}`}` }];
  }
  if (failsIf && !probes.some((probe) => covers(probe, failsIf))) return [hazard];
  // These warn of no lock, so nothing is left of them.
  if (isOnlyRisk || rule === 'required-column') return [];
  const { failsIf: _cleared, ...cleared } = hazard;
  if (rule !== 'narrow-type') return [{ ...cleared, message: rest }];
  return probes.every(({ keepsValues }) => keepsValues)
    ? [{ ...cleared, message: rest, losesData: false }]
    : [{ ...cleared, message: `${rest}; no value fails, but values may be cut or rounded` }];
}

/** Puts the target's counts into a rehearsal's report: a count above zero fails it, and zero clears a "fails if". */
export function withProbes(report: RehearsalReport, probes: Probe[]): RehearsalReport {
  const probed = report.hazards.flatMap((hazard) => withOutcome(hazard, probes));
  // Several conditions of one statement may end in the same count.
  const hazards = probed.filter(
    (hazard) => hazard === probed.find((other) => other.message === hazard.message && isSameStatement(other, hazard)),
  );
  const failing = probes.find(({ outcome }) => outcome === 'fails');
  const { rehearsal } = report;
  const sameFailure =
    rehearsal.status === 'failed' &&
    rehearsal.problem.location?.file === failing?.location.file &&
    rehearsal.problem.location?.line === failing?.location.line;
  if (!failing || (rehearsal.status === 'failed' && !sameFailure)) return { ...report, hazards, probes };
  const notes = rehearsal.status === 'not-rehearsed' ? [`Not rehearsed. ${rehearsal.problem.message}`] : [];
  const details = 'engine' in rehearsal ? rehearsal : { engine: 'the target', rowSource: null, complete: false, notes };
  const problem = { ...probeProblem(failing, probes), state: 'The target was only read.' };
  return {
    ...report,
    hazards,
    probes,
    rehearsal: { ...details, status: 'failed', direction: failing.direction, problem },
  };
}
