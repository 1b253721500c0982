import type { ChainedMigration } from '../core/chain.js';
import { listOf } from '../core/wording.js';
import { nameOfVersion } from '../project/layouts/sqitch-plan.js';
import type { Tool, ToolHistory, ToolRow } from './tool.js';

const REGISTRY = ['dependencies', 'events', 'projects', 'releases', 'tags'];

/** A registry serves several projects. It has a row for each version of a reworked change, in the order of deployment. */
function read(rows: ToolRow[], migrations: readonly ChainedMigration[]): ToolHistory {
  const own = migrations.find(({ toolKey }) => toolKey !== undefined)?.toolKey;
  const versions = new Map<string, number>();
  const applied = rows
    .filter(({ project }) => project === own)
    .map(({ change }) => {
      const name = (change ?? '').normalize();
      versions.set(name, (versions.get(name) ?? 0) + 1);
      return nameOfVersion(name, versions.get(name) ?? 1);
    });
  const others = [...new Set(rows.flatMap(({ project }) => (project && project !== own ? project : [])))];
  const note = `The registry also has changes of ${listOf(others)}. The database keeps what they did, and smt has no scripts for them.`;
  return { applied, notes: others.length > 0 ? [note] : [] };
}

export const SQITCH: Tool = {
  name: 'Sqitch',
  layouts: ['sqitch'],
  table: /^changes$/,
  // The last two columns distinguish it from an application's table of the same name.
  columns: ['committed_at', 'change', 'project', 'change_id', 'planner_email'],
  versionOf: (name) => name,
  read,
  fillsGap: 'never',
  companions: (schema) => [`schema ${schema}`, ...REGISTRY.map((table) => (schema ? `${schema}.${table}` : table))],
};
