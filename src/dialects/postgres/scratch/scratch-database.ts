import { randomBytes } from 'node:crypto';
import { messageOf, SmtError } from '../../../core/errors.js';
import type { Target } from '../../../core/target.js';
import type { ScratchRequest, SessionOptions } from '../../dialect.js';
import { noScratch } from '../../errors.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import { connect } from '../connect.js';
import type { PostgresConnection } from '../connection.js';
import { NoServer } from '../native/cache.js';
import { DEFAULT_VERSION } from '../native/fetch.js';
import { ADMIN, startPrivateServer } from '../native/server.js';
import { queryRows } from '../send.js';
import { secureClone } from './copy/clone.js';
import type { KnownWords } from './copy/known-words.js';
import { cloneTemplate } from './copy/template.js';
import { copyProperties } from './database-properties.js';
import { createLike, readTargetDatabase } from './locale.js';
import { isTargetServer } from './same-server.js';

export interface ScratchDatabase {
  /** As the server's administrator. `save` and `restore` replace it. */
  readonly connection: PostgresConnection;
  readonly name: string;
  /** Whether its server has other users. */
  readonly shared: boolean;
  /** Whether it is on the target's own server. */
  readonly onTargetServer: boolean;
  /** Why this is not the server that was asked for. */
  readonly fallback?: { reason: string; advice: string };
  /** Set if it is a clone of the `scratch-template`. */
  readonly knownWords?: KnownWords;
  /** Keeps a copy of the database, with its owner, grants and settings. The way back to it may be used many times. */
  save(): Promise<() => Promise<void>>;
  /** `cleanUp` runs on an administrator's connection after a shared server's database is dropped. */
  close(cleanUp?: (admin: PostgresConnection) => Promise<void>): Promise<void>;
}

/** Which servers the scripts may run on. */
export interface ServerChoice {
  /** Undefined is a private server, or the embedded database. */
  server: Target | undefined;
  /** Why the server of `scratch-url` must not be used. */
  refusal?: ScratchDatabase['fallback'];
  /** Why a private server must not be used: unlike PGlite, it can reach this machine's files and network. */
  needsEmbedded?: ScratchDatabase['fallback'];
}

export const STAND_IN_COMMENT = 'A stand-in that smt made for a rehearsal';

/** Ignores errors: another rehearsal may have done the step already, and a script that needs it fails later. */
export function tryQuery(connection: PostgresConnection, text: string): Promise<boolean> {
  return queryRows(connection, text)
    .then(() => true)
    .catch(() => false);
}

const newName = (): string => `smt_scratch_${randomBytes(8).toString('hex')}`;

async function embedded(
  { variables }: ScratchRequest,
  fallback?: ScratchDatabase['fallback'],
): Promise<ScratchDatabase> {
  const { startEmbedded } = await import('../embedded/connect.js');
  const connection = await startEmbedded({ variables });
  await queryRows(connection, `UPDATE pg_authid SET rolname = '${ADMIN}' WHERE oid = 10`);
  const database = {
    connection,
    name: 'postgres',
    shared: false,
    onTargetServer: false,
    fallback,
    async save() {
      await queryRows(database.connection, 'CHECKPOINT');
      const copy = await database.connection.copy();
      return async () => {
        await database.connection.close();
        database.connection = await startEmbedded({ copy });
      };
    },
    close: (): Promise<void> => database.connection.close(),
  };
  return database;
}

/**
 * Opens a database that exists. `copies` gets the name of each copy before it is made. A drop waits for a checkpoint,
 * so up to `maxCopies` are left for the end.
 */
async function openDatabase(
  admin: PostgresConnection,
  name: string,
  copies: string[],
  { strategy = '', maxCopies = 0 }: { strategy?: string; maxCopies?: number },
): Promise<{ connection: PostgresConnection; save: ScratchDatabase['save'] }> {
  const open = (): Promise<PostgresConnection> => admin.sibling?.(name) as Promise<PostgresConnection>;
  const copy = async (from: string, to: string): Promise<void> => {
    await queryRows(admin, `CREATE DATABASE ${quoteIdentifier(to)} TEMPLATE ${quoteIdentifier(from)} ${strategy}`);
    await copyProperties(admin, from, to);
    database.connection = await open();
  };
  const discard = async (): Promise<void> => {
    const old = newName();
    const isSetAside = copies.length < maxCopies && copies.push(old) > 0;
    if (!isSetAside || !(await tryQuery(admin, `ALTER DATABASE ${quoteIdentifier(name)} RENAME TO ${old}`)))
      await queryRows(admin, `DROP DATABASE ${quoteIdentifier(name)} WITH (FORCE)`);
  };
  const database = {
    connection: await open(),
    async save() {
      const saved = newName();
      copies.push(saved);
      await database.connection.close();
      await copy(name, saved);
      return async () => {
        await database.connection.close();
        await discard();
        await copy(saved, name);
      };
    },
  };
  return database;
}

