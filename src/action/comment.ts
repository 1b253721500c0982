import { outcomeOf, tenantsOf, type Outcome } from '../commands/catalog.js';
import { renderMarkdown, type RunDetails } from '../report/markdown/outcome.js';
import type { RolloutStatus, Rollout } from '../report/markdown/rollout.js';
import { isEmptyPlan } from '../report/wording.js';
import type { Comment, GitHub } from './github.js';
import { readMarker, writeMarker, type CommentMarker } from './marker.js';
import { readRollout, withRollout } from './rollout.js';
import type { ProjectInfo } from './project-info.js';

const COMMENT_CHARACTERS = 65_536;
const WORKFLOW_BOT = 'github-actions[bot]';

export type OwnComment = Comment & { marker: CommentMarker };

/** Anyone can write a marker, so the author must match too. */
async function ownComments(
  github: GitHub,
  pull: number,
  { projectId, workspaceId }: ProjectInfo,
): Promise<OwnComment[]> {
  const marked = (await github.comments(pull)).flatMap((comment) => {
    const marker = readMarker(comment.body);
    return marker && [projectId, workspaceId].includes(marker.project) ? [{ ...comment, marker }] : [];
  });
  const login = marked.every(({ author }) => author === WORKFLOW_BOT) ? WORKFLOW_BOT : await github.login();
  return marked.filter(({ author }) => author === WORKFLOW_BOT || (author !== undefined && author === login));
}

export interface CommentRequest {
  github: GitHub;
  pull: number;
  projectInfo: ProjectInfo;
  outcome: Outcome;
  details: RunDetails;
  stage: CommentMarker['stage'];
  /** What a deployment did with this pull request's change. */
  rolloutStatus: RolloutStatus | null;
}

function changedAnything(outcome: Outcome): boolean {
  const { result } = outcome;
  const groups = tenantsOf(outcome)?.groups;
  if (groups) return groups.some((group) => changedAnything(outcomeOf(outcome, group)));
  return (
    result !== null &&
    'reverted' in result &&
    result.applied.length + result.reverted.length + result.repeated.length > 0
  );
}

/** A later run that changed nothing, or a late preview, must not overwrite the record of the deployment. */
function wouldEraseDeployment(old: OwnComment, { outcome }: CommentRequest): boolean {
  const { result } = outcome;
  const hasPlan = result !== null && 'planId' in result && !isEmptyPlan(result);
  return old.marker.stage === 'deployed' && !changedAnything(outcome) && !(hasPlan && 'rehearsal' in result);
}

/** The space that is reserved for the table of environments. */
const ROLLOUT_CHARACTERS = 8000;

/** A successful deployment is shown in the table of an existing comment, and needs no comment of its own. */
function wantsOwnComment(
  { outcome, details, projectInfo, stage }: CommentRequest,
  others: readonly OwnComment[],
): boolean {
  if (outcome.command === 'rollback' || details.pullRequest?.touchesProject === false) return false;
  return stage !== 'deployed' || others.length === 0 || !projectInfo.promotions.includes(projectInfo.environment ?? '');
}

/**
 * Creates or updates the one comment for this pull request, project and environment, and returns its URL. The
 * table of environments is kept the same in all the project's comments there.
 */
export async function postComment(request: CommentRequest): Promise<string | undefined> {
  const { github, pull, projectInfo, outcome, details, stage, rolloutStatus } = request;
  const { projectId: project, environment, promotions } = projectInfo;
  const all = await ownComments(github, pull, projectInfo);
  const old = all.find(({ marker }) => environment === undefined || marker.environment === (environment ?? ''));
  const name = old?.marker.environment ?? environment ?? '';

  const rollout: Rollout = Object.assign({}, ...all.map(({ body }) => readRollout(body)));
  // A run that changed nothing keeps the status `applied`, and the link to the run that applied the change.
  const keepsStatus =
    rollout[name]?.status === 'applied' && rolloutStatus !== 'rolled-back' && !changedAnything(outcome);
  const hasRow = promotions.length > 0 || rolloutStatus === 'rolled-back' || name in rollout;
  if (rolloutStatus && hasRow && !keepsStatus) rollout[name] = { status: rolloutStatus, runUrl: details.runUrl };
  const complete = (body: string): string =>
    Object.keys(rollout).length > 0 ? withRollout(body, rollout, promotions) : body;

  const marker = writeMarker({ project, environment: name, stage });
  const fits = (text: string): boolean => marker.length + text.length + ROLLOUT_CHARACTERS < COMMENT_CHARACTERS;
  const report = (): string => `${marker}\n${renderMarkdown(outcome, details, fits)}`;
  const rewrites = old !== undefined && outcome.command !== 'rollback' && !wouldEraseDeployment(old, request);
  for (const comment of all) {
    const body = complete(comment === old && rewrites ? report() : comment.body);
    if (body !== comment.body) await github.updateComment(comment.id, body);
  }
  if (!old && wantsOwnComment(request, all)) return github.createComment(pull, complete(report()));
  return (old ?? (rolloutStatus ? all[0] : undefined))?.url;
}
