import { readFileSync } from 'node:fs';
import { locate, scriptError } from '../../core/excerpt.js';
import { normalise, type Direction, type Migration, type Script, type Step } from '../../core/migration.js';
import { compareText } from '../../core/version-order.js';
import type { FileEntry, Files } from '../files.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Layout } from './layout.js';
import { findMarkers } from '../../core/markers.js';
import { inNumberOrder, numberedFiles, stemOf, type LayoutReader } from './reader.js';
import { lineEndOf, linesOf } from './line-changes.js';
import { DBMATE_MARKER, GOOSE_MARKER } from './signs.js';
import { unquotedMatches } from '../../core/stray-markers.js';

const GOOSE_ANNOTATION = /^[ \t]*--[ \t]*\+goose[ \t]+(.*?)[ \t]*$/gim;
const NOT_COMMENT = /^(?![ \t]*(--|$))/m;

/** Splits a file at its up and down markers. `noTransaction` reads that setting from a marker's options. */
function migrationOf(
  { compile, report }: LayoutReader,
  entry: FileEntry,
  file: Script,
  marker: RegExp,
  example: string,
  noTransaction: (options: string) => boolean,
): Migration {
  const markers = unquotedMatches(file, marker, compile);
  if (!markers.some(([, direction]) => direction?.toLowerCase() === 'up')) {
    throw scriptError(
      file,
      findMarkers(file.text).find(({ direction }) => direction === 'up')?.start ?? 0,
      `${file.file} has no up marker.`,
      `Put exactly \`${example}\` at the start of a line before its SQL, or name the file under \`ignore\`.`,
    );
  }
  const before = NOT_COMMENT.exec(
    file.text.slice(0, markers[0]?.index).replace(/\/\*[^]*?\*\//g, (comment) => comment.replace(/[^\n]/g, ' ')),
  );
  if (before)
    report(
      scriptError(
        file,
        before.index,
        'This SQL is before the first marker, and would never run.',
        `Move it below \`${example}\`.`,
      ),
    );

  const parts: Partial<Record<Direction, Script>> = {};
  for (const [index, found] of markers.entries()) {
    const direction = found[1]?.toLowerCase() as Direction;
    if (parts[direction])
      report(
        scriptError(
          file,
          found.index,
          `This is a second ${direction} block.`,
          'Join the two, or move it into a migration of its own.',
        ),
      );
    const text = normalise(file.text.slice(found.index + found[0].length + 1, markers[index + 1]?.index));
    parts[direction] ??= {
      file: file.file,
      line: locate(file, found.index).line + 1,
      text,
      noTransaction: noTransaction(found[2] ?? ''),
    };
  }
  return { name: stemOf(entry), tests: [], steps: [{ up: parts.up as Script, down: parts.down ?? null }] };
}

function scaffold(up: string, down: string): Layout['scaffold'] {
  return (version, words) => {
    const name = `${version}_${words}`;
    return { name, files: { [`${name}.sql`]: `${up}\n${UP_TEMPLATE}\n${down}\n${DOWN_TEMPLATE}` } };
  };
}

/** Replaces the down's part of a file, or adds one. Every other byte stays. */
function withDownPart(_: Files, { up, down }: Step, path: string, sql: string): Buffer {
  const file = readFileSync(path);
  const lineEnd = lineEndOf(file);
  const text = `${sql}\n`.replaceAll('\n', lineEnd);
  const lines = linesOf(file, up.file, text);
  // A script starts on the line after its marker.
  const start = down ? down.line - 2 : lines.length;
  const end = down && up.line > down.line ? up.line - 2 : lines.length;
  const [head, tail] = [lines.slice(0, start).join(''), lines.slice(end).join('')];
  const ofWholeFile = lines.slice(start, end).filter((line) => /^\s*--\s*\+goose\s+NO TRANSACTION/i.test(line));
  const gap = down || /\n\r?\n$/.test(head) ? '' : lineEnd.repeat(/[\r\n]$/.test(head) ? 1 : 2);
  const rest = ofWholeFile.join('') + (tail && lineEnd + tail);
  return Buffer.concat([Buffer.from(head + gap, 'latin1'), Buffer.from(text), Buffer.from(rest, 'latin1')]);
}

function readDbmate(reader: LayoutReader, entry: FileEntry): Migration {
  return migrationOf(reader, entry, reader.files.script(entry.path), DBMATE_MARKER, '-- migrate:up', (options) =>
    /\btransaction:false\b/.test(options),
  );
}

function withDbmateMarker(direction: Direction, sql: string, noTransaction: boolean): string {
  return `-- migrate:${direction}${noTransaction ? ' transaction:false' : ''}\n${sql}`;
}

export const dbmate: Layout = {
  name: 'dbmate',
  toolRule: { tool: 'dbmate', runs: (path) => /^\d[^/]*\.sql$/.test(path), form: 'NUMBER_NAME.sql' },
  read: (reader, entries) =>
    numberedFiles(reader, entries)
      .sort((a, b) => compareText(a.name, b.name))
      .flatMap((entry) => reader.attempt(() => readDbmate(reader, entry)) ?? []),
  scaffold: scaffold('-- migrate:up', '-- migrate:down'),
  squashText: (sql, noTransaction) => withDbmateMarker('up', sql, noTransaction),
  downs: {
    text: (_, sql, noTransaction) => withDbmateMarker('down', sql, noTransaction),
    edit: withDownPart,
    isRequired: true,
  },
};

function readGoose(reader: LayoutReader, entry: FileEntry): Migration {
  const { files, terminator } = reader;
  const file = files.script(entry.path);
  let noTransaction = false;
  const text = file.text.replace(GOOSE_ANNOTATION, (line: string, annotation: string, offset: number) => {
    noTransaction ||= /^NO TRANSACTION$/i.test(annotation);
    // The dialect finds the ends of statements by itself, but the last in a block needs no semicolon in goose.
    if (/^StatementEnd$/i.test(annotation)) return terminator;
    if (/^(up|down|StatementBegin|NO TRANSACTION|ENVSUB OFF)$/i.test(annotation)) return line;
    const next = /^ENVSUB/i.test(annotation)
      ? 'Remove it, and fill the variables in with `replace` or `secrets`.'
      : 'Fix or remove it.';
    reader.report(scriptError(file, offset, `smt does not know the annotation "${annotation}".`, next));
    return line;
  });
  return migrationOf(reader, entry, { ...file, text }, GOOSE_MARKER, '-- +goose Up', () => noTransaction);
}

const asOneStatement = (sql: string): string => `-- +goose StatementBegin\n${sql}\n-- +goose StatementEnd`;

export const goose: Layout = {
  name: 'goose',
  toolRule: { tool: 'goose', runs: (path) => /^[^/]*\.sql$/.test(path), form: 'NUMBER_NAME.sql' },
  read: (reader, entries) =>
    inNumberOrder(numberedFiles(reader, entries)).flatMap(
      (entry) => reader.attempt(() => readGoose(reader, entry)) ?? [],
    ),
  scaffold: scaffold('-- +goose Up', '-- +goose Down'),
  squashText: (sql, noTransaction) =>
    noTransaction ? `-- +goose NO TRANSACTION\n-- +goose Up\n${sql}` : `-- +goose Up\n${asOneStatement(sql)}`,
  downs: {
    // goose ends a statement at any line that ends in a semicolon.
    body: (statements) => statements.map((sql) => (/;[ \t]*(--.*)?\n/.test(sql) ? asOneStatement(sql) : sql)),
    text: (_, sql) => `-- +goose Down\n${sql}`,
    edit: withDownPart,
    followsUp: true,
  },
};
