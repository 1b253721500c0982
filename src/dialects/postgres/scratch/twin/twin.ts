import { messageOf } from '../../../../core/errors.js';
import {
  OperationError,
  type LedgerPlace,
  type Operation,
  type StatementOperation,
  type Twin,
} from '../../../dialect.js';
import { quoteIdentifier } from '../../../wire/identifier.js';
import { ledgerSchema } from '../../ledger-sql.js';
import { queryRows } from '../../send.js';
import type { Identity } from '../../session-state.js';
import type { PostgresSession } from '../../session.js';
import type { InstalledExtension } from '../extensions/session.js';
import { preload } from '../preload.js';
import { tryQuery } from '../scratch-database.js';
import type { DatabaseSetup } from './database-setup.js';
import type { Deployer } from './deployer.js';
import type { HistoryNames } from './history-names.js';
import { readLateSetup } from './late-setup.js';
import { readOtherObjects } from './other-objects.js';
import { renamesBetween, type TableShape } from './renames.js';
import { RIGHTS_OF_ROLE } from './roles.js';
import { runPatch } from './run-patch.js';
import type { Catalog, ObjectName, PatchStatement } from './schema-patch.js';
import { qualifiersIn, type OtherSchemas } from './other-schemas.js';

/** What the twin needs of its scratch session. */
export interface TwinSession extends PostgresSession {
  installExtension(extension: InstalledExtension): Promise<void>;
  /** Scripts run as this role from the next reset on; without one, as the administrator. */
  actAs(identity: Identity | undefined): void;
  asAdministrator<T>(work: () => Promise<T>): Promise<T>;
  /** Makes these the database's own settings, in place of any others. With `mayKeepSession`, it reconnects only for new ones. */
  useSettings(settings: ReadonlyMap<string, string>, mayKeepSession?: boolean): Promise<void>;
  /** The history is replayed, and the plan follows. */
  endReplay(): Promise<void>;
}

export interface TwinSource {
  target: PostgresSession;
  deployer: Deployer | undefined;
  setup: DatabaseSetup;
  history: HistoryNames;
  otherSchemas: OtherSchemas;
  ledger: LedgerPlace;
  /** Whether the scratch database is a clone of the `scratch-template`, whose rows must stay. */
  isCopy: boolean;
  /** Whether the scratch server is the rehearsal's own. */
  ownsServer: boolean;
}

const RESET: Operation = { kind: 'reset' };
/** A custom setting stays defined in its session, and a library stays loaded. */
const OUTLASTS_RESET = /\bset_config\b|\bSET\s+((LOCAL|SESSION)\s+)?"?\w+"?\.|^LOAD\b/i;
const NO_DEPLOYER =
  'nothing has been deployed yet, and the connected role cannot deploy. Name the one that will in `deploy-role`';

/** Makes a scratch database like the target: first what came before the history, and after the replay all the rest. */
export class PostgresTwin implements Twin {
  role: string | undefined;
  rightsUnknown: string | undefined;
  patchError: string | undefined;
  #identity: Identity | undefined;
  #ofTarget: Promise<[Catalog, others: string[]]> | undefined;
  #afterSetup: Catalog | undefined;
  #ranOtherScripts = false;

  constructor(
    private readonly scratch: TwinSession,
    private readonly source: TwinSource,
  ) {}

  /** That of a deployment, or 0: `statement-timeout`, else the role's own. */
  get statementTimeoutMs(): number {
    return this.source.target.timeouts.statementMs || this.source.setup.statementTimeoutMs;
  }

  get hasOtherSchemas(): boolean {
    return this.source.otherSchemas.hasObjects;
  }

