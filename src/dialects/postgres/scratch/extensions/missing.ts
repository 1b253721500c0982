import { OperationError, type Query, type ServerError, type Session } from '../../../dialect.js';
import { quoteIdentifier } from '../../../wire/identifier.js';
import type { PostgresConnection } from '../../connection.js';
import { queryRows } from '../../send.js';
import { tryQuery } from '../scratch-database.js';
import { mayNeedExtension, needsExtension } from './blame.js';
import type { ExtensionDefinition } from './definition.js';
import { createStandIn, setStandInVersion } from './stand-in.js';
import type { ExtensionRequest } from './statements.js';
import { findInstalled, readAvailableVersions, readDefinition, type AvailableVersion } from './target.js';
import { needsOwnServer, wellKnown } from './well-known.js';

const SITUATION = `SELECT current_user, pg_catalog.current_schema(),
  (SELECT rolsuper FROM pg_catalog.pg_roles WHERE rolname = $1),
  (SELECT rolsuper FROM pg_catalog.pg_roles WHERE rolname = current_user),
  pg_catalog.has_database_privilege(pg_catalog.current_database(), 'CREATE'),
  $2::name IS NULL OR EXISTS (SELECT FROM pg_catalog.pg_namespace WHERE nspname = $2)`;

function failure(code: string, message: string, hint?: string): ServerError {
  return { kind: code === '42501' ? 'denied' : 'error', code, message, notes: hint ? [`Hint: ${hint}`] : [] };
}

/** The extensions that the scratch server cannot install. Whether one is created at present is kept in the database. */
export class MissingExtensions {
  readonly names: Set<string> = new Set();
  readonly #definitions = new Map<string, ExtensionDefinition | undefined>();
  /** Those without a stand-in in the database, because the login is no superuser. They count as always created. */
  readonly #unrecorded = new Set<string>();
  #versions: Promise<AvailableVersion[]> | undefined;

  constructor(
    private readonly connection: () => PostgresConnection,
    private readonly login: string,
    private readonly target: Session | undefined,
  ) {}

