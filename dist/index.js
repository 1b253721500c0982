import bundle from './bundle/index.js';
export const { CommandFailure, NotReadyError, OperationError, SmtError, apply, arrange, arrangeAroundCommits, baseline, dialectNamed, drift, history, init, latestCommon, list, newMigration, plan, preview, promote, repair, rollback, runScript, squash, status, statusAll, verify, writeDown } = bundle;
