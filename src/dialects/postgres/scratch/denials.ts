import type { ServerError, Session } from '../../dialect.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import { findObjects, parseObject, type DeniedObject } from './denied-object.js';
import { findAdminRole } from './managed-services.js';
import { createsIn, neededPrivileges } from './needed-privileges.js';
import { nodesOf, parseTrees } from './parser.js';

interface Denial {
  /** The server's message, detail and hint. */
  text: string;
  /** The innermost statement that was denied. */
  sql: string;
  role: string;
  target: Session;
  version: number;
  /** The role's and the target database's names, quoted for SQL. */
  grantee: string;
  database: string;
  inherits: boolean;
}

const FACTS = `SELECT quote_ident($1), quote_ident(current_database()), current_setting('server_version_num')::int / 10000,
  (SELECT rolinherit FROM pg_roles WHERE rolname = $1)`;

/** The words of pg_identify_object and of the has_*_privilege functions, where ALTER and GRANT have others. */
const ALTER_WORDS: Record<string, string> = { 'statistics object': 'statistics', 'composite type': 'type' };
const GRANT_WORDS: Record<string, string> = { function: 'routine', server: 'foreign server' };

/** Few keywords have an underscore, and those are no role's or extension's name. */
function sqlName(name: string): string {
  return /^[a-z][a-z0-9]*_[a-z0-9_]*$/.test(name) ? name : quoteIdentifier(name);
}

function keyword(words: string): string {
  return words.replace(/[-_]/g, ' ').toUpperCase();
}

function lacks({ grantee }: Denial, right: string, ...fixes: string[]): string {
  return `Role ${grantee} lacks ${right}. As an administrator, run ${fixes.map((sql) => `\`${sql};\``).join(' or ')}`;
}

function needsSuperuser({ grantee }: Denial): string {
  return `Only a superuser may do this. Have one run the statement, and remove it from the script. Or run \`ALTER ROLE ${grantee} SUPERUSER;\`, which lifts every check for that role.`;
}

/** The SQL that gives the role the rights of another, without SET ROLE. */
function joining({ grantee, inherits, version }: Denial, other: string): string {
  const grant = `GRANT ${other} TO ${grantee}`;
  return version >= 16 ? `${grant} WITH INHERIT TRUE` : inherits ? grant : `${grant}; ALTER ROLE ${grantee} INHERIT`;
}

function ownership(denial: Denial, objects: DeniedObject[]): string | undefined {
  const foreign = objects.filter(({ isOwner }) => !isOwner);
  const [first] = foreign;
  if (!first) return undefined;
  const transfers = foreign.map(({ type, identity, table }) => {
    const object = table ? `TABLE ${table}` : `${keyword(ALTER_WORDS[type] ?? type)} ${identity}`;
    return `ALTER ${object} OWNER TO ${denial.grantee}`;
  });
  // An extension's owner cannot be changed, and the other two can only be given to a superuser.
  const fixes = /^(extension|event trigger|foreign-data wrapper)$/.test(first.type) ? [] : [transfers.join('; ')];
  if (first.mayJoinOwner) fixes.push(joining(denial, first.owner));
  const right = `ownership of ${first.type} ${first.identity}, which belongs to ${first.owner}`;
  return fixes.length > 0
    ? lacks(denial, right, ...fixes)
    : `Role ${denial.grantee} lacks ${right}. Have that role run the statement, and remove it from the script.`;
}

async function roleNamedAt(sql: string, keys: string[]): Promise<string | undefined> {
  const [found] = nodesOf(nodesOf(await parseTrees(sql), keys), ['rolename']);
  return found && String(found[1]);
}

async function objectAdvice(denial: Denial): Promise<string | undefined> {
  const { text, sql, target, version } = denial;
  const [, problem, words = ''] = /^(must be owner of|permission denied for) (.*)/.exec(text) ?? [];
  const named = parseObject(words);
  if (!named) return undefined;
  const { grant } = named.kind;
  const needed = problem === 'must be owner of' ? [] : await neededPrivileges(grant, named.name, sql, version);
  const find = (role: string, privileges: string[]): Promise<DeniedObject[]> =>
    findObjects(target, named, { role, sql, privileges });
  const objects = await find(denial.role, needed);
  if (needed.length === 0 || grant === undefined) return ownership(denial, objects);
  if (grant === 'language' && /^(c|internal|pl.*u)$/.test(named.name)) return needsSuperuser(denial);

  const grants = (denied: DeniedObject[], grantee: string): string | undefined => {
    const missing = denied.flatMap(({ identity, type, lacking }) => {
      const onlyUses = grant === 'schema' && lacking.includes('USAGE') && !createsIn(named.name, sql);
      const privileges = onlyUses ? 'USAGE' : lacking.join(', ');
      return privileges ? [{ identity, type, privileges }] : [];
    });
    const fixes = missing.map(
      ({ identity, privileges }) =>
        `GRANT ${privileges} ON ${keyword(GRANT_WORDS[grant] ?? grant)} ${identity} TO ${grantee}`,
    );
    const [first] = missing;
    return (
      first && lacks({ ...denial, grantee }, `${first.privileges} on ${first.type} ${first.identity}`, fixes.join('; '))
    );
  };
  // The new owner of an object needs CREATE on its schema.
  const newOwner = grant === 'schema' ? await roleNamedAt(sql, ['newowner']) : undefined;
  const ownerLacks = newOwner && grants(await find(newOwner, ['CREATE']), sqlName(newOwner));
  return ownerLacks || grants(objects, denial.grantee);
}

