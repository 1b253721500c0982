export type { ApplyOptions } from './commands/apply.js';
export type { BaselineOptions, BaselineResult } from './commands/baseline.js';
export {
  apply,
  baseline,
  init,
  newMigration,
  preview,
  promote,
  repair,
  rollback,
  runScript,
  squash,
  verify,
  writeDown,
} from './commands/catalog.js';
export type { CommonOptions } from './engine/context.js';
export type { DeployResult } from './deploy/result.js';
export { drift, type DriftResult } from './commands/drift.js';
export { history, type HistoryOptions, type HistoryResult } from './commands/history.js';
export type { InitOptions, InitResult } from './commands/init.js';
export { latestCommon, type LatestCommonResult } from './commands/latest-common.js';
export { list, type ListOptions, type ListResult } from './commands/list.js';
export type { NewOptions, NewResult } from './commands/new.js';
export type { PlanResult } from './deploy/plan-result.js';
export { plan, type PlanOptions } from './commands/plan.js';
export type { PreviewOptions, PreviewResult } from './commands/preview.js';
export type { PromoteOptions } from './commands/promote.js';
export type { RepairOptions, RepairResult } from './commands/repair.js';
export type { RollbackOptions, RollbackResult } from './commands/rollback.js';
export type { RunScriptOptions, RunScriptResult } from './commands/run-script.js';
export type { SquashOptions, SquashResult } from './commands/squash.js';
export { statusAll, type StatusAllResult } from './commands/status-all.js';
export { status, type StatusResult } from './commands/status.js';
export type { VerifyResult } from './commands/verify.js';
export type { WriteDownOptions, WriteDownResult } from './commands/write-down.js';

export { CommandFailure, SmtError, type Problem } from './core/errors.js';
export type { RunEvent } from './core/events.js';
export type { TenantGroup, TenantsReport, WithTenants } from './core/tenants.js';
export type { BuiltMigration } from './project/built.js';
export type { Reporter, RunReport } from './reporters/reporter.js';

// For writing a dialect.
export type { Script } from './core/migration.js';
export { arrange, arrangeAroundCommits, type Program, type Statement } from './core/program.js';
export type { Schema, SchemaObject } from './core/schema/model.js';
export type { Target } from './core/target.js';
export {
  NotReadyError,
  OperationError,
  type Dialect,
  type LedgerSql,
  type Operation,
  type ScratchSession,
  type Session,
  type SessionOptions,
} from './dialects/dialect.js';
export { dialectNamed } from './dialects/registry.js';
