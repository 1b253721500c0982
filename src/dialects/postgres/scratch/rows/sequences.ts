import type { Query } from '../../../dialect.js';
import type { RowSnapshot } from '../../../rows.js';
import { listed, modelNameSql, type RowsAccess } from './access.js';

const STEPS = 1000;

const SEQUENCES = `SELECT ${modelNameSql('seqrelid')}, seqrelid, seqrelid::regclass, seqincrement, seqmin, seqmax FROM pg_sequence
  WHERE NOT seqcycle AND (${modelNameSql('seqrelid')} IN ${listed(1)} OR seqrelid::text IN ${listed(2)})`;

interface Sequence {
  name: string;
  oid: string;
  sql: string;
  step: bigint;
  next: bigint;
  /** Where it ends. */
  last: bigint;
}

async function readSequences(
  { read }: RowsAccess,
  names: readonly string[],
  oids: readonly string[],
): Promise<Sequence[]> {
  const [found = []] = await read([{ text: SEQUENCES, values: [JSON.stringify(names), JSON.stringify(oids)] }]);
  const values = await read(
    found.map(([, , sql, step]): Query => ({
      text: `SELECT last_value::numeric + is_called::int * (${step})::numeric FROM ${sql}`,
    })),
  );
  return found.map(([name, oid, sql, increment, min, max], at) => {
    const step = BigInt(increment ?? 1);
    const [next, last] = [BigInt(values[at]?.[0]?.[0] ?? 0), BigInt((step > 0n ? max : min) ?? 0)];
    return { name: name ?? '', oid: oid ?? '', sql: sql ?? '', step, next, last };
  });
}

/** Moves sequences on, as use would. One that then goes back or is gone has lost its `last_value`. */
export async function useSequences(access: RowsAccess, names: readonly string[]): Promise<RowSnapshot['differences']> {
  const used = (await readSequences(access, names, [])).map((sequence) => {
    const { next, step, last } = sequence;
    const left = (last - next) / step;
    return { ...sequence, next: next + step * (left > 2 * STEPS ? BigInt(STEPS) : left / 2n) };
  });
  // Unlike `setval`, a restart is undone with the transaction.
  await access.ask(used.map(({ sql, next }) => ({ text: `ALTER SEQUENCE ${sql} RESTART WITH ${next}` })));
  return async ({ followRenames = false } = {}) => {
    const now = await readSequences(access, names, followRenames ? used.map(({ oid }) => oid) : []);
    const isKept = ({ name, oid, next, step }: Sequence): boolean =>
      now.some((is) => (is.name === name || is.oid === oid) && (is.next - next) * step >= 0n);
    return used.flatMap((was) =>
      isKept(was) ? [] : { table: was.name, columns: ['last_value'], rows: 1, kind: 'changed' },
    );
  };
}
