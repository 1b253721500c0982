import { lineEnd, scriptError } from '../../core/excerpt.js';
import type { Script } from '../../core/migration.js';
import type { Include } from '../../core/program.js';
import { Lexer, type Token } from './lexer.js';

export interface RawStatement {
  text: string;
  offset: number;
  /** Its first tokens in upper case, with a space between them, `'` for a string and `"` for a quoted name. */
  outline: string;
  data?: string;
}

const OUTLINE_TOKENS = 24;
const ROUTINE = /^CREATE (OR REPLACE )?(FUNCTION|PROCEDURE) /;
const COPY_END = '\\.';
const CONFORMING_STRINGS =
  /^(?:SET\s+(?:SESSION\s+)?standard_conforming_strings\s*(?:=|TO)\s*'?|RESET\s+(?=ALL|standard_conforming_strings))(\w+)/i;
const UNCLOSED: Partial<Record<Token['kind'], string>> = { comment: 'comment', identifier: 'quoted name' };

/** The statement being read. As in psql, a semicolon inside parentheses or a routine's body does not end it. */
class StatementBuilder {
  readonly #outline: string[] = [];
  #end: number;
  #parentheses = 0;
  #blocks = 0;
  #routine = false;
  #previousWord = '';
  readsInput = false;

  constructor(
    private readonly text: string,
    private readonly start: number,
  ) {
    this.#end = start;
  }

  get open(): boolean {
    return this.#parentheses > 0 || this.#blocks > 0;
  }

  add({ kind, start, end }: Token): void {
    this.#end = end;
    const first = this.text[start];
    if (first === '(') this.#parentheses++;
    else if (first === ')' && this.#parentheses > 0) this.#parentheses--;

    const outlining = this.#outline.length < OUTLINE_TOKENS;
    const watching = this.#parentheses === 0 && (this.#routine || this.#outline[0] === 'COPY');
    if (!outlining && !watching) return;
    const plain = kind === 'word' || kind === 'symbol';
    const word = plain ? this.text.slice(start, end).toUpperCase() : kind === 'identifier' ? '"' : "'";
    if (outlining) this.#outline.push(word);
    if (this.#outline.length === 5) this.#routine = ROUTINE.test(this.#outline.join(' '));
    if (watching) this.#watch(word);
  }

  #watch(word: string): void {
    if (!this.#routine) this.readsInput ||= this.#previousWord === 'FROM' && word === 'STDIN';
    // Only a BEGIN ATOMIC body holds bare semicolons. Inside one, CASE is closed by END too.
    else if (word === 'ATOMIC' && this.#previousWord === 'BEGIN') this.#blocks++;
    else if (word === 'CASE' && this.#blocks > 0) this.#blocks++;
    else if (word === 'END' && this.#blocks > 0) this.#blocks--;
    this.#previousWord = word;
  }

  finish(): RawStatement {
    return { text: this.text.slice(this.start, this.#end), offset: this.start, outline: this.#outline.join(' ') };
  }
}

/** Takes the rows that follow `COPY ... FROM stdin`: from the next line up to `\.`. */
function readCopyData(script: Script, lexer: Lexer): string {
  const { text } = script;
  const end = lineEnd(text, lexer.at);
  if (!/^\s*(--.*)?$/.test(text.slice(lexer.at, end))) {
    const message = 'Nothing may follow COPY ... FROM stdin on its line.';
    throw scriptError(script, lexer.at, message, 'Start the rows on the next line, and end them with a line of `\\.`.');
  }
  let terminator = text.indexOf(COPY_END, end);
  while (terminator !== -1 && (text[terminator - 1] !== '\n' || (text[terminator + COPY_END.length] ?? '\n') !== '\n'))
    terminator = text.indexOf(COPY_END, terminator + 1);
  // White space at the end of a file is dropped, and without the mark it could have been part of the last row.
  if (terminator === -1)
    throw scriptError(script, lexer.at, 'The rows of this COPY have no end marker.', 'End them with a line of `\\.`.');
  lexer.at = terminator + COPY_END.length;
  return text.slice(end + 1, terminator);
}

const INCLUDE = /^\\(i|include|ir|include_relative)[ \t]+(?:'((?:[^']|'')+)'|(\S+?));?[ \t]*(?:--.*)?$/;

/** Takes a psql command up to the end of its line. pg_dump's guards against such commands mean nothing here. */
function readCommand(script: Script, lexer: Lexer, at: number, inStatement: boolean, includes?: Include[]): void {
  lexer.at = lineEnd(script.text, at);
  const line = script.text.slice(at, lexer.at);
  if (!inStatement && /^\\(un)?restrict \w+\s*$/.test(line)) return;
  const [, command, quoted, plain] = INCLUDE.exec(line) ?? [];
  const path = quoted?.replaceAll("''", "'") ?? plain;
  if (path !== undefined && includes && !inStatement) {
    includes.push({
      offset: at,
      length: line.length,
      path,
      from: command === 'i' || command === 'include' ? 'project' : 'script',
    });
    return;
  }
  if (path !== undefined && !inStatement)
    throw scriptError(script, at, `The file ${path} could not be included.`, 'Check its path and its text.');
  const next =
    path !== undefined
      ? 'End the statement before it with a semicolon.'
      : 'Remove it, or write it as SQL. Of the psql commands, only \\i and \\ir work.';
  throw scriptError(script, at, `${line.split(/\s/, 1)[0]?.slice(0, 40)} is a psql command, not SQL.`, next);
}

export function findIncludes(script: Script): Include[] {
  const includes: Include[] = [];
  if (script.text.includes('\\i') && /\\i\w*[ \t]/.test(script.text)) split(script, includes);
  return includes;
}

/** Splits where psql does: at a semicolon outside quotes, comments, parentheses and a routine's SQL body. */
export function split(script: Script, includes?: Include[]): RawStatement[] {
  const { text } = script;
  const lexer = new Lexer(text);
  const statements: RawStatement[] = [];
  let builder: StatementBuilder | null = null;
  for (let token = lexer.next(); token; token = lexer.next()) {
    if (!token.closed) {
      const what = UNCLOSED[token.kind] ?? 'string';
      throw scriptError(script, token.start, `This ${what} is never closed.`, 'Close it.');
    }
    if (token.kind === 'comment') continue;
    const first = text[token.start];
    if (first === '\\') {
      readCommand(script, lexer, token.start, builder !== null, includes);
    } else if (first !== ';' || builder?.open) {
      (builder ??= new StatementBuilder(text, token.start)).add(token);
    } else if (builder) {
      const statement = builder.finish();
      if (builder.readsInput) statement.data = readCopyData(script, lexer);
      const conforming = CONFORMING_STRINGS.exec(statement.text)?.[1];
      if (conforming) lexer.backslashEscapes = /^(off|false|no|0)$/i.test(conforming);
      statements.push(statement);
      builder = null;
    }
  }
  if (builder?.readsInput) readCopyData(script, lexer);
  if (builder) statements.push(builder.finish());
  return statements;
}
