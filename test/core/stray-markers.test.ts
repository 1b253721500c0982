import { expect, test } from 'vitest';
import { refuseStrayMarkers } from '../../src/core/stray-markers.js';
import { compile } from '../../src/dialects/postgres/compile.js';
import { script } from '../support/project.js';

test.each([3, 30_000])('around a COPY of %i rows a marker is refused, and in its rows it is data', (count) => {
  const copy = `COPY notes FROM stdin;\n${'-- migrate:down\n'.repeat(count)}\\.\n`;
  const down = '-- migrate:down\nDROP TABLE notes;\n';
  const refusedAt = (text) => {
    try {
      return refuseStrayMarkers(script(text), 'up', compile);
    } catch (error) {
      return error.problem.location.line;
    }
  };
  expect(refusedAt(`${copy}${copy}SELECT 1;`)).toBeUndefined();
  expect(refusedAt(`${copy}${down}`)).toBe(count + 3);
  expect(refusedAt(`${copy}${down}${copy}`)).toBe(count + 3);
  expect(refusedAt(`SELECT 1;\n${down}${copy}`)).toBe(2);
});
