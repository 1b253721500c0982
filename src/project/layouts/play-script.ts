import { createHash } from 'node:crypto';
import { formatLine } from '../../core/errors.js';
import { countLineBreaks, locate, scriptError } from '../../core/excerpt.js';
import { normalise, type Direction, type Script } from '../../core/migration.js';
import type { LayoutReader } from './reader.js';

const SUBSTITUTION = /(!?)\$evolutions\{\{\{([^}\n]{1,200})\}\}\}/gi;
const SQL_WORD = '(?:create|alter|drop|insert|update|delete|truncate|grant|revoke)\\s';
const SQL_LINE = new RegExp(`^[ \\t]*(?:${SQL_WORD}|(?!#|--)\\S.*;[ \\t]*$)`, 'im');
const SQL_AFTER_SEMICOLON = new RegExp(`(?<!;);[ \\t]*${SQL_WORD}`, 'i');
/** Comments, quotes and runs of semicolons. What is never closed goes to the end, so that no text is read twice. */
const TOKEN = /--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'?|"[^"]*"?|(\$\w*\$)[^]*?(?:\1|$)|;+/g;

interface Section {
  direction: Direction;
  /** Of the file, where its first line is. */
  line: number;
  lines: string[];
}

export interface Evolution {
  up: Script;
  down: Script | null;
  /** As Play's table has it. */
  hash: string;
}

/** Java's, which leaves a no-break space. */
function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

/** Play trims every line, those of strings and function bodies too. */
function sectionsOf({ text }: Script): Section[] {
  const sections: Section[] = [];
  for (const [index, line] of text.split('\n').map(trim).entries()) {
    const isComment = line.startsWith('#') || line.startsWith('--');
    const direction = isComment && (line.includes('!Ups') ? 'up' : line.includes('!Downs') && 'down');
    if (direction) sections.push({ direction, line: index + 2, lines: [] });
    else sections.at(-1)?.lines.push(line);
  }
  return sections;
}

function reportSqlOutside({ report }: LayoutReader, file: Script, [first]: readonly Section[]): void {
  const head = first ? file.text.split('\n', first.line - 2).join('\n') : file.text;
  const sql = SQL_LINE.exec(head.replace(/\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/[^\n]/g, ' ')));
  if (!sql) return;
  const next =
    'If it should run, put it below a line of exactly `-- !Ups`. If not, comment it out, which Play does not count as a change.';
  report(scriptError(file, sql.index, 'This SQL is above every marker, and Play does not run it.', next));
}

/** A file may have several sections of a direction, which Play joins. */
function join({ file }: Script, sections: readonly Section[]): Script {
  let at = 0;
  const origins = sections.map(({ line, lines }) => {
    const origin = { at, file, line };
    at += Math.max(lines.length, 1);
    return origin;
  });
  const text = sections.map(({ lines }) => lines.join('\n')).join('\n');
  return { file, line: sections[0]?.line ?? 1, text, ...(sections.length > 1 && { origins }) };
}

/** Play cuts at every single semicolon, so it runs the rest of such a comment. That is too easily a mistake to copy. */
function warnOfComments({ warn }: LayoutReader, script: Script): void {
  for (const { 0: token, index } of script.text.matchAll(TOKEN)) {
    if (!token.startsWith('--') || !SQL_AFTER_SEMICOLON.test(token)) continue;
    warn(
      `${formatLine(locate(script, index))} has SQL after a semicolon in a comment. Play runs that, and smt does not. Give it a line of its own, or write the semicolon as ;;.`,
    );
  }
}

/** Where a semicolon does not end every statement, as in Oracle's PL/SQL, a single one becomes the terminator. */
function terminated(script: Script, terminator: string): Script {
  if (terminator === ';') return script;
  const { file, origins: before = [{ at: 0, file, line: script.line }] } = script;
  const origins: NonNullable<Script['origins']> = [];
  const starts = new Map(before.map((origin) => [origin.at, origin.line]));
  // No script has a zero byte.
  const marked = script.text.replace(TOKEN, (token) => (token === ';' ? '\0' : token));
  let [at, line] = [0, script.line];
  const lines = marked.split('\n').map((written, index) => {
    line = starts.get(index) ?? line + 1;
    const text = written.replaceAll('\0', `\n${terminator}\n`);
    const count = countLineBreaks(text) + 1;
    for (let each = 0; each < count; each++) origins.push({ at: at++, file, line });
    return text;
  });
  return { ...script, text: lines.join('\n'), origins };
}

/** Play ignores the case of a variable's name. */
function withPlaceholders({ variables }: LayoutReader, text: string): string {
  return text.replace(SUBSTITUTION, (whole, escaped: string, name: string) =>
    escaped
      ? whole.slice(1)
      : variables.use(variables.configured.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name),
  );
}

export function readEvolution(reader: LayoutReader, file: Script): Evolution {
  const sections = sectionsOf(file);
  reportSqlOutside(reader, file, sections);
  const [ups = [], downs = []] = (['up', 'down'] as const).map((way) =>
    sections.filter(({ direction }) => direction === way),
  );
  const [up, down] = [join(file, ups), join(file, downs)];
  const toSql = (written: Script): Script => {
    warnOfComments(reader, written);
    const script = terminated(written, reader.terminator);
    return { ...script, text: normalise(withPlaceholders(reader, script.text.replaceAll(';;', ';'))) };
  };
  return {
    up: toSql(up),
    down: downs.length > 0 ? toSql(down) : null,
    hash: createHash('sha1')
      .update(trim(down.text) + trim(up.text))
      .digest('hex'),
  };
}

/** The file that `readEvolution` reads as this up. */
export function toEvolution(sql: string): string {
  const hasSlashes = /^\/$/m.test(sql);
  const escaped = hasSlashes
    ? sql.replaceAll(';', ';;')
    : sql.replace(TOKEN, (token) => (token === ';' ? token : token.replaceAll(';', ';;')));
  return `-- !Ups\n${escaped.replace(/\$evolutions\{\{\{[^}\n]{1,200}\}\}\}/gi, '!$&')}`;
}
