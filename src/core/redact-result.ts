import type { Redactor } from './secrets.js';

type Masks = Pick<Redactor, 'redact' | 'redactName'>;

/** Fields that programs match on. smt makes their values, so they hold no secret. */
const FIXED = new Set([
  'type',
  'kind',
  'code',
  'status',
  'action',
  'direction',
  'change',
  'cause',
  'rule',
  'outcome',
  'blocks',
  'down',
  'rows',
  'rowSource',
  'repository',
  'hash',
  'sourceHash',
  'downsHash',
  'planId',
  'runId',
  'release',
  'commit',
  'at',
  'appliedAt',
  'environment',
]);

/** Fields that name something, or give commands to run. A value without white space counts as a name too. */
const NAMES = new Set(['name', 'file', 'files', 'current', 'latestCommon', 'migration', 'engine', 'next', 'advice']);

/** Fields that can quote a script or a server. */
const TEXTS = new Set(['message', 'detail', 'error', 'problem', 'remark', 'sql', 'diff']);

function redactField(key: string, value: string, redactor: Masks): string {
  if (FIXED.has(key)) return value;
  const isText = TEXTS.has(key) || (!NAMES.has(key) && /\s/.test(value));
  return isText ? redactor.redact(value) : redactor.redactName(value);
}

/** A copy of a result, a problem or an event without secrets. */
export function redactResult<T>(result: T, redactor: Masks): T {
  const walk = (value: unknown, key: string): unknown => {
    if (typeof value === 'string') return redactField(key, value, redactor);
    if (Array.isArray(value)) return value.map((item) => walk(item, key));
    if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
    // The keys of a schema object's attributes are not smt's fields, though some have the same names.
    const attributes = key === 'before' || key === 'after';
    const copy: Record<string, unknown> = { ...value };
    for (const name of Object.keys(copy)) copy[name] = walk(copy[name], attributes ? key : name);
    return copy;
  };
  return walk(result, '') as T;
}
