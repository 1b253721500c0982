import { groupBy } from '../group-by.js';
import { count, listOf } from '../wording.js';
import { contrasts, hasUnshownText, unqualified } from './describe.js';
import type { SchemaChange } from './diff.js';
import { keyOf } from './model.js';

/** Changes that are reported as one. */
export interface DriftCause {
  /** The first represents all. */
  changes: SchemaChange[];
  /** Without it, the first change is described. */
  message?: string;
}

/** From this many objects on, the same change of each is assumed to come from one script. */
const MANY = 3;

function plural(kind: string): string {
  if (kind.endsWith('privileges')) return kind;
  return /(s|x)$/.test(kind) ? `${kind}es` : `${kind.replace(/y$/, 'ie')}s`;
}

/** "table a", or "2 tables and 1 view (a, b and v)". */
export function describeObjects(
  objects: readonly Pick<SchemaChange, 'kind' | 'name'>[],
  schema: string | undefined,
): string {
  if (objects.length === 1) return unqualified(objects.map(keyOf).join(), schema);
  const kinds = [...groupBy(objects, ({ kind }) => kind)].map(([kind, { length }]) =>
    count(length, kind, plural(kind)),
  );
  return `${listOf(kinds, Infinity)} (${listOf(objects.map(({ name }) => unqualified(name, schema)))})`;
}

/** Joins the causes that make the same small change to different tables, routines or types. */
export function joinAlike(causes: readonly DriftCause[], schema: string | undefined): DriftCause[] {
  const groups = groupBy(causes, (cause) => {
    const [change, ...effects] = cause.changes;
    const isPlain = change?.change === 'changed' && change.parent === undefined && !hasUnshownText(change);
    return isPlain && effects.length === 0 && !cause.message ? JSON.stringify([change.before, change.after]) : cause;
  });
  return [...groups.values()].flatMap((group) => {
    const changes = group.flatMap((cause) => cause.changes);
    if (group.length < MANY || !changes[0]) return group;
    const message = `${describeObjects(changes, schema)} were changed: found ${contrasts(changes[0], schema)}`;
    return [{ changes, message }];
  });
}
