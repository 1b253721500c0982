import type { Dialect } from '../dialect.js';
import { upgradeSnapshot } from './catalog/first-format.js';
import { portableValue } from './catalog/portable.js';
import { compile, isSimple } from './compile.js';
import { fillCopyData } from './copy-data.js';
import { findCauses } from './comparison/causes.js';
import { matchPartitions } from './comparison/partitions.js';
import { hazardAdvice } from './hazard-advice.js';
import { fillVariables, takeCommands } from './psql-variables.js';
import { escapeSecret } from './quoting.js';
import { findIncludes } from './split.js';
import { rolesSql } from './roles.js';

export const postgres: Dialect = {
  name: 'postgres',
  terminator: ';',
  findIncludes,
  client: { takeCommands, fillVariables },
  templates: {
    variables: /(?<![\w:\])'"])(?<!\[[^\]]{0,80}):(?:"\w+"|'\w+')/,
    // What is in dollar quotes is taken for code, unless it starts like JSON or XML.
    strings: /\b[eE]'(?:[^'\\]|\\[^])*'|\$(?<tag>\w*)\$(?=\s*[[{<])[^]*?\$\k<tag>\$/,
    otherLanguage: /\bLANGUAGE\s+'?pl(v8|perl|python|tcl|js)/i,
  },
  compile,
  isSimple,
  escapeSecret,
  hazardAdvice,
  portableValue,
  upgradeSnapshot,
  findCauses,
  matchPartitions,
  matchReprints: async (expected, live) => (await import('./comparison/reprints.js')).matchReprints(expected, live),
  defaultSchema: 'public',
  isNameCast: (following) => following.startsWith('::regclass'),
  rolesSql,
  hasSchemas: true,
  writesDowns: true,
  fillData: fillCopyData,
  connect: async (target, options) => (await import('./connect.js')).openSession(target, options),
  openScratch: async (request, options) => (await import('./scratch/open.js')).openScratch(request, options),
  prepareScratch: async (request, options) => (await import('./scratch/early-start.js')).startEarly(request, options),
  squashing: async () => (await import('./squash/squashing.js')).squashing,
  readLosses: async (statement) => (await import('./scratch/losses.js')).readLosses(statement),
};
