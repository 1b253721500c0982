import { isIPv6 } from 'node:net';
import { codeOf, messageOf, SmtError } from '../../core/errors.js';
import { isSocket, type Server } from './params/params.js';
import { connectError } from '../errors.js';

/** smt refuses to use this server. */
export class ServerRejectedError extends Error {
  constructor(
    message: string,
    readonly next: string,
  ) {
    super(message);
  }
}

/** The server is not of the kind that `target_session_attrs` asks for. */
export class WrongServerKind extends ServerRejectedError {}

export interface ConnectFailure {
  server: Server;
  encrypted: boolean;
  error: unknown;
}

const STARTING = new Set(['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'ENOENT', 'EAI_AGAIN', '57P03', '53300']);
const UNREACHABLE = /^(ENOTFOUND|ETIMEDOUT|E(HOST|NET)UNREACH|EADDRNOTAVAIL|EAFNOSUPPORT|EACCES) |timeout expired/;
const NO_TLS = /does not support SSL/;
const BAD_TLS = /^(ERR_(SSL|TLS|OSSL)_|UNABLE_TO_|INVALID_(CA|PURPOSE)|EPROTO|\w*(CERT|CRL))|establishing an SSL/;

/** Each is matched against the error's code and message, and the first that fits is given. */
const ADVICE: [RegExp, string][] = [
  [NO_TLS, 'Turn on `ssl` on the server, or use sslmode=prefer if the network can be trusted.'],
  [
    /^ERR_TLS_CERT_ALTNAME/,
    'Connect by a name that the certificate has (`hostaddr` can give the address), or use sslmode=verify-ca.',
  ],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)/, "Renew the server's certificate or its CA's, and check this machine's clock."],
  [/^CERT_REVOKED/, "The server's certificate is revoked. Have it replaced."],
  [/^\w*CRL/, 'Give a current revocation list for each CA of the chain in `sslcrl` (PGSSLCRL).'],
  [
    /^(\w*SELF_SIGNED|UNABLE_TO_|CERT_|INVALID_(CA|PURPOSE))/,
    "Set `sslrootcert` (PGSSLROOTCERT) to the root CA that signed the server's certificate, as a path or as PEM text.",
  ],
  [
    /^ERR_SSL_\w*(UNKNOWN_CA|CERTIFICATE)|valid client certificate/,
    'Give a current client certificate, from a CA that the server trusts, in `sslcert` and `sslkey` (PGSSLCERT, PGSSLKEY).',
  ],
  [
    /certificate authentication failed/,
    "Connect as the user that the client certificate names, or map that name in the server's pg_ident.conf.",
  ],
  [
    /^ERR_SSL_\w*PROTOCOL|alert protocol version/,
    'Make `ssl_min_protocol_version` and `ssl_max_protocol_version` allow a TLS version that the server supports.',
  ],
  [
    /before secure TLS/,
    'Check that the server is up and trusts the client certificate, if any. sslnegotiation=direct needs PostgreSQL 17.',
  ],
  [BAD_TLS, "Check that this port is PostgreSQL's, and look in the server's log for why TLS failed."],
  [/^28P01/, 'Check the user and the password. In a URL, a % of the password is written %25.'],
  [
    /^28000.*no encryption/,
    "Use sslmode=require if the server accepts only TLS. Otherwise check the user and the server's pg_hba.conf.",
  ],
  [/^28000/, "Check the user, and that the server's pg_hba.conf allows that user from this machine."],
  [/^3D000/, 'Check the name of the database, or create it first.'],
  [
    /^(42704|42601|22023|55P02)|startup parameter/,
    'Correct or remove the setting, in `options` (PGOPTIONS) or among the parameters of the URL.',
  ],
  [/timeout expired/, 'Check that the server can be reached from here, or wait longer with `connect_timeout`.'],
];

function textOf(error: unknown): string {
  return `${codeOf(error) ?? ''} ${messageOf(error)}`;
}

function isStarting(error: unknown): boolean {
  return STARTING.has(codeOf(error) ?? '') || /terminated unexpectedly/.test(messageOf(error));
}

export function lacksTls(error: unknown): boolean {
  return NO_TLS.test(messageOf(error));
}

/** Whether connecting could succeed with TLS turned on or off. A wrong password is not sent a second time. */
export function dependsOnTls(error: unknown): boolean {
  return lacksTls(error) || BAD_TLS.test(textOf(error)) || codeOf(error) === '28000';
}

/** As in libpq, the next server is tried if this one is unreachable, but not if it refuses the login. */
export function shouldTryNextServer(error: unknown): boolean {
  return error instanceof WrongServerKind || isStarting(error) || UNREACHABLE.test(textOf(error));
}

export function serverLabel({ host, port }: Server): string {
  return isSocket({ host }) ? `${host}/.s.PGSQL.${port}` : `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** OpenSSL's own messages run to several lines, and name its source files. */
export function shortMessageOf(error: unknown): string {
  return /:SSL routines:[^:]*:([^:]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
}

function adviceFor({ server, error }: ConnectFailure): string {
  if (error instanceof ServerRejectedError) return error.next;
  const usual = isSocket(server)
    ? "Check the socket's folder and the port, and that the server is running."
    : 'Check the host and the port, and that the server can be reached from here.';
  return ADVICE.find(([pattern]) => pattern.test(textOf(error)))?.[1] ?? usual;
}

/** Reports `last`, with the earlier attempts as detail. */
export function cannotConnect(last: ConnectFailure, earlier: readonly ConnectFailure[] = []): SmtError {
  const told = earlier.filter(({ error }) => !lacksTls(error));
  const starting = shouldTryNextServer(last.error) && [...told, last].some(({ error }) => isStarting(error));
  const lines = told.map(
    ({ server, encrypted, error }) =>
      `Also tried ${serverLabel({ ...server, host: server.ip ?? server.host })}${encrypted ? '' : ' without TLS'}: ${shortMessageOf(error)}`,
  );
  const message = `Cannot connect to ${serverLabel(last.server)}: ${shortMessageOf(last.error)}`;
  return connectError(message, [...new Set([...told, last].map(adviceFor))], starting, lines.join('\n'));
}
