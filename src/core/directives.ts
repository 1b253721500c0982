import { usageError } from './errors.js';
import { lineEnd, scriptError } from './excerpt.js';
import { RULES } from './hazard.js';
import type { Script } from './migration.js';
import type { Program } from './program.js';
import { didYouMean } from './wording.js';

interface Span {
  offset: number;
  text: string;
  data?: string;
  writtenLength?: number;
}

/** The directives that take no argument. */
const SWITCHES = ['no-transaction', 'keeps-nothing', 'safe-to-repeat', 'new-session'] as const;
type Switch = (typeof SWITCHES)[number];

const KNOWN = new RegExp(
  `^((${SWITCHES.join('|')})\\b|(allow|database|replaces|squashes)[ \\t]+\\w|instead-of[ \\t]+\\S)`,
  'i',
);
const OWN_LINE = /^[ \t]*--[ \t]*smt:[ \t]*(.*)$/gim;
/** Any text after the rules, for example after a colon, is the author's reason. */
const ALLOW = /--[ \t]*smt:[ \t]*allow[ \t]+([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)/gi;

/** `rows-lost` acknowledges rows that a rollback does not give back. */
const ALLOWABLE: readonly string[] = [...RULES, 'rows-lost'];

function rulesIn(list: string): string[] {
  return list.toLowerCase().split(/\s*,\s*/);
}

/** A quick test, before a pattern is tried on each line of what may be megabytes of data. */
export function mayHaveDirective(text: string): boolean {
  return text.includes('--') && /smt:/i.test(text);
}

/** Checks a script's `-- smt:` comments, and says whether it must run outside a transaction. */
export function forcesNoTransaction(script: Script, statements: readonly Span[]): boolean {
  let forced = script.noTransaction === true;
  if (!mayHaveDirective(script.text)) return forced;
  for (const { 1: directive = '', index } of script.text.matchAll(OWN_LINE)) {
    // Inside a statement it may be part of a string.
    const contains = ({ offset, text, writtenLength = text.length, data = '' }: Span): boolean =>
      index > offset && index < offset + writtenLength + data.length;
    if (statements.some(contains)) continue;
    if (directive.startsWith('unreadable '))
      throw usageError('bad-script', directive.slice('unreadable '.length), script.text.replace(/^.*\n-- /, ''));
    if (!KNOWN.test(directive)) {
      const next = `Write one of ${[...SWITCHES, 'allow RULE', 'database NAME', 'replaces DIGEST'].map((name) => `\`-- smt: ${name}\``).join(', ')}, or reword the comment.`;
      throw scriptError(script, index, `Unknown directive "${directive.trim()}".`, next);
    }
    forced ||= /^no-transaction/i.test(directive);
  }
  return forced;
}

/** Only for a script that is not merged yet. In an applied one, fixing the comment would count as an edit. */
export function checkAllowedRules(script: Script): void {
  for (const { 1: list = '', index } of script.text.matchAll(ALLOW)) {
    const unknown = rulesIn(list).find((rule) => !ALLOWABLE.includes(rule));
    if (unknown === undefined) continue;
    const next = `${didYouMean(unknown, ALLOWABLE)}The rules are ${ALLOWABLE.join(', ')}.`;
    throw scriptError(script, index, `Unknown rule "${unknown}".`, next);
  }
}

/** A statement with the comments above it, and the rest of its last line. */
function textAround({ text }: Script, statement: Span, previous: Span | undefined): string {
  const lastLineEnd = ({ offset, text: own, writtenLength = own.length }: Span): number =>
    lineEnd(text, offset + writtenLength);
  return text.slice(previous ? Math.min(lastLineEnd(previous), statement.offset) : 0, lastLineEnd(statement));
}

/** The rules that are acknowledged above a statement, inside it, or after it on its last line. */
export function allowedRules(script: Script, statement: Span, previous: Span | undefined): string[] {
  return [...textAround(script, statement, previous).matchAll(ALLOW)].flatMap(([, list = '']) => rulesIn(list));
}

/** Whether the statement with this index has the directive or, without an index, whether the script has it. */
export function declares({ script, statements }: Program, name: Switch, index?: number): boolean {
  const statement = statements[index ?? -1];
  if (index !== undefined && !statement) return false;
  const text = statement ? textAround(script, statement, statements[(index ?? 0) - 1]) : script.text;
  return new RegExp(`--[ \\t]*smt:[ \\t]*${name}\\b`, 'i').test(text);
}
