import type { Location, Problem } from '../core/errors.js';
import { excerpt, locate } from '../core/excerpt.js';
import type { Move } from '../core/move.js';
import { templateAdvice } from '../core/template-marks.js';
import type { OperationError, ServerError } from '../dialects/dialect.js';
import { offsetAt } from '../dialects/sql-text.js';
import type { Runtime } from './database.js';
import { isScriptOperation, type ScriptOperation } from './operations.js';

/** Where a line of the statement's data starts in its script. */
function offsetInData({ script, statement }: ScriptOperation, line: number | undefined): number | undefined {
  const { offset, text, data } = statement;
  const start = line === undefined || !data ? -1 : script.text.indexOf(data, offset + text.length);
  return start === -1 ? undefined : offsetAt(script.text, start, line ?? 1, 1);
}

/** The place in a script that a server's error points to. */
export function locateError({ operation, server }: OperationError): { location?: Location; excerpt?: string } {
  if (!isScriptOperation(operation)) return {};
  const offset =
    offsetInData(operation, server.dataLine) ??
    operation.statement.offset + operation.originalOffset(server.offset ?? 0);
  return { location: locate(operation.script, offset), excerpt: excerpt(operation.script, offset) };
}

/**
 * A server may quote a value truncated or in pieces, which a search for the whole secret misses. So if the
 * statement contains a secret, the error keeps only the quoted text that is also in the script.
 */
export function withoutSecrets({ operation, server }: OperationError): ServerError {
  if (operation?.kind !== 'statement') return server;
  const { statement, sql, data } = operation;
  if (sql === statement.text && data === statement.data) return server;
  const [own, sent] = [statement.text, `${sql}${data}`].map((text) => text.toLowerCase());
  const fromSecret = (text: string): boolean => sent?.includes(text) === true && own?.includes(text) === false;
  const message = server.message.replace(/(?<=")[^]*(?=")/, (span) => {
    const pieces = span.toLowerCase().split('"');
    return pieces.some((piece) => fromSecret(piece.replace(/\.\.\.$/, ''))) ? '***' : span;
  });
  const notes =
    server.notes.length > 0 ? ["The server's detail is withheld, since the statement contains a secret."] : [];
  return { ...server, message, notes };
}

export function messageWithCode({ message, code }: ServerError): string {
  return code === undefined || message.includes(code) ? message : `${message} (${code})`;
}

const BLOCKED = 'Run again when the blocking transaction has ended, or raise `lock-retries` or `lock-timeout`.';
const DEPENDENTS =
  'If what depends on it was made by hand (`smt drift` shows that), drop it on the target and run again. Otherwise:';

function fixAdvice({ name, direction }: Move): string {
  return direction !== 'down'
    ? 'Fix the script and run again.'
    : `Fix the down-script in the repository, store it with \`smt repair --replace-down ${name}\`, and run again.`;
}

/** Everything about a failed script except the state that it leaves the database in. `advice` is for an ordinary error. */
export function describeError(
  error: OperationError,
  subject: string,
  advice: string,
  cancelled: boolean,
  { dialectOf, scriptsRead = [] }: Runtime,
): Problem {
  const server = withoutSecrets(error);
  const { location, excerpt: shown } = locateError(error);
  const detail = [shown, ...server.notes].filter(Boolean).join('\n') || undefined;
  const next = ['Run again.'];
  if (cancelled)
    return { kind: 'check', code: 'cancelled', message: `${subject} was cancelled.`, location, detail, next };
  if (server.kind === 'connection-lost') {
    const message = `${subject} lost its connection: ${server.message}`;
    return { kind: 'connection', code: 'connection-lost', message, next };
  }
  const when = error.operation?.kind === 'ledger' ? ' to be recorded in the ledger' : '';
  const blocked = server.kind === 'lock-timeout';
  const message = `${subject} failed${when}: ${messageWithCode(server)}`;
  const usual = server.advice ?? (blocked ? BLOCKED : server.hasDependents ? `${DEPENDENTS} ${advice}` : advice);
  const { operation } = error;
  const template =
    isScriptOperation(operation) && !blocked
      ? templateAdvice(
          operation.statement.text,
          server.message,
          operation.sql,
          [operation.script, ...scriptsRead],
          dialectOf(operation.script.database).templates,
        )
      : undefined;
  return {
    kind: 'sql',
    code: blocked ? 'lock-timeout' : 'script-failed',
    message,
    location,
    detail,
    next: [template ? `${template.advice} Otherwise: ${usual}` : usual],
    ...(template?.config && { config: template.config }),
  };
}

export function describeFailure(error: OperationError, move: Move, cancelled: boolean, runtime: Runtime): Problem {
  if (isScriptOperation(error.operation) && error.operation.test) {
    const advice = 'Fix the migration or its test, and run again.';
    const problem = describeError(error, `A test of ${move.name}`, advice, cancelled, runtime);
    return problem.code === 'script-failed' ? { ...problem, code: 'test-failed' } : problem;
  }
  const subject = move.direction === 'down' ? `The stored down-script of ${move.name}` : move.name;
  const problem = describeError(error, subject, fixAdvice(move), cancelled, runtime);
  const script = move.parts.at(-1)?.program.script;
  return problem.kind === 'sql' && !problem.location && script
    ? { ...problem, location: { file: script.file } }
    : problem;
}
