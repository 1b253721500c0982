import { basename, dirname, join } from 'node:path';
import { refusal, SmtError, usageError } from '../../core/errors.js';
import { scriptError } from '../../core/excerpt.js';
import type { Script } from '../../core/migration.js';
import { listOf } from '../../core/wording.js';
import type { ClientRules, WrittenMigration } from '../expansion.js';
import type { FileEntry, Files } from '../files.js';
import { LIMITS, refuseSize } from '../limits.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Layout, type MigrationsFolder, type NewFiles } from './layout.js';
import { filesUnder, layoutError, type LayoutReader } from './reader.js';
import { findConfig, type ScriptKind, type SqitchConfig } from './sqitch-config.js';
import { isChangeName, readPlan, type PlannedChange } from './sqitch-plan.js';

const KINDS = ['deploy', 'revert', 'verify'] as const;

function planFile(files: Files, { plan }: SqitchConfig): Script {
  return { file: files.label(plan), line: 1, text: files.text(plan, LIMITS.index) };
}

/** The scripts in Sqitch's folders, except the ignored ones. Each can be taken once. */
class ScriptFolders {
  readonly #paths = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor(
    reader: LayoutReader,
    private readonly config: SqitchConfig,
  ) {
    const ending = `.${config.extension}`;
    const folders = new Set(KINDS.flatMap((kind) => [config.scripts(kind, false), config.scripts(kind, true)]));
    for (const folder of folders) {
      if (reader.files.kind(folder) !== 'folder' || reader.isIgnored(folder)) continue;
      for (const { name, path } of filesUnder(reader, reader.list(folder))) {
        if (name.toLowerCase().endsWith(ending.toLowerCase()))
          this.#paths.set(path.slice(0, -ending.length).normalize() + ending, path);
      }
    }
  }

  has(path: string): boolean {
    return this.#paths.has(path.normalize());
  }

  take(path: string): string | undefined {
    const found = this.#paths.get(path.normalize());
    if (found !== undefined) this.#taken.add(found);
    return found;
  }

  left(): string[] {
    return [...this.#paths.values()].filter((path) => !this.#taken.has(path));
  }

  /** A reworked change's files have the first of its tags for which there is a deploy script. */
  pathsOf({ change, reworkTags }: PlannedChange): Record<ScriptKind, string> {
    const { config } = this;
    const path = (kind: ScriptKind, tag: string | undefined): string =>
      join(
        config.scripts(kind, tag !== undefined),
        `${change}${tag === undefined ? '' : `@${tag}`}.${config.extension}`,
      );
    const tag = reworkTags.find((each) => this.has(path('deploy', each))) ?? reworkTags[0];
    return { deploy: path('deploy', tag), revert: path('revert', tag), verify: path('verify', tag) };
  }
}

/** smt's placeholders take the place of `--set`, and so come before sqitch.conf. */
function clientRules({ variables }: LayoutReader, config: SqitchConfig): ClientRules {
  const kinds = { up: 'deploy', down: 'revert', test: 'verify' } as const;
  return {
    folder: config.folder,
    variablesFor: (kind) => ({
      valueOf: (name) => (variables.configured.includes(name) ? undefined : config.variable(name, kinds[kind])),
      isPlaceholder: (name) => variables.configured.includes(name),
      placeholder: (name, quote) => variables.use(name, quote),
      refuseSize,
    }),
  };
}

