/** What went wrong, in the terms that decide the exit code. */
export type ProblemKind = 'sql' | 'connection' | 'check' | 'usage' | 'refused';

export interface Location {
  file: string;
  line?: number;
  column?: number;
}

/** A failure or a refusal as plain data. */
export interface Problem {
  kind: ProblemKind;
  /** A stable name for programs to match on. */
  code: string;
  /** One line. */
  message: string;
  location?: Location;
  /** Preformatted text: an excerpt with its caret, the server's detail and hint, a list of errors. */
  detail?: string;
  /** A unified diff of the edit that caused the problem. */
  diff?: string;
  /** The state that the database is in now. */
  state?: string;
  /** What the user can do next. */
  next: string[];
  /** The lines that the advice asks to add to smt.yml. */
  config?: string;
  /** If it summarises several problems with files: each of them. */
  problems?: Problem[];
}

const EXIT_CODES: Record<ProblemKind, number> = { sql: 1, connection: 1, check: 1, usage: 2, refused: 3 };

export function exitCodeOf(problem: Problem): number {
  return EXIT_CODES[problem.kind];
}

export class SmtError extends Error {
  override readonly name: string = 'SmtError';
  readonly exitCode: number;

  constructor(readonly problem: Problem) {
    super(problem.message);
    this.exitCode = exitCodeOf(problem);
  }
}

/** A command that failed or was refused, but still has a result: what it planned, did or found. */
export class CommandFailure<Result = unknown> extends SmtError {
  constructor(
    problem: Problem,
    readonly result: Result,
  ) {
    super(problem);
  }
}

type Extras = Pick<Problem, 'location' | 'detail' | 'diff' | 'state' | 'config'>;

export function usageError(code: string, message: string, next: string | string[], extras: Extras = {}): SmtError {
  return new SmtError({ kind: 'usage', code, message, ...extras, next: [next].flat() });
}

export function refusal(code: string, message: string, next: string | string[], extras: Extras = {}): Problem {
  return { kind: 'refused', code, message, state: 'Nothing was changed.', ...extras, next: [next].flat() };
}

export function messageOf(thrown: unknown): string {
  if (thrown instanceof AggregateError && thrown.message === '') return thrown.errors.map(messageOf).join('; ');
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The `code` that Node and the drivers put on their errors. */
export function codeOf(thrown: unknown): string | undefined {
  return thrown instanceof Error && 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
}

export function problemOf(thrown: unknown): Problem {
  if (thrown instanceof SmtError) return thrown.problem;
  if (thrown instanceof Error && thrown.name === 'AbortError') {
    return { kind: 'check', code: 'cancelled', message: 'The run was cancelled.', next: ['Start it again.'] };
  }
  return {
    kind: 'check',
    code: 'internal',
    message: `Unexpected error: ${messageOf(thrown)}`,
    detail: thrown instanceof Error ? thrown.stack : undefined,
    next: ['Run `smt status` to see the state of the database, and report this as a bug in smt.'],
  };
}

export function formatLocation({ file, line, column }: Location): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

export function formatLine({ file, line }: Location): string {
  return formatLocation({ file, line });
}
