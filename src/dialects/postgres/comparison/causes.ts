import { groupBy } from '../../../core/group-by.js';
import { describeObjects, type DriftCause } from '../../../core/schema/causes.js';
import { describeDrift } from '../../../core/schema/describe.js';
import type { SchemaChange } from '../../../core/schema/diff.js';
import { keyOf, ownName, type Attributes } from '../../../core/schema/model.js';
import { listOf } from '../../../core/wording.js';
import { shortName } from '../catalog/names.js';
import { asGrantee, granteeOf, privilegesIn } from './privileges.js';

const QUALIFIED_NAME = /(?:"(?:[^"]|"")*"|[\w$]+)\.(?:"(?:[^"]|"")*"|[\w$]+)/g;

const attributesOf = ({ before, after }: SchemaChange): Attributes => ({ ...before, ...after });

/** The change, limited to some of its attributes. */
function limited(change: SchemaChange, keep: (attribute: string) => boolean): SchemaChange {
  const kept = (attributes: Attributes): Attributes =>
    Object.fromEntries(Object.entries(attributes).filter(([name]) => keep(name)));
  return { ...change, before: kept(change.before), after: kept(change.after) };
}

/** The change of another object that brings this one about. */
function originOf(change: SchemaChange, all: ReadonlyMap<string, SchemaChange>): SchemaChange | undefined {
  const { kind, name, parent } = change;
  const attributes = attributesOf(change);
  const alike = (key: string): SchemaChange | undefined =>
    all.get(key)?.change === change.change ? all.get(key) : undefined;
  // A partition lists neither the columns nor the constraints that it inherits, and a table does.
  const table = all.get(`table ${parent}`);
  if (table && isAttachedOrDetached(table)) {
    const listing = 'partition of' in table.before ? 'added' : 'removed';
    if (change.change === listing && (kind === 'column' || kind === 'constraint')) return table;
    if (kind === 'trigger' && change.change !== listing && change.change !== 'changed' && 'fires' in attributes)
      return table;
    if ('attached to' in attributes && (change.change === 'added' || Object.keys(attributes).length === 1))
      return table;
  }
  if (change.change === 'changed') return undefined;
  // A partition lists a trigger that it inherits only while that is disabled, or fires on replicas.
  const firesAlike = (other: SchemaChange): boolean =>
    other.kind === 'trigger' &&
    other.change === 'changed' &&
    ownName(other) === ownName(change) &&
    other.before['fires'] === change.before['fires'] &&
    other.after['fires'] === change.after['fires'];
  const trigger = kind === 'trigger' && 'fires' in attributes ? [...all.values()].find(firesAlike) : undefined;
  if (trigger) return trigger;
  // CASCADE drops the foreign keys and the views that depend on a table.
  const used = kind.endsWith('view') ? (attributes['definition']?.match(QUALIFIED_NAME) ?? []).map(shortName) : [];
  const dropped = [attributes['references'], ...used].map((each) => alike(`table ${each}`)).find(Boolean);
  if (dropped && change.change === 'removed') return dropped;
  const schema = /^("(?:[^"]|"")*"|[^."( ]+)\./.exec(parent ?? name)?.[1];
  return (
    alike(`table ${attributes['partition of']}`) ??
    (kind === 'sequence' ? alike(`column ${parent}.${attributes['owned by']}`) : undefined) ??
    (schema === undefined ? undefined : alike(`schema ${schema}`))
  );
}

function isAttachedOrDetached({ change, before, after }: SchemaChange): boolean {
  return change === 'changed' && 'partition of' in before !== 'partition of' in after;
}

function causeOf(root: SchemaChange, effects: SchemaChange[]): DriftCause {
  if (effects.length === 0) return { changes: [root] };
  return {
    changes: [root, ...effects],
    message: `${describeDrift(root, 'public')}, along with ${describeObjects(effects, 'public')}`,
  };
}

/** Puts each change with the one that brought it about. */
function withEffects(changes: readonly SchemaChange[]): DriftCause[] {
  const all = new Map(changes.map((change) => [keyOf(change), change]));
  const rootOf = (change: SchemaChange): SchemaChange => {
    const origin = originOf(change, all);
    return origin ? rootOf(origin) : change;
  };
  return [...groupBy(changes, (change) => keyOf(rootOf(change))).values()].flatMap((group): DriftCause[] => {
    const root = group[0] && rootOf(group[0]);
    if (!root) return [];
    const effects = group.filter((change) => change !== root);
    if (
      isAttachedOrDetached(root) &&
      Object.keys(attributesOf(root)).every((name) => /^(bounds|partition of)$/.test(name))
    ) {
      const [from, to] = [root.before['partition of'], root.after['partition of']];
      const move = from === undefined ? `attached to ${to} ${root.after['bounds']}` : `detached from ${from}`;
      return [{ changes: [root, ...effects], message: `${keyOf(root)} was ${move}` }];
    }
    return [causeOf(root, effects)];
  });
}

/** With its owner, an object's grants change by themselves: the new owner's are implied, and the old one's restrictions move. */
function isPartOfOwnerChange(attribute: string, { before, after }: SchemaChange): boolean {
  if (before['owner'] === undefined || after['owner'] === undefined) return false;
  const [from, to] = [asGrantee(before['owner']), asGrantee(after['owner'])];
  if (attribute === `granted to ${to}`) return !(attribute in after);
  const isMoved = before[`revoked from ${from}`] === after[`revoked from ${to}`];
  return attribute === 'owner' || (isMoved && [`revoked from ${from}`, `revoked from ${to}`].includes(attribute));
}

