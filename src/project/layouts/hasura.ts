import { basename, dirname, join } from 'node:path';
import { usageError } from '../../core/errors.js';
import type { Migration } from '../../core/migration.js';
import { listOf } from '../../core/wording.js';
import type { FileEntry, Files } from '../files.js';
import { nextMilliseconds } from '../scaffold.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Layout } from './layout.js';
import { filesUnder, inNumberOrder, isFolder, isSql, layoutError, type LayoutReader } from './reader.js';

const VERSIONED = /^\d+_/;

/** The folder of the one database. */
function databaseFolder(files: Files, entries: readonly FileEntry[], folder: string): string {
  const folders = entries.filter(isFolder);
  if (folders.some(({ name }) => VERSIONED.test(name))) return folder;
  const [only, another] = folders;
  if (!another || !only) return only?.path ?? folder;
  throw usageError(
    'bad-layout',
    `${files.label(folder)} has the migrations of several databases: ${listOf(folders.map(({ name }) => name))}.`,
    `Name one in smt.yml, as in \`migrations: ${files.label(only.path)}\`. Each of the others needs a config of its own.`,
  );
}

function migrationIn(reader: LayoutReader, { name, path }: FileEntry): Migration {
  const { files } = reader;
  const entries = reader.list(path);
  const named = (file: string): FileEntry | undefined => entries.find((entry) => entry.name.toLowerCase() === file);
  const [up, down, test, actions] = ['up.sql', 'down.sql', 'test.sql', 'up.yaml'].map(named);
  if (actions && /\brun_sql\b/.test(reader.script(actions.path).text)) {
    const next = 'Move its SQL into up.sql, as `hasura scripts update-project-v2` does.';
    reader.report(
      layoutError(files, actions.path, 'has SQL in the form of config version 1, which smt does not read.', next),
    );
  } else if (actions) reader.warnUnused(actions.path, "smt does not change Hasura's metadata, and so skips");
  for (const entry of filesUnder(reader, entries).filter(isSql))
    if (![up, down, test].includes(entry)) reader.warnUnused(entry.path, 'Hasura runs only up.sql, and so skips');
  // Hasura records a version whose folder has no SQL too.
  const nothing = { file: files.label(join(path, 'up.sql')), line: 1, text: '' };
  const undo = down ? reader.down(down.path) : up ? null : { ...nothing, file: files.label(join(path, 'down.sql')) };
  return {
    name,
    steps: [{ up: up ? reader.script(up.path) : nothing, down: undo }],
    tests: test ? [reader.script(test.path)] : [],
  };
}

export const hasura: Layout = {
  name: 'hasura',
  isStrict: true,
  hasOneFolder: true,
  upName: 'up.sql',
  toolRule: { tool: 'Hasura', runs: (path) => path.endsWith('/up.sql'), form: 'VERSION_NAME/up.sql' },
  read(reader, entries, folder) {
    const home = databaseFolder(reader.files, entries, folder);
    const own = home === folder ? entries : reader.list(home);
    const isMigration = (entry: FileEntry): boolean => isFolder(entry) && VERSIONED.test(entry.name);
    const others = [...(home === folder ? [] : entries.filter(isSql)), ...own.filter((entry) => !isMigration(entry))];
    for (const { path } of filesUnder(reader, others).filter(isSql))
      reader.reportUnused(path, 'Move it into a folder of its own, as VERSION_NAME/up.sql.');
    const database = basename(home);
    return inNumberOrder(own.filter(isMigration)).map((entry) => ({
      ...migrationIn(reader, entry),
      toolKey: database,
    }));
  },
  create({ files, folder, migrations }, words, now) {
    const last = migrations.at(-1);
    const home = last ? dirname(dirname(files.pathOf(last.steps[0]?.up.file ?? ''))) : folder;
    const name = `${nextMilliseconds(last?.name, now)}_${words}`;
    return {
      name,
      files: { [join(home, name, 'up.sql')]: UP_TEMPLATE, [join(home, name, 'down.sql')]: DOWN_TEMPLATE },
    };
  },
  squash({ files, folder }, old) {
    const home = dirname(dirname(files.pathOf(old[0]?.steps[0]?.up.file ?? '')));
    if (home === folder) return { removed: [] };
    const next = `Run it again with \`--dir ${files.label(home)}\`.`;
    throw usageError('bad-option', "A squash needs the folder of one of Hasura's databases.", next);
  },
};
