import crypto, { type Hash } from 'node:crypto';
import { normalise, type Direction, type Migration, type Script, type Step } from './migration.js';
import { inPieces, PIECE_LENGTH } from './pieces.js';

export interface Hashes {
  /** The hash of the previous migration's hash and this migration's transformed ups. */
  hash: string;
  /** The same chain before transformations, and so equal across environments. */
  sourceHash: string;
  /** The hash of this migration's downs only. It shows a changed down without reading the stored one. */
  downsHash: string;
}

/** Where a migration stands in the repository's chain. After a late merge or a squash, that differs from the ledger's. */
export interface Place {
  position: number;
  sourceHash: string;
  /** For a squash: how many migrations it stands for. */
  size?: number;
  /** For a ledger that ends with this entry: the migration up to which it has the whole of the repository's chain. */
  release?: { position: number; sourceHash: string };
}

/** A migration after transformation, in its place in the chain. */
export interface ChainedMigration extends Migration, Hashes {
  /** Counted from 1. */
  position: number;
  /** Its steps before transformation, where they are known. */
  sources?: readonly Step[];
  /** Set on a squash: how many migrations it replaces. It has the source hash of the last of them. */
  squashes?: number;
  /** Set once it is put in a ledger's order, if it has another place in the repository. */
  place?: Place;
}

export type Transformation = (text: string, direction: Direction, file: string) => string;

/** Each part is prefixed with its length, so that no two lists of parts give the same bytes. */
export function digest(parts: Iterable<string>): string {
  let hash: Hash | undefined;
  let pending = '';
  for (const part of parts) {
    pending += `${Buffer.byteLength(part)}:`;
    for (const piece of part.length > PIECE_LENGTH ? inPieces(part) : [part]) {
      // One call of `update` costs more than hashing a short script, so short parts are joined first.
      pending += piece;
      if (pending.length < 1 << 16) continue;
      (hash ??= crypto.createHash('sha256')).update(pending);
      pending = '';
    }
  }
  // Node has the quicker `hash` from 20.12 on.
  if (!hash && crypto.hash) return `sha256:${crypto.hash('sha256', pending)}`;
  return `sha256:${(hash ?? crypto.createHash('sha256')).update(pending).digest('hex')}`;
}

export function shortHash(hash: string, digits: number = 12): string {
  return hash.slice(hash.indexOf(':') + 1).slice(0, digits);
}

/** A script runs the same with and without its last semicolon. */
export function hashable(text: string): string {
  return text.endsWith(';') ? text.slice(0, -1).trimEnd() : text;
}

export function chainHash(predecessor: string, steps: readonly Step[]): string {
  return digest([predecessor, ...steps.map((step) => hashable(step.up.text))]);
}

export function hashDowns(steps: readonly Step[]): string {
  return digest(
    steps.flatMap(({ down }) =>
      down === null ? ['missing'] : [down.noTransaction ? 'none' : 'auto', hashable(down.text)],
    ),
  );
}

export function chain(
  migrations: readonly Migration[],
  transform: Transformation,
  after?: ChainedMigration,
): ChainedMigration[] {
  const transformed = (script: Script, direction: Direction): Script => {
    const text = transform(script.text, direction, script.file);
    return text === script.text ? script : { ...script, text: normalise(text) };
  };
  let { hash, sourceHash } = after ?? { hash: '', sourceHash: '' };
  return migrations.map((migration, index) => {
    const steps = migration.steps.map(({ up, down }) => ({
      up: transformed(up, 'up'),
      down: down && transformed(down, 'down'),
    }));
    const tests = migration.tests.map((test) => transformed(test, 'up'));
    const untransformed = hash === sourceHash && steps.every(({ up }, step) => up === migration.steps[step]?.up);
    hash = chainHash(hash, steps);
    sourceHash = untransformed ? hash : chainHash(sourceHash, migration.steps);
    return {
      ...migration,
      steps,
      tests,
      sources: migration.steps,
      position: (after?.position ?? 0) + index + 1,
      hash,
      sourceHash,
      downsHash: hashDowns(steps),
    };
  });
}
