import { configLines } from './config-lines.js';
import type { Script } from './migration.js';
import { listOf } from './wording.js';

/** What a dialect adds to the search for template marks. */
export interface TemplateSyntax {
  /** The variables of its command-line client. */
  variables?: RegExp;
  /** Its own kinds of string. It becomes part of a larger pattern, so a back-reference must use a name. */
  strings?: RegExp;
  /** Matches a script with code in another language, where the marks may be that language's own. */
  otherLanguage?: RegExp;
}

const MARKS = [
  // Go, Jinja, Handlebars and Liquid
  /\{\{[^{}\n]{1,200}\}\}|\{%[^\n]{1,200}?%\}/,
  // ERB and EJS. `<%` alone may be an operator.
  /<%(?:=|-? ?(?=if|unless|else|end|for)\b)[^\n]{1,200}?%>/,
  // Flyway, Liquibase, MyBatis and the shell; Ruby; sqlcmd
  /[$#]\{[\w.:-]{1,200}\}|\$\([A-Za-z_]\w*\)/,
  // Maven and extension scripts
  /(?<![\w@])@[A-Za-z_][\w.]*@/,
  // Graphile Migrate
  /(?<![\w:\])'"])(?<!\[[^\]]{0,80}):[A-Z][A-Z_]{2,}\b/,
];
const COMMENT_OR_STRING = /--.*|\/\*[^]*?\*\/|'[^']*'/;
const MAY_HAVE_MARK = /\{[{%]|<%|[$#]\{|\$\(|@\w|:["'A-Z]/;
/** The rows of a trigger. */
const NOT_A_MARK = /^:(NEW|OLD|PARENT)$/;
const LOGIC = /^\{%|^<%(?!=)|^\{\{-?\s*([#/^]|(if|else|end|range|with|define|template|block)\b)/;
const MOST_MARKS = 50;

const either = (...patterns: (RegExp | undefined)[]): string =>
  patterns.flatMap((each) => each?.source ?? []).join('|');

/** The marks of a template language outside strings and comments, where they cannot be SQL. */
export function templateMarksIn(scripts: readonly Pick<Script, 'text'>[], syntax: TemplateSyntax = {}): string[] {
  // A mark comes first, since it may hold quotes of its own.
  const token = new RegExp(`(${either(...MARKS, syntax.variables)})|${either(syntax.strings, COMMENT_OR_STRING)}`, 'g');
  const marks = scripts
    .filter(({ text }) => MAY_HAVE_MARK.test(text) && !syntax.otherLanguage?.test(text))
    .flatMap(({ text }) => [...text.matchAll(token)].flatMap(([, mark]) => mark ?? []));
  return [...new Set(marks)].filter((mark) => !NOT_A_MARK.test(mark));
}

/** Conditions and loops, which `replace` cannot fill in. */
export function logicIn(marks: readonly string[]): string[] {
  return marks.filter((mark) => LOGIC.test(mark));
}

/** The entries of `replace`. There are none if the scripts need their template engine. */
export function markValues(marks: readonly string[]): Record<string, string> {
  const values = logicIn(marks).length > 0 ? [] : marks.slice(0, MOST_MARKS);
  return Object.fromEntries(values.map((mark) => [mark, 'VALUE']));
}

/**
 * Advice for a failed statement that was meant to be filled in first. A mark in a string counts if the error quotes
 * it. The marks of `scripts` need a value too. `sent` is the statement with its secrets filled in.
 */
export function templateAdvice(
  statement: string,
  error: string,
  sent: string,
  scripts: readonly Script[],
  syntax: TemplateSyntax = {},
): { advice: string; config: string | undefined } | undefined {
  const quoted = [...statement.matchAll(new RegExp(either(...MARKS, syntax.variables), 'g'))]
    .map(([mark]) => mark)
    // '{{1,2}}' is an array.
    .filter((mark) => error.includes(mark) && !/^\{\{(\d|".*"|[^ ]*,)/.test(mark) && !NOT_A_MARK.test(mark));
  const own = [...new Set([...templateMarksIn([{ text: statement }], syntax), ...quoted])].filter((mark) =>
    sent.includes(mark),
  );
  if (own.length === 0) return undefined;
  // Marks of another style may be placeholders for secrets.
  const isAlike = (mark: string): boolean => own.some((each) => each[0] === mark[0]) && !statement.includes(mark);
  const marks = [...new Set([...own, ...templateMarksIn(scripts, syntax).filter(isAlike)])];
  const config = configLines({ replace: markValues(marks) }) || undefined;
  const logic = logicIn(marks);
  const advice = [
    `The statement has the template mark ${own[0]}, which smt does not fill in by itself.`,
    config && 'Add the `replace` lines below to smt.yml, each with its value.',
    logic.length > 0 &&
      `\`replace\` only replaces fixed text. For ${listOf(logic, 3)}, name a module that renders the template under \`transform\`.`,
  ];
  return { advice: advice.filter(Boolean).join(' '), config };
}