/** The attribute that a message asks for. Since version 16 the detail names it. */
function attributeFor(text: string): string | undefined {
  const named = /roles with the (CREATEROLE|CREATEDB|REPLICATION|BYPASSRLS) attribute/.exec(text)?.[1];
  if (named || /SUPERUSER attribute/.test(text)) return named;
  if (/^permission denied to (create|drop|rename) role|^must have CREATEROLE/.test(text)) return 'CREATEROLE';
  if (/^permission denied to (create|rename|change owner of) database/.test(text)) return 'CREATEDB';
  if (/or replication role/.test(text)) return 'REPLICATION';
  return /row-level security policy/.test(text) ? 'BYPASSRLS' : undefined;
}

async function roleAdvice(denial: Denial): Promise<string | undefined> {
  const { text, sql, grantee } = denial;
  const administered = /admin option on role "(.*?)"/i.exec(text)?.[1];
  const attribute =
    attributeFor(text) ?? (/^permission denied$/m.test(text) && /^ALTER\s+(ROLE|USER)\b/i.test(sql) && 'CREATEROLE');
  const rights = [
    ...(attribute ? [[`the ${attribute} attribute`, `ALTER ROLE ${grantee} ${attribute}`]] : []),
    ...(administered
      ? [[`the ADMIN option on role ${administered}`, `GRANT ${sqlName(administered)} TO ${grantee} WITH ADMIN OPTION`]]
      : []),
  ];
  if (rights.length > 0)
    return lacks(denial, rights.map(([right]) => right).join(' or '), rights.map(([, fix]) => fix).join('; '));

  const becomes = /^(?:permission denied to set role|must be able to SET ROLE|must be member of role) "(.*)"/.exec(
    text,
  )?.[1];
  if (becomes !== undefined) {
    const fix = `GRANT ${sqlName(becomes)} TO ${grantee}${denial.version >= 16 ? ' WITH SET TRUE' : ''}`;
    return lacks(denial, `membership in role ${becomes}`, fix);
  }
  const actsFor = /^permission denied to (change default privileges|(drop|reassign) objects)/.test(text);
  const other =
    /(?:privileges|a member) of (?:the |role )?"?(pg_\w+)/.exec(text)?.[1] ??
    /privileges of role "(.*?)"/.exec(text)?.[1] ??
    (actsFor ? await roleNamedAt(sql, ['options', 'roles']) : undefined);
  return other && lacks(denial, `the privileges of role ${other}`, joining(denial, sqlName(other)));
}

function serverAdvice(denial: Denial): string | undefined {
  const { text, grantee, database, version } = denial;
  const onDatabase = (privilege: string): string =>
    lacks(denial, `${privilege} on database ${database}`, `GRANT ${privilege} ON DATABASE ${database} TO ${grantee}`);
  if (text.startsWith('permission denied to create temporary tables')) return onDatabase('TEMPORARY');
  if (text.includes('Must have CREATE privilege on current database')) return onDatabase('CREATE');
  const extension = /^permission denied to create extension "(.*)"/.exec(text)?.[1];
  if (extension !== undefined)
    return `Extension ${extension} is not trusted, so only a superuser may create it, and role ${grantee} is not one. As a superuser, run \`CREATE EXTENSION ${sqlName(extension)} CASCADE;\` Then write CREATE EXTENSION IF NOT EXISTS in the script, and do not drop it in the down-script.`;
  const parameter = /^permission denied to set parameter "(.*)"/.exec(text)?.[1];
  if (parameter !== undefined && version >= 15)
    return lacks(denial, `SET on parameter ${parameter}`, `GRANT SET ON PARAMETER ${parameter} TO ${grantee}`);
  const superuserOnly = parameter !== undefined || /superuser|is a system |set session authorization/i.test(text);
  return superuserOnly ? needsSuperuser(denial) : undefined;
}

/** For a denial that the role's rights on the target do not explain. */
function generalAdvice({ grantee }: Denial): string {
  return `Give role ${grantee} the right that the error names. If it has it, check whether the plan takes it away, or whether another role needs it: one from SET ROLE, or the owner of a view or of a SECURITY DEFINER function.`;
}

/**
 * Adds to an error 42501 of a script the right that its role lacks, and the SQL that grants it. Where a managed service
 * may allow the statement all the same, the error's kind is `unavailable`. The target is only read.
 */
export async function explainDenial(
  error: ServerError,
  sql: string,
  role: string,
  target: Session,
): Promise<ServerError> {
  const [[[grantee, database, version, inherits] = []] = []] = await target.read([{ text: FACTS, values: [role] }]);
  // The server named the scratch database. Statements on any other database are not rehearsed.
  const message = error.message.replace(/(?<=\b(for|of|in) database ).+/, () => database ?? '');
  const context = error.notes.find((note) => note.startsWith('Context: ')) ?? '';
  const denial: Denial = {
    text: [message, ...error.notes.filter((note) => note !== context)].join('\n'),
    sql: (/^Context: SQL statement "([^]*?)"$/m.exec(context)?.[1] ?? sql).trim(),
    role,
    target,
    version: Number(version),
    grantee: grantee ?? role,
    database: database ?? '',
    inherits: inherits !== 'f',
  };
  const aboutObject = /^(must be owner of|permission denied for) /.test(message);
  const specific = aboutObject ? await objectAdvice(denial) : ((await roleAdvice(denial)) ?? serverAdvice(denial));
  const advice = specific ?? generalAdvice(denial);

  const admin = await findAdminRole(target, role, message);
  if (!admin) return { ...error, kind: 'error', message, advice };
  const holder = role === admin.role ? `role ${role}` : `${role}, as a member of ${admin.role},`;
  return {
    ...error,
    kind: 'unavailable',
    message: `${message}. It is not known whether the target denies this too: ${admin.service} gives ${holder} powers that the catalog does not show`,
    advice: `Try the statement on a staging database of the same service. If it is denied there too: ${advice}`,
  };
}