  async #query({ text, values }: Query): Promise<(string | null)[]> {
    return (await queryRows(this.connection(), text, values))[0] ?? [];
  }

  async #onTarget({ name, version }: ExtensionRequest): Promise<AvailableVersion | undefined> {
    const versions = this.target ? await (this.#versions ??= readAvailableVersions(this.target)) : [];
    const named = versions.filter((available) => available.name === name);
    return named.find((one) => (version === undefined ? one.isDefault : one.version === version)) ?? named[0];
  }

  async isInstalled(name: string): Promise<boolean> {
    return (await this.#query(findInstalled(name))).length > 0;
  }

  /** The error that the target would give because it lacks the extension's files. */
  async refusalOnTarget(request: ExtensionRequest): Promise<ServerError | undefined> {
    const { name, version } = request;
    // The history may name a version whose files the target has lost since.
    if (!this.target || (await this.target.read([findInstalled(name)]))[0]?.length) return undefined;
    const available = await this.#onTarget(request);
    if (!available) {
      const text = 'SELECT 1 FROM pg_catalog.pg_available_extensions WHERE name = $1';
      const isHere = (await this.#query({ text, values: [name] })).length > 0;
      const where = isHere ? 'on the target' : 'on the scratch server, nor is it on the target';
      const advice = "Check the name, or install the extension's package on the target's server.";
      return { ...failure('0A000', `extension "${name}" is not available ${where}`), advice };
    }
    if (version === undefined || version === available.version) return undefined;
    return failure('22023', `extension "${name}" has no version "${version}" on the target`);
  }

  /** For a script, it first makes the checks that CREATE EXTENSION would make. */
  async standIn(request: ExtensionRequest, askedBy: 'script' | 'target'): Promise<void> {
    const { name } = request;
    if (await this.isInstalled(name)) return;
    const [available, known] = [await this.#onTarget(request), wellKnown(name)];
    const { schema: fixedSchema, requires = [] } = available ?? known ?? {};
    const [user, currentSchema, ...flags] = await this.#query({
      text: SITUATION,
      values: [this.login, request.schema ?? null],
    });
    const [canRecord, isSuperuser, mayCreate, hasSchema] = flags.map((flag) => flag === 't');
    const schema = fixedSchema ?? request.schema ?? currentSchema;
    if (!schema) throw new OperationError(failure('3F000', 'no schema has been selected to create in'));
    if (askedBy === 'script') {
      const needs = canRecord && !isSuperuser ? available?.needs : undefined;
      const right = needs === 'superuser' ? 'be superuser' : 'have CREATE privilege on current database';
      const denied = `permission denied to create extension "${name}"`;
      if (!hasSchema) throw new OperationError(failure('3F000', `schema "${request.schema}" does not exist`));
      if (available?.schema && request.schema && request.schema !== schema && !request.cascade)
        throw new OperationError(failure('0A000', `extension "${name}" must be installed in schema "${schema}"`));
      if (needs === 'superuser' || (needs === 'create' && !mayCreate))
        throw new OperationError(failure('42501', denied, `Must ${right} to create this extension.`));
    }
    for (const required of requires) await this.#require(required, request, askedBy);

    if (!this.names.has(name))
      this.#definitions.set(name, (this.target && (await readDefinition(this.target, name))) ?? known);
    this.names.add(name);
    if (!canRecord) return void this.#unrecorded.add(name);
    await this.#query(
      createStandIn(this.login, {
        name,
        schema,
        version: request.version ?? available?.version ?? '1.0',
        relocatable: available?.relocatable ?? fixedSchema === undefined,
        requires,
        owners: [(askedBy === 'target' ? available?.owner : user) ?? this.login],
        members: this.#definitions.get(name)?.members ?? [],
      }),
    );
  }

  async #require(name: string, { schema, cascade }: ExtensionRequest, askedBy: 'script' | 'target'): Promise<void> {
    if (this.#unrecorded.has(name) || (await this.isInstalled(name))) return;
    if (askedBy === 'script' && !cascade) {
      const hint = 'Use CREATE EXTENSION ... CASCADE to install required extensions too.';
      throw new OperationError(failure('42704', `required extension "${name}" is not installed`, hint));
    }
    const create = `CREATE EXTENSION ${quoteIdentifier(name)}${schema ? ` SCHEMA ${quoteIdentifier(schema)}` : ''} CASCADE`;
    // The block takes the error, so that it does not abort the script's transaction.
    const attempt = `DO $smt$ BEGIN ${create}; EXCEPTION WHEN OTHERS THEN NULL; END $smt$`;
    if (!needsOwnServer(name)) await tryQuery(this.connection(), attempt);
    await this.standIn({ name, schema, cascade }, askedBy);
  }

  async update(request: ExtensionRequest): Promise<void> {
    const { name } = request;
    if (this.#unrecorded.has(name)) return;
    const text = `SELECT pg_catalog.pg_has_role(extowner, 'USAGE') FROM pg_catalog.pg_extension WHERE extname = $1`;
    const [owns] = await this.#query({ text, values: [name] });
    if (owns === undefined) throw new OperationError(failure('42704', `extension "${name}" does not exist`));
    if (owns === 'f') throw new OperationError(failure('42501', `must be owner of extension ${name}`));
    const version = request.version ?? (await this.#onTarget(request))?.version;
    if (version !== undefined) await this.#query(setStandInVersion(this.login, name, version));
  }

  async #created(): Promise<string[]> {
    if (this.names.size === 0) return [];
    const installed = (await queryRows(this.connection(), 'SELECT extname FROM pg_catalog.pg_extension')).flat();
    return [...this.names].filter((name) => this.#unrecorded.has(name) || installed.includes(name));
  }

  /** The extension with which the statement would not have given this error. */
  async causeOf(error: ServerError, sql: string): Promise<string | undefined> {
    return (await this.#created()).find((name) => {
      const definition = this.#definitions.get(name);
      if (!this.#unrecorded.has(name)) return definition && needsExtension(error, sql, definition);
      if (error.message === `extension "${name}" does not exist`) return true;
      return definition && needsExtension(error, sql, { ...definition, withoutStandIn: definition.names });
    });
  }

  /** An error that may be the fault of an extension with unknown members is not the script's fault. */
  async explained(error: ServerError): Promise<ServerError> {
    const unknown = mayNeedExtension(error) ? (await this.#created()).filter((n) => !this.#definitions.get(n)) : [];
    if (unknown.length === 0) return error;
    const message = `${error.message}, which may be because the scratch server lacks extension ${unknown.join(' and ')}`;
    return { ...error, kind: 'unavailable', message };
  }
}
