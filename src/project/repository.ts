import { resolve } from 'node:path';
import { chain, type ChainedMigration, type Transformation } from '../core/chain.js';
import { checkUps } from '../core/check-ups.js';
import { SmtError, usageError, type Problem } from '../core/errors.js';
import { normalise, type Migration, type Script } from '../core/migration.js';
import { collectProblems } from '../core/problem-list.js';
import type { Compiler } from '../core/program.js';
import { hashRepeatable, type Repeatable } from '../core/repeatables.js';
import { retiredMigrations } from '../core/retired.js';
import { chainWithSquash } from '../core/squash.js';
import { listOf } from '../core/wording.js';
import type { DiscoveredScripts, Discovery } from './discovered.js';
import { discover } from './discovery.js';
import { Expander, type ScriptSyntax } from './expansion.js';
import { refuseFileProblems, unfilledPlaceholders } from './file-problems.js';
import type { Layout } from './layouts/layout.js';
import type { Project } from './project.js';
import type { AssumedSettings, FoundHistory, ReadFolders, Survey } from './search/survey.js';
import { foldersOf, type MigrationSource } from './source.js';
import { ToolVariables } from './tool-variables.js';
import { loadTransformation } from './transformations.js';
import { databaseNamed } from './variants/names.js';
import type { Variants } from './variants/variants.js';

export interface ProjectScripts {
  layout: Layout;
  migrations: ChainedMigration[];
  repeatables: Repeatable[];
}

/** A project's scripts. Nothing is read until it is asked for, so a rollback works with the files gone. */
export class Repository {
  readonly #expander: Expander;
  readonly #variables: ToolVariables;
  #found: Discovery | undefined;

  constructor(
    private readonly project: Pick<
      Project,
      'cwd' | 'files' | 'config' | 'settings' | 'source' | 'environment' | 'variables'
    >,
    private readonly syntaxOf: (database: string | undefined) => ScriptSyntax,
    private readonly warn: (message: string) => void,
  ) {
    this.#expander = this.#newExpander();
    this.#variables = new ToolVariables([project.settings, ...project.config.environments.values()]);
  }

