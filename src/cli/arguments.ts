import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { COMMANDS, type AnyOptions, type CommandName, type CommandSpec } from '../commands/catalog.js';
import { parseValue } from '../project/option-types.js';
import { describeDefault, FLAGS, type NamedOption } from '../project/options.js';
import { usageError } from '../core/errors.js';
import { shippedFile } from '../dialects/shipped-files.js';

export type Invocation = { command: CommandName; options: AnyOptions } | { text: string };

const EPILOGUE = `
Exit codes: 0 done; 1 SQL, the connection or a check failed; 2 bad usage, config or files;
3 refused by a safety rule, with nothing changed.`;

function optionOf(flag: NamedOption): Option {
  const { name, type, choices } = flag;
  const initial = describeDefault(flag);
  const help =
    `${flag.help}${choices ? ` (${choices.join(', ')})` : ''}${initial && `; default: ${initial}`}`.replaceAll('`', '');
  if (type === 'boolean') return new Option(`--${name}`, flag.default ? `${help}; --no-${name} turns it off` : help);
  return new Option(`--${name} <${type}>`, help).argParser((text) => parseValue(flag, text, `--${name}`));
}

/** Declaring the flags of all commands takes longer than parsing, so the others are left out where `first` names one. */
function buildProgram(
  first: string | undefined,
  invoke: (invocation: Invocation) => void,
  write: (text: string) => void,
): Command {
  const program = new Command('smt')
    .description('SQL migrations with down-scripts that are kept in the database.')
    .exitOverride()
    .configureOutput({ writeOut: write, writeErr: write, outputError: () => {} })
    .option('--json', 'print one JSON document, on failure too')
    .option('-V, --version', 'show the version')
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', EPILOGUE)
    .on('option:version', () => {
      write((JSON.parse(readFileSync(shippedFile('package.json'), 'utf8')) as { version: string }).version);
      throw new CommanderError(0, 'version', '');
    });

  const add = (name: string, command: CommandName, spec: CommandSpec): void => {
    const { summary, argument, aliases = [] } = spec;
    const sub = program.command(name).description(summary).aliases(aliases);
    if (argument) sub.argument(spec.mayOmitArgument ? `[${argument}]` : `<${argument === 'to' ? 'name' : argument}>`);
    for (const flag of FLAGS.filter((each) => each.name !== argument)) {
      const isOwn = flag.commands.includes(command);
      if (isOwn || flag.common) sub.addOption(optionOf(flag).hideHelp(!isOwn));
      // A flag must be able to turn off what the config turned on.
      if (isOwn && flag.kind === 'setting' && flag.type === 'boolean')
        sub.addOption(new Option(`--no-${flag.name}`).hideHelp());
    }
    sub.action(() => invoke({ command, options: { ...sub.opts(), ...(argument && { [argument]: sub.args[0] }) } }));
  };
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === first);
  for (const [name, spec] of named.length > 0 ? named : all) add(name, name as CommandName, spec);
  if (named.length === 0)
    add('migrate-to', 'apply', { ...COMMANDS.apply, summary: 'the same as apply --to', argument: 'to', aliases: [] });
  return program;
}

/** Reads the command line. Help and the version come back as text. */
export function parseArguments(args: readonly string[]): Invocation {
  let invocation: Invocation | undefined;
  let text = '';
  const program = buildProgram(
    args[0],
    (parsed) => (invocation = parsed),
    (written) => (text += written),
  );
  try {
    program.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) {
      const missing = error.code === 'commander.help';
      // A misplaced URL is echoed in commander's messages, and may hold a password.
      const message = error.message
        .replace(/^error: /, '')
        .replace(/[a-z][\w:]*:\/\/.*/i, "<URL>'")
        .replace(/\s+/g, ' ');
      const detail = missing ? text.trimEnd() : undefined;
      throw usageError('bad-usage', missing ? 'No command is given.' : message, 'See `smt help COMMAND`.', { detail });
    }
  }
  return invocation ?? { text: text.trimEnd() };
}
