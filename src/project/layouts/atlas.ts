import { locate, scriptError } from '../../core/excerpt.js';
import { normalise, type Migration, type Script, type Step } from '../../core/migration.js';
import { anyOf } from '../../core/secrets.js';
import type { FileEntry } from '../files.js';
import { withTerminators } from './delimiters.js';
import { fragmentOf, scriptOfFragments } from './fragment.js';
import type { Layout } from './layout.js';
import { isSql, type LayoutReader, type Report } from './reader.js';
import { readTopLevel, scaffoldTopLevel } from './top-level.js';

/** The comments that start a file are its own, rather than its first statement's, if an empty line follows them. */
const HEADER = /^(?:(?:--|#).*(?:\n|$))+(?=[ \t]*\n|$)/;
const DELIMITER = /^-- atlas:delimiter +(.*\S)/;
const SECTION = /^-- (\S+\.\w+) --[ \t]*$/gm;

function directiveOf({ text }: Script, name: string): string | undefined {
  return new RegExp(String.raw`^(?:--|#) ?atlas:${name}\b *(.*)`, 'm').exec(HEADER.exec(text)?.[0] ?? '')?.[1]?.trim();
}

function withDelimiter(script: Script, terminator: string): Script {
  const [line, written] = DELIMITER.exec(script.text) ?? [];
  if (line === undefined || written === undefined) return script;
  const delimiter = written
    .replace(/^'(.*)'$/, '$1')
    .replace(/\\([nrt])/g, (_, letter: string) => ({ n: '\n', t: '\t' })[letter] ?? '');
  const whole = fragmentOf(script);
  const ended = withTerminators(whole, anyOf([delimiter]).source, terminator);
  return ended === whole ? script : scriptOfFragments([ended], terminator, script);
}

/** A `txtar` file has the up, the down and checks as its sections. */
function sectionsOf(file: Script, report: Report): Step {
  const found = [...file.text.matchAll(SECTION)];
  for (const { 1: name, index } of found) {
    const next = 'Make the check part of the up, as a block that raises an error, or remove it.';
    if (name !== 'migration.sql' && name !== 'down.sql')
      report(scriptError(file, index, `smt cannot honour the checks in ${name}.`, next));
  }
  const [up, down = null] = ['migration.sql', 'down.sql'].map((name): Script | undefined => {
    const at = found.findIndex((section) => section[1] === name);
    const section = found[at];
    if (!section) return undefined;
    const text = normalise(file.text.slice(section.index + section[0].length + 1, found[at + 1]?.index));
    return { file: file.file, line: locate(file, section.index).line + 1, text };
  });
  if (up) return { up, down };
  throw scriptError(file, 0, 'This txtar file has no migration.', 'Put `-- migration.sql --` above its SQL.');
}

function withDirectives({ terminator, report }: LayoutReader, migration: Migration): Migration {
  const steps = migration.steps.map(({ up: file, down: own }): Step => {
    if (!file.text.includes('atlas:')) return { up: file, down: own };
    const { up, down } = directiveOf(file, 'txtar') === undefined ? { up: file, down: own } : sectionsOf(file, report);
    const noTransaction = [file, up].some((script) => directiveOf(script, 'txmode') === 'none');
    return { up: { ...withDelimiter(up, terminator), ...(noTransaction && { noTransaction }) }, down: own ?? down };
  });
  return { ...migration, steps };
}

/** A checkpoint repeats the scripts before it, for a new database. It runs only where those are gone. */
function read(reader: LayoutReader, entries: readonly FileEntry[], folder: string): Migration[] {
  const first = entries.find(isSql);
  const skipped = (entry: FileEntry): string | undefined =>
    entry !== first && directiveOf(reader.down(entry.path), 'checkpoint') !== undefined
      ? 'smt runs the scripts that a checkpoint repeats, and so skips'
      : undefined;
  return readTopLevel(reader, entries, folder, 'Atlas', skipped).flatMap(
    (each) => reader.attempt(() => withDirectives(reader, each)) ?? [],
  );
}

export const atlas: Layout = {
  name: 'atlas',
  isStrict: true,
  hasOneFolder: true,
  toolRule: { tool: 'Atlas', runs: (path) => path.endsWith('.sql'), form: 'NAME.sql' },
  read,
  scaffold: scaffoldTopLevel,
};
