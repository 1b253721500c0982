import { refuseBrokenDown } from './broken-downs.js';
import { describeDivergence, refuseDivergence, type Divergence } from './divergence.js';
import { refusal, type Problem } from './errors.js';
import { problemOfMove, stepsToUndo } from './move.js';
import { placeOf } from './places.js';
import { movesOf, type Plan, type Revert } from './plan.js';
import type { Compiler } from './program.js';
import { refuseFullRollback } from './rolled-back.js';
import { isAllOrNothing, type TransactionMode } from './schedule.js';
import { isInDoubt, isSafeToRepeat, isUntouched, refuseHalfRun, refuseInDoubt } from './unfinished.js';
import { count, namesOf } from './wording.js';

export function refuseChangedPlan({ id }: Plan, expected: string | undefined): Problem | null {
  if (expected === undefined || expected.split(',').includes(id)) return null;
  return refusal(
    'plan-changed',
    `The plan is not the approved one: it is ${id}, not ${expected}. The ledger or the SQL has changed since.`,
    ['Review the plan again.', `Then pass \`--expect-plan ${id}\`, or leave \`expect-plan\` out.`],
  );
}

export function refuseUnfinished(plan: Plan, compile: Compiler): Problem | null {
  const { unfinished } = plan;
  const [first] = movesOf(plan);
  if (!unfinished) return null;
  if (isInDoubt(unfinished, compile) && !isSafeToRepeat(unfinished, first, compile))
    return refuseInDoubt(unfinished, compile);
  return first?.direction === 'down' ? refuseHalfRun(unfinished, compile) : null;
}

/** Where the repository and the database differ, if a plan that was made from the repository undoes anything. */
function divergenceOf({ revert, repository, ledger }: Plan, compile: Compiler): Divergence | undefined {
  const [first, ...later] = revert.filter(({ migration }) => !isUntouched(migration, compile)).reverse();
  if (!first || !repository) return undefined;
  const applied = new Set(ledger.entries.map(({ name }) => name));
  const nowAt = repository.findIndex(({ name }) => name === first.name);
  return {
    cause: first.cause,
    edits: first.edits,
    reverted: [first.migration, ...later.map(({ migration }) => migration)],
    mergedBefore: repository.slice(first.position - 1, Math.max(nowAt, 0)).filter(({ name }) => !applied.has(name)),
    newest: repository.findLast(({ name }) => applied.has(name))?.name,
    declarations: [first, ...later].flatMap(({ name, declaration: text }) => {
      const up = text && repository.find((migration) => migration.name === name)?.steps[0]?.up;
      return up ? [{ location: { file: up.file, line: up.line }, text }] : [];
    }),
  };
}

/** If the repository shares nothing with the ledger, the path or the URL is probably wrong. */
export function refuseUnrelated(plan: Plan, compile: Compiler): Problem | null {
  const { ledger, repository, revert } = plan;
  if (!repository || !divergenceOf(plan, compile)) return null;
  const hashes = new Set(repository.flatMap(({ hash, sourceHash }) => [hash, sourceHash]));
  const files = new Map(repository.map(({ name, steps }) => [name, `/${steps[0]?.up.file}`]));
  // One shared name proves little: many projects have a 001_init. The path may be relative to another folder.
  const inSamePlace = ({ migration: { name, steps } }: Revert): boolean => {
    const [stored, current] = [`/${steps[0]?.up.file}`, files.get(name)];
    return current !== undefined && (stored.endsWith(current) || current.endsWith(stored));
  };
  const related =
    ledger.entries.some(({ hash, sourceHash }) => hashes.has(hash) || hashes.has(sourceHash)) ||
    ledger.entries.every(({ name }) => files.has(name)) ||
    revert.some(inSamePlace);
  if (related) return null;
  return refusal(
    'unrelated',
    `The database has ${count(ledger.entries.length, 'migration')} (${namesOf(ledger.entries)}), ` +
      'and the repository matches none of them.',
    [
      'Check the migrations folder and the database URL. Two projects in one database each need a `ledger-schema`.',
      'If everything really is to be reverted, run `smt rollback --all` first.',
    ],
  );
}

export function refuseIrreversible(plan: Plan, compile: Compiler): Problem | null {
  const { revert } = plan;
  const irreversible = revert.filter(({ migration }) => stepsToUndo(migration).some((step) => step.down === null));
  if (irreversible.length === 0) return null;
  const reason = `${namesOf(irreversible)} cannot be reverted: no down-script is stored.`;
  const addDown =
    'To make it reversible, add a down-script while the up is unchanged, and run `smt apply` to store it. ' +
    'An empty one says that there is nothing to undo.';
  const squash = irreversible.find(({ migration }) => placeOf(migration, plan.ledger.places).size !== undefined);
  const advice = [
    ...(squash
      ? [`${squash.name} is a squash, so this database cannot go back any further. To start over, use an empty one.`]
      : []),
    ...(irreversible.some((move) => move !== squash) ? [addDown] : []),
  ];
  const divergence = divergenceOf(plan, compile);
  if (!divergence) return refusal('irreversible', reason, advice);
  const { message, next, ...shown } = describeDivergence(divergence);
  return refusal('irreversible', `${message} ${reason}`, [...next, ...advice], shown);
}

/** A late merge that has since been squashed or retired may be in the ledger after migrations that still have files. */
export function refuseRevertingReplaced(plan: Plan, compile: Compiler): Problem | null {
  const replaced = plan.revert.filter(({ isReplaced }) => isReplaced);
  const divergence = replaced.length > 0 && divergenceOf(plan, compile);
  if (!divergence) return null;
  const { message, next, ...shown } = describeDivergence(divergence);
  const reason = `It cannot be reverted: ${namesOf(replaced)} ran after it, and is no longer a file that could run again.`;
  return refusal('irreversible', `${message} ${reason}`, next.length > 0 ? next : 'Choose a later migration.', shown);
}

export function refuseReverting(plan: Plan, compile: Compiler): Problem | null {
  const divergence = divergenceOf(plan, compile);
  return divergence ? refuseDivergence(divergence) : null;
}

/** The scripts that would be recorded as done without having their effect. */
export function refuseKeepsNothing(plan: Plan): Problem | null {
  for (const move of movesOf(plan)) {
    const broken = problemOfMove(move);
    if (broken) return refuseBrokenDown(move.name, broken);
    const programs = move.parts.map(({ program }) => program);
    const problem =
      (move.direction === 'repeat' ? move.action === 'run' : move.direction === 'up') &&
      refuseFullRollback(move.name, programs);
    if (problem) return problem;
  }
  return null;
}

export function refuseSeveralTransactions({ stages }: Plan, mode: TransactionMode): Problem | null {
  if (mode !== 'all' || isAllOrNothing(stages)) return null;
  const outside = stages.find((stage) => stage.kind === 'stepwise') ?? stages[1];
  return refusal(
    'not-transactional',
    `\`transaction: all\` asks for one transaction, but ${outside?.moves[0]?.name} cannot be part of it.`,
    'Use `--transaction auto`, or apply up to the migration before it with `--to NAME`.',
  );
}

export function refuseUnconfirmed({ revert }: Plan, environment: string, confirm: string | undefined): Problem | null {
  const reverted = revert.filter(({ parts }) => parts.length > 0);
  if (reverted.length === 0 || confirm === environment) return null;
  const wrong = confirm === undefined ? '' : ` \`confirm\` is "${confirm}", which is not its name.`;
  return refusal(
    'protected',
    `${environment} is protected, and this would revert ${namesOf(reverted)}.${wrong}`,
    `If that is intended, pass \`--confirm ${environment}\`.`,
  );
}
