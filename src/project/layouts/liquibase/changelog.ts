import { basename, dirname, posix, relative, resolve, sep } from 'node:path';
import { usageError, type Location } from '../../../core/errors.js';
import { compareText } from '../../../core/version-order.js';
import type { FileEntry } from '../../files.js';
import { LIMITS } from '../../limits.js';
import { slashed } from '../../paths.js';
import { filesUnder, type LayoutReader } from '../reader.js';
import { changelogError, childrenNamed, settingOf, type Element } from './element.js';
import { evaluate, matchesDbms, namesInFilter } from './filters.js';
import { CHANGELOG_FILE, parseChangelog } from './parse.js';
import { onSearchPath, plainPath } from './paths.js';
import { Properties, readPropertiesFile } from './properties.js';

/** A changeset, and what it has from the changelogs that include it. */
export interface PlacedChangeset {
  element: Element;
  /** Which of its file's changesets it is, from 0. */
  index: number;
  /** The path in its name. */
  path: string;
  /** False if its `dbms`, contexts, labels or `ignore` leave it out. */
  runs: boolean;
}

/** The elements above a part of the changelog whose filters hold for it too. */
type Parents = readonly Element[];

const JAVA_CLASSES = ['filter', 'resourceFilter', 'resourceComparator'];

/** Follows the includes of a changelog, in Liquibase's order. */
export class Changelog {
  readonly properties: Properties;
  /** The files that were reached. */
  readonly used = new Set<string>();
  /** The contexts that are named, while none is chosen. */
  readonly openContexts = new Map<string, Element>();
  readonly #stack: string[] = [];
  #count = 0;

  constructor(
    readonly reader: LayoutReader,
    private readonly folder: string,
    private readonly searchFrom: string,
    private readonly visit: (changeset: PlacedChangeset) => void,
  ) {
    this.properties = new Properties(reader.liquibase.placeholders);
  }

  /** Reports a problem. The reading goes on. */
  refuse(place: Location, message: string, next: string): void {
    this.reader.report(changelogError(place, message, next));
  }

  setting(element: Element, ...names: string[]): string | undefined {
    const text = settingOf(element, ...names);
    return text && this.properties.inSetting(text, element.file);
  }

  flag(element: Element, name: string, otherwise: boolean = false): boolean {
    const text = this.setting(element, name);
    if (text === undefined) return otherwise;
    if (!/^(true|yes|on|1|false|no|off|0)$/i.test(text))
      this.refuse(element, `${name} is "${text}".`, `Give ${name} the value true or false.`);
    return /^(true|yes|on|1)$/i.test(text);
  }

