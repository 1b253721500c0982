import { basename, dirname } from 'node:path';
import { SmtError, type Problem } from '../core/errors.js';
import { globMatcher } from '../core/glob.js';
import type { Script } from '../core/migration.js';
import { collectProblems } from '../core/problem-list.js';
import { listOf } from '../core/wording.js';
import type { Expander, ScriptSyntax } from './expansion.js';
import type { FileEntry, Files } from './files.js';
import type { LayoutName } from './layouts/layout.js';
import { layoutError, type LayoutReader } from './layouts/reader.js';
import { pathFrom } from './paths.js';
import { foldersOf, type MigrationSource } from './source.js';
import type { ToolVariables } from './tool-variables.js';

export interface DiscoveryInput {
  files: Files;
  source: MigrationSource;
  /** The project's folder. */
  base: string;
  layout: LayoutName | undefined;
  ignore: readonly string[];
  /** The database whose variants are read, if any are. */
  variant: string | undefined;
  /** The folder of the repeatable scripts, where the config names one. */
  repeatable: string | undefined;
  liquibase: LayoutReader['liquibase'];
  variables: ToolVariables;
  hasRetired: boolean;
  expander: Expander;
  syntax: ScriptSyntax;
}

function ignoreMatcher({ ignore, base, source }: DiscoveryInput): (path: string) => boolean {
  if (ignore.length === 0) return () => false;
  const matches = globMatcher(ignore.map((pattern) => pattern.replace(/^\.\/|\/(\*\*)?$/g, '')));
  const starts = [base, ...foldersOf(source)];
  return (path) => matches(basename(path)) || starts.some((start) => matches(pathFrom(start, path)));
}

function isAbout<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SmtError) || error.problem.location) throw error;
    throw new SmtError({ ...error.problem, location: { file } });
  }
}

/** One reading of a project's files: the reader that a layout gets, and all that is reported to it. */
export class Reading {
  readonly reader: LayoutReader;
  /** By their paths. */
  readonly strays = new Map<string, Problem>();
  readonly warnings: string[] = [];
  readonly repeatables: { name: string; script: Script }[] = [];
  /** Detection and the layout may each meet the same one. */
  readonly #errors = new Map<string, Problem>();
  /** The files that have errors, and the folders above them. */
  readonly #faulty = new Set<string>();
  readonly #lists = new Map<string, readonly FileEntry[]>();
  /** The advice for each path. */
  readonly #unused = new Map<string, string>();
  /** The paths for each reason. */
  readonly #leftOut = new Map<string, string[]>();

  /** `hidden` are the strays of earlier readings, which this one takes as ignored. */
  constructor(
    private readonly input: DiscoveryInput,
    private readonly hidden: ReadonlyMap<string, Problem>,
  ) {
    const { files, expander, syntax } = input;
    const empty = (path: string): Script => ({ file: files.label(path), line: 1, text: '' });
    this.reader = {
      files,
      folders: foldersOf(input.source),
      variables: input.variables,
      hasRetired: input.hasRetired,
      isIgnored: ignoreMatcher(input),
      dialect: syntax.name,
      liquibase: input.liquibase,
      terminator: syntax.terminator,
      compile: (script) => syntax.compile(script),
      list: (folder) => this.#lists.get(folder) ?? this.#list(folder),
      script: (path) => this.#attempt(() => files.script(path)) ?? empty(path),
      down: (path) => this.#attempt(() => files.down(path)) ?? empty(path),
      warn: (message) => this.warnings.push(message),
      reportUnused: (path, advice) => this.#unused.set(path, advice),
      warnUnused: (path, reason) => this.#leftOut.get(reason)?.push(path) ?? this.#leftOut.set(reason, [path]),
      reportStray: (path, message, advice) => this.strays.set(path, layoutError(files, path, message, advice).problem),
      report: ({ problem }) => this.#add(problem),
      hasProblemIn: (folder) => this.#faulty.has(folder),
      attempt: (work, file) => this.#attempt(file === undefined ? work : () => isAbout(file, work)),
      repeatable: (name, script) =>
        this.#attempt(() => this.repeatables.push({ name, script: expander.script(script, 'repeatable') })),
    };
  }

  get errors(): Problem[] {
    return [...this.#errors.values()];
  }

  #add(problem: Problem): void {
    const { message, location } = problem;
    this.#errors.set(JSON.stringify([message, location]), problem);
    if (!location) return;
    for (let path = this.input.files.pathOf(location.file); !this.#faulty.has(path); path = dirname(path))
      this.#faulty.add(path);
  }

  #attempt<T>(work: () => T): T | undefined {
    const problems: Problem[] = [];
    const result = collectProblems(problems, work);
    for (const problem of problems) this.#add(problem);
    return result;
  }

  #list(folder: string): readonly FileEntry[] {
    const { files, folders, isIgnored, script } = this.reader;
    const all = this.#attempt(() => files.list(folder)) ?? [];
    // A migrations folder inside another is read once.
    const isShown = ({ path, kind }: FileEntry): boolean =>
      !(this.hidden.size > 0 && this.hidden.has(path)) &&
      !(kind === 'folder' && folders.includes(path)) &&
      !isIgnored(path);
    const entries = all.every(isShown) ? all : all.filter(isShown);
    // It may have been a migration, whatever its name. Reading it reports it.
    for (const { isBroken, path } of entries) if (isBroken) script(path);
    this.#lists.set(folder, entries);
    return entries;
  }

  /** Reports the files that the layout did not use, now that it is known which of them are included. */
  reportUnused(): void {
    const { files, expander } = this.input;
    for (const [path, advice] of this.#unused)
      if (!expander.included.has(path)) this.reader.reportStray(path, 'would never run.', advice);
    for (const [reason, paths] of this.#leftOut) {
      const labels = paths.filter((path) => !expander.included.has(path)).map((path) => files.label(path));
      const [it, is] = labels.length === 1 ? ['it', 'is'] : ['them', 'are'];
      if (labels.length > 0)
        this.warnings.push(
          `${listOf(labels)} ${is} not run: ${reason} ${it}. Name ${it} under \`ignore\` to silence this warning.`,
        );
    }
  }
}
