import { tokensOf } from '../../lexer.js';

export interface ExtensionRequest {
  name: string;
  schema?: string;
  version?: string;
  cascade?: boolean;
}

export const NAME: string = String.raw`(?:"(?:[^"]|"")+"|[\w$\u0080-\uffff]+)`;

/** The value of a name or of a string. */
export function nameOrString(text: string): string {
  const [quote = ''] = text;
  return /["']/.test(quote) ? text.slice(1, -1).replaceAll(quote + quote, quote) : text.toLowerCase();
}

export function blankOutComments(sql: string): string {
  return [...tokensOf(sql)].reduce(
    (text, { kind, start, end }) =>
      kind === 'comment' ? text.slice(0, start) + ' '.repeat(end - start) + text.slice(end) : text,
    sql,
  );
}

const CREATE = new RegExp(String.raw`\bCREATE\s+EXTENSION\s+(?:IF\s+NOT\s+EXISTS\s+)?(${NAME})([^;]*)`, 'gi');
const UPDATE = new RegExp(String.raw`^ALTER\s+EXTENSION\s+(${NAME})\s+UPDATE\b(.*)`, 'is');

function option(text: string, keyword: string): string | undefined {
  const value = new RegExp(String.raw`\b${keyword}\s*('[^']*'|${NAME})`, 'i').exec(text)?.[1];
  return value && nameOrString(value);
}

/** The extensions that a statement creates, itself or in a DO block. */
export function createdExtensions(sql: string): ExtensionRequest[] {
  if (!/\bEXTENSION\b/i.test(sql)) return [];
  const code = blankOutComments(sql);
  if (!/^(CREATE\s+EXTENSION|DO)\b/i.test(code)) return [];
  return [...code.matchAll(CREATE)].map(([, name = '', options = '']) => ({
    name: nameOrString(name),
    schema: option(options, 'SCHEMA'),
    version: option(options, 'VERSION'),
    cascade: /\bCASCADE\b/i.test(options),
  }));
}

export function updatedExtension(sql: string): ExtensionRequest | undefined {
  const [, name, options = ''] = (/^ALTER\b/i.test(sql) && UPDATE.exec(blankOutComments(sql))) || [];
  return name === undefined ? undefined : { name: nameOrString(name), version: option(options, 'TO') };
}

/** The statement, changed so that it accepts that the extension is there. */
export function ifNotExists(sql: string, extension: string): string {
  return sql.replace(CREATE, (whole, name: string, options: string) =>
    nameOrString(name) === extension ? `CREATE EXTENSION IF NOT EXISTS ${name}${options}` : whole,
  );
}

export function withoutVersion(sql: string): string {
  return sql.replace(new RegExp(String.raw`\b(VERSION|TO)\s*('[^']*'|${NAME})`, 'i'), '');
}

/** These behave differently inside a savepoint, and need no extension. */
export function refusesSavepoint(sql: string): boolean {
  return /^(SAVEPOINT|RELEASE|ROLLBACK|BEGIN|START|COMMIT|END|SET|RESET|CREATE\s+TYPE\s+\S+\s+AS\s+ENUM|COPY\b[^]*\bFREEZE)\b/i.test(
    sql,
  );
}
