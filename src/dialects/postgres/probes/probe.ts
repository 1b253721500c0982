import { locate } from '../../../core/excerpt.js';
import type { Move, Part } from '../../../core/move.js';
import type { Probe } from '../../../core/probe.js';
import { count } from '../../../core/wording.js';
import type { ProbeRequest, Session, SessionOptions } from '../../dialect.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import { parseTrees } from '../scratch/parser.js';
import { findDeployer } from '../scratch/twin/deployer.js';
import { TargetCatalog, type TargetTable } from './catalog.js';
import type { RowCheck, Count, RunCheck } from './check.js';
import { failingCheck } from './constraints.js';
import { DataChangeProber } from './data-changes.js';
import { recordEffects } from './effects.js';
import { changedFirst, known, NotKnown, orNotKnown } from './not-known.js';
import { pathWith } from '../scope.js';
import { PlanState } from './plan-state.js';
import { LimitedReader, QueryFailed } from './reader.js';
import { PlanSettings, TRACKED } from './settings.js';
import { StatementProber } from './statements.js';

type StatementPlace = Pick<Probe, 'migration' | 'direction' | 'location'>;

const MAY_FAIL_IN_CODE =
  /^(CALL\b|DO\b[^]*\b(INSERT|UPDATE|DELETE|MERGE|ALTER\s+TABLE|UNIQUE|EXECUTE|PERFORM|CALL)\b)/i;

function grantsFor({ sql, tables }: Count, role: string): string {
  const grants = tables.flatMap(({ schema, sql: table, columns }) => {
    const names = columns.map(({ name }) => quoteIdentifier(name));
    const read = names.filter((name) => sql.includes(`t.${name}`));
    // To count rows, the right to read any one column is enough.
    const list = read.length > 0 ? read.join(', ') : names[0];
    return [
      `GRANT USAGE ON SCHEMA ${quoteIdentifier(schema)} TO ${role};`,
      `GRANT SELECT (${list}) ON ${table} TO ${role};`,
    ];
  });
  return [...new Set(grants)].join(' ');
}

/** Follows a plan statement by statement, and counts the rows that fail each. */
class Prober {
  readonly probes: Probe[] = [];

  constructor(
    private readonly state: PlanState,
    private readonly server: Session['server'],
    private readonly request: ProbeRequest,
  ) {}

  async follow(move: Move, { program, done }: Part): Promise<void> {
    const { state, request } = this;
    const { script, statements, blocks } = program;
    for (const [index, { text, offset, role }] of statements.entries()) {
      const isDone = index < done;
      if (isDone && role !== 'setting') continue;
      const direction = move.direction === 'down' ? 'down' : 'up';
      const place = { migration: move.name, direction, location: locate(script, offset) } as const;
      const hasSecret = request.placeholders.some((placeholder) => text.includes(placeholder));
      const secret = hasSecret ? new NotKnown('The statement holds a secret.') : undefined;
      const version = parseInt(this.server.version);
      const run: RunCheck = async (check, table, name) => {
        if (request.only && !request.only.includes(move)) return;
        if (table instanceof NotKnown || !state.isEmpty(table)) await this.#run(place, check, secret ?? table, name);
      };
      const follow = async (): Promise<void> => {
        if (MAY_FAIL_IN_CODE.test(text)) {
          const reason = new NotKnown('smt has no probe for the statements in a DO block or a procedure.');
          await run(failingCheck('any', [], 'a row that makes the statement fail', reason), reason, 'a table');
        }
        if (/^DO\b/i.test(text)) throw changedFirst('runs a DO block that may change any row or name');
        const [node] = await parseTrees(text);
        if (!node) throw changedFirst('runs a statement that smt cannot parse');
        await new StatementProber(state, version, run).probe(node);
        await new DataChangeProber(state, version, run).probe(node);
        await recordEffects(state, node);
        if (hasSecret && ('AlterTableStmt' in node || role === 'setting')) throw changedFirst('uses a secret');
      };
      const unknown = await orNotKnown(follow());
      if (unknown) state.anything ??= unknown;
      if (!program.atomic && blocks.some(({ end }) => end === index + 1)) state.settings.endTransaction();
    }
  }

