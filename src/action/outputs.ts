import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import type { Outcome } from '../commands/catalog.js';
import { renderJson } from '../report/json.js';
import { renderMarkdown, type RunDetails } from '../report/markdown/outcome.js';

const SUMMARY_BYTES = 1024 * 1024 - 1024;
/** All of a job's outputs share 1 MB, counted in UTF-16. */
const LIST_CHARACTERS = 100_000;

/** A list that is too long keeps its newest names; the count and the result file are always complete. */
function nameList(moves: readonly { name: string }[]): string {
  let names = moves.map(({ name }) => name);
  while (JSON.stringify(names).length > LIST_CHARACTERS) names = names.slice(Math.ceil(names.length / 10));
  return JSON.stringify(names);
}

export function setResultOutputs(outcome: Outcome | null): void {
  const result = outcome?.result ?? {};
  const { applied, reverted } =
    outcome?.result && 'reverted' in outcome.result ? outcome.result : { applied: [], reverted: [] };
  const toApply =
    outcome?.result && outcome.command !== 'rollback' && 'apply' in outcome.result
      ? outcome.result.apply.length - applied.length
      : undefined;
  const outputs = {
    command: outcome?.command ?? 'none',
    applied: nameList(applied),
    'applied-count': applied.length,
    reverted: nameList(reverted),
    'reverted-count': reverted.length,
    'pending-count': outcome?.result && 'pending' in outcome.result ? outcome.result.pending.length : toApply,
    'plan-id': 'planId' in result ? result.planId : '',
    release: 'release' in result ? result.release : '',
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '');
}

/** The whole report goes to a file, and as much as fits to the job summary. */
export function writeReports(outcome: Outcome, details: RunDetails): void {
  const folder = mkdtempSync(join(process.env['RUNNER_TEMP'] ?? tmpdir(), 'smt-'));
  const files = {
    'report-file': ['report.md', renderMarkdown(outcome, details)],
    'result-file': ['result.json', renderJson(outcome)],
  } as const;
  for (const [output, [name, text]] of Object.entries(files)) {
    writeFileSync(join(folder, name), `${text}\n`);
    setOutput(output, join(folder, name));
  }
  const summary = process.env['GITHUB_STEP_SUMMARY'];
  const fits = (text: string): boolean => Buffer.byteLength(text) <= SUMMARY_BYTES;
  if (summary) appendFileSync(summary, `${renderMarkdown(outcome, details, fits)}\n`);
}
