import type { Migration, Script } from '../../../core/migration.js';
import { fragmentOf, scriptOfFragments, type Fragment } from '../fragment.js';
import type { Changelog, PlacedChangeset } from './changelog.js';
import { childrenNamed, FILTERS, type Element } from './element.js';
import { matchesDbms } from './filters.js';
import { isSamePath } from './names.js';
import { asSent } from './statements.js';

export interface Changeset extends Migration {
  runOnChange: boolean;
}

const DESCRIBING = ['comment', 'validCheckSum', 'validCheckSums', 'rollback', 'preConditions'];
/** In YAML they may be lists. */
/** They change nothing in the schema. */
const WITHOUT_SQL = ['tagDatabase', 'empty', 'output'];
/** smt reads the scripts of these programs. */
const EXECUTORS = ['jdbc', 'psql', 'sqlplus'];
const TO_SQL =
  "smt runs only SQL. Replace each of Liquibase's own change types by the SQL that `liquibase update-sql` prints for it, in an `sql` change. While Liquibase still runs, add `validCheckSum: ANY` to that changeset.";

/** In YAML the changes are in a list, and a plain value beside that list is none. */
function changesOf(changeset: Element): Element[] {
  return changeset.children.flatMap((child) => {
    if (child.name === 'changes') return child.children;
    return DESCRIBING.includes(child.name) || FILTERS.includes(child.name) || (child.isSetting && child.name !== 'sql')
      ? []
      : child;
  });
}

/** Turns changesets into migrations. */
export class Changesets {
  readonly running: Changeset[] = [];
  /** A rollback may name any earlier one. */
  readonly #earlier: { id: string; author: string; path: string; element: Element }[] = [];
  readonly #names = new Set<string>();

  constructor(private readonly changelog: Changelog) {}

