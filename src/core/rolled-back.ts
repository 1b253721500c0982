import { declares } from './directives.js';
import { refusal, type Location, type Problem } from './errors.js';
import { excerpt, locate } from './excerpt.js';
import type { Program, Statement } from './program.js';

/** The last ROLLBACK of scripts that roll back all their changes, unless they declare `keeps-nothing`. */
export function findFullRollback(programs: readonly Program[]): { location: Location; detail: string } | null {
  const mayRollBack = ({ role, text }: Statement): boolean => role === 'rollback' || /ROLLBACK/i.test(text);
  if (!programs.some(({ statements }) => statements.some(mayRollBack))) return null;
  const outcomes = programs.map((program) => ({ program, ...(program.netEffect?.() ?? { keeps: true }) }));
  if (outcomes.some(({ program, keeps }) => keeps || declares(program, 'keeps-nothing'))) return null;
  const { program, rollback } = outcomes.findLast((outcome) => outcome.rollback) ?? {};
  if (!program || !rollback) return null;
  return { location: locate(program.script, rollback.offset), detail: excerpt(program.script, rollback.offset) };
}

export const FULL_ROLLBACK_ADVICE = [
  'If the ROLLBACK is left over from testing, change it to COMMIT.',
  'If the script is meant to keep nothing, add the line `-- smt: keeps-nothing`.',
];

export function refuseFullRollback(name: string, ups: readonly Program[]): Problem | null {
  const place = findFullRollback(ups);
  const message = `${name} rolls back every change that it makes, so it would be recorded as applied with no effect.`;
  return place && refusal('keeps-nothing', message, FULL_ROLLBACK_ADVICE, place);
}
