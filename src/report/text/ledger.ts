import type { BaselineResult } from '../../commands/baseline.js';
import type { HistoryResult } from '../../commands/history.js';
import type { ListResult } from '../../commands/list.js';
import type { StatusAllResult } from '../../commands/status-all.js';
import type { MigrationStatus } from '../../core/migration-status.js';
import type { AppliedMigration, StatusResult } from '../../commands/status.js';
import { shortHash } from '../../core/chain.js';
import { driftLines } from '../../core/schema/drift-text.js';
import { count, formatDuration, listOf } from '../../core/wording.js';
import { formatTime } from '../wording.js';
import { nextSteps } from './problem.js';
import { indent, paragraphs, alignColumns, type Style } from './style.js';

export function listText({ migrations, repeatables, leftOut }: ListResult, style: Style): string {
  const last = migrations.at(-1);
  const retiring =
    last &&
    `To let the migrations up to ${last.name} leave the repository (\`--to\` picks another), set\ninit-migration: { count: ${last.initMigration.count}, hash: '${last.initMigration.hash}' }`;
  const rows = alignColumns([
    ['Migration', 'Hash', 'Statements', ''].map(style.dim),
    ...migrations.map(({ name, hash, statements, transactional, reversible }) => [
      name,
      shortHash(hash),
      String(statements),
      [...(reversible ? [] : ['irreversible']), ...(transactional ? [] : ['outside a transaction'])].join(', '),
    ]),
    ...repeatables.map(({ name, hash }) => [name, shortHash(hash), '', 'repeatable']),
  ]);
  return paragraphs(
    rows,
    leftOut.length > 0 && `Left out, as for other databases: ${listOf(leftOut, 3)}.`,
    retiring && style.dim(retiring),
  );
}

function stateOf({ state, repository }: AppliedMigration, style: Style): string {
  if (state !== 'applied') return style.red(state);
  if (repository === 'same') return style.green(state);
  return style.yellow(repository === 'differs' ? 'applied, repository differs' : 'applied, not in repository');
}

export function statusText(
  { environment, applied, pending, repeatables, unfinished }: StatusResult,
  style: Style,
): string {
  const known = new Set(applied.map(({ name }) => name));
  const fresh = pending.filter(({ name }) => !known.has(name));
  const diverged = applied.some(({ repository }) => repository !== 'same');
  const whole = applied.filter(({ state }) => state === 'applied');
  const advice = diverged
    ? ['The database and the repository have diverged. `smt plan` shows where, and what to do.']
    : pending.some(({ held }) => held)
      ? ['Edit or remove what is held, or pass `--reapply` to `smt apply`.']
      : pending.length > 0 || repeatables.some((each) => each.pending)
        ? ['`smt plan` shows the SQL, and `smt apply` runs it.']
        : [];
  return paragraphs(
    alignColumns([
      ['Migration', 'State', 'Hash', 'When (UTC)', 'By'].map(style.dim),
      ...applied.map((entry) => [
        entry.name,
        stateOf(entry, style),
        shortHash(entry.hash),
        formatTime(entry.appliedAt),
        entry.by,
      ]),
      ...fresh.map(({ name, hash, held }) => [name, style.yellow(held ? 'held' : 'pending'), shortHash(hash)]),
      ...repeatables.map((each) => [
        each.name,
        each.pending ? style.yellow('repeatable, pending') : style.green('repeatable'),
      ]),
    ]),
    [
      `${environment === null ? '' : `${environment}: `}${count(whole.length, 'migration')} applied, ${unfinished ? '1 unfinished, ' : ''}${fresh.length} pending.`,
      unfinished && `${unfinished.name} is unfinished: ${unfinished.summary}`,
      nextSteps(unfinished?.next ?? advice, style),
    ]
      .filter(Boolean)
      .join('\n'),
  );
}

export function environmentsText({ environments, migrations }: StatusAllResult, style: Style): string {
  const cell = (status: MigrationStatus | undefined): string =>
    status === undefined ? '-' : status === 'applied' ? style.green(status) : style.yellow(status);
  return paragraphs(
    alignColumns([
      ['Migration', ...environments.map(({ name }) => name)].map(style.dim),
      ...migrations.map((row) => [row.name, ...environments.map(({ name }) => cell(row.environments[name]))]),
    ]),
    environments
      .flatMap(({ name, problem }) => (problem === null ? [] : [`${name} was not read: ${problem}`]))
      .join('\n'),
  );
}

export function baselineText(
  { baselined, from, current, pending, differences, notes, dryRun }: BaselineResult,
  style: Style,
): string {
  const source = from ? `, as ${from.table} of ${from.tool} says` : '';
  const recorded = `${dryRun ? 'Would record' : 'Recorded'} ${count(baselined.length, 'migration')} as applied. The database is at ${current}${source}.`;
  const compared = differences?.length
    ? `The schema differs from what the scripts make. Compared with that:\n${indent(driftLines(differences).join('\n'))}`
    : differences && 'The schema is what the scripts make.';
  const next = dryRun
    ? 'Run it without `--dry-run`.'
    : pending.length > 0
      ? `\`smt preview\` rehearses the ${count(pending.length, 'migration')} after it.`
      : 'Stop running the old tool.';
  return paragraphs(compared, notes.join('\n'), `${style.bold(recorded)}\n${nextSteps([next], style)}`);
}

export function historyText({ history }: HistoryResult, style: Style): string {
  if (history.length === 0) return 'smt has not changed this database yet.';
  return alignColumns([
    ['#', 'When (UTC)', 'Action', 'Migration', 'Took', 'By', 'Commit', ''].map(style.dim),
    ...history.map(({ id, at, action, name, durationMs, by, commit, remark, detail }) => [
      String(id),
      formatTime(at),
      action === 'failure' ? style.red(action) : action,
      name,
      formatDuration(durationMs),
      by,
      commit?.slice(0, 7) ?? '',
      [detail, remark].filter(Boolean).join('; ').replace(/\s+/g, ' '),
    ]),
  ]);
}
