import { dirname, join, resolve, sep } from 'node:path';
import { SmtError } from '../../core/errors.js';
import { scriptError } from '../../core/excerpt.js';
import type { Script } from '../../core/migration.js';
import type { Files } from '../files.js';
import { LIMITS } from '../limits.js';
import { throwFirst, type Report } from './reader.js';

export type ScriptKind = 'deploy' | 'revert' | 'verify';

/** By section, such as `core` or `engine.pg`. A key is in lower case, unless it names a variable. */
type Sections = Map<string, Map<string, string>>;

const SECTION = /\[[ \t]*([\w.-]+)[ \t]*(?:"((?:[^"\\\n]|\\.)*)")?[ \t]*\]/y;
const KEY = /([A-Za-z_][\w-]*)[ \t]*(=[ \t]*|(?=[#;\n]|$))/y;
const BLANK = /\s+|[#;].*/y;
const REST_OF_LINE = /[^\n]*/y;
const VALUE_END = /[ \t]*(?:[#;].*)?$/my;
const VALUE_PART = /[ \t]+|\\([\n\\'"ntb])|"((?:[^"\\]|\\[\ntbn"\\])*)"|[^ \t\\\n"]+/y;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', b: '\b', '\n': '' };
const ENGINES = ['pg', 'oracle', 'cockroach'];
/** How far above the migrations folder a sqitch.conf is looked for. */
const LEVELS = 4;

/** As Sqitch does it, which unlike git keeps the backslash before a quote. */
function unescapeQuoted(text: string): string {
  return text.replace(/\\([\nntb])/g, (_, escaped: string) => ESCAPES[escaped] ?? '').replaceAll('\\\\', '\\');
}

/** The format is nearly git's. The INI libraries know neither its sub-sections nor its quotes. */
function parse(file: Script, report: Report): Sections {
  const sections: Sections = new Map();
  let [at, section] = [0, ''];
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(file.text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const skipLine = (): string[] => {
    const next = 'Fix it. `sqitch config --list` checks the file too.';
    report(scriptError(file, at, 'This line is no section and no setting.', next));
    take(REST_OF_LINE);
    return [];
  };
  const takeValue = (): string => {
    let value = '';
    while (!take(VALUE_END)) {
      const [whole, escaped, quoted] = take(VALUE_PART) ?? skipLine();
      if (whole === undefined) return '';
      if (quoted !== undefined) value += unescapeQuoted(quoted);
      else value += escaped === undefined ? whole.replace(/[ \t]+/, ' ') : (ESCAPES[escaped] ?? escaped);
    }
    return value;
  };
  while (at < file.text.length) {
    if (take(BLANK)) continue;
    const [, name, inner] = take(SECTION) ?? [];
    if (name !== undefined) {
      section = name.toLowerCase() + (inner === undefined ? '' : `.${inner}`);
      continue;
    }
    const [, key, equals] = take(KEY) ?? skipLine();
    if (key === undefined) continue;
    const settings = sections.get(section) ?? new Map<string, string>();
    settings.set(section.endsWith('.variables') ? key : key.toLowerCase(), equals ? takeValue() : 'true');
    sections.set(section, settings);
  }
  return sections;
}

/** A project's sqitch.conf, or Sqitch's defaults. The user's and the system's are not read: CI would not have them. */
export class SqitchConfig {
  readonly engine: string;

  constructor(
    /** Where Sqitch runs. Its paths, and those of `\i`, start there. */
    readonly folder: string,
    private readonly sections: Sections = new Map(),
  ) {
    const named = this.get('core', 'engine');
    const configured = ENGINES.find((engine) => sections.has(`engine.${engine}`));
    this.engine = named !== undefined && ENGINES.includes(named) ? named : (configured ?? named ?? 'pg');
  }

  get isSupported(): boolean {
    return ENGINES.includes(this.engine);
  }

  get(section: string, key: string): string | undefined {
    return this.sections.get(section)?.get(key) || undefined;
  }

  /** The default target's, else the engine's, else the core's. */
  #setting(key: string): string | undefined {
    const engine = `engine.${this.engine}`;
    const target = this.get('core', 'target') ?? this.get(engine, 'target');
    return this.get(`target.${target}`, key) ?? this.get(engine, key) ?? this.get('core', key);
  }

  #path(key: string): string | undefined {
    const path = this.#setting(key);
    return path && resolve(this.folder, path);
  }

  get top(): string {
    return this.#path('top_dir') ?? this.folder;
  }

  get plan(): string {
    return this.#path('plan_file') ?? join(this.top, 'sqitch.plan');
  }

  get extension(): string {
    return this.#setting('extension') ?? 'sql';
  }

  scripts(kind: ScriptKind, isReworked: boolean): string {
    if (!isReworked) return this.#path(`${kind}_dir`) ?? join(this.top, kind);
    return this.#path(`reworked_${kind}_dir`) ?? join(this.#path('reworked_dir') ?? this.top, kind);
  }

  /** Undefined too if any target has its own value: smt cannot tell which target a database is. */
  variable(name: string, kind: ScriptKind): string | undefined {
    const ofTarget = ([section, values]: [string, Map<string, string>]): boolean =>
      /^target\..*\.variables$/.test(section) && values.has(name);
    if ([...this.sections].some(ofTarget)) return undefined;
    if (name === 'registry') return this.#setting('registry') ?? 'sqitch';
    return [`engine.${this.engine}`, kind, 'deploy', 'core']
      .map((section) => this.sections.get(`${section}.variables`)?.get(name))
      .find((value) => value !== undefined);
  }
}

/** Where a sqitch.conf may be, the nearest first. */
function configPlaces(files: Files, folder: string): string[] {
  const root = files.pathOf('.');
  const places = [folder];
  // In the Action, nothing outside the workspace may be read.
  for (let place = folder; places.length <= LEVELS && !(place === root && files.isConfined);)
    places.push((place = dirname(place)));
  return places;
}

/** The sqitch.conf in the migrations folder, or one above it whose plan or scripts are in that folder. */
export function findConfig(files: Files, folder: string, report: Report = throwFirst): SqitchConfig {
  for (const [level, place] of configPlaces(files, folder).entries()) {
    const path = join(place, 'sqitch.conf');
    if (files.kind(path) === 'file') {
      const config = new SqitchConfig(
        place,
        parse({ file: files.label(path), line: 1, text: files.text(path, LIMITS.config) }, report),
      );
      if (level === 0 || [config.top, dirname(config.plan)].includes(folder)) return config;
      if (config.scripts('deploy', false) === folder + sep + 'deploy') return config;
    }
  }
  return new SqitchConfig(folder);
}

/** What decides a Sqitch project's migrations, in its folder or not. A sqitch.conf counts too where one was removed. */
export function sqitchPaths(files: Files, folder: string): string[] {
  const configs = (): string[] => configPlaces(files, folder).map((place) => join(place, 'sqitch.conf'));
  try {
    const config = findConfig(files, folder);
    if (files.kind(config.plan) !== 'file' && files.kind(join(folder, 'deploy')) !== 'folder') return [];
    const kinds = ['deploy', 'revert', 'verify'] as const;
    return [
      config.plan,
      ...kinds.flatMap((kind) => [config.scripts(kind, false), config.scripts(kind, true)]),
      ...configs(),
    ];
  } catch (error) {
    // The command reports a broken sqitch.conf.
    if (error instanceof SmtError) return configs();
    throw error;
  }
}
