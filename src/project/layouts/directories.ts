import type { Migration, Script } from '../../core/migration.js';
import { compareText, inVersionOrder } from '../../core/version-order.js';
import type { FileEntry } from '../files.js';
import { readFolder } from './folders.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Layout } from './layout.js';
import { isFolder, isSql, refuseNonSql, type LayoutReader } from './reader.js';

const OWN_FOLDER = 'Move it into a folder of its own, as';

/** A folder with only unused scripts holds included files. If not, each of those scripts is reported. */
function migrationsIn(reader: LayoutReader, folders: readonly FileEntry[], up: string): Migration[] {
  let hasUnused = false;
  const tracking = {
    ...reader,
    reportUnused: (file: string, advice: string): void => ((hasUnused = true), reader.reportUnused(file, advice)),
  };
  const migrations: Migration[] = [];
  for (const { name, path } of folders) {
    hasUnused = false;
    const { steps, tests } = readFolder(tracking, path, up);
    if (steps.length > 0) migrations.push({ name, steps, tests });
    else if ((!hasUnused || tests.length > 0) && !reader.hasProblemIn(path))
      reader.reportStray(path, `has no ${up}.`, 'Add one, or remove the folder.');
  }
  return migrations;
}

function reportLooseScripts(reader: LayoutReader, entries: readonly FileEntry[], up: string): void {
  refuseNonSql(reader, entries);
  for (const { path } of entries.filter(isSql)) reader.reportUnused(path, `${OWN_FOLDER} ${up}.`);
}

function scaffold(up: string): Layout['scaffold'] {
  return (version, words) => {
    const name = `${version}_${words}`;
    return { name, files: { [`${name}/${up}`]: UP_TEMPLATE, [`${name}/down.sql`]: DOWN_TEMPLATE } };
  };
}

export const folders: Layout = {
  name: 'folders',
  upName: 'up.sql',
  read(reader, entries) {
    reportLooseScripts(reader, entries, 'up.sql');
    return migrationsIn(reader, inVersionOrder(entries.filter(isFolder)), 'up.sql');
  },
  scaffold: scaffold('up.sql'),
};

export const prisma: Layout = {
  name: 'prisma',
  upName: 'migration.sql',
  toolRule: { tool: 'Prisma', runs: (path) => /^[^/]+\/migration\.sql$/.test(path), form: 'NAME/migration.sql' },
  read(reader, entries) {
    reportLooseScripts(reader, entries, 'migration.sql');
    return migrationsIn(reader, entries.filter(isFolder), 'migration.sql');
  },
  scaffold: scaffold('migration.sql'),
};

export function dieselVersion(name: string): string {
  return (name.split('_', 1)[0] ?? '').replaceAll('-', '');
}

function withMetadata({ script, list }: LayoutReader, folder: string, migration: Migration): Migration {
  const path = list(folder).find(({ name }) => name === 'metadata.toml')?.path;
  if (path === undefined || !/^\s*run_in_transaction\s*=\s*false\b/m.test(script(path).text)) return migration;
  const bare = (script: Script): Script => ({ ...script, noTransaction: true });
  return { ...migration, steps: migration.steps.map(({ up, down }) => ({ up: bare(up), down: down && bare(down) })) };
}

export const diesel: Layout = {
  name: 'diesel',
  upName: 'up.sql',
  toolRule: { tool: 'Diesel', runs: (path) => /^[^/]+\/up\.sql$/.test(path), form: 'NAME/up.sql' },
  // It is also what tells Diesel's layout from plain folders, once the initial setup is gone.
  squashSettings: (noTransaction) => ({ name: 'metadata.toml', text: `run_in_transaction = ${!noTransaction}\n` }),
  // Diesel refuses a script without a statement.
  downs: { body: (statements) => (statements.length > 0 ? statements : ['SELECT 1;']), followsUp: true },
  read(reader, entries) {
    // Projects keep data scripts beside their migrations, because Diesel ignores them.
    const unnumbered = entries.filter((entry) => isSql(entry) && !/^\d/.test(entry.name));
    for (const { path } of unnumbered) {
      reader.warn(
        `${reader.files.label(path)} is not run, as Diesel does not run it. Name it under \`ignore\` to silence this warning.`,
      );
    }
    reportLooseScripts(
      reader,
      entries.filter((entry) => !unnumbered.includes(entry)),
      'up.sql',
    );
    const ordered = entries.filter(isFolder).sort((a, b) => compareText(dieselVersion(a.name), dieselVersion(b.name)));
    return ordered.flatMap((entry) =>
      migrationsIn(reader, [entry], 'up.sql').map((each) => withMetadata(reader, entry.path, each)),
    );
  },
  scaffold: scaffold('up.sql'),
};
