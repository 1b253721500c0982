import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { groupBy } from '../src/core/group-by.js';

const SOURCE = new URL('../src/', import.meta.url);
const EXPORT = /^export (?:async )?(?:function\*?|const|class|interface|type) (\w+)/gm;

const files = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith('.ts'));
const read = (path) => readFileSync(new URL(path, SOURCE), 'utf8');

test('an exported name has one definition, except that each dialect may have its own', () => {
  // The catalog wraps the commands under their own names.
  const exports = files
    .filter((path) => path !== 'commands/catalog.ts')
    .flatMap((path) =>
      [...new Set([...read(path).matchAll(EXPORT)].map(([, name]) => name))].map((name) => ({ name, path })),
    );
  const isOnePerDialect = (places) => {
    const dialects = places.map(({ path }) => /^dialects\/(postgres|oracle|h2)\//.exec(path)?.[1]);
    return dialects.every(Boolean) && new Set(dialects).size === places.length;
  };
  const repeated = [...groupBy(exports, ({ name }) => name).values()].filter(
    (places) => places.length > 1 && !isOnePerDialect(places),
  );
  expect(exports.length).toBeGreaterThan(1000);
  expect(repeated).toEqual([]);
});
