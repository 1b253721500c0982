import { CommandFailure, formatLocation, messageOf, problemOf, type Problem } from '../core/errors.js';
import { redactResult } from '../core/redact-result.js';
import { countTenants, type WithTenants } from '../core/tenants.js';
import { listOf } from '../core/wording.js';
import type { ReporterSettings } from '../project/option-types.js';
import { expand } from '../project/variables.js';
import { emailReporter } from '../reporters/email.js';
import type { Reporter, RunReport } from '../reporters/reporter.js';
import { slackReporter, webhookReporter } from '../reporters/webhook.js';
import { withContext, type Context } from '../engine/context.js';
import type { ChangeOptions } from './changes.js';

type Moves = WithTenants<{ applied?: { name: string }[]; reverted?: { name: string }[]; repeated?: unknown[] }>;

function reporterOf({ project, runtime }: Context, settings: ReporterSettings | Reporter): Reporter {
  const url = (written: string): string => {
    // Anyone who has a webhook's URL can post to it.
    const value = expand(written, project.variables, 'A reporter');
    runtime.redactor.add(value);
    if (URL.canParse(value)) runtime.redactor.addPassword(decodeURIComponent(new URL(value).password));
    return value;
  };
  if ('report' in settings) return settings;
  if ('slack' in settings) return slackReporter(url(settings.slack), project.variables);
  return 'webhook' in settings
    ? webhookReporter(url(settings.webhook), project.variables)
    : emailReporter({ ...settings.email, smtp: url(settings.email.smtp) });
}

async function buildReport(
  context: Context,
  command: string,
  options: ChangeOptions,
  result: Moves,
  problem: Problem | null,
): Promise<RunReport> {
  const { environment } = context.project;
  // The parts are redacted, and not the text made of them: a short secret would break its links and names.
  const { provenance, error, moves } = redactResult(
    { provenance: await context.provenance(options), error: problem, moves: [result.applied, result.reverted] },
    context.runtime.redactor,
  );
  const [applied = [], reverted = []] = moves.map((done) => done?.map(({ name }) => name));
  const title = `smt ${command} ${error ? (error.kind === 'refused' ? 'was refused' : 'failed') : 'succeeded'}${environment === null ? '' : ` on ${environment}`}`;
  const facts = {
    Schema: context.project.settings.schema,
    Tenants:
      result.tenants && [countTenants(result.tenants.groups), result.tenants.shard].filter(Boolean).join(', in shard '),
    Reverted: listOf(reverted, 50),
    Applied: listOf(applied, 50),
    By: provenance.by,
    Remark: provenance.remark,
    Commit: provenance.commit,
    Run: provenance.runUrl,
  };
  const errorLines = error
    ? [error.message, error.location && formatLocation(error.location), error.state, ...error.next]
    : [];
  const lines = [
    `${title}.`,
    ...errorLines,
    ...Object.entries(facts).map(([label, value]) => value && `${label}: ${value}`),
  ];
  return {
    command,
    environment,
    ok: error === null,
    title,
    text: lines.filter(Boolean).join('\n'),
    applied,
    reverted,
    error,
    ...provenance,
  };
}

async function sendReport(context: Context, report: RunReport): Promise<void> {
  const sending = context.project.settings.reporters.map(async (settings) => {
    try {
      await reporterOf(context, settings).report(report);
    } catch (error) {
      const name = 'name' in settings ? settings.name : Object.keys(settings)[0];
      context.runtime.emit({
        type: 'warning',
        message: `The ${name} reporter failed: ${messageOf(error).replace(/\.$/, '')}. This does not change the result of the run.`,
      });
    }
  });
  await Promise.all(sending);
}

/** `withContext` for a command that changes the database. It notifies the reporters, unless nothing was done. */
export function withReporters<T extends object>(
  command: string,
  options: ChangeOptions,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  return withContext(options, async (context) => {
    if (options.dryRun || context.project.settings.reporters.length === 0) return work(context);
    try {
      const result = await work(context);
      const report = await buildReport(context, command, options, result, null);
      const moves = report.applied.length + report.reverted.length + ((result as Moves).repeated?.length ?? 0);
      if (!('planId' in result) || moves > 0) await sendReport(context, report);
      return result;
    } catch (error) {
      const result = error instanceof CommandFailure ? (error.result as Moves) : {};
      await sendReport(context, await buildReport(context, command, options, result, problemOf(error)));
      throw error;
    }
  });
}
