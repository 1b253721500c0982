import { lineEnd, scriptError } from './excerpt.js';
import type { Direction, Script } from './migration.js';
import type { Compiler, Statement } from './program.js';
import { findMarkers, type Marker } from './markers.js';
import { PIECE_LENGTH } from './pieces.js';

export type ScriptPurpose = Direction | 'repeatable' | 'one-off';
type Span = Pick<Statement, 'offset' | 'text' | 'data'>;

const CODE_LINE = /^(?!\s*(--|$)).+/gm;
const COMMENTED_SQL = /^\W*(drop|alter|delete|update|insert|create|revoke|grant)\b[^]*;/i;
const REMOVES = /^\s*(drop|delete|truncate|revoke|alter\s[^;]*\b(drop|rename))\b/i;

const MOVE_DOWN = 'Move the SQL below it into the down-script.';
const exactly = (tool: string, marker: string): string =>
  `In a ${tool} file, write exactly \`${marker}\` at the start of the line, and set \`layout\` if it is not detected.`;
const notRead = (tool: string): string =>
  `It is a marker of ${tool}, whose files smt does not split into an up and a down.`;
/** A tool is named only if no other tool uses the marker. */
const OWNERS: [marker: RegExp, advice: string][] = [
  [/goose/i, exactly('goose', '-- +goose Down')],
  [/\+migrate\b/i, notRead('sql-migrate')],
  [/\+micrate\b/i, notRead('Micrate')],
  [/migrate\s*:|dbmate/i, exactly('dbmate', '-- migrate:down')],
  [/@\s*undo/i, notRead('MyBatis Migrations and dbdeploy')],
  [/create above/i, notRead('tern')],
];
const PROBLEMS: Record<ScriptPurpose, [message: string, next: string]> = {
  up: ['This up contains its own down, which would run as part of it.', MOVE_DOWN],
  down: ['This down contains an up, which would run as part of it.', 'Move the SQL of the up into the up-script.'],
  repeatable: ['This repeatable script contains its own down, which would run as part of it.', 'Remove the down.'],
  'one-off': ['This script contains its own down, which would run as part of it.', 'Move the down into another file.'],
};

export function statementSpans(script: Script, compile: Compiler): Span[] | undefined {
  try {
    return compile(script).statements;
  } catch {
    // The error is reported when the script is about to run.
    return undefined;
  }
}

function statementAround({ text: whole }: Script, statements: readonly Span[], at: number): Span | undefined {
  const statement = statements.findLast(({ offset, text }) => offset + text.length - text.trimStart().length < at);
  if (!statement) return undefined;
  const { offset, text, data = '' } = statement;
  return at < Math.max(whole.indexOf(data, offset + text.length), offset + text.length) + data.length
    ? statement
    : undefined;
}

/** Only the dialect knows its quotes. A statement that is cut inside one cannot be split. */
function isQuotedIn(statement: Span, script: Script, at: number, compile: Compiler): boolean {
  if (at > statement.offset + statement.text.length) return true;
  return !statementSpans({ ...script, text: script.text.slice(statement.offset, at) }, compile);
}

/** Keeps the matches that are not part of a string, a quoted function body or the rows of a COPY. */
export function unquotedMatches(script: Script, pattern: RegExp, compile: Compiler): RegExpExecArray[] {
  const matches = [...script.text.matchAll(pattern)];
  const statements = (matches.some(({ index }) => index > 0) && statementSpans(script, compile)) || [];
  return matches.filter(({ index }) => {
    const statement = statementAround(script, statements, index);
    return !statement || !isQuotedIn(statement, script, index, compile);
  });
}

/** Inside a statement, a marker counts only where the statement before it lacks its semicolon. */
function standsAlone({ form, start, end }: Marker, script: Script, statements: Span[], compile: Compiler): boolean {
  const statement = statementAround(script, statements, start);
  if (!statement) return true;
  if (statement.text.includes(';') || isQuotedIn(statement, script, start, compile)) return false;
  return form === 'tool' || form === 'separator' || REMOVES.test(script.text.slice(end, end + 1000));
}

/** Whether the marker is in a block comment together with its SQL. */
function isCommentedOut({ start }: Marker, { text }: Script, next: Span): boolean {
  const [comment = '', after] = text.slice(start, next.offset).split('*/', 2);
  return after !== undefined && comment.includes(';') && !comment.includes('/*', 1);
}

/** Whether a heading only introduces a remark, such as how to undo the script by hand. */
function isRemark(marker: Marker, { text }: Script, next: Span, inHeader: boolean): boolean {
  if (marker.form === 'tool' || marker.form === 'separator') return false;
  const [heading, below] = [text.slice(marker.start, marker.end), text.slice(marker.end, next.offset)];
  if (/rollback/i.test(heading) && /^(commit|rollback|end)\b/i.test(next.text)) return true;
  if (inHeader) return marker.form === 'sentence' || /\p{L}/u.test(below);
  const doubtful = marker.form === 'sentence' || (!/down/i.test(heading) && COMMENTED_SQL.test(below));
  return doubtful && !REMOVES.test(next.text);
}

/** The rows of a COPY hold no marker, and may be nearly all of a large script. */
function findOutsideData(script: Script, compile: Compiler): Marker[] {
  const { text } = script;
  const edges = [0];
  for (const { offset, text: sql, data } of (text.length > PIECE_LENGTH && statementSpans(script, compile)) || []) {
    if (!data) continue;
    const start = lineEnd(text, offset + sql.length) + 1;
    if (text.startsWith(data.slice(0, 1000), start)) edges.push(start, start + data.length);
  }
  return edges.flatMap((from, at) =>
    (at % 2 === 0 ? findMarkers(text.slice(from, edges[at + 1])) : []).map((marker) => ({
      ...marker,
      start: from + marker.start,
      end: from + marker.end,
    })),
  );
}

/**
 * Refuses a script that has SQL below a marker of the other direction. A marker with only comments below it
 * does no harm, and refusing it would block a history that was applied correctly.
 */
export function refuseStrayMarkers(script: Script, kind: ScriptPurpose, compile: Compiler): void {
  const own: Direction = kind === 'down' ? 'down' : 'up';
  const found = findOutsideData(script, compile);
  if (found.every(({ direction, form }) => direction === own && form !== 'separator')) return;
  // A transformation may still make it valid, so a script that cannot be split is read line by line.
  const statements =
    statementSpans(script, compile) ??
    [...script.text.matchAll(CODE_LINE)].map(({ 0: text, index }) => ({ text, offset: index }));
  const markers = found.filter((marker) => standsAlone(marker, script, statements, compile));
  for (const [index, marker] of markers.entries()) {
    const first = !statements.some(({ offset }) => offset < marker.start);
    if (marker.direction === own && (marker.form !== 'separator' || first)) continue;
    const next = statements.find(({ offset, text }) => offset + text.length > marker.end);
    const ending = markers.slice(index + 1).find(({ direction, form }) => direction === own && form !== 'sentence');
    if (!next || (ending && ending.start <= next.offset)) continue;
    // Running a whole down by hand is a valid use of a one-off script.
    if (kind === 'one-off' && first && !ending) continue;
    if (isCommentedOut(marker, script, next) || isRemark(marker, script, next, first && !ending)) continue;
    const [message, advice] = PROBLEMS[kind];
    const line = script.text.slice(marker.start, marker.end);
    const owner = kind === 'up' ? OWNERS.find(([pattern]) => pattern.test(line))?.[1] : undefined;
    const steps = [advice, owner, 'If the line is only a comment, reword it.'];
    throw scriptError(script, marker.start, message, steps.filter(Boolean).join(' '));
  }
}
