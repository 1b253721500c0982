import { isIPv6 } from 'node:net';
import { usageError, type SmtError } from '../../../core/errors.js';
import { fromPairs, isKnownKeyword, isSecret, type Keywords, type ParamPair } from './keywords.js';
import { secretsOfKey } from './pem.js';

/** One way to cut a URL into its parts, which are still encoded. */
interface UrlParts {
  user: string;
  password: string;
  servers: { host: string; port: string }[];
  database: string;
  query: ParamPair[];
}

const SERVER = /^(?:\[(?<address>[^\]]+)\]|(?<name>[\p{L}\p{N}_.%~-]*))(?::(?<port>\d{0,5}))?$/u;

// No part of the URL is shown: in one that cannot be read, any part may be the password.
function badUrl(fault: string): SmtError {
  return usageError('bad-url', `The database URL ${fault}.`, [
    'Write it as postgres://user:password@host:5432/name, and percent-encode special characters: @ is %40, / is %2F, ? is %3F, & is %26 and % is %25.',
    'Or leave the password out, and give it as it is in `database-password` or PGPASSWORD.',
  ]);
}

/** Text that cannot be decoded is taken literally. Returns undefined if only a part of it seems to be encoded. */
function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return /%[2-7][\da-f]/i.test(text) ? undefined : text;
  }
}

function decode(text: string): string {
  const value = decoded(text);
  if (value === undefined) throw badUrl('is ambiguous: it has both percent-encoding and a bare %');
  return value;
}

function pairsOf(query: string): ParamPair[] {
  return query
    .split('&')
    .filter((item) => item !== '')
    .map((item) => cut(item, '='));
}

function cut(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

function serverOf(text: string): UrlParts['servers'] {
  const parts = SERVER.exec(text)?.groups;
  if (!parts) return [];
  const { address, name = '', port = '' } = parts;
  return address === undefined || isIPv6(decoded(address) ?? '') ? [{ host: address ?? name, port }] : [];
}

/** The parts of the URL if the login ends at this offset (-1 for no login). Empty if that is not a valid URL. */
function partsAt(text: string, at: number): UrlParts[] {
  const login = text.slice(0, Math.max(at, 0));
  const [user, password] = cut(login, ':');
  if (/[/?[]/.test(user)) return [];
  // An @ after `?user=` belongs to that parameter.
  if ([...login.matchAll(/[?&]([\w-]+)=/g)].some(([, name = '']) => isKnownKeyword(name))) return [];
  const [place, query] = cut(text.slice(at + 1), '?');
  const [authority, database] = cut(place, '/');
  const listed = authority.split(',');
  const servers = listed.flatMap(serverOf);
  const wellFormed = query.split('&').every((item) => /^([\w.-]+=|(ssl)?$)/.test(item));
  return wellFormed && servers.length === listed.length
    ? [{ user, password, servers, database, query: pairsOf(query) }]
    : [];
}

function withoutScheme(url: string): string {
  // JDBC also has `jdbc:postgresql:name` and `jdbc:postgresql:/`.
  return url.replace(/^(jdbc:)?postgres(ql)?:/i, '').replace(/^\/\/|^\/?/, (start) => (start === '//' ? '' : '/'));
}

function possibleParts(text: string): UrlParts[] {
  return [-1, ...[...text.matchAll(/@/g)].map(({ index }) => index)].flatMap((at) => partsAt(text, at));
}

/** Whatever may be a password or a key, in every spelling. It never fails, even on a URL that cannot be read. */
export function secretsIn(url: string): string[] {
  const text = withoutScheme(url);
  const readings = possibleParts(text);
  const passwords =
    readings.length === 1 ? readings.map(({ password }) => password) : [/:(.*)@/s.exec(text)?.[1] ?? ''];
  const query = [...text.matchAll(/[?&](password|sslpassword|sslkey)=([^&]*)/g)];
  const spellings = (raw: string): string[] => [raw, decoded(raw) ?? '', decoded(raw.replaceAll('+', ' ')) ?? ''];
  return [
    ...passwords.flatMap(spellings),
    ...query.flatMap(([, name = '', raw = '']) =>
      isSecret(name) ? spellings(raw) : spellings(raw).flatMap(secretsOfKey),
    ),
  ];
}

/** A password may hold any character as it is, so each @ is tried as its end, and exactly one must make a URL. */
export function fromUrl(url: string): Keywords {
  const [reading, ...others] = possibleParts(withoutScheme(url));
  if (!reading) throw badUrl('cannot be read');
  if (others.length > 0) throw badUrl('is ambiguous: it is not clear where the password ends');
  const { user, password, servers, database, query } = reading;
  const jdbc = /^jdbc:/i.test(url);
  const list = (items: string[]): string => (items.some(Boolean) ? items.join(',') : '');
  const place: ParamPair[] = [
    ['user', decode(user)],
    ['password', decode(password)],
    ['host', list(servers.map(({ host }) => decode(host)))],
    ['port', list(servers.map(({ port }) => port))],
    ['dbname', decode(database)],
  ];
  const parameters = query.map(([name, value]): ParamPair => [name, decode(jdbc ? value.replaceAll('+', ' ') : value)]);
  return { ...fromPairs(place, 'The database URL'), ...fromPairs(parameters, 'The database URL', jdbc) };
}
