import type { ChainedMigration } from '../../core/chain.js';
import { refusal, SmtError, usageError } from '../../core/errors.js';
import { countThrough, type Step } from '../../core/migration.js';
import { DOWN_TEMPLATE, type Layout } from '../../project/layouts/layout.js';
import type { DownRequest } from './sequence.js';

/** The templates that smt, Diesel, sqlx, goose and Sqitch put into a new down. They may be overwritten. */
const TEMPLATES = [
  DOWN_TEMPLATE.trim(),
  '-- This file should undo anything in `up.sql`',
  '-- Add down migration script here',
  "SELECT 'down SQL query';",
  '-- XXX Add DDLs here.',
];

const SQITCH_FRAME = /^(?:-- Revert .*\n+)?BEGIN;\n+(--.*)\n+COMMIT;$/;

/** goose's StatementEnd is read as a semicolon. Sqitch has a heading and a transaction around its template. */
const textOf = ({ down }: Step): string | undefined =>
  down?.text
    .replace(/^(-- \+goose StatementBegin|;)$/gm, '')
    .replace(SQITCH_FRAME, '$1')
    .trim();
const isEmpty = (step: Step): boolean => textOf(step) === '';
const isUnwritten = (step: Step): boolean => step.down === null || TEMPLATES.includes(textOf(step) ?? '');
export const isBlank = (step: Step): boolean => isUnwritten(step) || isEmpty(step);
const canGetDown = ({ database, squashes }: ChainedMigration): boolean => database === undefined && !squashes;

/** The migrations whose empty down is kept, since it may be intended. */
export function withEmptyDown(
  migrations: readonly ChainedMigration[],
  requests: ReadonlyMap<string, DownRequest>,
): ChainedMigration[] {
  return migrations.filter(
    (migration) => canGetDown(migration) && !requests.has(migration.name) && migration.steps.some(isEmpty),
  );
}

/** The migrations without a down. With `overwrite`, those whose down is wrong too. */
export function requestsForAll(
  migrations: readonly ChainedMigration[],
  layout: Layout,
  overwrite: boolean,
): Map<string, DownRequest> {
  const lacksDown = layout.downs?.isRequired ? isBlank : isUnwritten;
  const requestOf = ({ steps }: ChainedMigration): DownRequest | undefined => {
    if (steps.some(lacksDown)) return { steps: lacksDown };
    return overwrite && steps.length > 0 ? { steps: () => true, onlyIfWrong: true } : undefined;
  };
  return new Map(
    migrations.flatMap((migration): [string, DownRequest][] => {
      const request = canGetDown(migration) ? requestOf(migration) : undefined;
      return request ? [[migration.name, request]] : [];
    }),
  );
}

export function requestFor(
  migrations: readonly ChainedMigration[],
  name: string,
  overwrite: boolean,
): Map<string, DownRequest> {
  const position = countThrough(migrations, name, 'in the repository');
  const { steps, database, squashes } = migrations[position - 1] as ChainedMigration;
  if (squashes) throw usageError('bad-option', `${name} is a squash, which has no down.`, 'Name a later migration.');
  if (database !== undefined || steps.length === 0)
    throw usageError('bad-option', `${name} does not run on the scratch database.`, 'Write its down by hand.');
  if (overwrite || steps.some(isBlank)) return new Map([[name, { steps: overwrite ? () => true : isBlank }]]);
  const next = 'To replace it, add `--overwrite`. With `--dry-run` too, the new one is only shown.';
  throw new SmtError(refusal('has-down', `${name} has a down already, in ${steps[0]?.down?.file}.`, next));
}
