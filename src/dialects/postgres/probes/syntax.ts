import type { A_Const, ColumnRef, Node } from 'libpg-query';
import { nameParts, nodesIn } from '../scratch/parser.js';

export function lastName(nodes: readonly Node[] | undefined): string {
  return nameParts(nodes).at(-1) ?? '';
}

export function columnsIn(tree: unknown): string[] {
  return [...new Set(nodesIn<ColumnRef>(tree, 'ColumnRef').map(({ fields }) => lastName(fields)))];
}

export function columnNode(name: string): Node {
  return { ColumnRef: { fields: [{ String: { sval: name } }] } };
}

/** The parser leaves out a value that is zero, false or empty. */
export function textOf({ ival, fval, sval, boolval }: A_Const): string {
  if (ival) return String(ival.ival ?? 0);
  return boolval ? String(boolval.boolval ?? false) : (fval?.fval ?? sval?.sval ?? '');
}

/** It reads the same whatever `standard_conforming_strings` is. */
export function escapedLiteral(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
}
