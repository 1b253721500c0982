import { resolve } from 'node:path';
import { chain, type ChainedMigration, type Transformation } from '../core/chain.js';
import { checkUps } from '../core/check-ups.js';
import { usageError } from '../core/errors.js';
import { normalise, type Script } from '../core/migration.js';
import { collectProblems } from '../core/problem-list.js';
import { hashRepeatable, type Repeatable } from '../core/repeatables.js';
import { retiredMigrations } from '../core/retired.js';
import { chainWithSquash } from '../core/squash.js';
import { listOf } from '../core/wording.js';
import { discover, type DiscoveredScripts, type Discovery, type MigrationSource } from './discovery.js';
import { Expander, type ScriptSyntax } from './expansion.js';
import { refuseFileProblems, unfilledPlaceholders } from './file-problems.js';
import { withDocumentReaders } from './layouts/liquibase/document-readers.js';
import { WITH_PLACEHOLDERS, type LayoutName } from './layouts/layout.js';
import type { Project } from './project.js';
import { pointElsewhere, readHistory, survey, type History, type Read, type Survey } from './search/survey.js';
import { ToolVariables } from './tool-variables.js';
import { loadTransformation } from './transformations.js';
import { databaseNamed, type Variants } from './variants.js';

export interface ProjectScripts {
  layout: LayoutName;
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

  #read(source: MigrationSource, expander: Expander, warn: (message: string) => void): Discovery {
    const { files, config, settings } = this.project;
    const { layout, ignore, repeatable, contexts, labelFilter, placeholders } = settings;
    const changelog = settings.changelog === undefined ? undefined : resolve(config.folder, settings.changelog);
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
      warn,
    });
  }

  #readAside: Read = (folders) => ({
    ...this.#read({ folders }, this.#newExpander(), () => {}),
    templates: this.syntaxOf(undefined).templates,
  });

  /** What these folders give, and the settings that they need. */
  inspect(folders: string[]): Promise<History> {
    return withDocumentReaders(() => readHistory(this.project, folders, this.#readAside));
  }

  /** The histories in and below the project's folder. */
  survey(): Promise<Survey> {
    return withDocumentReaders(() => this.#survey());
  }

  #survey(): Survey {
    const database = this.#variant ?? this.syntaxOf(undefined).name;
    return survey(this.project, databaseNamed(database) ?? database, this.#readAside);
  }

  #discover(): Discovery {
    const { files, source } = this.project;
    const folders = 'folders' in source ? source.folders : [];
    const missing = folders.find((folder) => files.kind(folder) !== 'folder');
    if (missing !== undefined) {
      const message = `The migrations folder ${files.label(missing)} does not exist.`;
      const next = 'Check `--dir`, or `migrations` in smt.yml. To start a project, run `smt init`.';
      throw pointElsewhere(this.project, message, this.#survey()) ?? usageError('no-migrations', message, next);
    }
    const found = (this.#found = this.#read(source, this.#expander, this.warn));
    // Ignoring every file would settle nothing.
    if (found.migrations.length === 0 && found.strays.length > 0) this.#refuseIfElsewhere();
    return found;
  }

  #refuseIfElsewhere(): void {
    const { files, source } = this.project;
    if (!('folders' in source)) return;
    const { histories, others, inCode } = this.#survey();
    const message = `${listOf(source.folders.map((folder) => files.label(folder)))} has no migration that smt can run.`;
    const elsewhere = histories.filter(({ names, rank }) => names.length > 0 && rank !== 'unlikely');
    const error = pointElsewhere(this.project, message, { histories: elsewhere, others, inCode });
    if (error) throw error;
  }

  /** As the files have them. There may be none. */
  find(): Promise<DiscoveredScripts> {
    return withDocumentReaders(() => this.#find());
  }

  #find(): DiscoveredScripts {
    const found = this.#discover();
    refuseFileProblems(this.project, found);
    return found;
  }

  /** Which files were chosen for the dialect, once they are read. */
  get variants(): Variants | undefined {
    return this.#found?.variants;
  }

  get layout(): LayoutName {
    return (this.#found ?? this.#find()).layout;
  }

  /** An empty list of migrations would mean "revert everything". */
  #refuseNone(): never {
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
    this.#refuseIfElsewhere();
    throw usageError(
      'no-migrations',
      `${'folders' in source ? listOf(source.folders.map((folder) => files.label(folder))) : 'The list of migrations'} has no migration.`,
      [
        'Check the path, or add a first migration with `smt new NAME`.',
        'To revert everything on purpose, run `smt rollback --all`.',
      ],
    );
  }

  #hash({ layout, migrations, repeatables }: DiscoveredScripts, transform: Transformation): ProjectScripts {
    const { initMigration, runTests } = this.project.settings;
    const tested = runTests ? migrations : migrations.map((migration) => ({ ...migration, tests: [] }));
    const whole = chainWithSquash(tested, transform);
    const oldest = initMigration && whole[initMigration.count - 1];
    const stillHere = oldest && [oldest.hash, oldest.sourceHash].includes(initMigration.hash);
    const retired = stillHere || whole.some(({ squashes }) => squashes) ? [] : retiredMigrations(initMigration);
    if (migrations.length + retired.length === 0) this.#refuseNone();
    return {
      layout,
      migrations: retired.length > 0 ? [...retired, ...chain(tested, transform, retired.at(-1))] : whole,
      repeatables: repeatables.map(({ name, script }) => hashRepeatable(name, script, transform)),
    };
  }

  /** Untransformed, and so the same in every environment. */
  sources(): Promise<ProjectScripts> {
    return withDocumentReaders(() => this.#hash(this.#find(), (text) => text));
  }

  /** Transformed for the environment. */
  async scripts(): Promise<ProjectScripts> {
    const transform = await this.transformation();
    return withDocumentReaders(() => this.#transformed(transform));
  }

  #transformed(transform: Transformation): ProjectScripts {
    const found = this.#discover();
    // If no environment is chosen, the values of its placeholders are not known.
    const unchosen = this.project.environment === null && this.project.config.environments.size > 0;
    const unfilled = unchosen
      ? undefined
      : WITH_PLACEHOLDERS.includes(found.layout)
        ? unfilledPlaceholders(found, this.project.settings, transform)
        : this.#variables.unfilled(found.migrations, this.project.settings, transform);
    // Ups are otherwise checked only when they are about to run. This command stops anyway.
    if (found.problems.length > 0 || unfilled?.size)
      collectProblems(found.problems, () =>
        checkUps(chain(found.migrations, transform), (script) => this.syntaxOf(script.database).compile(script)),
      );
    refuseFileProblems(this.project, found, unfilled);
    return this.#hash(found, transform);
  }

  /** A one-off script, expanded and transformed like an up. */
  async script(path: string): Promise<Script> {
    const script = this.#expander.script(this.project.files.script(resolve(this.project.cwd, path)), 'one-off');
    return { ...script, text: normalise((await this.transformation())(script.text, 'up', script.file)) };
  }
}