  /** Gives null if a row raises an error, as it would in the statement. */
  async #count(query: Count, kind: RowCheck['kind']): Promise<number | null> {
    const { catalog, settings } = this.state;
    const role = quoteIdentifier(this.server.user);
    const hidden = query.tables.find(({ rowSecurity }) => rowSecurity);
    if (hidden) {
      const reason = `Row security on ${hidden.name} may hide rows from ${this.server.user}.`;
      throw new NotKnown(reason, `If that role may see every row, run: ALTER ROLE ${role} BYPASSRLS;`);
    }
    // An error that comes before any row is read says nothing about the rows.
    const planned = await orNotKnown(catalog.reader.rows(`${query.sql} LIMIT 0`, [], settings.formats));
    if (planned instanceof QueryFailed && planned.code === '42501')
      throw new NotKnown(`${this.server.user} may not read the rows.`, `To allow it, run: ${grantsFor(query, role)}`);
    known(planned);
    const rows = await orNotKnown(catalog.reader.rows(query.sql, [], settings.formats));
    if (!(rows instanceof QueryFailed && rows.code.startsWith('22'))) return Number(known(rows)[0]?.[0]);
    // The error may be that of a conversion which was already found to fail.
    const castFails = this.probes.some(({ outcome, condition }) => outcome === 'fails' && condition.kind === 'cast');
    if (castFails && kind !== 'cast') throw changedFirst('changes a type, which fails');
    return null;
  }

  async #run(place: StatementPlace, check: RowCheck, table: TargetTable | NotKnown, written: string): Promise<void> {
    const query = table instanceof NotKnown ? table : await orNotKnown(check.count(table));
    if (query === undefined) return;
    const counted = query === 'clear' || query instanceof NotKnown ? undefined : query;
    const answer = counted ? await orNotKnown(this.#count(counted, check.kind)) : query instanceof NotKnown ? query : 0;
    const result = answer === 0 ? (check.doubt ?? 0) : answer;
    const { kind, columns, what } = check;
    const name = table instanceof NotKnown ? written : table.name;
    const subject = columns.length > 1 ? `${name} (${columns.join(', ')})` : [name, ...columns].join('.');
    const condition = { kind, table: name, columns, text: `${subject} has ${what}` };
    const found = {
      ...place,
      condition,
      query: counted?.sql ?? null,
      ...(check.ofDataChange && { ofDataChange: true }),
      ...(counted?.keepsValues && { keepsValues: true }),
    };
    if (result instanceof NotKnown) {
      const message = `not known whether ${condition.text}`;
      this.probes.push({ ...found, outcome: 'not-known', rows: null, finding: null, message, reason: result.message });
      return;
    }
    const outcome = result === 0 ? 'clear' : 'fails';
    const rows =
      result === null ? 'at least one row has' : result === 0 ? 'no row has' : count(result, 'row has', 'rows have');
    const finding = `${rows} ${what.replace(/(?= (that|outside|after) )|$/, ` in ${subject}`)}`;
    this.probes.push({ ...found, outcome, rows: result, finding, message: `${outcome}: ${finding}`, reason: null });
  }
}

export async function probe(
  session: Session,
  read: Session['read'],
  { ledger, timeouts, signal }: SessionOptions,
  request: ProbeRequest,
): Promise<Probe[]> {
  const { server } = session;
  const { user, login = user } = (await findDeployer(session, request.deployer, ledger)) ?? server;
  const catalog = new TargetCatalog(new LimitedReader(read, timeouts));
  const defaults = await orNotKnown(catalog.settingsOf(login, TRACKED));
  if (ledger.scope !== undefined && !(defaults instanceof NotKnown))
    defaults['search_path'] = pathWith(ledger.scope, defaults['search_path']);
  const state = new PlanState(
    catalog,
    new PlanSettings({ ...(defaults instanceof NotKnown ? {} : defaults), role: user }),
  );
  if (defaults instanceof NotKnown) state.anything = defaults;
  const prober = new Prober(state, server, request);
  for (const move of request.moves) {
    const earlier = move.direction === 'down' ? (move.earlierRepeatables ?? []) : [];
    // The scripts of one migration share a session.
    for (const parts of [...earlier.map(({ program }) => [{ step: 0, program, done: 0 }]), move.parts]) {
      state.settings.reset();
      for (const part of parts) if (part.program.script.database === undefined) await prober.follow(move, part);
    }
  }
  signal?.throwIfAborted();
  return prober.probes;
}
