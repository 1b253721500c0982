// smt beside other tools, on many small migrations.
import { join } from 'node:path';
import { print, race } from '../race.mjs';
import { APPLY, IN_CI, measure, smt } from '../tools.mjs';
import { writeWorkload } from '../workload.mjs';

const RUNNERS = Object.keys(APPLY).filter((name) => name !== 'smt' && !name.startsWith('psql'));
const best = (results, names) => Math.min(...names.map((name) => results[name]?.seconds ?? Infinity));

async function applyFresh({ server }, tool, folder, count, route = (url) => url) {
  const url = await server.freshDatabase(tool.toLowerCase().replaceAll('-', '_'));
  const result = await measure(APPLY[tool](route(url)), folder, route(url));
  await server.expectTables(url, count);
  return { url, result };
}

function applying(bench, count, route) {
  const folder = writeWorkload(join(bench.root, String(count)), count);
  const contender = (tool) => async () => (await applyFresh(bench, tool, folder, count, route)).result;
  return race(Object.fromEntries(bench.tools.map((tool) => [tool, contender(tool)])), bench.rounds);
}

export async function apply(bench) {
  const results = await applying(bench, 1000);
  const { seconds } = results.smt;
  print('Apply 1,000 on loopback', results, [
    ['smt / the best other runner', seconds / best(results, RUNNERS), 1],
    ['smt / psql', seconds / best(results, ['psql']), 1.15],
    ['smt / psql without waiting for the disk', seconds / best(results, ['psql-async'])],
  ]);
}

export async function distant(bench) {
  const results = await applying(bench, 200, bench.server.distant);
  print('Apply 200 over a round trip of 20 ms', results, [
    ['smt / the best peer', results.smt.seconds / best(results, [...RUNNERS, 'psql']), 0.3],
  ]);
}

export async function idle(bench) {
  const folder = writeWorkload(join(bench.root, '1000'), 1000);
  const contenders = {};
  for (const tool of bench.tools.filter((name) => !name.startsWith('psql'))) {
    const { url } = await applyFresh(bench, tool, folder, 1000);
    if (tool === 'smt') {
      contenders['smt plan'] = () => measure(smt('plan', url), folder, url);
      contenders['smt plan, in CI'] = () => measure(smt('plan', url), folder, url, IN_CI);
    }
    contenders[tool === 'smt' ? 'smt apply' : tool] = () => measure(APPLY[tool](url), folder, url);
  }
  const results = await race(contenders, bench.rounds * 3);
  const peer = best(results, ['node-pg-migrate', 'postgrator']);
  print('Nothing to do, with 1,000 applied', results, [
    ['smt plan / the best Node peer', results['smt plan'].seconds / peer, 0.6],
    ['the same in CI', results['smt plan, in CI'].seconds / peer],
  ]);
}
