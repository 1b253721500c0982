// npm run bench [-- SCENARIO... --rounds N --tools a,b --history FOLDER]. It needs Java.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import * as growth from './scenarios/growth.mjs';
import * as peers from './scenarios/peers.mjs';
import * as previews from './scenarios/previews.mjs';
import * as tenants from './scenarios/tenants.mjs';
import { startServer } from './server.mjs';
import { APPLY } from './tools.mjs';

const SCENARIOS = { ...peers, ...previews, ...growth, ...tenants };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    tools: { type: 'string', default: Object.keys(APPLY).join() },
    history: { type: 'string' },
  },
});
const unknown = positionals.find((name) => !(name in SCENARIOS));
if (unknown) throw new Error(`There is no scenario ${unknown}. Choose from ${Object.keys(SCENARIOS).join(', ')}.`);

const root = mkdtempSync(join(tmpdir(), 'smt-bench-'));
process.env.SMT_CACHE_DIR = join(root, 'cache');
const server = await startServer();
const bench = { root, server, rounds: Number(values.rounds), tools: values.tools.split(','), history: values.history };
try {
  const machine = `Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}`;
  console.log(`PostgreSQL ${server.version}, ${machine}; medians of ${values.rounds} rounds`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SCENARIOS)) await SCENARIOS[name](bench);
} finally {
  await server.stop();
  rmSync(root, { recursive: true, force: true });
}
