import type { FuncCall, Node, VariableSetStmt } from 'libpg-query';
import { quoteIdentifier } from '../../wire/identifier.js';
import { namesInPath } from '../schemas.js';
import { changedFirst, NotKnown } from './not-known.js';
import { textOf } from './syntax.js';

/** They decide how a value is read or printed, so a probe runs with them. */
const FORMATS = ['timezone', 'datestyle', 'intervalstyle', 'extra_float_digits', 'bytea_output', 'lc_monetary'];
/** smt parses and prints expressions only for these values. */
const REQUIRED = { standard_conforming_strings: 'on', transform_null_equals: 'off', array_nulls: 'on' };

export const TRACKED = ['search_path', ...FORMATS, ...Object.keys(REQUIRED)];

/** The settings that a script has at one of its statements. */
export class PlanSettings {
  #session: Record<string, string> = {};
  #local: Record<string, string> = {};

  constructor(private readonly defaults: Record<string, string>) {}

  get(name: string): string {
    return this.#local[name] ?? this.#session[name] ?? this.defaults[name] ?? '';
  }

  get searchPath(): string[] {
    return namesInPath(this.get('search_path')).map((name) => (name === '$user' ? this.get('role') : name));
  }

  get formats(): Record<string, string> {
    for (const [name, value] of Object.entries(REQUIRED)) {
      const isOn = /^(on|t|y|1)/i.test(this.get(name));
      if (isOn !== (value === 'on')) throw new NotKnown(`Probes need ${name} to be ${value}.`);
    }
    return Object.fromEntries(FORMATS.map((name) => [name, this.get(name)]));
  }

  endTransaction(): void {
    this.#local = {};
  }

  reset(): void {
    [this.#session, this.#local] = [{}, {}];
  }

  #assign(given: string, value: string | undefined, isLocal: boolean): void {
    const name = given.toLowerCase().replace('session_authorization', 'role');
    delete this.#local[name];
    const isDefault = value === undefined || (name === 'role' && value === 'none');
    (isLocal ? this.#local : this.#session)[name] = isDefault ? (this.defaults[name] ?? '') : value;
  }

  set({ kind, name = '', args, is_local = false }: VariableSetStmt): void {
    if (kind === 'VAR_RESET_ALL') [this.#session, this.#local] = [{ role: this.get('role') }, {}];
    else if (kind !== 'VAR_SET_MULTI' && kind !== 'VAR_SET_CURRENT') {
      const values = args?.map(constant).map((value) => (name === 'search_path' ? quoteIdentifier(value) : value));
      this.#assign(name, values?.join(', '), is_local);
    }
  }

  setConfig({ args = [] }: FuncCall): void {
    const name = constant(args[0]);
    if (![...TRACKED, 'role', 'session_authorization'].includes(name.toLowerCase())) return;
    this.#assign(name, constant(args[1]), /^(on|t|y|1)/i.test(constant(args[2])));
  }
}

function constant(node: Node | undefined): string {
  if (node && 'A_Const' in node) return textOf(node.A_Const);
  throw changedFirst('computes a setting');
}