function read(reader: LayoutReader, _: readonly FileEntry[], folder: string): WrittenMigration[] {
  const { files, warn } = reader;
  const config = findConfig(files, folder, reader.report);
  if (files.kind(config.plan) !== 'file') {
    const next = 'Point `migrations` at the folder of the plan, or check `top_dir` and `plan_file` in sqitch.conf.';
    throw layoutError(files, config.plan, 'does not exist, and Sqitch needs it.', next);
  }
  const file = planFile(files, config);
  const { project, changes, foreign } = readPlan(file, reader.report);
  if (!config.isSupported)
    warn(`sqitch.conf says that these changes are for ${config.engine}, which smt does not support.`);
  if (foreign.length > 0)
    warn(
      `${file.file} requires ${listOf(foreign)}, which smt neither deploys nor checks. A rehearsal gets such objects from the target, or from \`scratch-setup\`.`,
    );

  const scripts = new ScriptFolders(reader, config);
  const client = clientRules(reader, config);
  const migrationOf = (change: PlannedChange): WrittenMigration[] => {
    const paths = scripts.pathsOf(change);
    const [deploy, revert, verify] = KINDS.map((kind) => scripts.take(paths[kind]));
    if (change.isBroken) return [];
    if (deploy === undefined && files.kind(paths.deploy) === 'file' && reader.isIgnored(paths.deploy)) return [];
    if (deploy === undefined) {
      const message = `The plan has ${change.change}, but there is no ${files.label(paths.deploy)}.`;
      throw scriptError(file, change.offset, message, 'Restore that file, or remove the line.');
    }
    const up = { ...reader.script(deploy), downFile: files.label(revert ?? paths.revert) };
    const steps = [{ up, down: revert === undefined ? null : reader.down(revert) }];
    const tests = verify === undefined ? [] : [reader.script(verify)];
    return [{ name: change.name, steps, tests, toolKey: project, client }];
  };
  const migrations = changes.flatMap((change) => reader.attempt(() => migrationOf(change)) ?? []);
  for (const path of scripts.left()) reader.warnUnused(path, `${file.file} does not list`);
  return migrations;
}

function create({ files, folder, migrations }: MigrationsFolder, name: string, now: Date): NewFiles {
  const config = findConfig(files, folder);
  if (!isChangeName(name))
    throw usageError('bad-option', `Sqitch does not allow the name ${name}.`, 'Choose another name.');
  if (migrations.some((migration) => migration.name === name))
    throw usageError('exists', `The plan has ${name} already.`, 'Choose another name, or use `sqitch rework`.');
  const pragmas = `%syntax-version=1.0.0\n%project=${basename(dirname(config.plan)).replace(/\W/g, '_')}\n`;
  const head = files.kind(config.plan) !== 'file' ? `${pragmas}\n` : migrations.length === 0 ? '\n' : '';
  const user = (key: string, otherwise: string): string =>
    config.get('user', key)?.replace(/[<>#\n]/g, '') || otherwise;
  const line = `${name} ${now.toISOString().slice(0, 19)}Z ${user('name', 'smt')} <${user('email', 'smt@localhost')}>`;
  // Sqitch opens no transaction by itself.
  const within = (text: string, end: string): string =>
    config.engine === 'oracle' ? text : `BEGIN;\n\n${text}\n${end};\n`;
  const path = (kind: ScriptKind): string => join(config.scripts(kind, false), `${name}.${config.extension}`);
  return {
    name,
    files: {
      [path('deploy')]: within(UP_TEMPLATE, 'COMMIT'),
      [path('revert')]: within(DOWN_TEMPLATE, 'COMMIT'),
      [path('verify')]: within('-- SQL that fails unless the change is there.\n', 'ROLLBACK'),
    },
    index: { path: config.plan, text: head + line, append: true },
  };
}

/** Sqitch opens no transaction by itself, and knows a placeholder as a variable of psql. */
function asRevertScript(statements: readonly string[], noTransaction: boolean): string[] {
  const own = statements.map((sql) => sql.replace(/(['"]?)\$\{(\w+)\}\1/g, ':$1$2$1'));
  return noTransaction || own.length === 0 ? own : ['BEGIN;', ...own, 'COMMIT;'];
}

function squash(): never {
  const message =
    "A Sqitch plan cannot be squashed: each change's ID depends on all the lines above it, so every registry would stop fitting.";
  const next = 'Keep the plan as it is. Once no database needs Sqitch, `init-migration` retires old changes.';
  throw new SmtError(refusal('squash-layout', message, next));
}

export const sqitch: Layout = {
  name: 'sqitch',
  isStrict: true,
  hasOneFolder: true,
  read,
  create,
  squash,
  downs: { body: asRevertScript },
};
