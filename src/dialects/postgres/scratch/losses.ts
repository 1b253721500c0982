import type { Node, RangeVar, UpdateStmt } from 'libpg-query';
import type { Finding } from '../../../core/hazard.js';
import type { Statement } from '../../../core/program.js';
import { modelName } from '../catalog/names.js';
import { nodesOf, parseTrees } from './parser.js';

function tableOf(relation: RangeVar | undefined): string {
  return modelName([relation?.schemaname, relation?.relname]);
}

function lossesIn(tree: Node): Finding[] {
  if ('DropStmt' in tree && tree.DropStmt.removeType === 'OBJECT_TABLE') {
    const names = (tree.DropStmt.objects ?? []).map((name) => nodesOf(name, ['sval']).map(([, part]) => String(part)));
    return names.map((parts) => ({ rule: 'drop-table', table: modelName(parts) }));
  }
  if ('TruncateStmt' in tree) {
    return (tree.TruncateStmt.relations ?? []).flatMap((node) =>
      'RangeVar' in node ? [{ rule: 'truncate', table: tableOf(node.RangeVar) }] : [],
    );
  }
  if ('AlterTableStmt' in tree) {
    const { relation, cmds = [] } = tree.AlterTableStmt;
    const drops = cmds.flatMap((node) =>
      'AlterTableCmd' in node && node.AlterTableCmd.subtype === 'AT_DropColumn' ? [node.AlterTableCmd] : [],
    );
    return drops.map(({ name }) => ({ rule: 'drop-column', table: tableOf(relation), subject: modelName([name]) }));
  }
  // These hold statements for later, and run none.
  if ('CreateFunctionStmt' in tree || 'RuleStmt' in tree || 'PrepareStmt' in tree) return [];
  return nodesOf(tree, ['UpdateStmt', 'DeleteStmt']).flatMap(([key, node]): Finding[] => {
    const { relation, whereClause, targetList = [] } = node as UpdateStmt;
    const subject = targetList
      .map((target) => modelName(['ResTarget' in target ? target.ResTarget.name : undefined]))
      .join(', ');
    return whereClause
      ? []
      : [
          {
            rule: key === 'UpdateStmt' ? 'update-without-where' : 'delete-without-where',
            table: tableOf(relation),
            subject,
          },
        ];
  });
}

export async function readLosses({ text }: Statement): Promise<Finding[]> {
  const suspect = !/^(INSERT|COPY)\b/i.test(text) && /\b(DROP|TRUNCATE|UPDATE|DELETE)\b/i.test(text);
  return suspect ? (await parseTrees(text)).flatMap(lossesIn) : [];
}
