import type { ServerError } from '../../../dialect.js';
import { wordsOf } from '../rows/access.js';
import { STAND_IN_CALLED, type ExtensionDefinition } from './definition.js';
import { NAME, nameOrString, blankOutComments } from './statements.js';

/** Something that is named was not found, or not with these types. */
const NOT_FOUND = /^(42704|42883|42P01|3F000|42725|42846|42804|58P01)$/;
/** No stand-in type has an operator class. */
const NO_OPERATOR_CLASS = /has no default operator class|could not identify an? \w+ (operator|function)/;
/** These name what they miss in words that are not the extension's: an option, a setting, a label provider. */
const REFUSED_OPTION = /^unrecognized (configuration )?parameter|security label provider/;

const mentions = (text: string, names: RegExp): boolean => wordsOf(text.toLowerCase()).some((word) => names.test(word));

/** The names in a message, without the words of the sentence. */
function namedIn(message: string): string {
  return /^(function|procedure|operator does|cannot cast|type [^"]|column .* is of type)/.test(message)
    ? message.replace(/^column ".*?"/, '')
    : (message.match(/".*?"/g) ?? []).join(' ');
}

/** Whether the real extension would not have given this error. */
export function needsExtension(
  { code = '', message, notes }: ServerError,
  sql: string,
  { names, withoutStandIn }: ExtensionDefinition,
): boolean {
  if (NO_OPERATOR_CLASS.test(message)) return mentions(message, names);
  if (REFUSED_OPTION.test(message)) return mentions(sql, names);
  if (code === '42501') return mentions(message.replace(/.* /, ''), withoutStandIn);
  // Stand-in tables are empty and have no keys.
  if (/^(23503|42830)$/.test(code) || message.startsWith('there is no primary key'))
    return mentions(namedIn(`${message} ${notes.join(' ')}`), names);
  if (code === '42P10') return mentions(/\bINTO\s+(\S+)/i.exec(sql)?.[1] ?? '', names);
  if (NOT_FOUND.test(code)) return mentions(namedIn(message), withoutStandIn);
  // In DDL a stand-in function gives NULL.
  const calls = sql.match(/\w+(?=\s*\()/g) ?? [];
  return code === '23502' && /^(ALTER|CREATE)\b/i.test(sql) && mentions(calls.join(' '), names);
}

/** Whether an extension of which nothing is known could have prevented this error. */
export function mayNeedExtension({ code = '', message }: ServerError): boolean {
  return NOT_FOUND.test(code) || REFUSED_OPTION.test(message);
}

/** The extension that an error itself names as the one that cannot work here. */
export function extensionNamedBy({ code, message }: ServerError): string | undefined {
  if (code === STAND_IN_CALLED) return /"(.*)"/.exec(message)?.[1];
  return /^(\w+) must be loaded via "?shared_preload_libraries/.exec(message)?.[1];
}

/** Whether CREATE EXTENSION failed for the way in which this server is set up. */
export function cannotInstall({ kind, code, message, notes }: ServerError): boolean {
  if (kind === 'unavailable') return true;
  if (kind !== 'error' || /^(42710|3F000)$/.test(code ?? '')) return false;
  return /preload|\bin database\b|configuration parameter/i.test([message, ...notes].join(' '));
}

const QUALIFIED = String.raw`(?:${NAME}\.)?(${NAME})`;
const IF = String.raw`(?:(?:CONCURRENTLY|ONLY|IF\s+NOT\s+EXISTS|IF\s+EXISTS)\s+)*`;
const pattern = (source: string): RegExp => new RegExp(source, 'gi');
const DEFINED = pattern(
  String.raw`\b(?:(?:CREATE|DROP)\s+(?:\w+\s+){0,3}?(?:TABLE|VIEW|INDEX|FUNCTION|PROCEDURE|AGGREGATE|TYPE|DOMAIN|TRIGGER|POLICY|RULE|SEQUENCE|SCHEMA|SERVER|CONFIGURATION|DICTIONARY|STATISTICS)|RENAME\s+TO|CONSTRAINT)\s+${IF}${QUALIFIED}`,
);
const COLUMNS = pattern(String.raw`\b(?:ADD|DROP|TO)\s+(?:COLUMN\s+)?${IF}(${NAME})`);
const CHANGED = pattern(
  String.raw`\b(?:(?:ALTER|CREATE)\s+TABLE|INSERT\s+INTO|UPDATE|DELETE\s+FROM|INDEX\b[^;(]*?\bON)\s+${IF}${QUALIFIED}`,
);

interface Effects {
  extension: string;
  /** The objects that the statement would have created or dropped. */
  objects: string[];
  /** The tables that it would have changed, and the columns that it would have added to them or dropped. */
  tables: string[];
  columns: string[];
}

/** What the left-out statements would have done, so that a statement that fails without it is left out too. */
export class LeftOutEffects {
  readonly #effects = new Map<string, Effects>();

  add(sql: string, extension: string): void {
    const code = blankOutComments(sql);
    // The SQL in a string, such as a job's command, does not run now.
    const running = /^DO\b/i.test(code) ? code : code.replace(/'[^']*'|(\$\w*\$)[^]*?\1/g, "''");
    const all = (found: RegExp, text = running): string[] =>
      [...text.matchAll(found)].map(([, name = '']) => nameOrString(name).toLowerCase());
    // A function such as AddGeometryColumn or create_parent gets the names of what it changes as strings.
    const given = /^(SELECT|CALL)\b/i.test(code) ? all(/'(?:\w+\.)?(\w+)'/g, code) : [];
    const [objects, tables, columns] = [all(DEFINED), [...all(CHANGED), ...given], [...all(COLUMNS), ...given]];
    this.#effects.set(sql, { extension, objects, tables, columns });
  }

  /** The extension for whose lack this error came about, if any. */
  causeOf({ code = '', message, notes }: ServerError, sql: string): string | undefined {
    const [subject = ''] = /"(.*?)"|(\S+)\(|column (\S+)/.exec(message)?.slice(1).filter(Boolean) ?? [];
    const name = subject.replace(/^.*\.|"/g, '').toLowerCase();
    const words = new Set(wordsOf(`${sql} ${message} ${notes.join(' ')}`.toLowerCase()));
    return [...this.#effects.values()].find(({ objects, tables, columns }) => {
      const onTable = tables.some((table) => words.has(table));
      if (/^(42703|42701)$/.test(code)) return onTable && columns.includes(name);
      if (code.startsWith('23')) return onTable;
      if (!NOT_FOUND.test(code) && !/^(42P07|42710|42723)$/.test(code)) return false;
      const isGenerated = /_(idx|key|pkey|fkey|check|excl|seq)\d*$/.test(name);
      return objects.includes(name) || (isGenerated && tables.some((table) => name.startsWith(`${table}_`)));
    })?.extension;
  }
}
