import { SmtError } from '../../core/errors.js';
import { findMarkers } from '../../core/markers.js';
import { normalise, upsOf, type Script } from '../../core/migration.js';
import type { Program } from '../../core/program.js';
import { listOf } from '../../core/wording.js';
import type { Squashing } from '../../dialects/dialect.js';
import { differencesBetween, volatileColumns } from './comparison.js';
import { countRows } from './derive.js';
import { NotSquashed, type Environment, type ProvedScript, type SquashWork } from './work.js';

interface Piece {
  source: Script;
  before: string[];
  after: string[];
}

/** The directives that apply to one migration as a whole. */
const OWN_LINES = /^[ \t]*--[ \t]*(smt:[ \t]*(squashes|replaces|no-transaction)\b|\+goose\b|no-transaction$).*\n?/gim;
const NO_TRANSACTION = '-- smt: no-transaction';

/** Where DDL commits by itself, only the changes to data at a script's end are still open. */
const commitAfter: Squashing['enclose'] = ({ blocks, statements }) => ({
  before: [],
  after: blocks.at(-1)?.kind === 'transaction' && statements.at(-1)?.role !== 'commit' ? ['COMMIT'] : [],
});

function programOf({ context }: SquashWork, script: Script, { transform }: Environment): Program {
  return context.runtime.compile({ ...script, text: normalise(transform(script.text, 'up', script.file)) });
}

function textOf(work: SquashWork, { source, before, after }: Piece): string {
  const { terminator } = work.context.runtime.dialect;
  let text = source.text.replace(OWN_LINES, '').trim();
  // A heading such as "Down" above only comments would now have the next migration below it.
  if (findMarkers(text).some(({ direction }) => direction === 'down')) text = text.replace(/(^|\n)(\s*--.*)+$/, '');
  const last = programOf(work, source, work.environments[0]).statements.at(-1);
  const isEnded =
    !last || last.data !== undefined || (terminator === ';' && /^(?!.*--).*;$/.test(text.split('\n').at(-1) ?? ''));
  const ended = (statement: string): string => `${statement};`;
  return [`-- From ${source.file}`, ...before.map(ended), text, isEnded ? '' : terminator, ...after.map(ended)]
    .filter(Boolean)
    .join('\n');
}

/** The text alone shows that an environment runs the same statements as before, whatever its placeholders are. */
function refuseOtherStatements(work: SquashWork, pieces: readonly Piece[], squash: Script): void {
  for (const environment of work.environments) {
    const statementsOf = (script: Script): string[] =>
      programOf(work, script, environment).statements.map(({ text, data = '' }) => text.trim() + data);
    const expected = pieces.flatMap(({ source, before, after }) => [...before, ...statementsOf(source), ...after]);
    if (JSON.stringify(expected) === JSON.stringify(statementsOf(squash))) continue;
    const where = environment.name === null ? '' : ` in ${environment.name}`;
    throw new NotSquashed(
      `The joined script would not have the same statements${where}, once it is transformed and split.`,
    );
  }
}

/** Puts the old ups one after the other: in one transaction if that works, else each in its own as before. */
export async function joinScripts(work: SquashWork): Promise<ProvedScript> {
  const { context, squashing, builder, old, environments } = work;
  const [chosen] = environments;
  const expected = await builder.build(old, chosen.transform);
  const rows = countRows(expected);
  const volatile = rows > 0 ? volatileColumns(expected, await builder.build(old, chosen.transform)) : [];
  const sources = old.flatMap(({ steps }) => upsOf(steps));

  const prove = async (isShared: boolean): Promise<ProvedScript> => {
    const pieces = sources.map((source) => ({
      source,
      ...(isShared ? { before: [], after: [] } : (squashing?.enclose ?? commitAfter)(programOf(work, source, chosen))),
    }));
    const text = [
      ...(isShared || !squashing ? [] : [NO_TRANSACTION]),
      ...pieces.map((piece) => textOf(work, piece)),
    ].join('\n\n');
    try {
      const squash = await work.asMigration(text);
      refuseOtherStatements(work, pieces, upsOf(squash.steps)[0] as Script);
      const differences = differencesBetween(expected, await builder.build([squash], chosen.transform), volatile);
      if (differences.length > 0) throw new NotSquashed(`The joined script differs in ${listOf(differences, 3)}.`);
    } catch (error) {
      context.runtime.signal?.throwIfAborted();
      throw error instanceof SmtError ? new NotSquashed(`The joined script failed: ${error.message}`) : error;
    }
    return { method: 'joined', text, engine: expected.engine, volatile, rows, limits: expected.limits };
  };
  const canShare = (source: Script): boolean =>
    environments.every((environment) => squashing?.canShare(programOf(work, source, environment)));
  if (!sources.every(canShare)) return prove(false);
  return prove(true).catch((error: unknown) => (error instanceof NotSquashed ? prove(false) : Promise.reject(error)));
}
