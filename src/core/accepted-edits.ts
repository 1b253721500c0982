import { diffArrays } from 'diff';
import { digest, shortHash, type ChainedMigration } from './chain.js';
import type { StoredMigration } from './ledger.js';
import { upsOf, type Step } from './migration.js';
import type { Compiler } from './program.js';
import { codeTokensOf, isSameCode } from './same-code.js';

/** Why an edit of an applied up changes only the ledger: it is in `comments` or white space, or it is `declared`. */
export type Acceptance = 'comments' | 'declared';

const DECLARATION = /^[ \t]*--[ \t]*smt:[ \t]*replaces[ \t]+([\da-f]{32})\b/gim;
const MAX_CHANGED_TOKENS = 2000;

const short = (parts: Iterable<string>): string => shortHash(digest(parts), 8);

/**
 * The first part identifies the new code. A ledger has only transformed texts and chained hashes, so no one value
 * identifies the old text in every environment. So there are three parts for it, and any one may match.
 */
function partsOf(
  stored: StoredMigration,
  current: ChainedMigration,
  compile: Compiler,
): [newCode: string, oldCode: string, oldChain: string, removed: string] {
  const code = (steps: readonly Step[]): string[] => steps.flatMap(({ up }) => [...codeTokensOf(up, compile), '']);
  const old = code(stored.steps);
  const changes = diffArrays(old, code(current.steps), { maxEditLength: MAX_CHANGED_TOKENS });
  const removed = changes?.flatMap((change) =>
    change.removed ? change.value : change.added ? [`+${change.count}`] : ['='],
  );
  return [short(code(current.sources ?? current.steps)), short(old), short([stored.sourceHash]), short(removed ?? old)];
}

/** The line that accepts the edit, once it is in one of the migration's ups. */
export function declarationOf(stored: StoredMigration, current: ChainedMigration, compile: Compiler): string {
  return `-- smt: replaces ${partsOf(stored, current, compile).join('')}`;
}

/** One line must match the current code. The lines of earlier edits are for environments that do not have those yet. */
function isDeclared(stored: StoredMigration, current: ChainedMigration, compile: Compiler): boolean {
  const lines = upsOf(current.steps).flatMap(({ text }) =>
    [...text.matchAll(DECLARATION)].map(([, value = '']) => value.toLowerCase().match(/.{8}/g) ?? []),
  );
  if (lines.length === 0) return false;
  const [newCode, oldCode, oldChain, removed] = partsOf(stored, current, compile);
  const present = lines.filter((line) => line[0] === newCode);
  const isOfStored = lines.some((line) => line[1] === oldCode || line[2] === oldChain);
  return present.some((line) => isOfStored || line[3] === removed);
}

export function acceptanceOf(
  stored: StoredMigration,
  current: ChainedMigration,
  compile: Compiler,
): Acceptance | undefined {
  if (stored.database !== current.database) return undefined;
  if (isSameCode(upsOf(stored.steps), upsOf(current.steps), compile)) return 'comments';
  return isDeclared(stored, current, compile) ? 'declared' : undefined;
}