  #adviceForMissing(written: string): string {
    if (written.includes('${')) return 'Give the property in its path a value under `placeholders` in smt.yml.';
    const name = posix.basename(plainPath(written));
    const isAlike = (path: string): boolean =>
      basename(path) !== name && basename(path).toLowerCase() === name.toLowerCase();
    const alike = this.filesIn(this.folder).find(isAlike);
    if (alike !== undefined) return `Write ${basename(alike)} with the capitals that the file has.`;
    return 'Check the path. Without relativeToChangelogFile, it starts in the folder of the root changelog or one above.';
  }

  /** The file or folder that an element names. One that is missing is reported, unless the element allows that. */
  find(element: Element, key: string, kind: FileEntry['kind'], mustExist: boolean = true): string | undefined {
    const { files } = this.reader;
    const written = this.setting(element, key);
    if (written === undefined) return void this.refuse(element, `This ${element.name} has no ${key}.`, 'Add it.');
    const path = this.flag(element, 'relativeToChangelogFile')
      ? resolve(dirname(files.pathOf(element.file)), plainPath(written))
      : onSearchPath(files, this.searchFrom, written, kind);
    if (path !== undefined && files.kind(path) === kind) return path;
    if (mustExist) this.refuse(element, `The ${kind} ${written} does not exist.`, this.#adviceForMissing(written));
    return undefined;
  }

  #holds(element: Element, expression: string, given: readonly string[] | undefined): boolean {
    const value = evaluate(expression, given);
    if (value === undefined)
      this.refuse(element, `"${expression}" is not a valid filter.`, 'Join names with and, or, not and brackets.');
    return value !== false;
  }

  /** Whether the filters of the element, and of those above it, all let it through. */
  isSelected(elements: readonly Element[]): boolean {
    const { contexts, labelFilter } = this.reader.liquibase;
    const isLeftOut = (element: Element): boolean => {
      const labels = this.setting(element, 'labels')?.split(/\s*,\s*/);
      const dbms = element.name.startsWith('include') ? undefined : this.setting(element, 'dbms');
      if (this.flag(element, 'ignore') || !matchesDbms(dbms, this.reader.dialect)) return true;
      if (!labelFilter || (!labels && element.name !== 'changeSet')) return false;
      return !this.#holds(
        element,
        labelFilter,
        labels?.map((label) => label.replace(/^@/, '')),
      );
    };
    if (elements.some(isLeftOut)) return false;
    return elements.every((element) => {
      const expression = this.setting(element, 'contextFilter', 'context');
      if (!expression) return true;
      if (contexts === undefined)
        for (const name of namesInFilter(expression))
          this.openContexts.set(name, this.openContexts.get(name) ?? element);
      return this.#holds(element, expression, contexts?.includes('*') ? undefined : contexts);
    });
  }

  #property(element: Element): void {
    if (!this.isSelected([element])) return;
    const define = (name: string, value: string): void =>
      this.properties.define(name, value, this.flag(element, 'global', true));
    if (settingOf(element, 'file') === undefined) {
      const [name, value] = [this.setting(element, 'name'), childrenNamed(element, 'value')[0]?.value?.text];
      // Without a value, each use of it is reported.
      if (name !== undefined && value !== undefined) define(name, value);
      return;
    }
    const path = this.find(element, 'file', 'file', this.flag(element, 'errorIfMissing', true));
    if (path === undefined) return;
    const text = this.reader.files.withEncoding('latin1').text(path, LIMITS.config);
    for (const [name, value] of readPropertiesFile(text)) define(name, value);
  }

  /** Every changelog under a folder, by its whole path as text. */
  filesIn(folder: string): string[] {
    return filesUnder(this.reader, this.reader.list(folder))
      .flatMap(({ path }) => (CHANGELOG_FILE.test(path) ? path : []))
      .sort((a, b) => compareText(slashed(a), slashed(b)));
  }

  #includeAll(element: Element, parents: Parents): void {
    for (const name of JAVA_CLASSES.filter((each) => settingOf(element, each) !== undefined))
      this.refuse(element, `smt cannot run the Java class in ${name}.`, 'List the files with `include`.');
    const mustExist = this.flag(element, 'errorIfMissingOrEmpty', true);
    const folder = this.find(element, 'path', 'folder', mustExist);
    if (folder === undefined) return;
    const [least = 0, most = Infinity] = ['minDepth', 'maxDepth'].map((name) => {
      const text = this.setting(element, name);
      if (text && !/^\d+$/.test(text)) this.refuse(element, `${name} is "${text}".`, 'Give a whole number.');
      return text ? Number(text) : undefined;
    });
    const ending = this.setting(element, 'endsWithFilter')?.toLowerCase() ?? '';
    for (const path of this.filesIn(folder)) {
      const depth = relative(folder, path).split(sep).length;
      if (depth >= least && depth <= most && path.toLowerCase().endsWith(ending))
        this.read(path, [...parents, element]);
    }
  }

  #follow({ children, ...root }: Element, above: Parents): void {
    // Each changeset looks its settings up, and must not search the other changesets.
    const changelog = { ...root, children: children.filter(({ isSetting }) => isSetting) };
    const parents = [...above, changelog];
    const own = slashed(relative(this.folder, this.reader.files.pathOf(changelog.file)));
    let index = 0;
    for (const element of children) {
      if (++this.#count > LIMITS.migrations * 4)
        throw usageError('too-large', 'The changelog has too many parts.', 'Check its includes for repetition.');
      const place = element.name === 'changeSet' ? index++ : -1;
      this.reader.attempt(() => {
        if (place === -1) return this.#declare(element, parents);
        const logical = this.setting(element, 'logicalFilePath') ?? this.setting(changelog, 'logicalFilePath');
        const path = logical ? posix.normalize(plainPath(logical)) : own.normalize();
        this.visit({ element, index: place, path, runs: this.isSelected([...parents, element]) });
      });
    }
  }

  /** Any part of a changelog but a changeset. */
  #declare(element: Element, parents: Parents): void {
    if (element.name === 'include') {
      const path = this.find(element, 'file', 'file', this.flag(element, 'errorIfMissing', true));
      if (path !== undefined) this.read(path, [...parents, element]);
    } else if (element.name === 'includeAll') this.#includeAll(element, parents);
    else if (element.name === 'property') this.#property(element);
    else if (element.name === 'preConditions') this.refusePreconditions(element);
    else if (!element.isSetting || element.name === '-')
      this.refuse(element, `smt cannot honour ${element.name} in a changelog.`, `Remove ${element.name}.`);
  }

  refusePreconditions(element: Element): void {
    if (element.isSetting || (element.children.length === 0 && !/\.sql$/i.test(element.file))) return;
    const next =
      'Remove the preconditions, which are no part of a checksum. Where one matters, put it in the SQL, as with IF NOT EXISTS.';
    this.refuse(element, 'smt cannot honour preconditions.', next);
  }

  read(path: string, parents: Parents = []): void {
    const { files, warn, report } = this.reader;
    const place = parents.at(-1) ?? { file: files.label(path), line: 1 };
    const refuse = (message: string, next: string): void => this.refuse(place, message, next);
    if (this.#stack.includes(path))
      return refuse(`${files.label(path)} includes itself.`, 'Remove the circular include.');
    if (this.#stack.length > LIMITS.includeDepth)
      return refuse(`Changelogs may include each other up to ${LIMITS.includeDepth} deep.`, 'Flatten the includes.');
    if (!CHANGELOG_FILE.test(path))
      return refuse(`${files.label(path)} is not SQL, XML, YAML or JSON.`, 'Write that changelog in one of those.');
    this.used.add(path);
    this.#stack.push(path);
    this.reader.attempt(() => {
      const changelog = parseChangelog(files, path, report, warn);
      if (changelog.name !== 'databaseChangeLog')
        return refuse(`${changelog.file} has no databaseChangeLog.`, 'Add that, or name the file under `ignore`.');
      this.properties.within(() => this.#follow(changelog, parents));
    });
    this.#stack.pop();
  }
}
