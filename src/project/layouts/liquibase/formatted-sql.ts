import { fragmentOf, type Fragment } from '../fragment.js';
import type { Report } from '../reader.js';
import { FORMATTED_HEADER } from '../signs.js';
import { changelogError, FILTERS, type Element } from './element.js';

export const CHANGESET_LINE = /^[ \t]*--[ \t]*changeset[ \t]+("[^"\n]+"|[^:\n]+):("[^"\n]+"|\S+)(.*)/im;

const MISSPELT_CHANGESET = /^\s*--\s*changeset|^-\s*changeset\s/i;
const ROLLBACK = /^\s*--\s*rollback (.*)/i;
const ROLLBACK_BLOCK = /^\s*\/\*\s*liquibase\s*rollback\s*$/i;
const ROLLBACK_FILE = /^\s*--\s*rollbackSqlFile\s(.*)/i;
const PROPERTY = /^\s*--\s*property\s(?=.*\bname:)(.*)/i;
const INCLUDE = /^\s*--\s*(?:include(?=\s+file:)|include(All)(?=\s.*\bpath:))(.*)/i;
const PRECONDITION = /^\s*--\s*precondition(s|-[a-z])/i;
const IGNORE_LINES = /^--\s*ignoreLines:(\w+)\s*$/i;
const REMARK = /^--\s*(comment|validCheckSum):? /i;

const SPLITTING = ['splitStatements', 'endDelimiter', 'stripComments'];
const RUNNING = ['runOnChange', 'runAlways', 'runInTransaction', 'failOnError', 'runWith', 'ignore', 'logicalFilePath'];
const OF_FILES = ['file', 'path', 'relativeToChangelogFile', 'encoding', 'errorIfMissing', 'errorIfMissingOrEmpty'];
const OF_INCLUDES = ['ignore', 'minDepth', 'maxDepth', 'endsWithFilter', 'resourceFilter', 'resourceComparator'];

type Place = Pick<Element, 'file' | 'line'>;

const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/, '$2');

function setting(place: Place, name: string, text: string): Element {
  return { name, ...place, value: fragmentOf({ ...place, text }), isSetting: true, children: [] };
}

/** The `name:value` pairs of a line. Liquibase takes them in any case, and with or without commas between them. */
function settingsIn(place: Place, text: string, names: readonly string[], prefix: string = ''): Element[] {
  const lowered = text.toLowerCase();
  return names.flatMap((name) => {
    if (!lowered.includes(`${name.toLowerCase()}:`)) return [];
    const isWord = /^(run[OAI]|fail|ignore|split|strip|relative|error|global)/.test(name);
    const value = isWord
      ? String.raw`\w+`
      : name === 'dbms'
        ? String.raw`".*?"|'.*?'|[\w!,\${}.]+`
        : String.raw`".*?"|\S*`;
    const gap = name === 'name' || name === 'value' || name === 'dbms' ? String.raw`\s?` : '';
    const written = [...text.matchAll(new RegExp(String.raw`\b${prefix}${name}:${gap}(${value})`, 'gi'))].at(-1)?.[1];
    if (written === undefined) return [];
    if (isWord) return setting(place, name, String(/^true$/i.test(written)));
    return setting(place, name, name === 'value' ? written : unquoted(written));
  });
}

function append(fragment: Fragment, text: string, line: number): void {
  fragment.text += fragment.lines.length === 0 ? text : `\n${text}`;
  fragment.lines.push(line);
}

/** A changeset of formatted SQL, with the lines that `write-down` needs to know. */
export interface SqlChangeset extends Element {
  /** All the lines that make its rollback. */
  rollbackLines: number[];
}

interface OpenChangeset {
  element: SqlChangeset;
  options: string;
  sql: Fragment;
  rollback: Fragment;
}

function rollbackOf({ rollback, options }: OpenChangeset): Element[] {
  const text = rollback.text.trim();
  const place = { file: rollback.file, line: rollback.lines[0] ?? 1 };
  if (text === '') return [];
  if (/^(not required|empty).*$/i.test(text)) return [{ name: 'rollback', ...place, children: [] }];
  const reference = settingsIn(place, text, ['changeSetId', 'changeSetAuthor', 'changeSetPath']);
  const sql = { name: 'sql', ...place, value: rollback, children: settingsIn(place, options, SPLITTING, 'rollback') };
  return [{ name: 'rollback', ...place, children: reference.length > 0 ? reference : [sql] }];
}

function close(open: OpenChangeset): void {
  const { element, options, sql } = open;
  const place = { file: element.file, line: element.line };
  const splitting = [...settingsIn(place, options, SPLITTING), setting(place, 'stripComments', 'true')];
  element.children.push({ name: 'sql', ...place, value: sql, children: splitting }, ...rollbackOf(open));
}

function openChangeset(place: Place, [, author = '', id = '', options = '']: RegExpExecArray): OpenChangeset {
  const identity = [setting(place, 'id', unquoted(id)), setting(place, 'author', unquoted(author))];
  const children = [...identity, ...settingsIn(place, options, [...FILTERS, ...RUNNING])];
  const empty = (): Fragment => ({ file: place.file, text: '', lines: [] });
  const element = { name: 'changeSet', ...place, children, rollbackLines: [] };
  return { element, options, sql: empty(), rollback: empty() };
}