/** All at once: the checkpoint of one drop would otherwise write the other databases to disk first. */
async function dropAll(admin: PostgresConnection, names: string[], { onWarning }: SessionOptions): Promise<void> {
  const others = await Promise.all(names.slice(1).map(async () => admin.sibling?.().catch(() => undefined)));
  const drop = (name: string, connection: PostgresConnection = admin): Promise<unknown> =>
    queryRows(connection, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`).catch((error: unknown) =>
      onWarning(`The scratch database ${name} could not be dropped (${messageOf(error)}). Drop it by hand.`),
    );
  await Promise.all(names.map((name, index) => drop(name, others[index - 1])));
  await Promise.all(others.map(async (connection) => connection?.close()));
}

async function onServer(server: Target, request: ScratchRequest, options: SessionOptions): Promise<ScratchDatabase> {
  // First, or it would wait for the target's schema to be read.
  const like = await readTargetDatabase(request.target);
  const admin = await connect(server, options);
  const name = newName();
  const names = [name];
  const remove: ScratchDatabase['close'] = async (cleanUp) => {
    await dropAll(admin, names.splice(0), options);
    try {
      await cleanUp?.(admin);
    } finally {
      await admin.close();
    }
  };
  try {
    const [[version] = []] = await queryRows(admin, 'SHOW server_version');
    const { template, target } = request;
    if (template !== undefined) await cloneTemplate(admin, template, name, target, options.signal);
    else await createLike(admin, `CREATE DATABASE ${name} TEMPLATE template0`, like, Number.parseInt(version ?? ''));
    await queryRows(admin, `ALTER DATABASE ${name} SET synchronous_commit = off`);
    const database = await openDatabase(admin, name, names, { maxCopies: template === undefined ? 4 : 0 });
    const onTargetServer = await isTargetServer(admin, request.target);
    const close: ScratchDatabase['close'] = (cleanUp) => database.connection.close().finally(() => remove(cleanUp));
    const knownWords = template === undefined ? undefined : await secureClone(admin, database.connection, request);
    return Object.assign(database, { name, shared: true, onTargetServer, knownWords, close });
  } catch (error) {
    await remove();
    if (error instanceof SmtError && request.template !== undefined) throw error;
    throw new SmtError({
      kind: 'connection',
      code: 'no-scratch',
      message: `No scratch database could be created on the server of \`scratch-url\`: ${messageOf(error)}`,
      next: ['Give its user CREATEDB, or leave `scratch-url` out to rehearse on a private server.'],
    });
  }
}

async function onPrivateServer(
  major: number,
  request: ScratchRequest,
  options: SessionOptions,
): Promise<ScratchDatabase> {
  const like = await readTargetDatabase(request.target);
  const server = await startPrivateServer(major, request.variables, options);
  let admin: PostgresConnection | undefined;
  const stop = async (): Promise<void> => (admin ? admin.close().finally(server.stop) : server.stop());
  try {
    admin = await connect(server.target, { ...options, onPassword: () => {} });
    const name = like && like.datname !== 'template0' ? like.datname : 'postgres';
    // It needs two checkpoints, which cost little where nothing is flushed to disk.
    const strategy = major >= 15 ? 'STRATEGY file_copy' : '';
    await createLike(admin, `CREATE DATABASE ${quoteIdentifier(name)} TEMPLATE template0 ${strategy}`, like, major);
    const database = await openDatabase(admin, name, [], { strategy });
    const close = (): Promise<void> => database.connection.close().finally(stop);
    return Object.assign(database, { name, shared: false, onTargetServer: false, close });
  } catch (error) {
    await stop();
    throw new NoServer(`no database could be made on it (${messageOf(error)})`, 'Set `scratch-url`.');
  }
}

/** A new, empty database: on the server of `scratch-url`, else on a private server, else on PGlite. */
export async function createScratchDatabase(
  request: ScratchRequest,
  { server, refusal, needsEmbedded }: ServerChoice,
  options: SessionOptions,
): Promise<ScratchDatabase> {
  if (server) return onServer(server, request, options);
  const instead = (used: string): ScratchDatabase['fallback'] =>
    refusal && { ...refusal, reason: `${used} was used instead of \`scratch-url\`: ${refusal.reason}` };
  const target = request.target?.server;
  if (request.engine === 'embedded' || target?.product === 'PGlite' || /^pglite:/i.test(request.server?.url ?? ''))
    return embedded(request, instead('The embedded database'));

  const major = target ? Number.parseInt(target.version) : (request.version ?? DEFAULT_VERSION);
  const withoutServer = (reason: string, advice: string): Promise<ScratchDatabase> => {
    const earlier =
      refusal && refusal.reason !== reason ? ` The server of \`scratch-url\` was not used: ${refusal.reason}` : '';
    if (request.engine === 'native')
      throw noScratch(
        `No private PostgreSQL ${major} was used: ${reason}${earlier}`,
        advice,
        'Or set `scratch-engine` to auto, to rehearse on PGlite.',
      );
    const fallback = { reason: `PGlite was used instead of PostgreSQL ${major}: ${reason}${earlier}`, advice };
    return embedded(request, refusal?.reason === reason ? instead('The embedded database') : fallback);
  };
  if (needsEmbedded) return withoutServer(needsEmbedded.reason, needsEmbedded.advice);
  try {
    return Object.assign(await onPrivateServer(major, request, options), { fallback: instead('A private server') });
  } catch (error) {
    options.signal?.throwIfAborted();
    if (!(error instanceof NoServer)) throw error;
    return withoutServer(`${error.message}.`, error.advice);
  }
}
