import type { Session } from '../../../dialect.js';
import { compile } from '../../compile.js';
import { readOtherObjects } from '../twin/other-objects.js';
import type { SchemaState } from './state.js';

/** The model does not have enough about these to create them. */
export const OTHER_KINDS: readonly string[] = [
  'text search dictionary',
  'text search configuration',
  'operator',
  'cast',
];

/** The statements that create the objects of those kinds, by their whole text. */
export async function readOtherKinds(
  session: Pick<Session, 'read'>,
  { objects }: SchemaState,
): Promise<Map<string, string[]>> {
  if (![...objects.values()].some(({ kind }) => OTHER_KINDS.includes(kind))) return new Map();
  const scripts = (await readOtherObjects(session)).filter((sql) => /^CREATE (TEXT SEARCH|OPERATOR|CAST)/.test(sql));
  return new Map(
    scripts.map((text) => {
      const statements = compile({ file: 'the catalog', line: 1, text }).statements.map((each) => each.text);
      return [text, statements.filter((sql) => !/^ALTER .* OWNER TO /.test(sql))];
    }),
  );
}
