import type { Dialect } from '../dialect.js';
import { readPlainLosses } from '../plain-losses.js';
import { compile, escapeSecret } from './compile.js';
import { modelName } from './names.js';

export const h2: Dialect = {
  name: 'h2',
  terminator: ';',
  findIncludes: () => [],
  templates: { strings: /\$\$(?=\s*[[{<])[^]*?\$\$/ },
  compile,
  escapeSecret,
  defaultSchema: 'public',
  async connect(target, options) {
    const { connectionParams } = await import('./connection.js');
    const { H2Session, openSession } = await import('./session.js');
    return openSession(H2Session, connectionParams(target, options.onPassword), options);
  },
  openScratch: async (request, options) => (await import('./scratch.js')).openScratch(request, options),
  readLosses: async (statement) => readPlainLosses(statement, modelName),
};
