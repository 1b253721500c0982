import { align } from '../../src/core/alignment.js';
import { chain } from '../../src/core/chain.js';
import { asStored, EMPTY_LEDGER } from '../../src/core/ledger.js';
import { planApply } from '../../src/core/plan.js';
import { compile } from '../../src/dialects/postgres/compile.js';

/** A repository from `{ name: up }` or `{ name: [up, down] }`. The down is empty unless it is given, or null. */
function repositoryOf(migrations) {
  const script = (name, direction, text) => ({ file: `${name}/${direction}.sql`, line: 1, text });
  const all = Object.entries(migrations).map(([name, scripts]) => {
    const [up, down = ''] = [scripts].flat();
    const step = { up: script(name, 'up', up), down: down === null ? null : script(name, 'down', down) };
    return { name, tests: [], steps: [step] };
  });
  return chain(all, (text) => text);
}

/** The plan from a ledger that has `applied`, with `last` as the state of its last entry, to `wanted`. */
export async function planOf(applied, wanted, { last = {}, transaction = 'auto', outOfOrder = 'refuse' } = {}) {
  const entries = repositoryOf(applied).map(asStored);
  Object.assign(entries.at(-1) ?? {}, last);
  const ledger = { ...EMPTY_LEDGER, entries };
  const read = async (entry) => entry;
  const alignment = await align({ repository: repositoryOf(wanted), ledger, outOfOrder, compile, read });
  return planApply({
    ledger,
    alignment,
    toRevert: entries.slice(alignment.common),
    repeats: { moves: [], earlierRepeatables: [] },
    compile,
    transaction,
  });
}
