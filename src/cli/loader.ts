// The build makes this a file of its own, which dist/cli.js runs before any of the bundle is compiled.
import { dirname, join } from 'node:path';
import { cacheFolder } from '../dialects/cache-folder.js';
import { CodeCache } from './code-cache.js';

const CHUNK = /^\.\/\d+\.index\.js$/;

/** A CI job mostly has a new machine, where writing the cache would be wasted. */
function openCache(bundle: string): CodeCache | undefined {
  const { env, argv, version, arch } = process;
  if (env['CI'] || env['NODE_DISABLE_COMPILE_CACHE']) return undefined;
  // Each command runs other functions.
  return new CodeCache(join(cacheFolder(env), 'smt-code'), [bundle, version, arch, argv[2]].join('\n'));
}

/** Gives the bundle's exports. `require` must be the bundle's own. */
export function loadBundle(bundle: string, require: NodeJS.Require): unknown {
  const cache = openCache(bundle);
  if (!cache) return require(bundle);
  // A run that failed early has compiled little.
  process.on('exit', (code) => code === 0 && cache.save());
  const folder = dirname(bundle);
  const requireChunk = (id: string): unknown => (CHUNK.test(id) ? load(join(folder, id)) : require(id));
  requireChunk.resolve = require.resolve;
  const load = (path: string): unknown => {
    const module = { exports: {} };
    cache.compile(path).runInThisContext()(module.exports, requireChunk, module, path, folder);
    return module.exports;
  };
  return load(bundle);
}
