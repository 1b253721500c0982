import type { Outcome } from '../commands/catalog.js';
import { exitCodeOf } from '../core/errors.js';

export function renderJson({ result, problem }: Pick<Outcome, 'result' | 'problem'>): string {
  const error = problem && { ...problem, exitCode: exitCodeOf(problem) };
  return JSON.stringify({ ok: problem === null, ...result, ...(error && { error }) }, null, 2);
}
