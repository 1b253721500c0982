import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { TestDatabase } from './database.js';
import { NODE_FLAGS } from './node-flags.js';
import { bundled, start } from './process.js';

/** A user's project in a folder of its own. */
export class TestProject {
  cwd = mkdtempSync(join(inject('sandbox'), 'project-'));
  variables: Record<string, string> = {};
  events = [];
  db: TestDatabase;

  static async withDatabase(files = {}) {
    const project = new TestProject().write(files);
    project.db = await TestDatabase.create();
    project.variables.DATABASE_URL = project.db.url;
    return project;
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.cwd, name)), { recursive: true });
      writeFileSync(join(this.cwd, name), content);
    }
    return this;
  }

  remove(path) {
    rmSync(join(this.cwd, path), { recursive: true, force: true });
    return this;
  }

  migration(name, up, down?) {
    this.remove(`migrations/${name}`).write({ [`migrations/${name}/up.sql`]: up });
    return down === undefined ? this : this.write({ [`migrations/${name}/down.sql`]: down });
  }

  /** Migrations such as `1_a`, each of which creates the table after its number. */
  tables(...names) {
    for (const name of names) {
      const table = name.replace(/^\d+_/, '');
      this.migration(name, `CREATE TABLE ${table} (id int);`, `DROP TABLE ${table};`);
    }
    return this;
  }

  /** For the library's commands. */
  options(more = {}) {
    return { cwd: this.cwd, variables: this.variables, onEvent: (event) => this.events.push(event), ...more };
  }

  /** Runs the built CLI. */
  smt(...args) {
    return start(process.execPath, [...NODE_FLAGS, bundled('dist/cli.js'), ...args], {
      cwd: this.cwd,
      env: this.variables,
    });
  }

  /** The messages of the warnings so far. */
  warnings() {
    return this.events.filter(({ type }) => type === 'warning').map(({ message }) => message);
  }
}

export function names(items) {
  return items.map(({ name }) => name);
}

/** The problem with which a command fails, with its exit code and any result. */
export async function failure(promise) {
  const error = await promise.then(
    () => Promise.reject(new Error('The command succeeded.')),
    (thrown) => thrown,
  );
  if (!error.problem) throw error;
  return { ...error.problem, exitCode: error.exitCode, result: error.result, advice: error.problem.next.join('\n') };
}

export function script(text) {
  return { file: 'up.sql', line: 1, text };
}
