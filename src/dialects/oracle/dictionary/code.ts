import { groupBy } from '../../../core/group-by.js';
import type { SchemaObject } from '../../../core/schema/model.js';
import { displayName } from '../names.js';
import { objectOf, relativeName, withoutOwner } from './object.js';
import { type Dictionary } from './views.js';

export function viewsOf(dictionary: Dictionary): SchemaObject[] {
  return [
    ...dictionary.all_views.map(({ view_name, text }) =>
      objectOf('view', displayName(view_name), { body: withoutOwner(dictionary, text) }),
    ),
    ...dictionary.all_mviews.map(({ mview_name, query, refresh_method, refresh_mode }) =>
      objectOf('materialized view', displayName(mview_name), {
        body: withoutOwner(dictionary, query),
        refresh: `${refresh_method} on ${refresh_mode}`.toLowerCase(),
      }),
    ),
  ];
}

/** Whether a unit is valid is left out: using one recompiles it. */
export function unitsOf(dictionary: Dictionary): SchemaObject[] {
  const triggers = new Map(dictionary.all_triggers.map((trigger) => [trigger.trigger_name, trigger]));
  return [...groupBy(dictionary.all_source, ({ type, name }) => `${type} ${name}`).values()].map((lines) => {
    const { type = '', name = '' } = lines[0] ?? {};
    const trigger = type === 'TRIGGER' ? triggers.get(name) : undefined;
    const attributeValues = {
      body: withoutOwner(dictionary, lines.map(({ text }) => text).join('')),
      disabled: trigger?.status === 'DISABLED',
    };
    const table = trigger?.table_owner === dictionary.owner ? trigger.table_name : '';
    return objectOf(type.toLowerCase(), displayName(name), attributeValues, table || undefined);
  });
}

/** A sequence's current value is data, so it is not read. */
export function sequencesOf({ all_sequences }: Dictionary): SchemaObject[] {
  return all_sequences.map((sequence) =>
    objectOf('sequence', displayName(sequence.sequence_name), {
      increment: sequence.increment_by,
      minimum: sequence.min_value,
      maximum: sequence.max_value,
      cache: sequence.cache_size,
      cycle: sequence.cycle_flag === 'Y',
      ordered: sequence.order_flag === 'Y',
    }),
  );
}

export function synonymsOf(dictionary: Dictionary): SchemaObject[] {
  return dictionary.all_synonyms.map(({ synonym_name, table_owner, table_name, db_link }) =>
    objectOf('synonym', displayName(synonym_name), {
      for: relativeName(dictionary, table_owner, table_name) + (db_link && `@${db_link}`),
    }),
  );
}
