import { basename, dirname, join } from 'node:path';
import type { Script } from '../../core/migration.js';
import { compareText } from '../../core/version-order.js';
import type { FileEntry } from '../files.js';
import { isInside } from '../paths.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Layout } from './layout.js';
import { filesUnder, isSql, layoutError, refuseNonSql, stemOf, type LayoutReader } from './reader.js';

export const FLYWAY_NAME = /^(?:([VU])(\d+(?:[._]\d+)*)(?:__.*)?|R__.*)$/;

/** 1.2, 1_2, 01.2 and 1.2.0 are one version. In this form, versions compare as text. */
export function flywayVersion(written: string): string {
  const parts = written.split(/[._]/).map((part) => part.replace(/^0+/, '').padStart(40, '0'));
  return parts.join('.').replace(/(\.0+)+$/, '');
}

const settingsFile = (script: string): string => `${script}.conf`;

function scriptOf(reader: LayoutReader, { path, name }: FileEntry): Script {
  const { files } = reader;
  const conf = settingsFile(path);
  const settings = files.kind(conf) === 'file' ? reader.script(conf).text : '';
  if (/^\s*shouldExecute\s*=/m.test(settings)) {
    const message = 'has shouldExecute, and smt runs every migration everywhere.';
    reader.report(layoutError(files, conf, message, 'Make the SQL itself conditional.'));
  }
  return {
    ...(name.startsWith('U') ? reader.down(path) : reader.script(path)),
    noTransaction: /^\s*executeInTransaction\s*=\s*false\b/m.test(settings),
  };
}

function adviceFor({ name }: FileEntry): string {
  if (/^(before|after)[A-Z]|^createSchema/.test(name))
    return "smt does not run Flyway's callbacks. Make it a repeatable script, or run it with `smt run-script`.";
  if (/^B\d[\d._]*__/.test(name))
    return "smt does not run Flyway's baseline scripts. A new database gets the V files, so keep those.";
  return 'Name it like V1__change.sql, U1__change.sql or R__view.sql.';
}

interface VersionedFile {
  entry: FileEntry;
  version: string;
}

/** Flyway refuses them. Two locations that each start at V1 are two histories, and must not be interleaved. */
function reportClashes({ files, folders, report }: LayoutReader, ups: readonly VersionedFile[]): void {
  const innermostFirst = folders.toSorted((a, b) => b.length - a.length);
  const folderOf = ({ path }: FileEntry): string | undefined => innermostFirst.find((each) => isInside(path, each));
  for (const [index, { entry, version }] of ups.entries()) {
    const other = ups[index - 1];
    if (other?.version !== version) continue;
    if (folderOf(other.entry) === folderOf(entry) || stemOf(other.entry) === stemOf(entry)) continue;
    const next = 'Renumber one. If the folders are separate histories, give each its own config and `ledger-schema`.';
    report(layoutError(files, entry.path, `has the same version as ${files.label(other.entry.path)}.`, next));
  }
}

export const flyway: Layout = {
  name: 'flyway',
  hasPlaceholders: true,
  settingsFile,
  downs: {
    path: (up) => join(dirname(up), `U${basename(up).slice(1)}`),
    noTransactionSetting: 'executeInTransaction=false',
  },
  read(reader, entries) {
    const all = filesUnder(reader, entries);
    refuseNonSql(reader, all);
    const found: Record<string, VersionedFile[]> = { V: [], U: [], R: [] };
    for (const entry of all.filter(isSql)) {
      const [whole, prefix = 'R', version = ''] = FLYWAY_NAME.exec(stemOf(entry)) ?? [];
      if (whole !== undefined) found[prefix]?.push({ entry, version: flywayVersion(version) });
      else reader.reportUnused(entry.path, adviceFor(entry));
    }
    const { V: ups = [], U: undos = [], R: repeatables = [] } = found;
    // Flyway orders them by their descriptions, in which an underscore is a space.
    const description = ({ entry }: { entry: FileEntry }): string => stemOf(entry).replaceAll('_', ' ');
    for (const { entry } of repeatables.sort((a, b) => compareText(description(a), description(b)))) {
      reader.repeatable(stemOf(entry), scriptOf(reader, entry));
    }
    const downs = new Map<FileEntry, FileEntry>();
    for (const { entry, version } of undos) {
      const same = ups.filter((up) => up.version === version);
      const up =
        same.length > 1 ? same.find((each) => stemOf(each.entry).slice(1) === stemOf(entry).slice(1)) : same[0];
      if (!up || downs.has(up.entry))
        reader.reportStray(entry.path, 'has no V file of its own.', 'Add it, or fix the version.');
      else downs.set(up.entry, entry);
    }
    ups.sort((a, b) => compareText(a.version, b.version) || compareText(a.entry.name, b.entry.name));
    reportClashes(reader, ups);
    return ups.map(({ entry }) => {
      const down = downs.get(entry);
      const step = { up: scriptOf(reader, entry), down: down ? scriptOf(reader, down) : null };
      return { name: stemOf(entry), tests: [], steps: [step] };
    });
  },
  scaffold(version, words) {
    const rest = `${version.replace(/^V/, '')}__${words}`;
    return { name: `V${rest}`, files: { [`V${rest}.sql`]: UP_TEMPLATE, [`U${rest}.sql`]: DOWN_TEMPLATE } };
  },
};
