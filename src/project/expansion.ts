import { dirname, resolve } from 'node:path';
import { mayHaveDirective } from '../core/directives.js';
import { SmtError, usageError, type Problem } from '../core/errors.js';
import { countLineBreaks, locate, scriptError } from '../core/excerpt.js';
import type { Direction, Migration, Script } from '../core/migration.js';
import { collectProblems, throwAll } from '../core/problem-list.js';
import type { ClientVariables, Compiler, Syntax } from '../core/program.js';
import { anyOf } from '../core/secrets.js';
import type { Files } from './files.js';
import { refuseStrayMarkers, type ScriptPurpose } from '../core/stray-markers.js';
import { LIMITS, refuseSize } from './limits.js';

export type ScriptSyntax = Syntax & { name: string; compile: Compiler };

export interface ExpansionOptions {
  files: Files;
  /** The project's folder. */
  folder: string;
  separator: string | undefined;
  /** For the main database, or a named one. */
  syntaxOf(database: string | undefined): ScriptSyntax;
}

/** How a tool starts the database's command-line client, which then runs its scripts. */
export interface ClientRules {
  /** Where it starts. */
  folder: string;
  variablesFor(kind: Direction | 'test'): ClientVariables;
}

/** A migration as its layout gives it. */
export type WrittenMigration = Migration & { client?: ClientRules };

const DATABASE = /^[ \t]*--[ \t]*smt:[ \t]*database[ \t]+(\S+)/im;

function databaseDirective({ text }: Script): RegExpExecArray | null {
  return mayHaveDirective(text) ? DATABASE.exec(text) : null;
}

/** The missing includes that are named for one script. Each costs a pass over its text. */
const MOST_MISSING = 100;

function databaseOf({ name, steps, database: listed }: Migration): string | undefined {
  let database = listed;
  for (const { up } of steps) {
    const named = databaseDirective(up)?.[1];
    if (named !== undefined && (database ??= named) !== named)
      throw usageError('bad-script', `${name} names more than one database.`, 'Split it into one migration for each.');
  }
  return database;
}

/** Makes scripts self-contained for hashing and storing: inserts includes, and turns separators into terminators. */
export class Expander {
  /** The files that were included. */
  readonly included = new Set<string>();
  #includes = 0;

  constructor(private readonly options: ExpansionOptions) {}

  /** Throws about all of its scripts that cannot be expanded. */
  migration({ client, ...written }: WrittenMigration): Migration {
    const database = databaseOf(written);
    const problems: Problem[] = [];
    const placed = (script: Script): Script => (database === undefined ? script : { ...script, database });
    const expand = (own: Script, kind: Direction | 'test'): Script => {
      this.#includes = 0;
      const script = this.#expand(placed(own), [], client);
      return (
        (client && this.options.syntaxOf(database).client?.fillVariables(script, client.variablesFor(kind))) ?? script
      );
    };
    const steps = written.steps.map(({ up, down }) => ({
      up: collectProblems(problems, () => expand(up, 'up')) ?? up,
      down: down && (collectProblems(problems, () => this.#down(placed(down), () => expand(down, 'down'))) ?? down),
    }));
    const tests = written.tests.map((test) => collectProblems(problems, () => expand(test, 'test')) ?? test);
    throwAll(problems);
    return { ...written, database, steps, tests };
  }

  /** A down that cannot be expanded stays as it is. It then fails to compile, which stops only a plan that runs it. */
  #down(written: Script, expand: () => Script): Script {
    try {
      return expand();
    } catch (error) {
      if (!(error instanceof SmtError && error.problem.code === 'bad-script') || databaseDirective(written))
        throw error;
      return written;
    }
  }

  /** One that is not a migration's. Those are checked only when they are about to run. */
  script(written: Script, kind: ScriptPurpose): Script {
    this.#includes = 0;
    const script = this.#expand(written, []);
    refuseStrayMarkers(script, kind, (each) => this.options.syntaxOf(script.database).compile(each));
    return script;
  }

  #expand(written: Script, above: readonly string[], client?: ClientRules): Script {
    const { files, folder, separator, syntaxOf } = this.options;
    const named = databaseDirective(written);
    if (named && named[1] !== written.database) {
      const next = "Only a migration's up can name its database. For a one-off script, pass that database as `--url`.";
      throw scriptError(written, named.index, `This script would not run on the database ${named[1]}.`, next);
    }
    const syntax = syntaxOf(written.database);
    const separators =
      separator === undefined ? undefined : new RegExp(`^[ \\t]*(?:${anyOf([separator]).source})[ \\t]*$`, 'gm');
    const separated = separators
      ? { ...written, text: written.text.replace(separators, () => syntax.terminator) }
      : written;
    const script = (client && syntax.client?.takeCommands(separated)) ?? separated;
    const includes = syntax.findIncludes(script);
    if (includes.length === 0) return script;

    const origins: NonNullable<Script['origins']> = [];
    let [text, from, lines] = ['', 0, 0];
    const append = (more: string): void => {
      text += more;
      lines += countLineBreaks(more);
      refuseSize(text.length, script.file);
    };
    const places = [dirname(files.pathOf(script.file)), client?.folder ?? folder];
    const missing: Problem[] = [];
    const located = includes.flatMap(({ offset, length, path, from: base }) => {
      const found = (base === 'script' ? places.slice(0, 1) : places.toReversed())
        .map((place) => resolve(place, path))
        .find((each) => files.kind(each) === 'file');
      if (found !== undefined) return { offset, length, path, found };
      if (missing.length < MOST_MISSING)
        missing.push(
          scriptError(script, offset, `The included file ${path} does not exist.`, 'Check its path.').problem,
        );
      return [];
    });
    for (const { found } of located) this.included.add(found);
    throwAll(missing);
    for (const { offset, length, path, found } of located) {
      const stack = [...above, script.file];
      if (stack.includes(files.label(found)))
        throw scriptError(script, offset, `${path} includes itself.`, 'Remove the circular include.');
      if (stack.length > LIMITS.includeDepth || ++this.#includes > LIMITS.includes) {
        const message = `A script may include ${LIMITS.includes} files, up to ${LIMITS.includeDepth} deep.`;
        throw scriptError(script, offset, message, 'Flatten the includes.');
      }
      const inner = this.#expand({ ...files.script(found), database: script.database }, stack, client);
      append(script.text.slice(from, offset));
      origins.push(
        { at: lines, file: inner.file, line: 1 },
        ...(inner.origins ?? []).map((origin) => ({ ...origin, at: origin.at + lines })),
      );
      append(`${inner.text}\n${syntax.terminator}`);
      from = offset + length;
      origins.push({ at: lines, file: script.file, line: locate(script, offset).line });
    }
    append(script.text.slice(from));
    return { ...script, text, origins };
  }
}
