import { serialize } from 'pg-protocol';
import { inPieces, PIECE_LENGTH } from '../../core/pieces.js';
import type { Operation, Query } from '../dialect.js';

export interface Request extends Query {
  /** The input of `COPY ... FROM stdin`. */
  data?: string;
  /** Rows are discarded unless this is set, because a script's own SELECT may return any number of them. */
  keepRows?: boolean;
  /** Prepared under this name; `parsed` says that the server has it already. */
  name?: string;
  parsed?: boolean;
  /** Prepared statements to close first. Unlike DEALLOCATE, that does not count as a transaction's first statement. */
  closes?: string[];
  /** Called as soon as the server has run it. */
  onDone?(): void;
  /** What it is sent for. */
  operation?: Operation;
}

type Text = string | null;

const FIRST_WRITE = 2048;
const BIND_NOTHING = serialize.bind();

export function hasLargeValue({ values = [] }: Query): boolean {
  return values.some((value) => typeof value === 'string' && value.length > PIECE_LENGTH);
}

function integer(value: number, bytes: 2 | 4): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeIntBE(value, 0, bytes);
  return buffer;
}

/** A Bind message of the unnamed portal, with all formats text. The driver's own would hold three copies of a value. */
function* largeBind(statement: string, values: readonly Text[]): Generator<Buffer> {
  const names = Buffer.from(`\0${statement}\0`);
  const sizes = values.map((value) => (value === null ? -1 : Buffer.byteLength(value)));
  const length = sizes.reduce((sum, size) => sum + 4 + Math.max(size, 0), 4 + names.length + 6);
  yield* [Buffer.from('B'), integer(length, 4), names, integer(0, 2), integer(values.length, 2)];
  for (const [index, value] of values.entries()) {
    yield integer(sizes[index] as number, 4);
    for (const piece of inPieces(value ?? '')) yield Buffer.from(piece);
  }
  yield integer(0, 2);
}

function* messagesOf(request: Request): Generator<Buffer> {
  const { text, values = [], data, name = '', parsed, closes = [], onDone } = request;
  for (const stale of closes) yield serialize.close({ type: 'S', name: stale });
  if (!parsed) yield serialize.parse({ name, text });
  const texts = values.map((value) => (value === null ? null : String(value)));
  if (name === '' && texts.length === 0) yield BIND_NOTHING;
  else if (hasLargeValue(request)) yield* largeBind(name, texts);
  else yield serialize.bind({ statement: name, values: texts });
  yield serialize.execute();
  // Without a Flush the server holds its answers back until the Sync.
  if (onDone) yield serialize.flush();
  if (data === undefined) return;
  for (const piece of inPieces(data)) yield serialize.copyData(Buffer.from(piece));
  yield serialize.copyDone();
}

/**
 * The protocol messages of the requests and one Sync, joined into few writes. Each is encoded only when it is needed.
 * The first writes are small, so that the server works while the rest is encoded.
 */
export function* encodeRequests(requests: readonly Request[]): Generator<Buffer> {
  const pending: Buffer[] = [];
  let [length, limit] = [0, FIRST_WRITE];
  for (const request of requests) {
    for (const message of messagesOf(request)) {
      pending.push(message);
      length += message.length;
      if (length < limit) continue;
      yield Buffer.concat(pending.splice(0), length);
      [length, limit] = [0, Math.min(limit * 4, PIECE_LENGTH)];
    }
  }
  yield Buffer.concat([...pending, serialize.sync()]);
}
