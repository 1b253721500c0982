import type { Program } from '../../../../core/program.js';
import type { SchemaObject } from '../../../../core/schema/model.js';
import { wordsIn } from '../../../../core/wording.js';
import { OperationError, type LedgerPlace } from '../../../dialect.js';
import { NotDerived, type DerivedDown, type DownWriter } from '../../../downs.js';
import type { ScratchRows } from '../../../rows.js';
import type { RowsAccess } from '../rows/access.js';
import { differs, type ObjectPair } from './alter.js';
import { changesBetween } from './changes.js';
import { inverseConversions } from './conversions.js';
import { copiesBack } from './copies.js';
import { withoutSchema } from './names.js';
import { notesOn } from './notes.js';
import { OTHER_KINDS, readOtherKinds } from './other-kinds.js';
import { planDown } from './plan.js';
import { memberRenamesBack, RENAME_STAGES, renamesBack } from './renames.js';
import { cascadesOf, deleteOfSeed } from './seeds.js';
import { StateReader, type SchemaState } from './state.js';
import { PHASES, inPhase, type DownStatement } from './phases.js';
import { concurrentIndexes, parseUp, type ParsedStatement } from './up-text.js';

/** The first round restores the structure. Each later one reads the schema again, and fixes what still differs. */
const ROUNDS = 3;

/** The optional parts of a down. If the down is not proved with one of them, it is tried without. */
type Choice = 'copies back' | 'deletes seeds' | 'converts replaced columns';

interface DownInput {
  up: ParsedStatement[];
  before: SchemaState;
  after: SchemaState;
  /** The statements that create the missing objects for which the model has too little detail. */
  others: string[];
  /** The choices not to make. */
  without: ReadonlySet<Choice>;
  /** The choices that were made are added to this set. */
  made: Set<Choice>;
}

/** Derives a down by undoing the up on the scratch database, so the server has accepted each of its statements. */
export class PostgresDownWriter implements DownWriter {
  readonly #reader: StateReader;

  constructor(
    private readonly access: Pick<RowsAccess, 'read' | 'send'>,
    private readonly rows: ScratchRows,
    version: string,
    private readonly ledger: LedgerPlace,
  ) {
    this.#reader = new StateReader(access.read, version, ledger);
  }

