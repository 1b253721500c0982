import { dirname, join, relative, resolve } from 'node:path';
import { usageError } from '../core/errors.js';
import type { DiscoveredScripts } from '../project/discovered.js';
import type { Files } from '../project/files.js';
import type { Scaffold } from '../project/layouts/layout.js';
import { loadLayout } from '../project/layouts/registry.js';
import { isAtOrInside } from '../project/paths.js';
import { pointElsewhere } from '../project/search/survey.js';
import type { FlagsOf } from '../project/settings.js';
import { changeIndex, createFile, nextVersion } from '../project/scaffold.js';
import { inSomeEnvironment, type CommonOptions } from '../engine/context.js';

export interface NewOptions extends CommonOptions, FlagsOf<'new'> {
  /** What the migration does, such as "add orders". */
  name: string;
}

export interface NewResult {
  name: string;
  files: string[];
  /** The one of `files` to which the migration was added, such as a tool's list of them. */
  changed?: string;
  dryRun: boolean;
  /** What is left to do. */
  next: string[];
}

/** Of several folders, or of those for each database, the one that has the newest migration. */
function folderOfNewest(files: Files, homes: readonly string[], found: DiscoveredScripts | undefined): string {
  const up = files.pathOf(found?.migrations.at(-1)?.steps[0]?.up.file ?? '');
  const entry = found?.entries.findLast(({ path }) => isAtOrInside(up, path));
  return entry ? dirname(entry.path) : (homes.at(-1) ?? '');
}

/** Creates an empty migration in the project's layout, which sorts after all the others. */
export async function newMigration(options: NewOptions): Promise<NewResult> {
  return inSomeEnvironment(options, async ({ project, repository }) => {
    const { source, files, config, settings } = project;
    const words = options.name.normalize().match(/[\p{L}\p{N}]+/gu);
    if (!words) throw usageError('bad-option', 'The migration needs a name.', 'Try `smt new add_orders`.');
    if ('built' in source)
      throw usageError('bad-option', 'These migrations are built in code.', 'Add the new one there.');
    const homes =
      'folders' in source
        ? source.folders
        : [dirname(source.listed.at(-1)?.directories[0] ?? join(config.folder, 'migrations', '_'))];
    const found = homes.some((home) => files.kind(home) === 'folder') ? await repository.find() : undefined;
    if (!found && !project.namesSource) {
      const around = await repository.survey();
      if (around.histories[0]?.rank === 'likely')
        throw pointElsewhere(
          project,
          'There is no folder `migrations`, and a new one would start a second history.',
          around,
        );
    }
    const folder = folderOfNewest(files, homes, found);
    const layout = found?.layout ?? (await loadLayout(settings.layout ?? 'folders'));
    const changelog = settings.changelog === undefined ? undefined : resolve(config.folder, settings.changelog);
    const [migrations, now] = [found?.migrations ?? [], new Date()];
    const {
      name,
      files: wanted,
      index,
    } = layout.create?.({ files, folder, migrations, changelog }, words.join('_'), now) ??
    (layout.scaffold as Scaffold)(nextVersion(migrations.at(-1)?.name, now), words.join('_'));
    const taken = Object.keys(wanted).find((file) => files.kind(resolve(folder, file)) !== null);
    if (taken !== undefined)
      throw usageError('exists', `${files.label(resolve(folder, taken))} exists already.`, 'Choose another name.');

    const written = Object.entries(wanted).map(([file, text]) => {
      const path = resolve(folder, file);
      if (!options.dryRun && !createFile(path, text))
        throw usageError('exists', `${files.label(path)} exists already.`, 'Choose another name.');
      return files.label(path);
    });
    if (index && !options.dryRun) changeIndex(index);
    const entry = `- { name: ${name}, directories: [${relative(config.folder, join(folder, name))}] }`;
    const enlist = 'listed' in source ? [`Add it under \`migrations\` in the config: \`${entry}\``] : [];
    const placed = [
      ...(homes.length > 1 ? [`It is beside the newest migration, and may be moved to another of the folders.`] : []),
      ...(found?.variants?.leftOut.size
        ? [
            found.variants.isOwn(folder)
              ? 'The other databases each need one in their own folder.'
              : 'Every database runs it. Give one that needs other SQL a variant of its own.',
          ]
        : []),
    ];
    return {
      name,
      files: index ? [...written, files.label(index.path)] : written,
      ...(index && { changed: files.label(index.path) }),
      dryRun: options.dryRun === true,
      next: [...enlist, ...placed, 'Write the SQL, then run `smt preview`.'],
    };
  });
}
