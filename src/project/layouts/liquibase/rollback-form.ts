import { usageError } from '../../../core/errors.js';
import type { Step } from '../../../core/migration.js';
import type { Files } from '../../files.js';
import { sqlTokens } from '../delimiters.js';
import { edited, fragmentOf } from '../fragment.js';
import type { DownForm } from '../layout.js';
import { withLines, type LineChange } from '../line-changes.js';
import { throwFirst } from '../reader.js';
import { childrenNamed, type Element } from './element.js';
import type { SqlChangeset } from './formatted-sql.js';
import { parseChangelog } from './parse.js';

function withTokens(sql: string, replace: (text: string, kind: string) => string): string {
  const edits = [...sqlTokens(sql)].map(({ kind, text, start, end }) => ({ start, end, text: replace(text, kind) }));
  return edited(fragmentOf({ file: '', line: 1, text: sql }), edits).text;
}

/**
 * Liquibase splits at a semicolon in dollar quotes. `rollbackSplitStatements` would prevent that, but Liquibase reads
 * it as the up's `splitStatements` too.
 */
function withPlainQuotes(sql: string): string {
  return withTokens(sql, (text, kind) => {
    if (kind !== 'dollar-string') return text;
    const tag = text.indexOf('$', 1) + 1;
    return `'${text.slice(tag, -tag).replaceAll("'", "''")}'`;
  });
}

function asRollback(file: string, sql: string): string {
  const lines = withTokens(sql, (text) => (text === '?' ? '??' : text)).split('\n');
  const isEmpty = lines.every((line) => /^(--|$)/.test(line));
  if (/\.sql$/i.test(file))
    return isEmpty ? '--rollback not required' : lines.map((line) => `--rollback ${line}`).join('\n');
  // Indenting the lines of XML would change the strings that span them.
  if (/\.xml$/i.test(file))
    return isEmpty
      ? '<rollback/>'
      : `<rollback><sql><![CDATA[\n${lines.join('\n').replaceAll(']]>', ']]]]><![CDATA[>')}\n]]></sql></rollback>`;
  if (isEmpty) return 'rollback: []';
  return ['rollback:', '  - sql:', '      sql: |', ...lines.map((line) => line && `        ${line}`)].join('\n');
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

function inFormattedSql(changeset: SqlChangeset, text: string): LineChange {
  const sql = childrenNamed(changeset, 'sql')[0]?.value;
  // The comments after its last statement introduce the next changeset.
  const last = sql?.text.split('\n').findLastIndex((line) => !/^\s*(--|$)/.test(line)) ?? -1;
  const after = changeset.rollbackLines[0] ?? sql?.lines[last] ?? changeset.line;
  return { removed: changeset.rollbackLines, inserted: new Map([[after, text]]) };
}

/** Gives undefined where the changeset or its rollback shares a line with something else. */
function inDocument(changeset: Element, lines: readonly string[], text: string): LineChange | undefined {
  const { file, extent } = changeset;
  if (!extent) return undefined;
  const space = ' '.repeat(extent.indent);
  const old = childrenNamed(changeset, 'rollback');
  const isXml = /\.xml$/i.test(file);
  const lastOf = (rollback: Element): number => {
    const next = changeset.children[changeset.children.indexOf(rollback) + 1];
    return rollback.extent?.lastLine ?? (next ? next.line - 1 : extent.lastLine);
  };
  const removed = old.flatMap((rollback) => range(rollback.line, lastOf(rollback)));
  if (!isXml) return { removed, inserted: new Map([[extent.lastLine, text.replace(/^(?=.)/gm, space)]]) };
  const hasOwnLines = (rollback: Element): boolean =>
    /^\s*<rollback\b/.test(lines[rollback.line - 1] ?? '') &&
    /(<\/rollback>|\/>)\s*$/.test(lines[lastOf(rollback) - 1] ?? '');
  if (!/^\s*<\/changeSet>/.test(lines[extent.lastLine - 1] ?? '') || !old.every(hasOwnLines)) return undefined;
  return { removed, inserted: new Map([[extent.lastLine - 1, space + text]]) };
}

/** The file is read anew, since the down of an earlier changeset may have moved its lines. */
function placeRollback(files: Files, { up }: Step, text: string): LineChange {
  const path = files.pathOf(up.downFile ?? up.file);
  const changelog = parseChangelog(files, path, throwFirst, () => {});
  const changeset = childrenNamed(changelog, 'changeSet')[up.changeset ?? 0];
  if (changeset && 'rollbackLines' in changeset) return inFormattedSql(changeset as SqlChangeset, text);
  const change = changeset && inDocument(changeset, files.text(path).split('\n'), text);
  if (change) return change;
  const next = /\.sql$/i.test(path)
    ? 'Only a file that starts with `--liquibase formatted sql` can have one, and adding that line changes its name in the history.'
    : 'Add it by hand: `--dry-run` shows it.';
  throw usageError('bad-layout', `smt cannot add a rollback to this changeset in ${changelog.file}.`, next);
}

/** A rollback is no part of a changeset's checksum, so Liquibase accepts the file with it. */
export const rollbackForm: DownForm = {
  statement: withPlainQuotes,
  text: ({ up }, sql) => asRollback(up.downFile ?? up.file, sql),
  edit: (files, step, path, text) => withLines(files, path, placeRollback(files, step, text)),
  followsUp: true,
};
