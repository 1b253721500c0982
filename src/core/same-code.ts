import { SmtError } from './errors.js';
import type { Script } from './migration.js';
import type { Compiler } from './program.js';

/** An optimizer hint looks like a comment. */
const COMMENT = /^(--|\/\*)(?!\+)/;
/** `allow` and `replaces` are only for reviewers and smt's checks. They do not change what runs. */
const DIRECTIVE = /--[ \t]*smt:[ \t]*(?!allow\b|replaces\b)(\S.*)/gi;

/** All of a script that affects its run, as a list of tokens. Comments and white space outside literals are left out. */
export function codeTokensOf(script: Script, compile: Compiler): string[] {
  try {
    const { statements, tokensOf = (sql: string): string[] => [sql] } = compile(script);
    const directives = [...script.text.matchAll(DIRECTIVE)].map(
      ({ 1: text = '', index }) => `-- ${statements.findIndex(({ offset }) => offset > index)} ${text.trim()}`,
    );
    const code = statements.flatMap(({ text, data }) => [
      ...tokensOf(text).filter((token) => !COMMENT.test(token)),
      `;${data ?? ''}`,
    ]);
    return [...(script.noTransaction ? ['-- no-transaction'] : []), ...directives, ...code];
  } catch (error) {
    // An earlier release may have applied a script that this one cannot split.
    if (!(error instanceof SmtError)) throw error;
    return [script.text];
  }
}

/** Whether two lists of scripts differ only in comments and white space. */
export function isSameCode(
  one: readonly (Script | null)[],
  other: readonly (Script | null)[],
  compile: Compiler,
): boolean {
  const written = (script: Script | null | undefined): string =>
    JSON.stringify(script && codeTokensOf(script, compile));
  return one.length === other.length && one.every((script, index) => written(script) === written(other[index]));
}
