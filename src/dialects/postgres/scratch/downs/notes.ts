import { keyOf, type SchemaObject } from '../../../../core/schema/model.js';
import type { DerivedDown } from '../../../downs.js';
import { nodesIn } from '../parser.js';
import type { Changes } from './changes.js';
import { fillerOf, isNumbered, needsFiller } from './columns.js';
import { describeMovedData } from './moved-data.js';
import { holdsRows } from './names.js';
import type { SchemaState } from './state.js';
import type { ParsedStatement } from './up-text.js';
import { listObjects, writesOf } from './writes.js';

export interface NotesInput {
  before: SchemaState;
  after: SchemaState;
  /** After the renames were undone. */
  now: SchemaState;
  changes: Changes;
  /** The old columns and tables whose values are copied back. */
  copied: ReadonlySet<SchemaObject>;
}

const OUTSIDE_SCHEMA =
  /^((CREATE|ALTER|DROP)\s+(ROLE|USER(?!\s+MAPPING)|GROUP|DATABASE|SYSTEM|TABLESPACE)|(GRANT|REVOKE)\b(?![^]*\bON\b(?!\s+DATABASE))|COMMENT\s+ON\s+(ROLE|DATABASE))/i;
const MOVES_SEQUENCE = /^(SELECT\b[^]*\bsetval\s*\(|ALTER\s+(SEQUENCE|TABLE)\b[^]*\bRESTART\b)/i;

/** The old tables and columns whose data the up destroyed. A column may be gone although another has its name. */
function lostObjects({ before, now, changes, copied }: NotesInput): SchemaObject[] {
  const gone = [...changes.create].filter((old) => holdsRows(old) && !copied.has(old));
  const columns = [...changes.create].filter(
    (old) =>
      old.kind === 'column' &&
      !copied.has(old) &&
      !('generated' in old.attributes || 'inherited' in old.attributes) &&
      before.objects.has(`table ${old.parent}`) &&
      !gone.some(({ name }) => name === old.parent),
  );
  return [
    ...gone,
    ...columns,
    ...[...changes.create].filter((old) => old.kind === 'sequence' && !old.parent && !now.objects.has(keyOf(old))),
  ];
}

function describeLoss(before: SchemaState, old: SchemaObject): string {
  if (old.kind === 'sequence') return `The up drops sequence ${old.name}. It starts from the beginning again.`;
  if (old.kind !== 'column') return `The up drops table ${old.name}. It comes back empty.`;
  const filler = isNumbered(before, old) ? 'a new number' : fillerOf(before, old);
  const given = needsFiller(old)
    ? filler
    : ['default', 'identity'].some((name) => name in old.attributes)
      ? 'its default'
      : 'NULL';
  const outcome =
    given === undefined
      ? ', and as it is NOT NULL, it can only be added to an empty table'
      : `: existing rows get ${given}`;
  return `The up drops ${old.name}. Its values do not come back${outcome}.`;
}

function describeLostAttributes({ before, after }: NotesInput): string[] {
  return [...before.members].flatMap(([id, { typeId, name }]) => {
    const type = before.byId.get(typeId);
    if (type?.kind !== 'type' || !after.byId.has(typeId) || after.members.has(id)) return [];
    return `The up drops attribute ${name} of type ${type.name}. Its values do not come back.`;
  });
}

/** What a down cannot bring back, a sentence each. `up` has the statements that it does not undo by their text. */
export function notesOn(input: NotesInput, up: readonly ParsedStatement[]): Omit<DerivedDown, 'statements'> {
  const lost = lostObjects(input);
  const { before, after, copied } = input;
  const replaced = [...before.objects.values()].filter((old) => {
    const [namesake, id] = [after.objects.get(keyOf(old)), before.ids.get(old) ?? ''];
    const isInSameTable = old.kind === 'column' && after.byId.has(id.split('/', 2).join('/'));
    const isRecreated =
      namesake && !after.byId.has(id) && (holdsRows(old) || isInSameTable) && !('generated' in old.attributes);
    return isRecreated && !copied.has(old) && !lost.includes(old);
  });
  const allWrites = writesOf(up, before, after);
  const writesBy = new Map(up.map((parsed): [ParsedStatement, typeof allWrites] => [parsed, []]));
  for (const write of allWrites) writesBy.get(write.from)?.push(write);
  const ofStatements = up.flatMap((parsed) => {
    const { statement, place, trees } = parsed;
    if (OUTSIDE_SCHEMA.test(statement.text))
      return `The up changes a role, the database or the server in ${place}. That is not undone.`;
    if (MOVES_SEQUENCE.test(statement.text)) return `The up moves a sequence in ${place}. That is not undone.`;
    const calls =
      /^(SELECT|CALL|WITH)\b/i.test(statement.text) &&
      statement.role !== 'setting' &&
      nodesIn(trees, 'FuncCall', 'funccall').length > 0;
    const writes = writesBy.get(parsed) ?? [];
    const lasting = writes.filter(({ kept }) => kept.length > 0);
    const runsCode =
      (calls && writes.length === 0) ||
      /^DO\b[^]*\b(EXECUTE(?!\s+(FUNCTION|PROCEDURE))|PERFORM|CALL)\b/i.test(statement.text);
    return [
      ...lasting.map(({ verb, kept }) => `The up ${verb} ${listObjects(kept)} in ${place}. That is not undone.`),
      ...(runsCode ? [`The up runs code in ${place}. If that changes data, it is not undone.`] : []),
    ];
  });
  const notes = [
    ...new Set([
      ...lost.map((old) => describeLoss(before, old)),
      ...describeLostAttributes(input),
      ...replaced.map(
        (old) =>
          `The up drops ${keyOf(old)} and creates it again. Data that it does not carry over does not come back.`,
      ),
      ...ofStatements,
    ]),
  ];
  const namedInNotes = [...lost, ...replaced, ...allWrites.flatMap(({ kept }) => kept)].map(({ name }) => name);
  return { notes, namedInNotes, loses: describeMovedData(up, allWrites, lost) };
}
