import { scriptError } from '../../../core/excerpt.js';
import type { Script } from '../../../core/migration.js';
import type { Include } from '../../../core/program.js';
import { split } from './split.js';

const INCLUDE = /^(@@?|\w+)\s*(?:"([^"]*)"|'([^']*)'|([^\s;]*))\s*;?\s*([^]*)$/;

export function findIncludes(script: Script): Include[] {
  if (!/@|\bsta/i.test(script.text)) return [];
  return split(script.text)
    .filter(({ kind }) => kind === 'include')
    .map(({ start, end }): Include => {
      const [, command, doubleQuoted, singleQuoted, bare, rest = ''] =
        INCLUDE.exec(script.text.slice(start, end)) ?? [];
      const path = (doubleQuoted ?? singleQuoted ?? bare ?? '').replaceAll('\\', '/');
      if (path === '' || /^\w+:\/\/|^\?|&/.test(path)) {
        const next = 'Write the path of a file in the repository, with no URL, ? or substitution variable.';
        throw scriptError(script, start, 'This include does not name a file that smt can read.', next);
      }
      if (rest !== '' && !rest.startsWith('--')) {
        const next = 'Use placeholders in that file, and give their values under `replace` in smt.yml.';
        throw scriptError(script, start, 'An included script cannot be given arguments.', next);
      }
      return {
        offset: start,
        length: end - start,
        path: /\.[^./]+$/.test(path) ? path : `${path}.sql`,
        from: command === '@@' ? 'script' : 'project',
      };
    });
}