function ownerCauses(changes: readonly SchemaChange[]): DriftCause[] {
  const owned = changes
    .map((change) => limited(change, (name) => isPartOfOwnerChange(name, change)))
    .filter(({ before }) => 'owner' in before);
  const byOwners = groupBy(owned, ({ before, after }) => JSON.stringify([before['owner'], after['owner']]));
  return [...byOwners.values()].map((group) => {
    const [from, to] = [group[0]?.before['owner'], group[0]?.after['owner']];
    return {
      changes: group,
      message: `the owner of ${describeObjects(group, 'public')} was changed from ${from} to ${to}`,
    };
  });
}

/** One grantee's gain or loss on one object. */
interface GrantChange {
  change: SchemaChange;
  grantee: string;
  isGain: boolean;
  privileges: string[];
  /** Of a gain: all that the grantee is known to have now. */
  held: string[];
}

function grantChangesOf(change: SchemaChange): GrantChange[] {
  return Object.keys(attributesOf(change)).flatMap((attribute) => {
    const grantee = granteeOf(attribute);
    if (grantee === undefined || isPartOfOwnerChange(attribute, change)) return [];
    const [was, is] = [privilegesIn(change.before[attribute]), privilegesIn(change.after[attribute])];
    const [more, fewer] = [is.filter((word) => !was.includes(word)), was.filter((word) => !is.includes(word))];
    const isGrant = attribute.startsWith('granted');
    const common = { change: limited(change, (name) => name === attribute), grantee };
    return [
      { ...common, isGain: true, privileges: isGrant ? more : fewer, held: isGrant ? is : fewer },
      { ...common, isGain: false, privileges: isGrant ? fewer : more, held: [] },
    ].filter(({ privileges }) => privileges.length > 0);
  });
}

function privilegeList(privileges: readonly string[]): string {
  const words = privileges.filter((word) => !privileges.includes(`${word}*`));
  return words.map((word) => word.replace('*', ' WITH GRANT OPTION')).join(', ');
}

function grantCauses(changes: readonly SchemaChange[]): DriftCause[] {
  const statements: { first: GrantChange; changes: SchemaChange[] }[] = [];
  const widestFirst = changes.flatMap(grantChangesOf).sort((a, b) => b.privileges.length - a.privileges.length);
  for (const grant of widestFirst) {
    // One GRANT adds less where the grantee had a part of it already.
    const statement = statements.find(
      ({ first }) =>
        first.grantee === grant.grantee &&
        first.isGain === grant.isGain &&
        grant.privileges.every((word) => first.privileges.includes(word)) &&
        first.privileges.every((word) => grant.privileges.includes(word) || grant.held.includes(word)),
    );
    if (statement) statement.changes.push(grant.change);
    else statements.push({ first: grant, changes: [grant.change] });
  }
  const order = new Map(changes.map((change, index) => [keyOf(change), index]));
  const rank = (change: SchemaChange): number => order.get(keyOf(change)) ?? 0;
  for (const statement of statements) statement.changes.sort((a, b) => rank(a) - rank(b));
  const sameObjects = groupBy(statements, ({ first, changes: on }) =>
    JSON.stringify([first.isGain, first.privileges, on.map(keyOf)]),
  );
  return [...sameObjects.values()].flatMap((group): DriftCause[] => {
    if (!group[0]) return [];
    const { first, changes: on } = group[0];
    const grantees = group.map((statement) => statement.first.grantee).sort();
    const verb = `${first.isGain ? 'granted to' : 'revoked from'} ${listOf(grantees, Infinity)}`;
    const message = `${privilegeList(first.privileges)} on ${describeObjects(on, 'public')} was ${verb}`;
    return [{ changes: group.flatMap((statement) => statement.changes), message }];
  });
}

/** A column that was added to or dropped from a table, and so from those that inherit from it. */
function inheritedColumnCauses(causes: readonly DriftCause[]): DriftCause[] {
  const signature = ({ changes: [change] }: DriftCause): string | undefined =>
    change?.kind === 'column' && change.change !== 'changed' ? `${change.change} ${ownName(change)}` : undefined;
  const isInherited = ({ changes: [change] }: DriftCause): boolean => !!change && 'inherited' in attributesOf(change);
  return [...groupBy(causes, (cause) => signature(cause) ?? cause).values()].flatMap((group) => {
    const [own, copies] = [group.filter((cause) => !isInherited(cause)), group.filter(isInherited)];
    const [root] = own[0]?.changes ?? [];
    if (!root || own.length > 1 || copies.length === 0) return group;
    const effects = [...own, ...copies].flatMap((cause) => cause.changes).slice(1);
    return [causeOf(root, effects)];
  });
}

/** Groups the changes that one statement makes to many objects. */
export function findCauses(changes: readonly SchemaChange[]): DriftCause[] {
  const changed = changes.filter(({ change }) => change === 'changed');
  const grants = grantCauses(changed);
  const shared = [...ownerCauses(changed), ...grants].filter((cause) => cause.changes.length > 1);
  const told = new Set(
    shared.flatMap((cause) =>
      cause.changes.flatMap((change) => Object.keys(attributesOf(change)).map((name) => `${keyOf(change)}\n${name}`)),
    ),
  );
  // One attribute can hold a gain and a loss, of which only one is shared.
  const single = grants.filter(
    ({ changes: [only, ...more] }) =>
      only && more.length === 0 && Object.keys(attributesOf(only)).some((name) => told.has(`${keyOf(only)}\n${name}`)),
  );
  const rest = changes.flatMap((change) => {
    if (change.change !== 'changed') return [change];
    const left = limited(change, (name) => !told.has(`${keyOf(change)}\n${name}`));
    return Object.keys(attributesOf(left)).length > 0 ? [left] : [];
  });
  return [...inheritedColumnCauses(withEffects(rest)), ...shared, ...single];
}
