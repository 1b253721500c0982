import type { Outcome } from '../commands/catalog.js';
import { messageOf } from '../core/errors.js';
import type { Ancestry } from '../core/ledger.js';
import type { RunDetails } from '../report/markdown/outcome.js';
import { ancestryByGit } from '../project/git.js';
import type { Checkout } from './checkout.js';
import { postComment } from './comment.js';
import type { BlobIds, GitHub } from './github.js';
import type { Log } from './log.js';
import type { CommentMarker } from './marker.js';
import { rateLimitOf, type RateLimit } from './rate-limit.js';
import { rolloutStatusOf } from './rollout.js';
import type { ProjectInfo } from './project-info.js';
import type { Trigger } from './trigger.js';

/** A push of many commits, from a merge queue say, can hold many pull requests. Each costs a request. */
const MAX_COMMITS = 20;

/** Reads pull requests and comments on them. A failure here never changes the outcome of the run. */
export class PullRequests {
  /** Set when a request has failed because of a rate limit. */
  rateLimit: RateLimit | undefined;
  readonly #blobs = new Map<number, Promise<BlobIds | null>>();
  #client: Promise<GitHub> | undefined;

  constructor(
    private readonly token: string | undefined,
    private readonly trigger: Trigger,
    private readonly checkout: Checkout,
    private readonly projectInfo: ProjectInfo,
    private readonly log: Log,
  ) {}

  github(): Promise<GitHub> {
    return (this.#client ??= import('./github.js').then(({ GitHub }) => {
      if (this.token === undefined) throw new Error('the github-token input is empty');
      return new GitHub(this.token, this.trigger.repository);
    }));
  }

  #request<T>(call: (github: GitHub) => Promise<T>, fallback: T): Promise<T> {
    return this.github()
      .then(call)
      .catch((error: unknown) => {
        this.rateLimit ??= rateLimitOf(error);
        return fallback;
      });
  }

  blobIdsOf(pull: number): Promise<BlobIds | null> {
    const blobs = this.#blobs.get(pull) ?? this.#request((github) => github.changedFiles(pull), null);
    this.#blobs.set(pull, blobs);
    return blobs;
  }

  /** When the files cannot be listed, the pull request counts as touching the project. */
  async changesOf(pull: number): Promise<NonNullable<RunDetails['pullRequest']>> {
    const { isOwn, path } = this.checkout;
    if (!isOwn) return { files: null, touchesProject: false };
    const blobs = await this.blobIdsOf(pull);
    if (!blobs) return { files: null, touchesProject: true };
    const files = [...blobs.keys()];
    // A ledger may hold paths that start at the workspace.
    const stored = files.map((file) => `${path}/${file}`).filter((file) => this.checkout.repositoryPath(file) !== file);
    return { files: new Set([...files, ...stored]), touchesProject: files.some(this.projectInfo.watches) };
  }

  /** Whether the event's commit is part of what ran. Only then may its pull requests be marked as deployed. */
  async #ranEventCommit(): Promise<boolean> {
    const [{ commit, pullRequest }, { head }] = [this.trigger, this.checkout];
    if (head === undefined || commit === undefined || head === pullRequest?.head) return true;
    return ['ahead', 'identical'].includes(await this.compareCommits(commit, head));
  }

  /** The pull requests of this run's commits, and those that added the migrations that it applied or reverted. */
  async #affectedPullRequests(github: GitHub, { result }: Outcome, stage: CommentMarker['stage']): Promise<number[]> {
    const { pullRequest, pushed } = this.trigger;
    if (pullRequest && (stage === 'preview' || pullRequest.state !== 'merged')) return [pullRequest.number];
    if (!this.checkout.isOwn) return [];
    const commit = this.checkout.head ?? this.trigger.commit;
    const ranEvent = await this.#ranEventCommit();
    const merged = ranEvent && pullRequest ? [pullRequest.number] : [];
    const ran = [commit, ...(ranEvent ? [this.trigger.commit, ...pushed.slice(-MAX_COMMITS)] : [])];
    const commits = new Set(merged.length > 0 ? [] : ran.filter((sha) => sha !== undefined));
    const moves = result && 'reverted' in result ? [...result.revert, ...result.apply] : [];
    // The first deployment of a long history must not comment on all the old pull requests.
    for (const { files } of moves.length <= MAX_COMMITS ? moves : []) {
      const file = this.checkout.repositoryPath(files[0] ?? '');
      const last = commit && (await github.lastCommitOf(file, commit).catch(() => undefined));
      if (last) commits.add(last);
    }
    const pulls = new Set(merged);
    for (const sha of commits) for (const pull of await github.mergedPullRequests(sha)) pulls.add(pull);
    return [...pulls];
  }

  /** Comments on the pull requests that this run affects, and returns the first comment's URL. */
  async postComments(
    outcome: Outcome,
    details: RunDetails,
    stage: CommentMarker['stage'],
    includesAll: boolean,
  ): Promise<string | undefined> {
    let first: string | undefined;
    try {
      const github = await this.github();
      for (const pull of await this.#affectedPullRequests(github, outcome, stage)) {
        const pullRequest = await this.changesOf(pull);
        const rolloutStatus = stage === 'preview' ? null : rolloutStatusOf(outcome, pullRequest.files, includesAll);
        if (stage !== 'preview' && rolloutStatus === null && !includesAll) continue;
        const request = {
          github,
          pull,
          projectInfo: this.projectInfo,
          outcome,
          details: { ...details, pullRequest },
          rolloutStatus,
        };
        const url = await postComment({ ...request, stage });
        first ??= url;
      }
    } catch (error) {
      this.#warn(error);
    }
    return first;
  }

  /** Whether `head` is ahead of or behind `base`. GitHub is asked too, because a checkout is usually shallow. */
  async compareCommits(base: string, head: string): Promise<Ancestry> {
    const local = base === head ? 'identical' : await ancestryByGit(this.checkout.folder, base, head);
    return local === 'unknown' ? this.#request((github) => github.compare(base, head), local) : local;
  }

  #advice(error: unknown): string {
    const limit = rateLimitOf(error);
    const status = error instanceof Error && 'status' in error ? error.status : undefined;
    if (limit) return `${limit.cause}. ${limit.advice}`;
    if (this.token === undefined) return 'Leave `github-token` at its default, or set `comment: false`.';
    if (status === 401) return 'Check that `github-token` is valid and has not expired.';
    if (status !== 403 && status !== 404) return 'Run the job again to get the comment.';
    if (/is locked/.test(messageOf(error))) return "Unlock the pull request's conversation to get the comment.";
    if (this.trigger.fromFork) return "A fork's token is read-only.";
    return 'Give the job `pull-requests: write`, or set `comment: false`.';
  }

  #warn(error: unknown): void {
    const advice = this.#advice(error);
    const reason = messageOf(error).slice(0, 200);
    this.log.annotate(
      'warning',
      `Could not comment on the pull request (${reason}). The report is in the job summary. ${advice}`,
    );
  }
}