/** Like Liquibase, it goes by lines alone: a marker counts inside a string or a comment too. */
export function readFormattedSql(file: string, text: string, report: Report): Element {
  const refuse = (place: Place, message: string, next: string): void => report(changelogError(place, message, next));
  const start = { file, line: 1 };
  const children = settingsIn(start, FORMATTED_HEADER.exec(text)?.[0] ?? '', ['logicalFilePath']);
  const lines = text.split('\n');
  let open: OpenChangeset | undefined;
  let isInComment = false;
  /** The index of the next line that matches, else of the last line. */
  const indexOf = (pattern: RegExp, from: number, what: string): number => {
    for (let at = from + 1; at < lines.length; at++) if (pattern.test(lines[at] ?? '')) return at;
    refuse({ file, line: from + 1 }, `This block is never closed with \`${what}\`.`, 'Close the block.');
    return lines.length - 1;
  };

  for (let at = 0; at < lines.length; at++) {
    const [own = '', place] = [lines[at], { file, line: at + 1 }];
    const mayDeclare = /^\s*[-/]/.test(own);
    const match = (pattern: RegExp): RegExpExecArray | null => (mayDeclare ? pattern.exec(own) : null);
    let found: RegExpExecArray | null;
    if ((found = match(PROPERTY))) {
      const settings = settingsIn(place, found[1] ?? '', ['name', 'value', 'global', ...FILTERS]);
      children.push({ name: 'property', ...place, children: settings });
    } else if ((found = match(IGNORE_LINES))) {
      if (found[1] === 'start') at = indexOf(/^--\s*ignoreLines:end\s*$/i, at, '--ignoreLines:end');
      else if (/^\d+$/.test(found[1] ?? '')) at += Number(found[1]);
      else refuse(place, 'This ignoreLines has no start and no number.', 'Write `--ignoreLines:start`.');
    } else if ((found = match(CHANGESET_LINE))) {
      if (open) close(open);
      open = openChangeset(place, found);
      children.push(open.element);
    } else if (match(MISSPELT_CHANGESET)) {
      const next = 'Write `--changeset AUTHOR:ID`, with no space after the colon, or reword the comment.';
      refuse(place, 'This line does not declare a changeset.', next);
    } else if ((found = match(INCLUDE))) {
      const settings = settingsIn(place, found[2] ?? '', [...OF_FILES, ...OF_INCLUDES, ...FILTERS]);
      children.push({ name: found[1] ? 'includeAll' : 'include', ...place, children: settings });
    } else if (!open) {
      const code: string = `${isInComment ? '/*' : ''}${own}`.replace(/--.*|\/\*.*?(\*\/|$)/g, '$1');
      isInComment = (isInComment || /^\s*\/\*/.test(own)) && !own.includes('*/');
      if (code.replaceAll('*/', '').trim() === '') continue;
      const next = 'Put `--changeset AUTHOR:ID` above that SQL, or remove it.';
      refuse(place, 'This SQL is before the first changeset, where Liquibase never runs it.', next);
      while (at + 1 < lines.length && !/^\s*--\s*(changeset|property)/i.test(lines[at + 1] ?? '')) at++;
    } else if ((found = match(ROLLBACK)) && (found[1]?.trim() || open.rollback.lines.length > 0)) {
      append(open.rollback, found[1] ?? '', place.line);
      open.element.rollbackLines.push(place.line);
    } else if (match(ROLLBACK_BLOCK)) {
      const last = indexOf(/\*\/\s*$/, at, '*/');
      open.element.rollbackLines.push(place.line);
      while (at < last) {
        const inner = lines[++at] ?? '';
        append(open.rollback, at === last ? inner.replace(/\*\/\s*$/, '') : inner, at + 1);
        open.element.rollbackLines.push(at + 1);
      }
    } else if ((found = match(ROLLBACK_FILE))) {
      const sqlFile = {
        name: 'sqlFile',
        ...place,
        children: settingsIn(place, own, [...OF_FILES, ...SPLITTING, 'dbms']),
      };
      open.element.children.push({ name: 'rollback', ...place, children: [sqlFile] });
      open.element.rollbackLines.push(place.line);
    } else if (match(PRECONDITION)) {
      open.element.children.push({ name: 'preConditions', ...place, children: [] });
    } else if (!match(REMARK)) {
      append(open.sql, own, place.line);
    }
  }
  if (open) close(open);
  return { name: 'databaseChangeLog', ...start, children };
}

/** Liquibase runs any other SQL file as one changeset, and sends it as it is. */
export function readRawSql(file: string, text: string): Element {
  const place = { file, line: 1 };
  const value = fragmentOf({ ...place, text });
  const sql = { name: 'sql', ...place, value, children: [setting(place, 'splitStatements', 'false')] };
  const children = [setting(place, 'id', 'raw'), setting(place, 'author', 'includeAll'), sql];
  return { name: 'databaseChangeLog', ...place, children: [{ name: 'changeSet', ...place, children }] };
}
