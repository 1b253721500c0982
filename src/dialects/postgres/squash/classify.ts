import type { Program, Statement } from '../../../core/program.js';
import type { Treatment } from '../../squashing.js';
import { codeTokens } from '../literals.js';
import { rolesIn } from '../scratch/role-names.js';
import { confine } from '../scratch/server-wide.js';

/** These mean the same wherever they stand, since they name no object of the database. */
const ABOUT_ROLES =
  /^((CREATE|ALTER)\s+(ROLE|GROUP|USER(?!\s+MAPPING\b))\b(?![^]*\b(RENAME\s+TO|SET|RESET)\b)|COMMENT\s+ON\s+ROLE|GRANT|REVOKE)/i;
const CHANGES_DATABASE =
  /\b(GRANT|REVOKE|CREATE|ALTER|DROP|COMMENT|INSERT|UPDATE|DELETE|MERGE|EXECUTE|PERFORM|CALL)\b/i;
const OTHER_THAN_ROLES =
  /\b(DROP|RENAME|REASSIGN|COPY|SET|RESET|(CREATE|ALTER)\s+(DATABASE|SYSTEM|TABLESPACE|SUBSCRIPTION|USER\s+MAPPING))\b/i;
/** The statements that evaluate their expressions at once. The others store them. */
const EVALUATES = /^(DO|SELECT|WITH|INSERT|UPDATE|DELETE|MERGE|CALL|CREATE\s+(\w+\s+)?TABLE\s[^(]*\bAS)\b/i;
const ABOUT_SERVER =
  /\b(current_(database|catalog|setting|user|role|schema)|session_user|version(?=\s*\()|inet_server_\w+|pg_(roles|user|authid|has_role|database|settings|available_extension\w*)|to_regrole)\b/i;
const ABOUT_TIME = /\b(now(?=\s*\()|current_(date|timestamp)|localtimestamp|clock_timestamp)\b/i;

const DAY = /\b(current_date|date_trunc)\b|\)\s*:\s*:\s*date\b/i;
const ROUTINE = /^CREATE\s+(?:OR\s+REPLACE\s+)?(?:FUNCTION|PROCEDURE)\s+(?:[^\s(]*\.)?"?([^\s(".]+)/i;
const CHANGES_SERVER = /\b(CREATE|ALTER|DROP)\s+(ROLE|USER|DATABASE|SYSTEM)\b/i;
/** What these do depends on which role deploys, and on its default privileges. */
const DEPENDS_ON_DEPLOYER =
  /\bALTER DEFAULT PRIVILEGES (IN SCHEMA [^;]*)?FOR (ROLE|USER)\b|(^|; |BEGIN |THEN )REVOKE\b[^;]* FROM (?!PUBLIC\b(?! ,))/i;

const obstacle = (reason: string): Treatment => ({ kind: 'obstacle', reason });

/** The tokens without comments and plain strings. The body of a DO block or a routine stays. */
function codeOf(sql: string): string {
  const keepsStrings = /^DO\b/i.test(sql) || ROUTINE.test(sql);
  return codeTokens(sql)
    .flatMap(({ kind, text }) => (keepsStrings || !kind.endsWith('string') ? text : []))
    .join(' ');
}

function identifiersIn(code: string): Set<string> {
  return new Set(code.toLowerCase().match(/[\p{L}\p{N}_$]+/gu));
}

/** A statement's code, and that of each routine of the migrations which it may call. */
function withRoutines(code: string, routines: readonly { name: string; code: string }[]): string {
  const reached = new Set([code]);
  for (const each of reached) {
    const words = identifiersIn(each);
    for (const routine of routines) if (words.has(routine.name)) reached.add(routine.code);
  }
  return [...reached].join('\n');
}

function outsideDatabase(text: string, confined: string | null): Treatment {
  const isBlock = confined !== null && /^DO\b/i.test(text);
  const canCopy = isBlock
    ? !CHANGES_DATABASE.test(confined) && !OTHER_THAN_ROLES.test(text)
    : ABOUT_ROLES.test(codeOf(text));
  return canCopy ? { kind: 'copied' } : obstacle('changes something outside the schema');
}

/**
 * Finds the statements whose result on a scratch database need not be their result elsewhere. `user` runs the scripts
 * there, and `givenTables` are the unqualified names of the tables that no migration creates.
 */
export function classifier(
  programs: readonly Program[],
  user: string,
  givenTables: readonly string[],
): (statement: Statement) => Treatment {
  const [any] = programs;
  const routines = programs.flatMap(({ statements }) =>
    statements.flatMap(({ text }) => {
      const name = ROUTINE.exec(text)?.[1]?.toLowerCase();
      return name === undefined ? [] : { name, code: codeOf(text) };
    }),
  );
  return (statement) => {
    const { text } = statement;
    const confined = confine(text, 'smt_scratch');
    if (confined !== text) return outsideDatabase(text, confined);
    if (any && text.includes(user) && rolesIn([{ ...any, statements: [statement] }]).used.includes(user))
      return obstacle(`names the role ${user}, which also owns everything on the scratch database`);
    if (/^(ALTER\s+DEFAULT|REVOKE|DO)\b/i.test(text) && DEPENDS_ON_DEPLOYER.test(codeOf(text).replace(/\s+/g, ' ')))
      return obstacle("has an effect that depends on the deploying role's default privileges");
    if (!EVALUATES.test(text)) return { kind: 'derived' };
    const code = withRoutines(codeOf(text), routines);
    if (CHANGES_SERVER.test(code)) return obstacle('may change something outside the schema');
    if (/^INSERT\b.*\b(VALUES|generate_series)\b/is.test(code) && ABOUT_TIME.test(code) && DAY.test(code))
      return obstacle('inserts rows that depend on the date');
    const [asked] = ABOUT_SERVER.exec(code) ?? [];
    if (asked) return obstacle(`uses ${asked}, whose answer differs between servers`);
    if (/\bEXECUTE\b/i.test(code) && ABOUT_TIME.test(code)) return obstacle('builds SQL that may depend on the date');
    const words = identifiersIn(code);
    const given = givenTables.find((table) => words.has(table.toLowerCase()));
    return given === undefined
      ? { kind: 'derived' }
      : obstacle(`uses the rows of ${given}, which is from \`scratch-setup\``);
  };
}
