export type { Assignment, Expected, LoadOptions, Test, UnitCase } from './assignment/assignment.ts';
export { loadAssignment } from './assignment/load-assignment.ts';
export type { Config } from './assignment/schema.ts';
export type { TestConfig } from './assignment/test-schema.ts';
export { GraderError, InputError } from './model/errors.ts';
export type { Files } from './model/files.ts';
export type { Mistake, Probe, Reference, ScriptCall, ScriptCalls } from './model/reference.ts';
export type * from './model/results.ts';
export type { SimilarPair } from './model/review-api.ts';
export { decodeText } from './model/text/decode-text.ts';
export { printable } from './model/text/visible.ts';
export { formatDifference, type Paint } from './output/format-difference.ts';
export { type FeedbackOptions, formatFeedback } from './output/format-feedback.ts';
export { exportFeedback } from './output/gradebooks/export-feedback.ts';
export { type ExportOptions, exportGrades } from './output/gradebooks/export-grades.ts';
export { updateResults } from './output/update-results.ts';
export type { Pages } from './output/write-reports.ts';
export type { SandboxOptions } from './sandbox/machine.ts';
export { type Blessed, type BlessOptions, blessAssignment } from './workflows/author/bless-assignment.ts';
export type { Claim } from './workflows/author/claims.ts';
export { initAssignment } from './workflows/author/init-assignment.ts';
export { type PackOptions, packAssignment } from './workflows/author/pack-assignment.ts';
export { type Verification, verifyAssignment } from './workflows/author/verify-assignment.ts';
export type { VerifiedSample } from './workflows/author/verify-samples.ts';
export { debugWork } from './workflows/debug/debug-work.ts';
export { checkMachine, type MachineCheck } from './workflows/doctor/check-machine.ts';
export type { RunOptions } from './workflows/examine/examiner.ts';
export { type CheckOptions, checkWork } from './workflows/grade/check-work.ts';
export { type GradeOptions, gradeClass } from './workflows/grade/grade-class.ts';
export { gradeHosted } from './workflows/hosted/grade-hosted.ts';
export type { HostedNeeds } from './workflows/hosted/needs.ts';
export { type Imported, importAssignment } from './workflows/import/import-assignment.ts';
export {
  type MutantOptions,
  type MutantReport,
  type Survivor,
  verifyMutants,
} from './workflows/mutants/verify-mutants.ts';
export type { QueueOptions } from './workflows/queue/address.ts';
export { serveQueue } from './workflows/queue/serve-queue.ts';
export type { WorkerOptions } from './workflows/queue/worker.ts';
export type { ReviewServer } from './workflows/review/review-options.ts';
export { type ReviewOptions, serveReview } from './workflows/review/serve-review.ts';
export { findSimilar, type SimilarOptions } from './workflows/similar/find-similar.ts';
