import { scriptError } from '../../core/excerpt.js';
import type { Script } from '../../core/migration.js';
import type { Report } from './reader.js';

export interface PlannedChange {
  /** As the plan has it. */
  change: string;
  /** The migration's, which differs for a rework. */
  name: string;
  /** If a later line reworks it: the tags between the two, in the order in which Sqitch tries them for its files. */
  reworkTags: string[];
  /** Where its line starts. */
  offset: number;
  /** Set if the line was reported, and its name is only a guess. */
  isBroken?: boolean;
}

export interface SqitchPlan {
  project: string;
  changes: PlannedChange[];
  /** The changes of other projects that it requires. */
  foreign: string[];
}

const ENTRY =
  /^(?:(?<isTag>@)|[+-][ \t]*)?(?<name>[^\s:@\\[]+)[ \t]*(?:\[(?<needs>[^\]]*)\][ \t]*)?(?<=[ \t\]])\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ[^<]+<[^>]+>$/;
const PUNCTUATION = /^[!-/:-@[-^`{-~]|[!-/:-@[-^`{-~]$|[~/=%^]\d+$/;
const DEPENDENCY = /^(?<conflict>!)?(?:(?<project>[^:@]+):)?(?<change>[^:@]*)(?:@(?<tag>[^:@]+))?$/;
const LONGEST_LINE = 10_000;
const FIX = 'Fix the line. `sqitch plan` checks the file too.';

/**
 * Sqitch renames the files of the older version when a change is reworked, but an applied migration should keep its
 * name. So the later versions are numbered. No change's own name can end like this.
 */
export function nameOfVersion(change: string, version: number): string {
  return version === 1 ? change : `${change}~${version}`;
}

export function isChangeName(name: string): boolean {
  return !PUNCTUATION.test(name) && !/^(HEAD$|ROOT$|[\da-f]{40})/.test(name) && !name.split('/').includes('..');
}

class PlanReader {
  project: string | undefined;
  readonly changes: PlannedChange[] = [];
  readonly foreign = new Set<string>();
  /** Each with the number of changes above it. */
  readonly #tags: { name: string; after: number }[] = [];
  readonly #tagPlaces = new Map<string, number>();
  /** Where each change's versions are in `changes`, and how many tags are above each. */
  readonly #versions = new Map<string, { index: number; tagsAbove: number }[]>();
  #offset = 0;

  constructor(
    private readonly file: Script,
    private readonly report: Report,
  ) {}

  #fail(message: string, next: string = FIX): void {
    this.report(scriptError(this.file, this.#offset, message, next));
  }

  read(written: string, offset: number): void {
    this.#offset = offset;
    const line = (written.split('#', 1)[0] ?? '').replace(/\p{Zs}/gu, ' ').trim();
    if (line === '') return;
    if (line.length > LONGEST_LINE) return this.#skip(line, `This line has more than ${LONGEST_LINE} characters.`);
    if (line.startsWith('%') && this.changes.length === 0) {
      this.project = /^%[ \t]*project[ \t]*=[ \t]*(.+)/.exec(line)?.[1] ?? this.project;
      return;
    }
    const { isTag, name, needs = '' } = ENTRY.exec(line.normalize())?.groups ?? {};
    if (name === undefined)
      return this.#skip(
        line,
        'This line of the plan is no change and no tag.',
        'Write it as `name [requires] 2024-01-31T12:00:00Z Your Name <you@example.com>`.',
      );
    if (!isChangeName(name)) return this.#skip(line, `Sqitch does not allow the name ${name}.`);
    if (isTag) return this.#addTag(name);
    for (const dependency of needs.split(/[ \t]+/).filter(Boolean)) this.#checkDependency(name, dependency);
    this.#addChange(name);
  }

  /** Keeps the name that the line seems to have, so that its scripts and what requires it are no further problems. */
  #skip(line: string, message: string, next?: string): void {
    this.#fail(message, next);
    const [, isTag, name] = /^(?:(@)|[+-][ \t]*)?([^\s:@\\[]+)/.exec(line.normalize()) ?? [];
    if (name === undefined || (isTag ? this.#tagPlaces : this.#versions).has(name)) return;
    if (isTag) this.#addTag(name);
    else this.#addChange(name, true);
  }

  #addTag(name: string): void {
    if (this.changes.length === 0) this.#fail(`The tag @${name} has no change above it.`);
    if (this.#tagPlaces.has(name)) return this.#fail(`The plan has the tag @${name} twice.`);
    this.#tagPlaces.set(name, this.changes.length);
    this.#tags.push({ name, after: this.changes.length });
  }

  #addChange(change: string, isBroken: boolean = false): void {
    const versions = this.#versions.get(change) ?? [];
    const previous = versions.at(-1);
    if (previous) {
      const between = this.#tags.slice(previous.tagsAbove).sort((a, b) => b.after - a.after);
      if (between.length === 0)
        return this.#fail(
          `The plan has ${change} twice, with no tag between.`,
          'Remove one, or add a tag as `sqitch rework` needs.',
        );
      (this.changes[previous.index] as PlannedChange).reworkTags = between.map(({ name }) => name);
    }
    versions.push({ index: this.changes.length, tagsAbove: this.#tags.length });
    this.#versions.set(change, versions);
    this.changes.push({
      change,
      name: nameOfVersion(change, versions.length),
      reworkTags: [],
      offset: this.#offset,
      isBroken,
    });
  }

  /** Sqitch never reorders a plan: it refuses one whose order does not fit. */
  #checkDependency(name: string, dependency: string): void {
    const parts = DEPENDENCY.exec(dependency)?.groups;
    if (!parts) return this.#fail(`${dependency} is not a dependency.`);
    const { conflict, project = this.project, change = '', tag } = parts;
    if (project !== this.project && !conflict) this.foreign.add(dependency);
    if (project !== this.project || /^[\da-f]{40}$/.test(change)) return;
    const first = change === '' ? 0 : this.#versions.get(change)?.[0]?.index;
    const isRelative = tag === undefined || /^(HEAD|ROOT)$/.test(tag);
    const isAbove = first !== undefined && (isRelative || first < (this.#tagPlaces.get(tag) ?? 0));
    if (conflict && isAbove) this.#fail(`${name} conflicts with ${dependency.slice(1)}, which runs before it.`);
    if (!conflict && !isAbove)
      this.#fail(
        `${name} requires ${dependency}, which the plan does not have above it.`,
        'Move it below what it requires, or fix the name.',
      );
  }
}

export function readPlan(file: Script, report: Report): SqitchPlan {
  const reader = new PlanReader(file, report);
  for (const { 0: line, index } of file.text.matchAll(/[^\n]+/g)) reader.read(line, index);
  const { project, changes, foreign } = reader;
  if (project === undefined)
    report(scriptError(file, 0, 'The plan does not name its project.', 'Add `%project=NAME` at its top.'));
  return { project: project ?? '', changes, foreign: [...foreign] };
}