  /** Leaves out the statements that are about other tenants. */
  #wanted(statements: string[]): string[] {
    const { leftOut } = this.source.otherSchemas;
    return statements.filter((sql) => leftOut.size === 0 || !qualifiersIn(sql).some((name) => leftOut.has(name)));
  }

  /** Copies what the history does not create. A setting that the history changes had another value at first. */
  async prepare(): Promise<void> {
    const { setup, history, ledger, deployer } = this.source;
    for (const sql of setup.statements) await tryQuery(this.scratch.connection, sql);
    // If the target lacks the project's schema, the deployment will create it.
    if (ledger.scope !== undefined && deployer) {
      const [schema, owner] = [ledger.scope, deployer.user].map(quoteIdentifier);
      await tryQuery(this.scratch.connection, `CREATE SCHEMA IF NOT EXISTS ${schema} AUTHORIZATION ${owner}`);
    }
    for (const each of setup.extensions)
      if (!history.creates('extension', each.name)) await this.scratch.installExtension(each);
    const isSetLater = (name: string): boolean =>
      history.matches(new RegExp(String.raw`\bALTER\s+DATABASE\b[^;]*\bSET\s+"?${name.replace(/\W/g, '.')}\b`, 'i'));
    await this.scratch.useSettings(new Map([...setup.settings].filter(([name]) => !isSetLater(name))));
  }

  async start(hasSetupFile: boolean): Promise<void> {
    const { scratch } = this;
    const { deployer, ledger } = this.source;
    this.#ranOtherScripts = hasSetupFile;
    if (hasSetupFile) this.#afterSetup = await this.#readCatalog(scratch).catch(() => undefined);
    this.rightsUnknown = deployer ? await this.#whyNotAs(deployer) : NO_DEPLOYER;
    if (!deployer || this.rightsUnknown !== undefined) return;
    const user = quoteIdentifier(deployer.user);
    const tables = ledger.tables.map((name) => scratch.ledgerSql.table(name)).join(', ');
    await tryQuery(scratch.connection, `GRANT ALL ON ${tables} TO ${user}`);
    const usage = `SELECT pg_catalog.has_schema_privilege($1, $2, 'USAGE')`;
    if ((await queryRows(scratch.connection, usage, [deployer.user, ledgerSchema(ledger)]))[0]?.[0] !== 't')
      await tryQuery(scratch.connection, `GRANT USAGE ON SCHEMA ${quoteIdentifier(ledgerSchema(ledger))} TO ${user}`);
    this.role = deployer.user;
    this.#identity = { sessionUser: deployer.login, role: deployer.user === deployer.login ? 'none' : deployer.user };
    await this.#actAs(this.#identity);
    preload();
  }

  async #whyNotAs({ user, login }: Deployer): Promise<string | undefined> {
    const rights = { text: RIGHTS_OF_ROLE, values: [user] };
    const may = {
      text: `SELECT session_user = $1 OR (SELECT rolsuper FROM pg_roles WHERE rolname = session_user)`,
      values: [login],
    };
    const [[there], [here, able]] = await Promise.all([
      this.source.target.read([rights]),
      this.scratch.read([rights, may]),
    ]);
    if (able?.[0]?.[0] !== 't') return `the user of \`scratch-url\` is not a superuser, and so cannot act as ${user}`;
    return here?.[0]?.[0] === there?.[0]?.[0]
      ? undefined
      : `${user} has other rights on the scratch server than on the target`;
  }

  #actAs(identity: Identity | undefined): Promise<void> {
    this.scratch.actAs(identity);
    return this.scratch.run([RESET]);
  }

  async #errorOf(operation: Operation): Promise<OperationError | undefined> {
    try {
      return void (await this.scratch.run([operation]));
    } catch (error) {
      if (error instanceof OperationError && error.server.kind !== 'connection-lost') return error;
      throw error;
    }
  }

  async replay(operation: StatementOperation): Promise<boolean> {
    const error = await this.#errorOf(operation);
    if (error?.server.code !== '42501' || !this.#identity) return !error;
    // An administrator may have run it, or the role may have had more rights then.
    return this.scratch.asAdministrator(async () => !(await this.#errorOf(operation)));
  }

  async #readCatalog(session: PostgresSession): Promise<Catalog> {
    return (await import('./schema-patch.js')).readCatalogForPatch(session, this.source.otherSchemas.leftOut);
  }

  /** Whether the history creates an object, or the table that it belongs to. */
  #isOfHistory({ kind, schema, table, name = '' }: ObjectName): boolean {
    const { history, setup, deployer, ledger } = this.source;
    if (kind === 'schema') return history.creates('schema', name);
    const usual = `${setup.settings.get('search_path')} public ${deployer?.user}`.split(/[\s,"]+/);
    const path = ledger.scope === undefined ? usual : [ledger.scope];
    const isDefault = schema === undefined || path.includes(schema) || history.creates('schema', schema);
    if (table !== undefined && history.createsObject(schema, table, isDefault)) return true;
    return (
      kind !== 'column' && history.createsObject(schema, name, isDefault || table !== undefined || kind === 'index')
    );
  }

  async #patch(
    mask: (sql: string) => string,
    isWanted: (statement: PatchStatement) => boolean,
    renamesOnly: ((table: TableShape) => boolean) | undefined,
    beforeRunning?: () => Promise<void>,
  ): Promise<void> {
    const { scratch } = this;
    const { target, ledger, setup, isCopy } = this.source;
    this.#ranOtherScripts = true;
    await this.#actAs(undefined);
    try {
      for (const extension of setup.extensions) await scratch.installExtension(extension);
      const [[to, others], found] = await Promise.all([
        (this.#ofTarget ??= this.#readCatalog(target).then(async (read) => [
          read,
          this.#wanted(await readOtherObjects(target)),
        ])),
        this.#readCatalog(scratch),
      ]);
      const { patchBetween, tablesIn } = await import('./schema-patch.js');
      const run = (scripts: string[]): Promise<void> =>
        runPatch((operation) => this.#errorOf(operation), scripts, isCopy);
      const renames = renamesBetween(tablesIn(found, ledger), tablesIn(to, ledger), renamesOnly);
      const from = renames.length > 0 ? await run(renames).then(() => this.#readCatalog(scratch)) : found;
      const present = new Set(await readOtherObjects(scratch));
      const patch = patchBetween(from, to, ledger, this.#afterSetup);
      await beforeRunning?.();
      const scripts = [...patch.filter(isWanted).map(({ sql }) => sql), ...others.filter((sql) => !present.has(sql))];
      // What comes before the patch may have undone the renames.
      await run([...(beforeRunning ? renames : []), ...scripts.map(mask)]);
    } catch (error) {
      if (error instanceof OperationError || (error instanceof Error && error.name === 'AbortError')) throw error;
      // What is still different is found when the schemas are compared.
      this.patchError = messageOf(error);
    }
    await this.#actAs(this.#identity);
  }

  /** Only a superuser can give a table to the target's owner. Any other user keeps it, and needs its own rights on it. */
  #locksOut({ sql }: PatchStatement): boolean {
    const fromItself = sql.startsWith('REVOKE ') && sql.endsWith(` FROM ${quoteIdentifier(this.scratch.server.user)}`);
    return fromItself && this.rightsUnknown !== undefined;
  }

  addObjectsOfOthers(mask: (sql: string) => string): Promise<void> {
    return this.#patch(
      mask,
      ({ verb, objects }) => verb !== 'drop' && !objects.some((object) => this.#isOfHistory(object)),
      // A name that the history uses and does not create shows that the rename came before its end.
      (table) => !this.#isOfHistory({ kind: 'table', ...table }) && this.source.history.mentions(table.name),
    );
  }

  matchSchema(mask: (sql: string) => string, beforeRunning?: () => Promise<void>): Promise<void> {
    return this.#patch(mask, (statement) => !this.#locksOut(statement), undefined, beforeRunning);
  }

  async finish(): Promise<void> {
    await this.#actAs(undefined);
    for (const sql of this.#wanted(await readLateSetup(this.source.target, this.source.ownsServer)))
      await tryQuery(this.scratch.connection, sql);
    // A new session has empty caches, and so is slow.
    await this.scratch.useSettings(
      this.source.setup.settings,
      !this.#ranOtherScripts && !this.source.history.matches(OUTLASTS_RESET),
    );
    await this.scratch.endReplay();
    await this.#actAs(this.#identity);
  }
}
