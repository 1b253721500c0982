import { realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { TOOLS } from '../adoption/tools.js';
import { configLines } from '../core/config-lines.js';
import { SmtError, type Problem } from '../core/errors.js';
import { TABLES } from '../ledger/format.js';
import { defaultBranch, repositoryRoot } from '../project/git.js';
import type { LayoutName } from '../project/layouts/layout.js';
import { adviceOnNeeds, FROM_DUMP, listHistories, type FoundHistory } from '../project/search/survey.js';
import type { FlagsOf } from '../project/settings.js';
import { createFile } from '../project/scaffold.js';
import {
  configTemplate,
  DEPLOY_SECRET,
  githubEnvironment,
  migrateWorkflow,
  PREVIEW_SECRET,
  rollbackWorkflow,
  UNKNOWN_ACTION,
  type TemplateValues,
} from '../project/templates.js';
import { withContext, type CommonOptions, type Context } from '../engine/context.js';
import { newMigration } from './new.js';

export interface InitOptions extends CommonOptions, FlagsOf<'init'> {}

export interface InitResult {
  files: string[];
  /** Those that were there already, and are left as they are. */
  kept: string[];
  dryRun: boolean;
  /** The migrations that the project has already. `problem` keeps smt from reading them, until smt.yml has `config`. */
  found: {
    folders: string[];
    layout: LayoutName | null;
    migrations: number;
    problem: Problem | null;
    config: string | null;
  } | null;
  /** Creates the role that deploys and the role that previews. Null if the dialect has no such SQL. */
  rolesSql: string | null;
  next: string[];
}

function accessSteps(values: TemplateValues, hasSql: boolean): string[] {
  const [deployer, reader] = hasSql ? ['smt_deploy', 'smt_preview'] : ['the first', 'the second'];
  return [
    hasSql
      ? 'Run the SQL for the two roles in your database, as an administrator, and give each role a password. Where smt has run already, accept the new grants with `smt repair --accept-drift`.'
      : 'Create two database users: one that deploys, and one that can only read the ledger.',
    `On GitHub, create the environment ${githubEnvironment(values)}, and limit its deployment branches to ${values.branch}.`,
    `Add the secret ${DEPLOY_SECRET} to that environment, with the URL of ${deployer}. Do not make it a repository secret: pull requests can read those.`,
    `Add the repository secret ${PREVIEW_SECRET}, with the URL of ${reader}, and open a pull request.`,
  ];
}

/** The project's migrations, where they are named or else where they are found. */
async function existingHistory({ project, repository }: Context): Promise<{ history?: FoundHistory; notes: string[] }> {
  const { source, files, config, namesSource } = project;
  if (!('folders' in source)) return { notes: [] };
  const hasFiles = source.folders.some((folder) => files.kind(folder) === 'folder' && files.list(folder).length > 0);
  const named = hasFiles ? await repository.inspect(source.folders) : undefined;
  if (namesSource || named?.names.length) return { history: named, notes: [] };

  const survey = await repository.survey();
  const [best, second] = survey.histories.filter(({ rank }) => rank !== 'unlikely');
  if (!best) {
    const [inCode] = survey.inCode;
    return { history: named, notes: inCode ? [`${files.label(inCode)} has migrations in code. ${FROM_DUMP}`] : [] };
  }
  if (best.rank === 'likely' && second?.rank !== 'likely') return { history: best, notes: [] };
  const dir = best.folders.map((folder) => files.label(folder)).join(',');
  throw new SmtError({
    kind: 'usage',
    code: 'several-histories',
    message: second ? 'More than one folder holds migrations.' : `It is not clear whether ${dir} holds the migrations.`,
    detail: listHistories(project, survey),
    state: 'Nothing was written.',
    next: [
      `Choose, as in \`smt init --dir ${dir}\`${config.file === null ? '' : `, and name it as \`migrations\` in ${files.label(config.file)}`}.`,
      ...(second
        ? [
            'Folders that are one history go in one list, as in `--dir a,b`. For separate histories, run `smt init` in a folder of each.',
          ]
        : []),
      'To start a new history instead, run `smt init --dir migrations`.',
    ],
  });
}

/** The history as the next command will read it: with the config that is there, or with the one that init writes. */
async function asConfigured({ project, repository }: Context, found: FoundHistory): Promise<FoundHistory> {
  const { folders, changelog, notes } = found;
  const layout = project.config.file === null && found.names.length > 0 ? found.layoutToName : undefined;
  return { ...(await repository.inspect(folders, { layout, changelog })), layoutToName: layout, notes };
}

function adoptionSteps(history: FoundHistory, needsLines: boolean): string[] {
  const { layout, names } = history;
  const tool = TOOLS.some(({ layouts }) => layout !== undefined && layout !== 'folders' && layouts.includes(layout));
  const to = `\`smt baseline --to ${names.at(-1) ?? 'NAME'}\``;
  return [
    ...(needsLines ? ['Add the lines above to smt.yml.', ...adviceOnNeeds(history)] : []),
    ...history.notes,
    ...history.warnings,
    'Check the migrations with `smt list`.',
    `Before smt first deploys to a database that has them already, set DATABASE_URL and record them there: ${
      tool ? `\`smt baseline --from-tool\` reads the old tool's table, or ${to} names` : `${to} names`
    } the last one that it has. Try it with \`--dry-run\` first, and stop running the old tool.`,
  ];
}

/** Writes the config, a first migration and the main workflows. It overwrites nothing. */
export function init(options: InitOptions = {}): Promise<InitResult> {
  return withContext(options, async (context) => {
    const { project, runtime, ledgerPlace } = context;
    const { cwd, files, config, source } = project;
    const within = (base: string, path: string): string => relative(base, path).replaceAll(sep, '/');
    const root = (await repositoryRoot(cwd)) ?? realpathSync(cwd);
    const folder = within(root, realpathSync(cwd));
    const { history: detected, notes } = await existingHistory(context);
    const history = detected && (await asConfigured(context, detected));
    const folders = (history?.folders ?? ('folders' in source ? source.folders : [cwd])).map(
      (each) => within(cwd, each) || '.',
    );
    const values = {
      action: options.action ?? UNKNOWN_ACTION,
      branch: (await defaultBranch(cwd)) ?? 'main',
      folder,
      migrations: folders.length > 1 ? folders : String(folders[0]),
      layout: history?.layoutToName,
      changelog: history?.changelog && within(cwd, history.changelog),
      environment: project.environment ?? project.environmentsInOrder()[0],
    };
    const workflow = (name: string): string =>
      join(
        cwd,
        relative(folder, '.'),
        '.github/workflows',
        `${[name, ...folder.split('/')].filter(Boolean).join('-')}.yml`,
      );
    const wanted = [
      [config.file ?? join(cwd, 'smt.yml'), configTemplate(values)],
      [workflow('migrations'), migrateWorkflow(values)],
      [workflow('rollback'), rollbackWorkflow(values)],
    ] as const;

    const tables = TABLES.map(({ name }) => name);
    const sql = runtime.dialect.rolesSql?.({ ...ledgerPlace, tables }) ?? null;
    // A config that is there is left alone, so it lacks a folder that was found.
    const isUnnamed = config.file !== null && config.migrations === undefined && values.migrations !== 'migrations';
    const lines = configLines({
      migrations: isUnnamed ? values.migrations : undefined,
      ...history?.needs,
      ...(config.file === null && { layout: undefined, changelog: undefined }),
    });
    const found = history && {
      folders: history.folders.map((each) => files.label(each)),
      layout: history.layout ?? null,
      migrations: history.names.length,
      problem: history.problem ?? null,
      config: lines || null,
    };
    const dryRun = options.dryRun === true;
    const result: InitResult = { files: [], kept: [], dryRun, found: found ?? null, rolesSql: sql, next: [] };
    const isNew = !history && 'folders' in source;
    if (isNew)
      result.files.push(...(await newMigration({ ...options, dir: source.folders.slice(-1), name: 'init' })).files);
    for (const [path, text] of wanted) {
      const created = options.dryRun ? files.kind(path) === null : createFile(path, text);
      (created ? result.files : result.kept).push(files.label(path));
    }
    const keptWorkflows = result.kept.filter((file) => file.includes('.github/workflows/'));
    result.next = [
      ...notes,
      ...(history
        ? adoptionSteps(history, lines !== '')
        : [
            isNew
              ? 'Write the first migration, and try it with `smt preview`.'
              : 'Check the migrations with `smt list`.',
          ]),
      ...(options.action ? [] : [`In the workflows, replace ${UNKNOWN_ACTION} with the repository that hosts smt.`]),
      ...keptWorkflows.map(
        (file) => `Check that ${file} uses the secrets below, or delete it and run \`smt init\` again.`,
      ),
      ...accessSteps(values, sql !== null),
    ];
    return result;
  });
}
