import type { CommandOutcome } from '../commands/catalog.js';
import { exitCodeOf } from '../core/errors.js';

export function renderJson({ result, problem }: Pick<CommandOutcome, 'result' | 'problem'>): string {
  const error = problem && { ...problem, exitCode: exitCodeOf(problem) };
  return JSON.stringify({ ok: problem === null, ...result, ...(error && { error }) }, null, 2);
}
