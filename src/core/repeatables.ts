import { shortHash, digest, hashable, type Transformation } from './chain.js';
import type { RepeatableVersion, StoredScript } from './ledger.js';
import { normalise, type Script } from './migration.js';
import type { RepeatMove } from './move.js';
import type { Compiler, Program } from './program.js';
import { compareText, inVersionOrder } from './version-order.js';

/** A script that runs after the migrations whenever its text changes. */
export interface Repeatable {
  name: string;
  script: Script;
  hash: string;
  sourceHash: string;
}

export type StoredVersion = RepeatableVersion & { script: StoredScript };

export function hashRepeatable(name: string, source: Script, transform: Transformation): Repeatable {
  const script = { ...source, text: normalise(transform(source.text, 'up', source.file)) };
  return { name, script, hash: digest([hashable(script.text)]), sourceHash: digest([hashable(source.text)]) };
}

function latest<E extends RepeatableVersion>(versions: readonly E[]): Map<string, E> {
  return new Map(versions.map((version) => [version.name, version]));
}

export function currentVersions<E extends RepeatableVersion>(versions: readonly E[]): E[] {
  return [...latest(versions).values()].filter(({ state }) => state !== 'gone');
}

/** The versions that were current when `position` migrations were applied. */
export function versionsAt<E extends RepeatableVersion>(versions: readonly E[], position: number): E[] {
  return currentVersions(versions.filter((version) => version.position <= position && version.state !== 'unknown'));
}

/** Equal for all databases whose current versions have the same sources; empty if there are none. */
export function digestOfRepeatables(all: readonly { name: string; sourceHash: string }[]): string {
  const parts = all.map(({ name, sourceHash }) => `${name} ${sourceHash}`).sort(compareText);
  return all.length === 0 ? '' : shortHash(digest(parts), 32);
}

export interface RepeatInput {
  versions: readonly RepeatableVersion[];
  /** The repository's scripts, if the plan applies all its migrations. Otherwise the stored versions are restored. */
  wanted: readonly Repeatable[] | undefined;
  /** The number of migrations that the plan keeps, and that it ends with. */
  kept: number;
  reached: number;
  reverts: boolean;
  /** The up-scripts that the plan runs. */
  ups?: readonly Script[];
}

const CASCADES = /\bDROP\b[^;]{0,500}\bCASCADE\b/i;
const DROPS_CODE = /\bDROP\s+(MATERIALIZED\s+VIEW|VIEW|FUNCTION|PROCEDURE|PACKAGE|TRIGGER)\b/i;

function namesToRun({ versions, wanted, kept, reverts, ups = [] }: RepeatInput): string[] {
  const current = latest(versions);
  const goal = new Map<string, { hash: string; script?: Script }>(
    (wanted ?? inVersionOrder(versionsAt(versions, kept))).map((each) => [each.name, each]),
  );
  // If something may have dropped the objects that the scripts create, the unchanged scripts run too.
  let mayBeDropped =
    reverts ||
    (wanted !== undefined && goal.size > 0 && ups.some(({ text }) => DROPS_CODE.test(text) || CASCADES.test(text)));
  return [...new Set([...goal.keys(), ...current.keys()])].filter((name) => {
    const [version, due] = [current.get(name), goal.get(name)];
    const unsure = version !== undefined && (version.state === 'unknown' || version.position > kept);
    const changed = due?.hash !== (version?.state === 'ran' ? version.hash : undefined);
    const runs = unsure || changed || (mayBeDropped && due !== undefined);
    mayBeDropped ||= runs && CASCADES.test(due?.script?.text ?? '');
    return runs;
  });
}

/** The versions whose texts a plan needs. Where no script has changed, that is none. */
export function versionsNeeded(input: RepeatInput): RepeatableVersion[] {
  const names = new Set(namesToRun(input));
  return [...new Set([...versionsAt(input.versions, Infinity), ...versionsAt(input.versions, input.kept)])].filter(
    ({ name }) => names.has(name),
  );
}

export interface Repeats {
  moves: RepeatMove[];
  /** Earlier texts to try before the downs: a newer view may depend on a column that a down drops. */
  earlierRepeatables: { name: string; program: Program }[];
}

export function planRepeats(input: RepeatInput, texts: readonly StoredVersion[], compile: Compiler): Repeats {
  const { versions, wanted, kept, reached, reverts } = input;
  const byName = (found: readonly RepeatableVersion[]): Map<string, StoredVersion | undefined> =>
    new Map(found.map(({ id, name }) => [name, texts.find((text) => text.id === id)]));
  const [current, earlier] = [byName(versionsAt(versions, Infinity)), byName(versionsAt(versions, kept))];
  const earlierRepeatables: Repeats['earlierRepeatables'] = [];
  const moves = namesToRun(input).map((name): RepeatMove => {
    const [was, then] = [current.get(name), earlier.get(name)];
    const goal = wanted ? wanted.find((each) => each.name === name) : then;
    const cascaded = earlierRepeatables.some(({ program }) => CASCADES.test(program.script.text));
    if (reverts && then && (then.hash !== was?.hash || cascaded))
      earlierRepeatables.push({ name, program: compile(then.script) });
    return {
      direction: 'repeat',
      name,
      position: reached,
      kept,
      action: !goal ? 'forget' : wanted ? 'run' : 'restore',
      migration: { hash: goal?.hash ?? '', sourceHash: goal?.sourceHash ?? '', previous: was?.script },
      parts: goal ? [{ step: 0, program: compile(goal.script), done: 0 }] : [],
      tests: [],
      resumed: false,
    };
  });
  return { moves, earlierRepeatables };
}

/** Runs all of them, as on a database where none has run yet. */
export function firstRun(wanted: readonly Repeatable[] | undefined, position: number, compile: Compiler): RepeatMove[] {
  return planRepeats({ versions: [], wanted, kept: position, reached: position, reverts: false }, [], compile).moves;
}

/** What a target ran after each of its migrations, for a replay. */
export function replayOf(versions: readonly StoredVersion[], position: number, compile: Compiler): RepeatMove[] {
  const wanted = inVersionOrder(
    currentVersions(versions.filter((version) => version.position === position && version.state === 'ran')),
  );
  return firstRun(wanted, position, compile);
}
