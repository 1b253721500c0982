// What smt assumes of a dialect that does not say.
import type { Compiler } from '../core/program.js';
import type { Truncation } from '../core/secrets.js';
import type { Dialect } from './dialect.js';
import { netEffectOf } from './net-effect.js';

const TOKEN =
  /\$(\w*)\$[^]*?\$\1\$|[nN]?[qQ]'(?:\[[^]*?\]|\([^]*?\)|\{[^]*?\}|<[^]*?>|(\S)[^]*?\2)'|[eE]'(?:[^'\\]|\\[^]|'')*'|--.*|\/\*[^]*?\*\/|'(?:[^']|'')*'|"[^"]*"|`[^`]*`|[\p{L}\p{N}_$]+|[<>=!|:]+|\S/gu;

function splitIntoTokens(sql: string): string[] {
  return sql.match(TOKEN) ?? [];
}

/** Its programs have every function that `core/` asks about their SQL. */
export function compilerOf(dialect: Dialect): Compiler {
  return (script) => {
    const program = dialect.compile(script);
    if (program.tokensOf && program.netEffect) return program;
    const { tokensOf = splitIntoTokens, netEffect = () => netEffectOf(program) } = program;
    return { ...program, tokensOf, netEffect };
  };
}

/** The default is PostgreSQL's, since many other servers are made from it. */
export function truncationOf({ truncation = { nameBytes: 63, valueBytes: 64 } }: Dialect): Truncation {
  return truncation;
}