  #newExpander(): Expander {
    const { files, config, settings } = this.project;
    return new Expander({ files, folder: config.folder, separator: settings.separator, syntaxOf: this.syntaxOf });
  }

  transformation(): Promise<Transformation> {
    const { settings, config, files, variables } = this.project;
    return loadTransformation(settings, config.folder, files, variables);
  }

  get #variant(): string | undefined {
    // A dialect of the user's own may run the files of any database.
    const variant = this.project.settings.variant ?? databaseNamed(this.syntaxOf(undefined).name);
    return variant === 'none' ? undefined : variant;
  }

  #read(source: MigrationSource, expander: Expander, assumed: AssumedSettings = {}): Promise<Discovery> {
    const { files, config, settings } = this.project;
    const { layout = assumed.layout, ignore, repeatable, contexts, labelFilter, placeholders } = settings;
    const changelog = settings.changelog === undefined ? assumed.changelog : resolve(config.folder, settings.changelog);
    const liquibase = { changelog, contexts, labelFilter, placeholders };
    const [variant, syntax] = [this.#variant, this.syntaxOf(undefined)];
    return discover({
      files,
      source,
      base: config.folder,
      layout,
      ignore,
      variant,
      repeatable,
      liquibase,
      variables: this.#variables,
      hasRetired: settings.initMigration !== undefined,
      syntax,
      expander,
    });
  }

  #readAside: ReadFolders = async (folders, assumed) => ({
    ...(await this.#read({ folders }, this.#newExpander(), assumed)),
    templates: this.syntaxOf(undefined).templates,
  });

  #compile: Compiler = (script) => this.syntaxOf(script.database).compile(script);

  /** With the faults in the SQL too, unless that needs values that this run lacks. */
  #readAndCheck: ReadFolders = async (folders, assumed) => {
    const found = await this.#readAside(folders, assumed);
    const { migrations, repeatables, problems } = found;
    try {
      const transform = await this.transformation();
      for (const { name, script } of repeatables)
        collectProblems(problems, () => this.#compile(hashRepeatable(name, script, transform).script));
      collectProblems(problems, () => checkUps(chain(this.#withTests(migrations), transform), this.#compile));
    } catch (error) {
      if (!(error instanceof SmtError)) throw error;
    }
    return found;
  };

  #withTests(migrations: Migration[]): Migration[] {
    return this.project.settings.runTests ? migrations : migrations.map((migration) => ({ ...migration, tests: [] }));
  }

  /** What these folders give, with all that `list` would fail on, and the settings that they need. */
  async inspect(folders: string[], assumed?: AssumedSettings): Promise<FoundHistory> {
    const { readHistory } = await import('./search/survey.js');
    return readHistory(this.project, folders, this.#readAndCheck, assumed);
  }

  /** The histories in and below the project's folder. */
  async survey(): Promise<Survey> {
    const { survey } = await import('./search/survey.js');
    const database = this.#variant ?? this.syntaxOf(undefined).name;
    return survey(this.project, databaseNamed(database) ?? database, this.#readAside);
  }

  async #pointElsewhere(message: string, found: Survey): Promise<SmtError | undefined> {
    const { pointElsewhere } = await import('./search/survey.js');
    return pointElsewhere(this.project, message, found);
  }

  /** Of several folders, those that exist are read all the same, for their own problems. */
  async #withMissing(missing: readonly string[]): Promise<Discovery> {
    const { files, source } = this.project;
    const next = 'Check `--dir`, or `migrations` in smt.yml. To start a project, run `smt init`.';
    const labels = missing.map((folder) => files.label(folder));
    const others = foldersOf(source).filter((folder) => !missing.includes(folder));
    const found = others.length > 0 ? await this.#readAside(others) : undefined;
    const messageFor = (names: readonly string[]): string =>
      names.length === 1
        ? `The migrations folder ${names[0]} does not exist.`
        : `The migrations folders ${listOf(names)} do not exist.`;
    if (found?.problems.length) {
      const errors = labels.map((file) =>
        usageError('no-migrations', messageFor([file]), next, { location: { file } }),
      );
      return { ...found, problems: [...errors.map(({ problem }) => problem), ...found.problems] };
    }
    const message = messageFor(labels);
    throw (await this.#pointElsewhere(message, await this.survey())) ?? usageError('no-migrations', message, next);
  }

  async #discover(): Promise<Discovery> {
    const { files, source } = this.project;
    const missing = foldersOf(source).filter((folder) => files.kind(folder) !== 'folder');
    if (missing.length > 0) return this.#withMissing(missing);
    const found = (this.#found = await this.#read(source, this.#expander));
    for (const warning of found.warnings) this.warn(warning);
    // Ignoring every file would fix nothing.
    if (found.migrations.length === 0 && found.strays.length > 0) await this.#refuseIfElsewhere();
    return found;
  }

  async #refuseIfElsewhere(): Promise<void> {
    const { files, source } = this.project;
    if (!('folders' in source)) return;
    const { histories, others, inCode } = await this.survey();
    const message = `${listOf(source.folders.map((folder) => files.label(folder)))} has no migration that smt can run.`;
    const elsewhere = histories.filter(({ names, rank }) => names.length > 0 && rank !== 'unlikely');
    const error = await this.#pointElsewhere(message, { histories: elsewhere, others, inCode });
    if (error) throw error;
  }

  /** As the files have them. There may be none. */
  async find(): Promise<DiscoveredScripts> {
    const found = await this.#discover();
    refuseFileProblems(this.project, found);
    return found;
  }

  /** Which files were chosen for the dialect, once they are read. */
  get variants(): Variants | undefined {
    return this.#found?.variants;
  }

  async layout(): Promise<Layout> {
    return (this.#found ?? (await this.find())).layout;
  }

  /** An empty list of migrations would mean "revert everything". */
  async #refuseNone(): Promise<never> {
    const { files, source } = this.project;
    if (this.variants?.leftOut.size) {
      const message = `None of the migrations is for ${this.#variant}: ${listOf(
        [...this.variants.leftOut].map((path) => files.label(path)),
        3,
      )} are for other databases.`;
      throw usageError(
        'no-migrations',
        message,
        'Check the URL and `dialect`, or name the database whose files are to run as `variant`.',
      );
    }
    await this.#refuseIfElsewhere();
    throw usageError(
      'no-migrations',
      `${'folders' in source ? listOf(source.folders.map((folder) => files.label(folder))) : 'The list of migrations'} has no migration.`,
      [
        'Check the path, or add a first migration with `smt new NAME`.',
        'To revert everything on purpose, run `smt rollback --all`.',
      ],
    );
  }

  async #hash(
    { layout, migrations, repeatables }: DiscoveredScripts,
    transform: Transformation,
  ): Promise<ProjectScripts> {
    const { initMigration } = this.project.settings;
    const tested = this.#withTests(migrations);
    const whole = chainWithSquash(tested, transform);
    const oldest = initMigration && whole[initMigration.count - 1];
    const stillHere = oldest && [oldest.hash, oldest.sourceHash].includes(initMigration.hash);
    const retired = stillHere || whole.some(({ squashes }) => squashes) ? [] : retiredMigrations(initMigration);
    if (migrations.length + retired.length === 0) await this.#refuseNone();
    return {
      layout,
      migrations: retired.length > 0 ? [...retired, ...chain(tested, transform, retired.at(-1))] : whole,
      repeatables: repeatables.map(({ name, script }) => hashRepeatable(name, script, transform)),
    };
  }

  /** Untransformed, and so the same in every environment. */
  async sources(): Promise<ProjectScripts> {
    return this.#hash(await this.find(), (text) => text);
  }

  /** Transformed for the environment. */
  async scripts(): Promise<ProjectScripts> {
    const { environment, config, settings } = this.project;
    const transform = await this.transformation();
    const found = await this.#discover();
    const { layout, migrations, repeatables, problems } = found;
    // If no environment is chosen, the values of its placeholders are not known.
    const unchosen = environment === null && config.environments.size > 0;
    const misquoted: Problem[] = [];
    const unfilled = unchosen
      ? undefined
      : layout.hasPlaceholders
        ? unfilledPlaceholders(found, settings, transform)
        : this.#variables.unfilled(migrations, settings, transform, misquoted);
    problems.push(...misquoted);
    // A value that ends its quotes would show again as a fault of each script that has it.
    const checked: Transformation = misquoted.length > 0 ? (text) => text : transform;
    const compile = this.#compile;
    for (const { name, script } of repeatables)
      collectProblems(problems, () => compile(hashRepeatable(name, script, checked).script));
    // Ups are otherwise checked only when they are about to run. This command stops anyway.
    if (problems.length > 0 || unfilled?.size)
      collectProblems(problems, () => checkUps(chain(migrations, checked), compile));
    refuseFileProblems(this.project, found, unfilled);
    return this.#hash(found, transform);
  }

  /** A one-off script, expanded and transformed like an up. */
  async script(path: string): Promise<Script> {
    const script = this.#expander.script(this.project.files.script(resolve(this.project.cwd, path)), 'one-off');
    return { ...script, text: normalise((await this.transformation())(script.text, 'up', script.file)) };
  }
}