  async derive(program: Program, runUp: () => Promise<void>): Promise<DerivedDown[]> {
    const before = await this.#reader.readState();
    const hadOthers = await readOtherKinds(this.access, before);
    await runUp();
    const after = await this.#reader.readState();
    const hasOthers = hadOthers.size > 0 ? await readOtherKinds(this.access, after) : hadOthers;
    const others = [...hadOthers].flatMap(([text, statements]) => (hasOthers.has(text) ? [] : statements));
    const known = { up: await parseUp(program), before, after, others };
    const downs: DerivedDown[] = [];
    const made = new Set<Choice>();
    let firstError: NotDerived | undefined;
    const attempt = async (...without: Choice[]): Promise<void> => {
      try {
        downs.push(await this.rows.attempt(() => this.#undo({ ...known, without: new Set(without), made })));
      } catch (error) {
        if (!(error instanceof NotDerived)) throw error;
        firstError ??= error;
      }
    };
    await attempt();
    const choices = [...made];
    for (const choice of choices) await attempt(choice);
    if (choices.length > 1) await attempt(...choices);
    if (firstError && downs.length === 0) throw firstError;
    return downs;
  }

  async #undo({ up, before, after, others, without, made }: DownInput): Promise<DerivedDown> {
    const statements: string[] = [];
    const run = async (planned: readonly DownStatement[]): Promise<void> =>
      void statements.push(...(await this.#run(planned)));

    const seeds = new Map(
      up.map((parsed) => [parsed, without.has('deletes seeds') ? undefined : deleteOfSeed(parsed, before, after)]),
    );
    const deletes = inPhase('copy data', ...[...seeds.values()].reverse());
    const seeded = up.filter((parsed) => seeds.get(parsed));
    if (deletes.length > 0) made.add('deletes seeds');
    await run(deletes);

    let now = after;
    for (const stage of RENAME_STAGES) {
      const isLast = stage === RENAME_STAGES.at(-1);
      const renames = [...renamesBack(now, before, stage), ...(isLast ? memberRenamesBack(now, before) : [])];
      await run(inPhase('create types', ...renames));
      if (renames.length > 0) now = await this.#reader.readState();
    }

    const renamed = now;
    const isReplaced = (pair: ObjectPair): boolean => {
      if (
        pair.old.kind !== 'column' ||
        !differs(pair, 'type') ||
        renamed.ids.get(pair.now) === before.ids.get(pair.old)
      )
        return false;
      made.add('converts replaced columns');
      return without.has('converts replaced columns');
    };
    let changes = changesBetween(now, before, isReplaced);
    const copies = without.has('copies back') ? [] : copiesBack(up, now, before, changes);
    if (copies.length > 0) made.add('copies back');
    const copied = new Set<SchemaObject>(copies.flatMap(({ filled }) => filled));
    const { notes, namedInNotes, loses } = notesOn(
      { before, after, now, changes, copied },
      up.filter((parsed) => !seeds.get(parsed)),
    );

    const [[[role] = []] = []] = await this.access.send([{ text: 'SELECT current_user' }]);
    // If the up names the role, the down uses that name too.
    const isNamed = up.some(({ statement }) => wordsIn(statement.text).includes(role?.toLowerCase() ?? ''));
    const fixed = {
      before,
      role: isNamed ? '' : (role ?? ''),
      copied,
      isConcurrent: concurrentIndexes(up),
      inverseOf: inverseConversions(up),
    };
    const isMissingOthers = [...changes.create].some(({ kind }) => OTHER_KINDS.includes(kind));
    const done = new Set<string | undefined>();
    let planned = [
      ...planDown({ ...fixed, now, changes }),
      ...inPhase('create types', ...(isMissingOthers ? others : [])),
      ...inPhase('copy data', ...copies.flatMap((copy) => copy.statements)),
    ];
    for (let round = 1; planned.length > 0; round++) {
      await run(planned);
      if (round === ROUNDS || changes.create.size + changes.alter.length === 0) break;
      for (const { forms } of planned) done.add(forms[0]);
      now = await this.#reader.readState();
      changes = changesBetween(now, before, () => false);
      planned = planDown({ ...fixed, now, changes });
      // The proof says what the difference is.
      if (planned.some(({ forms }) => done.has(forms[0]) && /^CREATE|ADD CONSTRAINT/.test(forms[0] ?? '')) && round > 1)
        break;
    }
    const cascades = cascadesOf(seeded, after);
    return {
      statements,
      notes: [...notes, ...cascades.map(({ note }) => note)],
      namedInNotes: [...namedInNotes, ...cascades.flatMap(({ tables }) => tables)],
      loses,
    };
  }

  /** Runs statements phase by phase. One that fails waits until others have run: it may depend on them. */
  async #run(planned: readonly DownStatement[]): Promise<string[]> {
    const ran: string[] = [];
    let waiting: { statement: DownStatement; error?: string }[] = [];
    for (const phase of PHASES) {
      const own = planned.filter((statement) => statement.phase === phase);
      waiting = [...own.map((statement) => ({ statement })), ...waiting];
      for (let count = own.length > 0 ? -1 : ran.length; count < ran.length;) {
        count = ran.length;
        const left: typeof waiting = [];
        for (const { statement } of waiting) {
          const outcome = await this.#try(statement);
          if ('error' in outcome) left.push({ statement, ...outcome });
          else ran.push(outcome.sql);
        }
        waiting = left;
      }
    }
    const first = waiting.at(-1);
    if (first)
      throw new NotDerived(
        `\`${this.#unqualified(first.statement.forms[0] ?? '').split('\n')[0]}\` fails: ${first.error}`,
      );
    return ran;
  }

  /** A down must work in each tenant, so it does not name the schema that it was derived in. */
  #unqualified(sql: string): string {
    return withoutSchema(sql, this.ledger.scope ?? 'public');
  }

  async #try({ forms, written }: DownStatement): Promise<{ sql: string } | { error: string }> {
    const send = (...texts: string[]): Promise<unknown> => this.access.send(texts.map((text) => ({ text })));
    let error = '';
    for (const form of forms) {
      try {
        await send('SAVEPOINT smt_down', this.#unqualified(form), 'RELEASE smt_down');
        return { sql: this.#unqualified(written ?? form) };
      } catch (thrown) {
        if (!(thrown instanceof OperationError) || thrown.server.kind === 'connection-lost') throw thrown;
        await send('ROLLBACK TO smt_down', 'RELEASE smt_down');
        error = thrown.message;
      }
    }
    return { error };
  }
}
