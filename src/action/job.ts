import type { Checkout } from './checkout.js';
import type { PullRequests } from './pull-requests.js';
import type { Inputs } from './inputs.js';
import type { Log } from './log.js';
import type { ProjectInfo } from './project-info.js';
import type { Trigger } from './trigger.js';

/** What a step knows before it runs its command. */
export interface Job {
  inputs: Inputs;
  trigger: Trigger;
  checkout: Checkout;
  projectInfo: ProjectInfo;
  pullRequests: PullRequests;
  log: Log;
  signal: AbortSignal;
}
