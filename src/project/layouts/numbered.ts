import { dirname } from 'node:path';
import { scriptError } from '../../core/excerpt.js';
import type { Migration, Script } from '../../core/migration.js';
import { inVersionOrder } from '../../core/version-order.js';
import type { FileEntry } from '../files.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Layout } from './layout.js';
import { inNumberOrder, numberedFiles, stemOf, type LayoutReader } from './reader.js';
import { unquotedMatches } from '../../core/stray-markers.js';

interface NamedFile {
  entry: FileEntry;
  name: string;
  down: boolean;
}

/** Liquibase keeps the down in comments, where it would be lost. */
const LIQUIBASE_ROLLBACK = /^[ \t]*--rollback[ \t]+\S/gim;
const SQLX_NO_TRANSACTION = /^-- no-transaction/;
const POP_NO_TRANSACTION = /\.autocommit\.(up|down)\.sql$/;

export function nameFiles(entries: readonly FileEntry[]): NamedFile[] {
  const stems = new Set(entries.map((entry) => stemOf(entry).toLowerCase()));
  // A folder called `down` holds downs, unless all the migrations are in it.
  const inOwnFolders = new Set(entries.map(({ path }) => dirname(path))).size > 1;
  return entries.map((entry) => {
    const stem = stemOf(entry);
    const folder = /[\\/](up|down|undo|rollback|revert|downgrade)s?[\\/][^\\/]*$/i.exec(entry.path)?.[1];
    if (folder && inOwnFolders)
      return { entry, name: stem.replace(/\.(up|down)$/i, ''), down: folder.toLowerCase() !== 'up' };
    const [, number, inner = '', rest] = /^(\d+)[_-](up|down)([_-].*)$/i.exec(stem) ?? [];
    const counterpart = `${number}${rest?.[0]}${inner.toLowerCase() === 'up' ? 'down' : 'up'}${rest}`;
    if (number && stems.has(counterpart.toLowerCase()))
      return { entry, name: `${number}${rest}`, down: inner.toLowerCase() === 'down' };
    const dotted = /^(.*?)\.(up|do|down|undo|rollback|revert|downgrade)(\..*)?$/i.exec(stem);
    if (dotted) return { entry, name: `${dotted[1]}${dotted[3] ?? ''}`, down: !/^(up|do)$/i.test(dotted[2] ?? '') };
    // `2_scale_down` is a migration, unless there is a `2_scale` or a `2_scale_up` beside it.
    const [, base = stem, separator = '', suffix = ''] =
      /^(.*)([_-])(up|down|undo|rollback|revert|downgrade)$/i.exec(stem) ?? [];
    const has = (ending: string): boolean => stems.has(`${base}${ending}`.toLowerCase());
    const down = suffix !== '' && suffix.toLowerCase() !== 'up' && (has('') || has(`${separator}up`));
    const up =
      suffix.toLowerCase() === 'up' &&
      ['down', 'undo', 'rollback', 'revert', 'downgrade'].some((other) => has(separator + other));
    return { entry, name: down || up ? base : stem, down };
  });
}

function scriptOf(reader: LayoutReader, { entry, down }: NamedFile): Script {
  const script = down ? reader.down(entry.path) : reader.script(entry.path);
  const [marker] = /--rollback/i.test(script.text) ? unquotedMatches(script, LIQUIBASE_ROLLBACK, reader.compile) : [];
  if (marker) {
    const message = "This file contains its own down, in Liquibase's `--rollback` lines.";
    reader.report(
      scriptError(script, marker.index, message, 'Move the SQL of its `--rollback` lines into NAME.down.sql.'),
    );
  }
  return SQLX_NO_TRANSACTION.test(script.text) || POP_NO_TRANSACTION.test(entry.path)
    ? { ...script, noTransaction: true }
    : script;
}

/** A down goes with the up of its name, or else, as in golang-migrate, with the only up of its number. */
function read(
  reader: LayoutReader,
  entries: readonly FileEntry[],
  order: (ups: NamedFile[]) => NamedFile[],
): Migration[] {
  const named = nameFiles(numberedFiles(reader, entries));
  const ups = named.filter(({ down }) => !down);
  const byName = new Map(ups.map((up) => [up.name, up]));
  const number = ({ name }: NamedFile): string => /^0*(\d+)/.exec(name)?.[1] ?? name;
  const downs = new Map<NamedFile, NamedFile>();
  for (const down of named.filter((each) => each.down)) {
    const same = byName.get(down.name);
    const [up, another] = same ? [same] : ups.filter((each) => number(each) === number(down));
    if (!up || another) reader.reportStray(down.entry.path, 'has no up of the same name.', 'Add it, or fix the name.');
    else if (downs.has(up)) reader.reportStray(down.entry.path, `is a second down for ${up.name}.`, 'Keep one.');
    else downs.set(up, down);
  }
  return order(ups).map((up) => {
    const down = downs.get(up);
    return {
      name: up.name,
      tests: [],
      steps: [{ up: scriptOf(reader, up), down: down ? scriptOf(reader, down) : null }],
    };
  });
}

function scaffold(up: string): Layout['scaffold'] {
  return (version, words) => {
    const name = `${version}_${words}`;
    return { name, files: { [`${name}${up}`]: UP_TEMPLATE, [`${name}.down.sql`]: DOWN_TEMPLATE } };
  };
}

export const golangMigrate: Layout = {
  name: 'golang-migrate',
  toolRule: { tool: 'golang-migrate', runs: (path) => /^\d+_[^/]*\.up\.[^/]*$/.test(path), form: 'NUMBER_NAME.up.sql' },
  read: (reader, entries) => read(reader, entries, inNumberOrder),
  scaffold: scaffold('.up.sql'),
};

export const sqlx: Layout = {
  ...golangMigrate,
  name: 'sqlx',
  toolRule: { tool: 'sqlx', runs: (path) => /^\d+_[^/]*\.sql$/.test(path), form: 'NUMBER_NAME.sql' },
};

export const plainLayout: Layout = {
  name: 'plain',
  read: (reader, entries) => read(reader, entries, inVersionOrder),
  scaffold: scaffold('.sql'),
};
