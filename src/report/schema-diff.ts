import { diffText } from '../core/edits.js';
import { unqualified } from '../core/schema/describe.js';
import { withoutPartitionCopies, type SchemaChange } from '../core/schema/diff.js';
import { isRelation, ownName, type Attributes } from '../core/schema/model.js';

const SIGNS = { added: '+', removed: '-', changed: ' ' } as const;
/** Shown by another attribute already, or the same for everything that a migration creates. */
const OMITTED = new Set(['owner', 'references']);
const UNLABELLED = new Set(['type', 'definition']);

const withoutPublic = (text: string): string => unqualified(text, 'public');

function isLong(value: string | undefined): boolean {
  return value?.includes('\n') ?? false;
}

function phrase(name: string, value: string): string {
  const text = withoutPublic(value).replace(/^CREATE (UNIQUE )?INDEX .+? ON (?:ONLY )?\S+ (?:USING btree )?/, '$1');
  if (UNLABELLED.has(name)) return text;
  return text === '' ? name : /^(granted|revoked|comment)/.test(name) ? `${name}: ${text}` : `${name} ${text}`;
}

function phrases(attributes: Attributes, skip: (name: string) => boolean): string {
  return Object.entries(attributes)
    .filter(([name]) => !skip(name))
    .map(([name, value]) => phrase(name, value))
    .join(', ');
}

function linesOf(change: SchemaChange, indent: string): string[] {
  const { kind, before, after } = change;
  const name = withoutPublic(ownName(change)).replaceAll('\n', ' ');
  const long = Object.keys({ ...before, ...after }).filter((key) => isLong(before[key]) || isLong(after[key]));
  const line = (sign: string, text: string): string => `${sign} ${indent}${kind} ${name}${text && `: ${text}`}`;
  const body = (key: string): string[] => {
    const [was, is] = [before, after].map((side) => withoutPublic(side[key] ?? '').replace(/^\n+|\s+$/g, ''));
    const lines = diffText(was ?? '', is ?? '', '')
      .diff.split('\n')
      .slice(3);
    return lines.map((text) =>
      text.startsWith('@@') ? `  ${indent}    …` : `${text[0]} ${indent}    ${text.slice(1)}`,
    );
  };
  if (change.change !== 'changed') {
    const summary = phrases({ ...before, ...after }, (key) => OMITTED.has(key) || long.includes(key));
    return [line(SIGNS[change.change], summary), ...(change.change === 'added' ? long.flatMap(body) : [])];
  }
  const [was = '', is = ''] = [before, after].map((side) =>
    phrases(side, (key) => key === 'references' || long.includes(key)),
  );
  const short = [...(was ? [line('-', was)] : []), ...(is ? [line('+', is)] : [])];
  return was && is
    ? [...short, ...long.flatMap(body)]
    : [`! ${indent}${kind} ${name}${was ? `: no longer ${was}` : is ? `: now ${is}` : ''}`, ...long.flatMap(body)];
}

/** The text of a `diff` block, in which a table's columns and other objects are listed under it. */
export function schemaDiffText(changes: readonly SchemaChange[]): string {
  const lines: string[] = [];
  const whole = new Map(changes.filter(isRelation).map(({ name, change }) => [name, change]));
  let heading: string | undefined;
  for (const change of withoutPartitionCopies(changes)) {
    const { parent, kind } = change;
    // Of a dropped table only the columns are shown, and of a new table not the sequence of a serial column.
    if (
      parent !== undefined &&
      ((whole.get(parent) === 'removed' && kind !== 'column') || (kind === 'sequence' && whole.get(parent) === 'added'))
    )
      continue;
    if (parent !== undefined && parent !== heading) lines.push(`  table ${parent.replaceAll('\n', ' ')}`);
    heading = parent ?? change.name;
    lines.push(...linesOf(change, parent === undefined ? '' : '  '));
  }
  return lines.join('\n');
}
