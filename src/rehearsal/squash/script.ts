import { refusal, SmtError } from '../../core/errors.js';
import { Builder } from './build.js';
import { deriveScript } from './derive.js';
import { joinScripts } from './join.js';
import { NotSquashed, type ProvedScript, type SquashWork } from './work.js';

export interface SquashScript extends ProvedScript {
  /** Why the script is joined, where a derived one was tried. */
  notDerived: string | null;
}

const NOTHING_CHANGED = 'That was on the scratch database. No file was changed.';

/** One script that is proved to leave an empty database as the old migrations do. */
export async function proveSquash(input: Omit<SquashWork, 'builder' | 'squashing'>): Promise<SquashScript> {
  const { method } = input;
  const { dialect, emit } = input.context.runtime;
  const squashing = await dialect.squashing?.();
  const work = { ...input, squashing, builder: new Builder(input.context, squashing) };
  const obstacles: string[] = [];
  const ways = { auto: [deriveScript, joinScripts], derive: [deriveScript], join: [joinScripts] }[method];
  for (const way of ways) {
    const doing = way === deriveScript ? 'Deriving' : 'Joining';
    emit({ type: 'progress', message: `${doing} the script, and proving it on scratch databases.` });
    try {
      const script = await way(work);
      const { fallback } = work.builder;
      if (fallback) script.limits.push(`${fallback.reason} ${fallback.advice}`);
      return { ...script, notDerived: obstacles[0] ?? null };
    } catch (error) {
      if (error instanceof SmtError) throw new SmtError({ ...error.problem, state: NOTHING_CHANGED });
      if (!(error instanceof NotSquashed)) throw error;
      obstacles.push(error.message);
    }
  }
  const next = [
    'Squash only the migrations before the one that causes this, with an earlier `--to`.',
    ...(method === 'auto' ? [] : ['Or leave `--method` out, so that smt tries the other way too.']),
  ];
  throw new SmtError(refusal('squash-unproved', 'No squash could be proved.', next, { detail: obstacles.join('\n') }));
}
