/** The order of a down. Data is copied back while both its old and its new place exist. */
export const PHASES = [
  'drop triggers and views',
  'drop foreign keys',
  'drop indexes',
  'create types',
  'create tables',
  'copy data',
  'drop tables',
  'finish columns',
  'create indexes',
  'create foreign keys',
  'create triggers and views',
  'drop types',
  'set attributes',
] as const;

export type Phase = (typeof PHASES)[number];

/** One statement of a down. Its first form that the server accepts is taken. */
export interface DownStatement {
  phase: Phase;
  forms: string[];
  /** How it is written in the down, where that form cannot run in a transaction. */
  written?: string;
}

export function inPhase(phase: Phase, ...statements: (string | false | undefined)[]): DownStatement[] {
  return statements.flatMap((sql) => (sql ? { phase, forms: [sql] } : []));
}