  #textOf(change: Element): Fragment | undefined {
    const { changelog } = this;
    const inline = [change, ...change.children.filter(({ name }) => /^(sql|procedure(Body|Text))$/.test(name))];
    if (change.name !== 'sqlFile' && changelog.setting(change, 'path') === undefined)
      return inline.find(({ value }) => value)?.value;
    const path = changelog.find(change, 'path', 'file');
    if (path === undefined) return undefined;
    changelog.used.add(path);
    const { files } = changelog.reader;
    const encoding = changelog.setting(change, 'encoding');
    return fragmentOf((encoding && !/^utf/i.test(encoding) ? files.withEncoding(encoding) : files).script(path));
  }

  #sqlOf(change: Element, isNative: boolean): Fragment[] {
    const { changelog } = this;
    const { dialect, terminator } = changelog.reader;
    if (WITHOUT_SQL.includes(change.name) || change.name === 'comment') return [];
    if (!['sql', 'sqlFile', 'createProcedure', '-'].includes(change.name)) {
      changelog.refuse(change, `smt cannot honour ${change.name}.`, TO_SQL);
      return [];
    }
    if (!matchesDbms(changelog.setting(change, 'dbms'), dialect)) return (this.#markUsed(change), []);
    if (change.name === 'createProcedure' && changelog.setting(change, 'schemaName') !== undefined)
      changelog.refuse(change, 'smt cannot honour schemaName in createProcedure.', 'Name the schema in the SQL.');
    const written = this.#textOf(change);
    if (!written && change.name === 'sql') changelog.refuse(change, 'This sql has no text.', 'Add its SQL.');
    if (!written) return [];
    const sql = changelog.properties.inSql(written);
    const splitting = {
      splitStatements: changelog.flag(change, 'splitStatements', change.name !== 'createProcedure'),
      endDelimiter: childrenNamed(change, 'endDelimiter')[0]?.value?.text,
      stripComments: changelog.flag(change, 'stripComments'),
    };
    return [isNative ? sql : asSent(sql, splitting, dialect, terminator)];
  }

  /** The files of what is left out here belong to the changelog all the same. */
  #markUsed(element: Element): void {
    const { changelog } = this;
    const path = changelog.setting(element, 'path') && changelog.find(element, 'path', 'file', false);
    if (path) changelog.used.add(path);
    for (const child of element.children) this.#markUsed(child);
  }

  /** A rollback is SQL, changes, nothing at all, or the name of a changeset whose changes it runs. */
  #rollbackChanges(rollback: Element, ownPath: string): Element[] {
    const { changelog } = this;
    const [id, author, path] = ['changeSetId', 'changeSetAuthor', 'changeSetPath'].map((name) =>
      changelog.setting(rollback, name),
    );
    if (id === undefined && author === undefined) {
      const text = rollback.value?.text.trim() ?? 'empty';
      const own = /^(empty|not required)$/i.test(text) ? [] : [{ ...rollback, name: 'sql', children: [] }];
      return [...own, ...rollback.children.flatMap((child) => (child.name === 'changes' ? child.children : child))];
    }
    const named = this.#earlier.findLast(
      (each) =>
        `${each.id}:${each.author}`.toLowerCase() === `${id}:${author}`.toLowerCase() &&
        (path === undefined ? each.path === ownPath : isSamePath(each.path, path)),
    );
    if (named) return changesOf(named.element);
    const next = 'Check its changeSetId, changeSetAuthor and changeSetPath.';
    changelog.refuse(rollback, `This rollback names ${author}:${id}, which is no earlier changeset.`, next);
    return [];
  }

  #refuseUnsupported(element: Element): void {
    const { changelog } = this;
    const refuse = (what: string, next: string): void => changelog.refuse(element, `smt cannot honour ${what}.`, next);
    if (changelog.flag(element, 'runAlways') || changelog.flag(element, 'alwaysRun'))
      refuse('runAlways', 'In place of runAlways, use runOnChange, or run the SQL with `smt run-script`.');
    if (!changelog.flag(element, 'failOnError', true))
      refuse('failOnError:false', 'Remove failOnError, and write SQL that does not fail, as with IF EXISTS.');
    if (changelog.setting(element, 'runOrder')) refuse('runOrder', 'Remove runOrder, and move the changeset there.');
    const executor = changelog.setting(element, 'runWith');
    if (executor && !EXECUTORS.includes(executor.toLowerCase()))
      refuse(`runWith:${executor}`, 'Remove runWith, and write plain SQL.');
    for (const each of childrenNamed(element, 'preConditions')) changelog.refusePreconditions(each);
  }

  add({ element, index, path, runs }: PlacedChangeset): void {
    const { changelog } = this;
    const [id = '', author = ''] = ['id', 'author'].map((name) => changelog.setting(element, name));
    this.#earlier.push({ id, author, path, element });
    if (!runs) return this.#markUsed(element);
    const name = `${path}::${id}::${author}`;
    if (id === '') changelog.refuse(element, 'This changeset has no id.', 'Give it an id and an author.');
    else if (/\p{Cc}/u.test(name))
      changelog.refuse(element, 'This id or author has a control character.', 'Remove that character.');
    else if (this.#names.has(name.toLowerCase()))
      changelog.refuse(element, `${name} is in the changelog twice.`, 'Change an id, or remove an include.');
    const isNew = !this.#names.has(name.toLowerCase());
    this.#names.add(name.toLowerCase());
    this.#refuseUnsupported(element);

    const isNative = /^(psql|sqlplus)$/i.test(changelog.setting(element, 'runWith') ?? '');
    const noTransaction = !changelog.flag(element, 'runInTransaction', true);
    const scriptOf = (changes: readonly Element[], place: Element): Script => {
      const parts = changes.flatMap(
        (change) => changelog.reader.attempt(() => this.#sqlOf(change, isNative), change.file) ?? [],
      );
      return {
        ...scriptOfFragments(parts, changelog.reader.terminator, place),
        ...(noTransaction && { noTransaction }),
      };
    };
    const changes = changesOf(element);
    const up = { ...scriptOf(changes, element), downFile: element.file, changeset: index };
    const rollbacks = childrenNamed(element, 'rollback');
    const undoing = rollbacks.flatMap((rollback) => this.#rollbackChanges(rollback, path));
    const changesNothing = changes.every((change) => WITHOUT_SQL.includes(change.name));
    const down = rollbacks[0] || changesNothing ? scriptOf(undoing, rollbacks[0] ?? element) : null;
    const runOnChange = changelog.flag(element, 'runOnChange');
    if (isNew) this.running.push({ name, steps: [{ up, down }], tests: [], runOnChange });
  }
}
