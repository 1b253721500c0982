import { dirname } from 'node:path';
import { refusal, SmtError } from '../../../core/errors.js';
import type { Migration } from '../../../core/migration.js';
import { listOf } from '../../../core/wording.js';
import type { Layout } from '../layout.js';
import type { LayoutReader } from '../reader.js';
import { Changelog } from './changelog.js';
import { Changesets } from './changesets.js';
import { createChangeset } from './new-changeset.js';
import { rollbackForm } from './rollback-form.js';
import { findRoot } from './root.js';
import { separateRepeatables } from './run-on-change.js';

/** With no contexts given, Liquibase runs every changeset, those for tests too. That must be chosen. */
function refuseOpenContexts(changelog: Changelog): void {
  const { openContexts } = changelog;
  const [[, first] = []] = openContexts;
  if (!first) return;
  const names = [...openContexts.keys()];
  const example = names.find((name) => /^(prod|live|main|default|all)/.test(name)) ?? '';
  changelog.refuse(
    first,
    `Changesets depend on the ${names.length === 1 ? 'context' : 'contexts'} ${listOf(names, 10)}, and \`contexts\` is not set.`,
    `List the contexts to run at the top of smt.yml, as in \`contexts: [${example}]\`; an environment can have its own. \`contexts: ['*']\` runs them all, as Liquibase does when it is given none.`,
  );
}

function read(reader: LayoutReader, folder: string): Migration[] {
  const root = reader.liquibase.changelog ?? findRoot(reader, folder);
  const changelog: Changelog = new Changelog(reader, folder, root ? dirname(root) : folder, (changeset) =>
    changesets.add(changeset),
  );
  const changesets = new Changesets(changelog);
  const all = changelog.filesIn(folder).filter((path) => /\.sql$/i.test(path));
  for (const path of root === undefined ? all : [root]) changelog.read(path);
  refuseOpenContexts(changelog);
  for (const path of all) if (!changelog.used.has(path)) reader.warnUnused(path, 'the changelog does not include');
  return separateRepeatables(reader, changesets.running);
}

/** Each changeset is a migration, with the name that Liquibase shows for it. */
export const liquibase: Layout = {
  name: 'liquibase',
  isStrict: true,
  hasOneFolder: true,
  hasPlaceholders: true,
  listsRepeatables: true,
  read: (reader, _, folder) => read(reader, folder),
  create: createChangeset,
  downs: rollbackForm,
  squash() {
    throw new SmtError(
      refusal(
        'squash-layout',
        'smt does not squash a Liquibase changelog: its changesets share files, and can differ by database and context.',
        'Keep the history, or retire its oldest changesets with `init-migration`.',
      ),
    );
  },
};
