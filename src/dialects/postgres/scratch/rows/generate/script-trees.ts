import type { FuncCall, Node } from 'libpg-query';
import { bodyOf, codeTokens, languageOf, valueOf } from '../../../literals.js';
import { split } from '../../../split.js';
import { nameParts, nodesOf, parseCode, parseTrees } from '../../parser.js';
import { constantOf, functionName } from './terms.js';

export interface ScriptTrees {
  /** Its statements, with those in DO blocks and function bodies. */
  trees: Node[];
  /** Its UPDATE and DELETE statements outside any code, which always run. */
  own: Node[];
  /** The names of the relations, schemas and functions that it uses when it runs. */
  names: string[];
}

const ROUTINE = /^CREATE\s+(OR\s+REPLACE\s+)?(?=FUNCTION|PROCEDURE)/i;
const CACHED_SCRIPTS = 500;

/** A rehearsal fills tables several times for the same scripts. */
const cache = new Map<string, Promise<ScriptTrees>>();

function statementsOf(text: string): string[] {
  try {
    return split({ file: '', line: 1, text }).map((statement) => statement.text);
  } catch {
    return [text];
  }
}

async function codeOf(sql: string): Promise<Node[]> {
  const tokens = ROUTINE.test(sql) ? codeTokens(sql) : [];
  const body = bodyOf(tokens);
  if (body && languageOf(tokens) === 'sql') return parseTrees(valueOf(body));
  const { trees, dynamic } = await parseCode(sql.replace(ROUTINE, 'CREATE OR REPLACE '));
  for (const expression of dynamic) {
    const [[, value] = []] = nodesOf(await parseTrees(`SELECT ${expression}`), ['val']);
    trees.push(...(await parseTrees(constantOf(value as Node | undefined) ?? 'SELECT')));
  }
  return trees;
}

function namesUsed(trees: readonly Node[]): string[] {
  return nodesOf(trees, ['relname', 'schemaname', 'FuncCall', 'funccall']).map(([, node]) =>
    (typeof node === 'string' ? node : functionName(node as FuncCall)).toLowerCase(),
  );
}

async function parse(text: string): Promise<ScriptTrees> {
  const [run, own]: [Node[], Node[]] = [[], []];
  const routines = new Map<string, Node[]>();
  for (const sql of statementsOf(text)) {
    const [tree] = ROUTINE.test(sql) ? await parseTrees(sql) : [];
    const name = tree && 'CreateFunctionStmt' in tree ? nameParts(tree.CreateFunctionStmt.funcname).at(-1) : undefined;
    const trees = await codeOf(sql);
    if (/^(UPDATE|DELETE)\b/i.test(sql)) own.push(...trees);
    if (name) routines.set(name.toLowerCase(), trees);
    // A view reads no row when it is created.
    else run.push(...trees.filter((statement) => !('ViewStmt' in statement)));
  }
  const names = namesUsed(run);
  const called = namesUsed([...routines].flatMap(([name, trees]) => (names.includes(name) ? trees : [])));
  return { trees: [...run, ...[...routines.values()].flat()], own, names: [...new Set([...names, ...called])] };
}

export function parseScript(text: string): Promise<ScriptTrees> {
  const found = cache.get(text) ?? parse(text);
  if (cache.size >= CACHED_SCRIPTS) cache.clear();
  cache.set(text, found);
  return found;
}
