import { basename, dirname, join, relative, resolve } from 'node:path';
import { usageError } from '../../../core/errors.js';
import { compareText } from '../../../core/version-order.js';
import type { FileEntry, Files } from '../../files.js';
import { isInside, slashed } from '../../paths.js';
import { nextVersion } from '../../scaffold.js';
import { UP_TEMPLATE, type IndexChange, type MigrationsFolder, type NewFiles } from '../layout.js';
import { throwFirst } from '../reader.js';
import { FORMATTED_HEADER } from '../signs.js';
import { childrenNamed, settingOf, type Element } from './element.js';
import { parseChangelog } from './parse.js';
import { onSearchPath, pathBetween, plainPath } from './paths.js';
import { findRoot } from './root.js';

const AUTHOR = 'smt';
const HINT = '-- To undo it, add lines that start with --rollback, or run `smt write-down`.';

const changesetText = (id: string): string => `--changeset ${AUTHOR}:${id}\n${UP_TEMPLATE}${HINT}`;

/** A file's name that follows the last one, and is written like it. */
function nameAfter(last: string | undefined, words: string, now: Date): string {
  const [numbered] = (last && /^\D{0,20}\d[^]*/.exec(last)) || [];
  const separator = /\d(__|-|_)\p{L}/u.exec(last ?? '')?.[1] ?? '_';
  return `${nextVersion(numbered, now)}${separator}${separator === '-' ? words.replaceAll('_', '-') : words}.sql`;
}

/** The folder of the `includeAll` that ends the changelog, if that takes every SQL file in it. */
function openFolder(files: Files, root: string, changelog: Element): string | undefined {
  const last = changelog.children.findLast(({ name }) => /^(include|changeSet)/.test(name));
  const path = last?.name === 'includeAll' ? settingOf(last, 'path') : undefined;
  if (!last || path === undefined || settingOf(last, 'context', 'contextFilter', 'labels', 'ignore', 'minDepth'))
    return;
  if (!'.sql'.endsWith(settingOf(last, 'endsWithFilter') ?? '')) return;
  return /^(true|yes|on|1)$/i.test(settingOf(last, 'relativeToChangelogFile') ?? '')
    ? resolve(dirname(root), plainPath(path))
    : onSearchPath(files, dirname(root), path, 'folder');
}

/** The root changelog with an `include` at its end. */
function withInclude(files: Files, root: string, changelog: Element, path: string): IndexChange {
  const file = pathBetween(root, path);
  if (/\.sql$/i.test(root))
    return { path: root, text: `--include file:${file} relativeToChangelogFile:true`, append: true };
  const lines = files.text(root).split('\n');
  const { lastLine = 0, indent = 0 } = changelog.extent ?? {};
  const [space, isXml] = [' '.repeat(indent), /\.xml$/i.test(root)];
  if (isXml ? !/^\s*<\/databaseChangeLog>/.test(lines[lastLine - 1] ?? '') : lastLine === 0)
    throw usageError(
      'bad-layout',
      `smt cannot add an include to ${changelog.file}.`,
      'Create the file and its include by hand, or end the changelog with an `includeAll`.',
    );
  if (isXml) {
    const escaped = file.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
    lines.splice(lastLine - 1, 0, `${space}<include file="${escaped}" relativeToChangelogFile="true"/>`);
  } else {
    const quoted = /^[\w./-]+$/.test(file) ? file : JSON.stringify(file);
    lines.splice(
      lastLine,
      0,
      `${space}- include:`,
      `${space}    file: ${quoted}`,
      `${space}    relativeToChangelogFile: true`,
    );
  }
  return { path: root, text: lines.join('\n') };
}

/** A new file of formatted SQL that comes last, or a new changeset in a changelog that is one such file. */
export function createChangeset(
  { files, folder, migrations, changelog: named }: MigrationsFolder,
  words: string,
  now: Date,
): NewFiles {
  const list = (path: string): FileEntry[] => [...files.list(path)];
  const root = named ?? (files.kind(folder) === 'folder' ? findRoot({ files, list }, folder) : undefined);
  const written = migrations.flatMap(({ steps }) => steps.flatMap(({ up }) => up.downFile ?? []));
  const sources = [...new Set(written)].map((label) => files.pathOf(label));
  const only = root ?? (sources.length === 1 && !/\d/.test(basename(sources[0] ?? '')) ? sources[0] : undefined);
  const nameOf = (path: string, id: string): string => `${slashed(relative(folder, path))}::${id}::${AUTHOR}`;
  const parse = (path: string): Element => parseChangelog(files, path, throwFirst, () => {});
  if (only !== undefined && /\.sql$/i.test(only) && FORMATTED_HEADER.test(files.text(only))) {
    const id = `${nextVersion(undefined, now)}_${words}`;
    const name = nameOf(resolve(folder, settingOf(parse(only), 'logicalFilePath') ?? only), id);
    return { name, files: {}, index: { path: only, text: `\n${changesetText(id)}`, append: true } };
  }

  const changelog = root === undefined ? undefined : parse(root);
  const open = root !== undefined && changelog ? openFolder(files, root, changelog) : folder;
  const listed = open !== undefined && files.kind(open) === 'folder' ? files.list(open).map(({ path }) => path) : [];
  const inOpen = [
    ...listed.filter((path) => /\.sql$/i.test(path)),
    ...sources.filter((path) => open && isInside(path, open)),
  ];
  const last = open === undefined ? sources.findLast((path) => path !== root) : inOpen.sort(compareText).at(-1);
  const home = last === undefined ? (open ?? folder) : dirname(last);
  const file = nameAfter(last && basename(last), words, now);
  const path = join(home, file);
  const isTaken = changelog !== undefined && childrenNamed(changelog, 'includeAll').length > 0 && open === undefined;
  // Liquibase sorts paths as text, in which 10 comes before 9.
  const sortsLast = open === undefined || last === undefined || compareText(path, last) > 0;
  if (!sortsLast)
    throw usageError(
      'unnumbered',
      `${file} would run before ${basename(last)}, as Liquibase sorts names as text.`,
      'Create the file by hand, with a name that sorts last.',
    );
  // Beside the root, no earlier `includeAll` takes it too.
  const target = isTaken && root !== undefined ? join(dirname(root), file) : path;
  return {
    name: nameOf(target, words),
    files: { [relative(folder, target)]: `--liquibase formatted sql\n\n${changesetText(words)}\n` },
    index:
      root !== undefined && changelog && open === undefined ? withInclude(files, root, changelog, target) : undefined,
  };
}
